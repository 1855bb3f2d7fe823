export const id = 613;
export const ids = [613];
export const modules = {

/***/ 5613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   terminalPrompter: () => (/* binding */ terminalPrompter)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _clack_prompts__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26170);
/* harmony import */ var _context_prompter_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(73490);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48992);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10548);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(83916);










// Standard output may be carrying --json.
const output = process.stderr;
const MOST_LISTED = 10;
async function answerTo(question) {
    const answer = await question;
    if ((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_5__/* .isCancel */ .FZ)(answer))
        throw new _context_prompter_js__WEBPACK_IMPORTED_MODULE_9__/* .Declined */ .F();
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
const EDITOR = process.env.VISUAL || process.env.EDITOR;
/** The text after a visit to the editor. That may have arguments, so a shell starts it, as git does. */
async function editIn(editor, title, markdown) {
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_2___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_4___default().join(node_os__WEBPACK_IMPORTED_MODULE_3___default().tmpdir(), 'composer-release-'));
    const file = node_path__WEBPACK_IMPORTED_MODULE_4___default().join(folder, `${title.replace(/[^\w.-]/g, '-')}.md`);
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().writeFileSync(file, markdown);
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(`${editor} "${file}"`, { shell: true, stdio: [0, 2, 2] });
        const [exitCode] = (await node_events__WEBPACK_IMPORTED_MODULE_1___default().once(child, 'close'));
        if (exitCode === 0)
            return (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_2___default().readFileSync(file)).text;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`The editor ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(editor)} ended with exit code ${exitCode}, so nothing is released. Correct VISUAL or EDITOR, or keep the notes as they are.`);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().rmSync(folder, { recursive: true, force: true });
    }
}
const terminalPrompter = {
    edit: EDITOR ? (title, markdown) => editIn(EDITOR, title, markdown) : undefined,
    show: (title, lines) => (0,_clack_prompts__WEBPACK_IMPORTED_MODULE_5__/* .note */ .N4)((0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(lines.join('\n')), (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(title), { output }),
    async chooseVersion({ group, current, last, steps, suggested, objection }) {
        const versions = current.map(({ label, version }) => ({
            label,
            version: version ?? last?.text ?? 'unreleased',
        }));
        (0,_clack_prompts__WEBPACK_IMPORTED_MODULE_5__/* .note */ .N4)((0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(listVersions(versions)), `Last release: ${last?.text ?? 'none'}`, { output });
        const isSuggested = ({ version }) => version.text === suggested?.text;
        const auto = suggested &&
            !steps.some(isSuggested) && { label: 'auto', version: suggested, request: {} };
        const offered = auto ? [auto, ...steps] : steps;
        const options = offered.map((step) => ({
            value: step,
            label: `${step.label}  ${step.version.text}${isSuggested(step) ? '  (what the changes ask for)' : ''}`,
        }));
        const chosen = await answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_5__/* .select */ .Lt)({
            message: (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(`Which version comes next${group === undefined ? '' : ` for ${group}`}?`),
            options: [...options, { value: 'custom', label: 'custom' }],
            initialValue: offered.find(isSuggested),
            output,
        }));
        if (chosen !== 'custom')
            return chosen.request;
        const typed = await answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)({ message: 'Version', validate: (value) => objection(value ?? ''), output }));
        return { version: (0,_version_version_js__WEBPACK_IMPORTED_MODULE_7__/* .requireVersion */ .eU)(typed, 'your answer') };
    },
    async askName(file) {
        const message = `${(0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(file)} has no name. Name to add (leave empty to stop)`;
        return (await answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)({ message, output }))).trim() || undefined;
    },
    pick: (question, choices) => answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_5__/* .multiselect */ .k2)({
        message: (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(question),
        options: choices.map(({ value, hint, label = value }) => ({
            value,
            hint,
            label: (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(label),
        })),
        initialValues: choices.filter(({ isTicked }) => isTicked).map(({ value }) => value),
        required: false,
        output,
    })),
    confirm: (question) => answerTo((0,_clack_prompts__WEBPACK_IMPORTED_MODULE_5__/* .confirm */ .lJ)({ message: (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .printable */ .g$)(question), initialValue: false, output })),
};


/***/ })

};
