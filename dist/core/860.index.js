export const id = 860;
export const ids = [860];
export const modules = {

/***/ 76860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  askComposer: () => (/* binding */ askComposer),
  H1: () => (/* binding */ composerScripts),
  NF: () => (/* binding */ describeScript),
  AK: () => (/* binding */ runScripts)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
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

// EXTERNAL MODULE: ./src/composer/runner.ts + 3 modules
var runner = __webpack_require__(3589);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/composer/supervisor.ts
var supervisor = __webpack_require__(23886);
// EXTERNAL MODULE: ./src/composer/transcript.ts
var composer_transcript = __webpack_require__(83490);
;// CONCATENATED MODULE: ./src/composer/shell.ts


/** Starts a line in the system's shell. Its lines can be read while it runs. */
function streamShell(line, options) {
    const transcript = new composer_transcript/* Transcript */.j();
    // Runners on Windows have Git's bash, so one line works on all of them.
    const command = [process.platform === 'win32' ? 'bash' : 'sh', '-ec', line];
    const result = (0,supervisor/* supervise */.z)({
        ...options,
        command,
        onOutput: (...piece) => transcript.add(...piece),
    })
        .finally(() => transcript.end())
        .then((exitCode) => ({ exitCode, output: transcript.text.output }));
    result.catch(() => undefined);
    return { result, [Symbol.asyncIterator]: () => transcript.read() };
}

;// CONCATENATED MODULE: ./src/context/scripts.ts






const SECRET = /^(INPUT_.*|COMPOSER_AUTH|(GH|GITHUB|GITEA|FORGEJO|PACKAGIST)_TOKEN|SPLIT_(TOKEN|SSH_KEYS)|SIGNING_(KEY|PASSPHRASE)|ACTIONS_.*TOKEN.*)$/i;
/** Whether a variable names a file through which a step steers later ones: any path of the runner's but those to read. */
function isCommandFile(name, value) {
    const isToRead = /_(WORKSPACE|EVENT_PATH|ACTION_PATH)$/i.test(name);
    return /^(GITHUB|GITEA|FORGEJO)_/i.test(name) && !isToRead && external_node_path_default().isAbsolute(value);
}
/** The environment without our secrets, since scripts and plugins are other people's code. */
function safeEnvironment({ env, secrets }) {
    const isSafe = ([name, value = '']) => !(SECRET.test(name) || isCommandFile(name, value) || secrets.appearIn(value));
    const safe = Object.entries(env).filter(isSafe);
    // A half-removed list of git settings would make every git call fail.
    const lostConfig = Object.entries(env).some((entry) => /^GIT_CONFIG_/.test(entry[0]) && !isSafe(entry));
    return Object.fromEntries(safe.filter(([name]) => !lostConfig || name !== 'GIT_CONFIG_COUNT'));
}
function composerIn(folder, context) {
    const env = { ...safeEnvironment(context), COMPOSER_AUTH: context.env.COMPOSER_AUTH };
    return new runner/* Composer */.D({ cwd: external_node_path_default().resolve(context.root, folder), env });
}
function composerFolders({ packages }) {
    return packages
        .filter(({ manifest }) => manifest?.type === 'composer')
        .map(({ folder }) => folder);
}
function composerScripts(settings, { directory, packages }) {
    const lines = settings.composer.map((line) => ({ line, args: parseCommandLine(line) }));
    const versioned = packages.filter((each) => each.versioned);
    const folders = settings.composerIn === 'root' ? [directory] : composerFolders({ packages: versioned });
    return folders.flatMap((folder) => lines.map((line) => ({ ...line, folder })));
}
function describeScript({ line, args, folder }) {
    const command = args ? `composer ${line.replace(/^composer\s+/, '')}` : line;
    return folder === '.' ? command : `${command} (in ${folder})`;
}
function runScript(script, context) {
    const { reporter, signal, root } = context;
    const { line, args, folder, env } = script;
    return reporter.group(describeScript(script), async () => {
        const running = args
            ? composerIn(folder, context).stream(args, { signal })
            : streamShell(line, {
                cwd: external_node_path_default().resolve(root, folder),
                env: { ...safeEnvironment(context), ...env },
                signal,
            });
        for await (const { text } of running)
            reporter.info(text);
        return running.result;
    });
}
/** Runs the steps in turn, and stops at the first that fails. Never throws. */
async function runScripts(steps, context) {
    let printed;
    try {
        for (const step of steps) {
            const { exitCode, output } = await runScript(step, context);
            context.signal.throwIfAborted();
            printed = { exitCode, output: (printed?.output ?? '') + output };
            if (exitCode === 0)
                continue;
            const ending = output.trimEnd().split('\n').slice(-20).join('\n');
            throw new errors/* UserError */.yo(`The ${step.args ? 'composer' : 'build'} line ${(0,errors/* quote */.hD)(step.line)} failed in ${(0,errors/* quote */.hD)(step.folder)} with exit code ${exitCode}. Mend what it reports, or change the line.\n${ending}`);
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
