export const id = 192;
export const ids = [192];
export const modules = {

/***/ 81192:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HostedRepository: () => (/* binding */ HostedRepository)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 19 modules
var utils = __webpack_require__(85555);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(49735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(86856);
// EXTERNAL MODULE: ./src/hosting/failures.ts
var failures = __webpack_require__(41635);
// EXTERNAL MODULE: ./src/hosting/replies.ts
var replies = __webpack_require__(71482);
// EXTERNAL MODULE: ./src/hosting/transport.ts
var transport = __webpack_require__(12215);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/hosting/proxy.ts
var proxy = __webpack_require__(96822);
;// CONCATENATED MODULE: ./src/hosting/upload.ts



/** The address that a Release names for uploads, if that is the API's own server or its host for uploads. */
function trustedUploadUrl(named, apiUrl) {
    const written = named.replace(/\{.*/, '');
    if (!URL.canParse(written))
        return undefined;
    const [url, api] = [new URL(written), new URL(apiUrl)];
    const isBeside = url.hostname === `uploads.${api.hostname.replace(/^api\./, '')}`;
    return url.origin === api.origin || (isBeside && url.protocol === api.protocol) ? url : undefined;
}
/** Streams a file to a Release, and returns the reply's data. It fails as the API's client does, and never retries. */
async function upload(url, { name, path, size }, { headers, timeout, env }) {
    // `fetch` would keep the whole body, in case of a redirect.
    const { request } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    const reply = await request(`${url.origin}${url.pathname}?name=${encodeURIComponent(name)}`, {
        method: 'POST',
        headers: {
            ...headers,
            'content-type': 'application/octet-stream',
            'content-length': `${size}`,
        },
        body: external_node_fs_default().createReadStream(path),
        dispatcher: await (0,proxy/* dispatcherFor */.tR)(url.href, env),
        reset: true,
        // These count only while nothing moves. A server may need a while to store a large file.
        headersTimeout: 4 * timeout,
        bodyTimeout: timeout,
    });
    const data = await reply.body.json().catch(() => undefined);
    if (reply.statusCode < 300)
        return data;
    const response = { status: reply.statusCode, headers: reply.headers, data: (0,transport/* fieldsOf */.Pf)(data) };
    throw Object.assign(new Error(`status ${reply.statusCode}`), { response });
}

;// CONCATENATED MODULE: ./src/hosting/client.ts









const USER_AGENT = 'composer-release';
const API_VERSION = '2022-11-28';
const MOST_SECONDS_WAITED = 300;
const MOST_WAITS_PER_REQUEST = 4;
const MOST_REDIRECTS = 5;
/**
 * Follows a redirect within the server, as to a renamed repository, with the same method and body.
 * `fetch` would repeat a POST as a GET, which then seems to succeed.
 */
async function fetchFollowing(url, init, route) {
    let address = new URL(url);
    for (let left = MOST_REDIRECTS;; left--) {
        const reply = await (0,transport/* fetchWhole */.OR)(address.href, { ...init, redirect: 'manual' }, route);
        const location = reply.status >= 300 && reply.status < 400 && reply.headers.get('location');
        if (!location)
            return reply;
        const next = new URL(location, address);
        if (next.origin !== address.origin || left === 0)
            throw new Error(`a redirect to ${next.origin}${next.pathname}`);
        address = next;
    }
}
/** Octokit, retrying server errors and sitting out rate limits for a bounded time. */
function connect({ apiUrl, token, timing, onWait }) {
    let waited = 0;
    const mayWait = (seconds, _options, _client, waits) => {
        if (waited + seconds > MOST_SECONDS_WAITED || waits >= MOST_WAITS_PER_REQUEST)
            return false;
        waited += seconds;
        onWait?.(`The API's rate limit is reached; waiting ${seconds} s.`);
        return true;
    };
    // The toolkit's fetch knows the runner's proxy, but has chosen it for this one address.
    const send = apiUrl === utils/* defaults */.NT.baseUrl ? utils/* defaults */.NT.request?.fetch : fetch;
    const options = {
        baseUrl: apiUrl,
        userAgent: USER_AGENT,
        request: {
            fetch: (url, init) => fetchFollowing(url, init, { ...timing, send }),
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
/** Opens the API of one repository. */
function openApi(options) {
    const { apiUrl, repository, host, timing } = options;
    const client = connect(options);
    const [owner, repo] = repository.split('/');
    const request = (method, path, fields) => client.request(`${method} /repos/{owner}/{repo}${path}`, { owner, repo, ...fields });
    const send = async (...call) => (await request(...call)).data;
    return {
        send,
        find: (path, fields) => send('GET', path, fields).catch((error) => {
            if ((0,failures/* refusalOf */.Of)(error)?.status !== 404)
                throw error;
        }),
        // Octokit's own paging takes an empty reply or a 409 for an empty list, hiding the failure.
        async *pages(path, fields) {
            const seen = new Set();
            let reply = await request('GET', path, { ...fields, ...host.pageSize });
            for (;;) {
                yield (0,replies/* listOf */.c3)(reply.data);
                const next = /<([^<>]+)>;\s*rel="next"/.exec(reply.headers.link ?? '')?.[1];
                if (!next)
                    return;
                if (seen.has(next) || !URL.canParse(next))
                    throw new failures/* MalformedReply */.e$();
                seen.add(next);
                // Whatever host the link names, the token goes only to the one that we were given.
                const { pathname, search } = new URL(next);
                reply = await client.request(`GET ${new URL(apiUrl).origin}${pathname}${search}`);
            }
        },
        upload({ id, uploadUrl }, file) {
            const own = new URL(`${apiUrl}/repos/${repository}/releases/${id}/assets`);
            const headers = {
                authorization: `token ${options.token}`,
                'user-agent': USER_AGENT,
                'x-github-api-version': API_VERSION,
            };
            const url = trustedUploadUrl(uploadUrl, apiUrl) ?? own;
            return upload(url, file, { headers, timeout: timing.timeout, env: process.env });
        },
        wait: (seconds) => (0,promises_.setTimeout)(seconds * timing.second),
    };
}

;// CONCATENATED MODULE: ./src/hosting/releases.ts



const LONGEST_BODY = 125_000;
const MOST_TRIES = 3;
/** The Releases of one repository. */
class Releases {
    api;
    host;
    constructor(api, host) {
        this.api = api;
        this.host = host;
    }
    /** Creates the tag's Release, unless there is one, and adds the files that it lacks. */
    async ensure(wanted) {
        const { assets = [], latest, prerelease } = wanted;
        const existing = await this.findByTag(wanted.tag);
        const startsAsDraft = wanted.draft || wanted.assets !== undefined;
        const { release, created } = existing
            ? { release: existing, created: false }
            : await (startsAsDraft
                ? this.ensureDraft({ ...wanted, draft: true })
                : this.ensurePublic(wanted));
        const uploaded = await this.addAssets(release, assets);
        if (!release.isDraft || wanted.draft)
            return { url: release.url, created: created || uploaded };
        const fields = { id: release.id, draft: false, ...this.host.latest(latest && !prerelease) };
        const published = await this.api.send('PATCH', '/releases/{id}', fields);
        return { url: (0,replies/* readRelease */.iJ)(published).url, created: true };
    }
    /** The files that a tag's Release or draft has whole; undefined if there is neither. */
    async assetsOf(tag) {
        const release = (await this.findByTag(tag)) ?? (await this.host.findDraft(this.api, { tag }));
        const whole = release && (await this.listAssets(release)).filter(({ size }) => size > 0);
        return whole && { names: whole.map(({ name }) => name), isDraft: release.isDraft };
    }
    async ensurePublic(wanted) {
        try {
            return { release: await this.create(wanted), created: true };
        }
        catch (error) {
            const other = (0,failures/* alreadyExists */.B$)(error) ? await this.findByTag(wanted.tag) : undefined;
            if (!other)
                throw error;
            return { release: other, created: false };
        }
    }
    /** Looks before every try, since GitHub accepts any number of drafts for one tag. */
    async ensureDraft(wanted) {
        const { api, host } = this;
        for (let tries = 1;; tries++) {
            const found = await host.findDraft(api, wanted);
            if (found)
                return { release: found, created: tries > 1 };
            try {
                return { release: await this.create(wanted), created: true };
            }
            catch (error) {
                const other = (0,failures/* alreadyExists */.B$)(error) && (await this.findByTag(wanted.tag));
                if (other)
                    return { release: other, created: tries > 1 };
                await this.waitToRetry(error, tries);
            }
        }
    }
    /** Throws a refusal, and any other failure after the last try. */
    async waitToRetry(error, tries) {
        if (((0,failures/* refusalOf */.Of)(error)?.status ?? 500) < 500 || tries === MOST_TRIES)
            throw error;
        await this.api.wait(tries * tries);
    }
    async listAssets({ id }) {
        const assets = [];
        for await (const page of this.api.pages('/releases/{id}/assets', { id }))
            assets.push(...page.map(replies/* readAsset */.fs));
        return assets;
    }
    /** Uploads the files that the Release lacks. False if it lacked none. */
    async addAssets(release, files) {
        const held = files.length > 0 ? await this.listAssets(release) : [];
        // An earlier run's file may differ in size, since a build need not be reproducible.
        const lacking = files.filter((file) => !held.some(({ name, size }) => name === file.name && size > 0));
        for (const file of lacking)
            await this.upload(release, file, held);
        return lacking.length > 0;
    }
    /** Uploads one file, after deleting what a failed try has left of it. */
    async upload(release, file, held) {
        const { api, host } = this;
        for (let tries = 1;; tries++) {
            for (const { id, name } of tries === 1 ? held : await this.listAssets(release))
                if (name === file.name)
                    await api.send('DELETE', host.assetPath(release.id, id));
            try {
                if ((0,replies/* readAsset */.fs)(await api.upload(release, file)).size === file.size)
                    return;
                throw new Error(`only a part of ${file.name} arrived`);
            }
            catch (error) {
                await this.waitToRetry(error, tries);
            }
        }
    }
    create(release) {
        const { tag, body, prerelease, latest, draft, moreUrl } = release;
        const fields = {
            tag_name: tag,
            name: tag,
            body: (0,transport/* shorten */.ml)(body, LONGEST_BODY, `[Read the rest](${moreUrl})`),
            prerelease,
            // A draft cannot be the latest; that is settled when it is published.
            ...(draft ? { draft, request: { retries: 0 } } : this.host.latest(latest && !prerelease)),
        };
        return this.host.makeRelease(this.api, release, async () => (0,replies/* readRelease */.iJ)(await this.api.send('POST', '/releases', fields)));
    }
    async findByTag(tag) {
        const data = await this.api.find('/releases/tags/{tag}', { tag });
        const release = data === undefined ? undefined : (0,replies/* readRelease */.iJ)(data);
        return release?.tag === tag ? release : undefined;
    }
}

;// CONCATENATED MODULE: ./src/hosting/hosted-repository.ts






const LONGEST_PULL_REQUEST_BODY = 65_536;
const MOST_TRIES_AFTER_A_MERGE = 4;
const LAG_SECONDS = 0.5;
const READING = { goal: 'read the pull requests', permission: 'pull-requests: read' };
/** One repository on a host. Every reply is checked, whatever filter or order was asked for. Every failure is a `UserError`. */
class HostedRepository {
    host;
    access;
    api;
    constructor({ onWait, timing, ...access }) {
        if (!/^[^/]+\/[^/]+$/.test(access.repository)) {
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(access.repository)} is not a ${access.host.name} repository. Write it as owner/name.`);
        }
        this.host = access.host;
        this.access = {
            ...access,
            apiUrl: (0,transport/* baseAddress */.uU)(access.apiUrl, 'GITHUB_API_URL'),
            token: (0,transport/* usableToken */.ej)(access.token, access.tokenSetting),
        };
        this.api = openApi({
            ...this.access,
            host: this.host,
            onWait,
            timing: { ...transport/* REAL_TIME */.D, ...timing },
        });
    }
    /** Whether the host says that the token may not push. Any doubt is left to the push. */
    async isReadOnly() {
        return (0,transport/* fieldsOf */.Pf)((await this.describe()).permissions).push === false;
    }
    /** Those last updated at or after `since`, which includes all that were merged since then. */
    mergedPullRequests(since) {
        return this.attempt(READING, async () => {
            // One that is updated while we page moves the others along, so some come twice.
            const found = new Map();
            let isInOrder = true;
            for await (const page of this.api.pages('/pulls', {
                state: 'closed',
                ...this.host.lastUpdatedFirst,
            })) {
                const pulls = page.map(replies/* readPull */.Es);
                for (const { number, title, labels, author, head, mergeCommit, updated } of pulls) {
                    if (mergeCommit && updated >= since)
                        found.set(number, { number, title, labels, author, branch: head, mergeCommit });
                }
                isInOrder &&= pulls.every(({ updated }, index) => updated <= (pulls[index - 1]?.updated ?? updated));
                if (isInOrder && pulls.some(({ updated }) => updated < since))
                    break;
            }
            return [...found.values()];
        });
    }
    /** One pull request by its number, unless that is an issue's. */
    pullRequest(number) {
        return this.attempt(READING, async () => {
            const data = await this.api.find('/pulls/{number}', { number });
            return data === undefined ? undefined : (0,replies/* readPull */.Es)(data);
        });
    }
    /** The same just after a merge, when the API may lag behind. One that looks open is asked for again a few times. */
    async settledPullRequest(number) {
        for (let tries = 1;; tries++) {
            const pull = await this.pullRequest(number);
            if (!pull?.isOpen || tries === MOST_TRIES_AFTER_A_MERGE)
                return pull;
            await this.api.wait(tries * LAG_SECONDS);
        }
    }
    /** Has the host make a commit again in its own name. Returns its id if the host has signed it. */
    async signedCopy(commit) {
        if (!this.host.signsCommits)
            return undefined;
        const made = await this.api.send('POST', '/git/commits', { ...commit }).catch(() => undefined);
        const { sha, verification } = (0,transport/* fieldsOf */.Pf)(made);
        return (0,transport/* fieldsOf */.Pf)(verification).verified === true && /^[0-9a-f]{40,}$/.test(String(sha))
            ? String(sha)
            : undefined;
    }
    /** How many of the commits before a rebased pull request's last one are its own. They come newest first. */
    countRebased(pull, before) {
        return this.attempt(READING, () => this.host.countRebased(this.api, pull, before));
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
                if (!pull)
                    return linkTo((0,replies/* readPull */.Es)(await this.api.send('POST', '/pulls', { head, base, title, body })));
            }
            catch (error) {
                pull = (0,failures/* alreadyExists */.B$)(error) ? await this.findOpen(head, base) : undefined;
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
    /** Push the tag first: the host would create a missing one on the default branch. */
    ensureRelease(release) {
        const verb = release.assets?.length ? 'upload the files of' : 'create';
        const goal = `${verb} the Release for ${(0,errors/* quote */.hD)(release.tag)}`;
        return this.attempt({ goal, permission: 'contents: write' }, () => new Releases(this.api, this.host).ensure(release));
    }
    assetsOf(tag) {
        return this.attempt({ goal: `read the Release for ${(0,errors/* quote */.hD)(tag)}`, permission: 'contents: write' }, () => new Releases(this.api, this.host).assetsOf(tag));
    }
    async findOpen(head, base) {
        const [owner] = this.access.repository.split('/');
        for await (const page of this.api.pages('/pulls', {
            state: 'open',
            head: `${owner}:${head}`,
            base,
        })) {
            const own = page
                .map(replies/* readPull */.Es)
                .find((each) => each.isOpen && each.head === head && each.base === base);
            if (own)
                return own;
        }
        return undefined;
    }
    async updatePull(number, change) {
        return (0,replies/* readPull */.Es)(await this.api.send('PATCH', '/pulls/{number}', { number, ...change }));
    }
    async attempt(attempt, work) {
        try {
            return await work();
        }
        catch (error) {
            const isUnlisted = attempt.permission.startsWith('pull-requests') && (0,failures/* refusalOf */.Of)(error)?.status === 404;
            // Where they are switched off, their list answers just as for a repository that the token cannot see.
            if (isUnlisted && (await this.describe()).has_pull_requests === false)
                throw new failures/* PullRequestsOff */.$N(this.access.repository);
            throw (0,failures/* explain */.WE)(error, attempt, this.access);
        }
    }
    /** What the host says of the repository; nothing if it cannot be asked. */
    async describe() {
        return (0,transport/* fieldsOf */.Pf)(await this.api.send('GET', '', { request: { retries: 0 } }).catch(() => undefined));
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
