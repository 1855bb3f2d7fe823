import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 39114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jr: () => (/* binding */ checkOptions),
/* harmony export */   Kk: () => (/* binding */ expecting),
/* harmony export */   Su: () => (/* binding */ checkValue),
/* harmony export */   a$: () => (/* binding */ TEXT),
/* harmony export */   bh: () => (/* binding */ SIGNAL),
/* harmony export */   bp: () => (/* binding */ describeValue),
/* harmony export */   lx: () => (/* binding */ FLAG),
/* harmony export */   qe: () => (/* binding */ unknownOption),
/* harmony export */   qv: () => (/* binding */ OBJECT),
/* harmony export */   rl: () => (/* binding */ LIST),
/* harmony export */   uk: () => (/* binding */ NUMBER),
/* harmony export */   vH: () => (/* binding */ DATE),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(48992);



const FLAG = expecting('true or false', (value) => typeof value === 'boolean');
const TEXT = expecting('a string', (value) => typeof value === 'string');
const NUMBER = expecting('a number', Number.isFinite);
const DATE = expecting('a valid Date', (value) => node_util__WEBPACK_IMPORTED_MODULE_0__.types.isDate(value) && !isNaN(+value));
const OBJECT = expecting('a plain object', (value) => tagOf(value) === 'Object');
const SIGNAL = expecting('an AbortSignal, such as controller.signal', (signal) => typeof signal.addEventListener === 'function');
const LIST = expecting('an array of strings', (value) => Array.isArray(value) && value.every(TEXT.fits));
function expecting(words, fits) {
    return { words, fits };
}
function oneOf(words) {
    return expecting(`one of ${words.join(', ')}`, (value) => words.some((word) => word === value));
}
/** Throws unless the value fits. `subject` starts the message: "The text of contentHash()". */
function checkValue(subject, value, { words, fits }) {
    if (fits(value))
        return;
    const isBytes = ArrayBuffer.isView(value) && fits('');
    const hint = isBytes ? ", as readFileSync(file, 'utf8') returns" : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${subject} is ${describeValue(value)}. Give ${words}${hint}.`);
}
/** The options without those that are null or undefined. Throws on an unknown or unfit one. */
function checkOptions(place, options, known) {
    checkValue(`The options argument of ${place}`, options ?? {}, OBJECT);
    const expectations = new Map(Object.entries(known));
    const given = Object.entries(options ?? {}).filter(([, value]) => (value ?? null) !== null);
    for (const [name, value] of given) {
        const expectation = expectations.get(name);
        if (!expectation)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${unknownOption(place, name, [...expectations.keys()])}.`);
        checkValue(`The option ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} of ${place}`, value, expectation);
    }
    return Object.fromEntries(given);
}
/** The message for an unknown option, without its last full stop. */
function unknownOption(place, name, names) {
    const nearest = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(name, names);
    return `${place} has no option ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}. ${nearest && `${nearest} `}Use one of ${names.join(', ')}`;
}
/** A value as a message shows it. Of an object only the kind is told, as it may hold secrets. */
function describeValue(value) {
    if (typeof value === 'string')
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value);
    if (Buffer.isBuffer(value))
        return 'a Buffer';
    if (node_util__WEBPACK_IMPORTED_MODULE_0__.types.isDate(value) && isNaN(+value))
        return 'an invalid Date';
    if (Object(value) !== value)
        return String(value);
    return `${/^[AEIO]/.test(tagOf(value)) ? 'an' : 'a'} ${tagOf(value)}`;
}
function tagOf(value) {
    return Object.prototype.toString.call(value).slice('[object '.length, -1);
}


/***/ }),

/***/ 52122:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   D: () => (/* binding */ addTo)
/* harmony export */ });
/** The items by their keys, each list in the order of the items. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        addTo(groups, keyOf(item), item);
    return groups;
}
function addTo(lists, key, item) {
    const list = lists.get(key);
    if (list)
        list.push(item);
    else
        lists.set(key, [item]);
}


/***/ }),

/***/ 85535:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ ComposerNotFoundError),
/* harmony export */   m: () => (/* binding */ ComposerStoppedError)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);

/** Composer, or the PHP that it needs, is not installed where it was looked for. */
class ComposerNotFoundError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    name = 'ComposerNotFoundError';
}
/** Composer was ended before it had finished. `result` holds what it wrote until then. */
class ComposerStoppedError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    reason;
    result;
    name = 'ComposerStoppedError';
    constructor(message, reason, result) {
        super(message);
        this.reason = reason;
        this.result = result;
    }
}


/***/ }),

/***/ 3589:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  D: () => (/* binding */ Composer)
});

// EXTERNAL MODULE: ./src/check-input.ts
var check_input = __nccwpck_require__(39114);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
;// CONCATENATED MODULE: ./src/composer/commands.ts

/** The options that are the runner's own, and not Composer's. */
const RUN_OPTIONS = {
    signal: check_input/* SIGNAL */.bh,
    // Its range is checked when the run starts.
    timeout: (0,check_input/* expecting */.Kk)('a number of milliseconds', (timeout) => typeof timeout === 'number'),
};
/** `timeout` itself is the runner's option, on every command. */
const RENAMED = { processTimeout: 'timeout' };
const GLOBAL_OPTIONS = {
    help: 'flag',
    noCache: 'flag',
    noPlugins: 'flag',
    noScripts: 'flag',
    profile: 'flag',
    quiet: 'flag',
    verbose: 'flag',
    version: 'flag',
    workingDir: 'text',
};
const FORMATS = ['text', 'json'];
const AUDIT_FORMATS = ['table', 'plain', 'json', 'summary'];
const PLATFORM = { ignorePlatformReq: 'list', ignorePlatformReqs: 'flag' };
const PREFER_INSTALL = {
    preferDist: 'flag',
    preferSource: 'flag',
    preferInstall: ['dist', 'source', 'auto'],
};
const PREFER_VERSION = { preferStable: 'flag', preferLowest: 'flag' };
const INSTALLING = {
    ...PLATFORM,
    apcuAutoloader: 'flag',
    apcuAutoloaderPrefix: 'text',
    auditFormat: AUDIT_FORMATS,
    classmapAuthoritative: 'flag',
    dryRun: 'flag',
    noProgress: 'flag',
    optimizeAutoloader: 'flag',
};
const RESOLVING = {
    ...INSTALLING,
    noAudit: 'flag',
    noInstall: 'flag',
    withAllDependencies: 'flag',
};
const EDITING = { ...RESOLVING, dev: 'flag', noUpdate: 'flag', updateNoDev: 'flag' };
const LISTING = {
    ...PLATFORM,
    all: 'flag',
    direct: 'flag',
    format: FORMATS,
    ignore: 'list',
    locked: 'flag',
    majorOnly: 'flag',
    minorOnly: 'flag',
    noDev: 'flag',
    patchOnly: 'flag',
    strict: 'flag',
};
const COMMANDS = {
    init: {
        name: 'init',
        positionals: {},
        options: {
            author: 'text',
            autoload: 'text',
            description: 'text',
            homepage: 'text',
            license: 'text',
            name: 'text',
            repository: 'list',
            require: 'list',
            requireDev: 'list',
            stability: ['stable', 'RC', 'beta', 'alpha', 'dev'],
            type: 'text',
        },
    },
    install: {
        name: 'install',
        positionals: {},
        options: {
            ...INSTALLING,
            ...PREFER_INSTALL,
            audit: 'flag',
            downloadOnly: 'flag',
            noAutoloader: 'flag',
            noDev: 'flag',
        },
    },
    update: {
        name: 'update',
        positionals: { packages: 'list' },
        options: {
            ...RESOLVING,
            ...PREFER_INSTALL,
            ...PREFER_VERSION,
            lock: 'flag',
            noAutoloader: 'flag',
            noDev: 'flag',
            rootReqs: 'flag',
            with: 'list',
            withDependencies: 'flag',
        },
    },
    require: {
        name: 'require',
        positionals: { packages: 'list' },
        options: {
            ...EDITING,
            ...PREFER_INSTALL,
            ...PREFER_VERSION,
            fixed: 'flag',
            sortPackages: 'flag',
            withDependencies: 'flag',
        },
    },
    remove: {
        name: 'remove',
        positionals: { packages: 'list' },
        options: { ...EDITING, noUpdateWithDependencies: 'flag', unused: 'flag' },
    },
    dumpAutoload: {
        name: 'dump-autoload',
        positionals: {},
        options: {
            ...PLATFORM,
            apcu: 'flag',
            apcuPrefix: 'text',
            classmapAuthoritative: 'flag',
            dev: 'flag',
            noDev: 'flag',
            optimize: 'flag',
            strictPsr: 'flag',
        },
    },
    validate: {
        name: 'validate',
        positionals: { file: 'text' },
        options: {
            checkLock: 'flag',
            noCheckAll: 'flag',
            noCheckLock: 'flag',
            noCheckPublish: 'flag',
            noCheckVersion: 'flag',
            strict: 'flag',
            withDependencies: 'flag',
        },
    },
    show: {
        name: 'show',
        positionals: { package: 'text', constraint: 'text' },
        options: {
            ...LISTING,
            available: 'flag',
            latest: 'flag',
            nameOnly: 'flag',
            outdated: 'flag',
            path: 'flag',
            platform: 'flag',
            self: 'flag',
            tree: 'flag',
        },
    },
    outdated: { name: 'outdated', positionals: { package: 'text' }, options: LISTING },
    checkPlatformReqs: {
        name: 'check-platform-reqs',
        positionals: {},
        options: { format: FORMATS, lock: 'flag', noDev: 'flag' },
    },
    runScript: {
        name: 'run-script',
        positionals: { script: 'text', args: 'list' },
        options: { dev: 'flag', list: 'flag', noDev: 'flag', processTimeout: 'number' },
    },
    audit: {
        name: 'audit',
        positionals: {},
        options: { format: AUDIT_FORMATS, locked: 'flag', noDev: 'flag' },
    },
    licenses: {
        name: 'licenses',
        positionals: {},
        options: { format: ['text', 'json', 'summary'], noDev: 'flag' },
    },
};

;// CONCATENATED MODULE: ./src/composer/arguments.ts



const EXPECTED = { flag: check_input/* FLAG */.lx, text: check_input/* TEXT */.a$, number: check_input/* NUMBER */.uk, list: check_input/* LIST */.rl };
function flagOf(option) {
    return `--${RENAMED[option] ?? option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
/** The command line for typed options. They are checked, since JavaScript callers have no types. */
function argumentsOf(command, options) {
    const kinds = new Map(Object.entries({ ...command.positionals, ...command.options, ...GLOBAL_OPTIONS }));
    const given = new Map(Object.entries(options).filter(([, value]) => value !== undefined));
    const place = `composer ${command.name}`;
    const flags = [];
    for (const [option, value] of given) {
        const kind = kinds.get(option);
        if (!kind) {
            const names = [...kinds.keys(), ...Object.keys(RUN_OPTIONS)];
            throw new errors/* UserError */.yo(`${(0,check_input/* unknownOption */.qe)(place, option, names)}, or pass raw arguments to run().`);
        }
        const expected = typeof kind === 'string' ? EXPECTED[kind] : (0,check_input/* oneOf */.yL)(kind);
        (0,check_input/* checkValue */.Su)(`The option ${(0,errors/* quote */.hD)(option)} of ${place}`, value, expected);
        if (option in command.positionals || value === false)
            continue;
        if (value === true)
            flags.push(flagOf(option));
        else
            flags.push(...wordsOf(value).map((word) => `${flagOf(option)}=${word}`));
    }
    const positionals = positionalsOf(command, given);
    // After "--", a value that begins with a dash cannot be taken for an option.
    return [command.name, ...flags, ...(positionals.length > 0 ? ['--', ...positionals] : [])];
}
function positionalsOf(command, given) {
    const names = Object.keys(command.positionals);
    return names.flatMap((name, index) => {
        const words = wordsOf(given.get(name) ?? []);
        const previous = names[index - 1];
        if (words.length === 0 || !previous || given.has(previous))
            return words;
        throw new errors/* UserError */.yo(`The option ${(0,errors/* quote */.hD)(name)} of composer ${command.name} needs ${(0,errors/* quote */.hD)(previous)} as well.`);
    });
}
function wordsOf(value) {
    return [value].flat().map(String);
}
/** Switches questions and colours off, leaving what follows `--` to the script it is meant for. */
function nonInteractive(args) {
    const own = ownArguments(args);
    // --ansi would win over --no-ansi.
    const kept = own.filter((argument) => argument !== '--ansi');
    return [...kept, '--no-interaction', '--no-ansi', ...args.slice(own.length)];
}
function asksForJson(args) {
    return /(^| )(--format[= ]|-f ?)json( |$)/.test(ownArguments(args).join(' '));
}
function ownArguments(args) {
    return args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/composer/errors.ts
var composer_errors = __nccwpck_require__(85535);
// EXTERNAL MODULE: ./src/composer/supervisor.ts
var supervisor = __nccwpck_require__(23886);
// EXTERNAL MODULE: ./src/files.ts
var files = __nccwpck_require__(59148);
;// CONCATENATED MODULE: ./src/composer/execute.ts







const WINDOWS = process.platform === 'win32';
const HOW_TO_INSTALL = 'Install PHP and Composer (https://getcomposer.org/download/); in a workflow, add a shivammathur/setup-php step before this one.';
/** The program that runs Composer, followed by its first argument if that is `php`. */
function locateComposer(search) {
    const file = candidates(search).find((candidate) => isPhp(candidate) || isExecutable(candidate));
    if (!file) {
        throw new composer_errors/* ComposerNotFoundError */.U(search.binary
            ? `The Composer binary ${(0,errors/* quote */.hD)(search.binary)} is neither an executable nor a phar, seen from ${(0,errors/* quote */.hD)(search.cwd)}. Correct the path, or leave it out to search PATH. ${HOW_TO_INSTALL}`
            : `Composer was not found in Composer's home, on PATH, or as composer.phar in ${(0,errors/* quote */.hD)(search.cwd)}. ${HOW_TO_INSTALL}`);
    }
    if (isExecutable(file) && !isPhar(file))
        return [file];
    const php = onPath([WINDOWS ? 'php.exe' : 'php'], search).find(isExecutable);
    if (php)
        return [php, file];
    throw new composer_errors/* ComposerNotFoundError */.U(`${(0,errors/* quote */.hD)(file)} needs php, which is not on PATH. ${HOW_TO_INSTALL}`);
}
function candidates(search) {
    const { binary, cwd, env } = search;
    if (binary) {
        const isBareName = external_node_path_default().basename(binary) === binary;
        return [external_node_path_default().resolve(cwd, binary), ...(isBareName ? onPath([binary], search) : [])];
    }
    const home = env.COMPOSER_HOME;
    // composer.bat would need a shell, so on Windows the phar beside it is taken.
    const names = [...(WINDOWS ? ['composer.exe'] : []), 'composer', 'composer.phar'];
    return [
        ...(home ? names.map((name) => external_node_path_default().resolve(cwd, home, name)) : []),
        ...onPath(names, search),
        external_node_path_default().join(cwd, 'composer.phar'),
    ];
}
function onPath(names, { cwd, env }) {
    const key = WINDOWS ? Object.keys(env).find((name) => name.toUpperCase() === 'PATH') : 'PATH';
    const folders = (env[key ?? 'PATH'] ?? '').split((external_node_path_default()).delimiter).filter(Boolean);
    return folders.flatMap((folder) => names.map((name) => external_node_path_default().resolve(cwd, folder, name)));
}
function isPhar(file) {
    return file.toLowerCase().endsWith('.phar');
}
function isExecutable(file) {
    if (WINDOWS)
        return /\.exe$/i.test(file) && hasAccess(file, (external_node_fs_default()).constants.F_OK);
    return hasAccess(file, (external_node_fs_default()).constants.X_OK);
}
/** A phar is often saved as plain `composer`, and then shows what it is in its first line. */
function isPhp(file) {
    if (!hasAccess(file, (external_node_fs_default()).constants.R_OK))
        return false;
    if (isPhar(file))
        return true;
    const head = Buffer.alloc(128);
    const descriptor = external_node_fs_default().openSync(file, 'r');
    try {
        external_node_fs_default().readSync(descriptor, head);
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
    return /^(#!.*\n)?<\?php/.test(head.toString().replaceAll('\r', ''));
}
function hasAccess(file, mode) {
    try {
        external_node_fs_default().accessSync(file, mode);
        return external_node_fs_default().statSync(file).isFile();
    }
    catch {
        return false;
    }
}
// A longer delay would make setTimeout fire at once.
const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** One run of Composer, written to the transcript as it goes. */
async function execute(args, { signal, timeout, ...settings }, transcript) {
    if (timeout !== undefined && !(timeout > 0)) {
        throw new errors/* UserError */.yo(`Composer's timeout is ${(0,errors/* quote */.hD)(String(timeout))}. Give a number of milliseconds above 0, or leave it out.`);
    }
    const cwd = workingDirectory(settings);
    const env = environment(settings);
    const program = locateComposer({ binary: settings.binary, cwd, env });
    const stopper = new AbortController();
    const abort = () => stopper.abort('abort');
    const timer = timeout && setTimeout(() => stopper.abort('timeout'), Math.min(timeout, LONGEST_TIMEOUT));
    signal?.addEventListener('abort', abort);
    const started = performance.now();
    let exitCode = 137;
    try {
        if (signal?.aborted)
            abort();
        else {
            exitCode = await (0,supervisor/* supervise */.z)({
                command: [...program, ...nonInteractive(args)],
                cwd,
                env,
                signal: stopper.signal,
                onOutput: (source, chunk) => transcript.add(source, chunk),
            });
        }
    }
    catch (error) {
        const Failure = (0,errors/* messageOf */.bD)(error).includes('ENOENT') ? composer_errors/* ComposerNotFoundError */.U : errors/* UserError */.yo;
        throw new Failure(`Composer could not be started from ${(0,errors/* quote */.hD)(program.join(' '))} (${(0,errors/* messageOf */.bD)(error)}). Check that PHP is installed and that "composer --version" works.`);
    }
    finally {
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
    }
    transcript.end();
    const result = {
        exitCode,
        success: exitCode === 0,
        ...transcript.text,
        duration: performance.now() - started,
        ...(asksForJson(args) && { json: jsonIn(transcript.text.stdout) }),
    };
    if (!stopper.signal.aborted)
        return result;
    const subject = `Composer's ${(0,errors/* quote */.hD)(args[0] ?? '')} in ${(0,errors/* quote */.hD)(cwd)}`;
    if (stopper.signal.reason === 'abort') {
        throw new composer_errors/* ComposerStoppedError */.m(`${subject} was aborted.`, 'abort', result);
    }
    const message = `${subject} was ended after ${timeout} ms. Raise the timeout if it needs longer.`;
    throw new composer_errors/* ComposerStoppedError */.m(message, 'timeout', result);
}
function workingDirectory({ cwd = '.' }) {
    if ((0,files/* isFolder */.lQ)(cwd))
        return external_node_path_default().resolve(cwd);
    throw new errors/* UserError */.yo(`Composer's working directory ${(0,errors/* quote */.hD)(cwd)} is not a folder. Create it or correct the path.`);
}
function environment(settings) {
    const { env = process.env, home, memoryLimit } = settings;
    return {
        ...env,
        // Unlike the flag, this reaches a Composer that a script starts.
        COMPOSER_NO_INTERACTION: '1',
        ...(home && { COMPOSER_HOME: external_node_path_default().resolve(home) }),
        ...(memoryLimit && { COMPOSER_MEMORY_LIMIT: String(memoryLimit) }),
    };
}
/** PHP's notices and plugins' greetings can come before the JSON. */
function jsonIn(stdout) {
    for (const { index } of stdout.matchAll(/^[[{]/gm)) {
        try {
            return JSON.parse(stdout.slice(index));
        }
        catch {
            continue;
        }
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/composer/transcript.ts
var composer_transcript = __nccwpck_require__(83490);
;// CONCATENATED MODULE: ./src/composer/runner.ts





const SETTINGS = {
    cwd: check_input/* TEXT */.a$,
    home: check_input/* TEXT */.a$,
    memoryLimit: (0,check_input/* expecting */.Kk)('a size such as "1G", or -1', (size) => check_input/* TEXT */.a$.fits(size) || check_input/* NUMBER */.uk.fits(size)),
    binary: check_input/* TEXT */.a$,
    env: check_input/* OBJECT */.qv,
};
const ARGUMENTS = (0,check_input/* expecting */.Kk)("an array of strings, such as ['install', '--no-dev']", (args) => Array.isArray(args) && args.every((word) => check_input/* TEXT */.a$.fits(word) || check_input/* NUMBER */.uk.fits(word)));
/** Runs the real Composer: never interactively, without colours and without a shell. */
class Composer {
    init = this.blocking('init');
    install = this.blocking('install');
    update = this.blocking('update');
    require = this.blocking('require');
    remove = this.blocking('remove');
    dumpAutoload = this.blocking('dumpAutoload');
    validate = this.blocking('validate');
    show = this.blocking('show');
    outdated = this.blocking('outdated');
    checkPlatformReqs = this.blocking('checkPlatformReqs');
    runScript = this.blocking('runScript');
    audit = this.blocking('audit');
    licenses = this.blocking('licenses');
    initStreaming = this.streaming('init');
    installStreaming = this.streaming('install');
    updateStreaming = this.streaming('update');
    requireStreaming = this.streaming('require');
    removeStreaming = this.streaming('remove');
    dumpAutoloadStreaming = this.streaming('dumpAutoload');
    validateStreaming = this.streaming('validate');
    showStreaming = this.streaming('show');
    outdatedStreaming = this.streaming('outdated');
    checkPlatformReqsStreaming = this.streaming('checkPlatformReqs');
    runScriptStreaming = this.streaming('runScript');
    auditStreaming = this.streaming('audit');
    licensesStreaming = this.streaming('licenses');
    settings;
    constructor(settings) {
        this.settings = (0,check_input/* checkOptions */.Jr)('new Composer()', settings, SETTINGS);
    }
    /** Resolves whatever the exit code. Rejects when Composer cannot start or is stopped. */
    async run(args, options) {
        return this.stream(args, options).result;
    }
    /** Starts Composer at once. Leaving the loop early does not stop it; `signal` does. */
    stream(args, options) {
        (0,check_input/* checkValue */.Su)('The command line of a Composer run', args, ARGUMENTS);
        const transcript = new composer_transcript/* Transcript */.j();
        const checked = (0,check_input/* checkOptions */.Jr)('A Composer run', options, RUN_OPTIONS);
        const result = execute(args, { ...this.settings, ...checked }, transcript);
        // The loop throws the failure too, so a caller who never looks at `result` has handled it.
        result.catch(() => transcript.end());
        return {
            result,
            async *[Symbol.asyncIterator]() {
                yield* transcript.read();
                await result;
            },
        };
    }
    blocking(name) {
        const method = async (options) => this.start(name, options).result;
        return method;
    }
    streaming(name) {
        return ((options) => this.start(name, options));
    }
    start(name, options) {
        (0,check_input/* checkValue */.Su)(`The options argument of composer ${COMMANDS[name].name}`, options ?? {}, check_input/* OBJECT */.qv);
        const { signal, timeout, ...own } = options ?? {};
        return this.stream(argumentsOf(COMMANDS[name], own), { signal, timeout });
    }
}


/***/ }),

/***/ 23886:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ supervise)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(22876);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(85699);



/**
 * The program between us and the command. `@actions/exec` neither reveals its child nor gives it a
 * process group; this does both, and ends the group when we die.
 */
const SUPERVISOR = besideThisFile('supervisor-process.mjs');
/** Takes the name as an argument, since ncc would replace a literal URL with a plain string. */
function besideThisFile(name) {
    return (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(new URL(name, import.meta.url));
}
/** Runs a program without a shell or standard input. Rejects only when it cannot be started. */
async function supervise({ command, cwd, env, signal, onOutput, }) {
    // NODE_OPTIONS is meant for the project's scripts, whose Node may differ from ours.
    const { NODE_OPTIONS: nodeOptions, ...ownEnv } = env;
    let header = '';
    const pid = () => (header.endsWith('\n') ? Number(header) : NaN);
    const stopIfAsked = () => {
        if (signal.aborted)
            (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .killTree */ .T)(pid());
    };
    const onStdout = (chunk) => {
        let start = 0;
        if (!header.endsWith('\n')) {
            start = chunk.indexOf('\n') + 1 || chunk.length;
            header += chunk.toString('utf8', 0, start);
            stopIfAsked();
        }
        onOutput('stdout', chunk.subarray(start));
    };
    signal.addEventListener('abort', stopIfAsked);
    try {
        const args = [SUPERVISOR, JSON.stringify({ command, nodeOptions })];
        const exitCode = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_1__/* .exec */ .m)(`"${process.execPath}"`, args, {
            cwd,
            // Node leaves out variables that are undefined.
            env: ownEnv,
            silent: true,
            ignoreReturnCode: true,
            listeners: { stdout: onStdout, stderr: (chunk) => onOutput('stderr', chunk) },
        });
        if (!pid())
            throw new Error(header.trim() || `exit code ${exitCode}`);
        if (exitCode !== null)
            return exitCode;
        // The supervisor itself was killed, and could not clear up.
        (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .killTree */ .T)(pid());
        return 137;
    }
    finally {
        signal.removeEventListener('abort', stopIfAsked);
    }
}


/***/ }),

/***/ 83490:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Transcript)
/* harmony export */ });
/** Turns the chunks of two streams into whole lines, which can be read while more arrive. */
class Transcript {
    text = { stdout: '', stderr: '', output: '' };
    lines = [];
    unfinished = { stdout: '', stderr: '' };
    decoders = {
        stdout: new TextDecoder('utf-8', { ignoreBOM: true }),
        stderr: new TextDecoder('utf-8', { ignoreBOM: true }),
    };
    waiting = [];
    ended = false;
    outputEndsMidLine = false;
    add(source, chunk) {
        const pieces = this.decoders[source].decode(chunk, { stream: true }).split(/(?<=\n)/);
        for (const piece of pieces) {
            this.unfinished[source] += piece;
            if (piece.endsWith('\n'))
                this.finishLine(source);
        }
        this.wakeReaders();
    }
    end() {
        for (const source of ['stdout', 'stderr']) {
            this.unfinished[source] += this.decoders[source].decode();
            if (this.unfinished[source])
                this.finishLine(source);
        }
        this.ended = true;
        this.wakeReaders();
    }
    async *read() {
        for (let next = 0; next < this.lines.length || !this.ended;) {
            const line = this.lines[next];
            if (line) {
                next++;
                yield line;
            }
            else {
                await new Promise((resolve) => this.waiting.push(resolve));
            }
        }
    }
    finishLine(source) {
        const line = this.unfinished[source];
        this.unfinished[source] = '';
        this.text[source] += line;
        this.text.output += this.outputEndsMidLine ? `\n${line}` : line;
        this.outputEndsMidLine = !line.endsWith('\n');
        this.lines.push({ text: line.replace(/\r?\n$/, ''), source, timestamp: Date.now() });
    }
    wakeReaders() {
        for (const wake of this.waiting.splice(0))
            wake();
    }
}


/***/ }),

/***/ 81532:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Jb: () => (/* binding */ attemptEach),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   SS: () => (/* binding */ mapEach),
/* harmony export */   qe: () => (/* binding */ memoizeWeakly)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(70370);

const AT_ONCE = 8;
/** Runs the work for every item, several at once. A failure stops nothing and is returned. */
async function attemptEach(items, work) {
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(AT_ONCE);
    const settled = await Promise.allSettled(items.map((item) => limit(work, item)));
    return new Map(items.flatMap((item, index) => {
        const outcome = settled[index];
        return outcome?.status === 'rejected' ? [[item, outcome.reason]] : [];
    }));
}
/** Starts the work on first use and shares it between all callers. */
function once(work) {
    const shared = memoize(work);
    return () => shared();
}
/** Does the work once for each first argument, and shares the result between all callers. */
function memoize(work) {
    const known = new Map();
    return (key, ...rest) => {
        if (!known.has(key))
            known.set(key, work(key, ...rest));
        return known.get(key);
    };
}
/** The same by an object, whose answer is forgotten with it. */
function memoizeWeakly(work) {
    const known = new WeakMap();
    return (key) => {
        if (!known.has(key))
            known.set(key, work(key));
        return known.get(key);
    };
}
/** Maps the items, several at once. */
function mapEach(items, work) {
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(AT_ONCE);
    return Promise.all(items.map((item) => limit(work, item)));
}


/***/ }),

/***/ 46266:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ strayLetters),
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   RV: () => (/* binding */ lineOfStray),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   lc: () => (/* binding */ decodeExactly)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

/** A byte that is not UTF-8, a stray, is carried as a lone surrogate, which no real text holds. */
const STRAY_BASE = 0xdc00;
const STRAY = /[\uDC80-\uDCFF]/gu;
const NON_ASCII = /\P{ASCII}/gu;
/** What the bytes from 0x80 on mean in Windows-1252. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ' +
    String.fromCharCode(...Array.from({ length: 96 }, (_, index) => 0xa0 + index));
function utf16Order(bytes) {
    const [first, second] = bytes;
    if (bytes.length < 2 || bytes.length % 2 !== 0)
        return undefined;
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'little';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'big';
    return undefined;
}
function decodeWithStrays(bytes) {
    const sequence = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;
    return bytes.toString('latin1').replace(sequence, (found) => {
        const part = Buffer.from(found, 'latin1');
        if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(part))
            return part.toString();
        return String.fromCharCode(...[...part].map((byte) => STRAY_BASE + byte));
    });
}
function encodeWithStrays(text) {
    const bytesOf = (character) => character.search(STRAY) === 0
        ? String.fromCharCode(character.charCodeAt(0) - STRAY_BASE)
        : Buffer.from(character).toString('latin1');
    return Buffer.from(text.replace(NON_ASCII, bytesOf), 'latin1');
}
/** Whether all that is not ASCII in the text are strays. */
function isLegacy(text) {
    return text.replace(STRAY, '').search(NON_ASCII) < 0;
}
/** The text with its new characters in Windows-1252, if that has them all. */
function inCodePage(text) {
    const converted = text.replace(NON_ASCII, (character) => {
        const index = character === '\uFFFD' ? -1 : WINDOWS_1252.indexOf(character);
        return index < 0 ? character : String.fromCharCode(STRAY_BASE + 0x80 + index);
    });
    return isLegacy(converted) ? converted : text;
}
/** Reads a text file so that any edit keeps the other bytes. Show its text through `readable`. */
function decodeExactly(content) {
    const bytes = Buffer.from(content);
    const order = utf16Order(bytes);
    const inOrder = (buffer) => (order === 'big' ? buffer.swap16() : buffer);
    const encoding = order ? 'utf16le' : 'utf8';
    const hasStrays = !order && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
    const text = hasStrays ? decodeWithStrays(bytes) : inOrder(bytes).toString(encoding);
    const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
    return {
        text: text.slice(mark.length),
        encode: (changed) => hasStrays
            ? encodeWithStrays(isLegacy(text) ? inCodePage(changed) : mark + changed)
            : inOrder(Buffer.from(mark + changed, encoding)),
    };
}
/** Exactly decoded text, with its strays read as Windows-1252. */
function readable(text) {
    return text.replace(STRAY, (stray) => WINDOWS_1252.charAt(stray.charCodeAt(0) - STRAY_BASE - 0x80));
}
/** The number of the first line of exactly decoded text that is not UTF-8. */
function lineOfStray(text) {
    const index = text.search(STRAY);
    return index < 0 ? undefined : text.slice(0, index).split(/\r\n|[\r\n]/).length;
}
/** The first run of strays that is too long for a Western language, so not Windows-1252. */
function strayLetters(text) {
    return /[\uDC80-\uDCFF]{4,}/u.exec(text)?.[0];
}
/** Reads a text file as editors save it. An edit of its ASCII characters keeps all other bytes. */
function decodeText(content) {
    const { text, encode } = decodeExactly(content);
    const restore = (changed) => {
        const originals = text.matchAll(NON_ASCII);
        return changed.replace(NON_ASCII, (character) => {
            const original = originals.next().value?.[0] ?? character;
            return readable(original) === character ? original : character;
        });
    };
    return { text: readable(text), encode: (changed) => encode(restore(changed)) };
}


/***/ }),

/***/ 83916:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ unlessRefused),
/* harmony export */   L7: () => (/* binding */ throwTogether),
/* harmony export */   YG: () => (/* binding */ summaryOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   yX: () => (/* binding */ combined),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** A failure that the user can mend. Its message names the value, the place and the remedy. */
class UserError extends Error {
    name = 'UserError';
    subject;
    remedy;
    details;
    /** What is wrong, without the remedy. */
    problem;
    /** The message without the details. */
    summary;
    constructor(problem, { subject, remedy, details = [], ...options } = {}) {
        const summary = remedy ? `${problem} ${remedy}` : problem;
        super([summary, ...details].join('\n  '), options);
        this.problem = problem;
        this.subject = subject;
        this.remedy = remedy;
        this.details = details;
        this.summary = summary;
    }
    /** The single failures that it stands for. */
    get parts() {
        return [this];
    }
}
class SeveralErrors extends UserError {
    all;
    constructor(all) {
        super(all.map(({ message }) => message).join('\n'));
        this.all = all;
    }
    get parts() {
        return this.all;
    }
}
/** The first thing that a failure says, without the words of git or a server. */
function summaryOf(error) {
    return error instanceof UserError ? (error.parts[0] ?? error).summary : messageOf(error);
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** Shows a user's value inside a message, on one line and unambiguously. */
function quote(value) {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}
/** The failures as one error, so that a single run shows everything there is to mend. */
function combined(failures) {
    const unexpected = failures.find((failure) => !(failure instanceof UserError));
    if (unexpected instanceof Error)
        return unexpected;
    const parts = failures.flatMap((failure) => failure instanceof UserError ? failure.parts : new UserError(messageOf(failure)));
    const distinct = new Map(parts.map((part) => [part.message, part]));
    return distinct.size > 0 ? new SeveralErrors([...distinct.values()]) : undefined;
}
function throwTogether(failures) {
    const error = combined(failures);
    if (error)
        throw error;
}
/** The result of some work, or the refusal that ended it. */
async function unlessRefused(work) {
    try {
        return await work();
    }
    catch (error) {
        if (error instanceof UserError)
            return error;
        throw error;
    }
}


/***/ }),

/***/ 59148:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JK: () => (/* binding */ editsIn),
/* harmony export */   Mw: () => (/* binding */ remembering),
/* harmony export */   QU: () => (/* binding */ withEdits),
/* harmony export */   Ts: () => (/* binding */ diskFiles),
/* harmony export */   kQ: () => (/* binding */ readFileIfPresent),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   mL: () => (/* binding */ findRepositoryRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(81532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8431);





/** The edits that lie in a folder, by their paths from there. */
function editsIn(folder, edits) {
    return new Map([...edits].flatMap(([file, content]) => {
        const inner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(folder, file);
        return inner === undefined ? [] : [[inner, content]];
    }));
}
function withEdits(files, edits) {
    return {
        kind: (file) => (edits.has(file) ? 'file' : files.kind(file)),
        list: (folder) => files.list(folder),
        resolve: (file) => files.resolve?.(file) ?? file,
        read: async (file) => edits.get(file) ?? (await files.read(file)),
    };
}
/** Asks only once what each path is, for files that do not change meanwhile. */
function remembering(files) {
    return { ...files, kind: (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((file) => files.kind(file)) };
}
/** Enough for a reader to see that a file is over the 64 MB limit, without loading gigabytes. */
const MOST_BYTES_READ = 64 * 1024 * 1024 + 1;
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        // Such as a path through a file, or a loop of links.
        return undefined;
    }
}
/** Whether a path of this machine is a folder, or a link to one. */
function isFolder(location) {
    return statOf(location)?.isDirectory() ?? false;
}
function readFileIfPresent(file) {
    const stat = statOf(file);
    if (!stat?.isFile())
        return undefined;
    try {
        if (stat.size <= MOST_BYTES_READ)
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
        const start = Buffer.alloc(MOST_BYTES_READ);
        const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r');
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, start);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
        return start;
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file} cannot be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Check its permissions.`);
    }
}
function diskFiles(root) {
    const kind = (file) => {
        const stat = statOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, file));
        return stat && (stat.isDirectory() ? 'folder' : 'file');
    };
    const realRoot = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(root));
    return {
        kind,
        list: (folder) => (kind(folder) === 'folder' ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, folder)) : []),
        read: (file) => Promise.resolve(readFileIfPresent(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, file))),
        resolve: (file) => kind(file) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(realRoot(), node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, file))) : file,
    };
}
/** The top of the working copy that holds `folder`, found without starting git. */
function findRepositoryRoot(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder);
    return parent === folder ? undefined : findRepositoryRoot(parent);
}


/***/ }),

/***/ 57653:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ contentHash),
/* harmony export */   F: () => (/* binding */ md5)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _check_input_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39114);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(83916);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(15752);




/** The keys that affect what gets installed, in the order in which Composer hashes them. */
const HASHED_KEYS = [
    'config',
    'conflict',
    'extra',
    'minimum-stability',
    'name',
    'prefer-stable',
    'provide',
    'replace',
    'repositories',
    'require',
    'require-dev',
    'version',
];
/** The `content-hash` that a fresh composer.lock holds for this composer.json. */
function contentHash(text) {
    (0,_check_input_js__WEBPACK_IMPORTED_MODULE_1__/* .checkValue */ .Su)('The text of contentHash()', text, _check_input_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXT */ .a$);
    const root = (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(text);
    if (root.kind !== 'object' && root.kind !== 'array') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('The manifest is not a JSON object. Enclose its fields in { and }.');
    }
    const members = HASHED_KEYS.flatMap((key) => {
        const value = childOf(root, key);
        if (key !== 'config')
            return value ? [`"${key}":${encodeLikePhp(value)}`] : [];
        const platform = value && childOf(value, 'platform');
        const encoded = platform ? encodeLikePhp(platform) : 'null';
        return encoded === 'null' ? [] : [`"config":{"platform":${encoded}}`];
    });
    return md5(members.length > 0 ? `{${members.join(',')}}` : '[]');
}
function md5(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('md5').update(text).digest('hex');
}
function childOf(node, key) {
    if (node.kind !== 'object')
        return undefined;
    return node.members.findLast((member) => member.key.value === key)?.value;
}
/** What PHP's `json_encode` makes of a value that was decoded into arrays. */
function encodeLikePhp(node) {
    switch (node.kind) {
        case 'literal':
            return String(node.value);
        case 'number':
            return encodeNumber(node.text);
        case 'string':
            return encodeString(node.value);
        case 'array':
            return `[${node.items.map(encodeLikePhp).join(',')}]`;
        case 'object': {
            const members = [...(0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .membersByKey */ .mW)(node).values()];
            const isList = members.every(({ key }, index) => key.value === String(index));
            const parts = members.map(({ key, value }) => (isList ? '' : `${encodeString(key.value)}:`) + encodeLikePhp(value));
            return isList ? `[${parts.join(',')}]` : `{${parts.join(',')}}`;
        }
    }
}
function encodeString(value) {
    return JSON.stringify(value)
        .replaceAll('/', '\\/')
        .replace(/[\x80-\uFFFF]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function encodeNumber(text) {
    const isInt64 = /^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
    if (isInt64)
        return String(BigInt(text));
    const value = Number(text);
    if (!Number.isFinite(value)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The number ${text.slice(0, 40)} is too large for PHP. Make it a string.`);
    }
    if (Object.is(value, -0))
        return '-0';
    const [digits = '', exponent = ''] = value.toExponential().split('e');
    if (Number(exponent) >= -4 && Number(exponent) < 17)
        return String(value);
    return `${digits.includes('.') ? digits : `${digits}.0`}e${exponent}`;
}


/***/ }),

/***/ 43630:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  N: () => (/* binding */ readPhpDate)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __nccwpck_require__(81532);
;// CONCATENATED MODULE: ./src/manifest/date/forms.ts

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const MONTH_NAME = 'january|february|march|april|june|july|august|september|october|november|december|sept';
const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)days?|weekdays?|tues|wednes|thurs?|mon|tue|wed|thu|fri|sat|sun';
const ORDINAL = 'first|second|third|fourth|fifth|sixth|seventh|eighth?|ninth|tenth|eleventh|twelfth|next|last|previous|this';
const UNIT = `weekdays?|(?:(?:milli|micro)?second|[muµ]?sec|minute|min|hour|day|week|forth?night|month|year)s?|ms|µs|${WEEKDAY}`;
/** The placeholders in the forms below. Doubled letters need their leading zero. */
const PLACEHOLDERS = {
    y: '(?<year>\\d{1,4})',
    yy: '(?<year>\\d\\d)',
    yyyy: '(?<year>\\d{4})',
    m: '(?<month>1[0-2]|0?\\d)',
    mm: '(?<month>1[0-2]|0\\d)',
    mon: `(?<month>${MONTHS.join('|')}|sept)`,
    month: `(?<month>${MONTH_NAME}|${MONTHS.join('|')}|viii|vii|xii|iii|vi|iv|ix|xi|ii|i|v|x)`,
    d: '(?<day>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?',
    dd: '(?<day>3[01]|[0-2]\\d)',
    h: '(?<hour>2[0-4]|[01]?\\d)',
    hh: '(?<hour>2[0-4]|[01]\\d)',
    h12: '(?<hour>1[0-2]|0?[1-9])',
    i: '(?<minute>[0-5]?\\d)',
    ii: '(?<minute>[0-5]\\d)',
    s: '(?<second>60|[0-5]?\\d)',
    ss: '(?<second>60|[0-5]\\d)',
    frac: '(?<fraction>\\d+)',
    ampm: '[ \\t]*(?<half>[ap])\\.?m\\.?(?:[ \\t]|$)',
    offset: '(?:GMT)?(?<sign>[+-])(?<offset>\\d\\d:\\d\\d:\\d\\d|\\d{6}|(?:2[0-4]|[01]?\\d)(?::?[0-5]?\\d)?)',
    _: '[ .\\t-]*',
};
const FORMS = [
    ['filler', '[ \\t\\n,.]', 'now', '(?<ago>ago)', '(?<edge>first|last) day of'],
    [
        'midnight',
        '(?<word>today|midnight|yesterday|tomorrow)',
        `(?<unit>${WEEKDAY})`,
        `(?<ordinal>${ORDINAL})[ \\t]+(?<unit>${WEEKDAY})(?<ofMonth>[ \\t]+of)?`,
    ],
    ['relative', '@(?<epoch>-?\\d+)(?:\\.(?<fraction>\\d{0,6}))?'],
    [
        'time',
        '(?<word>noon)',
        '(?<quarter>back|front) of {h}(?:{ampm})?',
        '{h12}(?:[:.]{i}(?:[:.]{ss}(?:[:.]{frac})?)?)?{ampm}',
        't?{h}[:.]{i}(?:[:.]{s}(?:\\.{frac})?)?',
        't?{hh}{ii}(?:{ss})?',
        't{h}',
    ],
    [
        'date',
        '{m}/{d}(?:/{y})?',
        '(?<era>[+-])?{yyyy}-{mm}-{dd}',
        '(?<era>[+-])(?<year>\\d{5,19})-{mm}-{dd}',
        '{yyyy}/{m}/{d}/?',
        '{yyyy}-{m}',
        '{y}-{m}-{d}',
        '{d}{_}{month}[ .-]*{y}',
        '{d}[.\\t-]{m}[.-]{yyyy}',
        '{d}[.\\t]{m}\\.{yy}',
        '{month}{_}{yyyy}',
        '{yyyy}{_}{month}',
        '{month}{_}{d}[,.stndrh\\t ]+{y}',
        '{month}{_}{d}(?:[,.stndrh\\t ]+|$)',
        '{d}{_}{month}',
        '{yyyy}{mm}{dd}',
        '{yyyy}[.-]?(?<dayOfYear>36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9])',
        '{yyyy}-?W(?<week>5[0-3]|[1-4]\\d|0[1-9])(?:-?(?<dayOfWeek>[0-7]))?',
        '{mon}-{dd}-{y}',
        '{y}-{mon}-{dd}',
        '{month}',
    ],
    [
        'both',
        '{yyyy}{mm}{dd}t?{hh}{ii}{ss}',
        '{yyyy}{mm}{dd}T{h}:?{ii}:?{ss}',
        '{yyyy}-{mm}-{dd}T{hh}:{ii}:{ss}\\.{frac}',
        '{yyyy}-{m}-{d}T{h}:{i}:{s}',
        '{yyyy}:{mm}:{dd} {hh}:{ii}:{ss}',
        '{d}/{mon}/{yyyy}:{hh}:{ii}:{ss}(?=[ \\t]+(?:GMT)?[+-]\\d)',
        '{month}{_}{d}[,.stndrh\\t ]+{h}[:.]{i}(?:[:.]{s})?(?:{ampm})?',
    ],
    ['relative', '{yyyy}', `(?<ordinal>${ORDINAL})[ \\t]+(?<unit>${UNIT})`],
    ['zone', '{offset}', '\\(?(?<zone>[a-z]{1,6})\\)?', '(?<zone>[a-z]{2,}(?:[_/-][a-z_]+)+)'],
    ['relative', `(?<sign>[+-]*)[ \\t]*(?<amount>\\d{1,13})[ \\t]*(?<unit>${UNIT})`],
];
/** The notations of PHP's date parser. Of two that match equally far, the earlier one wins. */
const dateForms = (0,concurrency/* once */.Oo)(() => {
    const expand = (form) => form.replace(/\{([a-z_]\w*)\}/g, (_, name) => PLACEHOLDERS[name] ?? '');
    return FORMS.flatMap(([part, ...forms]) => forms.map((form) => ({ part, pattern: new RegExp(expand(form), 'iy') })));
});
/** Cuts the text into notations, taking the longest each time; undefined where none matches. */
function tokenize(written) {
    const text = written.toLowerCase();
    const tokens = [];
    for (let offset = 0; offset < text.length;) {
        let longest;
        for (const { part, pattern } of dateForms()) {
            pattern.lastIndex = offset;
            const match = pattern.exec(text);
            if (match && match[0].length > (longest?.text.length ?? 0)) {
                longest = { part, text: match[0], values: match.groups ?? {} };
            }
        }
        if (!longest)
            return undefined;
        tokens.push(longest);
        offset += longest.text.length;
    }
    return tokens;
}

;// CONCATENATED MODULE: ./src/manifest/date/shift.ts
const NO_SHIFT = { months: 0, days: 0, milliseconds: 0, search: 'today' };
const WEEKDAYS = 'sun mon tue wed thu fri sat'.split(' ');
const ORDINALS = 'this first second third fourth fifth sixth seventh eight ninth tenth eleventh twelfth'.split(' ');
const UNITS = [
    [/^year/, 'months', 12],
    [/^month/, 'months', 1],
    [/^fort/, 'days', 14],
    [/^weeks?$/, 'days', 7],
    [/^day/, 'days', 1],
    [/^hour/, 'milliseconds', 3_600_000],
    [/^min/, 'milliseconds', 60_000],
    [/^sec/, 'milliseconds', 1000],
    [/^(ms|milli)/, 'milliseconds', 1],
    [/^(u|µ|micro)/, 'milliseconds', 0.001],
];
/** The shift with one more notation taken in. */
function addToShift(shift, values) {
    const { word, edge, ago, unit, ordinal } = values;
    if (word === 'yesterday')
        return { ...shift, days: -1 };
    if (word === 'tomorrow')
        return { ...shift, days: 1 };
    if (edge)
        return { ...shift, edge };
    if (ago)
        return reversed(shift);
    if (!unit)
        return shift;
    const amount = amountOf(values);
    if (unit.startsWith('weekday') && (ordinal ?? values.amount)) {
        return { ...shift, workdays: amount };
    }
    const [, field, size = 0] = UNITS.find(([pattern]) => pattern.test(unit)) ?? [];
    if (!field)
        return withWeekday(shift, unit, values);
    const namesWeek = unit === 'week' && /^(this|next|last|previous)$/.test(ordinal ?? '');
    const moved = { ...shift, [field]: shift[field] + amount * size };
    return namesWeek ? { ...moved, search: 'week', weekday: shift.weekday ?? 1 } : moved;
}
function amountOf({ ordinal, sign = '', amount = '0' }) {
    if (ordinal === 'next')
        return 1;
    if (ordinal)
        return ORDINALS.findIndex((name) => ordinal.startsWith(name));
    return sign.replaceAll('+', '').length % 2 === 0 ? Number(amount) : -Number(amount);
}
function withWeekday(shift, name, values) {
    // A bare "weekday" is Monday.
    const weekday = name.startsWith('weekday') ? 1 : WEEKDAYS.indexOf(name.slice(0, 3));
    const amount = amountOf(values);
    if (!values.ordinal && !values.amount) {
        return { ...shift, weekday, search: shift.search === 'week' ? 'week' : 'today' };
    }
    const days = shift.days + 7 * (amount > 0 ? amount - 1 : amount);
    const skipsToday = values.ordinal && amount !== 0 && !(values.ofMonth && amount > 0);
    const moved = { ...shift, weekday, days, search: skipsToday ? 'tomorrow' : 'today' };
    return values.ofMonth ? { ...moved, fromMonth: amount < 0 ? 1 : 0 } : moved;
}
function reversed(shift) {
    const { months, days, milliseconds, workdays } = shift;
    return {
        ...shift,
        months: -months,
        days: -days,
        milliseconds: -milliseconds,
        workdays: workdays && -workdays,
    };
}
/** Moves a clock time by the shift's months and days, in PHP's order. */
function shiftDays(clock, shift) {
    const date = new Date(clock);
    const addDays = (days) => date.setUTCDate(date.getUTCDate() + days);
    const { fromMonth, edge, weekday, workdays } = shift;
    if (fromMonth !== undefined)
        date.setUTCMonth(date.getUTCMonth() + shift.months + fromMonth, 1);
    if (weekday !== undefined)
        addDays(daysToWeekday(date.getUTCDay(), weekday, shift));
    const month = date.getUTCMonth() + (fromMonth === undefined ? shift.months : 0);
    if (edge === 'first')
        date.setUTCMonth(month, 1);
    else if (edge === 'last')
        date.setUTCMonth(month + 1, 0);
    else
        date.setUTCMonth(month, date.getUTCDate() + shift.days);
    if (workdays !== undefined)
        addDays(daysForWorkdays(date.getUTCDay(), workdays));
    return date.getTime();
}
function daysToWeekday(today, wanted, { search, days }) {
    if (search === 'week')
        return (wanted || 7) - (today || 7);
    const ahead = (wanted - today + 7) % 7;
    return ahead === 0 && search === 'tomorrow' && days >= 0 ? 7 : ahead;
}
function daysForWorkdays(today, workdays) {
    const step = workdays < 0 ? -1 : 1;
    const isWeekend = (days) => [0, 6].includes((((today + days) % 7) + 7) % 7);
    const weeks = Math.max(0, Math.ceil(Math.abs(workdays) / 5) - 1);
    let days = step * weeks * 7;
    for (let left = Math.abs(workdays) - weeks * 5; left > 0 || isWeekend(days);) {
        days += step;
        if (!isWeekend(days))
            left--;
    }
    return days;
}

;// CONCATENATED MODULE: ./src/manifest/date/read.ts


const UTC = () => 0;
const HOUR = 3_600_000;
/** The abbreviations in common use, by the hours that PHP gives them. */
const ABBREVIATIONS = [
    [-12, 'y'],
    [-11, 'x sst'],
    [-10, 'w hst'],
    [-9.5, 'hdt'],
    [-9, 'v akst'],
    [-8, 'u akdt pst'],
    [-7, 't mst pdt ppt pwt'],
    [-6, 's cst mdt mpt mwt'],
    [-5, 'r cdt cpt cwt est'],
    [-4, 'q ast edt ept ewt'],
    [-3.5, 'nst'],
    [-3, 'p adt apt awt'],
    [-9052 / 3600, 'ndt'],
    [-2.5, 'npt nwt'],
    [-2, 'o'],
    [-1, 'n'],
    [0, 'z gmt uct utc wet'],
    [1, 'a bst cet met wat west'],
    [2, 'b cat cest eet ist mest sast'],
    [3, 'c eat eest idt msk'],
    [4, 'd msd'],
    [5, 'e pkt'],
    [6, 'f pkst'],
    [7, 'g wib'],
    [8, 'h awst hkt wita'],
    [8.5, 'kst'],
    [9, 'i awdt hkst jst wit'],
    [9.5, 'acst'],
    [10, 'k aest chst gst kdt'],
    [10.5, 'acdt'],
    [11, 'l aedt'],
    [12, 'm nzst'],
    [13, 'nzdt'],
];
/** The zone of an offset, an abbreviation or a name such as Europe/Oslo; undefined if unknown. */
function zoneOf({ zone = '', sign = '+', offset }) {
    if (offset !== undefined)
        return () => offsetOf(sign, offset);
    const [hours] = ABBREVIATIONS.find(([, names]) => names.split(' ').includes(zone)) ?? [];
    if (hours !== undefined)
        return () => Math.round(hours * HOUR);
    return zone.length > 3 ? namedZone(zone) : undefined;
}
/** The moment at which the zone's clocks show this time: the first of two, or just after a gap. */
function momentIn(zone, clock) {
    const [before, after] = [zone(clock - 24 * HOUR), zone(clock + 24 * HOUR)];
    const fits = (offset) => zone(clock - offset) === offset;
    return clock - (fits(before) || !fits(after) ? before : after);
}
/** Reads H, HH, HMM, HHMM or HHMMSS, or the same with colons. */
function offsetOf(sign, digits) {
    const even = digits.length % 2 === 0 ? digits : `0${digits}`;
    const parts = digits.includes(':') ? digits.split(':') : (even.match(/../g) ?? []);
    const [hours = 0, minutes = 0, seconds = 0] = parts.map(Number);
    return (sign === '-' ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}
function namedZone(timeZone) {
    let format;
    try {
        format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    }
    catch {
        return undefined;
    }
    return (moment) => {
        if (Number.isNaN(new Date(moment).getTime()))
            return 0;
        const [, sign = '+', digits = '0'] = /GMT([+-])([\d:]+)/.exec(format.format(moment)) ?? [];
        return offsetOf(sign, digits);
    };
}
/**
 * The moment, in milliseconds, that PHP's `DateTime` makes of the text with UTC as its default
 * zone; undefined if PHP refuses it. PHP reads a run of notations in any order.
 */
function readPhpDate(text, now) {
    const tokens = text.length <= 200 ? tokenize(text.trim()) : undefined;
    if (!tokens)
        return undefined;
    let reading = { shift: NO_SHIFT, dates: 0, times: 0, zones: 0 };
    for (const token of tokens) {
        reading = withToken(reading, token);
        const { dates, times, zones, zone } = reading;
        if (dates > 1 || times > 1 || zones > 2 || (zones > 0 && !zone))
            return undefined;
    }
    return momentOf(reading, now);
}
function withToken(reading, { part, text, values }) {
    const { times, zones } = reading;
    if (values.epoch !== undefined)
        return withTimestamp(reading, values);
    // After a time, four digits are a year: "Mon Jan 1 10:00:00 2024".
    if (part === 'time' && times > 0 && /^\d{4}$/.test(text)) {
        return { ...reading, year: Number(text) };
    }
    // PHP only warns about a second zone, and does not look it up.
    if (part === 'zone')
        return { ...reading, zone: reading.zone ?? zoneOf(values), zones: zones + 1 };
    const next = { ...reading, ...dayOf(values), shift: addToShift(reading.shift, values) };
    if (part === 'date' || part === 'both')
        next.dates++;
    if (part === 'time' || part === 'both')
        return { ...next, time: timeOf(values), times: times + 1 };
    return part === 'midnight' ? { ...next, time: 0, times: 0 } : next;
}
function withTimestamp(reading, { epoch = '', fraction = '' }) {
    const { shift, zone = UTC, zones } = reading;
    const milliseconds = shift.milliseconds + Number(`${epoch}.${fraction}`) * 1000;
    const start = { year: 1970, month: 0, day: 1, time: 0, dates: 0, times: 0 };
    return { ...start, zone, zones: zones + 1, shift: { ...shift, milliseconds } };
}
function dayOf(values) {
    const { month, day, dayOfYear, week, dayOfWeek = '1' } = values;
    if (values.year === undefined) {
        return { ...(month && { month: monthIndex(month) }), ...(day && { day: Number(day) }) };
    }
    const year = values.era === '-' ? -Number(values.year) : fullYear(values.year);
    if (dayOfYear)
        return { year, month: 0, day: Number(dayOfYear) };
    if (week) {
        // Week 1 is the one that holds 4 January.
        const fourth = new Date(new Date(0).setUTCFullYear(year, 0, 4)).getUTCDay() || 7;
        return { year, month: 0, day: 4 - fourth + (Number(week) - 1) * 7 + Number(dayOfWeek) };
    }
    return month ? { year, month: monthIndex(month), day: Number(day ?? 1) } : { year };
}
function timeOf(values) {
    const { word, half, quarter, minute = 0, second = 0, fraction = '' } = values;
    let hour = word === 'noon' ? 12 : Number(values.hour);
    if (quarter === 'front')
        hour--;
    if (half)
        hour = (hour === 12 ? 0 : hour) + (half === 'p' ? 12 : 0);
    const quarterMinutes = quarter === 'back' ? 15 : 45;
    const minutes = quarter ? quarterMinutes : Number(minute);
    const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
    return ((hour * 60 + minutes) * 60 + Number(second)) * 1000 + milliseconds;
}
function momentOf(reading, now) {
    const { zone = UTC, shift, dates } = reading;
    const clock = new Date(now);
    const { year = clock.getUTCFullYear(), month = clock.getUTCMonth(), day = clock.getUTCDate(), time = dates > 0 ? 0 : undefined, } = reading;
    // With "last day of February", the 31st must not run over into March first.
    clock.setUTCFullYear(year, month, shift.edge || shift.fromMonth !== undefined ? 1 : day);
    if (time !== undefined)
        clock.setUTCHours(0, 0, 0, time);
    return momentIn(zone, shiftDays(clock.getTime(), shift)) + Math.floor(shift.milliseconds);
}
function fullYear(year) {
    const number = Number(year);
    if (year.length >= 4 || number >= 100)
        return number;
    return number + (number < 70 ? 2000 : 1900);
}
function monthIndex(month) {
    if (/^\d/.test(month))
        return Number(month) - 1;
    return Math.max(MONTHS.indexOf(month.slice(0, 3)), ROMAN_MONTHS.indexOf(month));
}


/***/ }),

/***/ 69719:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ decodeManifest)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _json_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(11772);


/** Strict UTF-8. A byte order mark stays, so that it can be reported or written back. */
function decodeManifest(bytes) {
    if (bytes.length > _json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_BYTES */ .zx)
        throw new _json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonSyntaxError */ .q3(_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_LARGE */ .PH);
    if (isUtf16(bytes))
        throw new _json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonSyntaxError */ .q3(_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UTF_16 */ .So);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const text = buffer.toString('utf8');
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer))
        return text;
    // Decoding replaced the bad byte, so encoding again first differs within that replacement.
    const reencoded = Buffer.from(text);
    const difference = reencoded.findIndex((byte, index) => byte !== buffer[index]);
    const offset = reencoded.toString('utf8', 0, difference + 1).length - 1;
    throw new _json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonSyntaxError */ .q3({
        reason: 'The file is not UTF-8; it is probably in a legacy code page such as Windows-1252.',
        remedy: 'Save it as UTF-8 without a byte order mark.',
    }, (0,_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .positionFinder */ .ZF)(text)(offset));
}
/** JSON starts with an ASCII character, which UTF-16 pairs with a zero byte. */
function isUtf16([first, second]) {
    const hasMark = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
    return hasMark || (second !== undefined && (first === 0) !== (second === 0));
}


/***/ }),

/***/ 16556:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ removeJsonValue),
/* harmony export */   g: () => (/* binding */ setJsonValue)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(10814);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(15752);



/** Changes or adds one value in the file's own style, and leaves every other byte alone. */
function setJsonValue(text, path, value, { after } = {}) {
    const root = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text, { allowBom: true });
    const layout = layoutOf(text, root);
    const { node, parent, missing } = descend(root, path);
    const [step, ...deeper] = missing;
    if (step !== undefined && canHold(node, step) && entriesIn(node).length > 0) {
        return insert(text, node, { step, value: nest(deeper, value, path), after }, layout);
    }
    if (step !== undefined && !isVacant(node))
        throw cannotSet(path);
    const replacement = nest(missing, value, path);
    const current = JSON.parse(text.slice(node.start, node.end));
    if (JSON.stringify(current) === JSON.stringify(replacement))
        return text;
    const model = entriesIn(node).length > 0 ? node : parent;
    const isInline = model ? !spansLines(text, model) : layout.indent === '';
    return splice(text, node, render(replacement, layout, isInline, marginAt(text, node.start)));
}
/** Removes a member, with all its duplicates, or an item of a list. A missing one is no fault. */
function removeJsonValue(text, path) {
    const { node, parent, missing } = descend((0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text, { allowBom: true }), path);
    if (!parent || missing.length > 0)
        return text;
    const entries = entriesIn(parent);
    const index = entries.findIndex((entry) => entry.value === node);
    const [previous, start, next] = [entries[index - 1], entries[index]?.start, entries[index + 1]];
    let span = { start: parent.start + 1, end: parent.end - 1 };
    if (previous)
        span = { start: previous.end, end: node.end };
    else if (next && start !== undefined)
        span = { start, end: next.start };
    const shortened = splice(text, span, '');
    return parent.kind === 'object' ? removeJsonValue(shortened, path) : shortened;
}
/** The deepest node on the path that exists, and the steps that remain from there. */
function descend(root, path) {
    let node = root;
    let parent;
    for (const [depth, step] of path.entries()) {
        const entry = entriesIn(node).findLast((candidate) => String(candidate.step) === String(step));
        if (!entry)
            return { node, parent, missing: path.slice(depth) };
        [parent, node] = [node, entry.value];
    }
    return { node, parent, missing: [] };
}
function entriesIn(node) {
    if (node.kind === 'array') {
        return node.items.map((value, step) => ({ step, value, start: value.start, end: value.end }));
    }
    if (node.kind !== 'object')
        return [];
    return node.members.map(({ key, value }) => ({
        step: key.value,
        value,
        start: key.start,
        end: value.end,
    }));
}
function canHold(node, step) {
    return node.kind === 'object' || (node.kind === 'array' && step === node.items.length);
}
/** PHP writes an empty map as [], so that may become an object too. */
function isVacant(node) {
    if (node.kind === 'literal')
        return node.value === null;
    return (node.kind === 'object' || node.kind === 'array') && entriesIn(node).length === 0;
}
function nest(steps, value, path) {
    return steps.reduceRight((inner, step) => {
        if (typeof step === 'string')
            return { [step]: inner };
        if (step !== 0)
            throw cannotSet(path);
        return [inner];
    }, value);
}
function cannotSet(path) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Cannot set ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)((0,_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .pathName */ .Dt)(path))}: what should contain it is not an object, or is a list ` +
        'that ends earlier. Replace the containing value instead.');
}
function insert(text, container, { step, value, after }, layout) {
    const entries = entriesIn(container);
    const anchor = entries.findLast((entry) => entry.step === after) ?? entries.at(-1) ?? container;
    const [first = container, second] = entries;
    const opening = text.slice(container.start + 1, first.start);
    const gap = second ? text.slice(first.end, second.start) : `,${opening || padding(layout)}`;
    // A blank line between the first two entries sets them apart; it is not the file's separator.
    const separator = gap.replace(/(?:[ \t]*\r?\n)+/, layout.newline);
    const key = container.kind === 'object' ? JSON.stringify(String(step)) + layout.colon : '';
    const rendered = render(value, layout, !separator.includes('\n'), marginAt(text, anchor.start));
    return splice(text, { start: anchor.end, end: anchor.end }, separator + key + rendered);
}
function layoutOf(text, root) {
    const newline = /\r?\n/.exec(text)?.[0] ?? '\n';
    const [first] = entriesIn(root);
    if (!first)
        return { indent: '    ', newline, colon: ': ' };
    const member = root.kind === 'object' ? root.members[0] : undefined;
    const colon = member ? text.slice(member.key.end, member.value.start) : ': ';
    return {
        indent: /\n([ \t]+)\S/.exec(text)?.[1] ?? '',
        newline,
        colon: /^ ?: ?$/.test(colon) ? colon : ': ',
    };
}
function render(value, layout, isInline, margin) {
    if (typeof value !== 'object' || value === null)
        return JSON.stringify(value);
    const inner = margin + layout.indent;
    const child = (item) => render(item, layout, isInline, inner);
    const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{', '}'];
    const parts = Array.isArray(value)
        ? value.map(child)
        : Object.entries(value).map(([key, item]) => JSON.stringify(key) + layout.colon + child(item));
    if (isInline || parts.length === 0)
        return open + parts.join(`,${padding(layout)}`) + close;
    const lines = parts.map((part) => layout.newline + inner + part);
    return open + lines.join(',') + layout.newline + margin + close;
}
function padding(layout) {
    return layout.colon.endsWith(' ') ? ' ' : '';
}
function spansLines(text, { start, end }) {
    return text.slice(start, end).includes('\n');
}
function marginAt(text, offset) {
    return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
}
function splice(text, { start, end }, replacement) {
    return text.slice(0, start) + replacement + text.slice(end);
}


/***/ }),

/***/ 11772:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ TOO_LARGE),
/* harmony export */   So: () => (/* binding */ UTF_16),
/* harmony export */   ZF: () => (/* binding */ positionFinder),
/* harmony export */   bh: () => (/* binding */ BOM),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   q3: () => (/* binding */ JsonSyntaxError),
/* harmony export */   zx: () => (/* binding */ MAX_BYTES)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);

const BOM = '\uFEFF';
const MAX_BYTES = 64 * 1024 * 1024;
const MAX_DEPTH = 512;
/** Text that is not JSON. The message leaves the file's name and the position to the caller. */
class JsonSyntaxError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    name = 'JsonSyntaxError';
    reason;
    remedy;
    line;
    column;
    constructor({ reason, remedy }, position = { line: 1, column: 1 }) {
        super(`${reason} ${remedy}`);
        this.reason = reason;
        this.remedy = remedy;
        this.line = position.line;
        this.column = position.column;
    }
}
const TOO_LARGE = {
    reason: 'The file is larger than 64 MB.',
    remedy: 'Check that it is the right file, and move bulk data out of it.',
};
const UTF_16 = {
    reason: 'The file is saved as UTF-16.',
    remedy: 'Save it as UTF-8 without a byte order mark.',
};
/** Turns offsets into positions; the lines are indexed once, on first use. */
function positionFinder(text) {
    let starts;
    return (offset) => {
        starts ??= lineStarts(text);
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = Math.ceil((low + high) / 2);
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: Math.max(offset - (starts[low] ?? 0), 0) + 1 };
    };
}
function lineStarts(text) {
    const starts = [text.startsWith(BOM) ? 1 : 0];
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1))
        starts.push(at + 1);
    return starts;
}


/***/ }),

/***/ 10814:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ pathName),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Nt: () => (/* binding */ asObjects),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   _j: () => (/* binding */ asArray),
/* harmony export */   bQ: () => (/* binding */ stringsWithPaths),
/* harmony export */   eB: () => (/* binding */ asObject),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   iq: () => (/* binding */ stringEntries),
/* harmony export */   oJ: () => (/* binding */ asString)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(15752);

/** Follows own keys only, so that a key named `constructor` is as absent as any other. */
function valueAt(root, path) {
    let value = root;
    for (const step of path) {
        if (Array.isArray(value))
            value = value[Number(step)];
        else if ((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isJsonObject */ .OW)(value) && Object.hasOwn(value, step))
            value = value[step];
        else
            return undefined;
    }
    return value;
}
function asString(value, fallback = '') {
    return typeof value === 'string' ? value : fallback;
}
function asObject(value) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isJsonObject */ .OW)(value) ? value : {};
}
function asArray(value) {
    return Array.isArray(value) ? value : [];
}
function asObjects(value) {
    return asArray(value).filter(_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isJsonObject */ .OW);
}
/** The strings of a list; a single string counts as a list of one. */
function asStrings(value) {
    return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === 'string');
}
/** The members of an object whose values are strings. */
function stringEntries(value) {
    return Object.entries(asObject(value)).filter((entry) => typeof entry[1] === 'string');
}
/** The members of an object or the items of a list, which PHP does not tell apart. */
function entriesOf(value) {
    return Array.isArray(value) ? [...value.entries()] : Object.entries(asObject(value));
}
/** Each string of a string or a list of strings, with its path. */
function stringsWithPaths(value, path) {
    if (typeof value === 'string')
        return [[value, path]];
    return asArray(value).flatMap((item, index) => typeof item === 'string' ? [[item, [...path, index]]] : []);
}
/** A path as messages show it: `authors[0].name`. */
function pathName(path) {
    const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    return steps.join('').replace(/^\./, '');
}


/***/ }),

/***/ 15752:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q3: () => (/* reexport */ json_error/* JsonSyntaxError */.q3),
  OW: () => (/* binding */ isJsonObject),
  x5: () => (/* binding */ locate),
  fl: () => (/* binding */ locator),
  mW: () => (/* binding */ membersByKey),
  qF: () => (/* reexport */ parseJson),
  Vh: () => (/* binding */ readJson),
  j5: () => (/* binding */ tryReadObject)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __nccwpck_require__(81532);
// EXTERNAL MODULE: ./src/manifest/json-error.ts
var json_error = __nccwpck_require__(11772);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
;// CONCATENATED MODULE: ./src/manifest/json-parser.ts


/** Explains why parsing stopped at `offset`, preferring the habit that probably caused it. */
function diagnose(text, offset, expected) {
    const rest = text.slice(offset, offset + 40);
    if (/^(\uFFFD\uFFFD|\xFF\xFE|\xFE\xFF)?.?\0.\0/s.test(text.slice(0, 8)))
        return json_error/* UTF_16 */.So;
    if (offset === 0 && rest.startsWith(json_error/* BOM */.bh)) {
        return {
            reason: 'The file starts with a byte order mark (BOM).',
            remedy: 'Save it as UTF-8 without a byte order mark.',
        };
    }
    if (rest === '') {
        return text.trim() === ''
            ? { reason: 'The file is empty.', remedy: 'Write a JSON object into it, at least {}.' }
            : {
                reason: `The file ends where ${expected} should follow.`,
                remedy: 'Close every bracket and quote that is open.',
            };
    }
    if (/^(<{7}|={7}|>{7}|\|{7})/.test(rest)) {
        return {
            reason: 'The file holds a merge conflict marker.',
            remedy: 'Resolve the conflict and delete the markers.',
        };
    }
    if (/^(`{3}|~{3})/.test(rest)) {
        return {
            reason: 'The file holds a Markdown code fence, probably pasted along with the JSON.',
            remedy: `Delete the lines that start with ${rest.slice(0, 3)}.`,
        };
    }
    if (/^(\/[/*]|#)/.test(rest)) {
        return { reason: 'JSON does not allow comments.', remedy: 'Delete the comment.' };
    }
    if (/^[\u2018-\u201F\u00AB\u00BB]/.test(rest)) {
        return {
            reason: `JSON does not allow smart quotes such as ${rest.charAt(0)}.`,
            remedy: 'Use straight double quotes (").',
        };
    }
    if (rest.startsWith("'")) {
        return { reason: 'JSON does not allow single quotes.', remedy: 'Use double quotes (").' };
    }
    if (/^[\p{Z}\p{C}]/u.test(rest)) {
        return {
            reason: `The invisible character ${codePointName(rest)} stands where ${expected} should be.`,
            remedy: 'Delete it, or replace it with an ordinary space.',
        };
    }
    const found = /^(?:[\w.+-]+|"[^"\r\n]*"|.)/su.exec(rest)?.[0] ?? rest;
    return {
        reason: `Expected ${expected}, but found ${(0,errors/* quote */.hD)(found)}.`,
        remedy: 'Look for a missing or surplus comma, quote or bracket here or just before.',
    };
}
/** Explains the character at which a string stopped being valid. */
function diagnoseInString(text, start, offset) {
    const character = text.charAt(offset);
    if (character === '\\') {
        return {
            reason: `${text.slice(offset, offset + 2).replace(/\p{C}/gu, '')} is not a JSON escape.`,
            remedy: 'Write a backslash as \\\\, and a character code as \\u with four hex digits.',
        };
    }
    if (character !== '' && !'\r\n'.includes(character)) {
        return {
            reason: `A string holds the control character ${codePointName(character)}.`,
            remedy: 'Delete it, or write it as an escape such as \\t.',
        };
    }
    return /[\u201C\u201D]/.test(text.slice(start, offset))
        ? { reason: 'A string is closed by a smart quote.', remedy: 'Use a straight double quote (").' }
        : {
            reason: 'A string is not closed on its line.',
            remedy: 'Add the closing quote, and write a line break as \\n.',
        };
}
function codePointName(text) {
    return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
const WHITESPACE = /[ \t\r\n]*/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these in a string
const PLAIN_CHARACTERS = /[^"\\\x00-\x1F]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LITERAL = /true|false|null/y;
/** Parses as strictly as PHP does, and keeps key order, duplicates, number text and offsets. */
function parseJson(text, { allowBom = false } = {}) {
    if (Buffer.byteLength(text) > json_error/* MAX_BYTES */.zx)
        throw new json_error/* JsonSyntaxError */.q3(json_error/* TOO_LARGE */.PH);
    return new Parser(text, allowBom && text.startsWith(json_error/* BOM */.bh) ? 1 : 0).document();
}
class Parser {
    text;
    offset;
    constructor(text, offset) {
        this.text = text;
        this.offset = offset;
    }
    document() {
        const root = this.value(0);
        if (this.peek() !== '')
            this.unexpected('the end of the file');
        return root;
    }
    value(depth) {
        const first = this.peek();
        const start = this.offset;
        if (first === '"')
            return this.string();
        if (first === '{') {
            const members = this.list('}', depth, () => this.member(depth + 1));
            return { kind: 'object', members, start, end: this.offset };
        }
        if (first === '[') {
            const items = this.list(']', depth, () => this.value(depth + 1));
            return { kind: 'array', items, start, end: this.offset };
        }
        if (this.skip(NUMBER)) {
            return { kind: 'number', text: this.text.slice(start, this.offset), start, end: this.offset };
        }
        if (!this.skip(LITERAL))
            this.unexpected('a value');
        const value = first === 'n' ? null : first === 't';
        return { kind: 'literal', value, start, end: this.offset };
    }
    list(closer, depth, readEntry) {
        if (depth >= json_error/* MAX_DEPTH */.lr) {
            this.fail({
                reason: `The JSON is nested more than ${json_error/* MAX_DEPTH */.lr} levels deep.`,
                remedy: 'Flatten it.',
            });
        }
        this.offset++;
        const entries = [];
        while (this.peek() !== closer) {
            if (entries.length > 0)
                this.comma(closer);
            entries.push(readEntry());
        }
        this.offset++;
        return entries;
    }
    comma(closer) {
        if (this.peek() !== ',')
            this.unexpected(`a comma or ${closer}`);
        const comma = this.offset++;
        if (this.peek() === closer) {
            this.fail({ reason: 'JSON does not allow a trailing comma.', remedy: 'Delete it.' }, comma);
        }
    }
    member(depth) {
        if (this.peek() !== '"')
            this.unexpected('a key in double quotes');
        const key = this.string();
        if (this.peek() !== ':')
            this.unexpected('a colon');
        this.offset++;
        return { key, value: this.value(depth) };
    }
    string() {
        const start = this.offset++;
        let isEscaped = false;
        this.skip(PLAIN_CHARACTERS);
        while (this.text[this.offset] !== '"') {
            if (!this.skip(ESCAPE))
                this.fail(diagnoseInString(this.text, start, this.offset));
            isEscaped = true;
            this.skip(PLAIN_CHARACTERS);
        }
        const end = ++this.offset;
        const value = isEscaped ? this.unescape(start, end) : this.text.slice(start + 1, end - 1);
        return { kind: 'string', value, start, end };
    }
    unescape(start, end) {
        const value = JSON.parse(this.text.slice(start, end));
        if (!/\p{Surrogate}/u.test(value))
            return value;
        const reason = 'A \\u escape in this string is half of a surrogate pair.';
        return this.fail({ reason, remedy: 'Write the character itself, or both halves.' }, start);
    }
    /** The next character that is not white space, or '' at the end. */
    peek() {
        if (this.text.charCodeAt(this.offset) <= 0x20)
            this.skip(WHITESPACE);
        return this.text.charAt(this.offset);
    }
    skip(pattern) {
        pattern.lastIndex = this.offset;
        if (!pattern.test(this.text))
            return false;
        this.offset = pattern.lastIndex;
        return true;
    }
    unexpected(expected) {
        return this.fail(diagnose(this.text, this.offset, expected));
    }
    fail(diagnosis, offset = this.offset) {
        throw new json_error/* JsonSyntaxError */.q3(diagnosis, (0,json_error/* positionFinder */.ZF)(this.text)(offset));
    }
}

;// CONCATENATED MODULE: ./src/manifest/json.ts





/** Beyond this length a text is checked for size and depth before any value is built from it. */
const QUICK_READ_LENGTH = 2_000_000;
function isJsonObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The plain value of a JSON text, with the errors of `parseJson`. */
function readJson(text, options = {}) {
    const body = options.allowBom && text.startsWith(json_error/* BOM */.bh) ? text.slice(1) : text;
    const value = readQuickly(body);
    if (value !== undefined)
        return value;
    parseJson(text, options);
    return JSON.parse(body);
}
/** For callers that only glance at a manifest; undefined when it is not a JSON object. */
function tryReadObject(bytes) {
    try {
        const value = readJson(new TextDecoder().decode(bytes));
        return isJsonObject(value) ? value : undefined;
    }
    catch (error) {
        if (error instanceof json_error/* JsonSyntaxError */.q3)
            return undefined;
        throw error;
    }
}
/** The native parser is many times faster on a lock file, but more lenient than PHP's. */
function readQuickly(text) {
    if (text.length > QUICK_READ_LENGTH || /\\ud[89a-f]/i.test(text))
        return undefined;
    try {
        const value = JSON.parse(text);
        return isDeeperThan(json_error/* MAX_DEPTH */.lr, value) ? undefined : value;
    }
    catch {
        return undefined;
    }
}
function isDeeperThan(levels, value) {
    if (typeof value !== 'object' || value === null)
        return false;
    return levels === 0 || Object.values(value).some((child) => isDeeperThan(levels - 1, child));
}
/** Where the key or item at `path` starts, or else its nearest ancestor that exists. */
function locate(text, path) {
    return locator(text)(path);
}
/** `locate` for many paths in one text, which is parsed at most once. */
function locator(text, root) {
    const positionOf = (0,json_error/* positionFinder */.ZF)(text);
    const membersOf = (0,concurrency/* memoize */.Bj)(membersByKey);
    return (path) => {
        let node = (root ??= parseJson(text, { allowBom: true }));
        let offset = node.start;
        for (const step of path) {
            const member = node.kind === 'object' ? membersOf(node).get(String(step)) : undefined;
            const child = node.kind === 'array' ? node.items[Number(step)] : member?.value;
            if (!child)
                break;
            offset = (member?.key ?? child).start;
            node = child;
        }
        return positionOf(offset);
    };
}
/** As in PHP and JavaScript, a repeated key keeps its first place and its last value. */
function membersByKey(node) {
    return new Map(node.members.map((member) => [member.key.value, member]));
}


/***/ }),

/***/ 13148:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isPlatformPackage),
/* harmony export */   r: () => (/* binding */ LINK_TYPES)
/* harmony export */ });
/** The maps from package names to constraints. */
const LINK_TYPES = ['require', 'require-dev', 'conflict', 'replace', 'provide'];
const RUNTIME = /^(php(-(64bit|ipv6|zts|debug))?|hhvm|composer(-(plugin|runtime)-api)?)$/i;
const EXTENSION_OR_LIBRARY = /^(ext|lib)-[a-z\d]+([_.-][a-z\d]+)*$/i;
/** PHP itself, its extensions and libraries, and Composer: required, but never installed. */
function isPlatformPackage(name) {
    return RUNTIME.test(name) || EXTENSION_OR_LIBRARY.test(name);
}


/***/ }),

/***/ 73154:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ hashMatches),
/* harmony export */   Rp: () => (/* binding */ findUnsatisfied),
/* harmony export */   XX: () => (/* binding */ lockedVersion),
/* harmony export */   cY: () => (/* binding */ branchAliasOf),
/* harmony export */   cq: () => (/* binding */ isLockFresh),
/* harmony export */   nM: () => (/* binding */ refreshLock),
/* harmony export */   sW: () => (/* binding */ unsatisfiedRequirements)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(52122);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _version_branch_alias_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(58695);
/* harmony import */ var _version_composer_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(11421);
/* harmony import */ var _version_constraint_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(83441);
/* harmony import */ var _content_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(57653);
/* harmony import */ var _json_edit_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(16556);
/* harmony import */ var _json_values_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(10814);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(15752);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(13148);










/** Whether the lock was written for this manifest. A broken lock is not fresh. */
function isLockFresh(manifestText, lockText) {
    try {
        return hashMatches(manifestText, (0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)((0,_json_js__WEBPACK_IMPORTED_MODULE_7__/* .readJson */ .Vh)(lockText)));
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return false;
        throw error;
    }
}
function hashMatches(manifestText, lock) {
    if (lock['content-hash'])
        return lock['content-hash'] === (0,_content_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .contentHash */ .A)(manifestText);
    return lock.hash === (0,_content_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .md5 */ .F)(manifestText);
}
/** Rewrites the hash by which Composer judges the lock's freshness, and nothing else. */
function refreshLock(newManifestText, lockText) {
    const lock = (0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)((0,_json_js__WEBPACK_IMPORTED_MODULE_7__/* .readJson */ .Vh)(lockText));
    return lock.hash && !lock['content-hash']
        ? (0,_json_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .setJsonValue */ .g)(lockText, ['hash'], (0,_content_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .md5 */ .F)(newManifestText))
        : (0,_json_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .setJsonValue */ .g)(lockText, ['content-hash'], (0,_content_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .contentHash */ .A)(newManifestText), { after: '_readme' });
}
/** The requirements that the lock lacks, or holds at a version that the constraint excludes. */
function unsatisfiedRequirements(manifestText, lockText) {
    const unsatisfied = findUnsatisfied((0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)((0,_json_js__WEBPACK_IMPORTED_MODULE_7__/* .readJson */ .Vh)(manifestText)), (0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObject */ .eB)((0,_json_js__WEBPACK_IMPORTED_MODULE_7__/* .readJson */ .Vh)(lockText)));
    return unsatisfied.map(({ name, constraint, dev }) => ({ name, constraint, dev }));
}
const DEFAULT_BRANCH_ALIAS = '9999999-dev';
function findUnsatisfied(manifest, lock) {
    if ((lock.packages ?? null) === null)
        return [];
    const offers = offersByName(manifest, lock);
    return [false, true].flatMap((dev) => (0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .stringEntries */ .iq)(manifest[dev ? 'require-dev' : 'require']).flatMap(([name, constraint]) => {
        // `self.version` does not parse, so it is skipped, as Composer skips it.
        const wanted = (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .tryParseConstraint */ .ww)(constraint);
        if (!wanted || (0,_links_js__WEBPACK_IMPORTED_MODULE_8__/* .isPlatformPackage */ .U)(name))
            return [];
        const usable = offers.get(name.toLowerCase())?.filter((offer) => dev || !offer.isDevOnly);
        if (usable?.some(({ versions }) => (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .overlaps */ .$f)(wanted, versions)))
            return [];
        return [{ name, constraint, dev, locked: usable?.[0]?.written }];
    }));
}
function offersByName(manifest, lock) {
    const offers = new Map();
    const aliases = (0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObjects */ .Nt)(lock.aliases);
    const add = (entry, isDevOnly) => {
        const name = (0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)(entry.name).toLowerCase();
        const written = lockedVersion(entry) ?? '';
        const own = [
            entry.version_normalized ?? (0,_version_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .tryNormalizeVersion */ .tt)(written),
            branchAliasOf(entry, written),
            ...aliases.filter((alias) => alias.package === name).map((alias) => alias.alias_normalized),
        ].flatMap((version) => (typeof version === 'string' ? (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .exactly */ .pV)(version) : []));
        const offer = (target, versions, text) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .addTo */ .D)(offers, target, { versions, written: text, isDevOnly });
        offer(name, own, written);
        for (const [target, text] of [entry.replace, entry.provide].flatMap(_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .stringEntries */ .iq)) {
            if (text === 'self.version')
                offer(target.toLowerCase(), own, written);
            else
                offer(target.toLowerCase(), (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .tryParseConstraint */ .ww)(text) ?? [], text);
        }
    };
    for (const entry of (0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObjects */ .Nt)(lock.packages))
        add(entry, false);
    for (const entry of (0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asObjects */ .Nt)(lock['packages-dev']))
        add(entry, true);
    // Without git, Composer takes a root package that declares no version for 1.0.0.
    add({ version: '1.0.0', ...manifest }, false);
    return offers;
}
function lockedVersion({ version }) {
    return typeof version === 'string' || typeof version === 'number' ? String(version) : undefined;
}
/** The normalised version that a development version also counts as. */
function branchAliasOf(entry, version) {
    if (!/^dev-|-dev$/.test(version))
        return undefined;
    for (const [branch, target] of (0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .stringEntries */ .iq)((0,_json_values_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)(entry, ['extra', 'branch-alias']))) {
        if (branch.toLowerCase() !== version.toLowerCase() || !(0,_version_branch_alias_js__WEBPACK_IMPORTED_MODULE_1__/* .staysInLine */ .cP)(branch, target))
            continue;
        const alias = target === DEFAULT_BRANCH_ALIAS ? target : (0,_version_branch_alias_js__WEBPACK_IMPORTED_MODULE_1__/* .aliasVersion */ .Jm)(target);
        if (alias)
            return alias;
    }
    const isNumbered = (0,_version_branch_alias_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOf */ .cA)(version.replace(/^v/, '')) !== undefined;
    return entry['default-branch'] === true && !isNumbered ? DEFAULT_BRANCH_ALIAS : undefined;
}


/***/ }),

/***/ 8431:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _K: () => (/* binding */ isOutside),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   sq: () => (/* binding */ withSlashes),
/* harmony export */   ts: () => (/* binding */ cleanPath),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

// Paths inside the core are posix, relative to the repository root, and '.' for the root itself.
function withSlashes(file) {
    return file.replaceAll('\\', '/');
}
function cleanPath(typed) {
    const normal = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize(withSlashes(typed.trim()));
    return normal.replace(/(?<=.)\/+$/, '');
}
function joinPath(...parts) {
    return cleanPath(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(...parts));
}
/** `target` as seen from `base`; both are absolute paths of this machine. */
function relativePath(base, target) {
    return cleanPath(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(base, target));
}
function isOutside(relative) {
    return relative === '..' || relative.startsWith('../') || node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(relative);
}
/** `file` as seen from `folder`, or undefined when it lies elsewhere. */
function within(folder, file) {
    if (folder === '.')
        return isOutside(file) ? undefined : file;
    if (file === folder)
        return '.';
    return file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined;
}


/***/ }),

/***/ 85699:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ killTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

/** Ends a process that was spawned `detached`, together with everything it started. Windows knows no signals. */
function killTree(pid, signal = 'SIGKILL') {
    // To kill(), 0 means our own group and -1 every process.
    if (!Number.isInteger(pid) || pid <= 1)
        return;
    const ended = process.platform === 'win32' ? taskkill(pid) : kill(-pid, signal);
    if (!ended)
        kill(pid, signal);
}
function taskkill(pid) {
    const args = ['/pid', String(pid), '/T', '/F'];
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', args, { stdio: 'ignore', windowsHide: true }).status === 0;
}
function kill(target, signal) {
    try {
        return process.kill(target, signal);
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 48992:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ withoutWorkflowCommands),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Uo: () => (/* binding */ escapeStart),
/* harmony export */   VV: () => (/* binding */ escapeInline),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   ed: () => (/* binding */ textTable),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   g7: () => (/* reexport safe */ _encoding_js__WEBPACK_IMPORTED_MODULE_2__.g7),
/* harmony export */   kP: () => (/* binding */ filledColumns),
/* harmony export */   m_: () => (/* binding */ shortId),
/* harmony export */   nw: () => (/* binding */ cleanMarkdown),
/* harmony export */   p7: () => (/* binding */ markdownText),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   yw: () => (/* binding */ nonEmptyLines)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21916);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(46266);



function nonEmptyLines(text) {
    return text
        .split(/\r\n|[\r\n]/)
        .map((line) => line.trim())
        .filter((line) => line !== '');
}
/** Replaces what could steer a terminal or hide text; tabs and line feeds stay. */
function printable(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(/(?![\t\n])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}
/** A person's Markdown as it is stored: printable, and without space around it. */
function cleanMarkdown(text) {
    return printable(text).trim();
}
function oneLine(text) {
    return printable(text).replace(/\s+/g, ' ');
}
/** Disarms emphasis, links, tags and mentions within a line of Markdown. */
function escapeInline(text) {
    return text
        .replace(/[\\`*_[\]|~$]/g, '\\$&')
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;')
        .replace(/(?<!\w)@(?=\w)/g, '@&#8203;');
}
/** Keeps a line of Markdown from starting a heading or a list. */
function escapeStart(line) {
    return line.replace(/^[#+-]/, '\\$&').replace(/^(\d+)([.)])(?= )/, '$1\\$2');
}
/** Text that Markdown shows as it is, on one line, without links, tags or mentions. */
function markdownText(text) {
    return escapeStart(escapeInline(oneLine(text)));
}
/** Suggests the nearest candidate, or nothing where none is close. */
function didYouMean(value, candidates) {
    const plain = (text) => text.toLowerCase().replace(/[-_ ]/g, '');
    const typed = plain(value.slice(0, 200));
    const away = (candidate) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, plain(candidate));
    const isClose = (candidate) => {
        const known = plain(candidate);
        const shortest = Math.min(typed.length, known.length);
        if (shortest >= 3 && (typed.includes(known) || known.includes(typed)))
            return true;
        return away(candidate) < shortest && away(candidate) <= Math.max(2, typed.length / 3);
    };
    // Of two that are as far away, the one with the same letters in another order was meant.
    const lettersOf = (text) => [...text].sort().join('');
    const lettersAway = (candidate) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(lettersOf(typed), lettersOf(plain(candidate)));
    const [nearest] = candidates
        .filter(isClose)
        .toSorted((a, b) => away(a) - away(b) || lettersAway(a) - lettersAway(b));
    return nearest === undefined ? '' : `Did you mean ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(nearest)}?`;
}
/** The headings and then the rows, without the columns that no row fills. */
function filledColumns(headings, rows) {
    const filled = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
    return [headings, ...rows].map((row) => filled.map((column) => row[column] ?? ''));
}
/** A table in plain text. */
function textTable(headings, rows) {
    const lines = filledColumns(headings, rows).map((row) => row.map(oneLine));
    const widths = headings.map((_, column) => Math.max(...lines.map((row) => row[column]?.length ?? 0)));
    const pad = (cell, column) => cell.padEnd(widths[column] ?? 0);
    return lines.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
function count(number, noun) {
    return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
function listSome(items, most = 5) {
    const rest = items.length - most;
    return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
function shortId(objectId) {
    return objectId.slice(0, 10);
}
/** Keeps a runner from obeying the text: between these two lines it reads no workflow commands. */
function withoutWorkflowCommands(text) {
    if (!/^\s*::|##\[/m.test(text))
        return text;
    const token = globalThis.crypto.randomUUID();
    return `\n::stop-commands::${token}\n${text}\n::${token}::`;
}
/** A word that a shell takes as it is. */
function shellWord(word) {
    return /^[\w@:=.,/^+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}


/***/ }),

/***/ 76945:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ parseDocument),
/* harmony export */   Z: () => (/* binding */ checkJson)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _manifest_json_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(11772);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(10814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(15752);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(93043);





function parseDocument(text, options) {
    const root = (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(text, options);
    const value = JSON.parse(text.startsWith(_manifest_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BOM */ .bh) ? text.slice(1) : text);
    return {
        source: 'manifest',
        locate: (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .locator */ .fl)(text, root),
        text,
        root,
        value,
        fields: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asObject */ .eB)(value),
    };
}
/** Finds the faults that only the JSON text shows, such as a key that appears twice. */
function checkJson({ text, root }) {
    const positionOf = (0,_manifest_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .positionFinder */ .ZF)(text);
    const findings = [];
    const visit = (node, depth) => {
        if (depth === _manifest_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr && (node.kind === 'array' || node.kind === 'object')) {
            const message = `PHP cannot read JSON that is nested ${_manifest_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr} levels deep.`;
            findings.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('json-unsupported', positionOf(node.start), message, 'Flatten it.'));
        }
        if (node.kind === 'array')
            for (const item of node.items)
                visit(item, depth + 1);
        if (node.kind === 'number' && !Number.isFinite(Number(node.text))) {
            const message = `The number ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(node.text)} is too large for PHP.`;
            findings.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('json-unsupported', positionOf(node.start), message, 'Put it in quotes.'));
        }
        if (node.kind !== 'object')
            return;
        const seen = new Map();
        for (const { key, value } of node.members) {
            const earlier = seen.get(key.value);
            if (earlier !== undefined) {
                const message = `The key ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(key.value)} overrides the one on line ${positionOf(earlier).line}.`;
                findings.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('key-duplicate', positionOf(key.start), message, 'Merge the two.'));
            }
            if (key.value.startsWith('\0')) {
                const message = `PHP cannot read the key ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(key.value)}, which starts with a NUL.`;
                findings.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .finding */ .gk)('json-unsupported', positionOf(key.start), message, 'Rename it.'));
            }
            seen.set(key.value, key.start);
            visit(value, depth + 1);
        }
    };
    visit(root, 1);
    return findings;
}


/***/ }),

/***/ 93043:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ol: () => (/* binding */ isEnabled),
/* harmony export */   R8: () => (/* binding */ syntaxProblem),
/* harmony export */   WS: () => (/* binding */ FILE_START),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   ek: () => (/* binding */ toProblems),
/* harmony export */   gk: () => (/* binding */ finding),
/* harmony export */   rg: () => (/* binding */ byPosition),
/* harmony export */   wJ: () => (/* binding */ lessNames)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(15752);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(10814);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7093);




const FILE_START = { line: 1, column: 1 };
function finding(rule, at, message, remedy) {
    return { rule, at, message, remedy };
}
/** A path as the subject of a message. */
function field(path) {
    return path.length === 0 ? 'The manifest' : (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .pathName */ .Dt)(path));
}
function namesOf({ names, at }) {
    return names ?? ('line' in at ? [] : at.slice(-1).map(String));
}
/** A finding less the names that are dropped, and nothing if none is left. */
function lessNames(found, isDropped) {
    if (!namesOf(found).some(isDropped))
        return [found];
    return (found.without?.(isDropped) ?? []).map((rest) => ({ ...found, ...rest }));
}
/** Whether an entry of `ignore-rules` accepts what a rule finds about a file or a name. */
function isAccepted(rule, subject, { ignoreRules = [] }) {
    return ignoreRules.some((entry) => {
        const [, id, pattern = ''] = /^(.*?)\s*=>\s*\\?(.*?)(?:\(\))?$/.exec(entry) ?? [];
        const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
        return id === rule && new RegExp(`^${parts.join('.*')}$`).test(subject);
    });
}
function toProblems(findings, origin, options) {
    return [...findings]
        .filter(({ rule }) => isEnabled(rule, options))
        .filter(({ rule }) => origin.file === undefined || !isAccepted(rule, origin.file, options))
        .flatMap((each) => lessNames(each, (name) => isAccepted(each.rule, name, options)))
        .map(({ rule, at, message, remedy, isExcused, names }) => ({
        rule,
        severity: isExcused ? 'warning' : severityOf(rule, options),
        kind: (0,_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .ruleOf */ .Y)(rule).kind,
        message,
        remedy,
        ...('line' in at ? { line: at.line, column: at.column } : origin.locate(at)),
        source: origin.source,
        ...(names && { names: [...names] }),
    }))
        .sort(byPosition);
}
function byPosition(a, b) {
    const isLock = (problem) => Number(problem.source === 'lock');
    return isLock(a) - isLock(b) || a.line - b.line || a.column - b.column;
}
/** The problem for a file that is not JSON. No option switches it off, since nothing else in the file could be checked. */
function syntaxProblem(error, source) {
    if (!(error instanceof _manifest_json_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonSyntaxError */ .q3))
        throw error;
    const rule = source === 'lock' ? 'lock-syntax' : 'json-syntax';
    const { reason: message, remedy, line, column } = error;
    return {
        rule,
        severity: 'error',
        kind: (0,_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .ruleOf */ .Y)(rule).kind,
        message,
        remedy,
        line,
        column,
        source,
    };
}
function isEnabled(rule, options) {
    const { switch: name } = (0,_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .ruleOf */ .Y)(rule);
    return !options.ignoreRules?.includes(rule) && (name === undefined || options[name] !== false);
}
function severityOf(rule, { checkLock = true }) {
    const { kind, isOutdatedLock } = (0,_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .ruleOf */ .Y)(rule);
    return kind === 'warning' || (isOutdatedLock && !checkLock) ? 'warning' : 'error';
}


/***/ }),

/***/ 16553:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  v: () => (/* binding */ composerProblems),
  y: () => (/* binding */ validateManifest)
});

// EXTERNAL MODULE: ./src/check-input.ts
var check_input = __nccwpck_require__(39114);
// EXTERNAL MODULE: ./src/manifest/json.ts + 1 modules
var json = __nccwpck_require__(15752);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __nccwpck_require__(10814);
// EXTERNAL MODULE: ./src/version/branch-alias.ts
var branch_alias = __nccwpck_require__(58695);
// EXTERNAL MODULE: ./src/version/composer-version.ts
var composer_version = __nccwpck_require__(11421);
// EXTERNAL MODULE: ./src/validate/finding.ts
var finding = __nccwpck_require__(93043);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(77030);
;// CONCATENATED MODULE: ./node_modules/spdx-exceptions/deprecated.json
const deprecated_namespaceObject = /*#__PURE__*/JSON.parse('["Nokia-Qt-exception-1.1"]');
;// CONCATENATED MODULE: ./node_modules/spdx-exceptions/index.json
const spdx_exceptions_namespaceObject = /*#__PURE__*/JSON.parse('["389-exception","Asterisk-exception","Autoconf-exception-2.0","Autoconf-exception-3.0","Autoconf-exception-generic","Autoconf-exception-generic-3.0","Autoconf-exception-macro","Bison-exception-1.24","Bison-exception-2.2","Bootloader-exception","Classpath-exception-2.0","CLISP-exception-2.0","cryptsetup-OpenSSL-exception","DigiRule-FOSS-exception","eCos-exception-2.0","Fawkes-Runtime-exception","FLTK-exception","fmt-exception","Font-exception-2.0","freertos-exception-2.0","GCC-exception-2.0","GCC-exception-2.0-note","GCC-exception-3.1","Gmsh-exception","GNAT-exception","GNOME-examples-exception","GNU-compiler-exception","gnu-javamail-exception","GPL-3.0-interface-exception","GPL-3.0-linking-exception","GPL-3.0-linking-source-exception","GPL-CC-1.0","GStreamer-exception-2005","GStreamer-exception-2008","i2p-gpl-java-exception","KiCad-libraries-exception","LGPL-3.0-linking-exception","libpri-OpenH323-exception","Libtool-exception","Linux-syscall-note","LLGPL","LLVM-exception","LZMA-exception","mif-exception","OCaml-LGPL-linking-exception","OCCT-exception-1.0","OpenJDK-assembly-exception-1.0","openvpn-openssl-exception","PS-or-PDF-font-exception-20170817","QPL-1.0-INRIA-2004-exception","Qt-GPL-exception-1.0","Qt-LGPL-exception-1.1","Qwt-exception-1.0","SANE-exception","SHL-2.0","SHL-2.1","stunnel-exception","SWI-exception","Swift-exception","Texinfo-exception","u-boot-exception-2.0","UBDL-exception","Universal-FOSS-exception-1.0","vsftpd-openssl-exception","WxWindows-exception-3.1","x11vnc-openssl-exception"]');
;// CONCATENATED MODULE: ./node_modules/spdx-license-ids/deprecated.json
const spdx_license_ids_deprecated_namespaceObject = /*#__PURE__*/JSON.parse('["AGPL-1.0","AGPL-3.0","BSD-2-Clause-FreeBSD","BSD-2-Clause-NetBSD","GFDL-1.1","GFDL-1.2","GFDL-1.3","GPL-1.0","GPL-2.0","GPL-2.0-with-GCC-exception","GPL-2.0-with-autoconf-exception","GPL-2.0-with-bison-exception","GPL-2.0-with-classpath-exception","GPL-2.0-with-font-exception","GPL-3.0","GPL-3.0-with-GCC-exception","GPL-3.0-with-autoconf-exception","LGPL-2.0","LGPL-2.1","LGPL-3.0","Net-SNMP","Nunit","StandardML-NJ","bzip2-1.0.5","eCos-2.0","wxWindows"]');
;// CONCATENATED MODULE: ./node_modules/spdx-license-ids/index.json
const spdx_license_ids_namespaceObject = /*#__PURE__*/JSON.parse('["0BSD","3D-Slicer-1.0","AAL","ADSL","AFL-1.1","AFL-1.2","AFL-2.0","AFL-2.1","AFL-3.0","AGPL-1.0-only","AGPL-1.0-or-later","AGPL-3.0-only","AGPL-3.0-or-later","ALGLIB-Documentation","AMD-newlib","AMDPLPA","AML","AML-glslang","AMPAS","ANTLR-PD","ANTLR-PD-fallback","APAFML","APL-1.0","APSL-1.0","APSL-1.1","APSL-1.2","APSL-2.0","ASWF-Digital-Assets-1.0","ASWF-Digital-Assets-1.1","Abstyles","AdaCore-doc","Adobe-2006","Adobe-Display-PostScript","Adobe-Glyph","Adobe-Utopia","Advanced-Cryptics-Dictionary","Afmparse","Aladdin","Apache-1.0","Apache-1.1","Apache-2.0","App-s2p","Arphic-1999","Artistic-1.0","Artistic-1.0-Perl","Artistic-1.0-cl8","Artistic-2.0","Artistic-dist","Aspell-RU","BOLA-1.1","BSD-1-Clause","BSD-2-Clause","BSD-2-Clause-Darwin","BSD-2-Clause-Patent","BSD-2-Clause-Views","BSD-2-Clause-first-lines","BSD-2-Clause-pkgconf-disclaimer","BSD-2-Clause-pos-unchanged","BSD-3-Clause","BSD-3-Clause-Attribution","BSD-3-Clause-Clear","BSD-3-Clause-HP","BSD-3-Clause-LBNL","BSD-3-Clause-Modification","BSD-3-Clause-No-Military-License","BSD-3-Clause-No-Nuclear-License","BSD-3-Clause-No-Nuclear-License-2014","BSD-3-Clause-No-Nuclear-Warranty","BSD-3-Clause-Open-MPI","BSD-3-Clause-OpenWebUI","BSD-3-Clause-Sun","BSD-3-Clause-Tso","BSD-3-Clause-acpica","BSD-3-Clause-flex","BSD-4-Clause","BSD-4-Clause-Shortened","BSD-4-Clause-UC","BSD-4.3RENO","BSD-4.3TAHOE","BSD-Advertising-Acknowledgement","BSD-Attribution-HPND-disclaimer","BSD-Inferno-Nettverk","BSD-Mark-Modifications","BSD-Protection","BSD-Source-Code","BSD-Source-Code-no-disclaimer","BSD-Source-alt-GPL","BSD-Source-beginning-file","BSD-Systemics","BSD-Systemics-W3Works","BSD-ask-to-endorse","BSL-1.0","BUSL-1.1","Baekmuk","Bahyph","Barr","Beerware","BitTorrent-1.0","BitTorrent-1.1","Bitstream-Charter","Bitstream-Vera","BlueOak-1.0.0","Boehm-GC","Boehm-GC-without-fee","Borceux","Brian-Gladman-2-Clause","Brian-Gladman-3-Clause","Brian-Gladman-3-Clause-no-conversion","Buddy","Bugroff","C-UDA-1.0","CAL-1.0","CAL-1.0-Combined-Work-Exception","CAPEC-tou","CATOSL-1.1","CC-BY-1.0","CC-BY-2.0","CC-BY-2.5","CC-BY-2.5-AU","CC-BY-3.0","CC-BY-3.0-AT","CC-BY-3.0-AU","CC-BY-3.0-DE","CC-BY-3.0-IGO","CC-BY-3.0-NL","CC-BY-3.0-US","CC-BY-4.0","CC-BY-NC-1.0","CC-BY-NC-2.0","CC-BY-NC-2.5","CC-BY-NC-3.0","CC-BY-NC-3.0-DE","CC-BY-NC-3.0-IGO","CC-BY-NC-4.0","CC-BY-NC-ND-1.0","CC-BY-NC-ND-2.0","CC-BY-NC-ND-2.5","CC-BY-NC-ND-3.0","CC-BY-NC-ND-3.0-DE","CC-BY-NC-ND-3.0-IGO","CC-BY-NC-ND-4.0","CC-BY-NC-SA-1.0","CC-BY-NC-SA-2.0","CC-BY-NC-SA-2.0-DE","CC-BY-NC-SA-2.0-FR","CC-BY-NC-SA-2.0-UK","CC-BY-NC-SA-2.5","CC-BY-NC-SA-3.0","CC-BY-NC-SA-3.0-DE","CC-BY-NC-SA-3.0-IGO","CC-BY-NC-SA-4.0","CC-BY-ND-1.0","CC-BY-ND-2.0","CC-BY-ND-2.5","CC-BY-ND-3.0","CC-BY-ND-3.0-DE","CC-BY-ND-4.0","CC-BY-SA-1.0","CC-BY-SA-2.0","CC-BY-SA-2.0-UK","CC-BY-SA-2.1-JP","CC-BY-SA-2.5","CC-BY-SA-3.0","CC-BY-SA-3.0-AT","CC-BY-SA-3.0-DE","CC-BY-SA-3.0-IGO","CC-BY-SA-4.0","CC-PDDC","CC-PDM-1.0","CC-SA-1.0","CC0-1.0","CDDL-1.0","CDDL-1.1","CDL-1.0","CDLA-Permissive-1.0","CDLA-Permissive-2.0","CDLA-Sharing-1.0","CECILL-1.0","CECILL-1.1","CECILL-2.0","CECILL-2.1","CECILL-B","CECILL-C","CERN-OHL-1.1","CERN-OHL-1.2","CERN-OHL-P-2.0","CERN-OHL-S-2.0","CERN-OHL-W-2.0","CFITSIO","CMU-Mach","CMU-Mach-nodoc","CNRI-Jython","CNRI-Python","CNRI-Python-GPL-Compatible","COIL-1.0","CPAL-1.0","CPL-1.0","CPOL-1.02","CUA-OPL-1.0","Caldera","Caldera-no-preamble","Catharon","ClArtistic","Clips","Community-Spec-1.0","Condor-1.1","Cornell-Lossless-JPEG","Cronyx","Crossword","CryptoSwift","CrystalStacker","Cube","D-FSL-1.0","DEC-3-Clause","DL-DE-BY-2.0","DL-DE-ZERO-2.0","DOC","DRL-1.0","DRL-1.1","DSDP","DocBook-DTD","DocBook-Schema","DocBook-Stylesheet","DocBook-XML","Dotseqn","ECL-1.0","ECL-2.0","EFL-1.0","EFL-2.0","EPICS","EPL-1.0","EPL-2.0","ESA-PL-permissive-2.4","ESA-PL-strong-copyleft-2.4","ESA-PL-weak-copyleft-2.4","EUDatagrid","EUPL-1.0","EUPL-1.1","EUPL-1.2","Elastic-2.0","Entessa","ErlPL-1.1","Eurosym","FBM","FDK-AAC","FDK-MPEG-H","FSFAP","FSFAP-no-warranty-disclaimer","FSFUL","FSFULLR","FSFULLRSD","FSFULLRWD","FSL-1.1-ALv2","FSL-1.1-MIT","FTL","Fair","Ferguson-Twofish","Frameworx-1.0","FreeBSD-DOC","FreeImage","Furuseth","GCR-docs","GD","GFDL-1.1-invariants-only","GFDL-1.1-invariants-or-later","GFDL-1.1-no-invariants-only","GFDL-1.1-no-invariants-or-later","GFDL-1.1-only","GFDL-1.1-or-later","GFDL-1.2-invariants-only","GFDL-1.2-invariants-or-later","GFDL-1.2-no-invariants-only","GFDL-1.2-no-invariants-or-later","GFDL-1.2-only","GFDL-1.2-or-later","GFDL-1.3-invariants-only","GFDL-1.3-invariants-or-later","GFDL-1.3-no-invariants-only","GFDL-1.3-no-invariants-or-later","GFDL-1.3-only","GFDL-1.3-or-later","GL2PS","GLWTPL","GPL-1.0-only","GPL-1.0-or-later","GPL-2.0-only","GPL-2.0-or-later","GPL-3.0-only","GPL-3.0-or-later","Game-Programming-Gems","Giftware","Glide","Glulxe","Graphics-Gems","Gutmann","HDF5","HIDAPI","HP-1986","HP-1989","HPND","HPND-DEC","HPND-Fenneberg-Livingston","HPND-INRIA-IMAG","HPND-Intel","HPND-Kevlin-Henney","HPND-MIT-disclaimer","HPND-Markus-Kuhn","HPND-Netrek","HPND-Pbmplus","HPND-SMC","HPND-UC","HPND-UC-export-US","HPND-doc","HPND-doc-sell","HPND-export-US","HPND-export-US-acknowledgement","HPND-export-US-modify","HPND-export2-US","HPND-merchantability-variant","HPND-sell-MIT-disclaimer-xserver","HPND-sell-regexpr","HPND-sell-variant","HPND-sell-variant-MIT-disclaimer","HPND-sell-variant-MIT-disclaimer-rev","HPND-sell-variant-critical-systems","HTMLTIDY","HaskellReport","Hippocratic-2.1","Hippocratic-3.0-core","IBM-pibs","ICU","IEC-Code-Components-EULA","IJG","IJG-short","IPA","IPL-1.0","ISC","ISC-Veillard","ISO-permission","ImageMagick","Imlib2","Info-ZIP","Informatica","Inner-Net-2.0","InnoSetup","Intel","Intel-ACPI","Interbase-1.0","JPL-image","JPNIC","JSON","Jam","JasPer-2.0","Kastrup","Kazlib","Knuth-CTAN","LAL-1.2","LAL-1.3","LGPL-2.0-only","LGPL-2.0-or-later","LGPL-2.1-only","LGPL-2.1-or-later","LGPL-3.0-only","LGPL-3.0-or-later","LGPLLR","LOOP","LPD-document","LPL-1.0","LPL-1.02","LPPL-1.0","LPPL-1.1","LPPL-1.2","LPPL-1.3a","LPPL-1.3c","LZMA-SDK-9.11-to-9.20","LZMA-SDK-9.22","Latex2e","Latex2e-translated-notice","Leptonica","LiLiQ-P-1.1","LiLiQ-R-1.1","LiLiQ-Rplus-1.1","Libpng","Linux-OpenIB","Linux-man-pages-1-para","Linux-man-pages-copyleft","Linux-man-pages-copyleft-2-para","Linux-man-pages-copyleft-var","Lucida-Bitmap-Fonts","MIPS","MIT","MIT-0","MIT-CMU","MIT-Click","MIT-Festival","MIT-Khronos-old","MIT-Modern-Variant","MIT-STK","MIT-Wu","MIT-advertising","MIT-enna","MIT-feh","MIT-open-group","MIT-testregex","MITNFA","MMIXware","MMPL-1.0.1","MPEG-SSG","MPL-1.0","MPL-1.1","MPL-2.0","MPL-2.0-no-copyleft-exception","MS-LPL","MS-PL","MS-RL","MTLL","MVT-1.1","Mackerras-3-Clause","Mackerras-3-Clause-acknowledgment","MakeIndex","Martin-Birgmeier","McPhee-slideshow","Minpack","MirOS","Motosoto","MulanPSL-1.0","MulanPSL-2.0","Multics","Mup","NAIST-2003","NASA-1.3","NBPL-1.0","NCBI-PD","NCGL-UK-2.0","NCL","NCSA","NGPL","NICTA-1.0","NIST-PD","NIST-PD-TNT","NIST-PD-fallback","NIST-Software","NLOD-1.0","NLOD-2.0","NLPL","NOSL","NPL-1.0","NPL-1.1","NPOSL-3.0","NRL","NTIA-PD","NTP","NTP-0","Naumen","NetCDF","Newsletr","Nokia","Noweb","O-UDA-1.0","OAR","OCCT-PL","OCLC-2.0","ODC-By-1.0","ODbL-1.0","OFFIS","OFL-1.0","OFL-1.0-RFN","OFL-1.0-no-RFN","OFL-1.1","OFL-1.1-RFN","OFL-1.1-no-RFN","OGC-1.0","OGDL-Taiwan-1.0","OGL-Canada-2.0","OGL-UK-1.0","OGL-UK-2.0","OGL-UK-3.0","OGTSL","OLDAP-1.1","OLDAP-1.2","OLDAP-1.3","OLDAP-1.4","OLDAP-2.0","OLDAP-2.0.1","OLDAP-2.1","OLDAP-2.2","OLDAP-2.2.1","OLDAP-2.2.2","OLDAP-2.3","OLDAP-2.4","OLDAP-2.5","OLDAP-2.6","OLDAP-2.7","OLDAP-2.8","OLFL-1.3","OML","OPL-1.0","OPL-UK-3.0","OPUBL-1.0","OSC-1.0","OSET-PL-2.1","OSL-1.0","OSL-1.1","OSL-2.0","OSL-2.1","OSL-3.0","OSSP","OpenMDW-1.0","OpenPBS-2.3","OpenSSL","OpenSSL-standalone","OpenVision","PADL","PDDL-1.0","PHP-3.0","PHP-3.01","PPL","PSF-2.0","ParaType-Free-Font-1.3","Parity-6.0.0","Parity-7.0.0","Pixar","Plexus","PolyForm-Noncommercial-1.0.0","PolyForm-Small-Business-1.0.0","PostgreSQL","Python-2.0","Python-2.0.1","QPL-1.0","QPL-1.0-INRIA-2004","Qhull","RHeCos-1.1","RPL-1.1","RPL-1.5","RPSL-1.0","RSA-MD","RSCPL","Rdisc","Ruby","Ruby-pty","SAX-PD","SAX-PD-2.0","SCEA","SGI-B-1.0","SGI-B-1.1","SGI-B-2.0","SGI-OpenGL","SGMLUG-PM","SGP4","SHL-0.5","SHL-0.51","SISSL","SISSL-1.2","SL","SMAIL-GPL","SMLNJ","SMPPL","SNIA","SOFA","SPL-1.0","SSH-OpenSSH","SSH-short","SSLeay-standalone","SSPL-1.0","SUL-1.0","SWL","Saxpath","SchemeReport","Sendmail","Sendmail-8.23","Sendmail-Open-Source-1.1","SimPL-2.0","Sleepycat","Soundex","Spencer-86","Spencer-94","Spencer-99","SugarCRM-1.1.3","Sun-PPP","Sun-PPP-2000","SunPro","Symlinks","TAPR-OHL-1.0","TCL","TCP-wrappers","TGPPL-1.0","TMate","TORQUE-1.1","TOSL","TPDL","TPL-1.0","TTWL","TTYP0","TU-Berlin-1.0","TU-Berlin-2.0","TekHVC","TermReadKey","ThirdEye","TrustedQSL","UCAR","UCL-1.0","UMich-Merit","UPL-1.0","URT-RLE","Ubuntu-font-1.0","UnRAR","Unicode-3.0","Unicode-DFS-2015","Unicode-DFS-2016","Unicode-TOU","UnixCrypt","Unlicense","Unlicense-libtelnet","Unlicense-libwhirlpool","VOSTROM","VSL-1.0","Vim","Vixie-Cron","W3C","W3C-19980720","W3C-20150513","WTFNMFPL","WTFPL","Watcom-1.0","Widget-Workshop","WordNet","Wsuipa","X11","X11-distribute-modifications-variant","X11-no-permit-persons","X11-swapped","XFree86-1.1","XSkat","Xdebug-1.03","Xerox","Xfig","Xnet","YPL-1.0","YPL-1.1","ZPL-1.1","ZPL-2.0","ZPL-2.1","Zed","Zeeff","Zend-2.0","Zimbra-1.3","Zimbra-1.4","Zlib","any-OSI","any-OSI-perl-modules","atc-game","bcrypt-Solar-Designer","blessing","bzip2-1.0.6","check-cvs","checkmk","copyleft-next-0.3.0","copyleft-next-0.3.1","curl","cve-tou","diffmark","dtoa","dvipdfm","eGenix","etalab-2.0","fwlw","gSOAP-1.3b","generic-xts","gnuplot","gtkbook","hdparm","hyphen-bulgarian","iMatix","jove","libpng-1.6.35","libpng-2.0","libselinux-1.0","libtiff","libutil-David-Nugent","lsof","magaz","mailprio","man2html","metamail","mpi-permissive","mpich2","mplus","ngrep","pkgconf","pnmstitch","psfrag","psutils","python-ldap","radvd","snprintf","softSurfer","ssh-keyscan","swrule","threeparttable","ulem","w3m","wwl","xinetd","xkeyboard-config-Zinoviev","xlock","xpp","xzoom","zlib-acknowledgement"]');
;// CONCATENATED MODULE: ./src/validate/formats.ts





/** What may follow the schemes that Composer accepts without `//`. */
const OPAQUE_SCHEMES = new Map([
    ['mailto', /^[\w.%+-]+@[a-z\d.-]+\.[a-z]{2,}$/i],
    ['news', /^[a-z\d]+(\.[a-z\d]+)*$/i],
    ['tel', /^\+?[\d.() -]+$/],
    ['data', /^.+$/],
    ['urn', /^.+$/],
    ['file', /^.+$/],
]);
/** Stricter than `URL`, as Composer is: an ASCII host, and a path with nothing left to escape. */
function isUri(text) {
    const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*):(.*?)\n?$/is.exec(text) ?? [];
    return hasHostAndPath(rest) || (OPAQUE_SCHEMES.get(scheme.toLowerCase())?.test(rest) ?? false);
}
function hasHostAndPath(rest) {
    const [, authority = '', path = ''] = /^\/\/([^/?#]*)([^?#]*)[^#]*(?:#[^\n]*)?$/.exec(rest) ?? [];
    const [, host, port = '0'] = /^(?:[^:@][^@]*@)?([\w.~-]+|\[[a-f\d:.]+\])(?::(\d{1,5}))?$/i.exec(authority) ?? [];
    if (host === undefined || host.includes('..') || Number(port) > 65535)
        return false;
    return /^[\w.~!$&'()*+,;=:@/%-]*$/.test(path);
}
const ATOM = "[\\p{L}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const QUOTED = '"(?:[\\p{L}\\p{N}]|(?![\\0\\t\\n\\r "\\\\])\\p{ASCII}|\\\\\\p{ASCII})*"';
const WORD = `(?:${ATOM}|${QUOTED})`;
const PLAIN_LOCAL_PART = /^[\w+-]+(\.[\w+-]+)*$/;
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;
/** What PHP's email filter accepts, with letters of any script before the `@`. */
function isEmail(text) {
    const at = text.lastIndexOf('@');
    if (at < 1 || text.length > 254)
        return false;
    return isLocalPart(text.slice(0, at)) && isDomain(text.slice(at + 1));
}
function isLocalPart(text) {
    if (text.replace(/\\(.)|"/g, '$1').length > 64)
        return false;
    // Unicode classes take a millisecond to compile, and few addresses need them.
    return PLAIN_LOCAL_PART.test(text) || new RegExp(`^${WORD}(?:\\.${WORD})*$`, 'u').test(text);
}
function isDomain(text) {
    const literal = /^\[(.*)\]$/.exec(text)?.[1];
    if (literal !== undefined)
        return isAddressLiteral(literal);
    const labels = text.split('.');
    const hasTopLevel = labels.length > 1 && /^[a-z]/i.test(labels.at(-1) ?? '');
    return hasTopLevel && labels.every((label) => LABEL.test(label));
}
function isAddressLiteral(text) {
    if (/^IPv6:[a-f\d:.]+$/i.test(text))
        return URL.canParse(`http://[${text.slice(5)}]`);
    return (0,external_node_net_.isIPv4)(text);
}
const VENDOR = /^[a-z\d]+([_.-][a-z\d]+)*$/i;
const PROJECT = /^[a-z\d]+(([_.]|--?)[a-z\d]+)*$/i;
const WINDOWS_DEVICE = /^(nul|con|prn|aux|(com|lpt)[1-9])$/i;
/** Why Composer refuses a package name, as the end of a sentence, and how to mend it. */
function nameFault(name) {
    const [vendor = '', project = '', ...surplus] = name.split('/');
    if (!VENDOR.test(vendor) || !PROJECT.test(project) || surplus.length > 0) {
        return {
            reason: 'is not of the form vendor/package',
            remedy: 'Write both parts in lower-case letters and digits, joined by single "-", "." or "_".',
        };
    }
    if (WINDOWS_DEVICE.test(vendor) || WINDOWS_DEVICE.test(project)) {
        return { reason: 'has a part that Windows reserves for a device', remedy: 'Use another name.' };
    }
    if (name.endsWith('.json'))
        return { reason: 'ends in .json', remedy: 'End it in -json instead.' };
    if (name === name.toLowerCase())
        return undefined;
    return { reason: 'has upper-case letters', remedy: `Write "${name.toLowerCase()}".` };
}
const CUSTOM_LICENSE = /^(DocumentRef-[a-z\d.-]+:)?LicenseRef-[a-z\d.-]+$/i;
/** Whether this is one licence, or several joined by AND, OR and WITH, in any letter case. */
function isLicenseExpression(text) {
    const expression = text.replace(/\n$/, '');
    if (/^(NONE|NOASSERTION)$/i.test(expression))
        return true;
    let depth = 0;
    for (const operand of expression.split(/(?<=\S)\s+(?:AND|OR)\s+/i)) {
        const [, opening = '', license = '', exception, closing = ''] = /^((?:\(\s*)*)([^\s()]+)(?:\s+WITH\s+([^\s()]+))?((?:\s*\))*)$/i.exec(operand) ?? [];
        depth += opening.split('(').length - closing.split(')').length;
        if (depth < 0 || !isLicense(license))
            return false;
        if (exception && !isListed(exception, spdx_exceptions_namespaceObject, deprecated_namespaceObject))
            return false;
    }
    return depth === 0;
}
function isDeprecatedLicense(id) {
    // SPDX also lists the GNU licences with a plus sign, which the npm package leaves out.
    return isListed(/^L?GPL-/i.test(id) ? id.replace(/\+$/, '') : id, spdx_license_ids_deprecated_namespaceObject);
}
function isLicense(id) {
    const listed = id.replace(/\+$/, '');
    return isListed(listed, spdx_license_ids_namespaceObject, spdx_license_ids_deprecated_namespaceObject) || CUSTOM_LICENSE.test(id);
}
function isListed(id, ...lists) {
    const wanted = id.toLowerCase();
    return lists.some((list) => list.includes(id) || list.some((it) => it.toLowerCase() === wanted));
}

// EXTERNAL MODULE: ./src/validate/schema/shape.ts
var schema_shape = __nccwpck_require__(67801);
;// CONCATENATED MODULE: ./src/validate/checks/identity.ts







// The form of `version`. It is narrower than what Composer can normalise: no `master`, no alias, no stability flag.
const DECLARABLE_VERSION = new RegExp(`^v?\\d+([.-]\\d+){0,3}${composer_version/* SUFFIX */.Er}(\\+.*)?\\n?$`, 'i');
/** The package's name, type and versions. */
function* checkIdentity(manifest) {
    yield* checkName(manifest);
    yield* checkType(manifest);
    yield* checkVersion(manifest);
    yield* checkPlatform(manifest);
    yield* checkBranchAliases(manifest);
}
function* checkName({ name }) {
    if (typeof name !== 'string')
        return;
    const fault = nameFault(name);
    if (!fault)
        return;
    yield (0,finding/* finding */.gk)('name-invalid', ['name'], `The name ${(0,errors/* quote */.hD)(name)} ${fault.reason}.`, fault.remedy);
}
function* checkType({ type, 'php-ext': extension }) {
    if (type === 'composer-installer') {
        const message = 'The type "composer-installer" is deprecated.';
        yield (0,finding/* finding */.gk)('type-deprecated', ['type'], message, 'Make the package a "composer-plugin".');
    }
    const isExtension = type === 'php-ext' || type === 'php-ext-zend';
    if (!isExtension && Object.keys((0,json_values/* asObject */.eB)(extension)).length > 0) {
        const remedy = 'Set "type" to "php-ext" or "php-ext-zend", or delete "php-ext".';
        yield (0,finding/* finding */.gk)('php-ext-type', ['php-ext'], '"php-ext" is only for C extensions.', remedy);
    }
}
function* checkVersion({ version }) {
    if (typeof version !== 'string')
        return;
    const release = version.replace(/\.x-dev(?=\+|$)/, '');
    const isDeclarable = DECLARABLE_VERSION.test(release) || version.startsWith('dev-');
    if (!isDeclarable || (0,composer_version/* tryNormalizeVersion */.tt)(version) === undefined) {
        const remedy = 'Write it like 1.2.3, 1.2.3-beta.1, 1.2.x-dev or dev-main.';
        yield (0,schema_shape/* wrongValue */.NT)(version, ['version'], remedy, 'version-invalid');
    }
    yield (0,finding/* finding */.gk)('version-present', ['version'], `The manifest declares the version ${(0,errors/* quote */.hD)(version)}; Packagist skips any tag that differs.`, 'Delete "version" to let the tags decide, or turn check-version off.');
}
function* checkPlatform(manifest) {
    const path = ['config', 'platform'];
    for (const [name, version] of Object.entries((0,json_values/* asObject */.eB)((0,json_values/* valueAt */.fK)(manifest, path)))) {
        const isWrong = typeof version === 'string' ? !(0,composer_version/* tryNormalizeVersion */.tt)(version) : version === true;
        const remedy = 'Write one exact version such as 8.2.0, or false to hide the package.';
        if (isWrong)
            yield (0,schema_shape/* wrongValue */.NT)(version, [...path, name], remedy, 'version-invalid');
    }
}
function* checkBranchAliases(manifest) {
    const path = ['extra', 'branch-alias'];
    const aliases = (0,json_values/* valueAt */.fK)(manifest, path) ?? {};
    if (typeof aliases !== 'object')
        yield* (0,schema_shape/* checkShape */.eA)((0,schema_shape/* either */.gP)(schema_shape/* anyObject */.aH, schema_shape/* anyList */.tC), aliases, path);
    // Composer applies the aliases when the declared version is a branch, and then needs strings.
    const areApplied = /^dev-|-dev$/.test((0,json_values/* asString */.oJ)(manifest.version));
    for (const [branch, target] of (0,json_values/* entriesOf */.Mc)(aliases)) {
        if (areApplied)
            yield* (0,schema_shape/* checkShape */.eA)(schema_shape/* text */.Qq, target, [...path, branch]);
        yield* checkBranchAlias(String(branch), target, [...path, branch]);
    }
}
function* checkBranchAlias(branch, target, path) {
    // Composer only looks at how the result ends, so it lets `next-dev-dev` pass.
    if (typeof target !== 'string' || !((0,branch_alias/* aliasVersion */.Jm)(target) || /(^|-)dev-dev$/.test(target))) {
        const remedy = 'Write a numbered development version such as 2.1.x-dev.';
        yield (0,schema_shape/* wrongValue */.NT)(target, path, remedy, 'branch-alias');
    }
    else if (!(0,branch_alias/* staysInLine */.cP)(branch, target)) {
        const message = `${(0,finding/* field */.ZZ)(path)} is ${(0,errors/* quote */.hD)(target)}, which lies outside that branch.`;
        yield (0,finding/* finding */.gk)('branch-alias', path, message, "Start the alias with the branch's own numbers.");
    }
}

;// CONCATENATED MODULE: ./src/validate/checks/installation.ts



/** Checks the fields that Composer acts on when it installs the package. */
function* checkInstallation(manifest) {
    yield* checkAutoload(manifest);
    yield* checkBinaries(manifest);
    yield* checkOrigins(manifest);
    yield* checkScripts(manifest);
}
// Composer applies none of this to `autoload-dev`.
function* checkAutoload(manifest) {
    const autoload = (0,json_values/* asObject */.eB)(manifest.autoload);
    for (const standard of ['psr-0', 'psr-4']) {
        if ((0,json_values/* asObject */.eB)(autoload[standard])[''] === undefined)
            continue;
        const message = `An empty ${standard} prefix makes Composer search its folder for every class.`;
        const remedy = 'Name the namespace that the folder holds.';
        yield (0,finding/* finding */.gk)('autoload-empty-prefix', ['autoload', standard, ''], message, remedy);
    }
    for (const prefix of Object.keys((0,json_values/* asObject */.eB)(autoload['psr-4']))) {
        if (prefix === '' || prefix.endsWith('\\'))
            continue;
        const message = `The PSR-4 prefix ${(0,errors/* quote */.hD)(prefix)} does not end in a backslash.`;
        const remedy = `Write ${(0,errors/* quote */.hD)(`${prefix}\\`)}.`;
        yield (0,finding/* finding */.gk)('psr4-prefix', ['autoload', 'psr-4', prefix], message, remedy);
    }
    if (autoload['psr-4'] && (0,json_values/* asString */.oJ)(manifest['target-dir']).trim() !== '') {
        const message = '"target-dir" cannot be combined with PSR-4 autoloading.';
        yield (0,finding/* finding */.gk)('field-conflict', ['target-dir'], message, 'Delete "target-dir".');
    }
}
function* checkBinaries({ bin }) {
    for (const [file, path] of (0,json_values/* stringsWithPaths */.bQ)(bin, ['bin'])) {
        if (!file.split(/[\\/]/).includes('..'))
            continue;
        const message = `The binary ${(0,errors/* quote */.hD)(file)} has a ".." in its path.`;
        yield (0,finding/* finding */.gk)('bin-parent', path, message, 'Name a file inside the package, without "..".');
    }
}
function* checkOrigins(manifest) {
    const paths = ['source', 'dist'].flatMap((kind) => ['url', 'reference'].map((key) => [kind, key]));
    for (const path of paths) {
        const value = (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(manifest, path));
        if (!value.trimStart().startsWith('-'))
            continue;
        const message = `${(0,finding/* field */.ZZ)(path)} is ${(0,errors/* quote */.hD)(value)}, which git would take for an option.`;
        yield (0,finding/* finding */.gk)('source-option', path, message, 'Delete the leading "-".');
    }
}
function* checkScripts(manifest) {
    for (const section of ['scripts-descriptions', 'scripts-aliases']) {
        for (const name of Object.keys((0,json_values/* asObject */.eB)(manifest[section]))) {
            if (Object.hasOwn((0,json_values/* asObject */.eB)(manifest.scripts), name))
                continue;
            const message = `"${section}" names the script ${(0,errors/* quote */.hD)(name)}, which does not exist.`;
            yield (0,finding/* finding */.gk)('script-missing', [section, name], message, 'Add the script, or delete the entry.');
        }
    }
}

// EXTERNAL MODULE: ./src/validate/document.ts
var validate_document = __nccwpck_require__(76945);
// EXTERNAL MODULE: ./src/manifest/links.ts
var links = __nccwpck_require__(13148);
// EXTERNAL MODULE: ./src/version/constraint.ts
var version_constraint = __nccwpck_require__(83441);
;// CONCATENATED MODULE: ./src/validate/checks/links.ts







/** A version above every real one, which only a constraint without an upper limit allows it. */
const FAR_FUTURE = '10000000-dev';
const INLINE_ALIAS = /(?:^|[|,] *)([^,\s#|]+)(?:#[^ ]+)? +as +([^,\s|]+)(?:$| *[|,])/;
/** The pairs of maps that must not both hold a name. The finding points to the first. */
const OVERLAPS = [
    ['require-dev', 'require', 'require-twice', 'Keep it in one of the two.'],
    ['conflict', 'replace', 'conflict-replaced', 'Delete the conflict; replacing implies it.'],
    ['replace', 'require', 'require-provided', 'Delete it here to have it installed.'],
    ['replace', 'require-dev', 'require-provided', 'Delete it here to have it installed.'],
    ['provide', 'require', 'require-provided', 'Delete it here to have it installed.'],
    ['provide', 'require-dev', 'require-provided', 'Delete it here to have it installed.'],
];
function* checkLinks(manifest) {
    for (const type of links/* LINK_TYPES */.r) {
        for (const [name, text] of (0,json_values/* stringEntries */.iq)(manifest[type])) {
            const link = { type, name, text };
            yield* checkTarget(link, manifest);
            const ownVersion = (0,json_values/* asString */.oJ)(manifest.version);
            if (text !== 'self.version')
                yield* checkConstraint(link);
            else if ((0,composer_version/* tryNormalizeVersion */.tt)(ownVersion) && !(0,version_constraint/* tryParseConstraint */.ww)(ownVersion)) {
                yield* checkConstraint({ ...link, text: ownVersion });
            }
        }
    }
}
function* checkTarget(link, manifest) {
    const { type, name } = link;
    const fault = (0,links/* isPlatformPackage */.U)(name) ? undefined : nameFault(name);
    if (fault)
        yield about(link, 'link-name', fault.reason, fault.remedy);
    if (name !== '' && name.toLowerCase() === (0,json_values/* asString */.oJ)(manifest.name).toLowerCase()) {
        yield about(link, 'link-self', 'is this package itself', 'Delete the entry, or correct "name".');
    }
    for (const [own, other, rule, remedy] of OVERLAPS) {
        if (own !== type || !Object.hasOwn((0,json_values/* asObject */.eB)(manifest[other]), name))
            continue;
        yield about(link, rule, `is also in "${other}"`, remedy);
    }
}
function* checkConstraint(link) {
    const { type, text } = link;
    const constraint = (0,version_constraint/* tryParseConstraint */.ww)(text);
    if (!constraint) {
        const remedy = text.includes('~>')
            ? 'Write ~ instead of ~>.'
            : 'Write it like ^1.2, ~1.2.3, 1.2.*, ">=1.2 <2.0" or dev-main.';
        yield about(link, 'constraint-invalid', `has the unreadable constraint ${(0,errors/* quote */.hD)(text)}`, remedy);
        return;
    }
    if ((0,version_constraint/* matchesNothing */.RF)(constraint)) {
        const remedy = 'Join alternatives with ||; a space or a comma means "and".';
        yield about(link, 'constraint-empty', `asks for ${(0,errors/* quote */.hD)(text)}, which no version matches`, remedy);
    }
    if (type === 'require')
        yield* checkRange(link, constraint);
    if (type !== 'require' && type !== 'require-dev')
        return;
    if (text.includes(' as ') && !isValidAlias(text)) {
        const remedy = 'Put an exact version on both sides, as in "dev-main as 1.2.0".';
        yield about(link, 'alias-invalid', `has the unusable alias ${(0,errors/* quote */.hD)(text)}`, remedy);
    }
    if (text.includes('#')) {
        const remedy = 'Require a tag or a branch; the lock file pins the commit.';
        yield about(link, 'constraint-commit', `points to a commit with ${(0,errors/* quote */.hD)(text)}`, remedy);
    }
}
function* checkRange(link, constraint) {
    const [bound, ...others] = constraint.flat();
    const isExact = constraint.length === 1 && others.length === 0 && bound?.operator === '==';
    if ((0,version_constraint/* allows */.NB)(constraint, FAR_FUTURE) && !(0,links/* isPlatformPackage */.U)(link.name)) {
        const remedy = 'Limit it to the major versions you support, as in ^1.2.';
        yield about(link, 'constraint-unbound', `has no upper limit in ${(0,errors/* quote */.hD)(link.text)}`, remedy);
    }
    else if (isExact && (0,version_constraint/* allows */.NB)([[{ operator: '>=', version: '1.0.0.0-dev' }]], bound.version)) {
        const remedy = 'Allow compatible updates with ^ in front of the version.';
        yield about(link, 'constraint-exact', `is pinned to ${(0,errors/* quote */.hD)(link.text)}`, remedy);
    }
}
function isValidAlias(text) {
    const [, actual = '', alias = ''] = INLINE_ALIAS.exec(text) ?? [];
    return [actual, alias].every(composer_version/* tryNormalizeVersion */.tt);
}
function about({ type, name }, rule, predicate, remedy) {
    return (0,finding/* finding */.gk)(rule, [type, name], `${(0,errors/* quote */.hD)(name)} in "${type}" ${predicate}.`, remedy);
}

// EXTERNAL MODULE: ./src/manifest/date/read.ts + 2 modules
var read = __nccwpck_require__(43630);
;// CONCATENATED MODULE: ./src/validate/checks/metadata.ts






const DAY = 24 * 60 * 60 * 1000;
const SUPPORT_PAGES = ['issues', 'source', 'docs', 'wiki', 'forum', 'chat', 'security'];
/** What describes the package to people: its date, licence, keywords and contacts. */
function* checkMetadata(manifest, now) {
    const time = (0,json_values/* asString */.oJ)(manifest.time);
    const released = time === '' ? now.getTime() : (0,read/* readPhpDate */.N)(time, now);
    if (released === undefined) {
        yield (0,schema_shape/* wrongValue */.NT)(time, ['time'], 'Write YYYY-MM-DD or YYYY-MM-DD HH:MM:SS.', 'time-invalid');
    }
    const isOldRelease = released !== undefined && released < now.getTime() - 8 * DAY;
    yield* checkLicenses(manifest);
    if (!isOldRelease)
        yield* checkLicenseSyntax(manifest);
    yield* checkKeywords(manifest);
    yield* checkUrls(manifest);
    yield* checkEmails(manifest);
}
function* checkLicenses({ license = '' }) {
    if (license === '' || license === '0' || (Array.isArray(license) && license.length === 0)) {
        const remedy = 'Add "license" with an SPDX identifier such as "MIT", or "proprietary".';
        yield (0,finding/* finding */.gk)('license-missing', ['license'], 'The package has no licence.', remedy);
    }
    for (const [id, path] of (0,json_values/* stringsWithPaths */.bQ)(license, ['license'])) {
        if (!isDeprecatedLicense(id))
            continue;
        const message = `The licence identifier ${(0,errors/* quote */.hD)(id)} is deprecated.`;
        yield (0,finding/* finding */.gk)('license-deprecated', path, message, `Use ${successorOf(id)}.`);
    }
}
function successorOf(id) {
    if (!/^([AL]?GPL|GFDL)-[\d.]+\+?$/i.test(id))
        return 'its successor from https://spdx.org/licenses/';
    return id.endsWith('+') ? `"${id.slice(0, -1)}-or-later"` : `"${id}-only" or "${id}-or-later"`;
}
function* checkLicenseSyntax({ license }) {
    if (license === '')
        return;
    for (const [written, path] of (0,json_values/* stringsWithPaths */.bQ)(license, ['license'])) {
        const expression = written.replaceAll('proprietary', 'MIT');
        if (isLicenseExpression(expression))
            continue;
        const remedy = isLicenseExpression(expression.trim())
            ? 'Delete the spaces around it.'
            : 'Use an identifier from https://spdx.org/licenses/, or "proprietary".';
        yield (0,finding/* finding */.gk)('license-invalid', path, `${(0,errors/* quote */.hD)(written)} is not an SPDX licence.`, remedy);
    }
}
function* checkKeywords({ keywords }) {
    for (const [keyword, path] of (0,json_values/* stringsWithPaths */.bQ)((0,json_values/* asArray */._j)(keywords), ['keywords'])) {
        if (/^[\w .-]+$/.test(keyword) || /^[\p{L}\p{N} ._-]+\n?$/u.test(keyword))
            continue;
        const remedy = 'Use only letters, digits, spaces, ".", "_" and "-".';
        yield (0,finding/* finding */.gk)('keyword-characters', path, `Packagist drops the keyword ${(0,errors/* quote */.hD)(keyword)}.`, remedy);
    }
}
function* checkUrls(manifest) {
    const pages = [
        ['homepage'],
        ...SUPPORT_PAGES.map((key) => ['support', key]),
        ...inEach(manifest, 'authors', 'homepage'),
        ...inEach(manifest, 'funding', 'url'),
    ];
    for (const path of pages)
        yield* checkScheme(manifest, path, 'http');
    yield* checkScheme(manifest, ['support', 'irc'], 'irc');
}
function* checkScheme(manifest, path, scheme) {
    const url = (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(manifest, path));
    if (url.startsWith(`${scheme}://`) || url.startsWith(`${scheme}s://`) || !isUri(url))
        return;
    const message = `${(0,finding/* field */.ZZ)(path)} is ${(0,errors/* quote */.hD)(url)}, which is not an ${scheme} URL.`;
    yield (0,finding/* finding */.gk)('url-scheme', path, message, `Start it with ${scheme}s:// or ${scheme}://.`);
}
function* checkEmails(manifest) {
    for (const path of [['support', 'email'], ...inEach(manifest, 'authors', 'email')]) {
        const address = (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(manifest, path));
        if (!/[\x80-\uFFFF]/.test(address) || !isEmail(address))
            continue;
        const message = `The address ${(0,errors/* quote */.hD)(address)} has characters outside ASCII.`;
        yield (0,finding/* finding */.gk)('email-non-ascii', path, message, 'Use an ASCII address.');
    }
}
function inEach(manifest, list, key) {
    return (0,json_values/* asArray */._j)(manifest[list]).map((_, index) => [list, index, key]);
}

// EXTERNAL MODULE: ./src/manifest/lock.ts
var manifest_lock = __nccwpck_require__(73154);
;// CONCATENATED MODULE: ./src/validate/lock.ts








const ORIGIN_KEYS = { source: ['type', 'url', 'reference'], dist: ['type', 'url'] };
const ALIAS_KEYS = ['package', 'alias', 'alias_normalized'];
const TEXT_FIELDS = ['type', 'target-dir', 'installation-source', 'notification-url', 'time'];
const MAP_FIELDS = ['autoload', 'autoload-dev', 'include-path', 'php-ext', 'transport-options'];
/** What stops Composer from loading a lock file that is valid JSON. */
function* checkLockedPackages(lock) {
    for (const section of ['packages', 'packages-dev']) {
        const isEmptyMap = (0,json/* isJsonObject */.OW)(lock[section]) && Object.keys(lock[section]).length === 0;
        if (!Array.isArray(lock[section]) && !isEmptyMap) {
            yield corrupt([section], `The lock file has no list of "${section}".`);
        }
        for (const [index, entry] of (0,json_values/* asArray */._j)(lock[section]).entries()) {
            const fault = faultOf(entry);
            if (fault)
                yield corrupt([section, index], `${(0,finding/* field */.ZZ)([section, index])} ${fault}.`);
        }
    }
    const hasPackages = [lock.packages, lock['packages-dev']].flatMap(json_values/* asObjects */.Nt).length > 0;
    for (const [index, alias] of hasPackages ? (0,json_values/* asArray */._j)(lock.aliases).entries() : []) {
        if ((0,json/* isJsonObject */.OW)(alias) && ALIAS_KEYS.every((key) => alias[key] !== undefined))
            continue;
        yield corrupt(['aliases', index], `${(0,finding/* field */.ZZ)(['aliases', index])} is incomplete.`);
    }
}
function faultOf(entry) {
    if (!(0,json/* isJsonObject */.OW)(entry) || typeof entry.name !== 'string')
        return 'has no name';
    const version = (0,manifest_lock/* lockedVersion */.XX)(entry);
    if (version === undefined)
        return 'has no version';
    if (typeof entry.version_normalized !== 'string' && !(0,composer_version/* tryNormalizeVersion */.tt)(version)) {
        return `has the unreadable version ${(0,errors/* quote */.hD)(version)}`;
    }
    for (const [name, text] of links/* LINK_TYPES */.r.flatMap((type) => (0,json_values/* stringEntries */.iq)(entry[type]))) {
        if (text === 'self.version' || (0,version_constraint/* tryParseConstraint */.ww)(text))
            continue;
        return `has the unreadable constraint ${(0,errors/* quote */.hD)(text)} on ${(0,errors/* quote */.hD)(name)}`;
    }
    for (const [key, needed] of Object.entries(ORIGIN_KEYS)) {
        const origin = entry[key] ?? null;
        const isComplete = (0,json/* isJsonObject */.OW)(origin) && needed.every((part) => (origin[part] ?? null) !== null);
        if (origin !== null && !isComplete)
            return `has an incomplete "${key}"`;
    }
    const mistyped = TEXT_FIELDS.find((key) => entry[key] && typeof entry[key] !== 'string') ??
        ['bin', 'suggest'].find((key) => (0,json_values/* entriesOf */.Mc)(entry[key]).some(([, item]) => typeof item !== 'string')) ??
        MAP_FIELDS.find((key) => typeof (entry[key] ?? null) !== 'object');
    return mistyped && `has a "${mistyped}" of the wrong type`;
}
function corrupt(path, message) {
    const remedy = 'Restore the lock file from git, or delete it and run `composer update`.';
    return (0,finding/* finding */.gk)('lock-invalid', path, message, remedy);
}
const HASH_LINE = '\\s+"content-hash": *"[0-9a-f]+", *\\r?\\n';
const HASH_CONFLICT = new RegExp(`^<{7} .+\\r?\\n${HASH_LINE}(?:\\|{7} .+\\r?\\n${HASH_LINE})?={7}\\r?\\n${HASH_LINE}>{7} .+`, 'm');
/** Reads the lock on demand, since Composer never opens the lock when `config.lock` is false. */
function lockProblems(manifest, readLock, options) {
    if ((0,json_values/* valueAt */.fK)(manifest.value, ['config', 'lock']) === false)
        return [];
    let text;
    let lock;
    try {
        text = withoutHashConflict(readLock());
        lock = (0,json/* readJson */.Vh)(text);
    }
    catch (error) {
        return [(0,finding/* syntaxProblem */.R8)(error, 'lock')];
    }
    return [
        ...(0,finding/* toProblems */.ek)(checkRequirements(manifest.fields, (0,json_values/* asObject */.eB)(lock)), manifest, options),
        ...(0,finding/* toProblems */.ek)(checkLock(manifest.text, lock), { source: 'lock', locate: (0,json/* locator */.fl)(text), file: manifest.file?.replace(/json$/, 'lock') }, options),
    ];
}
/** Turns a merge conflict about the hash alone into a stale hash, as Composer does. Lines keep their numbers. */
function withoutHashConflict(text) {
    if (!text.includes('<<<<<<<'))
        return text;
    return text.replace(HASH_CONFLICT, (lines) => `"content-hash": "conflict",${lines.replace(/[^\n]/g, '')}`);
}
function* checkLock(manifestText, value) {
    if (typeof value !== 'object' || value === null)
        yield corrupt([], 'The lock file is not a JSON object.');
    const lock = (0,json_values/* asObject */.eB)(value);
    if ((lock.packages ?? null) === null)
        return;
    yield* checkLockedPackages(lock);
    if (!isStale(manifestText, lock))
        return;
    yield (0,finding/* finding */.gk)('lock-stale', [lock['content-hash'] ? 'content-hash' : 'hash'], 'The lock file was not written for the current manifest.', 'Run `composer update --lock`, or `composer update` with the packages that changed.');
}
function isStale(manifestText, lock) {
    try {
        return !(0,manifest_lock/* hashMatches */.CR)(manifestText, lock);
    }
    catch (error) {
        // A manifest that has no hash is already reported as invalid.
        if (error instanceof errors/* UserError */.yo)
            return false;
        throw error;
    }
}
function* checkRequirements(manifest, lock) {
    for (const { name, constraint, dev, locked } of (0,manifest_lock/* findUnsatisfied */.Rp)(manifest, lock)) {
        const message = locked === undefined
            ? `${(0,errors/* quote */.hD)(name)} is required, but is not among the locked packages.`
            : `${(0,errors/* quote */.hD)(name)} is locked at ${(0,errors/* quote */.hD)(locked)}, which ${(0,errors/* quote */.hD)(constraint)} excludes.`;
        const remedy = `Run \`composer update ${(0,errors/* quote */.hD)(name)}\` and commit the lock file.`;
        yield (0,finding/* finding */.gk)('lock-unsatisfied', [dev ? 'require-dev' : 'require', name], message, remedy);
    }
}

// EXTERNAL MODULE: ./src/validate/problem.ts
var problem = __nccwpck_require__(15545);
;// CONCATENATED MODULE: ./src/validate/schema/manifest.ts






const uri = (0,schema_shape/* textWhere */.Lh)(isUri, 'Write a full URL such as https://example.org, or delete the field.', 'url-invalid');
const email = (0,schema_shape/* textWhere */.Lh)(isEmail, 'Write one address such as name@example.org, or delete the field.', 'email-invalid');
const AUTOLOAD_FIELDS = {
    ...(0,schema_shape/* each */.__)((0,schema_shape/* mapOf */.A7)((0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, (0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq))), 'psr-4', 'psr-0'),
    ...(0,schema_shape/* each */.__)(schema_shape/* anyList */.tC, 'classmap', 'files'),
};
function autoload(others) {
    return (0,schema_shape/* record */.g1)({ ...AUTOLOAD_FIELDS, 'exclude-from-classmap': schema_shape/* anyList */.tC }, { others });
}
const author = (0,schema_shape/* record */.g1)({ name: schema_shape/* text */.Qq, email, homepage: uri, role: schema_shape/* text */.Qq }, { required: ['name'], others: 'none' });
const ORIGIN_FIELDS = { ...(0,schema_shape/* each */.__)(schema_shape/* text */.Qq, 'type', 'url', 'reference'), mirrors: schema_shape/* anyList */.tC };
/** What a manifest has in common with a package that a repository entry spells out. */
const PACKAGE_FIELDS = {
    ...(0,schema_shape/* each */.__)(schema_shape/* text */.Qq, 'name', 'description', 'version', 'type', 'time', 'target-dir'),
    ...(0,schema_shape/* each */.__)((0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq), 'keywords', 'include-path'),
    ...(0,schema_shape/* each */.__)((0,schema_shape/* mapOf */.A7)(schema_shape/* text */.Qq), ...links/* LINK_TYPES */.r, 'suggest'),
    homepage: uri,
    license: (0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, schema_shape/* anyList */.tC),
    authors: (0,schema_shape/* listOf */.c3)(author),
    autoload: autoload(),
    bin: (0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, (0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq)),
    extra: (0,schema_shape/* either */.gP)(schema_shape/* anyObject */.aH, schema_shape/* anyList */.tC),
    archive: (0,schema_shape/* record */.g1)({ exclude: schema_shape/* anyList */.tC }),
    source: (0,schema_shape/* record */.g1)(ORIGIN_FIELDS, { required: ['type', 'url', 'reference'] }),
    dist: (0,schema_shape/* record */.g1)({ ...ORIGIN_FIELDS, shasum: schema_shape/* text */.Qq }, { required: ['type', 'url'] }),
};
const VCS_TYPES = 'vcs git github gitlab bitbucket git-bitbucket hg fossil perforce svn'.split(' ');
/** Types that Composer's schema lists, but that it has no loader for. */
const UNSUPPORTED = new Map([
    ['pear', 'Require the packages from a Composer repository instead.'],
    ['forgejo', 'Use the type "vcs", which recognises Forgejo by its URL.'],
]);
function repository(fields, location = 'url') {
    return (0,schema_shape/* record */.g1)({ name: schema_shape/* text */.Qq, canonical: schema_shape/* flag */.Jt, ...(0,schema_shape/* each */.__)((0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq), 'only', 'exclude'), ...fields }, { required: [location], exclusive: ['only', 'exclude'] });
}
const inlinePackage = (0,schema_shape/* record */.g1)(PACKAGE_FIELDS, { required: ['name', 'version'] });
const vcs = repository({
    ...(0,schema_shape/* each */.__)(schema_shape/* text */.Qq, 'url', 'package-path', 'depot', 'branch', 'unique_perforce_client_name'),
    ...(0,schema_shape/* each */.__)(schema_shape/* text */.Qq, 'p4user', 'p4password'),
    ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'no-api', 'secure-http', 'svn-cache-credentials'),
    ...(0,schema_shape/* each */.__)((0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, schema_shape/* flag */.Jt), 'trunk-path', 'branches-path', 'tags-path'),
});
const REPOSITORY_TYPES = {
    composer: repository({
        url: (0,schema_shape/* textWhere */.Lh)(isRepositoryUrl, 'Write a URL such as https://example.org.', 'url-invalid'),
        options: schema_shape/* anyObject */.aH,
        filter: (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, (0,schema_shape/* mapOf */.A7)(schema_shape/* flag */.Jt)),
        ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'allow_ssl_downgrade', 'force-lazy-providers'),
    }),
    path: repository({
        url: schema_shape/* text */.Qq,
        options: (0,schema_shape/* record */.g1)({
            symlink: (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, schema_shape/* nothing */.s6),
            relative: schema_shape/* flag */.Jt,
            reference: (0,schema_shape/* oneOf */.yL)('auto', 'config', 'none'),
            versions: (0,schema_shape/* mapOf */.A7)(schema_shape/* text */.Qq),
        }),
    }),
    artifact: repository({ url: schema_shape/* text */.Qq }),
    package: repository({ package: (0,schema_shape/* either */.gP)(inlinePackage, (0,schema_shape/* listOf */.c3)(inlinePackage)) }, 'package'),
    ...(0,schema_shape/* each */.__)(vcs, ...VCS_TYPES),
};
/** Refuses only an impossible host or port, since Composer takes a bare host or a local path too. */
function isRepositoryUrl(url) {
    const [, scheme, authority = ''] = /^([\w.]+\??:\/\/)?([^/\\?#]*)/.exec(url) ?? [];
    if (scheme?.toLowerCase() === 'file://')
        return true;
    if (!scheme)
        return !/^:|:[^\d\]@][^\]@]*$/.test(authority);
    const [, host, port = ''] = /^(?:.*@)?(\[.*\]|.*?)(?::([^:]*))?$/s.exec(authority) ?? [];
    if (!host)
        return /^[\w.]+\??:\/*$/.test(url);
    return port === '' || (port.length <= 5 && Number.parseInt(port, 10) <= 65535);
}
function checkRepository(entry, path) {
    const { type } = entry;
    const typePath = [...path, 'type'];
    if (type === undefined)
        return [(0,schema_shape/* missingKey */.aV)(path, 'type')];
    if (typeof type === 'string') {
        const remedy = UNSUPPORTED.get(type);
        const message = `Composer 2 cannot load a repository of type ${(0,errors/* quote */.hD)(type)}.`;
        if (remedy)
            return [(0,finding/* finding */.gk)('repository-unsupported', typePath, message, remedy)];
        const shape = Object.hasOwn(REPOSITORY_TYPES, type) ? REPOSITORY_TYPES[type] : undefined;
        if (shape)
            return (0,schema_shape/* checkShape */.eA)(shape, entry, path);
    }
    return (0,schema_shape/* checkShape */.eA)((0,schema_shape/* oneOf */.yL)(...Object.keys(REPOSITORY_TYPES)), type, typePath);
}
function isSwitchedOff(entry) {
    const values = Object.values(entry);
    return values.length === 1 && values[0] === false;
}
function checkUnnamed(entry, path) {
    if (entry.name === undefined)
        return [];
    const message = `${(0,finding/* field */.ZZ)(path)} is named by its key, so it cannot have a "name".`;
    return [(0,finding/* finding */.gk)('field-conflict', [...path, 'name'], message, 'Delete "name".')];
}
/** A list of repositories, or a map of them by name; `false` switches one off. */
const repositories = (0,schema_shape/* either */.gP)((0,schema_shape/* listOf */.c3)({ object: (entry, path) => (isSwitchedOff(entry) ? [] : checkRepository(entry, path)) }), (0,schema_shape/* mapOf */.A7)({
    object: (entry, path) => [...checkUnnamed(entry, path), ...checkRepository(entry, path)],
    boolean: (isOn, path) => isOn ? [(0,schema_shape/* wrongValue */.NT)(isOn, path, 'Describe the repository, or write false.')] : [],
}));
function credentials() {
    const login = (required, optional = {}) => (0,schema_shape/* record */.g1)({ ...(0,schema_shape/* each */.__)(schema_shape/* text */.Qq, ...required), ...optional }, { required });
    const gitlabOauth = login(['token'], { 'refresh-token': schema_shape/* text */.Qq, 'expires-at': schema_shape/* integer */.nd });
    const bitbucketOauth = login(['consumer-key', 'consumer-secret'], {
        'access-token': schema_shape/* text */.Qq,
        'access-token-expiration': schema_shape/* integer */.nd,
    });
    return {
        ...(0,schema_shape/* each */.__)((0,schema_shape/* mapOf */.A7)(schema_shape/* text */.Qq), 'bearer', 'github-oauth'),
        'http-basic': (0,schema_shape/* mapOf */.A7)(login(['username', 'password'])),
        'gitlab-token': (0,schema_shape/* mapOf */.A7)((0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, login(['username', 'token']))),
        'gitlab-oauth': (0,schema_shape/* mapOf */.A7)((0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, gitlabOauth)),
        'forgejo-token': (0,schema_shape/* mapOf */.A7)(login(['username', 'token'])),
        'bitbucket-oauth': (0,schema_shape/* mapOf */.A7)(bitbucketOauth),
        'client-certificate': (0,schema_shape/* mapOf */.A7)(login(['local_cert'], (0,schema_shape/* each */.__)(schema_shape/* text */.Qq, 'local_pk', 'passphrase'))),
        'custom-headers': (0,schema_shape/* mapOf */.A7)((0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq)),
    };
}
/** Names to exempt: a list, or a map to a reason or to details. */
function exemptions(...details) {
    return (0,schema_shape/* either */.gP)((0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq), (0,schema_shape/* mapOf */.A7)((0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, schema_shape/* nothing */.s6, ...details)));
}
const reaction = (0,schema_shape/* oneOf */.yL)('ignore', 'report', 'fail');
const RESERVED_POLICY = /^(ignore(?!-unreachable$).*|packages?|licen[cs]es?|support|maintenance|security|minimum-release-age)$/s;
function audit() {
    const apply = (0,schema_shape/* oneOf */.yL)('audit', 'block', 'all');
    return (0,schema_shape/* record */.g1)({
        ...(0,schema_shape/* each */.__)(exemptions((0,schema_shape/* record */.g1)({ apply, reason: schema_shape/* text */.Qq })), 'ignore', 'ignore-abandoned'),
        ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'ignore-unreachable', 'block-insecure', 'block-abandoned'),
        'ignore-severity': exemptions((0,schema_shape/* record */.g1)({ apply })),
        abandoned: reaction,
    });
}
function policy() {
    const scope = { reason: schema_shape/* text */.Qq, ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'on-block', 'on-audit') };
    const perPackage = (0,schema_shape/* record */.g1)({ ...scope, constraint: schema_shape/* text */.Qq });
    const common = {
        block: schema_shape/* flag */.Jt,
        audit: reaction,
        ignore: exemptions(perPackage, (0,schema_shape/* listOf */.c3)(perPackage)),
    };
    const builtIn = (fields) => (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, (0,schema_shape/* record */.g1)({ ...common, ...fields }, { others: 'none' }));
    const source = (0,schema_shape/* record */.g1)({ type: (0,schema_shape/* oneOf */.yL)('url'), url: (0,schema_shape/* matching */.wC)(/^https:\/\//, 'Use an https:// URL.') }, { required: ['type', 'url'], others: 'none' });
    const policies = (0,schema_shape/* record */.g1)({
        advisories: builtIn((0,schema_shape/* each */.__)(exemptions((0,schema_shape/* record */.g1)(scope)), 'ignore-id', 'ignore-severity')),
        malware: builtIn({
            'block-scope': (0,schema_shape/* oneOf */.yL)('all', 'update', 'install'),
            'ignore-source': (0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq),
        }),
        abandoned: builtIn({}),
        'ignore-unreachable': (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, (0,schema_shape/* listOf */.c3)((0,schema_shape/* oneOf */.yL)('audit', 'install', 'update'))),
    }, { others: (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, (0,schema_shape/* record */.g1)({ ...common, sources: (0,schema_shape/* listOf */.c3)(source) })) });
    return (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, {
        object: (object, path) => [
            ...(0,schema_shape/* checkShape */.eA)(policies, object, path),
            ...Object.keys(object)
                .filter((name) => RESERVED_POLICY.test(name))
                .map((name) => [...path, name])
                .map((at) => (0,finding/* finding */.gk)('field-unknown', at, `${(0,finding/* field */.ZZ)(at)} is a reserved name.`, 'Rename it.')),
        ],
    });
}
const FOLDERS = 'vendor bin data archive cache cache-files cache-repo cache-vcs'.split(' ');
/** The `config` section. Composer lets unknown settings pass. */
const config = (0,schema_shape/* record */.g1)({
    ...(0,schema_shape/* each */.__)(schema_shape/* text */.Qq, ...FOLDERS.map((kind) => `${kind}-dir`)),
    ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'optimize-autoloader', 'prepend-autoloader', 'apcu-autoloader'),
    ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'classmap-authoritative', 'use-include-path'),
    ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'disable-tls', 'secure-http', 'use-github-api', 'github-expose-hostname'),
    ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'notify-on-install', 'source-fallback', 'cache-read-only', 'htaccess-protect'),
    ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'lock', 'sort-packages', 'allow-missing-requirements'),
    'update-with-minimal-changes': schema_shape/* flag */.Jt,
    ...credentials(),
    ...(0,schema_shape/* each */.__)(schema_shape/* text */.Qq, 'home', 'cafile', 'capath', 'autoloader-suffix', 'archive-format'),
    ...(0,schema_shape/* each */.__)(schema_shape/* integer */.nd, 'process-timeout', 'cache-ttl', 'cache-files-ttl'),
    ...(0,schema_shape/* each */.__)((0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, schema_shape/* text */.Qq), 'use-parent-dir', 'store-auths', 'discard-changes'),
    ...(0,schema_shape/* each */.__)((0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq), 'github-domains', 'gitlab-domains', 'forgejo-domains'),
    ...(0,schema_shape/* each */.__)((0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq), 'github-protocols', 'secure-svn-domains'),
    platform: (0,schema_shape/* mapOf */.A7)((0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, schema_shape/* flag */.Jt)),
    'platform-check': (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, (0,schema_shape/* oneOf */.yL)('php-only')),
    'allow-plugins': (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, (0,schema_shape/* mapOf */.A7)(schema_shape/* flag */.Jt)),
    'preferred-install': (0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, (0,schema_shape/* mapOf */.A7)(schema_shape/* text */.Qq)),
    'bump-after-update': (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, (0,schema_shape/* oneOf */.yL)('dev', 'no-dev')),
    'cache-files-maxsize': (0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, schema_shape/* integer */.nd),
    'gitlab-protocol': (0,schema_shape/* oneOf */.yL)('https', 'http', 'git'),
    'bin-compat': (0,schema_shape/* oneOf */.yL)('auto', 'full', 'proxy', 'symlink'),
    audit: audit(),
    policy: policy(),
});
const PAIRED_EVENTS = [
    ...['install', 'update', 'status'].map((command) => `${command}-cmd`),
    ...['install', 'update', 'uninstall'].map((operation) => `package-${operation}`),
    'autoload-dump',
];
const SCRIPT_EVENTS = [
    ...PAIRED_EVENTS.flatMap((event) => [`pre-${event}`, `post-${event}`]),
    'post-root-package-install',
    'post-create-project-cmd',
];
function phpExtension() {
    const method = (0,schema_shape/* oneOf */.yL)('composer-default', 'pre-packaged-source', 'pre-packaged-binary');
    const family = (0,schema_shape/* oneOf */.yL)('linux', 'darwin', 'windows', 'bsd', 'solaris', 'unknown');
    const option = (0,schema_shape/* record */.g1)({
        name: (0,schema_shape/* matching */.wC)(/^[a-z\d][\w-]*$/i, 'Write the option without dashes in front: "enable-x".'),
        description: schema_shape/* text */.Qq,
        'needs-value': schema_shape/* flag */.Jt,
    }, { required: ['name'] });
    const priority = {
        integer: (value, path) => value >= 10 && value <= 99 ? [] : [(0,schema_shape/* wrongValue */.NT)(value, path, 'Use a number from 10 to 99.')],
    };
    return (0,schema_shape/* record */.g1)({
        'extension-name': schema_shape/* text */.Qq,
        priority,
        ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'support-zts', 'support-nts'),
        'build-path': (0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, schema_shape/* nothing */.s6),
        'download-url-method': (0,schema_shape/* either */.gP)(method, (0,schema_shape/* listOf */.c3)(method, { allowEmpty: false })),
        ...(0,schema_shape/* each */.__)((0,schema_shape/* listOf */.c3)(family, { allowEmpty: false }), 'os-families', 'os-families-exclude'),
        'configure-options': (0,schema_shape/* listOf */.c3)(option),
    }, { exclusive: ['os-families', 'os-families-exclude'] });
}
const SUPPORT_LINKS = 'issues source docs wiki forum chat irc rss security'.split(' ');
const MANIFEST_FIELDS = {
    ...PACKAGE_FIELDS,
    ...(0,schema_shape/* each */.__)(schema_shape/* flag */.Jt, 'prefer-stable', 'default-branch'),
    type: (0,schema_shape/* matching */.wC)(/^[a-z\d-]+$/, 'Use lower-case letters, digits and hyphens, as in "library".'),
    license: (0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, (0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq)),
    readme: schema_shape/* text */.Qq,
    abandoned: (0,schema_shape/* either */.gP)(schema_shape/* flag */.Jt, schema_shape/* text */.Qq),
    _comment: (0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, schema_shape/* anyList */.tC),
    support: (0,schema_shape/* record */.g1)({ email, ...(0,schema_shape/* each */.__)(uri, ...SUPPORT_LINKS) }),
    funding: (0,schema_shape/* listOf */.c3)((0,schema_shape/* record */.g1)({ type: schema_shape/* text */.Qq, url: uri })),
    'minimum-stability': (0,schema_shape/* oneOf */.yL)('stable', 'RC', 'beta', 'alpha', 'dev'),
    'non-feature-branches': (0,schema_shape/* listOf */.c3)(schema_shape/* text */.Qq),
    autoload: autoload('none'),
    'autoload-dev': (0,schema_shape/* record */.g1)(AUTOLOAD_FIELDS),
    archive: (0,schema_shape/* record */.g1)({ name: schema_shape/* text */.Qq, exclude: schema_shape/* anyList */.tC }),
    repositories,
    config,
    'php-ext': phpExtension(),
    scripts: (0,schema_shape/* record */.g1)((0,schema_shape/* each */.__)((0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, schema_shape/* anyList */.tC), ...SCRIPT_EVENTS)),
    'scripts-descriptions': (0,schema_shape/* mapOf */.A7)(schema_shape/* text */.Qq),
    'scripts-aliases': (0,schema_shape/* mapOf */.A7)(schema_shape/* anyList */.tC),
};
const manifestShape = (0,schema_shape/* record */.g1)({
    ...MANIFEST_FIELDS,
    // These are not meant for a manifest. Composer loads them anyway, and fails on a wrong type.
    ...(0,schema_shape/* each */.__)((0,schema_shape/* either */.gP)(schema_shape/* text */.Qq, schema_shape/* nothing */.s6), 'installation-source', 'notification-url'),
    'transport-options': (0,schema_shape/* either */.gP)(schema_shape/* anyObject */.aH, schema_shape/* anyList */.tC, schema_shape/* nothing */.s6),
});
/** Types, allowed values and required keys, and the keys that publishing asks for or forbids. */
function* checkSchema(manifest) {
    yield* (0,schema_shape/* checkShape */.eA)(manifestShape, manifest, []);
    if (!(0,json/* isJsonObject */.OW)(manifest))
        return;
    if (manifest.name === undefined) {
        yield (0,finding/* finding */.gk)('name-missing', [], 'The package has no name.', 'Add "name": "vendor/package".');
    }
    if (manifest.description === undefined) {
        const remedy = 'Add a "description" that says in one line what it does.';
        yield (0,finding/* finding */.gk)('description-missing', [], 'The package has no description.', remedy);
    }
    for (const key of Object.keys(manifest)) {
        if (Object.hasOwn(MANIFEST_FIELDS, key) || key === '$schema')
            continue;
        yield (0,schema_shape/* unknownKey */.a)('key-unknown', [key], Object.keys(MANIFEST_FIELDS));
    }
}

;// CONCATENATED MODULE: ./src/validate/manifest.ts











const OPTIONS = {
    lock: check_input/* TEXT */.a$,
    strict: check_input/* FLAG */.lx,
    checkPublish: check_input/* FLAG */.lx,
    checkLock: check_input/* FLAG */.lx,
    checkVersion: check_input/* FLAG */.lx,
    checkConstraints: check_input/* FLAG */.lx,
    ignoreRules: check_input/* LIST */.rl,
    now: check_input/* DATE */.vH,
};
/** Checks the text of a composer.json as `composer validate` does, and reports every problem. */
function validateManifest(text, options = {}) {
    (0,check_input/* checkValue */.Su)('The text of validateManifest()', text, check_input/* TEXT */.a$);
    (0,check_input/* checkOptions */.Jr)('validateManifest()', options, OPTIONS);
    let document;
    try {
        document = (0,validate_document/* parseDocument */.T)(text);
    }
    catch (error) {
        return { valid: false, problems: [(0,finding/* syntaxProblem */.R8)(error, 'manifest')] };
    }
    const { lock } = options;
    const problems = composerProblems(document, typeof lock === 'string' ? () => lock : undefined, options);
    return { valid: (0,problem/* passes */.W)(problems, options), problems };
}
function composerProblems(document, readLock, options) {
    return [
        ...(0,finding/* toProblems */.ek)(checkManifest(document, options.now ?? new Date()), document, options),
        ...(readLock ? lockProblems(document, readLock, options) : []),
    ].sort(finding/* byPosition */.rg);
}
function* checkManifest(document, now) {
    const { value } = document;
    yield* (0,validate_document/* checkJson */.Z)(document);
    yield* checkSchema(value);
    if (!(0,json/* isJsonObject */.OW)(value))
        return;
    yield* checkIdentity(value);
    yield* checkMetadata(value, now);
    yield* checkLinks(value);
    yield* checkInstallation(value);
}


/***/ }),

/***/ 15545:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ passes)
/* harmony export */ });
/** Whether the problems leave a manifest valid. `strict` passes what was excused, and as in Composer a lock's warnings. */
function passes(problems, { strict = false } = {}) {
    return !problems.some(({ severity, kind }) => severity === 'error' || (strict && kind === 'warning'));
}


/***/ }),

/***/ 7093:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ ruleOf),
/* harmony export */   y: () => (/* binding */ RULES)
/* harmony export */ });
/** What a rule has unless it says otherwise. */
const DEFAULTS = {
    invalid: { stopsRelease: true },
    publish: { switch: 'checkPublish' },
    lock: {},
    warning: {},
};
/** Every rule, under what breaking it means. The ids are stable: users list them in `ignore-rules`. */
const RULES_BY_KIND = {
    invalid: {
        'json-syntax': 'The file is UTF-8 and JSON, without a BOM, comments or merge markers',
        'json-unsupported': 'PHP can represent every key, number and level of nesting',
        'field-type': 'A field has the expected type',
        'field-value': 'A field has an allowed value',
        'field-missing': 'An author, repository or other entry has its required keys',
        'field-unknown': 'An author, `autoload` or a policy has no unknown key',
        'field-conflict': 'Mutually exclusive fields are not combined',
        'url-invalid': 'A URL is well-formed',
        'email-invalid': 'An email address is well-formed',
        'name-invalid': 'The package name is well-formed and not reserved',
        'name-duplicate': 'No two packages of one ecosystem share a name',
        'version-invalid': 'The version and those in `config.platform` parse',
        'time-invalid': 'PHP can read `time`',
        'link-name': 'A linked package has a valid, lower-case name',
        'link-self': 'No package requires, replaces, provides or conflicts with itself',
        'constraint-invalid': 'A constraint parses',
        'alias-invalid': 'An inline alias has an exact version on both sides of `as`',
        'conflict-replaced': 'No package is in both `conflict` and `replace`',
        'psr4-prefix': 'A PSR-4 prefix ends in a backslash',
        'bin-parent': 'A `bin` path has no `..` segment',
        'source-option': 'No `source` or `dist` URL or reference starts with `-`',
        'repository-unsupported': 'Composer can load the repository',
        'php-ext-type': 'Only an extension has `php-ext`',
    },
    publish: {
        'name-missing': 'The package has a name',
        'description-missing': 'The package has a description',
        'key-unknown': 'Composer knows every top-level key',
        'self-version-group': '`self.version` is not used across groups',
        uninstallable: {
            asks: 'Composer can install each new tag beside the tags of its siblings',
            stopsRelease: true,
            dependsOnVersion: true,
        },
        'archive-missing': {
            asks: 'The archive holds every `bin` and `autoload` path',
            stopsRelease: true,
        },
    },
    lock: {
        'lock-syntax': { asks: 'The lock file is UTF-8 and JSON', stopsRelease: true },
        'lock-invalid': { asks: 'Composer can load the locked packages', stopsRelease: true },
        'lock-stale': { asks: 'The lock file was written for this manifest', isOutdatedLock: true },
        'lock-unsatisfied': { asks: 'The lock file satisfies every requirement', isOutdatedLock: true },
    },
    warning: {
        'key-duplicate': 'No key appears twice in one object',
        'license-missing': 'The package has a licence',
        'license-invalid': 'A licence is an SPDX expression or `proprietary`',
        'license-deprecated': 'No licence identifier is deprecated',
        'version-present': {
            asks: 'The version is left to the tags, except in afeefa projects',
            switch: 'checkVersion',
        },
        'type-deprecated': 'The type is not `composer-installer`',
        'keyword-characters': 'A keyword has only letters, digits, spaces and `._-`',
        'url-scheme': 'A link is `http` or `https`, and `support.irc` is `irc` or `ircs`',
        'email-non-ascii': 'An email address is ASCII',
        'constraint-unbound': { asks: 'A requirement has an upper limit', switch: 'checkConstraints' },
        'constraint-exact': {
            asks: 'No requirement on 1.0 or later pins one version',
            switch: 'checkConstraints',
        },
        'constraint-empty': 'A constraint can match some version',
        'constraint-commit': 'No requirement points to a commit',
        'require-twice': 'No package is in both `require` and `require-dev`',
        'require-provided': 'No required package is also provided or replaced',
        'autoload-empty-prefix': 'No PSR-0 or PSR-4 prefix is empty',
        'script-missing': 'A described or aliased script exists',
        'branch-alias': 'A branch alias is a numbered `-dev` version within its branch',
        'sibling-constraint': 'A constraint on a sibling allows its declared version, or else its last release',
        'self-version-alone': '`self.version` names a package released along',
        'version-mismatch': 'Packages released together declare the same version',
        'split-path-repository': 'A split `project` has no `path` repository outside its folder',
        'mirror-missing': 'A package has a mirror if its neighbours do',
        'path-missing': 'Autoload and `bin` paths exist, the namespace folders of `autoload-dev` aside',
        'path-outside': 'Autoload and `bin` paths stay inside a split folder',
        'npm-name-legacy': 'npm would accept the name for a new package',
        'npm-version-missing': 'A non-private `package.json` has a version',
        'symlink-dangling': 'The archive holds the target of every link',
        'class-path': 'A PSR-4 class has the namespace of its folder, and the letter case of its path',
        'class-missing': "A class under the package's own prefix that the code loads is shipped",
        'class-incomplete': "A concrete class has every method of its own package's interfaces",
        'conflict-markers': 'No shipped PHP file has merge markers',
        'requires-branch': {
            asks: "A stable library requires no other vendor's package at a branch",
            dependsOnVersion: true,
        },
        'sibling-undeclared': 'A package requires the siblings whose classes it uses',
        'sibling-floor': {
            asks: 'The lowest allowed version of a sibling has the classes that are used',
            dependsOnVersion: true,
        },
        'root-mismatch': 'A root that replaces a package has its requirements',
        'npm-private-dependency': 'A public npm package needs no private sibling at run time',
        'api-removed': {
            asks: 'Only a version that may break callers does so',
            dependsOnVersion: true,
        },
        'api-changed': {
            asks: 'Only a version that may break callers narrows a type, or makes a class final or abstract',
            dependsOnVersion: true,
        },
        'interface-changed': {
            asks: 'Only a version that may break implementers demands more of them',
            dependsOnVersion: true,
        },
        'php-raised': { asks: 'A patch release drops no PHP version', dependsOnVersion: true },
        'php-too-new': 'The code runs on the lowest PHP that the manifest allows',
        'build-missing': 'A tag has the built files that the last one had',
        'changelog-released': 'A pull request adds no entry to the section of a version that is out',
        'outside-line': "A pull request asks for no version outside its branch's line",
    },
};
const RECORDS = new Map(Object.entries(RULES_BY_KIND).flatMap(([name, rules]) => Object.entries(rules).map(([id, rule]) => {
    const kind = name;
    return [
        id,
        { kind, ...DEFAULTS[kind], ...(typeof rule === 'string' ? { asks: rule } : rule) },
    ];
})));
/** What each rule asks for, by id. */
const RULES = Object.fromEntries([...RECORDS].map(([id, { asks }]) => [id, asks]));
function ruleOf(id) {
    return RECORDS.get(id);
}


/***/ }),

/***/ 67801:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ mapOf),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Lh: () => (/* binding */ textWhere),
/* harmony export */   NT: () => (/* binding */ wrongValue),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   __: () => (/* binding */ each),
/* harmony export */   a: () => (/* binding */ unknownKey),
/* harmony export */   aH: () => (/* binding */ anyObject),
/* harmony export */   aV: () => (/* binding */ missingKey),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   eA: () => (/* binding */ checkShape),
/* harmony export */   g1: () => (/* binding */ record),
/* harmony export */   gP: () => (/* binding */ either),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   s6: () => (/* binding */ nothing),
/* harmony export */   tC: () => (/* binding */ anyList),
/* harmony export */   wC: () => (/* binding */ matching),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21916);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(15752);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(93043);




const TYPE_NAMES = {
    string: 'a string',
    integer: 'a whole number',
    boolean: 'true or false',
    null: 'null',
    list: 'a list',
    object: 'an object',
};
const accept = () => [];
const text = { string: accept };
const integer = { integer: accept };
const flag = { boolean: accept };
const nothing = { null: accept };
const anyList = { list: accept };
const anyObject = { object: accept };
function checkShape(shape, value, path) {
    const findings = checkByType(shape, value, path);
    if (findings)
        return findings;
    const expected = Object.keys(shape).map((type) => TYPE_NAMES[type]);
    const isEmptyList = Array.isArray(value) && value.length === 0;
    const remedy = isEmptyList && shape.object ? 'Write {}.' : `Make it ${expected.join(' or ')}.`;
    return [(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('field-type', path, `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(path)} cannot be ${describe(value)}.`, remedy)];
}
function checkByType(shape, value, path) {
    if (typeof value === 'string')
        return shape.string?.(value, path);
    if (typeof value === 'boolean')
        return shape.boolean?.(value, path);
    if (value === null)
        return shape.null?.(value, path);
    if (Array.isArray(value))
        return shape.list?.(value, path);
    if ((0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isJsonObject */ .OW)(value))
        return shape.object?.(value, path);
    return Number.isInteger(value) && Math.abs(value) <= 2 ** 63
        ? shape.integer?.(value, path)
        : undefined;
}
function describe(value) {
    if (typeof value === 'string')
        return `the string ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value)}`;
    if (typeof value !== 'object' || value === null)
        return String(value);
    return Array.isArray(value) ? TYPE_NAMES.list : TYPE_NAMES.object;
}
/** A choice between shapes of different JSON types. */
function either(...shapes) {
    return shapes.reduce((merged, shape) => ({ ...merged, ...shape }));
}
function wrongValue(value, path, remedy, rule = 'field-value') {
    const shown = typeof value === 'string' ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value) : describe(value);
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)(rule, path, `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(path)} cannot be ${shown}.`, remedy);
}
function textWhere(isValid, remedy, rule) {
    return {
        string: (value, path) => (isValid(value) ? [] : [wrongValue(value, path, remedy, rule)]),
    };
}
/** Text that matches a pattern. As in PHP, its `$` also matches before a final line break. */
function matching(pattern, remedy) {
    return textWhere((value) => pattern.test(value.replace(/\n$/, '')), remedy);
}
function oneOf(...words) {
    return textWhere((value) => words.includes(value), `Use one of: ${words.join(', ')}.`);
}
function listOf(item, { allowEmpty = true } = {}) {
    return {
        list: (items, path) => items.length === 0 && !allowEmpty
            ? [(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('field-value', path, `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(path)} is empty.`, 'Fill it, or delete it.')]
            : items.flatMap((value, index) => checkShape(item, value, [...path, index])),
    };
}
function mapOf(value) {
    return record({}, { others: value });
}
function record(fields, options = {}) {
    const { required = [], others, exclusive } = options;
    const checkMember = (key, value, path) => {
        const shape = Object.hasOwn(fields, key) ? fields[key] : others;
        if (shape !== 'none')
            return shape ? checkShape(shape, value, path) : [];
        return key === '$schema' ? [] : [unknownKey('field-unknown', path, Object.keys(fields))];
    };
    return {
        object: (object, path) => [
            ...required.filter((key) => !Object.hasOwn(object, key)).map((key) => missingKey(path, key)),
            ...(exclusive?.every((key) => Object.hasOwn(object, key)) ? [clash(path, exclusive)] : []),
            ...Object.entries(object).flatMap(([key, value]) => checkMember(key, value, [...path, key])),
        ],
    };
}
/** Gives several fields the same shape. */
function each(shape, ...keys) {
    return Object.fromEntries(keys.map((key) => [key, shape]));
}
function missingKey(path, key) {
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('field-missing', path, `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(path)} has no "${key}".`, `Add "${key}" to it.`);
}
function clash(path, [first, second]) {
    const message = `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(path)} has both "${first}" and "${second}".`;
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)('field-conflict', [...path, second], message, 'Keep one of the two.');
}
function unknownKey(rule, path, known) {
    const key = String(path.at(-1)).slice(0, 100).toLowerCase();
    const guess = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(key, known);
    const fallback = path.length === 1
        ? 'Delete it, or move it into "extra".'
        : `Delete it, or use one of: ${known.join(', ')}.`;
    const remedy = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(key, guess) <= 2 ? `Rename it to "${guess}", or delete it.` : fallback;
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .finding */ .gk)(rule, path, `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(path)} is not a key that Composer knows.`, remedy);
}


/***/ }),

/***/ 58695:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jm: () => (/* binding */ aliasVersion),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   cP: () => (/* binding */ staysInLine)
/* harmony export */ });
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(11421);

/** The normalised version that an `extra.branch-alias` target stands for, if it is a usable one. */
function aliasVersion(target) {
    return target.endsWith('-dev') ? (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .numberedBranch */ .Lr)(target.slice(0, -4)) : undefined;
}
/** A numbered branch may only be aliased within its own line: 2.x-dev to 2.1.x-dev, not 3.0.x-dev. */
function staysInLine(branch, target) {
    const [outer, inner] = [lineOf(branch), lineOf(target)];
    return outer === undefined || inner === undefined || `${inner}.`.startsWith(`${outer}.`);
}
/** `2.1` for `2.1.x-dev`. */
function lineOf(branch) {
    return /^(\d+(?:\.\d+)*)(?:\.x)?-dev$/i.exec(branch)?.[1];
}


/***/ }),

/***/ 11421:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Er: () => (/* binding */ SUFFIX),
/* harmony export */   Ho: () => (/* binding */ parseStability),
/* harmony export */   Lr: () => (/* binding */ numberedBranch),
/* harmony export */   O3: () => (/* binding */ isNamedBranch),
/* harmony export */   Qj: () => (/* binding */ normalizeVersion),
/* harmony export */   VW: () => (/* binding */ fourParts),
/* harmony export */   ic: () => (/* binding */ trimAscii),
/* harmony export */   t2: () => (/* binding */ withoutAlias),
/* harmony export */   tt: () => (/* binding */ tryNormalizeVersion),
/* harmony export */   xY: () => (/* binding */ compareNormalized)
/* harmony export */ });
/* harmony import */ var _check_input_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39114);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);


/** What may follow a version's numbers, as in `-beta.2-dev`. For case-insensitive patterns. */
const SUFFIX = '[._-]?(?:(?<stage>stable|alpha|beta|patch|rc|pl|a|b|p)(?<count>[.-]?\\d+(?:[.-]\\d+)*)?)?' +
    '(?<dev>[.-]?dev)?';
/** Stands for the `x` of a numbered branch, which sorts above every release on that branch. */
const BRANCH_TIP = '9999999';
const NUMBERED = new RegExp(`^v?(?<numbers>\\d{1,5}(?:\\.\\d+){0,3})${SUFFIX}$`, 'i');
const DATED = new RegExp(`^v?(?<numbers>\\d{4}(?:[.:-]?\\d\\d){1,6}(?:[.:-]?\\d{1,3}){0,2})${SUFFIX}$`, 'i');
const ENDING = new RegExp(`${SUFFIX}(?:\\+.*)?$`, 'i');
const STAGE_NAMES = {
    a: 'alpha',
    b: 'beta',
    p: 'patch',
    pl: 'patch',
    rc: 'RC',
};
/** Composer's canonical form, such as `1.2.0.0-RC1` for `v1.2-rc.1`. */
function normalizeVersion(version) {
    (0,_check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .checkValue */ .Su)('The version', version, _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$);
    const normalized = tryNormalizeVersion(version);
    if (normalized !== undefined)
        return normalized;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(version)} is not a version that Composer understands. ` +
        'Write it like 1.2.3, 1.2.3-beta.1, 1.2.x-dev or dev-main.');
}
function tryNormalizeVersion(version) {
    const bare = withoutAlias(trimAscii(version)).replace(/@(stable|rc|beta|alpha|dev)$/i, '');
    if (/^(master|trunk|default)$/.test(bare))
        return `dev-${bare}`;
    if (/^dev-/i.test(bare))
        return `dev-${bare.slice(4)}`;
    const release = bare.replace(/^([^,\s+]+)\+\S+$/, '$1');
    const numbered = NUMBERED.exec(release)?.groups;
    if (numbered)
        return fourParts(numbered.numbers?.split('.') ?? [], '0') + suffixOf(numbered);
    const dated = DATED.exec(release)?.groups;
    if (dated)
        return (dated.numbers ?? '').replace(/\D/g, '.') + suffixOf(dated);
    return /dev$/i.test(release) ? numberedBranch(release.replace(/[.-]?dev$/i, '')) : undefined;
}
/** The version of a branch named like `2.1` or `v3.x`; undefined for any other name. */
function numberedBranch(name) {
    const numbers = /^v?(\d+(?:\.(?:\d+|[x*])){0,3})$/i.exec(trimAscii(name))?.[1];
    if (numbers === undefined)
        return undefined;
    return `${fourParts(numbers.replace(/[x*]/gi, BRANCH_TIP).split('.'), BRANCH_TIP)}-dev`;
}
function parseStability(version) {
    (0,_check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .checkValue */ .Su)('The version', version, _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$);
    const bare = version.replace(/#.+$/s, '');
    const { stage = '', dev } = ENDING.exec(bare)?.groups ?? {};
    if (dev || isNamedBranch(bare) || bare.endsWith('-dev'))
        return 'dev';
    const name = stageName(stage);
    return name === 'alpha' || name === 'beta' || name === 'RC' ? name : 'stable';
}
function isNamedBranch(normalized) {
    return normalized.startsWith('dev-');
}
/** Orders two normalised versions as PHP's `version_compare` does: -1, 0 or 1. */
function compareNormalized(a, b) {
    if (a === b)
        return 0;
    const [left, right] = [segmentsOf(a), segmentsOf(b)];
    for (let index = 0; index < Math.max(left.length, right.length); index++) {
        const [ours, theirs] = [left[index], right[index]];
        if (ours === theirs)
            continue;
        const order = rankOf(ours) - rankOf(theirs) || numberOf(ours) - numberOf(theirs);
        if (order)
            return Math.sign(order);
    }
    return 0;
}
function fourParts(parts, filler) {
    return [...parts, filler, filler, filler, filler].slice(0, 4).join('.');
}
/** `dev-main as 1.0.0` stands for `dev-main`. */
function withoutAlias(text) {
    return text.replace(/^([^,\s]+) +as +[^,\s]+$/, '$1');
}
/** Unlike `trim`, keeps a no-break space, which Composer rejects. */
function trimAscii(text) {
    const isBlank = (index) => ' \t\n\r\v\0'.includes(text.charAt(index));
    let [start, end] = [0, text.length];
    while (start < end && isBlank(start))
        start++;
    while (start < end && isBlank(end - 1))
        end--;
    return text.slice(start, end);
}
function suffixOf({ stage, count = '', dev }) {
    if (stage === 'stable')
        return '';
    const prerelease = stage ? `-${stageName(stage)}${count.replace(/^[.-]/, '')}` : '';
    return dev ? `${prerelease}-dev` : prerelease;
}
function stageName(stage) {
    return STAGE_NAMES[stage.toLowerCase()] ?? stage.toLowerCase();
}
function segmentsOf(version) {
    return version.match(/\d+|[a-z]+/gi) ?? [];
}
// Unknown words come first. The end of a version lies between its prereleases and a further number.
const SEGMENT_ORDER = [/^dev/, /^a/, /^b/, /^(RC|rc)/, /^$/, /^\d/, /^p/];
function rankOf(segment = '') {
    return SEGMENT_ORDER.findIndex((pattern) => pattern.test(segment));
}
function numberOf(segment = '') {
    return Number.parseInt(segment, 10) || 0;
}


/***/ }),

/***/ 98153:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ tryParseConstraint)
/* harmony export */ });
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(11421);

const ENDPOINT = new RegExp(`^v?(?<numbers>\\d+(?:\\.\\d+){0,3})(?:${_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .SUFFIX */ .Er}|(?<branch>\\.[x*][.-]?dev))(?:\\+\\S+)?$`, 'i');
// Case-sensitive on lower-cased text: to Composer, `>=1.0-RC1` includes 1.0-RC1-dev.
const STATES_STABILITY = new RegExp(`-${_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .SUFFIX */ .Er.replace('|rc|', '|')}$`);
const OTHER_SPELLINGS = { '<>': '!=', '=': '==' };
const LOWEST = '0.0.0.0-dev';
// Monorepos and lock files repeat the same few constraints hundreds of times.
const recent = new Map();
const MAX_RECENT = 1000;
function tryParseConstraint(text) {
    if (!recent.has(text)) {
        if (recent.size >= MAX_RECENT)
            recent.clear();
        recent.set(text, parseAlternatives(text));
    }
    return recent.get(text);
}
function parseAlternatives(text) {
    const alternatives = [];
    for (const alternative of (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .trimAscii */ .ic)(text).split(/\|\|?/)) {
        const terms = splitTerms((0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .trimAscii */ .ic)(alternative)).map(parseTerm);
        if (!terms.every((bounds) => bounds !== undefined))
            return undefined;
        alternatives.push(terms.flat());
    }
    return alternatives;
}
/** Spaces and commas mean "and", except inside `>= 1`, `1 - 2` and `a as b`. */
function splitTerms(text) {
    const terms = [];
    let start = 0;
    for (const { 0: gap, index } of text.matchAll(/[ ,]+/g)) {
        const end = index + gap.length;
        const before = text.slice(Math.max(index - 2, 0), index);
        const after = text.slice(end, end + 2);
        const isStray = before === '' || after === '' || /,.*,/.test(gap);
        const followsHyphen = before.endsWith('-') && (gap === ' ' || gap.startsWith(','));
        const joins = followsHyphen || (gap.length === 1 && /^(-|as)/.test(after));
        if (isStray || joins || /([<>=]|as)$/.test(before))
            continue;
        terms.push(text.slice(start, index));
        start = end;
    }
    return [...terms, text.slice(start)];
}
function parseTerm(written) {
    const unaliased = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutAlias */ .t2)(written);
    const flagged = /^([^,\s]*?)@(stable|rc|beta|alpha|dev)$/i.exec(unaliased);
    const unflagged = flagged ? flagged[1] || '*' : unaliased;
    const term = unflagged.replace(/^(dev-[^,\s@]+?|[^,\s@]+?\.x-dev)#.+$/is, '$1');
    if (/^[x*]$/i.test(term))
        return [];
    if (/^v?[x*](\.[x*])*$/i.test(term))
        return [{ operator: '>=', version: LOWEST }];
    return (tildeOrCaret(term) ?? wildcard(term) ?? hyphenRange(term) ?? comparison(term, flagged?.[2]));
}
function tildeOrCaret(term) {
    const from = /^[~^]/.test(term) ? endpoint(term.slice(1)) : undefined;
    if (!from)
        return undefined;
    const { numbers, hasSuffix, isBranch } = from;
    const lowest = hasSuffix ? from.normalized : (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(`${term.slice(1)}-dev`);
    if (lowest === undefined)
        return undefined;
    const fixedCount = term.startsWith('~')
        ? Math.max(numbers.length - (isBranch ? 0 : 1), 1)
        : Math.min(numbers.findIndex((number) => number !== '0') + 1 || numbers.length, 3);
    return [{ operator: '>=', version: lowest }, below(numbers.slice(0, fixedCount))];
}
function wildcard(term) {
    const numbers = /^v?(\d+(?:\.\d+){0,2})(?:\.[xX*])+$/.exec(term)?.[1]?.split('.');
    if (!numbers)
        return undefined;
    const version = `${(0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .fourParts */ .VW)(numbers, '0')}-dev`;
    return version === LOWEST ? [below(numbers)] : [{ operator: '>=', version }, below(numbers)];
}
function hyphenRange(term) {
    const [from, to] = /^(\S+) +- +(\S+)$/.exec(term)?.slice(1).map(endpoint) ?? [];
    if (!from?.normalized || !to?.normalized)
        return undefined;
    const isComplete = to.numbers.length >= 3 || to.hasSuffix;
    return [
        { operator: '>=', version: from.hasSuffix ? from.normalized : `${from.normalized}-dev` },
        isComplete ? { operator: '<=', version: to.normalized } : below(to.numbers),
    ];
}
function comparison(term, flag = 'stable') {
    const [, symbol = '==', written = ''] = /^(<>|!=|[<>=]=?)?[ \t-\r]*(.*)/.exec(term) ?? [];
    const operator = OTHER_SPELLINGS[symbol] ?? symbol;
    // `feature-dev` is an old spelling of `dev-feature`.
    const oldBranch = /^([a-zA-Z\d./-]*)-dev$/.exec(written)?.[1];
    const version = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(written) ?? (oldBranch === undefined ? undefined : `dev-${oldBranch}`);
    if (version === undefined)
        return undefined;
    if (operator !== '==' && flag !== 'stable' && (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseStability */ .Ho)(version) === 'stable') {
        return [{ operator, version: `${version}-${flag}` }];
    }
    const cutsBelowPrereleases = (operator === '<' || operator === '>=') &&
        !STATES_STABILITY.test(written.toLowerCase()) &&
        !written.startsWith('dev-');
    return [{ operator, version: cutsBelowPrereleases ? `${version}-dev` : version }];
}
function endpoint(text) {
    const { numbers, stage, dev, branch } = ENDPOINT.exec(text)?.groups ?? {};
    const hasSuffix = Boolean(stage ?? dev ?? branch);
    const normalized = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(text);
    if (numbers === undefined || (hasSuffix && normalized === undefined))
        return undefined;
    return { numbers: numbers.split('.'), normalized, hasSuffix, isBranch: Boolean(branch) };
}
/** Everything before the next line: for 1.2, before the first prerelease of 1.3. */
function below(line) {
    const next = [...line.slice(0, -1), String(BigInt(line.at(-1) ?? 0) + 1n)];
    return { operator: '<', version: `${(0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .fourParts */ .VW)(next, '0')}-dev` };
}


/***/ }),

/***/ 83441:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   NB: () => (/* binding */ allows),
/* harmony export */   RF: () => (/* binding */ matchesNothing),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   pV: () => (/* binding */ exactly),
/* harmony export */   ww: () => (/* reexport safe */ _constraint_parser_js__WEBPACK_IMPORTED_MODULE_3__.w)
/* harmony export */ });
/* harmony import */ var _check_input_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(39114);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(11421);
/* harmony import */ var _constraint_parser_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(98153);





/** Whether Composer would accept the version for the constraint, stability settings aside. */
function satisfies(version, constraint) {
    (0,_check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .checkValue */ .Su)('The constraint', constraint, _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$);
    const normalized = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeVersion */ .Qj)(version);
    return allows(parseConstraint(constraint), normalized);
}
function parseConstraint(text) {
    const constraint = (0,_constraint_parser_js__WEBPACK_IMPORTED_MODULE_3__/* .tryParseConstraint */ .w)(text);
    if (constraint)
        return constraint;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is not a constraint that Composer understands. ` +
        'Write it like ^1.2, ~1.2.3, 1.2.*, ">=1.2 <2.0" or dev-main.');
}
function allows(constraint, normalized) {
    return constraint.some((bounds) => bounds.every((bound) => holds(bound, normalized)));
}
function exactly(normalized) {
    return [[{ operator: '==', version: normalized }]];
}
/** Whether a requirement can be met by a provided range. Like Composer, compares bounds in pairs. */
function overlaps(first, second) {
    return first.some((ours) => second.some((theirs) => ours.every((a) => theirs.every((b) => areCompatible(a, b)))));
}
/** Whether the bounds contradict each other in every alternative, as in `>2 <1`. */
function matchesNothing(constraint) {
    const isSingleBound = constraint.length === 1 && constraint[0]?.length === 1;
    return !isSingleBound && !constraint.some(isSatisfiable);
}
function isSatisfiable(bounds) {
    const holdsAll = (version) => bounds.every((bound) => holds(bound, version));
    const exact = bounds.find(({ operator }) => operator === '==');
    if (exact)
        return holdsAll(exact.version);
    const limits = bounds.filter(({ operator }) => operator !== '!=');
    if (limits.some(({ version }) => (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedBranch */ .O3)(version)))
        return false;
    const versionsOf = (direction) => limits.filter(({ operator }) => operator.startsWith(direction)).map(({ version }) => version);
    const floor = ['0.0.0.0-dev', ...versionsOf('>')].sort(_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compareNormalized */ .xY).at(-1) ?? '';
    const ceiling = versionsOf('<').sort(_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compareNormalized */ .xY)[0];
    return ceiling === undefined || (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compareNormalized */ .xY)(floor, ceiling) < 0 || holdsAll(floor);
}
function holds({ operator, version }, candidate) {
    // Named branches have no order: they are only ever the same or different.
    if ((0,_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedBranch */ .O3)(version) || (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedBranch */ .O3)(candidate)) {
        return operator === (version === candidate ? '==' : '!=');
    }
    const order = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compareNormalized */ .xY)(candidate, version);
    if (operator === '!=')
        return order !== 0;
    if (order === 0)
        return operator.includes('=');
    return operator.includes(order < 0 ? '<' : '>');
}
function areCompatible(a, b) {
    if (a.operator === '==')
        return holds(b, a.version);
    if (b.operator === '==')
        return holds(a, b.version);
    const limits = [a, b].filter(({ operator }) => operator !== '!=');
    if (limits.some(({ version }) => (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedBranch */ .O3)(version)))
        return false;
    if (limits.length < 2 || a.operator[0] === b.operator[0])
        return true;
    return holds(a, b.version) && holds(b, a.version);
}


/***/ }),

/***/ 42613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 34589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 31421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 37540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 53053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 32467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 44708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 41792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 80481:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 38321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 7066:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tty");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 73429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 13193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 22876:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ exec),
  H: () => (/* binding */ getExecOutput)
});

// EXTERNAL MODULE: external "string_decoder"
var external_string_decoder_ = __nccwpck_require__(13193);
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(70857);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(24434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(16928);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(42613);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(79896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map

/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qd: () => (/* reexport */ CommandError),
  Dk: () => (/* reexport */ runner/* Composer */.D),
  C8: () => (/* reexport */ ComposerLock),
  i$: () => (/* reexport */ ComposerManifest),
  Uc: () => (/* reexport */ errors/* ComposerNotFoundError */.U),
  Be: () => (/* reexport */ ComposerPackage),
  m1: () => (/* reexport */ errors/* ComposerStoppedError */.m),
  t4: () => (/* reexport */ InvalidManifestError),
  q3: () => (/* reexport */ manifest_json/* JsonSyntaxError */.q3),
  y0: () => (/* reexport */ rules/* RULES */.y),
  o2: () => (/* reexport */ UnreadableFileError),
  Ae: () => (/* reexport */ content_hash/* contentHash */.A),
  Nn: () => (/* reexport */ inspect),
  nU: () => (/* reexport */ installedVersion),
  dT: () => (/* binding */ loadAction),
  HP: () => (/* binding */ loadCli),
  JK: () => (/* reexport */ loadComposerFile),
  Gt: () => (/* reexport */ loadLock),
  eY: () => (/* reexport */ loadManifest),
  Qj: () => (/* reexport */ composer_version/* normalizeVersion */.Qj),
  Ho: () => (/* reexport */ composer_version/* parseStability */.Ho),
  _r: () => (/* reexport */ release),
  ib: () => (/* reexport */ constraint/* satisfies */.ib),
  aY: () => (/* reexport */ saveComposerFile),
  lD: () => (/* reexport */ split),
  h5: () => (/* reexport */ commands_status),
  tf: () => (/* reexport */ validate),
  yl: () => (/* reexport */ manifest/* validateManifest */.y)
});

// EXTERNAL MODULE: ./src/composer/runner.ts + 3 modules
var runner = __nccwpck_require__(3589);
// EXTERNAL MODULE: ./src/composer/errors.ts
var errors = __nccwpck_require__(85535);
// EXTERNAL MODULE: ./src/manifest/content-hash.ts
var content_hash = __nccwpck_require__(57653);
// EXTERNAL MODULE: ./src/manifest/json.ts + 1 modules
var manifest_json = __nccwpck_require__(15752);
// EXTERNAL MODULE: ./src/errors.ts
var src_errors = __nccwpck_require__(83916);
;// CONCATENATED MODULE: ./src/manifest/model/errors.ts


/** The file is missing, is a folder, or may not be read. */
class UnreadableFileError extends src_errors/* UserError */.yo {
    file;
    name = 'UnreadableFileError';
    constructor(file, explanation, options) {
        super(`Cannot read ${(0,src_errors/* quote */.hD)(file)}: ${explanation}`, options);
        this.file = file;
    }
}
/** The content is not a JSON object in UTF-8. */
class InvalidManifestError extends src_errors/* UserError */.yo {
    file;
    name = 'InvalidManifestError';
    line;
    column;
    constructor(cause, file) {
        const place = `${file === undefined ? 'Line' : `${(0,src_errors/* quote */.hD)(file)}, line`} ${cause.line}`;
        super(`${place}, column ${cause.column}: ${cause.message}`, { cause });
        this.file = file;
        this.line = cause.line;
        this.column = cause.column;
    }
}
/** Runs a step of reading, and adds the file's name and the position to its syntax error. */
function whileReading(file, read) {
    try {
        return read();
    }
    catch (error) {
        throw error instanceof manifest_json/* JsonSyntaxError */.q3 ? new InvalidManifestError(error, file) : error;
    }
}
function readObject(text, file) {
    return whileReading(file, () => {
        const value = (0,manifest_json/* readJson */.Vh)(text);
        if ((0,manifest_json/* isJsonObject */.OW)(value))
            return value;
        throw new manifest_json/* JsonSyntaxError */.q3({ reason: 'The JSON is not an object.', remedy: 'Enclose its fields in { and }.' }, (0,manifest_json/* locate */.x5)(text, []));
    });
}

// EXTERNAL MODULE: ./src/check-input.ts
var check_input = __nccwpck_require__(39114);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __nccwpck_require__(10814);
// EXTERNAL MODULE: ./src/manifest/lock.ts
var lock = __nccwpck_require__(73154);
;// CONCATENATED MODULE: ./src/manifest/model/keys.ts


const MANIFEST_KEYS = new Map([
    ['autoloadDev', 'autoload-dev'],
    ['comments', '_comment'],
    ['includePath', 'include-path'],
    ['isDefaultBranch', 'default-branch'],
    ['licenses', 'license'],
    ['minimumStability', 'minimum-stability'],
    ['nonFeatureBranches', 'non-feature-branches'],
    ['phpExt', 'php-ext'],
    ['preferStable', 'prefer-stable'],
    ['requireDev', 'require-dev'],
    ['scriptAliases', 'scripts-aliases'],
    ['scriptDescriptions', 'scripts-descriptions'],
    ['targetDir', 'target-dir'],
]);
const AUTOLOAD_KEYS = new Map([
    ['excludeFromClassmap', 'exclude-from-classmap'],
    ['psr0', 'psr-0'],
    ['psr4', 'psr-4'],
]);
const LOCK_KEYS = new Map([
    ['contentHash', 'content-hash'],
    ['devPackages', 'packages-dev'],
    ['minimumStability', 'minimum-stability'],
    ['platformDev', 'platform-dev'],
    ['platformOverrides', 'platform-overrides'],
    ['pluginApiVersion', 'plugin-api-version'],
    ['preferLowest', 'prefer-lowest'],
    ['preferStable', 'prefer-stable'],
    ['readme', '_readme'],
    ['stabilityFlags', 'stability-flags'],
]);
const ALIAS_KEYS = new Map([['aliasNormalized', 'alias_normalized']]);
/** The entries under Composer's keys. Throws when two of them name one field. */
function underKeys(entries, keys, path) {
    const renamed = new Map();
    for (const [name, value] of entries) {
        const key = keys.get(name) ?? name;
        if (value === undefined && renamed.has(key))
            continue;
        if (renamed.get(key) !== undefined)
            throw givenTwice(key, keys, path);
        renamed.set(key, value);
    }
    return [...renamed];
}
function givenTwice(key, keys, path) {
    const [name = key] = [...keys].find(([, other]) => other === key) ?? [];
    return new src_errors/* UserError */.yo(`The field ${(0,src_errors/* quote */.hD)((0,json_values/* pathName */.Dt)([...path, key]))} is also given as ${(0,src_errors/* quote */.hD)(name)}. Pass only one of them.`);
}

// EXTERNAL MODULE: ./src/manifest/json-edit.ts
var json_edit = __nccwpck_require__(16556);
// EXTERNAL MODULE: ./src/manifest/links.ts
var links = __nccwpck_require__(13148);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(57975);
// EXTERNAL MODULE: ./src/manifest/json-error.ts
var json_error = __nccwpck_require__(11772);
;// CONCATENATED MODULE: ./src/manifest/model/to-json.ts






const FIELDS = (0,check_input/* expecting */.Kk)('an object, or pass text to parse()', (value) => check_input/* OBJECT */.qv.fits(value) || external_node_util_.types.isMap(value));
/** A value as JSON holds it: a `Map` becomes an object. Throws on what JSON would lose. */
function toJson(value, path) {
    if (value === undefined || value === null)
        return value;
    if (typeof value === 'string' || typeof value === 'boolean')
        return value;
    if (typeof value === 'number' && Number.isFinite(value))
        return value;
    if (typeof value !== 'object' || ArrayBuffer.isView(value))
        throw notJson(value, path);
    if (external_node_util_.types.isDate(value) && !check_input/* DATE */.vH.fits(value))
        throw notJson(value, path);
    if (path.length > json_error/* MAX_DEPTH */.lr) {
        throw new src_errors/* UserError */.yo(`The value of ${(0,src_errors/* quote */.hD)((0,json_values/* pathName */.Dt)(path.slice(0, 1)))} contains itself or is nested too deeply. Give a flatter one.`);
    }
    if (hasToJson(value))
        return toJson(value.toJSON(), path);
    if (Array.isArray(value) || external_node_util_.types.isSet(value)) {
        const items = Array.from(value, (item, index) => toJson(item, [...path, index]));
        const written = items.filter((item) => item !== undefined);
        return withoutInherited(value, written);
    }
    if (!FIELDS.fits(value))
        throw notJson(value, path);
    const members = membersOf(value).map(([key, item]) => [key, toJson(item, [...path, key])]);
    return withoutInherited(value, objectOf(members));
}
/** The members of an argument that holds a file's fields. */
function fieldsOf(fields, place) {
    (0,check_input/* checkValue */.Su)(`The first argument of ${place}`, fields, FIELDS);
    if ('fields' in fields && 'kind' in fields && 'text' in fields) {
        throw new src_errors/* UserError */.yo(`${place} got a manifest or lock that was spread, which leaves out its getters. Spread its toJSON() instead.`);
    }
    return membersOf(fields);
}
/** An object of the members that have a value. */
function objectOf(members) {
    return Object.fromEntries(members.flatMap(([key, item]) => (item === undefined ? [] : [[key, item]])));
}
function membersOf(value) {
    if (!external_node_util_.types.isMap(value))
        return Object.entries(value);
    return [...value].map(([key, item]) => [String(key), item]);
}
function hasToJson(value) {
    return typeof value?.toJSON === 'function';
}
/** Formats a file as Composer does. */
function formatJson(fields) {
    return `${JSON.stringify(fields, null, 4)}\n`;
}
function notJson(value, path) {
    return new src_errors/* UserError */.yo(`The value of ${(0,src_errors/* quote */.hD)((0,json_values/* pathName */.Dt)(path))} is ${(0,check_input/* describeValue */.bp)(value)}, which JSON cannot hold. ` +
        'Give a string, number, boolean, null, array, object, Map or valid Date.');
}
const origins = new WeakMap();
/** Notes what the manifest itself holds of a value that a getter gives, and returns the value. */
function remember(shown, own) {
    origins.set(shown, { shown: structuredClone(shown), own, isDivisible: false });
    return shown;
}
/** The same for settings and the maps among them, of which a caller may change a part. */
function rememberSettings(shown, own) {
    origins.set(shown, { shown: structuredClone(shown), own, isDivisible: true });
    for (const [key, value] of Object.entries(shown)) {
        if ((0,manifest_json/* isJsonObject */.OW)(value))
            rememberSettings(value, (0,json_values/* valueAt */.fK)(own, [key]));
        else if (Array.isArray(value))
            remember(value, (0,json_values/* valueAt */.fK)(own, [key]));
    }
    return shown;
}
/** What to write for an object whose content is `json`; undefined if all of it is inherited. */
function withoutInherited(value, json) {
    const origin = origins.get(value);
    if (!origin)
        return json;
    const { shown, own, isDivisible } = origin;
    if (JSON.stringify(value) === JSON.stringify(shown))
        return own;
    if (!isDivisible || !(0,manifest_json/* isJsonObject */.OW)(json))
        return json;
    const members = Object.entries(json).flatMap(([key, member]) => {
        const kept = member === (0,json_values/* valueAt */.fK)(shown, [key]) ? (0,json_values/* valueAt */.fK)(own, [key]) : member;
        return kept === undefined ? [] : [[key, kept]];
    });
    return Object.fromEntries(members);
}

// EXTERNAL MODULE: ./src/manifest/date/read.ts + 2 modules
var read = __nccwpck_require__(43630);
;// CONCATENATED MODULE: ./src/manifest/model/package.ts



/**
 * What a manifest and a locked package have in common. A field that is missing, or has the wrong
 * type, reads as empty. Values are copies, so changing one does not change the package.
 */
class ComposerPackage {
    fields;
    constructor(fields) {
        this.fields = fields;
    }
    /** Any value as it is written, known to Composer or not: `get('extra', 'branch-alias')`. */
    get(...path) {
        return structuredClone((0,json_values/* valueAt */.fK)(this.fields, path));
    }
    toJSON() {
        return structuredClone(this.fields);
    }
    get name() {
        return (0,json_values/* asString */.oJ)(this.get('name'));
    }
    get description() {
        return (0,json_values/* asString */.oJ)(this.get('description'));
    }
    get version() {
        return (0,json_values/* asString */.oJ)(this.get('version'));
    }
    /** Empty when not declared, which Composer treats as `library`. */
    get type() {
        return (0,json_values/* asString */.oJ)(this.get('type'));
    }
    get keywords() {
        return (0,json_values/* asStrings */.P7)(this.get('keywords'));
    }
    get homepage() {
        return (0,json_values/* asString */.oJ)(this.get('homepage'));
    }
    get readme() {
        return (0,json_values/* asString */.oJ)(this.get('readme'));
    }
    /** The release date, as PHP's `DateTime` reads it; UTC unless it names a zone. */
    get time() {
        const written = (0,json_values/* asString */.oJ)(this.get('time')).trim();
        const date = new Date((0,read/* readPhpDate */.N)(written, new Date()) ?? NaN);
        return written === '' || Number.isNaN(date.getTime()) ? undefined : date;
    }
    get licenses() {
        return (0,json_values/* asStrings */.P7)(this.get('license')).filter(Boolean);
    }
    /** The licence, if there is exactly one. */
    get license() {
        const [only, ...others] = this.licenses;
        return others.length === 0 ? only : undefined;
    }
    get authors() {
        return (0,json_values/* asObjects */.Nt)(this.get('authors')).map((author) => ({ name: '', ...stringsOf(author) }));
    }
    get firstAuthor() {
        return this.authors[0];
    }
    get support() {
        return stringsOf(this.get('support'));
    }
    get funding() {
        return (0,json_values/* asObjects */.Nt)(this.get('funding')).map(stringsOf);
    }
    /** True, or the name of the package to use instead. */
    get abandoned() {
        return (0,json_values/* asString */.oJ)(this.get('abandoned')) || this.get('abandoned') === true;
    }
    /** Constraints by package name, in the file's order. */
    links(type) {
        return new Map((0,json_values/* stringEntries */.iq)(this.get(type)));
    }
    get require() {
        return this.links('require');
    }
    get requireDev() {
        return this.links('require-dev');
    }
    get conflict() {
        return this.links('conflict');
    }
    get replace() {
        return this.links('replace');
    }
    get provide() {
        return this.links('provide');
    }
    get suggest() {
        return new Map((0,json_values/* stringEntries */.iq)(this.get('suggest')));
    }
    get autoload() {
        return autoloadOf(this.get('autoload'));
    }
    get autoloadDev() {
        return autoloadOf(this.get('autoload-dev'));
    }
    get includePath() {
        return (0,json_values/* asStrings */.P7)(this.get('include-path'));
    }
    get targetDir() {
        return (0,json_values/* asString */.oJ)(this.get('target-dir'));
    }
    get bin() {
        return (0,json_values/* asStrings */.P7)(this.get('bin'));
    }
    /** Commands by script or event name. */
    get scripts() {
        return listsByKey(this.get('scripts'));
    }
    get extra() {
        return (0,json_values/* asObject */.eB)(this.get('extra'));
    }
    get archive() {
        const { name, exclude } = (0,json_values/* asObject */.eB)(this.get('archive'));
        return { name: (0,json_values/* asString */.oJ)(name), exclude: (0,json_values/* asStrings */.P7)(exclude) };
    }
    get phpExt() {
        return (0,json_values/* asObject */.eB)(this.get('php-ext'));
    }
    get source() {
        const source = this.get('source');
        return (0,manifest_json/* isJsonObject */.OW)(source) ? { reference: '', ...originOf(source) } : undefined;
    }
    get dist() {
        const dist = this.get('dist');
        return (0,manifest_json/* isJsonObject */.OW)(dist) ? originOf(dist) : undefined;
    }
    get isDefaultBranch() {
        return this.get('default-branch') === true;
    }
}
function listsByKey(value) {
    return new Map(Object.entries((0,json_values/* asObject */.eB)(value)).map(([key, items]) => [key, (0,json_values/* asStrings */.P7)(items)]));
}
function stringsOf(value) {
    return Object.fromEntries((0,json_values/* stringEntries */.iq)(value));
}
function originOf(origin) {
    const { mirrors } = origin;
    return { type: '', url: '', ...stringsOf(origin), ...(Array.isArray(mirrors) && { mirrors }) };
}
function autoloadOf(value) {
    const section = (0,json_values/* asObject */.eB)(value);
    return {
        psr4: listsByKey(section['psr-4']),
        psr0: listsByKey(section['psr-0']),
        classmap: (0,json_values/* asStrings */.P7)(section.classmap),
        files: (0,json_values/* asStrings */.P7)(section.files),
        excludeFromClassmap: (0,json_values/* asStrings */.P7)(section['exclude-from-classmap']),
    };
}

;// CONCATENATED MODULE: ./src/manifest/model/write-manifest.ts







/** Getters whose names could also be a key of the user's own, as a camelCase name is not. */
const PLAIN_NAMES = ['comments', 'licenses'];
/** The top-level keys to write for the given fields, in place of `current`; undefined removes. */
function fieldsToWrite(given, current) {
    const values = new Map(given);
    // The hash follows from the other fields.
    values.delete('contentHash');
    // `license` tells only a part of what `licenses` does.
    if (values.get('licenses') !== undefined && !('licenses' in current)) {
        const licenses = [values.get('licenses')].flat();
        if (licenses.length === 1 && licenses[0] === values.get('license'))
            values.delete('license');
    }
    const keys = new Map([...MANIFEST_KEYS].filter(([name]) => !isOwnKey(name, current)));
    for (const name of PLAIN_NAMES) {
        if (![values.get(name) ?? []].flat().every(check_input/* TEXT */.a$.fits))
            keys.delete(name);
    }
    if (values.has('_comment'))
        keys.delete('comments');
    const whole = [...values].filter(([name]) => !PARTS.has(name));
    const written = new Map();
    for (const [key, value] of underKeys(whole, keys, [])) {
        const json = valueToWrite([key], value, (0,json_values/* valueAt */.fK)(current, [key]));
        const standsForNone = !values.has(key) && !(key in current) && isEmpty(json);
        written.set(key, standsForNone ? undefined : json);
    }
    for (const [name, { key, write }] of PARTS) {
        if (!values.has(name))
            continue;
        written.set(key, write(written.has(key) ? written.get(key) : current[key], values.get(name)));
    }
    return written;
}
/** A package of a lock file, given as a package or by its fields. */
function packageToWrite(given, path) {
    if (hasToJson(given) || !check_input/* OBJECT */.qv.fits(given))
        return toJson(given, path);
    return objectOf([...fieldsToWrite(membersOf(given), {})]);
}
/** The path with Composer's keys in place of the getters' names. */
function pathToWrite(path, current) {
    const [first, second, ...rest] = path;
    if (typeof first !== 'string' || isOwnKey(first, current))
        return path;
    if (first === 'firstAuthor')
        return ['authors', 0, ...path.slice(1)];
    const key = MANIFEST_KEYS.get(first) ?? first;
    if (typeof second !== 'string' || !/^autoload(-dev)?$/.test(key))
        return path.with(0, key);
    return [key, AUTOLOAD_KEYS.get(second) ?? second, ...rest];
}
function isOwnKey(name, current) {
    return PLAIN_NAMES.includes(name) && name in current;
}
/** The getters that give a part of a field, with how each is put into it. */
const PARTS = new Map([
    ['firstAuthor', { key: 'authors', write: withFirstAuthor }],
    ['disabledRepositories', { key: 'repositories', write: withDisabled }],
]);
function withFirstAuthor(authors, author) {
    const [first, ...others] = (0,json_values/* asArray */._j)(authors);
    const written = valueToWrite(['authors', 0], author, first);
    if (written !== undefined)
        return [written, ...others];
    if (first === undefined)
        return authors;
    return others.length > 0 ? others : undefined;
}
function withDisabled(repositories, given) {
    (0,check_input/* checkValue */.Su)('The value of "disabledRepositories"', given ?? [], check_input/* LIST */.rl);
    const names = (0,json_values/* asStrings */.P7)(toJson(given, ['disabledRepositories']));
    const before = switchedOff(repositories);
    const added = names.filter((name) => !before.includes(name));
    const withoutEnabled = (map) => objectOf(Object.entries(map).filter(([name, entry]) => entry !== false || names.includes(name)));
    if (added.length === 0 && before.every((name) => names.includes(name)))
        return repositories;
    if ((0,manifest_json/* isJsonObject */.OW)(repositories)) {
        return { ...withoutEnabled(repositories), ...objectOf(added.map((name) => [name, false])) };
    }
    const kept = (0,json_values/* asArray */._j)(repositories).map((entry) => isSwitch(entry) ? withoutEnabled(entry) : entry);
    return [...kept.filter((entry) => !isEmpty(entry)), ...added.map((name) => ({ [name]: false }))];
}
/** The names that a `repositories` section sets to `false`. */
function switchedOff(section) {
    const maps = Array.isArray(section) ? section.filter(isSwitch) : [(0,json_values/* asObject */.eB)(section)];
    return maps.flatMap((map) => Object.keys(map).filter((name) => map[name] === false));
}
function isSwitch(entry) {
    return (0,manifest_json/* isJsonObject */.OW)(entry) && !entry.type;
}
/** Their getters give '' for none, and Composer refuses or misreads an empty one. */
const NEVER_EMPTY = /^(name|version|type|homepage|readme|target-dir|archive\.name|authors\.\d+\.name)$/;
/** Here a string is short for a list of one, which is what the getters give. */
const STRING_OR_LIST = /^(license|bin|_comment|scripts\..+|autoload(-dev)?\.psr-[04]\..*)$/s;
/** Their getters give the keys in an order of their own. */
const HAS_NO_ORDER = /^(autoload(-dev)?|archive|source|dist|authors\.\d+)$/;
/**
 * What to write at a path of Composer's keys, in place of `current`; undefined for nothing.
 * Where the new value means the same as the current one, the file's spelling stays.
 */
function valueToWrite(path, value, current) {
    const json = toJson(value, path);
    if (external_node_util_.types.isDate(value) && path.join('.') === 'time')
        return timeToWrite(value, current);
    // An inherited repository is not written, and must not remove the entry at its index either.
    if (json === undefined)
        return value !== undefined && typeof path.at(-1) === 'number' ? current : undefined;
    const written = respell(path, json, current);
    // An empty [] or {} is written when asked for; one that stands for a missing field is not.
    const isLiteral = (Array.isArray(value) || check_input/* OBJECT */.qv.fits(value)) && isEmpty(json);
    return current === undefined && !isLiteral && isEmpty(written) ? undefined : written;
}
function timeToWrite(time, current) {
    const isSame = typeof current === 'string' && (0,read/* readPhpDate */.N)(current, new Date()) === time.getTime();
    return isSame ? current : time.toISOString().replace(/(\.000)?Z$/, '+00:00');
}
function respell(path, json, current) {
    const place = path.join('.');
    if (json === '' && current !== '' && NEVER_EMPTY.test(place))
        return undefined;
    if (Array.isArray(json)) {
        if (json.length === 1 && json[0] === current && STRING_OR_LIST.test(place))
            return current;
        return json.map((item, index) => respell([...path, index], item, (0,json_values/* asArray */._j)(current)[index]) ?? item);
    }
    if (!(0,manifest_json/* isJsonObject */.OW)(json))
        return json;
    // PHP writes an empty map as [].
    if (isEmpty(json) && isEmpty(current))
        return current;
    const isAutoload = /^autoload(-dev)?$/.test(place);
    const entries = Object.entries(json);
    const members = (isAutoload ? underKeys(entries, AUTOLOAD_KEYS, path) : entries).map(([key, item]) => [key, respell([...path, key], item, (0,json_values/* valueAt */.fK)(current, [key]))]);
    const isFromGetter = isAutoload
        ? entries.some(([name]) => AUTOLOAD_KEYS.has(name))
        : place === 'archive' && 'name' in json && 'exclude' in json;
    const kept = members.filter(([key, item]) => !isFromGetter || !isEmpty(item) || key in (0,json_values/* asObject */.eB)(current));
    return objectOf(HAS_NO_ORDER.test(place) ? inOrderOf(current, kept) : kept);
}
/** The members that the file has come first, in its order. */
function inOrderOf(current, members) {
    const order = [...Object.keys((0,json_values/* asObject */.eB)(current)), ...members.map(([key]) => key)];
    return members.toSorted(([a], [b]) => order.indexOf(a) - order.indexOf(b));
}
function isEmpty(value) {
    return typeof value === 'object' && value !== null && Object.keys(value).length === 0;
}

;// CONCATENATED MODULE: ./src/manifest/model/manifest.ts










const PER_HOST = /^(bearer|http-basic|client-certificate|(bitbucket|github|gitlab)-oauth|(gitlab|forgejo)-token)$/;
/** A project's setting wins, except for the maps and lists that Composer combines. */
function mergeSetting(global, local, key) {
    if (key === 'github-domains' || key === 'gitlab-domains')
        return combine(global, local);
    if (key === 'preferred-install')
        return mergePreferences(global, local);
    if (key === 'policy')
        return mergePolicy(global, local, mergePolicyList);
    if (!(0,manifest_json/* isJsonObject */.OW)(global) || !(0,manifest_json/* isJsonObject */.OW)(local))
        return local;
    // The first pattern that matches a plugin decides, so the project's come first.
    if (key === 'allow-plugins')
        return { ...local, ...global, ...local };
    if (key === 'audit')
        return mergeMembers(global, local, combineWhere(/^ignore$/));
    return PER_HOST.test(key) ? { ...global, ...local } : local;
}
function mergePreferences(global, local) {
    if (global === undefined || (!(0,manifest_json/* isJsonObject */.OW)(global) && !(0,manifest_json/* isJsonObject */.OW)(local)))
        return local;
    const byPattern = (value) => typeof value === 'string' ? { '*': value } : (0,json_values/* asObject */.eB)(value);
    const { '*': fallback, ...patterns } = { ...byPattern(global), ...byPattern(local) };
    return fallback === undefined ? patterns : { ...patterns, '*': fallback };
}
/** `true` switches a policy on and keeps its global details. */
function mergePolicy(global, local, merge) {
    if (!(0,manifest_json/* isJsonObject */.OW)(global))
        return local;
    if (local === true)
        return global;
    return (0,manifest_json/* isJsonObject */.OW)(local) ? mergeMembers(global, local, merge) : local;
}
function mergePolicyList(global, local) {
    return mergePolicy(global, local, combineWhere(/^ignore(-id|-severity|-source)?$/));
}
function mergeMembers(global, local, merge) {
    const inherited = new Map(Object.entries(global));
    const own = Object.entries(local).map(([key, value]) => [key, merge(inherited.get(key), value, key)]);
    return { ...global, ...Object.fromEntries(own) };
}
function combineWhere(keys) {
    return (global, local, key) => (keys.test(key) ? combine(global, local) : local);
}
function combine(global, local) {
    if (Array.isArray(local))
        return [...new Set([...(0,json_values/* asArray */._j)(global), ...local])];
    return (0,manifest_json/* isJsonObject */.OW)(local) ? { ...(0,json_values/* asObject */.eB)(global), ...local } : local;
}
const CONTEXT = { file: check_input/* TEXT */.a$, global: check_input/* OBJECT */.qv };
const LINK = (0,check_input/* oneOf */.yL)([...links/* LINK_TYPES */.r, 'requireDev', 'suggest']);
const PATH = (0,check_input/* expecting */.Kk)("an array of keys and indexes, such as ['config', 'sort-packages']", (path) => Array.isArray(path) && path.every((step) => check_input/* TEXT */.a$.fits(step) || Number.isInteger(step)));
/** A composer.json. Each change returns a new manifest whose text differs only where it must. */
class ComposerManifest extends ComposerPackage {
    text;
    context;
    kind = 'manifest';
    constructor(text, context) {
        super(readObject(text, context.file));
        this.text = text;
        this.context = context;
    }
    /** Throws `InvalidManifestError` unless the text is a JSON object. */
    static parse(text, context = {}) {
        (0,check_input/* checkValue */.Su)('The text of ComposerManifest.parse()', text, check_input/* TEXT */.a$);
        return new ComposerManifest(text, (0,check_input/* checkOptions */.Jr)('ComposerManifest.parse()', context, CONTEXT));
    }
    /** Formats the fields as Composer would. A package or a manifest is copied as it is written. */
    static from(fields = {}, context) {
        const place = 'ComposerManifest.from()';
        const written = objectOf([...changesOf(fields, {}, place)]);
        return new ComposerManifest(formatJson(written), (0,check_input/* checkOptions */.Jr)(place, context, CONTEXT));
    }
    get file() {
        return this.context.file;
    }
    get contentHash() {
        return (0,content_hash/* contentHash */.A)(this.text);
    }
    get minimumStability() {
        return stabilityOf(this.get('minimum-stability'));
    }
    get preferStable() {
        return this.get('prefer-stable') === true;
    }
    get config() {
        const global = structuredClone((0,json_values/* asObject */.eB)(this.context.global?.config));
        const own = this.get('config');
        return rememberSettings(mergeMembers(global, (0,json_values/* asObject */.eB)(own), mergeSetting), own);
    }
    /** In the order in which Composer asks them. An entry of a map gets its key as `name`. */
    get repositories() {
        const own = declaredRepositories(this.get('repositories'));
        const overridden = new Set([
            ...own.map(({ name }) => name),
            ...switchedOff(this.get('repositories')),
        ]);
        const inherited = declaredRepositories(structuredClone(this.context.global?.repositories));
        const added = inherited
            .filter(({ name }) => name === undefined || !overridden.has(name))
            .map((repository) => remember(repository, undefined));
        return remember([...own, ...added], this.get('repositories'));
    }
    /** Names that are set to `false`, such as `packagist.org`. */
    get disabledRepositories() {
        const own = switchedOff(this.get('repositories'));
        return remember([...new Set([...own, ...switchedOff(this.context.global?.repositories)])], own);
    }
    get scriptDescriptions() {
        return new Map((0,json_values/* stringEntries */.iq)(this.get('scripts-descriptions')));
    }
    get scriptAliases() {
        return listsByKey(this.get('scripts-aliases'));
    }
    get nonFeatureBranches() {
        return (0,json_values/* asStrings */.P7)(this.get('non-feature-branches'));
    }
    get comments() {
        return (0,json_values/* asStrings */.P7)(this.get('_comment'));
    }
    /** Replaces whole top-level fields, named by Composer's key or their getter; `undefined` removes one. */
    with(fields) {
        let { text } = this;
        for (const [key, value] of changesOf(fields, this.toJSON(), 'with()')) {
            text = edited(text, [key], value);
        }
        return new ComposerManifest(text, this.context);
    }
    /** Sets one value at any depth, and creates the objects above it; `undefined` removes it. */
    withValue(path, value) {
        (0,check_input/* checkValue */.Su)('The path of withValue()', path, PATH);
        if (path.length === 1)
            return this.with({ [String(path[0])]: value });
        const target = pathToWrite(path, this.toJSON());
        const written = valueToWrite(target, value, this.get(...target));
        return new ComposerManifest(edited(this.text, target, written), this.context);
    }
    /** Removes what is written at the path, or else what the getters' names lead to. */
    withoutValue(path) {
        (0,check_input/* checkValue */.Su)('The path of withoutValue()', path, PATH);
        const target = this.get(...path) === undefined ? pathToWrite(path, this.toJSON()) : path;
        return new ComposerManifest((0,json_edit/* removeJsonValue */.M)(this.text, target), this.context);
    }
    withLink(type, name, constraint) {
        (0,check_input/* checkValue */.Su)('The type of withLink()', type, LINK);
        (0,check_input/* checkValue */.Su)('The constraint of withLink()', constraint, check_input/* TEXT */.a$);
        return this.withValue([type, name], constraint);
    }
    withoutLink(type, name) {
        (0,check_input/* checkValue */.Su)('The type of withoutLink()', type, LINK);
        return this.withoutValue([type, name]);
    }
    toString() {
        return this.text;
    }
}
function stabilityOf(value) {
    const written = (0,json_values/* asString */.oJ)(value).toLowerCase();
    const unstable = ['dev', 'alpha', 'beta', 'RC'];
    return unstable.find((stability) => stability.toLowerCase() === written) ?? 'stable';
}
function declaredRepositories(section) {
    return (0,json_values/* entriesOf */.Mc)(section).flatMap(([key, entry]) => {
        if (!(0,manifest_json/* isJsonObject */.OW)(entry) || typeof entry.type !== 'string')
            return [];
        return [{ ...(typeof key === 'string' && { name: key }), ...entry, type: entry.type }];
    });
}
function changesOf(fields, current, place) {
    if (fields instanceof ComposerPackage)
        return Object.entries(fields.toJSON());
    return fieldsToWrite(fieldsOf(fields, place), current);
}
function edited(text, path, value) {
    return value === undefined ? (0,json_edit/* removeJsonValue */.M)(text, path) : (0,json_edit/* setJsonValue */.g)(text, path, value);
}

;// CONCATENATED MODULE: ./src/manifest/model/lock.ts










/** The lock stores a stability as a number. */
const STABILITY_CODES = {
    0: 'stable',
    5: 'RC',
    10: 'beta',
    15: 'alpha',
    20: 'dev',
};
/** The content of a lock file for the given fields. */
function lockToWrite(given) {
    const fields = underKeys(given, LOCK_KEYS, []);
    return objectOf(fields.map(([key, value]) => [key, sectionToWrite(key, value)]));
}
function sectionToWrite(key, value) {
    if (/^packages(-dev)?$/.test(key) && Array.isArray(value)) {
        return value.map((entry, index) => packageToWrite(entry, [key, index]) ?? null);
    }
    const json = toJson(value, [key]);
    if (key === 'aliases' && Array.isArray(json)) {
        return json.map((alias, index) => (0,manifest_json/* isJsonObject */.OW)(alias)
            ? objectOf(underKeys(Object.entries(alias), ALIAS_KEYS, [key, index]))
            : alias);
    }
    if (key === 'stability-flags' && (0,manifest_json/* isJsonObject */.OW)(json)) {
        return objectOf(Object.entries(json).map(([name, flag]) => [name, codeOf(flag)]));
    }
    return json;
}
function codeOf(flag) {
    const [code] = Object.entries(STABILITY_CODES).find(([, stability]) => stability === flag) ?? [];
    return code === undefined ? flag : Number(code);
}
const MANIFEST = (0,check_input/* expecting */.Kk)('a manifest from loadManifest() or ComposerManifest.parse()', (value) => value instanceof ComposerManifest);
/** A composer.lock. A field that is missing, or has the wrong type, reads as empty. */
class ComposerLock {
    text;
    file;
    kind = 'lock';
    fields;
    constructor(text, file) {
        this.text = text;
        this.file = file;
        this.fields = readObject(text, file);
    }
    /** Throws `InvalidManifestError` unless the text is a JSON object. */
    static parse(text, context) {
        (0,check_input/* checkValue */.Su)('The text of ComposerLock.parse()', text, check_input/* TEXT */.a$);
        return new ComposerLock(text, (0,check_input/* checkOptions */.Jr)('ComposerLock.parse()', context, { file: check_input/* TEXT */.a$ }).file);
    }
    /** Takes each field under Composer's key or its getter's name. */
    static from(fields) {
        if (fields instanceof ComposerLock)
            return ComposerLock.parse(formatJson(fields));
        return ComposerLock.parse(formatJson(lockToWrite(fieldsOf(fields, 'ComposerLock.from()'))));
    }
    /** Any value as it is written: `get('packages', 0, 'name')`. */
    get(...path) {
        return structuredClone((0,json_values/* valueAt */.fK)(this.fields, path));
    }
    get readme() {
        return (0,json_values/* asStrings */.P7)(this.fields._readme);
    }
    get contentHash() {
        return (0,json_values/* asString */.oJ)(this.fields['content-hash']);
    }
    get packages() {
        return this.packagesIn('packages');
    }
    get devPackages() {
        return this.packagesIn('packages-dev');
    }
    /** Looks among the packages and the dev packages, in any letter case. */
    findPackage(name) {
        return [...this.packages, ...this.devPackages].find((locked) => locked.name.toLowerCase() === name.toLowerCase());
    }
    get aliases() {
        return (0,json_values/* asObjects */.Nt)(this.fields.aliases).map((entry) => ({
            package: (0,json_values/* asString */.oJ)(entry.package),
            version: (0,json_values/* asString */.oJ)(entry.version),
            alias: (0,json_values/* asString */.oJ)(entry.alias),
            aliasNormalized: (0,json_values/* asString */.oJ)(entry.alias_normalized),
        }));
    }
    get minimumStability() {
        return stabilityOf(this.fields['minimum-stability']);
    }
    /** The packages that may be less stable than the minimum, and by how much. */
    get stabilityFlags() {
        const codes = Object.entries((0,json_values/* asObject */.eB)(this.fields['stability-flags']));
        return new Map(codes.map(([name, code]) => [name, STABILITY_CODES[Number(code)] ?? 'stable']));
    }
    get preferStable() {
        return this.fields['prefer-stable'] === true;
    }
    get preferLowest() {
        return this.fields['prefer-lowest'] === true;
    }
    get platform() {
        return new Map((0,json_values/* stringEntries */.iq)(this.fields.platform));
    }
    get platformDev() {
        return new Map((0,json_values/* stringEntries */.iq)(this.fields['platform-dev']));
    }
    /** The manifest's `config.platform`; `false` hides a platform package. */
    get platformOverrides() {
        const overrides = Object.entries((0,json_values/* asObject */.eB)(this.fields['platform-overrides']));
        return new Map(overrides.map(([name, version]) => [name, (0,json_values/* asString */.oJ)(version) || false]));
    }
    get pluginApiVersion() {
        return (0,json_values/* asString */.oJ)(this.fields['plugin-api-version']);
    }
    isFreshFor(manifest) {
        (0,check_input/* checkValue */.Su)('The argument of isFreshFor()', manifest, MANIFEST);
        return (0,lock/* isLockFresh */.cq)(manifest.text, this.text);
    }
    unsatisfiedRequirements(manifest) {
        (0,check_input/* checkValue */.Su)('The argument of unsatisfiedRequirements()', manifest, MANIFEST);
        return (0,lock/* unsatisfiedRequirements */.sW)(manifest.text, this.text);
    }
    /** Only the hash changes, so this suits edits that cannot affect what gets installed. */
    refreshedFor(manifest) {
        (0,check_input/* checkValue */.Su)('The argument of refreshedFor()', manifest, MANIFEST);
        return new ComposerLock((0,lock/* refreshLock */.nM)(manifest.text, this.text), this.file);
    }
    toJSON() {
        return structuredClone(this.fields);
    }
    toString() {
        return this.text;
    }
    packagesIn(section) {
        return (0,json_values/* asObjects */.Nt)(this.fields[section]).map((entry) => new ComposerPackage(entry));
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(48161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __nccwpck_require__(69719);
;// CONCATENATED MODULE: ./src/php/exported-array.ts
const TOKEN = /'[^'\\]*(?:\\.[^'\\]*)*'|\/\*.*?\*\/|(?:\/\/|#)[^\n]*|=>|\w+|\S/gs;
/**
 * The array that a generated file returns, written as `var_export` or Composer writes one;
 * undefined for any other text. It needs no PHP parser, which is slow to load.
 */
function readExportedArray(source) {
    const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^(\/[*/]|#)/.test(token));
    const open = [];
    let key;
    for (let index = tokens.indexOf('return') + 1; index > 0 && index < tokens.length; index++) {
        const [token = '', next] = [tokens[index], tokens[index + 1]];
        if (token === '(' || token === '[') {
            const array = new Map();
            if (key !== undefined)
                open.at(-1)?.set(key, array);
            open.push(array);
            key = undefined;
        }
        else if (token === ')' || token === ']') {
            const closed = open.pop();
            if (open.length === 0)
                return closed;
        }
        else if (next === '=>') {
            key = isString(token) ? textOf(token) : token;
        }
        else if (token !== '=>' && token !== 'array') {
            if (key !== undefined && isString(token) && next !== '.')
                open.at(-1)?.set(key, textOf(token));
            key = undefined;
        }
    }
    return undefined;
}
function isString(token) {
    return token.length > 1 && token.startsWith("'");
}
function textOf(literal) {
    return literal.slice(1, -1).replace(/\\([\\'])/g, '$1');
}

// EXTERNAL MODULE: ./src/files.ts
var files = __nccwpck_require__(59148);
;// CONCATENATED MODULE: ./src/library/load-manifest.ts














function readText(file) {
    return whileReading(file, () => (0,decode/* decodeManifest */.M)(readBytes(file)));
}
function readBytes(file) {
    try {
        if (external_node_fs_default().statSync(file).size <= json_error/* MAX_BYTES */.zx)
            return external_node_fs_default().readFileSync(file);
    }
    catch (cause) {
        const explanation = cause.code === 'ENOENT'
            ? 'it does not exist. Check the path.'
            : `${(0,src_errors/* messageOf */.bD)(cause)}. Check that it is a file and may be read.`;
        throw new UnreadableFileError(file, explanation, { cause });
    }
    throw new json_error/* JsonSyntaxError */.q3(json_error/* TOO_LARGE */.PH);
}
/** What Composer records for a root package whose version it cannot tell, now and in 2.0. */
const PLACEHOLDERS = ['1.0.0+no-version-set', 'No version set (parsed as 1.0.0)'];
/** The version of a dependency in installed.json. */
function dependencyVersion(vendor, name) {
    const file = external_node_path_default().join(vendor, 'composer', 'installed.json');
    if (!external_node_fs_default().existsSync(file))
        return undefined;
    const content = whileReading(file, () => (0,manifest_json/* readJson */.Vh)(readText(file)));
    // Composer 1 wrote the bare list.
    const packages = (0,json_values/* asObjects */.Nt)((0,manifest_json/* isJsonObject */.OW)(content) ? content.packages : content);
    return ((0,json_values/* asString */.oJ)(packages.find((entry) => isSameName((0,json_values/* asString */.oJ)(entry.name), name))?.version) || undefined);
}
/** The root package's version in installed.php, unless that was written for another package. */
function rootVersion(vendor, name) {
    const file = external_node_path_default().join(vendor, 'composer', 'installed.php');
    if (!external_node_fs_default().existsSync(file))
        return undefined;
    const source = new TextDecoder().decode(whileReading(file, () => readBytes(file)));
    const root = readExportedArray(source)?.get('root');
    if (typeof root !== 'object')
        return undefined;
    const [recordedName, version] = [root.get('name'), root.get('pretty_version')];
    if (typeof recordedName !== 'string' || typeof version !== 'string')
        return undefined;
    const isOurs = isSameName(recordedName, name || '__root__');
    return isOurs && !PLACEHOLDERS.includes(version) ? version : undefined;
}
function isSameName(one, other) {
    return one.toLowerCase() === other.toLowerCase();
}
const OPTIONS = { cwd: check_input/* TEXT */.a$, env: check_input/* OBJECT */.qv, globalConfig: check_input/* FLAG */.lx };
const load_manifest_PATH = (0,check_input/* expecting */.Kk)('a path as a string; options come second', check_input/* TEXT */.a$.fits);
const load_manifest_MANIFEST = (0,check_input/* expecting */.Kk)('a manifest from loadManifest()', (value) => value instanceof ComposerManifest);
const DOCUMENT = (0,check_input/* expecting */.Kk)('a ComposerManifest or a ComposerLock', (value) => value instanceof ComposerManifest || value instanceof ComposerLock);
/** Reads the given file or folder; by default the file that `COMPOSER` names, or composer.json. */
function loadManifest(location, given) {
    (0,check_input/* checkValue */.Su)('The path of loadManifest()', location ?? '', load_manifest_PATH);
    const options = (0,check_input/* checkOptions */.Jr)('loadManifest()', given, OPTIONS);
    const file = resolveFile(location, options, (manifest) => manifest);
    const text = readText(file);
    const global = options.globalConfig === false ? undefined : readGlobalConfig(options);
    return ComposerManifest.parse(text, { file, global });
}
/** Reads the given file, or the lock that belongs to the manifest of the given or current folder. */
function loadLock(location, given) {
    (0,check_input/* checkValue */.Su)('The path of loadLock()', location ?? '', load_manifest_PATH);
    const options = (0,check_input/* checkOptions */.Jr)('loadLock()', given, OPTIONS);
    const file = resolveFile(location, options, (manifest) => `${manifest.replace(/\.json$/, '')}.lock`);
    return ComposerLock.parse(readText(file), { file });
}
/** Reads either kind of file, told by its extension unless `kind` says which it is. */
function loadComposerFile(file, given) {
    (0,check_input/* checkValue */.Su)('The path of loadComposerFile()', file, load_manifest_PATH);
    const known = { ...OPTIONS, kind: (0,check_input/* oneOf */.yL)(['manifest', 'lock']) };
    const { kind, ...options } = (0,check_input/* checkOptions */.Jr)('loadComposerFile()', given, known);
    const extension = external_node_path_default().extname(file).toLowerCase();
    if (!kind && extension !== '.json' && extension !== '.lock') {
        throw new src_errors/* UserError */.yo(`${(0,src_errors/* quote */.hD)(file)} ends in neither .json nor .lock. Pass kind: "manifest" or kind: "lock".`);
    }
    const isLock = kind ? kind === 'lock' : extension === '.lock';
    return isLock ? loadLock(file, options) : loadManifest(file, options);
}
/** Writes the text, by default to where it was read from. */
function saveComposerFile(document, location) {
    (0,check_input/* checkValue */.Su)('The first argument of saveComposerFile()', document, DOCUMENT);
    (0,check_input/* checkValue */.Su)('The path of saveComposerFile()', location ?? '', check_input/* TEXT */.a$);
    const file = location ?? document.file;
    if (file === undefined) {
        throw new src_errors/* UserError */.yo(`This ${document.kind} was not read from a file. Pass the path to write.`);
    }
    try {
        external_node_fs_default().writeFileSync(file, document.text);
    }
    catch (cause) {
        const remedy = 'Check that its folder exists and may be written to.';
        throw new src_errors/* UserError */.yo(`Cannot write ${(0,src_errors/* quote */.hD)(file)} (${(0,src_errors/* messageOf */.bD)(cause)}). ${remedy}`, { cause });
    }
}
/**
 * The version of a package in the manifest's vendor folder. For the manifest's own package, which
 * is the default, the declared version stands in, and then the one that Composer last recorded.
 */
function installedVersion(manifest, name, options) {
    (0,check_input/* checkValue */.Su)('The first argument of installedVersion()', manifest, load_manifest_MANIFEST);
    const wanted = name ?? manifest.name;
    (0,check_input/* checkValue */.Su)('The package name of installedVersion()', wanted, check_input/* TEXT */.a$);
    const { cwd = '.', env = process.env } = (0,check_input/* checkOptions */.Jr)('installedVersion()', options, OPTIONS);
    const vendor = external_node_path_default().resolve(manifest.file === undefined ? cwd : external_node_path_default().dirname(manifest.file), env.COMPOSER_VENDOR_DIR || (0,json_values/* asString */.oJ)(manifest.config['vendor-dir'], 'vendor'));
    const installed = dependencyVersion(vendor, wanted);
    if (installed !== undefined || !isSameName(wanted, manifest.name))
        return installed;
    return manifest.version || rootVersion(vendor, manifest.name);
}
function resolveFile(location, { cwd = '.', env = process.env }, fromManifest) {
    const target = external_node_path_default().resolve(cwd, location ?? '.');
    if (location !== undefined && !(0,files/* isFolder */.lQ)(target))
        return target;
    const manifest = external_node_path_default().resolve(target, env.COMPOSER?.trim() || 'composer.json');
    if (env.COMPOSER && (0,files/* isFolder */.lQ)(manifest)) {
        throw new UnreadableFileError(manifest, 'COMPOSER names a folder. Set it to a manifest file, or unset it.');
    }
    return fromManifest(manifest);
}
/** A global config that is absent or unreadable is skipped; a broken one is an error. */
function readGlobalConfig({ cwd = '.', env = process.env }) {
    const file = external_node_path_default().resolve(cwd, composerHome(env), 'config.json');
    try {
        return readObject(readText(file), file);
    }
    catch (error) {
        if (error instanceof UnreadableFileError)
            return undefined;
        throw error;
    }
}
function composerHome(env) {
    if (env.COMPOSER_HOME)
        return env.COMPOSER_HOME;
    if (process.platform === 'win32' && env.APPDATA)
        return external_node_path_default().join(env.APPDATA, 'Composer');
    const home = env.HOME || external_node_os_default().homedir();
    const usesXdg = Object.keys(env).some((name) => name.startsWith('XDG_')) || (0,files/* isFolder */.lQ)('/etc/xdg');
    const xdg = external_node_path_default().join(env.XDG_CONFIG_HOME || external_node_path_default().join(home, '.config'), 'composer');
    return usesXdg && (0,files/* isFolder */.lQ)(xdg) ? xdg : external_node_path_default().join(home, '.composer');
}

// EXTERNAL MODULE: ./src/validate/manifest.ts + 11 modules
var manifest = __nccwpck_require__(16553);
// EXTERNAL MODULE: ./src/validate/rules.ts
var rules = __nccwpck_require__(7093);
// EXTERNAL MODULE: ./src/version/composer-version.ts
var composer_version = __nccwpck_require__(11421);
// EXTERNAL MODULE: ./src/version/constraint.ts
var constraint = __nccwpck_require__(83441);
;// CONCATENATED MODULE: ./src/library/commands.ts
/** A command that failed. Its `result` says how far it got. */
class CommandError extends Error {
    result;
    name = 'CommandError';
    constructor(result) {
        super(result.error);
        this.result = result;
    }
}
async function run(command, settings = {}, controls = {}) {
    // Loaded on demand, so that reading a manifest stays light.
    const { runFromLibrary } = await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(968), __nccwpck_require__.e(307)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9307));
    const result = await runFromLibrary(command, settings, controls);
    if (result.error === undefined || result.valid === false)
        return result;
    throw new CommandError(result);
}
/** Validates, bumps, commits, tags, pushes, and updates the mirrors. */
function release(settings, controls) {
    return run('release', settings, controls);
}
/** Updates the mirrors for the checked-out branch, or for a tag. */
function split(settings, controls) {
    return run('split', settings, controls);
}
/** Reports what is unreleased, and how each mirror stands. */
function commands_status(settings, controls) {
    return run('status', settings, controls);
}
/** Reports the packages, the current version and the next one. */
function inspect(settings, controls) {
    return run('inspect', settings, controls);
}
/** Checks the manifests. Problems resolve with `valid: false`. */
function validate(settings, controls) {
    return run('validate', settings, controls);
}

;// CONCATENATED MODULE: ./src/index.ts















;// CONCATENATED MODULE: ./src/core.ts
// The entry of the one bundle. scripts/bundle.js writes a few lines for each door that lead here.

const loadAction = () => Promise.all(/* import() */[__nccwpck_require__.e(752), __nccwpck_require__.e(6), __nccwpck_require__.e(264), __nccwpck_require__.e(968), __nccwpck_require__.e(980)]).then(__nccwpck_require__.bind(__nccwpck_require__, 65980));
const loadCli = () => Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(212), __nccwpck_require__.e(968), __nccwpck_require__.e(547)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2547));

var __webpack_exports__CommandError = __webpack_exports__.Qd;
var __webpack_exports__Composer = __webpack_exports__.Dk;
var __webpack_exports__ComposerLock = __webpack_exports__.C8;
var __webpack_exports__ComposerManifest = __webpack_exports__.i$;
var __webpack_exports__ComposerNotFoundError = __webpack_exports__.Uc;
var __webpack_exports__ComposerPackage = __webpack_exports__.Be;
var __webpack_exports__ComposerStoppedError = __webpack_exports__.m1;
var __webpack_exports__InvalidManifestError = __webpack_exports__.t4;
var __webpack_exports__JsonSyntaxError = __webpack_exports__.q3;
var __webpack_exports__RULES = __webpack_exports__.y0;
var __webpack_exports__UnreadableFileError = __webpack_exports__.o2;
var __webpack_exports__contentHash = __webpack_exports__.Ae;
var __webpack_exports__inspect = __webpack_exports__.Nn;
var __webpack_exports__installedVersion = __webpack_exports__.nU;
var __webpack_exports__loadAction = __webpack_exports__.dT;
var __webpack_exports__loadCli = __webpack_exports__.HP;
var __webpack_exports__loadComposerFile = __webpack_exports__.JK;
var __webpack_exports__loadLock = __webpack_exports__.Gt;
var __webpack_exports__loadManifest = __webpack_exports__.eY;
var __webpack_exports__normalizeVersion = __webpack_exports__.Qj;
var __webpack_exports__parseStability = __webpack_exports__.Ho;
var __webpack_exports__release = __webpack_exports__._r;
var __webpack_exports__satisfies = __webpack_exports__.ib;
var __webpack_exports__saveComposerFile = __webpack_exports__.aY;
var __webpack_exports__split = __webpack_exports__.lD;
var __webpack_exports__status = __webpack_exports__.h5;
var __webpack_exports__validate = __webpack_exports__.tf;
var __webpack_exports__validateManifest = __webpack_exports__.yl;
export { __webpack_exports__CommandError as CommandError, __webpack_exports__Composer as Composer, __webpack_exports__ComposerLock as ComposerLock, __webpack_exports__ComposerManifest as ComposerManifest, __webpack_exports__ComposerNotFoundError as ComposerNotFoundError, __webpack_exports__ComposerPackage as ComposerPackage, __webpack_exports__ComposerStoppedError as ComposerStoppedError, __webpack_exports__InvalidManifestError as InvalidManifestError, __webpack_exports__JsonSyntaxError as JsonSyntaxError, __webpack_exports__RULES as RULES, __webpack_exports__UnreadableFileError as UnreadableFileError, __webpack_exports__contentHash as contentHash, __webpack_exports__inspect as inspect, __webpack_exports__installedVersion as installedVersion, __webpack_exports__loadAction as loadAction, __webpack_exports__loadCli as loadCli, __webpack_exports__loadComposerFile as loadComposerFile, __webpack_exports__loadLock as loadLock, __webpack_exports__loadManifest as loadManifest, __webpack_exports__normalizeVersion as normalizeVersion, __webpack_exports__parseStability as parseStability, __webpack_exports__release as release, __webpack_exports__satisfies as satisfies, __webpack_exports__saveComposerFile as saveComposerFile, __webpack_exports__split as split, __webpack_exports__status as status, __webpack_exports__validate as validate, __webpack_exports__validateManifest as validateManifest };
