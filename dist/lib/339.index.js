export const id = 339;
export const ids = [339];
export const modules = {

/***/ 64339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ validateCommand)
});

// EXTERNAL MODULE: ./src/errors.ts
var src_errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(59148);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/git/environment.ts
var environment = __webpack_require__(83313);
;// CONCATENATED MODULE: ./src/git/local-tags.ts




function isShallow(root) {
    return external_node_fs_default().existsSync(external_node_path_default().join(root, '.git/shallow'));
}
async function askGit(root, env, ...flags) {
    if (!external_node_fs_default().existsSync(external_node_path_default().join(root, '.git')))
        return [];
    const { Git } = await __webpack_require__.e(/* import() */ 308).then(__webpack_require__.bind(__webpack_require__, 10308));
    const args = ['for-each-ref', '--format=%(refname:strip=2)', ...flags, 'refs/tags'];
    const { stdout } = await new Git(root, (0,environment/* gitEnvironment */._)(env, false)).attempt(args);
    return stdout.toString().split('\n');
}
/** The names of a working copy's tags. They are read from disk where git keeps them as plain files. */
async function localTags(root, env) {
    const folder = external_node_path_default().join(root, '.git/refs/tags');
    if (!external_node_fs_default().existsSync(folder) || external_node_fs_default().existsSync(external_node_path_default().join(root, '.git/reftable')))
        return askGit(root, env);
    const loose = external_node_fs_default().readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const packed = Buffer.from((0,src_files/* readFileIfPresent */.kQ)(external_node_path_default().join(root, '.git/packed-refs')) ?? []);
    return [
        ...loose.map((name) => name.replaceAll((external_node_path_default()).sep, '/')),
        ...(packed.toString().match(/(?<= refs\/tags\/).+/g) ?? []),
    ];
}
/** The names of the tags in the history of HEAD. */
function mergedTags(root, env) {
    return askGit(root, env, '--merged=HEAD');
}

// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/siblings.ts
var siblings = __webpack_require__(77264);
;// CONCATENATED MODULE: ./src/plan/lagging.ts




/** The constraints that only a sibling's last release can be held against. */
function undeclaredLinks(project) {
    return (0,siblings/* linksIn */.Lf)(project).filter(({ to, map, constraint }) => to.versioned &&
        to.manifest.data.version === undefined &&
        !['conflict', 'replace'].includes(map) &&
        (0,raise_constraint/* isReadable */.hS)(to.manifest.type, constraint));
}
/** Each group's highest version among these tags, within the line that `branch` may be bound to. */
function highestVersions(project, tags, settings, branch) {
    const highest = new Map();
    for (const group of project.groups) {
        const line = (0,groups/* lineFor */.y1)(group, branch, settings);
        const top = (0,groups/* tagNamesOf */.yE)(group, settings)
            .versionTags(tags)
            .find(({ version }) => (0,version_version/* fitsLine */.ni)(version, line));
        if (top)
            highest.set(group.name, top.version);
    }
    return highest;
}
/**
 * Whether a constraint lags behind its sibling's version. Asked of the highest tags on any branch,
 * this usually saves the walk through the history that tells which of them this branch has.
 */
function anyLagsBehind(links, versions) {
    const distinct = new Map(links.map((link) => [`${link.to.group} ${link.to.manifest.type} ${link.constraint}`, link]));
    return [...distinct.values()].some(({ to, constraint }) => {
        const last = versions.get(to.group);
        return last && (0,raise_constraint/* lagsBehind */.wP)(to.manifest.type, constraint, last);
    });
}

// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/validate/problem.ts
var problem = __webpack_require__(15545);
// EXTERNAL MODULE: ./src/workspace/context.ts
var workspace_context = __webpack_require__(70398);
// EXTERNAL MODULE: ./src/workspace/problems.ts
var workspace_problems = __webpack_require__(38961);
;// CONCATENATED MODULE: ./src/commands/validate.ts










function standingIn({ facts, versions }) {
    const last = new Map(facts?.groups.map((each) => [each.group.name, each.versions.last]));
    return { last, versions };
}
/** Finds the last releases where a constraint may lag behind one, and in a pull request the next ones. */
async function readVersions(context, project) {
    const { root, env, settings, run } = context;
    if (run.pullRequest?.isMerged === false)
        return standingIn(await (await Promise.all(/* import() */[__webpack_require__.e(329), __webpack_require__.e(164), __webpack_require__.e(75)]).then(__webpack_require__.bind(__webpack_require__, 58822))).previewNextVersion(context));
    const links = undeclaredLinks(project);
    const matter = (tags, branch) => anyLagsBehind(links, highestVersions(project, tags, settings, branch));
    if (links.length === 0)
        return {};
    if (isShallow(root))
        return standingIn(await (await Promise.all(/* import() */[__webpack_require__.e(329), __webpack_require__.e(164), __webpack_require__.e(75)]).then(__webpack_require__.bind(__webpack_require__, 58822))).previewLastReleases(context, matter));
    if (!matter(await localTags(root, env)))
        return {};
    return { last: highestVersions(project, await mergedTags(root, env), settings) };
}
async function validateCommand(context) {
    const { settings, reporter, root } = context;
    const files = (0,src_files/* remembering */.Mw)((0,src_files/* diskFiles */.Ts)(root));
    const project = await (0,discover/* discoverProject */.J)(files, await (0,workspace_context/* layoutOf */.a)(context));
    const { last, versions } = await readVersions(context, project);
    const found = await (0,workspace_problems/* findAllProblems */.j)(project, files, context, {
        lastOf: (group) => last?.get(group)?.text,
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

/***/ 89675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ selectGroups),
/* harmony export */   Cv: () => (/* binding */ about),
/* harmony export */   Qh: () => (/* binding */ isWorkshop),
/* harmony export */   ZP: () => (/* binding */ releasableGroups),
/* harmony export */   Zf: () => (/* binding */ mirrorTagOf),
/* harmony export */   rw: () => (/* binding */ plainTagNames),
/* harmony export */   y1: () => (/* binding */ lineFor),
/* harmony export */   yE: () => (/* binding */ tagNamesOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98741);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);





function prefixOf({ name, tagPrefix }, settings) {
    return tagPrefix ?? (name === undefined ? settings.tagPrefix : `${name}/v`);
}
/** How a group's tags are spelled on origin. */
function tagNamesOf(group, settings) {
    return new _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .TagNames */ .j(prefixOf(group, settings), settings.ignoreTags);
}
/** How tags are spelled on mirrors and linked repositories. */
function plainTagNames({ ignoreTags }) {
    return new _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .TagNames */ .j(undefined, ignoreTags);
}
/** A release's tag on a mirror that has these tags. Outside the main group it follows their style. */
function mirrorTagOf({ group, version, plainTag }, existing) {
    if (group.name === undefined)
        return plainTag;
    return _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN_TAGS */ .B.nameFor(version, _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN_TAGS */ .B.versionTags(existing)[0]?.name ?? plainTag);
}
/** The numbers that a group's versions must start with on a branch, which binds only the main group. */
function lineFor({ name }, branch, { branches }) {
    return name === undefined ? (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .boundLine */ .TH)(branch, branches) : undefined;
}
/** A message about one group, which says which one unless it is the main group. */
function about({ name }, message) {
    return name === undefined ? message : `${name}: ${message}`;
}
/** The groups that can be released. Refuses two whose tags could not be told apart. */
function releasableGroups(project, settings) {
    const groups = project.groups.filter(({ packages }) => packages.length > 0 || !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .hasGroups */ .lX)(project));
    const owners = new Map();
    for (const group of groups) {
        const { custom } = tagNamesOf(group, settings);
        const other = owners.get(custom);
        if (other) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`The groups ${other.name ?? '(main)'} and ${group.name} would have the same tags on origin. Give each a tag-prefix of its own.`);
        }
        owners.set(custom, group);
    }
    return groups;
}
/** Whether a group is only the workshop around the others: a `project` at the root, never released. */
function isWorkshop({ group, versions }, project) {
    const isShell = ({ folder, mirror, manifest }) => folder === project.directory && !mirror && manifest?.data.type === 'project';
    const isMain = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .hasGroups */ .lX)(project) && group.name === undefined;
    return isMain && !versions.last && group.packages.every(isShell);
}
/** The groups that `only` names, by group or by folder; without it, all that can be released. */
function selectGroups(project, settings) {
    const { only, version } = settings;
    const groups = releasableGroups(project, settings);
    if (only.length > 0 && !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .hasGroups */ .lX)(project)) {
        // To go on would publish more than was asked for.
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('only is a setting of the command "split", and of projects with groups; these packages share one version, so a release publishes them all. Remove it, or use dry-run to try a release out.');
    }
    const namesOf = ({ name, packages }) => [
        ...(name === undefined ? [] : [name]),
        ...packages.map(({ path }) => path),
    ];
    const known = groups.flatMap(namesOf);
    const unknown = only.find((each) => !known.includes(each));
    if (unknown !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(unknown)} in only is neither a group nor a versioned package's folder. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(unknown, known) || `Choose from ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(known)}.`}`);
    }
    const selected = groups.filter((group) => only.length === 0 || namesOf(group).some((each) => only.includes(each)));
    if (!version || selected.length === 1)
        return selected;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`version is ${version.text}, but there are several groups. Set only to one of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(selected.map((group) => namesOf(group)[0] ?? ''))}.`);
}


/***/ }),

/***/ 77264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   Lf: () => (/* binding */ linksIn),
/* harmony export */   mw: () => (/* binding */ REQUIRED)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10814);

/** The maps that users of a package install too. */
const REQUIRED = ['require', 'dependencies', 'peerDependencies', 'optionalDependencies'];
const MAPS = {
    composer: ['require', 'require-dev', 'replace', 'conflict'],
    npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};
function siblingsIn({ packages }) {
    return packages.filter((each) => each.manifest !== undefined);
}
/** Every constraint that a versioned package has on a sibling. */
function linksIn(project) {
    const siblings = siblingsIn(project);
    const keyOf = (type, name = '') => `${type} ${name.toLowerCase()}`;
    const byName = new Map(siblings.map((each) => [keyOf(each.manifest.type, each.name), each]));
    return siblings
        .filter(({ versioned }) => versioned)
        .flatMap((from) => MAPS[from.manifest.type].flatMap((map) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringEntries */ .iq)(from.manifest.data[map]).flatMap(([name, constraint]) => {
        const to = byName.get(keyOf(from.manifest.type, name));
        return to ? [{ from, to, map, name, constraint }] : [];
    })));
}
function versionOf({ versioned, group }, versions) {
    return versioned ? versions.get(group) : undefined;
}


/***/ }),

/***/ 98741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ PLAIN_TAGS),
/* harmony export */   j: () => (/* binding */ TagNames)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11421);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10548);



/** How one project's tags are spelled, from the `tag-prefix` setting, and which are ignored. */
class TagNames {
    /** The prefix without a final `v`, which is a matter of habit and not of identity. */
    custom;
    wantsV;
    isIgnored;
    constructor(prefix, ignored = []) {
        this.isIgnored = ignored.length > 0 ? picomatch__WEBPACK_IMPORTED_MODULE_2___default()([...ignored], { bash: true }) : () => false;
        const isNone = prefix?.toLowerCase() === 'none';
        this.custom = prefix === undefined || isNone ? '' : prefix.replace(/(?<![a-z])v$/i, '');
        this.wantsV = isNone ? false : (prefix ?? '') === this.custom ? undefined : true;
    }
    versionOf(tag) {
        return tag.startsWith(this.custom) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(this.withoutPrefix(tag)) : undefined;
    }
    /** The tags that count as releases, highest first; `1.2.0` comes before a floating `1.2`. */
    versionTags(names) {
        return [...names]
            .flatMap((name) => {
            const version = this.versionOf(name);
            const counts = version && !this.isIgnored(name) && !this.isIgnored(this.withoutPrefix(name));
            return counts ? [{ name, version }] : [];
        })
            .sort((a, b) => (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(b.version, a.version) || b.name.length - a.name.length);
    }
    /** `model` is an earlier tag whose habit the new one follows. */
    nameFor(version, model) {
        const hasV = model === undefined ? this.custom === '' : /^v/i.test(this.withoutPrefix(model));
        return `${this.custom}${(this.wantsV ?? hasV) ? 'v' : ''}${version.text}`;
    }
    withoutPrefix(tag) {
        // Composer reads past "release-" too.
        return tag.slice(this.custom.length).replace(/^release-/, '');
    }
    /** A tag that Composer takes for this very version, such as `1.9` or `release-1.9.0` for 1.9.0. */
    findEqual(names, version) {
        const equal = [...names].filter((name) => {
            if (!name.startsWith(this.custom))
                return false;
            const number = this.withoutPrefix(name);
            const normalized = number.includes('.') ? (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(number) : undefined;
            return (normalized !== undefined &&
                /^\d/.test(normalized) &&
                (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNormalized */ .xY)(normalized, version.normalized) === 0);
        });
        return equal.find((name) => this.versionOf(name)?.text === version.text) ?? equal[0];
    }
}
/** For mirrors and linked repositories, which never get a custom prefix. */
const PLAIN_TAGS = new TagNames(undefined);


/***/ }),

/***/ 38961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ reportProblems),
/* harmony export */   j: () => (/* binding */ findAllProblems)
/* harmony export */ });
/* harmony import */ var _project_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47214);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);


/** Finds our own problems and, under `composer-validate`, those of the real Composer. */
async function findAllProblems(project, files, context, { forComposer = context.settings, lastOf, } = {}) {
    const problems = await (0,_project_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .findProblems */ .o)(project, files, context.settings, lastOf);
    if (!context.settings.composerValidate)
        return problems;
    const { askComposer } = await __webpack_require__.e(/* import() */ 719).then(__webpack_require__.bind(__webpack_require__, 45719));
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
