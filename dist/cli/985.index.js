export const id = 985;
export const ids = [985,822];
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

/***/ 8399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWithLastReleases: () => (/* binding */ compareWithLastReleases)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/git/find-root.ts
var find_root = __webpack_require__(1030);
// EXTERNAL MODULE: ./src/release/facts/working-copy-facts.ts
var working_copy_facts = __webpack_require__(7256);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(548);
// EXTERNAL MODULE: ./src/workspace/open.ts + 8 modules
var workspace_open = __webpack_require__(287);
// EXTERNAL MODULE: ./src/commands/preview.ts
var commands_preview = __webpack_require__(8822);
// EXTERNAL MODULE: ./src/plan/edits/manifest-edits.ts
var manifest_edits = __webpack_require__(4428);
// EXTERNAL MODULE: ./src/plan/groups.ts
var plan_groups = __webpack_require__(9675);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(7236);
// EXTERNAL MODULE: ./src/release/history/last-release-commits.ts
var last_release_commits = __webpack_require__(9019);
// EXTERNAL MODULE: ./src/release/versions/choose-versions.ts
var choose_versions = __webpack_require__(5102);
// EXTERNAL MODULE: ./src/shipped/inspection.ts + 24 modules
var shipped_inspection = __webpack_require__(9990);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/commands/what-ships.ts









/** The rules whose findings depend on the next version. */
const BY_VERSION = ['api-removed', 'php-raised', 'requires-branch', 'sibling-floor'];
/** The version that each group's changes call for. Groups without one are missing. */
async function findNextVersions(workspace, facts) {
    try {
        const choices = await (0,choose_versions/* chooseVersions */.f)(workspace, facts, (0,plan_groups/* requestsOf */.uD)(facts, workspace.settings));
        const { decided } = await (0,choose_versions/* decide */.L)(workspace, facts, choices);
        return new Map(decided.map(({ group, version }) => [group.name, version]));
    }
    catch (error) {
        workspace.signal.throwIfAborted();
        if (error instanceof errors/* UserError */.yo)
            return new Map();
        throw error;
    }
}
/** Gives the constraint on a sibling as a release of these steps would write it. */
function constraintPlanner({ settings, branch }, { project }, steps) {
    const released = new Map(steps.flatMap(({ group, last, next }) => {
        const known = { last: last?.version, declarations: [], earlier: [] };
        return [[group.name, next ?? (0,next_version/* stepVersion */.H7)(known, 'patch', undefined)]];
    }));
    const bump = { ...settings, branch, released, current: released, published: undefined };
    const links = (0,sibling_constraints/* linksIn */.Lf)(project).filter(({ map }) => map === 'require');
    return (from, to) => {
        const link = links.find((each) => each.from === from && each.to === to);
        try {
            return link && (0,manifest_edits/* editedConstraint */.HQ)(link, bump);
        }
        catch (error) {
            if (error instanceof errors/* UserError */.yo)
                return undefined;
            throw error;
        }
    };
}
/** Judges what the working copy would ship as the next versions. Unless those are `known`, they are found when they matter. */
async function checkWorkingCopy(workspace, facts, known) {
    const { project } = facts;
    const unknown = facts.groups.filter(({ unreachable }) => unreachable !== undefined);
    const [cause] = unknown[0]?.unreachable?.split('\n') ?? [];
    if (cause !== undefined) {
        const names = (0,src_text/* listSome */.XT)(unknown.map(({ group }) => group.name ?? 'the main group'));
        workspace.reporter.notice(`What ships is not checked where the last release is unknown (${names}). ${cause}`);
    }
    const groups = facts.groups.filter((each) => each.unreachable === undefined && !(0,plan_groups/* isUnreleasedRootProject */.EM)(each, project));
    const lastReleases = await (0,last_release_commits/* findLastReleaseCommits */.R)(workspace, facts, groups);
    const inspection = new shipped_inspection.Inspection(workspace, { project, isBuilt: false });
    const judge = (next) => {
        const steps = groups.map(({ group }) => ({
            group,
            last: lastReleases.get(group.name),
            next: next?.get(group.name),
        }));
        const plannedConstraint = constraintPlanner(workspace, facts, steps);
        return inspection.findProblems({ steps, plannedConstraint });
    };
    const problems = await judge(known);
    const isFinal = known || !problems.some(({ rule }) => BY_VERSION.includes(rule));
    return isFinal ? problems : judge(await findNextVersions(workspace, facts));
}

;// CONCATENATED MODULE: ./src/commands/last-releases.ts







/** Lets a full clone go by its own tags, so that it needs no network. One without any asks origin first. */
async function preferLocalTags({ main }) {
    if (main.isShallow)
        return;
    const hasTags = (await main.localRefs()).tags.size > 0;
    if (hasTags)
        main.useLocalRefs();
    else
        await main.refs().catch(() => main.useLocalRefs());
}
function versionsIn(preview) {
    const entries = (preview?.versions.releases ?? preview?.likely)?.map(({ group, version }) => [group ?? undefined, (0,version_version/* requireVersion */.eU)(version, 'the preview')]);
    return entries && new Map(entries);
}
/**
 * Compares the working copy with the last releases, and in a pull request says the next versions.
 * Where the last releases cannot be had, it says so and passes.
 */
async function compareWithLastReleases(context) {
    const isProposed = context.run.pullRequest?.isMerged === false;
    let preview;
    // One workspace serves both, since the history that one fetches is gone once it closes.
    const compare = async (workspace) => {
        if (isProposed)
            preview = await (0,commands_preview/* previewIn */.q)(workspace);
        else
            await preferLocalTags(workspace);
        const facts = preview?.facts ?? (await (0,working_copy_facts/* readWorkingCopyFacts */.M)(workspace));
        const problems = await checkWorkingCopy(workspace, facts, versionsIn(preview));
        return { facts, problems, versions: preview?.versions };
    };
    try {
        return await (0,workspace_open/* withWorkspace */.A)(context, compare, 'compare');
    }
    catch (error) {
        context.signal.throwIfAborted();
        if (isProposed && !preview)
            (0,commands_preview/* reportUnknownVersion */.N)(context, error);
        // Outside git there is no last release to miss.
        if ((0,find_root/* findRepositoryRoot */.m)(context.root) !== undefined) {
            context.reporter.notice(`What ships is not checked, since the last release is not known. ${(0,errors/* messageOf */.bD)(error)}`);
        }
        return { ...preview, problems: [] };
    }
}


/***/ }),

/***/ 8822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ reportUnknownVersion),
/* harmony export */   previewNextVersion: () => (/* binding */ previewNextVersion),
/* harmony export */   q: () => (/* binding */ previewIn)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3916);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9675);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8720);
/* harmony import */ var _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(102);
/* harmony import */ var _release_checks_check_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5500);
/* harmony import */ var _release_facts_working_copy_facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7256);
/* harmony import */ var _release_versions_choose_versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5102);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8992);
/* harmony import */ var _workspace_open_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(287);









const MOST_FAILURES_SHOWN = 3;
/** Ends the search for the next version at mirrors that cannot be asked for their tags. */
class MirrorsUnreachable extends _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo {
    likely;
    constructor(likely, failures) {
        const rest = failures.length - MOST_FAILURES_SHOWN;
        const lines = [
            ...failures.slice(0, MOST_FAILURES_SHOWN).map(_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD),
            ...(rest > 0 ? [`${(0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(rest, 'more mirror')} could not be asked either.`] : []),
        ];
        super(lines.join('\n'));
        this.likely = likely;
    }
}
async function findNext(workspace, facts) {
    const { run, reporter, settings } = workspace;
    const { decided, reason } = await (0,_release_versions_choose_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .decide */ .L)(workspace, facts, await (0,_release_versions_choose_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseVersions */ .f)(workspace, facts, (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .requestsOf */ .uD)(facts, settings)));
    const failures = await (0,_release_checks_check_version_js__WEBPACK_IMPORTED_MODULE_3__/* .checkAgainstTags */ .Pm)(workspace, decided);
    const releases = decided.map(({ group, facts, version, reason }) => ({
        group: group.name ?? null,
        version: version.text,
        previousVersion: facts.versions.last?.text ?? null,
        tag: (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .originTagOf */ .Gm)(facts, version, settings),
        reason,
    }));
    if (failures.length > 0)
        throw new MirrorsUnreachable(releases, failures);
    const subject = run.pullRequest?.isMerged === false ? 'Merging would release' : 'The next version is';
    for (const each of decided)
        reporter.info(`${subject} ${(0,_plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionLine */ .b1)(each.group.name, each.version)}. ${each.reason}`);
    if (decided.length === 0)
        reporter.info(reason);
    const headline = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .headlineOf */ .gD)(decided);
    const several = decided.map((each) => (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .about */ .Cv)(each.group, each.reason)).join(' ');
    return {
        nextVersion: headline?.version.text ?? null,
        reason: headline?.reason ?? (several || reason),
        releases,
    };
}
async function readWhereReachable(workspace) {
    const { main, reporter } = workspace;
    await main.refs().catch((error) => {
        if (main.isShallow)
            throw error;
        reporter.info(`Going by the local tags. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`);
        main.useLocalRefs();
    });
    return (0,_release_facts_working_copy_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .readWorkingCopyFacts */ .M)(workspace);
}
/** Finds the current and the next versions in an open workspace. */
async function previewIn(workspace) {
    const facts = await readWhereReachable(workspace);
    const withPackages = facts.groups.filter(({ group }) => group.packages.length > 0);
    const [main] = facts.groups;
    const [only, other] = withPackages;
    const current = (only && !other ? only : main).versions.last?.text ?? null;
    const known = { currentVersion: current, previousVersion: current };
    try {
        return { facts, versions: { ...known, ...(await findNext(workspace, facts)) } };
    }
    catch (error) {
        workspace.signal.throwIfAborted();
        const reason = `The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`;
        workspace.reporter.notice(reason);
        return {
            facts,
            versions: {
                ...known,
                ...(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo && { nextVersion: null, nextVersionUnknown: true, reason }),
            },
            likely: error instanceof MirrorsUnreachable ? error.likely : undefined,
        };
    }
}
function reportUnknownVersion({ reporter }, cause) {
    reporter.info(`The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(cause)}`);
}
/** Finds the current and the next versions, where the history can be reached. It never fails. */
function previewNextVersion(context) {
    return (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_7__/* .withWorkspace */ .A)(context, previewIn, 'compare').catch((error) => {
        context.signal.throwIfAborted();
        reportUnknownVersion(context, error);
        return { versions: {} };
    });
}


/***/ }),

/***/ 7256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ readWorkingCopyFacts)
/* harmony export */ });
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1242);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(339);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8660);



/** Reads where each group stands, with the files as they are on disk. For commands that only report. */
async function readWorkingCopyFacts(workspace) {
    const { disk, layout } = workspace;
    return (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .readFacts */ .MH)(workspace, await (0,_tags_js__WEBPACK_IMPORTED_MODULE_2__/* .readTags */ .g$)(workspace, await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .discoverProject */ .J)(disk, layout)), disk);
}


/***/ }),

/***/ 370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
