export const id = 126;
export const ids = [126];
export const modules = {

/***/ 92748:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readClass),
/* harmony export */   y: () => (/* binding */ isMarkedInternal)
/* harmony export */ });
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9981);
/* harmony import */ var _read_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94738);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5792);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_parser_js__WEBPACK_IMPORTED_MODULE_0__, _read_type_js__WEBPACK_IMPORTED_MODULE_1__]);
([_parser_js__WEBPACK_IMPORTED_MODULE_0__, _read_type_js__WEBPACK_IMPORTED_MODULE_1__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);



const INTERNAL_TAG = /(?:^|\*)\s*@(?:psalm-|phpstan-)?(?:internal|experimental)\b/m;
const FINAL_TAG = /(?:^|\*)\s*@(?:psalm-|phpstan-)?(?:final|sealed)\b/m;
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
function isMarkedInternal(declaration) {
    return INTERNAL_TAG.test(commentsOf(declaration, commentsBefore(declaration)));
}
/** The keys of all that a text which does not parse may declare. */
function keysIn(text) {
    const methods = [...text.matchAll(/function\s+&?\s*(\w+)/gi)].map(([, name]) => `${name}()`);
    return [...methods.map(_types_js__WEBPACK_IMPORTED_MODULE_2__/* .memberKey */ .S), ...(text.match(/\$\w+|\w+(?=\s*[=;])/g) ?? [])];
}
function taggedIn(comments) {
    const methods = [...comments.matchAll(METHOD_TAG)].flatMap(([, signature = '']) => signature.match(/\w+(?=\s*(?:<[^>]*>)?\()|\w+\s*$/g) ?? []);
    const properties = comments.match(PROPERTY_TAG)?.flatMap((tag) => tag.match(/\$\w+/g) ?? []);
    return [...methods.map((name) => (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .memberKey */ .S)(`${name.trim()}()`)), ...(properties ?? [])];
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
        parameters: [],
        returns: undefined,
        isStatic: (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .childOfType */ .uM)(node, 'static_modifier') !== undefined,
        isAbstract: kind === 'method' && !node.childForFieldName('body'),
        isInternal: INTERNAL_TAG.test(comments),
    };
}
/** A method, and the properties that its parameters declare. */
function readMethod(node, comments, name, { names, self }) {
    const parameters = (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node.childForFieldName('parameters'));
    const lastRequired = parameters.findLastIndex((each) => each.type !== 'variadic_parameter' && !each.childForFieldName('default_value'));
    const promoted = parameters
        .filter(({ type }) => type === 'property_promotion_parameter')
        .map((each) => {
        const own = commentsOf(each, commentsBefore(each));
        return member(each, own, 'property', each.childForFieldName('name') ?? each);
    });
    const method = {
        ...member(node, comments, 'method', name),
        required: lastRequired + 1,
        parameters: parameters.map((each) => (0,_read_type_js__WEBPACK_IMPORTED_MODULE_1__/* .readParameter */ .sv)(each, names, self)),
        returns: (0,_read_type_js__WEBPACK_IMPORTED_MODULE_1__/* .readType */ .hq)(node.childForFieldName('return_type'), names, self),
    };
    return [method, ...promoted];
}
function readMembers(node, comments, scope) {
    const name = node.childForFieldName('name') ?? node;
    const elements = (type, kind) => (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node)
        .filter((part) => part.type === type)
        .map((part) => member(node, comments, kind, part.firstChild ?? part));
    switch (node.type) {
        case 'method_declaration':
            return readMethod(node, comments, name, scope);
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
            method: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .memberKey */ .S)(`${method?.text.replace(/^.*::\s*/s, '')}()`),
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
        isFinal: (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .childOfType */ .uM)(node, 'final_modifier') !== undefined,
        isMeantFinal: FINAL_TAG.test(comments),
        isInternal: INTERNAL_TAG.test(comments),
        parent: kind === 'class' ? extended[0] : undefined,
        interfaces: kind === 'interface' ? extended : implemented,
        traits: [],
        adaptations: [],
        members: new Map(),
        tagged: taggedIn(comments),
        unread: [],
    };
    const scope = { names, self: kind === 'trait' ? undefined : outline.name };
    const before = [];
    for (const child of node.childForFieldName('body')?.namedChildren ?? []) {
        if (child.type === 'comment') {
            before.push(child);
            continue;
        }
        if (child.hasError) {
            outline.unread.push(...keysIn(child.text));
            before.length = 0;
            continue;
        }
        if (child.type === 'use_declaration') {
            outline.traits.push(...namesIn(child));
            outline.adaptations.push(...readAdaptations(child));
        }
        for (const each of readMembers(child, commentsOf(child, before.splice(0)), scope))
            outline.members.set((0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .memberKey */ .S)(each.label), each);
    }
    return outline;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 70126:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readOutline: () => (/* binding */ readOutline)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71080);
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9981);
/* harmony import */ var _novelties_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82012);
/* harmony import */ var _read_class_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92748);
/* harmony import */ var _read_type_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94738);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_parser_js__WEBPACK_IMPORTED_MODULE_0__, _novelties_js__WEBPACK_IMPORTED_MODULE_1__, _read_class_js__WEBPACK_IMPORTED_MODULE_2__, _read_type_js__WEBPACK_IMPORTED_MODULE_3__]);
([_parser_js__WEBPACK_IMPORTED_MODULE_0__, _novelties_js__WEBPACK_IMPORTED_MODULE_1__, _read_class_js__WEBPACK_IMPORTED_MODULE_2__, _read_type_js__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);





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
    'object_creation_expression',
    'scoped_call_expression',
    'scoped_property_access_expression',
    'class_constant_access_expression',
];
const VISITED = new Set([
    'namespace_definition',
    'namespace_use_declaration',
    'function_definition',
    'function_call_expression',
    'attribute',
    'if_statement',
    'conditional_expression',
    // The classes of a `catch`.
    'type_list',
    ...Object.keys(DECLARATIONS),
    ...CLASS_LISTS,
    ...CLASS_FIRST,
    ..._novelties_js__WEBPACK_IMPORTED_MODULE_1__/* .NOVEL_TYPES */ .Nj,
]);
const NEVER = /^\(\s*\\?(false|0)\s*\)$/i;
const GUARD = /^\\?(\w+_exists|defined|isInstalled|willBeAvailable)$/i;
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
/** Whether a type is one of several that will do, so that PHP need not load it. */
function isOneOfSeveral({ parent }) {
    return !!parent && (/^(optional|union|disjunctive)/.test(parent.type) || (0,_read_type_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultsToNull */ .xl)(parent));
}
/** The names of the classes that a node needs. */
function classesNeededBy(node, type) {
    if (CLASS_LISTS.includes(type))
        return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node).filter(_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .isName */ .Eo);
    if (!CLASS_FIRST.includes(type) || (type === 'named_type' && isOneOfSeveral(node)))
        return [];
    const first = node.firstNamedChild;
    return first && (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .isName */ .Eo)(first) && !isClassKeyword(node) && !(0,_read_type_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnType */ .zI)(first.text) ? [first] : [];
}
/** Whether what a node holds is for newer versions of PHP alone, which older ones never get to. */
function isForNewerPhp(node, type) {
    if (type === 'class_declaration')
        return /\bAttribute\b/.test((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'attributes'));
    return /^(if|conditional)_/.test(type) && _names_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION_TEST */ .eq.test((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'condition'));
}
/** The members that do not parse. Undefined if something outside a member does not. */
function brokenMembers(node) {
    const parts = node.children.filter(({ hasError }) => hasError);
    if (node.isError || parts.some(({ isMissing }) => isMissing))
        return undefined;
    if (node.type.endsWith('declaration_list'))
        return parts;
    const found = parts.map(brokenMembers);
    return found.every((each) => each !== undefined) ? found.flat() : undefined;
}
function addFirst(list, item, key) {
    if (!list.some((each) => each[key] === item[key]))
        list.push(item);
}
function outlineOf(root) {
    const broken = root.hasError ? brokenMembers(root) : [];
    if (!broken)
        return undefined;
    const outline = {
        classes: [],
        uses: [],
        loads: [],
        functions: [],
        novelties: [],
        guarded: [],
        aliases: [],
        stubs: [],
    };
    let names = new _names_js__WEBPACK_IMPORTED_MODULE_4__/* .Names */ .fS();
    // Nodes come in the order of the text, so each of these ranges needs only its end.
    const endOf = { catch: 0, unrun: 0, newerCode: 0 };
    for (const node of root.descendantsOfType([...VISITED])) {
        const { type, startIndex: start } = node;
        if (start < endOf.unrun) {
            if (DECLARATIONS[type])
                outline.stubs.push(names.qualify((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'name')));
            continue;
        }
        if (broken.some((each) => each.startIndex <= start && start < each.endIndex))
            continue;
        if (start >= endOf.newerCode) {
            if (isForNewerPhp(node, type))
                endOf.newerCode = node.endIndex;
            for (const each of (0,_novelties_js__WEBPACK_IMPORTED_MODULE_1__/* .noveltiesOf */ .Vn)(node, type))
                addFirst(outline.novelties, each, 'what');
        }
        const kind = DECLARATIONS[type];
        if (kind) {
            outline.classes.push((0,_read_class_js__WEBPACK_IMPORTED_MODULE_2__/* .readClass */ .h)(node, kind, names));
        }
        else if (type === 'function_definition') {
            const name = names.qualify((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'name'));
            outline.functions.push({ name, isInternal: (0,_read_class_js__WEBPACK_IMPORTED_MODULE_2__/* .isMarkedInternal */ .y)(node), ...(0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(node) });
        }
        else if (type === 'if_statement' && NEVER.test((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'condition'))) {
            endOf.unrun = node.childForFieldName('body')?.endIndex ?? 0;
        }
        else if (type === 'attribute') {
            // PHP neither loads an attribute nor evaluates its arguments, until someone asks for it.
            endOf.unrun = node.endIndex;
        }
        else if (type === 'namespace_definition') {
            names = new _names_js__WEBPACK_IMPORTED_MODULE_4__/* .Names */ .fS((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'name'));
        }
        else if (type === 'namespace_use_declaration') {
            names.import((0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .importsOf */ .c5)(node));
        }
        else if (type === 'function_call_expression') {
            readCall(node, (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'function'), names, outline);
        }
        else if (type === 'type_list') {
            endOf.catch = node.endIndex;
        }
        else if (start >= endOf.catch) {
            if (type === 'scoped_call_expression')
                readCall(node, (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldText */ .gF)(node, 'name'), names, outline);
            for (const written of classesNeededBy(node, type)) {
                const use = { name: names.resolve(written.text), ...(0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(written) };
                addFirst(outline.uses, use, 'name');
                if (type !== 'named_type')
                    addFirst(outline.loads, use, 'name');
            }
        }
    }
    return outline;
}
/** What a PHP file declares and uses; undefined if more of it than single members does not parse. */
function readOutline(source) {
    const parsable = source
        .replace(/\r(?!\n)/g, '\n')
        // The parser knows neither data after the code, nor this order of a parameter's modifiers.
        .replace(/^\s*__halt_compiler\s*\(\s*\)\s*(;|\?>).*/ims, '')
        .replace(/\b(readonly)(\s+)(public|protected|private)\b/gi, '$3$2$1');
    return (0,_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .withMendedTree */ ._k)(parsable, outlineOf);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
