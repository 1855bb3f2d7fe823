export const id = 931;
export const ids = [931];
export const modules = {

/***/ 2931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  askComposer: () => (/* binding */ askComposer),
  Ey: () => (/* binding */ describeStep),
  zC: () => (/* binding */ planComposerSteps),
  Lg: () => (/* binding */ runComposerSteps)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
;// CONCATENATED MODULE: ./src/composer/command-line.ts

const PIECE = /(?<space>\s+)|'(?<single>[^']*)'|"(?<double>(?:\\.|[^"\\])*)"|\\(?<escaped>[\s'"\\&|<>;`$#])|(?<operator>[&|<>;`]+|\$\()|(?<plain>.)/gs;
/**
 * Splits a line into Composer's arguments as a POSIX shell would, but expands nothing.
 * A backslash before an ordinary character stays, so Windows paths and class names need no quotes.
 */
function parseCommandLine(line) {
    const words = [];
    let word;
    for (const { groups = {} } of line.matchAll(PIECE)) {
        const { space, single, double, escaped, operator, plain } = groups;
        if (operator)
            throw shellOperator(line, operator);
        if (plain === '"' || plain === "'") {
            throw new errors/* UserError */.yo(`The Composer line ${(0,errors/* quote */.hD)(line)} opens a ${plain} quote and does not close it. Close it, or write \\${plain} for the character itself.`);
        }
        if (plain === '#' && word === undefined)
            break;
        if (space) {
            if (word !== undefined)
                words.push(word);
            word = undefined;
        }
        else {
            word = (word ?? '') + (single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? plain);
        }
    }
    if (word !== undefined)
        words.push(word);
    const args = words[0] === 'composer' ? words.slice(1) : words;
    if (args.length > 0)
        return args;
    throw new errors/* UserError */.yo(`The Composer line ${(0,errors/* quote */.hD)(line)} names no command. Write one, such as "install --no-dev", or remove the line.`);
}
function shellOperator(line, operator) {
    return new errors/* UserError */.yo(`The Composer line ${(0,errors/* quote */.hD)(line)} contains ${(0,errors/* quote */.hD)(operator)}, but it is not run by a shell. Put each command on a line of its own, move shell syntax into a Composer script, or quote the argument, as in "acme/log:>=1.2".`);
}

// EXTERNAL MODULE: ./src/check-input.ts
var check_input = __webpack_require__(9114);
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
    licenses: {
        name: 'licenses',
        positionals: {},
        options: { format: ['text', 'json', 'summary'], noDev: 'flag' },
    },
};

;// CONCATENATED MODULE: ./src/composer/settings.ts

const SETTINGS = {
    cwd: check_input/* TEXT */.a$,
    home: check_input/* TEXT */.a$,
    memoryLimit: (0,check_input/* expecting */.Kk)('a size such as "1G", or -1', (size) => check_input/* TEXT */.a$.fits(size) || check_input/* NUMBER */.uk.fits(size)),
    binary: check_input/* TEXT */.a$,
    env: check_input/* OBJECT */.qv,
};
const RUN_OPTIONS = {
    signal: check_input/* SIGNAL */.bh,
    // Its range is checked when the run starts.
    timeout: (0,check_input/* expecting */.Kk)('a number of milliseconds', (timeout) => typeof timeout === 'number'),
};
function checkSettings(settings) {
    return (0,check_input/* checkOptions */.Jr)('new Composer()', settings, SETTINGS);
}
function checkRunOptions(options) {
    return (0,check_input/* checkOptions */.Jr)('A Composer run', options, RUN_OPTIONS);
}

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
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/composer/errors.ts

/** Composer, or the PHP that it needs, is not installed where it was looked for. */
class ComposerNotFoundError extends errors/* UserError */.yo {
    name = 'ComposerNotFoundError';
}
/** Composer was ended before it had finished. `result` holds what it wrote until then. */
class ComposerStoppedError extends errors/* UserError */.yo {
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
            ? `The Composer binary ${(0,errors/* quote */.hD)(search.binary)} is neither an executable nor a phar, seen from ${(0,errors/* quote */.hD)(search.cwd)}. Correct the path, or leave it out to search PATH. ${HOW_TO_INSTALL}`
            : `Composer was not found in Composer's home, on PATH, or as composer.phar in ${(0,errors/* quote */.hD)(search.cwd)}. ${HOW_TO_INSTALL}`);
    }
    if (isExecutable(file) && !isPhar(file))
        return [file];
    const php = onPath([WINDOWS ? 'php.exe' : 'php'], search).find(isExecutable);
    if (php)
        return [php, file];
    throw new ComposerNotFoundError(`${(0,errors/* quote */.hD)(file)} needs php, which is not on PATH. ${HOW_TO_INSTALL}`);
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

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 3 modules
var exec = __webpack_require__(1260);
// EXTERNAL MODULE: ./src/process-tree.ts
var process_tree = __webpack_require__(5699);
;// CONCATENATED MODULE: ./src/composer/supervisor.ts



/**
 * The program between us and the command. `@actions/exec` neither reveals its child nor gives it a
 * process group; this does both, and ends the group when we die.
 */
const SUPERVISOR = besideThisFile('supervisor-process.mjs');
/** Takes the name as an argument, since ncc would replace a literal URL with a plain string. */
function besideThisFile(name) {
    return (0,external_node_url_.fileURLToPath)(new URL(name, import.meta.url));
}
/** Runs a program without a shell or standard input. Rejects only when it cannot be started. */
async function supervise({ command, cwd, env, signal, onOutput, }) {
    // NODE_OPTIONS is meant for the project's scripts, whose Node may differ from ours.
    const { NODE_OPTIONS: nodeOptions, ...ownEnv } = env;
    let header = '';
    const pid = () => (header.endsWith('\n') ? Number(header) : NaN);
    const stopIfAsked = () => {
        if (signal.aborted)
            (0,process_tree/* killTree */.T)(pid());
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
        const exitCode = await (0,exec/* exec */.m)(`"${process.execPath}"`, args, {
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
        (0,process_tree/* killTree */.T)(pid());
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
        const Failure = (0,errors/* messageOf */.bD)(error).includes('ENOENT') ? ComposerNotFoundError : errors/* UserError */.yo;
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
        throw new ComposerStoppedError(`${subject} was aborted.`, 'abort', result);
    }
    const message = `${subject} was ended after ${timeout} ms. Raise the timeout if it needs longer.`;
    throw new ComposerStoppedError(message, 'timeout', result);
}
function workingDirectory({ cwd = '.' }) {
    if (external_node_fs_default().existsSync(cwd) && external_node_fs_default().statSync(cwd).isDirectory())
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
        this.settings = checkSettings(settings);
    }
    /** Resolves whatever the exit code. Rejects when Composer cannot start or is stopped. */
    async run(args, options) {
        return this.stream(args, options).result;
    }
    /** Starts Composer at once. Leaving the loop early does not stop it; `signal` does. */
    stream(args, options) {
        (0,check_input/* checkValue */.Su)('The command line of a Composer run', args, ARGUMENTS);
        const transcript = new Transcript();
        const result = execute(args, { ...this.settings, ...checkRunOptions(options) }, transcript);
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

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
;// CONCATENATED MODULE: ./src/workspace/composer-lines.ts





// The variables that scripts do not get: tokens, and the runner's command files, which steer later steps.
const WITHHELD = /^(INPUT_.*|GH_TOKEN|SPLIT_(TOKEN|SSH_KEYS)|SIGNING_(KEY|PASSPHRASE)|PACKAGIST_TOKEN|ACTIONS_.*TOKEN.*|GITHUB_(TOKEN|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY))$/i;
/** Composer without our secrets, since scripts and plugins are other people's code. */
function composerIn(folder, { root, env, secrets }) {
    const isSafe = ([name, value = '']) => name === 'COMPOSER_AUTH' || !(WITHHELD.test(name) || secrets.appearIn(value));
    const safe = Object.entries(env).filter(isSafe);
    // A half-removed list of git settings would make every git call fail.
    const lostConfig = Object.entries(env).some((entry) => /^GIT_CONFIG_/.test(entry[0]) && !isSafe(entry));
    const kept = safe.filter(([name]) => !lostConfig || name !== 'GIT_CONFIG_COUNT');
    return new Composer({ cwd: external_node_path_default().resolve(root, folder), env: Object.fromEntries(kept) });
}
function composerFolders({ packages }) {
    return packages
        .filter(({ manifest }) => manifest?.type === 'composer')
        .map(({ folder }) => folder);
}
function planComposerSteps(settings, { directory, packages }) {
    const lines = settings.composer.map((line) => ({ line, args: parseCommandLine(line) }));
    const versioned = packages.filter((each) => each.versioned);
    const folders = settings.composerIn === 'root' ? [directory] : composerFolders({ packages: versioned });
    return folders.flatMap((folder) => lines.map((line) => ({ ...line, folder })));
}
function describeStep({ line, folder }) {
    return `composer ${line.replace(/^composer\s+/, '')}${folder === '.' ? '' : ` (in ${folder})`}`;
}
function runStep(step, context) {
    const { reporter, signal } = context;
    return reporter.group(describeStep(step), async () => {
        const running = composerIn(step.folder, context).stream(step.args, { signal });
        for await (const { text } of running)
            reporter.info(text);
        return running.result;
    });
}
/** Runs the steps in turn, and stops at the first that fails. Never throws. */
async function runComposerSteps(steps, context) {
    let printed;
    try {
        for (const step of steps) {
            const { exitCode, success, output } = await runStep(step, context);
            printed = { exitCode, output: (printed?.output ?? '') + output };
            if (success)
                continue;
            const ending = output.trimEnd().split('\n').slice(-20).join('\n');
            throw new errors/* UserError */.yo(`The composer line ${(0,errors/* quote */.hD)(step.line)} failed in ${(0,errors/* quote */.hD)(step.folder)} with exit code ${exitCode}. Mend what it reports, or change the line.\n${ending}`);
        }
        return { printed };
    }
    catch (failure) {
        return { printed, failure };
    }
}
/** Asks the real `composer validate` for a second opinion. */
async function askComposer(project, settings, context) {
    const switches = Object.entries({
        '--strict': settings.strict,
        '--no-check-publish': !settings.checkPublish,
        '--no-check-lock': !settings.checkLock,
        '--no-check-version': !settings.checkVersion,
        '--no-check-all': !settings.checkConstraints,
    }).flatMap(([name, isOn]) => (isOn ? [name] : []));
    const folders = composerFolders(project);
    const complaints = new Map();
    const failures = await (0,concurrency/* attemptEach */.Jb)(folders, async (folder) => {
        const args = ['validate', '--no-plugins', '--no-scripts', ...switches];
        const { success, output } = await composerIn(folder, context).run(args, {
            signal: context.signal,
        });
        if (!success)
            complaints.set(folder, output.trim());
    });
    (0,errors/* throwTogether */.L7)([...failures.values()]);
    return folders
        .filter((folder) => complaints.has(folder))
        .map((folder) => ({
        rule: 'composer-validate',
        severity: 'error',
        kind: 'invalid',
        source: 'manifest',
        file: external_node_path_default().posix.join(folder, 'composer.json'),
        line: 1,
        column: 1,
        message: `composer validate rejects it:\n${complaints.get(folder)}\n`,
        remedy: 'Mend what Composer reports.',
    }));
}


/***/ })

};
