export const id = 752;
export const ids = [752];
export const modules = {

/***/ 4752:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ initCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/git/address.ts
var git_address = __webpack_require__(6812);
// EXTERNAL MODULE: ./src/git/environment.ts
var environment = __webpack_require__(3313);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(308);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
;// CONCATENATED MODULE: ./src/init/caller-workflows.ts
function block(name, entries) {
    const lines = Object.entries(entries).map(([key, value]) => `      ${key}: ${value}\n`);
    return lines.length === 0 ? '' : `    ${name}:\n${lines.join('')}`;
}
function yamlText(text) {
    const isPlain = /^[a-z][\w./-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
    return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function job(workflow, options, inputs = {}) {
    const isCheck = workflow === 'validate';
    const common = Object.entries(options.inputs ?? {}).map(([name, value]) => [name, yamlText(value)]);
    const secrets = options.hasMirrors && !isCheck;
    return [
        `jobs:\n  ${isCheck ? 'validate' : 'release'}:\n`,
        `    uses: ${options.action.replace('@', `/.github/workflows/${workflow}.yml@`)}\n`,
        block('permissions', {
            contents: isCheck ? 'read' : 'write',
            'pull-requests': workflow === 'release-pull-request' ? 'write' : 'read',
        }),
        block('with', { ...inputs, ...Object.fromEntries(common) }),
        block('secrets', secrets ? { 'split-token': '${{ secrets.SPLIT_TOKEN }}' } : {}),
    ].join('');
}
function releaseButton(options) {
    const passed = ['bump', 'version', 'prerelease', 'dry-run'].map((name) => [name, `\${{ inputs.${name} }}`]);
    return `name: Release

on:
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major, auto]
      version:
        description: An exact version instead
      prerelease:
        type: choice
        options: [none, alpha, beta, rc]
      dry-run:
        description: Only show what would happen
        type: boolean

${job('release', options, Object.fromEntries(passed))}`;
}
function tagOnMerge(options) {
    return `name: Tag on merge

on:
  push:
    branches: [${yamlText(options.branch)}]

${job('release', options)}`;
}
function releasePullRequest(options) {
    return `name: Release pull request

on:
  push:
    branches: [${yamlText(options.branch)}]
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major]
      version:
        description: An exact version instead; a higher one replaces a merged one that cannot be tagged

${job('release-pull-request', options, { bump: '${{ inputs.bump }}', version: '${{ inputs.version }}' })}`;
}
function pullRequestCheck(options) {
    return `name: Validate

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]

${job('validate', options)}`;
}

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/project/glob.ts
var glob = __webpack_require__(8703);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(814);
// EXTERNAL MODULE: ./src/manifest/json.ts + 2 modules
var json = __webpack_require__(9700);
;// CONCATENATED MODULE: ./src/init/importers.ts




const GITHUB_ADDRESS = /^(?:(?:https?|ssh|git):\/\/)?(?:[^@/]+@)?github\.com(?::22\/|[:/])([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/i;
const TAG_SKIP = new Map([
    ['patch', 'skip-patch'],
    ['minor', 'skip'],
    ['major', 'skip'],
]);
const INSTEAD = new Map([
    ['dependencies-must-satisfy', 'a release checks the constraints between its packages itself'],
    ['git_constraint', 'try the first split with dry-run, to see that each mirror can be continued'],
    ['tag_skip', 'the setting unchanged skips tags, for all packages alike'],
]);
/** From frankdejonge/use-subsplit-publish's `config.subsplit-publish.json`. */
function importSubsplitPublish(text) {
    const file = 'config.subsplit-publish.json';
    const { 'sub-splits': splits, ...rest } = readConfig(text, file);
    if (!Array.isArray(splits))
        throw unreadable(file, 'it has no "sub-splits" list');
    const imported = { targets: [], notCarriedOver: [] };
    for (const [index, split] of splits.entries()) {
        const { name, directory, target, 'target-branch': branch, ...others } = (0,json_values/* asObject */.eB)(split);
        const place = `${file}, ${typeof name === 'string' ? (0,errors/* quote */.hD)(name) : `entry ${index + 1}`}`;
        add(imported, place, { folder: directory, repository: target, branch });
        leaveOut(imported, place, others);
    }
    leaveOut(imported, file, rest);
    return imported;
}
/** From `splitsh.json`, which usually names its mirrors without their `owner`. */
function importSplitsh(text, options = {}) {
    const file = 'splitsh.json';
    const { subtrees, targets, organization, defaults, ...rest } = readConfig(text, file);
    if (!(0,json/* isJsonObject */.OW)(subtrees))
        throw unreadable(file, 'it has no "subtrees" object');
    const owner = typeof organization === 'string' ? organization : options.owner;
    const addresses = new Map(Object.entries((0,json_values/* asObject */.eB)(targets)));
    const { branch: defaultBranch, tag_skip: skip, ...otherDefaults } = (0,json_values/* asObject */.eB)(defaults);
    const unchanged = typeof skip === 'string' ? TAG_SKIP.get(skip) : undefined;
    const imported = { targets: [], ...(unchanged && { unchanged }), notCarriedOver: [] };
    if (skip && !unchanged)
        leaveOut(imported, file, { tag_skip: skip });
    for (const [name, subtree] of Object.entries(subtrees)) {
        const place = `${file}, ${(0,errors/* quote */.hD)(name)}`;
        const long = (0,json/* isJsonObject */.OW)(subtree) ? subtree : { prefixes: [{ from: subtree }] };
        const { prefixes, target_branch: branch = defaultBranch, ...others } = long;
        const [prefix, ...more] = Array.isArray(prefixes) ? prefixes : [];
        const { from, to, excludes, ...otherParts } = (0,json_values/* asObject */.eB)(prefix);
        if (more.length > 0 || to) {
            imported.notCarriedOver.push(`${place}: it joins or moves folders, but a mirror holds exactly one folder, at its root.`);
            continue;
        }
        const repository = addresses.get(name) ?? (owner && `${owner}/${name}`);
        add(imported, place, { folder: from, repository, branch, exclude: excludes });
        leaveOut(imported, place, { ...others, ...otherParts });
    }
    leaveOut(imported, file, { ...otherDefaults, ...rest });
    return imported;
}
function add(imported, place, entry) {
    const target = targetOf(entry);
    if (typeof target === 'string') {
        imported.notCarriedOver.push(`${place}: ${target}. Add it to split-targets by hand.`);
    }
    else if (imported.targets.some(({ folder }) => folder === target.folder)) {
        imported.notCarriedOver.push(`${place}: ${(0,errors/* quote */.hD)(target.folder)} already has a mirror.`);
    }
    else {
        imported.targets.push(target);
    }
}
/** The target, or what is wrong with the entry. */
function targetOf({ folder, repository, branch, exclude }) {
    if (!isText(folder))
        return 'it names no folder';
    if (!isText(repository))
        return `the repository of ${(0,errors/* quote */.hD)(folder)}, or its owner, is not known`;
    if (branch && !isText(branch))
        return 'its branch is not a string';
    const excluded = exclude ?? [];
    if (!Array.isArray(excluded) || !excluded.every(isText))
        return 'its excludes are not a list of paths';
    return {
        folder: tidy(folder),
        repository: GITHUB_ADDRESS.exec(repository)?.[1] ?? repository,
        ...(isText(branch) && { branch }),
        ...(excluded.length > 0 && { exclude: excluded.map(tidy) }),
    };
}
function leaveOut(imported, place, settings) {
    // Keys such as "$schema" and "$comment" are no settings.
    for (const key of Object.keys(settings).filter((name) => !name.startsWith('$'))) {
        const advice = INSTEAD.has(key) ? `; ${INSTEAD.get(key)}` : '';
        imported.notCarriedOver.push(`${place}: ${(0,errors/* quote */.hD)(key)} is not imported${advice}.`);
    }
}
function readConfig(text, file) {
    try {
        return (0,json_values/* asObject */.eB)((0,json/* readJson */.Vh)(text, { allowBom: true }));
    }
    catch (error) {
        if (!(error instanceof json/* JsonSyntaxError */.q3))
            throw error;
        throw new errors/* UserError */.yo(`${file} cannot be imported, at line ${error.line}: ${error.message}`);
    }
}
function unreadable(file, reason) {
    return new errors/* UserError */.yo(`${file} cannot be imported: ${reason}. Mend the file, or write split-targets by hand.`);
}
function isText(value) {
    return typeof value === 'string' && value !== '';
}
function tidy(folder) {
    return external_node_path_default().posix.normalize(folder).replace(/^\/|\/$/g, '') || '.';
}

// EXTERNAL MODULE: ./src/project/layout.ts
var project_layout = __webpack_require__(6547);
// EXTERNAL MODULE: ./src/project/package-folders.ts
var package_folders = __webpack_require__(3805);
;// CONCATENATED MODULE: ./src/init/propose-config.ts








/** Manifests in such folders belong to no package that is published. */
const NOT_PACKAGES = /(^|\/)(tests?|__tests__|fixtures?|examples?|demos?|docs?[^/]*|website|tools|vendor-bin|stubs|templates?|resources|assets|build|dist)(\/|$)/i;
function withTargets(packages, targets) {
    return {
        ...(packages.length > 0 && { packages }),
        ...(targets.length > 0 && { 'split-targets': Object.fromEntries(targets) }),
    };
}
function fromImport(file, { targets, unchanged, notCarriedOver }, hasRoot) {
    const options = targets
        .filter(({ branch, exclude }) => branch !== undefined || exclude?.length)
        .map(({ folder, branch, exclude }) => ({
        path: folder,
        ...(branch && { branch }),
        ...(exclude?.length ? { exclude } : {}),
    }));
    const packages = options.length > 0 && hasRoot ? ['.', ...options] : options;
    return {
        config: {
            ...withTargets(packages, targets.map(({ folder, repository }) => [folder, repository])),
            ...(unchanged && { unchanged }),
        },
        remarks: [
            `The split targets come from ${file}.`,
            ...notCarriedOver.map((each) => `Not carried over: ${each}`),
        ],
    };
}
async function fromAfeefa(folder) {
    const layout = await (0,project_layout/* readAfeefaLayout */.PA)(folder);
    if (!layout)
        return undefined;
    const isSplit = (manifest) => layout.splitTargets.some((target) => target.folder === external_node_path_default().posix.dirname(manifest));
    const packages = layout.packages.map((each) => isSplit(each.path) ? { path: each.path, exclude: project_layout/* AFEEFA_EXCLUDES */.tm } : each.path);
    return {
        config: withTargets(packages, layout.splitTargets.map((each) => [each.folder, each.repository])),
        remarks: [
            `The packages come from ${project_layout/* AFEEFA_PACKAGES */.hb}. version.txt beside it is still read and updated.`,
        ],
    };
}
/** A glob where it would match just these folders, so that a new package needs no new line. */
function asEntries(files, folders) {
    const entries = folders.map((folder) => {
        const parent = external_node_path_default().posix.dirname(folder);
        const beside = (0,glob/* matchFolders */.R)(files, parent, '*').filter((each) => (0,package_folders/* ecosystemsIn */.Jl)(files, each).length > 0);
        const isWhole = parent !== '.' && beside.length > 1 && beside.every((each) => folders.includes(each));
        return isWhole ? `${parent}/*` : folder;
    });
    return [...new Set(entries)];
}
function fromFolders(files, owner, hasRoot) {
    const folders = (0,glob/* matchFolders */.R)(files, '.', '**').filter((folder) => folder !== '.' && !NOT_PACKAGES.test(folder) && (0,package_folders/* ecosystemsIn */.Jl)(files, folder).length > 0);
    if (folders.length === 0 && !hasRoot) {
        throw new errors/* UserError */.yo('There is no composer.json or package.json here or below. Run init in the folder of your project.');
    }
    if (folders.length === 0)
        return { config: {}, remarks: [] };
    const packages = [...(hasRoot ? ['.'] : []), ...asEntries(files, folders)];
    // npm can publish from any folder, but Packagist needs a repository for each package.
    const forPackagist = asEntries(files, folders.filter((folder) => (0,package_folders/* ecosystemsIn */.Jl)(files, folder).includes('composer')));
    if (forPackagist.length === 0)
        return { config: { packages }, remarks: [] };
    if (owner === undefined) {
        return {
            config: { packages },
            remarks: ['Add "split-targets" to publish these packages to repositories of their own.'],
        };
    }
    return {
        config: withTargets(packages, forPackagist.map((entry) => [entry, `${owner}/{name}`])),
        remarks: [
            `"split-targets" is a guess: ${owner}/<package name>. Correct it, or create those repositories (empty is fine).`,
        ],
    };
}
/** The config for a project, from another tool's files or from its folders. `owner` is origin's. */
async function proposeConfig(folder, owner) {
    const files = (0,src_files/* diskFiles */.Ts)(folder);
    const hasRoot = (0,package_folders/* ecosystemsIn */.Jl)(files, '.').length > 0;
    const importers = {
        'config.subsplit-publish.json': importSubsplitPublish,
        'splitsh.json': importSplitsh,
    };
    const imported = Object.entries(importers).flatMap(([file, importer]) => {
        const bytes = (0,src_files/* readFileIfPresent */.kQ)(external_node_path_default().join(folder, file));
        return bytes
            ? [{ file, ...fromImport(file, importer((0,src_text/* decodeText */.g7)(bytes).text, { owner }), hasRoot) }]
            : [];
    });
    const chosen = (await fromAfeefa(folder)) ?? imported.shift() ?? fromFolders(files, owner, hasRoot);
    const unused = imported.map(({ file }) => `Not carried over: ${file}, since one tool's list is enough.`);
    return { config: chosen.config, remarks: [...chosen.remarks, ...unused] };
}

// EXTERNAL MODULE: ./src/settings/read-settings.ts
var read_settings = __webpack_require__(775);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings_settings = __webpack_require__(7100);
;// CONCATENATED MODULE: ./src/commands/init.ts










const SECRET_ADVICE = 'Create the Actions secret SPLIT_TOKEN: a fine-grained token for the mirror repositories with "Contents: read and write", and "Workflows: read and write" if a split folder holds .github/workflows.';
/** Works in a repository without commits or a remote too. */
async function readRepository({ root, env, run, }) {
    const git = new git_git/* Git */.TU(root, (0,environment/* gitEnvironment */._)(env, false));
    const ask = async (...args) => (await git.attempt(args)).stdout.toString().trim();
    const address = (0,git_address/* parseAddress */.or)(await ask('config', 'remote.origin.url'));
    const defaultBranch = await ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD');
    return {
        owner: address && (0,git_address/* isOnServer */.H)(address, run.serverUrl) ? address.path.split('/')[0] : undefined,
        branch: defaultBranch.replace(/^origin\//, '') || (await ask('branch', '--show-current')) || 'main',
    };
}
function write({ root, settings, reporter }, file, content) {
    const shown = (0,paths/* relativePath */.iZ)(root, file);
    if (external_node_fs_default().lstatSync(file, { throwIfNoEntry: false }) && !settings.reset) {
        reporter.info(`Kept ${shown}, which exists; --reset overwrites it.`);
        return [];
    }
    reporter.info(`${settings.dryRun ? 'Would write' : 'Wrote'} ${shown}`);
    if (!settings.dryRun) {
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
        external_node_fs_default().writeFileSync(file, content);
    }
    return [shown];
}
async function initCommand(context) {
    const { root, folder, settings, reporter } = context;
    const { owner, branch } = await readRepository(context);
    const { config, remarks } = await proposeConfig(folder, owner);
    const { action } = settings;
    const isPlaceholder = action === settings_settings/* SETTINGS */.yy.action.default;
    const schema = `https://raw.githubusercontent.com/${action.replace('@', '/')}/composer-release.schema.json`;
    const configText = `${JSON.stringify(isPlaceholder ? config : { $schema: schema, ...config }, null, 2)}\n`;
    const written = write(context, external_node_path_default().resolve(folder, settings.config ?? read_settings/* CONFIG_FILE */.g2), configText);
    const hasMirrors = settings.splitTargets.length > 0 || (written.length > 0 && 'split-targets' in config);
    const inputs = {
        ...(folder !== root && { 'working-directory': (0,paths/* relativePath */.iZ)(root, folder) }),
        ...(settings.config && { config: settings.config }),
    };
    const workflows = {
        release: releaseButton,
        'tag-on-merge': tagOnMerge,
        validate: pullRequestCheck,
    };
    const writtenWorkflows = Object.entries(workflows).flatMap(([name, render]) => write(context, external_node_path_default().join(root, '.github/workflows', `${name}.yml`), render({ action, branch, hasMirrors, inputs })));
    const steps = [
        ...(written.length > 0 ? remarks : []),
        ...(isPlaceholder && writtenWorkflows.length > 0
            ? [
                'Replace OWNER in the workflows with the account that hosts composer-release (--action sets it).',
            ]
            : []),
        hasMirrors ? SECRET_ADVICE : "No secret is needed: the workflow's own token is enough.",
        'Delete tag-on-merge.yml if only the button should release.',
        'Commit and push, then try "composer-release release --bump patch --dry-run".',
    ];
    reporter.info(`\nNext:\n${steps.map((step) => `- ${step}`).join('\n')}`);
    return { result: { files: [...written, ...writtenWorkflows] } };
}


/***/ }),

/***/ 308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   wB: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var simple_git__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4724);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3916);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5699);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3313);





class GitError extends _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo {
    constructor(args, detail) {
        super(/\bENOENT\b/.test(detail)
            ? 'git was not found. Install git 2.31 or newer and put it on the PATH.'
            : `git ${args[0]} failed: ${detail.trim()}`);
    }
}
/** Collects what a process prints, and ends it on an abort or a stall. Returns the function that finishes this. */
function watch(child, { signal, stallMs }) {
    const stdout = [];
    const stderr = [];
    let stalled = false;
    const stop = () => {
        if (child.pid !== undefined)
            (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .killTree */ .T)(child.pid);
        // A surviving helper would hold the pipes open for ever.
        child.stdout.destroy();
        child.stderr.destroy();
    };
    const onStall = () => {
        stalled = true;
        stop();
    };
    const watchdog = stallMs === undefined ? undefined : setTimeout(onStall, stallMs);
    const collectInto = (chunks) => (chunk) => {
        chunks.push(chunk);
        watchdog?.refresh();
    };
    const [onStdout, onStderr] = [collectInto(stdout), collectInto(stderr)];
    signal?.addEventListener('abort', stop);
    child.stdout.on('data', onStdout);
    child.stderr.on('data', onStderr);
    return (exitCode) => {
        clearTimeout(watchdog);
        signal?.removeEventListener('abort', stop);
        child.stdout.off('data', onStdout);
        child.stderr.off('data', onStderr);
        return {
            exitCode,
            stdout: Buffer.concat(stdout),
            stderr: Buffer.concat(stderr).toString(),
            stalled,
        };
    };
}
/** git in one folder with one environment. */
class Git {
    cwd;
    env;
    constructor(cwd, env) {
        this.cwd = cwd;
        this.env = env;
    }
    with(variables, config = []) {
        return new Git(this.cwd, (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .withConfig */ .N)({ ...this.env, ...variables }, config));
    }
    /** Runs an ordinary command and returns what it printed, less the final newline. */
    async run(...args) {
        const client = (0,simple_git__WEBPACK_IMPORTED_MODULE_1__/* .simpleGit */ .Lp)({
            baseDir: this.cwd,
            // The environment is ours or the user's own; none of it comes from a repository's content.
            allowEnvironment: Object.keys(this.env),
            allowConfig: ['*'],
            // simple-git takes a failure that prints nothing for a success.
            errors: (error, { exitCode, stdErr }) => error ?? (exitCode === 0 ? undefined : Buffer.concat([...stdErr, Buffer.from(' ')])),
        });
        try {
            return (await client.env({ ...this.env }).raw(args)).replace(/\n$/, '');
        }
        catch (error) {
            throw new GitError(args, (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
        }
    }
    /** Runs a command whose input or output is long or binary. */
    async pipe(args, input) {
        const { exitCode, stdout, stderr } = await this.attempt(args, { input });
        if (exitCode !== 0)
            throw new GitError(args, stderr);
        return stdout;
    }
    async lines(args, input) {
        return (await this.pipe(args, input)).toString().split('\n').filter(Boolean);
    }
    /** Runs a command whose failure is an answer. */
    attempt(args, options = {}) {
        return new Promise((resolve, reject) => {
            const child = this.start(args, options.detached);
            const finish = watch(child, options);
            child.on('error', (error) => reject(new GitError(args, error.message)));
            child.on('close', (exitCode) => resolve(finish(exitCode)));
            child.stdin.end(options.input);
        });
    }
    start(args, detached = false) {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, {
            cwd: this.cwd,
            env: this.env,
            detached: detached && process.platform !== 'win32',
            windowsHide: true,
        });
        // When git ends before reading its input, its exit code says why; the broken pipe does not.
        child.stdin.on('error', () => undefined);
        return child;
    }
}


/***/ }),

/***/ 5699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ killTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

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
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', args, { stdio: 'ignore', windowsHide: true }).status === 0;
}
function kill(target) {
    try {
        return process.kill(target, 'SIGKILL');
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 8703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ matchFolders),
/* harmony export */   f: () => (/* binding */ isGlob)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);


const NEVER_SEARCHED = new Set(['vendor', 'node_modules']);
function isGlob(pattern) {
    return picomatch__WEBPACK_IMPORTED_MODULE_1___default().scan(pattern).isGlob;
}
function subfolders(files, folder, isWanted) {
    return files
        .list(folder)
        .filter((name) => !NEVER_SEARCHED.has(name) && isWanted(name))
        .sort()
        .map((name) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name))
        .filter((path) => files.kind(path) === 'folder');
}
/** Bounds `**`, which could otherwise follow a loop of links. */
const MOST_LEVELS = 8;
function descendants(files, folder, levels = MOST_LEVELS) {
    const below = levels === 0 ? [] : subfolders(files, folder, (name) => !name.startsWith('.'));
    return [folder, ...below.flatMap((each) => descendants(files, each, levels - 1))];
}
/** The folders that a glob matches, starting from `base`. */
function matchFolders(files, base, pattern) {
    let folders = [base];
    for (const part of pattern.split('/')) {
        const isMatch = isGlob(part) ? picomatch__WEBPACK_IMPORTED_MODULE_1___default()(part) : undefined;
        folders = folders.flatMap((folder) => {
            if (part === '**')
                return descendants(files, folder);
            return isMatch ? subfolders(files, folder, isMatch) : [(0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, part)];
        });
    }
    return [...new Set(folders)];
}


/***/ }),

/***/ 6547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PA: () => (/* binding */ readAfeefaLayout),
/* harmony export */   T4: () => (/* binding */ readLayout),
/* harmony export */   hb: () => (/* binding */ AFEEFA_PACKAGES),
/* harmony export */   tm: () => (/* binding */ AFEEFA_EXCLUDES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9148);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8992);





const AFEEFA_PACKAGES = '.afeefa/package/release/packages.php';
const AFEEFA_EXCLUDES = ['**/vendor', '**/node_modules'];
async function readAfeefaLayout(folder, read = _files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileIfPresent */ .kQ) {
    const bytes = read(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, AFEEFA_PACKAGES));
    if (bytes === undefined)
        return undefined;
    // The PHP parser is large, and few projects need it.
    const { readAfeefaPackages } = await Promise.all(/* import() */[__webpack_require__.e(341), __webpack_require__.e(611)]).then(__webpack_require__.bind(__webpack_require__, 2611));
    const place = { file: AFEEFA_PACKAGES, projectRoot: folder };
    const listed = readAfeefaPackages((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes).text, place);
    return {
        packages: listed.map((each) => ({ path: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(each.path, _project_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_FILES */ .Q3[each.type]) })),
        splitTargets: listed.flatMap((each) => each.split === undefined ? [] : [{ folder: each.path, repository: each.split }]),
    };
}
async function readLayout({ settings, packageOptions }, { root, folder, serverUrl, readFile, }) {
    const afeefa = settings.packages.length > 0 ? undefined : await readAfeefaLayout(folder, readFile);
    const local = (typed) => node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(typed) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, typed) : (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .cleanPath */ .ts)(typed);
    const withLocalPath = (entry) => ({
        ...entry,
        path: local(entry.path),
    });
    const targets = settings.splitTargets.map((target) => ({
        ...target,
        folder: local(target.folder),
    }));
    const inherited = (afeefa?.splitTargets ?? []).filter((each) => targets.every((target) => target.folder !== each.folder));
    return {
        root,
        folder,
        directory: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(root, folder),
        packages: (afeefa?.packages ?? settings.packages).map(withLocalPath),
        packagesPlace: afeefa ? AFEEFA_PACKAGES : 'packages',
        options: packageOptions.map(withLocalPath),
        splitTargets: [...inherited, ...targets],
        splitMode: settings.splitMode,
        isIndependent: settings.versioning === 'independent',
        alwaysExcluded: afeefa ? AFEEFA_EXCLUDES : [],
        serverUrl,
    };
}


/***/ }),

/***/ 3805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* binding */ ecosystemsIn),
/* harmony export */   TG: () => (/* binding */ expandEntry),
/* harmony export */   hx: () => (/* binding */ findPackageFolders)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8992);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8703);






function ecosystemsIn(files, folder) {
    return _project_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.filter((type) => files.kind((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, _project_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_FILES */ .Q3[type])) === 'file');
}
function splitManifestName(entry) {
    const type = _project_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.find((each) => _project_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_FILES */ .Q3[each] === node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(entry));
    return type ? { pattern: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(entry), type } : { pattern: entry };
}
/** The folders that an entry stands for. A glob stands for those that hold a manifest. */
function expandEntry(files, directory, entry) {
    const { pattern, type } = splitManifestName(entry);
    const named = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, pattern);
    if (!(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(pattern) || files.kind(named) !== undefined)
        return [named];
    return (0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .matchFolders */ .R)(files, directory, pattern).filter((folder) => ecosystemsIn(files, folder).some((each) => each === (type ?? each)));
}
function requireEntry(files, layout, entry, place) {
    const folders = expandEntry(files, layout.directory, entry);
    if (folders.length === 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(entry)} in ${place} matches no folder that holds a composer.json or package.json. Correct it; paths are relative to working-directory.`);
    }
    const missing = folders.find((folder) => files.kind(folder) === undefined);
    if (missing === undefined)
        return folders;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(missing);
    const beside = files
        .list(parent)
        .filter((name) => files.kind((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(parent, name)) === 'folder');
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The folder of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(entry)} in ${place} is missing. Commit it or correct the path, which is relative to working-directory. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(missing), beside)}`);
}
function requireManifest(files, folder, type, place) {
    if (ecosystemsIn(files, folder).some((each) => each === (type ?? each)))
        return;
    const wanted = type ? _project_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_FILES */ .Q3[type] : 'composer.json or package.json';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(files.kind(folder) === 'submodule'
        ? `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(folder)} in ${place} is a submodule. Release it from its own repository.`
        : `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(folder)} in ${place} holds no ${wanted}. Add and commit one, or take the folder out of ${place}.`);
}
/** Applies the layout to the files: which folders take part, with which options and mirrors. */
function findPackageFolders(files, layout) {
    const found = new Map();
    const at = (folder) => {
        const known = found.get(folder) ?? { folder, named: new Set(), isWhole: false, options: {} };
        found.set(folder, known);
        return known;
    };
    if (layout.packages.length === 0 && ecosystemsIn(files, layout.directory).length > 0) {
        at(layout.directory).isWhole = true;
    }
    for (const entry of layout.packages) {
        const { type } = splitManifestName(entry.path);
        for (const folder of requireEntry(files, layout, entry.path, layout.packagesPlace)) {
            const isSplit = layout.splitTargets.some((each) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(layout.directory, each.folder) === folder);
            if (type || !isSplit)
                requireManifest(files, folder, type, layout.packagesPlace);
            if (type)
                at(folder).named.add(type);
            else
                at(folder).isWhole = true;
        }
    }
    // Globs go first, so that a line for one folder overrides them wherever it stands.
    const targets = layout.splitTargets.toSorted((a, b) => +(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(b.folder) - +(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(a.folder));
    const assignedBy = new Map();
    for (const { folder: entry, repository } of targets) {
        for (const folder of requireEntry(files, layout, entry, 'split-targets')) {
            const earlier = at(folder).repository;
            if (earlier !== repository && assignedBy.get(folder) === entry) {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`split-targets gives ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(entry)} two mirrors, ${earlier} and ${repository}. Keep one of the lines.`);
            }
            assignedBy.set(folder, entry);
            at(folder).repository = repository;
        }
    }
    const entries = layout.options.toSorted((a, b) => +(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(b.path) - +(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(a.path));
    for (const { path: entry, exclude = [], ...others } of entries) {
        for (const folder of expandEntry(files, layout.directory, entry)) {
            const options = found.get(folder)?.options ?? {};
            Object.assign(options, others, { exclude: [...(options.exclude ?? []), ...exclude] });
        }
    }
    if (found.size > 0)
        return [...found.values()];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`There is no composer.json or package.json in ${layout.folder}. Commit one, point working-directory at the project, or list its folders in packages.`);
}


/***/ }),

/***/ 4768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ describePackage),
/* harmony export */   Q3: () => (/* binding */ MANIFEST_FILES),
/* harmony export */   SO: () => (/* binding */ versionedManifests),
/* harmony export */   SQ: () => (/* binding */ ECOSYSTEMS),
/* harmony export */   dG: () => (/* binding */ needsName),
/* harmony export */   lX: () => (/* binding */ hasGroups),
/* harmony export */   vY: () => (/* binding */ narrowProject),
/* harmony export */   yc: () => (/* binding */ withPackages)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);

const ECOSYSTEMS = ['composer', 'npm'];
const MANIFEST_FILES = { composer: 'composer.json', npm: 'package.json' };
/** The project with other packages in its groups. */
function withPackages(project, packages) {
    const members = new Map(project.groups.map(({ name }) => [name, []]));
    for (const each of packages)
        if (each.versioned)
            members.get(each.group)?.push(each);
    const filled = (group) => ({ ...group, packages: members.get(group.name) ?? [] });
    const [main, ...others] = project.groups;
    return {
        directory: project.directory,
        packages,
        groups: [filled(main), ...others.map(filled)],
        mirrors: [...new Set(packages.flatMap(({ mirror }) => mirror ?? []))],
    };
}
/** The project with only some of its packages. */
function narrowProject(project, isKept) {
    return withPackages(project, project.packages.filter(isKept));
}
function hasGroups({ groups }) {
    return groups.length > 1;
}
/** Whether a package must have a name. An application and a monorepo's root are never installed by one. */
function needsName(each, { packages, directory }) {
    const isRoot = each.folder === directory && packages.some(({ folder }) => folder !== directory);
    const { type, data } = each.manifest ?? {};
    const isProject = type === 'npm' ? data?.private === true : data?.type === 'project';
    return data !== undefined && !isProject && !isRoot;
}
function versionedManifests({ packages }) {
    return packages.flatMap(({ versioned, manifest }) => (versioned && manifest ? [manifest] : []));
}
/** A package as the result shows it: with the version being released, or else its own. */
function describePackage(each, version) {
    const declared = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(each.manifest?.data.version) || null;
    return {
        name: each.name ?? null,
        path: each.path,
        type: each.manifest?.type ?? 'folder',
        version: each.versioned ? (version ?? declared) : declared,
    };
}


/***/ })

};
