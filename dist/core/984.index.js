export const id = 984;
export const ids = [984,353];
export const modules = {

/***/ 84590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ checkShipped),
/* harmony export */   s: () => (/* binding */ checkInstallable)
/* harmony export */ });
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48720);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41242);
/* harmony import */ var _gate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90218);
/* harmony import */ var _installable_uninstallable_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99385);




const WAY_PAST_A_MERGE = ' To get a new release pull request for that, run with version set.';
/** Refuses a plan whose new tags Composer could not install. `skipped` are the mirrors that get none. */
async function checkInstallable(plan, { files }, skipped, workspace) {
    const { kind, releases } = plan;
    if (kind === 'resume' || releases.length === 0)
        return;
    const project = await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_1__/* .rereadProject */ .R)((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeProjectOf */ .Uj)(plan), files);
    const findings = (await (0,_installable_uninstallable_js__WEBPACK_IMPORTED_MODULE_3__/* .findUninstallable */ .u)(workspace, project, releases, skipped))
        .filter(({ file }) => plan.project.packages.some(({ manifest }) => manifest?.file === file))
        .map((each) => ({
        ...each,
        // `split` only warns, since its tag is on origin already.
        isExcused: each.isExcused || kind === 'split',
        remedy: each.remedy + (kind === 'merged' && !each.isExcused ? WAY_PAST_A_MERGE : ''),
    }));
    await (0,_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .gate */ .Gj)((0,_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .problemsIn */ ._n)(findings, workspace.settings), files, workspace);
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
    const problems = (0,_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .problemsIn */ ._n)(findings, workspace.settings);
    await (0,_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .gate */ .Gj)(problems, content.files, workspace);
    return problems;
}


/***/ }),

/***/ 62353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  askComposer: () => (/* binding */ askComposer),
  Ey: () => (/* binding */ describeStep),
  zC: () => (/* binding */ planComposerSteps),
  Lg: () => (/* binding */ runComposerSteps)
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

// EXTERNAL MODULE: ./src/composer/runner.ts + 7 modules
var runner = __webpack_require__(29231);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
;// CONCATENATED MODULE: ./src/context/composer-lines.ts





// The variables that scripts do not get: tokens, and the runner's command files, which steer later steps.
const WITHHELD = /^(INPUT_.*|GH_TOKEN|SPLIT_(TOKEN|SSH_KEYS)|SIGNING_(KEY|PASSPHRASE)|PACKAGIST_TOKEN|ACTIONS_.*TOKEN.*|GITHUB_(TOKEN|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY))$/i;
/** Composer without our secrets, since scripts and plugins are other people's code. */
function composerIn(folder, { root, env, secrets }) {
    const isSafe = ([name, value = '']) => name === 'COMPOSER_AUTH' || !(WITHHELD.test(name) || secrets.appearIn(value));
    const safe = Object.entries(env).filter(isSafe);
    // A half-removed list of git settings would make every git call fail.
    const lostConfig = Object.entries(env).some((entry) => /^GIT_CONFIG_/.test(entry[0]) && !isSafe(entry));
    const kept = safe.filter(([name]) => !lostConfig || name !== 'GIT_CONFIG_COUNT');
    return new runner/* Composer */.Dk({ cwd: external_node_path_default().resolve(root, folder), env: Object.fromEntries(kept) });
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

/***/ 22248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   Ht: () => (/* binding */ withTree),
/* harmony export */   O9: () => (/* binding */ finish),
/* harmony export */   fT: () => (/* binding */ commitEdits),
/* harmony export */   g3: () => (/* binding */ commitsOf),
/* harmony export */   j_: () => (/* binding */ checkTakenFromDisk),
/* harmony export */   nK: () => (/* binding */ requireCheckedOut),
/* harmony export */   tB: () => (/* binding */ now)
/* harmony export */ });
/* harmony import */ var _checks_manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44108);
/* harmony import */ var _checks_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84590);
/* harmony import */ var _context_composer_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62353);
/* harmony import */ var _context_editable_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82759);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59148);
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63859);
/* harmony import */ var _git_working_copy_draft_tree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28606);
/* harmony import */ var _git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(60910);
/* harmony import */ var _git_working_copy_working_copy_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(92735);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8431);
/* harmony import */ var _plan_edits_apply_edits_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(56245);
/* harmony import */ var _plan_versions_version_rules_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(96587);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(41242);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(84768);
/* harmony import */ var _split_source_check_folder_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(28025);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(48992);


















/** Refuses what was taken from disk where the tag would get a mere reference, and not the content. */
async function checkTakenFromDisk(clone, commit, tree) {
    const changes = await (0,_git_working_copy_working_copy_js__WEBPACK_IMPORTED_MODULE_10__/* .listChanges */ .Wd)(clone, commit, tree);
    const nested = changes
        .filter(({ after }) => after.mode === _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_7__/* .SUBMODULE_MODE */ .Fe)
        .map(({ path }) => path);
    if (nested.length > 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The release commit would hold ${(0,_text_js__WEBPACK_IMPORTED_MODULE_17__/* .listSome */ .XT)(nested)} as a git repository of its own, which is an empty folder in the tag. Remove its .git folder (for Composer: --prefer-dist), or leave it out of commit-paths.`);
    }
    const pointers = [];
    const files = await clone.treeAt(tree);
    for (const { path, after } of changes) {
        if ((0,_split_source_check_folder_js__WEBPACK_IMPORTED_MODULE_16__/* .isLfsPointer */ .NS)(await files.contentOf(after)))
            pointers.push(path);
    }
    if (pointers.length === 0)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The release commit would hold ${(0,_text_js__WEBPACK_IMPORTED_MODULE_17__/* .listSome */ .XT)(pointers)} as a Git LFS pointer, whose content is not uploaded. Take it out of the LFS rules in .gitattributes, or out of commit-paths.`);
}
/** Seconds since the epoch. */
function now() {
    return Math.floor(Date.now() / 1000);
}
function commitsOf(drafts) {
    return drafts.map(({ source, commit }) => ({ path: source.path, commit }));
}
function isBuilt({ sources }, folder) {
    return sources.some(({ path, build }) => build && (0,_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .within */ .ux)(path, folder) !== undefined);
}
/** The Composer lines that run in the repositories which get a commit, or in their released packages. */
function stepsOf(plan, { settings }) {
    const released = {
        ...plan.project,
        packages: plan.releases.flatMap(({ group }) => group.packages),
    };
    return (0,_context_composer_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .planComposerSteps */ .zC)(settings, released).filter(({ folder }) => isBuilt(plan, folder));
}
/** Refuses to take files from a working copy that is on another commit than the release. */
function requireCheckedOut({ source, clone: { repository } }) {
    if (repository.head === source.commit)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The composer lines and commit-paths need commit ${source.commit} of ${repository.root}, which this release is made from. Check that commit out and run again.`);
}
/** Commits a tree on a parent. A tree without changes needs no commit. */
async function commitTree(clone, parent, tree, message, workspace) {
    if (tree === (await clone.objects.treeOf(parent)))
        return parent;
    const commit = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .authorIn */ .HV)(workspace, clone).commit(clone.objects, {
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
        ? _git_working_copy_draft_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .DraftTree */ .U.ofIndex(repository)
        : await _git_working_copy_draft_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .DraftTree */ .U.ofCommit(repository, commit);
    await tree.addCommitPaths(commitPaths);
    await tree.applyEdits(edits, await clone.filesAt(commit));
    const id = await tree.write();
    if (commitPaths.length > 0)
        await checkTakenFromDisk(clone, draft.source.commit, id);
    return id;
}
/** Refuses to edit a file that an earlier step has built, since one of the two would be lost. */
async function refuseEditsOfBuilt({ clone }, { edits }, workspace) {
    const both = (await (0,_git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_9__/* .listBuilt */ .Jp)(clone.repository, (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .commitPathsIn */ .v4)(clone, workspace))).filter((file) => edits.has(file));
    if (both.length === 0)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${(0,_text_js__WEBPACK_IMPORTED_MODULE_17__/* .listSome */ .XT)(both)} in commit-paths has uncommitted changes, and the release edits it too. Build it in a composer line, which runs after the edits, or take it out of commit-paths.`);
}
/** Adds the commit after the tagged one, where the plan has one. */
async function withNext(plan, draft, drafts, workspace) {
    const { source, clone, commit } = draft;
    const planned = source.build?.next;
    if (!planned || draft.next)
        return draft;
    const files = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .filesAt */ .Tl)(workspace, commitsOf(drafts));
    const editable = await (0,_context_editable_js__WEBPACK_IMPORTED_MODULE_3__/* .readEditable */ .R)(workspace, await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_14__/* .rereadProject */ .R)(plan.project, files), files);
    const tree = await editedTree(draft, (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .editsIn */ .JK)(source.path, (0,_plan_edits_apply_edits_js__WEBPACK_IMPORTED_MODULE_12__/* .applyRewrite */ .fN)(editable, planned.rewrite)));
    const next = await commitTree(clone, commit, tree, planned.message, workspace);
    return next === commit ? draft : { ...draft, next };
}
/**
 * Validates what the tagged commits hold, and adds the commits that follow them. Locks are not final
 * while Composer lines have yet to run.
 */
async function finish(plan, drafts, workspace, { locksAreFinal }) {
    const project = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_15__/* .narrowProject */ .vY)(plan.project, ({ folder }) => isBuilt(plan, folder));
    if (project.packages.length > 0) {
        const before = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .filesAt */ .Tl)(workspace, plan.sources);
        const after = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .filesAt */ .Tl)(workspace, commitsOf(drafts));
        const { groups } = await (0,_checks_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .checkEdited */ .Sd)(project, { before, after, locksAreFinal }, workspace);
        for (const { group, version } of plan.releases) {
            (0,_plan_versions_version_rules_js__WEBPACK_IMPORTED_MODULE_13__/* .checkManifestVersions */ .pz)(groups.find(({ name }) => name === group.name) ?? { packages: [] }, version);
        }
    }
    // What ships is judged once: after the Composer lines, unless a dry run leaves them out.
    const isJudged = locksAreFinal || workspace.settings.dryRun;
    const content = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .contentAt */ .xv)(workspace, commitsOf(drafts));
    const findings = isJudged
        ? await (0,_checks_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .checkShipped */ .k)(plan, content, workspace, { isBuilt: locksAreFinal })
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
    const hasSteps = stepsOf(plan, workspace).length > 0;
    const commitOne = async (source) => {
        const { clone } = (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOf */ .$t)(workspace, source.path);
        const { build, commit, next } = source;
        const unedited = { source, clone, commit, next };
        if (!build)
            return unedited;
        await refuseEditsOfBuilt(unedited, build, workspace);
        // Composer lines may be what builds those paths, so then they are added afterwards.
        const tree = await editedTree(unedited, build.edits, hasSteps ? [] : (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .commitPathsIn */ .v4)(clone, workspace));
        return withTree(unedited, tree, build, workspace);
    };
    const drafts = [];
    for (const source of plan.sources)
        drafts.push(await commitOne(source));
    return finish(plan, drafts, workspace, { locksAreFinal: !hasSteps });
}


/***/ })

};
