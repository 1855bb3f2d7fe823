export const id = 976;
export const ids = [976,860];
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


/***/ }),

/***/ 9209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   oC: () => (/* binding */ checkPublishing),
/* harmony export */   oH: () => (/* binding */ checkEnclosingProject),
/* harmony export */   tO: () => (/* binding */ checkReleaseSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _context_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19472);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8431);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35430);
/* harmony import */ var _project_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96547);
/* harmony import */ var _project_package_folders_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13805);
/* harmony import */ var _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(775);








function checkEvent({ run }) {
    const { kind, pullRequest } = run.subject;
    if (kind !== 'change')
        return;
    const number = pullRequest ? ` #${pullRequest.number}` : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The pull request${number} is not merged, so nothing may be published from it. Run on "push", or add "if: github.event.pull_request.merged"; to check a pull request, use the command "validate".`);
}
function checkPackagistAccount({ settings }) {
    if ((settings.packagistUser === undefined) === (settings.packagistToken === undefined))
        return;
    const [given, missing] = settings.packagistUser ? ['user', 'token'] : ['token', 'user'];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`packagist-${given} is set but packagist-${missing} is empty. Set both (check that the secret exists), or neither.`);
}
function checkPullRequestMode(workspace) {
    if (!(0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .canUseApi */ .mm)(workspace)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`"publish: pull-request" needs a token, and an origin on ${workspace.run.serverUrl}. Set ${workspace.wording.secret('token')}, or use "publish: push".`);
    }
    const { nextDev, constraints } = workspace.settings;
    if (nextDev !== 'none' || constraints === 'pin') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`"${nextDev === 'none' ? 'constraints: pin' : `next-dev: ${nextDev}`}" pushes a commit after the tagged one, which "publish: pull-request" cannot do. Remove one of the two.`);
    }
    const [linked] = workspace.linked;
    if (!linked)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`"publish: pull-request" cannot release linked repositories such as ${linked.path}. Use "publish: push".`);
}
/** Refuses an event or settings with which nothing may be published. */
function checkPublishing(workspace) {
    checkEvent(workspace);
    checkPackagistAccount(workspace);
}
/** Refuses settings that no release can follow. */
function checkReleaseSettings(workspace) {
    const { settings } = workspace;
    checkPublishing(workspace);
    (0,_plan_request_js__WEBPACK_IMPORTED_MODULE_4__/* .checkRequest */ .yG)(settings);
    if (settings.publish === 'pull-request')
        checkPullRequestMode(workspace);
}
/** The package folders that the settings in a folder list; none where they cannot be read. */
async function foldersListedIn(folder, { root, run, readFile, disk }) {
    try {
        const configuration = (0,_settings_read_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .readSettings */ .sb)({ values: {}, describe: String }, folder, readFile);
        const layout = await (0,_project_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .readLayout */ .T4)(configuration, {
            root,
            folder,
            readFile,
            serverUrl: run.serverUrl,
        });
        return (0,_project_package_folders_js__WEBPACK_IMPORTED_MODULE_6__/* .findPackageFolders */ .hx)(disk, layout).map((each) => each.folder);
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo)
            return [];
        throw error;
    }
}
/** Refuses to release a folder by itself that a project above lists, since its mirrors would be passed over. */
async function checkEnclosingProject(workspace) {
    const { root, layout, isProjectNamed, readFile } = workspace;
    if (isProjectNamed)
        return;
    for (let folder = workspace.folder; folder !== root && folder !== node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder);) {
        folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder);
        const file = [_settings_read_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_FILE */ .g2, _project_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .AFEEFA_PACKAGES */ .hb]
            .map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name))
            .find(readFile);
        if (file === undefined ||
            !(await foldersListedIn(folder, workspace)).includes(layout.directory))
            continue;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${layout.directory} is a package of the project in ${(0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, file)}. Release from ${folder}, or set working-directory to "." to release this folder alone.`);
    }
}


/***/ }),

/***/ 92735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ fastForward),
/* harmony export */   M5: () => (/* binding */ isInTheWay),
/* harmony export */   Wd: () => (/* binding */ listChanges),
/* harmony export */   b$: () => (/* binding */ checkOut),
/* harmony export */   cd: () => (/* binding */ statIn),
/* harmony export */   qg: () => (/* binding */ switchFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60910);




/** What is at a path of the working copy, without following a link. */
function statIn({ root }, file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
    }
    catch {
        return undefined;
    }
}
/** The files that `tree` adds to `base` or changes. */
async function listChanges(clone, base, tree) {
    const changes = await (await clone.treeAt(tree)).changesFrom(await clone.treeAt(base));
    return changes.filter((change) => change.after !== undefined);
}
/** Whether the change adds a file where there is one on disk already. */
function isInTheWay(repository, { path, before }) {
    return !before && statIn(repository, path) !== undefined;
}
/** Puts the changes into the index alone, after which git leaves those files on disk as they are. */
async function stage({ git }, changes) {
    const entries = changes.map(({ path, after }) => `${after.mode} ${after.id}\t${path}\0`);
    if (entries.length > 0)
        await git.pipe(['update-index', '-z', '--index-info'], entries.join(''));
}
/** Writes files as the index has them. */
async function checkOut({ git }, files) {
    if (files.length > 0)
        await git.pipe(['checkout-index', '--force', '--index', '-z', '--stdin'], files.join('\0'));
}
/** Changes the files from HEAD's to those of `tree`. It fails, untouched, rather than undo a local change. */
async function switchFiles(repository, tree, changes) {
    const { git, head } = repository;
    const args = ['read-tree', '-m', '-u', head, tree];
    await git.attempt(['update-index', '-q', '--refresh']);
    if ((await git.attempt(args)).exitCode === 0)
        return;
    // git also refuses over a file that it wrongly takes for changed.
    const { misjudged, changed } = await (0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .readStatus */ .rk)(repository);
    const isBlocked = changes.some(({ path }) => changed.includes(path));
    const replaceable = isBlocked ? [] : changes.filter(({ path }) => misjudged.includes(path));
    await stage(repository, replaceable);
    await git.pipe(args);
    await checkOut(repository, replaceable.map(({ path }) => path));
}
/**
 * Moves the checked-out branch on to `commit`, and keeps whatever a person has done meanwhile. What
 * the `built` pathspecs match went into the commit from disk, and stays there as it is.
 */
async function fastForward(clone, commit, built = []) {
    const { repository } = clone;
    const { head, headRef } = repository;
    const moved = new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('Its HEAD has moved since the run started.');
    if (await repository.hasMoved())
        throw moved;
    const changes = await listChanges(clone, head, commit);
    const onDisk = new Set(await (0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .listBuilt */ .Jp)(repository, built));
    // git would overwrite a file in the way if it is ignored.
    const isKept = (change) => onDisk.has(change.path) || isInTheWay(repository, change);
    await stage(repository, changes.filter(isKept));
    await switchFiles(repository, commit, changes.filter((change) => !isKept(change)));
    if (!(await repository.moveRef(headRef, commit, head)))
        throw moved;
}


/***/ }),

/***/ 64448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ carryOut)
});

// EXTERNAL MODULE: ./src/checks/installable/unchanged.ts + 1 modules
var unchanged = __webpack_require__(47089);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan_plan = __webpack_require__(48720);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/checks/gate.ts
var gate = __webpack_require__(90218);
// EXTERNAL MODULE: ./src/checks/installable/uninstallable.ts + 1 modules
var uninstallable = __webpack_require__(99385);
;// CONCATENATED MODULE: ./src/checks/plan.ts




const WAY_PAST_A_MERGE = ' To get a new release pull request for that, run with version set.';
/** Refuses a plan whose new tags Composer could not install. `skipped` are the mirrors that get none. */
async function checkInstallable(plan, { files }, skipped, workspace) {
    const { kind, releases } = plan;
    if (kind === 'resume' || releases.length === 0)
        return;
    const project = await (0,discover/* rereadProject */.R)((0,plan_plan/* wholeProjectOf */.Uj)(plan), files);
    const findings = (await (0,uninstallable/* findUninstallable */.u)(workspace, project, releases, skipped))
        .filter(({ file }) => plan.project.packages.some(({ manifest }) => manifest?.file === file))
        .map((each) => ({
        ...each,
        // `split` only warns, since its tag is on origin already.
        isExcused: each.isExcused || kind === 'split',
        remedy: each.remedy + (kind === 'merged' && !each.isExcused ? WAY_PAST_A_MERGE : ''),
    }));
    await (0,gate/* gate */.Gj)((0,gate/* problemsIn */._n)(findings, workspace.settings), files, workspace);
}
/** Reports what is newly wrong with the content that is to be tagged, and throws if that stops the release. */
async function checkShipped({ project, releases, lastReleases }, content, workspace, { isBuilt }) {
    if (!lastReleases || releases.length === 0)
        return [];
    const steps = releases.map(({ group, version }) => ({
        group,
        last: lastReleases.get(group.name),
        next: version,
    }));
    const { Inspection } = await __webpack_require__.e(/* import() */ 959).then(__webpack_require__.bind(__webpack_require__, 92959));
    const findings = await new Inspection(workspace).judge({ ...content, project, steps, isBuilt });
    const problems = (0,gate/* problemsIn */._n)(findings, workspace.settings);
    await (0,gate/* gate */.Gj)(problems, content.files, workspace);
    return problems;
}

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/reporter.ts
var src_reporter = __webpack_require__(65622);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/publish/outcome.ts
var outcome = __webpack_require__(43631);
;// CONCATENATED MODULE: ./src/publish/delivery.ts




/** A destination that is sent nothing: it has everything, or has failed its check. */
function settled(before, after) {
    return { before, after, describe: () => undefined, send: () => Promise.resolve(before) };
}
/** A delivery whose `send` turns a failure of the work into an outcome. */
function pending(parts, work) {
    return { ...parts, send: () => work().catch((failure) => (0,outcome/* failed */.gz)(parts.before, failure)) };
}
/** The outcome of a delivery that is not sent after all. */
function withheld({ before }) {
    return before.status === 'planned' ? { ...before, status: 'skipped' } : before;
}
function allOf(stages) {
    return stages.flatMap(({ deliveries }) => deliveries);
}
/** Says what a stage leaves out. */
function reportSkipped({ words, sumUp }, outcomes, reporter) {
    const idle = sumUp?.(outcomes);
    if (idle !== undefined)
        reporter.info(idle);
    (0,src_reporter/* reportAnnouncement */.wZ)(reporter, words?.skipped && `${words.name} is skipped, since ${words.skipped}.`);
}
/** Says what each stage would send. */
function describeStages(stages, reporter) {
    for (const stage of stages) {
        for (const delivery of stage.deliveries)
            delivery.describe();
        (0,src_reporter/* reportAnnouncement */.wZ)(reporter, stage.words?.would);
        reportSkipped(stage, stage.deliveries.map(({ before }) => before), reporter);
    }
}
/** Sends stage after stage. A failure stops only the deliveries that come `after` it. */
async function send(stages, reporter) {
    const outcomes = new Map();
    for (const stage of stages) {
        const { deliveries, label, isOneByOne, words } = stage;
        let done = 0;
        let waiting = 0;
        const sendOne = async (delivery) => {
            const needed = delivery.after && outcomes.get(delivery.after);
            const isDue = needed === undefined || (0,outcome/* hasArrived */.iU)(needed);
            if (!isDue)
                waiting++;
            outcomes.set(delivery, isDue ? await delivery.send() : withheld(delivery));
            if (label !== undefined)
                reporter.progress(label, ++done, deliveries.length);
        };
        if (isOneByOne)
            for (const delivery of deliveries)
                await sendOne(delivery);
        else
            await (0,concurrency/* mapEach */.SS)(deliveries, sendOne);
        reportSkipped(stage, deliveries.flatMap((each) => outcomes.get(each) ?? []), reporter);
        if (words && waiting > 0)
            (0,src_reporter/* reportAnnouncement */.wZ)(reporter, `${words.name} is skipped for ${(0,src_text/* count */.U9)(waiting, 'destination')} that got no push.`);
    }
    return allOf(stages).map((delivery) => outcomes.get(delivery) ?? withheld(delivery));
}

// EXTERNAL MODULE: ./src/checks/manifests.ts + 3 modules
var manifests = __webpack_require__(44108);
// EXTERNAL MODULE: ./src/context/scripts.ts + 2 modules
var context_scripts = __webpack_require__(76860);
// EXTERNAL MODULE: ./src/context/editable.ts
var context_editable = __webpack_require__(82759);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(59148);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
// EXTERNAL MODULE: ./src/git/working-copy/draft-tree.ts
var draft_tree = __webpack_require__(28606);
// EXTERNAL MODULE: ./src/git/working-copy/status.ts
var working_copy_status = __webpack_require__(60910);
// EXTERNAL MODULE: ./src/git/working-copy/working-copy.ts
var working_copy = __webpack_require__(92735);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/edits/apply-edits.ts
var apply_edits = __webpack_require__(56245);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(96587);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/split/source/check-folder.ts
var check_folder = __webpack_require__(28025);
;// CONCATENATED MODULE: ./src/publish/draft.ts



















/** Refuses what was taken from disk where the tag would get a mere reference, and not the content. */
async function checkTakenFromDisk(clone, commit, tree) {
    const changes = await (0,working_copy/* listChanges */.Wd)(clone, commit, tree);
    const nested = changes
        .filter(({ after }) => after.mode === formats/* SUBMODULE_MODE */.Fe)
        .map(({ path }) => path);
    if (nested.length > 0) {
        throw new errors/* UserError */.yo(`The release commit would hold ${(0,src_text/* listSome */.XT)(nested)} as a git repository of its own, which is an empty folder in the tag. Remove its .git folder (for Composer: --prefer-dist), or leave it out of commit-paths.`);
    }
    const pointers = [];
    const files = await clone.treeAt(tree);
    for (const { path, after } of changes) {
        if ((0,check_folder/* isLfsPointer */.NS)(await files.contentOf(after)))
            pointers.push(path);
    }
    if (pointers.length === 0)
        return;
    throw new errors/* UserError */.yo(`The release commit would hold ${(0,src_text/* listSome */.XT)(pointers)} as a Git LFS pointer, whose content is not uploaded. Take it out of the LFS rules in .gitattributes, or out of commit-paths.`);
}
/** Seconds since the epoch. */
function now() {
    return Math.floor(Date.now() / 1000);
}
function commitsOf(drafts) {
    return drafts.map(({ source, commit }) => ({ path: source.path, commit }));
}
function isBuilt({ sources }, folder) {
    return sources.some(({ path, build }) => build && (0,paths/* within */.ux)(path, folder) !== undefined);
}
/**
 * The Composer lines and then the build. They run in the repositories that get a commit, and in one
 * that has its commit already if an asset needs them.
 */
function scriptsOf(plan, { settings }, { needBuild } = { needBuild: false }) {
    const { directory } = plan.project;
    const packages = plan.releases.flatMap(({ group }) => group.packages);
    const headline = (0,plan_plan/* headlineOf */.gD)(plan.releases);
    const env = { RELEASE_VERSION: headline?.version.text ?? '', RELEASE_TAG: headline?.tag ?? '' };
    return [
        ...(0,context_scripts/* composerScripts */.H1)(settings, { directory, packages }),
        ...settings.build.map((line) => ({ line, folder: directory, env })),
    ].filter(({ folder }) => isBuilt(plan, folder) || (needBuild && !(0,paths/* isOutside */._K)(folder)));
}
/** Refuses to take files from a working copy that is on another commit than the release. */
function requireCheckedOut({ source, clone: { repository } }) {
    if (repository.head === source.commit)
        return;
    throw new errors/* UserError */.yo(`The composer lines, build and commit-paths need commit ${source.commit} of ${repository.root}, which this release is made from. Check that commit out and run again.`);
}
/** Commits a tree on a parent. A tree without changes needs no commit. */
async function commitTree(clone, parent, tree, message, workspace) {
    if (tree === (await clone.objects.treeOf(parent)))
        return parent;
    const commit = await (0,repositories/* authorIn */.HV)(workspace, clone).commit(clone.objects, {
        tree,
        parents: [parent],
        message,
        time: now(),
    });
    await clone.objects.flush();
    return commit;
}
/** The draft with this tree as its release commit. */
async function withTree(draft, tree, { message }, workspace) {
    const { source, clone } = draft;
    if (tree === (await clone.objects.treeOf(draft.commit)))
        return draft;
    return {
        source,
        clone,
        commit: await commitTree(clone, source.commit, tree, message, workspace),
    };
}
async function editedTree(draft, edits, commitPaths = []) {
    const { clone, commit } = draft;
    const { repository } = clone;
    if (edits.size === 0 && commitPaths.length === 0)
        return clone.objects.treeOf(commit);
    if (commitPaths.length > 0)
        requireCheckedOut(draft);
    await clone.completeObjects(['--no-walk', commit]);
    const tree = commitPaths.length > 0
        ? draft_tree/* DraftTree */.U.ofIndex(repository)
        : await draft_tree/* DraftTree */.U.ofCommit(repository, commit);
    await tree.addCommitPaths(commitPaths);
    await tree.applyEdits(edits, await clone.filesAt(commit));
    const id = await tree.write();
    if (commitPaths.length > 0)
        await checkTakenFromDisk(clone, draft.source.commit, id);
    return id;
}
/** Refuses to edit a file that an earlier step has built, since one of the two would be lost. */
async function refuseEditsOfBuilt({ clone }, { edits }, workspace) {
    const both = (await (0,working_copy_status/* listBuilt */.Jp)(clone.repository, (0,repositories/* commitPathsIn */.v4)(clone, workspace))).filter((file) => edits.has(file));
    if (both.length === 0)
        return;
    throw new errors/* UserError */.yo(`${(0,src_text/* listSome */.XT)(both)} in commit-paths has uncommitted changes, and the release edits it too. Make it in a line of build, which runs after the edits, or take it out of commit-paths.`);
}
/** Adds the commit after the tagged one, where the plan has one. */
async function withNext(plan, draft, drafts, workspace) {
    const { source, clone, commit } = draft;
    const planned = source.build?.next;
    if (!planned || draft.next)
        return draft;
    const files = await (0,repositories/* filesAt */.Tl)(workspace, commitsOf(drafts));
    const editable = await (0,context_editable/* readEditable */.R)(workspace, await (0,discover/* rereadProject */.R)(plan.project, files), files);
    const tree = await editedTree(draft, (0,src_files/* editsIn */.JK)(source.path, (0,apply_edits/* applyRewrite */.fN)(editable, planned.rewrite)));
    const next = await commitTree(clone, commit, tree, planned.message, workspace);
    return next === commit ? draft : { ...draft, next };
}
/**
 * Validates what the tagged commits hold, and adds the commits that follow them. Locks are not final
 * while Composer lines have yet to run.
 */
async function finish(plan, drafts, workspace, { locksAreFinal }) {
    const project = (0,project_project/* narrowProject */.vY)(plan.project, ({ folder }) => isBuilt(plan, folder));
    if (project.packages.length > 0) {
        const before = await (0,repositories/* filesAt */.Tl)(workspace, plan.sources);
        const after = await (0,repositories/* filesAt */.Tl)(workspace, commitsOf(drafts));
        const { groups } = await (0,manifests/* checkEdited */.Sd)(project, { before, after, locksAreFinal }, workspace);
        for (const { group, version } of plan.releases) {
            (0,version_rules/* checkManifestVersions */.pz)(groups.find(({ name }) => name === group.name) ?? { packages: [] }, version);
        }
    }
    // What ships is judged once: after the Composer lines, unless a dry run leaves them out.
    const isJudged = locksAreFinal || workspace.settings.dryRun;
    const content = await (0,repositories/* contentAt */.xv)(workspace, commitsOf(drafts));
    const findings = isJudged
        ? await checkShipped(plan, content, workspace, { isBuilt: locksAreFinal })
        : [];
    if (plan.kind === 'proposal' && findings.length > 0)
        return drafts.map((draft) => ({ ...draft, findings }));
    const finished = [];
    for (const draft of drafts)
        finished.push(await withNext(plan, draft, drafts, workspace));
    return finished;
}
/** Commits the planned edits out of git objects, so even a killed run leaves the working copy as it was. */
async function commitEdits(plan, workspace) {
    const hasSteps = scriptsOf(plan, workspace).length > 0;
    const commitOne = async (source) => {
        const { clone } = (0,repositories/* placeOf */.$t)(workspace, source.path);
        const { build, commit, next } = source;
        const unedited = { source, clone, commit, next };
        if (!build)
            return unedited;
        await refuseEditsOfBuilt(unedited, build, workspace);
        // Composer lines may be what builds those paths, so then they are added afterwards.
        const tree = await editedTree(unedited, build.edits, hasSteps ? [] : (0,repositories/* commitPathsIn */.v4)(clone, workspace));
        return withTree(unedited, tree, build, workspace);
    };
    const drafts = [];
    for (const source of plan.sources)
        drafts.push(await commitOne(source));
    return finish(plan, drafts, workspace, { locksAreFinal: !hasSteps });
}

// EXTERNAL MODULE: ./src/git/remote/address.ts
var address = __webpack_require__(48783);
;// CONCATENATED MODULE: ./src/publish/homes.ts



function homeOf(each, plan, deliveries, workspace) {
    const { mirror, folder } = each;
    // Without a mirror, a package is installable only from the root of its repository.
    const delivery = deliveries.find(({ before }) => mirror
        ? before.to === 'mirror' && before.mirror === mirror
        : before.to === 'repository' && before.path === folder);
    if (!delivery)
        return undefined;
    if (mirror) {
        return {
            package: each,
            configured: (0,address/* parseAddress */.or)(mirror.url),
            effective: (0,repositories/* openMirror */.Y4)(workspace, mirror).remote.address,
            tag: delivery.before.to === 'mirror' ? delivery.before.tag : undefined,
            isOrigin: false,
            delivery,
        };
    }
    const { clone } = (0,repositories/* placeOf */.$t)(workspace, folder);
    return {
        package: each,
        configured: clone.originAddress,
        effective: clone.origin?.address,
        tag: plan.sources.find(({ path }) => path === folder)?.tags[0]?.name,
        isOrigin: clone === workspace.main,
        delivery,
    };
}
/** The home of every package that has one among the destinations. */
function findHomes(plan, deliveries, workspace) {
    // In a release of some groups, the others have nothing to announce.
    const takesPart = (each) => plan.releases.length === 0 || !each.versioned || !!(0,plan_plan/* releaseOf */.l7)(each, plan.releases);
    return plan.project.packages
        .filter(takesPart)
        .flatMap((each) => homeOf(each, plan, deliveries, workspace) ?? []);
}

// EXTERNAL MODULE: ./src/context/prompter.ts
var context_prompter = __webpack_require__(73490);
// EXTERNAL MODULE: ./src/plan/notes/plain-notes.ts + 1 modules
var plain_notes = __webpack_require__(49293);
;// CONCATENATED MODULE: ./src/publish/present.ts






const MOST_LINES = 30;
/** The step from the old version to the new one, over the first lines of its notes. */
function overview({ group, previous, version, notes }) {
    const step = `${group.name ?? 'Version'}: ${previous ?? 'unreleased'} → ${version.text}`;
    const lines = (0,plain_notes/* notesAsPlain */.Y_)(notes)
        .split('\n')
        .filter((line) => line.trim() !== '');
    const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '… and more'] : lines;
    return `\n${[step, ...shown].join('\n  ')}\n`;
}
/** Says what the plan is about, and why. */
function announce(plan, workspace) {
    const { reporter, settings } = workspace;
    if (plan.idle?.reason !== undefined)
        reporter.notice(plan.idle.reason);
    if (plan.kind === 'split' && plan.mirrors.length === 0) {
        reporter.notice('No package in only has a mirror.');
    }
    for (const warning of plan.warnings ?? [])
        reporter.warning(warning);
    const releasing = settings.dryRun ? 'Dry run of' : 'Releasing';
    const verb = plan.kind === 'proposal' ? 'Proposing' : releasing;
    for (const { tag, reason, notes } of plan.releases) {
        if (notes !== '')
            reporter.notes?.(tag, notes);
        if (reason !== undefined)
            reporter.info(plan.kind === 'resume' ? reason : `${verb} ${tag}. ${reason}`);
    }
}
async function showDiff({ source, clone, commit, next }, { reporter }) {
    const folder = clone.path === '.' ? '' : `${clone.path}/`;
    const prefixes = [`--src-prefix=a/${folder}`, `--dst-prefix=b/${folder}`];
    const show = async (from, to) => reporter.diff((await clone.git.pipe(['diff-tree', '-p', ...prefixes, from, to])).toString());
    if (commit !== source.commit)
        await show(source.commit, commit);
    else
        reporter.info(`Nothing needs editing${folder && ` in ${folder}`}, so there is no commit.`);
    if (next === undefined)
        return;
    reporter.info('After the tag, a further commit changes this:');
    await show(commit, next);
}
async function showChanges(plan, drafts, workspace) {
    const built = drafts.filter(({ source }) => source.build);
    if (built.length === 0)
        return;
    await workspace.reporter.group(`Changes for ${(0,plan_plan/* tagsOf */.Fg)(plan.releases)}`, async () => {
        for (const draft of built)
            await showDiff(draft, workspace);
    });
}
/** Lists what a real run would build and attach. */
function describeBuild(scripts, { due }, { reporter }) {
    for (const script of scripts)
        reporter.info(`Would run: ${(0,context_scripts/* describeScript */.NF)(script)}`);
    for (const { file, release } of due)
        reporter.info(`Would attach to ${release.tag}: ${file}`);
}
/** Shows what a real run would do, and returns how each destination stands. */
async function describe(plan, drafts, stages, workspace) {
    const { reporter, settings } = workspace;
    for (const path of drafts.some(({ source }) => source.build) ? settings.commitPaths : []) {
        reporter.info(`Would add to the commit: ${path}`);
    }
    await showChanges(plan, drafts, workspace);
    for (const release of plan.releases)
        if (release.notes !== '' && !release.areNotesInDiff)
            reporter.info(overview(release));
    describeStages(stages, reporter);
    return allOf(stages).map(({ before }) => before);
}
/** Shows the changes and, on a terminal, asks before a version is spent. Throws `AnsweredNo` on a no. */
async function present_confirm(plan, drafts, stages, workspace) {
    const { prompter, reporter } = workspace;
    await showChanges(plan, drafts, workspace);
    if (!prompter || plan.kind === 'resume' || plan.releases.length === 0)
        return;
    for (const release of plan.releases)
        reporter.info(overview(release));
    describeStages(stages, reporter);
    const verb = plan.kind === 'proposal' ? 'Propose' : 'Publish';
    if (!(await prompter.confirm(`${verb} ${(0,plan_plan/* tagsOf */.Fg)(plan.releases)}?`)))
        throw new context_prompter/* AnsweredNo */.P();
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/git/working-copy/checkout-for-composer.ts







async function listLocalFiles(repository, commitPaths) {
    const { git, scratch } = repository;
    const listing = await git.pipe(['ls-files', '--others', '--directory', '-z']);
    return {
        paths: new Set(listing.toString().split('\0')),
        built: new Set(await (0,working_copy_status/* listBuilt */.Jp)(repository, commitPaths)),
        time: external_node_fs_default().statSync(scratch.newFile('')).mtimeMs,
    };
}
function foldersAbove(file) {
    const parent = external_node_path_default().posix.dirname(file);
    return parent === '.' ? [] : [parent, ...foldersAbove(parent)];
}
/**
 * A clean working copy with the release's edits checked out, for Composer to run in. Nothing that was there
 * before is ever deleted, and once a person has moved HEAD nothing is touched at all.
 */
class ComposerCheckout {
    repository;
    tree;
    before;
    seen;
    /** The untracked files that appeared while Composer ran. */
    created = [];
    constructor(repository, tree, before, 
    /** Kept apart from the real index, so that what a script stages does not slip into the release. */
    seen) {
        this.repository = repository;
        this.tree = tree;
        this.before = before;
        this.seen = seen;
    }
    /** Checks `tree` out. */
    static async open(clone, tree, commitPaths) {
        const { repository } = clone;
        await requireUnmoved(repository);
        (0,working_copy_status/* requireClean */.Bs)(repository, (await (0,working_copy_status/* readStatus */.rk)(repository, commitPaths)).changed);
        const changes = await (0,working_copy/* listChanges */.Wd)(clone, repository.head, tree);
        const inTheWay = changes
            .filter((each) => (0,working_copy/* isInTheWay */.M5)(repository, each))
            .map((each) => each.path);
        if (inTheWay.length > 0) {
            throw new errors/* UserError */.yo(`The release would overwrite ${(0,src_text/* listSome */.XT)(inTheWay)} in ${repository.root}, which git does not track. Move that away, or commit it.`);
        }
        const before = await listLocalFiles(repository, commitPaths);
        await (0,working_copy/* switchFiles */.qg)(repository, tree, changes);
        return new ComposerCheckout(repository, tree, before, draft_tree/* DraftTree */.U.ofIndex(repository));
    }
    /** The tree of the tracked files as they are now, and of what the `commit-paths` match. */
    async collect(commitPaths) {
        await requireUnmoved(this.repository);
        await this.seen.addTracked();
        await this.seen.addCommitPaths(commitPaths);
        return this.seen.write();
    }
    /** Puts the tracked files and the index back, after saving them. False if HEAD has moved. */
    async restore() {
        const { repository } = this;
        if (await repository.hasMoved())
            return false;
        await this.seen.addTracked();
        await repository.git.pipe(['reset', '--quiet', '--', '.']);
        const { changed } = await (0,working_copy_status/* readStatus */.rk)(repository);
        // To make room for the file, git would delete a folder in its place with all that is in it.
        const files = changed.filter((file) => !(0,working_copy/* statIn */.cd)(repository, file)?.isDirectory());
        await (0,working_copy/* checkOut */.b$)(repository, files.filter((file) => !this.before.built.has(file)));
        // Listed only now, when the project's own .gitignore files are back.
        this.created = (await (0,working_copy_status/* readStatus */.rk)(repository)).untracked.filter((file) => this.isNew(file));
        return true;
    }
    /**
     * Removes the files that appeared while Composer ran. A person may have written some, so they are
     * saved first. Returns a tree of all that was undone, unless that is just the release's edits.
     */
    async removeCreated() {
        const { root } = this.repository;
        if (await this.repository.hasMoved())
            return undefined;
        const untracked = new Set((await (0,working_copy_status/* readStatus */.rk)(this.repository)).untracked);
        const files = this.created.filter((file) => untracked.has(file));
        await this.seen.addFiles(files);
        const saved = await this.seen.write();
        for (const file of files) {
            external_node_fs_default().rmSync(external_node_path_default().join(root, file), { force: true });
            for (const folder of foldersAbove(file).map((each) => external_node_path_default().join(root, each))) {
                if (external_node_fs_default().readdirSync(folder).length === 0)
                    external_node_fs_default().rmdirSync(folder);
            }
        }
        return saved === this.tree ? undefined : saved;
    }
    isNew(file) {
        const { paths, time } = this.before;
        if (paths.has(file) || foldersAbove(file).some((folder) => paths.has(`${folder}/`)))
            return false;
        // A nested repository is listed as a folder, and an older file was only moved here.
        const stat = (0,working_copy/* statIn */.cd)(this.repository, file);
        return stat !== undefined && !stat.isDirectory() && stat.mtimeMs >= time;
    }
}
async function requireUnmoved(repository) {
    if (!(await repository.hasMoved()))
        return;
    throw new errors/* UserError */.yo(`HEAD has moved in ${repository.root} since the run started, so the files there are no longer those of the release. Run again, and let no script or person commit or switch branches meanwhile.`);
}

;// CONCATENATED MODULE: ./src/publish/build.ts






async function collect(draft, checkout, workspace) {
    const { build } = draft.source;
    if (!checkout || !build)
        return draft;
    const tree = await checkout.collect((0,repositories/* commitPathsIn */.v4)(draft.clone, workspace));
    await checkTakenFromDisk(draft.clone, draft.source.commit, tree);
    return withTree(draft, tree, build, workspace);
}
async function restore(checkout, { reporter }) {
    const left = `${checkout.repository.root} is left as it is, and may hold the release's edits`;
    try {
        if (!(await checkout.restore()))
            reporter.warning(`${left}: its HEAD has moved since the run started.`);
    }
    catch (error) {
        reporter.warning(`${left}. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/**
 * Runs the scripts on the files that are to be tagged, commits what they change where a commit is still
 * to be made, gathers the assets, and puts the files back.
 */
async function build(plan, drafts, { scripts, assets }, workspace) {
    const checkouts = new Map();
    let run = { printed: undefined };
    const failure = (cause) => ({
        drafts: undefined,
        outcomes: [{ to: 'composer', status: 'failed', printed: run.printed, failure: cause }],
        checkouts,
    });
    try {
        if (scripts.length === 0) {
            await assets.gather(drafts, { isBuilt: false });
            return { drafts, outcomes: [], checkouts };
        }
        for (const draft of drafts.filter(({ source }) => source.build ?? (assets.needBuild && source.path === '.'))) {
            const { objects, path } = draft.clone;
            if (draft.source.build)
                requireCheckedOut(draft);
            else
                await draft.clone.completeObjects(['--no-walk', draft.commit]);
            checkouts.set(path, await ComposerCheckout.open(draft.clone, await objects.treeOf(draft.commit), (0,repositories/* commitPathsIn */.v4)(draft.clone, workspace)));
        }
        const { scratch } = workspace.main.repository;
        run = await scratch.withoutKeys(() => (0,context_scripts/* runScripts */.AK)(scripts, workspace));
        if (run.failure !== undefined)
            return failure(run.failure);
        const built = [];
        for (const each of drafts)
            built.push(await collect(each, checkouts.get(each.source.path), workspace));
        const isJudged = scriptsOf(plan, workspace).length === 0;
        const finished = isJudged
            ? built
            : await finish(plan, built, workspace, { locksAreFinal: true });
        await assets.gather(finished, { isBuilt: true });
        return {
            drafts: finished.every((each, index) => each === drafts[index]) ? drafts : finished,
            outcomes: [{ to: 'composer', status: 'up-to-date', printed: run.printed }],
            checkouts,
        };
    }
    catch (cause) {
        return failure(cause);
    }
    finally {
        for (const checkout of checkouts.values())
            await restore(checkout, workspace);
    }
}
/** Removes what the lines created in each working copy whose release was not pushed. */
async function tidyUp({ checkouts }, outcomes, { reporter }) {
    const pushed = (0,outcome/* outcomesFor */.LS)('repository', outcomes).filter(({ status }) => status === 'pushed');
    for (const [path, checkout] of checkouts) {
        if (pushed.some((each) => each.path === path))
            continue;
        const { root } = checkout.repository;
        try {
            const saved = await checkout.removeCreated();
            if (saved)
                reporter.info(`${root} is put back. To see what had changed there: git diff HEAD ${saved}`);
        }
        catch (error) {
            reporter.warning(`${root} may still hold files that the composer lines or the build made. ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
}

// EXTERNAL MODULE: ./src/context/host.ts + 1 modules
var host = __webpack_require__(19472);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
;// CONCATENATED MODULE: ./src/publish/to/github-release.ts






async function isBesideMain({ group }, { main, settings }) {
    const names = (0,groups/* tagNamesOf */.yE)({ ...group, name: undefined, tagPrefix: undefined }, settings);
    return group.name !== undefined && names.versionTags((await main.refs()).tags.keys()).length > 0;
}
function toRelease(release, place, assets, workspace) {
    const { address, tag, isOnOrigin, after } = place;
    const before = { to: 'github-release', release, isOnOrigin, status: 'planned' };
    return pending({ before, after, describe: () => undefined }, async () => {
        const api = await (0,host/* connectTo */.m6)(workspace, address, isOnOrigin ? 'origin' : 'mirror');
        const files = isOnOrigin ? assets.filesOf(release) : [];
        if (!api || !files) {
            if (!isOnOrigin)
                (0,src_reporter/* reportAnnouncement */.wZ)(workspace.reporter, `The Release on ${address.path} is skipped, since there is no token for it.`);
            return { ...before, status: 'skipped' };
        }
        // Only origin's Release can be a draft, since no later step would publish a mirror's.
        const draft = isOnOrigin && workspace.settings.releaseDraft;
        const { url, created } = await api.ensureRelease({
            tag,
            draft,
            isTagNew: after.before.status === 'planned',
            assets: isOnOrigin && workspace.settings.assets.length > 0 ? files : undefined,
            body: release.notes,
            prerelease: release.version.stage !== undefined,
            // Origin's latest Release is the main group's, if that has any.
            latest: release.isLatest && !(isOnOrigin && (await isBesideMain(release, workspace))),
            moreUrl: `${(0,host/* originPage */.Y3)(workspace)}/commits/${encodeURIComponent(release.tag)}`,
        });
        const made = draft ? 'Created the Release as a draft:' : 'Created the Release';
        const names = files.length > 0 ? `, with ${(0,src_text/* listSome */.XT)(files.map(({ name }) => name))}` : '';
        (0,src_reporter/* reportDone */.zc)(workspace.reporter, `${created ? made : 'The Release exists:'} ${url}${names}`);
        return { ...before, url, status: created ? 'pushed' : 'up-to-date' };
    });
}
/** Prepares a release's GitHub Release on origin and, under `mirror-releases`, in the other homes. */
function toGitHubReleases(release, origin, { homes, assets }, workspace) {
    const { githubRelease, mirrorReleases } = workspace.settings;
    const own = githubRelease ? (0,host/* originOnServer */.rj)(workspace) : undefined;
    const places = own ? [{ address: own, tag: release.tag, isOnOrigin: true, after: origin }] : [];
    for (const { configured, effective, tag, isOrigin, delivery } of mirrorReleases ? homes : []) {
        const address = (0,host/* addressOnServer */.n1)(workspace, configured, effective);
        // One Release for each repository, although a folder may hold two packages.
        if (!address || !tag || isOrigin || places.some(({ after }) => after === delivery))
            continue;
        places.push({ address, tag, isOnOrigin: false, after: delivery });
    }
    return places.map((place) => toRelease(release, place, assets, workspace));
}
/** What a run says of the Releases before it makes any. */
function wordsOfReleases(deliveries, workspace) {
    const { githubRelease, releaseDraft, token } = workspace.settings;
    const name = 'The GitHub Release';
    let skipped;
    if (!githubRelease)
        skipped = 'github-release is off';
    else if (workspace.main.origin?.address.transport === 'local' && !(0,host/* originOnServer */.rj)(workspace))
        skipped = 'origin leads to a folder on this machine';
    else if (!(0,host/* originOnServer */.rj)(workspace))
        skipped = `origin is not on ${workspace.run.serverUrl}`;
    else if (token === undefined)
        skipped = 'there is no token';
    const own = deliveries
        .filter(({ before }) => before.isOnOrigin)
        .map(({ before }) => before.release);
    const others = deliveries.length - own.length;
    const planned = [
        ...(skipped
            ? []
            : [`the GitHub Release for ${(0,plan_plan/* tagsOf */.Fg)(own)}${releaseDraft ? ' as a draft' : ''}`]),
        ...(others > 0 ? [`${(0,src_text/* count */.U9)(others, 'Release')} on other repositories`] : []),
    ];
    return {
        name,
        skipped,
        would: planned.length > 0 ? `Would create ${planned.join(', and ')}.` : undefined,
    };
}

// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/split/mirror/mirror-commit.ts
var mirror_commit = __webpack_require__(56049);
// EXTERNAL MODULE: ./src/split/source/source.ts + 2 modules
var source_source = __webpack_require__(72627);
;// CONCATENATED MODULE: ./src/publish/to/local.ts






/** Writes one repository's split commits, and prepares a ref for each that keeps it from being pruned. */
async function toLocalRefs({ mirrors }, { source: { branch }, clone, commit }, workspace) {
    const { settings, reporter, connections } = workspace;
    const folders = mirrors.flatMap(({ mirror }) => {
        const { clone: holder, inner } = (0,repositories/* placeOf */.$t)(workspace, mirror.folder);
        return holder === clone ? [{ mirror, folder: inner, exclude: mirror.exclude }] : [];
    });
    const objects = settings.dryRun ? clone.overlay() : clone.objects;
    const author = (0,repositories/* authorIn */.HV)(workspace, clone);
    const publication = { commit, branch, tag: undefined };
    // Nothing is published from here, so `auto` has no reason to withhold the history.
    const withHistory = folders.filter(({ mirror }) => mirror.mode !== 'snapshot');
    const tools = { clone, objects, author, network: connections.network };
    const source = new source_source/* SplitSource */.O(tools, publication, folders, withHistory);
    const splits = await Promise.all(folders.map(async (each) => {
        const tree = await source.tree(each);
        const head = withHistory.includes(each) ? await source.history(each) : undefined;
        const snapshot = {
            tree,
            parents: [],
            message: (0,mirror_commit/* snapshotMessage */.wn)(publication),
            time: await source.time(),
        };
        const id = head?.commit ?? (await author.commit(objects, snapshot));
        return { ...each, id, mode: head ? 'history' : 'snapshot' };
    }));
    await objects.flush();
    const refs = new Map(splits.map(({ folder, id }) => [`refs/splits/${(0,git_refs/* refComponent */.xY)(folder)}`, id]));
    const setRefs = (0,concurrency/* once */.Oo)(() => clone.repository.setRefs(refs));
    return splits.map(({ mirror, folder, id, mode }) => {
        // It stays `planned`, since the mirror itself gets nothing.
        const before = { to: 'mirror', mirror, mode, commit: id, status: 'planned' };
        const describe = () => reporter.info(`${id} ${folder}`);
        return pending({ before, describe }, async () => {
            await setRefs();
            describe();
            return before;
        });
    });
}

// EXTERNAL MODULE: ./src/git/remote/remote-error.ts
var remote_error = __webpack_require__(77362);
// EXTERNAL MODULE: ./src/hosting/github.ts
var github = __webpack_require__(64055);
// EXTERNAL MODULE: ./src/split/prepare-update.ts + 10 modules
var prepare_update = __webpack_require__(95899);
;// CONCATENATED MODULE: ./src/publish/to/mirror.ts
















/** What one repository publishes to its mirrors: a commit, and perhaps one more for their branches. */
class MirrorSources {
    tools;
    publication;
    next;
    first;
    second;
    constructor(targets, tools, publication, next) {
        this.tools = tools;
        this.publication = publication;
        this.next = next;
        const empty = targets.filter(({ mirror, remote }) => mirror.mode === 'history' && remote.refs.branches.size === 0);
        this.first = new source_source/* SplitSource */.O(tools, publication, targets, empty);
        this.second =
            next === undefined
                ? undefined
                : new source_source/* SplitSource */.O(tools, { ...publication, commit: next, tag: undefined }, targets, empty);
    }
    /** The same for one mirror, with nothing remembered of what origin held. */
    afresh(target) {
        return new MirrorSources([target], this.tools, this.publication, this.next);
    }
    /** Checks a mirror, and builds all that it lacks as one update. */
    async updateFor(target) {
        const { first, second, publication } = this;
        const { remote, tag, mirror } = target;
        const tagged = await (0,prepare_update/* prepareUpdate */.V)(first, target, remote, tag);
        const branch = mirror.branch ?? publication.branch;
        if (!second || branch === undefined)
            return tagged;
        const moved = tagged.refs.find(({ ref }) => ref === (0,git_refs/* branchRef */.Mi)(branch));
        const prepareBranch = () => (0,prepare_update/* prepareUpdate */.V)(second, target, remote, undefined);
        const onward = await (moved
            ? remote.assuming(branch, moved.id, prepareBranch)
            : prepareBranch());
        if (onward.refs.length === 0)
            return { ...tagged, heldBack: tagged.heldBack && onward.heldBack };
        return {
            ...tagged,
            heldBack: undefined,
            warnings: [...new Set([...(tagged.warnings ?? []), ...(onward.warnings ?? [])])],
            added: (tagged.added ?? 0) + (onward.added ?? 0),
            staleDefault: tagged.staleDefault,
            how: [tagged.refs.length > 0 && tagged.how, onward.how].filter(Boolean).join('; then '),
            refs: [...onward.refs, ...tagged.refs.filter((each) => each !== moved)],
        };
    }
}
const MOST_RACES = 4;
function outcomeOf({ mirror, remote, tag, isUnchanged }, update) {
    const { mode, commit, refs, heldBack, isRemoved } = update;
    const isPassedOver = isUnchanged || isRemoved || (heldBack !== undefined && tag === undefined);
    const withoutPush = isPassedOver ? 'skipped' : 'up-to-date';
    const status = refs.length > 0 ? 'planned' : withoutPush;
    return {
        to: 'mirror',
        mirror,
        mode,
        commit,
        tag: remote.findTag(tag) ?? tag,
        status,
        isUnchanged,
    };
}
/** The failure, with the mirror as its subject. */
function named({ remote: { remote } }, failure) {
    if (!(failure instanceof errors/* UserError */.yo) || failure.subject === remote.label)
        return failure;
    return new errors/* UserError */.yo(`${remote.label}: ${failure.summary}`, {
        ...failure,
        subject: remote.label,
        remedy: undefined,
    });
}
function report({ remote }, update, verb, { reporter }) {
    const { label } = remote.remote;
    const { refs, warnings = [], staleDefault, heldBack, commit = '', mode, how, added } = update;
    for (const warning of [...warnings, ...(staleDefault ? [staleDefault] : [])])
        reporter.warning(warning);
    if (heldBack !== undefined)
        reporter.notice(`${label} keeps its branch: ${heldBack}.`);
    if (refs.length === 0)
        return;
    const names = refs.map(({ ref }) => ref.replace(/^refs\/\w+\//, '')).join(' and ');
    const brought = (0,src_text/* count */.U9)(added ?? 0, mode === 'history' ? 'new commit' : 'snapshot');
    const line = `${label} ${verb} ${names}${added ? `, with ${brought}` : ''}.`;
    if (verb === 'got')
        (0,src_reporter/* reportDone */.zc)(reporter, line);
    else
        reporter.info(line);
    reporter.debug?.(`${label} is at ${(0,src_text/* shortId */.m_)(commit)} (${mode}: ${how}).`);
}
/** Counts the mirrors that get nothing. */
function describeIdle(outcomes) {
    const mirrors = (0,outcome/* outcomesFor */.LS)('mirror', outcomes);
    const current = mirrors.filter(({ status }) => status === 'up-to-date').length;
    const unchanged = mirrors.filter(({ isUnchanged }) => isUnchanged).length;
    const subject = (number) => `${(0,src_text/* count */.U9)(number, 'mirror')} ${number === 1 ? 'is' : 'are'}`;
    const sentences = [
        current > 0 && `${subject(current)} up to date.`,
        unchanged > 0 && `${subject(unchanged)} unchanged, and left without the tag.`,
    ];
    return sentences.filter(Boolean).join(' ') || undefined;
}
/** Pushes the update. Where another run got there first, it looks again and adds what is still missing. */
async function push(target, first, sources) {
    const { remote } = target;
    let update = first;
    for (let races = 0; update.refs.length > 0; races++) {
        try {
            await remote.push(update.refs);
            break;
        }
        catch (error) {
            if (!(0,remote_error/* lostRace */.gA)(error) || races === MOST_RACES)
                throw error;
            await remote.refresh();
            update = await sources.afresh(target).updateFor(target);
        }
    }
    return update;
}
async function toMirror(target, sources, after, workspace) {
    const { reporter, settings } = workspace;
    const { mirror, remote } = target;
    try {
        await remote.connect();
        const update = await sources.updateFor(target);
        if (update.refs.length > 0)
            await (0,host/* checkWriteAccess */.G_)(workspace, remote.remote);
        if (settings.dryRun && update.refs.length > 1)
            await remote.remote.checkAtomicPush(sources.tools.clone.repository.head);
        const isOnGitHub = update.advice !== undefined && (await (0,host/* serverHost */.Ez)(workspace)) === github/* GITHUB */.U0;
        const before = outcomeOf(target, update);
        const describe = () => {
            report(target, update, 'would get', workspace);
            if (update.advice && isOnGitHub)
                reporter.notice(update.advice);
        };
        return pending({ before, after, describe }, async () => {
            const sent = await push(target, update, sources).catch((failure) => {
                throw named(target, failure);
            });
            report(target, sent, 'got', workspace);
            const outcome = outcomeOf(target, sent);
            return outcome.status === 'planned' ? { ...outcome, status: 'pushed' } : outcome;
        });
    }
    catch (failure) {
        return settled((0,outcome/* failed */.gz)({ to: 'mirror', mirror, status: 'failed' }, named(target, failure)));
    }
}
async function mayRelease({ source, clone }, { settings, run, main }) {
    if (source.branch === undefined)
        return false;
    const refs = await clone.refs();
    const defaultBranch = clone === main ? run.defaultBranch : undefined;
    return (0,version_rules/* isReleaseBranch */.S9)({
        refs,
        branch: source.branch,
        branches: settings.branches,
        defaultBranch,
    });
}
/** Checks the mirrors of one repository, and builds what each of them lacks. */
async function toMirrors(plan, { draft, repository }, skipped, workspace) {
    const { source, clone } = draft;
    const own = plan.mirrors.filter(({ mirror }) => (0,repositories/* placeOf */.$t)(workspace, mirror.folder).clone === clone);
    // All refs are read first. A failure is kept, and reported with its mirror.
    await (0,repositories/* connectMirrors */.L0)(workspace, own.map(({ mirror }) => mirror));
    const targets = own.map(({ mirror, release }) => {
        const remote = (0,repositories/* openMirror */.Y4)(workspace, mirror);
        const isUnchanged = skipped.has(mirror);
        const tag = release && !isUnchanged
            ? (0,groups/* mirrorTagOf */.Zf)(release, remote.tagNames, remote.refs.tags.keys())
            : undefined;
        return {
            mirror,
            remote,
            tag,
            isUnchanged,
            folder: (0,repositories/* placeOf */.$t)(workspace, mirror.folder).inner,
            exclude: mirror.exclude,
        };
    });
    const { commit, status } = repository.before;
    const publication = {
        commit,
        branch: source.branch,
        tag: (0,plan_plan/* headlineOf */.gD)(plan.releases)?.plainTag,
        builtOn: source.build && status !== 'up-to-date' ? source.commit : undefined,
        isReleaseBranch: targets.some(({ mirror }) => mirror.branch) && (await mayRelease(draft, workspace)),
        isForeignTag: source.isForeignTag,
        isPullRequest: workspace.run.subject.pullRequest !== undefined,
    };
    const sources = new MirrorSources(targets, (0,repositories/* splitTools */.CZ)(workspace, clone), publication, commit === draft.commit ? draft.next : undefined);
    return (0,concurrency/* mapEach */.SS)(targets, (target) => toMirror(target, sources, repository, workspace));
}

;// CONCATENATED MODULE: ./src/publish/to/packagist.ts






/** Prepares to ask Packagist for an update of each Composer package, if there is an account. */
function toPackagist({ packages }, homes, workspace) {
    const { settings, reporter, env, main } = workspace;
    const { packagistUser: user, packagistToken: token } = settings;
    if (user === undefined || token === undefined)
        return [];
    const url = settings.packagistUrl ?? 'https://packagist.org';
    const isMonorepo = packages.some(({ folder }) => folder !== '.');
    return homes.flatMap(({ package: each, configured, isOrigin, delivery }) => {
        if (each.manifest?.type !== 'composer' || !each.name || !configured)
            return [];
        const before = { to: 'packagist', package: each, status: 'planned' };
        return pending({ before, after: delivery, describe: () => undefined }, async () => {
            const { queuePackagistUpdate, UnknownPackageError } = await __webpack_require__.e(/* import() */ 149).then(__webpack_require__.bind(__webpack_require__, 65530));
            try {
                await queuePackagistUpdate({
                    url,
                    user,
                    token,
                    env,
                    contact: (0,repositories/* authorIn */.HV)(workspace, main).identity.email,
                    repository: (0,address/* webUrl */.qP)(configured),
                });
            }
            catch (error) {
                // A monorepo's root is often no package on Packagist, and then there is nothing to update.
                if (!(isOrigin && isMonorepo && error instanceof UnknownPackageError))
                    throw error;
                reporter.notice(error.message);
                return { ...before, status: 'skipped' };
            }
            (0,src_reporter/* reportDone */.zc)(reporter, `Packagist has queued an update of ${each.name}.`);
            return { ...before, status: 'pushed' };
        });
    });
}
/** What a run says of Packagist before it asks for any update. */
function wordsOfPackagist({ releases }, deliveries, { settings }) {
    const name = 'Packagist';
    const packages = deliveries.flatMap(({ before }) => before.package.name ?? []);
    if (packages.length > 0)
        return { name, would: `Would ask Packagist to update ${(0,src_text/* listSome */.XT)(packages)}.` };
    const isForComposer = releases.some(({ group }) => (0,project_project/* versionedManifests */.SO)(group).some(({ type }) => type === 'composer'));
    // Most projects rely on the webhook, and need not hear of that at each release.
    const isWorthSaying = settings.dryRun || settings.packagistUser !== undefined || settings.packagistUrl !== undefined;
    if (!isForComposer || !isWorthSaying)
        return undefined;
    const skipped = settings.packagistUser === undefined
        ? 'packagist-user is not set; its webhook, if any, finds the tag'
        : 'no Composer package with a name has a repository of its own';
    return { name, skipped };
}

// EXTERNAL MODULE: ./src/plan/kinds/proposal.ts
var kinds_proposal = __webpack_require__(32541);
;// CONCATENATED MODULE: ./src/publish/to/pull-request.ts






/** What a commit is, apart from who made it and when. */
async function essenceOf({ objects }, id) {
    const parsed = await objects.annotated(id);
    return {
        tree: parsed.header('tree')[0] ?? '',
        parents: parsed.header('parent'),
        message: parsed.message.trim(),
    };
}
async function isSameAs(clone, one, other) {
    return (JSON.stringify(await essenceOf(clone, one)) === JSON.stringify(await essenceOf(clone, other)));
}
/** Replaces the pushed commit by one that the host has signed. Where that does not work out, the plain one stays. */
async function haveSigned({ clone, commit }, ref, api) {
    const signed = await api.signedCopy(await essenceOf(clone, commit));
    if (signed === undefined)
        return;
    await (0,errors/* unlessRefused */.J0)(async () => {
        await clone.obtain([signed]);
        if (await isSameAs(clone, signed, commit))
            await clone.requireOrigin().overwrite({ ref, id: signed }, commit);
    });
}
/** Brings the branch to the draft's commit. False if a merge queue has locked it. */
async function pushBranch(draft, { branch, tip }, api, { settings, wording }) {
    const { clone, commit } = draft;
    // An identical commit is not pushed again, which would restart the checks and dismiss the reviews.
    if (tip !== undefined && (await isSameAs(clone, tip, commit)))
        return true;
    const [origin, ref] = [clone.requireOrigin(), (0,git_refs/* branchRef */.Mi)(branch)];
    try {
        await origin.overwrite({ ref, id: commit }, tip);
    }
    catch (error) {
        if (!(error instanceof remote_error/* RemoteError */.Hi) || !['queued', 'protected'].includes(error.kind))
            throw error;
        if (error.kind === 'queued')
            return false;
        throw new errors/* UserError */.yo(`${origin.label} has a rule against updating ${branch}, which is force-pushed whenever the release changes.`, {
            ...error,
            remedy: `Exclude "composer-release/**/*" from that ruleset or branch protection, or set ${wording.secret('token')} to a credential that may bypass it.`,
        });
    }
    const isSigned = (await clone.objects.annotated(commit)).header('gpgsig').length > 0;
    if (!isSigned && !settings.author)
        await haveSigned(draft, ref, api);
    return true;
}
/** Prepares to save the release pull request, or to close it when there is nothing to propose. */
async function toPullRequest({ proposal, text, releases, isLeftAlone }, draft, workspace) {
    const { reporter } = workspace;
    const { branch, base, open } = proposal;
    const before = { to: 'pull-request', status: 'planned' };
    const untouched = { ...before, link: open, status: 'skipped' };
    if (isLeftAlone)
        return [settled(untouched)];
    const api = await (0,host/* originApi */.vh)(workspace);
    if (api && text && draft) {
        const describe = () => reporter.info(`Would propose this from the branch ${branch}.`);
        const save = async () => {
            if (!(await pushBranch(draft, proposal, api, workspace))) {
                reporter.notice(`${branch} is left as it is, since its pull request is in the merge queue.`);
                return untouched;
            }
            const body = (0,kinds_proposal/* bodyOf */.EN)(text, draft.findings ?? []);
            const link = await api.savePullRequest({ head: branch, base, title: text.title, body });
            reporter.notice(`Merge ${link.url} to release ${releases.map(({ tag }) => tag).join(', ')}.`);
            return { ...before, link, status: 'pushed' };
        };
        return [pending({ before, describe }, save)];
    }
    if (!api || !open)
        return [];
    const describe = () => reporter.info(`Would close ${open.url}.`);
    const close = async () => {
        await api.closePullRequest(open.number);
        reporter.notice(`Closed ${open.url}, since there is nothing to release.`);
        return { ...before, status: 'pushed' };
    };
    return [pending({ before, describe }, close)];
}

;// CONCATENATED MODULE: ./src/publish/to/repository.ts










/** The commit of a tag that the repository has already, provided that its content is the planned one. */
async function acceptTag({ clone, commit }, name, tag) {
    await clone.obtain([tag.object]);
    if ((await clone.objects.treeOf(tag.commit)) === (await clone.objects.treeOf(commit))) {
        return tag.commit;
    }
    throw new errors/* UserError */.yo(`${clone.requireOrigin().label} already has the tag ${name} on other content. A published tag never moves: set version to a higher one.`);
}
async function refuseLocalTags({ clone }, tags) {
    const local = (await clone.localRefs()).tags;
    const name = tags.find((each) => local.has(each.name))?.name;
    if (name === undefined)
        return;
    throw new errors/* UserError */.yo(`The tag ${(0,errors/* quote */.hD)(name)} exists in ${clone.repository.root} but not on origin. Push it, or delete it with "git tag -d ${name}".`);
}
/** Writes and signs the tags before any push, so that signing cannot fail halfway. */
async function writeTags({ clone, commit }, tags, workspace) {
    const author = (0,repositories/* authorIn */.HV)(workspace, clone);
    const updates = [];
    for (const tag of tags) {
        const id = await author.tag(clone.objects, { ...tag, commit, time: now() });
        updates.push({ ref: (0,git_refs/* tagRef */.y6)(tag.name), id });
    }
    await clone.objects.flush();
    return updates;
}
/** Brings the user's clone up to what was pushed. No ref that has moved meanwhile is touched. */
async function updateClone(draft, tags, workspace) {
    const { source, clone } = draft;
    const { repository } = clone;
    const commit = draft.next ?? draft.commit;
    const lacking = (await repository.createRefs(tags)) ? [] : tags;
    for (const { ref, id } of lacking) {
        if (await repository.moveRef(ref, id, undefined))
            continue;
        if ((await repository.git.run('rev-parse', ref)) === id)
            continue;
        throw new errors/* UserError */.yo(`It has got another ${ref} meanwhile.`);
    }
    if (!source.movesBranch || commit === source.commit)
        return;
    await repository.moveRef(`refs/remotes/origin/${source.branch}`, commit, source.commit);
    if (source.commit === repository.head)
        await (0,working_copy/* fastForward */.AF)(clone, commit, (0,repositories/* commitPathsIn */.v4)(clone, workspace));
}
async function repository_push(draft, tags, workspace) {
    const { source, clone, commit, next = commit } = draft;
    // The branch goes along even when unchanged: if it has moved meanwhile, the tags are refused too.
    const branch = source.movesBranch && source.branch;
    await clone.requireOrigin().push(branch ? [{ ref: (0,git_refs/* branchRef */.Mi)(branch), id: next }, ...tags] : tags);
    await updateClone(draft, tags, workspace).catch((error) => workspace.reporter.warning(`The release is pushed, but ${clone.repository.root} was not updated. ${(0,errors/* messageOf */.bD)(error)} Run "git pull --tags" on ${source.branch} there.`));
}
async function prepare(draft, before, after, workspace) {
    const { source, clone, commit } = draft;
    const lacking = [];
    let tagged = commit;
    for (const tag of source.tags) {
        const existing = (await clone.refs()).tags.get(tag.name);
        if (existing)
            tagged = await acceptTag(draft, tag.name, existing);
        else
            lacking.push(tag);
    }
    if (lacking.length === 0)
        return settled({ ...before, commit: tagged, status: 'up-to-date' }, after);
    const origin = clone.requireOrigin();
    await origin.checkPushAccess(clone.repository.head);
    await (0,host/* checkWriteAccess */.G_)(workspace, origin);
    await refuseLocalTags(draft, lacking);
    const tags = await writeTags(draft, lacking, workspace);
    const branch = source.movesBranch && (draft.next ?? commit) !== source.commit ? [source.branch] : [];
    const refs = [...branch, (0,src_text/* listSome */.XT)(lacking.map(({ name }) => name))].join(' and ');
    const line = (verb) => `${origin.label} ${verb} ${refs} at ${(0,src_text/* shortId */.m_)(commit)}.`;
    const describe = () => workspace.reporter.info(line('would get'));
    return pending({ before, after, describe }, async () => {
        await repository_push(draft, tags, workspace);
        (0,src_reporter/* reportDone */.zc)(workspace.reporter, line('got'));
        return { ...before, status: 'pushed' };
    });
}
/** Prepares the atomic push of one repository's branch and tags. */
function toRepository(draft, after, workspace) {
    const { clone, commit } = draft;
    const url = clone.originAddress?.url ?? '';
    const before = { to: 'repository', path: clone.path, url, commit, status: 'planned' };
    return prepare(draft, before, after, workspace).catch((failure) => settled((0,outcome/* failed */.gz)(before, failure)));
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/project/glob.ts
var glob = __webpack_require__(48703);
// EXTERNAL MODULE: ./src/plan/assets.ts
var assets = __webpack_require__(68582);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
;// CONCATENATED MODULE: ./src/publish/assets.ts











/** The files for origin's Releases in one run. They are kept aside, since the working copy is put back. */
class Assets {
    due;
    workspace;
    gathered;
    constructor(
    /** Those that the Releases may still lack. */
    due, workspace) {
        this.due = due;
        this.workspace = workspace;
    }
    /** Finds out which assets are due, and refuses those that could not be uploaded. */
    static async of(plan, workspace) {
        const { settings, reporter, run, wording } = workspace;
        const entries = settings.githubRelease && plan.kind !== 'split' ? settings.assets : [];
        let due = (0,assets/* planAssets */.pL)(entries, plan.project, plan.releases);
        if (due.length === 0)
            return new Assets(due, workspace);
        const api = await (0,host/* originApi */.vh)(workspace);
        if (!api) {
            const refusal = new errors/* UserError */.yo(`assets need a Release, and so a token and an origin on ${run.serverUrl}.`, {
                remedy: `Set ${wording.secret('token')}, or set github-release to false to release without them.`,
            });
            if (!settings.dryRun)
                throw refusal;
            reporter.warning(refusal.message);
        }
        for (const release of plan.kind === 'resume' ? plan.releases : []) {
            // A failure shows again at the upload, where it holds up no mirror.
            const held = await api?.assetsOf(release.tag).catch(() => undefined);
            due = due.filter((each) => each.release !== release || !held || !(0,assets/* isUploaded */.bH)(each, held));
        }
        return new Assets(due, workspace);
    }
    /** Whether any of them is a file that a script may make. */
    get needBuild() {
        return this.due.some(({ zipOf }) => !zipOf);
    }
    /** A release's files; undefined if it is due some, and they were never gathered. */
    filesOf(release) {
        const isDue = this.due.some((each) => each.release === release);
        return isDue ? this.gathered?.get(release) : [];
    }
    /** Finds or makes every file. With `isBuilt`, scripts have run on the tagged files in the working copy. */
    async gather(drafts, { isBuilt }) {
        if (this.due.length === 0)
            return;
        const content = await (0,repositories/* contentAt */.xv)(this.workspace, commitsOf(drafts));
        const { largestAsset = Infinity } = await (0,host/* serverHost */.Ez)(this.workspace);
        const gathered = new Map();
        for (const { release, file, zipOf } of this.due) {
            for (const source of zipOf ? [file] : this.find(file)) {
                const [name, kept] = [(0,assets/* assetName */.SM)(source), this.workspace.main.repository.scratch.newPath()];
                if (zipOf)
                    await this.zip(zipOf, drafts, kept);
                else
                    await this.copy(source, isBuilt ? undefined : content.files, kept);
                const { size } = external_node_fs_default().statSync(kept);
                const refuse = (fault, remedy) => new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(source)} in assets ${fault}.`, { subject: source, remedy });
                if (size === 0)
                    throw refuse('is empty', 'Mend what builds it, or leave it out.');
                if (size > largestAsset)
                    throw refuse('is too large for a Release', 'Split it up.');
                if (gathered.get(release)?.some((each) => each.name === name))
                    throw refuse(`would be a second ${name} on the Release`, 'Rename one of the two.');
                (0,collections/* addTo */.D)(gathered, release, { name, path: kept, size });
            }
        }
        this.gathered = gathered;
    }
    /** The files that a path or glob stands for, from the repository root. */
    find(pattern) {
        const { root, folder, disk } = this.workspace;
        const written = (0,paths/* relativePath */.iZ)(root, external_node_path_default().resolve(folder, pattern));
        const [parent, name] = [external_node_path_default().posix.dirname(written), external_node_path_default().posix.basename(written)];
        const candidates = (0,glob/* matchFolders */.RZ)(disk, '.', parent).flatMap((each) => ((0,glob/* isGlob */.fg)(name)
            ? disk.list(each).filter((other) => picomatch_default().isMatch(other, name))
            : [name]).map((other) => (0,paths/* joinPath */.uJ)(each, other)));
        const files = candidates.filter((file) => disk.kind(file) === 'file');
        if (files.length > 0)
            return files;
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(pattern)} in assets matches no file in ${folder}.`, {
            subject: pattern,
            remedy: 'Have a line of build make it, or correct the path. For a zip of a package, write "name.zip => folder".',
        });
    }
    /** Copies a file from disk, unless the tag has it: the release may have edited that. */
    async copy(file, tagged, target) {
        const committed = await tagged?.read(file);
        if (committed)
            external_node_fs_default().writeFileSync(target, committed);
        else
            external_node_fs_default().copyFileSync(external_node_path_default().resolve(this.workspace.root, file), target, (external_node_fs_default()).constants.COPYFILE_FICLONE);
    }
    /** Writes a package's archive at the tag, inside one folder. */
    async zip(each, drafts, target) {
        const { clone, inner } = (0,repositories/* placeOf */.$t)(this.workspace, each.folder);
        const commit = drafts.find((draft) => draft.clone === clone)?.commit ?? clone.repository.head;
        const exclude = each.mirror?.exclude ?? [];
        await clone.completeObjects(['--no-walk', commit]);
        const tree = await (await clone.treeAt(commit)).folder(inner, exclude);
        await clone.overlay().flush();
        const name = external_node_path_default().posix.basename(each.name ?? (0,paths/* withSlashes */.sq)(external_node_path_default().resolve(this.workspace.root, each.folder)));
        // Only a commit fills in export-subst. This machine's own attributes and line endings stay out.
        const source = tree && (inner !== '.' || exclude.length > 0) ? tree.id : commit;
        const git = clone
            .overlay()
            .privateGit()
            .with({ GIT_ATTR_NOSYSTEM: '1' }, [
            ['core.attributesFile', ''],
            ['core.autocrlf', 'false'],
            ['core.eol', 'lf'],
        ]);
        await git.pipe(['archive', '--format=zip', `--prefix=${name}/`, `--output=${target}`, source]);
    }
}

;// CONCATENATED MODULE: ./src/publish/carry-out.ts

















/** Origin goes first, since its tag is what lets a later run finish the release. */
async function prepareGitRemotes(plan, drafts, workspace) {
    const [first, ...others] = drafts;
    if (!first)
        return [];
    const origin = await toRepository(first, undefined, workspace);
    const linked = await (0,concurrency/* mapEach */.SS)(others, async (draft) => ({
        draft,
        repository: await toRepository(draft, origin, workspace),
    }));
    const content = await (0,repositories/* contentAt */.xv)(workspace, commitsOf(drafts));
    const skipped = await (0,unchanged/* findSkipped */._)(workspace, (0,plan_plan/* wholeProjectOf */.Uj)(plan), plan.releases, content);
    await checkInstallable(plan, content, skipped, workspace);
    const mirrors = [];
    for (const each of [{ draft: first, repository: origin }, ...linked]) {
        mirrors.push(...(await toMirrors(plan, each, skipped, workspace)));
    }
    return [
        { deliveries: [origin] },
        { deliveries: linked.map(({ repository }) => repository) },
        { deliveries: mirrors, label: 'Publishing mirrors', sumUp: describeIdle },
    ];
}
function prepareAnnouncements(plan, pushes, assets, workspace) {
    const [origin] = allOf(pushes);
    if (!origin)
        return [];
    const homes = findHomes(plan, allOf(pushes), workspace);
    const announced = plan.kind === 'split' ? [] : plan.releases;
    const releases = announced.flatMap((each) => toGitHubReleases(each, origin, { homes: homes.filter((home) => (0,plan_plan/* releaseOf */.l7)(home.package, [each])), assets }, workspace));
    const updates = toPackagist(plan.project, homes, workspace);
    return [
        // GitHub asks that requests which create something come one after the other.
        {
            deliveries: releases,
            isOneByOne: true,
            words: announced.length > 0 ? wordsOfReleases(releases, workspace) : undefined,
        },
        { deliveries: updates, words: wordsOfPackagist(plan, updates, workspace) },
    ];
}
async function checkRemotes(plan, drafts, workspace) {
    const { reporter, signal } = workspace;
    if (drafts.length === 0)
        return [];
    return reporter.group('Check the remotes', async () => {
        const stages = await prepareGitRemotes(plan, drafts, workspace);
        signal.throwIfAborted();
        const isReady = allOf(stages).every(({ before }) => before.status !== 'failed');
        if (isReady)
            reporter.info('Every remote is ready.');
        return stages;
    });
}
/** Asks every destination what it lacks, and builds that. Nothing is sent. */
async function carry_out_prepare(plan, drafts, assets, workspace) {
    if (plan.kind === 'split' && plan.isLocal) {
        const local = await Promise.all(drafts.map((draft) => toLocalRefs(plan, draft, workspace)));
        return [{ deliveries: local.flat(), isOneByOne: true }];
    }
    const pushes = await checkRemotes(plan, drafts, workspace);
    if (plan.kind !== 'proposal')
        return [...pushes, ...prepareAnnouncements(plan, pushes, assets, workspace)];
    // A proposal runs the release's checks and sends nothing, since a merged version cannot be changed.
    const rehearsed = allOf(pushes).map((delivery) => settled(withheld(delivery)));
    return [
        { deliveries: rehearsed },
        { deliveries: await toPullRequest(plan, drafts[0], workspace) },
    ];
}
/** Whether a failed check stops everything. Once origin has the tag, the others go on without it. */
function isRefused({ kind }, stages) {
    return kind !== 'resume' && allOf(stages).some(({ before }) => before.status === 'failed');
}
async function deliver(plan, drafts, stages, workspace) {
    const { reporter } = workspace;
    if (isRefused(plan, stages))
        return allOf(stages).map(withheld);
    await present_confirm(plan, drafts, stages, workspace);
    const pushesNothing = drafts.length === 0 || (plan.kind === 'split' && plan.isLocal);
    return pushesNothing
        ? send(stages, reporter)
        : reporter.group('Publish', () => send(stages, reporter));
}
/** Carries out a plan of any kind, and returns how far each destination got. */
async function carryOut(plan, workspace) {
    announce(plan, workspace);
    const assets = await Assets.of(plan, workspace);
    const scripts = scriptsOf(plan, workspace, assets);
    const drafts = await commitEdits(plan, workspace);
    const checked = await carry_out_prepare(plan, drafts, assets, workspace);
    if (isRefused(plan, checked))
        return allOf(checked).map(withheld);
    if (workspace.settings.dryRun) {
        if (scripts.length === 0)
            await assets.gather(drafts, { isBuilt: false });
        describeBuild(scripts, assets, workspace);
        return describe(plan, drafts, checked, workspace);
    }
    const built = await build(plan, drafts, { scripts, assets }, workspace);
    // Once origin has the tag, a failed build holds back only the Release that waits for its files.
    const final = built.drafts ??
        (plan.kind === 'resume' && !drafts.some(({ source }) => source.build) ? drafts : undefined);
    let outcomes = allOf(checked).map(withheld);
    try {
        if (final) {
            const stages = final === drafts ? checked : await carry_out_prepare(plan, final, assets, workspace);
            outcomes = await deliver(plan, final, stages, workspace);
        }
    }
    finally {
        await tidyUp(built, outcomes, workspace);
    }
    return [...built.outcomes, ...outcomes];
}


/***/ }),

/***/ 43631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ outcomesFor),
/* harmony export */   gz: () => (/* binding */ failed),
/* harmony export */   iU: () => (/* binding */ hasArrived)
/* harmony export */ });
function failed(outcome, failure) {
    return { ...outcome, status: 'failed', failure };
}
/** Whether the destination holds the release now. */
function hasArrived({ status }) {
    return status === 'pushed' || status === 'up-to-date';
}
function outcomesFor(to, outcomes) {
    return outcomes.filter((each) => each.to === to);
}


/***/ })

};
