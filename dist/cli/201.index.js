export const id = 201;
export const ids = [201];
export const modules = {

/***/ 1125:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ CommitFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3088);



const MOST_LINKS = 16;
/** A commit never changes, and a release looks at the same one from several steps. */
const listed = new WeakMap();
/** The files of one commit. A release reads these, since they are what gets tagged. */
class CommitFiles {
    objects;
    entries;
    links;
    children = new Map([['.', []]]);
    constructor(objects, entries, links) {
        this.objects = objects;
        this.entries = entries;
        this.links = links;
        for (const [file, { type }] of entries) {
            if (type === 'tree')
                this.children.set(file, []);
            this.children.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file))?.push(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
        }
    }
    static of(clone, commit) {
        const known = listed.get(clone) ?? new Map();
        const files = known.get(commit) ?? CommitFiles.read(clone, commit);
        listed.set(clone, known.set(commit, files));
        return files;
    }
    static async read(clone, commit) {
        await clone.completeObjects(['--no-walk', commit]);
        const listing = await clone.git.pipe(['ls-tree', '-r', '-t', '-z', commit]);
        const entries = new Map();
        for (const match of listing.toString().matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)\0/g)) {
            const [, mode = '', type = '', id = '', file = ''] = match;
            entries.set(file, { mode, type, id });
        }
        const symlinks = [...entries].filter(([, { mode }]) => mode === _formats_js__WEBPACK_IMPORTED_MODULE_2__/* .SYMLINK_MODE */ .GN);
        const targets = await clone.objects.reader.requireAll(symlinks.map(([, { id }]) => id));
        const links = symlinks.map(([file], index) => [
            file,
            (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), targets[index]?.content.toString() ?? ''),
        ]);
        return new CommitFiles(clone.objects, entries, new Map(links));
    }
    /** Follows symbolic links, so that an edit changes the file and leaves the link. */
    resolve(file) {
        let resolved = '.';
        for (const name of file.split('/')) {
            resolved = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(resolved, name);
            for (let step = 0; step < MOST_LINKS; step++)
                resolved = this.links.get(resolved) ?? resolved;
        }
        return resolved;
    }
    kind(file) {
        const resolved = this.resolve(file);
        if (this.children.has(resolved))
            return 'folder';
        const entry = this.entries.get(resolved);
        return entry && (entry.mode === _formats_js__WEBPACK_IMPORTED_MODULE_2__/* .SUBMODULE_MODE */ .Fe ? 'submodule' : 'file');
    }
    list(folder) {
        return this.children.get(folder) ?? [];
    }
    async read(file) {
        const entry = this.entries.get(this.resolve(file));
        if (entry?.type !== 'blob')
            return undefined;
        return (await this.objects.reader.require(entry.id)).content;
    }
}


/***/ }),

/***/ 577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NA: () => (/* binding */ writeEditedTree),
/* harmony export */   rk: () => (/* binding */ readStatus),
/* harmony export */   vL: () => (/* binding */ BorrowedWorkingCopy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3088);



async function readStatus({ git }) {
    const listing = await git
        .with({ GIT_OPTIONAL_LOCKS: '0' })
        .run('status', '--porcelain', '--branch', '-z', '--no-renames', '--untracked-files=all');
    const lines = listing.split('\0').filter((line) => line !== '' && !line.startsWith('##'));
    const files = (isUntracked) => lines.filter((line) => line.startsWith('??') === isUntracked).map((line) => line.slice(3));
    return { changed: files(false), untracked: files(true) };
}
/** Writes the tree of `commit` with the edits applied. The working copy is not involved. */
async function writeEditedTree({ git, objects, scratch }, commit, files, edits) {
    if (edits.size === 0)
        return objects.treeOf(commit);
    const entries = [...edits].map(([edited, content]) => {
        const file = files.resolve(edited);
        const mode = files.entries.get(file)?.mode ?? _formats_js__WEBPACK_IMPORTED_MODULE_2__/* .FILE_MODE */ .rE;
        return `${mode} ${objects.write('blob', content)}\t${file}\0`;
    });
    const indexed = git.with({ GIT_INDEX_FILE: scratch.newPath() });
    await Promise.all([objects.flush(), indexed.pipe(['read-tree', commit])]);
    await indexed.pipe(['update-index', '-z', '--index-info'], entries.join(''));
    return indexed.run('write-tree');
}
/** A clean working copy that is lent to Composer, and afterwards put back or moved forward. */
class BorrowedWorkingCopy {
    repository;
    untrackedBefore;
    indexCopy;
    checkedOut;
    constructor(repository, untrackedBefore) {
        this.repository = repository;
        this.untrackedBefore = untrackedBefore;
        this.indexCopy = repository.scratch.newPath();
    }
    static async of(repository) {
        return new BorrowedWorkingCopy(repository, new Set((await readStatus(repository)).untracked));
    }
    async checkOut(tree) {
        const { git, head, indexPath } = this.repository;
        await git.attempt(['update-index', '-q', '--refresh']);
        await git.pipe(['read-tree', '-m', '-u', head, tree]);
        // Taken now, so that what a script stages does not slip into the release.
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(indexPath, this.indexCopy, { preserveTimestamps: true });
        this.checkedOut = tree;
    }
    /** The tree of the tracked files as they are now, plus those that `pathspecs` match. */
    async collect(pathspecs) {
        const git = this.repository.git.with({ GIT_INDEX_FILE: this.indexCopy });
        await git.pipe(['add', '--update']);
        if (pathspecs.length > 0)
            await git.pipe(['add', '--force', '--', ...pathspecs]);
        return git.run('write-tree');
    }
    async keep(commit) {
        await this.repository.git.pipe(['reset', '--quiet', '--mixed', commit]);
    }
    /**
     * Puts everything back. A person may have worked here meanwhile, so what is undone is saved
     * first; the result is that tree, or undefined if it holds nothing but the release's own edits.
     */
    async restore() {
        const { git, head, root } = this.repository;
        await this.keep(head);
        const { changed, untracked } = await readStatus(this.repository);
        const created = untracked.filter((file) => !this.untrackedBefore.has(file));
        const saved = await this.save(created);
        await git.pipe(['checkout-index', '--force', '--index', '-z', '--stdin'], changed.join('\0'));
        for (const file of created) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file), { recursive: true, force: true });
            removeEmptyParents(root, file);
        }
        return saved === this.checkedOut ? undefined : saved;
    }
    async save(created) {
        if (this.checkedOut === undefined)
            return undefined;
        const git = this.repository.git.with({ GIT_INDEX_FILE: this.indexCopy });
        // A nested repository, listed with a slash, cannot be added.
        const files = created.filter((file) => !file.endsWith('/'));
        await git.pipe(['update-index', '--add', '-z', '--stdin'], files.join('\0'));
        return this.collect([]);
    }
}
function removeEmptyParents(root, file) {
    for (let folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file); folder !== '.'; folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)) {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, folder)).length > 0)
            return;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, folder));
    }
}


/***/ }),

/***/ 1070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ announce),
/* harmony export */   r: () => (/* binding */ checkPackagistSettings)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3916);
/* harmony import */ var _git_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6812);
/* harmony import */ var _version_tag_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8741);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(548);
/* harmony import */ var _hosting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7427);






function checkPackagistSettings({ options }) {
    if ((options.packagistUser === undefined) === (options.packagistToken === undefined))
        return;
    const [given, missing] = options.packagistUser ? ['user', 'token'] : ['token', 'user'];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`packagist-${given} is set but packagist-${missing} is empty. Set both (check that the secret exists), or neither.`);
}
function outletOf(session, shipment, { package: each, part, result }) {
    if (each.mirror) {
        const { address, tag } = part.mirrors.whereIs(each.mirror);
        const isThere = result.split?.status === 'pushed' || result.split?.status === 'up-to-date';
        return isThere
            ? { configured: (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAddress */ .or)(each.mirror.url), effective: address, tag, isMain: false }
            : undefined;
    }
    // Without a mirror, a package is installable only from the root of its repository.
    if (each.folder !== part.clone.path || !part.isPublished)
        return undefined;
    const { originAddress, origin } = part.clone;
    return {
        configured: originAddress,
        effective: origin?.address,
        tag: part.tag,
        isMain: part === shipment.main,
    };
}
/** A backport is never the latest Release. */
function isLatest(version, refs, names) {
    const isHigher = (other) => !other.stage && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbove */ .oi)(other, version);
    return (!version.stage && !names.versionTags(refs.tags.keys()).some((tag) => isHigher(tag.version)));
}
async function createReleases(session, shipment, { version, notes }) {
    const { options, reporter, result } = session;
    const mainTag = shipment.main.tag ?? '';
    const create = async (api, tag) => {
        if (!api)
            return undefined;
        const { url, created } = await api.ensureRelease({
            tag,
            body: notes,
            prerelease: version.stage !== undefined,
            latest: isLatest(version, await session.main.refs(), session.tagNames),
            moreUrl: `${(0,_hosting_js__WEBPACK_IMPORTED_MODULE_3__/* .originPage */ .Y3)(session)}/commits/${encodeURIComponent(mainTag)}`,
        });
        if (created)
            result.released = true;
        reporter.info(`${created ? 'Created the Release' : 'The Release exists:'} ${url}`);
        return url;
    };
    const tasks = new Map();
    if (options.githubRelease) {
        tasks.set('', async () => (result.releaseUrl = await create(await (0,_hosting_js__WEBPACK_IMPORTED_MODULE_3__/* .originApi */ .vh)(session), mainTag)));
    }
    for (const item of options.mirrorReleases ? shipment.items : []) {
        const { configured, effective, tag, isMain } = outletOf(session, shipment, item) ?? {};
        const address = (0,_hosting_js__WEBPACK_IMPORTED_MODULE_3__/* .addressOnGitHub */ .j9)(session, configured, effective);
        if (!address || !tag || isMain)
            continue;
        tasks.set(address.path, async () => create(await (0,_hosting_js__WEBPACK_IMPORTED_MODULE_3__/* .connectGitHub */ .UY)(session, address, 'mirror'), tag));
    }
    // One after the other, as GitHub asks of requests that create something.
    const failures = [];
    for (const task of tasks.values())
        await task().catch((error) => failures.push(error));
    return failures;
}
async function updatePackagist(session, shipment) {
    const { packagistUser: user, packagistToken: token, packagistUrl } = session.options;
    if (user === undefined || token === undefined)
        return [];
    const { queuePackagistUpdate, UnknownPackageError } = await __webpack_require__.e(/* import() */ 149).then(__webpack_require__.bind(__webpack_require__, 3149));
    const url = packagistUrl ?? 'https://packagist.org';
    const failures = await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .attemptEach */ .J)(shipment.items, async (item) => {
        const { name, manifest, mirror, folder } = item.package;
        const address = outletOf(session, shipment, item)?.configured;
        if (manifest?.type !== 'composer' || !name || !address)
            return;
        try {
            await queuePackagistUpdate({ url, user, token, repository: (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .webUrl */ .qP)(address) });
        }
        catch (error) {
            // A monorepo's root is often no package on Packagist, and then there is nothing to update.
            const isRoot = !mirror && folder === '.' && shipment.items.some((other) => other.package.folder !== '.');
            if (isRoot && error instanceof UnknownPackageError)
                return session.reporter.notice(error.message);
            item.result.packagist = 'failed';
            throw error;
        }
        item.result.packagist = 'queued';
        session.reporter.info(`Packagist has queued an update of ${name}.`);
    });
    return [...failures.values()];
}
/** Creates the GitHub Releases and tells Packagist. Returns the failures. */
async function announce(session, shipment, announcement) {
    const failures = announcement ? await createReleases(session, shipment, announcement) : [];
    return [...failures, ...(await updatePackagist(session, shipment))];
}


/***/ }),

/***/ 4149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L2: () => (/* binding */ Build),
/* harmony export */   df: () => (/* binding */ commitMessage),
/* harmony export */   tB: () => (/* binding */ now)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3916);
/* harmony import */ var _git_commit_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1125);
/* harmony import */ var _git_working_copy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(577);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _checks_manifests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3605);
/* harmony import */ var _checks_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9251);
/* harmony import */ var _composer_steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5584);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7297);








function now() {
    return Math.floor(Date.now() / 1000);
}
function commitMessage({ options }, { version, tag }) {
    return options.commitMessage.replace(/\{(tag|version)\}/g, (_, key) => key === 'tag' ? tag : version.text);
}
/**
 * Builds the release commits out of git objects. A working copy is touched only to run Composer in
 * it, so without Composer lines even a killed run leaves it as it was.
 */
class Build {
    session;
    plan;
    parts;
    message;
    steps;
    borrowed = new Map();
    constructor(session, plan, parts, message = `${commitMessage(session, plan)}\n`) {
        this.session = session;
        this.plan = plan;
        this.parts = parts;
        this.message = message;
        this.steps = (0,_composer_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .planComposerSteps */ .zC)(session.options, plan.project).filter(this.isBuilt);
    }
    /** Commits the planned edits, and validates the outcome. */
    async applyEdits() {
        const outside = [...this.plan.edits.keys()].find((file) => !(0,_session_js__WEBPACK_IMPORTED_MODULE_6__/* .locateIn */ ._C)(this.session, file));
        if (outside !== undefined) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(outside)} lies outside the repositories being released. Correct its path.`);
        }
        for (const part of this.parts) {
            const { clone, source } = part;
            const files = await _git_commit_files_js__WEBPACK_IMPORTED_MODULE_0__/* .CommitFiles */ .d.of(clone, source);
            await this.commit(part, await (0,_git_working_copy_js__WEBPACK_IMPORTED_MODULE_1__/* .writeEditedTree */ .NA)(clone.repository, source, files, this.editsOf(part)));
        }
        await this.verify(this.steps.length === 0);
    }
    /** Runs the Composer lines and takes in what they changed. True if a commit is now another. */
    async runComposer() {
        const { options, reporter } = this.session;
        if (options.dryRun) {
            for (const step of this.steps)
                reporter.info(`Would run: ${(0,_composer_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .describeStep */ .Ey)(step)}`);
            for (const path of options.commitPaths)
                reporter.info(`Would add to the commit: ${path}`);
            return false;
        }
        const collectsPaths = this.parts.some((part) => this.pathsOf(part).length > 0);
        if (this.steps.length === 0 && !collectsPaths)
            return false;
        for (const part of this.parts)
            await this.borrow(part);
        await (0,_composer_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .runComposerSteps */ .Lg)(this.steps, this.session);
        let hasChanged = false;
        for (const [part, copy] of this.borrowed) {
            const tree = await copy.collect(this.pathsOf(part)).catch((error) => {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`commit-paths could not be added. Correct it, or build the files first. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
            });
            if (tree === (await part.clone.objects.treeOf(part.commit)))
                continue;
            await this.commit(part, tree);
            hasChanged = true;
        }
        await this.verify(true);
        return hasChanged;
    }
    async showDiff() {
        const { reporter } = this.session;
        for (const { clone, source, commit } of this.parts) {
            const folder = clone.path === '.' ? '' : `${clone.path}/`;
            const prefixes = [`--src-prefix=a/${folder}`, `--dst-prefix=b/${folder}`];
            if (commit === source)
                reporter.info(`Nothing needs editing${folder && ` in ${folder}`}, so there is no commit.`);
            else
                reporter.diff((await clone.git.pipe(['diff-tree', '-p', ...prefixes, source, commit])).toString());
        }
    }
    /** Moves the working copy on to the commit that origin now has. */
    async keep(part) {
        const copy = this.borrowed.get(part);
        const { git, head } = part.clone.repository;
        if (!part.movesBranch || part.source !== head)
            return;
        this.borrowed.delete(part);
        if (copy)
            return copy.keep(part.commit);
        if (part.commit === head)
            return;
        await git.attempt(['update-index', '-q', '--refresh']);
        await git.pipe(['reset', '--quiet', '--keep', part.commit]);
    }
    /** Puts back every working copy that was not kept. */
    async restore() {
        for (const [{ clone }, copy] of this.borrowed) {
            const saved = await copy.restore();
            if (saved === undefined)
                continue;
            this.session.reporter.info(`${clone.repository.root} is put back. To see what had changed there: git diff HEAD ${saved}`);
        }
        this.borrowed.clear();
    }
    async borrow(part) {
        const { repository, objects } = part.clone;
        if (repository.head !== part.source) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`The composer lines must run on commit ${part.source} of ${repository.root}, which this release was made from. Check that commit out and run again.`);
        }
        const copy = await _git_working_copy_js__WEBPACK_IMPORTED_MODULE_1__/* .BorrowedWorkingCopy */ .vL.of(repository);
        this.borrowed.set(part, copy);
        await copy.checkOut(await objects.treeOf(part.commit));
    }
    async commit(part, tree) {
        const { clone, source } = part;
        const commit = { tree, parents: [source], message: this.message, time: now() };
        const isUnchanged = tree === (await clone.objects.treeOf(source));
        part.commit = isUnchanged
            ? source
            : await this.session.authorFor(clone).commit(clone.objects, commit);
        await clone.objects.flush();
    }
    async verify(locksAreFinal) {
        const { session, plan } = this;
        const files = await (0,_session_js__WEBPACK_IMPORTED_MODULE_6__/* .filesAt */ .Tl)(session, new Map(this.parts.map(({ clone, commit }) => [clone, commit])));
        const found = await session.discover(files, plan.version);
        const edited = { ...found, packages: found.packages.filter(this.isBuilt) };
        await (0,_checks_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .checkEdited */ .Sd)(session, plan.project, edited, { locksAreFinal });
        (0,_checks_version_js__WEBPACK_IMPORTED_MODULE_4__/* .checkManifestVersions */ .pz)(edited, plan.version);
    }
    isBuilt = ({ folder }) => this.parts.some((part) => this.inside(part, folder).length > 0);
    editsOf(part) {
        return new Map([...this.plan.edits].flatMap(([file, bytes]) => this.inside(part, file).map((inner) => [inner, bytes])));
    }
    pathsOf(part) {
        const { options, directory } = this.session;
        return options.commitPaths.flatMap((path) => this.inside(part, (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(directory, path)));
    }
    inside({ clone }, path) {
        const place = (0,_session_js__WEBPACK_IMPORTED_MODULE_6__/* .locateIn */ ._C)(this.session, path);
        return place?.clone === clone ? [place.inner] : [];
    }
}


/***/ }),

/***/ 2627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ mayStepAside),
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   XT: () => (/* binding */ checkEvent),
/* harmony export */   cO: () => (/* binding */ Overtaken),
/* harmony export */   cZ: () => (/* binding */ checkClean),
/* harmony export */   mP: () => (/* binding */ compareWithOrigin),
/* harmony export */   qy: () => (/* binding */ checkCheckouts)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3916);
/* harmony import */ var _git_working_copy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(577);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8992);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4707);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7297);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2788);









/** A newer push starts a run of its own, which covers this one's changes. */
class Overtaken extends Error {
    constructor(branch) {
        super(`A newer push has overtaken this run on ${branch}; the run for that push releases these changes.`);
    }
}
/** Whether a later run will cover this one. None does if only release commits came, as from a sister project. */
async function mayStepAside({ options, run, main, branch }) {
    if (!run.isMerge || !(0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .isAutomatic */ .aI)(options))
        return false;
    const { branches, tags } = await main.refs();
    const tip = branches.get(branch ?? '');
    if (tip === undefined)
        return false;
    await main.obtain([tip]);
    const newer = await main.git.lines(['rev-list', `${main.repository.head}..${tip}`, '--']);
    const onNewer = [...tags.values()].filter(({ commit }) => newer.includes(commit));
    const records = await (0,_tags_js__WEBPACK_IMPORTED_MODULE_5__/* .readRecords */ .T3)(main, onNewer);
    const released = onNewer.filter(({ commit }, index) => (records[index]?.source ?? commit) !== commit);
    return newer.some((id) => !released.some(({ commit }) => commit === id));
}
function checkEvent({ run }) {
    if (!run.isPullRequest || run.pullRequest?.isMerged)
        return;
    const number = run.pullRequest ? ` #${run.pullRequest.number}` : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The pull request${number} is not merged, so nothing may be published from it. Run on "push", or add "if: github.event.pull_request.merged"; to check a pull request, use the command "validate".`);
}
function branchOf(session, clone) {
    const branch = clone === session.main ? session.branch : clone.repository.branch;
    if (branch !== undefined)
        return branch;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`HEAD is detached in ${clone.repository.root}, and a release needs a branch. Check one out ("git switch <branch>", or "ref:" of actions/checkout).`);
}
async function checkClean({ reporter, options, directory }, clone) {
    const { root } = clone.repository;
    const { changed, untracked: unknown } = await (0,_git_working_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .readStatus */ .rk)(clone.repository);
    const joining = options.commitPaths
        .map((path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, path))
        .flatMap((path) => [path, `${path}/**`]);
    const untracked = unknown.filter((file) => !picomatch__WEBPACK_IMPORTED_MODULE_7___default().isMatch((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(clone.path, file), joining, { dot: true }));
    if (changed.length > 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The working copy at ${root} is not clean: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(changed)} ${changed.length === 1 ? 'has' : 'have'} uncommitted changes. Commit or stash them.`);
    }
    if (untracked.length === 0)
        return;
    const message = `The working copy at ${root} has untracked files, which a release leaves out: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(untracked)}. Commit or ignore them.`;
    if (options.strict)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(message);
    reporter.warning(message);
}
/** Says how HEAD stands to its branch on origin, and refuses commits that origin lacks. */
async function compareWithOrigin(session, clone) {
    const { head, root } = clone.repository;
    const branch = branchOf(session, clone);
    const tip = (await clone.refs()).branches.get(branch);
    if (tip === head)
        return 'level';
    if (tip === undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(branch)} of ${root} is not on origin. Push it first: "git push -u origin ${branch}".`);
    }
    await clone.obtain([tip]);
    if (await clone.isAncestor(head, tip))
        return 'behind';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo((await clone.isAncestor(tip, head))
        ? `The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(branch)} of ${root} is ahead of origin. Push its commits first: "git push".`
        : `The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(branch)} of ${root} has diverged from origin. Run "git pull --rebase" and push.`);
}
/** Every working copy must be clean and level with its branch on origin. */
async function checkCheckouts(session) {
    const failures = await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_8__/* .attemptEach */ .J)((0,_session_js__WEBPACK_IMPORTED_MODULE_3__/* .allClones */ .qN)(session), async (clone) => {
        const branch = branchOf(session, clone);
        await checkClean(session, clone);
        if ((await compareWithOrigin(session, clone)) === 'level')
            return;
        if (clone === session.main && (await mayStepAside(session)))
            throw new Overtaken(branch);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(branch)} of ${clone.repository.root} is behind origin. Run "git pull", or start a new workflow run.`);
    });
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .throwTogether */ .L7)([...failures.values()]);
}


/***/ }),

/***/ 3605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sd: () => (/* binding */ checkEdited),
/* harmony export */   d5: () => (/* binding */ checkManifests),
/* harmony export */   dG: () => (/* binding */ needsName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3916);
/* harmony import */ var _manifest_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9719);
/* harmony import */ var _manifest_lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9142);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8992);
/* harmony import */ var _validate_problem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5545);
/* harmony import */ var _validation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6386);







/** An application and a monorepo's root are never installed by name. */
function needsName(each, { packages, directory }) {
    const isRoot = each.folder === directory && packages.some(({ folder }) => folder !== directory);
    const { type, data } = each.manifest ?? {};
    const isProject = type === 'npm' ? data?.private === true : data?.type === 'project';
    return data !== undefined && !isProject && !isRoot;
}
async function enforce(session, project, problems) {
    const { strict } = session.options;
    const stops = (problem) => {
        // Composer aborts on a lock that it cannot load, as it does on such a manifest.
        const isRejected = problem.kind === 'invalid' || ['lock-syntax', 'lock-invalid'].includes(problem.rule);
        if (isRejected || (strict && !(0,_validate_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .passes */ .W)([problem], { strict })))
            return true;
        const owner = project.packages.find(({ manifest }) => manifest?.file === problem.file);
        return problem.rule === 'name-missing' && owner !== undefined && needsName(owner, project);
    };
    const graded = problems.map((each) => ({
        ...each,
        severity: stops(each) ? 'error' : 'warning',
    }));
    const reported = await (0,_validation_js__WEBPACK_IMPORTED_MODULE_4__/* .reportProblems */ .Tw)(graded, project, session.reporter);
    if (reported.length > 0)
        session.result.problems = [...(session.result.problems ?? []), ...reported];
    const [first, ...others] = reported.filter(({ severity }) => severity === 'error');
    if (!first)
        return;
    const more = others.length > 0 ? ` (${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(others.length, 'more problem')} above.)` : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${first.file}, line ${first.line}, stops the release: ${first.message} ${first.remedy}${more}`);
}
async function checkManifests(session, project) {
    const { options } = session;
    // A missing name stops a release even when the check for publishing is switched off.
    const isKept = (problem) => options.checkPublish ||
        problem.kind !== 'publish' ||
        project.packages.some((each) => each.manifest?.file === problem.file && !each.name && needsName(each, project));
    const forComposer = options.strict
        ? options
        : { ...options, checkPublish: false, checkLock: false };
    const problems = await (0,_validation_js__WEBPACK_IMPORTED_MODULE_4__/* .findAllProblems */ .jB)(project, { ...options, checkPublish: true }, session, forComposer);
    await enforce(session, project, problems.filter(isKept));
}
async function unsatisfiedIn({ files }, folder) {
    const manifest = await files.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, 'composer.json'));
    const lock = await files.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, 'composer.lock'));
    if (!manifest || !lock)
        return [];
    return (0,_manifest_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .unsatisfiedRequirements */ .sW)((0,_manifest_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeManifest */ .M)(manifest), (0,_manifest_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeManifest */ .M)(lock)).map(({ name }) => name);
}
/** Refuses edits after which a lock no longer satisfies its manifest. */
async function checkLocks(before, after) {
    for (const { folder, path, manifest } of after.packages) {
        if (manifest?.type !== 'composer')
            continue;
        const known = await unsatisfiedIn(before, folder);
        const names = (await unsatisfiedIn(after, folder)).filter((name) => !known.includes(name));
        if (names.length === 0)
            continue;
        const place = path === '.' ? '' : ` --working-dir=${path}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, 'composer.lock')} pins ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(names)} at a version that the new constraints exclude. Add this line to the composer setting: update ${names.join(' ')} --no-install${place}`);
    }
}
/** Validates again after the edits, and reports only what they brought. */
async function checkEdited(session, before, after, { locksAreFinal }) {
    const key = ({ file, rule }) => `${rule} ${file}`;
    const known = new Set((await (0,_validation_js__WEBPACK_IMPORTED_MODULE_4__/* .findProblems */ .o6)(before, session.options)).map(key));
    const fresh = (await (0,_validation_js__WEBPACK_IMPORTED_MODULE_4__/* .findProblems */ .o6)(after, session.options)).filter((each) => !known.has(key(each)));
    if (locksAreFinal && !fresh.some(({ rule }) => rule.endsWith('-syntax')))
        await checkLocks(before, after);
    await enforce(session, after, fresh.filter(({ kind }) => locksAreFinal || kind !== 'lock'));
}


/***/ }),

/***/ 9251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ objectionTo),
/* harmony export */   Tr: () => (/* binding */ checkSiblingVersion),
/* harmony export */   WF: () => (/* binding */ versionRules),
/* harmony export */   dV: () => (/* binding */ defaultBranchOf),
/* harmony export */   ps: () => (/* binding */ checkVersion),
/* harmony export */   pz: () => (/* binding */ checkManifestVersions),
/* harmony export */   yG: () => (/* binding */ checkRequest)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);
/* harmony import */ var _version_composer_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3802);
/* harmony import */ var _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8741);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(548);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6192);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2788);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2627);









function defaultBranchOf(refs, hint) {
    return refs.defaultBranch ?? hint ?? ['main', 'master'].find((name) => refs.branches.has(name));
}
function objectionToBranch({ refs, branch, branches, defaultBranch, }) {
    const main = defaultBranchOf(refs, defaultBranch);
    const isAllowed = branches.length > 0
        ? picomatch__WEBPACK_IMPORTED_MODULE_6___default().isMatch(branch, [...branches])
        : branch === main || (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOfBranch */ .s2)(branch) !== undefined;
    if (isAllowed)
        return undefined;
    const allowed = branches.join(', ') ||
        `${main ?? 'the default branch'} and branches named like 3.4, 13.x or v2`;
    return `Stable versions are released from ${allowed}, not from ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(branch)}. Switch branch, add it to branches, or set prerelease.`;
}
/** Why this version must not be released, if so. */
function objectionTo(version, rules) {
    const { refs, tagNames, last, branch } = rules;
    const taken = tagNames.findEqual(refs.tags.keys(), version);
    if (taken !== undefined) {
        return `The version ${version.text} is taken: origin has the tag ${taken}, and a published tag never moves. Set version to a higher one. To bring that tag to the mirrors, run the command "split" with this version.`;
    }
    if (last && !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbove */ .oi)(version, last)) {
        return `The version ${version.text} is not above the last release, ${last.text}. Choose a higher version, or release a fix for an older line from that line's branch.`;
    }
    if (!(0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .fitsBranch */ .pe)(version, branch)) {
        return `The version ${version.text} is outside the line of the branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(branch)}. Release it from its own branch, or choose a version that starts with ${(0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOfBranch */ .s2)(branch)?.join('.')}.`;
    }
    return version.stage ? undefined : objectionToBranch(rules);
}
/** Composer silently skips a tag that disagrees with the manifest's own `version`. */
function checkManifestVersions(project, version) {
    for (const { type, file, data } of (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .versionedManifests */ .SO)(project)) {
        const declared = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(data.version);
        if (type !== 'composer' || declared === '')
            continue;
        if ((0,_version_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .tryNormalizeVersion */ .tt)(declared.replace(/[.-]?dev$/i, '')) === version.normalized)
            continue;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`${file} declares the version ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(declared)} in the commit for ${version.text}, so Composer would skip that tag. Remove "version" from the manifest or correct it, and release a new version.`);
    }
}
async function versionRules(session, { standing }) {
    const { main, tagNames, options, run } = session;
    return {
        refs: await main.refs(),
        tagNames,
        last: standing.last,
        branch: (0,_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .branchOf */ .W0)(session, main),
        branches: options.branches,
        defaultBranch: run.defaultBranch,
    };
}
async function checkVersion(session, situation, version) {
    const objection = objectionTo(version, await versionRules(session, situation));
    if (objection !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(objection);
}
async function checkSiblingVersion(session, clone, version) {
    const tagNames = _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN_TAGS */ .B;
    const objection = objectionTo(version, {
        refs: await clone.refs(),
        tagNames,
        last: (await (0,_tags_js__WEBPACK_IMPORTED_MODULE_8__/* .readTags */ .g$)(clone, tagNames)).last?.version,
        branch: (0,_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .branchOf */ .W0)(session, clone),
        branches: session.options.branches,
        defaultBranch: undefined,
    });
    if (objection !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`In ${clone.path}: ${objection}`);
}
/** Someone who sets both means a prerelease, and a stable version could not be taken back. */
function checkRequest({ version, prerelease }) {
    if (!version || version.stage || prerelease === 'none')
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`version is the stable ${version.text}, but prerelease is ${prerelease}. Set version to ${version.text}-${prerelease}.1, or prerelease to none.`);
}


/***/ }),

/***/ 6462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WM: () => (/* binding */ pushPart),
/* harmony export */   df: () => (/* binding */ describePlan),
/* harmony export */   iV: () => (/* binding */ publishRest),
/* harmony export */   p: () => (/* binding */ writeTags)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3916);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8568);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8992);
/* harmony import */ var _announce_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1070);
/* harmony import */ var _build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4149);





/** Writes and signs every tag before the first push, so that signing cannot fail halfway. */
async function writeTags(session, shipment, mainMessage) {
    const objects = new Map();
    for (const part of shipment.unpublished) {
        const { clone, commit, tag: name = '' } = part;
        const message = (part === shipment.main && mainMessage) || `Release ${name}\n`;
        objects.set(part, await session.authorFor(clone).tag(clone.objects, { name, commit, message, time: (0,_build_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)() }));
        await clone.objects.flush();
    }
    return objects;
}
function describePush({ clone, tag, branch, movesBranch, commit, source }, verb) {
    const refs = movesBranch && commit !== source ? `${branch} and ${tag}` : tag;
    return `${clone.requireOrigin().label} ${verb} ${refs} at ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(commit)}.`;
}
function describePlan({ reporter }, shipment) {
    for (const part of shipment.unpublished) {
        reporter.info(describePush(part, 'would get'));
        if (part.sibling)
            part.sibling.status = 'planned';
    }
    for (const { mirrors } of shipment.parts)
        mirrors.describe();
}
/** Pushes one repository's branch and tag atomically, then brings its working copy up to date. */
async function pushPart(session, part, tags, build) {
    const { clone, commit, branch = '', movesBranch } = part;
    const tag = { ref: (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .tagRef */ .y6)(part.tag ?? ''), id: tags.get(part) ?? '' };
    // The branch goes along even when unchanged: if it has moved meanwhile, the tag is refused too.
    await clone
        .requireOrigin()
        .push(movesBranch ? [{ ref: (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .branchRef */ .Mi)(branch), id: commit }, tag] : [tag]);
    part.isPublished = true;
    session.result.released = true;
    if (part.sibling)
        Object.assign(part.sibling, { sha: commit, status: 'pushed' });
    session.reporter.info(describePush(part, 'got'));
    try {
        await build?.keep(part);
        const tracking = movesBranch
            ? [[`refs/remotes/origin/${branch}`, commit]]
            : [];
        await clone.repository.setRefs(new Map([[tag.ref, tag.id], ...tracking]));
    }
    catch (error) {
        session.reporter.warning(`The release is pushed, but ${clone.repository.root} was not updated. Run "git pull --tags" there. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    }
}
/** Everything after origin has the tag. One failure stops nothing else, and all are reported. */
async function publishRest(session, shipment, { tags = new Map(), build, announcement, }) {
    try {
        await session.reporter.group('Publish', async () => {
            await shipment.forEach(shipment.unpublished, (part) => pushPart(session, part, tags, build));
            for (const { mirrors, failure } of shipment.parts)
                if (!failure)
                    await mirrors.push();
        });
    }
    finally {
        const hasPushed = shipment.items.some(({ result }) => result.split?.status === 'pushed');
        if (hasPushed && shipment.main.tag !== undefined)
            session.result.released = true;
        shipment.abandon();
    }
    const failures = [...shipment.failures, ...(await (0,_announce_js__WEBPACK_IMPORTED_MODULE_1__/* .announce */ .i)(session, shipment, announcement))];
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .throwTogether */ .L7)(failures);
}


/***/ }),

/***/ 7297:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: () => (/* binding */ filesAt),
/* harmony export */   _C: () => (/* binding */ locateIn),
/* harmony export */   qN: () => (/* binding */ allClones)
/* harmony export */ });
/* harmony import */ var _git_commit_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1125);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);


function allClones({ main, siblings }) {
    return [main, ...siblings];
}
/** The repository that holds a path, and the path inside it. */
function locateIn(session, path) {
    for (const clone of (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutside */ ._K)(path) ? session.siblings : [session.main]) {
        const inner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(clone.path, path);
        if (inner !== undefined)
            return { clone, inner };
    }
    return undefined;
}
/** The files of the given commits as one tree; a repository that is not named is read at HEAD. */
async function filesAt(session, commits = new Map()) {
    const trees = new Map();
    for (const clone of allClones(session)) {
        trees.set(clone, await _git_commit_files_js__WEBPACK_IMPORTED_MODULE_0__/* .CommitFiles */ .d.of(clone, commits.get(clone) ?? clone.repository.head));
    }
    // The folders between the repositories exist only on disk.
    const route = (path, ask) => {
        const place = locateIn(session, path);
        const tree = place && trees.get(place.clone);
        return tree ? ask(tree, place.inner) : ask(session.disk, path);
    };
    return {
        kind: (path) => route(path, (files, inner) => files.kind(inner)),
        list: (path) => route(path, (files, inner) => files.list(inner)),
        read: (path) => route(path, (files, inner) => files.read(inner)),
    };
}


/***/ }),

/***/ 6242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ Shipment),
  Q: () => (/* binding */ mirrorRequests)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/git/address.ts
var address = __webpack_require__(6812);
// EXTERNAL MODULE: ./src/git/local-remote.ts
var local_remote = __webpack_require__(9822);
// EXTERNAL MODULE: ./src/git/remote-error.ts
var remote_error = __webpack_require__(6407);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(3088);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(8568);
// EXTERNAL MODULE: ./src/git/remote.ts + 2 modules
var remote = __webpack_require__(933);
// EXTERNAL MODULE: ./src/split/snapshot-mark.ts
var snapshot_mark = __webpack_require__(3214);
;// CONCATENATED MODULE: ./src/split/mirror.ts





/** As --unshallow, which however fails where the one commit fetched was the whole history. */
const UNLIMITED_DEPTH = '--depth=2147483647';
/** What a mirror holds. Its objects are fetched only as deep as a question needs. */
class Mirror {
    target;
    clone;
    objects;
    remote;
    refs = (0,git_refs/* parseRefs */.Y4)('');
    downloader;
    isShallow = false;
    isComplete = false;
    constructor(target, clone, objects, access, network) {
        this.target = target;
        this.clone = clone;
        this.objects = objects;
        const identity = { label: `The mirror ${target.repository}`, role: 'mirror' };
        const git = objects.privateGit();
        this.remote = new remote/* Remote */.V(git, access, identity, network);
        // With the source in view, git would offer its private commit ids to the mirror as "haves".
        const withoutSource = git.with({ GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined }, [
            ['fetch.unpackLimit', '1'],
        ]);
        this.downloader = new remote/* Remote */.V(withoutSource, access, identity, network);
    }
    async connect() {
        await this.refresh();
        await this.remote.checkPushAccess(this.clone.repository.head);
    }
    async refresh() {
        const directory = (0,local_remote/* localGitDirectory */.N$)(this.remote.address);
        this.refs = await (directory
            ? (0,local_remote/* readLocalRefs */.cw)(directory, this.objects.reader)
            : this.remote.listRefs());
        this.isComplete = directory !== undefined;
    }
    /** The tip of that branch or, for want of it, of the branch that best shows what is here. */
    tipOrOther(branch) {
        const { branches, defaultBranch } = this.refs;
        return (branches.get(branch ?? '') ?? branches.get(defaultBranch ?? '') ?? [...branches.values()][0]);
    }
    /** Fetches the given branch tips and tags, without their history. */
    async fetchTips(ids) {
        const found = await this.objects.reader.readAll(ids);
        if (found.every((object) => object !== undefined))
            return;
        await this.downloader.fetch(ids, ['--depth=1']);
        this.isShallow = true;
    }
    async commit(id) {
        const parsed = (0,formats/* parseAnnotated */.es)((await this.objects.reader.require(id)).content);
        return {
            id,
            tree: parsed.header('tree')[0] ?? '',
            parents: parsed.header('parent'),
            subject: parsed.message.split('\n', 1)[0] ?? '',
            mark: (0,snapshot_mark/* readSnapshotMark */.Y)(parsed.message),
        };
    }
    /** The commits behind the tips, nearest first. The walk goes past none that `isEnd` picks. */
    async walk(tips, isEnd) {
        if (!this.isComplete && tips.length > 0) {
            const tags = [...this.refs.tags.values()].map(({ object }) => object);
            await this.downloader.fetch([...this.refs.branches.values(), ...tags], this.isShallow ? [UNLIMITED_DEPTH] : []);
            this.isComplete = true;
        }
        const commits = [];
        const reached = new Set(tips);
        for (const id of reached) {
            const commit = await this.commit(id);
            commits.push(commit);
            if (!isEnd(commit))
                for (const parent of commit.parents)
                    reached.add(parent);
        }
        return commits;
    }
    /** All of this tool's snapshots, on any branch or tag. */
    async snapshots() {
        const tagged = [...this.refs.tags.values()].map(({ commit }) => commit);
        const commits = await this.walk([...this.refs.branches.values(), ...tagged], () => false);
        return commits.filter(({ mark }) => mark);
    }
    push({ refs, tip }) {
        return tip ? this.remote.pushOnto(tip, refs, this.objects) : this.remote.push(refs);
    }
}

// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(8741);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(9482);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
;// CONCATENATED MODULE: ./src/split/package-name.ts



const MANIFESTS = ['composer.json', 'package.json'];
function namesIn(manifests) {
    const names = manifests.map((manifest) => manifest && (0,lenient/* tryReadObject */.j)(manifest.content)?.name);
    return names.filter((name) => typeof name === 'string').map((name) => name.toLowerCase());
}
async function formerNames({ source, folder }) {
    const { clone } = source.tools;
    await clone.completeHistory();
    await source.completeFiles();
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
        for (const change of await clone.git.lines([...log, source.publication.commit, '--', file])) {
            blobs.add(change.split(' ')[3] ?? '');
        }
    }
    return namesIn(await clone.objects.reader.readAll([...blobs]));
}
/** Refuses a mirror that holds a package which this folder has never been. */
async function checkPackageName(job, mirrorTree) {
    const { reader } = job.source.tools.objects;
    const namesAt = async (tree) => namesIn(await reader.readAll(MANIFESTS.map((manifest) => `${tree}:${manifest}`)));
    // Composer's name decides where there is one: a package.json beside it is often mere tooling.
    const [theirs] = await namesAt(mirrorTree);
    if (theirs === undefined || (await namesAt(job.tree)).includes(theirs))
        return;
    if (await job.source.hasLater(job.folder, mirrorTree))
        return;
    if ((await formerNames(job)).includes(theirs))
        return;
    throw new errors/* UserError */.yo(`${job.mirror.remote.label} holds the package ${(0,errors/* quote */.hD)(theirs)}, which ${job.folder.folder} has never been, so its address in split-targets is probably wrong. Correct it, or if you do mean to reuse this repository, change the name in the mirror's manifest first.`);
}

// EXTERNAL MODULE: ./src/split/rules.ts
var rules = __webpack_require__(6679);
;// CONCATENATED MODULE: ./src/split/place-history.ts



/** `auto` publishes history only to a mirror that already has it. */
async function holdsHistory(job, sample) {
    if (sample.mark)
        return false;
    const { commits } = await job.source.history(job.folder);
    if (commits.has(sample.id))
        return true;
    const isOurs = ({ id, mark }) => mark !== undefined || commits.has(id);
    const nearest = (await job.mirror.walk([sample.id], isOurs)).find(isOurs);
    return nearest !== undefined && nearest.mark === undefined;
}
async function placeHistory(job) {
    const { source, folder, mirror, tip } = job;
    const own = await source.history(folder);
    // The folder is known to exist in the source commit.
    const head = own.head;
    const known = tip && own.commits.get(tip.id);
    if (tip === undefined || (known && (0,rules/* isAncestor */.QX)(known, head)))
        return { commit: head.id };
    const everywhere = await source.historyOfOrigin(folder);
    const elsewhere = everywhere.commits.get(tip.id);
    if (elsewhere && (0,rules/* isAncestor */.QX)(everywhere.head, elsewhere)) {
        return { commit: head.id, heldBack: 'it already holds later content' };
    }
    const mayDiffer = (mirror.target.branch !== undefined && !(await source.isOnDefaultBranch())) ||
        source.publication.isForeignTag === true ||
        (await source.isOvertaken());
    if (elsewhere && mayDiffer)
        return { commit: head.id, heldBack: 'it follows another line' };
    throw new errors/* UserError */.yo(`${mirror.remote.label} has diverged: its commit ${(0,src_text/* shortId */.m_)(tip.id)} (${tip.subject}) is not part of the history of ${folder.folder}, and nothing is force-pushed. Choose one: set "split-mode: snapshot" to continue on top of it; give the package another "branch" or an empty repository; or reset the mirror's branch yourself to its last split commit.`);
}

;// CONCATENATED MODULE: ./src/split/place-snapshot.ts



const LATER = 'it already holds later content';
/** Why the branch must not get this source, judged by the source that it last got. */
async function compareSources(job, mark) {
    const { source, mirror } = job;
    const { clone } = source.tools;
    const { commit, branch } = source.publication;
    if (await clone.isAncestor(mark.source, commit))
        return undefined;
    await source.fetchOriginBranches();
    const isKnown = await clone.objects.has(mark.source);
    if (isKnown && (await clone.isAncestor(commit, mark.source)))
        return LATER;
    const isShared = mirror.target.branch !== undefined && mark.branch !== branch;
    if (isShared && !(await source.isOnDefaultBranch())) {
        return `it follows another line (${mark.branch ?? (0,src_text/* shortId */.m_)(mark.source)})`;
    }
    // The branch was rewritten, or takes the mirror back. Only what is on it now may be mirrored.
    const tip = await source.originTip();
    if (tip === undefined)
        return undefined;
    const isCurrent = (await source.isOvertaken()) || (await clone.isAncestor(tip, commit));
    return isCurrent && !(await clone.isAncestor(mark.source, tip)) ? undefined : LATER;
}
/** Another tool's commits name no source, but a version on the tip tells how far the mirror is. */
function hasHigherTag({ mirror, source }, tip) {
    const own = (0,version_version/* parseVersion */.ot)(source.publication.tag ?? '');
    const onTip = [...mirror.refs.tags].filter(([, { commit }]) => commit === tip.id);
    const theirs = (0,version_version/* highest */.BR)(onTip.map(([name]) => (0,version_version/* parseVersion */.ot)(name)));
    return own !== undefined && theirs !== undefined && (0,version_version/* isAbove */.oi)(theirs, own);
}
async function reasonToHold(job, tip, mark) {
    const { source, folder, tree } = job;
    if (mark) {
        const reason = await compareSources(job, mark);
        if (reason !== undefined)
            return reason;
    }
    if (tip.tree === tree)
        return undefined;
    // An unchanged folder gets no snapshot, so the mark can be older than what the mirror stands for.
    if (await source.hasLater(folder, tip.tree))
        return LATER;
    if (mark)
        return undefined;
    if (hasHigherTag(job, tip))
        return LATER;
    const isUnknown = source.publication.isForeignTag && (await source.isOvertaken());
    return isUnknown ? 'it may hold later content than this tag' : undefined;
}
async function nearestAncestorSnapshot({ source, mirror, }) {
    const snapshots = (await mirror.snapshots()).reverse();
    if (snapshots.length === 0)
        return undefined;
    const bySource = new Map(snapshots.map((commit) => [commit.mark?.source, commit]));
    return bySource.get((await source.ancestors()).find((commit) => bySource.has(commit)));
}
async function snapshotOn(job, parent) {
    const { source, tree, tagged } = job;
    if (parent?.tree === tree)
        return parent.id;
    if (tagged && tagged.parents[0] === parent?.id)
        return tagged.id;
    return source.tools.author.commit(source.tools.objects, {
        tree,
        parents: parent ? [parent.id] : [],
        message: (0,snapshot_mark/* snapshotMessage */.w)(source.publication),
        time: await source.time(),
    });
}
function describeOverwritten(job, commits) {
    const named = commits.map(({ id, subject }) => `${(0,src_text/* shortId */.m_)(id)} (${subject})`);
    return `${job.mirror.remote.label} has commits that were made there directly: ${(0,src_text/* listSome */.XT)(named, 10)}. The snapshot undoes their changes; make them in ${job.folder.folder} to keep them.`;
}
async function placeSnapshot(job, needsTag) {
    const { mirror, tip, tagged } = job;
    if (tip === undefined) {
        return { commit: tagged?.id ?? (await snapshotOn(job, await nearestAncestorSnapshot(job))) };
    }
    const recent = tip.mark ? [tip] : await mirror.walk([tip.id], ({ mark }) => mark !== undefined);
    const latest = recent.find(({ mark }) => mark);
    const heldBack = await reasonToHold(job, tip, latest?.mark);
    if (heldBack !== undefined) {
        if (!needsTag)
            return { commit: (tagged ?? tip).id, heldBack };
        return { commit: await snapshotOn(job, await nearestAncestorSnapshot(job)), heldBack };
    }
    const commit = await snapshotOn(job, tip);
    if (latest === undefined || latest === tip || commit === tip.id)
        return { commit };
    return {
        commit,
        warning: describeOverwritten(job, recent.filter(({ mark }) => !mark)),
    };
}

;// CONCATENATED MODULE: ./src/split/prepare.ts







/** The mirror's tag for the same version as `tag`, however it is spelled there. */
function findTag(mirror, tag) {
    const version = (0,version_version/* parseVersion */.ot)(tag ?? '');
    return version && tag_names/* PLAIN_TAGS */.B.findEqual(mirror.refs.tags.keys(), version);
}
/** Checks a mirror and builds what it lacks. Nothing is pushed. */
async function prepareUpdate(source, folder, mirror, isTagged) {
    const { publication, tools } = source;
    const tree = await source.tree(folder);
    const branch = publication.branch && (mirror.target.branch ?? publication.branch);
    const tag = isTagged ? publication.tag : undefined;
    const existingTag = findTag(mirror, tag);
    const existing = mirror.refs.tags.get(existingTag ?? '');
    // A tip that is one of our split commits then need not be fetched.
    if (mirror.target.mode === 'history')
        await source.history(folder);
    const sampleId = mirror.tipOrOther(branch);
    await mirror.fetchTips([sampleId, existing?.object].filter((id) => id !== undefined));
    const sample = sampleId === undefined ? undefined : await mirror.commit(sampleId);
    const tip = mirror.refs.branches.has(branch ?? '') ? sample : undefined;
    const tagged = existing && (await mirror.commit(existing.commit));
    const job = { source, folder, mirror, tree, tip, tagged };
    // A tag with this very content shows the address to be right, whatever came after it.
    if (sample && tagged?.tree !== tree)
        await checkPackageName(job, sample.tree);
    if (tagged && tagged.tree !== tree) {
        throw new errors/* UserError */.yo(`${mirror.remote.label} already has the tag ${existingTag} on other content. A published tag never moves: set version to a higher one.`);
    }
    const { mode } = mirror.target;
    const isHistory = mode === 'auto' ? sample && (await holdsHistory(job, sample)) : mode === 'history';
    const needsTag = tag !== undefined && !tagged;
    const placement = isHistory ? await placeHistory(job) : await placeSnapshot(job, needsTag);
    const { commit, heldBack } = placement;
    const refs = [];
    if (branch && heldBack === undefined && commit !== tip?.id) {
        refs.push({ ref: (0,git_refs/* branchRef */.Mi)(branch), id: commit });
    }
    if (needsTag) {
        const written = { name: tag, commit, message: `Release ${tag}\n`, time: await source.time() };
        refs.push({ ref: (0,git_refs/* tagRef */.y6)(tag), id: await tools.author.tag(tools.objects, written) });
    }
    if (isHistory && refs.length > 0)
        await source.completeFiles();
    const mirrored = { ...placement, commit: tagged?.id ?? commit };
    return { ...mirrored, mode: isHistory ? 'history' : 'snapshot', refs, tip: tip?.id };
}

// EXTERNAL MODULE: ./src/split/source.ts + 4 modules
var source = __webpack_require__(5222);
;// CONCATENATED MODULE: ./src/split/mirror-set.ts









const MOST_RACES = 4;
/** The mirrors of one repository. A mirror that fails drops out, and the others go on. */
class MirrorSet {
    members;
    tools;
    publication;
    constructor(requests, clone, author, connections) {
        const { repository } = clone;
        const reachable = requests.map((request) => ({
            ...request,
            access: connections.credentials.accessTo(request.target.url, 'mirror', repository.config, 'push'),
        }));
        const objects = repository.newOverlayStore(reachable.flatMap(({ access }) => (0,local_remote/* localGitDirectory */.N$)(access.address) ?? []));
        this.tools = { clone, objects, author, network: connections.network };
        this.members = reachable.map((request) => ({
            ...request,
            split: { folder: request.folder, exclude: request.target.exclude },
            mirror: new Mirror(request.target, clone, objects, request.access, connections.network),
        }));
        const origin = clone.origin && (0,address/* identityOf */.cu)(clone.origin.address);
        const itself = this.members.find(({ mirror }) => (0,address/* identityOf */.cu)(mirror.remote.address) === origin);
        if (itself) {
            throw new errors/* UserError */.yo(`split-targets sends ${itself.folder} to ${itself.target.repository}, which is this repository's own origin. Name a separate repository.`);
        }
    }
    get failures() {
        return this.members.flatMap(({ failure }) => (failure === undefined ? [] : [failure]));
    }
    /** Reads every mirror's refs and asks for push access. */
    connect() {
        return this.forEach(({ mirror }) => mirror.connect());
    }
    /** Where a mirror is, and its name for the published tag if it gets one. */
    whereIs(target) {
        const member = this.members.find((each) => each.target === target);
        const tag = member?.isTagged ? this.publication?.tag : undefined;
        return {
            address: member?.mirror.remote.address,
            tag: (member && findTag(member.mirror, tag)) ?? tag,
        };
    }
    /** The mirrors that should have this tag but do not. */
    lacking(tag) {
        return this.healthy().filter(({ isTagged, mirror }) => isTagged && !findTag(mirror, tag));
    }
    async prepare(publication) {
        this.publication = publication;
        const source = this.sourceFor(publication, this.healthy());
        await this.forEach((member) => this.prepareOne(member, source));
        await this.tools.objects.flush();
    }
    /** Says what each mirror would get. */
    describe() {
        for (const member of this.healthy())
            this.report(member, 'would get');
    }
    async push() {
        const total = this.healthy().length;
        let done = 0;
        await this.forEach(async (member) => {
            try {
                await this.pushOne(member);
            }
            finally {
                this.tools.network.reporter.progress('Publishing mirrors', ++done, total);
            }
        });
    }
    async pushOne(member) {
        for (let races = 0; member.update?.refs.length; races++) {
            try {
                await member.mirror.push(member.update);
                member.result.status = 'pushed';
                break;
            }
            catch (error) {
                if (!(0,remote_error/* lostRace */.g)(error) || races === MOST_RACES || !this.publication)
                    throw error;
                // Another run got there first: look again, and add whatever is still missing.
                await member.mirror.refresh();
                await this.prepareOne(member, this.sourceFor(this.publication, [member]));
                await this.tools.objects.flush();
            }
        }
        this.report(member, 'got');
    }
    async prepareOne(member, source) {
        const update = await prepareUpdate(source, member.split, member.mirror, member.isTagged);
        const isPassedOver = update.heldBack !== undefined && !(member.isTagged && source.publication.tag);
        member.update = update;
        member.result.mode = update.mode;
        member.result.commit = update.commit;
        member.result.status =
            update.refs.length > 0 ? 'planned' : isPassedOver ? 'skipped' : 'up-to-date';
    }
    report({ mirror, update }, verb) {
        if (!update)
            return;
        const { reporter } = this.tools.network;
        const { label } = mirror.remote;
        const names = update.refs.map(({ ref }) => ref.replace(/^refs\/\w+\//, '')).join(' and ');
        if (update.warning !== undefined)
            reporter.warning(update.warning);
        if (update.heldBack !== undefined)
            reporter.notice(`${label} keeps its branch: ${update.heldBack}.`);
        if (names)
            reporter.info(`${label} ${verb} ${names} at ${(0,src_text/* shortId */.m_)(update.commit)} (${update.mode}).`);
        else if (update.heldBack === undefined)
            reporter.info(`${label} is up to date.`);
    }
    sourceFor(publication, members) {
        const splits = (list) => list.map(({ split }) => split);
        const withHistory = members.filter(({ target }) => target.mode !== 'snapshot');
        return new source/* SplitSource */.O(this.tools, publication, splits(members), splits(withHistory));
    }
    healthy() {
        return this.members.filter(({ failure }) => failure === undefined);
    }
    async forEach(work) {
        for (const [member, failure] of await (0,concurrency/* attemptEach */.J)(this.healthy(), work)) {
            const isNamed = !(failure instanceof errors/* UserError */.yo) || failure.message.includes(member.target.repository);
            member.failure = isNamed
                ? failure
                : new errors/* UserError */.yo(`${member.mirror.remote.label}: ${(0,errors/* messageOf */.bD)(failure)}`);
            member.result.status = 'failed';
        }
        this.tools.network.signal.throwIfAborted();
    }
}

// EXTERNAL MODULE: ./src/release/project.ts
var project = __webpack_require__(6192);
// EXTERNAL MODULE: ./src/release/session.ts
var release_session = __webpack_require__(7297);
;// CONCATENATED MODULE: ./src/release/shipment.ts






/** One request per split folder, although a folder can hold two packages. */
function mirrorRequests(session, clone, packages) {
    const requests = new Map();
    for (const { mirror: target, folder, versioned } of packages) {
        const place = (0,release_session/* locateIn */._C)(session, folder);
        if (!target || place?.clone !== clone)
            continue;
        const result = {
            repository: target.repository,
            mode: target.mode,
            commit: null,
            status: 'skipped',
        };
        requests.set(target, { folder: place.inner, target, isTagged: versioned, result });
    }
    return requests;
}
/** All that one run publishes: each repository, starting at its HEAD, with its mirrors. */
class Shipment {
    session;
    parts = [];
    items = [];
    constructor(session, { packages }, version) {
        this.session = session;
        for (const clone of (0,release_session/* allClones */.qN)(session)) {
            const { head } = clone.repository;
            const requests = mirrorRequests(session, clone, packages);
            const part = {
                clone,
                source: head,
                commit: head,
                branch: clone === session.main ? session.branch : clone.repository.branch,
                movesBranch: true,
                tag: undefined,
                isPublished: false,
                mirrors: new MirrorSet([...requests.values()], clone, session.authorFor(clone), session.connections),
            };
            this.parts.push(part);
            for (const each of packages.filter(({ folder }) => (0,release_session/* locateIn */._C)(session, folder)?.clone === clone)) {
                const split = each.mirror && requests.get(each.mirror)?.result;
                this.items.push({
                    package: each,
                    part,
                    result: { ...(0,project/* describePackage */.IH)(each, version?.text), split },
                });
            }
        }
        session.result.packages = this.items.map(({ result }) => result);
    }
    get main() {
        return this.parts[0];
    }
    /** The repositories that still need their tag. */
    get unpublished() {
        return this.parts.filter(({ tag, isPublished, failure }) => tag !== undefined && !isPublished && !failure);
    }
    get failures() {
        return this.parts.flatMap(({ failure, mirrors }) => [
            ...(failure ? [failure] : []),
            ...mirrors.failures,
        ]);
    }
    /** Names the tag in every repository. A sibling keeps its own habit. */
    async nameTags(tag, version) {
        this.main.tag = tag;
        for (const part of this.parts.slice(1)) {
            const items = this.items.filter((item) => item.part === part);
            if (!items.some((item) => item.package.versioned))
                continue;
            const { tags } = await part.clone.refs();
            const model = tag_names/* PLAIN_TAGS */.B.versionTags(tags.keys())[0]?.name ?? this.session.tagNames.withoutPrefix(tag);
            part.tag = tag_names/* PLAIN_TAGS */.B.findEqual(tags.keys(), version) ?? tag_names/* PLAIN_TAGS */.B.nameFor(version, model);
            part.sibling = {
                repository: part.clone.originAddress?.url ?? '',
                tag: part.tag,
                sha: null,
                status: 'skipped',
            };
            for (const { result } of items)
                result.sibling = part.sibling;
        }
    }
    /** Runs the work for the repositories that have not failed yet; those that fail drop out. */
    async forEach(parts, work) {
        for (const [part, failure] of await (0,concurrency/* attemptEach */.J)(parts.filter((each) => !each.failure), work)) {
            part.failure = failure;
            if (part.sibling)
                part.sibling.status = 'failed';
        }
        this.session.signal.throwIfAborted();
    }
    /** Contacts every remote at once, and asks for push access wherever something is to be pushed. */
    async connect() {
        await Promise.all([
            this.forEach(this.unpublished, ({ clone }) => clone.requireOrigin().checkPushAccess(clone.repository.head)),
            ...this.parts.map(({ mirrors }) => mirrors.connect()),
        ]);
    }
    /** Checks every remote against the commits, and reports all failures together. */
    async check(checkRepository = () => Promise.resolve()) {
        const { reporter } = this.session;
        await reporter.group('Check the remotes', async () => {
            await this.connect();
            await this.forEach(this.unpublished, checkRepository);
            await this.prepareMirrors();
            if (this.failures.length === 0)
                reporter.info('Every remote is ready.');
        });
        if (this.failures.length > 0)
            this.abandon();
        (0,errors/* throwTogether */.L7)(this.failures);
    }
    async prepareMirrors() {
        const { main } = this;
        const tag = main.tag && this.session.tagNames.withoutPrefix(main.tag);
        for (const { mirrors, commit, branch, isForeignTag, failure } of this.parts) {
            if (!failure)
                await mirrors.prepare({ commit, branch, tag, isForeignTag });
        }
    }
    /** After a refusal nothing is planned any more. */
    abandon() {
        for (const { split, sibling } of this.items.map(({ result }) => result)) {
            for (const each of [split, sibling])
                if (each?.status === 'planned')
                    each.status = 'skipped';
        }
    }
}


/***/ }),

/***/ 6679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   d2: () => (/* binding */ authorshipOf),
/* harmony export */   mq: () => (/* binding */ reusableParent)
/* harmony export */ });
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3088);

function isAncestor(ancestor, commit) {
    const reached = new Set([commit]);
    for (const current of reached) {
        if (current === ancestor)
            return true;
        for (const parent of current.parents) {
            if (parent.generation >= ancestor.generation)
                reached.add(parent);
        }
    }
    return false;
}
/** The parent that can stand for a commit with this tree, so that no new commit is needed. */
function reusableParent(tree, parents) {
    const same = parents.findLast((parent) => parent.tree === tree);
    const other = parents.findLast((parent) => parent.tree !== tree);
    return same && (!other || isAncestor(other, same)) ? same : undefined;
}
function trimmed(text) {
    const isTrimmed = (index) => text.charCodeAt(index) <= 0x20 || `.,:;<>"\\'`.includes(text.charAt(index));
    let start = 0;
    let end = text.length;
    while (start < end && isTrimmed(start))
        start++;
    while (end > start && isTrimmed(end - 1))
        end--;
    return text.slice(start, end);
}
/** The offset as libgit2 reads and writes it: `-0000` and impossible zones become `+0000`. */
function zone(written) {
    const offset = Number(written.slice(1));
    const isValid = /^[+-]\d+$/.test(written) && offset > 0 && offset < 1500 && offset % 100 < 60;
    return isValid ? written.charAt(0) + String(offset).padStart(4, '0') : '+0000';
}
function signature(line = '') {
    const emailStart = line.lastIndexOf('<');
    const emailEnd = line.lastIndexOf('>');
    const name = trimmed(line.slice(0, emailStart));
    const email = trimmed(line.slice(emailStart + 1, emailEnd)) || 'nobody@example.com';
    const [time = '0', offset = ''] = line.slice(emailEnd + 1).match(/\S+/g) ?? [];
    return `${name} <${email}> ${Number(time) || 0} ${zone(offset)}`;
}
/** What a split commit keeps of its source, one character per byte. */
function authorshipOf(commit) {
    const parsed = (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAnnotated */ .es)(commit, 'latin1');
    return {
        author: signature(parsed.header('author')[0]),
        committer: signature(parsed.header('committer')[0]),
        message: parsed.message,
    };
}


/***/ }),

/***/ 3214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ readSnapshotMark),
/* harmony export */   w: () => (/* binding */ snapshotMessage)
/* harmony export */ });
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3088);

// Stored on users' mirrors: see "Stored formats" in docs/architecture.md before changing it.
const SOURCE_TRAILER = 'Split-Source';
/** Nothing of the source's own message is copied, since the source may be private. */
function snapshotMessage({ commit, branch, tag }) {
    return (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .withTrailers */ .jX)(tag ? `Release ${tag}` : `Update from ${branch ?? commit}`, [
        [SOURCE_TRAILER, commit],
        ['Split-Branch', branch],
    ]);
}
function readSnapshotMark(message) {
    const [source = ''] = (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .trailerValues */ .uv)(message, SOURCE_TRAILER);
    if (!/^[0-9a-f]{40,64}$/.test(source))
        return undefined;
    return { source, branch: (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .trailerValues */ .uv)(message, 'Split-Branch')[0] };
}


/***/ }),

/***/ 5222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ SplitSource)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/git/commit-files.ts
var commit_files = __webpack_require__(1125);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(3088);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
;// CONCATENATED MODULE: ./src/split/content.ts



const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\noid /;
async function usesLfs(files) {
    const attributes = [...files.entries.keys()].filter((file) => /(^|\/)\.gitattributes$/.test(file));
    const contents = await Promise.all(attributes.map((file) => files.read(file)));
    return contents.some((content) => Buffer.from(content ?? []).includes('filter=lfs'));
}
async function listFiles(objects, tree, prefix = '') {
    const nested = (await objects.entries(tree)).map(async (entry) => {
        const path = prefix + (0,formats/* fromRaw */.nH)(entry.rawName);
        return (0,formats/* isFolderMode */.c6)(entry.mode)
            ? listFiles(objects, entry.id, `${path}/`)
            : [{ ...entry, path }];
    });
    return (await Promise.all(nested)).flat();
}
function describeAbsence(files, folder) {
    if (files.kind(folder) === 'submodule') {
        return 'is a submodule, whose content lives in another repository. Release it there, and remove it from split-targets.';
    }
    return files.kind(folder) === undefined
        ? 'is not in the commit. Commit it, or correct split-targets.'
        : 'is a file or a symbolic link. Name the real folder in split-targets.';
}
/** Refuses a folder whose mirror would be empty or silently broken, and returns its tree. */
async function requireMirrorable(folder, tree, source) {
    const { objects, files, hasLfs, reporter } = source;
    const subject = `The split folder ${(0,errors/* quote */.hD)(folder)}`;
    if (tree === undefined)
        throw new errors/* UserError */.yo(`${subject} ${describeAbsence(files, folder)}`);
    if ((await objects.entries(tree)).length === 0) {
        throw new errors/* UserError */.yo(`${subject} is empty once its excludes are applied. Narrow "exclude".`);
    }
    if (!hasLfs && files.kind('.gitmodules') === undefined)
        return tree;
    const entries = await listFiles(objects, tree);
    const submodules = entries.filter(({ mode }) => mode === formats/* SUBMODULE_MODE */.Fe).map(({ path }) => path);
    if (submodules.length > 0 && !entries.some(({ path }) => path === '.gitmodules')) {
        reporter.warning(`${subject} holds submodules (${(0,src_text/* listSome */.XT)(submodules)}) but no .gitmodules, so they will be empty on the mirror. Add that file to the folder, or list them in "exclude".`);
    }
    const blobs = hasLfs ? entries.filter(({ mode }) => mode !== formats/* SUBMODULE_MODE */.Fe) : [];
    const contents = await objects.reader.requireAll(blobs.map(({ id }) => id));
    const pointers = blobs.filter((_, index) => LFS_POINTER.test(contents[index]?.content.toString('latin1', 0, 100) ?? ''));
    if (pointers.length === 0)
        return tree;
    throw new errors/* UserError */.yo(`${subject} holds Git LFS files (${(0,src_text/* listSome */.XT)(pointers.map(({ path }) => path))}), of which a mirror would get only pointers. List them in "exclude", or commit them without LFS.`);
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/split/exclude.ts


/** Removes excluded paths from trees, remembering results since history repeats most subtrees. */
class Pruner {
    objects;
    patterns;
    isExcluded;
    scopes;
    pruned = new Map();
    constructor(objects, patterns) {
        this.objects = objects;
        this.patterns = patterns;
        this.isExcluded = picomatch_default()([...patterns], { dot: true, nonegate: true });
        this.scopes = patterns.map((pattern) => picomatch_default().scan(pattern, { nonegate: true }));
    }
    async prune(tree) {
        if (this.patterns.length === 0)
            return tree;
        return (await this.pruneAt('', tree)) ?? this.objects.write('tree', Buffer.alloc(0));
    }
    pruneAt(prefix, tree) {
        const key = tree + prefix;
        const result = this.pruned.get(key) ?? this.rewrite(prefix, tree);
        this.pruned.set(key, result);
        return result;
    }
    /** Undefined when nothing is left, since git has no empty folders. */
    async rewrite(prefix, tree) {
        const entries = await this.objects.entries(tree);
        const kept = await Promise.all(entries.map((entry) => this.rewriteEntry(prefix, entry)));
        if (kept.every((entry, index) => entry?.id === entries[index]?.id))
            return tree;
        const left = kept.filter((entry) => entry !== undefined);
        return left.length === 0 ? undefined : this.objects.write('tree', (0,formats/* serializeTree */.Lj)(left));
    }
    async rewriteEntry(prefix, entry) {
        const path = prefix + (0,formats/* fromRaw */.nH)(entry.rawName);
        if (this.isExcluded(path))
            return undefined;
        if (!(0,formats/* isFolderMode */.c6)(entry.mode) || !this.mayMatchBelow(`${path}/`))
            return entry;
        const id = await this.pruneAt(`${path}/`, entry.id);
        return id === undefined ? undefined : { ...entry, id };
    }
    mayMatchBelow(prefix) {
        return this.scopes.some(({ base, isGlob }) => `${base}/`.startsWith(prefix) || (isGlob && (base === '' || prefix.startsWith(`${base}/`))));
    }
}

;// CONCATENATED MODULE: ./src/split/folder-trees.ts


const NOTHING = [];
function newStep() {
    return { own: [], below: [], next: new Map(), recent: new Map() };
}
/** Finds many folders in many commits at once, reading each distinct tree of a level once. */
class FolderTrees {
    objects;
    root = newStep();
    pruners = new Map();
    constructor(objects, folders) {
        this.objects = objects;
        folders.forEach(({ folder, exclude }, index) => {
            let step = this.root;
            for (const name of folder === '.' ? [] : (0,formats/* toRaw */.ux)(folder).split('/')) {
                const child = step.next.get(name) ?? newStep();
                step.next.set(name, child);
                child.below.push(index);
                step = child;
            }
            step.own.push(index);
            if (exclude.length > 0)
                this.pruners.set(index, new Pruner(objects, exclude));
        });
    }
    /** One row for each root tree, with the excludes applied. */
    async resolve(rootTrees) {
        const rows = await this.resolveStep(this.root, rootTrees);
        if (this.pruners.size === 0)
            return rows;
        const distinct = [...new Set(rows)];
        const pruned = await Promise.all(distinct.map((row) => this.prune(row)));
        const byRow = new Map(distinct.map((row, index) => [row, pruned[index]]));
        return rows.map((row) => byRow.get(row) ?? NOTHING);
    }
    async prune(row) {
        const pruned = [...row];
        for (const [index, pruner] of this.pruners) {
            const tree = row[index];
            if (tree !== undefined)
                pruned[index] = await pruner.prune(tree);
        }
        return pruned;
    }
    async resolveStep(step, trees) {
        const rows = new Map();
        const unseen = [];
        for (const tree of new Set(trees)) {
            if (tree === undefined)
                continue;
            const known = step.recent.get(tree);
            if (known)
                rows.set(tree, known);
            else
                unseen.push(tree);
        }
        const fresh = await this.readRows(step, unseen);
        unseen.forEach((tree, index) => rows.set(tree, fresh[index] ?? NOTHING));
        step.recent = rows;
        return trees.map((tree) => (tree === undefined ? NOTHING : (rows.get(tree) ?? NOTHING)));
    }
    async readRows(step, trees) {
        const subtrees = await this.readSubtrees(step, trees);
        const [onlyChild] = subtrees;
        if (onlyChild && subtrees.size === 1 && step.own.length === 0) {
            return this.resolveStep(...onlyChild);
        }
        const rows = trees.map(() => []);
        const fill = (folder, treeAt) => rows.forEach((row, position) => (row[folder] = treeAt(position)));
        for (const folder of step.own)
            fill(folder, (position) => trees[position]);
        await Promise.all([...subtrees].map(async ([child, ids]) => {
            const deeper = child.next.size > 0 ? await this.resolveStep(child, ids) : undefined;
            for (const folder of child.below) {
                fill(folder, (position) => (deeper ? deeper[position]?.[folder] : ids[position]));
            }
        }));
        return rows;
    }
    /** For each next step, its tree inside each of the given trees. */
    async readSubtrees(step, trees) {
        const subtrees = new Map();
        if (step.next.size === 0)
            return subtrees;
        const byName = new Map();
        for (const [name, child] of step.next) {
            const ids = new Array(trees.length).fill(undefined);
            subtrees.set(child, ids);
            byName.set(name, ids);
        }
        const { algorithm, reader } = this.objects;
        const length = (0,formats/* idBytes */.DM)(algorithm);
        (await reader.requireAll(trees)).forEach(({ content }, position) => {
            (0,formats/* scanTree */.wp)(content, algorithm, (mode, name, offset) => {
                const ids = (0,formats/* isFolderMode */.c6)(mode) ? byName.get(name) : undefined;
                if (ids)
                    ids[position] = content.toString('hex', offset, offset + length);
            });
        });
        return subtrees;
    }
}

// EXTERNAL MODULE: ./src/git/object-reader.ts
var object_reader = __webpack_require__(1717);
// EXTERNAL MODULE: ./src/split/rules.ts
var rules = __webpack_require__(6679);
;// CONCATENATED MODULE: ./src/split/history.ts




const BATCH_SIZE = 1000;
function parseListed(line) {
    const [tree = '', id = '', ...parents] = line.trimEnd().split(' ');
    return { tree, id, parents };
}
/** Maps source commits, parents first, to their split commits in every folder. */
class Splitter {
    objects;
    uses;
    commits;
    mappings = new Map();
    constructor(objects, folderCount, 
    /** How often each commit's mapping is still needed; at zero its memory is let go. */
    uses) {
        this.objects = objects;
        this.uses = uses;
        this.commits = Array.from({ length: folderCount }, () => new Map());
    }
    visit(source, content, trees) {
        const inherited = source.parents.map((parent) => this.take(parent));
        const onlyParent = inherited.length === 1 ? inherited[0] : undefined;
        let authorship;
        const mapping = this.commits.map((written, folder) => {
            const tree = trees[folder];
            if (tree === undefined)
                return undefined;
            if (onlyParent?.[folder]?.tree === tree)
                return onlyParent[folder];
            const parents = inherited.map((each) => each[folder]).filter((each) => each !== undefined);
            return ((0,rules/* reusableParent */.mq)(tree, parents) ??
                this.write(written, tree, [...new Set(parents)], (authorship ??= (0,rules/* authorshipOf */.d2)(content))));
        });
        this.mappings.set(source.id, mapping);
    }
    take(commit) {
        const mapping = this.mappings.get(commit) ?? [];
        const left = (this.uses.get(commit) ?? 0) - 1;
        if (left > 0) {
            this.uses.set(commit, left);
        }
        else {
            this.uses.delete(commit);
            this.mappings.delete(commit);
        }
        return mapping;
    }
    write(written, tree, parents, authorship) {
        const text = (0,formats/* serializeCommit */.GS)({ tree, parents: parents.map(({ id }) => id), ...authorship });
        const id = this.objects.write('commit', Buffer.from(text, 'latin1'));
        // Two source commits can give the same split commit, and it must then count as one parent.
        const known = written.get(id);
        if (known)
            return known;
        const generation = 1 + Math.max(0, ...parents.map((parent) => parent.generation));
        const commit = { id, tree, parents, generation };
        written.set(id, commit);
        return commit;
    }
}
/** Splits the history of all folders in one pass, and writes the split commits to `objects`. */
async function splitHistory(source, folders, objects, { reporter, signal }) {
    const { clone, heads } = source;
    await clone.completeHistory();
    await clone.completeObjects(['--filter=blob:none', ...heads]);
    const order = ['--topo-order', '--reverse', '--format=tformat:%T %H %P', '--no-show-signature'];
    const listed = await clone.git.lines(['log', ...order, '--stdin'], heads.join('\n'));
    const uses = new Map([[heads[0], 1]]);
    for (const line of listed) {
        for (const parent of parseListed(line).parents)
            uses.set(parent, (uses.get(parent) ?? 0) + 1);
    }
    const splitter = new Splitter(objects, folders.length, uses);
    const trees = new FolderTrees(objects, folders);
    const commitReader = new object_reader/* ObjectReader */.n(objects.privateGit());
    const load = async (start) => {
        const batch = listed.slice(start, start + BATCH_SIZE).map(parseListed);
        const [contents, rows] = await Promise.all([
            commitReader.requireAll(batch.map(({ id }) => id)),
            trees.resolve(batch.map(({ tree }) => tree)),
        ]);
        return () => contents.forEach(({ content }, index) => splitter.visit(batch[index], content, rows[index]));
    };
    try {
        // git reads the next batches while the rules run on this one.
        const loading = [load(0), load(BATCH_SIZE)];
        for (let start = 0; start < listed.length; start += BATCH_SIZE) {
            for (const batch of loading)
                batch.catch(() => undefined);
            const visitBatch = await loading.shift();
            signal.throwIfAborted();
            loading.push(load(start + 2 * BATCH_SIZE));
            visitBatch?.();
            const done = Math.min(start + BATCH_SIZE, listed.length);
            reporter.progress('Splitting history', done, listed.length);
        }
    }
    finally {
        await commitReader.close();
    }
    await objects.flush();
    const headMapping = splitter.mappings.get(heads[0]) ?? [];
    return splitter.commits.map((commits, folder) => ({ head: headMapping[folder], commits }));
}

;// CONCATENATED MODULE: ./src/split/source.ts





/** One commit of the monorepo. What is costly is worked out on first use, once for all mirrors. */
class SplitSource {
    tools;
    publication;
    folders;
    withHistory;
    constructor(tools, publication, folders, 
    /** Those of the folders whose history may be needed. */
    withHistory) {
        this.tools = tools;
        this.publication = publication;
        this.folders = folders;
        this.withHistory = withHistory;
    }
    content = (0,concurrency/* once */.O)(async () => {
        const { clone, objects } = this.tools;
        const files = await commit_files/* CommitFiles */.d.of(clone, this.publication.commit);
        const [trees = []] = await new FolderTrees(objects, this.folders).resolve([
            await objects.treeOf(this.publication.commit),
        ]);
        await objects.flush();
        return { files, trees, hasLfs: await usesLfs(files) };
    });
    ownHistory = (0,concurrency/* once */.O)(() => this.split([]));
    originHistory = (0,concurrency/* once */.O)(async () => {
        await this.fetchOriginBranches();
        return this.split([...(await this.tools.clone.refs()).branches.values()]);
    });
    /** Reads origin afresh, for a mirror that holds something newer than this run has seen. */
    fetchOriginBranches = (0,concurrency/* once */.O)(async () => {
        const { clone } = this.tools;
        await clone.completeHistory();
        await clone.obtain([...(await clone.refreshRefs()).branches.values()]);
    });
    /** The source's ancestors, nearest first. */
    ancestors = (0,concurrency/* once */.O)(async () => {
        await this.tools.clone.completeHistory();
        return this.tools.clone.git.lines(['rev-list', '--topo-order', this.publication.commit, '--']);
    });
    /** Commit time, so that building a snapshot twice gives the same commit. */
    time = (0,concurrency/* once */.O)(async () => {
        const [committer = ''] = (await this.tools.objects.annotated(this.publication.commit)).header('committer');
        return Number(/> (\d+)/.exec(committer)?.[1] ?? 0);
    });
    laterRows = (0,concurrency/* once */.O)(async () => {
        const { clone, objects } = this.tools;
        const tip = await this.originTip();
        if (tip === undefined || !(await this.isOvertaken()))
            return [];
        const range = `${this.publication.commit}..${tip}`;
        await clone.completeObjects(['--filter=blob:none', range]);
        const roots = await clone.git.lines(['log', '--no-show-signature', '--format=%T', range, '--']);
        return new FolderTrees(objects, this.folders).resolve(roots);
    });
    /** Whether origin's branch has moved on from this commit. */
    isOvertaken = (0,concurrency/* once */.O)(async () => {
        const { commit } = this.publication;
        const tip = await this.originTip();
        if (tip === undefined || tip === commit)
            return false;
        // A release commit that is not pushed yet sits right on the tip.
        if ((await this.tools.objects.annotated(commit)).header('parent').includes(tip))
            return false;
        return this.tools.clone.isAncestor(commit, tip);
    });
    /** The default branch is what a mirror's branch of another name is there to follow. */
    async isOnDefaultBranch() {
        return (await this.tools.clone.refs()).defaultBranch === this.publication.branch;
    }
    async originTip() {
        const { clone } = this.tools;
        const tip = (await clone.refs()).branches.get(this.publication.branch ?? '');
        if (tip !== undefined)
            await clone.obtain([tip]);
        return tip;
    }
    /** The folder's tree less its excludes, if it is fit to be mirrored. */
    async tree(folder) {
        const { objects, network } = this.tools;
        const { files, trees, hasLfs } = await this.content();
        const tree = trees[this.folders.indexOf(folder)];
        return requireMirrorable(folder.folder, tree, {
            objects,
            files,
            hasLfs,
            reporter: network.reporter,
        });
    }
    /** Whether the folder has that tree in a later commit of the branch. */
    async hasLater(folder, tree) {
        const index = this.folders.indexOf(folder);
        return (await this.laterRows()).some((row) => row[index] === tree);
    }
    async history(folder) {
        return (await this.ownHistory())[this.withHistory.indexOf(folder)];
    }
    /** As `history`, with the split commits of all of origin's branches. */
    async historyOfOrigin(folder) {
        return (await this.originHistory())[this.withHistory.indexOf(folder)];
    }
    /** A partial clone lacks the old files that a push of history sends. */
    completeFiles = (0,concurrency/* once */.O)(() => this.tools.clone.completeObjects([this.publication.commit]));
    split(otherHeads) {
        const { clone, objects, network } = this.tools;
        const heads = [this.publication.commit, ...otherHeads];
        return splitHistory({ clone, heads }, this.withHistory, objects, network);
    }
}


/***/ }),

/***/ 5545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ passes)
/* harmony export */ });
/** As in Composer, a lock problem that `checkLock: false` made a warning never fails. */
function passes(problems, { strict = false } = {}) {
    return !problems.some(({ severity, kind }) => severity === 'error' || (strict && kind !== 'lock'));
}


/***/ })

};
