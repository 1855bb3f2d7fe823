export const id = 561;
export const ids = [561];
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

/***/ })

};
