export const id = 722;
export const ids = [722,10,561];
export const modules = {

/***/ 28658:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ judgeOfWorkingCopy)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(81532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59148);
/* harmony import */ var _plan_edits_apply_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56245);
/* harmony import */ var _plan_edits_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24292);
/* harmony import */ var _plan_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14428);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89675);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48720);
/* harmony import */ var _plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67236);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41242);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48992);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96590);
/* harmony import */ var _installable_unchanged_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(47089);
/* harmony import */ var _installable_uninstallable_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(99385);
/* harmony import */ var _shipped_inspection_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(92959);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_shipped_inspection_js__WEBPACK_IMPORTED_MODULE_13__]);
_shipped_inspection_js__WEBPACK_IMPORTED_MODULE_13__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];















/** The constraints that a release of these versions would rewrite. One that it would refuse stays as it is. */
function raisedLinks({ settings, branch }, { project, groups }, due) {
    const known = new Map(groups.map(({ group, versions }) => [group.name, versions]));
    const bump = (0,_plan_edits_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .bumpOf */ .u)({ branch, releases: due, known }, settings);
    return (0,_plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_7__/* .linksIn */ .Lf)(project).flatMap((link) => {
        try {
            const edited = (0,_plan_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .editedConstraint */ .HQ)(link, bump);
            return edited === link.constraint ? [] : { ...link, edited };
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
                return [];
            throw error;
        }
    });
}
/** What a group that is not due is judged as, where that is more than a patch of its baseline. */
function assumedVersion({ versions }) {
    return ((0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_10__/* .firstOfLine */ .MI)(versions) ??
        (versions.last?.stage &&
            (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_10__/* .stepVersion */ .H7)({ ...versions, declarations: [] }, 'patch', versions.last.stage)));
}
/** The content with its manifests as they would be tagged. A group that is not due is taken to get a patch. */
function plannedContent(workspace, facts, due, content) {
    const patches = facts.groups.map(({ group, versions: { last } }) => ({
        group,
        version: (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_10__/* .stepVersion */ .H7)({ last, declarations: [], earlier: [] }, 'patch', undefined),
    }));
    const assumed = [...patches, ...due];
    const values = new _plan_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .ValueEdits */ .Rt();
    for (const link of [
        ...raisedLinks(workspace, facts, due).filter(({ from }) => (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseOf */ .l7)(from, due)),
        ...raisedLinks(workspace, facts, assumed).filter(({ from }) => !(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseOf */ .l7)(from, due)),
    ])
        values.addLink(link, link.edited);
    const manifests = facts.project.packages.flatMap(({ manifest }) => manifest ?? []);
    const edits = (0,_plan_edits_apply_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .applyRewrite */ .fN)({ manifests, contents: new Map() }, { values, versionFiles: [] });
    const treeOf = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_14__/* .memoize */ .Bj)(async (clone) => (await content.treeOf(clone)).withEdits((0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .editsIn */ .JK)(clone.path, edits)));
    return { files: (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .withEdits */ .QU)(content.files, edits), treeOf };
}
/** One for a run, so that no file is parsed twice. */
const inspectionOf = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_14__/* .memoizeWeakly */ .qe)((workspace) => new _shipped_inspection_js__WEBPACK_IMPORTED_MODULE_13__.Inspection(workspace));
/**
 * Gives a judge of the working copy: it finds what a release of some versions would hold against it.
 * What ships is judged for the other groups too.
 */
async function judgeOfWorkingCopy(workspace, facts) {
    const { past, settings, reporter } = workspace;
    const unknown = facts.groups.filter(({ unreachable }) => unreachable);
    if (unknown.length > 0) {
        const names = (0,_text_js__WEBPACK_IMPORTED_MODULE_9__/* .listSome */ .XT)(unknown.map(({ group }) => group.name ?? 'the main group'));
        reporter.notice(`What ships is not checked where the last release is unknown (${names}). ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .summaryOf */ .YG)(unknown[0]?.unreachable)}`);
    }
    const groups = facts.groups.filter((each) => !each.unreachable && !(0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnreleasedRootProject */ .EM)(each, facts.project));
    const lastReleases = await past.baselines(facts, groups);
    const inspection = inspectionOf(workspace);
    const onDisk = { files: workspace.disk, treeOf: (clone) => clone.workingTree() };
    return async (due, { touched, content: source = onDisk } = {}) => {
        const content = plannedContent(workspace, facts, due, source);
        const project = await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_8__/* .rereadProject */ .R)(facts.project, content.files);
        const steps = groups.map((own) => ({
            group: own.group,
            last: lastReleases.get(own.group.name),
            next: due.find(({ group }) => group === own.group)?.version ?? assumedVersion(own),
        }));
        const shipment = { ...content, project, steps, isBuilt: false, isOnDisk: true, touched };
        const releases = due.map((each) => ({ ...each, unchanged: settings.unchanged }));
        const uninstallable = async () => (0,_installable_uninstallable_js__WEBPACK_IMPORTED_MODULE_12__/* .findUninstallable */ .u)(workspace, project, due, await (0,_installable_unchanged_js__WEBPACK_IMPORTED_MODULE_11__/* .findSkipped */ ._)(workspace, project, releases, content));
        return (await Promise.all([inspection.judge(shipment), uninstallable()])).flat();
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 70722:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ initCommand)
/* harmony export */ });
/* harmony import */ var _context_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5848);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59148);
/* harmony import */ var _find_plan_preview_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77561);
/* harmony import */ var _init_configured_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16868);
/* harmony import */ var _init_find_config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2830);
/* harmony import */ var _init_next_steps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18611);
/* harmony import */ var _init_past_remotes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36140);
/* harmony import */ var _init_proposal_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(17798);
/* harmony import */ var _init_prove_config_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22211);
/* harmony import */ var _init_repository_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(46700);
/* harmony import */ var _init_settle_problems_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(49844);
/* harmony import */ var _init_test_workflow_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(37804);
/* harmony import */ var _init_workflows_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(72968);
/* harmony import */ var _init_write_files_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(49635);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(89675);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(30010);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_3__]);
_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];

















/** Runs `validate`, and shows only its errors. */
async function runCheck(later, shown) {
    const problem = (each, sourceLine) => {
        if (each.severity === 'error')
            shown.problem(each, sourceLine);
    };
    const reporter = { ...later.reporter, problem };
    const ending = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)(() => (0,_validate_js__WEBPACK_IMPORTED_MODULE_15__["default"])({ ...later, reporter }));
    if (ending instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
        return `The check cannot run yet: ${ending.message}`;
    const { problems = [], valid = false } = ending.result;
    return (0,_init_settle_problems_js__WEBPACK_IMPORTED_MODULE_10__/* .describeCheck */ .c)(problems, valid);
}
async function nextRelease(context) {
    const { due = [], versions } = await (0,_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_3__/* .previewNextVersion */ .S)(context);
    const tags = due
        .map(({ facts, version }) => (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_14__/* .originTagOf */ .Gm)(facts, version, context.settings))
        .join(', ');
    return tags
        ? tags + (versions.nextVersionUnknown ? ' once the mirrors can be reached' : '')
        : undefined;
}
function list(items) {
    return items.map((item) => `- ${item.replaceAll('\n', '\n  ')}`).join('\n');
}
async function initCommand(context) {
    const { folder, settings, reporter, prompter } = context;
    const repository = await (0,_init_repository_js__WEBPACK_IMPORTED_MODULE_9__/* .readRepository */ .N)(folder, context.env, context.run.serverUrl);
    const remotes = new _init_past_remotes_js__WEBPACK_IMPORTED_MODULE_7__/* .Remotes */ .o();
    const kept = settings.reset ? undefined : context.readFile((0,_init_write_files_js__WEBPACK_IMPORTED_MODULE_13__/* .configFileOf */ .OY)(context));
    if (!kept)
        reporter.info('Reading past releases…');
    const { config, remarks } = kept ? (0,_init_proposal_js__WEBPACK_IMPORTED_MODULE_16__/* .joined */ .o)() : await (0,_init_find_config_js__WEBPACK_IMPORTED_MODULE_5__/* .findConfig */ .u)(context, repository, remotes);
    const configFile = kept ?? (0,_init_configured_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeConfig */ .dI)(config);
    const later = (0,_init_configured_js__WEBPACK_IMPORTED_MODULE_4__/* .laterRun */ .al)(context, configFile);
    const hasMirrors = (await (0,_context_context_js__WEBPACK_IMPORTED_MODULE_0__/* .layoutOf */ .a)(later)).splitTargets.length > 0;
    reporter.info('Trying the config on the last release and the next…');
    // Before anything is written, since a dry run refuses a working copy with changes.
    const proof = await (0,_init_prove_config_js__WEBPACK_IMPORTED_MODULE_8__/* .proveConfig */ .Z)(context, configFile, remotes);
    const { releaseBranch: branch = repository.branch, lines, gaps = [], verdict } = proof;
    const workflowsIn = (0,_init_write_files_js__WEBPACK_IMPORTED_MODULE_13__/* .workflowFolder */ .Mf)(context.root);
    // Forgejo cannot start a workflow after another.
    const tests = workflowsIn.startsWith('.forgejo')
        ? undefined
        : await (0,_init_test_workflow_js__WEBPACK_IMPORTED_MODULE_11__/* .findTestWorkflow */ .x)((0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .diskFiles */ .Ts)(context.root), workflowsIn, branch);
    const mirrored = [repository.branch, ...later.settings.branches];
    const project = { branch, lines, mirrored, hasMirrors, asStep: repository.isOnOtherHost, tests };
    const confirm = prompter && ((question) => prompter.confirm(question));
    const chosen = await (0,_init_workflows_js__WEBPACK_IMPORTED_MODULE_12__/* .chooseWorkflows */ .av)(settings.workflows, project, confirm);
    const written = (0,_init_write_files_js__WEBPACK_IMPORTED_MODULE_13__/* .writeConfig */ .AU)(context, config);
    const workflows = (0,_init_write_files_js__WEBPACK_IMPORTED_MODULE_13__/* .writeWorkflows */ .M_)(context, ['release', 'validate', ...chosen], project);
    const found = [...remarks, ...gaps, await runCheck(later, reporter)];
    const releasesOnPush = workflows.all.has('tag-on-merge') || workflows.all.has('release-pull-request');
    const outcome = { ...workflows, ...proof, ...project };
    const steps = [
        ...(0,_init_next_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .nextSteps */ .Z)(outcome, later.settings),
        ...(0,_init_next_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .describeNextPush */ .D)(outcome, releasesOnPush ? await nextRelease(later) : undefined),
    ];
    reporter.info(`\nFound:\n${list(found)}\n\nNext:\n${list(steps)}${verdict ? `\n\n${verdict}` : ''}`);
    return { result: { files: [...written, ...workflows.written] } };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 30010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ validateCommand)
/* harmony export */ });
/* harmony import */ var _checks_gate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90218);
/* harmony import */ var _checks_manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44108);
/* harmony import */ var _context_context_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5848);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59148);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41242);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48992);
/* harmony import */ var _validate_problem_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15545);









/** Finds the last releases and judges what would ship. In a pull request it also says the next versions. */
async function readHistory(context) {
    const isWanted = context.run.subject.kind === 'change' || (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findRepositoryRoot */ .mL)(context.root) !== undefined;
    if (!isWanted)
        return { versions: {}, findings: [] };
    const { previewRelease } = await Promise.all(/* import() */[__webpack_require__.e(275), __webpack_require__.e(959), __webpack_require__.e(121), __webpack_require__.e(561)]).then(__webpack_require__.bind(__webpack_require__, 77561));
    return previewRelease(context);
}
/** Drops each `path-missing` that `archive-missing` reports too. */
function merge(own, shipped) {
    const placeOf = ({ file, line, column }) => `${file}:${line}:${column}`;
    const missing = new Set(shipped.filter(({ rule }) => rule === 'archive-missing').map(placeOf));
    const isRepeated = (each) => each.rule === 'path-missing' && missing.has(placeOf(each));
    return [...own.filter((each) => !isRepeated(each)), ...shipped];
}
async function validateCommand(context) {
    const { settings, reporter, root } = context;
    const files = (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remembering */ .Mw)((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .diskFiles */ .Ts)(root));
    const project = await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_5__/* .discoverProject */ .J)(files, await (0,_context_context_js__WEBPACK_IMPORTED_MODULE_2__/* .layoutOf */ .a)(context));
    const { facts, versions, findings, objections = [] } = await readHistory(context);
    const known = facts?.groups.filter(({ unreachable }) => unreachable === undefined);
    const last = new Map(known?.map((each) => [each.group.name, each.versions.last]));
    const found = await (0,_checks_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .findAllProblems */ .jB)(project, files, context, {
        lastOf: (group) => last.get(group)?.text,
    });
    const problems = await (0,_checks_gate_js__WEBPACK_IMPORTED_MODULE_0__/* .reportProblems */ .Tw)(merge(found, (0,_checks_gate_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsIn */ ._n)(findings, settings)), files, reporter);
    const packages = project.packages.map((each) => (0,_project_project_js__WEBPACK_IMPORTED_MODULE_6__/* .describePackage */ .IH)(each));
    const result = { packages, problems, valid: (0,_validate_problem_js__WEBPACK_IMPORTED_MODULE_8__/* .passes */ .W)(problems, settings), ...versions };
    if (objections.length > 0)
        return { result: { ...result, valid: false }, failures: objections };
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const manifests = (0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(project.packages.filter(({ manifest }) => manifest).length, 'manifest');
    const tally = `${(0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(errors, 'error')} and ${(0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(problems.length - errors, 'warning')} in ${manifests}`;
    if (result.valid) {
        reporter.info(`Valid: ${tally}.`);
        return { result };
    }
    const verdict = `Not valid: ${tally}${errors === 0 ? '; under strict, warnings fail' : ''}.`;
    const remedy = errors === 0 ? (0,_checks_gate_js__WEBPACK_IMPORTED_MODULE_0__/* .waysToAccept */ .S8)(problems).join('\n') : undefined;
    return { result, failures: [new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(verdict, { remedy })] };
}


/***/ }),

/***/ 77561:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ previewNextVersion),
/* harmony export */   previewRelease: () => (/* binding */ previewRelease),
/* harmony export */   q: () => (/* binding */ previewIn)
/* harmony export */ });
/* harmony import */ var _checks_working_copy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28658);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(81532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59148);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89675);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48720);
/* harmony import */ var _plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67236);
/* harmony import */ var _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90102);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48992);
/* harmony import */ var _validate_rules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7093);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1209);
/* harmony import */ var _forecast_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77064);
/* harmony import */ var _kinds_merged_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(27121);
/* harmony import */ var _pull_request_check_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(10823);
/* harmony import */ var _refusals_check_version_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(11272);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checks_working_copy_js__WEBPACK_IMPORTED_MODULE_0__, _pull_request_check_js__WEBPACK_IMPORTED_MODULE_12__]);
([_checks_working_copy_js__WEBPACK_IMPORTED_MODULE_0__, _pull_request_check_js__WEBPACK_IMPORTED_MODULE_12__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);















const MOST_FAILURES_SHOWN = 3;
/** Says what would be released, and gives it as a result has it. */
function announce({ run, reporter, settings }, { decided, reason }) {
    const subject = run.subject.kind === 'change' ? 'Merging would release' : 'The next version is';
    for (const each of decided)
        reporter.info(`${subject} ${(0,_plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .versionLine */ .b1)(each.group.name, each.version)}. ${each.reason}`);
    if (decided.length === 0)
        reporter.info(reason);
    const headline = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .headlineOf */ .gD)(decided);
    const several = decided.map((each) => (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .about */ .Cv)(each.group, each.reason)).join(' ');
    return {
        nextVersion: headline?.version.text ?? null,
        reason: headline?.reason ?? (several || reason),
        releases: decided.map(({ group, facts, version, reason }) => ({
            group: group.name ?? null,
            version: version.text,
            previousVersion: facts.versions.last?.text ?? null,
            tag: (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .originTagOf */ .Gm)(facts, version, settings),
            reason,
        })),
    };
}
function unknownBecause({ reporter, signal }, failures) {
    signal.throwIfAborted();
    const rest = failures.length - MOST_FAILURES_SHOWN;
    const lines = failures.slice(0, MOST_FAILURES_SHOWN).map(_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD);
    if (rest > 0)
        lines.push(`${(0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(rest, 'more mirror')} could not be asked either.`);
    const reason = `The next version is not known. ${lines.join('\n')}`;
    reporter.notice(reason);
    return { nextVersion: null, nextVersionUnknown: true, reason };
}
/**
 * Finds the current and the next versions of the working copy. Throws if not even the last release is known.
 * `onDecided` hears what the changes ask for, before the mirrors are asked whether that can be released.
 */
async function previewIn(workspace, onDecided) {
    const { past, main, reporter } = workspace;
    const failure = await past.allowLocalTags('origin');
    if (failure && main.isShallow)
        throw failure;
    if (failure)
        reporter.info(`Going by the local tags. ${failure.message}`);
    const facts = await past.factsOf(workspace.disk);
    const [only, other] = facts.groups.filter(({ group }) => group.packages.length > 0);
    const current = (only && !other ? only : facts.groups[0]).versions.last?.text ?? null;
    const known = { currentVersion: current, previousVersion: current };
    try {
        const next = await (0,_forecast_js__WEBPACK_IMPORTED_MODULE_10__/* .forecast */ .g3)(workspace, facts);
        const due = next.decided;
        onDecided?.(facts, due);
        const failures = await (0,_refusals_check_version_js__WEBPACK_IMPORTED_MODULE_13__/* .checkAgainstTags */ .Pm)(workspace, facts, due);
        const versions = failures.length > 0 ? unknownBecause(workspace, failures) : announce(workspace, next);
        return { facts, due, history: next.history, versions: { ...known, ...versions } };
    }
    catch (error) {
        return { facts, versions: { ...known, ...unknownBecause(workspace, [error]) } };
    }
}
/** The same for a command that has no workspace, with each package's last release. It never fails. */
function previewNextVersion(context) {
    const find = async (workspace) => {
        const preview = await previewIn(workspace);
        return { ...preview, released: await workspace.past.versionsOfPackages(preview.facts) };
    };
    return (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .withWorkspace */ .A)(context, find, 'compare').catch((error) => {
        context.signal.throwIfAborted();
        context.reporter.info(`The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        return { versions: {} };
    });
}
/** What a pull request is merged into: the commit before it in a queue, and else the first parent of its trial merge. */
async function baseOf({ main, run }) {
    const [first, second] = (await main.objects.annotated(main.repository.head)).header('parent');
    return run.subject.queued?.onto || (second && first);
}
/** Refuses the check of a pull request whose commit is not checked out, as under `pull_request_target`. */
async function requirePullRequest({ main, run }) {
    const { commit = '', pullRequest } = run.subject;
    const { head } = main.repository;
    if ([head, ...(await main.objects.annotated(head)).header('parent').slice(1)].includes(commit))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The checkout does not hold pull request #${pullRequest?.number}, since pull_request_target checks out the default branch.`, { remedy: 'Run the check on "pull_request" instead.' });
}
/** Judges the working copy outside a pull request, and finds the next versions only where they can matter. */
async function judgeQuietly(workspace, facts) {
    const judge = await (0,_checks_working_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .judgeOfWorkingCopy */ .$)(workspace, facts);
    if ((0,_plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .linksIn */ .Lf)(facts.project).length === 0) {
        const findings = await judge([]);
        if (!findings.some(({ rule }) => (0,_validate_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .ruleOf */ .Y)(rule).dependsOnVersion))
            return findings;
    }
    const reporter = { info: () => undefined, notice: () => undefined };
    const next = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)(() => (0,_forecast_js__WEBPACK_IMPORTED_MODULE_10__/* .forecast */ .g3)({ ...workspace, reporter }, facts));
    return judge(next instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo ? [] : next.decided);
}
/**
 * Finds what a release would hold against the working copy, and in a pull request says the next versions.
 * Where the last releases cannot be had, it says so and passes.
 */
async function previewRelease(context) {
    const { reporter, run, root, signal } = context;
    const isProposed = run.subject.kind === 'change';
    if (isProposed && run.subject.commit !== undefined)
        await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .withWorkspace */ .A)(context, requirePullRequest, 'report');
    let preview = { versions: {} };
    const judge = async (workspace) => {
        if (isProposed) {
            const base = await baseOf(workspace);
            // Judged once: while the mirrors are asked, or without versions where none could be decided.
            const judged = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_14__/* .memoize */ .Bj)((facts, due) => (0,_pull_request_check_js__WEBPACK_IMPORTED_MODULE_12__/* .judgePullRequest */ .y)(workspace, { facts, due, base }));
            const { facts } = (preview = await previewIn(workspace, (...decided) => void judged(...decided).catch(() => undefined)));
            if (base)
                preview.objections = await (0,_kinds_merged_js__WEBPACK_IMPORTED_MODULE_11__/* .objectionsToProposal */ .L)(workspace, facts, await workspace.main.treeAt(base));
            return judged(facts, []);
        }
        const failure = await workspace.past.allowLocalTags('local');
        if (failure && workspace.main.isShallow)
            throw failure;
        preview.facts = await workspace.past.factsOf(workspace.disk);
        return judgeQuietly(workspace, preview.facts);
    };
    const findings = await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .withWorkspace */ .A)(context, judge, 'compare').catch((error) => {
        signal.throwIfAborted();
        if (isProposed && !preview.facts)
            reporter.info(`The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        // Outside git there is no last release to miss.
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findRepositoryRoot */ .mL)(root) !== undefined)
            reporter.notice(`What ships is not checked, since the last release is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        return [];
    });
    return { ...preview, findings };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 10823:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ judgePullRequest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _checks_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90218);
/* harmony import */ var _checks_shipped_archive_export_ignore_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32483);
/* harmony import */ var _checks_working_copy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28658);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8431);
/* harmony import */ var _plan_notes_changelog_entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20244);
/* harmony import */ var _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90102);
/* harmony import */ var _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(775);
/* harmony import */ var _validate_finding_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(93043);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96590);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(10548);
/* harmony import */ var _forecast_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(77064);
/* harmony import */ var _release_facts_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(35386);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checks_working_copy_js__WEBPACK_IMPORTED_MODULE_3__]);
_checks_working_copy_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];














/** The releases that a branch refuses, since its line has begun and they lie above it. */
function outsideLine(due) {
    return due.filter(({ version, facts: { tags, versions } }) => {
        const hasBegun = versions.last !== undefined && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_11__/* .fitsLines */ .my)(versions.last, tags.lines);
        return hasBegun && !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_11__/* .fitsLines */ .my)(version, tags.lines);
    });
}
/** The highest version that a group's line allows next. */
function highestInLine({ facts: { tags, versions }, version }) {
    const level = tags.lines.some((line) => line.length === 1) ? 'minor' : 'patch';
    return (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_10__/* .stepVersion */ .H7)({ ...versions, declarations: [] }, level, version.stage);
}
/** What a release of these versions would be held to, with each of them kept inside its line. */
async function findAll(workspace, { facts, due }, scope) {
    const refused = outsideLine(due);
    const allowed = due.map((each) => refused.includes(each) ? { ...each, version: highestInLine(each) } : each);
    const warnings = refused.map(({ group, version, reason }) => ({
        rule: 'outside-line',
        file: group.packages.find(({ manifest }) => manifest)?.manifest?.file ?? _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .CONFIG_FILE */ .g2,
        at: _validate_finding_js__WEBPACK_IMPORTED_MODULE_9__/* .FILE_START */ .WS,
        names: [(0,_plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_7__/* .versionLine */ .b1)(group.name, version)],
        message: `The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(workspace.branch ?? '')} cannot release ${(0,_plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_7__/* .versionLine */ .b1)(group.name, version)}, so merging would stop its releases. ${reason}`,
        remedy: 'Ask for a lower level, or open the pull request against another branch.',
    }));
    return [...warnings, ...(await (await (0,_checks_working_copy_js__WEBPACK_IMPORTED_MODULE_3__/* .judgeOfWorkingCopy */ .$)(workspace, facts))(allowed, scope))];
}
/** What the base is held to by itself. Nothing, where it cannot be read. */
async function findInBase(workspace, { facts, base }) {
    const { main, past } = workspace;
    const reporter = { ...workspace.reporter, info: () => undefined, notice: () => undefined };
    const found = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessRefused */ .J0)(async () => {
        const then = await past.factsAt(base, facts);
        const next = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessRefused */ .J0)(() => (0,_forecast_js__WEBPACK_IMPORTED_MODULE_12__/* .forecast */ .g3)({ ...workspace, reporter }, then));
        const content = {
            files: await main.filesAt(base),
            treeOf: (clone) => (clone === main ? main.treeAt(base) : clone.workingTree()),
        };
        const due = next instanceof _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo ? [] : next.decided;
        return findAll(workspace, { facts: then, due }, { content });
    });
    return found instanceof _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo ? [] : found;
}
function withoutKnown(findings, known) {
    const keyOf = ({ rule, folder, file }, name) => JSON.stringify([rule, name === undefined ? file : (folder ?? file), name]);
    const keys = new Set(known.flatMap((each) => [keyOf(each), ...(0,_validate_finding_js__WEBPACK_IMPORTED_MODULE_9__/* .namesOf */ .eZ)(each).map((name) => keyOf(each, name))]));
    return findings.flatMap((each) => {
        if ((0,_validate_finding_js__WEBPACK_IMPORTED_MODULE_9__/* .namesOf */ .eZ)(each).length === 0)
            return keys.has(keyOf(each)) ? [] : [each];
        return (0,_validate_finding_js__WEBPACK_IMPORTED_MODULE_9__/* .lessNames */ .wJ)(each, (name) => keys.has(keyOf(each, name)));
    });
}
/** The entries that a pull request adds to the sections of versions that are out. */
async function findLateEntries(workspace, { facts, base }, touched) {
    if (![...touched].some((path) => !path.endsWith('.php')))
        return [];
    const findings = [];
    for (const { group, tags } of facts.groups) {
        const read = async (files) => {
            const found = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessRefused */ .J0)(() => (0,_release_facts_js__WEBPACK_IMPORTED_MODULE_13__/* .changelogOf */ .uq)(workspace, facts, group, files));
            return found instanceof _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo ? undefined : found;
        };
        const after = await read(workspace.disk);
        const before = after && touched.has(after.file) && (await read(await workspace.main.filesAt(base)));
        if (!after || !before)
            continue;
        for (const { version, line } of (0,_plan_notes_changelog_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .grownSections */ .SI)(before, after)) {
            if (!tags.all.some((tag) => tag.version.normalized === version.normalized))
                continue;
            findings.push({
                rule: 'changelog-released',
                file: after.file,
                at: { line: line + 1, column: 1 },
                names: [version.text],
                message: `This entry is under ${version.text}, which is released already.`,
                remedy: 'Move it to the section for unreleased changes.',
            });
        }
    }
    return findings;
}
function withFolders(files) {
    const paths = new Set(files);
    for (const path of paths)
        paths.add(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path));
    return paths;
}
/** Finds what a pull request brings. Without a base, or as the release pull request, it answers for everything. */
async function judgePullRequest(workspace, { base, ...proposed }) {
    if (base === undefined)
        return findAll(workspace, proposed, {});
    const { main, layout, settings } = workspace;
    const changes = await (await main.workingTree()).changesFrom(await main.treeAt(base));
    const touched = new Set(changes.map(({ path }) => path));
    if (touched.has((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(layout.directory, _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_7__/* .OWN_VERSION_FILE */ .ld)))
        return findAll(workspace, proposed, {});
    // These decide which other files ship.
    const farReaching = [_checks_shipped_archive_export_ignore_js__WEBPACK_IMPORTED_MODULE_2__/* .ATTRIBUTES_FILE */ .V, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(settings.config ?? _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .CONFIG_FILE */ .g2)];
    const isLocal = ![...touched].some((path) => farReaching.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)));
    const own = await findAll(workspace, proposed, isLocal ? { touched: withFolders(touched) } : {});
    const known = (0,_checks_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsIn */ ._n)(own, settings).length > 0 ? await findInBase(workspace, { ...proposed, base }) : [];
    return [
        ...withoutKnown(own, known),
        ...(await findLateEntries(workspace, { ...proposed, base }, touched)),
    ];
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 16868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   al: () => (/* binding */ laterRun),
/* harmony export */   dI: () => (/* binding */ encodeConfig),
/* harmony export */   eU: () => (/* binding */ tryConfig)
/* harmony export */ });
/* harmony import */ var _context_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5848);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _git_process_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80751);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89675);
/* harmony import */ var _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(775);





function encodeConfig(config) {
    return Buffer.from(`${JSON.stringify(config, null, 2)}\n`);
}
/** Shows progress and nothing else. */
function progressOnly(reporter) {
    const ignore = () => undefined;
    return {
        info: ignore,
        notice: ignore,
        warning: ignore,
        error: ignore,
        problem: ignore,
        diff: ignore,
        progress: (label, done, total) => reporter.progress(label, done, total),
        group: (_, work) => work(),
    };
}
/**
 * The context of a later command that finds this config file and is given these inputs. Nobody
 * attends it, so git asks for no password at a missing mirror, and for no key to sign a trial commit.
 */
function laterRun(context, configFile, inputs = {}) {
    const { token, splitToken, splitSshKeys } = context.settings;
    const values = { token, 'split-token': splitToken, 'split-ssh-keys': splitSshKeys, ...inputs };
    return {
        ...context,
        ...(0,_settings_read_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readSettings */ .sb)({ values, describe: String }, context.folder, () => configFile),
        reporter: progressOnly(context.reporter),
        env: (0,_git_process_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .withConfig */ .NV)(context.env, [['commit.gpgsign', 'false']]),
        hasTerminal: false,
        prompter: undefined,
    };
}
/** The project that a config describes, or why every command would refuse that config. */
function tryConfig(context, config, isLast) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)(async () => {
        const later = laterRun(context, encodeConfig(config));
        const project = await (0,_context_context_js__WEBPACK_IMPORTED_MODULE_0__/* .projectOnDisk */ .e)(later, isLast);
        (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .releasableGroups */ .ZP)(project, later.settings);
        return project;
    });
}


/***/ }),

/***/ 2830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ findConfig)
});

// UNUSED EXPORTS: withoutRefused

// EXTERNAL MODULE: ./src/checks/manifests.ts + 3 modules
var manifests = __webpack_require__(44108);
// EXTERNAL MODULE: ./src/context/context.ts
var context_context = __webpack_require__(5848);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(59148);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(10814);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 12 modules
var workspace = __webpack_require__(1209);
// EXTERNAL MODULE: ./src/init/configured.ts
var configured = __webpack_require__(16868);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/manifest/json.ts + 1 modules
var json = __webpack_require__(15752);
// EXTERNAL MODULE: ./src/past/tags.ts
var tags = __webpack_require__(75699);
// EXTERNAL MODULE: ./src/init/past/mirror-histories.ts
var mirror_histories = __webpack_require__(99241);
// EXTERNAL MODULE: ./src/init/past/series.ts + 1 modules
var past_series = __webpack_require__(73794);
;// CONCATENATED MODULE: ./src/init/past/past.ts








const COMMITS_AFTER_A_TAG = 3;
/** Reads what a project's releases did, from origin and the mirrors. */
class PastReleases {
    workspace;
    remotes;
    constructor(workspace, remotes) {
        this.workspace = workspace;
        this.remotes = remotes;
    }
    /** The working directory, from the repository root. */
    get directory() {
        return this.workspace.layout.directory;
    }
    async tagNames() {
        return [...(await this.workspace.main.refs()).tags.keys()];
    }
    /** The project that a config describes today, after the release `last`; undefined if the config is refused. */
    async projectWith(config, last) {
        const isLast = ({ normalized }, group) => !group && normalized === last?.normalized;
        const project = await (0,configured/* tryConfig */.eU)(this.workspace, config, isLast);
        return project instanceof errors/* UserError */.yo ? undefined : project;
    }
    async releasesOf(tagPrefix, name) {
        const group = { name, tagPrefix, packages: [], versionFiles: [] };
        return (0,past_series/* readSeries */.wF)(this.workspace, await (0,past_series/* readGroupTags */.F)(this.workspace, group));
    }
    async askMirrors(config) {
        return this.remotes.askMirrors(this.workspace, (await this.projectWith(config))?.mirrors ?? []);
    }
    /** The histories of those mirrors of a config that can be reached and have releases. */
    async mirrorHistories(config, origin) {
        const histories = await (0,concurrency/* mapEach */.SS)((await this.askMirrors(config)).reached, (mirror) => (0,errors/* unlessRefused */.J0)(() => (0,mirror_histories/* readMirrorHistory */.yT)(this.workspace, mirror, origin)));
        return histories.flatMap((each) => (!each || each instanceof errors/* UserError */.yo ? [] : each));
    }
    /** Whether a repository holds a folder's package, going by the name in its composer.json. */
    async isMirrorOf(folder, name, repository) {
        const [mirror] = (await this.askMirrors({ 'split-targets': { [folder]: repository } })).reached;
        if (!mirror)
            return false;
        const remote = (0,repositories/* openMirror */.Y4)(this.workspace, mirror);
        const id = remote.refs.branches.get((await remote.defaultBranch()) ?? '');
        const manifest = id && (await (await remote.treeAt({ id })).read('composer.json'));
        return !!manifest && (0,json/* tryReadObject */.j5)(manifest)?.name === name;
    }
    /**
     * The files of the few commits after a recent stable release, which show how development went on.
     * One before a minor does not, since that minor's own commits move things on too.
     */
    async aftermath({ releases, }) {
        const { main } = this.workspace;
        for (const [index, { tag }] of releases.entries()) {
            const next = releases[index - 1]?.tag;
            if (!(0,past_series/* isStable */.MQ)(tag) || next?.version.core[2] === 0)
                continue;
            const range = `${(0,tags/* commitOnBranch */.$h)(tag)}..${next?.commit ?? main.repository.head}`;
            const order = ['--ancestry-path', '--date-order', '--reverse'];
            const later = await main.git.lines(['rev-list', ...order, range, '--']);
            const ids = later.filter((id) => id !== next?.commit).slice(0, COMMITS_AFTER_A_TAG);
            const commits = await Promise.all(ids.map((id) => main.filesAt(id)));
            if (commits.length > 0)
                return { version: tag.version, commits };
        }
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/init/proposal.ts
var init_proposal = __webpack_require__(17798);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/project/glob.ts
var glob = __webpack_require__(48703);
// EXTERNAL MODULE: ./src/project/layout.ts
var project_layout = __webpack_require__(96547);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/init/learn/evidence.ts
var evidence = __webpack_require__(51334);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(98741);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/project/package-folders.ts
var package_folders = __webpack_require__(13805);
;// CONCATENATED MODULE: ./src/init/packages/candidates.ts







/** Every folder with a manifest, links aside. Of two manifests, composer.json speaks for the folder. */
async function findCandidates(files) {
    const candidates = [];
    for (const folder of (0,glob/* matchFolders */.RZ)(files, '.', '**')) {
        const [type] = (0,package_folders/* ecosystemsIn */.Jl)(files, folder);
        if (!type || (0,glob/* isLinked */.GW)(files, folder))
            continue;
        const bytes = await files.read((0,paths/* joinPath */.uJ)(folder, project_project/* MANIFEST_FILES */.Q3[type]));
        const data = bytes && (0,json/* tryReadObject */.j5)(bytes);
        candidates.push({ folder, type, name: (0,json_values/* asString */.oJ)(data?.name), data });
    }
    return candidates;
}
function vendorOf({ name }) {
    return name.includes('/') ? (name.split('/')[0] ?? '').replace(/^@/, '') : '';
}
function isBelow(folder, parent) {
    return parent === '.' ? folder !== '.' : folder.startsWith(`${parent}/`);
}
function commonest(values) {
    return [...(0,collections/* groupBy */.$)(values, (value) => value)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
}

;// CONCATENATED MODULE: ./src/init/learn/tag-prefixes.ts




/** The prefixes of the tags that are not plain versions, that of the highest version first. */
function prefixesIn(names) {
    const plain = new tag_names/* TagNames */.j(undefined);
    const prefixes = names
        .filter((name) => !plain.versionOf(name))
        .flatMap((name) => /^(.*?[^\d.])\d+\.\d+[\w.+-]*$/.exec(name)?.[1] ?? [])
        .map((prefix) => new tag_names/* TagNames */.j(prefix).custom)
        .filter((custom) => custom !== '');
    return [...new Set(prefixes)]
        .flatMap((custom) => {
        const tags = new tag_names/* TagNames */.j(custom).versionTags(names);
        const [highest, lowest] = [tags[0], tags.at(-1)];
        if (!highest || !lowest)
            return [];
        const prefix = highest.name.slice(0, -highest.version.text.length);
        const word = custom.replace(/[/@_.-]+$/, '').toLowerCase();
        return { prefix, word, highest, lowest, size: tags.length };
    })
        .sort((a, b) => (0,version_version/* compareVersions */.Zy)(b.highest.version, a.highest.version));
}
const lastPart = (text) => external_node_path_default().posix.basename(text);
/** The packages that a word names: by folder, by name, or by the folder that holds them. */
function packagesNamed(word, packages) {
    const composerFirst = packages.toSorted((a, b) => a.type.localeCompare(b.type));
    const spellings = [
        ({ folder }) => folder,
        ({ name }) => name,
        ({ name }) => lastPart(name),
        ({ folder }) => lastPart(folder),
    ];
    for (const spell of spellings) {
        const named = composerFirst.find((each) => spell(each).toLowerCase() === word);
        if (!named)
            continue;
        return packages.filter((each) => each === named || (each.type === named.type && isBelow(each.folder, named.folder)));
    }
    return packages.filter(({ folder }) => lastPart(external_node_path_default().posix.dirname(folder)).toLowerCase() === word);
}
/** Whether prefixed tags went on where the plain ones stopped. */
function tookOver({ lowest }, plain) {
    return (!(0,version_version/* isAbove */.oi)(plain.version, lowest.version) && lowest.version.core[0] <= plain.version.core[0] + 1);
}
/** Tells whose releases each kind of tag on origin stands for. `ownNames` are those of the project. */
function learnTagPrefixes(names, packages, ownNames) {
    const [plain] = new tag_names/* TagNames */.j(undefined).versionTags(names);
    const groups = [];
    const unclaimed = [];
    for (const each of prefixesIn(names)) {
        const named = packagesNamed(each.word, packages).map(({ folder }) => folder);
        const taken = groups.flatMap((group) => group.folders);
        const folders = named.filter((folder) => !taken.includes(folder));
        if (named.length === 0)
            unclaimed.push(each);
        if (folders.length > 0)
            groups.push({ prefix: each.prefix, folders, last: each.highest.version.text });
    }
    const isOwn = ({ word }) => ownNames.some((name) => [name, lastPart(name)].some((each) => each.toLowerCase() === word));
    const isCurrent = (each) => !plain ||
        ((0,version_version/* isAbove */.oi)(each.highest.version, plain.version) &&
            (isOwn(each) || (each.size > 1 && tookOver(each, plain))));
    const current = unclaimed.filter(isCurrent).sort((a, b) => b.size - a.size);
    // Beside the tags of groups, others are more likely those of a package that is gone.
    const main = current.find(isOwn) ?? (groups.length === 0 ? current[0] : undefined);
    return { main: main?.prefix, groups };
}

;// CONCATENATED MODULE: ./src/init/learn/package-evidence.ts








/** What tools write into a new manifest. One tag is enough to show that nobody has touched these. */
const STARTING_VERSIONS = ['0.0.0', '0.0.1', '0.1.0', '1.0.0'];
/** Empty for one that is missing or broken. */
async function readManifest(files, file) {
    return (0,json/* tryReadObject */.j5)((await files.read(file)) ?? Buffer.of()) ?? {};
}
/** Undefined for a manifest without a version, and where the tags do not tell. */
async function learnManifestHabit(file, files, { tagged }) {
    const current = (0,json_values/* asString */.oJ)((await readManifest(files, file)).version);
    if (current === '')
        return undefined;
    const sightings = [];
    for (const { tag, read } of tagged) {
        const value = (0,json_values/* asString */.oJ)((await readManifest({ read }, file)).version);
        const isOwn = (0,version_version/* parseVersion */.ot)(value)?.normalized === tag.version.normalized;
        if (value !== '')
            sightings.push({ value, isOwn, expected: tag.version.text });
    }
    if ((0,evidence/* followsVersion */.d)(sightings, { precision: 'whole', isNamed: false }))
        return 'follows';
    const [newest, older] = sightings;
    if (!newest || (!older && (newest.isOwn || !STARTING_VERSIONS.includes(current))))
        return undefined;
    if (sightings.every(({ value }) => value === current))
        return 'untouched';
    return older && sightings.every(({ isOwn }) => !isOwn) ? 'own' : undefined;
}
/** Whether a manifest's constraints on some packages moved on with each minor release. */
async function requiresEachMinor(file, names, { tagged }) {
    const sightings = [];
    for (const { tag, read } of tagged) {
        const data = await readManifest({ read }, file);
        const lines = [...(0,json_values/* stringEntries */.iq)(data.require), ...(0,json_values/* stringEntries */.iq)(data['require-dev'])]
            .filter(([name]) => names.has(name))
            .map(([, constraint]) => /\d+\.\d+/.exec(constraint)?.[0]);
        const expected = tag.version.core.slice(0, 2).join('.');
        if (lines.length > 0)
            sightings.push({ isOwn: lines.includes(expected), expected });
    }
    return (0,evidence/* followsVersion */.d)(sightings, { precision: 'line', isNamed: false });
}
async function learnHabits({ files, candidates, packages }, series) {
    const habits = new Map();
    const alsoBumped = [];
    const composerOnly = [];
    const own = candidates.filter((each) => each.folder === '.' || packages.includes(each));
    const names = new Set(own.map(({ name }) => name));
    for (const each of candidates) {
        const { folder, type, name, data } = each;
        const isPackage = own.includes(each);
        const file = (0,paths/* joinPath */.uJ)(folder, project_project/* MANIFEST_FILES */.Q3[type]);
        const habit = await learnManifestHabit(file, files, series);
        // A manifest without a name would stop a release, so its version is kept by a pattern.
        const isUsable = name !== '' || data?.private === true || data?.type === 'project';
        if (isPackage || isUsable)
            habits.set(folder, habit);
        const follows = async () => habit ? habit === 'follows' : requiresEachMinor(file, names, series);
        if (!isPackage && isUsable && (await follows()))
            alsoBumped.push(file);
        if (type === 'npm' || !isPackage)
            continue;
        const beside = (0,paths/* joinPath */.uJ)(folder, project_project/* MANIFEST_FILES */.Q3.npm);
        const npm = await readManifest(files, beside);
        const npmHabit = await learnManifestHabit(beside, files, series);
        if (npmHabit === 'follows' && (npm.name || npm.private === true))
            alsoBumped.push(beside);
        const isLast = (0,json_values/* asString */.oJ)(npm.version) === series.tagged[0]?.tag.version.text;
        if (npmHabit === 'untouched' && isLast)
            composerOnly.push(folder);
    }
    return { habits, alsoBumped, composerOnly };
}
/** Without a past there is no evidence. */
async function readPackageEvidence(past, folders) {
    const names = (await past?.tagNames()) ?? [];
    const prefixes = learnTagPrefixes(names, folders.packages, folders.ownNames);
    const series = (await past?.releasesOf(prefixes.main)) ?? past_series/* NO_RELEASES */.D7;
    const histories = (await past?.mirrorHistories(folders.mirrorConfig, series.tags)) ?? [];
    return { prefixes, series, histories, ...(await learnHabits(folders, series)) };
}

;// CONCATENATED MODULE: ./src/init/learn/unchanged.ts


/** What a mirror got of each release since its first tag. */
function turnsOf({ folder, tags }, { releases }) {
    return releases.flatMap(({ tag, files, previous, directory }) => {
        const path = (0,paths/* joinPath */.uJ)(directory, folder);
        const [now, before] = [files, previous?.files].map((each) => each?.entries.get(path)?.id);
        if (!now || !before || !tags.some(({ version }) => (0,version_version/* isAbove */.oi)(tag.version, version)))
            return [];
        const isTagged = tags.some(({ version }) => version.normalized === tag.version.normalized);
        return { isPatch: tag.version.core[2] > 0, hasChanged: now !== before, isTagged };
    });
}
/** What was mostly done with a mirror whose folder had not changed; undefined if that never came up. */
function learnUnchanged(byMirror) {
    // A mirror that lacks a release which changed it is out of use, or behind.
    const inUse = byMirror.filter((turns) => turns.every((each) => each.isTagged || !each.hasChanged));
    const turns = inUse.flat().filter(({ hasChanged }) => !hasChanged);
    const wasSkipped = (some) => some.length === 0 ? undefined : some.filter((each) => each.isTagged).length * 2 <= some.length;
    const inPatches = wasSkipped(turns.filter(({ isPatch }) => isPatch));
    const inOthers = wasSkipped(turns.filter(({ isPatch }) => !isPatch));
    if (inPatches === undefined && inOthers === undefined)
        return undefined;
    if (!(inPatches ?? inOthers))
        return 'tag';
    return inOthers === false ? 'skip-patch' : 'skip';
}

;// CONCATENATED MODULE: ./src/init/packages/own-versions.ts



/** `3.5`, from the declared version or the only branch alias. */
function lineOf({ data = {} }) {
    const aliases = Object.values((0,json_values/* asObject */.eB)((0,json_values/* valueAt */.fK)(data, ['extra', 'branch-alias'])));
    const written = (0,json_values/* asString */.oJ)(data.version) || (aliases.length === 1 ? (0,json_values/* asString */.oJ)(aliases[0]) : '');
    return /^v?(\d+\.(?:\d+|x))/.exec(written)?.[1];
}
const majorOf = (line) => line?.split('.')[0];
const isBeyond = (line, last) => line.localeCompare(last, 'en', { numeric: true }) > 0;
/** Names a group after the folder that holds its packages, or else after their line of versions. */
function groupName(members, line) {
    const outer = members.find((each) => members.every((other) => other === each || isBelow(other.folder, each.folder)));
    const parents = new Set(members.map(({ folder }) => external_node_path_default().posix.dirname(folder)));
    const [parent = '.'] = parents.size === 1 ? parents : [];
    const name = external_node_path_default().posix.basename(outer?.folder ?? parent).toLowerCase();
    return /^[a-z][a-z\d-]*$/.test(name) ? name : `line-${line.replace('.', '-')}`;
}
/** The names that `self.version` ties to the root, or to a package that declares another line. */
function tiedToProject(root, packages) {
    const byName = new Map(packages.map((each) => [each.name, each]));
    const names = [...(root ? [root] : []), ...packages].flatMap((from) => Object.entries({ ...(0,json_values/* asObject */.eB)(from.data?.require), ...(0,json_values/* asObject */.eB)(from.data?.replace) })
        .flatMap(([name, written]) => (written === 'self.version' && byName.get(name)) || [])
        .filter((to) => from === root || lineOf(from) !== lineOf(to))
        .flatMap((to) => [from.name, to.name]));
    return new Set(names);
}
/** Which packages are on another version than the project. `last` is its last release. */
function findOwnVersions(root, packages, last) {
    const inStep = tiedToProject(root, packages);
    const free = packages.filter((each) => !inStep.has(each.name) && lineOf(each));
    const lines = free.flatMap((each) => lineOf(each) ?? []);
    const usual = commonest(lines);
    const isScattered = lines.filter((line) => line === usual).length * 2 <= lines.length;
    // A line below the last release may be a stale alias, and two above it may be the next minor and
    // major. More than two above it are versions of their own.
    const ahead = new Set(lines.filter((line) => last !== undefined && isBeyond(line, last)));
    const differ = (new Set(lines).size > 2 && isScattered) || ahead.size > 2;
    if (differ && free.length * 2 > packages.length)
        return { isIndependent: true, groups: [] };
    const isUsualMain = lines.filter((line) => line === usual).length * 2 > packages.length;
    const main = [root && lineOf(root), last, isUsualMain || !last ? usual : undefined].map(majorOf);
    const apart = [...new Set(lines)].filter((line) => !main.includes(majorOf(line)));
    const groups = apart.map((line) => {
        const members = free.filter((each) => lineOf(each) === line);
        return { name: groupName(members, line), line, folders: members.map(({ folder }) => folder) };
    });
    return { isIndependent: false, groups };
}

;// CONCATENATED MODULE: ./src/init/learn/groups.ts





/** The name that `versioning: independent` gives a package's group. */
function defaultGroupName({ name, folder }) {
    return external_node_path_default().posix.basename(name || folder);
}
const slug = (text) => text.replace(/[^\w-]+/g, '-').replace(/^-|-$/g, '') || 'group';
/** Names a group after its folder where an earlier one has its name. */
function withUniqueNames(groups) {
    const taken = new Set();
    return groups.map((group) => {
        const options = [group.name, group.folders[0] ?? '', `${group.name}-${taken.size}`].map(slug);
        const name = options.find((each) => !taken.has(each.toLowerCase())) ?? group.name;
        taken.add(name.toLowerCase());
        return { ...group, name };
    });
}
function alone(each, reason, last) {
    return { name: defaultGroupName(each), folders: [each.folder], reason, last };
}
/** Fewer equal versions may be chance, since most packages begin with the same ones. */
const VERSIONS_IN_STEP = 5;
/** Whether a mirror shares its versions with one that has at least as many. */
function isInStep(older, each, guess) {
    const recent = each.versions.slice(0, VERSIONS_IN_STEP);
    const agrees = recent.every((version, index) => version === older.versions[index]);
    if (older.versions.length < VERSIONS_IN_STEP)
        return agrees && older.source === each.source;
    // One that had not changed may lack a patch.
    const lineOf = ({ versions }) => versions[0]?.split('.', 2).join();
    const isGuessed = guess.groups.some(({ folders }) => folders.includes(older.folder) && folders.includes(each.folder));
    return agrees || (isGuessed && lineOf(older) === lineOf(each));
}
function groupsOfMirrors(own, guess) {
    const oldestFirst = own.toSorted((a, b) => b.versions.length - a.versions.length);
    const byOldest = (0,collections/* groupBy */.$)(own, (each) => oldestFirst.find((older) => isInStep(older, each, guess)) ?? each);
    return [...byOldest].map(([oldest, members]) => {
        const [last = ''] = oldest.versions;
        if (members.length === 1)
            return alone(members[0] ?? oldest, `its mirror is at ${last}`, last);
        return {
            name: groupName(members, last.split('.', 2).join('.')),
            folders: members.map(({ folder }) => folder),
            reason: `its mirrors are at ${last}`,
            last,
        };
    });
}
/** Puts packages that `self.version` ties together into one group, since that needs equal versions. */
function withTies(groups, free) {
    const groupOf = ({ folder }) => groups.find(({ folders }) => folders.includes(folder));
    for (const from of free) {
        const required = (0,json_values/* asObject */.eB)(from.data?.require);
        for (const to of free.filter(({ name }) => required[name] === 'self.version')) {
            const [kept, other] = [to, from].flatMap((each) => groupOf(each) ?? []);
            if (!kept || kept === other)
                continue;
            const folders = [...kept.folders, ...(other?.folders ?? []), to.folder, from.folder];
            const joined = { ...kept, folders: [...new Set(folders)] };
            return withTies([...groups.filter((each) => each !== kept && each !== other), joined], free);
        }
    }
    return groups;
}
/** Adds the guessed groups, for the packages that nothing else is known of. */
function withGuesses(known, { groups }, unknown) {
    const all = known.map((group) => ({ ...group, folders: [...group.folders] }));
    for (const { name, line, folders } of groups) {
        const open = folders.filter((folder) => unknown.some((each) => each.folder === folder));
        const confirmed = all.find((group) => group.folders.some((each) => folders.includes(each)));
        const reason = `${line} is declared in ${(0,src_text/* listSome */.XT)(open)}, though that is only a guess`;
        if (confirmed)
            confirmed.folders.push(...open);
        else if (open.length > 0)
            all.push({ name, folders: open, reason });
    }
    return all;
}
/** Tells which packages have versions of their own. Tags outweigh what a manifest declares. */
function learnGroups(packages, evidence) {
    const { guess, prefixed, histories, habits } = evidence;
    const historyOf = new Map(histories.map((each) => [each.folder, each]));
    const kindOf = ({ folder, type }) => {
        const [history, habit] = [historyOf.get(folder), habits.get(folder)];
        if (prefixed.some(({ folders }) => folders.includes(folder)))
            return 'prefixed';
        if (history)
            return history.followsOrigin ? 'follows' : 'mirror';
        // A version that stood still while origin went on may be one of the package's own.
        const isGuessed = type === 'composer' && guess.groups.some(({ folders }) => folders.includes(folder));
        return habit === 'untouched' && (guess.isIndependent || isGuessed)
            ? 'unknown'
            : (habit ?? 'unknown');
    };
    // Where two packages have one name, Composer's keeps it for its group.
    const ordered = packages.toSorted((a, b) => a.type.localeCompare(b.type));
    const of = (kind) => ordered.filter((each) => kindOf(each) === kind);
    const own = of('mirror').map((each) => ({
        ...each,
        versions: historyOf.get(each.folder)?.tags.map(({ version }) => version.text) ?? [],
        source: historyOf.get(each.folder)?.source,
    }));
    const tagged = prefixed.map(({ prefix, folders, last }) => ({
        name: external_node_path_default().posix.basename(prefix.replace(/[/@_.-]+v?$/, '')),
        folders,
        reason: `origin has the tag ${prefix}${last}`,
        prefix,
        last,
    }));
    const declaring = of('own').map((each) => alone(each, 'its manifest has had other versions'));
    const shared = groupsOfMirrors(own, guess);
    const known = [...tagged, ...shared, ...declaring];
    const proven = known.length;
    const followers = of('follows').length;
    const isOneLine = proven === 1 && own.length > 1;
    const isScattered = guess.isIndependent
        ? !isOneLine && (followers === 0 || followers < proven)
        : followers === 0 && proven > 1 && proven * 2 > packages.length;
    const groups = isScattered
        ? [
            ...known,
            ...of('unknown').map((each) => alone(each, 'most others have their own, which makes it a guess')),
        ]
        : withGuesses(known, guess, of('unknown'));
    const free = ordered.filter((each) => !['follows', 'untouched'].includes(kindOf(each)));
    return {
        isIndependent: isScattered && followers === 0,
        groups: withUniqueNames(withTies(groups, free)),
        untouched: of('untouched').map(({ folder }) => folder),
    };
}

;// CONCATENATED MODULE: ./src/init/packages/entries.ts







/** A glob where it would match just these folders, so that a new package needs no new line. */
function asEntries(files, folders) {
    const wanted = new Set(folders);
    const globOf = (0,concurrency/* memoize */.Bj)((parent) => {
        const beside = (0,glob/* matchFolders */.RZ)(files, parent, '*')
            .map((folder) => ({ folder, types: (0,package_folders/* ecosystemsIn */.Jl)(files, folder) }))
            .filter(({ types }) => types.length > 0);
        const chosen = beside.filter(({ folder }) => wanted.has(folder));
        if (parent === '.' || chosen.length < 2)
            return undefined;
        if (chosen.length === beside.length)
            return `${parent}/*`;
        const isComposerOnly = beside.every(({ folder, types }) => wanted.has(folder) === types.includes('composer'));
        return isComposerOnly ? `${parent}/*/composer.json` : undefined;
    });
    return [...new Set(folders.map((folder) => globOf(external_node_path_default().posix.dirname(folder)) ?? folder))];
}
/** The lines of `split-targets`, with one line for all the mirrors of a folder that are named alike. */
function targetLines(files, targets, packages) {
    const names = new Map(packages.map(({ folder, name }) => [folder, name.split('/').at(-1)]));
    const lines = new Map(targets.map(({ folder, repository }) => [folder, repository]));
    const templates = [
        ({ repository }) => repository,
        ({ folder, repository }) => withEnding(repository, names.get(folder), '{name}'),
        ({ folder, repository }) => withEnding(repository, external_node_path_default().posix.basename(folder), '{dir}'),
    ];
    for (const templateOf of templates) {
        for (const template of new Set(targets.map(templateOf))) {
            const folders = targets
                .filter((each) => lines.has(each.folder) && templateOf(each) === template)
                .map(({ folder }) => folder);
            const entries = asEntries(files, folders);
            for (const folder of folders)
                if (!entries.includes(folder))
                    lines.delete(folder);
            for (const entry of entries)
                if (!folders.includes(entry))
                    lines.set(entry, template);
        }
    }
    return [...lines];
}
function withEnding(repository, ending, placeholder) {
    return ending && repository.endsWith(ending)
        ? repository.slice(0, -ending.length) + placeholder
        : repository;
}
/** The packages inside a package that it does not replace, and so does not ship. */
function innerPackages(files, outer, packages) {
    const replaced = (0,json_values/* asObject */.eB)(outer.data?.replace);
    const inner = packages
        .filter(({ folder, name }) => isBelow(folder, outer.folder) && !Object.hasOwn(replaced, name))
        .map(({ folder }) => folder);
    const widest = inner.map((folder) => {
        const parent = external_node_path_default().posix.dirname(folder);
        const holdsNoMore = files.list(parent).every((name) => inner.includes((0,paths/* joinPath */.uJ)(parent, name)));
        return external_node_path_default().posix.relative(outer.folder, holdsNoMore ? parent : folder);
    });
    return [...new Set(widest)];
}

// EXTERNAL MODULE: ./src/init/import/find-imports.ts + 1 modules
var find_imports = __webpack_require__(72492);
;// CONCATENATED MODULE: ./src/init/packages/guess-mirrors.ts



const shortName = ({ name }) => name.split('/').at(-1) ?? '';
/** The repository that the manifest itself names, if that is this package's alone. */
function declaredMirror(each, all) {
    const sourceOf = ({ data }) => /^https:\/\/github\.com\/([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec((0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(data ?? {}, ['support', 'source'])))?.[1];
    const source = sourceOf(each);
    return all.some((other) => other !== each && sourceOf(other) === source) ? undefined : source;
}
/** A package's likely mirror, which may hold `{name}`. `all` includes the root. */
function guessMirror(each, all, origin) {
    const root = all.find(({ folder }) => folder === '.');
    const vendor = vendorOf(each);
    const rootVendor = root ? vendorOf(root) : '';
    // `acme/framework` in the repository `acme-framework` suggests `acme-http` for `acme/http`.
    const ending = root && `-${shortName(root)}`;
    const prefix = ending && origin.name.endsWith(ending) ? origin.name.slice(0, 1 - ending.length) : '';
    const isForeign = vendor !== '' && rootVendor !== '' && vendor !== rootVendor;
    const pattern = isForeign ? `${vendor}/{name}` : `${origin.owner}/${prefix}{name}`;
    const filled = pattern.replace('{name}', shortName(each) || external_node_path_default().posix.basename(each.folder));
    const declared = declaredMirror(each, all);
    const isOrigin = (repository) => repository.toLowerCase() === `${origin.owner}/${origin.name}`.toLowerCase();
    if (declared && !isOrigin(declared) && declared !== filled)
        return declared;
    // A mirror can never be the monorepo itself.
    return isOrigin(filled) ? `${origin.owner}/${origin.name}-{dir}` : pattern;
}
const MOST_LINKS_TRIED = 6;
/** The repositories that a text names: by a link, or under origin's owner, as badges do. */
function repositoriesIn(text, { owner }) {
    const form = String.raw `(?:(?<=github\.com[/:])[\w-]+|(?<![\w-])${owner})/[\w.-]*\w`;
    const named = [...text.matchAll(new RegExp(form, 'gi'))].map(([name]) => name.replace(/\.git$/, ''));
    return [...new Set(named)].slice(0, MOST_LINKS_TRIED);
}

// EXTERNAL MODULE: ./src/init/import/import-scripts.ts
var import_scripts = __webpack_require__(17912);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/init/packages/select-packages.ts





const FOR_TESTS = /^(tests?|__tests__|_*fixtures?_*|stubs)$/i;
const AUXILIARY = /^(([\w-]+[-_])?(examples?|samples?)|demos?|docs?|documentation|website|tools|vendor-bin|templates?|resources|assets|build|dist|benchmarks?)$/i;
function isTestPath(file) {
    return file.split('/').some((part) => FOR_TESTS.test(part));
}
/** Whether the root manifest replaces, autoloads or links a folder. */
function claimsOf(root) {
    const autoloaded = ['psr-4', 'psr-0']
        .flatMap((kind) => Object.values((0,json_values/* asObject */.eB)((0,json_values/* asObject */.eB)(root.autoload)[kind])).flat())
        .map((each) => (0,paths/* cleanPath */.ts)((0,json_values/* asString */.oJ)(each)));
    const linked = (0,json_values/* entriesOf */.Mc)(root.repositories)
        .map(([, each]) => (0,json_values/* asObject */.eB)(each))
        .filter(({ type }) => type === 'path')
        .map(({ url }) => picomatch_default()((0,paths/* cleanPath */.ts)((0,json_values/* asString */.oJ)(url))));
    return ({ folder, name }) => Object.hasOwn((0,json_values/* asObject */.eB)(root.replace), name) ||
        autoloaded.some((each) => each === folder || isBelow(each, folder)) ||
        (!isTestPath(folder) && linked.some((isMatch) => isMatch(folder)));
}
/** `packages/templates` may be a package; `templates` and `templates/app` are not. */
function auxiliaryPart(folder) {
    const parts = folder.split('/');
    const telling = parts.length > 1 ? parts.slice(0, -1) : parts;
    return parts.find((part) => FOR_TESTS.test(part)) ?? telling.find((part) => AUXILIARY.test(part));
}
/** Tells the project's packages from other manifests. `declared` are folders that hold packages. */
function selectPackages(candidates, declared = []) {
    const root = candidates.find(({ folder }) => folder === '.');
    const others = candidates.filter((each) => each !== root);
    const isClaimed = claimsOf(root?.data ?? {});
    // monorepo-builder is given the examples too, to keep their constraints in step.
    const isDeclared = ({ folder }) => declared.includes(external_node_path_default().posix.dirname(folder)) && !/example/i.test(external_node_path_default().posix.dirname(folder));
    const isCertain = (each) => each.type === 'composer' && (isClaimed(each) || isDeclared(each));
    const plausible = others.filter((each) => each.type === 'composer' && !auxiliaryPart(each.folder));
    const known = [...(root ? [root] : []), ...others.filter(isCertain)].map(vendorOf);
    const vendors = new Set(known.filter(Boolean));
    const usual = commonest(plausible.map(vendorOf).filter(Boolean));
    const isUsual = plausible.filter((each) => vendorOf(each) === usual).length > 1;
    if (usual && (vendors.size === 0 || isUsual))
        vendors.add(usual);
    const objection = (each) => {
        if (isCertain(each))
            return undefined;
        const part = auxiliaryPart(each.folder);
        if (part)
            return `it is in a folder named ${part}`;
        // Validation then points at the mistake.
        if (!each.data)
            return undefined;
        if (!each.name)
            return 'it has no name';
        if (each.type === 'npm') {
            const isTooling = each.data.private === true && root?.type !== 'npm';
            if (isTooling)
                return 'it is private';
            const isInside = plausible.some(({ folder }) => isBelow(each.folder, folder));
            return isInside ? 'it is part of a Composer package' : undefined;
        }
        if (each.data.type === 'project')
            return 'its type is "project"';
        return vendors.has(vendorOf(each)) ? undefined : 'it has another vendor';
    };
    const judged = others.map((each) => ({ each, reason: objection(each) }));
    return {
        packages: judged.filter(({ reason }) => !reason).map(({ each }) => each),
        leftOut: judged.flatMap(({ each, reason }) => (reason ? { folder: each.folder, reason } : [])),
    };
}

;// CONCATENATED MODULE: ./src/init/packages/propose-mirrors.ts











function without({ packages, leftOut }, isOut, reason) {
    const out = packages.filter(isOut).map(({ folder }) => ({ folder, reason }));
    return { packages: packages.filter((each) => !isOut(each)), leftOut: [...leftOut, ...out] };
}
async function propose_mirrors_select({ files, candidates }) {
    const bytes = await files.read('monorepo-builder.php');
    if (!bytes)
        return selectPackages(candidates);
    const { folders, excluded } = (0,import_scripts/* readMonorepoBuilder */.r)((0,find_imports/* textOf */.b)(bytes));
    const selection = selectPackages(candidates, folders);
    const isListed = ({ folder, type }) => type === 'npm' ||
        (folders.some((each) => each === folder || isBelow(folder, each || '.')) &&
            !excluded.some((each) => `/${folder}/`.includes(`/${each}/`)));
    // A list that matches nothing was built by code that is not read here.
    if (!selection.packages.some((each) => each.type === 'composer' && isListed(each)))
        return selection;
    return without(selection, (each) => !isListed(each), 'monorepo-builder.php does not list it');
}
/** The repository that a package's manifest or readme names, and that holds that package. */
async function findNamedMirror({ files, origin, past }, { folder, name, data }) {
    const readme = files.list(folder).find((each) => /^readme\b/i.test(each)) ?? 'README.md';
    const links = JSON.stringify([data?.support, data?.homepage]);
    const text = links + (0,find_imports/* textOf */.b)(await files.read((0,paths/* joinPath */.uJ)(folder, readme)));
    for (const repository of origin ? repositoriesIn(text, origin) : [])
        if (await past?.isMirrorOf(folder, name, repository))
            return repository;
    return undefined;
}
/** Whether the root is a package that has been released for some time, with these folders as a mere part. */
async function wereReleasedInside({ past, candidates }, packages) {
    const root = candidates.find(({ folder }) => folder === '.')?.data;
    if (!past || !root || packages.some(claimsOf(root)))
        return false;
    if (!root.autoload && packages.length > 1)
        return false;
    const tagPrefix = learnTagPrefixes(await past.tagNames(), [], []).main;
    const [, older] = (await past.releasesOf(tagPrefix)).tagged;
    return packages.every(({ folder }) => older?.files.kind((0,paths/* joinPath */.uJ)(past.directory, folder)));
}
async function guessed(from, selection) {
    const { files, candidates, origin, past } = from;
    // npm can publish from any folder, but Packagist needs a repository for each package.
    const packages = selection.packages.filter(({ type }) => type === 'composer');
    if (packages.length === 0)
        return { ...selection, targets: [], remarks: [] };
    if (!origin) {
        const remark = 'Add "split-targets" to publish these packages to repositories of their own.';
        return { ...selection, targets: [], remarks: [remark] };
    }
    const guesses = new Map(packages.map((each) => [each.folder, guessMirror(each, candidates, origin)]));
    const answers = await past?.askMirrors({ 'split-targets': Object.fromEntries(guesses) });
    const missing = new Set(answers?.missing.map(({ folder }) => folder));
    const targets = await (0,concurrency/* mapEach */.SS)(packages, async (each) => {
        const isMissing = missing.has((0,paths/* joinPath */.uJ)(past?.directory ?? '.', each.folder));
        const named = isMissing ? await findNamedMirror(from, each) : undefined;
        const repository = named ?? guesses.get(each.folder) ?? '';
        const exclude = innerPackages(files, each, packages);
        return { folder: each.folder, repository, exclude, isMissing: isMissing && !named };
    });
    if (targets.every(({ isMissing }) => isMissing) && (await wereReleasedInside(from, packages))) {
        const reason = 'the root was released with it, and no mirror of it was found';
        const rest = without(selection, (each) => packages.includes(each), reason);
        return { ...rest, targets: [], remarks: [] };
    }
    const patterns = [...new Set(targets.map(({ repository }) => repository))];
    const outer = targets.filter(({ exclude }) => exclude.length > 0).map(({ folder }) => folder);
    const ofOuter = `"exclude" keeps the packages inside ${(0,src_text/* listSome */.XT)(outer)} out of the outer package's mirror.`;
    const guess = `No file lists the mirrors, so "split-targets" is a guess: ${(0,src_text/* listSome */.XT)(patterns)}.`;
    return { ...selection, targets, remarks: outer.length > 0 ? [guess, ofOuter] : [guess] };
}
async function proposeMirrors(from) {
    const { files, candidates, origin } = from;
    const selection = await propose_mirrors_select(from);
    const imports = await (0,find_imports/* findImports */.Q)(files, origin?.owner);
    const chosen = imports.find(({ targets }) => targets.length > 0);
    const lost = imports
        .flatMap((each) => each === chosen || each.targets.length === 0
        ? each.notCarriedOver
        : `${each.file}, since one tool's list is enough.`)
        .map((each) => `Not carried over: ${each}`);
    if (!chosen) {
        const guess = await guessed(from, selection);
        return { ...guess, remarks: [...lost, ...guess.remarks] };
    }
    const { file, unchanged } = chosen;
    const targets = chosen.targets.filter(({ folder }) => files.kind(folder) === 'folder');
    const gone = chosen.targets.filter((each) => !targets.includes(each));
    const isSplit = (each) => targets.some(({ folder }) => folder === each.folder);
    const { leftOut } = without(selection, (each) => !isSplit(each), `${file} gives it no mirror`);
    return {
        packages: candidates.filter((each) => each.folder !== '.' && isSplit(each)),
        leftOut: leftOut.filter((each) => !isSplit(each)),
        targets,
        unchanged,
        remarks: [
            `The split targets come from ${file}: ${(0,src_text/* count */.U9)(targets.length, 'mirror')}. Switch the old tool off before the first release.`,
            ...lost,
            ...gone.map(({ folder }) => `Not carried over: ${file}: there is no folder ${(0,errors/* quote */.hD)(folder)}.`),
        ],
    };
}

;// CONCATENATED MODULE: ./src/init/packages/propose-packages.ts













/** The entries for mirrors that have another branch, or leave something out. */
function optionEntries({ targets }, sourceBranch) {
    return targets.flatMap(({ folder, branch = sourceBranch, exclude = [] }) => {
        const options = {
            ...(branch !== sourceBranch && { branch }),
            ...(exclude.length > 0 && { exclude }),
        };
        return Object.keys(options).length > 0 ? { path: folder, ...options } : [];
    });
}
/** What the entries of a group must say, beyond what `versioning` gives. */
function groupOptions({ name, folders, prefix = `${name}/v` }, { isIndependent }, { packages }) {
    const only = packages.find(({ folder }) => folders.length === 1 && folder === folders[0]);
    const isImplied = isIndependent && only && defaultGroupName(only) === name;
    return {
        ...(!isImplied && { group: name }),
        ...(prefix !== `${name}/v` && { 'tag-prefix': prefix }),
    };
}
/** The entries of `packages` below the root. `composerOnly` are folders whose package.json stays as it is. */
function packageEntries(files, mirrors, grouping, { branch, composerOnly }) {
    const options = optionEntries(mirrors, branch);
    const explicit = grouping.groups
        .map((group) => ({ ...group, options: groupOptions(group, grouping, mirrors) }))
        .filter((group) => Object.keys(group.options).length > 0);
    const unversioned = grouping.untouched.filter((folder) => mirrors.targets.some((target) => target.folder === folder));
    const special = [...explicit.flatMap(({ folders }) => folders), ...grouping.untouched];
    const folders = mirrors.packages
        .map(({ folder }) => folder)
        .filter((folder) => !special.includes(folder));
    const whole = folders.filter((folder) => !composerOnly.includes(folder));
    return [
        ...asEntries(files, whole).filter((entry) => options.every(({ path }) => path !== entry)),
        ...folders.filter((each) => !whole.includes(each)).map((each) => `${each}/composer.json`),
        ...explicit.flatMap((group) => asEntries(files, group.folders).map((path) => ({ path, ...group.options }))),
        ...unversioned.map((path) => ({ path, versioned: false })),
        ...options,
    ];
}
function withTargets(packages, targets) {
    return {
        ...(packages.length > 0 && { packages }),
        ...(targets.length > 0 && { 'split-targets': Object.fromEntries(targets) }),
    };
}
function describeGroups({ isIndependent, groups, untouched }) {
    const ofGroups = groups.map(({ name, reason }) => `The group "${name}" gets versions of its own, since ${reason}.`);
    const isGuess = groups.some(({ last }) => last === undefined);
    const independent = `The packages ${isGuess ? 'seem to ' : ''}have different versions, so "versioning" gives each its own.`;
    const leftAlone = `Releases leave ${(0,src_text/* listSome */.XT)(untouched)} alone, since no release has touched the version declared there.`;
    return (0,init_proposal/* joined */.o)(isIndependent
        ? (0,init_proposal/* proposed */.t)({ versioning: 'independent' }, independent)
        : (0,init_proposal/* proposed */.t)({}, ...ofGroups), untouched.length > 0 && (0,init_proposal/* proposed */.t)({}, leftAlone));
}
function describeLeftOut(leftOut) {
    return [...(0,collections/* groupBy */.$)(leftOut, ({ reason }) => reason)].map(([reason, alike]) => `Left out, since ${reason}: ${(0,src_text/* listSome */.XT)(alike.map(({ folder }) => folder))}`);
}
/** The root's entry in `packages`, if it gets one. */
function proposeRoot(root, { packages }, { groups }, { series, habits, composerOnly }) {
    if (!root)
        return {};
    const namesake = packages.find(({ name, type }) => name && name === root.name && type === root.type);
    if (namesake)
        return { remark: `The root is left out, since ${namesake.folder} has its name.` };
    const entry = { path: '.', versioned: false };
    const grouped = groups.flatMap(({ folders }) => folders).length;
    const isAlone = grouped > 0 && grouped === packages.length;
    // Such a root is seldom released, and a tag on it could not be taken back.
    if (isAlone && root.data?.type !== 'project' && !series.tags.last)
        return { entry, remark: 'The root gets no tags. To release it too, remove its "versioned".' };
    if (root.type === 'npm' && habits.get('.') === 'untouched' && grouped < packages.length)
        return { entry, remark: 'Releases leave the version in package.json alone, as so far.' };
    return { entry: composerOnly.includes('.') ? 'composer.json' : '.' };
}
/** Proposes the packages, their mirrors and their groups. */
async function proposePackages(files, { branch, origin }, past) {
    const candidates = await findCandidates(files);
    const mirrors = await proposeMirrors({ files, candidates, origin, past });
    const { packages, targets } = mirrors;
    const root = candidates.find(({ folder }) => folder === '.');
    if (!root && packages.length + targets.length === 0) {
        const advice = 'There is no composer.json or package.json of a package here or below. Run init in the folder of your project.';
        throw new errors/* UserError */.yo([advice, ...describeLeftOut(mirrors.leftOut)].join('\n'));
    }
    const lines = targetLines(files, targets, packages);
    const evidence = await readPackageEvidence(past, {
        files,
        candidates,
        packages,
        ownNames: [root?.name, origin?.name].flatMap((name) => name || []),
        mirrorConfig: withTargets(optionEntries(mirrors, branch), lines),
    });
    const { composerOnly, alsoBumped, prefixes } = evidence;
    const { tags } = evidence.series;
    const [last, stable] = [tags.last, tags.all.find(past_series/* isStable */.MQ)].map((tag) => tag?.version.text);
    const guess = findOwnVersions(root, packages, last);
    const grouping = learnGroups(packages, { ...evidence, guess, prefixed: prefixes.groups });
    const { entry, remark } = proposeRoot(root, mirrors, grouping, evidence);
    const below = [
        ...packageEntries(files, mirrors, grouping, { branch, composerOnly }),
        ...alsoBumped,
    ];
    const isDefault = below.length === 0 && entry === '.';
    const entries = entry === undefined || isDefault ? below : [entry, ...below];
    const leftOut = mirrors.leftOut.filter(({ folder }) => !alsoBumped.some((file) => external_node_path_default().posix.dirname(file) === folder));
    const bumped = `"packages" includes ${(0,src_text/* listSome */.XT)(alsoBumped)}, which followed the tags.`;
    const proposal = (0,init_proposal/* joined */.o)((0,init_proposal/* proposed */.t)(withTargets(entries, lines), ...mirrors.remarks, ...describeLeftOut(leftOut)), remark && (0,init_proposal/* proposed */.t)({}, remark), alsoBumped.length > 0 && (0,init_proposal/* proposed */.t)({}, bumped), describeGroups(grouping));
    return {
        ...proposal,
        evidence,
        unchanged: mirrors.unchanged,
        groups: grouping.groups,
        known: [last, stable, (0,json_values/* asString */.oJ)(root?.data?.version)].flatMap((each) => each || []),
        only: packages.length === 1 && grouping.groups.length === 0 ? packages[0]?.folder : undefined,
    };
}

// EXTERNAL MODULE: ./src/settings/choices.ts
var choices = __webpack_require__(9278);
// EXTERNAL MODULE: ./src/init/past/file-kinds.ts
var file_kinds = __webpack_require__(21875);
// EXTERNAL MODULE: ./src/init/past/moved-numbers.ts
var moved_numbers = __webpack_require__(48119);
;// CONCATENATED MODULE: ./src/init/versions/propose-changelog.ts










const RELEASES_SOUGHT = 3;
/** How many releases ago a changelog was written to. One that was begun since the last counts as just older. */
async function ageOf(file, files, { tagged }) {
    const text = (0,find_imports/* textOf */.b)(await files.read(file));
    const lastStable = tagged.find(({ tag }) => (0,past_series/* isStable */.MQ)(tag));
    const recent = tagged.filter((each, index) => index < RELEASES_SOUGHT || each === lastStable);
    const age = recent.findIndex(({ tag }) => (0,moved_numbers/* namesVersion */.H7)(text, tag.version));
    if (age >= 0)
        return age;
    const then = await tagged[0]?.read(file);
    const hasUnreleased = (content) => /^\W*unreleased/im.test(content);
    const isBegun = !then || (hasUnreleased(text) && !hasUnreleased((0,find_imports/* textOf */.b)(then)));
    return isBegun ? recent.length : Infinity;
}
/** Chooses the changelog that was written to last, in the first of the folders that has it. */
async function proposeChangelog(files, folders, series) {
    const ages = new Map();
    for (const file of folders.flatMap((each) => files.list(each).map((name) => (0,paths/* joinPath */.uJ)(each, name))))
        if ((0,file_kinds/* isChangelog */.$P)(file) && files.kind(file) === 'file' && !(0,glob/* isLinked */.GW)(files, file))
            ages.set(file, await ageOf(file, files, series));
    const least = Math.min(...ages.values());
    const kept = [...ages.keys()].filter((file) => ages.get(file) === least && least < Infinity);
    const markdown = kept.filter((file) => /\.md$/i.test(file));
    const [first = '', other] = markdown;
    if (kept.includes(choices/* USUAL_CHANGELOG */.OQ))
        return (0,init_proposal/* proposed */.t)({}, `Releases add their notes to ${choices/* USUAL_CHANGELOG */.OQ}.`);
    // One that is named for a line may be a past line's, unless the tags show otherwise.
    const isOfLine = /\d/.test(external_node_path_default().posix.basename(first));
    const isOnly = !other || external_node_path_default().posix.dirname(other) !== external_node_path_default().posix.dirname(first);
    if (first && isOnly && (!isOfLine || series.tagged.length > 0)) {
        const later = isOfLine ? ' Change "changelog" when the next line begins.' : '';
        return (0,init_proposal/* proposed */.t)({ changelog: first }, `Releases add their notes to ${first}.${later}`);
    }
    const unused = [...ages.keys()].find((file) => file.toUpperCase() === choices/* USUAL_CHANGELOG */.OQ.toUpperCase());
    return (0,init_proposal/* joined */.o)(unused &&
        (0,init_proposal/* proposed */.t)({ changelog: 'none' }, `${unused} lacks the last releases, so "changelog" leaves it alone.`), kept.length > 0 &&
        (0,init_proposal/* proposed */.t)({}, `Releases will not update ${(0,src_text/* listSome */.XT)(kept)}. To have Markdown notes added to a file, name it in "changelog".`));
}

// EXTERNAL MODULE: ./src/plan/edits/version-files.ts
var version_files = __webpack_require__(44507);
// EXTERNAL MODULE: ./src/init/learn/named-places.ts
var named_places = __webpack_require__(85219);
// EXTERNAL MODULE: ./src/init/learn/version-places.ts
var version_places = __webpack_require__(83340);
// EXTERNAL MODULE: ./src/plan/edits/manifest-edits.ts
var manifest_edits = __webpack_require__(14428);
// EXTERNAL MODULE: ./src/plan/edits/next-commit.ts
var next_commit = __webpack_require__(8960);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(67236);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
;// CONCATENATED MODULE: ./src/init/versions/propose-development.ts














/** The level of the `-dev` version that some files hold after a release, if they hold one. */
async function devLevelIn(files, places, version) {
    for (const place of places) {
        const bytes = await files.read(place.file);
        const suffix = bytes && (0,version_files/* devSpellingIn */.v$)(bytes, [place.pattern]);
        if (!bytes || !suffix || place.pattern?.includes('{extra}'))
            continue;
        const numbers = (0,next_commit/* nextDevNumbers */.P)(version, 'minor');
        const spellings = [numbers, numbers.replace(/\.0$/, ''), numbers.replace(/0$/, 'x')];
        const isMinor = spellings.some((each) => (0,version_places/* withVersion */.$)(bytes, place, each + suffix, [version.text])?.equals(bytes));
        return isMinor ? 'minor' : 'patch';
    }
    return undefined;
}
const keyOf = ({ from, map, name }) => `${from.manifest.file} ${map} ${name}`;
/** The constraints between the main group's packages. */
function mainLinks(project) {
    const links = (0,sibling_constraints/* linksIn */.Lf)(project).filter(({ from, to }) => from.group === undefined && to.group === undefined && to.versioned);
    return new Map(links.map((link) => [keyOf(link), link]));
}
/** Each constraint that two tags in a row have. */
async function readConstraintSteps(project, { releases }) {
    const today = mainLinks(project);
    const steps = [];
    for (const { tag, files, previous } of today.size > 0 ? releases : []) {
        if (!previous)
            continue;
        const after = mainLinks(await (0,discover/* rereadProject */.R)(project, files));
        for (const [key, earlier] of mainLinks(await (0,discover/* rereadProject */.R)(project, previous.files))) {
            const [released, onBranch] = [after.get(key)?.constraint, today.get(key)];
            // What is pinned in the tags only starts each release from what the branch has.
            const wasPinned = onBranch && (0,manifest_edits/* isPinnable */.qX)(onBranch) && (0,raise_constraint/* isExactVersion */.Yb)(earlier.constraint);
            const link = wasPinned ? onBranch : earlier;
            if (released !== undefined)
                steps.push({ link, version: tag.version, released });
        }
    }
    return steps;
}
function explains(constraints, { link, version, released }) {
    const versions = new Map([[undefined, version]]);
    const known = { released: versions, current: versions, branch: undefined, published: undefined };
    try {
        return (0,manifest_edits/* editedConstraint */.HQ)(link, { ...known, constraints, addVersion: false }) === released;
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            return false;
        throw error;
    }
}
/** To miss what a minor did leaves a range that is too wide. To miss what a patch did only raises a floor. */
const WEIGHT_OF_MINORS = 1.5;
/** The policy under which the planner best repeats the steps. Among equals, `preferred` or the mildest wins. */
function learnConstraints(steps, preferred = 'as-needed') {
    const ofPatches = steps.filter(({ version }) => version.core[2] > 0);
    const ofMinors = steps.filter(({ version }) => version.core[2] === 0);
    const share = (policy, some) => some.filter((step) => explains(policy, step)).length / Math.max(1, some.length);
    const policies = [preferred, 'as-needed', 'always', 'lockstep', 'pin'];
    const scores = policies.map((policy) => share(policy, ofPatches) + WEIGHT_OF_MINORS * share(policy, ofMinors));
    return policies[scores.indexOf(Math.max(...scores))] ?? preferred;
}
/** Whether most constraints between the packages ask for more than any patch of a version. */
function requiresNextMinor(project, { core: [major, minor] }) {
    const version = (0,version_version/* requireVersion */.eU)(`${major}.${minor}.99999`, 'the last release');
    const ranges = [...mainLinks(project).values()].filter(({ map, constraint }) => !['conflict', 'replace'].includes(map) && /\d/.test(constraint));
    return ranges.filter(({ constraint }) => (0,raise_constraint/* isAhead */.Y0)(constraint, version)).length * 2 > ranges.length;
}
const WHAT_RELEASES_DID = {
    always: 'Minor releases have raised the constraints on siblings',
    lockstep: 'Releases have set the constraints on siblings to their version',
    pin: 'The tags require exact versions of siblings, and the branch does not',
};
/** Proposes `constraints` and `next-dev`. `places` hold the main group's version, and `hasDev` says whether one has a `-dev` now. */
async function proposeDevelopment({ files, past, project }, series, { places, hasDev }) {
    const workers = (0,import_scripts/* readMonorepoBuilder */.r)((0,find_imports/* textOf */.b)(await files.read('monorepo-builder.php')));
    const allPlaces = [
        ...places.map((each) => ({ ...each, file: (0,paths/* joinPath */.uJ)(past?.directory ?? '.', each.file) })),
        ...(project ? (0,project_project/* versionedManifests */.SO)(project.groups[0]) : [])
            .filter(({ data }) => data.version !== undefined)
            .map(({ file }) => ({ file, pattern: '"version": "{version}"' })),
    ];
    const after = await past?.aftermath(series);
    let level;
    let movesOn = !after && workers.setsNext;
    for (const then of after?.commits ?? []) {
        level ??= after && (await devLevelIn(then, allPlaces, after.version));
        if (after && project)
            movesOn ||= requiresNextMinor(await (0,discover/* rereadProject */.R)(project, then), after.version);
    }
    const steps = project ? await readConstraintSteps(project, series) : [];
    const preferred = workers.setsCurrent || movesOn ? 'lockstep' : undefined;
    const constraints = learnConstraints(steps, preferred);
    const last = series.tagged[0]?.tag.version;
    const isAheadNow = !!project && !!last && requiresNextMinor(project, last);
    const movesConstraints = constraints === 'lockstep' && (movesOn || isAheadNow);
    const nextDev = movesConstraints ? 'minor' : (level ?? (hasDev && 'patch'));
    const did = WHAT_RELEASES_DID[constraints];
    const afterwards = movesConstraints
        ? 'The branch requires the next minor of its siblings, so "next-dev" goes on to that after each release.'
        : 'The branch declares a -dev version, so "next-dev" restores one after each release.';
    const isShown = steps.some((step) => step.released !== step.link.constraint && explains(constraints, step));
    const why = isShown
        ? `${did}, so "constraints" is "${constraints}".`
        : `"constraints": "${constraints}" is a guess from today's files, since no release shows it.`;
    return (0,init_proposal/* joined */.o)(did && (0,init_proposal/* proposed */.t)({ constraints }, why), nextDev && (0,init_proposal/* proposed */.t)({ 'next-dev': nextDev }, afterwards));
}

;// CONCATENATED MODULE: ./src/init/versions/propose-versions.ts















/** Whether a number is one that a release edits anyway: a manifest's version, alias or constraint on a sibling. */
function editedAnyway(project) {
    if (!project)
        return () => false;
    const manifests = new Map((0,project_project/* versionedManifests */.SO)(project).map((each) => [each.file, each]));
    const siblings = new Set(project.packages.map(({ name }) => name?.toLowerCase()));
    return ({ file, line, start }) => {
        const manifest = manifests.get((0,paths/* joinPath */.uJ)(project.directory, file));
        if (!manifest)
            return file === version_files/* AFEEFA_VERSION_FILE */.jV;
        const key = /"([^"]*)"\s*:\s*"[^"]*$/.exec(line.slice(0, start))?.[1]?.toLowerCase();
        // The key may also stand further in, as in `extra`.
        const { version, ...others } = manifest.data;
        if (key === 'version')
            return !!version && !JSON.stringify(others).includes(`"version":${JSON.stringify(version)}`);
        // A number outside a value is in the name of a branch that has an alias.
        return key === undefined || siblings.has(key) || /^dev-|-dev$/.test(key);
    };
}
/** The places with a group's version, among the files that it `holds`. `known` are the versions that it may have now. */
async function findVersionFiles({ files, sources, project }, series, { known, holds }) {
    const onTop = files.list('.').filter((name) => named_places/* MAY_BE_ON_TOP */.aV.test(name) && holds(name));
    const certain = [];
    for (const file of onTop) {
        const places = (0,named_places/* namedPlaces */.G3)(file, (0,find_imports/* textOf */.b)(await files.read(file)));
        certain.push(...places.flatMap(({ isCertain, version }) => (isCertain ? version : [])));
    }
    const isEdited = editedAnyway(project);
    // The workflow's own token may not push a change to a workflow.
    const moved = (await Promise.all(series.releases.map(past_series/* readMovedNumbers */.iF)))
        .flat()
        .filter((each) => holds(each.file) && !isEdited(each) && !(0,file_kinds/* isWorkflow */._2)(each.file));
    const searched = [...onTop, ...sources.filter((file) => holds(file) && !isTestPath(file))];
    return (0,version_places/* learnVersionPlaces */.v)({ files, series, moved, searched, known: [...known, ...certain] });
}
/** The lines of `version-files`, with their paths from `folder`. */
function versionFileLines(places, folder = '.') {
    return places.map(({ file, pattern }) => {
        const inside = external_node_path_default().posix.relative(folder, file);
        const shown = inside.startsWith('../') ? file : inside;
        return pattern === undefined ? shown : `${shown} => ${pattern}`;
    });
}
function describePlaces(places, isGuess) {
    const files = (0,src_text/* listSome */.XT)([...new Set(places.map(({ file }) => file))]);
    const guess = isGuess ? ", which is a guess from today's files" : '';
    return `"version-files" keeps the version up to date in ${files}${guess}.`;
}
/** Adds `version-files` to the entry of a folder, which it gets if it has none. */
function withVersionFiles(entries, folder, lines) {
    const own = entries.find((each) => ((0,json/* isJsonObject */.OW)(each) ? each.path : each) === folder);
    const entry = { ...((0,json/* isJsonObject */.OW)(own) ? own : { path: folder }), 'version-files': lines };
    return own ? entries.map((each) => (each === own ? entry : each)) : [...entries, entry];
}
/** The version files of the named groups, which go into their entries in `packages`. */
async function proposeForGroups(from, { config, groups }) {
    let entries = Array.isArray(config.packages) ? config.packages : [];
    const found = [];
    for (const { name, folders, prefix, last } of groups) {
        const [first = '.'] = folders;
        const holds = (file) => folders.some((folder) => isBelow(file, folder));
        const series = (prefix && (await from.past?.releasesOf(prefix, name))) || past_series/* NO_RELEASES */.D7;
        const places = last ? await findVersionFiles(from, series, { known: [last], holds }) : [];
        if (places[0])
            entries = withVersionFiles(entries, first, versionFileLines(places, first));
        found.push(...places);
    }
    const isGuess = groups.some(({ prefix }) => !prefix);
    return (0,init_proposal/* joined */.o)(found[0] && (0,init_proposal/* proposed */.t)({ packages: entries }, describePlaces(found, isGuess)));
}
async function holdsDev(files, { file, pattern }) {
    const bytes = await files.read(file);
    return bytes !== undefined && (0,version_files/* devSpellingIn */.v$)(bytes, [pattern]) !== undefined;
}
/** Proposes where the versions are written, and what happens to constraints and after a release. */
async function proposeVersions(from, packages) {
    const { known, groups, evidence } = packages;
    const { series } = evidence;
    const apart = groups.flatMap(({ folders }) => folders);
    const holds = (file) => apart.every((folder) => !isBelow(file, folder));
    const places = await findVersionFiles(from, series, { known, holds });
    const dev = await Promise.all(places.map((each) => holdsDev(from.files, each)));
    const hasDev = dev.includes(true);
    const development = await proposeDevelopment(from, series, { places, hasDev });
    // A place that names the last release while others say `-dev` is to go on naming it.
    const lines = places.map(({ file, pattern }, index) => {
        const staysStable = !dev[index] && (hasDev || /\.(md|rst|txt)$/i.test(file));
        const isKept = development.config['next-dev'] && staysStable;
        return { file, pattern: isKept ? pattern?.replace('{version}', '{stable}') : pattern };
    });
    const remark = describePlaces(places, series.tagged.length === 0);
    return (0,init_proposal/* joined */.o)(await proposeForGroups(from, packages), places[0] && (0,init_proposal/* proposed */.t)({ 'version-files': versionFileLines(lines) }, remark), development);
}

;// CONCATENATED MODULE: ./src/init/propose-config.ts











async function fromAfeefa(folder, past) {
    const layout = await (0,project_layout/* readAfeefaLayout */.PA)(folder);
    if (!layout)
        return undefined;
    const files = (0,src_files/* diskFiles */.Ts)(folder);
    const isSplit = (manifest) => layout.splitTargets.some((target) => target.folder === external_node_path_default().posix.dirname(manifest));
    const packages = layout.packages.map((each) => isSplit(each.path) ? { path: each.path, exclude: project_layout/* AFEEFA_EXCLUDES */.tm } : each.path);
    // That tool's list is explicit, and all its packages share one version, so only the tags are read.
    const folders = { files, candidates: [], packages: [], ownNames: [], mirrorConfig: {} };
    const evidence = await readPackageEvidence(past, folders);
    const targets = layout.splitTargets.map((each) => [
        each.folder,
        each.repository,
    ]);
    const remark = `The packages come from ${project_layout/* AFEEFA_PACKAGES */.hb}, and from no other tool's list. version.txt beside it is still read and updated.`;
    return {
        ...(0,init_proposal/* proposed */.t)(withTargets(packages, targets), remark),
        evidence,
        groups: [],
        known: evidence.series.tagged.slice(0, 1).map(({ tag }) => tag.version.text),
    };
}
/** The settings that say which tags there are: their prefix, and which mirrors get them. */
function proposeTags({ evidence, unchanged: imported }) {
    const { prefixes, histories, series } = evidence;
    const { main } = prefixes;
    const followers = histories.filter(({ followsOrigin }) => followsOrigin);
    const learned = learnUnchanged(followers.map((each) => turnsOf(each, series)));
    const unchanged = learned ?? imported ?? 'tag';
    const why = learned
        ? 'A mirror that had not changed got no tag'
        : 'The old tool gives an unchanged mirror no tag';
    // To ignore a tag hides it on every mirror, and on another it may be a release.
    const own = histories.flatMap(({ followsOrigin, tags }) => (followsOrigin ? [] : tags));
    const strays = [...new Set(histories.flatMap(({ stray }) => stray?.name ?? []))].filter((name) => own.every((tag) => tag.version.text !== name.replace(/^v/i, '')));
    const ignoring = `"ignore-tags" holds ${(0,src_text/* listSome */.XT)(strays)}, since the mirrors went on from a lower version.`;
    const when = unchanged === 'skip-patch' ? ' in patch releases' : '';
    return (0,init_proposal/* joined */.o)(main &&
        (0,init_proposal/* proposed */.t)({ 'tag-prefix': main }, `The tags start with "${main}", which "tag-prefix" keeps.`), unchanged !== 'tag' &&
        (0,init_proposal/* proposed */.t)({ unchanged }, `${why}${when}, so "unchanged" is "${unchanged}".`), strays.length > 0 && (0,init_proposal/* proposed */.t)({ 'ignore-tags': strays }, ignoring));
}
/** Lets stable versions come from the branch that they came from so far, any that is named like it, and the lines'. */
function proposeBranches(used, { branch }, lines = []) {
    const glob = used.replace(/\d[\d.x]*/, '*');
    return (0,init_proposal/* proposed */.t)({ branches: [...(glob === used ? [used] : [branch, glob]), ...lines] }, `The stable releases are tagged on ${used}, so "branches" allows that. Run releases there, once it has the config.`);
}
/** The config for a project. What its `past` shows outweighs another tool's files, and its own names. */
async function proposeConfig(folder, repository, past) {
    const files = (0,src_files/* diskFiles */.Ts)(folder);
    const packages = (await fromAfeefa(folder, past)) ?? (await proposePackages(files, repository, past));
    const { series } = packages.evidence;
    const { releaseBranch } = series.tags;
    const [last] = series.tagged;
    const project = await past?.projectWith(packages.config, last?.tag.version);
    const sources = repository.filesWithConstants;
    const elsewhere = packages.only ? [packages.only] : (0,glob/* matchFolders */.RZ)(files, '.', 'doc*/**');
    return (0,init_proposal/* joined */.o)(packages, proposeTags(packages), releaseBranch && proposeBranches(releaseBranch, repository, series.tags.lines), await proposeVersions({ files, sources, past, project }, packages), await proposeChangelog(files, ['.', ...elsewhere], series));
}

// EXTERNAL MODULE: ./src/init/settle-problems.ts
var settle_problems = __webpack_require__(49844);
;// CONCATENATED MODULE: ./src/init/find-config.ts












/** The config without each single line of a setting, and then without each setting. */
function* reductions(config) {
    const omit = (object, key) => Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));
    for (const [key, value] of Object.entries(config).reverse()) {
        const isList = Array.isArray(value);
        for (const line of isList ? value.toReversed() : Object.keys((0,json_values/* asObject */.eB)(value)).reverse()) {
            const rest = isList
                ? value.filter((each) => each !== line)
                : omit((0,json_values/* asObject */.eB)(value), (0,json_values/* asString */.oJ)(line));
            yield { without: { ...config, [key]: rest }, what: `${JSON.stringify(line)} in "${key}"` };
        }
    }
    for (const key of Object.keys(config).reverse())
        yield { without: omit(config, key), what: `"${key}"` };
}
/** Takes out of a proposal what would make every command refuse it, and says so. */
async function withoutRefused(proposal, objection) {
    const refusal = await objection(proposal.config);
    if (refusal === undefined)
        return proposal;
    for (const { without, what } of reductions(proposal.config)) {
        if ((await objection(without)) === refusal)
            continue;
        const remark = `Left out of the config, for you to add: ${what}. ${refusal}`;
        return withoutRefused({ config: without, remarks: [...proposal.remarks, remark] }, objection);
    }
    return proposal;
}
/** Learns from the past where the repository can be opened, and goes by today's files otherwise. */
async function propose(context, repository, remotes) {
    const { folder } = context;
    const learn = async (workspace) => {
        await remotes.askOrigin(workspace);
        return proposeConfig(folder, repository, new PastReleases(workspace, remotes));
    };
    const learned = await (0,errors/* unlessRefused */.J0)(() => (0,workspace/* withWorkspace */.A)((0,configured/* laterRun */.al)(context, undefined), learn, 'report'));
    context.signal.throwIfAborted();
    if (!(learned instanceof errors/* UserError */.yo))
        return learned;
    const remark = `Past releases could not be read, so the config is a best guess. ${learned.message}`;
    return (0,init_proposal/* joined */.o)(await proposeConfig(folder, repository), (0,init_proposal/* proposed */.t)({}, remark));
}
/** Finds a config that every command accepts, with the settings that settle the first check. */
async function findConfig(context, repository, remotes) {
    const objection = async (config) => {
        const project = await (0,configured/* tryConfig */.eU)(context, config);
        return project instanceof errors/* UserError */.yo ? project.message : undefined;
    };
    const proposal = await withoutRefused(await propose(context, repository, remotes), objection);
    const settled = await (0,errors/* unlessRefused */.J0)(async () => {
        const later = (0,configured/* laterRun */.al)(context, (0,configured/* encodeConfig */.dI)(proposal.config));
        const project = await (0,context_context/* projectOnDisk */.e)(later);
        const isUnpublished = (file) => project.packages.some((each) => each.manifest?.file === file && !(0,project_project/* needsName */.dG)(each, project));
        const problems = await (0,manifests/* findProblems */.o6)(project, (0,src_files/* diskFiles */.Ts)(later.root), later.settings);
        return (0,settle_problems/* settleProblems */.Q)(problems, isUnpublished);
    });
    return settled instanceof errors/* UserError */.yo ? proposal : (0,init_proposal/* joined */.o)(proposal, settled);
}


/***/ }),

/***/ 72492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ findImports),
  b: () => (/* binding */ textOf)
});

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/init/import/import-scripts.ts
var import_scripts = __webpack_require__(17912);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(10814);
// EXTERNAL MODULE: ./src/manifest/json.ts + 1 modules
var json = __webpack_require__(15752);
// EXTERNAL MODULE: ./src/init/import/importers.ts
var import_importers = __webpack_require__(89429);
;// CONCATENATED MODULE: ./src/init/import/import-yaml.ts





const SPLIT_ACTION = /\b(danharrin|symplify)\/monorepo-split-github-action@/;
function readYaml(text, file) {
    // Every scalar stays text, so that the branch 3.10 does not become 3.1.
    const document = (0,dist/* parseDocument */.Tp)(text, { schema: 'failsafe', merge: true });
    const [error] = document.errors;
    if (!error)
        return (0,json_values/* asObject */.eB)(document.toJS());
    // The parser's own message quotes the line, which may hold a token.
    throw new errors/* UserError */.yo(`${file} cannot be imported: line ${error.linePos?.[0].line ?? 1} is not valid YAML. Mend the file, or write split-targets by hand.`);
}
function listOf(value) {
    if (value === undefined)
        return [];
    return Array.isArray(value) ? value : [value];
}
/** From jderusse/docker-gitsplit's `.gitsplit.yml`. */
function importGitsplit(text) {
    const file = '.gitsplit.yml';
    const { splits, origins } = readYaml(text, file);
    if (!Array.isArray(splits))
        throw (0,import_importers/* unreadable */.O$)(file, 'it has no "splits" list');
    const imported = { targets: [], notCarriedOver: [] };
    for (const [index, split] of splits.entries()) {
        const place = `${file}, entry ${index + 1}`;
        const { prefix, target } = (0,json_values/* asObject */.eB)(split);
        const [first, ...more] = listOf(prefix);
        const [folder, to] = (0,json_values/* asString */.oJ)(first).split(':');
        if (more.length > 0 || to) {
            imported.notCarriedOver.push(`${place}: it joins or moves folders, but a mirror holds exactly one folder, at its root.`);
            continue;
        }
        const repositories = listOf(target);
        for (const repository of repositories.length > 0 ? repositories : [undefined])
            (0,import_importers/* add */.WQ)(imported, place, { folder, repository });
    }
    if (origins)
        (0,import_importers/* leaveOut */.ov)(imported, file, { origins });
    return imported;
}
/** The jobs that a matrix stands for; undefined if only a run can tell. */
function expandMatrix(matrix) {
    if (matrix === undefined)
        return [{}];
    if (!(0,json/* isJsonObject */.OW)(matrix))
        return undefined;
    const { include, exclude, ...axes } = matrix;
    if (!Object.values(matrix).every((each) => Array.isArray(each)))
        return undefined;
    const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
    let rows = Object.keys(axes).length > 0 ? [{}] : [];
    for (const [key, values] of Object.entries(axes))
        rows = rows.flatMap((row) => listOf(values).map((value) => ({ ...row, [key]: value })));
    for (const unwanted of listOf(exclude).map((each) => Object.entries((0,json_values/* asObject */.eB)(each))))
        rows = rows.filter((row) => !unwanted.every(([key, value]) => same(row[key], value)));
    const added = [];
    for (const extra of listOf(include).map((each) => (0,json_values/* asObject */.eB)(each))) {
        const fitting = rows.filter((row) => Object.keys(axes).every((key) => !(key in extra) || same(row[key], extra[key])));
        for (const row of fitting)
            Object.assign(row, extra);
        if (fitting.length === 0)
            added.push(extra);
    }
    return [...rows, ...added];
}
/** Undefined if an expression is more than a lookup, or several joined by `||`. */
function fill(template, scope) {
    const filled = (0,json_values/* asString */.oJ)(template).replace(/\$\{\{(.*?)\}\}/g, (whole, expression) => {
        const values = expression.split('||').map((each) => (0,json_values/* valueAt */.fK)(scope, each.trim().split('.')));
        return values.map((value) => (0,json_values/* asString */.oJ)(value)).find(Boolean) ?? whole;
    });
    return filled === '' || filled.includes('$') ? undefined : filled;
}
/** From a workflow that uses danharrin/monorepo-split-github-action. `owner` is origin's. */
function importSplitWorkflow(text, file, owner) {
    const workflow = readYaml(text, file);
    const imported = { targets: [], notCarriedOver: [] };
    for (const job of Object.values((0,json_values/* asObject */.eB)(workflow.jobs)).map((each) => (0,json_values/* asObject */.eB)(each))) {
        const steps = listOf(job.steps)
            .map((each) => (0,json_values/* asObject */.eB)(each))
            .filter(({ uses }) => SPLIT_ACTION.test((0,json_values/* asString */.oJ)(uses)));
        if (steps.length === 0)
            continue;
        const rows = expandMatrix((0,json_values/* valueAt */.fK)(job, ['strategy', 'matrix']));
        if (!rows) {
            imported.notCarriedOver.push(`${file}: its matrix is computed when it runs, so the names of the mirrors cannot be read from it.`);
        }
        const env = { ...(0,json_values/* asObject */.eB)(workflow.env), ...(0,json_values/* asObject */.eB)(job.env) };
        for (const [index, matrix] of (rows ?? []).entries()) {
            const scope = { matrix, env, github: { repository_owner: owner ?? '' } };
            // Branches and tags often have a step each, with the same target.
            const entries = steps.map((step) => {
                const inputs = (0,json_values/* asObject */.eB)(step.with);
                const input = (name) => fill(inputs[name] ?? inputs[name.replaceAll('_', '-')], scope);
                const account = input('repository_organization') ?? input('split_repository_organization');
                const name = input('repository_name') ?? input('split_repository_name');
                const host = input('repository_host') ?? 'github.com';
                const repository = account && name && `https://${host}/${account}/${name}.git`;
                return { folder: input('package_directory'), repository, branch: input('branch') };
            });
            const distinct = new Map(entries.toReversed().map((each) => [each.folder, each]));
            for (const entry of [...distinct.values()].reverse())
                (0,import_importers/* add */.WQ)(imported, `${file}, entry ${index + 1}`, entry);
        }
    }
    return imported;
}

;// CONCATENATED MODULE: ./src/init/import/find-imports.ts




const WORKFLOWS = '.github/workflows';
function textOf(bytes) {
    return bytes ? (0,src_text/* decodeText */.g7)(bytes).text : '';
}
/** What the files of other split tools say, the most explicit first. `owner` is origin's. */
async function findImports(files, owner) {
    const importers = new Map([
        ['config.subsplit-publish.json', import_importers/* importSubsplitPublish */.bz],
        ['splitsh.json', (text) => (0,import_importers/* importSplitsh */.jU)(text, { owner })],
        ['.gitsplit.yml', importGitsplit],
    ]);
    for (const name of files.list(WORKFLOWS).filter((each) => /\.ya?ml$/.test(each))) {
        const file = `${WORKFLOWS}/${name}`;
        importers.set(file, (text) => SPLIT_ACTION.test(text) ? importSplitWorkflow(text, file, owner) : undefined);
    }
    for (const name of files.list('bin').filter((each) => /split(\.sh)?$/.test(each)))
        importers.set(`bin/${name}`, (text) => (0,import_scripts/* importSplitScript */.X)(text, `bin/${name}`));
    const found = [];
    for (const [file, importer] of importers) {
        const bytes = await files.read(file);
        const imported = bytes && importer(textOf(bytes));
        if (imported)
            found.push({ file, ...imported });
    }
    return found;
}


/***/ }),

/***/ 17912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ importSplitScript),
/* harmony export */   r: () => (/* binding */ readMonorepoBuilder)
/* harmony export */ });
/* harmony import */ var _importers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89429);

/** From a shell script with lines `remote <name> <address>` and `split <folder> <name>`. */
function importSplitScript(text, file) {
    const calls = (command) => [...text.matchAll(new RegExp(String.raw `^[ \t]*${command} +(\S+) +(\S+)[ \t\r]*$`, 'gm'))].map(([, first = '', second = '']) => [first.replace(/['"]/g, ''), second.replace(/['"]/g, '')]);
    const remotes = new Map(calls('remote'));
    const imported = { targets: [], notCarriedOver: [] };
    for (const [index, [folder, remote]] of calls('split').entries())
        (0,_importers_js__WEBPACK_IMPORTED_MODULE_0__/* .add */ .WQ)(imported, `${file}, entry ${index + 1}`, { folder, repository: remotes.get(remote) });
    return imported;
}
/** From `monorepo-builder.php`. */
function readMonorepoBuilder(text) {
    const code = text.replace(/^\s*(\/\/|#).*$|^\s*\/\*[^]*?\*\//gm, '');
    const listed = (start) => {
        const list = new RegExp(String.raw `(?:${start.source})\s*\[([^\]]*)\]`).exec(code)?.[1] ?? '';
        return [...list.matchAll(/(['"])\.?\/?(.*?)\/?\1/g)].map((match) => match[2] ?? '');
    };
    const folders = listed(/packageDirectories\(|PACKAGE_DIRECTORIES\s*,/);
    return {
        folders: folders.length > 0 ? folders : ['packages'],
        excluded: listed(/packageDirectoriesExcludes\(|PACKAGE_DIRECTORIES_EXCLUDES\s*,/),
        setsCurrent: code.includes('SetCurrentMutualDependenciesReleaseWorker::class'),
        setsNext: code.includes('SetNextMutualDependenciesReleaseWorker::class'),
    };
}


/***/ }),

/***/ 89429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   WQ: () => (/* binding */ add),
/* harmony export */   bz: () => (/* binding */ importSubsplitPublish),
/* harmony export */   jU: () => (/* binding */ importSplitsh),
/* harmony export */   ov: () => (/* binding */ leaveOut)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15752);




const GITHUB_ADDRESS = /^(?:(?:https?|ssh|git):\/\/)?(?:[^@/]+@)?github\.com(?::22\/|[:/])([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/i;
const TAG_SKIP = new Map([
    ['patch', 'skip-patch'],
    ['minor', 'skip'],
    ['major', 'skip'],
]);
const INSTEAD = new Map([
    ['dependencies-must-satisfy', 'a release checks the constraints between its packages itself'],
    ['git_constraint', 'try the first split with dry-run, to see that each mirror can be continued'],
    ['origins', 'the workflow that runs split chooses the branches and tags'],
    ['tag_skip', 'the setting unchanged skips tags, for all packages alike'],
]);
/** From frankdejonge/use-subsplit-publish's `config.subsplit-publish.json`. */
function importSubsplitPublish(text) {
    const file = 'config.subsplit-publish.json';
    const { 'sub-splits': splits, ...rest } = readConfig(text, file);
    if (!Array.isArray(splits))
        throw unreadable(file, 'it has no "sub-splits" list');
    // That tool gives an unchanged package no tag.
    const imported = { targets: [], unchanged: 'skip', notCarriedOver: [] };
    for (const [index, split] of splits.entries()) {
        const { name, directory, target, 'target-branch': branch, ...others } = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(split);
        const place = `${file}, ${typeof name === 'string' ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name) : `entry ${index + 1}`}`;
        add(imported, place, { folder: directory, repository: target, branch });
        leaveOut(imported, place, others);
    }
    leaveOut(imported, file, rest);
    return imported;
}
/** From `splitsh.json`, which usually names its mirrors without their `owner`. */
function importSplitsh(text, options = {}) {
    const file = 'splitsh.json';
    const { subtrees, targets, organization, defaults, ...rest } = readConfig(text, file);
    if (!(0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .OW)(subtrees))
        throw unreadable(file, 'it has no "subtrees" object');
    const owner = typeof organization === 'string' ? organization : options.owner;
    const addresses = new Map(Object.entries((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(targets)));
    const { branch: defaultBranch, tag_skip: skip, ...otherDefaults } = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(defaults);
    const unchanged = typeof skip === 'string' ? TAG_SKIP.get(skip) : undefined;
    const imported = { targets: [], ...(unchanged && { unchanged }), notCarriedOver: [] };
    if (skip && !unchanged)
        leaveOut(imported, file, { tag_skip: skip });
    for (const [name, subtree] of Object.entries(subtrees)) {
        const place = `${file}, ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}`;
        const long = (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .OW)(subtree) ? subtree : { prefixes: [{ from: subtree }] };
        const { prefixes, target_branch: branch = defaultBranch, ...others } = long;
        const [prefix, ...more] = Array.isArray(prefixes) ? prefixes : [];
        const { from, to, excludes, ...otherParts } = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(prefix);
        if (more.length > 0 || to) {
            imported.notCarriedOver.push(`${place}: it joins or moves folders, but a mirror holds exactly one folder, at its root.`);
            continue;
        }
        const repository = addresses.get(name) ?? (owner && `${owner}/${name}`);
        add(imported, place, { folder: from, repository, branch, exclude: excludes });
        leaveOut(imported, place, { ...others, ...otherParts });
    }
    leaveOut(imported, file, { ...otherDefaults, ...rest });
    return imported;
}
function add(imported, place, entry) {
    const target = targetOf(entry);
    if (typeof target === 'string') {
        imported.notCarriedOver.push(`${place}: ${target}. Add it to split-targets by hand.`);
    }
    else if (imported.targets.some(({ folder }) => folder === target.folder)) {
        imported.notCarriedOver.push(`${place}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(target.folder)} already has a mirror.`);
    }
    else {
        imported.targets.push(target);
    }
}
/** Any user of an HTTP address may be a token, and so may its query. SSH needs its user. */
function withoutLogin(address) {
    if (!/^\s*https?:/i.test(address))
        return address.replace(/(\/\/[^:@/]*):.*@/, '$1@');
    return address.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '');
}
/** The target, or what is wrong with the entry. */
function targetOf({ folder, repository, branch, exclude }) {
    if (!isText(folder))
        return 'it names no folder';
    if (!isText(repository))
        return `the repository of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(folder)}, or its owner, is not known`;
    const address = withoutLogin(repository);
    if (address.includes('$'))
        return `the address of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(folder)} holds a variable`;
    if (branch && !isText(branch))
        return 'its branch is not a string';
    const excluded = exclude ?? [];
    if (!Array.isArray(excluded) || !excluded.every(isText))
        return 'its excludes are not a list of paths';
    return {
        folder: tidy(folder),
        repository: GITHUB_ADDRESS.exec(address)?.[1] ?? address,
        ...(isText(branch) && { branch }),
        ...(excluded.length > 0 && { exclude: excluded.map(tidy) }),
    };
}
function leaveOut(imported, place, settings) {
    // Keys such as "$schema" and "$comment" are no settings.
    for (const key of Object.keys(settings).filter((name) => !name.startsWith('$'))) {
        const advice = INSTEAD.has(key) ? `; ${INSTEAD.get(key)}` : '';
        imported.notCarriedOver.push(`${place}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)} is not imported${advice}.`);
    }
}
function readConfig(text, file) {
    try {
        return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)((0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh)(text, { allowBom: true }));
    }
    catch (error) {
        if (!(error instanceof _manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .JsonSyntaxError */ .q3))
            throw error;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file} cannot be imported, at line ${error.line}: ${error.message}`);
    }
}
function unreadable(file, reason) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file} cannot be imported: ${reason}. Mend the file, or write split-targets by hand.`);
}
function isText(value) {
    return typeof value === 'string' && value !== '';
}
function tidy(folder) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize(folder).replace(/^\/|\/$/g, '') || '.';
}


/***/ }),

/***/ 51334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ followsVersion)
/* harmony export */ });
/**
 * Whether a place follows the version, from the tags that have it, the newest first. The less of a
 * version it holds, the more tags it takes to rule out chance, unless its name says what it is.
 */
function followsVersion(sightings, { precision, isNamed }) {
    const missesIn = (some) => some.filter(({ isOwn }) => !isOwn).length;
    const values = new Set(sightings.filter(({ isOwn }) => isOwn).map(({ expected }) => expected))
        .size;
    const misses = missesIn(sightings);
    const missesSinceFirst = missesIn(sightings.slice(0, sightings.findLastIndex(({ isOwn }) => isOwn) + 1));
    if (isNamed && values > 0 && misses <= 1)
        return true;
    const isBeyondChance = isNamed ? values > 1 : precision === 'whole' && values > 2;
    if (isBeyondChance && missesIn(sightings.slice(0, 2)) < 2)
        return true;
    if (precision === 'whole')
        return values > 1 && missesSinceFirst <= 1;
    if (precision === 'line')
        return values > 2 ? missesSinceFirst <= 1 : values > 1 && misses === 0;
    return values > 2 && misses === 0 && sightings.length > 3;
}


/***/ }),

/***/ 85219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G3: () => (/* binding */ namedPlaces),
/* harmony export */   SO: () => (/* binding */ namedParts),
/* harmony export */   aV: () => (/* binding */ MAY_BE_ON_TOP),
/* harmony export */   rm: () => (/* binding */ saysVersion)
/* harmony export */ });
const NUMBER = String.raw `\d+\.\d+[\w.-]*`;
/** Matches a quoted version. `lead` is the code before it that goes into the pattern, `context` what precedes that, and `name` what the quotes hold first. */
function quotedAfter(lead, context = '', name = '') {
    const source = String.raw `\b${context}(?<lead>${lead}(?<quote>['"])${name})v?(?<version>${NUMBER})\k<quote>`;
    return new RegExp(source, 'gi');
}
/** How PHP code holds a version: as a constant, through define(), in a property or getter, or in a header that a client sends. */
const IN_CODE = [
    quotedAfter(String.raw `const\s+(?:string\s+)?\w*VERSION\s*=\s*`),
    quotedAfter(String.raw `define\s*\(\s*['"]\w*VERSION['"]\s*,\s*`),
    quotedAfter(String.raw `\$version\s*=\s*`, String.raw `(?:public|protected|private|var)\s[\w ?]{0,30}`),
    quotedAfter(String.raw `[\w-]*(?:sdk|client)[-_]?version['"]\s*=>\s*`),
    quotedAfter(String.raw `user[-_]agent['"]\s*=>\s*`, '', String.raw `[\w/ -]+[/ ]`),
    quotedAfter(String.raw `return\s+`, String.raw `function\s+\w*version\s*\(\s*\)[\w\s:?]{0,30}\{\s*`),
];
/** The names of constants that hold a part of the version, and the placeholder for each. */
const PARTS = {
    '{id}': '(?:\\w*VERSION|VER)_ID',
    '{major}': '(?:\\w*VERSION_)?MAJOR|\\w*MAJOR_?VERSION',
    '{minor}': '(?:\\w*VERSION_)?MINOR|\\w*MINOR_?VERSION',
    '{patch}': '(?:\\w*VERSION_)?(?:PATCH|RELEASE)|\\w*(?:PATCH|RELEASE)_?VERSION',
};
/** Words that make a version that of something else, as in `API_VERSION` or `MIN_PHP_VERSION`. */
const OF_SOMETHING_ELSE = /(?<![a-z])(api|protocol|schema|spec|format|db|database|min|minimum|max|required?|supported|php|wp)_?version/i;
/** The files in the project's folder that may hold its version. */
const MAY_BE_ON_TOP = /^(readme\.(txt|md)|style\.css|.*\.php|version(\.txt)?)$/i;
const WORDPRESS_HEADER = new RegExp(`^[ \\t/*#@]*(Version:)[ \\t]*v?(${NUMBER})`, 'im');
const STABLE_TAG = new RegExp(`(Stable tag:\\**)[ \\t]*v?(${NUMBER})`, 'i');
const tidy = (pattern) => pattern.replace(/\s+/g, ' ');
/** The places in a file whose name says that they hold a version, whichever they hold now. */
function namedPlaces(file, text) {
    const isCertain = !file.includes('/');
    const [, alone] = /^v?(\d+\.\d+\.[\w.-]+)$/.exec(text.trim()) ?? [];
    if (alone && /^version(\.txt)?$/i.test(file))
        return [{ version: alone, pattern: undefined, isCertain }];
    const after = (match, placeholder) => match ? [{ version: match[2] ?? '', pattern: `${match[1]} ${placeholder}`, isCertain }] : [];
    // WordPress reads no further.
    const header = text.slice(0, 8192);
    const inCode = file.endsWith('.php') ? IN_CODE.flatMap((form) => [...text.matchAll(form)]) : [];
    return [
        ...after(/^[ \t/*#@]*(Plugin|Theme) Name:/im.test(header) && WORDPRESS_HEADER.exec(header), '{version}'),
        ...after(/(^|\/)readme\./i.test(file) && STABLE_TAG.exec(text), '{stable}'),
        ...inCode.map(({ groups: { version = '', lead, quote } = {} }) => ({
            version,
            pattern: tidy(`${lead}{version}${quote}`),
            isCertain: false,
        })),
    ];
}
/** The patterns for constants such as `VERSION_ID`, with or without quotes. */
function namedParts(text) {
    const parts = Object.entries(PARTS).flatMap(([placeholder, name]) => {
        const declaration = String.raw `const\s+(?:\w+\s+)?(?:${name})\s*=|define\s*\(\s*['"](?:${name})['"]\s*,`;
        const form = String.raw `((?:${declaration})\s*(['"]?))\d+\2\s*[;)]`;
        const [, lead, quote] = new RegExp(form, 'i').exec(text) ?? [];
        return lead === undefined ? [] : `${lead}${placeholder}${quote}`;
    });
    const extra = /const\s+(?:string\s+)?EXTRA_VERSION\s*=\s*(['"])/.exec(text);
    return [...parts, ...(extra ? [`${extra[0]}{extra}${extra[1]}`] : [])].map(tidy);
}
/** Whether the name in such a pattern is that of the project's own version. */
function saysVersion(pattern) {
    return !OF_SOMETHING_ELSE.test(pattern);
}


/***/ }),

/***/ 83340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ withVersion),
/* harmony export */   v: () => (/* binding */ learnVersionPlaces)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52122);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44507);
/* harmony import */ var _version_dev_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28806);
/* harmony import */ var _import_find_imports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72492);
/* harmony import */ var _past_moved_numbers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48119);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51334);
/* harmony import */ var _named_places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85219);









const LONGEST_LEAD = 50;
const LINES_ABOVE = 3;
/** Another number in the line, which may change too. */
const UNSTEADY = /(?<![a-z_])v?\d[\w.]*|\d+\.\d[\w.]*/gi;
/** The end of the text before a number, from the start of a word on. */
function leadIn(before) {
    const steady = before.split(UNSTEADY).at(-1) ?? '';
    const lead = steady.replace(/\s+/g, ' ').trimStart();
    const short = lead.length > LONGEST_LEAD ? lead.slice(-LONGEST_LEAD).replace(/^\w*\W*/, '') : lead;
    return short.replace(/^[*/#]+ /, '');
}
/** The `version-files` patterns that could stand for a number in a file, the shortest first. */
function patternsAround(moved, fileText) {
    const { line, start, text, placeholders, precision } = moved;
    if (placeholders === '{version}' && fileText.trim().replace(/^v/, '') === text)
        return [undefined];
    // {version} takes a "v" before the number along.
    const upTo = (before) => leadIn(placeholders === '{version}' ? before.replace(/(?<![a-z])v$/i, '') : before);
    const after = line.slice(start + text.length);
    const quote = /^['"`]/.exec(after)?.[0] ?? '';
    const nextWord = /^\W*[a-z_]*/i.exec(after)?.[0].trimEnd() ?? '';
    const lead = upTo(line.slice(0, start));
    const lines = (0,_past_moved_numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .trimmedLines */ .Al)(fileText);
    const above = [...lines.slice(0, Math.max(0, lines.indexOf(line))).slice(-LINES_ABOVE), ''].join('\n');
    const surroundings = [
        [lead, quote],
        [lead, nextWord],
        [upTo(above + line.slice(0, start)), quote],
    ];
    const worded = surroundings.filter(([before = '']) => /\p{L}{2}/u.test(before));
    // A whole version is distinct enough to be found by the word after it, or by the signs above it.
    const signs = /\S{1,8}\s+$/.exec(above + line.slice(0, start))?.[0].replace(/\s+/, ' ');
    const others = precision === 'whole'
        ? [
            [lead, nextWord],
            [signs ?? '', quote],
        ]
        : [];
    const patterns = [...worded, ...others].map((pieces) => pieces.join(placeholders));
    return [...new Set(patterns)].filter((pattern) => pattern.trim() !== placeholders);
}
/** Differs from any real version in each of its parts. */
const PROBE = '97.98.99';
/** The file as a release of `version` would leave it; undefined if the release would refuse the pattern. */
function withVersion(bytes, place, version, ours = []) {
    try {
        return bytes && Buffer.from((0,_plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_1__/* .editVersionFile */ .FW)(bytes, { ...place, version, ours }));
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return undefined;
        throw error;
    }
}
/** The parts of a version that a pattern holds, as in `1.4` for `{major}.{minor}`. */
function partsIn({ pattern = '{version}' }, version) {
    const parts = version.split('.');
    const held = ['{major}', '{minor}', '{patch}'].map((name) => pattern.includes(name));
    return held.includes(true) ? parts.filter((_, index) => held[index]).join('.') : version;
}
/** What the tags had at a place. One that no prerelease wrote to is for `{stable}` versions. */
async function observe({ file, pattern }, { tagged }) {
    const place = { file, pattern };
    const found = await Promise.all(tagged.map(async ({ tag: { version }, read }) => {
        const bytes = await read(file);
        const edited = withVersion(bytes, place, version.text);
        if (!bytes || !edited || (version.stage && pattern?.includes('{stable}')))
            return [];
        return { version, isOwn: edited.equals(bytes), expected: partsIn(place, version.text) };
    }));
    const sightings = found.flat();
    const early = sightings.filter(({ version }) => version.stage);
    const isForStable = early.length > 0 && early.every(({ isOwn }) => !isOwn);
    return isForStable && pattern?.includes('{version}')
        ? observe({ file, pattern: pattern.replace('{version}', '{stable}') }, { tagged })
        : { place, sightings };
}
/** Of the places with a telling name in one file, those that the tags bear out, or else today's version. */
async function namedPlacesIn(file, bytes, { series, known, moved }) {
    const confirmed = async (pattern, precision, isLikely) => {
        const { place, sightings } = await observe({ file, pattern }, series);
        const isNamed = pattern === undefined || (0,_named_places_js__WEBPACK_IMPORTED_MODULE_4__/* .saysVersion */ .rm)(pattern);
        const follows = sightings.length > 0 ? (0,_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .followsVersion */ .d)(sightings, { precision, isNamed }) : isLikely;
        return follows && withVersion(bytes, place, PROBE, known) ? [place] : [];
    };
    const whole = [];
    for (const [pattern, alike] of (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$)((0,_named_places_js__WEBPACK_IMPORTED_MODULE_4__/* .namedPlaces */ .G3)(file, (0,_import_find_imports_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b)(bytes)), (each) => each.pattern)) {
        // Before a first release there is nothing to hold a -dev version against.
        const isLikely = alike.some(({ version, isCertain }) => isCertain || known.includes(version) || (0,_version_dev_version_js__WEBPACK_IMPORTED_MODULE_7__/* .isOwnDev */ .uH)(version, known[0] ? known : [version]));
        whole.push(...(await confirmed(pattern, 'whole', isLikely)));
    }
    const parts = [];
    for (const pattern of (0,_named_places_js__WEBPACK_IMPORTED_MODULE_4__/* .namedParts */ .SO)((0,_import_find_imports_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b)(bytes)))
        parts.push(...(await confirmed(pattern, 'part', whole.length > 0)));
    // A lone MAJOR = 1 may be anything's.
    const hasMoved = parts.length > 1 && moved.length > 0;
    return whole.length > 0 || parts.length > 2 || hasMoved ? [...whole, ...parts] : [];
}
/** The shortest pattern for a number that follows the version, if it does and is still there. */
async function placeOf(moved, bytes, { series }) {
    const { file, precision } = moved;
    const texts = await Promise.all(series.tagged.map(({ read }) => read(file).then(_import_find_imports_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b)));
    const text = texts.find((each) => each.includes(moved.line)) ?? '';
    for (const pattern of patternsAround(moved, text)) {
        if (!withVersion(bytes, { file, pattern }, PROBE))
            continue;
        const { place, sightings } = await observe({ file, pattern }, series);
        if ((0,_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .followsVersion */ .d)(sightings, { precision, isNamed: false }))
            return place;
    }
    return undefined;
}
/** `facts` are only those about this file. */
async function placesIn(file, facts) {
    const bytes = await facts.files.read(file);
    if (!bytes)
        return [];
    const places = await namedPlacesIn(file, bytes, facts);
    // Each place is filled in, which shows when a further pattern would add nothing.
    let probed = bytes;
    for (const place of places)
        probed = withVersion(probed, place, PROBE, facts.known) ?? probed;
    // The whole version goes first, since the 1.4.0 of a minor also fits {major}.{minor}.0.
    const shapeOf = ({ line, start, text, placeholders }) => line.slice(0, start) + placeholders + line.slice(start + text.length);
    const own = [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$)(facts.moved, shapeOf).values()].flatMap((alike) => alike.slice(0, 1));
    const isWhole = ({ precision }) => precision === 'whole';
    for (const moved of [...own.filter(isWhole), ...own.filter((each) => !isWhole(each))]) {
        const place = await placeOf(moved, bytes, facts);
        const edited = place && withVersion(probed, place, PROBE);
        if (!place || !edited || edited.equals(probed))
            continue;
        places.push(place);
        probed = edited;
    }
    return places;
}
/** The places that held each tag's version, and that today's files still have. */
async function learnVersionPlaces(facts) {
    const moved = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$)(facts.moved, ({ file }) => file);
    const names = [...new Set([...facts.searched, ...moved.keys()])].sort();
    const places = await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_8__/* .mapEach */ .SS)(names, (file) => {
        const tagged = facts.series.tagged.map((each) => ({ ...each, read: (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .Bj)(each.read) }));
        return placesIn(file, { ...facts, moved: moved.get(file) ?? [], series: { tagged } });
    });
    return places.flat();
}


/***/ }),

/***/ 18611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ describeNextPush),
/* harmony export */   Z: () => (/* binding */ nextSteps)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);



const SECRET_ADVICE = 'Create the Actions secret SPLIT_TOKEN: a fine-grained token for the mirror repositories with "Contents: read and write", and "Workflows: read and write" if a split folder holds .github/workflows.';
/** What is left for the user to do, in order. `settings` are those of the new config. */
function nextSteps({ all, unfinished, hasMirrors, advice, stage }, { nextDev, constraints }) {
    const clashing = [nextDev !== 'none' && 'next-dev', constraints === 'pin' && 'constraints'];
    const proposing = all.get('release-pull-request');
    const steps = [
        unfinished.length > 0 &&
            `Replace OWNER in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(unfinished)} with the account that hosts composer-release. "init --action <account>/composer-release@v1" does that.`,
        advice,
        hasMirrors ? SECRET_ADVICE : "No secret is needed: the workflow's own token is enough.",
        ...clashing.map((key) => key &&
            proposing &&
            `Remove "${key}" from the config, or ${proposing}: they do not work together.`),
        `Commit and push, and try "composer-release release --bump patch ${stage ? `--prerelease ${stage} ` : ''}--dry-run".`,
    ];
    return steps.flatMap((step) => step || []);
}
/** What this tool's workflows do on a push. `next` is what the commits so far ask for, where that is known. */
function describeNextPush({ all, branch, tests }, next = 'a release, if a commit or label since the last one asks for it') {
    const effects = {
        'tag-on-merge': `publishes ${next}, ${tests === undefined ? 'without a question' : `once the workflow ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(tests)} has passed`}`,
        'release-pull-request': `opens a pull request for ${next}. Merging that publishes it`,
        split: 'publishes that branch to every mirror. A pushed version tag is published there too',
    };
    const lines = Object.entries(effects).flatMap(([name, effect]) => {
        const file = all.get(name);
        return file ? `With ${node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file)}, the next push to ${branch} ${effect}.` : [];
    });
    const none = 'The workflows that init wrote publish nothing when you push. For more, run it again with --workflows tag-on-merge, release-pull-request or split.';
    return lines.length > 0 ? lines : [none];
}


/***/ }),

/***/ 21875:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ isChangelog),
/* harmony export */   Mz: () => (/* binding */ isOutput),
/* harmony export */   Xm: () => (/* binding */ notesFolderOf),
/* harmony export */   _2: () => (/* binding */ isWorkflow),
/* harmony export */   eJ: () => (/* binding */ isLock)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const CHANGELOG = /^(change-?log|changes|history|release[-_]?notes|news)([-_]v?[\d.x]+)?(\.(md|markdown|txt|rst))?$/i;
const LOCK = /(\.lock|-lock\.(json|yaml)|npm-shrinkwrap\.json)$/;
const BUILT = /(^|\/)(dist|build|built|compiled|generated|public)\/|\.min\.\w+$|\.(map|phar)$/i;
function isChangelog(file) {
    return CHANGELOG.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
}
/** The folder of release notes that a file is in, such as `docs/changelog/`. */
function notesFolderOf(file) {
    return /^(.*\/)?\.?(change-?logs?|changesets?|release[-_]?notes)\//i.exec(file)?.[0];
}
function isLock(file) {
    return LOCK.test(file);
}
/** Whether a file is one that a release may well write: notes, a lock, or what a program builds. */
function isOutput(file) {
    return isChangelog(file) || !!notesFolderOf(file) || isLock(file) || BUILT.test(file);
}
function isWorkflow(file) {
    return /(^|\/)\.github\/workflows\//.test(file);
}


/***/ }),

/***/ 99241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TC: () => (/* binding */ findSource),
/* harmony export */   bb: () => (/* binding */ compareTags),
/* harmony export */   w3: () => (/* binding */ folderAt),
/* harmony export */   yT: () => (/* binding */ readMirrorHistory)
/* harmony export */ });
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17076);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10548);



/** How many of a folder's changes before a mirror's tag are searched for its files. */
const CHANGES_SEARCHED = 20;
/** A mirror's tags, the highest that origin has too, and those above it that origin lacks. */
function compareTags(workspace, mirror, { all, last }) {
    const tags = (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .openMirror */ .Y4)(workspace, mirror).versionTags();
    const byVersion = new Map(all.map((tag) => [tag.version.normalized, tag]));
    const [shared] = tags.flatMap((tag) => {
        const onOrigin = byVersion.get(tag.version.normalized);
        return onOrigin && last && !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbove */ .oi)(tag.version, last.version) ? { ...tag, onOrigin } : [];
    });
    const foreign = tags.filter(({ version }) => !byVersion.has(version.normalized) && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbove */ .oi)(version, shared?.version));
    return { tags, shared, foreign };
}
/** What a mirror would get of one of origin's commits. */
async function folderAt({ main }, mirror, commit) {
    return (await main.treeAt(commit)).folder(mirror.folder, mirror.exclude);
}
/** The commit that brought the files of a mirror's tag, or else the last change to its folder before the tag. */
async function findSource(workspace, mirror, tag) {
    const { main } = workspace;
    const { time, tree } = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .openMirror */ .Y4)(workspace, mirror).taggedCommit(tag.name);
    await main.completeObjects(['--filter=blob:none', main.repository.head]);
    const limits = [`--min-age=${time}`, `--max-count=${CHANGES_SEARCHED}`];
    const place = [main.repository.head, '--', `:(literal)${mirror.folder}`];
    const commits = await main.git.lines(['rev-list', ...limits, ...place]);
    for (const commit of commits)
        if ((await folderAt(workspace, mirror, commit))?.id === tree)
            return commit;
    return commits[0];
}
/** Whether a mirror's tag holds a folder. Split tools add and drop dot files, so those may differ. */
async function holdsFolder(tagged, folder) {
    const ours = new Set([...(await folder.entries()).values()].map(({ id }) => id));
    return [...(await tagged.entries())].every(([name, { id }]) => name.startsWith('.') || ours.has(id));
}
/** Whether a mirror gets origin's versions; undefined where its tags cannot be told from those. */
async function followsOrigin(workspace, mirror, origin) {
    const remote = (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .openMirror */ .Y4)(workspace, mirror);
    const { shared, foreign } = compareTags(workspace, mirror, origin);
    if (!shared || !origin.last)
        return foreign.length > 0 ? false : undefined;
    if (foreign.length > 0) {
        // A tag that came after the last shared one is a release of its own.
        const { parents } = await remote.taggedCommit(shared.name);
        const earlier = new Set((await remote.walk(parents)).map(({ id }) => id));
        for (const { name } of foreign)
            if (!earlier.has((await remote.taggedCommit(name)).id))
                return false;
    }
    else if (shared.onOrigin.commit === origin.last.commit)
        return true;
    // Two lines of versions can share a number, so only the content tells.
    if (workspace.main.isShallow)
        return undefined;
    const then = await folderAt(workspace, mirror, shared.onOrigin.commit);
    if (!then)
        return false;
    const wasSkipped = then.id === (await folderAt(workspace, mirror, origin.last.commit))?.id;
    return wasSkipped || holdsFolder(await remote.taggedTree(shared.name), then);
}
/** Compares the tags of a mirror that is connected with the main group's tags on origin. */
async function readMirrorHistory(workspace, mirror, origin) {
    const { tags, foreign } = compareTags(workspace, mirror, origin);
    const [highest, further] = foreign;
    const follows = await followsOrigin(workspace, mirror, origin);
    if (follows === undefined)
        return undefined;
    // Several such tags were releases, and the next major may yet be one.
    const nextMajor = (origin.last?.version.core[0] ?? 0) + 1;
    const isStray = follows && highest && !further && highest.version.core[0] > nextMajor;
    return {
        folder: (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(workspace.layout.directory, mirror.folder) ?? mirror.folder,
        tags,
        followsOrigin: follows,
        stray: isStray ? highest : undefined,
        source: follows || !tags[0] ? undefined : await findSource(workspace, mirror, tags[0]),
    };
}


/***/ }),

/***/ 48119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ withFormerNumbers),
/* harmony export */   Al: () => (/* binding */ trimmedLines),
/* harmony export */   H7: () => (/* binding */ namesVersion),
/* harmony export */   Lp: () => (/* binding */ findMovedNumbers),
/* harmony export */   _L: () => (/* binding */ readChangedLines),
/* harmony export */   uA: () => (/* binding */ linesNaming)
/* harmony export */ });
/* unused harmony export changedLines */
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70370);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52122);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _file_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21875);





/** Longer lines and larger files are built by a program, and hold numbers of every kind. */
const LONGEST_LINE = 400;
const LARGEST_FILE = 1024 * 1024;
const FILES_AT_ONCE = 200;
/** The lines of a text, without the white space at their end. */
function trimmedLines(text) {
    return text.split(/\r\n|[\r\n]/).map((line) => line.trimEnd());
}
/** The lines with a number that only one of two texts has. */
function changedLines(before, after) {
    const numbered = (text) => new Set(trimmedLines(text).filter((line) => line.length <= LONGEST_LINE && /\d/.test(line)));
    const [old, current] = [numbered(before), numbered(after)];
    return {
        removed: [...old].filter((line) => !current.has(line)),
        added: [...current].filter((line) => !old.has(line)),
    };
}
/** The same for the text files that two trees have, by each one's path from `directory`. */
async function readChangedLines(older, newer, directory) {
    const changes = await (await newer.folder(directory))?.changesFrom(await older.folder(directory));
    const edited = (changes ?? []).filter(({ before, after }) => before && after);
    const compared = await (0,p_limit__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(FILES_AT_ONCE).map(edited, async ({ path }) => {
        const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(directory, path);
        const [before, after] = await Promise.all([older.read(file), newer.read(file)]);
        if (!before || !after || Math.max(before.length, after.length) > LARGEST_FILE)
            return [];
        const { text } = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(after);
        return text.includes('\0')
            ? []
            : [[path, changedLines((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(before).text, text)]];
    });
    return new Map(compared.flat());
}
/** A heading of a changelog that is kept inside another file, such as `= 1.2.3 =` in a readme. */
const HEADING = /^\s*(#+|=+)\s*\[?(version )?v?\d/i;
/** Says when something came or went, which stays true after the next release. */
const HISTORICAL = /@(since|deprecated)\b|\bversion(added|changed)::/;
/** Whether a text names a version, or a minor release by its first two numbers. "PHP 8.1" names none. */
function namesVersion(text, version) {
    const number = version.text.replace(/[.+]/g, '\\$&').replace(/\\\.0$/, '(\\.0)?');
    const form = String.raw `(?<![\d.])${number}(?!\.?\d|-(dev|alpha|beta|rc))`;
    return new RegExp(form, 'i').test(text.replace(/\bPHP[ >=]*\d\.\d(?![.\d])/g, ''));
}
/** The added lines that name a version, and not to say that something came or went with it. */
function linesNaming({ added }, version) {
    return added.filter((line) => namesVersion(line, version) && !HISTORICAL.test(line));
}
function formsOf({ text, core: [major, minor, patch] }) {
    const form = (source, precision, placeholders) => ({
        matcher: new RegExp(String.raw `(?<![\d.]|[a-uw-z])${source}(?!\.?\d)`, 'gi'),
        precision,
        placeholders,
    });
    const between = String.raw `([^\w.]{1,4}|_)`;
    return [
        form(text.replace(/[.+]/g, '\\$&'), 'whole', () => '{version}'),
        form(`${major}\\.${minor}\\.${patch}\\.0`, 'whole', () => '{major}.{minor}.{patch}.0'),
        form(`${major}${between}${minor}${between}${patch}`, 'whole', ([, first, second]) => `{major}${first}{minor}${second}{patch}`),
        ...(major > 0 ? [form(`${major * 10_000 + minor * 100 + patch}`, 'whole', () => '{id}')] : []),
        form(`${major}\\.${minor}`, 'line', () => '{major}.{minor}'),
        form(`${major}\\.${minor}\\.0`, 'line', () => '{major}.{minor}.0'),
        form(`${major}`, 'part', () => '{major}'),
        form(`${minor}`, 'part', () => '{minor}'),
        form(`${patch}`, 'part', () => '{patch}'),
    ];
}
function occurrencesIn(lines, forms) {
    return lines
        .filter((line) => !HEADING.test(line) && !HISTORICAL.test(line))
        .flatMap((line) => forms.flatMap(({ matcher, precision, placeholders }) => [...line.matchAll(matcher)].map((match) => ({
        line,
        start: match.index,
        text: match[0],
        placeholders: placeholders(match),
        precision,
    }))));
}
/** Equal for two occurrences in the same form after the same words. */
function keyOf({ line, start, placeholders }) {
    return line.slice(0, start).replace(/\s+|[\d.]+/g, '') + placeholders;
}
/** The numbers that followed the version from one tag to the next, outside changelogs and locks. */
function findMovedNumbers(changes, from, to) {
    const [oldForms, newForms] = [formsOf(from), formsOf(to)];
    return [...changes].flatMap(([file, { removed, added }]) => {
        if ((0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isChangelog */ .$P)(file) || (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .notesFolderOf */ .Xm)(file) || (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isLock */ .eJ)(file))
            return [];
        const before = new Map(occurrencesIn(removed, oldForms).map((each) => [keyOf(each), each.text]));
        if (before.size === 0)
            return [];
        return occurrencesIn(added, newForms).flatMap((each) => {
            const former = before.get(keyOf(each));
            return former === undefined || former === each.text ? [] : { ...each, file, former };
        });
    });
}
/** A file with the former version in the lines where a release wrote its own. */
function withFormerNumbers(bytes, moved) {
    const { text, encode } = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes);
    const byLine = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(moved, ({ line }) => line);
    const lines = text.split(/(?<=[\r\n])/).map((line) => {
        const byStart = new Map(byLine.get(line.trimEnd())?.map((each) => [each.start, each]));
        return [...byStart.values()]
            .sort((a, b) => b.start - a.start)
            .reduce((edited, { start, text: number, former }) => edited.slice(0, start) + former + edited.slice(start + number.length), line);
    });
    return encode(lines.join(''));
}


/***/ }),

/***/ 36140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ Remotes)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81532);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17076);
/* harmony import */ var _git_remote_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48783);
/* harmony import */ var _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77362);




/**
 * Contacts origin and the mirrors for one run of `init`. A host that is down is not asked again,
 * since each of a hundred mirrors would wait for its own retries.
 */
class Remotes {
    /** Why origin's tags are not known, if so. */
    originFailure;
    up = new Set();
    down = new Map();
    /** Reads origin's refs, or lets the local ones stand in for them. */
    async askOrigin({ main, past }) {
        if (this.originFailure)
            main.useLocalRefs();
        else
            this.originFailure = await past.allowLocalTags('origin');
    }
    async askMirrors(workspace, mirrors) {
        let done = 0;
        const failures = await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_3__/* .mapEach */ .SS)(mirrors, async (mirror) => {
            const failure = await this.ask(workspace, mirror);
            workspace.reporter.progress("Reading the mirrors' tags", ++done, mirrors.length);
            return [mirror, failure];
        });
        workspace.signal.throwIfAborted();
        const answers = { reached: [], missing: [], unreachable: new Map() };
        for (const [mirror, failure] of failures) {
            if (failure === undefined)
                answers.reached.push(mirror);
            else if ((0,_git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_2__/* .looksMissing */ .jn)(failure))
                answers.missing.push(mirror);
            else
                answers.unreachable.set(mirror, failure);
        }
        return answers;
    }
    /** Connects to a mirror, and returns the failure if there is one. */
    async ask(workspace, mirror) {
        const host = (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_1__/* .parseAddress */ .or)(mirror.url)?.host ?? '';
        if (this.down.has(host) && !this.up.has(host))
            return this.down.get(host);
        try {
            await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .openMirror */ .Y4)(workspace, mirror).connect();
            this.up.add(host);
            return undefined;
        }
        catch (failure) {
            if (failure instanceof _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_2__/* .RemoteError */ .Hi && failure.mayPass)
                this.down.set(host, failure);
            return failure;
        }
    }
}


/***/ }),

/***/ 73794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D7: () => (/* binding */ NO_RELEASES),
  MQ: () => (/* binding */ isStable),
  I: () => (/* binding */ kindOf),
  F: () => (/* binding */ readGroupTags),
  iF: () => (/* binding */ readMovedNumbers),
  rt: () => (/* binding */ readNaming),
  wF: () => (/* binding */ readSeries)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/past/tags.ts
var past_tags = __webpack_require__(75699);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/facts.ts
var facts = __webpack_require__(17736);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/version/version.ts
var version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/init/past/file-kinds.ts
var file_kinds = __webpack_require__(21875);
// EXTERNAL MODULE: ./src/init/past/moved-numbers.ts
var moved_numbers = __webpack_require__(48119);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(96587);
;// CONCATENATED MODULE: ./src/init/past/release-branches.ts




const TAGS_COMPARED = 3;
const NAMED_FOR_RELEASES = /^(main|master|trunk|releases?|stable|production)$/;
/**
 * The branch that the stable releases are tagged on, unless that is the default one or a line's.
 * Its own commits hold the last few tags, where another branch has only merged them.
 */
async function findReleaseBranch({ main, branch = '', run }, stable) {
    const refs = await main.refs();
    const usual = refs.branches.get((0,version_rules/* defaultBranchOf */.dV)(refs, run.defaultBranch) ?? '');
    const tags = stable.slice(0, TAGS_COMPARED).map(past_tags/* commitOnBranch */.$h);
    const [newest = '', second] = tags;
    if (!usual || !second || (0,version/* lineOfBranch */.s2)(branch))
        return undefined;
    const ownCommits = (tip) => main.git.lines(['rev-list', '--first-parent', tip, '--not', `${tags.at(-1)}^@`, '--']);
    await main.obtain([usual, ...tags]);
    if ((await ownCommits(usual)).includes(newest))
        return undefined;
    // A branch that was only forked after a merged release has its tag too, so then the name must tell.
    const isMerged = await main.isAncestor(newest, usual);
    const candidates = [...refs.branches].filter(([name]) => !isMerged || NAMED_FOR_RELEASES.test(name));
    await main.obtain(candidates.map(([, tip]) => tip));
    const holders = await (0,concurrency/* mapEach */.SS)(candidates, async ([name, tip]) => {
        const commits = await ownCommits(tip);
        const holds = ((0,version/* lineOfBranch */.s2)(name) ? [newest] : tags).every((tag) => commits.includes(tag));
        return holds ? [{ name, ahead: commits.indexOf(newest) }] : [];
    });
    const names = holders
        .flat()
        .sort((a, b) => a.ahead - b.ahead)
        .map(({ name }) => name);
    const named = names.find((name) => NAMED_FOR_RELEASES.test(name));
    return named ?? (names.some(version/* lineOfBranch */.s2) ? undefined : names[0]);
}

;// CONCATENATED MODULE: ./src/init/past/series.ts









const NO_RELEASES = { releases: [], tagged: [], tags: { all: [], last: undefined } };
const RECENT_RELEASES = 4;
/** A run of patches does not show what a minor release does, so this many are always included. */
const MINOR_RELEASES = 2;
function isStable({ version }) {
    return !version.stage;
}
function kindOf({ tag: { version } }) {
    if (version.stage)
        return 'prerelease';
    return version.core[2] > 0 ? 'patch' : 'minor';
}
/** The stable tags up to the last release, and the prereleases since the last of those. */
function comparableTags({ all, last }) {
    const tags = all.filter((tag, index) => last &&
        !(0,version/* isAbove */.oi)(tag.version, last.version) &&
        !(0,past_tags/* isFloating */.vY)(tag, all) &&
        tag.version.normalized !== all[index - 1]?.version.normalized);
    const lastStable = tags.find(isStable)?.version;
    return tags.filter((tag) => isStable(tag) || (0,version/* isAbove */.oi)(tag.version, lastStable));
}
/**
 * The release that a tag follows: the next lower one. A minor passes over the patches of the line
 * before it that are not in its history, since those came later.
 */
async function previousOf(clone, tag, tags) {
    const lower = tags.slice(tags.indexOf(tag) + 1);
    if (tag.version.core[2] > 0)
        return lower[0];
    for (const each of lower) {
        const isFirstOfLine = each.version.core[2] === 0;
        if (isFirstOfLine || (await clone.isAncestor((0,past_tags/* commitOnBranch */.$h)(each), (0,past_tags/* commitOnBranch */.$h)(tag))))
            return each;
    }
    return lower[0];
}
/** Reads the last few releases among a group's tags. A shallow clone is not deepened for this. */
async function readSeries({ main, layout }, known) {
    const { directory } = layout;
    const tags = main.isShallow ? [] : comparableTags(known);
    const previous = new Map();
    const add = async (tag) => {
        await main.obtain([tag.object]);
        if (!previous.has(tag))
            previous.set(tag, await previousOf(main, tag, tags));
        return previous.get(tag);
    };
    let recent = tags[0];
    while (recent && previous.size < RECENT_RELEASES)
        recent = await add(recent);
    const stable = tags.filter(isStable);
    const minors = stable.filter(({ version }) => version.core[2] === 0).slice(0, MINOR_RELEASES);
    for (const tag of [...stable.slice(0, 1), ...minors])
        await add(tag);
    const before = new Set(previous.values());
    const wanted = tags.filter((tag) => previous.has(tag) || before.has(tag));
    // Their commits are compared by git.
    await main.obtain(wanted.map(({ object }) => object));
    const tagged = await (0,concurrency/* mapEach */.SS)(wanted, async (tag) => {
        const files = await main.filesAt(tag.commit);
        return { tag, files, read: (file) => files.read((0,paths/* joinPath */.uJ)(directory, file)) };
    });
    const releases = tagged
        .filter(({ tag }) => previous.has(tag))
        .map((each) => ({
        ...each,
        clone: main,
        directory,
        previous: tagged.find(({ tag }) => tag === previous.get(each.tag)),
    }));
    return { releases, tagged, tags: known };
}
/** A group's tags on origin. In a shallow clone the highest is taken for the last release. */
async function readGroupTags(workspace, group) {
    const { main, settings, layout } = workspace;
    const all = (0,facts/* releaseTagsIn */.UX)(await main.refs(), (0,groups/* tagNamesOf */.yE)(group, settings));
    const lines = [...(await main.refs()).branches.keys()].filter((name) => (0,version/* lineOfBranch */.s2)(name) && all.some((tag) => (0,version/* fitsLine */.ni)(tag.version, (0,version/* lineOfBranch */.s2)(name))));
    if (main.isShallow || all.length === 0)
        return { all, last: all[0], lines };
    if (group.name !== undefined)
        return { all, last: await (0,past_tags/* highestReachable */.Yw)(main, all, main.repository.head) };
    const project = { directory: layout.directory, packages: [], mirrors: [] };
    const found = await (0,past_tags/* readTags */.g$)(workspace, { ...project, groups: [group] });
    const { all: marked = all, last, lowerLater } = found.get(undefined) ?? {};
    // A tag above the last release that came before it may be a mistake, so it is not learned from.
    if (lowerLater)
        return { all: marked, last: lowerLater, lines };
    const stable = marked.filter((tag) => isStable(tag) && !(0,past_tags/* isFloating */.vY)(tag, marked));
    const releaseBranch = await findReleaseBranch(workspace, stable);
    const [newest] = stable;
    const isBehind = releaseBranch && newest && (0,version/* isAbove */.oi)(newest.version, last?.version);
    return { all: marked, last: isBehind ? newest : last, releaseBranch, lines };
}
/** The lines with a number that differ from the tag before, by each file's path from the working directory. */
const readChangesOf = (0,concurrency/* memoizeWeakly */.qe)(async ({ files, previous, directory }) => previous ? (0,moved_numbers/* readChangedLines */._L)(previous.files.tree, files.tree, directory) : new Map());
/** The numbers that a release moved on, by comparing its tag with the one before. */
async function readMovedNumbers(release) {
    const { tag, previous } = release;
    if (!previous)
        return [];
    return (0,moved_numbers/* findMovedNumbers */.Lp)(await readChangesOf(release), previous.tag.version, tag.version);
}
/** The lines that name a release's version and that the tag before lacks, by file. */
const readNaming = (0,concurrency/* memoizeWeakly */.qe)(async (release) => {
    const naming = new Map();
    for (const [file, changed] of await readChangesOf(release)) {
        const lines = (0,file_kinds/* isLock */.eJ)(file) || (0,file_kinds/* isWorkflow */._2)(file) ? [] : (0,moved_numbers/* linesNaming */.uA)(changed, release.tag.version);
        if (lines.length > 0)
            naming.set((0,paths/* joinPath */.uJ)(release.directory, file), lines);
    }
    return naming;
});


/***/ }),

/***/ 17798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ joined),
/* harmony export */   t: () => (/* binding */ proposed)
/* harmony export */ });
function proposed(config, ...remarks) {
    return { config, remarks };
}
/** Several proposals as one. What is none, since its condition failed, is passed over. */
function joined(...given) {
    const proposals = given.flatMap((each) => each || []);
    return {
        config: Object.fromEntries(proposals.flatMap(({ config }) => Object.entries(config))),
        remarks: proposals.flatMap(({ remarks }) => remarks),
    };
}


/***/ }),

/***/ 22211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ proveConfig)
});

// EXTERNAL MODULE: ./src/context/context.ts
var context = __webpack_require__(5848);
// EXTERNAL MODULE: ./src/context/host.ts + 1 modules
var host = __webpack_require__(19472);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/find-plan/find-plan.ts + 4 modules
var find_plan = __webpack_require__(6271);
// EXTERNAL MODULE: ./src/git/remote/remote-error.ts
var remote_error = __webpack_require__(77362);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/publish/carry-out.ts + 14 modules
var carry_out = __webpack_require__(64448);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 12 modules
var workspace = __webpack_require__(1209);
// EXTERNAL MODULE: ./src/init/configured.ts
var configured = __webpack_require__(16868);
// EXTERNAL MODULE: ./src/init/past/series.ts + 1 modules
var past_series = __webpack_require__(73794);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/init/past/mirror-histories.ts
var mirror_histories = __webpack_require__(99241);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/init/past/file-kinds.ts
var file_kinds = __webpack_require__(21875);
;// CONCATENATED MODULE: ./src/init/replay/differences.ts



/** Why a file would differ from the tag's, with the setting that covers it. */
const CAUSES = {
    wording: 'The notes would be worded differently. Entries under "Unreleased" are taken as they are.',
    'extra-notes': 'It would get a section, which the tag lacks. "changelog": "none" leaves it alone.',
    'extra-edit': 'It would be brought up to date, which that release did not do.',
    changelog: 'The release wrote notes here. Write them beforehand, or name a Markdown file in "changelog".',
    lock: 'The release renewed the lock. A line in "composer" can do that, such as "update --lock".',
    built: 'The release committed a build. A command in "build" can make it, with "commit-paths" for what git does not track.',
    manifest: 'The release edited it in another way. See "constraints", "packages" and "version-files".',
    version: 'The release wrote a version here. A pattern in "version-files" can do that.',
    other: 'The release edited more than a version. Do that beforehand, or have a command in "build" do it.',
};
const LONGEST_LINE_SHOWN = 100;
/** Whether a difference lies in what the release did, and not in what the planner would do. */
function isReleasesDoing({ cause }) {
    return !['wording', 'extra-notes', 'extra-edit'].includes(cause);
}
/** Each release has other files in a folder of notes, so that is named as a whole. */
function nameOf(file) {
    return (0,file_kinds/* notesFolderOf */.Xm)(file) ?? file;
}
function isSame(a, b) {
    return a && b ? Buffer.compare(a, b) === 0 : a === b;
}
/** The lines that differ, if the two texts have the same lines otherwise. */
function changedLines({ planned, tagged }) {
    if (!planned || !tagged || tagged.includes(0))
        return [];
    const [ours = [], theirs = []] = [planned, tagged].map((each) => (0,src_text/* decodeText */.g7)(each).text.split('\n'));
    if (ours.length !== theirs.length)
        return [];
    return theirs
        .map((line, index) => ({ tagged: line.trim(), planned: ours[index]?.trim() ?? '' }))
        .filter((each) => each.tagged !== each.planned);
}
function causeOf(file, contents, isWrittenTo) {
    const wasLeft = isSame(contents.before, contents.tagged);
    if (isWrittenTo)
        return wasLeft ? 'extra-notes' : 'wording';
    if (wasLeft)
        return 'extra-edit';
    if ((0,file_kinds/* isChangelog */.$P)(file) || (0,file_kinds/* notesFolderOf */.Xm)(file))
        return 'changelog';
    if ((0,file_kinds/* isLock */.eJ)(file))
        return 'lock';
    if ((0,file_kinds/* isOutput */.Mz)(file))
        return 'built';
    if ((0,project/* isManifest */.Yh)(file))
        return 'manifest';
    const lines = changedLines(contents);
    const hasVersion = ({ tagged }) => /\d\.\d+\.\d/.test(tagged);
    return lines.length > 0 && lines.every(hasVersion) ? 'version' : 'other';
}
/** How a planned file differs from the tag's, if it does. `isWrittenTo` marks the changelog that gets the notes. */
function compareFile(file, contents, isWrittenTo) {
    if (isSame(contents.planned, contents.tagged))
        return undefined;
    const words = (line) => line.replace(/[\d.]+/g, '');
    const changed = changedLines(contents);
    const lines = changed.find(({ tagged, planned }) => changed.length === 1 || words(tagged) === words(planned));
    const isShort = lines && Math.max(lines.tagged.length, lines.planned.length) <= LONGEST_LINE_SHOWN;
    return { file, cause: causeOf(file, contents, isWrittenTo), ...(isShort && { lines }) };
}

;// CONCATENATED MODULE: ./src/init/replay/describe-replay.ts




const MOST_NAMES = 8;
/** The deepest folder that holds all of the files, with its slash; empty for the root. */
function sharedFolder([first = '', ...others]) {
    const folders = [...first.matchAll(/\//g)].map(({ index }) => first.slice(0, index + 1));
    return folders.findLast((folder) => others.every((file) => file.startsWith(folder))) ?? '';
}
/** Lists files. A long list has one name for the files of one name, and then for those of one folder. */
function listFiles(files) {
    let names = [...new Set(files.map(nameOf))];
    if (names.length > MOST_NAMES) {
        names = [...(0,collections/* groupBy */.$)(names, (name) => external_node_path_default().posix.basename(name))].flatMap(([name, alike]) => alike.length > 2 ? `${sharedFolder(alike)}**/${name}` : alike);
    }
    if (names.length > MOST_NAMES) {
        names = [...(0,collections/* groupBy */.$)(names, (name) => name.split('/')[0]).values()].flatMap((alike) => alike.length > 2 ? sharedFolder(alike) : alike);
    }
    return (0,src_text/* listSome */.XT)(names.sort(), MOST_NAMES * 2);
}
function describeEach(differences) {
    return [...(0,collections/* groupBy */.$)(differences, ({ cause }) => cause)].flatMap(([cause, alike]) => {
        const line = `- ${listFiles(alike.map(({ file }) => file))}: ${CAUSES[cause]}`;
        const [example] = alike.flatMap(({ lines }) => lines ?? []);
        if (!example || cause === 'built' || cause === 'wording')
            return line;
        return [line, `    in the tag: ${example.tagged}`, `    would be:   ${example.planned}`];
    });
}
/**
 * Says that the last release would have come out the same, but only if the `earlier` ones did no
 * more, and there are no `doubts` about the mirrors or the next release. Otherwise it says what differs.
 */
function describeReplay({ last: { tag, plannedTag, differences }, earlier }, doubts) {
    const opening = `With this config, ${tag} would`;
    const lines = describeEach(differences);
    if (plannedTag !== tag)
        lines.unshift(`- Its tag would be ${plannedTag}. "tag-prefix" sets that.`);
    const more = earlier
        .flatMap((each) => [`The earlier ${each.tag} did more:`, ...describeEach(each.differences)])
        .concat(doubts);
    if (plannedTag !== tag || differences.some(({ cause }) => cause !== 'wording')) {
        const where = differences.length > 0 ? ` in ${(0,src_text/* count */.U9)(differences.length, 'file')}` : '';
        return [`${opening} differ${where}:`, ...lines, ...more].join('\n');
    }
    const notes = listFiles(differences.map(({ file }) => file));
    const apart = notes && `, apart from the wording of its notes in ${notes}`;
    if (more.length === 0)
        return `${opening} have come out the same${apart}.`;
    return `${opening} have had the same files on origin${apart}. That is not all:\n${more.join('\n')}`;
}

;// CONCATENATED MODULE: ./src/init/replay/compare-mirrors.ts






/** How a mirror's last tag differs from what this config would have given it. `since` is the time of the replayed release. */
async function compareMirror(workspace, mirror, origin, since) {
    const remote = (0,repositories/* openMirror */.Y4)(workspace, mirror);
    const { shared, foreign } = (0,mirror_histories/* compareTags */.bb)(workspace, mirror, origin);
    const [own] = foreign;
    const tag = own ?? shared;
    if (!tag)
        return [];
    const source = own ? await (0,mirror_histories/* findSource */.TC)(workspace, mirror, own) : shared?.onOrigin.commit;
    const folder = source === undefined ? undefined : await (0,mirror_histories/* folderAt */.w3)(workspace, mirror, source);
    const changes = await (await remote.taggedTree(tag.name)).changesFrom(folder);
    const files = listFiles(changes.map(({ path }) => path));
    const found = files ? [`${tag.name} differs from ${mirror.folder} in ${files}`] : [];
    const { last } = origin;
    if (own && (await remote.taggedCommit(own.name)).time > since)
        found.push(`${own.name} is a newer release, which origin has no tag to replay for`);
    if (!own && last && last.version.normalized !== tag.version.normalized) {
        const due = await (0,mirror_histories/* folderAt */.w3)(workspace, mirror, last.commit);
        if (due && (due.id !== folder?.id || workspace.settings.unchanged === 'tag'))
            found.push(`it never got ${last.version.text}`);
    }
    return found;
}
/** A line for each of these mirrors that is not as this config would have left it. */
async function compareMirrors(workspace, reached, tags, since = Infinity) {
    const mirrors = [...tags].flatMap(([group, origin]) => (0,project/* mirrorsOf */.Mk)(group).flatMap((mirror) => (reached.includes(mirror) ? { mirror, origin } : [])));
    const lines = await (0,concurrency/* mapEach */.SS)(mirrors, async ({ mirror, origin }) => {
        const found = await compareMirror(workspace, mirror, origin, since).catch((error) => [
            `it could not be compared. ${(0,errors/* summaryOf */.YG)(error)}`,
        ]);
        return found.length > 0 ? [`${mirror.repository}: ${found.join('; ')}`] : [];
    });
    return lines.flat();
}

// EXTERNAL MODULE: ./src/context/editable.ts
var editable = __webpack_require__(82759);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(59148);
// EXTERNAL MODULE: ./src/find-plan/release-facts.ts
var release_facts = __webpack_require__(35386);
// EXTERNAL MODULE: ./src/past/former-folder.ts
var former_folder = __webpack_require__(45792);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/edits/version-files.ts
var version_files = __webpack_require__(44507);
// EXTERNAL MODULE: ./src/plan/kinds/new.ts + 5 modules
var kinds_new = __webpack_require__(53418);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/init/learn/version-places.ts
var version_places = __webpack_require__(83340);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
// EXTERNAL MODULE: ./src/init/import/find-imports.ts + 1 modules
var find_imports = __webpack_require__(72492);
// EXTERNAL MODULE: ./src/init/past/moved-numbers.ts
var moved_numbers = __webpack_require__(48119);
;// CONCATENATED MODULE: ./src/init/replay/put-back.ts









/** A commit that names the version may be this far before the tag, and any other among the last few. */
const COMMITS_SEARCHED = 30;
const COMMITS_NEAR_THE_TAG = 3;
/** Its version may happen to be the project's. */
const UPDATES_DEPENDENCY = /\bdeps\b|\bbump (?!version)\S+ from \d/i;
const VERSIONS = /v?\d[\w.+-]*|dev(-[\w./-]+)?/gi;
function holdsAny(bytes, lines = []) {
    const held = new Set((0,moved_numbers/* trimmedLines */.Al)((0,find_imports/* textOf */.b)(bytes)));
    return lines.some((line) => held.has(line));
}
async function readBlob({ clone }, id) {
    return id === undefined ? undefined : clone.trees().blob(id);
}
/** What the commits before a tag did to each file that has not changed between them and the tag. */
const readTouched = (0,concurrency/* memoizeWeakly */.qe)(async (release) => {
    const { clone, tag, files, previous } = release;
    const naming = await (0,past_series/* readNaming */.rt)(release);
    const range = [tag.commit, ...(previous ? [`^${previous.tag.commit}`] : [])];
    const flags = ['--no-merges', `--max-count=${COMMITS_SEARCHED}`, '--format=%H %P %s'];
    const log = await clone.git.lines(['log', '--no-show-signature', ...flags, ...range, '--']);
    const touched = new Map();
    for (const [distance, line] of log.entries()) {
        const [commit = '', parent = '', ...words] = line.split(' ');
        const subject = words.join(' ');
        if (parent === '' || UPDATES_DEPENDENCY.test(subject))
            continue;
        const changes = await (await clone.treeAt(commit)).changesFrom(await clone.treeAt(parent));
        let isNamed = (0,moved_numbers/* namesVersion */.H7)(subject, tag.version);
        for (const { path, before, after } of changes) {
            const isIn = async (id) => holdsAny(await readBlob(release, id), naming.get(path));
            isNamed ||= (0,moved_numbers/* namesVersion */.H7)(path, tag.version);
            isNamed ||= naming.has(path) && (await isIn(after?.id)) && !(await isIn(before?.id));
        }
        if (!isNamed && distance >= COMMITS_NEAR_THE_TAG)
            continue;
        for (const { path, before, after } of changes) {
            const later = touched.get(path);
            const isLast = after?.id === (later ? later.before : files.entries.get(path)?.id);
            if (!isLast || (later && !isNamed) || (before ?? after)?.mode === formats/* SUBMODULE_MODE */.Fe)
                continue;
            touched.set(path, { before: before?.id, isNamed });
        }
    }
    return new Map([...touched].filter(([file, { before }]) => before !== files.entries.get(file)?.id));
});
/** Whether the commits before a tag changed more than versions and other numbers in a file. */
async function changesWords(release, file) {
    const touched = (await readTouched(release)).get(file);
    if (!touched)
        return false;
    const contents = [await readBlob(release, touched.before), await release.files.read(file)];
    const [old, current] = contents.map((each) => each && (0,find_imports/* textOf */.b)(each).replace(VERSIONS, ''));
    return old !== current;
}
/** Whether a change is a release's doing, going by the `others`, and not work that came at the same time. */
async function isPartOfReleasing(release, [file, { isNamed }], others) {
    const [holdsVersion, isCode] = [(await (0,past_series/* readNaming */.rt)(release)).has(file), file.endsWith('.php')];
    if (isNamed && (0,file_kinds/* isOutput */.Mz)(file))
        return true;
    // A commit that says nothing of the version needs a firmer habit, and its changes to code are work.
    const least = isNamed && (holdsVersion || !isCode) && others.length < 2 ? 1 : 2;
    const usual = Math.max(least, isNamed ? others.length / 2 : others.length - 1);
    if (!(await changesWords(release, file))) {
        const alike = (await Promise.all(others.map(readTouched))).filter((each) => each.has(file));
        return alike.length >= usual || (isNamed && holdsVersion);
    }
    if (!isNamed && (isCode || (0,file_kinds/* isChangelog */.$P)(file)))
        return false;
    const alike = await Promise.all(others.map((each) => changesWords(each, file)));
    return alike.filter(Boolean).length >= usual;
}
/**
 * Undoes in a tag's files what its release did, whatever its commits are called: the numbers that
 * followed the version, what the commits before a tag usually do, and the entries of any file that
 * lists each release.
 */
async function putBack(release, { releases }) {
    const { previous, directory } = release;
    const numbers = (await (0,past_series/* readMovedNumbers */.iF)(release)).filter((each) => each.precision !== 'part');
    const moved = (0,collections/* groupBy */.$)(numbers, ({ file }) => (0,paths/* joinPath */.uJ)(directory, file));
    const files = new Map();
    for (const [file, own] of moved) {
        const bytes = await release.files.read(file);
        if (bytes)
            files.set(file, (0,moved_numbers/* withFormerNumbers */.AK)(bytes, own));
    }
    const others = releases.filter((each) => each !== release && each.previous);
    const ofItsKind = others.filter((each) => (0,past_series/* kindOf */.I)(each) === (0,past_series/* kindOf */.I)(release));
    for (const change of await readTouched(release)) {
        const [file, { before }] = change;
        if (!(0,paths/* within */.ux)(directory, file) || (0,file_kinds/* isWorkflow */._2)(file))
            continue;
        const isHabitOf = (some) => isPartOfReleasing(release, change, some);
        if ((await isHabitOf(others)) || (await isHabitOf(ofItsKind)))
            files.set(file, await readBlob(release, before));
    }
    for (const [file, entries] of await (0,past_series/* readNaming */.rt)(release)) {
        if (!previous || file.endsWith('.php') || (0,project/* isManifest */.Yh)(file))
            continue;
        const then = await previous.files.read(file);
        const isLeft = holdsAny(files.get(file) ?? (await release.files.read(file)), entries);
        if (isLeft && (0,moved_numbers/* namesVersion */.H7)((0,find_imports/* textOf */.b)(then), previous.tag.version))
            files.set(file, then);
    }
    return files;
}

;// CONCATENATED MODULE: ./src/init/replay/replay.ts















const EARLIER_REPLAYED = 3;
/** Today's content for the files that the config names, where they or their patterns came after the release. */
async function laterFiles({ disk, settings }, project, then, releases) {
    const names = new Set();
    for (const group of project.groups) {
        const { tag, previous } = releases.get(group.name) ?? {};
        const ours = [previous?.tag, tag].flatMap((each) => each?.version.text ?? []);
        for (const place of (0,version_files/* listVersionFiles */.QY)(then, project, group, settings.versionFiles)) {
            const bytes = await then.read(place.file);
            if (!bytes || (tag && !(0,version_places/* withVersion */.$)(bytes, place, tag.version.text, ours)))
                names.add(place.file);
        }
    }
    const changelog = (0,paths/* joinPath */.uJ)(project.directory, settings.changelog);
    if (!then.kind(changelog))
        names.add(changelog);
    const later = new Map();
    for (const file of names) {
        const bytes = await disk.read(file);
        if (bytes)
            later.set(file, bytes);
    }
    return later;
}
function standingBefore(group, release) {
    const last = release?.previous?.tag;
    const all = last ? [last] : [];
    const earlier = all.map(({ version }) => version);
    const versions = { last: last?.version, declarations: [], earlier };
    return { group, tags: { all, last, lines: [] }, versions, proposed: undefined, devVersions: [] };
}
/** Has the planner make past releases again, from the files as they were before, with today's config. It names the changelogs that it writes to. */
async function planAgain(workspace, releases, { before, commit, date }) {
    const { main, layout, disk, branch, settings } = workspace;
    const project = await (0,discover/* discoverProject */.J)(before, (0,former_folder/* layoutThen */.qo)(layout, { then: before, now: disk }, []), ({ normalized }, group) => normalized === releases.get(group)?.previous?.tag.version.normalized);
    const later = await laterFiles(workspace, project, before, releases);
    const files = (0,src_files/* withEdits */.QU)(before, later);
    const [mainGroup, ...others] = project.groups;
    const standing = (group) => standingBefore(group, releases.get(group.name));
    const groups = [standing(mainGroup), ...others.map(standing)];
    const decided = groups.flatMap((facts) => {
        const version = releases.get(facts.group.name)?.tag.version;
        return version ? { group: facts.group, facts, version, reason: '', isNamed: true } : [];
    });
    const notes = await Promise.all(decided.map(async ({ group, facts }) => {
        const changelog = await (0,release_facts/* changelogOf */.uq)(workspace, { project }, group, files);
        const history = { changes: [], previousTag: facts.tags.last?.name };
        return [group.name, { changelog, history }];
    }));
    const facts = {
        project,
        commit,
        groups,
        checkouts: [{ path: '.', commit, branch, refs: await main.refs() }],
        editable: await (0,editable/* readEditable */.R)(workspace, project, files),
        notes: new Map(notes),
        page: (0,host/* originPage */.Y3)(workspace),
        today: date,
        runId: undefined,
        lastReleases: new Map(),
    };
    const edits = [...((0,kinds_new/* planNew */.K)(facts, decided, settings).sources[0]?.build?.edits ?? [])];
    return {
        edits: new Map(edits.filter(([file]) => !later.has(file))),
        changelogs: notes.flatMap(([, { changelog }]) => changelog?.file ?? []),
    };
}
/** The groups whose releases were tagged last, on one commit. */
async function findLatest(workspace, tags) {
    const { main } = workspace;
    const commits = [...tags.values()].flatMap(({ last }) => last?.commit ?? []);
    if (commits.length === 0)
        return [];
    await main.obtain(commits);
    const [newest] = await main.git.lines(['rev-list', '--date-order', '-1', ...commits, '--']);
    const latest = [];
    for (const [group, own] of [...tags].filter(([, { last }]) => last?.commit === newest)) {
        const series = await (0,past_series/* readSeries */.wF)(workspace, own);
        latest.push(...series.releases.slice(0, 1).map((release) => ({ group, release, series })));
    }
    return latest;
}
/** Makes the releases of one commit again, and compares the outcome with that commit. */
async function replay(workspace, first, others = []) {
    const { tag, files } = first.release;
    const together = [first, ...others];
    const undone = new Map();
    for (const { release, series } of together)
        for (const entry of await putBack(release, series))
            undone.set(...entry);
    const existed = [...undone].flatMap(([file, bytes]) => (bytes ? [[file, bytes]] : []));
    const dates = await workspace.main.git.run('log', '-1', '--format=%cs %ct', tag.commit, '--');
    const [date = '', time] = dates.split(/\s/).slice(-2);
    const { edits, changelogs } = await planAgain(workspace, new Map(together.map(({ group, release }) => [group.name, release])), { before: (0,src_files/* withEdits */.QU)(files, new Map(existed)), commit: tag.commit, date });
    const differences = [];
    for (const file of [...new Set([...undone.keys(), ...edits.keys()])].sort()) {
        const tagged = await files.read(file);
        const before = undone.has(file) ? undone.get(file) : tagged;
        const contents = { before, planned: edits.get(file) ?? before, tagged };
        const difference = compareFile(file, contents, changelogs.includes(file));
        if (difference)
            differences.push(difference);
    }
    return {
        tag: tag.name,
        time: Number(time),
        plannedTag: (0,groups/* tagNamesOf */.yE)(first.group, workspace.settings).nameFor(tag.version, tag.name),
        differences,
    };
}
/**
 * What earlier releases did that the last did not. Patches, minors and prereleases often edit
 * different files, so one of another kind is enough to show a habit. Otherwise it takes two.
 */
async function replayEarlier(workspace, { group, release: last, series }, known) {
    const older = series.releases.slice(1);
    const other = older.find((each) => (0,past_series/* kindOf */.I)(each) !== (0,past_series/* kindOf */.I)(last));
    const seen = new Set();
    const told = new Set(known.map(({ file }) => nameOf(file)));
    const replays = [];
    for (const [index, release] of older.entries()) {
        if (!release.previous || (index >= EARLIER_REPLAYED && release !== other))
            continue;
        const found = await (0,errors/* unlessRefused */.J0)(() => replay(workspace, { group, release, series }));
        if (found instanceof errors/* UserError */.yo)
            continue;
        // What an older release forgot says nothing about the next one, and nor does a file that is gone.
        const done = found.differences.filter((each) => isReleasesDoing(each) && last.files.kind((0,paths/* cleanPath */.ts)(nameOf(each.file))));
        const differences = done.filter(({ file }) => !told.has(nameOf(file)) && (release === other || seen.has(nameOf(file))));
        for (const { file } of done)
            seen.add(nameOf(file));
        for (const { file } of differences)
            told.add(nameOf(file));
        if (differences.length > 0)
            replays.push({ ...found, differences });
    }
    return replays;
}
/** Makes the last release again in memory, and a few before it; undefined if origin has none. */
async function replayLastRelease(workspace, tags) {
    const [first, ...others] = await findLatest(workspace, tags);
    if (!first)
        return undefined;
    const last = await replay(workspace, first, others);
    const earlier = others.length > 0 ? [] : await replayEarlier(workspace, first, last.differences);
    return { last, earlier };
}

;// CONCATENATED MODULE: ./src/init/prove-config.ts














const MIRRORS_DIFFER = 'A mirror gets just its folder, less "exclude". These were different:';
const WOULD_BE_REFUSED = 'A dry run with --bump patch would be refused:';
const MOST_SHOWN = 4;
/** A heading above the first few of its items, or nothing where there are none. */
function section(heading, items) {
    const rest = items.length > MOST_SHOWN ? [`And ${items.length - MOST_SHOWN} more.`] : [];
    return items.length > 0 ? [[heading, ...items.slice(0, MOST_SHOWN), ...rest].join('\n- ')] : [];
}
function describeGaps({ main }, remotes, answers) {
    const [{ originFailure }, { missing, unreachable }] = [remotes, answers];
    const unread = [...unreachable.keys(), ...missing].map(({ repository }) => repository);
    const [cause = ''] = [...unreachable.values()].map((failure) => ` ${(0,errors/* summaryOf */.YG)(failure)}`);
    return [
        main.isShallow &&
            'This clone is shallow, so past releases were not compared, and the config is a best guess. Run "git fetch --unshallow --tags" and then init --reset.',
        originFailure && `The local tags stand in for origin's. ${(0,errors/* summaryOf */.YG)(originFailure)}`,
        unread.length > 0 &&
            `${(0,src_text/* count */.U9)(unread.length, 'mirror')} could not be read (${(0,src_text/* listSome */.XT)(unread)}), so groups and "unchanged" are a best guess.${cause}`,
    ].flatMap((gap) => gap || []);
}
/** What a dry run of the next release refuses. */
async function findRefusals(workspace, { originFailure }, { missing, unreachable }) {
    // A dry run would wait for each remote that is down, and then name only what `gaps` has named.
    if (originFailure)
        return ['Origin cannot be read.'];
    if (unreachable.size > 0)
        return [`${(0,src_text/* count */.U9)(unreachable.size, 'mirror')} cannot be read.`];
    const refused = await (0,errors/* unlessRefused */.J0)(async () => {
        const { plan, refusal } = await (0,find_plan/* findPlan */.L)(workspace, { warnsOfGaps: false });
        if (refusal !== undefined)
            (0,errors/* throwTogether */.L7)([refusal]);
        (0,errors/* throwTogether */.L7)((await (0,carry_out/* carryOut */.u)(plan, workspace)).flatMap(({ failure }) => failure ?? []));
    });
    const parts = refused?.parts ?? [];
    if (missing.length === 0)
        return parts.map(({ summary }) => summary);
    const others = parts.filter((part) => !(0,remote_error/* looksMissing */.jn)(part)).map(({ summary }) => summary);
    return [...others, `${(0,src_text/* count */.U9)(missing.length, 'mirror')} must be created.`];
}
async function prove(workspace, remotes) {
    const { main, settings } = workspace;
    const project = await (0,context/* projectOnDisk */.e)(workspace);
    await remotes.askOrigin(workspace);
    const answers = await remotes.askMirrors(workspace, project.mirrors);
    const tags = new Map();
    for (const group of (0,groups/* releasableGroups */.ZP)(project, settings))
        tags.set(group, await (0,past_series/* readGroupTags */.F)(workspace, group));
    const { last, releaseBranch, lines } = tags.get(project.groups[0]) ?? {};
    const stage = last?.version.stage;
    const advice = await (0,host/* adviceFor */.cp)(workspace, answers.missing, project);
    const proof = {
        gaps: describeGaps(workspace, remotes, answers),
        advice,
        stage,
        releaseBranch,
        lines,
    };
    if (main.isShallow)
        return proof;
    const replayed = await (0,errors/* unlessRefused */.J0)(() => replayLastRelease(workspace, tags));
    const since = replayed instanceof errors/* UserError */.yo ? undefined : replayed?.last.time;
    const next = { ...workspace, settings: { ...settings, prerelease: stage ?? 'none' } };
    const doubts = [
        ...section(MIRRORS_DIFFER, await compareMirrors(workspace, answers.reached, tags, since)),
        ...section(WOULD_BE_REFUSED, await findRefusals(next, remotes, answers)),
    ];
    if (replayed && !(replayed instanceof errors/* UserError */.yo))
        return { ...proof, verdict: describeReplay(replayed, doubts) };
    const opening = replayed
        ? `With this config, the last release would have been refused: ${replayed.message}`
        : 'Origin has no release of this branch to replay.';
    return { ...proof, verdict: [opening, ...doubts].join('\n') };
}
/** Tries a config on the last release and on the next. It changes nothing, and a refusal is a finding. */
async function proveConfig(context, configFile, remotes) {
    const proof = await (0,errors/* unlessRefused */.J0)(() => {
        const dryRun = (0,configured/* laterRun */.al)(context, configFile, { bump: 'patch', 'dry-run': true });
        return (0,workspace/* withWorkspace */.A)(dryRun, (workspace) => prove(workspace, remotes), 'report');
    });
    context.signal.throwIfAborted();
    return proof instanceof errors/* UserError */.yo
        ? { verdict: `The config could not be tried: ${proof.message}` }
        : proof;
}


/***/ }),

/***/ 46700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ readRepository)
/* harmony export */ });
/* harmony import */ var _git_process_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80751);
/* harmony import */ var _git_process_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68678);
/* harmony import */ var _git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48783);
/* harmony import */ var _hosting_github_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64055);




/** For `git grep`: a version, a getter for one, or a major number. */
const MAY_HOLD_VERSION = `(version|agent)['"]? *([=,]>? *['"][^'"]*[0-9]|\\( *\\))|major[a-z_]*['"]? *[=,] *['"]?[0-9]`;
/** Asks the local clone, which may lack commits or a remote. */
async function readRepository(folder, env, serverUrl) {
    const git = new _git_process_git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .TU(folder, (0,_git_process_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .gitEnvironment */ ._K)(env, false));
    const ask = async (...args) => (await git.attempt(args)).stdout.toString().trim();
    const [url, defaultBranch, current, sources] = await Promise.all([
        ask('config', 'remote.origin.url'),
        ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD'),
        ask('branch', '--show-current'),
        ask('grep', '-lziE', MAY_HOLD_VERSION, '--', '*.php', ':!vendor'),
    ]);
    const address = (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(url);
    const [owner, name] = address && (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isOnServer */ .H)(address, serverUrl) ? address.path.split('/') : [];
    return {
        origin: owner && name ? { owner, name } : undefined,
        // A name without a dot is an alias from the SSH config, which may well stand for github.com.
        isOnOtherHost: !!address &&
            address.transport !== 'local' &&
            !(0,_hosting_github_js__WEBPACK_IMPORTED_MODULE_3__/* .isRunByGitHub */ .Sc)(address.host) &&
            (address.transport === 'http' || /^(?!github\.com-).*\./.test(address.host)),
        branch: defaultBranch.replace(/^origin\//, '') || current || 'main',
        filesWithConstants: sources.split('\0').filter(Boolean),
    };
}


/***/ }),

/***/ 49844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ settleProblems),
/* harmony export */   c: () => (/* binding */ describeCheck)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52122);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _proposal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17798);



/** Errors that keep nobody from installing the package. */
const HARMLESS = ['description-missing', 'key-unknown'];
function filesOf(problems, ...rules) {
    return [...new Set(problems.filter(({ rule }) => rules.includes(rule)).map(({ file }) => file))];
}
/** The settings that answer what a project has lived with so far. Real faults are left to fail. */
function settleProblems(problems, isUnpublished) {
    const declaring = filesOf(problems, 'version-present');
    const stale = filesOf(problems, 'lock-stale', 'lock-unsatisfied');
    const ignored = HARMLESS.filter((rule) => filesOf(problems, rule).length > 0);
    const nameless = filesOf(problems, 'name-missing').filter(isUnpublished);
    const entries = [...ignored, ...nameless.map((file) => `name-missing => ${file}`)];
    const ofVersion = `Releases keep "version" up to date in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(declaring)}, so "check-version" is off.`;
    const ofLock = `"check-lock" is off, since a lock is out of date (${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(stale)}). Run "composer update", then remove the setting.`;
    const ofIgnored = ignored.map((rule) => `${rule} is in "ignore-rules" until you mend ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(filesOf(problems, rule))}.`);
    return (0,_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .o)(declaring.length > 0 && (0,_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .proposed */ .t)({ 'check-version': false }, ofVersion), stale.length > 0 && (0,_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .proposed */ .t)({ 'check-lock': false }, ofLock), entries.length > 0 && (0,_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .proposed */ .t)({ 'ignore-rules': entries }, ...ofIgnored));
}
function describeCheck(problems, isPassing) {
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const warnings = problems.filter(({ severity }) => severity === 'warning');
    const byRule = [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(warnings, ({ rule }) => rule)];
    const tally = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(byRule.map(([rule, { length }]) => `${length} ${rule}`));
    const verdict = isPassing
        ? 'The check passes.'
        : `The check fails until you mend ${errors > 0 ? `the ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(errors, 'error')} above` : 'its warnings'}.`;
    if (warnings.length === 0)
        return verdict;
    return `${verdict} "composer-release validate" shows ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(warnings.length, 'warning')}: ${tally}.`;
}


/***/ }),

/***/ 37804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ findTestWorkflow)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15752);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10814);
/* harmony import */ var _import_find_imports_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72492);





const RUNS_TESTS = /\b(phpunit|pest|paratest|phpspec|behat|codecept|vitest|jest|(composer|npm|yarn|pnpm|make)( run(-script)?)? test)/i;
const NAMED_FOR_TESTS = /\b(tests?|ci|phpunit|continuous integration)\b/i;
/** Whether a workflow's `on` has it run for every push to the branch. One that skips some paths would hold a release back. */
function runsOnEveryPush(on, branch) {
    if (!(0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isJsonObject */ .OW)(on))
        return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asStrings */ .P7)(on).includes('push');
    if (!('push' in on))
        return false;
    const { branches, tags, paths, 'branches-ignore': ignored, 'paths-ignore': skipped, } = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(on.push);
    const matches = (patterns) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asStrings */ .P7)(patterns).reduce((isIn, each) => picomatch__WEBPACK_IMPORTED_MODULE_4___default().isMatch(branch, each.replace(/^!/, '')) ? !each.startsWith('!') : isIn, false);
    if (paths !== undefined || skipped !== undefined)
        return false;
    if (ignored !== undefined)
        return !matches(ignored);
    return branches === undefined ? tags === undefined : matches(branches);
}
function readWorkflow(text) {
    try {
        return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)((0,yaml__WEBPACK_IMPORTED_MODULE_0__.parse)(text));
    }
    catch {
        return {};
    }
}
/** The name of the workflow that tests every push to a branch, if there is one. */
async function findTestWorkflow(files, folder, branch) {
    const found = [];
    for (const file of files
        .list(folder)
        .filter((name) => /\.ya?ml$/.test(name))
        .sort()) {
        const text = (0,_import_find_imports_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b)(await files.read(`${folder}/${file}`));
        const workflow = readWorkflow(text);
        // A workflow without a name goes by its path.
        const name = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(workflow.name) || `${folder}/${file}`;
        const score = 2 * Number(RUNS_TESTS.test(text)) + Number(NAMED_FOR_TESTS.test(name));
        if (score > 0 && runsOnEveryPush(workflow.on, branch) && !text.includes('composer-release'))
            found.push({ name, score });
    }
    return found.sort((a, b) => b.score - a.score)[0]?.name;
}


/***/ }),

/***/ 72968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kc: () => (/* binding */ hasPlaceholder),
/* harmony export */   Y2: () => (/* binding */ fillInOwner),
/* harmony export */   av: () => (/* binding */ chooseWorkflows),
/* harmony export */   v1: () => (/* binding */ WORKFLOWS)
/* harmony export */ });
/* unused harmony exports releaseButton, tagOnMerge, releasePullRequest, splitOnPush, pullRequestCheck */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27100);


function block(name, entries, indent = '    ') {
    const lines = Object.entries(entries).map(([key, value]) => `${indent}  ${key}: ${value}\n`);
    return lines.length === 0 ? '' : `${indent}${name}:\n${lines.join('')}`;
}
function yamlText(text) {
    const isPlain = /^[a-z][\w./-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
    return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function yamlList(items) {
    return `[${[...new Set(items)].map(yamlText).join(', ')}]`;
}
/** Filters for the branches that are named for a line, such as `v2`, `3.4` and `13.x`. */
const LINE_BRANCHES = ['v?[0-9]+', 'v?[0-9]+.[0-9x]+', 'v?[0-9]+.[0-9x]+.[0-9x]+'];
function job(workflow, options, inputs = {}) {
    const isCheck = workflow === 'validate';
    const common = Object.entries(options.inputs ?? {}).map(([name, value]) => [name, yamlText(value)]);
    const command = workflow.replace('-pull-request', '');
    const permissions = block('permissions', {
        contents: isCheck || workflow === 'split' ? 'read' : 'write',
        ...(workflow !== 'split' && {
            'pull-requests': workflow === 'release-pull-request' ? 'write' : 'read',
        }),
    });
    const given = { ...inputs, ...Object.fromEntries(common) };
    const secrets = options.hasMirrors
        ? { 'split-token': '${{ secrets.SPLIT_TOKEN }}' }
        : {};
    if (!options.asStep) {
        const uses = `    uses: ${options.action.replace('@', `/.github/workflows/${workflow}.yml@`)}\n`;
        return [
            `jobs:\n  ${command}:\n`,
            uses,
            permissions,
            block('with', given),
            block('secrets', secrets),
        ].join('');
    }
    const mode = workflow === 'release-pull-request' && { publish: 'pull-request' };
    return [
        `jobs:\n  ${command}:\n    runs-on: ubuntu-latest\n`,
        permissions,
        block('concurrency', isCheck ? {} : { group: `composer-release-${command}-\${{ github.ref }}` }),
        '    steps:\n      - uses: actions/checkout@v7\n',
        block('with', { 'persist-credentials': 'false' }, '        '),
        `      - uses: ${options.action}\n`,
        block('with', { command, ...mode, ...given, ...secrets }, '        '),
    ].join('');
}
function releaseButton(options) {
    const passed = ['bump', 'version', 'prerelease', 'dry-run'].map((name) => [name, `\${{ inputs.${name} }}`]);
    return `name: Release

on:
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [auto, patch, minor, major]
      version:
        description: An exact version instead
      prerelease:
        type: choice
        options: [none, alpha, beta, rc]
      dry-run:
        description: Only show what would happen
        type: boolean

${job('release', options, { ...Object.fromEntries(passed), 'fallback-bump': 'patch' })}`;
}
function tagOnMerge(options) {
    const { tests, branch, lines = [] } = options;
    const trigger = tests === undefined
        ? '  push:'
        : `  # Only a run that passed on a branch of this repository is released.\n  workflow_run: # zizmor: ignore[dangerous-triggers]\n    workflows: [${yamlText(tests)}]\n    types: [completed]`;
    return `name: Tag on merge

on:
${trigger}
    branches: ${yamlList([branch, ...lines])}

${job('release', options)}`;
}
function releasePullRequest(options) {
    return `name: Release pull request

on:
  push:
    branches: [${yamlText(options.branch)}]
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major]
      version:
        description: An exact version instead; a higher one replaces a merged one that cannot be tagged

${job('release-pull-request', options, { bump: '${{ inputs.bump }}', version: '${{ inputs.version }}' })}`;
}
function splitOnPush(options) {
    return `name: Split

on:
  push:
    branches: ${yamlList([options.branch, ...(options.mirrored ?? []), ...LINE_BRANCHES])}
    tags: ['**[0-9]+.[0-9]+.[0-9]+*']

${job('split', options)}`;
}
function pullRequestCheck(options) {
    return `name: Validate

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:

${job('validate', options)}`;
}
/** The placeholder for this action in a `uses` line, with the path of a reusable workflow and the ref. */
const PLACEHOLDER = /(?<=\buses:\s*['"]?)OWNER\/composer-release(\/[\w./-]+)?@([\w./-]+)/g;
function hasPlaceholder(workflow) {
    return workflow.search(PLACEHOLDER) >= 0;
}
/** Puts `action`, which is `owner/name@ref`, in the placeholder's stead. A ref that the user changed stays. */
function fillInOwner(workflow, action) {
    const [repository, ref] = action.split('@');
    const [, usualRef] = _settings_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .SETTINGS */ .yy.action.default.split('@');
    return workflow.replace(PLACEHOLDER, (_, file = '', written) => `${repository}${file}@${written === usualRef ? ref : written}`);
}
const WORKFLOWS = {
    release: releaseButton,
    validate: pullRequestCheck,
    'tag-on-merge': tagOnMerge,
    'release-pull-request': releasePullRequest,
    split: splitOnPush,
};
/** The workflows that act on a push: those that were named, or else those that a person agrees to. */
async function chooseWorkflows(named, { branch, hasMirrors }, confirm) {
    if (named.includes('tag-on-merge') && named.includes('release-pull-request')) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('--workflows names both tag-on-merge and release-pull-request, but the first would publish what the second only proposes. Choose one.');
    }
    if (named.includes('split') && !hasMirrors) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('--workflows names split, but this project has no mirrors. Leave it out, or add "split-targets" to the config first.');
    }
    if (named.length > 0 || !confirm)
        return [...new Set(named)];
    const chosen = [];
    if (await confirm('Keep a pull request open that releases when you merge it?'))
        chosen.push('release-pull-request');
    else if (await confirm(`Release at once whenever a feature or a fix reaches ${branch}?`))
        chosen.push('tag-on-merge');
    if (hasMirrors && (await confirm(`Update the mirrors on every push to ${branch}?`)))
        chosen.push('split');
    return chosen;
}


/***/ }),

/***/ 49635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ writeConfig),
/* harmony export */   M_: () => (/* binding */ writeWorkflows),
/* harmony export */   Mf: () => (/* binding */ workflowFolder),
/* harmony export */   OY: () => (/* binding */ configFileOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59148);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8431);
/* harmony import */ var _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(775);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27100);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48992);
/* harmony import */ var _configured_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16868);
/* harmony import */ var _workflows_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72968);









function save({ root, settings, reporter }, file, content, note = '') {
    const shown = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, file);
    reporter.info(`${settings.dryRun ? 'Would write' : 'Wrote'} ${shown}${note}`);
    if (!settings.dryRun) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, content);
    }
    return shown;
}
/** Writes a file unless it exists, and returns its path if it did. */
function create(context, file, content) {
    const { root, settings, reporter } = context;
    if (settings.reset || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false }))
        return [save(context, file, content)];
    reporter.info(`Kept ${(0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, file)}, which exists; --reset overwrites it.`);
    return [];
}
function configFileOf({ folder, settings }) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder, settings.config ?? _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_FILE */ .g2);
}
function writeConfig(context, config) {
    const { action } = context.settings;
    const $schema = `https://raw.githubusercontent.com/${action.replace('@', '/')}/composer-release.schema.json`;
    const isPlaceholder = action === _settings_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .SETTINGS */ .yy.action.default;
    return create(context, configFileOf(context), (0,_configured_js__WEBPACK_IMPORTED_MODULE_7__/* .encodeConfig */ .dI)(isPlaceholder ? config : { $schema, ...config }));
}
/** Gitea and Forgejo read `.github/workflows` only where they find no folder of their own. */
function workflowFolder(root) {
    const own = ['.forgejo/workflows', '.gitea/workflows'].find((each) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, each)));
    return own ?? '.github/workflows';
}
/** Whether a workflow is one of this tool's, from wherever it takes the action. */
function isOurs(text, fresh, action) {
    const withoutUses = (workflow) => workflow.replace(/uses: .*|\s/g, '');
    const names = ['composer-release', action.replace(/@.*/, '')];
    return names.some((name) => text.includes(name)) || withoutUses(text) === withoutUses(fresh);
}
/** Writes the named workflows, beside any of the user's own, and fills in OWNER in those of an earlier run. */
function writeWorkflows(context, names, project) {
    const { root, folder, settings } = context;
    const { action } = settings;
    const inputs = {
        ...(folder !== root && { 'working-directory': (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, folder) }),
        ...(settings.config && { config: settings.config }),
    };
    const result = { all: new Map(), written: [], unfinished: [] };
    for (const name of Object.keys(_workflows_js__WEBPACK_IMPORTED_MODULE_8__/* .WORKFLOWS */ .v1)) {
        let file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, workflowFolder(root), `${name}.yml`);
        let fresh = _workflows_js__WEBPACK_IMPORTED_MODULE_8__/* .WORKFLOWS */ .v1[name]({ action, ...project, inputs });
        const beside = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), `${name}-composer.yml`);
        const present = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileIfPresent */ .kQ)(file);
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(beside) || (present && !isOurs((0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g7)(present).text, fresh, action))) {
            file = beside;
            fresh = fresh.replace(/^name: .*/, '$& (composer-release)');
        }
        const isWanted = names.includes(name);
        const bytes = isWanted && settings.reset ? undefined : (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileIfPresent */ .kQ)(file);
        const kept = bytes && (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g7)(bytes);
        const text = kept ? (0,_workflows_js__WEBPACK_IMPORTED_MODULE_8__/* .fillInOwner */ .Y2)(kept.text, action) : fresh;
        if (kept && text !== kept.text)
            result.written.push(save(context, file, kept.encode(text), ', with OWNER filled in'));
        else if (isWanted)
            result.written.push(...create(context, file, Buffer.from(fresh)));
        else if (!kept)
            continue;
        result.all.set(name, (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, file));
        if ((0,_workflows_js__WEBPACK_IMPORTED_MODULE_8__/* .hasPlaceholder */ .Kc)(text))
            result.unfinished.push((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, file));
    }
    return result;
}


/***/ })

};
