export const id = 418;
export const ids = [418];
export const modules = {

/***/ 14805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b3: () => (/* binding */ reasonIfComplete),
/* harmony export */   xM: () => (/* binding */ failuresIn),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48720);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84768);
/* harmony import */ var _publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43631);




function splitOf({ mirror }, outcomes) {
    if (!mirror)
        return undefined;
    const outcome = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomesFor */ .LS)('mirror', outcomes).find((each) => each.mirror === mirror);
    return {
        repository: mirror.repository,
        mode: outcome?.mode ?? mirror.mode,
        commit: outcome?.commit ?? null,
        status: outcome?.status ?? 'skipped',
    };
}
function linkedOf({ folder }, { kind, sources }, outcomes) {
    const source = sources.slice(1).find(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, folder) !== undefined);
    const outcome = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomesFor */ .LS)('repository', outcomes).find(({ path }) => path === source?.path);
    const [tag] = source?.tags ?? [];
    if (!outcome || !tag || kind === 'split')
        return undefined;
    const sha = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .hasArrived */ .iU)(outcome) ? outcome.commit : null;
    return { repository: outcome.url, tag: tag.name, sha, status: outcome.status };
}
function packagistOf(each, outcomes) {
    const status = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomesFor */ .LS)('packagist', outcomes).find((other) => other.package === each)?.status;
    return status === 'pushed' ? 'queued' : status === 'failed' ? status : undefined;
}
/** The packages, those of the project's own repository first. */
function packagesOf(plan, outcomes) {
    const rank = ({ folder }) => plan.sources.findIndex(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, folder) !== undefined);
    return plan.project.packages
        .toSorted((a, b) => rank(a) - rank(b))
        .map((each) => {
        const release = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseOf */ .l7)(each, plan.releases);
        return {
            ...(0,_project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .describePackage */ .IH)(each, release?.version.text),
            split: splitOf(each, outcomes),
            sibling: linkedOf(each, plan, outcomes),
            packagist: packagistOf(each, outcomes),
        };
    });
}
/** Whether this run, or an earlier attempt of it, published any part of a release. */
function isReleased(plan, outcomes, isDryRun) {
    if (isDryRun || plan.releases.length === 0)
        return false;
    const parts = ['repository', 'mirror', 'github-release'];
    const hasPushed = outcomes.some(({ to, status }) => status === 'pushed' && parts.includes(to));
    return hasPushed || (plan.kind === 'resume' && plan.isOwnRun);
}
function shaOf({ kind, sources }, outcomes) {
    if (kind === 'resume' || kind === 'split')
        return sources[0]?.commit ?? null;
    const [origin] = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomesFor */ .LS)('repository', outcomes);
    return origin && (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .hasArrived */ .iU)(origin) ? origin.commit : null;
}
/** The reason to give for a resumed release that turned out to lack nothing. */
function reasonIfComplete(plan, outcomes, isDryRun) {
    const pushes = [...(0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomesFor */ .LS)('repository', outcomes), ...(0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomesFor */ .LS)('mirror', outcomes)];
    const isComplete = pushes.length > 0 &&
        pushes.every(({ status }) => status !== 'planned') &&
        outcomes.every(({ status }) => status !== 'failed');
    if (plan.kind !== 'resume' || !isComplete || isReleased(plan, outcomes, isDryRun))
        return undefined;
    return `Nothing is new since ${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsOf */ .Fg)(plan.releases)}, and it is fully published. Set version to force a release.`;
}
function failuresIn(outcomes) {
    return outcomes.filter(({ status }) => status === 'failed').map(({ failure }) => failure);
}
/** Builds a run's result from its plan and the outcomes. */
function endingOf(plan, outcomes, isDryRun) {
    const release = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .headlineOf */ .gD)(plan.releases);
    const result = {
        released: isReleased(plan, outcomes, isDryRun),
        version: release?.version.text ?? null,
        previousVersion: (release ?? plan.idle)?.previous ?? null,
        tag: release?.tag ?? null,
        sha: shaOf(plan, outcomes),
        releases: plan.releases.map(({ group, version, previous, tag, reason }) => ({
            group: group.name ?? null,
            version: version.text,
            previousVersion: previous ?? null,
            tag,
            reason: reason ?? null,
        })),
        packages: packagesOf(plan, outcomes),
        reason: reasonIfComplete(plan, outcomes, isDryRun) ?? (release ?? plan.idle)?.reason,
        releaseUrl: (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomesFor */ .LS)('github-release', outcomes).find((each) => each.isOnOrigin && each.release === release)?.url,
        pullRequest: (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomesFor */ .LS)('pull-request', outcomes).at(-1)?.link,
        composer: (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomesFor */ .LS)('composer', outcomes)[0]?.printed,
    };
    return { result, failures: failuresIn(outcomes) };
}


/***/ }),

/***/ 10308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   X: () => (/* binding */ GitError),
/* harmony export */   w: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85699);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83313);




class GitError extends _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo {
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
            (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .killTree */ .T)(child.pid);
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
        return new Git(this.cwd, (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .withConfig */ .N)({ ...this.env, ...variables }, config));
    }
    /** Runs an ordinary command and returns what it printed, less the final newline. */
    async run(...args) {
        const { simpleGit } = await __webpack_require__.e(/* import() */ 724).then(__webpack_require__.bind(__webpack_require__, 74724));
        const client = simpleGit({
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
            throw new GitError(args, (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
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

/***/ 50577:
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46696);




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
async function listChanges({ git }, base, tree) {
    const args = [
        'diff-tree',
        '-r',
        '-z',
        '--no-renames',
        '--diff-filter=d',
        '--ignore-submodules=none',
        base,
        tree,
    ];
    const entries = (await git.pipe(args))
        .toString()
        .matchAll(/:\d+ (\d+) \w+ (\w+) (\w)\0([^\0]+)\0/g);
    return [...entries].map(([, mode = '', id = '', kind, file = '']) => ({
        file,
        mode,
        id,
        isAdded: kind === 'A',
    }));
}
/** Whether the change adds a file where there is one on disk already. */
function isInTheWay(repository, { file, isAdded }) {
    return isAdded && statIn(repository, file) !== undefined;
}
/** Puts the changes into the index alone, after which git leaves those files on disk as they are. */
async function stage({ git }, changes) {
    const entries = changes.map(({ mode, id, file }) => `${mode} ${id}\t${file}\0`);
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
    const { misjudged, changed } = await (0,_status_js__WEBPACK_IMPORTED_MODULE_2__/* .readStatus */ .rk)(repository);
    const isBlocked = changes.some(({ file }) => changed.includes(file));
    const replaceable = isBlocked ? [] : changes.filter(({ file }) => misjudged.includes(file));
    await stage(repository, replaceable);
    await git.pipe(args);
    await checkOut(repository, replaceable.map(({ file }) => file));
}
/**
 * Moves the checked-out branch on to `commit`, and keeps whatever a person has done meanwhile. What
 * the `built` pathspecs match went into the commit from disk, and stays there as it is.
 */
async function fastForward(repository, commit, built = []) {
    const { head, headRef } = repository;
    const moved = new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('Its HEAD has moved since the run started.');
    if (await repository.hasMoved())
        throw moved;
    const changes = await listChanges(repository, head, commit);
    const onDisk = new Set(await (0,_status_js__WEBPACK_IMPORTED_MODULE_2__/* .listBuilt */ .Jp)(repository, built));
    // git would overwrite a file in the way if it is ignored.
    const isKept = (change) => onDisk.has(change.file) || isInTheWay(repository, change);
    await stage(repository, changes.filter(isKept));
    await switchFiles(repository, commit, changes.filter((change) => !isKept(change)));
    if (!(await repository.moveRef(headRef, commit, head)))
        throw moved;
}


/***/ }),

/***/ 89675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ selectGroups),
/* harmony export */   Cv: () => (/* binding */ about),
/* harmony export */   Qh: () => (/* binding */ isWorkshop),
/* harmony export */   ZP: () => (/* binding */ releasableGroups),
/* harmony export */   Zf: () => (/* binding */ mirrorTagOf),
/* harmony export */   rw: () => (/* binding */ plainTagNames),
/* harmony export */   y1: () => (/* binding */ lineFor),
/* harmony export */   yE: () => (/* binding */ tagNamesOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98741);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);





function prefixOf({ name, tagPrefix }, settings) {
    return tagPrefix ?? (name === undefined ? settings.tagPrefix : `${name}/v`);
}
/** How a group's tags are spelled on origin. */
function tagNamesOf(group, settings) {
    return new _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .TagNames */ .j(prefixOf(group, settings), settings.ignoreTags);
}
/** How tags are spelled on mirrors and linked repositories. */
function plainTagNames({ ignoreTags }) {
    return new _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .TagNames */ .j(undefined, ignoreTags);
}
/** A release's tag on a mirror that has these tags. Outside the main group it follows their style. */
function mirrorTagOf({ group, version, plainTag }, existing) {
    if (group.name === undefined)
        return plainTag;
    return _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN_TAGS */ .B.nameFor(version, _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN_TAGS */ .B.versionTags(existing)[0]?.name ?? plainTag);
}
/** The numbers that a group's versions must start with on a branch, which binds only the main group. */
function lineFor({ name }, branch, { branches }) {
    return name === undefined ? (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .boundLine */ .TH)(branch, branches) : undefined;
}
/** A message about one group, which says which one unless it is the main group. */
function about({ name }, message) {
    return name === undefined ? message : `${name}: ${message}`;
}
/** The groups that can be released. Refuses two whose tags could not be told apart. */
function releasableGroups(project, settings) {
    const groups = project.groups.filter(({ packages }) => packages.length > 0 || !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .hasGroups */ .lX)(project));
    const owners = new Map();
    for (const group of groups) {
        const { custom } = tagNamesOf(group, settings);
        const other = owners.get(custom);
        if (other) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`The groups ${other.name ?? '(main)'} and ${group.name} would have the same tags on origin. Give each a tag-prefix of its own.`);
        }
        owners.set(custom, group);
    }
    return groups;
}
/** Whether a group is only the workshop around the others: a `project` at the root, never released. */
function isWorkshop({ group, versions }, project) {
    const isShell = ({ folder, mirror, manifest }) => folder === project.directory && !mirror && manifest?.data.type === 'project';
    const isMain = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .hasGroups */ .lX)(project) && group.name === undefined;
    return isMain && !versions.last && group.packages.every(isShell);
}
/** The groups that `only` names, by group or by folder; without it, all that can be released. */
function selectGroups(project, settings) {
    const { only, version } = settings;
    const groups = releasableGroups(project, settings);
    if (only.length > 0 && !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .hasGroups */ .lX)(project)) {
        // To go on would publish more than was asked for.
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('only is a setting of the command "split", and of projects with groups; these packages share one version, so a release publishes them all. Remove it, or use dry-run to try a release out.');
    }
    const namesOf = ({ name, packages }) => [
        ...(name === undefined ? [] : [name]),
        ...packages.map(({ path }) => path),
    ];
    const known = groups.flatMap(namesOf);
    const unknown = only.find((each) => !known.includes(each));
    if (unknown !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(unknown)} in only is neither a group nor a versioned package's folder. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(unknown, known) || `Choose from ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(known)}.`}`);
    }
    const selected = groups.filter((group) => only.length === 0 || namesOf(group).some((each) => only.includes(each)));
    if (!version || selected.length === 1)
        return selected;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`version is ${version.text}, but there are several groups. Set only to one of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(selected.map((group) => namesOf(group)[0] ?? ''))}.`);
}


/***/ }),

/***/ 38728:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ FOREIGN_LOCKS),
/* harmony export */   s: () => (/* binding */ checkInstallable)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _version_constraint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34622);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80046);
/* harmony import */ var _manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16870);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41131);
/* harmony import */ var _siblings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77264);







/** The locks that a release cannot keep in step, and the command that does. */
const FOREIGN_LOCKS = new Map([
    ['pnpm-lock.yaml', 'pnpm install --lockfile-only'],
    ['yarn.lock', 'yarn install'],
    ['bun.lock', 'bun install --lockfile-only'],
]);
function allows(constraint, { text }) {
    return (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .tryParseConstraint */ .ww)(constraint) !== undefined && (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .satisfies */ .ib)(text, constraint);
}
/** Each package with all that Composer installs along with it. */
function installedTogether(links) {
    const required = new Map();
    for (const { from, to } of links.filter(({ map }) => map === 'require')) {
        required.set(from, [...(required.get(from) ?? []), to]);
    }
    return [...required.keys()].map((start) => {
        const reached = new Set([start]);
        for (const each of reached)
            for (const next of required.get(each) ?? [])
                reached.add(next);
        return reached;
    });
}
/** Refuses a conflict between packages that are installed together, and warns of any other. */
function checkConflict(link, links, bump) {
    const { from, to, name, edited } = link;
    const version = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(to, bump.current);
    const isConcerned = [from, to].some((each) => (0,_siblings_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(each, bump.released));
    const constraint = edited === 'self.version' ? ((0,_siblings_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(from, bump.current)?.text ?? '') : edited;
    if (!version || !isConcerned || !allows(constraint, version))
        return [];
    const message = `${(0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfLink */ .Ln)(link)}: the conflict ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(edited)} with ${name} covers ${version.text}`;
    if (!installedTogether(links).some((set) => set.has(from) && set.has(to))) {
        return [`${message}, so the two cannot be installed together.`];
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${message}, so Composer could not install this release. Change the conflict and commit.`);
}
/** Warns where a released package's `require` cannot be met by a release of the sibling. */
function checkRequirement(link, bump, earlier) {
    const { from, to, name, edited } = link;
    const own = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(from, bump.released);
    const theirs = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(to, bump.current);
    // Without a mirror, only a package at the root of its repository is installed by anyone.
    const isInstalled = from.mirror !== undefined || /^(\.|\.\.\/[^/]+)$/.test(from.folder);
    const isConcerned = own !== undefined || (0,_siblings_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(to, bump.released) !== undefined;
    if (!isConcerned || !isInstalled || from.manifest.data.type === 'project')
        return [];
    const says = (text) => `${(0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfLink */ .Ln)(link)}: ${from.name ?? 'this package'} requires ${name} at ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(edited)}, ${text}`;
    if (edited === 'self.version') {
        const wanted = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(from, bump.current);
        if (!to.versioned || !wanted || theirs?.normalized === wanted.normalized)
            return [];
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(says(`which is in another group, and will not be at ${wanted.text}. Write a range such as ^1.2 instead.`));
    }
    if (!own) {
        if (!theirs || (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .accepts */ .G3)('composer', edited, theirs))
            return [];
        return [says(`and is not released along, so it is not installable with ${theirs.text}.`)];
    }
    if ((0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOnlyBranches */ .hC)(edited)) {
        return [
            says('a branch, so this release is not installable at stable stability. Require a range, or set "constraints: pin".'),
        ];
    }
    const candidates = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(to, bump.released) ? [theirs] : [theirs, ...earlier];
    const isMet = candidates.some((each) => each && (own.stage || !each.stage) && allows(edited, each));
    if (isMet || !to.versioned)
        return [];
    return [
        says(`which ${theirs ? theirs.text : 'no release'} ${theirs ? 'does not meet' : 'meets'} at this stability, so this release may not be installable.`),
    ];
}
/** Warns of locks that record a range which the release raises. */
function checkForeignLocks(links, { contents }) {
    const warnings = links
        .filter(({ from, constraint, edited }) => from.manifest.type === 'npm' && edited !== constraint)
        .flatMap(({ from, name, constraint }) => [...FOREIGN_LOCKS].flatMap(([lock, command]) => (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_4__/* .filesAbove */ .Hp)(from.manifest, [lock])
        .filter((file) => {
        const after = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(contents.get(file) ?? new Uint8Array())
            .text.split(name)
            .slice(1);
        return after.some((text) => text.slice(0, 40 + constraint.length).includes(constraint));
    })
        .map((file) => `${file} records a range that this release raises, and so goes stale. Run "${command}" afterwards, and commit it.`)));
    return [...new Set(warnings)];
}
/** Refuses a release that Composer could not install, and returns warnings of what may not work. */
function checkInstallable(links, bump, editable, earlierOf) {
    const warnings = links.flatMap((link) => {
        if (link.map === 'conflict')
            return checkConflict(link, links, bump);
        return link.map === 'require' ? checkRequirement(link, bump, earlierOf(link.to.group)) : [];
    });
    return [...warnings, ...checkForeignLocks(links, editable)];
}


/***/ }),

/***/ 41131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ filesAbove),
/* harmony export */   aZ: () => (/* binding */ locksOf),
/* harmony export */   fN: () => (/* binding */ applyRewrite)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(83916);
/* harmony import */ var _manifest_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69719);
/* harmony import */ var _manifest_json_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16556);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69700);
/* harmony import */ var _manifest_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69142);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8431);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63061);









/** The files of these names beside a manifest and in each folder above it. */
function filesAbove({ file }, names) {
    const folders = [node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file)];
    for (let last; (last = folders.at(-1) ?? '.') !== '.' && !last.endsWith('..');) {
        folders.push(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(last));
    }
    return folders
        .filter((folder) => !folder.endsWith('..'))
        .flatMap((folder) => names.map((name) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(folder, name)));
}
/** The locks that are kept in step. A Composer package has its own; an npm workspace is in those above it. */
function locksOf(manifest) {
    if (manifest.type === 'npm')
        return filesAbove(manifest, ['package-lock.json', 'npm-shrinkwrap.json']);
    return [(0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(manifest.file), 'composer.lock')];
}
function setValues(text, edits) {
    return edits.reduce((edited, { path, value }) => (0,_manifest_json_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .setJsonValue */ .g)(edited, path, value, { after: 'name' }), text);
}
/** Repeats a package's edits in an npm lock, where `entry` is its folder as seen from the lock. */
function editNpmLock(text, entry, edits) {
    const lock = (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .Vh)(text, { allowBom: true });
    const prefixes = entry === '.' ? [[], ['packages', '']] : [['packages', entry]];
    const present = prefixes
        .flatMap((prefix) => edits.map(({ path, value }) => ({ path: [...prefix, ...path], value })))
        .filter(({ path }) => typeof (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(lock, path) === 'string');
    return setValues(text, present);
}
/** The new content of each file that the rewrite changes. */
function applyRewrite({ manifests, contents }, { values, versionFiles }) {
    const original = new Map([
        ...contents,
        ...manifests.map(({ file, bytes }) => [file, bytes]),
    ]);
    const current = new Map(original);
    const editJson = (file, change) => {
        const bytes = current.get(file);
        try {
            if (bytes)
                current.set(file, Buffer.from(change((0,_manifest_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeManifest */ .M)(bytes))));
        }
        catch (error) {
            if (!(error instanceof _manifest_json_js__WEBPACK_IMPORTED_MODULE_4__/* .JsonSyntaxError */ .q3))
                throw error;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`${file}, line ${error.line}: ${error.message}`);
        }
    };
    for (const manifest of manifests) {
        const edits = values.get(manifest.file) ?? [];
        if (edits.length === 0)
            continue;
        const before = (0,_manifest_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeManifest */ .M)(manifest.bytes);
        const after = setValues(before, edits);
        current.set(manifest.file, Buffer.from(after));
        for (const lock of locksOf(manifest)) {
            const entry = (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(lock), node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(manifest.file)) ?? '.';
            editJson(lock, (text) => {
                if (manifest.type === 'npm')
                    return editNpmLock(text, entry, edits);
                return after !== before && (0,_manifest_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .isLockFresh */ .cq)(before, text) ? (0,_manifest_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .refreshLock */ .nM)(after, text) : text;
            });
        }
    }
    for (const each of versionFiles) {
        current.set(each.file, (0,_version_files_js__WEBPACK_IMPORTED_MODULE_7__/* .editVersionFile */ .FW)(current.get(each.file) ?? new Uint8Array(), each));
    }
    const isChanged = ([file, bytes]) => Buffer.compare(bytes, original.get(file) ?? new Uint8Array()) !== 0;
    return new Map([...current].filter(isChanged));
}


/***/ }),

/***/ 77264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   Lf: () => (/* binding */ linksIn),
/* harmony export */   mw: () => (/* binding */ REQUIRED)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10814);

/** The maps that users of a package install too. */
const REQUIRED = ['require', 'dependencies', 'peerDependencies', 'optionalDependencies'];
const MAPS = {
    composer: ['require', 'require-dev', 'replace', 'conflict'],
    npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};
function siblingsIn({ packages }) {
    return packages.filter((each) => each.manifest !== undefined);
}
/** Every constraint that a versioned package has on a sibling. */
function linksIn(project) {
    const siblings = siblingsIn(project);
    const keyOf = (type, name = '') => `${type} ${name.toLowerCase()}`;
    const byName = new Map(siblings.map((each) => [keyOf(each.manifest.type, each.name), each]));
    return siblings
        .filter(({ versioned }) => versioned)
        .flatMap((from) => MAPS[from.manifest.type].flatMap((map) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringEntries */ .iq)(from.manifest.data[map]).flatMap(([name, constraint]) => {
        const to = byName.get(keyOf(from.manifest.type, name));
        return to ? [{ from, to, map, name, constraint }] : [];
    })));
}
function versionOf({ versioned, group }, versions) {
    return versioned ? versions.get(group) : undefined;
}


/***/ }),

/***/ 84212:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ carryOut)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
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
/** Sends stage after stage. A failure stops only the deliveries that come `after` it. */
async function send(stages, reporter) {
    const outcomes = new Map();
    for (const { deliveries, label, isOneByOne } of stages) {
        let done = 0;
        const sendOne = async (delivery) => {
            const needed = delivery.after && outcomes.get(delivery.after);
            const isDue = needed === undefined || (0,outcome/* hasArrived */.iU)(needed);
            outcomes.set(delivery, isDue ? await delivery.send() : withheld(delivery));
            if (label !== undefined)
                reporter.progress(label, ++done, deliveries.length);
        };
        if (isOneByOne)
            for (const delivery of deliveries)
                await sendOne(delivery);
        else
            await (0,concurrency/* mapEach */.SS)(deliveries, sendOne);
    }
    return allOf(stages).map((delivery) => outcomes.get(delivery) ?? withheld(delivery));
}

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/commit-files.ts
var commit_files = __webpack_require__(21125);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(13088);
// EXTERNAL MODULE: ./src/git/status.ts
var git_status = __webpack_require__(46696);
;// CONCATENATED MODULE: ./src/git/draft-tree.ts




/** A tree in the making. It has an index of its own, so the working copy is at most read. */
class DraftTree {
    repository;
    git;
    constructor(repository, git) {
        this.repository = repository;
        this.git = git;
    }
    static async ofCommit(repository, commit) {
        const git = repository.git.with({ GIT_INDEX_FILE: repository.scratch.newPath() });
        await git.pipe(['read-tree', commit]);
        return new DraftTree(repository, git);
    }
    /** Starts from the working copy's index, which knows the files that are not to be looked at. */
    static ofIndex(repository) {
        const index = repository.scratch.newPath();
        external_node_fs_default().cpSync(repository.indexPath, index, { preserveTimestamps: true });
        return new DraftTree(repository, repository.git.with({ GIT_INDEX_FILE: index }));
    }
    /** `files` gives each edited file its mode, and resolves links. */
    async applyEdits(edits, files) {
        const { objects } = this.repository;
        const entries = [...edits].map(([edited, content]) => {
            const file = files.resolve(edited);
            const mode = files.entries.get(file)?.mode ?? formats/* FILE_MODE */.rE;
            return `${mode} ${objects.write('blob', content)}\t${file}\0`;
        });
        await objects.flush();
        await this.git.pipe(['update-index', '-z', '--index-info'], entries.join(''));
    }
    /** Takes in the tracked files as they are on disk. */
    async addTracked() {
        // git would rewrite a file that it wrongly takes for changed.
        const { misjudged } = await (0,git_status/* readStatus */.rk)(this.repository);
        const pathspecs = ['.', ...misjudged.map((file) => `:(exclude,literal)${file}`)];
        await this.git.pipe(['add', '--update', '--pathspec-from-file=-', '--pathspec-file-nul'], pathspecs.join('\0'));
    }
    /** Takes in what the `commit-paths` match on disk, ignored or not. */
    async addCommitPaths(pathspecs) {
        if (pathspecs.length === 0)
            return;
        try {
            await this.git.pipe(['add', '--force', '--', ...pathspecs]);
        }
        catch (error) {
            throw new errors/* UserError */.yo(`commit-paths could not be added. Correct it, or build the files first. ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    async addFiles(files) {
        await this.git.pipe(['update-index', '--add', '--replace', '-z', '--stdin'], files.join('\0'));
    }
    /** Returns the id of the tree as it is now. */
    write() {
        return this.git.run('write-tree');
    }
}

// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/rewrite.ts
var rewrite = __webpack_require__(41131);
// EXTERNAL MODULE: ./src/plan/sources.ts
var sources = __webpack_require__(86645);
// EXTERNAL MODULE: ./src/plan/version-rules.ts
var version_rules = __webpack_require__(97013);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/workspace/check-manifests.ts
var check_manifests = __webpack_require__(25606);
// EXTERNAL MODULE: ./src/workspace/composer-lines.ts + 10 modules
var composer_lines = __webpack_require__(92931);
// EXTERNAL MODULE: ./src/workspace/editable.ts
var workspace_editable = __webpack_require__(29337);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(71105);
// EXTERNAL MODULE: ./src/git/working-copy.ts
var working_copy = __webpack_require__(50577);
// EXTERNAL MODULE: ./src/split/content.ts
var content = __webpack_require__(19393);
;// CONCATENATED MODULE: ./src/publish/check-content.ts





/** Refuses what was taken from disk where the tag would get a mere reference, and not the content. */
async function checkTakenFromDisk({ clone, source }, tree) {
    const changes = await (0,working_copy/* listChanges */.Wd)(clone.repository, source.commit, tree);
    const nested = changes.filter(({ mode }) => mode === formats/* SUBMODULE_MODE */.Fe).map(({ file }) => file);
    if (nested.length > 0) {
        throw new errors/* UserError */.yo(`The release commit would hold ${(0,src_text/* listSome */.XT)(nested)} as a git repository of its own, which is an empty folder in the tag. Remove its .git folder (for Composer: --prefer-dist), or leave it out of commit-paths.`);
    }
    const pointers = [];
    for (const { id, file } of changes) {
        if ((0,content/* isLfsPointer */.NS)((await clone.objects.reader.read(id))?.content))
            pointers.push(file);
    }
    if (pointers.length === 0)
        return;
    throw new errors/* UserError */.yo(`The release commit would hold ${(0,src_text/* listSome */.XT)(pointers)} as a Git LFS pointer, whose content is not uploaded. Take it out of the LFS rules in .gitattributes, or out of commit-paths.`);
}

;// CONCATENATED MODULE: ./src/publish/draft.ts
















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
/** The Composer lines that run in the repositories which get a commit, or in their released packages. */
function stepsOf(plan, { settings }) {
    const released = {
        ...plan.project,
        packages: plan.releases.flatMap(({ group }) => group.packages),
    };
    return (0,composer_lines/* planComposerSteps */.zC)(settings, released).filter(({ folder }) => isBuilt(plan, folder));
}
/** Refuses to take files from a working copy that is on another commit than the release. */
function requireCheckedOut({ source, clone: { repository } }) {
    if (repository.head === source.commit)
        return;
    throw new errors/* UserError */.yo(`The composer lines and commit-paths need commit ${source.commit} of ${repository.root}, which this release is made from. Check that commit out and run again.`);
}
/** Commits a tree on a parent. A tree without changes needs no commit. */
async function commitTree(clone, parent, tree, message, workspace) {
    if (tree === (await clone.objects.treeOf(parent)))
        return parent;
    const commit = await (0,workspace_workspace/* authorIn */.HV)(workspace, clone).commit(clone.objects, {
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
    const tree = commitPaths.length > 0
        ? DraftTree.ofIndex(repository)
        : await DraftTree.ofCommit(repository, commit);
    await tree.addCommitPaths(commitPaths);
    await tree.applyEdits(edits, await commit_files/* CommitFiles */.d.of(clone, commit));
    const id = await tree.write();
    if (commitPaths.length > 0)
        await checkTakenFromDisk(draft, id);
    return id;
}
/** Refuses to edit a file that an earlier step has built, since one of the two would be lost. */
async function refuseEditsOfBuilt({ clone }, { edits }, workspace) {
    const both = (await (0,git_status/* listBuilt */.Jp)(clone.repository, (0,workspace_workspace/* commitPathsIn */.v4)(clone, workspace))).filter((file) => edits.has(file));
    if (both.length === 0)
        return;
    throw new errors/* UserError */.yo(`${(0,src_text/* listSome */.XT)(both)} in commit-paths has uncommitted changes, and the release edits it too. Build it in a composer line, which runs after the edits, or take it out of commit-paths.`);
}
/** Adds the commit after the tagged one, where the plan has one. */
async function withNext(plan, draft, drafts, workspace) {
    const { source, clone, commit } = draft;
    const planned = source.build?.next;
    if (!planned || draft.next)
        return draft;
    const files = await (0,workspace_workspace/* filesAt */.Tl)(workspace, commitsOf(drafts));
    const editable = await (0,workspace_editable/* readEditable */.R)(workspace, await (0,discover/* rereadProject */.R)(plan.project, files), files);
    const tree = await editedTree(draft, (0,sources/* editsIn */.JK)(source.path, (0,rewrite/* applyRewrite */.fN)(editable, planned.rewrite)));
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
        const before = await (0,workspace_workspace/* filesAt */.Tl)(workspace, plan.sources);
        const after = await (0,workspace_workspace/* filesAt */.Tl)(workspace, commitsOf(drafts));
        const { groups } = await (0,check_manifests/* checkEdited */.S)(project, { before, after, locksAreFinal }, workspace);
        for (const { group, version } of plan.releases) {
            (0,version_rules/* checkManifestVersions */.pz)(groups.find(({ name }) => name === group.name) ?? { packages: [] }, version);
        }
    }
    const finished = [];
    for (const draft of drafts)
        finished.push(await withNext(plan, draft, drafts, workspace));
    return finished;
}
/** Commits the planned edits out of git objects, so even a killed run leaves the working copy as it was. */
async function commitEdits(plan, workspace) {
    const hasSteps = stepsOf(plan, workspace).length > 0;
    const commitOne = async (source) => {
        const { clone } = (0,workspace_workspace/* placeOf */.$t)(workspace, source.path);
        const { build, commit, next } = source;
        const unedited = { source, clone, commit, next };
        if (!build)
            return unedited;
        await refuseEditsOfBuilt(unedited, build, workspace);
        // Composer lines may be what builds those paths, so then they are added afterwards.
        const tree = await editedTree(unedited, build.edits, hasSteps ? [] : (0,workspace_workspace/* commitPathsIn */.v4)(clone, workspace));
        return withTree(unedited, tree, build, workspace);
    };
    const drafts = [];
    for (const source of plan.sources)
        drafts.push(await commitOne(source));
    return finish(plan, drafts, workspace, { locksAreFinal: !hasSteps });
}

// EXTERNAL MODULE: ./src/plan/plan.ts
var plan_plan = __webpack_require__(48720);
// EXTERNAL MODULE: ./src/workspace/unchanged.ts + 2 modules
var unchanged = __webpack_require__(97818);
// EXTERNAL MODULE: ./src/git/address.ts
var address = __webpack_require__(66812);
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
            effective: (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror).remote.address,
            tag: delivery.before.to === 'mirror' ? delivery.before.tag : undefined,
            isOrigin: false,
            delivery,
        };
    }
    const { clone } = (0,workspace_workspace/* placeOf */.$t)(workspace, folder);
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

// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/reporter.ts
var src_reporter = __webpack_require__(65622);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/workspace/github.ts
var github = __webpack_require__(69362);
;// CONCATENATED MODULE: ./src/publish/to/github-release.ts





/** Whether no stable version on origin is higher. A backport is never the latest Release. */
async function isLatest({ version, group }, { main, settings }) {
    const tags = (0,groups/* tagNamesOf */.yE)(group, settings).versionTags((await main.refs()).tags.keys());
    return !version.stage && !tags.some((tag) => !tag.version.stage && (0,version_version/* isAbove */.oi)(tag.version, version));
}
async function isBesideMain({ group }, { main, settings }) {
    const names = (0,groups/* tagNamesOf */.yE)({ ...group, name: undefined, tagPrefix: undefined }, settings);
    return group.name !== undefined && names.versionTags((await main.refs()).tags.keys()).length > 0;
}
function toRelease(release, place, workspace) {
    const { address, tag, isOnOrigin, after } = place;
    const before = { to: 'github-release', release, isOnOrigin, status: 'planned' };
    return pending({ before, after, describe: () => undefined }, async () => {
        const api = await (0,github/* connectGitHub */.UY)(workspace, address, isOnOrigin ? 'origin' : 'mirror');
        if (!api)
            return { ...before, status: 'skipped' };
        // A later step publishes origin's draft. None would publish a mirror's.
        const draft = isOnOrigin && workspace.settings.releaseDraft;
        const { url, created } = await api.ensureRelease({
            tag,
            draft,
            body: release.notes,
            prerelease: release.version.stage !== undefined,
            // Origin's latest Release is the main group's, if that has any.
            latest: (await isLatest(release, workspace)) &&
                !(isOnOrigin && (await isBesideMain(release, workspace))),
            moreUrl: `${(0,github/* originPage */.Y3)(workspace)}/commits/${encodeURIComponent(release.tag)}`,
        });
        const made = draft ? 'Created the Release as a draft:' : 'Created the Release';
        (0,src_reporter/* reportDone */.z)(workspace.reporter, `${created ? made : 'The Release exists:'} ${url}`);
        return { ...before, url, status: created ? 'pushed' : 'up-to-date' };
    });
}
/** Prepares a release's GitHub Release on origin and, under `mirror-releases`, in the other homes. */
function toGitHubReleases(release, origin, homes, workspace) {
    const { githubRelease, mirrorReleases } = workspace.settings;
    const own = githubRelease ? (0,github/* originOnGitHub */.zN)(workspace) : undefined;
    const places = own ? [{ address: own, tag: release.tag, isOnOrigin: true, after: origin }] : [];
    for (const { configured, effective, tag, isOrigin, delivery } of mirrorReleases ? homes : []) {
        const address = (0,github/* addressOnGitHub */.j9)(workspace, configured, effective);
        // Two packages of one folder share their home.
        if (!address || !tag || isOrigin || places.some(({ after }) => after === delivery))
            continue;
        places.push({ address, tag, isOnOrigin: false, after: delivery });
    }
    return places.map((place) => toRelease(release, place, workspace));
}

// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/split/snapshot-mark.ts
var snapshot_mark = __webpack_require__(63214);
// EXTERNAL MODULE: ./src/split/source.ts + 1 modules
var split_source = __webpack_require__(73708);
;// CONCATENATED MODULE: ./src/publish/to/local.ts






/** Writes one repository's split commits, and prepares a ref for each that keeps it from being pruned. */
async function toLocalRefs({ mirrors }, { source: { branch }, clone, commit }, workspace) {
    const { settings, reporter, connections } = workspace;
    const folders = mirrors.flatMap(({ mirror }) => {
        const { clone: holder, inner } = (0,workspace_workspace/* placeOf */.$t)(workspace, mirror.folder);
        return holder === clone ? [{ mirror, folder: inner, exclude: mirror.exclude }] : [];
    });
    const objects = settings.dryRun ? workspace.mirrors.storeOf(clone) : clone.objects;
    const author = (0,workspace_workspace/* authorIn */.HV)(workspace, clone);
    const publication = { commit, branch, tag: undefined };
    // Nothing is published from here, so `auto` has no reason to withhold the history.
    const withHistory = folders.filter(({ mirror }) => mirror.mode !== 'snapshot');
    const tools = { clone, objects, author, network: connections.network };
    const source = new split_source/* SplitSource */.O(tools, publication, folders, withHistory);
    const splits = await Promise.all(folders.map(async (each) => {
        const tree = await source.tree(each);
        const head = withHistory.includes(each) ? await source.history(each) : undefined;
        const snapshot = {
            tree,
            parents: [],
            message: (0,snapshot_mark/* snapshotMessage */.w)(publication),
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

// EXTERNAL MODULE: ./src/git/remote-error.ts + 1 modules
var remote_error = __webpack_require__(29021);
// EXTERNAL MODULE: ./src/git/download.ts
var download = __webpack_require__(16170);
// EXTERNAL MODULE: ./src/split/mirror-commit.ts
var mirror_commit = __webpack_require__(81963);
;// CONCATENATED MODULE: ./src/split/mirror-graph.ts


const FIRST_DEPTH = 32;
/** Fixed, so that what is in view depends on the mirror and the questions, and not on the clone. */
const DEPTHS = [FIRST_DEPTH, 256, 2048, download/* UNLIMITED_DEPTH */.O];
/** The newest commits of a mirror's branches. The view grows as older ones are asked about. */
class MirrorGraph {
    remote;
    tip;
    /** Those behind `tip` come first, nearest first. */
    commits = new Map();
    bases = [];
    copies = new Map();
    byTree = new Map();
    level = 0;
    /** The time of the newest commit whose parents are out of view. */
    horizon = Infinity;
    constructor(remote, tip) {
        this.remote = remote;
        this.tip = tip;
    }
    /** Brings more into view. False if there is no more. */
    async deepen() {
        const depth = DEPTHS[this.level];
        if (depth === undefined || this.horizon === -Infinity)
            return false;
        this.level++;
        const others = [...this.remote.refs.branches.values()].filter((id) => id !== this.tip);
        for (const tips of [[this.tip], others]) {
            for (const commit of await this.remote.walk(tips, { depth }))
                this.add(commit);
        }
        this.horizon = [...this.commits.values()]
            .filter(({ parents }) => parents.some((id) => !this.commits.has(id)))
            .reduce((newest, { time }) => Math.max(newest, time), -Infinity);
        return true;
    }
    /** Brings every commit from that time on into view. */
    async reach(time) {
        while (this.horizon >= time && (await this.deepen()))
            ;
    }
    async get(id) {
        while (!this.commits.has(id) && (await this.deepen()))
            ;
        return this.commits.get(id);
    }
    /** The tip and its ancestors, nearest first. */
    async *ancestors() {
        const reached = new Set([this.tip]);
        for (const id of reached) {
            const commit = await this.get(id);
            if (commit)
                yield commit;
            for (const parent of commit?.parents ?? [])
                reached.add(parent);
        }
    }
    /** The commit that was made from this one, whose folder has `tree`. A copy keeps its source's time. */
    async copyOf(source, tree) {
        const fingerprint = (0,mirror_commit/* fingerprintOf */.ax)(tree, source.authorship);
        const find = () => this.copies.get(fingerprint) ?? this.copies.get(source.id);
        if (!find())
            await this.reach(source.time);
        return find();
    }
    /** The commit in view that has this tree, if just one has. */
    onlyWith(tree) {
        const commits = this.byTree.get(tree);
        return commits?.length === 1 ? commits[0] : undefined;
    }
    add(commit) {
        const { id, tree, time, mark, base, source, authorship } = commit;
        if (this.commits.has(id))
            return;
        this.commits.set(id, commit);
        this.byTree.set(tree, [...(this.byTree.get(tree) ?? []), commit]);
        const key = source ?? (0,mirror_commit/* fingerprintOf */.ax)(tree, authorship);
        if (!this.copies.has(key))
            this.copies.set(key, commit);
        if (base)
            this.bases.push({ ...base, time });
        if (mark)
            this.bases.push({ source: mark.source, commit: id, time });
    }
}

// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(19482);
;// CONCATENATED MODULE: ./src/split/package-name.ts



const MANIFESTS = ['composer.json', 'package.json'];
function namesIn(manifests) {
    const names = manifests.map((manifest) => manifest && (0,lenient/* tryReadObject */.j)(manifest.content)?.name);
    return names.filter((name) => typeof name === 'string').map((name) => name.toLowerCase());
}
/** Every name that the folder has had, on any of origin's branches. */
async function formerNames({ source, folder }) {
    const { clone } = source.tools;
    const heads = [source.publication.commit, ...(await source.fetchOriginBranches())];
    await clone.completeObjects(['--filter=blob:none'], heads);
    const blobs = new Set();
    for (const manifest of MANIFESTS) {
        const file = `:(literal)${(0,paths/* joinPath */.uJ)(folder.folder, manifest)}`;
        const log = [
            'log',
            '--format=',
            '--raw',
            '--no-abbrev',
            '--no-renames',
            '--full-history',
            '-m',
        ];
        for (const change of await clone.git.lines([...log, '--stdin', '--', file], `${heads.join('\n')}\n`)) {
            blobs.add(change.split(' ')[3] ?? '');
        }
    }
    const ids = [...blobs].filter((id) => /[^0]/.test(id));
    await clone.obtainFiles(ids);
    return namesIn(await clone.objects.reader.readAll(ids));
}
/** Refuses a mirror that holds a package which this folder has never been. */
async function checkPackageName(job, sample) {
    if (sample.tree === job.tree)
        return;
    const { reader } = job.source.tools.objects;
    // Composer's name decides where there is one: a package.json beside it is often mere tooling.
    const [theirs] = namesIn(await job.mirror.readFiles(sample, MANIFESTS));
    const ours = namesIn(await reader.readAll(MANIFESTS.map((name) => `${job.tree}:${name}`)));
    if (theirs === undefined || ours.includes(theirs))
        return;
    if (await job.source.hasLater(job.folder, sample.tree))
        return;
    if ((await formerNames(job)).includes(theirs))
        return;
    throw new errors/* UserError */.yo(`${job.mirror.remote.label} holds the package ${(0,errors/* quote */.hD)(theirs)}, which ${job.folder.folder} has never been, so its address in split-targets is probably wrong. Correct it, or if you do mean to reuse this repository, change the name in the mirror's manifest first.`);
}

;// CONCATENATED MODULE: ./src/split/new-commits.ts


/** The commits that are being made for a mirror. They stay in memory until one is chosen as its tip. */
class NewCommits {
    job;
    base;
    commits = new Map();
    constructor(job, base) {
        this.job = job;
        this.base = base;
    }
    get(id) {
        return this.commits.get(id);
    }
    add({ tree, parents, original }, authorship, notes = {}) {
        const { held, source } = this.job;
        const base = this.base && parents.includes(this.base.commit) ? this.base : undefined;
        const headers = (0,mirror_commit/* headersFor */.iY)({ base, ...notes });
        const content = Buffer.from((0,formats/* serializeCommit */.GS)({ tree, parents, ...authorship, headers }), 'latin1');
        const id = source.tools.objects.idOf('commit', content);
        const known = held.commits.get(id) ?? this.commits.get(id);
        if (known)
            return known;
        const generation = 1 + Math.max(0, ...parents.map((each) => this.commits.get(each)?.generation ?? 0));
        const commit = { id, tree, parents, original, authorship, content, generation };
        this.commits.set(id, commit);
        return commit;
    }
    async isAncestor(ancestor, commit) {
        const { held } = this.job;
        const least = this.commits.get(ancestor)?.generation;
        const isReached = () => {
            const reached = new Set([commit]);
            for (const id of reached) {
                if (id === ancestor)
                    return true;
                const fresh = this.commits.get(id);
                if (least !== undefined && (fresh?.generation ?? 0) <= least)
                    continue;
                for (const parent of (fresh ?? held.commits.get(id))?.parents ?? [])
                    reached.add(parent);
            }
            return false;
        };
        if (isReached())
            return true;
        const old = held.commits.get(ancestor);
        if (old)
            await held.reach(old.time);
        return old !== undefined && isReached();
    }
    /** Stores the new commits that `tip` leads to, and returns the source of each. */
    store(tip) {
        const originals = [];
        const reached = new Set([tip]);
        for (const id of reached) {
            const commit = this.commits.get(id);
            if (!commit)
                continue;
            this.job.source.tools.objects.write('commit', commit.content);
            originals.push(commit.original);
            for (const parent of commit.parents)
                reached.add(parent);
        }
        return originals;
    }
}

// EXTERNAL MODULE: ./src/split/history.ts
var split_history = __webpack_require__(90912);
// EXTERNAL MODULE: ./src/split/rules.ts
var split_rules = __webpack_require__(26679);
;// CONCATENATED MODULE: ./src/split/rule-set.ts



/** Goes by the newest copy whose message the two kinds of rules would treat differently. */
async function hasRewrittenMessages({ held, recogniser }) {
    for await (const commit of held.ancestors()) {
        const { message } = commit.authorship;
        if (commit.mark || commit.base)
            return false;
        if (commit.source !== undefined)
            continue;
        if ((0,split_rules/* legacyMessage */.p8)(message) !== message)
            return false;
        // Only the old rules leave a blank line after a subject without a body, unless the source had one.
        if (!message.endsWith('\n\n'))
            continue;
        if ((await recogniser.sourceOf(commit))?.authorship.message !== message)
            return true;
    }
    return false;
}
/** Whether the mirror has a merge that only today's rules write: one with a parent's tree. */
async function hasKeptMerge({ held }) {
    for await (const { tree, parents, mark, base } of held.ancestors()) {
        if (mark || base)
            return true;
        for (const id of parents.length > 1 ? parents : []) {
            if ((await held.get(id))?.tree === tree)
                return true;
        }
    }
    return false;
}
/** Whether today's rules would have written a merge that the mirror lacks, and the older ones give its tip. */
async function hasDroppedMerge(job) {
    const { source, folder, recogniser, sample } = job;
    const original = await recogniser.sourceOf(sample);
    if (!original)
        return false;
    const gives = async (dropsMerges) => {
        const [split] = await (0,split_history/* splitHistory */.N)(source.tools, original.id, [folder], { dropsMerges });
        return split?.id === sample.id;
    };
    return !(await gives(false)) && gives(true);
}
/** Recognises the rule set from the mirror's commits. */
function ruleSetOf(job) {
    const rewritesMessages = (0,concurrency/* once */.Oo)(() => hasRewrittenMessages(job));
    const dropsMerges = (0,concurrency/* once */.Oo)(async () => (await rewritesMessages()) || (!(await hasKeptMerge(job)) && hasDroppedMerge(job)));
    return { rewritesMessages, dropsMerges };
}

// EXTERNAL MODULE: ./src/split/ancestry.ts
var ancestry = __webpack_require__(81099);
;// CONCATENATED MODULE: ./src/split/unpublished.ts

/** Decides which of the mirror's commits stands for a source commit. It is asked newest first. */
class Matcher {
    job;
    newBase;
    /** The commits whose split commit is known to be on the mirror. */
    published;
    /** For each ancestor of a base, the base's commit on the mirror. */
    sealed = new Map();
    listed = new Set();
    constructor(job, newBase) {
        this.job = job;
        this.newBase = newBase;
        this.published = new ancestry/* Ancestry */.M({ parentsOf: (commit) => this.publishedParents(commit) });
    }
    async match(commit, tree) {
        const { held } = this.job;
        const copy = commit.id === this.newBase?.source ? undefined : await held.copyOf(commit, tree);
        const base = this.bases.find(({ source }) => source === commit.id);
        const found = copy ?? (base && (await held.get(base.commit)));
        if (found) {
            this.published.add(commit);
            return found;
        }
        const alike = await this.matchByTree(commit, tree);
        if (alike)
            return alike;
        await this.listSealed(commit.time);
        return this.standInFor(commit, tree);
    }
    /** For an ancestor of a base: the mirror's commit with its tree, or else that of the base. */
    async standInFor({ id }, tree) {
        const { held } = this.job;
        const base = this.sealed.get(id);
        return base === undefined ? undefined : (held.onlyWith(tree) ?? held.get(base));
    }
    get bases() {
        return [...(this.newBase ? [this.newBase] : []), ...this.job.held.bases];
    }
    /** The parents whose split commits the mirror has, given that it has the commit's. */
    async publishedParents(commit) {
        const { held, source, recogniser } = this.job;
        const tree = recogniser.treeOf(commit);
        if (tree === undefined)
            return [];
        const parents = await source.graph.parentsOf(commit);
        if (parents.length < 2 || (await held.copyOf(commit, tree)))
            return parents;
        // A merge without a copy took one parent's split commit, and may have dropped the others.
        return parents.filter((parent) => recogniser.treeOf(parent) === tree).slice(-1);
    }
    /**
     * Cuts the walk short at a published commit whose tree just one of the mirror's commits has.
     * Otherwise every merge of an old branch would lead back to the change before its fork.
     */
    async matchByTree(commit, tree) {
        const alike = this.job.held.onlyWith(tree);
        if (!alike || alike.time > commit.time)
            return undefined;
        return (await this.published.findAt(commit.time, (each) => each === commit)) && alike;
    }
    /** Lists the ancestors of the bases from that time on. It must be exact, so it takes the whole history. */
    async listSealed(time) {
        const due = this.bases.filter((base) => base.time >= time && !this.listed.has(base));
        for (const base of due.sort((a, b) => b.time - a.time)) {
            this.listed.add(base);
            if (this.sealed.has(base.source))
                continue;
            for (const id of await this.job.source.ancestorsOf(base.source)) {
                if (!this.sealed.has(id))
                    this.sealed.set(id, base.commit);
            }
        }
    }
}
/** Orders the visited commits behind the head parents first, and leaves out what `isEnd` cuts off. */
async function parentsFirst(head, visited, isEnd) {
    const ordered = [];
    const entered = new Set();
    const stack = [head];
    for (let next; (next = stack.pop()) !== undefined;) {
        if (typeof next !== 'string') {
            ordered.push(next);
        }
        else if (!entered.has(next)) {
            entered.add(next);
            const commit = visited.get(next);
            if (commit && !(await isEnd(commit)))
                stack.push(commit, ...commit.parents);
        }
    }
    return ordered;
}
/**
 * Walks down from the head, newest first, until every path has met the mirror or lost the folder.
 * Of a merge that leaves the folder alone the rules need only the last parent, unless `isThorough`.
 */
async function findUnpublished(job, newBase, { isThorough }) {
    const { source, recogniser } = job;
    const matcher = new Matcher(job, newBase);
    const head = await source.head();
    const known = new Map();
    const visited = new Map();
    const queue = [head];
    const queued = new Set(queue);
    for (let commit; (commit = (0,ancestry/* takeNewest */.G)(queue));) {
        source.tools.network.signal.throwIfAborted();
        const tree = recogniser.treeOf(commit);
        if (tree === undefined)
            continue;
        const found = await matcher.match(commit, tree);
        if (found) {
            known.set(commit.id, found);
            continue;
        }
        visited.set(commit.id, commit);
        const parents = await source.graph.parentsOf(commit);
        const isPlain = !isThorough && parents.every((parent) => recogniser.treeOf(parent) === tree);
        for (const parent of isPlain ? parents.slice(-1) : parents) {
            if (!queued.has(parent))
                queue.push(parent);
            queued.add(parent);
        }
    }
    // A wrong clock can make a base's ancestor look newer than the base, so each is looked at again.
    const commits = await parentsFirst(head.id, visited, async (commit) => {
        const standIn = await matcher.standInFor(commit, recogniser.treeOf(commit) ?? '');
        if (standIn)
            known.set(commit.id, standIn);
        return standIn !== undefined;
    });
    return { commits, known };
}

;// CONCATENATED MODULE: ./src/split/continue.ts




/** Applies a mirror's rule set to the commits that it lacks. */
class Continuation {
    job;
    base;
    made;
    rules;
    constructor(job, base) {
        this.job = job;
        this.base = base;
        this.made = new NewCommits(job, base);
        this.rules = ruleSetOf(job);
    }
    /** The split commit of the head. No merge drops `kept`, where that is given. */
    async split(kept) {
        const { job, base } = this;
        const { commits, known } = await findUnpublished(job, base, { isThorough: kept !== undefined });
        const splits = new Map(known);
        for (const commit of commits) {
            const parents = commit.parents.flatMap((id) => splits.get(id) ?? []);
            splits.set(commit.id, await this.splitOne(commit, parents, kept));
        }
        return splits.get(job.source.publication.commit);
    }
    async splitOne(commit, parents, kept) {
        const tree = this.job.recogniser.treeOf(commit) ?? '';
        const ids = [...new Set(parents.map(({ id }) => id))];
        const [first] = parents;
        if (first && ids.length === 1) {
            if (first.tree === tree || (await this.leavesFolderAlone(commit, tree)))
                return first;
        }
        else {
            const reused = await this.reusable(tree, parents, kept);
            if (reused)
                return reused;
        }
        const { authorship } = commit;
        const rewritten = (0,split_rules/* legacyMessage */.p8)(authorship.message);
        const isRewritten = rewritten !== authorship.message && (await this.rules.rewritesMessages());
        const message = isRewritten ? rewritten : authorship.message;
        return this.made.add({ tree, parents: ids, original: commit.id }, { ...authorship, message });
    }
    /** Asks the source, since the commit that stands in for an unpublished past has another tree. */
    async leavesFolderAlone(commit, tree) {
        const { source, recogniser } = this.job;
        return (await source.graph.parentsOf(commit)).every((each) => recogniser.treeOf(each) === tree);
    }
    /** The parent that can stand for a merge, so that no new commit is needed. */
    async reusable(tree, parents, kept) {
        const { made, rules } = this;
        const { same, other } = (0,split_rules/* sameAndOther */.Ye)(tree, parents);
        if (!same)
            return undefined;
        if (other && !(await made.isAncestor(other.id, same.id)) && !(await rules.dropsMerges()))
            return undefined;
        if (!kept || (await made.isAncestor(kept.id, same.id)))
            return same;
        const holders = [];
        for (const parent of parents)
            if (await made.isAncestor(kept.id, parent.id))
                holders.push(parent);
        return holders.length === 0 ? same : (0,split_rules/* sameAndOther */.Ye)(tree, holders).same;
    }
    /** A commit with the head's tree on top of both the tip and `split`, the head's own split commit. */
    async join(tip, split) {
        const { made, job } = this;
        const { tree, source } = job;
        if (tip.tree === tree)
            return tip;
        const fresh = split?.tree === tree ? made.get(split.id) : undefined;
        const parents = [tip.id];
        for (const id of fresh?.parents ?? (split ? [split.id] : [])) {
            if (!(await made.isAncestor(id, tip.id)))
                parents.push(id);
        }
        if (fresh)
            return made.add({ ...fresh, parents }, fresh.authorship);
        // The head's own message may be about something else, and private.
        const { id, authorship: { committer }, } = await source.head();
        const authorship = { author: committer, committer, message: 'Update from the source\n' };
        return made.add({ tree, parents, original: id }, authorship, { source: id });
    }
    /** A descendant of the tip with the head's tree, as close to what splitsh-lite gives as can be. */
    async onTopOf(tip) {
        let split;
        for (const kept of [undefined, tip]) {
            split = await this.split(kept);
            if (split?.tree === this.job.tree && (await this.made.isAncestor(tip.id, split.id)))
                return split;
        }
        return this.join(tip, split);
    }
}
/**
 * Builds the commits that the mirror lacks, and returns the one for the head with the source of each
 * new one. With `onto` it is a fast-forward from there. Undefined if the head is older than a base.
 */
async function continueHistory(job, { onto, base }) {
    const continuation = new Continuation(job, base);
    const split = await (onto ? continuation.onTopOf(onto) : continuation.split());
    if (split?.tree !== job.tree)
        return undefined;
    return { commit: split.id, originals: continuation.made.store(split.id) };
}

// EXTERNAL MODULE: ./src/split/footing.ts
var split_footing = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/split/hold.ts
var hold = __webpack_require__(84471);
;// CONCATENATED MODULE: ./src/split/place-snapshot.ts



async function nearestAncestorSnapshot({ source, mirror, }) {
    const snapshots = (await mirror.snapshots()).reverse();
    if (snapshots.length === 0)
        return undefined;
    const bySource = new Map(snapshots.map((commit) => [commit.mark?.source, commit]));
    return bySource.get((await source.ancestors()).find((commit) => bySource.has(commit)));
}
async function snapshotOn(job, parent) {
    const { source, tree, tagged } = job;
    const place = parent ? `on ${(0,src_text/* shortId */.m_)(parent.id)}` : 'without a parent';
    if (parent?.tree === tree)
        return { commit: parent.id, how: `no new commit, ${place}` };
    if (tagged && tagged.parents[0] === parent?.id)
        return { commit: tagged.id, how: 'no new commit' };
    const commit = await source.tools.author.commit(source.tools.objects, {
        tree,
        parents: parent ? [parent.id] : [],
        message: (0,snapshot_mark/* snapshotMessage */.w)({ ...source.publication, tag: job.title }),
        time: await source.time(),
    });
    return { commit, how: `1 commit, ${place}` };
}
function describeOverwritten(job, commits) {
    const named = commits.map(({ id, subject }) => `${(0,src_text/* shortId */.m_)(id)} (${subject})`);
    return `${job.mirror.remote.label} has commits that were made there directly: ${(0,src_text/* listSome */.XT)(named, 10)}. The snapshot undoes their changes; make them in ${job.folder.folder} to keep them.`;
}
/** A snapshot that does not build on the branch's tip, but on that of the source's nearest ancestor. */
async function placeSnapshotAside(job) {
    if (job.tagged)
        return { commit: job.tagged.id, how: 'no new commit' };
    return snapshotOn(job, await nearestAncestorSnapshot(job));
}
async function holdBack(job, heldBack) {
    if (job.needsTag)
        return { ...(await placeSnapshotAside(job)), heldBack };
    return { commit: (job.tagged ?? job.tip)?.id, how: '', heldBack };
}
async function placeSnapshot(job) {
    const { mirror, tip, offLimits } = job;
    if (offLimits !== undefined)
        return holdBack(job, offLimits);
    if (tip === undefined)
        return placeSnapshotAside(job);
    const recent = await mirror.walk([tip.id], { isEnd: ({ mark }) => mark !== undefined });
    const latest = recent.find(({ mark }) => mark);
    const heldBack = await (0,hold/* reasonToHold */.D)(job, tip, latest?.mark);
    if (heldBack !== undefined)
        return holdBack(job, heldBack);
    const placement = await snapshotOn(job, tip);
    if (latest === undefined || placement.commit === tip.id)
        return placement;
    // Commits after a base are this tool's own history.
    const byHand = recent.some(({ base }) => base) ? [] : recent.filter(({ mark }) => !mark);
    return byHand.length > 0
        ? { ...placement, warning: describeOverwritten(job, byHand) }
        : placement;
}

;// CONCATENATED MODULE: ./src/split/place-history.ts




/** About as many commits as one push brings at most. */
const RECENT_COMMITS = 30;
/** The same for one release, since a mirror may be updated only then. */
const COMMITS_OF_A_RELEASE = 500;
/**
 * Whether the folder has the tip's content, and no recent commit or merged branch had any other.
 * Then there is nothing to publish, however long ago its last change was.
 */
async function isQuiet({ source, recogniser, tip, tree, needsTag, }) {
    if (tip?.tree !== tree)
        return false;
    if (tip.mark)
        return !needsTag;
    let left = needsTag ? COMMITS_OF_A_RELEASE : RECENT_COMMITS;
    for await (const commit of source.graph.firstParents(await source.head())) {
        const parents = await source.graph.parentsOf(commit);
        if (parents.some((parent) => recogniser.treeOf(parent) !== tree))
            return false;
        if (--left === 0)
            return true;
    }
    return false;
}
/** Splits the whole history, for a mirror without a branch. */
async function placeWholeHistory({ source, folder }) {
    const { commit, size } = await source.history(folder);
    await source.completeFiles();
    return { commit, how: `${(0,src_text/* count */.U9)(size, 'commit')}, from the beginning` };
}
/** A branch that the mirror lacks grows from what its other branches hold. */
async function footingOfNewBranch(job) {
    const { recogniser, sample, held } = job;
    const how = 'continued from its other branches';
    if (await recogniser.holdsHistory(held))
        return { how };
    return { how, base: await (0,split_footing/* findBase */.l)(job, sample) };
}
/** Builds the commits that a mirror lacks, on top of what it holds. */
async function placeHistory(job) {
    const { source, folder, tip, tagged, needsTag, offLimits } = job;
    const isMovable = tip !== undefined && offLimits === undefined;
    const footing = isMovable ? await (0,split_footing/* findFooting */.G)(job, tip) : await footingOfNewBranch(job);
    const heldBack = offLimits ?? footing.heldBack;
    const current = tagged ?? tip;
    if (heldBack !== undefined && !needsTag)
        return { commit: current?.id, heldBack, how: '' };
    const onto = heldBack === undefined ? tip : undefined;
    const continued = await continueHistory(job, { onto, base: footing.base });
    // What came before a base stays unpublished, so such a commit gets its content without its past.
    if (!continued)
        return { ...(await placeSnapshotAside(job)), heldBack };
    const { commit, originals } = continued;
    await source.completeFolder(folder, originals);
    const how = originals.length === 0
        ? `no new commit, on ${(0,src_text/* shortId */.m_)(commit)}`
        : `${(0,src_text/* count */.U9)(originals.length, 'commit')}, ${footing.how}`;
    return { commit, heldBack, how };
}

// EXTERNAL MODULE: ./src/split/recognise.ts
var recognise = __webpack_require__(37541);
;// CONCATENATED MODULE: ./src/split/workflow-files.ts
const WORKFLOWS = '.github/workflows';
/** Says that GitHub wants more of the token, if the folder's workflows differ from those it holds. */
async function workflowsAdvice({ source, folder, mirror, tree }, held) {
    const setting = mirror.gitHubToken;
    if (setting === undefined)
        return undefined;
    const trees = held ? [tree, held.tree] : [tree];
    const [next, last] = await source.tools.objects.reader.readAll(trees.map((id) => `${id}:${WORKFLOWS}`));
    if (next?.id === last?.id)
        return undefined;
    return `${mirror.remote.label} gets a change to ${WORKFLOWS} from ${folder.folder}, so ${setting} needs Workflows: write there (classic: the "workflow" scope). GitHub checks that only on the push.`;
}

;// CONCATENATED MODULE: ./src/split/prepare.ts








/** How far back a tip's source is sought only to say which mode an idle mirror is in. */
const MOST_COMMITS_FOR_A_REPORT = 400;
function offLimitsFor({ publication }, { target }) {
    const { branch, isReleaseBranch } = publication;
    const isOffLimits = branch !== undefined && target.branch !== undefined && !isReleaseBranch;
    return isOffLimits
        ? `${branch} is not among the branches that may move ${target.branch}`
        : undefined;
}
/** Why the mirror cannot have a branch of that name. */
function clashOf({ refs }, branch) {
    const other = branch && (0,git_refs/* nameInTheWay */.Rp)(branch, refs.branches.keys());
    return other && `git cannot hold ${branch} beside the branch ${other} that is there`;
}
function checkTagName({ refs, remote }, tag) {
    const other = (0,git_refs/* nameInTheWay */.Rp)(tag, refs.tags.keys());
    if (other === undefined)
        return;
    throw new errors/* UserError */.yo(`${remote.label} has the tag ${other}, and git cannot hold ${tag} beside it. Set version to another one.`);
}
/** Refuses a mirror of another package, and a tag on other content. */
async function checkMirror(job, sample, tag) {
    const { mirror, tagged, tree } = job;
    // A tag with this very content shows the address to be right, whatever came after it.
    if (sample && tagged?.tree !== tree)
        await checkPackageName(job, sample);
    if (!tagged || tagged.tree === tree)
        return;
    throw new errors/* UserError */.yo(`${mirror.remote.label} already has the tag ${mirror.findTag(tag)} on other content. A published tag never moves: set version to a higher one.`);
}
async function modeOfQuiet({ mirror, sample, recogniser }) {
    if (mirror.target.mode !== 'auto')
        return mirror.target.mode;
    const original = await recogniser.sourceOf(sample, MOST_COMMITS_FOR_A_REPORT);
    return original && (await recogniser.holdsMoreThanFolder(original)) ? 'history' : 'auto';
}
/** Chooses between history and a snapshot, checks the mirror, and builds the commits. */
async function place(job, past, tag) {
    const { mode } = job.mirror.target;
    const mayBeHistory = mode === 'history' || (mode === 'auto' && past && !past.sample.mark);
    const continued = mayBeHistory && past ? { ...job, ...past } : undefined;
    if (continued && (await isQuiet(continued))) {
        await checkMirror(job, undefined, tag);
        return {
            commit: continued.sample.id,
            how: 'no new commit',
            mode: await modeOfQuiet(continued),
        };
    }
    // The source has the files of a tip that is a copy, and then the check need not fetch them.
    if (continued && !continued.sample.mark)
        await continued.recogniser.sourceOf(continued.sample);
    await checkMirror(job, past?.sample, tag);
    if (mode === 'history' && !continued) {
        return { ...(await placeWholeHistory(job)), heldBack: job.offLimits, mode };
    }
    if (continued &&
        (mode === 'history' || (await continued.recogniser.holdsHistory(continued.held)))) {
        return { ...(await placeHistory(continued)), mode: 'history' };
    }
    return { ...(await placeSnapshot(job)), mode: 'snapshot' };
}
/** Checks a mirror and builds what it lacks. Nothing is pushed. */
async function prepareUpdate(source, folder, mirror, tag) {
    const { publication, tools } = source;
    const tree = await source.tree(folder);
    const branch = publication.branch && (mirror.target.branch ?? publication.branch);
    const existing = mirror.refs.tags.get(mirror.findTag(tag) ?? '');
    const sampleId = await mirror.tipOrOther(branch);
    const held = sampleId === undefined ? undefined : new MirrorGraph(mirror, sampleId);
    const wanted = [sampleId, existing?.object].filter((id) => id !== undefined);
    // Where there may be history, one fetch also brings what the first look at it needs.
    if (mirror.target.mode === 'snapshot')
        await mirror.fetch(wanted, 1);
    else
        await mirror.fetch([...wanted, ...mirror.refs.branches.values()], FIRST_DEPTH);
    const sample = sampleId === undefined ? undefined : await mirror.commit(sampleId);
    const tip = mirror.refs.branches.has(branch ?? '') ? sample : undefined;
    const tagged = existing && (await mirror.commit(existing.object));
    const needsTag = tag !== undefined && !tagged;
    if (needsTag)
        checkTagName(mirror, tag);
    const offLimits = offLimitsFor(source, mirror) ?? clashOf(mirror, branch);
    const job = {
        source,
        folder,
        mirror,
        tree,
        tip,
        tagged,
        title: tag ?? publication.tag,
        needsTag,
        offLimits,
    };
    const past = sample && held && { sample, held, recogniser: new recognise/* Recogniser */.o(source, folder) };
    const placement = await place(job, past, tag);
    const { commit, heldBack } = placement;
    const refs = [];
    if (commit && branch && heldBack === undefined && commit !== tip?.id) {
        refs.push({ ref: (0,git_refs/* branchRef */.Mi)(branch), id: commit });
    }
    if (commit && needsTag) {
        const written = { name: tag, commit, message: `Release ${tag}\n`, time: await source.time() };
        refs.push({ ref: (0,git_refs/* tagRef */.y6)(tag), id: await tools.author.tag(tools.objects, written) });
    }
    const advice = refs.length > 0 ? await workflowsAdvice(job, sample) : undefined;
    return { ...placement, commit: tagged?.id ?? commit, refs, advice };
}

;// CONCATENATED MODULE: ./src/publish/mirror-update.ts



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
        this.first = new split_source/* SplitSource */.O(tools, publication, targets, empty);
        this.second =
            next === undefined
                ? undefined
                : new split_source/* SplitSource */.O(tools, { ...publication, commit: next, tag: undefined }, targets, empty);
    }
    /** The same for one mirror, with nothing remembered of what origin held. */
    afresh(target) {
        return new MirrorSources([target], this.tools, this.publication, this.next);
    }
    /** Checks a mirror, and builds all that it lacks as one update. */
    async updateFor(target) {
        const { first, second, publication } = this;
        const { remote, tag, mirror } = target;
        const tagged = await prepareUpdate(first, target, remote, tag);
        const branch = mirror.branch ?? publication.branch;
        if (!second || branch === undefined)
            return tagged;
        const moved = tagged.refs.find(({ ref }) => ref === (0,git_refs/* branchRef */.Mi)(branch));
        const prepareBranch = () => prepareUpdate(second, target, remote, undefined);
        const onward = await (moved
            ? remote.assuming(branch, moved.id, prepareBranch)
            : prepareBranch());
        if (onward.refs.length === 0)
            return { ...tagged, heldBack: tagged.heldBack && onward.heldBack };
        return {
            ...tagged,
            heldBack: undefined,
            warning: tagged.warning ?? onward.warning,
            how: [tagged.refs.length > 0 && tagged.how, onward.how].filter(Boolean).join('; then '),
            refs: [...onward.refs, ...tagged.refs.filter((each) => each !== moved)],
        };
    }
}

;// CONCATENATED MODULE: ./src/publish/to/mirror.ts












const MOST_RACES = 4;
function outcomeOf({ mirror, remote, tag, isUnchanged }, update) {
    const { mode, commit, refs, heldBack } = update;
    const isPassedOver = isUnchanged || (heldBack !== undefined && tag === undefined);
    const status = refs.length > 0 ? 'planned' : isPassedOver ? 'skipped' : 'up-to-date';
    return { to: 'mirror', mirror, mode, commit, tag: remote.findTag(tag) ?? tag, status };
}
/** The failure, with the mirror's name in it. */
function named({ mirror, remote }, failure) {
    const isNamed = !(failure instanceof errors/* UserError */.yo) || failure.message.includes(mirror.repository);
    return isNamed ? failure : new errors/* UserError */.yo(`${remote.remote.label}: ${(0,errors/* messageOf */.bD)(failure)}`);
}
function report({ remote, isUnchanged }, update, verb, reporter) {
    const { label } = remote.remote;
    const { refs, warning, heldBack, commit = '', mode, how } = update;
    const names = refs.map(({ ref }) => ref.replace(/^refs\/\w+\//, '')).join(' and ');
    if (warning !== undefined)
        reporter.warning(warning);
    if (heldBack !== undefined)
        reporter.notice(`${label} keeps its branch: ${heldBack}.`);
    if (isUnchanged)
        reporter.info(`${label} is unchanged since its last tag, and gets no new one.`);
    const line = `${label} ${verb} ${names} at ${(0,src_text/* shortId */.m_)(commit)} (${mode}: ${how}).`;
    if (names && verb === 'got')
        (0,src_reporter/* reportDone */.z)(reporter, line);
    else if (names)
        reporter.info(line);
    else if (heldBack === undefined && !isUnchanged)
        reporter.info(`${label} is up to date.`);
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
async function toMirror(target, sources, after, { reporter, settings }) {
    const { mirror, remote } = target;
    try {
        await remote.connect();
        const update = await sources.updateFor(target);
        if (settings.dryRun && update.refs.length > 1)
            await remote.remote.checkAtomicPush(sources.tools.clone.repository.head);
        const before = outcomeOf(target, update);
        const describe = () => {
            report(target, update, 'would get', reporter);
            if (update.advice !== undefined)
                reporter.notice(update.advice);
        };
        return pending({ before, after, describe }, async () => {
            const sent = await push(target, update, sources).catch((failure) => {
                throw named(target, failure);
            });
            report(target, sent, 'got', reporter);
            const outcome = outcomeOf(target, sent);
            return outcome.status === 'planned' ? { ...outcome, status: 'pushed' } : outcome;
        });
    }
    catch (failure) {
        return settled((0,outcome/* failed */.gz)({ to: 'mirror', mirror, status: 'failed' }, named(target, failure)));
    }
}
async function mayRelease({ source, clone }, { settings, run, main }) {
    const refs = await clone.refs();
    const defaultBranch = clone === main ? run.defaultBranch : undefined;
    return (0,version_rules/* isReleaseBranch */.S9)({
        refs,
        branch: source.branch ?? '',
        branches: settings.branches,
        defaultBranch,
    });
}
/** Checks the mirrors of one repository, and builds what each of them lacks. */
async function toMirrors(plan, { draft, repository }, skipped, workspace) {
    const { source, clone } = draft;
    const own = plan.mirrors.filter(({ mirror }) => (0,workspace_workspace/* placeOf */.$t)(workspace, mirror.folder).clone === clone);
    // All refs are read first. A failure is kept, and reported with its mirror.
    await (0,workspace_workspace/* connectMirrors */.L0)(workspace, own.map(({ mirror }) => mirror));
    const targets = own.map(({ mirror, release }) => {
        const remote = (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror);
        const isUnchanged = skipped.has(mirror);
        const tag = release && !isUnchanged ? (0,groups/* mirrorTagOf */.Zf)(release, remote.refs.tags.keys()) : undefined;
        return {
            mirror,
            remote,
            tag,
            isUnchanged,
            folder: (0,workspace_workspace/* placeOf */.$t)(workspace, mirror.folder).inner,
            exclude: mirror.exclude,
        };
    });
    const { commit, status } = repository.before;
    const publication = {
        commit,
        branch: source.branch,
        tag: (0,plan_plan/* headlineOf */.gD)(plan.releases)?.plainTag,
        builtOn: source.build && status === 'planned' ? source.commit : undefined,
        isReleaseBranch: targets.some(({ mirror }) => mirror.branch) && (await mayRelease(draft, workspace)),
        isForeignTag: source.isForeignTag,
    };
    const sources = new MirrorSources(targets, (0,workspace_workspace/* splitTools */.CZ)(workspace, clone), publication, commit === draft.commit ? draft.next : undefined);
    return (0,concurrency/* mapEach */.SS)(targets, (target) => toMirror(target, sources, repository, workspace));
}

;// CONCATENATED MODULE: ./src/publish/to/packagist.ts



/** Prepares to ask Packagist for an update of each Composer package, if there is an account. */
function toPackagist({ packages }, homes, { settings, reporter, env }) {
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
            const { queuePackagistUpdate, UnknownPackageError } = await __webpack_require__.e(/* import() */ 392).then(__webpack_require__.bind(__webpack_require__, 6392));
            try {
                await queuePackagistUpdate({ url, user, token, env, repository: (0,address/* webUrl */.qP)(configured) });
            }
            catch (error) {
                // A monorepo's root is often no package on Packagist, and then there is nothing to update.
                if (!(isOrigin && isMonorepo && error instanceof UnknownPackageError))
                    throw error;
                reporter.notice(error.message);
                return { ...before, status: 'skipped' };
            }
            (0,src_reporter/* reportDone */.z)(reporter, `Packagist has queued an update of ${each.name}.`);
            return { ...before, status: 'pushed' };
        });
    });
}

;// CONCATENATED MODULE: ./src/publish/to/pull-request.ts



async function pushBranch(clone, { branch, tip }, commit) {
    const essence = async (id) => {
        const parsed = await clone.objects.annotated(id);
        return JSON.stringify([parsed.header('tree'), parsed.header('parent'), parsed.message]);
    };
    // An identical commit would only restart the checks and dismiss the reviews.
    if (tip !== undefined && (await essence(tip)) === (await essence(commit)))
        return;
    await clone.requireOrigin().overwrite({ ref: (0,git_refs/* branchRef */.Mi)(branch), id: commit }, tip);
}
/** Prepares to save the release pull request, or to close it when there is nothing to propose. */
async function toPullRequest({ proposal, text, releases }, draft, workspace) {
    const { reporter } = workspace;
    const { branch, base, open } = proposal;
    const api = await (0,github/* originApi */.vh)(workspace);
    const before = { to: 'pull-request', status: 'planned' };
    if (api && text && draft) {
        const describe = () => reporter.info(`Would propose this from the branch ${branch}.`);
        const save = async () => {
            await pushBranch(draft.clone, proposal, draft.commit);
            const link = await api.savePullRequest({ head: branch, base, ...text });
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
    const author = (0,workspace_workspace/* authorIn */.HV)(workspace, clone);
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
        await (0,working_copy/* fastForward */.AF)(repository, commit, (0,workspace_workspace/* commitPathsIn */.v4)(clone, workspace));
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
    await refuseLocalTags(draft, lacking);
    const tags = await writeTags(draft, lacking, workspace);
    const branch = source.movesBranch && (draft.next ?? commit) !== source.commit ? [source.branch] : [];
    const refs = [...branch, (0,src_text/* listSome */.XT)(lacking.map(({ name }) => name))].join(' and ');
    const line = (verb) => `${origin.label} ${verb} ${refs} at ${(0,src_text/* shortId */.m_)(commit)}.`;
    const describe = () => workspace.reporter.info(line('would get'));
    return pending({ before, after, describe }, async () => {
        await repository_push(draft, tags, workspace);
        (0,src_reporter/* reportDone */.z)(workspace.reporter, line('got'));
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

;// CONCATENATED MODULE: ./src/publish/prepare.ts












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
    const skipped = await (0,unchanged/* findSkipped */._)(workspace, plan.project, plan.releases, commitsOf(drafts));
    const mirrors = [];
    for (const each of [{ draft: first, repository: origin }, ...linked]) {
        mirrors.push(...(await toMirrors(plan, each, skipped, workspace)));
    }
    return [
        { deliveries: [origin] },
        { deliveries: linked.map(({ repository }) => repository) },
        { deliveries: mirrors, label: 'Publishing mirrors' },
    ];
}
function prepareAnnouncements(plan, pushes, workspace) {
    const [origin] = allOf(pushes);
    if (!origin)
        return [];
    const homes = findHomes(plan, allOf(pushes), workspace);
    const announced = plan.kind === 'split' ? [] : plan.releases;
    const releases = announced.flatMap((each) => toGitHubReleases(each, origin, homes.filter((home) => (0,plan_plan/* releaseOf */.l7)(home.package, [each])), workspace));
    return [
        // GitHub asks that requests which create something come one after the other.
        { deliveries: releases, isOneByOne: true },
        { deliveries: toPackagist(plan.project, homes, workspace) },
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
async function prepare_prepare(plan, drafts, workspace) {
    if (plan.kind === 'split' && plan.isLocal) {
        const local = await Promise.all(drafts.map((draft) => toLocalRefs(plan, draft, workspace)));
        return [{ deliveries: local.flat(), isOneByOne: true }];
    }
    const pushes = await checkRemotes(plan, drafts, workspace);
    if (plan.kind !== 'proposal')
        return [...pushes, ...prepareAnnouncements(plan, pushes, workspace)];
    // A version is spent once its pull request is merged, so the release itself is checked now.
    const rehearsed = allOf(pushes).map((delivery) => settled(withheld(delivery)));
    return [
        { deliveries: rehearsed },
        { deliveries: await toPullRequest(plan, drafts[0], workspace) },
    ];
}

// EXTERNAL MODULE: ./src/plan/notes.ts + 1 modules
var plan_notes = __webpack_require__(69448);
// EXTERNAL MODULE: ./src/workspace/prompter.ts
var workspace_prompter = __webpack_require__(55772);
;// CONCATENATED MODULE: ./src/publish/overview.ts


const MOST_LINES = 30;
/** The commits since the previous release, as far as the clone has them. */
async function commitTitles({ group, previous }, { main, settings }) {
    const { tags } = await main.refs();
    const known = (0,groups/* tagNamesOf */.yE)(group, settings).versionTags(tags.keys());
    const last = tags.get(known.find(({ version }) => version.text === previous)?.name ?? '');
    if (previous !== undefined && !last)
        return '';
    const range = [main.repository.head, ...(last ? [`^${last.commit}`] : [])];
    const flags = ['--no-merges', '--no-show-signature', '--format=- %s'];
    return (await main.git.pipe(['log', ...flags, '-n', `${MOST_LINES + 1}`, ...range, '--'])).toString();
}
/** The first lines of the notes or, without any, of the list of commits, as plain text. */
async function briefChanges(release, workspace) {
    const changes = (0,plan_notes/* notesAsPlain */.Y_)(release.notes) || (await commitTitles(release, workspace).catch(() => ''));
    const lines = changes.split('\n').filter((line) => line.trim() !== '');
    return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '… and more'] : lines;
}
/** The step from the old version to the new one, over its changes. */
async function overview(release, workspace) {
    const { group, previous, version } = release;
    const step = `${group.name ?? 'Version'}: ${previous ?? 'unreleased'} → ${version.text}`;
    return `\n${[step, ...(await briefChanges(release, workspace))].join('\n  ')}\n`;
}

;// CONCATENATED MODULE: ./src/publish/present.ts








/** Hands the notes to a door that shows them. For a lone release without any, its commits stand in. */
async function reportNotes({ kind, project, releases }, workspace) {
    const { reporter } = workspace;
    if (!reporter.notes)
        return;
    const listsCommits = kind === 'new' && !(0,project_project/* hasGroups */.lX)(project);
    for (const release of releases) {
        const commits = release.notes === '' && listsCommits ? await briefChanges(release, workspace) : [];
        const notes = release.notes || (0,plan_notes/* notesAsMarkdown */.NJ)(commits.join('\n'));
        if (notes !== '')
            reporter.notes(release.tag, notes);
    }
}
/** Says what the plan is about, and why. */
async function announce(plan, workspace) {
    const { reporter, settings } = workspace;
    if (plan.idle?.reason !== undefined)
        reporter.notice(plan.idle.reason);
    if (plan.kind === 'split' && plan.mirrors.length === 0) {
        reporter.notice('No package in only has a mirror.');
    }
    for (const warning of plan.warnings ?? [])
        reporter.warning(warning);
    const verb = plan.kind === 'proposal' ? 'Proposing' : settings.dryRun ? 'Dry run of' : 'Releasing';
    for (const { tag, reason } of plan.releases) {
        if (reason !== undefined)
            reporter.info(plan.kind === 'resume' ? reason : `${verb} ${tag}. ${reason}`);
    }
    await reportNotes(plan, workspace);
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
/** Shows what a real run would do, and returns how each destination stands. */
async function describe(plan, drafts, stages, workspace) {
    const { reporter, settings } = workspace;
    const steps = stepsOf(plan, workspace);
    for (const step of steps)
        reporter.info(`Would run: ${(0,composer_lines/* describeStep */.Ey)(step)}`);
    for (const path of drafts.some(({ source }) => source.build) ? settings.commitPaths : []) {
        reporter.info(`Would add to the commit: ${path}`);
    }
    await showChanges(plan, drafts, workspace);
    for (const delivery of allOf(stages))
        delivery.describe();
    return allOf(stages).map(({ before }) => before);
}
/** Shows the changes and, on a terminal, asks before a version is spent. Throws `AnsweredNo` on a no. */
async function present_confirm(plan, drafts, stages, workspace) {
    const { prompter, reporter } = workspace;
    await showChanges(plan, drafts, workspace);
    if (!prompter || plan.kind === 'resume' || plan.releases.length === 0)
        return;
    for (const release of plan.releases)
        reporter.info(await overview(release, workspace));
    for (const delivery of allOf(stages))
        delivery.describe();
    const verb = plan.kind === 'proposal' ? 'Propose' : 'Publish';
    if (!(await prompter.confirm(`${verb} ${(0,plan_plan/* tagsOf */.Fg)(plan.releases)}?`)))
        throw new workspace_prompter/* AnsweredNo */.P();
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/git/loan.ts







async function listBelongings(repository, commitPaths) {
    const { git, scratch } = repository;
    const listing = await git.pipe(['ls-files', '--others', '--directory', '-z']);
    return {
        paths: new Set(listing.toString().split('\0')),
        built: new Set(await (0,git_status/* listBuilt */.Jp)(repository, commitPaths)),
        time: external_node_fs_default().statSync(scratch.newFile('')).mtimeMs,
    };
}
function foldersAbove(file) {
    const parent = external_node_path_default().posix.dirname(file);
    return parent === '.' ? [] : [parent, ...foldersAbove(parent)];
}
/**
 * A clean working copy, lent to Composer with the release's edits in it. Nothing that was there
 * before is ever deleted, and once a person has moved HEAD nothing is touched at all.
 */
class Loan {
    repository;
    tree;
    before;
    seen;
    /** The untracked files that appeared during the loan. */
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
    static async open(repository, tree, commitPaths) {
        await requireUnmoved(repository);
        (0,git_status/* requireClean */.Bs)(repository, (await (0,git_status/* readStatus */.rk)(repository, commitPaths)).changed);
        const changes = await (0,working_copy/* listChanges */.Wd)(repository, repository.head, tree);
        const inTheWay = changes.filter((each) => (0,working_copy/* isInTheWay */.M5)(repository, each)).map(({ file }) => file);
        if (inTheWay.length > 0) {
            throw new errors/* UserError */.yo(`The release would overwrite ${(0,src_text/* listSome */.XT)(inTheWay)} in ${repository.root}, which git does not track. Move that away, or commit it.`);
        }
        const before = await listBelongings(repository, commitPaths);
        await (0,working_copy/* switchFiles */.qg)(repository, tree, changes);
        return new Loan(repository, tree, before, DraftTree.ofIndex(repository));
    }
    /** The tree of the tracked files as they are now, and of what the `commit-paths` match. */
    async collect(commitPaths) {
        await requireUnmoved(this.repository);
        await this.seen.addTracked();
        await this.seen.addCommitPaths(commitPaths);
        return this.seen.write();
    }
    /** Puts the tracked files and the index back, after saving them. False if HEAD has moved. */
    async giveBack() {
        const { repository } = this;
        if (await repository.hasMoved())
            return false;
        await this.seen.addTracked();
        await repository.git.pipe(['reset', '--quiet', '--', '.']);
        const { changed } = await (0,git_status/* readStatus */.rk)(repository);
        // To make room for the file, git would delete a folder in its place with all that is in it.
        const files = changed.filter((file) => !(0,working_copy/* statIn */.cd)(repository, file)?.isDirectory());
        await (0,working_copy/* checkOut */.b$)(repository, files.filter((file) => !this.before.built.has(file)));
        // Listed only now, when the project's own .gitignore files are back.
        this.created = (await (0,git_status/* readStatus */.rk)(repository)).untracked.filter((file) => this.isNew(file));
        return true;
    }
    /**
     * Removes the files that appeared during the loan. A person may have written some, so they are
     * saved first. Returns a tree of all that was undone, unless that is just the release's edits.
     */
    async removeCreated() {
        const { root } = this.repository;
        if (await this.repository.hasMoved())
            return undefined;
        const untracked = new Set((await (0,git_status/* readStatus */.rk)(this.repository)).untracked);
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

;// CONCATENATED MODULE: ./src/publish/run-composer.ts







async function collect(draft, loan, workspace) {
    const { build } = draft.source;
    if (!loan || !build)
        return draft;
    const tree = await loan.collect((0,workspace_workspace/* commitPathsIn */.v4)(draft.clone, workspace));
    await checkTakenFromDisk(draft, tree);
    return withTree(draft, tree, build, workspace);
}
async function giveBack(loan, { reporter }) {
    const left = `${loan.repository.root} is left as it is, and may hold the release's edits`;
    try {
        if (!(await loan.giveBack()))
            reporter.warning(`${left}: its HEAD has moved since the run started.`);
    }
    catch (error) {
        reporter.warning(`${left}. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** Runs the Composer lines on the edited files, commits what they change, and puts the files back. */
async function runComposer(plan, drafts, workspace) {
    const steps = stepsOf(plan, workspace);
    const loans = new Map();
    if (steps.length === 0)
        return { drafts, outcomes: [], loans };
    let run = { printed: undefined };
    const failure = (cause) => ({
        drafts: undefined,
        outcomes: [{ to: 'composer', status: 'failed', printed: run.printed, failure: cause }],
        loans,
    });
    try {
        for (const draft of drafts.filter(({ source }) => source.build)) {
            const { repository, objects, path } = draft.clone;
            requireCheckedOut(draft);
            loans.set(path, await Loan.open(repository, await objects.treeOf(draft.commit), (0,workspace_workspace/* commitPathsIn */.v4)(draft.clone, workspace)));
        }
        const { scratch } = workspace.main.repository;
        run = await scratch.withoutKeys(() => (0,composer_lines/* runComposerSteps */.Lg)(steps, workspace));
        if (run.failure !== undefined)
            return failure(run.failure);
        const built = [];
        for (const each of drafts)
            built.push(await collect(each, loans.get(each.source.path), workspace));
        const finished = await finish(plan, built, workspace, { locksAreFinal: true });
        return {
            drafts: finished.every((each, index) => each === drafts[index]) ? drafts : finished,
            outcomes: [{ to: 'composer', status: 'up-to-date', printed: run.printed }],
            loans,
        };
    }
    catch (cause) {
        return failure(cause);
    }
    finally {
        for (const loan of loans.values())
            await giveBack(loan, workspace);
    }
}
/** Removes what the lines created in each working copy whose release was not pushed. */
async function tidyUp({ loans }, outcomes, { reporter }) {
    const pushed = (0,outcome/* outcomesFor */.LS)('repository', outcomes).filter(({ status }) => status === 'pushed');
    for (const [path, loan] of loans) {
        if (pushed.some((each) => each.path === path))
            continue;
        const { root } = loan.repository;
        try {
            const saved = await loan.removeCreated();
            if (saved)
                reporter.info(`${root} is put back. To see what had changed there: git diff HEAD ${saved}`);
        }
        catch (error) {
            reporter.warning(`${root} may still hold files that the composer lines made. ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/publish/carry-out.ts





/** Whether a failed check stops everything. Once origin has the tag, the others go on without it. */
function isRefused({ kind }, stages) {
    return kind !== 'resume' && allOf(stages).some(({ before }) => before.status === 'failed');
}
async function deliver(plan, drafts, stages, workspace) {
    const { reporter } = workspace;
    if (isRefused(plan, stages))
        return allOf(stages).map(withheld);
    await present_confirm(plan, drafts, stages, workspace);
    const isQuiet = drafts.length === 0 || (plan.kind === 'split' && plan.isLocal);
    return isQuiet ? send(stages, reporter) : reporter.group('Publish', () => send(stages, reporter));
}
/** Carries out a plan of any kind, and returns how far each destination got. */
async function carryOut(plan, workspace) {
    await announce(plan, workspace);
    const drafts = await commitEdits(plan, workspace);
    const checked = await prepare_prepare(plan, drafts, workspace);
    if (isRefused(plan, checked))
        return allOf(checked).map(withheld);
    if (workspace.settings.dryRun)
        return describe(plan, drafts, checked, workspace);
    const built = await runComposer(plan, drafts, workspace);
    let outcomes = allOf(checked).map(withheld);
    try {
        if (built.drafts) {
            const stages = built.drafts === drafts ? checked : await prepare_prepare(plan, built.drafts, workspace);
            outcomes = await deliver(plan, built.drafts, stages, workspace);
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


/***/ }),

/***/ 73927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ checkPublishing),
/* harmony export */   t: () => (/* binding */ checkReleaseSettings)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35430);
/* harmony import */ var _workspace_github_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69362);



function checkEvent({ run }) {
    if (!run.isPullRequest || run.pullRequest?.isMerged)
        return;
    const number = run.pullRequest ? ` #${run.pullRequest.number}` : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The pull request${number} is not merged, so nothing may be published from it. Run on "push", or add "if: github.event.pull_request.merged"; to check a pull request, use the command "validate".`);
}
function checkPackagistAccount({ settings }) {
    if ((settings.packagistUser === undefined) === (settings.packagistToken === undefined))
        return;
    const [given, missing] = settings.packagistUser ? ['user', 'token'] : ['token', 'user'];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`packagist-${given} is set but packagist-${missing} is empty. Set both (check that the secret exists), or neither.`);
}
function checkPullRequestMode(workspace) {
    if (!(0,_workspace_github_js__WEBPACK_IMPORTED_MODULE_0__/* .canUseApi */ .mm)(workspace)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"publish: pull-request" needs a token, and an origin on ${workspace.run.serverUrl}. Set token (GITHUB_TOKEN for the CLI), or use "publish: push".`);
    }
    const { nextDev, constraints } = workspace.settings;
    if (nextDev !== 'none' || constraints === 'pin') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"${nextDev === 'none' ? 'constraints: pin' : `next-dev: ${nextDev}`}" pushes a commit after the tagged one, which "publish: pull-request" cannot do. Remove one of the two.`);
    }
    const [linked] = workspace.linked;
    if (!linked)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"publish: pull-request" cannot release linked repositories such as ${linked.path}. Use "publish: push".`);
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
    (0,_plan_request_js__WEBPACK_IMPORTED_MODULE_2__/* .checkRequest */ .yG)(settings);
    if (settings.publish === 'pull-request')
        checkPullRequestMode(workspace);
}


/***/ }),

/***/ 6164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ taggedCommitOf),
/* harmony export */   Q: () => (/* binding */ findNextCommit)
/* harmony export */ });
/* harmony import */ var _plan_release_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23357);

/** The tagged commit, if this one is the commit that a release put after it; otherwise this one. */
async function taggedCommitOf({ objects }, commit) {
    const parsed = await objects.annotated(commit);
    return (0,_plan_release_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .partOf */ .BU)(parsed.message) === 'next' ? (parsed.header('parent')[0] ?? commit) : commit;
}
/** The commit that a release put after its tagged one on origin's branch, if any. */
async function findNextCommit(clone, tagged, branch) {
    const tip = (await clone.refs()).branches.get(branch ?? '');
    if (tip === undefined || tip === tagged)
        return undefined;
    await clone.obtain([tip]);
    if (!(await clone.isAncestor(tagged, tip)))
        return undefined;
    const later = await clone.git.lines([
        'rev-list',
        '--ancestry-path',
        '--parents',
        `${tagged}..${tip}`,
        '--',
    ]);
    for (const [child = ''] of later
        .map((line) => line.split(' '))
        .filter(([, parent]) => parent === tagged)) {
        if ((await taggedCommitOf(clone, child)) === tagged)
            return child;
    }
    return undefined;
}


/***/ }),

/***/ 74505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EK: () => (/* binding */ isOneOf),
/* harmony export */   Il: () => (/* binding */ readPresent),
/* harmony export */   dR: () => (/* binding */ readPastLayout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83916);
/* harmony import */ var _manifest_lenient_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19482);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41242);
/* harmony import */ var _project_package_folders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13805);
/* harmony import */ var _project_past_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88393);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84768);
/* harmony import */ var _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(775);
/* harmony import */ var _settings_setting_types_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77905);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71105);











/** The mirrors that a layout gives in these files; none where the two do not fit. */
async function mirrorsIn(files, layout) {
    try {
        return (await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_3__/* .discoverProject */ .J)(files, layout())).mirrors;
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo)
            return [];
        throw error;
    }
}
/** The mirrors that an earlier commit's own config file names. */
async function mirrorsOfOldConfig(workspace, then) {
    const { root, folder, settings, layout } = workspace;
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(root, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, settings.config ?? _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_FILE */ .g2));
    const bytes = await then.read(file);
    const written = (bytes && (0,_manifest_lenient_js__WEBPACK_IMPORTED_MODULE_1__/* .tryReadObject */ .j)(bytes)?.['split-targets']) ?? [];
    return mirrorsIn(then, () => ({
        ...layout,
        packages: [],
        splitTargets: _settings_setting_types_js__WEBPACK_IMPORTED_MODULE_8__/* .splitTargets */ .$e.parse(written, file),
    }));
}
/** The project at HEAD, for a run about an earlier commit. The layout may name folders that only that one has. */
async function readPresent(workspace) {
    const { layout } = workspace;
    const files = await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .filesAt */ .Tl)(workspace);
    const isHere = (entry) => (0,_project_package_folders_js__WEBPACK_IMPORTED_MODULE_4__/* .expandEntry */ .TG)(files, layout.directory, entry).some((folder) => files.kind(folder) !== undefined);
    const packages = layout.packages.filter(({ path }) => isHere(path));
    const splitTargets = layout.splitTargets.filter(({ folder }) => isHere(folder));
    const isEmpty = packages.length + splitTargets.length === 0 &&
        (0,_project_package_folders_js__WEBPACK_IMPORTED_MODULE_4__/* .ecosystemsIn */ .Jl)(files, layout.directory).length === 0;
    const main = { name: undefined, packages: [], tagPrefix: undefined, versionFiles: [] };
    if (isEmpty)
        return (0,_project_project_js__WEBPACK_IMPORTED_MODULE_6__/* .withPackages */ .yc)({ directory: layout.directory, groups: [main] }, []);
    return (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_3__/* .discoverProject */ .J)(files, { ...layout, packages, splitTargets });
}
/**
 * The layout for the files of an earlier commit. Packages that came later are left out, and a
 * mirror follows its package to the folder that it was in.
 */
async function readPastLayout(workspace, then) {
    const { layout, reporter } = workspace;
    const times = { then, now: await (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .filesAt */ .Tl)(workspace) };
    const project = await readPresent(workspace);
    const former = [
        ...(await mirrorsIn(then, () => (0,_project_past_js__WEBPACK_IMPORTED_MODULE_5__/* .layoutThen */ .q)(layout, times, []))),
        // Inputs may have replaced that file, so it speaks only for folders that are gone.
        ...(await mirrorsOfOldConfig(workspace, then)).filter(({ folder }) => !times.now.kind(folder)),
    ];
    const moved = [];
    for (const mirror of project.mirrors) {
        const each = project.packages.find((other) => other.mirror === mirror);
        if (!each)
            continue;
        const old = former.find(({ url }) => url === mirror.url)?.folder ?? (await (0,_project_past_js__WEBPACK_IMPORTED_MODULE_5__/* .formerFolder */ .O)(each, times));
        if (old === undefined) {
            reporter.notice(`${mirror.repository} is left out, since ${each.path} was added later.`);
        }
        else if (old !== each.folder) {
            moved.push({ ...each, mirror, old });
        }
    }
    return { layout: (0,_project_past_js__WEBPACK_IMPORTED_MODULE_5__/* .layoutThen */ .q)(layout, times, moved), moved };
}
/** Takes the versions of these tags for their groups' last releases. */
function isOneOf(tags) {
    return ({ normalized }, name) => tags.some(({ group, version }) => group.name === name && version.normalized === normalized);
}


/***/ }),

/***/ 15545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ passes)
/* harmony export */ });
/** As in Composer, a lock problem that `checkLock: false` made a warning never fails. */
function passes(problems, { strict = false } = {}) {
    return !problems.some(({ severity, kind }) => severity === 'error' || (strict && kind !== 'lock'));
}


/***/ }),

/***/ 98741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ PLAIN_TAGS),
/* harmony export */   j: () => (/* binding */ TagNames)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11421);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10548);



/** How one project's tags are spelled, from the `tag-prefix` setting, and which are ignored. */
class TagNames {
    /** The prefix without a final `v`, which is a matter of habit and not of identity. */
    custom;
    wantsV;
    isIgnored;
    constructor(prefix, ignored = []) {
        this.isIgnored = ignored.length > 0 ? picomatch__WEBPACK_IMPORTED_MODULE_2___default()([...ignored], { bash: true }) : () => false;
        const isNone = prefix?.toLowerCase() === 'none';
        this.custom = prefix === undefined || isNone ? '' : prefix.replace(/(?<![a-z])v$/i, '');
        this.wantsV = isNone ? false : (prefix ?? '') === this.custom ? undefined : true;
    }
    versionOf(tag) {
        return tag.startsWith(this.custom) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(this.withoutPrefix(tag)) : undefined;
    }
    /** The tags that count as releases, highest first; `1.2.0` comes before a floating `1.2`. */
    versionTags(names) {
        return [...names]
            .flatMap((name) => {
            const version = this.versionOf(name);
            const counts = version && !this.isIgnored(name) && !this.isIgnored(this.withoutPrefix(name));
            return counts ? [{ name, version }] : [];
        })
            .sort((a, b) => (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(b.version, a.version) || b.name.length - a.name.length);
    }
    /** `model` is an earlier tag whose habit the new one follows. */
    nameFor(version, model) {
        const hasV = model === undefined ? this.custom === '' : /^v/i.test(this.withoutPrefix(model));
        return `${this.custom}${(this.wantsV ?? hasV) ? 'v' : ''}${version.text}`;
    }
    withoutPrefix(tag) {
        // Composer reads past "release-" too.
        return tag.slice(this.custom.length).replace(/^release-/, '');
    }
    /** A tag that Composer takes for this very version, such as `1.9` or `release-1.9.0` for 1.9.0. */
    findEqual(names, version) {
        const equal = [...names].filter((name) => {
            if (!name.startsWith(this.custom))
                return false;
            const number = this.withoutPrefix(name);
            const normalized = number.includes('.') ? (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(number) : undefined;
            return (normalized !== undefined &&
                /^\d/.test(normalized) &&
                (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNormalized */ .xY)(normalized, version.normalized) === 0);
        });
        return equal.find((name) => this.versionOf(name)?.text === version.text) ?? equal[0];
    }
}
/** For mirrors and linked repositories, which never get a custom prefix. */
const PLAIN_TAGS = new TagNames(undefined);


/***/ }),

/***/ 25606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ checkEdited),
/* harmony export */   d: () => (/* binding */ checkManifests)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83916);
/* harmony import */ var _manifest_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69719);
/* harmony import */ var _manifest_lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69142);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41242);
/* harmony import */ var _project_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81844);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48992);
/* harmony import */ var _validate_problem_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15545);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(38961);










/** Reports the problems, and throws if one of them stops a release. */
async function enforce(problems, project, files, { settings: { strict }, reporter }) {
    const stops = (problem) => {
        // Composer aborts on a lock that it cannot load, as it does on such a manifest.
        const isRejected = problem.kind === 'invalid' || ['lock-syntax', 'lock-invalid'].includes(problem.rule);
        if (isRejected || (strict && !(0,_validate_problem_js__WEBPACK_IMPORTED_MODULE_8__/* .passes */ .W)([problem], { strict })))
            return true;
        const owner = project.packages.find(({ manifest }) => manifest?.file === problem.file);
        return problem.rule === 'name-missing' && owner !== undefined && (0,_project_project_js__WEBPACK_IMPORTED_MODULE_5__/* .needsName */ .dG)(owner, project);
    };
    const graded = problems.map((each) => ({
        ...each,
        severity: stops(each) ? 'error' : 'warning',
    }));
    const reported = await (0,_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .reportProblems */ .T)(graded, files, reporter);
    const [first, ...others] = reported.filter(({ severity }) => severity === 'error');
    if (!first)
        return;
    const more = others.length > 0 ? ` (${(0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(others.length, 'more problem')} above.)` : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo(`${first.file}, line ${first.line}, stops the release: ${first.message} ${first.remedy}${more}`);
}
/** Validates the manifests before a release. */
async function checkManifests(project, files, context) {
    const { settings } = context;
    // A missing name stops a release even when the check for publishing is switched off.
    const isKept = (problem) => settings.checkPublish ||
        problem.kind !== 'publish' ||
        project.packages.some((each) => each.manifest?.file === problem.file && !each.name && (0,_project_project_js__WEBPACK_IMPORTED_MODULE_5__/* .needsName */ .dG)(each, project));
    const forComposer = settings.strict
        ? settings
        : { ...settings, checkPublish: false, checkLock: false };
    const publishing = { ...context, settings: { ...settings, checkPublish: true } };
    const problems = await (0,_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .findAllProblems */ .j)(project, files, publishing, { forComposer });
    await enforce(problems.filter(isKept), project, files, context);
}
async function unsatisfiedIn(files, folder) {
    const manifest = await files.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, 'composer.json'));
    const lock = await files.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, 'composer.lock'));
    if (!manifest || !lock)
        return [];
    return (0,_manifest_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .unsatisfiedRequirements */ .sW)((0,_manifest_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeManifest */ .M)(manifest), (0,_manifest_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeManifest */ .M)(lock)).map(({ name }) => name);
}
/** Refuses edits after which a lock no longer satisfies its manifest. */
async function checkLocks({ packages }, before, after) {
    for (const { folder, path, manifest } of packages) {
        if (manifest?.type !== 'composer')
            continue;
        const known = await unsatisfiedIn(before, folder);
        const names = (await unsatisfiedIn(after, folder)).filter((name) => !known.includes(name));
        if (names.length === 0)
            continue;
        const place = path === '.' ? '' : ` --working-dir=${path}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo(`${(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, 'composer.lock')} pins ${(0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .listSome */ .XT)(names)} at a version that the new constraints exclude. Add this line to the composer setting: update ${names.join(' ')} --no-install${place}`);
    }
}
/** Validates again after the edits, reports only what they brought, and returns the edited project. */
async function checkEdited(project, { before, after, locksAreFinal }, context) {
    const { settings } = context;
    const edited = await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_3__/* .rereadProject */ .R)(project, after);
    const key = ({ file, rule }) => `${rule} ${file}`;
    const known = new Set((await (0,_project_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .findProblems */ .o)(project, before, settings)).map(key));
    const fresh = (await (0,_project_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .findProblems */ .o)(edited, after, settings)).filter((each) => !known.has(key(each)));
    if (locksAreFinal && !fresh.some(({ rule }) => rule.endsWith('-syntax'))) {
        await checkLocks(edited, before, after);
    }
    const isMeant = ({ rule }) => settings.constraints === 'pin' && rule === 'constraint-exact';
    const due = fresh.filter((each) => !isMeant(each) && (locksAreFinal || each.kind !== 'lock'));
    await enforce(due, edited, after, context);
    return edited;
}


/***/ }),

/***/ 29337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readEditable)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _plan_installable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38728);
/* harmony import */ var _plan_recorded_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);
/* harmony import */ var _plan_rewrite_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41131);
/* harmony import */ var _plan_version_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63061);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84768);







/** Reads everything that a release may edit, or has to warn of. */
async function readEditable({ settings }, project, files) {
    const manifests = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_5__/* .versionedManifests */ .SO)(project);
    const versionFiles = project.groups
        .flatMap((group) => (0,_plan_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listVersionFiles */ .QY)(files, project, group, settings.versionFiles))
        .map(({ file }) => file);
    const wanted = [
        ...manifests.flatMap(_plan_rewrite_js__WEBPACK_IMPORTED_MODULE_3__/* .locksOf */ .aZ),
        ...manifests.flatMap((each) => each.type === 'npm' ? (0,_plan_rewrite_js__WEBPACK_IMPORTED_MODULE_3__/* .filesAbove */ .Hp)(each, [..._plan_installable_js__WEBPACK_IMPORTED_MODULE_1__/* .FOREIGN_LOCKS */ .m.keys()]) : []),
        ...versionFiles,
        (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(project.directory, _plan_recorded_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .OWN_VERSION_FILE */ .ld),
    ];
    const contents = new Map();
    for (const file of new Set(wanted)) {
        const bytes = await files.read(file);
        if (bytes)
            contents.set(file, bytes);
    }
    const missing = versionFiles.find((file) => !contents.has(file));
    if (missing === undefined)
        return { manifests, contents };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(missing)} in version-files is not a committed file. Commit it or correct the path, which is relative to working-directory.`);
}


/***/ }),

/***/ 38961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ reportProblems),
/* harmony export */   j: () => (/* binding */ findAllProblems)
/* harmony export */ });
/* harmony import */ var _project_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81844);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);


/** Finds our own problems and, under `composer-validate`, those of the real Composer. */
async function findAllProblems(project, files, context, { forComposer = context.settings, lastOf, } = {}) {
    const problems = await (0,_project_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .findProblems */ .o)(project, files, context.settings, lastOf);
    if (!context.settings.composerValidate)
        return problems;
    const { askComposer } = await Promise.all(/* import() */[__webpack_require__.e(661), __webpack_require__.e(931), __webpack_require__.e(532)]).then(__webpack_require__.bind(__webpack_require__, 92931));
    return [...problems, ...(await askComposer(project, forComposer, context))];
}
/** Reports the problems and returns them, errors first: GitHub shows only ten annotations of a kind. */
async function reportProblems(problems, files, reporter) {
    const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
    const sources = new Map();
    for (const problem of ordered) {
        const { file, line } = problem;
        if (!sources.has(file)) {
            sources.set(file, (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)((await files.read(file)) ?? new Uint8Array()).text.split(/\r?\n/));
        }
        reporter.problem(problem, sources.get(file)?.[line - 1]);
    }
    return ordered;
}


/***/ }),

/***/ 97818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ findSkipped)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(48720);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
// EXTERNAL MODULE: ./src/plan/siblings.ts
var siblings = __webpack_require__(77264);
;// CONCATENATED MODULE: ./src/plan/unchanged.ts



/** Whether a mirror with this last tag may go without the release's tag, if its folder is unchanged. */
function maySkip({ version, unchanged }, last) {
    if (last.stage && !version.stage)
        return false;
    return unchanged === 'skip' || (unchanged === 'skip-patch' && version.core[2] > 0);
}
/**
 * Of the unchanged mirrors, each given with its last version, those that are skipped. One is tagged
 * after all if a package that is tagged would not accept its last version, or if it requires
 * such a package at `self.version`, which its last tag holds back.
 */
function chooseSkipped(project, releases, unchanged) {
    const skipped = new Map(unchanged);
    const links = (0,siblings/* linksIn */.Lf)(project).filter(({ map }) => siblings/* REQUIRED */.mw.includes(map));
    const isTagged = (each) => !!(0,plan/* releaseOf */.l7)(each, releases) && !(each.mirror && skipped.has(each.mirror));
    for (let size = -1; size !== skipped.size;) {
        size = skipped.size;
        for (const { from, to, constraint } of links) {
            if (constraint === 'self.version' && from.mirror && isTagged(to))
                skipped.delete(from.mirror);
            const last = to.mirror && skipped.get(to.mirror);
            if (!to.mirror || !last || !isTagged(from))
                continue;
            if (constraint === 'self.version' || !(0,raise_constraint/* accepts */.G3)(from.manifest.type, constraint, last))
                skipped.delete(to.mirror);
        }
    }
    return new Set(skipped.keys());
}

// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/split/folder-trees.ts + 1 modules
var folder_trees = __webpack_require__(38130);
// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(19482);
;// CONCATENATED MODULE: ./src/split/same-content.ts

/** The files that a release's edit of `version` reaches, and the keys in them that it changes. */
const VERSIONED = new Map([
    ['composer.json', 'version'],
    ['composer.lock', 'content-hash'],
    ['package.json', 'version'],
    ['package-lock.json', 'version'],
    ['npm-shrinkwrap.json', 'version'],
]);
/** A file's content without its version; undefined if it cannot be read. */
function essenceOf(name, bytes) {
    const data = bytes && (0,lenient/* tryReadObject */.j)(bytes);
    // An npm lock repeats the package's version under the path "".
    const withoutOwn = (key, value) => key === '' && typeof value === 'object'
        ? { ...value, [VERSIONED.get(name) ?? '']: undefined }
        : value;
    return data && JSON.stringify(data, withoutOwn);
}
/** Whether a folder's tree is what a mirror's commit holds, apart from the version in its manifests. */
async function differsOnlyInVersion(objects, tree, mirror, commit) {
    if (tree === commit.tree)
        return true;
    const names = [...VERSIONED.keys()];
    const [ourEntries, theirEntries] = [await objects.entries(tree), await mirror.entriesOf(commit)];
    const outline = (entries) => JSON.stringify(entries.map((entry) => (VERSIONED.has(entry.rawName) ? { ...entry, id: '' } : entry)));
    if (outline(ourEntries) !== outline(theirEntries))
        return false;
    const ours = await objects.reader.readAll(names.map((name) => `${tree}:${name}`));
    const theirs = await mirror.readFiles(commit, names);
    return names.every((name, index) => {
        const essence = essenceOf(name, ours[index]?.content);
        return (ours[index]?.id === theirs[index]?.id ||
            (essence !== undefined && essence === essenceOf(name, theirs[index]?.content)));
    });
}

// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(71105);
;// CONCATENATED MODULE: ./src/workspace/unchanged.ts










/** The mirror's last version, if it lacks the release's tag and may go without. */
async function unchangedSince(workspace, mirror, release, commits) {
    const remote = (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror);
    const tags = (0,groups/* plainTagNames */.rw)(workspace.settings).versionTags(remote.refs.tags.keys());
    const last = tags.find(({ version }) => (0,version_version/* isAbove */.oi)(release.version, version));
    if (!last || remote.findTag(release.version.text) || !maySkip(release, last.version))
        return undefined;
    const { clone, inner } = (0,workspace_workspace/* placeOf */.$t)(workspace, mirror.folder);
    const objects = workspace.mirrors.storeOf(clone);
    const commit = commits.find(({ path }) => path === clone.path)?.commit ?? clone.repository.head;
    const trees = new folder_trees/* FolderTrees */.W(objects, [{ folder: inner, exclude: mirror.exclude }]);
    const [[tree] = []] = await trees.resolve([await objects.treeOf(commit)]);
    await objects.flush();
    const isSame = tree &&
        (await differsOnlyInVersion(objects, tree, remote, await remote.taggedCommit(last.name)));
    return isSame ? last.version : undefined;
}
/**
 * The mirrors that `unchanged` leaves without the tag of releases at these commits. It follows from
 * what the mirrors hold, so every later run comes to the same answer.
 */
async function findSkipped(workspace, project, releases, commits) {
    const packages = releases
        .filter(({ unchanged }) => unchanged !== 'tag')
        .flatMap(({ group }) => group.packages);
    const candidates = new Map(packages.flatMap((each) => (each.mirror ? [[each.mirror, (0,plan/* releaseOf */.l7)(each, releases)]] : [])));
    if (candidates.size === 0)
        return new Set();
    const files = await (0,workspace_workspace/* filesAt */.Tl)(workspace, commits);
    const failures = await (0,workspace_workspace/* connectMirrors */.L0)(workspace, [...candidates.keys()]);
    const unchanged = await (0,concurrency/* mapEach */.SS)([...candidates], async ([mirror, release]) => {
        const last = release &&
            !failures.has(mirror) &&
            (await unchangedSince(workspace, mirror, release, commits));
        return last ? [[mirror, last]] : [];
    });
    const released = (0,project_project/* withPackages */.yc)(project, releases.flatMap(({ group }) => group.packages));
    return chooseSkipped(await (0,discover/* rereadProject */.R)(released, files), releases, new Map(unchanged.flat()));
}


/***/ })

};
