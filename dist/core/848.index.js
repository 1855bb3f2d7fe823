export const id = 848;
export const ids = [848];
export const modules = {

/***/ 5848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ layoutOf),
/* harmony export */   e: () => (/* binding */ projectOnDisk)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59148);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41242);
/* harmony import */ var _project_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96547);



function layoutOf(context) {
    return (0,_project_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .readLayout */ .T4)(context, { ...context, serverUrl: context.run.serverUrl });
}
/** The project as it is on disk, committed or not. */
async function projectOnDisk(context, isLast) {
    return (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_1__/* .discoverProject */ .J)((0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .diskFiles */ .Ts)(context.root), await layoutOf(context), isLast);
}


/***/ }),

/***/ 41242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ discoverProject),
/* harmony export */   R: () => (/* binding */ rereadProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48783);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15752);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8431);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84768);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10548);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61661);
/* harmony import */ var _package_folders_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13805);










async function readManifest(files, folder, type) {
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(folder, _project_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_FILES */ .Q3[type]);
    const bytes = (await files.read(file)) ?? new Uint8Array();
    const data = (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_4__/* .tryReadObject */ .j5)(bytes);
    return { type, file, bytes, data: data ?? {}, isBroken: data === undefined };
}
/**
 * A package.json beside a composer.json is mere tooling, unless it is versioned in step. A broken
 * one might be, so it is kept for validation to report.
 */
function chooseManifests(all, { named, isWhole }, isReleased) {
    const versionOf = ({ data }) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_7__/* .parseVersion */ .ot)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(data.version));
    const composer = all.find(({ type }) => type === 'composer');
    const isInStep = (npm) => {
        const version = npm.data.private === true ? undefined : versionOf(npm);
        const theirs = composer && versionOf(composer);
        return !!version && (version.normalized === theirs?.normalized || isReleased(version));
    };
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
        folder,
        path: pathOf(folder, layout),
        repository: (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .requireAddress */ .c3)(filled, 'split-targets').url,
        url: (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .expandTarget */ .mW)(filled, layout.serverUrl, layout.folder),
        mode: options.splitMode ?? layout.splitMode,
        hasOwnMode: options.splitMode !== undefined,
        exclude: [...layout.alwaysExcluded, ...(options.exclude ?? [])],
        branch: options.branch,
    };
}
/** A folder as users know it: from the working directory. */
function pathOf(folder, layout) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(layout.folder, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(layout.root, folder));
}
function refuseSharedMirrors(packages) {
    const owners = new Map();
    for (const { mirror, path: folder } of packages) {
        if (!mirror)
            continue;
        const identity = (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .identityOf */ .cu)((0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .requireAddress */ .c3)(mirror.url, 'split-targets'));
        const owner = owners.get(identity) ?? folder;
        if (owner !== folder) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`split-targets sends both ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(owner)} and ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(folder)} to ${mirror.repository}. Give each its own repository; with a glob, use {dir} or {name}.`);
        }
        owners.set(identity, folder);
    }
}
async function packagesIn(found, files, layout, isLast) {
    const { folder, options } = found;
    const nameOf = (manifest) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(manifest?.data.name) || undefined;
    const all = await Promise.all((0,_package_folders_js__WEBPACK_IMPORTED_MODULE_9__/* .ecosystemsIn */ .Jl)(files, folder).map((type) => readManifest(files, folder, type)));
    const versioned = options.versioned ?? true;
    const first = all.find(({ type }) => found.isWhole || found.named.size === 0 || found.named.has(type));
    const group = versioned ? (0,_groups_js__WEBPACK_IMPORTED_MODULE_8__/* .groupNameOf */ .c6)(found, nameOf(first), layout) : undefined;
    const manifests = chooseManifests(all, found, (version) => isLast(version, group));
    const common = {
        folder,
        path: pathOf(folder, layout),
        versioned,
        group,
        mirror: mirrorOf(found, nameOf(manifests[0]), layout),
    };
    const each = manifests.length > 0 ? manifests : [undefined];
    return each.map((manifest) => ({ ...common, name: nameOf(manifest), manifest }));
}
/** Finds the packages that the layout names in these files, and their groups. */
async function discoverProject(files, layout, isLast = () => false) {
    const folders = (0,_package_folders_js__WEBPACK_IMPORTED_MODULE_9__/* .findPackageFolders */ .hx)(files, layout);
    const found = folders.map((each) => packagesIn(each, files, layout, isLast));
    const packages = (await Promise.all(found)).flat();
    refuseSharedMirrors(packages);
    const groups = (0,_groups_js__WEBPACK_IMPORTED_MODULE_8__/* .findGroups */ ._F)(folders, packages, files, layout);
    return (0,_project_js__WEBPACK_IMPORTED_MODULE_6__/* .withPackages */ .yc)({ directory: layout.directory, groups }, packages);
}
/** The same packages, with their manifests as they are in other files. */
async function rereadProject(project, files) {
    const packages = project.packages.map(async (each) => ({
        ...each,
        manifest: each.manifest && (await readManifest(files, each.folder, each.manifest.type)),
    }));
    return (0,_project_js__WEBPACK_IMPORTED_MODULE_6__/* .withPackages */ .yc)(project, await Promise.all(packages));
}


/***/ }),

/***/ 48703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ isLinked),
/* harmony export */   RZ: () => (/* binding */ matchFolders),
/* harmony export */   fg: () => (/* binding */ isGlob)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);


const NEVER_SEARCHED = new Set(['vendor', 'node_modules']);
function isGlob(pattern) {
    return picomatch__WEBPACK_IMPORTED_MODULE_1___default().scan(pattern).isGlob;
}
function realPath(files, path) {
    return files.resolve?.(path) ?? path;
}
/** Whether a path is a symbolic link, or goes through one. */
function isLinked(files, path) {
    return realPath(files, path) !== path;
}
/** The folders in a folder, less any link that leads back to that folder or above it. */
function subfolders(files, folder, isWanted) {
    const real = realPath(files, folder);
    return files
        .list(folder)
        .filter((name) => !NEVER_SEARCHED.has(name) && isWanted(name))
        .sort()
        .map((name) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name))
        .filter((path) => files.kind(path) === 'folder')
        .filter((path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(realPath(files, path), real) === undefined);
}
const MOST_LEVELS = 8;
/** A folder and all below it. A link is listed, but not searched. */
function descendants(files, folder, levels = MOST_LEVELS) {
    const below = levels === 0 ? [] : subfolders(files, folder, (name) => !name.startsWith('.'));
    const inside = (each) => isLinked(files, each) ? [each] : descendants(files, each, levels - 1);
    return [folder, ...below.flatMap(inside)];
}
/** The folders that a glob matches, starting from `base`. One that a link matches too counts once. */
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
    const matched = new Set(folders);
    return [...matched].filter((each) => !isLinked(files, each) || !matched.has(realPath(files, each)));
}


/***/ }),

/***/ 61661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _F: () => (/* binding */ findGroups),
/* harmony export */   c6: () => (/* binding */ groupNameOf),
/* harmony export */   eW: () => (/* binding */ ownerFinder),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52122);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88568);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);





/** The group of a folder's packages; undefined for the main one. */
function groupNameOf({ folder, options }, packageName, { isIndependent, directory }) {
    if (options.group !== undefined || !isIndependent || folder === directory)
        return options.group;
    const name = packageName?.split('/').at(-1) ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(folder);
    if ((0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidRefName */ .h8)(name))
        return name;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(folder)} would be the group ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}, which git does not allow in a tag. Give its entry in packages a "group".`);
}
function describe(name) {
    return name === undefined ? 'the main group' : `the group ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}`;
}
function groupOf(name, members, files, layout) {
    const [first, second] = members.filter(({ options }) => options.group === undefined);
    if (name !== undefined && first && second) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(first.folder)} and ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(second.folder)} would both be ${describe(name)}. Give one of them another "group" in packages, or both the same one to share a version.`);
    }
    const [tagPrefix, other] = new Set(members.flatMap(({ options }) => options.tagPrefix ?? []));
    if (other !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The packages of ${describe(name)} give it two values of tag-prefix, ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(tagPrefix ?? '')} and ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(other)}. Keep one.`);
    }
    const versionFiles = members.flatMap(({ folder, options }) => (options.versionFiles ?? []).map(({ file, pattern }) => {
        const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, file);
        return { file: files.kind(inside) ? inside : (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(layout.directory, file), pattern };
    }));
    return { name, packages: [], tagPrefix, versionFiles };
}
/** The groups with their settings, the main one first. `withPackages` fills them. */
function findGroups(folders, packages, files, layout) {
    const versioned = new Map(packages.filter((each) => each.versioned).map((each) => [each.folder, each.group]));
    const members = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(folders.filter(({ folder }) => versioned.has(folder)), ({ folder }) => versioned.get(folder));
    const named = [...members].filter(([name]) => name !== undefined);
    return [
        groupOf(undefined, members.get(undefined) ?? [], files, layout),
        ...named.map(([name, found]) => groupOf(name, found, files, layout)),
    ];
}
/** Gives the group that a file's changes count for: that of the longest package folder, else the main one. */
function ownerFinder({ packages, directory }) {
    const owners = new Map([[directory, { folder: directory, group: undefined }]]);
    for (const each of packages)
        owners.set(each.folder, each);
    return (file) => {
        let folder = file;
        while (!owners.has(folder) && folder !== '.' && !folder.endsWith('..'))
            folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(folder);
        return owners.get(folder);
    };
}
/** The folder that holds all of a group's packages and no other group's, if there is one. */
function folderOf(group, { packages, directory }) {
    if (group.name === undefined)
        return directory;
    const isIn = (folder, each) => `${each.folder}/`.startsWith(`${folder}/`);
    const [first] = group.packages;
    let folder = first?.folder ?? '.';
    if (group.packages.every((each) => each.folder === folder))
        return folder;
    while (folder !== '.' && !group.packages.every((each) => isIn(folder, each)))
        folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(folder);
    const isShared = packages.some((each) => each.group !== group.name && isIn(folder, each));
    return folder === '.' || folder === directory || isShared ? undefined : folder;
}


/***/ }),

/***/ 96547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PA: () => (/* binding */ readAfeefaLayout),
/* harmony export */   T4: () => (/* binding */ readLayout),
/* harmony export */   hb: () => (/* binding */ AFEEFA_PACKAGES),
/* harmony export */   tm: () => (/* binding */ AFEEFA_EXCLUDES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59148);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48992);





const AFEEFA_PACKAGES = '.afeefa/package/release/packages.php';
const AFEEFA_EXCLUDES = ['**/vendor', '**/node_modules'];
async function readAfeefaLayout(folder, read = _files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileIfPresent */ .kQ) {
    const bytes = read(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, AFEEFA_PACKAGES));
    if (bytes === undefined)
        return undefined;
    // The PHP parser is large, and few projects need it.
    const { readAfeefaPackages } = await Promise.all(/* import() */[__webpack_require__.e(117), __webpack_require__.e(611)]).then(__webpack_require__.bind(__webpack_require__, 72611));
    const place = { file: AFEEFA_PACKAGES, projectRoot: folder };
    const listed = readAfeefaPackages((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes).text, place);
    return {
        packages: listed.map((each) => ({ path: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(each.path, _project_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_FILES */ .Q3[each.type]) })),
        splitTargets: listed.flatMap((each) => each.split === undefined ? [] : [{ folder: each.path, repository: each.split }]),
    };
}
async function readLayout({ settings, packageOptions }, { root, folder, serverUrl, readFile, }) {
    const afeefa = settings.packages.length > 0 ? undefined : await readAfeefaLayout(folder, readFile);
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
        isIndependent: settings.versioning === 'independent',
        alwaysExcluded: afeefa ? AFEEFA_EXCLUDES : [],
        serverUrl,
    };
}


/***/ }),

/***/ 13805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* binding */ ecosystemsIn),
/* harmony export */   TG: () => (/* binding */ expandEntry),
/* harmony export */   hx: () => (/* binding */ findPackageFolders)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48992);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48703);






function ecosystemsIn(files, folder) {
    return _project_js__WEBPACK_IMPORTED_MODULE_3__/* .ECOSYSTEMS */ .SQ.filter((type) => files.kind((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, _project_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_FILES */ .Q3[type])) === 'file');
}
function splitManifestName(entry) {
    const type = _project_js__WEBPACK_IMPORTED_MODULE_3__/* .ECOSYSTEMS */ .SQ.find((each) => _project_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_FILES */ .Q3[each] === node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(entry));
    return type ? { pattern: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(entry), type } : { pattern: entry };
}
/** The folders that an entry stands for. A glob stands for those that hold a manifest. */
function expandEntry(files, directory, entry) {
    const { pattern, type } = splitManifestName(entry);
    const named = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(directory, pattern);
    if (!(0,_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .isGlob */ .fg)(pattern) || files.kind(named) !== undefined)
        return [named];
    return (0,_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .matchFolders */ .RZ)(files, directory, pattern).filter((folder) => ecosystemsIn(files, folder).some((each) => each === (type ?? each)));
}
function requireEntry(files, layout, entry, place) {
    const folders = expandEntry(files, layout.directory, entry);
    if (folders.length === 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(entry)} in ${place} matches no folder that holds a composer.json or package.json. Correct it; paths are relative to working-directory.`);
    }
    const missing = folders.find((folder) => files.kind(folder) === undefined);
    if (missing === undefined)
        return folders;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(missing);
    const beside = files
        .list(parent)
        .filter((name) => files.kind((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(parent, name)) === 'folder');
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The folder of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(entry)} in ${place} is missing. Commit it or correct the path, which is relative to working-directory. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(missing), beside)}`.trim());
}
function requireManifest(files, folder, type, place) {
    if (ecosystemsIn(files, folder).some((each) => each === (type ?? each)))
        return;
    const wanted = type ? _project_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_FILES */ .Q3[type] : 'composer.json or package.json';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(files.kind(folder) === 'submodule'
        ? `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(folder)} in ${place} is a submodule. Release it from its own repository.`
        : `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(folder)} in ${place} holds no ${wanted}. Add and commit one, or take the folder out of ${place}.`);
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
            const isSplit = layout.splitTargets.some((each) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(layout.directory, each.folder) === folder);
            if (type || !isSplit)
                requireManifest(files, folder, type, layout.packagesPlace);
            if (type)
                at(folder).named.add(type);
            else
                at(folder).isWhole = true;
        }
    }
    // Globs go first, so that a line for one folder overrides them wherever it stands.
    const targets = layout.splitTargets.toSorted((a, b) => +(0,_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .isGlob */ .fg)(b.folder) - +(0,_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .isGlob */ .fg)(a.folder));
    const assignedBy = new Map();
    for (const { folder: entry, repository } of targets) {
        for (const folder of requireEntry(files, layout, entry, 'split-targets')) {
            const earlier = at(folder).repository;
            if (earlier !== repository && assignedBy.get(folder) === entry) {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`split-targets gives ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(entry)} two mirrors, ${earlier} and ${repository}. Keep one of the lines.`);
            }
            assignedBy.set(folder, entry);
            at(folder).repository = repository;
        }
    }
    const entries = layout.options.toSorted((a, b) => +(0,_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .isGlob */ .fg)(b.path) - +(0,_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .isGlob */ .fg)(a.path));
    for (const { path: entry, exclude = [], ...others } of entries) {
        for (const folder of expandEntry(files, layout.directory, entry)) {
            const options = found.get(folder)?.options ?? {};
            Object.assign(options, others, { exclude: [...(options.exclude ?? []), ...exclude] });
        }
    }
    if (found.size > 0)
        return [...found.values()];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`There is no composer.json or package.json in ${layout.folder}. Commit one, point working-directory at the project, or list its folders in packages.`);
}


/***/ }),

/***/ 84768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ describePackage),
/* harmony export */   Mk: () => (/* binding */ mirrorsOf),
/* harmony export */   Q3: () => (/* binding */ MANIFEST_FILES),
/* harmony export */   SO: () => (/* binding */ versionedManifests),
/* harmony export */   SQ: () => (/* binding */ ECOSYSTEMS),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   dG: () => (/* binding */ needsName),
/* harmony export */   lX: () => (/* binding */ hasGroups),
/* harmony export */   vY: () => (/* binding */ narrowProject),
/* harmony export */   xZ: () => (/* binding */ labelOfMirror),
/* harmony export */   yc: () => (/* binding */ withPackages)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52122);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);



const ECOSYSTEMS = ['composer', 'npm'];
const MANIFEST_FILES = { composer: 'composer.json', npm: 'package.json' };
function isManifest(file) {
    return Object.values(MANIFEST_FILES).includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file));
}
/** A mirror as the subject of a message. */
function labelOfMirror({ repository }) {
    return `The mirror ${repository}`;
}
function mirrorsOf({ packages }) {
    return [...new Set(packages.flatMap(({ mirror }) => mirror ?? []))];
}
/** The project with other packages in its groups. */
function withPackages(project, packages) {
    const members = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(packages.filter(({ versioned }) => versioned), ({ group }) => group);
    const filled = (group) => ({ ...group, packages: members.get(group.name) ?? [] });
    const [main, ...others] = project.groups;
    return {
        directory: project.directory,
        packages,
        groups: [filled(main), ...others.map(filled)],
        mirrors: mirrorsOf({ packages }),
    };
}
/** The project with only some of its packages. */
function narrowProject(project, isKept) {
    return withPackages(project, project.packages.filter(isKept));
}
function hasGroups({ groups }) {
    return groups.length > 1;
}
/** Whether a package must have a name. An application and a monorepo's root are never installed by one. */
function needsName(each, { packages, directory }) {
    const isRoot = each.folder === directory && packages.some(({ folder }) => folder !== directory);
    const { type, data } = each.manifest ?? {};
    const isProject = type === 'npm' ? data?.private === true : data?.type === 'project';
    return data !== undefined && !isProject && !isRoot;
}
function versionedManifests({ packages }) {
    return packages.flatMap(({ versioned, manifest }) => (versioned && manifest ? [manifest] : []));
}
/** A package as the result shows it: with the version being released, or else its own. */
function describePackage(each, version) {
    const declared = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(each.manifest?.data.version) || null;
    return {
        name: each.name ?? null,
        path: each.path,
        type: each.manifest?.type ?? 'folder',
        version: each.versioned ? (version ?? declared) : declared,
    };
}


/***/ })

};
