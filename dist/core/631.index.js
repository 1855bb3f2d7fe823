export const id = 631;
export const ids = [631];
export const modules = {

/***/ 36631:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ setupCommand)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _setup_action_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42451);
/* harmony import */ var _setup_install_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81866);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48992);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_setup_action_js__WEBPACK_IMPORTED_MODULE_1__, _setup_install_js__WEBPACK_IMPORTED_MODULE_2__]);
([_setup_action_js__WEBPACK_IMPORTED_MODULE_1__, _setup_install_js__WEBPACK_IMPORTED_MODULE_2__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);




function list({ package: name, installed, problem }, { reporter }) {
    reporter.info(`${name}: ${installed ? 'set up' : 'not set up yet'}`);
    if (problem !== undefined)
        reporter.warning(problem);
    return { package: name, status: installed ? 'up-to-date' : 'available', files: [] };
}
function install(action, { folder, settings, reporter }) {
    const { status, files, kept } = (0,_setup_install_js__WEBPACK_IMPORTED_MODULE_2__/* .runInstallAction */ .h)(action, { projectRoot: folder, ...settings });
    const outcome = {
        installed: 'set up',
        planned: 'would be set up',
        'up-to-date': 'already set up; reset does it again',
    };
    reporter.info(`${action.package}: ${outcome[status]}`);
    for (const file of files)
        reporter.info(`  ${file}`);
    for (const file of kept)
        reporter.info(`  ${file} exists and was kept; reset replaces it`);
    return { package: action.package, status, files };
}
async function pick(actions, prompter) {
    const picked = await prompter.pick('Which packages should be set up? Space selects, Enter goes on.', actions.map((each) => ({
        value: each.package,
        hint: each.installed ? 'set up' : 'not set up yet',
    })));
    return actions.filter((each) => picked.includes(each.package));
}
async function setupCommand(context) {
    const { folder, settings, reporter, prompter } = context;
    const { actions, reason } = (0,_setup_action_js__WEBPACK_IMPORTED_MODULE_1__/* .findInstallActions */ .e)(folder);
    const wanted = settings.package?.toLowerCase();
    const chosen = actions.filter((action) => [undefined, 'all', action.package.toLowerCase()].includes(wanted));
    if (chosen.length === 0 && wanted !== undefined && wanted !== 'all') {
        const hint = reason ??
            (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(wanted, actions.map((action) => action.package));
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The package ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(wanted)} has no install action in ${folder}. ${hint}`.trim());
    }
    if (reason !== undefined)
        reporter.notice(`There is nothing to set up. ${reason}`);
    const isUnnamed = wanted === undefined && chosen.length > 0;
    const picked = isUnnamed && prompter ? await pick(chosen, prompter) : undefined;
    const isListing = isUnnamed && !picked;
    const failures = [];
    const setup = (picked ?? chosen).map((action) => {
        try {
            return (isListing ? list : install)(action, context);
        }
        catch (error) {
            failures.push(error);
            return { package: action.package, status: 'failed', files: [] };
        }
    });
    if (isListing)
        reporter.info('Name one of these, or "all", to set it up.');
    return { result: { setup }, failures };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 42451:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ findInstallActions),
/* harmony export */   f: () => (/* binding */ readAction)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59148);
/* harmony import */ var _afeefa_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25268);
/* harmony import */ var _boundary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4319);
/* harmony import */ var _composer_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29338);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89882);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_afeefa_recipe_js__WEBPACK_IMPORTED_MODULE_5__]);
_afeefa_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const ORIGIN = 'composer.json, extra.composer-release.setup';
/** What a package's action would do to the project as it is now. Changes nothing. */
function readAction(name, packageRoot, project) {
    let installed = false;
    try {
        const source = new _boundary_js__WEBPACK_IMPORTED_MODULE_6__/* .Boundary */ .l(packageRoot, 'package');
        const manifest = (0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .parseManifest */ .Ng)(source.readText('composer.json'));
        const declaration = declarationIn(manifest);
        const recipe = declaration === undefined
            ? (0,_afeefa_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .afeefaRecipe */ .N)(source, manifest, project.root)
            : declaredRecipe(declaration, name, { source, project });
        installed = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(project.resolve(recipe.marker));
        return { installed, plan: (0,_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .planOf */ .X)(recipe, { source, project }) };
    }
    catch (error) {
        return {
            installed,
            problem: `The install action of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} cannot be run: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Mend that, set the package up by hand, or have it list its files in extra.composer-release.setup.`,
        };
    }
}
function declarationIn(manifest) {
    return (0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(manifest, 'extra', 'composer-release', 'setup');
}
/** The action in `extra.composer-release.setup`. */
function declaredRecipe(declaration, name, { source, project }) {
    const stepOf = ([target, template]) => {
        if (!target || !template || typeof template !== 'string') {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${ORIGIN}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(target)} needs the path of a template as its value`);
        }
        return {
            origin: ORIGIN,
            path: node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(project.root, target),
            template: node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(source.root, template),
        };
    };
    return {
        marker: node_path__WEBPACK_IMPORTED_MODULE_2___default().join(project.root, '.composer-release', name, '.installed'),
        steps() {
            const files = (0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(declaration, 'files');
            if ((0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(declaration) && (0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(files) && Object.keys(declaration).length === 1) {
                return Object.entries(files).map(stepOf);
            }
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${ORIGIN}: expected exactly { "files": { "path/in/project": "template/in/package" } }`);
        },
    };
}
/** What Composer calls a root package without a name. */
const UNNAMED = '__root__';
/** The install actions of the root package, then those of its dependencies by name. */
function findInstallActions(projectRoot) {
    const { project, manifest } = openProject(projectRoot);
    const vendor = vendorFolder(project.root, manifest);
    const installed = foldersIn(vendor).flatMap((owner) => foldersIn(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(vendor, owner)).map((name) => `${owner}/${name}`));
    const packages = new Map();
    if (hasAction(project.root, manifest))
        packages.set(nameIn(manifest) ?? UNNAMED, project.root);
    for (const name of installed) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(vendor, name);
        if (!packages.has(name) && offersAction(name, folder))
            packages.set(name, folder);
    }
    const actions = [...packages].map(([name, packageRoot]) => {
        const { installed, problem } = readAction(name, packageRoot, project);
        return { package: name, packageRoot, installed, ...(problem && { problem }) };
    });
    if (actions.length > 0)
        return { actions };
    const where = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(project.relative(vendor));
    const declaration = `extra.composer-release.setup or ${_afeefa_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .INSTALL_FILE */ .Z}`;
    const reason = installed.length > 0
        ? `Neither the root package nor any package in ${where} has ${declaration}.`
        : `The root package has no ${declaration}, and no packages are installed in ${where}. Run "composer install" first, and run setup in the folder that holds composer.json.`;
    return { actions, reason };
}
function openProject(root) {
    try {
        const project = new _boundary_js__WEBPACK_IMPORTED_MODULE_6__/* .Boundary */ .l(root, 'project');
        return { project, manifest: (0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .parseManifest */ .Ng)(project.readText('composer.json')) };
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The project in ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(root)} cannot be read: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Mend that and run setup again.`);
    }
}
function vendorFolder(root, manifest) {
    const configured = process.env.COMPOSER_VENDOR_DIR || (0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(manifest, 'config', 'vendor-dir');
    const folder = typeof configured === 'string' && configured ? configured : 'vendor';
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(root, folder.replace(/^(~|\$HOME)(?=[/\\])/, (node_os__WEBPACK_IMPORTED_MODULE_1___default().homedir)));
}
function foldersIn(folder) {
    if (!(0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(folder))
        return [];
    // Follows symlinks, which is how Composer installs from a path repository.
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder)
        .filter((name) => (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name)))
        .sort();
}
function offersAction(name, folder) {
    let text;
    try {
        text = new _boundary_js__WEBPACK_IMPORTED_MODULE_6__/* .Boundary */ .l(folder, 'package').readText('composer.json');
        const manifest = (0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .parseManifest */ .Ng)(text);
        // Skips a copy such as vendor/acme/log-backup, whose manifest still names the original.
        return nameIn(manifest)?.toLowerCase() === name.toLowerCase() && hasAction(folder, manifest);
    }
    catch {
        // An unreadable manifest is reported as the action's problem, if there seems to be an action.
        return hasAction(folder, {}) || (text?.includes('"composer-release"') ?? false);
    }
}
function hasAction(folder, manifest) {
    return declarationIn(manifest) !== undefined || node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, _afeefa_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .INSTALL_FILE */ .Z));
}
function nameIn(manifest) {
    const name = (0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(manifest, 'name');
    return typeof name === 'string' && name ? name : undefined;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 25268:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ afeefaRecipe),
/* harmony export */   Z: () => (/* binding */ INSTALL_FILE)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _php_evaluate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15941);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71080);
/* harmony import */ var _php_script_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46117);
/* harmony import */ var _php_syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29545);
/* harmony import */ var _php_values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31072);
/* harmony import */ var _composer_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29338);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_php_script_js__WEBPACK_IMPORTED_MODULE_4__]);
_php_script_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const INSTALL_FILE = '.afeefa/package/install/install.php';
const FILES = {
    name: 'Afeefa\\Component\\Package\\Files\\Files',
    factories: ['file', 'folder'],
    // afeefa/package-manager accepts writable(), and replacements in template(), and uses neither.
    setters: ['path', 'template', 'content', 'writable'],
};
const BASE_CLASS = 'Afeefa\\Component\\Package\\Actions\\Install';
/** The action in an afeefa/package-manager `install.php`, worked out without running it. */
function afeefaRecipe(source, manifest, projectRoot) {
    const declared = findInstallClass(source, manifest, projectRoot);
    const file = source.relative(declared.scope.file);
    const { scope, configPath } = (0,_php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .inPhpFile */ .AJ)(file, () => instantiate(declared, source.root));
    return {
        marker: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(configPath, '.installed'),
        steps: () => (0,_php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .inPhpFile */ .AJ)(file, () => scriptsOf(declared.node.body, scope, file)),
    };
}
/** The class that install.php returns, from that file or from where PSR-4 puts it. */
function findInstallClass(source, manifest, cwd) {
    const load = (file) => {
        const text = source.readText(file);
        if (text === undefined)
            return undefined;
        const surroundings = { file: source.resolve(file), cwd, fluent: FILES };
        return (0,_php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .inPhpFile */ .AJ)(file, () => (0,_php_script_js__WEBPACK_IMPORTED_MODULE_4__/* .readScript */ .U)(text, surroundings));
    };
    const script = load(INSTALL_FILE);
    return (0,_php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .inPhpFile */ .AJ)(INSTALL_FILE, () => {
        const { value, line = 1 } = script?.returned ?? {};
        if (typeof value !== 'string')
            throw new _php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .PhpError */ .P_(line, 'the file does not return a class name');
        const name = value.replace(/^\\/, '');
        const classIn = (candidate) => candidate?.classes.find((declared) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_8__/* .sameName */ .q)(declared.name, name));
        let found = classIn(script);
        for (const file of psr4Files(name, manifest))
            found ??= classIn(load(file));
        if (found)
            return found;
        throw new _php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .PhpError */ .P_(line, `the class ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is neither here nor in the package's PSR-4 folders`);
    });
}
function psr4Files(className, manifest) {
    return ['autoload', 'autoload-dev']
        .map((section) => (0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(manifest, section, 'psr-4'))
        .flatMap((prefixes) => ((0,_composer_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(prefixes) ? Object.entries(prefixes) : []))
        .filter(([prefix]) => className.startsWith(prefix))
        .sort(([left], [right]) => right.length - left.length)
        .flatMap(([prefix, folders]) => {
        const file = `${className.slice(prefix.length).replaceAll('\\', '/')}.php`;
        const names = [folders].flat().filter((folder) => typeof folder === 'string');
        return names.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, file));
    });
}
/** The object as the base class leaves it before it calls `install()`. */
function instantiate({ node, scope: outer }, packageRoot) {
    if (!node.extends || !(0,_php_names_js__WEBPACK_IMPORTED_MODULE_8__/* .sameName */ .q)(outer.names.resolve(node.extends), BASE_CLASS)) {
        throw new _php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .PhpError */ .P_(node.line, `the class does not directly extend ${BASE_CLASS}`);
    }
    const self = { constants: new Map(), properties: new Map() };
    const scope = { ...outer, variables: new Map(), self };
    // Constants come first, since a property may use one that is declared below it.
    for (const kind of ['constants', 'properties']) {
        const entries = node.body.flatMap((member) => (member.kind === kind ? member.entries : []));
        for (const { name, value } of entries)
            self[kind].set(name, value ? (0,_php_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .evaluate */ ._)(value, scope) : null);
    }
    const folder = self.properties.get('configFolderName');
    if (typeof folder !== 'string') {
        throw new _php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .PhpError */ .P_(node.line, 'the class does not set $configFolderName to a string');
    }
    const paths = {
        packageRoot,
        packageConfigPath: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(packageRoot, '.afeefa', folder),
        projectRoot: scope.cwd,
        projectConfigPath: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scope.cwd, '.afeefa', folder),
    };
    for (const [name, value] of Object.entries(paths))
        self.properties.set(name, (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(value));
    return { scope, configPath: paths.projectConfigPath };
}
function scriptsOf(members, scope, file) {
    const install = members.find((member) => isMethod(member, 'install'));
    const statements = install?.kind === 'method' ? install.body : [];
    const steps = [];
    for (const statement of statements) {
        if (statement.kind === 'return' && !statement.value)
            break;
        steps.push(...filesOf(statement, scope).map((entry) => stepOf(entry, scope.cwd, file)));
    }
    // Refuses any other method, since it might override one that the base class calls.
    for (const member of members) {
        const holdsData = member.kind === 'constants' || member.kind === 'properties';
        if (holdsData || member === install || isMethod(member, 'getActionTitle'))
            continue;
        throw (0,_php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .unsupported */ .qO)(member);
    }
    return steps;
}
function isMethod(member, name) {
    return member.kind === 'method' && (0,_php_names_js__WEBPACK_IMPORTED_MODULE_8__/* .sameName */ .q)(member.name, name);
}
function filesOf(statement, scope) {
    if (statement.kind !== 'expression')
        throw (0,_php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .unsupported */ .qO)(statement);
    const { expression } = statement;
    if (expression.kind === 'call') {
        const { what, arguments: args } = expression;
        const callsParent = what.kind === 'staticlookup' &&
            what.what.kind === 'name' &&
            (0,_php_names_js__WEBPACK_IMPORTED_MODULE_8__/* .sameName */ .q)(what.what.name, 'parent');
        const callsOwn = what.kind === 'propertylookup' && (0,_php_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .isThis */ .HB)(what.what);
        if (callsParent || callsOwn) {
            const method = what.member.toLowerCase();
            // The base class's install() is empty.
            if (callsParent && method === 'install' && args.length === 0)
                return [];
            if (method === 'createfiles') {
                const [list] = args.map((argument) => (0,_php_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .evaluate */ ._)(argument, scope));
                return (0,_php_values_js__WEBPACK_IMPORTED_MODULE_6__/* .buildersIn */ .a)(list, FILES, expression.line);
            }
        }
    }
    (0,_php_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .evaluate */ ._)(expression, scope);
    return [];
}
function stepOf(entry, cwd, file) {
    const template = entry.text('template');
    return {
        origin: `${file}, line ${entry.line}`,
        path: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, entry.requiredText('path')),
        template: template ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, template) : undefined,
        content: entry.text('content'),
        folder: entry.factory === 'folder',
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 4319:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ entryAt),
/* harmony export */   l: () => (/* binding */ Boundary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);



/** A folder that an install action may not leave, through `..` or through a symlink. */
class Boundary {
    name;
    root;
    constructor(root, name) {
        this.name = name;
        this.root = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(root);
    }
    /** Where a path really leads, whether or not anything is there yet. */
    resolve(file) {
        const wanted = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.root, file);
        const real = realPath(wanted);
        const refuse = (fault) => new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(this.relative(wanted))} ${fault}`);
        if (!real)
            throw refuse('leads through a broken symlink');
        const relative = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(this.root, real);
        const parts = relative.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
        if (parts[0] === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative)) {
            throw refuse(`leads outside the ${this.name}`);
        }
        const folders = parts.map((_, index) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, ...parts.slice(0, index + 1)));
        if (parts.some(isGitName) || folders.some(isGitFolder))
            throw refuse('leads into .git');
        return real;
    }
    relative(file) {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(this.root, file).replaceAll((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep), '/') || '.';
    }
    /** Reads a text file; undefined when there is none. */
    readText(file) {
        if (!entryAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.root, file)))
            return undefined;
        const real = this.resolve(file);
        return entryAt(real)?.isFile() ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(real, 'utf8') : undefined;
    }
}
/** What is at a path, without following a symlink there. */
function entryAt(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file);
    }
    catch (error) {
        const { code } = error;
        if (code === 'ENOENT' || code === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
function realPath(file) {
    if (entryAt(file))
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(file) : undefined;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) === file ? undefined : realPath(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file));
    return parent && node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
}
/** Recognises `.git`, also in the other spellings that Windows and macOS take for it. */
function isGitName(name) {
    return /^(\.git|git~1)[. ]*(:.*)?$/i.test(name.replace(/\p{Cf}/gu, ''));
}
/** Recognises a git directory by its content, since `.git` may point to a folder of any name. */
function isGitFolder(folder) {
    return ['HEAD', 'objects', 'refs'].every((name) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)));
}


/***/ }),

/***/ 29338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   Ng: () => (/* binding */ parseManifest),
/* harmony export */   fK: () => (/* binding */ valueAt)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);

function parseManifest(text = '{}') {
    try {
        return JSON.parse(text.replace(/^\uFEFF/, ''));
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`"composer.json" is not valid JSON (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)})`);
    }
}
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function valueAt(value, ...keys) {
    return keys.reduce((parent, key) => (isObject(parent) ? parent[key] : undefined), value);
}


/***/ }),

/***/ 81866:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ runInstallAction)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _action_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42451);
/* harmony import */ var _boundary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4319);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_action_js__WEBPACK_IMPORTED_MODULE_3__]);
_action_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





function runInstallAction(action, options) {
    const project = new _boundary_js__WEBPACK_IMPORTED_MODULE_4__/* .Boundary */ .l(options.projectRoot, 'project');
    // Read again, since an action that ran before this one may have changed the project.
    const { installed, plan, problem } = (0,_action_js__WEBPACK_IMPORTED_MODULE_3__/* .readAction */ .f)(action.package, action.packageRoot, project);
    if (installed && !options.reset)
        return { status: 'up-to-date', files: [], kept: [] };
    if (!plan)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(problem);
    const wanted = plan.creations.filter((creation) => hasContent(creation) || !(0,_boundary_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._)(creation.path));
    const kept = new Set(options.reset ? [] : wanted.filter((creation) => (0,_boundary_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._)(creation.path)));
    const due = wanted.filter((creation) => !kept.has(creation));
    const shown = ({ kind, path }) => project.relative(path) + (kind === 'folder' ? '/' : '');
    const listing = { files: due.map(shown), kept: [...kept].map(shown) };
    if (options.dryRun)
        return { status: 'planned', ...listing };
    // The marker comes last, so that running again finishes an action that failed midway.
    for (const creation of [...due, { kind: 'file', path: plan.marker }]) {
        try {
            create(creation);
        }
        catch (error) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Setting up ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(action.package)} could not write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(shown(creation))} (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Mend that and run setup again.`);
        }
    }
    return { status: 'installed', ...listing };
}
function hasContent(creation) {
    return creation.kind === 'file' && creation.content !== undefined;
}
function create(creation) {
    if (creation.kind === 'folder') {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(creation.path, { recursive: true });
        return;
    }
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(creation.path), { recursive: true });
    // Removes a hard link first, since writing in place would also change the file elsewhere.
    if (((0,_boundary_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._)(creation.path)?.nlink ?? 1) > 1)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(creation.path);
    const mode = creation.executable ? 0o777 : 0o666;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(creation.path, creation.content ?? '', { mode });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 89882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ planOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _boundary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4319);




/** Reads every template and checks every target, so that an action is never half run. */
function planOf(recipe, bounds) {
    const planned = new Map();
    const kinds = new Map();
    for (const step of recipe.steps()) {
        try {
            for (const creation of creationsOf(step, bounds, [])) {
                claim(creation, kinds, bounds.project);
                planned.set(creation.path, creation);
            }
        }
        catch (error) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${step.origin}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        }
    }
    const marker = bounds.project.resolve(recipe.marker);
    claim({ kind: 'file', path: marker }, kinds, bounds.project);
    return { creations: [...planned.values()], marker };
}
function creationsOf(step, bounds, copying) {
    const target = bounds.project.resolve(step.path);
    if (step.template === undefined) {
        const content = step.content || undefined;
        return [
            step.folder ? { kind: 'folder', path: target } : { kind: 'file', path: target, content },
        ];
    }
    const template = bounds.source.resolve(step.template);
    const entry = (0,_boundary_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._)(template);
    if (entry?.isFile()) {
        const executable = (entry.mode & 0o100) !== 0;
        return [{ kind: 'file', path: target, content: node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(template), executable }];
    }
    const shown = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(bounds.source.relative(step.template));
    if (!entry?.isDirectory())
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the template ${shown} is not in the package`);
    if (copying.includes(template))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the template ${shown} contains itself`);
    const inside = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(template)
        .sort()
        .flatMap((name) => {
        const child = { ...step, path: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, name), template: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(template, name) };
        return creationsOf(child, bounds, [...copying, template]);
    });
    return [{ kind: 'folder', path: target }, ...inside];
}
/** Refuses a path that would have to be both a file and a folder. */
function claim(creation, kinds, project) {
    let { kind, path: file } = creation;
    for (;;) {
        const entry = (0,_boundary_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._)(file);
        const onDisk = entry && (entry.isDirectory() ? 'folder' : 'file');
        const present = onDisk ?? kinds.get(file);
        if (present && present !== kind) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(project.relative(file))} has to be a ${kind}, but is a ${present}`);
        }
        if (present)
            return;
        kinds.set(file, kind);
        [kind, file] = ['folder', node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)];
    }
}


/***/ })

};
