export const id = 126;
export const ids = [126];
export const modules = {

/***/ 2748:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readClass)
/* harmony export */ });
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9981);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3411);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_parser_js__WEBPACK_IMPORTED_MODULE_0__]);
_parser_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


const INTERNAL_TAG = /(?:^|\*)\s*@(?:psalm-|phpstan-)?(?:internal|experimental)\b/m;
const METHOD_TAG = /@(?:psalm-|phpstan-)?method\s(.*)/g;
const PROPERTY_TAG = /@(?:psalm-|phpstan-)?property(?:-read|-write)?\s.*/g;
const VISIBILITIES = ['public', 'protected', 'private'];
/** The comments in front of a declaration, and those between its attributes and its name. */
function commentsOf(node, before) {
    const inside = node.namedChildren.filter(({ type }) => type === 'comment');
    return [...before, ...inside].map(({ text }) => text).join('\n');
}
function commentsBefore(node) {
    const previous = node.previousNamedSibling;
    return previous?.type === 'comment' ? [...commentsBefore(previous), previous] : [];
}
function taggedIn(comments) {
    const methods = [...comments.matchAll(METHOD_TAG)].flatMap(([, signature = '']) => signature.match(/\w+(?=\s*(?:<[^>]*>)?\()|\w+\s*$/g) ?? []);
    const properties = comments.match(PROPERTY_TAG)?.flatMap((tag) => tag.match(/\$\w+/g) ?? []);
    return [...methods.map((name) => (0,_types_js__WEBPACK_IMPORTED_MODULE_1__/* .memberKey */ .S)(`${name.trim()}()`)), ...(properties ?? [])];
}
/** The visibility for reading, which `private(set)` does not change. */
function visibilityOf(node) {
    const written = node.namedChildren
        .filter(({ type }) => type === 'visibility_modifier')
        .map(({ text }) => text.toLowerCase());
    return VISIBILITIES.find((each) => written.includes(each));
}
function member(node, comments, kind, name) {
    return {
        ...(0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(name),
        kind,
        label: kind === 'method' ? `${name.text}()` : name.text.replace(/^&\s*/, ''),
        visibility: visibilityOf(node) ?? 'public',
        required: 0,
        isAbstract: (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .childOfType */ .uM)(node, 'abstract_modifier') !== undefined,
        isInternal: INTERNAL_TAG.test(comments),
    };
}
/** A method, and the properties that its parameters declare. */
function readMethod(node, comments, name) {
    const parameters = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node.childForFieldName('parameters'));
    const lastRequired = parameters.findLastIndex((each) => each.type !== 'variadic_parameter' && !each.childForFieldName('default_value'));
    const promoted = parameters
        .filter(({ type }) => type === 'property_promotion_parameter')
        .map((each) => {
        const own = commentsOf(each, commentsBefore(each));
        return member(each, own, 'property', each.childForFieldName('name') ?? each);
    });
    return [{ ...member(node, comments, 'method', name), required: lastRequired + 1 }, ...promoted];
}
function readMembers(node, comments) {
    const name = node.childForFieldName('name') ?? node;
    const elements = (type, kind) => (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node)
        .filter((part) => part.type === type)
        .map((part) => member(node, comments, kind, part.firstChild ?? part));
    switch (node.type) {
        case 'method_declaration':
            return readMethod(node, comments, name);
        case 'enum_case':
            return [member(node, comments, 'case', name)];
        case 'const_declaration':
            return elements('const_element', 'constant');
        case 'property_declaration':
            return elements('property_element', 'property');
        default:
            return [];
    }
}
function readAdaptations(use) {
    return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .childOfType */ .uM)(use, 'use_list'))
        .filter(({ type }) => type === 'use_as_clause')
        .map((clause) => {
        const [method, ...rest] = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(clause);
        return {
            method: (0,_types_js__WEBPACK_IMPORTED_MODULE_1__/* .memberKey */ .S)(`${method?.text.replace(/^.*::\s*/s, '')}()`),
            alias: rest.find(_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .isName */ .Eo)?.text.concat('()'),
            visibility: visibilityOf(clause),
        };
    });
}
/** Reads the declaration of a class, interface, trait or enum. */
function readClass(node, kind, names) {
    const namesIn = (clause) => (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(clause)
        .filter(_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .isName */ .Eo)
        .map(({ text }) => names.resolve(text));
    const extended = namesIn((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .childOfType */ .uM)(node, 'base_clause'));
    const implemented = namesIn((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .childOfType */ .uM)(node, 'class_interface_clause'));
    const comments = commentsOf(node, commentsBefore(node));
    const outline = {
        ...(0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(node.childForFieldName('name') ?? node),
        kind,
        name: names.qualify((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'name')),
        isAbstract: (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .childOfType */ .uM)(node, 'abstract_modifier') !== undefined,
        isInternal: INTERNAL_TAG.test(comments),
        parent: kind === 'class' ? extended[0] : undefined,
        interfaces: kind === 'interface' ? extended : implemented,
        traits: [],
        adaptations: [],
        members: new Map(),
        tagged: taggedIn(comments),
    };
    const before = [];
    for (const child of node.childForFieldName('body')?.namedChildren ?? []) {
        if (child.type === 'comment') {
            before.push(child);
            continue;
        }
        if (child.type === 'use_declaration') {
            outline.traits.push(...namesIn(child));
            outline.adaptations.push(...readAdaptations(child));
        }
        for (const each of readMembers(child, commentsOf(child, before.splice(0))))
            outline.members.set((0,_types_js__WEBPACK_IMPORTED_MODULE_1__/* .memberKey */ .S)(each.label), each);
    }
    return outline;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 126:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readOutline: () => (/* binding */ readOutline)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1080);
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9981);
/* harmony import */ var _read_class_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2748);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_parser_js__WEBPACK_IMPORTED_MODULE_0__, _read_class_js__WEBPACK_IMPORTED_MODULE_1__]);
([_parser_js__WEBPACK_IMPORTED_MODULE_0__, _read_class_js__WEBPACK_IMPORTED_MODULE_1__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);



const DECLARATIONS = {
    class_declaration: 'class',
    interface_declaration: 'interface',
    trait_declaration: 'trait',
    enum_declaration: 'enum',
};
/** Nodes in which every name is a class that must exist. */
const CLASS_LISTS = ['base_clause', 'class_interface_clause', 'use_declaration'];
/** Nodes that start with the name of a class that must exist. */
const CLASS_FIRST = [
    'named_type',
    'attribute',
    'object_creation_expression',
    'scoped_call_expression',
    'scoped_property_access_expression',
    'class_constant_access_expression',
];
const VISITED = [
    'namespace_definition',
    'namespace_use_declaration',
    'function_call_expression',
    // The classes of a `catch`.
    'type_list',
    ...Object.keys(DECLARATIONS),
    ...CLASS_LISTS,
    ...CLASS_FIRST,
];
const GUARD = /^\\?(\w+_exists|defined|isInstalled|willBeAvailable)$/i;
const NO_CLASS = /^(self|static|parent|object|mixed|never|iterable|callable|true|false|null)$/i;
function isClassKeyword(node) {
    return node.type === 'class_constant_access_expression' && /::\s*class$/i.test(node.text);
}
/** The name that an argument gives as `A::class` or as a plain string. */
function nameIn(argument, names) {
    const value = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(argument).at(-1);
    const [first] = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(value);
    if (value && first && isClassKeyword(value)) {
        return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .isName */ .Eo)(first) ? names.resolve(first.text) : undefined;
    }
    const [, , text] = /^(['"])\\*([\w\\/.:-]+)\1$/.exec(value?.text ?? '') ?? [];
    return text?.replaceAll('\\\\', '\\').replace(/::.*/, '');
}
/** Notes a call that tests for a class, or gives one a second name. */
function readCall(call, name, names, outline) {
    const isAlias = /^\\?class_alias$/i.test(name);
    if (!isAlias && !GUARD.test(name))
        return;
    const args = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(call.childForFieldName('arguments')).map((each) => nameIn(each, names));
    if (isAlias)
        outline.aliases.push({ original: args[0], alias: args[1] });
    else
        outline.guarded.push(...args.filter((each) => each !== undefined));
}
/** The names of the classes that a node needs. */
function classesNeededBy(node, type) {
    if (CLASS_LISTS.includes(type))
        return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node).filter(_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .isName */ .Eo);
    const first = node.firstNamedChild;
    return first && (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .isName */ .Eo)(first) && !isClassKeyword(node) ? [first] : [];
}
function outlineOf(root) {
    const outline = { classes: [], uses: [], guarded: [], aliases: [] };
    const uses = new Map();
    let names = new _names_js__WEBPACK_IMPORTED_MODULE_2__/* .Names */ .fS();
    let endOfCatch = 0;
    for (const node of root.descendantsOfType(VISITED)) {
        const { type } = node;
        const kind = DECLARATIONS[type];
        if (kind) {
            outline.classes.push((0,_read_class_js__WEBPACK_IMPORTED_MODULE_1__/* .readClass */ .h)(node, kind, names));
        }
        else if (type === 'namespace_definition') {
            names = new _names_js__WEBPACK_IMPORTED_MODULE_2__/* .Names */ .fS((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'name'));
        }
        else if (type === 'namespace_use_declaration') {
            names.import((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .importsOf */ .c5)(node));
        }
        else if (type === 'function_call_expression') {
            readCall(node, (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'function'), names, outline);
        }
        else if (type === 'type_list') {
            endOfCatch = node.endIndex;
        }
        else if (node.startIndex >= endOfCatch) {
            if (type === 'scoped_call_expression')
                readCall(node, (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'name'), names, outline);
            for (const written of classesNeededBy(node, type)) {
                if (NO_CLASS.test(written.text))
                    continue;
                const name = names.resolve(written.text);
                if (!uses.has(name))
                    uses.set(name, { name, ...(0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(written) });
            }
        }
    }
    return { ...outline, uses: [...uses.values()] };
}
/** What a PHP file declares and uses; undefined if it does not parse. */
function readOutline(source) {
    return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .withValidTree */ .nR)(source.replace(/\r(?!\n)/g, '\n'), outlineOf);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 9981:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ placeAt),
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   Eo: () => (/* binding */ isName),
/* harmony export */   W1: () => (/* binding */ withSyntaxTree),
/* harmony export */   c5: () => (/* binding */ importsOf),
/* harmony export */   gF: () => (/* binding */ fieldText),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   nR: () => (/* binding */ withValidTree),
/* harmony export */   uM: () => (/* binding */ childOfType)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _parser_files_json__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5513);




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
/** The same for valid PHP only. It gives up once the parser is stuck, since to recover can take seconds. */
function withValidTree(source, read) {
    const tree = parser.parse(source, null, { progressCallback: ({ hasError }) => hasError });
    if (tree)
        return readAndFree(tree, (root) => (root.hasError ? undefined : read(root)));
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

/***/ 5513:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"wG":"web-tree-sitter/web-tree-sitter.js","fA":"web-tree-sitter/web-tree-sitter.wasm","qN":"tree-sitter-php/tree-sitter-php.wasm"}');

/***/ })

};
