export const id = 56;
export const ids = [56,699];
export const modules = {

/***/ 247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ withSession)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/files.ts
var files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(3088);
// EXTERNAL MODULE: ./src/git/identity.ts
var identity = __webpack_require__(9232);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(8568);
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

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/git/address.ts
var git_address = __webpack_require__(6812);
// EXTERNAL MODULE: ./src/git/remote.ts + 2 modules
var git_remote = __webpack_require__(933);
;// CONCATENATED MODULE: ./src/git/clone.ts





/** Enough for the commits between two releases of most projects, and quick to fetch. */
const FIRST_DEEPENING = 200;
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
    hasDeepened = false;
    // Two fetches at once would fight over the shallow file.
    inTurn = (0,p_limit/* default */.A)(1);
    ancestry = new Map();
    constructor(repository, 
    /** Relative to the main repository's root: '.' or a sibling such as '../lib-a'. */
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
        const role = path === '.' ? 'origin' : 'sibling';
        const name = path === '.' ? 'origin' : `The origin of ${path}`;
        const identity = { role, label: `${name} (${this.originAddress?.url})` };
        const remote = (address, use) => new git_remote/* Remote */.V(git, credentials.accessTo(address, role, config, use), identity, network);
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
        return (0,refs/* parseRefs */.Y4)(stdout.toString());
    }
    get isShallow() {
        return this.repository.shallowCommits().length > 0;
    }
    /** Fetches those of origin's commits and tag objects that are not here yet. */
    obtain(ids) {
        return this.inTurn(async () => {
            const found = await this.objects.reader.readAll(ids);
            const missing = ids.filter((_, index) => found[index] === undefined);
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
    /** Deepens the clone only while the answer could still change. */
    isAncestor(ancestor, commit) {
        const question = `${ancestor} ${commit}`;
        const answer = this.ancestry.get(question) ?? this.findAncestor(ancestor, commit);
        this.ancestry.set(question, answer);
        return answer;
    }
    /** Fills a partial clone with what `rev-list` would list for these arguments, in a few fetches. */
    completeObjects(selection) {
        if (!this.repository.isPartial)
            return Promise.resolve();
        return this.inTurn(async () => {
            // Missing trees hide their files, so those turn up only in the second round.
            for (let round = 0; round < 2; round++) {
                const args = ['rev-list', '--objects', '--quiet', '--missing=print', ...selection, '--'];
                const missing = (await this.git.lines(args)).filter((line) => line.startsWith('?'));
                if (missing.length === 0)
                    return;
                const ids = missing.map((line) => line.slice(1));
                // Without negotiation the server cannot take a commit we have as proof of its files.
                await this.fetch(ids, ['--filter=blob:none', '--negotiation-tip=refs/none/*']);
            }
        });
    }
    async findAncestor(ancestor, commit) {
        const isVisible = async () => (await this.objects.has(ancestor)) &&
            (await this.git.attempt(['merge-base', '--is-ancestor', ancestor, commit])).exitCode === 0;
        if (ancestor === commit || (await isVisible()))
            return true;
        await this.inTurn(async () => {
            if (this.isShallow && !this.hasDeepened)
                await this.deepen(`--deepen=${FIRST_DEEPENING}`);
        });
        if (await isVisible())
            return true;
        await this.completeHistory();
        return isVisible();
    }
    async deepen(flag) {
        this.hasDeepened = true;
        // Any ref will do: the server deepens from the commits where this clone is cut off.
        const { branches, tags, defaultBranch } = await this.refs();
        const names = [this.repository.branch, defaultBranch, ...branches.keys()];
        const branch = names.find((name) => name !== undefined && branches.has(name));
        const [tag] = tags.keys();
        const ref = branch === undefined ? tag && (0,refs/* tagRef */.y6)(tag) : (0,refs/* branchRef */.Mi)(branch);
        if (ref !== undefined)
            await this.fetch([ref], [flag]);
    }
    fetch(ids, flags) {
        // By name, since that is what ties a partial clone to its filter.
        return (this.upstream ?? this.requireOrigin()).fetch(ids, flags, 'origin');
    }
}

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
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
        return {
            ...access,
            source: login === undefined && token ? token.source : 'address',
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
            const file = this.scratch.newFile(key.privateKey);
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
var environment = __webpack_require__(3313);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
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

// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(308);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/git/object-reader.ts
var object_reader = __webpack_require__(1717);
// EXTERNAL MODULE: ./src/git/pack.ts
var git_pack = __webpack_require__(6827);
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
    /** Returns the id at once; git sees the object after `flush`. */
    write(type, content) {
        const header = `${type} ${content.length}\0`;
        const id = (0,external_node_crypto_.createHash)(this.algorithm).update(header).update(content).digest('hex');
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
            const pack = (0,git_pack/* buildPack */.a)(this.pending, this.algorithm);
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
var git_root = __webpack_require__(7922);
;// CONCATENATED MODULE: ./src/git/repository.ts








/** A local repository as it was when the run started. */
class Repository {
    facts;
    scratch;
    root;
    git;
    config;
    head;
    /** Undefined when HEAD is detached. */
    branch;
    indexPath;
    objects;
    constructor(facts, scratch) {
        this.facts = facts;
        this.scratch = scratch;
        this.root = facts.root;
        this.git = facts.git;
        this.config = facts.config;
        this.head = facts.head;
        this.branch = facts.branch;
        this.indexPath = facts.indexPath;
        this.objects = this.newStore({ GIT_OBJECT_DIRECTORY: facts.objectsPath });
    }
    static async open(folder, env, scratch) {
        const root = (0,git_root/* findRepositoryRoot */.m)(folder);
        if (root === undefined) {
            throw new errors/* UserError */.yo(`${folder} is not inside a git repository. Run actions/checkout first (it needs git on the runner), or correct working-directory.`);
        }
        // In a container the checkout belongs to another user, and git would refuse to read it.
        const git = new git_git/* Git */.T(root, (0,environment/* withConfig */.N)(env, [['safe.directory', root.replaceAll('\\', '/')]]));
        const paths = ['objects', 'shallow', 'index'].flatMap((name) => ['--git-path', name]);
        const [config, answer] = await Promise.all([
            GitConfig.read(git),
            git.attempt(['rev-parse', ...paths, 'HEAD', '--symbolic-full-name', 'HEAD', '--']),
        ]);
        if (answer.exitCode !== 0) {
            throw new errors/* UserError */.yo(/bad revision/.test(answer.stderr)
                ? `The repository at ${root} has no commits. Commit and push your files first.`
                : `git cannot read the repository at ${root}: ${answer.stderr.trim()}`);
        }
        const [objects = '', shallow = '', index = '', head = '', ref = ''] = answer.stdout
            .toString()
            .split('\n');
        const facts = {
            root,
            git,
            config,
            head,
            branch: /^refs\/heads\/(.+)/.exec(ref)?.[1],
            objectsPath: external_node_path_default().resolve(root, objects),
            shallowPath: external_node_path_default().resolve(root, shallow),
            indexPath: external_node_path_default().resolve(root, index),
        };
        return new Repository(facts, scratch);
    }
    /** The commits whose parents a shallow clone lacks. */
    shallowCommits() {
        const { shallowPath } = this.facts;
        if (!external_node_fs_default().existsSync(shallowPath))
            return [];
        return external_node_fs_default().readFileSync(shallowPath, 'utf8').split('\n').filter(Boolean);
    }
    get isPartial() {
        return (this.config.isOn('remote.origin.promisor') ||
            this.config.get('extensions.partialclone') !== undefined);
    }
    /** A store that reads the objects here and in other git directories, but keeps new ones to itself. */
    newOverlayStore(others = []) {
        const sources = [this.facts.objectsPath, ...others.map((other) => external_node_path_default().join(other, 'objects'))];
        return this.newStore({
            GIT_OBJECT_DIRECTORY: this.scratch.newFolder(),
            // Quoted, since a path may hold the list's separator.
            GIT_ALTERNATE_OBJECT_DIRECTORIES: sources
                .map((source) => JSON.stringify(source))
                .join((external_node_path_default()).delimiter),
        });
    }
    async setRefs(refs) {
        const updates = [...refs].map(([ref, id]) => `update ${ref} ${id}\n`);
        await this.git.pipe(['update-ref', '--stdin'], updates.join(''));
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
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/git/scratch.ts



/** A private temporary folder for one run, and whatever must be closed before it is removed. */
class Scratch {
    env;
    root;
    created = 0;
    closers = [];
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
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/git/signing.ts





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
async function importGpgKey(key, passphrase, env, scratch) {
    const variables = { GNUPGHOME: scratch.newFolder() };
    const gpgEnv = { ...env, ...variables };
    external_node_fs_default().writeFileSync(external_node_path_default().join(variables.GNUPGHOME, 'gpg.conf'), `batch\npinentry-mode loopback\npassphrase-file ${scratch.newFile(passphrase ?? '')}\n`);
    scratch.beforeRemoval(() => runGnuPg('gpgconf', ['--kill', 'all'], gpgEnv));
    await runGnuPg('gpg', ['--import'], gpgEnv, key);
    const listing = await runGnuPg('gpg', ['--list-secret-keys', '--with-colons'], gpgEnv);
    const field = (record) => new RegExp(`^${record}(?::[^:]*){8}:([^:]*)`, 'm').exec(listing)?.[1];
    return {
        variables,
        config: [
            ['gpg.format', 'openpgp'],
            ['gpg.program', 'gpg'],
            ['user.signingKey', field('fpr') ?? ''],
        ],
        owner: field('uid'),
    };
}
async function loadSigningKey({ signingKey, signingPassphrase }, env, scratch) {
    if (signingKey === undefined)
        return undefined;
    const key = tidyKey(signingKey);
    if (key.includes('BEGIN PGP PRIVATE KEY')) {
        return importGpgKey(key, signingPassphrase, env, scratch);
    }
    if (!/BEGIN [A-Z ]*PRIVATE KEY/.test(key) || isEncryptedSshKey(key)) {
        throw new errors/* UserError */.yo('signing-key cannot be used: it must be an armoured GPG private key, or an SSH private key without a passphrase.');
    }
    return {
        variables: {},
        config: [
            ['gpg.format', 'ssh'],
            ['gpg.ssh.program', 'ssh-keygen'],
            ['user.signingKey', scratch.newFile(key)],
        ],
    };
}

// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(1242);
// EXTERNAL MODULE: ./src/project/package-folders.ts
var package_folders = __webpack_require__(3805);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(8741);
// EXTERNAL MODULE: ./src/commands/context.ts
var commands_context = __webpack_require__(165);
;// CONCATENATED MODULE: ./src/commands/session.ts
















/** The roots of the other repositories that the layout reaches into. */
function siblingRoots(layout, disk) {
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
async function openSession(context, scratch) {
    const { settings, run, root, hasTerminal, reporter, signal } = context;
    const env = (0,environment/* gitEnvironment */._)(context.env, hasTerminal);
    const credentials = new Credentials({ ...settings, ...run }, env, context.secrets, scratch);
    const network = { reporter, signal, hasTerminal, timeoutSeconds: settings.networkTimeout };
    const connections = { credentials, network };
    const open = async (folder) => new Clone(await Repository.open(folder, env, scratch), (0,paths/* relativePath */.iZ)(root, folder), connections);
    const main = await open(root);
    const layout = await (0,commands_context/* layoutOf */.a)(context);
    const disk = (0,files/* diskFiles */.Ts)(root);
    const key = await loadSigningKey(settings, env, scratch);
    const { pullRequest } = run;
    return {
        ...context,
        options: settings,
        directory: layout.directory,
        main,
        siblings: await Promise.all(siblingRoots(layout, disk).map(open)),
        branch: main.repository.branch ?? (pullRequest?.base || undefined),
        tagNames: new tag_names/* TagNames */.j(settings.tagPrefix),
        connections,
        disk,
        authorFor: ({ repository }) => new Author(repository, settings.author, key),
        discover: (files, last) => (0,discover/* discoverProject */.J)(files, layout, last),
        discoverPast: (files, version) => (0,discover/* discoverProject */.J)(files, (0,package_folders/* withoutNewer */.WO)(layout, files, disk), version),
    };
}
/** Opens the repositories for the work, and removes every temporary file and key after it. */
async function withSession(context, work) {
    const scratch = new Scratch(context.env);
    try {
        await work(await openSession(context, scratch));
    }
    finally {
        await scratch.remove();
    }
}


/***/ }),

/***/ 3313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withConfig),
/* harmony export */   _: () => (/* binding */ gitEnvironment)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);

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
        ['core.hooksPath', (node_os__WEBPACK_IMPORTED_MODULE_0___default().devNull)],
        ['core.fsmonitor', 'false'],
        ['core.quotePath', 'false'],
        ['protocol.ext.allow', 'never'],
        ['gc.auto', '0'],
        ['maintenance.auto', 'false'],
    ]);
}


/***/ }),

/***/ 3088:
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
function serializeCommit({ tree, parents, author, committer, message, }) {
    const parentLines = parents.map((parent) => `parent ${parent}\n`).join('');
    return `tree ${tree}\n${parentLines}author ${author}\ncommitter ${committer}\n\n${message}`;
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

/***/ 308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Git),
/* harmony export */   X: () => (/* binding */ GitError)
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
        const { input, signal, stallMs, detached } = options;
        return new Promise((resolve, reject) => {
            const child = this.start(args, detached);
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
            signal?.addEventListener('abort', stop);
            child.stdout.on('data', collectInto(stdout));
            child.stderr.on('data', collectInto(stderr));
            child.on('error', (error) => reject(new GitError(args, error.message)));
            child.on('close', (exitCode) => {
                clearTimeout(watchdog);
                signal?.removeEventListener('abort', stop);
                resolve({
                    exitCode,
                    stdout: Buffer.concat(stdout),
                    stderr: Buffer.concat(stderr).toString(),
                    stalled,
                });
            });
            child.stdin.end(input);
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

/***/ 9822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N$: () => (/* binding */ localGitDirectory),
/* harmony export */   ZB: () => (/* binding */ checkWritable),
/* harmony export */   cw: () => (/* binding */ readLocalRefs),
/* harmony export */   eM: () => (/* binding */ hasLooseRef)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9148);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8568);






// A mirror on this machine is read in place, since git's transport would start three to seven
// processes for each look at it.
/** Undefined for a remote elsewhere, and for any layout that is better left to git. */
function localGitDirectory({ transport, host, url }) {
    if (transport !== 'local' || host !== '')
        return undefined;
    const folder = url.startsWith('file://') ? (0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(url) : url;
    const holds = (directory, name) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name));
    const directory = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git'), folder, `${folder}.git`].find((each) => holds(each, 'HEAD'));
    if (directory === undefined || !node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(directory))
        return undefined;
    const isPlain = holds(directory, 'refs') &&
        !['reftable', 'commondir', 'shallow'].some((name) => holds(directory, name));
    return isPlain ? directory : undefined;
}
function checkWritable(directory, label) {
    try {
        for (const folder of ['objects', 'refs'])
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, folder), (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).W_OK);
    }
    catch {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${label} cannot be written to by this user. Change the permissions of ${directory}.`);
    }
}
function readText(directory, file) {
    return Buffer.from((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFileIfPresent */ .kQ)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, file)) ?? [])
        .toString()
        .trim();
}
/** True only for a ref that is stored as a file of its own, as one is right after a push. */
function hasLooseRef(directory, ref, id) {
    return readText(directory, ref) === id;
}
/** `reader` must see that repository's objects. */
async function readLocalRefs(directory, reader) {
    // Loose refs are read first and win, so that one being packed just now is not missed.
    const loose = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'refs'), { recursive: true, encoding: 'utf8' })
        .map((name) => `refs/${name.replaceAll('\\', '/')}`)
        .filter((ref) => !ref.endsWith('.lock'))
        .map((ref) => `${readText(directory, ref)} ${ref}`);
    const refs = (0,_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .parseRefs */ .Y4)([`${readText(directory, 'HEAD')}\tHEAD`, readText(directory, 'packed-refs'), ...loose].join('\n'));
    const tags = [...refs.tags.values()];
    const peeled = await reader.readAll(tags.map(({ object }) => `${object}^{}`));
    tags.forEach((tag, index) => (tag.commit = peeled[index]?.id ?? tag.commit));
    return refs;
}


/***/ }),

/***/ 1717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ ObjectReader)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(308);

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

/***/ 6827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ buildPack)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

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
    const checksum = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(pack.subarray(0, offset)).digest();
    return pack.subarray(0, offset + checksum.copy(pack, offset));
}


/***/ }),

/***/ 6407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ RemoteError),
/* harmony export */   g: () => (/* binding */ lostRace)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8992);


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
/** The first pattern that matches git's output names the cause. */
const CAUSES = [
    {
        kind: 'workflows',
        pattern: /refusing to allow .* workflow/i,
        explain: (remote) => `refuses a change to workflow files from ${credentialName(remote)}. Set ${credentialSetting(remote)} to a token with the Workflows: write permission (classic: the "workflow" scope); GITHUB_TOKEN cannot have it.`,
    },
    {
        kind: 'secret-scanning',
        pattern: /push cannot contain secrets|push protection/i,
        explain: () => 'found a secret in the content. Remove the secret or allow it through the link that GitHub gives.',
    },
    {
        kind: 'tag-rule',
        pattern: /(GH013|GH006).* for refs\/tags\/|protected tags?\b/i,
        explain: (remote) => `has a tag rule that refuses this tag. Set ${credentialSetting(remote)} to a credential on the rule's bypass list, such as a GitHub App's.`,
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
        pattern: /\((fetch first|non-fast-forward|stale info)\)|cannot lock ref|failed to update ref|atomic transaction failed|incorrect old value/,
        explain: () => 'got other commits meanwhile. Update the checkout and run again.',
    },
    {
        kind: 'declined',
        pattern: /\[remote rejected\](?!.*\((?:internal server error|unpacker error|failure)\))/i,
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
];
const CHATTER = /^(remote: ?)?((Enumerating|Counting|Compressing|Writing|Receiving|Resolving|Unpacking) \w+:|Total \d|Delta compression|hint:|To \S+$|Done$|$)/;
/** A failure of git against a remote, as its cause and remedy. */
class RemoteError extends _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
    kind;
    constructor(remote, output) {
        const cause = CAUSES.find(({ pattern }) => pattern.test(output));
        const explanation = cause?.explain(remote) ?? 'gave an error. Mend what it names and run again.';
        const said = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .nonEmptyLines */ .yw)(output).filter((line) => !CHATTER.test(line));
        super([`${remote.label} ${explanation}`, ...said.slice(0, 12)].join('\n  git: '));
        this.kind = cause?.kind ?? 'unknown';
    }
}
function lostRace(error) {
    return error instanceof RemoteError && ['overtaken', 'tag-exists'].includes(error.kind);
}


/***/ }),

/***/ 933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ Remote)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/git/git.ts
var git = __webpack_require__(308);
// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(3088);
// EXTERNAL MODULE: ./src/git/pack.ts
var pack = __webpack_require__(6827);
;// CONCATENATED MODULE: ./src/git/small-pack.ts


const MOST_COMMITS = 20;
/** From 100 objects on, git keeps a pack as it comes, and ours are not compressed. */
const MOST_OBJECTS = 99;
/** Adds what `tree` has and `base` lacks; stops early once there is too much. */
async function addTreeChanges(objects, found, tree, base) {
    if (tree === base || found.has(tree))
        return;
    const object = await objects.reader.require(tree);
    found.set(tree, object);
    const before = new Map((base ? await objects.entries(base) : []).map((entry) => [entry.rawName, entry]));
    for (const { mode, rawName, id } of (0,formats/* parseTree */.cZ)(object.content, objects.algorithm)) {
        const old = before.get(rawName);
        if (found.size > MOST_OBJECTS)
            return;
        if (old?.id === id || mode === formats/* SUBMODULE_MODE */.Fe)
            continue;
        if (!(0,formats/* isFolderMode */.c6)(mode))
            found.set(id, await objects.reader.require(id));
        else
            await addTreeChanges(objects, found, id, old && (0,formats/* isFolderMode */.c6)(old.mode) ? old.id : undefined);
    }
}
/**
 * A pack of what the commits and tags `wanted` add on top of the commit `base`. Undefined unless
 * that is little, and they all descend from `base` alone: so the pack also proves a fast-forward.
 */
async function buildSmallPack(objects, wanted, base) {
    const found = new Map();
    const reached = new Set(wanted);
    for (const id of reached) {
        if (id === base)
            continue;
        const object = await objects.reader.read(id);
        if (!object || reached.size > MOST_COMMITS)
            return undefined;
        found.set(id, object);
        const parsed = (0,formats/* parseAnnotated */.es)(object.content);
        const [first, ...others] = parsed.header(object.type === 'tag' ? 'object' : 'parent');
        if (first === undefined || !(await objects.has(first)))
            return undefined;
        for (const next of [first, ...others])
            reached.add(next);
        const [tree] = parsed.header('tree');
        if (tree)
            await addTreeChanges(objects, found, tree, await objects.treeOf(first));
        if (found.size > MOST_OBJECTS)
            return undefined;
    }
    return (0,pack/* buildPack */.a)([...found.values()], objects.algorithm);
}

;// CONCATENATED MODULE: ./src/git/local-push.ts


function packetLine(text) {
    return (Buffer.byteLength(text) + 4).toString(16).padStart(4, '0') + text;
}
/** As `git push` does, keeps our repository and our settings away from the receiving one. */
function receivingEnvironment(env) {
    const isOurs = /^GIT_(CONFIG_(COUNT|PARAMETERS)|DIR|.*OBJECT.*)$/;
    return Object.fromEntries(Object.entries(env).filter(([name]) => !isOurs.test(name)));
}
/**
 * Hands a small fast-forward from `tip` straight to `git receive-pack` in a repository on this
 * machine, which halves the processes of a push. Its hooks and locks apply as ever. Returns what the
 * receiver said, worded as by `git push`, or undefined when the push is not that simple.
 */
async function tryLocalPush({ directory, env, tip }, objects, updates) {
    const pack = await buildSmallPack(objects, updates.map(({ id }) => id), tip);
    if (!pack)
        return undefined;
    const commands = updates.map(({ ref, id }, index) => {
        // The receiver refuses unless the branch still is at `tip`, and the tag does not exist.
        const expected = ref.startsWith('refs/tags/') ? '0'.repeat(id.length) : tip;
        const abilities = index === 0 ? `\0report-status atomic object-format=${objects.algorithm}` : '';
        return packetLine(`${expected} ${id} ${ref}${abilities}`);
    });
    const input = Buffer.concat([Buffer.from(`${commands.join('')}0000`), pack]);
    // So few objects are no reason to look for garbage; any larger push still does.
    const receiver = new git/* Git */.T(directory, receivingEnvironment(env)).with({}, [
        ['receive.autogc', 'false'],
    ]);
    const { stdout, stderr } = await receiver.attempt(['receive-pack', '--stateless-rpc', '.'], {
        input,
    });
    const refusals = [...stdout.toString().matchAll(/[0-9a-f]{4}ng (\S+) (.*)/g)];
    return [
        stderr,
        ...refusals.map(([, ref, reason]) => `[remote rejected] ${ref} (${reason})`),
    ].join('\n');
}

// EXTERNAL MODULE: ./src/git/local-remote.ts
var local_remote = __webpack_require__(9822);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(8568);
// EXTERNAL MODULE: ./src/git/remote-error.ts
var remote_error = __webpack_require__(6407);
;// CONCATENATED MODULE: ./src/git/remote.ts






const RETRY_DELAYS_MS = [500, 1000, 2000, 4000, 8000];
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
function isTag({ ref }) {
    return ref.startsWith('refs/tags/');
}
/** A branch can move on at any moment; a tag that went with it proves the whole atomic push. */
function proofOf(updates) {
    return updates.some(isTag) ? updates.filter(isTag) : updates;
}
function haveArrived(refs, updates) {
    return proofOf(updates).every(({ ref, id }) => (0,git_refs/* valueOf */.RP)(refs, ref) === id);
}
/** One remote repository, reached with its own credential. Nothing here deletes a ref. */
class Remote {
    access;
    network;
    address;
    label;
    git;
    identity;
    constructor(git, access, { label, role }, network) {
        this.access = access;
        this.network = network;
        const { address, source } = access;
        this.address = address;
        this.label = label;
        this.git = git.with(access.variables, access.config);
        this.identity = { label, role, source, isSsh: address.transport === 'ssh' };
    }
    async listRefs() {
        const args = ['ls-remote', '--symref', '--', this.access.url];
        return (0,git_refs/* parseRefs */.Y4)(await this.retrying(() => this.call(args)));
    }
    /** Asks the server for push access, as a real push would, and sends nothing. */
    async checkPushAccess(anyCommit) {
        const directory = (0,local_remote/* localGitDirectory */.N$)(this.address);
        if (directory !== undefined)
            return (0,local_remote/* checkWritable */.ZB)(directory, this.label);
        const probe = `${anyCommit}:refs/heads/composer-release-access-check`;
        await this.retrying(() => this.call([...PUSH, '--dry-run', '--', this.access.url, probe]));
    }
    /** Fetches objects by id and changes no ref. `from` is the remote's name, where it has one. */
    async fetch(ids, flags, from) {
        const args = [...FETCH, ...flags, '--stdin', '--', from ?? this.access.url];
        await this.retrying(() => this.call(args, `${[...new Set(ids)].join('\n')}\n`));
    }
    /** Pushes all of the refs or none, never with force, and reads them back. */
    push(updates) {
        return this.pushAndVerify(updates, []);
    }
    /** As `push`, for updates that are built on `tip`, the commit that their branch is at. */
    async pushOnto(tip, updates, objects) {
        this.network.signal.throwIfAborted();
        const directory = (0,local_remote/* localGitDirectory */.N$)(this.address);
        const said = directory && (await tryLocalPush({ directory, env: this.git.env, tip }, objects, updates));
        if (directory === undefined || said === undefined)
            return this.push(updates);
        if (said.includes('[remote rejected]'))
            throw new remote_error/* RemoteError */.H(this.identity, said);
        await this.verify(updates, said);
    }
    /** Replaces the release pull request's branch, provided that it still is at `expected`. */
    overwrite(update, expected) {
        return this.pushAndVerify([update], [`--force-with-lease=${update.ref}:${expected ?? ''}`]);
    }
    async pushAndVerify(updates, flags) {
        const refspecs = updates.map(({ id, ref }) => `${id}:${ref}`);
        const args = [...PUSH, '--progress', '--atomic', ...flags, '--', this.access.url, ...refspecs];
        const isConfirmed = await this.retrying(async () => {
            try {
                await this.call(args);
                return false;
            }
            catch (error) {
                // The push may have landed although its reply was lost.
                const refs = await this.readBack().catch(() => undefined);
                if (refs && haveArrived(refs, updates))
                    return true;
                throw error;
            }
        });
        if (!isConfirmed)
            await this.verify(updates);
    }
    /** Without HEAD, which GitHub names only along with a ref for every pull request. */
    async readBack() {
        return (0,git_refs/* parseRefs */.Y4)(await this.call(['ls-remote', '--heads', '--tags', '--', this.access.url]));
    }
    async verify(updates, said = '') {
        const proof = proofOf(updates);
        const directory = (0,local_remote/* localGitDirectory */.N$)(this.address);
        if (directory && proof.every(({ ref, id }) => (0,local_remote/* hasLooseRef */.eM)(directory, ref, id)))
            return;
        const refs = await this.retrying(() => this.readBack());
        if (haveArrived(refs, updates))
            return;
        if (!updates.some(isTag) && (await this.movedPast(refs, updates)))
            return;
        throw new errors/* UserError */.yo(`${this.label} accepted the push, but ${proof.map(({ ref }) => ref).join(' and ')} did not read back as pushed. Check its hooks and proxies, and run again. ${said}`.trim());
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
    async call(args, input) {
        const { signal, timeoutSeconds, hasTerminal } = this.network;
        signal.throwIfAborted();
        const isWatched = !hasTerminal && this.address.transport !== 'local';
        const { exitCode, stdout, stderr, stalled } = await this.git.attempt(args, {
            input,
            signal,
            detached: isWatched,
            stallMs: isWatched ? timeoutSeconds * 500 : undefined,
        });
        if (exitCode === 0)
            return stdout.toString();
        signal.throwIfAborted();
        const output = stalled ? 'The server stopped responding.' : `${stderr}\n${stdout.toString()}`;
        throw new remote_error/* RemoteError */.H(this.identity, output);
    }
    async retrying(operation) {
        const { reporter, signal, timeoutSeconds } = this.network;
        let deadline;
        for (let failures = 0;; failures++) {
            try {
                return await operation();
            }
            catch (error) {
                // Counted from the first failure, so that a long download is retried too.
                deadline ??= Date.now() + timeoutSeconds * 1000;
                const delay = RETRY_DELAYS_MS[failures];
                const isTransient = error instanceof remote_error/* RemoteError */.H && error.kind === 'transient';
                if (!isTransient || delay === undefined || Date.now() + delay > deadline)
                    throw error;
                reporter.info(`${this.label} did not answer properly; trying again in ${delay / 1000} s.`);
                await (0,promises_.setTimeout)(delay, undefined, { signal });
            }
        }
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

/***/ 7427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UY: () => (/* binding */ connectGitHub),
/* harmony export */   Y3: () => (/* binding */ originPage),
/* harmony export */   j9: () => (/* binding */ addressOnGitHub),
/* harmony export */   mm: () => (/* binding */ canUseApi),
/* harmony export */   vh: () => (/* binding */ originApi)
/* harmony export */ });
/* harmony import */ var _git_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6812);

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
function originOnGitHub(session) {
    return addressOnGitHub(session, session.main.originAddress, session.main.origin?.address);
}
/** The repository's page on the GitHub server, for links. */
function originPage(session) {
    const { originAddress } = session.main;
    const address = originOnGitHub(session) ?? originAddress;
    return address && (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnServer */ .H)(address, session.run.serverUrl)
        ? (0,_git_address_js__WEBPACK_IMPORTED_MODULE_0__/* .webUrl */ .qP)({ ...address, transport: 'http', url: session.run.serverUrl })
        : undefined;
}
async function connectGitHub({ connections, run, reporter }, address, role) {
    const token = address && connections.credentials.tokenFor(address, role);
    if (!token)
        return undefined;
    const { GitHub } = await Promise.all(/* import() */[__webpack_require__.e(392), __webpack_require__.e(926)]).then(__webpack_require__.bind(__webpack_require__, 7926));
    return new GitHub({
        apiUrl: run.apiUrl,
        token: token.value,
        tokenSetting: token.source,
        repository: address.path.split('/').slice(-2).join('/'),
        onWait: (message) => reporter.info(message),
    });
}
function canUseApi(session) {
    return session.options.token !== undefined && originOnGitHub(session) !== undefined;
}
/** Undefined without a token, or when origin is elsewhere. */
function originApi(session) {
    return connectGitHub(session, originOnGitHub(session), 'origin');
}


/***/ }),

/***/ 6776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ng: () => (/* binding */ describeRequest),
/* harmony export */   aE: () => (/* binding */ readRecord),
/* harmony export */   ib: () => (/* binding */ tagMessage)
/* harmony export */ });
/* harmony import */ var _git_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3088);

// Stored in users' tags: see "Stored formats" in docs/architecture.md before changing it.
const FORMAT = '1';
function describeRequest({ bump, version, prerelease }) {
    return version ? `version=${version.text}` : `bump=${bump} prerelease=${prerelease}`;
}
function tagMessage(tag, record) {
    // git would take such a line for the start of the tag's signature.
    const notes = record.notes.replace(/^-----BEGIN /gm, ' $&');
    return (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .withTrailers */ .jX)(`Release ${tag}\n\n${notes}`, [
        ['Release-Format', FORMAT],
        ['Release-Source', record.source],
        ['Release-Branch', record.branch],
        ['Release-Previous', record.previous],
        ['Release-Directory', record.directory],
        ['Release-Run', record.runId],
        ['Release-Request', record.request],
        ...record.siblings.map(({ commit, branch, path }) => ['Release-Sibling', `${commit} ${branch} ${path}`]),
    ]);
}
/** Undefined for a tag that this tool did not make. */
function readRecord(message) {
    const value = (key) => (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .trailerValues */ .uv)(message, `Release-${key}`)[0];
    const source = value('Source');
    if (value('Format') === undefined || !source || !/^[0-9a-f]+$/.test(source))
        return undefined;
    const siblings = (0,_git_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .trailerValues */ .uv)(message, 'Release-Sibling').map((line) => {
        const [commit = '', branch = '', ...path] = line.split(' ');
        return { commit, branch, path: path.join(' ') };
    });
    return {
        source,
        branch: value('Branch'),
        previous: value('Previous'),
        directory: value('Directory') ?? '.',
        runId: value('Run'),
        request: value('Request') ?? '',
        siblings,
        notes: message
            .slice(message.indexOf('\n\n'), message.lastIndexOf('\n\nRelease-Format: '))
            .trim(),
    };
}


/***/ }),

/***/ 2788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T3: () => (/* binding */ readRecords),
/* harmony export */   Yw: () => (/* binding */ highestReachable),
/* harmony export */   g$: () => (/* binding */ readTags)
/* harmony export */ });
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6776);

async function highestReachable(clone, candidates, commit) {
    const [top] = candidates;
    if (top === undefined || (await clone.isAncestor(top.commit, commit)))
        return top;
    await clone.completeHistory();
    const ancestors = new Set(await clone.git.lines(['rev-list', commit, '--']));
    return candidates.find((tag) => ancestors.has(tag.commit));
}
async function listTags(clone, names) {
    const { tags } = await clone.refs();
    return names
        .versionTags(tags.keys())
        .map((tag) => ({ ...tag, ...tags.get(tag.name) }));
}
async function readTags(clone, names) {
    const all = await listTags(clone, names);
    return { all, last: await highestReachable(clone, all, clone.repository.head) };
}
/** Fetches the tags, and returns the record of each that has one. */
async function readRecords(clone, tags) {
    await clone.obtain(tags.map(({ object }) => object));
    return Promise.all(tags.map(async ({ object, commit }) => object === commit ? undefined : (0,_record_js__WEBPACK_IMPORTED_MODULE_0__/* .readRecord */ .aE)((await clone.objects.annotated(object)).message)));
}


/***/ }),

/***/ 8741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ PLAIN_TAGS),
/* harmony export */   j: () => (/* binding */ TagNames)
/* harmony export */ });
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3802);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(548);


/** How one project's tags are spelled, from the `tag-prefix` setting. */
class TagNames {
    /** The prefix without a final `v`, which is a matter of habit and not of identity. */
    custom;
    wantsV;
    constructor(prefix) {
        const isNone = prefix?.toLowerCase() === 'none';
        this.custom = prefix === undefined || isNone ? '' : prefix.replace(/(?<![a-z])v$/i, '');
        this.wantsV = isNone ? false : (prefix ?? '') === this.custom ? undefined : true;
    }
    versionOf(tag) {
        return tag.startsWith(this.custom) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(this.withoutPrefix(tag)) : undefined;
    }
    /** The version tags among the names, highest first; `1.2.0` comes before a floating `1.2`. */
    versionTags(names) {
        return [...names]
            .flatMap((name) => {
            const version = this.versionOf(name);
            return version ? [{ name, version }] : [];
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
            return number.includes('.') && (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(number) === version.normalized;
        });
        return equal.find((name) => this.versionOf(name)?.text === version.text) ?? equal[0];
    }
}
/** For mirrors and siblings, which never get a custom prefix. */
const PLAIN_TAGS = new TagNames(undefined);


/***/ })

};
