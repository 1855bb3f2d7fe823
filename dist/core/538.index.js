export const id = 538;
export const ids = [538];
export const modules = {

/***/ 2338:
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

/***/ 8663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ previewNextVersion),
  previewRelease: () => (/* binding */ previewRelease)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/files.ts
var files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/plan/edits/apply-edits.ts
var apply_edits = __webpack_require__(6245);
// EXTERNAL MODULE: ./src/plan/edits/edits.ts
var edits = __webpack_require__(4292);
// EXTERNAL MODULE: ./src/plan/edits/manifest-edits.ts
var manifest_edits = __webpack_require__(4428);
// EXTERNAL MODULE: ./src/plan/groups.ts
var plan_groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(8720);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(7236);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(1242);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/checks/installable/unchanged.ts + 1 modules
var unchanged = __webpack_require__(7089);
// EXTERNAL MODULE: ./src/checks/installable/uninstallable.ts + 1 modules
var installable_uninstallable = __webpack_require__(9385);
// EXTERNAL MODULE: ./src/checks/shipped/inspection.ts + 14 modules
var shipped_inspection = __webpack_require__(5167);
;// CONCATENATED MODULE: ./src/checks/working-copy.ts















/** The constraints that a release of these versions would rewrite. One that it would refuse stays as it is. */
function raisedLinks({ settings, branch }, { project, groups }, due) {
    const known = new Map(groups.map(({ group, versions }) => [group.name, versions]));
    const bump = (0,edits/* bumpOf */.u)({ branch, releases: due, known }, settings);
    return (0,sibling_constraints/* linksIn */.Lf)(project).flatMap((link) => {
        try {
            const edited = (0,manifest_edits/* editedConstraint */.HQ)(link, bump);
            return edited === link.constraint ? [] : { ...link, edited };
        }
        catch (error) {
            if (error instanceof errors/* UserError */.yo)
                return [];
            throw error;
        }
    });
}
/** The working copy with its manifests as they would be tagged. A group that is not due is taken to get a patch. */
function plannedContent(workspace, facts, due) {
    const patches = facts.groups.map(({ group, versions: { last } }) => ({
        group,
        version: (0,next_version/* stepVersion */.H7)({ last, declarations: [], earlier: [] }, 'patch', undefined),
    }));
    const assumed = [...patches, ...due];
    const values = new manifest_edits/* ValueEdits */.Rt();
    for (const link of [
        ...raisedLinks(workspace, facts, due).filter(({ from }) => (0,plan/* releaseOf */.l7)(from, due)),
        ...raisedLinks(workspace, facts, assumed).filter(({ from }) => !(0,plan/* releaseOf */.l7)(from, due)),
    ])
        values.addLink(link, link.edited);
    const manifests = facts.project.packages.flatMap(({ manifest }) => manifest ?? []);
    const edits = (0,apply_edits/* applyRewrite */.fN)({ manifests, contents: new Map() }, { values, versionFiles: [] });
    const treeOf = (0,concurrency/* memoize */.Bj)(async (clone) => (await clone.workingTree()).withEdits((0,files/* editsIn */.JK)(clone.path, edits)));
    return { files: (0,files/* withEdits */.QU)(workspace.disk, edits), treeOf };
}
/**
 * Gives a judge of the working copy: it finds what a release of some versions would hold against it.
 * What ships is judged for the other groups too.
 */
async function judgeOfWorkingCopy(workspace, facts) {
    const { past, settings, reporter } = workspace;
    const unknown = facts.groups.filter(({ unreachable }) => unreachable);
    if (unknown.length > 0) {
        const names = (0,src_text/* listSome */.XT)(unknown.map(({ group }) => group.name ?? 'the main group'));
        reporter.notice(`What ships is not checked where the last release is unknown (${names}). ${(0,errors/* summaryOf */.YG)(unknown[0]?.unreachable)}`);
    }
    const groups = facts.groups.filter((each) => !each.unreachable && !(0,plan_groups/* isUnreleasedRootProject */.EM)(each, facts.project));
    const lastReleases = await past.lastReleases(facts, groups);
    const inspection = new shipped_inspection.Inspection(workspace);
    return async (due) => {
        const content = plannedContent(workspace, facts, due);
        const project = await (0,discover/* rereadProject */.R)(facts.project, content.files);
        const steps = groups.map(({ group }) => ({
            group,
            last: lastReleases.get(group.name),
            next: due.find((each) => each.group === group)?.version,
        }));
        const shipment = { ...content, project, steps, isBuilt: false, isOnDisk: true };
        const releases = due.map((each) => ({ ...each, unchanged: settings.unchanged }));
        const uninstallable = async () => (0,installable_uninstallable/* findUninstallable */.u)(workspace, project, due, await (0,unchanged/* findSkipped */._)(workspace, project, releases, content));
        return [...(await inspection.judge(shipment)), ...(await uninstallable())];
    };
}

// EXTERNAL MODULE: ./src/plan/versions/pull-request-versions.ts
var pull_request_versions = __webpack_require__(102);
// EXTERNAL MODULE: ./src/validate/rules.ts
var rules = __webpack_require__(7093);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 12 modules
var workspace = __webpack_require__(1209);
// EXTERNAL MODULE: ./src/find-plan/forecast.ts
var forecast = __webpack_require__(7064);
// EXTERNAL MODULE: ./src/find-plan/kinds/merged.ts
var merged = __webpack_require__(7121);
// EXTERNAL MODULE: ./src/find-plan/refusals/check-version.ts + 1 modules
var check_version = __webpack_require__(1272);
;// CONCATENATED MODULE: ./src/find-plan/preview.ts













const MOST_FAILURES_SHOWN = 3;
/** Says what would be released, and gives it as a result has it. */
function announce({ run, reporter, settings }, { decided, reason }) {
    const subject = run.subject.kind === 'change' ? 'Merging would release' : 'The next version is';
    for (const each of decided)
        reporter.info(`${subject} ${(0,pull_request_versions/* versionLine */.b1)(each.group.name, each.version)}. ${each.reason}`);
    if (decided.length === 0)
        reporter.info(reason);
    const headline = (0,plan/* headlineOf */.gD)(decided);
    const several = decided.map((each) => (0,plan_groups/* about */.Cv)(each.group, each.reason)).join(' ');
    return {
        nextVersion: headline?.version.text ?? null,
        reason: headline?.reason ?? (several || reason),
        releases: decided.map(({ group, facts, version, reason }) => ({
            group: group.name ?? null,
            version: version.text,
            previousVersion: facts.versions.last?.text ?? null,
            tag: (0,plan_groups/* originTagOf */.Gm)(facts, version, settings),
            reason,
        })),
    };
}
function unknownBecause({ reporter, signal }, failures) {
    signal.throwIfAborted();
    const rest = failures.length - MOST_FAILURES_SHOWN;
    const lines = failures.slice(0, MOST_FAILURES_SHOWN).map(errors/* messageOf */.bD);
    if (rest > 0)
        lines.push(`${(0,src_text/* count */.U9)(rest, 'more mirror')} could not be asked either.`);
    const reason = `The next version is not known. ${lines.join('\n')}`;
    reporter.notice(reason);
    return { nextVersion: null, nextVersionUnknown: true, reason };
}
/** Finds the current and the next versions of the working copy. Throws if not even the last release is known. */
async function previewIn(workspace) {
    const { past, main, reporter } = workspace;
    const failure = await past.allowLocalTags('origin');
    if (failure && main.isShallow)
        throw failure;
    if (failure)
        reporter.info(`Going by the local tags. ${failure.message}`);
    const facts = await past.factsOf(workspace.disk);
    const [only, other] = facts.groups.filter(({ group }) => group.packages.length > 0);
    const current = (only && !other ? only : facts.groups[0]).versions.last?.text ?? null;
    const known = { currentVersion: current, previousVersion: current };
    try {
        const next = await (0,forecast/* forecast */.g3)(workspace, facts);
        const failures = await (0,check_version/* checkAgainstTags */.Pm)(workspace, facts, next.decided);
        const versions = failures.length > 0 ? unknownBecause(workspace, failures) : announce(workspace, next);
        return { facts, due: next.decided, versions: { ...known, ...versions } };
    }
    catch (error) {
        return { facts, versions: { ...known, ...unknownBecause(workspace, [error]) } };
    }
}
/** The same for a command that has no workspace. It never fails. */
function previewNextVersion(context) {
    return (0,workspace/* withWorkspace */.A)(context, previewIn, 'compare').catch((error) => {
        context.signal.throwIfAborted();
        context.reporter.info(`The next version is not known. ${(0,errors/* messageOf */.bD)(error)}`);
        return { versions: {} };
    });
}
/** What a pull request is merged into: the commit before it in a queue, and else the first parent of its trial merge. */
async function baseOf({ main, run }) {
    const [first, second] = (await main.objects.annotated(main.repository.head)).header('parent');
    const commit = run.subject.queued?.onto || (second && first);
    return commit ? main.treeAt(commit) : undefined;
}
/** Refuses the check of a pull request whose commit is not checked out, as under `pull_request_target`. */
async function requirePullRequest({ main, run }) {
    const { commit = '', pullRequest } = run.subject;
    const { head } = main.repository;
    if ([head, ...(await main.objects.annotated(head)).header('parent').slice(1)].includes(commit))
        return;
    throw new errors/* UserError */.yo(`The checkout does not hold pull request #${pullRequest?.number}, since pull_request_target checks out the default branch.`, { remedy: 'Run the check on "pull_request" instead.' });
}
/** Judges the working copy outside a pull request, and finds the next versions only where they can matter. */
async function judgeQuietly(workspace, facts) {
    const judge = await judgeOfWorkingCopy(workspace, facts);
    if ((0,sibling_constraints/* linksIn */.Lf)(facts.project).length === 0) {
        const findings = await judge([]);
        if (!findings.some(({ rule }) => (0,rules/* ruleOf */.Y)(rule).dependsOnVersion))
            return findings;
    }
    const reporter = { info: () => undefined, notice: () => undefined };
    const next = await (0,errors/* unlessRefused */.J0)(() => (0,forecast/* forecast */.g3)({ ...workspace, reporter }, facts));
    return judge(next instanceof errors/* UserError */.yo ? [] : next.decided);
}
/**
 * Finds what a release would hold against the working copy, and in a pull request says the next versions.
 * Where the last releases cannot be had, it says so and passes.
 */
async function previewRelease(context) {
    const { reporter, run, root, signal } = context;
    const isProposed = run.subject.kind === 'change';
    if (isProposed && run.subject.commit !== undefined)
        await (0,workspace/* withWorkspace */.A)(context, requirePullRequest, 'report');
    let preview = { versions: {} };
    const judge = async (workspace) => {
        if (isProposed) {
            const { facts, due = [] } = (preview = await previewIn(workspace));
            const base = await baseOf(workspace);
            preview.objections = base && (await (0,merged/* objectionsToProposal */.L)(workspace, facts, base));
            return (await judgeOfWorkingCopy(workspace, facts))(due);
        }
        const failure = await workspace.past.allowLocalTags('local');
        if (failure && workspace.main.isShallow)
            throw failure;
        preview.facts = await workspace.past.factsOf(workspace.disk);
        return judgeQuietly(workspace, preview.facts);
    };
    const findings = await (0,workspace/* withWorkspace */.A)(context, judge, 'compare').catch((error) => {
        signal.throwIfAborted();
        if (isProposed && !preview.facts)
            reporter.info(`The next version is not known. ${(0,errors/* messageOf */.bD)(error)}`);
        // Outside git there is no last release to miss.
        if ((0,files/* findRepositoryRoot */.mL)(root) !== undefined)
            reporter.notice(`What ships is not checked, since the last release is not known. ${(0,errors/* messageOf */.bD)(error)}`);
        return [];
    });
    return { ...preview, findings };
}


/***/ })

};
