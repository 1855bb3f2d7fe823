export const id = 244;
export const ids = [244,822];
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

/***/ 5526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ inspectCommand)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9148);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(814);
/* harmony import */ var _project_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4956);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8992);
/* harmony import */ var _workspace_context_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(398);
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8822);








function metadataOf({ type, data }) {
    const isComposer = type === 'composer';
    return {
        description: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(data.description) || null,
        packageType: isComposer ? (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(data.type, 'library') : null,
        license: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(data.license),
        php: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, ['require', 'php'])) || null,
        require: Object.fromEntries((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringEntries */ .iq)(isComposer ? data.require : data.dependencies)),
    };
}
function inspectPackage(each, current) {
    const { manifest, mirror, versioned } = each;
    const described = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_3__/* .describePackage */ .IH)(each);
    return {
        ...described,
        group: each.group,
        version: described.version ?? (versioned ? current : null),
        split: mirror && {
            repository: mirror.repository,
            mode: mirror.mode,
            commit: null,
            status: 'skipped',
        },
        metadata: manifest && metadataOf(manifest),
    };
}
async function inspectCommand(context) {
    const { reporter, settings, root } = context;
    const onDisk = await (0,_workspace_context_js__WEBPACK_IMPORTED_MODULE_5__/* .projectOnDisk */ .e)(context);
    const problems = await (0,_project_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .findProblems */ .o)(onDisk, (0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .diskFiles */ .Ts)(root), settings);
    const broken = problems.find(({ rule }) => rule === 'json-syntax');
    if (broken)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`${broken.file}, line ${broken.line}: ${broken.message} ${broken.remedy}`);
    const { facts, versions } = await (0,_preview_js__WEBPACK_IMPORTED_MODULE_6__.previewNextVersion)(context);
    const { currentVersion = null, nextVersion = null } = versions;
    const packages = (facts?.project ?? onDisk).packages.map((each) => {
        const own = facts?.groups.find(({ group }) => group.name === each.group);
        return inspectPackage(each, own?.versions.last?.text ?? null);
    });
    reporter.info(`The last release is ${currentVersion ?? 'unknown or none'}.`);
    const rows = packages.map(({ name, path, type, group, version, split }) => [
        name ?? '(no name)',
        path,
        type,
        group,
        version,
        split?.repository,
    ]);
    if (rows.length > 0)
        reporter.info((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .textTable */ .ed)(['Package', 'Folder', 'Type', 'Group', 'Version', 'Mirror'], rows));
    return { result: { ...versions, currentVersion, nextVersion, version: nextVersion, packages } };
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
