export const id = 511;
export const ids = [511,31];
export const modules = {

/***/ 5526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ inspectCommand)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(814);
/* harmony import */ var _release_checks_validation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6386);
/* harmony import */ var _release_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6192);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(165);
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8822);






function metadataOf({ type, data }) {
    const isComposer = type === 'composer';
    return {
        description: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(data.description) || null,
        packageType: isComposer ? (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(data.type, 'library') : null,
        license: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asStrings */ .P7)(data.license),
        php: (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(data, ['require', 'php'])) || null,
        require: Object.fromEntries((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringEntries */ .iq)(isComposer ? data.require : data.dependencies)),
    };
}
async function inspectCommand(context) {
    const { reporter, result, settings } = context;
    const onDisk = await (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .projectOnDisk */ .e)(context);
    const broken = (await (0,_release_checks_validation_js__WEBPACK_IMPORTED_MODULE_1__/* .findProblems */ .o6)(onDisk, settings)).find(({ rule }) => rule === 'json-syntax');
    if (broken)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${broken.file}, line ${broken.line}: ${broken.message} ${broken.remedy}`);
    Object.assign(result, { currentVersion: null, nextVersion: null });
    const { packages } = (await (0,_preview_js__WEBPACK_IMPORTED_MODULE_4__.previewNextVersion)(context)) ?? onDisk;
    result.version = result.nextVersion ?? null;
    reporter.info(`The last release is ${result.currentVersion ?? 'unknown or none'}.`);
    for (const each of packages) {
        const { manifest, mirror } = each;
        const described = (0,_release_project_js__WEBPACK_IMPORTED_MODULE_2__/* .describePackage */ .IH)(each);
        const version = described.version ?? (each.versioned ? (result.currentVersion ?? null) : null);
        result.packages.push({
            ...described,
            version,
            split: mirror && {
                repository: mirror.repository,
                mode: mirror.mode,
                commit: null,
                status: 'skipped',
            },
            metadata: manifest && metadataOf(manifest),
        });
        const facts = [
            described.type,
            version,
            `in ${each.path}`,
            mirror && `mirrored to ${mirror.repository}`,
        ];
        reporter.info(`${each.name ?? '(no name)'}: ${facts.filter(Boolean).join(', ')}`);
    }
}


/***/ }),

/***/ 8822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewNextVersion: () => (/* binding */ previewNextVersion)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _release_changes_decide_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5652);
/* harmony import */ var _release_situation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6965);
/* harmony import */ var _release_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2788);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(247);





/** A report is not worth a long wait for a server. */
const PATIENCE_SECONDS = 10;
/**
 * Adds the current and the next version to the result where the history can be reached, and then
 * returns the packages that a release would find. It never fails.
 */
async function previewNextVersion(context) {
    const { reporter, result, signal, settings } = context;
    const networkTimeout = Math.min(settings.networkTimeout, PATIENCE_SECONDS);
    let project;
    try {
        await (0,_session_js__WEBPACK_IMPORTED_MODULE_2__/* .withSession */ .f)({ ...context, settings: { ...settings, networkTimeout } }, async (session) => {
            const { main, tagNames, run, disk } = session;
            await main.refs().catch((error) => {
                if (main.isShallow)
                    throw error;
                reporter.info(`Going by the local tags. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
                main.useLocalRefs();
            });
            const tags = await (0,_release_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .readTags */ .g$)(main, tagNames);
            const situation = await (0,_release_situation_js__WEBPACK_IMPORTED_MODULE_1__/* .readSituation */ .ZN)(session, tags, disk);
            project = situation.project;
            result.currentVersion = result.previousVersion = situation.standing.last?.text ?? null;
            const { version, reason } = await (0,_release_changes_decide_js__WEBPACK_IMPORTED_MODULE_0__/* .decideVersion */ .v)(session, situation);
            Object.assign(result, { nextVersion: version?.text ?? null, reason });
            const subject = run.pullRequest?.isMerged === false ? 'Merging would release' : 'The next version is';
            reporter.info(version ? `${subject} ${version.text}. ${reason}` : reason);
        });
    }
    catch (error) {
        signal.throwIfAborted();
        reporter.info(`The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
    return project;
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
