export const id = 276;
export const ids = [276];
export const modules = {

/***/ 1276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ validateCommand)
});

// EXTERNAL MODULE: ./src/errors.ts
var src_errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/git/environment.ts
var environment = __webpack_require__(3313);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(308);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/plan/siblings.ts
var siblings = __webpack_require__(7264);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(46);
// EXTERNAL MODULE: ./src/version/constraint.ts + 1 modules
var version_constraint = __webpack_require__(4622);
;// CONCATENATED MODULE: ./src/release/local-tags.ts








/** The constraints that only a sibling's last release can be held against. */
function undeclaredLinks(project) {
    return (0,siblings/* linksIn */.Lf)(project).filter(({ to, map, constraint }) => to.versioned &&
        to.manifest.data.version === undefined &&
        !['conflict', 'replace'].includes(map) &&
        (to.manifest.type === 'npm' || (0,version_constraint/* tryParseConstraint */.ww)(constraint) !== undefined));
}
function isShallow({ root }) {
    return external_node_fs_default().existsSync(external_node_path_default().join(root, '.git/shallow'));
}
/** Each group's last release by the clone's own tags, where a constraint may lag behind it. No remote is asked. */
async function lastLocalReleases(context, project) {
    const { root, env, settings } = context;
    if (!external_node_fs_default().existsSync(external_node_path_default().join(root, '.git')))
        return new Map();
    const git = new git_git/* Git */.TU(root, (0,environment/* gitEnvironment */._)(env, false));
    const highest = async (...flags) => {
        const { stdout } = await git.attempt([
            'for-each-ref',
            '--format=%(refname:strip=2)',
            ...flags,
            'refs/tags',
        ]);
        const names = stdout.toString().split('\n');
        const tops = project.groups.map((group) => [group.name, (0,groups/* tagNamesOf */.yE)(group, settings).versionTags(names)[0]?.version]);
        return new Map(tops.flatMap(([name, version]) => (version ? [[name, version]] : [])));
    };
    // To tell which tags this branch has takes a walk through the history, so that comes second.
    const anywhere = await highest();
    const mayLag = undeclaredLinks(project).some(({ to, constraint }) => {
        const last = anywhere.get(to.group);
        return last && !(0,raise_constraint/* isAhead */.Y0)(constraint, last) && !(0,raise_constraint/* accepts */.G3)(to.manifest.type, constraint, last);
    });
    return mayLag ? highest('--merged=HEAD') : new Map();
}

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/validate/problem.ts
var problem = __webpack_require__(5545);
// EXTERNAL MODULE: ./src/workspace/context.ts
var workspace_context = __webpack_require__(398);
// EXTERNAL MODULE: ./src/workspace/problems.ts
var workspace_problems = __webpack_require__(8961);
;// CONCATENATED MODULE: ./src/commands/validate.ts








/** Finds the last releases where a constraint is to be held against them, and in a pull request the next ones. */
async function readVersions(context, project) {
    const isOpenPullRequest = context.run.pullRequest?.isMerged === false;
    if (!isOpenPullRequest && undeclaredLinks(project).length === 0)
        return { last: new Map() };
    if (!isOpenPullRequest && !isShallow(context))
        return { last: await lastLocalReleases(context, project) };
    const { previewLastReleases, previewNextVersion } = await Promise.all(/* import() */[__webpack_require__.e(329), __webpack_require__.e(562), __webpack_require__.e(822)]).then(__webpack_require__.bind(__webpack_require__, 8822));
    const { facts, versions } = await (isOpenPullRequest ? previewNextVersion : previewLastReleases)(context);
    return {
        last: new Map(facts?.groups.map((each) => [each.group.name, each.versions.last])),
        versions,
    };
}
async function validateCommand(context) {
    const { settings, reporter, root } = context;
    const project = await (0,workspace_context/* projectOnDisk */.e)(context);
    const files = (0,src_files/* diskFiles */.Ts)(root);
    const { last, versions } = await readVersions(context, project);
    const found = await (0,workspace_problems/* findAllProblems */.j)(project, files, context, {
        lastOf: (group) => last.get(group)?.text,
    });
    const problems = await (0,workspace_problems/* reportProblems */.T)(found, files, reporter);
    const packages = project.packages.map((each) => (0,project_project/* describePackage */.IH)(each));
    const result = { packages, problems, valid: (0,problem/* passes */.W)(problems, settings), ...versions };
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const manifests = (0,src_text/* count */.U9)(project.packages.filter(({ manifest }) => manifest).length, 'manifest');
    const tally = `${(0,src_text/* count */.U9)(errors, 'error')} and ${(0,src_text/* count */.U9)(problems.length - errors, 'warning')} in ${manifests}`;
    if (result.valid) {
        reporter.info(`Valid: ${tally}.`);
        return { result };
    }
    const verdict = `Not valid: ${tally}${errors === 0 ? '; under strict, warnings fail' : ''}.`;
    return { result, failures: [new src_errors/* UserError */.yo(verdict)] };
}


/***/ }),

/***/ 8961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ reportProblems),
/* harmony export */   j: () => (/* binding */ findAllProblems)
/* harmony export */ });
/* harmony import */ var _project_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7214);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8992);


/** Finds our own problems and, under `composer-validate`, those of the real Composer. */
async function findAllProblems(project, files, context, { forComposer = context.settings, lastOf, } = {}) {
    const problems = await (0,_project_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .findProblems */ .o)(project, files, context.settings, lastOf);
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
            sources.set(file, (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)((await files.read(file)) ?? new Uint8Array()).text.split(/\r?\n/));
        }
        reporter.problem(problem, sources.get(file)?.[line - 1]);
    }
    return ordered;
}


/***/ })

};
