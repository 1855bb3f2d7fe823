export const id = 727;
export const ids = [727];
export const modules = {

/***/ 9727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ releaseCommand)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/files.ts
var files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/result.ts
var src_result = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/release/announce.ts
var announce = __webpack_require__(1070);
// EXTERNAL MODULE: ./src/release/changes/decide.ts + 1 modules
var decide = __webpack_require__(5652);
// EXTERNAL MODULE: ./src/release/checks/checkout.ts
var checkout = __webpack_require__(2627);
// EXTERNAL MODULE: ./src/release/checks/manifests.ts
var manifests = __webpack_require__(3605);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/release/shipment.ts + 6 modules
var release_shipment = __webpack_require__(6242);
// EXTERNAL MODULE: ./src/release/checks/version.ts
var checks_version = __webpack_require__(9251);
;// CONCATENATED MODULE: ./src/release/checks/tags.ts





/** A tag of that name is accepted on a sibling only with the very content that it would get. */
async function checkTag(session, part, version) {
    const { clone, tag = '', sibling } = part;
    const existing = (await clone.refs()).tags.get(tag);
    if (existing && sibling) {
        await clone.obtain([existing.object]);
        if ((await clone.objects.treeOf(existing.commit)) !== (await clone.objects.treeOf(part.commit))) {
            throw new errors/* UserError */.yo(`${clone.requireOrigin().label} already has the tag ${tag} on other content. A published tag never moves: set version to a higher one.`);
        }
        Object.assign(part, { commit: existing.commit, isPublished: true });
        Object.assign(sibling, { sha: existing.commit, status: 'up-to-date' });
        return;
    }
    if (sibling)
        await (0,checks_version/* checkSiblingVersion */.Tr)(session, clone, version);
    if ((await clone.localRefs()).tags.has(tag)) {
        throw new errors/* UserError */.yo(`The tag ${(0,errors/* quote */.hD)(tag)} exists in ${clone.repository.root} but not on origin. Push it, or delete it with "git tag -d ${tag}".`);
    }
}
async function warnOfGaps(session, shipment, { tags: { last }, standing }) {
    // The last release can be newer than the last tag, when only version.txt records it.
    if (!last || last.version.normalized !== standing.last?.normalized)
        return;
    const { main } = session;
    const lacking = shipment.main.mirrors.lacking(session.tagNames.withoutPrefix(last.name));
    const folders = await main.objects.reader.readAll(lacking.map(({ folder }) => `${last.commit}:${folder === '.' ? '' : folder}`));
    // A package that did not exist yet lacks nothing.
    const names = lacking.filter((_, index) => folders[index]).map(({ target }) => target.repository);
    if (names.length === 0)
        return;
    session.reporter.warning(`The previous release, ${last.name}, is missing on ${(0,src_text/* listSome */.XT)(names, 10)}. To add it, run the command "split" with version ${last.version.text}.`);
}

// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __webpack_require__(9719);
// EXTERNAL MODULE: ./src/manifest/json-edit.ts
var json_edit = __webpack_require__(6556);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(814);
// EXTERNAL MODULE: ./src/manifest/lock.ts + 1 modules
var manifest_lock = __webpack_require__(9142);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/release/options.ts
var release_options = __webpack_require__(4707);
// EXTERNAL MODULE: ./src/release/project.ts
var release_project = __webpack_require__(6192);
;// CONCATENATED MODULE: ./src/release/interview.ts














/** Offers to name the packages that need it. The names become edits of the release commit. */
async function askForNames(prompter, project) {
    const edits = new Map();
    for (const each of project.packages) {
        const { manifest, name, versioned, folder } = each;
        if (name || !versioned || !manifest || manifest.isBroken)
            continue;
        const answer = (0,manifests/* needsName */.dG)(each, project) ? await prompter.askName(manifest.file) : undefined;
        if (answer === undefined)
            continue;
        const before = (0,decode/* decodeManifest */.M)(manifest.bytes);
        const after = (0,json_edit/* setJsonValue */.g)(before, ['name'], answer);
        edits.set(manifest.file, Buffer.from(after));
        const lockFile = (0,paths/* joinPath */.uJ)(folder, 'composer.lock');
        const lock = Buffer.from((await project.files.read(lockFile)) ?? []).toString();
        if (manifest.type === 'composer' && (0,manifest_lock/* isLockFresh */.cq)(before, lock)) {
            edits.set(lockFile, Buffer.from((0,manifest_lock/* refreshLock */.nM)(after, lock)));
        }
    }
    return edits;
}
async function askForVersion(prompter, session, situation) {
    const { standing, project } = situation;
    const rules = await (0,checks_version/* versionRules */.WF)(session, situation);
    const stage = (0,release_options/* stageOf */.gV)(session.options);
    const answer = await prompter.chooseVersion({
        current: project.packages.map(({ name, path, manifest }) => ({
            label: name ?? path,
            version: (0,json_values/* asString */.oJ)(manifest?.data.version) || undefined,
        })),
        last: standing.last,
        levels: next_version/* LEVELS */.A_.map((level) => ({ level, version: (0,next_version/* stepVersion */.H7)(standing, level, stage) })),
        suggested: (await (0,decide/* decideVersion */.v)(session, situation)).level,
        objection(typed) {
            try {
                return (0,checks_version/* objectionTo */.Dx)((0,version_version/* requireVersion */.eU)(typed, 'your answer'), rules);
            }
            catch (error) {
                return (0,errors/* messageOf */.bD)(error);
            }
        },
    });
    return typeof answer === 'string' ? { bump: answer } : { version: answer };
}
/** The options with a person's answers filled in. */
async function interview(prompter, session, situation) {
    const { options } = session;
    const chosen = (0,release_options/* isAutomatic */.aI)(options) ? await askForVersion(prompter, session, situation) : {};
    const lacking = (0,release_project/* versionedManifests */.SO)(situation.project).filter(({ data }) => data.version === undefined);
    const question = `Add a "version" to ${(0,src_text/* listSome */.XT)(lacking.map(({ file }) => file), 3)}? (Composer needs none.)`;
    const addVersion = options.addVersion || (lacking.length > 0 && (await prompter.confirm(question)));
    return { ...options, ...chosen, addVersion };
}

// EXTERNAL MODULE: ./src/release/edits/version-files.ts
var version_files = __webpack_require__(6933);
// EXTERNAL MODULE: ./src/git/remote-error.ts
var remote_error = __webpack_require__(6407);
// EXTERNAL MODULE: ./src/release/build.ts
var release_build = __webpack_require__(4149);
// EXTERNAL MODULE: ./src/release/publish.ts
var publish = __webpack_require__(6462);
// EXTERNAL MODULE: ./src/release/record.ts
var release_record = __webpack_require__(6776);
;// CONCATENATED MODULE: ./src/release/surroundings.ts
class Declined extends Error {
}

;// CONCATENATED MODULE: ./src/release/new-release.ts









async function pushOrigin(session, { main: part }, tags, build) {
    try {
        await (0,publish/* pushPart */.WM)(session, part, tags, build);
    }
    catch (error) {
        if (!(0,remote_error/* lostRace */.g)(error))
            throw error;
        await part.clone.refreshRefs();
        throw (await (0,checkout/* mayStepAside */.E1)(session)) ? new checkout/* Overtaken */.cO(part.branch) : error;
    }
    session.result.sha = part.commit;
}
/** Builds, checks and publishes a planned release. `mergedCommit` is a merged release pull request, tagged as it is. */
async function publishNewRelease(session, situation, plan, mergedCommit) {
    const { options, reporter, prompter, run } = session;
    const shipment = new release_shipment/* Shipment */.p(session, plan.project, plan.version);
    const { main } = shipment;
    await shipment.nameTags(plan.tag, plan.version);
    if (mergedCommit)
        Object.assign(main, { source: mergedCommit, commit: mergedCommit, movesBranch: false });
    const build = new release_build/* Build */.L2(session, plan, mergedCommit ? [] : shipment.unpublished);
    try {
        await build.applyEdits();
        await shipment.check((part) => checkTag(session, part, plan.version));
        await warnOfGaps(session, shipment, situation);
        if (await build.runComposer()) {
            await shipment.prepareMirrors();
            (0,errors/* throwTogether */.L7)(shipment.failures);
        }
        await reporter.group(`Changes for ${plan.tag}`, () => build.showDiff());
        const record = {
            source: main.source,
            branch: main.branch,
            previous: situation.standing.last?.text,
            directory: session.directory,
            runId: run.runId,
            request: (0,release_record/* describeRequest */.Ng)(options),
            siblings: shipment.parts
                .slice(1)
                .map(({ clone, source, branch = '' }) => ({ path: clone.path, commit: source, branch })),
            notes: plan.notes,
        };
        const tags = await (0,publish/* writeTags */.p)(session, shipment, (0,release_record/* tagMessage */.ib)(plan.tag, record));
        if (options.dryRun || prompter)
            (0,publish/* describePlan */.df)(session, shipment);
        if (options.dryRun)
            return;
        if (prompter && !(await prompter.confirm(`Publish ${plan.tag}?`)))
            throw new Declined();
        // The point of no return.
        await pushOrigin(session, shipment, tags, build);
        await (0,publish/* publishRest */.iV)(session, shipment, { tags, build, announcement: plan });
    }
    catch (error) {
        shipment.abandon();
        throw error;
    }
    finally {
        await build.restore();
    }
}

// EXTERNAL MODULE: ./src/release/changes/changes.ts
var changes = __webpack_require__(5586);
;// CONCATENATED MODULE: ./src/release/changes/notes.ts


/** A first release can cover a whole history, and its notes stay in the tag for good. */
const MOST_ENTRIES = 1000;
const HEADINGS = {
    breaking: 'Breaking changes',
    feature: 'Features',
    fix: 'Fixes',
    other: 'Other changes',
};
function sectionOf({ kind, label }) {
    const byLabel = { major: 'breaking', minor: 'feature', patch: 'fix', none: 'other' };
    return label ? byLabel[label.level] : kind;
}
function describeChange(change, page) {
    const { title, pull, commit, repository } = change;
    const { scope, summary } = sectionOf(change) === 'other' ? {} : (0,changes/* parseConventional */.SL)(title);
    const text = (0,src_text/* markdownText */.p7)(summary === undefined ? title : scope ? `${scope}: ${summary}` : summary);
    if (repository !== undefined)
        return `${text} (${(0,src_text/* markdownText */.p7)(repository.split('/').at(-1) ?? '')})`;
    const [name, path] = pull === undefined ? [(0,src_text/* shortId */.m_)(commit), `commit/${commit}`] : [`#${pull}`, `pull/${pull}`];
    return `${text} (${page ? `[${name}](${page}/${path})` : name})`;
}
function comparisonUrl({ page, tag, previousTag, }) {
    if (!page || !previousTag)
        return undefined;
    return `${page}/compare/${encodeURIComponent(previousTag)}...${encodeURIComponent(tag)}`;
}
function writeNotes(input, style = { depth: 3, bullet: '-' }) {
    const sections = changes/* KINDS */.GW.toReversed().flatMap((kind) => {
        const lines = input.changes
            .filter((change) => sectionOf(change) === kind)
            .map((change) => `${style.bullet} ${describeChange(change, input.page)}`);
        const surplus = lines.length - MOST_ENTRIES;
        if (surplus > 0)
            lines.splice(0, surplus, `${style.bullet} ${(0,src_text/* count */.U9)(surplus, 'earlier change')}`);
        return lines.length === 0
            ? []
            : [`${'#'.repeat(style.depth)} ${HEADINGS[kind]}`, lines.join('\n')];
    });
    const url = comparisonUrl(input);
    const comparison = url
        ? [`[All changes since ${(0,src_text/* markdownText */.p7)(input.previousTag ?? '')}](${url})`]
        : [];
    return [...sections, ...comparison].join('\n\n');
}

;// CONCATENATED MODULE: ./src/release/changes/changelog.ts


const VERSION = /\d+\.\d+(?:\.\d+)*(?:-?(?:alpha|beta|rc|patch|p|a|b)\.?\d*\b)?/i;
/** Little may precede the number, or "Requires PHP 8.2" would pass for a release. */
const RELEASE_HEADING = /^\W*(\d{4}-\d\d-\d\d\W*)?((version|release)\W*)?v?\d+\.\d|^\S+ \[?v?\d+\.\d+\.\d/i;
const UNRELEASED = /^\W*unreleased\b|[[(]unreleased[\])]|[-–—] unreleased$/i;
const ISO_DATE = /\d{4}-\d\d-\d\d/;
const LINK_DEFINITION = /^\[[^\]]+\]:\s.*$/gm;
const FENCE_OR_HEADING = /^(?<fence>```|~~~)[^]*?^\k<fence>|^(?<hashes>#{1,6})[ \t]+(?<title>.*)$|^(?<line>[^\s*+-].*)\r?\n(?<underline>={3,}|-{3,})[ \t]*$/gm;
function findHeadings(text) {
    return [...text.matchAll(FENCE_OR_HEADING)].flatMap(({ 0: whole, index, groups = {} }) => {
        const { fence, hashes, title, line, underline } = groups;
        if (fence)
            return [];
        const depth = hashes?.length ?? (underline?.startsWith('=') ? 1 : 2);
        const heading = (title ?? line ?? '').trim();
        return [{ start: index, end: index + whole.length, depth, text: heading, underline }];
    });
}
function versionIn({ text }) {
    if (UNRELEASED.test(text) || !RELEASE_HEADING.test(text))
        return undefined;
    return (0,version_version/* parseVersion */.ot)(VERSION.exec(text.replace(/\]\(.*?\)/g, ']'))?.[0] ?? '');
}
function sectionEnd(text, headings, heading) {
    const next = headings.find((each) => each.start > heading.start && (each.depth <= heading.depth || versionIn(each)));
    const links = /(?:\s*^\[[^\]\n]+\]:\s.*$)+\s*$(?![^])/m.exec(text.slice(heading.end));
    return next?.start ?? (links ? heading.end + links.index : text.length);
}
/** A heading for the new version that looks like `model`. */
function headingLike(model, entry, eol) {
    const { version, date } = entry;
    const url = comparisonUrl(entry);
    const [label = model.text] = new RegExp(`^.*?${VERSION.source}\\]?(?:\\(\\S*\\))?`, 'i').exec(model.text) ?? [];
    const rest = model.text.slice(label.length);
    const isLinked = /\]\(/.test(label);
    const name = label.replace(/\]\(\S*\)$/, ']').replace(VERSION, version.text);
    const linked = isLinked ? (url ? `${name}(${url})` : name.replace(/[[\]]/g, '')) : name;
    const dated = /^\W*\d{4}-\d\d-\d\d[)\]*_]*/.exec(rest)?.[0].replace(ISO_DATE, date) ?? ` - ${date}`;
    const text = ISO_DATE.test(linked.replace(/\]\(.*/, ''))
        ? linked.replace(ISO_DATE, date) + (/^[)\]]/.exec(rest)?.[0] ?? '')
        : linked + dated;
    if (model.underline === undefined)
        return `${'#'.repeat(model.depth)} ${text}`;
    return text + eol + model.underline.charAt(0).repeat(text.length);
}
/** Moves Keep a Changelog's `[Unreleased]: …/compare/v1...HEAD` on, and adds the version's link. */
function updateLinks(text, { version, tag }, eol) {
    const inline = /^(#+ \[unreleased\]\(\S+\/compare\/)\S+?(?=\.{2,3}[^\s.])/im;
    return text
        .replace(inline, (_, start) => start + tag)
        .replace(/^(\[unreleased\]:\s*)(\S+\/compare\/)(\S+?)(\.{2,3})([^\s.]\S*)/im, (_, label, base, previous, dots, tip) => `${label}${base}${tag}${dots}${tip}${eol}[${version.text}]: ${base}${previous}${dots}${tag}`);
}
function hasEntries(section) {
    const bare = section
        .replace(/<!--[^]*?-->/g, '')
        .replace(/^#+\s.*$/gm, '')
        .replace(LINK_DEFINITION, '');
    return /[\p{L}\p{N}]/u.test(bare.replace(/^\W*(nothing|none|n\/a|no changes)( yet)?\W*$/gim, ''));
}
/** Gives the version its section. `notes` is that section where a person wrote it. */
function updateChangelog(text, entry) {
    const eol = /\r\n|\n/.exec(text)?.[0] ?? '\n';
    const headings = findHeadings(text);
    const bodyOf = (heading) => text
        .slice(heading.end, sectionEnd(text, headings, heading))
        .replaceAll('\r\n', '\n')
        .trim();
    const existing = headings.find((each) => versionIn(each)?.normalized === entry.version.normalized);
    if (existing)
        return { text, notes: bodyOf(existing) || undefined };
    const latest = headings.find(versionIn);
    const unreleased = headings.find((each) => UNRELEASED.test(each.text) && each.start <= (latest?.start ?? Infinity));
    const plain = { start: 0, end: 0, depth: 2, underline: undefined, ...unreleased };
    const model = latest ?? {
        ...plain,
        text: unreleased?.text.startsWith('[') ? '[0.0.0]' : '0.0.0',
    };
    const heading = headingLike(model, entry, eol);
    if (unreleased && hasEntries(bodyOf(unreleased))) {
        // A heading such as "1.3.0 (unreleased)" is replaced; a plain one stays for the next entries.
        const isNumbered = VERSION.test(unreleased.text.replace(/\]\(.*?\)/g, ']'));
        const before = isNumbered
            ? text.slice(0, unreleased.start)
            : text.slice(0, unreleased.end) + eol + eol;
        return {
            text: updateLinks(before + heading + text.slice(unreleased.end), entry, eol),
            notes: bodyOf(unreleased),
        };
    }
    const style = {
        depth: Math.min(Math.max(model.depth + 1, 3), 6),
        bullet: /^ *([*+-]) /m.exec(text)?.[1] ?? '-',
    };
    const section = [heading, writeNotes(entry, style).replaceAll('\n', eol)]
        .filter(Boolean)
        .join(eol + eol);
    const position = latest?.start ?? (unreleased ? sectionEnd(text, headings, unreleased) : text.length);
    const before = text.slice(0, position);
    const after = text.slice(position);
    const missingBreaks = 2 - (/(\r?\n){1,2}$/.exec(before)?.[0].match(/\n/g)?.length ?? 0);
    const gap = before === '' ? '' : eol.repeat(missingBreaks);
    const tail = after === '' ? eol : /^\s/.test(after) ? after : eol + eol + after;
    return { text: updateLinks(before + gap + section + tail, entry, eol) };
}

// EXTERNAL MODULE: ./src/release/changes/read-changes.ts + 1 modules
var read_changes = __webpack_require__(2964);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/semver/functions/valid.js
var valid = __webpack_require__(8780);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
// EXTERNAL MODULE: ./src/manifest/json.ts + 2 modules
var json = __webpack_require__(9700);
// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(8011);
var satisfies_default = /*#__PURE__*/__webpack_require__.n(satisfies);
// EXTERNAL MODULE: ./node_modules/semver/ranges/valid.js
var ranges_valid = __webpack_require__(4737);
var ranges_valid_default = /*#__PURE__*/__webpack_require__.n(ranges_valid);
// EXTERNAL MODULE: ./src/version/constraint.ts + 1 modules
var version_constraint = __webpack_require__(4622);
;// CONCATENATED MODULE: ./src/version/raise-constraint.ts




const COMPOSER = {
    isLeftAlone: (constraint) => /^(self\.version$|\*?(@\w+)?$|dev-)/i.test(constraint),
    accepts: (version, constraint) => (0,version_constraint/* satisfies */.ib)(version.text, constraint),
    caretNumbers: 2,
};
const NPM = {
    // What is no range is a tag, a path, a URL or an alias: a package from elsewhere.
    isLeftAlone: (constraint) => [null, '*'].includes(ranges_valid_default()(constraint)) || /^[~^]$/.test(constraint),
    accepts: (version, constraint) => satisfies_default()(version.text, constraint),
    caretNumbers: 3,
};
const RANGE = /^(?<operator>\^|~|>=\s*)(?<v>v?)(?<numbers>\d+(?:\.\d+)*)(?:-[\w.]+)?(?<flag>@\w+)?$/;
const WILDCARD = /^(?<v>v?)(?<numbers>\d+(?:\.\d+)*)(?<rest>(?:\.[*xX])+(?:@\w+)?)$/;
const EXACT = /^(?<lead>={0,2}\s*v?)(?<number>\d[\w.+-]*)(?<flag>@\w+)?$/;
function numbersOf(version, length) {
    return Array.from({ length }, (_, index) => version.core[index] ?? 0).join('.');
}
function isExactVersion(constraint) {
    const number = EXACT.exec(constraint.trim())?.groups?.number;
    return number !== undefined && (0,version_version/* parseVersion */.ot)(number) !== undefined;
}
/** The constraint rewritten in its own style, then more precisely in case that is not enough. */
function rewrites(constraint, version, dialect) {
    const separator = /\s*\|\|?\s*/.exec(constraint)?.[0];
    if (separator !== undefined) {
        const bounds = [numbersOf(version, dialect.caretNumbers), version.text];
        return bounds.map((bound) => `${constraint}${separator}^${bound}`);
    }
    const form = RANGE.exec(constraint) ?? WILDCARD.exec(constraint);
    if (form?.groups) {
        const { operator = '', v = '', numbers = '', rest = '', flag = '' } = form.groups;
        const length = numbers.split('.').length;
        const bounds = [numbersOf(version, length), ...(rest ? [] : [version.text])];
        return bounds.map((bound) => `${operator}${v}${bound}${rest}${flag}`);
    }
    const { lead = '', flag = '' } = EXACT.exec(constraint)?.groups ?? {};
    return isExactVersion(constraint) ? [`${lead}${version.text}${flag}`] : [];
}
function withFloorAtMinor(constraint, version) {
    const { operator, v = '', numbers = '', flag = '' } = RANGE.exec(constraint)?.groups ?? {};
    if (operator === undefined)
        return constraint;
    const floor = numbers.split('.').map(Number);
    const [major, minor] = version.core;
    if (floor[0] === major && (floor[1] ?? 0) === minor)
        return constraint;
    const raised = [major, minor, ...floor.slice(2).fill(0)].join('.');
    return `${operator}${v}${raised}${flag}`;
}
/** The constraint on a sibling once it has this version; undefined when a person must decide. */
function raiseConstraint(ecosystem, written, version, policy) {
    const dialect = ecosystem === 'composer' ? COMPOSER : NPM;
    const constraint = written.trim().replace(/^workspace:/, '');
    if (dialect.isLeftAlone(constraint))
        return written;
    const candidates = dialect.accepts(version, constraint)
        ? [policy === 'always' ? withFloorAtMinor(constraint, version) : constraint, constraint]
        : rewrites(constraint, version, dialect);
    const raised = candidates.find((candidate) => dialect.accepts(version, candidate));
    return raised === undefined ? undefined : written.replace(constraint, () => raised);
}
/** Moves an alias such as `1.2.x-dev` up to the version's line, keeping its precision. */
function raiseBranchAlias(alias, version) {
    return alias.replace(/(?<=^v?)\d+(?:\.\d+)*(?=(?:\.[x*])*-dev$)/i, (numbers) => {
        const line = numbers.split('.').map(Number);
        const difference = line
            .map((number, index) => (version.core[index] ?? 0) - number)
            .find(Boolean);
        return (difference ?? 0) > 0 ? numbersOf(version, line.length) : numbers;
    });
}

;// CONCATENATED MODULE: ./src/release/edits/manifest-edits.ts






const DEPENDENCY_MAPS = {
    composer: ['require', 'require-dev', 'replace'],
    npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};
function versionEdits({ data }, { version, addVersion }) {
    if (data.version === undefined && !addVersion)
        return [];
    const prefix = /^v/i.exec((0,json_values/* asString */.oJ)(data.version))?.[0] ?? '';
    return [{ path: ['version'], value: prefix + version.text }];
}
function constraintEdits(manifest, bump) {
    const { type, data, file, bytes } = manifest;
    const { version, constraints, siblings } = bump;
    if (constraints === 'off')
        return [];
    return DEPENDENCY_MAPS[type].flatMap((map) => (0,json_values/* stringEntries */.iq)(data[map])
        .filter(([name]) => siblings[type].has(name.toLowerCase()))
        .filter(([, constraint]) => map !== 'replace' || isExactVersion(constraint))
        .map(([name, constraint]) => {
        const value = raiseConstraint(type, constraint, version, constraints);
        if (value !== undefined)
            return { path: [map, name], value };
        const { line } = (0,json/* locate */.x5)(Buffer.from(bytes).toString(), [map, name]);
        throw new errors/* UserError */.yo(`${file}, line ${line}: the constraint ${(0,errors/* quote */.hD)(constraint)} on ${name} excludes ${version.text}, and has a form that is not rewritten automatically. Edit it by hand and commit, or set "constraints: off".`);
    }));
}
/** Composer calls the branch `main` "dev-main", and the branch `1.2` "1.2.x-dev". */
function isAliasOf(key, branch) {
    const line = (0,version_version/* lineOfBranch */.s2)(branch)?.join('.');
    const numbered = (0,version_version/* lineOfBranch */.s2)(key.replace(/-dev$/, ''))?.join('.');
    return key === `dev-${branch}` || (line !== undefined && line === numbered);
}
function aliasEdits({ type, data }, { version, branch }) {
    if (type !== 'composer' || branch === undefined)
        return [];
    const aliases = ['extra', 'branch-alias'];
    return (0,json_values/* stringEntries */.iq)((0,json_values/* valueAt */.fK)(data, aliases))
        .filter(([key]) => isAliasOf(key, branch))
        .map(([key, alias]) => ({ path: [...aliases, key], value: raiseBranchAlias(alias, version) }));
}
/** The values that a release sets in a manifest, whether or not they differ from what is there. */
function planManifestEdits(manifest, bump) {
    return [versionEdits, constraintEdits, aliasEdits].flatMap((plan) => plan(manifest, bump));
}
function applyEdits(text, edits) {
    return edits.reduce((edited, { path, value }) => (0,json_edit/* setJsonValue */.g)(edited, path, value, { after: 'name' }), text);
}
/** Repeats a package's edits in an npm lock, where `entry` is its folder as the lock spells it. */
function editNpmLock(text, entry, edits) {
    const lock = (0,json/* readJson */.Vh)(text, { allowBom: true });
    const prefixes = entry === '' ? [[], ['packages', '']] : [['packages', entry]];
    const present = prefixes
        .flatMap((prefix) => edits.map(({ path, value }) => ({ path: [...prefix, ...path], value })))
        .filter(({ path }) => typeof (0,json_values/* valueAt */.fK)(lock, path) === 'string');
    return applyEdits(text, present);
}

;// CONCATENATED MODULE: ./src/release/edits/edits.ts










/** A Composer package has its own lock; an npm workspace is also listed in the locks above it. */
function locksOf({ type, file }) {
    const folders = [external_node_path_default().posix.dirname(file)];
    if (type === 'composer')
        return folders.map((folder) => (0,paths/* joinPath */.uJ)(folder, 'composer.lock'));
    for (let last; (last = folders.at(-1) ?? '.') !== '.' && !last.endsWith('..');) {
        folders.push(external_node_path_default().posix.dirname(last));
    }
    return folders
        .filter((folder) => !folder.endsWith('..'))
        .flatMap((folder) => ['package-lock.json', 'npm-shrinkwrap.json'].map((name) => (0,paths/* joinPath */.uJ)(folder, name)));
}
async function readEditable(project, configured) {
    const manifests = (0,release_project/* versionedManifests */.SO)(project);
    const versionFiles = (0,version_files/* listVersionFiles */.QY)(project.files, project.directory, configured);
    const contents = new Map();
    for (const file of new Set([
        ...manifests.flatMap(locksOf),
        ...versionFiles.map((each) => each.file),
    ])) {
        const bytes = await project.files.read(file);
        if (bytes)
            contents.set(file, bytes);
    }
    const missing = versionFiles.find(({ file }) => !contents.has(file));
    if (missing) {
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(missing.file)} in version-files is not a committed file. Commit it or correct the path, which is relative to working-directory.`);
    }
    return { manifests, versionFiles, contents };
}
function namesOf(manifests, ecosystem) {
    const names = manifests.filter(({ type }) => type === ecosystem).map(({ data }) => data.name);
    return new Set(names.filter((name) => typeof name === 'string').map((name) => name.toLowerCase()));
}
function refuseForNpm(manifests, version) {
    const npm = manifests.find(({ type }) => type === 'npm');
    if (!npm || valid_default()(version.text) !== null)
        return;
    throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(version.text)} is not a version that npm accepts for ${npm.file}. Set version to three numbers, as in 1.2.3 or 1.2.3-rc.1.`);
}
/** The new content of each file that must change for this version. */
function planEdits({ manifests, versionFiles, contents }, { version, branch }, { constraints, addVersion }) {
    refuseForNpm(manifests, version);
    const siblings = { composer: namesOf(manifests, 'composer'), npm: namesOf(manifests, 'npm') };
    const bump = { version, branch, constraints, addVersion, siblings };
    const original = new Map([
        ...contents,
        ...manifests.map(({ file, bytes }) => [file, bytes]),
    ]);
    const current = new Map(original);
    const editJson = (file, change) => {
        const bytes = current.get(file);
        try {
            if (bytes)
                current.set(file, Buffer.from(change((0,decode/* decodeManifest */.M)(bytes))));
        }
        catch (error) {
            if (!(error instanceof json/* JsonSyntaxError */.q3))
                throw error;
            throw new errors/* UserError */.yo(`${file}, line ${error.line}: ${error.message}`);
        }
    };
    for (const manifest of manifests) {
        const edits = planManifestEdits(manifest, bump);
        if (edits.length === 0)
            continue;
        const before = (0,decode/* decodeManifest */.M)(manifest.bytes);
        const after = applyEdits(before, edits);
        current.set(manifest.file, Buffer.from(after));
        for (const lock of locksOf(manifest)) {
            const entry = (0,paths/* within */.ux)(external_node_path_default().posix.dirname(lock), external_node_path_default().posix.dirname(manifest.file)) ?? '';
            editJson(lock, (text) => {
                if (manifest.type === 'npm')
                    return editNpmLock(text, entry === '.' ? '' : entry, edits);
                return after !== before && (0,manifest_lock/* isLockFresh */.cq)(before, text) ? (0,manifest_lock/* refreshLock */.nM)(after, text) : text;
            });
        }
    }
    for (const each of versionFiles) {
        current.set(each.file, (0,version_files/* editVersionFile */.FW)(current.get(each.file) ?? new Uint8Array(), each, version));
    }
    const isChanged = ([file, bytes]) => Buffer.compare(bytes, original.get(file) ?? new Uint8Array()) !== 0;
    return new Map([...current].filter(isChanged));
}

// EXTERNAL MODULE: ./src/release/hosting.ts
var hosting = __webpack_require__(7427);
// EXTERNAL MODULE: ./src/release/situation.ts
var release_situation = __webpack_require__(6965);
// EXTERNAL MODULE: ./src/release/tags.ts
var release_tags = __webpack_require__(2788);
;// CONCATENATED MODULE: ./src/release/plan.ts












/** A stable version's notes cover its prereleases too, so they start at the last stable tag. */
async function readNoteworthy(session, situation, { version, commit, log }) {
    const { all, last } = situation.tags;
    const head = commit ?? session.main.repository.head;
    const isPromotion = last?.version.stage !== undefined && version.stage === undefined;
    const stable = all.filter((tag) => !tag.version.stage && (0,version_version/* isAbove */.oi)(version, tag.version));
    const previous = isPromotion ? await (0,release_tags/* highestReachable */.Yw)(session.main, stable, head) : last;
    const since = isPromotion ? previous?.commit : await (0,release_situation/* lastReleaseCommit */.dt)(session, situation);
    const { changes } = (!isPromotion && log) || (await read_changes/* ChangeLog */.D.read(session, since, head));
    const tagged = new Map(all.map((tag) => [tag.commit, tag.version.text]));
    if (commit !== undefined)
        tagged.set(commit, version.text);
    const isReleaseCommit = (change) => tagged.has(change.commit) && change.title.includes(tagged.get(change.commit) ?? '');
    return { changes: changes.filter((change) => !isReleaseCommit(change)), previous };
}
/** Gathers the files and the history, and has the pure planners work out the edits and the notes. */
async function planRelease(session, situation, subject) {
    const { options, directory, branch, tagNames } = session;
    const { project, tags } = situation;
    const { version } = subject;
    const tag = tagNames.nameFor(version, (tags.last ?? tags.all[0])?.name);
    const edits = planEdits(await readEditable(project, options.versionFiles), { version, branch }, options);
    const file = (0,paths/* joinPath */.uJ)(directory, options.changelog);
    const isOff = options.changelog.toLowerCase() === 'none';
    const changelog = isOff ? undefined : (edits.get(file) ?? (await project.files.read(file)));
    if (!changelog && !isOff && options.changelog !== release_options/* USUAL_CHANGELOG */.OQ) {
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(options.changelog)} in changelog is not a committed file. Commit it (empty is fine), or correct the path.`);
    }
    const isShown = options.githubRelease || options.mirrorReleases || options.publish === 'pull-request';
    const plan = { project, version, tag, edits };
    if (!changelog && !subject.log && !(isShown && (0,hosting/* canUseApi */.mm)(session)))
        return { ...plan, notes: '' };
    const { changes, previous } = await readNoteworthy(session, situation, subject);
    const input = { changes, tag, previousTag: previous?.name, page: (0,hosting/* originPage */.Y3)(session) };
    if (!changelog)
        return { ...plan, notes: writeNotes(input) };
    const { text, encode } = (0,src_text/* decodeText */.g7)(changelog);
    const updated = updateChangelog(text, {
        ...input,
        version,
        date: new Date().toISOString().slice(0, 10),
    });
    if (updated.text !== text)
        edits.set(file, encode(updated.text));
    return { ...plan, notes: updated.notes ?? writeNotes(input) };
}

// EXTERNAL MODULE: ./src/release/session.ts
var release_session = __webpack_require__(7297);
;// CONCATENATED MODULE: ./src/release/merged.ts











/** The maintenance branch that the version was merged up from, and that is to release it. */
async function lineOfOrigin(session, version, arrival) {
    const { main, directory } = session;
    const file = `:(literal)${(0,paths/* joinPath */.uJ)(directory, version_files/* OWN_VERSION_FILE */.ld)}`;
    const written = await main.git.run('rev-list', '-1', arrival, '--', file);
    for (const [branch, tip] of (await main.refs()).branches) {
        if (!(0,version_version/* lineOfBranch */.s2)(branch) || !(0,version_version/* fitsBranch */.pe)(version, branch))
            continue;
        await main.obtain([tip]);
        if ((await main.isAncestor(written, tip)) && !(await main.isAncestor(arrival, tip)))
            return branch;
    }
    return undefined;
}
/** A pull request can be merged before it has caught up with its base. */
async function warnIfOutdated(session, situation, version, commit) {
    const undeclared = { ...situation, standing: { ...situation.standing, declarations: [] } };
    const request = {
        bump: 'auto',
        version: undefined,
        prerelease: version.stage ?? 'none',
    };
    const due = await (0,decide/* decideVersion */.v)(session, undeclared, request, commit);
    if (!due.version || !(0,version_version/* isAbove */.oi)(due.version, version))
        return;
    session.reporter.warning(`${version.text} is released as merged, although its changes call for ${due.version.text}. ${due.reason} To prevent this, require the release pull request to be up to date before merging.`);
}
/**
 * Tags the commit that brought a merged pull request's version in, and publishes it. False when
 * that is another branch's job.
 */
async function publishMerged(session, { tags }, version) {
    const { main, result, reporter } = session;
    await (0,checkout/* compareWithOrigin */.mP)(session, main);
    const commit = await (0,release_situation/* commitThatChanged */.t1)(session, version_files/* OWN_VERSION_FILE */.ld);
    const line = await lineOfOrigin(session, version, commit);
    if (line !== undefined) {
        result.reason = `${version.text} was merged up from ${line} and is not tagged yet. Let the run on ${line} release it first.`;
        reporter.notice(result.reason);
        return false;
    }
    const situation = await (0,release_situation/* readSituation */.ZN)(session, tags, await (0,release_session/* filesAt */.Tl)(session, new Map([[main, commit]])));
    await (0,manifests/* checkManifests */.d5)(session, situation.project);
    (0,checks_version/* checkManifestVersions */.pz)(situation.project, version);
    await (0,checks_version/* checkVersion */.ps)(session, situation, version);
    await warnIfOutdated(session, situation, version, commit);
    const plan = await planRelease(session, situation, { version, commit });
    result.reason = `The release pull request for ${version.text} was merged.`;
    Object.assign(result, { version: version.text, tag: plan.tag });
    reporter.info(`Releasing ${plan.tag}. ${result.reason}`);
    await publishNewRelease(session, situation, { ...plan, edits: new Map() }, commit);
    return true;
}

// EXTERNAL MODULE: ./src/git/formats.ts
var formats = __webpack_require__(3088);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(8568);
;// CONCATENATED MODULE: ./src/release/pull-request.ts



















/** In the pull request's commit: the version that a person asked for. */
const REQUESTED = 'Release-Requested';
function checkPullRequestMode(session) {
    if (!(0,hosting/* canUseApi */.mm)(session)) {
        throw new errors/* UserError */.yo(`"publish: pull-request" needs a token, and an origin on ${session.run.serverUrl}. Set token (GITHUB_TOKEN for the CLI), or use "publish: push".`);
    }
    if (session.siblings.length > 0) {
        throw new errors/* UserError */.yo(`"publish: pull-request" cannot release sibling repositories such as ${session.siblings[0]?.path}. Use "publish: push".`);
    }
}
async function readProposal(session) {
    const { main, directory } = session;
    const api = (await (0,hosting/* originApi */.vh)(session));
    const base = (0,checkout/* branchOf */.W0)(session, main);
    const branch = `composer-release/${base}${directory === '.' ? '' : `--${(0,refs/* refComponent */.xY)(directory)}`}`;
    const tip = (await main.refs()).branches.get(branch);
    if (tip !== undefined)
        await main.obtain([tip]);
    return {
        api,
        base,
        branch,
        tip,
        open: tip ? await api.openPullRequest(branch, base) : undefined,
    };
}
/** What was asked for with the button holds for as long as its pull request is open. */
async function earlierRequest(session, { tip, open }, { standing }) {
    if (!tip || !open)
        return undefined;
    const { message } = await session.main.objects.annotated(tip);
    const version = (0,version_version/* parseVersion */.ot)((0,formats/* trailerValues */.uv)(message, REQUESTED)[0] ?? '');
    return version && (0,version_version/* isAbove */.oi)(version, standing.last) ? version : undefined;
}
async function decideProposal(session, situation, requested) {
    const { options } = session;
    const decision = await (0,decide/* decideVersion */.v)(session, situation, {
        ...options,
        prerelease: requested?.stage ?? options.prerelease,
    });
    if (!requested || (decision.version && (0,version_version/* isAbove */.oi)(decision.version, requested)))
        return decision;
    return { ...decision, version: requested, reason: `${requested.text} was asked for earlier.` };
}
async function pushProposal(session, { branch, tip }, commit) {
    const { objects } = session.main;
    const essence = async (id) => {
        const parsed = await objects.annotated(id);
        return JSON.stringify([parsed.header('tree'), parsed.header('parent'), parsed.message]);
    };
    // An identical commit would only restart the checks and dismiss the reviews.
    if (tip !== undefined && (await essence(tip)) === (await essence(commit)))
        return;
    await session.main.requireOrigin().overwrite({ ref: (0,refs/* branchRef */.Mi)(branch), id: commit }, tip);
}
function pullRequestBody({ tag, notes }, reason) {
    return `Merging this releases **${(0,src_text/* markdownText */.p7)(tag)}**. ${(0,src_text/* markdownText */.p7)(reason)}\n\nThis branch is rebuilt on every push to its base, so do not commit to it.\n\n${notes}`;
}
/** Opens the release pull request, keeps it current, or closes it when nothing is left to release. */
async function propose(session, situation) {
    const { options, reporter, result, prompter, directory } = session;
    const proposal = await readProposal(session);
    const earlier = (0,release_options/* isAutomatic */.aI)(options)
        ? await earlierRequest(session, proposal, situation)
        : undefined;
    const { version, reason, log } = await decideProposal(session, situation, earlier);
    result.reason = reason;
    if (!version) {
        reporter.notice(reason);
        if (proposal.open && !options.dryRun)
            await proposal.api.closePullRequest(proposal.open.number);
        return;
    }
    await (0,checks_version/* checkVersion */.ps)(session, situation, version);
    const planned = await planRelease(session, situation, { version, log });
    const versionFile = (0,paths/* joinPath */.uJ)(directory, version_files/* OWN_VERSION_FILE */.ld);
    const plan = {
        ...planned,
        edits: new Map([[versionFile, Buffer.from(`${version.text}\n`)], ...planned.edits]),
    };
    Object.assign(result, { version: version.text, tag: plan.tag });
    reporter.info(`Proposing ${plan.tag}. ${reason}`);
    const title = (0,release_build/* commitMessage */.df)(session, plan);
    const requested = (0,release_options/* isAutomatic */.aI)(options) ? earlier : version;
    const message = requested ? (0,formats/* withTrailers */.jX)(title, [[REQUESTED, requested.text]]) : `${title}\n`;
    const shipment = new release_shipment/* Shipment */.p(session, plan.project, version);
    await shipment.nameTags(plan.tag, version);
    const build = new release_build/* Build */.L2(session, plan, [shipment.main], message);
    try {
        await build.applyEdits();
        // A version is spent once its pull request is merged, so the mirrors are checked now.
        await shipment.check((part) => checkTag(session, part, version));
        await build.runComposer();
        await reporter.group(`Changes for ${plan.tag}`, () => build.showDiff());
        if (options.dryRun)
            return reporter.info(`Would propose this from the branch ${proposal.branch}.`);
        if (prompter && !(await prompter.confirm(`Propose ${plan.tag}?`)))
            throw new Declined();
        await pushProposal(session, proposal, shipment.main.commit);
    }
    finally {
        shipment.abandon();
        await build.restore();
    }
    result.pullRequest = await proposal.api.savePullRequest({
        head: proposal.branch,
        base: proposal.base,
        title: title.split('\n', 1)[0] ?? title,
        body: pullRequestBody(plan, reason),
    });
    reporter.notice(`Merge ${result.pullRequest.url} to release ${plan.tag}.`);
}

// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(8741);
;// CONCATENATED MODULE: ./src/release/resumable.ts







/** A run's own tag is at most this far down the list when the run is repeated. */
const RECENT_TAGS = 50;
/** One run may release several branches, a job for each. */
function isSameRun({ record }, { runId, request, branch = record.branch }) {
    const isSameJob = record.request === (0,release_record/* describeRequest */.Ng)(request) && record.branch === branch;
    return runId !== undefined && record.runId === runId && isSameJob;
}
/** The tag whose release this attempt continues instead of starting one; `tags` are highest first. */
function chooseResumable(tags, attempt) {
    const { head, directory, request } = attempt;
    const matching = tags.filter((tag) => tag.record.directory === directory &&
        (tag.commit === head || tag.record.source === head || isSameRun(tag, attempt)));
    if (request.version) {
        return matching.find(({ version }) => version.normalized === request.version?.normalized);
    }
    const [tag] = matching;
    const isPromotion = tag && request.bump !== 'auto' && (0,next_version/* isLaterStage */.bJ)((0,release_options/* stageOf */.gV)(request), tag.version);
    return isPromotion && !isSameRun(tag, attempt) ? undefined : tag;
}
async function tagOfSibling(clone, { version }) {
    const { tags } = await clone.refs();
    return tags.get(tag_names/* PLAIN_TAGS */.B.findEqual(tags.keys(), version) ?? '');
}
/** With every sibling tagged, a new commit in one of them is new work, as it is in the main one. */
async function hasNewWorkInSiblings(session, tag) {
    let hasNewWork = false;
    for (const clone of session.siblings) {
        const source = tag.record.siblings.find(({ path }) => path === clone.path);
        const tagged = await tagOfSibling(clone, tag);
        if (source && !tagged)
            return false;
        hasNewWork ||= ![source?.commit, tagged?.commit].includes(clone.repository.head);
    }
    return hasNewWork;
}
async function findResumable(session, { all, last }) {
    const { main, run, directory, options, branch } = session;
    const { head } = main.repository;
    if (run.isRerun && last)
        await main.completeHistory();
    const recent = run.runId
        ? all.filter((tag) => !(0,version_version/* isAbove */.oi)(tag.version, last?.version)).slice(0, RECENT_TAGS)
        : [];
    const present = await main.objects.reader.readAll(recent.map(({ commit }) => commit));
    const candidates = all.filter((tag) => tag.commit === head ||
        present[recent.indexOf(tag)] !== undefined ||
        ((0,version_version/* isAbove */.oi)(tag.version, last?.version) && (0,version_version/* fitsBranch */.pe)(tag.version, branch)));
    const records = await (0,release_tags/* readRecords */.T3)(main, candidates);
    const recorded = candidates.flatMap((tag, index) => records[index] ? [{ ...tag, record: records[index] }] : []);
    const attempt = { head, branch, directory, runId: run.runId, request: options };
    const tag = chooseResumable(recorded, attempt);
    if (!tag || options.version || isSameRun(tag, attempt))
        return tag;
    return (await hasNewWorkInSiblings(session, tag)) ? undefined : tag;
}

;// CONCATENATED MODULE: ./src/release/resume.ts








/** The commit of each repository that the release is, or is to be, made from. */
async function releasedCommits(session, tag) {
    const commits = new Map([[session.main, tag.commit]]);
    for (const clone of session.siblings) {
        const tagged = await tagOfSibling(clone, tag);
        const source = tag.record.siblings.find(({ path }) => path === clone.path)?.commit;
        if (tagged)
            await clone.obtain([tagged.object]);
        else if (source && !(await clone.isAncestor(source, clone.repository.head))) {
            throw new errors/* UserError */.yo(`${tag.name} was made from commit ${source} of ${clone.path}, which its checkout does not contain. Run "git pull" there.`);
        }
        commits.set(clone, tagged?.commit ?? source ?? clone.repository.head);
    }
    return commits;
}
async function placeSibling(session, part, tag) {
    const { clone, sibling } = part;
    const source = tag.record.siblings.find(({ path }) => path === clone.path);
    part.branch = source?.branch;
    part.isPublished = (await tagOfSibling(clone, tag)) !== undefined;
    if (part.isPublished && sibling)
        Object.assign(sibling, { sha: part.commit, status: 'up-to-date' });
    if (part.isPublished || !sibling)
        return;
    part.movesBranch = (await clone.refs()).branches.get(part.branch ?? '') === part.source;
    if (clone.repository.head === part.source)
        await (0,checkout/* checkClean */.cZ)(session, clone);
    if (part.movesBranch)
        return;
    session.reporter.warning(`${part.branch} of ${clone.path} has moved on since ${tag.name} was made, so it gets only the tag. Merge ${part.tag} into it to bring its version up to date.`);
}
/** Rebuilds and publishes whatever the tag's release still lacks. */
async function resume(session, tag) {
    const { options, reporter, result, run } = session;
    const { version, record } = tag;
    Object.assign(result, { version: version.text, tag: tag.name, sha: tag.commit });
    result.previousVersion = record.previous ?? null;
    result.released = !options.dryRun && run.runId !== undefined && record.runId === run.runId;
    result.reason = `${tag.name} is already tagged for this commit or run, so only what it lacks is published.`;
    reporter.info(result.reason);
    const commits = await releasedCommits(session, tag);
    const found = await session.discoverPast(await (0,release_session/* filesAt */.Tl)(session, commits), version);
    const isIncluded = (folder) => !folder.startsWith('..') ||
        record.siblings.some(({ path }) => `${folder}/`.startsWith(`${path}/`));
    const project = { ...found, packages: found.packages.filter(({ folder }) => isIncluded(folder)) };
    const shipment = new release_shipment/* Shipment */.p(session, project, version);
    await shipment.nameTags(tag.name, version);
    for (const part of shipment.parts)
        part.source = part.commit = commits.get(part.clone) ?? part.commit;
    Object.assign(shipment.main, { branch: record.branch, isPublished: true });
    await shipment.forEach(shipment.parts.slice(1), (part) => placeSibling(session, part, tag));
    const pending = shipment.unpublished;
    const editable = pending.length > 0 ? await readEditable(project, options.versionFiles) : undefined;
    const edits = editable
        ? planEdits(editable, { version, branch: record.branch }, options)
        : new Map();
    const build = new release_build/* Build */.L2(session, { project, version, tag: tag.name, edits, notes: '' }, pending);
    try {
        await build.applyEdits();
        await build.runComposer();
        await shipment.connect();
        await shipment.prepareMirrors();
        const lacksNothing = pending.length === 0 &&
            shipment.items.every((item) => item.result.split?.status !== 'planned');
        if (options.dryRun) {
            (0,publish/* describePlan */.df)(session, shipment);
            (0,errors/* throwTogether */.L7)(shipment.failures);
        }
        else {
            const announcement = { version, notes: record.notes };
            await (0,publish/* publishRest */.iV)(session, shipment, {
                tags: await (0,publish/* writeTags */.p)(session, shipment),
                build,
                announcement,
            });
        }
        if (!lacksNothing || result.released)
            return;
        result.reason = `Nothing is new since ${tag.name}, and it is fully published. Set version to force a release.`;
        reporter.notice(result.reason);
    }
    finally {
        await build.restore();
    }
}

;// CONCATENATED MODULE: ./src/release/release.ts
























/** Nothing can be planned without the origins' refs, but the mirrors' faults are told in the same run. */
async function readOrigins(session) {
    for (const clone of (0,release_session/* allClones */.qN)(session))
        clone.requireOrigin();
    const failures = [...(await (0,concurrency/* attemptEach */.J)((0,release_session/* allClones */.qN)(session), (clone) => clone.refs())).values()];
    if (failures.length === 0)
        return;
    session.signal.throwIfAborted();
    const shipment = new release_shipment/* Shipment */.p(session, await session.discover(session.disk, undefined), undefined);
    await shipment.connect();
    (0,errors/* throwTogether */.L7)([...failures, ...shipment.failures]);
}
async function readHead(session, tags, edits = new Map()) {
    const situation = await (0,release_situation/* readSituation */.ZN)(session, tags, (0,files/* withEdits */.QU)(await (0,release_session/* filesAt */.Tl)(session), edits));
    session.result.previousVersion = situation.standing.last?.text ?? null;
    session.result.packages = situation.project.packages.map((each) => (0,release_project/* describePackage */.IH)(each));
    return situation;
}
/** The last release may be half published, and with no new one nothing else would say so. */
async function releaseNothing(session, situation, reason) {
    session.reporter.notice(reason);
    if (!situation.tags.last)
        return;
    const shipment = new release_shipment/* Shipment */.p(session, situation.project, undefined);
    await shipment.connect();
    for (const failure of shipment.failures)
        session.reporter.warning((0,errors/* messageOf */.bD)(failure));
    await warnOfGaps(session, shipment, situation);
}
async function releaseDirectly(given, read) {
    const { prompter, reporter, result } = given;
    await (0,checkout/* checkCheckouts */.qy)(given);
    const names = prompter ? await askForNames(prompter, read.project) : new Map();
    const situation = names.size > 0 ? await readHead(given, read.tags, names) : read;
    await (0,manifests/* checkManifests */.d5)(given, situation.project);
    const session = prompter
        ? { ...given, options: await interview(prompter, given, situation) }
        : given;
    const { version, reason, log } = await (0,decide/* decideVersion */.v)(session, situation);
    result.reason = reason;
    if (!version)
        return releaseNothing(session, situation, reason);
    await (0,checks_version/* checkVersion */.ps)(session, situation, version);
    const plan = await planRelease(session, situation, { version, log });
    Object.assign(result, { version: version.text, tag: plan.tag });
    reporter.info(`${session.options.dryRun ? 'Dry run of' : 'Releasing'} ${plan.tag}. ${reason}`);
    await publishNewRelease(session, situation, {
        ...plan,
        edits: new Map([...names, ...plan.edits]),
    });
}
async function proposeFromHead(session, situation) {
    await (0,checkout/* checkCheckouts */.qy)(session);
    await (0,manifests/* checkManifests */.d5)(session, situation.project);
    await propose(session, situation);
}
/** What came after the commit just released belongs in the next pull request. */
async function proposeNext(session) {
    const { main, result, options } = session;
    const { head } = main.repository;
    const isAskedAgain = options.version?.text === result.version;
    if (options.dryRun || result.sha === head || isAskedAgain)
        return;
    if ((await main.refreshRefs()).branches.get(session.branch ?? '') !== head)
        return;
    const next = { ...session, result: (0,src_result/* emptyResult */.$)() };
    await proposeFromHead(next, await readHead(next, await (0,release_tags/* readTags */.g$)(main, session.tagNames)));
    result.pullRequest = next.result.pullRequest;
}
async function releaseOrResume(session) {
    const { options } = session;
    const usesPullRequest = options.publish === 'pull-request';
    (0,checkout/* checkEvent */.XT)(session);
    (0,checks_version/* checkRequest */.yG)(options);
    (0,announce/* checkPackagistSettings */.r)(session);
    if (usesPullRequest)
        checkPullRequestMode(session);
    await readOrigins(session);
    const tags = await (0,release_tags/* readTags */.g$)(session.main, session.tagNames);
    const unfinished = await findResumable(session, tags);
    if (unfinished) {
        await resume(session, unfinished);
    }
    else {
        const situation = await readHead(session, tags);
        const { merged } = situation;
        if (!usesPullRequest)
            return releaseDirectly(session, situation);
        // Naming a higher version is the way past a merged version that cannot be released.
        if (!merged || (options.version && (0,version_version/* isAbove */.oi)(options.version, merged))) {
            return proposeFromHead(session, situation);
        }
        if (!(await publishMerged(session, situation, merged)))
            return;
    }
    if (usesPullRequest)
        await proposeNext(session);
}
async function release(session) {
    const { result, reporter } = session;
    try {
        await releaseOrResume(session);
    }
    catch (error) {
        if (!(error instanceof checkout/* Overtaken */.cO || error instanceof Declined))
            throw error;
        const reason = error instanceof checkout/* Overtaken */.cO ? error.message : 'Cancelled; nothing was changed.';
        if (!result.released)
            Object.assign(result, { version: null, tag: null, reason });
        reporter.notice(reason);
    }
}

// EXTERNAL MODULE: ./src/commands/session.ts + 9 modules
var session = __webpack_require__(247);
;// CONCATENATED MODULE: ./src/commands/release.ts



async function releaseCommand(context) {
    const { local, only } = context.settings;
    // Ignoring either would publish more than was asked for.
    if (local || only.length > 0) {
        throw new errors/* UserError */.yo(`${local ? 'local' : 'only'} is a setting of the command "split"; a release always publishes every package. Remove it, or use dry-run to try a release out.`);
    }
    await (0,session/* withSession */.f)(context, release);
}


/***/ })

};
