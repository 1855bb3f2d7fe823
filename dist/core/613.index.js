export const id = 613;
export const ids = [613];
export const modules = {

/***/ 5613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   terminalPrompter: () => (/* binding */ terminalPrompter)
/* harmony export */ });
/* harmony import */ var _clack_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26170);
/* harmony import */ var _context_prompter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73490);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10548);




// Standard output may be carrying --json.
const output = process.stderr;
const MOST_LISTED = 10;
async function answerTo(question) {
    const answer = await question;
    if ((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__/* .isCancel */ .FZ)(answer))
        throw new _context_prompter_js__WEBPACK_IMPORTED_MODULE_3__/* .Declined */ .F();
    return answer;
}
/** A line for each package, or one for all where many have the same version. */
function listVersions(packages) {
    const [first, other] = new Set(packages.map(({ version }) => version));
    if (packages.length > MOST_LISTED && other === undefined)
        return `${packages.length} packages  ${first}`;
    const width = Math.max(...packages.map(({ label }) => label.length));
    return packages.map(({ label, version }) => `${label.padEnd(width)}  ${version}`).join('\n');
}
const terminalPrompter = {
    show: (title, lines) => (0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__/* .note */ .N4)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(lines.join('\n')), (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(title), { output }),
    async chooseVersion({ group, current, last, steps, suggested, objection }) {
        const versions = current.map(({ label, version }) => ({
            label,
            version: version ?? last?.text ?? 'unreleased',
        }));
        (0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__/* .note */ .N4)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(listVersions(versions)), `Last release: ${last?.text ?? 'none'}`, { output });
        const isSuggested = ({ version }) => version.text === suggested?.text;
        const auto = suggested &&
            !steps.some(isSuggested) && { label: 'auto', version: suggested, request: {} };
        const offered = auto ? [auto, ...steps] : steps;
        const options = offered.map((step) => ({
            value: step,
            label: `${step.label}  ${step.version.text}${isSuggested(step) ? '  (what the changes ask for)' : ''}`,
        }));
        const chosen = await answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__/* .select */ .Lt)({
            message: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`Which version comes next${group === undefined ? '' : ` for ${group}`}?`),
            options: [...options, { value: 'custom', label: 'custom' }],
            initialValue: offered.find(isSuggested),
            output,
        }));
        if (chosen !== 'custom')
            return chosen.request;
        const typed = await answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({ message: 'Version', validate: (value) => objection(value ?? ''), output }));
        return { version: (0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .requireVersion */ .eU)(typed, 'your answer') };
    },
    async askName(file) {
        const message = `${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(file)} has no name. Name to add (leave empty to stop)`;
        return (await answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({ message, output }))).trim() || undefined;
    },
    pick: (question, choices) => answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__/* .multiselect */ .k2)({
        message: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(question),
        options: choices.map(({ value, hint, label = value }) => ({
            value,
            hint,
            label: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(label),
        })),
        initialValues: choices.filter(({ isTicked }) => isTicked).map(({ value }) => value),
        required: false,
        output,
    })),
    confirm: (question) => answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_0__/* .confirm */ .lJ)({ message: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(question), initialValue: false, output })),
};


/***/ })

};
