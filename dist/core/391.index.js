export const id = 391;
export const ids = [391];
export const modules = {

/***/ 11391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ releaseCommand)
/* harmony export */ });
/* harmony import */ var _context_prompter_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(73490);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _find_plan_find_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18457);
/* harmony import */ var _find_plan_refusals_newer_push_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12899);
/* harmony import */ var _git_remote_remote_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77362);
/* harmony import */ var _git_working_copy_working_copy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92735);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48720);
/* harmony import */ var _publish_carry_out_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21721);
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
