export const id = 167;
export const ids = [167];
export const modules = {

/***/ 5167:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Inspection: () => (/* binding */ Inspection)
});

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(7076);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(8720);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/validate/finding.ts
var finding = __webpack_require__(3043);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(3859);
// EXTERNAL MODULE: ./src/git/tree/tree.ts
var tree = __webpack_require__(3709);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/git/process/git.ts
var git = __webpack_require__(8678);
;// CONCATENATED MODULE: ./src/checks/shipped/archive/export-ignore.ts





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
            ['core.attributesFile', (external_node_os_default()).devNull],
            ['core.ignoreCase', 'false'],
        ]);
        const child = new git/* Git */.TU(this.folder, env).start(ARGS);
        let complaint = '';
        child.stdout.setEncoding('latin1').on('data', (text) => this.receive(text));
        child.stderr.on('data', (chunk) => (complaint = chunk.toString()));
        child.on('error', (error) => (complaint = error.message));
        const closed = new Promise((resolve) => child.on('close', resolve)).then(() => {
            [this.child, this.fields, this.unfinished] = [undefined, [], ''];
            for (const { reject } of this.questions.splice(0))
                reject(new git/* GitError */.XS(ARGS, complaint));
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
                const target = external_node_path_default().join(checker.folder, prefix, folder);
                if (folder.split(/[/\\]/).includes('..'))
                    throw new errors/* UserError */.yo('A folder is named "..".');
                external_node_fs_default().mkdirSync(target, { recursive: true });
                // git skips a byte-order mark at the start of a file on disk, but not in a commit.
                external_node_fs_default().writeFileSync(external_node_path_default().join(target, ATTRIBUTES_FILE), Buffer.concat([Buffer.from('\n'), content]));
            },
            areIgnored: (paths) => checker.ask(paths.map((each) => prefix + each)),
        };
    }
}

;// CONCATENATED MODULE: ./src/checks/shipped/archive/archive.ts






const EMPTY = { entries: new Map(), rules: '' };
function below(folder, name) {
    return folder === '.' ? name : `${folder}/${name}`;
}
function isFolder({ mode }) {
    return (0,formats/* isFolderMode */.c6)(mode);
}
function isLink({ mode }) {
    return mode === formats/* SYMLINK_MODE */.GN;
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
        return this.listFromTop(external_node_path_.posix.join(this.location.folder, folder));
    }
    /** What a path leads to, following symbolic links. Undefined if that is not in the archive. */
    async resolve(path, linksLeft = tree/* MOST_LINKS */.Yb) {
        const names = path.split('/').filter((name) => name !== '' && name !== '.');
        let entry = {
            path: '.',
            mode: formats/* FOLDER_MODE */.Zo,
            id: this.location.tree.id,
        };
        for (const name of names) {
            const folder = entry.path;
            if (!isFolder(entry) || (name === '..' && folder === '.'))
                return undefined;
            if (name === '..')
                entry = { ...entry, path: external_node_path_.posix.dirname(folder) };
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
        const found = paths.map(async (path) => (await this.list(external_node_path_.posix.dirname(path))).entries.get(external_node_path_.posix.basename(path)));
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
        return (0,paths/* isOutside */._K)(path)
            ? undefined
            : this.location.committed.entry(external_node_path_.posix.join(path, '.').replace(/\/$/, ''));
    }
    /** The archive as it would be if nothing were export-ignored. */
    withoutAttributes() {
        return new PackageArchive(this.location, undefined);
    }
    /** Above the package, only the way to it and the attributes matter, however many siblings lie beside it. */
    relevantIn(folder, items) {
        const rest = (0,paths/* within */.ux)(folder, this.location.folder);
        if (rest === undefined || rest === '.')
            return [...items];
        return [ATTRIBUTES_FILE, ...rest.split('/', 1)].flatMap((name) => {
            const item = items.get(name);
            return item ? [[name, item]] : [];
        });
    }
    listFromTop = (0,concurrency/* memoize */.Bj)(async (folder) => {
        const isTop = folder === '.';
        const parent = isTop ? EMPTY : await this.listFromTop(external_node_path_.posix.dirname(folder));
        const isKept = isTop || parent.entries.has(external_node_path_.posix.basename(folder));
        const own = isKept && (await this.location.tree.folder(folder));
        if (!own)
            return EMPTY;
        // A submodule is an empty folder in an archive.
        const items = this.relevantIn(folder, await own.entries()).filter(([, { mode }]) => mode !== formats/* SUBMODULE_MODE */.Fe);
        const [, rulesFile] = items.find(([name]) => name === ATTRIBUTES_FILE) ?? [];
        const content = await own.read(ATTRIBUTES_FILE);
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
            { mode, id, path: (0,paths/* within */.ux)(this.location.folder, below(folder, name)) ?? '..' },
        ]);
        const rules = attributes ? `${parent.rules}/${rulesFile?.id ?? ''}` : parent.rules;
        return { entries: new Map(entries), rules, attributes };
    });
}
async function filesIn(archive, entry) {
    return archive && entry ? archive.filesIn(entry) : [];
}
/** Compares two archives, without looking into folders that are the same. Without `then`, all is new. */
async function changesBetween(then, now, folder = '.') {
    const [old, current] = await Promise.all([then?.list(folder), now.list(folder)]);
    const compare = async (name) => {
        const [before, after] = [old?.entries.get(name), current.entries.get(name)];
        const isSame = before?.id === after?.id && before?.mode === after?.mode;
        if (before && after && isFolder(before) && isFolder(after)) {
            return isSame && old?.rules === current.rules ? [] : changesBetween(then, now, after.path);
        }
        if (isSame)
            return [];
        if (before && after && !isFolder(before) && !isFolder(after))
            return [{ before, after }];
        const [removed, added] = await Promise.all([filesIn(then, before), filesIn(now, after)]);
        return [
            ...removed.map((each) => ({ before: each })),
            ...added.map((each) => ({ after: each })),
        ];
    };
    const names = new Set([...current.entries.keys(), ...(old?.entries.keys() ?? [])]);
    return (await Promise.all([...names].map(compare))).flat();
}

;// CONCATENATED MODULE: ./src/checks/shipped/comparison.ts




function compare(candidate) {
    const { then, now } = candidate;
    const changes = (0,concurrency/* once */.Oo)(() => changesBetween(then?.archive, now.archive));
    const hasSameAutoload = JSON.stringify(then?.manifest.autoload) === JSON.stringify(now.manifest.autoload);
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
        oldCode: (0,concurrency/* once */.Oo)(() => codeOf(then, now, 'before')),
        newCode: (0,concurrency/* once */.Oo)(() => codeOf(now, then, 'after')),
    };
}
function inManifest({ folder, type, manifestText: text }, at, words) {
    return { file: (0,paths/* joinPath */.uJ)(folder, project/* MANIFEST_FILES */.Q3[type]), text, at, ...words };
}
function inFile({ folder }, { path, line, column }, words) {
    return { file: (0,paths/* joinPath */.uJ)(folder, path), at: { line, column }, ...words };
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

// EXTERNAL MODULE: ./src/php/names.ts
var names = __webpack_require__(1080);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/encoding.ts
var encoding = __webpack_require__(6266);
;// CONCATENATED MODULE: ./src/checks/shipped/code/outlines.ts




/** Larger files are generated data, and would take over 100 MB to parse. */
const MOST_BYTES = 500_000;
function textIn(bytes) {
    return (0,encoding/* readable */.HD)((0,encoding/* decodeExactly */.lc)(bytes).text);
}
async function textOf(archive, entry) {
    return textIn(await archive.read(entry));
}
/** Parses each content once, whichever packages and commits hold it. */
class Outlines {
    inTurn = (0,p_limit/* default */.A)(1);
    /** Undefined for a file that is too large or does not parse. A caller that has its `bytes` passes them. */
    of(archive, entry, bytes) {
        return this.outlineOf(entry.id, async () => bytes ?? archive.read(entry));
    }
    outlineOf = (0,concurrency/* memoize */.Bj)(async (_, read) => this.parse(await read()));
    async parse(bytes) {
        if (bytes.length > MOST_BYTES)
            return undefined;
        const { readOutline } = await __webpack_require__.e(/* import() */ 126).then(__webpack_require__.bind(__webpack_require__, 126));
        // Pauses between files, so that requests for further ones go out while these are parsed.
        await this.inTurn(() => (0,promises_.setImmediate)());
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

;// CONCATENATED MODULE: ./src/checks/shipped/code/code.ts






/** `Test` alone is left out, since such folders hold helpers for the users' own tests. */
const TEST_FOLDER = /(^|\/)([Tt]ests|test)\//;
const POLYFILL = /stub|polyfill|compat|bootstrap/i;
/** Only looks ahead to the name, since a comment that ends in "class" may come just before a declaration. */
const MAY_DECLARE = /\b(?:class|interface|trait|enum)(?=\s+([^\s{:]+))/gi;
function isTest({ name, parent }) {
    return parent === undefined ? name.endsWith('Test') : /Test(Case)?$/.test(parent);
}
/** Whether a file's text may declare the class that its path stands for. */
function mayDeclareOwnClass(path, text) {
    const name = external_node_path_.posix.basename(path, '.php').toLowerCase();
    return [...text.matchAll(MAY_DECLARE)].some(([, word = '']) => word.toLowerCase().includes(name));
}
/** How a file supplies a class, if it does. */
function declarationIn({ classes, aliases }, name) {
    const [declared, again] = classes.filter((each) => (0,names/* sameName */.q)(each.name, name));
    const alias = aliases.find((each) => (0,names/* sameName */.q)(each.alias ?? '', name));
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
    allEntries = (0,concurrency/* once */.Oo)(async () => {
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
        const matching = (await this.allEntries()).map(async (entry) => {
            const text = await textOf(this.archive, entry);
            return wanted.some((words) => words.every((word) => text.includes(word))) ? [entry] : [];
        });
        return (await Promise.all(matching)).flat();
    }
    /** Whether Composer would find a file for a class. */
    async holds(name) {
        if ((await this.mappedFiles(name)).length > 0)
            return true;
        // A polyfill stands in for a class that PHP itself may have.
        const isPolyfill = ({ path }) => !name.includes('\\') && POLYFILL.test(path);
        const listed = (await this.listedFiles(name)).filter((entry) => !isPolyfill(entry));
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
    mayBeCode(entry) {
        const { path } = entry;
        const isLeftOut = isLink(entry) || TEST_FOLDER.test(path) || this.autoload.isExcluded(path);
        return !isLeftOut && this.autoload.mayReach(path);
    }
    async readOne(entry) {
        const { path } = entry;
        const isListed = this.autoload.lists(path);
        // Spares the parser data files and templates, which can be many and large.
        const bytes = isListed ? undefined : await this.archive.read(entry);
        if (bytes && !mayDeclareOwnClass(path, textIn(bytes)))
            return undefined;
        const outline = await this.outlines.of(this.archive, entry, bytes);
        if (!outline)
            return undefined;
        const loadable = outline.classes.filter(({ name }) => isListed || this.autoload.standardFor(name, path));
        const classes = loadable.filter((each) => !isTest(each));
        const isCode = classes.length > 0 || (isListed && loadable.length === 0);
        return isCode ? { path, outline, classes } : undefined;
    }
    async findIn(entries, name) {
        for (const entry of entries) {
            const outline = await this.outlines.of(this.archive, entry);
            const found = outline ? declarationIn(outline, name) : 'unreadable';
            if (found)
                return found;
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
        return entries.filter((entry) => entry !== undefined && !isFolder(entry));
    }
    async listedFiles(name) {
        return (await this.listedByWord()).get((0,names/* shortName */.EU)(name).toLowerCase()) ?? [];
    }
    /** The files of `classmap` and `files`, by each short name that their text may declare or alias. */
    listedByWord = (0,concurrency/* once */.Oo)(async () => {
        const { files, scanned } = this.autoload;
        const entries = await this.filesAt([...files, ...scanned]);
        const index = new Map();
        const indexed = entries
            .filter((entry) => !isLink(entry) && this.autoload.lists(entry.path))
            .map(async (entry) => {
            const text = (await textOf(this.archive, entry)).toLowerCase();
            const declared = [...text.matchAll(MAY_DECLARE)].map(([, word = '']) => word);
            const aliased = text.includes('class_alias') ? (text.match(/\w+/g) ?? []) : [];
            return { entry, words: new Set([...declared, ...aliased]) };
        });
        for (const { entry, words } of await Promise.all(indexed)) {
            for (const word of words)
                (0,collections/* addTo */.D)(index, word, entry);
        }
        return index;
    });
}

// EXTERNAL MODULE: ./src/php/outline/types.ts
var types = __webpack_require__(3411);
;// CONCATENATED MODULE: ./src/checks/shipped/code/members.ts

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
    return { byKey: new Map(), ancestors: new Set(), promised: new Set(), open: new Set() };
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
    const keys = methods?.split(' ').map((method) => (0,types/* memberKey */.S)(`${method}()`));
    return {
        ...none(),
        ancestors: new Set([name.toLowerCase()]),
        promised: new Set(keys),
        open: new Set(keys ? [] : kinds),
    };
}
/** Adds what is inherited. A member that is there already stays, unless it has no body. */
function inherit(members, inherited) {
    for (const [key, member] of inherited.byKey) {
        const known = members.byKey.get(key);
        if (!known || (known.isAbstract && !member.isAbstract))
            members.byKey.set(key, member);
    }
    for (const name of inherited.ancestors)
        members.ancestors.add(name);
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
        fromTraits.byKey.set((0,types/* memberKey */.S)(label), adapted);
    }
}
/** The members that a class declares itself. Those of an internal class are all internal. */
function ownMembers({ name, members, tagged, isInternal }) {
    const entries = [...members].map(([key, each]) => [key, { ...each, owner: name, isInternal: each.isInternal || isInternal }]);
    const ancestors = new Set([name.toLowerCase()]);
    return { ...none(), byKey: new Map(entries), ancestors, promised: new Set(tagged) };
}
/** Collects a class's members from itself, its traits, its parents and its interfaces, in that order. */
async function membersOf(outline, find, heirs = []) {
    const line = [...heirs, outline];
    const inheritedFrom = async (name, kinds) => {
        const found = await findClass(name, find);
        return found && !line.includes(found)
            ? membersOf(found, find, line)
            : unknownMembers(name, kinds);
    };
    const anything = ['method', 'property', 'constant'];
    const fromTraits = none();
    for (const name of outline.traits)
        inherit(fromTraits, await inheritedFrom(name, anything));
    adapt(fromTraits, outline);
    const members = ownMembers(outline);
    inherit(members, fromTraits);
    if (outline.parent)
        inherit(members, await inheritedFrom(outline.parent, anything));
    // An interface adds methods only to a class that need not implement them.
    const [first = outline] = heirs;
    const mayLackMethods = first.isAbstract || first.kind === 'interface';
    for (const name of outline.interfaces)
        inherit(members, await inheritedFrom(name, mayLackMethods ? anything : ['constant']));
    return members;
}
/** The magic methods that callers count on. The others are hooks for PHP itself. */
const CALLED_MAGIC = [CONSTRUCTOR, '__invoke()', '__tostring()'];
const CATCH_ALLS = {
    method: ['__call()', '__callstatic()'],
    property: ['__get()'],
};
/** What `new` finds in a class without a constructor. */
const NO_CONSTRUCTOR = {
    kind: 'method',
    label: CONSTRUCTOR,
    visibility: 'public',
    required: 0,
    isAbstract: false,
    isInternal: false,
    line: 1,
    column: 1,
};
function isForCallers(key, member, { kind, isAbstract }) {
    if (member.visibility !== 'public' || member.isInternal)
        return false;
    if (key === CONSTRUCTOR)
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
function isPlainlyCompatible(then, now) {
    const keepsAncestors = then.parent === now.parent &&
        then.traits.every((name) => now.traits.includes(name)) &&
        then.interfaces.every((name) => now.interfaces.includes(name)) &&
        JSON.stringify(then.adaptations) === JSON.stringify(now.adaptations);
    const gainsConstructor = now.members.has(CONSTRUCTOR) && !then.members.has(CONSTRUCTOR);
    const keepsMembers = [...then.members].every(([key, each]) => !isForCallers(key, each, then) || !changeOf(each, now.members.get(key)));
    return keepsAncestors && !gainsConstructor && keepsMembers;
}
/** Whether something else may now answer for a member that is gone or hidden. */
function isCovered(key, { kind }, then, now) {
    if (now.promised.has(key) && !(key === CONSTRUCTOR && now.byKey.has(key)))
        return true;
    if (!now.byKey.has(key) && now.open.has(kind))
        return true;
    const catchAlls = CALLED_MAGIC.includes(key) ? [] : (CATCH_ALLS[kind] ?? []);
    return catchAlls.some((magic) => now.byKey.has(magic) && !then.byKey.has(magic));
}
function withConstructor(members, owner) {
    const mayHaveOne = members.byKey.has(CONSTRUCTOR) ||
        members.promised.has(CONSTRUCTOR) ||
        members.open.has('method');
    if (!mayHaveOne)
        members.byKey.set(CONSTRUCTOR, { ...NO_CONSTRUCTOR, owner });
    return members;
}
/** What breaks the callers of a class between two versions of it. */
async function findBreaks(then, now) {
    if (isPlainlyCompatible(then.outline, now.outline))
        return [];
    const collect = async ({ outline, find }) => withConstructor(await membersOf(outline, find), outline.name);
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
        const place = now.outline.members.get(key);
        return [{ label: before.label, change, required: after?.required ?? 0, place }];
    });
}

// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(814);
// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(9482);
;// CONCATENATED MODULE: ./src/checks/shipped/code/autoload.ts



function clean(written) {
    return external_node_path_.posix.join('.', written.replaceAll('\\', '/')).replace(/\/$/, '');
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
        const autoload = (0,json_values/* asObject */.eB)(manifest.autoload);
        const classmap = (0,json_values/* asStrings */.P7)(autoload.classmap);
        this.files = (0,json_values/* asStrings */.P7)(autoload.files).map(clean);
        this.scanned = classmap.map((path) => clean(path.replace(/(^|\/)[^/]*\*.*$/s, '')));
        this.isScanned = matcher(classmap);
        this.isExcluded = matcher((0,json_values/* asStrings */.P7)(autoload['exclude-from-classmap']));
        this.targetFolder = clean((0,json_values/* asString */.oJ)(manifest['target-dir']));
        this.mappings = ['psr-4', 'psr-0'].flatMap((standard) => (0,json_values/* entriesOf */.Mc)(autoload[standard]).flatMap(([prefix, folders]) => (0,json_values/* asStrings */.P7)(folders).map((each) => ({ standard, prefix: `${prefix}`, folder: clean(each) }))));
    }
    /** Whether every class in a file can be loaded, whatever its name. */
    lists(path) {
        if (this.files.includes(path))
            return true;
        return /\.(php|inc)$/.test(path) && this.isScanned(path) && !this.isExcluded(path);
    }
    /** Whether a file is listed, or lies in a namespace's folder. */
    mayReach(path) {
        const isMapped = this.mappings.some(({ folder }) => (0,paths/* within */.ux)(folder, path) !== undefined);
        return (isMapped && path.endsWith('.php')) || this.lists(path);
    }
    /** How a file is reached, as text that is equal under two manifests which treat it alike. */
    roleOf(path) {
        const mappings = this.mappings.filter(({ folder }) => (0,paths/* within */.ux)(folder, path) !== undefined);
        return JSON.stringify([this.lists(path), mappings]);
    }
    /** Whether a class is in one of its namespaces, or could be in a listed file. */
    mayLoad(name) {
        const listsFiles = this.files.length + this.scanned.length > 0;
        return listsFiles || this.mappings.some(({ prefix }) => name.startsWith(prefix));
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
        const inFolder = (rest) => external_node_path_.posix.join(folder, `${rest.replaceAll('\\', '/')}.php`);
        if (standard === 'psr-4')
            return inFolder(name.slice(prefix.length));
        const path = inFolder(name.replace(/_(?!.*\\)/g, '/'));
        return (0,paths/* within */.ux)(this.targetFolder, path) ?? path;
    }
}

;// CONCATENATED MODULE: ./src/checks/shipped/shipped-package.ts







async function openArchive({ tree, folder, mirror }, committed, exportIgnore) {
    const kept = (await committed.folder('.', mirror?.exclude)) ?? committed;
    const alone = new PackageArchive({ tree: kept, folder: '.', committed }, exportIgnore);
    if (mirror || folder === '.')
        return alone;
    const inRepository = new PackageArchive({ tree, folder, committed }, exportIgnore);
    // A folder that the repository's archive leaves out is published by other means.
    return (await inRepository.has('.')) ? inRepository : alone;
}
/** Opens a package; undefined if there is no such manifest in that place. */
async function openPackage(place, type, { exportIgnore, outlines }) {
    const { tree, path, folder, mirror } = place;
    const top = await tree.folder(folder);
    const bytes = await top?.read(project/* MANIFEST_FILES */.Q3[type]);
    if (!top || !bytes)
        return undefined;
    const manifest = (0,lenient/* tryReadObject */.j)(bytes) ?? {};
    const archive = await openArchive(place, top, exportIgnore);
    return {
        type,
        name: (0,json_values/* asString */.oJ)(manifest.name).toLowerCase(),
        folder: (0,paths/* joinPath */.uJ)(path, folder),
        isMirrored: mirror !== undefined,
        manifest,
        manifestText: new TextDecoder().decode(bytes),
        archive,
        code: new Code(archive, new AutoloadRules(type === 'composer' ? manifest : {}), outlines),
    };
}
/** The constraints in some of a manifest's maps, by the package's name in lower case. */
function linksOf({ manifest }, ...maps) {
    const entries = maps.flatMap((map) => (0,json_values/* stringEntries */.iq)(manifest[map]));
    return new Map(entries.map(([name, constraint]) => [name.toLowerCase(), constraint]));
}
function isProject({ manifest }) {
    return manifest.type === 'project';
}
/**
 * The names of the packages that get installed with one: through siblings too, and what those stand
 * in for. `atTheTime` gives a sibling as it was when `start` is from the past.
 */
async function namesBroughtIn(start, siblings, atTheTime) {
    const names = new Set(linksOf(start, 'require').keys());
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

// EXTERNAL MODULE: ./src/validate/checks/folder.ts
var folder = __webpack_require__(3060);
;// CONCATENATED MODULE: ./src/checks/shipped/rules/archive.ts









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
    for (const [written, at] of (0,folder/* declaredPaths */.$N)(manifest)) {
        const places = (0,folder/* placesFor */.Wu)(external_node_path_.posix.normalize(written.replaceAll('\\', '/')), manifest);
        const [path = '.'] = places;
        // Without a mirror, what lies beside the folder is in the same repository.
        if (at[0] === 'autoload-dev' || ((0,paths/* isOutside */._K)(path) && !isMirrored))
            continue;
        if (!(await someAsync(places, (each) => archive.has(each))))
            lacking.push({ written, path, at });
    }
    return lacking;
}
async function causeOf(path, { archive, manifest }) {
    if ((0,paths/* isOutside */._K)(path))
        return 'outside';
    if ((0,folder/* isInVendor */.AV)(path, manifest) && !(await archive.committed(path)))
        return 'vendor';
    for (let above = path; above !== '.'; above = external_node_path_.posix.dirname(above)) {
        const item = await archive.committed(above);
        if (item?.mode === formats/* SUBMODULE_MODE */.Fe)
            return 'submodule';
        if (item && isLink(item))
            return 'link';
    }
    if (!(await archive.committed(path)))
        return 'absent';
    return (await archive.withoutAttributes().has(path)) ? 'ignored' : 'exclude';
}
/** The paths that `archive-missing` is about, each with its cause. A namespace folder that exists nowhere is left to `path-missing`. */
async function missingPaths(shipped, isOnDisk) {
    if (isProject(shipped))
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
        .map(({ written, at, cause }) => inManifest(now, at, {
        message: `Users of ${titleOf(now)} would not receive the ${at[0]} path ${(0,errors/* quote */.hD)(written)}: ${CAUSES[cause][0]}.`,
        remedy: CAUSES[cause][1],
    }));
};
async function dangles(archive, path) {
    const link = (await archive?.list(external_node_path_.posix.dirname(path)))?.entries.get(external_node_path_.posix.basename(path));
    return link !== undefined && !(await archive?.has(path));
}
/** The links that changed, or all of them where something that they may lead to has gone. */
async function linksInDoubt(comparison) {
    const changes = await comparison.changes();
    const changed = changes.flatMap(({ after }) => (after && isLink(after) ? after : []));
    const mayBreakOthers = changes.some(({ before, after }) => before && (!after || isLink(after)));
    return mayBreakOthers ? comparison.now.archive.links() : changed;
}
const symlinkDangling = async (comparison) => {
    const { now, then, isUnbuilt } = comparison;
    const findings = (await linksInDoubt(comparison)).map(async (link) => {
        const { path } = link;
        if (!(await dangles(now.archive, path)) || (await dangles(then?.archive, path)))
            return [];
        const target = await now.archive.targetOf(link);
        if (isUnbuilt(external_node_path_.posix.join(external_node_path_.posix.dirname(path), target)))
            return [];
        return inFile(now, { path, ...finding/* FILE_START */.WS }, {
            message: `${(0,errors/* quote */.hD)(path)} links to ${(0,errors/* quote */.hD)(target)}, which users of ${titleOf(now)} would not receive.`,
            remedy: 'Commit the file in place of the link, or export-ignore the link.',
        });
    });
    return (await Promise.all(findings)).flat();
};

;// CONCATENATED MODULE: ./src/checks/shipped/rules/api-removed.ts








/** A message names no more members than this, and more classes than this share one message. */
const MOST_NAMED = 10;
function mayBreak({ last, next }) {
    if (!last || last.stage)
        return true;
    const [major, minor] = (next ?? last).core;
    return major > last.core[0] || (major === 0 && minor > last.core[1]);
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
        let found = outline && declarationIn(outline, name);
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
    const missing = await missingPaths(now, isOnDisk);
    return (await comparison.oldCode())
        .filter(({ path }) => !missing.some((each) => (0,paths/* within */.ux)(each.path, path)) && !isUnbuilt(path))
        .flatMap(({ path, classes, outline }) => classes
        .filter((each) => !each.isInternal && declarationIn(outline, each.name) === each)
        .map((each) => ({ ...each, path })));
}
/** Whether a class that is nowhere to be found may still load: by an alias, or from a package split off. */
async function mayLoadOtherwise({ now, then, siblings }) {
    const vendor = now.name.replace(/\/.*/, '/');
    const known = [
        ...(then ? linksOf(then, 'require').keys() : []),
        ...siblings.map(({ name }) => name),
    ];
    const isSplitOff = (name) => name.startsWith(vendor) && !known.includes(name);
    return [...linksOf(now, 'require').keys()].some(isSplitOff) || now.code.hasComputedAliases();
}
function remedyFor({ last }, subject) {
    const [major = 0, minor = 0] = last?.core ?? [];
    const version = major === 0 ? `0.${minor + 1}.0` : `${major + 1}.0.0`;
    return `Restore ${subject}, or mark the commit as breaking ("feat!: …") to release ${version}.`;
}
function describeBreaks(className, breaks) {
    const labels = (change) => (0,src_text/* listSome */.XT)(breaks.filter((each) => each.change === change).map(({ label }) => `${className}::${label}`), MOST_NAMED);
    const [gone, nowProtected, nowPrivate] = [labels('gone'), labels('protected'), labels('private')];
    const demands = breaks
        .filter(({ change }) => change === 'arguments')
        .map(({ label, required }) => `${className}::${label} need ${(0,src_text/* count */.U9)(required, 'argument')}`);
    return [
        gone && `removes ${gone}`,
        nowProtected && `makes ${nowProtected} protected`,
        nowPrivate && `makes ${nowPrivate} private`,
        demands.length > 0 && `makes ${(0,src_text/* listSome */.XT)(demands, MOST_NAMED)}`,
    ]
        .filter(Boolean)
        .join(', and ');
}
function reportGone(comparison, gone) {
    const report = (place, what, subject) => inFile(comparison.now, place, {
        message: `${releaseTitle(comparison)} removes ${what}.`,
        remedy: remedyFor(comparison, subject),
    });
    const [first] = gone;
    if (!first || gone.length <= MOST_NAMED)
        return gone.map((each) => report(each, `the ${each.kind} ${each.name}`, 'it'));
    const names = gone.map(({ name }) => name);
    return [report(first, `${gone.length} classes: ${(0,src_text/* listSome */.XT)(names, MOST_NAMED)}`, 'them')];
}
const apiRemoved = async (comparison) => {
    const { now, then, siblings } = comparison;
    // An application has no callers, nor has a package under a new name.
    if (then?.name !== now.name || isProject(now) || mayBreak(comparison))
        return [];
    const classes = await oldClasses(comparison);
    if (classes.length === 0)
        return [];
    const [oldCode, newCode] = [await comparison.oldCode(), await comparison.newCode()];
    const required = await namesBroughtIn(now, siblings);
    const installed = [now, ...siblings.filter(({ name }) => required.has(name))];
    const findInstalled = finder(newCode, () => Promise.resolve(installed));
    const findNow = finder(newCode, () => Promise.resolve([now, ...siblings]));
    const findThen = finder(oldCode, async (name) => [
        then,
        ...(await formerHolders(name, comparison)),
    ]);
    const findings = [];
    const gone = [];
    for (const before of classes) {
        if (!(await findInstalled(before.name)))
            gone.push(before);
        const after = await findClass(before.name, findInstalled);
        if (!after)
            continue;
        const breaks = await findBreaks({ outline: before, find: findThen }, { outline: after, find: findNow });
        if (breaks.length === 0)
            continue;
        const path = newCode.find((file) => file.classes.includes(after))?.path;
        const place = path ? { ...(breaks.find((each) => each.place)?.place ?? after), path } : before;
        const message = `${releaseTitle(comparison)} ${describeBreaks((0,names/* shortName */.EU)(before.name), breaks)}.`;
        const remedy = remedyFor(comparison, breaks.length > 1 ? 'them' : 'it');
        findings.push(inFile(now, place, { message, remedy }));
    }
    const isInDoubt = gone.length > 0 && (await mayLoadOtherwise(comparison));
    return [...findings, ...(isInDoubt ? [] : reportGone(comparison, gone))];
};

;// CONCATENATED MODULE: ./src/checks/shipped/rules/class-path.ts


function misspelled({ code: { autoload } }, files) {
    return files.flatMap(({ path, classes }) => {
        const isFound = classes.some(({ name }) => autoload.pathsOf(name).includes(path));
        if (isFound || autoload.lists(path))
            return [];
        const mapped = classes.find(({ name }) => autoload.standardFor(name, path) === 'psr-4');
        return mapped ? [{ ...mapped, path }] : [];
    });
}
const classPath = async (comparison) => {
    const { now, then } = comparison;
    const faults = misspelled(now, await comparison.newCode());
    const old = then && faults.length > 0 ? misspelled(then, await comparison.oldCode()) : [];
    return faults
        .filter(({ name }) => !old.some((each) => each.name === name))
        .map((fault) => {
        const { name, path } = fault;
        const expected = now.code.autoload
            .pathsOf(name)
            .find((each) => each.toLowerCase() === path.toLowerCase());
        return inFile(now, fault, {
            message: `${name} differs from its path ${(0,errors/* quote */.hD)(path)} in letter case, so it does not load on Linux.`,
            remedy: expected
                ? `Rename the file to ${(0,errors/* quote */.hD)(expected)} with "git mv", or correct the name.`
                : 'Spell the namespace as the PSR-4 prefix in composer.json does.',
        });
    });
};

// EXTERNAL MODULE: ./src/manifest/links.ts
var links = __webpack_require__(3148);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(7236);
// EXTERNAL MODULE: ./src/version/constraint.ts
var version_constraint = __webpack_require__(3441);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(46);
;// CONCATENATED MODULE: ./src/checks/shipped/rules/requirements.ts









/** PHP's minor versions from 5.0 to 8.5. A later one counts once a constraint starts at it. */
const PHP_LINES = Object.entries({ 5: 7, 7: 5, 8: 6 }).flatMap(([major, minors]) => Array.from({ length: minors }, (_, minor) => `${major}.${minor}`));
function vendorOf(name) {
    return name.split('/')[0];
}
function branchRequirements(shipped) {
    return (0,json_values/* stringEntries */.iq)(shipped.manifest.require).filter(([name, constraint]) => (0,raise_constraint/* namesOnlyBranches */.hC)(constraint) &&
        !(0,links/* isPlatformPackage */.U)(name) &&
        vendorOf(name.toLowerCase()) !== vendorOf(shipped.name));
}
const requiresBranch = ({ now, then, last, next, siblings }) => {
    if (isProject(now) || next?.stage)
        return [];
    // What a prerelease was free to require becomes a fault with the stable version.
    const old = then && !(last?.stage && next) ? branchRequirements(then) : [];
    return branchRequirements(now)
        .filter(([name]) => !old.some(([other]) => other === name))
        .filter(([name]) => !siblings.some((each) => each.name === name.toLowerCase()))
        .map(([name, constraint]) => inManifest(now, ['require', name], {
        message: `${name} is required at the branch ${(0,errors/* quote */.hD)(constraint)}, so a project at stable stability cannot install ${titleOf(now)}.`,
        remedy: `Require a released version of ${name}, or release a prerelease.`,
    }));
};
function excludeEachOther(first, second) {
    const [ours, theirs] = [first, second].map(version_constraint/* tryParseConstraint */.ww);
    return ours !== undefined && theirs !== undefined && !(0,version_constraint/* overlaps */.$f)(ours, theirs);
}
/** The requirements of a package that a root which replaces it does not meet. */
function unmetBy(root, part) {
    if (!root || !part || !linksOf(root, 'replace').has(part.name))
        return [];
    const required = linksOf(root, 'require');
    const supplied = linksOf(root, 'replace', 'provide');
    return (0,json_values/* stringEntries */.iq)(part.manifest.require).filter(([written, constraint]) => {
        const name = written.toLowerCase();
        if ((0,links/* isPlatformPackage */.U)(name) || name === root.name)
            return false;
        const offered = required.get(name) ?? supplied.get(name);
        return offered === undefined || excludeEachOther(offered, constraint);
    });
}
/** Holds the root against the packages that it replaces, whichever of them is being released. */
const rootMismatch = async (comparison) => {
    const { now, then, siblings, root } = comparison;
    const parts = root?.folder === now.folder ? siblings : [now];
    const faults = parts.flatMap((part) => unmetBy(root, part).map((link) => ({ part, link })));
    if (!root || faults.length === 0)
        return [];
    const rootThen = await comparison.rootThen();
    const findings = faults.map(async ({ part, link: [name, constraint] }) => {
        const partThen = part === now ? then : await comparison.siblingThen(part);
        if (unmetBy(rootThen, partThen).some(([other]) => other === name))
            return [];
        const offered = linksOf(root, 'replace', 'provide', 'require').get(name.toLowerCase());
        const fault = offered === undefined ? 'does not require it' : `asks for ${(0,errors/* quote */.hD)(offered)}`;
        const finding = inManifest(part, ['require', name], {
            message: `${part.name} requires ${name} ${(0,errors/* quote */.hD)(constraint)}, but ${titleOf(root)}, which replaces ${part.name}, ${fault}.`,
            remedy: `Write ${(0,errors/* quote */.hD)(name)}: ${(0,errors/* quote */.hD)(constraint)} in "require" of the root's composer.json.`,
        });
        return [finding];
    });
    return (await Promise.all(findings)).flat();
};
/** The maps and names under which a public npm package needs a private sibling. */
function privateDependencies({ manifest }, siblings) {
    if (manifest.private === true)
        return [];
    const bundled = manifest.bundleDependencies ?? manifest.bundledDependencies;
    const isNeeded = (map, name, range) => siblings.some((each) => each.name === name.toLowerCase() && each.manifest.private === true) &&
        !range.startsWith('npm:') &&
        !(map === 'dependencies' && (bundled === true || (0,json_values/* asStrings */.P7)(bundled).includes(name))) &&
        !(map === 'peerDependencies' && (0,json_values/* valueAt */.fK)(manifest, ['peerDependenciesMeta', name, 'optional']));
    return sibling_constraints/* REQUIRED */.mw.flatMap((map) => (0,json_values/* stringEntries */.iq)(manifest[map])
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
        .map((at) => inManifest(now, at, {
        message: `${at[1]} is private and is never published, so users of ${titleOf(now)} cannot install it.`,
        remedy: `Publish ${at[1]}, or bundle it and move it to "devDependencies".`,
    }));
};
/** The PHP versions that one constraint allows and another does not: whole lines, or a line's start. */
function droppedVersions(before, after) {
    const [old, current] = [before, after].map(version_constraint/* tryParseConstraint */.ww);
    if (!old || !current)
        return [];
    const floors = old
        .flat()
        .filter(({ operator }) => operator === '>=' || operator === '==')
        .map(({ version }) => version.replace(/-dev$/, ''));
    const lineOf = (version) => version.split('.', 2).join('.');
    const isDropped = (version) => (0,version_constraint/* allows */.NB)(old, version) && !(0,version_constraint/* allows */.NB)(current, version);
    return [...new Set([...PHP_LINES, ...floors.map(lineOf)])].flatMap((line) => {
        const starts = floors.filter((version) => lineOf(version) === line);
        const dropped = [`${line}.0.0`, ...starts].find(isDropped);
        if (!(0,version_constraint/* allows */.NB)(current, `${line}.99.0`) && (dropped || isDropped(`${line}.99.0`)))
            return [line];
        return dropped ? [dropped.replace(/\.0$/, '')] : [];
    });
}
const phpRaised = (comparison) => {
    const { now, then, last, next = last } = comparison;
    if (!then || !last || !next || last.stage)
        return [];
    const isPatch = last.core[0] === next.core[0] && last.core[1] === next.core[1];
    const [before, after] = [then, now].map((each) => linksOf(each, 'require').get('php'));
    const dropped = isPatch && before && after ? droppedVersions(before, after) : [];
    if (dropped.length === 0)
        return [];
    const finding = inManifest(now, ['require', 'php'], {
        message: `${releaseTitle(comparison)} drops PHP ${(0,src_text/* listSome */.XT)(dropped)}, whose users would get no more fixes for ${last.core[0]}.${last.core[1]}.`,
        remedy: `Restore ${(0,errors/* quote */.hD)(before ?? '')}, or release a minor version with a "feat:" commit.`,
    });
    return [finding];
};

// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
;// CONCATENATED MODULE: ./src/checks/shipped/rules/siblings.ts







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
    for (const file of files) {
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
        ...(await namesBroughtIn(shipped, siblings)),
        ...linksOf(shipped, 'require-dev', 'conflict', 'replace').keys(),
        ...(0,json_values/* stringEntries */.iq)(shipped.manifest.suggest).map(([name]) => name.toLowerCase()),
    ]);
}
/** Every use, old or new, of the siblings that the last release brought in and this one does not. */
async function usesOfDropped(comparison, declared) {
    const { now, then, siblings } = comparison;
    const undeclared = siblings.filter(({ name }) => !declared.has(name));
    if (!then || undeclared.length === 0)
        return [];
    const before = await namesBroughtIn(then, siblings, comparison.siblingThen);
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
    return [...bySibling(uses, ({ holders: [innermost] }) => innermost)].map(([sibling, own]) => {
        const classes = (0,src_text/* listSome */.XT)(own.map(({ name }) => name));
        // A package cannot require a root that replaces it, or that has no name.
        const canRequire = sibling.name !== '' && !linksOf(sibling, 'replace').has(now.name);
        return inFile(now, own[0], {
            message: `${classes} ${own.length > 1 ? 'are' : 'is'} in ${sibling.name || 'the root package'}, which ${titleOf(now)} uses but does not require.`,
            remedy: canRequire
                ? `Add ${sibling.name} to "require", or to "suggest" if that code is optional.`
                : 'Move the class to a package that can be required, or guard its use with class_exists.',
        });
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
    const [wanted, refused] = [constraint, conflict].map((text) => text && (0,version_constraint/* tryParseConstraint */.ww)(text));
    const allowed = releases.filter(({ version: { normalized } }) => wanted && (0,version_constraint/* allows */.NB)(wanted, normalized) && !(refused && (0,version_constraint/* allows */.NB)(refused, normalized)));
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
    const constraint = linksOf(now, 'require').get(sibling.name) ?? '';
    if (!(0,version_constraint/* tryParseConstraint */.ww)(constraint))
        return [];
    const { past, next } = await comparison.releasesOf(sibling);
    const allowed = allowedBy(past, constraint, linksOf(now, 'conflict').get(sibling.name));
    // The sibling may be younger than the lowest tag.
    const floor = (await allowed[0]?.open()) ? allowed[0] : await firstWhere(allowed, () => true);
    const lowest = await floor?.open();
    const lacked = lowest ? await keepNew(await lackedBy(lowest, uses), comparison) : [];
    const [first] = lacked;
    if (!floor || !first)
        return [];
    const later = allowed.filter(({ version }) => (0,version_version/* isAbove */.oi)(version, floor.version));
    const complete = await firstWhere(later, async (each) => (await lackedBy(each, lacked)).length === 0);
    const needed = complete?.version ?? next;
    const finding = inFile(now, first, {
        message: `${sibling.name} ${floor.version.text} lacks ${(0,src_text/* listSome */.XT)(lacked.map(({ name }) => name))}, but ${titleOf(now)} allows that version with ${(0,errors/* quote */.hD)(constraint)}.`,
        remedy: needed
            ? `Require ${(0,errors/* quote */.hD)(sibling.name)}: ${(0,errors/* quote */.hD)(startingAt(constraint, needed))}.`
            : `Release ${sibling.name} first, and require that version.`,
    });
    return [finding];
}
const siblingFloor = async (comparison) => {
    const required = linksOf(comparison.now, 'require');
    const uses = bySibling(await changedUses(comparison), ({ holders }) => holders.find(({ name }) => required.has(name)));
    const findings = [...uses].map(([sibling, own]) => checkSibling(sibling, own, comparison));
    return (await Promise.all(findings)).flat();
};

;// CONCATENATED MODULE: ./src/checks/shipped/apply-rules.ts







const RULES = {
    composer: [
        ['archive-missing', archiveMissing],
        ['symlink-dangling', symlinkDangling],
        ['requires-branch', requiresBranch],
        ['sibling-undeclared', siblingUndeclared],
        ['sibling-floor', siblingFloor],
        // After the rules that fetch the old code, so that the new is parsed during that request.
        ['class-path', classPath],
        ['root-mismatch', rootMismatch],
        ['api-removed', apiRemoved],
        ['php-raised', phpRaised],
    ],
    npm: [['npm-private-dependency', npmPrivateDependency]],
};
function isAnyRuleOn(options) {
    return Object.values(RULES).some((rules) => rules.some(([id]) => (0,finding/* isEnabled */.Ol)(id, options)));
}
/** Holds one package against the rules that are on. A rule that fails goes to `onFailure`, and stops no other. */
async function applyRules(candidate, options, onFailure) {
    const comparison = compare(candidate);
    const findings = [];
    for (const [id, rule] of RULES[candidate.now.type]) {
        try {
            if ((0,finding/* isEnabled */.Ol)(id, options))
                findings.push(...(await rule(comparison)).map((each) => ({ ...each, rule: id })));
        }
        catch (error) {
            onFailure(error, id);
        }
    }
    return findings;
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

;// CONCATENATED MODULE: ./src/checks/shipped/inspection.ts











/** Whether a path lies in or above what `commit-paths` adds. */
function isInCommitPaths(path, { settings, layout }) {
    return settings.commitPaths.some((written) => {
        const pathspec = (0,paths/* joinPath */.uJ)(layout.directory, written);
        const isAbove = (0,paths/* within */.ux)(path, picomatch_default().scan(pathspec).base) !== undefined;
        const isMatch = picomatch_default().isMatch(path, pathspec, { bash: true, dot: true });
        return isAbove || isMatch || (0,paths/* within */.ux)(pathspec, path) !== undefined;
    });
}
/** Judges a project's packages as they are about to ship. It remembers what it has read. */
class Inspection {
    workspace;
    readers;
    notice;
    constructor(workspace) {
        this.workspace = workspace;
        const { main, reporter } = workspace;
        const exportIgnore = new ExportIgnore(main.objects.privateGit(), main.repository.scratch);
        this.readers = { exportIgnore, outlines: new Outlines() };
        this.notice = (0,concurrency/* memoize */.Bj)((message) => reporter.notice(message));
    }
    /** Finds what is wrong with the archives and the code, and is new since each package's last release. */
    async judge(shipment) {
        const { settings, signal } = this.workspace;
        if (!isAnyRuleOn(settings))
            return [];
        const skipped = new Map();
        const skip = (error, what) => {
            signal.throwIfAborted();
            const cause = (0,errors/* messageOf */.bD)(error);
            skipped.set(cause, (skipped.get(cause) ?? new Set()).add(what));
            return [];
        };
        const packages = new Map(await this.packagesIn(shipment).catch((error) => skip(error, 'the project')));
        const check = async (now) => {
            const candidate = await this.candidate(now, packages, shipment);
            return candidate ? applyRules(candidate, settings, skip) : [];
        };
        const results = [...packages].map(async ([now, each]) => ({
            folder: now.folder,
            findings: await check(now).catch((error) => skip(error, now.name || each.path)),
        }));
        const findings = withoutRepeats(await Promise.all(results));
        for (const [cause, what] of skipped)
            this.notice(`What ships is not fully checked (${(0,src_text/* listSome */.XT)([...what])}). ${cause}`);
        return findings;
    }
    /** Each package that has a readable manifest. */
    async packagesIn(shipment) {
        const opened = shipment.project.packages.map(async (each) => {
            const { manifest, mirror } = each;
            if (!manifest || manifest.isBroken)
                return [];
            const { clone, inner: folder } = (0,repositories/* placeOf */.$t)(this.workspace, each.folder);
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
        const step = (0,plan/* releaseOf */.l7)(packageOf(now), steps);
        if (!step)
            return undefined;
        const last = step.last && (await workspace.past.lastOf(project, packageOf(now), step.last));
        const openIn = async (released, shipped) => this.open(await released?.find(packageOf(shipped)), shipped.type);
        // The manifest in the working directory need not be one of the listed packages.
        const rootIn = (tree) => this.open({ tree, path: '.', folder: project.directory, mirror: undefined }, 'composer');
        return {
            now,
            then: await openIn(last, now),
            last: step.last?.version,
            next: step.next,
            siblings: [...packages.keys()].filter((other) => other !== now && other.type === now.type),
            siblingThen: (sibling) => openIn(last, sibling),
            root: await rootIn(await shipment.treeOf(workspace.main)),
            rootThen: async () => last && rootIn(await last.tree()),
            async releasesOf(sibling) {
                const all = await workspace.past.releasesOf(project, packageOf(sibling), 'origin');
                const past = all.map((each) => ({ ...each, open: () => openIn(each, sibling) }));
                return { past: past.reverse(), next: (0,plan/* releaseOf */.l7)(packageOf(sibling), steps)?.next };
            },
            isUnbuilt: (path) => !shipment.isBuilt && isInCommitPaths((0,paths/* joinPath */.uJ)(now.folder, path), workspace),
            isOnDisk: (path) => !!shipment.isOnDisk && !!workspace.disk.kind((0,paths/* joinPath */.uJ)(now.folder, path)),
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
    opened = (0,concurrency/* memoize */.Bj)((_, place, type) => openPackage(place, type, this.readers));
}


/***/ }),

/***/ 1080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ shortName),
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


/***/ }),

/***/ 3411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ memberKey)
/* harmony export */ });
/** A member's label in the form that PHP compares: only methods ignore letter case. */
function memberKey(label) {
    return label.endsWith('()') ? label.toLowerCase() : label;
}


/***/ })

};
