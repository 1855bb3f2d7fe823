export const id = 164;
export const ids = [164];
export const modules = {

/***/ 62338:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)

const inc = (version, release, options, identifier, identifierBase) => {
  if (typeof (options) === 'string') {
    identifierBase = identifier
    identifier = options
    options = undefined
  }

  try {
    return new SemVer(
      version instanceof SemVer ? version.version : version,
      options
    ).inc(release, identifier, identifierBase).version
  } catch (er) {
    return null
  }
}
module.exports = inc


/***/ }),

/***/ 51279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ dependsOnChanges),
/* harmony export */   le: () => (/* binding */ chooseFromChanges),
/* harmony export */   lk: () => (/* binding */ chooseWithoutChanges)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96590);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35430);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54377);





/** The version where the history has no say; undefined when the changes must decide. */
function chooseWithoutChanges(known, request) {
    if (request.version) {
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .spelledLikeTags */ .iV)(request.version, known);
        return { version, isNamed: true, reason: 'This version was asked for.' };
    }
    const stage = (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .stageOf */ .gV)(request);
    const declared = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredAhead */ ._A)(known);
    if (request.bump !== 'auto') {
        const floor = declared ? `, and ${declared.file} declares ${declared.version.text}` : '';
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stepVersion */ .H7)(known, request.bump, stage);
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
        version: stage && !version.stage ? (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .inStage */ .uE)(version.core.join('.'), stage, known) : version,
        reason: `${file} declares ${version.text}, which is not released yet.`,
    };
}
function describeCause({ label, pull, commit, title, kind }) {
    const subject = pull === undefined ? `Commit ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(commit)}` : `Pull request #${pull}`;
    const verdict = {
        breaking: 'a breaking change',
        feature: 'a feature',
        fix: 'a fix',
        other: 'a change',
    };
    return `${subject} (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(title)}) ${label ? `has the label ${label.name}` : `is ${verdict[kind]}`}`;
}
function chooseFromChanges(known, request, changes) {
    // `auto` never promotes: it continues the prerelease.
    const stage = (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .stageOf */ .gV)(request) ?? known.last?.stage;
    const stepped = (level, cause, reason) => ({
        version: (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stepVersion */ .H7)(known, level, stage),
        level,
        cause,
        reason,
    });
    const isBeforeOne = (known.last?.core[0] ?? 0) === 0;
    for (const level of _version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .LEVELS */ .A_.toReversed()) {
        const voters = changes.filter((change) => (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .levelOf */ .In)(change, isBeforeOne) === level);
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
 * Whether a named `bump` releases a group only if that has changes. It releases regardless where
 * there is no other group, where `only` names it, and where a version is waiting to be released.
 */
function dependsOnChanges(known, request, isAlone) {
    if (request.version || isAlone || request.only.length > 0)
        return false;
    const isPromotion = known.last !== undefined && (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isLaterStage */ .bJ)((0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .stageOf */ .gV)(request), known.last);
    return request.bump !== 'auto' && !isPromotion && (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredAhead */ ._A)(known)?.isDev !== false;
}


/***/ }),

/***/ 47291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pm: () => (/* binding */ checkAgainstTags),
  bI: () => (/* binding */ checkLinkedVersions),
  OR: () => (/* binding */ checkVersions),
  mf: () => (/* binding */ readVersionRules)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
;// CONCATENATED MODULE: ./src/plan/doubts.ts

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

// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/sources.ts
var plan_sources = __webpack_require__(86645);
// EXTERNAL MODULE: ./src/plan/version-rules.ts
var version_rules = __webpack_require__(97013);
// EXTERNAL MODULE: ./src/project/past.ts
var past = __webpack_require__(88393);
// EXTERNAL MODULE: ./src/split/folder-trees.ts + 1 modules
var folder_trees = __webpack_require__(38130);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(98741);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(71105);
// EXTERNAL MODULE: ./src/release/check-checkouts.ts
var check_checkouts = __webpack_require__(62837);
// EXTERNAL MODULE: ./src/release/facts.ts
var release_facts = __webpack_require__(80602);
// EXTERNAL MODULE: ./src/release/tags.ts
var release_tags = __webpack_require__(32788);
;// CONCATENATED MODULE: ./src/release/check-version.ts














async function readVersionRules(workspace, { group, versions }) {
    const { main, settings, run, branch = '' } = workspace;
    return {
        refs: await main.refs(),
        tagNames: (0,groups/* tagNamesOf */.yE)(group, settings),
        last: versions.last,
        branch,
        line: (0,groups/* lineFor */.y1)(group, branch, settings),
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
    const trees = new folder_trees/* FolderTrees */.W(workspace.mirrors.storeOf(main), [
        { folder, exclude: mirror.exclude },
    ]);
    const [[tree] = []] = await trees.resolve([await main.objects.treeOf(theirs.commit)]);
    return tree === (await (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror).taggedCommit(tag.name)).tree;
}
async function doubtOfMirror(workspace, facts, mirror, version) {
    const { clone } = (0,workspace_workspace/* placeOf */.$t)(workspace, mirror.folder);
    const tags = (0,groups/* plainTagNames */.rw)(workspace.settings).versionTags((0,workspace_workspace/* openMirror */.Y4)(workspace, mirror).refs.tags.keys());
    const linkedTags = clone === workspace.main ? [] : tag_names/* PLAIN_TAGS */.B.versionTags((await clone.refs()).tags.keys());
    const onOrigin = new Set([...facts.tags.all, ...linkedTags].map((tag) => tag.version.normalized));
    const doubt = doubtFromMirror(version, { ...mirror, tags }, ({ normalized }) => onOrigin.has(normalized));
    const [highest] = tags;
    const isCleared = doubt &&
        highest &&
        clone === workspace.main &&
        (await followsOrigin(workspace, facts, mirror, highest));
    return isCleared ? undefined : doubt;
}
async function findObjections(workspace, facts, { version, isNamed }, reachable) {
    const rules = await readVersionRules(workspace, facts);
    const { branch, branches, refs, defaultBranch } = rules;
    const isOnTrunk = branch === (0,version_rules/* defaultBranchOf */.dV)(refs, defaultBranch) && !(0,version_version/* boundLine */.TH)(branch, branches);
    const objection = (isNamed ? undefined : doubtFromOrigin(version, facts.tags, { isOnTrunk })) ??
        (0,version_rules/* objectionTo */.Dx)(version, rules);
    if (objection !== undefined || isNamed)
        return objection === undefined ? [] : [objection];
    const doubts = [];
    for (const mirror of reachable) {
        const doubt = await doubtOfMirror(workspace, facts, mirror, version);
        if (doubt !== undefined)
            doubts.push(doubt);
    }
    return doubts;
}
/**
 * Refuses versions that the tags on origin and the mirrors, or the branch's line, rule out. Returns
 * the failure of each mirror that could not be asked.
 */
async function checkAgainstTags(workspace, facts, decided) {
    const computed = decided.filter(({ isNamed }) => !isNamed);
    const failures = await (0,workspace_workspace/* connectMirrors */.L0)(workspace, computed.flatMap(({ group }) => (0,release_facts/* mirrorsOf */.Mk)(group)));
    const objections = [];
    for (const each of decided) {
        const own = facts.groups.find(({ group }) => group === each.group) ?? facts.groups[0];
        const reachable = (0,release_facts/* mirrorsOf */.Mk)(each.group).filter((mirror) => !failures.has(mirror));
        const found = await findObjections(workspace, own, each, reachable);
        objections.push(...found.map((objection) => (0,groups/* about */.Cv)(each.group, objection)));
    }
    if (objections.length > 0)
        throw new errors/* UserError */.yo(objections.join('\n'));
    return [...failures.values()];
}
/** Refuses versions that may not be released from here. A mirror that cannot be asked fails later, by name. */
async function checkVersions(workspace, facts, decided) {
    const branch = (0,check_checkouts/* branchOf */.W0)(workspace, workspace.main);
    const rules = { ...(await readVersionRules(workspace, facts.groups[0])), branch };
    const objection = decided.map(({ version }) => (0,version_rules/* objectionToBranch */.np)(version, rules)).find(Boolean);
    if (objection !== undefined)
        throw new errors/* UserError */.yo(objection);
    await checkAgainstTags(workspace, facts, decided);
}
/** Does the same for each linked repository that has yet to get its tag. */
async function checkLinkedVersions(workspace, { sources, releases }) {
    const { branches } = workspace.settings;
    const failures = await (0,concurrency/* attemptEach */.Jb)(workspace.linked, async (clone) => {
        const refs = await clone.refs();
        const tags = sources.find(({ path }) => path === clone.path)?.tags ?? [];
        const version = (0,plan_sources/* releaseIn */.B8)(clone.path, releases)?.version;
        if (!version || tags.every(({ name }) => refs.tags.has(name)))
            return;
        const branch = (0,check_checkouts/* branchOf */.W0)(workspace, clone);
        const last = (await (0,release_tags/* lastTagOf */.Y2)(clone, workspace))?.version;
        const rules = {
            refs,
            tagNames: tag_names/* PLAIN_TAGS */.B,
            last,
            branch,
            line: (0,version_version/* boundLine */.TH)(branch, branches),
            branches,
            defaultBranch: undefined,
        };
        const objection = (0,version_rules/* objectionTo */.Dx)(version, rules) ?? (0,version_rules/* objectionToBranch */.np)(version, rules);
        if (objection !== undefined)
            throw new errors/* UserError */.yo(`In ${clone.path}: ${objection}`);
    });
    (0,errors/* throwTogether */.L7)([...failures.values()]);
}


/***/ }),

/***/ 22494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ chooseVersions),
  L: () => (/* binding */ decide)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/plan/choose-version.ts
var choose_version = __webpack_require__(51279);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(96590);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
// EXTERNAL MODULE: ./src/version/version.ts
var version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/plan/manifest-edits.ts
var manifest_edits = __webpack_require__(16870);
// EXTERNAL MODULE: ./src/plan/siblings.ts
var siblings = __webpack_require__(77264);
;// CONCATENATED MODULE: ./src/plan/dependents.ts





function rankOf({ stage }) {
    return stage ? version/* STAGES */.an.indexOf(stage) : version/* STAGES */.an.length;
}
/** What the users of one group's packages install of another group. */
function linksBetweenGroups(project) {
    return (0,siblings/* linksIn */.Lf)(project).filter(({ from, to, map }) => siblings/* REQUIRED */.mw.includes(map) && to.versioned && from.group !== to.group);
}
/** Whether the step to `version` leaves a constraint behind that has been raised by hand since it was released. */
function outgrows(link, released, version, { groups }) {
    const { type } = link.from.manifest;
    if (released === undefined || released === link.constraint)
        return false;
    if (!(0,raise_constraint/* isReadable */.hS)(type, released))
        return false;
    const last = groups.find(({ group }) => group.name === link.to.group)?.versions.last;
    return !!last && (0,raise_constraint/* accepts */.G3)(type, released, last) && !(0,raise_constraint/* accepts */.G3)(type, released, version);
}
/**
 * Adds the groups whose `require` on a released sibling has to be raised. Each gets at least a
 * patch, at the sibling's prerelease stage, and that may in turn concern others.
 */
function withDependents(facts, chosen, { constraints }, releasedOf = () => undefined) {
    if (constraints === 'off')
        return [...chosen];
    const decided = new Map(chosen.map((each) => [each.group.name, each]));
    const links = linksBetweenGroups(facts.project);
    for (let hasChanged = links.length > 0; hasChanged;) {
        hasChanged = false;
        for (const link of links) {
            const { from, to, name, constraint } = link;
            const cause = decided.get(to.group)?.version;
            const own = decided.get(from.group);
            const isSettled = !cause || (own && (own.isNamed || rankOf(own.version) <= rankOf(cause)));
            // The dependent's last tag holds an exact version in place of a constraint that is pinned.
            const isPinned = constraints === 'pin' && (0,manifest_edits/* isPinnable */.qX)(link);
            if (isSettled)
                continue;
            const isRaised = isPinned || !(0,raise_constraint/* accepts */.G3)(from.manifest.type, constraint, cause);
            if (!isRaised && (own || !outgrows(link, releasedOf(link), cause, facts)))
                continue;
            const dependent = facts.groups.find(({ group }) => group.name === from.group);
            if (!dependent)
                continue;
            const { group, versions } = dependent;
            const raised = `Require ${name} ${cause.text}`;
            // A group that is in a prerelease of its own is not promoted by this.
            const stage = cause.stage ?? versions.last?.stage;
            const reason = isRaised
                ? `Its constraint on ${name} is raised for ${cause.text}.`
                : `Its last release does not allow ${name} ${cause.text}.`;
            decided.set(from.group, own
                ? { ...own, version: (0,next_version/* inStage */.uE)(own.version.core.join('.'), cause.stage, versions) }
                : { group, version: (0,next_version/* stepVersion */.H7)(versions, 'patch', stage), reason, raised });
            hasChanged = true;
        }
    }
    return facts.groups.flatMap(({ group }) => decided.get(group.name) ?? []);
}

// EXTERNAL MODULE: ./src/plan/groups.ts
var plan_groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/release/history.ts + 3 modules
var release_history = __webpack_require__(65321);
// EXTERNAL MODULE: ./src/release/last-release.ts
var last_release = __webpack_require__(89673);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(10814);
// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(19482);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
;// CONCATENATED MODULE: ./src/release/released-constraints.ts




/** Reads the constraints between groups as each group's last release has them, where the clone holds that. */
async function readReleasedConstraints({ main }, { project, groups }, starts) {
    const commits = new Map(groups.map(({ group, tags }) => [group.name, tags.last?.commit ?? starts?.get(group.name)]));
    const objectOf = ({ from }) => `${commits.get(from.group)}:${from.manifest.file}`;
    const links = linksBetweenGroups(project).filter(({ from }) => commits.get(from.group) !== undefined && !(0,paths/* isOutside */._K)(from.folder));
    const names = [...new Set(links.map(objectOf))];
    const blobs = await main.objects.reader.readAll(names);
    const manifests = new Map(blobs.map((blob, index) => [names[index], blob && (0,lenient/* tryReadObject */.j)(blob.content)]));
    return (link) => (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(manifests.get(objectOf(link)) ?? {}, [link.map, link.name])) || undefined;
}

;// CONCATENATED MODULE: ./src/release/decide.ts








async function readHistory(workspace, facts, groups) {
    const starts = await (0,last_release/* findStarts */.r)(workspace, facts, groups);
    const lost = groups.find(({ group }) => !starts.has(group.name));
    if (!lost)
        return release_history/* History */.B.read(workspace, facts, starts);
    throw new errors/* UserError */.yo(`The changes of ${lost.group.name} cannot be told: no commit of this branch has the content of ${lost.onMirror?.tag} on ${lost.onMirror?.mirror.repository}. Release it once with only and bump, or add that tag to ignore-tags.`);
}
async function chooseByChanges({ settings }, history, { group, versions }, request) {
    for (;;) {
        const changes = history.changesOf(group.name);
        const direct = changes.length > 0 ? (0,choose_version/* chooseWithoutChanges */.lk)(versions, request) : undefined;
        const choice = direct ?? (0,choose_version/* chooseFromChanges */.le)(versions, { ...settings, ...request }, changes);
        if (!choice.cause || !(await history.pulls.clarify(choice.cause.commit)))
            return choice;
    }
}
/** Chooses each group's next version, reading the history and the API only when they matter. */
async function chooseVersions(workspace, facts, requestFor = () => workspace.settings) {
    const selected = new Set((0,plan_groups/* selectGroups */.B_)(facts.project, workspace.settings));
    const isWanted = (each) => requestFor(each).only.length > 0 || !(0,plan_groups/* isWorkshop */.Qh)(each, facts.project);
    const groups = facts.groups.filter((each) => selected.has(each.group) && isWanted(each));
    const unreachable = groups.flatMap((each) => each.unreachable ?? []);
    if (unreachable.length > 0)
        throw new errors/* UserError */.yo(unreachable.join('\n'));
    const direct = groups.map((each) => {
        const request = requestFor(each);
        const isAlone = !(0,project/* hasGroups */.lX)(facts.project);
        return (0,choose_version/* dependsOnChanges */.AW)(each.versions, request, isAlone)
            ? undefined
            : (0,choose_version/* chooseWithoutChanges */.lk)(each.versions, request);
    });
    const open = groups.filter((_, index) => !direct[index]);
    const history = open.length > 0 ? await readHistory(workspace, facts, open) : undefined;
    if (open.some((each) => requestFor(each).bump === 'auto'))
        await history?.pulls.load();
    const byGroup = new Map();
    for (const [index, each] of groups.entries()) {
        const choice = direct[index] ??
            (history && (await chooseByChanges(workspace, history, each, requestFor(each))));
        if (choice)
            byGroup.set(each, choice);
    }
    return { byGroup, history };
}
function versionsIn(byGroup) {
    return [...byGroup].flatMap(([{ group }, { version, reason, isNamed }]) => version ? [{ group, version, reason, isNamed }] : []);
}
/** What the changes of groups that nobody asked for call for, since a patch must not carry a breaking one. */
async function chooseForDependents(workspace, facts, groups, known) {
    const isKnown = groups.every(({ group }) => known?.starts.has(group.name));
    const history = known && isKnown ? known : await readHistory(workspace, facts, groups);
    if (history !== known)
        await history.pulls.load();
    const request = { ...workspace.settings, bump: 'auto', version: undefined };
    const byGroup = new Map();
    for (const each of groups)
        byGroup.set(each, await chooseByChanges(workspace, history, each, request));
    return versionsIn(byGroup);
}
async function addDependents(workspace, facts, { byGroup, history }) {
    const chosen = versionsIn(byGroup);
    if (chosen.length === 0)
        return [];
    const releasedOf = await readReleasedConstraints(workspace, facts, history?.starts);
    const asked = new Set();
    for (;;) {
        const decided = withDependents(facts, chosen, workspace.settings, releasedOf);
        const brought = new Set(decided.flatMap(({ group, raised }) => (raised ? group : [])));
        const unasked = facts.groups.filter(({ group }) => brought.has(group) && !asked.has(group));
        if (unasked.length === 0)
            return decided;
        for (const { group } of unasked)
            asked.add(group);
        chosen.push(...(await chooseForDependents(workspace, facts, unasked, history)));
    }
}
/** The groups that the choices release, with those that depend on them. */
async function decide(workspace, facts, choices) {
    const { byGroup, history } = choices;
    const [only, other] = byGroup.values();
    return {
        decided: await addDependents(workspace, facts, choices),
        reason: only && !other
            ? only.reason
            : 'No group has a change that asks for a release. Use a release:<level> label, a "feat:" or "fix:" commit, or set bump and only.',
        history,
    };
}


/***/ }),

/***/ 80602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ readFacts),
/* harmony export */   Mk: () => (/* binding */ mirrorsOf),
/* harmony export */   bk: () => (/* binding */ tagsIn),
/* harmony export */   t1: () => (/* binding */ commitThatChanged)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10814);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89675);
/* harmony import */ var _plan_recorded_versions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9209);
/* harmony import */ var _plan_version_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63061);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41242);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84768);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96590);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10548);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71105);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32788);












const NO_TAGS = { all: [], last: undefined };
async function readPlain(files, file) {
    const bytes = await files.read(file);
    return bytes ? (0,_plan_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readPlainVersion */ .ly)(bytes, file) : '';
}
function mirrorsOf({ packages }) {
    return [...new Set(packages.flatMap(({ mirror }) => mirror ?? []))];
}
/** For a group that origin has no release of: the highest tag that only its mirrors or linked repository have. */
async function startElsewhere(workspace, group, { all }) {
    const mirrors = mirrorsOf(group);
    const [failure] = (await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .connectMirrors */ .L0)(workspace, mirrors)).values();
    if (failure !== undefined)
        return { last: undefined, earlier: [], unreachable: (0,_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .messageOf */ .bD)(failure) };
    const names = (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .plainTagNames */ .rw)(workspace.settings);
    const found = mirrors
        .flatMap((mirror) => names
        .versionTags((0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .openMirror */ .Y4)(workspace, mirror).refs.tags.keys())
        .map((tag) => ({ ...tag, mirror })))
        .filter(({ version }) => all.every((tag) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_8__/* .compareVersions */ .Zy)(tag.version, version) !== 0))
        .sort((a, b) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_8__/* .compareVersions */ .Zy)(b.version, a.version));
    const [top] = found;
    if (top) {
        const earlier = found.map(({ version }) => version);
        return { last: top.version, earlier, onMirror: { mirror: top.mirror, tag: top.name } };
    }
    const clone = workspace.linked.find(({ path }) => group.packages.some(({ folder }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(path, folder)));
    return { last: clone && (await (0,_tags_js__WEBPACK_IMPORTED_MODULE_10__/* .lastTagOf */ .Y2)(clone, workspace))?.version, earlier: [] };
}
/** The last release of every group, by its name. */
async function readStarts(workspace, { groups: [, ...others] }, tags, mainLast) {
    const untagged = others.filter(({ name }) => !tags.get(name)?.last);
    await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .connectMirrors */ .L0)(workspace, untagged.flatMap(mirrorsOf));
    const starts = new Map([[undefined, { last: mainLast, earlier: [] }]]);
    for (const group of others) {
        const own = tags.get(group.name) ?? NO_TAGS;
        const start = own.last
            ? { last: own.last.version, earlier: [] }
            : await startElsewhere(workspace, group, own);
        starts.set(group.name, { ...start, last: start.last ?? mainLast });
    }
    return starts;
}
async function readDeclarations({ settings }, project, group, files) {
    const texts = new Map((0,_project_project_js__WEBPACK_IMPORTED_MODULE_6__/* .versionedManifests */ .SO)(group).map(({ file, data }) => [file, (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(data.version)]));
    for (const { file, pattern } of (0,_plan_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listVersionFiles */ .QY)(files, project, group, settings.versionFiles)) {
        if (pattern === undefined)
            texts.set(file, await readPlain(files, file));
    }
    return [...texts].flatMap(([file, text]) => (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_7__/* .parseDeclaration */ .Av)(file, text) ?? []);
}
/** Reads where each group stands. `files` are those of `commit`, or the ones on disk above it. */
async function readFacts(workspace, tags, files, commit = workspace.main.repository.head) {
    const { layout } = workspace;
    const ownFile = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(layout.directory, _plan_recorded_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_VERSION_FILE */ .ld);
    const recorded = (0,_plan_recorded_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecordedVersions */ .cV)(await files.read(ownFile), ownFile);
    const afeefaFile = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(layout.directory, _plan_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .AFEEFA_VERSION_FILE */ .jV);
    const afeefa = await readPlain(files, afeefaFile);
    const tagged = tags.get(undefined)?.last?.version;
    const mainRecorded = recorded.get(undefined);
    // A release pull request has raised version.txt ahead of the tag, so then it proves no release.
    const isProof = afeefa !== '' && !(mainRecorded && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_8__/* .isAbove */ .oi)(mainRecorded, tagged));
    const mainLast = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_8__/* .highest */ .BR)([tagged, isProof ? (0,_version_version_js__WEBPACK_IMPORTED_MODULE_8__/* .requireVersion */ .eU)(afeefa, afeefaFile) : undefined]);
    const starts = await readStarts(workspace, await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_5__/* .discoverProject */ .J)(files, layout), tags, mainLast);
    const proposedFor = (group) => {
        const version = recorded.get(group);
        return version && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_8__/* .isAbove */ .oi)(version, starts.get(group)?.last) ? version : undefined;
    };
    const project = await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_5__/* .discoverProject */ .J)(files, layout, ({ normalized }, group) => normalized === (proposedFor(group) ?? starts.get(group)?.last)?.normalized);
    const factsOf = async (group) => {
        const own = tags.get(group.name) ?? NO_TAGS;
        const { last, earlier = [], ...elsewhere } = starts.get(group.name) ?? {};
        const proposed = proposedFor(group.name);
        const declarations = await readDeclarations(workspace, project, group, files);
        if (proposed)
            declarations.push({ file: ownFile, version: proposed, isDev: false });
        const versions = {
            last,
            declarations,
            earlier: [...own.all.map(({ version }) => version), ...earlier],
        };
        return { group, tags: own, versions, proposed, ...elsewhere };
    };
    const [main, ...others] = project.groups;
    return {
        project,
        commit,
        groups: [await factsOf(main), ...(await Promise.all(others.map(factsOf)))],
    };
}
/** The commit of the branch that last changed a file in the working directory. */
async function commitThatChanged({ main, layout }, file) {
    const { head } = main.repository;
    await main.completeHistory();
    await main.completeObjects(['--filter=blob:none', head]);
    const path = `:(literal)${(0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(layout.directory, file)}`;
    return main.git.run('rev-list', '--first-parent', '-1', head, '--', path);
}
function tagsIn({ groups }) {
    return new Map(groups.map(({ group, tags }) => [group.name, tags]));
}


/***/ }),

/***/ 65321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ History)
});

// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/changes.ts + 1 modules
var changes = __webpack_require__(54377);
;// CONCATENATED MODULE: ./src/plan/commit-graph.ts

/** Edges between commits. They are held by number, since each of hundreds of groups walks them all. */
class Edges {
    numbers = new Map();
    targets = [];
    add(from, to) {
        const [source, target] = [this.numberOf(from), this.numberOf(to)];
        this.targets[source]?.push(target);
    }
    /** Gives a test for the commits that `start` leads to, itself included. */
    reachedFrom(start) {
        const open = start === undefined ? [] : [this.numberOf(start)];
        const reached = new Uint8Array(this.targets.length);
        for (let next = open.pop(); next !== undefined; next = open.pop()) {
            if (reached[next])
                continue;
            reached[next] = 1;
            for (const target of this.targets[next] ?? [])
                open.push(target);
        }
        return (id) => reached[this.numbers.get(id) ?? -1] === 1;
    }
    numberOf(id) {
        const number = this.numbers.get(id) ?? this.targets.push([]) - 1;
        this.numbers.set(id, number);
        return number;
    }
}
/** The commits since the groups' last releases, arranged so that each group's share is quick to find. */
class CommitGraph {
    byId;
    toParents = new Edges();
    toChildren = new Edges();
    groups = new Map();
    entries = new Map();
    /** `groupsOf` gives the groups that a commit is a change in. */
    constructor(commits, head, groupsOf) {
        this.byId = new Map(commits.map((commit) => [commit.id, commit]));
        for (const commit of commits) {
            this.groups.set(commit.id, new Set(groupsOf(commit)));
            for (const parent of commit.parents) {
                this.toParents.add(commit.id, parent);
                this.toChildren.add(parent, commit.id);
            }
        }
        for (const entry of (0,changes/* nestCommits */.px)(commits, head)) {
            const touched = (0,changes/* commitsIn */.kS)([entry]).flatMap(({ id }) => [...(this.groups.get(id) ?? [])]);
            for (const group of new Set(touched))
                append(this.entries, group, entry);
        }
    }
    /** The part of the branch's line that concerns a group, and its commits there which came after `since`. */
    shareOf(group, since) {
        const entries = this.entries.get(group) ?? [];
        const isReleased = this.toParents.reachedFrom(since);
        const ids = (0,changes/* commitsIn */.kS)(entries).map(({ id }) => id);
        const own = ids.filter((id) => this.groups.get(id)?.has(group) && !isReleased(id));
        return { entries, commits: own.flatMap((id) => this.byId.get(id) ?? []) };
    }
    /** Those of the commits that do not descend from `since`, because their branch forked before it. */
    beside(since, commits) {
        const isLater = this.toChildren.reachedFrom(commits.length > 0 ? since : undefined);
        return commits.filter(({ id, parents }) => parents.length < 2 && !isLater(id));
    }
}
function append(lists, key, value) {
    const list = lists.get(key);
    if (list)
        list.push(value);
    else
        lists.set(key, [value]);
}

// EXTERNAL MODULE: ./src/plan/messages.ts
var messages = __webpack_require__(33895);
// EXTERNAL MODULE: ./src/plan/recorded-versions.ts
var recorded_versions = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/plan/release-commits.ts
var release_commits = __webpack_require__(23357);
// EXTERNAL MODULE: ./src/project/groups.ts
var groups = __webpack_require__(61661);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/release/commit-log.ts
var commit_log = __webpack_require__(18623);
;// CONCATENATED MODULE: ./src/release/cherry-picks.ts


function identityOf({ author, authorTime, message }) {
    return `${author} ${authorTime} ${message.split('\n', 1)[0]}`;
}
/** Compares one side branch with what `since` has released after their fork. */
async function pickedOn(clone, since, tip, oldest) {
    // The path leaves out empty commits, which git takes for copies of each other.
    const flags = [
        '--left-right',
        '--cherry-mark',
        '--no-merges',
        '--full-history',
        `--since=@${Math.max(0, oldest)} +0000`,
    ];
    const commits = await (0,commit_log/* log */.Rm)(clone, [...flags, `${since}...${tip}`, '--', '.']);
    const released = commits.filter(({ side }) => side === '<');
    // A copy that had conflicts differs from its original, but keeps its author or names it.
    const identities = new Set(released.map(identityOf));
    const named = new Set(released.flatMap(({ message }) => /^\(cherry picked from commit (\w+)\)/m.exec(message)?.[1] ?? []));
    return commits
        .filter((commit) => commit.side === '=' || identities.has(identityOf(commit)) || named.has(commit.id))
        .map(({ id }) => id);
}
/**
 * The ids of those commits that were merged after the release `since`, although a cherry-pick of them
 * is part of it. `beside` are the commits that do not descend from that release.
 */
async function findPicked(clone, since, beside) {
    if (beside.length === 0)
        return new Set();
    const { stdout } = await clone.git.attempt([
        'merge-base',
        '--independent',
        ...beside.slice(0, 500).map(({ id }) => id),
    ]);
    const tips = stdout.toString().split('\n').filter(Boolean);
    const oldest = beside.reduce((time, commit) => Math.min(time, commit.authorTime), Infinity) -
        commit_log/* CLOCK_MARGIN_SECONDS */.Eu;
    return new Set((await (0,concurrency/* mapEach */.SS)(tips, (tip) => pickedOn(clone, since, tip, oldest))).flat());
}

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/workspace/github.ts
var github = __webpack_require__(69362);
;// CONCATENATED MODULE: ./src/release/pull-requests.ts






/** The API's list lags by seconds, so only the newest merges can be missing from it. */
const MOST_LAGGING = 10;
const LONGEST_LAG_SECONDS = 10 * 60;
/** What is known of the pull requests of some commits, which are given newest first. */
class PullRequests {
    workspace;
    head;
    commits;
    byCommit = new Map();
    /** Commits that may belong to a labelled pull request which was merged by rebase. */
    doubtful = new Map();
    api;
    constructor(workspace, head, commits) {
        this.workspace = workspace;
        this.head = head;
        this.commits = commits;
    }
    /** Lists the merged pull requests, a hundred to a request, and not commit by commit. */
    async load() {
        const { run, reporter, settings } = this.workspace;
        if (this.commits.length === 0)
            return;
        this.api = await (0,github/* originApi */.vh)(this.workspace);
        const event = run.pullRequest;
        // The event is the only source for an open pull request, and the list can lag behind a merge.
        if (event && (this.api || !event.isMerged)) {
            this.byCommit.set(event.isMerged ? event.mergeCommit : this.head, event);
        }
        if (!this.api) {
            const cause = settings.token ? 'origin is not on the GitHub server' : 'there is no token';
            reporter.notice(`Pull request labels are skipped, since ${cause}.`);
            return;
        }
        const oldest = this.commits.reduce((time, commit) => Math.min(time, commit.time), Infinity);
        const listed = await this.api.mergedPullRequests(new Date((oldest - commit_log/* CLOCK_MARGIN_SECONDS */.Eu) * 1000));
        for (const pull of listed)
            this.byCommit.set(pull.mergeCommit, pull);
        await this.askForUnlisted(this.api);
        this.findDoubtful();
    }
    /** Asks whether a commit belongs to a rebased pull request; false if there was nothing to ask. */
    async clarify(commit) {
        const { pull, run } = this.doubtful.get(commit) ?? {};
        if (!pull || !run || !this.api)
            return false;
        // Its commits are the start of the run. Mostly they are all of it, so that is tried first.
        let inside = 0;
        let outside = run.length;
        for (let probe = outside - 1; inside < outside; probe = (inside + outside) >> 1) {
            const numbers = await this.api.pullRequestsOf(run[probe]);
            if (numbers.includes(pull.number))
                inside = probe + 1;
            else
                outside = probe;
        }
        for (const id of run)
            this.doubtful.delete(id);
        for (const id of run.slice(0, inside))
            this.byCommit.set(id, pull);
        return true;
    }
    /** Asks by number for the newest pull requests that a commit names and the list lacks. */
    async askForUnlisted(api) {
        const listed = new Set([...this.byCommit.values()].map(({ number }) => number));
        const unlisted = this.commits.flatMap(({ id, message, time }) => {
            const { number } = (0,messages/* mentionedPull */.re)(message);
            return number && !listed.has(number) && !this.byCommit.has(id) ? [{ id, number, time }] : [];
        });
        const ask = async ({ id, number, time }) => {
            const pull = await api.settledPullRequest(number);
            if (pull?.mergeCommit === id)
                this.byCommit.set(id, { ...pull, mergeCommit: id });
            const label = pull?.isOpen && (0,changes/* labelOf */.Wy)(pull, this.workspace.settings.labels);
            if (!label || Date.now() / 1000 - time > LONGEST_LAG_SECONDS)
                return;
            throw new errors/* UserError */.yo(`Commit ${(0,src_text/* shortId */.m_)(id)} names #${number}, which has the label ${(0,errors/* quote */.hD)(label.name)}, but GitHub does not show it as merged yet. Run again in a moment, or set bump.`);
        };
        await Promise.all(unlisted.slice(0, MOST_LAGGING).map(ask));
    }
    /** The list names only a pull request's last commit, so the plain commits before it are in doubt. */
    findDoubtful() {
        const plain = new Map(this.commits.filter(({ parents }) => parents.length < 2).map((each) => [each.id, each]));
        for (const [tip, pull] of this.byCommit) {
            const last = plain.get(tip);
            const isSquashed = last && (0,messages/* mentionedPull */.re)(last.message).number === pull.number;
            if (!last || isSquashed || !(0,changes/* labelOf */.Wy)(pull, this.workspace.settings.labels))
                continue;
            const run = [];
            let commit = plain.get(last.parents[0] ?? '');
            for (; commit && !this.byCommit.has(commit.id); commit = plain.get(commit.parents[0] ?? '')) {
                run.push(commit.id);
                this.doubtful.set(commit.id, { pull, run });
            }
        }
    }
}

// EXTERNAL MODULE: ./src/release/tags.ts
var tags = __webpack_require__(32788);
;// CONCATENATED MODULE: ./src/release/history.ts












/** Gives the groups that a commit of a repository is a change in. A release's own commits are none. */
function groupFinder(project, { path }, withFiles) {
    const ownerOf = (0,groups/* ownerFinder */.eW)(project);
    const recordFile = (0,paths/* joinPath */.uJ)(project.directory, recorded_versions/* OWN_VERSION_FILE */.ld);
    return ({ message, files, parents }) => {
        if ((0,release_commits/* partOf */.BU)(message) !== undefined)
            return [];
        if (!withFiles)
            return [undefined];
        // A squashed release pull request has lost its mark. Work that was squashed along has a type.
        if ((0,project_project/* hasGroups */.lX)(project) && files.includes(recordFile) && (0,messages/* kindOf */.I)(message) === 'other')
            return [];
        const touched = files.length === 0 && parents.length < 2 ? [path] : files.map((file) => (0,paths/* joinPath */.uJ)(path, file));
        return touched.flatMap((file) => ownerOf(file) ?? []).map(({ group }) => group);
    };
}
/** Reads a repository's history once, and gives each group its share. */
async function readShares(clone, project, head, starts) {
    const withFiles = (0,project_project/* hasGroups */.lX)(project) || (clone.path === '.' && project.directory !== '.');
    const commits = starts.size > 0
        ? await (0,commit_log/* readCommits */.Fe)(clone, { starts: [...starts.values()], head, withFiles })
        : [];
    const graph = new CommitGraph(commits, head, groupFinder(project, clone, withFiles));
    const shares = new Map();
    for (const [group, since] of starts) {
        const { entries, commits: own } = graph.shareOf(group, since);
        const picked = since === undefined ? undefined : await findPicked(clone, since, graph.beside(since, own));
        shares.set(group, {
            entries,
            counted: new Set(own.map(({ id }) => id).filter((id) => !picked?.has(id))),
        });
    }
    return { commits, shares };
}
/** The commits since some groups' last releases, and what is known of their pull requests. */
class History {
    workspace;
    starts;
    shares;
    inLinked;
    pulls;
    constructor(workspace, starts, shares, inLinked, pulls) {
        this.workspace = workspace;
        this.starts = starts;
        this.shares = shares;
        this.inLinked = inLinked;
        this.pulls = pulls;
    }
    static async read(workspace, { project, commit }, starts) {
        const { commits, shares } = await readShares(workspace.main, project, commit, starts);
        const inLinked = [];
        for (const clone of workspace.linked) {
            const since = (await (0,tags/* lastTagOf */.Y2)(clone, workspace))?.commit;
            const own = new Map([...starts.keys()].map((group) => [group, since]));
            inLinked.push({
                path: clone.path,
                ...(await readShares(clone, project, clone.repository.head, own)),
            });
        }
        return new History(workspace, starts, shares, inLinked, new PullRequests(workspace, commit, commits));
    }
    /** A group's changes, oldest first. */
    changesOf(group) {
        const labelNames = this.workspace.settings.labels;
        const list = (share, pulls) => share
            ? (0,changes/* listChanges */.Wd)(share.entries, { pulls, labelNames }, ({ id }) => share.counted.has(id))
            : [];
        const elsewhere = this.inLinked.flatMap(({ path, shares }) => list(shares.get(group), new Map()).map((change) => ({ ...change, repository: path })));
        return [...list(this.shares.get(group), this.pulls.byCommit), ...elsewhere];
    }
}


/***/ }),

/***/ 89673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ findStarts)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81532);
/* harmony import */ var _plan_version_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63061);
/* harmony import */ var _split_footing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _split_recognise_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37541);
/* harmony import */ var _split_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73708);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71105);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80602);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32788);









async function mainReleaseCommit(workspace, { tags, versions }) {
    const isUntagged = versions.last !== undefined && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbove */ .oi)(versions.last, tags.last?.version);
    if (isUntagged)
        return (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .commitThatChanged */ .t1)(workspace, _plan_version_files_js__WEBPACK_IMPORTED_MODULE_0__/* .AFEEFA_VERSION_FILE */ .jV);
    return tags.last && (0,_tags_js__WEBPACK_IMPORTED_MODULE_6__/* .commitOnBranch */ .$h)(tags.last);
}
/** The source commit of a mirror's tag: the one that a snapshot names, or else the newest with its content. */
async function sourceOfTag(workspace, source, { mirror, tag }) {
    const { main } = workspace;
    const head = source.publication.commit;
    // A linked repository's changes count from its own last tag.
    if ((0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOf */ .$t)(workspace, mirror.folder).clone !== main)
        return head;
    const tagged = await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .openMirror */ .Y4)(workspace, mirror).taggedCommit(tag);
    if (tagged.mark && (await main.isAncestor(tagged.mark.source, head)))
        return tagged.mark.source;
    return (await (0,_split_footing_js__WEBPACK_IMPORTED_MODULE_1__/* .findBase */ .l)({ source, recogniser: new _split_recognise_js__WEBPACK_IMPORTED_MODULE_7__/* .Recogniser */ .o(source, mirror) }, tagged))?.source;
}
/** Finds the commit of each group's last release. A group is missing where its mirror's tag matches none. */
async function findStarts(workspace, facts, groups) {
    const mirrors = groups.flatMap(({ onMirror }) => onMirror?.mirror ?? []);
    const publication = { commit: facts.commit, branch: workspace.branch, tag: undefined };
    const source = new _split_source_js__WEBPACK_IMPORTED_MODULE_2__/* .SplitSource */ .O((0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .splitTools */ .CZ)(workspace, workspace.main), publication, mirrors, []);
    const needsMain = groups.some(({ group, tags, onMirror }) => group.name === undefined || !(tags.last ?? onMirror));
    const main = needsMain
        ? await mainReleaseCommit(workspace, groups.find(({ group }) => group.name === undefined) ?? facts.groups[0])
        : undefined;
    const starts = await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_8__/* .mapEach */ .SS)(groups, async ({ group: { name }, tags, onMirror, }) => {
        if (!onMirror)
            return [[name, name !== undefined && tags.last ? (0,_tags_js__WEBPACK_IMPORTED_MODULE_6__/* .commitOnBranch */ .$h)(tags.last) : main]];
        const commit = await sourceOfTag(workspace, source, onMirror);
        return commit === undefined ? [] : [[name, commit]];
    });
    return new Map(starts.flat());
}


/***/ }),

/***/ 96590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   Av: () => (/* binding */ parseDeclaration),
/* harmony export */   H7: () => (/* binding */ stepVersion),
/* harmony export */   _A: () => (/* binding */ declaredAhead),
/* harmony export */   bJ: () => (/* binding */ isLaterStage),
/* harmony export */   iV: () => (/* binding */ spelledLikeTags),
/* harmony export */   uE: () => (/* binding */ inStage)
/* harmony export */ });
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62338);
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10548);



const LEVELS = ['patch', 'minor', 'major'];
function parseDeclaration(file, text) {
    const withoutDev = text.trim().replace(/[.-]?dev$/i, '');
    const version = (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(withoutDev);
    return version && { file, version: withThreeNumbers(version), isDev: withoutDev !== text.trim() };
}
function withThreeNumbers(version) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(version.text.replace(/^\d+\.\d+(?![.\d])/, '$&.0')) ?? version;
}
/** A typed `2.0` as 2.0.0, where the last release has three numbers. */
function spelledLikeTags(typed, { last, earlier }) {
    return /^\d+\.\d+\.\d/.test((last ?? earlier[0])?.text ?? '') ? withThreeNumbers(typed) : typed;
}
/** The version declared above the last release, if any. Disagreement is refused. */
function declaredAhead({ last, declarations, earlier, }) {
    // A squash merge brings in a side branch's prerelease number, but not its tag.
    const isSpent = ({ stage, normalized }) => !!last && !!stage && earlier.some((each) => each.normalized === normalized);
    const floor = last ?? (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)('0.0.0');
    const ahead = declarations.filter(({ version }) => (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isAbove */ .oi)(version, floor) && !isSpent(version));
    if (new Set(ahead.map(({ version }) => version.normalized)).size > 1) {
        const listed = ahead.map(({ file, version }) => `${version.text} in ${file}`).join(', ');
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The declared versions disagree: ${listed}. Make them equal, or set version to the one to release.`);
    }
    return ahead.find(({ isDev }) => !isDev) ?? ahead[0];
}
function spellStage(stage, number, earlier) {
    const model = earlier.find((each) => each.stage === stage) ?? earlier.find((each) => each.stage);
    const [, lead = '-', word = stage, separator = '.'] = /^[\d.]*\d([._-]?)([a-z]+)(?:([.-]?)\d)?/i.exec(model?.text ?? '') ?? [];
    if (model?.stage === stage)
        return `${lead}${word}${separator}${number}`;
    // Composer's own spelling is beta1 but RC1, so an upper-case RC says nothing about the others.
    const isUpper = model?.stage !== 'rc' && (word === word.toUpperCase() || (stage === 'rc' && separator === ''));
    return `${lead}${isUpper ? stage.toUpperCase() : stage}${separator}${number}`;
}
/** The numbers with the leading zeros that earlier versions have in the same place, as in 2026.04.1. */
function padded(core, { last, earlier }) {
    const models = [last, ...earlier].flatMap((each) => (each ? [each.text.split(/\D/)] : []));
    const pad = (number, index) => {
        // Only a number below ten shows whether there is such a habit.
        const model = models.map((each) => each[index] ?? '').find((each) => /^(0|\d$)/.test(each));
        return number.padStart(model?.length ?? 0, '0');
    };
    return core.split('.').map(pad).join('.');
}
/** The next prerelease of `core` in that stage, or `core` itself without a stage. */
function inStage(core, stage, known) {
    const numbers = padded(core, known);
    if (stage === undefined)
        return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .requireVersion */ .eU)(numbers, 'the next version');
    const counts = [known.last, ...known.earlier]
        .filter((each) => each?.stage === stage && each.core.join('.') === core)
        .map((each) => Number(/-[a-z]+(\d+)/i.exec(each?.normalized ?? '')?.[1] ?? 1));
    const suffix = spellStage(stage, Math.max(0, ...counts) + 1, known.earlier);
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .requireVersion */ .eU)(numbers + suffix, 'the next version');
}
/** Steps from the last release by a level, but not to less than what is declared. */
function stepVersion(known, level, stage) {
    const declared = declaredAhead(known);
    const from = known.last ?? (declared?.isDev ? undefined : declared?.version);
    const start = (from?.core.join('.') ?? '0.0.0') + (from?.stage ? '-pre' : '');
    const stepped = inStage(semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0___default()(start, level) ?? start, stage, known);
    if (declared === undefined)
        return stepped;
    const least = declared.version.stage
        ? declared.version
        : inStage(declared.version.core.join('.'), stage, known);
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .highest */ .BR)([stepped, least]) ?? stepped;
}
/** Whether `stage` (undefined for stable) comes after the version's own. */
function isLaterStage(stage, version) {
    const rank = (each) => (each ? _version_js__WEBPACK_IMPORTED_MODULE_1__/* .STAGES */ .an.indexOf(each) : _version_js__WEBPACK_IMPORTED_MODULE_1__/* .STAGES */ .an.length);
    return rank(stage) > rank(version.stage);
}


/***/ })

};
