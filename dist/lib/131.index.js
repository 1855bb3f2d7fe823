export const id = 131;
export const ids = [131];
export const modules = {

/***/ 8606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ DraftTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _objects_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3859);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(910);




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
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(repository.indexPath, index, { preserveTimestamps: true });
        return new DraftTree(repository, repository.git.with({ GIT_INDEX_FILE: index }));
    }
    /** `files` gives each edited file its mode, and resolves links. */
    async applyEdits(edits, files) {
        const { objects } = this.repository;
        const entries = [...edits].map(([edited, content]) => {
            const file = files.resolve(edited);
            const mode = files.entries.get(file)?.mode ?? _objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .FILE_MODE */ .rE;
            return `${mode} ${objects.write('blob', content)}\t${file}\0`;
        });
        await objects.flush();
        await this.git.pipe(['update-index', '-z', '--index-info'], entries.join(''));
    }
    /** Takes in the tracked files as they are on disk. */
    async addTracked() {
        // git would rewrite a file that it wrongly takes for changed.
        const { misjudged } = await (0,_status_js__WEBPACK_IMPORTED_MODULE_2__/* .readStatus */ .rk)(this.repository);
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
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`commit-paths could not be added. Correct it, or build the files first. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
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


/***/ }),

/***/ 2735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ fastForward),
/* harmony export */   M5: () => (/* binding */ isInTheWay),
/* harmony export */   Wd: () => (/* binding */ listChanges),
/* harmony export */   b$: () => (/* binding */ checkOut),
/* harmony export */   cd: () => (/* binding */ statIn),
/* harmony export */   qg: () => (/* binding */ switchFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(910);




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

/***/ 2650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ MOST_TRIES),
  h: () => (/* binding */ resolve)
});

// EXTERNAL MODULE: ./src/version/constraint.ts
var version_constraint = __webpack_require__(3441);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/plan/install/selection.ts

/** Links by the name that they point to, each with the picked tag that has it. */
class LinkIndex {
    lists = new Map();
    on(name) {
        return this.lists.get(name) ?? [];
    }
    add(from, links) {
        for (const link of links)
            this.lists.set(link.name, [...this.on(link.name), { from, link }]);
    }
    removeLast(links) {
        for (const { name } of links)
            this.lists.get(name)?.pop();
    }
}
/** A tag's own name and version, in the form of a link. */
function ownLink({ name, version }) {
    return { name, written: version.text, constraint: (0,version_constraint/* exactly */.pV)(version.normalized) };
}
/** The tags that are picked so far. They are taken back in the reverse order. */
class Selection {
    isContested;
    picked = [];
    /** Only one tag may have or replace a name. */
    names = new LinkIndex();
    provided = new LinkIndex();
    conflicts = new LinkIndex();
    /** A conflict covers what a tag only provides if `isContested`: some tag in play has or replaces that name. */
    constructor(isContested) {
        this.isContested = isContested;
    }
    add(each) {
        const { tag, links } = each;
        this.picked.push(each);
        this.names.add(each, [ownLink(tag), ...links.replace]);
        this.provided.add(each, links.provide);
        this.conflicts.add(each, links.conflict);
    }
    removeLast() {
        const last = this.picked.pop();
        if (!last)
            return;
        this.names.removeLast([ownLink(last.tag), ...last.links.replace]);
        this.provided.removeLast(last.links.provide);
        this.conflicts.removeLast(last.links.conflict);
    }
    /** The picked tag that is, replaces or provides what a link names, at a version that it covers. */
    findMatch({ name, constraint }) {
        const covers = ({ link }) => (0,version_constraint/* overlaps */.$f)(constraint, link.constraint);
        return (this.names.on(name).find(covers) ?? this.provided.on(name).find(covers))?.from;
    }
    /** What keeps a tag out. Without its `links`, only its own name and version are looked at. */
    findClash(tag, links) {
        const names = [ownLink(tag), ...(links?.replace ?? [])];
        for (const { name } of names) {
            const [holder] = this.names.on(name);
            if (holder)
                return { kind: 'same-name', tag, other: holder.from, name };
        }
        for (const own of [...names, ...(links?.provide ?? [])]) {
            const found = this.conflicts
                .on(own.name)
                .find(({ link }) => (0,version_constraint/* overlaps */.$f)(link.constraint, own.constraint));
            if (!found || !(names.includes(own) || this.isContested(own.name)))
                continue;
            return { kind: 'conflict', tag, other: found.from, owner: found.from.tag, link: found.link };
        }
        for (const link of links?.conflict ?? []) {
            const other = this.findMatch(link);
            if (!other || (this.names.on(link.name).length === 0 && !this.isContested(link.name)))
                continue;
            return { kind: 'conflict', tag, other, owner: tag, link };
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/plan/install/resolve.ts



/** The search gives up after it has tried this many tags for one resolution. */
const MOST_TRIES = 10_000;
/** Before it fails, the search reads a pool of up to this many tags whole. A larger one would take too long to fetch. */
const LARGEST_POOL_READ = 50;
/** A depth-first search, which on a failure jumps back to the last tag that has a part in it. */
class Search {
    root;
    catalog;
    selection = new Selection((name) => this.isContested(name));
    /** The requirements of the picked tags, in the order in which they turned up. */
    requirements = [];
    links = new Map();
    tries = 0;
    knownPool;
    constructor(root, catalog) {
        this.root = root;
        this.catalog = catalog;
    }
    run() {
        const links = this.linksOf(this.root);
        if (!links)
            return { kind: 'needs', tags: [this.root] };
        // A root with a faulty manifest passes here, since validation reports that.
        if (links === 'skipped')
            return { kind: 'installs', tags: [] };
        const step = this.pick({ tag: this.root, links, wanted: undefined }, 0);
        if (step.kind !== 'fails')
            return step;
        // A tag that the search never came to may replace or provide what is missing.
        const { read, unread } = this.pool();
        if (unread.size > 0 && read.size + unread.size <= LARGEST_POOL_READ)
            return { kind: 'needs', tags: [...unread] };
        return { kind: 'fails', deadEnd: step.deadEnd };
    }
    /** A tag's links to siblings. */
    linksOf(tag) {
        const known = this.links.get(tag);
        if (known)
            return known;
        const links = this.catalog.linksOf(tag);
        if (typeof links !== 'object')
            return links;
        const onSiblings = (list) => list.filter(({ name }) => this.catalog.tagsOf(name));
        const narrowed = {
            require: onSiblings(links.require).filter((link) => !this.catalog.isAssumed(link)),
            conflict: onSiblings(links.conflict),
            replace: onSiblings(links.replace),
            provide: onSiblings(links.provide),
        };
        this.links.set(tag, narrowed);
        return narrowed;
    }
    /** The tags of the required package itself that fit, at the user's stability. */
    *tagsFor({ name, constraint }) {
        const tags = name === this.root.name ? [this.root] : (this.catalog.tagsOf(name) ?? []);
        for (const tag of tags) {
            const isStableEnough = !(0,next_version/* isLaterStage */.bJ)(this.root.version.stage, tag.version);
            if (isStableEnough && (0,version_constraint/* allows */.NB)(constraint, tag.version.normalized))
                yield tag;
        }
    }
    pool() {
        if (this.knownPool)
            return this.knownPool;
        const pool = { read: new Map(), unread: new Set() };
        const reached = new Set([this.root]);
        for (const tag of reached) {
            const links = this.linksOf(tag);
            if (!links)
                pool.unread.add(tag);
            if (typeof links !== 'object')
                continue;
            pool.read.set(tag, links);
            for (const link of links.require)
                for (const each of this.tagsFor(link))
                    reached.add(each);
        }
        return (this.knownPool = pool);
    }
    /** Whether a tag of the pool has or replaces a name. Until all are read, one may. */
    isContested(name) {
        const { read, unread } = this.pool();
        return (unread.size > 0 ||
            [...read].some(([tag, { replace }]) => [tag, ...replace].some((each) => each.name === name)));
    }
    /** The tags that could meet a requirement: the package's own, and then those that stand in for it. */
    *optionsFor(link) {
        yield* this.tagsFor(link);
        const standsIn = ({ name, constraint }) => name === link.name && (0,version_constraint/* overlaps */.$f)(link.constraint, constraint);
        for (const [tag, { replace, provide }] of this.pool().read) {
            if (replace.some(standsIn) || provide.some(standsIn))
                yield tag;
        }
    }
    /** Asks for a tag's manifest, and at once for the first choice of each requirement after it. */
    needs(tag, index) {
        const upcoming = this.requirements
            .slice(index + 1)
            .flatMap(({ link }) => this.tagsFor(link).next().value ?? []);
        return {
            kind: 'needs',
            tags: [...new Set([tag, ...upcoming])].filter((each) => !this.catalog.linksOf(each)),
        };
    }
    /** Picks a tag, and goes on with the requirements from `index`. A failure takes it back. */
    pick(picked, index) {
        if (++this.tries > MOST_TRIES)
            return { kind: 'gave-up' };
        const { length } = this.requirements;
        this.selection.add(picked);
        this.requirements.push(...picked.links.require.map((link) => ({ from: picked, link })));
        const step = this.meetFrom(index);
        this.requirements.length = length;
        this.selection.removeLast();
        return step;
    }
    meetFrom(start) {
        for (let index = start; index < this.requirements.length; index++) {
            const requirement = this.requirements[index];
            if (requirement && !this.selection.findMatch(requirement.link))
                return this.meet(requirement, index);
        }
        return { kind: 'installs', tags: this.selection.picked.map(({ tag }) => tag) };
    }
    meet(requirement, index) {
        const culprits = new Set([requirement.from.tag]);
        // The first option is the one that people expect, so its failure is the one to explain.
        let deadEnd;
        for (const tag of this.optionsFor(requirement.link)) {
            const links = this.linksOf(tag);
            if (links === 'skipped')
                continue;
            const clash = this.selection.findClash(tag, links);
            if (clash) {
                culprits.add(clash.other.tag);
                deadEnd ??= { requirement, clash };
                continue;
            }
            if (!links)
                return this.needs(tag, index);
            const step = this.pick({ tag, links, wanted: requirement }, index + 1);
            if (step.kind !== 'fails' || !step.culprits.has(tag))
                return step;
            for (const culprit of step.culprits)
                if (culprit !== tag)
                    culprits.add(culprit);
            deadEnd ??= step.deadEnd;
        }
        return { kind: 'fails', deadEnd: deadEnd ?? { requirement, clash: undefined }, culprits };
    }
}
/** Resolves a tag as Composer would for a user who requires just that version, at its stability. */
function resolve(root, catalog) {
    return new Search(root, catalog).run();
}


/***/ }),

/***/ 2376:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ adviceForMissingMirrors),
/* harmony export */   j: () => (/* binding */ looksMissing)
/* harmony export */ });
/* harmony import */ var _git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8783);
/* harmony import */ var _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(380);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8992);



/** GitHub is reported to pause the creation of repositories after about this many in a row. */
const CREATED_IN_A_ROW = 5;
/**
 * Whether a failure is what a missing repository gives. A private one that the credential cannot
 * see gives the same. Without any credential, GitHub asks for one in both cases.
 */
function looksMissing(failure) {
    if (!(failure instanceof _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_1__/* .RemoteError */ .Hi))
        return false;
    return failure.kind === 'missing' || failure.message.includes('could not read Username');
}
/** The name that `gh` knows a mirror by; undefined for one on another host. */
function nameForGh({ url }, serverUrl) {
    const address = (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAddress */ .or)(url);
    const isPlain = address && /^\w[\w.-]*\/[\w.-]+$/.test(address.path);
    if (!isPlain || !(0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnServer */ .H)(address, serverUrl))
        return undefined;
    return address.host === 'github.com' ? address.path : `${address.host}/${address.path}`;
}
/** How to create the mirrors that look missing, and when to submit them to Packagist. Empty for none. */
function adviceForMissingMirrors(missing, { packages }, serverUrl) {
    if (missing.length === 0)
        return '';
    const names = missing.flatMap((mirror) => nameForGh(mirror, serverUrl) ?? []);
    const elsewhere = missing.filter((mirror) => nameForGh(mirror, serverUrl) === undefined);
    const subject = missing.length === 1 ? '1 mirror does' : `${missing.length} mirrors do`;
    const lines = [`${subject} not exist. A private one that the token cannot see looks the same.`];
    if (names.length > 0) {
        lines.push('To create what is missing, set VISIBILITY=public or VISIBILITY=private, and paste:', ...names.map((name) => `  gh repo create ${name} --$VISIBILITY`));
    }
    if (names.length > CREATED_IN_A_ROW)
        lines.push('GitHub may refuse after a few in a row. If so, paste the rest an hour later.');
    if (elsewhere.length > 0) {
        const addresses = elsewhere.map(({ repository }) => repository);
        lines.push(`Create these as empty repositories on their host: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(addresses, 20)}`);
    }
    const isForPackagist = packages.some(({ mirror, manifest }) => manifest?.type === 'composer' && missing.some(({ url }) => url === mirror?.url));
    if (isForPackagist) {
        lines.push('Submit each public one to Packagist after the first release or split, and not before: Packagist needs a composer.json on the default branch.');
    }
    return lines.join('\n');
}


/***/ }),

/***/ 1059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ checkTakenFromDisk)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3916);
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3859);
/* harmony import */ var _git_working_copy_working_copy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2735);
/* harmony import */ var _split_source_check_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8025);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8992);





/** Refuses what was taken from disk where the tag would get a mere reference, and not the content. */
async function checkTakenFromDisk(clone, commit, tree) {
    const changes = await (0,_git_working_copy_working_copy_js__WEBPACK_IMPORTED_MODULE_1__/* .listChanges */ .Wd)(clone.repository, commit, tree);
    const nested = changes.filter(({ mode }) => mode === _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBMODULE_MODE */ .Fe).map(({ file }) => file);
    if (nested.length > 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`The release commit would hold ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(nested)} as a git repository of its own, which is an empty folder in the tag. Remove its .git folder (for Composer: --prefer-dist), or leave it out of commit-paths.`);
    }
    const pointers = [];
    for (const { id, file } of changes) {
        if ((0,_split_source_check_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .isLfsPointer */ .NS)((await clone.objects.reader.read(id))?.content))
            pointers.push(file);
    }
    if (pointers.length === 0)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`The release commit would hold ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(pointers)} as a Git LFS pointer, whose content is not uploaded. Take it out of the LFS rules in .gitattributes, or out of commit-paths.`);
}


/***/ }),

/***/ 3827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fT: () => (/* binding */ commitEdits),
  g3: () => (/* binding */ commitsOf),
  O9: () => (/* binding */ finish),
  tB: () => (/* binding */ now),
  nK: () => (/* binding */ requireCheckedOut),
  B_: () => (/* binding */ stepsOf),
  Ht: () => (/* binding */ withTree)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/git/commit-files.ts
var commit_files = __webpack_require__(1125);
// EXTERNAL MODULE: ./src/git/working-copy/draft-tree.ts
var draft_tree = __webpack_require__(8606);
// EXTERNAL MODULE: ./src/git/working-copy/status.ts
var working_copy_status = __webpack_require__(910);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/edits/apply-edits.ts
var apply_edits = __webpack_require__(6245);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var sources = __webpack_require__(273);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(6587);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(1242);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/workspace/check-manifests.ts
var check_manifests = __webpack_require__(5606);
// EXTERNAL MODULE: ./src/workspace/composer-lines.ts + 1 modules
var composer_lines = __webpack_require__(5719);
// EXTERNAL MODULE: ./src/workspace/editable.ts
var workspace_editable = __webpack_require__(9337);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
// EXTERNAL MODULE: ./src/publish/check-content.ts
var check_content = __webpack_require__(1059);
// EXTERNAL MODULE: ./src/validate/problem.ts
var validate_problem = __webpack_require__(5545);
// EXTERNAL MODULE: ./src/workspace/problems.ts
var workspace_problems = __webpack_require__(8961);
;// CONCATENATED MODULE: ./src/publish/check-shipped.ts



/** Reports what is newly wrong with the commits that are to be tagged, and throws if that stops the release. */
async function checkShipped({ project, releases, lastReleases }, commits, workspace, { isBuilt }) {
    if (!lastReleases || releases.length === 0)
        return;
    const steps = releases.map(({ group, version }) => ({
        group,
        last: lastReleases.get(group.name),
        next: version,
    }));
    const { Inspection } = await __webpack_require__.e(/* import() */ 990).then(__webpack_require__.bind(__webpack_require__, 9990));
    const problems = await new Inspection(workspace, { project, commits, isBuilt }).findProblems({
        steps,
    });
    if (problems.length === 0)
        return;
    const stops = (problem) => !(0,validate_problem/* passes */.W)([problem], workspace.settings);
    await (0,workspace_problems/* reportAndStop */.KS)(problems, stops, await (0,workspace_workspace/* filesAt */.Tl)(workspace, commits), workspace.reporter);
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
        ? draft_tree/* DraftTree */.U.ofIndex(repository)
        : await draft_tree/* DraftTree */.U.ofCommit(repository, commit);
    await tree.addCommitPaths(commitPaths);
    await tree.applyEdits(edits, await commit_files/* CommitFiles */.d.of(clone, commit));
    const id = await tree.write();
    if (commitPaths.length > 0)
        await (0,check_content/* checkTakenFromDisk */.j)(clone, draft.source.commit, id);
    return id;
}
/** Refuses to edit a file that an earlier step has built, since one of the two would be lost. */
async function refuseEditsOfBuilt({ clone }, { edits }, workspace) {
    const both = (await (0,working_copy_status/* listBuilt */.Jp)(clone.repository, (0,workspace_workspace/* commitPathsIn */.v4)(clone, workspace))).filter((file) => edits.has(file));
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
    const tree = await editedTree(draft, (0,sources/* editsIn */.JK)(source.path, (0,apply_edits/* applyRewrite */.fN)(editable, planned.rewrite)));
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
    // What ships is judged once: after the Composer lines, unless a dry run leaves them out.
    if (locksAreFinal || workspace.settings.dryRun)
        await checkShipped(plan, commitsOf(drafts), workspace, { isBuilt: locksAreFinal });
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


/***/ }),

/***/ 5245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ checkPublishing),
/* harmony export */   t: () => (/* binding */ checkReleaseSettings)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5430);
/* harmony import */ var _workspace_github_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9362);



function checkEvent({ run }) {
    if (!run.isPullRequest || run.pullRequest?.isMerged)
        return;
    const number = run.pullRequest ? ` #${run.pullRequest.number}` : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The pull request${number} is not merged, so nothing may be published from it. Run on "push", or add "if: github.event.pull_request.merged"; to check a pull request, use the command "validate".`);
}
function checkPackagistAccount({ settings }) {
    if ((settings.packagistUser === undefined) === (settings.packagistToken === undefined))
        return;
    const [given, missing] = settings.packagistUser ? ['user', 'token'] : ['token', 'user'];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`packagist-${given} is set but packagist-${missing} is empty. Set both (check that the secret exists), or neither.`);
}
function checkPullRequestMode(workspace) {
    if (!(0,_workspace_github_js__WEBPACK_IMPORTED_MODULE_1__/* .canUseApi */ .mm)(workspace)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`"publish: pull-request" needs a token, and an origin on ${workspace.run.serverUrl}. Set token (GITHUB_TOKEN for the CLI), or use "publish: push".`);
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
    (0,_plan_request_js__WEBPACK_IMPORTED_MODULE_0__/* .checkRequest */ .yG)(settings);
    if (settings.publish === 'pull-request')
        checkPullRequestMode(workspace);
}


/***/ }),

/***/ 5606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ checkEdited),
/* harmony export */   d: () => (/* binding */ checkManifests)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3916);
/* harmony import */ var _manifest_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9719);
/* harmony import */ var _manifest_lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3154);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1242);
/* harmony import */ var _project_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7060);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8992);
/* harmony import */ var _validate_problem_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5545);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8961);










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
    await (0,_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .reportAndStop */ .KS)(problems, stops, files, reporter);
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
    const checks = { ...settings, checkPublish: true };
    const problems = await (0,_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .findAllProblems */ .jB)(project, files, context, { checks, forComposer });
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

/***/ 5719:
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

// EXTERNAL MODULE: ./src/composer/runner.ts + 15 modules
var runner = __webpack_require__(2643);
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

/***/ 5404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ checkInstallable)
});

// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __webpack_require__(9719);
// EXTERNAL MODULE: ./src/manifest/json.ts + 2 modules
var json = __webpack_require__(9700);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/version/constraint.ts
var version_constraint = __webpack_require__(3441);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(46);
// EXTERNAL MODULE: ./src/version/version.ts
var version = __webpack_require__(548);
;// CONCATENATED MODULE: ./src/plan/install/explain.ts





const MOST_VERSIONS_SHOWN = 3;
function describeTag({ name, version }) {
    return `${name} ${version.text}`;
}
/** The requirements that lead from the user's tag to this one. */
function chainTo(requirement) {
    return requirement ? [...chainTo(requirement.from.wanted), requirement] : [];
}
function describeChain(chain) {
    return chain
        .map(({ from, link }) => `${describeTag(from.tag)} requires ${link.name} at ${(0,errors/* quote */.hD)(link.written)}`)
        .join('; ');
}
function explainClash(clash) {
    const { tag, other } = clash;
    const chain = describeChain(chainTo(other.wanted));
    const because = chain && ` (${chain})`;
    if (clash.kind === 'conflict') {
        const { owner, link } = clash;
        const victim = owner === tag ? other.tag : tag;
        return {
            message: `but ${describeTag(owner)} has the conflict ${(0,errors/* quote */.hD)(link.written)} with ${link.name}, which covers ${describeTag(victim)}${because}`,
            remedy: `Change that conflict, or release a version of ${victim.name} that it does not cover.`,
        };
    }
    if (tag.name !== other.tag.name) {
        return {
            message: `but ${describeTag(tag)} and ${describeTag(other.tag)} both stand for ${clash.name}${because}`,
            remedy: 'Require only one of the two, or change the replace.',
        };
    }
    return {
        message: `which does not allow ${describeTag(other.tag)}${because}`,
        remedy: `Release along a version of each of these packages that allows the same ${tag.name}, or change the constraints.`,
    };
}
function explainUnmet({ name, written, constraint }, catalog) {
    if ((0,raise_constraint/* namesOnlyBranches */.hC)(written)) {
        return {
            message: 'a branch, so it is not installable at stable stability',
            remedy: 'Require a range, or set "constraints: pin".',
        };
    }
    const tags = catalog.tagsOf(name) ?? [];
    const unstable = tags.find((tag) => tag.version.stage && (0,version_constraint/* allows */.NB)(constraint, tag.version.normalized));
    if (unstable) {
        return {
            message: `which only the less stable ${unstable.version.text} meets`,
            remedy: `Release ${name} at this stage too, or release this package as a prerelease.`,
        };
    }
    const versions = tags
        .map(({ version }) => version)
        .sort((a, b) => (0,version/* compareVersions */.Zy)(b, a))
        .map(({ text }) => text);
    const held = versions.length > 0 ? `has only ${(0,src_text/* listSome */.XT)(versions, MOST_VERSIONS_SHOWN)}` : 'has no release';
    const remedy = written === 'self.version'
        ? `Give the two one version, or write a range such as ^1.2.`
        : `Release a version of ${name} that meets it, before or in the same run, or change the constraint.`;
    return { message: `but ${name} ${held}`, remedy };
}
function explain({ requirement, clash }, catalog) {
    const chain = chainTo(requirement);
    const [first = requirement] = chain;
    const { message, remedy } = clash ? explainClash(clash) : explainUnmet(requirement.link, catalog);
    const isOwnConflict = clash?.kind === 'conflict' && clash.owner === first.from.tag;
    return {
        message: `${describeChain(chain)}, ${message}.`,
        remedy,
        path: isOwnConflict ? ['conflict', clash.link.name] : ['require', first.link.name],
    };
}

// EXTERNAL MODULE: ./src/plan/install/resolve.ts + 1 modules
var resolve = __webpack_require__(2650);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan_plan = __webpack_require__(8720);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(1242);
// EXTERNAL MODULE: ./src/workspace/problems.ts
var workspace_problems = __webpack_require__(8961);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
// EXTERNAL MODULE: ./src/workspace/install/sibling-tags.ts + 1 modules
var sibling_tags = __webpack_require__(464);
;// CONCATENATED MODULE: ./src/workspace/install/check-installable.ts









const WAY_PAST_A_MERGE = ' To get a new release pull request for that, run with version set.';
/** Whether anyone installs a package from its tag, and by the stability of that tag. */
function isInstalledFromTag({ package: { mirror, manifest } }) {
    const { type, 'minimum-stability': stability = 'stable' } = manifest.data;
    return type !== 'project' || (mirror !== undefined && stability === 'stable');
}
function explainFailure(resolution, catalog) {
    if (resolution.kind === 'fails')
        return explain(resolution.deadEnd, catalog);
    return {
        message: `no set of its siblings' versions was found in ${resolve/* MOST_TRIES */.a} tries.`,
        remedy: 'Narrow the constraints between them, or add uninstallable to ignore-rules.',
        path: ['require'],
    };
}
/** Why a new tag does not install, and whether that is this release's fault. */
async function judge(tag, tagged, siblings) {
    const strict = await siblings.resolve(tag, { tagged });
    if (strict.kind === 'installs')
        return undefined;
    const catalog = siblings.catalog({ tagged });
    const lenient = await siblings.resolve(tag, { tagged, isLenient: true });
    if (lenient.kind === 'installs')
        return { ...explainFailure(strict, catalog), isExcused: true };
    const last = await siblings.releaseBefore(tag);
    const before = last && (await siblings.resolve(last, { tagged: new Set() }));
    const explanation = explainFailure(lenient, catalog);
    if (!last || before?.kind === 'installs')
        return { ...explanation, isExcused: false };
    return {
        ...explanation,
        message: `${explanation.message} ${last.version.text} did not install either.`,
        isExcused: true,
    };
}
/** Reports the new tags that Composer could not install, and refuses the run unless each is excused. */
async function checkInstallable(plan, { commits, skipped }, workspace) {
    const { kind, releases, project } = plan;
    if (kind === 'resume' ||
        releases.length === 0 ||
        workspace.settings.ignoreRules.includes('uninstallable'))
        return;
    const files = await (0,workspace_workspace/* filesAt */.Tl)(workspace, commits);
    const siblings = new sibling_tags/* SiblingTags */.S(workspace, await (0,discover/* rereadProject */.R)((0,plan_plan/* wholeProjectOf */.Uj)(plan), files), releases);
    const tagged = siblings.taggedDespite(skipped);
    const folders = new Set(project.packages.map(({ folder }) => folder));
    const problems = [];
    for (const tag of [...tagged].filter(isInstalledFromTag)) {
        const found = folders.has(tag.package.folder) && (await judge(tag, tagged, siblings));
        if (!found)
            continue;
        const { file, bytes } = tag.package.manifest;
        // `split` only warns, since its tag is on origin already.
        const isRefused = !found.isExcused && kind !== 'split';
        problems.push({
            rule: 'uninstallable',
            kind: 'publish',
            source: 'manifest',
            severity: isRefused ? 'error' : 'warning',
            file,
            ...(0,json/* locate */.x5)((0,decode/* decodeManifest */.M)(bytes), found.path),
            message: `Composer could not install ${describeTag(tag)}: ${found.message}`,
            remedy: found.remedy + (isRefused && kind === 'merged' ? WAY_PAST_A_MERGE : ''),
        });
    }
    await (0,workspace_problems/* reportAndStop */.KS)(problems, ({ severity }) => severity === 'error', files, workspace.reporter);
}


/***/ }),

/***/ 464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ SiblingTags)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(9482);
// EXTERNAL MODULE: ./src/plan/install/catalog.ts
var install_catalog = __webpack_require__(7600);
// EXTERNAL MODULE: ./src/plan/install/resolve.ts + 1 modules
var resolve = __webpack_require__(2650);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(8720);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(7236);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(46);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/git/commit-files.ts
var commit_files = __webpack_require__(1125);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/facts.ts
var facts = __webpack_require__(7736);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(8741);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
;// CONCATENATED MODULE: ./src/workspace/install/published-tags.ts








/** Composer knows nothing of `ignore-tags`. */
const ALL_TAGS = new tag_names/* TagNames */.j(undefined);
/** The tags that users see of a project's Composer packages. */
class PublishedTags {
    workspace;
    project;
    onOrigin = new Map();
    constructor(workspace, project) {
        this.workspace = workspace;
        this.project = project;
    }
    /** A package's tags, highest first: its mirror's, or else origin's. */
    async of(each) {
        const { workspace } = this;
        const { mirror } = each;
        const { clone, inner } = (0,workspace_workspace/* placeOf */.$t)(workspace, (0,paths/* joinPath */.uJ)(each.folder, project/* MANIFEST_FILES */.Q3.composer));
        const onOrigin = each.versioned ? await this.originTags(each, clone) : [];
        // A mirror that takes part in the run and cannot be asked fails later, by name.
        if (!mirror || (await (0,workspace_workspace/* connectMirrors */.L0)(workspace, [mirror])).size > 0) {
            return onOrigin.map(({ version, object, commit }) => ({
                version,
                async readManifest() {
                    await clone.obtain([object]);
                    return (await commit_files/* CommitFiles */.d.of(clone, commit)).read(inner);
                },
            }));
        }
        const remote = (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror);
        return ALL_TAGS.versionTags(remote.refs.tags.keys()).map(({ name, version }) => ({
            version,
            async readManifest() {
                // A mirror's tag is made from origin's, so a clone that has that one saves a fetch.
                const source = onOrigin.find((tag) => tag.version.normalized === version.normalized);
                const local = source && (await clone.objects.reader.read(`${source.commit}:${inner}`));
                if (local && (0,lenient/* tryReadObject */.j)(local.content)?.name === each.name)
                    return local.content;
                const [file] = await remote.readFiles(await remote.taggedCommit(name), [
                    project/* MANIFEST_FILES */.Q3.composer,
                ]);
                return file?.content;
            },
        }));
    }
    originTags({ group }, clone) {
        const key = JSON.stringify([clone.path, group]);
        const tags = this.onOrigin.get(key) ?? this.listOnOrigin(group, clone);
        this.onOrigin.set(key, tags);
        return tags;
    }
    /** A group's tags. One that has none yet was released with the main group, if at all. */
    async listOnOrigin(name, clone) {
        const { main, settings } = this.workspace;
        const refs = await clone.refs();
        if (clone !== main)
            return (0,facts/* releaseTagsIn */.U)(refs, ALL_TAGS);
        const tagsOf = (wanted) => this.project.groups
            .filter((group) => group.name === wanted)
            .flatMap((group) => (0,facts/* releaseTagsIn */.U)(refs, (0,groups/* tagNamesOf */.yE)(group, settings)));
        const own = tagsOf(name);
        return own.length > 0 ? own : tagsOf(undefined);
    }
}

;// CONCATENATED MODULE: ./src/workspace/install/sibling-tags.ts









/** The tags of a project's Composer packages during one run. What is out is read only when it matters. */
class SiblingTags {
    workspace;
    project;
    newTags;
    siblings;
    links = new Map();
    readers = new Map();
    published = new Map();
    newByName;
    isListed = false;
    /** `project` has the manifests of the tagged commits. */
    constructor(workspace, project, releases) {
        this.workspace = workspace;
        this.project = project;
        const named = (0,sibling_constraints/* siblingsIn */.hk)(project).filter(({ name, manifest }) => name && manifest.type === 'composer');
        this.siblings = new Map(named.map((each) => [each.name?.toLowerCase() ?? '', each]));
        this.newTags = [...this.siblings].flatMap(([name, each]) => {
            const version = (0,plan/* releaseOf */.l7)(each, releases)?.version;
            return version ? [{ name, version, package: each }] : [];
        });
        this.newByName = new Map(this.newTags.map((tag) => [tag.name, tag]));
        for (const tag of this.newTags)
            this.links.set(tag, (0,install_catalog/* readLinks */.C)(tag.package.manifest.data, tag.version));
    }
    listPublished = (0,concurrency/* once */.Oo)(async () => {
        const tags = new PublishedTags(this.workspace, this.project);
        await (0,concurrency/* mapEach */.SS)([...this.siblings], async ([name, each]) => {
            const listed = (await tags.of(each)).map((published) => {
                const tag = { name, version: published.version };
                this.readers.set(tag, () => published.readManifest());
                return tag;
            });
            this.published.set(name, listed);
        });
        this.isListed = true;
    });
    /** The new tags of the packages whose mirrors are not skipped. */
    taggedDespite(skipped) {
        return new Set(this.newTags.filter(({ package: { mirror } }) => !mirror || !skipped.has(mirror)));
    }
    /** The package's highest version that is out and below the new one. */
    async releaseBefore({ name, version }) {
        await this.listPublished();
        return this.published.get(name)?.find((tag) => (0,version_version/* isAbove */.oi)(version, tag.version));
    }
    catalog({ tagged, spare = new Set(), isLenient }) {
        const lists = new Map();
        const tagsOf = (name) => {
            if (!this.siblings.has(name))
                return undefined;
            const own = this.newByName.get(name);
            const ifIn = (set) => (own && set.has(own) ? [own] : []);
            const list = lists.get(name) ?? [
                ...ifIn(tagged),
                ...(this.published.get(name) ?? []),
                ...ifIn(spare),
            ];
            lists.set(name, list);
            return list;
        };
        const isAssumed = ({ name, written }) => {
            if (written === 'self.version')
                return false;
            if ((0,raise_constraint/* namesOnlyBranches */.hC)(written))
                return !!isLenient;
            return !this.siblings.get(name)?.versioned || (!!isLenient && tagsOf(name)?.length === 0);
        };
        return { tagsOf, isAssumed, linksOf: (tag) => this.links.get(tag) };
    }
    /** Resolves a tag, and reads what is out as far as that takes. */
    async resolve(root, view) {
        // Mostly the new tags are enough for each other, and then no remote is asked.
        if (!this.isListed && !view.spare && !view.isLenient) {
            const alone = (0,resolve/* resolve */.h)(root, this.catalog(view));
            if (alone.kind === 'installs')
                return alone;
        }
        await this.listPublished();
        const catalog = this.catalog(view);
        for (;;) {
            const resolution = (0,resolve/* resolve */.h)(root, catalog);
            if (resolution.kind !== 'needs')
                return resolution;
            await (0,concurrency/* mapEach */.SS)(resolution.tags, async (tag) => {
                const bytes = await this.readers.get(tag)?.();
                this.links.set(tag, (0,install_catalog/* readLinks */.C)(bytes && (0,lenient/* tryReadObject */.j)(bytes), tag.version));
            });
        }
    }
}


/***/ }),

/***/ 8961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KS: () => (/* binding */ reportAndStop),
/* harmony export */   Tw: () => (/* binding */ reportProblems),
/* harmony export */   jB: () => (/* binding */ findAllProblems)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _project_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7060);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8992);



/** Finds our own problems and, under `composer-validate`, those of the real Composer. */
async function findAllProblems(project, files, context, { checks = context.settings, forComposer = context.settings, lastOf, } = {}) {
    const problems = await (0,_project_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .findProblems */ .o)(project, files, checks, lastOf);
    if (!context.settings.composerValidate)
        return problems;
    const { askComposer } = await __webpack_require__.e(/* import() */ 719).then(__webpack_require__.bind(__webpack_require__, 5719));
    return [...problems, ...(await askComposer(project, forComposer, context))];
}
/** Reports the problems and returns them, errors first: GitHub shows only ten annotations of a kind. */
async function reportProblems(problems, files, reporter) {
    const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
    const sources = new Map();
    for (const problem of ordered) {
        const { file, line } = problem;
        if (!sources.has(file)) {
            // A problem may be about a file that is gone.
            const bytes = await files.read(file);
            sources.set(file, bytes ? (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes).text.split(/\r?\n/) : []);
        }
        reporter.problem(problem, sources.get(file)?.[line - 1]);
    }
    return ordered;
}
/** Reports the problems of a release: those that `stops` picks as errors, and the rest as warnings. Throws at an error. */
async function reportAndStop(problems, stops, files, reporter) {
    const graded = problems.map((each) => ({
        ...each,
        severity: stops(each) ? 'error' : 'warning',
    }));
    const reported = await reportProblems(graded, files, reporter);
    const [first, ...others] = reported.filter(({ severity }) => severity === 'error');
    if (!first)
        return;
    const more = others.length > 0 ? ` (${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(others.length, 'more problem')} above.)` : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${first.file}, line ${first.line}, stops the release: ${first.message} ${first.remedy}${more}`);
}


/***/ })

};
