export const id = 532;
export const ids = [532];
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


/***/ })

};
