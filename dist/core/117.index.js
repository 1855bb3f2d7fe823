export const id = 117;
export const ids = [117];
export const modules = {

/***/ 15941:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ evaluate)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71080);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29545);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31072);






const ESCAPE = /\\([nrtvef\\$"])|\\u\{([\da-fA-F]+)\}|(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+/g;
const CONTROLS = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };
/** Decodes a string literal. `textOf` gives the value of a variable in it. */
function stringValue(node, textOf) {
    const isBlock = node.style === 'heredoc' || node.style === 'nowdoc';
    return (isBlock ? withoutIndentation(node.parts) : node.parts)
        .map((part) => (typeof part === 'string' ? unescape(part, node) : textOf(part)))
        .join('');
}
/** Takes the closing label's indentation, with which the last part ends, off every line. */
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
function unescape(text, node) {
    if (node.style === 'nowdoc')
        return text;
    if (node.style === 'single')
        return text.replace(/\\([\\'])/g, '$1');
    const inHeredoc = node.style === 'heredoc';
    return text.replace(ESCAPE, (escape, letter, codePoint) => {
        if (letter)
            return letter === '"' && inHeredoc ? escape : (CONTROLS[letter] ?? letter);
        if (codePoint)
            return String.fromCodePoint(parseInt(codePoint, 16));
        const codes = escape.split('\\').slice(1);
        const bytes = Buffer.from(codes.map((code) => Number(code[0] === 'x' ? `0${code}` : `0o${code}`)));
        if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
            throw (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .unsupported */ .qO)(node, 'a string that is not UTF-8');
        return bytes.toString();
    });
}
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
        throw (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .unsupported */ .qO)(node);
    if ((typeof value === 'string' || Array.isArray(value)) && value.length > LONGEST_VALUE) {
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .PhpError */ .P_(node.line, 'this value is too long');
    }
    return value;
}
function compute(node, scope) {
    switch (node.kind) {
        case 'string':
            return stringValue(node, (part) => textOf(part, scope));
        case 'literal':
            return node.value;
        case 'array':
            return arrayOf(node, scope);
        case 'concatenation':
            return textOf(node.left, scope) + textOf(node.right, scope);
        case 'name':
            return constant(node.name, scope);
        case 'variable':
            return scope.variables.get(node.name);
        case 'assign':
            return assign(node, scope);
        case 'propertylookup':
            return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .isThis */ .HB)(node.what) ? scope.self?.properties.get(node.member) : undefined;
        case 'staticlookup':
            return classConstant(node, scope);
        case 'call':
            return call(node, scope);
        default:
            return undefined;
    }
}
function textOf(node, scope) {
    const value = evaluate(node, scope);
    if (typeof value === 'string' || typeof value === 'number')
        return String(value);
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .PhpError */ .P_(node.line, 'expected a string');
}
function constant(name, { file }) {
    if (name.toUpperCase() === '__DIR__')
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file));
    if (name.toUpperCase() === '__FILE__')
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(file);
    return CONSTANTS.get(name.replace(/^\\/, ''));
}
/** Gives an array's values. Arrays are only iterated, so a key only serves to replace an earlier entry. */
function arrayOf(node, scope) {
    const entries = new Map();
    for (const item of node.items) {
        const key = item.key ? textOf(item.key, scope) : item;
        const value = evaluate(item.value, scope);
        entries.set(key, item.isSpread && Array.isArray(value) ? value : [value]);
    }
    return [...entries.values()].flat();
}
function assign(node, scope) {
    const { variable, appends } = node;
    const value = evaluate(node.value, scope);
    const list = appends ? (scope.variables.get(variable) ?? []) : [];
    if (!Array.isArray(list))
        return undefined;
    scope.variables.set(variable, appends ? [...list, value] : value);
    return value;
}
function classConstant({ what, member }, scope) {
    if (what.kind !== 'name' || /^parent$/i.test(what.name))
        return undefined;
    if (/^(self|static)$/i.test(what.name))
        return scope.self?.constants.get(member);
    return member.toLowerCase() === 'class' ? scope.names.resolve(what.name) : undefined;
}
function call(node, scope) {
    const { what, line } = node;
    const args = () => node.arguments.map((argument) => evaluate(argument, scope));
    if (what.kind === 'name') {
        return callFunction(what.name.replace(/^\\/, '').toLowerCase(), args(), scope.cwd);
    }
    if (what.kind === 'staticlookup' && what.what.kind === 'name') {
        const className = scope.names.resolve(what.what.name);
        const method = what.member.toLowerCase();
        const values = args();
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .namesClass */ .ff)(className, scope.fluent.name) && scope.fluent.factories.includes(method)
            ? new _values_js__WEBPACK_IMPORTED_MODULE_4__/* .Builder */ .M(method, line)
            : callPathMethod(className, method, values);
    }
    if (what.kind === 'propertylookup' && !(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .isThis */ .HB)(what.what)) {
        const object = evaluate(what.what, scope);
        const method = what.member.toLowerCase();
        if (object instanceof _values_js__WEBPACK_IMPORTED_MODULE_4__/* .Builder */ .M && scope.fluent.setters.includes(method)) {
            return object.set(method, args()[0], line);
        }
    }
    return undefined;
}
// The functions below only compute with paths; none of them looks at the disk.
const PATH_CLASSES = ['Symfony\\Component\\Filesystem\\Path', 'Webmozart\\PathUtil\\Path'];
/** The result of a built-in function, or undefined for one that is unknown or wrongly called. */
function callFunction(name, args, cwd) {
    const [first, levels = 1] = args;
    if (name === 'getcwd' && args.length === 0)
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(cwd);
    if (typeof first !== 'string')
        return undefined;
    if (name === 'realpath')
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, first));
    if (name === 'dirname' && typeof levels === 'number' && levels >= 1) {
        let folder = first;
        for (let left = Math.min(levels, first.length); left > 0; left--)
            folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder);
        return folder;
    }
    return undefined;
}
/** The result of `Path::join()` or `Path::canonicalize()`, or undefined for any other call. */
function callPathMethod(className, method, args) {
    if (!PATH_CLASSES.some((known) => (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .namesClass */ .ff)(className, known)))
        return undefined;
    if (method !== 'join' && method !== 'canonicalize')
        return undefined;
    // Webmozart's join also takes its parts as one array.
    const parts = args.flat();
    if (!parts.every((part) => typeof part === 'string'))
        return undefined;
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(...parts.map(_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq))).replace(/(?<=[^:/])\/$/, '');
}


/***/ }),

/***/ 71080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   eq: () => (/* binding */ VERSION_TEST),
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
    import(classes) {
        for (const { name, alias } of classes) {
            this.imports.set((alias || shortName(name)).toLowerCase(), name);
        }
    }
    qualify(name) {
        return this.namespace ? `${this.namespace}\\${name}` : name;
    }
    /** The full name of a class, from its name as it is written here. */
    resolve(name) {
        const [first = '', ...rest] = name.split('\\');
        if (first === '')
            return rest.join('\\');
        if (sameName(first, 'namespace'))
            return this.qualify(rest.join('\\'));
        const imported = this.imports.get(first.toLowerCase());
        return imported ? [imported, ...rest].join('\\') : this.qualify(name);
    }
}
function sameName(left, right) {
    return left.toLowerCase() === right.toLowerCase();
}
/** Whether a name stands for a class. The bare name counts too, since published examples leave their `use` lines out. */
function namesClass(resolved, className) {
    return sameName(resolved, className) || sameName(resolved, shortName(className));
}
function shortName(className) {
    return className.slice(className.lastIndexOf('\\') + 1);
}
/** Finds code that asks which PHP runs it. */
const VERSION_TEST = /\bPHP_(MAJOR_|MINOR_)?VERSION(_ID)?\b|\bphpversion\s*\(/;


/***/ }),

/***/ 9981:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ placeAt),
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   Eo: () => (/* binding */ isName),
/* harmony export */   W1: () => (/* binding */ withSyntaxTree),
/* harmony export */   _k: () => (/* binding */ withMendedTree),
/* harmony export */   c5: () => (/* binding */ importsOf),
/* harmony export */   gF: () => (/* binding */ fieldText),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   uM: () => (/* binding */ childOfType)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _parser_files_json__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35513);




/** Finds a file of the parser: beside the bundle, or in node_modules when run from source. */
function locate(file) {
    const here = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
    const bundled = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(here, '..', 'tree-sitter', node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(bundled) ? bundled : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(here, '..', '..', 'node_modules', file);
}
async function loadParser() {
    // ncc breaks the loader when it bundles it, so it is imported as a file of its own.
    const loader = (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(locate(_parser_files_json__WEBPACK_IMPORTED_MODULE_3__/* .loader */ .wG)).href;
    const { Language, Parser } = (await import(
    /* webpackIgnore: true */ loader));
    await Parser.init({ wasmBinary: node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(locate(_parser_files_json__WEBPACK_IMPORTED_MODULE_3__/* .runtime */ .fA)) });
    const php = await Language.load(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(locate(_parser_files_json__WEBPACK_IMPORTED_MODULE_3__/* .grammar */ .qN)));
    return new Parser().setLanguage(php);
}
// Loading takes some 60 ms, so whatever leads here is imported on demand.
const parser = await loadParser();
function readAndFree(tree, read) {
    try {
        return read(tree.rootNode);
    }
    finally {
        tree.delete();
    }
}
/** Parses PHP and hands the tree to `read`, after which it is freed. Syntax errors are nodes in it. */
function withSyntaxTree(source, read) {
    const tree = parser.parse(source);
    if (!tree)
        throw new Error('The PHP parser has no language');
    return readAndFree(tree, read);
}
/** The parser reports its progress every hundred steps. One fault in a member takes a few reports at most. */
const MOST_REPORTS_IN_ERROR = 20;
/** The same for PHP with few faults. It gives up where the parser stays stuck, since to recover can take seconds. */
function withMendedTree(source, read) {
    let stuck = 0;
    const tree = parser.parse(source, null, {
        progressCallback: ({ hasError }) => hasError && ++stuck > MOST_REPORTS_IN_ERROR,
    });
    if (tree)
        return readAndFree(tree, read);
    // Otherwise the next parse would resume this one.
    parser.reset();
    return undefined;
}
/** The named children, without comments. */
function partsOf(node) {
    return node?.namedChildren.filter(({ type }) => type !== 'comment') ?? [];
}
function childOfType(node, type) {
    return node.namedChildren.find((child) => child.type === type);
}
function fieldText(node, field) {
    return node.childForFieldName(field)?.text ?? '';
}
function lineAt(node) {
    return node.startPosition.row + 1;
}
/** Whether a node is a name that may stand for a class, function or constant. */
function isName({ type }) {
    return type === 'name' || type === 'qualified_name' || type === 'relative_name';
}
/** The classes that a `use` line imports, each with its alias if it has one. */
function importsOf(declaration) {
    if (declaration.childForFieldName('type'))
        return [];
    const group = declaration.childForFieldName('body');
    const prefix = group ? `${childOfType(declaration, 'namespace_name')?.text}\\` : '';
    return partsOf(group ?? declaration)
        .filter((clause) => !clause.childForFieldName('type'))
        .map((clause) => ({
        name: `${prefix}${partsOf(clause)[0]?.text}`.replace(/^\\/, ''),
        alias: fieldText(clause, 'alias'),
    }));
}
function placeAt(node) {
    return { line: lineAt(node), column: node.startPosition.column + 1 };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 91965:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ other),
/* harmony export */   J: () => (/* binding */ readExpression)
/* harmony export */ });
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9981);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29545);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_parser_js__WEBPACK_IMPORTED_MODULE_0__]);
_parser_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


const DESCRIPTIONS = {
    anonymous_function: 'a closure',
    argument: 'a named argument',
    arrow_function: 'a closure',
    binary_expression: 'an operator other than "."',
    conditional_expression: 'a condition',
    function_definition: 'a function declaration',
    include_expression: 'including another file',
    include_once_expression: 'including another file',
    object_creation_expression: '"new"',
    require_expression: 'including another file',
    require_once_expression: 'including another file',
    scoped_property_access_expression: 'this class member',
    shell_command_expression: 'a shell command',
    subscript_expression: 'an array lookup',
    use_declaration: 'a trait',
};
const STRING_TEXT = ['string_content', 'escape_sequence', 'nowdoc_string'];
/** The node for code that cannot be evaluated. */
function other(node) {
    const words = node.type.replace(/_(statement|expression|declaration)$/, '').replaceAll('_', ' ');
    return {
        kind: 'other',
        line: (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .lineAt */ .mh)(node),
        description: DESCRIPTIONS[node.type] ?? `"${words}"`,
    };
}
/** Turns an expression of tree-sitter's tree into plain data. */
function readExpression(node) {
    return readKnown(node) ?? other(node);
}
function readKnown(node) {
    const line = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .lineAt */ .mh)(node);
    const [first, second] = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node);
    if ((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .isName */ .Eo)(node) || node.type === 'relative_scope')
        return { kind: 'name', line, name: node.text };
    switch (node.type) {
        case 'parenthesized_expression':
        case 'by_ref':
            return first && readExpression(first);
        case 'integer':
        case 'float':
            return { kind: 'literal', line, value: numberOf(node.text) };
        case 'boolean':
            return { kind: 'literal', line, value: node.text.toLowerCase() === 'true' };
        case 'null':
            return { kind: 'literal', line, value: null };
        case 'string':
            return readString(node, 'single');
        case 'encapsed_string':
            return readString(node, 'double');
        case 'heredoc':
        case 'nowdoc':
            return readString(node, node.type);
        case 'variable_name':
        case 'dynamic_variable_name':
            return first?.type === 'name' ? { kind: 'variable', line, name: first.text } : undefined;
        case 'array_creation_expression':
            return readArray(node);
        case 'binary_expression':
            if (!first || !second || (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'operator') !== '.')
                return undefined;
            return {
                kind: 'concatenation',
                line,
                left: readExpression(first),
                right: readExpression(second),
            };
        case 'assignment_expression':
            return first && second && readAssignment(first, second);
        case 'member_access_expression':
            return readLookup(node, 'propertylookup');
        case 'class_constant_access_expression':
            return readLookup(node, 'staticlookup');
        case 'function_call_expression':
            return readCall(node, first && readExpression(first));
        case 'member_call_expression':
            return readCall(node, readLookup(node, 'propertylookup'));
        case 'scoped_call_expression':
            return readCall(node, readLookup(node, 'staticlookup'));
        default:
            return undefined;
    }
}
function numberOf(literal) {
    return Number(literal.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o'));
}
function readString(node, style) {
    const { text, startIndex } = node;
    const isBlock = style === 'heredoc' || style === 'nowdoc';
    const body = isBlock ? node.childForFieldName('value') : node;
    const end = text.length - (isBlock ? (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'end_tag').length : 1);
    let start = text.search(isBlock ? /\n/ : /["']/) + 1;
    const parts = [];
    for (const child of body?.children ?? []) {
        const isBrace = child.type === '{' || child.type === '}';
        if (!isBrace && (!child.isNamed || STRING_TEXT.includes(child.type)))
            continue;
        if (child.type !== '}')
            parts.push(text.slice(start, child.startIndex - startIndex));
        if (!isBrace)
            parts.push(readExpression(child));
        start = child.endIndex - startIndex;
    }
    return { kind: 'string', line: (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .lineAt */ .mh)(node), style, parts: [...parts, text.slice(start, end)] };
}
function readArray(node) {
    const entries = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node);
    if (entries.length === 0 && node.children.some(({ type }) => type === ',')) {
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .PhpError */ .P_((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .lineAt */ .mh)(node), 'this array has an empty entry');
    }
    const items = entries.map((entry) => {
        const [value = entry, key] = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(entry).reverse();
        const spread = value.type === 'variadic_unpacking' ? (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(value)[0] : undefined;
        return {
            key: key && readExpression(key),
            value: readExpression(spread ?? value),
            isSpread: spread !== undefined,
        };
    });
    return { kind: 'array', line: (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .lineAt */ .mh)(node), items };
}
function readAssignment(left, right) {
    const [list, index] = left.type === 'subscript_expression' ? (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(left) : [];
    const appends = list !== undefined && index === undefined;
    const target = readExpression(appends ? list : left);
    if (target.kind !== 'variable')
        return undefined;
    const value = readExpression(right);
    return { kind: 'assign', line: target.line, variable: target.name, appends, value };
}
function readLookup(node, kind) {
    const [what, member] = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node);
    if (!what || !member)
        return undefined;
    // In a chain of calls, the reader looks for the line of the member's name.
    const line = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .lineAt */ .mh)(kind === 'propertylookup' ? member : node);
    return { kind, line, what: readExpression(what), member: (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .isName */ .Eo)(member) ? member.text : '' };
}
function readCall(node, what) {
    const args = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node.childForFieldName('arguments')).map((argument) => {
        const [value] = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(argument);
        return value && !argument.childForFieldName('name') ? readExpression(value) : other(argument);
    });
    return what && { kind: 'call', line: what.line, what, arguments: args };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 46117:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ readScript)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15941);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71080);
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9981);
/* harmony import */ var _read_expression_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91965);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29545);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_parser_js__WEBPACK_IMPORTED_MODULE_2__, _read_expression_js__WEBPACK_IMPORTED_MODULE_3__]);
([_parser_js__WEBPACK_IMPORTED_MODULE_2__, _read_expression_js__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






const WITHOUT_EFFECT = [
    'php_tag',
    'php_end_tag',
    'text',
    'text_interpolation',
    'empty_statement',
    'declare_directive',
];
/** The statements of a PHP file, as plain data. Throws a `PhpError` at a syntax error. */
function parse(source) {
    return (0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .withSyntaxTree */ .W1)(source.replace(/^\uFEFF/, ''), (root) => {
        if (root.hasError)
            throw syntaxError(root);
        try {
            return readStatements(root);
        }
        catch (error) {
            if (error instanceof RangeError)
                throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .PhpError */ .P_(1, 'this code is nested too deeply');
            throw error;
        }
    });
}
function syntaxError(root) {
    let node = root;
    for (let inner; (inner = node.children.find((child) => child.hasError));)
        node = inner;
    const [start = ''] = node.text.split(/\r?\n/);
    const detail = node.isMissing ? `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(node.type)} is missing` : `near ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(start)}`;
    return new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .PhpError */ .P_((0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .mh)(node), `this is not valid PHP (${detail})`);
}
function readStatements(block) {
    return (0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(block).flatMap(readStatement);
}
function readStatement(node) {
    if (WITHOUT_EFFECT.includes(node.type))
        return [];
    const line = (0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .mh)(node);
    const name = (0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldText */ .gF)(node, 'name');
    const body = () => readStatements(node.childForFieldName('body'));
    const [first] = (0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(node);
    switch (node.type) {
        case 'namespace_definition':
            return [{ kind: 'namespace', line, name }, ...body()];
        case 'declare_statement':
        case 'compound_statement':
            return readStatements(node);
        case 'namespace_use_declaration':
            return { kind: 'imports', line, classes: (0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .importsOf */ .c5)(node) };
        case 'expression_statement':
            return { kind: 'expression', line, expression: (0,_read_expression_js__WEBPACK_IMPORTED_MODULE_3__/* .readExpression */ .J)(first ?? node) };
        case 'return_statement':
            return { kind: 'return', line, value: first && (0,_read_expression_js__WEBPACK_IMPORTED_MODULE_3__/* .readExpression */ .J)(first) };
        case 'class_declaration': {
            const [parent] = (0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)((0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .childOfType */ .uM)(node, 'base_clause'));
            return { kind: 'class', line, name, extends: parent?.text, body: body() };
        }
        case 'method_declaration':
            return { kind: 'method', line, name, body: body() };
        case 'const_declaration':
            return { kind: 'constants', line, entries: readEntries(node, 'const_element') };
        case 'property_declaration':
            // A hook would run code whenever the property is used.
            if ((0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .childOfType */ .uM)(node, 'property_hook_list'))
                return (0,_read_expression_js__WEBPACK_IMPORTED_MODULE_3__/* .other */ .F)(node);
            return { kind: 'properties', line, entries: readEntries(node, 'property_element') };
        default:
            return (0,_read_expression_js__WEBPACK_IMPORTED_MODULE_3__/* .other */ .F)(node);
    }
}
function readEntries(declaration, type) {
    return (0,_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(declaration)
        .filter((part) => part.type === type)
        .map(_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)
        .map(([name, value]) => ({
        name: name?.text.replace(/^\$/, '') ?? '',
        value: value && (0,_read_expression_js__WEBPACK_IMPORTED_MODULE_3__/* .readExpression */ .J)(value),
    }));
}
/** What including a PHP file would declare and return, worked out from its syntax tree alone. */
function readScript(source, surroundings) {
    const script = { classes: [] };
    let scope = { ...surroundings, names: new _names_js__WEBPACK_IMPORTED_MODULE_5__/* .Names */ .fS(), variables: new Map() };
    for (const node of parse(source)) {
        if (node.kind === 'namespace') {
            scope = { ...scope, names: new _names_js__WEBPACK_IMPORTED_MODULE_5__/* .Names */ .fS(node.name) };
        }
        else if (node.kind === 'imports') {
            scope.names.import(node.classes);
        }
        else if (node.kind === 'class') {
            script.classes.push({ name: scope.names.qualify(node.name), node, scope });
        }
        else if (script.returned) {
            continue;
        }
        else if (node.kind === 'return') {
            script.returned = { value: node.value ? (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._)(node.value, scope) : null, line: node.line };
        }
        else if (node.kind === 'expression') {
            (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._)(node.expression, scope);
        }
        else {
            throw (0,_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unsupported */ .qO)(node);
        }
    }
    return script;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 29545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AJ: () => (/* binding */ inPhpFile),
/* harmony export */   HB: () => (/* binding */ isThis),
/* harmony export */   P_: () => (/* binding */ PhpError),
/* harmony export */   qO: () => (/* binding */ unsupported)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);

/** PHP that is broken, or that cannot be understood without running it. */
class PhpError extends Error {
    line;
    name = 'PhpError';
    constructor(line, message) {
        super(message);
        this.line = line;
    }
}
/** Gives a `PhpError` the name of its file. */
function inPhpFile(file, read, remedy) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof PhpError))
            throw error;
        const problem = `${file}, line ${error.line}: ${error.message}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(remedy ? `${problem}. ${remedy}` : problem);
    }
}
/** Names a piece of code for a message; a call, variable or constant as its author wrote it. */
function describe(node) {
    switch (node.kind) {
        case 'other':
            return node.description;
        case 'call':
            return node.what.kind === 'other' ? 'this call' : `${describe(node.what)}()`;
        case 'method':
            return `${node.name}()`;
        case 'name':
            return node.name;
        case 'variable':
            return `$${node.name}`;
        case 'propertylookup':
            return `${isThis(node.what) ? '$this' : ''}->${node.member}`;
        case 'staticlookup':
            return `${describe(node.what)}::${node.member}`;
        default:
            return `"${node.kind}"`;
    }
}
function isThis(node) {
    return node.kind === 'variable' && node.name === 'this';
}
function unsupported(node, subject = describe(node)) {
    return new PhpError(node.line, `${subject} cannot be evaluated without running PHP`);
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

/***/ 35513:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"wG":"web-tree-sitter/web-tree-sitter.js","fA":"web-tree-sitter/web-tree-sitter.wasm","qN":"tree-sitter-php/tree-sitter-php.wasm"}');

/***/ })

};
