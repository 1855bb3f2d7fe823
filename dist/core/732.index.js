export const id = 732;
export const ids = [732];
export const modules = {

/***/ 7064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LD: () => (/* binding */ decide),
/* harmony export */   ft: () => (/* binding */ chooseVersions),
/* harmony export */   g3: () => (/* binding */ forecast)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9675);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5430);
/* harmony import */ var _plan_versions_choose_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9561);
/* harmony import */ var _plan_versions_dependents_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5129);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4768);






/** Refuses a group whose mirrors have tags, none of which is from this branch. */
function requireStart({ group, onMirror }) {
    if (!onMirror || onMirror.source !== undefined)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The changes of ${group.name} cannot be told: no commit of this branch has the content of ${onMirror.tag} on ${onMirror.mirror.repository}, or of a lower tag. Release it once with only and bump, or add those tags to ignore-tags.`);
}
async function readHistory(deciding, facts, groups) {
    groups.forEach(requireStart);
    return deciding.past.historyOf(facts, groups);
}
async function chooseByChanges({ settings }, history, { group, versions }, request) {
    for (;;) {
        const choice = (0,_plan_versions_choose_version_js__WEBPACK_IMPORTED_MODULE_3__/* .chooseWithChanges */ .TD)(versions, { ...settings, ...request }, history.changesOf(group.name));
        if (!choice.cause || !(await history.pulls.clarify(choice.cause.commit)))
            return choice;
    }
}
/** Chooses each group's next version, reading the history and the API only when they matter. */
async function chooseVersions(deciding, facts, requests) {
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .throwTogether */ .L7)([...requests.keys()].flatMap((each) => each.unreachable ?? []));
    const isAlone = !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGroups */ .lX)(facts.project);
    const asked = [...requests].map(([own, request]) => {
        const isNamed = request.only.length > 0 && !(0,_plan_request_js__WEBPACK_IMPORTED_MODULE_2__/* .isAutomatic */ .aI)(request);
        if (!isNamed && !request.version)
            requireStart(own);
        const hasStart = !own.onMirror || own.onMirror.source !== undefined;
        const needsChanges = hasStart && (0,_plan_versions_choose_version_js__WEBPACK_IMPORTED_MODULE_3__/* .dependsOnChanges */ .AW)(own.versions, request, isAlone);
        return {
            own,
            request,
            direct: needsChanges ? undefined : (0,_plan_versions_choose_version_js__WEBPACK_IMPORTED_MODULE_3__/* .chooseWithoutChanges */ .lk)(own.versions, request),
        };
    });
    const open = asked.filter(({ direct }) => !direct);
    const history = open.length > 0
        ? await readHistory(deciding, facts, open.map(({ own }) => own))
        : undefined;
    if (open.some(({ request }) => request.bump === 'auto'))
        await history?.pulls.load(deciding.reporter);
    const byGroup = new Map();
    for (const { own, request, direct } of asked) {
        const choice = direct ?? (history && (await chooseByChanges(deciding, history, own, request)));
        if (choice)
            byGroup.set(own, choice);
    }
    return { byGroup, history };
}
function versionsIn(byGroup) {
    return [...byGroup].flatMap(([facts, { version, reason, isNamed }]) => version ? [{ group: facts.group, facts, version, reason, isNamed }] : []);
}
/** What the changes of groups that nobody asked for call for, since a patch must not carry a breaking one. */
async function chooseForDependents(deciding, facts, groups, known) {
    const isKnown = groups.every(({ group }) => known?.starts.has(group.name));
    const history = known && isKnown ? known : await readHistory(deciding, facts, groups);
    if (history !== known)
        await history.pulls.load(deciding.reporter);
    const request = (0,_plan_request_js__WEBPACK_IMPORTED_MODULE_2__/* .byChangesAlone */ .Ow)(deciding.settings.prerelease);
    const byGroup = new Map();
    for (const each of groups)
        byGroup.set(each, await chooseByChanges(deciding, history, each, request));
    return versionsIn(byGroup);
}
async function addDependents(deciding, facts, { byGroup, history }) {
    const chosen = versionsIn(byGroup);
    if (chosen.length === 0)
        return [];
    const releasedOf = await deciding.past.constraintsOf(facts);
    const asked = new Set();
    for (;;) {
        const decided = (0,_plan_versions_dependents_js__WEBPACK_IMPORTED_MODULE_4__/* .withDependents */ .h)(facts, chosen, deciding.settings, releasedOf);
        const brought = new Set(decided.flatMap(({ group, isBroughtAlong }) => (isBroughtAlong ? group : [])));
        const unasked = facts.groups.filter(({ group }) => brought.has(group) && !asked.has(group));
        if (unasked.length === 0)
            return decided;
        for (const { group } of unasked)
            asked.add(group);
        chosen.push(...(await chooseForDependents(deciding, facts, unasked, history)));
    }
}
/** The groups that the choices release, with those that depend on them. */
async function decide(deciding, facts, choices) {
    const { byGroup, history } = choices;
    const [only, other] = byGroup.values();
    return {
        decided: await addDependents(deciding, facts, choices),
        reason: only && !other
            ? only.reason
            : 'No group has a change that asks for a release. Use a release:<level> label, a "feat:" or "fix:" commit, or set bump and only.',
        history,
    };
}
/**
 * Decides what a release would, for every command. It checks no checkout and builds nothing.
 * `amend` changes the groups' own versions, before those that depend on them are added.
 */
async function forecast(deciding, facts, requests = (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .requestsOf */ .uD)(facts, deciding.settings), amend = (computed) => computed) {
    return decide(deciding, facts, await amend(await chooseVersions(deciding, facts, requests)));
}


/***/ }),

/***/ 1272:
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
// EXTERNAL MODULE: ./src/past/tags.ts
var past_tags = __webpack_require__(8080);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var kinds_sources = __webpack_require__(273);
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

// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(6587);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/find-plan/refusals/check-checkouts.ts
var check_checkouts = __webpack_require__(2967);
;// CONCATENATED MODULE: ./src/find-plan/refusals/check-version.ts











async function readVersionRules({ past, settings, run, branch = '' }, { group, versions, tags }) {
    return {
        refs: await past.refs(),
        tagNames: (0,groups/* tagNamesOf */.yE)(group, settings),
        last: versions.last,
        branch,
        lines: tags.lines,
        branches: settings.branches,
        defaultBranch: run.defaultBranch,
    };
}
/** Whether a mirror's tag holds the package's folder as origin's tag of that version does. */
async function followsOrigin(each, theirs, onOrigin) {
    const ours = onOrigin.find(({ version }) => (0,version_version/* compareVersions */.Zy)(version, theirs.version) === 0);
    const place = await ours?.find(each);
    const folder = await place?.tree.folder(place.folder, each.mirror?.exclude);
    return folder !== undefined && folder.id === (await theirs.tree()).id;
}
async function doubtOfMirror(past, project, { group, facts, version }, { mirror, isOnTrunk }) {
    const each = group.packages.find((other) => other.mirror === mirror);
    // Off the default branch, a named group's tags of a later minor are left out: they are another branch's.
    const isOfLaterLine = ({ version: other }) => (0,version_version/* isAbove */.oi)(other, version) && !(0,version_version/* fitsLine */.ni)(other, version.core.slice(0, 2));
    const mayTrail = group.name !== undefined && !isOnTrunk && facts.versions.last !== undefined;
    const tags = (await past.onMirror(each)).filter((tag) => !(mayTrail && isOfLaterLine(tag)));
    const own = await past.onOrigin(project, each);
    const onOrigin = new Set([...facts.tags.all, ...own].map((tag) => tag.version.normalized));
    const doubt = doubtFromMirror(version, { ...mirror, tags }, ({ normalized }) => onOrigin.has(normalized));
    const [highest] = tags;
    const isCleared = doubt && highest && !(0,paths/* isOutside */._K)(each.folder) && (await followsOrigin(each, highest, own));
    return isCleared ? undefined : doubt;
}
async function findObjections(judging, project, decided, reachable) {
    const { facts, version, isNamed } = decided;
    const rules = await readVersionRules(judging, facts);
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
        const doubt = await doubtOfMirror(judging.past, project, decided, { mirror, isOnTrunk });
        if (doubt !== undefined)
            doubts.push(doubt);
    }
    return doubts;
}
/**
 * Refuses versions that the tags on origin and the mirrors, or the branch's line, rule out. Returns
 * the failure of each mirror that could not be asked.
 */
async function checkAgainstTags(judging, { project }, decided) {
    const computed = decided.flatMap(({ group, isNamed }) => (isNamed ? [] : group.packages));
    const failures = await (0,concurrency/* attemptEach */.Jb)(computed, (each) => judging.past.onMirror(each));
    const unreachable = (0,project_project/* mirrorsOf */.Mk)({ packages: [...failures.keys()] });
    const objections = [];
    for (const each of decided) {
        const reachable = (0,project_project/* mirrorsOf */.Mk)(each.group).filter((mirror) => !unreachable.includes(mirror));
        const found = await findObjections(judging, project, each, reachable);
        objections.push(...found.map((objection) => new errors/* UserError */.yo((0,groups/* about */.Cv)(each.group, objection))));
    }
    (0,errors/* throwTogether */.L7)(objections);
    return [...new Set(failures.values())];
}
/** Refuses versions that may not be released from here. A mirror that cannot be asked fails later, by name. */
async function checkVersions(workspace, facts, decided) {
    const branch = (0,check_checkouts/* branchOf */.W0)(workspace, workspace.main);
    for (const each of decided) {
        const rules = await readVersionRules(workspace, each.facts);
        const objection = (0,version_rules/* objectionToBranch */.np)(each.version, { ...rules, branch });
        if (objection !== undefined)
            throw new errors/* UserError */.yo(objection);
    }
    await checkAgainstTags(workspace, facts, decided);
    workspace.signal.throwIfAborted();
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
        const last = (await (0,past_tags/* lastTagOf */.Y2)(clone, workspace))?.version;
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

/***/ 7955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ versionFilesOf)
/* harmony export */ });
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4507);

/** A group's version files, going by the files that were read. */
function versionFilesOf({ project, editable }, group, settings) {
    const files = {
        kind: (file) => (editable.contents.has(file) ? 'file' : undefined),
    };
    return (0,_version_files_js__WEBPACK_IMPORTED_MODULE_0__/* .listVersionFiles */ .QY)(files, project, group, settings.versionFiles);
}


/***/ }),

/***/ 4292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ planEdits),
/* harmony export */   u: () => (/* binding */ bumpOf)
/* harmony export */ });
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4768);
/* harmony import */ var _manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4428);
/* harmony import */ var _apply_edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6245);
/* harmony import */ var _sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7236);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4507);
/* harmony import */ var _edit_facts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7955);
/* harmony import */ var _next_commit_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8960);
/* harmony import */ var _edit_warnings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7227);










function refuseForNpm(group, version) {
    const npm = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .versionedManifests */ .SO)(group).find(({ type }) => type === 'npm');
    if (!npm || semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0___default()(version.text) !== null)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(version.text)} is not a version that npm accepts for ${npm.file}. Set version to three numbers, as in 1.2.3 or 1.2.3-rc.1.`);
}
/** The versions by which a file's own is told from others in it. */
function oursIn(known) {
    const { last, declarations = [], earlier = [] } = known ?? {};
    const stable = last?.stage ? earlier.find(({ stage }) => !stage) : undefined;
    return [last, stable, ...declarations.map(({ version }) => version)].flatMap((each) => each?.text ?? []);
}
function bumpOf({ branch, releases, known, published }, settings) {
    const released = new Map(releases.map(({ group, version }) => [group.name, version]));
    const last = [...known].flatMap(([name, each]) => each.last ? [[name, each.last]] : []);
    return { ...settings, branch, released, published, current: new Map([...last, ...released]) };
}
/** Plans every edit of versions and constraints. */
function planEdits(facts, settings) {
    const { project, editable, branch, releases, known } = facts;
    const bump = bumpOf(facts, settings);
    const values = new _manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .ValueEdits */ .Rt();
    const versionFiles = [];
    for (const { group, version } of releases) {
        refuseForNpm(group, version);
        for (const manifest of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .versionedManifests */ .SO)(group)) {
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .versionEdits */ .cb)(manifest, version.text, settings.addVersion));
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .aliasEdits */ .A9)(manifest, version, branch));
        }
        const ours = oursIn(known.get(group.name));
        versionFiles.push(...(0,_edit_facts_js__WEBPACK_IMPORTED_MODULE_7__/* .versionFilesOf */ .D)(facts, group, settings).map((each) => ({
            ...each,
            version: version.text,
            ours,
        })));
    }
    const links = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .linksIn */ .Lf)(project).map((link) => ({ ...link, edited: (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .editedConstraint */ .HQ)(link, bump) }));
    for (const link of links)
        if (link.edited !== link.constraint)
            values.addLink(link, link.edited);
    return {
        links,
        warnings: (0,_edit_warnings_js__WEBPACK_IMPORTED_MODULE_9__/* .warningsOfEdits */ .W)(links, bump, editable),
        edits: (0,_apply_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .applyRewrite */ .fN)(editable, { values, versionFiles }),
        next: (0,_next_commit_js__WEBPACK_IMPORTED_MODULE_8__/* .planNextCommit */ .O)(facts, links, bump, settings),
    };
}


/***/ }),

/***/ 8960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ planNextCommit),
/* harmony export */   P: () => (/* binding */ nextDevNumbers)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4768);
/* harmony import */ var _version_dev_version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8806);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(548);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9675);
/* harmony import */ var _edit_facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7955);
/* harmony import */ var _manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4428);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4507);









/** The numbers of the `-dev` version that follows a release. */
function nextDevNumbers({ core, stage }, level, line = []) {
    const [major, minor, patch] = core;
    if (stage)
        return core.join('.');
    return (level === 'patch' || line.length > 1 ? [major, minor, patch + 1] : [major, minor + 1, 0]).join('.');
}
/** A group's version files with the next `-dev` version, each in its own spelling of the suffix. */
function devVersionFiles(facts, { group, version }, numbers, settings) {
    // afeefa's version.txt is left out, since it holds the last release and never a -dev version.
    const listed = (0,_edit_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .versionFilesOf */ .D)(facts, group, settings).filter(({ file }) => !file.endsWith(_version_files_js__WEBPACK_IMPORTED_MODULE_7__/* .AFEEFA_VERSION_FILE */ .jV));
    return listed.map((each) => {
        const patterns = listed.filter(({ file }) => file === each.file).map(({ pattern }) => pattern);
        const dev = (0,_version_files_js__WEBPACK_IMPORTED_MODULE_7__/* .devSpellingIn */ .v$)(facts.editable.contents.get(each.file) ?? new Uint8Array(), patterns);
        return { ...each, version: numbers + (dev ?? '-dev'), ours: [version.text] };
    });
}
/** Where a constraint in lockstep goes after the tag: to the next minor, but never below what it was. */
function lockstepAfterTag({ constraint, edited }, next) {
    if ((0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .isAhead */ .Y0)(constraint, next))
        return constraint;
    // It stays as tagged if it is exact, which no branch would meet, or on a branch such as `1.4`.
    if ((0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .isExactVersion */ .Yb)(constraint) || next.core[2] > 0)
        return edited;
    return (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .constraintStartingAt */ .HO)(constraint, next) ?? edited;
}
/** Plans the commit after the tagged one, which moves versions on and puts pinned constraints back. */
function planNextCommit(facts, links, bump, settings) {
    const { nextDev, addVersion, constraints } = settings;
    const values = new _manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .ValueEdits */ .Rt();
    const versionFiles = [];
    for (const link of links)
        if ((0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .pinOf */ .nZ)(link, bump) !== undefined)
            values.addLink(link, link.constraint);
    for (const release of facts.releases) {
        if (nextDev === 'none')
            break;
        const { group, version } = release;
        const numbers = nextDevNumbers(version, nextDev, (0,_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .lineFor */ .y1)(group, facts.branch, settings));
        for (const manifest of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .versionedManifests */ .SO)(group)) {
            const dev = (0,_version_dev_version_js__WEBPACK_IMPORTED_MODULE_8__/* .devSuffixOf */ .oZ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(manifest.data.version)) ?? '-dev';
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .versionEdits */ .cb)(manifest, numbers + dev, addVersion));
        }
        versionFiles.push(...devVersionFiles(facts, release, numbers, settings));
        if (constraints !== 'lockstep' || nextDev !== 'minor')
            continue;
        const next = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(numbers, 'the next version');
        for (const manifest of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .versionedManifests */ .SO)(group))
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .aliasEdits */ .A9)(manifest, next, facts.branch));
        for (const link of links.filter((each) => each.from.group === group.name && (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .isInLockstep */ .JH)(each, bump))) {
            const moved = lockstepAfterTag(link, next);
            if (moved !== link.edited)
                values.addLink(link, moved);
        }
    }
    const isDue = versionFiles.length > 0 || [...values.values()].some((edits) => edits.length > 0);
    return isDue ? { values: new Map(values), versionFiles } : undefined;
}


/***/ }),

/***/ 9561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ dependsOnChanges),
/* harmony export */   TD: () => (/* binding */ chooseWithChanges),
/* harmony export */   lk: () => (/* binding */ chooseWithoutChanges)
/* harmony export */ });
/* unused harmony export chooseFromChanges */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8992);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6590);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5430);
/* harmony import */ var _changes_changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4379);





/** The version where the history has no say; undefined when the changes must decide. */
function chooseWithoutChanges(known, request) {
    if (request.version) {
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .spelledLikeTags */ .iV)(request.version, known);
        return { version, isNamed: true, reason: 'This version was asked for.' };
    }
    const stage = (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .stageOf */ .gV)(request);
    const declared = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredAhead */ ._A)(known);
    if (request.bump !== 'auto') {
        const floor = declared ? `, and ${declared.file} declares ${declared.version.text}` : '';
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .stepVersion */ .H7)(known, request.bump, stage);
        return {
            version,
            level: request.bump,
            reason: `A ${request.bump} release was asked for${floor}.`,
        };
    }
    if (!declared || declared.isDev)
        return undefined;
    const { version, file } = declared;
    return {
        version: stage && !version.stage ? (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .inStage */ .uE)(version.core.join('.'), stage, known) : version,
        reason: `${file} declares ${version.text}, which is not released yet.`,
    };
}
function describeCause({ label, pull, commit, title, kind }) {
    const subject = pull === undefined ? `Commit ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortId */ .m_)(commit)}` : `Pull request #${pull}`;
    const verdict = {
        breaking: 'a breaking change',
        feature: 'a feature',
        fix: 'a fix',
        other: 'a change',
    };
    return `${subject} (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(title)}) ${label ? `has the label ${label.name}` : `is ${verdict[kind]}`}`;
}
function chooseFromChanges(known, request, changes) {
    // `auto` never promotes: it continues the prerelease.
    const stage = (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .stageOf */ .gV)(request) ?? known.last?.stage;
    const stepped = (level, cause, reason) => ({
        version: (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .stepVersion */ .H7)(known, level, stage),
        level,
        cause,
        reason,
    });
    const isBeforeOne = (known.last?.core[0] ?? 0) === 0;
    for (const level of _version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .LEVELS */ .A_.toReversed()) {
        const voters = changes.filter((change) => (0,_changes_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .levelOf */ .In)(change, isBeforeOne) === level);
        const cause = voters.find(({ pull }) => pull !== undefined) ?? voters[0];
        if (cause)
            return stepped(level, cause, `${describeCause(cause)}, which asks for a ${level} release.`);
    }
    const since = known.last ? `since ${known.last.text}` : 'so far';
    const unlabelled = changes.find(({ label }) => label === undefined);
    if (unlabelled && request.fallbackBump !== 'none') {
        const reason = `No change ${since} asks for a level, and fallback-bump is ${request.fallbackBump}.`;
        return stepped(request.fallbackBump, unlabelled, reason);
    }
    const reason = changes.length === 0
        ? `Nothing is new ${since}. Set version to force a release.`
        : `No change ${since} asks for a release. Use a release:<level> label, a "feat:" or "fix:" commit, or set bump.`;
    return { version: undefined, reason };
}
/**
 * Whether what a named `bump` gives a group depends on its changes. It does not where there is no other
 * group, or where a version is waiting to be released. Where `only` names it, only a promotion does.
 */
function dependsOnChanges(known, request, isAlone) {
    if (request.version || isAlone || request.bump === 'auto')
        return false;
    if ((0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredAhead */ ._A)(known)?.isDev === false)
        return false;
    return request.only.length === 0 || (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .isPromotion */ .Ui)(known.last, request);
}
/** Chooses a group's version once its changes are known. */
function chooseWithChanges(known, request, changes) {
    const { last } = known;
    if (changes.length === 0 && last && (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .isPromotion */ .Ui)(known.last, request)) {
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .inStage */ .uE)(last.core.join('.'), (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .stageOf */ .gV)(request), known);
        return { version, reason: `Nothing is new since ${last.text}, so it keeps its number.` };
    }
    const direct = changes.length > 0 ? chooseWithoutChanges(known, request) : undefined;
    return direct ?? chooseFromChanges(known, request, changes);
}


/***/ })

};
