export const id = 189;
export const ids = [189];
export const modules = {

/***/ 7189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ releaseCommand)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/git/remote/remote-error.ts + 1 modules
var remote_error = __webpack_require__(380);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan_plan = __webpack_require__(8720);
// EXTERNAL MODULE: ./src/git/working-copy/working-copy.ts
var working_copy = __webpack_require__(2735);
;// CONCATENATED MODULE: ./src/publish/catch-up.ts


/** Moves the checkout on to its branch's new tip, so that the run can start over from there. */
async function catchUp(tip, { main, branch }) {
    try {
        await (0,working_copy/* fastForward */.AF)(main.repository, tip);
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${main.repository.root} could not be moved on to the new tip of ${branch}. Start a new workflow run. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/publish/carry-out.ts + 31 modules
var carry_out = __webpack_require__(6683);
// EXTERNAL MODULE: ./src/publish/outcome.ts
var outcome = __webpack_require__(3631);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(3859);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(8568);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/plan/kinds/new.ts + 14 modules
var kinds_new = __webpack_require__(519);
// EXTERNAL MODULE: ./src/plan/versions/pull-request-versions.ts
var pull_request_versions = __webpack_require__(102);
// EXTERNAL MODULE: ./src/plan/changes/release-commits.ts
var release_commits = __webpack_require__(1827);
// EXTERNAL MODULE: ./src/plan/request.ts
var plan_request = __webpack_require__(5430);
;// CONCATENATED MODULE: ./src/plan/kinds/proposal.ts










/** In the pull request's commit: a version that a person asked for. */
const REQUESTED = 'Release-Requested';
/** The branch that the release pull request comes from. */
function proposalBranch(base, directory) {
    return `composer-release/${base}${directory === '.' ? '' : `--${(0,git_refs/* refComponent */.xY)(directory)}`}`;
}
/** The versions that a person asked for in the open pull request's commit, unless they are out by now. */
function requestedIn(message, { groups }) {
    const asked = (0,pull_request_versions/* parseVersionLines */.pl)((0,formats/* trailerValues */.uv)(message, REQUESTED), 'the release pull request');
    const isAhead = ([name, version]) => groups.some(({ group, versions }) => group.name === name && (0,version_version/* isAbove */.oi)(version, versions.last));
    return new Map([...asked].filter(isAhead));
}
/** A prerelease that another branch has tagged: a squash merge brought in its number, but not its tag. */
function squashedPrerelease({ proposed, tags }) {
    const isTagged = tags.all.some(({ version }) => version.normalized === proposed?.normalized);
    return proposed?.stage && isTagged ? proposed : undefined;
}
/** The versions of a release pull request that is merged and still waits for its tags. */
function mergedVersions({ groups }) {
    return groups.flatMap((facts) => {
        const { group, proposed: version } = facts;
        if (!version || squashedPrerelease(facts))
            return [];
        return [
            {
                group,
                facts,
                version,
                isNamed: true,
                reason: `The release pull request for ${version.text} was merged.`,
            },
        ];
    });
}
/** Raises a choice to what was asked for earlier, or to the version that a squashed prerelease led to. */
function raiseProposal(choice, facts, request, requested) {
    const squashed = request.version ? undefined : squashedPrerelease(facts);
    const floors = [
        squashed && {
            version: (0,next_version/* inStage */.uE)(squashed.core.join('.'), (0,plan_request/* stageOf */.gV)(request), facts.versions),
            reason: `The prerelease ${squashed.text} was merged into this branch.`,
        },
        requested && {
            version: requested,
            isNamed: true,
            reason: `${requested.text} was asked for earlier.`,
        },
    ];
    return floors.reduce((best, floor) => floor && !(best.version && (0,version_version/* isAbove */.oi)(best.version, floor.version)) ? floor : best, choice);
}
function bodyOf(releases) {
    const headline = ({ tag, reason = '' }) => `**${(0,src_text/* markdownText */.p7)(tag)}**. ${(0,src_text/* markdownText */.p7)(reason)}`;
    const caution = 'This branch is rebuilt on every push to its base, so do not commit to it.';
    const [only, other] = releases;
    if (only && !other)
        return [`Merging this releases ${headline(only)}`, caution, only.notes].join('\n\n');
    return [
        'Merging this releases:',
        releases.map((each) => `- ${headline(each)}`).join('\n'),
        caution,
        ...releases.flatMap(({ tag, notes }) => (notes ? [`## ${(0,src_text/* markdownText */.p7)(tag)}`, notes] : [])),
    ].join('\n\n');
}
/** Plans to open or update the release pull request. `requested` is what a person has asked for. */
function planProposal(facts, decided, settings, { proposal, requested }) {
    const plan = (0,kinds_new/* planNew */.K)(facts, decided, settings);
    const title = (0,release_commits/* commitMessage */.df)(settings, plan.releases);
    const trailers = [...requested].map(([group, version]) => [REQUESTED, (0,pull_request_versions/* versionLine */.b1)(group, version)]);
    const message = trailers.length > 0 ? (0,formats/* withTrailers */.jX)(title, trailers) : `${title}\n`;
    return {
        ...plan,
        kind: 'proposal',
        sources: plan.sources.map((each) => ({
            ...each,
            build: each.build && { ...each.build, message },
        })),
        proposal,
        text: { title: title.split('\n', 1)[0] ?? title, body: bodyOf(plan.releases) },
    };
}
/** Plans to close the release pull request, since nothing is left to release. */
function planWithdrawal(facts, reason, proposal) {
    return { ...(0,plan_plan/* planNothing */.H4)(facts, reason), kind: 'proposal', proposal };
}

// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(1242);
// EXTERNAL MODULE: ./src/workspace/workspace.ts + 1 modules
var workspace_workspace = __webpack_require__(5995);
// EXTERNAL MODULE: ./src/release/checks/check-checkouts.ts
var check_checkouts = __webpack_require__(811);
// EXTERNAL MODULE: ./src/release/checks/check-enclosing-project.ts
var check_enclosing_project = __webpack_require__(6132);
// EXTERNAL MODULE: ./src/release/checks/check-settings.ts
var check_settings = __webpack_require__(5245);
// EXTERNAL MODULE: ./src/release/facts/facts.ts + 1 modules
var facts_facts = __webpack_require__(339);
// EXTERNAL MODULE: ./src/project/past.ts
var past = __webpack_require__(8393);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/workspace/install/unchanged.ts + 2 modules
var install_unchanged = __webpack_require__(8592);
// EXTERNAL MODULE: ./src/release/facts/tags.ts
var facts_tags = __webpack_require__(8660);
;// CONCATENATED MODULE: ./src/release/checks/missing-mirror-tags.ts







/** Those of a group's mirrors that should have its tag, and lack it. */
async function findGaps(workspace, { project }, { group }, { tag, reachable }) {
    const { main, settings, disk } = workspace;
    const lacking = reachable.filter((mirror) => (0,workspace_workspace/* placeOf */.$t)(workspace, mirror.folder).clone === main &&
        !(0,workspace_workspace/* openMirror */.Y4)(workspace, mirror).findTag(tag.version.text));
    if (lacking.length === 0)
        return [];
    const [record] = await (0,facts_tags/* readRecords */.T3)(main, [tag]);
    const commits = [{ path: '.', commit: tag.commit }];
    const unchanged = record?.unchanged ?? settings.unchanged;
    const skipped = await (0,install_unchanged/* findSkipped */._)(workspace, project, [{ group, version: tag.version, unchanged }], commits);
    const times = { then: await (0,workspace_workspace/* filesAt */.Tl)(workspace, commits), now: disk };
    // `formerFolder` throws where it finds several old folders, and then the package did exist.
    const existed = async (each) => (await (0,past/* formerFolder */.O)(each, times).catch(() => '')) !== undefined;
    const gaps = [];
    for (const mirror of lacking.filter((each) => !skipped.has(each))) {
        const each = group.packages.find((other) => other.mirror === mirror);
        if (each && (await existed(each)))
            gaps.push(mirror);
    }
    return gaps;
}
/**
 * Warns of mirrors that lack the last release, since no later release goes back to it. With
 * nothing to release, a mirror that cannot be reached is a warning too.
 */
async function warnOfGaps(workspace, facts, { isIdle, warn }) {
    const tagged = facts.groups.filter(({ tags }) => tags.last);
    const failures = await (0,workspace_workspace/* connectMirrors */.L0)(workspace, tagged.flatMap(({ group }) => (0,project_project/* mirrorsOf */.Mk)(group)));
    if (isIdle)
        for (const failure of failures.values())
            warn((0,errors/* messageOf */.bD)(failure));
    for (const each of tagged) {
        const { group, tags: { last: tag }, versions, } = each;
        // The last release can be newer than the last tag, when only version.txt records it.
        if (!tag || tag.version.normalized !== versions.last?.normalized)
            continue;
        const reachable = (0,project_project/* mirrorsOf */.Mk)(group).filter((mirror) => !failures.has(mirror));
        const names = (await findGaps(workspace, facts, each, { tag, reachable })).map(({ repository }) => repository);
        if (names.length === 0)
            continue;
        const only = (0,project_project/* hasGroups */.lX)(facts.project) && group.name !== undefined ? ` and only ${group.name}` : '';
        warn(`The previous release, ${tag.name}, is missing on ${(0,src_text/* listSome */.XT)(names, 10)}. To add it, run the command "split" with version ${tag.version.text}${only}.`);
    }
}

// EXTERNAL MODULE: ./src/paths.ts
var src_paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(6587);
// EXTERNAL MODULE: ./src/workspace/check-manifests.ts
var check_manifests = __webpack_require__(5606);
// EXTERNAL MODULE: ./src/release/checks/check-version.ts + 1 modules
var check_version = __webpack_require__(5500);
// EXTERNAL MODULE: ./src/release/versions/choose-versions.ts
var choose_versions = __webpack_require__(5102);
// EXTERNAL MODULE: ./src/release/facts/earlier-layout.ts
var earlier_layout = __webpack_require__(332);
// EXTERNAL MODULE: ./src/release/kinds/new-release-facts.ts + 2 modules
var new_release_facts = __webpack_require__(2737);
;// CONCATENATED MODULE: ./src/release/kinds/merged.ts

















/** The maintenance branch that the version was merged up from, and that is to release it. */
async function lineOfOrigin({ main, layout, settings }, version, arrival) {
    const file = `:(literal)${(0,src_paths/* joinPath */.uJ)(layout.directory, pull_request_versions/* OWN_VERSION_FILE */.ld)}`;
    const written = await main.git.run('rev-list', '-1', arrival, '--', file);
    for (const [branch, tip] of (await main.refs()).branches) {
        const line = (0,version_version/* boundLine */.TH)(branch, settings.branches);
        if (!line || (version && !(0,version_version/* fitsLine */.ni)(version, line)))
            continue;
        await main.obtain([tip]);
        if ((await main.isAncestor(written, tip)) && !(await main.isAncestor(arrival, tip)))
            return branch;
    }
    return undefined;
}
/** Warns where the pull request was merged before it had caught up with its base. */
async function warnIfOutdated(workspace, facts, merged, warn) {
    // The versions that the pull request wrote are set aside, so that only the changes decide.
    const undeclared = merged.map(({ facts: own, version }) => ({
        version,
        own: { ...own, versions: { ...own.versions, declarations: [] } },
    }));
    const requests = new Map(undeclared.map(({ own, version }) => [own, (0,plan_request/* byChangesAlone */.Ow)(version.stage)]));
    const { byGroup, history } = await (0,choose_versions/* chooseVersions */.f)(workspace, facts, requests);
    for (const { own, version } of undeclared) {
        const due = byGroup.get(own);
        if (!due?.version || !(0,version_version/* isAbove */.oi)(due.version, version))
            continue;
        const message = `${version.text} is released as merged, although its changes call for ${due.version.text}. ${due.reason} To prevent this, require the release pull request to be up to date before merging.`;
        warn((0,groups/* about */.Cv)(own.group, message));
    }
    return history;
}
/** Finds the plan that tags the commit which brought a merged pull request's versions in. */
async function findMerged(workspace, atHead, { group, version }, warn) {
    await (0,check_checkouts/* compareWithOrigin */.mP)(workspace, workspace.main, warn);
    const commit = await (0,facts_facts/* commitThatChanged */.t1)(workspace, pull_request_versions/* OWN_VERSION_FILE */.ld);
    const line = await lineOfOrigin(workspace, group.name === undefined ? version : undefined, commit);
    if (line !== undefined) {
        return (0,plan_plan/* planNothing */.H4)(atHead, `${version.text} was merged up from ${line} and is not tagged yet. Let the run on ${line} release it first.`);
    }
    const files = await (0,workspace_workspace/* filesAt */.Tl)(workspace, [{ path: '.', commit }]);
    const { layout } = await (0,earlier_layout/* readPastLayout */.dR)(workspace, files);
    const facts = await (0,facts_facts/* readFacts */.MH)(workspace, (0,facts_facts/* tagsIn */.bk)(atHead), files, { commit, layout });
    const decided = mergedVersions(facts);
    await (0,check_manifests/* checkManifests */.d)(facts.project, files, workspace);
    for (const each of decided)
        (0,version_rules/* checkManifestVersions */.pz)(each.group, each.version);
    await (0,check_version/* checkVersions */.OR)(workspace, decided);
    const history = await warnIfOutdated(workspace, facts, decided, warn);
    const all = await (0,new_release_facts/* readReleaseFacts */.x)(workspace, facts, files, { decided, history });
    return (0,kinds_new/* planMerged */.i)(all, decided, workspace.settings);
}

// EXTERNAL MODULE: ./src/release/kinds/new.ts + 2 modules
var release_kinds_new = __webpack_require__(9671);
// EXTERNAL MODULE: ./src/workspace/github.ts
var github = __webpack_require__(9362);
;// CONCATENATED MODULE: ./src/release/kinds/proposal.ts












async function readProposal(workspace) {
    const { main, layout } = workspace;
    const base = (0,check_checkouts/* branchOf */.W0)(workspace, main);
    const branch = proposalBranch(base, layout.directory);
    const tip = (await main.refs()).branches.get(branch);
    if (tip === undefined)
        return { base, branch, tip, open: undefined };
    await main.obtain([tip]);
    const api = await (0,github/* originApi */.vh)(workspace);
    return { base, branch, tip, open: await api?.openPullRequest(branch, base) };
}
/** What was asked for with the button, which holds for as long as its pull request is open. */
async function readEarlierRequest({ main, settings }, { tip, open }, facts) {
    // A request for some groups leaves those for the others standing.
    const isReplaced = !(0,plan_request/* isAutomatic */.aI)(settings) && settings.only.length === 0;
    if (!tip || !open || isReplaced)
        return new Map();
    return requestedIn((await main.objects.annotated(tip)).message, facts);
}
async function checkBranchName({ main }, { branch }) {
    const other = (0,git_refs/* nameInTheWay */.Rp)(branch, (await main.refs()).branches.keys());
    if (other === undefined)
        return;
    throw new errors/* UserError */.yo(`The branch ${(0,errors/* quote */.hD)(other)} on origin blocks the release pull request's branch, ${(0,errors/* quote */.hD)(branch)}: git cannot hold both names. Rename or delete ${(0,errors/* quote */.hD)(other)}.`);
}
/** Finds the plan that opens the release pull request, keeps it current, or closes it. */
async function findProposal(workspace, facts, warn, answered) {
    const { settings } = workspace;
    const files = await (0,workspace_workspace/* filesAt */.Tl)(workspace);
    await (0,check_checkouts/* checkCheckouts */.qy)(workspace, warn);
    await (0,check_manifests/* checkManifests */.d)(facts.project, files, workspace);
    const proposal = await readProposal(workspace);
    const earlier = await readEarlierRequest(workspace, proposal, facts);
    const selected = new Set((0,groups/* selectGroups */.B_)(facts.project, settings));
    const named = (0,plan_request/* isAutomatic */.aI)(settings) ? new Set() : selected;
    const earlierFor = ({ group }) => named.has(group) ? undefined : earlier.get(group.name);
    const requestFor = (each) => {
        const request = selected.has(each.group) ? settings : (0,plan_request/* byChangesAlone */.Ow)();
        return { ...request, prerelease: earlierFor(each)?.stage ?? request.prerelease };
    };
    // There is one pull request, so a request for some groups must not drop the others from it.
    const everyGroup = (0,groups/* requestsOf */.uD)(facts, { ...settings, ...(0,plan_request/* byChangesAlone */.Ow)() });
    const considered = facts.groups
        .filter(({ group }) => !answered.has(group.name))
        .filter((each) => everyGroup.has(each) || (settings.only.length > 0 && selected.has(each.group)));
    const requests = new Map(considered.map((each) => [each, requestFor(each)]));
    const { byGroup, history } = await (0,choose_versions/* chooseVersions */.f)(workspace, facts, requests);
    const raised = [...byGroup].map(([each, choice]) => [each, raiseProposal(choice, each, requestFor(each), earlierFor(each))]);
    const decision = await (0,choose_versions/* decide */.L)(workspace, facts, { byGroup: new Map(raised), history });
    if (decision.decided.length === 0)
        return planWithdrawal(facts, decision.reason, proposal);
    await checkBranchName(workspace, proposal);
    await (0,check_version/* checkVersions */.OR)(workspace, decision.decided);
    const all = await (0,new_release_facts/* readReleaseFacts */.x)(workspace, facts, files, decision);
    const asked = decision.decided.filter(({ group, isBroughtAlong }) => named.has(group) && !isBroughtAlong);
    const requested = new Map([
        ...earlier,
        ...asked.map(({ group, version }) => [group.name, version]),
    ]);
    return planProposal(all, decision.decided, settings, { proposal, requested });
}

// EXTERNAL MODULE: ./src/plan/notes/tag-record.ts
var tag_record = __webpack_require__(6031);
// EXTERNAL MODULE: ./src/plan/edits/edits.ts
var edits = __webpack_require__(4292);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var sources = __webpack_require__(273);
;// CONCATENATED MODULE: ./src/plan/kinds/resume.ts









/** Whether an earlier attempt of this job made the tag. One run may have a job for each branch. */
function isSameJob({ record }, { runId, request, branch = record.branch }) {
    const isSameRequest = record.request === (0,plan_request/* describeRequest */.Ng)(request) && record.branch === branch;
    return runId !== undefined && record.runId === runId && isSameRequest;
}
/** Whether the tag is the release that this attempt asks for, by its commit. */
function isOfHead({ commit, record }, attempt) {
    const { head, request, branch = record.branch } = attempt;
    if (commit !== head && record.source !== head)
        return false;
    // The tag must be this branch's, since two branches on one commit each have releases of their own.
    const hasNothingNew = commit === head && (0,plan_request/* isAutomatic */.aI)(request);
    return record.branch === branch || request.version !== undefined || hasNothingNew;
}
/** The tag whose release this attempt continues instead of starting one; `tags` are highest first. */
function chooseResumable(tags, attempt) {
    const { directory, request } = attempt;
    const matching = tags.filter((tag) => tag.record.directory === directory && (isOfHead(tag, attempt) || isSameJob(tag, attempt)));
    if (request.version) {
        return matching.find(({ version }) => version.normalized === request.version?.normalized);
    }
    const [tag] = matching;
    return tag && (0,plan_request/* isPromotion */.Ui)(tag.version, request) && !isSameJob(tag, attempt) ? undefined : tag;
}
function releaseOfTag({ name, version, record, group }, project, settings) {
    return {
        group: project.groups.find((each) => each.name === group.name) ?? { ...group, packages: [] },
        version,
        previous: record.previous,
        tag: name,
        plainTag: (0,groups/* tagNamesOf */.yE)(group, settings).withoutPrefix(name),
        reason: `${name} is already tagged for this commit or run, so only what it lacks is published.`,
        notes: (0,tag_record/* markdownOf */.RQ)(record),
        unchanged: record.unchanged,
    };
}
function linkedSources(facts, releases, settings) {
    const { project, editable, tags: [{ record }], } = facts;
    const known = new Map(releases.map(({ group, previous = '' }) => [
        group.name,
        { last: (0,version_version/* parseVersion */.ot)(previous), declarations: [], earlier: [] },
    ]));
    const planned = editable && (0,edits/* planEdits */.r)({ project, editable, branch: record.branch, releases, known }, settings);
    const message = `${(0,release_commits/* commitMessage */.df)(settings, releases)}\n`;
    return facts.linked.map((checkout) => {
        const { path, commit, branch, refs, next } = checkout;
        const tags = (0,sources/* linkedTags */.fb)(checkout, releases, (0,groups/* plainTagNames */.rw)(settings));
        if (!planned || tags.every((each) => refs.tags.has(each.name))) {
            return { path, commit, branch, tags, next, movesBranch: false };
        }
        const movesBranch = (0,git_refs/* tipOf */.nM)(refs, branch) === commit;
        const edits = { edits: planned.edits, next: movesBranch ? planned.next : undefined };
        return {
            path,
            commit,
            branch,
            tags,
            movesBranch,
            build: (0,sources/* buildIn */.sL)(path, edits, { message, releases }),
        };
    });
}
/** Plans a release that origin has tagged, so that whatever it still lacks is published. */
function planResume(facts, settings) {
    const { project, tags, next, runId } = facts;
    const [{ commit, record }] = tags;
    const releases = tags.map((tag) => releaseOfTag(tag, project, settings));
    const origin = {
        path: '.',
        commit,
        next,
        branch: record.branch,
        tags: tags.map(({ name }) => (0,sources/* plainTag */.PD)(name)),
        movesBranch: false,
    };
    return {
        kind: 'resume',
        isOwnRun: runId !== undefined && record.runId === runId,
        isSameRequest: record.request === (0,plan_request/* describeRequest */.Ng)(settings),
        project,
        releases,
        sources: [origin, ...linkedSources(facts, releases, settings)],
        mirrors: (0,plan_plan/* planMirrors */.K7)(project, releases),
    };
}

// EXTERNAL MODULE: ./src/release/facts/commit-after-tag.ts
var commit_after_tag = __webpack_require__(4758);
;// CONCATENATED MODULE: ./src/release/kinds/unfinished-release.ts









/** A run's own tag is at most this far down the list when the run is repeated. */
const RECENT_TAGS = 50;
const RECENT_TAGS_OF_A_GROUP = 5;
/** A linked repository's tag for its part of the release. */
async function tagOfLinked({ settings }, clone, made) {
    const { tags } = await clone.refs();
    const version = (0,sources/* releaseIn */.B8)(clone.path, made)?.version;
    return version && tags.get((0,groups/* plainTagNames */.rw)(settings).findEqual(tags.keys(), version) ?? '');
}
/** Whether every linked repository is tagged, and one has a commit since. */
async function hasNewWorkInLinked(workspace, made) {
    let hasNewWork = false;
    for (const clone of workspace.linked) {
        const source = made[0].record.linked.find(({ path }) => path === clone.path);
        const tagged = await tagOfLinked(workspace, clone, made);
        if (source && !tagged && (0,sources/* releaseIn */.B8)(clone.path, made))
            return false;
        hasNewWork ||= ![source?.commit, tagged?.commit].includes(await (0,commit_after_tag/* taggedCommitOf */.F)(clone, clone.repository.head));
    }
    return hasNewWork;
}
/** A group's tags that this run could continue, going by their commits alone. */
async function candidatesOf(workspace, { all, last, lines }, head, most) {
    const { main, run } = workspace;
    const recent = run.runId
        ? all.filter((tag) => !(0,version_version/* isAbove */.oi)(tag.version, last?.version)).slice(0, most)
        : [];
    const absent = new Set(await main.objects.missing(recent.map(({ commit }) => commit)));
    return all.filter((tag) => tag.commit === head ||
        (recent.includes(tag) && !absent.has(tag.commit)) ||
        ((0,version_version/* isAbove */.oi)(tag.version, last?.version) && (0,version_version/* fitsLines */.my)(tag.version, lines)));
}
/** The tags of the release that this run continues, if it is not to start one. */
async function findResumable(workspace, project, tags, answered) {
    const { main, run, layout, settings, branch } = workspace;
    const head = await (0,commit_after_tag/* taggedCommitOf */.F)(main, main.repository.head);
    if (run.isRerun && [...tags.values()].some(({ last }) => last))
        await main.completeHistory();
    const most = (0,project_project/* hasGroups */.lX)(project) ? RECENT_TAGS_OF_A_GROUP : RECENT_TAGS;
    const candidates = [];
    for (const group of project.groups) {
        const own = tags.get(group.name);
        if (own)
            candidates.push(...(await candidatesOf(workspace, own, head, most)).map((tag) => ({
                ...tag,
                group,
            })));
    }
    const records = await (0,facts_tags/* readRecords */.T3)(main, candidates);
    const recorded = candidates.flatMap((tag, index) => records[index] ? [{ ...tag, record: records[index] }] : []);
    const attempt = {
        head,
        branch,
        directory: layout.directory,
        runId: run.runId,
        request: settings,
    };
    const selected = (0,groups/* selectGroups */.B_)(project, settings).filter(({ name }) => !answered.has(name));
    const chosen = selected.map((group) => chooseResumable(recorded.filter((tag) => tag.group === group), attempt));
    const found = chosen.filter((each) => each !== undefined);
    const tag = found.find((each) => isSameJob(each, attempt)) ??
        found.find(({ record }) => record.request === (0,plan_request/* describeRequest */.Ng)(settings)) ??
        found[0];
    if (!tag)
        return undefined;
    (0,tag_record/* requireKnownFormat */.Wg)(tag.name, tag.record);
    const isAlong = (other) => other.group !== tag.group &&
        other.commit === tag.commit &&
        other.record.request === tag.record.request &&
        other.record.source === tag.record.source;
    const made = [tag, ...recorded.filter(isAlong)];
    if (settings.version || isSameJob(tag, attempt))
        return made;
    return (await hasNewWorkInLinked(workspace, made)) ? undefined : made;
}

// EXTERNAL MODULE: ./src/workspace/editable.ts
var workspace_editable = __webpack_require__(9337);
// EXTERNAL MODULE: ./src/git/standing.ts
var standing = __webpack_require__(7798);
;// CONCATENATED MODULE: ./src/release/kinds/resume.ts













/** A linked repository at its tag or, for want of one, at the commit that the release was made from. */
async function readLinked(workspace, clone, tags) {
    const { path, repository } = clone;
    const [{ name, record }] = tags;
    const tagged = await tagOfLinked(workspace, clone, tags);
    const source = record.linked.find((each) => each.path === path);
    if (tagged)
        await clone.obtain([tagged.object]);
    else if (source && !(await clone.isAncestor(source.commit, repository.head))) {
        throw new errors/* UserError */.yo(`${name} was made from commit ${source.commit} of ${path}, which its checkout does not contain. Run "git pull" there.`);
    }
    if (!tagged && source && (await (0,standing/* standingOf */.Y)(clone, source)) === 'removed') {
        throw new errors/* UserError */.yo(`${name} cannot be finished in ${path}, since ${(0,standing/* describeRemoved */.w)(source.commit)}. Release a new version.`);
    }
    return {
        path,
        commit: tagged?.commit ?? source?.commit ?? repository.head,
        branch: source?.branch,
        refs: await clone.refs(),
        next: tagged && (await (0,commit_after_tag/* findNextCommit */.Q)(clone, tagged.commit, source?.branch)),
        isDue: !tagged && (0,sources/* releaseIn */.B8)(path, tags) !== undefined,
    };
}
async function checkUntagged(workspace, source, tag, warn) {
    const { clone } = (0,workspace_workspace/* placeOf */.$t)(workspace, source.path);
    if (clone.repository.head === source.commit)
        await (0,check_checkouts/* checkClean */.cZ)(workspace, clone, warn);
    if (source.movesBranch)
        return;
    warn(`${source.branch} of ${source.path} has moved on since ${tag} was made, so it gets only the tag. Merge ${source.tags[0]?.name} into it to bring its version up to date.`);
}
/** Finds the plan of a release that origin has tagged already. */
async function findResumed(workspace, tags, warn) {
    const [{ name, commit, record }] = tags;
    const linked = await Promise.all(workspace.linked.map((clone) => readLinked(workspace, clone, tags)));
    const files = await (0,workspace_workspace/* filesAt */.Tl)(workspace, [{ path: '.', commit }, ...linked]);
    const { layout } = await (0,earlier_layout/* readPastLayout */.dR)(workspace, files);
    const paths = ['.', ...record.linked.map(({ path }) => path)];
    const project = (0,project_project/* narrowProject */.vY)(await (0,discover/* discoverProject */.J)(files, layout, (0,earlier_layout/* isOneOf */.EK)(tags)), ({ folder }) => paths.some((path) => (0,src_paths/* within */.ux)(path, folder) !== undefined));
    const editable = linked.some(({ isDue }) => isDue)
        ? await (0,workspace_editable/* readEditable */.R)(workspace, project, files)
        : undefined;
    const next = record.hasNext
        ? await (0,commit_after_tag/* findNextCommit */.Q)(workspace.main, commit, record.branch)
        : undefined;
    const plan = planResume({ project, tags, next, linked, editable, runId: workspace.run.runId }, workspace.settings);
    for (const source of plan.sources)
        if (source.build)
            await checkUntagged(workspace, source, name, warn);
    return plan;
}

;// CONCATENATED MODULE: ./src/release/find-plan.ts






















/** Reads every origin's refs. If that fails, the mirrors' faults are told in the same run. */
async function readOrigins(workspace) {
    const clones = (0,workspace_workspace/* allClones */.qN)(workspace);
    for (const clone of clones)
        clone.requireOrigin();
    const failures = await (0,concurrency/* attemptEach */.Jb)(clones, (clone) => clone.refs());
    if (failures.size === 0)
        return;
    workspace.signal.throwIfAborted();
    const { mirrors } = await (0,discover/* discoverProject */.J)(workspace.disk, workspace.layout);
    (0,errors/* throwTogether */.L7)([...failures.values(), ...(await (0,workspace_workspace/* connectMirrors */.L0)(workspace, mirrors)).values()]);
}
/** Finds a plan, and gives it the warnings that turn up on the way. A refusal leaves them on `empty`. */
async function withWarnings(empty, find) {
    const warnings = [];
    try {
        const plan = await find((message) => warnings.push(message));
        return { plan: { ...plan, warnings: [...warnings, ...(plan.warnings ?? [])] } };
    }
    catch (refusal) {
        return { plan: { ...empty, warnings }, refusal };
    }
}
/** The version of a merged release pull request that is to be tagged now. */
function dueMerge({ settings }, facts) {
    const merged = mergedVersions(facts);
    if (!settings.version)
        return merged[0];
    // To name a higher version, or one for another group, is the way past a merge that cannot be released.
    const [named] = (0,groups/* selectGroups */.B_)(facts.project, settings);
    const own = merged.find(({ group }) => group === named);
    return own && !(0,version_version/* isAbove */.oi)(settings.version, own.version) ? merged[0] : undefined;
}
function findFromFacts(workspace, facts, warn, answered) {
    if (workspace.settings.publish === 'push')
        return (0,release_kinds_new/* findNew */.i)(workspace, facts, warn, answered);
    const merged = dueMerge(workspace, facts);
    return merged
        ? findMerged(workspace, facts, merged, warn)
        : findProposal(workspace, facts, warn, answered);
}
/** Finds a release that waits to be finished or, for want of one, where the groups stand. */
async function findUnfinished(workspace, answered) {
    const files = await (0,workspace_workspace/* filesAt */.Tl)(workspace);
    const project = await (0,discover/* discoverProject */.J)(files, workspace.layout);
    const tags = await (0,facts_tags/* readTags */.g$)(workspace, project);
    const unfinished = await findResumable(workspace, project, tags, answered);
    if (!unfinished)
        return (0,facts_facts/* readFacts */.MH)(workspace, tags, files);
    return withWarnings((0,plan_plan/* emptyPlan */.n7)(project), (warn) => findResumed(workspace, unfinished, warn));
}
/** Finds what the command `release` is to do first. It only reads. */
async function findPlan(workspace) {
    (0,check_settings/* checkReleaseSettings */.t)(workspace);
    await (0,check_enclosing_project/* checkEnclosingProject */.o)(workspace);
    (0,check_checkouts/* checkOrigins */.Q)(workspace);
    await readOrigins(workspace);
    const found = await findUnfinished(workspace, new Set());
    if ('plan' in found)
        return found;
    return withWarnings((0,plan_plan/* planNothing */.H4)(found, undefined), async (warn) => {
        const plan = await findFromFacts(workspace, found, warn, new Set());
        await warnOfGaps(workspace, found, { isIdle: plan.releases.length === 0, warn });
        return plan;
    });
}
function groupsIn(plans) {
    return new Set(plans.flatMap(({ releases }) => releases.map(({ group }) => group.name)));
}
/** Finds the release pull request for what is left after these plans have tagged. */
async function findNextProposal(workspace, done) {
    const { main, settings, branch, layout } = workspace;
    const { head } = main.repository;
    const isAtHead = done.sources[0]?.commit === head;
    const isAskedAgain = done.releases.some(({ version }) => version.normalized === settings.version?.normalized);
    // A dry run has made no tag to go on from.
    const isUntagged = settings.dryRun && done.kind === 'merged';
    if (isUntagged || isAskedAgain || (isAtHead && !(0,project_project/* hasGroups */.lX)(done.project)))
        return undefined;
    if ((0,git_refs/* tipOf */.nM)(await main.refreshRefs(), branch) !== head)
        return undefined;
    const files = await (0,workspace_workspace/* filesAt */.Tl)(workspace);
    const facts = await (0,facts_facts/* readFacts */.MH)(workspace, await (0,facts_tags/* readTags */.g$)(workspace, await (0,discover/* discoverProject */.J)(files, layout)), files);
    const answered = groupsIn(isAtHead ? [done] : []);
    const found = await withWarnings((0,plan_plan/* planNothing */.H4)(facts, undefined), (warn) => findProposal(workspace, facts, warn, answered));
    return isAtHead && found.refusal === undefined && found.plan.releases.length === 0
        ? undefined
        : found;
}
/** Whether the request, or a person who is yet to be asked, could release one of the other groups. */
async function isAnyDue(workspace, facts, answered) {
    const { byGroup, history } = await (0,choose_versions/* chooseVersions */.f)(workspace, facts, (0,groups/* requestsOf */.uD)(facts, workspace.settings, answered));
    return [...byGroup].some(([{ group }, { version }]) => version ?? (workspace.prompter && history?.changesOf(group.name)[0]));
}
/** Finds what is left to do after these plans, since to finish or tag one group never stands for another. */
async function findFollowUp(workspace, done) {
    const last = done.at(-1);
    if (last?.kind !== 'resume' && last?.kind !== 'merged')
        return undefined;
    if (workspace.settings.publish === 'pull-request')
        return findNextProposal(workspace, last);
    const answered = groupsIn(done);
    const isRerun = last.kind === 'resume' && last.isSameRequest;
    if (isRerun || !(0,project_project/* hasGroups */.lX)(last.project) || workspace.settings.version)
        return undefined;
    const found = await findUnfinished(workspace, answered);
    if ('plan' in found)
        return found;
    if (!(await isAnyDue(workspace, found, answered)))
        return undefined;
    return withWarnings((0,plan_plan/* planNothing */.H4)(found, undefined), (warn) => (0,release_kinds_new/* findNew */.i)(workspace, found, warn, answered));
}

// EXTERNAL MODULE: ./src/release/checks/newer-push.ts + 1 modules
var newer_push = __webpack_require__(4833);
// EXTERNAL MODULE: ./src/workspace/open.ts + 8 modules
var workspace_open = __webpack_require__(287);
// EXTERNAL MODULE: ./src/workspace/prompter.ts
var prompter = __webpack_require__(5772);
// EXTERNAL MODULE: ./src/commands/plan-result.ts
var plan_result = __webpack_require__(4805);
// EXTERNAL MODULE: ./src/commands/advice-on-mirrors.ts
var advice_on_mirrors = __webpack_require__(281);
;// CONCATENATED MODULE: ./src/commands/release.ts












/** The plan that was found. A refusal is thrown, after the warnings that came before it. */
function planOrRefuse({ plan, refusal }, { reporter }) {
    if (refusal === undefined)
        return plan;
    for (const warning of plan.warnings ?? [])
        reporter.warning(warning);
    throw refusal instanceof Error ? refusal : new Error((0,errors/* messageOf */.bD)(refusal));
}
/** Carries the plan out, and gives way if a newer push beat it to origin. */
async function publish(plan, workspace) {
    const outcomes = await (0,carry_out/* carryOut */.u)(plan, workspace);
    if ((0,remote_error/* lostRace */.gA)((0,outcome/* outcomesFor */.LS)('repository', outcomes)[0]?.failure)) {
        await workspace.main.refreshRefs();
        await (0,newer_push/* giveWayToNewerPush */.be)(workspace);
    }
    return outcomes;
}
/** The ending of a run that was cut short. To give way to a newer push, or to be told no, is no failure. */
async function cutShort(done, plan, cause, workspace) {
    const { reporter, settings } = workspace;
    const endingWith = (last) => (0,plan_result/* endingOf */.z6)(done?.plan ?? last, done?.outcomes ?? [], settings.dryRun);
    const isCalledOff = cause instanceof prompter/* Declined */.F || cause instanceof prompter/* AnsweredNo */.P;
    if (!(cause instanceof newer_push/* Superseded */.bb || isCalledOff))
        return { ...endingWith(plan), failures: [cause] };
    const reason = isCalledOff ? 'Cancelled; nothing was changed.' : cause.message;
    const failures = cause instanceof prompter/* Declined */.F ? [cause] : [];
    reporter.notice(reason);
    const idle = { reason, previous: ((0,plan_plan/* headlineOf */.gD)(plan.releases) ?? plan.idle)?.previous };
    const ending = endingWith({ ...(0,plan_plan/* emptyPlan */.n7)(plan.project), idle });
    if (!(cause instanceof newer_push/* LeftBehind */.QV) || settings.dryRun)
        return { ...ending, failures };
    await catchUp(cause.tip, workspace);
    return { ...ending, startsOver: true };
}
async function release(workspace) {
    const { reporter, settings } = workspace;
    const plans = [];
    let done;
    let found = await findPlan(workspace);
    for (;;) {
        const { plan } = found;
        try {
            const step = { plan, outcomes: await publish(planOrRefuse(found, workspace), workspace) };
            done = done ? (0,plan_result/* joinSteps */.c9)(done, step, settings.dryRun) : step;
            plans.push(plan);
            const next = (0,plan_result/* failuresIn */.xM)(step.outcomes).length === 0 && (await findFollowUp(workspace, plans));
            if (!next)
                break;
            found = next;
        }
        catch (cause) {
            return (0,advice_on_mirrors/* withAdviceOnMirrors */.C)(await cutShort(done, plan, cause, workspace), plan, workspace);
        }
    }
    const reason = (0,plan_result/* reasonIfComplete */.b3)(done.plan, done.outcomes, settings.dryRun);
    if (reason !== undefined)
        reporter.notice(reason);
    return (0,advice_on_mirrors/* withAdviceOnMirrors */.C)((0,plan_result/* endingOf */.z6)(done.plan, done.outcomes, settings.dryRun), done.plan, workspace);
}
async function releaseCommand(context) {
    // `local` is refused and not ignored, since the user expects that nothing is published.
    if (context.settings.local) {
        throw new errors/* UserError */.yo('local is a setting of the command "split". Remove it, or use dry-run to try a release out.');
    }
    if (context.areQuestionsHidden && !context.settings.dryRun) {
        throw new errors/* UserError */.yo('A release asks before it publishes, but standard error is redirected, so you would not see the questions. Add --yes to publish without them, or --dry-run to try it out.');
    }
    return (0,workspace_open/* withWorkspace */.A)(context, release);
}


/***/ })

};
