export const id = 214;
export const ids = [214];
export const modules = {

/***/ 47214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ findProblems)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __webpack_require__(69719);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(10814);
// EXTERNAL MODULE: ./src/validate/finding.ts
var finding = __webpack_require__(93043);
;// CONCATENATED MODULE: ./src/validate/checks/folder.ts




/** Whether a Composer package works from its folder, and will from a mirror of that folder. */
function* checkFolder(manifest, place) {
    for (const [written, path] of declaredPaths(manifest)) {
        const relative = external_node_path_.posix.normalize(written.replaceAll('\\', '/'));
        const isAbsolute = /^([a-z]:)?\//i.test(relative);
        if (place.split && (isAbsolute || /^\.\.(\/|$)/.test(relative))) {
            const message = `${(0,finding/* field */.ZZ)(path)} is ${(0,errors/* quote */.hD)(written)}, which the mirror will not contain.`;
            const remedy = 'Move it into the package, or require the package that holds it.';
            yield (0,finding/* finding */.gk)('path-outside', path, message, remedy);
        }
        else if (!isAbsolute && isNeeded(path) && isMissing(relative, manifest, place)) {
            const message = `${(0,finding/* field */.ZZ)(path)} is ${(0,errors/* quote */.hD)(written)}, which does not exist.`;
            yield (0,finding/* finding */.gk)('path-missing', path, message, 'Correct the path, or delete the entry.');
        }
    }
    if (place.split)
        yield* checkRepositories(manifest);
}
/** Composer passes over a missing namespace folder, but stops at a missing classmap or file. */
function isNeeded([section, kind]) {
    return section !== 'autoload-dev' || kind === 'classmap' || kind === 'files';
}
function declaredPaths(manifest) {
    const autoloaded = ['autoload', 'autoload-dev'].flatMap((section) => {
        const autoload = (0,json_values/* asObject */.eB)(manifest[section]);
        const namespaced = ['psr-4', 'psr-0'].flatMap((kind) => (0,json_values/* entriesOf */.Mc)(autoload[kind]).flatMap(([prefix, folders]) => (0,json_values/* stringsWithPaths */.bQ)(folders, [section, kind, prefix])));
        const listed = ['classmap', 'files'].flatMap((kind) => (0,json_values/* stringsWithPaths */.bQ)(autoload[kind], [section, kind]));
        return [...namespaced, ...listed];
    });
    // Composer puts the package's folder in front of each path, so a leading slash changes nothing.
    return [...autoloaded, ...(0,json_values/* stringsWithPaths */.bQ)(manifest.bin, ['bin'])].map(([written, path]) => [
        written.replace(/^\/+/, ''),
        path,
    ]);
}
function isMissing(relative, manifest, { folder, exists }) {
    const vendor = (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(manifest, ['config', 'vendor-dir']), 'vendor');
    const isInstalledLater = relative.startsWith(external_node_path_.posix.join(vendor, '/'));
    if (isInstalledLater)
        return false;
    const beforeWildcard = relative.replace(/(^|\/)[^/]*\*.*$/s, '');
    // With `target-dir`, paths may start with the folder that the package gets installed into.
    const target = external_node_path_.posix.join((0,json_values/* asString */.oJ)(manifest['target-dir']), './');
    const candidates = [beforeWildcard];
    if (beforeWildcard.startsWith(target))
        candidates.push(beforeWildcard.slice(target.length));
    return !candidates.some((path) => {
        const fromRoot = external_node_path_.posix.join(folder, path).replace(/\/$/, '');
        return fromRoot === external_node_path_.posix.normalize(folder) || exists(fromRoot);
    });
}
/** Composer reads only the root's repositories, and users install only a project as the root. */
function* checkRepositories({ repositories, type }) {
    if (type !== 'project')
        return;
    for (const [key, repository] of (0,json_values/* entriesOf */.Mc)(repositories)) {
        const { type: kind, url } = (0,json_values/* asObject */.eB)(repository);
        const isOutside = /^(\.\.(\/|$)|\/)/.test(external_node_path_.posix.normalize((0,json_values/* asString */.oJ)(url)));
        if (kind !== 'path' || !isOutside)
            continue;
        yield (0,finding/* finding */.gk)('split-path-repository', ['repositories', key], `The path repository ${(0,errors/* quote */.hD)((0,json_values/* asString */.oJ)(url))} is outside this project, which is published on its own.`, "Move it to the monorepo's root manifest, so that create-project works from the mirror.");
    }
}

// EXTERNAL MODULE: ./node_modules/semver/functions/valid.js
var valid = __webpack_require__(58780);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
// EXTERNAL MODULE: ./src/manifest/json.ts + 2 modules
var json = __webpack_require__(69700);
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
// EXTERNAL MODULE: ./src/manifest/lock-requirements.ts
var lock_requirements = __webpack_require__(74043);
// EXTERNAL MODULE: ./src/version/composer-version.ts
var composer_version = __webpack_require__(11421);
// EXTERNAL MODULE: ./src/version/constraint.ts + 1 modules
var version_constraint = __webpack_require__(34622);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
// EXTERNAL MODULE: ./src/version/version.ts
var version = __webpack_require__(10548);
;// CONCATENATED MODULE: ./src/validate/checks/siblings.ts











const DEPENDENCY_MAPS = {
    composer: ['require', 'require-dev'],
    npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};
/** Indexes the packages once, and returns the check of one package against all the others. */
function siblingChecker(siblings) {
    const byName = new Map();
    for (const sibling of siblings) {
        const key = keyOf(sibling, (0,json_values/* asString */.oJ)(sibling.fields.name));
        if (sibling.fields.name && !byName.has(key))
            byName.set(key, sibling);
    }
    const groups = new Map();
    for (const each of siblings)
        groups.set(each.group, [...(groups.get(each.group) ?? []), each]);
    const references = new Map([...groups].map(([name, members]) => [name, withCommonestVersion(members)]));
    return function* (sibling) {
        yield* siblings_checkName(sibling, byName);
        const reference = references.get(sibling.group);
        if (reference)
            yield* checkVersion(sibling, reference);
        yield* checkConstraints(sibling, byName);
        if (sibling.type === 'composer')
            yield* checkSelfVersions(sibling, byName);
    };
}
function keyOf({ type }, name) {
    return `${type} ${type === 'composer' ? name.toLowerCase() : name}`;
}
/** Normalised where possible, so that `v1.2` agrees with `1.2.0`. */
function sharedVersion({ versioned, fields: { version } }) {
    if (!versioned || typeof version !== 'string')
        return undefined;
    return (0,composer_version/* tryNormalizeVersion */.tt)(version) ?? version;
}
function withCommonestVersion(siblings) {
    const tally = new Map();
    for (const sibling of siblings) {
        const version = sharedVersion(sibling);
        if (version === undefined)
            continue;
        const { first = sibling, count = 0 } = tally.get(version) ?? {};
        tally.set(version, { first, count: count + 1 });
    }
    return [...tally.values()].sort((a, b) => b.count - a.count)[0]?.first;
}
function* siblings_checkName(sibling, byName) {
    const name = (0,json_values/* asString */.oJ)(sibling.fields.name);
    const first = byName.get(keyOf(sibling, name));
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
function* checkConstraints(sibling, byName) {
    const excludes = sibling.type === 'composer' ? composerExcludes : npmExcludes;
    for (const map of DEPENDENCY_MAPS[sibling.type]) {
        for (const [name, written] of (0,json_values/* stringEntries */.iq)(sibling.fields[map])) {
            const target = byName.get(keyOf(sibling, name));
            const version = target?.fields.version;
            if (target && version === undefined)
                yield* checkAgainstLast([map, name], written, target);
            if (!target || typeof version !== 'string')
                continue;
            if (written === 'self.version' && target.group !== sibling.group)
                continue;
            const constraint = written === 'self.version' ? (0,json_values/* asString */.oJ)(sibling.fields.version, '*') : written;
            if (!excludes(constraint, version, target.fields))
                continue;
            yield (0,finding/* finding */.gk)('sibling-constraint', [map, name], `${(0,errors/* quote */.hD)(written)} excludes ${(0,errors/* quote */.hD)(version)}, the version of ${(0,errors/* quote */.hD)(name)} in ${(0,errors/* quote */.hD)(target.file)}.`, 'Change the constraint so that it allows that version.');
        }
    }
}
/** A constraint may run ahead of a sibling's last release, but not lag behind it. */
function* checkAgainstLast(at, written, target) {
    const last = (0,version/* parseVersion */.ot)(target.lastRelease ?? '');
    if (!last || !(0,raise_constraint/* lagsBehind */.wP)(target.type, written, last))
        return;
    yield (0,finding/* finding */.gk)('sibling-constraint', at, `${(0,errors/* quote */.hD)(written)} excludes ${(0,errors/* quote */.hD)(last.text)}, the last release of ${(0,errors/* quote */.hD)(at[1])}.`, 'Change the constraint so that it allows that version.');
}
function* checkSelfVersions(sibling, byName) {
    for (const map of DEPENDENCY_MAPS.composer) {
        for (const [name, written] of (0,json_values/* stringEntries */.iq)(sibling.fields[map])) {
            const target = byName.get(keyOf(sibling, name));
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
        !(0,version_constraint/* allows */.NB)(constraint, (0,lock_requirements/* branchAliasOf */.cY)(target, version) ?? normalized));
}
function npmExcludes(text, version) {
    const range = ranges_valid_default()(text.replace(/^workspace:/, ''), { includePrerelease: true });
    if (range === null || !valid_default()(version))
        return false;
    return !satisfies_default()(version, range, { includePrerelease: true });
}

// EXTERNAL MODULE: ./src/validate/document.ts
var validate_document = __webpack_require__(76945);
// EXTERNAL MODULE: ./src/validate/manifest.ts + 20 modules
var manifest = __webpack_require__(10075);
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
/** The afeefa tools read the `version` of each manifest. */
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
        ...(0,finding/* toProblems */.ek)(checkFolder(parsed.fields, place), parsed, options),
    ];
}
function unmirrored(file, options) {
    // A folder such as `.template` is the pattern for new packages, and globs pass over it.
    if (external_node_path_.posix.basename(external_node_path_.posix.dirname(file)).match(/^\.[^.]/))
        return [];
    const missing = (0,finding/* finding */.gk)('mirror-missing', [], 'This package has no mirror, although the packages next to it have one.', 'Add its folder to split-targets, or add mirror-missing to ignore-rules.');
    const problems = (0,finding/* toProblems */.ek)([missing], { source: 'manifest', locate: () => finding/* FILE_START */.WS }, options);
    return problems.map((problem) => ({ ...problem, file }));
}

// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
;// CONCATENATED MODULE: ./src/project/problems.ts




function unmirroredNeighbours({ packages, mirrors, directory }, files) {
    const mirrored = new Set(mirrors.map(({ folder }) => folder));
    // Beside top-level packages lie docs and examples, which have manifests too but need no mirror.
    const above = [...mirrored].map((folder) => external_node_path_default().posix.dirname(folder));
    const parents = new Set(above.filter((parent) => (0,paths/* within */.ux)(directory, parent) !== undefined));
    const listed = new Set(packages.map(({ folder }) => folder));
    return [...parents]
        .flatMap((parent) => files.list(parent).map((name) => ({ parent, folder: (0,paths/* joinPath */.uJ)(parent, name) })))
        .filter(({ parent, folder }) => !mirrored.has(folder) && (parent !== directory || listed.has(folder)))
        .map(({ folder }) => Object.values(project/* MANIFEST_FILES */.Q3)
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


/***/ }),

/***/ 80046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G3: () => (/* binding */ accepts),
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
/* harmony import */ var _constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34622);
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
/** Whether all that the constraint allows is above the version, so that it would have to be lowered. */
function isAhead(constraint, { core }) {
    const floors = constraint.split(/\|+/).flatMap((alternative) => {
        const numbers = /^\s*(?:workspace:)?[\^~>=\s]*v?(\d+(?:\.\d+)*)/.exec(alternative)?.[1];
        return /^\s*dev-/i.test(alternative) ? [] : [numbers?.split('.').map(Number) ?? [0]];
    });
    const isAbove = (floor) => (core.map((number, index) => (floor[index] ?? 0) - number).find(Boolean) ?? 0) > 0;
    return floors.length > 0 && floors.every(isAbove);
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
/** The constraint on a sibling once it has this version; undefined when a person must decide. It is never lowered. */
function raiseConstraint(ecosystem, written, version, policy) {
    const dialect = ecosystem === 'composer' ? COMPOSER : NPM;
    const constraint = written.trim().replace(/^workspace:/, '');
    if (dialect.isLeftAlone(constraint) || staysOnBranch(constraint, version))
        return written;
    if (isAhead(constraint, version))
        return undefined;
    const candidates = dialect.accepts(version, constraint)
        ? [policy === 'always' ? withFloorAtMinor(constraint, version) : constraint, constraint]
        : rewrites(constraint, version, dialect);
    const raised = candidates.find((candidate) => dialect.accepts(version, candidate));
    return raised === undefined ? undefined : written.replace(constraint, () => raised);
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
