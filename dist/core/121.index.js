export const id = 121;
export const ids = [121];
export const modules = {

/***/ 77064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LD: () => (/* binding */ decide),
/* harmony export */   ft: () => (/* binding */ chooseVersions),
/* harmony export */   g3: () => (/* binding */ forecast)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89675);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35430);
/* harmony import */ var _plan_versions_choose_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69561);
/* harmony import */ var _plan_versions_dependents_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75129);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84768);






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

/***/ 27121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ objectionsToProposal),
/* harmony export */   c: () => (/* binding */ findMerged)
/* harmony export */ });
/* harmony import */ var _checks_manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44108);
/* harmony import */ var _context_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19472);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _git_history_commit_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16861);
/* harmony import */ var _past_facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81679);
/* harmony import */ var _past_past_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95066);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8431);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89675);
/* harmony import */ var _plan_kinds_new_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53418);
/* harmony import */ var _plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32541);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(48720);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(35430);
/* harmony import */ var _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(90102);
/* harmony import */ var _plan_versions_version_rules_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(96587);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(10548);
/* harmony import */ var _forecast_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(77064);
/* harmony import */ var _refusals_check_checkouts_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(72967);
/* harmony import */ var _refusals_check_version_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(11272);
/* harmony import */ var _release_facts_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(35386);
/* harmony import */ var _proposal_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(59063);





















/** The maintenance branch that the version was merged up from, and that is to release it. */
async function lineOfOrigin({ main, layout, settings }, version, arrival) {
    const file = `:(literal)${(0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .joinPath */ .uJ)(layout.directory, _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_13__/* .OWN_VERSION_FILE */ .ld)}`;
    const written = await main.git.run('rev-list', '-1', arrival, '--', file);
    for (const [branch, tip] of (await main.refs()).branches) {
        const line = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_15__/* .boundLine */ .TH)(branch, settings.branches);
        if (!line || (version && !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_15__/* .fitsLine */ .ni)(version, line)))
            continue;
        await main.obtain([tip]);
        if ((await main.isAncestor(written, tip)) && !(await main.isAncestor(arrival, tip)))
            return branch;
    }
    return undefined;
}
/** Those of a release pull request's versions whose changes call for a higher one, each with that choice. */
async function findOutdated(deciding, facts, proposed) {
    // The versions that the pull request wrote are set aside, so that only the changes decide.
    const undeclared = proposed.map((each) => ({
        ...each,
        facts: { ...each.facts, versions: { ...each.facts.versions, declarations: [] } },
    }));
    const requests = new Map(undeclared.map((each) => [each.facts, (0,_plan_request_js__WEBPACK_IMPORTED_MODULE_12__/* .byChangesAlone */ .Ow)(each.version.stage)]));
    const { byGroup, history } = await (0,_forecast_js__WEBPACK_IMPORTED_MODULE_16__/* .chooseVersions */ .ft)(deciding, facts, requests);
    const outdated = undeclared.flatMap((each) => {
        const { version, reason } = byGroup.get(each.facts) ?? {};
        return version && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_15__/* .isAbove */ .oi)(version, each.version)
            ? { ...each, due: `${version.text}. ${reason}` }
            : [];
    });
    return { outdated, history };
}
/** For the check of the release pull request: why it must not be merged as it is, if so. */
async function objectionsToProposal(workspace, facts, base) {
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .joinPath */ .uJ)(workspace.layout.directory, _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_13__/* .OWN_VERSION_FILE */ .ld);
    const before = (0,_plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_13__/* .readRecordedVersions */ .cV)(await base.read(file), file);
    const isNew = ({ group, version }) => before.get(group.name)?.normalized !== version.normalized;
    const proposed = (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_10__/* .mergedVersions */ .kH)(facts).filter(isNew);
    if (proposed.length === 0)
        return [];
    const requested = await (0,_proposal_js__WEBPACK_IMPORTED_MODULE_20__/* .readRequested */ .LM)(workspace, facts);
    const unasked = proposed.filter(({ group, version }) => requested.get(group.name)?.normalized !== version.normalized);
    const { outdated } = await findOutdated(workspace, facts, unasked);
    return outdated.map(({ group, version, due }) => new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo((0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_8__/* .about */ .Cv)(group, `This pull request proposes ${version.text}, but its base now calls for ${due}`), {
        remedy: `The next release run on ${workspace.branch} updates it, unless it is queued or has someone's commit; then close it, and run that again.`,
    }));
}
/** The last commit of the merged release pull request. After a rebase, people's commits follow the one with the versions. */
async function lastCommitOf(workspace, versionCommit) {
    const { main, layout, branch: base = '' } = workspace;
    const [commit] = await (0,_git_history_commit_log_js__WEBPACK_IMPORTED_MODULE_4__/* .log */ .Rm)(main, ['-1', versionCommit, '--']);
    if (!commit || commit.parents.length > 1 || commit.id === main.repository.head)
        return versionCommit;
    const api = await (0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .originApi */ .vh)(workspace);
    const branch = (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_10__/* .proposalBranch */ .hj)(base, layout.directory);
    const listed = await api?.mergedPullRequests(new Date((commit.time - _git_history_commit_log_js__WEBPACK_IMPORTED_MODULE_4__/* .CLOCK_MARGIN_SECONDS */ .Eu) * 1000));
    const later = await main.git.lines([
        'rev-list',
        '--first-parent',
        '--reverse',
        `${commit.id}..${main.repository.head}`,
        '--',
    ]);
    const firstOf = (ends) => [commit.id, ...later].find((id) => ends.includes(id));
    const merged = firstOf(listed?.map((each) => (each.branch === branch ? each.mergeCommit : undefined)) ?? []);
    if (merged !== undefined)
        return merged;
    // The list can lag behind a merge.
    const open = await api?.openPullRequest(branch, base);
    return (firstOf([open && (await api?.settledPullRequest(open.number))?.mergeCommit]) ?? versionCommit);
}
/** Finds the plan that tags the commit which brought a merged pull request's versions in. */
async function findMerged(workspace, atHead, { group, version }, warn) {
    await (0,_refusals_check_checkouts_js__WEBPACK_IMPORTED_MODULE_17__/* .compareWithOrigin */ .mP)(workspace, workspace.main, warn);
    const arrival = await (0,_past_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .commitThatChanged */ .t1)(workspace, _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_13__/* .OWN_VERSION_FILE */ .ld);
    const line = await lineOfOrigin(workspace, group.name === undefined ? version : undefined, arrival);
    if (line !== undefined) {
        return (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_11__/* .planNothing */ .H4)(atHead, `${version.text} was merged up from ${line} and is not tagged yet. Let the run on ${line} release it first.`);
    }
    const commit = await lastCommitOf(workspace, arrival);
    const files = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .filesAt */ .Tl)(workspace, [{ path: '.', commit }]);
    const { layout } = await (0,_past_past_project_js__WEBPACK_IMPORTED_MODULE_6__/* .readPastLayout */ .dR)(workspace, files);
    const facts = await (0,_past_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .readFacts */ .MH)(workspace, (0,_past_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .tagsIn */ .bk)(atHead), files, { commit, layout });
    const decided = (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_10__/* .mergedVersions */ .kH)(facts);
    await (0,_checks_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .checkManifests */ .d5)(facts.project, files, workspace);
    for (const each of decided)
        (0,_plan_versions_version_rules_js__WEBPACK_IMPORTED_MODULE_14__/* .checkManifestVersions */ .pz)(each.group, each.version);
    await (0,_refusals_check_version_js__WEBPACK_IMPORTED_MODULE_18__/* .checkVersions */ .OR)(workspace, facts, decided);
    const { outdated, history } = await findOutdated(workspace, facts, decided);
    for (const each of outdated) {
        const message = `${each.version.text} is released as merged, although its changes call for ${each.due} To prevent this, make "validate" a required check.`;
        warn((0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_8__/* .about */ .Cv)(each.group, message));
    }
    const read = await (0,_release_facts_js__WEBPACK_IMPORTED_MODULE_19__/* .readReleaseFacts */ .xS)(workspace, facts, files, { decided, history });
    const all = await (0,_proposal_js__WEBPACK_IMPORTED_MODULE_20__/* .withLeadsOf */ .HN)(workspace, history?.pulls.byCommit.get(commit), read);
    return (0,_plan_kinds_new_js__WEBPACK_IMPORTED_MODULE_9__/* .planMerged */ .i)(all, decided, workspace.settings);
}


/***/ }),

/***/ 59063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HN: () => (/* binding */ withLeadsOf),
/* harmony export */   IL: () => (/* binding */ findProposal),
/* harmony export */   LM: () => (/* binding */ readRequested)
/* harmony export */ });
/* harmony import */ var _checks_manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44108);
/* harmony import */ var _context_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19472);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _git_history_commit_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16861);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(88568);
/* harmony import */ var _plan_facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17736);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89675);
/* harmony import */ var _plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32541);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35430);
/* harmony import */ var _forecast_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(77064);
/* harmony import */ var _refusals_check_checkouts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72967);
/* harmony import */ var _refusals_check_version_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(11272);
/* harmony import */ var _release_facts_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(35386);














async function readProposal(workspace) {
    const { main, layout } = workspace;
    const base = (0,_refusals_check_checkouts_js__WEBPACK_IMPORTED_MODULE_10__/* .branchOf */ .W0)(workspace, main);
    const branch = (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .proposalBranch */ .hj)(base, layout.directory);
    const tip = (await main.refs()).branches.get(branch);
    if (tip === undefined)
        return { base, branch, tip, open: undefined };
    await main.obtain([tip]);
    const api = await (0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .originApi */ .vh)(workspace);
    return { base, branch, tip, open: await api?.openPullRequest(branch, base) };
}
/** The commits on the release pull request's branch, merges of its base aside: this tool's own, and the first of anyone else's. */
async function readProposalCommits({ main, branch }, tip) {
    const base = (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_13__/* .tipOf */ .nM)(await main.refs(), branch) ?? main.repository.head;
    await main.obtain([base]);
    await main.forkPoint(tip);
    const [own, foreign] = await (0,_git_history_commit_log_js__WEBPACK_IMPORTED_MODULE_4__/* .log */ .Rm)(main, [
        '--no-merges',
        '--topo-order',
        '--reverse',
        tip,
        `^${base}`,
        '--',
    ]);
    const written = own && (await main.objects.annotated(own.id));
    const [author, committer] = ['author', 'committer'].map((role) => /<.*>/.exec(written?.header(role)[0] ?? '')?.[0]);
    const isAmended = committer !== author && !committer?.startsWith('<noreply@');
    return { own, foreign: isAmended ? own : foreign };
}
/** The versions that a person asked for in the release pull request's branch. */
async function readRequested(workspace, facts) {
    const { main, branch = '', layout } = workspace;
    const tip = (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_13__/* .tipOf */ .nM)(await main.refs(), (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .proposalBranch */ .hj)(branch, layout.directory));
    const commits = tip === undefined ? undefined : await readProposalCommits(workspace, tip);
    return (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .requestedIn */ .cn)(commits?.own?.message ?? '', facts);
}
/** The facts with what an earlier run's `notes` left in the pull request, unless this run has its own. */
async function withLeadsOf(workspace, pull, facts) {
    if (!pull || workspace.settings.notes !== undefined)
        return facts;
    const reply = await (await (0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .originApi */ .vh)(workspace))?.pullRequest(pull.number);
    return (0,_plan_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .withWords */ .cS)(facts, (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .leadsIn */ .VR)(reply?.body ?? ''));
}
async function checkBranchName({ main }, { branch }) {
    const other = (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_13__/* .nameInTheWay */ .Rp)(branch, (await main.refs()).branches.keys());
    if (other === undefined)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(other)} on origin blocks the release pull request's branch, ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(branch)}: git cannot hold both names. Rename or delete ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(other)}.`);
}
/** Finds the plan that opens the release pull request, keeps it current, or closes it. */
async function findProposal(workspace, facts, warn, answered) {
    const { settings } = workspace;
    const files = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .filesAt */ .Tl)(workspace);
    await (0,_refusals_check_checkouts_js__WEBPACK_IMPORTED_MODULE_10__/* .checkCheckouts */ .qy)(workspace, warn);
    await (0,_checks_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .checkManifests */ .d5)(facts.project, files, workspace);
    const proposal = await readProposal(workspace);
    const { own, foreign } = proposal.open && proposal.tip ? await readProposalCommits(workspace, proposal.tip) : {};
    if (foreign)
        return (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .planKept */ .ST)(facts, proposal, foreign);
    // What the button asked for holds while its pull request is open. A request for some groups leaves the others' standing.
    const isReplaced = !(0,_plan_request_js__WEBPACK_IMPORTED_MODULE_8__/* .isAutomatic */ .aI)(settings) && settings.only.length === 0;
    const earlier = (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .requestedIn */ .cn)(own && !isReplaced ? own.message : '', facts);
    const selected = new Set((0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .selectGroups */ .B_)(facts.project, settings));
    const named = (0,_plan_request_js__WEBPACK_IMPORTED_MODULE_8__/* .isAutomatic */ .aI)(settings) ? new Set() : selected;
    const earlierFor = ({ group }) => named.has(group) ? undefined : earlier.get(group.name);
    const requestFor = (each) => {
        const request = selected.has(each.group) ? settings : (0,_plan_request_js__WEBPACK_IMPORTED_MODULE_8__/* .byChangesAlone */ .Ow)();
        return { ...request, prerelease: earlierFor(each)?.stage ?? request.prerelease };
    };
    // There is one pull request, so a request for some groups must not drop the others from it.
    const everyGroup = (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .requestsOf */ .uD)(facts, { ...settings, ...(0,_plan_request_js__WEBPACK_IMPORTED_MODULE_8__/* .byChangesAlone */ .Ow)() });
    const considered = facts.groups
        .filter(({ group }) => !answered.has(group.name))
        .filter((each) => everyGroup.has(each) || (settings.only.length > 0 && selected.has(each.group)));
    const requests = new Map(considered.map((each) => [each, requestFor(each)]));
    const decision = await (0,_forecast_js__WEBPACK_IMPORTED_MODULE_9__/* .forecast */ .g3)(workspace, facts, requests, ({ byGroup, history }) => {
        const raised = [...byGroup].map(([each, choice]) => [each, (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .raiseProposal */ .p0)(choice, each, requestFor(each), earlierFor(each))]);
        return { byGroup: new Map(raised), history };
    });
    if (decision.decided.length === 0)
        return (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .planWithdrawal */ .Hf)(facts, decision.reason, proposal);
    await checkBranchName(workspace, proposal);
    await (0,_refusals_check_version_js__WEBPACK_IMPORTED_MODULE_11__/* .checkVersions */ .OR)(workspace, facts, decision.decided);
    const read = await (0,_release_facts_js__WEBPACK_IMPORTED_MODULE_12__/* .readReleaseFacts */ .xS)(workspace, facts, files, decision);
    const all = await withLeadsOf(workspace, proposal.open, read);
    const asked = decision.decided.filter(({ group, isBroughtAlong }) => named.has(group) && !isBroughtAlong);
    const requested = new Map([
        ...earlier,
        ...asked.map(({ group, version }) => [group.name, version]),
    ]);
    return (0,_plan_kinds_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .planProposal */ .i)(all, decision.decided, settings, { proposal, requested });
}


/***/ }),

/***/ 11272:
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
// EXTERNAL MODULE: ./src/past/tags.ts
var past_tags = __webpack_require__(75699);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var kinds_sources = __webpack_require__(273);
// EXTERNAL MODULE: ./src/plan/versions/pull-request-versions.ts
var pull_request_versions = __webpack_require__(90102);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(96590);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(67236);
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
    const skipped = highest && (0,next_version/* skipsMajor */.WK)(version, highest.version) ? highest : undefined;
    const tag = higher ?? skipped;
    if (!tag)
        return undefined;
    const fault = higher
        ? `is below ${tag.name}, which origin lacks`
        : `skips a major version after ${tag.name}`;
    return `The mirror ${repository} seems to have versions of its own: ${version.text} ${fault}. Give its package a "group" or "versioned": false in packages, where "." keeps the root. ${wayPast(tag.name)}`;
}
/** Why a version file puts a computed version in doubt, if so: the branch is on its way to the next major. */
function doubtFromFiles(version, { devVersions, versions }) {
    const major = (versions.last?.core[0] ?? Infinity) + 1;
    const ahead = version.core[0] < major && devVersions.find(({ text }) => parseInt(text) === major);
    if (!ahead)
        return undefined;
    return `The next version would be ${version.text}, but ${ahead.file} says ${ahead.text}, so this branch may hold the next major. Set version to ${major}.0.0, or to ${version.text} if that is right.`;
}
/** Why a version whose release commit is in the branch, and whose tag is gone, may not be used again. */
function doubtFromReleaseCommit(version, commit) {
    const next = (0,next_version/* stepVersion */.H7)({ last: version, declarations: [], earlier: [version] }, 'patch', version.stage);
    return `The next version would be ${version.text}, but commit ${(0,src_text/* shortId */.m_)(commit)} has released that already, and its tag is gone. Packagist keeps a version's first commit. Set version to ${next.text}, or to ${version.text} if that was never published.`;
}
/**
 * Why a version cannot follow a higher one that was released by mistake, if so: files still hold that one.
 * `ignored` are the group's tags in `ignore-tags`. A version that is named replaces the declared ones itself.
 */
function doubtFromIgnored({ facts: { group, versions }, version, isNamed }, ignored, project) {
    const { last, declarations } = versions;
    const wrong = ignored.find((tag) => !tag.version.stage && (0,version_version/* isAbove */.oi)(tag.version, last));
    if (!last || !wrong)
        return undefined;
    const declared = declarations.filter((each) => !isNamed &&
        (each.isDev
            ? (0,version_version/* isAbove */.oi)(each.version, wrong.version)
            : each.version.normalized === wrong.version.normalized));
    const wanted = declared.length > 0 ? last : version;
    const raised = (0,sibling_constraints/* linksIn */.Lf)(project).filter(({ from, to, map, constraint }) => to.group === group.name &&
        map !== 'conflict' &&
        (0,raise_constraint/* accepts */.G3)(from.manifest.type, constraint, wrong.version) &&
        ![last, wanted].some((each) => (0,raise_constraint/* accepts */.G3)(from.manifest.type, constraint, each)));
    const places = [
        ...declared.map(({ file, version }) => `  ${file}: ${version.text}`),
        ...raised.map(({ from, name, constraint }) => `  ${from.manifest.file}: ${name} at ${(0,errors/* quote */.hD)(constraint)}`),
    ];
    if (places.length === 0)
        return undefined;
    return `${wrong.name} is in ignore-tags, but files still hold its version. Put these back as they were at ${last.text}, along with any branch-alias that it raised, and commit:\n${places.join('\n')}`;
}

// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(96587);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/find-plan/refusals/check-checkouts.ts
var check_checkouts = __webpack_require__(72967);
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
/** Why a computed version seems to have had a tag that is gone, if so. */
async function doubtOfDeletedTag({ past, settings, isReport }, all, { group, facts, version }) {
    // A report cannot tell whether releases go through a pull request, whose merge waits for its tag.
    const mayWait = isReport || settings.publish === 'pull-request';
    if (mayWait && facts.proposed?.normalized === version.normalized)
        return undefined;
    const released = await past.releaseCommitsIn(all);
    const commit = released.get((0,groups/* originTagOf */.Gm)(facts, version, settings)) ??
        released.get((0,pull_request_versions/* versionLine */.b1)(group.name, version));
    return commit && doubtFromReleaseCommit(version, commit);
}
async function findObjections(judging, all, decided, reachable) {
    const { facts, version, isNamed } = decided;
    const rules = await readVersionRules(judging, facts);
    const { branch, branches, refs, defaultBranch } = rules;
    const isOnTrunk = branch === (0,version_rules/* defaultBranchOf */.dV)(refs, defaultBranch) && !(0,version_version/* boundLine */.TH)(branch, branches);
    const ownDoubt = isNamed
        ? undefined
        : (doubtFromOrigin(version, facts.tags, { isOnTrunk }) ?? doubtFromFiles(version, facts));
    const ignored = rules.tagNames.ignoredTags(refs.tags.keys());
    const objection = doubtFromIgnored(decided, ignored, all.project) ?? ownDoubt ?? (0,version_rules/* objectionTo */.Dx)(version, rules);
    if (objection !== undefined || isNamed)
        return objection === undefined ? [] : [objection];
    const deleted = await doubtOfDeletedTag(judging, all, decided);
    if (deleted !== undefined)
        return [deleted];
    const doubts = [];
    for (const mirror of reachable) {
        const doubt = await doubtOfMirror(judging.past, all.project, decided, { mirror, isOnTrunk });
        if (doubt !== undefined)
            doubts.push(doubt);
    }
    return doubts;
}
/**
 * Refuses versions that the tags on origin and the mirrors, or the branch's line, rule out. Returns
 * the failure of each mirror that could not be asked.
 */
async function checkAgainstTags(judging, facts, decided) {
    const computed = decided.flatMap(({ group, isNamed }) => (isNamed ? [] : group.packages));
    const failures = await (0,concurrency/* attemptEach */.Jb)(computed, (each) => judging.past.onMirror(each));
    const unreachable = (0,project/* mirrorsOf */.Mk)({ packages: [...failures.keys()] });
    const objections = [];
    for (const each of decided) {
        const reachable = (0,project/* mirrorsOf */.Mk)(each.group).filter((mirror) => !unreachable.includes(mirror));
        const found = await findObjections(judging, facts, each, reachable);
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

/***/ 35386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   uq: () => (/* binding */ changelogOf),
/* harmony export */   xS: () => (/* binding */ readReleaseFacts)
/* harmony export */ });
/* unused harmony export readChangelog */
/* harmony import */ var _context_editable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82759);
/* harmony import */ var _context_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19472);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8431);
/* harmony import */ var _plan_changes_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54379);
/* harmony import */ var _plan_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14428);
/* harmony import */ var _plan_notes_changelog_outline_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(60474);
/* harmony import */ var _plan_notes_sections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46981);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48720);
/* harmony import */ var _plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67236);
/* harmony import */ var _project_groups_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61661);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(84768);
/* harmony import */ var _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(9278);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(48992);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(10548);
















/** Under `constraints: pin`, the versions on the mirrors of the siblings that are pinned and not released. */
async function readPinnedVersions(workspace, { project }, decided) {
    const isPinned = (link) => (0,_plan_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .isPinnable */ .qX)(link) && !!(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseOf */ .l7)(link.from, decided) && !(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseOf */ .l7)(link.to, decided);
    const links = workspace.settings.constraints === 'pin' ? (0,_plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_9__/* .linksIn */ .Lf)(project).filter(isPinned) : [];
    const mirrors = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_11__/* .mirrorsOf */ .Mk)({ packages: links.map(({ to }) => to) });
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .throwTogether */ .L7)([...(await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .connectMirrors */ .L0)(workspace, mirrors)).values()]);
    return new Map(mirrors.map((mirror) => [
        mirror.folder,
        (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .openMirror */ .Y4)(workspace, mirror)
            .versionTags()
            .map(({ version }) => version),
    ]));
}
/** The usual changelog's name as the folder spells it, such as `changelog.md`. */
function usualNameIn(files, folder) {
    const names = files
        .list(folder)
        .filter((name) => name.toLowerCase() === _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ.toLowerCase());
    return names.includes(_settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ) ? _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ : (names[0] ?? _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ);
}
/** Reads the changelog that the setting `changelog` names in a folder. Only the usual one may be absent. */
async function readChangelog(files, folder, name) {
    if (name.toLowerCase() === 'none')
        return undefined;
    const isUsual = name === _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ;
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, isUsual ? usualNameIn(files, folder) : name);
    const bytes = await files.read(file);
    if (!bytes) {
        if (isUsual)
            return undefined;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} in changelog is not a committed file. Commit it (empty is fine), or correct the path.`);
    }
    if (bytes.length === 0)
        return { file, bytes };
    const { fromMarkdown } = await __webpack_require__.e(/* import() */ 231).then(__webpack_require__.bind(__webpack_require__, 82231));
    return { file, bytes, outline: (0,_plan_notes_changelog_outline_js__WEBPACK_IMPORTED_MODULE_15__/* .outlineOf */ .W)((0,_text_js__WEBPACK_IMPORTED_MODULE_12__/* .decodeText */ .g7)(bytes).text, fromMarkdown) };
}
function changelogOf({ settings }, { project }, group, files) {
    const folder = (0,_project_groups_js__WEBPACK_IMPORTED_MODULE_10__/* .folderOf */ .yS)(group, project);
    if (folder === undefined)
        return Promise.resolve(undefined);
    const followsSetting = group.name === undefined || settings.changelog.toLowerCase() === 'none';
    return readChangelog(files, folder, followsSetting ? settings.changelog : _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ);
}
/**
 * Where a group stood at the start of its notes. A stable version's cover its prereleases too. A version
 * that was only declared has had no notes, so with nothing new since, they go back to the last tag.
 */
async function startOfNotes({ past }, all, { version, facts }) {
    const { group, tags, versions, onMirror } = facts;
    if (tags.last?.version.stage && !version.stage)
        return past.beforePrereleases(all, facts, version);
    const isDeclared = !onMirror && versions.last && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_13__/* .isAbove */ .oi)(versions.last, tags.last?.version);
    if (!isDeclared || group.name !== undefined)
        return facts;
    const hasNews = (await past.historyOf(all, [facts])).changesOf(group.name).length > 0;
    return hasNews ? facts : { ...facts, versions: { ...versions, last: tags.last?.version } };
}
function noteworthy({ version, facts }, changes, commit) {
    // A merged release pull request is a release commit too, although it has no tag yet.
    const isMerged = facts.proposed?.normalized === version.normalized;
    const releases = [
        ...facts.tags.all,
        ...(isMerged ? [{ commit, version }] : []),
    ];
    return (0,_plan_changes_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutReleaseCommits */ .kE)(changes, releases);
}
/** Reads `.github/release.yml`. One that cannot be followed is passed over, since notes never stop a release. */
async function readLayout({ reporter }, files) {
    const file = ['.github/release.yml', '.github/release.yaml'].find((each) => files.kind(each));
    const bytes = file && (await files.read(file));
    if (!bytes)
        return undefined;
    const { parse } = await __webpack_require__.e(/* import() */ 815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    try {
        const options = { schema: 'failsafe', logLevel: 'error' };
        return (0,_plan_notes_sections_js__WEBPACK_IMPORTED_MODULE_7__/* .readCategories */ .Nq)(parse((0,_text_js__WEBPACK_IMPORTED_MODULE_12__/* .decodeText */ .g7)(bytes).text, options));
    }
    catch (error) {
        const [cause] = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).split(/:?\n/);
        reporter.warning(`The notes do not follow ${file}. Mend this in it: ${cause}`);
        return undefined;
    }
}
/** Reads the labels for the notes alone, which are not worth a failure. */
async function loadLabels({ reporter }, history) {
    const failure = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessRefused */ .J0)(() => history.pulls.load(reporter));
    if (failure)
        reporter.warning(`The notes are not arranged by label. ${failure.message}`);
}
/** The changes for each group's notes. The history is read again only for what `known` does not cover. */
async function readNoteworthy(workspace, facts, { decided, history: known }, { needsLabels }) {
    const from = new Map();
    for (const each of decided)
        from.set(each, await startOfNotes(workspace, facts, each));
    const isKnown = (each) => from.get(each) === each.facts && !!known?.starts.has(each.group.name);
    const unread = decided.filter((each) => !isKnown(each)).flatMap((each) => from.get(each) ?? []);
    const fresh = unread.length > 0 ? await workspace.past.historyOf(facts, unread) : undefined;
    for (const history of needsLabels ? [known, fresh] : [])
        if (history)
            await loadLabels(workspace, history);
    return new Map(decided.map((each) => {
        const changes = (isKnown(each) ? known : fresh)?.changesOf(each.group.name) ?? [];
        const previousTag = from.get(each)?.tags.last?.name;
        return [each.group.name, { changes: noteworthy(each, changes, facts.commit), previousTag }];
    }));
}
/** Reads the rest of what a new release is planned from. */
async function readReleaseFacts(workspace, facts, files, next) {
    const { main, branch, run } = workspace;
    const { decided } = next;
    const editable = await (0,_context_editable_js__WEBPACK_IMPORTED_MODULE_0__/* .readEditable */ .R)(workspace, facts.project, files);
    const layout = await readLayout(workspace, files);
    const histories = await readNoteworthy(workspace, facts, next, { needsLabels: !!layout });
    const notes = new Map();
    for (const { group } of decided) {
        const history = histories.get(group.name);
        notes.set(group.name, {
            history,
            changelog: await changelogOf(workspace, facts, group, files),
        });
    }
    const page = (0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .originPage */ .Y3)(workspace);
    const linked = workspace.linked.map(async (clone) => {
        const { head, branch } = clone.repository;
        return { path: clone.path, commit: head, branch, refs: await clone.refs() };
    });
    return {
        ...facts,
        checkouts: [
            { path: main.path, commit: facts.commit, branch, refs: await main.refs() },
            ...(await Promise.all(linked)),
        ],
        editable,
        notes,
        layout,
        page,
        pullPath: page ? (await (0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .serverHost */ .Ez)(workspace)).pullPath : undefined,
        today: new Date().toISOString().slice(0, 10),
        runId: run.runId,
        releasedOf: await workspace.past.constraintsOf(facts),
        published: await readPinnedVersions(workspace, facts, decided),
        lastReleases: await workspace.past.baselines(facts, decided.map((each) => each.facts)),
    };
}


/***/ }),

/***/ 69561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ dependsOnChanges),
/* harmony export */   TD: () => (/* binding */ chooseWithChanges),
/* harmony export */   lk: () => (/* binding */ chooseWithoutChanges)
/* harmony export */ });
/* unused harmony export chooseFromChanges */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96590);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);
/* harmony import */ var _changes_changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54379);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35430);






/** The version where the history has no say; undefined when the changes must decide. */
function chooseWithoutChanges(known, request) {
    if (request.version) {
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .spelledLikeTags */ .iV)(request.version, known);
        return { version, isNamed: true, reason: 'This version was asked for.' };
    }
    const stage = (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .stageOf */ .gV)(request);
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
    const stage = (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .stageOf */ .gV)(request) ?? known.last?.stage;
    const stepped = (level, cause, reason) => {
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .stepVersion */ .H7)(known, level, stage);
        const byChanges = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .stepVersion */ .H7)({ ...known, lines: [] }, level, stage);
        if (stage || !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbove */ .oi)(version, byChanges))
            return { version, level, cause, reason };
        return {
            version: undefined,
            cause,
            reason: `The next version on this branch is ${version.text}, and the changes ask only for ${byChanges.text}. To release it, set version to ${version.text}, or set prerelease.`,
        };
    };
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
    return request.only.length === 0 || (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .isPromotion */ .Ui)(known.last, request);
}
/** Chooses a group's version once its changes are known. */
function chooseWithChanges(known, request, changes) {
    const { last } = known;
    if (changes.length === 0 && last && (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .isPromotion */ .Ui)(known.last, request)) {
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .inStage */ .uE)(last.core.join('.'), (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .stageOf */ .gV)(request), known);
        return { version, reason: `Nothing is new since ${last.text}, so it keeps its number.` };
    }
    const direct = changes.length > 0 ? chooseWithoutChanges(known, request) : undefined;
    return direct ?? chooseFromChanges(known, request, changes);
}


/***/ })

};
