export const id = 10;
export const ids = [10];
export const modules = {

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


/***/ })

};
