export const id = 329;
export const ids = [329,532];
export const modules = {

/***/ 81532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ attemptEach),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   SS: () => (/* binding */ mapEach)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70370);

const AT_ONCE = 8;
/** Runs the work for every item, several at once. A failure stops nothing and is returned. */
async function attemptEach(items, work) {
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(AT_ONCE);
    const settled = await Promise.allSettled(items.map((item) => limit(work, item)));
    return new Map(items.flatMap((item, index) => {
        const outcome = settled[index];
        return outcome?.status === 'rejected' ? [[item, outcome.reason]] : [];
    }));
}
/** Starts the work on first use and shares it between all callers. */
function once(work) {
    let started;
    return () => (started ??= work());
}
/** Maps the items, several at once. */
function mapEach(items, work) {
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(AT_ONCE);
    return Promise.all(items.map((item) => limit(work, item)));
}


/***/ }),

/***/ 21125:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ CommitFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13088);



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

/***/ 16170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ UNLIMITED_DEPTH),
/* harmony export */   f: () => (/* binding */ Download)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** As --unshallow, which however fails where the commits fetched so far were the whole history. */
const UNLIMITED_DEPTH = 2 ** 31 - 1;
/** What is fetched is thrown away after the run, so it is neither unpacked nor forced to disk. */
const AS_IT_COMES = [
    ['fetch.unpackLimit', '1'],
    ['core.fsync', 'none'],
];
function shallowFileOf({ env }) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.GIT_DIR ?? '', 'shallow');
}
/** Fetches parts of one remote repository into a store: history without its files, or one commit's files. */
class Download {
    objects;
    remoteFor;
    directories = [];
    forCommits;
    constructor(objects, remoteFor) {
        this.objects = objects;
        this.remoteFor = remoteFor;
    }
    /** Fetches a commit with all its files, and none of its history. */
    files(id) {
        // A git directory that has seen the commit would take its files for granted.
        return this.newRemote().fetch([id], ['--depth=1']);
    }
    /** Fetches the commits up to `depth` behind branch tips or tags. A server that can filter sends no files. */
    commits(ids, depth) {
        // The trees of the first tips tell a push which files the remote has already.
        const filter = this.forCommits ? 'tree:0' : 'blob:none';
        this.forCommits ??= this.newRemote();
        return this.forCommits.fetchFiltered(ids, [`--depth=${depth}`], filter);
    }
    /** Tells another git directory of the store where the fetched history is cut off. */
    async markCutOff(git) {
        const files = this.directories.map(shallowFileOf).filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file));
        const ids = new Set(files.flatMap((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').match(/\w+/g) ?? []));
        const cutOff = [];
        for (const id of ids) {
            const parents = (await this.objects.annotated(id)).header('parent');
            if ((await this.objects.missing(parents)).length > 0)
                cutOff.push(`${id}\n`);
        }
        if (cutOff.length > 0)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(shallowFileOf(git), cutOff.join(''));
        else
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(shallowFileOf(git), { force: true });
    }
    newRemote() {
        // With the source in view, git would offer its private commit ids to the remote as "haves".
        const git = this.objects
            .privateGit()
            .with({ GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined }, AS_IT_COMES);
        this.directories.push(git);
        return this.remoteFor(git);
    }
}


/***/ }),

/***/ 13088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DM: () => (/* binding */ idBytes),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   GN: () => (/* binding */ SYMLINK_MODE),
/* harmony export */   GS: () => (/* binding */ serializeCommit),
/* harmony export */   Lj: () => (/* binding */ serializeTree),
/* harmony export */   c6: () => (/* binding */ isFolderMode),
/* harmony export */   cZ: () => (/* binding */ parseTree),
/* harmony export */   es: () => (/* binding */ parseAnnotated),
/* harmony export */   jX: () => (/* binding */ withTrailers),
/* harmony export */   nH: () => (/* binding */ fromRaw),
/* harmony export */   rE: () => (/* binding */ FILE_MODE),
/* harmony export */   uv: () => (/* binding */ trailerValues),
/* harmony export */   ux: () => (/* binding */ toRaw),
/* harmony export */   wp: () => (/* binding */ scanTree)
/* harmony export */ });
const FOLDER_MODE = '40000';
const FILE_MODE = '100644';
const SYMLINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
function toRaw(text) {
    return Buffer.from(text).toString('latin1');
}
function fromRaw(raw) {
    return Buffer.from(raw, 'latin1').toString();
}
function idBytes(algorithm) {
    return algorithm === 'sha1' ? 20 : 32;
}
/** Calls `visit` for each entry with the offset of its id, which is decoded only when wanted. */
function scanTree(tree, algorithm, visit) {
    const raw = tree.toString('latin1');
    const idLength = idBytes(algorithm);
    for (let start = 0; start < raw.length;) {
        const space = raw.indexOf(' ', start);
        const end = raw.indexOf('\0', space);
        if (space < 0 || end < 0)
            throw new Error('git returned a malformed tree');
        visit(raw.slice(start, space), raw.slice(space + 1, end), end + 1);
        start = end + 1 + idLength;
    }
}
function parseTree(tree, algorithm) {
    const entries = [];
    scanTree(tree, algorithm, (mode, rawName, offset) => {
        entries.push({ mode, rawName, id: tree.toString('hex', offset, offset + idBytes(algorithm)) });
    });
    return entries;
}
/** Some old tools wrote the mode with a leading zero. */
function isFolderMode(mode) {
    return mode === FOLDER_MODE || mode === `0${FOLDER_MODE}`;
}
/** The entries must be in git's order, as `parseTree` returns them. */
function serializeTree(entries) {
    return Buffer.concat(entries.flatMap(({ mode, rawName, id }) => [
        Buffer.from(`${mode} ${rawName}\0`, 'latin1'),
        Buffer.from(id, 'hex'),
    ]));
}
function parseAnnotated(object, encoding = 'utf8') {
    const text = object.toString(encoding);
    const blankLine = text.indexOf('\n\n');
    const headers = (blankLine < 0 ? text : text.slice(0, blankLine)).split('\n');
    return {
        header: (name) => headers.filter((line) => line.startsWith(`${name} `)).map((l) => l.slice(name.length + 1)),
        message: blankLine < 0 ? '' : text.slice(blankLine + 2),
    };
}
function serializeCommit({ tree, parents, author, committer, headers = [], message, }) {
    const parentLines = parents.map((parent) => `parent ${parent}\n`).join('');
    const more = headers.map((header) => `${header}\n`).join('');
    return `tree ${tree}\n${parentLines}author ${author}\ncommitter ${committer}\n${more}\n${message}`;
}
function withTrailers(text, trailers) {
    const lines = trailers.flatMap(([key, value]) => (value ? [`${key}: ${value}\n`] : []));
    return `${text.trimEnd()}\n\n${lines.join('')}`;
}
/** Only the last paragraph counts, so text quoted above it cannot pose as a trailer. */
function trailerValues(message, key) {
    const unsigned = message.replace(/^-----BEGIN [A-Z ]+-----\n[^]*$/m, '').trimEnd();
    return unsigned
        .slice(unsigned.lastIndexOf('\n\n') + 1)
        .split('\n')
        .filter((line) => line.startsWith(`${key}: `))
        .map((line) => line.slice(key.length + 2));
}


/***/ }),

/***/ 11717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ ObjectReader)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10308);

const ARGS = ['cat-file', '--batch'];
/** From git 2.36 on: the answers to a request are written together, and not one by one. */
const BUFFERED_ARGS = ['cat-file', '--batch-command', '--buffer'];
const UNKNOWN_OPTION = 129;
const HEADER = /^([0-9a-f]+) (commit|tree|blob|tag) (\d+)$/;
/** Reads any number of objects through one long-lived `git cat-file`. */
class ObjectReader {
    git;
    child;
    requests = [];
    chunks = [];
    missingBytes = 0;
    isBuffered = true;
    constructor(git) {
        this.git = git;
    }
    /** A name is an id or an expression such as `<commit>:<path>`; a missing one gives undefined. */
    readAll(names) {
        if (names.length === 0)
            return Promise.resolve([]);
        return new Promise((resolve, reject) => this.send({ names, answers: [], resolve, reject }));
    }
    async read(name) {
        return (await this.readAll([name]))[0];
    }
    async requireAll(names) {
        return (await this.readAll(names)).map((object, index) => {
            if (object)
                return object;
            throw new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .GitError */ .X(ARGS, `${names[index]} is missing. Check the clone with "git fsck".`);
        });
    }
    async require(name) {
        return (await this.requireAll([name]))[0];
    }
    async close() {
        const child = this.child;
        if (!child)
            return;
        await new Promise((resolve) => child.on('close', resolve).stdin.end());
    }
    send(request) {
        this.requests.push(request);
        this.child ??= this.start();
        const [verb, end] = this.isBuffered ? ['contents ', 'flush\n'] : ['', ''];
        // A line feed inside a name would put the answers out of step.
        const lines = request.names.map((name) => `${verb}${name.replaceAll('\n', '?')}\n`);
        this.child.stdin.write(lines.join('') + end);
    }
    start() {
        const child = this.git.start(this.isBuffered ? BUFFERED_ARGS : ARGS);
        let complaint = '';
        child.stdout.on('data', (chunk) => this.receive(chunk));
        child.stderr.on('data', (chunk) => (complaint += chunk.toString()));
        child.on('error', (error) => (complaint += error.message));
        child.on('close', (exitCode) => {
            this.child = undefined;
            this.chunks = [];
            this.missingBytes = 0;
            const isTooOld = this.isBuffered && exitCode === UNKNOWN_OPTION;
            if (isTooOld)
                this.isBuffered = false;
            for (const request of this.requests.splice(0)) {
                if (isTooOld)
                    this.send(request);
                else
                    request.reject(new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .GitError */ .X(ARGS, complaint));
            }
        });
        return child;
    }
    receive(chunk) {
        this.chunks.push(chunk);
        this.missingBytes -= chunk.length;
        if (this.missingBytes > 0)
            return;
        const data = this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks);
        this.missingBytes = 0;
        let offset = 0;
        for (let lineEnd; (lineEnd = data.indexOf(0x0a, offset)) >= 0;) {
            const [, id, type, size] = HEADER.exec(data.toString('latin1', offset, lineEnd)) ?? [];
            const end = id === undefined ? lineEnd : lineEnd + 1 + Number(size);
            if (end >= data.length) {
                this.missingBytes = end + 1 - data.length;
                break;
            }
            const content = data.subarray(lineEnd + 1, end);
            this.answer(id === undefined ? undefined : { id, type: type, content });
            offset = end + 1;
        }
        this.chunks = offset < data.length ? [data.subarray(offset)] : [];
    }
    answer(object) {
        const request = this.requests[0];
        if (!request || request.answers.push(object) < request.names.length)
            return;
        this.requests.shift();
        request.resolve(request.answers);
    }
}


/***/ }),

/***/ 90510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ haveArrived),
/* harmony export */   dz: () => (/* binding */ isTag),
/* harmony export */   oX: () => (/* binding */ proofOf),
/* harmony export */   sv: () => (/* binding */ tagsLast),
/* harmony export */   yL: () => (/* binding */ takenByOthers)
/* harmony export */ });
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88568);

function isTag({ ref }) {
    return ref.startsWith('refs/tags/');
}
/** The refs that prove a push: its tags if it has any, since a branch can move on at any moment. */
function proofOf(updates) {
    return updates.some(isTag) ? updates.filter(isTag) : updates;
}
function haveArrived(refs, updates) {
    return proofOf(updates).every(({ ref, id }) => (0,_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .valueOf */ .RP)(refs, ref) === id);
}
/** The updates whose ref someone else has set between two listings. */
function takenByOthers(updates, before, after) {
    return updates.filter(({ ref, id }) => ![(0,_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .valueOf */ .RP)(before, ref), id].includes((0,_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .valueOf */ .RP)(after, ref)));
}
/** Branches, then tags: the order for a host without atomic pushes, since a tag cannot be taken back. */
function tagsLast(updates) {
    return [...updates.filter((update) => !isTag(update)), ...updates.filter(isTag)];
}


/***/ }),

/***/ 29021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hi: () => (/* binding */ RemoteError),
  g3: () => (/* binding */ lacksAtomicPushes),
  gA: () => (/* binding */ lostRace)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/git/causes.ts
function credentialSetting({ role, isSsh }) {
    if (role === 'origin')
        return 'token';
    return isSsh ? 'split-ssh-keys' : 'split-token';
}
function credentialName({ source }) {
    if (source === 'none')
        return "git's own credential";
    return source === 'address' ? 'the credential in its address' : `the credential in ${source}`;
}
function grantAccess(remote) {
    if (remote.role !== 'origin' && remote.source === 'token') {
        return "A workflow's GITHUB_TOKEN covers only its own repository: set split-token to a token with Contents: write on this one, or use split-ssh-keys.";
    }
    if (remote.isSsh) {
        return `Add the public key to this repository as a deploy key with write access, or change ${credentialSetting(remote)}.`;
    }
    return remote.role === 'origin'
        ? 'Give the job "permissions: contents: write", or set token to a token with Contents: write.'
        : 'Set split-token to a token with Contents: write on this repository.';
}
function allowWorkflows(remote, output) {
    const grant = `${credentialSetting(remote)} to a token with the Workflows: write permission (classic: the "workflow" scope); GITHUB_TOKEN cannot have it.`;
    // Origin gets a tag without its branch only for a merged release pull request.
    const isTagAlone = output.includes(':refs/tags/') && !output.includes(':refs/heads/');
    return remote.role === 'origin' && isTagAlone
        ? `The workflows have changed since the commit that is to be tagged. Run the workflow by hand with version set to a higher one, and merge the pull request that this opens. Or set ${grant}`
        : `Set ${grant}`;
}
/** The first pattern that matches git's output names the cause. */
const CAUSES = [
    {
        kind: 'not-atomic',
        pattern: /does not support --atomic/,
        explain: () => 'has no atomic pushes.',
    },
    {
        kind: 'archived',
        pattern: /repository (was|is|has been) archived|archived (project|repository)/i,
        explain: (remote) => `is archived, and so read-only. Unarchive it in its settings${remote.role === 'mirror' ? ', or remove it from split-targets' : ''}.`,
    },
    {
        kind: 'workflow-check',
        pattern: /Unable to determine if workflow can be created or updated/i,
        explain: (remote) => `ran out of time while checking the push for changed workflows. Run again; if it persists, set ${credentialSetting(remote)} to a token with Workflows: write.`,
    },
    {
        kind: 'workflows',
        pattern: /refusing to allow .* workflow/i,
        explain: (remote, output) => `refuses a change to workflow files from ${credentialName(remote)}. ${allowWorkflows(remote, output)}`,
    },
    {
        kind: 'secret-scanning',
        pattern: /push cannot contain secrets|push protection/i,
        explain: () => 'found a secret in the content. Remove the secret or allow it through the link that GitHub gives.',
    },
    {
        kind: 'signatures',
        pattern: /must have (verified|valid) signatures|commit must be signed/i,
        explain: (remote) => `requires signed commits. Set signing-key to a key that the host knows, and author to its owner.${remote.role === 'mirror' ? ' Commits of a history mirror are never signed: lift the rule there, or set split-mode to snapshot.' : ''}`,
    },
    {
        kind: 'private-email',
        pattern: /GH007/,
        explain: () => "refuses a commit or tag with a private email address. Set author to the account's noreply address.",
    },
    {
        kind: 'burnt-tag',
        pattern: /immutable release/i,
        explain: () => 'had an immutable release with this tag, and never frees the name. Set version to a higher one.',
    },
    {
        kind: 'tag-rule',
        pattern: /(GH013|GH006).* for refs\/tags\/|protected tags?\b/i,
        // GitHub words a name that an immutable release has used just as it words a rule.
        explain: (remote, output) => `has a tag rule that refuses this tag. Set ${credentialSetting(remote)} to a credential on the rule's bypass list, such as a GitHub App's.${/creations being restricted/.test(output) ? ' If there is no such rule, a deleted immutable release has used the name for good: set version to a higher one.' : ''}`,
    },
    {
        kind: 'protected',
        pattern: /GH006|GH013|protected branch|repository rule violations/i,
        explain: (remote) => `protects the branch. ${remote.role === 'origin' ? 'Use "publish: pull-request", or set' : 'Lift the rule, or set'} ${credentialSetting(remote)} to a credential that may bypass the rule.`,
    },
    {
        kind: 'tag-exists',
        pattern: /\(already exists\)|'refs\/tags\/.*': reference already exists/,
        explain: () => 'got a tag of that name from someone else meanwhile. A tag never moves: run again to finish that release or to pick the next version.',
    },
    {
        kind: 'overtaken',
        pattern: /\((fetch first|non-fast-forward|stale info)\)|is at \w+ but expected|incorrect old value/,
        explain: () => 'got other commits meanwhile. Update the checkout and run again.',
    },
    {
        kind: 'name-clash',
        pattern: /exists; cannot create|refname conflict|directory file conflict/,
        explain: () => 'has a branch or tag whose name is in the way: git cannot hold both "a" and "a/b". Rename that one, and run again.',
    },
    {
        kind: 'locked',
        pattern: /\.lock': File exists/,
        explain: () => 'keeps a ref locked. Run again; if it persists, have the stale lock file on the server removed.',
    },
    {
        kind: 'declined',
        // The other refs of a refused atomic push get a reason that says nothing.
        pattern: /\[remote rejected\](?!.*\((?:internal server error|unpacker error|failure|atomic [a-z ]+|failed to update refs?)\))/i,
        explain: () => 'declined the push by a rule of its own. Mend what it names and run again.',
    },
    {
        kind: 'host-key',
        pattern: /Host key verification failed/,
        explain: () => 'has an SSH host key that is unknown or has changed. Verify the output of "ssh-keyscan <host>" and put it in ssh-known-hosts.',
    },
    {
        kind: 'unauthenticated',
        pattern: /could not read (Username|Password)|Authentication failed|error: 401|Permission denied \(|Invalid username or/i,
        explain: (remote) => remote.source === 'none'
            ? `needs a credential, and none that it accepts was given. Set ${credentialSetting(remote)}.`
            : `does not accept ${credentialName(remote)}: it is wrong or has expired. ${grantAccess(remote)}`,
    },
    {
        kind: 'forbidden',
        pattern: /error: 403|Permission to .* denied|marked as read.only|access .* not granted/i,
        explain: (remote) => `does not let ${credentialName(remote)} push. ${grantAccess(remote)}`,
    },
    {
        kind: 'missing',
        pattern: /repository (.* )?not found|error: 404|does not appear to be a git repository/i,
        explain: (remote) => `does not exist, or is hidden from ${credentialName(remote)}. Create it (empty is fine) or correct ${remote.role === 'mirror' ? 'split-targets' : 'the remote'}. If it is private: ${grantAccess(remote)}`,
    },
    {
        kind: 'transient',
        pattern: /(error:|HTTP) (5\d\d|408|429)|internal server error|unpacker error|\(failure\)|connection .*(reset|refused|closed|timed out)|timed out|could(n't| not) (resolve|connect)|failed to connect|empty reply|hung up|early EOF|unexpected disconnect|RPC failed; curl|(recv|send) failure|transfer closed|broken pipe|TLS connection was|stopped responding|failed to report status/i,
        explain: () => 'could not be reached, despite retries. Run again when it is back; network-timeout sets how long to keep trying.',
    },
    {
        kind: 'unexplained',
        pattern: /\[remote rejected\]|cannot lock ref/,
        explain: () => "refused the push without naming a rule. Check its hooks and the server's log, and run again.",
    },
];

// EXTERNAL MODULE: ./src/git/ref-updates.ts
var ref_updates = __webpack_require__(90510);
;// CONCATENATED MODULE: ./src/git/remote-error.ts




const CHATTER = /^(remote: ?)?((Enumerating|Counting|Compressing|Writing|Receiving|Resolving|Unpacking) \w+:|Total \d|Delta compression|hint:|To \S+$|Done$|$)/;
/** A failure of git against a remote, as its cause and remedy. */
class RemoteError extends errors/* UserError */.yo {
    remote;
    output;
    kind;
    /** The cause is told from git's output, unless it is `known` by other means. */
    constructor(remote, output, known) {
        const cause = CAUSES.find(({ kind, pattern }) => known ? kind === known : pattern.test(output));
        const explanation = cause?.explain(remote, output) ?? 'gave an error. Mend what it names and run again.';
        const said = (0,src_text/* nonEmptyLines */.yw)(output).filter((line) => !CHATTER.test(line));
        super([`${remote.label} ${explanation}`, ...said.slice(0, 12)].join('\n  git: '));
        this.remote = remote;
        this.output = output;
        this.kind = cause?.kind ?? 'unknown';
    }
    /** Whether the same request may succeed in a moment. */
    get mayPass() {
        return ['transient', 'workflow-check', 'locked'].includes(this.kind);
    }
    /** A refusal without a known cause is a lost race if others have taken refs of the push. */
    inViewOf(taken) {
        if (taken.length === 0 || !['declined', 'unexplained'].includes(this.kind))
            return this;
        return new RemoteError(this.remote, this.output, taken.some(ref_updates/* isTag */.dz) ? 'tag-exists' : 'overtaken');
    }
}
function lostRace(error) {
    return error instanceof RemoteError && ['overtaken', 'tag-exists'].includes(error.kind);
}
function lacksAtomicPushes(error) {
    return error instanceof RemoteError && error.kind === 'not-atomic';
}


/***/ }),

/***/ 46696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ requireClean),
/* harmony export */   Jp: () => (/* binding */ listBuilt),
/* harmony export */   rk: () => (/* binding */ readStatus)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);




/** A file whose content alone differs from the index, which has HEAD's. */
const ONLY_ON_DISK = /^1 \.M N\.\.\. (100\d+) \1 \1 \w+ (\w+) /;
async function isAsCheckedOut({ root, git, objects }, file, blob) {
    const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
    if (objects.idOf('blob', bytes) === blob)
        return true;
    // Only a blob with carriage returns can come out otherwise than it goes back in.
    if (!(await objects.reader.read(blob))?.content.includes('\r\n'))
        return false;
    return bytes.equals(await git.pipe(['cat-file', '--filters', `--path=${file}`, blob]));
}
async function listStatus({ git }, args) {
    const flags = ['--porcelain=v2', '-z', '--no-renames', '--untracked-files=all'];
    const listing = await git.with({ GIT_OPTIONAL_LOCKS: '0' }).pipe(['status', ...flags, ...args]);
    return listing
        .toString()
        .split('\0')
        .filter((line) => /^[1u?!] /.test(line));
}
function fileOf(line) {
    const fields = { '1': 8, u: 10 }[line.charAt(0)] ?? 1;
    return line.split(' ').slice(fields).join(' ');
}
/** Reads what differs from HEAD, apart from what the `built` pathspecs match. */
async function readStatus(repository, built = []) {
    const status = { changed: [], untracked: [], misjudged: [] };
    for (const line of await listStatus(repository, [
        '--',
        ...built.map((each) => `:(exclude)${each}`),
    ])) {
        const file = fileOf(line);
        const blob = ONLY_ON_DISK.exec(line)?.[2];
        if (line.startsWith('?'))
            status.untracked.push(file);
        else if (blob && (await isAsCheckedOut(repository, file, blob)))
            status.misjudged.push(file);
        else
            status.changed.push(file);
    }
    return status;
}
/** Lists the files under these pathspecs that are not as HEAD has them. */
async function listBuilt(repository, pathspecs, { withIgnored = false } = {}) {
    if (pathspecs.length === 0)
        return [];
    return (await listStatus(repository, [...(withIgnored ? ['--ignored'] : []), '--', ...pathspecs])).map(fileOf);
}
function requireClean({ root }, changed) {
    if (changed.length === 0)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The working copy at ${root} is not clean: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(changed)} ${changed.length === 1 ? 'has' : 'have'} uncommitted changes. Commit or stash them.`);
}


/***/ }),

/***/ 54377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GW: () => (/* reexport */ messages/* KINDS */.GW),
  kS: () => (/* binding */ commitsIn),
  Wy: () => (/* binding */ labelOf),
  In: () => (/* binding */ levelOf),
  Wd: () => (/* binding */ listChanges),
  px: () => (/* binding */ nestCommits),
  SL: () => (/* reexport */ messages/* parseConventional */.SL),
  kE: () => (/* binding */ withoutReleaseCommits)
});

// EXTERNAL MODULE: ./src/settings/choices.ts
var choices = __webpack_require__(9278);
// EXTERNAL MODULE: ./src/plan/messages.ts
var messages = __webpack_require__(33895);
;// CONCATENATED MODULE: ./src/plan/reverts.ts

/** Finds the commits that one reverts, among those before it. They are given oldest first. */
function targetsOf({ message }, earlier) {
    const title = (0,messages/* revertedTitle */.QR)((0,messages/* mentionedPull */.re)(message).title);
    if (title === undefined || /\bpartial/i.test(message))
        return [];
    const lines = message.match(/^(This reverts commit|Refs:) .*/gm) ?? [];
    const ids = lines.flatMap((line) => line.match(/\b[0-9a-f]{7,}\b/g) ?? []);
    const named = earlier.filter(({ id }) => ids.some((prefix) => id.startsWith(prefix)));
    if (named.length > 0)
        return named;
    // A rebase changes the id, and GitHub's button names only the pull request.
    const pull = Number(/^Reverts \S*#(\d+)/m.exec(message)?.[1]);
    const found = earlier.findLast((commit) => {
        const mentioned = (0,messages/* mentionedPull */.re)(commit.message);
        return (mentioned.number === pull ||
            [mentioned.title, commit.message.split('\n', 1)[0]].includes(title));
    });
    return found ? [found] : [];
}
/**
 * The ids of the commits that undo each other: each revert and what it reverts, where both are
 * among the commits, which are given oldest first. To revert a revert brings the change back.
 */
function findUndone(commits) {
    const undone = new Set();
    for (let index = commits.length - 1; index >= 0; index--) {
        const commit = commits[index];
        // A merge only carries the revert that it brings in.
        if (!commit ||
            undone.has(commit.id) ||
            commit.parents.length > 1 ||
            !/revert|reapply/i.test(commit.message))
            continue;
        const targets = targetsOf(commit, commits.slice(0, index).filter(({ id }) => !undone.has(id)));
        for (const { id } of targets.length > 0 ? [commit, ...targets] : [])
            undone.add(id);
    }
    return undone;
}

;// CONCATENATED MODULE: ./src/plan/changes.ts




function labelOf(pull, names) {
    for (const level of choices/* LABEL_LEVELS */.BE.toReversed()) {
        const custom = names.filter(([each]) => each === level).map(([, name]) => name.toLowerCase());
        const wanted = custom.length > 0 ? custom : [`release:${level}`];
        const name = pull?.labels.find((label) => wanted.includes(label.trim().toLowerCase()));
        if (name !== undefined)
            return { name, level };
    }
    return undefined;
}
/** The level that a change asks for. Before 1.0 a breaking change raises the minor. */
function levelOf({ label, kind }, isBeforeOne) {
    if (label)
        return label.level === 'none' ? undefined : label.level;
    const breaking = isBeforeOne ? 'minor' : 'major';
    return { breaking, feature: 'minor', fix: 'patch', other: undefined }[kind];
}
/** Arranges the commits up to `head` as the branch's own line, oldest first. */
function nestCommits(commits, head) {
    const unvisited = new Map(commits.map((commit) => [commit.id, commit]));
    const walk = (tip) => {
        const line = [];
        for (let commit = unvisited.get(tip); commit; commit = unvisited.get(commit.parents[0] ?? '')) {
            unvisited.delete(commit.id);
            line.push(commit);
        }
        return line
            .reverse()
            .map((commit) => ({ commit, merged: commit.parents.slice(1).flatMap(walk) }));
    };
    return walk(head);
}
/** All commits of the entries, each merge after what it brings in. */
function commitsIn(entries) {
    return entries.flatMap(({ commit, merged }) => [...commitsIn(merged), commit]);
}
/** The entries less the commits that do not count. A merge stays for as long as it brings any in. */
function prune(entries, counts) {
    return entries.flatMap(({ commit, merged }) => {
        const left = prune(merged, counts);
        return (merged.length > 0 ? left.length > 0 : counts(commit)) ? [{ commit, merged: left }] : [];
    });
}
function changesOf({ commit, merged: entries }, attribution) {
    const known = attribution.pulls.get(commit.id);
    const mentioned = (0,messages/* mentionedPull */.re)(commit.message);
    const label = labelOf(known, attribution.labelNames);
    const own = {
        title: known?.title ?? mentioned.title,
        commit: commit.id,
        pull: known?.number ?? mentioned.number,
        kind: (0,messages/* kindOf */.I)(commit.message),
        label,
    };
    if (commit.parents.length < 2)
        return [own];
    const merged = entries.flatMap((entry) => changesOf(entry, attribution));
    if (own.pull === undefined)
        return own.kind === 'other' ? merged : [...merged, own];
    // Pull requests inside a pull request stay visible, and keep a label of their own.
    const nested = merged.filter(({ pull }) => pull !== undefined);
    const absorbed = merged.filter(({ pull }) => pull === undefined).map(({ kind }) => kind);
    return [
        ...nested.map((change) => ({ ...change, label: change.label ?? label })),
        { ...own, kind: (0,messages/* strongest */.yX)([own.kind, (0,messages/* kindOf */.I)(own.title), ...absorbed]) },
    ];
}
/** Makes one change of the commits of a rebased pull request. */
function joinRebased(changes) {
    const joined = [];
    for (const change of changes) {
        const previous = joined.at(-1);
        if (change.pull === undefined || previous?.pull !== change.pull)
            joined.push(change);
        else
            joined[joined.length - 1] = { ...change, kind: (0,messages/* strongest */.yX)([previous.kind, change.kind]) };
    }
    return joined;
}
/** The changes that the commits which count make up, oldest first. What was reverted is left out. */
function listChanges(entries, attribution, counts = () => true) {
    const counted = prune(entries, counts);
    const undone = findUndone(commitsIn(counted));
    const undoWhole = ({ commit, merged }) => {
        if (undone.has(commit.id))
            for (const { id } of commitsIn(merged))
                undone.add(id);
        else
            merged.forEach(undoWhole);
    };
    counted.forEach(undoWhole);
    const left = prune(counted, ({ id }) => !undone.has(id));
    return joinRebased(left.flatMap((entry) => changesOf(entry, attribution)));
}
/** The changes without those that are a release's own commit: tagged, and named after the version. */
function withoutReleaseCommits(changes, releases) {
    const versions = new Map(releases.map(({ commit, version }) => [commit, version.text]));
    return changes.filter(({ commit, title }) => {
        const version = versions.get(commit);
        return version === undefined || !title.includes(version);
    });
}


/***/ }),

/***/ 16870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A9: () => (/* binding */ aliasEdits),
/* harmony export */   HQ: () => (/* binding */ editedConstraint),
/* harmony export */   Ln: () => (/* binding */ placeOfLink),
/* harmony export */   cb: () => (/* binding */ versionEdits),
/* harmony export */   nZ: () => (/* binding */ pinOf),
/* harmony export */   qX: () => (/* binding */ isPinnable)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69700);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80046);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);
/* harmony import */ var _siblings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77264);






/** Where a link is written, for a message. */
function placeOfLink({ from: { manifest }, map, name }) {
    const { line } = (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(Buffer.from(manifest.bytes).toString(), [map, name]);
    return `${manifest.file}, line ${line}`;
}
/** Whether `constraints: pin` concerns a link: it names a branch, or anything. */
function isPinnable({ from, map, constraint }) {
    const isOpen = /^\*?(@dev)?$/.test(constraint.trim()) || (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOnlyBranches */ .hC)(constraint);
    // An application is not installed from its tag, and its lock would have to follow.
    return isOpen && !['replace', 'conflict'].includes(map) && from.manifest.data.type !== 'project';
}
/** The exact version that a link has in the tagged commit under `constraints: pin`, if it is pinned. */
function pinOf(link, bump) {
    const isPinned = bump.constraints === 'pin' && isPinnable(link) && (0,_siblings_js__WEBPACK_IMPORTED_MODULE_4__/* .versionOf */ .E4)(link.from, bump.released);
    return isPinned ? (0,_siblings_js__WEBPACK_IMPORTED_MODULE_4__/* .versionOf */ .E4)(link.to, bump.current)?.text : undefined;
}
/** The constraint that a link has in the tagged commit. */
function editedConstraint(link, bump) {
    const { from, to, map, name, constraint } = link;
    const version = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_4__/* .versionOf */ .E4)(to, bump.released);
    const pin = pinOf(link, bump);
    const isLeftAlone = bump.constraints === 'off' ||
        map === 'conflict' ||
        (map === 'replace' && !(0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .isExactVersion */ .Yb)(constraint));
    if (pin !== undefined || !version || isLeftAlone)
        return pin ?? constraint;
    const isAlways = bump.constraints === 'always' && (0,_siblings_js__WEBPACK_IMPORTED_MODULE_4__/* .versionOf */ .E4)(from, bump.released) !== undefined;
    const raised = (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .raiseConstraint */ .mg)(from.manifest.type, constraint, version, isAlways ? 'always' : 'as-needed');
    if (raised !== undefined)
        return raised;
    const fault = (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .isAhead */ .Y0)(constraint, version)
        ? `asks for more than ${version.text}, and a constraint is never lowered. Release a version that it allows, or correct it and commit.`
        : `excludes ${version.text}, and has a form that is not rewritten automatically. Edit it by hand and commit, or set "constraints: off".`;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${placeOfLink(link)}: the constraint ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(constraint)} on ${name} ${fault}`);
}
/** Sets `version` where the manifest has one, keeping its `v`. */
function versionEdits({ data }, version, isAdded) {
    if (data.version === undefined && !isAdded)
        return [];
    const prefix = /^v/i.exec((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(data.version))?.[0] ?? '';
    return [{ path: ['version'], value: prefix + version }];
}
/** Whether an alias is for this branch. Composer calls `main` "dev-main", and `1.2` "1.2.x-dev". */
function isAliasOf(key, branch) {
    const line = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOfBranch */ .s2)(branch)?.join('.');
    const numbered = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOfBranch */ .s2)(key.replace(/-dev$/, ''))?.join('.');
    return key === `dev-${branch}` || (line !== undefined && line === numbered);
}
function aliasEdits({ type, data }, version, branch) {
    if (type !== 'composer' || branch === undefined)
        return [];
    const aliases = ['extra', 'branch-alias'];
    return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringEntries */ .iq)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(data, aliases))
        .filter(([key]) => isAliasOf(key, branch))
        .map(([key, alias]) => ({ path: [...aliases, key], value: (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .raiseBranchAlias */ .tQ)(alias, version) }));
}


/***/ }),

/***/ 33895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   QR: () => (/* binding */ revertedTitle),
/* harmony export */   SL: () => (/* binding */ parseConventional),
/* harmony export */   re: () => (/* binding */ mentionedPull),
/* harmony export */   yX: () => (/* binding */ strongest)
/* harmony export */ });
const KINDS = ['other', 'fix', 'feature', 'breaking'];
const CONVENTIONAL = /^(?<type>[a-z]+)(?:\((?<scope>[^)]*)\))?(?<bang>!)?:\s*(?<summary>\S.*)/i;
const KIND_OF_TYPE = new Map([
    ['feat', 'feature'],
    ['fix', 'fix'],
    ['perf', 'fix'],
]);
const FOOTER = /^BREAKING[ -]CHANGE:(?<text>.*)/;
const OTHER_SPELLING = /^[*_]*breaking[ -]changes?[*_]*:[*_]*(?<text>.*)/i;
/** How people fill in a template's "Breaking changes:" when there are none. */
const DENIALS = [
    /^(none|nothing|nope|n\/?a|false)\b(?! of\b| but\b| except\b)/i,
    /^no(\W*$|\s*[,.;:!(–—-]| (breaking|bc|known|changes?)\b)/i,
    /^not (applicable|expected|really|any|yet|that)\b/i,
    /^(there (are|is|should be)|should be|probably|hopefully) (none|no|not)\b/i,
];
/** The titles that hosts give a merge or a squash. `title` is in the body where it is absent. */
const MERGE_SUBJECTS = [
    /^Merge pull request #(?<number>\d+) /,
    /^Merge pull request '(?<title>.*)' \(#(?<number>\d+)\) from /,
    /^Merged PR (?<number>\d+): (?<title>.*)/,
    /^Merged in \S+ \(pull request #(?<number>\d+)\)/,
    /^(?<title>.*\S) \(#(?<number>\d+)\)$/,
];
const GITLAB_MERGE = /^See merge request \S*!(\d+)$/m;
function parseConventional(title) {
    return CONVENTIONAL.exec(title.trim())?.groups ?? {};
}
function strongest(kinds) {
    return KINDS.findLast((kind) => kinds.includes(kind)) ?? 'other';
}
/** What a host's merge or squash message says about its pull request. */
function mentionedPull(message) {
    const [subject = '', ...body] = message.split(/\r?\n/);
    const found = MERGE_SUBJECTS.map((form) => form.exec(subject)?.groups).find(Boolean);
    const number = found?.number ??
        (subject.startsWith('Merge branch') ? GITLAB_MERGE.exec(message)?.[1] : undefined);
    if (number === undefined)
        return { title: subject };
    return {
        number: Number(number),
        title: found?.title ?? body.find((line) => line.trim()) ?? subject,
    };
}
/** The lines of a message, with what it quotes blanked: a bot's excerpts, code, and a template's hints. */
function ownLines(message) {
    let depth = 0;
    let fence;
    return message
        .replace(/<!--[^]*?(-->|$)/g, '')
        .split(/\r?\n/)
        .map((line) => {
        const marker = /^ {0,3}(```|~~~)[^`]*$/.exec(line)?.[1];
        const wasQuoted = depth > 0 || fence !== undefined;
        if (depth === 0 && marker && (fence ?? marker) === marker)
            fence = fence ? undefined : marker;
        // A tag in the middle of a sentence is talked about, and opens nothing.
        if (fence === undefined && (depth > 0 || /^\s*</.test(line))) {
            const count = (tag) => line.match(tag)?.length ?? 0;
            depth = Math.max(0, depth + count(/<(details|blockquote|pre)\b/gi) - count(/<\/(details|blockquote|pre)>/gi));
        }
        return wasQuoted || depth > 0 ? '' : line;
    });
}
function isDenial(text) {
    const words = text.replace(/^[^\p{L}\p{N}]+/u, '');
    return words === '' || DENIALS.some((denial) => denial.test(words));
}
function declaresBreak(lines) {
    return lines.some((line, index) => {
        const footer = FOOTER.exec(line)?.groups?.text;
        if (footer !== undefined) {
            return !isDenial(footer.trim() || (lines.slice(index + 1).find((each) => each.trim()) ?? ''));
        }
        const opensParagraph = !lines[index - 1]?.trim();
        return opensParagraph && !isDenial(OTHER_SPELLING.exec(line)?.groups?.text ?? '');
    });
}
/** The title of the commit that this title says is reverted. */
function revertedTitle(title) {
    const { type, summary } = parseConventional(title);
    const text = type?.toLowerCase() === 'revert' ? summary : /^(?:Revert|Reapply) (".*")/.exec(title)?.[1];
    return text?.replace(/^"(.*)"$/, '$1');
}
function kindOfTitle(title) {
    const { type = '', bang } = parseConventional(title);
    if (bang)
        return 'breaking';
    const reverted = revertedTitle(title);
    if (reverted === undefined)
        return KIND_OF_TYPE.get(type.toLowerCase()) ?? 'other';
    // To take back something that was released is a fix. Of an untyped change only `revert:` says that.
    const isUntyped = type !== '' && parseConventional(reverted).type === undefined;
    return isUntyped || kindOfTitle(reverted) !== 'other' ? 'fix' : 'other';
}
/** What a commit message asks for, by Conventional Commits. */
function kindOf(message) {
    const { title } = mentionedPull(message);
    const lines = ownLines(message);
    if (declaresBreak(lines))
        return 'breaking';
    if (parseConventional(title).type !== undefined || revertedTitle(title) !== undefined)
        return kindOfTitle(title);
    // A squash lists the titles of its commits.
    return strongest(lines
        .slice(1)
        .flatMap((line) => /^[*-] (.*)/.exec(line)?.[1] ?? [])
        .map(kindOfTitle));
}


/***/ }),

/***/ 69448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Dh: () => (/* binding */ comparisonUrl),
  ID: () => (/* binding */ isCoveredBy),
  NJ: () => (/* binding */ notesAsMarkdown),
  Y_: () => (/* binding */ notesAsPlain),
  Ru: () => (/* binding */ writeNotes),
  TR: () => (/* binding */ writePlainNotes)
});

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/markdown.ts

const CODE_SPAN = /(?<!`)(?<ticks>`+)(?!`).*?(?<!`)\k<ticks>(?!`)/.source;
const CODE_OR_ADDRESS = new RegExp(`${CODE_SPAN}|\\bhttps?://\\w[^\\s<>\`"\\\\]*`, 'gi');
const ESCAPE_OR_CODE = new RegExp(`\\\\(?<escaped>.)|&(?<entity>amp|lt|gt|#8203);|<(?<address>https?://[^\\s<>]+)>|${CODE_SPAN.replace('(?<!`)', '')}`, 'gi');
const ENTITIES = { amp: '&', lt: '<', gt: '>', '#8203': '' };
/** An address without the punctuation of the sentence around it. */
function trimAddress(address) {
    let unopened = address.split(/[)\]]/).length - address.split(/[([]/).length;
    let end = address.length;
    for (;; end--) {
        const last = address.charAt(end - 1);
        if (')]'.includes(last) && unopened > 0)
            unopened--;
        else if (!".,:;!?'*".includes(last))
            return address.slice(0, end);
    }
}
/** A title as Markdown. Code spans and addresses work; all else shows as it is. Not for table cells. */
function markdownTitle(title) {
    const text = (0,src_text/* oneLine */.TN)(title);
    let markdown = '';
    let done = 0;
    for (const { 0: found, index } of text.matchAll(CODE_OR_ADDRESS)) {
        const isCode = found.startsWith('`');
        // GitHub would take the opening backtick for part of an address, and show the code as HTML.
        if (isCode && /www\.|:\/\//i.test(text.slice(text.lastIndexOf(' ', index) + 1, index)))
            continue;
        const kept = isCode ? found : trimAddress(found);
        markdown += (0,src_text/* escapeInline */.VV)(text.slice(done, index)) + (isCode ? kept : `<${kept}>`);
        done = index + kept.length;
    }
    return (0,src_text/* escapeStart */.Uo)(markdown + (0,src_text/* escapeInline */.VV)(text.slice(done)));
}
/** Undoes `markdownTitle`. */
function plainTitle(markdown) {
    return markdown.replace(ESCAPE_OR_CODE, (code, escaped, entity, address) => escaped ?? address ?? ENTITIES[entity ?? ''] ?? code);
}

// EXTERNAL MODULE: ./src/plan/changes.ts + 1 modules
var changes = __webpack_require__(54377);
;// CONCATENATED MODULE: ./src/plan/notes.ts



/** A first release can cover a whole history, and its notes stay in the tag for good. */
const MOST_ENTRIES = 1000;
const HEADINGS = {
    breaking: 'Breaking changes',
    feature: 'Features',
    fix: 'Fixes',
    other: 'Other changes',
};
function sectionOf({ kind, label }) {
    const byLabel = { major: 'breaking', minor: 'feature', patch: 'fix', none: 'other' };
    return label ? byLabel[label.level] : kind;
}
function describeChange(change, page) {
    const { title, pull, commit, repository } = change;
    const { scope, summary } = sectionOf(change) === 'other' ? {} : (0,changes/* parseConventional */.SL)(title);
    const text = (0,src_text/* oneLine */.TN)(summary === undefined ? title : scope ? `${scope}: ${summary}` : summary).trim();
    if (repository !== undefined)
        return `${text} (${(0,src_text/* oneLine */.TN)(repository.split('/').at(-1) ?? '')})`;
    const [name, path] = pull === undefined ? [(0,src_text/* shortId */.m_)(commit), `commit/${commit}`] : [`#${pull}`, `pull/${pull}`];
    return `${text} (${page ? `${name}, ${page}/${path}` : name})`;
}
function comparisonUrl({ page, tag, previousTag, }) {
    if (!page || !previousTag)
        return undefined;
    return `${page}/compare/${encodeURIComponent(previousTag)}...${encodeURIComponent(tag)}`;
}
/** The notes as plain text, which is how a tag holds them. */
function writePlainNotes(input, style = { depth: 3, bullet: '-' }) {
    const sections = changes/* KINDS */.GW.toReversed().flatMap((kind) => {
        const lines = input.changes
            .filter((change) => sectionOf(change) === kind)
            .map((change) => `${style.bullet} ${describeChange(change, input.page)}`);
        const surplus = lines.length - MOST_ENTRIES;
        if (surplus > 0)
            lines.splice(0, surplus, `${style.bullet} ${(0,src_text/* count */.U9)(surplus, 'earlier change')}`);
        return lines.length === 0
            ? []
            : [`${'#'.repeat(style.depth)} ${HEADINGS[kind]}`, lines.join('\n')];
    });
    const url = comparisonUrl(input);
    const comparison = url ? [`All changes since ${input.previousTag}: ${url}`] : [];
    return [...sections, ...comparison].join('\n\n');
}
// Plain notes are stored in users' tags, so these forms must stay readable.
const MARKER = /^(?:#{1,6}|[*+-]) /;
const PLAIN_SOURCE = / \((#\d+|[0-9a-f]+), (https?:\/\/[^\s<>()\\]+)\)$/;
const PLAIN_COMPARISON = /^(All changes since \S+): (https?:\/\/[^\s<>\\]+)$/;
const LINKED_SOURCE = / \(\[(#\d+|[0-9a-f]+)\]\((\S+)\)\)$/;
const LINKED_COMPARISON = /^\[(All changes since \S+)\]\((\S+)\)$/;
function lineAsMarkdown(line) {
    const [, label, comparison] = PLAIN_COMPARISON.exec(line) ?? [];
    if (label)
        return `[${markdownTitle(label)}](${comparison})`;
    const [marker = ''] = MARKER.exec(line) ?? [];
    const [source = '', name, url] = PLAIN_SOURCE.exec(line.slice(marker.length)) ?? [];
    const title = markdownTitle(line.slice(marker.length, line.length - source.length));
    return marker + title + (source && ` ([${name}](${url}))`);
}
function lineAsPlain(line) {
    const [, label, comparison] = LINKED_COMPARISON.exec(line) ?? [];
    if (label)
        return `${plainTitle(label)}: ${comparison}`;
    const [source = '', name, url] = LINKED_SOURCE.exec(line) ?? [];
    return plainTitle(line.slice(0, line.length - source.length)) + (source && ` (${name}, ${url})`);
}
/** Plain notes as Markdown, in which no title can bring in HTML or mention anyone. */
function notesAsMarkdown(plain) {
    return plain.split('\n').map(lineAsMarkdown).join('\n');
}
/** Undoes `notesAsMarkdown`. */
function notesAsPlain(markdown) {
    return markdown.split('\n').map(lineAsPlain).join('\n');
}
/** The notes as Markdown. */
function writeNotes(input, style) {
    return notesAsMarkdown(writePlainNotes(input, style));
}
/** Whether a section of a changelog says nothing that the generated `notes` do not. */
function isCoveredBy(section, notes) {
    const entriesOf = (text) => text
        .split('\n')
        .filter((line) => line !== '' && !line.startsWith('#') && !LINKED_COMPARISON.test(line))
        .map((line) => line.replace(MARKER, ''));
    const known = new Set(entriesOf(notes));
    return entriesOf(section).every((entry) => known.has(entry));
}


/***/ }),

/***/ 48720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   H4: () => (/* binding */ planNothing),
/* harmony export */   K7: () => (/* binding */ planMirrors),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   l7: () => (/* binding */ releaseOf)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);

/** A plan that publishes nothing. */
function planNothing({ project, groups: [main] }, reason) {
    const idle = { reason, previous: main.versions.last?.text };
    return { kind: 'new', project, releases: [], sources: [], mirrors: [], idle };
}
/** The release that a package is part of, if any. */
function releaseOf({ versioned, group }, releases) {
    return versioned ? releases.find((each) => each.group.name === group) : undefined;
}
/** The mirrors of the released and of the unversioned packages, or all of them where a branch is split. */
function planMirrors({ packages }, releases) {
    const planned = packages.flatMap((each) => {
        const { mirror, versioned } = each;
        const release = releaseOf(each, releases);
        const takesPart = release !== undefined || !versioned || releases.length === 0;
        return mirror && takesPart ? [[mirror, { mirror, release }]] : [];
    });
    return [...new Map(planned).values()];
}
/** The main group's release, or else the only one. */
function headlineOf(releases) {
    return releases.length === 1
        ? releases[0]
        : releases.find(({ group }) => group.name === undefined);
}
/** The tags of some releases, for a message. */
function tagsOf(releases) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(releases.map(({ tag }) => tag));
}


/***/ }),

/***/ 75406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kh: () => (/* binding */ storedFrom),
/* harmony export */   RQ: () => (/* binding */ markdownOf),
/* harmony export */   Wg: () => (/* binding */ requireKnownFormat),
/* harmony export */   aE: () => (/* binding */ readRecord),
/* harmony export */   ib: () => (/* binding */ tagMessage)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13088);
/* harmony import */ var _settings_choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9278);
/* harmony import */ var _notes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69448);




// Stored in users' tags: see "Stored formats" in docs/architecture.md before changing it.
const FORMATS = ['1', '2'];
/** The message of a release's tag on origin. */
function tagMessage(tag, record) {
    // git would take such a line for the start of the tag's signature.
    const notes = record.notes.replace(/^-----BEGIN /gm, ' $&');
    const added = [
        ['Release-Group', record.group],
        ['Release-Unchanged', record.unchanged === 'tag' ? undefined : record.unchanged],
        ['Release-Next', record.hasNext ? 'commit' : undefined],
    ];
    return (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .withTrailers */ .jX)(`Release ${tag}\n\n${notes}`, [
        ['Release-Format', added.some(([, value]) => value) ? '2' : '1'],
        ['Release-Source', record.source],
        ['Release-Branch', record.branch],
        ['Release-Previous', record.previous],
        ['Release-Directory', record.directory],
        ['Release-Run', record.runId],
        ['Release-Request', record.request],
        ...added,
        ['Release-Notes', record.isPlain && 'plain'],
        ...record.linked.map(({ commit, branch, path }) => ['Release-Sibling', `${commit} ${branch} ${path}`]),
    ]);
}
/** Reads a tag's message; undefined for a tag that this tool did not make. */
function readRecord(message) {
    const value = (key) => (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .trailerValues */ .uv)(message, `Release-${key}`)[0];
    const format = value('Format');
    const source = value('Source') ?? '';
    if (format === undefined || (FORMATS.includes(format) && !/^[0-9a-f]+$/.test(source)))
        return undefined;
    const linked = (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .trailerValues */ .uv)(message, 'Release-Sibling').map((line) => {
        const [commit = '', branch = '', ...path] = line.split(' ');
        return { commit, branch, path: path.join(' ') };
    });
    return {
        format,
        source,
        branch: value('Branch'),
        previous: value('Previous'),
        directory: value('Directory') ?? '.',
        runId: value('Run'),
        request: value('Request') ?? '',
        linked,
        group: value('Group'),
        unchanged: _settings_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .UNCHANGED_POLICIES */ .xg.find((each) => each === value('Unchanged')),
        hasNext: value('Next') === undefined ? undefined : true,
        notes: message
            .slice(message.indexOf('\n\n'), message.lastIndexOf('\n\nRelease-Format: '))
            .trim(),
        ...(value('Notes') === 'plain' && { isPlain: true }),
    };
}
/** Refuses a tag from a later version of this tool, whose trailers may mean something else. */
function requireKnownFormat(tag, { format }) {
    if (FORMATS.includes(format))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The tag ${tag} has the Release-Format ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(format)}, which this version of composer-release does not know. Update composer-release, and run again.`);
}
/** A tag's notes as Markdown, for a Release that is made from the tag. */
function markdownOf({ notes, isPlain }) {
    return isPlain ? (0,_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .notesAsMarkdown */ .NJ)(notes) : notes;
}
/** Notes from a changelog, for a tag. Those that were generated earlier lose their escapes again. */
function storedFrom(markdown) {
    const plain = (0,_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .notesAsPlain */ .Y_)(markdown);
    const isGenerated = plain !== markdown && (0,_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .notesAsMarkdown */ .NJ)(plain) === markdown;
    return isGenerated ? { notes: plain, isPlain: true } : { notes: markdown };
}


/***/ }),

/***/ 9209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ recordVersions),
/* harmony export */   b1: () => (/* binding */ versionLine),
/* harmony export */   cV: () => (/* binding */ readRecordedVersions),
/* harmony export */   ld: () => (/* binding */ OWN_VERSION_FILE),
/* harmony export */   pl: () => (/* binding */ parseVersionLines)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10548);



/** Where a release pull request records its versions. See "Stored formats" in docs/architecture.md. */
const OWN_VERSION_FILE = '.composer-release-version';
/** `1.2.3` for the main group, and `core 1.2.3` for another. */
function versionLine(group, { text }) {
    return group === undefined ? text : `${group} ${text}`;
}
function splitLine(line) {
    const words = line.trim().split(/\s+/);
    return { text: words.pop() ?? '', group: words.join(' ') || undefined };
}
function parseVersionLines(lines, place) {
    const versions = new Map();
    for (const line of lines) {
        const { group, text } = splitLine(line);
        if (versions.has(group) || /\s/.test(group ?? '')) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(line)} in ${place} cannot be read. Keep one line for each group: a version such as 1.2.3, after the group's name unless it is the main one.`);
        }
        versions.set(group, (0,_version_version_js__WEBPACK_IMPORTED_MODULE_1__/* .requireVersion */ .eU)(text, place));
    }
    return versions;
}
function readRecordedVersions(bytes, file) {
    return parseVersionLines((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .nonEmptyLines */ .yw)((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes ?? new Uint8Array()).text), file);
}
/** The file with these versions in it. Other groups' lines stay as they are. */
function recordVersions(bytes, versions) {
    const { text, encode } = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes ?? new Uint8Array());
    const left = new Map(versions);
    const edited = text.replace(/^.*\S.*$/gm, (line) => {
        const { group } = splitLine(line);
        const version = left.get(group);
        left.delete(group);
        return version ? line.replace(/(?<=(?:^|\s)v?)\d\S*(?=\s*$)/, version.text) : line;
    });
    const eol = /\r?\n/.exec(text)?.[0] ?? '\n';
    const added = [...left].map(([group, version]) => versionLine(group, version) + eol).join('');
    if (added === '')
        return encode(edited);
    return encode(edited.trim() === '' ? added : edited.trimEnd() + eol + added);
}


/***/ }),

/***/ 23357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ partOf),
/* harmony export */   O8: () => (/* binding */ markAs),
/* harmony export */   df: () => (/* binding */ commitMessage)
/* harmony export */ });
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13088);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48720);



// Stored in users' commits: see "Stored formats" in docs/architecture.md before changing it.
const PART = 'Release-Part';
/** The message of the release commit, as the user wants it. */
function commitMessage(settings, releases) {
    const versions = releases.map(({ group, version }) => [group.name, version.text].filter(Boolean).join(' '));
    return settings.commitMessage.replace(/\{(tag|version)\}/g, (_, key) => key === 'tag' ? (0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsOf */ .Fg)(releases) : (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(versions));
}
/** Marks a commit as a release's own, so that it is no change in any group that it edits. */
function markAs(part, title) {
    return (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_2__/* .withTrailers */ .jX)(title, [[PART, part]]);
}
/** Which of a release's own commits this message belongs to, if it is marked. */
function partOf(message) {
    return message.includes(PART) ? (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_2__/* .trailerValues */ .uv)(message, PART)[0] : undefined;
}


/***/ }),

/***/ 35430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ng: () => (/* binding */ describeRequest),
/* harmony export */   aI: () => (/* binding */ isAutomatic),
/* harmony export */   gV: () => (/* binding */ stageOf),
/* harmony export */   yG: () => (/* binding */ checkRequest)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);

function stageOf({ prerelease }) {
    return prerelease === 'none' ? undefined : prerelease;
}
function isAutomatic({ bump, version }) {
    return bump === 'auto' && version === undefined;
}
/** The request as a release tag records it. */
function describeRequest({ bump, version, prerelease, only }) {
    const asked = version ? `version=${version.text}` : `bump=${bump} prerelease=${prerelease}`;
    return only.length > 0 ? `${asked} only=${only.join(',')}` : asked;
}
/** Refuses a stable `version` beside `prerelease`: a prerelease was meant, and this could not be undone. */
function checkRequest({ version, prerelease }) {
    if (!version || version.stage || prerelease === 'none')
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`version is the stable ${version.text}, but prerelease is ${prerelease}. Set version to ${version.text}-${prerelease}.1, or prerelease to none.`);
}


/***/ }),

/***/ 86645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ refuseEditsOutside),
/* harmony export */   B8: () => (/* binding */ releaseIn),
/* harmony export */   JK: () => (/* binding */ editsIn),
/* harmony export */   PD: () => (/* binding */ plainTag),
/* harmony export */   fb: () => (/* binding */ linkedTags),
/* harmony export */   sL: () => (/* binding */ buildIn)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _version_tag_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98741);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48720);
/* harmony import */ var _release_commits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23357);





/** A tag that carries no record, as on mirrors and linked repositories. */
function plainTag(name) {
    return { name, message: `Release ${name}\n` };
}
/** The release that a linked repository's packages are part of, if any. */
function releaseIn(path, releases) {
    const [release, other] = releases.filter(({ group }) => group.packages.some(({ folder }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, folder) !== undefined));
    if (!other)
        return release;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`The packages in ${path} are in several groups, but that repository has one set of tags. Give them one "group" in packages.`);
}
/** A linked repository's tag, spelled in its own habit. One without a released package gets none. */
function linkedTags({ path, refs }, releases) {
    const release = releaseIn(path, releases);
    if (!release)
        return [];
    const model = _version_tag_names_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_TAGS */ .B.versionTags(refs.tags.keys())[0]?.name ?? release.plainTag;
    const existing = _version_tag_names_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_TAGS */ .B.findEqual(refs.tags.keys(), release.version);
    return [plainTag(existing ?? _version_tag_names_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_TAGS */ .B.nameFor(release.version, model))];
}
/** One repository's share of the edits. */
function buildIn(path, { edits, next }, { message, releases }) {
    const isInside = (file) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, file) !== undefined;
    const own = { message, edits: editsIn(path, edits) };
    const values = new Map([...(next?.values ?? [])].filter(([file, each]) => isInside(file) && each.length > 0));
    const versionFiles = next?.versionFiles.filter(({ file }) => isInside(file)) ?? [];
    if (values.size + versionFiles.length === 0)
        return own;
    const title = `Go on with development after ${(0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(releases)}`;
    return { ...own, next: { rewrite: { values, versionFiles }, message: (0,_release_commits_js__WEBPACK_IMPORTED_MODULE_3__/* .markAs */ .O8)('next', title) } };
}
/** The edits that fall to one repository, by their paths inside it. */
function editsIn(path, edits) {
    return new Map([...edits].flatMap(([file, bytes]) => {
        const inner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, file);
        return inner === undefined ? [] : [[inner, bytes]];
    }));
}
function refuseEditsOutside(checkouts, edits) {
    const outside = [...edits.keys()].find((file) => checkouts.every(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, file) === undefined));
    if (outside === undefined)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(outside)} lies outside the repositories being released. Correct its path.`);
}


/***/ }),

/***/ 63061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ editVersionFile),
/* harmony export */   QY: () => (/* binding */ listVersionFiles),
/* harmony export */   jV: () => (/* binding */ AFEEFA_VERSION_FILE),
/* harmony export */   ly: () => (/* binding */ readPlainVersion),
/* harmony export */   v$: () => (/* binding */ devSpellingIn)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _settings_setting_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77905);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);





const AFEEFA_VERSION_FILE = '.afeefa/package/release/version.txt';
const VERSION_TEXT = String.raw `\d+(?:\.[\dx]+)+(?:[-+]?[A-Za-z0-9]+(?:[.+-][A-Za-z0-9]+)*)?|dev-[\w./-]+`;
const WHOLE_VERSION = new RegExp(String.raw `^(\s*v?)(${VERSION_TEXT})?(\s*)$`, 'i');
/** The files with a group's version, from the repository root. `configured` are the main group's. */
function listVersionFiles(files, { directory }, group, configured) {
    if (group.name !== undefined)
        return [...group.versionFiles];
    const afeefa = (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(directory, AFEEFA_VERSION_FILE);
    return [
        ...(files.kind(afeefa) === 'file' ? [{ file: afeefa }] : []),
        ...configured.map((each) => ({ ...each, file: (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(directory, each.file) })),
        ...group.versionFiles,
    ];
}
function splitPlain(text, file) {
    const [whole, before = '', version = '', after = ''] = WHOLE_VERSION.exec(text) ?? [];
    if (whole !== undefined)
        return version === '' ? ['', '', text || '\n'] : [before, version, after];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${file} holds ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text.trim())}, and not just a version. Write a version such as 1.2.3 into it, or give version-files the text around the version: "${file} => … {version} …".`);
}
/** The version in a file that holds nothing else; empty for an empty file. */
function readPlainVersion(bytes, file) {
    return splitPlain((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes).text, file)[1];
}
/** What a placeholder stands for in a version; undefined where it is to stay as it is. */
function partOf(name, version) {
    const [, major = '0', minor = '0', patch = '0', extra = ''] = /^(\d+)\.(\d+)(?:\.(\d+))?(?:\.\d+)*[-.]?(.*)/.exec(version) ?? [];
    const id = String(Number(major) * 10_000 + Number(minor) * 100 + Number(patch));
    const released = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(version);
    const stable = released && !released.stage ? version : undefined;
    return { version, stable, major, minor, patch, id, extra }[name];
}
function matcherFor(name) {
    if (name === 'version' || name === 'stable')
        return `v?(${VERSION_TEXT})`;
    return name === 'extra' ? String.raw `((?:[A-Za-z][A-Za-z0-9.-]*)?)` : String.raw `(\d+)`;
}
/** Each place where the pattern matches, with the position of each placeholder's text. */
function findMatches(text, pattern) {
    const pieces = pattern.split(_settings_setting_types_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACEHOLDER */ .Kx);
    const names = pieces.filter((_, index) => index % 2 === 1);
    const parts = pieces.map((piece, index) => index % 2 === 1
        ? matcherFor(piece)
        : piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s*'));
    const source = `${parts[0] || '(?<![\\w.])'}${parts.slice(1, -1).join('')}(?=${parts.at(-1)})`;
    return [...text.matchAll(new RegExp(source, 'gd'))].map((match) => names.map((name, index) => ({
        name,
        value: match[index + 1] ?? '',
        start: match.indices?.[index + 1]?.[0] ?? 0,
    })));
}
/** Whether a text is a `-dev` version that can follow one of the project's, or lead to its new one. */
function isOwnDev(value, { ours, version }) {
    if (!/(^|[.-])dev$/i.test(value))
        return false;
    const [major, minor = 0] = value.match(/\d+/g)?.map(Number) ?? [];
    return [...ours, version].some((text) => {
        const [ourMajor = 0, ourMinor = 0] = text.match(/\d+/g)?.map(Number) ?? [];
        if (major === ourMajor)
            return /^\d+\.x/i.test(value) || [0, 1].includes(minor - ourMinor);
        return major === undefined || (text !== version && major === ourMajor + 1 && minor === 0);
    });
}
/** The matches to replace: all if they agree, or else those that hold the project's version. */
function chooseMatches(matches, edit) {
    const { file, pattern = '', ours } = edit;
    const held = new Set(matches.map((match) => match.map(({ value }) => value).join('.')));
    if (held.size === 1)
        return matches;
    const isSame = (value, other) => ((0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(value)?.normalized ?? value) === ((0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(other ?? '')?.normalized ?? other);
    const holds = (match, version) => match.every(({ name, value }) => isSame(value, partOf(name, version)));
    const own = matches.filter((match) => ours.some((version) => holds(match, version)) ||
        match.some(({ value }) => isOwnDev(value, edit)));
    if (own.length > 0)
        return own;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(held.size === 0
        ? `The pattern ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(pattern)} in version-files matches nothing in ${file}. Copy the text around the version from that file, with {version} in place of the number.`
        : `The pattern ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(pattern)} in version-files matches several versions in ${file} (${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)([...held])}), and none is the project's. Add more of the text around the right one to the pattern.`);
}
function editVersionFile(bytes, edit) {
    const { file, pattern, version } = edit;
    const { text, encode } = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
    if (pattern === undefined) {
        const [before, , after] = splitPlain(text, file);
        return encode(before + version + after);
    }
    const places = chooseMatches(findMatches(text, pattern), edit).flat();
    const replaced = places.reduceRight((edited, { name, value, start }) => edited.slice(0, start) +
        (partOf(name, version) ?? value) +
        edited.slice(start + value.length), text);
    return encode(replaced);
}
/** How a file spells the `-dev` of its version, if it has one. */
function devSpellingIn(bytes, patterns) {
    const { text } = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
    const values = patterns.flatMap((pattern) => pattern === undefined
        ? [text.trim()]
        : findMatches(text, pattern)
            .flat()
            .map(({ value }) => value));
    return values.map((value) => /[.-]?dev$/i.exec(value)?.[0].replace(/^(?=d)/i, '-')).find(Boolean);
}


/***/ }),

/***/ 97013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ objectionTo),
/* harmony export */   S9: () => (/* binding */ isReleaseBranch),
/* harmony export */   dV: () => (/* binding */ defaultBranchOf),
/* harmony export */   np: () => (/* binding */ objectionToBranch),
/* harmony export */   pz: () => (/* binding */ checkManifestVersions)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10814);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84768);
/* harmony import */ var _version_composer_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11421);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);






function defaultBranchOf(refs, hint) {
    return refs.defaultBranch ?? hint ?? ['main', 'master'].find((name) => refs.branches.has(name));
}
/** Whether stable versions may come from the branch. */
function isReleaseBranch({ refs, branch, branches, defaultBranch, }) {
    if (branches.length > 0)
        return picomatch__WEBPACK_IMPORTED_MODULE_4___default().isMatch(branch, [...branches]);
    return branch === defaultBranchOf(refs, defaultBranch) || (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOfBranch */ .s2)(branch) !== undefined;
}
/** Why this version must not come from this branch, if so. */
function objectionToBranch(version, rules) {
    if (version.stage || isReleaseBranch(rules))
        return undefined;
    const { refs, branch, branches, defaultBranch } = rules;
    const main = defaultBranchOf(refs, defaultBranch);
    const allowed = branches.join(', ') ||
        `${main ?? 'the default branch'} and branches named like 3.4, 13.x or v2`;
    return `Stable versions are released from ${allowed}, not from ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)}. Switch branch, add it to branches, or set prerelease.`;
}
/** Why the tags or the branch's line rule this version out, if so. */
function objectionTo(version, rules) {
    const { refs, tagNames, last, branch, line } = rules;
    const taken = tagNames.findEqual(refs.tags.keys(), version);
    if (taken !== undefined) {
        return `The version ${version.text} is taken: origin has the tag ${taken}, and a published tag never moves. Set version to a higher one. To bring that tag to the mirrors, run the command "split" with this version.`;
    }
    if (last && !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbove */ .oi)(version, last)) {
        return `The version ${version.text} is not above the last release, ${last.text}. Choose a higher version, or release a fix for an older line from that line's branch.`;
    }
    if (!(0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .fitsLine */ .ni)(version, line)) {
        return `The version ${version.text} is outside the line of the branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)}. Release it from its own branch, or choose a version that starts with ${line?.join('.')}.`;
    }
    return undefined;
}
/** Refuses a manifest whose own `version` disagrees with the tag, which Composer would silently skip. */
function checkManifestVersions(group, version) {
    for (const { type, file, data } of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .versionedManifests */ .SO)(group)) {
        const declared = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(data.version);
        if (type !== 'composer' || declared === '')
            continue;
        if ((0,_version_composer_version_js__WEBPACK_IMPORTED_MODULE_2__/* .tryNormalizeVersion */ .tt)(declared.replace(/[.-]?dev$/i, '')) === version.normalized)
            continue;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${file} declares the version ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(declared)} in the commit for ${version.text}, so Composer would skip that tag. Remove "version" from the manifest or correct it, and release a new version.`);
    }
}


/***/ }),

/***/ 88393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ formerFolder),
/* harmony export */   q: () => (/* binding */ layoutThen)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83916);
/* harmony import */ var _git_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66812);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10814);
/* harmony import */ var _manifest_lenient_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19482);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48992);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48703);
/* harmony import */ var _package_folders_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13805);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(84768);










/** Enough to recognise a folder, however large it is. */
const MOST_FILES_COMPARED = 200;
/** A move often changes the manifest, and all packages have the same licence and dot files. */
const NO_EVIDENCE = /^((composer|package)\.json$|licen[cs]e|\.)/i;
function filesBelow(files, folder, prefix = '') {
    return files.list((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, prefix)).flatMap((name) => {
        const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(prefix, name);
        return files.kind((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, file)) === 'folder' ? filesBelow(files, folder, file) : file;
    });
}
/** Whether most files of the old folder are in the new one, unchanged. */
async function hasMovedTo(old, folder, { then, now }) {
    const files = filesBelow(then, old)
        .filter((file) => !NO_EVIDENCE.test(file))
        .slice(0, MOST_FILES_COMPARED);
    let same = 0;
    for (const file of files) {
        const current = await now.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, file));
        const former = current && (await then.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(old, file)));
        if (current && former && Buffer.compare(current, former) === 0)
            same++;
    }
    return same > files.length / 2;
}
async function isNamedAlike(old, { name, manifest }, then) {
    const bytes = manifest && (await then.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(old, _project_js__WEBPACK_IMPORTED_MODULE_8__/* .MANIFEST_FILES */ .Q3[manifest.type])));
    return bytes !== undefined && (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_manifest_lenient_js__WEBPACK_IMPORTED_MODULE_3__/* .tryReadObject */ .j)(bytes)?.name) === name;
}
async function keep(items, isKept) {
    const verdicts = await Promise.all(items.map(isKept));
    return items.filter((_, index) => verdicts[index]);
}
/** Where a package was at the time of an earlier release; undefined if it did not exist yet. */
async function formerFolder(each, times) {
    const { then, now } = times;
    if (then.kind(each.folder) !== undefined)
        return each.folder;
    const hasManifest = (files, folder) => (0,_package_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .ecosystemsIn */ .Jl)(files, folder).length > 0;
    const vacated = (0,_glob_js__WEBPACK_IMPORTED_MODULE_6__/* .matchFolders */ .R)(then, '.', '**').filter((old) => each.manifest
        ? hasManifest(then, old) && !hasManifest(now, old)
        : now.kind(old) === undefined && !hasManifest(then, old));
    const named = await keep(vacated, (old) => isNamedAlike(old, each, then));
    if (named.length === 1)
        return named[0];
    const moved = await keep(named.length > 0 ? named : vacated, (old) => hasMovedTo(old, each.folder, times));
    const candidates = moved.length > 0 ? moved : named;
    if (candidates.length <= 1)
        return candidates[0];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(each.path)} has moved since that release, from one of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)(candidates)}, so ${each.mirror?.repository} cannot be given its tag. Run "split" with that version, and with the old folder in split-targets.`);
}
/** A mirror's address as split-targets had it, with any password. */
function asWritten({ url, repository }) {
    return (0,_git_address_js__WEBPACK_IMPORTED_MODULE_1__/* .parseAddress */ .or)(url)?.login === undefined ? repository : url;
}
/**
 * The layout for an earlier release: without the entries for what came later, and with each mirror
 * of `moved` following its package to the folder that it was in.
 */
function layoutThen(layout, { then, now }, moved) {
    const isIn = (files, entry) => (0,_package_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .expandEntry */ .TG)(files, layout.directory, entry).some((folder) => files.kind(folder) !== undefined);
    const isKept = (entry) => isIn(then, entry) || !isIn(now, entry);
    const entryFor = (old) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(layout.directory, old) || '.';
    return {
        ...layout,
        packages: layout.packages.filter((each) => isKept(each.path)),
        splitTargets: [
            ...layout.splitTargets.filter((each) => isKept(each.folder)),
            ...moved.map(({ old, mirror }) => ({ folder: entryFor(old), repository: asWritten(mirror) })),
        ],
        options: [
            ...layout.options,
            ...moved.map(({ old, mirror: { mode, exclude, branch }, versioned, group }) => ({
                path: entryFor(old),
                splitMode: mode,
                exclude: [...exclude],
                branch,
                versioned,
                group,
            })),
        ],
    };
}


/***/ }),

/***/ 62837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ checkOrigins),
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   cZ: () => (/* binding */ checkClean),
/* harmony export */   mP: () => (/* binding */ compareWithOrigin),
/* harmony export */   qy: () => (/* binding */ checkCheckouts)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83916);
/* harmony import */ var _git_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66812);
/* harmony import */ var _git_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46696);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71105);
/* harmony import */ var _overtaken_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46848);







/** The branch that a repository is released from. */
function branchOf(workspace, clone) {
    const branch = clone === workspace.main ? workspace.branch : clone.repository.branch;
    if (branch !== undefined)
        return branch;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`HEAD is detached in ${clone.repository.root}, and a release needs a branch. Check one out ("git switch <branch>", or "ref:" of actions/checkout).`);
}
/** Refuses a branch that tracks another repository than origin, which then is probably a fork. */
function checkOrigins(workspace) {
    for (const { repository, originAddress } of (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .allClones */ .qN)(workspace)) {
        const { config, branch, root } = repository;
        const remote = config.get(`branch.${branch}.remote`) ?? 'origin';
        const tracked = (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAddress */ .or)(config.get(`remote.${remote}.url`) ?? remote);
        const isOrigin = ['origin', '.'].includes(remote) ||
            !tracked ||
            !originAddress ||
            (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .identityOf */ .cu)(tracked) === (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .identityOf */ .cu)(originAddress);
        if (isOrigin)
            continue;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The branch ${branch} of ${root} tracks ${tracked.url}, but a release goes to origin, ${originAddress.url}, which may be a fork. Work in a clone whose origin is the project itself, or run "git branch -u origin/${branch}".`);
    }
}
/** Refuses uncommitted changes outside `commit-paths`, and points out untracked files. */
async function checkClean(workspace, clone) {
    const { reporter, settings } = workspace;
    const { root } = clone.repository;
    const { changed, untracked } = await (0,_git_status_js__WEBPACK_IMPORTED_MODULE_1__/* .readStatus */ .rk)(clone.repository, (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .commitPathsIn */ .v4)(clone, workspace));
    (0,_git_status_js__WEBPACK_IMPORTED_MODULE_1__/* .requireClean */ .Bs)(clone.repository, changed);
    if (untracked.length === 0)
        return;
    const message = `The working copy at ${root} has untracked files, which a release leaves out: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(untracked)}. Commit or ignore them.`;
    if (settings.strict)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(message);
    reporter.warning(message);
}
/** Says how HEAD stands to its branch on origin, and refuses commits that origin lacks. */
async function compareWithOrigin(workspace, clone) {
    const { head, root } = clone.repository;
    const branch = branchOf(workspace, clone);
    const tip = (await clone.refs()).branches.get(branch);
    if (tip === head)
        return 'level';
    if (tip === undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} of ${root} is not on origin. Push it first: "git push -u origin ${branch}".`);
    }
    await clone.obtain([tip]);
    if (await clone.isAncestor(head, tip))
        return 'behind';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo((await clone.isAncestor(tip, head))
        ? `The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} of ${root} is ahead of origin. Push its commits first: "git push".`
        : `The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} of ${root} has diverged from origin. Run "git pull --rebase" and push.`);
}
/** Refuses a working copy that is not clean, or not level with its branch on origin. */
async function checkCheckouts(workspace) {
    const failures = await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .attemptEach */ .Jb)((0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .allClones */ .qN)(workspace), async (clone) => {
        const branch = branchOf(workspace, clone);
        await checkClean(workspace, clone);
        if ((await compareWithOrigin(workspace, clone)) === 'level')
            return;
        if (clone === workspace.main)
            await (0,_overtaken_js__WEBPACK_IMPORTED_MODULE_4__/* .giveWayToNewerPush */ .be)(workspace);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(branch)} of ${clone.repository.root} is behind origin. Run "git pull", or start a new workflow run.`);
    });
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .throwTogether */ .L7)([...failures.values()]);
}


/***/ }),

/***/ 18623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Di: () => (/* binding */ completeRange),
/* harmony export */   Eu: () => (/* binding */ CLOCK_MARGIN_SECONDS),
/* harmony export */   Fe: () => (/* binding */ readCommits),
/* harmony export */   Rm: () => (/* binding */ log)
/* harmony export */ });
/** How wrong the clock of a contributor's machine is taken to be at most. */
const CLOCK_MARGIN_SECONDS = 24 * 60 * 60;
const FORMAT = [
    '-z',
    '--no-show-signature',
    '--encoding=UTF-8',
    '--format=%x00%m%H %ct %at %P%n%ae%n%B',
];
/** Reads `git log` in that format. `side` is git's mark for a commit of a symmetric range. */
async function log(clone, args) {
    const commits = [];
    let isHeader = false;
    for (const field of (await clone.git.pipe(['log', ...FORMAT, ...args])).toString().split('\0')) {
        if (field === '') {
            isHeader = true;
        }
        else if (isHeader) {
            isHeader = false;
            const [numbers = '', author = '', ...lines] = field.split('\n');
            const [id = '', time, authorTime, ...parents] = numbers.slice(1).trim().split(' ');
            const message = lines.join('\n').trim();
            commits.push({
                id,
                parents,
                time: Number(time),
                authorTime: Number(authorTime),
                author,
                message,
                files: [],
                side: numbers.charAt(0),
            });
        }
        else {
            commits.at(-1)?.files.push(field.replace(/^\n/, ''));
        }
    }
    return commits;
}
/**
 * Whether a shallow clone lists the range exactly. A commit that descends from the range's start is
 * surely new. Any other may be released already, or have a released copy, behind the clone's cut,
 * unless it was written after every commit there.
 */
async function holdsRange(clone, range) {
    const cut = clone.repository.shallowCommits();
    if (cut.length === 0)
        return true;
    const [all, descendants] = await Promise.all([
        log(clone, [range, '--']),
        clone.git.lines(['rev-list', '--ancestry-path', range, '--']),
    ]);
    const surelyNew = new Set(descendants);
    const beside = all.filter(({ id }) => !surelyNew.has(id));
    if (beside.length === 0)
        return true;
    const times = await clone.git.lines(['log', '--no-walk', '--no-show-signature', '--format=%ct', '--stdin'], `${cut.join('\n')}\n`);
    const newestCut = times.reduce((newest, time) => Math.max(newest, Number(time)), 0);
    return beside.every(({ time, authorTime }) => Math.min(time, authorTime) > newestCut + CLOCK_MARGIN_SECONDS);
}
/** A commit that all of them come after or are; undefined for the beginning. */
async function commonStart(clone, starts) {
    const commits = [...new Set(starts)].filter((id) => id !== undefined);
    if (starts.includes(undefined))
        return undefined;
    if (commits.length === 1)
        return commits[0];
    const { stdout } = await clone.git.attempt(['merge-base', '--octopus', ...commits]);
    return stdout.toString().trim() || undefined;
}
/** Gives a range with all commits after any of `starts`, and deepens a shallow clone until it has them. */
async function completeRange(clone, starts, head) {
    const since = await commonStart(clone, starts);
    if (since === undefined) {
        await clone.completeHistory();
        return head;
    }
    const range = `${since}..${head}`;
    await clone.deepenUntil(() => holdsRange(clone, range));
    return range;
}
/** Reads the commits after any of `starts`, which must be ancestors of `head`, newest first. */
async function readCommits(clone, { starts, head, withFiles, }) {
    const range = await completeRange(clone, starts, head);
    if (!withFiles)
        return log(clone, [range, '--']);
    await clone.completeObjects(['--filter=blob:none', range]);
    return log(clone, ['--name-only', '--no-renames', '--root', '--no-relative', range, '--']);
}


/***/ }),

/***/ 46848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  QV: () => (/* binding */ LeftBehind),
  cO: () => (/* binding */ Overtaken),
  be: () => (/* binding */ giveWayToNewerPush)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/status.ts
var git_status = __webpack_require__(46696);
// EXTERNAL MODULE: ./src/plan/release-commits.ts
var release_commits = __webpack_require__(23357);
;// CONCATENATED MODULE: ./src/plan/silent-commits.ts

const SKIPPED = /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true\s*$/im;
/** The names under which workflows commit. What their own token pushes starts no run. */
const WORKFLOW = /^github[- ]actions?(\[bot\])? <|<(\d+\+)?(github-actions(\[bot\])?|actions?)@(users\.noreply\.)?github\.com>/i;
/** Whether a commit's push starts no workflow run, going by its message and its `Name <email>` lines. */
function startsNoRun(message, people) {
    return (SKIPPED.test(message) ||
        (0,release_commits/* partOf */.BU)(message) !== undefined ||
        people.some((each) => WORKFLOW.test(each)));
}

// EXTERNAL MODULE: ./src/plan/request.ts
var request = __webpack_require__(35430);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(71105);
// EXTERNAL MODULE: ./src/release/tags.ts
var release_tags = __webpack_require__(32788);
;// CONCATENATED MODULE: ./src/release/overtaken.ts






/** A newer push starts a run of its own, which covers this one's changes. */
class Overtaken extends Error {
    constructor(branch) {
        super(`A newer push has overtaken this run on ${branch}; the run for that push releases these changes.`);
    }
}
/** The branch has moved on to `tip` without starting a run, so this one has to release from there. */
class LeftBehind extends Error {
    tip;
    constructor(tip, branch) {
        super(`${branch} has moved on by commits that start no run, so the release is made from its new tip.`);
        this.tip = tip;
    }
}
/** Whether none of the commits starts a run, being skipped by its message or pushed by a workflow. */
async function areSilent(clone, ids) {
    const tags = [...(await clone.refs()).tags.values()].filter(({ commit }) => ids.includes(commit));
    const records = await (0,release_tags/* readRecords */.T3)(clone, tags);
    const released = tags.filter(({ commit }, index) => (records[index]?.source ?? commit) !== commit);
    for (const id of ids.filter((each) => !released.some(({ commit }) => commit === each))) {
        const commit = await clone.objects.annotated(id);
        if (!startsNoRun(commit.message, [...commit.header('author'), ...commit.header('committer')]))
            return false;
    }
    return true;
}
/** For a run that a merge started and that is behind origin: throws `Overtaken` or `LeftBehind`. */
async function giveWayToNewerPush(workspace) {
    const { settings, run, main, branch } = workspace;
    const tip = (await main.refs()).branches.get(branch ?? '');
    if (!run.isMerge || !(0,request/* isAutomatic */.aI)(settings) || tip === undefined)
        return;
    await main.obtain([tip]);
    const newer = await main.git.lines([
        'rev-list',
        '--first-parent',
        `${main.repository.head}..${tip}`,
        '--',
    ]);
    if (newer.length === 0)
        return;
    if (!(await areSilent(main, newer)))
        throw new Overtaken(branch);
    if (!(await main.isAncestor(main.repository.head, tip)))
        return;
    const paths = (0,workspace_workspace/* commitPathsIn */.v4)(main, workspace);
    const isPrebuilt = paths.length > 0 &&
        (settings.composer.length === 0 ||
            (await (0,git_status/* listBuilt */.Jp)(main.repository, paths, { withIgnored: true })).length > 0);
    if (!isPrebuilt)
        throw new LeftBehind(tip, branch);
    throw new errors/* UserError */.yo(`${branch} has moved on by commits that start no run, and commit-paths were built from the old commit. Start a new workflow run on ${branch}.`);
}


/***/ }),

/***/ 32788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ commitOnBranch),
/* harmony export */   T3: () => (/* binding */ readRecords),
/* harmony export */   Y2: () => (/* binding */ lastTagOf),
/* harmony export */   Yw: () => (/* binding */ highestReachable),
/* harmony export */   g$: () => (/* binding */ readTags)
/* harmony export */ });
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89675);
/* harmony import */ var _plan_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75406);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10548);
/* harmony import */ var _commit_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18623);




/** Lists a commit's ancestors: at least `wanted` and all that came after them, and else all there are. */
async function listAncestors(clone, commit, wanted) {
    const list = async (...more) => {
        const ids = await clone.git.lines(['rev-list', '--topo-order', commit, ...more, '--']);
        return new Map(ids.map((id, index) => [id, index]));
    };
    const [only, other] = new Set(wanted);
    if (only === undefined)
        return new Map();
    if (other === undefined && (await clone.isAncestor(only, commit))) {
        if (only === commit)
            return new Map([[only, Infinity]]);
        await (0,_commit_log_js__WEBPACK_IMPORTED_MODULE_3__/* .completeRange */ .Di)(clone, [only], commit);
        return new Map(await list(`^${only}`)).set(only, Infinity);
    }
    while (clone.isShallow) {
        const ancestors = await list();
        const missing = wanted.find((id) => !ancestors.has(id));
        if (missing === undefined) {
            await (0,_commit_log_js__WEBPACK_IMPORTED_MODULE_3__/* .completeRange */ .Di)(clone, wanted, commit);
            break;
        }
        // This deepens the clone until it has that commit, or all of them.
        await clone.isAncestor(missing, commit);
    }
    return list();
}
/** The first of the candidates, which are highest first, that is a release of the commit's history. */
async function highestReachable(clone, candidates, commit) {
    const ancestors = await listAncestors(clone, commit, candidates.slice(0, 1).map(commitOnBranch));
    return candidates.find((tag) => ancestors.has(commitOnBranch(tag)));
}
/** The commit of the branch that a tag stands for. */
function commitOnBranch({ builtOn, commit }) {
    return builtOn ?? commit;
}
async function listTags(clone, names) {
    const { tags } = await clone.refs();
    return names
        .versionTags(tags.keys())
        .map((tag) => ({ ...tag, ...tags.get(tag.name) }));
}
/** Marks the stable tags above the last reachable one that sit on a build commit beside the branch. */
async function withBuildCommits(clone, all, ancestors, line) {
    const reachable = all.findIndex(({ commit }) => ancestors.has(commit));
    const above = all.slice(0, reachable < 0 ? undefined : reachable);
    const candidates = above.filter(({ version }) => !version.stage && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .fitsLine */ .ni)(version, line));
    await clone.obtain(candidates.map(({ object }) => object));
    const beside = new Map();
    for (const tag of candidates) {
        const parents = (await clone.objects.annotated(tag.commit)).header('parent');
        const parent = parents.find((id) => ancestors.has(id));
        if (parent !== undefined)
            beside.set(tag, parent);
    }
    if (beside.size === 0)
        return [...all];
    const tips = [...(await clone.refs()).branches.values()];
    await clone.obtain(tips);
    const input = [...[...beside.keys()].map(({ commit }) => commit), ...tips.map((id) => `^${id}`)];
    const onNoBranch = new Set(await clone.git.lines(['rev-list', '--stdin'], `${input.join('\n')}\n`));
    return all.map((tag) => beside.has(tag) && onNoBranch.has(tag.commit) ? { ...tag, builtOn: beside.get(tag) } : tag);
}
/** A lower stable tag on a strictly later commit than `last`. */
async function findLowerLater(clone, all, last, ancestors) {
    const rankOf = (tag) => ancestors.get(commitOnBranch(tag)) ?? Infinity;
    // A tag such as v1.2 beside v1.2.3 floats, and is no release.
    const floats = ({ version: { text } }) => /^\d+\.\d+$/.test(text) && all.some(({ version }) => version.text.startsWith(`${text}.`));
    const candidates = all.filter((tag) => rankOf(tag) < rankOf(last) &&
        !tag.version.stage &&
        (0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbove */ .oi)(last.version, tag.version) &&
        !floats(tag));
    if (candidates.length === 0)
        return undefined;
    // One that was merged up from an older line is not later.
    const range = `${commitOnBranch(last)}..${clone.repository.head}`;
    const later = new Set(await clone.git.lines(['rev-list', '--ancestry-path', range, '--']));
    return candidates.find((tag) => later.has(commitOnBranch(tag)));
}
/** Finds the last release. One that is in doubt gives way to a lower version that a person names. */
async function findLast(clone, all, ancestors, named) {
    for (const last of all.filter((tag) => ancestors.has(commitOnBranch(tag)))) {
        const lowerLater = await findLowerLater(clone, all, last, ancestors);
        if (!lowerLater || !named || (0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbove */ .oi)(named, last.version))
            return { all, last, lowerLater };
    }
    return { all, last: undefined };
}
/**
 * The tag that the search for the last release must reach. A shallow clone of `1.x` stops at its own
 * line's last release, since to rule out the tags of `2.x` would take the whole history.
 */
async function highestToSeek(clone, all, line) {
    const [top] = all;
    const own = all.find(({ version }) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .fitsLine */ .ni)(version, line));
    if (!own || own === top || !clone.isShallow)
        return top;
    const isReleasedHere = await clone.isAncestor(own.commit, clone.repository.head);
    return isReleasedHere && clone.isShallow ? own : top;
}
/** Reads every group's tags on origin, and finds its last release on this branch. */
async function readTags({ main, settings, branch }, project) {
    const groups = [...new Set([project.groups[0], ...(0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .releasableGroups */ .ZP)(project, settings)])];
    const lists = await Promise.all(groups.map((group) => listTags(main, (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .tagNamesOf */ .yE)(group, settings))));
    const lines = groups.map((group) => (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .lineFor */ .y1)(group, branch, settings));
    const wanted = await Promise.all(lists.map((list, index) => highestToSeek(main, list, lines[index])));
    const highest = wanted.flatMap((tag) => tag?.commit ?? []);
    const ancestors = await listAncestors(main, main.repository.head, highest);
    const tags = new Map();
    for (const [index, group] of groups.entries()) {
        const all = await withBuildCommits(main, lists[index] ?? [], ancestors, lines[index]);
        tags.set(group.name, await findLast(main, all, ancestors, settings.version));
    }
    return tags;
}
/** The last release of a linked repository. */
async function lastTagOf(clone, { settings }) {
    return highestReachable(clone, await listTags(clone, (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .plainTagNames */ .rw)(settings)), clone.repository.head);
}
/** Fetches the tags, and returns the record of each that has one. */
async function readRecords(clone, tags) {
    await clone.obtain(tags.map(({ object }) => object));
    return Promise.all(tags.map(async ({ object, commit }) => object === commit ? undefined : (0,_plan_record_js__WEBPACK_IMPORTED_MODULE_1__/* .readRecord */ .aE)((await clone.objects.annotated(object)).message)));
}


/***/ }),

/***/ 81099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ takeNewest),
/* harmony export */   M: () => (/* binding */ Ancestry)
/* harmony export */ });
/** Removes the newest commit from the list and returns it. Of equals, the first is taken. */
function takeNewest(queue, since = -Infinity) {
    const newest = queue.reduce((time, commit) => Math.max(time, commit.time), since);
    const index = queue.findIndex(({ time }) => time === newest);
    return index < 0 ? undefined : queue.splice(index, 1)[0];
}
/** Some commits and their ancestors, read newest first and only as far back as a question needs. */
class Ancestry {
    graph;
    byTime = new Map();
    seen = new Set();
    queue = [];
    constructor(graph, heads = []) {
        this.graph = graph;
        for (const head of heads)
            this.add(head);
    }
    add(commit) {
        if (this.seen.has(commit))
            return;
        this.seen.add(commit);
        this.queue.push(commit);
        const others = this.byTime.get(commit.time);
        if (others)
            others.push(commit);
        else
            this.byTime.set(commit.time, [commit]);
    }
    /**
     * Finds a commit that was made at `time`, among at most `limit` commits. A wrong clock can hide
     * one behind an older child, where only `search` finds it.
     */
    async findAt(time, isWanted, limit = Infinity) {
        for (let checked = 0;;) {
            const candidates = this.byTime.get(time) ?? [];
            const found = candidates.slice(checked).find(isWanted);
            checked = candidates.length;
            if (found || this.seen.size >= limit || !(await this.advance(time)))
                return found;
        }
    }
    /** Finds a commit however old it is, trying newer ones first. */
    async search(isWanted) {
        let checked = 0;
        for (const commit of this.seen) {
            if (isWanted(commit))
                return commit;
            checked++;
            while (checked === this.seen.size && (await this.advance(-Infinity)))
                ;
        }
        return undefined;
    }
    /** Reads the parents of the newest commit that still has unread ones. False if none is from `since` on. */
    async advance(since) {
        const commit = takeNewest(this.queue, since);
        if (commit)
            for (const parent of await this.graph.parentsOf(commit))
                this.add(parent);
        return commit !== undefined;
    }
}


/***/ }),

/***/ 19393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NS: () => (/* binding */ isLfsPointer),
/* harmony export */   WM: () => (/* binding */ usesLfs),
/* harmony export */   Z5: () => (/* binding */ requireMirrorable)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13088);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);



const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\noid /;
function isLfsPointer(content) {
    return LFS_POINTER.test(content?.toString('latin1', 0, 100) ?? '');
}
async function usesLfs(files) {
    const attributes = [...files.entries.keys()].filter((file) => /(^|\/)\.gitattributes$/.test(file));
    const contents = await Promise.all(attributes.map((file) => files.read(file)));
    return contents.some((content) => Buffer.from(content ?? []).includes('filter=lfs'));
}
async function listFiles(objects, tree, prefix = '') {
    const nested = (await objects.entries(tree)).map(async (entry) => {
        const path = prefix + (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .fromRaw */ .nH)(entry.rawName);
        return (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .isFolderMode */ .c6)(entry.mode)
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
    const subject = `The split folder ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(folder)}`;
    if (tree === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${subject} ${describeAbsence(files, folder)}`);
    if ((await objects.entries(tree)).length === 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${subject} is empty once its excludes are applied. Narrow "exclude".`);
    }
    if (!hasLfs && files.kind('.gitmodules') === undefined)
        return tree;
    const entries = await listFiles(objects, tree);
    const submodules = entries.filter(({ mode }) => mode === _git_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .SUBMODULE_MODE */ .Fe).map(({ path }) => path);
    if (submodules.length > 0 && !entries.some(({ path }) => path === '.gitmodules')) {
        reporter.warning(`${subject} holds submodules (${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(submodules)}) but no .gitmodules, so they will be empty on the mirror. Add that file to the folder, or list them in "exclude".`);
    }
    const blobs = hasLfs ? entries.filter(({ mode }) => mode !== _git_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .SUBMODULE_MODE */ .Fe) : [];
    const contents = await objects.reader.requireAll(blobs.map(({ id }) => id));
    const pointers = blobs.filter((_, index) => isLfsPointer(contents[index]?.content));
    if (pointers.length === 0)
        return tree;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${subject} holds Git LFS files (${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(pointers.map(({ path }) => path))}), of which a mirror would get only pointers. List them in "exclude", or commit them without LFS.`);
}


/***/ }),

/***/ 38130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ FolderTrees)
});

// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(13088);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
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


/***/ }),

/***/ 7184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ findFooting),
/* harmony export */   l: () => (/* binding */ findBase)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _hold_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84471);



/** The base for a commit that is no copy: the newest first-parent commit with its tree, or else any. */
async function findBase({ source, recogniser }, { id, tree }) {
    const hasTree = (commit) => recogniser.treeOf(commit) === tree;
    const baseOn = ({ id: source, time }) => ({
        source,
        commit: id,
        time,
    });
    for await (const commit of source.graph.firstParents(await source.head())) {
        if (hasTree(commit))
            return baseOn(commit);
    }
    const merged = await (await recogniser.own()).search(hasTree);
    return merged && baseOn(merged);
}
/** Whether a commit is what `tip` was copied from, amended or rebased since: both keep the author's date. */
function isRewriteOf({ authorship }) {
    const subjectOf = (message) => message.trim().split(/\r?\n/, 1)[0];
    return ({ authorship: { author, message } }) => author === authorship.author && subjectOf(message) === subjectOf(authorship.message);
}
/** Whether it is in order for the mirror's branch to hold what this commit's line does not. */
async function mayDiffer({ source, mirror }) {
    if (source.publication.isForeignTag || (await source.isOvertaken()))
        return true;
    return mirror.target.branch !== undefined && !(await source.isOnDefaultBranch());
}
async function footingOnOtherLine(job, original, how) {
    const { tools, publication } = job.source;
    if (await tools.clone.isAncestor(original.id, publication.commit))
        return { how };
    if (await tools.clone.isAncestor(publication.commit, original.id))
        return { how, heldBack: _hold_js__WEBPACK_IMPORTED_MODULE_1__/* .LATER */ .R };
    return (await mayDiffer(job)) ? { how, heldBack: 'it follows another line' } : { how };
}
/** For a tip that is a snapshot, or whose source commit was rewritten. */
async function footingByContent(job, tip) {
    const { source, recogniser, mirror, folder } = job;
    const how = `continued from ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(tip.id)}`;
    const heldBack = await (0,_hold_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonToHold */ .D)(job, tip, tip.mark);
    const base = await findBase(job, tip);
    if (heldBack !== undefined)
        return { how, heldBack, base };
    if (base)
        return { how: `${how}, which has the content of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(base.source)}`, base };
    const original = tip.mark ? undefined : await recogniser.sourceUnderOtherExcludes(job.held);
    if (original) {
        return {
            how: `${how}, which has ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(original.id)} with other excludes`,
            base: { source: original.id, commit: tip.id, time: original.time },
        };
    }
    if (!tip.mark && (await (await recogniser.own()).search(isRewriteOf(tip)))) {
        return { how: `${how}, whose source commit was amended` };
    }
    const isOurs = (tip.mark ?? tip.source) !== undefined ||
        (await (await recogniser.everywhere()).search((each) => recogniser.treeOf(each) === tip.tree));
    if (!isOurs) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${mirror.remote.label} has diverged: its commit ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(tip.id)} (${tip.subject}) has content that ${folder.folder} never had, and nothing is force-pushed. Make that change in ${folder.folder} to keep it. To undo it, run once with "split-mode: snapshot"; "split-mode: history" then continues from there.`);
    }
    if (!tip.mark && (await mayDiffer(job)))
        return { how, heldBack: 'it follows another line' };
    // No commit of this line shows how much of it is published, so its history starts now.
    const { id, time } = await source.head();
    return { how, base: { source: id, commit: tip.id, time } };
}
/** Finds out how a mirror's branch can be continued, and refuses one with content of its own. */
async function findFooting(job, tip) {
    const { recogniser } = job;
    if (tip.mark)
        return footingByContent(job, tip);
    const from = ({ id }) => `continued from ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(tip.id)}, the copy of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(id)}`;
    const own = await recogniser.sourceOf(tip);
    if (own)
        return { how: from(own) };
    const other = (await recogniser.laterSourceOf(tip)) ??
        (await (await recogniser.everywhere()).search(recogniser.isSourceOf(tip)));
    return other ? footingOnOtherLine(job, other, from(other)) : footingByContent(job, tip);
}


/***/ }),

/***/ 90912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ splitHistory)
/* harmony export */ });
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13088);
/* harmony import */ var _git_object_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11717);
/* harmony import */ var _folder_trees_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38130);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26679);




const BATCH_SIZE = 1000;
function parseListed(line) {
    const [tree = '', id = '', ...parents] = line.trimEnd().split(' ');
    return { tree, id, parents };
}
/** Maps source commits, parents first, to their split commits in every folder. */
class Splitter {
    objects;
    uses;
    dropsMerges;
    commits;
    mappings = new Map();
    constructor(objects, folderCount, 
    /** How often each commit's mapping is still needed; at zero its memory is let go. */
    uses, dropsMerges) {
        this.objects = objects;
        this.uses = uses;
        this.dropsMerges = dropsMerges;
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
            return ((0,_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .reusableParent */ .mq)(tree, parents, this.dropsMerges) ??
                this.write(written, tree, [...new Set(parents)], (authorship ??= (0,_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .authorshipOf */ .d2)(content))));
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
        const text = (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_2__/* .serializeCommit */ .GS)({ tree, parents: parents.map(({ id }) => id), ...authorship });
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
/** Splits the whole history of all folders in one pass, and returns the head's split commit for each. */
async function splitHistory({ clone, objects, network: { reporter, signal } }, head, folders, { dropsMerges = false } = {}) {
    await clone.completeHistory();
    await clone.completeObjects(['--filter=blob:none', head]);
    const order = ['--topo-order', '--reverse', '--format=tformat:%T %H %P', '--no-show-signature'];
    const listed = await clone.git.lines(['log', ...order, head, '--']);
    const uses = new Map([[head, 1]]);
    for (const line of listed) {
        for (const parent of parseListed(line).parents)
            uses.set(parent, (uses.get(parent) ?? 0) + 1);
    }
    const splitter = new Splitter(objects, folders.length, uses, dropsMerges);
    const trees = new _folder_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .FolderTrees */ .W(objects, folders);
    const commitReader = new _git_object_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ObjectReader */ .n(objects.privateGit());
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
    return [...(splitter.mappings.get(head) ?? [])];
}


/***/ }),

/***/ 84471:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ reasonToHold),
/* harmony export */   R: () => (/* binding */ LATER)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10548);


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
        return `it follows another line (${mark.branch ?? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(mark.source)})`;
    }
    // The branch was rewritten, or takes the mirror back. Only what is on it now may be mirrored.
    const tip = await source.originTip();
    if (tip === undefined)
        return undefined;
    const isCurrent = (await source.isOvertaken()) || (await clone.isAncestor(tip, commit));
    return isCurrent && !(await clone.isAncestor(mark.source, tip)) ? undefined : LATER;
}
/** Whether the tip has a higher version. Another tool's commits name no source, so only that tells. */
async function hasHigherTag({ mirror, title }, tip) {
    const own = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(title ?? '');
    const theirs = own && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_1__/* .highest */ .BR)((await mirror.tagsOn(tip.id)).map(_version_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot));
    return theirs !== undefined && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isAbove */ .oi)(theirs, own);
}
/** Why a branch whose tip is no copy must stay where it is. `mark` is its newest snapshot's. */
async function reasonToHold(job, tip, mark) {
    const { source, folder, tree } = job;
    // The usual case needs no history: the branch has simply gone on since its last snapshot.
    const isOnwards = mark?.branch === source.publication.branch && tip.time < (await source.time());
    if (mark && isOnwards && (await source.isStillNewest()))
        return undefined;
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
    if (await hasHigherTag(job, tip))
        return LATER;
    const isUnknown = source.publication.isForeignTag && (await source.isOvertaken());
    return isUnknown ? 'it may hold later content than this tag' : undefined;
}


/***/ }),

/***/ 81963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sr: () => (/* binding */ parseMirrorCommit),
/* harmony export */   ax: () => (/* binding */ fingerprintOf),
/* harmony export */   iY: () => (/* binding */ headersFor)
/* harmony export */ });
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13088);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26679);
/* harmony import */ var _snapshot_mark_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63214);



// Stored on users' mirrors: see "Stored formats" in docs/architecture.md before changing them.
const BASE_HEADER = 'composer-release-base';
const SOURCE_HEADER = 'composer-release-source';
function headersFor({ base, source }) {
    return [
        ...(base ? [`${BASE_HEADER} ${base.source} ${base.commit}`] : []),
        ...(source ? [`${SOURCE_HEADER} ${source}`] : []),
    ];
}
function parseMirrorCommit(id, content) {
    const parsed = (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAnnotated */ .es)(content);
    const authorship = (0,_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .authorshipOf */ .d2)(content);
    const [, source, commit] = /^([0-9a-f]{40,}) ([0-9a-f]{40,})$/.exec(parsed.header(BASE_HEADER)[0] ?? '') ?? [];
    return {
        id,
        tree: parsed.header('tree')[0] ?? '',
        parents: parsed.header('parent'),
        authorship,
        time: (0,_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .timeOf */ .nR)(authorship),
        subject: (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .fromRaw */ .nH)(authorship.message.split('\n', 1)[0] ?? ''),
        mark: (0,_snapshot_mark_js__WEBPACK_IMPORTED_MODULE_2__/* .readSnapshotMark */ .Y)(parsed.message),
        base: source && commit ? { source, commit } : undefined,
        source: parsed.header(SOURCE_HEADER)[0],
    };
}
/** Equal for a source commit and its copy, whichever splitter made it: they differ only in white space. */
function fingerprintOf(tree, { author, committer, message }) {
    return `${tree} ${author} ${committer} ${message.replace(/[\t-\r ]+/g, '')}`;
}


/***/ }),

/***/ 37541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ Recogniser)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81532);
/* harmony import */ var _ancestry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81099);
/* harmony import */ var _mirror_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81963);



/** Finds the source commits that a mirror's commits were made from. */
class Recogniser {
    source;
    folder;
    treeOf;
    constructor(source, folder) {
        this.source = source;
        this.folder = folder;
        this.treeOf = source.graph.treeFinder(folder);
    }
    /** The commit that is being published, and its ancestors. */
    own = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(async () => new _ancestry_js__WEBPACK_IMPORTED_MODULE_1__/* .Ancestry */ .M(this.source.graph, [await this.source.head()]));
    /** Those and all of origin's branches, which takes the whole history. */
    everywhere = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(async () => {
        const { graph } = this.source;
        const tips = await this.source.fetchOriginBranches();
        const heads = [
            await this.source.head(),
            ...(await Promise.all(tips.map((id) => graph.get(id)))),
        ];
        return new _ancestry_js__WEBPACK_IMPORTED_MODULE_1__/* .Ancestry */ .M(graph, heads);
    });
    /** Tells whether a source commit is the one that `copy` was made from. */
    isSourceOf(copy) {
        const fingerprint = (0,_mirror_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprintOf */ .ax)(copy.tree, copy.authorship);
        return (commit) => this.treeOf(commit) === copy.tree &&
            (commit.id === copy.source || (0,_mirror_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprintOf */ .ax)(copy.tree, commit.authorship) === fingerprint);
    }
    /** The source of a mirror's commit, among at most `limit` ancestors of what is being published. */
    async sourceOf(copy, limit) {
        return (await this.own()).findAt(copy.time, this.isSourceOf(copy), limit);
    }
    /** The same among the later commits of the branch, for a run that has been overtaken. */
    async laterSourceOf(copy) {
        const { source } = this;
        const tip = await source.originTip();
        if (tip === undefined || !(await source.isOvertaken()))
            return undefined;
        const later = new _ancestry_js__WEBPACK_IMPORTED_MODULE_1__/* .Ancestry */ .M(source.graph, [await source.graph.get(tip)]);
        return later.findAt(copy.time, this.isSourceOf(copy));
    }
    /**
     * Whether the commit has anything beside the folder. One that has not came with the import of a
     * public package, and says nothing about publishing the monorepo's own commits.
     */
    async holdsMoreThanFolder({ id }) {
        const { objects } = this.source.tools;
        if (this.folder.folder === '.')
            return true;
        let tree = await objects.treeOf(id);
        for (let levels = this.folder.folder.split('/').length; levels > 0 && tree; levels--) {
            const entries = await objects.entries(tree);
            if (entries.length > 1)
                return true;
            tree = entries[0]?.id;
        }
        return false;
    }
    /**
     * The source of the mirror's tip, where the mirror was made with other excludes: its two newest
     * commits are the source's in all but their trees. One alone could have been amended.
     */
    async sourceUnderOtherExcludes(mirror) {
        let ofTip;
        for await (const { time, tree, authorship } of mirror.ancestors()) {
            const isSame = (commit) => (0,_mirror_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprintOf */ .ax)(tree, commit.authorship) === (0,_mirror_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprintOf */ .ax)(tree, authorship);
            const original = await (await this.own()).findAt(time, isSame);
            if (!original || [tree, undefined].includes(this.treeOf(original)))
                return undefined;
            if (ofTip)
                return ofTip;
            ofTip = original;
        }
        return undefined;
    }
    /** Whether `auto` means history: the mirror's newest recognised commit is a copy, and no snapshot. */
    async holdsHistory(mirror) {
        for await (const commit of mirror.ancestors()) {
            if (commit.mark)
                return false;
            if (commit.source !== undefined || commit.base)
                return true;
            const original = (await this.sourceOf(commit)) ??
                (await this.laterSourceOf(commit)) ??
                (await (await this.everywhere()).findAt(commit.time, this.isSourceOf(commit)));
            if (original && (await this.holdsMoreThanFolder(original)))
                return true;
        }
        return (await this.sourceUnderOtherExcludes(mirror)) !== undefined;
    }
}


/***/ }),

/***/ 26679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ye: () => (/* binding */ sameAndOther),
/* harmony export */   d2: () => (/* binding */ authorshipOf),
/* harmony export */   mq: () => (/* binding */ reusableParent),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   p8: () => (/* binding */ legacyMessage)
/* harmony export */ });
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13088);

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
/** The last parent that has the tree, and the last one that has another. */
function sameAndOther(tree, parents) {
    return {
        same: parents.findLast((parent) => parent.tree === tree),
        other: parents.findLast((parent) => parent.tree !== tree),
    };
}
/** The parent that can stand for a commit with this tree, so that no new commit is needed. */
function reusableParent(tree, parents, dropsMerges) {
    const { same, other } = sameAndOther(tree, parents);
    return same && (!other || dropsMerges || isAncestor(other, same)) ? same : undefined;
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
/** When a commit was made, in seconds since the epoch. */
function timeOf({ committer }) {
    return Number(committer.split(' ').at(-2));
}
/** A message under the rule set `<1.8.2`: its first paragraph on one line, a blank line, and the rest. */
function legacyMessage(raw) {
    const message = raw.replace(/^\n+/, '');
    const blankLine = /\n\n(?=[^]{2})|\r\n\r\n/.exec(message);
    const subject = message.slice(0, blankLine?.index);
    const body = blankLine ? message.slice(blankLine.index + blankLine[0].length) : '';
    // In each stretch of white space, all up to the last line feed becomes one space.
    const joined = subject.replace(/[\t\n\f\r ]+/g, (space) => space.includes('\n') ? ` ${space.slice(space.lastIndexOf('\n') + 1)}` : space);
    return `${joined.replace(/(?<! ) +$/, '')}\n\n${body.replace(/^[\r\n]+/, '')}`;
}


/***/ }),

/***/ 63214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ readSnapshotMark),
/* harmony export */   w: () => (/* binding */ snapshotMessage)
/* harmony export */ });
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13088);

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

/***/ 73708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ SplitSource)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/git/commit-files.ts
var commit_files = __webpack_require__(21125);
// EXTERNAL MODULE: ./src/split/content.ts
var content = __webpack_require__(19393);
// EXTERNAL MODULE: ./src/split/folder-trees.ts + 1 modules
var folder_trees = __webpack_require__(38130);
// EXTERNAL MODULE: ./src/split/history.ts
var split_history = __webpack_require__(90912);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(13088);
// EXTERNAL MODULE: ./src/split/rules.ts
var rules = __webpack_require__(26679);
;// CONCATENATED MODULE: ./src/split/source-graph.ts




const FIRST_BATCH = 128;
const LARGEST_BATCH = 4096;
/** The source's commits, read in batches as they are asked for. A shallow clone is deepened on the way. */
class SourceGraph {
    clone;
    folders;
    commits = new Map();
    /** The parents that have not been read. */
    edge = new Set();
    trees;
    inTurn = (0,p_limit/* default */.A)(1);
    batchSize = FIRST_BATCH;
    constructor(clone, objects, folders) {
        this.clone = clone;
        this.folders = folders;
        this.trees = new folder_trees/* FolderTrees */.W(objects, folders);
    }
    /** Gives the tree of one folder in any commit; undefined where it is absent. */
    treeFinder(folder) {
        const index = this.folders.indexOf(folder);
        return ({ trees }) => trees[index];
    }
    async get(id) {
        return this.commits.get(id) ?? this.inTurn(() => this.read(id));
    }
    async parentsOf({ parents }) {
        const found = [];
        for (const id of parents)
            found.push(await this.get(id));
        return found;
    }
    /** The commit, and each first parent behind it. */
    async *firstParents(start) {
        for (let id = start.id; id !== undefined;) {
            const commit = await this.get(id);
            yield commit;
            [id] = commit.parents;
        }
    }
    async read(id) {
        const { clone, commits, edge } = this;
        const known = commits.get(id);
        if (known)
            return known;
        await clone.deepenTo(id);
        const local = await clone.objects.reader.readAll([...edge]);
        const starts = [id, ...local.flatMap((object) => object?.id ?? [])];
        const listed = await clone.git.lines(['rev-list', `--max-count=${this.batchSize}`, '--stdin'], `${starts.join('\n')}\n`);
        this.batchSize = Math.min(2 * this.batchSize, LARGEST_BATCH);
        const ids = [...new Set([id, ...listed])].filter((each) => !commits.has(each));
        await clone.completeObjects(['--filter=blob:none', '--no-walk'], ids);
        const objects = await clone.objects.reader.requireAll(ids);
        const parsed = objects.map(({ content }) => (0,formats/* parseAnnotated */.es)(content, 'latin1'));
        const rows = await this.trees.resolve(parsed.map((each) => each.header('tree')[0] ?? ''));
        objects.forEach(({ id, content }, index) => {
            const authorship = (0,rules/* authorshipOf */.d2)(content);
            const parents = parsed[index]?.header('parent') ?? [];
            commits.set(id, {
                id,
                parents,
                authorship,
                time: (0,rules/* timeOf */.nR)(authorship),
                trees: rows[index] ?? [],
            });
            edge.delete(id);
            for (const parent of parents)
                if (!commits.has(parent))
                    edge.add(parent);
        });
        return this.read(id);
    }
}

;// CONCATENATED MODULE: ./src/split/source.ts






/** One commit of the monorepo. What is costly is worked out on first use, once for all mirrors. */
class SplitSource {
    tools;
    publication;
    folders;
    fromScratch;
    graph;
    constructor(tools, publication, folders, 
    /** Those of the folders whose whole history may be needed. */
    fromScratch) {
        this.tools = tools;
        this.publication = publication;
        this.folders = folders;
        this.fromScratch = fromScratch;
        this.graph = new SourceGraph(tools.clone, tools.objects, folders);
    }
    content = (0,concurrency/* once */.Oo)(async () => {
        const { clone, objects } = this.tools;
        const files = await commit_files/* CommitFiles */.d.of(clone, this.publication.commit);
        const [trees = []] = await new folder_trees/* FolderTrees */.W(objects, this.folders).resolve([
            await objects.treeOf(this.publication.commit),
        ]);
        await objects.flush();
        return { files, trees, hasLfs: await (0,content/* usesLfs */.WM)(files) };
    });
    wholeHistory = (0,concurrency/* once */.Oo)(() => (0,split_history/* splitHistory */.N)(this.tools, this.publication.commit, this.fromScratch));
    /** Reads origin afresh, for a mirror that holds something which this run has not seen. Returns its tips. */
    fetchOriginBranches = (0,concurrency/* once */.Oo)(async () => {
        const { clone } = this.tools;
        await clone.completeHistory();
        const tips = [...(await clone.refreshRefs()).branches.values()];
        await clone.obtain(tips);
        return tips;
    });
    /** The source's ancestors, nearest first. */
    ancestors = (0,concurrency/* once */.Oo)(() => this.ancestorsOf(this.publication.commit));
    /** Whether no later commit can be on a mirror. Origin is asked again, after the mirrors have been. */
    isStillNewest = (0,concurrency/* once */.Oo)(async () => {
        const { commit, builtOn, branch = '' } = this.publication;
        return (await this.tools.clone.refreshRefs()).branches.get(branch) === (builtOn ?? commit);
    });
    /** Commit time, so that building a snapshot twice gives the same commit. */
    time = (0,concurrency/* once */.Oo)(async () => {
        const [committer = ''] = (await this.tools.objects.annotated(this.publication.commit)).header('committer');
        return Number(/> (\d+)/.exec(committer)?.[1] ?? 0);
    });
    laterRows = (0,concurrency/* once */.Oo)(async () => {
        const { clone, objects } = this.tools;
        const tip = await this.originTip();
        if (tip === undefined || !(await this.isOvertaken()))
            return [];
        const range = `${this.publication.commit}..${tip}`;
        await clone.completeObjects(['--filter=blob:none', range]);
        const roots = await clone.git.lines(['log', '--no-show-signature', '--format=%T', range, '--']);
        return new folder_trees/* FolderTrees */.W(objects, this.folders).resolve(roots);
    });
    /** Whether origin's branch has moved on from this commit. */
    isOvertaken = (0,concurrency/* once */.Oo)(async () => {
        const { commit, builtOn } = this.publication;
        const tip = await this.originTip();
        if (tip === undefined || tip === commit || tip === builtOn)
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
        return (0,content/* requireMirrorable */.Z5)(folder.folder, tree, {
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
    head() {
        return this.graph.get(this.publication.commit);
    }
    /** A commit and its ancestors, nearest first; none for a commit that origin no longer has. */
    async ancestorsOf(commit) {
        const { clone } = this.tools;
        await clone.completeHistory();
        if (!(await clone.objects.has(commit)))
            await this.fetchOriginBranches();
        if (!(await clone.objects.has(commit)))
            return [];
        return clone.git.lines(['rev-list', '--topo-order', commit, '--']);
    }
    /** The last commit of the folder's whole history, and how many it has. The folder must exist. */
    async history(folder) {
        const head = (await this.wholeHistory())[this.fromScratch.indexOf(folder)];
        if (!head)
            throw new Error(`${folder.folder} has no history`);
        const commits = new Set([head]);
        for (const { parents } of commits)
            for (const parent of parents)
                commits.add(parent);
        return { commit: head.id, size: commits.size };
    }
    /** Fetches the old files that a partial clone lacks, and that a push of the whole history sends. */
    completeFiles = (0,concurrency/* once */.Oo)(() => this.tools.clone.completeObjects([this.publication.commit]));
    /** Does the same for one folder in some commits. */
    async completeFolder({ folder }, commits) {
        const trees = commits.map((commit) => `${commit}:${folder === '.' ? '' : folder}`);
        if (trees.length > 0)
            await this.tools.clone.completeObjects([], trees);
    }
}


/***/ }),

/***/ 69362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UY: () => (/* binding */ connectGitHub),
/* harmony export */   Y3: () => (/* binding */ originPage),
/* harmony export */   j9: () => (/* binding */ addressOnGitHub),
/* harmony export */   mm: () => (/* binding */ canUseApi),
/* harmony export */   vh: () => (/* binding */ originApi),
/* harmony export */   zN: () => (/* binding */ originOnGitHub)
/* harmony export */ });
/* harmony import */ var _git_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66812);

/** The address under which the GitHub server knows a repository, if it is there. */
function addressOnGitHub({ run }, configured, effective) {
    if (effective && (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnServer */ .H)(effective, run.serverUrl))
        return effective;
    // Redirected to a local path it is a rehearsal, and a Release would create the tag on github.com.
    const isRehearsal = effective?.transport === 'local' && run.apiUrl === 'https://api.github.com';
    return configured && !isRehearsal && (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnServer */ .H)(configured, run.serverUrl)
        ? configured
        : undefined;
}
function originOnGitHub(workspace) {
    return addressOnGitHub(workspace, workspace.main.originAddress, workspace.main.origin?.address);
}
/** The repository's page on the GitHub server, for links. */
function originPage(workspace) {
    const { originAddress } = workspace.main;
    const address = originOnGitHub(workspace) ?? originAddress;
    return address && (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnServer */ .H)(address, workspace.run.serverUrl)
        ? (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .webUrl */ .qP)({ ...address, transport: 'http', url: workspace.run.serverUrl })
        : undefined;
}
async function connectGitHub({ connections, run, reporter }, address, role) {
    const token = address && connections.credentials.tokenFor(address, role);
    if (!token)
        return undefined;
    const { GitHub } = await Promise.all(/* import() */[__webpack_require__.e(11), __webpack_require__.e(726)]).then(__webpack_require__.bind(__webpack_require__, 45726));
    return new GitHub({
        apiUrl: run.apiUrl,
        token: token.value,
        tokenSetting: token.source,
        repository: address.path.split('/').slice(-2).join('/'),
        onWait: (message) => reporter.info(message),
    });
}
function canUseApi(workspace) {
    return workspace.settings.token !== undefined && originOnGitHub(workspace) !== undefined;
}
/** The API for origin; undefined without a token, or when origin is elsewhere. */
function originApi(workspace) {
    return connectGitHub(workspace, originOnGitHub(workspace), 'origin');
}


/***/ }),

/***/ 50945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ withWorkspace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/files.ts
var files = __webpack_require__(59148);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/git/address.ts
var git_address = __webpack_require__(66812);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(10308);
;// CONCATENATED MODULE: ./src/git/http-session.ts

/** The reasons that `git push` words otherwise. */
const REASONS = new Map([
    ['non-fast forward', 'non-fast-forward'],
    ['expecting report', 'failure'],
]);
/** The refusals of these refs, worded as by `git push`, whose words the causes are told from. */
function refusalsIn(answer, refs) {
    return [...answer.matchAll(/^error (\S+) ?(.*)/gm)]
        .filter(([, ref = '']) => refs.includes(ref))
        .map(([, ref, reason = '']) => `[remote rejected] ${ref} (${REASONS.get(reason) ?? reason})`)
        .join('\n');
}
/**
 * git's own HTTP transport for one remote, spoken to as gitremote-helpers(7) describes. Kept open,
 * it lists the refs, pushes on top of them and lists them again, in one process and three requests.
 */
class HttpSession {
    child;
    ended;
    constructor(git, url, detached) {
        const helper = `remote-${new URL(url).protocol.slice(0, -1)}`;
        this.child = git.start([helper, url, url], detached);
        this.ended = new Promise((resolve) => this.child.on('close', resolve).on('error', () => resolve(null)));
    }
    /** Lists the refs, as only someone who may push can. Until a push, the answer stays the same. */
    list(options) {
        return this.ask('list for-push\n', options);
    }
    /** Pushes atomically and without force, provided that the refs still are as listed. */
    async push(refspecs, options) {
        const commands = [
            'option atomic true',
            'option progress true',
            ...refspecs.map((each) => `push ${each}`),
        ];
        const refs = refspecs.map((each) => each.slice(each.indexOf(':') + 1));
        const isAccepted = (answer) => refs.every((ref) => answer.split('\n').some((line) => `${line} `.startsWith(`ok ${ref} `)));
        const result = await this.ask(`${commands.join('\n')}\n\n`, options, isAccepted);
        return { ...result, stdout: Buffer.from(refusalsIn(result.stdout.toString(), refs)) };
    }
    async close() {
        this.child.stdin.end();
        this.child.stdout.resume();
        this.child.stderr.resume();
        await this.ended;
    }
    /** Sends commands, and reads the answer up to its empty line. One that is not good ends the session. */
    async ask(commands, options, isGood = () => true) {
        const { stdin, stdout } = this.child;
        const finish = (0,git_git/* watch */.w)(this.child, options);
        let answer = Buffer.from('\n');
        let onData = () => undefined;
        const answered = new Promise((resolve) => {
            onData = (chunk) => {
                answer = Buffer.concat([answer, chunk]);
                if (answer.subarray(-2).toString() !== '\n\n')
                    return;
                // The reasons for a refusal come on the other pipe, and are complete only once that closes.
                if (isGood(answer.toString()))
                    resolve();
                else
                    stdin.end();
            };
        });
        stdout.on('data', onData);
        stdin.write(commands);
        const isAnswered = await Promise.race([
            answered.then(() => true),
            this.ended.then(() => false),
        ]);
        stdout.off('data', onData);
        return finish(isAnswered ? 0 : (await this.ended) || null);
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/git/remote-error.ts + 1 modules
var remote_error = __webpack_require__(29021);
;// CONCATENATED MODULE: ./src/git/network.ts


const RETRY_DELAYS_MS = [500, 1000, 2000, 4000, 8000];
/** How a git process that talks to this address is watched. */
function limitsFor({ transport }, network) {
    const { signal, timeoutSeconds, hasTerminal } = network;
    const isWatched = !hasTerminal && transport !== 'local';
    return { signal, detached: isWatched, stallMs: isWatched ? timeoutSeconds * 500 : undefined };
}
/** Returns what an exchange with a remote printed, and throws its failure by cause. */
async function exchange(identity, { signal }, work) {
    signal.throwIfAborted();
    const { exitCode, stdout, stderr, stalled } = await work();
    if (exitCode === 0)
        return stdout.toString();
    signal.throwIfAborted();
    const output = stalled ? 'The server stopped responding.' : `${stderr}\n${stdout.toString()}`;
    throw new remote_error/* RemoteError */.Hi(identity, output);
}
/** Repeats an operation after faults that may pass, within `network-timeout`. */
async function retrying({ label }, { reporter, signal, timeoutSeconds }, operation) {
    let deadline;
    for (let failures = 0;; failures++) {
        try {
            return await operation();
        }
        catch (error) {
            // Counted from the first failure, so that a long download is retried too.
            deadline ??= Date.now() + timeoutSeconds * 1000;
            const delay = RETRY_DELAYS_MS[failures];
            const mayPass = error instanceof remote_error/* RemoteError */.Hi && error.mayPass;
            if (!mayPass || delay === undefined || Date.now() + delay > deadline)
                throw error;
            reporter.info(`${label} did not answer properly; trying again in ${delay / 1000} s.`);
            await (0,promises_.setTimeout)(delay, undefined, { signal });
        }
    }
}

// EXTERNAL MODULE: ./src/git/ref-updates.ts
var ref_updates = __webpack_require__(90510);
;// CONCATENATED MODULE: ./src/git/remote.ts






const PUSH = ['push', '--porcelain', '--no-verify', '--no-follow-tags', '--recurse-submodules=no'];
const FETCH = [
    'fetch',
    '--progress',
    '--no-tags',
    '--no-prune',
    '--no-write-fetch-head',
    '--no-recurse-submodules',
    // Keeps remote-tracking branches where they are.
    '--refmap=',
];
/** One remote repository, reached with its own credential. Nothing here deletes a ref. */
class Remote {
    access;
    network;
    address;
    label;
    git;
    identity;
    limits;
    /** Open from `listForPush` until the next push. */
    session;
    /** The refs that the next push builds on. */
    listed;
    /** True until the host says otherwise. */
    isAtomic = true;
    constructor(git, access, { label, role }, network) {
        this.access = access;
        this.network = network;
        const { address, source } = access;
        this.address = address;
        this.label = label;
        this.limits = limitsFor(address, network);
        this.git = git.with(access.variables, access.config);
        this.identity = { label, role, source, isSsh: address.transport === 'ssh' };
    }
    async listRefs() {
        const args = ['ls-remote', '--symref', '--', this.access.url];
        const refs = (0,git_refs/* parseRefs */.Y4)(await this.retrying(() => this.call(args)));
        this.listed = refs;
        return refs;
    }
    /** Asks the server for push access and for an atomic push, and sends nothing. */
    async checkPushAccess(anyCommit) {
        const probe = `${anyCommit}:refs/heads/composer-release-access-check`;
        const args = [...PUSH, '--dry-run', '--atomic', '--', this.access.url, probe];
        await this.retrying(() => this.call(args)).catch((error) => this.giveUpAtomic(error));
    }
    /** Reads the refs and asks for push access. Over HTTP one request does both; `close` must follow. */
    async listForPush(anyCommit) {
        if (this.address.transport !== 'http') {
            const refs = await this.listRefs();
            await this.checkPushAccess(anyCommit);
            return refs;
        }
        return this.retrying(async () => {
            await this.close();
            this.session = new HttpSession(this.git, this.address.url, this.limits.detached);
            return (this.listed = await this.listIn(this.session));
        });
    }
    /** Asks what `listForPush` over HTTP leaves to the push itself: whether that can be atomic. */
    async checkAtomicPush(anyCommit) {
        if (this.session)
            await this.checkPushAccess(anyCommit);
    }
    async close() {
        const { session } = this;
        this.session = undefined;
        await session?.close();
    }
    /** Fetches objects by id and changes no ref. `from` is the remote's name, where it has one. */
    async fetch(ids, flags, from) {
        await this.fetchWith(this.git, ids, flags, from ?? this.access.url);
    }
    /** As `fetch`, for a throw-away git directory that is to get only what `filter` lets through. */
    async fetchFiltered(ids, flags, filter) {
        // git accepts missing objects only from a remote that has a name, and a path cannot be one.
        const git = this.git.with({}, [
            ['remote.partial.url', this.access.url],
            ['remote.partial.promisor', 'true'],
            ['remote.partial.partialCloneFilter', filter],
        ]);
        await this.fetchWith(git, ids, [...flags, `--filter=${filter}`], 'partial');
    }
    async fetchWith(git, ids, flags, from) {
        const args = [...FETCH, ...flags, '--stdin', '--', from];
        await this.retrying(() => this.call(args, `${[...new Set(ids)].join('\n')}\n`, git));
    }
    /** Pushes without force, and reads the refs back: all or none, or else one by one with the tags last. */
    async push(updates) {
        if (this.isAtomic) {
            try {
                return await this.pushAndVerify(updates, ['--atomic']);
            }
            catch (error) {
                this.giveUpAtomic(error);
            }
        }
        for (const update of (0,ref_updates/* tagsLast */.sv)(updates))
            await this.pushAndVerify([update], []);
    }
    /** Replaces the release pull request's branch, provided that it still is at `expected`. */
    overwrite(update, expected) {
        return this.pushAndVerify([update], [`--force-with-lease=${update.ref}:${expected ?? ''}`]);
    }
    /** Notes a host without atomic pushes, which git finds before it sends anything. Throws any other failure. */
    giveUpAtomic(error) {
        if (!(0,remote_error/* lacksAtomicPushes */.g3)(error))
            throw error;
        if (!this.isAtomic)
            return;
        this.isAtomic = false;
        this.network.reporter.info(`${this.label} has no atomic pushes, so it gets the branch first and the tag last.`);
    }
    async pushAndVerify(updates, flags) {
        const isConfirmed = await this.retrying(async () => {
            try {
                const refs = await this.send(updates, flags);
                return refs !== undefined && (0,ref_updates/* haveArrived */.Id)(refs, updates);
            }
            catch (error) {
                if ((0,remote_error/* lacksAtomicPushes */.g3)(error))
                    throw error;
                // The push may have landed although its reply was lost.
                const refs = await this.readBack().catch(() => undefined);
                if (refs && (0,ref_updates/* haveArrived */.Id)(refs, updates))
                    return true;
                const taken = refs && this.listed ? (0,ref_updates/* takenByOthers */.yL)(updates, this.listed, refs) : [];
                throw error instanceof remote_error/* RemoteError */.Hi ? error.inViewOf(taken) : error;
            }
            finally {
                await this.close();
            }
        });
        if (!isConfirmed)
            await this.verify(updates);
    }
    /** Pushes once. An open session also reads the refs back. */
    async send(updates, flags) {
        const { session, identity, network, limits } = this;
        const refspecs = updates.map(({ id, ref }) => `${id}:${ref}`);
        if (!session || !flags.includes('--atomic')) {
            await this.call([...PUSH, '--progress', ...flags, '--', this.access.url, ...refspecs]);
            return undefined;
        }
        await exchange(identity, network, () => session.push(refspecs, limits));
        return this.listIn(session).catch(() => undefined);
    }
    async listIn(session) {
        return (0,git_refs/* parseRefs */.Y4)(await exchange(this.identity, this.network, () => session.list(this.limits)));
    }
    /** Lists the refs without HEAD, which GitHub names only along with a ref for every pull request. */
    async readBack() {
        return (0,git_refs/* parseRefs */.Y4)(await this.call(['ls-remote', '--heads', '--tags', '--', this.access.url]));
    }
    async verify(updates) {
        const proof = (0,ref_updates/* proofOf */.oX)(updates);
        const refs = await this.retrying(() => this.readBack());
        if ((0,ref_updates/* haveArrived */.Id)(refs, updates))
            return;
        if (!updates.some(ref_updates/* isTag */.dz) && (await this.movedPast(refs, updates)))
            return;
        throw new errors/* UserError */.yo(`${this.label} accepted the push, but ${proof.map(({ ref }) => ref).join(' and ')} did not read back as pushed. Check its hooks and proxies, and run again.`);
    }
    /** Whether someone has already built on the commits that were just pushed. */
    async movedPast(refs, updates) {
        for (const { ref, id } of updates) {
            const tip = (0,git_refs/* valueOf */.RP)(refs, ref);
            if (tip === undefined)
                return false;
            await this.fetch([tip], []);
            const { exitCode } = await this.git.attempt(['merge-base', '--is-ancestor', id, tip]);
            if (exitCode !== 0)
                return false;
        }
        return true;
    }
    call(args, input, git = this.git) {
        return exchange(this.identity, this.network, () => git.attempt(args, { ...this.limits, input }));
    }
    retrying(operation) {
        return retrying(this.identity, this.network, operation);
    }
}

;// CONCATENATED MODULE: ./src/git/clone.ts





/** The depths that a shallow clone is taken to, one after the other. After the last it is completed. */
const DEPTHS = [40, 80, 200, 800, 3200];
/** A commit that is no ancestor at this depth may be none at all, which only the whole history shows. */
const DEPTH_OF_DOUBT = 200;
/** A repository together with its origin, which supplies what a shallow or partial clone lacks. */
class Clone {
    repository;
    path;
    git;
    objects;
    origin;
    /** The address as configured, before git's rewriting rules. */
    originAddress;
    upstream;
    knownRefs;
    /** By how many generations it has been deepened. */
    deepened = 0;
    // Two fetches at once would fight over the shallow file.
    inTurn = (0,p_limit/* default */.A)(1);
    ancestry = new Map();
    constructor(repository, 
    /** Relative to the main repository's root: '.' or a linked repository such as '../lib-a'. */
    path, { credentials, network }) {
        this.repository = repository;
        this.path = path;
        const { config, git, objects } = repository;
        this.git = git;
        this.objects = objects;
        const [url] = config.all('remote.origin.url');
        if (url === undefined)
            return;
        const [pushUrl = url] = config.all('remote.origin.pushurl');
        this.originAddress = (0,git_address/* parseAddress */.or)(pushUrl);
        const role = path === '.' ? 'origin' : 'linked';
        const name = path === '.' ? 'origin' : `The origin of ${path}`;
        const identity = { role, label: `${name} (${this.originAddress?.url})` };
        const remote = (address, use) => new Remote(git, credentials.accessTo(address, role, config, use), identity, network);
        this.origin = remote(pushUrl, 'push');
        this.upstream = remote(url, 'fetch');
    }
    requireOrigin() {
        if (this.origin)
            return this.origin;
        throw new errors/* UserError */.yo(`The repository at ${this.repository.root} has no remote named "origin". Add it with "git remote add origin <url>" and push the branch.`);
    }
    /** Origin's branches and tags, or the local ones where there is no origin. */
    refs() {
        return (this.knownRefs ??= this.origin?.listRefs() ?? this.localRefs());
    }
    refreshRefs() {
        this.knownRefs = undefined;
        return this.refs();
    }
    /** Makes the local refs stand in for origin's, for commands that only report. */
    useLocalRefs() {
        this.knownRefs = this.localRefs();
    }
    async localRefs() {
        const { stdout } = await this.git.attempt(['show-ref', '--dereference', '--heads', '--tags']);
        return (0,git_refs/* parseRefs */.Y4)(stdout.toString());
    }
    get isShallow() {
        return this.repository.shallowCommits().length > 0;
    }
    /** Fetches those of origin's commits and tag objects that are not here yet. */
    obtain(ids) {
        return this.inTurn(async () => {
            const missing = await this.objects.missing(ids);
            if (missing.length > 0)
                await this.fetch(missing, []);
        });
    }
    completeHistory() {
        return this.inTurn(async () => {
            if (this.isShallow)
                await this.deepen('--unshallow');
            if (!this.isShallow)
                return;
            throw new errors/* UserError */.yo(`The history of ${this.repository.root} is incomplete, and origin cannot complete it. Work from a full clone ("fetch-depth: 0").`);
        });
    }
    /**
     * Deepens a shallow clone in growing steps until it has enough, and completes it after `most`
     * generations. False if the whole history is not enough either.
     */
    async deepenUntil(hasEnough, most = Infinity) {
        // Asked in turn, so that no other fetch completes the clone between the answer and `isShallow`.
        const answer = await this.inTurn(async () => {
            while (!(await hasEnough())) {
                if (!this.isShallow)
                    return false;
                const depth = DEPTHS.find((each) => each > this.deepened && each <= most);
                if (depth === undefined)
                    return undefined;
                await this.deepen(`--deepen=${depth - this.deepened}`);
                this.deepened = depth;
            }
            return true;
        });
        if (answer !== undefined)
            return answer;
        await this.completeHistory();
        return hasEnough();
    }
    /** Deepens a shallow clone until it has this ancestor of one of its commits. */
    async deepenTo(id) {
        await this.deepenUntil(() => this.objects.has(id));
    }
    /** Fetches those of the files that a partial clone lacks. */
    obtainFiles(ids) {
        return this.inTurn(async () => {
            const missing = this.repository.isPartial ? await this.objects.missing(ids) : [];
            if (missing.length > 0)
                await this.fetchObjects(missing);
        });
    }
    /** Whether one commit leads back to the other. The clone is deepened only while that could change. */
    isAncestor(ancestor, commit) {
        const question = `${ancestor} ${commit}`;
        const answer = this.ancestry.get(question) ?? this.findAncestor(ancestor, commit);
        this.ancestry.set(question, answer);
        return answer;
    }
    /** Fills a partial clone with what `rev-list` would list for these arguments, in a few fetches. */
    completeObjects(selection, more = []) {
        if (!this.repository.isPartial)
            return Promise.resolve();
        return this.inTurn(async () => {
            // Missing trees hide their files, so those turn up only in the second round.
            for (let round = 0; round < 2; round++) {
                const args = [
                    'rev-list',
                    '--objects',
                    '--quiet',
                    '--missing=print',
                    ...selection,
                    '--stdin',
                    '--',
                ];
                const input = more.map((name) => `${name}\n`).join('');
                const missing = (await this.git.lines(args, input)).filter((line) => line.startsWith('?'));
                if (missing.length === 0)
                    return;
                await this.fetchObjects(missing.map((line) => line.slice(1)));
            }
        });
    }
    async findAncestor(ancestor, commit) {
        const isVisible = async () => (await this.objects.has(ancestor)) &&
            (await this.git.attempt(['merge-base', '--is-ancestor', ancestor, commit])).exitCode === 0;
        return ancestor === commit || this.deepenUntil(isVisible, DEPTH_OF_DOUBT);
    }
    fetchObjects(ids) {
        // Without negotiation the server cannot take a commit we have as proof of its files.
        return this.fetch(ids, ['--filter=blob:none', '--negotiation-tip=refs/none/*']);
    }
    async deepen(flag) {
        // Any ref will do: the server deepens from the commits where this clone is cut off.
        const { branches, tags, defaultBranch } = await this.refs();
        const names = [this.repository.branch, defaultBranch, ...branches.keys()];
        const branch = names.find((name) => name !== undefined && branches.has(name));
        const [tag] = tags.keys();
        const ref = branch === undefined ? tag && (0,git_refs/* tagRef */.y6)(tag) : (0,git_refs/* branchRef */.Mi)(branch);
        if (ref !== undefined)
            await this.fetch([ref], [flag]);
    }
    fetch(ids, flags) {
        // By name, since that is what ties a partial clone to its filter.
        return (this.upstream ?? this.requireOrigin()).fetch(ids, flags, 'origin');
    }
}

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/git/ssh-keys.ts


const KEY_BLOCK = /-----BEGIN [A-Z0-9 ]*PRIVATE KEY-----[^]*?-----END [A-Z0-9 ]*PRIVATE KEY-----/g;
/** OpenSSH rejects a key with CRLF, indentation or no final newline. */
function tidyKey(key) {
    return `${key.trim().replace(/[ \t]*\r?\n[ \t]*/g, '\n')}\n`;
}
function isEncryptedSshKey(key) {
    if (!key.includes('OPENSSH PRIVATE KEY'))
        return key.includes('ENCRYPTED');
    const body = Buffer.from(key.replace(/-----.*?-----/g, ''), 'base64');
    return body.subarray(0, 64).includes('bcrypt');
}
/** Messages say where the fault is by position only, since any of the text may be secret. */
function parseSshKeys(text) {
    const keys = [];
    let previousEnd = 0;
    for (const { 0: block, index } of text.matchAll(KEY_BLOCK)) {
        const place = `Key ${keys.length + 1} in split-ssh-keys`;
        const labels = (0,src_text/* nonEmptyLines */.yw)(text.slice(previousEnd, index));
        const label = labels[0]?.replace(/^#\s*|\s*(:|=>|=)$/g, '');
        if (labels.length > 1 || /\s/.test(label ?? '')) {
            throw new errors/* UserError */.yo(`${place} has stray text before it. Only one line, with its repository (owner/name), may precede a key.`);
        }
        if (isEncryptedSshKey(block)) {
            throw new errors/* UserError */.yo(`${place} has a passphrase. Use a key without one.`);
        }
        if (keys.some((key) => key.label === label)) {
            throw new errors/* UserError */.yo(`${place} has the same label as an earlier key, or both have none. Put each key's repository (owner/name) on the line before it.`);
        }
        keys.push({ label, privateKey: tidyKey(block) });
        previousEnd = index + block.length;
    }
    if (text.slice(previousEnd).trim() !== '') {
        throw new errors/* UserError */.yo('split-ssh-keys holds text that is not a whole private key. Paste the private key file (not the .pub file), from its BEGIN line to its END line.');
    }
    return keys;
}

;// CONCATENATED MODULE: ./src/git/credentials.ts


const GITHUB_HOST_KEY = 'github.com ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl';
function shellQuoted(text) {
    return `'${text.replaceAll("'", `'\\''`)}'`;
}
/** Gives each remote exactly its own credential. */
class Credentials {
    options;
    env;
    secrets;
    scratch;
    keys;
    constructor(options, env, secrets, scratch) {
        this.options = options;
        this.env = env;
        this.secrets = secrets;
        this.scratch = scratch;
        this.keys = parseSshKeys(options.splitSshKeys ?? '');
    }
    accessTo(given, role, config, use) {
        const place = role === 'mirror' ? 'split-targets' : 'the remote "origin"';
        const rewritten = (url) => (0,git_address/* requireAddress */.c3)(config.rewrite(url, 'insteadof') ?? url, place);
        const typed = (0,git_address/* requireAddress */.c3)(given, place);
        // Refs are read back from where they are pushed to, so both use the push address.
        const pushUrl = (use === 'push' ? config.rewrite(typed.url, 'pushinsteadof') : undefined) ?? typed.url;
        const configured = rewritten(pushUrl);
        const key = role === 'origin' ? undefined : this.keyFor([typed, configured]);
        const ownCommand = this.env.GIT_SSH_COMMAND ?? config.get('core.sshcommand');
        // actions/checkout leaves its ssh-key in core.sshCommand, and that key opens one repository.
        const hasOwnKey = role !== 'mirror' && ownCommand !== undefined;
        const other = typed.login ? undefined : this.otherTransport(configured, role, key, hasOwnKey);
        const address = other === undefined ? configured : rewritten(other);
        const access = {
            url: other ?? pushUrl,
            address,
            source: 'none',
            variables: {},
            // Origin is fetched by its name, so git must find the way there too.
            config: other === undefined ? [] : [[`url.${address.url}.insteadOf`, typed.url]],
        };
        if (address.transport === 'http')
            return this.overHttp(access, role, typed.login ?? address.login);
        return address.transport === 'ssh' ? this.overSsh(access, key, ownCommand) : access;
    }
    /** `token` stays on the GitHub server; other hosts get only what was given for mirrors. */
    tokenFor(address, role) {
        const { token, splitToken, serverUrl } = this.options;
        if (role !== 'origin' && splitToken)
            return { source: 'split-token', value: splitToken };
        return token && (0,git_address/* isOnServer */.H)(address, serverUrl) ? { source: 'token', value: token } : undefined;
    }
    /** On the GitHub server the credential that was given picks the transport, not the address. */
    otherTransport(address, role, key, hasOwnKey) {
        const { serverUrl, splitToken } = this.options;
        if (!(0,git_address/* isOnServer */.H)(address, serverUrl))
            return undefined;
        if (address.transport === 'ssh') {
            const prefersToken = !key && !hasOwnKey && this.tokenFor(address, role) !== undefined;
            return prefersToken ? `${serverUrl}/${address.path}.git` : undefined;
        }
        const prefersKey = key && (key.label !== undefined || splitToken === undefined);
        return prefersKey ? `git@${address.host}:${address.path}.git` : undefined;
    }
    overHttp(access, role, login) {
        const token = this.tokenFor(access.address, role);
        const secret = login ?? token?.value;
        if (secret === undefined)
            return access;
        const pair = secret.includes(':') ? secret : `x-access-token:${secret}`;
        const encoded = Buffer.from(pair).toString('base64');
        this.secrets.add(pair.slice(pair.indexOf(':') + 1) || pair.slice(0, -1));
        this.secrets.add(encoded);
        // Only a reset and a value under the full URL beat the header that actions/checkout leaves.
        const header = `http.${access.address.url}.extraheader`;
        const setting = login === undefined ? token?.source : undefined;
        return {
            ...access,
            source: setting ?? 'address',
            gitHubToken: (0,git_address/* isOnServer */.H)(access.address, this.options.serverUrl) ? setting : undefined,
            variables: { GIT_TERMINAL_PROMPT: '0', GIT_ASKPASS: '', SSH_ASKPASS: undefined },
            config: [
                ...access.config,
                [header, ''],
                [header, `AUTHORIZATION: basic ${encoded}`],
                ['credential.helper', ''],
            ],
        };
    }
    overSsh(access, key, ownCommand) {
        const { sshKnownHosts } = this.options;
        if (!key && sshKnownHosts.length === 0)
            return access;
        const knownHosts = this.scratch.newFile(`${[GITHUB_HOST_KEY, ...sshKnownHosts].join('\n')}\n`);
        const args = [
            '-oStrictHostKeyChecking=yes',
            `-oUserKnownHostsFile="${knownHosts.replaceAll('\\', '/')}" ~/.ssh/known_hosts`,
            '-oUpdateHostKeys=no',
        ];
        if (key) {
            const file = this.scratch.newKeyFile(key.privateKey);
            // A shared connection would log in to every mirror with the first mirror's key.
            args.push('-i', file, '-oIdentitiesOnly=yes', '-oBatchMode=yes', '-oControlPath=none');
        }
        const command = [key ? 'ssh' : (ownCommand ?? 'ssh'), ...args.map(shellQuoted)].join(' ');
        return {
            ...access,
            source: key ? 'split-ssh-keys' : 'none',
            variables: { GIT_SSH_COMMAND: command },
        };
    }
    keyFor(spellings) {
        const isLabelled = ({ label }) => {
            const named = label && (0,git_address/* parseAddress */.or)((0,git_address/* expandTarget */.mW)(label, this.options.serverUrl, '.'));
            return spellings.some((address) => label?.toLowerCase().replace(/\.git$/, '') === address.path.toLowerCase() ||
                (named && (0,git_address/* identityOf */.cu)(named) === (0,git_address/* identityOf */.cu)(address)));
        };
        return this.keys.find(isLabelled) ?? this.keys.find(({ label }) => label === undefined);
    }
}

// EXTERNAL MODULE: ./src/git/environment.ts
var environment = __webpack_require__(83313);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/git/config.ts
/** What a repository may configure about reaching remotes and signing. */
const PORTABLE = /^(url|http|credential|ssh|protocol|gpg|user)\.|^core\.(sshcommand|askpass)$/;
/** A repository's effective git configuration, read once. */
class GitConfig {
    entries;
    constructor(entries) {
        this.entries = entries;
    }
    static async read(git) {
        const listing = await git.run('config', '--list', '--show-scope', '--show-origin', '--null');
        const entries = [...listing.matchAll(/([^\0]*)\0([^\0]*)\0([^\0\n]*)(?:\n([^\0]*))?\0/g)];
        return new GitConfig(entries.map(([, scope = '', file = '', key = '', value = 'true']) => ({
            scope,
            file,
            key,
            value,
        })));
    }
    all(key) {
        return this.entries.filter((entry) => entry.key === key).map((entry) => entry.value);
    }
    get(key) {
        return this.all(key).at(-1);
    }
    isOn(key) {
        return /^(true|yes|on|1)$/i.test(this.get(key) ?? '');
    }
    /** The entries that a throw-away git directory needs to behave like this repository. */
    portable() {
        // git lists an included file right after the line that includes it.
        const conditional = this.entries.flatMap(({ scope, file, key }, index) => {
            const next = this.entries[index + 1];
            return key.startsWith('includeif.') && next?.scope === scope && next.file !== file
                ? [next.file]
                : [];
        });
        const isOwn = ({ scope, file }) => ['local', 'worktree'].includes(scope) || conditional.includes(file);
        return this.entries
            .filter((entry) => isOwn(entry) && PORTABLE.test(entry.key))
            .map(({ key, value }) => [key, value]);
    }
    /** Applies `url.<base>.insteadOf` as git does: the longest matching prefix wins. */
    rewrite(url, rule) {
        const [longest] = this.entries
            .filter(({ key }) => key.startsWith('url.') && key.endsWith(`.${rule}`))
            .filter(({ value }) => url.startsWith(value))
            .sort((a, b) => b.value.length - a.value.length);
        if (!longest)
            return undefined;
        return longest.key.slice('url.'.length, -rule.length - 1) + url.slice(longest.value.length);
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(13088);
// EXTERNAL MODULE: ./src/git/object-reader.ts
var object_reader = __webpack_require__(11717);
;// CONCATENATED MODULE: ./src/git/pack.ts

const TYPE_CODES = { commit: 1, tree: 2, blob: 3, tag: 4 };
const MAX_STORED_BLOCK = 0xffff;
const ADLER_MODULUS = 65521;
function adler32(content) {
    let low = 1;
    let high = 0;
    for (let index = 0; index < content.length; index++) {
        low += content[index];
        if (low >= ADLER_MODULUS)
            low -= ADLER_MODULUS;
        high += low;
        if (high >= ADLER_MODULUS)
            high -= ADLER_MODULUS;
    }
    return high * 0x10000 + low;
}
function writeTypeAndSize(pack, start, { type, content }) {
    let offset = start;
    let byte = (TYPE_CODES[type] << 4) | (content.length & 0x0f);
    for (let rest = content.length >>> 4; rest > 0; rest >>>= 7) {
        pack[offset++] = byte | 0x80;
        byte = rest & 0x7f;
    }
    pack[offset++] = byte;
    return offset;
}
// Setting up zlib for each of many small objects costs more than the rest of a split, and saves
// little, so the content goes into the zlib format uncompressed.
function writeStored(pack, start, content) {
    let offset = pack.writeUInt16BE(0x7801, start);
    let written = 0;
    do {
        const block = content.subarray(written, written + MAX_STORED_BLOCK);
        written += block.length;
        pack[offset++] = written === content.length ? 1 : 0;
        offset = pack.writeUInt16LE(block.length, offset);
        offset = pack.writeUInt16LE(block.length ^ 0xffff, offset);
        pack.set(block, offset);
        offset += block.length;
    } while (written < content.length);
    return pack.writeUInt32BE(adler32(content), offset);
}
/** The objects as a git pack, version 2. */
function buildPack(objects, algorithm) {
    const mostBytes = objects.reduce((sum, { content }) => sum + content.length + 17 + 5 * (content.length / MAX_STORED_BLOCK), 12 + 32);
    const pack = Buffer.allocUnsafe(Math.ceil(mostBytes));
    let offset = pack.write('PACK');
    offset = pack.writeUInt32BE(2, offset);
    offset = pack.writeUInt32BE(objects.length, offset);
    for (const object of objects) {
        offset = writeStored(pack, writeTypeAndSize(pack, offset, object), object.content);
    }
    const checksum = (0,external_node_crypto_.createHash)(algorithm).update(pack.subarray(0, offset)).digest();
    return pack.subarray(0, offset + checksum.copy(pack, offset));
}

;// CONCATENATED MODULE: ./src/git/object-store.ts




const PACK_BYTES = 4 * 1024 * 1024;
/** Fewer objects than this are stored loose, so that packs do not pile up. */
const LOOSE_LIMIT = 20;
/**
 * An object database, used through throw-away git directories: their refs are private, and reading
 * a missing object never makes a partial clone fetch it.
 */
class ObjectStore {
    algorithm;
    location;
    newGitDirectory;
    reader;
    git;
    known = new Set();
    pending = [];
    pendingBytes = 0;
    writing = Promise.resolve();
    constructor(algorithm, location, newGitDirectory) {
        this.algorithm = algorithm;
        this.location = location;
        this.newGitDirectory = newGitDirectory;
        this.git = this.privateGit();
        this.reader = new object_reader/* ObjectReader */.n(this.git);
    }
    /** git on these objects, with no refs yet. */
    privateGit() {
        return this.newGitDirectory().with(this.location);
    }
    idOf(type, content) {
        const header = `${type} ${content.length}\0`;
        return (0,external_node_crypto_.createHash)(this.algorithm).update(header).update(content).digest('hex');
    }
    /** Returns the id at once; git sees the object after `flush`. */
    write(type, content) {
        const id = this.idOf(type, content);
        if (this.known.has(id))
            return id;
        this.known.add(id);
        this.pending.push({ type, content });
        this.pendingBytes += content.length;
        // A failure of this early write is kept in `writing`, and thrown by the final flush.
        if (this.pendingBytes > PACK_BYTES)
            this.flush().catch(() => undefined);
        return id;
    }
    async flush() {
        if (this.pending.length > 0) {
            const pack = buildPack(this.pending, this.algorithm);
            const args = this.pending.length < LOOSE_LIMIT ? ['unpack-objects', '-q'] : ['index-pack', '--stdin'];
            this.pending = [];
            this.pendingBytes = 0;
            this.writing = this.writing.then(() => this.git.pipe(args, pack));
        }
        await this.writing;
    }
    async has(id) {
        return (await this.reader.read(id)) !== undefined;
    }
    /** Those of the objects that are not here. */
    async missing(ids) {
        const found = await this.reader.readAll(ids);
        return ids.filter((_, index) => found[index] === undefined);
    }
    async entries(tree) {
        return (0,formats/* parseTree */.cZ)((await this.reader.require(tree)).content, this.algorithm);
    }
    async annotated(id) {
        return (0,formats/* parseAnnotated */.es)((await this.reader.require(id)).content);
    }
    async treeOf(commit) {
        return (await this.reader.require(`${commit}^{tree}`)).id;
    }
    async close() {
        await Promise.allSettled([this.writing, this.reader.close()]);
    }
}

// EXTERNAL MODULE: ./src/git/root.ts
var git_root = __webpack_require__(87922);
;// CONCATENATED MODULE: ./src/git/repository.ts









function whyUnreadable(root, complaint) {
    if (/bad revision/.test(complaint)) {
        return `The repository at ${root} has no commits. Commit and push your files first.`;
    }
    if (/dubious ownership|unsafe repository/.test(complaint)) {
        return `The repository at ${root} belongs to another user, and git before 2.38 cannot be told through its environment to trust it. Install git 2.38 or newer, or first run: git config --global --add safe.directory "${root}"`;
    }
    return `git cannot read the repository at ${root}: ${complaint.trim()}`;
}
/** A local repository as it was when the run started. */
class Repository {
    opened;
    scratch;
    root;
    git;
    config;
    head;
    /** Undefined when HEAD is detached. */
    branch;
    indexPath;
    objects;
    constructor(opened, scratch) {
        this.opened = opened;
        this.scratch = scratch;
        this.root = opened.root;
        this.git = opened.git;
        this.config = opened.config;
        this.head = opened.head;
        this.branch = opened.branch;
        this.indexPath = opened.indexPath;
        this.objects = this.newStore({ GIT_OBJECT_DIRECTORY: opened.objectsPath });
    }
    static async open(folder, env, scratch) {
        const root = (0,git_root/* findRepositoryRoot */.m)(folder);
        if (root === undefined) {
            const remedy = env.GITHUB_ACTIONS
                ? 'Run actions/checkout first (it needs git on the runner), or correct working-directory.'
                : 'Run this in a clone of your project, or name one as the working directory.';
            throw new errors/* UserError */.yo(`${folder} is not inside a git repository. ${remedy}`);
        }
        // In a container the checkout belongs to another user, and git would refuse to read it.
        const git = new git_git.Git(root, (0,environment/* withConfig */.N)(env, [['safe.directory', root.replaceAll('\\', '/')]]));
        const paths = ['objects', 'shallow', 'index'].flatMap((name) => ['--git-path', name]);
        const [config, answer] = await Promise.all([
            GitConfig.read(git),
            git.attempt(['rev-parse', ...paths, 'HEAD', '--symbolic-full-name', 'HEAD', '--']),
        ]);
        if (answer.exitCode !== 0)
            throw new errors/* UserError */.yo(whyUnreadable(root, answer.stderr));
        const [objects = '', shallow = '', index = '', head = '', ref = ''] = answer.stdout
            .toString()
            .split('\n');
        const opened = {
            root,
            git,
            config,
            head,
            branch: /^refs\/heads\/(.+)/.exec(ref)?.[1],
            objectsPath: external_node_path_default().resolve(root, objects),
            shallowPath: external_node_path_default().resolve(root, shallow),
            indexPath: external_node_path_default().resolve(root, index),
        };
        return new Repository(opened, scratch);
    }
    /** The commits whose parents a shallow clone lacks. */
    shallowCommits() {
        const { shallowPath } = this.opened;
        if (!external_node_fs_default().existsSync(shallowPath))
            return [];
        return external_node_fs_default().readFileSync(shallowPath, 'utf8').split('\n').filter(Boolean);
    }
    get isPartial() {
        return (this.config.isOn('remote.origin.promisor') ||
            this.config.get('extensions.partialclone') !== undefined);
    }
    /** A store that reads the objects here, but keeps new ones to itself. */
    newOverlayStore() {
        return this.newStore({
            GIT_OBJECT_DIRECTORY: this.scratch.newFolder(),
            // Quoted, since a path may hold the list's separator.
            GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(this.opened.objectsPath),
        });
    }
    /** Points the refs at these objects, wherever they point now. */
    async setRefs(refs) {
        const updates = [...refs].map(([ref, id]) => `update ${ref} ${id}\n`);
        await this.git.pipe(['update-ref', '--stdin'], updates.join(''));
    }
    /** Creates all of the refs, or none if one exists. True if it did. */
    async createRefs(refs) {
        const input = refs.map(({ ref, id }) => `create ${ref} ${id}\n`).join('');
        return (await this.git.attempt(['update-ref', '--stdin'], { input })).exitCode === 0;
    }
    /** Moves a ref only if it is at `expected`, or absent where that is undefined. True if it moved. */
    async moveRef(ref, id, expected) {
        const args = ['update-ref', '--no-deref', '-m', 'composer-release', ref, id, expected ?? ''];
        return (await this.git.attempt(args)).exitCode === 0;
    }
    /** Whether HEAD has left the branch or the commit that it was on when the run started. */
    async hasMoved() {
        const args = ['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD', '--'];
        const [head, ref] = (await this.git.attempt(args)).stdout.toString().split('\n');
        return head !== this.head || ref !== this.headRef;
    }
    /** The ref that a commit here would move. */
    get headRef() {
        return this.branch === undefined ? 'HEAD' : (0,git_refs/* branchRef */.Mi)(this.branch);
    }
    newStore(location) {
        const algorithm = this.head.length === 64 ? 'sha256' : 'sha1';
        const store = new ObjectStore(algorithm, location, () => {
            const directory = this.scratch.newFolder();
            external_node_fs_default().mkdirSync(external_node_path_default().join(directory, 'refs'));
            external_node_fs_default().writeFileSync(external_node_path_default().join(directory, 'HEAD'), 'ref: refs/heads/unborn\n');
            external_node_fs_default().writeFileSync(external_node_path_default().join(directory, 'config'), `[core]\nbare = true\nrepositoryformatversion = 1\n[extensions]\nobjectformat = ${algorithm}\n`);
            return this.git.with({ GIT_DIR: directory }, this.config.portable());
        });
        this.scratch.beforeRemoval(() => store.close());
        return store;
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/git/scratch.ts



/** A private temporary folder for one run, and whatever must be closed before it is removed. */
class Scratch {
    env;
    root;
    created = 0;
    closers = [];
    keys = [];
    constructor(env) {
        this.env = env;
    }
    /** A path that does not exist yet. */
    newPath() {
        // A runner empties RUNNER_TEMP after the job, even when this process was killed.
        const { RUNNER_TEMP } = this.env;
        const parent = RUNNER_TEMP && external_node_fs_default().existsSync(RUNNER_TEMP) ? RUNNER_TEMP : external_node_os_default().tmpdir();
        this.root ??= external_node_fs_default().mkdtempSync(external_node_path_default().resolve(parent, 'composer-release-'));
        return external_node_path_default().join(this.root, String(this.created++));
    }
    newFolder() {
        const folder = this.newPath();
        external_node_fs_default().mkdirSync(folder, { mode: 0o700 });
        return folder;
    }
    newFile(content) {
        const file = this.newPath();
        external_node_fs_default().writeFileSync(file, content, { mode: 0o600 });
        return file;
    }
    /** A file that is gone during `withoutKeys`. */
    newKeyFile(content) {
        const file = this.newFile(content);
        this.addKey({
            erase: () => external_node_fs_default().rmSync(file),
            // Exclusive, so that the key never goes into a file or link that a script has left there.
            write: () => external_node_fs_default().writeFileSync(file, content, { mode: 0o600, flag: 'wx' }),
        });
        return file;
    }
    /** Registers a key that is on the disk now. */
    addKey(key) {
        this.keys.push(key);
    }
    /** Keeps every key off the disk while other people's code runs. */
    async withoutKeys(work) {
        const keys = [...this.keys];
        for (const key of keys)
            await key.erase();
        try {
            return await work();
        }
        finally {
            for (const key of keys)
                await key.write();
        }
    }
    beforeRemoval(close) {
        this.closers.push(close);
    }
    async remove() {
        await Promise.allSettled(this.closers.splice(0).map((close) => close()));
        if (this.root)
            external_node_fs_default().rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./src/git/gpg.ts




function runGnuPg(program, args, env, input = '') {
    return new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_.execFile)(program, args, { env }, (error, stdout, stderr) => {
            if (!error)
                return resolve(stdout);
            const cause = error.code === 'ENOENT'
                ? `${program} is not installed. Install GnuPG, or use an SSH key.`
                : `${stderr.trim()}\nPaste the output of "gpg --armor --export-secret-keys".`;
            reject(new errors/* UserError */.yo(`signing-key cannot be used: ${cause}`));
        });
        child.stdin?.on('error', () => undefined).end(input);
    });
}
/**
 * A path as the gpg that printed this `--version` reads it. The one in Git for Windows has POSIX
 * paths, and takes `C:\keys` for a relative one.
 */
function pathForGpg(file, version) {
    if (!/^Home: \//m.test(version) || !/^([a-z]:|\\\\)/i.test(file))
        return file;
    return file
        .replace(/^([a-z]):/i, (_, drive) => `/${drive.toLowerCase()}`)
        .replaceAll('\\', '/');
}
/** The gpg to use. On Windows it is named in full, since git puts its own first on the PATH. */
async function findGpg(env) {
    if (process.platform !== 'win32')
        return { program: 'gpg', version: '' };
    const folders = (env.PATH ?? env.Path ?? '').split((external_node_path_default()).delimiter).filter(Boolean);
    const files = folders.map((folder) => external_node_path_default().join(folder, 'gpg.exe'));
    const program = files.find((file) => external_node_fs_default().existsSync(file)) ?? 'gpg';
    const version = await runGnuPg(program, ['--version'], { ...env, GNUPGHOME: undefined });
    return { program, version };
}
async function importGpgKey(key, passphrase, env, scratch) {
    const { program, version } = await findGpg(env);
    const folder = scratch.newPath();
    const home = pathForGpg(folder, version);
    const gpgEnv = { ...env, GNUPGHOME: home };
    const passphraseFile = pathForGpg(scratch.newKeyFile(passphrase ?? ''), version);
    const stopAgent = () => runGnuPg(external_node_path_default().join(external_node_path_default().dirname(program), 'gpgconf'), ['--kill', 'all'], gpgEnv);
    const write = async () => {
        external_node_fs_default().mkdirSync(folder, { mode: 0o700 });
        external_node_fs_default().writeFileSync(external_node_path_default().join(folder, 'gpg.conf'), `batch\npinentry-mode loopback\npassphrase-file ${passphraseFile}\n`);
        await runGnuPg(program, ['--import'], gpgEnv, key);
    };
    const erase = async () => {
        // The agent remembers the passphrase, and would sign for anyone who asks.
        await stopAgent();
        external_node_fs_default().rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    };
    scratch.beforeRemoval(stopAgent);
    await write();
    scratch.addKey({ write, erase });
    const listing = await runGnuPg(program, ['--list-secret-keys', '--with-colons'], gpgEnv);
    const field = (record) => new RegExp(`^${record}(?::[^:]*){8}:([^:]*)`, 'm').exec(listing)?.[1];
    return { program, home, fingerprint: field('fpr') ?? '', owner: field('uid') };
}

;// CONCATENATED MODULE: ./src/git/signing.ts



function gpgKey({ program, home, fingerprint, owner }) {
    return {
        variables: { GNUPGHOME: home },
        config: [
            ['gpg.format', 'openpgp'],
            ['gpg.program', program],
            ['user.signingKey', fingerprint],
        ],
        owner,
    };
}
async function requireSshSigning(git) {
    const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(await git.run('version')) ?? [];
    if (version === undefined || Number(major) > 2 || Number(minor) >= 34)
        return;
    throw new errors/* UserError */.yo(`signing-key is an SSH key, and git ${version} cannot sign with one. Install git 2.34 or newer, or use a GPG key.`);
}
async function loadSigningKey({ signingKey, signingPassphrase }, git, scratch) {
    if (signingKey === undefined)
        return undefined;
    const key = tidyKey(signingKey);
    if (key.includes('BEGIN PGP PRIVATE KEY')) {
        return gpgKey(await importGpgKey(key, signingPassphrase, git.env, scratch));
    }
    if (!/BEGIN [A-Z ]*PRIVATE KEY/.test(key) || isEncryptedSshKey(key)) {
        throw new errors/* UserError */.yo('signing-key cannot be used: it must be an armoured GPG private key, or an SSH private key without a passphrase.');
    }
    await requireSshSigning(git);
    return {
        variables: {},
        config: [
            ['gpg.format', 'ssh'],
            ['gpg.ssh.program', 'ssh-keygen'],
            ['user.signingKey', scratch.newKeyFile(key)],
        ],
    };
}

// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/project/package-folders.ts
var package_folders = __webpack_require__(13805);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/git/download.ts
var download = __webpack_require__(16170);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(98741);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/split/mirror-commit.ts
var mirror_commit = __webpack_require__(81963);
;// CONCATENATED MODULE: ./src/split/mirror-remote.ts







/** What a mirror holds. Its objects are fetched only as far as a question needs. */
class MirrorRemote {
    target;
    clone;
    objects;
    use;
    remote;
    /** The setting whose token pushes here, if this is the GitHub server. */
    gitHubToken;
    refs = (0,git_refs/* parseRefs */.Y4)('');
    git;
    download;
    /** The tip that `assuming` shows, and the real one. */
    unpushed;
    constructor(target, clone, objects, access, network, use) {
        this.target = target;
        this.clone = clone;
        this.objects = objects;
        this.use = use;
        const identity = { label: `The mirror ${target.repository}`, role: 'mirror' };
        const remoteFor = (git) => new Remote(git, access, identity, network);
        this.gitHubToken = access.gitHubToken;
        this.git = objects.privateGit();
        this.remote = remoteFor(this.git);
        clone.repository.scratch.beforeRemoval(() => this.remote.close());
        this.download = new download/* Download */.f(objects, remoteFor);
    }
    connect = (0,concurrency/* once */.Oo)(() => this.refresh());
    /** Reads the refs, and asks for push access unless this run only reads. */
    async refresh() {
        const { remote, clone, use } = this;
        this.refs = await (use === 'push'
            ? remote.listForPush(clone.repository.head)
            : remote.listRefs());
    }
    /** The mirror's tag for the same version as `tag`, however it is spelled there. */
    findTag(tag) {
        const version = (0,version_version/* parseVersion */.ot)(tag ?? '');
        return version && tag_names/* PLAIN_TAGS */.B.findEqual(this.refs.tags.keys(), version);
    }
    /** The tip of that branch or, for want of it, of the branch that best shows what is here. */
    async tipOrOther(branch) {
        const { branches } = this.refs;
        const tip = branches.get(branch ?? '');
        const [first] = branches.values();
        if (tip !== undefined || branches.size < 2)
            return tip ?? first;
        return branches.get((await this.remote.listRefs()).defaultBranch ?? '') ?? first;
    }
    /** The names of the tags on a commit. */
    async tagsOn(id) {
        const { tags } = this.refs.tags.size > 0 ? await this.remote.listRefs() : (0,git_refs/* parseRefs */.Y4)('');
        return [...tags].filter(([, { commit }]) => commit === id).map(([name]) => name);
    }
    /** Fetches those of the tags and branch tips that are not here yet, with their recent history. */
    async fetch(ids, depth) {
        const missing = await this.objects.missing(ids);
        if (missing.length > 0)
            await this.download.commits(missing, depth);
    }
    /** Fetches the commit of one of its tags. */
    async taggedCommit(tag) {
        const object = this.refs.tags.get(tag)?.object ?? tag;
        await this.fetch([object], 1);
        return this.commit(object);
    }
    /** Lists the top of a commit. */
    async entriesOf({ id, tree }) {
        if (!(await this.objects.has(tree)))
            await this.download.files(id);
        return this.objects.entries(tree);
    }
    /** Does some work as if a branch had been pushed already, so that one push can bring two updates. */
    async assuming(branch, commit, work) {
        const { refs } = this;
        await this.objects.flush();
        this.unpushed = { commit, instead: refs.branches.get(branch) };
        this.refs = { ...refs, branches: new Map(refs.branches).set(branch, commit) };
        try {
            return await work();
        }
        finally {
            this.refs = refs;
            this.unpushed = undefined;
        }
    }
    /** Fetches the commits behind these tips, as far as the mirror has them. */
    fetchCommits(tips, depth) {
        const { commit, instead } = this.unpushed ?? {};
        const ids = tips.flatMap((id) => (id === commit ? (instead ?? []) : id));
        return ids.length > 0 ? this.download.commits(ids, depth) : Promise.resolve();
    }
    /** Reads some files at the top of a commit. They are fetched unless the source has the same. */
    async readFiles({ id, tree }, names) {
        const { objects } = this;
        const entries = (await objects.has(tree)) ? await objects.entries(tree) : undefined;
        const wanted = entries
            ?.filter(({ rawName }) => names.includes(rawName))
            .map((entry) => entry.id);
        if (!wanted || (await objects.missing(wanted)).length > 0)
            await this.download.files(id);
        return objects.reader.readAll(names.map((name) => `${tree}:${name}`));
    }
    /** Reads a commit, or the one that a tag leads to. */
    async commit(id) {
        const commit = await this.objects.reader.require(`${id}^{commit}`);
        return (0,mirror_commit/* parseMirrorCommit */.Sr)(commit.id, commit.content);
    }
    /**
     * The commits behind the tips, nearest first, fetched where they are missing. The walk ends at
     * `depth`, and goes past no commit that `isEnd` picks.
     */
    async walk(tips, { depth = download/* UNLIMITED_DEPTH */.O, isEnd, } = {}) {
        const { reader } = this.objects;
        const commits = [];
        const reached = new Set(tips);
        let ids = [...reached];
        for (let distance = 0; distance < depth && ids.length > 0; distance++) {
            let found = await reader.readAll(ids);
            if (found.includes(undefined)) {
                await this.fetchCommits([...this.refs.branches.values(), ...tips], depth);
                found = await reader.requireAll(ids);
            }
            const level = found.flatMap((each) => (each ? (0,mirror_commit/* parseMirrorCommit */.Sr)(each.id, each.content) : []));
            const parents = level.flatMap((commit) => (isEnd?.(commit) ? [] : commit.parents));
            ids = [...new Set(parents)].filter((id) => !reached.has(id));
            for (const id of ids)
                reached.add(id);
            commits.push(...level);
        }
        return commits;
    }
    /** All of this tool's snapshots, on any branch or tag. */
    async snapshots() {
        const tags = [...this.refs.tags.values()].map(({ object }) => object);
        const tips = [...this.refs.branches.values(), ...tags];
        await this.fetchCommits(tips, download/* UNLIMITED_DEPTH */.O);
        const peeled = await this.objects.reader.readAll(tips.map((id) => `${id}^{commit}`));
        const commits = await this.walk(peeled.flatMap((commit) => commit?.id ?? []));
        return commits.filter(({ mark }) => mark);
    }
    async push(updates) {
        await this.objects.flush();
        await this.download.markCutOff(this.git);
        await this.remote.push(updates);
    }
}

;// CONCATENATED MODULE: ./src/split/mirror-remotes.ts



/** The mirrors that a run talks to. Each is opened once, however many steps look at it. */
class MirrorRemotes {
    connections;
    use;
    stores = new Map();
    remotes = new Map();
    constructor(connections, use) {
        this.connections = connections;
        this.use = use;
    }
    /** Where the objects of a repository's mirrors go, so that they never reach the user's clone. */
    storeOf(clone) {
        const store = this.stores.get(clone) ?? clone.repository.newOverlayStore();
        this.stores.set(clone, store);
        return store;
    }
    /** `clone` holds the mirror's folder. */
    open(mirror, clone) {
        const remote = this.remotes.get(mirror.url) ?? this.create(mirror, clone);
        this.remotes.set(mirror.url, remote);
        return remote;
    }
    create(mirror, clone) {
        const { credentials, network } = this.connections;
        const access = credentials.accessTo(mirror.url, 'mirror', clone.repository.config, this.use);
        if (clone.origin && (0,git_address/* identityOf */.cu)(clone.origin.address) === (0,git_address/* identityOf */.cu)(access.address)) {
            throw new errors/* UserError */.yo(`split-targets sends ${mirror.folder} to ${mirror.repository}, which is this repository's own origin. Name a separate repository.`);
        }
        return new MirrorRemote(mirror, clone, this.storeOf(clone), access, network, this.use);
    }
}

// EXTERNAL MODULE: ./src/workspace/context.ts
var workspace_context = __webpack_require__(70398);
;// CONCATENATED MODULE: ./src/workspace/open.ts














/** The roots of the other repositories that the layout reaches into. */
function linkedRoots(layout, disk) {
    const entries = [
        ...layout.packages.map((each) => each.path),
        ...layout.splitTargets.map((each) => each.folder),
    ];
    const roots = entries
        .flatMap((entry) => (0,package_folders/* expandEntry */.TG)(disk, layout.directory, entry))
        .filter((folder) => (0,paths/* isOutside */._K)(folder) && disk.kind(folder) !== undefined)
        .map((folder) => {
        const root = (0,git_root/* findRepositoryRoot */.m)(external_node_path_default().resolve(layout.root, folder));
        if (root !== undefined)
            return root;
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(folder)} in ${layout.packagesPlace} is outside this repository and in no other. Clone its repository there, or correct the path.`);
    });
    return [...new Set(roots)];
}
async function openWorkspace(context, scratch) {
    const { settings, run, root, hasTerminal, reporter, signal } = context;
    const env = (0,environment/* gitEnvironment */._)(context.env, hasTerminal);
    const credentials = new Credentials({ ...settings, ...run }, env, context.secrets, scratch);
    const network = { reporter, signal, hasTerminal, timeoutSeconds: settings.networkTimeout };
    const connections = { credentials, network };
    const open = async (folder) => new Clone(await Repository.open(folder, env, scratch), (0,paths/* relativePath */.iZ)(root, folder), connections);
    const main = await open(root);
    const layout = await (0,workspace_context/* layoutOf */.a)(context);
    const disk = (0,files/* diskFiles */.Ts)(root);
    return {
        ...context,
        layout,
        main,
        signingKey: await loadSigningKey(settings, main.git, scratch),
        linked: await Promise.all(linkedRoots(layout, disk).map(open)),
        branch: main.repository.branch ?? (run.pullRequest?.base || undefined),
        connections,
        mirrors: new MirrorRemotes(connections, context.isReport ? 'fetch' : 'push'),
        disk,
    };
}
/** Opens the repositories for the work, and removes every temporary file and key after it. */
async function withWorkspace(context, work) {
    const scratch = new Scratch(context.env);
    try {
        return await work(await openWorkspace(context, scratch));
    }
    finally {
        await scratch.remove();
    }
}


/***/ }),

/***/ 71105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qN: () => (/* binding */ allClones),
  HV: () => (/* binding */ authorIn),
  v4: () => (/* binding */ commitPathsIn),
  L0: () => (/* binding */ connectMirrors),
  Tl: () => (/* binding */ filesAt),
  Y4: () => (/* binding */ openMirror),
  $t: () => (/* binding */ placeOf),
  CZ: () => (/* binding */ splitTools)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(13088);
// EXTERNAL MODULE: ./src/git/identity.ts
var identity = __webpack_require__(39232);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
;// CONCATENATED MODULE: ./src/git/author.ts




/** Writes commits and tags in one name, signed by `signing-key` or as git's own config asks. */
class Author {
    repository;
    key;
    identity;
    constructor(repository, chosen, key) {
        this.repository = repository;
        this.key = key;
        const { config, git } = repository;
        const name = git.env.GIT_AUTHOR_NAME ?? config.get('user.name') ?? '';
        const email = git.env.GIT_AUTHOR_EMAIL ?? config.get('user.email') ?? '';
        this.identity =
            chosen ??
                (0,identity/* parseIdentity */.J)(key?.owner ?? '') ??
                (0,identity/* parseIdentity */.J)(`${name} <${email}>`) ??
                identity/* ACTIONS_BOT */.a;
    }
    async commit(objects, commit) {
        if (this.signs('commit.gpgsign')) {
            const parents = commit.parents.flatMap((parent) => ['-p', parent]);
            return this.sign(objects, commit, ['commit-tree', '-S', ...parents, commit.tree]);
        }
        const person = this.signature(commit.time);
        const content = (0,formats/* serializeCommit */.GS)({ ...commit, author: person, committer: person });
        return objects.write('commit', Buffer.from(content));
    }
    /** Returns the id of the tag object; no ref is created. */
    async tag(objects, tag) {
        const { name, commit, message, time } = tag;
        if (this.signs('tag.gpgsign')) {
            const create = ['tag', '--sign', '--cleanup=verbatim', '--file=-', '--', name, commit];
            return this.sign(objects, tag, create, ['rev-parse', (0,refs/* tagRef */.y6)(name)]);
        }
        const header = `object ${commit}\ntype commit\ntag ${name}\ntagger ${this.signature(time)}`;
        return objects.write('tag', Buffer.from(`${header}\n\n${message}`));
    }
    signs(setting) {
        return this.key !== undefined || this.repository.config.isOn(setting);
    }
    signature(time) {
        return `${this.identity.name} <${this.identity.email}> ${time} +0000`;
    }
    /** Runs the commands in a private git directory and returns the id that the last one prints. */
    async sign(objects, what, ...commands) {
        await objects.flush();
        const person = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
            [`GIT_${role}_NAME`, this.identity.name],
            [`GIT_${role}_EMAIL`, this.identity.email],
            [`GIT_${role}_DATE`, `@${what.time} +0000`],
        ]);
        const git = objects
            .privateGit()
            .with({ ...Object.fromEntries(person), ...this.key?.variables }, this.key?.config);
        let printed = '';
        try {
            for (const args of commands)
                printed = (await git.pipe(args, what.message)).toString();
        }
        catch (error) {
            const settings = this.key ? 'signing-key and signing-passphrase' : "git's user.signingKey";
            throw new errors/* UserError */.yo(`Signing failed. Check ${settings}. ${(0,errors/* messageOf */.bD)(error)}`);
        }
        return printed.trim();
    }
}

// EXTERNAL MODULE: ./src/git/commit-files.ts
var commit_files = __webpack_require__(21125);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
;// CONCATENATED MODULE: ./src/workspace/workspace.ts





function allClones({ main, linked }) {
    return [main, ...linked];
}
function findPlace(workspace, path) {
    for (const clone of allClones(workspace)) {
        const inner = (0,paths/* within */.ux)(clone.path, path);
        if (inner !== undefined)
            return { clone, inner };
    }
    return undefined;
}
/** The repository that holds a path, and the path inside it. */
function placeOf(workspace, path) {
    const place = findPlace(workspace, path);
    if (place)
        return place;
    throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(path)} lies outside the repositories being released. Correct its path.`);
}
function openMirror(workspace, mirror) {
    return workspace.mirrors.open(mirror, placeOf(workspace, mirror.folder).clone);
}
/** Contacts the mirrors, and returns the failure of each that cannot be used. */
async function connectMirrors(workspace, mirrors) {
    const failures = await (0,concurrency/* attemptEach */.Jb)(mirrors, async (mirror) => openMirror(workspace, mirror).connect());
    workspace.signal.throwIfAborted();
    return failures;
}
/** What it takes to split one repository for its mirrors. */
function splitTools(workspace, clone) {
    const { mirrors, connections } = workspace;
    return {
        clone,
        objects: mirrors.storeOf(clone),
        author: authorIn(workspace, clone),
        network: connections.network,
    };
}
function authorIn({ settings, signingKey }, { repository }) {
    return new Author(repository, settings.author, signingKey);
}
/** The files of the given commits as one tree; a repository that is not named is read at HEAD. */
async function filesAt(workspace, commits = []) {
    const trees = new Map();
    for (const clone of allClones(workspace)) {
        const commit = commits.find(({ path }) => path === clone.path)?.commit;
        trees.set(clone, await commit_files/* CommitFiles */.d.of(clone, commit ?? clone.repository.head));
    }
    // The folders between the repositories exist only on disk.
    const route = (path, ask) => {
        const place = findPlace(workspace, path);
        const tree = place && trees.get(place.clone);
        return tree ? ask(tree, place.inner) : ask(workspace.disk, path);
    };
    return {
        kind: (path) => route(path, (files, inner) => files.kind(inner)),
        list: (path) => route(path, (files, inner) => files.list(inner)),
        read: (path) => route(path, (files, inner) => files.read(inner)),
    };
}
/** The `commit-paths` that lie in a repository, as seen from its root. */
function commitPathsIn({ path }, { settings, layout }) {
    return settings.commitPaths.flatMap((each) => (0,paths/* within */.ux)(path, (0,paths/* joinPath */.uJ)(layout.directory, each)) ?? []);
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
