export const id = 519;
export const ids = [519];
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

/***/ 8519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GitHub: () => (/* binding */ GitHub)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(1351);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 19 modules
var utils = __webpack_require__(5555);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(9735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(6856);
// EXTERNAL MODULE: ./src/hosting/transport.ts
var transport = __webpack_require__(2215);
;// CONCATENATED MODULE: ./src/hosting/github-client.ts





const API_VERSION = '2022-11-28';
const MOST_SECONDS_WAITED = 300;
const MOST_WAITS_PER_REQUEST = 4;
/** Octokit, retrying server errors and sitting out rate limits for a bounded time. */
function connect({ apiUrl, token, timing, onWait }) {
    let waited = 0;
    const mayWait = (seconds, _options, _client, waits) => {
        if (waited + seconds > MOST_SECONDS_WAITED || waits >= MOST_WAITS_PER_REQUEST)
            return false;
        waited += seconds;
        onWait?.(`GitHub's rate limit is reached; waiting ${seconds} s.`);
        return true;
    };
    // The toolkit's fetch knows the runner's proxy, but has chosen it for this one address.
    const send = apiUrl === utils/* defaults */.NT.baseUrl ? utils/* defaults */.NT.request?.fetch : fetch;
    const options = {
        baseUrl: apiUrl,
        userAgent: 'composer-release',
        request: {
            fetch: (url, init) => (0,transport/* fetchWhole */.OR)(url, init, { ...timing, send }),
        },
        retry: {
            retryAfterBaseValue: timing.second,
            doNotRetry: Array.from({ length: 100 }, (_, index) => 400 + index),
        },
        throttle: {
            retryAfterBaseValue: timing.second,
            onRateLimit: mayWait,
            onSecondaryRateLimit: mayWait,
            // The plugin's pauses between writes cannot be shortened, only replaced.
            ...(timing.second < 1000 && { write: UNPACED, notifications: UNPACED }),
        },
    };
    const client = (0,github/* getOctokit */.Q)(token, options, markRateLimits, dist_bundle/* retry */.L, plugin_throttling_dist_bundle/* throttling */.A);
    client.hook.before('request', ({ headers }) => {
        headers['x-github-api-version'] = API_VERSION;
    });
    return client;
}
const UNPACED = { key: () => ({ schedule: () => Promise.resolve() }) };
/**
 * The throttling plugin heeds Retry-After only when the message has the words "secondary rate",
 * and does not back off without one. GitHub asks for both, whatever the wording.
 */
function markRateLimits(client) {
    let pause = 60;
    client.hook.error('request', (error) => {
        const { status, response } = (0,transport/* fieldsOf */.Pf)(error);
        const headers = (0,transport/* fieldsOf */.Pf)((0,transport/* fieldsOf */.Pf)(response).headers);
        const told = Number(headers['retry-after']) > 0;
        const limited = status === 429 || /\bsecondary rate\b/i.test(error.message);
        const quotaLeft = headers['x-ratelimit-remaining'] !== '0';
        if ((status === 403 || status === 429) && (told || (limited && quotaLeft))) {
            error.message = 'secondary rate limit';
            if (!told) {
                headers['retry-after'] = String(pause);
                pause *= 2;
            }
        }
        throw error;
    });
}

// EXTERNAL MODULE: ./src/hosting/github-failures.ts
var github_failures = __webpack_require__(2675);
;// CONCATENATED MODULE: ./src/hosting/github-replies.ts


function readPull(data) {
    const pull = (0,transport/* fieldsOf */.Pf)(data);
    const updated = new Date(textOf(pull.updated_at));
    if (typeof pull.number !== 'number' || Number.isNaN(updated.getTime()))
        throw new github_failures/* MalformedReply */.e$();
    // An unmerged pull request has a merge_commit_sha too: that of GitHub's trial merge.
    const merged = pull.merged_at !== null && textOf(pull.merged_at) !== '';
    return {
        number: pull.number,
        url: textOf(pull.html_url),
        title: textOf(pull.title),
        body: textOf(pull.body ?? ''),
        labels: listOf(pull.labels).map((label) => textOf((0,transport/* fieldsOf */.Pf)(label).name)),
        author: loginOf(pull.user),
        updated,
        isOpen: pull.state === 'open',
        // Some very old merges have none on record, and so match no commit.
        mergeCommit: merged && pull.merge_commit_sha !== null ? textOf(pull.merge_commit_sha) : undefined,
    };
}
function readReleaseUrl(data) {
    return textOf((0,transport/* fieldsOf */.Pf)(data).html_url);
}
function listOf(data) {
    if (Array.isArray(data))
        return data;
    throw new github_failures/* MalformedReply */.e$();
}
function loginOf(user) {
    const { login } = (0,transport/* fieldsOf */.Pf)(user);
    return typeof login === 'string' && login !== '' ? login : undefined;
}
function textOf(data) {
    if (typeof data === 'string')
        return data;
    throw new github_failures/* MalformedReply */.e$();
}

;// CONCATENATED MODULE: ./src/hosting/shorten.ts
/** Cuts at the end of a line where one is near, and never inside a character. */
function shorten(text, limit, note) {
    if (text.length <= limit)
        return text;
    const ending = `\n\n… ${note}`;
    const kept = text.slice(0, limit - ending.length).replace(/[\uD800-\uDBFF]$/, '');
    const lineEnd = kept.lastIndexOf('\n');
    return (lineEnd > kept.length - 1000 ? kept.slice(0, lineEnd) : kept) + ending;
}

;// CONCATENATED MODULE: ./src/hosting/github-releases.ts





const LONGEST_BODY = 125_000;
const PAGE_SIZE = 100;
const MOST_TRIES = 3;
/** The Releases of one repository. */
class Releases {
    client;
    place;
    timing;
    constructor(client, place, timing) {
        this.client = client;
        this.place = place;
        this.timing = timing;
    }
    /** Creates the tag's Release, unless there is one. */
    async ensure(release) {
        const { tag, draft } = release;
        const existing = await this.findPublished(tag);
        if (existing)
            return { url: existing, created: false };
        if (draft)
            return this.ensureDraft(release);
        try {
            return await this.create(release);
        }
        catch (error) {
            const url = (0,github_failures/* alreadyExists */.B$)(error) ? await this.findPublished(tag) : undefined;
            if (!url)
                throw error;
            return { url, created: false };
        }
    }
    /** Looks before every try, since GitHub accepts any number of drafts for one tag. */
    async ensureDraft(release) {
        for (let tries = 1;; tries++) {
            const url = await this.findDraft(release.tag);
            if (url)
                return { url, created: tries > 1 };
            try {
                return await this.create(release);
            }
            catch (error) {
                if (((0,github_failures/* refusalOf */.Of)(error)?.status ?? 500) < 500 || tries === MOST_TRIES)
                    throw error;
                await (0,promises_.setTimeout)(tries * tries * this.timing.second);
            }
        }
    }
    async create(release) {
        const { tag, body, prerelease, latest, draft, moreUrl } = release;
        const isLatest = latest && !prerelease;
        const { data } = await this.client.rest.repos.createRelease({
            ...this.place,
            tag_name: tag,
            name: tag,
            body: shorten(body, LONGEST_BODY, `[Read the rest](${moreUrl})`),
            prerelease,
            // A draft cannot be the latest; that is settled when it is published.
            ...(draft
                ? { draft, request: { retries: 0 } }
                : { make_latest: isLatest ? 'true' : 'false' }),
        });
        return { url: readReleaseUrl(data), created: true };
    }
    async findPublished(tag) {
        try {
            const { data } = await this.client.rest.repos.getReleaseByTag({ ...this.place, tag });
            return readReleaseUrl(data);
        }
        catch (error) {
            if ((0,github_failures/* refusalOf */.Of)(error)?.status === 404)
                return undefined;
            throw error;
        }
    }
    /** Searches the list, the only place that shows drafts, up to the first page that has none. */
    async findDraft(tag) {
        for (let page = 1;; page++) {
            const query = { ...this.place, per_page: PAGE_SIZE, page };
            const listed = listOf((await this.client.rest.repos.listReleases(query)).data).map(transport/* fieldsOf */.Pf);
            const found = listed.find((release) => release.tag_name === tag);
            if (found)
                return readReleaseUrl(found);
            if (listed.length < PAGE_SIZE || !listed.some(({ draft }) => draft))
                return undefined;
        }
    }
}

;// CONCATENATED MODULE: ./src/hosting/github.ts








const LONGEST_PULL_REQUEST_BODY = 65_536;
const MOST_TRIES_AFTER_A_MERGE = 4;
const LAG_MS = 500;
const READING = { goal: 'read the pull requests', permission: 'pull-requests: read' };
/** One repository on GitHub. Every failure is a `UserError`. */
class GitHub {
    access;
    client;
    releases;
    place;
    constructor({ onWait, timing, ...access }) {
        const [owner, repo, ...more] = access.repository.split('/');
        if (!owner || !repo || more.length > 0) {
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(access.repository)} is not a GitHub repository. Write it as owner/name.`);
        }
        this.place = { owner, repo };
        this.access = {
            ...access,
            apiUrl: (0,transport/* baseAddress */.uU)(access.apiUrl, 'GITHUB_API_URL'),
            token: (0,transport/* usableToken */.ej)(access.token, access.tokenSetting),
        };
        const time = { ...transport/* REAL_TIME */.D, ...timing };
        this.client = connect({ ...this.access, onWait, timing: time });
        this.releases = new Releases(this.client, this.place, time);
    }
    /** Those last updated at or after `since`, which includes all that were merged since then. */
    mergedPullRequests(since) {
        return this.attempt(READING, async () => {
            // One that is updated while we page moves the others along, so some come twice.
            const found = new Map();
            const query = { state: 'closed', sort: 'updated', direction: 'desc' };
            for await (const pull of this.pulls('/repos/{owner}/{repo}/pulls', query)) {
                const { number, title, labels, author, mergeCommit, updated } = pull;
                if (updated < since)
                    break;
                if (mergeCommit)
                    found.set(number, { number, title, labels, author, mergeCommit });
            }
            return [...found.values()];
        });
    }
    /**
     * One pull request by its number. Just after a merge the API may lag behind, so one that
     * looks open is asked for again a few times.
     */
    settledPullRequest(number) {
        return this.attempt(READING, async () => {
            for (let tries = 1;; tries++) {
                const pull = await this.findPull(number);
                if (!pull?.isOpen || tries === MOST_TRIES_AFTER_A_MERGE)
                    return pull;
                await (0,promises_.setTimeout)(tries * LAG_MS);
            }
        });
    }
    /** The numbers of the merged pull requests that brought a commit in. */
    pullRequestsOf(commit) {
        return this.attempt(READING, async () => {
            const numbers = [];
            const route = '/repos/{owner}/{repo}/commits/{commit}/pulls';
            for await (const pull of this.pulls(route, { commit })) {
                if (pull.mergeCommit)
                    numbers.push(pull.number);
            }
            return numbers;
        });
    }
    /** Finds the open pull request from one branch of this repository to another. */
    async openPullRequest(head, base) {
        const pull = await this.attempt(READING, () => this.findOpen(head, base));
        return pull && linkTo(pull);
    }
    /** Opens the pull request, or brings the open one up to date. */
    savePullRequest({ head, base, title, ...draft }) {
        const body = shorten(draft.body, LONGEST_PULL_REQUEST_BODY, 'The rest is too long to show here.');
        const goal = `save the pull request from ${(0,errors/* quote */.hD)(head)} to ${(0,errors/* quote */.hD)(base)}`;
        return this.attempt({ goal, permission: 'pull-requests: write' }, async () => {
            let pull = await this.findOpen(head, base);
            try {
                if (!pull) {
                    const created = await this.client.rest.pulls.create({
                        ...this.place,
                        head,
                        base,
                        title,
                        body,
                    });
                    return linkTo(readPull(created.data));
                }
            }
            catch (error) {
                pull = (0,github_failures/* alreadyExists */.B$)(error) ? await this.findOpen(head, base) : undefined;
                if (!pull)
                    throw error;
            }
            if (pull.title === title && asTyped(pull.body) === asTyped(body))
                return linkTo(pull);
            return linkTo(await this.updatePull(pull.number, { title, body }));
        });
    }
    async closePullRequest(number) {
        const goal = `close pull request #${number}`;
        await this.attempt({ goal, permission: 'pull-requests: write' }, () => this.updatePull(number, { state: 'closed' }));
    }
    /** Push the tag first: GitHub would create a missing one on the default branch. */
    ensureRelease(release) {
        const goal = `create the Release for ${(0,errors/* quote */.hD)(release.tag)}`;
        return this.attempt({ goal, permission: 'contents: write' }, () => this.releases.ensure(release));
    }
    async findPull(number) {
        try {
            return readPull((await this.client.rest.pulls.get({ ...this.place, pull_number: number })).data);
        }
        catch (error) {
            // The number is that of an issue.
            if ((0,github_failures/* refusalOf */.Of)(error)?.status === 404)
                return undefined;
            throw error;
        }
    }
    async findOpen(head, base) {
        // Without the owner, GitHub ignores `head` and lists every pull request.
        const query = { state: 'open', head: `${this.place.owner}:${head}`, base };
        for await (const pull of this.pulls('/repos/{owner}/{repo}/pulls', query))
            return pull;
        return undefined;
    }
    async updatePull(number, change) {
        const request = { ...this.place, pull_number: number, ...change };
        return readPull((await this.client.rest.pulls.update(request)).data);
    }
    /** Octokit's own paging takes an empty reply or a 409 for an empty list, hiding the failure. */
    async *pulls(route, query) {
        const seen = new Set();
        let reply = await this.client.request(`GET ${route}`, {
            ...this.place,
            ...query,
            per_page: 100,
        });
        for (;;) {
            yield* listOf(reply.data).map(readPull);
            const next = /<([^<>]+)>;\s*rel="next"/.exec(reply.headers.link ?? '')?.[1];
            if (!next)
                return;
            if (seen.has(next) || !URL.canParse(next))
                throw new github_failures/* MalformedReply */.e$();
            seen.add(next);
            // Whatever host the link names, the token goes only to the one that we were given.
            const { pathname, search } = new URL(next);
            reply = await this.client.request(`GET ${new URL(this.access.apiUrl).origin}${pathname}${search}`);
        }
    }
    async attempt(attempt, work) {
        try {
            return await work();
        }
        catch (error) {
            const isUnlisted = attempt.permission.startsWith('pull-requests') && (0,github_failures/* refusalOf */.Of)(error)?.status === 404;
            if (isUnlisted && (await this.lacksPullRequests()))
                throw new github_failures/* PullRequestsOff */.$N(this.access.repository);
            throw (0,github_failures/* explain */.WE)(error, attempt, this.access);
        }
    }
    /** Their list answers 404 then, just as for a repository that the token cannot see. */
    async lacksPullRequests() {
        const reply = await this.client.rest.repos.get({ ...this.place }).catch(() => undefined);
        return (0,transport/* fieldsOf */.Pf)(reply?.data).has_pull_requests === false;
    }
}
function linkTo({ number, url }) {
    return { number, url };
}
/** GitHub's editor saves a body with CRLF. */
function asTyped(body) {
    return body.replaceAll('\r\n', '\n').trim();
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


/***/ })

};
