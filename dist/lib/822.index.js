export const id = 822;
export const ids = [822];
export const modules = {

/***/ 58822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewLastReleases: () => (/* binding */ previewLastReleases),
/* harmony export */   previewNextVersion: () => (/* binding */ previewNextVersion)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83916);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89675);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48720);
/* harmony import */ var _plan_recorded_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41242);
/* harmony import */ var _release_check_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47291);
/* harmony import */ var _release_decide_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29784);
/* harmony import */ var _release_facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80602);
/* harmony import */ var _release_tags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32788);
/* harmony import */ var _workspace_open_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50945);










/** A report is not worth a long wait for a server. */
const PATIENCE_SECONDS = 10;
async function findNext(workspace, facts) {
    const { run, reporter, settings } = workspace;
    const { decided, reason } = (0,_release_decide_js__WEBPACK_IMPORTED_MODULE_5__/* .decide */ .L)(workspace, facts, await (0,_release_decide_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseVersions */ .f)(workspace, facts));
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .throwTogether */ .L7)(await (0,_release_check_version_js__WEBPACK_IMPORTED_MODULE_4__/* .checkAgainstTags */ .Pm)(workspace, facts, decided));
    const subject = run.pullRequest?.isMerged === false ? 'Merging would release' : 'The next version is';
    const releases = decided.map(({ group, version, reason }) => {
        const { tags, versions } = facts.groups.find((each) => each.group === group) ?? facts.groups[0];
        reporter.info(`${subject} ${(0,_plan_recorded_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionLine */ .b1)(group.name, version)}. ${reason}`);
        const tag = (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .tagNamesOf */ .yE)(group, settings).nameFor(version, (tags.last ?? tags.all[0])?.name);
        return {
            group: group.name ?? null,
            version: version.text,
            previousVersion: versions.last?.text ?? null,
            tag,
            reason,
        };
    });
    if (decided.length === 0)
        reporter.info(reason);
    const headline = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .headlineOf */ .gD)(decided);
    const several = decided.map((each) => (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(each.group, each.reason)).join(' ');
    return {
        nextVersion: headline?.version.text ?? null,
        reason: headline?.reason ?? (several || reason),
        releases,
    };
}
async function readWhereReachable(workspace) {
    const { main, disk, layout, reporter } = workspace;
    await main.refs().catch((error) => {
        if (main.isShallow)
            throw error;
        reporter.info(`Going by the local tags. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`);
        main.useLocalRefs();
    });
    return (0,_release_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .readFacts */ .MH)(workspace, await (0,_release_tags_js__WEBPACK_IMPORTED_MODULE_7__/* .readTags */ .g$)(workspace, await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_3__/* .discoverProject */ .J)(disk, layout)), disk);
}
async function preview(workspace) {
    const facts = await readWhereReachable(workspace);
    const withPackages = facts.groups.filter(({ group }) => group.packages.length > 0);
    const current = ((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .headlineOf */ .gD)(withPackages) ?? facts.groups[0]).versions.last?.text ?? null;
    const next = await findNext(workspace, facts).catch((error) => {
        workspace.signal.throwIfAborted();
        const reason = `The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`;
        workspace.reporter.notice(reason);
        return error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo ? { nextVersion: null, reason } : {};
    });
    return { facts, versions: { currentVersion: current, previousVersion: current, ...next } };
}
function report(context, work) {
    const { settings, signal, reporter } = context;
    const networkTimeout = Math.min(settings.networkTimeout, PATIENCE_SECONDS);
    return (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_8__/* .withWorkspace */ .A)({ ...context, isReport: true, settings: { ...settings, networkTimeout } }, work).catch((error) => {
        signal.throwIfAborted();
        reporter.info(`The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`);
        return { versions: {} };
    });
}
/** Finds the current and the next versions, where the history can be reached. It never fails. */
function previewNextVersion(context) {
    return report(context, preview);
}
/** Finds only the last releases. */
function previewLastReleases(context) {
    return report(context, async (workspace) => ({
        facts: await readWhereReachable(workspace),
        versions: {},
    }));
}


/***/ })

};
