export const id = 476;
export const ids = [476];
export const modules = {

/***/ 7955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ versionFilesOf)
/* harmony export */ });
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4507);

/** A group's version files, going by the files that were read. */
function versionFilesOf({ project, editable }, group, settings) {
    const files = {
        kind: (file) => (editable.contents.has(file) ? 'file' : undefined),
    };
    return (0,_version_files_js__WEBPACK_IMPORTED_MODULE_0__/* .listVersionFiles */ .QY)(files, project, group, settings.versionFiles);
}


/***/ }),

/***/ 4292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ planEdits)
/* harmony export */ });
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3916);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4768);
/* harmony import */ var _manifest_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4428);
/* harmony import */ var _apply_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6245);
/* harmony import */ var _sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7236);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4507);
/* harmony import */ var _edit_facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7955);
/* harmony import */ var _next_commit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8960);
/* harmony import */ var _edit_warnings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7227);










function refuseForNpm(group, version) {
    const npm = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .versionedManifests */ .SO)(group).find(({ type }) => type === 'npm');
    if (!npm || semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0___default()(version.text) !== null)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(version.text)} is not a version that npm accepts for ${npm.file}. Set version to three numbers, as in 1.2.3 or 1.2.3-rc.1.`);
}
/** The versions by which a file's own is told from others in it. */
function oursIn(known) {
    const { last, declarations = [], earlier = [] } = known ?? {};
    const stable = last?.stage ? earlier.find(({ stage }) => !stage) : undefined;
    return [last, stable, ...declarations.map(({ version }) => version)].flatMap((each) => each?.text ?? []);
}
/** Plans every edit of versions and constraints. */
function planEdits(facts, settings) {
    const { project, editable, branch, releases, known } = facts;
    const released = new Map(releases.map(({ group, version }) => [group.name, version]));
    const last = [...known].flatMap(([name, each]) => each.last ? [[name, each.last]] : []);
    const bump = {
        ...settings,
        branch,
        released,
        published: facts.published,
        current: new Map([...last, ...released]),
    };
    const values = new _manifest_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .Values */ .JL();
    const versionFiles = [];
    for (const { group, version } of releases) {
        refuseForNpm(group, version);
        for (const manifest of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .versionedManifests */ .SO)(group)) {
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .versionEdits */ .cb)(manifest, version.text, settings.addVersion));
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .aliasEdits */ .A9)(manifest, version, branch));
        }
        const ours = oursIn(known.get(group.name));
        versionFiles.push(...(0,_edit_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .versionFilesOf */ .D)(facts, group, settings).map((each) => ({
            ...each,
            version: version.text,
            ours,
        })));
    }
    const links = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__/* .linksIn */ .Lf)(project).map((link) => ({ ...link, edited: (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .editedConstraint */ .HQ)(link, bump) }));
    for (const link of links)
        if (link.edited !== link.constraint)
            values.addLink(link, link.edited);
    return {
        links,
        warnings: (0,_edit_warnings_js__WEBPACK_IMPORTED_MODULE_8__/* .warningsOfEdits */ .W)(links, bump, editable),
        edits: (0,_apply_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .applyRewrite */ .fN)(editable, { values, versionFiles }),
        next: (0,_next_commit_js__WEBPACK_IMPORTED_MODULE_7__/* .planNextCommit */ .O)(facts, links, bump, settings),
    };
}


/***/ }),

/***/ 8960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ planNextCommit),
/* harmony export */   P: () => (/* binding */ nextDevNumbers)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4768);
/* harmony import */ var _version_dev_version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8806);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(548);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9675);
/* harmony import */ var _edit_facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7955);
/* harmony import */ var _manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4428);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4507);









/** The numbers of the `-dev` version that follows a release. */
function nextDevNumbers({ core, stage }, level, line = []) {
    const [major, minor, patch] = core;
    if (stage)
        return core.join('.');
    return (level === 'patch' || line.length > 1 ? [major, minor, patch + 1] : [major, minor + 1, 0]).join('.');
}
/** A group's version files with the next `-dev` version, each in its own spelling of the suffix. */
function devVersionFiles(facts, { group, version }, numbers, settings) {
    // afeefa's version.txt is left out, since it holds the last release and never a -dev version.
    const listed = (0,_edit_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .versionFilesOf */ .D)(facts, group, settings).filter(({ file }) => !file.endsWith(_version_files_js__WEBPACK_IMPORTED_MODULE_7__/* .AFEEFA_VERSION_FILE */ .jV));
    return listed.map((each) => {
        const patterns = listed.filter(({ file }) => file === each.file).map(({ pattern }) => pattern);
        const dev = (0,_version_files_js__WEBPACK_IMPORTED_MODULE_7__/* .devSpellingIn */ .v$)(facts.editable.contents.get(each.file) ?? new Uint8Array(), patterns);
        return { ...each, version: numbers + (dev ?? '-dev'), ours: [version.text] };
    });
}
/** Where a constraint in lockstep goes after the tag: to the next minor, but never below what it was. */
function lockstepAfterTag({ constraint, edited }, next) {
    if ((0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .isAhead */ .Y0)(constraint, next))
        return constraint;
    // It stays as tagged if it is exact, which no branch would meet, or on a branch such as `1.4`.
    if ((0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .isExactVersion */ .Yb)(constraint) || next.core[2] > 0)
        return edited;
    return (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .constraintStartingAt */ .HO)(constraint, next) ?? edited;
}
/** Plans the commit after the tagged one, which moves versions on and puts pinned constraints back. */
function planNextCommit(facts, links, bump, settings) {
    const { nextDev, addVersion, constraints } = settings;
    const values = new _manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .Values */ .JL();
    const versionFiles = [];
    for (const link of links)
        if ((0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .pinOf */ .nZ)(link, bump) !== undefined)
            values.addLink(link, link.constraint);
    for (const release of facts.releases) {
        if (nextDev === 'none')
            break;
        const { group, version } = release;
        const numbers = nextDevNumbers(version, nextDev, (0,_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .lineFor */ .y1)(group, facts.branch, settings));
        for (const manifest of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .versionedManifests */ .SO)(group)) {
            const dev = (0,_version_dev_version_js__WEBPACK_IMPORTED_MODULE_8__/* .devSuffixOf */ .oZ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(manifest.data.version)) ?? '-dev';
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .versionEdits */ .cb)(manifest, numbers + dev, addVersion));
        }
        versionFiles.push(...devVersionFiles(facts, release, numbers, settings));
        if (constraints !== 'lockstep' || nextDev !== 'minor')
            continue;
        const next = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(numbers, 'the next version');
        for (const manifest of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .versionedManifests */ .SO)(group))
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .aliasEdits */ .A9)(manifest, next, facts.branch));
        for (const link of links.filter((each) => each.from.group === group.name && (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .isInLockstep */ .JH)(each, bump))) {
            const moved = lockstepAfterTag(link, next);
            if (moved !== link.edited)
                values.addLink(link, moved);
        }
    }
    const isDue = versionFiles.length > 0 || [...values.values()].some((edits) => edits.length > 0);
    return isDue ? { values: new Map(values), versionFiles } : undefined;
}


/***/ }),

/***/ 7074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ planMerged),
  K: () => (/* binding */ planNew)
});

// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/plan/edits/edits.ts
var edits_edits = __webpack_require__(4292);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(8720);
// EXTERNAL MODULE: ./src/plan/notes/tag-record.ts
var tag_record = __webpack_require__(6031);
// EXTERNAL MODULE: ./src/plan/versions/pull-request-versions.ts
var pull_request_versions = __webpack_require__(102);
// EXTERNAL MODULE: ./src/plan/changes/release-commits.ts
var release_commits = __webpack_require__(1827);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/encoding.ts
var encoding = __webpack_require__(6266);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
;// CONCATENATED MODULE: ./src/plan/notes/changelog/dates.ts
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const MONTH = `(?:${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|Sept)\\.?`;
const DAY = String.raw `\d\d?(?:st|nd|rd|th)?`;
const FORMS = [
    String.raw `(?:19|20)\d\d[-/.]\d\d?[-/.]\d\d?`,
    String.raw `\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d`,
    String.raw `${MONTH} (?:${DAY},? )?\d{4}`,
    String.raw `${DAY}\.?[ -](?:of )?${MONTH},?[ -]\d{4}`,
    String.raw `\d{4}[ -]${MONTH}[ -]${DAY}`,
];
/** A date in any form that can be written again. */
const DATE = new RegExp(`(?<![\\da-z.])(?:${FORMS.join('|')})(?!\\d|\\.\\d)`, 'gi');
function ordinal(day) {
    return (day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th';
}
function numbersIn(date) {
    return date.match(/(?<!\d)\d\d?(?!\d)/g) ?? [];
}
/** Whether 01/02/2026 starts with its day; undefined where no older date tells. */
function isDayFirst(dates) {
    for (const [first, second] of dates.map(numbersIn)) {
        if (Number(first) > 12 || Number(second) > 12)
            return Number(first) > 12;
    }
    return dates[0]?.includes('.') ? true : undefined;
}
/** Writes a YYYY-MM-DD date like the first of `older`; undefined where their form is ambiguous. */
function dateLike(date, older) {
    const [model = date] = older;
    const [year = '', month = '', day = ''] = date.split('-');
    const shapeOf = (text) => text.replace(/(?<=\d)[a-z]+/gi, '').replace(/\d{4}|[a-z]+\.?|\d+/gi, (part) => {
        if (/^\d{4}/.test(part))
            return 'y';
        return /\d/.test(part) ? 'n' : 'm';
    });
    const alike = older.filter((each) => shapeOf(each) === shapeOf(model));
    const hasName = /[a-z]{3}/i.test(model);
    const small = alike.flatMap(numbersIn).find((number) => Number(number) < 10);
    const isPadded = small === undefined ? !hasName : small.length === 2;
    const startsWithDay = hasName || (!/^\d{4}/.test(model) && isDayFirst(alike));
    if (startsWithDay === undefined)
        return undefined;
    const names = alike.flatMap((each) => /[a-z]{3,}/i.exec(each) ?? []);
    const telling = names.find((name) => name.toLowerCase() !== 'may')?.toLowerCase();
    const isShort = telling !== undefined && !MONTHS.some((name) => name.toLowerCase() === telling);
    const name = MONTHS[Number(month) - 1]?.slice(0, isShort ? 3 : undefined) ?? month;
    const numbers = startsWithDay ? [day, month] : [month, day];
    return model.replace(/\d+[a-z]*|[a-z]{3,}/gi, (part) => {
        if (/^\d{4}/.test(part))
            return year;
        if (/^\D/.test(part))
            return name;
        const number = numbers.shift() ?? day;
        return ((isPadded ? number : String(Number(number))) + (/\D/.test(part) ? ordinal(Number(day)) : ''));
    });
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog/label.ts


const VERSION = /(?<![\d.])\d+(?:\.\d+)+(?:[-.]?(?:alpha|beta|rc|patch|pl|p|a|b)[.-]?\d*(?![a-z\d]))?(?!\.?\d|\.[x*])/i;
/** Such as 2026-XX-XX, 2026-12-?? and YYYY-MM-DD. */
const OPEN_DATE = /(?=[\d./-]*[xymd?_])(?:[\dxy?_]{4}([-./])[\dxmd?_]{1,2}\1[\dxmd?_]{1,2}|[\dxmd?]{2}([-./])[\dxmd?]{2}\2[\dxy?]{4})/i;
/** Longer text is prose, and would make the patterns slow. */
const LONGEST = 400;
const UNRELEASED = [
    'un-?released?',
    'not (?:yet )?released(?: yet)?',
    'unpublished',
    'unveröffentlicht',
    'nicht veröffentlicht',
    'non publiée?',
    'sin publicar',
    'no publicado',
    'não (?:publicado|lançado)',
    'non rilasciato',
    'niet uitgebracht',
    'nieopublikowane',
    'niewydane',
    'не ?(?:выпущено|опубликовано)',
    '未发布',
    '未發布',
    '未リリース',
].join('|');
const UPCOMING = [
    UNRELEASED,
    'v?next',
    'upcoming',
    'pending',
    'future',
    'tb[adc]',
    'to be (?:released|announced|determined)',
    '(?:under|in) dev(?:elopment)?',
    'dev(?:elop(?:ment)?)?',
    '(?:work )?in progress',
    'wip',
    'snapshot',
    '(?:dev )?(?:master|main|trunk)',
    'head',
    'v?x y z',
    'v?x x x',
].join('|');
const SAYS_UNRELEASED = new RegExp(`(?:^|[[(/–—-] ?)[*_]*(?:${UNRELEASED})(?!\\p{L})`, 'iu');
const SAYS_UPCOMING = new RegExp(`^(?:(?:${UPCOMING})(?: (?:release|version|changes|major|minor|patch))* ?)+$`, 'iu');
const VERSION_WORDS = /^(?:(?:changes|new) (?:in|for) ?)?(?:(?:version|release|rel|ver|tag|версия|versi[oó]ne?|versão) ?)*v?$/i;
/** These make a number something other than a release, as in "Requires PHP 8.2.0". */
const OTHER_NUMBER = /\b(?:requires?|upgrad\w+|updat\w+|migrat\w+|bump\w*|from|to|since|before|after|prior|support\w*|with|and|for)\b|^php$/i;
/** The text with addresses and tags blanked out, and all else in its place. */
function withoutAddresses(text) {
    return text.replace(/(?<=\])(?:\([^)]*\)|\[[^\]]*\])|<[^<>]*>|https?:\/\/\S+/g, (found) => '\0'.repeat(found.length));
}
/** Only the letters and digits, with single spaces between words. */
function wordsOf(text) {
    return text.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
}
function blank(text, piece) {
    if (!piece)
        return text;
    const { index, text: found } = piece;
    return text.slice(0, index) + ' '.repeat(found.length) + text.slice(index + found.length);
}
function pieceOf(match) {
    return match ? { text: match[0], index: match.index } : undefined;
}
/** Whether the words before a number make it a release: none, "Version", or the project's name. */
function introducesRelease(before, number) {
    const words = wordsOf(before);
    if (VERSION_WORDS.test(words) || SAYS_UPCOMING.test(words.replace(/ v$/i, '')))
        return true;
    const isWhole = number.split('.').length > 2 || / v(ersion)?$/i.test(words);
    return isWhole && before.trim().split(/\s+/).length <= 4 && !OTHER_NUMBER.test(words);
}
function readLabel(text) {
    if (text.length > LONGEST)
        return { text, isPending: false, remark: text };
    const visible = withoutAddresses(text);
    const open = pieceOf(OPEN_DATE.exec(visible));
    // 2026.1.2 is a date only beside another version.
    const date = [...visible.matchAll(DATE)]
        .map(pieceOf)
        .findLast((each) => !/^[\d.]+$/.test(each?.text ?? '') || VERSION.test(blank(visible, each)));
    const undated = blank(blank(visible, date), open);
    const found = pieceOf(VERSION.exec(undated));
    const before = undated.slice(0, found?.index ?? 0);
    const number = found && introducesRelease(before, found.text) ? found : undefined;
    const version = number && (0,version_version/* parseVersion */.ot)(number.text);
    const after = number ? undated.slice(number.index + number.text.length) : undated;
    const remark = wordsOf(after.replace(/\bv?\d+(?:\.\d+)*\.x\b/i, ''));
    const isPending = SAYS_UNRELEASED.test(visible) ||
        (!date && (SAYS_UPCOMING.test(remark) || SAYS_UPCOMING.test(wordsOf(before)))) ||
        (open !== undefined && (version !== undefined || remark === ''));
    return { text, version, number: version && number, date, isPending, remark };
}

// EXTERNAL MODULE: ./src/plan/notes/changelog/outline.ts
var outline = __webpack_require__(474);
;// CONCATENATED MODULE: ./src/plan/notes/changelog/document.ts


/** A line that serves as a heading counts as one of this depth. */
const LINE_DEPTH = 2;
const UNDERLINE = /^([-=])\1{2,}$/;
const ANCHOR = /^<a (?:name|id)=[^>]*>(?:<\/a>)?$/;
const CATEGORY = /^\W*(?:add|chang(?!e ?log)|fix|bug|remov|deprecat|secur|break|bc\b|feat|new|improv|enhanc|other|misc|doc|perf|intern|what)/i;
function headingTitle(lines, { start, end }) {
    const last = lines[end - 1]?.trimEnd() ?? '';
    if (end - start > 1) {
        const label = readLabel(lines[end - 2]?.trim() ?? '');
        const underline = last.trim();
        const depth = underline.startsWith('=') ? 1 : 2;
        return { ...label, start: end - 2, end, depth, open: '', close: '', underline };
    }
    const [open = ''] = /^\s*#+\s*/.exec(last) ?? [];
    const [close = ''] = /\s#+$/.exec(last.slice(open.length)) ?? [];
    const label = readLabel(last.slice(open.length, last.length - close.length));
    return { ...label, start, end, depth: open.trim().length, open, close, underline: undefined };
}
/** A line of text that names a release and little else. */
function lineTitle(lines, start) {
    const text = lines[start]?.trimEnd() ?? '';
    if (/^(?:\s|[*+-]\s|\d+[.)]\s|$)/.test(text))
        return undefined;
    const label = readLabel(text);
    const next = lines[start + 1]?.trim() ?? '';
    const underline = UNDERLINE.test(next) ? next : undefined;
    const isMarked = underline !== undefined || /^(?:\*\*|__|=|#)/.test(text);
    const isBare = /^\W*(?:version |release )?v?\d/i.test(text) && label.remark === '';
    const isTitle = label.version
        ? isMarked || isBare || label.isPending || (label.date !== undefined && label.remark === '')
        : label.isPending && (isMarked || /^\W*unreleased\W*$/i.test(text));
    const end = start + (underline ? 2 : 1);
    return isTitle
        ? { ...label, start, end, depth: LINE_DEPTH, open: '', close: '', underline }
        : undefined;
}
function typesOf(lines, blocks) {
    const types = lines.map(() => 'blank');
    for (const { type, start, end } of blocks)
        types.fill(type, start, end);
    let isComment = false;
    return types.map((type, index) => {
        const line = lines[index]?.trim() ?? '';
        if (type === 'code')
            return type;
        isComment = type !== 'blank' && (isComment || line.startsWith('<!--'));
        const opens = line.lastIndexOf('<!--') > line.lastIndexOf('-->');
        const isAllComment = isComment && (!line.includes('-->') || line.endsWith('-->') || opens);
        if (line.includes('-->'))
            isComment = opens;
        if (isAllComment)
            return 'comment';
        if (line === '')
            return 'blank';
        return ANCHOR.test(line) ? 'anchor' : type;
    });
}
function findTitles(lines, types, blocks) {
    const headings = blocks
        .filter(({ type }) => type === 'heading')
        .map((block) => headingTitle(lines, block))
        .map((title, index, all) => namesSeries(title, all[index + 1]) ? { ...title, version: undefined } : title);
    // Where releases have headings, a line below the first of them is part of an entry.
    const hasReleases = headings.some(({ version }) => version);
    const first = hasReleases ? headings.find((each) => each.version ?? each.isPending) : undefined;
    const others = types
        .slice(0, first?.start)
        .flatMap((type, index) => type === 'paragraph' || type === 'list' ? (lineTitle(lines, index) ?? []) : []);
    return [...headings, ...others].sort((a, b) => a.start - b.start);
}
/** Whether a heading such as "1.2" only gathers the releases below it. */
function namesSeries({ version, depth, date }, next) {
    if (version?.text.split('.').length !== 2 || date || !next || next.depth <= depth)
        return false;
    return next.version?.text.startsWith(`${version.text}.`) ?? false;
}
function readDocument(text, { blocks }) {
    const eol = /\r\n|[\r\n]/.exec(text)?.[0] ?? '\n';
    const lines = (0,outline/* splitLines */.u)(/[^\r\n]/.test(text.slice(-1)) ? text + eol : text);
    const types = typesOf(lines, blocks);
    return { lines, eol, types, titles: findTitles(lines, types, blocks) };
}
/** The lines below a title, without the links, rules and blank lines that follow its entries. */
function bodyOf({ titles, types }, title) {
    const next = titles.find((each) => each.start > title.start &&
        (each.version !== undefined ||
            (each.isPending && each.depth <= title.depth) ||
            (each.depth <= title.depth && !CATEGORY.test(each.text))));
    let end = next?.start ?? types.length;
    const trailing = ['blank', 'thematicBreak', 'anchor', ...(next ? [] : ['definition', 'comment'])];
    while (end > title.end && trailing.includes(types[end - 1] ?? ''))
        end--;
    return { start: title.end, end };
}
function linesIn({ start, end }) {
    return Array.from({ length: end - start }, (_, index) => start + index);
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog/edits.ts
/** Applies edits that do not overlap. All other lines of `original` stay as they are. */
function applyEdits(original, { lines, eol }, edits) {
    let text = '';
    let done = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        text += lines.slice(done, edit.start).join('') + edit.text;
        done = Math.max(done, edit.end);
    }
    text += lines.slice(done).join('');
    const isAppended = edits.some(({ start }) => start === lines.length);
    return isAppended || /[\r\n]/.test(original.slice(-1)) ? text : text.slice(0, -eol.length);
}

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
;// CONCATENATED MODULE: ./src/web-pages.ts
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

// EXTERNAL MODULE: ./src/plan/changes/changes.ts + 1 modules
var changes_changes = __webpack_require__(8257);
// EXTERNAL MODULE: ./src/plan/notes/plain-notes.ts + 1 modules
var plain_notes = __webpack_require__(9293);
;// CONCATENATED MODULE: ./src/plan/notes/write-notes.ts




/** A first release can cover a whole history, and its notes stay in the tag for good. */
const MOST_ENTRIES = 1000;
const HEADINGS = {
    breaking: 'Breaking changes',
    feature: 'Features',
    fix: 'Fixes',
    other: 'Other changes',
};
function isHidden(change) {
    return !!change.hasHiddenType && change.kind === 'other' && sectionOf(change) === 'other';
}
function describeRaised({ name, version, tag }, page) {
    return `Require ${(0,src_text/* oneLine */.TN)(name)} ${version}${page ? ` (release, ${tagPage(page, tag)})` : ''}`;
}
function sectionOf({ kind, label }) {
    const byLabel = { major: 'breaking', minor: 'feature', patch: 'fix', none: 'other' };
    return label ? byLabel[label.level] : kind;
}
function describeChange(change, page) {
    const { title, pull, commit, repository, author } = change;
    const { scope, summary } = sectionOf(change) === 'other' ? {} : (0,changes_changes/* parseConventional */.SL)(title);
    const scoped = scope ? `${scope}: ${summary}` : summary;
    const text = (0,src_text/* oneLine */.TN)(scoped ?? title).trim();
    if (repository !== undefined)
        return `${text} (${(0,src_text/* oneLine */.TN)(repository.split('/').at(-1) ?? '')})`;
    const [name, path] = pull === undefined ? [(0,src_text/* shortId */.m_)(commit), `commit/${commit}`] : [`#${pull}`, `pull/${pull}`];
    if (!page)
        return `${text} (${name})`;
    const credit = ` by @${author}`;
    return `${text} (${name}, ${page}/${path})${author && plain_notes/* CREDIT */.iE.test(credit) ? credit : ''}`;
}
function comparisonUrl({ page, tag, previousTag, }) {
    if (!page || !previousTag)
        return undefined;
    return `${page}/compare/${encodeURIComponent(previousTag)}...${encodeURIComponent(tag)}`;
}
/** The notes as plain text, which is how a tag holds them. */
function writePlainNotes(input, style = { depth: 3, bullet: '-' }) {
    const { changes, raised = [], page } = input;
    const shown = changes.filter((change) => !isHidden(change));
    const listed = shown.length + raised.length > 0 ? shown : changes;
    const entryOf = (change) => [describeChange(change, page), ...(change.breaking ?? []).map(src_text/* oneLine */.TN)].join('\n  ');
    const sections = changes_changes/* KINDS */.GW.toReversed().flatMap((kind) => {
        const lines = [
            ...listed.filter((change) => sectionOf(change) === kind).map(entryOf),
            ...(kind === 'other' ? raised.map((each) => describeRaised(each, page)) : []),
        ].map((entry) => `${style.bullet} ${entry}`);
        const surplus = lines.length - MOST_ENTRIES;
        if (surplus > 0)
            lines.splice(0, surplus, `${style.bullet} ${(0,src_text/* count */.U9)(surplus, 'earlier change')}`);
        return lines.length === 0
            ? []
            : [`${'#'.repeat(style.depth)} ${HEADINGS[kind]}`, lines.join('\n')];
    });
    const url = comparisonUrl(input);
    const comparison = url ? [`All changes since ${input.previousTag}: ${url}`] : [];
    return [...sections, ...comparison].join('\n\n');
}
/** The notes as Markdown. */
function writeNotes(input, style) {
    return (0,plain_notes/* notesAsMarkdown */.NJ)(writePlainNotes(input, style));
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog/links.ts


const COMPARISON = /^(?<base>.*\/compare\/)(?<from>.+?)(?<dots>\.{2,3})(?<to>[^.].*)$/;
function definitionsOf({ lines, types }) {
    return lines.flatMap((text, line) => {
        if (types[line] !== 'definition')
            return [];
        const [, name, url] = /^\s*\[([^\]]+)\]:\s*<?([^\s>]+)/.exec(text) ?? [];
        return name && url ? { line, name, url } : [];
    });
}
/** The new version's address, in the form of an older version's or of the unreleased changes'. */
function addressLike(url, older, entry) {
    const { base, from, dots, to } = COMPARISON.exec(url)?.groups ?? {};
    if (base) {
        const previous = older ? (entry.previousTag ?? to) : from;
        return `${base}${previous}${dots}${entry.tag}`;
    }
    const named = older && url.includes(older) ? older : VERSION.exec(url.split('/').at(-1) ?? '')?.[0];
    if (!older || !named)
        return comparisonUrl(entry);
    const index = url.lastIndexOf(named);
    return url.slice(0, index) + entry.version.text + url.slice(index + named.length);
}
/** The name under which a title's link may be defined. */
function referenceOf(text) {
    const [, label, reference] = /\[([^[\]]+)\](?:\[([^[\]]*)\])?(?!\()/.exec(text) ?? [];
    return reference || label;
}
/** A line in which the comparison of unreleased changes starts at the new tag. */
function movedOn(line, tag) {
    return line.replace(/(?<=\/compare\/)\S+?(?=\.{2,3}[^\s.])/, () => tag);
}
/** Edits that define the link of the new `heading`, and move that of the unreleased changes on. */
function linkEdits(changelog, { heading, model, waiting }, entry) {
    const { lines, eol } = changelog;
    const definitions = definitionsOf(changelog);
    const find = (name) => definitions.find((each) => each.name.toLowerCase() === name?.toLowerCase());
    const rewrite = (line, text) => ({ start: line, end: line + 1, text });
    const open = find(referenceOf(waiting?.text ?? '') ?? 'unreleased');
    const edits = open ? [rewrite(open.line, movedOn(lines[open.line] ?? '', entry.tag))] : [];
    const name = referenceOf(heading);
    const own = find(name);
    if (own) {
        const text = lines[own.line] ?? '';
        return [
            ...edits,
            rewrite(own.line, text.replace(/(?<=\.\.)(?:HEAD|main|master)\b/, () => entry.tag)),
        ];
    }
    const older = find(referenceOf(model?.text ?? ''));
    const source = older ?? open;
    const url = source && addressLike(source.url, older && model?.version?.text, entry);
    if (!name || !url)
        return edits;
    // The links of older versions show which way the list runs.
    const before = older && definitions.find(({ line }) => line === older.line - 1);
    const runsUp = before !== undefined &&
        /^v?\d+\.\d/.test(before.name) &&
        before.name.localeCompare(source.name, 'en', { numeric: true }) < 0;
    const line = older && !runsUp ? source.line : source.line + 1;
    return [...edits, { start: line, end: line, text: `[${name}]: ${url}${eol}` }];
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog/entries.ts



const NOTHING = /^(?:nothing|none|no|n a|tb[ad]|todo|empty|placeholder|coming soon)\b/;
const FILLER = new Set('a are at been changed change changes currently documented entries far for here in is last moment new notable now released release report see since so the there this time to unreleased version yet'.split(' '));
const NOTHING_ABROAD = /^(?:(?:noch )?(?:nichts|keine(?: änderungen)?)|rien|aucun(?: changement)?|nada|ninguno|sin cambios|(?:пока )?(?:нет(?: изменений)?|ничего)|暂无|なし)$/;
const INVITATION = /^(?:please )?(?:add|put|list|write|describe|document|insert|your|(?:\w+ )?(?:changes|entries))\b.*\b(?:changes?|entry|entries|notes|go|goes|listed|documented|appear)\b.*\b(?:here|below)\b/;
function isPlaceholder(line) {
    const words = wordsOf(line).toLowerCase();
    if (words.length > 120)
        return false;
    if (words === '')
        return /^[\s*+_.…–—>-]*$/.test(line);
    if (NOTHING_ABROAD.test(words) || INVITATION.test(words))
        return true;
    const claim = words.replace(/^(?:(?:there|is|are|have|been|currently) )+/, '');
    const rest = claim.replace(NOTHING, '');
    return rest !== claim && rest.split(' ').every((word) => word === '' || FILLER.has(word));
}
/** Sorts the lines below a title. Blank lines go with the line before them. */
function contentsOf(changelog, title) {
    const { lines, types, titles } = changelog;
    const body = linesIn(bodyOf(changelog, title));
    const depths = new Map(titles.flatMap((each) => linesIn(each).map((line) => [line, each.depth])));
    const contents = { entries: [], scaffold: [] };
    const isEntry = new Map();
    // Walks upwards: a subheading is kept if it is shallower than `filled`, the depth that has entries.
    let filled = 0;
    let below = '';
    for (const line of body.toReversed()) {
        const [text = '', type = ''] = [lines[line], types[line]];
        const isBold = type === 'paragraph' && /^(\*\*|__)[\p{L} ]{1,20}:?\1:?\s*$/u.test(text);
        const depth = isBold ? 7 : depths.get(line);
        if (type === 'blank')
            continue;
        if (depth !== undefined) {
            const isUnderline = depths.has(line - 1) && /^\s*[-=]+\s*$/.test(text);
            isEntry.set(line, depth < filled);
            if (!isUnderline)
                filled = Math.min(filled, depth);
        }
        else if (['list', 'paragraph', 'blockquote'].includes(type)) {
            const standsAlone = !/^ {2}|^\t/.test(text) && text.search(/\S/) >= below.search(/\S/);
            isEntry.set(line, !(standsAlone && isPlaceholder(text)));
            if (isEntry.get(line))
                filled = Infinity;
        }
        else if (type === 'code' || type === 'html') {
            isEntry.set(line, true);
            filled = Infinity;
        }
        below = text;
    }
    const hasEntries = [...isEntry.values()].includes(true);
    let side = contents.scaffold;
    for (const line of body) {
        const verdict = isEntry.get(line) ?? (hasEntries && types[line] === 'definition' ? true : undefined);
        if (verdict !== undefined)
            side = verdict ? contents.entries : contents.scaffold;
        side.push(line);
    }
    return contents;
}
/** The lines without blank ones at either end. */
function trimmed({ types }, lines) {
    const isFilled = (line) => types[line] !== 'blank';
    return lines.slice(Math.max(lines.findIndex(isFilled), 0), lines.findLastIndex(isFilled) + 1);
}
/** A section's entries as Markdown that stands alone; empty where it has none. */
function notesOf(changelog, title) {
    const { lines, types } = changelog;
    const shown = contentsOf(changelog, title).entries.filter((line) => types[line] !== 'comment');
    const own = new Set(shown);
    const text = trimmed(changelog, shown)
        .map((line) => lines[line])
        .join('');
    const [indent = ''] = /^ */.exec(text) ?? [];
    const notes = text
        .replace(/\r\n?/g, '\n')
        .replace(new RegExp(`^${indent}`, 'gm'), '')
        .trimEnd();
    const used = new Set(notes.toLowerCase().match(/(?<=\[)[^[\]]+(?=\](?!\())/g));
    const links = definitionsOf(changelog)
        .filter(({ name, line }) => used.has(name.toLowerCase()) && !own.has(line))
        .map(({ line }) => lines[line]?.trim());
    return links.length > 0 ? `${notes}\n\n${links.join('\n')}` : notes;
}
/** Whether a section holds one sentence and nothing else. */
function isOneSentence(changelog, title) {
    const { types, lines } = changelog;
    const entries = trimmed(changelog, contentsOf(changelog, title).entries);
    const isProse = entries.every((line) => ['paragraph', 'blockquote'].includes(types[line] ?? ''));
    const text = entries.map((line) => lines[line]).join('');
    return entries.length > 0 && entries.length <= 2 && isProse && !/[.!?]\s+\p{Lu}/u.test(text);
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog/heading.ts



const CLOSERS = /^(?:[\])*_`]|\0)*/;
const ONLY_MARKUP = /^(?:[\s\])*_`=:#-]|\0)*$/;
/** A label without what belongs to its own release alone, such as a nickname or "[YANKED]". */
function withoutRemark({ text, number, date }) {
    const visible = withoutAddresses(text);
    const ends = [number, date].map((piece) => (piece ? piece.index + piece.text.length : 0));
    const afterClosers = (index) => index + (CLOSERS.exec(visible.slice(index))?.[0].length ?? 0);
    const last = Math.max(...ends);
    let kept = ONLY_MARKUP.test(visible.slice(last)) ? text : text.slice(0, afterClosers(last));
    if (number && date && number.index < date.index) {
        const start = afterClosers(number.index + number.text.length);
        const between = visible.slice(start, date.index);
        if (!/^(?:released?(?: on| date)?|on)?$/i.test(wordsOf(between))) {
            const separator = /\s[^\p{L}\p{N}"']*$/u.exec(between)?.[0] ?? ' - ';
            kept = kept.slice(0, start) + separator + kept.slice(date.index);
        }
    }
    const count = (mark) => withoutAddresses(kept).split(mark).length - 1;
    if (count('(') > count(')'))
        kept += ')';
    if (count('[') > count(']'))
        kept += ']';
    return kept + (['**', '__'].find((mark) => count(mark) % 2 === 1) ?? '');
}
/** A label with another version and date in it, its links included. */
function filledIn(label, name, date, entry) {
    const { text, number } = label;
    const parts = text.split(/((?<=\])\([^)]*\))/).map((part, index) => {
        if (index % 2 === 0) {
            const dated = label.date ? part.split(label.date.text) : [part];
            return dated.map((each) => each.replaceAll(number?.text ?? '\0', name)).join(date);
        }
        return `(${addressLike(part.slice(1, -1), number?.text, entry) ?? ''})`;
    });
    return parts.join('').replace(/\[([^[\]]*)\]\(\)/g, '$1');
}
/** The version as the file spells it: 1.3 for 1.3.0, where the last such release was 1.2. */
function numberLike(releases, { version }) {
    const round = releases.find((each) => each.version?.core[2] === 0 && !each.version.stage);
    const isShort = /^\d+\.\d+$/.test(round?.number?.text ?? '');
    return isShort ? version.text.replace(/^(\d+\.\d+)\.0$/, '$1') : version.text;
}
/** Some tools give patch releases a deeper heading than the others. */
function depthFor(model, releases, { version }) {
    const isAlike = (title) => (title.version?.core[2] === 0) === (version.core[2] === 0);
    const recent = releases.slice(0, 12);
    const [first] = recent.filter(isAlike);
    const changes = recent.filter((each, index) => index > 0 && each.depth !== recent[index - 1]?.depth);
    const isPattern = changes.length > 1 && recent.every((each) => isAlike(each) === (each.depth === first?.depth));
    return first && isPattern ? first.depth : model.depth;
}
/** The label to imitate in a file without releases. */
function firstLabel(waiting) {
    if (waiting?.version)
        return `${withoutRemark({ ...waiting, date: undefined })} - 2000-01-01`;
    const name = /^\[[^\]]*\](?!\()/.test(waiting?.text ?? '') ? '[0.0.0]' : '0.0.0';
    return waiting?.text.startsWith('**') ? `**${name}** - 2000-01-01` : `${name} - 2000-01-01`;
}
/** The new version's heading, like those of `releases`, the newest first. `waiting` held its entries. */
function headingFor(releases, waiting, entry) {
    // A lone heading without a date is taken for an oversight, so the new one still gets a date.
    const model = releases.slice(0, 2).find(({ date }) => date) ?? releases[0];
    const dates = releases.flatMap(({ date }) => date?.text ?? []);
    const imitated = dateLike(entry.date, model?.date ? dates : []);
    const date = imitated ?? entry.date;
    const label = readLabel(model ? withoutRemark(model) : firstLabel(waiting));
    const hasOtherDate = !label.date && /\b(?:19|20)\d\d\b/.test(model?.remark ?? '');
    const asksForDate = waiting?.version !== undefined && /\d-[x?]|xx|yy|\btb[adc]\b/i.test(waiting.text);
    const suffix = !label.date && (hasOtherDate || asksForDate) ? ` - ${date}` : '';
    const text = filledIn(label, numberLike(releases, entry), date, entry) + suffix;
    const isDateGuessed = hasOtherDate || imitated === undefined;
    const shape = releases[0] ?? waiting;
    if (!shape)
        return { lines: [`## ${text}`], depth: 2, isDateGuessed };
    const { open, close, underline } = shape;
    if (underline === undefined) {
        const depth = depthFor(shape, releases, entry);
        return { lines: [open.replace(/#+/, '#'.repeat(depth)) + text + close], depth, isDateGuessed };
    }
    const isFitted = Math.abs(underline.length - shape.text.length) <= 1;
    const rule = isFitted ? underline.charAt(0).repeat(text.length) : underline;
    return { lines: [text, rule], depth: shape.depth, isDateGuessed };
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog/place.ts




function unknownPlace(version, why, line) {
    const message = `The place for ${version.text} cannot be told, so the file is left alone: ${why}. Write a heading such as "## ${version.text}" or "## Unreleased" where it belongs, or set changelog to none.`;
    return { line, message };
}
/** The heading above a release that gathers another line of versions, such as "1.x" for 2.0.0. */
function otherSeries({ titles }, release, version) {
    const parent = titles.findLast(({ start, depth }) => start < release.start && depth < release.depth);
    const [, series] = /^\W*(?:version )?v?(\d+(?:\.\d+)?)(?:\.x)*\W*$/i.exec(parent?.text ?? '') ?? [];
    return series && !`${version.core.join('.')}.`.startsWith(`${series}.`) ? parent : undefined;
}
function placeOfFirst(changelog, unreleased, version) {
    const { lines, types, titles } = changelog;
    const body = unreleased && bodyOf(changelog, unreleased);
    const dated = new Set(titles.filter(({ date }) => date).map(({ start }) => start));
    const unread = lines.findIndex((text, line) => {
        const type = types[line] ?? '';
        if (type === 'comment' || type === 'definition')
            return false;
        if (dated.has(line))
            return true;
        const [start = ''] = /^\W*(?:<\w+>\W*)*(?:version |release )?v?\d\S*/i.exec(text) ?? [];
        return VERSION.test(start) || (!body && type === 'list');
    });
    if (unread >= 0) {
        return unknownPlace(version, `${(0,errors/* quote */.hD)(lines[unread]?.trim() ?? '')} is under no version's heading`, unread);
    }
    return body?.end ?? types.findLastIndex((type) => type !== 'blank' && type !== 'definition') + 1;
}
/** The line before which a new section goes, or why there is none. */
function findPlace(changelog, found, version) {
    const { releases, isOldestFirst, unreleased } = found;
    const [newest] = releases;
    if (!newest)
        return placeOfFirst(changelog, unreleased, version);
    const older = releases.find((each) => (0,version_version/* isAbove */.oi)(version, each.version));
    if (!older)
        return unknownPlace(version, 'every version in it is higher', newest.start);
    const series = otherSeries(changelog, older, version);
    if (series) {
        return unknownPlace(version, `the releases are grouped under ${(0,errors/* quote */.hD)(series.text)}`, series.start);
    }
    if (isOldestFirst)
        return bodyOf(changelog, older).end;
    const unnumbered = changelog.titles.find((each) => each.start < newest.start &&
        each.depth === newest.depth &&
        each.date &&
        !each.version &&
        !each.isPending);
    if (unnumbered)
        return unknownPlace(version, `${(0,errors/* quote */.hD)(unnumbered.text)} names no version`, unnumbered.start);
    return changelog.types[older.start - 1] === 'anchor' ? older.start - 1 : older.start;
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog/section.ts






function textOf({ lines }, numbers) {
    return numbers.map((line) => lines[line]).join('');
}
function headingText({ heading, changelog: { eol } }) {
    return heading.lines.join(eol) + eol;
}
/** The new release's date line, where the last release has its date below the heading. */
function dateLine({ changelog, found, entry }) {
    const { lines, types, eol } = changelog;
    const [model] = found.releases;
    if (!model || model.date)
        return '';
    const line = types[model.end] === 'blank' ? model.end + 1 : model.end;
    const text = lines[line] ?? '';
    const [older] = text.match(DATE) ?? [];
    if (!older || !/^(?:released?(?: on| date)?|date)?$/i.test(wordsOf(text.replace(older, ''))))
        return '';
    const date = dateLike(entry.date, [older]) ?? entry.date;
    return (line > model.end ? eol : '') + text.replace(older, date);
}
/** Generated notes in the file's style, with the gap that follows its headings. */
function generatedBody({ changelog, found, heading, entry }) {
    const { lines, types, eol } = changelog;
    const [model] = found.releases;
    const body = model ? linesIn(bodyOf(changelog, model)) : [];
    const item = types.indexOf('list', model?.start);
    const bullet = /^\s*([*+-])\s/.exec(lines[item] ?? '')?.[1] ?? '-';
    const notes = writeNotes(entry, { depth: Math.min(Math.max(heading.depth + 1, 3), 6), bullet });
    const gap = body.length > 0 && types[body[0] ?? 0] !== 'blank' ? '' : eol;
    return notes && gap + notes.replaceAll('\n', eol) + eol;
}
/** What stands between two releases: a blank line, or a rule where the file has those. */
function separator({ changelog, found }) {
    const { types, lines, eol } = changelog;
    const second = found.releases[found.isOldestFirst ? 0 : 1];
    const above = types.slice(0, second?.start ?? 0).findLastIndex((type) => type !== 'blank');
    return types[above] === 'thematicBreak' ? `${eol}${lines[above]}${eol}` : eol;
}
/** Adds a section of generated notes before a line. */
function insertSection(draft, line) {
    const { types, eol } = draft.changelog;
    const section = headingText(draft) + dateLine(draft) + generatedBody(draft);
    const precedesRelease = draft.found.releases.length > 0 && !draft.found.isOldestFirst;
    const isAfterText = line > 0 && types[line - 1] !== 'blank';
    const isBeforeText = line < types.length && types[line] !== 'blank';
    const [above, below] = precedesRelease ? [eol, separator(draft)] : [separator(draft), eol];
    const before = isAfterText ? above : '';
    const after = isBeforeText ? below : '';
    return [{ start: line, end: line, text: before + section + after }];
}
/** Turns a numbered section into the release: dated, and without what only waited for entries. */
function finishSection(draft, title) {
    const { changelog } = draft;
    const { entries, scaffold } = contentsOf(changelog, title);
    const body = bodyOf(changelog, title);
    const isLasting = (line) => ['comment', 'definition'].includes(changelog.types[line] ?? '');
    const lasting = scaffold.filter(isLasting);
    const gap = changelog.types[body.start] === 'blank' ? changelog.lines[body.start] : '';
    const kept = trimmed(changelog, [...entries, ...lasting].sort((a, b) => a - b));
    const rest = entries.length > 0
        ? gap + textOf(changelog, kept)
        : generatedBody(draft) +
            (lasting.length > 0 ? changelog.eol + textOf(changelog, lasting) : '');
    return [{ start: title.start, end: body.end, text: headingText(draft) + rest }];
}
/** Gives the entries of an Unreleased section to the release. Its title and scaffold stay. */
function promoteSection(draft, title) {
    const { changelog, found, entry } = draft;
    const { entries, scaffold } = contentsOf(changelog, title);
    const body = bodyOf(changelog, title);
    const gap = changelog.types[body.start] === 'blank' ? changelog.lines[body.start] : '';
    const kept = textOf(changelog, trimmed(changelog, scaffold));
    const waiting = movedOn(textOf(changelog, linesIn(title)), entry.tag) + (kept && gap + kept);
    const release = headingText(draft) + dateLine(draft) + gap + textOf(changelog, trimmed(changelog, entries));
    const isLast = found.isOldestFirst && title.start > (found.releases[0]?.start ?? 0);
    if (found.isOldestFirst && !isLast) {
        const { end } = bodyOf(changelog, found.releases[0] ?? title);
        return [
            { start: title.start, end: body.end, text: waiting },
            { start: end, end, text: separator(draft) + release },
        ];
    }
    const sections = isLast ? [release, waiting] : [waiting, release];
    return [{ start: title.start, end: body.end, text: sections.join(separator(draft)) }];
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog/survey.ts





function isSameCore(a, b) {
    return a.core.join() === b.core.join();
}
function isNumbered(title) {
    return title.version !== undefined;
}
function runsOldestFirst(releases) {
    const steps = releases.flatMap(({ version }, index) => {
        const next = releases[index + 1];
        return next ? Math.sign((0,version_version/* compareVersions */.Zy)(next.version, version)) : [];
    });
    return steps.reduce((sum, step) => sum + step, 0) > 0;
}
/** Entries above the newest release that no section for a version or for unreleased changes holds. */
function strayEntries(changelog, newest, known) {
    const { lines, types, titles } = changelog;
    const held = new Set(known.flatMap((title) => linesIn(bodyOf(changelog, title))));
    const isEntry = (line) => types[line] === 'list' &&
        !held.has(line) &&
        /^\s*[*+-] +(?!\[[^\]]*\]\([^)]*\)\s*$)\S/.test(lines[line] ?? '');
    const line = linesIn({ start: 0, end: newest.start }).find(isEntry);
    if (line === undefined)
        return [];
    const above = titles.findLast(({ start, depth }) => start < line && depth <= newest.depth);
    const place = above ? `under ${(0,errors/* quote */.hD)(above.text)}` : 'above the last release';
    const message = `The entries ${place} are not part of the release. If they should be, put them under a heading "Unreleased".`;
    return [{ line, message }];
}
function survey(changelog, entry) {
    const { version } = entry;
    const previous = (0,version_version/* parseVersion */.ot)(VERSION.exec(entry.previousTag?.split('/').at(-1) ?? '')?.[0] ?? '');
    const hasEntries = (title) => contentsOf(changelog, title).entries.length > 0;
    const numbered = changelog.titles.filter(isNumbered);
    const same = numbered.filter((each) => each.version.normalized === version.normalized);
    const own = same.find(hasEntries) ?? same[0];
    const others = numbered.filter((each) => !same.includes(each));
    // A heading that still says "TBD" although its version is tagged is a release.
    const planned = others.filter((each) => each.isPending && (0,version_version/* isAbove */.oi)(each.version, previous));
    const released = others.filter((each) => !planned.includes(each));
    const isOldestFirst = runsOldestFirst(released);
    const releases = isOldestFirst ? released.toReversed() : released;
    const [newest] = releases;
    const isAhead = ({ start }) => isOldestFirst || start < (newest?.start ?? Infinity);
    const open = changelog.titles.filter((each) => each.isPending && !each.version && isAhead(each));
    const unreleased = open.find(hasEntries) ?? open[0];
    const due = planned.filter((each) => isAhead(each) && (isSameCore(each.version, version) || (0,version_version/* isAbove */.oi)(version, each.version)));
    // Among lists, a lone sentence is more likely a placeholder than an entry.
    const usesLists = newest && linesIn(bodyOf(changelog, newest)).some((line) => changelog.types[line] === 'list');
    const sentence = unreleased && usesLists && isOneSentence(changelog, unreleased) ? unreleased : undefined;
    const candidates = [...due.filter((each) => isSameCore(each.version, version)), ...due, ...open];
    const written = candidates.find((each) => each !== sentence && hasEntries(each));
    const source = own ?? written ?? due[0];
    const untagged = releases.filter((each) => previous &&
        (0,version_version/* isAbove */.oi)(each.version, previous) &&
        !each.date &&
        !isSameCore(each.version, version));
    const leftBehind = [...open, ...planned.filter(isAhead), ...untagged.slice(0, 1), ...same].filter((each) => each !== source && hasEntries(each));
    const problems = leftBehind.map((title) => ({
        line: title.start,
        message: title === sentence
            ? `The sentence under ${(0,errors/* quote */.hD)(title.text)} was taken for a placeholder, and stays. If it is an entry, make it a list item.`
            : `The entries under ${(0,errors/* quote */.hD)(title.text)} are not part of the release. If they belong to ${version.text}, move them to its section.`,
    }));
    if (newest && !isOldestFirst && !source) {
        problems.push(...strayEntries(changelog, newest, [...open, ...planned]));
    }
    const isWritten = source !== undefined && hasEntries(source);
    return { releases, isOldestFirst, source, isWritten, unreleased, problems };
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog.ts











/** The version's entries, and for a stable version those of its prereleases. */
function writtenNotes(changelog, found, entry) {
    const { version } = entry;
    const own = found.source && notesOf(changelog, found.source);
    const lead = own || writeNotes(entry);
    const earlier = found.releases
        .filter((each) => !version.stage && each.version.stage && isSameCore(each.version, version))
        .map((each) => ({ name: each.version.text, notes: notesOf(changelog, each) }))
        .filter(({ notes }) => !(0,plain_notes/* isCoveredBy */.ID)(notes, lead))
        .map(({ name, notes }) => `## ${name}\n\n${notes}`);
    return earlier.length > 0 ? [lead, ...earlier].join('\n\n').trimStart() : own || undefined;
}
/** Whether a numbered section's heading is as its author wants it released. */
function isFinal(title, { found, entry }) {
    if (title.isPending || title.version?.normalized !== entry.version.normalized)
        return false;
    return title.date !== undefined || title.remark !== '' || !found.releases[0]?.date;
}
/** The edits that give the version its section, or why it gets none. */
function sectionEdits(draft) {
    const { changelog, found, entry } = draft;
    const { source, isWritten } = found;
    if (!source) {
        const place = findPlace(changelog, found, entry.version);
        return typeof place === 'number' ? insertSection(draft, place) : place;
    }
    if (!source.version)
        return promoteSection(draft, source);
    if (!isFinal(source, draft))
        return finishSection(draft, source);
    if (!source.date && found.releases[0]?.date) {
        const message = `${(0,errors/* quote */.hD)(source.text)} has no date, unlike the older headings, and is left as it is. Write "TBD" in place of a date to have it filled in.`;
        return { line: source.start, message };
    }
    if (isWritten)
        return [];
    const lines = changelog.lines
        .slice(source.start, source.end)
        .map((line) => line.replace(/[\r\n]+$/, ''));
    return finishSection({ ...draft, heading: { ...draft.heading, lines } }, source);
}
/** Edits that let the links of the new and of the unreleased changes follow the release. */
function followingLinks({ changelog, found, heading, entry }) {
    const { unreleased: waiting, source, releases } = found;
    const [title = ''] = heading.lines;
    const edits = linkEdits(changelog, { heading: title, model: releases[0], waiting }, entry);
    if (!waiting || waiting === source)
        return edits;
    const text = movedOn(changelog.lines[waiting.start] ?? '', entry.tag);
    return [...edits, { start: waiting.start, end: waiting.start + 1, text }];
}
/** Gives the version its section. Lines that need not change stay as they are. */
function updateChangelog(text, outline, entry) {
    const changelog = readDocument(text, outline);
    if (changelog.lines.length !== outline.lineCount || text.includes('\0')) {
        const message = 'The file cannot be read as Markdown, and is left alone. Save it as UTF-8, or set changelog to none.';
        return { text, problems: [{ message }] };
    }
    const found = survey(changelog, entry);
    const heading = headingFor(found.releases, found.source ?? found.unreleased, entry);
    const draft = { changelog, found, heading, entry };
    const notes = writtenNotes(changelog, found, entry);
    const edits = sectionEdits(draft);
    if (!Array.isArray(edits))
        return { text, notes, problems: [...found.problems, edits] };
    if (edits.length === 0)
        return { text, notes, problems: found.problems };
    const problems = [...found.problems];
    if (heading.isDateGuessed) {
        const message = `The form of the older dates cannot be told, so ${entry.version.text} is dated ${entry.date}. Write its heading yourself to have another form.`;
        problems.push({ line: found.releases[0]?.start, message });
    }
    const isFree = (link) => edits.every(({ start, end }) => link.end <= start || link.start >= end);
    const links = followingLinks(draft).filter(isFree);
    return { text: applyEdits(text, changelog, [...edits, ...links]), notes, problems };
}

;// CONCATENATED MODULE: ./src/plan/notes/plan-notes.ts






/** Refuses notes in a code page that cannot be guessed, since the tag would keep them garbled. */
function refuseUnreadable(notes, text, file) {
    const letters = (0,encoding/* strayLetters */.D6)(notes);
    if (letters === undefined)
        return;
    const line = text.slice(0, text.indexOf(letters)).split(/\r\n|[\r\n]/).length;
    throw new errors/* UserError */.yo(`${file}, line ${line}: The release's entries are neither UTF-8 nor Windows-1252. Save the file as UTF-8.`);
}
function planChangelog(changelog, entry) {
    const { file, outline = { lineCount: 0, blocks: [] } } = changelog;
    const { text, encode } = (0,encoding/* decodeExactly */.lc)(changelog.bytes);
    const { text: updated, notes, problems } = updateChangelog(text, outline, entry);
    const warnings = problems.map(({ line, message }) => (0,encoding/* readable */.HD)(`${file}${line === undefined ? '' : `, line ${line + 1}`}: ${message}`));
    refuseUnreadable(notes ?? '', text, file);
    const stray = (0,encoding/* lineOfStray */.RV)(text);
    if (stray !== undefined && /\P{ASCII}/u.test(notes ?? writePlainNotes(entry))) {
        warnings.push(`${file}, line ${stray}: This line is not UTF-8, and was read as Windows-1252. Its bytes are kept. Save the file as UTF-8, so that old and new entries show alike.`);
    }
    const markdown = notes && (0,encoding/* readable */.HD)(notes);
    return {
        ...(markdown && { markdown, stored: (0,tag_record/* storedFrom */.Kh)(markdown) }),
        changelog: updated === text ? undefined : { file, bytes: encode(updated) },
        warnings,
    };
}
/** Plans a release's notes, and its section of the changelog. */
function planNotes(facts) {
    const { history, changelog, page, today, version, tag } = facts;
    if (!history)
        return { markdown: '', stored: { notes: '' }, warnings: [] };
    const entry = { ...history, raised: facts.raised, tag, page, version, date: today };
    const notes = writePlainNotes(entry);
    return {
        markdown: (0,plain_notes/* notesAsMarkdown */.NJ)(notes),
        stored: notes === '' ? { notes } : { notes, isPlain: true },
        warnings: [],
        ...(changelog && planChangelog(changelog, entry)),
    };
}

// EXTERNAL MODULE: ./src/plan/request.ts
var request = __webpack_require__(5430);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var kinds_sources = __webpack_require__(273);
// EXTERNAL MODULE: ./src/plan/versions/dependents.ts
var dependents = __webpack_require__(5129);
;// CONCATENATED MODULE: ./src/plan/notes/raised-constraints.ts


/** For each group, by its name: the constraints on another released group that differ from its last release's. */
function raisedConstraints(links, decided, releasedOf, settings) {
    const byGroup = new Map(decided.map((each) => [each.group.name, each]));
    const raised = new Map();
    for (const link of links.filter(dependents/* isBetweenGroups */.j)) {
        const { from, to, name, constraint, edited } = link;
        const cause = byGroup.get(to.group);
        const listed = raised.get(from.group) ?? [];
        const isRaised = edited !== (releasedOf?.(link) ?? constraint);
        if (!cause || !isRaised || listed.some((each) => each.name === name))
            continue;
        const { facts, version } = cause;
        raised.set(from.group, [
            ...listed,
            { name, version: version.text, tag: (0,groups/* originTagOf */.Gm)(facts, version, settings) },
        ]);
    }
    return raised;
}

// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(7236);
;// CONCATENATED MODULE: ./src/plan/kinds/new.ts













/** Names one group's release and writes its notes. `edits` may have touched its changelog already. */
function describeRelease(facts, { group, facts: own, version, reason }, settings, { edits, raised }) {
    const tag = (0,groups/* originTagOf */.Gm)(own, version, settings);
    const { history, changelog: read } = facts.notes.get(group.name) ?? {};
    const changelog = read && { ...read, bytes: edits.get(read.file) ?? read.bytes };
    const notes = planNotes({
        page: facts.page,
        today: facts.today,
        version,
        tag,
        history,
        raised,
        changelog,
    });
    const release = {
        group,
        version,
        previous: own.versions.last?.text,
        tag,
        plainTag: (0,groups/* tagNamesOf */.yE)(group, settings).withoutPrefix(tag),
        reason,
        notes: notes.markdown,
        areNotesInDiff: notes.changelog !== undefined,
        unchanged: settings.unchanged,
    };
    return { release, notes };
}
function recordedTag(facts, { group, tag, previous, unchanged }, rest) {
    const [origin, ...linked] = facts.checkouts;
    const message = (0,tag_record/* tagMessage */.ib)(tag, {
        source: origin.commit,
        branch: origin.branch,
        previous,
        directory: facts.project.directory,
        runId: facts.runId,
        linked: linked.map(({ path, commit, branch = '' }) => ({ path, commit, branch })),
        group: group.name,
        unchanged,
        ...rest,
    });
    return { name: tag, message };
}
/** Plans the releases' tags, and with `planned` a commit in each repository that is concerned. */
function planReleases(facts, decided, settings, planned) {
    const { project, checkouts } = facts;
    const edits = new Map(planned?.edits);
    const links = planned?.links ?? (0,sibling_constraints/* linksIn */.Lf)(project).map((link) => ({ ...link, edited: link.constraint }));
    const raised = raisedConstraints(links, decided, facts.releasedOf, settings);
    const described = decided.map((each) => describeRelease(facts, each, settings, { edits, raised: raised.get(each.group.name) ?? [] }));
    const releases = described.map(({ release }) => release);
    for (const { changelog } of described.map(({ notes }) => notes)) {
        if (changelog)
            edits.set(changelog.file, changelog.bytes);
    }
    (0,kinds_sources/* refuseEditsOutside */.$b)(checkouts, edits);
    const title = (0,release_commits/* commitMessage */.df)(settings, releases);
    const message = (0,project_project/* hasGroups */.lX)(project) ? (0,release_commits/* markAs */.O8)('tagged', title) : `${title}\n`;
    const sources = checkouts.map((checkout, index) => {
        const { path, commit, branch } = checkout;
        const build = planned && (0,kinds_sources/* buildIn */.sL)(path, { edits, next: planned.next }, { message, releases });
        const rest = { request: (0,request/* describeRequest */.Ng)(settings), hasNext: build?.next !== undefined };
        const tags = index === 0
            ? described.map(({ release, notes }) => recordedTag(facts, release, { ...notes.stored, ...rest }))
            : (0,kinds_sources/* linkedTags */.fb)(checkout, releases, (0,groups/* plainTagNames */.rw)(settings));
        const isBuilt = build !== undefined && tags.length > 0;
        return { path, commit, branch, tags, build: isBuilt ? build : undefined, movesBranch: isBuilt };
    });
    const warnings = planned
        ? [...planned.warnings, ...described.flatMap(({ notes }) => notes.warnings)]
        : [];
    return {
        kind: 'new',
        project,
        releases,
        sources,
        mirrors: (0,plan/* planMirrors */.K7)(project, releases),
        warnings,
        lastReleases: facts.lastReleases,
    };
}
/** Plans a release that is committed and pushed. `extra` are further edits for its commit. */
function planNew(facts, decided, settings, extra = new Map()) {
    const { project, editable, checkouts, groups } = facts;
    const known = new Map(groups.map(({ group, versions }) => [group.name, versions]));
    const planned = (0,edits_edits/* planEdits */.r)({
        project,
        editable,
        branch: checkouts[0].branch,
        releases: decided,
        known,
        published: facts.published,
    }, settings);
    const edits = new Map([...extra, ...planned.edits]);
    const file = (0,paths/* joinPath */.uJ)(project.directory, pull_request_versions/* OWN_VERSION_FILE */.ld);
    const recorded = editable.contents.get(file);
    if (recorded || settings.publish === 'pull-request') {
        edits.set(file, (0,pull_request_versions/* recordVersions */.BG)(recorded, new Map(decided.map(({ group, version }) => [group.name, version]))));
    }
    return planReleases(facts, decided, settings, { ...planned, edits });
}
/** Plans the releases of a merged release pull request, whose commit is tagged as it is. */
function planMerged(facts, decided, settings) {
    return { ...planReleases(facts, decided, settings, undefined), kind: 'merged' };
}


/***/ }),

/***/ 474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ outlineOf),
/* harmony export */   u: () => (/* binding */ splitLines)
/* harmony export */ });
/** Only blocks matter, and inline markup is what makes parsing slow. */
const INLINE = [
    'attention',
    'autolink',
    'characterEscape',
    'characterReference',
    'codeText',
    'hardBreakEscape',
    'htmlText',
    'labelEnd',
    'labelStartImage',
    'labelStartLink',
];
/** The parser's time grows faster than its input, so it gets this many lines at once where it can. */
const WINDOW = 200;
/** The lines of a text, each with its line ending. */
function splitLines(text) {
    return text.match(/[^\r\n]*(?:\r\n|[\r\n])|[^\r\n]+/g) ?? [];
}
function blocksIn(lines, { start, end }, parse) {
    const text = lines.slice(start, end).join('');
    const { children } = parse(text, { extensions: [{ disable: { null: INLINE } }] });
    let free = start;
    return children.flatMap(({ type, position }) => {
        if (!position)
            return [];
        // An underlined heading right after link definitions claims their lines too.
        const first = Math.max(start + position.start.line - 1, free);
        free = Math.min(start + position.end.line, end);
        return { type, start: first, end: free };
    });
}
/** Where the last item of a list starts. Parsing can go on from there. */
function lastItem(lines, list) {
    const [marker = ''] = /^ *[*+-] /.exec(lines[list.start] ?? '') ?? [];
    const items = lines.slice(list.start, list.end);
    return list.start + (marker ? items.findLastIndex((line) => line.startsWith(marker)) : 0);
}
/** Finds the blocks of a text. The parser is passed in, since it is loaded on demand. */
function outlineOf(text, parse) {
    const lines = splitLines(text);
    const blocks = [];
    let start = 0;
    let size = WINDOW;
    while (start + size < lines.length) {
        const found = blocksIn(lines, { start, end: start + size }, parse);
        // The last block may go on beyond the window, so it is parsed again.
        const open = found.pop();
        const next = open?.type === 'list' ? lastItem(lines, open) : (open?.start ?? start + size);
        found.forEach((block) => blocks.push(block));
        if (open && next > open.start)
            blocks.push({ ...open, end: next });
        size = next > start ? WINDOW : size * 2;
        start = next;
    }
    const rest = blocksIn(lines, { start, end: lines.length }, parse);
    return { lineCount: lines.length, blocks: blocks.concat(rest) };
}


/***/ }),

/***/ 6132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ checkEnclosingProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _project_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6547);
/* harmony import */ var _project_package_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3805);
/* harmony import */ var _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(775);






/** The package folders that the settings in a folder list; none where they cannot be read. */
async function foldersListedIn(folder, { root, run, readFile, disk }) {
    try {
        const configuration = (0,_settings_read_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readSettings */ .sb)({ values: {}, describe: String }, folder, readFile);
        const layout = await (0,_project_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .readLayout */ .T4)(configuration, {
            root,
            folder,
            readFile,
            serverUrl: run.serverUrl,
        });
        return (0,_project_package_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .findPackageFolders */ .hx)(disk, layout).map((each) => each.folder);
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo)
            return [];
        throw error;
    }
}
/** Refuses to release a folder by itself that a project above lists, since its mirrors would be passed over. */
async function checkEnclosingProject(workspace) {
    const { root, layout, isProjectNamed, readFile } = workspace;
    if (isProjectNamed)
        return;
    for (let folder = workspace.folder; folder !== root && folder !== node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder);) {
        folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder);
        const file = [_settings_read_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_FILE */ .g2, _project_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .AFEEFA_PACKAGES */ .hb]
            .map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name))
            .find(readFile);
        if (file === undefined ||
            !(await foldersListedIn(folder, workspace)).includes(layout.directory))
            continue;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${layout.directory} is a package of the project in ${(0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(root, file)}. Release from ${folder}, or set working-directory to "." to release this folder alone.`);
    }
}


/***/ }),

/***/ 2737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ changelogOf),
  x: () => (/* binding */ readReleaseFacts)
});

// EXTERNAL MODULE: ./src/plan/changes/changes.ts + 1 modules
var changes_changes = __webpack_require__(8257);
// EXTERNAL MODULE: ./src/project/groups.ts
var groups = __webpack_require__(1661);
// EXTERNAL MODULE: ./src/settings/choices.ts
var choices = __webpack_require__(6897);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/workspace/editable.ts
var workspace_editable = __webpack_require__(9337);
// EXTERNAL MODULE: ./src/workspace/github.ts
var github = __webpack_require__(9362);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/notes/changelog/outline.ts
var outline = __webpack_require__(474);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
;// CONCATENATED MODULE: ./src/release/facts/changelog-file.ts





/** The usual changelog's name as the folder spells it, such as `changelog.md`. */
function usualNameIn(files, folder) {
    const names = files
        .list(folder)
        .filter((name) => name.toLowerCase() === choices/* USUAL_CHANGELOG */.OQ.toLowerCase());
    return names.includes(choices/* USUAL_CHANGELOG */.OQ) ? choices/* USUAL_CHANGELOG */.OQ : (names[0] ?? choices/* USUAL_CHANGELOG */.OQ);
}
/** Reads the changelog that the setting `changelog` names in a folder. Only the usual one may be absent. */
async function readChangelog(files, folder, name) {
    if (name.toLowerCase() === 'none')
        return undefined;
    const isUsual = name === choices/* USUAL_CHANGELOG */.OQ;
    const file = (0,paths/* joinPath */.uJ)(folder, isUsual ? usualNameIn(files, folder) : name);
    const bytes = await files.read(file);
    if (!bytes) {
        if (isUsual)
            return undefined;
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(name)} in changelog is not a committed file. Commit it (empty is fine), or correct the path.`);
    }
    if (bytes.length === 0)
        return { file, bytes };
    const { fromMarkdown } = await __webpack_require__.e(/* import() */ 231).then(__webpack_require__.bind(__webpack_require__, 2231));
    return { file, bytes, outline: (0,outline/* outlineOf */.W)((0,src_text/* decodeText */.g7)(bytes).text, fromMarkdown) };
}

// EXTERNAL MODULE: ./src/release/history/history.ts + 6 modules
var history_history = __webpack_require__(5538);
// EXTERNAL MODULE: ./src/release/history/last-release-commits.ts
var last_release_commits = __webpack_require__(9019);
// EXTERNAL MODULE: ./src/release/facts/tags.ts
var tags = __webpack_require__(8660);
// EXTERNAL MODULE: ./src/plan/edits/manifest-edits.ts
var manifest_edits = __webpack_require__(4428);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(8720);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(7236);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
;// CONCATENATED MODULE: ./src/release/versions/pinned-versions.ts






/** Under `constraints: pin`, the versions on the mirrors of the siblings that are pinned and not released. */
async function readPinnedVersions(workspace, { project }, decided) {
    const isPinned = (link) => (0,manifest_edits/* isPinnable */.qX)(link) && !!(0,plan/* releaseOf */.l7)(link.from, decided) && !(0,plan/* releaseOf */.l7)(link.to, decided);
    const links = workspace.settings.constraints === 'pin' ? (0,sibling_constraints/* linksIn */.Lf)(project).filter(isPinned) : [];
    const mirrors = (0,project_project/* mirrorsOf */.Mk)({ packages: links.map(({ to }) => to) });
    (0,errors/* throwTogether */.L7)([...(await (0,workspace_workspace/* connectMirrors */.L0)(workspace, mirrors)).values()]);
    return new Map(mirrors.map((mirror) => [
        mirror.folder,
        (0,workspace_workspace/* openMirror */.Y4)(workspace, mirror)
            .versionTags()
            .map(({ version }) => version),
    ]));
}

// EXTERNAL MODULE: ./src/release/versions/released-constraints.ts
var released_constraints = __webpack_require__(8525);
;// CONCATENATED MODULE: ./src/release/kinds/new-release-facts.ts












function changelogOf({ settings }, { project }, group, files) {
    const folder = (0,groups/* folderOf */.yS)(group, project);
    if (folder === undefined)
        return Promise.resolve(undefined);
    const followsSetting = group.name === undefined || settings.changelog.toLowerCase() === 'none';
    return readChangelog(files, folder, followsSetting ? settings.changelog : choices/* USUAL_CHANGELOG */.OQ);
}
/** Where a group stood before its prereleases, since a stable version's notes cover those too. */
async function beforePrereleases(workspace, { commit }, { version, facts }) {
    const { all, last } = facts.tags;
    if (!last?.version.stage || version.stage)
        return facts;
    const stable = all.filter((tag) => !tag.version.stage && (0,version_version/* isAbove */.oi)(version, tag.version));
    const previous = await (0,tags/* highestReachable */.Yw)(workspace.main, stable, commit);
    return {
        ...facts,
        tags: { all, last: previous, lines: facts.tags.lines },
        versions: { ...facts.versions, last: previous?.version },
    };
}
function noteworthy({ version, facts }, changes, commit) {
    // A merged release pull request is a release commit too, although it has no tag yet.
    const isMerged = facts.proposed?.normalized === version.normalized;
    const releases = [
        ...facts.tags.all,
        ...(isMerged ? [{ commit, version }] : []),
    ];
    return (0,changes_changes/* withoutReleaseCommits */.kE)(changes, releases);
}
/** The changes for each group's notes. The history is read again only for what `known` does not cover. */
async function readNoteworthy(workspace, facts, subjects, known) {
    const from = new Map();
    for (const each of subjects)
        from.set(each, await beforePrereleases(workspace, facts, each));
    const isKnown = (each) => from.get(each) === each.facts && !!known?.starts.has(each.group.name);
    const unread = subjects.filter((each) => !isKnown(each)).flatMap((each) => from.get(each) ?? []);
    const starts = await (0,last_release_commits/* findStarts */.r)(workspace, facts, unread);
    const fresh = unread.length > 0 ? await history_history/* History */.B.read(workspace, facts, starts) : undefined;
    return new Map(subjects.map((each) => {
        const changes = (isKnown(each) ? known : fresh)?.changesOf(each.group.name) ?? [];
        return [
            each.group.name,
            {
                changes: noteworthy(each, changes, facts.commit),
                previousTag: from.get(each)?.tags.last?.name,
            },
        ];
    }));
}
/** Reads the rest of what a new release is planned from, and the history only if notes are wanted. */
async function readReleaseFacts(workspace, facts, files, { decided, history }) {
    const { main, settings, branch, run } = workspace;
    const editable = await (0,workspace_editable/* readEditable */.R)(workspace, facts.project, files);
    const changelogs = new Map();
    for (const { group } of decided)
        changelogs.set(group.name, await changelogOf(workspace, facts, group, files));
    const isShown = settings.githubRelease || settings.mirrorReleases || settings.publish === 'pull-request';
    const subjects = decided.filter(({ group }) => changelogs.get(group.name) ?? history ?? (isShown && (0,github/* canUseApi */.mm)(workspace)));
    const histories = await readNoteworthy(workspace, facts, subjects, history);
    const linked = workspace.linked.map(async (clone) => {
        const { head, branch } = clone.repository;
        return { path: clone.path, commit: head, branch, refs: await clone.refs() };
    });
    return {
        ...facts,
        checkouts: [
            { path: main.path, commit: facts.commit, branch, refs: await main.refs() },
            ...(await Promise.all(linked)),
        ],
        editable,
        notes: new Map([...changelogs].map(([name, changelog]) => [
            name,
            { changelog, history: histories.get(name) },
        ])),
        page: (0,github/* originPage */.Y3)(workspace),
        today: new Date().toISOString().slice(0, 10),
        runId: run.runId,
        releasedOf: await (0,released_constraints/* readReleasedConstraints */.y)(workspace, facts, history?.starts),
        published: await readPinnedVersions(workspace, facts, decided),
        lastReleases: await (0,last_release_commits/* findLastReleaseCommits */.R)(workspace, facts, decided.map((each) => each.facts), history?.starts),
    };
}


/***/ }),

/***/ 9671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ findNew)
});

// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/plan/kinds/new.ts + 15 modules
var kinds_new = __webpack_require__(7074);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan_plan = __webpack_require__(8720);
// EXTERNAL MODULE: ./src/workspace/check-manifests.ts
var check_manifests = __webpack_require__(5606);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
// EXTERNAL MODULE: ./src/release/checks/check-checkouts.ts
var check_checkouts = __webpack_require__(811);
// EXTERNAL MODULE: ./src/release/checks/check-version.ts + 1 modules
var check_version = __webpack_require__(5500);
// EXTERNAL MODULE: ./src/release/versions/choose-versions.ts
var choose_versions = __webpack_require__(5102);
// EXTERNAL MODULE: ./src/release/facts/facts.ts + 1 modules
var facts_facts = __webpack_require__(339);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(814);
// EXTERNAL MODULE: ./src/plan/request.ts
var request = __webpack_require__(5430);
// EXTERNAL MODULE: ./src/plan/versions/choose-version.ts
var choose_version = __webpack_require__(9561);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(6587);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/workspace/prompter.ts
var workspace_prompter = __webpack_require__(5772);
;// CONCATENATED MODULE: ./src/release/versions/ask-user.ts












const MOST_CHANGES_SHOWN = 30;
function nameOf({ group }) {
    return group.name ?? 'the main group';
}
/** Shows the changes since the last releases. False where they are not known, or there are none. */
function showChanges(prompter, { project }, { byGroup, history }) {
    const lines = [...byGroup.keys()].flatMap((each) => {
        const titles = history?.changesOf(each.group.name).map(({ title }) => `- ${(0,src_text/* oneLine */.TN)(title)}`) ?? [];
        return (0,project_project/* hasGroups */.lX)(project) && titles.length > 0 ? [nameOf(each), ...titles] : titles;
    });
    const rest = lines.length - MOST_CHANGES_SHOWN;
    if (lines.length > 0)
        prompter.show('Changes', [
            ...lines.slice(0, MOST_CHANGES_SHOWN),
            ...(rest > 0 ? [`… and ${rest} more`] : []),
        ]);
    return lines.length > 0;
}
/** Asks for one group's version, and gives the request that the answer stands for. */
async function askForVersion(prompter, workspace, facts, offer) {
    const { group, versions } = facts;
    const { settings } = workspace;
    const rules = await (0,check_version/* readVersionRules */.mf)(workspace, facts);
    const answer = await prompter.chooseVersion({
        ...offer,
        current: group.packages.map(({ name, path, manifest }) => ({
            label: name ?? path,
            version: (0,json_values/* asString */.oJ)(manifest?.data.version) || undefined,
        })),
        last: versions.last,
        levels: next_version/* LEVELS */.A_.map((level) => ({
            level,
            version: (0,next_version/* stepVersion */.H7)(versions, level, (0,request/* stageOf */.gV)(settings)),
        })),
        objection(typed) {
            try {
                const version = (0,version_version/* requireVersion */.eU)(typed, 'your answer');
                return (0,version_rules/* objectionTo */.Dx)(version, rules) ?? (0,version_rules/* objectionToBranch */.np)(version, rules);
            }
            catch (error) {
                return (0,errors/* messageOf */.bD)(error);
            }
        },
    });
    return { ...settings, ...(typeof answer === 'string' ? { bump: answer } : { version: answer }) };
}
async function askAboutProject(prompter, workspace, { groups: [main] }, computed) {
    const suggested = computed.byGroup.get(main)?.version;
    const settings = await askForVersion(prompter, workspace, main, { group: undefined, suggested });
    const choice = (0,choose_version/* chooseWithoutChanges */.lk)(main.versions, settings);
    return {
        choices: choice ? { ...computed, byGroup: new Map([[main, choice]]) } : computed,
        settings,
    };
}
/** Offers one list of the groups, with those ticked that `bump: auto` would release. */
async function askAboutGroups(prompter, workspace, facts, computed) {
    const dueIn = async (choices) => new Map((await (0,choose_versions/* decide */.L)(workspace, facts, choices)).decided.map((each) => [each.facts, each.version]));
    const due = await dueIn(computed);
    const offered = facts.groups.filter((each) => computed.byGroup.has(each) || due.has(each));
    const width = Math.max(...offered.map((each) => nameOf(each).length));
    const answer = await prompter.pick('Which groups should be released? Space ticks, Enter goes on.', offered.map((each) => {
        const steps = [each.versions.last?.text ?? 'unreleased', due.get(each)?.text].filter(Boolean);
        return {
            value: nameOf(each),
            label: `${nameOf(each).padEnd(width)}  ${steps.join(' → ')}`,
            isTicked: due.has(each),
        };
    }));
    const picked = offered.filter((each) => answer.includes(nameOf(each)));
    const byGroup = new Map([...computed.byGroup].filter(([each]) => picked.includes(each)));
    const choices = { ...computed, byGroup };
    const stillDue = await dueIn(choices);
    for (const each of picked.filter((other) => !stillDue.has(other))) {
        const request = await askForVersion(prompter, workspace, each, {
            group: nameOf(each),
            suggested: undefined,
        });
        const choice = (0,choose_version/* chooseWithoutChanges */.lk)(each.versions, request);
        if (choice)
            byGroup.set(each, choice);
    }
    if (picked.length === 0)
        throw new workspace_prompter/* AnsweredNo */.P();
    // Where a group was left out, the tags must not say that every group was seen to.
    const isAnyLeftOut = [...due.keys()].some((each) => !picked.includes(each));
    const only = picked.map(({ group }) => group.name ?? group.packages[0]?.path ?? '.');
    return { choices, settings: isAnyLeftOut ? { ...workspace.settings, only } : workspace.settings };
}
/** Shows a person the changes, and then asks for the versions, unless the request names them. */
async function askForVersions(prompter, workspace, facts, computed) {
    const { settings } = workspace;
    if (!(0,request/* isAutomatic */.aI)(settings) || computed.byGroup.size === 0)
        return { choices: computed, settings };
    const isShown = showChanges(prompter, facts, computed);
    const ask = (0,project_project/* hasGroups */.lX)(facts.project) ? askAboutGroups : askAboutProject;
    return {
        ...(await ask(prompter, workspace, facts, computed)),
        areChangesShown: isShown || undefined,
    };
}

// EXTERNAL MODULE: ./src/release/kinds/new-release-facts.ts + 2 modules
var new_release_facts = __webpack_require__(2737);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __webpack_require__(9719);
// EXTERNAL MODULE: ./src/manifest/json-edit.ts
var json_edit = __webpack_require__(6556);
// EXTERNAL MODULE: ./src/manifest/lock.ts
var manifest_lock = __webpack_require__(3154);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
;// CONCATENATED MODULE: ./src/release/versions/ask-for-names.ts





/** Offers to name the packages that need it. The names become edits of the release commit. */
async function askForNames(prompter, project, files) {
    const edits = new Map();
    for (const each of project.packages) {
        const { manifest, name, versioned, folder } = each;
        if (name || !versioned || !manifest || manifest.isBroken)
            continue;
        const answer = (0,project_project/* needsName */.dG)(each, project) ? await prompter.askName(manifest.file) : undefined;
        if (answer === undefined)
            continue;
        const before = (0,decode/* decodeManifest */.M)(manifest.bytes);
        const after = (0,json_edit/* setJsonValue */.g)(before, ['name'], answer);
        edits.set(manifest.file, Buffer.from(after));
        const lockFile = (0,paths/* joinPath */.uJ)(folder, 'composer.lock');
        const lock = Buffer.from((await files.read(lockFile)) ?? []).toString();
        if (manifest.type === 'composer' && (0,manifest_lock/* isLockFresh */.cq)(before, lock)) {
            edits.set(lockFile, Buffer.from((0,manifest_lock/* refreshLock */.nM)(after, lock)));
        }
    }
    return edits;
}

;// CONCATENATED MODULE: ./src/release/kinds/new.ts













/** Finds the plan for a release that is committed and pushed, asking a person where there is one. */
async function findNew(workspace, atHead, warn, answered) {
    const { prompter } = workspace;
    await (0,check_checkouts/* checkCheckouts */.qy)(workspace, warn);
    const committed = await (0,workspace_workspace/* filesAt */.Tl)(workspace);
    const names = prompter
        ? await askForNames(prompter, atHead.project, committed)
        : new Map();
    const files = (0,src_files/* withEdits */.QU)(committed, names);
    const facts = names.size > 0 ? await (0,facts_facts/* readFacts */.MH)(workspace, (0,facts_facts/* tagsIn */.bk)(atHead), files) : atHead;
    await (0,check_manifests/* checkManifests */.d)(facts.project, files, workspace);
    const computed = await (0,choose_versions/* chooseVersions */.f)(workspace, facts, (0,groups/* requestsOf */.uD)(facts, workspace.settings, answered));
    const { choices, settings, areChangesShown } = prompter
        ? await askForVersions(prompter, workspace, facts, computed)
        : { choices: computed, settings: workspace.settings };
    const decision = await (0,choose_versions/* decide */.L)(workspace, facts, choices);
    if (decision.decided.length === 0)
        return (0,plan_plan/* planNothing */.H4)(facts, decision.reason);
    await (0,check_version/* checkVersions */.OR)(workspace, decision.decided);
    const plan = (0,kinds_new/* planNew */.K)(await (0,new_release_facts/* readReleaseFacts */.x)(workspace, facts, files, decision), decision.decided, settings, names);
    await (0,check_version/* checkLinkedVersions */.bI)(workspace, plan);
    return { ...plan, areChangesShown };
}


/***/ })

};
