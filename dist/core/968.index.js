export const id = 968;
export const ids = [968];
export const modules = {

/***/ 21359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/context/prompter.ts
var prompter = __webpack_require__(73490);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/files.ts
var files = __webpack_require__(59148);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/git/process/environment.ts
var environment = __webpack_require__(80751);
;// CONCATENATED MODULE: ./src/git/working-copy/sparse-checkout.ts







/** Whether the clone has a sparse-checkout file. Read from disk, so that most runs start no git for it. */
function mayBeSparse(root) {
    const link = (0,files/* readFileIfPresent */.kQ)(external_node_path_default().join(root, '.git'));
    const directory = /^gitdir: (.*)/.exec(Buffer.from(link ?? []).toString())?.[1] ?? '.git';
    return external_node_fs_default().existsSync(external_node_path_default().resolve(root, directory, 'info/sparse-checkout'));
}
/** Gives a function that reads a file from disk or, where a sparse checkout leaves it out, from HEAD. */
function sparseReader(root, inherited) {
    const git = (...args) => {
        const env = (0,environment/* withSafeDirectory */.Pk)((0,environment/* gitEnvironment */._K)(inherited, false), root);
        const { status, stdout, stderr } = (0,external_node_child_process_.spawnSync)('git', args, {
            cwd: root,
            env,
            windowsHide: true,
        });
        if (status === 0)
            return stdout;
        throw new errors/* UserError */.yo(`${args.at(-1)} is not in this sparse checkout, and git cannot read it. Add it to the checkout. ${String(stderr ?? '').trim()}`);
    };
    return (file) => {
        const onDisk = (0,files/* readFileIfPresent */.kQ)(file);
        const relative = (0,paths/* relativePath */.iZ)(root, file);
        if (onDisk || (0,paths/* isOutside */._K)(relative) || !mayBeSparse(root))
            return onDisk;
        if (git('ls-tree', 'HEAD', '--', relative).length === 0)
            return undefined;
        return git('cat-file', 'blob', `HEAD:${relative}`);
    };
}

// EXTERNAL MODULE: ./src/reporter.ts
var reporter = __webpack_require__(65622);
// EXTERNAL MODULE: ./src/result.ts
var src_result = __webpack_require__(51666);
// EXTERNAL MODULE: ./src/settings/read-settings.ts
var read_settings = __webpack_require__(775);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings = __webpack_require__(27100);
// EXTERNAL MODULE: ./src/settings/workflow-run.ts
var workflow_run = __webpack_require__(77316);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/commands/run.ts













// Loaded on demand, so that a quick command does not pay for git, PHP or the API.
const COMMANDS = {
    release: () => Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(848), __webpack_require__.e(275), __webpack_require__.e(108), __webpack_require__.e(121), __webpack_require__.e(899), __webpack_require__.e(976), __webpack_require__.e(271), __webpack_require__.e(391)]).then(__webpack_require__.bind(__webpack_require__, 11391)),
    validate: () => Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(848), __webpack_require__.e(108), __webpack_require__.e(10)]).then(__webpack_require__.bind(__webpack_require__, 30010)),
    split: () => Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(848), __webpack_require__.e(275), __webpack_require__.e(108), __webpack_require__.e(899), __webpack_require__.e(976), __webpack_require__.e(914)]).then(__webpack_require__.bind(__webpack_require__, 15914)),
    status: () => Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(848), __webpack_require__.e(275), __webpack_require__.e(108), __webpack_require__.e(959), __webpack_require__.e(121), __webpack_require__.e(899), __webpack_require__.e(190)]).then(__webpack_require__.bind(__webpack_require__, 18190)),
    inspect: () => Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(848), __webpack_require__.e(275), __webpack_require__.e(108), __webpack_require__.e(959), __webpack_require__.e(121), __webpack_require__.e(526)]).then(__webpack_require__.bind(__webpack_require__, 85526)),
    composer: () => Promise.all(/* import() */[__webpack_require__.e(848), __webpack_require__.e(866)]).then(__webpack_require__.bind(__webpack_require__, 44866)),
    setup: () => Promise.all(/* import() */[__webpack_require__.e(117), __webpack_require__.e(631)]).then(__webpack_require__.bind(__webpack_require__, 36631)),
    init: () => Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(815), __webpack_require__.e(848), __webpack_require__.e(275), __webpack_require__.e(108), __webpack_require__.e(959), __webpack_require__.e(121), __webpack_require__.e(899), __webpack_require__.e(976), __webpack_require__.e(271), __webpack_require__.e(722)]).then(__webpack_require__.bind(__webpack_require__, 70722)),
};
const MOST_STARTS = 4;
function workingFolder({ given, cwd }) {
    const typed = (0,read_settings/* givenText */.xe)(given, 'working-directory') ?? '.';
    const folder = external_node_path_default().resolve(cwd, typed.replaceAll('\\', '/'));
    if ((0,files/* isFolder */.lQ)(folder))
        return external_node_fs_default().realpathSync(folder);
    throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(typed)} in ${given.describe('working-directory')} is not a folder in ${cwd}. Correct it, or check the repository out first.`);
}
function createContext(command, door, signal) {
    const folder = workingFolder(door);
    // `init` is about to write the config file, which may be absent or the very thing to replace.
    const isFresh = command === 'init' && ((0,read_settings/* givenText */.xe)(door.given, 'reset') ?? (0,read_settings/* givenText */.xe)(door.given, 'config'));
    const root = (0,files/* findRepositoryRoot */.mL)(folder) ?? folder;
    const readFile = sparseReader(root, door.env);
    const configuration = (0,read_settings/* readSettings */.sb)(door.given, isFresh ? undefined : folder, readFile);
    const isProjectNamed = ((0,read_settings/* givenText */.xe)(door.given, 'working-directory') ?? (0,read_settings/* givenText */.xe)(door.given, 'config')) !== undefined;
    return {
        ...door,
        ...configuration,
        wording: door.wording ?? reporter/* BY_SETTING_NAME */.Bz,
        folder,
        root,
        readFile,
        isProjectNamed,
        run: (0,workflow_run/* readWorkflowRun */.h)(door.env),
        signal,
    };
}
/** Runs the command, and returns its ending even if it throws. */
async function reachEnding(command, door) {
    const own = new AbortController();
    // Every git process that is under way listens to it.
    (0,external_node_events_.setMaxListeners)(0, own.signal);
    const abort = () => own.abort();
    door.signal?.addEventListener('abort', abort);
    let dryRun;
    try {
        if (door.signal?.aborted)
            abort();
        own.signal.throwIfAborted();
        for (let start = 1;; start++) {
            const context = createContext(command, door, own.signal);
            dryRun = context.settings.dryRun || undefined;
            const ending = await (await COMMANDS[command]()).default(context);
            if (!ending.startsOver)
                return { ...ending, result: { dryRun, ...ending.result } };
            if (start === MOST_STARTS)
                throw new errors/* UserError */.yo('The branch keeps moving on. Start a new workflow run.');
        }
    }
    catch (failure) {
        return { result: { dryRun }, failures: [failure] };
    }
    finally {
        door.signal?.removeEventListener('abort', abort);
    }
}
function explain(failure, { env, signal }) {
    if (signal?.aborted)
        return 'Interrupted. Run again to finish whatever was begun.';
    if (failure instanceof errors/* UserError */.yo)
        return failure.message;
    const stack = env.RUNNER_DEBUG === '1' ? `\n${failure.stack}` : '';
    return `Unexpected failure: ${(0,errors/* messageOf */.bD)(failure)}. Running again is safe; RUNNER_DEBUG=1 shows where it happened.${stack}`;
}
/** One line that names every repository that failed, where their own messages are too many to take in. */
function listFailed({ packages = [] }) {
    const targets = packages.flatMap(({ split, sibling }) => split ?? sibling ?? []);
    const failed = new Set(targets.filter(({ status }) => status === 'failed').map(({ repository }) => repository));
    return failed.size > 1
        ? `\n${failed.size} repositories failed: ${(0,src_text/* listSome */.XT)([...failed], 40)}.`
        : '';
}
function remedyForHalf(command, result, { wording }) {
    if (command !== 'release' || !result.released)
        return '';
    const orRerun = wording?.isInWorkflow === false ? '' : ', or re-run this job';
    return `\n${(0,src_result/* tagsIn */.bk)(result)} is tagged but not fully published. Mend the above and run again on this commit${orRerun}: that finishes this release and starts no new one.`;
}
/** Runs a command to its end, and builds its result. Never throws. */
async function runCommand(command, door) {
    const { given, secrets } = door;
    for (const [name, { scope }] of settings/* DECLARATIONS */.UJ) {
        if (scope === 'secret')
            secrets.add((0,read_settings/* givenText */.xe)(given, name) ?? '');
    }
    // The result lists every problem once, at however many steps it turned up.
    const problems = [];
    const shown = new Set();
    const reporter = {
        ...door.reporter,
        problem(problem, sourceLine) {
            const key = JSON.stringify([problem.file, problem.line, problem.severity, problem.message]);
            if (shown.has(key))
                return;
            shown.add(key);
            problems.push(problem);
            door.reporter.problem(problem, sourceLine);
        },
    };
    const ending = await reachEnding(command, { ...door, reporter });
    const failure = (0,errors/* combined */.yX)(ending.failures ?? []);
    const isCancelled = failure instanceof prompter/* Declined */.F;
    const error = isCancelled
        ? 'Cancelled.'
        : failure &&
            explain(failure, door) +
                listFailed(ending.result) +
                remedyForHalf(command, ending.result, door);
    if (error !== undefined && !isCancelled)
        reporter.error(error);
    const result = {
        ...(0,src_result/* emptyResult */.$)(),
        ...(problems.length > 0 && { problems }),
        ...ending.result,
        error,
    };
    const redact = (_, value) => typeof value === 'string' ? secrets.redact(value) : value;
    const unfinished = isCancelled || door.signal?.aborted ? 'interrupted' : 'failed';
    return {
        status: failure ? unfinished : 'done',
        result: JSON.parse(JSON.stringify(result, redact)),
        mirrorTags: ending.mirrorTags,
    };
}


/***/ }),

/***/ 73490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Declined),
/* harmony export */   P: () => (/* binding */ AnsweredNo)
/* harmony export */ });
/** A person has cancelled a question, as with Ctrl-C. The run counts as interrupted. */
class Declined extends Error {
}
/** A person has answered no to publishing, which is no failure. */
class AnsweredNo extends Error {
}


/***/ }),

/***/ 80751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NV: () => (/* binding */ withConfig),
/* harmony export */   Pk: () => (/* binding */ withSafeDirectory),
/* harmony export */   _K: () => (/* binding */ gitEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


// These would aim git at another repository than the one meant, or print credentials.
const NOT_INHERITED = /^(INPUT_.*|GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX|TRACE.*|CURL_VERBOSE))$/;
/** Adds git configuration through the environment, where no other user and no file sees it. */
function withConfig(env, entries) {
    const first = Number(env.GIT_CONFIG_COUNT ?? 0);
    const extended = { ...env };
    entries.forEach(([key, value], index) => {
        extended[`GIT_CONFIG_KEY_${first + index}`] = key;
        extended[`GIT_CONFIG_VALUE_${first + index}`] = value;
    });
    extended.GIT_CONFIG_COUNT = String(first + entries.length);
    return extended;
}
function gitEnvironment(inherited, hasTerminal) {
    const kept = Object.entries(inherited).filter(([name]) => !NOT_INHERITED.test(name));
    return withConfig({
        ...Object.fromEntries(kept),
        // Failures are recognised by git's English messages.
        LC_ALL: 'C',
        GIT_NO_REPLACE_OBJECTS: '1',
        ...(hasTerminal ? {} : { GIT_TERMINAL_PROMPT: '0' }),
    }, [
        // A hook would see the tokens, and a Composer plugin can install one.
        // git knows this name on Windows too, where Node's own is a device path.
        ['core.hooksPath', '/dev/null'],
        ['core.fsmonitor', 'false'],
        ['core.quotePath', 'false'],
        ['protocol.ext.allow', 'never'],
        ['gc.auto', '0'],
        ['maintenance.auto', 'false'],
    ]);
}
/** Lets git read a checkout that belongs to another user, as one in a container does. */
function withSafeDirectory(env, root) {
    // git compares the real path: macOS reaches /var through a link, and Windows has short names.
    const real = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(root).replaceAll((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep), '/');
    return withConfig(env, [['safe.directory', real]]);
}


/***/ }),

/***/ 88568:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ allTips),
/* harmony export */   Mi: () => (/* binding */ branchRef),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   Rp: () => (/* binding */ nameInTheWay),
/* harmony export */   Y4: () => (/* binding */ parseRefs),
/* harmony export */   dz: () => (/* binding */ isTag),
/* harmony export */   h8: () => (/* binding */ isValidRefName),
/* harmony export */   nM: () => (/* binding */ tipOf),
/* harmony export */   sv: () => (/* binding */ tagsLast),
/* harmony export */   xH: () => (/* binding */ notAsPushed),
/* harmony export */   xY: () => (/* binding */ refComponent),
/* harmony export */   y6: () => (/* binding */ tagRef),
/* harmony export */   yL: () => (/* binding */ takenByOthers)
/* harmony export */ });
/** Reads the output of `git ls-remote --symref` and of `git show-ref --dereference`. */
function parseRefs(listing) {
    const refs = { defaultBranch: undefined, branches: new Map(), tags: new Map() };
    refs.defaultBranch = /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(listing)?.[1];
    const lines = listing.matchAll(/^([0-9a-f]+)[\t ]refs\/(heads|tags)\/([^\n^]+)(\^\{\})?$/gm);
    for (const [, id = '', kind, name = '', peeled] of lines) {
        if (kind === 'heads')
            refs.branches.set(name, id);
        else
            refs.tags.set(name, { object: (peeled && refs.tags.get(name)?.object) || id, commit: id });
    }
    return refs;
}
function branchRef(name) {
    return `refs/heads/${name}`;
}
function tagRef(name) {
    return `refs/tags/${name}`;
}
function valueOf(refs, ref) {
    const [, kind, name = ''] = /^refs\/(heads|tags)\/(.+)/.exec(ref) ?? [];
    return kind === 'heads' ? refs.branches.get(name) : refs.tags.get(name)?.object;
}
/** The name that keeps git from creating this one: `a` and `a/b` cannot both exist. */
function nameInTheWay(name, existing) {
    return [...existing].find((other) => name.startsWith(`${other}/`) || other.startsWith(`${name}/`));
}
/** The rules of `git check-ref-format`, and no leading dash. */
function isValidRefName(name) {
    return !/^$|^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u.test(name);
}
/** Any path as one component of a ref's name. */
function refComponent(text) {
    return encodeURIComponent(text).replace(/[.~*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}
/** The tip of a branch, if there is a branch and the remote has it. */
function tipOf({ branches }, branch) {
    return branch === undefined ? undefined : branches.get(branch);
}
/** What all branches and tags point at, tags peeled. */
function allTips({ branches, tags }) {
    return [...new Set([...branches.values(), ...[...tags.values()].map(({ commit }) => commit)])];
}
function isTag({ ref }) {
    return ref.startsWith('refs/tags/');
}
/** The updates whose ref is not at their object. */
function notAsPushed(refs, updates) {
    return updates.filter(({ ref, id }) => valueOf(refs, ref) !== id);
}
/** The updates whose ref someone else has set between two listings. */
function takenByOthers(updates, before, after) {
    return updates.filter(({ ref, id }) => ![valueOf(before, ref), id].includes(valueOf(after, ref)));
}
/** Branches, then tags: the order for a host without atomic pushes, since a tag cannot be taken back. */
function tagsLast(updates) {
    return [...updates.filter((update) => !isTag(update)), ...updates.filter(isTag)];
}


/***/ }),

/***/ 48783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isOnServer),
/* harmony export */   c3: () => (/* binding */ requireAddress),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   mW: () => (/* binding */ expandTarget),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   qP: () => (/* binding */ webUrl)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);


const SHORTHAND = /^[A-Za-z0-9][\w-]*\/[\w.-]+$/;
const SCP_STYLE = /^(?:[^@/\s]+@)?(\[[^\]]+\]|[^:/\\\s]{2,}):(.*)$/;
function repositoryPath(pathname) {
    return pathname.replace(/^\/+|\/+$/g, '').replace(/\.git$/, '');
}
function parseUrl(text) {
    if (!URL.canParse(text))
        return undefined;
    const url = new URL(text);
    const located = { host: url.hostname.toLowerCase(), path: repositoryPath(url.pathname) };
    if (url.protocol === 'file:')
        return { transport: 'local', ...located, url: text };
    if (url.protocol === 'git:')
        return { transport: 'git', ...located, url: text };
    if (/^(git\+)?ssh:$/.test(url.protocol))
        return { transport: 'ssh', ...located, url: text };
    if (!/^https?:$/.test(url.protocol))
        return undefined;
    // A name alone tells git's credential helper whom to ask for, unless it is itself a token.
    const isSecret = url.password !== '' || url.username.length >= 32;
    if (!isSecret)
        return { transport: 'http', ...located, url: text };
    const login = decodeURIComponent(`${url.username}:${url.password}`);
    return { transport: 'http', ...located, url: text.replace(/\/\/[^/]*@/, '//'), login };
}
/** Undefined for what is no address, or would make git run a command. */
function parseAddress(text) {
    if (/^-|^[\w+.-]+::|\p{Cc}/u.test(text))
        return undefined;
    let address;
    const [, host, pathname = ''] = SCP_STYLE.exec(text) ?? [];
    if (text.includes('://'))
        address = parseUrl(text);
    else if (host === undefined) {
        const slashed = text.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), '/');
        address = { transport: 'local', host: '', path: repositoryPath(slashed), url: text };
    }
    else {
        address = {
            transport: 'ssh',
            host: host.toLowerCase(),
            path: repositoryPath(pathname),
            url: text,
        };
    }
    return address?.host.startsWith('-') ? undefined : address;
}
function requireAddress(text, place) {
    const address = parseAddress(text);
    if (address)
        return address;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} in ${place} is not a usable repository. Give owner/name, an https or ssh address, or a path. Values that start with "-" and transports such as "ext::" are refused.`);
}
/** Turns `owner/name` and relative paths into something git understands from any folder. */
function expandTarget(target, serverUrl, folder) {
    if (SHORTHAND.test(target))
        return `${serverUrl}/${repositoryPath(target)}.git`;
    const isPath = parseAddress(target)?.transport === 'local' && !target.includes('://');
    return isPath ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, target) : target;
}
/** Equal for all spellings of one repository. */
function identityOf(address) {
    const isLocal = address.transport === 'local';
    return `${address.host}/${isLocal ? address.path : address.path.toLowerCase()}`;
}
function isOnServer(address, serverUrl) {
    const server = new URL(serverUrl);
    if (address.transport === 'http')
        return new URL(address.url).origin === server.origin;
    return address.transport === 'ssh' && address.host === server.hostname;
}
/** The repository's page, which is also how Packagist knows it. */
function webUrl(address) {
    if (address.transport === 'http')
        return `${new URL(address.url).origin}/${address.path}`;
    return address.transport === 'local' ? address.url : `https://${address.host}/${address.path}`;
}


/***/ }),

/***/ 36772:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ parseIdentity),
/* harmony export */   a: () => (/* binding */ ACTIONS_BOT)
/* harmony export */ });
const ACTIONS_BOT = {
    name: 'github-actions[bot]',
    email: '41898282+github-actions[bot]@users.noreply.github.com',
};
/** Reads `Name <email>`. */
function parseIdentity(text) {
    const [, name, email] = /^([^<>\p{Cc}]*[^<>\s])\s*<([^<>\s]+)>$/u.exec(text.trim()) ?? [];
    return name === undefined || email === undefined ? undefined : { name, email };
}


/***/ }),

/***/ 65622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* binding */ BY_SETTING_NAME),
/* harmony export */   Ld: () => (/* binding */ progressLines),
/* harmony export */   wZ: () => (/* binding */ reportAnnouncement),
/* harmony export */   zc: () => (/* binding */ reportDone)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81532);

function reportDone(reporter, message) {
    if (reporter.done)
        reporter.done(message);
    else
        reporter.info(message);
}
const announced = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_0__/* .memoizeWeakly */ .qe)(() => new Set());
/** Says it once in a run, although a terminal goes through the plan before and after its question. */
function reportAnnouncement(reporter, message) {
    if (message === undefined || announced(reporter).has(message))
        return;
    announced(reporter).add(message);
    reporter.info(message);
    reporter.announcement?.(message);
}
const PROGRESS_LINE_INTERVAL_MS = 5000;
/** Progress for a log, where a bar cannot be redrawn: a line now and then. */
function progressLines(write) {
    let lastLine;
    return (label, done, total) => {
        const now = Date.now();
        lastLine = done < total ? (lastLine ?? now) : undefined;
        if (lastLine === undefined || now - lastLine < PROGRESS_LINE_INTERVAL_MS)
            return;
        lastLine = now;
        write(`${label}: ${done} of ${total}`);
    };
}
/** For the Action and the library, where a secret is a setting like any other. */
const BY_SETTING_NAME = { isInWorkflow: true, secret: (name) => name };


/***/ }),

/***/ 51666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ emptyResult),
/* harmony export */   _q: () => (/* binding */ versionShown),
/* harmony export */   bk: () => (/* binding */ tagsIn),
/* harmony export */   gx: () => (/* binding */ mirrorsIn),
/* harmony export */   mW: () => (/* binding */ mirrorsInNeed)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);

function emptyResult() {
    return {
        released: false,
        version: null,
        previousVersion: null,
        tag: null,
        sha: null,
        releases: [],
        packages: [],
    };
}
/** The tags that a result is about, for a message. */
function tagsIn({ releases = [] }) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(releases.map(({ tag }) => tag));
}
/** Each mirror once, although a folder may hold two packages. */
function mirrorsIn(packages) {
    const mirrors = packages.flatMap(({ split }) => split ?? []);
    return [...new Map(mirrors.map((each) => [each.repository, each])).values()];
}
function mirrorsInNeed(packages) {
    return mirrorsIn(packages).filter(({ problem }) => problem !== undefined);
}
/** A package's version for a table: none where a release passed its mirror over. */
function versionShown({ version, split }, { released }) {
    return released && split?.status === 'skipped' ? null : version;
}


/***/ }),

/***/ 27194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
/** The secrets of one run, so that whatever leaves the process can be cleared of them. */
class Secrets {
    onAdded;
    values = new Set();
    constructor(onAdded = () => undefined) {
        this.onAdded = onAdded;
    }
    add(secret) {
        const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
        // In a key, the armour and the repository labels are public, and messages need the labels.
        const isKey = secret.includes('-----BEGIN ');
        for (const line of lines) {
            if (line.length < 4 || this.values.has(line))
                continue;
            if (isKey && !/^[A-Za-z0-9+/=]{16,}$/.test(line))
                continue;
            this.values.add(line);
            this.onAdded(line);
        }
    }
    redact(text) {
        let cleared = text.replace(/(\bhttps?:\/\/)[^\s/@"]+@/gi, '$1');
        for (const secret of this.values)
            cleared = cleared.replaceAll(secret, '***');
        return cleared;
    }
    appearIn(text) {
        return [...this.values].some((secret) => text.includes(secret));
    }
}


/***/ }),

/***/ 9278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BE: () => (/* binding */ LABEL_LEVELS),
/* harmony export */   OQ: () => (/* binding */ USUAL_CHANGELOG),
/* harmony export */   c7: () => (/* binding */ SPLIT_MODES),
/* harmony export */   o3: () => (/* binding */ TYPE_EFFECTS),
/* harmony export */   xg: () => (/* binding */ UNCHANGED_POLICIES)
/* harmony export */ });
/** The one changelog that need not exist. */
const USUAL_CHANGELOG = 'CHANGELOG.md';
const LABEL_LEVELS = ['none', 'patch', 'minor', 'major'];
const SPLIT_MODES = ['auto', 'history', 'snapshot'];
const UNCHANGED_POLICIES = ['tag', 'skip-patch', 'skip'];
/** What a commit type asks for: a level, a line in the notes (`none`), or not even that. */
const TYPE_EFFECTS = ['major', 'minor', 'patch', 'none', 'hidden'];


/***/ }),

/***/ 775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZM: () => (/* binding */ readOwnJson),
/* harmony export */   g2: () => (/* binding */ CONFIG_FILE),
/* harmony export */   sb: () => (/* binding */ readSettings),
/* harmony export */   xe: () => (/* binding */ givenText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46266);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59148);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15752);
/* harmony import */ var _setting_types_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77905);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27100);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85740);








const CONFIG_FILE = 'composer-release.json';
/** Reads JSON that belongs to this tool or to one it imports from, in UTF-8 or UTF-16. */
function readOwnJson(bytes, file) {
    const { text } = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeExactly */ .lc)(bytes);
    const line = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOfStray */ .RV)(text);
    if (line !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file}, line ${line}: This line is not UTF-8. Save the file as UTF-8.`);
    }
    try {
        return { text, value: (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .Vh)(text) };
    }
    catch (error) {
        if (!(error instanceof _manifest_json_js__WEBPACK_IMPORTED_MODULE_4__/* .JsonSyntaxError */ .q3))
            throw error;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file}, line ${error.line}, column ${error.column}: ${error.message}`);
    }
}
function readConfigFile(folder, named, readFile) {
    const file = named ?? CONFIG_FILE;
    const bytes = readFile(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, file));
    if (bytes === undefined) {
        if (file === CONFIG_FILE)
            return { values: {}, placeOf: () => file };
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The config file ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(file)} does not exist in ${folder}. Correct the config setting, or leave it out.`);
    }
    const { text, value } = readOwnJson(bytes, file);
    if (!(0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isJsonObject */ .OW)(value)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file} must hold a JSON object, such as { "split-mode": "auto" }.`);
    }
    return { values: value, placeOf: (key) => `${file}, line ${(0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(text, [key]).line}` };
}
function checkConfigKey(key, place) {
    if (key === '$schema')
        return;
    const found = _settings_js__WEBPACK_IMPORTED_MODULE_6__/* .DECLARATIONS */ .UJ.find(([name]) => name === key);
    if (!found) {
        const known = _settings_js__WEBPACK_IMPORTED_MODULE_6__/* .DECLARATIONS */ .UJ.flatMap(([name, { scope }]) => (scope === undefined ? name : []));
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .unknownKey */ .a)(key, place, known);
    }
    const [name, { scope }] = found;
    if (scope === undefined)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(scope === 'secret'
        ? `"${key}" in ${place} is a secret and must not be in a file. Remove it, and pass it as an input or as ${(0,_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .secretVariable */ .HV)(name)}.`
        : `"${key}" in ${place} cannot be a config key. Pass it as an input or a flag.`);
}
/** A setting's value, where an empty input counts as not given. */
function givenValue({ values }, name) {
    const value = values[name];
    return typeof value === 'string' ? value.trim() || undefined : (value ?? undefined);
}
/** A setting that is needed before the others are read. */
function givenText(given, name) {
    const value = givenValue(given, name);
    return typeof value === 'string' ? value : undefined;
}
/** Input or flag, then the config file in `folder`, then the default. */
function readSettings(given, folder, readFile = _files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFileIfPresent */ .kQ) {
    const config = folder === undefined
        ? { values: {}, placeOf: () => CONFIG_FILE }
        : readConfigFile(folder, givenText(given, 'config'), readFile);
    const failures = [];
    const attempt = (read) => {
        try {
            return read();
        }
        catch (error) {
            failures.push(error);
            return undefined;
        }
    };
    const fromFile = new Map();
    for (const key of Object.keys(config.values))
        attempt(() => checkConfigKey(key, config.placeOf(key)));
    const entries = _settings_js__WEBPACK_IMPORTED_MODULE_6__/* .DECLARATIONS */ .UJ.map(([name, { type, scope, default: fallback }]) => {
        const parse = (value, place) => value === undefined || value === null ? undefined : attempt(() => type.parse(value, place()));
        const stored = scope === undefined && config.values[name] !== '' ? config.values[name] : undefined;
        fromFile.set(name, parse(stored, () => `"${name}" in ${config.placeOf(name)}`));
        const value = parse(givenValue(given, name), () => given.describe(name)) ??
            fromFile.get(name) ??
            parse(given.defaults?.[name] ?? fallback, () => name);
        return [(0,_setting_types_js__WEBPACK_IMPORTED_MODULE_5__/* .camelCase */ .xQ)(name), value];
    });
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .throwTogether */ .L7)(failures);
    const settings = Object.fromEntries(entries);
    const stored = fromFile.get('packages') ?? [];
    return { settings, packageOptions: [...new Set([...stored, ...settings.packages])] };
}


/***/ }),

/***/ 77905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ splitTargets),
/* harmony export */   B3: () => (/* binding */ tagPrefix),
/* harmony export */   Dy: () => (/* binding */ webAddress),
/* harmony export */   Kx: () => (/* binding */ PLACEHOLDER),
/* harmony export */   MV: () => (/* binding */ person),
/* harmony export */   NS: () => (/* binding */ packageEntry),
/* harmony export */   Tp: () => (/* binding */ actionAddress),
/* harmony export */   Z6: () => (/* binding */ commitTypes),
/* harmony export */   l3: () => (/* binding */ labelNames),
/* harmony export */   lL: () => (/* binding */ ignoredRule),
/* harmony export */   mY: () => (/* binding */ assets),
/* harmony export */   s$: () => (/* binding */ filePath),
/* harmony export */   uP: () => (/* binding */ versionFiles),
/* harmony export */   wD: () => (/* binding */ markdown),
/* harmony export */   xQ: () => (/* binding */ camelCase),
/* harmony export */   y: () => (/* binding */ exactVersion)
/* harmony export */ });
/* unused harmony export PACKAGE_KEYS */
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88568);
/* harmony import */ var _git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48783);
/* harmony import */ var _git_signing_identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36772);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15752);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48992);
/* harmony import */ var _validate_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7093);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10548);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9278);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85740);










/** What stands for the version, or a part of it, in a pattern. */
const PLACEHOLDER = /\{(version|stable|major|minor|patch|id|extra)\}/;
const filePath = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('path', (typed) => (typed ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .cleanPath */ .ts)(typed) : undefined), 'Give a path.');
const exactVersion = {
    ..._value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq,
    hint: 'version',
    parse: (value, place) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_6__/* .requireVersion */ .eU)(_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq.parse(value, place), place),
};
const markdown = {
    ..._value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq,
    hint: 'markdown',
    parse: (value, place) => (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .cleanMarkdown */ .nw)(_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq.parse(value, place)),
};
const assets = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .pairsOf */ .fq)('file[ => folder]', (file, folder, place) => {
    if (folder === undefined)
        return { file: filePath.parse(file, place) };
    if (folder && /^[^/\\*]+\.zip$/i.test(file))
        return { file, folder: (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .cleanPath */ .ts)(folder) };
    throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(`${file} => ${folder}`, place, 'Write a name that ends in .zip and a package\'s folder, as in "tool-{version}.zip => .".');
});
const person = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('name <email>', _git_signing_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIdentity */ .J, 'Write it as "Name <email>".');
const tagPrefix = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('prefix', (typed) => ((0,_git_refs_js__WEBPACK_IMPORTED_MODULE_8__/* .isValidRefName */ .h8)(`${typed}1.0.0`) ? typed : undefined), 'Use only characters that git allows in a tag, as in "sdk-v".');
const webAddress = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('url', (typed) => (/^https?:\/\//.test(typed) && URL.canParse(typed) ? typed : undefined), 'Give an address that starts with https://.');
const actionAddress = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('owner/name@ref', (typed) => (/^[\w.-]+\/[\w.-]+@[\w./-]+$/.test(typed) ? typed : undefined), 'Write it as in "acme/composer-release@v1".');
const ignoredRule = {
    hint: 'rule',
    schema: { anyOf: [{ enum: Object.keys(_validate_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y) }, { type: 'string', pattern: '=>' }] },
    parse(value, place) {
        const [written = '', pattern, more] = _value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq
            .parse(value, place)
            .split('=>')
            .map((part) => part.trim());
        const id = written.toLowerCase();
        if (pattern === '' || more !== undefined)
            throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(value, place, 'Write one rule and one name or file, as in "api-removed => Acme\\Clock::UTC".');
        if (Object.hasOwn(_validate_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y, id))
            return pattern ? `${id} => ${pattern}` : id;
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(value, place, (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)(id, Object.keys(_validate_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y)) || 'Give the id that validate shows beside a problem.');
    },
};
const branchName = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('branch', (typed) => ((0,_git_refs_js__WEBPACK_IMPORTED_MODULE_8__/* .isValidRefName */ .h8)(typed) ? typed : undefined), 'Give a name that git allows for a branch.');
const insideFolder = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('path', (typed) => {
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .cleanPath */ .ts)(typed.replace(/^\/+/, ''));
    return /^\.\.?(\/|$)|^!/.test(path) ? undefined : path;
}, "Give a path or glob inside the package's folder.");
const groupName = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('name', (typed) => ((0,_git_refs_js__WEBPACK_IMPORTED_MODULE_8__/* .isValidRefName */ .h8)(typed) ? typed : undefined), 'Use only characters that git allows in a tag, as in "contracts".');
const versionFiles = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .pairsOf */ .fq)('file[ => pattern]', (file, pattern, place) => {
    const texts = pattern?.split(PLACEHOLDER).filter((_, index) => index % 2 === 0) ?? [];
    if (pattern && (texts.length < 2 || texts.join('') === '')) {
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(pattern, place, `Write the text around the version, as in "VERSION = '{version}'".`);
    }
    return { file: filePath.parse(file, place), pattern: pattern || undefined };
});
const PACKAGE_KEYS = {
    path: { type: filePath, description: 'A folder, a glob or a manifest file.' },
    'split-mode': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_9__/* .SPLIT_MODES */ .c7), description: 'Overrides `split-mode`.' },
    exclude: {
        type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(insideFolder),
        description: 'Paths or globs inside the folder that its mirror does not get.',
    },
    branch: { type: branchName, description: "The mirror's branch, if it has another name." },
    versioned: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .flag */ .Jt, description: '`false`: mirrored, but never edited or tagged.' },
    group: {
        type: groupName,
        description: 'The group whose version it shares. Default: the main group.',
    },
    'tag-prefix': {
        type: tagPrefix,
        description: "For its group's tags on origin. Default: `<group>/v`.",
    },
    'version-files': {
        type: versionFiles,
        description: "Files with its group's version, inside its folder or else the working directory.",
    },
};
const packageEntry = {
    hint: 'folder',
    schema: {
        anyOf: [
            _value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq.schema,
            {
                type: 'object',
                required: ['path'],
                additionalProperties: false,
                properties: Object.fromEntries(Object.entries(PACKAGE_KEYS).map(([key, { type, description }]) => [
                    key,
                    { description, ...type.schema },
                ])),
            },
        ],
    },
    parse(value, place) {
        if (!(0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isJsonObject */ .OW)(value))
            return { path: filePath.parse(value, place) };
        const options = Object.entries(value).map(([key, given]) => {
            if (!Object.hasOwn(PACKAGE_KEYS, key))
                throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .unknownKey */ .a)(key, place, Object.keys(PACKAGE_KEYS));
            const { type } = PACKAGE_KEYS[key];
            return [camelCase(key), type.parse(given, `"${key}" in ${place}`)];
        });
        if (value.path === undefined)
            throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(value, place, 'Add "path" to it.');
        return Object.fromEntries(options);
    },
};
const splitTargets = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .pairsOf */ .fq)('folder => repository', (folder, repository, place) => {
    if (!folder || !repository) {
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(folder, place, 'Write "folder => repository", as in "packages/* => acme/{dir}".');
    }
    const placeholder = /\{(?!dir\}|name\})[^}]*\}?/.exec(repository)?.[0];
    if (placeholder)
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(placeholder, place, 'The placeholders are {dir} and {name}.');
    (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__/* .requireAddress */ .c3)(repository, place);
    return { folder: (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .cleanPath */ .ts)(folder), repository };
});
const labelNames = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .pairsOf */ .fq)('level => label', (level, label, place) => {
    if (!label)
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(level, place, 'Write "level => label", as in "major => breaking".');
    return [(0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_9__/* .LABEL_LEVELS */ .BE).parse(level, place), label];
});
const commitTypes = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .pairsOf */ .fq)('type => effect', (type, effect, place) => {
    if (!effect || !/^[a-z][a-z\d-]*$/i.test(type))
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(type, place, 'Write "type => effect", as in "deps => patch", without a scope or a colon.');
    return [type.toLowerCase(), (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_9__/* .TYPE_EFFECTS */ .o3).parse(effect, place)];
});
function camelCase(name) {
    return name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
}


/***/ }),

/***/ 27100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aq: () => (/* binding */ ACTION_COMMANDS),
/* harmony export */   HV: () => (/* binding */ secretVariable),
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   UJ: () => (/* binding */ DECLARATIONS),
/* harmony export */   xS: () => (/* binding */ hasScripts),
/* harmony export */   yy: () => (/* binding */ SETTINGS)
/* harmony export */ });
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9278);
/* harmony import */ var _setting_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77905);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85740);



const COMMANDS = {
    release: 'Validate, bump, run Composer, commit, tag, push and update the mirrors.',
    validate: "Check the manifests, their locks and the monorepo's consistency.",
    split: 'Update the mirrors for the checked-out branch or tag.',
    status: 'Show what is unreleased, and whether the mirrors are in sync.',
    inspect: 'Report the packages, the current version and the next one.',
    composer: 'Run the `composer` lines.',
    setup: "Run packages' install actions.",
    init: 'Write composer-release.json and the workflows for this repository.',
};
const ACTION_COMMANDS = Object.keys(COMMANDS).filter((name) => name !== 'init');
const RELEASE = ['release'];
const NEXT_VERSION = ['release', 'status', 'inspect'];
const PUBLISHING = ['release', 'split'];
const CHECKING = ['release', 'validate', 'status'];
const READING = ['release', 'split', 'status', 'inspect', 'validate'];
const RUNNING = ['release', 'composer'];
const FINDING = ['release', 'validate', 'split', 'status', 'inspect', 'composer'];
const secret = { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, scope: 'secret', commands: PUBLISHING };
/** Every setting, once. Inputs, flags, config keys, the schema and the manual derive from this. */
// prettier-ignore
const SETTINGS = {
    bump: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['auto', 'major', 'minor', 'patch']), default: 'auto', commands: NEXT_VERSION,
        description: 'The part of the version to raise. `auto` decides from labels and commit messages.' },
    version: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .exactVersion */ .y, commands: ['release', 'split', 'inspect'],
        description: 'An exact version, with or without `v`; wins over `bump`. For `split`, the tag to mirror.' },
    prerelease: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['none', 'alpha', 'beta', 'rc']), default: 'none', commands: NEXT_VERSION,
        description: 'Release a prerelease of this stage.' },
    'fallback-bump': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['none', 'patch', 'minor', 'major']), default: 'none', commands: NEXT_VERSION,
        description: 'What `auto` does when there are changes but none asks for a release.' },
    labels: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .labelNames */ .l3, default: '', commands: NEXT_VERSION,
        description: 'Your own names for the `release:<level>` labels, one `level => label` per line.' },
    'commit-types': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .commitTypes */ .Z6, default: '', commands: NEXT_VERSION,
        description: 'What a commit type asks for, one `type => effect` per line: `major`, `minor`, `patch`, `none` or `hidden`.' },
    branches: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq), default: '', commands: PUBLISHING,
        description: 'Branches or globs that stable versions may come from, and that may move a package\'s own `branch`. Default: the default branch, and those named like `3.4`, `13.x` or `v2`.' },
    'ignore-tags': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq), default: '', commands: READING,
        description: 'Tags or globs, on origin and the mirrors, that do not count as releases.' },
    versioning: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['shared', 'independent']), default: 'shared', commands: FINDING,
        description: '`independent` gives each package without a `group`, the root aside, a version of its own.' },
    unchanged: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .UNCHANGED_POLICIES */ .xg), default: 'tag', commands: PUBLISHING,
        description: 'Whether a mirror whose folder has not changed since its last tag gets the new one. `skip-patch` skips it in patch releases only.' },
    'next-dev': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['none', 'patch', 'minor']), default: 'none', commands: RELEASE,
        description: 'After the release, a further commit moves the declared versions on to the next `-dev`.' },
    'tag-prefix': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .tagPrefix */ .B3, commands: ['release', 'split', 'status', 'inspect'],
        description: "The text before the number in tags, such as `sdk-v`, or `none`. Default: the repository's habit, at first `v`." },
    packages: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .packageEntry */ .NS), default: '', commands: FINDING,
        description: 'A folder, glob or manifest per line; may be linked repositories such as `../lib-a`. Default: the root package.' },
    'split-targets': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTargets */ .$e, default: '', commands: FINDING,
        description: 'One `folder => repository` per line, such as `packages/* => acme/{dir}`.' },
    'split-mode': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .SPLIT_MODES */ .c7), default: 'auto', commands: PUBLISHING,
        description: '`history` publishes every commit, `snapshot` one per update. `auto` keeps history only where a mirror has it.' },
    only: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .filePath */ .s$), default: '', commands: ['release', 'split', 'inspect'],
        description: 'Limits a release to these groups, named by group or folder, and `split` to these packages.' },
    local: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: ['split'],
        description: "Write HEAD's split commits into the local repository, and contact no mirror." },
    constraints: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['as-needed', 'always', 'lockstep', 'pin', 'off']), default: 'as-needed', commands: RELEASE,
        description: 'When to raise constraints on siblings. `lockstep` starts them at each release; `pin` makes those on a branch exact in the tag.' },
    'version-files': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .versionFiles */ .uP, default: '', commands: NEXT_VERSION,
        description: "More files to update: `VERSION`, or `src/App.php => VERSION = '{version}'`." },
    'add-version': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: RELEASE,
        description: 'Add `version` to manifests that lack it.' },
    changelog: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .filePath */ .s$, default: _choices_js__WEBPACK_IMPORTED_MODULE_2__/* .USUAL_CHANGELOG */ .OQ, commands: RELEASE,
        description: 'The changelog to update, or `none`. Only the default one need not exist.' },
    notes: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .markdown */ .wD, scope: 'run', commands: RELEASE,
        description: 'Markdown that goes above the notes, in the changelog, the tag and the Release.' },
    'commit-message': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .checked */ .KD)('text', (typed) => typed || undefined, 'Give a message.'), default: 'Release {tag}', commands: RELEASE,
        description: "The release commit's message; `{tag}` and `{version}` are filled in." },
    author: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .person */ .MV, commands: PUBLISHING,
        description: "`Name <email>` for commits and tags. Default: a GPG key's owner, git's user, or github-actions[bot]." },
    composer: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)({ ..._value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, hint: 'line' }), default: '', commands: RUNNING,
        description: 'Composer command lines, such as `run-script test`. A release runs them before its commit.' },
    'composer-in': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['root', 'packages']), default: 'root', commands: RUNNING,
        description: 'Run the `composer` lines in the working directory, or in each Composer package.' },
    build: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)({ ..._value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, hint: 'command' }), default: '', commands: RELEASE,
        description: 'Shell commands that run after the edits and the `composer` lines, with `RELEASE_VERSION` and `RELEASE_TAG` set.' },
    assets: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .assets */ .mY, default: '', commands: RELEASE,
        description: "Files for origin's Release: a path or glob, or `name-{version}.zip => folder` for a zip of that package." },
    'commit-paths': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .filePath */ .s$), default: '', commands: RELEASE,
        description: 'Untracked or ignored paths, such as built assets, that join the release commit.' },
    strict: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: CHECKING,
        description: 'Warnings fail.' },
    'composer-validate': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: CHECKING,
        description: 'Also ask the real `composer validate`.' },
    'check-publish': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: CHECKING,
        description: 'Check what a published package needs, such as a name and a description.' },
    'check-lock': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: CHECKING,
        description: 'Count a stale or incomplete composer.lock as an error.' },
    'check-version': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: CHECKING,
        description: 'Warn about a `version` key in composer.json.' },
    'check-constraints': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: CHECKING,
        description: 'Warn about unbound and exact constraints.' },
    'ignore-rules': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoredRule */ .lL), default: '', commands: CHECKING,
        description: 'Validation rules to switch off, by id. `rule => pattern` accepts only the files or names that match.' },
    publish: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['push', 'pull-request']), default: 'push', commands: RELEASE,
        description: 'Push the release commit, or propose it in a pull request and tag it once merged.' },
    'github-release': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: RELEASE,
        description: 'Create a GitHub Release, when there is a token and `origin` is on the GitHub server.' },
    'release-draft': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: RELEASE,
        description: 'Leave the GitHub Release as a draft, for a later step or a person to publish.' },
    'mirror-releases': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: RELEASE,
        description: 'Also create the Release, with the same notes, on mirrors and linked repositories.' },
    'packagist-user': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, commands: PUBLISHING,
        description: 'With `packagist-token`: ask Packagist to update each Composer package.' },
    'packagist-url': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .webAddress */ .Dy, commands: PUBLISHING,
        description: "The address of your own Packagist. Default: the public one." },
    'dry-run': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: ['release', 'split', 'composer', 'setup', 'init'],
        description: 'Run every check and show the diff and the plan, but change nothing.' },
    'network-timeout': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA, default: '120', commands: PUBLISHING,
        description: 'How long to retry one git operation. Half of it without any output counts as a stall.' },
    'ssh-known-hosts': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq), default: '', commands: PUBLISHING,
        description: "`known_hosts` lines for SSH servers other than github.com." },
    token: { ...secret, commands: READING,
        description: "For `origin` and the API. Default: the workflow's own token." },
    'split-token': { ...secret, commands: READING,
        description: 'For mirrors and linked repositories. Default: `token`, on the GitHub server only.' },
    'split-ssh-keys': { ...secret, commands: [...PUBLISHING, 'status'],
        description: 'One private key for all mirrors, or several, each after a line that names its repository.' },
    'signing-key': { ...secret,
        description: 'An SSH or GPG private key that signs the new commits and tags.' },
    'signing-passphrase': { ...secret,
        description: 'The passphrase of a GPG `signing-key`.' },
    'packagist-token': { ...secret,
        description: "The Packagist user's API token; the safe one is enough." },
    package: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, scope: 'run', commands: ['setup'],
        description: 'The package to set up, or `all`. Without it, `setup` lists what it finds.' },
    reset: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', scope: 'run', commands: ['setup', 'init'],
        description: 'Do it again, and overwrite the files that exist.' },
    action: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .actionAddress */ .Tp, default: 'OWNER/composer-release@v1', scope: 'run', commands: ['init'],
        description: 'Where the workflows that `init` writes get this action from.' },
    workflows: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)((0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['tag-on-merge', 'release-pull-request', 'split'])), default: '', scope: 'run', commands: ['init'],
        description: 'Workflows that act on every push, for `init` to write too: `tag-on-merge`, `release-pull-request` or `split`.' },
    'working-directory': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, default: '.', scope: 'run', commands: [...FINDING, 'setup', 'init'],
        description: "The project's folder. All other paths are relative to it." },
    config: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, scope: 'run', commands: [...FINDING, 'init'],
        description: 'The config file. Default: `composer-release.json`, if it exists.' },
};
const DECLARATIONS = Object.entries(SETTINGS);
/** The environment variable that gives a secret to the CLI. */
function secretVariable(name) {
    return name === 'token' ? 'GITHUB_TOKEN' : name.toUpperCase().replaceAll('-', '_');
}
/** Whether a release runs other people's code, which may change any file. */
function hasScripts({ composer, build }) {
    return composer.length + build.length > 0;
}


/***/ }),

/***/ 51425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ subjectOf),
/* harmony export */   f: () => (/* binding */ QUEUE_BRANCH)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);


/** The branch of an entry in a merge queue. */
const QUEUE_BRANCH = /^gh-readonly-queue\/(?<base>.+)\/pr-(?<number>\d+)-\w+$/;
function textAt(event, path) {
    return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(event, path.split('.')));
}
function branchAt(event, path) {
    return textAt(event, path).replace(/^refs\/heads\//, '');
}
function ofPullRequest(event, isOnBase) {
    const pull = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(event, ['pull_request']);
    if (!pull)
        return { kind: 'change' };
    const isMerged = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(pull, ['merged']) === true;
    const head = textAt(pull, 'head.sha');
    return {
        kind: isMerged ? 'push' : 'change',
        branch: textAt(pull, 'base.ref') || undefined,
        commit: isOnBase && !isMerged ? head : undefined,
        pullRequest: {
            number: Number((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(pull, ['number']) ?? (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(event, ['number'])),
            title: textAt(pull, 'title'),
            labels: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asArray */ ._j)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(pull, ['labels'])).map((label) => textAt(label, 'name')),
            author: textAt(pull, 'user.login') || undefined,
            mergeCommit: isMerged ? textAt(pull, 'merge_commit_sha') : '',
            head,
        },
    };
}
/** Why another workflow's run does not vouch for a commit of this repository, if so. */
function dismissalOf(event) {
    const run = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(event, ['workflow_run']);
    const name = `the workflow ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(textAt(run, 'name'))}`;
    const ranIn = textAt(run, 'head_repository.full_name');
    if (textAt(run, 'conclusion') !== 'success')
        return `${name} did not succeed`;
    if (/^(pull_request|merge_group)/.test(textAt(run, 'event')))
        return `${name} ran for a pull request`;
    return ranIn && ranIn !== textAt(event, 'repository.full_name')
        ? `${name} ran in a fork`
        : undefined;
}
function ofPush(event, branch) {
    const isInFork = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(event, ['repository', 'fork']) === true;
    const dismissal = QUEUE_BRANCH.test(branch) ? `${branch} is a merge queue's trial` : undefined;
    return { kind: 'push', isInFork, dismissal };
}
/** Turns an event into its subject. One that is not known here is a person's request. */
function subjectOf(name, event) {
    if (name.startsWith('pull_request'))
        return ofPullRequest(event, name === 'pull_request_target');
    if (name === 'push')
        return ofPush(event, branchAt(event, 'ref'));
    if (name === 'workflow_run') {
        const branch = textAt(event, 'workflow_run.head_branch');
        const push = ofPush(event, branch);
        const commit = textAt(event, 'workflow_run.head_sha');
        return { ...push, branch, commit, dismissal: dismissalOf(event) ?? push.dismissal };
    }
    if (name !== 'merge_group')
        return { kind: 'request' };
    return {
        kind: 'change',
        branch: branchAt(event, 'merge_group.base_ref') || undefined,
        queued: {
            branch: branchAt(event, 'merge_group.head_ref'),
            onto: textAt(event, 'merge_group.base_sha'),
        },
    };
}


/***/ }),

/***/ 85740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gq: () => (/* binding */ invalid),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   KD: () => (/* binding */ checked),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   a: () => (/* binding */ unknownKey),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   fq: () => (/* binding */ pairsOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15752);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);



function invalid(value, place, remedy) {
    const shown = typeof value === 'string' ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value) : JSON.stringify(value).slice(0, 200);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${shown} is not valid for ${place}. ${remedy}`);
}
const text = {
    hint: 'text',
    schema: { type: 'string' },
    parse(value, place) {
        if (typeof value === 'string')
            return value.trim();
        throw invalid(value, place, 'Write it as text in double quotes.');
    },
};
/** Text that `read` turns into a value, or refuses with undefined. */
function checked(hint, read, remedy) {
    return {
        ...text,
        hint,
        parse(value, place) {
            const parsed = read(text.parse(value, place));
            if (parsed === undefined)
                throw invalid(value, place, remedy);
            return parsed;
        },
    };
}
function choice(values) {
    return {
        hint: values.join('|'),
        schema: { enum: [...values] },
        parse(value, place) {
            const typed = typeof value === 'string' ? value.trim().toLowerCase() : JSON.stringify(value);
            const chosen = values.find((each) => each === typed);
            if (chosen !== undefined)
                return chosen;
            throw invalid(value, place, `${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(typed, values)} Choose from ${values.join(', ')}.`.trim());
        },
    };
}
const flag = {
    hint: undefined,
    schema: { type: 'boolean' },
    parse: (value, place) => choice(['true', 'false']).parse(value, place) === 'true',
};
const seconds = {
    hint: 'seconds',
    schema: { type: 'number', minimum: 1, maximum: 86400 },
    parse(value, place) {
        const number = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
        if (number >= 1 && number <= 86400)
            return number;
        throw invalid(value, place, 'Give a number of seconds from 1 to 86400.');
    },
};
/** One item per line of an input, or per element of a JSON array. */
function listOf(item) {
    return {
        hint: item.hint,
        isList: true,
        schema: { anyOf: [{ type: 'array', items: item.schema }, { type: 'string' }] },
        parse(value, place) {
            const items = (Array.isArray(value) ? value : [value]).flatMap((each) => typeof each === 'string'
                ? (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .nonEmptyLines */ .yw)(each).filter((line) => !line.startsWith('#'))
                : [each]);
            return items.map((each) => item.parse(each, place));
        },
    };
}
/** Lines of `left => right`, which the config file may also give as an object. */
function pairsOf(hint, read) {
    const lines = listOf({
        ...text,
        hint,
        parse(value, place) {
            const [, left = '', right] = /^(.*?)\s*(?:=>\s*(.*))?$/s.exec(text.parse(value, place)) ?? [];
            return read(left, right, place);
        },
    });
    const asObject = { type: 'object', additionalProperties: { type: 'string' } };
    return {
        ...lines,
        schema: { anyOf: [asObject, { type: 'array', items: text.schema }, text.schema] },
        parse: (value, place) => (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isJsonObject */ .OW)(value)
            ? Object.entries(value).map(([left, right]) => read(left.trim(), text.parse(right, place), place))
            : lines.parse(value, place),
    };
}
function unknownKey(key, place, known) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(key)} is not a known key in ${place}. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(key, known) || 'Remove it, or look the name up in the list of settings.'}`);
}


/***/ }),

/***/ 77316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ serverUrlOf),
/* harmony export */   h: () => (/* binding */ readWorkflowRun)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59148);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);
/* harmony import */ var _read_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(775);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51425);




function readEvent(file) {
    const bytes = file ? (0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readFileIfPresent */ .kQ)(file) : undefined;
    return bytes?.length
        ? (0,_read_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwnJson */ .ZM)(bytes, 'The event file in GITHUB_EVENT_PATH').value
        : undefined;
}
function serverUrlOf(env) {
    return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}
/** What GitHub Actions says about this run; elsewhere, only github.com's addresses. */
function readWorkflowRun(env) {
    const serverUrl = serverUrlOf(env);
    const event = readEvent(env.GITHUB_EVENT_PATH);
    return {
        serverUrl,
        apiUrl: env.GITHUB_API_URL || undefined,
        runId: env.GITHUB_RUN_ID || undefined,
        isRerun: Number(env.GITHUB_RUN_ATTEMPT ?? 1) > 1,
        subject: (0,_subject_js__WEBPACK_IMPORTED_MODULE_3__/* .subjectOf */ .e)(env.GITHUB_EVENT_NAME ?? '', event),
        tag: /^refs\/tags\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1],
        defaultBranch: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(event, ['repository', 'default_branch'])) || undefined,
    };
}


/***/ }),

/***/ 10548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ highest),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   TH: () => (/* binding */ boundLine),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   an: () => (/* binding */ STAGES),
/* harmony export */   eU: () => (/* binding */ requireVersion),
/* harmony export */   lJ: () => (/* binding */ stageRank),
/* harmony export */   my: () => (/* binding */ fitsLines),
/* harmony export */   ni: () => (/* binding */ fitsLine),
/* harmony export */   oi: () => (/* binding */ isAbove),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   s2: () => (/* binding */ lineOfBranch)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11421);



const STAGES = ['alpha', 'beta', 'rc'];
/** At least two numbers, so that floating tags such as `v1` and dates do not count as releases. */
function parseVersion(typed) {
    const text = typed.trim().replace(/^v/i, '');
    const [, major, minor, patch = '0'] = /^(\d+)\.(\d+)(?:\.(\d+))?[\w.+-]*$/.exec(text) ?? [];
    const normalized = major === undefined ? undefined : (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .tryNormalizeVersion */ .tt)(text);
    if (normalized === undefined)
        return undefined;
    const stability = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseStability */ .Ho)(normalized).toLowerCase();
    if (stability === 'dev')
        return undefined;
    const stage = STAGES.find((name) => name === stability);
    return { text, normalized, core: [Number(major), Number(minor), Number(patch)], stage };
}
function requireVersion(typed, place) {
    const version = parseVersion(typed);
    if (version)
        return version;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(typed)} in ${place} is not a version that Composer would list. Use a form such as 1.2.3, 1.2.3-beta.1 or 1.2.3-RC2.`);
}
function compareVersions(a, b) {
    // The first two numbers settle most comparisons among a project's thousands of tags.
    const byLine = Math.sign(a.core[0] - b.core[0] || a.core[1] - b.core[1]);
    return byLine || (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNormalized */ .xY)(a.normalized, b.normalized);
}
/** Orders the stages; stable, which is `undefined`, is highest. */
function stageRank(stage) {
    return stage ? STAGES.indexOf(stage) : STAGES.length;
}
function isAbove(version, other) {
    return other === undefined || compareVersions(version, other) > 0;
}
function highest(versions) {
    return versions
        .filter((version) => version !== undefined)
        .sort(compareVersions)
        .at(-1);
}
/** The leading numbers that a branch such as `3.4`, `13.x` or `v2` stands for. */
function lineOfBranch(branch) {
    return /^v?(\d+(?:\.\d+){0,2})(?:\.x)*$/i.exec(branch)?.[1]?.split('.').map(Number);
}
/** The line that a branch is bound to. Once it is in `branches`, `release/1.2` is bound as `1.2` is. */
function boundLine(branch, branches) {
    if (branch === undefined)
        return undefined;
    const isListed = branches.length > 0 && picomatch__WEBPACK_IMPORTED_MODULE_2___default().isMatch(branch, [...branches]);
    const unsuffixed = branch.replace(/[-/](stable|lts|maintenance|branch)$/i, '');
    // After a dash a lone number is more likely that of a ticket.
    const ending = /(?:^|\/|[-_](?=v|\d+\.))(v?\d[\d.x]*)$/i.exec(unsuffixed)?.[1];
    return lineOfBranch(isListed ? (ending ?? branch) : branch);
}
function fitsLine(version, line) {
    return (line ?? []).every((number, index) => number === version.core[index]);
}
/** A default branch such as `1.x` also releases 0.x, until a tag has reached 1.0. */
function linesOf(line, tags, { isDefault }) {
    if (!line)
        return [];
    const [major = 0] = line;
    const hasLeftZero = tags.some(({ version: { core } }) => core[0] > 0 && core[0] <= major);
    const isWaiting = isDefault && major > 0 && !hasLeftZero;
    return isWaiting ? [line, [0]] : [line];
}
function fitsLines(version, lines) {
    return lines.length === 0 || lines.some((line) => fitsLine(version, line));
}


/***/ })

};
