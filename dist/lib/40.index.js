export const id = 40;
export const ids = [40,308];
export const modules = {

/***/ 14040:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ initCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/errors.ts
var src_errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(59148);
;// CONCATENATED MODULE: ./src/init/caller-workflows.ts
function block(name, entries) {
    const lines = Object.entries(entries).map(([key, value]) => `      ${key}: ${value}\n`);
    return lines.length === 0 ? '' : `    ${name}:\n${lines.join('')}`;
}
function yamlText(text) {
    const isPlain = /^[a-z][\w./-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
    return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
function job(workflow, options, inputs = {}) {
    const isCheck = workflow === 'validate';
    const common = Object.entries(options.inputs ?? {}).map(([name, value]) => [name, yamlText(value)]);
    const secrets = options.hasMirrors && !isCheck;
    return [
        `jobs:\n  ${workflow.replace('-pull-request', '')}:\n`,
        `    uses: ${options.action.replace('@', `/.github/workflows/${workflow}.yml@`)}\n`,
        block('permissions', {
            contents: isCheck || workflow === 'split' ? 'read' : 'write',
            ...(workflow !== 'split' && {
                'pull-requests': workflow === 'release-pull-request' ? 'write' : 'read',
            }),
        }),
        block('with', { ...inputs, ...Object.fromEntries(common) }),
        block('secrets', secrets ? { 'split-token': '${{ secrets.SPLIT_TOKEN }}' } : {}),
    ].join('');
}
function releaseButton(options) {
    const passed = ['bump', 'version', 'prerelease', 'dry-run'].map((name) => [name, `\${{ inputs.${name} }}`]);
    return `name: Release

on:
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major, auto]
      version:
        description: An exact version instead
      prerelease:
        type: choice
        options: [none, alpha, beta, rc]
      dry-run:
        description: Only show what would happen
        type: boolean

${job('release', options, Object.fromEntries(passed))}`;
}
function tagOnMerge(options) {
    return `name: Tag on merge

on:
  push:
    branches: [${yamlText(options.branch)}]

${job('release', options)}`;
}
function releasePullRequest(options) {
    return `name: Release pull request

on:
  push:
    branches: [${yamlText(options.branch)}]
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major]
      version:
        description: An exact version instead; a higher one replaces a merged one that cannot be tagged

${job('release-pull-request', options, { bump: '${{ inputs.bump }}', version: '${{ inputs.version }}' })}`;
}
function splitOnPush(options) {
    return `name: Split

on:
  push:
    branches: [${yamlText(options.branch)}]
    tags: ['v?[0-9]+.[0-9]+.[0-9]+*']

${job('split', options)}`;
}
function pullRequestCheck(options) {
    return `name: Validate

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]

${job('validate', options)}`;
}

;// CONCATENATED MODULE: ./src/init/choose-workflows.ts


const WORKFLOWS = {
    release: releaseButton,
    validate: pullRequestCheck,
    'tag-on-merge': tagOnMerge,
    'release-pull-request': releasePullRequest,
    split: splitOnPush,
};
/** The workflows that act on a push: those that were named, or else those that a person agrees to. */
async function chooseWorkflows(named, { branch, hasMirrors }, confirm) {
    if (named.includes('tag-on-merge') && named.includes('release-pull-request')) {
        throw new src_errors/* UserError */.yo('--workflows names both tag-on-merge and release-pull-request, but the first would publish what the second only proposes. Choose one.');
    }
    if (named.includes('split') && !hasMirrors) {
        throw new src_errors/* UserError */.yo('--workflows names split, but this project has no mirrors. Leave it out, or add "split-targets" to the config first.');
    }
    if (named.length > 0 || !confirm)
        return [...new Set(named)];
    const chosen = [];
    if (await confirm('Keep a pull request open that releases when you merge it?'))
        chosen.push('release-pull-request');
    else if (await confirm(`Release at once whenever a feature or a fix reaches ${branch}?`))
        chosen.push('tag-on-merge');
    if (hasMirrors && (await confirm(`Update the mirrors on every push to ${branch}?`)))
        chosen.push('split');
    return chosen;
}
/** `next` is what the commits so far ask for, where that is known. */
function describeNextPush(chosen, branch, next) {
    if (chosen.length === 0) {
        return [
            'These workflows publish nothing when you push. For more, run init again with --workflows tag-on-merge, release-pull-request or split.',
        ];
    }
    const what = next ?? 'a release, if a commit or label since the last one asks for it';
    const effects = {
        'tag-on-merge': `publishes ${what}, without a question`,
        'release-pull-request': `opens a pull request for ${what}. Merging that publishes it`,
        split: 'publishes that branch to every mirror. A pushed version tag is published there too',
    };
    return chosen.map((name) => `With ${name}.yml, the next push to ${branch} ${effects[name]}.`);
}

;// CONCATENATED MODULE: ./src/init/proposal.ts
function joined(...proposals) {
    return {
        config: Object.fromEntries(proposals.flatMap(({ config }) => Object.entries(config))),
        remarks: proposals.flatMap(({ remarks }) => remarks),
    };
}

// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(10814);
// EXTERNAL MODULE: ./src/project/layout.ts
var project_layout = __webpack_require__(96547);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(19482);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/project/glob.ts
var glob = __webpack_require__(48703);
// EXTERNAL MODULE: ./src/project/package-folders.ts
var package_folders = __webpack_require__(13805);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
;// CONCATENATED MODULE: ./src/init/candidates.ts






/** Every folder with a manifest. Of two manifests, composer.json speaks for the folder. */
async function findCandidates(files) {
    const candidates = [];
    for (const folder of (0,glob/* matchFolders */.R)(files, '.', '**')) {
        const [type] = (0,package_folders/* ecosystemsIn */.Jl)(files, folder);
        if (!type)
            continue;
        const bytes = await files.read((0,paths/* joinPath */.uJ)(folder, project/* MANIFEST_FILES */.Q3[type]));
        const data = bytes && (0,lenient/* tryReadObject */.j)(bytes);
        candidates.push({ folder, type, name: (0,json_values/* asString */.oJ)(data?.name), data });
    }
    return candidates;
}
function vendorOf({ name }) {
    return name.includes('/') ? (name.split('/')[0] ?? '').replace(/^@/, '') : '';
}
function isBelow(folder, parent) {
    return parent === '.' ? folder !== '.' : folder.startsWith(`${parent}/`);
}
function commonest(values) {
    const tally = new Map();
    for (const value of values)
        tally.set(value, (tally.get(value) ?? 0) + 1);
    return [...tally].sort((a, b) => b[1] - a[1])[0]?.[0];
}

;// CONCATENATED MODULE: ./src/init/entries.ts






/** A glob where it would match just these folders, so that a new package needs no new line. */
function asEntries(files, folders) {
    const wanted = new Set(folders);
    const globOf = (parent) => {
        const beside = (0,glob/* matchFolders */.R)(files, parent, '*')
            .map((folder) => ({ folder, types: (0,package_folders/* ecosystemsIn */.Jl)(files, folder) }))
            .filter(({ types }) => types.length > 0);
        const chosen = beside.filter(({ folder }) => wanted.has(folder));
        if (parent === '.' || chosen.length < 2)
            return undefined;
        if (chosen.length === beside.length)
            return `${parent}/*`;
        const isComposerOnly = beside.every(({ folder, types }) => wanted.has(folder) === types.includes('composer'));
        return isComposerOnly ? `${parent}/*/composer.json` : undefined;
    };
    const parents = new Set(folders.map((folder) => external_node_path_default().posix.dirname(folder)));
    const globs = new Map([...parents].map((parent) => [parent, globOf(parent)]));
    return [...new Set(folders.map((folder) => globs.get(external_node_path_default().posix.dirname(folder)) ?? folder))];
}
/** The lines of `split-targets`, with one line for all the mirrors of a folder that are named alike. */
function targetLines(files, targets, packages) {
    const names = new Map(packages.map(({ folder, name }) => [folder, name.split('/').at(-1)]));
    const lines = new Map(targets.map(({ folder, repository }) => [folder, repository]));
    const templates = [
        ({ repository }) => repository,
        ({ folder, repository }) => withEnding(repository, names.get(folder), '{name}'),
        ({ folder, repository }) => withEnding(repository, external_node_path_default().posix.basename(folder), '{dir}'),
    ];
    for (const templateOf of templates) {
        for (const template of new Set(targets.map(templateOf))) {
            const folders = targets
                .filter((each) => lines.has(each.folder) && templateOf(each) === template)
                .map(({ folder }) => folder);
            const entries = asEntries(files, folders);
            for (const folder of folders)
                if (!entries.includes(folder))
                    lines.delete(folder);
            for (const entry of entries)
                if (!folders.includes(entry))
                    lines.set(entry, template);
        }
    }
    return [...lines];
}
function withEnding(repository, ending, placeholder) {
    return ending && repository.endsWith(ending)
        ? repository.slice(0, -ending.length) + placeholder
        : repository;
}
/** The packages inside a package that it does not replace, and so does not ship. */
function innerPackages(files, outer, packages) {
    const replaced = (0,json_values/* asObject */.eB)(outer.data?.replace);
    const inner = packages
        .filter(({ folder, name }) => isBelow(folder, outer.folder) && !Object.hasOwn(replaced, name))
        .map(({ folder }) => folder);
    const widest = inner.map((folder) => {
        const parent = external_node_path_default().posix.dirname(folder);
        const holdsNoMore = files.list(parent).every((name) => inner.includes((0,paths/* joinPath */.uJ)(parent, name)));
        return external_node_path_default().posix.relative(outer.folder, holdsNoMore ? parent : folder);
    });
    return [...new Set(widest)];
}

// EXTERNAL MODULE: ./src/manifest/json.ts + 2 modules
var json = __webpack_require__(69700);
;// CONCATENATED MODULE: ./src/init/importers.ts




const GITHUB_ADDRESS = /^(?:(?:https?|ssh|git):\/\/)?(?:[^@/]+@)?github\.com(?::22\/|[:/])([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/i;
const TAG_SKIP = new Map([
    ['patch', 'skip-patch'],
    ['minor', 'skip'],
    ['major', 'skip'],
]);
const INSTEAD = new Map([
    ['dependencies-must-satisfy', 'a release checks the constraints between its packages itself'],
    ['git_constraint', 'try the first split with dry-run, to see that each mirror can be continued'],
    ['origins', 'the workflow that runs split chooses the branches and tags'],
    ['tag_skip', 'the setting unchanged skips tags, for all packages alike'],
]);
/** From frankdejonge/use-subsplit-publish's `config.subsplit-publish.json`. */
function importSubsplitPublish(text) {
    const file = 'config.subsplit-publish.json';
    const { 'sub-splits': splits, ...rest } = readConfig(text, file);
    if (!Array.isArray(splits))
        throw unreadable(file, 'it has no "sub-splits" list');
    const imported = { targets: [], notCarriedOver: [] };
    for (const [index, split] of splits.entries()) {
        const { name, directory, target, 'target-branch': branch, ...others } = (0,json_values/* asObject */.eB)(split);
        const place = `${file}, ${typeof name === 'string' ? (0,src_errors/* quote */.hD)(name) : `entry ${index + 1}`}`;
        add(imported, place, { folder: directory, repository: target, branch });
        leaveOut(imported, place, others);
    }
    leaveOut(imported, file, rest);
    imported.notCarriedOver.push(`${file}: its tool gives an unchanged package no tag. To keep that, set "unchanged" to "skip".`);
    return imported;
}
/** From `splitsh.json`, which usually names its mirrors without their `owner`. */
function importSplitsh(text, options = {}) {
    const file = 'splitsh.json';
    const { subtrees, targets, organization, defaults, ...rest } = readConfig(text, file);
    if (!(0,json/* isJsonObject */.OW)(subtrees))
        throw unreadable(file, 'it has no "subtrees" object');
    const owner = typeof organization === 'string' ? organization : options.owner;
    const addresses = new Map(Object.entries((0,json_values/* asObject */.eB)(targets)));
    const { branch: defaultBranch, tag_skip: skip, ...otherDefaults } = (0,json_values/* asObject */.eB)(defaults);
    const unchanged = typeof skip === 'string' ? TAG_SKIP.get(skip) : undefined;
    const imported = { targets: [], ...(unchanged && { unchanged }), notCarriedOver: [] };
    if (skip && !unchanged)
        leaveOut(imported, file, { tag_skip: skip });
    for (const [name, subtree] of Object.entries(subtrees)) {
        const place = `${file}, ${(0,src_errors/* quote */.hD)(name)}`;
        const long = (0,json/* isJsonObject */.OW)(subtree) ? subtree : { prefixes: [{ from: subtree }] };
        const { prefixes, target_branch: branch = defaultBranch, ...others } = long;
        const [prefix, ...more] = Array.isArray(prefixes) ? prefixes : [];
        const { from, to, excludes, ...otherParts } = (0,json_values/* asObject */.eB)(prefix);
        if (more.length > 0 || to) {
            imported.notCarriedOver.push(`${place}: it joins or moves folders, but a mirror holds exactly one folder, at its root.`);
            continue;
        }
        const repository = addresses.get(name) ?? (owner && `${owner}/${name}`);
        add(imported, place, { folder: from, repository, branch, exclude: excludes });
        leaveOut(imported, place, { ...others, ...otherParts });
    }
    leaveOut(imported, file, { ...otherDefaults, ...rest });
    return imported;
}
function add(imported, place, entry) {
    const target = targetOf(entry);
    if (typeof target === 'string') {
        imported.notCarriedOver.push(`${place}: ${target}. Add it to split-targets by hand.`);
    }
    else if (imported.targets.some(({ folder }) => folder === target.folder)) {
        imported.notCarriedOver.push(`${place}: ${(0,src_errors/* quote */.hD)(target.folder)} already has a mirror.`);
    }
    else {
        imported.targets.push(target);
    }
}
/** Any user of an HTTP address may be a token, and so may its query. SSH needs its user. */
function withoutLogin(address) {
    if (!/^\s*https?:/i.test(address))
        return address.replace(/(\/\/[^:@/]*):.*@/, '$1@');
    return address.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '');
}
/** The target, or what is wrong with the entry. */
function targetOf({ folder, repository, branch, exclude }) {
    if (!isText(folder))
        return 'it names no folder';
    if (!isText(repository))
        return `the repository of ${(0,src_errors/* quote */.hD)(folder)}, or its owner, is not known`;
    const address = withoutLogin(repository);
    if (address.includes('$'))
        return `the address of ${(0,src_errors/* quote */.hD)(folder)} holds a variable`;
    if (branch && !isText(branch))
        return 'its branch is not a string';
    const excluded = exclude ?? [];
    if (!Array.isArray(excluded) || !excluded.every(isText))
        return 'its excludes are not a list of paths';
    return {
        folder: tidy(folder),
        repository: GITHUB_ADDRESS.exec(address)?.[1] ?? address,
        ...(isText(branch) && { branch }),
        ...(excluded.length > 0 && { exclude: excluded.map(tidy) }),
    };
}
function leaveOut(imported, place, settings) {
    // Keys such as "$schema" and "$comment" are no settings.
    for (const key of Object.keys(settings).filter((name) => !name.startsWith('$'))) {
        const advice = INSTEAD.has(key) ? `; ${INSTEAD.get(key)}` : '';
        imported.notCarriedOver.push(`${place}: ${(0,src_errors/* quote */.hD)(key)} is not imported${advice}.`);
    }
}
function readConfig(text, file) {
    try {
        return (0,json_values/* asObject */.eB)((0,json/* readJson */.Vh)(text, { allowBom: true }));
    }
    catch (error) {
        if (!(error instanceof json/* JsonSyntaxError */.q3))
            throw error;
        throw new src_errors/* UserError */.yo(`${file} cannot be imported, at line ${error.line}: ${error.message}`);
    }
}
function unreadable(file, reason) {
    return new src_errors/* UserError */.yo(`${file} cannot be imported: ${reason}. Mend the file, or write split-targets by hand.`);
}
function isText(value) {
    return typeof value === 'string' && value !== '';
}
function tidy(folder) {
    return external_node_path_default().posix.normalize(folder).replace(/^\/|\/$/g, '') || '.';
}

;// CONCATENATED MODULE: ./src/init/import-scripts.ts

/** From a shell script with lines `remote <name> <address>` and `split <folder> <name>`. */
function importSplitScript(text, file) {
    const calls = (command) => [...text.matchAll(new RegExp(String.raw `^[ \t]*${command} +(\S+) +(\S+)[ \t\r]*$`, 'gm'))].map(([, first = '', second = '']) => [first.replace(/['"]/g, ''), second.replace(/['"]/g, '')]);
    const remotes = new Map(calls('remote'));
    const imported = { targets: [], notCarriedOver: [] };
    for (const [index, [folder, remote]] of calls('split').entries())
        add(imported, `${file}, entry ${index + 1}`, { folder, repository: remotes.get(remote) });
    return imported;
}
/** The folders that `monorepo-builder.php` looks for packages in, and those that it passes over. */
function readMonorepoBuilder(text) {
    const code = text.replace(/^\s*(\/\/|#).*$|^\s*\/\*[^]*?\*\//gm, '');
    const listed = (start) => {
        const list = new RegExp(String.raw `(?:${start.source})\s*\[([^\]]*)\]`).exec(code)?.[1] ?? '';
        return [...list.matchAll(/(['"])\.?\/?(.*?)\/?\1/g)].map((match) => match[2] ?? '');
    };
    const folders = listed(/packageDirectories\(|PACKAGE_DIRECTORIES\s*,/);
    return {
        folders: folders.length > 0 ? folders : ['packages'],
        excluded: listed(/packageDirectoriesExcludes\(|PACKAGE_DIRECTORIES_EXCLUDES\s*,/),
    };
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/init/import-yaml.ts





const SPLIT_ACTION = /\b(danharrin|symplify)\/monorepo-split-github-action@/;
function readYaml(text, file) {
    // Every scalar stays text, so that the branch 3.10 does not become 3.1.
    const document = (0,dist/* parseDocument */.Tp)(text, { schema: 'failsafe', merge: true });
    const [error] = document.errors;
    if (!error)
        return (0,json_values/* asObject */.eB)(document.toJS());
    // The parser's own message quotes the line, which may hold a token.
    throw new src_errors/* UserError */.yo(`${file} cannot be imported: line ${error.linePos?.[0].line ?? 1} is not valid YAML. Mend the file, or write split-targets by hand.`);
}
const listOf = (value) => Array.isArray(value) ? value : value === undefined ? [] : [value];
/** From jderusse/docker-gitsplit's `.gitsplit.yml`. */
function importGitsplit(text) {
    const file = '.gitsplit.yml';
    const { splits, origins } = readYaml(text, file);
    if (!Array.isArray(splits))
        throw unreadable(file, 'it has no "splits" list');
    const imported = { targets: [], notCarriedOver: [] };
    for (const [index, split] of splits.entries()) {
        const place = `${file}, entry ${index + 1}`;
        const { prefix, target } = (0,json_values/* asObject */.eB)(split);
        const [first, ...more] = listOf(prefix);
        const [folder, to] = (0,json_values/* asString */.oJ)(first).split(':');
        if (more.length > 0 || to) {
            imported.notCarriedOver.push(`${place}: it joins or moves folders, but a mirror holds exactly one folder, at its root.`);
            continue;
        }
        const repositories = listOf(target);
        for (const repository of repositories.length > 0 ? repositories : [undefined])
            add(imported, place, { folder, repository });
    }
    if (origins)
        leaveOut(imported, file, { origins });
    return imported;
}
/** The jobs that a matrix stands for; undefined if only a run can tell. */
function expandMatrix(matrix) {
    if (matrix === undefined)
        return [{}];
    if (!(0,json/* isJsonObject */.OW)(matrix))
        return undefined;
    const { include, exclude, ...axes } = matrix;
    if (!Object.values(matrix).every((each) => Array.isArray(each)))
        return undefined;
    const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
    let rows = Object.keys(axes).length > 0 ? [{}] : [];
    for (const [key, values] of Object.entries(axes))
        rows = rows.flatMap((row) => listOf(values).map((value) => ({ ...row, [key]: value })));
    for (const unwanted of listOf(exclude).map((each) => Object.entries((0,json_values/* asObject */.eB)(each))))
        rows = rows.filter((row) => !unwanted.every(([key, value]) => same(row[key], value)));
    const added = [];
    for (const extra of listOf(include).map((each) => (0,json_values/* asObject */.eB)(each))) {
        const fitting = rows.filter((row) => Object.keys(axes).every((key) => !(key in extra) || same(row[key], extra[key])));
        for (const row of fitting)
            Object.assign(row, extra);
        if (fitting.length === 0)
            added.push(extra);
    }
    return [...rows, ...added];
}
/** Undefined if an expression is more than a lookup, or several joined by `||`. */
function fill(template, scope) {
    const filled = (0,json_values/* asString */.oJ)(template).replace(/\$\{\{(.*?)\}\}/g, (whole, expression) => {
        const values = expression.split('||').map((each) => (0,json_values/* valueAt */.fK)(scope, each.trim().split('.')));
        return values.map((value) => (0,json_values/* asString */.oJ)(value)).find(Boolean) ?? whole;
    });
    return filled === '' || filled.includes('$') ? undefined : filled;
}
/** From a workflow that uses danharrin/monorepo-split-github-action. `owner` is origin's. */
function importSplitWorkflow(text, file, owner) {
    const workflow = readYaml(text, file);
    const imported = { targets: [], notCarriedOver: [] };
    for (const job of Object.values((0,json_values/* asObject */.eB)(workflow.jobs)).map((each) => (0,json_values/* asObject */.eB)(each))) {
        const steps = listOf(job.steps)
            .map((each) => (0,json_values/* asObject */.eB)(each))
            .filter(({ uses }) => SPLIT_ACTION.test((0,json_values/* asString */.oJ)(uses)));
        if (steps.length === 0)
            continue;
        const rows = expandMatrix((0,json_values/* valueAt */.fK)(job, ['strategy', 'matrix']));
        if (!rows) {
            imported.notCarriedOver.push(`${file}: its matrix is computed when it runs, so the names of the mirrors cannot be read from it.`);
        }
        const env = { ...(0,json_values/* asObject */.eB)(workflow.env), ...(0,json_values/* asObject */.eB)(job.env) };
        for (const [index, matrix] of (rows ?? []).entries()) {
            const scope = { matrix, env, github: { repository_owner: owner ?? '' } };
            // Branches and tags often have a step each, with the same target.
            const entries = steps.map((step) => {
                const inputs = (0,json_values/* asObject */.eB)(step.with);
                const input = (name) => fill(inputs[name] ?? inputs[name.replaceAll('_', '-')], scope);
                const account = input('repository_organization') ?? input('split_repository_organization');
                const name = input('repository_name') ?? input('split_repository_name');
                const host = input('repository_host') ?? 'github.com';
                const repository = account && name && `https://${host}/${account}/${name}.git`;
                return { folder: input('package_directory'), repository, branch: input('branch') };
            });
            const distinct = new Map(entries.toReversed().map((each) => [each.folder, each]));
            for (const entry of [...distinct.values()].reverse())
                add(imported, `${file}, entry ${index + 1}`, entry);
        }
    }
    return imported;
}

;// CONCATENATED MODULE: ./src/init/find-imports.ts




const find_imports_WORKFLOWS = '.github/workflows';
async function readText(files, file) {
    const bytes = await files.read(file);
    return bytes && (0,src_text/* decodeText */.g7)(bytes).text;
}
/** What the files of other split tools say, the most explicit first. `owner` is origin's. */
async function findImports(files, owner) {
    const importers = new Map([
        ['config.subsplit-publish.json', importSubsplitPublish],
        ['splitsh.json', (text) => importSplitsh(text, { owner })],
        ['.gitsplit.yml', importGitsplit],
    ]);
    for (const name of files.list(find_imports_WORKFLOWS).filter((each) => /\.ya?ml$/.test(each))) {
        const file = `${find_imports_WORKFLOWS}/${name}`;
        importers.set(file, (text) => SPLIT_ACTION.test(text) ? importSplitWorkflow(text, file, owner) : undefined);
    }
    for (const name of files.list('bin').filter((each) => /split(\.sh)?$/.test(each)))
        importers.set(`bin/${name}`, (text) => importSplitScript(text, `bin/${name}`));
    const found = [];
    for (const [file, importer] of importers) {
        const text = await readText(files, file);
        const imported = text === undefined ? undefined : importer(text);
        if (imported)
            found.push({ file, ...imported });
    }
    return found;
}

;// CONCATENATED MODULE: ./src/init/own-versions.ts



/** `3.5`, from the declared version or the only branch alias. */
function lineOf({ data = {} }) {
    const aliases = Object.values((0,json_values/* asObject */.eB)((0,json_values/* valueAt */.fK)(data, ['extra', 'branch-alias'])));
    const written = (0,json_values/* asString */.oJ)(data.version) || (aliases.length === 1 ? (0,json_values/* asString */.oJ)(aliases[0]) : '');
    return /^v?(\d+\.(?:\d+|x))/.exec(written)?.[1];
}
const majorOf = (line) => line?.split('.')[0];
const isBeyond = (line, last) => line.localeCompare(last, 'en', { numeric: true }) > 0;
function groupName(members, line) {
    const outer = members.find((each) => members.every((other) => other === each || isBelow(other.folder, each.folder)));
    const parents = new Set(members.map(({ folder }) => external_node_path_default().posix.dirname(folder)));
    const [parent = '.'] = parents.size === 1 ? parents : [];
    const name = external_node_path_default().posix.basename(outer?.folder ?? parent).toLowerCase();
    return /^[a-z][a-z\d-]*$/.test(name) ? name : `line-${line.replace('.', '-')}`;
}
/** The names that `self.version` ties to the root, or to a package that declares another line. */
function tiedToProject(root, packages) {
    const byName = new Map(packages.map((each) => [each.name, each]));
    const names = [...(root ? [root] : []), ...packages].flatMap((from) => Object.entries({ ...(0,json_values/* asObject */.eB)(from.data?.require), ...(0,json_values/* asObject */.eB)(from.data?.replace) })
        .flatMap(([name, written]) => (written === 'self.version' && byName.get(name)) || [])
        .filter((to) => from === root || lineOf(from) !== lineOf(to))
        .flatMap((to) => [from.name, to.name]));
    return new Set(names);
}
/** Which packages are on another version than the project. `last` is its last release. */
function findOwnVersions(root, packages, last) {
    const inStep = tiedToProject(root, packages);
    const free = packages.filter((each) => !inStep.has(each.name) && lineOf(each));
    const lines = free.flatMap((each) => lineOf(each) ?? []);
    const usual = commonest(lines);
    const isScattered = lines.filter((line) => line === usual).length * 2 <= lines.length;
    // Aliases that nobody raised lag behind the last release, and one or two lines may come next.
    const ahead = new Set(lines.filter((line) => last !== undefined && isBeyond(line, last)));
    const differ = (new Set(lines).size > 2 && isScattered) || ahead.size > 2;
    if (differ && free.length * 2 > packages.length)
        return { isIndependent: true, groups: [] };
    const isUsualMain = lines.filter((line) => line === usual).length * 2 > packages.length;
    const main = [root && lineOf(root), last, isUsualMain || !last ? usual : undefined].map(majorOf);
    const apart = [...new Set(lines)].filter((line) => !main.includes(majorOf(line)));
    const groups = apart.map((line) => {
        const members = free.filter((each) => lineOf(each) === line);
        return { name: groupName(members, line), line, folders: members.map(({ folder }) => folder) };
    });
    const isShared = (name) => groups.filter((each) => each.name === name).length > 1;
    return {
        isIndependent: false,
        groups: groups.map((each) => isShared(each.name) ? { ...each, name: `${each.name}-${each.line.replace('.', '-')}` } : each),
    };
}

;// CONCATENATED MODULE: ./src/init/propose-changelog.ts


const NAME = /^(change-?log|changes|history|release[-_]notes)([-_][\d.x]+)?(\.(md|txt|rst))?$/i;
/** `names` are the files in the project's folder, and `others` those in the folder of its only package. */
function proposeChangelog(names, others = []) {
    const isChangelog = (file) => NAME.test(external_node_path_default().posix.basename(file));
    const found = (names.some(isChangelog) ? names : others).filter(isChangelog);
    const [only = ''] = found;
    if (found.length === 0 || found.includes('CHANGELOG.md'))
        return { config: {}, remarks: [] };
    if (found.length === 1 && /^\D+\.md$/i.test(external_node_path_default().posix.basename(only)))
        return { config: { changelog: only }, remarks: [`Releases add their notes to ${only}.`] };
    return {
        config: {},
        remarks: [
            `Releases will not update ${(0,src_text/* listSome */.XT)(found)}. To have Markdown notes added to a file, name it in "changelog".`,
        ],
    };
}

;// CONCATENATED MODULE: ./src/init/guess-mirrors.ts



const shortName = ({ name }) => name.split('/').at(-1) ?? '';
/** The repository that the manifest itself names, if that is this package's alone. */
function declaredMirror(each, all) {
    const sourceOf = ({ data }) => /^https:\/\/github\.com\/([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec((0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(data ?? {}, ['support', 'source'])))?.[1];
    const source = sourceOf(each);
    return all.some((other) => other !== each && sourceOf(other) === source) ? undefined : source;
}
/** A package's likely mirror, which may hold `{name}`. `all` includes the root. */
function guessMirror(each, all, origin) {
    const root = all.find(({ folder }) => folder === '.');
    const vendor = vendorOf(each);
    const rootVendor = root ? vendorOf(root) : '';
    // `acme/framework` in the repository `acme-framework` suggests `acme-http` for `acme/http`.
    const ending = root && `-${shortName(root)}`;
    const prefix = ending && origin.name.endsWith(ending) ? origin.name.slice(0, 1 - ending.length) : '';
    const isForeign = vendor !== '' && rootVendor !== '' && vendor !== rootVendor;
    const pattern = isForeign ? `${vendor}/{name}` : `${origin.owner}/${prefix}{name}`;
    const filled = pattern.replace('{name}', shortName(each) || external_node_path_default().posix.basename(each.folder));
    const declared = declaredMirror(each, all);
    const isOrigin = (repository) => repository.toLowerCase() === `${origin.owner}/${origin.name}`.toLowerCase();
    if (declared && !isOrigin(declared) && declared !== filled)
        return declared;
    // A mirror can never be the monorepo itself.
    return isOrigin(filled) ? `${origin.owner}/${origin.name}-{dir}` : pattern;
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/init/select-packages.ts




const FOR_TESTS = /^(tests?|__tests__|_*fixtures?_*|stubs)$/i;
const AUXILIARY = /^(examples?|demos?|docs?|documentation|website|tools|vendor-bin|templates?|resources|assets|build|dist|benchmarks?)$/i;
function isTestPath(file) {
    return file.split('/').some((part) => FOR_TESTS.test(part));
}
const select_packages_tidy = (written) => external_node_path_default().posix.normalize(written).replace(/\/$/, '');
/** Whether the root manifest replaces, autoloads or links a folder. */
function claimsOf(root) {
    const autoloaded = ['psr-4', 'psr-0']
        .flatMap((kind) => Object.values((0,json_values/* asObject */.eB)((0,json_values/* asObject */.eB)(root.autoload)[kind])).flat())
        .map((each) => select_packages_tidy((0,json_values/* asString */.oJ)(each)));
    const linked = (0,json_values/* entriesOf */.Mc)(root.repositories)
        .map(([, each]) => (0,json_values/* asObject */.eB)(each))
        .filter(({ type }) => type === 'path')
        .map(({ url }) => picomatch_default()(select_packages_tidy((0,json_values/* asString */.oJ)(url))));
    return ({ folder, name }) => Object.hasOwn((0,json_values/* asObject */.eB)(root.replace), name) ||
        autoloaded.some((each) => each === folder || isBelow(each, folder)) ||
        (!isTestPath(folder) && linked.some((isMatch) => isMatch(folder)));
}
/** `packages/templates` may be a package; `templates` and `templates/app` are not. */
function auxiliaryPart(folder) {
    const parts = folder.split('/');
    const telling = parts.length > 1 ? parts.slice(0, -1) : parts;
    return parts.find((part) => FOR_TESTS.test(part)) ?? telling.find((part) => AUXILIARY.test(part));
}
/** Tells the project's packages from other manifests. `declared` are folders that hold packages. */
function selectPackages(candidates, declared = []) {
    const root = candidates.find(({ folder }) => folder === '.');
    const others = candidates.filter((each) => each !== root);
    const isClaimed = claimsOf(root?.data ?? {});
    const isCertain = (each) => each.type === 'composer' &&
        (isClaimed(each) || declared.includes(external_node_path_default().posix.dirname(each.folder)));
    const plausible = others.filter((each) => each.type === 'composer' && !auxiliaryPart(each.folder));
    const known = [...(root ? [root] : []), ...others.filter(isCertain)].map(vendorOf);
    const vendors = new Set(known.filter(Boolean));
    const usual = commonest(plausible.map(vendorOf).filter(Boolean));
    const isUsual = plausible.filter((each) => vendorOf(each) === usual).length > 1;
    if (usual && (vendors.size === 0 || isUsual))
        vendors.add(usual);
    const objection = (each) => {
        if (isCertain(each))
            return undefined;
        const part = auxiliaryPart(each.folder);
        if (part)
            return `it is in a folder named ${part}`;
        // Validation then points at the mistake.
        if (!each.data)
            return undefined;
        if (!each.name)
            return 'it has no name';
        if (each.type === 'npm') {
            const isTooling = each.data.private === true && root?.type !== 'npm';
            if (isTooling)
                return 'it is private';
            const isInside = plausible.some(({ folder }) => isBelow(each.folder, folder));
            return isInside ? 'it is part of a Composer package' : undefined;
        }
        if (each.data.type === 'project')
            return 'its type is "project"';
        return vendors.has(vendorOf(each)) ? undefined : `${each.name} has another vendor`;
    };
    const judged = others.map((each) => ({ each, reason: objection(each) }));
    return {
        packages: judged.filter(({ reason }) => !reason).map(({ each }) => each),
        leftOut: judged.flatMap(({ each, reason }) => (reason ? { folder: each.folder, reason } : [])),
    };
}

;// CONCATENATED MODULE: ./src/init/propose-mirrors.ts








async function propose_mirrors_select(files, candidates) {
    const text = await readText(files, 'monorepo-builder.php');
    if (text === undefined)
        return selectPackages(candidates);
    const { folders, excluded } = readMonorepoBuilder(text);
    const { packages, leftOut } = selectPackages(candidates, folders);
    const isListed = ({ folder, type }) => type === 'npm' ||
        (folders.some((each) => each === folder || isBelow(folder, each || '.')) &&
            !excluded.some((each) => `/${folder}/`.includes(`/${each}/`)));
    // A list that matches nothing was built by code that is not read here.
    if (!packages.some((each) => each.type === 'composer' && isListed(each)))
        return { packages, leftOut };
    const reason = 'monorepo-builder.php does not list it';
    const unlisted = packages.filter((each) => !isListed(each));
    return {
        packages: packages.filter(isListed),
        leftOut: [...leftOut, ...unlisted.map(({ folder }) => ({ folder, reason }))],
    };
}
function guessed(files, selection, candidates, origin) {
    // npm can publish from any folder, but Packagist needs a repository for each package.
    const packages = selection.packages.filter(({ type }) => type === 'composer');
    if (packages.length === 0)
        return { ...selection, targets: [], remarks: [] };
    if (!origin) {
        const remark = 'Add "split-targets" to publish these packages to repositories of their own.';
        return { ...selection, targets: [], remarks: [remark] };
    }
    const targets = packages.map((each) => ({
        folder: each.folder,
        repository: guessMirror(each, candidates, origin),
        exclude: innerPackages(files, each, packages),
    }));
    const patterns = [...new Set(targets.map(({ repository }) => repository))];
    const outer = targets.filter(({ exclude }) => exclude.length > 0).map(({ folder }) => folder);
    const remarks = [
        `No file lists the mirrors, so "split-targets" is a guess: ${(0,src_text/* listSome */.XT)(patterns)}. Correct it, or create those repositories (empty is fine). "composer-release split --dry-run" names any that it cannot reach.`,
        ...(outer.length > 0
            ? [
                `"exclude" keeps the packages inside ${(0,src_text/* listSome */.XT)(outer)} out of the outer package's mirror.`,
            ]
            : []),
    ];
    return { ...selection, targets, remarks };
}
async function proposeMirrors(files, candidates, origin) {
    const selection = await propose_mirrors_select(files, candidates);
    const imports = await findImports(files, origin?.owner);
    const chosen = imports.find(({ targets }) => targets.length > 0);
    const lost = imports
        .flatMap((each) => each === chosen || each.targets.length === 0
        ? each.notCarriedOver
        : `${each.file}, since one tool's list is enough.`)
        .map((each) => `Not carried over: ${each}`);
    if (!chosen) {
        const guess = guessed(files, selection, candidates, origin);
        return { ...guess, remarks: [...lost, ...guess.remarks] };
    }
    const { file, unchanged } = chosen;
    const targets = chosen.targets.filter(({ folder }) => files.kind(folder) === 'folder');
    const gone = chosen.targets.filter((each) => !targets.includes(each));
    const isSplit = (each) => targets.some(({ folder }) => folder === each.folder);
    const unsplit = selection.packages.filter((each) => !isSplit(each));
    return {
        packages: candidates.filter((each) => each.folder !== '.' && isSplit(each)),
        leftOut: [
            ...selection.leftOut.filter((each) => !isSplit(each)),
            ...unsplit.map(({ folder }) => ({ folder, reason: `${file} gives it no mirror` })),
        ],
        targets,
        unchanged,
        remarks: [
            `The split targets come from ${file}: ${(0,src_text/* count */.U9)(targets.length, 'mirror')}. Switch the old tool off before the first release.`,
            ...lost,
            ...gone.map(({ folder }) => `Not carried over: ${file}: there is no folder ${(0,src_errors/* quote */.hD)(folder)}.`),
        ],
    };
}

;// CONCATENATED MODULE: ./src/init/version-patterns.ts
const NUMBER = String.raw `\d+\.\d+[\w.-]*`;
/** Matches a quoted version. `lead` is the code before it that goes into the pattern, and `context` what precedes that. */
function quotedAfter(lead, context = '') {
    return new RegExp(String.raw `\b${context}(?<lead>${lead}(?<quote>['"]))v?(?<version>${NUMBER})\k<quote>`, 'gi');
}
/** How PHP code holds a version: as a constant, through define(), in a property, or in a getter. */
const IN_CODE = [
    quotedAfter(String.raw `const\s+(?:string\s+)?\w*VERSION\s*=\s*`),
    quotedAfter(String.raw `define\s*\(\s*['"]\w*VERSION['"]\s*,\s*`),
    quotedAfter(String.raw `\$version\s*=\s*`, String.raw `(?:public|protected|private|var)\s[\w ?]{0,30}`),
    quotedAfter(String.raw `return\s+`, String.raw `function\s+\w*version\s*\(\s*\)[\w\s:?]{0,30}\{\s*`),
];
const PARTS = {
    VERSION_ID: '{id}',
    MAJOR_VERSION: '{major}',
    MINOR_VERSION: '{minor}',
    RELEASE_VERSION: '{patch}',
    PATCH_VERSION: '{patch}',
};
const isDev = (version) => /dev$/i.test(version);
const version_patterns_tidy = (pattern) => pattern.replace(/\s+/g, ' ');
function placesInCode(text) {
    return IN_CODE.flatMap((form) => [...text.matchAll(form)]).map(({ groups = {} }) => ({
        version: groups.version ?? '',
        pattern: version_patterns_tidy(`${groups.lead}{version}${groups.quote}`),
    }));
}
/** The version in the header of a WordPress plugin or theme. */
function headerPlace(text) {
    // WordPress reads no further.
    const header = text.slice(0, 8192);
    if (!/^[ \t/*#@]*(Plugin|Theme) Name:/im.test(header))
        return undefined;
    const [, lead, version] = new RegExp(`^[ \\t/*#@]*(Version:)[ \\t]*v?(${NUMBER})`, 'im').exec(header) ?? [];
    return version === undefined ? undefined : { version, pattern: `${lead} {version}` };
}
/** The release that the readme of a WordPress plugin names. */
function stableTagPlace(text) {
    const [, lead, version] = new RegExp(`(Stable tag:\\**)[ \\t]*v?(${NUMBER})`, 'i').exec(text) ?? [];
    return version === undefined ? undefined : { version, pattern: `${lead} {stable}` };
}
/** The patterns for constants such as `VERSION_ID`, with or without quotes. */
function partPatterns(text) {
    const parts = Object.entries(PARTS).flatMap(([name, placeholder]) => {
        const form = String.raw `(const\s+(?:\w+\s+)?${name}\s*=\s*(['"]?))\d+\2\s*;`;
        const [, lead, quote] = new RegExp(form).exec(text) ?? [];
        return lead === undefined ? [] : `${lead}${placeholder}${quote}`;
    });
    const extra = /const\s+(?:string\s+)?EXTRA_VERSION\s*=\s*(['"])/.exec(text);
    return [...parts, ...(extra ? [`${extra[0]}{extra}${extra[1]}`] : [])].map(version_patterns_tidy);
}

;// CONCATENATED MODULE: ./src/init/version-places.ts



const PLAIN_FILES = ['VERSION', 'VERSION.txt', 'version.txt'];
/** Other constants hold the version of a protocol or of a bundled library. */
function isOurs({ version }, known) {
    const ahead = parseInt(version) - parseInt(known[0] ?? version);
    return known.includes(version) || (isDev(version) && (ahead === 0 || ahead === 1));
}
async function readTexts(files, names) {
    const read = async (file) => [
        file,
        (0,src_text/* decodeText */.g7)((await files.read(file)) ?? new Uint8Array()).text,
    ];
    return Promise.all(names.map(read));
}
/** The files of the project's code, or of its WordPress plugin, that hold one of the `known` versions. */
function findHolders(texts, known) {
    const isOnTop = (file) => !file.includes('/');
    const headers = new Map(texts.map(([file, text]) => [file, isOnTop(file) && headerPlace(text)]));
    const ours = [...known, ...[...headers.values()].flatMap((each) => (each ? each.version : []))];
    return texts.flatMap(([file, text]) => {
        const inCode = file.endsWith('.php')
            ? placesInCode(text).filter((each) => isOurs(each, ours))
            : [];
        const stable = /^readme\./i.test(file) && stableTagPlace(text);
        const places = [headers.get(file), stable, ...inCode].flatMap((each) => each || []);
        if (places.length === 0)
            return [];
        const parts = inCode.length > 0 ? partPatterns(text) : [];
        const patterns = [...new Set([...places.map(({ pattern }) => pattern), ...parts])];
        return { file, patterns, hasDev: places.some(({ version }) => isDev(version)) };
    });
}
/** `sources` are the main group's PHP files that may hold a version, and `known` its versions. */
async function proposeVersionFiles(files, sources, known) {
    const onTop = files.list('.');
    const ofWordPress = onTop.filter((name) => /^(readme\.(txt|md)|style\.css|.*\.php)$/i.test(name));
    const searched = new Set([...ofWordPress, ...sources.filter((each) => !isTestPath(each))]);
    const holders = findHolders(await readTexts(files, [...searched]), known);
    const doubts = [];
    for (const [file, text] of await readTexts(files, onTop.filter((name) => PLAIN_FILES.includes(name)))) {
        if (/^v?\d+\.\d+\.[\w.-]+$/.test(text.trim()))
            holders.push({ file, patterns: [], hasDev: isDev(text.trim()) });
        else
            doubts.push(`${file} holds more than a version. Add it to "version-files" with a pattern.`);
    }
    const lines = holders.flatMap(({ file, patterns }) => patterns.length > 0 ? patterns.map((pattern) => `${file} => ${pattern}`) : file);
    const hasDev = holders.some((each) => each.hasDev);
    return {
        config: {
            ...(lines.length > 0 && { 'version-files': lines }),
            ...(hasDev && { 'next-dev': 'patch' }),
        },
        remarks: [
            ...holders.map(({ file }) => `${file} holds the version, so "version-files" keeps it up to date.`),
            ...doubts,
            ...(hasDev
                ? ['The branch declares a -dev version, so "next-dev" restores one after each release.']
                : []),
        ],
    };
}
/** Names the versions in the code of packages whose last release only their mirrors know. */
async function remarkOnOwnVersions(files, sources) {
    const texts = await readTexts(files, sources.filter((each) => !isTestPath(each)));
    const found = texts.flatMap(([file, text]) => {
        const place = placesInCode(text).find(({ pattern }) => !/\wVERSION/.test(pattern));
        return place ? `${file} (${place.version})` : [];
    });
    const remark = `These may hold their package's version: ${(0,src_text/* listSome */.XT)(found, 10)}. If so, add them to "version-files" in that package's entry.`;
    return { config: {}, remarks: found.length > 0 ? [remark] : [] };
}

;// CONCATENATED MODULE: ./src/init/propose-config.ts














function withTargets(packages, targets) {
    return {
        ...(packages.length > 0 && { packages }),
        ...(targets.length > 0 && { 'split-targets': Object.fromEntries(targets) }),
    };
}
async function fromAfeefa(folder) {
    const layout = await (0,project_layout/* readAfeefaLayout */.PA)(folder);
    if (!layout)
        return undefined;
    const isSplit = (manifest) => layout.splitTargets.some((target) => target.folder === external_node_path_default().posix.dirname(manifest));
    const packages = layout.packages.map((each) => isSplit(each.path) ? { path: each.path, exclude: project_layout/* AFEEFA_EXCLUDES */.tm } : each.path);
    return {
        config: withTargets(packages, layout.splitTargets.map((each) => [each.folder, each.repository])),
        remarks: [
            `The packages come from ${project_layout/* AFEEFA_PACKAGES */.hb}. version.txt beside it is still read and updated.`,
        ],
    };
}
function optionEntries({ targets }, sourceBranch) {
    return targets.flatMap(({ folder, branch = sourceBranch, exclude = [] }) => {
        const options = {
            ...(branch !== sourceBranch && { branch }),
            ...(exclude.length > 0 && { exclude }),
        };
        return Object.keys(options).length > 0 ? { path: folder, ...options } : [];
    });
}
function versioning({ isIndependent, groups }) {
    if (isIndependent) {
        return {
            config: { versioning: 'independent' },
            remarks: [
                'The packages declare different versions or branch aliases, so "versioning" gives each its own.',
            ],
        };
    }
    const remarks = groups.map(({ name, line, folders }) => `The group "${name}" gets versions of its own, since ${line} is declared in ${(0,src_text/* listSome */.XT)(folders)}. Remove "group" if that is out of date.`);
    return { config: {}, remarks };
}
function leftOutRemarks({ leftOut }) {
    return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
        const folders = leftOut.filter((each) => each.reason === reason).map(({ folder }) => folder);
        return `Left out, since ${reason}: ${folders.join(', ')}`;
    });
}
async function fromFolders(files, repository) {
    const candidates = await findCandidates(files);
    const mirrors = await proposeMirrors(files, candidates, repository.origin);
    const root = candidates.find(({ folder }) => folder === '.');
    if (!root && mirrors.packages.length + mirrors.targets.length === 0) {
        const advice = 'There is no composer.json or package.json of a package here or below. Run init in the folder of your project.';
        throw new src_errors/* UserError */.yo([advice, ...leftOutRemarks(mirrors)].join('\n'));
    }
    const namesake = mirrors.packages.find(({ name, type }) => name && name === root?.name && type === root.type);
    const own = findOwnVersions(root, mirrors.packages, repository.lastRelease);
    const grouped = own.groups.flatMap(({ folders }) => folders);
    const options = optionEntries(mirrors, repository.branch);
    const folders = mirrors.packages.map(({ folder }) => folder);
    const below = [
        ...asEntries(files, folders.filter((folder) => !grouped.includes(folder))).filter((entry) => options.every((each) => each.path !== entry)),
        ...own.groups.flatMap((group) => asEntries(files, group.folders).map((entry) => ({ path: entry, group: group.name }))),
        ...options,
    ];
    // Such a root is seldom released, and a tag on it could not be taken back.
    const isRootSpared = own.isIndependent && !!root && !namesake && root.data?.type !== 'project';
    const rootEntry = isRootSpared ? { path: '.', versioned: false } : '.';
    const packages = below.length > 0 && root && !namesake ? [rootEntry, ...below] : below;
    const apart = own.isIndependent ? folders : grouped;
    const isApart = (file) => apart.some((folder) => isBelow(file, folder));
    const { filesWithConstants: sources, lastRelease } = repository;
    const known = [lastRelease, (0,json_values/* asString */.oJ)(root?.data?.version)].flatMap((each) => each || []);
    const [only] = folders.length === 1 && apart.length === 0 ? folders : [];
    const ofOnlyPackage = only === undefined ? [] : files.list(only).map((name) => `${only}/${name}`);
    return joined({
        config: {
            ...withTargets(packages, targetLines(files, mirrors.targets, mirrors.packages)),
            ...(mirrors.unchanged && { unchanged: mirrors.unchanged }),
        },
        remarks: [
            ...mirrors.remarks,
            ...leftOutRemarks(mirrors),
            ...(namesake
                ? [
                    `The root is not in "packages", since ${namesake.folder} is the package named ${namesake.name}.`,
                ]
                : []),
            ...(isRootSpared
                ? ['The root package gets no tags. If it is released too, remove its "versioned": false.']
                : []),
        ],
    }, versioning(own), await proposeVersionFiles(files, sources.filter((file) => !isApart(file)), known), await remarkOnOwnVersions(files, sources.filter(isApart)), proposeChangelog(files.list('.'), ofOnlyPackage));
}
/** The config for a project, from another tool's files or from its folders. */
async function proposeConfig(folder, repository) {
    const files = (0,src_files/* diskFiles */.Ts)(folder);
    const afeefa = await fromAfeefa(folder);
    if (!afeefa)
        return fromFolders(files, repository);
    const unused = (await findImports(files, repository.origin?.owner)).map(({ file }) => `Not carried over: ${file}, since one tool's list is enough.`);
    return joined(afeefa, proposeChangelog(files.list('.')), { config: {}, remarks: unused });
}

// EXTERNAL MODULE: ./src/git/address.ts
var git_address = __webpack_require__(66812);
// EXTERNAL MODULE: ./src/git/environment.ts
var environment = __webpack_require__(83313);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(10308);
;// CONCATENATED MODULE: ./src/init/repository.ts



const MAY_HOLD_VERSION = `version['"]? *([=,] *['"]v?[0-9]|\\( *\\))`;
/** Works in a repository without commits or a remote too. */
async function readRepository(folder, env, serverUrl) {
    const git = new git_git.Git(folder, (0,environment/* gitEnvironment */._)(env, false));
    const ask = async (...args) => (await git.attempt(args)).stdout.toString().trim();
    const [url, defaultBranch, current, tags, sources] = await Promise.all([
        ask('config', 'remote.origin.url'),
        ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD'),
        ask('branch', '--show-current'),
        ask('tag', '--merged', 'HEAD'),
        ask('grep', '-lziE', MAY_HOLD_VERSION, '--', '*.php', ':!vendor'),
    ]);
    const address = (0,git_address/* parseAddress */.or)(url);
    const [owner, name] = address && (0,git_address/* isOnServer */.H)(address, serverUrl) ? address.path.split('/') : [];
    const releases = tags
        .split('\n')
        .flatMap((tag) => /^v?(\d+(?:\.\d+){1,2})$/.exec(tag)?.[1] ?? []);
    return {
        origin: owner && name ? { owner, name } : undefined,
        branch: defaultBranch.replace(/^origin\//, '') || current || 'main',
        lastRelease: releases.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1),
        filesWithConstants: sources.split('\0').filter(Boolean),
    };
}

;// CONCATENATED MODULE: ./src/init/settle-problems.ts


/** Errors that keep nobody from installing the package. */
const HARMLESS = ['description-missing', 'key-unknown'];
function filesOf(problems, ...rules) {
    return [...new Set(problems.filter(({ rule }) => rules.includes(rule)).map(({ file }) => file))];
}
/** The settings that answer what a project has lived with so far. Real faults are left to fail. */
function settleProblems(problems) {
    const settled = [];
    const declaring = filesOf(problems, 'version-present');
    if (declaring.length > 0) {
        settled.push({
            config: { 'check-version': false },
            remarks: [
                `Releases keep "version" up to date in ${(0,src_text/* listSome */.XT)(declaring)}, so "check-version" is off.`,
            ],
        });
    }
    const stale = filesOf(problems, 'lock-stale', 'lock-unsatisfied');
    if (stale.length > 0) {
        settled.push({
            config: { 'check-lock': false },
            remarks: [
                `"check-lock" is off, since a lock is out of date (${(0,src_text/* listSome */.XT)(stale)}). Run "composer update", then remove the setting.`,
            ],
        });
    }
    const ignored = HARMLESS.filter((rule) => filesOf(problems, rule).length > 0);
    if (ignored.length > 0) {
        settled.push({
            config: { 'ignore-rules': ignored },
            remarks: ignored.map((rule) => `${rule} is in "ignore-rules" until you mend ${(0,src_text/* listSome */.XT)(filesOf(problems, rule))}.`),
        });
    }
    return joined(...settled);
}
function describeCheck(problems, isPassing) {
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const warnings = problems
        .filter(({ severity }) => severity === 'warning')
        .map(({ rule }) => rule);
    const tally = [...new Set(warnings)].map((rule) => `${warnings.filter((each) => each === rule).length} ${rule}`);
    const verdict = isPassing
        ? 'The check passes.'
        : `The check fails until you mend ${errors > 0 ? `the ${(0,src_text/* count */.U9)(errors, 'error')} above` : 'its warnings'}.`;
    if (warnings.length === 0)
        return verdict;
    return `${verdict} "composer-release validate" shows ${(0,src_text/* count */.U9)(warnings.length, 'warning')}: ${tally.join(', ')}.`;
}

// EXTERNAL MODULE: ./src/project/problems.ts + 4 modules
var problems = __webpack_require__(47214);
// EXTERNAL MODULE: ./src/settings/read-settings.ts
var read_settings = __webpack_require__(775);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings_settings = __webpack_require__(27100);
// EXTERNAL MODULE: ./src/validate/problem.ts
var problem = __webpack_require__(15545);
// EXTERNAL MODULE: ./src/workspace/context.ts
var workspace_context = __webpack_require__(70398);
// EXTERNAL MODULE: ./src/workspace/problems.ts
var workspace_problems = __webpack_require__(38961);
;// CONCATENATED MODULE: ./src/commands/init.ts

















const SECRET_ADVICE = 'Create the Actions secret SPLIT_TOKEN: a fine-grained token for the mirror repositories with "Contents: read and write", and "Workflows: read and write" if a split folder holds .github/workflows.';
function write({ root, settings, reporter }, file, content) {
    const shown = (0,paths/* relativePath */.iZ)(root, file);
    if (external_node_fs_default().lstatSync(file, { throwIfNoEntry: false }) && !settings.reset) {
        reporter.info(`Kept ${shown}, which exists; --reset overwrites it.`);
        return [];
    }
    reporter.info(`${settings.dryRun ? 'Would write' : 'Wrote'} ${shown}`);
    if (!settings.dryRun) {
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
        external_node_fs_default().writeFileSync(file, content);
    }
    return [shown];
}
/** Whether a workflow exists that does not call this tool. */
function isForeign({ settings }, file) {
    const bytes = (0,src_files/* readFileIfPresent */.kQ)(file);
    if (!bytes)
        return false;
    const { text } = (0,src_text/* decodeText */.g7)(bytes);
    return !['composer-release', settings.action.replace(/@.*/, '')].some((name) => text.includes(name));
}
/** The context that later commands will have with this config file. */
function configured(context, bytes) {
    const given = { values: {}, describe: String };
    return { ...context, ...(0,read_settings/* readSettings */.sb)(given, context.folder, () => bytes) };
}
const encode = (config) => Buffer.from(`${JSON.stringify(config, null, 2)}\n`);
async function problemsOf(context) {
    return (0,problems/* findProblems */.o)(await (0,workspace_context/* projectOnDisk */.e)(context), (0,src_files/* diskFiles */.Ts)(context.root), context.settings);
}
/** A project that cannot be read is no reason to write nothing: the config is the place to mend it. */
async function unlessRefused(attempt) {
    try {
        return await attempt();
    }
    catch (error) {
        if (error instanceof src_errors/* UserError */.yo)
            return error;
        throw error;
    }
}
async function propose(context, repository) {
    const proposal = await proposeConfig(context.folder, repository);
    const problems = await unlessRefused(() => problemsOf(configured(context, encode(proposal.config))));
    return problems instanceof src_errors/* UserError */.yo ? proposal : joined(proposal, settleProblems(problems));
}
async function runCheck(context) {
    const problems = await unlessRefused(() => problemsOf(context));
    if (problems instanceof src_errors/* UserError */.yo)
        return `The check cannot run yet: ${problems.message}`;
    const errors = problems.filter(({ severity }) => severity === 'error');
    await (0,workspace_problems/* reportProblems */.T)(errors, (0,src_files/* diskFiles */.Ts)(context.root), context.reporter);
    return describeCheck(problems, (0,problem/* passes */.W)(problems, context.settings));
}
async function nextRelease(context) {
    const { previewNextVersion } = await Promise.all(/* import() */[__webpack_require__.e(329), __webpack_require__.e(164), __webpack_require__.e(19)]).then(__webpack_require__.bind(__webpack_require__, 58822));
    const preview = await previewNextVersion({ ...context, prompter: undefined });
    if (preview.likelyTags)
        return `${preview.likelyTags.join(', ')} once the mirrors can be reached`;
    return preview.versions.releases?.map(({ tag }) => tag).join(', ') || undefined;
}
async function initCommand(context) {
    const { root, folder, settings, reporter, prompter } = context;
    const { action } = settings;
    const repository = await readRepository(folder, context.env, context.run.serverUrl);
    const { branch } = repository;
    const configFile = external_node_path_default().resolve(folder, settings.config ?? read_settings/* CONFIG_FILE */.g2);
    const kept = settings.reset ? undefined : context.readFile(configFile);
    const { config, remarks } = kept ? joined() : await propose(context, repository);
    const future = configured(context, kept ?? encode(config));
    const hasMirrors = (await (0,workspace_context/* layoutOf */.a)(future)).splitTargets.length > 0;
    const confirm = prompter && ((question) => prompter.confirm(question));
    const chosen = await chooseWorkflows(settings.workflows, { branch, hasMirrors }, confirm);
    const isPlaceholder = action === settings_settings/* SETTINGS */.yy.action.default;
    const schema = `https://raw.githubusercontent.com/${action.replace('@', '/')}/composer-release.schema.json`;
    const configText = encode(isPlaceholder ? config : { $schema: schema, ...config }).toString();
    const written = write(context, configFile, configText);
    const inputs = {
        ...(folder !== root && { 'working-directory': (0,paths/* relativePath */.iZ)(root, folder) }),
        ...(settings.config && { config: settings.config }),
    };
    const workflows = ['release', 'validate', ...chosen];
    const fileOf = (name) => external_node_path_default().join(root, '.github/workflows', `${name}.yml`);
    const writtenWorkflows = workflows.flatMap((name) => write(context, fileOf(name), WORKFLOWS[name]({ action, branch, hasMirrors, inputs })));
    const check = await runCheck(future);
    const taken = settings.reset
        ? []
        : workflows.map(fileOf).filter((file) => isForeign(context, file));
    const next = chosen.some((name) => name !== 'split') ? await nextRelease(future) : undefined;
    const steps = [
        ...taken.map((file) => `${(0,paths/* relativePath */.iZ)(root, file)} is a workflow of your own, so this tool's was not written. Rename yours, and run init again.`),
        ...(isPlaceholder && writtenWorkflows.length > 0
            ? [
                'Replace OWNER in the workflows with the account that hosts composer-release (--action sets it).',
            ]
            : []),
        hasMirrors ? SECRET_ADVICE : "No secret is needed: the workflow's own token is enough.",
        ...(chosen.includes('release-pull-request') && future.settings.nextDev !== 'none'
            ? [
                'Remove "next-dev" from the config, or release-pull-request.yml: they do not work together.',
            ]
            : []),
        'Commit, and try "composer-release release --bump patch --dry-run".',
        ...describeNextPush(chosen, branch, next),
    ];
    const list = (lines) => lines.map((line) => `- ${line}`).join('\n');
    reporter.info(`\nFound:\n${list([...remarks, check])}\n\nNext:\n${list(steps)}`);
    return { result: { files: [...written, ...writtenWorkflows] } };
}


/***/ }),

/***/ 10308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   X: () => (/* binding */ GitError),
/* harmony export */   w: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85699);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83313);




class GitError extends _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo {
    constructor(args, detail) {
        super(/\bENOENT\b/.test(detail)
            ? 'git was not found. Install git 2.31 or newer and put it on the PATH.'
            : `git ${args[0]} failed: ${detail.trim()}`);
    }
}
/** Collects what a process prints, and ends it on an abort or a stall. Returns the function that finishes this. */
function watch(child, { signal, stallMs }) {
    const stdout = [];
    const stderr = [];
    let stalled = false;
    const stop = () => {
        if (child.pid !== undefined)
            (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .killTree */ .T)(child.pid);
        // A surviving helper would hold the pipes open for ever.
        child.stdout.destroy();
        child.stderr.destroy();
    };
    const onStall = () => {
        stalled = true;
        stop();
    };
    const watchdog = stallMs === undefined ? undefined : setTimeout(onStall, stallMs);
    const collectInto = (chunks) => (chunk) => {
        chunks.push(chunk);
        watchdog?.refresh();
    };
    const [onStdout, onStderr] = [collectInto(stdout), collectInto(stderr)];
    signal?.addEventListener('abort', stop);
    child.stdout.on('data', onStdout);
    child.stderr.on('data', onStderr);
    return (exitCode) => {
        clearTimeout(watchdog);
        signal?.removeEventListener('abort', stop);
        child.stdout.off('data', onStdout);
        child.stderr.off('data', onStderr);
        return {
            exitCode,
            stdout: Buffer.concat(stdout),
            stderr: Buffer.concat(stderr).toString(),
            stalled,
        };
    };
}
/** git in one folder with one environment. */
class Git {
    cwd;
    env;
    constructor(cwd, env) {
        this.cwd = cwd;
        this.env = env;
    }
    with(variables, config = []) {
        return new Git(this.cwd, (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .withConfig */ .N)({ ...this.env, ...variables }, config));
    }
    /** Runs an ordinary command and returns what it printed, less the final newline. */
    async run(...args) {
        const { simpleGit } = await __webpack_require__.e(/* import() */ 724).then(__webpack_require__.bind(__webpack_require__, 74724));
        const client = simpleGit({
            baseDir: this.cwd,
            // The environment is ours or the user's own; none of it comes from a repository's content.
            allowEnvironment: Object.keys(this.env),
            allowConfig: ['*'],
            // simple-git takes a failure that prints nothing for a success.
            errors: (error, { exitCode, stdErr }) => error ?? (exitCode === 0 ? undefined : Buffer.concat([...stdErr, Buffer.from(' ')])),
        });
        try {
            return (await client.env({ ...this.env }).raw(args)).replace(/\n$/, '');
        }
        catch (error) {
            throw new GitError(args, (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
        }
    }
    /** Runs a command whose input or output is long or binary. */
    async pipe(args, input) {
        const { exitCode, stdout, stderr } = await this.attempt(args, { input });
        if (exitCode !== 0)
            throw new GitError(args, stderr);
        return stdout;
    }
    async lines(args, input) {
        return (await this.pipe(args, input)).toString().split('\n').filter(Boolean);
    }
    /** Runs a command whose failure is an answer. */
    attempt(args, options = {}) {
        return new Promise((resolve, reject) => {
            const child = this.start(args, options.detached);
            const finish = watch(child, options);
            child.on('error', (error) => reject(new GitError(args, error.message)));
            child.on('close', (exitCode) => resolve(finish(exitCode)));
            child.stdin.end(options.input);
        });
    }
    start(args, detached = false) {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, {
            cwd: this.cwd,
            env: this.env,
            detached: detached && process.platform !== 'win32',
            windowsHide: true,
        });
        // When git ends before reading its input, its exit code says why; the broken pipe does not.
        child.stdin.on('error', () => undefined);
        return child;
    }
}


/***/ }),

/***/ 38961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ reportProblems),
/* harmony export */   j: () => (/* binding */ findAllProblems)
/* harmony export */ });
/* harmony import */ var _project_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47214);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);


/** Finds our own problems and, under `composer-validate`, those of the real Composer. */
async function findAllProblems(project, files, context, { forComposer = context.settings, lastOf, } = {}) {
    const problems = await (0,_project_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .findProblems */ .o)(project, files, context.settings, lastOf);
    if (!context.settings.composerValidate)
        return problems;
    const { askComposer } = await __webpack_require__.e(/* import() */ 719).then(__webpack_require__.bind(__webpack_require__, 45719));
    return [...problems, ...(await askComposer(project, forComposer, context))];
}
/** Reports the problems and returns them, errors first: GitHub shows only ten annotations of a kind. */
async function reportProblems(problems, files, reporter) {
    const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
    const sources = new Map();
    for (const problem of ordered) {
        const { file, line } = problem;
        if (!sources.has(file)) {
            sources.set(file, (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)((await files.read(file)) ?? new Uint8Array()).text.split(/\r?\n/));
        }
        reporter.problem(problem, sources.get(file)?.[line - 1]);
    }
    return ordered;
}


/***/ })

};
