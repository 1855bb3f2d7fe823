export const id = 699;
export const ids = [699];
export const modules = {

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


/***/ })

};
