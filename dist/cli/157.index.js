export const id = 157;
export const ids = [157];
export const modules = {

/***/ 4157:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ splitCommand)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(8568);
// EXTERNAL MODULE: ./src/split/snapshot-mark.ts
var snapshot_mark = __webpack_require__(3214);
// EXTERNAL MODULE: ./src/split/source.ts + 4 modules
var split_source = __webpack_require__(5222);
;// CONCATENATED MODULE: ./src/split/local.ts



/** Writes HEAD's split commits, and returns a ref for each that would keep it from being pruned. */
async function splitLocally(requests, tools) {
    const { head, branch } = tools.clone.repository;
    const publication = { commit: head, branch, tag: undefined };
    const folders = requests.map(({ folder, target, result }) => ({ folder, ...target, result }));
    // Nothing is published from here, so `auto` has no reason to withhold the history.
    const withHistory = folders.filter(({ mode }) => mode !== 'snapshot');
    const source = new split_source/* SplitSource */.O(tools, publication, folders, withHistory);
    const trees = await Promise.all(folders.map((folder) => source.tree(folder)));
    const refs = new Map();
    for (const [index, folder] of folders.entries()) {
        const split = withHistory.includes(folder) ? (await source.history(folder)).head : undefined;
        const commit = split?.id ??
            (await tools.author.commit(tools.objects, {
                tree: trees[index],
                parents: [],
                message: (0,snapshot_mark/* snapshotMessage */.w)(publication),
                time: await source.time(),
            }));
        Object.assign(folder.result, {
            mode: split ? 'history' : 'snapshot',
            commit,
            status: 'planned',
        });
        refs.set(`refs/splits/${(0,git_refs/* refComponent */.xY)(folder.folder)}`, commit);
    }
    await tools.objects.flush();
    return refs;
}

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(8741);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/release/announce.ts
var announce = __webpack_require__(1070);
// EXTERNAL MODULE: ./src/release/checks/checkout.ts
var checkout = __webpack_require__(2627);
// EXTERNAL MODULE: ./src/release/checks/version.ts
var checks_version = __webpack_require__(9251);
// EXTERNAL MODULE: ./src/release/project.ts
var project = __webpack_require__(6192);
// EXTERNAL MODULE: ./src/release/publish.ts
var publish = __webpack_require__(6462);
// EXTERNAL MODULE: ./src/release/session.ts
var release_session = __webpack_require__(7297);
// EXTERNAL MODULE: ./src/release/shipment.ts + 6 modules
var release_shipment = __webpack_require__(6242);
// EXTERNAL MODULE: ./src/release/tags.ts
var tags = __webpack_require__(2788);
;// CONCATENATED MODULE: ./src/release/split.ts













/** A tag that origin lacks could still be redone there, but never on a mirror. */
async function findTag(clone, names, version) {
    const { tags } = await clone.refs();
    const name = names.findEqual(tags.keys(), version);
    if (name === undefined) {
        throw new errors/* UserError */.yo(`No tag for the version ${(0,errors/* quote */.hD)(version.text)} exists on the origin of ${clone.repository.root}. Push the tag or correct version; "split" only mirrors a tag, and "release" makes one.`);
    }
    const tag = { name, version: names.versionOf(name) ?? version, ...tags.get(name) };
    await clone.obtain([tag.object]);
    return tag;
}
async function warnIfUnpushed({ reporter }, { clone, commit, branch }) {
    const tip = (await clone.refs()).branches.get(branch ?? '');
    if (tip !== undefined)
        await clone.obtain([tip]);
    if (tip !== undefined && (await clone.isAncestor(commit, tip)))
        return;
    reporter.warning(`${branch} of ${clone.repository.root} has commits that origin lacks, and the mirrors get them. Push them as they are.`);
}
/** The version to mirror; undefined when a branch is checked out. */
async function versionToSplit({ options, main, branch, run, tagNames, }) {
    if (options.version || branch !== undefined)
        return options.version;
    const { head, root } = main.repository;
    const known = [await main.refs(), await main.localRefs()].flatMap(({ tags }) => [...tags]);
    const onHead = known.filter(([, { commit }]) => commit === head).map(([name]) => name);
    const names = run.tag !== undefined && onHead.includes(run.tag) ? [run.tag] : onHead;
    const [tag] = tagNames.versionTags(names);
    if (tag)
        return tag.version;
    throw new errors/* UserError */.yo(names[0] === undefined
        ? `HEAD is detached in ${root} and has no tag. Check out a branch or a tag, or set version.`
        : `The tag ${(0,errors/* quote */.hD)(names[0])} is not a version that Composer would list, or lacks the tag-prefix. Use tags such as v1.2.3 or v1.2.3-beta.1, and limit the workflow's "tags" filter to them.`);
}
/** The branch that a tag of someone else's making belongs to: its own line, else the default one. */
async function branchOfTag({ run }, clone, { version, commit }) {
    const refs = await clone.refs();
    const precision = (name) => (0,version_version/* lineOfBranch */.s2)(name)?.length ?? 0;
    const lines = [...refs.branches.keys()]
        .filter((name) => precision(name) > 0 && (0,version_version/* fitsBranch */.pe)(version, name))
        .sort((a, b) => precision(b) - precision(a));
    for (const name of [...lines, (0,checks_version/* defaultBranchOf */.dV)(refs, run.defaultBranch) ?? '']) {
        const tip = refs.branches.get(name);
        if (tip === undefined)
            continue;
        await clone.obtain([tip]);
        if (await clone.isAncestor(commit, tip))
            return name;
    }
    return undefined;
}
async function placeOnTag(session, part, tag) {
    const [record] = await (0,tags/* readRecords */.T3)(part.clone, [tag]);
    part.source = part.commit = tag.commit;
    part.tag = tag.name;
    part.branch = record?.branch ?? (await branchOfTag(session, part.clone, tag));
    part.isForeignTag = record === undefined;
}
/** The project's split packages, narrowed by `only`. */
function selectPackages(project, only) {
    const mirrored = project.packages.filter(({ mirror }) => mirror);
    if (mirrored.length === 0) {
        throw new errors/* UserError */.yo('There is nothing to split: split-targets is empty. Give it lines such as "packages/* => acme/{dir}".');
    }
    const paths = project.packages.map(({ path }) => path);
    const unknown = only.find((path) => !paths.includes(path));
    if (unknown !== undefined) {
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(unknown)} in only is not a package folder. ${(0,src_text/* didYouMean */.au)(unknown, paths)}`);
    }
    const packages = mirrored.filter(({ path }) => only.length === 0 || only.includes(path));
    return { ...project, packages };
}
async function splitToMirrors(session, only) {
    const { main, result, reporter, tagNames } = session;
    (0,checkout/* checkEvent */.XT)(session);
    (0,announce/* checkPackagistSettings */.r)(session);
    const version = await versionToSplit(session);
    const tags = new Map();
    for (const clone of version ? (0,release_session/* allClones */.qN)(session) : []) {
        tags.set(clone, await findTag(clone, clone === main ? tagNames : tag_names/* PLAIN_TAGS */.B, version));
    }
    const files = await (0,release_session/* filesAt */.Tl)(session, new Map([...tags].map(([clone, { commit }]) => [clone, commit])));
    const project = selectPackages(await (version ? session.discoverPast(files, version) : session.discover(files, undefined)), only);
    const tag = tags.get(main);
    result.sha = tag?.commit ?? main.repository.head;
    if (tag)
        Object.assign(result, { version: tag.version.text, tag: tag.name });
    if (tag)
        (0,checks_version/* checkManifestVersions */.pz)(project, tag.version);
    if (project.packages.length === 0)
        return reporter.notice('No package in only has a mirror.');
    const shipment = new release_shipment/* Shipment */.p(session, project, tag?.version);
    for (const part of shipment.parts) {
        const own = tags.get(part.clone);
        part.isPublished = true;
        await (own ? placeOnTag(session, part, own) : warnIfUnpushed(session, part));
    }
    await shipment.check();
    if (session.options.dryRun)
        (0,publish/* describePlan */.df)(session, shipment);
    else
        await (0,publish/* publishRest */.iV)(session, shipment, {});
}
async function splitIntoRepository(session, only) {
    const { options, reporter, result, connections } = session;
    if (options.version) {
        throw new errors/* UserError */.yo('local splits HEAD, so it cannot be combined with version. Check that tag out instead.');
    }
    const { packages } = selectPackages(await session.discover(await (0,release_session/* filesAt */.Tl)(session), undefined), only);
    result.sha = session.main.repository.head;
    for (const clone of (0,release_session/* allClones */.qN)(session)) {
        const requests = (0,release_shipment/* mirrorRequests */.Q)(session, clone, packages);
        const objects = options.dryRun ? clone.repository.newOverlayStore() : clone.objects;
        const tools = {
            clone,
            objects,
            author: session.authorFor(clone),
            network: connections.network,
        };
        const refs = await splitLocally([...requests.values()], tools);
        if (!options.dryRun)
            await clone.repository.setRefs(refs);
        for (const each of packages) {
            const split = each.mirror && requests.get(each.mirror)?.result;
            if (split)
                result.packages.push({ ...(0,project/* describePackage */.IH)(each), split });
        }
        for (const { folder, result: split } of requests.values())
            reporter.info(`${split.commit} ${folder}`);
    }
}

// EXTERNAL MODULE: ./src/commands/session.ts + 9 modules
var session = __webpack_require__(247);
;// CONCATENATED MODULE: ./src/commands/split.ts


function splitCommand(context) {
    const { local, only } = context.settings;
    return (0,session/* withSession */.f)(context, (session) => (local ? splitIntoRepository : splitToMirrors)(session, only));
}


/***/ })

};
