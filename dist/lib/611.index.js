export const id = 611;
export const ids = [611];
export const modules = {

/***/ 94635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _3: () => (/* binding */ evaluate),
  HB: () => (/* binding */ isThis),
  eg: () => (/* binding */ memberName)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/php/functions.ts
var functions = __webpack_require__(57265);
// EXTERNAL MODULE: ./src/php/names.ts
var names = __webpack_require__(71080);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/php/syntax.ts
var syntax = __webpack_require__(29545);
;// CONCATENATED MODULE: ./src/php/strings.ts


// Literals are decoded from their source text, because php-parser takes "\xc3\xa9" for two
// characters and drops the backslash of \" in a heredoc.
const ESCAPE = /\\([nrtvef\\$"])|\\u\{([\da-fA-F]+)\}|(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+/g;
const CONTROLS = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };
function quotedString(node) {
    const body = node.raw.replace(/^b?["']/i, '').slice(0, -1);
    return node.isDoubleQuote ? strings_unescape(body, node) : body.replace(/\\([\\'])/g, '$1');
}
/** A heredoc or a double-quoted string with variables; `textOf` gives a variable's value. */
function interpolatedString(node, textOf) {
    if (node.type !== 'string' && node.type !== 'heredoc')
        throw (0,syntax/* unsupported */.qO)(node, 'a shell command');
    let parts = node.value.map(({ expression, syntax }) => expression.kind === 'string' && syntax === null ? expression.raw : expression);
    if (node.type === 'heredoc')
        parts = withoutIndentation(parts);
    return parts
        .map((part) => (typeof part === 'string' ? strings_unescape(part, node) : textOf(part)))
        .join('');
}
/** The last part ends with the line break and the indentation of the closing label. */
function withoutIndentation(parts) {
    const last = parts.at(-1);
    if (typeof last !== 'string')
        return parts;
    const labelLine = last.lastIndexOf('\n') + 1;
    const indentation = `[ \\t]{0,${last.length - labelLine}}`;
    return parts.with(-1, last.slice(0, labelLine).replace(/\r?\n$/, '')).map((part, index) => {
        const lineStart = index === 0 ? '(^|\\n)' : '(\\n)';
        return typeof part === 'string'
            ? part.replace(RegExp(lineStart + indentation, 'g'), '$1')
            : part;
    });
}
function strings_unescape(text, node) {
    const inHeredoc = node.kind === 'encapsed' && node.type === 'heredoc';
    return text.replace(ESCAPE, (escape, letter, codePoint) => {
        if (letter)
            return letter === '"' && inHeredoc ? escape : (CONTROLS[letter] ?? letter);
        if (codePoint)
            return String.fromCodePoint(parseInt(codePoint, 16));
        const codes = escape.split('\\').slice(1);
        const bytes = Buffer.from(codes.map((code) => Number(code[0] === 'x' ? `0${code}` : `0o${code}`)));
        if (!(0,external_node_buffer_.isUtf8)(bytes))
            throw (0,syntax/* unsupported */.qO)(node, 'a string that is not UTF-8');
        return bytes.toString();
    });
}

// EXTERNAL MODULE: ./src/php/values.ts
var php_values = __webpack_require__(31072);
;// CONCATENATED MODULE: ./src/php/evaluate.ts






const CONSTANTS = new Map([
    ['DIRECTORY_SEPARATOR', '/'],
    ['PHP_EOL', '\n'],
]);
// A few lines that double a value again and again would otherwise use up the memory.
const LONGEST_VALUE = 1_000_000;
/** The value of an expression. Anything that is not known here is a `PhpError`. */
function evaluate(node, scope) {
    const value = compute(node, scope);
    if (value === undefined)
        throw (0,syntax/* unsupported */.qO)(node, describe(node));
    if ((typeof value === 'string' || Array.isArray(value)) && value.length > LONGEST_VALUE) {
        throw new syntax/* PhpError */.P_((0,syntax/* lineOf */.cA)(node), 'this value is too long');
    }
    return value;
}
function compute(node, scope) {
    switch (node.kind) {
        case 'string':
            return quotedString(node);
        case 'encapsed':
            return interpolatedString(node, (part) => textOf(part, scope));
        case 'nowdoc':
        case 'boolean':
            return node.value;
        case 'number':
            return Number(node.value);
        case 'nullkeyword':
            return null;
        case 'array':
            return arrayOf(node, scope);
        case 'bin':
            return node.type === '.' ? textOf(node.left, scope) + textOf(node.right, scope) : undefined;
        case 'magic':
            return magicConstant(node.value.toUpperCase(), scope);
        case 'name':
            return CONSTANTS.get(node.name.replace(/^\\/, ''));
        case 'variable':
            return typeof node.name === 'string' ? scope.variables.get(node.name) : undefined;
        case 'assign':
            return evaluate_assign(node, scope);
        case 'propertylookup':
            return isThis(node.what) ? scope.self?.properties.get(memberName(node)) : undefined;
        case 'staticlookup':
            return classConstant(node, scope);
        case 'call':
            return call(node, scope);
        default:
            return undefined;
    }
}
function isThis(node) {
    return node.kind === 'variable' && node.name === 'this';
}
/** The name after `->` or `::`; empty when it is computed. */
function memberName({ offset }) {
    return offset.kind === 'identifier' ? offset.name : '';
}
function textOf(node, scope) {
    const value = evaluate(node, scope);
    if (typeof value === 'string' || typeof value === 'number')
        return String(value);
    throw new syntax/* PhpError */.P_((0,syntax/* lineOf */.cA)(node), 'expected a string');
}
function magicConstant(name, { file }) {
    if (name === '__DIR__')
        return (0,functions/* withSlashes */.sq)(external_node_path_default().dirname(file));
    return name === '__FILE__' ? (0,functions/* withSlashes */.sq)(file) : undefined;
}
/** Arrays are only ever iterated, so a key matters only when it replaces an earlier entry. */
function arrayOf(node, scope) {
    const entries = new Map();
    for (const item of node.items) {
        if (item.kind !== 'entry')
            throw new syntax/* PhpError */.P_((0,syntax/* lineOf */.cA)(node), 'this array has an empty entry');
        const key = item.key ? textOf(item.key, scope) : item;
        const value = evaluate(item.value, scope);
        entries.set(key, item.unpack && Array.isArray(value) ? value : [value]);
    }
    return [...entries.values()].flat();
}
function evaluate_assign(node, scope) {
    const { left, operator } = node;
    const appends = left.kind === 'offsetlookup' && !left.offset;
    const target = appends ? left.what : left;
    if (operator !== '=' || target.kind !== 'variable' || typeof target.name !== 'string') {
        return undefined;
    }
    const value = evaluate(node.right, scope);
    const list = appends ? (scope.variables.get(target.name) ?? []) : [];
    if (!Array.isArray(list))
        return undefined;
    scope.variables.set(target.name, appends ? [...list, value] : value);
    return value;
}
function classConstant(node, scope) {
    const name = memberName(node);
    if (node.what.kind === 'selfreference' || node.what.kind === 'staticreference') {
        return scope.self?.constants.get(name);
    }
    if (node.what.kind !== 'name' || name.toLowerCase() !== 'class')
        return undefined;
    return scope.names.resolve(node.what);
}
function call(node, scope) {
    const { what } = node;
    const args = () => node.arguments.map((argument) => evaluate(argument, scope));
    if (what.kind === 'name') {
        return (0,functions/* callFunction */.Tx)(what.name.replace(/^\\/, '').toLowerCase(), args(), scope.cwd);
    }
    if (what.kind === 'staticlookup' && what.what.kind === 'name') {
        const className = scope.names.resolve(what.what);
        const method = memberName(what).toLowerCase();
        const values = args();
        return (0,names/* namesClass */.ff)(className, scope.fluent.name) && scope.fluent.factories.includes(method)
            ? new php_values/* Builder */.M(method, (0,syntax/* lineOf */.cA)(node))
            : (0,functions/* callPathMethod */.lJ)(className, method, values);
    }
    if (what.kind === 'propertylookup' && !isThis(what.what)) {
        const object = evaluate(what.what, scope);
        const method = memberName(what).toLowerCase();
        if (object instanceof php_values/* Builder */.M && scope.fluent.setters.includes(method)) {
            return object.set(method, args()[0], (0,syntax/* lineOf */.cA)(node));
        }
    }
    return undefined;
}
/** Names a call, variable or constant as its author wrote it. */
function describe(node) {
    switch (node.kind) {
        case 'call':
            return `${describe(node.what) ?? 'this call'}()`;
        case 'name':
            return node.name;
        case 'magic':
            return node.value;
        case 'variable':
            return typeof node.name === 'string' ? `$${node.name}` : undefined;
        case 'propertylookup':
            return `${isThis(node.what) ? '$this' : ''}->${memberName(node)}`;
        case 'staticlookup':
            return `${describe(node.what) ?? node.what.kind.replace('reference', '')}::${memberName(node)}`;
        default:
            return undefined;
    }
}


/***/ }),

/***/ 57265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tx: () => (/* binding */ callFunction),
/* harmony export */   lJ: () => (/* binding */ callPathMethod),
/* harmony export */   sq: () => (/* binding */ withSlashes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71080);


// The functions below only compute with paths; none of them looks at the disk.
const PATH_CLASSES = ['Symfony\\Component\\Filesystem\\Path', 'Webmozart\\PathUtil\\Path'];
/** The result of a built-in function, or undefined for one that is unknown or wrongly called. */
function callFunction(name, args, cwd) {
    const [first, levels = 1] = args;
    if (name === 'getcwd' && args.length === 0)
        return withSlashes(cwd);
    if (typeof first !== 'string')
        return undefined;
    if (name === 'realpath')
        return withSlashes(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, first));
    if (name === 'dirname' && typeof levels === 'number' && levels >= 1) {
        let folder = first;
        for (let left = Math.min(levels, first.length); left > 0; left--)
            folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder);
        return folder;
    }
    return undefined;
}
/** The result of `Path::join()` or `Path::canonicalize()`, or undefined for any other call. */
function callPathMethod(className, method, args) {
    if (!PATH_CLASSES.some((known) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .namesClass */ .ff)(className, known)))
        return undefined;
    if (method !== 'join' && method !== 'canonicalize')
        return undefined;
    // Webmozart's join also takes its parts as one array.
    const parts = args.flat();
    if (!parts.every((part) => typeof part === 'string'))
        return undefined;
    return withSlashes(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(...parts.map(withSlashes))).replace(/(?<=[^:/])\/$/, '');
}
function withSlashes(file) {
    return file.replaceAll('\\', '/');
}


/***/ }),

/***/ 71080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fS: () => (/* binding */ Names),
/* harmony export */   ff: () => (/* binding */ namesClass),
/* harmony export */   q: () => (/* binding */ sameName)
/* harmony export */ });
/** The namespace and the `use` lines that give class names their meaning. */
class Names {
    namespace;
    imports = new Map();
    constructor(namespace = '') {
        this.namespace = namespace;
    }
    import(group) {
        for (const item of group.items) {
            if (group.type ?? item.type)
                continue;
            const name = [group.name, item.name].filter(Boolean).join('\\').replace(/^\\/, '');
            this.imports.set((item.alias?.name ?? shortName(name)).toLowerCase(), name);
        }
    }
    qualify(name) {
        return this.namespace ? `${this.namespace}\\${name}` : name;
    }
    resolve({ name, resolution }) {
        if (resolution === 'fqn')
            return name.replace(/^\\/, '');
        if (resolution === 'rn')
            return this.qualify(name);
        const [first = '', ...rest] = name.split('\\');
        const imported = this.imports.get(first.toLowerCase());
        return imported ? [imported, ...rest].join('\\') : this.qualify(name);
    }
}
function sameName(left, right) {
    return left.toLowerCase() === right.toLowerCase();
}
/** Also accepts the bare name, since published examples leave their `use` lines out. */
function namesClass(resolved, className) {
    return sameName(resolved, className) || sameName(resolved, shortName(className));
}
function shortName(className) {
    return className.slice(className.lastIndexOf('\\') + 1);
}


/***/ }),

/***/ 46117:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ readScript)
/* harmony export */ });
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94635);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71080);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29545);



/** What including a PHP file would declare and return, worked out from its syntax tree alone. */
function readScript(source, surroundings) {
    const script = { classes: [] };
    readStatements((0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(source), { ...surroundings, names: new _names_js__WEBPACK_IMPORTED_MODULE_2__/* .Names */ .fS(), variables: new Map() }, script);
    return script;
}
function readStatements(statements, scope, script) {
    for (const node of statements) {
        if (node.kind === 'namespace') {
            const names = new _names_js__WEBPACK_IMPORTED_MODULE_2__/* .Names */ .fS([node.name].flat().join(''));
            readStatements(node.children, { ...scope, names }, script);
        }
        else if (node.kind === 'declare') {
            readStatements(node.children, scope, script);
        }
        else if (node.kind === 'usegroup') {
            scope.names.import(node);
        }
        else if (node.kind === 'class') {
            script.classes.push({ name: scope.names.qualify(node.name.name), node, scope });
        }
        else if (script.returned || node.kind === 'inline' || node.kind === 'noop') {
            continue;
        }
        else if (node.kind === 'return') {
            script.returned = { value: node.expr && (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_0__/* .evaluate */ ._3)(node.expr, scope), line: (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOf */ .cA)(node) };
        }
        else if (node.kind === 'expressionstatement') {
            (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_0__/* .evaluate */ ._3)(node.expression, scope);
        }
        else {
            throw (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)(node);
        }
    }
}


/***/ }),

/***/ 29545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ PhpError),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   qO: () => (/* binding */ unsupported),
/* harmony export */   qg: () => (/* binding */ parse)
/* harmony export */ });
/* harmony import */ var php_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88341);
/* harmony import */ var php_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(php_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);


/** PHP that is broken, or that cannot be understood without running it. */
class PhpError extends Error {
    line;
    name = 'PhpError';
    constructor(line, message) {
        super(message);
        this.line = line;
    }
}
function parse(source) {
    const engine = new php_parser__WEBPACK_IMPORTED_MODULE_0__.Engine({ parser: { version: '8.4' }, ast: { withPositions: true } });
    try {
        return engine.parseCode(source.replace(/^\uFEFF/, ''), '').children;
    }
    catch (error) {
        const { lineNumber = 1 } = error;
        const detail = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).replace(/^Parse Error : | on line \d+$/g, '');
        throw new PhpError(lineNumber, `this is not valid PHP (${detail})`);
    }
}
function lineOf(node) {
    // In a chain of calls, the method's name is on the line that the reader looks for.
    if (node.kind === 'call' && node.what.kind === 'propertylookup')
        return lineOf(node.what.offset);
    return node.loc.start.line;
}
const DESCRIPTIONS = {
    arrowfunc: 'a closure',
    bin: 'an operator other than "."',
    closure: 'a closure',
    function: 'a function declaration',
    include: 'including another file',
    namedargument: 'a named argument',
    offsetlookup: 'an array lookup',
    propertylookup: 'this property',
    retif: 'a condition',
    staticlookup: 'this class member',
    traituse: 'a trait',
};
function unsupported(node, what = DESCRIPTIONS[node.kind]) {
    const subject = what ?? `"${node.kind}"`;
    return new PhpError(lineOf(node), `${subject} cannot be evaluated without running PHP`);
}


/***/ }),

/***/ 31072:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Builder),
/* harmony export */   a: () => (/* binding */ buildersIn)
/* harmony export */ });
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29545);

/** An object of the fluent class: how it was made and what it has been told. */
class Builder {
    factory;
    line;
    settings = new Map();
    constructor(factory, line) {
        this.factory = factory;
        this.line = line;
    }
    set(setter, value, line) {
        this.settings.set(setter, { value, line });
        return this;
    }
    text(setter) {
        const setting = this.settings.get(setter);
        if (!setting || setting.value === null)
            return undefined;
        if (typeof setting.value === 'string')
            return setting.value;
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .PhpError */ .P_(setting.line, `->${setter}() needs a string`);
    }
    requiredText(setter) {
        const text = this.text(setter);
        if (!text)
            throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .PhpError */ .P_(this.line, `${this.factory}() needs a ->${setter}()`);
        return text;
    }
}
/** The entries of an array that must hold nothing but objects of the fluent class. */
function buildersIn(value, fluent, line) {
    if (Array.isArray(value) && value.every((entry) => entry instanceof Builder))
        return value;
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .PhpError */ .P_(line, `expected an array of ${fluent.factories.join('() or ')}() entries`);
}


/***/ }),

/***/ 72611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readAfeefaPackages: () => (/* binding */ readAfeefaPackages)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83916);
/* harmony import */ var _php_functions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57265);
/* harmony import */ var _php_script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46117);
/* harmony import */ var _php_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29545);
/* harmony import */ var _php_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31072);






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
    try {
        const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, place.file);
        const { returned } = (0,_php_script_js__WEBPACK_IMPORTED_MODULE_2__/* .readScript */ .U)(source, { file, cwd, fluent: PACKAGE });
        if (!returned)
            throw new _php_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .PhpError */ .P_(1, 'the file does not return its packages');
        return (0,_php_values_js__WEBPACK_IMPORTED_MODULE_4__/* .buildersIn */ .a)(returned.value, PACKAGE, returned.line).map((entry) => toPackage(entry, cwd));
    }
    catch (error) {
        if (!(error instanceof _php_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .PhpError */ .P_))
            throw error;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${place.file}, line ${error.line}: ${error.message}. ${REMEDY}`);
    }
}
function toPackage(entry, projectRoot) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(projectRoot, (0,_php_functions_js__WEBPACK_IMPORTED_MODULE_1__/* .withSlashes */ .sq)(entry.requiredText('path')));
    const split = entry.text('split');
    return {
        type: entry.factory === 'npm' ? 'npm' : 'composer',
        path: (0,_php_functions_js__WEBPACK_IMPORTED_MODULE_1__/* .withSlashes */ .sq)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(projectRoot, folder)) || '.',
        ...(split ? { split } : {}),
    };
}


/***/ })

};
