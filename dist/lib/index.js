import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 916:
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
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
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
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Dk: () => (/* reexport */ Composer),
  C8: () => (/* reexport */ ComposerLock),
  i$: () => (/* reexport */ ComposerManifest),
  Uc: () => (/* reexport */ ComposerNotFoundError),
  Be: () => (/* reexport */ ComposerPackage),
  m1: () => (/* reexport */ ComposerStoppedError),
  t4: () => (/* reexport */ InvalidManifestError),
  q3: () => (/* reexport */ JsonSyntaxError),
  y0: () => (/* reexport */ RULES),
  o2: () => (/* reexport */ UnreadableFileError),
  Ae: () => (/* reexport */ contentHash),
  nU: () => (/* reexport */ installedVersion),
  JK: () => (/* reexport */ loadComposerFile),
  Gt: () => (/* reexport */ loadLock),
  eY: () => (/* reexport */ loadManifest),
  Qj: () => (/* reexport */ normalizeVersion),
  Ho: () => (/* reexport */ parseStability),
  ib: () => (/* reexport */ satisfies),
  aY: () => (/* reexport */ saveComposerFile),
  yl: () => (/* reexport */ validateManifest)
});

;// CONCATENATED MODULE: ./src/errors.ts
/** A failure that the user can mend. Its message names the value, the place and the remedy. */
class UserError extends Error {
    name = 'UserError';
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** Shows a user's value inside a message, on one line and unambiguously. */
function quote(value) {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}
/** Throws the failures as one error, so that a single run shows everything there is to mend. */
function throwTogether(failures) {
    const unexpected = failures.find((failure) => !(failure instanceof UserError));
    if (unexpected instanceof Error)
        throw unexpected;
    const messages = [...new Set(failures.map(messageOf))];
    if (messages.length > 0)
        throw new UserError(messages.join('\n'));
}

;// CONCATENATED MODULE: ./src/composer/commands.ts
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
};

;// CONCATENATED MODULE: ./src/composer/arguments.ts


const EXPECTED = {
    flag: 'true or false',
    text: 'a string',
    number: 'a number',
    list: 'an array of strings',
};
function flagOf(option) {
    return `--${RENAMED[option] ?? option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
/** The command line for typed options. They are checked, since JavaScript callers have no types. */
function argumentsOf(command, options) {
    const kinds = new Map(Object.entries({ ...command.positionals, ...command.options, ...GLOBAL_OPTIONS }));
    const given = new Map(Object.entries(options).filter(([, value]) => value !== undefined));
    const flags = [];
    for (const [option, value] of given) {
        const kind = kinds.get(option);
        if (!kind) {
            throw new UserError(`composer ${command.name} has no option ${quote(option)}. Use one of ${[...kinds.keys()].join(', ')}, or pass raw arguments to run().`);
        }
        if (!fits(value, kind)) {
            const expected = typeof kind === 'string' ? EXPECTED[kind] : `one of ${kind.join(', ')}`;
            throw new UserError(`The option ${quote(option)} of composer ${command.name} is ${quote(String(value))}. Give ${expected}.`);
        }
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
        throw new UserError(`The option ${quote(name)} of composer ${command.name} needs ${quote(previous)} as well.`);
    });
}
function wordsOf(value) {
    return [value].flat().map(String);
}
function fits(value, kind) {
    if (kind === 'flag')
        return typeof value === 'boolean';
    if (kind === 'text')
        return typeof value === 'string';
    if (kind === 'number')
        return Number.isFinite(value);
    if (kind === 'list')
        return Array.isArray(value) && value.every((entry) => fits(entry, 'text'));
    return kind.some((word) => word === value);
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

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_namespaceObject);
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./src/composer/errors.ts

/** Composer, or the PHP that it needs, is not installed where it was looked for. */
class ComposerNotFoundError extends UserError {
    name = 'ComposerNotFoundError';
}
/** Composer was ended before it had finished. `result` holds what it wrote until then. */
class ComposerStoppedError extends UserError {
    reason;
    result;
    name = 'ComposerStoppedError';
    constructor(message, reason, result) {
        super(message);
        this.reason = reason;
        this.result = result;
    }
}

;// CONCATENATED MODULE: ./src/composer/locate.ts




const WINDOWS = process.platform === 'win32';
const HOW_TO_INSTALL = 'Install PHP and Composer (https://getcomposer.org/download/); in a workflow, add a shivammathur/setup-php step before this one.';
/** The program that runs Composer, followed by its first argument if that is `php`. */
function locateComposer(search) {
    const file = candidates(search).find((candidate) => isPhp(candidate) || isExecutable(candidate));
    if (!file) {
        throw new ComposerNotFoundError(search.binary
            ? `The Composer binary ${quote(search.binary)} is neither an executable nor a phar, seen from ${quote(search.cwd)}. Correct the path, or leave it out to search PATH. ${HOW_TO_INSTALL}`
            : `Composer was not found in Composer's home, on PATH, or as composer.phar in ${quote(search.cwd)}. ${HOW_TO_INSTALL}`);
    }
    if (isExecutable(file) && !isPhar(file))
        return [file];
    const php = onPath([WINDOWS ? 'php.exe' : 'php'], search).find(isExecutable);
    if (php)
        return [php, file];
    throw new ComposerNotFoundError(`${quote(file)} needs php, which is not on PATH. ${HOW_TO_INSTALL}`);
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

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");
;// CONCATENATED MODULE: external "events"
const external_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");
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


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_namespaceObject.promises;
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
const READONLY = external_fs_namespaceObject.constants.O_RDONLY;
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
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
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
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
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
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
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
        if (tool.includes(external_path_namespaceObject.sep)) {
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
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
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
class ToolRunner extends external_events_namespaceObject.EventEmitter {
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
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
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
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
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
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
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
class ExecState extends external_events_namespaceObject.EventEmitter {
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
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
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
;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/process-tree.ts

/** Ends a process that was spawned `detached`, together with everything it started. */
function killTree(pid) {
    // To kill(), 0 means our own group and -1 every process.
    if (!Number.isInteger(pid) || pid <= 1)
        return;
    const ended = process.platform === 'win32' ? taskkill(pid) : kill(-pid);
    if (!ended)
        kill(pid);
}
function taskkill(pid) {
    const args = ['/pid', String(pid), '/T', '/F'];
    return (0,external_node_child_process_namespaceObject.spawnSync)('taskkill', args, { stdio: 'ignore', windowsHide: true }).status === 0;
}
function kill(target) {
    try {
        return process.kill(target, 'SIGKILL');
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/composer/supervisor.ts


/**
 * `@actions/exec` neither reveals its child nor gives it a process group, so it runs this small
 * Node program, which does both. Its first line is the child's id, or the reason why there is none.
 * Its standard input is a pipe from us that nobody writes to: when that closes we have died, be it
 * by SIGKILL, and it ends the child's group.
 */
const SUPERVISOR = `
const { spawn, spawnSync } = require('node:child_process');
const { signals } = require('node:os').constants;
const { command: [file, ...args], nodeOptions } = JSON.parse(process.argv[1]);
const windows = process.platform === 'win32';

const stop = () => {
  if (!child.pid) return;
  if (windows) spawnSync('taskkill', ['/pid', String(child.pid), '/T', '/F']);
  else try { process.kill(-child.pid, 'SIGKILL'); } catch {}
};
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) process.on(signal, stop);
process.stdin.on('close', stop).on('error', stop).resume();
process.stdout.on('error', stop);
process.stderr.on('error', stop);

const child = spawn(file, args, {
  env: { ...process.env, NODE_OPTIONS: nodeOptions },
  stdio: ['ignore', 'pipe', 'pipe'],
  detached: !windows,
  windowsHide: true,
});
if (child.pid) process.stdout.write(child.pid + '\\n');
child.on('error', (error) => process.stdout.write(error.message + '\\n'));
child.stdout.on('data', (chunk) => process.stdout.write(chunk));
child.stderr.on('data', (chunk) => process.stderr.write(chunk));

// A script's background process may keep the pipes open long after Composer has ended.
const release = () => { child.stdout.destroy(); child.stderr.destroy(); };
child.on('exit', () => setTimeout(() => setImmediate(release), 1000).unref());
child.on('close', (code, signal) => {
  process.exitCode = code ?? 128 + signals[signal];
  process.stdin.off('close', stop).destroy();
});
`;
/** Runs a program without a shell or standard input. Rejects only when it cannot be started. */
async function supervise({ command, cwd, env, signal, onOutput, }) {
    // NODE_OPTIONS is meant for the project's scripts, whose Node may differ from ours.
    const { NODE_OPTIONS: nodeOptions, ...ownEnv } = env;
    let header = '';
    const pid = () => (header.endsWith('\n') ? Number(header) : NaN);
    const stopIfAsked = () => {
        if (signal.aborted)
            killTree(pid());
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
        const args = ['-e', SUPERVISOR, JSON.stringify({ command, nodeOptions })];
        const exitCode = await exec(`"${process.execPath}"`, args, {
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
        killTree(pid());
        return 137;
    }
    finally {
        signal.removeEventListener('abort', stopIfAsked);
    }
}

;// CONCATENATED MODULE: ./src/composer/execute.ts







// A longer delay would make setTimeout fire at once.
const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** One run of Composer, written to the transcript as it goes. */
async function execute(args, { signal, timeout, ...settings }, transcript) {
    if (timeout !== undefined && !(timeout > 0)) {
        throw new UserError(`Composer's timeout is ${quote(String(timeout))}. Give a number of milliseconds above 0, or leave it out.`);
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
            exitCode = await supervise({
                command: [...program, ...nonInteractive(args)],
                cwd,
                env,
                signal: stopper.signal,
                onOutput: (source, chunk) => transcript.add(source, chunk),
            });
        }
    }
    catch (error) {
        const Failure = messageOf(error).includes('ENOENT') ? ComposerNotFoundError : UserError;
        throw new Failure(`Composer could not be started from ${quote(program.join(' '))} (${messageOf(error)}). Check that PHP is installed and that "composer --version" works.`);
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
    const subject = `Composer's ${quote(args[0] ?? '')} in ${quote(cwd)}`;
    if (stopper.signal.reason === 'abort') {
        throw new ComposerStoppedError(`${subject} was aborted.`, 'abort', result);
    }
    const message = `${subject} was ended after ${timeout} ms. Raise the timeout if it needs longer.`;
    throw new ComposerStoppedError(message, 'timeout', result);
}
function workingDirectory({ cwd = '.' }) {
    if (external_node_fs_default().existsSync(cwd) && external_node_fs_default().statSync(cwd).isDirectory())
        return external_node_path_default().resolve(cwd);
    throw new UserError(`Composer's working directory ${quote(cwd)} is not a folder. Create it or correct the path.`);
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

;// CONCATENATED MODULE: ./src/composer/transcript.ts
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

;// CONCATENATED MODULE: ./src/composer/runner.ts





/** Runs the real Composer: never interactively, without colours and without a shell. */
class Composer {
    settings;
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
    constructor(settings = {}) {
        this.settings = settings;
    }
    /** Resolves whatever the exit code. Rejects when Composer cannot start or is stopped. */
    run(args, options) {
        return this.stream(args, options).result;
    }
    /** Starts Composer at once. Leaving the loop early does not stop it; `signal` does. */
    stream(args, { signal, timeout } = {}) {
        const transcript = new Transcript();
        const result = execute(args, { ...this.settings, signal, timeout }, transcript);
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
        return async (options) => this.streaming(name)(options).result;
    }
    streaming(name) {
        return (options) => {
            const { signal, timeout, ...own } = options ?? {};
            return this.stream(argumentsOf(COMMANDS[name], own), { signal, timeout });
        };
    }
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./src/manifest/json-error.ts

const BOM = '\uFEFF';
const MAX_BYTES = 64 * 1024 * 1024;
const MAX_DEPTH = 512;
/** Text that is not JSON. The message leaves the file's name and the position to the caller. */
class JsonSyntaxError extends UserError {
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

;// CONCATENATED MODULE: ./src/manifest/json-diagnosis.ts


/** Explains why parsing stopped at `offset`, preferring the habit that probably caused it. */
function diagnose(text, offset, expected) {
    const rest = text.slice(offset, offset + 40);
    if (/^(\uFFFD\uFFFD|\xFF\xFE|\xFE\xFF)?.?\0.\0/s.test(text.slice(0, 8)))
        return UTF_16;
    if (offset === 0 && rest.startsWith(BOM)) {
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
        reason: `Expected ${expected}, but found ${quote(found)}.`,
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

;// CONCATENATED MODULE: ./src/manifest/json-parser.ts


const WHITESPACE = /[ \t\r\n]*/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these in a string
const PLAIN_CHARACTERS = /[^"\\\x00-\x1F]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LITERAL = /true|false|null/y;
/** Parses as strictly as PHP does, and keeps key order, duplicates, number text and offsets. */
function parseJson(text, { allowBom = false } = {}) {
    if (Buffer.byteLength(text) > MAX_BYTES)
        throw new JsonSyntaxError(TOO_LARGE);
    return new Parser(text, allowBom && text.startsWith(BOM) ? 1 : 0).document();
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
        if (depth >= MAX_DEPTH) {
            this.fail({
                reason: `The JSON is nested more than ${MAX_DEPTH} levels deep.`,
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
        throw new JsonSyntaxError(diagnosis, positionFinder(this.text)(offset));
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
    const body = options.allowBom && text.startsWith(BOM) ? text.slice(1) : text;
    const value = readQuickly(body);
    if (value !== undefined)
        return value;
    parseJson(text, options);
    return JSON.parse(body);
}
/** The native parser is many times faster on a lock file, but more lenient than PHP's. */
function readQuickly(text) {
    if (text.length > QUICK_READ_LENGTH || /\\ud[89a-f]/i.test(text))
        return undefined;
    try {
        const value = JSON.parse(text);
        return isDeeperThan(MAX_DEPTH, value) ? undefined : value;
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
    const positionOf = positionFinder(text);
    const indexes = new Map();
    const memberOf = (node, key) => {
        if (!indexes.has(node))
            indexes.set(node, membersByKey(node));
        return indexes.get(node)?.get(key);
    };
    return (path) => {
        let node = (root ??= parseJson(text, { allowBom: true }));
        let offset = node.start;
        for (const step of path) {
            const member = node.kind === 'object' ? memberOf(node, String(step)) : undefined;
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

;// CONCATENATED MODULE: ./src/manifest/content-hash.ts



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
    const root = parseJson(text);
    if (root.kind !== 'object' && root.kind !== 'array') {
        throw new UserError('The manifest is not a JSON object. Enclose its fields in { and }.');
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
    return (0,external_node_crypto_namespaceObject.createHash)('md5').update(text).digest('hex');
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
            const members = [...membersByKey(node).values()];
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
        throw new UserError(`The number ${text.slice(0, 40)} is too large for PHP. Make it a string.`);
    }
    if (Object.is(value, -0))
        return '-0';
    const [digits = '', exponent = ''] = value.toExponential().split('e');
    if (Number(exponent) >= -4 && Number(exponent) < 17)
        return String(value);
    return `${digits.includes('.') ? digits : `${digits}.0`}e${exponent}`;
}

;// CONCATENATED MODULE: ./src/manifest/model/errors.ts


/** The file is missing, is a folder, or may not be read. */
class UnreadableFileError extends UserError {
    file;
    name = 'UnreadableFileError';
    constructor(file, explanation, options) {
        super(`Cannot read ${quote(file)}: ${explanation}`, options);
        this.file = file;
    }
}
/** The content is not a JSON object in UTF-8. */
class InvalidManifestError extends UserError {
    file;
    name = 'InvalidManifestError';
    line;
    column;
    constructor(cause, file) {
        const place = `${file === undefined ? 'Line' : `${quote(file)}, line`} ${cause.line}`;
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
        throw error instanceof JsonSyntaxError ? new InvalidManifestError(error, file) : error;
    }
}
function readObject(text, file) {
    return whileReading(file, () => {
        const value = readJson(text);
        if (isJsonObject(value))
            return value;
        throw new JsonSyntaxError({ reason: 'The JSON is not an object.', remedy: 'Enclose its fields in { and }.' }, locate(text, []));
    });
}

;// CONCATENATED MODULE: ./src/manifest/json-values.ts

/** Follows own keys only, so that a key named `constructor` is as absent as any other. */
function valueAt(root, path) {
    let value = root;
    for (const step of path) {
        if (Array.isArray(value))
            value = value[Number(step)];
        else if (isJsonObject(value) && Object.hasOwn(value, step))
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
    return isJsonObject(value) ? value : {};
}
function asArray(value) {
    return Array.isArray(value) ? value : [];
}
function asObjects(value) {
    return asArray(value).filter(isJsonObject);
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

;// CONCATENATED MODULE: ./src/manifest/json-edit.ts



/** Changes or adds one value in the file's own style, and leaves every other byte alone. */
function setJsonValue(text, path, value, { after } = {}) {
    const root = parseJson(text, { allowBom: true });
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
    const { node, parent, missing } = descend(parseJson(text, { allowBom: true }), path);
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
    return new UserError(`Cannot set ${quote(pathName(path))}: what should contain it is not an object, or is a list ` +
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

;// CONCATENATED MODULE: ./src/version/composer-version.ts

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
    const normalized = tryNormalizeVersion(version);
    if (normalized !== undefined)
        return normalized;
    throw new UserError(`${quote(version)} is not a version that Composer understands. ` +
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

;// CONCATENATED MODULE: ./src/version/branch-alias.ts

/** The normalised version that an `extra.branch-alias` target stands for, if it is a usable one. */
function aliasVersion(target) {
    return target.endsWith('-dev') ? numberedBranch(target.slice(0, -4)) : undefined;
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

;// CONCATENATED MODULE: ./src/version/constraint-parser.ts

const ENDPOINT = new RegExp(`^v?(?<numbers>\\d+(?:\\.\\d+){0,3})(?:${SUFFIX}|(?<branch>\\.[x*][.-]?dev))(?:\\+\\S+)?$`, 'i');
// Case-sensitive on lower-cased text: to Composer, `>=1.0-RC1` includes 1.0-RC1-dev.
const STATES_STABILITY = new RegExp(`-${SUFFIX.replace('|rc|', '|')}$`);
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
    for (const alternative of trimAscii(text).split(/\|\|?/)) {
        const terms = splitTerms(trimAscii(alternative)).map(parseTerm);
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
    const unaliased = withoutAlias(written);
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
    const lowest = hasSuffix ? from.normalized : tryNormalizeVersion(`${term.slice(1)}-dev`);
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
    const version = `${fourParts(numbers, '0')}-dev`;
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
    const operator = (symbol === '<>' ? '!=' : symbol === '=' ? '==' : symbol);
    // `feature-dev` is an old spelling of `dev-feature`.
    const oldBranch = /^([a-zA-Z\d./-]*)-dev$/.exec(written)?.[1];
    const version = tryNormalizeVersion(written) ?? (oldBranch === undefined ? undefined : `dev-${oldBranch}`);
    if (version === undefined)
        return undefined;
    if (operator !== '==' && flag !== 'stable' && parseStability(version) === 'stable') {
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
    const normalized = tryNormalizeVersion(text);
    if (numbers === undefined || (hasSuffix && normalized === undefined))
        return undefined;
    return { numbers: numbers.split('.'), normalized, hasSuffix, isBranch: Boolean(branch) };
}
/** Everything before the next line: for 1.2, before the first prerelease of 1.3. */
function below(line) {
    const next = [...line.slice(0, -1), String(BigInt(line.at(-1) ?? 0) + 1n)];
    return { operator: '<', version: `${fourParts(next, '0')}-dev` };
}

;// CONCATENATED MODULE: ./src/version/constraint.ts




/** Whether Composer would accept the version for the constraint, stability settings aside. */
function satisfies(version, constraint) {
    const normalized = normalizeVersion(version);
    return allows(parseConstraint(constraint), normalized);
}
function parseConstraint(text) {
    const constraint = tryParseConstraint(text);
    if (constraint)
        return constraint;
    throw new UserError(`${quote(text)} is not a constraint that Composer understands. ` +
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
    if (limits.some(({ version }) => isNamedBranch(version)))
        return false;
    const versionsOf = (direction) => limits.filter(({ operator }) => operator.startsWith(direction)).map(({ version }) => version);
    const floor = ['0.0.0.0-dev', ...versionsOf('>')].sort(compareNormalized).at(-1) ?? '';
    const ceiling = versionsOf('<').sort(compareNormalized)[0];
    return ceiling === undefined || compareNormalized(floor, ceiling) < 0 || holdsAll(floor);
}
function holds({ operator, version }, candidate) {
    // Named branches have no order: they are only ever the same or different.
    if (isNamedBranch(version) || isNamedBranch(candidate)) {
        return operator === (version === candidate ? '==' : '!=');
    }
    const order = compareNormalized(candidate, version);
    if (operator === '!=')
        return order !== 0;
    return operator.includes(order === 0 ? '=' : order < 0 ? '<' : '>');
}
function areCompatible(a, b) {
    if (a.operator === '==')
        return holds(b, a.version);
    if (b.operator === '==')
        return holds(a, b.version);
    const limits = [a, b].filter(({ operator }) => operator !== '!=');
    if (limits.some(({ version }) => isNamedBranch(version)))
        return false;
    if (limits.length < 2 || a.operator[0] === b.operator[0])
        return true;
    return holds(a, b.version) && holds(b, a.version);
}

;// CONCATENATED MODULE: ./src/manifest/links.ts
/** The maps from package names to constraints. */
const LINK_TYPES = ['require', 'require-dev', 'conflict', 'replace', 'provide'];
const RUNTIME = /^(php(-(64bit|ipv6|zts|debug))?|hhvm|composer(-(plugin|runtime)-api)?)$/i;
const EXTENSION_OR_LIBRARY = /^(ext|lib)-[a-z\d]+([_.-][a-z\d]+)*$/i;
/** PHP itself, its extensions and libraries, and Composer: required, but never installed. */
function isPlatformPackage(name) {
    return RUNTIME.test(name) || EXTENSION_OR_LIBRARY.test(name);
}

;// CONCATENATED MODULE: ./src/manifest/lock-requirements.ts





const DEFAULT_BRANCH_ALIAS = '9999999-dev';
function findUnsatisfied(manifest, lock) {
    if ((lock.packages ?? null) === null)
        return [];
    const offers = offersByName(manifest, lock);
    return [false, true].flatMap((dev) => stringEntries(manifest[dev ? 'require-dev' : 'require']).flatMap(([name, constraint]) => {
        // `self.version` does not parse, so it is skipped, as Composer skips it.
        const wanted = tryParseConstraint(constraint);
        if (!wanted || isPlatformPackage(name))
            return [];
        const usable = offers.get(name.toLowerCase())?.filter((offer) => dev || !offer.isDevOnly);
        if (usable?.some(({ versions }) => overlaps(wanted, versions)))
            return [];
        return [{ name, constraint, dev, locked: usable?.[0]?.written }];
    }));
}
function offersByName(manifest, lock) {
    const offers = new Map();
    const aliases = asObjects(lock.aliases);
    const add = (entry, isDevOnly) => {
        const name = asString(entry.name).toLowerCase();
        const written = lockedVersion(entry) ?? '';
        const own = [
            entry.version_normalized ?? tryNormalizeVersion(written),
            branchAliasOf(entry, written),
            ...aliases.filter((alias) => alias.package === name).map((alias) => alias.alias_normalized),
        ].flatMap((version) => (typeof version === 'string' ? exactly(version) : []));
        const offer = (target, versions, text) => {
            const known = offers.get(target) ?? [];
            known.push({ versions, written: text, isDevOnly });
            offers.set(target, known);
        };
        offer(name, own, written);
        for (const [target, text] of [entry.replace, entry.provide].flatMap(stringEntries)) {
            if (text === 'self.version')
                offer(target.toLowerCase(), own, written);
            else
                offer(target.toLowerCase(), tryParseConstraint(text) ?? [], text);
        }
    };
    for (const entry of asObjects(lock.packages))
        add(entry, false);
    for (const entry of asObjects(lock['packages-dev']))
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
    for (const [branch, target] of stringEntries(valueAt(entry, ['extra', 'branch-alias']))) {
        if (branch.toLowerCase() !== version.toLowerCase() || !staysInLine(branch, target))
            continue;
        const alias = target === DEFAULT_BRANCH_ALIAS ? target : aliasVersion(target);
        if (alias)
            return alias;
    }
    const isNumbered = lineOf(version.replace(/^v/, '')) !== undefined;
    return entry['default-branch'] === true && !isNumbered ? DEFAULT_BRANCH_ALIAS : undefined;
}

;// CONCATENATED MODULE: ./src/manifest/lock.ts






/** Whether the lock was written for this manifest. A broken lock is not fresh. */
function isLockFresh(manifestText, lockText) {
    try {
        return hashMatches(manifestText, asObject(readJson(lockText)));
    }
    catch (error) {
        if (error instanceof UserError)
            return false;
        throw error;
    }
}
function hashMatches(manifestText, lock) {
    if (lock['content-hash'])
        return lock['content-hash'] === contentHash(manifestText);
    return lock.hash === md5(manifestText);
}
/** Rewrites the hash by which Composer judges the lock's freshness, and nothing else. */
function refreshLock(newManifestText, lockText) {
    const lock = asObject(readJson(lockText));
    return lock.hash && !lock['content-hash']
        ? setJsonValue(lockText, ['hash'], md5(newManifestText))
        : setJsonValue(lockText, ['content-hash'], contentHash(newManifestText), { after: '_readme' });
}
/** The requirements that the lock lacks, or holds at a version that the constraint excludes. */
function unsatisfiedRequirements(manifestText, lockText) {
    const unsatisfied = findUnsatisfied(asObject(readJson(manifestText)), asObject(readJson(lockText)));
    return unsatisfied.map(({ name, constraint, dev }) => ({ name, constraint, dev }));
}

;// CONCATENATED MODULE: ./src/manifest/model/merge-config.ts


const PER_HOST = /^(bearer|http-basic|client-certificate|(bitbucket|github|gitlab)-oauth|(gitlab|forgejo)-token)$/;
/** A project's setting wins, except for the maps and lists that Composer combines. */
function mergeConfig(global, local) {
    return mergeMembers(global, local, mergeSetting);
}
function mergeSetting(global, local, key) {
    if (key === 'github-domains' || key === 'gitlab-domains')
        return combine(global, local);
    if (key === 'preferred-install')
        return mergePreferences(global, local);
    if (key === 'policy')
        return mergePolicy(global, local, mergePolicyList);
    if (!isJsonObject(global) || !isJsonObject(local))
        return local;
    // The first pattern that matches a plugin decides, so the project's come first.
    if (key === 'allow-plugins')
        return { ...local, ...global, ...local };
    if (key === 'audit')
        return mergeMembers(global, local, combineWhere(/^ignore$/));
    return PER_HOST.test(key) ? { ...global, ...local } : local;
}
function mergePreferences(global, local) {
    if (global === undefined || (!isJsonObject(global) && !isJsonObject(local)))
        return local;
    const byPattern = (value) => typeof value === 'string' ? { '*': value } : asObject(value);
    const { '*': fallback, ...patterns } = { ...byPattern(global), ...byPattern(local) };
    return fallback === undefined ? patterns : { ...patterns, '*': fallback };
}
/** `true` switches a policy on and keeps its global details. */
function mergePolicy(global, local, merge) {
    if (!isJsonObject(global))
        return local;
    if (local === true)
        return global;
    return isJsonObject(local) ? mergeMembers(global, local, merge) : local;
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
        return [...new Set([...asArray(global), ...local])];
    return isJsonObject(local) ? { ...asObject(global), ...local } : local;
}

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
        return structuredClone(valueAt(this.fields, path));
    }
    toJSON() {
        return structuredClone(this.fields);
    }
    get name() {
        return asString(this.get('name'));
    }
    get description() {
        return asString(this.get('description'));
    }
    get version() {
        return asString(this.get('version'));
    }
    /** Empty when not declared, which Composer treats as `library`. */
    get type() {
        return asString(this.get('type'));
    }
    get keywords() {
        return asStrings(this.get('keywords'));
    }
    get homepage() {
        return asString(this.get('homepage'));
    }
    get readme() {
        return asString(this.get('readme'));
    }
    /** The release date; UTC unless it names a zone. */
    get time() {
        const written = asString(this.get('time')).trim();
        const hasZone = /(Z|UTC|GMT|:\d\d(\.\d+)? ?[+-]\d\d(:?\d\d)?)$/i.test(written);
        const date = new Date(hasZone ? written : `${written.replace(/(?<=\d)T/, ' ')} UTC`);
        return /\d{4}/.test(written) && !Number.isNaN(date.getTime()) ? date : undefined;
    }
    get licenses() {
        return asStrings(this.get('license')).filter(Boolean);
    }
    /** The licence, if there is exactly one. */
    get license() {
        const [only, ...others] = this.licenses;
        return others.length === 0 ? only : undefined;
    }
    get authors() {
        return asObjects(this.get('authors')).map((author) => ({ name: '', ...stringsOf(author) }));
    }
    get firstAuthor() {
        return this.authors[0];
    }
    get support() {
        return stringsOf(this.get('support'));
    }
    get funding() {
        return asObjects(this.get('funding')).map(stringsOf);
    }
    /** True, or the name of the package to use instead. */
    get abandoned() {
        return asString(this.get('abandoned')) || this.get('abandoned') === true;
    }
    /** Constraints by package name, in the file's order. */
    links(type) {
        return new Map(stringEntries(this.get(type)));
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
        return new Map(stringEntries(this.get('suggest')));
    }
    get autoload() {
        return autoloadOf(this.get('autoload'));
    }
    get autoloadDev() {
        return autoloadOf(this.get('autoload-dev'));
    }
    get includePath() {
        return asStrings(this.get('include-path'));
    }
    get targetDir() {
        return asString(this.get('target-dir'));
    }
    get bin() {
        return asStrings(this.get('bin'));
    }
    /** Commands by script or event name. */
    get scripts() {
        return listsByKey(this.get('scripts'));
    }
    get extra() {
        return asObject(this.get('extra'));
    }
    get archive() {
        const { name, exclude } = asObject(this.get('archive'));
        return { name: asString(name), exclude: asStrings(exclude) };
    }
    get phpExt() {
        return asObject(this.get('php-ext'));
    }
    get source() {
        const source = this.get('source');
        return isJsonObject(source) ? { reference: '', ...originOf(source) } : undefined;
    }
    get dist() {
        const dist = this.get('dist');
        return isJsonObject(dist) ? originOf(dist) : undefined;
    }
    get isDefaultBranch() {
        return this.get('default-branch') === true;
    }
}
function listsByKey(value) {
    return new Map(Object.entries(asObject(value)).map(([key, items]) => [key, asStrings(items)]));
}
function stringsOf(value) {
    return Object.fromEntries(stringEntries(value));
}
function originOf(origin) {
    const { mirrors } = origin;
    return { type: '', url: '', ...stringsOf(origin), ...(Array.isArray(mirrors) && { mirrors }) };
}
function autoloadOf(value) {
    const section = asObject(value);
    return {
        psr4: listsByKey(section['psr-4']),
        psr0: listsByKey(section['psr-0']),
        classmap: asStrings(section.classmap),
        files: asStrings(section.files),
        excludeFromClassmap: asStrings(section['exclude-from-classmap']),
    };
}

;// CONCATENATED MODULE: ./src/manifest/model/manifest.ts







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
        return new ComposerManifest(text, context);
    }
    /** Formats the fields as Composer would. */
    static from(fields = {}, context) {
        return ComposerManifest.parse(`${JSON.stringify(fields, null, 4)}\n`, context);
    }
    get file() {
        return this.context.file;
    }
    get contentHash() {
        return contentHash(this.text);
    }
    get minimumStability() {
        return stabilityOf(this.get('minimum-stability'));
    }
    get preferStable() {
        return this.get('prefer-stable') === true;
    }
    get config() {
        const global = structuredClone(asObject(this.context.global?.config));
        return mergeConfig(global, asObject(this.get('config')));
    }
    /** In the order in which Composer asks them. An entry of a map gets its key as `name`. */
    get repositories() {
        const own = declaredRepositories(this.get('repositories'));
        const overridden = new Set([
            ...own.map(({ name }) => name),
            ...switchedOff(this.get('repositories')),
        ]);
        const inherited = declaredRepositories(structuredClone(this.context.global?.repositories));
        return [...own, ...inherited.filter(({ name }) => name === undefined || !overridden.has(name))];
    }
    /** Names that are set to `false`, such as `packagist.org`. */
    get disabledRepositories() {
        return [
            ...new Set([this.get('repositories'), this.context.global?.repositories].flatMap(switchedOff)),
        ];
    }
    get scriptDescriptions() {
        return new Map(stringEntries(this.get('scripts-descriptions')));
    }
    get scriptAliases() {
        return listsByKey(this.get('scripts-aliases'));
    }
    get nonFeatureBranches() {
        return asStrings(this.get('non-feature-branches'));
    }
    get comments() {
        return asStrings(this.get('_comment'));
    }
    /** Replaces whole top-level fields; `undefined` removes one. */
    with(fields) {
        let { text } = this;
        for (const [key, value] of Object.entries(fields)) {
            text =
                value === undefined
                    ? removeJsonValue(text, [key])
                    : setJsonValue(text, [key], JSON.parse(JSON.stringify(value)));
        }
        return new ComposerManifest(text, this.context);
    }
    /** Sets one value at any depth, and creates the objects above it. */
    withValue(path, value) {
        return new ComposerManifest(setJsonValue(this.text, path, value), this.context);
    }
    withoutValue(path) {
        return new ComposerManifest(removeJsonValue(this.text, path), this.context);
    }
    withLink(type, name, constraint) {
        return this.withValue([type, name], constraint);
    }
    withoutLink(type, name) {
        return this.withoutValue([type, name]);
    }
    toString() {
        return this.text;
    }
}
function stabilityOf(value) {
    const written = asString(value).toLowerCase();
    const unstable = ['dev', 'alpha', 'beta', 'RC'];
    return unstable.find((stability) => stability.toLowerCase() === written) ?? 'stable';
}
function declaredRepositories(section) {
    return entriesOf(section).flatMap(([key, entry]) => {
        if (!isJsonObject(entry) || typeof entry.type !== 'string')
            return [];
        return [{ ...(typeof key === 'string' && { name: key }), ...entry, type: entry.type }];
    });
}
function switchedOff(section) {
    const maps = Array.isArray(section)
        ? section.map(asObject).filter(({ type }) => !type)
        : [asObject(section)];
    return maps.flatMap((map) => Object.keys(map).filter((name) => map[name] === false));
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
    static parse(text, { file } = {}) {
        return new ComposerLock(text, file);
    }
    static from(fields) {
        return ComposerLock.parse(`${JSON.stringify(fields, null, 4)}\n`);
    }
    /** Any value as it is written: `get('packages', 0, 'name')`. */
    get(...path) {
        return structuredClone(valueAt(this.fields, path));
    }
    get readme() {
        return asStrings(this.fields._readme);
    }
    get contentHash() {
        return asString(this.fields['content-hash']);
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
        return asObjects(this.fields.aliases).map((entry) => ({
            package: asString(entry.package),
            version: asString(entry.version),
            alias: asString(entry.alias),
            aliasNormalized: asString(entry.alias_normalized),
        }));
    }
    get minimumStability() {
        return stabilityOf(this.fields['minimum-stability']);
    }
    /** The packages that may be less stable than the minimum, and by how much. */
    get stabilityFlags() {
        const codes = Object.entries(asObject(this.fields['stability-flags']));
        return new Map(codes.map(([name, code]) => [name, STABILITY_CODES[Number(code)] ?? 'stable']));
    }
    get preferStable() {
        return this.fields['prefer-stable'] === true;
    }
    get preferLowest() {
        return this.fields['prefer-lowest'] === true;
    }
    get platform() {
        return new Map(stringEntries(this.fields.platform));
    }
    get platformDev() {
        return new Map(stringEntries(this.fields['platform-dev']));
    }
    /** The manifest's `config.platform`; `false` hides a platform package. */
    get platformOverrides() {
        const overrides = Object.entries(asObject(this.fields['platform-overrides']));
        return new Map(overrides.map(([name, version]) => [name, asString(version) || false]));
    }
    get pluginApiVersion() {
        return asString(this.fields['plugin-api-version']);
    }
    isFreshFor(manifest) {
        return isLockFresh(manifest.text, this.text);
    }
    unsatisfiedRequirements(manifest) {
        return unsatisfiedRequirements(manifest.text, this.text);
    }
    /** Only the hash changes, so this suits edits that cannot affect what gets installed. */
    refreshedFor(manifest) {
        return new ComposerLock(refreshLock(manifest.text, this.text), this.file);
    }
    toJSON() {
        return structuredClone(this.fields);
    }
    toString() {
        return this.text;
    }
    packagesIn(section) {
        return asObjects(this.fields[section]).map((entry) => new ComposerPackage(entry));
    }
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_namespaceObject);
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./src/manifest/decode.ts


/** Strict UTF-8. A byte order mark stays, so that it can be reported or written back. */
function decodeManifest(bytes) {
    if (bytes.length > MAX_BYTES)
        throw new JsonSyntaxError(TOO_LARGE);
    if (isUtf16(bytes))
        throw new JsonSyntaxError(UTF_16);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const text = buffer.toString('utf8');
    if ((0,external_node_buffer_namespaceObject.isUtf8)(buffer))
        return text;
    // Decoding replaced the bad byte, so encoding again first differs within that replacement.
    const reencoded = Buffer.from(text);
    const difference = reencoded.findIndex((byte, index) => byte !== buffer[index]);
    const offset = reencoded.toString('utf8', 0, difference + 1).length - 1;
    throw new JsonSyntaxError({
        reason: 'The file is not UTF-8; it is probably in a legacy code page such as Windows-1252.',
        remedy: 'Save it as UTF-8 without a byte order mark.',
    }, positionFinder(text)(offset));
}
/** JSON starts with an ASCII character, which UTF-16 pairs with a zero byte. */
function isUtf16([first, second]) {
    const hasMark = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
    return hasMark || (second !== undefined && (first === 0) !== (second === 0));
}

;// CONCATENATED MODULE: ./src/project/load-manifest.ts











/** Reads the given file or folder; by default the file that `COMPOSER` names, or composer.json. */
function loadManifest(location, options = {}) {
    const file = resolveFile(location, options, (manifest) => manifest);
    const text = readText(file);
    const global = options.globalConfig === false ? undefined : readGlobalConfig(options);
    return ComposerManifest.parse(text, { file, global });
}
/** Reads the given file, or the lock that belongs to the manifest of the given or current folder. */
function loadLock(location, options = {}) {
    const file = resolveFile(location, options, (manifest) => `${manifest.replace(/\.json$/, '')}.lock`);
    return ComposerLock.parse(readText(file), { file });
}
/** Reads either kind of file, told by its extension unless `kind` says which it is. */
function loadComposerFile(file, options = {}) {
    const extension = external_node_path_default().extname(file).toLowerCase();
    if (!options.kind && extension !== '.json' && extension !== '.lock') {
        throw new UserError(`${quote(file)} ends in neither .json nor .lock. Pass kind: "manifest" or kind: "lock".`);
    }
    const isLock = options.kind ? options.kind === 'lock' : extension === '.lock';
    return isLock ? loadLock(file, options) : loadManifest(file, options);
}
/** Writes the text, by default to where it was read from. */
function saveComposerFile(document, file = document.file) {
    if (file === undefined) {
        throw new UserError(`This ${document.kind} was not read from a file. Pass the path to write.`);
    }
    try {
        external_node_fs_default().writeFileSync(file, document.text);
    }
    catch (cause) {
        const remedy = 'Check that its folder exists and may be written to.';
        throw new UserError(`Cannot write ${quote(file)} (${messageOf(cause)}). ${remedy}`, { cause });
    }
}
/**
 * The version of a package in the manifest's vendor folder. For the manifest's own package, which
 * is the default, the declared version stands in when it is not installed there.
 */
function installedVersion(manifest, name = manifest.name, { cwd = '.', env = process.env } = {}) {
    const folder = manifest.file === undefined ? cwd : external_node_path_default().dirname(manifest.file);
    const vendor = env.COMPOSER_VENDOR_DIR || asString(manifest.config['vendor-dir'], 'vendor');
    const isWanted = (other) => other.toLowerCase() === name.toLowerCase();
    const installed = readInstalled(external_node_path_default().resolve(folder, vendor, 'composer', 'installed.json'));
    const version = installed.find((entry) => isWanted(asString(entry.name)))?.version;
    return asString(version, isWanted(manifest.name) ? manifest.version : '') || undefined;
}
function readInstalled(file) {
    if (!external_node_fs_default().existsSync(file))
        return [];
    const content = whileReading(file, () => readJson(readText(file)));
    // Composer 1 wrote the bare list.
    return asObjects(isJsonObject(content) ? content.packages : content);
}
function resolveFile(location, { cwd = '.', env = process.env }, fromManifest) {
    const target = external_node_path_default().resolve(cwd, location ?? '.');
    if (location !== undefined && !isFolder(target))
        return target;
    const manifest = external_node_path_default().resolve(target, env.COMPOSER?.trim() || 'composer.json');
    if (env.COMPOSER && isFolder(manifest)) {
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
    const usesXdg = Object.keys(env).some((name) => name.startsWith('XDG_')) || isFolder('/etc/xdg');
    const xdg = external_node_path_default().join(env.XDG_CONFIG_HOME || external_node_path_default().join(home, '.config'), 'composer');
    return usesXdg && isFolder(xdg) ? xdg : external_node_path_default().join(home, '.composer');
}
function readText(file) {
    return whileReading(file, () => decodeManifest(readBytes(file)));
}
function readBytes(file) {
    try {
        if (external_node_fs_default().statSync(file).size <= MAX_BYTES)
            return external_node_fs_default().readFileSync(file);
    }
    catch (cause) {
        const explanation = cause.code === 'ENOENT'
            ? 'it does not exist. Check the path.'
            : `${messageOf(cause)}. Check that it is a file and may be read.`;
        throw new UnreadableFileError(file, explanation, { cause });
    }
    throw new JsonSyntaxError(TOO_LARGE);
}
function isFolder(location) {
    return external_node_fs_default().existsSync(location) && external_node_fs_default().statSync(location).isDirectory();
}

;// CONCATENATED MODULE: ./src/validate/rules.ts
/** Every rule, under what breaking it means. The ids are stable: users list them in `ignore-rules`. */
const RULES_BY_KIND = {
    invalid: {
        'json-syntax': 'The file is UTF-8 and JSON, without a BOM, comments or merge markers',
        'json-unsupported': 'PHP can represent every key, number and level of nesting',
        'field-type': 'A field has the type that Composer expects',
        'field-value': 'A field has one of its allowed values',
        'field-missing': 'An author, repository or other entry has its required keys',
        'field-unknown': 'An author, `autoload` or a policy has no unknown key',
        'field-conflict': 'Fields that exclude each other are not used together',
        'url-invalid': 'A URL is well-formed',
        'email-invalid': 'An email address is well-formed',
        'name-invalid': 'The package name is well-formed and not reserved',
        'name-duplicate': 'No two packages of one ecosystem share a name',
        'version-invalid': 'The version, and each one in `config.platform`, can be parsed',
        'time-invalid': '`time` is a date that PHP can read',
        'link-name': 'A linked package has a valid, lower-case name',
        'link-self': 'A package does not require, replace, provide or conflict with itself',
        'constraint-invalid': 'A constraint can be parsed',
        'alias-invalid': 'An inline alias has an exact version on both sides of `as`',
        'conflict-replaced': 'No package is in both `conflict` and `replace`',
        'psr4-prefix': 'A PSR-4 prefix ends in a backslash',
        'bin-parent': 'A `bin` path has no `..` segment',
        'source-option': 'A `source` or `dist` URL or reference does not start with `-`',
        'repository-unsupported': 'Composer can load the repository',
        'php-ext-type': 'Only an extension has `php-ext`',
    },
    publish: {
        'name-missing': 'The package has a name',
        'description-missing': 'The package has a description',
        'key-unknown': 'Every top-level key is one that Composer knows',
    },
    lock: {
        'lock-syntax': 'The lock file is UTF-8 and JSON',
        'lock-invalid': 'Composer can load the locked packages',
        'lock-stale': 'The lock file was written for this manifest',
        'lock-unsatisfied': 'The lock file satisfies every requirement',
    },
    warning: {
        'key-duplicate': 'No key appears twice in one object',
        'license-missing': 'The package has a licence',
        'license-invalid': 'A licence is an SPDX expression or `proprietary`',
        'license-deprecated': 'A licence identifier is not deprecated',
        'version-present': 'The manifest leaves the version to the tags',
        'type-deprecated': 'The type is not `composer-installer`',
        'keyword-characters': 'A keyword has only letters, digits, spaces and `._-`',
        'url-scheme': 'A link is `http` or `https`, and `support.irc` is `irc` or `ircs`',
        'email-non-ascii': 'An email address is ASCII',
        'constraint-unbound': 'A requirement has an upper limit',
        'constraint-exact': 'A requirement on 1.0 or later is not pinned to one version',
        'constraint-empty': 'A constraint can match some version',
        'constraint-commit': 'A requirement does not point to a commit',
        'require-twice': 'No package is in both `require` and `require-dev`',
        'require-provided': 'A required package is not also provided or replaced',
        'autoload-empty-prefix': 'A PSR-0 or PSR-4 prefix is not empty',
        'script-missing': 'A described or aliased script exists',
        'branch-alias': 'A branch alias is a numbered `-dev` version within its branch',
        'sibling-constraint': 'A constraint on a sibling allows the version that the sibling declares',
        'version-mismatch': 'Packages that are released together declare the same version',
        'split-path-repository': 'A package that gets split has no `path` repository',
        'mirror-missing': 'A package has a mirror when its neighbours have one',
        'path-missing': 'Autoload and `bin` paths exist',
        'path-outside': 'Autoload and `bin` paths stay inside a folder that gets split',
        'npm-name-legacy': 'npm would accept the name for a new package',
        'npm-version-missing': 'A `package.json` that is not private has a version',
    },
};
/** What each rule asks for, by id. */
const RULES = {
    ...RULES_BY_KIND.invalid,
    ...RULES_BY_KIND.publish,
    ...RULES_BY_KIND.lock,
    ...RULES_BY_KIND.warning,
};
function kindOf(rule) {
    const errorKinds = ['invalid', 'publish', 'lock'];
    return errorKinds.find((kind) => rule in RULES_BY_KIND[kind]) ?? 'warning';
}

;// CONCATENATED MODULE: ./src/validate/finding.ts




const FILE_START = { line: 1, column: 1 };
function finding(rule, at, message, remedy) {
    return { rule, at, message, remedy };
}
/** A path as the subject of a message. */
function field(path) {
    return path.length === 0 ? 'The manifest' : quote(pathName(path));
}
function toProblems(findings, origin, options) {
    return [...findings]
        .filter(({ rule }) => isEnabled(rule, options))
        .map(({ rule, at, message, remedy }) => ({
        rule,
        severity: severityOf(rule, options),
        kind: kindOf(rule),
        message,
        remedy,
        ...('line' in at ? { line: at.line, column: at.column } : origin.locate(at)),
        source: origin.source,
    }))
        .sort(byPosition);
}
function byPosition(a, b) {
    const isLock = (problem) => Number(problem.source === 'lock');
    return isLock(a) - isLock(b) || a.line - b.line || a.column - b.column;
}
/** No option switches this off, since nothing else in the file could be checked. */
function syntaxProblem(error, source) {
    if (!(error instanceof JsonSyntaxError))
        throw error;
    const rule = source === 'lock' ? 'lock-syntax' : 'json-syntax';
    const { reason: message, remedy, line, column } = error;
    return { rule, severity: 'error', kind: kindOf(rule), message, remedy, line, column, source };
}
function isEnabled(rule, options) {
    if (options.ignoreRules?.includes(rule))
        return false;
    if (kindOf(rule) === 'publish')
        return options.checkPublish ?? true;
    if (rule === 'version-present')
        return options.checkVersion ?? true;
    const isAboutRange = rule === 'constraint-unbound' || rule === 'constraint-exact';
    return !isAboutRange || (options.checkConstraints ?? true);
}
function severityOf(rule, { checkLock = true }) {
    const isOutOfDate = rule === 'lock-stale' || rule === 'lock-unsatisfied';
    return kindOf(rule) === 'warning' || (isOutOfDate && !checkLock) ? 'warning' : 'error';
}

;// CONCATENATED MODULE: ./src/validate/formats/package-name.ts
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

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./src/validate/schema/shape.ts




const TYPE_NAMES = {
    string: 'a string',
    integer: 'a whole number',
    boolean: 'true or false',
    null: 'null',
    list: 'a list',
    object: 'an object',
};
const accept = () => [];
const shape_text = { string: accept };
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
    return [finding('field-type', path, `${field(path)} cannot be ${describe(value)}.`, remedy)];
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
    if (isJsonObject(value))
        return shape.object?.(value, path);
    return Number.isInteger(value) && Math.abs(value) <= 2 ** 63
        ? shape.integer?.(value, path)
        : undefined;
}
function describe(value) {
    if (typeof value === 'string')
        return `the string ${quote(value)}`;
    if (typeof value !== 'object' || value === null)
        return String(value);
    return Array.isArray(value) ? TYPE_NAMES.list : TYPE_NAMES.object;
}
/** A choice between shapes of different JSON types. */
function either(...shapes) {
    return shapes.reduce((merged, shape) => ({ ...merged, ...shape }));
}
function wrongValue(value, path, remedy, rule = 'field-value') {
    const shown = typeof value === 'string' ? quote(value) : describe(value);
    return finding(rule, path, `${field(path)} cannot be ${shown}.`, remedy);
}
function textWhere(isValid, remedy, rule) {
    return {
        string: (value, path) => (isValid(value) ? [] : [wrongValue(value, path, remedy, rule)]),
    };
}
/** As in PHP, the pattern's `$` also matches before a final line break. */
function matching(pattern, remedy) {
    return textWhere((value) => pattern.test(value.replace(/\n$/, '')), remedy);
}
function oneOf(...words) {
    return textWhere((value) => words.includes(value), `Use one of: ${words.join(', ')}.`);
}
function listOf(item, { allowEmpty = true } = {}) {
    return {
        list: (items, path) => items.length === 0 && !allowEmpty
            ? [finding('field-value', path, `${field(path)} is empty.`, 'Fill it, or delete it.')]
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
    return finding('field-missing', path, `${field(path)} has no "${key}".`, `Add "${key}" to it.`);
}
function clash(path, [first, second]) {
    const message = `${field(path)} has both "${first}" and "${second}".`;
    return finding('field-conflict', [...path, second], message, 'Keep one of the two.');
}
function unknownKey(rule, path, known) {
    const key = String(path.at(-1)).slice(0, 100).toLowerCase();
    const guess = (0,mod/* closest */.kp)(key, known);
    const fallback = path.length === 1
        ? 'Delete it, or move it into "extra".'
        : `Delete it, or use one of: ${known.join(', ')}.`;
    const remedy = (0,mod/* distance */.Io)(key, guess) <= 2 ? `Rename it to "${guess}", or delete it.` : fallback;
    return finding(rule, path, `${field(path)} is not a key that Composer knows.`, remedy);
}

;// CONCATENATED MODULE: ./src/validate/checks/identity.ts







// Narrower than what Composer can normalise: no `master`, no alias, no stability flag.
const DECLARABLE_VERSION = new RegExp(`^v?\\d+([.-]\\d+){0,3}${SUFFIX}(\\+.*)?\\n?$`, 'i');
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
    yield finding('name-invalid', ['name'], `The name ${quote(name)} ${fault.reason}.`, fault.remedy);
}
function* checkType({ type, 'php-ext': extension }) {
    if (type === 'composer-installer') {
        const message = 'The type "composer-installer" is deprecated.';
        yield finding('type-deprecated', ['type'], message, 'Make the package a "composer-plugin".');
    }
    const isExtension = type === 'php-ext' || type === 'php-ext-zend';
    if (!isExtension && Object.keys(asObject(extension)).length > 0) {
        const remedy = 'Set "type" to "php-ext" or "php-ext-zend", or delete "php-ext".';
        yield finding('php-ext-type', ['php-ext'], '"php-ext" is only for C extensions.', remedy);
    }
}
function* checkVersion({ version }) {
    if (typeof version !== 'string')
        return;
    const release = version.replace(/\.x-dev(?=\+|$)/, '');
    const isDeclarable = DECLARABLE_VERSION.test(release) || version.startsWith('dev-');
    if (!isDeclarable || tryNormalizeVersion(version) === undefined) {
        const remedy = 'Write it like 1.2.3, 1.2.3-beta.1, 1.2.x-dev or dev-main.';
        yield wrongValue(version, ['version'], remedy, 'version-invalid');
    }
    yield finding('version-present', ['version'], `The manifest declares the version ${quote(version)}; Packagist skips any tag that differs.`, 'Delete "version" to let the tags decide, or turn check-version off.');
}
function* checkPlatform(manifest) {
    const path = ['config', 'platform'];
    for (const [name, version] of Object.entries(asObject(valueAt(manifest, path)))) {
        const isWrong = typeof version === 'string' ? !tryNormalizeVersion(version) : version === true;
        const remedy = 'Write one exact version such as 8.2.0, or false to hide the package.';
        if (isWrong)
            yield wrongValue(version, [...path, name], remedy, 'version-invalid');
    }
}
function* checkBranchAliases(manifest) {
    const path = ['extra', 'branch-alias'];
    const aliases = valueAt(manifest, path) ?? {};
    if (typeof aliases !== 'object')
        yield* checkShape(either(anyObject, anyList), aliases, path);
    // Composer applies the aliases when the declared version is a branch, and then needs strings.
    const areApplied = /^dev-|-dev$/.test(asString(manifest.version));
    for (const [branch, target] of entriesOf(aliases)) {
        if (areApplied)
            yield* checkShape(shape_text, target, [...path, branch]);
        yield* checkBranchAlias(String(branch), target, [...path, branch]);
    }
}
function* checkBranchAlias(branch, target, path) {
    // Composer only looks at how the result ends, so it lets `next-dev-dev` pass.
    if (typeof target !== 'string' || !(aliasVersion(target) || /(^|-)dev-dev$/.test(target))) {
        const remedy = 'Write a numbered development version such as 2.1.x-dev.';
        yield wrongValue(target, path, remedy, 'branch-alias');
    }
    else if (!staysInLine(branch, target)) {
        const message = `${field(path)} is ${quote(target)}, which lies outside that branch.`;
        yield finding('branch-alias', path, message, "Start the alias with the branch's own numbers.");
    }
}

;// CONCATENATED MODULE: ./src/validate/checks/installation.ts



/** What Composer acts on when it installs the package. */
function* checkInstallation(manifest) {
    yield* checkAutoload(manifest);
    yield* checkBinaries(manifest);
    yield* checkOrigins(manifest);
    yield* checkScripts(manifest);
}
// Composer applies none of this to `autoload-dev`.
function* checkAutoload(manifest) {
    const autoload = asObject(manifest.autoload);
    for (const standard of ['psr-0', 'psr-4']) {
        if (asObject(autoload[standard])[''] === undefined)
            continue;
        const message = `An empty ${standard} prefix makes Composer search its folder for every class.`;
        const remedy = 'Name the namespace that the folder holds.';
        yield finding('autoload-empty-prefix', ['autoload', standard, ''], message, remedy);
    }
    for (const prefix of Object.keys(asObject(autoload['psr-4']))) {
        if (prefix === '' || prefix.endsWith('\\'))
            continue;
        const message = `The PSR-4 prefix ${quote(prefix)} does not end in a backslash.`;
        const remedy = `Write ${quote(`${prefix}\\`)}.`;
        yield finding('psr4-prefix', ['autoload', 'psr-4', prefix], message, remedy);
    }
    if (autoload['psr-4'] && asString(manifest['target-dir']).trim() !== '') {
        const message = '"target-dir" cannot be combined with PSR-4 autoloading.';
        yield finding('field-conflict', ['target-dir'], message, 'Delete "target-dir".');
    }
}
function* checkBinaries({ bin }) {
    for (const [file, path] of stringsWithPaths(bin, ['bin'])) {
        if (!file.split(/[\\/]/).includes('..'))
            continue;
        const message = `The binary ${quote(file)} has a ".." in its path.`;
        yield finding('bin-parent', path, message, 'Name a file inside the package, without "..".');
    }
}
function* checkOrigins(manifest) {
    const paths = ['source', 'dist'].flatMap((kind) => ['url', 'reference'].map((key) => [kind, key]));
    for (const path of paths) {
        const value = asString(valueAt(manifest, path));
        if (!value.trimStart().startsWith('-'))
            continue;
        const message = `${field(path)} is ${quote(value)}, which git would take for an option.`;
        yield finding('source-option', path, message, 'Delete the leading "-".');
    }
}
function* checkScripts(manifest) {
    for (const section of ['scripts-descriptions', 'scripts-aliases']) {
        for (const name of Object.keys(asObject(manifest[section]))) {
            if (Object.hasOwn(asObject(manifest.scripts), name))
                continue;
            const message = `"${section}" names the script ${quote(name)}, which does not exist.`;
            yield finding('script-missing', [section, name], message, 'Add the script, or delete the entry.');
        }
    }
}

;// CONCATENATED MODULE: ./src/validate/checks/json.ts



/** Faults that are lost once the text has become a plain value. */
function checkJson(root, positionOf) {
    const findings = [];
    const visit = (node, depth) => {
        if (depth === MAX_DEPTH && (node.kind === 'array' || node.kind === 'object')) {
            const message = `PHP cannot read JSON that is nested ${MAX_DEPTH} levels deep.`;
            findings.push(finding('json-unsupported', positionOf(node.start), message, 'Flatten it.'));
        }
        if (node.kind === 'array')
            for (const item of node.items)
                visit(item, depth + 1);
        if (node.kind === 'number' && !Number.isFinite(Number(node.text))) {
            const message = `The number ${quote(node.text)} is too large for PHP.`;
            findings.push(finding('json-unsupported', positionOf(node.start), message, 'Put it in quotes.'));
        }
        if (node.kind !== 'object')
            return;
        const seen = new Map();
        for (const { key, value } of node.members) {
            const earlier = seen.get(key.value);
            if (earlier !== undefined) {
                const message = `The key ${quote(key.value)} overrides the one on line ${positionOf(earlier).line}.`;
                findings.push(finding('key-duplicate', positionOf(key.start), message, 'Merge the two.'));
            }
            if (key.value.startsWith('\0')) {
                const message = `PHP cannot read the key ${quote(key.value)}, which starts with a NUL.`;
                findings.push(finding('json-unsupported', positionOf(key.start), message, 'Rename it.'));
            }
            seen.set(key.value, key.start);
            visit(value, depth + 1);
        }
    };
    visit(root, 1);
    return findings;
}

;// CONCATENATED MODULE: ./src/validate/checks/links.ts







/** Above every real version, so only a constraint without an upper limit allows it. */
const FAR_FUTURE = '10000000-dev';
const INLINE_ALIAS = /(?:^|[|,] *)([^,\s#|]+)(?:#[^ ]+)? +as +([^,\s|]+)(?:$| *[|,])/;
const MEETS_OWN_REQUIREMENT = [
    { other: 'require', rule: 'require-provided', remedy: 'Delete it here to have it installed.' },
    {
        other: 'require-dev',
        rule: 'require-provided',
        remedy: 'Delete it here to have it installed.',
    },
];
/** The other maps in which a link's target must not appear as well. */
const OVERLAPS = {
    require: [],
    'require-dev': [
        { other: 'require', rule: 'require-twice', remedy: 'Keep it in one of the two.' },
    ],
    conflict: [
        {
            other: 'replace',
            rule: 'conflict-replaced',
            remedy: 'Delete the conflict; replacing implies it.',
        },
    ],
    replace: MEETS_OWN_REQUIREMENT,
    provide: MEETS_OWN_REQUIREMENT,
};
function* checkLinks(manifest) {
    for (const type of LINK_TYPES) {
        for (const [name, text] of stringEntries(manifest[type])) {
            const link = { type, name, text };
            yield* checkTarget(link, manifest);
            const ownVersion = asString(manifest.version);
            if (text !== 'self.version')
                yield* checkConstraint(link);
            else if (tryNormalizeVersion(ownVersion) && !tryParseConstraint(ownVersion)) {
                yield* checkConstraint({ ...link, text: ownVersion });
            }
        }
    }
}
function* checkTarget(link, manifest) {
    const { type, name } = link;
    const fault = isPlatformPackage(name) ? undefined : nameFault(name);
    if (fault)
        yield about(link, 'link-name', fault.reason, fault.remedy);
    if (name !== '' && name.toLowerCase() === asString(manifest.name).toLowerCase()) {
        yield about(link, 'link-self', 'is this package itself', 'Delete the entry, or correct "name".');
    }
    for (const { other, rule, remedy } of OVERLAPS[type]) {
        if (!Object.hasOwn(asObject(manifest[other]), name))
            continue;
        yield about(link, rule, `is also in "${other}"`, remedy);
    }
}
function* checkConstraint(link) {
    const { type, text } = link;
    const constraint = tryParseConstraint(text);
    if (!constraint) {
        const remedy = text.includes('~>')
            ? 'Write ~ instead of ~>.'
            : 'Write it like ^1.2, ~1.2.3, 1.2.*, ">=1.2 <2.0" or dev-main.';
        yield about(link, 'constraint-invalid', `has the unreadable constraint ${quote(text)}`, remedy);
        return;
    }
    if (matchesNothing(constraint)) {
        const remedy = 'Join alternatives with ||; a space or a comma means "and".';
        yield about(link, 'constraint-empty', `asks for ${quote(text)}, which no version matches`, remedy);
    }
    if (type === 'require')
        yield* checkRange(link, constraint);
    if (type !== 'require' && type !== 'require-dev')
        return;
    if (text.includes(' as ') && !isValidAlias(text)) {
        const remedy = 'Put an exact version on both sides, as in "dev-main as 1.2.0".';
        yield about(link, 'alias-invalid', `has the unusable alias ${quote(text)}`, remedy);
    }
    if (text.includes('#')) {
        const remedy = 'Require a tag or a branch; the lock file pins the commit.';
        yield about(link, 'constraint-commit', `points to a commit with ${quote(text)}`, remedy);
    }
}
function* checkRange(link, constraint) {
    const [bound, ...others] = constraint.flat();
    const isExact = constraint.length === 1 && others.length === 0 && bound?.operator === '==';
    if (allows(constraint, FAR_FUTURE) && !isPlatformPackage(link.name)) {
        const remedy = 'Limit it to the major versions you support, as in ^1.2.';
        yield about(link, 'constraint-unbound', `has no upper limit in ${quote(link.text)}`, remedy);
    }
    else if (isExact && allows([[{ operator: '>=', version: '1.0.0.0-dev' }]], bound.version)) {
        const remedy = 'Allow compatible updates with ^ in front of the version.';
        yield about(link, 'constraint-exact', `is pinned to ${quote(link.text)}`, remedy);
    }
}
function isValidAlias(text) {
    return (INLINE_ALIAS.exec(text)
        ?.slice(1)
        .every((side) => tryNormalizeVersion(side)) ?? false);
}
function about({ type, name }, rule, predicate, remedy) {
    return finding(rule, [type, name], `${quote(name)} in "${type}" ${predicate}.`, remedy);
}

;// CONCATENATED MODULE: ./src/validate/formats/date-forms.ts
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const MONTH_NAME = 'january|february|march|april|june|july|august|september|october|november|december|sept';
const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)days?|weekdays?|tues|wednes|thurs?|mon|tue|wed|thu|fri|sat|sun';
const ORDINAL = 'first|second|third|fourth|fifth|sixth|seventh|eighth?|ninth|tenth|eleventh|twelfth|next|last|previous|this';
const UNIT = `${WEEKDAY}|(?:(?:milli|micro)?second|[muµ]?sec|minute|min|hour|day|week|forth?night|month|year)s?|ms|µs`;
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
    i: '[0-5]?\\d',
    ii: '[0-5]\\d',
    s: '(?:60|[0-5]?\\d)',
    ss: '(?:60|[0-5]\\d)',
    ampm: '[ \\t]*[ap]\\.?m\\.?(?:[ \\t]|$)',
    offset: '(?:GMT)?[+-](?:\\d\\d:\\d\\d:\\d\\d|\\d{6}|(?:2[0-4]|[01]?\\d)(?::?[0-5]?\\d)?)',
    _: '[ .\\t-]*',
};
const FORMS = [
    ['filler', '[ \\t\\n,.]', 'now', 'ago', '(?:first|last) day of'],
    [
        'midnight',
        'today|midnight|yesterday|tomorrow',
        `(?:(?:${ORDINAL})[ \\t]+)?(?:${WEEKDAY})(?:[ \\t]+of)?`,
    ],
    ['relative', '@(?<epoch>-?\\d+)(?:\\.\\d{0,6})?'],
    [
        'time',
        'noon',
        '(?:back|front) of {h}(?:{ampm})?',
        '{h12}(?:[:.]{i}(?:[:.]{ss}(?:[:.]\\d+)?)?)?{ampm}',
        't?{h}[:.]{i}(?:[:.]{s}(?:\\.\\d+)?)?',
        't?{hh}{ii}(?:{ss})?',
        't{h}',
    ],
    [
        'date',
        '{m}/{d}(?:/{y})?',
        '[+-]?{yyyy}-{mm}-{dd}',
        '[+-](?<year>\\d{5,19})-{mm}-{dd}',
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
        '{yyyy}[.-]?(?:36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9])',
        '{yyyy}-?W(?:5[0-3]|[1-4]\\d|0[1-9])(?:-?[0-7])?',
        '{mon}-{dd}-{y}',
        '{y}-{mon}-{dd}',
        '{month}',
    ],
    [
        'both',
        '{yyyy}{mm}{dd}t?{hh}{ii}{ss}',
        '{yyyy}{mm}{dd}T{h}:?{ii}:?{ss}',
        '{yyyy}-{mm}-{dd}T{hh}:{ii}:{ss}\\.\\d+',
        '{yyyy}-{m}-{d}T{h}:{i}:{s}',
        '{yyyy}:{mm}:{dd} {hh}:{ii}:{ss}',
        '{d}/{mon}/{yyyy}:{hh}:{ii}:{ss}',
        '{month}{_}{d}[,.stndrh\\t ]+{h}[:.]{i}(?:[:.]{s})?(?:{ampm})?',
    ],
    ['relative', '{yyyy}', `(?:${ORDINAL})[ \\t]+(?:${UNIT})`],
    ['zone', '{offset}', '\\(?(?<zone>[a-z]{1,6})\\)?', '(?<zone>[a-z]{2,}(?:[_/-][a-z_]+)+)'],
    ['relative', `(?<sign>[+-]*)[ \\t]*(?<amount>\\d{1,13})[ \\t]*(?<unit>${UNIT})`],
];
let compiled;
/** The notations of PHP's date parser. Of two that match equally far, the earlier one wins. */
function dateForms() {
    const expand = (form) => form.replace(/\{([a-z_]\w*)\}/g, (_, name) => PLACEHOLDERS[name] ?? '');
    return (compiled ??= FORMS.flatMap(([part, ...forms]) => forms.map((form) => ({ part, pattern: new RegExp(expand(form), 'iy') }))));
}

;// CONCATENATED MODULE: ./src/validate/formats/date.ts

const DAY = 24 * 60 * 60 * 1000;
const DAYS_PER_UNIT = { hour: 1 / 24, day: 1, week: 7, fort: 14, month: 30.44, year: 365.25 };
const ZONE_ABBREVIATION = new RegExp('^([a-ik-z]|utc|uct|gmt|[aceimnpk][sd]t|[acemnp][wp]t|h[sd]t|[cemw]es?t|a[cew][sd]t|ak[sd]t' +
    '|nz[sd]t|[bjgs]st|ms[kd]|[cew]at|sast|hks?t|pks?t|wi(b|t|ta)|chst)$', 'i');
/**
 * When the text is, in milliseconds and to within a day; undefined if PHP's `DateTime` refuses it.
 * PHP reads a run of notations in any order, taking the longest that matches each time.
 */
function readPhpDate(text, now) {
    const tokens = text.length <= 200 ? tokenize(text.trim()) : undefined;
    if (!tokens)
        return undefined;
    let values = {};
    let [dates, times, zones] = [0, 0, 0];
    for (const token of tokens) {
        // After a time, four digits are a year: "Mon Jan 1 10:00:00 2024".
        const isYear = token.part === 'time' && times > 0 && /^\d{4}$/.test(token.text);
        values = { ...values, ...(isYear ? { year: token.text } : token.values) };
        if (token.part === 'midnight')
            times = 0;
        if (token.part === 'date' || token.part === 'both')
            dates++;
        if ((token.part === 'time' && !isYear) || token.part === 'both')
            times++;
        // PHP only warns about a second zone, and does not look it up.
        if (token.part === 'zone' && zones++ === 0 && !isZone(token.values.zone))
            return undefined;
        if (dates > 1 || times > 1 || zones > 2)
            return undefined;
    }
    return momentOf(values, now) + shiftOf(tokens);
}
function tokenize(text) {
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
function isZone(name) {
    if (name === undefined || ZONE_ABBREVIATION.test(name))
        return true;
    try {
        return name.length > 3 && Boolean(new Intl.DateTimeFormat('en', { timeZone: name }));
    }
    catch {
        return false;
    }
}
function momentOf({ epoch, year, month, day, hour }, now) {
    if (epoch !== undefined)
        return Number(epoch) * 1000;
    const moment = new Date(now);
    moment.setUTCFullYear(year === undefined ? now.getUTCFullYear() : fullYear(year), month === undefined ? now.getUTCMonth() : monthIndex(month.toLowerCase()), Number(day ?? (year && month ? 1 : now.getUTCDate())));
    if (hour ?? month)
        moment.setUTCHours(Number(hour ?? 0), 0, 0, 0);
    return moment.getTime();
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
function shiftOf(tokens) {
    return tokens.reduce((shift, { text, values: { sign = '', amount = '0', unit = '' } }) => {
        if (text.toLowerCase() === 'ago')
            return -shift;
        const days = Object.entries(DAYS_PER_UNIT).find(([name]) => unit.toLowerCase().startsWith(name));
        const direction = sign.replaceAll('+', '').length % 2 === 0 ? 1 : -1;
        return shift + direction * Number(amount) * (days?.[1] ?? 0) * DAY;
    }, 0);
}

;// CONCATENATED MODULE: ./src/validate/formats/email.ts
const ATOM = "[\\p{L}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const QUOTED = '"(?:[\\p{L}\\p{N}]|(?![\\0\\t\\n\\r "\\\\])\\p{ASCII}|\\\\\\p{ASCII})*"';
const WORD = `(?:${ATOM}|${QUOTED})`;
const PLAIN_LOCAL_PART = /^[\w+-]+(\.[\w+-]+)*$/;
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;
const OCTET = /^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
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
    const octets = text.split('.');
    return octets.length === 4 && octets.every((octet) => OCTET.test(octet));
}

;// CONCATENATED MODULE: ./node_modules/spdx-exceptions/deprecated.json
const deprecated_namespaceObject = /*#__PURE__*/JSON.parse('["Nokia-Qt-exception-1.1"]');
;// CONCATENATED MODULE: ./node_modules/spdx-exceptions/index.json
const spdx_exceptions_namespaceObject = /*#__PURE__*/JSON.parse('["389-exception","Asterisk-exception","Autoconf-exception-2.0","Autoconf-exception-3.0","Autoconf-exception-generic","Autoconf-exception-generic-3.0","Autoconf-exception-macro","Bison-exception-1.24","Bison-exception-2.2","Bootloader-exception","Classpath-exception-2.0","CLISP-exception-2.0","cryptsetup-OpenSSL-exception","DigiRule-FOSS-exception","eCos-exception-2.0","Fawkes-Runtime-exception","FLTK-exception","fmt-exception","Font-exception-2.0","freertos-exception-2.0","GCC-exception-2.0","GCC-exception-2.0-note","GCC-exception-3.1","Gmsh-exception","GNAT-exception","GNOME-examples-exception","GNU-compiler-exception","gnu-javamail-exception","GPL-3.0-interface-exception","GPL-3.0-linking-exception","GPL-3.0-linking-source-exception","GPL-CC-1.0","GStreamer-exception-2005","GStreamer-exception-2008","i2p-gpl-java-exception","KiCad-libraries-exception","LGPL-3.0-linking-exception","libpri-OpenH323-exception","Libtool-exception","Linux-syscall-note","LLGPL","LLVM-exception","LZMA-exception","mif-exception","OCaml-LGPL-linking-exception","OCCT-exception-1.0","OpenJDK-assembly-exception-1.0","openvpn-openssl-exception","PS-or-PDF-font-exception-20170817","QPL-1.0-INRIA-2004-exception","Qt-GPL-exception-1.0","Qt-LGPL-exception-1.1","Qwt-exception-1.0","SANE-exception","SHL-2.0","SHL-2.1","stunnel-exception","SWI-exception","Swift-exception","Texinfo-exception","u-boot-exception-2.0","UBDL-exception","Universal-FOSS-exception-1.0","vsftpd-openssl-exception","WxWindows-exception-3.1","x11vnc-openssl-exception"]');
;// CONCATENATED MODULE: ./node_modules/spdx-license-ids/deprecated.json
const spdx_license_ids_deprecated_namespaceObject = /*#__PURE__*/JSON.parse('["AGPL-1.0","AGPL-3.0","BSD-2-Clause-FreeBSD","BSD-2-Clause-NetBSD","GFDL-1.1","GFDL-1.2","GFDL-1.3","GPL-1.0","GPL-2.0","GPL-2.0-with-GCC-exception","GPL-2.0-with-autoconf-exception","GPL-2.0-with-bison-exception","GPL-2.0-with-classpath-exception","GPL-2.0-with-font-exception","GPL-3.0","GPL-3.0-with-GCC-exception","GPL-3.0-with-autoconf-exception","LGPL-2.0","LGPL-2.1","LGPL-3.0","Net-SNMP","Nunit","StandardML-NJ","bzip2-1.0.5","eCos-2.0","wxWindows"]');
;// CONCATENATED MODULE: ./node_modules/spdx-license-ids/index.json
const spdx_license_ids_namespaceObject = /*#__PURE__*/JSON.parse('["0BSD","3D-Slicer-1.0","AAL","ADSL","AFL-1.1","AFL-1.2","AFL-2.0","AFL-2.1","AFL-3.0","AGPL-1.0-only","AGPL-1.0-or-later","AGPL-3.0-only","AGPL-3.0-or-later","ALGLIB-Documentation","AMD-newlib","AMDPLPA","AML","AML-glslang","AMPAS","ANTLR-PD","ANTLR-PD-fallback","APAFML","APL-1.0","APSL-1.0","APSL-1.1","APSL-1.2","APSL-2.0","ASWF-Digital-Assets-1.0","ASWF-Digital-Assets-1.1","Abstyles","AdaCore-doc","Adobe-2006","Adobe-Display-PostScript","Adobe-Glyph","Adobe-Utopia","Advanced-Cryptics-Dictionary","Afmparse","Aladdin","Apache-1.0","Apache-1.1","Apache-2.0","App-s2p","Arphic-1999","Artistic-1.0","Artistic-1.0-Perl","Artistic-1.0-cl8","Artistic-2.0","Artistic-dist","Aspell-RU","BOLA-1.1","BSD-1-Clause","BSD-2-Clause","BSD-2-Clause-Darwin","BSD-2-Clause-Patent","BSD-2-Clause-Views","BSD-2-Clause-first-lines","BSD-2-Clause-pkgconf-disclaimer","BSD-2-Clause-pos-unchanged","BSD-3-Clause","BSD-3-Clause-Attribution","BSD-3-Clause-Clear","BSD-3-Clause-HP","BSD-3-Clause-LBNL","BSD-3-Clause-Modification","BSD-3-Clause-No-Military-License","BSD-3-Clause-No-Nuclear-License","BSD-3-Clause-No-Nuclear-License-2014","BSD-3-Clause-No-Nuclear-Warranty","BSD-3-Clause-Open-MPI","BSD-3-Clause-OpenWebUI","BSD-3-Clause-Sun","BSD-3-Clause-Tso","BSD-3-Clause-acpica","BSD-3-Clause-flex","BSD-4-Clause","BSD-4-Clause-Shortened","BSD-4-Clause-UC","BSD-4.3RENO","BSD-4.3TAHOE","BSD-Advertising-Acknowledgement","BSD-Attribution-HPND-disclaimer","BSD-Inferno-Nettverk","BSD-Mark-Modifications","BSD-Protection","BSD-Source-Code","BSD-Source-Code-no-disclaimer","BSD-Source-alt-GPL","BSD-Source-beginning-file","BSD-Systemics","BSD-Systemics-W3Works","BSD-ask-to-endorse","BSL-1.0","BUSL-1.1","Baekmuk","Bahyph","Barr","Beerware","BitTorrent-1.0","BitTorrent-1.1","Bitstream-Charter","Bitstream-Vera","BlueOak-1.0.0","Boehm-GC","Boehm-GC-without-fee","Borceux","Brian-Gladman-2-Clause","Brian-Gladman-3-Clause","Brian-Gladman-3-Clause-no-conversion","Buddy","Bugroff","C-UDA-1.0","CAL-1.0","CAL-1.0-Combined-Work-Exception","CAPEC-tou","CATOSL-1.1","CC-BY-1.0","CC-BY-2.0","CC-BY-2.5","CC-BY-2.5-AU","CC-BY-3.0","CC-BY-3.0-AT","CC-BY-3.0-AU","CC-BY-3.0-DE","CC-BY-3.0-IGO","CC-BY-3.0-NL","CC-BY-3.0-US","CC-BY-4.0","CC-BY-NC-1.0","CC-BY-NC-2.0","CC-BY-NC-2.5","CC-BY-NC-3.0","CC-BY-NC-3.0-DE","CC-BY-NC-3.0-IGO","CC-BY-NC-4.0","CC-BY-NC-ND-1.0","CC-BY-NC-ND-2.0","CC-BY-NC-ND-2.5","CC-BY-NC-ND-3.0","CC-BY-NC-ND-3.0-DE","CC-BY-NC-ND-3.0-IGO","CC-BY-NC-ND-4.0","CC-BY-NC-SA-1.0","CC-BY-NC-SA-2.0","CC-BY-NC-SA-2.0-DE","CC-BY-NC-SA-2.0-FR","CC-BY-NC-SA-2.0-UK","CC-BY-NC-SA-2.5","CC-BY-NC-SA-3.0","CC-BY-NC-SA-3.0-DE","CC-BY-NC-SA-3.0-IGO","CC-BY-NC-SA-4.0","CC-BY-ND-1.0","CC-BY-ND-2.0","CC-BY-ND-2.5","CC-BY-ND-3.0","CC-BY-ND-3.0-DE","CC-BY-ND-4.0","CC-BY-SA-1.0","CC-BY-SA-2.0","CC-BY-SA-2.0-UK","CC-BY-SA-2.1-JP","CC-BY-SA-2.5","CC-BY-SA-3.0","CC-BY-SA-3.0-AT","CC-BY-SA-3.0-DE","CC-BY-SA-3.0-IGO","CC-BY-SA-4.0","CC-PDDC","CC-PDM-1.0","CC-SA-1.0","CC0-1.0","CDDL-1.0","CDDL-1.1","CDL-1.0","CDLA-Permissive-1.0","CDLA-Permissive-2.0","CDLA-Sharing-1.0","CECILL-1.0","CECILL-1.1","CECILL-2.0","CECILL-2.1","CECILL-B","CECILL-C","CERN-OHL-1.1","CERN-OHL-1.2","CERN-OHL-P-2.0","CERN-OHL-S-2.0","CERN-OHL-W-2.0","CFITSIO","CMU-Mach","CMU-Mach-nodoc","CNRI-Jython","CNRI-Python","CNRI-Python-GPL-Compatible","COIL-1.0","CPAL-1.0","CPL-1.0","CPOL-1.02","CUA-OPL-1.0","Caldera","Caldera-no-preamble","Catharon","ClArtistic","Clips","Community-Spec-1.0","Condor-1.1","Cornell-Lossless-JPEG","Cronyx","Crossword","CryptoSwift","CrystalStacker","Cube","D-FSL-1.0","DEC-3-Clause","DL-DE-BY-2.0","DL-DE-ZERO-2.0","DOC","DRL-1.0","DRL-1.1","DSDP","DocBook-DTD","DocBook-Schema","DocBook-Stylesheet","DocBook-XML","Dotseqn","ECL-1.0","ECL-2.0","EFL-1.0","EFL-2.0","EPICS","EPL-1.0","EPL-2.0","ESA-PL-permissive-2.4","ESA-PL-strong-copyleft-2.4","ESA-PL-weak-copyleft-2.4","EUDatagrid","EUPL-1.0","EUPL-1.1","EUPL-1.2","Elastic-2.0","Entessa","ErlPL-1.1","Eurosym","FBM","FDK-AAC","FDK-MPEG-H","FSFAP","FSFAP-no-warranty-disclaimer","FSFUL","FSFULLR","FSFULLRSD","FSFULLRWD","FSL-1.1-ALv2","FSL-1.1-MIT","FTL","Fair","Ferguson-Twofish","Frameworx-1.0","FreeBSD-DOC","FreeImage","Furuseth","GCR-docs","GD","GFDL-1.1-invariants-only","GFDL-1.1-invariants-or-later","GFDL-1.1-no-invariants-only","GFDL-1.1-no-invariants-or-later","GFDL-1.1-only","GFDL-1.1-or-later","GFDL-1.2-invariants-only","GFDL-1.2-invariants-or-later","GFDL-1.2-no-invariants-only","GFDL-1.2-no-invariants-or-later","GFDL-1.2-only","GFDL-1.2-or-later","GFDL-1.3-invariants-only","GFDL-1.3-invariants-or-later","GFDL-1.3-no-invariants-only","GFDL-1.3-no-invariants-or-later","GFDL-1.3-only","GFDL-1.3-or-later","GL2PS","GLWTPL","GPL-1.0-only","GPL-1.0-or-later","GPL-2.0-only","GPL-2.0-or-later","GPL-3.0-only","GPL-3.0-or-later","Game-Programming-Gems","Giftware","Glide","Glulxe","Graphics-Gems","Gutmann","HDF5","HIDAPI","HP-1986","HP-1989","HPND","HPND-DEC","HPND-Fenneberg-Livingston","HPND-INRIA-IMAG","HPND-Intel","HPND-Kevlin-Henney","HPND-MIT-disclaimer","HPND-Markus-Kuhn","HPND-Netrek","HPND-Pbmplus","HPND-SMC","HPND-UC","HPND-UC-export-US","HPND-doc","HPND-doc-sell","HPND-export-US","HPND-export-US-acknowledgement","HPND-export-US-modify","HPND-export2-US","HPND-merchantability-variant","HPND-sell-MIT-disclaimer-xserver","HPND-sell-regexpr","HPND-sell-variant","HPND-sell-variant-MIT-disclaimer","HPND-sell-variant-MIT-disclaimer-rev","HPND-sell-variant-critical-systems","HTMLTIDY","HaskellReport","Hippocratic-2.1","Hippocratic-3.0-core","IBM-pibs","ICU","IEC-Code-Components-EULA","IJG","IJG-short","IPA","IPL-1.0","ISC","ISC-Veillard","ISO-permission","ImageMagick","Imlib2","Info-ZIP","Informatica","Inner-Net-2.0","InnoSetup","Intel","Intel-ACPI","Interbase-1.0","JPL-image","JPNIC","JSON","Jam","JasPer-2.0","Kastrup","Kazlib","Knuth-CTAN","LAL-1.2","LAL-1.3","LGPL-2.0-only","LGPL-2.0-or-later","LGPL-2.1-only","LGPL-2.1-or-later","LGPL-3.0-only","LGPL-3.0-or-later","LGPLLR","LOOP","LPD-document","LPL-1.0","LPL-1.02","LPPL-1.0","LPPL-1.1","LPPL-1.2","LPPL-1.3a","LPPL-1.3c","LZMA-SDK-9.11-to-9.20","LZMA-SDK-9.22","Latex2e","Latex2e-translated-notice","Leptonica","LiLiQ-P-1.1","LiLiQ-R-1.1","LiLiQ-Rplus-1.1","Libpng","Linux-OpenIB","Linux-man-pages-1-para","Linux-man-pages-copyleft","Linux-man-pages-copyleft-2-para","Linux-man-pages-copyleft-var","Lucida-Bitmap-Fonts","MIPS","MIT","MIT-0","MIT-CMU","MIT-Click","MIT-Festival","MIT-Khronos-old","MIT-Modern-Variant","MIT-STK","MIT-Wu","MIT-advertising","MIT-enna","MIT-feh","MIT-open-group","MIT-testregex","MITNFA","MMIXware","MMPL-1.0.1","MPEG-SSG","MPL-1.0","MPL-1.1","MPL-2.0","MPL-2.0-no-copyleft-exception","MS-LPL","MS-PL","MS-RL","MTLL","MVT-1.1","Mackerras-3-Clause","Mackerras-3-Clause-acknowledgment","MakeIndex","Martin-Birgmeier","McPhee-slideshow","Minpack","MirOS","Motosoto","MulanPSL-1.0","MulanPSL-2.0","Multics","Mup","NAIST-2003","NASA-1.3","NBPL-1.0","NCBI-PD","NCGL-UK-2.0","NCL","NCSA","NGPL","NICTA-1.0","NIST-PD","NIST-PD-TNT","NIST-PD-fallback","NIST-Software","NLOD-1.0","NLOD-2.0","NLPL","NOSL","NPL-1.0","NPL-1.1","NPOSL-3.0","NRL","NTIA-PD","NTP","NTP-0","Naumen","NetCDF","Newsletr","Nokia","Noweb","O-UDA-1.0","OAR","OCCT-PL","OCLC-2.0","ODC-By-1.0","ODbL-1.0","OFFIS","OFL-1.0","OFL-1.0-RFN","OFL-1.0-no-RFN","OFL-1.1","OFL-1.1-RFN","OFL-1.1-no-RFN","OGC-1.0","OGDL-Taiwan-1.0","OGL-Canada-2.0","OGL-UK-1.0","OGL-UK-2.0","OGL-UK-3.0","OGTSL","OLDAP-1.1","OLDAP-1.2","OLDAP-1.3","OLDAP-1.4","OLDAP-2.0","OLDAP-2.0.1","OLDAP-2.1","OLDAP-2.2","OLDAP-2.2.1","OLDAP-2.2.2","OLDAP-2.3","OLDAP-2.4","OLDAP-2.5","OLDAP-2.6","OLDAP-2.7","OLDAP-2.8","OLFL-1.3","OML","OPL-1.0","OPL-UK-3.0","OPUBL-1.0","OSC-1.0","OSET-PL-2.1","OSL-1.0","OSL-1.1","OSL-2.0","OSL-2.1","OSL-3.0","OSSP","OpenMDW-1.0","OpenPBS-2.3","OpenSSL","OpenSSL-standalone","OpenVision","PADL","PDDL-1.0","PHP-3.0","PHP-3.01","PPL","PSF-2.0","ParaType-Free-Font-1.3","Parity-6.0.0","Parity-7.0.0","Pixar","Plexus","PolyForm-Noncommercial-1.0.0","PolyForm-Small-Business-1.0.0","PostgreSQL","Python-2.0","Python-2.0.1","QPL-1.0","QPL-1.0-INRIA-2004","Qhull","RHeCos-1.1","RPL-1.1","RPL-1.5","RPSL-1.0","RSA-MD","RSCPL","Rdisc","Ruby","Ruby-pty","SAX-PD","SAX-PD-2.0","SCEA","SGI-B-1.0","SGI-B-1.1","SGI-B-2.0","SGI-OpenGL","SGMLUG-PM","SGP4","SHL-0.5","SHL-0.51","SISSL","SISSL-1.2","SL","SMAIL-GPL","SMLNJ","SMPPL","SNIA","SOFA","SPL-1.0","SSH-OpenSSH","SSH-short","SSLeay-standalone","SSPL-1.0","SUL-1.0","SWL","Saxpath","SchemeReport","Sendmail","Sendmail-8.23","Sendmail-Open-Source-1.1","SimPL-2.0","Sleepycat","Soundex","Spencer-86","Spencer-94","Spencer-99","SugarCRM-1.1.3","Sun-PPP","Sun-PPP-2000","SunPro","Symlinks","TAPR-OHL-1.0","TCL","TCP-wrappers","TGPPL-1.0","TMate","TORQUE-1.1","TOSL","TPDL","TPL-1.0","TTWL","TTYP0","TU-Berlin-1.0","TU-Berlin-2.0","TekHVC","TermReadKey","ThirdEye","TrustedQSL","UCAR","UCL-1.0","UMich-Merit","UPL-1.0","URT-RLE","Ubuntu-font-1.0","UnRAR","Unicode-3.0","Unicode-DFS-2015","Unicode-DFS-2016","Unicode-TOU","UnixCrypt","Unlicense","Unlicense-libtelnet","Unlicense-libwhirlpool","VOSTROM","VSL-1.0","Vim","Vixie-Cron","W3C","W3C-19980720","W3C-20150513","WTFNMFPL","WTFPL","Watcom-1.0","Widget-Workshop","WordNet","Wsuipa","X11","X11-distribute-modifications-variant","X11-no-permit-persons","X11-swapped","XFree86-1.1","XSkat","Xdebug-1.03","Xerox","Xfig","Xnet","YPL-1.0","YPL-1.1","ZPL-1.1","ZPL-2.0","ZPL-2.1","Zed","Zeeff","Zend-2.0","Zimbra-1.3","Zimbra-1.4","Zlib","any-OSI","any-OSI-perl-modules","atc-game","bcrypt-Solar-Designer","blessing","bzip2-1.0.6","check-cvs","checkmk","copyleft-next-0.3.0","copyleft-next-0.3.1","curl","cve-tou","diffmark","dtoa","dvipdfm","eGenix","etalab-2.0","fwlw","gSOAP-1.3b","generic-xts","gnuplot","gtkbook","hdparm","hyphen-bulgarian","iMatix","jove","libpng-1.6.35","libpng-2.0","libselinux-1.0","libtiff","libutil-David-Nugent","lsof","magaz","mailprio","man2html","metamail","mpi-permissive","mpich2","mplus","ngrep","pkgconf","pnmstitch","psfrag","psutils","python-ldap","radvd","snprintf","softSurfer","ssh-keyscan","swrule","threeparttable","ulem","w3m","wwl","xinetd","xkeyboard-config-Zinoviev","xlock","xpp","xzoom","zlib-acknowledgement"]');
;// CONCATENATED MODULE: ./src/validate/formats/spdx.ts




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

;// CONCATENATED MODULE: ./src/validate/formats/uri.ts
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

;// CONCATENATED MODULE: ./src/validate/checks/metadata.ts








const SUPPORT_PAGES = ['issues', 'source', 'docs', 'wiki', 'forum', 'chat', 'security'];
/** What describes the package to people: its date, licence, keywords and contacts. */
function* checkMetadata(manifest, now) {
    const time = asString(manifest.time);
    const released = time === '' ? now.getTime() : readPhpDate(time, now);
    if (released === undefined) {
        yield wrongValue(time, ['time'], 'Write YYYY-MM-DD or YYYY-MM-DD HH:MM:SS.', 'time-invalid');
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
        yield finding('license-missing', ['license'], 'The package has no licence.', remedy);
    }
    for (const [id, path] of stringsWithPaths(license, ['license'])) {
        if (!isDeprecatedLicense(id))
            continue;
        const message = `The licence identifier ${quote(id)} is deprecated.`;
        yield finding('license-deprecated', path, message, `Use ${successorOf(id)}.`);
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
    for (const [written, path] of stringsWithPaths(license, ['license'])) {
        const expression = written.replaceAll('proprietary', 'MIT');
        if (isLicenseExpression(expression))
            continue;
        const remedy = isLicenseExpression(expression.trim())
            ? 'Delete the spaces around it.'
            : 'Use an identifier from https://spdx.org/licenses/, or "proprietary".';
        yield finding('license-invalid', path, `${quote(written)} is not an SPDX licence.`, remedy);
    }
}
function* checkKeywords({ keywords }) {
    for (const [keyword, path] of stringsWithPaths(asArray(keywords), ['keywords'])) {
        if (/^[\w .-]+$/.test(keyword) || /^[\p{L}\p{N} ._-]+\n?$/u.test(keyword))
            continue;
        const remedy = 'Use only letters, digits, spaces, ".", "_" and "-".';
        yield finding('keyword-characters', path, `Packagist drops the keyword ${quote(keyword)}.`, remedy);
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
    const url = asString(valueAt(manifest, path));
    if (url.startsWith(`${scheme}://`) || url.startsWith(`${scheme}s://`) || !isUri(url))
        return;
    const message = `${field(path)} is ${quote(url)}, which is not an ${scheme} URL.`;
    yield finding('url-scheme', path, message, `Start it with ${scheme}s:// or ${scheme}://.`);
}
function* checkEmails(manifest) {
    for (const path of [['support', 'email'], ...inEach(manifest, 'authors', 'email')]) {
        const address = asString(valueAt(manifest, path));
        if (!/[\x80-\uFFFF]/.test(address) || !isEmail(address))
            continue;
        const message = `The address ${quote(address)} has characters outside ASCII.`;
        yield finding('email-non-ascii', path, message, 'Use an ASCII address.');
    }
}
function inEach(manifest, list, key) {
    return asArray(manifest[list]).map((_, index) => [list, index, key]);
}

;// CONCATENATED MODULE: ./src/validate/document.ts



function parseDocument(text, options) {
    const root = parseJson(text, options);
    const value = JSON.parse(text.startsWith(BOM) ? text.slice(1) : text);
    return {
        source: 'manifest',
        locate: locator(text, root),
        text,
        root,
        value,
        fields: asObject(value),
    };
}

;// CONCATENATED MODULE: ./src/validate/checks/locked-packages.ts








const ORIGIN_KEYS = { source: ['type', 'url', 'reference'], dist: ['type', 'url'] };
const ALIAS_KEYS = ['package', 'alias', 'alias_normalized'];
const TEXT_FIELDS = ['type', 'target-dir', 'installation-source', 'notification-url', 'time'];
const MAP_FIELDS = ['autoload', 'autoload-dev', 'include-path', 'php-ext', 'transport-options'];
/** What stops Composer from loading a lock file that is valid JSON. */
function* checkLockedPackages(lock) {
    for (const section of ['packages', 'packages-dev']) {
        const isEmptyMap = isJsonObject(lock[section]) && Object.keys(lock[section]).length === 0;
        if (!Array.isArray(lock[section]) && !isEmptyMap) {
            yield corrupt([section], `The lock file has no list of "${section}".`);
        }
        for (const [index, entry] of asArray(lock[section]).entries()) {
            const fault = faultOf(entry);
            if (fault)
                yield corrupt([section, index], `${field([section, index])} ${fault}.`);
        }
    }
    const hasPackages = [lock.packages, lock['packages-dev']].flatMap(asObjects).length > 0;
    for (const [index, alias] of hasPackages ? asArray(lock.aliases).entries() : []) {
        if (isJsonObject(alias) && ALIAS_KEYS.every((key) => alias[key] !== undefined))
            continue;
        yield corrupt(['aliases', index], `${field(['aliases', index])} is incomplete.`);
    }
}
function faultOf(entry) {
    if (!isJsonObject(entry) || typeof entry.name !== 'string')
        return 'has no name';
    const version = lockedVersion(entry);
    if (version === undefined)
        return 'has no version';
    if (typeof entry.version_normalized !== 'string' && !tryNormalizeVersion(version)) {
        return `has the unreadable version ${quote(version)}`;
    }
    for (const [name, text] of LINK_TYPES.flatMap((type) => stringEntries(entry[type]))) {
        if (text === 'self.version' || tryParseConstraint(text))
            continue;
        return `has the unreadable constraint ${quote(text)} on ${quote(name)}`;
    }
    for (const [key, needed] of Object.entries(ORIGIN_KEYS)) {
        const origin = entry[key] ?? null;
        const isComplete = isJsonObject(origin) && needed.every((part) => (origin[part] ?? null) !== null);
        if (origin !== null && !isComplete)
            return `has an incomplete "${key}"`;
    }
    const mistyped = TEXT_FIELDS.find((key) => entry[key] && typeof entry[key] !== 'string') ??
        ['bin', 'suggest'].find((key) => entriesOf(entry[key]).some(([, item]) => typeof item !== 'string')) ??
        MAP_FIELDS.find((key) => typeof (entry[key] ?? null) !== 'object');
    return mistyped && `has a "${mistyped}" of the wrong type`;
}
function corrupt(path, message) {
    const remedy = 'Restore the lock file from git, or delete it and run `composer update`.';
    return finding('lock-invalid', path, message, remedy);
}

;// CONCATENATED MODULE: ./src/validate/lock.ts







const HASH_LINE = '\\s+"content-hash": *"[0-9a-f]+", *\\r?\\n';
const HASH_CONFLICT = new RegExp(`^<{7} .+\\r?\\n${HASH_LINE}(?:\\|{7} .+\\r?\\n${HASH_LINE})?={7}\\r?\\n${HASH_LINE}>{7} .+`, 'm');
/** Reading is put off, since Composer never opens the lock when `config.lock` is false. */
function lockProblems(manifest, readLock, options) {
    if (valueAt(manifest.value, ['config', 'lock']) === false)
        return [];
    let text;
    let lock;
    try {
        text = withoutHashConflict(readLock());
        lock = readJson(text);
    }
    catch (error) {
        return [syntaxProblem(error, 'lock')];
    }
    return [
        ...toProblems(checkRequirements(manifest.fields, asObject(lock)), manifest, options),
        ...toProblems(checkLock(manifest.text, lock), { source: 'lock', locate: locator(text) }, options),
    ];
}
/** Composer takes a merge conflict about the hash alone for a stale lock. Lines keep their numbers. */
function withoutHashConflict(text) {
    if (!text.includes('<<<<<<<'))
        return text;
    return text.replace(HASH_CONFLICT, (lines) => `"content-hash": "conflict",${lines.replace(/[^\n]/g, '')}`);
}
function* checkLock(manifestText, value) {
    if (typeof value !== 'object' || value === null)
        yield corrupt([], 'The lock file is not a JSON object.');
    const lock = asObject(value);
    if ((lock.packages ?? null) === null)
        return;
    yield* checkLockedPackages(lock);
    if (!isStale(manifestText, lock))
        return;
    yield finding('lock-stale', [lock['content-hash'] ? 'content-hash' : 'hash'], 'The lock file was not written for the current manifest.', 'Run `composer update --lock`, or `composer update` with the packages that changed.');
}
function isStale(manifestText, lock) {
    try {
        return !hashMatches(manifestText, lock);
    }
    catch (error) {
        // A manifest that has no hash is already reported as invalid.
        if (error instanceof UserError)
            return false;
        throw error;
    }
}
function* checkRequirements(manifest, lock) {
    for (const { name, constraint, dev, locked } of findUnsatisfied(manifest, lock)) {
        const message = locked === undefined
            ? `${quote(name)} is required, but is not among the locked packages.`
            : `${quote(name)} is locked at ${quote(locked)}, which ${quote(constraint)} excludes.`;
        const remedy = `Run \`composer update ${quote(name)}\` and commit the lock file.`;
        yield finding('lock-unsatisfied', [dev ? 'require-dev' : 'require', name], message, remedy);
    }
}

;// CONCATENATED MODULE: ./src/validate/problem.ts
/** As in Composer, a lock problem that `checkLock: false` made a warning never fails. */
function passes(problems, { strict = false } = {}) {
    return !problems.some(({ severity, kind }) => severity === 'error' || (strict && kind !== 'lock'));
}

;// CONCATENATED MODULE: ./src/validate/schema/config.ts


const RESERVED_POLICY = /^(ignore(?!-unreachable$).*|packages?|licen[cs]es?|support|maintenance|security|minimum-release-age)$/s;
/** The `config` section. Composer lets unknown settings pass. */
function config() {
    return record({
        ...folders(),
        ...switches(),
        ...credentials(),
        ...each(shape_text, 'home', 'cafile', 'capath', 'autoloader-suffix', 'archive-format'),
        ...each(integer, 'process-timeout', 'cache-ttl', 'cache-files-ttl'),
        ...each(either(flag, shape_text), 'use-parent-dir', 'store-auths', 'discard-changes'),
        ...each(listOf(shape_text), 'github-domains', 'gitlab-domains', 'forgejo-domains'),
        ...each(listOf(shape_text), 'github-protocols', 'secure-svn-domains'),
        platform: mapOf(either(shape_text, flag)),
        'platform-check': either(flag, oneOf('php-only')),
        'allow-plugins': either(flag, mapOf(flag)),
        'preferred-install': either(shape_text, mapOf(shape_text)),
        'bump-after-update': either(flag, oneOf('dev', 'no-dev')),
        'cache-files-maxsize': either(shape_text, integer),
        'gitlab-protocol': oneOf('https', 'http', 'git'),
        'bin-compat': oneOf('auto', 'full', 'proxy', 'symlink'),
        audit: audit(),
        policy: policy(),
    });
}
function folders() {
    const kinds = 'vendor bin data archive cache cache-files cache-repo cache-vcs'.split(' ');
    return each(shape_text, ...kinds.map((kind) => `${kind}-dir`));
}
function switches() {
    return {
        ...each(flag, 'optimize-autoloader', 'prepend-autoloader', 'apcu-autoloader'),
        ...each(flag, 'classmap-authoritative', 'use-include-path'),
        ...each(flag, 'disable-tls', 'secure-http', 'use-github-api', 'github-expose-hostname'),
        ...each(flag, 'notify-on-install', 'source-fallback', 'cache-read-only', 'htaccess-protect'),
        ...each(flag, 'lock', 'sort-packages', 'allow-missing-requirements'),
        'update-with-minimal-changes': flag,
    };
}
function credentials() {
    const login = (required, optional = {}) => record({ ...each(shape_text, ...required), ...optional }, { required });
    const gitlabOauth = login(['token'], { 'refresh-token': shape_text, 'expires-at': integer });
    const bitbucketOauth = login(['consumer-key', 'consumer-secret'], {
        'access-token': shape_text,
        'access-token-expiration': integer,
    });
    return {
        ...each(mapOf(shape_text), 'bearer', 'github-oauth'),
        'http-basic': mapOf(login(['username', 'password'])),
        'gitlab-token': mapOf(either(shape_text, login(['username', 'token']))),
        'gitlab-oauth': mapOf(either(shape_text, gitlabOauth)),
        'forgejo-token': mapOf(login(['username', 'token'])),
        'bitbucket-oauth': mapOf(bitbucketOauth),
        'client-certificate': mapOf(login(['local_cert'], each(shape_text, 'local_pk', 'passphrase'))),
        'custom-headers': mapOf(listOf(shape_text)),
    };
}
/** Names to exempt: a list, or a map to a reason or to details. */
function exemptions(...details) {
    return either(listOf(shape_text), mapOf(either(shape_text, nothing, ...details)));
}
function reaction() {
    return oneOf('ignore', 'report', 'fail');
}
function audit() {
    const apply = oneOf('audit', 'block', 'all');
    return record({
        ...each(exemptions(record({ apply, reason: shape_text })), 'ignore', 'ignore-abandoned'),
        ...each(flag, 'ignore-unreachable', 'block-insecure', 'block-abandoned'),
        'ignore-severity': exemptions(record({ apply })),
        abandoned: reaction(),
    });
}
function policy() {
    const scope = { reason: shape_text, ...each(flag, 'on-block', 'on-audit') };
    const perPackage = record({ ...scope, constraint: shape_text });
    const common = {
        block: flag,
        audit: reaction(),
        ignore: exemptions(perPackage, listOf(perPackage)),
    };
    const builtIn = (fields) => either(flag, record({ ...common, ...fields }, { others: 'none' }));
    const source = record({ type: oneOf('url'), url: matching(/^https:\/\//, 'Use an https:// URL.') }, { required: ['type', 'url'], others: 'none' });
    const policies = record({
        advisories: builtIn(each(exemptions(record(scope)), 'ignore-id', 'ignore-severity')),
        malware: builtIn({
            'block-scope': oneOf('all', 'update', 'install'),
            'ignore-source': listOf(shape_text),
        }),
        abandoned: builtIn({}),
        'ignore-unreachable': either(flag, listOf(oneOf('audit', 'install', 'update'))),
    }, { others: either(flag, record({ ...common, sources: listOf(source) })) });
    return either(flag, {
        object: (object, path) => [
            ...checkShape(policies, object, path),
            ...Object.keys(object)
                .filter((name) => RESERVED_POLICY.test(name))
                .map((name) => [...path, name])
                .map((at) => finding('field-unknown', at, `${field(at)} is a reserved name.`, 'Rename it.')),
        ],
    });
}

;// CONCATENATED MODULE: ./src/validate/schema/package.ts




const uri = textWhere(isUri, 'Write a full URL such as https://example.org, or delete the field.', 'url-invalid');
const email = textWhere(isEmail, 'Write one address such as name@example.org, or delete the field.', 'email-invalid');
function autoloadFields() {
    return {
        ...each(mapOf(either(shape_text, listOf(shape_text))), 'psr-4', 'psr-0'),
        ...each(anyList, 'classmap', 'files'),
    };
}
function autoload(others) {
    return record({ ...autoloadFields(), 'exclude-from-classmap': anyList }, { others });
}
/** What a manifest has in common with a package that a repository entry spells out. */
function packageFields() {
    const author = record({ name: shape_text, email, homepage: uri, role: shape_text }, { required: ['name'], others: 'none' });
    const origin = { ...each(shape_text, 'type', 'url', 'reference'), mirrors: anyList };
    return {
        ...each(shape_text, 'name', 'description', 'version', 'type', 'time', 'target-dir'),
        ...each(listOf(shape_text), 'keywords', 'include-path'),
        ...each(mapOf(shape_text), ...LINK_TYPES, 'suggest'),
        homepage: uri,
        license: either(shape_text, anyList),
        authors: listOf(author),
        autoload: autoload(),
        bin: either(shape_text, listOf(shape_text)),
        extra: either(anyObject, anyList),
        archive: record({ exclude: anyList }),
        source: record(origin, { required: ['type', 'url', 'reference'] }),
        dist: record({ ...origin, shasum: shape_text }, { required: ['type', 'url'] }),
    };
}

;// CONCATENATED MODULE: ./src/validate/schema/repositories.ts




const VCS_TYPES = 'vcs git github gitlab bitbucket git-bitbucket hg fossil perforce svn'.split(' ');
/** Types that Composer's schema lists, but that it has no loader for. */
const UNSUPPORTED = new Map([
    ['pear', 'Require the packages from a Composer repository instead.'],
    ['forgejo', 'Use the type "vcs", which recognises Forgejo by its URL.'],
]);
/** A list of repositories, or a map of them by name; `false` switches one off. */
function repositories() {
    let shapes;
    const checkRepository = (repository, path) => repositories_checkByType((shapes ??= shapesByType()), repository, path);
    const listed = {
        object: (entry, path) => (isSwitchedOff(entry) ? [] : checkRepository(entry, path)),
    };
    const named = {
        object: (entry, path) => [...checkUnnamed(entry, path), ...checkRepository(entry, path)],
        boolean: (isOn, path) => isOn ? [wrongValue(isOn, path, 'Describe the repository, or write false.')] : [],
    };
    return either(listOf(listed), mapOf(named));
}
function isSwitchedOff(entry) {
    const values = Object.values(entry);
    return values.length === 1 && values[0] === false;
}
function checkUnnamed(entry, path) {
    if (entry.name === undefined)
        return [];
    const message = `${field(path)} is named by its key, so it cannot have a "name".`;
    return [finding('field-conflict', [...path, 'name'], message, 'Delete "name".')];
}
function repositories_checkByType(shapes, repository, path) {
    const { type } = repository;
    const typePath = [...path, 'type'];
    if (type === undefined)
        return [missingKey(path, 'type')];
    if (typeof type === 'string') {
        const remedy = UNSUPPORTED.get(type);
        const message = `Composer 2 cannot load a repository of type ${quote(type)}.`;
        if (remedy)
            return [finding('repository-unsupported', typePath, message, remedy)];
        const shape = Object.hasOwn(shapes, type) ? shapes[type] : undefined;
        if (shape)
            return checkShape(shape, repository, path);
    }
    return checkShape(oneOf(...Object.keys(shapes)), type, typePath);
}
function shapesByType() {
    const repository = (fields, location = 'url') => record({ name: shape_text, canonical: flag, ...each(listOf(shape_text), 'only', 'exclude'), ...fields }, { required: [location], exclusive: ['only', 'exclude'] });
    const inline = record(packageFields(), { required: ['name', 'version'] });
    const vcs = repository({
        ...each(shape_text, 'url', 'package-path', 'depot', 'branch', 'unique_perforce_client_name'),
        ...each(shape_text, 'p4user', 'p4password'),
        ...each(flag, 'no-api', 'secure-http', 'svn-cache-credentials'),
        ...each(either(shape_text, flag), 'trunk-path', 'branches-path', 'tags-path'),
    });
    return {
        composer: repository({
            url: textWhere(isRepositoryUrl, 'Write a URL such as https://example.org.', 'url-invalid'),
            options: anyObject,
            filter: either(flag, mapOf(flag)),
            ...each(flag, 'allow_ssl_downgrade', 'force-lazy-providers'),
        }),
        path: repository({
            url: shape_text,
            options: record({
                symlink: either(flag, nothing),
                relative: flag,
                reference: oneOf('auto', 'config', 'none'),
                versions: mapOf(shape_text),
            }),
        }),
        artifact: repository({ url: shape_text }),
        package: repository({ package: either(inline, listOf(inline)) }, 'package'),
        ...each(vcs, ...VCS_TYPES),
    };
}
/** Composer takes a bare host or a local path too, so only an impossible host or port is wrong. */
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

;// CONCATENATED MODULE: ./src/validate/schema/manifest.ts






let schema;
/** Types, allowed values and required keys, and the keys that publishing asks for or forbids. */
function* checkSchema(manifest) {
    const { fields, shape } = (schema ??= buildSchema());
    yield* checkShape(shape, manifest, []);
    if (!isJsonObject(manifest))
        return;
    if (manifest.name === undefined) {
        yield finding('name-missing', [], 'The package has no name.', 'Add "name": "vendor/package".');
    }
    if (manifest.description === undefined) {
        const remedy = 'Add a "description" that says in one line what it does.';
        yield finding('description-missing', [], 'The package has no description.', remedy);
    }
    for (const key of Object.keys(manifest)) {
        if (Object.hasOwn(fields, key) || key === '$schema')
            continue;
        yield unknownKey('key-unknown', [key], Object.keys(fields));
    }
}
function buildSchema() {
    const fields = manifestFields();
    return { fields, shape: record({ ...fields, ...installerFields() }) };
}
function manifestFields() {
    const supportLinks = 'issues source docs wiki forum chat irc rss security'.split(' ');
    return {
        ...packageFields(),
        ...each(flag, 'prefer-stable', 'default-branch'),
        type: matching(/^[a-z\d-]+$/, 'Use lower-case letters, digits and hyphens, as in "library".'),
        license: either(shape_text, listOf(shape_text)),
        readme: shape_text,
        abandoned: either(flag, shape_text),
        _comment: either(shape_text, anyList),
        support: record({ email: email, ...each(uri, ...supportLinks) }),
        funding: listOf(record({ type: shape_text, url: uri })),
        'minimum-stability': oneOf('stable', 'RC', 'beta', 'alpha', 'dev'),
        'non-feature-branches': listOf(shape_text),
        autoload: autoload('none'),
        'autoload-dev': record(autoloadFields()),
        archive: record({ name: shape_text, exclude: anyList }),
        repositories: repositories(),
        config: config(),
        'php-ext': phpExtension(),
        scripts: record(each(either(shape_text, anyList), ...scriptEvents())),
        'scripts-descriptions': mapOf(shape_text),
        'scripts-aliases': mapOf(anyList),
    };
}
/** Not meant for a manifest, yet Composer loads them from one and fails on a wrong type. */
function installerFields() {
    return {
        ...each(either(shape_text, nothing), 'installation-source', 'notification-url'),
        'transport-options': either(anyObject, anyList, nothing),
    };
}
function scriptEvents() {
    const paired = [
        ...['install', 'update', 'status'].map((command) => `${command}-cmd`),
        ...['install', 'update', 'uninstall'].map((operation) => `package-${operation}`),
        'autoload-dump',
    ];
    return [
        ...paired.flatMap((event) => [`pre-${event}`, `post-${event}`]),
        'post-root-package-install',
        'post-create-project-cmd',
    ];
}
function phpExtension() {
    const method = oneOf('composer-default', 'pre-packaged-source', 'pre-packaged-binary');
    const family = oneOf('linux', 'darwin', 'windows', 'bsd', 'solaris', 'unknown');
    const option = record({
        name: matching(/^[a-z\d][\w-]*$/i, 'Write the option without dashes in front: "enable-x".'),
        description: shape_text,
        'needs-value': flag,
    }, { required: ['name'] });
    const priority = {
        integer: (value, path) => value >= 10 && value <= 99 ? [] : [wrongValue(value, path, 'Use a number from 10 to 99.')],
    };
    return record({
        'extension-name': shape_text,
        priority,
        ...each(flag, 'support-zts', 'support-nts'),
        'build-path': either(shape_text, nothing),
        'download-url-method': either(method, listOf(method, { allowEmpty: false })),
        ...each(listOf(family, { allowEmpty: false }), 'os-families', 'os-families-exclude'),
        'configure-options': listOf(option),
    }, { exclusive: ['os-families', 'os-families-exclude'] });
}

;// CONCATENATED MODULE: ./src/validate/manifest.ts












/** Checks the text of a composer.json as `composer validate` does, and reports every problem. */
function validateManifest(text, options = {}) {
    let document;
    try {
        document = parseDocument(text);
    }
    catch (error) {
        return { valid: false, problems: [syntaxProblem(error, 'manifest')] };
    }
    const { lock } = options;
    const problems = composerProblems(document, typeof lock === 'string' ? () => lock : undefined, options);
    return { valid: passes(problems, options), problems };
}
function composerProblems(document, readLock, options) {
    return [
        ...toProblems(checkManifest(document, options.now ?? new Date()), document, options),
        ...(readLock ? lockProblems(document, readLock, options) : []),
    ].sort(byPosition);
}
function* checkManifest({ text, root, value }, now) {
    yield* checkJson(root, positionFinder(text));
    yield* checkSchema(value);
    if (!isJsonObject(value))
        return;
    yield* checkIdentity(value);
    yield* checkMetadata(value, now);
    yield* checkLinks(value);
    yield* checkInstallation(value);
}

;// CONCATENATED MODULE: ./src/index.ts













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
var __webpack_exports__installedVersion = __webpack_exports__.nU;
var __webpack_exports__loadComposerFile = __webpack_exports__.JK;
var __webpack_exports__loadLock = __webpack_exports__.Gt;
var __webpack_exports__loadManifest = __webpack_exports__.eY;
var __webpack_exports__normalizeVersion = __webpack_exports__.Qj;
var __webpack_exports__parseStability = __webpack_exports__.Ho;
var __webpack_exports__satisfies = __webpack_exports__.ib;
var __webpack_exports__saveComposerFile = __webpack_exports__.aY;
var __webpack_exports__validateManifest = __webpack_exports__.yl;
export { __webpack_exports__Composer as Composer, __webpack_exports__ComposerLock as ComposerLock, __webpack_exports__ComposerManifest as ComposerManifest, __webpack_exports__ComposerNotFoundError as ComposerNotFoundError, __webpack_exports__ComposerPackage as ComposerPackage, __webpack_exports__ComposerStoppedError as ComposerStoppedError, __webpack_exports__InvalidManifestError as InvalidManifestError, __webpack_exports__JsonSyntaxError as JsonSyntaxError, __webpack_exports__RULES as RULES, __webpack_exports__UnreadableFileError as UnreadableFileError, __webpack_exports__contentHash as contentHash, __webpack_exports__installedVersion as installedVersion, __webpack_exports__loadComposerFile as loadComposerFile, __webpack_exports__loadLock as loadLock, __webpack_exports__loadManifest as loadManifest, __webpack_exports__normalizeVersion as normalizeVersion, __webpack_exports__parseStability as parseStability, __webpack_exports__satisfies as satisfies, __webpack_exports__saveComposerFile as saveComposerFile, __webpack_exports__validateManifest as validateManifest };
