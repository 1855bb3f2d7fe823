export const id = 293;
export const ids = [293];
export const modules = {

/***/ 2675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ PullRequestsOff),
/* harmony export */   B$: () => (/* binding */ alreadyExists),
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   e$: () => (/* binding */ MalformedReply)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _transport_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2215);


/** A reply with a good status that does not hold what GitHub documents. */
class MalformedReply extends Error {
}
class PullRequestsOff extends _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
    constructor(repository) {
        super(`Pull requests are switched off in ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(repository)}. Turn them on in its settings, or use "publish: push".`);
    }
}
function refusalOf(error) {
    const { status, headers, data } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)((0,_transport_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(error).response);
    if (typeof status !== 'number')
        return undefined;
    const { message, errors } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(data);
    const details = (Array.isArray(errors) ? errors : []).map((entry) => {
        const { message, field, code } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(entry);
        return typeof entry === 'string' ? entry : (message ?? [field, code].join(' ').trim());
    });
    const parts = [message, ...details].filter((part) => typeof part === 'string');
    return { status, headers: (0,_transport_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(headers), text: parts.join(': ') };
}
function alreadyExists(error) {
    const refusal = refusalOf(error);
    return refusal?.status === 422 && /already[ _]exists/i.test(refusal.text);
}
function explain(error, attempt, access) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
        return error;
    const failure = `Could not ${attempt.goal} in ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(access.repository)}`;
    if (error instanceof MalformedReply) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${failure}: the reply from ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(access.apiUrl)} is empty or malformed. Check that GITHUB_API_URL is GitHub's API address, then run again.`);
    }
    const refusal = refusalOf(error);
    if (!refusal) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${failure}: the request to ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(access.apiUrl)} failed with ${(0,_transport_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteReply */ .HJ)((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), access.token)}. Check the network and GITHUB_API_URL, then run again.`);
    }
    const words = refusal.text && ` ${(0,_transport_js__WEBPACK_IMPORTED_MODULE_0__/* .quoteReply */ .HJ)(refusal.text, access.token)}`;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${failure}: GitHub answered ${refusal.status}${words}. ${remedy(refusal, attempt, access)}`);
}
function remedy(refusal, { permission }, { tokenSetting }) {
    const { status, text } = refusal;
    if (isRateLimit(refusal)) {
        return `The rate limit for ${tokenSetting} is reached. Run again ${whenLimitEnds(refusal)}.`;
    }
    if (status === 401)
        return `The ${tokenSetting} is wrong or has expired. Set a valid one.`;
    if (status === 403 && /not permitted to create or approve pull requests/i.test(text)) {
        return `Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, in the repository and its organisation, or set ${tokenSetting} to an App or personal token.`;
    }
    if (status === 403 && /\barchived\b/i.test(text)) {
        return 'Unarchive the repository in its settings, then run again.';
    }
    if (status === 403 || status === 404) {
        const where = tokenSetting === 'token'
            ? 'in a workflow, add that under "permissions:"'
            : "a workflow's own token reaches no other repository";
        return `Check the repository's name, and give ${tokenSetting} the permission "${permission}" on it; ${where}.`;
    }
    if (/immutable release/i.test(text)) {
        return 'GitHub never frees such a tag name. Release a higher version.';
    }
    return status >= 500
        ? 'Retrying did not help. Run again when GitHub has recovered.'
        : "Mend what GitHub names, checking the repository's rules as well, then run again.";
}
function isRateLimit({ status, headers, text }) {
    const limited = headers['retry-after'] || headers['x-ratelimit-remaining'] === '0';
    return status === 429 || (status === 403 && (Boolean(limited) || /rate limit/i.test(text)));
}
function whenLimitEnds({ headers }) {
    const seconds = Number(headers['retry-after']);
    const end = new Date(seconds > 0 ? Date.now() + seconds * 1000 : Number(headers['x-ratelimit-reset']) * 1000);
    return Number.isNaN(end.getTime()) ? 'later' : `after ${end.toISOString().slice(0, 19)}Z`;
}


/***/ }),

/***/ 2215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ REAL_TIME),
/* harmony export */   HJ: () => (/* binding */ quoteReply),
/* harmony export */   OR: () => (/* binding */ fetchWhole),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   ej: () => (/* binding */ usableToken),
/* harmony export */   uU: () => (/* binding */ baseAddress)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);

const REAL_TIME = { second: 1000, timeout: 30_000 };
/** Reads the whole reply in time, so one that stalls or breaks off fails like a lost connection. */
async function fetchWhole(url, init, { timeout, send = fetch }) {
    const signal = AbortSignal.timeout(timeout);
    try {
        const reply = await send(url, { ...init, signal });
        const body = await reply.arrayBuffer();
        const { status, headers } = reply;
        return new Response(body.byteLength > 0 ? body : null, { status, headers: [...headers] });
    }
    catch (error) {
        const cause = fieldsOf(fieldsOf(error).cause);
        const detail = [cause.message, cause.code].find((text) => typeof text === 'string' && text);
        const reason = signal.aborted ? `no reply within ${timeout / 1000} s` : (detail ?? error);
        throw new Error((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(reason), { cause: error });
    }
}
/** The properties of something that came from outside; none if it is not an object. */
function fieldsOf(value) {
    return typeof value === 'object' && value !== null ? value : {};
}
/** A server's words for a message. Proxies echo requests, so the token may be among them. */
function quoteReply(text, token) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text.replaceAll(token, '***'));
}
/** Checked here because fetch's own complaint about a header would repeat its value. */
function usableToken(token, setting) {
    if (/^[!-~]+$/.test(token.trim()))
        return token.trim();
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The ${setting} setting is empty or holds characters that no token has. Store the secret again, on one line.`);
}
/** The address without a slash at its end. */
function baseAddress(address, setting) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) {
        return `${url.origin}${url.pathname}`.replace(/\/+$/, '');
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${setting} is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(address.replace(/\/\/.*@/, '//***@'))}. Give an http or https address, without credentials.`);
}


/***/ }),

/***/ 2552:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ ownLines),
/* harmony export */   i: () => (/* binding */ breakingNotesOf)
/* harmony export */ });
const FOOTER = /^BREAKING[ -]CHANGE:(?<text>.*)/;
const OTHER_SPELLING = /^[*_]*breaking[ -]changes?[*_]*:[*_]*(?<text>.*)/i;
/** How people fill in a template's "Breaking changes:" when there are none. */
const DENIALS = [
    /^(none|nothing|nope|n\/?a|false)\b(?! of\b| but\b| except\b)/i,
    /^no(\W*$|\s*[,.;:!(–—-]| (breaking|bc|known|changes?)\b)/i,
    /^not (applicable|expected|really|any|yet|that)\b/i,
    /^(there (are|is|should be)|should be|probably|hopefully) (none|no|not)\b/i,
];
/** What ends the text of a breaking change: a trailer, the next commit of a squash, or a rule. */
const END_OF_TEXT = /^([\w-]+-(by|id|to|part|on)|refs?|closes|fixes|resolves|see-also|cc): |^(closes|fixes|resolves|refs?) #\d|^\* \w+(\(.*\))?!?: |^\(cherry picked |^-{3,}\s*$/i;
const FENCE = /^ {0,3}(```|~~~)[^`]*$/;
const MOST_LINES = 40;
function linesOf(message) {
    return message.replace(/<!--[^]*?(-->|$)/g, '').split(/\r?\n/);
}
/** The lines of a message, with what it quotes blanked: a bot's excerpts, code, and a template's hints. */
function ownLines(message) {
    let depth = 0;
    let fence;
    return linesOf(message).map((line) => {
        const marker = FENCE.exec(line)?.[1];
        const wasQuoted = depth > 0 || fence !== undefined;
        if (depth === 0 && marker && (fence ?? marker) === marker)
            fence = fence ? undefined : marker;
        // Only an HTML tag at the start of a line opens a quote. One inside a sentence is just mentioned.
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
/** The text after the colon, if the line at `index` declares a breaking change. */
function declaredAt(lines, index) {
    const line = lines[index] ?? '';
    const footer = FOOTER.exec(line)?.groups?.text;
    if (footer !== undefined) {
        const firstWords = footer.trim() || (lines.slice(index + 1).find((each) => each.trim()) ?? '');
        return isDenial(firstWords) ? undefined : footer;
    }
    const text = OTHER_SPELLING.exec(line)?.groups?.text ?? '';
    const opensParagraph = !lines[index - 1]?.trim();
    return opensParagraph && !isDenial(text) ? text : undefined;
}
/** The lines that go on with a declaration. Those of a code block become code spans. */
function continuation(lines) {
    const kept = [];
    let isCode = false;
    for (const line of lines) {
        const isEnd = END_OF_TEXT.test(line) || OTHER_SPELLING.test(line) || /^\s*<details\b/i.test(line);
        if (isEnd && !isCode)
            break;
        const text = line.trim();
        if (FENCE.test(line))
            isCode = !isCode;
        else if (isCode && text !== '' && !text.includes('`'))
            kept.push(`\`${text}\``);
        // A line of equals signs would turn the one above into a heading.
        else if (!/^=*$/.test(text))
            kept.push(text);
    }
    return kept.length > MOST_LINES ? [...kept.slice(0, MOST_LINES), '…'] : kept;
}
/** What a message says under `BREAKING CHANGE:`, line by line. Empty if it declares none. */
function breakingNotesOf(message) {
    if (!/breaking/i.test(message))
        return [];
    const [own, all] = [ownLines(message), linesOf(message)];
    return own.flatMap((_, index) => {
        const text = declaredAt(own, index)?.trim();
        if (text === undefined)
            return [];
        const lines = [text, ...continuation(all.slice(index + 1))].filter(Boolean);
        return lines.length > 0 ? lines : ['A breaking change.'];
    });
}


/***/ }),

/***/ 8257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GW: () => (/* reexport */ commit_messages/* KINDS */.GW),
  kS: () => (/* binding */ commitsIn),
  Wy: () => (/* binding */ labelOf),
  In: () => (/* binding */ levelOf),
  Wd: () => (/* binding */ listChanges),
  px: () => (/* binding */ nestCommits),
  SL: () => (/* reexport */ commit_messages/* parseConventional */.SL),
  kE: () => (/* binding */ withoutReleaseCommits)
});

// EXTERNAL MODULE: ./src/settings/choices.ts
var choices = __webpack_require__(1659);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/plan/changes/breaking-notes.ts
var breaking_notes = __webpack_require__(2552);
// EXTERNAL MODULE: ./src/plan/changes/commit-messages.ts
var commit_messages = __webpack_require__(6061);
;// CONCATENATED MODULE: ./src/plan/changes/reverts.ts

/** Finds the commits that one reverts, among those before it. They are given oldest first. */
function targetsOf({ message }, earlier) {
    const title = (0,commit_messages/* revertedTitle */.QR)((0,commit_messages/* mentionedPull */.re)(message).title);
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
        const mentioned = (0,commit_messages/* mentionedPull */.re)(commit.message);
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
        // Merges are passed over: the revert that one brings in is a commit of its own.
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

;// CONCATENATED MODULE: ./src/plan/changes/changes.ts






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
/** A pull request's change, which also stands for its commits. */
function absorbing(change, commits) {
    const all = [...commits, change];
    const texts = new Set(all.map(({ breaking = [] }) => breaking.join('\n')));
    return {
        ...change,
        kind: (0,commit_messages/* strongest */.yX)(all.map(({ kind }) => kind)),
        breaking: [...texts].flatMap(src_text/* nonEmptyLines */.yw),
    };
}
function changesOf({ commit, merged: entries }, attribution) {
    const known = attribution.pulls.get(commit.id);
    const mentioned = (0,commit_messages/* mentionedPull */.re)(commit.message);
    const label = labelOf(known, attribution.labelNames);
    const { types } = attribution;
    const title = known?.title ?? mentioned.title;
    const own = {
        title,
        commit: commit.id,
        pull: known?.number ?? mentioned.number,
        kind: (0,commit_messages/* kindOf */.I)(commit.message, types),
        label,
        breaking: (0,breaking_notes/* breakingNotesOf */.i)(commit.message),
        hasHiddenType: (0,commit_messages/* hasHiddenType */.$Q)(title, types),
        author: known?.author,
    };
    if (commit.parents.length < 2)
        return [own];
    const merged = entries.flatMap((entry) => changesOf(entry, attribution));
    if (own.pull === undefined)
        return own.kind === 'other' ? merged : [...merged, own];
    // Pull requests inside a pull request stay visible, and keep a label of their own.
    const nested = merged.filter(({ pull }) => pull !== undefined);
    const absorbed = merged.filter(({ pull }) => pull === undefined);
    return [
        ...nested.map((change) => ({ ...change, label: change.label ?? label })),
        absorbing({ ...own, kind: (0,commit_messages/* strongest */.yX)([own.kind, (0,commit_messages/* kindOf */.I)(title, types)]) }, absorbed),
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
            joined[joined.length - 1] = absorbing(change, [previous]);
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

/***/ 6061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ hasHiddenType),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   QR: () => (/* binding */ revertedTitle),
/* harmony export */   SL: () => (/* binding */ parseConventional),
/* harmony export */   re: () => (/* binding */ mentionedPull),
/* harmony export */   yX: () => (/* binding */ strongest),
/* harmony export */   zJ: () => (/* binding */ commitTypesWith)
/* harmony export */ });
/* harmony import */ var _breaking_notes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2552);

const KINDS = ['other', 'fix', 'feature', 'breaking'];
const CONVENTIONAL = /^(?<type>[a-z][a-z\d-]*)(?:\((?<scope>[^)]*)\))?(?<bang>!)?:\s*(?<summary>\S.*)/i;
const DEFAULT_TYPES = new Map([
    ['feat', 'minor'],
    ['fix', 'patch'],
    ['perf', 'patch'],
    ...['chore', 'ci', 'build', 'test', 'style'].map((type) => [type, 'hidden']),
]);
const KIND_OF_EFFECT = {
    major: 'breaking',
    minor: 'feature',
    patch: 'fix',
    none: 'other',
    hidden: 'other',
};
/** The default types, with the setting `commit-types` on top. */
function commitTypesWith(configured) {
    return new Map([...DEFAULT_TYPES, ...configured]);
}
/** The titles that hosts give a merge or a squash. `title` is in the body where it is absent. */
const MERGE_SUBJECTS = [
    /^Merge pull request #(?<number>\d+) /,
    /^Merge pull request '(?<title>.*)' \(#(?<number>\d+)\) from /,
    /^Merged PR (?<number>\d+): (?<title>.*)/,
    /^Merged in \S+ \(pull request #(?<number>\d+)\)/,
    /^(?<title>.*\S) \(#(?<number>\d+)\)$/,
];
const GITLAB_MERGE = /^See merge request \S*!(\d+)$/m;
function parseConventional(title, types = DEFAULT_TYPES) {
    const parts = CONVENTIONAL.exec(title.trim())?.groups ?? {};
    const type = parts.type?.toLowerCase() ?? '';
    // A word with a digit or a dash is more likely a ticket, unless it is a known type.
    return /^[a-z]+$/.test(type) || types.has(type) ? parts : {};
}
function effectOf(title, types) {
    return types.get(parseConventional(title, types).type?.toLowerCase() ?? '') ?? 'none';
}
/** Whether a title's type keeps it out of the notes. */
function hasHiddenType(title, types = DEFAULT_TYPES) {
    return effectOf(title, types) === 'hidden';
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
/** The title of the commit that this title says is reverted. */
function revertedTitle(title) {
    const { type, summary } = parseConventional(title);
    const text = type?.toLowerCase() === 'revert' ? summary : /^(?:Revert|Reapply) (".*")/.exec(title)?.[1];
    return text?.replace(/^"(.*)"$/, '$1');
}
function kindOfTitle(title, types) {
    const { type = '', bang } = parseConventional(title, types);
    if (bang)
        return 'breaking';
    const reverted = revertedTitle(title);
    if (reverted === undefined || types.has(type.toLowerCase()))
        return KIND_OF_EFFECT[effectOf(title, types)];
    // To take back something that was released is a fix. Of an untyped change only `revert:` says that.
    const isUntyped = type !== '' && parseConventional(reverted, types).type === undefined;
    return isUntyped || kindOfTitle(reverted, types) !== 'other' ? 'fix' : 'other';
}
/** What a commit message asks for, by Conventional Commits. */
function kindOf(message, types = DEFAULT_TYPES) {
    const { title } = mentionedPull(message);
    if ((0,_breaking_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .breakingNotesOf */ .i)(message).length > 0)
        return 'breaking';
    const isTyped = parseConventional(title, types).type !== undefined || revertedTitle(title) !== undefined;
    if (isTyped)
        return kindOfTitle(title, types);
    // An untyped squash gets the strongest kind among the commit titles that its body lists.
    const listed = (0,_breaking_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .ownLines */ .e)(message)
        .slice(1)
        .flatMap((line) => /^[*-] (.*)/.exec(line)?.[1] ?? []);
    return strongest(listed.map((each) => kindOfTitle(each, types)));
}


/***/ }),

/***/ 9561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ dependsOnChanges),
/* harmony export */   TD: () => (/* binding */ chooseWithChanges),
/* harmony export */   lk: () => (/* binding */ chooseWithoutChanges)
/* harmony export */ });
/* unused harmony export chooseFromChanges */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8992);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5430);
/* harmony import */ var _changes_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8257);





/** The version where the history has no say; undefined when the changes must decide. */
function chooseWithoutChanges(known, request) {
    if (request.version) {
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .spelledLikeTags */ .iV)(request.version, known);
        return { version, isNamed: true, reason: 'This version was asked for.' };
    }
    const stage = (0,_request_js__WEBPACK_IMPORTED_MODULE_2__/* .stageOf */ .gV)(request);
    const declared = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredAhead */ ._A)(known);
    if (request.bump !== 'auto') {
        const floor = declared ? `, and ${declared.file} declares ${declared.version.text}` : '';
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stepVersion */ .H7)(known, request.bump, stage);
        return {
            version,
            level: request.bump,
            reason: `A ${request.bump} release was asked for${floor}.`,
        };
    }
    if (!declared || declared.isDev)
        return undefined;
    const { version, file } = declared;
    return {
        version: stage && !version.stage ? (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .inStage */ .uE)(version.core.join('.'), stage, known) : version,
        reason: `${file} declares ${version.text}, which is not released yet.`,
    };
}
function describeCause({ label, pull, commit, title, kind }) {
    const subject = pull === undefined ? `Commit ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(commit)}` : `Pull request #${pull}`;
    const verdict = {
        breaking: 'a breaking change',
        feature: 'a feature',
        fix: 'a fix',
        other: 'a change',
    };
    return `${subject} (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(title)}) ${label ? `has the label ${label.name}` : `is ${verdict[kind]}`}`;
}
function chooseFromChanges(known, request, changes) {
    // `auto` never promotes: it continues the prerelease.
    const stage = (0,_request_js__WEBPACK_IMPORTED_MODULE_2__/* .stageOf */ .gV)(request) ?? known.last?.stage;
    const stepped = (level, cause, reason) => ({
        version: (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stepVersion */ .H7)(known, level, stage),
        level,
        cause,
        reason,
    });
    const isBeforeOne = (known.last?.core[0] ?? 0) === 0;
    for (const level of _version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .LEVELS */ .A_.toReversed()) {
        const voters = changes.filter((change) => (0,_changes_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .levelOf */ .In)(change, isBeforeOne) === level);
        const cause = voters.find(({ pull }) => pull !== undefined) ?? voters[0];
        if (cause)
            return stepped(level, cause, `${describeCause(cause)}, which asks for a ${level} release.`);
    }
    const since = known.last ? `since ${known.last.text}` : 'so far';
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
/**
 * Whether what a named `bump` gives a group depends on its changes. It does not where there is no other
 * group, or where a version is waiting to be released. Where `only` names it, only a promotion does.
 */
function dependsOnChanges(known, request, isAlone) {
    if (request.version || isAlone || request.bump === 'auto')
        return false;
    if ((0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredAhead */ ._A)(known)?.isDev === false)
        return false;
    return request.only.length === 0 || (0,_request_js__WEBPACK_IMPORTED_MODULE_2__/* .isPromotion */ .Ui)(known.last, request);
}
/** Chooses a group's version once its changes are known. */
function chooseWithChanges(known, request, changes) {
    const { last } = known;
    if (changes.length === 0 && last && (0,_request_js__WEBPACK_IMPORTED_MODULE_2__/* .isPromotion */ .Ui)(known.last, request)) {
        const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .inStage */ .uE)(last.core.join('.'), (0,_request_js__WEBPACK_IMPORTED_MODULE_2__/* .stageOf */ .gV)(request), known);
        return { version, reason: `Nothing is new since ${last.text}, so it keeps its number.` };
    }
    const direct = changes.length > 0 ? chooseWithoutChanges(known, request) : undefined;
    return direct ?? chooseFromChanges(known, request, changes);
}


/***/ }),

/***/ 5129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ withDependents),
/* harmony export */   j: () => (/* binding */ isBetweenGroups)
/* harmony export */ });
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(548);
/* harmony import */ var _edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4428);
/* harmony import */ var _sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7236);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9675);






/** Whether a link makes the users of one group's package install another group's. */
function isBetweenGroups({ from, to, map }) {
    return _sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__/* .REQUIRED */ .mw.includes(map) && to.versioned && from.group !== to.group;
}
/** Whether the step to `version` leaves a constraint behind that has been raised by hand since it was released. */
function outgrows({ from, constraint, sibling }, released, version) {
    const { type } = from.manifest;
    if (released === undefined || released === constraint || !(0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .isReadable */ .hS)(type, released))
        return false;
    const { last, earlier } = sibling.versions;
    const lastStable = earlier.find((each) => !each.stage && !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbove */ .oi)(each, last));
    const kept = [last, lastStable].some((each) => each && (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .accepts */ .G3)(type, released, each));
    return kept && !(0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .accepts */ .G3)(type, released, version);
}
/** Whether the tagged commit gets another constraint for the sibling's new version. */
function isRewritten(link, version, policy) {
    // The dependent's last tag holds an exact version in place of a constraint that is pinned.
    return ((policy === 'pin' && (0,_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .isPinnable */ .qX)(link)) ||
        (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .lagsBehind */ .wP)(link.from.manifest.type, link.constraint, version));
}
/** Whether no version of the sibling that is as stable as `own` would do, but only `version`. */
function needsPrerelease(link, own, version, policy) {
    if (policy === 'pin' && (0,_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .isPinnable */ .qX)(link))
        return true;
    const { from, constraint, sibling } = link;
    const fits = (each) => (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .isReadable */ .hS)(from.manifest.type, constraint) && (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .accepts */ .G3)(from.manifest.type, constraint, each);
    const isMetStably = sibling.versions.earlier.some((each) => !(0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isLaterStage */ .bJ)(own.stage, each) && fits(each));
    return fits(version) && (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .startsAt */ .Fo)(constraint, version) && !isMetStably;
}
/** The release that a sibling's new version brings a group along with, if it does. */
function bringAlong(link, cause, policy, released) {
    const { name, dependent } = link;
    const isRaised = isRewritten(link, cause, policy);
    if (!isRaised && !outgrows(link, released, cause))
        return undefined;
    const { group, versions } = dependent;
    return {
        group,
        facts: dependent,
        // A group that is in a prerelease of its own is not promoted by this.
        version: (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .stepVersion */ .H7)(versions, 'patch', cause.stage ?? versions.last?.stage),
        reason: isRaised
            ? `Its constraint on ${name} is raised for ${cause.text}.`
            : `Its last release does not allow ${name} ${cause.text}.`,
        isBroughtAlong: true,
    };
}
/** The release as a prerelease, if it needs one of its sibling. `cause` is the sibling's new version. */
function heldToPrerelease(link, own, cause, policy) {
    const { versions } = link.dependent;
    const theirs = cause ?? link.sibling.versions.last;
    // A promotion stays stable here. If it does not install, it is refused rather than made a prerelease again.
    const isPromotion = !cause && versions.last && (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isLaterStage */ .bJ)(own.version.stage, versions.last);
    if (!theirs || own.isNamed || isPromotion || !(0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isLaterStage */ .bJ)(own.version.stage, theirs))
        return undefined;
    const isNeeded = (cause && isRewritten(link, cause, policy)) ||
        needsPrerelease(link, own.version, theirs, policy);
    if (!isNeeded)
        return undefined;
    const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .inStage */ .uE)(own.version.core.join('.'), theirs.stage, versions);
    return {
        ...own,
        version,
        reason: `${own.reason} It needs ${link.name} ${theirs.text}, so it is a prerelease too.`,
    };
}
/**
 * Adds the groups whose `require` on a released sibling has to be raised, each with at least a patch.
 * A group that needs a sibling's prerelease becomes one. Both may in turn concern others.
 */
function withDependents(facts, chosen, { constraints }, releasedOf = () => undefined) {
    if (constraints === 'off')
        return [...chosen];
    const byName = new Map(facts.groups.map((each) => [each.group.name, each]));
    const links = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__/* .linksIn */ .Lf)(facts.project)
        .filter(isBetweenGroups)
        .flatMap((link) => {
        const [dependent, sibling] = [byName.get(link.from.group), byName.get(link.to.group)];
        return dependent && sibling ? [{ ...link, dependent, sibling }] : [];
    });
    const decided = new Map(chosen.map((each) => [each.group.name, each]));
    const revise = (link) => {
        const own = decided.get(link.from.group);
        const cause = decided.get(link.to.group)?.version;
        if (own)
            return heldToPrerelease(link, own, cause, constraints);
        if (!cause || (0,_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnreleasedRootProject */ .EM)(link.dependent, facts.project))
            return undefined;
        return bringAlong(link, cause, constraints, releasedOf(link));
    };
    for (let hasChanged = true; hasChanged;) {
        hasChanged = false;
        for (const link of links) {
            const revised = revise(link);
            if (revised)
                decided.set(link.from.group, revised);
            hasChanged ||= revised !== undefined;
        }
    }
    return facts.groups.flatMap(({ group }) => decided.get(group.name) ?? []);
}


/***/ }),

/***/ 5500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pm: () => (/* binding */ checkAgainstTags),
  bI: () => (/* binding */ checkLinkedVersions),
  OR: () => (/* binding */ checkVersions),
  mf: () => (/* binding */ readVersionRules)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
;// CONCATENATED MODULE: ./src/plan/versions/tags-in-doubt.ts

// A version that was computed is refused where the tags that are out make it look wrong.
// A person who names it in `version` has seen them.
function wayPast(tag) {
    return `To go on, set version once, or add ${tag} to ignore-tags for good.`;
}
/** Why origin's tags put a computed version in doubt, if so. */
function doubtFromOrigin(version, { all, last, lowerLater }, { isOnTrunk }) {
    if (last && lowerLater) {
        return `The next version would be ${version.text}, computed from ${last.name}, but the lower ${lowerLater.name} was released after it, so ${last.name} may be a mistake. ${wayPast(last.name)}`;
    }
    const stable = all.filter((tag) => !tag.version.stage);
    const out = version.stage && stable.find((tag) => tag.version.core.join() === version.core.join());
    if (out) {
        return `The next version would be ${version.text}, a prerelease of ${out.name}, which is already out. Merge that release into this branch. ${wayPast(out.name)}`;
    }
    const higher = isOnTrunk && stable.find((tag) => (0,version_version/* isAbove */.oi)(tag.version, version));
    if (!higher)
        return undefined;
    return `The next version would be ${version.text}, but origin has the higher ${higher.name}, which is not part of this branch. Merge that release, if it is on another branch. ${wayPast(higher.name)}`;
}
/**
 * Why a mirror's tags put a computed version in doubt, if so. `tags` are highest first, and
 * `isOnOrigin` says whether origin has a version too.
 */
function doubtFromMirror(version, { repository, tags }, isOnOrigin) {
    const stable = tags.filter((tag) => !tag.version.stage);
    const higher = stable.find((tag) => (0,version_version/* isAbove */.oi)(tag.version, version) && !isOnOrigin(tag.version));
    const [highest] = stable;
    const skipped = highest && version.core[0] > highest.version.core[0] + 1 ? highest : undefined;
    const tag = higher ?? skipped;
    if (!tag)
        return undefined;
    const fault = higher
        ? `is below ${tag.name}, which origin lacks`
        : `skips a major version after ${tag.name}`;
    return `The mirror ${repository} seems to have versions of its own: ${version.text} ${fault}. Give its package a "group" or "versioned": false in packages. ${wayPast(tag.name)}`;
}
/** Why a version file puts a computed version in doubt, if so: the branch is on its way to the next major. */
function doubtFromFiles(version, { devVersions, versions }) {
    const major = (versions.last?.core[0] ?? Infinity) + 1;
    const ahead = version.core[0] < major && devVersions.find(({ text }) => parseInt(text) === major);
    if (!ahead)
        return undefined;
    return `The next version would be ${version.text}, but ${ahead.file} says ${ahead.text}, so this branch may hold the next major. Set version to ${major}.0.0, or to ${version.text} if that is right.`;
}

// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var kinds_sources = __webpack_require__(273);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(6587);
// EXTERNAL MODULE: ./src/project/past.ts
var past = __webpack_require__(8393);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(8741);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
// EXTERNAL MODULE: ./src/release/checks/check-checkouts.ts
var check_checkouts = __webpack_require__(811);
// EXTERNAL MODULE: ./src/release/facts/tags.ts
var facts_tags = __webpack_require__(8660);
// EXTERNAL MODULE: ./src/split/source/folder-trees.ts
var folder_trees = __webpack_require__(4630);
;// CONCATENATED MODULE: ./src/release/checks/check-version.ts














async function readVersionRules(workspace, { group, versions, tags }) {
    const { main, settings, run, branch = '' } = workspace;
    return {
        refs: await main.refs(),
        tagNames: (0,groups/* tagNamesOf */.yE)(group, settings),
        last: versions.last,
        branch,
        lines: tags.lines,
        branches: settings.branches,
        defaultBranch: run.defaultBranch,
    };
}
/** Whether a mirror's tag has the folder's tree at origin's tag of the same version. */
async function followsOrigin(workspace, { group, tags }, mirror, tag) {
    const { main } = workspace;
    const theirs = tags.all.find(({ version }) => (0,version_version/* compareVersions */.Zy)(version, tag.version) === 0);
    const each = group.packages.find((other) => other.mirror === mirror);
    if (!theirs || !each)
        return false;
    await main.obtain([theirs.object]);
    const times = {
        then: await (0,workspace_workspace/* filesAt */.Tl)(workspace, [{ path: '.', commit: theirs.commit }]),
        now: await (0,workspace_workspace/* filesAt */.Tl)(workspace),
    };
    const folder = (await (0,past/* formerFolder */.O)(each, times).catch(() => undefined)) ?? each.folder;
    const tree = await (0,folder_trees/* folderTreeAt */.w)(workspace.mirrors.storeOf(main), theirs.commit, {
        folder,
        exclude: mirror.exclude,
    });
    return tree === (await (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror).taggedCommit(tag.name)).tree;
}
async function doubtOfMirror(workspace, facts, mirror, { version, isOnTrunk }) {
    const { clone } = (0,workspace_workspace/* placeOf */.$t)(workspace, mirror.folder);
    // Off the default branch, a named group's tags of a later minor are left out: they are another branch's.
    const isOfLaterLine = ({ version: other }) => (0,version_version/* isAbove */.oi)(other, version) && !(0,version_version/* fitsLine */.ni)(other, version.core.slice(0, 2));
    const mayTrail = facts.group.name !== undefined && !isOnTrunk && facts.versions.last !== undefined;
    const tags = (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror)
        .versionTags()
        .filter((tag) => !(mayTrail && isOfLaterLine(tag)));
    const linkedTags = clone === workspace.main
        ? []
        : (0,groups/* plainTagNames */.rw)(workspace.settings).versionTags((await clone.refs()).tags.keys());
    const onOrigin = new Set([...facts.tags.all, ...linkedTags].map((tag) => tag.version.normalized));
    const doubt = doubtFromMirror(version, { ...mirror, tags }, ({ normalized }) => onOrigin.has(normalized));
    const [highest] = tags;
    const isCleared = doubt &&
        highest &&
        clone === workspace.main &&
        (await followsOrigin(workspace, facts, mirror, highest));
    return isCleared ? undefined : doubt;
}
async function findObjections(workspace, { facts, version, isNamed }, reachable) {
    const rules = await readVersionRules(workspace, facts);
    const { branch, branches, refs, defaultBranch } = rules;
    const isOnTrunk = branch === (0,version_rules/* defaultBranchOf */.dV)(refs, defaultBranch) && !(0,version_version/* boundLine */.TH)(branch, branches);
    const ownDoubt = isNamed
        ? undefined
        : (doubtFromOrigin(version, facts.tags, { isOnTrunk }) ?? doubtFromFiles(version, facts));
    const objection = ownDoubt ?? (0,version_rules/* objectionTo */.Dx)(version, rules);
    if (objection !== undefined || isNamed)
        return objection === undefined ? [] : [objection];
    const doubts = [];
    for (const mirror of reachable) {
        const doubt = await doubtOfMirror(workspace, facts, mirror, { version, isOnTrunk });
        if (doubt !== undefined)
            doubts.push(doubt);
    }
    return doubts;
}
/**
 * Refuses versions that the tags on origin and the mirrors, or the branch's line, rule out. Returns
 * the failure of each mirror that could not be asked.
 */
async function checkAgainstTags(workspace, decided) {
    const computed = decided.filter(({ isNamed }) => !isNamed);
    const failures = await (0,workspace_workspace/* connectMirrors */.L0)(workspace, computed.flatMap(({ group }) => (0,project/* mirrorsOf */.Mk)(group)));
    const objections = [];
    for (const each of decided) {
        const reachable = (0,project/* mirrorsOf */.Mk)(each.group).filter((mirror) => !failures.has(mirror));
        const found = await findObjections(workspace, each, reachable);
        objections.push(...found.map((objection) => (0,groups/* about */.Cv)(each.group, objection)));
    }
    if (objections.length > 0)
        throw new errors/* UserError */.yo(objections.join('\n'));
    return [...failures.values()];
}
/** Refuses versions that may not be released from here. A mirror that cannot be asked fails later, by name. */
async function checkVersions(workspace, decided) {
    const branch = (0,check_checkouts/* branchOf */.W0)(workspace, workspace.main);
    for (const { facts, version } of decided) {
        const objection = (0,version_rules/* objectionToBranch */.np)(version, {
            ...(await readVersionRules(workspace, facts)),
            branch,
        });
        if (objection !== undefined)
            throw new errors/* UserError */.yo(objection);
    }
    await checkAgainstTags(workspace, decided);
}
/** Does the same for each linked repository that has yet to get its tag. */
async function checkLinkedVersions(workspace, { sources, releases }) {
    const { branches } = workspace.settings;
    const failures = await (0,concurrency/* attemptEach */.Jb)(workspace.linked, async (clone) => {
        const refs = await clone.refs();
        const tags = sources.find(({ path }) => path === clone.path)?.tags ?? [];
        const version = (0,kinds_sources/* releaseIn */.B8)(clone.path, releases)?.version;
        if (!version || tags.every(({ name }) => refs.tags.has(name)))
            return;
        const branch = (0,check_checkouts/* branchOf */.W0)(workspace, clone);
        const last = (await (0,facts_tags/* lastTagOf */.Y2)(clone, workspace))?.version;
        const tagNames = (0,groups/* plainTagNames */.rw)(workspace.settings);
        const isDefault = branch === (0,version_rules/* defaultBranchOf */.dV)(refs, undefined);
        const lines = (0,version_version/* linesOf */.Dx)((0,version_version/* boundLine */.TH)(branch, branches), tagNames.versionTags(refs.tags.keys()), {
            isDefault,
        });
        const rules = { refs, tagNames, last, branch, lines, branches, defaultBranch: undefined };
        const objection = (0,version_rules/* objectionTo */.Dx)(version, rules) ?? (0,version_rules/* objectionToBranch */.np)(version, rules);
        if (objection !== undefined)
            throw new errors/* UserError */.yo(`In ${clone.path}: ${objection}`);
    });
    (0,errors/* throwTogether */.L7)([...failures.values()]);
}


/***/ }),

/***/ 339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t1: () => (/* binding */ commitThatChanged),
  MH: () => (/* binding */ readFacts),
  bk: () => (/* binding */ tagsIn)
});

// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(814);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/versions/pull-request-versions.ts
var pull_request_versions = __webpack_require__(102);
// EXTERNAL MODULE: ./src/plan/edits/version-files.ts
var version_files = __webpack_require__(4507);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(1242);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
// EXTERNAL MODULE: ./src/release/facts/tags.ts
var tags = __webpack_require__(8660);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/split/history/starting-point.ts + 1 modules
var starting_point = __webpack_require__(5877);
// EXTERNAL MODULE: ./src/split/mirror/find-source-commit.ts
var find_source_commit = __webpack_require__(8395);
// EXTERNAL MODULE: ./src/split/source/source.ts + 2 modules
var source_source = __webpack_require__(2627);
;// CONCATENATED MODULE: ./src/release/facts/start-from-mirrors.ts










/** The commit in this branch's history that a mirror's tag was split from, if any. */
async function sourceOfTag(workspace, source, mirror, tag) {
    const { main, branch } = workspace;
    const head = source.publication.commit;
    // A linked repository's changes count from its own last tag.
    if ((0,workspace_workspace/* placeOf */.$t)(workspace, mirror.folder).clone !== main)
        return head;
    const tagged = await (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror).taggedCommit(tag);
    const { mark } = tagged;
    if (mark && (await main.isAncestor(mark.source, head)))
        return mark.source;
    const isOfOtherBranch = mark?.branch !== undefined &&
        mark.branch !== branch &&
        (await main.refs()).branches.has(mark.branch);
    if (isOfOtherBranch)
        return undefined;
    // Another tool's commits name no source, and a rewrite changes it. The content tells then.
    return (await (0,starting_point/* findBase */.lN)({ source, recogniser: new find_source_commit/* Recogniser */.o(source, mirror) }, tagged))?.source;
}
/** The highest tag that only the group's mirrors have, and whose source is in this branch's history. */
async function startOf(workspace, source, group, onOrigin) {
    const found = (0,project/* mirrorsOf */.Mk)(group)
        .flatMap((mirror) => (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror)
        .versionTags()
        .map((tag) => ({ ...tag, mirror })))
        .filter(({ version }) => onOrigin.every((tag) => (0,version_version/* compareVersions */.Zy)(tag.version, version) !== 0))
        .sort((a, b) => (0,version_version/* compareVersions */.Zy)(b.version, a.version));
    const earlier = found.map(({ version }) => version);
    for (const { mirror, name, version } of found) {
        const commit = await sourceOfTag(workspace, source, mirror, name);
        if (commit !== undefined)
            return { last: version, earlier, onMirror: { mirror, tag: name, source: commit } };
    }
    const [top] = found;
    if (top)
        return {
            last: top.version,
            earlier,
            onMirror: { mirror: top.mirror, tag: top.name, source: undefined },
        };
    const clone = workspace.linked.find(({ path }) => group.packages.some(({ folder }) => (0,paths/* within */.ux)(path, folder)));
    return { last: clone && (await (0,tags/* lastTagOf */.Y2)(clone, workspace))?.version, earlier };
}
/** Finds the last release of groups that have none on origin, from their mirrors or linked repository. */
async function startFromMirrors(workspace, groups, tags, commit) {
    if (groups.length === 0)
        return new Map();
    const mirrors = groups.flatMap(project/* mirrorsOf */.Mk);
    const failures = await (0,workspace_workspace/* connectMirrors */.L0)(workspace, mirrors);
    const publication = { commit, branch: workspace.branch, tag: undefined };
    const source = new source_source/* SplitSource */.O((0,workspace_workspace/* splitTools */.CZ)(workspace, workspace.main), publication, mirrors, []);
    return new Map(await (0,concurrency/* mapEach */.SS)(groups, async (group) => {
        const unreachable = (0,errors/* combined */.yX)((0,project/* mirrorsOf */.Mk)(group).flatMap((mirror) => failures.get(mirror) ?? []))?.message;
        if (unreachable)
            return [group, { last: undefined, earlier: [], unreachable }];
        return [group, await startOf(workspace, source, group, tags.get(group.name)?.all ?? [])];
    }));
}

;// CONCATENATED MODULE: ./src/release/facts/facts.ts











const NO_TAGS = { all: [], last: undefined, lines: [] };
async function readPlain(files, file) {
    const bytes = await files.read(file);
    return bytes ? (0,version_files/* readPlainVersion */.ly)(bytes, file) : '';
}
/** The last release of every group, by its name. One that has none of its own goes on from the main group's. */
async function readStarts(workspace, { groups: [, ...others] }, tags, { commit, mainLast }) {
    const untagged = others.filter(({ name }) => !tags.get(name)?.last);
    const fromMirrors = await startFromMirrors(workspace, untagged, tags, commit);
    const starts = new Map([[undefined, { last: mainLast, earlier: [] }]]);
    for (const group of others) {
        const start = fromMirrors.get(group) ?? {
            last: tags.get(group.name)?.last?.version,
            earlier: [],
        };
        starts.set(group.name, { ...start, last: start.last ?? mainLast });
    }
    return starts;
}
async function readDeclarations(files, listed, group) {
    const texts = new Map((0,project/* versionedManifests */.SO)(group).map(({ file, data }) => [file, (0,json_values/* asString */.oJ)(data.version)]));
    for (const { file, pattern } of listed) {
        if (pattern === undefined)
            texts.set(file, await readPlain(files, file));
    }
    return [...texts].flatMap(([file, text]) => (0,next_version/* parseDeclaration */.Av)(file, text) ?? []);
}
async function readDevVersions(files, listed, last) {
    const found = [];
    for (const { file, pattern } of listed) {
        const bytes = last && pattern && (await files.read(file));
        if (bytes)
            found.push(...(0,version_files/* devVersionsIn */.m7)(bytes, pattern, last.text).map((text) => ({ file, text })));
    }
    return found;
}
/** Reads where each group stands. `files` are those of `commit`, or the ones on disk above it. */
async function readFacts(workspace, tags, files, { commit, layout } = { commit: workspace.main.repository.head, layout: workspace.layout }) {
    const ownFile = (0,paths/* joinPath */.uJ)(layout.directory, pull_request_versions/* OWN_VERSION_FILE */.ld);
    const recorded = (0,pull_request_versions/* readRecordedVersions */.cV)(await files.read(ownFile), ownFile);
    const afeefaFile = (0,paths/* joinPath */.uJ)(layout.directory, version_files/* AFEEFA_VERSION_FILE */.jV);
    const afeefa = await readPlain(files, afeefaFile);
    const tagged = tags.get(undefined)?.last?.version;
    const mainRecorded = recorded.get(undefined);
    // version.txt counts as the last release, unless a release pull request has raised it ahead of the tag.
    const isProof = afeefa !== '' && !(mainRecorded && (0,version_version/* isAbove */.oi)(mainRecorded, tagged));
    const mainLast = (0,version_version/* highest */.BR)([tagged, isProof ? (0,version_version/* requireVersion */.eU)(afeefa, afeefaFile) : undefined]);
    const starts = await readStarts(workspace, await (0,discover/* discoverProject */.J)(files, layout), tags, {
        commit,
        mainLast,
    });
    const proposedFor = (group) => {
        const version = recorded.get(group);
        return version && (0,version_version/* isAbove */.oi)(version, starts.get(group)?.last) ? version : undefined;
    };
    const project = await (0,discover/* discoverProject */.J)(files, layout, ({ normalized }, group) => normalized === (proposedFor(group) ?? starts.get(group)?.last)?.normalized);
    const factsOf = async (group) => {
        const own = tags.get(group.name) ?? NO_TAGS;
        const { last, earlier = [], ...elsewhere } = starts.get(group.name) ?? {};
        const proposed = proposedFor(group.name);
        const listed = (0,version_files/* listVersionFiles */.QY)(files, project, group, workspace.settings.versionFiles);
        const declarations = await readDeclarations(files, listed, group);
        if (proposed)
            declarations.push({ file: ownFile, version: proposed, isDev: false });
        const versions = {
            last,
            declarations,
            earlier: [...own.all.map(({ version }) => version), ...earlier],
        };
        const devVersions = await readDevVersions(files, listed, last);
        return { group, tags: own, versions, proposed, devVersions, ...elsewhere };
    };
    const [main, ...others] = project.groups;
    return {
        project,
        commit,
        groups: [await factsOf(main), ...(await Promise.all(others.map(factsOf)))],
    };
}
/** The commit of the branch that last changed a file in the working directory. */
async function commitThatChanged({ main, layout }, file) {
    const { head } = main.repository;
    await main.completeHistory();
    await main.completeObjects(['--filter=blob:none', head]);
    const path = `:(literal)${(0,paths/* joinPath */.uJ)(layout.directory, file)}`;
    return main.git.run('rev-list', '--first-parent', '-1', head, '--', path);
}
function tagsIn({ groups }) {
    return new Map(groups.map(({ group, tags }) => [group.name, tags]));
}


/***/ }),

/***/ 5538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ History)
});

// EXTERNAL MODULE: ./src/plan/changes/changes.ts + 1 modules
var changes = __webpack_require__(8257);
;// CONCATENATED MODULE: ./src/plan/changes/commit-graph.ts

/** Edges between commits. They are held by number, since each of hundreds of groups walks them all. */
class Edges {
    numbers = new Map();
    targets = [];
    add(from, to) {
        const [source, target] = [this.numberOf(from), this.numberOf(to)];
        this.targets[source]?.push(target);
    }
    /** Gives a test for the commits that `start` leads to, itself included. */
    reachedFrom(start) {
        const open = start === undefined ? [] : [this.numberOf(start)];
        const reached = new Uint8Array(this.targets.length);
        for (let next = open.pop(); next !== undefined; next = open.pop()) {
            if (reached[next])
                continue;
            reached[next] = 1;
            for (const target of this.targets[next] ?? [])
                open.push(target);
        }
        return (id) => reached[this.numbers.get(id) ?? -1] === 1;
    }
    numberOf(id) {
        const number = this.numbers.get(id) ?? this.targets.push([]) - 1;
        this.numbers.set(id, number);
        return number;
    }
}
/** Gives a test for those of the commits that come after `start`, or are it. */
function descendsFrom(commits, start) {
    const toChildren = new Edges();
    for (const { id, parents } of commits)
        for (const parent of parents)
            toChildren.add(parent, id);
    return toChildren.reachedFrom(start);
}
/** The commits since the groups' last releases, arranged so that each group's share is quick to find. */
class CommitGraph {
    byId;
    toParents = new Edges();
    toChildren = new Edges();
    groups = new Map();
    entries = new Map();
    /** `groupsOf` gives the groups that a commit is a change in. */
    constructor(commits, head, groupsOf) {
        this.byId = new Map(commits.map((commit) => [commit.id, commit]));
        for (const commit of commits) {
            this.groups.set(commit.id, new Set(groupsOf(commit)));
            for (const parent of commit.parents) {
                this.toParents.add(commit.id, parent);
                this.toChildren.add(parent, commit.id);
            }
        }
        for (const entry of (0,changes/* nestCommits */.px)(commits, head)) {
            const touched = (0,changes/* commitsIn */.kS)([entry]).flatMap(({ id }) => [...(this.groups.get(id) ?? [])]);
            for (const group of new Set(touched))
                append(this.entries, group, entry);
        }
    }
    /** The part of the branch's line that concerns a group, and its commits there which came after `since`. */
    shareOf(group, since) {
        const entries = this.entries.get(group) ?? [];
        const isReleased = this.toParents.reachedFrom(since);
        const ids = (0,changes/* commitsIn */.kS)(entries).map(({ id }) => id);
        const own = ids.filter((id) => this.groups.get(id)?.has(group) && !isReleased(id));
        return { entries, commits: own.flatMap((id) => this.byId.get(id) ?? []) };
    }
    /** Those of the commits that do not descend from `since`, because their branch forked before it. */
    beside(since, commits) {
        const isLater = this.toChildren.reachedFrom(commits.length > 0 ? since : undefined);
        return commits.filter(({ id, parents }) => parents.length < 2 && !isLater(id));
    }
}
function append(lists, key, value) {
    const list = lists.get(key);
    if (list)
        list.push(value);
    else
        lists.set(key, [value]);
}

// EXTERNAL MODULE: ./src/plan/changes/release-commits.ts
var release_commits = __webpack_require__(1827);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(3859);
// EXTERNAL MODULE: ./src/release/facts/commit-log.ts
var commit_log = __webpack_require__(7263);
;// CONCATENATED MODULE: ./src/release/history/cherry-picks.ts



function identityOf({ author, authorTime, message }) {
    return `${author} ${authorTime} ${message.split('\n', 1)[0]}`;
}
/** Fetches the files on both sides of some commits' patches, which git would get one commit at a time. */
async function fetchPatches(clone, selection) {
    if (!clone.repository.isPartial)
        return;
    await clone.completeObjects(['--filter=blob:none', ...selection]);
    const flags = ['--no-show-signature', '--format=', '--raw', '--no-abbrev', '--no-renames'];
    const changes = await clone.git.lines(['log', ...flags, '--no-merges', ...selection, '--']);
    const ids = changes.flatMap((line) => {
        const [oldMode, newMode, before = '', after = ''] = line.slice(1).split(' ');
        return [oldMode, newMode].includes(formats/* SUBMODULE_MODE */.Fe) ? [] : [before, after];
    });
    await clone.obtainFiles([...new Set(ids)].filter((id) => /[^0]/.test(id)));
}
/** Compares one side branch with what `since` has released after their fork. */
async function pickedOn(clone, since, tip, oldest) {
    const recent = `--since=@${Math.max(0, oldest)} +0000`;
    const range = `${since}...${tip}`;
    await fetchPatches(clone, [recent, range]);
    const flags = ['--left-right', '--cherry-mark', '--no-merges', '--full-history', recent];
    // The path "." leaves out empty commits, which git takes for copies of each other.
    const commits = await (0,commit_log/* log */.Rm)(clone, [...flags, range, '--', '.']);
    const released = commits.filter(({ side }) => side === '<');
    // A copy that had conflicts differs from its original, but keeps its author or names it.
    const identities = new Set(released.map(identityOf));
    const named = new Set(released.flatMap(({ message }) => /^\(cherry picked from commit (\w+)\)/m.exec(message)?.[1] ?? []));
    return commits
        .filter((commit) => commit.side === '=' || identities.has(identityOf(commit)) || named.has(commit.id))
        .map(({ id }) => id);
}
/**
 * The ids of those commits that were merged after the release `since`, although a cherry-pick of them
 * is part of it. `beside` are the commits that do not descend from that release.
 */
async function findPicked(clone, since, beside) {
    if (beside.length === 0)
        return new Set();
    const { stdout } = await clone.git.attempt([
        'merge-base',
        '--independent',
        ...beside.slice(0, 500).map(({ id }) => id),
    ]);
    const tips = stdout.toString().split('\n').filter(Boolean);
    const oldest = beside.reduce((time, commit) => Math.min(time, commit.authorTime), Infinity) -
        commit_log/* CLOCK_MARGIN_SECONDS */.Eu;
    return new Set((await (0,concurrency/* mapEach */.SS)(tips, (tip) => pickedOn(clone, since, tip, oldest))).flat());
}

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/hosting/github-failures.ts
var github_failures = __webpack_require__(2675);
// EXTERNAL MODULE: ./src/plan/changes/commit-messages.ts
var commit_messages = __webpack_require__(6061);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/workspace/github.ts
var github = __webpack_require__(9362);
;// CONCATENATED MODULE: ./src/release/history/pull-requests.ts







/** The API's list lags by seconds, so only the newest merges can be missing from it. */
const MOST_LAGGING = 10;
const LONGEST_LAG_SECONDS = 10 * 60;
/** What is known of the pull requests of some commits, which are given newest first. */
class PullRequests {
    workspace;
    head;
    commits;
    byCommit = new Map();
    /** Commits that may belong to a labelled pull request which was merged by rebase. */
    doubtful = new Map();
    api;
    constructor(workspace, head, commits) {
        this.workspace = workspace;
        this.head = head;
        this.commits = commits;
    }
    /** Lists the merged pull requests, a hundred to a request, and not commit by commit. */
    async load() {
        const { run, reporter, settings } = this.workspace;
        if (this.commits.length === 0)
            return;
        this.api = await (0,github/* originApi */.vh)(this.workspace);
        const event = run.pullRequest;
        // The event is the only source for an open pull request, and the list can lag behind a merge.
        if (event && (this.api || !event.isMerged)) {
            this.byCommit.set(event.isMerged ? event.mergeCommit : this.head, event);
        }
        if (!this.api) {
            const cause = settings.token ? 'origin is not on the GitHub server' : 'there is no token';
            reporter.notice(`Pull request labels are skipped, since ${cause}.`);
            return;
        }
        const oldest = this.commits.reduce((time, commit) => Math.min(time, commit.time), Infinity);
        try {
            const listed = await this.api.mergedPullRequests(new Date((oldest - commit_log/* CLOCK_MARGIN_SECONDS */.Eu) * 1000));
            for (const pull of listed)
                this.byCommit.set(pull.mergeCommit, pull);
        }
        catch (error) {
            if (!(error instanceof github_failures/* PullRequestsOff */.$N) || settings.publish === 'pull-request')
                throw error;
            return reporter.info('Pull requests are switched off, so the commits alone decide.');
        }
        await this.askForUnlisted(this.api);
        this.findDoubtful();
    }
    /** Asks whether a commit belongs to a rebased pull request; false if there was nothing to ask. */
    async clarify(commit) {
        const { pull, run } = this.doubtful.get(commit) ?? {};
        if (!pull || !run || !this.api)
            return false;
        // A binary search finds how many commits of the run are the pull request's. It tries all of them first.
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
            this.byCommit.set(id, pull);
        return true;
    }
    /** Asks by number for the newest pull requests that a commit names and the list lacks. */
    async askForUnlisted(api) {
        const listed = new Set([...this.byCommit.values()].map(({ number }) => number));
        const unlisted = this.commits.flatMap(({ id, message, time }) => {
            const { number } = (0,commit_messages/* mentionedPull */.re)(message);
            return number && !listed.has(number) && !this.byCommit.has(id) ? [{ id, number, time }] : [];
        });
        const ask = async ({ id, number, time }) => {
            const pull = await api.settledPullRequest(number);
            if (pull?.mergeCommit === id)
                this.byCommit.set(id, { ...pull, mergeCommit: id });
            const label = pull?.isOpen && (0,changes/* labelOf */.Wy)(pull, this.workspace.settings.labels);
            if (!label || Date.now() / 1000 - time > LONGEST_LAG_SECONDS)
                return;
            throw new errors/* UserError */.yo(`Commit ${(0,src_text/* shortId */.m_)(id)} names #${number}, which has the label ${(0,errors/* quote */.hD)(label.name)}, but GitHub does not show it as merged yet. Run again in a moment, or set bump.`);
        };
        await Promise.all(unlisted.slice(0, MOST_LAGGING).map(ask));
    }
    /** The list names only a pull request's last commit, so the plain commits before it are in doubt. */
    findDoubtful() {
        const plain = new Map(this.commits.filter(({ parents }) => parents.length < 2).map((each) => [each.id, each]));
        for (const [tip, pull] of this.byCommit) {
            const last = plain.get(tip);
            const isSquashed = last && (0,commit_messages/* mentionedPull */.re)(last.message).number === pull.number;
            if (!last || isSquashed || !(0,changes/* labelOf */.Wy)(pull, this.workspace.settings.labels))
                continue;
            const run = [];
            let commit = plain.get(last.parents[0] ?? '');
            for (; commit && !this.byCommit.has(commit.id); commit = plain.get(commit.parents[0] ?? '')) {
                run.push(commit.id);
                this.doubtful.set(commit.id, { pull, run });
            }
        }
    }
}

// EXTERNAL MODULE: ./src/release/facts/tags.ts
var tags = __webpack_require__(8660);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/project/groups.ts
var groups = __webpack_require__(1661);
// EXTERNAL MODULE: ./src/plan/versions/pull-request-versions.ts
var pull_request_versions = __webpack_require__(102);
;// CONCATENATED MODULE: ./src/plan/changes/ownership.ts






/** The files in which a commit holds work, and not only a release's own edits. */
function workIn({ id, message, files }, ownership) {
    const { project, isEditedByRelease, hasComposerLines, tagged } = ownership;
    // A squashed release pull request has lost its mark, but still changes this file.
    const isProposal = (0,project_project/* hasGroups */.lX)(project) && files.includes((0,paths/* joinPath */.uJ)(project.directory, pull_request_versions/* OWN_VERSION_FILE */.ld));
    if (!isProposal && !(0,release_commits/* hasReleaseMark */.hY)(message))
        return files;
    const isTyped = (0,commit_messages/* kindOf */.I)(message, ownership.types) !== 'other';
    const work = files.filter((file) => !isEditedByRelease(file));
    if (work.length === 0)
        return isTyped && !tagged.has(id) ? files : [];
    return !isTyped && hasComposerLines ? [] : work;
}
/** Gives the groups that a commit is a change in: those that owned its files at the time. */
function groupFinder(ownership) {
    const ownerOf = (0,groups/* ownerFinder */.eW)(ownership.project);
    return (commit) => {
        const former = ownership.former.filter(({ heldAt }) => heldAt(commit.id));
        return workIn(commit, ownership).flatMap((file) => {
            const owners = [
                ownerOf(file) ?? [],
                former.filter(({ folder }) => (0,paths/* within */.ux)(folder, file)),
            ].flat();
            // The innermost folder wins, and of two equal ones the former.
            const depthOf = ({ folder }) => folder === '.' ? 0 : folder.length;
            return owners
                .sort((a, b) => depthOf(a) - depthOf(b))
                .slice(-1)
                .map(({ group }) => group);
        });
    };
}

// EXTERNAL MODULE: ./src/settings/choices.ts
var choices = __webpack_require__(1659);
// EXTERNAL MODULE: ./src/workspace/editable.ts
var editable = __webpack_require__(9337);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
// EXTERNAL MODULE: ./src/git/commit-files.ts
var commit_files = __webpack_require__(1125);
// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(9482);
// EXTERNAL MODULE: ./src/project/past.ts
var past = __webpack_require__(8393);
;// CONCATENATED MODULE: ./src/release/history/former-folders.ts






const MANIFESTS = Object.values(project_project/* MANIFEST_FILES */.Q3);
/** The package whose manifest a commit has deleted, if that package lives on elsewhere. */
async function findMoved(workspace, project, commit, file) {
    const { main } = workspace;
    const [parent = ''] = commit.parents;
    await main.completeObjects(['--no-walk', parent]);
    const bytes = (await main.objects.reader.read(`${parent}:${file}`))?.content;
    const name = bytes && (0,lenient/* tryReadObject */.j)(bytes)?.name;
    const ofItsKind = project.packages.filter(({ manifest }) => manifest && external_node_path_default().posix.basename(manifest.file) === external_node_path_default().posix.basename(file));
    const named = ofItsKind.find((each) => each.name !== undefined && each.name === name);
    if (named)
        return named;
    // It may have been renamed along with its folder.
    for (const each of ofItsKind.filter(({ manifest }) => manifest && commit.files.includes(manifest.file))) {
        const times = {
            then: await commit_files/* CommitFiles */.d.of(main, parent),
            now: await commit_files/* CommitFiles */.d.of(main, commit.id),
        };
        const old = await (0,past/* formerFolder */.O)(each, times).catch(() => undefined);
        if (old === external_node_path_default().posix.dirname(file))
            return each;
    }
    return undefined;
}
/** The folders that packages have left during these commits of the project's own repository. */
async function findFormerFolders(workspace, project, commits) {
    const former = [];
    for (const commit of commits) {
        for (const file of commit.deleted.filter((each) => MANIFESTS.includes(external_node_path_default().posix.basename(each)))) {
            const moved = await findMoved(workspace, project, commit, file);
            if (!moved)
                continue;
            const isLater = descendsFrom(commits, commit.id);
            former.push({
                folder: external_node_path_default().posix.dirname(file),
                group: moved.group,
                heldAt: (id) => id === commit.id || !isLater(id),
            });
        }
    }
    return former;
}

;// CONCATENATED MODULE: ./src/release/history/commit-owners.ts









/** Gives a test for the files that a release edits or builds. */
async function releaseEditFinder(workspace, project) {
    const { settings } = workspace;
    const edited = new Set((0,editable/* editableFiles */.m)(workspace, project, await (0,workspace_workspace/* filesAt */.Tl)(workspace)));
    const changelogs = [choices/* USUAL_CHANGELOG */.OQ, settings.changelog].map((file) => external_node_path_default().posix.basename(file).toLowerCase());
    const built = picomatch_default()(settings.commitPaths
        .map((each) => (0,paths/* joinPath */.uJ)(project.directory, each))
        .flatMap((each) => [each, `${each}/**`]), { dot: true });
    return (file) => edited.has(file) || changelogs.includes(external_node_path_default().posix.basename(file).toLowerCase()) || built(file);
}
/** Gives the groups that each of a repository's commits is a change in, going by its files. */
async function readOwners(workspace, clone, project, commits) {
    const groupsOf = groupFinder({
        project,
        former: clone === workspace.main ? await findFormerFolders(workspace, project, commits) : [],
        isEditedByRelease: await releaseEditFinder(workspace, project),
        types: (0,commit_messages/* commitTypesWith */.zJ)(workspace.settings.commitTypes),
        hasComposerLines: workspace.settings.composer.length > 0,
        tagged: new Set([...(await clone.refs()).tags.values()].map(({ commit }) => commit)),
    });
    return (commit) => {
        // An empty commit counts for the package at the root of its repository.
        const isEmpty = commit.files.length === 0 && commit.parents.length < 2;
        const files = (isEmpty ? ['.'] : commit.files).map((file) => (0,paths/* joinPath */.uJ)(clone.path, file));
        return groupsOf({ ...commit, files });
    };
}

;// CONCATENATED MODULE: ./src/release/history/history.ts










/** Reads a repository's history once, and gives each group its share. */
async function readShares(workspace, clone, project, head, starts) {
    const withFiles = (0,project_project/* hasGroups */.lX)(project) || (clone.path === '.' && project.directory !== '.');
    const commits = starts.size > 0
        ? await (0,commit_log/* readCommits */.Fe)(clone, { starts: [...starts.values()], head, withFiles })
        : [];
    const groupsOf = withFiles
        ? await readOwners(workspace, clone, project, commits)
        : ({ message }) => ((0,release_commits/* partOf */.BU)(message) === 'next' ? [] : [undefined]);
    const graph = new CommitGraph(commits, head, groupsOf);
    const shares = new Map();
    for (const [group, since] of starts) {
        const { entries, commits: own } = graph.shareOf(group, since);
        const picked = since === undefined ? undefined : await findPicked(clone, since, graph.beside(since, own));
        shares.set(group, {
            entries,
            counted: new Set(own.map(({ id }) => id).filter((id) => !picked?.has(id))),
        });
    }
    return { commits, shares };
}
/** The commits since some groups' last releases, and what is known of their pull requests. */
class History {
    workspace;
    starts;
    shares;
    inLinked;
    pulls;
    constructor(workspace, starts, shares, inLinked, pulls) {
        this.workspace = workspace;
        this.starts = starts;
        this.shares = shares;
        this.inLinked = inLinked;
        this.pulls = pulls;
    }
    static async read(workspace, { project, commit }, starts) {
        const { commits, shares } = await readShares(workspace, workspace.main, project, commit, starts);
        const inLinked = [];
        for (const clone of workspace.linked) {
            const since = (await (0,tags/* lastTagOf */.Y2)(clone, workspace))?.commit;
            const own = new Map([...starts.keys()].map((group) => [group, since]));
            inLinked.push({
                path: clone.path,
                ...(await readShares(workspace, clone, project, clone.repository.head, own)),
            });
        }
        return new History(workspace, starts, shares, inLinked, new PullRequests(workspace, commit, commits));
    }
    /** A group's changes, oldest first. */
    changesOf(group) {
        const { labels: labelNames, commitTypes } = this.workspace.settings;
        const types = (0,commit_messages/* commitTypesWith */.zJ)(commitTypes);
        const list = (share, pulls) => share
            ? (0,changes/* listChanges */.Wd)(share.entries, { pulls, labelNames, types }, ({ id }) => share.counted.has(id))
            : [];
        const elsewhere = this.inLinked.flatMap(({ path, shares }) => list(shares.get(group), new Map()).map((change) => ({ ...change, repository: path })));
        return [...list(this.shares.get(group), this.pulls.byCommit), ...elsewhere];
    }
}


/***/ }),

/***/ 9019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ findLastReleaseCommits),
/* harmony export */   r: () => (/* binding */ findStarts)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1532);
/* harmony import */ var _plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4507);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(548);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5995);
/* harmony import */ var _facts_facts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(339);
/* harmony import */ var _facts_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8660);






async function mainReleaseCommit(workspace, { tags, versions }) {
    const isUntagged = versions.last !== undefined && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isAbove */ .oi)(versions.last, tags.last?.version);
    if (isUntagged)
        return (0,_facts_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .commitThatChanged */ .t1)(workspace, _plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_0__/* .AFEEFA_VERSION_FILE */ .jV);
    return tags.last && (0,_facts_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .commitOnBranch */ .$h)(tags.last);
}
/** Finds the commit of each group's last release. A group is missing where its mirror's tag matches none. */
async function findStarts(workspace, facts, groups) {
    // A group without a release of its own starts from the main group's.
    const mainStart = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => mainReleaseCommit(workspace, facts.groups[0]));
    const starts = new Map();
    for (const each of groups) {
        const { group, tags, onMirror } = each;
        if (onMirror) {
            if (onMirror.source !== undefined)
                starts.set(group.name, onMirror.source);
        }
        else if (group.name === undefined) {
            starts.set(group.name, await mainReleaseCommit(workspace, each));
        }
        else {
            starts.set(group.name, tags.last ? (0,_facts_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .commitOnBranch */ .$h)(tags.last) : await mainStart());
        }
    }
    return starts;
}
/** Finds the commit that users got as each group's last release. `known` saves a search for those without a tag. */
async function findLastReleaseCommits(workspace, facts, groups, known = new Map()) {
    const taggedCommit = ({ tags, versions }) => tags.last?.version.normalized === versions.last?.normalized ? tags.last?.commit : undefined;
    const unknown = groups.filter((each) => each.versions.last && !taggedCommit(each) && !known.has(each.group.name));
    const starts = new Map([...known, ...(await findStarts(workspace, facts, unknown))]);
    return new Map(groups.flatMap((each) => {
        const { group: { name }, versions: { last: version }, } = each;
        return version ? [[name, { version, commit: taggedCommit(each) ?? starts.get(name) }]] : [];
    }));
}


/***/ }),

/***/ 5102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ decide),
/* harmony export */   f: () => (/* binding */ chooseVersions)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3916);
/* harmony import */ var _plan_versions_choose_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9561);
/* harmony import */ var _plan_versions_dependents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5129);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5430);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4768);
/* harmony import */ var _history_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5538);
/* harmony import */ var _history_last_release_commits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9019);
/* harmony import */ var _released_constraints_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8525);








/** Refuses a group whose mirrors have tags, none of which is from this branch. */
function requireStart({ group, onMirror }) {
    if (!onMirror || onMirror.source !== undefined)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`The changes of ${group.name} cannot be told: no commit of this branch has the content of ${onMirror.tag} on ${onMirror.mirror.repository}, or of a lower tag. Release it once with only and bump, or add those tags to ignore-tags.`);
}
async function readHistory(workspace, facts, groups) {
    groups.forEach(requireStart);
    return _history_history_js__WEBPACK_IMPORTED_MODULE_4__/* .History */ .B.read(workspace, facts, await (0,_history_last_release_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .findStarts */ .r)(workspace, facts, groups));
}
async function chooseByChanges({ settings }, history, { group, versions }, request) {
    for (;;) {
        const choice = (0,_plan_versions_choose_version_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseWithChanges */ .TD)(versions, { ...settings, ...request }, history.changesOf(group.name));
        if (!choice.cause || !(await history.pulls.clarify(choice.cause.commit)))
            return choice;
    }
}
/** Chooses each group's next version, reading the history and the API only when they matter. */
async function chooseVersions(workspace, facts, requests) {
    const unreachable = [...requests.keys()].flatMap((each) => each.unreachable ?? []);
    if (unreachable.length > 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(unreachable.join('\n'));
    const isAlone = !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_3__/* .hasGroups */ .lX)(facts.project);
    const asked = [...requests].map(([own, request]) => {
        const isNamed = request.only.length > 0 && !(0,_plan_request_js__WEBPACK_IMPORTED_MODULE_2__/* .isAutomatic */ .aI)(request);
        if (!isNamed && !request.version)
            requireStart(own);
        const hasStart = !own.onMirror || own.onMirror.source !== undefined;
        const needsChanges = hasStart && (0,_plan_versions_choose_version_js__WEBPACK_IMPORTED_MODULE_0__/* .dependsOnChanges */ .AW)(own.versions, request, isAlone);
        return {
            own,
            request,
            direct: needsChanges ? undefined : (0,_plan_versions_choose_version_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseWithoutChanges */ .lk)(own.versions, request),
        };
    });
    const open = asked.filter(({ direct }) => !direct);
    const history = open.length > 0
        ? await readHistory(workspace, facts, open.map(({ own }) => own))
        : undefined;
    if (open.some(({ request }) => request.bump === 'auto'))
        await history?.pulls.load();
    const byGroup = new Map();
    for (const { own, request, direct } of asked) {
        const choice = direct ?? (history && (await chooseByChanges(workspace, history, own, request)));
        if (choice)
            byGroup.set(own, choice);
    }
    return { byGroup, history };
}
function versionsIn(byGroup) {
    return [...byGroup].flatMap(([facts, { version, reason, isNamed }]) => version ? [{ group: facts.group, facts, version, reason, isNamed }] : []);
}
/** What the changes of groups that nobody asked for call for, since a patch must not carry a breaking one. */
async function chooseForDependents(workspace, facts, groups, known) {
    const isKnown = groups.every(({ group }) => known?.starts.has(group.name));
    const history = known && isKnown ? known : await readHistory(workspace, facts, groups);
    if (history !== known)
        await history.pulls.load();
    const request = (0,_plan_request_js__WEBPACK_IMPORTED_MODULE_2__/* .byChangesAlone */ .Ow)(workspace.settings.prerelease);
    const byGroup = new Map();
    for (const each of groups)
        byGroup.set(each, await chooseByChanges(workspace, history, each, request));
    return versionsIn(byGroup);
}
async function addDependents(workspace, facts, { byGroup, history }) {
    const chosen = versionsIn(byGroup);
    if (chosen.length === 0)
        return [];
    const releasedOf = await (0,_released_constraints_js__WEBPACK_IMPORTED_MODULE_6__/* .readReleasedConstraints */ .y)(workspace, facts, history?.starts);
    const asked = new Set();
    for (;;) {
        const decided = (0,_plan_versions_dependents_js__WEBPACK_IMPORTED_MODULE_1__/* .withDependents */ .h)(facts, chosen, workspace.settings, releasedOf);
        const brought = new Set(decided.flatMap(({ group, isBroughtAlong }) => (isBroughtAlong ? group : [])));
        const unasked = facts.groups.filter(({ group }) => brought.has(group) && !asked.has(group));
        if (unasked.length === 0)
            return decided;
        for (const { group } of unasked)
            asked.add(group);
        chosen.push(...(await chooseForDependents(workspace, facts, unasked, history)));
    }
}
/** The groups that the choices release, with those that depend on them. */
async function decide(workspace, facts, choices) {
    const { byGroup, history } = choices;
    const [only, other] = byGroup.values();
    return {
        decided: await addDependents(workspace, facts, choices),
        reason: only && !other
            ? only.reason
            : 'No group has a change that asks for a release. Use a release:<level> label, a "feat:" or "fix:" commit, or set bump and only.',
        history,
    };
}


/***/ }),

/***/ 8525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ readReleasedConstraints)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);
/* harmony import */ var _manifest_lenient_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9482);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _plan_versions_dependents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5129);
/* harmony import */ var _plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7236);





/** Reads the constraints between groups as each group's last release has them, where the clone holds that. */
async function readReleasedConstraints({ main }, { project, groups }, starts) {
    const commits = new Map(groups.map(({ group, tags }) => [group.name, tags.last?.commit ?? starts?.get(group.name)]));
    const objectOf = ({ from }) => `${commits.get(from.group)}:${from.manifest.file}`;
    const links = (0,_plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__/* .linksIn */ .Lf)(project)
        .filter(_plan_versions_dependents_js__WEBPACK_IMPORTED_MODULE_3__/* .isBetweenGroups */ .j)
        .filter(({ from }) => commits.get(from.group) !== undefined && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isOutside */ ._K)(from.folder));
    const names = [...new Set(links.map(objectOf))];
    const blobs = await main.objects.reader.readAll(names);
    const manifests = new Map(blobs.map((blob, index) => [names[index], blob && (0,_manifest_lenient_js__WEBPACK_IMPORTED_MODULE_1__/* .tryReadObject */ .j)(blob.content)]));
    return (link) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(manifests.get(objectOf(link)) ?? {}, [link.map, link.name])) || undefined;
}


/***/ })

};
