export const id = 652;
export const ids = [652];
export const modules = {

/***/ 2338:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)

const inc = (version, release, options, identifier, identifierBase) => {
  if (typeof (options) === 'string') {
    identifierBase = identifier
    identifier = options
    options = undefined
  }

  try {
    return new SemVer(
      version instanceof SemVer ? version.version : version,
      options
    ).inc(release, identifier, identifierBase).version
  } catch (er) {
    return null
  }
}
module.exports = inc


/***/ }),

/***/ 5586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   In: () => (/* binding */ levelOf),
/* harmony export */   SL: () => (/* binding */ parseConventional),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   re: () => (/* binding */ mentionedPull),
/* harmony export */   tw: () => (/* binding */ groupChanges)
/* harmony export */ });
/* unused harmony export kindOf */
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4707);

const KINDS = ['other', 'fix', 'feature', 'breaking'];
const CONVENTIONAL = /^(?<type>[a-z]+)(?:\((?<scope>[^)]*)\))?(?<bang>!)?:\s*(?<summary>\S.*)/i;
// A pull request template leaves "Breaking changes: none" in many a squashed commit.
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:\s*(?!(none|no|n\/a|-)\W*$)\S/im;
const BREAKING_HEADING = /^BREAKING[ -]CHANGE\s*$/m;
const KIND_OF_TYPE = new Map([
    ['feat', 'feature'],
    ['fix', 'fix'],
    ['perf', 'fix'],
]);
function parseConventional(title) {
    return CONVENTIONAL.exec(title.trim())?.groups ?? {};
}
function kindOf(message) {
    const { type = '', bang } = parseConventional(message);
    if (bang || BREAKING_FOOTER.test(message) || BREAKING_HEADING.test(message))
        return 'breaking';
    return KIND_OF_TYPE.get(type.toLowerCase()) ?? 'other';
}
function strongest(kinds) {
    return KINDS.findLast((kind) => kinds.includes(kind)) ?? 'other';
}
function labelOf(pull, names) {
    for (const level of _options_js__WEBPACK_IMPORTED_MODULE_0__/* .LABEL_LEVELS */ .BE.toReversed()) {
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
/** What GitHub's merge and squash messages say about their pull request. */
function mentionedPull(message) {
    const [subject = '', ...body] = message.split(/\r?\n/);
    const merged = /^Merge pull request #(\d+) /.exec(subject);
    if (merged)
        return { number: Number(merged[1]), title: body.find((line) => line.trim()) ?? subject };
    const squashed = /^(.*\S) \(#(\d+)\)$/.exec(subject);
    return squashed ? { number: Number(squashed[2]), title: squashed[1] ?? '' } : { title: subject };
}
function changesOfCommit(commit, merged, attribution) {
    const known = attribution.pulls.get(commit.id);
    const mentioned = mentionedPull(commit.message);
    const label = labelOf(known, attribution.labelNames);
    const own = {
        title: known?.title ?? mentioned.title,
        commit: commit.id,
        pull: known?.number ?? mentioned.number,
        kind: kindOf(commit.message),
        label,
    };
    if (commit.parents.length < 2)
        return commit.isRelevant ? [own] : [];
    if (merged.length === 0 && !commit.isRelevant)
        return [];
    if (own.pull === undefined)
        return own.kind === 'other' ? [...merged] : [...merged, own];
    // Pull requests inside a pull request stay visible, and keep a label of their own.
    const nested = merged.filter(({ pull }) => pull !== undefined);
    const absorbed = merged.filter(({ pull }) => pull === undefined).map(({ kind }) => kind);
    return [
        ...nested.map((change) => ({ ...change, label: change.label ?? label })),
        { ...own, kind: strongest([own.kind, kindOf(own.title), ...absorbed]) },
    ];
}
/** The commits of a rebased pull request become one change. */
function joinRebased(changes) {
    const joined = [];
    for (const change of changes) {
        const previous = joined.at(-1);
        if (change.pull === undefined || previous?.pull !== change.pull)
            joined.push(change);
        else
            joined[joined.length - 1] = { ...change, kind: strongest([previous.kind, change.kind]) };
    }
    return joined;
}
/** Groups the commits up to `head` into changes, oldest first. */
function groupChanges(commits, head, attribution) {
    const unvisited = new Map(commits.map((commit) => [commit.id, commit]));
    const walk = (tip) => {
        const line = [];
        for (let commit = unvisited.get(tip); commit; commit = unvisited.get(commit.parents[0] ?? '')) {
            unvisited.delete(commit.id);
            line.push(commit);
        }
        return line
            .reverse()
            .flatMap((commit) => changesOfCommit(commit, commit.parents.slice(1).flatMap(walk), attribution));
    };
    return joinRebased(walk(head));
}


/***/ }),

/***/ 5652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ decideVersion)
});

// EXTERNAL MODULE: ./src/release/situation.ts
var release_situation = __webpack_require__(6965);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/release/options.ts
var options = __webpack_require__(4707);
// EXTERNAL MODULE: ./src/release/changes/changes.ts
var changes_changes = __webpack_require__(5586);
;// CONCATENATED MODULE: ./src/release/changes/choose-version.ts





/** The version where the history has no say; undefined when the changes must decide. */
function chooseWithoutChanges(standing, request) {
    if (request.version)
        return { version: request.version, reason: 'The version setting names it.' };
    const stage = (0,options/* stageOf */.gV)(request);
    const declared = (0,next_version/* declaredAhead */._A)(standing);
    if (request.bump !== 'auto') {
        const floor = declared ? `, and ${declared.file} declares ${declared.version.text}` : '';
        const version = (0,next_version/* stepVersion */.H7)(standing, request.bump, stage);
        return { version, level: request.bump, reason: `bump is ${request.bump}${floor}.` };
    }
    if (!declared || declared.isDev)
        return undefined;
    const { version, file } = declared;
    return {
        version: stage && !version.stage ? (0,next_version/* inStage */.uE)(version.core.join('.'), stage, standing) : version,
        reason: `${file} declares ${version.text}, which is not released yet.`,
    };
}
function describeCause({ label, pull, commit, title, kind }) {
    const subject = pull === undefined ? `Commit ${(0,src_text/* shortId */.m_)(commit)}` : `Pull request #${pull}`;
    const verdict = {
        breaking: 'a breaking change',
        feature: 'a feature',
        fix: 'a fix',
        other: 'a change',
    };
    return `${subject} (${(0,errors/* quote */.hD)(title)}) ${label ? `has the label ${label.name}` : `is ${verdict[kind]}`}`;
}
function chooseFromChanges(standing, request, changes) {
    // `auto` never promotes: it continues the prerelease.
    const stage = (0,options/* stageOf */.gV)(request) ?? standing.last?.stage;
    const stepped = (level, cause, reason) => ({
        version: (0,next_version/* stepVersion */.H7)(standing, level, stage),
        level,
        cause,
        reason,
    });
    const isBeforeOne = (standing.last?.core[0] ?? 0) === 0;
    for (const level of next_version/* LEVELS */.A_.toReversed()) {
        const voters = changes.filter((change) => (0,changes_changes/* levelOf */.In)(change, isBeforeOne) === level);
        const cause = voters.find(({ pull }) => pull !== undefined) ?? voters[0];
        if (cause)
            return stepped(level, cause, `${describeCause(cause)}, which asks for a ${level} release.`);
    }
    const since = standing.last ? `since ${standing.last.text}` : 'so far';
    const unlabelled = changes.find(({ label }) => label === undefined);
    if (unlabelled && request.fallbackBump !== 'none') {
        const reason = `No change ${since} asks for a level, and fallback-bump is ${request.fallbackBump}.`;
        return stepped(request.fallbackBump, unlabelled, reason);
    }
    const reason = changes.length === 0
        ? `Nothing is new ${since}. Set version to force a release.`
        : `No change ${since} asks for a release. Use a release:<level> label, a "feat:" or "fix:" commit, or set bump.`;
    return { version: undefined, reason };
}

// EXTERNAL MODULE: ./src/release/changes/read-changes.ts + 1 modules
var read_changes = __webpack_require__(2964);
;// CONCATENATED MODULE: ./src/release/changes/decide.ts



/** Chooses the next version, reading the history and the API only when they matter. */
async function decideVersion(session, situation, request = session.options, head = session.main.repository.head) {
    const direct = chooseWithoutChanges(situation.standing, request);
    if (direct)
        return direct;
    const since = await (0,release_situation/* lastReleaseCommit */.dt)(session, situation);
    const log = await read_changes/* ChangeLog */.D.read(session, since, head);
    await log.addPullRequests();
    for (;;) {
        const choice = chooseFromChanges(situation.standing, { ...session.options, ...request }, log.changes);
        if (!choice.cause || !(await log.clarify(choice.cause)))
            return { ...choice, log };
    }
}


/***/ }),

/***/ 2964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ ChangeLog)
});

// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(8741);
// EXTERNAL MODULE: ./src/release/hosting.ts
var hosting = __webpack_require__(7427);
// EXTERNAL MODULE: ./src/release/tags.ts
var tags = __webpack_require__(2788);
// EXTERNAL MODULE: ./src/release/changes/changes.ts
var changes_changes = __webpack_require__(5586);
;// CONCATENATED MODULE: ./src/release/changes/commit-log.ts
/** A shallow clone lists a range exactly only if all of it descends from its start. */
async function deepenFor(clone, since, range) {
    if (!clone.isShallow)
        return;
    if (since !== undefined) {
        const size = (...flags) => clone.git.run('rev-list', '--count', ...flags, range, '--');
        const [all, descendants] = await Promise.all([size(), size('--ancestry-path')]);
        if (all === descendants)
            return;
    }
    await clone.completeHistory();
}
async function commitsTouching(clone, range, directory) {
    await clone.completeObjects(['--filter=blob:none', range]);
    const args = ['rev-list', '--full-history', '--no-merges', range, '--', `:(literal)${directory}`];
    return new Set(await clone.git.lines(args));
}
/** The commits after `since`, which must be an ancestor of `head`, newest first. */
async function readCommits(clone, { since, head, directory }) {
    const range = since === undefined ? head : `${since}..${head}`;
    await deepenFor(clone, since, range);
    const touching = directory === '.' ? undefined : await commitsTouching(clone, range, directory);
    const format = ['-z', '--no-show-signature', '--encoding=UTF-8', '--format=%H %ct %P%n%B'];
    const log = await clone.git.pipe(['log', ...format, range, '--']);
    return log
        .toString()
        .split('\0')
        .filter(Boolean)
        .map((entry) => {
        const lineEnd = entry.indexOf('\n');
        const [id = '', time, ...parents] = entry.slice(0, lineEnd).trim().split(' ');
        const message = entry.slice(lineEnd + 1).trim();
        return { id, parents, time: Number(time), message, isRelevant: touching?.has(id) ?? true };
    });
}

;// CONCATENATED MODULE: ./src/release/changes/read-changes.ts





const CLOCK_MARGIN_SECONDS = 24 * 60 * 60;
/** The commits since a release, and what is known of their pull requests. */
class ChangeLog {
    session;
    head;
    commits;
    inSiblings;
    pulls = new Map();
    /** Commits that may belong to a labelled pull request which was merged by rebase. */
    doubtful = new Map();
    api;
    constructor(session, head, commits, inSiblings) {
        this.session = session;
        this.head = head;
        this.commits = commits;
        this.inSiblings = inSiblings;
    }
    static async read(session, since, head) {
        const commits = await readCommits(session.main, { since, head, directory: session.directory });
        const inSiblings = [];
        for (const clone of session.siblings) {
            const { last } = await (0,tags/* readTags */.g$)(clone, tag_names/* PLAIN_TAGS */.B);
            const tip = clone.repository.head;
            const own = await readCommits(clone, { since: last?.commit, head: tip, directory: '.' });
            const changes = (0,changes_changes/* groupChanges */.tw)(own, tip, { pulls: new Map(), labelNames: [] });
            inSiblings.push(...changes.map((change) => ({ ...change, repository: clone.path })));
        }
        return new ChangeLog(session, head, commits, inSiblings);
    }
    get changes() {
        const attribution = { pulls: this.pulls, labelNames: this.session.options.labels };
        return [...(0,changes_changes/* groupChanges */.tw)(this.commits, this.head, attribution), ...this.inSiblings];
    }
    /** Lists the merged pull requests, a hundred to a request, and not commit by commit. */
    async addPullRequests() {
        const { run, reporter, options } = this.session;
        if (this.commits.length === 0)
            return;
        this.api = await (0,hosting/* originApi */.vh)(this.session);
        const event = run.pullRequest;
        // The event is the only source for an open pull request, and the list can lag behind a merge.
        if (event && (this.api || !event.isMerged)) {
            this.pulls.set(event.isMerged ? event.mergeCommit : this.head, event);
        }
        if (!this.api) {
            const cause = options.token ? 'origin is not on the GitHub server' : 'there is no token';
            reporter.notice(`Pull request labels are skipped, since ${cause}.`);
            return;
        }
        const oldest = this.commits.reduce((time, commit) => Math.min(time, commit.time), Infinity);
        const since = new Date((oldest - CLOCK_MARGIN_SECONDS) * 1000);
        for (const pull of await this.api.mergedPullRequests(since))
            this.pulls.set(pull.mergeCommit, pull);
        this.findDoubtful();
    }
    /** Asks whether a change belongs to a rebased pull request; false if there was nothing to ask. */
    async clarify({ commit }) {
        const { pull, run } = this.doubtful.get(commit) ?? {};
        if (!pull || !run || !this.api)
            return false;
        // Its commits are the start of the run. Mostly they are all of it, so that is tried first.
        let inside = 0;
        let outside = run.length;
        for (let probe = outside - 1; inside < outside; probe = (inside + outside) >> 1) {
            const numbers = await this.api.pullRequestsOf(run[probe]);
            if (numbers.includes(pull.number))
                inside = probe + 1;
            else
                outside = probe;
        }
        for (const id of run)
            this.doubtful.delete(id);
        for (const id of run.slice(0, inside))
            this.pulls.set(id, pull);
        return true;
    }
    /** The list names only a pull request's last commit, so the plain commits before it are in doubt. */
    findDoubtful() {
        const plain = new Map(this.commits.filter(({ parents }) => parents.length < 2).map((each) => [each.id, each]));
        for (const [tip, pull] of this.pulls) {
            const last = plain.get(tip);
            const isSquashed = last && (0,changes_changes/* mentionedPull */.re)(last.message).number === pull.number;
            if (!last || isSquashed || !(0,changes_changes/* labelOf */.Wy)(pull, this.session.options.labels))
                continue;
            const run = [];
            let commit = plain.get(last.parents[0] ?? '');
            for (; commit && !this.pulls.has(commit.id); commit = plain.get(commit.parents[0] ?? '')) {
                run.push(commit.id);
                this.doubtful.set(commit.id, { pull, run });
            }
        }
    }
}


/***/ }),

/***/ 6933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ editVersionFile),
/* harmony export */   QY: () => (/* binding */ listVersionFiles),
/* harmony export */   jV: () => (/* binding */ AFEEFA_VERSION_FILE),
/* harmony export */   ld: () => (/* binding */ OWN_VERSION_FILE),
/* harmony export */   ly: () => (/* binding */ readPlainVersion)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8992);



const AFEEFA_VERSION_FILE = '.afeefa/package/release/version.txt';
/** Where a release pull request records its version. */
const OWN_VERSION_FILE = '.composer-release-version';
const VERSION_TEXT = String.raw `\d+(?:\.[\dx]+)+(?:[-+]?[A-Za-z0-9]+(?:[.+-][A-Za-z0-9]+)*)?|dev-[\w./-]+`;
const WHOLE_VERSION = new RegExp(String.raw `^(\s*v?)(${VERSION_TEXT})?(\s*)$`, 'i');
/** The configured version files and the conventional ones that exist, from the repository root. */
function listVersionFiles(files, directory, configured) {
    const conventional = [AFEEFA_VERSION_FILE, OWN_VERSION_FILE]
        .map((file) => ({ file: (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(directory, file) }))
        .filter(({ file }) => files.kind(file) === 'file');
    return [
        ...conventional,
        ...configured.map((each) => ({ ...each, file: (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(directory, each.file) })),
    ];
}
function splitPlain(text, file) {
    const [whole, before = '', version = '', after = ''] = WHOLE_VERSION.exec(text) ?? [];
    if (whole !== undefined)
        return version === '' ? ['', '', text || '\n'] : [before, version, after];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file} holds ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text.trim())}, and not just a version. Write a version such as 1.2.3 into it, or give version-files the text around the version: "${file} => … {version} …".`);
}
/** The version in a file that holds nothing else; empty for an empty file. */
function readPlainVersion(bytes, file) {
    return splitPlain((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes).text, file)[1];
}
function patternToRegExp(pattern) {
    const [before = '', after = ''] = pattern
        .split('{version}')
        .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s*'));
    return new RegExp(`(${before || '(?<![\\w.])'}v?)(?:${VERSION_TEXT})(?=${after})`, 'g');
}
function editVersionFile(bytes, { file, pattern }, version) {
    const { text, encode } = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes);
    if (pattern === undefined) {
        const [before, , after] = splitPlain(text, file);
        return encode(before + version.text + after);
    }
    const matcher = patternToRegExp(pattern);
    if (text.search(matcher) < 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The pattern ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(pattern)} in version-files matches nothing in ${file}. Copy the text around the version from that file, with {version} in place of the number.`);
    }
    return encode(text.replace(matcher, (_, before) => before + version.text));
}


/***/ }),

/***/ 6965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZN: () => (/* binding */ readSituation),
/* harmony export */   dt: () => (/* binding */ lastReleaseCommit),
/* harmony export */   t1: () => (/* binding */ commitThatChanged)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6590);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(548);
/* harmony import */ var _edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6933);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6192);






async function readPlain(files, file) {
    const bytes = await files.read(file);
    return bytes ? (0,_edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readPlainVersion */ .ly)(bytes, file) : '';
}
async function readReleased(files, file) {
    const text = await readPlain(files, file);
    return text === '' ? undefined : (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(text, file);
}
async function readDeclarations(session, project) {
    const texts = new Map((0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .versionedManifests */ .SO)(project).map(({ file, data }) => [file, (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(data.version)]));
    const { files, directory } = project;
    for (const { file, pattern } of (0,_edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listVersionFiles */ .QY)(files, directory, session.options.versionFiles)) {
        if (pattern === undefined)
            texts.set(file, await readPlain(files, file));
    }
    return [...texts].flatMap(([file, text]) => (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDeclaration */ .Av)(file, text) ?? []);
}
async function readSituation(session, tags, files) {
    const { directory } = session;
    const own = await readReleased(files, (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, _edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .OWN_VERSION_FILE */ .ld));
    const afeefa = await readReleased(files, (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, _edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .AFEEFA_VERSION_FILE */ .jV));
    const merged = own && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbove */ .oi)(own, tags.last?.version) ? own : undefined;
    // A release pull request has raised version.txt ahead of the tag, so then it proves no release.
    const last = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .highest */ .BR)([tags.last?.version, merged ? undefined : afeefa]);
    const project = await session.discover(files, merged ?? last);
    const declarations = await readDeclarations(session, project);
    const standing = { last, declarations, earlier: tags.all.map(({ version }) => version) };
    return { project, tags, standing, merged };
}
/** The commit of the branch that last changed a file in the working directory. */
async function commitThatChanged({ main, directory }, file) {
    const { head } = main.repository;
    await main.completeHistory();
    await main.completeObjects(['--filter=blob:none', head]);
    const path = `:(literal)${(0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, file)}`;
    return main.git.run('rev-list', '--first-parent', '-1', head, '--', path);
}
/** The commit of the last release. */
async function lastReleaseCommit(session, { tags, standing }) {
    const isUntagged = standing.last !== undefined && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbove */ .oi)(standing.last, tags.last?.version);
    return isUntagged ? commitThatChanged(session, _edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .AFEEFA_VERSION_FILE */ .jV) : tags.last?.commit;
}


/***/ }),

/***/ 6590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   Av: () => (/* binding */ parseDeclaration),
/* harmony export */   H7: () => (/* binding */ stepVersion),
/* harmony export */   _A: () => (/* binding */ declaredAhead),
/* harmony export */   bJ: () => (/* binding */ isLaterStage),
/* harmony export */   uE: () => (/* binding */ inStage)
/* harmony export */ });
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2338);
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(548);



const LEVELS = ['patch', 'minor', 'major'];
function parseDeclaration(file, text) {
    const withoutDev = text.trim().replace(/[.-]?dev$/i, '');
    const version = (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(withoutDev);
    return version && { file, version: withThreeNumbers(version), isDev: withoutDev !== text.trim() };
}
function withThreeNumbers(version) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(version.text.replace(/^\d+\.\d+(?![.\d])/, '$&.0')) ?? version;
}
/** The version declared above the last release, if any. Disagreement is refused. */
function declaredAhead({ last, declarations, earlier }) {
    // A squash merge brings in a side branch's prerelease number, but not its tag.
    const isSpent = ({ stage, normalized }) => !!last && !!stage && earlier.some((each) => each.normalized === normalized);
    const floor = last ?? (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)('0.0.0');
    const ahead = declarations.filter(({ version }) => (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isAbove */ .oi)(version, floor) && !isSpent(version));
    if (new Set(ahead.map(({ version }) => version.normalized)).size > 1) {
        const listed = ahead.map(({ file, version }) => `${version.text} in ${file}`).join(', ');
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The declared versions disagree: ${listed}. Make them equal, or set version to the one to release.`);
    }
    return ahead.find(({ isDev }) => !isDev) ?? ahead[0];
}
function spellStage(stage, number, earlier) {
    const model = earlier.find((each) => each.stage === stage) ?? earlier.find((each) => each.stage);
    const [, lead = '-', word = stage, separator = '.'] = /^[\d.]*\d([._-]?)([a-z]+)(?:([.-]?)\d)?/i.exec(model?.text ?? '') ?? [];
    if (model?.stage === stage)
        return `${lead}${word}${separator}${number}`;
    // Composer's own spelling is beta1 but RC1, so an upper-case RC says nothing about the others.
    const isUpper = model?.stage !== 'rc' && (word === word.toUpperCase() || (stage === 'rc' && separator === ''));
    return `${lead}${isUpper ? stage.toUpperCase() : stage}${separator}${number}`;
}
/** The next prerelease of `core` in that stage, or `core` itself without a stage. */
function inStage(core, stage, standing) {
    if (stage === undefined)
        return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .requireVersion */ .eU)(core, 'the next version');
    const numbers = [standing.last, ...standing.earlier]
        .filter((each) => each?.stage === stage && each.core.join('.') === core)
        .map((each) => Number(/-[a-z]+(\d+)/i.exec(each?.normalized ?? '')?.[1] ?? 1));
    const suffix = spellStage(stage, Math.max(0, ...numbers) + 1, standing.earlier);
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .requireVersion */ .eU)(core + suffix, 'the next version');
}
/** Steps from the last release by a level, but not to less than what is declared. */
function stepVersion(standing, level, stage) {
    const declared = declaredAhead(standing);
    const from = standing.last ?? (declared?.isDev ? undefined : declared?.version);
    const start = (from?.core.join('.') ?? '0.0.0') + (from?.stage ? '-pre' : '');
    const stepped = inStage(semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0___default()(start, level) ?? start, stage, standing);
    if (declared === undefined)
        return stepped;
    const least = declared.version.stage
        ? declared.version
        : inStage(declared.version.core.join('.'), stage, standing);
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .highest */ .BR)([stepped, least]) ?? stepped;
}
/** Whether `stage` (undefined for stable) comes after the version's own. */
function isLaterStage(stage, version) {
    const rank = (each) => (each ? _version_js__WEBPACK_IMPORTED_MODULE_1__/* .STAGES */ .an.indexOf(each) : _version_js__WEBPACK_IMPORTED_MODULE_1__/* .STAGES */ .an.length);
    return rank(stage) > rank(version.stage);
}


/***/ })

};
