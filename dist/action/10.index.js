export const id = 10;
export const ids = [10];
export const modules = {

/***/ 10:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ validateCommand)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3916);
/* harmony import */ var _release_checks_validation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6386);
/* harmony import */ var _release_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6192);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8992);
/* harmony import */ var _validate_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5545);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(165);






async function validateCommand(context) {
    const { settings, reporter, result, run } = context;
    const project = await (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .projectOnDisk */ .e)(context);
    const problems = await (0,_release_checks_validation_js__WEBPACK_IMPORTED_MODULE_0__/* .reportProblems */ .Tw)(await (0,_release_checks_validation_js__WEBPACK_IMPORTED_MODULE_0__/* .findAllProblems */ .jB)(project, settings, context), project, reporter);
    result.packages = project.packages.map((each) => (0,_release_project_js__WEBPACK_IMPORTED_MODULE_1__/* .describePackage */ .IH)(each));
    result.problems = problems;
    result.valid = (0,_validate_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .passes */ .W)(problems, settings);
    if (run.pullRequest && !run.pullRequest.isMerged) {
        const { previewNextVersion } = await Promise.all(/* import() */[__webpack_require__.e(724), __webpack_require__.e(56), __webpack_require__.e(652), __webpack_require__.e(822)]).then(__webpack_require__.bind(__webpack_require__, 8822));
        await previewNextVersion(context);
    }
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const manifests = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(project.packages.filter(({ manifest }) => manifest).length, 'manifest');
    const tally = `${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(errors, 'error')} and ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(problems.length - errors, 'warning')} in ${manifests}`;
    if (result.valid)
        return reporter.info(`Valid: ${tally}.`);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`Not valid: ${tally}${errors === 0 ? '; under strict, warnings fail' : ''}.`);
}


/***/ }),

/***/ 5545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ passes)
/* harmony export */ });
/** As in Composer, a lock problem that `checkLock: false` made a warning never fails. */
function passes(problems, { strict = false } = {}) {
    return !problems.some(({ severity, kind }) => severity === 'error' || (strict && kind !== 'lock'));
}


/***/ })

};
