export const id = 271;
export const ids = [271];
export const modules = {

/***/ 6271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ findFollowUp),
  L: () => (/* binding */ findPlan)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/past/facts.ts
var past_facts = __webpack_require__(81679);
// EXTERNAL MODULE: ./src/past/past-project.ts
var past_project = __webpack_require__(95066);
// EXTERNAL MODULE: ./src/past/tags.ts
var past_tags = __webpack_require__(75699);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/kinds/proposal.ts
var proposal = __webpack_require__(32541);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan_plan = __webpack_require__(48720);
// EXTERNAL MODULE: ./src/plan/request.ts
var plan_request = __webpack_require__(35430);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/find-plan/forecast.ts
var forecast = __webpack_require__(77064);
// EXTERNAL MODULE: ./src/find-plan/kinds/merged.ts
var kinds_merged = __webpack_require__(27121);
// EXTERNAL MODULE: ./src/checks/manifests.ts + 3 modules
var manifests = __webpack_require__(44108);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(59148);
// EXTERNAL MODULE: ./src/plan/facts.ts
var plan_facts = __webpack_require__(17736);
// EXTERNAL MODULE: ./src/plan/kinds/new.ts + 5 modules
var kinds_new = __webpack_require__(53418);
// EXTERNAL MODULE: ./src/context/prompter.ts
var context_prompter = __webpack_require__(73490);
// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __webpack_require__(69719);
// EXTERNAL MODULE: ./src/manifest/json-edit.ts
var json_edit = __webpack_require__(16556);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(10814);
// EXTERNAL MODULE: ./src/manifest/lock.ts
var manifest_lock = __webpack_require__(73154);
// EXTERNAL MODULE: ./src/paths.ts
var src_paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/changes/changes.ts
var changes_changes = __webpack_require__(54379);
// EXTERNAL MODULE: ./src/plan/notes/plain-notes.ts + 1 modules
var plain_notes = __webpack_require__(49293);
// EXTERNAL MODULE: ./src/plan/versions/choose-version.ts
var choose_version = __webpack_require__(69561);
// EXTERNAL MODULE: ./src/plan/versions/version-rules.ts
var version_rules = __webpack_require__(96587);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(96590);
// EXTERNAL MODULE: ./src/find-plan/refusals/check-version.ts + 1 modules
var check_version = __webpack_require__(11272);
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
/** Shows the changes since the last releases, where they are known. */
function showChanges(prompter, { project }, { byGroup, history }) {
    const lines = [...byGroup.keys()].flatMap((each) => {
        const changes = (0,changes_changes/* withoutReleaseCommits */.kE)(history?.changesOf(each.group.name) ?? [], each.tags.all);
        const titles = changes.map(({ title }) => `- ${(0,src_text/* oneLine */.TN)(title)}`);
        return (0,project_project/* hasGroups */.lX)(project) && titles.length > 0 ? [nameOf(each), ...titles] : titles;
    });
    const rest = lines.length - MOST_CHANGES_SHOWN;
    if (lines.length > 0)
        prompter.show('Changes', [
            ...lines.slice(0, MOST_CHANGES_SHOWN),
            ...(rest > 0 ? [`… and ${rest} more`] : []),
        ]);
}
/** Asks again about a typed version that skips a major, as 12.4.0 does for 1.2.4. */
async function isMeant(prompter, typed, { versions: { last } }) {
    if (!typed || !last || !(0,next_version/* skipsMajor */.WK)(typed, last))
        return true;
    return prompter.confirm(`${typed.text} skips a major version after ${last.text}, and a tag stays for good. Is it meant?`);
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
        steps: (0,plan_request/* nextSteps */.Zn)(versions, settings).filter(({ version }) => !(0,version_rules/* objectionTo */.Dx)(version, rules)),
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
    if (await isMeant(prompter, answer.version, facts))
        return { ...settings, ...answer };
    return askForVersion(prompter, workspace, facts, offer);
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
    for (const each of computed.byGroup.keys())
        if (!(await isMeant(prompter, settings.version, each)))
            throw new context_prompter/* AnsweredNo */.P();
    if (!(0,plan_request/* isAutomatic */.aI)(settings) || computed.byGroup.size === 0)
        return { choices: computed, settings };
    showChanges(prompter, facts, computed);
    const ask = (0,project_project/* hasGroups */.lX)(facts.project) ? askAboutGroups : askAboutProject;
    return ask(prompter, workspace, facts, computed);
}
/** Offers each release's notes for editing, and returns those that were changed. */
async function askForNotes(prompter, releases) {
    const words = new Map();
    if (!prompter.edit)
        return words;
    for (const { tag, notes } of releases)
        prompter.show(`Notes for ${tag}`, (0,plain_notes/* notesAsPlain */.Y_)(notes).split('\n'));
    if (!(await prompter.confirm('Edit the notes?')))
        return words;
    for (const { group, tag, notes } of releases) {
        const edited = (0,src_text/* cleanMarkdown */.nw)(await prompter.edit(tag, `${notes}\n`));
        if (edited !== notes)
            words.set(group.name, { edited });
    }
    return words;
}

// EXTERNAL MODULE: ./src/find-plan/refusals/check-checkouts.ts
var check_checkouts = __webpack_require__(72967);
// EXTERNAL MODULE: ./src/find-plan/release-facts.ts
var release_facts = __webpack_require__(35386);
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
    const { settings = workspace.settings } = answers;
    if (decision.decided.length === 0)
        return (0,plan_plan/* planNothing */.H4)(facts, decision.reason);
    await (0,check_version/* checkVersions */.OR)(workspace, facts, decision.decided);
    const all = await (0,release_facts/* readReleaseFacts */.xS)(workspace, facts, files, decision);
    const plan = (0,kinds_new/* planNew */.K)(all, decision.decided, settings, names);
    await (0,check_version/* checkLinkedVersions */.bI)(workspace, plan);
    const words = prompter && !settings.dryRun && (await askForNotes(prompter, plan.releases));
    return words && words.size > 0
        ? (0,kinds_new/* planNew */.K)((0,plan_facts/* withWords */.cS)(all, words), decision.decided, settings, names)
        : plan;
}

// EXTERNAL MODULE: ./src/find-plan/kinds/proposal.ts
var kinds_proposal = __webpack_require__(59063);
// EXTERNAL MODULE: ./src/context/editable.ts
var context_editable = __webpack_require__(82759);
// EXTERNAL MODULE: ./src/git/history/standing.ts
var standing = __webpack_require__(83651);
// EXTERNAL MODULE: ./src/plan/edits/edits.ts
var edits = __webpack_require__(24292);
// EXTERNAL MODULE: ./src/plan/notes/tag-record.ts
var tag_record = __webpack_require__(16031);
// EXTERNAL MODULE: ./src/plan/changes/release-commits.ts
var release_commits = __webpack_require__(91827);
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
function releaseOfTag({ name, version, record, group, isLatest }, project, settings) {
    return {
        group: project.groups.find((each) => each.name === group.name) ?? { ...group, packages: [] },
        version,
        isLatest,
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
                isLatest: (0,plan_facts/* isLatest */.eL)(tag.version, own.all),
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
// EXTERNAL MODULE: ./src/find-plan/refusals/missing-mirror-tags.ts
var missing_mirror_tags = __webpack_require__(86925);
// EXTERNAL MODULE: ./src/find-plan/refusals/newer-push.ts
var newer_push = __webpack_require__(12899);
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
    const merged = (0,proposal/* mergedVersions */.kH)(facts);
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
        ? (0,kinds_merged/* findMerged */.c)(workspace, facts, merged, warn)
        : (0,kinds_proposal/* findProposal */.IL)(workspace, facts, warn, answered);
}
/** Finds a release that waits to be finished or, for want of one, where the groups stand. */
async function findUnfinished(workspace, answered) {
    const files = await (0,repositories/* filesAt */.Tl)(workspace);
    const project = await (0,discover/* discoverProject */.J)(files, workspace.layout);
    const tags = await (0,past_tags/* readTags */.g$)(workspace, project);
    const isUntagged = [...tags.values()].every(({ all }) => all.length === 0);
    if (isUntagged && workspace.run.subject.isInFork && (0,plan_request/* isAutomatic */.aI)(workspace.settings)) {
        const reason = 'Nothing is released, since this fork has no release tag, and would start the versions over. To release the fork, set version once.';
        return { plan: (0,plan_plan/* planDismissed */.tR)(project, reason) };
    }
    const unfinished = await findResumable(workspace, project, tags, answered);
    if (!unfinished)
        return (0,past_facts/* readFacts */.MH)(workspace, tags, files);
    return withWarnings((0,plan_plan/* emptyPlan */.n7)(project), (warn) => findResumed(workspace, unfinished, warn));
}
/** Finds what the command `release` is to do first. It only reads. To warn of gaps may fetch from each mirror. */
async function findPlan(workspace, { warnsOfGaps = true } = {}) {
    (0,check_settings/* checkReleaseSettings */.tO)(workspace);
    const dismissal = await (0,newer_push/* dismissalOf */.Hs)(workspace);
    if (dismissal !== undefined)
        return { plan: (0,plan_plan/* planDismissed */.tR)(await (0,past_project/* readPresent */.Il)(workspace), dismissal) };
    await (0,check_settings/* checkEnclosingProject */.oH)(workspace);
    (0,check_checkouts/* checkOrigins */.Q)(workspace);
    await readOrigins(workspace);
    const found = await findUnfinished(workspace, new Set());
    if ('plan' in found)
        return found;
    return withWarnings((0,plan_plan/* planNothing */.H4)(found, undefined), async (warn) => {
        const plan = await findFromFacts(workspace, found, warn, new Set());
        if (warnsOfGaps)
            await (0,missing_mirror_tags/* warnOfGaps */.L)(workspace, found, { isIdle: plan.releases.length === 0, warn });
        return plan;
    });
}
/** The groups that these plans have seen to. To finish a prerelease does not answer a request to promote it. */
function groupsIn(plans, request) {
    const answering = plans.flatMap(({ kind, releases }) => releases.filter(({ version }) => kind !== 'resume' || !(0,plan_request/* isPromotion */.Ui)(version, request)));
    return new Set(answering.map(({ group }) => group.name));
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
    const answered = groupsIn(isAtHead ? [done] : [], settings);
    const found = await withWarnings((0,plan_plan/* planNothing */.H4)(facts, undefined), (warn) => (0,kinds_proposal/* findProposal */.IL)(workspace, facts, warn, answered));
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
    const answered = groupsIn(done, workspace.settings);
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

/***/ 86925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ findGaps),
/* harmony export */   L: () => (/* binding */ warnOfGaps)
/* harmony export */ });
/* harmony import */ var _checks_installable_unchanged_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47089);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _past_tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75699);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48992);






/** Those of a group's mirrors that should have its tag, and lack it. */
async function mirrorsWithout(workspace, { project }, { group }, { tag, reachable }) {
    const { main, settings } = workspace;
    const lacking = reachable.filter((mirror) => (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(workspace, mirror.folder).clone === main &&
        !(0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .openMirror */ .Y4)(workspace, mirror).findTag(tag.version.text));
    if (lacking.length === 0)
        return [];
    const [record] = await (0,_past_tags_js__WEBPACK_IMPORTED_MODULE_3__/* .readRecords */ .T3)(main, [tag]);
    const content = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .contentAt */ .xv)(workspace, [{ path: '.', commit: tag.commit }]);
    const unchanged = record?.unchanged ?? settings.unchanged;
    const skipped = await (0,_checks_installable_unchanged_js__WEBPACK_IMPORTED_MODULE_0__/* .findSkipped */ ._)(workspace, project, [{ group, version: tag.version, unchanged }], content);
    const gaps = [];
    for (const mirror of lacking.filter((each) => !skipped.has(each))) {
        const each = group.packages.find((other) => other.mirror === mirror);
        if (each && (await workspace.past.held(project, each, { ...tag, lines: [] })))
            gaps.push(mirror);
    }
    return gaps;
}
/** Finds the mirrors that lack their group's last release, apart from those that cannot be asked or are `leftOut`. */
async function findGaps(workspace, facts, leftOut = []) {
    const gaps = [];
    for (const each of facts.groups) {
        const { group, tags, versions } = each;
        const tag = tags.last;
        // The last release can be newer than the last tag, when only version.txt records it.
        if (!tag || tag.version.normalized !== versions.last?.normalized)
            continue;
        const all = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .mirrorsOf */ .Mk)(group);
        const failures = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .connectMirrors */ .L0)(workspace, all);
        const reachable = all.filter((mirror) => !failures.has(mirror) && !leftOut.includes(mirror));
        const mirrors = await mirrorsWithout(workspace, facts, each, { tag, reachable });
        const wholeGroup = group.name === undefined ? [] : [group.name];
        const only = mirrors.length === all.length ? wholeGroup : mirrors.map(({ path }) => path);
        if (mirrors.length > 0)
            gaps.push({ tag, mirrors, only });
    }
    return gaps;
}
/**
 * Warns of mirrors that lack the last release, since no later release goes back to it. With
 * nothing to release, a mirror that cannot be reached is a warning too.
 */
async function warnOfGaps(workspace, facts, { isIdle, warn }) {
    const tagged = facts.groups.flatMap(({ group, tags }) => (tags.last ? (0,_project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .mirrorsOf */ .Mk)(group) : []));
    const failures = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .connectMirrors */ .L0)(workspace, tagged);
    if (isIdle)
        for (const failure of failures.values())
            warn((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(failure));
    for (const { tag, mirrors, only } of await findGaps(workspace, facts)) {
        const names = mirrors.map(({ repository }) => repository);
        const limit = only.length > 0 ? ` and only ${only.join(', ')}` : '';
        warn(`The previous release, ${tag.name}, is missing on ${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)(names, 10)}. To add it, run the command "split" with version ${tag.version.text}${limit}.`);
    }
}


/***/ })

};
