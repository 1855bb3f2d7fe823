export const id = 959;
export const ids = [959];
export const modules = {

/***/ 91511:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IU: () => (/* binding */ applyRules),
/* harmony export */   jP: () => (/* binding */ withoutRepeats),
/* harmony export */   y3: () => (/* binding */ isAnyRuleOn)
/* harmony export */ });
/* harmony import */ var _validate_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93043);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9092);
/* harmony import */ var _rules_api_changed_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14336);
/* harmony import */ var _rules_api_removed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71432);
/* harmony import */ var _rules_archive_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7875);
/* harmony import */ var _rules_loading_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35313);
/* harmony import */ var _rules_php_versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38651);
/* harmony import */ var _rules_requirements_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3701);
/* harmony import */ var _rules_siblings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56278);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_rules_api_changed_js__WEBPACK_IMPORTED_MODULE_2__, _rules_api_removed_js__WEBPACK_IMPORTED_MODULE_3__, _rules_archive_js__WEBPACK_IMPORTED_MODULE_4__, _rules_loading_js__WEBPACK_IMPORTED_MODULE_5__, _rules_php_versions_js__WEBPACK_IMPORTED_MODULE_6__, _rules_requirements_js__WEBPACK_IMPORTED_MODULE_7__, _rules_siblings_js__WEBPACK_IMPORTED_MODULE_8__]);
([_rules_api_changed_js__WEBPACK_IMPORTED_MODULE_2__, _rules_api_removed_js__WEBPACK_IMPORTED_MODULE_3__, _rules_archive_js__WEBPACK_IMPORTED_MODULE_4__, _rules_loading_js__WEBPACK_IMPORTED_MODULE_5__, _rules_php_versions_js__WEBPACK_IMPORTED_MODULE_6__, _rules_requirements_js__WEBPACK_IMPORTED_MODULE_7__, _rules_siblings_js__WEBPACK_IMPORTED_MODULE_8__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);









const RULES = {
    composer: [
        ['archive-missing', _rules_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .archiveMissing */ .pP],
        ['symlink-dangling', _rules_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .symlinkDangling */ .O_],
        ['requires-branch', _rules_requirements_js__WEBPACK_IMPORTED_MODULE_7__/* .requiresBranch */ .Vy],
        ['sibling-undeclared', _rules_siblings_js__WEBPACK_IMPORTED_MODULE_8__/* .siblingUndeclared */ .G6],
        ['sibling-floor', _rules_siblings_js__WEBPACK_IMPORTED_MODULE_8__/* .siblingFloor */ .Ri],
        ['class-path', _rules_loading_js__WEBPACK_IMPORTED_MODULE_5__/* .classPath */ .AD],
        ['class-missing', _rules_loading_js__WEBPACK_IMPORTED_MODULE_5__/* .classMissing */ .tU],
        ['class-incomplete', _rules_loading_js__WEBPACK_IMPORTED_MODULE_5__/* .classIncomplete */ .f6],
        ['conflict-markers', _rules_loading_js__WEBPACK_IMPORTED_MODULE_5__/* .conflictMarkers */ .ge],
        ['root-mismatch', _rules_requirements_js__WEBPACK_IMPORTED_MODULE_7__/* .rootMismatch */ .pM],
        ['api-removed', _rules_api_removed_js__WEBPACK_IMPORTED_MODULE_3__/* .apiRemoved */ .z],
        ['api-changed', _rules_api_changed_js__WEBPACK_IMPORTED_MODULE_2__/* .apiChanged */ .R],
        ['interface-changed', _rules_api_changed_js__WEBPACK_IMPORTED_MODULE_2__/* .interfaceChanged */ .c],
        ['php-raised', _rules_php_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .phpRaised */ .P],
        ['php-too-new', _rules_php_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .phpTooNew */ .T],
        ['build-missing', _rules_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .buildMissing */ .xY],
    ],
    npm: [
        ['npm-private-dependency', _rules_requirements_js__WEBPACK_IMPORTED_MODULE_7__/* .npmPrivateDependency */ .e6],
        ['build-missing', _rules_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .buildMissing */ .xY],
    ],
};
function isAnyRuleOn(options) {
    return Object.values(RULES).some((rules) => rules.some(([id]) => (0,_validate_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isEnabled */ .Ol)(id, options)));
}
/** Holds one package against the rules that are on. A rule that fails goes to `onFailure`, and stops no other. */
async function applyRules(candidate, options, onFailure) {
    const comparison = (0,_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(candidate);
    const { type, folder } = candidate.now;
    // All at once, so that what they read of the last release comes in one request.
    const found = RULES[type]
        .filter(([id]) => (0,_validate_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isEnabled */ .Ol)(id, options))
        .map(async ([id, rule]) => {
        try {
            return (await rule(comparison)).map((each) => ({ ...each, rule: id, folder }));
        }
        catch (error) {
            onFailure(error, id);
            return [];
        }
    });
    return (await Promise.all(found)).flat();
}
/** Joins the packages' findings. What a root repeats of a package inside it is left to that package. */
function withoutRepeats(packages) {
    const keyOf = ({ rule, file, at }) => JSON.stringify([rule, file, at]);
    const owners = new Map();
    for (const each of packages.toSorted((a, b) => a.folder.length - b.folder.length))
        for (const finding of each.findings)
            owners.set(keyOf(finding), each);
    return packages.flatMap((each) => each.findings.filter((finding) => owners.get(keyOf(finding)) === each));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 16670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PJ: () => (/* binding */ isLink),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   zy: () => (/* binding */ PackageArchive)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81532);
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63859);
/* harmony import */ var _git_tree_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23709);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8431);
/* harmony import */ var _export_ignore_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32483);






const EMPTY = { entries: new Map(), rules: '' };
function below(folder, name) {
    return folder === '.' ? name : `${folder}/${name}`;
}
function isFolder({ mode }) {
    return (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .isFolderMode */ .c6)(mode);
}
function isLink({ mode }) {
    return mode === _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .SYMLINK_MODE */ .GN;
}
/** The files that users of a package receive. A folder is read only when something asks about it. */
class PackageArchive {
    location;
    exportIgnore;
    constructor(location, exportIgnore) {
        this.location = location;
        this.exportIgnore = exportIgnore;
    }
    list(folder) {
        return this.listFromTop(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(this.location.folder, folder));
    }
    /** What a path leads to, following symbolic links. Undefined if that is not in the archive. */
    async resolve(path, linksLeft = _git_tree_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .MOST_LINKS */ .Yb) {
        const names = path.split('/').filter((name) => name !== '' && name !== '.');
        let entry = {
            path: '.',
            mode: _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .FOLDER_MODE */ .Zo,
            id: this.location.tree.id,
        };
        for (const name of names) {
            const folder = entry.path;
            if (!isFolder(entry) || (name === '..' && folder === '.'))
                return undefined;
            if (name === '..')
                entry = { ...entry, path: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder) };
            else
                entry = (await this.list(folder)).entries.get(name);
            if (entry && isLink(entry)) {
                const target = await this.targetOf(entry);
                if (linksLeft === 0 || target.startsWith('/'))
                    return undefined;
                entry = await this.resolve(below(folder, target), linksLeft - 1);
            }
            if (!entry)
                return undefined;
        }
        return entry;
    }
    /** Whether a path leads to a file, or to a folder that holds one. */
    async has(path) {
        const entry = await this.resolve(path);
        if (!entry || !isFolder(entry))
            return entry !== undefined;
        const entries = [...(await this.list(entry.path)).entries.values()];
        if (!entries.every(isFolder))
            return true;
        for (const each of entries)
            if (await this.has(each.path))
                return true;
        return false;
    }
    /** The files and links at or below an entry. */
    async filesIn(entry) {
        if (!isFolder(entry))
            return [entry];
        const { entries } = await this.list(entry.path);
        return (await Promise.all([...entries.values()].map((each) => this.filesIn(each)))).flat();
    }
    /** Every symbolic link in the archive. */
    async links() {
        const all = await this.location.committed.walk();
        const paths = all.filter(([, entry]) => isLink(entry)).map(([path]) => path);
        const found = paths.map(async (path) => (await this.list(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path))).entries.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)));
        return (await Promise.all(found)).filter((entry) => entry !== undefined);
    }
    read(entry) {
        return this.location.tree.contentOf(entry);
    }
    async targetOf(link) {
        return (await this.read(link)).toString();
    }
    /** What the commit has at a path, whether or not the archive keeps it. */
    async committed(path) {
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutside */ ._K)(path)
            ? undefined
            : this.location.committed.entry(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, '.').replace(/\/$/, ''));
    }
    /** The archive as it would be if nothing were export-ignored. */
    withoutAttributes() {
        return new PackageArchive(this.location, undefined);
    }
    /** Above the package, only the way to it and the attributes matter, however many siblings lie beside it. */
    relevantIn(folder, items) {
        const rest = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(folder, this.location.folder);
        if (rest === undefined || rest === '.')
            return [...items];
        return [_export_ignore_js__WEBPACK_IMPORTED_MODULE_4__/* .ATTRIBUTES_FILE */ .V, ...rest.split('/', 1)].flatMap((name) => {
            const item = items.get(name);
            return item ? [[name, item]] : [];
        });
    }
    listFromTop = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(async (folder) => {
        const isTop = folder === '.';
        const parent = isTop ? EMPTY : await this.listFromTop(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder));
        const isKept = isTop || parent.entries.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder));
        const own = isKept && (await this.location.tree.folder(folder));
        if (!own)
            return EMPTY;
        // A submodule is an empty folder in an archive.
        const items = this.relevantIn(folder, await own.entries()).filter(([, { mode }]) => mode !== _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .SUBMODULE_MODE */ .Fe);
        const [, rulesFile] = items.find(([name]) => name === _export_ignore_js__WEBPACK_IMPORTED_MODULE_4__/* .ATTRIBUTES_FILE */ .V) ?? [];
        const content = await own.read(_export_ignore_js__WEBPACK_IMPORTED_MODULE_4__/* .ATTRIBUTES_FILE */ .V);
        let { attributes } = parent;
        if (content?.includes('export-ignore'))
            attributes ??= this.exportIgnore?.open(isTop ? content : undefined);
        if (content)
            attributes?.add(folder, content);
        const ignored = await attributes?.areIgnored(items.map(([name, item]) => below(folder, name) + (isFolder(item) ? '/' : '')));
        const entries = items
            .filter((_, index) => !ignored?.[index])
            .map(([name, { mode, id }]) => [
            name,
            { mode, id, path: (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(this.location.folder, below(folder, name)) ?? '..' },
        ]);
        const rules = attributes ? `${parent.rules}/${rulesFile?.id ?? ''}` : parent.rules;
        return { entries: new Map(entries), rules, attributes };
    });
}
async function filesIn(archive, entry) {
    return archive && entry ? archive.filesIn(entry) : [];
}
/** Compares the wanted files and folders of two archives, unless they are the same. Without `then`, all is new. */
async function changesBetween(then, now, isWanted, folder = '.') {
    const [old, current] = await Promise.all([then?.list(folder), now.list(folder)]);
    const compare = async (name) => {
        const [before, after] = [old?.entries.get(name), current.entries.get(name)];
        const isSame = before?.id === after?.id && before?.mode === after?.mode;
        if (!isWanted(below(folder, name)))
            return [];
        if (before && after && isFolder(before) && isFolder(after)) {
            return isSame && old?.rules === current.rules
                ? []
                : changesBetween(then, now, isWanted, after.path);
        }
        if (isSame)
            return [];
        if (before && after && !isFolder(before) && !isFolder(after))
            return [{ before, after }];
        const [removed, added] = await Promise.all([filesIn(then, before), filesIn(now, after)]);
        return [
            ...removed.filter(({ path }) => isWanted(path)).map((each) => ({ before: each })),
            ...added.filter(({ path }) => isWanted(path)).map((each) => ({ after: each })),
        ];
    };
    const names = new Set([...current.entries.keys(), ...(old?.entries.keys() ?? [])]);
    return (await Promise.all([...names].map(compare))).flat();
}


/***/ }),

/***/ 32483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ ExportIgnore),
/* harmony export */   V: () => (/* binding */ ATTRIBUTES_FILE)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _git_process_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68678);





const ATTRIBUTES_FILE = '.gitattributes';
const ARGS = ['check-attr', '--stdin', '-z', 'export-ignore'];
/** One long-lived `git check-attr` in a temporary folder that holds only `.gitattributes` files. */
class AttributeChecker {
    git;
    scratch;
    folder;
    child;
    questions = [];
    /** Three to an answer: path, attribute and value. */
    fields = [];
    unfinished = '';
    constructor(git, scratch) {
        this.git = git;
        this.scratch = scratch;
        this.folder = scratch.newFolder();
    }
    ask(paths) {
        if (paths.length === 0)
            return Promise.resolve([]);
        return new Promise((resolve, reject) => {
            this.questions.push({ count: paths.length, resolve, reject });
            this.child ??= this.start();
            this.child.stdin.write(paths.map((each) => `${each}\0`).join(''));
        });
    }
    start() {
        // A server that builds an archive knows nothing of this machine's attributes.
        const { env } = this.git.with({ GIT_WORK_TREE: this.folder, GIT_ATTR_NOSYSTEM: '1', GIT_FLUSH: '1' }, [
            ['core.attributesFile', (node_os__WEBPACK_IMPORTED_MODULE_1___default().devNull)],
            ['core.ignoreCase', 'false'],
        ]);
        const child = new _git_process_git_js__WEBPACK_IMPORTED_MODULE_4__/* .Git */ .TU(this.folder, env).start(ARGS);
        let complaint = '';
        child.stdout.setEncoding('latin1').on('data', (text) => this.receive(text));
        child.stderr.on('data', (chunk) => (complaint = chunk.toString()));
        child.on('error', (error) => (complaint = error.message));
        const closed = new Promise((resolve) => child.on('close', resolve)).then(() => {
            [this.child, this.fields, this.unfinished] = [undefined, [], ''];
            for (const { reject } of this.questions.splice(0))
                reject(new _git_process_git_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(ARGS, complaint));
        });
        this.scratch.beforeRemoval(() => {
            child.stdin.end();
            return closed;
        });
        return child;
    }
    receive(text) {
        const fields = (this.unfinished + text).split('\0');
        this.unfinished = fields.pop() ?? '';
        for (const field of fields) {
            const [question] = this.questions;
            if (!question || this.fields.push(field) < question.count * 3)
                continue;
            const values = this.fields.splice(0).filter((_, index) => index % 3 === 2);
            this.questions.shift();
            question.resolve(values.map((value) => value === 'set'));
        }
    }
}
/** Gives git's own answer on `export-ignore`, for any number of repositories. */
class ExportIgnore {
    git;
    scratch;
    shared;
    opened = 0;
    /** `git` has a git directory of its own, without `info/attributes`. */
    constructor(git, scratch) {
        this.git = git;
        this.scratch = scratch;
    }
    /** Starts on a repository, given the `.gitattributes` at its top. */
    open(topFile) {
        // Repositories share a process, each as a folder. Only a top-level file can define macros.
        const hasMacros = topFile?.includes('[attr]');
        const create = () => new AttributeChecker(this.git, this.scratch);
        const checker = hasMacros ? create() : (this.shared ??= create());
        const prefix = hasMacros ? '' : `${this.opened++}/`;
        return {
            add(folder, content) {
                const target = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(checker.folder, prefix, folder);
                if (folder.split(/[/\\]/).includes('..'))
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('A folder is named "..".');
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(target, { recursive: true });
                // git skips a byte-order mark at the start of a file on disk, but not in a commit.
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(target, ATTRIBUTES_FILE), Buffer.concat([Buffer.from('\n'), content]));
            },
            areIgnored: (paths) => checker.ask(paths.map((each) => prefix + each)),
        };
    }
}


/***/ }),

/***/ 91464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ AutoloadRules)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71080);




function clean(written) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('.', written.replaceAll('\\', '/')).replace(/\/$/, '');
}
/** Matches the paths at or below any of Composer's patterns, in which `*` and `**` are wildcards. */
function matcher(patterns) {
    const sources = patterns.map((pattern) => clean(pattern)
        .replace(/^\.$/, '**')
        .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
        .replace(/\*+/g, (stars) => (stars.length > 1 ? '.+' : '[^/]+')));
    const expression = new RegExp(`^(${sources.join('|')})(/|$)`);
    return (path) => sources.length > 0 && expression.test(path);
}
/** Which files a manifest's `autoload` reaches, and where it looks for a class. */
class AutoloadRules {
    /** The files that are always loaded. */
    files;
    /** The files and folders that `classmap` scans, each up to its first wildcard. */
    scanned;
    isExcluded;
    isScanned;
    mappings;
    targetFolder;
    constructor(manifest) {
        const autoload = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(manifest.autoload);
        const classmap = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(autoload.classmap);
        this.files = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(autoload.files).map(clean);
        this.scanned = classmap.map((path) => clean(path.replace(/(^|\/)[^/]*\*.*$/s, '')));
        this.isScanned = matcher(classmap);
        this.isExcluded = matcher((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(autoload['exclude-from-classmap']));
        this.targetFolder = clean((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(manifest['target-dir']));
        this.mappings = ['psr-4', 'psr-0'].flatMap((standard) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(autoload[standard]).flatMap(([prefix, folders]) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(folders).map((each) => ({ standard, prefix: `${prefix}`, folder: clean(each) }))));
    }
    /** Whether every class in a file can be loaded, whatever its name. */
    lists(path) {
        if (this.files.includes(path))
            return true;
        return /\.(php|inc)$/.test(path) && this.isScanned(path) && !this.isExcluded(path);
    }
    /** Whether a file is listed, or lies in a namespace's folder. */
    mayReach(path) {
        const isMapped = this.mappings.some(({ folder }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(folder, path) !== undefined);
        return (isMapped && path.endsWith('.php')) || this.lists(path);
    }
    /** How a file is reached, as text that is equal under two manifests which treat it alike. */
    roleOf(path) {
        const mappings = this.mappings.filter(({ folder }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(folder, path) !== undefined);
        return JSON.stringify([this.lists(path), mappings]);
    }
    /** Whether a class is in one of its namespaces, or could be in a listed file. */
    mayLoad(name) {
        const listsFiles = this.files.length + this.scanned.length > 0;
        return listsFiles || this.mappings.some(({ prefix }) => name.startsWith(prefix));
    }
    /** Whether a class is under a prefix of the package's own. */
    claims(name) {
        return this.mappings.some(({ prefix }) => prefix !== '' && name.startsWith(prefix));
    }
    /** Whether a class of the package's own has a file of its name in a folder of classes, but in the wrong one. */
    isAstray(name, path) {
        const isAmongClasses = this.mappings.some(({ standard, folder }) => standard === 'psr-4' && /^([A-Z]\w*\/)*[^/]+$/.test((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(folder, path) ?? ''));
        const isTemplate = /(^|\/)(Resources|Stubs?|Fixtures?|Templates?)\//.test(path);
        const isNamedAlike = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path, '.php') === (0,_php_names_js__WEBPACK_IMPORTED_MODULE_3__/* .shortName */ .EU)(name);
        return (isNamedAlike &&
            isAmongClasses &&
            !isTemplate &&
            this.claims(name) &&
            !this.standardFor(name, path));
    }
    /** The files in which Composer looks for a class. */
    pathsOf(name) {
        return this.mappings
            .filter(({ prefix }) => name.startsWith(prefix))
            .map((mapping) => this.pathUnder(mapping, name));
    }
    /** The standard under which a file is the place for a class, letter case aside. */
    standardFor(name, path) {
        return this.mappings.find((mapping) => name.toLowerCase().startsWith(mapping.prefix.toLowerCase()) &&
            this.pathUnder(mapping, name).toLowerCase() === path.toLowerCase())?.standard;
    }
    pathUnder({ standard, prefix, folder }, name) {
        const inFolder = (rest) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, `${rest.replaceAll('\\', '/')}.php`);
        if (standard === 'psr-4')
            return inFolder(name.slice(prefix.length));
        const path = inFolder(name.replace(/_(?!.*\\)/g, '/'));
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(this.targetFolder, path) ?? path;
    }
}


/***/ }),

/***/ 63654:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cy: () => (/* binding */ Code),
/* harmony export */   Q4: () => (/* binding */ isPolyfill),
/* harmony export */   hb: () => (/* binding */ isInTests),
/* harmony export */   sD: () => (/* binding */ declarationIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52122);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81532);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71080);
/* harmony import */ var _php_outline_novelties_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82012);
/* harmony import */ var _archive_archive_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16670);
/* harmony import */ var _outlines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67028);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_php_outline_novelties_js__WEBPACK_IMPORTED_MODULE_1__]);
_php_outline_novelties_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







/** `Test` alone is left out, since such folders hold helpers for the users' own tests. */
const TEST_FOLDER = /(^|\/)([Tt]ests|test)\//;
const POLYFILL = /stub|polyfill|compat|bootstrap/i;
const LOADS_MORE = /^[^*/#\n]*\b(require|include)(_once)?\b/m;
/** Only looks ahead to the name, since a comment that ends in "class" may come just before a declaration. */
const MAY_DECLARE = /\b(?:class|interface|trait|enum)(?=\s+([^\s{:]+))/gi;
/** Whether a class or function stands in for one that PHP itself may have. */
function isPolyfill(name, path) {
    return !name.includes('\\') && (POLYFILL.test(path) || _php_outline_novelties_js__WEBPACK_IMPORTED_MODULE_1__/* .NEWER_FUNCTIONS */ .Ow.has(name));
}
function isInTests(path) {
    return TEST_FOLDER.test(path);
}
function isTest({ name, parent }) {
    return parent === undefined ? name.endsWith('Test') : /Test(Case)?$/.test(parent);
}
/** Whether a file's text may declare the class that its path stands for. */
function mayDeclareOwnClass(path, text) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path, '.php').toLowerCase();
    return [...text.matchAll(MAY_DECLARE)].some(([, word = '']) => word.toLowerCase().includes(name));
}
/** How a file supplies a class, if it does. */
function declarationIn({ classes, aliases }, name) {
    const [declared, again] = classes.filter((each) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .sameName */ .q)(each.name, name));
    const alias = aliases.find((each) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .sameName */ .q)(each.alias ?? '', name));
    // Which of several declarations holds is decided when the code runs.
    if (again || (alias && declared))
        return 'unreadable';
    if (!alias)
        return declared;
    return alias.original === undefined ? 'unreadable' : { aliasOf: alias.original };
}
/** The PHP of an archive that its `autoload` reaches. Files are parsed only when something asks. */
class Code {
    archive;
    autoload;
    outlines;
    constructor(archive, autoload, outlines) {
        this.archive = archive;
        this.autoload = autoload;
        this.outlines = outlines;
    }
    /** Every file in the archive that may be code. */
    allEntries = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => {
        const entries = await this.filesAt(['.']);
        return entries.filter((entry) => this.mayBeCode(entry));
    });
    /** Parses those of the entries that are code. Tests, and files that do not parse, are left out. */
    async read(entries) {
        const files = entries.filter((each) => this.mayBeCode(each)).map((each) => this.readOne(each));
        return (await Promise.all(files)).filter((file) => file !== undefined);
    }
    /** The files that may use one of these classes, going by their text. None is parsed. */
    async mentioning(names) {
        if (names.length === 0)
            return [];
        // However a name is imported, its last two parts are written somewhere.
        const wanted = names.map((name) => name.split('\\').slice(-2));
        return (await this.texts())
            .filter(({ text }) => wanted.some((words) => words.every((word) => text.includes(word))))
            .map(({ entry }) => entry);
    }
    /** Whether Composer would find a file for a class. */
    async holds(name) {
        if ((await this.mappedFiles(name)).length > 0)
            return true;
        const listed = (await this.listedFiles(name)).filter(({ path }) => !isPolyfill(name, path));
        return (await this.findIn(listed, name)) !== undefined;
    }
    async find(name) {
        const mapped = await this.findIn(await this.mappedFiles(name), name);
        return mapped ?? this.findIn(await this.listedFiles(name), name);
    }
    /** Whether a file that is always loaded makes aliases whose names are computed. */
    async hasComputedAliases() {
        const files = await this.read(await this.filesAt(this.autoload.files));
        return files.some(({ outline }) => outline.aliases.some(({ alias }) => alias === undefined));
    }
    /** The functions that are always loaded, in lower case. Undefined where there may be others. */
    functions = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => {
        const names = new Set();
        for (const entry of await this.filesAt(this.autoload.files)) {
            const outline = await this.outlines.of(this.archive, entry);
            if (!outline || LOADS_MORE.test(await (0,_outlines_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(this.archive, entry)))
                return undefined;
            for (const { name } of outline.functions)
                names.add(name.toLowerCase());
        }
        return names;
    });
    /** The path and text of every file that may be code. */
    async texts() {
        const entries = await this.allEntries();
        return Promise.all(entries.map(async (entry) => ({ entry, text: await (0,_outlines_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(this.archive, entry) })));
    }
    mayBeCode(entry) {
        const { path } = entry;
        const isLeftOut = (0,_archive_archive_js__WEBPACK_IMPORTED_MODULE_2__/* .isLink */ .PJ)(entry) || isInTests(path) || this.autoload.isExcluded(path);
        return !isLeftOut && this.autoload.mayReach(path);
    }
    async readOne(entry) {
        const { path } = entry;
        const isListed = this.autoload.lists(path);
        // Spares the parser data files and templates, which can be many and large.
        const bytes = isListed ? undefined : await this.archive.read(entry);
        if (bytes && !mayDeclareOwnClass(path, (0,_outlines_js__WEBPACK_IMPORTED_MODULE_3__/* .textIn */ .r7)(bytes)))
            return undefined;
        const outline = await this.outlines.of(this.archive, entry, bytes);
        if (!outline)
            return undefined;
        const loadable = outline.classes.filter(({ name }) => isListed || this.autoload.standardFor(name, path));
        const classes = loadable.filter((each) => !isTest(each));
        const isCode = classes.length > 0 || (isListed && loadable.length === 0);
        if (isCode)
            return { path, outline, classes };
        const stray = outline.classes.find((each) => !isTest(each) && this.autoload.isAstray(each.name, path));
        return stray && { path, outline, classes, stray };
    }
    async findIn(entries, name) {
        for (const entry of entries) {
            const outline = await this.outlines.of(this.archive, entry);
            const found = outline ? declarationIn(outline, name) : 'unreadable';
            if (found)
                return found;
            // Such a file loads another one, which makes the alias.
            if (outline?.guarded.length && outline.stubs.some((each) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .sameName */ .q)(each, name)))
                return 'unreadable';
        }
        return undefined;
    }
    async filesAt(paths) {
        const files = paths.map(async (path) => {
            const entry = await this.archive.resolve(path);
            return entry ? this.archive.filesIn(entry) : [];
        });
        return (await Promise.all(files)).flat();
    }
    async mappedFiles(name) {
        const paths = this.autoload.pathsOf(name);
        const entries = await Promise.all(paths.map((path) => this.archive.resolve(path)));
        return entries.filter((entry) => entry !== undefined && !(0,_archive_archive_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(entry));
    }
    async listedFiles(name) {
        return (await this.listedByWord()).get((0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .shortName */ .EU)(name).toLowerCase()) ?? [];
    }
    /** The files of `classmap` and `files`, by each short name that their text may declare or alias. */
    listedByWord = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => {
        const { files, scanned } = this.autoload;
        const entries = await this.filesAt([...files, ...scanned]);
        const index = new Map();
        const indexed = entries
            .filter((entry) => !(0,_archive_archive_js__WEBPACK_IMPORTED_MODULE_2__/* .isLink */ .PJ)(entry) && this.autoload.lists(entry.path))
            .map(async (entry) => {
            const text = (await (0,_outlines_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(this.archive, entry)).toLowerCase();
            const declared = [...text.matchAll(MAY_DECLARE)].map(([, word = '']) => word);
            const aliased = text.includes('class_alias') ? (text.match(/\w+/g) ?? []) : [];
            return { entry, words: new Set([...declared, ...aliased]) };
        });
        for (const { entry, words } of await Promise.all(indexed)) {
            for (const word of words)
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addTo */ .D)(index, word, entry);
        }
        return index;
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 56788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BB: () => (/* binding */ CONSTRUCTOR),
/* harmony export */   O8: () => (/* binding */ builtInDemands),
/* harmony export */   YQ: () => (/* binding */ findClass),
/* harmony export */   lS: () => (/* binding */ membersOf)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71080);
/* harmony import */ var _php_outline_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5792);


const CONSTRUCTOR = '__construct()';
const THROWABLE = 'getMessage getCode getFile getLine getTrace getTraceAsString getPrevious __toString';
const ITERATOR = 'current key next rewind valid';
/** The methods of PHP's own most common parents, none of which has a public constant or property. */
const BUILT_IN = new Map(Object.entries({
    ArrayAccess: 'offsetExists offsetGet offsetSet offsetUnset',
    Countable: 'count',
    Iterator: ITERATOR,
    IteratorAggregate: 'getIterator',
    JsonSerializable: 'jsonSerialize',
    Serializable: 'serialize unserialize',
    Stringable: '__toString',
    Throwable: THROWABLE,
    Traversable: '',
}));
const BUILT_IN_EXCEPTION = /^(Runtime|Logic|InvalidArgument|UnexpectedValue|Domain|OutOfBounds|OutOfRange|BadMethodCall)?Exception$/;
function none() {
    return {
        byKey: new Map(),
        ancestors: new Map(),
        tagged: new Set(),
        promised: new Set(),
        open: new Set(),
    };
}
/** The methods that implementers of one of PHP's own interfaces must write. */
function builtInDemands(lowerCaseName) {
    const [, methods] = [...BUILT_IN].find(([name]) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, lowerCaseName)) ?? [];
    return methods && methods !== THROWABLE ? methods.split(' ').map((name) => `${name}()`) : [];
}
/** Follows aliases to a class. Undefined where it cannot be read. */
async function findClass(name, find) {
    let found = await find(name);
    if (typeof found === 'object' && 'aliasOf' in found)
        found = await find(found.aliasOf);
    return typeof found === 'object' && 'members' in found ? found : undefined;
}
/** What a class from outside the project may supply. */
function unknownMembers(name, kinds) {
    const methods = BUILT_IN_EXCEPTION.test(name) ? `__construct ${THROWABLE}` : BUILT_IN.get(name);
    const keys = methods?.split(' ').map((method) => (0,_php_outline_types_js__WEBPACK_IMPORTED_MODULE_1__/* .memberKey */ .S)(`${method}()`));
    return {
        ...none(),
        ancestors: new Map([[name.toLowerCase(), undefined]]),
        promised: new Set(keys),
        open: new Set(keys ? [] : kinds),
    };
}
/** Adds what is inherited. A member that is there already stays, unless it has no body. */
function inherit(members, inherited) {
    for (const [key, member] of inherited.byKey) {
        const known = members.byKey.get(key);
        // A method that meets a demand marked `@internal` is internal too.
        const demand = inherited.ancestors.get(member.owner.toLowerCase())?.members.get(key);
        if (!known || (known.isAbstract && !member.isAbstract))
            members.byKey.set(key, member);
        else if (demand?.isAbstract && demand.isInternal)
            members.byKey.set(key, { ...known, isInternal: true });
    }
    for (const [name, outline] of inherited.ancestors)
        members.ancestors.set(name, outline);
    for (const key of inherited.tagged)
        members.tagged.add(key);
    for (const key of inherited.promised)
        members.promised.add(key);
    for (const kind of inherited.open)
        members.open.add(kind);
}
function adapt(fromTraits, { adaptations, name: owner }) {
    const original = new Map(fromTraits.byKey);
    for (const { method, alias, visibility } of adaptations) {
        const member = original.get(method);
        if (!member)
            continue;
        const label = alias ?? member.label;
        const adapted = { ...member, owner, label, visibility: visibility ?? member.visibility };
        fromTraits.byKey.set((0,_php_outline_types_js__WEBPACK_IMPORTED_MODULE_1__/* .memberKey */ .S)(label), adapted);
    }
}
/** The members that a class declares itself. Those of an internal class are all internal. */
function ownMembers(outline) {
    const { name, members, tagged, unread, isInternal } = outline;
    const entries = [...members].map(([key, each]) => [key, { ...each, owner: name, isInternal: each.isInternal || isInternal }]);
    return {
        ...none(),
        byKey: new Map(entries),
        ancestors: new Map([[name.toLowerCase(), outline]]),
        tagged: new Set(tagged),
        promised: new Set(unread),
    };
}
/** Collects a class's members from itself, its traits, its parents and its interfaces, in that order. */
function membersOf({ outline: start, find }) {
    const anything = ['method', 'property', 'constant'];
    // An interface adds methods only to a class that need not implement them.
    const mayLackMethods = start.isAbstract || start.kind === 'interface';
    // Each ancestor is collected once. One that is still without members is its own ancestor.
    const collected = new Map();
    async function inheritedFrom(name, kinds) {
        const found = await findClass(name, find);
        const members = found && (collected.has(found) ? collected.get(found) : await collect(found));
        return members ?? unknownMembers(name, kinds);
    }
    async function collect(outline) {
        collected.set(outline, undefined);
        const fromTraits = none();
        for (const name of outline.traits)
            inherit(fromTraits, await inheritedFrom(name, anything));
        adapt(fromTraits, outline);
        const members = ownMembers(outline);
        inherit(members, fromTraits);
        if (outline.parent)
            inherit(members, await inheritedFrom(outline.parent, anything));
        for (const name of outline.interfaces)
            inherit(members, await inheritedFrom(name, mayLackMethods ? anything : ['constant']));
        collected.set(outline, members);
        return members;
    }
    return collect(start);
}


/***/ }),

/***/ 67028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _h: () => (/* binding */ Outlines),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   r7: () => (/* binding */ textIn)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70370);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81532);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46266);




/** Larger files are generated data, and would take over 100 MB to parse. */
const MOST_BYTES = 500_000;
function textIn(bytes) {
    return (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)((0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeExactly */ .lc)(bytes).text);
}
async function textOf(archive, entry) {
    return textIn(await archive.read(entry));
}
/** Parses each content once, whichever packages and commits hold it. */
class Outlines {
    inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)(1);
    /** Undefined for a file that is too large or does not parse. A caller that has its `bytes` passes them. */
    of(archive, entry, bytes) {
        return this.outlineOf(entry.id, async () => bytes ?? archive.read(entry));
    }
    outlineOf = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(async (_, read) => this.parse(await read()));
    async parse(bytes) {
        if (bytes.length > MOST_BYTES)
            return undefined;
        const { readOutline } = await __webpack_require__.e(/* import() */ 126).then(__webpack_require__.bind(__webpack_require__, 70126));
        // Pauses between files, so that requests for further ones go out while these are parsed.
        await this.inTurn(() => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)());
        try {
            return readOutline(textIn(bytes));
        }
        catch (error) {
            // Code that is nested thousands deep overflows the stack.
            if (error instanceof RangeError)
                return undefined;
            throw error;
        }
    }
}


/***/ }),

/***/ 62954:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NQ: () => (/* binding */ areApart),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   n7: () => (/* binding */ parameterAt)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71080);
/* harmony import */ var _php_outline_read_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94738);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56788);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_php_outline_read_type_js__WEBPACK_IMPORTED_MODULE_0__]);
_php_outline_read_type_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];



const ANYTHING = ['mixed'];
function every(verdicts) {
    if (verdicts.includes(false))
        return false;
    return verdicts.includes(undefined) ? undefined : true;
}
function some(verdicts) {
    if (verdicts.includes(true))
        return true;
    return verdicts.includes(undefined) ? undefined : false;
}
/** Whether a type stands for objects of a class that the name alone does not give. */
function isRelative(type) {
    return ['self', 'static', 'parent'].includes(type) || type.includes('&');
}
/** Whether every value of one alternative is one of another. */
async function fits(narrow, wide, find) {
    if ((0,_php_names_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(narrow, wide) || narrow === 'never')
        return true;
    if (wide === 'mixed')
        return narrow !== 'void';
    const isObject = (type) => !(0,_php_outline_read_type_js__WEBPACK_IMPORTED_MODULE_0__/* .isOwnType */ .zI)(type) || isRelative(type);
    if (!isObject(narrow))
        return false;
    if (!isObject(wide))
        return wide === 'callable' ? undefined : wide === 'object';
    const [outline, other] = [await (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .findClass */ .YQ)(narrow, find), await (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .findClass */ .YQ)(wide, find)];
    if (!outline)
        return undefined;
    const { ancestors } = await (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .membersOf */ .lS)({ outline, find });
    return ancestors.has((other?.name ?? wide).toLowerCase()) || (other && false);
}
/** Whether every value of one type is one of another. No type is `mixed`. */
async function isWithin(narrow, wide, find) {
    const each = (narrow ?? ANYTHING).map(async (one) => some(await Promise.all((wide ?? ANYTHING).map((other) => fits(one, other, find)))));
    return every(await Promise.all(each));
}
/** Whether a value may be of both alternatives. */
async function mayMeet(first, second, find) {
    const pair = [first, second];
    if (pair.includes('callable') && pair.some((type) => /^(string|array|object)$/.test(type)))
        return true;
    if ((await fits(first, second, find)) !== false || (await fits(second, first, find)) !== false)
        return true;
    const classes = await Promise.all(pair.map((name) => (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .findClass */ .YQ)(name, find)));
    const kinds = classes.map((each) => (each?.isFinal ? 'final' : each?.kind));
    // An heir may implement any interface.
    return (kinds.includes('interface') && kinds.every((kind) => kind === 'interface' || kind === 'class'));
}
/** Whether two types surely have no value in common. */
async function areApart(first, second, find) {
    const values = (type) => type.map((each) => (each === 'void' ? 'null' : each));
    for (const one of values(first))
        for (const other of values(second))
            if (await mayMeet(one, other, find))
                return false;
    return true;
}
/** The parameter that takes the argument at a position. */
function parameterAt({ parameters }, index) {
    const last = parameters.at(-1);
    return parameters[index] ?? (last?.isVariadic ? last : undefined);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 9092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   KU: () => (/* binding */ releaseTitle),
/* harmony export */   Lq: () => (/* binding */ inManifest),
/* harmony export */   RW: () => (/* binding */ orRelease),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   nx: () => (/* binding */ aboutAll),
/* harmony export */   s5: () => (/* binding */ inFile)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81532);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84768);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10548);
/* harmony import */ var _archive_archive_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16670);





function compare(candidate) {
    const { then, now } = candidate;
    const changes = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,_archive_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .changesBetween */ .iv)(then?.archive, now.archive, candidate.isInQuestion));
    const hasSameAutoload = !candidate.isInQuestion(_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .MANIFEST_FILES */ .Q3.composer) ||
        JSON.stringify(then?.manifest.autoload) === JSON.stringify(now.manifest.autoload);
    /** The changed files of one side, and those that the other side's `autoload` treats differently. */
    const codeOf = async (own, other, side) => {
        if (!own)
            return [];
        const changed = (await changes()).flatMap((change) => change[side] ?? []);
        const all = hasSameAutoload || !other ? [] : await own.code.allEntries();
        const paths = new Set(changed.map(({ path }) => path));
        const remapped = all.filter(({ path }) => !paths.has(path) && own.code.autoload.roleOf(path) !== other?.code.autoload.roleOf(path));
        return own.code.read([...changed, ...remapped]);
    };
    return {
        ...candidate,
        changes,
        oldCode: (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => codeOf(then, now, 'before')),
        newCode: (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => codeOf(now, then, 'after')),
    };
}
/** One finding about several things, which is worded anew when some of them are accepted. */
function aboutAll(items, word) {
    const [first, ...rest] = items;
    if (!first)
        return [];
    const without = (isDropped) => aboutAll(items.filter(({ name }) => !isDropped(name)), word);
    return [{ ...word([first, ...rest]), names: items.map(({ name }) => name), without }];
}
/** Advises a way to a higher version, or another branch where this one would refuse it. */
function orRelease({ lines }, version, advice) {
    const isAllowed = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .fitsLines */ .my)((0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .requireVersion */ .eU)(version, 'the next version'), lines);
    return isAllowed ? advice : `make the change on a branch that can release ${version}`;
}
function inManifest({ folder, type, manifestText: text }, at, words) {
    return { file: (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, _project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .MANIFEST_FILES */ .Q3[type]), text, at, ...words };
}
function inFile({ folder }, { path, line, column }, words) {
    return { file: (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, path), at: { line, column }, ...words };
}
/** A package as the subject of a message. */
function titleOf({ name }) {
    return name || 'the package';
}
/** The coming release as the subject of a message. */
function releaseTitle({ now, next }) {
    if (!next)
        return `The next patch of ${titleOf(now)}`;
    return now.name ? `${now.name} ${next.text}` : next.text;
}


/***/ }),

/***/ 92959:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Inspection: () => (/* binding */ Inspection)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_10___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_10__);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81532);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48720);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48992);
/* harmony import */ var _apply_rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91511);
/* harmony import */ var _archive_export_ignore_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32483);
/* harmony import */ var _code_outlines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67028);
/* harmony import */ var _shipped_package_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76619);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_apply_rules_js__WEBPACK_IMPORTED_MODULE_6__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_9__]);
([_apply_rules_js__WEBPACK_IMPORTED_MODULE_6__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_9__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);












/** Whether a path lies in or above what `commit-paths` adds. */
function isInCommitPaths(path, { settings, layout }) {
    return settings.commitPaths.some((written) => {
        const pathspec = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(layout.directory, written);
        const isAbove = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(path, picomatch__WEBPACK_IMPORTED_MODULE_10___default().scan(pathspec).base) !== undefined;
        const isMatch = picomatch__WEBPACK_IMPORTED_MODULE_10___default().isMatch(path, pathspec, { bash: true, dot: true });
        return isAbove || isMatch || (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(pathspec, path) !== undefined;
    });
}
/** Whether the files to judge can matter to a package: its own do, and any manifest. */
function isAffected({ folder }, { touched }) {
    return !touched || touched.has(folder) || [...touched].some(_project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .isManifest */ .Yh);
}
/** Judges a project's packages as they are about to ship. It remembers what it has read. */
class Inspection {
    workspace;
    readers;
    notice;
    constructor(workspace) {
        this.workspace = workspace;
        const { main, reporter } = workspace;
        const exportIgnore = new _archive_export_ignore_js__WEBPACK_IMPORTED_MODULE_7__/* .ExportIgnore */ .$(main.objects.privateGit(), main.repository.scratch);
        this.readers = { exportIgnore, outlines: new _code_outlines_js__WEBPACK_IMPORTED_MODULE_8__/* .Outlines */ ._h() };
        this.notice = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)((message) => reporter.notice(message));
    }
    /** Finds what is wrong with the archives and the code, and is new since each package's last release. */
    async judge(shipment) {
        const { settings, signal } = this.workspace;
        if (!(0,_apply_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .isAnyRuleOn */ .y3)(settings))
            return [];
        const skipped = new Map();
        const skip = (error, what) => {
            signal.throwIfAborted();
            const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
            skipped.set(cause, (skipped.get(cause) ?? new Set()).add(what));
            return [];
        };
        const packages = new Map(await this.packagesIn(shipment).catch((error) => skip(error, 'the project')));
        const check = async (now) => {
            const candidate = await this.candidate(now, packages, shipment);
            return candidate ? (0,_apply_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .applyRules */ .IU)(candidate, settings, skip) : [];
        };
        const results = [...packages].map(async ([now, each]) => ({
            folder: now.folder,
            findings: await check(now).catch((error) => skip(error, now.name || each.path)),
        }));
        const findings = (0,_apply_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutRepeats */ .jP)(await Promise.all(results));
        for (const [cause, what] of skipped)
            this.notice(`What ships is not fully checked (${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)([...what])}). ${cause}`);
        return findings;
    }
    /** Each package that has a readable manifest. */
    async packagesIn(shipment) {
        const opened = shipment.project.packages.map(async (each) => {
            const { manifest, mirror } = each;
            if (!manifest || manifest.isBroken)
                return [];
            const { clone, inner: folder } = (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(this.workspace, each.folder);
            const place = { tree: await shipment.treeOf(clone), path: clone.path, folder, mirror };
            const shipped = await this.open(place, manifest.type);
            return shipped ? [[shipped, each]] : [];
        });
        return (await Promise.all(opened)).flat();
    }
    /** Undefined for a package that takes no step. */
    async candidate(now, packages, shipment) {
        const { workspace } = this;
        const { project, steps } = shipment;
        const packageOf = (shipped) => packages.get(shipped);
        const step = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseOf */ .l7)(packageOf(now), steps);
        if (!step || !isAffected(now, shipment))
            return undefined;
        const last = step.last && (await workspace.past.lastOf(project, packageOf(now), step.last));
        const openIn = async (released, shipped) => this.open(await released?.find(packageOf(shipped)), shipped.type);
        // The manifest in the working directory need not be one of the listed packages.
        const rootIn = (tree) => this.open({ tree, path: '.', folder: project.directory, mirror: undefined }, 'composer');
        return {
            now,
            then: await openIn(last, now),
            last: step.last?.version,
            unbuiltThen: async () => {
                const commit = shipment.isOnDisk ? undefined : step.last?.builtOn;
                const source = commit && step.last && { ...step.last, commit };
                return source
                    ? openIn(await workspace.past.lastOf(project, packageOf(now), source), now)
                    : undefined;
            },
            next: step.next,
            lines: step.last?.lines ?? [],
            isInQuestion: (path) => shipment.touched?.has((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(now.folder, path)) ?? true,
            siblings: [...packages.keys()].filter((other) => other !== now && other.type === now.type),
            siblingThen: (sibling) => openIn(last, sibling),
            root: await rootIn(await shipment.treeOf(workspace.main)),
            rootThen: async () => last && rootIn(await last.tree()),
            async releasesOf(sibling) {
                const all = await workspace.past.releasesOf(project, packageOf(sibling), 'origin');
                const past = all.map((each) => ({ ...each, open: () => openIn(each, sibling) }));
                return { past: past.reverse(), next: (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseOf */ .l7)(packageOf(sibling), steps)?.next };
            },
            isUnbuilt: (path) => !shipment.isBuilt && isInCommitPaths((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(now.folder, path), workspace),
            isOnDisk: (path) => !!shipment.isOnDisk && !!workspace.disk.kind((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(now.folder, path)),
        };
    }
    async open(place, type) {
        if (!place)
            return undefined;
        const key = JSON.stringify([
            place.tree.id,
            place.path,
            place.folder,
            place.mirror?.exclude,
            type,
        ]);
        return this.opened(key, place, type);
    }
    opened = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)((_, place, type) => (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_9__/* .openPackage */ .R$)(place, type, this.readers));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 14336:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ apiChanged),
/* harmony export */   c: () => (/* binding */ interfaceChanged)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71080);
/* harmony import */ var _php_outline_types_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5792);
/* harmony import */ var _code_members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56788);
/* harmony import */ var _code_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62954);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21661);
/* harmony import */ var _api_removed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71432);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_code_types_js__WEBPACK_IMPORTED_MODULE_1__, _api_js__WEBPACK_IMPORTED_MODULE_2__, _api_removed_js__WEBPACK_IMPORTED_MODULE_3__]);
([_code_types_js__WEBPACK_IMPORTED_MODULE_1__, _api_js__WEBPACK_IMPORTED_MODULE_2__, _api_removed_js__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






/** Whether a parameter refuses an argument that it took before. */
async function admitsLess(before, after, find) {
    if (!before.type || !after.type)
        return false;
    // Even strict callers may pass an integer for a float.
    const taken = after.type.includes('float') ? [...after.type, 'int'] : after.type;
    return (await (0,_code_types_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(before.type, taken, find)) === false;
}
/** What keeps an old call of a method from working, as the words after "the release". */
async function breakOfCall(before, after, short, find) {
    if (before.isStatic && !after.isStatic)
        return `makes ${short} no longer static`;
    for (const [index, old] of before.parameters.entries()) {
        const current = (0,_code_types_js__WEBPACK_IMPORTED_MODULE_1__/* .parameterAt */ .n7)(after, index);
        if (current && (await admitsLess(old, current, find)))
            return `lets ${short} take less for ${old.name}`;
    }
    const { returns } = before;
    const isUsed = returns && !returns.includes('void');
    if (isUsed && after.returns && (await (0,_code_types_js__WEBPACK_IMPORTED_MODULE_1__/* .areApart */ .NQ)(returns, after.returns, find)))
        return `makes ${short} return another type`;
    return undefined;
}
async function changedMethods(pair) {
    const { then, now } = pair;
    const breaks = [];
    for (const [key, before] of then.outline.members) {
        const after = now.outline.members.get(key);
        if (before.kind !== 'method' || key === _code_members_js__WEBPACK_IMPORTED_MODULE_0__/* .CONSTRUCTOR */ .BB || after?.visibility !== 'public')
            continue;
        if (!(0,_api_removed_js__WEBPACK_IMPORTED_MODULE_3__/* .isForCallers */ .Y)(key, before, then.outline))
            continue;
        const { name, short } = (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(pair, before.label);
        const words = await breakOfCall(before, after, short, now.find);
        if (words)
            breaks.push({ name, key, words });
    }
    return breaks;
}
/** What the class as a whole has become, where that breaks someone. */
function newNature(then, now) {
    if (then.kind !== now.kind)
        return `${/^[ie]/.test(now.kind) ? 'an' : 'a'} ${now.kind}`;
    const { visibility = 'public' } = then.members.get(_code_members_js__WEBPACK_IMPORTED_MODULE_0__/* .CONSTRUCTOR */ .BB) ?? {};
    const wasExtensible = !then.isFinal && !then.isMeantFinal && visibility !== 'private';
    if (now.isFinal && wasExtensible)
        return 'final';
    return now.isAbstract && !then.isAbstract && visibility === 'public' ? 'abstract' : undefined;
}
/** The classes and interfaces of its own package that a class no longer is. */
async function lostAncestors(pair, { now: shipped }) {
    if ((0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .keepsAncestors */ .DV)(pair))
        return [];
    const [old, current] = await Promise.all([(0,_code_members_js__WEBPACK_IMPORTED_MODULE_0__/* .membersOf */ .lS)(pair.then), (0,_code_members_js__WEBPACK_IMPORTED_MODULE_0__/* .membersOf */ .lS)(pair.now)]);
    // A new ancestor that cannot be read may lead to any of the old ones. PHP's own lead to none.
    const unread = [...current.ancestors].flatMap(([name, outline]) => (outline ? [] : name));
    if (unread.some((name) => name.includes('\\') && !old.ancestors.has(name)))
        return [];
    const lost = [];
    for (const before of old.ancestors.values()) {
        if (!before || before.isInternal || before.kind === 'trait')
            continue;
        // An ancestor may live on under another name. One that is gone is for `api-removed`.
        const after = await (0,_code_members_js__WEBPACK_IMPORTED_MODULE_0__/* .findClass */ .YQ)(before.name, pair.now.find);
        const isLost = after && !current.ancestors.has(after.name.toLowerCase());
        if (isLost && (await shipped.code.holds(before.name)))
            lost.push(before);
    }
    return lost;
}
const apiChanged = (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .ruleOverPairs */ .CZ)(async (pair, comparison) => {
    const { name } = pair.then.outline;
    const nature = newNature(pair.then.outline, pair.now.outline);
    const lost = (await lostAncestors(pair, comparison)).map((each) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .shortName */ .EU)(each.name) === (0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .shortName */ .EU)(name) ? each.name : (0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .shortName */ .EU)(each.name));
    return [
        ...(nature ? [{ name, words: `makes ${(0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .shortName */ .EU)(name)} ${nature}` }] : []),
        ...lost.map((each) => ({
            name,
            words: `makes ${(0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .shortName */ .EU)(name)} no longer a kind of ${each}`,
        })),
        ...(await changedMethods(pair)),
    ];
});
/** Whether a method with the old signature is refused as an implementation of the new one. */
async function failsToImplement(old, demand, find) {
    if (old.isStatic !== demand.isStatic || old.required > demand.required)
        return true;
    if (old.visibility !== 'public' && demand.visibility === 'public')
        return true;
    const isVariadic = ({ parameters }) => !!parameters.at(-1)?.isVariadic;
    if (isVariadic(demand) && !isVariadic(old))
        return true;
    for (const [index, wanted] of demand.parameters.entries()) {
        const offered = (0,_code_types_js__WEBPACK_IMPORTED_MODULE_1__/* .parameterAt */ .n7)(old, index);
        if (offered?.isReference !== wanted.isReference)
            return true;
        if ((await (0,_code_types_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(wanted.type, offered.type, find)) === false)
            return true;
    }
    // PHP gives `__toString` its return type by itself.
    if (!demand.returns || (0,_php_names_js__WEBPACK_IMPORTED_MODULE_4__/* .sameName */ .q)(demand.label, '__toString()'))
        return false;
    return !old.returns || (await (0,_code_types_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(old.returns, demand.returns, find)) === false;
}
/** Whether the declaration alone shows that nothing new is demanded, so that no parent need be read. */
function demandsTheSame({ then: { outline: then }, now: { outline: now } }) {
    const demands = ({ parent, interfaces, traits, members }) => JSON.stringify([parent, interfaces, traits, [...members.values()]], (key, value) => key === 'line' || key === 'column' ? undefined : value);
    return demands(then) === demands(now);
}
const interfaceChanged = (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .ruleOverPairs */ .CZ)(async (pair) => {
    const { kind, isAbstract, isMeantFinal } = pair.then.outline;
    const isForHeirs = (kind === 'interface' || kind === 'trait' || isAbstract) && !isMeantFinal;
    if (!isForHeirs || kind !== pair.now.outline.kind || demandsTheSame(pair))
        return [];
    const [old, current] = await Promise.all([(0,_code_members_js__WEBPACK_IMPORTED_MODULE_0__/* .membersOf */ .lS)(pair.then), (0,_code_members_js__WEBPACK_IMPORTED_MODULE_0__/* .membersOf */ .lS)(pair.now)]);
    if (old.ancestors.has('datetimeinterface'))
        return [];
    const isNew = (key) => !old.byKey.has(key) && !old.promised.has(key) && !old.open.has('method');
    const breaks = [];
    const add = (label, words) => {
        const { name, short } = (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(pair, label);
        breaks.push({ name, key: (0,_php_outline_types_js__WEBPACK_IMPORTED_MODULE_5__/* .memberKey */ .S)(label), words: words(short) });
    };
    const demanded = (short) => `makes implementers write ${short}`;
    for (const [key, demand] of current.byKey) {
        const isOwn = demand.owner === pair.now.outline.name;
        const before = old.byKey.get(key);
        // What a remaining parent demands is reported there, and not for each heir.
        const isParents = !isOwn &&
            old.ancestors.has(demand.owner.toLowerCase()) &&
            !pair.then.outline.members.has(key);
        const mayBeInherited = !isOwn && kind !== 'interface' && current.open.has('method');
        if (!demand.isAbstract || demand.isInternal || before?.isInternal)
            continue;
        if (isParents || mayBeInherited || (kind !== 'interface' && current.promised.has(key)))
            continue;
        if (before ? !before.isAbstract : isNew(key))
            add(demand.label, demanded);
        else if (before && (await failsToImplement(before, demand, pair.now.find)))
            add(demand.label, (short) => `makes implementers change ${short}`);
    }
    const builtIn = kind === 'interface' ? [...current.ancestors.keys()].flatMap(_code_members_js__WEBPACK_IMPORTED_MODULE_0__/* .builtInDemands */ .O8) : [];
    for (const label of new Set(builtIn))
        if (isNew((0,_php_outline_types_js__WEBPACK_IMPORTED_MODULE_5__/* .memberKey */ .S)(label)) && !current.byKey.has((0,_php_outline_types_js__WEBPACK_IMPORTED_MODULE_5__/* .memberKey */ .S)(label)))
            add(label, demanded);
    return breaks;
});

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 71432:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ isForCallers),
/* harmony export */   z: () => (/* binding */ apiRemoved)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _code_code_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63654);
/* harmony import */ var _code_members_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56788);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9092);
/* harmony import */ var _shipped_package_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76619);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21661);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7875);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_code_code_js__WEBPACK_IMPORTED_MODULE_1__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_4__, _api_js__WEBPACK_IMPORTED_MODULE_5__, _archive_js__WEBPACK_IMPORTED_MODULE_6__]);
([_code_code_js__WEBPACK_IMPORTED_MODULE_1__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_4__, _api_js__WEBPACK_IMPORTED_MODULE_5__, _archive_js__WEBPACK_IMPORTED_MODULE_6__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);







/** The magic methods that callers count on. The others are hooks for PHP itself. */
const CALLED_MAGIC = [_code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CONSTRUCTOR */ .BB, '__invoke()', '__tostring()'];
const CATCH_ALLS = {
    method: ['__call()', '__callstatic()'],
    property: ['__get()'],
};
/** What `new` finds in a class without a constructor. */
const NO_CONSTRUCTOR = {
    kind: 'method',
    label: _code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CONSTRUCTOR */ .BB,
    visibility: 'public',
    required: 0,
    parameters: [],
    returns: undefined,
    isStatic: false,
    isAbstract: false,
    isInternal: false,
    line: 1,
    column: 1,
};
function isForCallers(key, member, { kind, isAbstract }) {
    if (member.visibility !== 'public' || member.isInternal)
        return false;
    if (key === _code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CONSTRUCTOR */ .BB)
        return kind === 'class' && !isAbstract;
    if (member.kind === 'method' && key.startsWith('__'))
        return CALLED_MAGIC.includes(key);
    // A trait's abstract method is a demand on the class that uses it.
    return !(kind === 'trait' && member.isAbstract);
}
function changeOf(before, after) {
    if (!after)
        return 'gone';
    if (after.visibility !== 'public')
        return after.visibility;
    return after.required > before.required ? 'arguments' : undefined;
}
/** Whether the two declarations alone show that nothing broke, so that no parent need be read. */
function isPlainlyCompatible(pair) {
    const [then, now] = [pair.then.outline, pair.now.outline];
    const gainsConstructor = now.members.has(_code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CONSTRUCTOR */ .BB) && !then.members.has(_code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CONSTRUCTOR */ .BB);
    const keepsMembers = [...then.members].every(([key, each]) => !isForCallers(key, each, then) || !changeOf(each, now.members.get(key)));
    return (0,_api_js__WEBPACK_IMPORTED_MODULE_5__/* .keepsAncestors */ .DV)(pair) && !gainsConstructor && keepsMembers;
}
/** Whether something else may now answer for a member that is gone or hidden. */
function isCovered(key, { kind }, then, now) {
    const isPromised = now.promised.has(key) || now.tagged.has(key);
    if (isPromised && !(key === _code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CONSTRUCTOR */ .BB && now.byKey.has(key)))
        return true;
    if (!now.byKey.has(key) && now.open.has(kind))
        return true;
    const catchAlls = CALLED_MAGIC.includes(key) ? [] : (CATCH_ALLS[kind] ?? []);
    return catchAlls.some((magic) => now.byKey.has(magic) && !then.byKey.has(magic));
}
function withConstructor(members, owner) {
    const mayHaveOne = members.byKey.has(_code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CONSTRUCTOR */ .BB) ||
        members.promised.has(_code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CONSTRUCTOR */ .BB) ||
        members.open.has('method');
    if (!mayHaveOne)
        members.byKey.set(_code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CONSTRUCTOR */ .BB, { ...NO_CONSTRUCTOR, owner });
    return members;
}
/** The members that the callers of a class lose. */
async function findLosses(pair) {
    if (isPlainlyCompatible(pair))
        return [];
    const { then, now } = pair;
    const collect = async (side) => withConstructor(await (0,_code_members_js__WEBPACK_IMPORTED_MODULE_2__/* .membersOf */ .lS)(side), side.outline.name);
    const [old, current] = await Promise.all([collect(then), collect(now)]);
    return [...old.byKey].flatMap(([key, before]) => {
        const after = current.byKey.get(key);
        // What a remaining parent or trait has changed is reported there, and not for each heir.
        const isParents = before.owner !== then.outline.name &&
            current.ancestors.has(before.owner.toLowerCase()) &&
            after?.owner !== now.outline.name;
        const change = changeOf(before, after);
        if (!change || isParents || !isForCallers(key, before, then.outline))
            return [];
        if (change !== 'arguments' && isCovered(key, before, old, current))
            return [];
        return [{ ...(0,_api_js__WEBPACK_IMPORTED_MODULE_5__/* .memberOf */ .C5)(pair, before.label), key, change, required: after?.required ?? 0 }];
    });
}
/** Whether a class that is nowhere to be found may still load: by an alias, or from a package split off. */
async function mayLoadOtherwise({ now, then, siblings }) {
    const vendor = now.name.replace(/\/.*/, '/');
    const known = [
        ...(then ? (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_4__/* .linksOf */ .hP)(then, 'require').keys() : []),
        ...siblings.map(({ name }) => name),
    ];
    const isSplitOff = (name) => name.startsWith(vendor) && !known.includes(name);
    return [...(0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_4__/* .linksOf */ .hP)(now, 'require').keys()].some(isSplitOff) || now.code.hasComputedAliases();
}
function describeLosses(losses) {
    const labels = (change) => (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(losses.filter((each) => each.change === change).map(({ short }) => short), _api_js__WEBPACK_IMPORTED_MODULE_5__/* .MOST_NAMED */ .SE);
    const [gone, nowProtected, nowPrivate] = [labels('gone'), labels('protected'), labels('private')];
    const demands = losses
        .filter(({ change }) => change === 'arguments')
        .map(({ short, required }) => `${short} need ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(required, 'argument')}`);
    return [
        gone && `removes ${gone}`,
        nowProtected && `makes ${nowProtected} protected`,
        nowPrivate && `makes ${nowPrivate} private`,
        demands.length > 0 && `makes ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(demands, _api_js__WEBPACK_IMPORTED_MODULE_5__/* .MOST_NAMED */ .SE)}`,
    ]
        .filter(Boolean)
        .join(', and ');
}
/** The functions that the last release's `autoload.files` declared, and no installed file does. */
async function goneFunctions(comparison) {
    const { then, now, isUnbuilt } = comparison;
    const old = ((0,_api_js__WEBPACK_IMPORTED_MODULE_5__/* .keepsApi */ .fI)(comparison) ? await comparison.oldCode() : [])
        .filter(({ path }) => then?.code.autoload.files.includes(path) && !isUnbuilt(path))
        .flatMap(({ path, outline }) => outline.functions
        // A polyfill stands in for a function that PHP itself may have.
        .filter(({ name, isInternal }) => !isInternal && !(0,_code_code_js__WEBPACK_IMPORTED_MODULE_1__/* .isPolyfill */ .Q4)(name, path))
        .map((each) => ({ ...each, path, kind: 'function' })));
    if (old.length === 0)
        return [];
    // `archive-missing` reports a whole file that is lacking.
    const missing = await (0,_archive_js__WEBPACK_IMPORTED_MODULE_6__/* .missingPaths */ .Dv)(now, comparison.isOnDisk);
    let gone = old.filter(({ path }) => !missing.some((each) => each.path === path));
    for (const { code } of await (0,_api_js__WEBPACK_IMPORTED_MODULE_5__/* .installedWith */ .vV)(comparison)) {
        const declared = gone.length > 0 ? await code.functions() : undefined;
        gone = gone.filter(({ name }) => declared && !declared.has(name.toLowerCase()));
    }
    return gone;
}
function reportGone(comparison, gone, plural) {
    const word = (some) => {
        const [first, other] = some;
        const names = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(some.map(({ name }) => name), _api_js__WEBPACK_IMPORTED_MODULE_5__/* .MOST_NAMED */ .SE);
        const what = other ? `${some.length} ${plural}: ${names}` : `the ${first.kind} ${names}`;
        return (0,_comparison_js__WEBPACK_IMPORTED_MODULE_3__/* .inFile */ .s5)(comparison.now, first, {
            message: `${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseTitle */ .KU)(comparison)} removes ${what}.`,
            remedy: (0,_api_js__WEBPACK_IMPORTED_MODULE_5__/* .remedyFor */ .wJ)(comparison, other ? 'Restore them' : 'Restore it'),
        });
    };
    return gone.length > _api_js__WEBPACK_IMPORTED_MODULE_5__/* .MOST_NAMED */ .SE
        ? (0,_comparison_js__WEBPACK_IMPORTED_MODULE_3__/* .aboutAll */ .nx)(gone, word)
        : gone.flatMap((each) => (0,_comparison_js__WEBPACK_IMPORTED_MODULE_3__/* .aboutAll */ .nx)([each], word));
}
const apiRemoved = async (comparison) => {
    const { pairs, gone } = await (0,_api_js__WEBPACK_IMPORTED_MODULE_5__/* .publicClasses */ .cd)(comparison);
    const findings = [];
    for (const pair of pairs) {
        const word = (losses) => {
            const declared = losses.find(({ key }) => pair.now.outline.members.has(key));
            return (0,_comparison_js__WEBPACK_IMPORTED_MODULE_3__/* .inFile */ .s5)(comparison.now, pair.placeOf(declared?.key), {
                message: `${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseTitle */ .KU)(comparison)} ${describeLosses(losses)}.`,
                remedy: (0,_api_js__WEBPACK_IMPORTED_MODULE_5__/* .remedyFor */ .wJ)(comparison, losses.length > 1 ? 'Restore them' : 'Restore it'),
            });
        };
        findings.push(...(0,_comparison_js__WEBPACK_IMPORTED_MODULE_3__/* .aboutAll */ .nx)(await findLosses(pair), word));
    }
    const functions = await goneFunctions(comparison);
    if (gone.length + functions.length === 0 || (await mayLoadOtherwise(comparison)))
        return findings;
    return [
        ...findings,
        ...reportGone(comparison, gone, 'classes'),
        ...reportGone(comparison, functions, 'functions'),
    ];
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 21661:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   CZ: () => (/* binding */ ruleOverPairs),
/* harmony export */   DV: () => (/* binding */ keepsAncestors),
/* harmony export */   SE: () => (/* binding */ MOST_NAMED),
/* harmony export */   Vk: () => (/* binding */ findingThen),
/* harmony export */   cd: () => (/* binding */ publicClasses),
/* harmony export */   fI: () => (/* binding */ keepsApi),
/* harmony export */   kK: () => (/* binding */ findingNow),
/* harmony export */   vV: () => (/* binding */ installedWith),
/* harmony export */   wJ: () => (/* binding */ remedyFor)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81532);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71080);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _code_code_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63654);
/* harmony import */ var _code_members_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56788);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9092);
/* harmony import */ var _shipped_package_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76619);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7875);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_code_code_js__WEBPACK_IMPORTED_MODULE_2__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_5__, _archive_js__WEBPACK_IMPORTED_MODULE_6__]);
([_code_code_js__WEBPACK_IMPORTED_MODULE_2__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_5__, _archive_js__WEBPACK_IMPORTED_MODULE_6__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);









/** A message names no more members than this, and more classes than this share one message. */
const MOST_NAMED = 10;
function mayBreak({ last, next }) {
    if (!last || last.stage)
        return true;
    const [major, minor] = (next ?? last).core;
    return major > last.core[0] || (major === 0 && minor > last.core[1]);
}
/** Whether a release must keep its API. An application has no callers, nor has a package under a new name. */
function keepsApi(comparison) {
    const { now, then } = comparison;
    return then?.name === now.name && !(0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_5__/* .isProject */ .YS)(now) && !mayBreak(comparison);
}
/** Looks for a class in some files first, and then in each package. */
function finder(files, packagesFor) {
    const outlines = new Map();
    for (const { outline, classes } of files)
        for (const { name } of classes)
            outlines.set(name.toLowerCase(), outline);
    // An alias wins, since a declaration beside it is a stub for editors.
    for (const { outline } of files)
        for (const { alias } of outline.aliases)
            outlines.set(alias?.toLowerCase(), outline);
    return async (name) => {
        const outline = outlines.get(name.toLowerCase());
        let found = outline && (0,_code_code_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationIn */ .sD)(outline, name);
        for (const { code } of found ? [] : await packagesFor(name))
            found ??= await code.find(name);
        return found;
    };
}
/** The siblings that may hold a class, as they were at the last release. */
async function formerHolders(name, { siblings, siblingThen }) {
    const found = siblings.filter(({ code }) => code.autoload.mayLoad(name)).map(siblingThen);
    return (await Promise.all(found)).filter((each) => each !== undefined);
}
/** The public classes of the old code, less those under a path that is lacking or not built yet. */
async function oldClasses(comparison) {
    const { now, isOnDisk, isUnbuilt } = comparison;
    const missing = await (0,_archive_js__WEBPACK_IMPORTED_MODULE_6__/* .missingPaths */ .Dv)(now, isOnDisk);
    return (await comparison.oldCode())
        .filter(({ path }) => !missing.some((each) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(each.path, path)) && !isUnbuilt(path))
        .flatMap(({ path, classes, outline }) => classes
        .filter((each) => !each.isInternal && (0,_code_code_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationIn */ .sD)(outline, each.name) === each)
        .map((each) => ({ ...each, path })));
}
/** Finds a class as the release has it, in the package or in any sibling. */
const findingNow = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)(async (comparison) => {
    const { now, siblings } = comparison;
    return finder(await comparison.newCode(), () => Promise.resolve([now, ...siblings]));
});
/** The same for the last release. */
const findingThen = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)(async (comparison) => finder(await comparison.oldCode(), async (name) => [
    ...(comparison.then ? [comparison.then] : []),
    ...(await formerHolders(name, comparison)),
]));
/** The package, and the siblings that get installed with it. */
async function installedWith({ now, siblings }) {
    const required = await (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_5__/* .namesBroughtIn */ .Bn)(now, siblings);
    return [now, ...siblings.filter(({ name }) => required.has(name))];
}
/** What became of the public classes in the code that differs. Nothing, where the release may break. */
const publicClasses = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)(async (comparison) => {
    const pairs = [];
    const gone = [];
    for (const before of keepsApi(comparison) ? await oldClasses(comparison) : []) {
        const newCode = await comparison.newCode();
        const findInstalled = await findingInstalled(comparison);
        if (!(await findInstalled(before.name)))
            gone.push(before);
        const after = await (0,_code_members_js__WEBPACK_IMPORTED_MODULE_3__/* .findClass */ .YQ)(before.name, findInstalled);
        if (!after)
            continue;
        const path = newCode.find((file) => file.classes.includes(after))?.path;
        pairs.push({
            then: { outline: before, find: await findingThen(comparison) },
            now: { outline: after, find: await findingNow(comparison) },
            placeOf: (key = '') => (path ? { ...(after.members.get(key) ?? after), path } : before),
        });
    }
    return { pairs, gone };
});
const findingInstalled = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)(async (comparison) => {
    const installed = await installedWith(comparison);
    return finder(await comparison.newCode(), () => Promise.resolve(installed));
});
/** Names a member in full, and as a message does. */
function memberOf({ then }, label) {
    const { name } = then.outline;
    return { name: `${name}::${label.replace('()', '')}`, short: `${(0,_php_names_js__WEBPACK_IMPORTED_MODULE_8__/* .shortName */ .EU)(name)}::${label}` };
}
function keepsAncestors({ then: { outline: then }, now: { outline: now } }) {
    return (then.parent === now.parent &&
        then.traits.every((name) => now.traits.includes(name)) &&
        then.interfaces.every((name) => now.interfaces.includes(name)) &&
        JSON.stringify(then.adaptations) === JSON.stringify(now.adaptations));
}
function remedyFor(comparison, undo) {
    const [major = 0, minor = 0] = comparison.last?.core ?? [];
    const version = major === 0 ? `0.${minor + 1}.0` : `${major + 1}.0.0`;
    const advice = `mark the commit as breaking ("feat!: …") to release ${version}`;
    return `${undo}, or ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .orRelease */ .RW)(comparison, version, advice)}.`;
}
/** Makes a rule of a function over two versions of a class. Each class gets one finding. */
function ruleOverPairs(breaksOf) {
    return async (comparison) => {
        const findings = [];
        for (const pair of (await publicClasses(comparison)).pairs) {
            const word = (breaks) => (0,_comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .inFile */ .s5)(comparison.now, pair.placeOf(breaks[0].key), {
                message: `${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseTitle */ .KU)(comparison)} ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(breaks.map(({ words }) => words), MOST_NAMED)}.`,
                remedy: remedyFor(comparison, 'Undo that'),
            });
            findings.push(...(0,_comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .aboutAll */ .nx)(await breaksOf(pair, comparison), word));
        }
        return findings;
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 7875:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dv: () => (/* binding */ missingPaths),
/* harmony export */   O_: () => (/* binding */ symlinkDangling),
/* harmony export */   pP: () => (/* binding */ archiveMissing),
/* harmony export */   xY: () => (/* binding */ buildMissing)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63859);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48992);
/* harmony import */ var _validate_checks_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3060);
/* harmony import */ var _validate_finding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93043);
/* harmony import */ var _archive_archive_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16670);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9092);
/* harmony import */ var _shipped_package_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76619);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_shipped_package_js__WEBPACK_IMPORTED_MODULE_9__]);
_shipped_package_js__WEBPACK_IMPORTED_MODULE_9__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];










const CAUSES = {
    vendor: ['it lies under the vendor folder', 'Require the package that holds it instead.'],
    outside: ['it lies outside the mirrored folder', 'Move it into the package.'],
    submodule: ['a submodule is an empty folder there', 'Commit the files themselves.'],
    link: [
        'it is a link to something that the archive lacks',
        'Commit the file in place of the link.',
    ],
    exclude: ['exclude keeps it from the mirror', 'Take it out of exclude.'],
    ignored: [
        'it is export-ignored',
        'Correct .gitattributes. A pattern without a leading slash matches at any depth.',
    ],
    absent: ['it is not committed', 'Commit it, list it in commit-paths, or delete the entry.'],
};
async function someAsync(items, test) {
    return (await Promise.all(items.map(test))).includes(true);
}
/** The `bin` and `autoload` paths that a package's archive lacks. */
async function lackingPaths({ manifest, archive, isMirrored }) {
    const lacking = [];
    for (const [written, at] of (0,_validate_checks_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .declaredPaths */ .$N)(manifest)) {
        const places = (0,_validate_checks_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .placesFor */ .Wu)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(written.replaceAll('\\', '/')), manifest);
        const [path = '.'] = places;
        // Without a mirror, what lies beside the folder is in the same repository.
        if (at[0] === 'autoload-dev' || ((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutside */ ._K)(path) && !isMirrored))
            continue;
        if (!(await someAsync(places, (each) => archive.has(each))))
            lacking.push({ written, path, at });
    }
    return lacking;
}
async function causeOf(path, { archive, manifest }) {
    if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutside */ ._K)(path))
        return 'outside';
    if ((0,_validate_checks_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .isInVendor */ .AV)(path, manifest) && !(await archive.committed(path)))
        return 'vendor';
    for (let above = path; above !== '.'; above = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(above)) {
        const item = await archive.committed(above);
        if (item?.mode === _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_2__/* .SUBMODULE_MODE */ .Fe)
            return 'submodule';
        if (item && (0,_archive_archive_js__WEBPACK_IMPORTED_MODULE_7__/* .isLink */ .PJ)(item))
            return 'link';
    }
    if (!(await archive.committed(path)))
        return 'absent';
    return (await archive.withoutAttributes().has(path)) ? 'ignored' : 'exclude';
}
/** The paths that `archive-missing` is about, each with its cause. A namespace folder that exists nowhere is left to `path-missing`. */
async function missingPaths(shipped, isOnDisk) {
    if ((0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_9__/* .isProject */ .YS)(shipped))
        return [];
    const faults = (await lackingPaths(shipped)).map(async (each) => {
        const cause = await causeOf(each.path, shipped);
        const isNamespace = each.at[1] === 'psr-4' || each.at[1] === 'psr-0';
        return isNamespace && cause === 'absent' && !isOnDisk(each.path) ? [] : [{ ...each, cause }];
    });
    return (await Promise.all(faults)).flat();
}
const archiveMissing = async ({ now, then, isUnbuilt, isOnDisk }) => {
    const faults = (await missingPaths(now, isOnDisk)).filter(({ path, cause }) => cause === 'ignored' || cause === 'exclude' || !isUnbuilt(path));
    const isUncommitted = (path) => faults.some((each) => each.path === path && each.cause === 'absent');
    const old = then && faults.length > 0 ? await missingPaths(then, isUncommitted) : [];
    return faults
        .filter(({ path }) => !old.some((each) => each.path === path))
        .map(({ written, at, cause }) => (0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .inManifest */ .Lq)(now, at, {
        names: [written],
        message: `Users of ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .titleOf */ .Gg)(now)} would not receive the ${at[0]} path ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)}: ${CAUSES[cause][0]}.`,
        remedy: CAUSES[cause][1],
    }));
};
async function dangles(archive, path) {
    const link = (await archive?.list(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)))?.entries.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
    return link !== undefined && !(await archive?.has(path));
}
/** The links that changed, or all of them where something that they may lead to has gone. */
async function linksInDoubt(comparison) {
    const changes = await comparison.changes();
    const changed = changes.flatMap(({ after }) => (after && (0,_archive_archive_js__WEBPACK_IMPORTED_MODULE_7__/* .isLink */ .PJ)(after) ? after : []));
    const mayBreakOthers = changes.some(({ before, after }) => before && (!after || (0,_archive_archive_js__WEBPACK_IMPORTED_MODULE_7__/* .isLink */ .PJ)(after)));
    return mayBreakOthers ? comparison.now.archive.links() : changed;
}
const symlinkDangling = async (comparison) => {
    const { now, then, isUnbuilt } = comparison;
    const findings = (await linksInDoubt(comparison)).map(async (link) => {
        const { path } = link;
        if (!(await dangles(now.archive, path)) || (await dangles(then?.archive, path)))
            return [];
        const target = await now.archive.targetOf(link);
        if (isUnbuilt(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), target)))
            return [];
        return (0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .inFile */ .s5)(now, { path, ..._validate_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .FILE_START */ .WS }, {
            message: `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(path)} links to ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(target)}, which users of ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .titleOf */ .Gg)(now)} would not receive.`,
            remedy: 'Commit the file in place of the link, or export-ignore the link.',
        });
    });
    return (await Promise.all(findings)).flat();
};
const buildMissing = async (comparison) => {
    const { now, isUnbuilt } = comparison;
    const source = await comparison.unbuiltThen?.();
    const lacking = [];
    for (const { before, after } of source ? await comparison.changes() : []) {
        if (!before || after || isUnbuilt(before.path))
            continue;
        if (!(await source?.archive.committed(before.path)))
            lacking.push({ name: before.path });
    }
    return (0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .aboutAll */ .nx)(lacking, (files) => (0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .inManifest */ .Lq)(now, [], {
        message: `${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseTitle */ .KU)(comparison)} would lack ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(files.map(({ name }) => name))}, which the tag of ${comparison.last?.text} added to the branch's files.`,
        remedy: 'Build them in the release, and list them in commit-paths.',
    }));
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 35313:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ classPath),
/* harmony export */   f6: () => (/* binding */ classIncomplete),
/* harmony export */   ge: () => (/* binding */ conflictMarkers),
/* harmony export */   tU: () => (/* binding */ classMissing)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(71080);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _code_code_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63654);
/* harmony import */ var _code_members_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56788);
/* harmony import */ var _code_outlines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67028);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9092);
/* harmony import */ var _shipped_package_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76619);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21661);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7875);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3701);
/* harmony import */ var _siblings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(56278);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_code_code_js__WEBPACK_IMPORTED_MODULE_2__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_6__, _api_js__WEBPACK_IMPORTED_MODULE_7__, _archive_js__WEBPACK_IMPORTED_MODULE_8__, _requirements_js__WEBPACK_IMPORTED_MODULE_9__, _siblings_js__WEBPACK_IMPORTED_MODULE_10__]);
([_code_code_js__WEBPACK_IMPORTED_MODULE_2__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_6__, _api_js__WEBPACK_IMPORTED_MODULE_7__, _archive_js__WEBPACK_IMPORTED_MODULE_8__, _requirements_js__WEBPACK_IMPORTED_MODULE_9__, _siblings_js__WEBPACK_IMPORTED_MODULE_10__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);












/** PHP's own classes that are most often used without their import. */
const WELL_KNOWN = /^(Date(Time(Immutable|Interface|Zone)?|Interval)|(Runtime|Logic|InvalidArgument)?Exception|Closure|stdClass|Array(Object|Iterator)|(Reflection|Spl)[A-Z]\w*)$/;
const MARKERS = /^<{7} .*\r?\n(?:.*\r?\n)*?={7}\r?\n(?:.*\r?\n)*?>{7} /m;
/** The faults of the code that differs, less those that its old version had. */
async function newFaults(comparison, faultsIn, moreFiles = []) {
    const { now, then } = comparison;
    const faults = await faultsIn(now, [...new Set([...(await comparison.newCode()), ...moreFiles])]);
    if (!then || faults.length === 0)
        return faults;
    const old = await faultsIn(then, [...(await comparison.oldCode()), ...moreFiles]);
    return faults.filter(({ name }) => !old.some((each) => each.name === name));
}
/** The files that may use some classes, and are not among those that differ. */
async function otherUsers(comparison, names) {
    const { code } = comparison.now;
    const changed = new Set((await comparison.newCode()).map(({ path }) => path));
    return code.read((await code.mentioning(names)).filter(({ path }) => !changed.has(path)));
}
function misspelled({ code: { autoload } }, files) {
    return files.flatMap(({ path, classes }) => {
        const isFound = classes.some(({ name }) => autoload.pathsOf(name).includes(path));
        if (isFound || autoload.lists(path))
            return [];
        const mapped = classes.find(({ name }) => autoload.standardFor(name, path) === 'psr-4');
        return mapped ? [{ ...mapped, path }] : [];
    });
}
async function strays({ code }, files) {
    const found = [];
    for (const { path, stray, outline } of files) {
        if (stray && outline.aliases.length === 0 && !(await code.holds(stray.name)))
            found.push({ ...stray, path });
    }
    return found;
}
const classPath = async (comparison) => {
    const { now } = comparison;
    const inWrongCase = (await newFaults(comparison, misspelled)).map((fault) => {
        const { name, path } = fault;
        const expected = now.code.autoload.pathsOf(name).find((each) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_11__/* .sameName */ .q)(each, path));
        return (0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .inFile */ .s5)(now, fault, {
            names: [name],
            message: `${name} differs from its path ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path)} in letter case, so it does not load on Linux.`,
            remedy: expected
                ? `Rename the file to ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(expected)} with "git mv", or correct the name.`
                : 'Spell the namespace as the PSR-4 prefix in composer.json does.',
        });
    });
    const astray = (await newFaults(comparison, strays)).map((fault) => (0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .inFile */ .s5)(now, fault, {
        names: [fault.name],
        message: `${fault.name} is in ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(fault.path)}, where Composer does not look for it.`,
        remedy: `Correct its namespace, or move the file to ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(now.code.autoload.pathsOf(fault.name)[0] ?? '')}.`,
    }));
    return [...inWrongCase, ...astray];
};
/** Whether a class that has no file of its own may load all the same. */
async function mayLoadAnyway(name, comparison) {
    const { now, siblings, isUnbuilt } = comparison;
    if (now.code.autoload.pathsOf(name).some(isUnbuilt))
        return true;
    if ((await (0,_siblings_js__WEBPACK_IMPORTED_MODULE_10__/* .holdersOf */ .pW)(name, siblings)).length > 0)
        return true;
    const short = (0,_php_names_js__WEBPACK_IMPORTED_MODULE_11__/* .shortName */ .EU)(name);
    const isOfVendor = (other) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_9__/* .vendorOf */ .AK)(other) === (0,_requirements_js__WEBPACK_IMPORTED_MODULE_9__/* .vendorOf */ .AK)(now.name) && !siblings.some((each) => each.name === other);
    const known = [...(0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__/* .linksOf */ .hP)(now, 'require', 'require-dev').keys()];
    if (known.some(isOfVendor) && !WELL_KNOWN.test(short))
        return true;
    const word = short.replace(/\W/g, '.');
    const makesIt = new RegExp(`\\b(class|interface|trait|enum)\\s+${word}\\b|(class_alias|_exists)\\s*\\([^;]*\\b${word}\\b`, 'i');
    const namespace = name.slice(0, -short.length - 1);
    const isAutoloader = (path, text) => now.code.autoload.files.includes(path) && /spl_autoload_register|class_alias/.test(text);
    return (await now.code.texts()).some(({ entry, text }) => isAutoloader(entry.path, text) ||
        (makesIt.test(text) && (text.includes(`${namespace};`) || /class_alias|_exists/.test(text))));
}
/** The first use of each class of the package's own that its archive lacks. */
async function unheld({ code }, files) {
    const found = new Map();
    for (const { path, outline } of files) {
        for (const use of outline.loads) {
            const { name } = use;
            if (found.has(name) || !code.autoload.claims(name) || (0,_code_code_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationIn */ .sD)(outline, name))
                continue;
            if (!outline.guarded.includes(name) && !(await code.holds(name)))
                found.set(name, { ...use, path });
        }
    }
    return [...found.values()];
}
const classMissing = async (comparison) => {
    const { now, isOnDisk } = comparison;
    // `archive-missing` has the cause where a whole folder is lacking.
    if ((await (0,_archive_js__WEBPACK_IMPORTED_MODULE_8__/* .missingPaths */ .Dv)(now, isOnDisk)).length > 0)
        return [];
    const deleted = [];
    for (const { name } of (await comparison.oldCode()).flatMap(({ classes }) => classes))
        if (!(await now.code.holds(name)))
            deleted.push(name);
    const findings = [];
    for (const use of await newFaults(comparison, unheld, await otherUsers(comparison, deleted))) {
        if (await mayLoadAnyway(use.name, comparison))
            continue;
        findings.push((0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .inFile */ .s5)(now, use, {
            names: [use.name],
            message: `${use.name} is used here, but ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .titleOf */ .Gg)(now)} ships no such class.`,
            remedy: 'Import the class that is meant, correct its name, or add its file.',
        }));
    }
    return findings;
};
/** The methods of its own package's interfaces that a concrete class lacks. */
async function unwritten(side, { code }) {
    const { kind, isAbstract } = side.outline;
    if (isAbstract || (kind !== 'class' && kind !== 'enum'))
        return [];
    const { byKey, ancestors, open, promised } = await (0,_code_members_js__WEBPACK_IMPORTED_MODULE_3__/* .membersOf */ .lS)(side);
    const labels = [];
    for (const [key, { isAbstract: lacksBody, owner, label }] of open.has('method') ? [] : byKey) {
        const isDemanded = lacksBody && ancestors.get(owner.toLowerCase())?.kind === 'interface';
        if (isDemanded && !promised.has(key) && (await code.holds(owner)))
            labels.push(label);
    }
    return labels;
}
/** Whether a class is new, or has other ancestors or methods than it had. */
function isReshaped(now, old) {
    const then = old.find(({ name }) => name === now.name);
    const shape = ({ isAbstract, parent, interfaces, traits }) => JSON.stringify([isAbstract, parent, interfaces, traits]);
    if (!then || shape(then) !== shape(now))
        return true;
    // An interface harms by a method that it gains, and a class by one that it loses.
    const [more, fewer] = now.kind === 'interface' ? [now, then] : [then, now];
    return [...more.members].some(([key, { kind }]) => kind === 'method' && !fewer.members.has(key));
}
const classIncomplete = async (comparison) => {
    const { now, then } = comparison;
    const old = (await comparison.oldCode()).flatMap(({ classes }) => classes);
    const declaredIn = (files) => files.flatMap(({ path, classes, outline }) => classes
        .filter((each) => (0,_code_code_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationIn */ .sD)(outline, each.name) === each)
        .map((each) => ({ ...each, path })));
    const changed = declaredIn(await comparison.newCode());
    const reshaped = changed.filter((each) => isReshaped(each, old));
    const grown = reshaped
        .filter(({ kind, name }) => kind === 'interface' && old.some((each) => each.name === name))
        .map(({ name }) => name);
    const suspects = grown.length > 0 ? [...changed, ...declaredIn(await otherUsers(comparison, grown))] : reshaped;
    const findings = [];
    for (const outline of suspects) {
        const labels = await unwritten({ outline, find: await (0,_api_js__WEBPACK_IMPORTED_MODULE_7__/* .findingNow */ .kK)(comparison) }, now);
        if (labels.length === 0)
            continue;
        const find = await (0,_api_js__WEBPACK_IMPORTED_MODULE_7__/* .findingThen */ .Vk)(comparison);
        const before = await (0,_code_members_js__WEBPACK_IMPORTED_MODULE_3__/* .findClass */ .YQ)(outline.name, find);
        if (before && then && (await unwritten({ outline: before, find }, then)).length > 0)
            continue;
        findings.push((0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .inFile */ .s5)(now, outline, {
            names: [outline.name],
            message: `${(0,_php_names_js__WEBPACK_IMPORTED_MODULE_11__/* .shortName */ .EU)(outline.name)} lacks ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(labels)} of its interface, so PHP stops when it is loaded.`,
            remedy: 'Add what it lacks, or make the class abstract.',
        }));
    }
    return findings;
};
/** Whether a text stops inside a heredoc, where markers are some tool's own data. */
function endsInHeredoc(text) {
    const last = [...text.matchAll(/<<<['"]?(\w+)['"]?\r?\n/g)].at(-1);
    return !!last && !new RegExp(`^\\s*${last[1]}\\b`, 'm').test(text.slice(last.index));
}
const conflictMarkers = async ({ now, then, changes }) => {
    const findings = [];
    for (const { before, after } of await changes()) {
        if (!after?.path.endsWith('.php') || (0,_code_code_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTests */ .hb)(after.path))
            continue;
        const text = await (0,_code_outlines_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(now.archive, after);
        const found = MARKERS.exec(text);
        if (!found || endsInHeredoc(text.slice(0, found.index)))
            continue;
        if (then && before && MARKERS.test(await (0,_code_outlines_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(then.archive, before)))
            continue;
        const place = {
            path: after.path,
            line: text.slice(0, found.index).split('\n').length,
            column: 1,
        };
        findings.push((0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .inFile */ .s5)(now, place, {
            message: `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(after.path)} has the markers of an unfinished merge.`,
            remedy: 'Keep one side, and delete the markers.',
        }));
    }
    return findings;
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 38651:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ phpRaised),
/* harmony export */   T: () => (/* binding */ phpTooNew)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _manifest_links_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(13148);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(71080);
/* harmony import */ var _php_outline_novelties_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82012);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48992);
/* harmony import */ var _version_constraint_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83441);
/* harmony import */ var _version_constraint_parser_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98153);
/* harmony import */ var _code_outlines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67028);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9092);
/* harmony import */ var _shipped_package_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76619);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_php_outline_novelties_js__WEBPACK_IMPORTED_MODULE_2__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_9__]);
([_php_outline_novelties_js__WEBPACK_IMPORTED_MODULE_2__, _shipped_package_js__WEBPACK_IMPORTED_MODULE_9__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);












/** PHP's minor versions from 5.0 to 8.5. A later one counts once a constraint starts at it. */
const PHP_LINES = Object.entries({ 5: 7, 7: 5, 8: 6 }).flatMap(([major, minors]) => Array.from({ length: minors }, (_, minor) => `${major}.${minor}`));
/** The PHP versions that one constraint allows and another does not: whole lines, or a line's start. */
function droppedVersions(before, after) {
    const [old, current] = [before, after].map(_version_constraint_parser_js__WEBPACK_IMPORTED_MODULE_6__/* .tryParseConstraint */ .w);
    if (!old || !current)
        return [];
    const floors = old
        .flat()
        .filter(({ operator }) => operator === '>=' || operator === '==')
        .map(({ version }) => version.replace(/-dev$/, ''));
    const lineOf = (version) => version.split('.', 2).join('.');
    const isDropped = (version) => (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_5__/* .allows */ .NB)(old, version) && !(0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_5__/* .allows */ .NB)(current, version);
    return [...new Set([...PHP_LINES, ...floors.map(lineOf)])].flatMap((line) => {
        const starts = floors.filter((version) => lineOf(version) === line);
        const dropped = [`${line}.0.0`, ...starts].find(isDropped);
        if (!(0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_5__/* .allows */ .NB)(current, `${line}.99.0`) && (dropped || isDropped(`${line}.99.0`)))
            return [line];
        return dropped ? [dropped.replace(/\.0$/, '')] : [];
    });
}
const phpRaised = (comparison) => {
    const { now, then, last, next = last } = comparison;
    if (!then || !last || !next || last.stage)
        return [];
    const isPatch = last.core[0] === next.core[0] && last.core[1] === next.core[1];
    const [before, after] = [then, now].map((each) => (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_9__/* .linksOf */ .hP)(each, 'require').get('php'));
    const dropped = isPatch && before && after ? droppedVersions(before, after) : [];
    if (dropped.length === 0)
        return [];
    const minor = `${last.core[0]}.${last.core[1] + 1}.0`;
    const finding = (0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .inManifest */ .Lq)(now, ['require', 'php'], {
        names: [`php ${dropped.at(-1)}`],
        message: `${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseTitle */ .KU)(comparison)} drops PHP ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(dropped)}, whose users would get no more fixes for ${last.core[0]}.${last.core[1]}.`,
        remedy: `Restore ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(before ?? '')}, or ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .orRelease */ .RW)(comparison, minor, 'release a minor version with a "feat:" commit')}.`,
    });
    return [finding];
};
/** The lowest line of PHP that a package allows, such as `7.4`. */
function floorOf(shipped) {
    const constraint = (0,_version_constraint_parser_js__WEBPACK_IMPORTED_MODULE_6__/* .tryParseConstraint */ .w)((shipped && (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_9__/* .linksOf */ .hP)(shipped, 'require').get('php')) ?? '*');
    if (!constraint || (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_5__/* .allows */ .NB)(constraint, '4.0.0.0'))
        return undefined;
    return PHP_LINES.find((line) => (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_5__/* .overlaps */ .$f)(constraint, (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_5__/* .parseConstraint */ .FJ)(`${line}.*`)));
}
/** Whether no dependency can bring a polyfill. */
function requiresOnlyPlatform(shipped) {
    const names = [...(0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_9__/* .linksOf */ .hP)(shipped, 'require').keys()];
    return names.every((name) => (0,_manifest_links_js__WEBPACK_IMPORTED_MODULE_10__/* .isPlatformPackage */ .U)(name) || name.startsWith('psr/'));
}
/** What a file uses that the lowest allowed PHP lacks. */
async function tooNewIn({ outline, path }, shipped) {
    const floor = floorOf(shipped);
    const newer = outline.novelties.filter(({ since }) => floor !== undefined && since > floor);
    const isCall = ({ what }) => what.endsWith('()');
    if (!newer.some(isCall))
        return newer;
    const entry = await shipped.archive.resolve(path);
    const mayBeSupplied = !requiresOnlyPlatform(shipped) ||
        (entry && _php_names_js__WEBPACK_IMPORTED_MODULE_11__/* .VERSION_TEST */ .eq.test(await (0,_code_outlines_js__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)(shipped.archive, entry)));
    const always = mayBeSupplied ? undefined : await shipped.code.functions();
    const known = [
        ...(always ?? []),
        ...outline.functions.map(({ name }) => name),
        // A method that wraps the function of its name is called only in that function's place.
        ...outline.classes.flatMap(({ members }) => [...members.keys()].map((key) => key.replace('()', ''))),
    ];
    // A test for one newer function is a test for its version of PHP.
    const tested = outline.guarded.map((name) => _php_outline_novelties_js__WEBPACK_IMPORTED_MODULE_2__/* .NEWER_FUNCTIONS */ .Ow.get((0,_php_names_js__WEBPACK_IMPORTED_MODULE_11__/* .shortName */ .EU)(name).toLowerCase()) ?? '');
    const isKnown = ({ what, since }) => !always ||
        tested.some((version) => version >= since) ||
        known.some((name) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_11__/* .sameName */ .q)(`${(0,_php_names_js__WEBPACK_IMPORTED_MODULE_11__/* .shortName */ .EU)(name)}()`, what));
    return newer.filter((each) => !isCall(each) || !isKnown(each));
}
/** Whether only code that tests PHP's version, or tests for a function, refers to a file. */
async function isUsedOnlyUnderTests({ path }, { code }) {
    if (code.autoload.files.includes(path))
        return false;
    const word = new RegExp(`\\b${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path, '.php').replace(/\W/g, '.')}\\b`);
    const users = (await code.texts()).filter(({ entry, text }) => entry.path !== path && word.test(text));
    const hasTest = (text) => _php_names_js__WEBPACK_IMPORTED_MODULE_11__/* .VERSION_TEST */ .eq.test(text) || /(function|enum)_exists/.test(text);
    return users.length > 0 && users.every(({ text }) => hasTest(text));
}
const phpTooNew = async (comparison) => {
    const { now, then, isInQuestion } = comparison;
    const [floor, floorThen = floor] = [floorOf(now), floorOf(then)];
    if (!floor || !floorThen)
        return [];
    const isLowered = floor < floorThen && isInQuestion(_project_project_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_FILES */ .Q3.composer);
    const files = isLowered
        ? await now.code.read(await now.code.allEntries())
        : await comparison.newCode();
    const findings = [];
    for (const file of files) {
        const { path } = file;
        const [first, ...rest] = await tooNewIn(file, now);
        if (!first)
            continue;
        const entry = await then?.archive.resolve(path);
        const [before] = then && entry ? await then.code.read([entry]) : [];
        const wasTooNew = then && before && (await tooNewIn(before, then)).length > 0;
        if (wasTooNew || (await isUsedOnlyUnderTests(file, now)))
            continue;
        const needed = [first, ...rest]
            .map(({ since }) => since)
            .sort()
            .at(-1);
        const what = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)([first, ...rest].map((each) => each.what));
        findings.push((0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .inFile */ .s5)(now, { ...first, path }, {
            message: `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(path)} needs PHP ${needed} for ${what}, but ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .titleOf */ .Gg)(now)} allows ${floor}.`,
            remedy: `Write it for PHP ${floor}, or raise "php" in composer.json.`,
        }));
    }
    return findings;
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 3701:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ vendorOf),
/* harmony export */   Vy: () => (/* binding */ requiresBranch),
/* harmony export */   e6: () => (/* binding */ npmPrivateDependency),
/* harmony export */   pM: () => (/* binding */ rootMismatch)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);
/* harmony import */ var _manifest_links_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13148);
/* harmony import */ var _plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67236);
/* harmony import */ var _version_constraint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83441);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80046);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9092);
/* harmony import */ var _shipped_package_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76619);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__]);
_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








function vendorOf(name) {
    return name.split('/')[0];
}
function branchRequirements(shipped) {
    return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringEntries */ .iq)(shipped.manifest.require).filter(([name, constraint]) => (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOnlyBranches */ .hC)(constraint) &&
        !(0,_manifest_links_js__WEBPACK_IMPORTED_MODULE_7__/* .isPlatformPackage */ .U)(name) &&
        vendorOf(name.toLowerCase()) !== vendorOf(shipped.name));
}
const requiresBranch = ({ now, then, last, next, siblings }) => {
    if ((0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__/* .isProject */ .YS)(now) || next?.stage)
        return [];
    // What a prerelease was free to require becomes a fault with the stable version.
    const old = then && !(last?.stage && next) ? branchRequirements(then) : [];
    return branchRequirements(now)
        .filter(([name]) => !old.some(([other]) => other === name))
        .filter(([name]) => !siblings.some((each) => each.name === name.toLowerCase()))
        .map(([name, constraint]) => (0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .inManifest */ .Lq)(now, ['require', name], {
        message: `${name} is required at the branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(constraint)}, so a project at stable stability cannot install ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .titleOf */ .Gg)(now)}.`,
        remedy: `Require a released version of ${name}, or release a prerelease.`,
    }));
};
function excludeEachOther(first, second) {
    const [ours, theirs] = [first, second].map(_version_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .tryParseConstraint */ .ww);
    return ours !== undefined && theirs !== undefined && !(0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .overlaps */ .$f)(ours, theirs);
}
/** The requirements of a package that a root which replaces it does not meet. */
function unmetBy(root, part) {
    if (!root || !part || !(0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__/* .linksOf */ .hP)(root, 'replace').has(part.name))
        return [];
    const required = (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__/* .linksOf */ .hP)(root, 'require-dev', 'require');
    const supplied = (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__/* .linksOf */ .hP)(root, 'replace', 'provide');
    return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringEntries */ .iq)(part.manifest.require).filter(([written, constraint]) => {
        const name = written.toLowerCase();
        if ((0,_manifest_links_js__WEBPACK_IMPORTED_MODULE_7__/* .isPlatformPackage */ .U)(name) || name === root.name)
            return false;
        const offered = required.get(name) ?? supplied.get(name);
        return offered === undefined || excludeEachOther(offered, constraint);
    });
}
function lacks(root, part, name) {
    return unmetBy(root, part).some(([other]) => other === name);
}
/** Holds the root against the packages that it replaces, whichever of them is being released. */
const rootMismatch = async (comparison) => {
    const { now, then, siblings, root } = comparison;
    const parts = root?.folder === now.folder ? siblings : [now];
    const faults = parts.flatMap((part) => unmetBy(root, part).map((link) => ({ part, link })));
    if (!root || faults.length === 0)
        return [];
    const rootThen = await comparison.rootThen();
    const findings = [];
    const all = [now, ...siblings];
    for (const { part, link } of faults) {
        const [name, constraint] = link;
        const standsIn = (sibling) => (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__/* .linksOf */ .hP)(root, 'require').has(sibling.name) &&
            (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__/* .linksOf */ .hP)(sibling, 'replace').has(name.toLowerCase());
        if (all.some(standsIn))
            continue;
        const offered = (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_6__/* .linksOf */ .hP)(root, 'replace', 'provide', 'require').get(name.toLowerCase());
        // A root that has long done without a name gets it by other means, whichever package asks.
        const askers = offered === undefined ? all.filter((each) => lacks(root, each, name)) : [part];
        const askersThen = askers.map(async (each) => each === now ? then : comparison.siblingThen(each));
        if ((await Promise.all(askersThen)).some((each) => lacks(rootThen, each, name)))
            continue;
        const inRoot = `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(constraint)} in "require" of the root's composer.json.`;
        const [fault, remedy] = offered === undefined
            ? ['does not require it', `Write ${inRoot}`]
            : [`asks for ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(offered)}`, `Allow ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(offered)} here, or write ${inRoot}`];
        findings.push((0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .inManifest */ .Lq)(part, ['require', name], {
            message: `${part.name} requires ${name} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(constraint)}, but ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .titleOf */ .Gg)(root)}, which replaces ${part.name}, ${fault}.`,
            remedy,
        }));
    }
    return findings;
};
/** The maps and names under which a public npm package needs a private sibling. */
function privateDependencies({ manifest }, siblings) {
    if (manifest.private === true)
        return [];
    const bundled = manifest.bundleDependencies ?? manifest.bundledDependencies;
    const isNeeded = (map, name, range) => siblings.some((each) => each.name === name.toLowerCase() && each.manifest.private === true) &&
        !range.startsWith('npm:') &&
        !(map === 'dependencies' && (bundled === true || (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(bundled).includes(name))) &&
        !(map === 'peerDependencies' && (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(manifest, ['peerDependenciesMeta', name, 'optional']));
    return _plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_2__/* .REQUIRED */ .mw.flatMap((map) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringEntries */ .iq)(manifest[map])
        .filter(([name, range]) => isNeeded(map, name, range))
        .map(([name]) => [map, name]));
}
const npmPrivateDependency = async (comparison) => {
    const { now, then, siblings } = comparison;
    const faults = privateDependencies(now, siblings);
    const needed = siblings.filter((each) => faults.some(([, name]) => name?.toLowerCase() === each.name));
    const neededThen = await Promise.all(needed.map(comparison.siblingThen));
    const old = then
        ? privateDependencies(then, neededThen.filter((each) => each !== undefined))
        : [];
    return faults
        .filter(([, name]) => !old.some(([, other]) => other === name))
        .map((at) => (0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .inManifest */ .Lq)(now, at, {
        message: `${at[1]} is private and is never published, so users of ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .titleOf */ .Gg)(now)} cannot install it.`,
        remedy: `Publish ${at[1]}, or bundle it and move it to "devDependencies".`,
    }));
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 56278:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G6: () => (/* binding */ siblingUndeclared),
/* harmony export */   Ri: () => (/* binding */ siblingFloor),
/* harmony export */   pW: () => (/* binding */ holdersOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48992);
/* harmony import */ var _version_constraint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83441);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10548);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9092);
/* harmony import */ var _shipped_package_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76619);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_shipped_package_js__WEBPACK_IMPORTED_MODULE_7__]);
_shipped_package_js__WEBPACK_IMPORTED_MODULE_7__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








async function holdersOf(name, packages) {
    const candidates = packages.filter(({ code }) => code.autoload.mayLoad(name));
    const holds = await Promise.all(candidates.map(({ code }) => code.holds(name)));
    return candidates
        .filter((_, index) => holds[index])
        .sort((a, b) => b.folder.length - a.folder.length);
}
/** Whether a file tests for one of these packages, or for any class of theirs. */
async function isGuarded({ outline }, holders) {
    const innermost = holders.slice(0, 1);
    for (const name of outline.guarded) {
        if (holders.some((each) => each.name === name.toLowerCase()))
            return true;
        if ((await holdersOf(name, innermost)).length > 0)
            return true;
    }
    return false;
}
/** The first unguarded use of each sibling's class in some files, among the names that are wanted. */
async function siblingUsesIn(files, { now, siblings }, isWanted = () => true) {
    const found = new Map();
    // What lies in a package inside this one needs that package's requirements.
    const inner = siblings.filter(({ folder }) => folder !== now.folder && (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(now.folder, folder));
    for (const file of files) {
        if (inner.some(({ folder }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(folder, (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(now.folder, file.path))))
            continue;
        for (const use of file.outline.uses) {
            const { name } = use;
            if (found.has(name) || !isWanted(name))
                continue;
            const [first, ...rest] = (await now.code.holds(name)) ? [] : await holdersOf(name, siblings);
            if (!first)
                found.set(name, undefined);
            else if (!(await isGuarded(file, [first, ...rest])))
                found.set(name, { ...use, path: file.path, holders: [first, ...rest] });
        }
    }
    return [...found.values()].filter((use) => use !== undefined);
}
/** The classes that have left the package for a sibling. Every use of those is new. */
async function movedOut(comparison) {
    const { now, siblings } = comparison;
    const names = (await comparison.oldCode()).flatMap(({ classes }) => classes.map(({ name }) => name));
    const moved = names.map(async (name) => !(await now.code.holds(name)) && (await holdersOf(name, siblings)).length > 0 ? [name] : []);
    return (await Promise.all(moved)).flat();
}
/** Drops the uses of classes that these old files used too, without a guard. */
async function withoutOld(uses, files, comparison) {
    const isAmong = (list, name) => list.some((each) => each.name === name);
    const old = await siblingUsesIn(files, comparison, (name) => isAmong(uses, name));
    return uses.filter(({ name }) => !isAmong(old, name));
}
/** The uses in changed code that may be new: the old versions of the same files did not have them. */
async function changedUses(comparison) {
    if (comparison.siblings.length === 0)
        return [];
    const { code } = comparison.now;
    const [oldCode, newCode] = await Promise.all([comparison.oldCode(), comparison.newCode()]);
    const uses = await siblingUsesIn(newCode, comparison);
    const fresh = await withoutOld(uses, oldCode, comparison);
    const moved = await movedOut(comparison);
    const users = await code.read(await code.mentioning(moved));
    return [
        ...fresh.filter(({ name }) => !moved.includes(name)),
        ...(await siblingUsesIn(users, comparison, (name) => moved.includes(name))),
    ];
}
/** Keeps the uses of classes that no file of the last release took from a sibling. This reads unchanged files. */
async function keepNew(uses, comparison) {
    const { then } = comparison;
    if (!then)
        return [...uses];
    const wasOwn = await Promise.all(uses.map(({ name }) => then.code.holds(name)));
    let fresh = uses.filter((_, index) => !wasOwn[index]);
    for (const entry of await then.code.mentioning(fresh.map(({ name }) => name))) {
        if (fresh.length > 0)
            fresh = await withoutOld(fresh, await then.code.read([entry]), comparison);
    }
    return uses.filter((use, index) => wasOwn[index] || fresh.includes(use));
}
/** The uses by the sibling that each is held against. */
function bySibling(uses, siblingOf) {
    const groups = new Map();
    for (const use of uses) {
        const sibling = siblingOf(use);
        if (!sibling)
            continue;
        const known = groups.get(sibling);
        if (!known)
            groups.set(sibling, [use]);
        else if (!known.some(({ name }) => name === use.name))
            known.push(use);
    }
    return groups;
}
/** The names of the packages that one brings in, or says that it knows of. */
async function declaredNames(shipped, siblings) {
    return new Set([
        ...(await (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_7__/* .namesBroughtIn */ .Bn)(shipped, siblings, { maps: ['require', 'require-dev'] })),
        ...(0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_7__/* .linksOf */ .hP)(shipped, 'conflict', 'replace').keys(),
        ...(0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringEntries */ .iq)(shipped.manifest.suggest).map(([name]) => name.toLowerCase()),
    ]);
}
/** Every use, old or new, of the siblings that the last release brought in and this one does not. */
async function usesOfDropped(comparison, declared) {
    const { now, then, siblings } = comparison;
    const undeclared = siblings.filter(({ name }) => !declared.has(name));
    if (!then || undeclared.length === 0)
        return [];
    const before = await (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_7__/* .namesBroughtIn */ .Bn)(then, siblings, { atTheTime: comparison.siblingThen });
    const dropped = undeclared.filter(({ name }) => before.has(name));
    if (dropped.length === 0)
        return [];
    const uses = await siblingUsesIn(await now.code.read(await now.code.allEntries()), comparison);
    return uses.filter(({ holders }) => holders.some((each) => dropped.includes(each)));
}
const siblingUndeclared = async (comparison) => {
    const { now, siblings } = comparison;
    const declared = await declaredNames(now, siblings);
    const isUndeclared = ({ holders }) => !holders.some(({ name }) => declared.has(name));
    const uses = [
        ...(await keepNew((await changedUses(comparison)).filter(isUndeclared), comparison)),
        ...(await usesOfDropped(comparison, declared)).filter(isUndeclared),
    ];
    return [...bySibling(uses, ({ holders: [innermost] }) => innermost)].flatMap(([sibling, all]) => {
        // A package cannot require a root that replaces it, or that has no name.
        const canRequire = sibling.name !== '' && !(0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_7__/* .linksOf */ .hP)(sibling, 'replace').has(now.name);
        return (0,_comparison_js__WEBPACK_IMPORTED_MODULE_6__/* .aboutAll */ .nx)(all, (own) => (0,_comparison_js__WEBPACK_IMPORTED_MODULE_6__/* .inFile */ .s5)(now, own[0], {
            message: `${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(own.map(({ name }) => name))} ${own.length > 1 ? 'are' : 'is'} in ${sibling.name || 'the root package'}, which ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOf */ .Gg)(now)} uses but does not require.`,
            remedy: canRequire
                ? `Add ${sibling.name} to "require", or to "suggest" if that code is optional.`
                : 'Move the class to a package that can be required, or guard its use with class_exists.',
        }));
    });
};
/** The first release that passes a test which all later ones pass too. */
async function firstWhere(releases, test) {
    const passes = async (index) => {
        const shipped = await releases[index]?.open();
        return shipped !== undefined && test(shipped);
    };
    await Promise.all(releases.map((each) => each.tree()));
    let [failing, passing] = [-1, releases.length];
    while (passing - failing > 1) {
        const middle = Math.floor((failing + passing) / 2);
        if (await passes(middle))
            passing = middle;
        else
            failing = middle;
    }
    return releases[passing];
}
/** The releases that Composer may pick: prereleases only where no stable one is allowed. */
function allowedBy(releases, constraint, conflict) {
    const [wanted, refused] = [constraint, conflict].map((text) => text && (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .tryParseConstraint */ .ww)(text));
    const allowed = releases.filter(({ version: { normalized } }) => wanted && (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .allows */ .NB)(wanted, normalized) && !(refused && (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .allows */ .NB)(refused, normalized)));
    const stable = allowed.filter(({ version }) => !version.stage);
    return stable.length > 0 && !/alpha|beta|rc/i.test(constraint) ? stable : allowed;
}
/** The constraint with its floor at a version. Alternatives for later versions stay. */
function startingAt(constraint, version) {
    const operator = /^\s*(~(?=v?\d+\.\d+\.\d)|>=(?!.*<))/.exec(constraint)?.[1] ?? '^';
    const later = constraint
        .split(/\|+/)
        .map((each) => each.trim())
        .filter((each) => Number(/\d+/.exec(each)?.[0]) > version.core[0]);
    return [`${operator}${version.text}`, ...later].join(' || ');
}
async function lackedBy(shipped, uses) {
    const holds = await Promise.all(uses.map(({ name }) => shipped.code.holds(name)));
    return uses.filter((_, index) => !holds[index]);
}
async function checkSibling(sibling, uses, comparison) {
    const { now } = comparison;
    const constraint = (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_7__/* .linksOf */ .hP)(now, 'require').get(sibling.name) ?? '';
    if (!(0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .tryParseConstraint */ .ww)(constraint))
        return [];
    const { past, next } = await comparison.releasesOf(sibling);
    const allowed = allowedBy(past, constraint, (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_7__/* .linksOf */ .hP)(now, 'conflict').get(sibling.name));
    // The sibling may be younger than the lowest tag.
    const floor = (await allowed[0]?.open()) ? allowed[0] : await firstWhere(allowed, () => true);
    const lowest = await floor?.open();
    const lacked = lowest ? await keepNew(await lackedBy(lowest, uses), comparison) : [];
    if (!floor || lacked.length === 0)
        return [];
    const later = allowed.filter(({ version }) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .isAbove */ .oi)(version, floor.version));
    const complete = await firstWhere(later, async (each) => (await lackedBy(each, lacked)).length === 0);
    const needed = complete?.version ?? next;
    return (0,_comparison_js__WEBPACK_IMPORTED_MODULE_6__/* .aboutAll */ .nx)(lacked, (own) => (0,_comparison_js__WEBPACK_IMPORTED_MODULE_6__/* .inFile */ .s5)(now, own[0], {
        message: `${sibling.name} ${floor.version.text} lacks ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(own.map(({ name }) => name))}, but ${(0,_comparison_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOf */ .Gg)(now)} allows that version with ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(constraint)}.`,
        remedy: needed
            ? `Require ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(sibling.name)}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(startingAt(constraint, needed))}.`
            : `Release ${sibling.name} first, and require that version.`,
    }));
}
const siblingFloor = async (comparison) => {
    const required = (0,_shipped_package_js__WEBPACK_IMPORTED_MODULE_7__/* .linksOf */ .hP)(comparison.now, 'require');
    const uses = bySibling(await changedUses(comparison), ({ holders }) => holders.find(({ name }) => required.has(name)));
    const findings = [...uses].map(([sibling, own]) => checkSibling(sibling, own, comparison));
    return (await Promise.all(findings)).flat();
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 76619:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ namesBroughtIn),
/* harmony export */   R$: () => (/* binding */ openPackage),
/* harmony export */   YS: () => (/* binding */ isProject),
/* harmony export */   hP: () => (/* binding */ linksOf)
/* harmony export */ });
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15752);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84768);
/* harmony import */ var _archive_archive_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16670);
/* harmony import */ var _code_autoload_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91464);
/* harmony import */ var _code_code_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63654);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_code_code_js__WEBPACK_IMPORTED_MODULE_6__]);
_code_code_js__WEBPACK_IMPORTED_MODULE_6__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







async function openArchive({ tree, folder, mirror }, committed, exportIgnore) {
    const kept = (await committed.folder('.', mirror?.exclude)) ?? committed;
    const alone = new _archive_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .PackageArchive */ .zy({ tree: kept, folder: '.', committed }, exportIgnore);
    if (mirror || folder === '.')
        return alone;
    const inRepository = new _archive_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .PackageArchive */ .zy({ tree, folder, committed }, exportIgnore);
    // A folder that the repository's archive leaves out is published by other means.
    return (await inRepository.has('.')) ? inRepository : alone;
}
/** Opens a package; undefined if there is no such manifest in that place. */
async function openPackage(place, type, { exportIgnore, outlines }) {
    const { tree, path, folder, mirror } = place;
    const top = await tree.folder(folder);
    const bytes = await top?.read(_project_project_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_FILES */ .Q3[type]);
    if (!top || !bytes)
        return undefined;
    const manifest = (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_0__/* .tryReadObject */ .j5)(bytes) ?? {};
    const archive = await openArchive(place, top, exportIgnore);
    return {
        type,
        name: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(manifest.name).toLowerCase(),
        folder: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(path, folder),
        isMirrored: mirror !== undefined,
        manifest,
        manifestText: new TextDecoder().decode(bytes),
        archive,
        code: new _code_code_js__WEBPACK_IMPORTED_MODULE_6__/* .Code */ .Cy(archive, new _code_autoload_js__WEBPACK_IMPORTED_MODULE_5__/* .AutoloadRules */ .X(type === 'composer' ? manifest : {}), outlines),
    };
}
/** The constraints in some of a manifest's maps, by the package's name in lower case. */
function linksOf({ manifest }, ...maps) {
    const entries = maps.flatMap((map) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringEntries */ .iq)(manifest[map]));
    return new Map(entries.map(([name, constraint]) => [name.toLowerCase(), constraint]));
}
function isProject({ manifest }) {
    return manifest.type === 'project';
}
/**
 * The names of the packages that get installed with one: through siblings too, and what those stand
 * in for. `atTheTime` gives a sibling as it was when `start` is from the past.
 */
async function namesBroughtIn(start, siblings, { maps = ['require'], atTheTime, } = {}) {
    const names = new Set(linksOf(start, ...maps).keys());
    for (const name of names) {
        const present = siblings.find((each) => each.name === name);
        const sibling = present && atTheTime ? await atTheTime(present) : present;
        if (!sibling)
            continue;
        for (const other of linksOf(sibling, 'require', 'replace', 'provide').keys())
            names.add(other);
    }
    return names;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 71080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   eq: () => (/* binding */ VERSION_TEST),
/* harmony export */   fS: () => (/* binding */ Names),
/* harmony export */   ff: () => (/* binding */ namesClass),
/* harmony export */   q: () => (/* binding */ sameName)
/* harmony export */ });
/** The namespace and the `use` lines that give class names their meaning. */
class Names {
    namespace;
    imports = new Map();
    constructor(namespace = '') {
        this.namespace = namespace;
    }
    import(classes) {
        for (const { name, alias } of classes) {
            this.imports.set((alias || shortName(name)).toLowerCase(), name);
        }
    }
    qualify(name) {
        return this.namespace ? `${this.namespace}\\${name}` : name;
    }
    /** The full name of a class, from its name as it is written here. */
    resolve(name) {
        const [first = '', ...rest] = name.split('\\');
        if (first === '')
            return rest.join('\\');
        if (sameName(first, 'namespace'))
            return this.qualify(rest.join('\\'));
        const imported = this.imports.get(first.toLowerCase());
        return imported ? [imported, ...rest].join('\\') : this.qualify(name);
    }
}
function sameName(left, right) {
    return left.toLowerCase() === right.toLowerCase();
}
/** Whether a name stands for a class. The bare name counts too, since published examples leave their `use` lines out. */
function namesClass(resolved, className) {
    return sameName(resolved, className) || sameName(resolved, shortName(className));
}
function shortName(className) {
    return className.slice(className.lastIndexOf('\\') + 1);
}
/** Finds code that asks which PHP runs it. */
const VERSION_TEST = /\bPHP_(MAJOR_|MINOR_)?VERSION(_ID)?\b|\bphpversion\s*\(/;


/***/ }),

/***/ 82012:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nj: () => (/* binding */ NOVEL_TYPES),
/* harmony export */   Ow: () => (/* binding */ NEWER_FUNCTIONS),
/* harmony export */   Vn: () => (/* binding */ noveltiesOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52122);
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9981);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_parser_js__WEBPACK_IMPORTED_MODULE_0__]);
_parser_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


const has = (type) => (node) => (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .childOfType */ .uM)(node, type);
const hasField = (field) => (node) => node.childForFieldName(field);
const isIn = (type) => (node) => node.parent?.type === type;
const reads = (pattern) => (node) => pattern.test(node.text);
const endsInComma = (node) => node.lastChild?.previousSibling?.type === ',';
function isAlone(type) {
    return !/union|disjunctive/.test(type.parent?.type ?? '');
}
function isNewWithoutParentheses({ parent, startIndex }) {
    const isUsed = /^(nullsafe_)?member_|^scoped_|^subscript_/.test(parent?.type ?? '');
    return isUsed && parent?.startIndex === startIndex;
}
// prettier-ignore
const CONSTRUCTS = [
    ['7.0', 'a return type', 'method_declaration function_definition', hasField('return_type')],
    ['7.0', 'the operator ??', '??'],
    ['7.0', 'an anonymous class', 'anonymous_class'],
    ['7.1', 'a nullable type', 'optional_type'],
    ['7.1', 'a constant with a visibility', 'const_declaration', has('visibility_modifier')],
    ['7.1', 'a catch of several classes', 'type_list', (node) => (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node).length > 1],
    ['7.3', 'a comma after the last argument', 'arguments', endsInComma],
    ['7.4', 'a typed property', 'property_declaration', hasField('type')],
    ['7.4', 'an arrow function', 'arrow_function'],
    ['7.4', 'the operator ??=', '??='],
    ['7.4', 'unpacking in an array', 'variadic_unpacking', isIn('array_element_initializer')],
    ['7.4', 'a number with underscores', 'integer float', reads(/_/)],
    ['8.0', 'a union type', 'union_type'],
    ['8.0', 'the type mixed', 'primitive_type', reads(/^mixed$/i)],
    ['8.0', 'the type static', 'named_type', reads(/^static$/i)],
    ['8.0', 'a promoted parameter', 'property_promotion_parameter'],
    ['8.0', 'match', 'match_expression'],
    ['8.0', 'the operator ?->', '?->'],
    ['8.0', 'a named argument', 'argument', hasField('name')],
    ['8.0', 'throw as an expression', 'throw_expression', (node) => !isIn('expression_statement')(node)],
    ['8.0', 'a catch without a variable', 'catch_clause', (node) => !hasField('name')(node)],
    ['8.0', 'a comma after the last parameter', 'formal_parameters anonymous_function_use_clause', endsInComma],
    ['8.0', '::class on an object', 'class_constant_access_expression', reads(/^\$.*::\s*class$/is)],
    ['8.1', 'an enum', 'enum_declaration'],
    ['8.1', 'a readonly property', 'readonly_modifier', (node) => /^property/.test(node.parent?.type ?? '')],
    ['8.1', 'a callable made with (...)', 'variadic_placeholder'],
    ['8.1', 'an intersection type', 'intersection_type'],
    ['8.1', 'the type never', 'bottom_type'],
    ['8.1', 'a final constant', 'const_declaration', has('final_modifier')],
    ['8.1', 'new as a default value', 'object_creation_expression', (node) => /_parameter$/.test(node.parent?.type ?? '')],
    ['8.1', 'an octal number with 0o', 'integer', reads(/^0o/i)],
    ['8.2', 'a readonly class', 'readonly_modifier', isIn('class_declaration')],
    ['8.2', 'an intersection within a union', 'disjunctive_normal_form_type', has('intersection_type')],
    ['8.2', 'the type true', 'primitive_type', reads(/^true$/i)],
    ['8.2', 'false or null as a type of its own', 'primitive_type', (node) => reads(/^(false|null)$/i)(node) && isAlone(node)],
    ['8.2', 'a constant in a trait', 'const_declaration', (node) => node.parent?.parent?.type === 'trait_declaration'],
    ['8.3', 'a typed constant', 'const_declaration', hasField('type')],
    ['8.3', 'a constant with a computed name', 'class_constant_access_expression', reads(/\}$/)],
    ['8.4', 'a property hook', 'property_hook_list'],
    ['8.4', 'a visibility for writing', 'operation'],
    ['8.4', 'new without parentheses around it', 'object_creation_expression', isNewWithoutParentheses],
    ['8.5', 'the operator |>', '|>'],
];
/** The functions that each version added to the extensions that every PHP has. */
const FUNCTIONS_BY_VERSION = {
    '7.3': 'array_key_first array_key_last hrtime is_countable',
    '7.4': 'get_mangled_object_vars mb_str_split password_algos',
    '8.0': 'fdiv get_debug_type get_resource_id preg_last_error_msg str_contains str_ends_with str_starts_with',
    '8.1': 'array_is_list enum_exists fdatasync fsync',
    '8.2': 'ini_parse_quantity memory_reset_peak_usage',
    '8.3': 'json_validate mb_str_pad str_decrement str_increment',
    '8.4': 'array_all array_any array_find array_find_key fpow mb_lcfirst mb_ltrim mb_rtrim mb_trim mb_ucfirst',
    '8.5': 'array_first array_last get_error_handler get_exception_handler',
};
const NEWER_FUNCTIONS = new Map(Object.entries(FUNCTIONS_BY_VERSION).flatMap(([since, names]) => names.split(' ').map((name) => [name, since])));
const BY_TYPE = new Map();
for (const construct of CONSTRUCTS)
    for (const type of construct[2].split(' '))
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .D)(BY_TYPE, type, construct);
/** The types of the nodes that `noveltiesOf` knows. */
const NOVEL_TYPES = [...BY_TYPE.keys()];
/** What older versions of PHP lack of one node. */
function noveltiesOf(node, type) {
    if (type === 'function_call_expression') {
        const name = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'function').replace(/^\\/, '').toLowerCase();
        const since = NEWER_FUNCTIONS.get(name);
        return since ? [{ what: `${name}()`, since, ...(0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(node) }] : [];
    }
    return (BY_TYPE.get(type) ?? [])
        .filter(([, , , test]) => !test || test(node))
        .map(([since, what]) => ({ what, since, ...(0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(node) }));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 94738:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hq: () => (/* binding */ readType),
/* harmony export */   sv: () => (/* binding */ readParameter),
/* harmony export */   xl: () => (/* binding */ defaultsToNull),
/* harmony export */   zI: () => (/* binding */ isOwnType)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71080);
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9981);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_parser_js__WEBPACK_IMPORTED_MODULE_0__]);
_parser_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


const OWN_TYPES = /^(array|bool|callable|false|float|int|iterable|mixed|never|null|object|parent|self|static|string|true|void)$/i;
const STANDS_FOR = {
    bool: ['true', 'false'],
    iterable: ['array', 'Traversable'],
};
/** Whether a name is one of PHP's own types, and so no class. */
function isOwnType(name) {
    return OWN_TYPES.test(name);
}
/** Reads a declared type. `self` is the class that the word stands for, where that is known. */
function readType(node, names, self) {
    if (!node)
        return undefined;
    const resolve = (name) => {
        if (!isOwnType(name))
            return names.resolve(name);
        return ((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(name, 'self') && self) || name.toLowerCase();
    };
    return node.text
        .replace(/\/\*.*?\*\/|[\s()]/gs, '')
        .replace(/^\?/, 'null|')
        .split('|')
        .map((alternative) => alternative.split('&').map(resolve).sort().join('&'))
        .flatMap((each) => (Object.hasOwn(STANDS_FOR, each) ? (STANDS_FOR[each] ?? []) : each));
}
function readParameter(node, names, self) {
    const type = readType(node.childForFieldName('type'), names, self);
    const name = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'name');
    return {
        name: name.replace(/^&\s*/, ''),
        type: type && defaultsToNull(node) ? [...type, 'null'] : type,
        isVariadic: node.type === 'variadic_parameter',
        isReference: name.startsWith('&') || !!node.childForFieldName('reference_modifier'),
    };
}
/** Whether a parameter's default makes its type nullable. */
function defaultsToNull(parameter) {
    return parameter.childForFieldName('default_value')?.type === 'null';
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 5792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ memberKey)
/* harmony export */ });
/** A member's label in the form that PHP compares: only methods ignore letter case. */
function memberKey(label) {
    return label.endsWith('()') ? label.toLowerCase() : label;
}


/***/ }),

/***/ 9981:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ placeAt),
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   Eo: () => (/* binding */ isName),
/* harmony export */   W1: () => (/* binding */ withSyntaxTree),
/* harmony export */   _k: () => (/* binding */ withMendedTree),
/* harmony export */   c5: () => (/* binding */ importsOf),
/* harmony export */   gF: () => (/* binding */ fieldText),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   uM: () => (/* binding */ childOfType)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _parser_files_json__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35513);




/** Finds a file of the parser: beside the bundle, or in node_modules when run from source. */
function locate(file) {
    const here = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
    const bundled = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(here, '..', 'tree-sitter', node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(bundled) ? bundled : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(here, '..', '..', 'node_modules', file);
}
async function loadParser() {
    // ncc breaks the loader when it bundles it, so it is imported as a file of its own.
    const loader = (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(locate(_parser_files_json__WEBPACK_IMPORTED_MODULE_3__/* .loader */ .wG)).href;
    const { Language, Parser } = (await import(
    /* webpackIgnore: true */ loader));
    await Parser.init({ wasmBinary: node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(locate(_parser_files_json__WEBPACK_IMPORTED_MODULE_3__/* .runtime */ .fA)) });
    const php = await Language.load(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(locate(_parser_files_json__WEBPACK_IMPORTED_MODULE_3__/* .grammar */ .qN)));
    return new Parser().setLanguage(php);
}
// Loading takes some 60 ms, so whatever leads here is imported on demand.
const parser = await loadParser();
function readAndFree(tree, read) {
    try {
        return read(tree.rootNode);
    }
    finally {
        tree.delete();
    }
}
/** Parses PHP and hands the tree to `read`, after which it is freed. Syntax errors are nodes in it. */
function withSyntaxTree(source, read) {
    const tree = parser.parse(source);
    if (!tree)
        throw new Error('The PHP parser has no language');
    return readAndFree(tree, read);
}
/** The parser reports its progress every hundred steps. One fault in a member takes a few reports at most. */
const MOST_REPORTS_IN_ERROR = 20;
/** The same for PHP with few faults. It gives up where the parser stays stuck, since to recover can take seconds. */
function withMendedTree(source, read) {
    let stuck = 0;
    const tree = parser.parse(source, null, {
        progressCallback: ({ hasError }) => hasError && ++stuck > MOST_REPORTS_IN_ERROR,
    });
    if (tree)
        return readAndFree(tree, read);
    // Otherwise the next parse would resume this one.
    parser.reset();
    return undefined;
}
/** The named children, without comments. */
function partsOf(node) {
    return node?.namedChildren.filter(({ type }) => type !== 'comment') ?? [];
}
function childOfType(node, type) {
    return node.namedChildren.find((child) => child.type === type);
}
function fieldText(node, field) {
    return node.childForFieldName(field)?.text ?? '';
}
function lineAt(node) {
    return node.startPosition.row + 1;
}
/** Whether a node is a name that may stand for a class, function or constant. */
function isName({ type }) {
    return type === 'name' || type === 'qualified_name' || type === 'relative_name';
}
/** The classes that a `use` line imports, each with its alias if it has one. */
function importsOf(declaration) {
    if (declaration.childForFieldName('type'))
        return [];
    const group = declaration.childForFieldName('body');
    const prefix = group ? `${childOfType(declaration, 'namespace_name')?.text}\\` : '';
    return partsOf(group ?? declaration)
        .filter((clause) => !clause.childForFieldName('type'))
        .map((clause) => ({
        name: `${prefix}${partsOf(clause)[0]?.text}`.replace(/^\\/, ''),
        alias: fieldText(clause, 'alias'),
    }));
}
function placeAt(node) {
    return { line: lineAt(node), column: node.startPosition.column + 1 };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 35513:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"wG":"web-tree-sitter/web-tree-sitter.js","fA":"web-tree-sitter/web-tree-sitter.wasm","qN":"tree-sitter-php/tree-sitter-php.wasm"}');

/***/ })

};
