export const id = 914;
export const ids = [914];
export const modules = {

/***/ 14805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ withAdviceOnMirrors),
/* harmony export */   b3: () => (/* binding */ reasonIfComplete),
/* harmony export */   c9: () => (/* binding */ joinSteps),
/* harmony export */   xM: () => (/* binding */ failuresIn),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _context_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19472);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77362);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8431);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48720);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84768);
/* harmony import */ var _publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43631);







function splitOf({ mirror }, outcomes) {
    if (!mirror)
        return undefined;
    const outcome = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('mirror', outcomes).find((each) => each.mirror.url === mirror.url);
    return {
        repository: mirror.repository,
        mode: outcome?.mode ?? mirror.mode,
        commit: outcome?.commit ?? null,
        status: outcome?.status ?? 'skipped',
    };
}
function linkedOf({ folder }, { kind, sources }, outcomes) {
    const source = sources.slice(1).find(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(path, folder) !== undefined);
    const outcome = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('repository', outcomes).find(({ path }) => path === source?.path);
    const [tag] = source?.tags ?? [];
    if (!outcome || !tag || kind === 'split')
        return undefined;
    const sha = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .hasArrived */ .iU)(outcome) ? outcome.commit : null;
    return { repository: outcome.url, tag: tag.name, sha, status: outcome.status };
}
function packagistOf(each, outcomes) {
    const status = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('packagist', outcomes).find((other) => other.package.manifest?.file === each.manifest?.file)?.status;
    if (status === 'pushed')
        return 'queued';
    return status === 'failed' ? status : undefined;
}
/** The packages, those of the project's own repository first. */
function packagesOf(plan, outcomes) {
    const rank = ({ folder }) => plan.sources.findIndex(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(path, folder) !== undefined);
    return plan.project.packages
        .toSorted((a, b) => rank(a) - rank(b))
        .map((each) => {
        const release = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseOf */ .l7)(each, plan.releases);
        return {
            ...(0,_project_project_js__WEBPACK_IMPORTED_MODULE_5__/* .describePackage */ .IH)(each, release?.version.text),
            split: splitOf(each, outcomes),
            sibling: linkedOf(each, plan, outcomes),
            packagist: packagistOf(each, outcomes),
        };
    });
}
/** Whether this run, or an earlier attempt of it, published any part of a release. */
function isReleased(plan, outcomes, isDryRun) {
    if (isDryRun || plan.releases.length === 0)
        return false;
    const parts = ['repository', 'mirror', 'github-release'];
    const hasPushed = outcomes.some(({ to, status }) => status === 'pushed' && parts.includes(to));
    return hasPushed || (plan.kind === 'resume' && plan.isOwnRun);
}
function shaOf({ kind, sources }, outcomes) {
    if (kind === 'resume' || kind === 'split')
        return sources[0]?.commit ?? null;
    const [origin] = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('repository', outcomes);
    return origin && (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .hasArrived */ .iU)(origin) ? origin.commit : null;
}
/** The reason to give for a resumed release that turned out to lack nothing. */
function reasonIfComplete(plan, outcomes, isDryRun) {
    const pushes = [...(0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('repository', outcomes), ...(0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('mirror', outcomes)];
    const isComplete = pushes.length > 0 &&
        pushes.every(({ status }) => status !== 'planned') &&
        outcomes.every(({ status }) => status !== 'failed');
    if (plan.kind !== 'resume' || !isComplete || isReleased(plan, outcomes, isDryRun))
        return undefined;
    return `Nothing is new since ${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .tagsOf */ .Fg)(plan.releases)}, and it is fully published. Set version to force a release.`;
}
function failuresIn(outcomes) {
    return outcomes.filter(({ status }) => status === 'failed').map(({ failure }) => failure);
}
/** Two steps of one run as one, for its result. A release that lacked nothing gives way to the later step. */
function joinSteps(earlier, later, isDryRun) {
    const lackedNothing = reasonIfComplete(earlier.plan, earlier.outcomes, isDryRun) !== undefined;
    if (lackedNothing && later.plan.releases.length > 0)
        return later;
    if (later.plan.kind === 'proposal' || later.plan.releases.length === 0) {
        // What is only proposed is not released, so just its link joins the result.
        const kept = later.outcomes.filter(({ to, status }) => to === 'pull-request' || status === 'failed');
        return { plan: earlier.plan, outcomes: [...earlier.outcomes, ...kept] };
    }
    const releases = [...earlier.plan.releases, ...later.plan.releases];
    return { plan: { ...later.plan, releases }, outcomes: [...later.outcomes, ...earlier.outcomes] };
}
/** Builds a run's result from its plan and the outcomes. */
function endingOf(plan, outcomes, isDryRun) {
    const release = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .headlineOf */ .gD)(plan.releases);
    const result = {
        released: isReleased(plan, outcomes, isDryRun),
        version: release?.version.text ?? null,
        previousVersion: (release ?? plan.idle)?.previous ?? null,
        tag: release?.tag ?? null,
        sha: shaOf(plan, outcomes),
        releases: plan.releases.map(({ group, version, previous, tag, reason }) => ({
            group: group.name ?? null,
            version: version.text,
            previousVersion: previous ?? null,
            tag,
            reason: reason ?? null,
        })),
        packages: packagesOf(plan, outcomes),
        reason: reasonIfComplete(plan, outcomes, isDryRun) ?? (release ?? plan.idle)?.reason,
        notes: plan.kind === 'split' || plan.releases.length === 0 ? undefined : (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .notesOf */ .h$)(plan.releases),
        latest: release?.isLatest,
        releaseUrl: (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('github-release', outcomes).find((each) => each.isOnOrigin && each.release === release)?.url,
        pullRequest: (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('pull-request', outcomes).at(-1)?.link,
        composer: (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('composer', outcomes)[0]?.printed,
    };
    const mirrorTags = new Map((0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('mirror', outcomes).map(({ mirror, tag }) => [mirror.repository, tag]));
    return { result, mirrorTags, failures: failuresIn(outcomes) };
}
/** The ending, with the commands that create those of its failed mirrors that seem not to exist. */
async function withAdviceOnMirrors(ending, { project }, workspace) {
    const { failures = [] } = ending;
    const parts = failures.flatMap((each) => (each instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo ? each.parts : []));
    const subjects = parts.filter(_git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_2__/* .looksMissing */ .jn).map(({ subject }) => subject);
    const missing = project.mirrors.filter((mirror) => subjects.includes((0,_project_project_js__WEBPACK_IMPORTED_MODULE_5__/* .labelOfMirror */ .xZ)(mirror)));
    const advice = await (0,_context_host_js__WEBPACK_IMPORTED_MODULE_0__/* .adviceFor */ .cp)(workspace, missing, project);
    return advice === '' ? ending : { ...ending, failures: [...failures, new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(advice)] };
}


/***/ }),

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
// EXTERNAL MODULE: ./src/plan/facts.ts
var facts = __webpack_require__(17736);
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
    const releases = facts.tags.map(({ name, version, group, isLatest, unchanged }) => {
        const isGroup = (each) => each.name === group.name;
        (0,version_rules/* checkManifestVersions */.pz)(project.groups.find(isGroup) ?? { packages: [] }, version);
        return {
            // The whole group, since the packages that `only` leaves out still decide which mirrors are skipped.
            group: facts.project.groups.find(isGroup) ?? { ...group, packages: [] },
            version,
            isLatest,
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
    const refs = await main.refs();
    const tags = found.map((tag, index) => {
        const record = records[index];
        if (record)
            (0,tag_record/* requireKnownFormat */.Wg)(tag.name, record);
        const all = (0,facts/* releaseTagsIn */.UX)(refs, (0,plan_groups/* tagNamesOf */.yE)(tag.group, settings));
        return { ...tag, isLatest: (0,facts/* isLatest */.eL)(tag.version, all), unchanged: record?.unchanged };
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

// EXTERNAL MODULE: ./src/publish/carry-out.ts + 14 modules
var carry_out = __webpack_require__(64448);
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
