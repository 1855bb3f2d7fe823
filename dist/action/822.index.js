export const id = 822;
export const ids = [822];
export const modules = {

/***/ 8822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ reportUnknownVersion),
/* harmony export */   previewNextVersion: () => (/* binding */ previewNextVersion),
/* harmony export */   q: () => (/* binding */ previewIn)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3916);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9675);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8720);
/* harmony import */ var _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(102);
/* harmony import */ var _release_checks_check_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5500);
/* harmony import */ var _release_facts_working_copy_facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7256);
/* harmony import */ var _release_versions_choose_versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5102);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8992);
/* harmony import */ var _workspace_open_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(287);









const MOST_FAILURES_SHOWN = 3;
/** Ends the search for the next version at mirrors that cannot be asked for their tags. */
class MirrorsUnreachable extends _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo {
    likely;
    constructor(likely, failures) {
        const rest = failures.length - MOST_FAILURES_SHOWN;
        const lines = [
            ...failures.slice(0, MOST_FAILURES_SHOWN).map(_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD),
            ...(rest > 0 ? [`${(0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(rest, 'more mirror')} could not be asked either.`] : []),
        ];
        super(lines.join('\n'));
        this.likely = likely;
    }
}
async function findNext(workspace, facts) {
    const { run, reporter, settings } = workspace;
    const { decided, reason } = await (0,_release_versions_choose_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .decide */ .L)(workspace, facts, await (0,_release_versions_choose_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseVersions */ .f)(workspace, facts, (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .requestsOf */ .uD)(facts, settings)));
    const failures = await (0,_release_checks_check_version_js__WEBPACK_IMPORTED_MODULE_3__/* .checkAgainstTags */ .Pm)(workspace, decided);
    const releases = decided.map(({ group, facts, version, reason }) => ({
        group: group.name ?? null,
        version: version.text,
        previousVersion: facts.versions.last?.text ?? null,
        tag: (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .originTagOf */ .Gm)(facts, version, settings),
        reason,
    }));
    if (failures.length > 0)
        throw new MirrorsUnreachable(releases, failures);
    const subject = run.pullRequest?.isMerged === false ? 'Merging would release' : 'The next version is';
    for (const each of decided)
        reporter.info(`${subject} ${(0,_plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionLine */ .b1)(each.group.name, each.version)}. ${each.reason}`);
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
    const { main, reporter } = workspace;
    await main.refs().catch((error) => {
        if (main.isShallow)
            throw error;
        reporter.info(`Going by the local tags. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`);
        main.useLocalRefs();
    });
    return (0,_release_facts_working_copy_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .readWorkingCopyFacts */ .M)(workspace);
}
/** Finds the current and the next versions in an open workspace. */
async function previewIn(workspace) {
    const facts = await readWhereReachable(workspace);
    const withPackages = facts.groups.filter(({ group }) => group.packages.length > 0);
    const [main] = facts.groups;
    const [only, other] = withPackages;
    const current = (only && !other ? only : main).versions.last?.text ?? null;
    const known = { currentVersion: current, previousVersion: current };
    try {
        return { facts, versions: { ...known, ...(await findNext(workspace, facts)) } };
    }
    catch (error) {
        workspace.signal.throwIfAborted();
        const reason = `The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`;
        workspace.reporter.notice(reason);
        return {
            facts,
            versions: {
                ...known,
                ...(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo && { nextVersion: null, nextVersionUnknown: true, reason }),
            },
            likely: error instanceof MirrorsUnreachable ? error.likely : undefined,
        };
    }
}
function reportUnknownVersion({ reporter }, cause) {
    reporter.info(`The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(cause)}`);
}
/** Finds the current and the next versions, where the history can be reached. It never fails. */
function previewNextVersion(context) {
    return (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_7__/* .withWorkspace */ .A)(context, previewIn, 'compare').catch((error) => {
        context.signal.throwIfAborted();
        reportUnknownVersion(context, error);
        return { versions: {} };
    });
}


/***/ }),

/***/ 7256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ readWorkingCopyFacts)
/* harmony export */ });
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1242);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(339);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8660);



/** Reads where each group stands, with the files as they are on disk. For commands that only report. */
async function readWorkingCopyFacts(workspace) {
    const { disk, layout } = workspace;
    return (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .readFacts */ .MH)(workspace, await (0,_tags_js__WEBPACK_IMPORTED_MODULE_2__/* .readTags */ .g$)(workspace, await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .discoverProject */ .J)(disk, layout)), disk);
}


/***/ })

};
