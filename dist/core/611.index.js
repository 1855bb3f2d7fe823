export const id = 611;
export const ids = [611];
export const modules = {

/***/ 72611:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readAfeefaPackages: () => (/* binding */ readAfeefaPackages)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _php_script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46117);
/* harmony import */ var _php_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29545);
/* harmony import */ var _php_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31072);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_php_script_js__WEBPACK_IMPORTED_MODULE_2__]);
_php_script_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





const PACKAGE = {
    name: 'Afeefa\\Component\\Package\\Package\\Package',
    factories: ['composer', 'npm'],
    setters: ['path', 'split'],
};
const REMEDY = `List the packages in composer-release.json instead, with your own folders and repositories:
{
  "packages": ["server/composer.json", "client/package.json"],
  "split-targets": { "server": "git@github.com:acme/server.git" }
}`;
/** The packages that an afeefa/package-manager `packages.php` lists. No PHP is run. */
function readAfeefaPackages(source, place) {
    const cwd = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(place.projectRoot);
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, place.file);
    const read = () => {
        const { returned } = (0,_php_script_js__WEBPACK_IMPORTED_MODULE_2__/* .readScript */ .U)(source, { file, cwd, fluent: PACKAGE });
        if (!returned)
            throw new _php_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .PhpError */ .P_(1, 'the file does not return its packages');
        return (0,_php_values_js__WEBPACK_IMPORTED_MODULE_4__/* .buildersIn */ .a)(returned.value, PACKAGE, returned.line).map((entry) => toPackage(entry, cwd));
    };
    return (0,_php_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .inPhpFile */ .AJ)(place.file, read, REMEDY);
}
function toPackage(entry, projectRoot) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(projectRoot, (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withSlashes */ .sq)(entry.requiredText('path')));
    const split = entry.text('split');
    return {
        type: entry.factory === 'npm' ? 'npm' : 'composer',
        path: (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withSlashes */ .sq)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(projectRoot, folder)) || '.',
        ...(split ? { split } : {}),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
