export const id = 10;
export const ids = [10];
export const modules = {

/***/ 10:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ validateCommand)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9148);
/* harmony import */ var _git_find_root_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1030);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1242);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8992);
/* harmony import */ var _validate_problem_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5545);
/* harmony import */ var _workspace_context_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(398);
/* harmony import */ var _workspace_problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8961);









/** Finds the last releases and judges what would ship. In a pull request it also says the next versions. */
async function readHistory(context) {
    const isWanted = context.run.isPullRequest || (0,_git_find_root_js__WEBPACK_IMPORTED_MODULE_1__/* .findRepositoryRoot */ .m)(context.root) !== undefined;
    if (!isWanted)
        return { problems: [] };
    const { compareWithLastReleases } = await Promise.all(/* import() */[__webpack_require__.e(318), __webpack_require__.e(293), __webpack_require__.e(990), __webpack_require__.e(985)]).then(__webpack_require__.bind(__webpack_require__, 8399));
    return compareWithLastReleases(context);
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
    const files = (0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .remembering */ .Mw)((0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .diskFiles */ .Ts)(root));
    const project = await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_2__/* .discoverProject */ .J)(files, await (0,_workspace_context_js__WEBPACK_IMPORTED_MODULE_5__/* .layoutOf */ .a)(context));
    const { facts, versions, problems: shipped } = await readHistory(context);
    const known = facts?.groups.filter(({ unreachable }) => unreachable === undefined);
    const last = new Map(known?.map((each) => [each.group.name, each.versions.last]));
    const found = await (0,_workspace_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .findAllProblems */ .jB)(project, files, context, {
        lastOf: (group) => last.get(group)?.text,
    });
    const problems = await (0,_workspace_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .reportProblems */ .Tw)(merge(found, shipped), files, reporter);
    const packages = project.packages.map((each) => (0,_project_project_js__WEBPACK_IMPORTED_MODULE_3__/* .describePackage */ .IH)(each));
    const result = { packages, problems, valid: (0,_validate_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .passes */ .W)(problems, settings), ...versions };
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const manifests = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(project.packages.filter(({ manifest }) => manifest).length, 'manifest');
    const tally = `${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(errors, 'error')} and ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(problems.length - errors, 'warning')} in ${manifests}`;
    if (result.valid) {
        reporter.info(`Valid: ${tally}.`);
        return { result };
    }
    const verdict = `Not valid: ${tally}${errors === 0 ? '; under strict, warnings fail' : ''}.`;
    return { result, failures: [new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(verdict)] };
}


/***/ }),

/***/ 8961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KS: () => (/* binding */ reportAndStop),
/* harmony export */   Tw: () => (/* binding */ reportProblems),
/* harmony export */   jB: () => (/* binding */ findAllProblems)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _project_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7060);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8992);



/** Finds our own problems and, under `composer-validate`, those of the real Composer. */
async function findAllProblems(project, files, context, { checks = context.settings, forComposer = context.settings, lastOf, } = {}) {
    const problems = await (0,_project_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .findProblems */ .o)(project, files, checks, lastOf);
    if (!context.settings.composerValidate)
        return problems;
    const { askComposer } = await __webpack_require__.e(/* import() */ 719).then(__webpack_require__.bind(__webpack_require__, 5719));
    return [...problems, ...(await askComposer(project, forComposer, context))];
}
/** Reports the problems and returns them, errors first: GitHub shows only ten annotations of a kind. */
async function reportProblems(problems, files, reporter) {
    const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
    const sources = new Map();
    for (const problem of ordered) {
        const { file, line } = problem;
        if (!sources.has(file)) {
            // A problem may be about a file that is gone.
            const bytes = await files.read(file);
            sources.set(file, bytes ? (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes).text.split(/\r?\n/) : []);
        }
        reporter.problem(problem, sources.get(file)?.[line - 1]);
    }
    return ordered;
}
/** Reports the problems of a release: those that `stops` picks as errors, and the rest as warnings. Throws at an error. */
async function reportAndStop(problems, stops, files, reporter) {
    const graded = problems.map((each) => ({
        ...each,
        severity: stops(each) ? 'error' : 'warning',
    }));
    const reported = await reportProblems(graded, files, reporter);
    const [first, ...others] = reported.filter(({ severity }) => severity === 'error');
    if (!first)
        return;
    const more = others.length > 0 ? ` (${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(others.length, 'more problem')} above.)` : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${first.file}, line ${first.line}, stops the release: ${first.message} ${first.remedy}${more}`);
}


/***/ })

};
