export const id = 551;
export const ids = [551,220];
export const modules = {

/***/ 4866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ composerCommand)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _release_composer_steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5584);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(165);




async function composerCommand(context) {
    const { settings, reporter, root, folder } = context;
    if (settings.composer.length === 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('The composer setting is empty. Give it a line to run, such as "install".');
    }
    // A line such as `init` or `create-project` runs where there is no manifest yet.
    const bare = { directory: (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(root, folder), packages: [] };
    const steps = (0,_release_composer_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .planComposerSteps */ .zC)(settings, settings.composerIn === 'root' ? bare : await (0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .projectOnDisk */ .e)(context));
    if (!settings.dryRun)
        return (0,_release_composer_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .runComposerSteps */ .Lg)(steps, context);
    for (const step of steps)
        reporter.info(`Would run: ${(0,_release_composer_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .describeStep */ .Ey)(step)}`);
}


/***/ }),

/***/ 165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ layoutOf),
/* harmony export */   e: () => (/* binding */ projectOnDisk)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9148);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1242);
/* harmony import */ var _project_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6547);



function layoutOf(context) {
    return (0,_project_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .readLayout */ .T4)(context, { ...context, serverUrl: context.run.serverUrl });
}
/** The project as it is on disk, committed or not. */
async function projectOnDisk(context) {
    return (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_1__/* .discoverProject */ .J)((0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .diskFiles */ .Ts)(context.root), await layoutOf(context));
}


/***/ }),

/***/ 9482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ tryReadObject)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9700);

/** For callers that only glance at a manifest; undefined when it is not a JSON object. */
function tryReadObject(bytes) {
    try {
        const value = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(new TextDecoder().decode(bytes));
        return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isJsonObject */ .OW)(value) ? value : undefined;
    }
    catch (error) {
        if (error instanceof _json_js__WEBPACK_IMPORTED_MODULE_0__/* .JsonSyntaxError */ .q3)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 5699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ killTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3802);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

/** Ends a process that was spawned `detached`, together with everything it started. */
function killTree(pid) {
    // To kill(), 0 means our own group and -1 every process.
    if (!Number.isInteger(pid) || pid <= 1)
        return;
    const ended = process.platform === 'win32' ? taskkill(pid) : kill(-pid);
    if (!ended)
        kill(pid);
}
function taskkill(pid) {
    const args = ['/pid', String(pid), '/T', '/F'];
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', args, { stdio: 'ignore', windowsHide: true }).status === 0;
}
function kill(target) {
    try {
        return process.kill(target, 'SIGKILL');
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 1242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ discoverProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3916);
/* harmony import */ var _git_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6812);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(814);
/* harmony import */ var _manifest_lenient_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9482);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8431);
/* harmony import */ var _release_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6192);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(548);
/* harmony import */ var _package_folders_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3805);









async function readManifests(files, folder) {
    return Promise.all((0,_package_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .ecosystemsIn */ .Jl)(files, folder).map(async (type) => {
        const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, _release_project_js__WEBPACK_IMPORTED_MODULE_5__/* .MANIFEST_FILES */ .Q3[type]);
        const bytes = (await files.read(file)) ?? new Uint8Array();
        const data = (0,_manifest_lenient_js__WEBPACK_IMPORTED_MODULE_3__/* .tryReadObject */ .j)(bytes);
        return { type, file, bytes, data: data ?? {}, isBroken: data === undefined };
    }));
}
/**
 * A package.json beside a composer.json is mere tooling, unless it is versioned in step. A broken
 * one might be, so it is kept for validation to report.
 */
function chooseManifests(all, { named, isWhole }, last) {
    const versionOf = ({ data }) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVersion */ .ot)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(data.version))?.normalized;
    const composer = all.find(({ type }) => type === 'composer');
    const isInStep = (npm) => npm.data.private !== true &&
        versionOf(npm) !== undefined &&
        [composer && versionOf(composer), last?.normalized].includes(versionOf(npm));
    const isOpen = isWhole || named.size === 0;
    return all.filter((manifest) => named.has(manifest.type) ||
        (isOpen && (!composer || manifest === composer || manifest.isBroken || isInStep(manifest))));
}
function mirrorOf(found, name, layout) {
    const { folder, repository: template, options } = found;
    if (template === undefined)
        return undefined;
    const dir = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(folder === '.' ? layout.folder.replaceAll('\\', '/') : folder);
    const filled = template.replace(/\{(dir|name)\}/g, (_, key) => key === 'dir' ? dir : (name?.split('/').at(-1) ?? dir));
    return {
        repository: (0,_git_address_js__WEBPACK_IMPORTED_MODULE_1__/* .requireAddress */ .c3)(filled, 'split-targets').url,
        url: (0,_git_address_js__WEBPACK_IMPORTED_MODULE_1__/* .expandTarget */ .mW)(filled, layout.serverUrl, layout.folder),
        mode: options.splitMode ?? layout.splitMode,
        exclude: [...layout.alwaysExcluded, ...(options.exclude ?? [])],
        branch: options.branch,
    };
}
function refuseSharedMirrors(packages) {
    const owners = new Map();
    for (const { mirror, path: folder } of packages) {
        if (!mirror)
            continue;
        const identity = (0,_git_address_js__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .cu)((0,_git_address_js__WEBPACK_IMPORTED_MODULE_1__/* .requireAddress */ .c3)(mirror.url, 'split-targets'));
        const owner = owners.get(identity) ?? folder;
        if (owner !== folder) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`split-targets sends both ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(owner)} and ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(folder)} to ${mirror.repository}. Give each its own repository; with a glob, use {dir} or {name}.`);
        }
        owners.set(identity, folder);
    }
}
/** `last` is the last release, where it is known. */
async function discoverProject(files, layout, last) {
    const perFolder = (0,_package_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .findPackageFolders */ .hx)(files, layout).map(async (found) => {
        const manifests = chooseManifests(await readManifests(files, found.folder), found, last);
        const nameOf = (manifest) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(manifest?.data.name) || undefined;
        const common = {
            folder: found.folder,
            path: (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(layout.folder, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(layout.root, found.folder)),
            versioned: found.options.versioned ?? true,
            mirror: mirrorOf(found, nameOf(manifests[0]), layout),
        };
        const each = manifests.length > 0 ? manifests : [undefined];
        return each.map((manifest) => ({ ...common, name: nameOf(manifest), manifest }));
    });
    const packages = (await Promise.all(perFolder)).flat();
    refuseSharedMirrors(packages);
    return { directory: layout.directory, files, packages };
}


/***/ }),

/***/ 8703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ matchFolders),
/* harmony export */   f: () => (/* binding */ isGlob)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);


const NEVER_SEARCHED = new Set(['vendor', 'node_modules']);
function isGlob(pattern) {
    return picomatch__WEBPACK_IMPORTED_MODULE_1___default().scan(pattern).isGlob;
}
function subfolders(files, folder, isWanted) {
    return files
        .list(folder)
        .filter((name) => !NEVER_SEARCHED.has(name) && isWanted(name))
        .sort()
        .map((name) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name))
        .filter((path) => files.kind(path) === 'folder');
}
/** Bounds `**`, which could otherwise follow a loop of links. */
const MOST_LEVELS = 8;
function descendants(files, folder, levels = MOST_LEVELS) {
    const below = levels === 0 ? [] : subfolders(files, folder, (name) => !name.startsWith('.'));
    return [folder, ...below.flatMap((each) => descendants(files, each, levels - 1))];
}
/** The folders that a glob matches, starting from `base`. */
function matchFolders(files, base, pattern) {
    let folders = [base];
    for (const part of pattern.split('/')) {
        const isMatch = isGlob(part) ? picomatch__WEBPACK_IMPORTED_MODULE_1___default()(part) : undefined;
        folders = folders.flatMap((folder) => {
            if (part === '**')
                return descendants(files, folder);
            return isMatch ? subfolders(files, folder, isMatch) : [(0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, part)];
        });
    }
    return [...new Set(folders)];
}


/***/ }),

/***/ 6547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PA: () => (/* binding */ readAfeefaLayout),
/* harmony export */   T4: () => (/* binding */ readLayout),
/* harmony export */   hb: () => (/* binding */ AFEEFA_PACKAGES),
/* harmony export */   tm: () => (/* binding */ AFEEFA_EXCLUDES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9148);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _release_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6192);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8992);





const AFEEFA_PACKAGES = '.afeefa/package/release/packages.php';
const AFEEFA_EXCLUDES = ['**/vendor', '**/node_modules'];
async function readAfeefaLayout(folder) {
    const bytes = (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileIfPresent */ .kQ)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, AFEEFA_PACKAGES));
    if (bytes === undefined)
        return undefined;
    // The PHP parser is large, and few projects need it.
    const { readAfeefaPackages } = await Promise.all(/* import() */[__webpack_require__.e(341), __webpack_require__.e(611)]).then(__webpack_require__.bind(__webpack_require__, 2611));
    const place = { file: AFEEFA_PACKAGES, projectRoot: folder };
    const listed = readAfeefaPackages((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes).text, place);
    return {
        packages: listed.map((each) => ({ path: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(each.path, _release_project_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_FILES */ .Q3[each.type]) })),
        splitTargets: listed.flatMap((each) => each.split === undefined ? [] : [{ folder: each.path, repository: each.split }]),
    };
}
async function readLayout({ settings, packageOptions }, { root, folder, serverUrl }) {
    const afeefa = settings.packages.length > 0 ? undefined : await readAfeefaLayout(folder);
    const local = (typed) => node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(typed) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, typed) : (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .cleanPath */ .ts)(typed);
    const withLocalPath = (entry) => ({
        ...entry,
        path: local(entry.path),
    });
    const targets = settings.splitTargets.map((target) => ({
        ...target,
        folder: local(target.folder),
    }));
    const inherited = (afeefa?.splitTargets ?? []).filter((each) => targets.every((target) => target.folder !== each.folder));
    return {
        root,
        folder,
        directory: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(root, folder),
        packages: (afeefa?.packages ?? settings.packages).map(withLocalPath),
        packagesPlace: afeefa ? AFEEFA_PACKAGES : 'packages',
        options: packageOptions.map(withLocalPath),
        splitTargets: [...inherited, ...targets],
        splitMode: settings.splitMode,
        alwaysExcluded: afeefa ? AFEEFA_EXCLUDES : [],
        serverUrl,
    };
}


/***/ }),

/***/ 3805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* binding */ ecosystemsIn),
/* harmony export */   TG: () => (/* binding */ expandEntry),
/* harmony export */   WO: () => (/* binding */ withoutNewer),
/* harmony export */   hx: () => (/* binding */ findPackageFolders)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _release_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6192);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8992);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8703);






function ecosystemsIn(files, folder) {
    return _release_project_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.filter((type) => files.kind((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, _release_project_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_FILES */ .Q3[type])) === 'file');
}
function splitManifestName(entry) {
    const type = _release_project_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.find((each) => _release_project_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_FILES */ .Q3[each] === node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(entry));
    return type ? { pattern: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(entry), type } : { pattern: entry };
}
/** The folders that an entry stands for. A glob stands for those that hold a manifest. */
function expandEntry(files, directory, entry) {
    const { pattern, type } = splitManifestName(entry);
    const named = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, pattern);
    if (!(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(pattern) || files.kind(named) !== undefined)
        return [named];
    return (0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .matchFolders */ .R)(files, directory, pattern).filter((folder) => ecosystemsIn(files, folder).some((each) => each === (type ?? each)));
}
/** The layout less the entries that name something today, but nothing in the older files. */
function withoutNewer(layout, older, today) {
    const isIn = (files, entry) => expandEntry(files, layout.directory, entry).some((folder) => files.kind(folder) !== undefined);
    const isKept = (entry) => isIn(older, entry) || !isIn(today, entry);
    return {
        ...layout,
        packages: layout.packages.filter((each) => isKept(each.path)),
        splitTargets: layout.splitTargets.filter((each) => isKept(each.folder)),
    };
}
function requireEntry(files, layout, entry, place) {
    const folders = expandEntry(files, layout.directory, entry);
    if (folders.length === 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(entry)} in ${place} matches no folder that holds a composer.json or package.json. Correct it; paths are relative to working-directory.`);
    }
    const missing = folders.find((folder) => files.kind(folder) === undefined);
    if (missing === undefined)
        return folders;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(missing);
    const beside = files
        .list(parent)
        .filter((name) => files.kind((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(parent, name)) === 'folder');
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The folder of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(entry)} in ${place} is missing. Commit it or correct the path, which is relative to working-directory. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(missing), beside)}`);
}
function requireManifest(files, folder, type, place) {
    if (ecosystemsIn(files, folder).some((each) => each === (type ?? each)))
        return;
    const wanted = type ? _release_project_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_FILES */ .Q3[type] : 'composer.json or package.json';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(files.kind(folder) === 'submodule'
        ? `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(folder)} in ${place} is a submodule. Release it from its own repository.`
        : `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(folder)} in ${place} holds no ${wanted}. Add and commit one, or take the folder out of ${place}.`);
}
/** Applies the layout to the files: which folders take part, with which options and mirrors. */
function findPackageFolders(files, layout) {
    const found = new Map();
    const at = (folder) => {
        const known = found.get(folder) ?? { folder, named: new Set(), isWhole: false, options: {} };
        found.set(folder, known);
        return known;
    };
    if (layout.packages.length === 0 && ecosystemsIn(files, layout.directory).length > 0) {
        at(layout.directory).isWhole = true;
    }
    for (const entry of layout.packages) {
        const { type } = splitManifestName(entry.path);
        for (const folder of requireEntry(files, layout, entry.path, layout.packagesPlace)) {
            const isSplit = layout.splitTargets.some((each) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(layout.directory, each.folder) === folder);
            if (type || !isSplit)
                requireManifest(files, folder, type, layout.packagesPlace);
            if (type)
                at(folder).named.add(type);
            else
                at(folder).isWhole = true;
        }
    }
    // Globs go first, so that a line for one folder overrides them wherever it stands.
    const targets = layout.splitTargets.toSorted((a, b) => +(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(b.folder) - +(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(a.folder));
    const assignedBy = new Map();
    for (const { folder: entry, repository } of targets) {
        for (const folder of requireEntry(files, layout, entry, 'split-targets')) {
            const earlier = at(folder).repository;
            if (earlier !== repository && assignedBy.get(folder) === entry) {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`split-targets gives ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(entry)} two mirrors, ${earlier} and ${repository}. Keep one of the lines.`);
            }
            assignedBy.set(folder, entry);
            at(folder).repository = repository;
        }
    }
    const entries = layout.options.toSorted((a, b) => +(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(b.path) - +(0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .f)(a.path));
    for (const { path: entry, exclude = [], ...others } of entries) {
        for (const folder of expandEntry(files, layout.directory, entry)) {
            const options = found.get(folder)?.options ?? {};
            Object.assign(options, others, { exclude: [...(options.exclude ?? []), ...exclude] });
        }
    }
    if (found.size > 0)
        return [...found.values()];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`There is no composer.json or package.json in ${layout.folder}. Commit one, point working-directory at the project, or list its folders in packages.`);
}


/***/ }),

/***/ 6192:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ describePackage),
/* harmony export */   Q3: () => (/* binding */ MANIFEST_FILES),
/* harmony export */   SO: () => (/* binding */ versionedManifests),
/* harmony export */   SQ: () => (/* binding */ ECOSYSTEMS)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);

const ECOSYSTEMS = ['composer', 'npm'];
const MANIFEST_FILES = { composer: 'composer.json', npm: 'package.json' };
function versionedManifests({ packages }) {
    return packages.flatMap(({ versioned, manifest }) => (versioned && manifest ? [manifest] : []));
}
/** `version` is the one being released; without it, or unversioned, a package shows its own. */
function describePackage(each, version) {
    const declared = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(each.manifest?.data.version) || null;
    return {
        name: each.name ?? null,
        path: each.path,
        type: each.manifest?.type ?? 'folder',
        version: each.versioned ? (version ?? declared) : declared,
    };
}


/***/ }),

/***/ 370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
