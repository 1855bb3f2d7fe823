export const id = 307;
export const ids = [307];
export const modules = {

/***/ 9307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runFromLibrary: () => (/* binding */ runFromLibrary)
/* harmony export */ });
/* harmony import */ var _check_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39114);
/* harmony import */ var _commands_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21359);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51666);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27194);
/* harmony import */ var _settings_setting_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77905);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27100);
/* harmony import */ var _settings_value_types_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85740);








const CONTROLS = { signal: _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .SIGNAL */ .bh, env: _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .OBJECT */ .qv, reporter: _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .OBJECT */ .qv };
/** Whether the config file could hold the value. A Map or a Buffer would read as empty. */
function isJson(value) {
    if (typeof value !== 'object' || value === null)
        return !['function', 'symbol', 'bigint'].includes(typeof value);
    return (Array.isArray(value) || _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .OBJECT */ .qv.fits(value)) && Object.values(value).every(isJson);
}
function toGiven(settings, env) {
    (0,_check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .checkValue */ .Su)('The settings argument', settings, _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .OBJECT */ .qv);
    const known = _settings_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .DECLARATIONS */ .UJ.map(([name]) => (0,_settings_setting_types_js__WEBPACK_IMPORTED_MODULE_4__/* .camelCase */ .xQ)(name));
    const unknown = Object.keys(settings).find((key) => !known.includes(key));
    if (unknown !== undefined)
        throw (0,_settings_value_types_js__WEBPACK_IMPORTED_MODULE_6__/* .unknownKey */ .a)(unknown, 'the settings', known);
    const values = _settings_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .DECLARATIONS */ .UJ.map(([name, { scope }]) => {
        const key = (0,_settings_setting_types_js__WEBPACK_IMPORTED_MODULE_4__/* .camelCase */ .xQ)(name);
        const value = settings[key] ?? (scope === 'secret' ? env[(0,_settings_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .secretVariable */ .HV)(name)] : undefined);
        // The usual message for a wrong type would show the secret.
        if (scope === 'secret')
            (0,_check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .checkValue */ .Su)(`The setting "${key}"`, value ?? '', _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$);
        if (!isJson(value)) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The setting "${key}" holds a value that JSON has no form for. Use text, lists and plain objects.`);
        }
        return [name, JSON.parse(JSON.stringify(value ?? null))];
    });
    return {
        values: Object.fromEntries(values),
        describe: (name) => `the setting "${(0,_settings_setting_types_js__WEBPACK_IMPORTED_MODULE_4__/* .camelCase */ .xQ)(name)}"`,
    };
}
/** A whole reporter, which passes on what `own` listens to, cleared of secrets. */
function completeReporter(own, secrets) {
    const clean = (text) => secrets.redact(text);
    return {
        info: (message) => own.info?.(clean(message)),
        notice: (message) => own.notice?.(clean(message)),
        warning: (message) => own.warning?.(clean(message)),
        error: (message) => own.error?.(clean(message)),
        diff: (patch) => own.diff?.(clean(patch)),
        problem: (problem, sourceLine) => own.problem?.({ ...problem, message: clean(problem.message) }, sourceLine && clean(sourceLine)),
        progress: (label, done, total) => own.progress?.(label, done, total),
        group: (title, work) => (own.group ? own.group(clean(title), work) : work()),
    };
}
/** Runs a command without printing or asking anything. A failure is in the result's `error`. */
async function runFromLibrary(command, settings, controls) {
    try {
        const { signal, env = process.env, reporter = {}, } = (0,_check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .checkOptions */ .Jr)(`${command}()`, controls, CONTROLS);
        const secrets = new _secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .Secrets */ .S();
        const { result } = await (0,_commands_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runCommand */ .d)(command, {
            given: toGiven(settings, env),
            cwd: process.cwd(),
            env,
            reporter: completeReporter(reporter, secrets),
            secrets,
            signal,
            hasTerminal: false,
        });
        return result;
    }
    catch (error) {
        return { ...(0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyResult */ .$)(), error: (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error) };
    }
}


/***/ })

};
