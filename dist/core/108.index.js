export const id = 108;
export const ids = [108];
export const modules = {

/***/ 90218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gj: () => (/* binding */ gate),
/* harmony export */   S8: () => (/* binding */ waysToAccept),
/* harmony export */   Tw: () => (/* binding */ reportProblems),
/* harmony export */   _n: () => (/* binding */ problemsIn)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52122);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15752);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);
/* harmony import */ var _validate_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93043);
/* harmony import */ var _validate_problem_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15545);
/* harmony import */ var _validate_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7093);








/** Drops the findings of rules that are switched off, and gives the rest their level and position. */
function problemsIn(findings, options) {
    return findings.flatMap(({ file, text = '{}', ...finding }) => (0,_validate_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .toProblems */ .ek)([finding], { source: 'manifest', locate: (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_1__/* .locator */ .fl)(text), file }, options).map((problem) => ({ ...problem, file })));
}
/** Makes one warning of those that the manifests of several packages share. */
function withSharedOnce(problems) {
    const groups = new Map();
    for (const each of problems) {
        const isShareable = each.severity === 'warning' && /(composer|package)\.json$/.test(each.file);
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addTo */ .D)(groups, isShareable ? `${each.rule} ${each.message}` : each, each);
    }
    return [...groups.values()].flatMap((group) => {
        const others = new Set(group.map(({ file }) => file)).size - 1;
        const same = ` The same goes for ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(others, 'more package')}.`;
        return others === 0
            ? group
            : group.slice(0, 1).map((each) => ({ ...each, message: each.message + same }));
    });
}
/** Says which entries of `ignore-rules` accept the warnings that `strict` refuses. */
function waysToAccept(problems) {
    const entries = problems
        .filter(({ kind }) => kind === 'warning')
        .flatMap(({ rule, file, names = [file] }) => names.map((name) => `  ${rule} => ${name}`));
    return entries.length > 0
        ? ['To accept what is meant, add to ignore-rules:', ...new Set(entries)]
        : [];
}
/** Reports the problems and returns them, errors first: GitHub shows only ten annotations of a kind. */
async function reportProblems(problems, files, reporter) {
    const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
    const linesOf = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)(async (file) => {
        // A problem may be about a file that is gone.
        const bytes = await files.read(file);
        return bytes ? (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes).text.split(/\r?\n/) : [];
    });
    for (const each of withSharedOnce(ordered))
        reporter.problem(each, (await linesOf(each.file))[each.line - 1]);
    return ordered;
}
/**
 * Reports the problems of a release, and throws if one stops it: under `strict`, by its rule, or
 * because `alsoStops` says so. The others are shown as warnings.
 */
async function gate(problems, files, { settings, reporter }, alsoStops) {
    const stops = (each) => {
        const isFatal = each.kind === 'invalid' || (0,_validate_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .ruleOf */ .Y)(each.rule).stopsRelease;
        return ((settings.strict || isFatal) && !(0,_validate_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .passes */ .W)([each], settings)) || !!alsoStops?.(each);
    };
    const graded = problems.map((each) => ({
        ...each,
        severity: stops(each) ? 'error' : 'warning',
    }));
    const reported = await reportProblems(graded, files, reporter);
    const [first, ...others] = reported.filter(({ severity }) => severity === 'error');
    if (!first)
        return;
    const more = others.length > 0 ? ` (${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(others.length, 'more problem')} above.)` : '';
    const accepting = settings.strict ? waysToAccept([first, ...others]) : [];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${first.file}, line ${first.line}, stops the release: ${first.message}`, {
        subject: first.file,
        remedy: [first.remedy + more, ...accepting].join('\n'),
    });
}


/***/ }),

/***/ 44108:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sd: () => (/* binding */ checkEdited),
  d5: () => (/* binding */ checkManifests),
  jB: () => (/* binding */ findAllProblems),
  o6: () => (/* binding */ findProblems)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __webpack_require__(69719);
// EXTERNAL MODULE: ./src/manifest/lock.ts
var manifest_lock = __webpack_require__(73154);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/validate/checks/folder.ts
var checks_folder = __webpack_require__(3060);
// EXTERNAL MODULE: ./node_modules/semver/functions/valid.js
var valid = __webpack_require__(58780);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
// EXTERNAL MODULE: ./src/manifest/json.ts + 1 modules
var json = __webpack_require__(15752);
// EXTERNAL MODULE: ./src/validate/finding.ts
var finding = __webpack_require__(93043);
// EXTERNAL MODULE: ./src/validate/schema/shape.ts
var shape = __webpack_require__(67801);
;// CONCATENATED MODULE: ./src/validate/checks/npm.ts





const USABLE_NAME = /^(@[\w.!~*'()-]+\/|(?![._]))[\w.!~*'()-]+$/;
const RESERVED_NAME = /^(node_modules|favicon\.ico)$/i;
/** The name and version of a package.json. A private one is never published, so needs neither. */
function* checkNpmManifest(manifest) {
    yield* (0,shape/* checkShape */.eA)((0,shape/* record */.g1)((0,shape/* each */.__)(shape/* text */.Qq, 'name', 'version')), manifest, []);
    if (!(0,json/* isJsonObject */.OW)(manifest))
        return;
    const { name, version } = manifest;
    if (typeof version === 'string' && !valid_default()(version)) {
        const remedy = 'Write three numbers, as in 1.2.3 or 1.2.3-beta.1.';
        yield (0,shape/* wrongValue */.NT)(version, ['version'], remedy, 'version-invalid');
    }
    if (manifest.private)
        return;
    const remedyFor = (key) => `Add "${key}", or set "private": true.`;
    if (version === undefined) {
        yield (0,finding/* finding */.gk)('npm-version-missing', [], 'The package has no version.', remedyFor('version'));
    }
    if (name === undefined) {
        yield (0,finding/* finding */.gk)('name-missing', [], 'The package has no name.', remedyFor('name'));
    }
    if (typeof name === 'string')
        yield* checkName(name);
}
function* checkName(name) {
    const remedy = 'Use up to 214 lower-case letters, digits and hyphens: "name" or "@scope/name".';
    if (!USABLE_NAME.test(name) || RESERVED_NAME.test(name)) {
        yield (0,finding/* finding */.gk)('name-invalid', ['name'], `npm does not accept the name ${(0,errors/* quote */.hD)(name)}.`, remedy);
    }
    else if (name.length > 214 || /[A-Z!~*'()]/.test(name)) {
        const message = `npm accepts the name ${(0,errors/* quote */.hD)(name)} only for a package that already has it.`;
        yield (0,finding/* finding */.gk)('npm-name-legacy', ['name'], message, remedy);
    }
}

// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(68011);
var satisfies_default = /*#__PURE__*/__webpack_require__.n(satisfies);
// EXTERNAL MODULE: ./node_modules/semver/ranges/valid.js
var ranges_valid = __webpack_require__(64737);
var ranges_valid_default = /*#__PURE__*/__webpack_require__.n(ranges_valid);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(10814);
// EXTERNAL MODULE: ./src/version/composer-version.ts
var composer_version = __webpack_require__(11421);
// EXTERNAL MODULE: ./src/version/constraint.ts
var version_constraint = __webpack_require__(83441);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
;// CONCATENATED MODULE: ./src/validate/checks/siblings.ts













const DEPENDENCY_MAPS = {
    composer: ['require', 'require-dev'],
    npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};
/** Indexes the packages once, and returns the check of one package against all the others. */
function siblingChecker(siblings) {
    const named = siblings.filter(({ fields }) => fields.name);
    const byName = (0,collections/* groupBy */.$)(named, (sibling) => keyOf(sibling, (0,json_values/* asString */.oJ)(sibling.fields.name)));
    const referenceOf = (0,concurrency/* memoize */.Bj)((group) => withCommonestVersion(siblings.filter((sibling) => sibling.group === group)));
    return function* (sibling) {
        const find = (name) => byName.get(keyOf(sibling, name))?.[0];
        yield* siblings_checkName(sibling, find);
        const reference = referenceOf(sibling.group);
        if (reference)
            yield* checkVersion(sibling, reference);
        yield* checkConstraints(sibling, find);
        if (sibling.type === 'composer')
            yield* checkSelfVersions(sibling, find);
    };
}
function keyOf({ type }, name) {
    return `${type} ${type === 'composer' ? name.toLowerCase() : name}`;
}
/** A versioned package's declared version, normalised so that `v1.2` agrees with `1.2.0`. */
function sharedVersion({ versioned, fields: { version } }) {
    if (!versioned || typeof version !== 'string')
        return undefined;
    return (0,composer_version/* tryNormalizeVersion */.tt)(version) ?? version;
}
function withCommonestVersion(siblings) {
    const declaring = siblings.filter((sibling) => sharedVersion(sibling) !== undefined);
    const alike = [...(0,collections/* groupBy */.$)(declaring, sharedVersion).values()];
    return alike.sort((a, b) => b.length - a.length)[0]?.[0];
}
function* siblings_checkName(sibling, find) {
    const name = (0,json_values/* asString */.oJ)(sibling.fields.name);
    const first = find(name);
    if (name === '' || !first || first === sibling)
        return;
    const message = `The name ${(0,errors/* quote */.hD)(name)} is already that of ${(0,errors/* quote */.hD)(first.file)}.`;
    yield (0,finding/* finding */.gk)('name-duplicate', ['name'], message, "Rename one of the two, or take the one that is not published, such as a monorepo's root, out of packages.");
}
function* checkVersion(sibling, reference) {
    const version = sharedVersion(sibling);
    if (version === undefined || version === sharedVersion(reference))
        return;
    const [ours, theirs] = [sibling, reference].map(({ fields }) => (0,errors/* quote */.hD)((0,json_values/* asString */.oJ)(fields.version)));
    yield (0,finding/* finding */.gk)('version-mismatch', ['version'], `The version is ${ours}, but ${(0,errors/* quote */.hD)(reference.file)} declares ${theirs}.`, 'Declare the same version in both, or configure this package with "versioned": false.');
}
function* checkConstraints(sibling, find) {
    for (const map of DEPENDENCY_MAPS[sibling.type]) {
        for (const [name, written] of (0,json_values/* stringEntries */.iq)(sibling.fields[map])) {
            const target = find(name);
            const excluded = target && excludedBy(written, name, sibling, target);
            if (!excluded)
                continue;
            const message = `${(0,errors/* quote */.hD)(written)} excludes ${excluded}.`;
            const remedy = 'Change the constraint so that it allows that version.';
            yield (0,finding/* finding */.gk)('sibling-constraint', [map, name], message, remedy);
        }
    }
}
/** Names the version of `target` that a constraint of `sibling` excludes, if it does. */
function excludedBy(written, name, sibling, target) {
    const { version } = target.fields;
    if (version === undefined) {
        // A constraint may run ahead of the last release, but not lag behind it.
        const last = (0,version_version/* parseVersion */.ot)(target.lastRelease ?? '');
        if (!last || !(0,raise_constraint/* lagsBehind */.wP)(target.type, written, last))
            return undefined;
        return `${(0,errors/* quote */.hD)(last.text)}, the last release of ${(0,errors/* quote */.hD)(name)}`;
    }
    if (typeof version !== 'string')
        return undefined;
    if (written === 'self.version' && target.group !== sibling.group)
        return undefined;
    const constraint = written === 'self.version' ? (0,json_values/* asString */.oJ)(sibling.fields.version, '*') : written;
    const excludes = sibling.type === 'composer' ? composerExcludes : npmExcludes;
    if (!excludes(constraint, version, target.fields))
        return undefined;
    return `${(0,errors/* quote */.hD)(version)}, the version of ${(0,errors/* quote */.hD)(name)} in ${(0,errors/* quote */.hD)(target.file)}`;
}
function* checkSelfVersions(sibling, find) {
    for (const map of DEPENDENCY_MAPS.composer) {
        for (const [name, written] of (0,json_values/* stringEntries */.iq)(sibling.fields[map])) {
            const target = find(name);
            const isAlong = target?.versioned === sibling.versioned;
            if (written !== 'self.version' || (isAlong && target.group === sibling.group))
                continue;
            const cause = isAlong
                ? 'is in another group, with versions of its own'
                : 'is not released along with this package';
            yield (0,finding/* finding */.gk)(isAlong ? 'self-version-group' : 'self-version-alone', [map, name], `"self.version" asks for ${(0,errors/* quote */.hD)(name)} at this package's version, but that ${cause}.`, 'Write a range such as ^1.2 instead.');
        }
    }
}
function composerExcludes(text, version, target) {
    const constraint = (0,version_constraint/* tryParseConstraint */.ww)(text);
    const normalized = (0,composer_version/* tryNormalizeVersion */.tt)(version);
    if (!constraint || !normalized)
        return false;
    return (!(0,version_constraint/* allows */.NB)(constraint, normalized) &&
        !(0,version_constraint/* allows */.NB)(constraint, (0,manifest_lock/* branchAliasOf */.cY)(target, version) ?? normalized));
}
function npmExcludes(text, version) {
    const range = ranges_valid_default()(text.replace(/^workspace:/, ''), { includePrerelease: true });
    if (range === null || !valid_default()(version))
        return false;
    return !satisfies_default()(version, range, { includePrerelease: true });
}

// EXTERNAL MODULE: ./src/validate/document.ts
var validate_document = __webpack_require__(76945);
// EXTERNAL MODULE: ./src/validate/manifest.ts + 11 modules
var manifest = __webpack_require__(16553);
;// CONCATENATED MODULE: ./src/validate/project.ts








/** Checks each package on its own, and then the packages against each other. */
function validateProject(input, options = {}) {
    const results = input.packages.map(parsePackage);
    const checkSiblings = siblingChecker(results.filter((result) => 'fields' in result));
    const problems = results.flatMap((result) => {
        if ('rule' in result)
            return [result];
        const { file, lock } = result;
        return [
            ...ownProblems(result, input, options),
            ...(0,finding/* toProblems */.ek)(checkSiblings(result), result, options),
        ]
            .sort(finding/* byPosition */.rg)
            .map((problem) => ({
            ...problem,
            file: problem.source === 'lock' && lock ? lock.file : file,
        }));
    });
    return [...problems, ...input.unmirroredNeighbours.flatMap((file) => unmirrored(file, options))];
}
function parsePackage(input) {
    try {
        const text = (0,decode/* decodeManifest */.M)(input.bytes);
        return { ...input, ...(0,validate_document/* parseDocument */.T)(text, { allowBom: input.type === 'npm' }) };
    }
    catch (error) {
        return { ...(0,finding/* syntaxProblem */.R8)(error, 'manifest'), file: input.file };
    }
}
/** Whether a folder is in an afeefa project, whose tools need each manifest's `version`. */
function isAfeefa(folder, project) {
    const parts = folder.split('/').filter((part) => part !== '.');
    const above = ['.', ...parts.map((_, index) => parts.slice(0, index + 1).join('/'))];
    return above.some((each) => project.exists(external_node_path_.posix.join(each, '.afeefa/package/release')));
}
function ownProblems(parsed, project, options) {
    if (parsed.type === 'npm')
        return (0,finding/* toProblems */.ek)(checkNpmManifest(parsed.value), parsed, options);
    const { folder, split, lock } = parsed;
    const place = { folder, split, exists: (path) => project.exists(path) };
    const own = isAfeefa(folder, project) ? { ...options, checkVersion: false } : options;
    return [
        ...(0,manifest/* composerProblems */.v)(parsed, lock && (() => (0,decode/* decodeManifest */.M)(lock.bytes)), own),
        ...(0,finding/* toProblems */.ek)((0,checks_folder/* checkFolder */.p$)(parsed.fields, place), parsed, options),
    ];
}
function unmirrored(file, options) {
    // Skips a hidden folder such as `.template`, as globs do.
    if (external_node_path_.posix.basename(external_node_path_.posix.dirname(file)).match(/^\.[^.]/))
        return [];
    const missing = (0,finding/* finding */.gk)('mirror-missing', [], 'This package has no mirror, although the packages next to it have one.', 'Add its folder to split-targets, or add mirror-missing to ignore-rules.');
    const problems = (0,finding/* toProblems */.ek)([missing], { source: 'manifest', locate: () => finding/* FILE_START */.WS, file }, options);
    return problems.map((problem) => ({ ...problem, file }));
}

// EXTERNAL MODULE: ./src/checks/gate.ts
var gate = __webpack_require__(90218);
;// CONCATENATED MODULE: ./src/checks/manifests.ts










function unmirroredNeighbours({ packages, mirrors, directory }, files) {
    const mirrored = new Set(mirrors.map(({ folder }) => folder));
    // At the top level only listed packages count, since docs and examples there have manifests too.
    const above = [...mirrored].map((folder) => external_node_path_default().posix.dirname(folder));
    const parents = new Set(above.filter((parent) => (0,paths/* within */.ux)(directory, parent) !== undefined));
    const listed = new Set(packages.map(({ folder }) => folder));
    return [...parents]
        .flatMap((parent) => files.list(parent).map((name) => ({ parent, folder: (0,paths/* joinPath */.uJ)(parent, name) })))
        .filter(({ parent, folder }) => !mirrored.has(folder) && (parent !== directory || listed.has(folder)))
        .map(({ folder }) => Object.values(project_project/* MANIFEST_FILES */.Q3)
        .map((name) => (0,paths/* joinPath */.uJ)(folder, name))
        .find((file) => files.kind(file) === 'file'))
        .filter((file) => file !== undefined);
}
/** Validates the project's manifests and locks, alone and against each other. `lastOf` gives a group's last release. */
async function findProblems(project, files, options, lastOf = () => undefined) {
    const packages = [];
    for (const { manifest, folder, mirror, versioned, group } of project.packages) {
        if (!manifest)
            continue;
        const file = (0,paths/* joinPath */.uJ)(folder, 'composer.lock');
        const bytes = manifest.type === 'composer' ? await files.read(file) : undefined;
        packages.push({
            ...manifest,
            folder,
            versioned,
            group,
            lastRelease: versioned ? lastOf(group) : undefined,
            split: !!mirror,
            lock: bytes && { file, bytes },
        });
    }
    const exists = (file) => files.kind(file) !== undefined;
    return validateProject({ packages, exists, unmirroredNeighbours: unmirroredNeighbours(project, files) }, options);
}
/** Finds our own problems and, under `composer-validate`, those of the real Composer. */
async function findAllProblems(project, files, context, { checks = context.settings, forComposer = context.settings, lastOf, } = {}) {
    const problems = await findProblems(project, files, checks, lastOf);
    if (!context.settings.composerValidate)
        return problems;
    const { askComposer } = await __webpack_require__.e(/* import() */ 860).then(__webpack_require__.bind(__webpack_require__, 76860));
    return [...problems, ...(await askComposer(project, forComposer, context))];
}
/** Whether a problem is the missing name of a package that users would install by one. */
function lacksName(project) {
    return ({ rule, file }) => rule === 'name-missing' &&
        project.packages.some((each) => each.manifest?.file === file && (0,project_project/* needsName */.dG)(each, project));
}
/** Validates the manifests before a release. */
async function checkManifests(project, files, context) {
    const { settings } = context;
    // A missing name stops a release even when the check for publishing is switched off.
    const isKept = (problem) => settings.checkPublish || problem.kind !== 'publish' || lacksName(project)(problem);
    const forComposer = settings.strict
        ? settings
        : { ...settings, checkPublish: false, checkLock: false };
    const checks = { ...settings, checkPublish: true };
    const problems = await findAllProblems(project, files, context, { checks, forComposer });
    await (0,gate/* gate */.Gj)(problems.filter(isKept), files, context, lacksName(project));
}
async function unsatisfiedIn(files, folder) {
    const manifest = await files.read((0,paths/* joinPath */.uJ)(folder, 'composer.json'));
    const lock = await files.read((0,paths/* joinPath */.uJ)(folder, 'composer.lock'));
    if (!manifest || !lock)
        return [];
    return (0,manifest_lock/* unsatisfiedRequirements */.sW)((0,decode/* decodeManifest */.M)(manifest), (0,decode/* decodeManifest */.M)(lock)).map(({ name }) => name);
}
/** Refuses edits after which a lock no longer satisfies its manifest. */
async function checkLocks({ packages }, before, after) {
    for (const { folder, path, manifest } of packages) {
        if (manifest?.type !== 'composer')
            continue;
        const known = await unsatisfiedIn(before, folder);
        const names = (await unsatisfiedIn(after, folder)).filter((name) => !known.includes(name));
        if (names.length === 0)
            continue;
        const place = path === '.' ? '' : ` --working-dir=${path}`;
        throw new errors/* UserError */.yo(`${(0,paths/* joinPath */.uJ)(folder, 'composer.lock')} pins ${(0,src_text/* listSome */.XT)(names)} at a version that the new constraints exclude. Add this line to the composer setting: update ${names.join(' ')} --no-install${place}`);
    }
}
/** Validates again after the edits, reports only what they brought, and returns the edited project. */
async function checkEdited(project, { before, after, locksAreFinal }, context) {
    const { settings } = context;
    const edited = await (0,discover/* rereadProject */.R)(project, after);
    const key = ({ file, rule }) => `${rule} ${file}`;
    const known = new Set((await findProblems(project, before, settings)).map(key));
    const fresh = (await findProblems(edited, after, settings)).filter((each) => !known.has(key(each)));
    if (locksAreFinal && !fresh.some(({ rule }) => rule.endsWith('-syntax'))) {
        await checkLocks(edited, before, after);
    }
    const isMeant = ({ rule }) => settings.constraints === 'pin' && rule === 'constraint-exact';
    const due = fresh.filter((each) => !isMeant(each) && (locksAreFinal || each.kind !== 'lock'));
    await (0,gate/* gate */.Gj)(due, after, context, lacksName(edited));
    return edited;
}


/***/ }),

/***/ 3060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ declaredPaths),
/* harmony export */   AV: () => (/* binding */ isInVendor),
/* harmony export */   Wu: () => (/* binding */ placesFor),
/* harmony export */   p$: () => (/* binding */ checkFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10814);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93043);




/** Whether a Composer package works from its folder, and will from a mirror of that folder. */
function* checkFolder(manifest, place) {
    for (const [written, path] of declaredPaths(manifest)) {
        const relative = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(written.replaceAll('\\', '/'));
        const isAbsolute = /^([a-z]:)?\//i.test(relative);
        if (place.split && (isAbsolute || /^\.\.(\/|$)/.test(relative))) {
            const message = `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(path)} is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)}, which the mirror will not contain.`;
            const remedy = 'Move it into the package, or require the package that holds it.';
            yield (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('path-outside', path, message, remedy);
        }
        else if (!isAbsolute && isNeeded(path) && isMissing(relative, manifest, place)) {
            const message = `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(path)} is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)}, which does not exist.`;
            yield (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('path-missing', path, message, 'Correct the path, or delete the entry.');
        }
    }
    if (place.split)
        yield* checkRepositories(manifest);
}
/** Whether a path must exist. In `autoload-dev`, Composer passes over a missing namespace folder. */
function isNeeded([section, kind]) {
    return section !== 'autoload-dev' || kind === 'classmap' || kind === 'files';
}
/** The autoload and `bin` paths of a manifest, each with its place. */
function declaredPaths(manifest) {
    const autoloaded = ['autoload', 'autoload-dev'].flatMap((section) => {
        const autoload = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(manifest[section]);
        const namespaced = ['psr-4', 'psr-0'].flatMap((kind) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(autoload[kind]).flatMap(([prefix, folders]) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsWithPaths */ .bQ)(folders, [section, kind, prefix])));
        const listed = ['classmap', 'files'].flatMap((kind) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsWithPaths */ .bQ)(autoload[kind], [section, kind]));
        return [...namespaced, ...listed];
    });
    // Composer puts the package's folder in front of each path, so a leading slash changes nothing.
    return [...autoloaded, ...(0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsWithPaths */ .bQ)(manifest.bin, ['bin'])].map(([written, path]) => [
        written.replace(/^\/+/, ''),
        path,
    ]);
}
/** Whether a normalised path lies in the folder that Composer installs dependencies into. */
function isInVendor(relative, manifest) {
    const vendor = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(manifest, ['config', 'vendor-dir']), 'vendor');
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(relative, '/').startsWith(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(vendor, '/'));
}
/** The files or folders of which one must exist for a normalised path to work. */
function placesFor(relative, manifest) {
    const beforeWildcard = relative.replace(/(^|\/)[^/]*\*.*$/s, '');
    // With `target-dir`, paths may start with the folder that the package gets installed into.
    const target = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(manifest['target-dir']), './');
    const places = [beforeWildcard];
    if (beforeWildcard.startsWith(target))
        places.push(beforeWildcard.slice(target.length));
    return places.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path).replace(/\/$/, ''));
}
function isMissing(relative, manifest, { folder, exists }) {
    if (isInVendor(relative, manifest))
        return false;
    return !placesFor(relative, manifest).some((path) => path === '.' || exists(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, path)));
}
/** Finds a project's path repositories outside its folder. Composer ignores a library's repositories. */
function* checkRepositories({ repositories, type }) {
    if (type !== 'project')
        return;
    for (const [key, repository] of (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(repositories)) {
        const { type: kind, url } = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(repository);
        const isOutside = /^(\.\.(\/|$)|\/)/.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(url)));
        if (kind !== 'path' || !isOutside)
            continue;
        yield (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('split-path-repository', ['repositories', key], `The path repository ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(url))} is outside this project, which is published on its own.`, "Move it to the monorepo's root manifest, so that create-project works from the mirror.");
    }
}


/***/ }),

/***/ 80046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ startsAt),
/* harmony export */   G3: () => (/* binding */ accepts),
/* harmony export */   HO: () => (/* binding */ constraintStartingAt),
/* harmony export */   Y0: () => (/* binding */ isAhead),
/* harmony export */   Yb: () => (/* binding */ isExactVersion),
/* harmony export */   hC: () => (/* binding */ namesOnlyBranches),
/* harmony export */   hS: () => (/* binding */ isReadable),
/* harmony export */   mg: () => (/* binding */ raiseConstraint),
/* harmony export */   tQ: () => (/* binding */ raiseBranchAlias),
/* harmony export */   wP: () => (/* binding */ lagsBehind)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83441);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);




const COMPOSER = {
    isLeftAlone: (constraint) => /^(self\.version$|\*?(@\w+)?$|dev-[^|]*$)/i.test(constraint),
    accepts: (version, constraint) => (0,_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .satisfies */ .ib)(version.text, constraint),
    caretNumbers: 2,
};
const NPM = {
    // What is no range is a tag, a path, a URL or an alias: a package from elsewhere.
    isLeftAlone: (constraint) => [null, '*'].includes(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default()(constraint)) || /^[~^]$/.test(constraint),
    accepts: (version, constraint) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()(version.text, constraint),
    caretNumbers: 3,
};
const RANGE = /^(?<operator>\^|~|>=\s*)(?<v>v?)(?<numbers>\d+(?:\.\d+)*)(?:-[\w.]+)?(?<flag>@\w+)?$/;
const WILDCARD = /^(?<v>v?)(?<numbers>\d+(?:\.\d+)*)(?<rest>(?:\.[*xX])+(?:@\w+)?)$/;
const EXACT = /^(?<lead>={0,2}\s*v?)(?<number>\d[\w.+-]*)(?<flag>@\w+)?$/;
function numbersOf(version, length) {
    return Array.from({ length }, (_, index) => version.core[index] ?? 0).join('.');
}
function isExactVersion(constraint) {
    const number = EXACT.exec(constraint.trim())?.groups?.number;
    return number !== undefined && (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(number) !== undefined;
}
/** The constraint rewritten in its own style, then more precisely in case that is not enough. */
function rewrites(constraint, version, dialect) {
    const separator = /\s*\|\|?\s*/.exec(constraint)?.[0];
    if (separator !== undefined) {
        const bounds = [numbersOf(version, dialect.caretNumbers), version.text];
        return bounds.map((bound) => `${constraint}${separator}^${bound}`);
    }
    const form = RANGE.exec(constraint) ?? WILDCARD.exec(constraint);
    if (form?.groups) {
        const { operator = '', v = '', numbers = '', rest = '', flag = '' } = form.groups;
        const length = numbers.split('.').length;
        const bounds = [numbersOf(version, length), ...(rest ? [] : [version.text])];
        return bounds.map((bound) => `${operator}${v}${bound}${rest}${flag}`);
    }
    const { lead = '', flag = '' } = EXACT.exec(constraint)?.groups ?? {};
    return isExactVersion(constraint) ? [`${lead}${version.text}${flag}`] : [];
}
function withFloorAtMinor(constraint, version) {
    const { operator, v = '', numbers = '', flag = '' } = RANGE.exec(constraint)?.groups ?? {};
    if (operator === undefined)
        return constraint;
    const floor = numbers.split('.').map(Number);
    const [major, minor] = version.core;
    if (floor[0] === major && (floor[1] ?? 0) === minor)
        return constraint;
    const raised = [major, minor, ...floor.slice(2).fill(0)].join('.');
    return `${operator}${v}${raised}${flag}`;
}
/** For each alternative that is no named branch: the sign of its lowest version less this one. */
function compareFloors(constraint, { core }) {
    return constraint.split(/\|+/).flatMap((alternative) => {
        if (/^\s*dev-/i.test(alternative))
            return [];
        const numbers = /^\s*(?:workspace:)?[\^~>=\s]*v?(\d+(?:\.\d+)*)/.exec(alternative)?.[1];
        const floor = numbers?.split('.').map(Number) ?? [0];
        return Math.sign(core.map((number, index) => (floor[index] ?? 0) - number).find(Boolean) ?? 0);
    });
}
/** Whether all that the constraint allows is above the version, so that it would have to be lowered. */
function isAhead(constraint, version) {
    const signs = compareFloors(constraint, version);
    return signs.length > 0 && signs.every((sign) => sign > 0);
}
/** Whether the constraint allows nothing below the version's three numbers. */
function startsAt(constraint, version) {
    const signs = compareFloors(constraint, version);
    return signs.length > 0 && signs.every((sign) => sign >= 0);
}
/** Whether a Composer constraint allows nothing but branches, as `dev-main` and `1.2.x-dev` do. */
function namesOnlyBranches(constraint) {
    const isBranch = /^(dev-|v?\d[\d.]*(\.[x*])+-dev\b)/i;
    return constraint.split(/\|+/).every((alternative) => isBranch.test(alternative.trim()));
}
/** Whether the constraint allows the version, or is not about versions at all. */
function accepts(ecosystem, written, version) {
    const dialect = ecosystem === 'composer' ? COMPOSER : NPM;
    const constraint = written.trim().replace(/^workspace:/, '');
    return (dialect.isLeftAlone(constraint) ||
        staysOnBranch(constraint, version) ||
        dialect.accepts(version, constraint));
}
/** Whether `accepts` can judge the constraint. For npm, what is no range is a package from elsewhere. */
function isReadable(ecosystem, constraint) {
    return ecosystem === 'npm' || (0,_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .tryParseConstraint */ .ww)(constraint) !== undefined;
}
/** Whether the constraint excludes the version, and not because it runs ahead of it. */
function lagsBehind(ecosystem, constraint, version) {
    return (isReadable(ecosystem, constraint) &&
        !isAhead(constraint, version) &&
        !accepts(ecosystem, constraint, version));
}
/** Whether the constraint names a numbered branch, such as `1.2.x-dev`, that the version belongs to. */
function staysOnBranch(constraint, version) {
    const line = /^(v?\d[\d.]*?)(?:\.[x*])+-dev\b[^|]*$/i.exec(constraint)?.[1];
    return line !== undefined && (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .fitsLine */ .ni)(version, (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOfBranch */ .s2)(line));
}
/** The only range of a constraint whose other alternatives are branches, as in `^0.9.0 || 1.x-dev`. */
function rangeBesideBranches(constraint) {
    const alternatives = constraint.split(/\|+/).map((each) => each.trim());
    const [range = '', other] = alternatives.filter((each) => !namesOnlyBranches(each));
    return alternatives.length > 1 && other === undefined && /^\S+$/.test(range) ? range : undefined;
}
/** The constraint on a sibling once it has this version; undefined when a person must decide. It is never lowered. */
function raiseConstraint(ecosystem, written, version, policy) {
    const dialect = ecosystem === 'composer' ? COMPOSER : NPM;
    const constraint = written.trim().replace(/^workspace:/, '');
    if (dialect.isLeftAlone(constraint) || staysOnBranch(constraint, version))
        return written;
    if (isAhead(constraint, version))
        return undefined;
    const range = policy === 'always' ? rangeBesideBranches(constraint) : undefined;
    const replaced = range && raiseConstraint(ecosystem, range, version, policy);
    if (replaced)
        return written.replace(/[^|\s]+/g, (each) => (each === range ? replaced : each));
    const candidates = dialect.accepts(version, constraint)
        ? [policy === 'always' ? withFloorAtMinor(constraint, version) : constraint, constraint]
        : rewrites(constraint, version, dialect);
    const raised = candidates.find((candidate) => dialect.accepts(version, candidate));
    return raised === undefined ? undefined : written.replace(constraint, () => raised);
}
/** One alternative, starting at the version and in its own style; undefined for another form. */
function restarted(alternative, version) {
    const range = RANGE.exec(alternative)?.groups;
    if (!range)
        return rewrites(alternative, version, COMPOSER)[0];
    const { operator = '', v = '', numbers = '', flag = '' } = range;
    const omitsPatch = numbers.split('.').length < 3 && /^\d+\.\d+\.0$/.test(version.text);
    return `${operator}${v}${omitsPatch ? numbersOf(version, 2) : version.text}${flag}`;
}
/**
 * The constraint starting at this very version, even where that lowers it. Of several ranges the last
 * gives the style, and branches stay. Undefined where it has no range in a known form.
 */
function constraintStartingAt(written, version) {
    const constraint = written.trim().replace(/^workspace:/, '');
    const separator = /\s*\|\|?\s*/.exec(constraint)?.[0] ?? '||';
    const alternatives = constraint.split(/\|+/).map((each) => each.trim());
    const last = alternatives.findLastIndex((each) => !namesOnlyBranches(each));
    const range = restarted(alternatives[last] ?? '', version);
    if (range === undefined)
        return undefined;
    const kept = alternatives.flatMap((each, index) => {
        if (index === last)
            return [range];
        return namesOnlyBranches(each) ? [each] : [];
    });
    return written.replace(constraint, () => kept.join(separator));
}
/** Moves an alias such as `1.2.x-dev` up to the version's line, keeping its precision. */
function raiseBranchAlias(alias, version) {
    return alias.replace(/(?<=^v?)\d+(?:\.\d+)*(?=(?:\.[x*])*-dev$)/i, (numbers) => {
        const line = numbers.split('.').map(Number);
        const difference = line
            .map((number, index) => (version.core[index] ?? 0) - number)
            .find(Boolean);
        return (difference ?? 0) > 0 ? numbersOf(version, line.length) : numbers;
    });
}


/***/ })

};
