export const id = 190;
export const ids = [190,526,561];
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

/***/ 85526:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ inspectCommand),
/* harmony export */   inspectPackage: () => (/* binding */ inspectPackage)
/* harmony export */ });
/* harmony import */ var _checks_manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44108);
/* harmony import */ var _context_context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5848);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59148);
/* harmony import */ var _find_plan_preview_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77561);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10814);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48992);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_4__]);
_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








function metadataOf({ type, data }) {
    const isComposer = type === 'composer';
    return {
        description: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)(data.description) || null,
        packageType: isComposer ? (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)(data.type, 'library') : null,
        license: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(data.license),
        php: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(data, ['require', 'php'])) || null,
        require: Object.fromEntries((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_5__/* .stringEntries */ .iq)(isComposer ? data.require : data.dependencies)),
    };
}
function inspectPackage(each, released) {
    const { manifest, mirror } = each;
    const described = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_6__/* .describePackage */ .IH)(each);
    return {
        ...described,
        group: each.group,
        version: described.version ?? released?.text ?? null,
        split: mirror && {
            repository: mirror.repository,
            mode: mirror.mode,
            commit: null,
            status: 'skipped',
        },
        metadata: manifest && metadataOf(manifest),
    };
}
async function inspectCommand(context) {
    const { reporter, settings, root } = context;
    const onDisk = await (0,_context_context_js__WEBPACK_IMPORTED_MODULE_1__/* .projectOnDisk */ .e)(context);
    const problems = await (0,_checks_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .findProblems */ .o6)(onDisk, (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .diskFiles */ .Ts)(root), settings);
    const broken = problems.find(({ rule }) => rule === 'json-syntax');
    if (broken)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${broken.file}, line ${broken.line}: ${broken.message} ${broken.remedy}`);
    const { facts, versions, released } = await (0,_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_4__/* .previewNextVersion */ .S)(context);
    const { currentVersion = null, nextVersion = null } = versions;
    const packages = (facts?.project ?? onDisk).packages.map((each) => inspectPackage(each, released?.get(each)));
    reporter.info(`The last release is ${currentVersion ?? 'unknown or none'}.`);
    const rows = packages.map(({ name, path, type, group, version, split }) => [
        name ?? '(no name)',
        path,
        type,
        group,
        version,
        split?.repository,
    ]);
    if (rows.length > 0)
        reporter.info((0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .textTable */ .ed)(['Package', 'Folder', 'Type', 'Group', 'Version', 'Mirror'], rows));
    return { result: { ...versions, currentVersion, nextVersion, version: nextVersion, packages } };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 71083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ statusScreen)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52122);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51666);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);



/** The most changes that are listed in all. Each group shows at least its newest. */
const MOST_CHANGES = 10;
const indented = (text) => text.replace(/^/gm, '  ');
/** One part for the mirrors that share a state and a remedy, and then a count of the others. */
function mirrorParts({ packages }) {
    const inNeed = (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsInNeed */ .mW)(packages);
    const alike = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(inNeed, ({ state, problem, remedy }) => `${state} ${remedy ?? problem}`);
    const parts = [...alike.values()].map((mirrors) => {
        const [{ state, problem, remedy }] = mirrors;
        const names = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(mirrors.map(({ repository }) => repository));
        return {
            heading: `✘ ${state}: ${names}`,
            lines: [state !== 'missing' && problem, remedy].flatMap((each) => each ? indented(each) : []),
        };
    });
    const named = (wanted) => (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsIn */ .gx)(packages).flatMap(({ state, repository }) => (state === wanted ? repository : []));
    const [current, behind] = [named('in-sync'), named('behind')];
    if (current.length + behind.length === 0)
        return parts;
    const counts = [
        current.length > 0 && `${current.length} in sync`,
        behind.length > 0 && `${behind.length} behind`,
    ];
    const heading = `${parts.length > 0 ? 'Other mirrors' : 'Mirrors'}: ${counts.filter(Boolean).join(', ')}`;
    return [
        ...parts,
        { heading, lines: behind.length > 0 ? [indented(`Behind: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(behind)}`)] : [] },
    ];
}
function groupPart(each, { mostChanges, namesPackages }) {
    const { group, lastVersion, nextVersion, reason, changes, packages } = each;
    const news = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(changes.length, 'change');
    const step = nextVersion
        ? `${lastVersion ?? 'unreleased'} → ${nextVersion}${changes.length > 0 ? `, for ${news}` : ''}`
        : `${news} since ${lastVersion ?? 'the start'}`;
    const where = namesPackages && packages.length > 0
        ? ` in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(packages.map((name) => (name === '.' ? 'the root' : name)))}`
        : '';
    const newest = changes.slice(-mostChanges).reverse();
    const lines = [
        reason ?? 'No change asks for a release.',
        ...newest.map(({ title, commit, pullRequest }) => `- ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(title)} (${pullRequest === null ? (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortId */ .m_)(commit) : `#${pullRequest}`})`),
        ...(changes.length > newest.length ? [`… and ${changes.length - newest.length} earlier`] : []),
    ];
    return {
        heading: `${group === null ? '' : `${group}: `}${step}${where}`,
        lines: lines.map(indented),
    };
}
/** One part for each group with something new, those that are due first, and then a count of the others. */
function groupParts({ groups = [], packages, reason = '', nextVersionUnknown, }) {
    const due = groups.filter(({ nextVersion }) => nextVersion !== null);
    const busy = [...due, ...groups.filter((each) => !due.includes(each) && each.changes.length > 0)];
    const mostChanges = Math.ceil(MOST_CHANGES / busy.length);
    const parts = busy.map((each) => {
        const members = packages.filter(({ group = null }) => group === each.group);
        const shown = nextVersionUnknown ? { ...each, reason: each.reason ?? 'See below.' } : each;
        return groupPart(shown, { mostChanges, namesPackages: members.length > 1 });
    });
    const idle = groups.filter((each) => !busy.includes(each));
    const names = idle.map(({ group, lastVersion }) => [group, lastVersion].filter(Boolean).join(' '));
    if (idle.length > 0)
        parts.push({ heading: `Nothing new since ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(names) || 'the start'}`, lines: [] });
    // A mirror that cannot be asked is at the top already.
    if (nextVersionUnknown && due.length === 0)
        parts.push({ heading: '✘ A release would be refused', lines: [indented(reason)] });
    return parts;
}
function nextStep({ groups = [], packages, nextVersionUnknown }) {
    const { length } = (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsInNeed */ .mW)(packages);
    if (length > 0)
        return `${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(length, 'mirror')} ${length === 1 ? 'needs' : 'need'} you, as shown at the top.`;
    if (nextVersionUnknown)
        return 'Settle why a release would be refused.';
    if (groups.some(({ nextVersion }) => nextVersion !== null))
        return 'Next: composer-release release';
    const isBehind = (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsIn */ .gx)(packages).some(({ state }) => state === 'behind');
    if (isBehind)
        return 'Next: composer-release split, or a release';
    return groups.some(({ changes }) => changes.length > 0)
        ? 'No release is due. To make one anyway: composer-release release'
        : 'Nothing needs doing.';
}
/** What `status` shows, with whatever needs a person first, and the line that closes it. */
function statusScreen(status) {
    return { parts: [...mirrorParts(status), ...groupParts(status)], next: nextStep(status) };
}


/***/ }),

/***/ 18190:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ statusCommand)
/* harmony export */ });
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51666);
/* harmony import */ var _plan_changes_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54379);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1209);
/* harmony import */ var _checks_gate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90218);
/* harmony import */ var _checks_manifests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44108);
/* harmony import */ var _checks_working_copy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28658);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(81532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83916);
/* harmony import */ var _find_plan_mirror_states_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48201);
/* harmony import */ var _find_plan_preview_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77561);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85526);
/* harmony import */ var _status_screen_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(71083);
/* harmony import */ var _project_groups_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(61661);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checks_working_copy_js__WEBPACK_IMPORTED_MODULE_5__, _find_plan_preview_js__WEBPACK_IMPORTED_MODULE_8__, _inspect_js__WEBPACK_IMPORTED_MODULE_9__]);
([_checks_working_copy_js__WEBPACK_IMPORTED_MODULE_5__, _find_plan_preview_js__WEBPACK_IMPORTED_MODULE_8__, _inspect_js__WEBPACK_IMPORTED_MODULE_9__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);













/** The names of a group's packages whose files differ from those at the start of its changes. */
async function touchedPackages({ main }, { project, commit }, { group }, { start, changes }) {
    if (changes.length === 0)
        return [];
    const before = start === undefined ? undefined : await main.treeAt(start);
    const files = (await (await main.treeAt(commit)).changesFrom(before)).map(({ path }) => path);
    const places = [...files, ...changes.flatMap(({ repository }) => repository ?? [])];
    const touched = new Set(places.map((0,_project_groups_js__WEBPACK_IMPORTED_MODULE_11__/* .ownerFinder */ .eW)(project)).map((owner) => owner?.folder));
    return group.packages
        .filter(({ folder }) => touched.has(folder))
        .map(({ name, path }) => name ?? path);
}
async function readGroups(workspace, { facts, due = [], history }) {
    const groups = facts.groups.filter(({ group }) => group.packages.length > 0);
    const known = groups.filter(({ unreachable }) => !unreachable);
    const isRead = known.every(({ group }) => history?.starts.has(group.name));
    const read = history && isRead ? history : await workspace.past.historyOf(facts, known);
    return (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_12__/* .mapEach */ .SS)(groups, async (each) => {
        const { name } = each.group;
        const changes = (0,_plan_changes_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutReleaseCommits */ .kE)(read.changesOf(name), each.tags.all);
        const next = due.find(({ group }) => group === each.group);
        return {
            group: name ?? null,
            lastVersion: each.versions.last?.text ?? null,
            nextVersion: next?.version.text ?? null,
            reason: next?.reason ?? null,
            changes: changes.map(({ title, commit, pull }) => ({
                title,
                commit,
                pullRequest: pull ?? null,
            })),
            packages: await touchedPackages(workspace, facts, each, {
                start: read.starts.get(name),
                changes,
            }),
        };
    });
}
/** Reports what a release would find. True if that would stop it. */
async function reportFindings(workspace, facts, findings) {
    const { disk, settings } = workspace;
    const verdicts = [
        await (0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)(() => (0,_checks_manifests_js__WEBPACK_IMPORTED_MODULE_4__/* .checkManifests */ .d5)(facts.project, disk, workspace)),
        await (0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)(() => (0,_checks_gate_js__WEBPACK_IMPORTED_MODULE_3__/* .gate */ .Gj)((0,_checks_gate_js__WEBPACK_IMPORTED_MODULE_3__/* .problemsIn */ ._n)(findings, settings), disk, workspace)),
    ];
    return verdicts.some((each) => each instanceof _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo);
}
async function status(workspace) {
    const { reporter, settings, past } = workspace;
    const offline = await past.allowLocalTags('origin');
    if (offline && workspace.main.isShallow)
        throw offline;
    if (offline)
        reporter.warning(`Going by the local tags and branches. ${offline.message}`);
    // The screen says all that these would say on their way.
    const quiet = { ...workspace, reporter: { ...reporter, info() { }, notice() { } } };
    const preview = await (0,_find_plan_preview_js__WEBPACK_IMPORTED_MODULE_8__/* .previewIn */ .q)(quiet);
    const { facts, versions, due = [] } = preview;
    const [groups, mirrors, findings, released] = await Promise.all([
        readGroups(workspace, preview),
        (0,_find_plan_mirror_states_js__WEBPACK_IMPORTED_MODULE_7__/* .findMirrorStates */ .h)(workspace, facts),
        (0,_checks_working_copy_js__WEBPACK_IMPORTED_MODULE_5__/* .judgeOfWorkingCopy */ .$)(quiet, facts).then((judge) => judge(due)),
        past.versionsOfPackages(facts),
    ]);
    const packages = facts.project.packages.map((each) => {
        const described = (0,_inspect_js__WEBPACK_IMPORTED_MODULE_9__.inspectPackage)(each, released.get(each));
        const report = each.mirror && mirrors.get(each.mirror);
        return { ...described, split: described.split && { ...described.split, ...report } };
    });
    const result = { ...versions, groups, packages };
    const screen = (0,_status_screen_js__WEBPACK_IMPORTED_MODULE_10__/* .statusScreen */ .R)(result);
    const { heading = (line) => reporter.info(line) } = reporter;
    for (const part of screen.parts) {
        heading(part.heading);
        reporter.info([...part.lines, ''].join('\n'));
    }
    const isRefused = await reportFindings(workspace, facts, findings);
    const isWrong = isRefused || (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsInNeed */ .mW)(packages).length > 0;
    const next = isRefused && (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsInNeed */ .mW)(packages).length === 0
        ? 'Mend the findings above, which would stop a release.'
        : screen.next;
    if (settings.strict && isWrong)
        return { result, failures: [new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(next)] };
    heading(next);
    return { result };
}
function statusCommand(context) {
    return (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .withWorkspace */ .A)(context, status, 'compare');
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 48201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ findMirrorStates)
/* harmony export */ });
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84768);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(52122);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(81532);
/* harmony import */ var _context_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19472);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(88568);
/* harmony import */ var _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77362);
/* harmony import */ var _plan_versions_version_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96587);
/* harmony import */ var _split_prepare_update_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95899);
/* harmony import */ var _split_source_source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72627);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48992);
/* harmony import */ var _refusals_missing_mirror_tags_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(86925);













function splitCommand(flags) {
    const words = flags.map(([name, value]) => `--${name} ${(0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .shellWord */ .r7)(value)}`);
    return ['composer-release split', ...words].join(' ');
}
/** What a repository's mirrors should hold: origin's tip of this branch if releases come from it, and else of the default one. */
async function sourceOf(workspace, clone, folders) {
    const { settings, run, main } = workspace;
    const refs = await clone.refs();
    const own = (clone === main ? workspace.branch : clone.repository.branch) ?? '';
    const defaultBranch = (0,_plan_versions_version_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .defaultBranchOf */ .dV)(refs, clone === main ? run.defaultBranch : undefined);
    const isOwn = refs.branches.has(own) && (0,_plan_versions_version_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .isReleaseBranch */ .S9)({ ...settings, refs, branch: own, defaultBranch });
    const branch = isOwn ? own : (defaultBranch ?? own);
    const commit = (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_10__/* .tipOf */ .nM)(refs, branch) ?? clone.repository.head;
    await clone.obtain([commit]);
    const publication = { commit, branch, tag: undefined, isReleaseBranch: true };
    return new _split_source_source_js__WEBPACK_IMPORTED_MODULE_7__/* .SplitSource */ .O((0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .splitTools */ .CZ)(workspace, clone), publication, folders, []);
}
/** How a mirror's branch stands, by the checks of a split. */
async function checkBranch(workspace, source, folder) {
    const { mirror } = folder;
    const remote = (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .openMirror */ .Y4)(workspace, mirror);
    await remote.connect();
    const atTip = await source.tools.clone.treeAt(source.publication.commit);
    if (!(await atTip.folder(folder.folder)))
        return { state: 'behind' };
    const { refs, warnings: [loss] = [] } = await (0,_split_prepare_update_js__WEBPACK_IMPORTED_MODULE_6__/* .prepareUpdate */ .V)(source, folder, remote, undefined);
    if (loss === undefined)
        return { state: refs.length > 0 ? 'behind' : 'in-sync' };
    const remedy = `To discard them: ${splitCommand([['only', mirror.path]])}`;
    return { state: 'diverged', problem: loss, remedy };
}
function reportOn(failure) {
    const { problem, remedy } = failure;
    const isOutOfReach = failure instanceof _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_4__/* .RemoteError */ .Hi;
    const state = isOutOfReach ? 'unreachable' : 'diverged';
    return { state: (0,_git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_4__/* .looksMissing */ .jn)(failure) ? 'missing' : state, problem, remedy };
}
/** Finds out how each mirror stands. Nothing is pushed, and no push access is asked for. */
async function findMirrorStates(workspace, facts) {
    const { project } = facts;
    const reports = new Map();
    const byClone = (0,_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$)(project.mirrors, ({ folder }) => (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(workspace, folder).clone);
    for (const [clone, mirrors] of byClone) {
        const folders = mirrors.map((mirror) => ({
            mirror,
            folder: (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(workspace, mirror.folder).inner,
            exclude: mirror.exclude,
        }));
        const source = await sourceOf(workspace, clone, folders);
        await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_12__/* .mapEach */ .SS)(folders, async (each) => {
            const found = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessRefused */ .J0)(() => checkBranch(workspace, source, each));
            reports.set(each.mirror, found instanceof _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo ? reportOn(found) : found);
        });
    }
    const inNeed = project.mirrors.filter((mirror) => reports.get(mirror)?.problem !== undefined);
    for (const { tag, mirrors, only } of await (0,_refusals_missing_mirror_tags_js__WEBPACK_IMPORTED_MODULE_9__/* .findGaps */ .$)(workspace, facts, inNeed)) {
        const remedy = splitCommand([
            ['version', tag.version.text],
            ...only.map((each) => ['only', each]),
        ]);
        for (const mirror of mirrors)
            reports.set(mirror, {
                state: 'tag-missing',
                problem: `${(0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .labelOfMirror */ .xZ)(mirror)} lacks ${tag.version.text}.`,
                remedy,
            });
    }
    const missing = project.mirrors.filter((mirror) => reports.get(mirror)?.state === 'missing');
    const remedy = await (0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .adviceFor */ .cp)(workspace, missing, project);
    for (const mirror of missing)
        reports.set(mirror, { ...reports.get(mirror), remedy });
    return reports;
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

/***/ 86925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ findGaps),
/* harmony export */   L: () => (/* binding */ warnOfGaps)
/* harmony export */ });
/* harmony import */ var _checks_installable_unchanged_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47089);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _past_tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75699);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48992);






/** Those of a group's mirrors that should have its tag, and lack it. */
async function mirrorsWithout(workspace, { project }, { group }, { tag, reachable }) {
    const { main, settings } = workspace;
    const lacking = reachable.filter((mirror) => (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(workspace, mirror.folder).clone === main &&
        !(0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .openMirror */ .Y4)(workspace, mirror).findTag(tag.version.text));
    if (lacking.length === 0)
        return [];
    const [record] = await (0,_past_tags_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecords */ .T3)(main, [tag]);
    const content = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .contentAt */ .xv)(workspace, [{ path: '.', commit: tag.commit }]);
    const unchanged = record?.unchanged ?? settings.unchanged;
    const skipped = await (0,_checks_installable_unchanged_js__WEBPACK_IMPORTED_MODULE_0__/* .findSkipped */ ._)(workspace, project, [{ group, version: tag.version, unchanged }], content);
    const gaps = [];
    for (const mirror of lacking.filter((each) => !skipped.has(each))) {
        const each = group.packages.find((other) => other.mirror === mirror);
        if (each && (await workspace.past.held(project, each, { ...tag, lines: [] })))
            gaps.push(mirror);
    }
    return gaps;
}
/** Finds the mirrors that lack their group's last release, apart from those that cannot be asked or are `leftOut`. */
async function findGaps(workspace, facts, leftOut = []) {
    const gaps = [];
    for (const each of facts.groups) {
        const { group, tags, versions } = each;
        const tag = tags.last;
        // The last release can be newer than the last tag, when only version.txt records it.
        if (!tag || tag.version.normalized !== versions.last?.normalized)
            continue;
        const all = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .mirrorsOf */ .Mk)(group);
        const failures = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .connectMirrors */ .L0)(workspace, all);
        const reachable = all.filter((mirror) => !failures.has(mirror) && !leftOut.includes(mirror));
        const mirrors = await mirrorsWithout(workspace, facts, each, { tag, reachable });
        const wholeGroup = group.name === undefined ? [] : [group.name];
        const only = mirrors.length === all.length ? wholeGroup : mirrors.map(({ path }) => path);
        if (mirrors.length > 0)
            gaps.push({ tag, mirrors, only });
    }
    return gaps;
}
/**
 * Warns of mirrors that lack the last release, since no later release goes back to it. With
 * nothing to release, a mirror that cannot be reached is a warning too.
 */
async function warnOfGaps(workspace, facts, { isIdle, warn }) {
    const tagged = facts.groups.flatMap(({ group, tags }) => (tags.last ? (0,_project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .mirrorsOf */ .Mk)(group) : []));
    const failures = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .connectMirrors */ .L0)(workspace, tagged);
    if (isIdle)
        for (const failure of failures.values())
            warn((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(failure));
    for (const { tag, mirrors, only } of await findGaps(workspace, facts)) {
        const names = mirrors.map(({ repository }) => repository);
        const limit = only.length > 0 ? ` and only ${only.join(', ')}` : '';
        warn(`The previous release, ${tag.name}, is missing on ${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)(names, 10)}. To add it, run the command "split" with version ${tag.version.text}${limit}.`);
    }
}


/***/ })

};
