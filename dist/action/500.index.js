export const id = 500;
export const ids = [500];
export const modules = {

/***/ 273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ refuseEditsOutside),
/* harmony export */   B8: () => (/* binding */ releaseIn),
/* harmony export */   JK: () => (/* binding */ editsIn),
/* harmony export */   PD: () => (/* binding */ plainTag),
/* harmony export */   fb: () => (/* binding */ linkedTags),
/* harmony export */   sL: () => (/* binding */ buildIn)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8720);
/* harmony import */ var _changes_release_commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1827);




/** A tag that carries no record, as on mirrors and linked repositories. */
function plainTag(name) {
    return { name, message: `Release ${name}\n` };
}
/** The release that a linked repository's packages are part of, if any. */
function releaseIn(path, releases) {
    const [release, other] = releases.filter(({ group }) => group.packages.some(({ folder }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, folder) !== undefined));
    if (!other)
        return release;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The packages in ${path} are in several groups, but that repository has one set of tags. Give them one "group" in packages.`);
}
/** A linked repository's tag, spelled in its own habit. One without a released package gets none. */
function linkedTags({ path, refs }, releases, names) {
    const release = releaseIn(path, releases);
    if (!release)
        return [];
    const model = names.versionTags(refs.tags.keys())[0]?.name ?? release.plainTag;
    const existing = names.findEqual(refs.tags.keys(), release.version);
    return [plainTag(existing ?? names.nameFor(release.version, model))];
}
/** One repository's share of the edits. */
function buildIn(path, { edits, next }, { message, releases }) {
    const isInside = (file) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, file) !== undefined;
    const own = { message, edits: editsIn(path, edits) };
    const values = new Map([...(next?.values ?? [])].filter(([file, each]) => isInside(file) && each.length > 0));
    const versionFiles = next?.versionFiles.filter(({ file }) => isInside(file)) ?? [];
    if (values.size + versionFiles.length === 0)
        return own;
    const title = `${_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .NEXT_TITLE */ .J8} ${(0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsOf */ .Fg)(releases)}`;
    return { ...own, next: { rewrite: { values, versionFiles }, message: (0,_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .markAs */ .O8)('next', title) } };
}
/** The edits that fall to one repository, by their paths inside it. */
function editsIn(path, edits) {
    return new Map([...edits].flatMap(([file, bytes]) => {
        const inner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, file);
        return inner === undefined ? [] : [[inner, bytes]];
    }));
}
function refuseEditsOutside(checkouts, edits) {
    const outside = [...edits.keys()].find((file) => checkouts.every(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, file) === undefined));
    if (outside === undefined)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(outside)} lies outside the repositories being released. Correct its path.`);
}


/***/ }),

/***/ 811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ checkOrigins),
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   cZ: () => (/* binding */ checkClean),
/* harmony export */   mP: () => (/* binding */ compareWithOrigin),
/* harmony export */   qy: () => (/* binding */ checkCheckouts)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3916);
/* harmony import */ var _git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8783);
/* harmony import */ var _git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(910);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8992);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5995);
/* harmony import */ var _newer_push_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4833);
/* harmony import */ var _git_standing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7798);








/** The branch that a repository is released from. */
function branchOf(workspace, clone) {
    const branch = clone === workspace.main ? workspace.branch : clone.repository.branch;
    if (branch !== undefined)
        return branch;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`HEAD is detached in ${clone.repository.root}, and a release needs a branch. Check one out ("git switch <branch>", or "ref:" of actions/checkout).`);
}
/** Refuses a branch that tracks another repository than origin, which then is probably a fork. */
function checkOrigins(workspace) {
    for (const { repository, originAddress } of (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .allClones */ .qN)(workspace)) {
        const { config, branch, root } = repository;
        const remote = config.get(`branch.${branch}.remote`) ?? 'origin';
        const tracked = (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAddress */ .or)(config.get(`remote.${remote}.url`) ?? remote);
        const isOrigin = ['origin', '.'].includes(remote) ||
            !tracked ||
            !originAddress ||
            (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__/* .identityOf */ .cu)(tracked) === (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__/* .identityOf */ .cu)(originAddress);
        if (isOrigin)
            continue;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The branch ${branch} of ${root} tracks ${tracked.url}, but a release goes to origin, ${originAddress.url}, which may be a fork. Work in a clone whose origin is the project itself, or run "git branch -u origin/${branch}".`);
    }
}
/** Refuses uncommitted changes outside `commit-paths`, and points out untracked files. */
async function checkClean(workspace, clone, warn) {
    const { settings } = workspace;
    const { root } = clone.repository;
    const { changed, untracked } = await (0,_git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_1__/* .readStatus */ .rk)(clone.repository, (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .commitPathsIn */ .v4)(clone, workspace));
    (0,_git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_1__/* .requireClean */ .Bs)(clone.repository, changed);
    if (untracked.length === 0)
        return;
    const message = `The working copy at ${root} has untracked files, which a release leaves out: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(untracked)}. Commit or ignore them.`;
    if (settings.strict)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(message);
    warn(message);
}
/** Says how HEAD stands to its branch on origin. Commits that origin lacks are refused, except in a dry run. */
async function compareWithOrigin(workspace, clone, warn) {
    const { head, root } = clone.repository;
    const branch = branchOf(workspace, clone);
    const tip = (await clone.refs()).branches.get(branch);
    if (tip === head)
        return 'level';
    if ((await (0,_git_standing_js__WEBPACK_IMPORTED_MODULE_5__/* .standingOf */ .Y)(clone, { commit: head, branch })) === 'removed') {
        throw clone === workspace.main
            ? new _newer_push_js__WEBPACK_IMPORTED_MODULE_4__/* .Removed */ .tT(head)
            : new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`In ${clone.path}, ${(0,_git_standing_js__WEBPACK_IMPORTED_MODULE_5__/* .describeRemoved */ .w)(head)}. Check out its branch again.`);
    }
    if (tip === undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(branch)} of ${root} is not on origin. Push it first: "git push -u origin ${branch}".`);
    }
    await clone.obtain([tip]);
    if (await clone.isAncestor(head, tip))
        return 'behind';
    const subject = `The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(branch)} of ${root}`;
    if (!(await clone.isAncestor(tip, head)))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${subject} has diverged from origin. Run "git pull --rebase" and push.`);
    if (!workspace.settings.dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${subject} is ahead of origin. Push its commits first: "git push".`);
    warn(`${subject} is ahead of origin. This dry run goes ahead, but a release needs "git push" first.`);
    return 'level';
}
/** Refuses a working copy that is not clean, or not level with its branch on origin. */
async function checkCheckouts(workspace, warn) {
    const failures = await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_7__/* .attemptEach */ .Jb)((0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .allClones */ .qN)(workspace), async (clone) => {
        const branch = branchOf(workspace, clone);
        await checkClean(workspace, clone, warn);
        if ((await compareWithOrigin(workspace, clone, warn)) === 'level')
            return;
        if (clone === workspace.main)
            await (0,_newer_push_js__WEBPACK_IMPORTED_MODULE_4__/* .giveWayToNewerPush */ .be)(workspace);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(branch)} of ${clone.repository.root} is behind origin. Run "git pull", or start a new workflow run.`);
    });
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .throwTogether */ .L7)([...failures.values()]);
}


/***/ }),

/***/ 5500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pm: () => (/* binding */ checkAgainstTags),
  bI: () => (/* binding */ checkLinkedVersions),
  OR: () => (/* binding */ checkVersions),
  mf: () => (/* binding */ readVersionRules)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
;// CONCATENATED MODULE: ./src/plan/versions/tags-in-doubt.ts

// A version that was computed is refused where the tags that are out make it look wrong.
// A person who names it in `version` has seen them.
function wayPast(tag) {
    return `To go on, set version once, or add ${tag} to ignore-tags for good.`;
}
/** Why origin's tags put a computed version in doubt, if so. */
function doubtFromOrigin(version, { all, last, lowerLater }, { isOnTrunk }) {
    if (last && lowerLater) {
        return `The next version would be ${version.text}, computed from ${last.name}, but the lower ${lowerLater.name} was released after it, so ${last.name} may be a mistake. ${wayPast(last.name)}`;
    }
    const stable = all.filter((tag) => !tag.version.stage);
    const out = version.stage && stable.find((tag) => tag.version.core.join() === version.core.join());
    if (out) {
        return `The next version would be ${version.text}, a prerelease of ${out.name}, which is already out. Merge that release into this branch. ${wayPast(out.name)}`;
    }
    const higher = isOnTrunk && stable.find((tag) => (0,version_version/* isAbove */.oi)(tag.version, version));
    if (!higher)
        return undefined;
    return `The next version would be ${version.text}, but origin has the higher ${higher.name}, which is not part of this branch. Merge that release, if it is on another branch. ${wayPast(higher.name)}`;
}
/**
 * Why a mirror's tags put a computed version in doubt, if so. `tags` are highest first, and
 * `isOnOrigin` says whether origin has a version too.
 */
function doubtFromMirror(version, { repository, tags }, isOnOrigin) {
    const stable = tags.filter((tag) => !tag.version.stage);
    const higher = stable.find((tag) => (0,version_version/* isAbove */.oi)(tag.version, version) && !isOnOrigin(tag.version));
    const [highest] = stable;
    const skipped = highest && version.core[0] > highest.version.core[0] + 1 ? highest : undefined;
    const tag = higher ?? skipped;
    if (!tag)
        return undefined;
    const fault = higher
        ? `is below ${tag.name}, which origin lacks`
        : `skips a major version after ${tag.name}`;
    return `The mirror ${repository} seems to have versions of its own: ${version.text} ${fault}. Give its package a "group" or "versioned": false in packages. ${wayPast(tag.name)}`;
}
/** Why a version file puts a computed version in doubt, if so: the branch is on its way to the next major. */
function doubtFromFiles(version, { devVersions, versions }) {
    const major = (versions.last?.core[0] ?? Infinity) + 1;
    const ahead = version.core[0] < major && devVersions.find(({ text }) => parseInt(text) === major);
    if (!ahead)
        return undefined;
    return `The next version would be ${version.text}, but ${ahead.file} says ${ahead.text}, so this branch may hold the next major. Set version to ${major}.0.0, or to ${version.text} if that is right.`;
}

// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var kinds_sources = __webpack_require__(273);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(6587);
// EXTERNAL MODULE: ./src/project/past.ts
var past = __webpack_require__(8393);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(8741);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
// EXTERNAL MODULE: ./src/release/checks/check-checkouts.ts
var check_checkouts = __webpack_require__(811);
// EXTERNAL MODULE: ./src/release/facts/tags.ts
var facts_tags = __webpack_require__(8660);
// EXTERNAL MODULE: ./src/split/source/folder-trees.ts
var folder_trees = __webpack_require__(4630);
;// CONCATENATED MODULE: ./src/release/checks/check-version.ts














async function readVersionRules(workspace, { group, versions, tags }) {
    const { main, settings, run, branch = '' } = workspace;
    return {
        refs: await main.refs(),
        tagNames: (0,groups/* tagNamesOf */.yE)(group, settings),
        last: versions.last,
        branch,
        lines: tags.lines,
        branches: settings.branches,
        defaultBranch: run.defaultBranch,
    };
}
/** Whether a mirror's tag has the folder's tree at origin's tag of the same version. */
async function followsOrigin(workspace, { group, tags }, mirror, tag) {
    const { main } = workspace;
    const theirs = tags.all.find(({ version }) => (0,version_version/* compareVersions */.Zy)(version, tag.version) === 0);
    const each = group.packages.find((other) => other.mirror === mirror);
    if (!theirs || !each)
        return false;
    await main.obtain([theirs.object]);
    const times = {
        then: await (0,workspace_workspace/* filesAt */.Tl)(workspace, [{ path: '.', commit: theirs.commit }]),
        now: await (0,workspace_workspace/* filesAt */.Tl)(workspace),
    };
    const folder = (await (0,past/* formerFolder */.O)(each, times).catch(() => undefined)) ?? each.folder;
    const tree = await (0,folder_trees/* folderTreeAt */.w)(workspace.mirrors.storeOf(main), theirs.commit, {
        folder,
        exclude: mirror.exclude,
    });
    return tree === (await (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror).taggedCommit(tag.name)).tree;
}
async function doubtOfMirror(workspace, facts, mirror, { version, isOnTrunk }) {
    const { clone } = (0,workspace_workspace/* placeOf */.$t)(workspace, mirror.folder);
    // Off the default branch, a named group's tags of a later minor are left out: they are another branch's.
    const isOfLaterLine = ({ version: other }) => (0,version_version/* isAbove */.oi)(other, version) && !(0,version_version/* fitsLine */.ni)(other, version.core.slice(0, 2));
    const mayTrail = facts.group.name !== undefined && !isOnTrunk && facts.versions.last !== undefined;
    const tags = (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror)
        .versionTags()
        .filter((tag) => !(mayTrail && isOfLaterLine(tag)));
    const linkedTags = clone === workspace.main
        ? []
        : (0,groups/* plainTagNames */.rw)(workspace.settings).versionTags((await clone.refs()).tags.keys());
    const onOrigin = new Set([...facts.tags.all, ...linkedTags].map((tag) => tag.version.normalized));
    const doubt = doubtFromMirror(version, { ...mirror, tags }, ({ normalized }) => onOrigin.has(normalized));
    const [highest] = tags;
    const isCleared = doubt &&
        highest &&
        clone === workspace.main &&
        (await followsOrigin(workspace, facts, mirror, highest));
    return isCleared ? undefined : doubt;
}
async function findObjections(workspace, { facts, version, isNamed }, reachable) {
    const rules = await readVersionRules(workspace, facts);
    const { branch, branches, refs, defaultBranch } = rules;
    const isOnTrunk = branch === (0,version_rules/* defaultBranchOf */.dV)(refs, defaultBranch) && !(0,version_version/* boundLine */.TH)(branch, branches);
    const ownDoubt = isNamed
        ? undefined
        : (doubtFromOrigin(version, facts.tags, { isOnTrunk }) ?? doubtFromFiles(version, facts));
    const objection = ownDoubt ?? (0,version_rules/* objectionTo */.Dx)(version, rules);
    if (objection !== undefined || isNamed)
        return objection === undefined ? [] : [objection];
    const doubts = [];
    for (const mirror of reachable) {
        const doubt = await doubtOfMirror(workspace, facts, mirror, { version, isOnTrunk });
        if (doubt !== undefined)
            doubts.push(doubt);
    }
    return doubts;
}
/**
 * Refuses versions that the tags on origin and the mirrors, or the branch's line, rule out. Returns
 * the failure of each mirror that could not be asked.
 */
async function checkAgainstTags(workspace, decided) {
    const computed = decided.filter(({ isNamed }) => !isNamed);
    const failures = await (0,workspace_workspace/* connectMirrors */.L0)(workspace, computed.flatMap(({ group }) => (0,project/* mirrorsOf */.Mk)(group)));
    const objections = [];
    for (const each of decided) {
        const reachable = (0,project/* mirrorsOf */.Mk)(each.group).filter((mirror) => !failures.has(mirror));
        const found = await findObjections(workspace, each, reachable);
        objections.push(...found.map((objection) => (0,groups/* about */.Cv)(each.group, objection)));
    }
    if (objections.length > 0)
        throw new errors/* UserError */.yo(objections.join('\n'));
    return [...failures.values()];
}
/** Refuses versions that may not be released from here. A mirror that cannot be asked fails later, by name. */
async function checkVersions(workspace, decided) {
    const branch = (0,check_checkouts/* branchOf */.W0)(workspace, workspace.main);
    for (const { facts, version } of decided) {
        const objection = (0,version_rules/* objectionToBranch */.np)(version, {
            ...(await readVersionRules(workspace, facts)),
            branch,
        });
        if (objection !== undefined)
            throw new errors/* UserError */.yo(objection);
    }
    await checkAgainstTags(workspace, decided);
}
/** Does the same for each linked repository that has yet to get its tag. */
async function checkLinkedVersions(workspace, { sources, releases }) {
    const { branches } = workspace.settings;
    const failures = await (0,concurrency/* attemptEach */.Jb)(workspace.linked, async (clone) => {
        const refs = await clone.refs();
        const tags = sources.find(({ path }) => path === clone.path)?.tags ?? [];
        const version = (0,kinds_sources/* releaseIn */.B8)(clone.path, releases)?.version;
        if (!version || tags.every(({ name }) => refs.tags.has(name)))
            return;
        const branch = (0,check_checkouts/* branchOf */.W0)(workspace, clone);
        const last = (await (0,facts_tags/* lastTagOf */.Y2)(clone, workspace))?.version;
        const tagNames = (0,groups/* plainTagNames */.rw)(workspace.settings);
        const isDefault = branch === (0,version_rules/* defaultBranchOf */.dV)(refs, undefined);
        const lines = (0,version_version/* linesOf */.Dx)((0,version_version/* boundLine */.TH)(branch, branches), tagNames.versionTags(refs.tags.keys()), {
            isDefault,
        });
        const rules = { refs, tagNames, last, branch, lines, branches, defaultBranch: undefined };
        const objection = (0,version_rules/* objectionTo */.Dx)(version, rules) ?? (0,version_rules/* objectionToBranch */.np)(version, rules);
        if (objection !== undefined)
            throw new errors/* UserError */.yo(`In ${clone.path}: ${objection}`);
    });
    (0,errors/* throwTogether */.L7)([...failures.values()]);
}


/***/ }),

/***/ 4833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  QV: () => (/* binding */ LeftBehind),
  tT: () => (/* binding */ Removed),
  bb: () => (/* binding */ Superseded),
  be: () => (/* binding */ giveWayToNewerPush)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(8568);
// EXTERNAL MODULE: ./src/git/standing.ts
var standing = __webpack_require__(7798);
// EXTERNAL MODULE: ./src/git/working-copy/status.ts
var working_copy_status = __webpack_require__(910);
// EXTERNAL MODULE: ./src/plan/changes/release-commits.ts
var release_commits = __webpack_require__(1827);
;// CONCATENATED MODULE: ./src/plan/changes/skip-ci.ts

const SKIPPED = /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true\s*$/im;
/** The names under which workflows commit. What their own token pushes starts no run. */
const WORKFLOW = /^github[- ]actions?(\[bot\])? <|<(\d+\+)?(github-actions(\[bot\])?|actions?)@(users\.noreply\.)?github\.com>/i;
/** Whether a commit's push starts no workflow run, going by its message and its `Name <email>` lines. */
function startsNoRun(message, people) {
    return (SKIPPED.test(message) ||
        (0,release_commits/* partOf */.BU)(message) !== undefined ||
        people.some((each) => WORKFLOW.test(each)));
}

// EXTERNAL MODULE: ./src/plan/request.ts
var request = __webpack_require__(5430);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
// EXTERNAL MODULE: ./src/release/facts/tags.ts
var facts_tags = __webpack_require__(8660);
;// CONCATENATED MODULE: ./src/release/checks/newer-push.ts








/** A push has left this run nothing to release, which is no failure. */
class Superseded extends Error {
}
/** A force-push has taken the run's commit off origin. To release it would bring it back. */
class Removed extends Superseded {
    constructor(commit) {
        super(`Nothing is released, since ${(0,standing/* describeRemoved */.w)(commit)}.`);
    }
}
/** A newer push starts a run of its own, which covers this one's changes. */
class Overtaken extends Superseded {
    constructor(branch) {
        super(`A newer push has overtaken this run on ${branch}; the run for that push releases these changes.`);
    }
}
/** The branch has moved on to `tip` without starting a run, so this one has to release from there. */
class LeftBehind extends Superseded {
    tip;
    constructor(tip, branch) {
        super(`${branch} has moved on by commits that start no run, so the release is made from its new tip.`);
        this.tip = tip;
    }
}
/** Whether none of the commits starts a run, being skipped by its message or pushed by a workflow. */
async function areSilent(clone, ids) {
    const tags = [...(await clone.refs()).tags.values()].filter(({ commit }) => ids.includes(commit));
    const records = await (0,facts_tags/* readRecords */.T3)(clone, tags);
    const released = tags.filter(({ commit }, index) => (records[index]?.source ?? commit) !== commit);
    for (const id of ids.filter((each) => !released.some(({ commit }) => commit === each))) {
        const commit = await clone.objects.annotated(id);
        if (!startsNoRun(commit.message, [...commit.header('author'), ...commit.header('committer')]))
            return false;
    }
    return true;
}
/** For a run that a merge started and that is behind origin: throws `Overtaken` or `LeftBehind`. */
async function giveWayToNewerPush(workspace) {
    const { settings, run, main, branch } = workspace;
    const tip = (0,refs/* tipOf */.nM)(await main.refs(), branch);
    if (!run.isMerge || !(0,request/* isAutomatic */.aI)(settings) || tip === undefined)
        return;
    await main.obtain([tip]);
    const newer = await main.git.lines([
        'rev-list',
        '--first-parent',
        `${main.repository.head}..${tip}`,
        '--',
    ]);
    if (newer.length === 0)
        return;
    if (!(await areSilent(main, newer)))
        throw new Overtaken(branch);
    if (!(await main.isAncestor(main.repository.head, tip)))
        return;
    const paths = (0,workspace_workspace/* commitPathsIn */.v4)(main, workspace);
    const isPrebuilt = paths.length > 0 &&
        (settings.composer.length === 0 ||
            (await (0,working_copy_status/* listBuilt */.Jp)(main.repository, paths, { withIgnored: true })).length > 0);
    if (!isPrebuilt)
        throw new LeftBehind(tip, branch);
    throw new errors/* UserError */.yo(`${branch} has moved on by commits that start no run, and commit-paths were built from the old commit. Start a new workflow run on ${branch}.`);
}


/***/ })

};
