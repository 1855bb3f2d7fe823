export const id = 822;
export const ids = [822];
export const modules = {

/***/ 8822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewNextVersion: () => (/* binding */ previewNextVersion)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _release_changes_decide_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5652);
/* harmony import */ var _release_situation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6965);
/* harmony import */ var _release_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2788);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(247);





/** A report is not worth a long wait for a server. */
const PATIENCE_SECONDS = 10;
/**
 * Adds the current and the next version to the result where the history can be reached, and then
 * returns the packages that a release would find. It never fails.
 */
async function previewNextVersion(context) {
    const { reporter, result, signal, settings } = context;
    const networkTimeout = Math.min(settings.networkTimeout, PATIENCE_SECONDS);
    let project;
    try {
        await (0,_session_js__WEBPACK_IMPORTED_MODULE_2__/* .withSession */ .f)({ ...context, settings: { ...settings, networkTimeout } }, async (session) => {
            const { main, tagNames, run, disk } = session;
            await main.refs().catch((error) => {
                if (main.isShallow)
                    throw error;
                reporter.info(`Going by the local tags. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
                main.useLocalRefs();
            });
            const tags = await (0,_release_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .readTags */ .g$)(main, tagNames);
            const situation = await (0,_release_situation_js__WEBPACK_IMPORTED_MODULE_1__/* .readSituation */ .ZN)(session, tags, disk);
            project = situation.project;
            result.currentVersion = result.previousVersion = situation.standing.last?.text ?? null;
            const { version, reason } = await (0,_release_changes_decide_js__WEBPACK_IMPORTED_MODULE_0__/* .decideVersion */ .v)(session, situation);
            Object.assign(result, { nextVersion: version?.text ?? null, reason });
            const subject = run.pullRequest?.isMerged === false ? 'Merging would release' : 'The next version is';
            reporter.info(version ? `${subject} ${version.text}. ${reason}` : reason);
        });
    }
    catch (error) {
        signal.throwIfAborted();
        reporter.info(`The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
    return project;
}


/***/ })

};
