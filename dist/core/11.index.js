export const id = 11;
export const ids = [11];
export const modules = {

/***/ 6392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UnknownPackageError: () => (/* binding */ UnknownPackageError),
  queuePackagistUpdate: () => (/* binding */ queuePackagistUpdate)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
// EXTERNAL MODULE: ./src/no-proxy.ts
var no_proxy = __webpack_require__(9669);
;// CONCATENATED MODULE: ./src/hosting/proxy.ts



/** The proxy that `https_proxy` or `http_proxy` names for an address, unless `no_proxy` exempts it. */
function proxyFor(address, env) {
    const url = new URL(address);
    const name = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const given = env[name] || env[name.toUpperCase()];
    if (!given || (0,no_proxy/* isExemptFromProxy */.u)(url, env))
        return undefined;
    const proxy = given.includes('://') ? given : `http://${given}`;
    if (/^https?:/i.test(proxy) && URL.canParse(proxy))
        return new URL(proxy);
    // The value is not shown, since it may hold a password.
    throw new errors/* UserError */.yo(`${name} is not the address of an HTTP proxy. Write it as http://host:port, or add ${url.hostname} to no_proxy.`);
}
/** A `fetch` for that address. Node's own ignores the proxy variables. */
async function fetchFor(address, env) {
    const proxy = proxyFor(address, env);
    if (!proxy)
        return fetch;
    const undici = await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.t.bind(__webpack_require__, 6752, 19));
    const login = (0,external_node_querystring_.unescape)(`${proxy.username}:${proxy.password}`);
    const dispatcher = new undici.ProxyAgent({
        uri: proxy.origin,
        token: login === ':' ? undefined : `Basic ${Buffer.from(login).toString('base64')}`,
        // No connection is kept open, so there is nothing to close.
        pipelining: 0,
    });
    const send = undici.fetch;
    return (url, init) => send(url, { ...init, dispatcher });
}

// EXTERNAL MODULE: ./src/hosting/transport.ts
var transport = __webpack_require__(2215);
;// CONCATENATED MODULE: ./src/hosting/packagist.ts




class UnknownPackageError extends errors/* UserError */.yo {
}
const PAUSES = [1, 4];
const LONGEST_PAUSE = 30;
/** Asks Packagist to read a repository again. Its answer means "queued", not "published". */
async function queuePackagistUpdate(update) {
    const url = (0,transport/* baseAddress */.uU)(update.url, 'packagist-url');
    const user = (0,transport/* usableToken */.ej)(update.user, 'packagist-user');
    const token = (0,transport/* usableToken */.ej)(update.token, 'packagist-token');
    const { second, timeout } = { ...transport/* REAL_TIME */.D, ...update.timing };
    const route = { timeout, send: await fetchFor(url, update.env ?? {}) };
    const send = () => ask({ ...update, url, user, token }, route);
    let answer = await send();
    for (const pause of PAUSES) {
        if (!isTransient(answer) || answer.retryAfter > LONGEST_PAUSE)
            break;
        await (0,promises_.setTimeout)(Math.max(pause, answer.retryAfter) * second);
        answer = await send();
    }
    if (answer.queued)
        return;
    const outcome = answer.status ? `answered ${answer.status}` : 'could not be reached:';
    const words = answer.text && ` ${(0,transport/* quoteReply */.HJ)(answer.text, token)}`;
    const Failure = answer.status === 404 ? UnknownPackageError : errors/* UserError */.yo;
    throw new Failure(`Could not queue an update of ${(0,errors/* quote */.hD)(update.repository)}: ${(0,errors/* quote */.hD)(url)} ${outcome}${words}. ${remedy(answer, user)}`);
}
/** Names the contact if mail to it could arrive, which rules out a bot's and a machine's own address. */
function userAgent(contact = '') {
    const isWellFormed = /^[\w.+-]+@[a-z\d-]+(\.[a-z\d-]+)+$/i.test(contact);
    const isUnread = /no-?reply|^actions?@github\.com$|\.(local|localdomain|localhost|internal|invalid|lan)$/i.test(contact);
    return isWellFormed && !isUnread ? `composer-release (mailto=${contact})` : 'composer-release';
}
async function ask(update, route) {
    const request = {
        method: 'POST',
        // A redirect would turn the request into a GET, or drop its credentials.
        redirect: 'manual',
        headers: {
            authorization: `Bearer ${update.user}:${update.token}`,
            // Packagist refuses this type when it has a charset.
            'content-type': 'application/json',
            'user-agent': userAgent(update.contact),
        },
        body: JSON.stringify({ repository: update.repository }),
    };
    try {
        const reply = await (0,transport/* fetchWhole */.OR)(`${update.url}/api/update-package`, request, route);
        const { status, message } = (0,transport/* fieldsOf */.Pf)(await reply.json().catch(() => undefined));
        return {
            status: reply.status,
            queued: reply.ok && status === 'success',
            text: typeof message === 'string' ? message : '',
            retryAfter: Number(reply.headers.get('retry-after')) || 0,
        };
    }
    catch (error) {
        return { queued: false, text: (0,errors/* messageOf */.bD)(error), retryAfter: 0 };
    }
}
function isTransient({ status }) {
    return status === undefined || status === 429 || status >= 500;
}
function remedy(answer, user) {
    if (isTransient(answer))
        return 'Check packagist-url, and run again later.';
    if (answer.status === 401 || answer.status === 403) {
        return `Check that packagist-token is the API token of packagist-user ${(0,errors/* quote */.hD)(user)}; the safe token is enough.`;
    }
    if (answer.status === 404) {
        return `Submit the repository there once, make packagist-user ${(0,errors/* quote */.hD)(user)} one of its maintainers, and check packagist-url.`;
    }
    return 'That does not confirm an update. Check that packagist-url is the base address of a Packagist server.';
}


/***/ })

};
