export const id = 196;
export const ids = [196];
export const modules = {

/***/ 8167:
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
            body: (0,transport/* shorten */.ml)(body, LONGEST_BODY, `[Read the rest](${moreUrl})`),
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
        const body = (0,transport/* shorten */.ml)(draft.body, LONGEST_PULL_REQUEST_BODY, 'The rest is too long to show here.');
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


/***/ })

};
