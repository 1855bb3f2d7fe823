export const id = 526;
export const ids = [526,822];
export const modules = {

/***/ 5526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ inspectCommand)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);
/* harmony import */ var _release_checks_validation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6386);
/* harmony import */ var _release_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6192);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(165);
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8822);






function metadataOf({ type, data }) {
    const isComposer = type === 'composer';
    return {
        description: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(data.description) || null,
        packageType: isComposer ? (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(data.type, 'library') : null,
        license: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asStrings */ .P7)(data.license),
        php: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(data, ['require', 'php'])) || null,
        require: Object.fromEntries((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringEntries */ .iq)(isComposer ? data.require : data.dependencies)),
    };
}
async function inspectCommand(context) {
    const { reporter, result, settings } = context;
    const onDisk = await (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .projectOnDisk */ .e)(context);
    const broken = (await (0,_release_checks_validation_js__WEBPACK_IMPORTED_MODULE_1__/* .findProblems */ .o6)(onDisk, settings)).find(({ rule }) => rule === 'json-syntax');
    if (broken)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${broken.file}, line ${broken.line}: ${broken.message} ${broken.remedy}`);
    Object.assign(result, { currentVersion: null, nextVersion: null });
    const { packages } = (await (0,_preview_js__WEBPACK_IMPORTED_MODULE_4__.previewNextVersion)(context)) ?? onDisk;
    result.version = result.nextVersion ?? null;
    reporter.info(`The last release is ${result.currentVersion ?? 'unknown or none'}.`);
    for (const each of packages) {
        const { manifest, mirror } = each;
        const described = (0,_release_project_js__WEBPACK_IMPORTED_MODULE_2__/* .describePackage */ .IH)(each);
        const version = described.version ?? (each.versioned ? (result.currentVersion ?? null) : null);
        result.packages.push({
            ...described,
            version,
            split: mirror && {
                repository: mirror.repository,
                mode: mirror.mode,
                commit: null,
                status: 'skipped',
            },
            metadata: manifest && metadataOf(manifest),
        });
        const facts = [
            described.type,
            version,
            `in ${each.path}`,
            mirror && `mirrored to ${mirror.repository}`,
        ];
        reporter.info(`${each.name ?? '(no name)'}: ${facts.filter(Boolean).join(', ')}`);
    }
}


/***/ }),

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
