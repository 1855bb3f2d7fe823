export const id = 391;
export const ids = [391];
export const modules = {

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
        notes: plan.kind === 'split' || plan.releases.length === 0 ? undefined : (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .notesOf */ .h$)(plan.releases),
        latest: release?.isLatest,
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

/***/ 11391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ releaseCommand)
/* harmony export */ });
/* harmony import */ var _context_prompter_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(73490);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _find_plan_find_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6271);
/* harmony import */ var _find_plan_refusals_newer_push_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12899);
/* harmony import */ var _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77362);
/* harmony import */ var _git_working_copy_working_copy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92735);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48720);
/* harmony import */ var _publish_carry_out_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64448);
/* harmony import */ var _publish_outcome_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43631);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1209);
/* harmony import */ var _plan_result_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14805);











/** Moves the checkout on to its branch's new tip, so that the run can start over from there. */
async function catchUp(tip, { main, branch }) {
    try {
        await (0,_git_working_copy_working_copy_js__WEBPACK_IMPORTED_MODULE_4__/* .fastForward */ .AF)(main, tip);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${main.repository.root} could not be moved on to the new tip of ${branch}. Start a new workflow run. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
    }
}
/** The plan that was found. A refusal is thrown, after the warnings that came before it. */
function planOrRefuse({ plan, refusal }, { reporter }) {
    if (refusal === undefined)
        return plan;
    for (const warning of plan.warnings ?? [])
        reporter.warning(warning);
    throw refusal instanceof Error ? refusal : new Error((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(refusal));
}
/** Carries the plan out, and gives way if a newer push beat it to origin. */
async function publish(plan, workspace) {
    const outcomes = await (0,_publish_carry_out_js__WEBPACK_IMPORTED_MODULE_6__/* .carryOut */ .u)(plan, workspace);
    if ((0,_git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_3__/* .lostRace */ .gA)((0,_publish_outcome_js__WEBPACK_IMPORTED_MODULE_9__/* .outcomesFor */ .LS)('repository', outcomes)[0]?.failure)) {
        await workspace.main.refreshRefs();
        await (0,_find_plan_refusals_newer_push_js__WEBPACK_IMPORTED_MODULE_2__/* .giveWayToNewerPush */ .be)(workspace);
    }
    return outcomes;
}
/** The ending of a run that was cut short. To give way to a newer push, or to be told no, is no failure. */
async function cutShort(done, plan, cause, workspace) {
    const { reporter, settings } = workspace;
    const endingWith = (last) => (0,_plan_result_js__WEBPACK_IMPORTED_MODULE_8__/* .endingOf */ .z6)(done?.plan ?? last, done?.outcomes ?? [], settings.dryRun);
    const isCalledOff = cause instanceof _context_prompter_js__WEBPACK_IMPORTED_MODULE_10__/* .Declined */ .F || cause instanceof _context_prompter_js__WEBPACK_IMPORTED_MODULE_10__/* .AnsweredNo */ .P;
    if (!(cause instanceof _find_plan_refusals_newer_push_js__WEBPACK_IMPORTED_MODULE_2__/* .Superseded */ .bb || isCalledOff))
        return { ...endingWith(plan), failures: [cause] };
    const reason = isCalledOff ? 'Cancelled; nothing was changed.' : cause.message;
    const failures = cause instanceof _context_prompter_js__WEBPACK_IMPORTED_MODULE_10__/* .Declined */ .F ? [cause] : [];
    reporter.notice(reason);
    const idle = { reason, previous: ((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .headlineOf */ .gD)(plan.releases) ?? plan.idle)?.previous };
    const ending = endingWith({ ...(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyPlan */ .n7)(plan.project), idle });
    if (!(cause instanceof _find_plan_refusals_newer_push_js__WEBPACK_IMPORTED_MODULE_2__/* .LeftBehind */ .QV) || settings.dryRun)
        return { ...ending, failures };
    await catchUp(cause.tip, workspace);
    return { ...ending, startsOver: true };
}
async function release(workspace) {
    const { reporter, settings } = workspace;
    const plans = [];
    let done;
    let found = await (0,_find_plan_find_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .findPlan */ .L)(workspace);
    for (;;) {
        const { plan } = found;
        try {
            const step = { plan, outcomes: await publish(planOrRefuse(found, workspace), workspace) };
            done = done ? (0,_plan_result_js__WEBPACK_IMPORTED_MODULE_8__/* .joinSteps */ .c9)(done, step, settings.dryRun) : step;
            plans.push(plan);
            const next = (0,_plan_result_js__WEBPACK_IMPORTED_MODULE_8__/* .failuresIn */ .xM)(step.outcomes).length === 0 && (await (0,_find_plan_find_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .findFollowUp */ .e)(workspace, plans));
            if (!next)
                break;
            found = next;
        }
        catch (cause) {
            return (0,_plan_result_js__WEBPACK_IMPORTED_MODULE_8__/* .withAdviceOnMirrors */ .Cs)(await cutShort(done, plan, cause, workspace), plan, workspace);
        }
    }
    const reason = (0,_plan_result_js__WEBPACK_IMPORTED_MODULE_8__/* .reasonIfComplete */ .b3)(done.plan, done.outcomes, settings.dryRun);
    if (reason !== undefined)
        reporter.notice(reason);
    return (0,_plan_result_js__WEBPACK_IMPORTED_MODULE_8__/* .withAdviceOnMirrors */ .Cs)((0,_plan_result_js__WEBPACK_IMPORTED_MODULE_8__/* .endingOf */ .z6)(done.plan, done.outcomes, settings.dryRun), done.plan, workspace);
}
async function releaseCommand(context) {
    // `local` is refused and not ignored, since the user expects that nothing is published.
    if (context.settings.local) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('local is a setting of the command "split". Remove it, or use dry-run to try a release out.');
    }
    if (context.areQuestionsHidden && !context.settings.dryRun) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('A release asks before it publishes, but standard error is redirected, so you would not see the questions. Add --yes to publish without them, or --dry-run to try it out.');
    }
    return (0,_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .withWorkspace */ .A)(context, release);
}


/***/ })

};
