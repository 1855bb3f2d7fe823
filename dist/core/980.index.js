export const id = 980;
export const ids = [980];
export const modules = {

/***/ 65980:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 10 modules
var core = __webpack_require__(57264);
// EXTERNAL MODULE: ./src/commands/run.ts + 1 modules
var run = __webpack_require__(21359);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/interruption.ts
var interruption = __webpack_require__(15092);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings = __webpack_require__(27100);
// EXTERNAL MODULE: ./src/settings/value-types.ts
var value_types = __webpack_require__(85740);
// EXTERNAL MODULE: ./src/result.ts
var src_result = __webpack_require__(51666);
// EXTERNAL MODULE: ./src/secrets.ts
var src_secrets = __webpack_require__(27194);
;// CONCATENATED MODULE: ./src/action/outputs.ts
/** A job's outputs may hold 1 MB in all, counted as UTF-16. */
const MOST_OUTPUT_CHARACTERS = 100_000;
function ofSinglePackage(description, value) {
    return {
        description: `${description}, when there is one package.`,
        commands: ['inspect'],
        value: ({ packages: [only, other] }) => (only && !other ? value(only) : undefined),
    };
}
function fitted({ composer, problems, notes, ...rest }) {
    return {
        ...rest,
        notes: notes?.slice(0, MOST_OUTPUT_CHARACTERS),
        problems: problems?.slice(0, 500),
        composer: composer && { ...composer, output: composer.output.slice(-MOST_OUTPUT_CHARACTERS) },
    };
}
/** Every output, once. action.yml, the reusable workflows and the manual derive from this. */
const OUTPUTS = {
    released: {
        description: '`true` when this run, or an earlier attempt of it, published any part of a release.',
        value: ({ released }) => released,
    },
    version: { description: 'The version, without `v`.', value: ({ version }) => version },
    'previous-version': {
        description: 'The release before it.',
        value: ({ previousVersion }) => previousVersion,
    },
    tag: { description: 'The tag.', value: ({ tag }) => tag },
    sha: { description: 'The tagged commit.', value: ({ sha }) => sha },
    releases: {
        description: 'As JSON, `group`, `version`, `previousVersion`, `tag` and `reason` of each released group.',
        value: ({ releases }) => JSON.stringify(releases),
    },
    result: {
        description: 'The whole result, as JSON.',
        value: (result) => JSON.stringify(fitted(result)),
    },
    notes: {
        description: 'The notes as Markdown, in a dry run too.',
        commands: ['release'],
        value: ({ notes }) => notes?.slice(0, MOST_OUTPUT_CHARACTERS),
    },
    latest: {
        description: '`true` if the version is stable, and the highest of its group.',
        commands: ['release', 'split'],
        value: ({ latest }) => latest ?? false,
    },
    'release-url': {
        description: "The GitHub Release's address.",
        commands: ['release'],
        value: ({ releaseUrl }) => releaseUrl,
    },
    'pull-request': {
        description: "The release pull request's number.",
        commands: ['release'],
        value: ({ pullRequest }) => pullRequest?.number,
    },
    valid: {
        description: 'Whether the check passed.',
        commands: ['validate'],
        value: ({ valid }) => valid ?? false,
    },
    'current-version': {
        description: 'The last release.',
        commands: ['status', 'inspect', 'validate'],
        value: ({ currentVersion }) => currentVersion,
    },
    'next-version': {
        description: 'The version that a release would get; empty if there would be none.',
        commands: ['status', 'inspect', 'validate'],
        value: ({ nextVersion }) => nextVersion,
    },
    matrix: {
        description: "For a job's `strategy.matrix`: `name`, `path`, `type` and `repository` of each package.",
        commands: ['inspect'],
        value: ({ packages }) => JSON.stringify({
            include: packages.map(({ name, path, type, split }) => ({
                name,
                path,
                type,
                repository: split?.repository ?? '',
            })),
        }),
    },
    name: ofSinglePackage("The package's name", ({ name }) => name),
    type: ofSinglePackage("The manifest's `type`", ({ metadata }) => metadata?.packageType),
    description: ofSinglePackage('Its description', ({ metadata }) => metadata?.description),
    license: ofSinglePackage('Its licences, joined by ` OR `', ({ metadata }) => metadata?.license.join(' OR ')),
    php: ofSinglePackage('Its constraint on PHP', ({ metadata }) => metadata?.php),
    'exit-code': {
        description: 'The exit code of the last Composer line.',
        commands: ['composer', 'release'],
        value: ({ composer }) => composer?.exitCode,
    },
    output: {
        description: 'The last 100,000 characters that the Composer lines printed.',
        commands: ['composer', 'release'],
        value: (result) => fitted(result).composer?.output,
    },
};

// EXTERNAL MODULE: ./src/reporter.ts
var reporter = __webpack_require__(65622);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/action/reporter.ts



/** The runner cuts an annotation at 4,096 characters, in the log too. */
const LONGEST_ANNOTATION = 4000;
/** The start and the end of a message, since the end says what failed in all and what to do. */
function abridged(message) {
    const half = LONGEST_ANNOTATION / 2;
    const start = message.slice(0, half).replace(/\n.*$/, '');
    const end = message.slice(-half).replace(/^.*\n/, '');
    return `${start}\n… The whole message is in the log.\n${end}`;
}
/** Writes the log, and keeps in `journal` what the job summary repeats. */
function actionReporter(secrets, journal) {
    const clean = (text) => (0,src_text/* printable */.g$)(secrets.redact(text));
    const info = (message) => core.info((0,src_text/* withoutWorkflowCommands */.CA)(clean(message)));
    const annotate = (kind, message, properties) => {
        const text = clean(message);
        const isTooLong = text.length > LONGEST_ANNOTATION;
        if (isTooLong)
            info(text);
        core[kind](isTooLong ? abridged(text) : text, properties);
    };
    return {
        info,
        debug: core.isDebug() ? (message) => core.debug(clean(message)) : undefined,
        notice: (message) => annotate('notice', message),
        warning(message) {
            journal.warnings.push(clean(message));
            annotate('warning', message);
        },
        error: (message) => annotate('error', message),
        announcement: (message) => void journal.announcements.push(clean(message)),
        diff(patch) {
            journal.diffs.push(clean(patch.trimEnd()));
            info(patch.trimEnd());
        },
        notes: (tag, markdown) => void journal.notes.set(clean(tag), clean(markdown)),
        progress: (0,reporter/* progressLines */.Ld)(info),
        group: (title, work) => core.group(clean(title), work),
        problem({ file, line, column, severity, rule, message, remedy }) {
            // The log shows only the text, and past the tenth annotation the log is all there is.
            annotate(severity, `${file}:${line}: ${message} ${remedy}`, {
                file,
                title: rule,
                startLine: line,
                startColumn: column,
            });
        },
    };
}

// EXTERNAL MODULE: ./src/commands/status-screen.ts
var status_screen = __webpack_require__(71083);
// EXTERNAL MODULE: ./src/web-pages.ts
var web_pages = __webpack_require__(86704);
;// CONCATENATED MODULE: ./src/action/summary-blocks.ts

// GitHub drops a summary over 1 MiB.
const MOST_TABLE_BYTES = 200_000;
const MOST_BLOCK_CHARACTERS = 30_000;
/** The whole lines that fit into one block, and a remark if some do not. */
function shortened(text) {
    if (text.length <= MOST_BLOCK_CHARACTERS)
        return [text, ''];
    const end = text.lastIndexOf('\n', MOST_BLOCK_CHARACTERS);
    return [text.slice(0, Math.max(end, 0)), '\n\nThe rest is too long to show here.'];
}
function summary_blocks_link(text, url) {
    // The address is encoded already, but for what would end it in Markdown.
    return url ? `[${(0,src_text/* markdownText */.p7)(text)}](<${url.replace(/[\s<>|\\]/g, encodeURIComponent)}>)` : '';
}
function table(headings, rows) {
    if (rows.length === 0)
        return '';
    const asMarkdown = (cell) => typeof cell === 'object' && cell ? summary_blocks_link(cell.text, cell.url) : (0,src_text/* markdownText */.p7)(cell ?? '');
    const [filled = [], ...body] = (0,src_text/* filledColumns */.kP)(headings, rows.map((row) => row.map(asMarkdown)));
    const line = (cells) => `| ${cells.join(' | ')} |`;
    let bytes = 0;
    const lines = body
        .map(line)
        .filter((each) => (bytes += Buffer.byteLength(each)) < MOST_TABLE_BYTES);
    const cut = lines.length < rows.length ? [`\n${rows.length - lines.length} more are in the log.`] : [];
    return [line(filled), line(filled.map(() => '---')), ...lines, ...cut].join('\n');
}
function section(title, body) {
    return body && `### ${title}\n\n${body}`;
}
function folded(title, body) {
    return body && `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
/** Lines of plain text in GitHub's red box. */
function caution(lines) {
    if (lines.length === 0)
        return '';
    return `> [!CAUTION]\n${lines.map((line) => `> ${(0,src_text/* markdownText */.p7)(line)}`).join('\\\n')}`;
}
function warningList(warnings) {
    const items = [...new Set(warnings)].map((each) => `- ${(0,src_text/* markdownText */.p7)(each)}`);
    return items.length > 0 ? `### Warnings\n\n${shortened(items.join('\n')).join('')}` : '';
}
/** Notes are Markdown already. They are quoted, so that a code fence left open ends with them. */
function quotedNotes(notes) {
    const sections = [...notes].map(([tag, text]) => `### Notes for ${(0,src_text/* markdownText */.p7)(tag)}\n\n${text.trim().replace(/^/gm, '> ')}`);
    return shortened(sections.join('\n\n')).join('');
}
function foldedDiff(diffs) {
    if (diffs.length === 0)
        return '';
    const [patch, remark] = shortened(diffs.join('\n'));
    const longest = (patch.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return folded('What the release would change', `${fence}diff\n${patch}\n${fence}${remark}`);
}

;// CONCATENATED MODULE: ./src/action/summary.ts





const HEADINGS = ['Package', 'Folder', 'Type', 'Version', 'Repository', 'Status'];
const MOST_UNFOLDED = 10;
const STATUSES = ['failed', 'pushed', 'planned', 'up-to-date', 'skipped'];
function hasFailed({ split, sibling, packagist }) {
    return [split?.status, sibling?.status, packagist].includes('failed');
}
/** The version, as a link to the repository's tag once that is there. */
function versionCell(each, result, links) {
    const text = (0,src_result/* versionShown */._q)(each, result);
    const { serverUrl, mirrorTags } = links;
    const { repository = '', status = '' } = each.split ?? each.sibling ?? {};
    const tag = mirrorTags?.get(repository) ?? each.sibling?.tag;
    const page = (0,web_pages/* repositoryPage */.W)(repository, serverUrl);
    const isThere = ['pushed', 'up-to-date'].includes(status) && page.startsWith(`${serverUrl}/`);
    return text && tag && isThere ? { text, url: (0,web_pages/* tagPage */.o)(page, tag) } : text;
}
function packageTable(packages, result, links) {
    const rows = packages.map((each) => {
        const { name, path, type, split, sibling, packagist } = each;
        const target = split ?? sibling;
        const commit = split?.commit ?? sibling?.sha;
        const status = [
            target?.status,
            split?.mode,
            commit && (0,src_text/* shortId */.m_)(commit),
            packagist && `Packagist: ${packagist}`,
        ];
        return [
            name,
            path,
            type,
            versionCell(each, result, links),
            target?.repository,
            status.filter(Boolean).join(', '),
        ];
    });
    return table(HEADINGS, rows);
}
/** Such as "40 mirrors: 1 failed, 39 pushed." Empty where the run looked at none. */
function mirrorCounts({ packages }) {
    const statuses = (0,src_result/* mirrorsIn */.gx)(packages).map(({ status }) => status);
    if (statuses.every((status) => status === 'skipped'))
        return '';
    const counts = STATUSES.flatMap((status) => {
        const { length } = statuses.filter((each) => each === status);
        return length > 0 ? `${length} ${status}` : [];
    });
    return `${(0,src_text/* count */.U9)(statuses.length, 'mirror')}: ${counts.join(', ')}.`;
}
function failedPackages(result, links) {
    return section('Failed', packageTable(result.packages.filter(hasFailed), result, links));
}
/** The packages that did not fail. They are folded where they would bury something else. */
function otherPackages(result, links) {
    const others = result.packages.filter((each) => !hasFailed(each));
    const rows = packageTable(others, result, links);
    if (others.length < result.packages.length)
        return folded((0,src_text/* count */.U9)(others.length, 'other package'), rows);
    return others.length > MOST_UNFOLDED
        ? folded((0,src_text/* count */.U9)(others.length, 'package'), rows)
        : section('Packages', rows);
}
/** What a command did that released nothing and did not fail. */
function achievement(command, { packages, currentVersion, setup = [] }) {
    if (command === 'inspect')
        return `Found ${(0,src_text/* count */.U9)(packages.length, 'package')}${currentVersion ? `, last released as ${currentVersion}` : ''}`;
    if (command === 'composer')
        return 'Ran the Composer commands';
    if (command === 'setup') {
        const installed = setup.filter(({ status }) => status === 'installed').length;
        return installed > 0 ? `Set up ${(0,src_text/* count */.U9)(installed, 'package')}` : 'Nothing was set up';
    }
    if (command !== 'split')
        return 'Nothing was released';
    const updated = packages.filter(({ split }) => split?.status === 'pushed').length;
    return updated > 0 ? `Updated ${(0,src_text/* count */.U9)(updated, 'mirror')}` : 'No mirror was updated';
}
function headline(command, result) {
    const { error, released, dryRun, pullRequest } = result;
    const tag = (0,src_result/* tagsIn */.bk)(result) || undefined;
    if (command === 'validate' && result.valid !== undefined)
        return result.valid ? 'The check passed' : 'The check failed';
    const job = ['release', 'split', 'setup'].includes(command) ? command : `command ${command}`;
    if (error !== undefined)
        return released ? `${tag} is only partly published` : `The ${job} failed`;
    if (dryRun && command === 'release' && !tag)
        return 'Dry run: nothing to release';
    if (dryRun)
        return `Dry run of ${tag ?? `the ${job}`}`;
    if (released)
        return `Released ${tag}`;
    if (pullRequest)
        return `Proposed ${tag} in pull request #${pullRequest.number}`;
    return achievement(command, result);
}
/** The step of a project without groups. Those with groups get a table. */
function versionStep({ releases: [release, other], nextVersion }) {
    if (!release || other || release.group !== null || nextVersion !== undefined)
        return '';
    const { previousVersion, version } = release;
    const from = previousVersion === null ? '' : `${(0,src_text/* markdownText */.p7)(previousVersion)} → `;
    return `Version: ${from}**${(0,src_text/* markdownText */.p7)(version)}**`;
}
function preview(command, { nextVersion: main, nextVersionUnknown, releases }) {
    if (main === undefined || nextVersionUnknown)
        return '';
    const nextVersion = (0,src_text/* listSome */.XT)(releases.map(({ group, version }) => [group, version].filter(Boolean).join(' '))) ||
        null;
    const subject = command === 'validate' ? 'Merging would release' : 'The next version is';
    const none = command === 'validate' ? 'nothing' : 'none';
    return `${subject} ${nextVersion === null ? none : `**${(0,src_text/* markdownText */.p7)(nextVersion)}**`}.`;
}
function releaseTable({ releases }) {
    if (releases.every(({ group }) => group === null))
        return '';
    const rows = releases.map((each) => [
        each.group ?? 'main',
        each.previousVersion,
        each.version,
        each.tag,
        each.reason,
    ]);
    return table(['Group', 'Previous', 'Version', 'Tag', 'Reason'], rows);
}
function problemTable({ problems = [] }) {
    const rows = problems.map((each) => [
        each.severity,
        `${each.file}:${each.line}:${each.column}`,
        each.message,
        each.remedy,
        each.rule,
    ]);
    return table(['Severity', 'Place', 'Problem', 'Remedy', 'Rule'], rows);
}
function setupTable({ setup = [] }) {
    return table(['Package', 'Status', 'Files'], setup.map((each) => [each.package, each.status, each.files.join(', ')]));
}
/** The screen of `status`, under a heading that says what to do next. */
function statusSummary(result) {
    const { parts, next } = (0,status_screen/* statusScreen */.R)(result);
    const blocks = parts.flatMap(({ heading, lines }) => [
        `### ${(0,src_text/* markdownText */.p7)(heading)}`,
        (0,src_text/* nonEmptyLines */.yw)(lines.join('\n')).map(src_text/* markdownText */.p7).join('\\\n'),
    ]);
    const all = [
        `## ${(0,src_text/* markdownText */.p7)(result.error ?? next)}`,
        ...blocks,
        section('Problems', problemTable(result)),
    ];
    return `${all.filter(Boolean).join('\n\n')}\n`;
}
function renderSummary(command, result, journal, links) {
    if (result.groups)
        return statusSummary(result);
    const { error = '', reason = '', releaseUrl, pullRequest } = result;
    const parts = [
        `## ${(0,src_text/* markdownText */.p7)(headline(command, result))}`,
        caution((0,src_text/* nonEmptyLines */.yw)(error.slice(0, 50_000))),
        failedPackages(result, links),
        mirrorCounts(result),
        versionStep(result),
        preview(command, result),
        (0,src_text/* markdownText */.p7)(reason),
        summary_blocks_link('GitHub Release', releaseUrl),
        summary_blocks_link('Release pull request', pullRequest?.url),
        ...journal.announcements.map(src_text/* markdownText */.p7),
        result.dryRun ? foldedDiff(journal.diffs) : '',
        warningList(journal.warnings),
        section('Releases', releaseTable(result)),
        section('Problems', problemTable(result)),
        result.releases.length > 0 ? quotedNotes(journal.notes) : '',
        otherPackages(result, links),
        section('Setup', setupTable(result)),
    ];
    return `${parts.filter(Boolean).join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./src/settings/workflow-run.ts
var workflow_run = __webpack_require__(77316);
;// CONCATENATED MODULE: ./src/action/main.ts












async function finish(command, { status, result, mirrorTags }, reporter, journal) {
    process.exitCode = status === 'done' ? core.ExitCode.Success : core.ExitCode.Failure;
    for (const [name, output] of Object.entries(OUTPUTS)) {
        if (output.commands?.includes(command) ?? true)
            core.setOutput(name, output.value(result) ?? '');
    }
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    try {
        const links = { serverUrl: (0,workflow_run/* serverUrlOf */.G)(process.env), mirrorTags };
        await core.summary.addRaw(renderSummary(command, result, journal, links)).write();
    }
    catch (error) {
        reporter.warning(`The job summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** Points out a COMPOSER_AUTH of several lines: the runner masks each, even a lone brace. */
function checkComposerAuth(reporter) {
    if (!process.env.COMPOSER_AUTH?.trim().includes('\n'))
        return;
    reporter.notice('COMPOSER_AUTH has several lines. If it comes from a secret, GitHub masks each line and drops every job output that holds one, such as result. Store the JSON on one line.');
}
async function main() {
    const { env } = process;
    const secrets = new src_secrets/* Secrets */.S(core.setSecret);
    const journal = { warnings: [], diffs: [], notes: new Map(), announcements: [] };
    const reporter = actionReporter(secrets, journal);
    let command;
    try {
        command = (0,value_types/* choice */.Yq)(settings/* ACTION_COMMANDS */.Aq).parse(core.getInput('command') || 'release', 'the input "command"');
    }
    catch (error) {
        reporter.error((0,errors/* messageOf */.bD)(error));
        return finish('release', { status: 'failed', result: { ...(0,src_result/* emptyResult */.$)(), error: (0,errors/* messageOf */.bD)(error) } }, reporter, journal);
    }
    checkComposerAuth(reporter);
    const given = {
        values: Object.fromEntries(settings/* DECLARATIONS */.UJ.map(([name]) => [name, core.getInput(name)])),
        describe: (name) => `the input "${name}"`,
    };
    const door = {
        given,
        cwd: env.GITHUB_WORKSPACE || process.cwd(),
        env,
        reporter,
        secrets,
        hasTerminal: false,
    };
    const finished = await (0,interruption/* interruptibly */.I)((signal) => (0,run/* runCommand */.d)(command, { ...door, signal }));
    await finish(command, finished, reporter, journal);
}


/***/ }),

/***/ 71083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ statusScreen)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52122);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51666);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);



/** The most changes that are listed in all. Each group shows at least its newest. */
const MOST_CHANGES = 10;
const indented = (text) => text.replace(/^/gm, '  ');
/** One part for the mirrors that share a state and a remedy, and then a count of the others. */
function mirrorParts({ packages }) {
    const inNeed = (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsInNeed */ .mW)(packages);
    const alike = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(inNeed, ({ state, problem, remedy }) => `${state} ${remedy ?? problem}`);
    const parts = [...alike.values()].map((mirrors) => {
        const [{ state, problem, remedy }] = mirrors;
        const names = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(mirrors.map(({ repository }) => repository));
        return {
            heading: `✘ ${state}: ${names}`,
            lines: [state !== 'missing' && problem, remedy].flatMap((each) => each ? indented(each) : []),
        };
    });
    const named = (wanted) => (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsIn */ .gx)(packages).flatMap(({ state, repository }) => (state === wanted ? repository : []));
    const [current, behind] = [named('in-sync'), named('behind')];
    if (current.length + behind.length === 0)
        return parts;
    const counts = [
        current.length > 0 && `${current.length} in sync`,
        behind.length > 0 && `${behind.length} behind`,
    ];
    const heading = `${parts.length > 0 ? 'Other mirrors' : 'Mirrors'}: ${counts.filter(Boolean).join(', ')}`;
    return [
        ...parts,
        { heading, lines: behind.length > 0 ? [indented(`Behind: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(behind)}`)] : [] },
    ];
}
function groupPart(each, { mostChanges, namesPackages }) {
    const { group, lastVersion, nextVersion, reason, changes, packages } = each;
    const news = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(changes.length, 'change');
    const step = nextVersion
        ? `${lastVersion ?? 'unreleased'} → ${nextVersion}${changes.length > 0 ? `, for ${news}` : ''}`
        : `${news} since ${lastVersion ?? 'the start'}`;
    const where = namesPackages && packages.length > 0
        ? ` in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(packages.map((name) => (name === '.' ? 'the root' : name)))}`
        : '';
    const newest = changes.slice(-mostChanges).reverse();
    const lines = [
        reason ?? 'No change asks for a release.',
        ...newest.map(({ title, commit, pullRequest }) => `- ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(title)} (${pullRequest === null ? (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortId */ .m_)(commit) : `#${pullRequest}`})`),
        ...(changes.length > newest.length ? [`… and ${changes.length - newest.length} earlier`] : []),
    ];
    return {
        heading: `${group === null ? '' : `${group}: `}${step}${where}`,
        lines: lines.map(indented),
    };
}
/** One part for each group with something new, those that are due first, and then a count of the others. */
function groupParts({ groups = [], packages, reason = '', nextVersionUnknown, }) {
    const due = groups.filter(({ nextVersion }) => nextVersion !== null);
    const busy = [...due, ...groups.filter((each) => !due.includes(each) && each.changes.length > 0)];
    const mostChanges = Math.ceil(MOST_CHANGES / busy.length);
    const parts = busy.map((each) => {
        const members = packages.filter(({ group = null }) => group === each.group);
        const shown = nextVersionUnknown ? { ...each, reason: each.reason ?? 'See below.' } : each;
        return groupPart(shown, { mostChanges, namesPackages: members.length > 1 });
    });
    const idle = groups.filter((each) => !busy.includes(each));
    const names = idle.map(({ group, lastVersion }) => [group, lastVersion].filter(Boolean).join(' '));
    if (idle.length > 0)
        parts.push({ heading: `Nothing new since ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(names) || 'the start'}`, lines: [] });
    // A mirror that cannot be asked is at the top already.
    if (nextVersionUnknown && due.length === 0)
        parts.push({ heading: '✘ A release would be refused', lines: [indented(reason)] });
    return parts;
}
function nextStep({ groups = [], packages, nextVersionUnknown }) {
    const { length } = (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsInNeed */ .mW)(packages);
    if (length > 0)
        return `${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(length, 'mirror')} ${length === 1 ? 'needs' : 'need'} you, as shown at the top.`;
    if (nextVersionUnknown)
        return 'Settle why a release would be refused.';
    if (groups.some(({ nextVersion }) => nextVersion !== null))
        return 'Next: composer-release release';
    const isBehind = (0,_result_js__WEBPACK_IMPORTED_MODULE_0__/* .mirrorsIn */ .gx)(packages).some(({ state }) => state === 'behind');
    if (isBehind)
        return 'Next: composer-release split, or a release';
    return groups.some(({ changes }) => changes.length > 0)
        ? 'No release is due. To make one anyway: composer-release release'
        : 'Nothing needs doing.';
}
/** What `status` shows, with whatever needs a person first, and the line that closes it. */
function statusScreen(status) {
    return { parts: [...mirrorParts(status), ...groupParts(status)], next: nextStep(status) };
}


/***/ }),

/***/ 15092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ interruptibly)
/* harmony export */ });
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Runs the work with a signal that Ctrl-C or a cancelled job aborts, in place of ending the process. */
async function interruptibly(work) {
    const interruption = new AbortController();
    const interrupt = () => interruption.abort();
    for (const signal of SIGNALS)
        process.on(signal, interrupt);
    try {
        return await work(interruption.signal);
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, interrupt);
    }
}


/***/ }),

/***/ 86704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ repositoryPage),
/* harmony export */   o: () => (/* binding */ tagPage)
/* harmony export */ });
/** A repository's web page, where its address tells; otherwise the address as it is. */
function repositoryPage(repository, serverUrl) {
    if (/^\w[\w-]*\/[\w.-]+$/.test(repository))
        return `${serverUrl}/${repository}`;
    return repository
        .replace(/^git@(github\.com):/, 'https://$1/')
        .replace(/^(https:.*)\.git$/, '$1');
}
/** The page of a tag, which GitHub has with or without a Release. */
function tagPage(page, tag) {
    const path = tag.split('/').map(encodeURIComponent).join('/');
    return `${page}/releases/tag/${path.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}


/***/ })

};
