export const id = 722;
export const ids = [722];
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
        return [...(await inspection.judge(shipment)), ...(await uninstallable())];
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
/* harmony import */ var _checks_gate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90218);
/* harmony import */ var _context_context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5848);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59148);
/* harmony import */ var _find_plan_preview_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77561);
/* harmony import */ var _init_configured_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16868);
/* harmony import */ var _init_find_config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37557);
/* harmony import */ var _init_next_steps_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(18611);
/* harmony import */ var _init_past_remotes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36140);
/* harmony import */ var _init_proposal_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(17798);
/* harmony import */ var _init_prove_config_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(63090);
/* harmony import */ var _init_repository_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(46700);
/* harmony import */ var _init_settle_problems_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(49844);
/* harmony import */ var _init_test_workflow_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(37804);
/* harmony import */ var _init_workflows_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72968);
/* harmony import */ var _init_write_files_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(49635);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(89675);
/* harmony import */ var _validate_problem_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(15545);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_4__]);
_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


















async function runCheck(context) {
    const problems = await (0,_init_find_config_js__WEBPACK_IMPORTED_MODULE_6__/* .problemsOf */ .GW)(context);
    if (problems instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo)
        return `The check cannot run yet: ${problems.message}`;
    const errors = problems.filter(({ severity }) => severity === 'error');
    await (0,_checks_gate_js__WEBPACK_IMPORTED_MODULE_0__/* .reportProblems */ .Tw)(errors, (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .diskFiles */ .Ts)(context.root), context.reporter);
    return (0,_init_settle_problems_js__WEBPACK_IMPORTED_MODULE_11__/* .describeCheck */ .c)(problems, (0,_validate_problem_js__WEBPACK_IMPORTED_MODULE_16__/* .passes */ .W)(problems, context.settings));
}
async function nextRelease(context) {
    const { due = [], versions } = await (0,_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_4__/* .previewNextVersion */ .S)(context);
    const tags = due
        .map(({ facts, version }) => (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_15__/* .originTagOf */ .Gm)(facts, version, context.settings))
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
    const repository = await (0,_init_repository_js__WEBPACK_IMPORTED_MODULE_10__/* .readRepository */ .N)(folder, context.env, context.run.serverUrl);
    const remotes = new _init_past_remotes_js__WEBPACK_IMPORTED_MODULE_8__/* .Remotes */ .o();
    const kept = settings.reset ? undefined : context.readFile((0,_init_write_files_js__WEBPACK_IMPORTED_MODULE_14__/* .configFileOf */ .OY)(context));
    if (!kept)
        reporter.info('Reading past releases…');
    const { config, remarks } = kept ? (0,_init_proposal_js__WEBPACK_IMPORTED_MODULE_17__/* .joined */ .o)() : await (0,_init_find_config_js__WEBPACK_IMPORTED_MODULE_6__/* .findConfig */ .u0)(context, repository, remotes);
    const configFile = kept ?? (0,_init_configured_js__WEBPACK_IMPORTED_MODULE_5__/* .encodeConfig */ .dI)(config);
    const later = (0,_init_configured_js__WEBPACK_IMPORTED_MODULE_5__/* .laterRun */ .al)(context, configFile, { isShown: true });
    const hasMirrors = (await (0,_context_context_js__WEBPACK_IMPORTED_MODULE_1__/* .layoutOf */ .a)(later)).splitTargets.length > 0;
    const { branch, isOnOtherHost: asStep } = repository;
    const workflowsIn = (0,_init_write_files_js__WEBPACK_IMPORTED_MODULE_14__/* .workflowFolder */ .Mf)(context.root);
    // Forgejo cannot start a workflow after another.
    const tests = workflowsIn.startsWith('.forgejo')
        ? undefined
        : await (0,_init_test_workflow_js__WEBPACK_IMPORTED_MODULE_12__/* .findTestWorkflow */ .x)((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .diskFiles */ .Ts)(context.root), workflowsIn, branch);
    const project = { branch, hasMirrors, asStep, tests };
    const confirm = prompter && ((question) => prompter.confirm(question));
    const chosen = await (0,_init_workflows_js__WEBPACK_IMPORTED_MODULE_13__/* .chooseWorkflows */ .av)(settings.workflows, project, confirm);
    reporter.info('Trying the config on the last release and the next…');
    // Before anything is written, since a dry run refuses a working copy with changes.
    const { gaps, advice, verdicts } = await (0,_init_prove_config_js__WEBPACK_IMPORTED_MODULE_9__/* .proveConfig */ .Z)(context, configFile, remotes);
    const written = (0,_init_write_files_js__WEBPACK_IMPORTED_MODULE_14__/* .writeConfig */ .AU)(context, config);
    const workflows = (0,_init_write_files_js__WEBPACK_IMPORTED_MODULE_14__/* .writeWorkflows */ .M_)(context, ['release', 'validate', ...chosen], project);
    const found = [...remarks, ...gaps, await runCheck(later)];
    const next = chosen.some((name) => name !== 'split') ? await nextRelease(later) : undefined;
    const steps = [
        ...(0,_init_next_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .nextSteps */ .Z)({ ...workflows, hasMirrors, chosen, advice }, later.settings),
        ...(0,_init_workflows_js__WEBPACK_IMPORTED_MODULE_13__/* .describeNextPush */ .DL)(chosen, branch, next, tests),
    ];
    reporter.info([`\nFound:\n${list(found)}`, `Next:\n${list(steps)}`, ...verdicts].join('\n\n'));
    return { result: { files: [...written, ...workflows.written] } };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 77561:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ previewNextVersion),
/* harmony export */   previewRelease: () => (/* binding */ previewRelease)
/* harmony export */ });
/* harmony import */ var _checks_working_copy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28658);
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
/** Finds the current and the next versions of the working copy. Throws if not even the last release is known. */
async function previewIn(workspace) {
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
    let due;
    try {
        const next = await (0,_forecast_js__WEBPACK_IMPORTED_MODULE_10__/* .forecast */ .g3)(workspace, facts);
        due = next.decided;
        const failures = await (0,_refusals_check_version_js__WEBPACK_IMPORTED_MODULE_13__/* .checkAgainstTags */ .Pm)(workspace, facts, next.decided);
        const versions = failures.length > 0 ? unknownBecause(workspace, failures) : announce(workspace, next);
        return { facts, due, versions: { ...known, ...versions } };
    }
    catch (error) {
        return { facts, asked: due, versions: { ...known, ...unknownBecause(workspace, [error]) } };
    }
}
/** The same for a command that has no workspace. It never fails. */
function previewNextVersion(context) {
    return (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .withWorkspace */ .A)(context, previewIn, 'compare').catch((error) => {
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
            const { facts, asked = [], due = asked } = (preview = await previewIn(workspace));
            const base = await baseOf(workspace);
            if (base)
                preview.objections = await (0,_kinds_merged_js__WEBPACK_IMPORTED_MODULE_11__/* .objectionsToProposal */ .L)(workspace, facts, await workspace.main.treeAt(base));
            return (0,_pull_request_check_js__WEBPACK_IMPORTED_MODULE_12__/* .judgePullRequest */ .y)(workspace, { facts, due, base });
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
    const own = await findAll(workspace, proposed, isLocal ? { touched } : {});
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
/* harmony export */   YY: () => (/* binding */ projectWith),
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
function laterRun(context, configFile, { inputs = {}, isShown = false } = {}) {
    const { token, splitToken, splitSshKeys } = context.settings;
    const values = { token, 'split-token': splitToken, 'split-ssh-keys': splitSshKeys, ...inputs };
    return {
        ...context,
        ...(0,_settings_read_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readSettings */ .sb)({ values, describe: String }, context.folder, () => configFile),
        reporter: isShown ? context.reporter : progressOnly(context.reporter),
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
async function projectWith(context, config, isLast) {
    const project = await tryConfig(context, config, isLast);
    return project instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo ? undefined : project;
}


/***/ }),

/***/ 37557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u0: () => (/* binding */ findConfig),
  GW: () => (/* binding */ problemsOf)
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
// EXTERNAL MODULE: ./src/manifest/json.ts + 1 modules
var json = __webpack_require__(15752);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 12 modules
var workspace = __webpack_require__(1209);
// EXTERNAL MODULE: ./src/init/configured.ts
var configured = __webpack_require__(16868);
// EXTERNAL MODULE: ./src/past/tags.ts
var tags = __webpack_require__(75699);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
;// CONCATENATED MODULE: ./src/init/past/mirror-histories.ts





async function folderAt({ main }, mirror, tag) {
    return (await main.treeAt(tag.commit)).folder(mirror.folder, mirror.exclude);
}
/** Whether a mirror's tag holds a folder. Split tools add and drop dot files, so those may differ. */
async function holdsFolder(tagged, folder) {
    const ours = new Set([...(await folder.entries()).values()].map(({ id }) => id));
    return [...(await tagged.entries())].every(([name, { id }]) => name.startsWith('.') || ours.has(id));
}
/** Undefined where the mirror has no release, or its tags cannot be told from origin's. */
async function readHistory(workspace, mirror, { all, last: newest }) {
    const tags = (0,repositories/* openMirror */.Y4)(workspace, mirror)
        .versionTags()
        .filter(({ version }) => !version.stage);
    if (tags.length === 0)
        return undefined;
    const released = all.filter(({ version }) => newest && !version.stage && !(0,version_version/* isAbove */.oi)(version, newest.version));
    const byVersion = new Map(released.map((tag) => [tag.version.normalized, tag]));
    const onOrigin = new Set(all.map(({ version }) => version.normalized));
    const shared = tags.find(({ version }) => byVersion.has(version.normalized));
    const foreign = tags.filter(({ version }) => !onOrigin.has(version.normalized) && (0,version_version/* isAbove */.oi)(version, shared?.version));
    const folder = (0,paths/* within */.ux)(workspace.layout.directory, mirror.folder) ?? mirror.folder;
    const answer = (followsOrigin) => ({
        folder,
        tags,
        followsOrigin,
        foreign,
    });
    const [last] = released;
    const same = shared && byVersion.get(shared.version.normalized);
    if (!last || !shared || !same)
        return foreign.length > 0 ? answer(false) : undefined;
    if (same === last && foreign.length === 0)
        return answer(true);
    if (same !== last && foreign.length > 0)
        return answer(false);
    // Two lines of versions can share a number, so only the content tells.
    if (workspace.main.isShallow)
        return undefined;
    const folderThen = await folderAt(workspace, mirror, same);
    if (!folderThen)
        return answer(false);
    const wasSkipped = same !== last && folderThen.id === (await folderAt(workspace, mirror, last))?.id;
    return answer(wasSkipped ||
        (await holdsFolder(await (0,repositories/* openMirror */.Y4)(workspace, mirror).taggedTree(shared.name), folderThen)));
}
/** Compares the tags of mirrors that are connected with the main group's tags on origin. */
async function readMirrorHistories(workspace, mirrors, origin) {
    const histories = await (0,concurrency/* mapEach */.SS)(mirrors, (mirror) => readHistory(workspace, mirror, origin).catch((error) => {
        if (error instanceof errors/* UserError */.yo)
            return undefined;
        throw error;
    }));
    return histories.filter((each) => each !== undefined);
}

// EXTERNAL MODULE: ./src/init/past/series.ts
var past_series = __webpack_require__(98774);
;// CONCATENATED MODULE: ./src/init/past/past.ts




const RELEASES_FOLLOWED = 3;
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
    projectWith(config, last) {
        return (0,configured/* projectWith */.YY)(this.workspace, config, ({ normalized }, group) => group === undefined && normalized === last?.normalized);
    }
    async releasesOf(group) {
        const tags = await (0,past_series/* readGroupTags */.F)(this.workspace, { ...group, packages: [], versionFiles: [] });
        return { ...(await (0,past_series/* readSeries */.wF)(this.workspace, tags)), tags };
    }
    async movedNumbers({ releases }) {
        const moved = [];
        for (const release of releases) {
            moved.push(await (0,past_series/* readMovedNumbers */.iF)(this.workspace, release));
            this.workspace.reporter.progress('Comparing releases', moved.length, releases.length);
        }
        return moved.flat();
    }
    /** The histories of those mirrors of a config that can be reached and have releases. */
    async mirrorHistories(config, origin) {
        const mirrors = (await this.projectWith(config))?.mirrors ?? [];
        const { reached } = await this.remotes.askMirrors(this.workspace, mirrors);
        return readMirrorHistories(this.workspace, reached, origin);
    }
    /** What followed each of the last releases, the newest first. */
    async aftermaths({ releases }) {
        const { main } = this.workspace;
        const followed = releases.slice(0, RELEASES_FOLLOWED);
        return Promise.all(followed.map(async ({ tag }, index) => {
            const next = followed[index - 1]?.tag;
            const range = `${(0,tags/* commitOnBranch */.$h)(tag)}..${next?.commit ?? main.repository.head}`;
            const order = ['--ancestry-path', '--date-order', '--reverse'];
            const later = await main.git.lines(['rev-list', ...order, range, '--']);
            const commits = later
                .filter((id) => id !== next?.commit)
                .slice(0, COMMITS_AFTER_A_TAG)
                .map((id) => main.filesAt(id));
            return { version: tag.version, next: next?.version, commits: await Promise.all(commits) };
        }));
    }
}

// EXTERNAL MODULE: ./src/init/proposal.ts
var init_proposal = __webpack_require__(17798);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/project/layout.ts
var project_layout = __webpack_require__(96547);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(10814);
;// CONCATENATED MODULE: ./src/init/import/importers.ts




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
const SKIPS_UNCHANGED = 'its tool gives an unchanged package no tag. To keep that, set "unchanged" to "skip".';
/** From frankdejonge/use-subsplit-publish's `config.subsplit-publish.json`. */
function importSubsplitPublish(text) {
    const file = 'config.subsplit-publish.json';
    const { 'sub-splits': splits, ...rest } = readConfig(text, file);
    if (!Array.isArray(splits))
        throw unreadable(file, 'it has no "sub-splits" list');
    const imported = { targets: [], notCarriedOver: [] };
    for (const [index, split] of splits.entries()) {
        const { name, directory, target, 'target-branch': branch, ...others } = (0,json_values/* asObject */.eB)(split);
        const place = `${file}, ${typeof name === 'string' ? (0,errors/* quote */.hD)(name) : `entry ${index + 1}`}`;
        add(imported, place, { folder: directory, repository: target, branch });
        leaveOut(imported, place, others);
    }
    leaveOut(imported, file, rest);
    imported.notCarriedOver.push(`${file}: ${SKIPS_UNCHANGED}`);
    return imported;
}
/** From `splitsh.json`, which usually names its mirrors without their `owner`. */
function importSplitsh(text, options = {}) {
    const file = 'splitsh.json';
    const { subtrees, targets, organization, defaults, ...rest } = readConfig(text, file);
    if (!(0,json/* isJsonObject */.OW)(subtrees))
        throw unreadable(file, 'it has no "subtrees" object');
    const owner = typeof organization === 'string' ? organization : options.owner;
    const addresses = new Map(Object.entries((0,json_values/* asObject */.eB)(targets)));
    const { branch: defaultBranch, tag_skip: skip, ...otherDefaults } = (0,json_values/* asObject */.eB)(defaults);
    const unchanged = typeof skip === 'string' ? TAG_SKIP.get(skip) : undefined;
    const imported = { targets: [], ...(unchanged && { unchanged }), notCarriedOver: [] };
    if (skip && !unchanged)
        leaveOut(imported, file, { tag_skip: skip });
    for (const [name, subtree] of Object.entries(subtrees)) {
        const place = `${file}, ${(0,errors/* quote */.hD)(name)}`;
        const long = (0,json/* isJsonObject */.OW)(subtree) ? subtree : { prefixes: [{ from: subtree }] };
        const { prefixes, target_branch: branch = defaultBranch, ...others } = long;
        const [prefix, ...more] = Array.isArray(prefixes) ? prefixes : [];
        const { from, to, excludes, ...otherParts } = (0,json_values/* asObject */.eB)(prefix);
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
        imported.notCarriedOver.push(`${place}: ${(0,errors/* quote */.hD)(target.folder)} already has a mirror.`);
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
        return `the repository of ${(0,errors/* quote */.hD)(folder)}, or its owner, is not known`;
    const address = withoutLogin(repository);
    if (address.includes('$'))
        return `the address of ${(0,errors/* quote */.hD)(folder)} holds a variable`;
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
        imported.notCarriedOver.push(`${place}: ${(0,errors/* quote */.hD)(key)} is not imported${advice}.`);
    }
}
function readConfig(text, file) {
    try {
        return (0,json_values/* asObject */.eB)((0,json/* readJson */.Vh)(text, { allowBom: true }));
    }
    catch (error) {
        if (!(error instanceof json/* JsonSyntaxError */.q3))
            throw error;
        throw new errors/* UserError */.yo(`${file} cannot be imported, at line ${error.line}: ${error.message}`);
    }
}
function unreadable(file, reason) {
    return new errors/* UserError */.yo(`${file} cannot be imported: ${reason}. Mend the file, or write split-targets by hand.`);
}
function isText(value) {
    return typeof value === 'string' && value !== '';
}
function tidy(folder) {
    return external_node_path_default().posix.normalize(folder).replace(/^\/|\/$/g, '') || '.';
}

;// CONCATENATED MODULE: ./src/init/import/import-scripts.ts

/** From a shell script with lines `remote <name> <address>` and `split <folder> <name>`. */
function importSplitScript(text, file) {
    const calls = (command) => [...text.matchAll(new RegExp(String.raw `^[ \t]*${command} +(\S+) +(\S+)[ \t\r]*$`, 'gm'))].map(([, first = '', second = '']) => [first.replace(/['"]/g, ''), second.replace(/['"]/g, '')]);
    const remotes = new Map(calls('remote'));
    const imported = { targets: [], notCarriedOver: [] };
    for (const [index, [folder, remote]] of calls('split').entries())
        add(imported, `${file}, entry ${index + 1}`, { folder, repository: remotes.get(remote) });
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

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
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
        throw unreadable(file, 'it has no "splits" list');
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
            add(imported, place, { folder, repository });
    }
    if (origins)
        leaveOut(imported, file, { origins });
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
                add(imported, `${file}, entry ${index + 1}`, entry);
        }
    }
    return imported;
}

;// CONCATENATED MODULE: ./src/init/import/find-imports.ts




const WORKFLOWS = '.github/workflows';
async function readText(files, file) {
    const bytes = await files.read(file);
    return bytes && (0,src_text/* decodeText */.g7)(bytes).text;
}
/** What the files of other split tools say, the most explicit first. `owner` is origin's. */
async function findImports(files, owner) {
    const importers = new Map([
        ['config.subsplit-publish.json', importSubsplitPublish],
        ['splitsh.json', (text) => importSplitsh(text, { owner })],
        ['.gitsplit.yml', importGitsplit],
    ]);
    for (const name of files.list(WORKFLOWS).filter((each) => /\.ya?ml$/.test(each))) {
        const file = `${WORKFLOWS}/${name}`;
        importers.set(file, (text) => SPLIT_ACTION.test(text) ? importSplitWorkflow(text, file, owner) : undefined);
    }
    for (const name of files.list('bin').filter((each) => /split(\.sh)?$/.test(each)))
        importers.set(`bin/${name}`, (text) => importSplitScript(text, `bin/${name}`));
    const found = [];
    for (const [file, importer] of importers) {
        const text = await readText(files, file);
        const imported = text === undefined ? undefined : importer(text);
        if (imported)
            found.push({ file, ...imported });
    }
    return found;
}

// EXTERNAL MODULE: ./src/init/learn/changelog.ts
var changelog = __webpack_require__(15889);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(98741);
// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(19482);
// EXTERNAL MODULE: ./src/project/glob.ts
var glob = __webpack_require__(48703);
// EXTERNAL MODULE: ./src/project/package-folders.ts
var package_folders = __webpack_require__(13805);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
;// CONCATENATED MODULE: ./src/init/packages/candidates.ts






/** Every folder with a manifest. Of two manifests, composer.json speaks for the folder. */
async function findCandidates(files) {
    const candidates = [];
    for (const folder of (0,glob/* matchFolders */.R)(files, '.', '**')) {
        const [type] = (0,package_folders/* ecosystemsIn */.Jl)(files, folder);
        if (!type)
            continue;
        const bytes = await files.read((0,paths/* joinPath */.uJ)(folder, project_project/* MANIFEST_FILES */.Q3[type]));
        const data = bytes && (0,lenient/* tryReadObject */.j)(bytes);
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
    const tally = new Map();
    for (const value of values)
        tally.set(value, (tally.get(value) ?? 0) + 1);
    return [...tally].sort((a, b) => b[1] - a[1])[0]?.[0];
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
        if (named)
            return packages.filter((each) => each === named || isInside(each, named));
    }
    return packages.filter(({ folder }) => lastPart(external_node_path_default().posix.dirname(folder)).toLowerCase() === word);
}
function isInside(inner, outer) {
    return isBelow(inner.folder, outer.folder) && inner.type === outer.type;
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
/**
 * Ignores the stray tags that would have every release refused: a higher major that only a mirror
 * has, although it follows origin, and a doubted tag on origin that no mirror got. A nearer version
 * may yet be released, and one that a group's mirror has is a release.
 */
function learnIgnoredTags(histories, { last, doubted }) {
    const followers = histories.filter(({ followsOrigin }) => followsOrigin);
    const isOn = (mirrors, { version }) => mirrors.some(({ tags }) => tags.some((tag) => tag.version.normalized === version.normalized));
    const onMirrors = followers
        .flatMap(({ foreign }) => foreign)
        .filter(({ version }) => last && version.core[0] > last.version.core[0]);
    const onOrigin = doubted && followers.length > 0 && !isOn(followers, doubted) ? [doubted] : [];
    const others = histories.filter(({ followsOrigin }) => !followsOrigin);
    const strays = [...onMirrors, ...onOrigin].filter((tag) => !isOn(others, tag));
    const names = [...new Set(strays.map(({ name }) => name))];
    if (names.length === 0)
        return (0,init_proposal/* joined */.o)();
    return {
        config: { 'ignore-tags': names },
        remarks: [
            `"ignore-tags" holds ${(0,src_text/* listSome */.XT)(names)}, since origin and its mirrors went on from a lower version.`,
        ],
    };
}

// EXTERNAL MODULE: ./src/init/learn/evidence.ts
var evidence = __webpack_require__(51334);
;// CONCATENATED MODULE: ./src/init/learn/manifest-habits.ts




/** What tools write into a new manifest. One tag is enough to show that nobody has touched these. */
const STARTING_VERSIONS = ['0.0.0', '0.0.1', '0.1.0', '1.0.0'];
function versionIn(bytes) {
    return (0,json_values/* asString */.oJ)(bytes && (0,lenient/* tryReadObject */.j)(bytes)?.version);
}
/** Undefined for a manifest without a version, and where the tags do not tell. */
async function learnManifestHabit(file, files, { tagged }) {
    const current = versionIn(await files.read(file));
    if (current === '')
        return undefined;
    const sightings = [];
    for (const { tag, read } of tagged) {
        const value = versionIn(await read(file));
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

;// CONCATENATED MODULE: ./src/init/learn/package-evidence.ts







async function learnHabits({ files, candidates, packages }, series) {
    const habits = new Map();
    const alsoBumped = [];
    const composerOnly = [];
    for (const each of candidates) {
        const { folder, type, name, data } = each;
        const isPackage = folder === '.' || packages.includes(each);
        const file = (0,paths/* joinPath */.uJ)(folder, project_project/* MANIFEST_FILES */.Q3[type]);
        const habit = await learnManifestHabit(file, files, series);
        // A manifest without a name would stop a release, so its version is kept by a pattern.
        const isUsable = name !== '' || data?.private === true;
        if (isPackage || isUsable)
            habits.set(folder, habit);
        if (!isPackage && isUsable && habit === 'follows')
            alsoBumped.push(file);
        if (type === 'npm' || !isPackage)
            continue;
        const beside = (0,paths/* joinPath */.uJ)(folder, project_project/* MANIFEST_FILES */.Q3.npm);
        const bytes = await files.read(beside);
        const npm = bytes && (0,lenient/* tryReadObject */.j)(bytes);
        const npmHabit = await learnManifestHabit(beside, files, series);
        if (npmHabit === 'follows' && (npm?.name || npm?.private === true))
            alsoBumped.push(beside);
        const isLast = (0,json_values/* asString */.oJ)(npm?.version) === series.tagged[0]?.tag.version.text;
        if (npmHabit === 'untouched' && isLast)
            composerOnly.push(folder);
    }
    return { habits, alsoBumped, composerOnly };
}
/** Without a past there is no evidence. */
async function readPackageEvidence(past, folders) {
    const names = (await past?.tagNames()) ?? [];
    const prefixes = learnTagPrefixes(names, folders.packages, folders.ownNames);
    const series = (await past?.releasesOf({ name: undefined, tagPrefix: prefixes.main })) ?? {
        ...past_series/* NO_RELEASES */.D7,
        tags: { all: [], last: undefined },
    };
    const histories = (await past?.mirrorHistories(folders.mirrorConfig, series.tags)) ?? [];
    return { prefixes, series, histories, ...(await learnHabits(folders, series)) };
}

;// CONCATENATED MODULE: ./src/init/learn/unchanged.ts


function turnOf({ folder, tags }, { tag, files, previous }, directory) {
    const path = (0,paths/* joinPath */.uJ)(directory, folder);
    const [now, before] = [files, previous?.files].map((each) => each?.entries.get(path)?.id);
    const existed = tags.some(({ version }) => (0,version_version/* isAbove */.oi)(tag.version, version));
    if (!now || !before || !existed)
        return [];
    const isTagged = tags.some(({ version }) => version.normalized === tag.version.normalized);
    return [{ isPatch: tag.version.core[2] > 0, hasChanged: now !== before, isTagged }];
}
/** For each mirror that follows origin, what it got of each release. */
function mirrorTurns(histories, { releases }, directory) {
    return histories
        .filter(({ followsOrigin }) => followsOrigin)
        .map((history) => releases.flatMap((release) => turnOf(history, release, directory)));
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
    const isShared = (name) => groups.filter((each) => each.name === name).length > 1;
    return {
        isIndependent: false,
        groups: groups.map((each) => isShared(each.name) ? { ...each, name: `${each.name}-${each.line.replace('.', '-')}` } : each),
    };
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
/** Mirrors share a version if their last releases are the same, or their line is that of one guessed group. */
function groupsOfMirrors(own, guess) {
    const keyOf = ({ folder, versions }) => {
        const guessed = guess.groups.find(({ folders }) => folders.includes(folder));
        if (guessed)
            return `${guessed.name} ${versions[0]?.split('.', 2).join('.')}`;
        return versions.slice(0, 2).join(' ');
    };
    return [...new Set(own.map(keyOf))].flatMap((key) => {
        const members = own.filter((each) => keyOf(each) === key);
        const [first, second] = members;
        const [last = ''] = first?.versions ?? [];
        if (!first || !second)
            return first ? alone(first, `its mirror is at ${last}`, last) : [];
        return {
            name: groupName(members, last.split('.', 2).join('.')),
            folders: members.map(({ folder }) => folder),
            reason: `its mirrors are at ${last}`,
            last,
        };
    });
}
/** Adds the guessed groups, for the packages that nothing else is known of. */
function withGuesses(known, { groups }, unknown) {
    const all = [...known];
    for (const { name, line, folders } of groups) {
        const open = folders.filter((folder) => unknown.some((each) => each.folder === folder));
        const index = all.findIndex((group) => group.folders.some((each) => folders.includes(each)));
        const confirmed = all[index];
        if (open.length === 0)
            continue;
        if (!confirmed)
            all.push({ name, folders: open, reason: `${line} is declared in ${(0,src_text/* listSome */.XT)(open)}` });
        else
            all[index] = {
                ...confirmed,
                ...(!confirmed.prefix && { name }),
                folders: [...confirmed.folders, ...open],
            };
    }
    return all;
}
/** Tells which packages have versions of their own. Tags outweigh what a manifest declares. */
function learnGroups(packages, evidence) {
    const { guess, prefixed, histories, habits } = evidence;
    const historyOf = new Map(histories.map((each) => [each.folder, each]));
    const kindOf = ({ folder, type, }) => {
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
    const proven = tagged.length + shared.length + declaring.length;
    const followers = of('follows').length;
    const isOneLine = shared.length === 1 && own.length > 1 && proven === 1;
    const isScattered = guess.isIndependent
        ? !isOneLine && (followers === 0 || followers < proven)
        : followers === 0 && proven > 1 && proven * 2 > packages.length;
    const groups = isScattered
        ? [
            ...tagged,
            ...own.map((each) => alone(each, `its mirror is at ${each.versions[0]}`, each.versions[0])),
            ...declaring,
            ...of('unknown').map((each) => alone(each, 'most packages have their own')),
        ]
        : withGuesses([...tagged, ...shared, ...declaring], guess, of('unknown'));
    return {
        isIndependent: isScattered && followers === 0,
        groups: withUniqueNames(groups),
        untouched: of('untouched').map(({ folder }) => folder),
    };
}

;// CONCATENATED MODULE: ./src/init/packages/entries.ts






/** A glob where it would match just these folders, so that a new package needs no new line. */
function asEntries(files, folders) {
    const wanted = new Set(folders);
    const globOf = (parent) => {
        const beside = (0,glob/* matchFolders */.R)(files, parent, '*')
            .map((folder) => ({ folder, types: (0,package_folders/* ecosystemsIn */.Jl)(files, folder) }))
            .filter(({ types }) => types.length > 0);
        const chosen = beside.filter(({ folder }) => wanted.has(folder));
        if (parent === '.' || chosen.length < 2)
            return undefined;
        if (chosen.length === beside.length)
            return `${parent}/*`;
        const isComposerOnly = beside.every(({ folder, types }) => wanted.has(folder) === types.includes('composer'));
        return isComposerOnly ? `${parent}/*/composer.json` : undefined;
    };
    const parents = new Set(folders.map((folder) => external_node_path_default().posix.dirname(folder)));
    const globs = new Map([...parents].map((parent) => [parent, globOf(parent)]));
    return [...new Set(folders.map((folder) => globs.get(external_node_path_default().posix.dirname(folder)) ?? folder))];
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

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/init/packages/select-packages.ts




const FOR_TESTS = /^(tests?|__tests__|_*fixtures?_*|stubs)$/i;
const AUXILIARY = /^(([\w-]+[-_])?(examples?|samples?)|demos?|docs?|documentation|website|tools|vendor-bin|templates?|resources|assets|build|dist|benchmarks?)$/i;
function isTestPath(file) {
    return file.split('/').some((part) => FOR_TESTS.test(part));
}
const select_packages_tidy = (written) => external_node_path_default().posix.normalize(written).replace(/\/$/, '');
/** Whether the root manifest replaces, autoloads or links a folder. */
function claimsOf(root) {
    const autoloaded = ['psr-4', 'psr-0']
        .flatMap((kind) => Object.values((0,json_values/* asObject */.eB)((0,json_values/* asObject */.eB)(root.autoload)[kind])).flat())
        .map((each) => select_packages_tidy((0,json_values/* asString */.oJ)(each)));
    const linked = (0,json_values/* entriesOf */.Mc)(root.repositories)
        .map(([, each]) => (0,json_values/* asObject */.eB)(each))
        .filter(({ type }) => type === 'path')
        .map(({ url }) => picomatch_default()(select_packages_tidy((0,json_values/* asString */.oJ)(url))));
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
        return vendors.has(vendorOf(each)) ? undefined : `${each.name} has another vendor`;
    };
    const judged = others.map((each) => ({ each, reason: objection(each) }));
    return {
        packages: judged.filter(({ reason }) => !reason).map(({ each }) => each),
        leftOut: judged.flatMap(({ each, reason }) => (reason ? { folder: each.folder, reason } : [])),
    };
}

;// CONCATENATED MODULE: ./src/init/packages/propose-mirrors.ts








async function propose_mirrors_select(files, candidates) {
    const text = await readText(files, 'monorepo-builder.php');
    if (text === undefined)
        return selectPackages(candidates);
    const { folders, excluded } = readMonorepoBuilder(text);
    const { packages, leftOut } = selectPackages(candidates, folders);
    const isListed = ({ folder, type }) => type === 'npm' ||
        (folders.some((each) => each === folder || isBelow(folder, each || '.')) &&
            !excluded.some((each) => `/${folder}/`.includes(`/${each}/`)));
    // A list that matches nothing was built by code that is not read here.
    if (!packages.some((each) => each.type === 'composer' && isListed(each)))
        return { packages, leftOut };
    const reason = 'monorepo-builder.php does not list it';
    const unlisted = packages.filter((each) => !isListed(each));
    return {
        packages: packages.filter(isListed),
        leftOut: [...leftOut, ...unlisted.map(({ folder }) => ({ folder, reason }))],
    };
}
function guessed(files, selection, candidates, origin) {
    // npm can publish from any folder, but Packagist needs a repository for each package.
    const packages = selection.packages.filter(({ type }) => type === 'composer');
    if (packages.length === 0)
        return { ...selection, targets: [], remarks: [] };
    if (!origin) {
        const remark = 'Add "split-targets" to publish these packages to repositories of their own.';
        return { ...selection, targets: [], remarks: [remark] };
    }
    const targets = packages.map((each) => ({
        folder: each.folder,
        repository: guessMirror(each, candidates, origin),
        exclude: innerPackages(files, each, packages),
    }));
    const patterns = [...new Set(targets.map(({ repository }) => repository))];
    const outer = targets.filter(({ exclude }) => exclude.length > 0).map(({ folder }) => folder);
    const remarks = [
        `No file lists the mirrors, so "split-targets" is a guess: ${(0,src_text/* listSome */.XT)(patterns)}. Correct it, or create those repositories (empty is fine). "composer-release split --dry-run" names any that it cannot reach.`,
        ...(outer.length > 0
            ? [
                `"exclude" keeps the packages inside ${(0,src_text/* listSome */.XT)(outer)} out of the outer package's mirror.`,
            ]
            : []),
    ];
    return { ...selection, targets, remarks };
}
async function proposeMirrors(files, candidates, origin) {
    const selection = await propose_mirrors_select(files, candidates);
    const imports = await findImports(files, origin?.owner);
    const chosen = imports.find(({ targets }) => targets.length > 0);
    const lost = imports
        .flatMap((each) => each === chosen || each.targets.length === 0
        ? each.notCarriedOver
        : `${each.file}, since one tool's list is enough.`)
        .map((each) => `Not carried over: ${each}`);
    if (!chosen) {
        const guess = guessed(files, selection, candidates, origin);
        return { ...guess, remarks: [...lost, ...guess.remarks] };
    }
    const { file, unchanged } = chosen;
    const targets = chosen.targets.filter(({ folder }) => files.kind(folder) === 'folder');
    const gone = chosen.targets.filter((each) => !targets.includes(each));
    const isSplit = (each) => targets.some(({ folder }) => folder === each.folder);
    const unsplit = selection.packages.filter((each) => !isSplit(each));
    return {
        packages: candidates.filter((each) => each.folder !== '.' && isSplit(each)),
        leftOut: [
            ...selection.leftOut.filter((each) => !isSplit(each)),
            ...unsplit.map(({ folder }) => ({ folder, reason: `${file} gives it no mirror` })),
        ],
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
    const ofGroups = groups.map(({ name, reason }) => `The group "${name}" gets versions of its own, since ${reason}. Remove "group" if that is out of date.`);
    const independent = 'The packages have different versions, so "versioning" gives each its own.';
    const leftAlone = `Releases leave ${(0,src_text/* listSome */.XT)(untouched)} alone, since no release has touched the version declared there.`;
    return {
        config: isIndependent ? { versioning: 'independent' } : {},
        remarks: [
            ...(isIndependent ? [independent] : ofGroups),
            ...(untouched.length > 0 ? [leftAlone] : []),
        ],
    };
}
function describeLeftOut(leftOut) {
    return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
        const folders = leftOut.filter((each) => each.reason === reason).map(({ folder }) => folder);
        return `Left out, since ${reason}: ${folders.join(', ')}`;
    });
}
/** The root's entry in `packages`, if it gets one. */
function proposeRoot(root, { packages }, { groups }, { series, habits, composerOnly }) {
    if (!root)
        return {};
    const namesake = packages.find(({ name, type }) => name && name === root.name && type === root.type);
    if (namesake) {
        return {
            remark: `The root is not in "packages", since ${namesake.folder} is the package named ${namesake.name}.`,
        };
    }
    const unversioned = { path: '.', versioned: false };
    const grouped = groups.flatMap(({ folders }) => folders);
    const isAlone = packages.length > 0 && grouped.length === packages.length;
    // Such a root is seldom released, and a tag on it could not be taken back.
    if (isAlone && root.data?.type !== 'project' && !series.tags.last) {
        return {
            entry: unversioned,
            remark: 'The root package gets no tags. If it is released too, remove its "versioned": false.',
        };
    }
    if (root.type === 'npm' && habits.get('.') === 'untouched' && grouped.length < packages.length) {
        return {
            entry: unversioned,
            remark: 'Releases leave the version in package.json alone, as they have so far.',
        };
    }
    return { entry: composerOnly.includes('.') ? 'composer.json' : '.' };
}
/** Proposes the packages, their mirrors and their groups. */
async function proposePackages(files, repository, past) {
    const { branch, origin } = repository;
    const candidates = await findCandidates(files);
    const mirrors = await proposeMirrors(files, candidates, origin);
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
    const last = evidence.series.tagged[0]?.tag.version.text ?? lastKnown(repository, evidence);
    const guess = findOwnVersions(root, packages, last);
    const grouping = learnGroups(packages, { ...evidence, guess, prefixed: prefixes.groups });
    const { entry, remark } = proposeRoot(root, mirrors, grouping, evidence);
    const below = [
        ...packageEntries(files, mirrors, grouping, { branch, composerOnly }),
        ...alsoBumped,
    ];
    const isDefault = below.length === 0 && entry === '.';
    const entries = entry === undefined || isDefault ? below : [entry, ...below];
    const leftOut = mirrors.leftOut.filter(({ folder }) => evidence.habits.get(folder) !== 'follows');
    const proposal = (0,init_proposal/* joined */.o)({
        config: {
            ...withTargets(entries, lines),
            ...(mirrors.unchanged && { unchanged: mirrors.unchanged }),
        },
        remarks: [
            ...mirrors.remarks,
            ...describeLeftOut(leftOut),
            ...(remark ? [remark] : []),
            ...(alsoBumped.length > 0
                ? [`"packages" includes ${(0,src_text/* listSome */.XT)(alsoBumped)}, where the version followed the tags.`]
                : []),
        ],
    }, describeGroups(grouping));
    return {
        ...proposal,
        evidence,
        groups: grouping.groups,
        known: [last, (0,json_values/* asString */.oJ)(root?.data?.version)].flatMap((each) => each || []),
        only: packages.length === 1 && grouping.groups.length === 0 ? packages[0]?.folder : undefined,
    };
}
/** The last release by the names of the tags alone, as in a shallow clone. */
function lastKnown({ lastRelease }, { series }) {
    return lastRelease ?? series.tags.all.find(({ version }) => !version.stage)?.version.text;
}

// EXTERNAL MODULE: ./src/init/past/file-kinds.ts
var file_kinds = __webpack_require__(21875);
// EXTERNAL MODULE: ./src/settings/choices.ts
var choices = __webpack_require__(9278);
;// CONCATENATED MODULE: ./src/init/versions/propose-changelog.ts




/**
 * `names` are the files in the project's folder, and `others` those in the folder of its only
 * package. `neglected` are the changelogs that the releases did not keep up.
 */
function proposeChangelog(names, others = [], neglected = []) {
    const isKept = (file) => (0,file_kinds/* isChangelog */.$P)(file) && !neglected.includes(file);
    const isUsual = (file) => file.toLowerCase() === choices/* USUAL_CHANGELOG */.OQ.toLowerCase();
    const found = (names.some(isKept) ? names : others).filter(isKept);
    const [only = ''] = found;
    if (found.includes(choices/* USUAL_CHANGELOG */.OQ))
        return { config: {}, remarks: [`Releases add their notes to ${choices/* USUAL_CHANGELOG */.OQ}.`] };
    if (found.length === 1 && /^\D+\.md$/i.test(external_node_path_default().posix.basename(only)))
        return { config: { changelog: only }, remarks: [`Releases add their notes to ${only}.`] };
    const unused = neglected.filter(isUsual);
    const unwritten = `Releases will not update ${(0,src_text/* listSome */.XT)(found)}. To have Markdown notes added to a file, name it in "changelog".`;
    return {
        config: unused.length > 0 ? { changelog: 'none' } : {},
        remarks: [
            ...unused.map((file) => `${file} has none of the last releases, so "changelog" leaves it alone.`),
            ...(found.length > 0 ? [unwritten] : []),
        ],
    };
}

// EXTERNAL MODULE: ./src/version/dev-version.ts
var dev_version = __webpack_require__(28806);
// EXTERNAL MODULE: ./src/init/versions/version-patterns.ts
var version_patterns = __webpack_require__(94320);
;// CONCATENATED MODULE: ./src/init/versions/guess-places.ts




const PLAIN_FILES = ['VERSION', 'VERSION.txt', 'version.txt'];
/** Whether a place holds a version of the project, and not that of a protocol or a bundled library. */
function isOurs({ version }, known) {
    // Before a first release there is nothing to hold a -dev version against.
    return known.includes(version) || (0,dev_version/* isOwnDev */.uH)(version, known.length > 0 ? known : [version]);
}
async function readTexts(files, names) {
    const read = async (file) => [
        file,
        (0,src_text/* decodeText */.g7)((await files.read(file)) ?? new Uint8Array()).text,
    ];
    return Promise.all(names.map(read));
}
/** The files of the project's code, or of its WordPress plugin, that hold one of the `known` versions. */
function findHolders(texts, known) {
    const isOnTop = (file) => !file.includes('/');
    const headers = new Map(texts.map(([file, text]) => [file, isOnTop(file) && (0,version_patterns/* headerPlace */.V$)(text)]));
    const ours = [...known, ...[...headers.values()].flatMap((each) => (each ? each.version : []))];
    return texts.flatMap(([file, text]) => {
        const inCode = file.endsWith('.php')
            ? (0,version_patterns/* placesInCode */.Bz)(text).filter((each) => isOurs(each, ours))
            : [];
        const stable = /^readme\./i.test(file) && (0,version_patterns/* stableTagPlace */.VY)(text);
        const places = [headers.get(file), stable, ...inCode].flatMap((each) => each || []);
        if (places.length === 0)
            return [];
        const parts = inCode.length > 0 ? (0,version_patterns/* namedParts */.SO)(text) : [];
        const patterns = [...new Set([...places.map(({ pattern }) => pattern), ...parts])];
        return { file, patterns };
    });
}
/** `sources` are PHP files that may hold a version, `onTop` the names in the project's folder, and `known` its versions. */
async function guessPlaces(files, { sources, onTop }, known) {
    const ofWordPress = onTop.filter((name) => /^(readme\.(txt|md)|style\.css|.*\.php)$/i.test(name));
    const searched = [...new Set([...ofWordPress, ...sources.filter((each) => !isTestPath(each))])];
    const holders = findHolders(await readTexts(files, searched), known);
    const plain = await readTexts(files, onTop.filter((name) => PLAIN_FILES.includes(name)));
    const isVersion = ([, text]) => /^v?\d+\.\d+\.[\w.-]+$/.test(text.trim());
    return {
        places: [
            ...holders.flatMap(({ file, patterns }) => patterns.map((pattern) => ({ file, pattern }))),
            ...plain.filter(isVersion).map(([file]) => ({ file })),
        ],
        searched,
        doubtful: plain.filter((each) => !isVersion(each)).map(([file]) => file),
    };
}
/** Names the versions in the code of packages whose last release is not known. */
async function remarkOnOwnVersions(files, sources) {
    const texts = await readTexts(files, sources.filter((each) => !isTestPath(each)));
    const found = texts.flatMap(([file, text]) => {
        const place = (0,version_patterns/* placesInCode */.Bz)(text).find(({ pattern }) => !/\wVERSION/.test(pattern));
        return place ? `${file} (${place.version})` : [];
    });
    const remark = `These may hold their package's version: ${(0,src_text/* listSome */.XT)(found, 10)}. If so, add them to "version-files" in that package's entry.`;
    return { config: {}, remarks: found.length > 0 ? [remark] : [] };
}

// EXTERNAL MODULE: ./src/plan/edits/manifest-edits.ts
var manifest_edits = __webpack_require__(14428);
// EXTERNAL MODULE: ./src/plan/edits/next-commit.ts
var next_commit = __webpack_require__(8960);
// EXTERNAL MODULE: ./src/plan/edits/version-files.ts
var version_files = __webpack_require__(44507);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(67236);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
// EXTERNAL MODULE: ./src/init/learn/version-places.ts
var version_places = __webpack_require__(83340);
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
/** The level that the commits after most releases moved on by; undefined if none set a `-dev` version. */
async function learnNextDev(aftermaths, places) {
    const levels = [];
    for (const { version, commits } of aftermaths) {
        const found = await Promise.all(commits.map((files) => devLevelIn(files, places, version)));
        levels.push(...found.filter((level) => level !== undefined).slice(0, 1));
    }
    const followed = aftermaths.filter(({ commits }) => commits.length > 0);
    return levels.length * 2 >= followed.length ? commonest(levels) : undefined;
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
    const bump = { constraints, addVersion: false, released: versions, current: versions };
    try {
        return ((0,manifest_edits/* editedConstraint */.HQ)(link, { ...bump, branch: undefined, published: undefined }) === released);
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
    always: 'Minor releases raise the constraints on siblings',
    lockstep: 'Every release sets the constraints on siblings to its version',
    pin: 'The tags require exact versions of siblings, and the branch does not',
};
/**
 * Whether the constraints went on to the next minor after a release; undefined if no release shows
 * it. One before a minor does not, since that minor's own commits raise them too.
 */
async function wereMovedOn(project, aftermaths) {
    const telling = aftermaths.find(({ commits, next }) => commits.length > 0 && next?.core[2] !== 0);
    if (!telling)
        return undefined;
    for (const files of telling.commits)
        if (requiresNextMinor(await (0,discover/* rereadProject */.R)(project, files), telling.version))
            return true;
    return false;
}
/** The `version` of each of the main group's manifests, as a place. */
function declaredVersions(project) {
    return (project ? (0,project_project/* versionedManifests */.SO)(project.groups[0]) : [])
        .filter(({ data }) => data.version !== undefined)
        .map(({ file }) => ({ file, pattern: '"version": "{version}"' }));
}
/**
 * Proposes `constraints` and `next-dev`. `places` hold the main group's version, by their paths
 * from the repository root, and `hasDev` says whether one holds a `-dev` version now.
 */
async function proposeDevelopment({ files, past, project }, series, { places, hasDev }) {
    const workers = readMonorepoBuilder((await readText(files, 'monorepo-builder.php')) ?? '');
    const allPlaces = [...places, ...declaredVersions(project)];
    const matters = allPlaces.length > 0 || (project?.packages.length ?? 0) > 1;
    const aftermaths = (matters && (await past?.aftermaths(series))) || [];
    const movesOn = (project && (await wereMovedOn(project, aftermaths))) ?? workers.setsNext;
    const steps = project ? await readConstraintSteps(project, series) : [];
    const constraints = learnConstraints(steps, workers.setsCurrent || movesOn ? 'lockstep' : undefined);
    const level = (await learnNextDev(aftermaths, allPlaces)) ?? (hasDev ? 'patch' : undefined);
    const last = series.tagged[0]?.tag.version;
    const isAheadNow = !!project && !!last && requiresNextMinor(project, last);
    const movesConstraints = constraints === 'lockstep' && (movesOn || isAheadNow);
    const nextDev = movesConstraints ? 'minor' : level;
    const did = WHAT_RELEASES_DID[constraints];
    const afterwards = movesConstraints
        ? 'The branch requires the next minor of its siblings, so "next-dev" goes on to that after each release.'
        : 'The branch declares a -dev version, so "next-dev" restores one after each release.';
    return {
        config: { ...(did && { constraints }), ...(nextDev && { 'next-dev': nextDev }) },
        remarks: [
            ...(did ? [`${did}, so "constraints" is "${constraints}".`] : []),
            ...(nextDev ? [afterwards] : []),
        ],
    };
}

;// CONCATENATED MODULE: ./src/init/versions/propose-version-files.ts






/** Whether a number is one that a release edits anyway: a manifest's version, alias or constraint on a sibling. */
function editedAnyway(project) {
    if (!project)
        return () => false;
    const manifests = new Set((0,project_project/* versionedManifests */.SO)(project).map(({ file }) => file));
    const siblings = new Set(project.packages.map(({ name }) => name?.toLowerCase()));
    return ({ file, line, start }) => {
        if (!manifests.has((0,paths/* joinPath */.uJ)(project.directory, file)))
            return false;
        const key = /"([^"]*)"\s*:\s*"[^"]*$/.exec(line.slice(0, start))?.[1]?.toLowerCase();
        // A number outside a value is in the name of a branch that has an alias.
        return key === undefined || key === 'version' || siblings.has(key) || /^dev-|-dev$/.test(key);
    };
}
/** afeefa's file is updated anyway, and the workflow's own token may not push a change to a workflow. */
function isEditable(file) {
    return file !== version_files/* AFEEFA_VERSION_FILE */.jV && !file.startsWith('.github/workflows/');
}
/** The places with a group's version: those that its tags show, and else those that names suggest. */
async function findVersionFiles({ files, sources, past, project }, { series, known, holds }) {
    const names = { sources: sources.filter(holds), onTop: files.list('.').filter(holds) };
    const { places: guessed, searched, doubtful } = await guessPlaces(files, names, known);
    if (!past || series.tagged.length === 0)
        return { places: guessed, doubtful };
    const isEdited = editedAnyway(project);
    const moved = (await past.movedNumbers(series)).filter((each) => holds(each.file) && !isEdited(each) && isEditable(each.file));
    const places = await (0,version_places/* learnVersionPlaces */.v)({ files, series, moved, guessed, searched });
    return {
        places,
        doubtful: doubtful.filter((file) => places.every((each) => each.file !== file)),
    };
}
async function holdsDev(files, { file, pattern }) {
    const bytes = await files.read(file);
    return bytes !== undefined && (0,version_files/* devSpellingIn */.v$)(bytes, [pattern]) !== undefined;
}
/** The lines of `version-files`, with their paths from `folder`. */
function versionFileLines(places, folder = '.') {
    return places.map(({ file, pattern }) => {
        const inside = external_node_path_default().posix.relative(folder, file);
        const shown = inside.startsWith('../') ? file : inside;
        return pattern === undefined ? shown : `${shown} => ${pattern}`;
    });
}

;// CONCATENATED MODULE: ./src/init/versions/propose-versions.ts









function describePlaces(places) {
    const files = [...new Set(places.map(({ file }) => file))];
    if (files.length === 0)
        return [];
    return [`"version-files" keeps the version up to date in ${(0,src_text/* listSome */.XT)(files, 10)}.`];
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
    const unknown = [];
    for (const { name, folders, prefix, last } of groups) {
        const [first = '.'] = folders;
        const holds = (file) => folders.some((folder) => isBelow(file, folder));
        if (last === undefined) {
            unknown.push(...from.sources.filter(holds));
            continue;
        }
        const tagged = prefix && (await from.past?.releasesOf({ name, tagPrefix: prefix }));
        const series = tagged || past_series/* NO_RELEASES */.D7;
        const { places } = await findVersionFiles(from, { series, known: [last], holds });
        if (places.length > 0)
            entries = withVersionFiles(entries, first, versionFileLines(places, first));
        found.push(...places);
    }
    return (0,init_proposal/* joined */.o)({ config: found.length > 0 ? { packages: entries } : {}, remarks: describePlaces(found) }, await remarkOnOwnVersions(from.files, unknown));
}
/** A place that names the last release while others say `-dev` is to go on naming it. */
async function keptStable(files, places) {
    const dev = await Promise.all(places.map((place) => holdsDev(files, place)));
    return places.map((place, index) => {
        const isProse = /\.(md|rst|txt)$/i.test(place.file);
        const staysStable = !dev[index] && (isProse || dev.includes(true));
        return staysStable
            ? { ...place, pattern: place.pattern?.replace('{version}', '{stable}') }
            : place;
    });
}
/** Proposes where the versions are written, and what happens to constraints and after a release. */
async function proposeVersions(from, packages) {
    const { known, groups, evidence } = packages;
    const apart = groups.flatMap(({ folders }) => folders);
    const holds = (file) => apart.every((folder) => !isBelow(file, folder));
    const { series } = evidence;
    const { places, doubtful } = await findVersionFiles(from, { series, known, holds });
    const fromRoot = places.map((each) => ({
        ...each,
        file: (0,paths/* joinPath */.uJ)(from.past?.directory ?? '.', each.file),
    }));
    const hasDev = (await Promise.all(places.map((each) => holdsDev(from.files, each)))).includes(true);
    const development = await proposeDevelopment(from, series, { places: fromRoot, hasDev });
    const written = development.config['next-dev'] ? await keptStable(from.files, places) : places;
    return (0,init_proposal/* joined */.o)(await proposeForGroups(from, packages), {
        config: places.length > 0 ? { 'version-files': versionFileLines(written) } : {},
        remarks: [
            ...describePlaces(places),
            ...doubtful.map((file) => `${file} holds more than a version. Add it to "version-files" with a pattern.`),
        ],
    }, development);
}

;// CONCATENATED MODULE: ./src/init/propose-config.ts














async function fromAfeefa(folder, { origin }, past) {
    const layout = await (0,project_layout/* readAfeefaLayout */.PA)(folder);
    if (!layout)
        return undefined;
    const files = (0,src_files/* diskFiles */.Ts)(folder);
    const isSplit = (manifest) => layout.splitTargets.some((target) => target.folder === external_node_path_default().posix.dirname(manifest));
    const packages = layout.packages.map((each) => isSplit(each.path) ? { path: each.path, exclude: project_layout/* AFEEFA_EXCLUDES */.tm } : each.path);
    const unused = (await findImports(files, origin?.owner)).map(({ file }) => `Not carried over: ${file}, since one tool's list is enough.`);
    // That tool's list is explicit, and all its packages share one version, so only the tags are read.
    const folders = { files, candidates: [], packages: [], ownNames: [], mirrorConfig: {} };
    const evidence = await readPackageEvidence(past, folders);
    return {
        config: withTargets(packages, layout.splitTargets.map((each) => [each.folder, each.repository])),
        remarks: [
            `The packages come from ${project_layout/* AFEEFA_PACKAGES */.hb}. version.txt beside it is still read and updated.`,
            ...unused,
        ],
        evidence,
        groups: [],
        known: evidence.series.tagged.slice(0, 1).map(({ tag }) => tag.version.text),
    };
}
/** The settings that say which tags there are: their prefix, and which mirrors get them. */
function proposeTags({ evidence }, directory) {
    const { prefixes, histories, series } = evidence;
    const unchanged = learnUnchanged(mirrorTurns(histories, series, directory));
    const when = unchanged === 'skip-patch' ? ' in patch releases' : '';
    const prefix = prefixes.main && {
        config: { 'tag-prefix': prefixes.main },
        remarks: [`The tags start with "${prefixes.main}", which "tag-prefix" keeps.`],
    };
    const skipping = unchanged !== undefined &&
        unchanged !== 'tag' && {
        config: { unchanged },
        remarks: [
            `A mirror that had not changed got no tag${when}, so "unchanged" is "${unchanged}".`,
        ],
    };
    return (0,init_proposal/* joined */.o)(prefix || (0,init_proposal/* joined */.o)(), skipping || (0,init_proposal/* joined */.o)(), learnIgnoredTags(histories, series.tags));
}
async function chooseChangelog(files, { only, evidence }) {
    const { series } = evidence;
    const inFolder = (folder) => files.list(folder).map((name) => `${folder}/${name}`);
    const onTop = files.list('.').filter((name) => files.kind(name) === 'file');
    const others = only === undefined ? [] : inFolder(only);
    const neglected = [];
    for (const file of [...onTop, ...others].filter(file_kinds/* isChangelog */.$P))
        if (!(await (0,changelog/* isKeptUp */.A)(file, files, series)))
            neglected.push(file);
    return proposeChangelog(onTop, others, neglected);
}
/** The config for a project. What its `past` shows outweighs another tool's files, and its own names. */
async function proposeConfig(folder, repository, past) {
    const files = (0,src_files/* diskFiles */.Ts)(folder);
    const packages = (await fromAfeefa(folder, repository, past)) ??
        (await proposePackages(files, repository, past));
    const [last] = packages.evidence.series.tagged;
    const project = await past?.projectWith(packages.config, last?.tag.version);
    const sources = repository.filesWithConstants;
    const tags = proposeTags(packages, past?.directory ?? '.');
    const isAnswered = (remark) => 'unchanged' in tags.config && remark.endsWith(SKIPS_UNCHANGED);
    return (0,init_proposal/* joined */.o)({ config: packages.config, remarks: packages.remarks.filter((each) => !isAnswered(each)) }, tags, await proposeVersions({ files, sources, past, project }, packages), await chooseChangelog(files, packages));
}

// EXTERNAL MODULE: ./src/init/settle-problems.ts
var settle_problems = __webpack_require__(49844);
;// CONCATENATED MODULE: ./src/init/find-config.ts











/** The config without one setting, and without each single line of a setting. */
function* reductions(config) {
    const omit = (object, key) => Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));
    const show = (value) => JSON.stringify(value);
    for (const [key, value] of Object.entries(config).reverse()) {
        if (Array.isArray(value)) {
            for (const line of value.toReversed()) {
                const rest = value.filter((each) => each !== line);
                yield { without: { ...config, [key]: rest }, what: `${show(line)} in "${key}"` };
            }
        }
        else if ((0,json/* isJsonObject */.OW)(value)) {
            for (const line of Object.keys(value).reverse())
                yield {
                    without: { ...config, [key]: omit(value, line) },
                    what: `${show(line)} in "${key}"`,
                };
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
/** The problems that `validate` finds, or why it cannot run. */
function problemsOf(context) {
    return (0,errors/* unlessRefused */.J0)(async () => (0,manifests/* findProblems */.o6)(await (0,context_context/* projectOnDisk */.e)(context), (0,src_files/* diskFiles */.Ts)(context.root), context.settings));
}
/** Learns from the past where the repository can be opened, and goes by today's files otherwise. */
async function propose(context, repository, remotes) {
    const { folder } = context;
    const learned = await (0,errors/* unlessRefused */.J0)(() => (0,workspace/* withWorkspace */.A)((0,configured/* laterRun */.al)(context, undefined), async (workspace) => {
        await remotes.askOrigin(workspace);
        return proposeConfig(folder, repository, new PastReleases(workspace, remotes));
    }, 'report'));
    context.signal.throwIfAborted();
    if (!(learned instanceof errors/* UserError */.yo))
        return learned;
    const remark = `PastReleases releases could not be read, so the config is a best guess. ${learned.message}`;
    return (0,init_proposal/* joined */.o)(await proposeConfig(folder, repository), { config: {}, remarks: [remark] });
}
/** Finds a config that every command accepts, with the settings that settle the first check. */
async function findConfig(context, repository, remotes) {
    const proposal = await withoutRefused(await propose(context, repository, remotes), async (config) => {
        const project = await (0,configured/* tryConfig */.eU)(context, config);
        return project instanceof errors/* UserError */.yo ? project.message : undefined;
    });
    const problems = await problemsOf((0,configured/* laterRun */.al)(context, (0,configured/* encodeConfig */.dI)(proposal.config)));
    return problems instanceof errors/* UserError */.yo ? proposal : (0,init_proposal/* joined */.o)(proposal, (0,settle_problems/* settleProblems */.Q)(problems));
}


/***/ }),

/***/ 15889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isKeptUp),
/* harmony export */   H: () => (/* binding */ namesVersion)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);

const RELEASES_SOUGHT = 3;
/** Whether a text names a version, or a minor release by its first two numbers. */
function namesVersion(text, version) {
    const number = version.text.replace(/[.+]/g, '\\$&').replace(/\\\.0$/, '(\\.0)?');
    return new RegExp(String.raw `(?<![\d.])${number}(?!\.?\d|-(dev|alpha|beta|rc))`, 'i').test(text);
}
/** Whether the releases kept a changelog. One that was begun since the last release counts as kept. */
async function isKeptUp(file, files, { tagged }) {
    const [newest] = tagged;
    const then = await newest?.read(file);
    if (!then)
        return true;
    const { text } = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)((await files.read(file)) ?? then);
    const hasUnreleased = (content) => /^\W*unreleased/im.test(content);
    if (hasUnreleased(text) && !hasUnreleased((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(then).text))
        return true;
    return tagged.slice(0, RELEASES_SOUGHT).some(({ tag }) => namesVersion(text, tag.version));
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
    if (isNamed && values > 1 && missesIn(sightings.slice(0, 2)) < 2)
        return true;
    if (precision === 'whole')
        return values > 1 && missesSinceFirst <= 1;
    if (precision === 'line')
        return values > 2 ? missesSinceFirst <= 1 : values > 1 && misses === 0;
    return values > 2 && misses === 0 && sightings.length > 3;
}


/***/ }),

/***/ 83340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ withVersion),
/* harmony export */   v: () => (/* binding */ learnVersionPlaces)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44507);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);
/* harmony import */ var _past_moved_numbers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48119);
/* harmony import */ var _versions_version_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94320);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51334);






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
async function sightingsOf(place, { tagged }) {
    const sightings = await Promise.all(tagged.map(async ({ tag: { version }, read }) => {
        const bytes = await read(place.file);
        const edited = withVersion(bytes, place, version.text);
        if (!bytes || !edited)
            return [];
        return { isOwn: edited.equals(bytes), expected: partsIn(place, version.text) };
    }));
    return sightings.flat();
}
/** Of the places with a telling name in one file, those that the tags bear out. */
async function namedPlacesIn(file, bytes, { series, guessed, moved }) {
    const { text } = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
    const guesses = guessed.filter((each) => each.file === file).map(({ pattern }) => pattern);
    const ours = series.tagged.slice(0, 1).map(({ tag }) => tag.version.text);
    const confirmed = async (patterns, precision) => {
        const places = [];
        for (const pattern of new Set(patterns)) {
            const place = { file, pattern };
            const sightings = await sightingsOf(place, series);
            const isNamed = pattern === undefined || (0,_versions_version_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .saysVersion */ .rm)(pattern);
            const follows = sightings.length === 0
                ? guesses.includes(pattern)
                : (0,_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .followsVersion */ .d)(sightings, { precision, isNamed });
            if (follows && withVersion(bytes, place, PROBE, ours))
                places.push(place);
        }
        return places;
    };
    const isWhole = (pattern = '{version}') => /\{(version|stable)\}/.test(pattern);
    const whole = await confirmed([...guesses.filter(isWhole), ...(0,_versions_version_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .namedPlaces */ .G3)(file, text)], 'whole');
    const parts = await confirmed((0,_versions_version_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .namedParts */ .SO)(text), 'part');
    // A lone MAJOR = 1 may be anything's.
    const hasMoved = parts.length > 1 && moved.some((each) => each.file === file);
    return whole.length > 0 || parts.length > 2 || hasMoved ? [...whole, ...parts] : [];
}
/** The shortest pattern for a number that follows the version, if it does and is still there. */
async function placeOf(moved, { bytes, series }) {
    const { file, precision } = moved;
    const texts = await Promise.all(series.tagged.map(async ({ read }) => (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)((await read(file)) ?? Buffer.of()).text));
    const text = texts.find((each) => each.includes(moved.line)) ?? '';
    for (const pattern of patternsAround(moved, text)) {
        const place = { file, pattern };
        if (!withVersion(bytes, place, PROBE))
            continue;
        const sightings = await sightingsOf(place, series);
        if ((0,_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .followsVersion */ .d)(sightings, { precision, isNamed: false }))
            return place;
    }
    return undefined;
}
async function placesIn(file, facts) {
    const bytes = await facts.files.read(file);
    if (!bytes)
        return [];
    const { series } = facts;
    const ours = series.tagged.slice(0, 1).map(({ tag }) => tag.version.text);
    const places = await namedPlacesIn(file, bytes, facts);
    // Each place is filled in, which shows when a further pattern would add nothing.
    let probed = bytes;
    for (const place of places)
        probed = withVersion(probed, place, PROBE, ours) ?? probed;
    // The whole version goes first, since the 1.4.0 of a minor also fits {major}.{minor}.0.
    const own = facts.moved.filter((each) => each.file === file);
    const isWhole = ({ precision }) => precision === 'whole';
    for (const moved of [...own.filter(isWhole), ...own.filter((each) => !isWhole(each))]) {
        const place = await placeOf(moved, { bytes, series });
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
    const names = [...facts.searched, ...[...facts.guessed, ...facts.moved].map(({ file }) => file)];
    const places = [];
    for (const file of [...new Set(names)].sort())
        places.push(...(await placesIn(file, facts)));
    return places;
}


/***/ }),

/***/ 18611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ nextSteps)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);

const SECRET_ADVICE = 'Create the Actions secret SPLIT_TOKEN: a fine-grained token for the mirror repositories with "Contents: read and write", and "Workflows: read and write" if a split folder holds .github/workflows.';
/** What is left for the user to do, in order. `settings` are those of the new config. */
function nextSteps({ foreign, unfinished, hasMirrors, chosen, advice }, { nextDev, constraints }) {
    const steps = foreign.map((file) => `${file} is a workflow of your own, so this tool's was not written. Rename yours, and run init again.`);
    if (unfinished.length > 0) {
        steps.push(`Replace OWNER in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(unfinished)} with the account that hosts composer-release. "init --action <account>/composer-release@v1" does that.`);
    }
    steps.push(...advice, hasMirrors ? SECRET_ADVICE : "No secret is needed: the workflow's own token is enough.");
    const needsSecondCommit = [
        ...(nextDev === 'none' ? [] : ['next-dev']),
        ...(constraints === 'pin' ? ['constraints'] : []),
    ];
    for (const key of chosen.includes('release-pull-request') ? needsSecondCommit : []) {
        steps.push(`Remove "${key}" from the config, or release-pull-request.yml: they do not work together.`);
    }
    return [...steps, 'Commit, and try "composer-release release --bump patch --dry-run".'];
}


/***/ }),

/***/ 21875:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ isChangelog),
/* harmony export */   Xm: () => (/* binding */ notesFolderOf),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   eJ: () => (/* binding */ isLock),
/* harmony export */   nJ: () => (/* binding */ looksBuilt)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84768);


const CHANGELOG = /^(change-?log|changes|history|release[-_]?notes|news)([-_][\d.x]+)?(\.(md|markdown|txt|rst))?$/i;
const LOCK = /(\.lock|-lock\.(json|yaml)|npm-shrinkwrap\.json)$/;
const BUILT = /(^|\/)(dist|build|built|compiled|generated|public)\/|\.min\.\w+$|\.(map|phar)$/i;
function isChangelog(file) {
    return CHANGELOG.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
}
/** The folder of release notes that a file is in, such as `docs/changelog/`. */
function notesFolderOf(file) {
    return /^(.*\/)?\.?(change-?logs?|changesets?|release[-_]?notes)\//i.exec(file)?.[0];
}
function isManifest(file) {
    return Object.values(_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .MANIFEST_FILES */ .Q3).includes(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
}
function isLock(file) {
    return LOCK.test(file);
}
/** Whether a file's path says that a program writes it. */
function looksBuilt(file) {
    return BUILT.test(file);
}


/***/ }),

/***/ 48119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ trimmedLines),
/* harmony export */   Lp: () => (/* binding */ findMovedNumbers),
/* harmony export */   _L: () => (/* binding */ readChangedLines)
/* harmony export */ });
/* unused harmony export changedLines */
/* harmony import */ var _file_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21875);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70370);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);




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
/** The lines with a number that differ between two trees, by each file's path from `directory`. */
async function readChangedLines(older, newer, directory) {
    const changes = await (await newer.folder(directory))?.changesFrom(await older.folder(directory));
    const edited = (changes ?? []).filter(({ before, after }) => before && after);
    const compare = async ({ path }) => {
        const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, path);
        const [before, after] = await Promise.all([older.read(file), newer.read(file)]);
        if (!before || !after || Math.max(before.length, after.length) > LARGEST_FILE)
            return [];
        const { text } = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(after);
        return text.includes('\0') ? [] : [[path, changedLines((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(before).text, text)]];
    };
    return new Map((await (0,p_limit__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(FILES_AT_ONCE).map(edited, compare)).flat());
}
/** A heading of a changelog that is kept inside another file, such as `= 1.2.3 =` in a readme. */
const HEADING = /^\s*(#+|=+)\s*\[?(version )?v?\d/i;
/** Says when something came or went, which stays true after the next release. */
const HISTORICAL = /@(since|deprecated)\b|\bversion(added|changed)::/;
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
        if ((0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isChangelog */ .$P)(file) || (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .notesFolderOf */ .Xm)(file) || (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isLock */ .eJ)(file))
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
            return failure;
        });
        workspace.signal.throwIfAborted();
        const answers = { reached: [], missing: [], unreachable: new Map() };
        for (const [index, mirror] of mirrors.entries()) {
            const failure = failures[index];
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

/***/ 98774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: () => (/* binding */ NO_RELEASES),
/* harmony export */   F: () => (/* binding */ readGroupTags),
/* harmony export */   iF: () => (/* binding */ readMovedNumbers),
/* harmony export */   wF: () => (/* binding */ readSeries)
/* harmony export */ });
/* harmony import */ var _past_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75699);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _plan_facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17736);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89675);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);
/* harmony import */ var _moved_numbers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48119);






const NO_RELEASES = { releases: [], tagged: [] };
const RECENT_RELEASES = 4;
/** A run of patches does not show what a minor release does, so this many are always included. */
const MINOR_RELEASES = 2;
/** The tags up to the last release. Prereleases count only where there is nothing else. */
function comparableTags({ all, last }) {
    if (!last)
        return [];
    const tags = all.filter((tag, index) => !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbove */ .oi)(tag.version, last.version) &&
        !(0,_past_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .isFloating */ .vY)(tag, all) &&
        tag.version.normalized !== all[index - 1]?.version.normalized);
    const stable = tags.filter(({ version }) => !version.stage);
    return stable.length > 0 ? stable : tags;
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
        if (isFirstOfLine || (await clone.isAncestor((0,_past_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .commitOnBranch */ .$h)(each), (0,_past_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .commitOnBranch */ .$h)(tag))))
            return each;
    }
    return lower[0];
}
async function readTagged({ main, layout }, tag) {
    const files = await main.filesAt(tag.commit);
    return { tag, files, read: (file) => files.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(layout.directory, file)) };
}
/** Reads the last few releases among a group's tags. A shallow clone is not deepened for this. */
async function readSeries(workspace, known) {
    const { main } = workspace;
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
    for (const tag of tags.filter(({ version }) => version.core[2] === 0).slice(0, MINOR_RELEASES))
        await add(tag);
    const before = new Set(previous.values());
    const wanted = tags.filter((tag) => previous.has(tag) || before.has(tag));
    // Their commits are compared by git.
    await main.obtain(wanted.map(({ object }) => object));
    const tagged = await Promise.all(wanted.map((tag) => readTagged(workspace, tag)));
    const releases = tagged
        .filter(({ tag }) => previous.has(tag))
        .map((each) => ({
        ...each,
        previous: tagged.find(({ tag }) => tag === previous.get(each.tag)),
    }));
    return { releases, tagged };
}
/** A group's tags on origin. In a shallow clone the highest is taken for the last release. */
async function readGroupTags(workspace, group) {
    const { main, settings, layout } = workspace;
    const all = (0,_plan_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseTagsIn */ .U)(await main.refs(), (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .tagNamesOf */ .yE)(group, settings));
    if (main.isShallow || all.length === 0)
        return { all, last: all[0] };
    if (group.name !== undefined)
        return { all, last: await (0,_past_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .highestReachable */ .Yw)(main, all, main.repository.head) };
    const project = { directory: layout.directory, packages: [], mirrors: [] };
    const found = await (0,_past_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .readTags */ .g$)(workspace, { ...project, groups: [group] });
    const { all: marked = all, last, lowerLater } = found.get(undefined) ?? {};
    return lowerLater ? { all: marked, last: lowerLater, doubted: last } : { all: marked, last };
}
/** The numbers that a release moved on, by comparing its tag with the one before. */
async function readMovedNumbers({ layout }, release) {
    const { tag, previous } = release;
    if (!previous)
        return [];
    const changes = await (0,_moved_numbers_js__WEBPACK_IMPORTED_MODULE_4__/* .readChangedLines */ ._L)(previous.files.tree, release.files.tree, layout.directory);
    return (0,_moved_numbers_js__WEBPACK_IMPORTED_MODULE_4__/* .findMovedNumbers */ .Lp)(changes, previous.tag.version, tag.version);
}


/***/ }),

/***/ 17798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ joined)
/* harmony export */ });
function joined(...proposals) {
    return {
        config: Object.fromEntries(proposals.flatMap(({ config }) => Object.entries(config))),
        remarks: proposals.flatMap(({ remarks }) => remarks),
    };
}


/***/ }),

/***/ 63090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ proveConfig)
});

// EXTERNAL MODULE: ./src/checks/plan.ts
var checks_plan = __webpack_require__(84590);
// EXTERNAL MODULE: ./src/context/context.ts
var context = __webpack_require__(5848);
// EXTERNAL MODULE: ./src/context/host.ts + 1 modules
var host = __webpack_require__(19472);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/find-plan/find-plan.ts + 5 modules
var find_plan = __webpack_require__(18457);
// EXTERNAL MODULE: ./src/publish/draft.ts
var draft = __webpack_require__(22248);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 12 modules
var workspace = __webpack_require__(1209);
// EXTERNAL MODULE: ./src/init/configured.ts
var configured = __webpack_require__(16868);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/init/past/file-kinds.ts
var file_kinds = __webpack_require__(21875);
;// CONCATENATED MODULE: ./src/init/replay/describe-replay.ts



/** What happened to the files, and the setting that covers it. */
const EXPLANATIONS = {
    wording: 'The notes would be worded differently. Entries under "Unreleased" are taken as they are.',
    'extra-notes': 'It would get a section, which the tag lacks. "changelog": "none" leaves it alone.',
    changelog: 'The release wrote notes here. Write them beforehand, or name a Markdown file in "changelog".',
    lock: 'The release renewed the lock. A line in "composer" can do that, such as "update --lock".',
    built: 'The release committed a build. A line in "composer" can make it, such as "run-script build", with "commit-paths" for what git does not track.',
    'extra-edit': 'It would be brought up to date, which that release did not do.',
    manifest: 'The release edited it in another way. See "constraints", "packages" and "version-files".',
    version: 'The release wrote a version here. A pattern in "version-files" can do that.',
    other: 'The release edited more than a version. Do that beforehand, or have a line in "composer" do it, with "commit-paths" for what git does not track.',
};
/** The causes that lie in what the planner would do, and not in what the release did. */
const NOT_THE_RELEASES = ['wording', 'extra-notes', 'extra-edit'];
const MOST_NAMES = 12;
/** Each release has other files in a folder of notes, so that is named as a whole. */
const nameOf = (file) => (0,file_kinds/* notesFolderOf */.Xm)(file) ?? file;
/** The deepest folder that holds all of the files, with its slash; empty for the root. */
function sharedFolder([first = '', ...others]) {
    const folders = [...first.matchAll(/\//g)].map(({ index }) => first.slice(0, index + 1));
    return folders.findLast((folder) => others.every((file) => file.startsWith(folder))) ?? '';
}
/** Puts one name for each set of several files that have the same key. */
function folded(names, keyOf, nameFor) {
    return [...new Set(names.map(keyOf))].flatMap((key) => {
        const alike = names.filter((name) => keyOf(name) === key);
        return alike.length > 2 ? nameFor(sharedFolder(alike), key) : alike;
    });
}
/** The files. A long list has one name for the files of one name, and then those of one folder. */
function namesFor(files) {
    let names = [...new Set(files.map(nameOf))];
    if (names.length > MOST_NAMES)
        names = folded(names, (name) => external_node_path_default().posix.basename(name), (folder, name) => `${folder}**/${name}`);
    if (names.length > MOST_NAMES)
        names = folded(names, (name) => name.replace(/\/.*/s, ''), (folder) => folder);
    return names.sort();
}
function describeCause(cause, differences) {
    const names = namesFor(differences.map(({ file }) => file));
    const shown = differences.find(({ lines }) => lines && cause !== 'built');
    const example = shown?.lines && [
        `    in the tag: ${shown.lines.tagged}`,
        `    would be:   ${shown.lines.planned}`,
    ];
    return [`- ${names.join(', ')}: ${EXPLANATIONS[cause]}`, ...(example ?? [])].join('\n');
}
function describeEach(differences) {
    return [...new Set(differences.map(({ cause }) => cause))].map((cause) => describeCause(cause, differences.filter((each) => each.cause === cause)));
}
function describeLast({ tag, plannedTag, differences }) {
    const opening = `With this config, ${tag} would`;
    const naming = plannedTag === tag ? [] : [`- Its tag would be ${plannedTag}. "tag-prefix" sets that.`];
    if (naming.length === 0 && differences.every(({ cause }) => cause === 'wording')) {
        const files = differences.map(({ file }) => file).join(', ');
        const but = files && `, apart from the wording of its notes in ${files}`;
        return [`${opening} have come out the same${but}.`];
    }
    const where = differences.length > 0 ? ` in ${(0,src_text/* count */.U9)(differences.length, 'file')}` : '';
    return [`${opening} differ${where}:`, ...naming, ...describeEach(differences)];
}
/** Says that the last release would have come out the same, or what would differ, and what the `other` adds to that. */
function describeReplay({ last, other }) {
    const known = last.differences.map(({ file }) => nameOf(file));
    // What an older release forgot says nothing about the next one.
    const further = (other?.differences ?? []).filter(({ file, cause }) => !known.includes(nameOf(file)) && !NOT_THE_RELEASES.includes(cause));
    const more = further.length > 0 ? [`The earlier ${other?.tag} did more:`, ...describeEach(further)] : [];
    return [...describeLast(last), ...more].join('\n');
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
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/kinds/new.ts + 5 modules
var kinds_new = __webpack_require__(53418);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/init/learn/version-places.ts
var version_places = __webpack_require__(83340);
// EXTERNAL MODULE: ./src/init/past/series.ts
var series = __webpack_require__(98774);
;// CONCATENATED MODULE: ./src/init/replay/differences.ts


const LONGEST_LINE_SHOWN = 100;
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
    if ((0,file_kinds/* looksBuilt */.nJ)(file))
        return 'built';
    if ((0,file_kinds/* isManifest */.Yh)(file))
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

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
// EXTERNAL MODULE: ./src/init/learn/changelog.ts
var changelog = __webpack_require__(15889);
;// CONCATENATED MODULE: ./src/init/replay/put-back.ts







/** A commit that names the version may be this far before the tag. */
const COMMITS_SEARCHED = 30;
/** One that only speaks of releasing or building must be among these last ones. */
const COMMITS_NEAR_THE_TAG = 3;
const SPEAKS_OF_RELEASING = /\b(release[ds]?|prep(are)?|bump(ed)?|version|tag|(re)?buil[dt]|dist|assets|changelog)\b/i;
/** Also an update of a dependency, whose version may happen to be the project's. */
const IS_OTHER_WORK = /^(feat|fix|perf|refactor)\b|\bdeps\b|\bbump (?!version)\S+ from \d/i;
/** Whether a commit's subject says that it is part of making a release. */
function isReleaseCommit(subject, version, distance) {
    if (IS_OTHER_WORK.test(subject))
        return false;
    if ((0,changelog/* namesVersion */.H)(subject, version))
        return true;
    const namesAnother = /\d+\.\d+|\bdependenc/i.test(subject);
    return distance < COMMITS_NEAR_THE_TAG && !namesAnother && SPEAKS_OF_RELEASING.test(subject);
}
async function changesOf(clone, commit, parent) {
    const changes = await (await clone.treeAt(commit)).changesFrom(await clone.treeAt(parent));
    return changes
        .filter(({ before, after }) => ![before?.mode, after?.mode].includes(formats/* SUBMODULE_MODE */.Fe))
        .map(({ path, before, after }) => [path, { before: before?.id, after: after?.id }]);
}
/** What a release's own commits did to each file that has not changed between them and the tag. */
async function readTouched(clone, { tag, files, previous }) {
    const range = [tag.commit, ...(previous ? [`^${previous.tag.commit}`] : [])];
    const flags = ['--no-merges', `--max-count=${COMMITS_SEARCHED}`, '--format=%H %P %s'];
    const lines = await clone.git.lines(['log', '--no-show-signature', ...flags, ...range, '--']);
    const touched = new Map();
    for (const [distance, line] of lines.entries()) {
        const [commit = '', parent = '', ...words] = line.split(' ');
        if (parent === '' || !isReleaseCommit(words.join(' '), tag.version, distance))
            continue;
        for (const [file, { before, after }] of await changesOf(clone, commit, parent)) {
            const tagged = files.entries.get(file)?.id;
            const later = touched.get(file);
            if (after === (later ? later.before : tagged))
                touched.set(file, { before, after: tagged });
        }
    }
    return new Map([...touched].filter(([, { before, after }]) => before !== after));
}
/** A file that half of so many earlier releases edited too is one that releases edit. */
const RELEASES_COMPARED = 4;
const withoutVersions = (bytes) => (0,src_text/* decodeText */.g7)(bytes).text.replace(/v?\d[\w.+-]*|dev(-[\w./-]+)?/gi, '');
async function readBlob(clone, id) {
    return id === undefined ? undefined : clone.trees().blob(id);
}
/** Whether more than versions and other numbers changed in a file. */
async function changesWords(clone, { before, after }) {
    const [old, current] = [await readBlob(clone, before), await readBlob(clone, after)];
    return !old || !current || withoutVersions(old) !== withoutVersions(current);
}
/** Whether a change is a release's doing, and not other work that came in the same commit. */
async function isPartOfReleasing(clone, [file, touched], { earlier, hasMoved }) {
    if ((0,file_kinds/* isChangelog */.$P)(file) || (0,file_kinds/* notesFolderOf */.Xm)(file) || (0,file_kinds/* isLock */.eJ)(file) || (0,file_kinds/* looksBuilt */.nJ)(file))
        return true;
    const before = earlier.flatMap((each) => each.get(file) ?? []);
    const isHabit = before.length > 0 && before.length * 2 >= earlier.length;
    if (!isHabit && !hasMoved && !(0,file_kinds/* isManifest */.Yh)(file))
        return false;
    if (!(await changesWords(clone, touched)))
        return true;
    const alike = await Promise.all(before.map((each) => changesWords(clone, each)));
    return isHabit && alike.filter(Boolean).length * 2 >= earlier.length;
}
/** A file with the former version in the lines where a release wrote its own. */
function withFormerNumbers(bytes, moved) {
    const { text, encode } = (0,src_text/* decodeText */.g7)(bytes);
    const lines = text.split(/(?<=[\r\n])/).map((line) => {
        const own = moved.filter((each) => each.line === line.trimEnd());
        const byStart = new Map(own.map((each) => [each.start, each]));
        return [...byStart.values()]
            .sort((a, b) => b.start - a.start)
            .reduce((edited, { start, text: number, former }) => edited.slice(0, start) + former + edited.slice(start + number.length), line);
    });
    return encode(lines.join(''));
}
/**
 * Undoes in a tag's files what its release did. A tag often sits on a merge or a later commit, so
 * the versions are put back by the tag before, and the rest by the commits that speak of the release.
 */
async function putBack(workspace, [release, ...older]) {
    const { main, layout } = workspace;
    const whole = (await (0,series/* readMovedNumbers */.iF)(workspace, release)).filter((each) => each.precision === 'whole');
    const moved = (0,collections/* groupBy */.$)(whole, ({ file }) => (0,paths/* joinPath */.uJ)(layout.directory, file));
    const files = new Map();
    for (const [file, numbers] of moved) {
        const bytes = await release.files.read(file);
        if (bytes)
            files.set(file, withFormerNumbers(bytes, numbers));
    }
    const compared = older.slice(0, RELEASES_COMPARED).filter(({ previous }) => previous);
    const all = await Promise.all(compared.map((each) => readTouched(main, each)));
    const earlier = all.filter(({ size }) => size > 0);
    for (const change of await readTouched(main, release)) {
        const [file, { before }] = change;
        const isInProject = (0,paths/* within */.ux)(layout.directory, file) !== undefined;
        if (isInProject &&
            (await isPartOfReleasing(main, change, { earlier, hasMoved: moved.has(file) })))
            files.set(file, await readBlob(main, before));
    }
    return files;
}

;// CONCATENATED MODULE: ./src/init/replay/replay.ts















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
    const versions = {
        last: last?.version,
        declarations: [],
        earlier: all.map((tag) => tag.version),
    };
    return { group, tags: { all, last, lines: [] }, versions, proposed: undefined, devVersions: [] };
}
/** Has the planner make past releases again, from the files as they were before, with today's config. */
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
    const plan = (0,kinds_new/* planNew */.K)(facts, decided, settings);
    const edits = [...(plan.sources[0]?.build?.edits ?? [])];
    return {
        edits: new Map(edits.filter(([file]) => !later.has(file))),
        changelogs: notes.flatMap(([, { changelog }]) => changelog?.file ?? []),
    };
}
/** The groups whose releases were tagged last, on one commit. */
async function findLatest(workspace, project) {
    const { main, settings } = workspace;
    const released = [];
    for (const group of (0,groups/* releasableGroups */.ZP)(project, settings)) {
        const tags = await (0,series/* readGroupTags */.F)(workspace, group);
        if (tags.last)
            released.push({ group, tags, last: tags.last });
    }
    if (released.length === 0)
        return [];
    await main.obtain(released.map(({ last }) => last.object));
    const commits = released.map(({ last }) => last.commit);
    const [newest] = await main.git.lines(['rev-list', '--date-order', '-1', ...commits, '--']);
    const latest = [];
    for (const { group, tags } of released.filter(({ last }) => last.commit === newest)) {
        const [release, ...older] = (await (0,series/* readSeries */.wF)(workspace, tags)).releases;
        if (release)
            latest.push({ group, releases: [release, ...older] });
    }
    // After prereleases, the groups' last stable releases may be on different commits.
    return latest.filter(({ releases }) => releases[0].tag.commit === latest[0]?.releases[0].tag.commit);
}
/** Makes the releases of one commit again, and compares the outcome with that commit. */
async function replay(workspace, [first, ...others]) {
    const [{ tag, files }] = first.releases;
    const together = [first, ...others];
    const undone = new Map();
    for (const { releases } of together)
        for (const [file, bytes] of await putBack(workspace, releases))
            undone.set(file, bytes);
    const existed = [...undone].flatMap(([file, bytes]) => (bytes ? [[file, bytes]] : []));
    const date = await workspace.main.git.run('log', '-1', '--format=%cs', tag.commit, '--');
    const { edits, changelogs } = await planAgain(workspace, new Map(together.map(({ group, releases: [release] }) => [group.name, release])), { before: (0,src_files/* withEdits */.QU)(files, new Map(existed)), commit: tag.commit, date: date.slice(-10) });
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
        plannedTag: (0,groups/* tagNamesOf */.yE)(first.group, workspace.settings).nameFor(tag.version, tag.name),
        differences,
    };
}
/** The last release that is a minor if the very last is a patch, and the other way round. */
function ofOtherKind({ group, releases }) {
    const isPatch = ({ tag }) => tag.version.core[2] > 0;
    const index = releases.findIndex((each) => isPatch(each) !== isPatch(releases[0]));
    const release = releases[index];
    return release?.previous && { group, releases: [release, ...releases.slice(index + 1)] };
}
/**
 * Makes the last release again in memory; undefined if origin has none. Patches and minors often
 * edit different files, so the last of the other kind is made too, unless today's config refuses it.
 */
async function replayLastRelease(workspace, project) {
    const [first, ...others] = await findLatest(workspace, project);
    if (!first)
        return undefined;
    const last = await replay(workspace, [first, ...others]);
    const earlier = others.length === 0 ? ofOtherKind(first) : undefined;
    const other = earlier && (await (0,errors/* unlessRefused */.J0)(() => replay(workspace, [earlier])));
    return { last, other: other instanceof errors/* UserError */.yo ? undefined : other };
}

;// CONCATENATED MODULE: ./src/init/prove-config.ts












const MOST_REFUSALS_SHOWN = 4;
function describeGaps({ main }, remotes, answers) {
    const gaps = [];
    if (main.isShallow) {
        gaps.push('This clone is shallow, so past releases were not compared, and the config is a best guess. Run "git fetch --unshallow --tags" and then init --reset.');
    }
    if (remotes.originFailure !== undefined)
        gaps.push(`The local tags stand in for origin's. ${(0,errors/* summaryOf */.YG)(remotes.originFailure)}`);
    const unread = [...answers.unreachable.keys(), ...answers.missing];
    const [failure] = answers.unreachable.values();
    if (unread.length > 0) {
        const names = (0,src_text/* listSome */.XT)(unread.map(({ repository }) => repository));
        const cause = failure === undefined ? '' : ` ${(0,errors/* summaryOf */.YG)(failure)}`;
        gaps.push(`${(0,src_text/* count */.U9)(unread.length, 'mirror')} could not be read (${names}), so groups and "unchanged" are a best guess.${cause}`);
    }
    return gaps;
}
async function prove_config_replay(workspace, project) {
    const found = await (0,errors/* unlessRefused */.J0)(() => replayLastRelease(workspace, project));
    if (found instanceof errors/* UserError */.yo)
        return `With this config, the last release would have been refused: ${found.message}`;
    return found ? describeReplay(found) : 'Origin has no release of this branch to replay.';
}
/** Takes a dry run as far as it goes without splitting, and throws what it refuses. */
async function planNext(workspace) {
    const { plan, refusal } = await (0,find_plan/* findPlan */.L)(workspace, { warnsOfGaps: false });
    if (refusal !== undefined)
        (0,errors/* throwTogether */.L7)([refusal]);
    const content = await (0,repositories/* contentAt */.xv)(workspace, (0,draft/* commitsOf */.g3)(await (0,draft/* commitEdits */.fT)(plan, workspace)));
    await (0,checks_plan/* checkInstallable */.s)(plan, content, new Set(), workspace);
}
async function findRefusals(workspace) {
    const refusal = await (0,errors/* unlessRefused */.J0)(() => planNext(workspace));
    if (!refusal)
        return [];
    const reasons = refusal.parts.map(({ summary }) => summary);
    const rest = reasons.length - MOST_REFUSALS_SHOWN;
    const shown = [
        ...reasons.slice(0, MOST_REFUSALS_SHOWN),
        ...(rest > 0 ? [`And ${rest} more.`] : []),
    ];
    return [['A dry run of a patch release would still be refused:', ...shown].join('\n- ')];
}
async function prove(workspace, remotes) {
    const project = await (0,context/* projectOnDisk */.e)(workspace);
    await remotes.askOrigin(workspace);
    const answers = await remotes.askMirrors(workspace, project.mirrors);
    const advice = await (0,host/* adviceFor */.cp)(workspace, answers.missing, project);
    const proof = { gaps: describeGaps(workspace, remotes, answers), advice: advice ? [advice] : [] };
    if (workspace.main.isShallow)
        return { ...proof, verdicts: [] };
    const replayed = await prove_config_replay(workspace, project);
    // A plan would wait for each remote that is down, and then name only what `gaps` has named.
    const canPlan = remotes.originFailure === undefined && answers.unreachable.size === 0;
    return { ...proof, verdicts: [...(canPlan ? await findRefusals(workspace) : []), replayed] };
}
/** Tries a config on the last release and on the next. It changes nothing, and a refusal is a finding. */
async function proveConfig(context, configFile, remotes) {
    const proof = await (0,errors/* unlessRefused */.J0)(() => {
        const dryRun = (0,configured/* laterRun */.al)(context, configFile, { inputs: { bump: 'patch', 'dry-run': true } });
        return (0,workspace/* withWorkspace */.A)(dryRun, (workspace) => prove(workspace, remotes), 'report');
    });
    context.signal.throwIfAborted();
    // The search for a config, or the check, names a repository or a config that cannot be read.
    return proof instanceof errors/* UserError */.yo ? { gaps: [], advice: [], verdicts: [] } : proof;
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
/* harmony import */ var _version_tag_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98741);





/** For `git grep`: a version, a getter for one, or a major number. */
const MAY_HOLD_VERSION = `version['"]? *([=,] *['"]v?[0-9]|\\( *\\))|major[a-z_]*['"]? *[=,] *['"]?[0-9]`;
/** Asks the local clone, which may lack commits or a remote. */
async function readRepository(folder, env, serverUrl) {
    const git = new _git_process_git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .TU(folder, (0,_git_process_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .gitEnvironment */ ._K)(env, false));
    const ask = async (...args) => (await git.attempt(args)).stdout.toString().trim();
    const [url, defaultBranch, current, tags, sources] = await Promise.all([
        ask('config', 'remote.origin.url'),
        ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD'),
        ask('branch', '--show-current'),
        ask('tag', '--merged', 'HEAD', '--format=%(refname:strip=2)', '--no-column'),
        ask('grep', '-lziE', MAY_HOLD_VERSION, '--', '*.php', ':!vendor'),
    ]);
    const address = (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(url);
    const [owner, name] = address && (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isOnServer */ .H)(address, serverUrl) ? address.path.split('/') : [];
    const last = new _version_tag_names_js__WEBPACK_IMPORTED_MODULE_4__/* .TagNames */ .j(undefined)
        .versionTags(tags.split('\n'))
        .find(({ version }) => !version.stage);
    return {
        origin: owner && name ? { owner, name } : undefined,
        // A name without a dot is an alias from the SSH config, which may well stand for github.com.
        isOnOtherHost: !!address &&
            address.transport !== 'local' &&
            !(0,_hosting_github_js__WEBPACK_IMPORTED_MODULE_3__/* .isRunByGitHub */ .Sc)(address.host) &&
            (address.transport === 'http' || /^(?!github\.com-).*\./.test(address.host)),
        branch: defaultBranch.replace(/^origin\//, '') || current || 'main',
        lastRelease: last?.version.text,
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
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _proposal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17798);


/** Errors that keep nobody from installing the package. */
const HARMLESS = ['description-missing', 'key-unknown'];
function filesOf(problems, ...rules) {
    return [...new Set(problems.filter(({ rule }) => rules.includes(rule)).map(({ file }) => file))];
}
/** The settings that answer what a project has lived with so far. Real faults are left to fail. */
function settleProblems(problems) {
    const settled = [];
    const declaring = filesOf(problems, 'version-present');
    if (declaring.length > 0) {
        settled.push({
            config: { 'check-version': false },
            remarks: [
                `Releases keep "version" up to date in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(declaring)}, so "check-version" is off.`,
            ],
        });
    }
    const stale = filesOf(problems, 'lock-stale', 'lock-unsatisfied');
    if (stale.length > 0) {
        settled.push({
            config: { 'check-lock': false },
            remarks: [
                `"check-lock" is off, since a lock is out of date (${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(stale)}). Run "composer update", then remove the setting.`,
            ],
        });
    }
    const ignored = HARMLESS.filter((rule) => filesOf(problems, rule).length > 0);
    if (ignored.length > 0) {
        settled.push({
            config: { 'ignore-rules': ignored },
            remarks: ignored.map((rule) => `${rule} is in "ignore-rules" until you mend ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(filesOf(problems, rule))}.`),
        });
    }
    return (0,_proposal_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .o)(...settled);
}
function describeCheck(problems, isPassing) {
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const warnings = problems
        .filter(({ severity }) => severity === 'warning')
        .map(({ rule }) => rule);
    const tally = [...new Set(warnings)].map((rule) => `${warnings.filter((each) => each === rule).length} ${rule}`);
    const verdict = isPassing
        ? 'The check passes.'
        : `The check fails until you mend ${errors > 0 ? `the ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(errors, 'error')} above` : 'its warnings'}.`;
    if (warnings.length === 0)
        return verdict;
    return `${verdict} "composer-release validate" shows ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(warnings.length, 'warning')}: ${tally.join(', ')}.`;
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
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46266);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15752);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10814);





const RUNS_TESTS = /\b(phpunit|pest|paratest|phpspec|behat|codecept|vitest|jest|(composer|npm|yarn|pnpm|make)( run(-script)?)? test)/i;
const NAMED_FOR_TESTS = /\b(tests?|ci|phpunit|continuous integration)\b/i;
/** Whether a workflow's `on` has it run for every push to the branch. One that skips some paths would hold a release back. */
function runsOnEveryPush(on, branch) {
    if (!(0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isJsonObject */ .OW)(on))
        return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asStrings */ .P7)(on).includes('push');
    if (!('push' in on))
        return false;
    const { branches, tags, paths, 'branches-ignore': ignored, 'paths-ignore': skipped, } = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(on.push);
    const matches = (patterns) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asStrings */ .P7)(patterns).reduce((isIn, each) => picomatch__WEBPACK_IMPORTED_MODULE_4___default().isMatch(branch, each.replace(/^!/, '')) ? !each.startsWith('!') : isIn, false);
    if (paths !== undefined || skipped !== undefined)
        return false;
    if (ignored !== undefined)
        return !matches(ignored);
    return branches === undefined ? tags === undefined : matches(branches);
}
function readWorkflow(text) {
    try {
        return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text));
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
        const { text } = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)((await files.read(`${folder}/${file}`)) ?? new Uint8Array());
        const workflow = readWorkflow(text);
        // A workflow without a name goes by its path.
        const name = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(workflow.name) || `${folder}/${file}`;
        const score = 2 * Number(RUNS_TESTS.test(text)) + Number(NAMED_FOR_TESTS.test(name));
        if (score > 0 && runsOnEveryPush(workflow.on, branch) && !text.includes('composer-release'))
            found.push({ name, score });
    }
    return found.sort((a, b) => b.score - a.score)[0]?.name;
}


/***/ }),

/***/ 94320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* binding */ placesInCode),
/* harmony export */   G3: () => (/* binding */ namedPlaces),
/* harmony export */   SO: () => (/* binding */ namedParts),
/* harmony export */   V$: () => (/* binding */ headerPlace),
/* harmony export */   VY: () => (/* binding */ stableTagPlace),
/* harmony export */   rm: () => (/* binding */ saysVersion)
/* harmony export */ });
const NUMBER = String.raw `\d+\.\d+[\w.-]*`;
/** Matches a quoted version. `lead` is the code before it that goes into the pattern, and `context` what precedes that. */
function quotedAfter(lead, context = '') {
    return new RegExp(String.raw `\b${context}(?<lead>${lead}(?<quote>['"]))v?(?<version>${NUMBER})\k<quote>`, 'gi');
}
/** How PHP code holds a version: as a constant, through define(), in a property, or in a getter. */
const IN_CODE = [
    quotedAfter(String.raw `const\s+(?:string\s+)?\w*VERSION\s*=\s*`),
    quotedAfter(String.raw `define\s*\(\s*['"]\w*VERSION['"]\s*,\s*`),
    quotedAfter(String.raw `\$version\s*=\s*`, String.raw `(?:public|protected|private|var)\s[\w ?]{0,30}`),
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
const tidy = (pattern) => pattern.replace(/\s+/g, ' ');
function placesInCode(text) {
    return IN_CODE.flatMap((form) => [...text.matchAll(form)]).map(({ groups = {} }) => ({
        version: groups.version ?? '',
        pattern: tidy(`${groups.lead}{version}${groups.quote}`),
    }));
}
/** The version in the header of a WordPress plugin or theme. */
function headerPlace(text) {
    // WordPress reads no further.
    const header = text.slice(0, 8192);
    if (!/^[ \t/*#@]*(Plugin|Theme) Name:/im.test(header))
        return undefined;
    const [, lead, version] = new RegExp(`^[ \\t/*#@]*(Version:)[ \\t]*v?(${NUMBER})`, 'im').exec(header) ?? [];
    return version === undefined ? undefined : { version, pattern: `${lead} {version}` };
}
/** The release that the readme of a WordPress plugin names. */
function stableTagPlace(text) {
    const [, lead, version] = new RegExp(`(Stable tag:\\**)[ \\t]*v?(${NUMBER})`, 'i').exec(text) ?? [];
    return version === undefined ? undefined : { version, pattern: `${lead} {stable}` };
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
/** The patterns for the places in a file whose name says that they hold a version, whichever they hold now. */
function namedPlaces(file, text) {
    const inCode = file.endsWith('.php') ? placesInCode(text) : [];
    const stable = /(^|\/)readme\./i.test(file) ? stableTagPlace(text) : undefined;
    return [headerPlace(text), stable, ...inCode].flatMap((place) => place?.pattern ?? []);
}
/** Whether the name in such a pattern is that of the project's own version. */
function saysVersion(pattern) {
    return !OF_SOMETHING_ELSE.test(pattern);
}


/***/ }),

/***/ 72968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DL: () => (/* binding */ describeNextPush),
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
    const { tests, branch } = options;
    const trigger = tests === undefined
        ? '  push:'
        : `  # Only a run that passed on a branch of this repository is released.\n  workflow_run: # zizmor: ignore[dangerous-triggers]\n    workflows: [${yamlText(tests)}]\n    types: [completed]`;
    return `name: Tag on merge

on:
${trigger}
    branches: [${yamlText(branch)}]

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
    branches: [${yamlText(options.branch)}]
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
/** `next` is what the commits so far ask for, where that is known. */
function describeNextPush(chosen, branch, next, tests) {
    if (chosen.length === 0) {
        return [
            'These workflows publish nothing when you push. For more, run init again with --workflows tag-on-merge, release-pull-request or split.',
        ];
    }
    const what = next ?? 'a release, if a commit or label since the last one asks for it';
    const effects = {
        'tag-on-merge': `publishes ${what}, ${tests === undefined ? 'without a question' : `once the workflow ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(tests)} has passed`}`,
        'release-pull-request': `opens a pull request for ${what}. Merging that publishes it`,
        split: 'publishes that branch to every mirror. A pushed version tag is published there too',
    };
    return chosen.map((name) => `With ${name}.yml, the next push to ${branch} ${effects[name]}.`);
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
/** Writes the named workflows, and fills in OWNER in any that an earlier run wrote. */
function writeWorkflows(context, names, project) {
    const { root, folder, settings } = context;
    const { action } = settings;
    const inputs = {
        ...(folder !== root && { 'working-directory': (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, folder) }),
        ...(settings.config && { config: settings.config }),
    };
    const result = { written: [], foreign: [], unfinished: [] };
    for (const name of Object.keys(_workflows_js__WEBPACK_IMPORTED_MODULE_8__/* .WORKFLOWS */ .v1)) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, workflowFolder(root), `${name}.yml`);
        const isWanted = names.includes(name);
        const fresh = _workflows_js__WEBPACK_IMPORTED_MODULE_8__/* .WORKFLOWS */ .v1[name]({ action, ...project, inputs });
        const bytes = isWanted && settings.reset ? undefined : (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileIfPresent */ .kQ)(file);
        const kept = bytes && (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g7)(bytes);
        const text = kept ? (0,_workflows_js__WEBPACK_IMPORTED_MODULE_8__/* .fillInOwner */ .Y2)(kept.text, action) : fresh;
        if (kept && text !== kept.text)
            result.written.push(save(context, file, kept.encode(text), ', with OWNER filled in'));
        else if (isWanted)
            result.written.push(...create(context, file, Buffer.from(fresh)));
        else if (!kept)
            continue;
        const isOurs = ['composer-release', action.replace(/@.*/, '')].some((each) => text.includes(each));
        if (isWanted && !isOurs)
            result.foreign.push((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, file));
        if ((0,_workflows_js__WEBPACK_IMPORTED_MODULE_8__/* .hasPlaceholder */ .Kc)(text))
            result.unfinished.push((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, file));
    }
    return result;
}


/***/ })

};
