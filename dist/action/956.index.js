export const id = 956;
export const ids = [956];
export const modules = {

/***/ 9719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ decodeManifest)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _json_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1772);


/** Strict UTF-8. A byte order mark stays, so that it can be reported or written back. */
function decodeManifest(bytes) {
    if (bytes.length > _json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_BYTES */ .zx)
        throw new _json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonSyntaxError */ .q3(_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_LARGE */ .PH);
    if (isUtf16(bytes))
        throw new _json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonSyntaxError */ .q3(_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UTF_16 */ .So);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const text = buffer.toString('utf8');
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer))
        return text;
    // Decoding replaced the bad byte, so encoding again first differs within that replacement.
    const reencoded = Buffer.from(text);
    const difference = reencoded.findIndex((byte, index) => byte !== buffer[index]);
    const offset = reencoded.toString('utf8', 0, difference + 1).length - 1;
    throw new _json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonSyntaxError */ .q3({
        reason: 'The file is not UTF-8; it is probably in a legacy code page such as Windows-1252.',
        remedy: 'Save it as UTF-8 without a byte order mark.',
    }, (0,_json_error_js__WEBPACK_IMPORTED_MODULE_1__/* .positionFinder */ .ZF)(text)(offset));
}
/** JSON starts with an ASCII character, which UTF-16 pairs with a zero byte. */
function isUtf16([first, second]) {
    const hasMark = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
    return hasMark || (second !== undefined && (first === 0) !== (second === 0));
}


/***/ }),

/***/ 6556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ setJsonValue)
/* harmony export */ });
/* unused harmony export removeJsonValue */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9700);



/** Changes or adds one value in the file's own style, and leaves every other byte alone. */
function setJsonValue(text, path, value, { after } = {}) {
    const root = (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(text, { allowBom: true });
    const layout = layoutOf(text, root);
    const { node, parent, missing } = descend(root, path);
    const [step, ...deeper] = missing;
    if (step !== undefined && canHold(node, step) && entriesIn(node).length > 0) {
        return insert(text, node, { step, value: nest(deeper, value, path), after }, layout);
    }
    if (step !== undefined && !isVacant(node))
        throw cannotSet(path);
    const replacement = nest(missing, value, path);
    const current = JSON.parse(text.slice(node.start, node.end));
    if (JSON.stringify(current) === JSON.stringify(replacement))
        return text;
    const model = entriesIn(node).length > 0 ? node : parent;
    const isInline = model ? !spansLines(text, model) : layout.indent === '';
    return splice(text, node, render(replacement, layout, isInline, marginAt(text, node.start)));
}
/** Removes a member, with all its duplicates, or an item of a list. A missing one is no fault. */
function removeJsonValue(text, path) {
    const { node, parent, missing } = descend(parseJson(text, { allowBom: true }), path);
    if (!parent || missing.length > 0)
        return text;
    const entries = entriesIn(parent);
    const index = entries.findIndex((entry) => entry.value === node);
    const [previous, start, next] = [entries[index - 1], entries[index]?.start, entries[index + 1]];
    let span = { start: parent.start + 1, end: parent.end - 1 };
    if (previous)
        span = { start: previous.end, end: node.end };
    else if (next && start !== undefined)
        span = { start, end: next.start };
    const shortened = splice(text, span, '');
    return parent.kind === 'object' ? removeJsonValue(shortened, path) : shortened;
}
/** The deepest node on the path that exists, and the steps that remain from there. */
function descend(root, path) {
    let node = root;
    let parent;
    for (const [depth, step] of path.entries()) {
        const entry = entriesIn(node).findLast((candidate) => String(candidate.step) === String(step));
        if (!entry)
            return { node, parent, missing: path.slice(depth) };
        [parent, node] = [node, entry.value];
    }
    return { node, parent, missing: [] };
}
function entriesIn(node) {
    if (node.kind === 'array') {
        return node.items.map((value, step) => ({ step, value, start: value.start, end: value.end }));
    }
    if (node.kind !== 'object')
        return [];
    return node.members.map(({ key, value }) => ({
        step: key.value,
        value,
        start: key.start,
        end: value.end,
    }));
}
function canHold(node, step) {
    return node.kind === 'object' || (node.kind === 'array' && step === node.items.length);
}
/** PHP writes an empty map as [], so that may become an object too. */
function isVacant(node) {
    if (node.kind === 'literal')
        return node.value === null;
    return (node.kind === 'object' || node.kind === 'array') && entriesIn(node).length === 0;
}
function nest(steps, value, path) {
    return steps.reduceRight((inner, step) => {
        if (typeof step === 'string')
            return { [step]: inner };
        if (step !== 0)
            throw cannotSet(path);
        return [inner];
    }, value);
}
function cannotSet(path) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Cannot set ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .pathName */ .Dt)(path))}: what should contain it is not an object, or is a list ` +
        'that ends earlier. Replace the containing value instead.');
}
function insert(text, container, { step, value, after }, layout) {
    const entries = entriesIn(container);
    const anchor = entries.findLast((entry) => entry.step === after) ?? entries.at(-1) ?? container;
    const [first = container, second] = entries;
    const opening = text.slice(container.start + 1, first.start);
    const gap = second ? text.slice(first.end, second.start) : `,${opening || padding(layout)}`;
    // A blank line between the first two entries sets them apart; it is not the file's separator.
    const separator = gap.replace(/(?:[ \t]*\r?\n)+/, layout.newline);
    const key = container.kind === 'object' ? JSON.stringify(String(step)) + layout.colon : '';
    const rendered = render(value, layout, !separator.includes('\n'), marginAt(text, anchor.start));
    return splice(text, { start: anchor.end, end: anchor.end }, separator + key + rendered);
}
function layoutOf(text, root) {
    const newline = /\r?\n/.exec(text)?.[0] ?? '\n';
    const [first] = entriesIn(root);
    if (!first)
        return { indent: '    ', newline, colon: ': ' };
    const member = root.kind === 'object' ? root.members[0] : undefined;
    const colon = member ? text.slice(member.key.end, member.value.start) : ': ';
    return {
        indent: /\n([ \t]+)\S/.exec(text)?.[1] ?? '',
        newline,
        colon: /^ ?: ?$/.test(colon) ? colon : ': ',
    };
}
function render(value, layout, isInline, margin) {
    if (typeof value !== 'object' || value === null)
        return JSON.stringify(value);
    const inner = margin + layout.indent;
    const child = (item) => render(item, layout, isInline, inner);
    const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{', '}'];
    const parts = Array.isArray(value)
        ? value.map(child)
        : Object.entries(value).map(([key, item]) => JSON.stringify(key) + layout.colon + child(item));
    if (isInline || parts.length === 0)
        return open + parts.join(`,${padding(layout)}`) + close;
    const lines = parts.map((part) => layout.newline + inner + part);
    return open + lines.join(',') + layout.newline + margin + close;
}
function padding(layout) {
    return layout.colon.endsWith(' ') ? ' ' : '';
}
function spansLines(text, { start, end }) {
    return text.slice(start, end).includes('\n');
}
function marginAt(text, offset) {
    return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
}
function splice(text, { start, end }, replacement) {
    return text.slice(0, start) + replacement + text.slice(end);
}


/***/ }),

/***/ 3148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isPlatformPackage),
/* harmony export */   r: () => (/* binding */ LINK_TYPES)
/* harmony export */ });
/** The maps from package names to constraints. */
const LINK_TYPES = ['require', 'require-dev', 'conflict', 'replace', 'provide'];
const RUNTIME = /^(php(-(64bit|ipv6|zts|debug))?|hhvm|composer(-(plugin|runtime)-api)?)$/i;
const EXTENSION_OR_LIBRARY = /^(ext|lib)-[a-z\d]+([_.-][a-z\d]+)*$/i;
/** PHP itself, its extensions and libraries, and Composer: required, but never installed. */
function isPlatformPackage(name) {
    return RUNTIME.test(name) || EXTENSION_OR_LIBRARY.test(name);
}


/***/ }),

/***/ 6424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rp: () => (/* binding */ findUnsatisfied),
/* harmony export */   XX: () => (/* binding */ lockedVersion),
/* harmony export */   cY: () => (/* binding */ branchAliasOf)
/* harmony export */ });
/* harmony import */ var _version_branch_alias_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8695);
/* harmony import */ var _version_composer_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3802);
/* harmony import */ var _version_constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3441);
/* harmony import */ var _json_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(814);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3148);





const DEFAULT_BRANCH_ALIAS = '9999999-dev';
function findUnsatisfied(manifest, lock) {
    if ((lock.packages ?? null) === null)
        return [];
    const offers = offersByName(manifest, lock);
    return [false, true].flatMap((dev) => (0,_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .stringEntries */ .iq)(manifest[dev ? 'require-dev' : 'require']).flatMap(([name, constraint]) => {
        // `self.version` does not parse, so it is skipped, as Composer skips it.
        const wanted = (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .tryParseConstraint */ .ww)(constraint);
        if (!wanted || (0,_links_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlatformPackage */ .U)(name))
            return [];
        const usable = offers.get(name.toLowerCase())?.filter((offer) => dev || !offer.isDevOnly);
        if (usable?.some(({ versions }) => (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .overlaps */ .$f)(wanted, versions)))
            return [];
        return [{ name, constraint, dev, locked: usable?.[0]?.written }];
    }));
}
function offersByName(manifest, lock) {
    const offers = new Map();
    const aliases = (0,_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObjects */ .Nt)(lock.aliases);
    const add = (entry, isDevOnly) => {
        const name = (0,_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(entry.name).toLowerCase();
        const written = lockedVersion(entry) ?? '';
        const own = [
            entry.version_normalized ?? (0,_version_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .tryNormalizeVersion */ .tt)(written),
            branchAliasOf(entry, written),
            ...aliases.filter((alias) => alias.package === name).map((alias) => alias.alias_normalized),
        ].flatMap((version) => (typeof version === 'string' ? (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .exactly */ .pV)(version) : []));
        const offer = (target, versions, text) => {
            const known = offers.get(target) ?? [];
            known.push({ versions, written: text, isDevOnly });
            offers.set(target, known);
        };
        offer(name, own, written);
        for (const [target, text] of [entry.replace, entry.provide].flatMap(_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .stringEntries */ .iq)) {
            if (text === 'self.version')
                offer(target.toLowerCase(), own, written);
            else
                offer(target.toLowerCase(), (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .tryParseConstraint */ .ww)(text) ?? [], text);
        }
    };
    for (const entry of (0,_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObjects */ .Nt)(lock.packages))
        add(entry, false);
    for (const entry of (0,_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObjects */ .Nt)(lock['packages-dev']))
        add(entry, true);
    // Without git, Composer takes a root package that declares no version for 1.0.0.
    add({ version: '1.0.0', ...manifest }, false);
    return offers;
}
function lockedVersion({ version }) {
    return typeof version === 'string' || typeof version === 'number' ? String(version) : undefined;
}
/** The normalised version that a development version also counts as. */
function branchAliasOf(entry, version) {
    if (!/^dev-|-dev$/.test(version))
        return undefined;
    for (const [branch, target] of (0,_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .stringEntries */ .iq)((0,_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(entry, ['extra', 'branch-alias']))) {
        if (branch.toLowerCase() !== version.toLowerCase() || !(0,_version_branch_alias_js__WEBPACK_IMPORTED_MODULE_0__/* .staysInLine */ .cP)(branch, target))
            continue;
        const alias = target === DEFAULT_BRANCH_ALIAS ? target : (0,_version_branch_alias_js__WEBPACK_IMPORTED_MODULE_0__/* .aliasVersion */ .Jm)(target);
        if (alias)
            return alias;
    }
    const isNumbered = (0,_version_branch_alias_js__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(version.replace(/^v/, '')) !== undefined;
    return entry['default-branch'] === true && !isNumbered ? DEFAULT_BRANCH_ALIAS : undefined;
}


/***/ }),

/***/ 9142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CR: () => (/* binding */ hashMatches),
  cq: () => (/* binding */ isLockFresh),
  nM: () => (/* binding */ refreshLock),
  sW: () => (/* binding */ unsatisfiedRequirements)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/check-input.ts
var check_input = __webpack_require__(9114);
// EXTERNAL MODULE: ./src/manifest/json.ts + 2 modules
var json = __webpack_require__(9700);
;// CONCATENATED MODULE: ./src/manifest/content-hash.ts




/** The keys that affect what gets installed, in the order in which Composer hashes them. */
const HASHED_KEYS = [
    'config',
    'conflict',
    'extra',
    'minimum-stability',
    'name',
    'prefer-stable',
    'provide',
    'replace',
    'repositories',
    'require',
    'require-dev',
    'version',
];
/** The `content-hash` that a fresh composer.lock holds for this composer.json. */
function contentHash(text) {
    (0,check_input/* checkValue */.Su)('The text of contentHash()', text, check_input/* TEXT */.a$);
    const root = (0,json/* parseJson */.qF)(text);
    if (root.kind !== 'object' && root.kind !== 'array') {
        throw new errors/* UserError */.yo('The manifest is not a JSON object. Enclose its fields in { and }.');
    }
    const members = HASHED_KEYS.flatMap((key) => {
        const value = childOf(root, key);
        if (key !== 'config')
            return value ? [`"${key}":${encodeLikePhp(value)}`] : [];
        const platform = value && childOf(value, 'platform');
        const encoded = platform ? encodeLikePhp(platform) : 'null';
        return encoded === 'null' ? [] : [`"config":{"platform":${encoded}}`];
    });
    return md5(members.length > 0 ? `{${members.join(',')}}` : '[]');
}
function md5(text) {
    return (0,external_node_crypto_.createHash)('md5').update(text).digest('hex');
}
function childOf(node, key) {
    if (node.kind !== 'object')
        return undefined;
    return node.members.findLast((member) => member.key.value === key)?.value;
}
/** What PHP's `json_encode` makes of a value that was decoded into arrays. */
function encodeLikePhp(node) {
    switch (node.kind) {
        case 'literal':
            return String(node.value);
        case 'number':
            return encodeNumber(node.text);
        case 'string':
            return encodeString(node.value);
        case 'array':
            return `[${node.items.map(encodeLikePhp).join(',')}]`;
        case 'object': {
            const members = [...(0,json/* membersByKey */.mW)(node).values()];
            const isList = members.every(({ key }, index) => key.value === String(index));
            const parts = members.map(({ key, value }) => (isList ? '' : `${encodeString(key.value)}:`) + encodeLikePhp(value));
            return isList ? `[${parts.join(',')}]` : `{${parts.join(',')}}`;
        }
    }
}
function encodeString(value) {
    return JSON.stringify(value)
        .replaceAll('/', '\\/')
        .replace(/[\x80-\uFFFF]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function encodeNumber(text) {
    const isInt64 = /^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
    if (isInt64)
        return String(BigInt(text));
    const value = Number(text);
    if (!Number.isFinite(value)) {
        throw new errors/* UserError */.yo(`The number ${text.slice(0, 40)} is too large for PHP. Make it a string.`);
    }
    if (Object.is(value, -0))
        return '-0';
    const [digits = '', exponent = ''] = value.toExponential().split('e');
    if (Number(exponent) >= -4 && Number(exponent) < 17)
        return String(value);
    return `${digits.includes('.') ? digits : `${digits}.0`}e${exponent}`;
}

// EXTERNAL MODULE: ./src/manifest/json-edit.ts
var json_edit = __webpack_require__(6556);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(814);
// EXTERNAL MODULE: ./src/manifest/lock-requirements.ts
var lock_requirements = __webpack_require__(6424);
;// CONCATENATED MODULE: ./src/manifest/lock.ts






/** Whether the lock was written for this manifest. A broken lock is not fresh. */
function isLockFresh(manifestText, lockText) {
    try {
        return hashMatches(manifestText, (0,json_values/* asObject */.eB)((0,json/* readJson */.Vh)(lockText)));
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            return false;
        throw error;
    }
}
function hashMatches(manifestText, lock) {
    if (lock['content-hash'])
        return lock['content-hash'] === contentHash(manifestText);
    return lock.hash === md5(manifestText);
}
/** Rewrites the hash by which Composer judges the lock's freshness, and nothing else. */
function refreshLock(newManifestText, lockText) {
    const lock = (0,json_values/* asObject */.eB)((0,json/* readJson */.Vh)(lockText));
    return lock.hash && !lock['content-hash']
        ? (0,json_edit/* setJsonValue */.g)(lockText, ['hash'], md5(newManifestText))
        : (0,json_edit/* setJsonValue */.g)(lockText, ['content-hash'], contentHash(newManifestText), { after: '_readme' });
}
/** The requirements that the lock lacks, or holds at a version that the constraint excludes. */
function unsatisfiedRequirements(manifestText, lockText) {
    const unsatisfied = (0,lock_requirements/* findUnsatisfied */.Rp)((0,json_values/* asObject */.eB)((0,json/* readJson */.Vh)(manifestText)), (0,json_values/* asObject */.eB)((0,json/* readJson */.Vh)(lockText)));
    return unsatisfied.map(({ name, constraint, dev }) => ({ name, constraint, dev }));
}


/***/ }),

/***/ 4956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ findProblems)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __webpack_require__(9719);
// EXTERNAL MODULE: ./src/validate/checks/folder.ts
var checks_folder = __webpack_require__(3060);
// EXTERNAL MODULE: ./node_modules/semver/functions/valid.js
var valid = __webpack_require__(8780);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/manifest/json.ts + 2 modules
var json = __webpack_require__(9700);
// EXTERNAL MODULE: ./src/validate/finding.ts
var finding = __webpack_require__(3043);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
;// CONCATENATED MODULE: ./src/validate/schema/shape.ts




const TYPE_NAMES = {
    string: 'a string',
    integer: 'a whole number',
    boolean: 'true or false',
    null: 'null',
    list: 'a list',
    object: 'an object',
};
const accept = () => [];
const shape_text = { string: accept };
const integer = { integer: accept };
const flag = { boolean: accept };
const nothing = { null: accept };
const anyList = { list: accept };
const anyObject = { object: accept };
function checkShape(shape, value, path) {
    const findings = checkByType(shape, value, path);
    if (findings)
        return findings;
    const expected = Object.keys(shape).map((type) => TYPE_NAMES[type]);
    const isEmptyList = Array.isArray(value) && value.length === 0;
    const remedy = isEmptyList && shape.object ? 'Write {}.' : `Make it ${expected.join(' or ')}.`;
    return [(0,finding/* finding */.gk)('field-type', path, `${(0,finding/* field */.ZZ)(path)} cannot be ${describe(value)}.`, remedy)];
}
function checkByType(shape, value, path) {
    if (typeof value === 'string')
        return shape.string?.(value, path);
    if (typeof value === 'boolean')
        return shape.boolean?.(value, path);
    if (value === null)
        return shape.null?.(value, path);
    if (Array.isArray(value))
        return shape.list?.(value, path);
    if ((0,json/* isJsonObject */.OW)(value))
        return shape.object?.(value, path);
    return Number.isInteger(value) && Math.abs(value) <= 2 ** 63
        ? shape.integer?.(value, path)
        : undefined;
}
function describe(value) {
    if (typeof value === 'string')
        return `the string ${(0,errors/* quote */.hD)(value)}`;
    if (typeof value !== 'object' || value === null)
        return String(value);
    return Array.isArray(value) ? TYPE_NAMES.list : TYPE_NAMES.object;
}
/** A choice between shapes of different JSON types. */
function either(...shapes) {
    return shapes.reduce((merged, shape) => ({ ...merged, ...shape }));
}
function wrongValue(value, path, remedy, rule = 'field-value') {
    const shown = typeof value === 'string' ? (0,errors/* quote */.hD)(value) : describe(value);
    return (0,finding/* finding */.gk)(rule, path, `${(0,finding/* field */.ZZ)(path)} cannot be ${shown}.`, remedy);
}
function textWhere(isValid, remedy, rule) {
    return {
        string: (value, path) => (isValid(value) ? [] : [wrongValue(value, path, remedy, rule)]),
    };
}
/** Text that matches a pattern. As in PHP, its `$` also matches before a final line break. */
function matching(pattern, remedy) {
    return textWhere((value) => pattern.test(value.replace(/\n$/, '')), remedy);
}
function oneOf(...words) {
    return textWhere((value) => words.includes(value), `Use one of: ${words.join(', ')}.`);
}
function listOf(item, { allowEmpty = true } = {}) {
    return {
        list: (items, path) => items.length === 0 && !allowEmpty
            ? [(0,finding/* finding */.gk)('field-value', path, `${(0,finding/* field */.ZZ)(path)} is empty.`, 'Fill it, or delete it.')]
            : items.flatMap((value, index) => checkShape(item, value, [...path, index])),
    };
}
function mapOf(value) {
    return record({}, { others: value });
}
function record(fields, options = {}) {
    const { required = [], others, exclusive } = options;
    const checkMember = (key, value, path) => {
        const shape = Object.hasOwn(fields, key) ? fields[key] : others;
        if (shape !== 'none')
            return shape ? checkShape(shape, value, path) : [];
        return key === '$schema' ? [] : [unknownKey('field-unknown', path, Object.keys(fields))];
    };
    return {
        object: (object, path) => [
            ...required.filter((key) => !Object.hasOwn(object, key)).map((key) => missingKey(path, key)),
            ...(exclusive?.every((key) => Object.hasOwn(object, key)) ? [clash(path, exclusive)] : []),
            ...Object.entries(object).flatMap(([key, value]) => checkMember(key, value, [...path, key])),
        ],
    };
}
/** Gives several fields the same shape. */
function each(shape, ...keys) {
    return Object.fromEntries(keys.map((key) => [key, shape]));
}
function missingKey(path, key) {
    return (0,finding/* finding */.gk)('field-missing', path, `${(0,finding/* field */.ZZ)(path)} has no "${key}".`, `Add "${key}" to it.`);
}
function clash(path, [first, second]) {
    const message = `${(0,finding/* field */.ZZ)(path)} has both "${first}" and "${second}".`;
    return (0,finding/* finding */.gk)('field-conflict', [...path, second], message, 'Keep one of the two.');
}
function unknownKey(rule, path, known) {
    const key = String(path.at(-1)).slice(0, 100).toLowerCase();
    const guess = (0,mod/* closest */.kp)(key, known);
    const fallback = path.length === 1
        ? 'Delete it, or move it into "extra".'
        : `Delete it, or use one of: ${known.join(', ')}.`;
    const remedy = (0,mod/* distance */.Io)(key, guess) <= 2 ? `Rename it to "${guess}", or delete it.` : fallback;
    return (0,finding/* finding */.gk)(rule, path, `${(0,finding/* field */.ZZ)(path)} is not a key that Composer knows.`, remedy);
}

;// CONCATENATED MODULE: ./src/validate/checks/npm.ts





const USABLE_NAME = /^(@[\w.!~*'()-]+\/|(?![._]))[\w.!~*'()-]+$/;
const RESERVED_NAME = /^(node_modules|favicon\.ico)$/i;
/** The name and version of a package.json. A private one is never published, so needs neither. */
function* checkNpmManifest(manifest) {
    yield* checkShape(record(each(shape_text, 'name', 'version')), manifest, []);
    if (!(0,json/* isJsonObject */.OW)(manifest))
        return;
    const { name, version } = manifest;
    if (typeof version === 'string' && !valid_default()(version)) {
        const remedy = 'Write three numbers, as in 1.2.3 or 1.2.3-beta.1.';
        yield wrongValue(version, ['version'], remedy, 'version-invalid');
    }
    if (manifest.private)
        return;
    const remedyFor = (key) => `Add "${key}", or set "private": true.`;
    if (version === undefined) {
        yield (0,finding/* finding */.gk)('npm-version-missing', [], 'The package has no version.', remedyFor('version'));
    }
    if (name === undefined) {
        yield (0,finding/* finding */.gk)('name-missing', [], 'The package has no name.', remedyFor('name'));
    }
    if (typeof name === 'string')
        yield* checkName(name);
}
function* checkName(name) {
    const remedy = 'Use up to 214 lower-case letters, digits and hyphens: "name" or "@scope/name".';
    if (!USABLE_NAME.test(name) || RESERVED_NAME.test(name)) {
        yield (0,finding/* finding */.gk)('name-invalid', ['name'], `npm does not accept the name ${(0,errors/* quote */.hD)(name)}.`, remedy);
    }
    else if (name.length > 214 || /[A-Z!~*'()]/.test(name)) {
        const message = `npm accepts the name ${(0,errors/* quote */.hD)(name)} only for a package that already has it.`;
        yield (0,finding/* finding */.gk)('npm-name-legacy', ['name'], message, remedy);
    }
}

// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(8011);
var satisfies_default = /*#__PURE__*/__webpack_require__.n(satisfies);
// EXTERNAL MODULE: ./node_modules/semver/ranges/valid.js
var ranges_valid = __webpack_require__(4737);
var ranges_valid_default = /*#__PURE__*/__webpack_require__.n(ranges_valid);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(814);
// EXTERNAL MODULE: ./src/manifest/lock-requirements.ts
var lock_requirements = __webpack_require__(6424);
// EXTERNAL MODULE: ./src/version/composer-version.ts
var composer_version = __webpack_require__(3802);
// EXTERNAL MODULE: ./src/version/constraint.ts
var version_constraint = __webpack_require__(3441);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(46);
// EXTERNAL MODULE: ./src/version/version.ts
var version = __webpack_require__(548);
;// CONCATENATED MODULE: ./src/validate/checks/siblings.ts











const DEPENDENCY_MAPS = {
    composer: ['require', 'require-dev'],
    npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};
/** Indexes the packages once, and returns the check of one package against all the others. */
function siblingChecker(siblings) {
    const byName = new Map();
    for (const sibling of siblings) {
        const key = keyOf(sibling, (0,json_values/* asString */.oJ)(sibling.fields.name));
        if (sibling.fields.name && !byName.has(key))
            byName.set(key, sibling);
    }
    const groups = new Map();
    for (const each of siblings)
        groups.set(each.group, [...(groups.get(each.group) ?? []), each]);
    const references = new Map([...groups].map(([name, members]) => [name, withCommonestVersion(members)]));
    return function* (sibling) {
        yield* siblings_checkName(sibling, byName);
        const reference = references.get(sibling.group);
        if (reference)
            yield* checkVersion(sibling, reference);
        yield* checkConstraints(sibling, byName);
        if (sibling.type === 'composer')
            yield* checkSelfVersions(sibling, byName);
    };
}
function keyOf({ type }, name) {
    return `${type} ${type === 'composer' ? name.toLowerCase() : name}`;
}
/** A versioned package's declared version, normalised so that `v1.2` agrees with `1.2.0`. */
function sharedVersion({ versioned, fields: { version } }) {
    if (!versioned || typeof version !== 'string')
        return undefined;
    return (0,composer_version/* tryNormalizeVersion */.tt)(version) ?? version;
}
function withCommonestVersion(siblings) {
    const tally = new Map();
    for (const sibling of siblings) {
        const version = sharedVersion(sibling);
        if (version === undefined)
            continue;
        const { first = sibling, count = 0 } = tally.get(version) ?? {};
        tally.set(version, { first, count: count + 1 });
    }
    return [...tally.values()].sort((a, b) => b.count - a.count)[0]?.first;
}
function* siblings_checkName(sibling, byName) {
    const name = (0,json_values/* asString */.oJ)(sibling.fields.name);
    const first = byName.get(keyOf(sibling, name));
    if (name === '' || !first || first === sibling)
        return;
    const message = `The name ${(0,errors/* quote */.hD)(name)} is already that of ${(0,errors/* quote */.hD)(first.file)}.`;
    yield (0,finding/* finding */.gk)('name-duplicate', ['name'], message, "Rename one of the two, or take the one that is not published, such as a monorepo's root, out of packages.");
}
function* checkVersion(sibling, reference) {
    const version = sharedVersion(sibling);
    if (version === undefined || version === sharedVersion(reference))
        return;
    const [ours, theirs] = [sibling, reference].map(({ fields }) => (0,errors/* quote */.hD)((0,json_values/* asString */.oJ)(fields.version)));
    yield (0,finding/* finding */.gk)('version-mismatch', ['version'], `The version is ${ours}, but ${(0,errors/* quote */.hD)(reference.file)} declares ${theirs}.`, 'Declare the same version in both, or configure this package with "versioned": false.');
}
function* checkConstraints(sibling, byName) {
    const excludes = sibling.type === 'composer' ? composerExcludes : npmExcludes;
    for (const map of DEPENDENCY_MAPS[sibling.type]) {
        for (const [name, written] of (0,json_values/* stringEntries */.iq)(sibling.fields[map])) {
            const target = byName.get(keyOf(sibling, name));
            const version = target?.fields.version;
            if (target && version === undefined)
                yield* checkAgainstLast([map, name], written, target);
            if (!target || typeof version !== 'string')
                continue;
            if (written === 'self.version' && target.group !== sibling.group)
                continue;
            const constraint = written === 'self.version' ? (0,json_values/* asString */.oJ)(sibling.fields.version, '*') : written;
            if (!excludes(constraint, version, target.fields))
                continue;
            yield (0,finding/* finding */.gk)('sibling-constraint', [map, name], `${(0,errors/* quote */.hD)(written)} excludes ${(0,errors/* quote */.hD)(version)}, the version of ${(0,errors/* quote */.hD)(name)} in ${(0,errors/* quote */.hD)(target.file)}.`, 'Change the constraint so that it allows that version.');
        }
    }
}
/** Finds a constraint that lags behind a sibling's last release. One that runs ahead is fine. */
function* checkAgainstLast(at, written, target) {
    const last = (0,version/* parseVersion */.ot)(target.lastRelease ?? '');
    if (!last || !(0,raise_constraint/* lagsBehind */.wP)(target.type, written, last))
        return;
    yield (0,finding/* finding */.gk)('sibling-constraint', at, `${(0,errors/* quote */.hD)(written)} excludes ${(0,errors/* quote */.hD)(last.text)}, the last release of ${(0,errors/* quote */.hD)(at[1])}.`, 'Change the constraint so that it allows that version.');
}
function* checkSelfVersions(sibling, byName) {
    for (const map of DEPENDENCY_MAPS.composer) {
        for (const [name, written] of (0,json_values/* stringEntries */.iq)(sibling.fields[map])) {
            const target = byName.get(keyOf(sibling, name));
            const isAlong = target?.versioned === sibling.versioned;
            if (written !== 'self.version' || (isAlong && target.group === sibling.group))
                continue;
            const cause = isAlong
                ? 'is in another group, with versions of its own'
                : 'is not released along with this package';
            yield (0,finding/* finding */.gk)(isAlong ? 'self-version-group' : 'self-version-alone', [map, name], `"self.version" asks for ${(0,errors/* quote */.hD)(name)} at this package's version, but that ${cause}.`, 'Write a range such as ^1.2 instead.');
        }
    }
}
function composerExcludes(text, version, target) {
    const constraint = (0,version_constraint/* tryParseConstraint */.ww)(text);
    const normalized = (0,composer_version/* tryNormalizeVersion */.tt)(version);
    if (!constraint || !normalized)
        return false;
    return (!(0,version_constraint/* allows */.NB)(constraint, normalized) &&
        !(0,version_constraint/* allows */.NB)(constraint, (0,lock_requirements/* branchAliasOf */.cY)(target, version) ?? normalized));
}
function npmExcludes(text, version) {
    const range = ranges_valid_default()(text.replace(/^workspace:/, ''), { includePrerelease: true });
    if (range === null || !valid_default()(version))
        return false;
    return !satisfies_default()(version, range, { includePrerelease: true });
}

// EXTERNAL MODULE: ./src/manifest/json-error.ts
var json_error = __webpack_require__(1772);
;// CONCATENATED MODULE: ./src/validate/document.ts



function document_parseDocument(text, options) {
    const root = (0,json/* parseJson */.qF)(text, options);
    const value = JSON.parse(text.startsWith(json_error/* BOM */.bh) ? text.slice(1) : text);
    return {
        source: 'manifest',
        locate: (0,json/* locator */.fl)(text, root),
        text,
        root,
        value,
        fields: (0,json_values/* asObject */.eB)(value),
    };
}

// EXTERNAL MODULE: ./src/check-input.ts
var check_input = __webpack_require__(9114);
// EXTERNAL MODULE: ./src/version/branch-alias.ts
var branch_alias = __webpack_require__(8695);
;// CONCATENATED MODULE: ./src/validate/formats/package-name.ts
const VENDOR = /^[a-z\d]+([_.-][a-z\d]+)*$/i;
const PROJECT = /^[a-z\d]+(([_.]|--?)[a-z\d]+)*$/i;
const WINDOWS_DEVICE = /^(nul|con|prn|aux|(com|lpt)[1-9])$/i;
/** Why Composer refuses a package name, as the end of a sentence, and how to mend it. */
function nameFault(name) {
    const [vendor = '', project = '', ...surplus] = name.split('/');
    if (!VENDOR.test(vendor) || !PROJECT.test(project) || surplus.length > 0) {
        return {
            reason: 'is not of the form vendor/package',
            remedy: 'Write both parts in lower-case letters and digits, joined by single "-", "." or "_".',
        };
    }
    if (WINDOWS_DEVICE.test(vendor) || WINDOWS_DEVICE.test(project)) {
        return { reason: 'has a part that Windows reserves for a device', remedy: 'Use another name.' };
    }
    if (name.endsWith('.json'))
        return { reason: 'ends in .json', remedy: 'End it in -json instead.' };
    if (name === name.toLowerCase())
        return undefined;
    return { reason: 'has upper-case letters', remedy: `Write "${name.toLowerCase()}".` };
}

;// CONCATENATED MODULE: ./src/validate/checks/identity.ts







// The form of `version`. It is narrower than what Composer can normalise: no `master`, no alias, no stability flag.
const DECLARABLE_VERSION = new RegExp(`^v?\\d+([.-]\\d+){0,3}${composer_version/* SUFFIX */.Er}(\\+.*)?\\n?$`, 'i');
/** The package's name, type and versions. */
function* checkIdentity(manifest) {
    yield* identity_checkName(manifest);
    yield* checkType(manifest);
    yield* identity_checkVersion(manifest);
    yield* checkPlatform(manifest);
    yield* checkBranchAliases(manifest);
}
function* identity_checkName({ name }) {
    if (typeof name !== 'string')
        return;
    const fault = nameFault(name);
    if (!fault)
        return;
    yield (0,finding/* finding */.gk)('name-invalid', ['name'], `The name ${(0,errors/* quote */.hD)(name)} ${fault.reason}.`, fault.remedy);
}
function* checkType({ type, 'php-ext': extension }) {
    if (type === 'composer-installer') {
        const message = 'The type "composer-installer" is deprecated.';
        yield (0,finding/* finding */.gk)('type-deprecated', ['type'], message, 'Make the package a "composer-plugin".');
    }
    const isExtension = type === 'php-ext' || type === 'php-ext-zend';
    if (!isExtension && Object.keys((0,json_values/* asObject */.eB)(extension)).length > 0) {
        const remedy = 'Set "type" to "php-ext" or "php-ext-zend", or delete "php-ext".';
        yield (0,finding/* finding */.gk)('php-ext-type', ['php-ext'], '"php-ext" is only for C extensions.', remedy);
    }
}
function* identity_checkVersion({ version }) {
    if (typeof version !== 'string')
        return;
    const release = version.replace(/\.x-dev(?=\+|$)/, '');
    const isDeclarable = DECLARABLE_VERSION.test(release) || version.startsWith('dev-');
    if (!isDeclarable || (0,composer_version/* tryNormalizeVersion */.tt)(version) === undefined) {
        const remedy = 'Write it like 1.2.3, 1.2.3-beta.1, 1.2.x-dev or dev-main.';
        yield wrongValue(version, ['version'], remedy, 'version-invalid');
    }
    yield (0,finding/* finding */.gk)('version-present', ['version'], `The manifest declares the version ${(0,errors/* quote */.hD)(version)}; Packagist skips any tag that differs.`, 'Delete "version" to let the tags decide, or turn check-version off.');
}
function* checkPlatform(manifest) {
    const path = ['config', 'platform'];
    for (const [name, version] of Object.entries((0,json_values/* asObject */.eB)((0,json_values/* valueAt */.fK)(manifest, path)))) {
        const isWrong = typeof version === 'string' ? !(0,composer_version/* tryNormalizeVersion */.tt)(version) : version === true;
        const remedy = 'Write one exact version such as 8.2.0, or false to hide the package.';
        if (isWrong)
            yield wrongValue(version, [...path, name], remedy, 'version-invalid');
    }
}
function* checkBranchAliases(manifest) {
    const path = ['extra', 'branch-alias'];
    const aliases = (0,json_values/* valueAt */.fK)(manifest, path) ?? {};
    if (typeof aliases !== 'object')
        yield* checkShape(either(anyObject, anyList), aliases, path);
    // Composer applies the aliases when the declared version is a branch, and then needs strings.
    const areApplied = /^dev-|-dev$/.test((0,json_values/* asString */.oJ)(manifest.version));
    for (const [branch, target] of (0,json_values/* entriesOf */.Mc)(aliases)) {
        if (areApplied)
            yield* checkShape(shape_text, target, [...path, branch]);
        yield* checkBranchAlias(String(branch), target, [...path, branch]);
    }
}
function* checkBranchAlias(branch, target, path) {
    // Composer only looks at how the result ends, so it lets `next-dev-dev` pass.
    if (typeof target !== 'string' || !((0,branch_alias/* aliasVersion */.Jm)(target) || /(^|-)dev-dev$/.test(target))) {
        const remedy = 'Write a numbered development version such as 2.1.x-dev.';
        yield wrongValue(target, path, remedy, 'branch-alias');
    }
    else if (!(0,branch_alias/* staysInLine */.cP)(branch, target)) {
        const message = `${(0,finding/* field */.ZZ)(path)} is ${(0,errors/* quote */.hD)(target)}, which lies outside that branch.`;
        yield (0,finding/* finding */.gk)('branch-alias', path, message, "Start the alias with the branch's own numbers.");
    }
}

;// CONCATENATED MODULE: ./src/validate/checks/installation.ts



/** Checks the fields that Composer acts on when it installs the package. */
function* checkInstallation(manifest) {
    yield* checkAutoload(manifest);
    yield* checkBinaries(manifest);
    yield* checkOrigins(manifest);
    yield* checkScripts(manifest);
}
// Composer applies none of this to `autoload-dev`.
function* checkAutoload(manifest) {
    const autoload = (0,json_values/* asObject */.eB)(manifest.autoload);
    for (const standard of ['psr-0', 'psr-4']) {
        if ((0,json_values/* asObject */.eB)(autoload[standard])[''] === undefined)
            continue;
        const message = `An empty ${standard} prefix makes Composer search its folder for every class.`;
        const remedy = 'Name the namespace that the folder holds.';
        yield (0,finding/* finding */.gk)('autoload-empty-prefix', ['autoload', standard, ''], message, remedy);
    }
    for (const prefix of Object.keys((0,json_values/* asObject */.eB)(autoload['psr-4']))) {
        if (prefix === '' || prefix.endsWith('\\'))
            continue;
        const message = `The PSR-4 prefix ${(0,errors/* quote */.hD)(prefix)} does not end in a backslash.`;
        const remedy = `Write ${(0,errors/* quote */.hD)(`${prefix}\\`)}.`;
        yield (0,finding/* finding */.gk)('psr4-prefix', ['autoload', 'psr-4', prefix], message, remedy);
    }
    if (autoload['psr-4'] && (0,json_values/* asString */.oJ)(manifest['target-dir']).trim() !== '') {
        const message = '"target-dir" cannot be combined with PSR-4 autoloading.';
        yield (0,finding/* finding */.gk)('field-conflict', ['target-dir'], message, 'Delete "target-dir".');
    }
}
function* checkBinaries({ bin }) {
    for (const [file, path] of (0,json_values/* stringsWithPaths */.bQ)(bin, ['bin'])) {
        if (!file.split(/[\\/]/).includes('..'))
            continue;
        const message = `The binary ${(0,errors/* quote */.hD)(file)} has a ".." in its path.`;
        yield (0,finding/* finding */.gk)('bin-parent', path, message, 'Name a file inside the package, without "..".');
    }
}
function* checkOrigins(manifest) {
    const paths = ['source', 'dist'].flatMap((kind) => ['url', 'reference'].map((key) => [kind, key]));
    for (const path of paths) {
        const value = (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(manifest, path));
        if (!value.trimStart().startsWith('-'))
            continue;
        const message = `${(0,finding/* field */.ZZ)(path)} is ${(0,errors/* quote */.hD)(value)}, which git would take for an option.`;
        yield (0,finding/* finding */.gk)('source-option', path, message, 'Delete the leading "-".');
    }
}
function* checkScripts(manifest) {
    for (const section of ['scripts-descriptions', 'scripts-aliases']) {
        for (const name of Object.keys((0,json_values/* asObject */.eB)(manifest[section]))) {
            if (Object.hasOwn((0,json_values/* asObject */.eB)(manifest.scripts), name))
                continue;
            const message = `"${section}" names the script ${(0,errors/* quote */.hD)(name)}, which does not exist.`;
            yield (0,finding/* finding */.gk)('script-missing', [section, name], message, 'Add the script, or delete the entry.');
        }
    }
}

;// CONCATENATED MODULE: ./src/validate/checks/json.ts



/** Finds the faults that only the JSON text shows, such as a key that appears twice. */
function checkJson(root, positionOf) {
    const findings = [];
    const visit = (node, depth) => {
        if (depth === json_error/* MAX_DEPTH */.lr && (node.kind === 'array' || node.kind === 'object')) {
            const message = `PHP cannot read JSON that is nested ${json_error/* MAX_DEPTH */.lr} levels deep.`;
            findings.push((0,finding/* finding */.gk)('json-unsupported', positionOf(node.start), message, 'Flatten it.'));
        }
        if (node.kind === 'array')
            for (const item of node.items)
                visit(item, depth + 1);
        if (node.kind === 'number' && !Number.isFinite(Number(node.text))) {
            const message = `The number ${(0,errors/* quote */.hD)(node.text)} is too large for PHP.`;
            findings.push((0,finding/* finding */.gk)('json-unsupported', positionOf(node.start), message, 'Put it in quotes.'));
        }
        if (node.kind !== 'object')
            return;
        const seen = new Map();
        for (const { key, value } of node.members) {
            const earlier = seen.get(key.value);
            if (earlier !== undefined) {
                const message = `The key ${(0,errors/* quote */.hD)(key.value)} overrides the one on line ${positionOf(earlier).line}.`;
                findings.push((0,finding/* finding */.gk)('key-duplicate', positionOf(key.start), message, 'Merge the two.'));
            }
            if (key.value.startsWith('\0')) {
                const message = `PHP cannot read the key ${(0,errors/* quote */.hD)(key.value)}, which starts with a NUL.`;
                findings.push((0,finding/* finding */.gk)('json-unsupported', positionOf(key.start), message, 'Rename it.'));
            }
            seen.set(key.value, key.start);
            visit(value, depth + 1);
        }
    };
    visit(root, 1);
    return findings;
}

// EXTERNAL MODULE: ./src/manifest/links.ts
var links = __webpack_require__(3148);
;// CONCATENATED MODULE: ./src/validate/checks/links.ts







/** A version above every real one, which only a constraint without an upper limit allows it. */
const FAR_FUTURE = '10000000-dev';
const INLINE_ALIAS = /(?:^|[|,] *)([^,\s#|]+)(?:#[^ ]+)? +as +([^,\s|]+)(?:$| *[|,])/;
const MEETS_OWN_REQUIREMENT = [
    { other: 'require', rule: 'require-provided', remedy: 'Delete it here to have it installed.' },
    {
        other: 'require-dev',
        rule: 'require-provided',
        remedy: 'Delete it here to have it installed.',
    },
];
/** The other maps in which a link's target must not appear as well. */
const OVERLAPS = {
    require: [],
    'require-dev': [
        { other: 'require', rule: 'require-twice', remedy: 'Keep it in one of the two.' },
    ],
    conflict: [
        {
            other: 'replace',
            rule: 'conflict-replaced',
            remedy: 'Delete the conflict; replacing implies it.',
        },
    ],
    replace: MEETS_OWN_REQUIREMENT,
    provide: MEETS_OWN_REQUIREMENT,
};
function* checkLinks(manifest) {
    for (const type of links/* LINK_TYPES */.r) {
        for (const [name, text] of (0,json_values/* stringEntries */.iq)(manifest[type])) {
            const link = { type, name, text };
            yield* checkTarget(link, manifest);
            const ownVersion = (0,json_values/* asString */.oJ)(manifest.version);
            if (text !== 'self.version')
                yield* checkConstraint(link);
            else if ((0,composer_version/* tryNormalizeVersion */.tt)(ownVersion) && !(0,version_constraint/* tryParseConstraint */.ww)(ownVersion)) {
                yield* checkConstraint({ ...link, text: ownVersion });
            }
        }
    }
}
function* checkTarget(link, manifest) {
    const { type, name } = link;
    const fault = (0,links/* isPlatformPackage */.U)(name) ? undefined : nameFault(name);
    if (fault)
        yield about(link, 'link-name', fault.reason, fault.remedy);
    if (name !== '' && name.toLowerCase() === (0,json_values/* asString */.oJ)(manifest.name).toLowerCase()) {
        yield about(link, 'link-self', 'is this package itself', 'Delete the entry, or correct "name".');
    }
    for (const { other, rule, remedy } of OVERLAPS[type]) {
        if (!Object.hasOwn((0,json_values/* asObject */.eB)(manifest[other]), name))
            continue;
        yield about(link, rule, `is also in "${other}"`, remedy);
    }
}
function* checkConstraint(link) {
    const { type, text } = link;
    const constraint = (0,version_constraint/* tryParseConstraint */.ww)(text);
    if (!constraint) {
        const remedy = text.includes('~>')
            ? 'Write ~ instead of ~>.'
            : 'Write it like ^1.2, ~1.2.3, 1.2.*, ">=1.2 <2.0" or dev-main.';
        yield about(link, 'constraint-invalid', `has the unreadable constraint ${(0,errors/* quote */.hD)(text)}`, remedy);
        return;
    }
    if ((0,version_constraint/* matchesNothing */.RF)(constraint)) {
        const remedy = 'Join alternatives with ||; a space or a comma means "and".';
        yield about(link, 'constraint-empty', `asks for ${(0,errors/* quote */.hD)(text)}, which no version matches`, remedy);
    }
    if (type === 'require')
        yield* checkRange(link, constraint);
    if (type !== 'require' && type !== 'require-dev')
        return;
    if (text.includes(' as ') && !isValidAlias(text)) {
        const remedy = 'Put an exact version on both sides, as in "dev-main as 1.2.0".';
        yield about(link, 'alias-invalid', `has the unusable alias ${(0,errors/* quote */.hD)(text)}`, remedy);
    }
    if (text.includes('#')) {
        const remedy = 'Require a tag or a branch; the lock file pins the commit.';
        yield about(link, 'constraint-commit', `points to a commit with ${(0,errors/* quote */.hD)(text)}`, remedy);
    }
}
function* checkRange(link, constraint) {
    const [bound, ...others] = constraint.flat();
    const isExact = constraint.length === 1 && others.length === 0 && bound?.operator === '==';
    if ((0,version_constraint/* allows */.NB)(constraint, FAR_FUTURE) && !(0,links/* isPlatformPackage */.U)(link.name)) {
        const remedy = 'Limit it to the major versions you support, as in ^1.2.';
        yield about(link, 'constraint-unbound', `has no upper limit in ${(0,errors/* quote */.hD)(link.text)}`, remedy);
    }
    else if (isExact && (0,version_constraint/* allows */.NB)([[{ operator: '>=', version: '1.0.0.0-dev' }]], bound.version)) {
        const remedy = 'Allow compatible updates with ^ in front of the version.';
        yield about(link, 'constraint-exact', `is pinned to ${(0,errors/* quote */.hD)(link.text)}`, remedy);
    }
}
function isValidAlias(text) {
    return (INLINE_ALIAS.exec(text)
        ?.slice(1)
        .every((side) => (0,composer_version/* tryNormalizeVersion */.tt)(side)) ?? false);
}
function about({ type, name }, rule, predicate, remedy) {
    return (0,finding/* finding */.gk)(rule, [type, name], `${(0,errors/* quote */.hD)(name)} in "${type}" ${predicate}.`, remedy);
}

;// CONCATENATED MODULE: ./src/manifest/date/forms.ts
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const MONTH_NAME = 'january|february|march|april|june|july|august|september|october|november|december|sept';
const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)days?|weekdays?|tues|wednes|thurs?|mon|tue|wed|thu|fri|sat|sun';
const ORDINAL = 'first|second|third|fourth|fifth|sixth|seventh|eighth?|ninth|tenth|eleventh|twelfth|next|last|previous|this';
const UNIT = `weekdays?|(?:(?:milli|micro)?second|[muµ]?sec|minute|min|hour|day|week|forth?night|month|year)s?|ms|µs|${WEEKDAY}`;
/** The placeholders in the forms below. Doubled letters need their leading zero. */
const PLACEHOLDERS = {
    y: '(?<year>\\d{1,4})',
    yy: '(?<year>\\d\\d)',
    yyyy: '(?<year>\\d{4})',
    m: '(?<month>1[0-2]|0?\\d)',
    mm: '(?<month>1[0-2]|0\\d)',
    mon: `(?<month>${MONTHS.join('|')}|sept)`,
    month: `(?<month>${MONTH_NAME}|${MONTHS.join('|')}|viii|vii|xii|iii|vi|iv|ix|xi|ii|i|v|x)`,
    d: '(?<day>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?',
    dd: '(?<day>3[01]|[0-2]\\d)',
    h: '(?<hour>2[0-4]|[01]?\\d)',
    hh: '(?<hour>2[0-4]|[01]\\d)',
    h12: '(?<hour>1[0-2]|0?[1-9])',
    i: '(?<minute>[0-5]?\\d)',
    ii: '(?<minute>[0-5]\\d)',
    s: '(?<second>60|[0-5]?\\d)',
    ss: '(?<second>60|[0-5]\\d)',
    frac: '(?<fraction>\\d+)',
    ampm: '[ \\t]*(?<half>[ap])\\.?m\\.?(?:[ \\t]|$)',
    offset: '(?:GMT)?(?<sign>[+-])(?<offset>\\d\\d:\\d\\d:\\d\\d|\\d{6}|(?:2[0-4]|[01]?\\d)(?::?[0-5]?\\d)?)',
    _: '[ .\\t-]*',
};
const FORMS = [
    ['filler', '[ \\t\\n,.]', 'now', '(?<ago>ago)', '(?<edge>first|last) day of'],
    [
        'midnight',
        '(?<word>today|midnight|yesterday|tomorrow)',
        `(?<unit>${WEEKDAY})`,
        `(?<ordinal>${ORDINAL})[ \\t]+(?<unit>${WEEKDAY})(?<ofMonth>[ \\t]+of)?`,
    ],
    ['relative', '@(?<epoch>-?\\d+)(?:\\.(?<fraction>\\d{0,6}))?'],
    [
        'time',
        '(?<word>noon)',
        '(?<quarter>back|front) of {h}(?:{ampm})?',
        '{h12}(?:[:.]{i}(?:[:.]{ss}(?:[:.]{frac})?)?)?{ampm}',
        't?{h}[:.]{i}(?:[:.]{s}(?:\\.{frac})?)?',
        't?{hh}{ii}(?:{ss})?',
        't{h}',
    ],
    [
        'date',
        '{m}/{d}(?:/{y})?',
        '(?<era>[+-])?{yyyy}-{mm}-{dd}',
        '(?<era>[+-])(?<year>\\d{5,19})-{mm}-{dd}',
        '{yyyy}/{m}/{d}/?',
        '{yyyy}-{m}',
        '{y}-{m}-{d}',
        '{d}{_}{month}[ .-]*{y}',
        '{d}[.\\t-]{m}[.-]{yyyy}',
        '{d}[.\\t]{m}\\.{yy}',
        '{month}{_}{yyyy}',
        '{yyyy}{_}{month}',
        '{month}{_}{d}[,.stndrh\\t ]+{y}',
        '{month}{_}{d}(?:[,.stndrh\\t ]+|$)',
        '{d}{_}{month}',
        '{yyyy}{mm}{dd}',
        '{yyyy}[.-]?(?<dayOfYear>36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9])',
        '{yyyy}-?W(?<week>5[0-3]|[1-4]\\d|0[1-9])(?:-?(?<dayOfWeek>[0-7]))?',
        '{mon}-{dd}-{y}',
        '{y}-{mon}-{dd}',
        '{month}',
    ],
    [
        'both',
        '{yyyy}{mm}{dd}t?{hh}{ii}{ss}',
        '{yyyy}{mm}{dd}T{h}:?{ii}:?{ss}',
        '{yyyy}-{mm}-{dd}T{hh}:{ii}:{ss}\\.{frac}',
        '{yyyy}-{m}-{d}T{h}:{i}:{s}',
        '{yyyy}:{mm}:{dd} {hh}:{ii}:{ss}',
        '{d}/{mon}/{yyyy}:{hh}:{ii}:{ss}(?=[ \\t]+(?:GMT)?[+-]\\d)',
        '{month}{_}{d}[,.stndrh\\t ]+{h}[:.]{i}(?:[:.]{s})?(?:{ampm})?',
    ],
    ['relative', '{yyyy}', `(?<ordinal>${ORDINAL})[ \\t]+(?<unit>${UNIT})`],
    ['zone', '{offset}', '\\(?(?<zone>[a-z]{1,6})\\)?', '(?<zone>[a-z]{2,}(?:[_/-][a-z_]+)+)'],
    ['relative', `(?<sign>[+-]*)[ \\t]*(?<amount>\\d{1,13})[ \\t]*(?<unit>${UNIT})`],
];
let compiled;
/** The notations of PHP's date parser. Of two that match equally far, the earlier one wins. */
function dateForms() {
    const expand = (form) => form.replace(/\{([a-z_]\w*)\}/g, (_, name) => PLACEHOLDERS[name] ?? '');
    return (compiled ??= FORMS.flatMap(([part, ...forms]) => forms.map((form) => ({ part, pattern: new RegExp(expand(form), 'iy') }))));
}
/** Cuts the text into notations, taking the longest each time; undefined where none matches. */
function tokenize(written) {
    const text = written.toLowerCase();
    const tokens = [];
    for (let offset = 0; offset < text.length;) {
        let longest;
        for (const { part, pattern } of dateForms()) {
            pattern.lastIndex = offset;
            const match = pattern.exec(text);
            if (match && match[0].length > (longest?.text.length ?? 0)) {
                longest = { part, text: match[0], values: match.groups ?? {} };
            }
        }
        if (!longest)
            return undefined;
        tokens.push(longest);
        offset += longest.text.length;
    }
    return tokens;
}

;// CONCATENATED MODULE: ./src/manifest/date/shift.ts
const NO_SHIFT = { months: 0, days: 0, milliseconds: 0, search: 'today' };
const WEEKDAYS = 'sun mon tue wed thu fri sat'.split(' ');
const ORDINALS = 'this first second third fourth fifth sixth seventh eight ninth tenth eleventh twelfth'.split(' ');
const UNITS = [
    [/^year/, 'months', 12],
    [/^month/, 'months', 1],
    [/^fort/, 'days', 14],
    [/^weeks?$/, 'days', 7],
    [/^day/, 'days', 1],
    [/^hour/, 'milliseconds', 3_600_000],
    [/^min/, 'milliseconds', 60_000],
    [/^sec/, 'milliseconds', 1000],
    [/^(ms|milli)/, 'milliseconds', 1],
    [/^(u|µ|micro)/, 'milliseconds', 0.001],
];
/** The shift with one more notation taken in. */
function addToShift(shift, values) {
    const { word, edge, ago, unit, ordinal } = values;
    if (word === 'yesterday')
        return { ...shift, days: -1 };
    if (word === 'tomorrow')
        return { ...shift, days: 1 };
    if (edge)
        return { ...shift, edge };
    if (ago)
        return reversed(shift);
    if (!unit)
        return shift;
    const amount = amountOf(values);
    if (unit.startsWith('weekday') && (ordinal ?? values.amount)) {
        return { ...shift, workdays: amount };
    }
    const [, field, size = 0] = UNITS.find(([pattern]) => pattern.test(unit)) ?? [];
    if (!field)
        return withWeekday(shift, unit, values);
    const namesWeek = unit === 'week' && /^(this|next|last|previous)$/.test(ordinal ?? '');
    const moved = { ...shift, [field]: shift[field] + amount * size };
    return namesWeek ? { ...moved, search: 'week', weekday: shift.weekday ?? 1 } : moved;
}
function amountOf({ ordinal, sign = '', amount = '0' }) {
    if (ordinal === 'next')
        return 1;
    if (ordinal)
        return ORDINALS.findIndex((name) => ordinal.startsWith(name));
    return sign.replaceAll('+', '').length % 2 === 0 ? Number(amount) : -Number(amount);
}
function withWeekday(shift, name, values) {
    // A bare "weekday" is Monday.
    const weekday = name.startsWith('weekday') ? 1 : WEEKDAYS.indexOf(name.slice(0, 3));
    const amount = amountOf(values);
    if (!values.ordinal && !values.amount) {
        return { ...shift, weekday, search: shift.search === 'week' ? 'week' : 'today' };
    }
    const days = shift.days + 7 * (amount > 0 ? amount - 1 : amount);
    const skipsToday = values.ordinal && amount !== 0 && !(values.ofMonth && amount > 0);
    const moved = { ...shift, weekday, days, search: skipsToday ? 'tomorrow' : 'today' };
    return values.ofMonth ? { ...moved, fromMonth: amount < 0 ? 1 : 0 } : moved;
}
function reversed(shift) {
    const { months, days, milliseconds, workdays } = shift;
    return {
        ...shift,
        months: -months,
        days: -days,
        milliseconds: -milliseconds,
        workdays: workdays && -workdays,
    };
}
/** Moves a clock time by the shift's months and days, in PHP's order. */
function shiftDays(clock, shift) {
    const date = new Date(clock);
    const addDays = (days) => date.setUTCDate(date.getUTCDate() + days);
    const { fromMonth, edge, weekday, workdays } = shift;
    if (fromMonth !== undefined)
        date.setUTCMonth(date.getUTCMonth() + shift.months + fromMonth, 1);
    if (weekday !== undefined)
        addDays(daysToWeekday(date.getUTCDay(), weekday, shift));
    const month = date.getUTCMonth() + (fromMonth === undefined ? shift.months : 0);
    if (edge === 'first')
        date.setUTCMonth(month, 1);
    else if (edge === 'last')
        date.setUTCMonth(month + 1, 0);
    else
        date.setUTCMonth(month, date.getUTCDate() + shift.days);
    if (workdays !== undefined)
        addDays(daysForWorkdays(date.getUTCDay(), workdays));
    return date.getTime();
}
function daysToWeekday(today, wanted, { search, days }) {
    if (search === 'week')
        return (wanted || 7) - (today || 7);
    const ahead = (wanted - today + 7) % 7;
    return ahead === 0 && search === 'tomorrow' && days >= 0 ? 7 : ahead;
}
function daysForWorkdays(today, workdays) {
    const step = workdays < 0 ? -1 : 1;
    const isWeekend = (days) => [0, 6].includes((((today + days) % 7) + 7) % 7);
    const weeks = Math.max(0, Math.ceil(Math.abs(workdays) / 5) - 1);
    let days = step * weeks * 7;
    for (let left = Math.abs(workdays) - weeks * 5; left > 0 || isWeekend(days);) {
        days += step;
        if (!isWeekend(days))
            left--;
    }
    return days;
}

;// CONCATENATED MODULE: ./src/manifest/date/zone.ts
const UTC = () => 0;
const HOUR = 3_600_000;
/** The abbreviations in common use, by the hours that PHP gives them. */
const ABBREVIATIONS = [
    [-12, 'y'],
    [-11, 'x sst'],
    [-10, 'w hst'],
    [-9.5, 'hdt'],
    [-9, 'v akst'],
    [-8, 'u akdt pst'],
    [-7, 't mst pdt ppt pwt'],
    [-6, 's cst mdt mpt mwt'],
    [-5, 'r cdt cpt cwt est'],
    [-4, 'q ast edt ept ewt'],
    [-3.5, 'nst'],
    [-3, 'p adt apt awt'],
    [-9052 / 3600, 'ndt'],
    [-2.5, 'npt nwt'],
    [-2, 'o'],
    [-1, 'n'],
    [0, 'z gmt uct utc wet'],
    [1, 'a bst cet met wat west'],
    [2, 'b cat cest eet ist mest sast'],
    [3, 'c eat eest idt msk'],
    [4, 'd msd'],
    [5, 'e pkt'],
    [6, 'f pkst'],
    [7, 'g wib'],
    [8, 'h awst hkt wita'],
    [8.5, 'kst'],
    [9, 'i awdt hkst jst wit'],
    [9.5, 'acst'],
    [10, 'k aest chst gst kdt'],
    [10.5, 'acdt'],
    [11, 'l aedt'],
    [12, 'm nzst'],
    [13, 'nzdt'],
];
/** The zone of an offset, an abbreviation or a name such as Europe/Oslo; undefined if unknown. */
function zoneOf({ zone = '', sign = '+', offset }) {
    if (offset !== undefined)
        return () => offsetOf(sign, offset);
    const [hours] = ABBREVIATIONS.find(([, names]) => names.split(' ').includes(zone)) ?? [];
    if (hours !== undefined)
        return () => Math.round(hours * HOUR);
    return zone.length > 3 ? namedZone(zone) : undefined;
}
/** The moment at which the zone's clocks show this time: the first of two, or just after a gap. */
function momentIn(zone, clock) {
    const [before, after] = [zone(clock - 24 * HOUR), zone(clock + 24 * HOUR)];
    const fits = (offset) => zone(clock - offset) === offset;
    return clock - (fits(before) || !fits(after) ? before : after);
}
/** Reads H, HH, HMM, HHMM or HHMMSS, or the same with colons. */
function offsetOf(sign, digits) {
    const even = digits.length % 2 === 0 ? digits : `0${digits}`;
    const parts = digits.includes(':') ? digits.split(':') : (even.match(/../g) ?? []);
    const [hours = 0, minutes = 0, seconds = 0] = parts.map(Number);
    return (sign === '-' ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}
function namedZone(timeZone) {
    let format;
    try {
        format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    }
    catch {
        return undefined;
    }
    return (moment) => {
        if (Number.isNaN(new Date(moment).getTime()))
            return 0;
        const [, sign = '+', digits = '0'] = /GMT([+-])([\d:]+)/.exec(format.format(moment)) ?? [];
        return offsetOf(sign, digits);
    };
}

;// CONCATENATED MODULE: ./src/manifest/date/read.ts



/**
 * The moment, in milliseconds, that PHP's `DateTime` makes of the text with UTC as its default
 * zone; undefined if PHP refuses it. PHP reads a run of notations in any order.
 */
function readPhpDate(text, now) {
    const tokens = text.length <= 200 ? tokenize(text.trim()) : undefined;
    if (!tokens)
        return undefined;
    let reading = { shift: NO_SHIFT, dates: 0, times: 0, zones: 0 };
    for (const token of tokens) {
        reading = withToken(reading, token);
        const { dates, times, zones, zone } = reading;
        if (dates > 1 || times > 1 || zones > 2 || (zones > 0 && !zone))
            return undefined;
    }
    return momentOf(reading, now);
}
function withToken(reading, { part, text, values }) {
    const { times, zones } = reading;
    if (values.epoch !== undefined)
        return withTimestamp(reading, values);
    // After a time, four digits are a year: "Mon Jan 1 10:00:00 2024".
    if (part === 'time' && times > 0 && /^\d{4}$/.test(text)) {
        return { ...reading, year: Number(text) };
    }
    // PHP only warns about a second zone, and does not look it up.
    if (part === 'zone')
        return { ...reading, zone: reading.zone ?? zoneOf(values), zones: zones + 1 };
    const next = { ...reading, ...dayOf(values), shift: addToShift(reading.shift, values) };
    if (part === 'date' || part === 'both')
        next.dates++;
    if (part === 'time' || part === 'both')
        return { ...next, time: timeOf(values), times: times + 1 };
    return part === 'midnight' ? { ...next, time: 0, times: 0 } : next;
}
function withTimestamp(reading, { epoch = '', fraction = '' }) {
    const { shift, zone = UTC, zones } = reading;
    const milliseconds = shift.milliseconds + Number(`${epoch}.${fraction}`) * 1000;
    const start = { year: 1970, month: 0, day: 1, time: 0, dates: 0, times: 0 };
    return { ...start, zone, zones: zones + 1, shift: { ...shift, milliseconds } };
}
function dayOf(values) {
    const { month, day, dayOfYear, week, dayOfWeek = '1' } = values;
    if (values.year === undefined) {
        return { ...(month && { month: monthIndex(month) }), ...(day && { day: Number(day) }) };
    }
    const year = values.era === '-' ? -Number(values.year) : fullYear(values.year);
    if (dayOfYear)
        return { year, month: 0, day: Number(dayOfYear) };
    if (week) {
        // Week 1 is the one that holds 4 January.
        const fourth = new Date(new Date(0).setUTCFullYear(year, 0, 4)).getUTCDay() || 7;
        return { year, month: 0, day: 4 - fourth + (Number(week) - 1) * 7 + Number(dayOfWeek) };
    }
    return month ? { year, month: monthIndex(month), day: Number(day ?? 1) } : { year };
}
function timeOf(values) {
    const { word, half, quarter, minute = 0, second = 0, fraction = '' } = values;
    let hour = word === 'noon' ? 12 : Number(values.hour);
    if (quarter === 'front')
        hour--;
    if (half)
        hour = (hour === 12 ? 0 : hour) + (half === 'p' ? 12 : 0);
    const quarterMinutes = quarter === 'back' ? 15 : 45;
    const minutes = quarter ? quarterMinutes : Number(minute);
    const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
    return ((hour * 60 + minutes) * 60 + Number(second)) * 1000 + milliseconds;
}
function momentOf(reading, now) {
    const { zone = UTC, shift, dates } = reading;
    const clock = new Date(now);
    const { year = clock.getUTCFullYear(), month = clock.getUTCMonth(), day = clock.getUTCDate(), time = dates > 0 ? 0 : undefined, } = reading;
    // With "last day of February", the 31st must not run over into March first.
    clock.setUTCFullYear(year, month, shift.edge || shift.fromMonth !== undefined ? 1 : day);
    if (time !== undefined)
        clock.setUTCHours(0, 0, 0, time);
    return momentIn(zone, shiftDays(clock.getTime(), shift)) + Math.floor(shift.milliseconds);
}
function fullYear(year) {
    const number = Number(year);
    if (year.length >= 4 || number >= 100)
        return number;
    return number + (number < 70 ? 2000 : 1900);
}
function monthIndex(month) {
    if (/^\d/.test(month))
        return Number(month) - 1;
    return Math.max(MONTHS.indexOf(month.slice(0, 3)), ROMAN_MONTHS.indexOf(month));
}

;// CONCATENATED MODULE: ./src/validate/formats/date.ts

const DAY = 24 * 60 * 60 * 1000;

;// CONCATENATED MODULE: ./src/validate/formats/email.ts
const ATOM = "[\\p{L}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const QUOTED = '"(?:[\\p{L}\\p{N}]|(?![\\0\\t\\n\\r "\\\\])\\p{ASCII}|\\\\\\p{ASCII})*"';
const WORD = `(?:${ATOM}|${QUOTED})`;
const PLAIN_LOCAL_PART = /^[\w+-]+(\.[\w+-]+)*$/;
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;
const OCTET = /^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
/** What PHP's email filter accepts, with letters of any script before the `@`. */
function isEmail(text) {
    const at = text.lastIndexOf('@');
    if (at < 1 || text.length > 254)
        return false;
    return isLocalPart(text.slice(0, at)) && isDomain(text.slice(at + 1));
}
function isLocalPart(text) {
    if (text.replace(/\\(.)|"/g, '$1').length > 64)
        return false;
    // Unicode classes take a millisecond to compile, and few addresses need them.
    return PLAIN_LOCAL_PART.test(text) || new RegExp(`^${WORD}(?:\\.${WORD})*$`, 'u').test(text);
}
function isDomain(text) {
    const literal = /^\[(.*)\]$/.exec(text)?.[1];
    if (literal !== undefined)
        return isAddressLiteral(literal);
    const labels = text.split('.');
    const hasTopLevel = labels.length > 1 && /^[a-z]/i.test(labels.at(-1) ?? '');
    return hasTopLevel && labels.every((label) => LABEL.test(label));
}
function isAddressLiteral(text) {
    if (/^IPv6:[a-f\d:.]+$/i.test(text))
        return URL.canParse(`http://[${text.slice(5)}]`);
    const octets = text.split('.');
    return octets.length === 4 && octets.every((octet) => OCTET.test(octet));
}

// EXTERNAL MODULE: ./node_modules/spdx-exceptions/deprecated.json
var deprecated = __webpack_require__(7165);
// EXTERNAL MODULE: ./node_modules/spdx-exceptions/index.json
var spdx_exceptions = __webpack_require__(3988);
// EXTERNAL MODULE: ./node_modules/spdx-license-ids/deprecated.json
var spdx_license_ids_deprecated = __webpack_require__(3389);
// EXTERNAL MODULE: ./node_modules/spdx-license-ids/index.json
var spdx_license_ids = __webpack_require__(5204);
;// CONCATENATED MODULE: ./src/validate/formats/spdx.ts




const CUSTOM_LICENSE = /^(DocumentRef-[a-z\d.-]+:)?LicenseRef-[a-z\d.-]+$/i;
/** Whether this is one licence, or several joined by AND, OR and WITH, in any letter case. */
function isLicenseExpression(text) {
    const expression = text.replace(/\n$/, '');
    if (/^(NONE|NOASSERTION)$/i.test(expression))
        return true;
    let depth = 0;
    for (const operand of expression.split(/(?<=\S)\s+(?:AND|OR)\s+/i)) {
        const [, opening = '', license = '', exception, closing = ''] = /^((?:\(\s*)*)([^\s()]+)(?:\s+WITH\s+([^\s()]+))?((?:\s*\))*)$/i.exec(operand) ?? [];
        depth += opening.split('(').length - closing.split(')').length;
        if (depth < 0 || !isLicense(license))
            return false;
        if (exception && !isListed(exception, spdx_exceptions, deprecated))
            return false;
    }
    return depth === 0;
}
function isDeprecatedLicense(id) {
    // SPDX also lists the GNU licences with a plus sign, which the npm package leaves out.
    return isListed(/^L?GPL-/i.test(id) ? id.replace(/\+$/, '') : id, spdx_license_ids_deprecated);
}
function isLicense(id) {
    const listed = id.replace(/\+$/, '');
    return isListed(listed, spdx_license_ids, spdx_license_ids_deprecated) || CUSTOM_LICENSE.test(id);
}
function isListed(id, ...lists) {
    const wanted = id.toLowerCase();
    return lists.some((list) => list.includes(id) || list.some((it) => it.toLowerCase() === wanted));
}

;// CONCATENATED MODULE: ./src/validate/formats/uri.ts
/** What may follow the schemes that Composer accepts without `//`. */
const OPAQUE_SCHEMES = new Map([
    ['mailto', /^[\w.%+-]+@[a-z\d.-]+\.[a-z]{2,}$/i],
    ['news', /^[a-z\d]+(\.[a-z\d]+)*$/i],
    ['tel', /^\+?[\d.() -]+$/],
    ['data', /^.+$/],
    ['urn', /^.+$/],
    ['file', /^.+$/],
]);
/** Stricter than `URL`, as Composer is: an ASCII host, and a path with nothing left to escape. */
function isUri(text) {
    const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*):(.*?)\n?$/is.exec(text) ?? [];
    return hasHostAndPath(rest) || (OPAQUE_SCHEMES.get(scheme.toLowerCase())?.test(rest) ?? false);
}
function hasHostAndPath(rest) {
    const [, authority = '', path = ''] = /^\/\/([^/?#]*)([^?#]*)[^#]*(?:#[^\n]*)?$/.exec(rest) ?? [];
    const [, host, port = '0'] = /^(?:[^:@][^@]*@)?([\w.~-]+|\[[a-f\d:.]+\])(?::(\d{1,5}))?$/i.exec(authority) ?? [];
    if (host === undefined || host.includes('..') || Number(port) > 65535)
        return false;
    return /^[\w.~!$&'()*+,;=:@/%-]*$/.test(path);
}

;// CONCATENATED MODULE: ./src/validate/checks/metadata.ts








const SUPPORT_PAGES = ['issues', 'source', 'docs', 'wiki', 'forum', 'chat', 'security'];
/** What describes the package to people: its date, licence, keywords and contacts. */
function* checkMetadata(manifest, now) {
    const time = (0,json_values/* asString */.oJ)(manifest.time);
    const released = time === '' ? now.getTime() : readPhpDate(time, now);
    if (released === undefined) {
        yield wrongValue(time, ['time'], 'Write YYYY-MM-DD or YYYY-MM-DD HH:MM:SS.', 'time-invalid');
    }
    const isOldRelease = released !== undefined && released < now.getTime() - 8 * DAY;
    yield* checkLicenses(manifest);
    if (!isOldRelease)
        yield* checkLicenseSyntax(manifest);
    yield* checkKeywords(manifest);
    yield* checkUrls(manifest);
    yield* checkEmails(manifest);
}
function* checkLicenses({ license = '' }) {
    if (license === '' || license === '0' || (Array.isArray(license) && license.length === 0)) {
        const remedy = 'Add "license" with an SPDX identifier such as "MIT", or "proprietary".';
        yield (0,finding/* finding */.gk)('license-missing', ['license'], 'The package has no licence.', remedy);
    }
    for (const [id, path] of (0,json_values/* stringsWithPaths */.bQ)(license, ['license'])) {
        if (!isDeprecatedLicense(id))
            continue;
        const message = `The licence identifier ${(0,errors/* quote */.hD)(id)} is deprecated.`;
        yield (0,finding/* finding */.gk)('license-deprecated', path, message, `Use ${successorOf(id)}.`);
    }
}
function successorOf(id) {
    if (!/^([AL]?GPL|GFDL)-[\d.]+\+?$/i.test(id))
        return 'its successor from https://spdx.org/licenses/';
    return id.endsWith('+') ? `"${id.slice(0, -1)}-or-later"` : `"${id}-only" or "${id}-or-later"`;
}
function* checkLicenseSyntax({ license }) {
    if (license === '')
        return;
    for (const [written, path] of (0,json_values/* stringsWithPaths */.bQ)(license, ['license'])) {
        const expression = written.replaceAll('proprietary', 'MIT');
        if (isLicenseExpression(expression))
            continue;
        const remedy = isLicenseExpression(expression.trim())
            ? 'Delete the spaces around it.'
            : 'Use an identifier from https://spdx.org/licenses/, or "proprietary".';
        yield (0,finding/* finding */.gk)('license-invalid', path, `${(0,errors/* quote */.hD)(written)} is not an SPDX licence.`, remedy);
    }
}
function* checkKeywords({ keywords }) {
    for (const [keyword, path] of (0,json_values/* stringsWithPaths */.bQ)((0,json_values/* asArray */._j)(keywords), ['keywords'])) {
        if (/^[\w .-]+$/.test(keyword) || /^[\p{L}\p{N} ._-]+\n?$/u.test(keyword))
            continue;
        const remedy = 'Use only letters, digits, spaces, ".", "_" and "-".';
        yield (0,finding/* finding */.gk)('keyword-characters', path, `Packagist drops the keyword ${(0,errors/* quote */.hD)(keyword)}.`, remedy);
    }
}
function* checkUrls(manifest) {
    const pages = [
        ['homepage'],
        ...SUPPORT_PAGES.map((key) => ['support', key]),
        ...inEach(manifest, 'authors', 'homepage'),
        ...inEach(manifest, 'funding', 'url'),
    ];
    for (const path of pages)
        yield* checkScheme(manifest, path, 'http');
    yield* checkScheme(manifest, ['support', 'irc'], 'irc');
}
function* checkScheme(manifest, path, scheme) {
    const url = (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(manifest, path));
    if (url.startsWith(`${scheme}://`) || url.startsWith(`${scheme}s://`) || !isUri(url))
        return;
    const message = `${(0,finding/* field */.ZZ)(path)} is ${(0,errors/* quote */.hD)(url)}, which is not an ${scheme} URL.`;
    yield (0,finding/* finding */.gk)('url-scheme', path, message, `Start it with ${scheme}s:// or ${scheme}://.`);
}
function* checkEmails(manifest) {
    for (const path of [['support', 'email'], ...inEach(manifest, 'authors', 'email')]) {
        const address = (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(manifest, path));
        if (!/[\x80-\uFFFF]/.test(address) || !isEmail(address))
            continue;
        const message = `The address ${(0,errors/* quote */.hD)(address)} has characters outside ASCII.`;
        yield (0,finding/* finding */.gk)('email-non-ascii', path, message, 'Use an ASCII address.');
    }
}
function inEach(manifest, list, key) {
    return (0,json_values/* asArray */._j)(manifest[list]).map((_, index) => [list, index, key]);
}

// EXTERNAL MODULE: ./src/manifest/lock.ts + 1 modules
var manifest_lock = __webpack_require__(9142);
;// CONCATENATED MODULE: ./src/validate/checks/locked-packages.ts








const ORIGIN_KEYS = { source: ['type', 'url', 'reference'], dist: ['type', 'url'] };
const ALIAS_KEYS = ['package', 'alias', 'alias_normalized'];
const TEXT_FIELDS = ['type', 'target-dir', 'installation-source', 'notification-url', 'time'];
const MAP_FIELDS = ['autoload', 'autoload-dev', 'include-path', 'php-ext', 'transport-options'];
/** What stops Composer from loading a lock file that is valid JSON. */
function* checkLockedPackages(lock) {
    for (const section of ['packages', 'packages-dev']) {
        const isEmptyMap = (0,json/* isJsonObject */.OW)(lock[section]) && Object.keys(lock[section]).length === 0;
        if (!Array.isArray(lock[section]) && !isEmptyMap) {
            yield corrupt([section], `The lock file has no list of "${section}".`);
        }
        for (const [index, entry] of (0,json_values/* asArray */._j)(lock[section]).entries()) {
            const fault = faultOf(entry);
            if (fault)
                yield corrupt([section, index], `${(0,finding/* field */.ZZ)([section, index])} ${fault}.`);
        }
    }
    const hasPackages = [lock.packages, lock['packages-dev']].flatMap(json_values/* asObjects */.Nt).length > 0;
    for (const [index, alias] of hasPackages ? (0,json_values/* asArray */._j)(lock.aliases).entries() : []) {
        if ((0,json/* isJsonObject */.OW)(alias) && ALIAS_KEYS.every((key) => alias[key] !== undefined))
            continue;
        yield corrupt(['aliases', index], `${(0,finding/* field */.ZZ)(['aliases', index])} is incomplete.`);
    }
}
function faultOf(entry) {
    if (!(0,json/* isJsonObject */.OW)(entry) || typeof entry.name !== 'string')
        return 'has no name';
    const version = (0,lock_requirements/* lockedVersion */.XX)(entry);
    if (version === undefined)
        return 'has no version';
    if (typeof entry.version_normalized !== 'string' && !(0,composer_version/* tryNormalizeVersion */.tt)(version)) {
        return `has the unreadable version ${(0,errors/* quote */.hD)(version)}`;
    }
    for (const [name, text] of links/* LINK_TYPES */.r.flatMap((type) => (0,json_values/* stringEntries */.iq)(entry[type]))) {
        if (text === 'self.version' || (0,version_constraint/* tryParseConstraint */.ww)(text))
            continue;
        return `has the unreadable constraint ${(0,errors/* quote */.hD)(text)} on ${(0,errors/* quote */.hD)(name)}`;
    }
    for (const [key, needed] of Object.entries(ORIGIN_KEYS)) {
        const origin = entry[key] ?? null;
        const isComplete = (0,json/* isJsonObject */.OW)(origin) && needed.every((part) => (origin[part] ?? null) !== null);
        if (origin !== null && !isComplete)
            return `has an incomplete "${key}"`;
    }
    const mistyped = TEXT_FIELDS.find((key) => entry[key] && typeof entry[key] !== 'string') ??
        ['bin', 'suggest'].find((key) => (0,json_values/* entriesOf */.Mc)(entry[key]).some(([, item]) => typeof item !== 'string')) ??
        MAP_FIELDS.find((key) => typeof (entry[key] ?? null) !== 'object');
    return mistyped && `has a "${mistyped}" of the wrong type`;
}
function corrupt(path, message) {
    const remedy = 'Restore the lock file from git, or delete it and run `composer update`.';
    return (0,finding/* finding */.gk)('lock-invalid', path, message, remedy);
}

;// CONCATENATED MODULE: ./src/validate/lock.ts







const HASH_LINE = '\\s+"content-hash": *"[0-9a-f]+", *\\r?\\n';
const HASH_CONFLICT = new RegExp(`^<{7} .+\\r?\\n${HASH_LINE}(?:\\|{7} .+\\r?\\n${HASH_LINE})?={7}\\r?\\n${HASH_LINE}>{7} .+`, 'm');
/** Reads the lock on demand, since Composer never opens the lock when `config.lock` is false. */
function lockProblems(manifest, readLock, options) {
    if ((0,json_values/* valueAt */.fK)(manifest.value, ['config', 'lock']) === false)
        return [];
    let text;
    let lock;
    try {
        text = withoutHashConflict(readLock());
        lock = (0,json/* readJson */.Vh)(text);
    }
    catch (error) {
        return [(0,finding/* syntaxProblem */.R8)(error, 'lock')];
    }
    return [
        ...(0,finding/* toProblems */.ek)(checkRequirements(manifest.fields, (0,json_values/* asObject */.eB)(lock)), manifest, options),
        ...(0,finding/* toProblems */.ek)(checkLock(manifest.text, lock), { source: 'lock', locate: (0,json/* locator */.fl)(text) }, options),
    ];
}
/** Turns a merge conflict about the hash alone into a stale hash, as Composer does. Lines keep their numbers. */
function withoutHashConflict(text) {
    if (!text.includes('<<<<<<<'))
        return text;
    return text.replace(HASH_CONFLICT, (lines) => `"content-hash": "conflict",${lines.replace(/[^\n]/g, '')}`);
}
function* checkLock(manifestText, value) {
    if (typeof value !== 'object' || value === null)
        yield corrupt([], 'The lock file is not a JSON object.');
    const lock = (0,json_values/* asObject */.eB)(value);
    if ((lock.packages ?? null) === null)
        return;
    yield* checkLockedPackages(lock);
    if (!isStale(manifestText, lock))
        return;
    yield (0,finding/* finding */.gk)('lock-stale', [lock['content-hash'] ? 'content-hash' : 'hash'], 'The lock file was not written for the current manifest.', 'Run `composer update --lock`, or `composer update` with the packages that changed.');
}
function isStale(manifestText, lock) {
    try {
        return !(0,manifest_lock/* hashMatches */.CR)(manifestText, lock);
    }
    catch (error) {
        // A manifest that has no hash is already reported as invalid.
        if (error instanceof errors/* UserError */.yo)
            return false;
        throw error;
    }
}
function* checkRequirements(manifest, lock) {
    for (const { name, constraint, dev, locked } of (0,lock_requirements/* findUnsatisfied */.Rp)(manifest, lock)) {
        const message = locked === undefined
            ? `${(0,errors/* quote */.hD)(name)} is required, but is not among the locked packages.`
            : `${(0,errors/* quote */.hD)(name)} is locked at ${(0,errors/* quote */.hD)(locked)}, which ${(0,errors/* quote */.hD)(constraint)} excludes.`;
        const remedy = `Run \`composer update ${(0,errors/* quote */.hD)(name)}\` and commit the lock file.`;
        yield (0,finding/* finding */.gk)('lock-unsatisfied', [dev ? 'require-dev' : 'require', name], message, remedy);
    }
}

;// CONCATENATED MODULE: ./src/validate/schema/config.ts


const RESERVED_POLICY = /^(ignore(?!-unreachable$).*|packages?|licen[cs]es?|support|maintenance|security|minimum-release-age)$/s;
/** The `config` section. Composer lets unknown settings pass. */
function config() {
    return record({
        ...folders(),
        ...switches(),
        ...credentials(),
        ...each(shape_text, 'home', 'cafile', 'capath', 'autoloader-suffix', 'archive-format'),
        ...each(integer, 'process-timeout', 'cache-ttl', 'cache-files-ttl'),
        ...each(either(flag, shape_text), 'use-parent-dir', 'store-auths', 'discard-changes'),
        ...each(listOf(shape_text), 'github-domains', 'gitlab-domains', 'forgejo-domains'),
        ...each(listOf(shape_text), 'github-protocols', 'secure-svn-domains'),
        platform: mapOf(either(shape_text, flag)),
        'platform-check': either(flag, oneOf('php-only')),
        'allow-plugins': either(flag, mapOf(flag)),
        'preferred-install': either(shape_text, mapOf(shape_text)),
        'bump-after-update': either(flag, oneOf('dev', 'no-dev')),
        'cache-files-maxsize': either(shape_text, integer),
        'gitlab-protocol': oneOf('https', 'http', 'git'),
        'bin-compat': oneOf('auto', 'full', 'proxy', 'symlink'),
        audit: audit(),
        policy: policy(),
    });
}
function folders() {
    const kinds = 'vendor bin data archive cache cache-files cache-repo cache-vcs'.split(' ');
    return each(shape_text, ...kinds.map((kind) => `${kind}-dir`));
}
function switches() {
    return {
        ...each(flag, 'optimize-autoloader', 'prepend-autoloader', 'apcu-autoloader'),
        ...each(flag, 'classmap-authoritative', 'use-include-path'),
        ...each(flag, 'disable-tls', 'secure-http', 'use-github-api', 'github-expose-hostname'),
        ...each(flag, 'notify-on-install', 'source-fallback', 'cache-read-only', 'htaccess-protect'),
        ...each(flag, 'lock', 'sort-packages', 'allow-missing-requirements'),
        'update-with-minimal-changes': flag,
    };
}
function credentials() {
    const login = (required, optional = {}) => record({ ...each(shape_text, ...required), ...optional }, { required });
    const gitlabOauth = login(['token'], { 'refresh-token': shape_text, 'expires-at': integer });
    const bitbucketOauth = login(['consumer-key', 'consumer-secret'], {
        'access-token': shape_text,
        'access-token-expiration': integer,
    });
    return {
        ...each(mapOf(shape_text), 'bearer', 'github-oauth'),
        'http-basic': mapOf(login(['username', 'password'])),
        'gitlab-token': mapOf(either(shape_text, login(['username', 'token']))),
        'gitlab-oauth': mapOf(either(shape_text, gitlabOauth)),
        'forgejo-token': mapOf(login(['username', 'token'])),
        'bitbucket-oauth': mapOf(bitbucketOauth),
        'client-certificate': mapOf(login(['local_cert'], each(shape_text, 'local_pk', 'passphrase'))),
        'custom-headers': mapOf(listOf(shape_text)),
    };
}
/** Names to exempt: a list, or a map to a reason or to details. */
function exemptions(...details) {
    return either(listOf(shape_text), mapOf(either(shape_text, nothing, ...details)));
}
function reaction() {
    return oneOf('ignore', 'report', 'fail');
}
function audit() {
    const apply = oneOf('audit', 'block', 'all');
    return record({
        ...each(exemptions(record({ apply, reason: shape_text })), 'ignore', 'ignore-abandoned'),
        ...each(flag, 'ignore-unreachable', 'block-insecure', 'block-abandoned'),
        'ignore-severity': exemptions(record({ apply })),
        abandoned: reaction(),
    });
}
function policy() {
    const scope = { reason: shape_text, ...each(flag, 'on-block', 'on-audit') };
    const perPackage = record({ ...scope, constraint: shape_text });
    const common = {
        block: flag,
        audit: reaction(),
        ignore: exemptions(perPackage, listOf(perPackage)),
    };
    const builtIn = (fields) => either(flag, record({ ...common, ...fields }, { others: 'none' }));
    const source = record({ type: oneOf('url'), url: matching(/^https:\/\//, 'Use an https:// URL.') }, { required: ['type', 'url'], others: 'none' });
    const policies = record({
        advisories: builtIn(each(exemptions(record(scope)), 'ignore-id', 'ignore-severity')),
        malware: builtIn({
            'block-scope': oneOf('all', 'update', 'install'),
            'ignore-source': listOf(shape_text),
        }),
        abandoned: builtIn({}),
        'ignore-unreachable': either(flag, listOf(oneOf('audit', 'install', 'update'))),
    }, { others: either(flag, record({ ...common, sources: listOf(source) })) });
    return either(flag, {
        object: (object, path) => [
            ...checkShape(policies, object, path),
            ...Object.keys(object)
                .filter((name) => RESERVED_POLICY.test(name))
                .map((name) => [...path, name])
                .map((at) => (0,finding/* finding */.gk)('field-unknown', at, `${(0,finding/* field */.ZZ)(at)} is a reserved name.`, 'Rename it.')),
        ],
    });
}

;// CONCATENATED MODULE: ./src/validate/schema/package.ts




const uri = textWhere(isUri, 'Write a full URL such as https://example.org, or delete the field.', 'url-invalid');
const email = textWhere(isEmail, 'Write one address such as name@example.org, or delete the field.', 'email-invalid');
function autoloadFields() {
    return {
        ...each(mapOf(either(shape_text, listOf(shape_text))), 'psr-4', 'psr-0'),
        ...each(anyList, 'classmap', 'files'),
    };
}
function autoload(others) {
    return record({ ...autoloadFields(), 'exclude-from-classmap': anyList }, { others });
}
/** What a manifest has in common with a package that a repository entry spells out. */
function packageFields() {
    const author = record({ name: shape_text, email, homepage: uri, role: shape_text }, { required: ['name'], others: 'none' });
    const origin = { ...each(shape_text, 'type', 'url', 'reference'), mirrors: anyList };
    return {
        ...each(shape_text, 'name', 'description', 'version', 'type', 'time', 'target-dir'),
        ...each(listOf(shape_text), 'keywords', 'include-path'),
        ...each(mapOf(shape_text), ...links/* LINK_TYPES */.r, 'suggest'),
        homepage: uri,
        license: either(shape_text, anyList),
        authors: listOf(author),
        autoload: autoload(),
        bin: either(shape_text, listOf(shape_text)),
        extra: either(anyObject, anyList),
        archive: record({ exclude: anyList }),
        source: record(origin, { required: ['type', 'url', 'reference'] }),
        dist: record({ ...origin, shasum: shape_text }, { required: ['type', 'url'] }),
    };
}

;// CONCATENATED MODULE: ./src/validate/schema/repositories.ts




const VCS_TYPES = 'vcs git github gitlab bitbucket git-bitbucket hg fossil perforce svn'.split(' ');
/** Types that Composer's schema lists, but that it has no loader for. */
const UNSUPPORTED = new Map([
    ['pear', 'Require the packages from a Composer repository instead.'],
    ['forgejo', 'Use the type "vcs", which recognises Forgejo by its URL.'],
]);
/** A list of repositories, or a map of them by name; `false` switches one off. */
function repositories() {
    let shapes;
    const checkRepository = (repository, path) => repositories_checkByType((shapes ??= shapesByType()), repository, path);
    const listed = {
        object: (entry, path) => (isSwitchedOff(entry) ? [] : checkRepository(entry, path)),
    };
    const named = {
        object: (entry, path) => [...checkUnnamed(entry, path), ...checkRepository(entry, path)],
        boolean: (isOn, path) => isOn ? [wrongValue(isOn, path, 'Describe the repository, or write false.')] : [],
    };
    return either(listOf(listed), mapOf(named));
}
function isSwitchedOff(entry) {
    const values = Object.values(entry);
    return values.length === 1 && values[0] === false;
}
function checkUnnamed(entry, path) {
    if (entry.name === undefined)
        return [];
    const message = `${(0,finding/* field */.ZZ)(path)} is named by its key, so it cannot have a "name".`;
    return [(0,finding/* finding */.gk)('field-conflict', [...path, 'name'], message, 'Delete "name".')];
}
function repositories_checkByType(shapes, repository, path) {
    const { type } = repository;
    const typePath = [...path, 'type'];
    if (type === undefined)
        return [missingKey(path, 'type')];
    if (typeof type === 'string') {
        const remedy = UNSUPPORTED.get(type);
        const message = `Composer 2 cannot load a repository of type ${(0,errors/* quote */.hD)(type)}.`;
        if (remedy)
            return [(0,finding/* finding */.gk)('repository-unsupported', typePath, message, remedy)];
        const shape = Object.hasOwn(shapes, type) ? shapes[type] : undefined;
        if (shape)
            return checkShape(shape, repository, path);
    }
    return checkShape(oneOf(...Object.keys(shapes)), type, typePath);
}
function shapesByType() {
    const repository = (fields, location = 'url') => record({ name: shape_text, canonical: flag, ...each(listOf(shape_text), 'only', 'exclude'), ...fields }, { required: [location], exclusive: ['only', 'exclude'] });
    const inline = record(packageFields(), { required: ['name', 'version'] });
    const vcs = repository({
        ...each(shape_text, 'url', 'package-path', 'depot', 'branch', 'unique_perforce_client_name'),
        ...each(shape_text, 'p4user', 'p4password'),
        ...each(flag, 'no-api', 'secure-http', 'svn-cache-credentials'),
        ...each(either(shape_text, flag), 'trunk-path', 'branches-path', 'tags-path'),
    });
    return {
        composer: repository({
            url: textWhere(isRepositoryUrl, 'Write a URL such as https://example.org.', 'url-invalid'),
            options: anyObject,
            filter: either(flag, mapOf(flag)),
            ...each(flag, 'allow_ssl_downgrade', 'force-lazy-providers'),
        }),
        path: repository({
            url: shape_text,
            options: record({
                symlink: either(flag, nothing),
                relative: flag,
                reference: oneOf('auto', 'config', 'none'),
                versions: mapOf(shape_text),
            }),
        }),
        artifact: repository({ url: shape_text }),
        package: repository({ package: either(inline, listOf(inline)) }, 'package'),
        ...each(vcs, ...VCS_TYPES),
    };
}
/** Refuses only an impossible host or port, since Composer takes a bare host or a local path too. */
function isRepositoryUrl(url) {
    const [, scheme, authority = ''] = /^([\w.]+\??:\/\/)?([^/\\?#]*)/.exec(url) ?? [];
    if (scheme?.toLowerCase() === 'file://')
        return true;
    if (!scheme)
        return !/^:|:[^\d\]@][^\]@]*$/.test(authority);
    const [, host, port = ''] = /^(?:.*@)?(\[.*\]|.*?)(?::([^:]*))?$/s.exec(authority) ?? [];
    if (!host)
        return /^[\w.]+\??:\/*$/.test(url);
    return port === '' || (port.length <= 5 && Number.parseInt(port, 10) <= 65535);
}

;// CONCATENATED MODULE: ./src/validate/schema/manifest.ts






let schema;
/** Types, allowed values and required keys, and the keys that publishing asks for or forbids. */
function* checkSchema(manifest) {
    const { fields, shape } = (schema ??= buildSchema());
    yield* checkShape(shape, manifest, []);
    if (!(0,json/* isJsonObject */.OW)(manifest))
        return;
    if (manifest.name === undefined) {
        yield (0,finding/* finding */.gk)('name-missing', [], 'The package has no name.', 'Add "name": "vendor/package".');
    }
    if (manifest.description === undefined) {
        const remedy = 'Add a "description" that says in one line what it does.';
        yield (0,finding/* finding */.gk)('description-missing', [], 'The package has no description.', remedy);
    }
    for (const key of Object.keys(manifest)) {
        if (Object.hasOwn(fields, key) || key === '$schema')
            continue;
        yield unknownKey('key-unknown', [key], Object.keys(fields));
    }
}
function buildSchema() {
    const fields = manifestFields();
    return { fields, shape: record({ ...fields, ...installerFields() }) };
}
function manifestFields() {
    const supportLinks = 'issues source docs wiki forum chat irc rss security'.split(' ');
    return {
        ...packageFields(),
        ...each(flag, 'prefer-stable', 'default-branch'),
        type: matching(/^[a-z\d-]+$/, 'Use lower-case letters, digits and hyphens, as in "library".'),
        license: either(shape_text, listOf(shape_text)),
        readme: shape_text,
        abandoned: either(flag, shape_text),
        _comment: either(shape_text, anyList),
        support: record({ email: email, ...each(uri, ...supportLinks) }),
        funding: listOf(record({ type: shape_text, url: uri })),
        'minimum-stability': oneOf('stable', 'RC', 'beta', 'alpha', 'dev'),
        'non-feature-branches': listOf(shape_text),
        autoload: autoload('none'),
        'autoload-dev': record(autoloadFields()),
        archive: record({ name: shape_text, exclude: anyList }),
        repositories: repositories(),
        config: config(),
        'php-ext': phpExtension(),
        scripts: record(each(either(shape_text, anyList), ...scriptEvents())),
        'scripts-descriptions': mapOf(shape_text),
        'scripts-aliases': mapOf(anyList),
    };
}
/** Fields that are not meant for a manifest. Composer loads them anyway, and fails on a wrong type. */
function installerFields() {
    return {
        ...each(either(shape_text, nothing), 'installation-source', 'notification-url'),
        'transport-options': either(anyObject, anyList, nothing),
    };
}
function scriptEvents() {
    const paired = [
        ...['install', 'update', 'status'].map((command) => `${command}-cmd`),
        ...['install', 'update', 'uninstall'].map((operation) => `package-${operation}`),
        'autoload-dump',
    ];
    return [
        ...paired.flatMap((event) => [`pre-${event}`, `post-${event}`]),
        'post-root-package-install',
        'post-create-project-cmd',
    ];
}
function phpExtension() {
    const method = oneOf('composer-default', 'pre-packaged-source', 'pre-packaged-binary');
    const family = oneOf('linux', 'darwin', 'windows', 'bsd', 'solaris', 'unknown');
    const option = record({
        name: matching(/^[a-z\d][\w-]*$/i, 'Write the option without dashes in front: "enable-x".'),
        description: shape_text,
        'needs-value': flag,
    }, { required: ['name'] });
    const priority = {
        integer: (value, path) => value >= 10 && value <= 99 ? [] : [wrongValue(value, path, 'Use a number from 10 to 99.')],
    };
    return record({
        'extension-name': shape_text,
        priority,
        ...each(flag, 'support-zts', 'support-nts'),
        'build-path': either(shape_text, nothing),
        'download-url-method': either(method, listOf(method, { allowEmpty: false })),
        ...each(listOf(family, { allowEmpty: false }), 'os-families', 'os-families-exclude'),
        'configure-options': listOf(option),
    }, { exclusive: ['os-families', 'os-families-exclude'] });
}

;// CONCATENATED MODULE: ./src/validate/manifest.ts













const OPTIONS = {
    lock: check_input/* TEXT */.a$,
    strict: check_input/* FLAG */.lx,
    checkPublish: check_input/* FLAG */.lx,
    checkLock: check_input/* FLAG */.lx,
    checkVersion: check_input/* FLAG */.lx,
    checkConstraints: check_input/* FLAG */.lx,
    ignoreRules: check_input/* LIST */.rl,
    now: check_input/* DATE */.vH,
};
/** Checks the text of a composer.json as `composer validate` does, and reports every problem. */
function validateManifest(text, options = {}) {
    checkValue('The text of validateManifest()', text, TEXT);
    checkOptions('validateManifest()', options, OPTIONS);
    let document;
    try {
        document = parseDocument(text);
    }
    catch (error) {
        return { valid: false, problems: [syntaxProblem(error, 'manifest')] };
    }
    const { lock } = options;
    const problems = composerProblems(document, typeof lock === 'string' ? () => lock : undefined, options);
    return { valid: passes(problems, options), problems };
}
function composerProblems(document, readLock, options) {
    return [
        ...(0,finding/* toProblems */.ek)(checkManifest(document, options.now ?? new Date()), document, options),
        ...(readLock ? lockProblems(document, readLock, options) : []),
    ].sort(finding/* byPosition */.rg);
}
function* checkManifest({ text, root, value }, now) {
    yield* checkJson(root, (0,json_error/* positionFinder */.ZF)(text));
    yield* checkSchema(value);
    if (!(0,json/* isJsonObject */.OW)(value))
        return;
    yield* checkIdentity(value);
    yield* checkMetadata(value, now);
    yield* checkLinks(value);
    yield* checkInstallation(value);
}

;// CONCATENATED MODULE: ./src/validate/project.ts








/** Checks each package on its own, and then the packages against each other. */
function validateProject(input, options = {}) {
    const results = input.packages.map(parsePackage);
    const checkSiblings = siblingChecker(results.filter((result) => 'fields' in result));
    const problems = results.flatMap((result) => {
        if ('rule' in result)
            return [result];
        const { file, lock } = result;
        return [
            ...ownProblems(result, input, options),
            ...(0,finding/* toProblems */.ek)(checkSiblings(result), result, options),
        ]
            .sort(finding/* byPosition */.rg)
            .map((problem) => ({
            ...problem,
            file: problem.source === 'lock' && lock ? lock.file : file,
        }));
    });
    return [...problems, ...input.unmirroredNeighbours.flatMap((file) => unmirrored(file, options))];
}
function parsePackage(input) {
    try {
        const text = (0,decode/* decodeManifest */.M)(input.bytes);
        return { ...input, ...document_parseDocument(text, { allowBom: input.type === 'npm' }) };
    }
    catch (error) {
        return { ...(0,finding/* syntaxProblem */.R8)(error, 'manifest'), file: input.file };
    }
}
/** Whether a folder is in an afeefa project, whose tools need each manifest's `version`. */
function isAfeefa(folder, project) {
    const parts = folder.split('/').filter((part) => part !== '.');
    const above = ['.', ...parts.map((_, index) => parts.slice(0, index + 1).join('/'))];
    return above.some((each) => project.exists(external_node_path_.posix.join(each, '.afeefa/package/release')));
}
function ownProblems(parsed, project, options) {
    if (parsed.type === 'npm')
        return (0,finding/* toProblems */.ek)(checkNpmManifest(parsed.value), parsed, options);
    const { folder, split, lock } = parsed;
    const place = { folder, split, exists: (path) => project.exists(path) };
    const own = isAfeefa(folder, project) ? { ...options, checkVersion: false } : options;
    return [
        ...composerProblems(parsed, lock && (() => (0,decode/* decodeManifest */.M)(lock.bytes)), own),
        ...(0,finding/* toProblems */.ek)((0,checks_folder/* checkFolder */.p$)(parsed.fields, place), parsed, options),
    ];
}
function unmirrored(file, options) {
    // Skips a hidden folder such as `.template`, as globs do.
    if (external_node_path_.posix.basename(external_node_path_.posix.dirname(file)).match(/^\.[^.]/))
        return [];
    const missing = (0,finding/* finding */.gk)('mirror-missing', [], 'This package has no mirror, although the packages next to it have one.', 'Add its folder to split-targets, or add mirror-missing to ignore-rules.');
    const problems = (0,finding/* toProblems */.ek)([missing], { source: 'manifest', locate: () => finding/* FILE_START */.WS }, options);
    return problems.map((problem) => ({ ...problem, file }));
}

// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
;// CONCATENATED MODULE: ./src/project/problems.ts




function unmirroredNeighbours({ packages, mirrors, directory }, files) {
    const mirrored = new Set(mirrors.map(({ folder }) => folder));
    // At the top level only listed packages count, since docs and examples there have manifests too.
    const above = [...mirrored].map((folder) => external_node_path_default().posix.dirname(folder));
    const parents = new Set(above.filter((parent) => (0,paths/* within */.ux)(directory, parent) !== undefined));
    const listed = new Set(packages.map(({ folder }) => folder));
    return [...parents]
        .flatMap((parent) => files.list(parent).map((name) => ({ parent, folder: (0,paths/* joinPath */.uJ)(parent, name) })))
        .filter(({ parent, folder }) => !mirrored.has(folder) && (parent !== directory || listed.has(folder)))
        .map(({ folder }) => Object.values(project/* MANIFEST_FILES */.Q3)
        .map((name) => (0,paths/* joinPath */.uJ)(folder, name))
        .find((file) => files.kind(file) === 'file'))
        .filter((file) => file !== undefined);
}
/** Validates the project's manifests and locks, alone and against each other. `lastOf` gives a group's last release. */
async function findProblems(project, files, options, lastOf = () => undefined) {
    const packages = [];
    for (const { manifest, folder, mirror, versioned, group } of project.packages) {
        if (!manifest)
            continue;
        const file = (0,paths/* joinPath */.uJ)(folder, 'composer.lock');
        const bytes = manifest.type === 'composer' ? await files.read(file) : undefined;
        packages.push({
            ...manifest,
            folder,
            versioned,
            group,
            lastRelease: versioned ? lastOf(group) : undefined,
            split: !!mirror,
            lock: bytes && { file, bytes },
        });
    }
    const exists = (file) => files.kind(file) !== undefined;
    return validateProject({ packages, exists, unmirroredNeighbours: unmirroredNeighbours(project, files) }, options);
}


/***/ }),

/***/ 3060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ declaredPaths),
/* harmony export */   AV: () => (/* binding */ isInVendor),
/* harmony export */   Wu: () => (/* binding */ placesFor),
/* harmony export */   p$: () => (/* binding */ checkFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(814);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3043);




/** Whether a Composer package works from its folder, and will from a mirror of that folder. */
function* checkFolder(manifest, place) {
    for (const [written, path] of declaredPaths(manifest)) {
        const relative = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(written.replaceAll('\\', '/'));
        const isAbsolute = /^([a-z]:)?\//i.test(relative);
        if (place.split && (isAbsolute || /^\.\.(\/|$)/.test(relative))) {
            const message = `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(path)} is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(written)}, which the mirror will not contain.`;
            const remedy = 'Move it into the package, or require the package that holds it.';
            yield (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('path-outside', path, message, remedy);
        }
        else if (!isAbsolute && isNeeded(path) && isMissing(relative, manifest, place)) {
            const message = `${(0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(path)} is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(written)}, which does not exist.`;
            yield (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('path-missing', path, message, 'Correct the path, or delete the entry.');
        }
    }
    if (place.split)
        yield* checkRepositories(manifest);
}
/** Whether a path must exist. In `autoload-dev`, Composer passes over a missing namespace folder. */
function isNeeded([section, kind]) {
    return section !== 'autoload-dev' || kind === 'classmap' || kind === 'files';
}
/** The autoload and `bin` paths of a manifest, each with its place. */
function declaredPaths(manifest) {
    const autoloaded = ['autoload', 'autoload-dev'].flatMap((section) => {
        const autoload = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(manifest[section]);
        const namespaced = ['psr-4', 'psr-0'].flatMap((kind) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(autoload[kind]).flatMap(([prefix, folders]) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsWithPaths */ .bQ)(folders, [section, kind, prefix])));
        const listed = ['classmap', 'files'].flatMap((kind) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsWithPaths */ .bQ)(autoload[kind], [section, kind]));
        return [...namespaced, ...listed];
    });
    // Composer puts the package's folder in front of each path, so a leading slash changes nothing.
    return [...autoloaded, ...(0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsWithPaths */ .bQ)(manifest.bin, ['bin'])].map(([written, path]) => [
        written.replace(/^\/+/, ''),
        path,
    ]);
}
/** Whether a normalised path lies in the folder that Composer installs dependencies into. */
function isInVendor(relative, manifest) {
    const vendor = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(manifest, ['config', 'vendor-dir']), 'vendor');
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(relative, '/').startsWith(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(vendor, '/'));
}
/** The files or folders of which one must exist for a normalised path to work. */
function placesFor(relative, manifest) {
    const beforeWildcard = relative.replace(/(^|\/)[^/]*\*.*$/s, '');
    // With `target-dir`, paths may start with the folder that the package gets installed into.
    const target = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(manifest['target-dir']), './');
    const places = [beforeWildcard];
    if (beforeWildcard.startsWith(target))
        places.push(beforeWildcard.slice(target.length));
    return places.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path).replace(/\/$/, ''));
}
function isMissing(relative, manifest, { folder, exists }) {
    if (isInVendor(relative, manifest))
        return false;
    return !placesFor(relative, manifest).some((path) => path === '.' || exists(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, path)));
}
/** Finds a project's path repositories outside its folder. Composer ignores a library's repositories. */
function* checkRepositories({ repositories, type }) {
    if (type !== 'project')
        return;
    for (const [key, repository] of (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(repositories)) {
        const { type: kind, url } = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asObject */ .eB)(repository);
        const isOutside = /^(\.\.(\/|$)|\/)/.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(url)));
        if (kind !== 'path' || !isOutside)
            continue;
        yield (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .finding */ .gk)('split-path-repository', ['repositories', key], `The path repository ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(url))} is outside this project, which is published on its own.`, "Move it to the monorepo's root manifest, so that create-project works from the mirror.");
    }
}


/***/ }),

/***/ 3043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ol: () => (/* binding */ isEnabled),
/* harmony export */   R8: () => (/* binding */ syntaxProblem),
/* harmony export */   WS: () => (/* binding */ FILE_START),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   ek: () => (/* binding */ toProblems),
/* harmony export */   gk: () => (/* binding */ finding),
/* harmony export */   rg: () => (/* binding */ byPosition)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9700);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7093);




const FILE_START = { line: 1, column: 1 };
function finding(rule, at, message, remedy) {
    return { rule, at, message, remedy };
}
/** A path as the subject of a message. */
function field(path) {
    return path.length === 0 ? 'The manifest' : (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .pathName */ .Dt)(path));
}
function toProblems(findings, origin, options) {
    return [...findings]
        .filter(({ rule }) => isEnabled(rule, options))
        .map(({ rule, at, message, remedy }) => ({
        rule,
        severity: severityOf(rule, options),
        kind: (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(rule),
        message,
        remedy,
        ...('line' in at ? { line: at.line, column: at.column } : origin.locate(at)),
        source: origin.source,
    }))
        .sort(byPosition);
}
function byPosition(a, b) {
    const isLock = (problem) => Number(problem.source === 'lock');
    return isLock(a) - isLock(b) || a.line - b.line || a.column - b.column;
}
/** The problem for a file that is not JSON. No option switches it off, since nothing else in the file could be checked. */
function syntaxProblem(error, source) {
    if (!(error instanceof _manifest_json_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonSyntaxError */ .q3))
        throw error;
    const rule = source === 'lock' ? 'lock-syntax' : 'json-syntax';
    const { reason: message, remedy, line, column } = error;
    return { rule, severity: 'error', kind: (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(rule), message, remedy, line, column, source };
}
function isEnabled(rule, options) {
    if (options.ignoreRules?.includes(rule))
        return false;
    if ((0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(rule) === 'publish')
        return options.checkPublish ?? true;
    if (rule === 'version-present')
        return options.checkVersion ?? true;
    const isAboutRange = rule === 'constraint-unbound' || rule === 'constraint-exact';
    return !isAboutRange || (options.checkConstraints ?? true);
}
function severityOf(rule, { checkLock = true }) {
    const isOutOfDate = rule === 'lock-stale' || rule === 'lock-unsatisfied';
    return (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(rule) === 'warning' || (isOutOfDate && !checkLock) ? 'warning' : 'error';
}


/***/ }),

/***/ 8695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jm: () => (/* binding */ aliasVersion),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   cP: () => (/* binding */ staysInLine)
/* harmony export */ });
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3802);

/** The normalised version that an `extra.branch-alias` target stands for, if it is a usable one. */
function aliasVersion(target) {
    return target.endsWith('-dev') ? (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .numberedBranch */ .Lr)(target.slice(0, -4)) : undefined;
}
/** A numbered branch may only be aliased within its own line: 2.x-dev to 2.1.x-dev, not 3.0.x-dev. */
function staysInLine(branch, target) {
    const [outer, inner] = [lineOf(branch), lineOf(target)];
    return outer === undefined || inner === undefined || `${inner}.`.startsWith(`${outer}.`);
}
/** `2.1` for `2.1.x-dev`. */
function lineOf(branch) {
    return /^(\d+(?:\.\d+)*)(?:\.x)?-dev$/i.exec(branch)?.[1];
}


/***/ }),

/***/ 8153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ tryParseConstraint)
/* harmony export */ });
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3802);

const ENDPOINT = new RegExp(`^v?(?<numbers>\\d+(?:\\.\\d+){0,3})(?:${_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .SUFFIX */ .Er}|(?<branch>\\.[x*][.-]?dev))(?:\\+\\S+)?$`, 'i');
// Case-sensitive on lower-cased text: to Composer, `>=1.0-RC1` includes 1.0-RC1-dev.
const STATES_STABILITY = new RegExp(`-${_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .SUFFIX */ .Er.replace('|rc|', '|')}$`);
const OTHER_SPELLINGS = { '<>': '!=', '=': '==' };
const LOWEST = '0.0.0.0-dev';
// Monorepos and lock files repeat the same few constraints hundreds of times.
const recent = new Map();
const MAX_RECENT = 1000;
function tryParseConstraint(text) {
    if (!recent.has(text)) {
        if (recent.size >= MAX_RECENT)
            recent.clear();
        recent.set(text, parseAlternatives(text));
    }
    return recent.get(text);
}
function parseAlternatives(text) {
    const alternatives = [];
    for (const alternative of (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .trimAscii */ .ic)(text).split(/\|\|?/)) {
        const terms = splitTerms((0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .trimAscii */ .ic)(alternative)).map(parseTerm);
        if (!terms.every((bounds) => bounds !== undefined))
            return undefined;
        alternatives.push(terms.flat());
    }
    return alternatives;
}
/** Spaces and commas mean "and", except inside `>= 1`, `1 - 2` and `a as b`. */
function splitTerms(text) {
    const terms = [];
    let start = 0;
    for (const { 0: gap, index } of text.matchAll(/[ ,]+/g)) {
        const end = index + gap.length;
        const before = text.slice(Math.max(index - 2, 0), index);
        const after = text.slice(end, end + 2);
        const isStray = before === '' || after === '' || /,.*,/.test(gap);
        const followsHyphen = before.endsWith('-') && (gap === ' ' || gap.startsWith(','));
        const joins = followsHyphen || (gap.length === 1 && /^(-|as)/.test(after));
        if (isStray || joins || /([<>=]|as)$/.test(before))
            continue;
        terms.push(text.slice(start, index));
        start = end;
    }
    return [...terms, text.slice(start)];
}
function parseTerm(written) {
    const unaliased = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutAlias */ .t2)(written);
    const flagged = /^([^,\s]*?)@(stable|rc|beta|alpha|dev)$/i.exec(unaliased);
    const unflagged = flagged ? flagged[1] || '*' : unaliased;
    const term = unflagged.replace(/^(dev-[^,\s@]+?|[^,\s@]+?\.x-dev)#.+$/is, '$1');
    if (/^[x*]$/i.test(term))
        return [];
    if (/^v?[x*](\.[x*])*$/i.test(term))
        return [{ operator: '>=', version: LOWEST }];
    return (tildeOrCaret(term) ?? wildcard(term) ?? hyphenRange(term) ?? comparison(term, flagged?.[2]));
}
function tildeOrCaret(term) {
    const from = /^[~^]/.test(term) ? endpoint(term.slice(1)) : undefined;
    if (!from)
        return undefined;
    const { numbers, hasSuffix, isBranch } = from;
    const lowest = hasSuffix ? from.normalized : (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(`${term.slice(1)}-dev`);
    if (lowest === undefined)
        return undefined;
    const fixedCount = term.startsWith('~')
        ? Math.max(numbers.length - (isBranch ? 0 : 1), 1)
        : Math.min(numbers.findIndex((number) => number !== '0') + 1 || numbers.length, 3);
    return [{ operator: '>=', version: lowest }, below(numbers.slice(0, fixedCount))];
}
function wildcard(term) {
    const numbers = /^v?(\d+(?:\.\d+){0,2})(?:\.[xX*])+$/.exec(term)?.[1]?.split('.');
    if (!numbers)
        return undefined;
    const version = `${(0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .fourParts */ .VW)(numbers, '0')}-dev`;
    return version === LOWEST ? [below(numbers)] : [{ operator: '>=', version }, below(numbers)];
}
function hyphenRange(term) {
    const [from, to] = /^(\S+) +- +(\S+)$/.exec(term)?.slice(1).map(endpoint) ?? [];
    if (!from?.normalized || !to?.normalized)
        return undefined;
    const isComplete = to.numbers.length >= 3 || to.hasSuffix;
    return [
        { operator: '>=', version: from.hasSuffix ? from.normalized : `${from.normalized}-dev` },
        isComplete ? { operator: '<=', version: to.normalized } : below(to.numbers),
    ];
}
function comparison(term, flag = 'stable') {
    const [, symbol = '==', written = ''] = /^(<>|!=|[<>=]=?)?[ \t-\r]*(.*)/.exec(term) ?? [];
    const operator = OTHER_SPELLINGS[symbol] ?? symbol;
    // `feature-dev` is an old spelling of `dev-feature`.
    const oldBranch = /^([a-zA-Z\d./-]*)-dev$/.exec(written)?.[1];
    const version = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(written) ?? (oldBranch === undefined ? undefined : `dev-${oldBranch}`);
    if (version === undefined)
        return undefined;
    if (operator !== '==' && flag !== 'stable' && (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseStability */ .Ho)(version) === 'stable') {
        return [{ operator, version: `${version}-${flag}` }];
    }
    const cutsBelowPrereleases = (operator === '<' || operator === '>=') &&
        !STATES_STABILITY.test(written.toLowerCase()) &&
        !written.startsWith('dev-');
    return [{ operator, version: cutsBelowPrereleases ? `${version}-dev` : version }];
}
function endpoint(text) {
    const { numbers, stage, dev, branch } = ENDPOINT.exec(text)?.groups ?? {};
    const hasSuffix = Boolean(stage ?? dev ?? branch);
    const normalized = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(text);
    if (numbers === undefined || (hasSuffix && normalized === undefined))
        return undefined;
    return { numbers: numbers.split('.'), normalized, hasSuffix, isBranch: Boolean(branch) };
}
/** Everything before the next line: for 1.2, before the first prerelease of 1.3. */
function below(line) {
    const next = [...line.slice(0, -1), String(BigInt(line.at(-1) ?? 0) + 1n)];
    return { operator: '<', version: `${(0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .fourParts */ .VW)(next, '0')}-dev` };
}


/***/ }),

/***/ 3441:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   NB: () => (/* binding */ allows),
/* harmony export */   RF: () => (/* binding */ matchesNothing),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   pV: () => (/* binding */ exactly),
/* harmony export */   ww: () => (/* reexport safe */ _constraint_parser_js__WEBPACK_IMPORTED_MODULE_2__.w)
/* harmony export */ });
/* unused harmony export parseConstraint */
/* harmony import */ var _check_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9114);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3802);
/* harmony import */ var _constraint_parser_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8153);





/** Whether Composer would accept the version for the constraint, stability settings aside. */
function satisfies(version, constraint) {
    (0,_check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .checkValue */ .Su)('The constraint', constraint, _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$);
    const normalized = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeVersion */ .Qj)(version);
    return allows(parseConstraint(constraint), normalized);
}
function parseConstraint(text) {
    const constraint = (0,_constraint_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .tryParseConstraint */ .w)(text);
    if (constraint)
        return constraint;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not a constraint that Composer understands. ` +
        'Write it like ^1.2, ~1.2.3, 1.2.*, ">=1.2 <2.0" or dev-main.');
}
function allows(constraint, normalized) {
    return constraint.some((bounds) => bounds.every((bound) => holds(bound, normalized)));
}
function exactly(normalized) {
    return [[{ operator: '==', version: normalized }]];
}
/** Whether a requirement can be met by a provided range. Like Composer, compares bounds in pairs. */
function overlaps(first, second) {
    return first.some((ours) => second.some((theirs) => ours.every((a) => theirs.every((b) => areCompatible(a, b)))));
}
/** Whether the bounds contradict each other in every alternative, as in `>2 <1`. */
function matchesNothing(constraint) {
    const isSingleBound = constraint.length === 1 && constraint[0]?.length === 1;
    return !isSingleBound && !constraint.some(isSatisfiable);
}
function isSatisfiable(bounds) {
    const holdsAll = (version) => bounds.every((bound) => holds(bound, version));
    const exact = bounds.find(({ operator }) => operator === '==');
    if (exact)
        return holdsAll(exact.version);
    const limits = bounds.filter(({ operator }) => operator !== '!=');
    if (limits.some(({ version }) => (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isNamedBranch */ .O3)(version)))
        return false;
    const versionsOf = (direction) => limits.filter(({ operator }) => operator.startsWith(direction)).map(({ version }) => version);
    const floor = ['0.0.0.0-dev', ...versionsOf('>')].sort(_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNormalized */ .xY).at(-1) ?? '';
    const ceiling = versionsOf('<').sort(_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNormalized */ .xY)[0];
    return ceiling === undefined || (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNormalized */ .xY)(floor, ceiling) < 0 || holdsAll(floor);
}
function holds({ operator, version }, candidate) {
    // Named branches have no order: they are only ever the same or different.
    if ((0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isNamedBranch */ .O3)(version) || (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isNamedBranch */ .O3)(candidate)) {
        return operator === (version === candidate ? '==' : '!=');
    }
    const order = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNormalized */ .xY)(candidate, version);
    if (operator === '!=')
        return order !== 0;
    if (order === 0)
        return operator.includes('=');
    return operator.includes(order < 0 ? '<' : '>');
}
function areCompatible(a, b) {
    if (a.operator === '==')
        return holds(b, a.version);
    if (b.operator === '==')
        return holds(a, b.version);
    const limits = [a, b].filter(({ operator }) => operator !== '!=');
    if (limits.some(({ version }) => (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isNamedBranch */ .O3)(version)))
        return false;
    if (limits.length < 2 || a.operator[0] === b.operator[0])
        return true;
    return holds(a, b.version) && holds(b, a.version);
}


/***/ }),

/***/ 46:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ startsAt),
/* harmony export */   G3: () => (/* binding */ accepts),
/* harmony export */   HO: () => (/* binding */ constraintStartingAt),
/* harmony export */   Y0: () => (/* binding */ isAhead),
/* harmony export */   Yb: () => (/* binding */ isExactVersion),
/* harmony export */   hC: () => (/* binding */ namesOnlyBranches),
/* harmony export */   hS: () => (/* binding */ isReadable),
/* harmony export */   mg: () => (/* binding */ raiseConstraint),
/* harmony export */   tQ: () => (/* binding */ raiseBranchAlias),
/* harmony export */   wP: () => (/* binding */ lagsBehind)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3441);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(548);




const COMPOSER = {
    isLeftAlone: (constraint) => /^(self\.version$|\*?(@\w+)?$|dev-[^|]*$)/i.test(constraint),
    accepts: (version, constraint) => (0,_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .satisfies */ .ib)(version.text, constraint),
    caretNumbers: 2,
};
const NPM = {
    // What is no range is a tag, a path, a URL or an alias: a package from elsewhere.
    isLeftAlone: (constraint) => [null, '*'].includes(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default()(constraint)) || /^[~^]$/.test(constraint),
    accepts: (version, constraint) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()(version.text, constraint),
    caretNumbers: 3,
};
const RANGE = /^(?<operator>\^|~|>=\s*)(?<v>v?)(?<numbers>\d+(?:\.\d+)*)(?:-[\w.]+)?(?<flag>@\w+)?$/;
const WILDCARD = /^(?<v>v?)(?<numbers>\d+(?:\.\d+)*)(?<rest>(?:\.[*xX])+(?:@\w+)?)$/;
const EXACT = /^(?<lead>={0,2}\s*v?)(?<number>\d[\w.+-]*)(?<flag>@\w+)?$/;
function numbersOf(version, length) {
    return Array.from({ length }, (_, index) => version.core[index] ?? 0).join('.');
}
function isExactVersion(constraint) {
    const number = EXACT.exec(constraint.trim())?.groups?.number;
    return number !== undefined && (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(number) !== undefined;
}
/** The constraint rewritten in its own style, then more precisely in case that is not enough. */
function rewrites(constraint, version, dialect) {
    const separator = /\s*\|\|?\s*/.exec(constraint)?.[0];
    if (separator !== undefined) {
        const bounds = [numbersOf(version, dialect.caretNumbers), version.text];
        return bounds.map((bound) => `${constraint}${separator}^${bound}`);
    }
    const form = RANGE.exec(constraint) ?? WILDCARD.exec(constraint);
    if (form?.groups) {
        const { operator = '', v = '', numbers = '', rest = '', flag = '' } = form.groups;
        const length = numbers.split('.').length;
        const bounds = [numbersOf(version, length), ...(rest ? [] : [version.text])];
        return bounds.map((bound) => `${operator}${v}${bound}${rest}${flag}`);
    }
    const { lead = '', flag = '' } = EXACT.exec(constraint)?.groups ?? {};
    return isExactVersion(constraint) ? [`${lead}${version.text}${flag}`] : [];
}
function withFloorAtMinor(constraint, version) {
    const { operator, v = '', numbers = '', flag = '' } = RANGE.exec(constraint)?.groups ?? {};
    if (operator === undefined)
        return constraint;
    const floor = numbers.split('.').map(Number);
    const [major, minor] = version.core;
    if (floor[0] === major && (floor[1] ?? 0) === minor)
        return constraint;
    const raised = [major, minor, ...floor.slice(2).fill(0)].join('.');
    return `${operator}${v}${raised}${flag}`;
}
/** For each alternative that is no named branch: the sign of its lowest version less this one. */
function compareFloors(constraint, { core }) {
    return constraint.split(/\|+/).flatMap((alternative) => {
        if (/^\s*dev-/i.test(alternative))
            return [];
        const numbers = /^\s*(?:workspace:)?[\^~>=\s]*v?(\d+(?:\.\d+)*)/.exec(alternative)?.[1];
        const floor = numbers?.split('.').map(Number) ?? [0];
        return Math.sign(core.map((number, index) => (floor[index] ?? 0) - number).find(Boolean) ?? 0);
    });
}
/** Whether all that the constraint allows is above the version, so that it would have to be lowered. */
function isAhead(constraint, version) {
    const signs = compareFloors(constraint, version);
    return signs.length > 0 && signs.every((sign) => sign > 0);
}
/** Whether the constraint allows nothing below the version's three numbers. */
function startsAt(constraint, version) {
    const signs = compareFloors(constraint, version);
    return signs.length > 0 && signs.every((sign) => sign >= 0);
}
/** Whether a Composer constraint allows nothing but branches, as `dev-main` and `1.2.x-dev` do. */
function namesOnlyBranches(constraint) {
    const isBranch = /^(dev-|v?\d[\d.]*(\.[x*])+-dev\b)/i;
    return constraint.split(/\|+/).every((alternative) => isBranch.test(alternative.trim()));
}
/** Whether the constraint allows the version, or is not about versions at all. */
function accepts(ecosystem, written, version) {
    const dialect = ecosystem === 'composer' ? COMPOSER : NPM;
    const constraint = written.trim().replace(/^workspace:/, '');
    return (dialect.isLeftAlone(constraint) ||
        staysOnBranch(constraint, version) ||
        dialect.accepts(version, constraint));
}
/** Whether `accepts` can judge the constraint. For npm, what is no range is a package from elsewhere. */
function isReadable(ecosystem, constraint) {
    return ecosystem === 'npm' || (0,_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .tryParseConstraint */ .ww)(constraint) !== undefined;
}
/** Whether the constraint excludes the version, and not because it runs ahead of it. */
function lagsBehind(ecosystem, constraint, version) {
    return (isReadable(ecosystem, constraint) &&
        !isAhead(constraint, version) &&
        !accepts(ecosystem, constraint, version));
}
/** Whether the constraint names a numbered branch, such as `1.2.x-dev`, that the version belongs to. */
function staysOnBranch(constraint, version) {
    const line = /^(v?\d[\d.]*?)(?:\.[x*])+-dev\b[^|]*$/i.exec(constraint)?.[1];
    return line !== undefined && (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .fitsLine */ .ni)(version, (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOfBranch */ .s2)(line));
}
/** The constraint on a sibling once it has this version; undefined when a person must decide. It is never lowered. */
function raiseConstraint(ecosystem, written, version, policy) {
    const dialect = ecosystem === 'composer' ? COMPOSER : NPM;
    const constraint = written.trim().replace(/^workspace:/, '');
    if (dialect.isLeftAlone(constraint) || staysOnBranch(constraint, version))
        return written;
    if (isAhead(constraint, version))
        return undefined;
    const candidates = dialect.accepts(version, constraint)
        ? [policy === 'always' ? withFloorAtMinor(constraint, version) : constraint, constraint]
        : rewrites(constraint, version, dialect);
    const raised = candidates.find((candidate) => dialect.accepts(version, candidate));
    return raised === undefined ? undefined : written.replace(constraint, () => raised);
}
/** One alternative, starting at the version and in its own style; undefined for another form. */
function restarted(alternative, version) {
    const range = RANGE.exec(alternative)?.groups;
    if (!range)
        return rewrites(alternative, version, COMPOSER)[0];
    const { operator = '', v = '', numbers = '', flag = '' } = range;
    const omitsPatch = numbers.split('.').length < 3 && /^\d+\.\d+\.0$/.test(version.text);
    return `${operator}${v}${omitsPatch ? numbersOf(version, 2) : version.text}${flag}`;
}
/**
 * The constraint starting at this very version, even where that lowers it. Of several ranges the last
 * gives the style, and branches stay. Undefined where it has no range in a known form.
 */
function constraintStartingAt(written, version) {
    const constraint = written.trim().replace(/^workspace:/, '');
    const separator = /\s*\|\|?\s*/.exec(constraint)?.[0] ?? '||';
    const alternatives = constraint.split(/\|+/).map((each) => each.trim());
    const last = alternatives.findLastIndex((each) => !namesOnlyBranches(each));
    const range = restarted(alternatives[last] ?? '', version);
    if (range === undefined)
        return undefined;
    const kept = alternatives.flatMap((each, index) => {
        if (index === last)
            return [range];
        return namesOnlyBranches(each) ? [each] : [];
    });
    return written.replace(constraint, () => kept.join(separator));
}
/** Moves an alias such as `1.2.x-dev` up to the version's line, keeping its precision. */
function raiseBranchAlias(alias, version) {
    return alias.replace(/(?<=^v?)\d+(?:\.\d+)*(?=(?:\.[x*])*-dev$)/i, (numbers) => {
        const line = numbers.split('.').map(Number);
        const difference = line
            .map((number, index) => (version.core[index] ?? 0) - number)
            .find(Boolean);
        return (difference ?? 0) > 0 ? numbersOf(version, line.length) : numbers;
    });
}


/***/ })

};
