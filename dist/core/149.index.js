export const id = 149;
export const ids = [149];
export const modules = {

/***/ 65530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UnknownPackageError: () => (/* binding */ UnknownPackageError),
/* harmony export */   queuePackagistUpdate: () => (/* binding */ queuePackagistUpdate)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96822);
/* harmony import */ var _transport_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12215);




class UnknownPackageError extends _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
const PAUSES = [1, 4];
const LONGEST_PAUSE = 30;
/** Asks Packagist to read a repository again. Its answer means "queued", not "published". */
async function queuePackagistUpdate(update) {
    const url = (0,_transport_js__WEBPACK_IMPORTED_MODULE_3__/* .baseAddress */ .uU)(update.url, 'packagist-url');
    const user = (0,_transport_js__WEBPACK_IMPORTED_MODULE_3__/* .usableToken */ .ej)(update.user, 'packagist-user');
    const token = (0,_transport_js__WEBPACK_IMPORTED_MODULE_3__/* .usableToken */ .ej)(update.token, 'packagist-token');
    const { second, timeout } = { ..._transport_js__WEBPACK_IMPORTED_MODULE_3__/* .REAL_TIME */ .D, ...update.timing };
    const route = { timeout, send: await (0,_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .fetchFor */ .Gt)(url, update.env ?? {}) };
    const send = () => ask({ ...update, url, user, token }, route);
    let answer = await send();
    for (const pause of PAUSES) {
        if (!isTransient(answer) || answer.retryAfter > LONGEST_PAUSE)
            break;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(pause, answer.retryAfter) * second);
        answer = await send();
    }
    if (answer.queued)
        return;
    const outcome = answer.status ? `answered ${answer.status}` : 'could not be reached:';
    const words = answer.text && ` ${(0,_transport_js__WEBPACK_IMPORTED_MODULE_3__/* .quoteReply */ .HJ)(answer.text, token)}`;
    const Failure = answer.status === 404 ? UnknownPackageError : _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo;
    throw new Failure(`Could not queue an update of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(update.repository)}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(url)} ${outcome}${words}. ${remedy(answer, user)}`);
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
        const reply = await (0,_transport_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchWhole */ .OR)(`${update.url}/api/update-package`, request, route);
        const { status, message } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOf */ .Pf)(await reply.json().catch(() => undefined));
        return {
            status: reply.status,
            queued: reply.ok && status === 'success',
            text: typeof message === 'string' ? message : '',
            retryAfter: Number(reply.headers.get('retry-after')) || 0,
        };
    }
    catch (error) {
        return { queued: false, text: (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), retryAfter: 0 };
    }
}
function isTransient({ status }) {
    return status === undefined || status === 429 || status >= 500;
}
function remedy(answer, user) {
    if (isTransient(answer))
        return 'Check packagist-url, and run again later.';
    if (answer.status === 401 || answer.status === 403) {
        return `Check that packagist-token is the API token of packagist-user ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(user)}; the safe token is enough.`;
    }
    if (answer.status === 404) {
        return `Submit the repository there once, make packagist-user ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(user)} one of its maintainers, and check packagist-url.`;
    }
    return 'That does not confirm an update. Check that packagist-url is the base address of a Packagist server.';
}


/***/ })

};
