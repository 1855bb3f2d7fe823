export const id = 914;
export const ids = [914];
export const modules = {

/***/ 15914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ splitCommand)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/history/standing.ts
var standing = __webpack_require__(83651);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/past/past-project.ts
var past_project = __webpack_require__(95066);
// EXTERNAL MODULE: ./src/past/tags.ts
var past_tags = __webpack_require__(75699);
// EXTERNAL MODULE: ./src/plan/groups.ts
var plan_groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var sources = __webpack_require__(273);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(48720);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(96587);
;// CONCATENATED MODULE: ./src/plan/kinds/split.ts






/** The project's split packages, narrowed by `only`. */
function selectPackages({ project, movedTo }, only) {
    if (project.mirrors.length === 0) {
        throw new errors/* UserError */.yo('There is nothing to split: split-targets is empty. Give it lines such as "packages/* => acme/{dir}".');
    }
    const namesOf = ({ path, folder, group }) => [path, movedTo.get(folder), group].filter((name) => name !== undefined);
    const known = project.packages.flatMap(namesOf);
    const unknown = only.find((name) => !known.includes(name));
    if (unknown !== undefined) {
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(unknown)} in only is not a package folder. ${(0,src_text/* didYouMean */.au)(unknown, known) || `Choose from ${(0,src_text/* listSome */.XT)(known)}.`}`);
    }
    return (0,project_project/* narrowProject */.vY)(project, (each) => each.mirror !== undefined &&
        (only.length === 0 || namesOf(each).some((name) => only.includes(name))));
}
/** Plans to bring a branch or existing tags to the mirrors. */
function planSplit(facts, settings) {
    const project = selectPackages(facts, settings.only);
    const releases = facts.tags.map(({ name, version, group, unchanged }) => {
        const isGroup = (each) => each.name === group.name;
        (0,version_rules/* checkManifestVersions */.pz)(project.groups.find(isGroup) ?? { packages: [] }, version);
        return {
            // The whole group, since the packages that `only` leaves out still decide which mirrors are skipped.
            group: facts.project.groups.find(isGroup) ?? { ...group, packages: [] },
            version,
            previous: undefined,
            tag: name,
            plainTag: (0,plan_groups/* tagNamesOf */.yE)(group, settings).withoutPrefix(name),
            reason: undefined,
            notes: '',
            unchanged: unchanged ?? settings.unchanged,
        };
    });
    const { sources } = facts;
    return {
        kind: 'split',
        isLocal: settings.local,
        wholeProject: facts.project,
        project,
        releases,
        sources,
        mirrors: (0,plan/* planMirrors */.K7)(project, releases),
    };
}

// EXTERNAL MODULE: ./src/plan/notes/tag-record.ts
var tag_record = __webpack_require__(16031);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/find-plan/refusals/check-checkouts.ts
var check_checkouts = __webpack_require__(72967);
// EXTERNAL MODULE: ./src/find-plan/refusals/check-settings.ts
var check_settings = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/find-plan/refusals/newer-push.ts
var newer_push = __webpack_require__(12899);
;// CONCATENATED MODULE: ./src/find-plan/kinds/split.ts



















function noSuchTag({ repository }, version) {
    return new errors/* UserError */.yo(`No tag for the version ${(0,errors/* quote */.hD)(version.text)} exists on the origin of ${repository.root}. Push the tag or correct version; "split" only mirrors a tag, and "release" makes one.`);
}
/**
 * Finds origin's tag for a version. A tag that exists only locally is refused, because its author
 * may still move it, and a tag on a mirror can never be moved.
 */
async function findTag(clone, names, version) {
    const { tags } = await clone.refs();
    const name = names.findEqual(tags.keys(), version);
    if (name === undefined)
        throw noSuchTag(clone, version);
    return { name, version: names.versionOf(name) ?? version, ...tags.get(name) };
}
/** The group that `version` is meant for: the one that `only` names, or else the one that has such a tag. */
async function groupOfVersion({ main, settings }, project, version) {
    const { tags } = await main.refs();
    const groups = (0,plan_groups/* releasableGroups */.ZP)(project, settings);
    const named = groups.filter(({ name, packages }) => [name, ...packages.map(({ path }) => path)].some((each) => each && settings.only.includes(each)));
    const candidates = named.length > 0 ? named : groups;
    const tagged = candidates.filter((group) => (0,plan_groups/* tagNamesOf */.yE)(group, settings).findEqual(tags.keys(), version));
    const [first, other] = tagged;
    if (!first)
        throw noSuchTag(main, version);
    if (!other || (first.name === undefined && named.length === 0))
        return first;
    throw new errors/* UserError */.yo(`Several groups have the version ${version.text}: ${(0,src_text/* listSome */.XT)(tagged.map(({ name }) => name ?? '.'))}. Set only to one of them.`);
}
/** The versions of the tags that are checked out. */
async function versionsOnHead({ main, run, settings }, project) {
    const { head, root } = main.repository;
    const known = [await main.refs(), await main.localRefs()].flatMap(({ tags }) => [...tags]);
    const onHead = known.filter(([, { commit }]) => commit === head).map(([name]) => name);
    const names = run.tag !== undefined && onHead.includes(run.tag) ? [run.tag] : onHead;
    const found = (0,plan_groups/* releasableGroups */.ZP)(project, settings).flatMap((group) => (0,plan_groups/* tagNamesOf */.yE)(group, settings)
        .versionTags(names)
        .slice(0, 1)
        .map(({ version }) => ({ group, version })));
    if (found.length > 0)
        return found;
    throw new errors/* UserError */.yo(names[0] === undefined
        ? `HEAD is detached in ${root} and has no tag. Check out a branch or a tag, or set version.`
        : `The tag ${(0,errors/* quote */.hD)(names[0])} is not a version that Composer would list, lacks the tag-prefix, or is in ignore-tags. Use tags such as v1.2.3 or v1.2.3-beta.1, and limit the workflow's "tags" filter to them.`);
}
/** The tags to mirror, all on one commit: that of `version`, or else those that are checked out. */
async function findTagsToSplit(workspace, project) {
    const { main, settings } = workspace;
    const { version } = settings;
    const wanted = version
        ? [{ group: await groupOfVersion(workspace, project, version), version }]
        : await versionsOnHead(workspace, project);
    const tags = await Promise.all(wanted.map(async ({ group, version }) => ({
        ...(await findTag(main, (0,plan_groups/* tagNamesOf */.yE)(group, settings), version)),
        group,
    })));
    return tags.filter(({ commit }) => commit === tags[0]?.commit);
}
/** The branch that a tag of someone else's making belongs to: its own line, else the default one. */
async function branchOfTag({ run, settings }, clone, { version, commit, group }) {
    const refs = await clone.refs();
    const lineOf = (name) => (0,plan_groups/* lineFor */.y1)(group, name, settings) ?? [];
    const lines = [...refs.branches.keys()]
        .filter((name) => lineOf(name).length > 0 && (0,version_version/* fitsLine */.ni)(version, lineOf(name)))
        .sort((a, b) => lineOf(b).length - lineOf(a).length);
    for (const name of [...lines, (0,version_rules/* defaultBranchOf */.dV)(refs, run.defaultBranch)]) {
        const tip = (0,git_refs/* tipOf */.nM)(refs, name);
        if (tip === undefined)
            continue;
        await clone.obtain([tip]);
        if (await clone.isAncestor(commit, tip))
            return name;
    }
    return undefined;
}
async function sourceAtTag(workspace, clone, tag, record) {
    const branch = record?.branch ?? (await branchOfTag(workspace, clone, tag));
    return {
        path: clone.path,
        commit: tag.commit,
        next: record?.hasNext ? await (0,past_tags/* findNextCommit */.Qy)(clone, tag.commit, branch) : undefined,
        branch,
        tags: [(0,sources/* plainTag */.PD)(tag.name)],
        movesBranch: false,
        isForeignTag: record === undefined,
    };
}
/** A linked repository at its tag. One that is no part of the release stays at HEAD. */
async function linkedSource(workspace, clone, tags) {
    const own = (0,sources/* releaseIn */.B8)(clone.path, tags);
    if (!own)
        return sourceAtHead(workspace, clone);
    const tag = {
        ...(await findTag(clone, (0,plan_groups/* plainTagNames */.rw)(workspace.settings), own.version)),
        group: own.group,
    };
    const [record] = await (0,past_tags/* readRecords */.T3)(clone, [tag]);
    return sourceAtTag(workspace, clone, tag, record);
}
function sourceAtHead(workspace, clone) {
    const { head, branch } = clone.repository;
    return {
        path: clone.path,
        commit: head,
        branch: clone === workspace.main ? workspace.branch : branch,
        tags: [],
        movesBranch: false,
    };
}
/** Where origin has a repository's checked-out commit. */
function standingOfHead(workspace, clone) {
    const isPullRequest = workspace.run.subject.pullRequest !== undefined;
    return (0,standing/* standingOf */.Y)(clone, { ...sourceAtHead(workspace, clone), isPullRequest });
}
/** Plans to split the checked-out branches, unless origin has removed their commits. */
async function findBranchSplit(workspace) {
    const plan = await findHeadSplit(workspace);
    const clones = (0,repositories/* allClones */.qN)(workspace);
    const standings = await (0,concurrency/* mapEach */.SS)(clones, (clone) => standingOfHead(workspace, clone));
    if (standings.every((standing) => standing === 'removed')) {
        const reason = `Nothing is published, since ${(0,standing/* describeRemoved */.w)(workspace.main.repository.head)}.`;
        return { ...plan, sources: [], idle: { reason, previous: undefined } };
    }
    const warnings = clones
        .filter((_, index) => standings[index] === 'unpushed' || standings[index] === 'elsewhere')
        .map((clone) => `${sourceAtHead(workspace, clone).branch} of ${clone.repository.root} has commits that origin lacks, and the mirrors get them. Push them as they are.`);
    return { ...plan, warnings };
}
async function findTagSplit(workspace) {
    const { main, linked, settings } = workspace;
    const found = await findTagsToSplit(workspace, await (0,past_project/* readPresent */.Il)(workspace));
    const records = await (0,past_tags/* readRecords */.T3)(main, found);
    const tags = found.map((tag, index) => {
        const record = records[index];
        if (record)
            (0,tag_record/* requireKnownFormat */.Wg)(tag.name, record);
        return { ...tag, unchanged: record?.unchanged };
    });
    const sources = await Promise.all([
        ...found.slice(0, 1).map((tag) => sourceAtTag(workspace, main, tag, records[0])),
        ...linked.map((clone) => linkedSource(workspace, clone, found)),
    ]);
    const files = await (0,repositories/* filesAt */.Tl)(workspace, sources);
    const { layout, moved } = await (0,past_project/* readPastLayout */.dR)(workspace, files);
    const project = await (0,discover/* discoverProject */.J)(files, layout, (0,past_project/* isOneOf */.EK)(tags));
    return planSplit({ project, sources, tags, movedTo: new Map(moved.map(({ old, path }) => [old, path])) }, settings);
}
async function findHeadSplit(workspace) {
    const project = await (0,discover/* discoverProject */.J)(await (0,repositories/* filesAt */.Tl)(workspace), workspace.layout);
    const sources = (0,repositories/* allClones */.qN)(workspace).map((clone) => sourceAtHead(workspace, clone));
    return planSplit({ project, sources, tags: [], movedTo: new Map() }, workspace.settings);
}
/** Finds the plan that brings the checked-out branch, or a tag, to the mirrors. */
async function findSplit(workspace) {
    const { settings } = workspace;
    if (settings.local && settings.version) {
        throw new errors/* UserError */.yo('local splits HEAD, so it cannot be combined with version. Check that tag out instead.');
    }
    if (settings.local)
        return findHeadSplit(workspace);
    (0,check_settings/* checkPublishing */.oC)(workspace);
    const dismissal = await (0,newer_push/* dismissalOf */.Hs)(workspace);
    if (dismissal !== undefined)
        return (0,plan/* planDismissed */.tR)(await (0,past_project/* readPresent */.Il)(workspace), dismissal);
    (0,check_checkouts/* checkOrigins */.Q)(workspace);
    if (settings.version || workspace.branch === undefined)
        return findTagSplit(workspace);
    return findBranchSplit(workspace);
}

// EXTERNAL MODULE: ./src/publish/carry-out.ts + 24 modules
var carry_out = __webpack_require__(21721);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 12 modules
var workspace = __webpack_require__(1209);
// EXTERNAL MODULE: ./src/commands/plan-result.ts
var plan_result = __webpack_require__(14805);
;// CONCATENATED MODULE: ./src/commands/split.ts




function splitCommand(context) {
    const { dryRun } = context.settings;
    return (0,workspace/* withWorkspace */.A)(context, async (workspace) => {
        const plan = await findSplit(workspace);
        const ending = await (0,carry_out/* carryOut */.u)(plan, workspace).then((outcomes) => (0,plan_result/* endingOf */.z6)(plan, outcomes, dryRun), (failure) => ({ ...(0,plan_result/* endingOf */.z6)(plan, [], dryRun), failures: [failure] }));
        return (0,plan_result/* withAdviceOnMirrors */.Cs)(ending, plan, workspace);
    });
}


/***/ })

};
