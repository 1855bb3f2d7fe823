export const id = 638;
export const ids = [638];
export const modules = {

/***/ 21638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ setupCommand)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/php/evaluate.ts + 1 modules
var evaluate = __webpack_require__(94635);
// EXTERNAL MODULE: ./src/php/functions.ts
var functions = __webpack_require__(57265);
// EXTERNAL MODULE: ./src/php/names.ts
var names = __webpack_require__(71080);
// EXTERNAL MODULE: ./src/php/syntax.ts
var syntax = __webpack_require__(29545);
// EXTERNAL MODULE: ./src/php/values.ts
var values = __webpack_require__(31072);
// EXTERNAL MODULE: ./src/php/script.ts
var php_script = __webpack_require__(46117);
;// CONCATENATED MODULE: ./src/setup/composer-json.ts

function parseManifest(text, file) {
    try {
        return JSON.parse(text.replace(/^\uFEFF/, ''));
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(file)} is not valid JSON (${(0,errors/* messageOf */.bD)(error)})`);
    }
}
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function valueAt(value, ...keys) {
    return keys.reduce((parent, key) => (isObject(parent) ? parent[key] : undefined), value);
}

;// CONCATENATED MODULE: ./src/setup/afeefa-class.ts






const INSTALL_FILE = '.afeefa/package/install/install.php';
const FILES = {
    name: 'Afeefa\\Component\\Package\\Files\\Files',
    factories: ['file', 'folder'],
    // afeefa/package-manager accepts writable(), and replacements in template(), and uses neither.
    setters: ['path', 'template', 'content', 'writable'],
};
/** The class that install.php returns, from that file or from where PSR-4 puts it. */
function findInstallClass(source, manifest, cwd) {
    const load = (file) => {
        const text = source.readText(file);
        if (text === undefined)
            return undefined;
        const surroundings = { file: source.resolve(file), cwd, fluent: FILES };
        return within(file, () => (0,php_script/* readScript */.U)(text, surroundings));
    };
    const script = load(INSTALL_FILE);
    return within(INSTALL_FILE, () => {
        const { value, line = 1 } = script?.returned ?? {};
        if (typeof value !== 'string')
            throw new syntax/* PhpError */.P_(line, 'the file does not return a class name');
        const name = value.replace(/^\\/, '');
        const classIn = (candidate) => candidate?.classes.find((declared) => (0,names/* sameName */.q)(declared.name, name));
        let found = classIn(script);
        for (const file of psr4Files(name, manifest))
            found ??= classIn(load(file));
        if (found)
            return found;
        throw new syntax/* PhpError */.P_(line, `the class ${(0,errors/* quote */.hD)(name)} is neither here nor in the package's PSR-4 folders`);
    });
}
/** Gives a `PhpError` the name of its file. */
function within(file, read) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof syntax/* PhpError */.P_))
            throw error;
        throw new errors/* UserError */.yo(`${file}, line ${error.line}: ${error.message}`);
    }
}
function psr4Files(className, manifest) {
    return ['autoload', 'autoload-dev']
        .map((section) => valueAt(manifest, section, 'psr-4'))
        .flatMap((prefixes) => (isObject(prefixes) ? Object.entries(prefixes) : []))
        .filter(([prefix]) => className.startsWith(prefix))
        .sort(([left], [right]) => right.length - left.length)
        .flatMap(([prefix, folders]) => {
        const file = `${className.slice(prefix.length).replaceAll('\\', '/')}.php`;
        const names = [folders].flat().filter((folder) => typeof folder === 'string');
        return names.map((folder) => external_node_path_default().posix.join(folder, file));
    });
}

;// CONCATENATED MODULE: ./src/setup/afeefa-recipe.ts







const BASE_CLASS = 'Afeefa\\Component\\Package\\Actions\\Install';
/** The action in an afeefa/package-manager `install.php`, worked out without running it. */
function afeefaRecipe(source, manifest, projectRoot) {
    const declared = findInstallClass(source, manifest, projectRoot);
    const file = source.relative(declared.scope.file);
    const { scope, configPath } = within(file, () => instantiate(declared, source.root));
    return {
        marker: external_node_path_default().join(configPath, '.installed'),
        steps: () => within(file, () => stepsOf(declared.node.body, scope, file)),
    };
}
/** The object as the base class leaves it before it calls `install()`. */
function instantiate({ node, scope: outer }, packageRoot) {
    if (!node.extends || !(0,names/* sameName */.q)(outer.names.resolve(node.extends), BASE_CLASS)) {
        throw new syntax/* PhpError */.P_((0,syntax/* lineOf */.cA)(node), `the class does not directly extend ${BASE_CLASS}`);
    }
    const constants = new Map();
    const properties = new Map();
    const scope = { ...outer, variables: new Map(), self: { constants, properties } };
    for (const member of node.body) {
        for (const { name, value } of member.kind === 'classconstant' ? member.constants : []) {
            constants.set(name.name, value && (0,evaluate/* evaluate */._3)(value, scope));
        }
    }
    for (const member of node.body) {
        for (const { name, value } of member.kind === 'propertystatement' ? member.properties : []) {
            properties.set(name.name, value && (0,evaluate/* evaluate */._3)(value, scope));
        }
    }
    const folder = properties.get('configFolderName');
    if (typeof folder !== 'string') {
        throw new syntax/* PhpError */.P_((0,syntax/* lineOf */.cA)(node), 'the class does not set $configFolderName to a string');
    }
    const paths = {
        packageRoot,
        packageConfigPath: external_node_path_default().join(packageRoot, '.afeefa', folder),
        projectRoot: scope.cwd,
        projectConfigPath: external_node_path_default().join(scope.cwd, '.afeefa', folder),
    };
    for (const [name, value] of Object.entries(paths))
        properties.set(name, (0,functions/* withSlashes */.sq)(value));
    return { scope, configPath: paths.projectConfigPath };
}
function stepsOf(members, scope, file) {
    const install = members.find((member) => isMethod(member, 'install'));
    const statements = install?.kind === 'method' ? (install.body?.children ?? []) : [];
    const steps = [];
    for (const statement of statements) {
        if (statement.kind === 'return' && !statement.expr)
            break;
        steps.push(...filesOf(statement, scope).map((entry) => stepOf(entry, scope.cwd, file)));
    }
    // Any other method might override one that the base class calls.
    for (const member of members) {
        const holdsData = member.kind === 'classconstant' || member.kind === 'propertystatement';
        if (holdsData || member === install || isMethod(member, 'getActionTitle'))
            continue;
        throw (0,syntax/* unsupported */.qO)(member, member.kind === 'method' ? `${member.name.name}()` : undefined);
    }
    return steps;
}
function isMethod(member, name) {
    return member.kind === 'method' && (0,names/* sameName */.q)(member.name.name, name);
}
function filesOf(statement, scope) {
    if (statement.kind === 'noop')
        return [];
    if (statement.kind !== 'expressionstatement')
        throw (0,syntax/* unsupported */.qO)(statement);
    const { expression } = statement;
    if (expression.kind === 'call') {
        const { what, arguments: args } = expression;
        const callsParent = what.kind === 'staticlookup' && what.what.kind === 'parentreference';
        const callsOwn = what.kind === 'propertylookup' && (0,evaluate/* isThis */.HB)(what.what);
        if (callsParent || callsOwn) {
            const method = (0,evaluate/* memberName */.eg)(what).toLowerCase();
            // The base class's install() is empty.
            if (callsParent && method === 'install' && args.length === 0)
                return [];
            if (method === 'createfiles') {
                const [list] = args.map((argument) => (0,evaluate/* evaluate */._3)(argument, scope));
                return (0,values/* buildersIn */.a)(list, FILES, (0,syntax/* lineOf */.cA)(expression));
            }
        }
    }
    (0,evaluate/* evaluate */._3)(expression, scope);
    return [];
}
function stepOf(entry, cwd, file) {
    const template = entry.text('template');
    return {
        origin: `${file}, line ${entry.line}`,
        path: external_node_path_default().resolve(cwd, entry.requiredText('path')),
        template: template ? external_node_path_default().resolve(cwd, template) : undefined,
        content: entry.text('content'),
        folder: entry.factory === 'folder',
    };
}

;// CONCATENATED MODULE: ./src/setup/boundary.ts



/** A folder that an install action may not leave, through `..` or through a symlink. */
class Boundary {
    name;
    root;
    constructor(root, name) {
        this.name = name;
        this.root = external_node_fs_default().realpathSync.native(root);
    }
    /** Where a path really leads, whether or not anything is there yet. */
    resolve(file) {
        const wanted = external_node_path_default().resolve(this.root, file);
        const real = realPath(wanted);
        const refuse = (fault) => new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(this.relative(wanted))} ${fault}`);
        if (!real)
            throw refuse('leads through a broken symlink');
        const relative = external_node_path_default().relative(this.root, real);
        const parts = relative.split((external_node_path_default()).sep);
        if (parts[0] === '..' || external_node_path_default().isAbsolute(relative)) {
            throw refuse(`leads outside the ${this.name}`);
        }
        const folders = parts.map((_, index) => external_node_path_default().join(this.root, ...parts.slice(0, index + 1)));
        if (parts.some(isGitName) || folders.some(isGitFolder))
            throw refuse('leads into .git');
        return real;
    }
    relative(file) {
        return external_node_path_default().relative(this.root, file).replaceAll((external_node_path_default()).sep, '/') || '.';
    }
    /** Undefined when there is no such file. */
    readText(file) {
        if (!entryAt(external_node_path_default().resolve(this.root, file)))
            return undefined;
        const real = this.resolve(file);
        return entryAt(real)?.isFile() ? external_node_fs_default().readFileSync(real, 'utf8') : undefined;
    }
}
/** What is at a path, without following a symlink there. */
function entryAt(file) {
    try {
        return external_node_fs_default().lstatSync(file);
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
        return external_node_fs_default().existsSync(file) ? external_node_fs_default().realpathSync.native(file) : undefined;
    const parent = external_node_path_default().dirname(file) === file ? undefined : realPath(external_node_path_default().dirname(file));
    return parent && external_node_path_default().join(parent, external_node_path_default().basename(file));
}
/** Includes the other spellings that Windows and macOS take for `.git`. */
function isGitName(name) {
    return /^(\.git|git~1)[. ]*(:.*)?$/i.test(name.replace(/\p{Cf}/gu, ''));
}
/** `.git` can be a file or a link that points to a folder of any name. */
function isGitFolder(folder) {
    return ['HEAD', 'objects', 'refs'].every((name) => external_node_fs_default().existsSync(external_node_path_default().join(folder, name)));
}

;// CONCATENATED MODULE: ./src/setup/declared-recipe.ts



const ORIGIN = 'composer.json, extra.composer-release.setup';
function declarationIn(manifest) {
    return valueAt(manifest, 'extra', 'composer-release', 'setup');
}
/** The action in `extra.composer-release.setup`. */
function declaredRecipe(declaration, place) {
    const stepOf = ([target, template]) => {
        if (!target || !template || typeof template !== 'string') {
            throw new errors/* UserError */.yo(`${ORIGIN}: ${(0,errors/* quote */.hD)(target)} needs the path of a template as its value`);
        }
        return {
            origin: ORIGIN,
            path: external_node_path_default().resolve(place.projectRoot, target),
            template: external_node_path_default().resolve(place.packageRoot, template),
        };
    };
    return {
        marker: external_node_path_default().join(place.projectRoot, '.composer-release', place.name, '.installed'),
        steps() {
            const files = valueAt(declaration, 'files');
            if (isObject(declaration) && isObject(files) && Object.keys(declaration).length === 1) {
                return Object.entries(files).map(stepOf);
            }
            throw new errors/* UserError */.yo(`${ORIGIN}: expected exactly { "files": { "path/in/project": "template/in/package" } }`);
        },
    };
}

;// CONCATENATED MODULE: ./src/setup/plan.ts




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
            throw new errors/* UserError */.yo(`${step.origin}: ${(0,errors/* messageOf */.bD)(error)}`);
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
    const entry = entryAt(template);
    if (entry?.isFile()) {
        const executable = (entry.mode & 0o100) !== 0;
        return [{ kind: 'file', path: target, content: external_node_fs_default().readFileSync(template), executable }];
    }
    const shown = (0,errors/* quote */.hD)(bounds.source.relative(step.template));
    if (!entry?.isDirectory())
        throw new errors/* UserError */.yo(`the template ${shown} is not in the package`);
    if (copying.includes(template))
        throw new errors/* UserError */.yo(`the template ${shown} contains itself`);
    const inside = external_node_fs_default().readdirSync(template)
        .sort()
        .flatMap((name) => {
        const child = { ...step, path: external_node_path_default().join(target, name), template: external_node_path_default().join(template, name) };
        return creationsOf(child, bounds, [...copying, template]);
    });
    return [{ kind: 'folder', path: target }, ...inside];
}
/** Refuses a path that would have to be both a file and a folder. */
function claim(creation, kinds, project) {
    let { kind, path: file } = creation;
    for (;;) {
        const entry = entryAt(file);
        const present = entry ? (entry.isDirectory() ? 'folder' : 'file') : kinds.get(file);
        if (present && present !== kind) {
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(project.relative(file))} has to be a ${kind}, but is a ${present}`);
        }
        if (present)
            return;
        kinds.set(file, kind);
        [kind, file] = ['folder', external_node_path_default().dirname(file)];
    }
}

;// CONCATENATED MODULE: ./src/setup/action.ts







/** What a package's action would do to the project as it is now. Changes nothing. */
function readAction(name, packageRoot, project) {
    let installed = false;
    try {
        const source = new Boundary(packageRoot, 'package');
        const manifest = parseManifest(source.readText('composer.json') ?? '{}', 'composer.json');
        const declaration = declarationIn(manifest);
        const recipe = declaration === undefined
            ? afeefaRecipe(source, manifest, project.root)
            : declaredRecipe(declaration, {
                name,
                packageRoot: source.root,
                projectRoot: project.root,
            });
        installed = external_node_fs_default().existsSync(project.resolve(recipe.marker));
        return { installed, plan: planOf(recipe, { source, project }) };
    }
    catch (error) {
        return {
            installed,
            problem: `The install action of ${(0,errors/* quote */.hD)(name)} cannot be run: ${(0,errors/* messageOf */.bD)(error)}. Mend that, set the package up by hand, or have it list its files in extra.composer-release.setup.`,
        };
    }
}

;// CONCATENATED MODULE: ./src/setup/find.ts









/** What Composer calls a root package without a name. */
const UNNAMED = '__root__';
/** The install actions of the root package, then those of its dependencies by name. */
function findInstallActions(projectRoot) {
    const { project, manifest } = openProject(projectRoot);
    const vendor = vendorFolder(project.root, manifest);
    const installed = foldersIn(vendor).flatMap((owner) => foldersIn(external_node_path_default().join(vendor, owner)).map((name) => `${owner}/${name}`));
    const packages = new Map();
    if (hasAction(project.root, manifest))
        packages.set(nameIn(manifest) ?? UNNAMED, project.root);
    for (const name of installed) {
        const folder = external_node_path_default().join(vendor, name);
        if (!packages.has(name) && offersAction(name, folder))
            packages.set(name, folder);
    }
    const actions = [...packages].map(([name, packageRoot]) => {
        const { installed, problem } = readAction(name, packageRoot, project);
        return { package: name, packageRoot, installed, ...(problem && { problem }) };
    });
    if (actions.length > 0)
        return { actions };
    const where = (0,errors/* quote */.hD)(project.relative(vendor));
    const declaration = `extra.composer-release.setup or ${INSTALL_FILE}`;
    const reason = installed.length > 0
        ? `Neither the root package nor any package in ${where} has ${declaration}.`
        : `The root package has no ${declaration}, and no packages are installed in ${where}. Run "composer install" first, and run setup in the folder that holds composer.json.`;
    return { actions, reason };
}
function openProject(root) {
    try {
        const project = new Boundary(root, 'project');
        const manifest = parseManifest(project.readText('composer.json') ?? '{}', 'composer.json');
        return { project, manifest };
    }
    catch (error) {
        throw new errors/* UserError */.yo(`The project in ${(0,errors/* quote */.hD)(root)} cannot be read: ${(0,errors/* messageOf */.bD)(error)}. Mend that and run setup again.`);
    }
}
function vendorFolder(root, manifest) {
    const configured = process.env.COMPOSER_VENDOR_DIR || valueAt(manifest, 'config', 'vendor-dir');
    const folder = typeof configured === 'string' && configured ? configured : 'vendor';
    return external_node_path_default().resolve(root, folder.replace(/^(~|\$HOME)(?=[/\\])/, (external_node_os_default()).homedir));
}
function foldersIn(folder) {
    // Follows symlinks, which is how Composer installs from a path repository.
    const isFolder = (file) => external_node_fs_default().existsSync(file) && external_node_fs_default().statSync(file).isDirectory();
    if (!isFolder(folder))
        return [];
    return external_node_fs_default().readdirSync(folder)
        .filter((name) => isFolder(external_node_path_default().join(folder, name)))
        .sort();
}
function offersAction(name, folder) {
    let text;
    try {
        text = new Boundary(folder, 'package').readText('composer.json');
        const manifest = parseManifest(text ?? '{}', 'composer.json');
        // A copy such as vendor/acme/log-backup still names the original.
        return nameIn(manifest)?.toLowerCase() === name.toLowerCase() && hasAction(folder, manifest);
    }
    catch {
        // An unreadable manifest is reported as the action's problem, if there seems to be an action.
        return hasAction(folder, {}) || (text?.includes('"composer-release"') ?? false);
    }
}
function hasAction(folder, manifest) {
    return declarationIn(manifest) !== undefined || external_node_fs_default().existsSync(external_node_path_default().join(folder, INSTALL_FILE));
}
function nameIn(manifest) {
    const name = valueAt(manifest, 'name');
    return typeof name === 'string' && name ? name : undefined;
}

;// CONCATENATED MODULE: ./src/setup/install.ts





function runInstallAction(action, options) {
    const project = new Boundary(options.projectRoot, 'project');
    // Read again, since an action that ran before this one may have changed the project.
    const { installed, plan, problem } = readAction(action.package, action.packageRoot, project);
    if (installed && !options.reset)
        return { status: 'up-to-date', files: [], kept: [] };
    if (!plan)
        throw new errors/* UserError */.yo(problem);
    const wanted = plan.creations.filter((creation) => hasContent(creation) || !entryAt(creation.path));
    const kept = new Set(options.reset ? [] : wanted.filter((creation) => entryAt(creation.path)));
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
            throw new errors/* UserError */.yo(`Setting up ${(0,errors/* quote */.hD)(action.package)} could not write ${(0,errors/* quote */.hD)(shown(creation))} (${(0,errors/* messageOf */.bD)(error)}). Mend that and run setup again.`);
        }
    }
    return { status: 'installed', ...listing };
}
function hasContent(creation) {
    return creation.kind === 'file' && creation.content !== undefined;
}
function create(creation) {
    if (creation.kind === 'folder') {
        external_node_fs_default().mkdirSync(creation.path, { recursive: true });
        return;
    }
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(creation.path), { recursive: true });
    // Writing in place would also change a file elsewhere that is hard-linked to this one.
    if ((entryAt(creation.path)?.nlink ?? 1) > 1)
        external_node_fs_default().rmSync(creation.path);
    const mode = creation.executable ? 0o777 : 0o666;
    external_node_fs_default().writeFileSync(creation.path, creation.content ?? '', { mode });
}

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/commands/setup.ts




function list({ package: name, installed, problem }, { reporter }) {
    reporter.info(`${name}: ${installed ? 'set up' : 'not set up yet'}`);
    if (problem !== undefined)
        reporter.warning(problem);
    return { package: name, status: installed ? 'up-to-date' : 'available', files: [] };
}
function install(action, { folder, settings, reporter }) {
    const { status, files, kept } = runInstallAction(action, { projectRoot: folder, ...settings });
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
    const { actions, reason } = findInstallActions(folder);
    const wanted = settings.package?.toLowerCase();
    const chosen = actions.filter((action) => [undefined, 'all', action.package.toLowerCase()].includes(wanted));
    if (chosen.length === 0 && wanted !== undefined && wanted !== 'all') {
        const hint = reason ??
            (0,src_text/* didYouMean */.au)(wanted, actions.map((action) => action.package));
        throw new errors/* UserError */.yo(`The package ${(0,errors/* quote */.hD)(wanted)} has no install action in ${folder}. ${hint}`.trim());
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


/***/ }),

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


/***/ })

};
