export const id = 547;
export const ids = [547];
export const modules = {

/***/ 2547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/commands/run.ts + 1 modules
var run = __webpack_require__(21359);
// EXTERNAL MODULE: ./src/interruption.ts
var interruption = __webpack_require__(15092);
// EXTERNAL MODULE: ./src/result.ts
var src_result = __webpack_require__(51666);
// EXTERNAL MODULE: ./src/secrets.ts
var src_secrets = __webpack_require__(27194);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings = __webpack_require__(27100);
// EXTERNAL MODULE: ./src/settings/workflow-run.ts
var workflow_run = __webpack_require__(77316);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/web-pages.ts
var web_pages = __webpack_require__(86704);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/settings/setting-types.ts
var setting_types = __webpack_require__(77905);
;// CONCATENATED MODULE: ./src/settings/tasks.ts
/** The settings by what they are for, as the manual and `--help` list them. */
// prettier-ignore
const TASKS = {
    'Choose the version': ['bump', 'version', 'prerelease', 'fallback-bump', 'labels', 'commit-types',
        'branches', 'ignore-tags', 'tag-prefix'],
    'Edit files': ['version-files', 'add-version', 'constraints', 'changelog', 'next-dev',
        'commit-message', 'author'],
    'Release a monorepo': ['packages', 'split-targets', 'split-mode', 'versioning', 'unchanged', 'only',
        'local'],
    'Run Composer and build': ['composer', 'composer-in', 'build', 'commit-paths'],
    Validate: ['strict', 'ignore-rules', 'composer-validate', 'check-publish', 'check-lock',
        'check-version', 'check-constraints'],
    Publish: ['publish', 'notes', 'assets', 'github-release', 'release-draft', 'mirror-releases', 'packagist-user',
        'packagist-url'],
    'Control the run': ['dry-run', 'working-directory', 'config', 'network-timeout', 'ssh-known-hosts'],
    'Set a project up': ['package', 'reset', 'workflows', 'action'],
    Secrets: ['token', 'split-token', 'split-ssh-keys', 'signing-key', 'signing-passphrase',
        'packagist-token'],
};
function taskOf(name) {
    return Object.keys(TASKS).find((task) => TASKS[task]?.includes(name));
}

// EXTERNAL MODULE: ./src/version/version.ts
var version = __webpack_require__(10548);
;// CONCATENATED MODULE: ./src/cli/program.ts









/** The words that a command takes without a flag, and their help. */
const OPERANDS = {
    release: ['[version]', 'major, minor, patch, alpha, beta, rc, or a version such as 1.2.3'],
    validate: ['[paths...]', 'manifests or folders, as for --packages'],
    composer: ['[line...]', 'a Composer command; all that follows it goes to Composer'],
    setup: ['[package]', 'a package, or "all"'],
};
const RELEASE_WORDS = ['major', 'minor', 'patch', 'auto', ...version/* STAGES */.an];
function releaseSetting(word) {
    if (/^v?\d/i.test(word))
        return 'version';
    return version/* STAGES */.an.some((stage) => stage === word.trim().toLowerCase()) ? 'prerelease' : 'bump';
}
/** Why the operand of `release` cannot be used, if so. */
function objectionToOperand(word) {
    if (releaseSetting(word) === 'version' || RELEASE_WORDS.includes(word.trim().toLowerCase()))
        return undefined;
    return `${(0,errors/* quote */.hD)(word)} is no version, level or stage. ${(0,src_text/* didYouMean */.au)(word, RELEASE_WORDS) || `Choose from ${RELEASE_WORDS.join(', ')}.`}`;
}
/** The setting that a command's operands stand for. */
function settingFrom(command, words) {
    const [first] = words;
    if (first === undefined)
        return undefined;
    if (command === 'release')
        return { name: releaseSetting(first), value: first };
    if (command === 'validate')
        return { name: 'packages', value: words.join('\n') };
    if (command === 'setup')
        return { name: 'package', value: first };
    return { name: 'composer', value: words.length === 1 ? first : words.map(src_text/* shellWord */.r7).join(' ') };
}
const TAKES_VALUE = new Map(settings/* DECLARATIONS */.UJ.map(([name, { type }]) => [`--${name}`, type.hint !== undefined]));
/** Keeps a switch from taking an operand for its value, as in `release --dry-run minor`. */
function withClosedSwitches([command, ...args]) {
    if (command === undefined)
        return [];
    if (!['release', 'validate', 'composer'].includes(command))
        return [command, ...args];
    const closed = [command];
    for (let arg = args.shift(); arg !== undefined; arg = args.shift()) {
        // Whatever follows a Composer command is Composer's.
        if (arg === '--' || (command === 'composer' && !arg.startsWith('-')))
            return [...closed, arg, ...args];
        const takesValue = TAKES_VALUE.get(arg);
        // Words that look like an answer stay the switch's value, to be accepted or refused as such.
        const isAnswered = /^(true|false|yes|no|on|off|0|1|)$/i.test(args[0]?.trim() ?? '');
        if (takesValue === undefined)
            closed.push(arg);
        else if (takesValue || isAnswered)
            closed.push(arg, ...args.splice(0, 1));
        else
            closed.push(`${arg}=true`);
    }
    return closed;
}
const EXAMPLES = {
    release: [
        'release',
        'release minor --dry-run',
        'release 2.0.0 --yes',
        'release rc',
        'release major --prerelease beta',
    ],
    validate: [
        'validate composer.json',
        'validate --strict',
        "validate --packages 'packages/*' --json",
    ],
    split: ["split --split-targets 'packages/* => acme/{dir}'", 'split --version 1.2.3'],
    status: ['status', 'status --strict --json'],
    inspect: ['inspect --json'],
    composer: [
        'composer install --no-dev',
        "composer --composer install --composer 'run-script test'",
    ],
    setup: ['setup', 'setup all', 'setup acme/tool --reset'],
    init: ['init --action acme/composer-release@v1'],
};
const EXIT_CODES = `Exit codes:
  0    done, or nothing to do
  1    failed or refused; the message says why
  2    unknown command, flag or argument
  130  interrupted, or a question was cancelled`;
/** Read at run time, so that a release of this tool does not have to rebuild dist/. */
function ownVersion() {
    try {
        const file = external_node_path_default().join(external_node_fs_default().realpathSync(process.argv[1] ?? ''), '..', '..', '..', 'package.json');
        return JSON.parse(external_node_fs_default().readFileSync(file, 'utf8')).version;
    }
    catch {
        return 'unknown';
    }
}
function examplesFor(commands) {
    return `\nExamples:\n${commands.map((line) => `  composer-release ${line}`).join('\n')}\n`;
}
const WIDEST_TERM = 28;
/** One entry of the help, wrapped to the terminal. A long flag gets a line of its own. */
function formatItem(term, termWidth, description, help) {
    const width = help.helpWidth ?? 80;
    const indent = ' '.repeat(Math.min(termWidth, WIDEST_TERM, Math.floor(width / 3)) + 4);
    help.minWidthToWrap = 1;
    const text = help.boxWrap(description, width - indent.length).replaceAll('\n', `\n${indent}`);
    const start = `  ${term}  `;
    return ((start.length > indent.length ? `${start.trimEnd()}\n${indent}` : start.padEnd(indent.length)) +
        text);
}
function optionsFor(name, declared, command) {
    const { type, description, default: fallback, commands } = declared;
    const shown = fallback === '.' ? 'the current folder' : fallback;
    const help = `${description.replaceAll('`', '"')}${fallback && fallback !== 'false' ? ` Default: ${shown}.` : ''}`;
    const isHidden = !commands.includes(command);
    if (type.hint !== undefined) {
        const option = new esm/* Option */.c$(`--${name} <${type.hint}>`, help).hideHelp(isHidden);
        const append = (value, earlier) => `${earlier ?? ''}\n${value}`;
        return [type.isList ? option.argParser(append) : option];
    }
    // After a flag of `setup`, a word is the package and not the flag's value.
    const value = command === 'setup' ? '' : ' [true|false]';
    return [
        new esm/* Option */.c$(`--${name}${value}`, help).hideHelp(isHidden),
        new esm/* Option */.c$(`--no-${name}`).hideHelp(),
    ];
}
function toGiven(subcommand, env) {
    const command = subcommand.name();
    const flags = subcommand.opts();
    const operand = settingFrom(command, subcommand.args);
    const isStage = operand?.name === 'prerelease';
    const rivals = command === 'release' ? [isStage ? 'prerelease' : 'bump', 'version'] : [operand?.name];
    const rival = rivals.find((name) => name !== undefined && flags[name] !== undefined);
    if (operand && rival !== undefined && command !== 'setup')
        subcommand.error(`error: give either an argument or --${rival}, not both`);
    if (operand?.value.trim() === '' && command !== 'setup')
        subcommand.error('error: the argument is empty');
    const objection = command === 'release' && operand && objectionToOperand(operand.value);
    if (objection)
        subcommand.error(`error: ${(0,src_text/* printable */.g$)(objection)}`);
    const values = settings/* DECLARATIONS */.UJ.map(([name, { scope }]) => {
        const flag = (flags[(0,setting_types/* camelCase */.xQ)(name)] ??
            (name === operand?.name ? operand.value : undefined));
        return [name, scope === 'secret' ? env[(0,settings/* secretVariable */.HV)(name)] : flag?.toString()];
    });
    return {
        values: Object.fromEntries(values),
        // "release rc" makes that prerelease even if no change asks for a level.
        defaults: isStage ? { 'fallback-bump': 'patch' } : {},
        describe: (name) => (name === operand?.name ? `the argument of ${command}` : `--${name}`),
    };
}
/** Reads the command line. Throws commander's error after it has printed help or a complaint. */
function parseArguments(args, env) {
    let invocation;
    const program = new esm/* Command */.uB('composer-release')
        .description('Validate, bump, tag and publish Composer and npm packages and monorepos.')
        .version(ownVersion())
        // `--version` before a command is this program's; after one, it is the setting.
        .enablePositionalOptions()
        .exitOverride()
        .configureHelp({ formatItem })
        .addHelpText('after', `${examplesFor(['init', 'status', ...EXAMPLES.release, 'validate'])}\n${EXIT_CODES}`);
    for (const [command, description] of Object.entries(settings/* COMMANDS */.Lo)) {
        const subcommand = program.command(command).description(description.replaceAll('`', '"'));
        const operands = OPERANDS[command];
        if (operands)
            subcommand.argument(...operands);
        if (command === 'composer')
            subcommand.passThroughOptions();
        // Declaring fifty flags for each command that was not asked for would slow every start.
        const declarations = args.includes(command) ? settings/* DECLARATIONS */.UJ : [];
        const secrets = [];
        for (const [name, declared] of declarations) {
            if (declared.scope !== 'secret') {
                for (const option of optionsFor(name, declared, command))
                    subcommand.addOption(option.helpGroup(`${taskOf(name)}:`));
            }
            else if (declared.commands.includes(command)) {
                secrets.push((0,settings/* secretVariable */.HV)(name));
            }
        }
        const secretsHelp = secrets.length > 0 ? `\nSecrets come from the environment:\n  ${secrets.join('\n  ')}\n` : '';
        subcommand
            .optionsGroup('Options:')
            .option('--json', 'Write only the result, as JSON, to standard output.')
            .option('-y, --yes', 'Ask no questions.')
            .addHelpText('after', `${secretsHelp}${examplesFor(EXAMPLES[command])}`)
            .action(() => {
            const flags = subcommand.opts();
            const given = toGiven(subcommand, env);
            invocation = { command, given, json: flags.json === true, yes: flags.yes === true };
        });
    }
    program.parse(withClosedSwitches(args), { from: 'user' });
    return invocation;
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./src/reporter.ts
var reporter = __webpack_require__(65622);
;// CONCATENATED MODULE: ./src/cli/reporter.ts



const FRAMES = '◒◐◓◑';
const FRAME_MS = 250;
/**
 * Turns in the one cell under the cursor until the returned function is called. Redrawing the line
 * would wipe out a password prompt of git or ssh.
 */
function startSpinner(stream) {
    let turns = 0;
    const timer = setInterval(() => stream.write(`${FRAMES.charAt(turns++ % FRAMES.length)}\b`), FRAME_MS).unref();
    return () => {
        clearInterval(timer);
        if (turns > 0)
            stream.write(' \b');
    };
}
const BAR_WIDTH = 24;
const EXCERPT_WIDTH = 100;
function colorDiff(patch, colors) {
    return patch.replace(/^(diff |index |\+\+\+ |--- |@@|\+|-).*/gm, (line, start) => {
        const color = { '+': colors.green, '-': colors.red, '@@': colors.cyan }[start] ?? colors.bold;
        return color(line);
    });
}
/** The line, cut down to the part around the column, with a caret under it. */
function excerpt(sourceLine, line, column) {
    const start = Math.max(0, column - 1 - EXCERPT_WIDTH + 20);
    const shown = sourceLine.slice(start, start + EXCERPT_WIDTH);
    const indent = shown.slice(0, column - 1 - start).replace(/[^\t]/g, ' ');
    return `  ${line} | ${shown}\n  ${' '.repeat(String(line).length)} | ${indent}^`;
}
/** Writes reports to `out`, and problems and progress to `err`. */
function terminalReporter({ out, err }, env, secrets) {
    const isLive = err.isTTY && env.TERM !== 'dumb';
    let hasBar = false;
    let stopSpinner;
    const clean = (text) => {
        const shown = (0,src_text/* printable */.g$)(secrets.redact(text));
        return env.GITHUB_ACTIONS ? (0,src_text/* withoutWorkflowCommands */.CA)(shown) : shown;
    };
    const write = (stream, text) => {
        stopSpinner?.();
        if (hasBar)
            err.write('\r\x1b[K');
        hasBar = false;
        const isColored = stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
        stream.write(`${text(picocolors_default().createColors(isColored))}\n`);
        stopSpinner &&= startSpinner(err);
    };
    const info = (message) => write(out, () => clean(message));
    const bar = (label, done, total) => {
        const filled = '█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
        hasBar = done < total;
        err.write(`\r\x1b[K${hasBar ? `${label} ${filled} ${done}/${total}` : ''}`);
    };
    return {
        info,
        debug: env.RUNNER_DEBUG === '1' ? info : undefined,
        heading: (message) => write(out, ({ bold, red }) => (message.startsWith('✘') ? red : String)(bold(clean(message)))),
        done: (message) => write(out, ({ green }) => `${out.isTTY ? green('✔ ') : ''}${clean(message)}`),
        notice: (message) => write(out, ({ cyan }) => cyan(clean(message))),
        warning: (message) => write(err, ({ yellow }) => `${yellow('Warning:')} ${clean(message)}`),
        error: (message) => write(err, ({ red }) => `${red('Error:')} ${clean(message)}`),
        diff: (patch) => write(out, (colors) => colorDiff(clean(patch.trimEnd()), colors)),
        progress: isLive ? bar : (0,reporter/* progressLines */.Ld)((line) => write(err, () => line)),
        problem({ file, line, column, severity, rule, message, remedy }, sourceLine) {
            write(out, ({ bold, red, yellow, dim }) => {
                const label = (severity === 'error' ? red : yellow)(severity);
                const source = sourceLine === undefined ? '' : `${clean(excerpt(sourceLine, line, column))}\n`;
                const place = bold(clean(`${file}:${line}:${column}`));
                return `${place} ${label}: ${clean(message)} ${dim(`[${rule}]`)}\n${source}  ${clean(remedy)}\n`;
            });
        },
        async group(title, work) {
            write(out, ({ bold }) => bold(clean(title)));
            if (!isLive || stopSpinner)
                return work();
            stopSpinner = startSpinner(err);
            try {
                return await work();
            }
            finally {
                stopSpinner();
                stopSpinner = undefined;
            }
        },
    };
}

;// CONCATENATED MODULE: ./src/cli/main.ts












/** Where each package stands after a release. */
function closingTable(result, serverUrl) {
    const { packages, releaseUrl } = result;
    const rows = packages.map((each) => {
        const { name, path, split, sibling, packagist } = each;
        const target = split ?? sibling;
        const link = target && (0,web_pages/* repositoryPage */.W)(target.repository, serverUrl);
        return [name ?? path, (0,src_result/* versionShown */._q)(each, result), target?.status, packagist, link];
    });
    const table = (0,src_text/* textTable */.ed)(['Package', 'Version', 'Status', 'Packagist', 'Repository'], rows);
    return releaseUrl ? `${table}\n\nRelease notes: ${releaseUrl}` : table;
}
const main_EXIT_CODES = { done: 0, failed: 1, misused: 2, interrupted: 130 };
const ASKING_COMMANDS = ['release', 'init', 'setup'];
async function execute({ command, given, json, yes }) {
    const { env, stdout, stderr } = process;
    const secrets = new src_secrets/* Secrets */.S();
    const reporter = terminalReporter({ out: json ? stderr : stdout, err: stderr }, env, secrets);
    const hasTerminal = (0,external_node_tty_.isatty)(0) && (0,external_node_tty_.isatty)(2) && !env.CI;
    const wantsQuestions = (0,external_node_tty_.isatty)(0) && !env.CI && !yes && ASKING_COMMANDS.includes(command);
    const asks = wantsQuestions && hasTerminal;
    const areQuestionsHidden = wantsQuestions && !hasTerminal;
    const prompter = asks ? (await Promise.all(/* import() */[__webpack_require__.e(170), __webpack_require__.e(613)]).then(__webpack_require__.bind(__webpack_require__, 5613))).terminalPrompter : undefined;
    const wording = {
        isInWorkflow: !!env.GITHUB_ACTIONS,
        secret: (name) => `the environment variable ${(0,settings/* secretVariable */.HV)(name)}`,
    };
    const door = {
        given,
        cwd: process.cwd(),
        env,
        reporter,
        wording,
        secrets,
        hasTerminal,
        prompter,
    };
    const { status, result } = await (0,interruption/* interruptibly */.I)((signal) => (0,run/* runCommand */.d)(command, { ...door, areQuestionsHidden, signal }));
    // Escaped, since a runner obeys "##[" anywhere in a line.
    if (json)
        stdout.write(`${JSON.stringify(result, null, 2).replaceAll('##[', '##\\u005b')}\n`);
    else if (result.released) {
        reporter.info(`\n${closingTable(result, (0,workflow_run/* serverUrlOf */.G)(env))}\n`);
        if (status === 'done')
            reporter.notice(`Released ${(0,src_result/* tagsIn */.bk)(result)}.`);
    }
    return main_EXIT_CODES[status];
}
async function main(args) {
    // A closed pipe, as after "| head", must not end a release halfway.
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    try {
        const invocation = parseArguments(args, process.env);
        return invocation ? await execute(invocation) : main_EXIT_CODES.misused;
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        return error.exitCode === 0 ? main_EXIT_CODES.done : main_EXIT_CODES.misused;
    }
}


/***/ }),

/***/ 15092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ interruptibly)
/* harmony export */ });
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Runs the work with a signal that Ctrl-C or a cancelled job aborts, in place of ending the process. */
async function interruptibly(work) {
    const interruption = new AbortController();
    const interrupt = () => interruption.abort();
    for (const signal of SIGNALS)
        process.on(signal, interrupt);
    try {
        return await work(interruption.signal);
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, interrupt);
    }
}


/***/ }),

/***/ 86704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ repositoryPage),
/* harmony export */   o: () => (/* binding */ tagPage)
/* harmony export */ });
/** A repository's web page, where its address tells; otherwise the address as it is. */
function repositoryPage(repository, serverUrl) {
    if (/^\w[\w-]*\/[\w.-]+$/.test(repository))
        return `${serverUrl}/${repository}`;
    return repository
        .replace(/^git@(github\.com):/, 'https://$1/')
        .replace(/^(https:.*)\.git$/, '$1');
}
/** The page of a tag, which GitHub has with or without a Release. */
function tagPage(page, tag) {
    const path = tag.split('/').map(encodeURIComponent).join('/');
    return `${page}/releases/tag/${path.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}


/***/ })

};
