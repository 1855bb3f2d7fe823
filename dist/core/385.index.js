export const id = 385;
export const ids = [385];
export const modules = {

/***/ 385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ findFollowUp),
  L: () => (/* binding */ findPlan)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(7076);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(8568);
// EXTERNAL MODULE: ./src/past/facts.ts
var past_facts = __webpack_require__(1679);
// EXTERNAL MODULE: ./src/past/tags.ts
var past_tags = __webpack_require__(8080);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(3859);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/plan/kinds/new.ts + 11 modules
var kinds_new = __webpack_require__(5862);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan_plan = __webpack_require__(8720);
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
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/find-plan/forecast.ts
var forecast = __webpack_require__(7064);
// EXTERNAL MODULE: ./src/checks/manifests.ts + 3 modules
var manifests = __webpack_require__(4108);
// EXTERNAL MODULE: ./src/past/past-project.ts
var past_project = __webpack_require__(5066);
// EXTERNAL MODULE: ./src/paths.ts
var src_paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(6587);
// EXTERNAL MODULE: ./src/find-plan/refusals/check-checkouts.ts
var check_checkouts = __webpack_require__(2967);
// EXTERNAL MODULE: ./src/find-plan/refusals/check-version.ts + 1 modules
var check_version = __webpack_require__(1272);
// EXTERNAL MODULE: ./src/find-plan/release-facts.ts
var release_facts = __webpack_require__(5386);
;// CONCATENATED MODULE: ./src/find-plan/kinds/merged.ts

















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
    const { byGroup, history } = await (0,forecast/* chooseVersions */.ft)(workspace, facts, requests);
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
    const commit = await (0,past_facts/* commitThatChanged */.t1)(workspace, pull_request_versions/* OWN_VERSION_FILE */.ld);
    const line = await lineOfOrigin(workspace, group.name === undefined ? version : undefined, commit);
    if (line !== undefined) {
        return (0,plan_plan/* planNothing */.H4)(atHead, `${version.text} was merged up from ${line} and is not tagged yet. Let the run on ${line} release it first.`);
    }
    const files = await (0,repositories/* filesAt */.Tl)(workspace, [{ path: '.', commit }]);
    const { layout } = await (0,past_project/* readPastLayout */.dR)(workspace, files);
    const facts = await (0,past_facts/* readFacts */.MH)(workspace, (0,past_facts/* tagsIn */.bk)(atHead), files, { commit, layout });
    const decided = mergedVersions(facts);
    await (0,manifests/* checkManifests */.d5)(facts.project, files, workspace);
    for (const each of decided)
        (0,version_rules/* checkManifestVersions */.pz)(each.group, each.version);
    await (0,check_version/* checkVersions */.OR)(workspace, facts, decided);
    const history = await warnIfOutdated(workspace, facts, decided, warn);
    const all = await (0,release_facts/* readReleaseFacts */.xS)(workspace, facts, files, { decided, history });
    return (0,kinds_new/* planMerged */.i)(all, decided, workspace.settings);
}

// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/context/prompter.ts
var context_prompter = __webpack_require__(3490);
// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __webpack_require__(9719);
// EXTERNAL MODULE: ./src/manifest/json-edit.ts
var json_edit = __webpack_require__(6556);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(814);
// EXTERNAL MODULE: ./src/manifest/lock.ts
var manifest_lock = __webpack_require__(3154);
// EXTERNAL MODULE: ./src/plan/versions/choose-version.ts
var choose_version = __webpack_require__(9561);
;// CONCATENATED MODULE: ./src/find-plan/ask-user.ts
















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
        const lockFile = (0,src_paths/* joinPath */.uJ)(folder, 'composer.lock');
        const lock = Buffer.from((await files.read(lockFile)) ?? []).toString();
        if (manifest.type === 'composer' && (0,manifest_lock/* isLockFresh */.cq)(before, lock)) {
            edits.set(lockFile, Buffer.from((0,manifest_lock/* refreshLock */.nM)(after, lock)));
        }
    }
    return edits;
}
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
            version: (0,next_version/* stepVersion */.H7)(versions, level, (0,plan_request/* stageOf */.gV)(settings)),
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
    const dueIn = async (choices) => new Map((await (0,forecast/* decide */.LD)(workspace, facts, choices)).decided.map((each) => [each.facts, each.version]));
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
        throw new context_prompter/* AnsweredNo */.P();
    // Where a group was left out, the tags must not say that every group was seen to.
    const isAnyLeftOut = [...due.keys()].some((each) => !picked.includes(each));
    const only = picked.map(({ group }) => group.name ?? group.packages[0]?.path ?? '.');
    return { choices, settings: isAnyLeftOut ? { ...workspace.settings, only } : workspace.settings };
}
/** Shows a person the changes, and then asks for the versions, unless the request names them. */
async function askForVersions(prompter, workspace, facts, computed) {
    const { settings } = workspace;
    if (!(0,plan_request/* isAutomatic */.aI)(settings) || computed.byGroup.size === 0)
        return { choices: computed, settings };
    const isShown = showChanges(prompter, facts, computed);
    const ask = (0,project_project/* hasGroups */.lX)(facts.project) ? askAboutGroups : askAboutProject;
    return {
        ...(await ask(prompter, workspace, facts, computed)),
        areChangesShown: isShown || undefined,
    };
}

;// CONCATENATED MODULE: ./src/find-plan/kinds/new.ts












/** Finds the plan for a release that is committed and pushed, asking a person where there is one. */
async function findNew(workspace, atHead, warn, answered) {
    const { prompter } = workspace;
    await (0,check_checkouts/* checkCheckouts */.qy)(workspace, warn);
    const committed = await (0,repositories/* filesAt */.Tl)(workspace);
    const names = prompter
        ? await askForNames(prompter, atHead.project, committed)
        : new Map();
    const files = (0,src_files/* withEdits */.QU)(committed, names);
    const facts = names.size > 0 ? await (0,past_facts/* readFacts */.MH)(workspace, (0,past_facts/* tagsIn */.bk)(atHead), files) : atHead;
    await (0,manifests/* checkManifests */.d5)(facts.project, files, workspace);
    let answers = {};
    const ask = async (computed) => {
        if (prompter)
            answers = await askForVersions(prompter, workspace, facts, computed);
        return answers.choices ?? computed;
    };
    const decision = await (0,forecast/* forecast */.g3)(workspace, facts, (0,groups/* requestsOf */.uD)(facts, workspace.settings, answered), ask);
    const { settings = workspace.settings, areChangesShown } = answers;
    if (decision.decided.length === 0)
        return (0,plan_plan/* planNothing */.H4)(facts, decision.reason);
    await (0,check_version/* checkVersions */.OR)(workspace, facts, decision.decided);
    const plan = (0,kinds_new/* planNew */.K)(await (0,release_facts/* readReleaseFacts */.xS)(workspace, facts, files, decision), decision.decided, settings, names);
    await (0,check_version/* checkLinkedVersions */.bI)(workspace, plan);
    return { ...plan, areChangesShown };
}

// EXTERNAL MODULE: ./src/context/host.ts + 1 modules
var host = __webpack_require__(9472);
;// CONCATENATED MODULE: ./src/find-plan/kinds/proposal.ts












async function readProposal(workspace) {
    const { main, layout } = workspace;
    const base = (0,check_checkouts/* branchOf */.W0)(workspace, main);
    const branch = proposalBranch(base, layout.directory);
    const tip = (await main.refs()).branches.get(branch);
    if (tip === undefined)
        return { base, branch, tip, open: undefined };
    await main.obtain([tip]);
    const api = await (0,host/* originApi */.vh)(workspace);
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
    const files = await (0,repositories/* filesAt */.Tl)(workspace);
    await (0,check_checkouts/* checkCheckouts */.qy)(workspace, warn);
    await (0,manifests/* checkManifests */.d5)(facts.project, files, workspace);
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
    const decision = await (0,forecast/* forecast */.g3)(workspace, facts, requests, ({ byGroup, history }) => {
        const raised = [...byGroup].map(([each, choice]) => [each, raiseProposal(choice, each, requestFor(each), earlierFor(each))]);
        return { byGroup: new Map(raised), history };
    });
    if (decision.decided.length === 0)
        return planWithdrawal(facts, decision.reason, proposal);
    await checkBranchName(workspace, proposal);
    await (0,check_version/* checkVersions */.OR)(workspace, facts, decision.decided);
    const all = await (0,release_facts/* readReleaseFacts */.xS)(workspace, facts, files, decision);
    const asked = decision.decided.filter(({ group, isBroughtAlong }) => named.has(group) && !isBroughtAlong);
    const requested = new Map([
        ...earlier,
        ...asked.map(({ group, version }) => [group.name, version]),
    ]);
    return planProposal(all, decision.decided, settings, { proposal, requested });
}

// EXTERNAL MODULE: ./src/context/editable.ts
var context_editable = __webpack_require__(2759);
// EXTERNAL MODULE: ./src/git/history/standing.ts
var standing = __webpack_require__(3651);
// EXTERNAL MODULE: ./src/plan/edits/edits.ts
var edits = __webpack_require__(4292);
// EXTERNAL MODULE: ./src/plan/notes/tag-record.ts
var tag_record = __webpack_require__(6031);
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

;// CONCATENATED MODULE: ./src/find-plan/kinds/resume.ts
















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
        hasNewWork ||= ![source?.commit, tagged?.commit].includes(await (0,past_tags/* taggedCommitOf */.Fq)(clone, clone.repository.head));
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
    const head = await (0,past_tags/* taggedCommitOf */.Fq)(main, main.repository.head);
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
    const records = await (0,past_tags/* readRecords */.T3)(main, candidates);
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
        next: tagged && (await (0,past_tags/* findNextCommit */.Qy)(clone, tagged.commit, source?.branch)),
        isDue: !tagged && (0,sources/* releaseIn */.B8)(path, tags) !== undefined,
    };
}
async function checkUntagged(workspace, source, tag, warn) {
    const { clone } = (0,repositories/* placeOf */.$t)(workspace, source.path);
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
    const files = await (0,repositories/* filesAt */.Tl)(workspace, [{ path: '.', commit }, ...linked]);
    const { layout } = await (0,past_project/* readPastLayout */.dR)(workspace, files);
    const paths = ['.', ...record.linked.map(({ path }) => path)];
    const project = (0,project_project/* narrowProject */.vY)(await (0,discover/* discoverProject */.J)(files, layout, (0,past_project/* isOneOf */.EK)(tags)), ({ folder }) => paths.some((path) => (0,src_paths/* within */.ux)(path, folder) !== undefined));
    const editable = linked.some(({ isDue }) => isDue)
        ? await (0,context_editable/* readEditable */.R)(workspace, project, files)
        : undefined;
    const next = record.hasNext
        ? await (0,past_tags/* findNextCommit */.Qy)(workspace.main, commit, record.branch)
        : undefined;
    const plan = planResume({ project, tags, next, linked, editable, runId: workspace.run.runId }, workspace.settings);
    for (const source of plan.sources)
        if (source.build)
            await checkUntagged(workspace, source, name, warn);
    return plan;
}

// EXTERNAL MODULE: ./src/find-plan/refusals/check-settings.ts
var check_settings = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/checks/installable/unchanged.ts + 1 modules
var installable_unchanged = __webpack_require__(7089);
// EXTERNAL MODULE: ./src/past/former-folder.ts
var former_folder = __webpack_require__(5792);
;// CONCATENATED MODULE: ./src/find-plan/refusals/missing-mirror-tags.ts







/** Those of a group's mirrors that should have its tag, and lack it. */
async function findGaps(workspace, { project }, { group }, { tag, reachable }) {
    const { main, settings, disk } = workspace;
    const lacking = reachable.filter((mirror) => (0,repositories/* placeOf */.$t)(workspace, mirror.folder).clone === main &&
        !(0,repositories/* openMirror */.Y4)(workspace, mirror).findTag(tag.version.text));
    if (lacking.length === 0)
        return [];
    const [record] = await (0,past_tags/* readRecords */.T3)(main, [tag]);
    const content = await (0,repositories/* contentAt */.xv)(workspace, [{ path: '.', commit: tag.commit }]);
    const unchanged = record?.unchanged ?? settings.unchanged;
    const skipped = await (0,installable_unchanged/* findSkipped */._)(workspace, project, [{ group, version: tag.version, unchanged }], content);
    const times = { then: content.files, now: disk };
    const gaps = [];
    for (const mirror of lacking.filter((each) => !skipped.has(each))) {
        const each = group.packages.find((other) => other.mirror === mirror);
        if (each && (await (0,former_folder/* formerFolders */.j3)(each, times)).length > 0)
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
    const failures = await (0,repositories/* connectMirrors */.L0)(workspace, tagged.flatMap(({ group }) => (0,project_project/* mirrorsOf */.Mk)(group)));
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

;// CONCATENATED MODULE: ./src/find-plan/find-plan.ts




















/** Reads every origin's refs. If that fails, the mirrors' faults are told in the same run. */
async function readOrigins(workspace) {
    const clones = (0,repositories/* allClones */.qN)(workspace);
    for (const clone of clones)
        clone.requireOrigin();
    const failures = await (0,concurrency/* attemptEach */.Jb)(clones, (clone) => clone.refs());
    if (failures.size === 0)
        return;
    workspace.signal.throwIfAborted();
    const { mirrors } = await (0,discover/* discoverProject */.J)(workspace.disk, workspace.layout);
    (0,errors/* throwTogether */.L7)([...failures.values(), ...(await (0,repositories/* connectMirrors */.L0)(workspace, mirrors)).values()]);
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
        return findNew(workspace, facts, warn, answered);
    const merged = dueMerge(workspace, facts);
    return merged
        ? findMerged(workspace, facts, merged, warn)
        : findProposal(workspace, facts, warn, answered);
}
/** Finds a release that waits to be finished or, for want of one, where the groups stand. */
async function findUnfinished(workspace, answered) {
    const files = await (0,repositories/* filesAt */.Tl)(workspace);
    const project = await (0,discover/* discoverProject */.J)(files, workspace.layout);
    const tags = await (0,past_tags/* readTags */.g$)(workspace, project);
    const unfinished = await findResumable(workspace, project, tags, answered);
    if (!unfinished)
        return (0,past_facts/* readFacts */.MH)(workspace, tags, files);
    return withWarnings((0,plan_plan/* emptyPlan */.n7)(project), (warn) => findResumed(workspace, unfinished, warn));
}
/** Finds what the command `release` is to do first. It only reads. To warn of gaps may fetch from each mirror. */
async function findPlan(workspace, { warnsOfGaps = true } = {}) {
    (0,check_settings/* checkReleaseSettings */.tO)(workspace);
    await (0,check_settings/* checkEnclosingProject */.oH)(workspace);
    (0,check_checkouts/* checkOrigins */.Q)(workspace);
    await readOrigins(workspace);
    const found = await findUnfinished(workspace, new Set());
    if ('plan' in found)
        return found;
    return withWarnings((0,plan_plan/* planNothing */.H4)(found, undefined), async (warn) => {
        const plan = await findFromFacts(workspace, found, warn, new Set());
        if (warnsOfGaps)
            await warnOfGaps(workspace, found, { isIdle: plan.releases.length === 0, warn });
        return plan;
    });
}
function groupsIn(plans) {
    return new Set(plans.flatMap(({ releases }) => releases.map(({ group }) => group.name)));
}
/** Finds the release pull request for what is left after these plans have tagged. */
async function findNextProposal(workspace, done) {
    const { main, settings, branch } = workspace;
    const { head } = main.repository;
    const isAtHead = done.sources[0]?.commit === head;
    const isAskedAgain = done.releases.some(({ version }) => version.normalized === settings.version?.normalized);
    // A dry run has made no tag to go on from.
    const isUntagged = settings.dryRun && done.kind === 'merged';
    if (isUntagged || isAskedAgain || (isAtHead && !(0,project_project/* hasGroups */.lX)(done.project)))
        return undefined;
    if ((0,git_refs/* tipOf */.nM)(await main.refreshRefs(), branch) !== head)
        return undefined;
    const facts = await workspace.past.factsOf(await (0,repositories/* filesAt */.Tl)(workspace));
    const answered = groupsIn(isAtHead ? [done] : []);
    const found = await withWarnings((0,plan_plan/* planNothing */.H4)(facts, undefined), (warn) => findProposal(workspace, facts, warn, answered));
    return isAtHead && found.refusal === undefined && found.plan.releases.length === 0
        ? undefined
        : found;
}
/** Whether the request, or a person who is yet to be asked, could release one of the other groups. */
async function isAnyDue(workspace, facts, answered) {
    const { byGroup, history } = await (0,forecast/* chooseVersions */.ft)(workspace, facts, (0,groups/* requestsOf */.uD)(facts, workspace.settings, answered));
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
    return withWarnings((0,plan_plan/* planNothing */.H4)(found, undefined), (warn) => findNew(workspace, found, warn, answered));
}


/***/ }),

/***/ 5386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   uq: () => (/* binding */ changelogOf),
/* harmony export */   xS: () => (/* binding */ readReleaseFacts)
/* harmony export */ });
/* unused harmony export readChangelog */
/* harmony import */ var _context_editable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2759);
/* harmony import */ var _context_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9472);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _past_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8080);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8431);
/* harmony import */ var _plan_changes_changes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4379);
/* harmony import */ var _plan_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4428);
/* harmony import */ var _plan_notes_changelog_outline_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(474);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8720);
/* harmony import */ var _plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7236);
/* harmony import */ var _project_groups_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1661);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4768);
/* harmony import */ var _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1659);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8992);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(548);
















/** Under `constraints: pin`, the versions on the mirrors of the siblings that are pinned and not released. */
async function readPinnedVersions(workspace, { project }, decided) {
    const isPinned = (link) => (0,_plan_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .isPinnable */ .qX)(link) && !!(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseOf */ .l7)(link.from, decided) && !(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseOf */ .l7)(link.to, decided);
    const links = workspace.settings.constraints === 'pin' ? (0,_plan_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_9__/* .linksIn */ .Lf)(project).filter(isPinned) : [];
    const mirrors = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_11__/* .mirrorsOf */ .Mk)({ packages: links.map(({ to }) => to) });
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .throwTogether */ .L7)([...(await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .connectMirrors */ .L0)(workspace, mirrors)).values()]);
    return new Map(mirrors.map((mirror) => [
        mirror.folder,
        (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .openMirror */ .Y4)(workspace, mirror)
            .versionTags()
            .map(({ version }) => version),
    ]));
}
/** The usual changelog's name as the folder spells it, such as `changelog.md`. */
function usualNameIn(files, folder) {
    const names = files
        .list(folder)
        .filter((name) => name.toLowerCase() === _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ.toLowerCase());
    return names.includes(_settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ) ? _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ : (names[0] ?? _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ);
}
/** Reads the changelog that the setting `changelog` names in a folder. Only the usual one may be absent. */
async function readChangelog(files, folder, name) {
    if (name.toLowerCase() === 'none')
        return undefined;
    const isUsual = name === _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ;
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(folder, isUsual ? usualNameIn(files, folder) : name);
    const bytes = await files.read(file);
    if (!bytes) {
        if (isUsual)
            return undefined;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} in changelog is not a committed file. Commit it (empty is fine), or correct the path.`);
    }
    if (bytes.length === 0)
        return { file, bytes };
    const { fromMarkdown } = await __webpack_require__.e(/* import() */ 231).then(__webpack_require__.bind(__webpack_require__, 2231));
    return { file, bytes, outline: (0,_plan_notes_changelog_outline_js__WEBPACK_IMPORTED_MODULE_15__/* .outlineOf */ .W)((0,_text_js__WEBPACK_IMPORTED_MODULE_12__/* .decodeText */ .g7)(bytes).text, fromMarkdown) };
}
function changelogOf({ settings }, { project }, group, files) {
    const folder = (0,_project_groups_js__WEBPACK_IMPORTED_MODULE_10__/* .folderOf */ .yS)(group, project);
    if (folder === undefined)
        return Promise.resolve(undefined);
    const followsSetting = group.name === undefined || settings.changelog.toLowerCase() === 'none';
    return readChangelog(files, folder, followsSetting ? settings.changelog : _settings_choices_js__WEBPACK_IMPORTED_MODULE_14__/* .USUAL_CHANGELOG */ .OQ);
}
/** Where a group stood before its prereleases, since a stable version's notes cover those too. */
async function beforePrereleases(workspace, { commit }, { version, facts }) {
    const { all, last } = facts.tags;
    if (!last?.version.stage || version.stage)
        return facts;
    const stable = all.filter((tag) => !tag.version.stage && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_13__/* .isAbove */ .oi)(version, tag.version));
    const previous = await (0,_past_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .highestReachable */ .Yw)(workspace.main, stable, commit);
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
    return (0,_plan_changes_changes_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutReleaseCommits */ .kE)(changes, releases);
}
/** The changes for each group's notes. The history is read again only for what `known` does not cover. */
async function readNoteworthy(workspace, facts, subjects, known) {
    const from = new Map();
    for (const each of subjects)
        from.set(each, await beforePrereleases(workspace, facts, each));
    const isKnown = (each) => from.get(each) === each.facts && !!known?.starts.has(each.group.name);
    const unread = subjects.filter((each) => !isKnown(each)).flatMap((each) => from.get(each) ?? []);
    const fresh = unread.length > 0 ? await workspace.past.historyOf(facts, unread) : undefined;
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
    const editable = await (0,_context_editable_js__WEBPACK_IMPORTED_MODULE_0__/* .readEditable */ .R)(workspace, facts.project, files);
    const changelogs = new Map();
    for (const { group } of decided)
        changelogs.set(group.name, await changelogOf(workspace, facts, group, files));
    const isShown = settings.githubRelease || settings.mirrorReleases || settings.publish === 'pull-request';
    const subjects = decided.filter(({ group }) => changelogs.get(group.name) ?? history ?? (isShown && (0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .canUseApi */ .mm)(workspace)));
    const histories = await readNoteworthy(workspace, facts, subjects, history);
    const page = (0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .originPage */ .Y3)(workspace);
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
        page,
        pullPath: page && subjects.length > 0 ? (await (0,_context_host_js__WEBPACK_IMPORTED_MODULE_1__/* .serverHost */ .Ez)(workspace)).pullPath : undefined,
        today: new Date().toISOString().slice(0, 10),
        runId: run.runId,
        releasedOf: await workspace.past.constraintsOf(facts),
        published: await readPinnedVersions(workspace, facts, decided),
        lastReleases: await workspace.past.lastReleases(facts, decided.map((each) => each.facts)),
    };
}


/***/ }),

/***/ 5862:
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
// EXTERNAL MODULE: ./src/plan/changes/release-commits.ts
var release_commits = __webpack_require__(1827);
// EXTERNAL MODULE: ./src/plan/edits/edits.ts
var edits_edits = __webpack_require__(4292);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(9675);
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
// EXTERNAL MODULE: ./src/web-pages.ts
var web_pages = __webpack_require__(6704);
// EXTERNAL MODULE: ./src/plan/changes/changes.ts
var changes_changes = __webpack_require__(4379);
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
    return `Require ${(0,src_text/* oneLine */.TN)(name)} ${version}${page ? ` (release, ${(0,web_pages/* tagPage */.o)(page, tag)})` : ''}`;
}
function sectionOf({ kind, label }) {
    const byLabel = { major: 'breaking', minor: 'feature', patch: 'fix', none: 'other' };
    return label ? byLabel[label.level] : kind;
}
function describeChange(change, { page, pullPath = 'pull' }) {
    const { title, pull, commit, repository, author } = change;
    const { scope, summary } = sectionOf(change) === 'other' ? {} : (0,changes_changes/* parseConventional */.SL)(title);
    const scoped = scope ? `${scope}: ${summary}` : summary;
    const text = (0,src_text/* oneLine */.TN)(scoped ?? title).trim();
    if (repository !== undefined)
        return `${text} (${(0,src_text/* oneLine */.TN)(repository.split('/').at(-1) ?? '')})`;
    const [name, path] = pull === undefined
        ? [(0,src_text/* shortId */.m_)(commit), `commit/${commit}`]
        : [`#${pull}`, `${pullPath}/${pull}`];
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
    const entryOf = (change) => [describeChange(change, input), ...(change.breaking ?? []).map(src_text/* oneLine */.TN)].join('\n  ');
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

// EXTERNAL MODULE: ./src/plan/notes/tag-record.ts
var tag_record = __webpack_require__(6031);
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
    const { history, changelog, page, pullPath, today, version, tag } = facts;
    if (!history)
        return { markdown: '', stored: { notes: '' }, warnings: [] };
    const entry = { ...history, raised: facts.raised, tag, page, pullPath, version, date: today };
    const notes = writePlainNotes(entry);
    return {
        markdown: (0,plain_notes/* notesAsMarkdown */.NJ)(notes),
        stored: notes === '' ? { notes } : { notes, isPlain: true },
        warnings: [],
        ...(changelog && planChangelog(changelog, entry)),
    };
}

// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(8720);
// EXTERNAL MODULE: ./src/plan/request.ts
var request = __webpack_require__(5430);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(7236);
// EXTERNAL MODULE: ./src/plan/versions/dependents.ts
var dependents = __webpack_require__(5129);
// EXTERNAL MODULE: ./src/plan/versions/pull-request-versions.ts
var pull_request_versions = __webpack_require__(102);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var kinds_sources = __webpack_require__(273);
;// CONCATENATED MODULE: ./src/plan/kinds/new.ts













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
/** Names one group's release and writes its notes. `edits` may have touched its changelog already. */
function describeRelease(facts, { group, facts: own, version, reason }, settings, { edits, raised }) {
    const tag = (0,groups/* originTagOf */.Gm)(own, version, settings);
    const { history, changelog: read } = facts.notes.get(group.name) ?? {};
    const changelog = read && { ...read, bytes: edits.get(read.file) ?? read.bytes };
    const notes = planNotes({
        page: facts.page,
        pullPath: facts.pullPath,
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

/***/ 6704:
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
