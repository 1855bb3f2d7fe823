export const id = 474;
export const ids = [474];
export const modules = {

/***/ 62338:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)

const inc = (version, release, options, identifier, identifierBase) => {
  if (typeof (options) === 'string') {
    identifierBase = identifier
    identifier = options
    options = undefined
  }

  try {
    return new SemVer(
      version instanceof SemVer ? version.version : version,
      options
    ).inc(release, identifier, identifierBase).version
  } catch (er) {
    return null
  }
}
module.exports = inc


/***/ }),

/***/ 14805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ withAdviceOnMirrors),
/* harmony export */   b3: () => (/* binding */ reasonIfComplete),
/* harmony export */   c9: () => (/* binding */ joinSteps),
/* harmony export */   xM: () => (/* binding */ failuresIn),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _context_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19472);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77362);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8431);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48720);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84768);
/* harmony import */ var _publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43631);







function splitOf({ mirror }, outcomes) {
    if (!mirror)
        return undefined;
    const outcome = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('mirror', outcomes).find((each) => each.mirror.url === mirror.url);
    return {
        repository: mirror.repository,
        mode: outcome?.mode ?? mirror.mode,
        commit: outcome?.commit ?? null,
        status: outcome?.status ?? 'skipped',
    };
}
function linkedOf({ folder }, { kind, sources }, outcomes) {
    const source = sources.slice(1).find(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(path, folder) !== undefined);
    const outcome = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('repository', outcomes).find(({ path }) => path === source?.path);
    const [tag] = source?.tags ?? [];
    if (!outcome || !tag || kind === 'split')
        return undefined;
    const sha = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .hasArrived */ .iU)(outcome) ? outcome.commit : null;
    return { repository: outcome.url, tag: tag.name, sha, status: outcome.status };
}
function packagistOf(each, outcomes) {
    const status = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('packagist', outcomes).find((other) => other.package.manifest?.file === each.manifest?.file)?.status;
    if (status === 'pushed')
        return 'queued';
    return status === 'failed' ? status : undefined;
}
/** The packages, those of the project's own repository first. */
function packagesOf(plan, outcomes) {
    const rank = ({ folder }) => plan.sources.findIndex(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(path, folder) !== undefined);
    return plan.project.packages
        .toSorted((a, b) => rank(a) - rank(b))
        .map((each) => {
        const release = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseOf */ .l7)(each, plan.releases);
        return {
            ...(0,_project_project_js__WEBPACK_IMPORTED_MODULE_5__/* .describePackage */ .IH)(each, release?.version.text),
            split: splitOf(each, outcomes),
            sibling: linkedOf(each, plan, outcomes),
            packagist: packagistOf(each, outcomes),
        };
    });
}
/** Whether this run, or an earlier attempt of it, published any part of a release. */
function isReleased(plan, outcomes, isDryRun) {
    if (isDryRun || plan.releases.length === 0)
        return false;
    const parts = ['repository', 'mirror', 'github-release'];
    const hasPushed = outcomes.some(({ to, status }) => status === 'pushed' && parts.includes(to));
    return hasPushed || (plan.kind === 'resume' && plan.isOwnRun);
}
function shaOf({ kind, sources }, outcomes) {
    if (kind === 'resume' || kind === 'split')
        return sources[0]?.commit ?? null;
    const [origin] = (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('repository', outcomes);
    return origin && (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .hasArrived */ .iU)(origin) ? origin.commit : null;
}
/** The reason to give for a resumed release that turned out to lack nothing. */
function reasonIfComplete(plan, outcomes, isDryRun) {
    const pushes = [...(0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('repository', outcomes), ...(0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('mirror', outcomes)];
    const isComplete = pushes.length > 0 &&
        pushes.every(({ status }) => status !== 'planned') &&
        outcomes.every(({ status }) => status !== 'failed');
    if (plan.kind !== 'resume' || !isComplete || isReleased(plan, outcomes, isDryRun))
        return undefined;
    return `Nothing is new since ${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .tagsOf */ .Fg)(plan.releases)}, and it is fully published. Set version to force a release.`;
}
function failuresIn(outcomes) {
    return outcomes.filter(({ status }) => status === 'failed').map(({ failure }) => failure);
}
/** Two steps of one run as one, for its result. A release that lacked nothing gives way to the later step. */
function joinSteps(earlier, later, isDryRun) {
    const lackedNothing = reasonIfComplete(earlier.plan, earlier.outcomes, isDryRun) !== undefined;
    if (lackedNothing && later.plan.releases.length > 0)
        return later;
    if (later.plan.kind === 'proposal' || later.plan.releases.length === 0) {
        // What is only proposed is not released, so just its link joins the result.
        const kept = later.outcomes.filter(({ to, status }) => to === 'pull-request' || status === 'failed');
        return { plan: earlier.plan, outcomes: [...earlier.outcomes, ...kept] };
    }
    const releases = [...earlier.plan.releases, ...later.plan.releases];
    return { plan: { ...later.plan, releases }, outcomes: [...later.outcomes, ...earlier.outcomes] };
}
/** Builds a run's result from its plan and the outcomes. */
function endingOf(plan, outcomes, isDryRun) {
    const release = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .headlineOf */ .gD)(plan.releases);
    const result = {
        released: isReleased(plan, outcomes, isDryRun),
        version: release?.version.text ?? null,
        previousVersion: (release ?? plan.idle)?.previous ?? null,
        tag: release?.tag ?? null,
        sha: shaOf(plan, outcomes),
        releases: plan.releases.map(({ group, version, previous, tag, reason }) => ({
            group: group.name ?? null,
            version: version.text,
            previousVersion: previous ?? null,
            tag,
            reason: reason ?? null,
        })),
        packages: packagesOf(plan, outcomes),
        reason: reasonIfComplete(plan, outcomes, isDryRun) ?? (release ?? plan.idle)?.reason,
        releaseUrl: (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('github-release', outcomes).find((each) => each.isOnOrigin && each.release === release)?.url,
        pullRequest: (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('pull-request', outcomes).at(-1)?.link,
        composer: (0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('composer', outcomes)[0]?.printed,
    };
    const mirrorTags = new Map((0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .outcomesFor */ .LS)('mirror', outcomes).map(({ mirror, tag }) => [mirror.repository, tag]));
    return { result, mirrorTags, failures: failuresIn(outcomes) };
}
/** The ending, with the commands that create those of its failed mirrors that seem not to exist. */
async function withAdviceOnMirrors(ending, { project }, workspace) {
    const { failures = [] } = ending;
    const parts = failures.flatMap((each) => (each instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo ? each.parts : []));
    const subjects = parts.filter(_git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_2__/* .looksMissing */ .jn).map(({ subject }) => subject);
    const missing = project.mirrors.filter((mirror) => subjects.includes((0,_project_project_js__WEBPACK_IMPORTED_MODULE_5__/* .labelOfMirror */ .xZ)(mirror)));
    const advice = await (0,_context_host_js__WEBPACK_IMPORTED_MODULE_0__/* .adviceFor */ .cp)(workspace, missing, project);
    return advice === '' ? ending : { ...ending, failures: [...failures, new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(advice)] };
}


/***/ }),

/***/ 21721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ carryOut)
});

// EXTERNAL MODULE: ./src/checks/installable/unchanged.ts + 1 modules
var unchanged = __webpack_require__(47089);
// EXTERNAL MODULE: ./src/checks/plan.ts
var checks_plan = __webpack_require__(84590);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan_plan = __webpack_require__(48720);
// EXTERNAL MODULE: ./src/reporter.ts
var src_reporter = __webpack_require__(65622);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/publish/outcome.ts
var outcome = __webpack_require__(43631);
;// CONCATENATED MODULE: ./src/publish/delivery.ts




/** A destination that is sent nothing: it has everything, or has failed its check. */
function settled(before, after) {
    return { before, after, describe: () => undefined, send: () => Promise.resolve(before) };
}
/** A delivery whose `send` turns a failure of the work into an outcome. */
function pending(parts, work) {
    return { ...parts, send: () => work().catch((failure) => (0,outcome/* failed */.gz)(parts.before, failure)) };
}
/** The outcome of a delivery that is not sent after all. */
function withheld({ before }) {
    return before.status === 'planned' ? { ...before, status: 'skipped' } : before;
}
function allOf(stages) {
    return stages.flatMap(({ deliveries }) => deliveries);
}
function reportSkipped({ words }, reporter) {
    (0,src_reporter/* reportAnnouncement */.wZ)(reporter, words?.skipped && `${words.name} is skipped, since ${words.skipped}.`);
}
/** Says what each stage would send. */
function describeStages(stages, reporter) {
    for (const stage of stages) {
        for (const delivery of stage.deliveries)
            delivery.describe();
        (0,src_reporter/* reportAnnouncement */.wZ)(reporter, stage.words?.would);
        reportSkipped(stage, reporter);
    }
}
/** Sends stage after stage. A failure stops only the deliveries that come `after` it. */
async function send(stages, reporter) {
    const outcomes = new Map();
    for (const stage of stages) {
        const { deliveries, label, isOneByOne, words } = stage;
        let done = 0;
        let waiting = 0;
        const sendOne = async (delivery) => {
            const needed = delivery.after && outcomes.get(delivery.after);
            const isDue = needed === undefined || (0,outcome/* hasArrived */.iU)(needed);
            if (!isDue)
                waiting++;
            outcomes.set(delivery, isDue ? await delivery.send() : withheld(delivery));
            if (label !== undefined)
                reporter.progress(label, ++done, deliveries.length);
        };
        if (isOneByOne)
            for (const delivery of deliveries)
                await sendOne(delivery);
        else
            await (0,concurrency/* mapEach */.SS)(deliveries, sendOne);
        reportSkipped(stage, reporter);
        if (words && waiting > 0)
            (0,src_reporter/* reportAnnouncement */.wZ)(reporter, `${words.name} is skipped for ${(0,src_text/* count */.U9)(waiting, 'destination')} that got no push.`);
    }
    return allOf(stages).map((delivery) => outcomes.get(delivery) ?? withheld(delivery));
}

// EXTERNAL MODULE: ./src/publish/draft.ts
var publish_draft = __webpack_require__(22248);
// EXTERNAL MODULE: ./src/git/remote/address.ts
var address = __webpack_require__(48783);
;// CONCATENATED MODULE: ./src/publish/homes.ts



function homeOf(each, plan, deliveries, workspace) {
    const { mirror, folder } = each;
    // Without a mirror, a package is installable only from the root of its repository.
    const delivery = deliveries.find(({ before }) => mirror
        ? before.to === 'mirror' && before.mirror === mirror
        : before.to === 'repository' && before.path === folder);
    if (!delivery)
        return undefined;
    if (mirror) {
        return {
            package: each,
            configured: (0,address/* parseAddress */.or)(mirror.url),
            effective: (0,repositories/* openMirror */.Y4)(workspace, mirror).remote.address,
            tag: delivery.before.to === 'mirror' ? delivery.before.tag : undefined,
            isOrigin: false,
            delivery,
        };
    }
    const { clone } = (0,repositories/* placeOf */.$t)(workspace, folder);
    return {
        package: each,
        configured: clone.originAddress,
        effective: clone.origin?.address,
        tag: plan.sources.find(({ path }) => path === folder)?.tags[0]?.name,
        isOrigin: clone === workspace.main,
        delivery,
    };
}
/** The home of every package that has one among the destinations. */
function findHomes(plan, deliveries, workspace) {
    // In a release of some groups, the others have nothing to announce.
    const takesPart = (each) => plan.releases.length === 0 || !each.versioned || !!(0,plan_plan/* releaseOf */.l7)(each, plan.releases);
    return plan.project.packages
        .filter(takesPart)
        .flatMap((each) => homeOf(each, plan, deliveries, workspace) ?? []);
}

// EXTERNAL MODULE: ./src/context/composer-lines.ts + 1 modules
var composer_lines = __webpack_require__(62353);
// EXTERNAL MODULE: ./src/context/prompter.ts
var context_prompter = __webpack_require__(73490);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/notes/plain-notes.ts + 1 modules
var plain_notes = __webpack_require__(49293);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
;// CONCATENATED MODULE: ./src/publish/present.ts








const MOST_LINES = 30;
/** The commits since the previous release, as far as the clone has them. */
async function commitTitles({ group, previous }, { main, settings }) {
    const { tags } = await main.refs();
    const known = (0,groups/* tagNamesOf */.yE)(group, settings).versionTags(tags.keys());
    const last = tags.get(known.find(({ version }) => version.text === previous)?.name ?? '');
    if (previous !== undefined && !last)
        return '';
    const range = [main.repository.head, ...(last ? [`^${last.commit}`] : [])];
    const flags = ['--no-merges', '--no-show-signature', '--format=- %s'];
    return (await main.git.pipe(['log', ...flags, '-n', `${MOST_LINES + 1}`, ...range, '--'])).toString();
}
/** The first lines of the notes or, without any, of the list of commits, as plain text. */
async function briefChanges(release, workspace) {
    const changes = (0,plain_notes/* notesAsPlain */.Y_)(release.notes) || (await commitTitles(release, workspace).catch(() => ''));
    const lines = changes.split('\n').filter((line) => line.trim() !== '');
    return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '… and more'] : lines;
}
/** The step from the old version to the new one, over its changes. */
function overview({ group, previous, version }, changes) {
    const step = `${group.name ?? 'Version'}: ${previous ?? 'unreleased'} → ${version.text}`;
    return `\n${[step, ...changes].join('\n  ')}\n`;
}
/** Hands the notes to a door that shows them. For a lone release without any, its commits stand in. */
async function reportNotes({ kind, project, releases }, workspace) {
    const { reporter } = workspace;
    if (!reporter.notes)
        return;
    const listsCommits = kind === 'new' && !(0,project_project/* hasGroups */.lX)(project);
    for (const release of releases) {
        const commits = release.notes === '' && listsCommits ? await briefChanges(release, workspace) : [];
        const notes = release.notes || (0,plain_notes/* notesAsMarkdown */.NJ)(commits.join('\n'));
        if (notes !== '')
            reporter.notes(release.tag, notes);
    }
}
/** Says what the plan is about, and why. */
async function announce(plan, workspace) {
    const { reporter, settings } = workspace;
    if (plan.idle?.reason !== undefined)
        reporter.notice(plan.idle.reason);
    if (plan.kind === 'split' && plan.mirrors.length === 0) {
        reporter.notice('No package in only has a mirror.');
    }
    for (const warning of plan.warnings ?? [])
        reporter.warning(warning);
    const releasing = settings.dryRun ? 'Dry run of' : 'Releasing';
    const verb = plan.kind === 'proposal' ? 'Proposing' : releasing;
    for (const { tag, reason } of plan.releases) {
        if (reason !== undefined)
            reporter.info(plan.kind === 'resume' ? reason : `${verb} ${tag}. ${reason}`);
    }
    await reportNotes(plan, workspace);
}
async function showDiff({ source, clone, commit, next }, { reporter }) {
    const folder = clone.path === '.' ? '' : `${clone.path}/`;
    const prefixes = [`--src-prefix=a/${folder}`, `--dst-prefix=b/${folder}`];
    const show = async (from, to) => reporter.diff((await clone.git.pipe(['diff-tree', '-p', ...prefixes, from, to])).toString());
    if (commit !== source.commit)
        await show(source.commit, commit);
    else
        reporter.info(`Nothing needs editing${folder && ` in ${folder}`}, so there is no commit.`);
    if (next === undefined)
        return;
    reporter.info('After the tag, a further commit changes this:');
    await show(commit, next);
}
async function showChanges(plan, drafts, workspace) {
    const built = drafts.filter(({ source }) => source.build);
    if (built.length === 0)
        return;
    await workspace.reporter.group(`Changes for ${(0,plan_plan/* tagsOf */.Fg)(plan.releases)}`, async () => {
        for (const draft of built)
            await showDiff(draft, workspace);
    });
}
/** Shows what a real run would do, and returns how each destination stands. */
async function describe(plan, drafts, stages, workspace) {
    const { reporter, settings } = workspace;
    const steps = (0,publish_draft/* stepsOf */.B_)(plan, workspace);
    for (const step of steps)
        reporter.info(`Would run: ${(0,composer_lines/* describeStep */.Ey)(step)}`);
    for (const path of drafts.some(({ source }) => source.build) ? settings.commitPaths : []) {
        reporter.info(`Would add to the commit: ${path}`);
    }
    await showChanges(plan, drafts, workspace);
    describeStages(stages, reporter);
    return allOf(stages).map(({ before }) => before);
}
/** Shows the changes and, on a terminal, asks before a version is spent. Throws `AnsweredNo` on a no. */
async function present_confirm(plan, drafts, stages, workspace) {
    const { prompter, reporter } = workspace;
    await showChanges(plan, drafts, workspace);
    if (!prompter || plan.kind === 'resume' || plan.releases.length === 0)
        return;
    for (const release of plan.releases) {
        const isShown = plan.areChangesShown ?? release.areNotesInDiff;
        reporter.info(overview(release, isShown ? [] : await briefChanges(release, workspace)));
    }
    describeStages(stages, reporter);
    const verb = plan.kind === 'proposal' ? 'Propose' : 'Publish';
    if (!(await prompter.confirm(`${verb} ${(0,plan_plan/* tagsOf */.Fg)(plan.releases)}?`)))
        throw new context_prompter/* AnsweredNo */.P();
}

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/git/working-copy/draft-tree.ts
var draft_tree = __webpack_require__(28606);
// EXTERNAL MODULE: ./src/git/working-copy/status.ts
var working_copy_status = __webpack_require__(60910);
// EXTERNAL MODULE: ./src/git/working-copy/working-copy.ts
var working_copy = __webpack_require__(92735);
;// CONCATENATED MODULE: ./src/git/working-copy/checkout-for-composer.ts







async function listLocalFiles(repository, commitPaths) {
    const { git, scratch } = repository;
    const listing = await git.pipe(['ls-files', '--others', '--directory', '-z']);
    return {
        paths: new Set(listing.toString().split('\0')),
        built: new Set(await (0,working_copy_status/* listBuilt */.Jp)(repository, commitPaths)),
        time: external_node_fs_default().statSync(scratch.newFile('')).mtimeMs,
    };
}
function foldersAbove(file) {
    const parent = external_node_path_default().posix.dirname(file);
    return parent === '.' ? [] : [parent, ...foldersAbove(parent)];
}
/**
 * A clean working copy with the release's edits checked out, for Composer to run in. Nothing that was there
 * before is ever deleted, and once a person has moved HEAD nothing is touched at all.
 */
class ComposerCheckout {
    repository;
    tree;
    before;
    seen;
    /** The untracked files that appeared while Composer ran. */
    created = [];
    constructor(repository, tree, before, 
    /** Kept apart from the real index, so that what a script stages does not slip into the release. */
    seen) {
        this.repository = repository;
        this.tree = tree;
        this.before = before;
        this.seen = seen;
    }
    /** Checks `tree` out. */
    static async open(clone, tree, commitPaths) {
        const { repository } = clone;
        await requireUnmoved(repository);
        (0,working_copy_status/* requireClean */.Bs)(repository, (await (0,working_copy_status/* readStatus */.rk)(repository, commitPaths)).changed);
        const changes = await (0,working_copy/* listChanges */.Wd)(clone, repository.head, tree);
        const inTheWay = changes
            .filter((each) => (0,working_copy/* isInTheWay */.M5)(repository, each))
            .map((each) => each.path);
        if (inTheWay.length > 0) {
            throw new errors/* UserError */.yo(`The release would overwrite ${(0,src_text/* listSome */.XT)(inTheWay)} in ${repository.root}, which git does not track. Move that away, or commit it.`);
        }
        const before = await listLocalFiles(repository, commitPaths);
        await (0,working_copy/* switchFiles */.qg)(repository, tree, changes);
        return new ComposerCheckout(repository, tree, before, draft_tree/* DraftTree */.U.ofIndex(repository));
    }
    /** The tree of the tracked files as they are now, and of what the `commit-paths` match. */
    async collect(commitPaths) {
        await requireUnmoved(this.repository);
        await this.seen.addTracked();
        await this.seen.addCommitPaths(commitPaths);
        return this.seen.write();
    }
    /** Puts the tracked files and the index back, after saving them. False if HEAD has moved. */
    async restore() {
        const { repository } = this;
        if (await repository.hasMoved())
            return false;
        await this.seen.addTracked();
        await repository.git.pipe(['reset', '--quiet', '--', '.']);
        const { changed } = await (0,working_copy_status/* readStatus */.rk)(repository);
        // To make room for the file, git would delete a folder in its place with all that is in it.
        const files = changed.filter((file) => !(0,working_copy/* statIn */.cd)(repository, file)?.isDirectory());
        await (0,working_copy/* checkOut */.b$)(repository, files.filter((file) => !this.before.built.has(file)));
        // Listed only now, when the project's own .gitignore files are back.
        this.created = (await (0,working_copy_status/* readStatus */.rk)(repository)).untracked.filter((file) => this.isNew(file));
        return true;
    }
    /**
     * Removes the files that appeared while Composer ran. A person may have written some, so they are
     * saved first. Returns a tree of all that was undone, unless that is just the release's edits.
     */
    async removeCreated() {
        const { root } = this.repository;
        if (await this.repository.hasMoved())
            return undefined;
        const untracked = new Set((await (0,working_copy_status/* readStatus */.rk)(this.repository)).untracked);
        const files = this.created.filter((file) => untracked.has(file));
        await this.seen.addFiles(files);
        const saved = await this.seen.write();
        for (const file of files) {
            external_node_fs_default().rmSync(external_node_path_default().join(root, file), { force: true });
            for (const folder of foldersAbove(file).map((each) => external_node_path_default().join(root, each))) {
                if (external_node_fs_default().readdirSync(folder).length === 0)
                    external_node_fs_default().rmdirSync(folder);
            }
        }
        return saved === this.tree ? undefined : saved;
    }
    isNew(file) {
        const { paths, time } = this.before;
        if (paths.has(file) || foldersAbove(file).some((folder) => paths.has(`${folder}/`)))
            return false;
        // A nested repository is listed as a folder, and an older file was only moved here.
        const stat = (0,working_copy/* statIn */.cd)(this.repository, file);
        return stat !== undefined && !stat.isDirectory() && stat.mtimeMs >= time;
    }
}
async function requireUnmoved(repository) {
    if (!(await repository.hasMoved()))
        return;
    throw new errors/* UserError */.yo(`HEAD has moved in ${repository.root} since the run started, so the files there are no longer those of the release. Run again, and let no script or person commit or switch branches meanwhile.`);
}

;// CONCATENATED MODULE: ./src/publish/run-composer.ts






async function collect(draft, checkout, workspace) {
    const { build } = draft.source;
    if (!checkout || !build)
        return draft;
    const tree = await checkout.collect((0,repositories/* commitPathsIn */.v4)(draft.clone, workspace));
    await (0,publish_draft/* checkTakenFromDisk */.j_)(draft.clone, draft.source.commit, tree);
    return (0,publish_draft/* withTree */.Ht)(draft, tree, build, workspace);
}
async function restore(checkout, { reporter }) {
    const left = `${checkout.repository.root} is left as it is, and may hold the release's edits`;
    try {
        if (!(await checkout.restore()))
            reporter.warning(`${left}: its HEAD has moved since the run started.`);
    }
    catch (error) {
        reporter.warning(`${left}. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** Runs the Composer lines on the edited files, commits what they change, and puts the files back. */
async function runComposer(plan, drafts, workspace) {
    const steps = (0,publish_draft/* stepsOf */.B_)(plan, workspace);
    const checkouts = new Map();
    if (steps.length === 0)
        return { drafts, outcomes: [], checkouts };
    let run = { printed: undefined };
    const failure = (cause) => ({
        drafts: undefined,
        outcomes: [{ to: 'composer', status: 'failed', printed: run.printed, failure: cause }],
        checkouts,
    });
    try {
        for (const draft of drafts.filter(({ source }) => source.build)) {
            const { objects, path } = draft.clone;
            (0,publish_draft/* requireCheckedOut */.nK)(draft);
            checkouts.set(path, await ComposerCheckout.open(draft.clone, await objects.treeOf(draft.commit), (0,repositories/* commitPathsIn */.v4)(draft.clone, workspace)));
        }
        const { scratch } = workspace.main.repository;
        run = await scratch.withoutKeys(() => (0,composer_lines/* runComposerSteps */.Lg)(steps, workspace));
        if (run.failure !== undefined)
            return failure(run.failure);
        const built = [];
        for (const each of drafts)
            built.push(await collect(each, checkouts.get(each.source.path), workspace));
        const finished = await (0,publish_draft/* finish */.O9)(plan, built, workspace, { locksAreFinal: true });
        return {
            drafts: finished.every((each, index) => each === drafts[index]) ? drafts : finished,
            outcomes: [{ to: 'composer', status: 'up-to-date', printed: run.printed }],
            checkouts,
        };
    }
    catch (cause) {
        return failure(cause);
    }
    finally {
        for (const checkout of checkouts.values())
            await restore(checkout, workspace);
    }
}
/** Removes what the lines created in each working copy whose release was not pushed. */
async function tidyUp({ checkouts }, outcomes, { reporter }) {
    const pushed = (0,outcome/* outcomesFor */.LS)('repository', outcomes).filter(({ status }) => status === 'pushed');
    for (const [path, checkout] of checkouts) {
        if (pushed.some((each) => each.path === path))
            continue;
        const { root } = checkout.repository;
        try {
            const saved = await checkout.removeCreated();
            if (saved)
                reporter.info(`${root} is put back. To see what had changed there: git diff HEAD ${saved}`);
        }
        catch (error) {
            reporter.warning(`${root} may still hold files that the composer lines made. ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
}

// EXTERNAL MODULE: ./src/context/host.ts + 1 modules
var host = __webpack_require__(19472);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
;// CONCATENATED MODULE: ./src/publish/to/github-release.ts







/** Whether no stable version on origin is higher. A backport is never the latest Release. */
async function isLatest({ version, group }, { main, settings }) {
    const tags = (0,groups/* tagNamesOf */.yE)(group, settings).versionTags((await main.refs()).tags.keys());
    return !version.stage && !tags.some((tag) => !tag.version.stage && (0,version_version/* isAbove */.oi)(tag.version, version));
}
async function isBesideMain({ group }, { main, settings }) {
    const names = (0,groups/* tagNamesOf */.yE)({ ...group, name: undefined, tagPrefix: undefined }, settings);
    return group.name !== undefined && names.versionTags((await main.refs()).tags.keys()).length > 0;
}
function toRelease(release, place, workspace) {
    const { address, tag, isOnOrigin, after } = place;
    const before = { to: 'github-release', release, isOnOrigin, status: 'planned' };
    return pending({ before, after, describe: () => undefined }, async () => {
        const api = await (0,host/* connectTo */.m6)(workspace, address, isOnOrigin ? 'origin' : 'mirror');
        if (!api) {
            if (!isOnOrigin)
                (0,src_reporter/* reportAnnouncement */.wZ)(workspace.reporter, `The Release on ${address.path} is skipped, since there is no token for it.`);
            return { ...before, status: 'skipped' };
        }
        // Only origin's Release can be a draft, since no later step would publish a mirror's.
        const draft = isOnOrigin && workspace.settings.releaseDraft;
        const { url, created } = await api.ensureRelease({
            tag,
            draft,
            isTagNew: after.before.status === 'planned',
            body: release.notes,
            prerelease: release.version.stage !== undefined,
            // Origin's latest Release is the main group's, if that has any.
            latest: (await isLatest(release, workspace)) &&
                !(isOnOrigin && (await isBesideMain(release, workspace))),
            moreUrl: `${(0,host/* originPage */.Y3)(workspace)}/commits/${encodeURIComponent(release.tag)}`,
        });
        const made = draft ? 'Created the Release as a draft:' : 'Created the Release';
        (0,src_reporter/* reportDone */.zc)(workspace.reporter, `${created ? made : 'The Release exists:'} ${url}`);
        return { ...before, url, status: created ? 'pushed' : 'up-to-date' };
    });
}
/** Prepares a release's GitHub Release on origin and, under `mirror-releases`, in the other homes. */
function toGitHubReleases(release, origin, homes, workspace) {
    const { githubRelease, mirrorReleases } = workspace.settings;
    const own = githubRelease ? (0,host/* originOnServer */.rj)(workspace) : undefined;
    const places = own ? [{ address: own, tag: release.tag, isOnOrigin: true, after: origin }] : [];
    for (const { configured, effective, tag, isOrigin, delivery } of mirrorReleases ? homes : []) {
        const address = (0,host/* addressOnServer */.n1)(workspace, configured, effective);
        // One Release for each repository, although a folder may hold two packages.
        if (!address || !tag || isOrigin || places.some(({ after }) => after === delivery))
            continue;
        places.push({ address, tag, isOnOrigin: false, after: delivery });
    }
    return places.map((place) => toRelease(release, place, workspace));
}
/** What a run says of the Releases before it makes any. */
function wordsOfReleases(deliveries, workspace) {
    const { githubRelease, releaseDraft, token } = workspace.settings;
    const name = 'The GitHub Release';
    let skipped;
    if (!githubRelease)
        skipped = 'github-release is off';
    else if (!(0,host/* originOnServer */.rj)(workspace))
        skipped = `origin is not on ${workspace.run.serverUrl}`;
    else if (token === undefined)
        skipped = 'there is no token';
    const own = deliveries
        .filter(({ before }) => before.isOnOrigin)
        .map(({ before }) => before.release);
    const others = deliveries.length - own.length;
    const planned = [
        ...(skipped
            ? []
            : [`the GitHub Release for ${(0,plan_plan/* tagsOf */.Fg)(own)}${releaseDraft ? ' as a draft' : ''}`]),
        ...(others > 0 ? [`${(0,src_text/* count */.U9)(others, 'Release')} on other repositories`] : []),
    ];
    return {
        name,
        skipped,
        would: planned.length > 0 ? `Would create ${planned.join(', and ')}.` : undefined,
    };
}

// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/split/mirror/mirror-commit.ts
var mirror_commit = __webpack_require__(56049);
// EXTERNAL MODULE: ./src/split/source/source.ts + 2 modules
var source_source = __webpack_require__(72627);
;// CONCATENATED MODULE: ./src/publish/to/local.ts






/** Writes one repository's split commits, and prepares a ref for each that keeps it from being pruned. */
async function toLocalRefs({ mirrors }, { source: { branch }, clone, commit }, workspace) {
    const { settings, reporter, connections } = workspace;
    const folders = mirrors.flatMap(({ mirror }) => {
        const { clone: holder, inner } = (0,repositories/* placeOf */.$t)(workspace, mirror.folder);
        return holder === clone ? [{ mirror, folder: inner, exclude: mirror.exclude }] : [];
    });
    const objects = settings.dryRun ? clone.overlay() : clone.objects;
    const author = (0,repositories/* authorIn */.HV)(workspace, clone);
    const publication = { commit, branch, tag: undefined };
    // Nothing is published from here, so `auto` has no reason to withhold the history.
    const withHistory = folders.filter(({ mirror }) => mirror.mode !== 'snapshot');
    const tools = { clone, objects, author, network: connections.network };
    const source = new source_source/* SplitSource */.O(tools, publication, folders, withHistory);
    const splits = await Promise.all(folders.map(async (each) => {
        const tree = await source.tree(each);
        const head = withHistory.includes(each) ? await source.history(each) : undefined;
        const snapshot = {
            tree,
            parents: [],
            message: (0,mirror_commit/* snapshotMessage */.wn)(publication),
            time: await source.time(),
        };
        const id = head?.commit ?? (await author.commit(objects, snapshot));
        return { ...each, id, mode: head ? 'history' : 'snapshot' };
    }));
    await objects.flush();
    const refs = new Map(splits.map(({ folder, id }) => [`refs/splits/${(0,git_refs/* refComponent */.xY)(folder)}`, id]));
    const setRefs = (0,concurrency/* once */.Oo)(() => clone.repository.setRefs(refs));
    return splits.map(({ mirror, folder, id, mode }) => {
        // It stays `planned`, since the mirror itself gets nothing.
        const before = { to: 'mirror', mirror, mode, commit: id, status: 'planned' };
        const describe = () => reporter.info(`${id} ${folder}`);
        return pending({ before, describe }, async () => {
            await setRefs();
            describe();
            return before;
        });
    });
}

// EXTERNAL MODULE: ./src/git/remote/remote-error.ts
var remote_error = __webpack_require__(77362);
// EXTERNAL MODULE: ./src/hosting/github.ts
var github = __webpack_require__(64055);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(96587);
// EXTERNAL MODULE: ./src/git/history/standing.ts
var standing = __webpack_require__(83651);
// EXTERNAL MODULE: ./src/manifest/lenient.ts
var lenient = __webpack_require__(19482);
// EXTERNAL MODULE: ./src/paths.ts
var src_paths = __webpack_require__(8431);
;// CONCATENATED MODULE: ./src/split/checks.ts





/** Refuses a tag that the mirror has on other content, or cannot have beside another. */
function checkTag(mirror, tag, { tagged, tree }) {
    if (tagged && tagged.tree !== tree) {
        throw mirror.remote.refusal(`already has the tag ${mirror.findTag(tag)} on other content. A published tag never moves:`, 'set version to a higher one.');
    }
    const other = tagged ? undefined : (0,git_refs/* nameInTheWay */.Rp)(tag, mirror.refs.tags.keys());
    if (other === undefined)
        return;
    throw mirror.remote.refusal(`has the tag ${other}, and git cannot hold ${tag} beside it.`, 'Set version to another one.');
}
/** Why this source may not move the mirror's branch, whatever that holds. */
async function findRestriction({ publication, origin, tools }, { target, refs }) {
    const { branch, commit, isReleaseBranch } = publication;
    if (branch === undefined)
        return undefined;
    if (target.branch !== undefined && !isReleaseBranch)
        return `${branch} is not among the branches that may move ${target.branch}`;
    const other = (0,git_refs/* nameInTheWay */.Rp)(target.branch ?? branch, refs.branches.keys());
    if (other !== undefined)
        return `git cannot hold ${target.branch ?? branch} beside the branch ${other} that is there`;
    const tip = (await origin.standing()) === 'elsewhere' ? await origin.tip() : undefined;
    const hasLeft = tip !== undefined && !(await tools.clone.isAncestor(tip, commit));
    return hasLeft ? `this commit is not on origin's ${branch}` : undefined;
}
const MANIFESTS = ['composer.json', 'package.json'];
function namesIn(manifests) {
    const names = manifests.map((manifest) => manifest && (0,lenient/* tryReadObject */.j)(manifest)?.name);
    return names.filter((name) => typeof name === 'string').map((name) => name.toLowerCase());
}
/** Every name that the folder has had, on any of origin's branches and tags. */
async function formerNames({ source, folder }) {
    const ids = new Set((await source.versionsOf(folder, MANIFESTS)).map(({ id }) => id));
    return namesIn(await Promise.all([...ids].map((id) => source.tools.clone.trees().blob(id))));
}
/** Refuses a mirror that holds a package which this folder has never been. */
async function checkPackageName(job, nearestTip) {
    if (nearestTip.tree === job.tree)
        return;
    const namesAtTop = async (tree) => namesIn(await Promise.all(MANIFESTS.map((name) => tree.read(name))));
    // Composer's name decides where there is one: a package.json beside it is often mere tooling.
    const [theirs] = await namesAtTop(await job.mirror.treeAt(nearestTip));
    const ours = await namesAtTop(job.source.treeById(job.tree));
    if (theirs === undefined || ours.includes(theirs))
        return;
    if (await job.source.hasLater(job.folder, nearestTip.tree))
        return;
    if ((await formerNames(job)).includes(theirs))
        return;
    throw job.mirror.remote.refusal(`holds the package ${(0,errors/* quote */.hD)(theirs)}, which ${job.folder.folder} has never been, so its address in split-targets is probably wrong.`, `Correct it, or if you do mean to reuse this repository, change the name in the mirror's manifest first.`);
}
/** A warning that names the files which an update deletes from the tip, and which the folder never had. */
async function warnOfMirrorOnlyFiles({ source, folder, mirror, tree }, tip) {
    const changes = await source.treeById(tree).changesFrom(await mirror.treeAt(tip));
    const files = await source.tools.clone.filesAt(source.publication.commit);
    // A file that the source has is merely excluded.
    const deleted = changes.filter(({ path, after }) => !after && files.kind((0,src_paths/* joinPath */.uJ)(folder.folder, path)) !== 'file');
    if (deleted.length === 0)
        return undefined;
    const versions = await source.versionsOf(folder, deleted.map(({ path }) => path));
    const paths = deleted
        .filter(({ path, before }) => !versions.some((each) => each.path === path && each.id === before?.id))
        .map(({ path }) => path);
    if (paths.length === 0)
        return undefined;
    return `${mirror.remote.label} has files that are not from ${folder.folder}, and this update deletes them: ${(0,src_text/* listSome */.XT)(paths, 20)}. Add them to ${folder.folder} to keep them.`;
}
const WORKFLOWS = '.github/workflows';
/** Says that GitHub wants more of the token, if the folder's workflows differ from those it holds. */
async function workflowsAdvice({ source, folder, mirror, tree }, held) {
    const setting = mirror.gitHubToken;
    if (setting === undefined)
        return undefined;
    const next = await source.treeById(tree).entry(WORKFLOWS);
    const last = held && (await (await mirror.treeAt(held)).entry(WORKFLOWS));
    if (next?.id === last?.id)
        return undefined;
    return `${mirror.remote.label} gets a change to ${WORKFLOWS} from ${folder.folder}, so ${setting} needs Workflows: write there (classic: the "workflow" scope). GitHub checks that only on the push.`;
}

// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
;// CONCATENATED MODULE: ./src/split/history/new-commits.ts


/** The commits that are being made for a mirror. They stay in memory until one is chosen as its tip. */
class NewCommits {
    job;
    base;
    commits = new Map();
    constructor(job, base) {
        this.job = job;
        this.base = base;
    }
    get(id) {
        return this.commits.get(id);
    }
    add({ tree, parents, original }, authorship, notes = {}) {
        const { mirrorGraph, source } = this.job;
        const base = this.base && parents.includes(this.base.commit) ? this.base : undefined;
        const headers = (0,mirror_commit/* headersFor */.iY)({ base, ...notes });
        const content = Buffer.from((0,formats/* serializeCommit */.GS)({ tree, parents, ...authorship, headers }), 'latin1');
        const id = source.tools.objects.idOf('commit', content);
        const known = mirrorGraph.commits.get(id) ?? this.commits.get(id);
        if (known)
            return known;
        const generation = 1 + Math.max(0, ...parents.map((each) => this.commits.get(each)?.generation ?? 0));
        const isCopy = notes.source === undefined;
        const commit = { id, tree, parents, original, isCopy, authorship, content, generation };
        this.commits.set(id, commit);
        return commit;
    }
    async isAncestor(ancestor, commit) {
        const { mirrorGraph } = this.job;
        const least = this.commits.get(ancestor)?.generation;
        const isReached = () => {
            const reached = new Set([commit]);
            for (const id of reached) {
                if (id === ancestor)
                    return true;
                const fresh = this.commits.get(id);
                if (least !== undefined && (fresh?.generation ?? 0) <= least)
                    continue;
                for (const parent of (fresh ?? mirrorGraph.commits.get(id))?.parents ?? [])
                    reached.add(parent);
            }
            return false;
        };
        if (isReached())
            return true;
        const old = mirrorGraph.commits.get(ancestor);
        if (old)
            await mirrorGraph.reach(old.time);
        return old !== undefined && isReached();
    }
    /** The new commits that `tip` leads to. */
    behind(tip) {
        const reached = new Set([tip]);
        for (const id of reached) {
            for (const parent of this.commits.get(id)?.parents ?? [])
                reached.add(parent);
        }
        return [...reached].flatMap((id) => this.commits.get(id) ?? []);
    }
}

// EXTERNAL MODULE: ./src/split/source/whole-history.ts
var whole_history = __webpack_require__(46838);
// EXTERNAL MODULE: ./src/split/splitsh-rules.ts
var splitsh_rules = __webpack_require__(79349);
;// CONCATENATED MODULE: ./src/split/history/detect-rule-set.ts



const RECENT_COMMITS = 400;
const MOST_UNASKED = 3;
/** Whether the mirror's messages were rewritten, going by the newest copy whose message the two kinds of rules would treat differently. */
async function hasRewrittenMessages({ mirrorGraph, sameCommits }) {
    // Old copies whose source would tell. Reading that far back is put off while the mirror may tell.
    const unasked = [];
    for await (const commit of mirrorGraph.ancestors()) {
        const { message } = commit.authorship;
        if (commit.mark || commit.base)
            break;
        if (commit.source !== undefined)
            continue;
        if ((0,splitsh_rules/* legacyMessage */.p8)(message) !== message)
            return false;
        // Only the old rules leave a blank line after a subject without a body, unless the source had one.
        if (!message.endsWith('\n\n'))
            continue;
        const original = await sameCommits.findNearby(commit, undefined, RECENT_COMMITS);
        if (original && original.authorship.message !== message)
            return true;
        if (!original && unasked.push(commit) === MOST_UNASKED)
            break;
    }
    for (const commit of unasked) {
        const original = await sameCommits.findNearby(commit);
        if (original?.authorship.message !== commit.authorship.message)
            return true;
    }
    return false;
}
/** Whether the mirror has a merge that only today's rules write: one with a parent's tree. */
async function hasKeptMerge({ mirrorGraph }) {
    for await (const { tree, parents, mark, base } of mirrorGraph.ancestors()) {
        if (mark || base)
            return true;
        for (const id of parents.length > 1 ? parents : []) {
            if ((await mirrorGraph.get(id))?.tree === tree)
                return true;
        }
    }
    return false;
}
/** Whether today's rules would have written a merge that the mirror lacks, and the older ones give its tip. */
async function hasDroppedMerge(job) {
    const { source, folder, sameCommits, nearestTip } = job;
    const original = await sameCommits.findNearby(nearestTip);
    if (!original)
        return false;
    await source.origin.tip();
    const gives = async (dropsMerges) => {
        const [split] = await (0,whole_history/* splitHistory */.N)(source.tools, original.id, [folder], { dropsMerges });
        return split?.id === nearestTip.id;
    };
    return !(await gives(false)) && gives(true);
}
/** Recognises the rule set from the mirror's commits. */
function ruleSetOf(job) {
    const rewritesMessages = (0,concurrency/* once */.Oo)(() => hasRewrittenMessages(job));
    const dropsMerges = (0,concurrency/* once */.Oo)(async () => (await rewritesMessages()) || (!(await hasKeptMerge(job)) && hasDroppedMerge(job)));
    return { rewritesMessages, dropsMerges };
}

// EXTERNAL MODULE: ./src/split/source/ancestry.ts
var ancestry = __webpack_require__(33963);
;// CONCATENATED MODULE: ./src/split/history/match-commits.ts


/** Finds the commit that a mirror already has for a source commit. It is asked newest first. */
class Matcher {
    job;
    options;
    /** The commits whose split commit is known to be on the mirror. */
    published;
    constructor(job, options) {
        this.job = job;
        this.options = options;
        this.published = new ancestry/* Ancestry */.M({ parentsOf: (commit) => this.publishedParents(commit) });
    }
    async match(commit, tree) {
        const { mirrorGraph, sameCommits } = this.job;
        const isNewBase = commit.id === this.options.base?.source;
        const copy = isNewBase ? undefined : await sameCommits.copyOf(commit, tree);
        const base = isNewBase
            ? this.options.base
            : mirrorGraph.bases.find(({ source }) => source === commit.id);
        const found = copy ?? (base && (await mirrorGraph.get(base.commit)));
        if (found)
            this.published.add(commit);
        return found ?? this.matchByTree(commit, tree);
    }
    /** For a commit that brings the folder to its place: the mirror's newest copy from its former one. */
    async matchBeforeMove(commit) {
        const { mirrorGraph, source, folderHistory, sameCommits } = this.job;
        await mirrorGraph.reach(commit.time);
        const past = new ancestry/* Ancestry */.M(source.graph, await source.graph.parentsOf(commit));
        const older = [...mirrorGraph.commits.values()].filter(({ time }) => time <= commit.time);
        for (const candidate of older.sort((a, b) => b.time - a.time)) {
            const isSource = (each) => sameCommits.isMadeFrom(candidate, each);
            const original = await past.findAt(candidate.time, isSource, { looksFurther: true });
            if (original)
                return folderHistory.treeOf(original) === undefined ? candidate : undefined;
        }
        return undefined;
    }
    /** The parents whose split commits the mirror has, given that it has the commit's. */
    async publishedParents(commit) {
        const { sameCommits, source, folderHistory } = this.job;
        const tree = folderHistory.treeOf(commit);
        if (tree === undefined)
            return [];
        const parents = await source.graph.parentsOf(commit);
        if (parents.length < 2 || (await sameCommits.copyOf(commit, tree)))
            return parents;
        // A merge without a copy took one parent's split commit. That has the other's behind it, unless merges are dropped.
        const withTrees = parents.flatMap((parent) => {
            const own = folderHistory.treeOf(parent);
            return own === undefined ? [] : { parent, tree: own };
        });
        const { same, other } = (0,splitsh_rules/* sameAndOther */.Ye)(tree, withTrees);
        const isBehind = same && other && !(await this.options.rules.rewritesMessages());
        return [same, isBehind ? other : undefined].flatMap((each) => each?.parent ?? []);
    }
    /**
     * Cuts the walk short at a published commit by the mirror's commits that have its tree.
     * Otherwise every merge of an old branch would lead back to the change before its fork.
     */
    async matchByTree(commit, tree) {
        const { mirrorGraph } = this.job;
        const find = () => {
            const alike = mirrorGraph.withTree(tree);
            const [oldest] = alike.toSorted((a, b) => a.time - b.time);
            if (!oldest || oldest.time > commit.time)
                return undefined;
            if (alike.length === 1)
                return oldest;
            return this.options.allowsSeveral
                ? { ...oldest, oneOf: alike.map(({ id }) => id) }
                : undefined;
        };
        if (mirrorGraph.withTree(tree).length > 0 && !find())
            return undefined;
        if (!(await this.published.findAt(commit.time, (each) => each === commit)))
            return undefined;
        while (mirrorGraph.withTree(tree).length === 0 && (await mirrorGraph.deepen()))
            ;
        return find();
    }
}

;// CONCATENATED MODULE: ./src/split/history/unpublished.ts


/** Walks down from the head, newest first, until every path has met the mirror or lost the folder. */
class Walk {
    job;
    options;
    known = new Map();
    standIns = new Set();
    visited = new Map();
    /** The commits at which a path met the mirror. */
    ends = new Map();
    matcher;
    /** How many of the visited commits change the folder, and so may be copied. */
    changes = 0;
    /** Whether a path has reached the folder's first commit. */
    isOpenEnded = false;
    constructor(job, options) {
        this.job = job;
        this.options = options;
        this.matcher = new Matcher(job, options);
    }
    async run() {
        const { source } = this.job;
        const head = await source.head();
        const queue = [head];
        const queued = new Set(queue);
        for (let commit; (commit = (0,ancestry/* takeNewest */.G)(queue));) {
            source.tools.network.signal.throwIfAborted();
            for (const parent of await this.visit(commit)) {
                if (!queued.has(parent))
                    queue.push(parent);
                queued.add(parent);
            }
        }
        if (this.changes > 0)
            await this.findAllSeals();
        return { commits: await this.parentsFirst(head), known: this.known, standIns: this.standIns };
    }
    /** Returns the parents that the walk goes on to. */
    async visit(commit) {
        const { source, folderHistory } = this.job;
        const tree = folderHistory.treeOf(commit);
        if (tree === undefined)
            return [];
        const found = await this.matcher.match(commit, tree);
        if (found)
            return this.endAt(commit, found);
        const isChange = await folderHistory.changesFolder(commit);
        // Seals are sought at the 2nd, 4th, 8th change and so on, which keeps the walk out of a long sealed past.
        if (isChange && ++this.changes > 1 && Number.isInteger(Math.log2(this.changes))) {
            await this.options.seals.find(commit.time, ({ time }) => time >= commit.time);
        }
        this.visited.set(commit.id, commit);
        const standIn = await this.standInFor(commit);
        if (standIn)
            return this.endAt(commit, standIn);
        const parents = await source.graph.parentsOf(commit);
        if (await folderHistory.createsFolder(commit)) {
            const moved = parents[0] && (await this.matcher.matchBeforeMove(commit));
            if (parents[0] && moved)
                return this.endAt(parents[0], moved);
            this.isOpenEnded = true;
        }
        return isChange || this.options.followsAllParents ? parents : parents.slice(-1);
    }
    endAt(commit, found) {
        this.known.set(commit.id, found);
        this.ends.set(commit, found);
        return [];
    }
    /** For a sealed commit: the mirror's commit with its tree, or else the seal. */
    async standInFor(commit) {
        const { mirrorGraph, folderHistory } = this.job;
        const seal = await this.options.seals.of(commit);
        if (!seal)
            return undefined;
        const alike = mirrorGraph.withTree(folderHistory.treeOf(commit));
        const standIn = alike.find(({ time }) => time <= commit.time) ?? alike[0] ?? seal;
        this.standIns.add(standIn.id);
        return standIn;
    }
    /** Finds every seal that can cover a visited commit. Dates alone do not decide, since clocks can be wrong. */
    async findAllSeals() {
        const { mirrorGraph, nearestTip } = this.job;
        const times = [...this.visited.values(), ...this.ends.keys()].map(({ time }) => time);
        const since = this.isOpenEnded ? -Infinity : times.reduce((a, b) => Math.min(a, b));
        const met = new Set([...this.ends.values()].map(({ id }) => id));
        const isPassed = await this.passedByAllPaths();
        await this.options.seals.find(since, (commit, { isNoted }) => {
            if (isPassed(commit))
                return false;
            const isNear = mirrorGraph.isOnBranch(commit) || met.has(commit.id);
            return commit.time >= since || commit.id === nearestTip.id || (isNoted && isNear);
        });
    }
    /** Gives a test for the mirror's commits that lie behind the end of every path. Such a commit can seal nothing new. */
    async passedByAllPaths() {
        const { mirrorGraph, source } = this.job;
        const [firstEnd] = this.ends;
        if (this.isOpenEnded || !firstEnd)
            return () => false;
        const [sourceCommit, mirrorCommit] = firstEnd;
        const pasts = [...new Set(this.ends.values())].map(({ id }) => new Set(mirrorGraph.behind(id).slice(1)));
        const isSource = ({ id }) => id === mirrorCommit.mark?.source;
        const continuesTip = this.ends.size === 1 &&
            mirrorCommit.id === this.options.onto?.id &&
            (!mirrorCommit.mark ||
                (await (await source.ancestryOf(sourceCommit.id)).findAt(mirrorCommit.time, isSource)));
        return (commit) => commit.id === mirrorCommit.id
            ? Boolean(continuesTip)
            : pasts.every((past) => past.has(commit));
    }
    /** Orders the visited commits behind the head parents first, and leaves out the sealed ones. */
    async parentsFirst(head) {
        const ordered = [];
        const entered = new Set();
        const stack = [head.id];
        for (let next; (next = stack.pop()) !== undefined;) {
            if (typeof next !== 'string') {
                ordered.push(next);
            }
            else if (!entered.has(next)) {
                entered.add(next);
                const commit = this.visited.get(next);
                const standIn = commit && (await this.standInFor(commit));
                if (standIn)
                    this.known.set(next, standIn);
                else if (commit)
                    stack.push(commit, ...commit.parents);
            }
        }
        return ordered;
    }
}
function findUnpublished(job, options) {
    return new Walk(job, options).run();
}

// EXTERNAL MODULE: ./src/split/mirror-job.ts
var mirror_job = __webpack_require__(47403);
// EXTERNAL MODULE: ./src/split/history/find-content.ts
var find_content = __webpack_require__(39380);
;// CONCATENATED MODULE: ./src/split/history/seals.ts







/** An update would copy a commit that may lie behind a snapshot, and no content tells. */
class CoveredBySeal extends errors/* UserError */.yo {
    constructor({ mirror, folder }, seal, commit) {
        super(`${mirror.remote.label} would get the history of ${(0,src_text/* shortId */.m_)(commit.id)}, which may have been kept from it: its later commit ${(0,src_text/* shortId */.m_)(seal.id)} (${seal.subject}) is no copy, and has content that ${folder.folder} never had.`, {
            subject: mirror.remote.label,
            remedy: 'Run once with "split-mode: snapshot", which publishes only the files.',
        });
    }
}
/**
 * Decides which source commits a mirror must never get. Each branch's newest commit that is no copy
 * is a seal: it stands for the source commit with its content, and for all ancestors of that.
 */
class Seals {
    job;
    newBase;
    /** The seal for each sealed source commit. */
    sealed = new Map();
    /** The seals of the continued branch that cover all older commits, since ancestry cannot tell. */
    byDate = [];
    examined = new Set();
    hasSealOnBranch = false;
    constructor(job, newBase) {
        this.job = job;
        this.newBase = newBase;
    }
    get bases() {
        return [...(this.newBase ? [this.newBase] : []), ...this.job.mirrorGraph.bases];
    }
    /** Finds the seals among the commits that `mayCover` picks, and what they seal. */
    async find(since, mayCover) {
        const { mirrorGraph, mirror, sameCommits } = this.job;
        await mirrorGraph.reach(since);
        const noted = new Set(this.bases.map(({ commit }) => commit));
        for (const [branch, tip] of mirror.refs.branches) {
            const superseded = new Set();
            for (const commit of mirrorGraph.behind(tip).sort((a, b) => b.time - a.time)) {
                if (superseded.has(commit))
                    continue;
                const isNoted = noted.has(commit.id);
                const isDue = mayCover(commit, { isNoted }) &&
                    (isNoted || (await this.mayMatter(commit, branch, since)));
                const isSeal = isDue
                    ? (await sameCommits.provenanceOf(commit, branch)).kind === 'snapshot'
                    : commit.mark !== undefined;
                if (isSeal)
                    for (const older of mirrorGraph.behind(commit.id))
                        superseded.add(older);
                if (isDue)
                    await this.list(commit, branch, isSeal);
            }
        }
    }
    /** The seal that covers a commit, among those found so far. */
    async of(commit) {
        const seal = this.sealed.get(commit.id) ?? (await this.ofTwin(commit));
        return seal ?? this.byDate.find((each) => each.hasSource && isOlder(commit, each.seal))?.seal;
    }
    /** Refuses to copy a commit that is older than a seal whose content the source never had. */
    requireUncovered(commit) {
        const covering = this.byDate.find((each) => !each.hasSource && isOlder(commit, each.seal));
        if (covering)
            throw new CoveredBySeal(this.job, covering.seal, commit);
    }
    /** The seal of the same commit as it was before or after a rewrite. */
    async ofTwin({ authorship }) {
        if (!this.hasSealOnBranch)
            return undefined;
        const { source } = this.job;
        for (const id of await source.origin.writtenAs(authorship.author)) {
            const seal = this.sealed.get(id);
            if (!seal || !this.job.mirrorGraph.isOnBranch(seal))
                continue;
            const twin = await source.graph.get(id);
            if ((0,mirror_commit/* isRebased */.fE)(twin.authorship, authorship))
                return seal;
        }
        return undefined;
    }
    /**
     * Rules out a commit on a branch that origin has deleted, unless a recent commit has its content.
     * Otherwise each squash merge of a mirrored branch would take the whole history.
     */
    async mayMatter(commit, branch, since) {
        const { source, folderHistory, mirrorGraph, sameCommits } = this.job;
        const refs = await source.origin.refs();
        if (mirrorGraph.isOnBranch(commit) || (0,git_refs/* tipOf */.nM)(refs, branch) !== undefined)
            return true;
        if (await sameCommits.findNearby(commit))
            return false;
        const content = await (0,mirror_job/* contentOf */.$)(this.job, commit);
        const isSource = (each) => folderHistory.treeOf(each) === content && each.time <= commit.time;
        for (const tip of [source.publication.commit, ...refs.branches.values()]) {
            if (await (await source.ancestryOf(tip)).search(isSource, since))
                return true;
        }
        return false;
    }
    /** Seals the source commits that a mirror's commit stands for. That is a snapshot, or a copy that became a base after a rebase. */
    async list(commit, branch, isSeal) {
        const { source, mirrorGraph } = this.job;
        if (this.examined.has(commit.id))
            return;
        this.examined.add(commit.id);
        const named = this.bases.filter((base) => base.commit === commit.id).map((base) => base.source);
        const sources = [...named];
        const isOnBranch = mirrorGraph.isOnBranch(commit);
        const isRewritten = isSeal && (await this.hasLost(commit.mark?.branch ?? branch, named));
        if (isSeal && (isRewritten || !commit.mark)) {
            const found = await (0,find_content/* findContent */.N)(this.job, commit, { branch, mayBeNewer: isOnBranch });
            if (found)
                sources.push(found.id);
        }
        if (isSeal && isOnBranch) {
            this.hasSealOnBranch = true;
            const hasSource = sources.length > 0;
            if (isRewritten || !hasSource)
                this.byDate.push({ seal: commit, hasSource });
        }
        for (const each of sources) {
            for (const id of await source.ancestorsOf(each)) {
                if (!this.sealed.has(id))
                    this.sealed.set(id, commit);
            }
        }
    }
    /** Whether a rewrite has taken one of these commits off the branch, or off origin if that is gone. */
    async hasLost(branch, commits) {
        const { origin, tools, publication } = this.job.source;
        for (const commit of commits) {
            if (await tools.clone.isAncestor(commit, publication.commit))
                continue;
            if (!(await origin.holds(commit)))
                return true;
            const tip = await origin.tip(branch);
            if (tip !== undefined && !(await tools.clone.isAncestor(commit, tip)))
                return true;
        }
        return false;
    }
}
/** Whether a commit was made before a seal. The earlier of its two dates counts, since a rebase renews one. */
function isOlder({ time, authorship }, seal) {
    return Math.min(time, (0,splitsh_rules/* authorTimeOf */.cw)(authorship)) <= seal.time;
}

;// CONCATENATED MODULE: ./src/split/history/continue-history.ts





/** Applies a mirror's rule set to the commits that it lacks. */
class Continuation {
    job;
    base;
    onto;
    made;
    seals;
    /** The mirror's commits that stand in for sealed ones. */
    standIns = new Set();
    rules;
    /** Whether the result depends on a commit that is only known to be one of several. */
    isInDoubt = false;
    constructor(job, base, onto) {
        this.job = job;
        this.base = base;
        this.onto = onto;
        this.made = new NewCommits(job, base);
        this.seals = new Seals(job, base);
        this.rules = ruleSetOf(job);
    }
    /** The split commit of the head. No merge drops `kept`, where that is given. */
    async split(kept) {
        // To tell commits with one tree apart can take years of history, and it seldom matters.
        const quick = kept ? undefined : await this.walkAndSplit({ allowsSeveral: true });
        if (!kept && !this.isInDoubt && !quick?.oneOf)
            return quick;
        return this.walkAndSplit({ allowsSeveral: false, kept });
    }
    async walkAndSplit(how) {
        const { job, base, onto, seals, rules } = this;
        const { allowsSeveral, kept } = how;
        this.isInDoubt = false;
        const options = { seals, rules, base, onto, allowsSeveral, followsAllParents: !!kept };
        const { commits, known, standIns } = await findUnpublished(job, options);
        this.standIns = standIns;
        const splits = new Map(known);
        for (const commit of commits) {
            const parents = commit.parents.flatMap((id) => splits.get(id) ?? []);
            splits.set(commit.id, await this.splitOne(commit, parents, kept));
        }
        return splits.get(job.source.publication.commit);
    }
    async splitOne(commit, parents, kept) {
        const tree = this.job.folderHistory.treeOf(commit) ?? '';
        const ids = [...new Set(parents.map(({ id }) => id))];
        const last = parents.at(-1);
        if (last && ids.length === 1) {
            // The source is asked too, since a parent's stand-in may have another tree.
            if (last.tree === tree || !(await this.job.folderHistory.changesFolder(commit)))
                return last;
        }
        else {
            const reused = await this.reusable(tree, parents, kept);
            if (reused)
                return reused;
        }
        this.isInDoubt ||= parents.some(({ oneOf }) => oneOf);
        const { authorship } = commit;
        const rewritten = (0,splitsh_rules/* legacyMessage */.p8)(authorship.message);
        const isRewritten = rewritten !== authorship.message && (await this.rules.rewritesMessages());
        const message = isRewritten ? rewritten : authorship.message;
        return this.made.add({ tree, parents: ids, original: commit.id }, { ...authorship, message });
    }
    /** The parent that can stand for a merge, so that no new commit is needed. */
    async reusable(tree, parents, kept) {
        const { made, rules } = this;
        const { same, other } = (0,splitsh_rules/* sameAndOther */.Ye)(tree, parents);
        if (!same)
            return undefined;
        const isAncestor = other !== undefined && (await this.isAncestor(other, same));
        const isReusable = (dropsMerges) => (0,splitsh_rules/* reusableParent */.mq)(tree, parents, { dropsMerges, isAncestor: () => isAncestor }) !== undefined;
        // The mirror's rule set is costly to detect, so it is asked only where it decides.
        if (!isReusable(false) && !isReusable(await rules.dropsMerges()))
            return undefined;
        if (!kept || (await made.isAncestor(kept.id, same.id)))
            return same;
        const holders = [];
        for (const parent of parents)
            if (await made.isAncestor(kept.id, parent.id))
                holders.push(parent);
        return holders.length === 0 ? same : (0,splitsh_rules/* sameAndOther */.Ye)(tree, holders).same;
    }
    async isAncestor(ancestor, commit) {
        const answers = new Set();
        for (const older of ancestor.oneOf ?? [ancestor.id]) {
            for (const newer of commit.oneOf ?? [commit.id])
                answers.add(await this.made.isAncestor(older, newer));
        }
        this.isInDoubt ||= answers.size > 1;
        return answers.has(true);
    }
    /** A commit with the head's tree on top of both the tip and `split`, the head's own split commit. */
    async join(tip, split) {
        const { made, job } = this;
        const { tree, source } = job;
        if (tip.tree === tree)
            return tip;
        const fresh = split?.tree === tree ? made.get(split.id) : undefined;
        const parents = [tip.id];
        for (const id of fresh?.parents ?? (split ? [split.id] : [])) {
            if (!(await made.isAncestor(id, tip.id)))
                parents.push(id);
        }
        if (fresh)
            return made.add({ ...fresh, parents }, fresh.authorship);
        // The head's own message may be about something else, and private.
        const { id, authorship: { committer }, } = await source.head();
        const authorship = { author: committer, committer, message: 'Update from the source\n' };
        return made.add({ tree, parents, original: id }, authorship, { source: id });
    }
    /** A descendant of the tip with the head's tree, as close to what splitsh-lite gives as can be. */
    async onTopOf(tip) {
        let split;
        for (const kept of [undefined, tip]) {
            split = await this.split(kept);
            if (split?.tree === this.job.tree && (await this.made.isAncestor(tip.id, split.id)))
                return split;
        }
        return this.join(tip, split);
    }
}
/**
 * Builds the commits that the mirror lacks, and returns the one for the head with the source of each
 * new one. With `onto` it is a fast-forward from there. Undefined if the head's content is sealed.
 */
async function continueHistory(job, { onto, base }) {
    const continuation = new Continuation(job, base, onto);
    let split = await (onto ? continuation.onTopOf(onto) : continuation.split());
    if (split && split.tree !== job.tree && !continuation.standIns.has(split.id)) {
        // The commit for the head's last change was made under other excludes.
        split = await continuation.join(split, undefined);
    }
    if (split?.tree !== job.tree)
        return undefined;
    const made = continuation.made.behind(split.id);
    for (const { original, isCopy } of made) {
        if (isCopy)
            continuation.seals.requireUncovered(await job.source.graph.get(original));
    }
    for (const { content } of made)
        job.source.tools.objects.write('commit', content);
    return { commit: split.id, originals: made.map(({ original }) => original) };
}

// EXTERNAL MODULE: ./src/split/history/starting-point.ts
var starting_point = __webpack_require__(19044);
// EXTERNAL MODULE: ./src/split/snapshot/keep-branch.ts
var keep_branch = __webpack_require__(54413);
;// CONCATENATED MODULE: ./src/split/snapshot/build-snapshot.ts



async function nearestAncestorSnapshot({ source, mirror, }) {
    const snapshots = (await mirror.snapshots()).reverse();
    if (snapshots.length === 0)
        return undefined;
    const bySource = new Map(snapshots.map((commit) => [commit.mark?.source, commit]));
    return bySource.get((await source.ancestors()).find((commit) => bySource.has(commit)));
}
async function snapshotOn(job, parent) {
    const { source, tree, tagged } = job;
    const place = parent ? `on ${(0,src_text/* shortId */.m_)(parent.id)}` : 'without a parent';
    if (parent?.tree === tree)
        return { commit: parent.id, how: `no new commit, ${place}` };
    if (tagged && tagged.parents[0] === parent?.id)
        return { commit: tagged.id, how: 'no new commit' };
    const commit = await source.tools.author.commit(source.tools.objects, {
        tree,
        parents: parent ? [parent.id] : [],
        message: (0,mirror_commit/* snapshotMessage */.wn)({ ...source.publication, tag: job.title }),
        time: await source.time(),
    });
    return { commit, how: `1 commit, ${place}` };
}
function describeOverwritten(job, commits) {
    const named = commits.map(({ id, subject }) => `${(0,src_text/* shortId */.m_)(id)} (${subject})`);
    return `${job.mirror.remote.label} has commits that were made there directly: ${(0,src_text/* listSome */.XT)(named, 10)}. The snapshot undoes their changes; make them in ${job.folder.folder} to keep them.`;
}
/** A snapshot that does not build on the branch's tip, but on that of the source's nearest ancestor. */
async function placeSnapshotOffBranch(job) {
    if (job.tagged)
        return { commit: job.tagged.id, how: 'no new commit' };
    return snapshotOn(job, await nearestAncestorSnapshot(job));
}
async function holdBack(job, heldBack) {
    if (job.needsTag)
        return { ...(await placeSnapshotOffBranch(job)), heldBack };
    return { commit: (job.tagged ?? job.tip)?.id, how: '', heldBack };
}
async function placeSnapshot(job) {
    const { mirror, tip, restriction } = job;
    if (restriction !== undefined)
        return holdBack(job, restriction);
    if (tip === undefined)
        return placeSnapshotOffBranch(job);
    const recent = await mirror.walk([tip.id], { isEnd: ({ mark }) => mark !== undefined });
    const latest = recent.find(({ mark }) => mark);
    const heldBack = await (0,keep_branch/* reasonToKeepBranch */.FE)(job, tip, latest?.mark);
    if (heldBack !== undefined)
        return holdBack(job, heldBack);
    const placement = await snapshotOn(job, tip);
    if (latest === undefined || placement.commit === tip.id)
        return placement;
    // Commits that follow a base header were copied by this tool, and not made by hand.
    const byHand = recent.some(({ base }) => base) ? [] : recent.filter(({ mark }) => !mark);
    return byHand.length > 0
        ? { ...placement, warnings: [describeOverwritten(job, byHand)] }
        : placement;
}

;// CONCATENATED MODULE: ./src/split/history/build-history.ts





/** About as many commits as one release brings at most. */
const COMMITS_OF_A_RELEASE = 500;
/**
 * Whether a tag can go on the tip: that has the folder's content, and no recent commit or merged
 * branch had any other. Then there is nothing to copy, however long ago the last change was.
 */
async function isUpToDate({ source, folderHistory, tip, tree, }) {
    if (tip?.tree !== tree || tip.mark)
        return false;
    let left = COMMITS_OF_A_RELEASE;
    for await (const commit of source.graph.firstParents(await source.head())) {
        if (await folderHistory.changesFolder(commit))
            return false;
        if (--left === 0)
            return true;
    }
    return false;
}
/** Splits the whole history, for a mirror without a branch. */
async function placeWholeHistory({ source, folder }) {
    const { commit, size } = await source.history(folder);
    await source.completeFiles();
    return { commit, how: `${(0,src_text/* count */.U9)(size, 'commit')}, from the beginning` };
}
/** The start of a branch that the mirror lacks: it grows from what the other branches hold. */
async function startOfNewBranch(job) {
    const { sameCommits, nearestTip, mirrorBranch } = job;
    const how = 'continued from its other branches';
    const { kind } = await sameCommits.provenanceOf(nearestTip, mirrorBranch);
    return { how, base: kind === 'snapshot' ? await (0,starting_point/* findBaseByContent */.l5)(job, nearestTip) : undefined };
}
/** Builds the commits that a mirror lacks, on top of what it holds. */
async function placeHistory(job) {
    const { source, folder, tip, tagged, needsTag, restriction } = job;
    const isMovable = tip !== undefined && restriction === undefined;
    const start = isMovable ? await (0,starting_point/* findStartingPoint */.SE)(job, tip) : await startOfNewBranch(job);
    const heldBack = restriction ?? start.heldBack;
    const current = tagged ?? tip;
    if (heldBack !== undefined && !needsTag)
        return { commit: current?.id, heldBack, how: '' };
    const onto = heldBack === undefined ? tip : undefined;
    let continued;
    try {
        continued = await continueHistory(job, { onto, base: start.base });
    }
    catch (error) {
        if (!(error instanceof CoveredBySeal) || job.mirror.target.mode !== 'auto')
            throw error;
        const snapshot = await (onto ? placeSnapshot(job) : placeSnapshotOffBranch(job));
        return { heldBack, ...snapshot, mode: 'snapshot' };
    }
    // A commit in the sealed past gets its content, without its history.
    if (!continued)
        return { ...(await placeSnapshotOffBranch(job)), heldBack };
    const { commit, originals } = continued;
    await source.completeFolder(folder, originals);
    const how = originals.length === 0
        ? `no new commit, on ${(0,src_text/* shortId */.m_)(commit)}`
        : `${(0,src_text/* count */.U9)(originals.length, 'commit')}, ${start.how}`;
    return { commit, heldBack, how };
}

;// CONCATENATED MODULE: ./src/split/history/mirror-branch.ts



/**
 * The mirror's branches that a new one forked from: those whose source shares the newest commit with
 * it. Where several do, a branch that is still at that commit counts before those that have gone on.
 * There are none where origin has none of the mirror's branches.
 */
async function findForkedFrom(source, mirror) {
    const { branches } = mirror.refs;
    await mirror.fetchTips([...branches.values()]);
    const candidates = [];
    for (const [branch, id] of branches)
        candidates.push({ branch, tip: await mirror.commit(id) });
    const isAlike = mirror.target.mode === 'auto' && candidates.every(({ tip }) => tip.mark);
    if (candidates.length < 2 || isAlike)
        return candidates;
    const refs = await source.origin.refs();
    if (candidates.every(({ branch, tip }) => (0,git_refs/* tipOf */.nM)(refs, branch) === undefined && !tip.mark))
        return [];
    await source.graph.fetchTips(candidates.flatMap(({ branch }) => (0,git_refs/* tipOf */.nM)(refs, branch) ?? []));
    const holds = async ({ branch, tip }, commit) => {
        if ((tip.mark?.source ?? tip.source) === commit.id)
            return true;
        const ancestry = await source.ancestryOfBranch(branch);
        return (await ancestry?.findAt(commit.time, (each) => each === commit)) !== undefined;
    };
    for await (const commit of source.graph.firstParents(await source.head())) {
        const holders = [];
        for (const each of candidates)
            if (await holds(each, commit))
                holders.push(each);
        const atFork = holders.filter(({ branch }) => (0,git_refs/* tipOf */.nM)(refs, branch) === commit.id);
        if (holders.length > 0)
            return atFork.length > 0 ? atFork : holders;
    }
    return [];
}
/** Whether `auto` means history for a branch: its newest recognised commit is a copy, and no snapshot. */
async function holdsHistory(job) {
    const { mirrorGraph, sameCommits, folderHistory, mirrorBranch } = job;
    for await (const commit of mirrorGraph.ancestors()) {
        if (commit.mark)
            return false;
        if (commit.source !== undefined || commit.base)
            return true;
        const { kind, original } = await sameCommits.provenanceOf(commit, mirrorBranch);
        if (!original || !(await folderHistory.holdsMoreThan(commit.tree, original)))
            continue;
        if (commit.parents.length > 0) {
            if (kind === 'copy' || (0,mirror_commit/* isRebased */.fE)(commit.authorship, original.authorship))
                return true;
        }
        else if (kind === 'copy') {
            // A first commit alone is too little to publish history on, unless its files agree too.
            const tree = folderHistory.treeOf(original);
            return tree === undefined || tree === (await (0,mirror_job/* contentOf */.$)(job, commit));
        }
    }
    return false;
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/git/remote/partial-fetch.ts
var partial_fetch = __webpack_require__(12523);
// EXTERNAL MODULE: ./src/split/mirror/mirror-remote.ts + 1 modules
var mirror_remote = __webpack_require__(50384);
;// CONCATENATED MODULE: ./src/split/mirror/mirror-graph.ts




/** The depths that are read in turn. They are fixed, so that every clone sees the same commits. */
const DEPTHS = [mirror_remote/* FIRST_DEPTH */.Rf, 256, 2048, partial_fetch/* UNLIMITED_DEPTH */.O];
/** The newest commits of a mirror's branches. The view grows as older ones are asked about. */
class MirrorGraph {
    remote;
    tip;
    /** Those behind `tip` come first, nearest first. */
    commits = new Map();
    bases = [];
    /** By their author line, or for a join by the source that it names. */
    bySource = new Map();
    /** The tip and its ancestors in view. */
    onBranch = new Set();
    byTree = new Map();
    level = 0;
    /** The time of the newest commit whose parents are out of view. */
    horizon = Infinity;
    constructor(remote, tip) {
        this.remote = remote;
        this.tip = tip;
    }
    /** Brings more into view. False if there is no more. */
    async deepen() {
        const depth = DEPTHS[this.level];
        if (depth === undefined || this.horizon === -Infinity)
            return false;
        this.level++;
        const others = [...this.remote.refs.branches.values()].filter((id) => id !== this.tip);
        for (const tips of [[this.tip], others]) {
            for (const commit of await this.remote.walk(tips, { depth }))
                this.add(commit);
        }
        this.onBranch = new Set(this.behind(this.tip).map(({ id }) => id));
        this.horizon = [...this.commits.values()]
            .filter(({ parents }) => parents.some((id) => !this.commits.has(id)))
            .reduce((newest, { time }) => Math.max(newest, time), -Infinity);
        return true;
    }
    /** Brings every commit from that time on into view. */
    async reach(time) {
        while (this.horizon >= time && (await this.deepen()))
            ;
    }
    async get(id) {
        while (!this.commits.has(id) && (await this.deepen()))
            ;
        return this.commits.get(id);
    }
    /** The tip and its ancestors, nearest first. */
    async *ancestors() {
        const reached = new Set([this.tip]);
        for (const id of reached) {
            const commit = await this.get(id);
            if (commit)
                yield commit;
            for (const parent of commit?.parents ?? [])
                reached.add(parent);
        }
    }
    /** A commit in view and its ancestors in view, nearest first. */
    behind(start) {
        const reached = new Set([start]);
        for (const id of reached) {
            for (const parent of this.commits.get(id)?.parents ?? [])
                reached.add(parent);
        }
        return [...reached].flatMap((id) => this.commits.get(id) ?? []);
    }
    /** Whether a commit in view is the tip or one of its ancestors. */
    isOnBranch({ id }) {
        return id === this.tip || this.onBranch.has(id);
    }
    /** Whether any branch points at it. */
    isTip({ id }) {
        return [...this.remote.refs.branches.values()].includes(id);
    }
    /** The commits that may have been made from this one. A copy keeps its source's time. */
    async candidatesFor({ id, authorship, time }) {
        const find = () => [authorship.author, id].flatMap((key) => this.bySource.get(key) ?? []);
        const isCopy = (each) => each.source === id || (0,mirror_commit/* fingerprintOf */.ax)(each.authorship) === (0,mirror_commit/* fingerprintOf */.ax)(authorship);
        if (!find().some(isCopy))
            await this.reach(time);
        return find();
    }
    /** The commits in view that have this tree. */
    withTree(tree) {
        return (tree === undefined ? undefined : this.byTree.get(tree)) ?? [];
    }
    add(commit) {
        const { id, tree, time, mark, base, source, authorship } = commit;
        if (this.commits.has(id))
            return;
        this.commits.set(id, commit);
        (0,collections/* addTo */.D)(this.byTree, tree, commit);
        (0,collections/* addTo */.D)(this.bySource, source ?? authorship.author, commit);
        if (base)
            this.bases.push({ ...base, time });
        if (mark)
            this.bases.push({ source: mark.source, commit: id, time });
    }
}

;// CONCATENATED MODULE: ./src/split/mirror/same-commit.ts




/** Decides what counts as the same commit in the source and on a mirror. */
class SameCommits {
    job;
    mirrorGraph;
    folderHistory;
    constructor(job, mirrorGraph, folderHistory) {
        this.job = job;
        this.mirrorGraph = mirrorGraph;
        this.folderHistory = folderHistory;
    }
    /**
     * Says whether a mirror's commit is a copy, an amended copy, a join or a snapshot. `branch` is the
     * mirror's branch that contains it. A copy is usually found among the source's commits of the same
     * date. To rule one out, origin's whole history is fetched.
     */
    provenanceOf(commit, branch) {
        return this.classify(commit.id, commit, branch);
    }
    /** The mirror's commit that was made from this one, whose folder has `tree`. */
    async copyOf(source, tree) {
        const candidates = await this.mirrorGraph.candidatesFor(source);
        const exact = candidates.find((each) => each.tree === tree && this.isMadeFrom(each, source));
        if (exact)
            return exact;
        for (const candidate of candidates) {
            const isReworded = candidate.tree === tree && this.mirrorGraph.isOnBranch(candidate);
            if (!isReworded && !this.isMadeFrom(candidate, source))
                continue;
            const { kind, original } = await this.provenanceOf(candidate);
            if (original === source && (kind !== 'amended' || isReworded))
                return candidate;
        }
        return undefined;
    }
    /** The source of a copy or a join, among the commits of about its time on this branch of origin or ours. */
    async findNearby(copy, branch, limit) {
        const isSource = (commit) => this.isMadeFrom(copy, commit);
        const isExact = (commit) => isSource(commit) && this.folderHistory.treeOf(commit) === copy.tree;
        for await (const ancestry of this.job.source.ancestriesFor(branch)) {
            const found = (await ancestry.findAt(copy.time, isExact, { limit })) ??
                (await ancestry.findAt(copy.time, isSource, { limit, looksFurther: true }));
            if (found)
                return found;
        }
        return undefined;
    }
    /** Whether the commit names this source, or has its author, committer and message. */
    isMadeFrom(copy, { id, authorship }) {
        if (copy.source !== undefined)
            return copy.source === id;
        return (0,mirror_commit/* fingerprintOf */.ax)(copy.authorship) === (0,mirror_commit/* fingerprintOf */.ax)(authorship);
    }
    classify = (0,concurrency/* memoize */.Bj)((_, commit, branch) => this.findProvenance(commit, branch));
    async findProvenance(commit, branch) {
        const { source } = this.job;
        if (commit.mark)
            return { kind: 'snapshot' };
        let original = await this.findNearby(commit, branch);
        if (commit.source !== undefined) {
            const isElsewhere = !original && (await source.origin.holds(commit.source));
            return {
                kind: 'join',
                original: isElsewhere ? await source.graph.get(commit.source) : original,
            };
        }
        const hasTree = (each) => this.folderHistory.treeOf(each) === commit.tree;
        if (original && hasTree(original))
            return { kind: 'copy', original };
        const namesakes = original ? [original] : await source.writtenAs(commit.authorship.author);
        const ranked = [...namesakes.filter(hasTree), ...namesakes.filter((each) => !hasTree(each))];
        original = ranked.find((each) => this.isMadeFrom(commit, each));
        if (original && (await this.fitsContent(commit, original)))
            return { kind: 'copy', original };
        for (const each of ranked) {
            if (await this.wasAmended(commit, each, branch))
                return { kind: 'amended', original: each };
        }
        return { kind: 'snapshot' };
    }
    /** Whether other excludes or another folder explain the tree of a commit with the original's authorship. */
    async fitsContent(copy, original) {
        const { folderHistory, mirrorGraph, job } = this;
        const tree = folderHistory.treeOf(original);
        // Later commits were built on any other, so its content is no longer in question.
        if (tree === undefined || tree === copy.tree || !mirrorGraph.isTip(copy))
            return true;
        if ((await (0,mirror_job/* contentOf */.$)(job, copy)) === tree)
            return true;
        const changes = await job.source.treeById(tree).changesFrom(await job.mirror.treeAt(copy));
        if (changes.some(({ before, after }) => before && after))
            return false;
        return copy.parents.length > 0 || !(await this.isContentOfAny(copy));
    }
    /** Whether `amended`, which has the copy's author and author date, replaced the copy's source. */
    async wasAmended(copy, amended, branch) {
        const { folderHistory, mirrorGraph } = this;
        const [parentId] = copy.parents;
        const parent = parentId === undefined ? undefined : await mirrorGraph.get(parentId);
        const followsCopies = parent
            ? copy.base !== undefined || (await this.provenanceOf(parent, branch)).kind !== 'snapshot'
            : await folderHistory.createsFolder(amended);
        if (!followsCopies)
            return false;
        if (amended.time !== (0,splitsh_rules/* authorTimeOf */.cw)(amended.authorship))
            return true;
        // One person's two commits within a second have the same dates too, so more must agree.
        const tree = folderHistory.treeOf(amended);
        if (tree === copy.tree)
            return !parent || this.changesSameFile(copy, parent, amended);
        if (await this.isContentOfAny(copy))
            return false;
        if ((0,mirror_commit/* subjectOf */.et)(copy.authorship) === (0,mirror_commit/* subjectOf */.et)(amended.authorship))
            return true;
        return parent !== undefined && this.changesSameFile(copy, parent, amended);
    }
    /** Whether any source commit has just its tree, of which it then is more likely a snapshot. */
    async isContentOfAny({ tree }) {
        const everywhere = await this.job.source.everywhere();
        return ((await everywhere.search((each) => this.folderHistory.treeOf(each) === tree)) !== undefined);
    }
    /** Whether both commits start from the same content, and change a file in common. */
    async changesSameFile(copy, parent, amended) {
        const { folderHistory, job } = this;
        const start = await (0,mirror_job/* filesOf */.R)(job, parent);
        const parents = await job.source.graph.parentsOf(amended);
        if (!parents.some((each) => folderHistory.treeOf(each) === start.id))
            return false;
        const theirs = await (await job.mirror.treeAt(copy)).changesFrom(await job.mirror.treeAt(parent));
        const ours = await start.changesFrom(folderHistory.filesIn(amended));
        const paths = new Set(theirs.map(({ path }) => path));
        return ours.some(({ path }) => paths.has(path));
    }
}

// EXTERNAL MODULE: ./src/split/source/folder-history.ts
var folder_history = __webpack_require__(9299);
;// CONCATENATED MODULE: ./src/split/prepare-update.ts









/** How far back a tip's source is sought only to say which mode an unchanged mirror is in. */
const MOST_COMMITS_FOR_A_REPORT = 400;
function historyJobFor(job, { branch, tip }) {
    const mirrorGraph = new MirrorGraph(job.mirror, tip.id);
    const folderHistory = new folder_history/* FolderHistory */.V(job.source, job.folder);
    const sameCommits = new SameCommits(job, mirrorGraph, folderHistory);
    return { ...job, mirrorBranch: branch, nearestTip: tip, mirrorGraph, folderHistory, sameCommits };
}
async function modeOfUpToDate(job) {
    const { mirror, nearestTip, folderHistory, sameCommits } = job;
    if (mirror.target.mode !== 'auto')
        return mirror.target.mode;
    const original = await sameCommits.findNearby(nearestTip, undefined, MOST_COMMITS_FOR_A_REPORT);
    const isCopy = original && (await folderHistory.holdsMoreThan(nearestTip.tree, original));
    return isCopy ? 'history' : 'auto';
}
/** The job to continue as history, if there is one. Under `auto`, every branch in question must hold history. */
async function chooseHistory(job, own, shown) {
    const { source, mirror } = job;
    if (mirror.target.mode === 'snapshot' || !shown)
        return undefined;
    const forkedFrom = own ? [] : await findForkedFrom(source, mirror);
    const candidates = forkedFrom.map((mirrorBranch) => historyJobFor(job, mirrorBranch));
    if (candidates.length === 0)
        candidates.push(own ?? historyJobFor(job, shown));
    for (const each of candidates) {
        if (await holdsHistory(each))
            continue;
        return mirror.target.mode === 'history' ? each : undefined;
    }
    return candidates[0];
}
/** Whether all of the tip's files came from the source, so that an update deletes none of the mirror's own. */
async function isFromSource(job) {
    const { nearestTip: tip, sameCommits, folderHistory, mirrorBranch, mirror } = job;
    if (tip.mark || tip.source !== undefined)
        return true;
    if (mirror.target.mode === 'snapshot')
        return false;
    const { kind, original } = await sameCommits.provenanceOf(tip, mirrorBranch);
    if (!original)
        return false;
    return kind === 'amended' || [tip.tree, undefined].includes(folderHistory.treeOf(original));
}
/** Chooses between history and a snapshot, checks the package, and builds the commits. `shown` is the branch, or else the default one. */
async function place(job, shown) {
    const { mirror, tip, tagged, tree } = job;
    const { mode } = mirror.target;
    const own = tip && shown && historyJobFor(job, shown);
    if (own && mode !== 'snapshot' && (await isUpToDate(own)))
        return { commit: tip.id, how: 'no new commit', mode: await modeOfUpToDate(own) };
    // A tag with this very content shows the address to be right, whatever came after it.
    if (shown && tagged?.tree !== tree)
        await checkPackageName(job, shown.tip);
    if (mode === 'history' && !shown)
        return { ...(await placeWholeHistory(job)), heldBack: job.restriction, mode };
    const continued = mode === 'history' && own ? own : await chooseHistory(job, own, shown);
    const placed = continued
        ? { mode: 'history', ...(await placeHistory(continued)) }
        : { mode: 'snapshot', ...(await placeSnapshot(job)) };
    const replacesTip = tip && placed.heldBack === undefined && placed.commit !== tip.id;
    const mayLoseFiles = replacesTip && own && !(await isFromSource(own));
    const warning = mayLoseFiles && (await warnOfMirrorOnlyFiles(job, tip));
    return warning ? { ...placed, warnings: [...(placed.warnings ?? []), warning] } : placed;
}
/** For a mirror that has the folder's tree and is due no tag. Its mode is told only where that is free. */
function idleUpdate({ target }, tip, tagged) {
    const mode = target.mode === 'auto' && tip.mark ? 'snapshot' : target.mode;
    return { commit: (tagged ?? tip).id, how: 'no new commit', mode, refs: [] };
}
/** Checks a mirror and builds what it lacks. Nothing is pushed. */
async function prepareUpdate(source, folder, mirror, tag) {
    const { publication, tools } = source;
    const tree = await source.tree(folder);
    const branch = publication.branch && (mirror.target.branch ?? publication.branch);
    const spelled = mirror.findTag(tag);
    const existing = spelled === undefined ? undefined : mirror.refs.tags.get(spelled)?.object;
    const needsTag = tag !== undefined && existing === undefined;
    const hasBranch = (0,git_refs/* tipOf */.nM)(mirror.refs, branch) !== undefined;
    const shownBranch = hasBranch ? branch : await mirror.defaultBranch();
    const shownId = (0,git_refs/* tipOf */.nM)(mirror.refs, shownBranch);
    const wanted = [shownId, existing].filter((id) => id !== undefined);
    await mirror.fetchForUpdate(wanted, { mayBeIdle: hasBranch && !needsTag });
    const shownTip = shownId === undefined ? undefined : await mirror.commit(shownId);
    const tip = hasBranch ? shownTip : undefined;
    const tagged = existing === undefined ? undefined : await mirror.commit(existing);
    if (tag !== undefined)
        checkTag(mirror, tag, { tagged, tree });
    if (tip?.tree === tree && !needsTag)
        return idleUpdate(mirror, tip, tagged);
    if ((await source.origin.standing()) === 'removed') {
        const heldBack = (0,standing/* describeRemoved */.w)(publication.builtOn ?? publication.commit);
        return {
            commit: tip?.id,
            how: '',
            mode: mirror.target.mode,
            refs: [],
            heldBack,
            isRemoved: true,
        };
    }
    const job = {
        source,
        folder,
        mirror,
        tree,
        tip,
        tagged,
        title: tag ?? publication.tag,
        needsTag,
        restriction: await findRestriction(source, mirror),
    };
    // Its trees tell the push which files the mirror has.
    if (shownTip)
        await mirror.treeAt(shownTip);
    const shown = shownTip && shownBranch ? { branch: shownBranch, tip: shownTip } : undefined;
    const placement = await place(job, shown);
    const { commit, heldBack } = placement;
    const refs = [];
    if (commit && branch && heldBack === undefined && commit !== tip?.id) {
        refs.push({ ref: (0,git_refs/* branchRef */.Mi)(branch), id: commit });
    }
    if (commit && needsTag) {
        const written = { name: tag, commit, message: `Release ${tag}\n`, time: await source.time() };
        refs.push({ ref: (0,git_refs/* tagRef */.y6)(tag), id: await tools.author.tag(tools.objects, written) });
    }
    const advice = refs.length > 0 ? await workflowsAdvice(job, shownTip) : undefined;
    return { ...placement, commit: tagged?.id ?? commit, refs, advice };
}

;// CONCATENATED MODULE: ./src/publish/to/mirror.ts
















/** What one repository publishes to its mirrors: a commit, and perhaps one more for their branches. */
class MirrorSources {
    tools;
    publication;
    next;
    first;
    second;
    constructor(targets, tools, publication, next) {
        this.tools = tools;
        this.publication = publication;
        this.next = next;
        const empty = targets.filter(({ mirror, remote }) => mirror.mode === 'history' && remote.refs.branches.size === 0);
        this.first = new source_source/* SplitSource */.O(tools, publication, targets, empty);
        this.second =
            next === undefined
                ? undefined
                : new source_source/* SplitSource */.O(tools, { ...publication, commit: next, tag: undefined }, targets, empty);
    }
    /** The same for one mirror, with nothing remembered of what origin held. */
    afresh(target) {
        return new MirrorSources([target], this.tools, this.publication, this.next);
    }
    /** Checks a mirror, and builds all that it lacks as one update. */
    async updateFor(target) {
        const { first, second, publication } = this;
        const { remote, tag, mirror } = target;
        const tagged = await prepareUpdate(first, target, remote, tag);
        const branch = mirror.branch ?? publication.branch;
        if (!second || branch === undefined)
            return tagged;
        const moved = tagged.refs.find(({ ref }) => ref === (0,git_refs/* branchRef */.Mi)(branch));
        const prepareBranch = () => prepareUpdate(second, target, remote, undefined);
        const onward = await (moved
            ? remote.assuming(branch, moved.id, prepareBranch)
            : prepareBranch());
        if (onward.refs.length === 0)
            return { ...tagged, heldBack: tagged.heldBack && onward.heldBack };
        return {
            ...tagged,
            heldBack: undefined,
            warnings: [...new Set([...(tagged.warnings ?? []), ...(onward.warnings ?? [])])],
            how: [tagged.refs.length > 0 && tagged.how, onward.how].filter(Boolean).join('; then '),
            refs: [...onward.refs, ...tagged.refs.filter((each) => each !== moved)],
        };
    }
}
const MOST_RACES = 4;
function outcomeOf({ mirror, remote, tag, isUnchanged }, update) {
    const { mode, commit, refs, heldBack, isRemoved } = update;
    const isPassedOver = isUnchanged || isRemoved || (heldBack !== undefined && tag === undefined);
    const withoutPush = isPassedOver ? 'skipped' : 'up-to-date';
    const status = refs.length > 0 ? 'planned' : withoutPush;
    return { to: 'mirror', mirror, mode, commit, tag: remote.findTag(tag) ?? tag, status };
}
/** The failure, with the mirror as its subject. */
function named({ remote: { remote } }, failure) {
    if (!(failure instanceof errors/* UserError */.yo) || failure.subject === remote.label)
        return failure;
    return new errors/* UserError */.yo(`${remote.label}: ${failure.summary}`, {
        ...failure,
        subject: remote.label,
        remedy: undefined,
    });
}
function report({ remote, isUnchanged }, update, verb, reporter) {
    const { label } = remote.remote;
    const { refs, warnings = [], heldBack, commit = '', mode, how } = update;
    const names = refs.map(({ ref }) => ref.replace(/^refs\/\w+\//, '')).join(' and ');
    for (const warning of warnings)
        reporter.warning(warning);
    if (heldBack !== undefined)
        reporter.notice(`${label} keeps its branch: ${heldBack}.`);
    if (isUnchanged)
        reporter.info(`${label} is unchanged since its last tag, and gets no new one.`);
    const line = `${label} ${verb} ${names} at ${(0,src_text/* shortId */.m_)(commit)} (${mode}: ${how}).`;
    if (names && verb === 'got')
        (0,src_reporter/* reportDone */.zc)(reporter, line);
    else if (names)
        reporter.info(line);
    else if (heldBack === undefined && !isUnchanged)
        reporter.info(`${label} is up to date.`);
}
/** Pushes the update. Where another run got there first, it looks again and adds what is still missing. */
async function push(target, first, sources) {
    const { remote } = target;
    let update = first;
    for (let races = 0; update.refs.length > 0; races++) {
        try {
            await remote.push(update.refs);
            break;
        }
        catch (error) {
            if (!(0,remote_error/* lostRace */.gA)(error) || races === MOST_RACES)
                throw error;
            await remote.refresh();
            update = await sources.afresh(target).updateFor(target);
        }
    }
    return update;
}
async function toMirror(target, sources, after, workspace) {
    const { reporter, settings } = workspace;
    const { mirror, remote } = target;
    try {
        await remote.connect();
        const update = await sources.updateFor(target);
        if (update.refs.length > 0)
            await (0,host/* checkWriteAccess */.G_)(workspace, remote.remote);
        if (settings.dryRun && update.refs.length > 1)
            await remote.remote.checkAtomicPush(sources.tools.clone.repository.head);
        const isOnGitHub = update.advice !== undefined && (await (0,host/* serverHost */.Ez)(workspace)) === github/* GITHUB */.U0;
        const before = outcomeOf(target, update);
        const describe = () => {
            report(target, update, 'would get', reporter);
            if (update.advice && isOnGitHub)
                reporter.notice(update.advice);
        };
        return pending({ before, after, describe }, async () => {
            const sent = await push(target, update, sources).catch((failure) => {
                throw named(target, failure);
            });
            report(target, sent, 'got', reporter);
            const outcome = outcomeOf(target, sent);
            return outcome.status === 'planned' ? { ...outcome, status: 'pushed' } : outcome;
        });
    }
    catch (failure) {
        return settled((0,outcome/* failed */.gz)({ to: 'mirror', mirror, status: 'failed' }, named(target, failure)));
    }
}
async function mayRelease({ source, clone }, { settings, run, main }) {
    if (source.branch === undefined)
        return false;
    const refs = await clone.refs();
    const defaultBranch = clone === main ? run.defaultBranch : undefined;
    return (0,version_rules/* isReleaseBranch */.S9)({
        refs,
        branch: source.branch,
        branches: settings.branches,
        defaultBranch,
    });
}
/** Checks the mirrors of one repository, and builds what each of them lacks. */
async function toMirrors(plan, { draft, repository }, skipped, workspace) {
    const { source, clone } = draft;
    const own = plan.mirrors.filter(({ mirror }) => (0,repositories/* placeOf */.$t)(workspace, mirror.folder).clone === clone);
    // All refs are read first. A failure is kept, and reported with its mirror.
    await (0,repositories/* connectMirrors */.L0)(workspace, own.map(({ mirror }) => mirror));
    const targets = own.map(({ mirror, release }) => {
        const remote = (0,repositories/* openMirror */.Y4)(workspace, mirror);
        const isUnchanged = skipped.has(mirror);
        const tag = release && !isUnchanged
            ? (0,groups/* mirrorTagOf */.Zf)(release, remote.tagNames, remote.refs.tags.keys())
            : undefined;
        return {
            mirror,
            remote,
            tag,
            isUnchanged,
            folder: (0,repositories/* placeOf */.$t)(workspace, mirror.folder).inner,
            exclude: mirror.exclude,
        };
    });
    const { commit, status } = repository.before;
    const publication = {
        commit,
        branch: source.branch,
        tag: (0,plan_plan/* headlineOf */.gD)(plan.releases)?.plainTag,
        builtOn: source.build && status !== 'up-to-date' ? source.commit : undefined,
        isReleaseBranch: targets.some(({ mirror }) => mirror.branch) && (await mayRelease(draft, workspace)),
        isForeignTag: source.isForeignTag,
        isPullRequest: workspace.run.subject.pullRequest !== undefined,
    };
    const sources = new MirrorSources(targets, (0,repositories/* splitTools */.CZ)(workspace, clone), publication, commit === draft.commit ? draft.next : undefined);
    return (0,concurrency/* mapEach */.SS)(targets, (target) => toMirror(target, sources, repository, workspace));
}

;// CONCATENATED MODULE: ./src/publish/to/packagist.ts






/** Prepares to ask Packagist for an update of each Composer package, if there is an account. */
function toPackagist({ packages }, homes, workspace) {
    const { settings, reporter, env, main } = workspace;
    const { packagistUser: user, packagistToken: token } = settings;
    if (user === undefined || token === undefined)
        return [];
    const url = settings.packagistUrl ?? 'https://packagist.org';
    const isMonorepo = packages.some(({ folder }) => folder !== '.');
    return homes.flatMap(({ package: each, configured, isOrigin, delivery }) => {
        if (each.manifest?.type !== 'composer' || !each.name || !configured)
            return [];
        const before = { to: 'packagist', package: each, status: 'planned' };
        return pending({ before, after: delivery, describe: () => undefined }, async () => {
            const { queuePackagistUpdate, UnknownPackageError } = await __webpack_require__.e(/* import() */ 149).then(__webpack_require__.bind(__webpack_require__, 65530));
            try {
                await queuePackagistUpdate({
                    url,
                    user,
                    token,
                    env,
                    contact: (0,repositories/* authorIn */.HV)(workspace, main).identity.email,
                    repository: (0,address/* webUrl */.qP)(configured),
                });
            }
            catch (error) {
                // A monorepo's root is often no package on Packagist, and then there is nothing to update.
                if (!(isOrigin && isMonorepo && error instanceof UnknownPackageError))
                    throw error;
                reporter.notice(error.message);
                return { ...before, status: 'skipped' };
            }
            (0,src_reporter/* reportDone */.zc)(reporter, `Packagist has queued an update of ${each.name}.`);
            return { ...before, status: 'pushed' };
        });
    });
}
/** What a run says of Packagist before it asks for any update. */
function wordsOfPackagist({ releases }, deliveries, { settings }) {
    const name = 'Packagist';
    const packages = deliveries.flatMap(({ before }) => before.package.name ?? []);
    if (packages.length > 0)
        return { name, would: `Would ask Packagist to update ${(0,src_text/* listSome */.XT)(packages)}.` };
    const isForComposer = releases.some(({ group }) => (0,project_project/* versionedManifests */.SO)(group).some(({ type }) => type === 'composer'));
    if (!isForComposer)
        return undefined;
    const skipped = settings.packagistUser === undefined
        ? 'packagist-user is not set; its webhook, if any, finds the tag'
        : 'no Composer package with a name has a repository of its own';
    return { name, skipped };
}

// EXTERNAL MODULE: ./src/plan/kinds/proposal.ts
var kinds_proposal = __webpack_require__(32541);
;// CONCATENATED MODULE: ./src/publish/to/pull-request.ts






/** What a commit is, apart from who made it and when. */
async function essenceOf({ objects }, id) {
    const parsed = await objects.annotated(id);
    return {
        tree: parsed.header('tree')[0] ?? '',
        parents: parsed.header('parent'),
        message: parsed.message.trim(),
    };
}
async function isSameAs(clone, one, other) {
    return (JSON.stringify(await essenceOf(clone, one)) === JSON.stringify(await essenceOf(clone, other)));
}
/** Replaces the pushed commit by one that the host has signed. Where that does not work out, the plain one stays. */
async function haveSigned({ clone, commit }, ref, api) {
    const signed = await api.signedCopy(await essenceOf(clone, commit));
    if (signed === undefined)
        return;
    await (0,errors/* unlessRefused */.J0)(async () => {
        await clone.obtain([signed]);
        if (await isSameAs(clone, signed, commit))
            await clone.requireOrigin().overwrite({ ref, id: signed }, commit);
    });
}
/** Brings the branch to the draft's commit. False if a merge queue has locked it. */
async function pushBranch(draft, { branch, tip }, api, { settings, wording }) {
    const { clone, commit } = draft;
    // An identical commit is not pushed again, which would restart the checks and dismiss the reviews.
    if (tip !== undefined && (await isSameAs(clone, tip, commit)))
        return true;
    const [origin, ref] = [clone.requireOrigin(), (0,git_refs/* branchRef */.Mi)(branch)];
    try {
        await origin.overwrite({ ref, id: commit }, tip);
    }
    catch (error) {
        if (!(error instanceof remote_error/* RemoteError */.Hi) || !['queued', 'protected'].includes(error.kind))
            throw error;
        if (error.kind === 'queued')
            return false;
        throw new errors/* UserError */.yo(`${origin.label} has a rule against updating ${branch}, which is force-pushed whenever the release changes.`, {
            ...error,
            remedy: `Exclude "composer-release/**/*" from that ruleset or branch protection, or set ${wording.secret('token')} to a credential that may bypass it.`,
        });
    }
    const isSigned = (await clone.objects.annotated(commit)).header('gpgsig').length > 0;
    if (!isSigned && !settings.author)
        await haveSigned(draft, ref, api);
    return true;
}
/** Prepares to save the release pull request, or to close it when there is nothing to propose. */
async function toPullRequest({ proposal, text, releases, isLeftAlone }, draft, workspace) {
    const { reporter } = workspace;
    const { branch, base, open } = proposal;
    const before = { to: 'pull-request', status: 'planned' };
    const untouched = { ...before, link: open, status: 'skipped' };
    if (isLeftAlone)
        return [settled(untouched)];
    const api = await (0,host/* originApi */.vh)(workspace);
    if (api && text && draft) {
        const describe = () => reporter.info(`Would propose this from the branch ${branch}.`);
        const save = async () => {
            if (!(await pushBranch(draft, proposal, api, workspace))) {
                reporter.notice(`${branch} is left as it is, since its pull request is in the merge queue.`);
                return untouched;
            }
            const body = (0,kinds_proposal/* bodyOf */.EN)(text, draft.findings ?? []);
            const link = await api.savePullRequest({ head: branch, base, title: text.title, body });
            reporter.notice(`Merge ${link.url} to release ${releases.map(({ tag }) => tag).join(', ')}.`);
            return { ...before, link, status: 'pushed' };
        };
        return [pending({ before, describe }, save)];
    }
    if (!api || !open)
        return [];
    const describe = () => reporter.info(`Would close ${open.url}.`);
    const close = async () => {
        await api.closePullRequest(open.number);
        reporter.notice(`Closed ${open.url}, since there is nothing to release.`);
        return { ...before, status: 'pushed' };
    };
    return [pending({ before, describe }, close)];
}

;// CONCATENATED MODULE: ./src/publish/to/repository.ts










/** The commit of a tag that the repository has already, provided that its content is the planned one. */
async function acceptTag({ clone, commit }, name, tag) {
    await clone.obtain([tag.object]);
    if ((await clone.objects.treeOf(tag.commit)) === (await clone.objects.treeOf(commit))) {
        return tag.commit;
    }
    throw new errors/* UserError */.yo(`${clone.requireOrigin().label} already has the tag ${name} on other content. A published tag never moves: set version to a higher one.`);
}
async function refuseLocalTags({ clone }, tags) {
    const local = (await clone.localRefs()).tags;
    const name = tags.find((each) => local.has(each.name))?.name;
    if (name === undefined)
        return;
    throw new errors/* UserError */.yo(`The tag ${(0,errors/* quote */.hD)(name)} exists in ${clone.repository.root} but not on origin. Push it, or delete it with "git tag -d ${name}".`);
}
/** Writes and signs the tags before any push, so that signing cannot fail halfway. */
async function writeTags({ clone, commit }, tags, workspace) {
    const author = (0,repositories/* authorIn */.HV)(workspace, clone);
    const updates = [];
    for (const tag of tags) {
        const id = await author.tag(clone.objects, { ...tag, commit, time: (0,publish_draft/* now */.tB)() });
        updates.push({ ref: (0,git_refs/* tagRef */.y6)(tag.name), id });
    }
    await clone.objects.flush();
    return updates;
}
/** Brings the user's clone up to what was pushed. No ref that has moved meanwhile is touched. */
async function updateClone(draft, tags, workspace) {
    const { source, clone } = draft;
    const { repository } = clone;
    const commit = draft.next ?? draft.commit;
    const lacking = (await repository.createRefs(tags)) ? [] : tags;
    for (const { ref, id } of lacking) {
        if (await repository.moveRef(ref, id, undefined))
            continue;
        if ((await repository.git.run('rev-parse', ref)) === id)
            continue;
        throw new errors/* UserError */.yo(`It has got another ${ref} meanwhile.`);
    }
    if (!source.movesBranch || commit === source.commit)
        return;
    await repository.moveRef(`refs/remotes/origin/${source.branch}`, commit, source.commit);
    if (source.commit === repository.head)
        await (0,working_copy/* fastForward */.AF)(clone, commit, (0,repositories/* commitPathsIn */.v4)(clone, workspace));
}
async function repository_push(draft, tags, workspace) {
    const { source, clone, commit, next = commit } = draft;
    // The branch goes along even when unchanged: if it has moved meanwhile, the tags are refused too.
    const branch = source.movesBranch && source.branch;
    await clone.requireOrigin().push(branch ? [{ ref: (0,git_refs/* branchRef */.Mi)(branch), id: next }, ...tags] : tags);
    await updateClone(draft, tags, workspace).catch((error) => workspace.reporter.warning(`The release is pushed, but ${clone.repository.root} was not updated. ${(0,errors/* messageOf */.bD)(error)} Run "git pull --tags" on ${source.branch} there.`));
}
async function prepare(draft, before, after, workspace) {
    const { source, clone, commit } = draft;
    const lacking = [];
    let tagged = commit;
    for (const tag of source.tags) {
        const existing = (await clone.refs()).tags.get(tag.name);
        if (existing)
            tagged = await acceptTag(draft, tag.name, existing);
        else
            lacking.push(tag);
    }
    if (lacking.length === 0)
        return settled({ ...before, commit: tagged, status: 'up-to-date' }, after);
    const origin = clone.requireOrigin();
    await origin.checkPushAccess(clone.repository.head);
    await (0,host/* checkWriteAccess */.G_)(workspace, origin);
    await refuseLocalTags(draft, lacking);
    const tags = await writeTags(draft, lacking, workspace);
    const branch = source.movesBranch && (draft.next ?? commit) !== source.commit ? [source.branch] : [];
    const refs = [...branch, (0,src_text/* listSome */.XT)(lacking.map(({ name }) => name))].join(' and ');
    const line = (verb) => `${origin.label} ${verb} ${refs} at ${(0,src_text/* shortId */.m_)(commit)}.`;
    const describe = () => workspace.reporter.info(line('would get'));
    return pending({ before, after, describe }, async () => {
        await repository_push(draft, tags, workspace);
        (0,src_reporter/* reportDone */.zc)(workspace.reporter, line('got'));
        return { ...before, status: 'pushed' };
    });
}
/** Prepares the atomic push of one repository's branch and tags. */
function toRepository(draft, after, workspace) {
    const { clone, commit } = draft;
    const url = clone.originAddress?.url ?? '';
    const before = { to: 'repository', path: clone.path, url, commit, status: 'planned' };
    return prepare(draft, before, after, workspace).catch((failure) => settled((0,outcome/* failed */.gz)(before, failure)));
}

;// CONCATENATED MODULE: ./src/publish/carry-out.ts
















/** Origin goes first, since its tag is what lets a later run finish the release. */
async function prepareGitRemotes(plan, drafts, workspace) {
    const [first, ...others] = drafts;
    if (!first)
        return [];
    const origin = await toRepository(first, undefined, workspace);
    const linked = await (0,concurrency/* mapEach */.SS)(others, async (draft) => ({
        draft,
        repository: await toRepository(draft, origin, workspace),
    }));
    const content = await (0,repositories/* contentAt */.xv)(workspace, (0,publish_draft/* commitsOf */.g3)(drafts));
    const skipped = await (0,unchanged/* findSkipped */._)(workspace, (0,plan_plan/* wholeProjectOf */.Uj)(plan), plan.releases, content);
    await (0,checks_plan/* checkInstallable */.s)(plan, content, skipped, workspace);
    const mirrors = [];
    for (const each of [{ draft: first, repository: origin }, ...linked]) {
        mirrors.push(...(await toMirrors(plan, each, skipped, workspace)));
    }
    return [
        { deliveries: [origin] },
        { deliveries: linked.map(({ repository }) => repository) },
        { deliveries: mirrors, label: 'Publishing mirrors' },
    ];
}
function prepareAnnouncements(plan, pushes, workspace) {
    const [origin] = allOf(pushes);
    if (!origin)
        return [];
    const homes = findHomes(plan, allOf(pushes), workspace);
    const announced = plan.kind === 'split' ? [] : plan.releases;
    const releases = announced.flatMap((each) => toGitHubReleases(each, origin, homes.filter((home) => (0,plan_plan/* releaseOf */.l7)(home.package, [each])), workspace));
    const updates = toPackagist(plan.project, homes, workspace);
    return [
        // GitHub asks that requests which create something come one after the other.
        {
            deliveries: releases,
            isOneByOne: true,
            words: announced.length > 0 ? wordsOfReleases(releases, workspace) : undefined,
        },
        { deliveries: updates, words: wordsOfPackagist(plan, updates, workspace) },
    ];
}
async function checkRemotes(plan, drafts, workspace) {
    const { reporter, signal } = workspace;
    if (drafts.length === 0)
        return [];
    return reporter.group('Check the remotes', async () => {
        const stages = await prepareGitRemotes(plan, drafts, workspace);
        signal.throwIfAborted();
        const isReady = allOf(stages).every(({ before }) => before.status !== 'failed');
        if (isReady)
            reporter.info('Every remote is ready.');
        return stages;
    });
}
/** Asks every destination what it lacks, and builds that. Nothing is sent. */
async function carry_out_prepare(plan, drafts, workspace) {
    if (plan.kind === 'split' && plan.isLocal) {
        const local = await Promise.all(drafts.map((draft) => toLocalRefs(plan, draft, workspace)));
        return [{ deliveries: local.flat(), isOneByOne: true }];
    }
    const pushes = await checkRemotes(plan, drafts, workspace);
    if (plan.kind !== 'proposal')
        return [...pushes, ...prepareAnnouncements(plan, pushes, workspace)];
    // A proposal runs the release's checks and sends nothing, since a merged version cannot be changed.
    const rehearsed = allOf(pushes).map((delivery) => settled(withheld(delivery)));
    return [
        { deliveries: rehearsed },
        { deliveries: await toPullRequest(plan, drafts[0], workspace) },
    ];
}
/** Whether a failed check stops everything. Once origin has the tag, the others go on without it. */
function isRefused({ kind }, stages) {
    return kind !== 'resume' && allOf(stages).some(({ before }) => before.status === 'failed');
}
async function deliver(plan, drafts, stages, workspace) {
    const { reporter } = workspace;
    if (isRefused(plan, stages))
        return allOf(stages).map(withheld);
    await present_confirm(plan, drafts, stages, workspace);
    const pushesNothing = drafts.length === 0 || (plan.kind === 'split' && plan.isLocal);
    return pushesNothing
        ? send(stages, reporter)
        : reporter.group('Publish', () => send(stages, reporter));
}
/** Carries out a plan of any kind, and returns how far each destination got. */
async function carryOut(plan, workspace) {
    await announce(plan, workspace);
    const drafts = await (0,publish_draft/* commitEdits */.fT)(plan, workspace);
    const checked = await carry_out_prepare(plan, drafts, workspace);
    if (isRefused(plan, checked))
        return allOf(checked).map(withheld);
    if (workspace.settings.dryRun)
        return describe(plan, drafts, checked, workspace);
    const built = await runComposer(plan, drafts, workspace);
    let outcomes = allOf(checked).map(withheld);
    try {
        if (built.drafts) {
            const stages = built.drafts === drafts ? checked : await carry_out_prepare(plan, built.drafts, workspace);
            outcomes = await deliver(plan, built.drafts, stages, workspace);
        }
    }
    finally {
        await tidyUp(built, outcomes, workspace);
    }
    return [...built.outcomes, ...outcomes];
}


/***/ }),

/***/ 43631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ outcomesFor),
/* harmony export */   gz: () => (/* binding */ failed),
/* harmony export */   iU: () => (/* binding */ hasArrived)
/* harmony export */ });
function failed(outcome, failure) {
    return { ...outcome, status: 'failed', failure };
}
/** Whether the destination holds the release now. */
function hasArrived({ status }) {
    return status === 'pushed' || status === 'up-to-date';
}
function outcomesFor(to, outcomes) {
    return outcomes.filter((each) => each.to === to);
}


/***/ })

};
