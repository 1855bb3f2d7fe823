export const id = 644;
export const ids = [644,308];
export const modules = {

/***/ 58822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewLastReleases: () => (/* binding */ previewLastReleases),
/* harmony export */   previewNextVersion: () => (/* binding */ previewNextVersion)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83916);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89675);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48720);
/* harmony import */ var _plan_recorded_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41242);
/* harmony import */ var _release_check_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47291);
/* harmony import */ var _release_decide_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22494);
/* harmony import */ var _release_facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80602);
/* harmony import */ var _release_tags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32788);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48992);
/* harmony import */ var _workspace_open_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(50945);











/** A report is not worth a long wait for a server. */
const PATIENCE_SECONDS = 10;
const MOST_FAILURES_SHOWN = 3;
/** Ends the search for the next version at mirrors that cannot be asked for their tags. */
class MirrorsUnreachable extends _errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo {
    likelyTags;
    constructor(likelyTags, failures) {
        const rest = failures.length - MOST_FAILURES_SHOWN;
        const lines = [
            ...failures.slice(0, MOST_FAILURES_SHOWN).map(_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .messageOf */ .bD),
            ...(rest > 0 ? [`${(0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(rest, 'more mirror')} could not be asked either.`] : []),
        ];
        super(lines.join('\n'));
        this.likelyTags = likelyTags;
    }
}
async function findNext(workspace, facts) {
    const { run, reporter, settings } = workspace;
    const { decided, reason } = await (0,_release_decide_js__WEBPACK_IMPORTED_MODULE_5__/* .decide */ .L)(workspace, facts, await (0,_release_decide_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseVersions */ .f)(workspace, facts));
    const failures = await (0,_release_check_version_js__WEBPACK_IMPORTED_MODULE_4__/* .checkAgainstTags */ .Pm)(workspace, facts, decided);
    const releases = decided.map(({ group, version, reason }) => {
        const { tags, versions } = facts.groups.find((each) => each.group === group) ?? facts.groups[0];
        const tag = (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .tagNamesOf */ .yE)(group, settings).nameFor(version, (tags.last ?? tags.all[0])?.name);
        return {
            group: group.name ?? null,
            version: version.text,
            previousVersion: versions.last?.text ?? null,
            tag,
            reason,
        };
    });
    if (failures.length > 0)
        throw new MirrorsUnreachable(releases.map(({ tag }) => tag), failures);
    const subject = run.pullRequest?.isMerged === false ? 'Merging would release' : 'The next version is';
    for (const each of decided)
        reporter.info(`${subject} ${(0,_plan_recorded_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionLine */ .b1)(each.group.name, each.version)}. ${each.reason}`);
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
    const { main, disk, layout, reporter } = workspace;
    await main.refs().catch((error) => {
        if (main.isShallow)
            throw error;
        reporter.info(`Going by the local tags. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .messageOf */ .bD)(error)}`);
        main.useLocalRefs();
    });
    return (0,_release_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .readFacts */ .MH)(workspace, await (0,_release_tags_js__WEBPACK_IMPORTED_MODULE_7__/* .readTags */ .g$)(workspace, await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_3__/* .discoverProject */ .J)(disk, layout)), disk);
}
async function preview(workspace) {
    const facts = await readWhereReachable(workspace);
    const withPackages = facts.groups.filter(({ group }) => group.packages.length > 0);
    const current = ((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .headlineOf */ .gD)(withPackages) ?? facts.groups[0]).versions.last?.text ?? null;
    const known = { currentVersion: current, previousVersion: current };
    try {
        return { facts, versions: { ...known, ...(await findNext(workspace, facts)) } };
    }
    catch (error) {
        workspace.signal.throwIfAborted();
        const reason = `The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .messageOf */ .bD)(error)}`;
        workspace.reporter.notice(reason);
        return {
            facts,
            versions: { ...known, ...(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo && { nextVersion: null, reason }) },
            likelyTags: error instanceof MirrorsUnreachable ? error.likelyTags : undefined,
        };
    }
}
function report(context, work) {
    const { settings, signal, reporter } = context;
    const networkTimeout = Math.min(settings.networkTimeout, PATIENCE_SECONDS);
    return (0,_workspace_open_js__WEBPACK_IMPORTED_MODULE_9__/* .withWorkspace */ .A)({ ...context, isReport: true, settings: { ...settings, networkTimeout } }, work).catch((error) => {
        signal.throwIfAborted();
        reporter.info(`The next version is not known. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .messageOf */ .bD)(error)}`);
        return { versions: {} };
    });
}
/** Finds the current and the next versions, where the history can be reached. It never fails. */
function previewNextVersion(context) {
    return report(context, preview);
}
/** Finds only the last releases, and only if origin's tags `matter`, since it may take much history. */
function previewLastReleases(context, matter) {
    return report(context, async (workspace) => {
        const { tags } = await workspace.main.refs();
        const facts = matter([...tags.keys()], workspace.branch)
            ? await readWhereReachable(workspace)
            : undefined;
        return { facts, versions: {} };
    });
}


/***/ }),

/***/ 10308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   X: () => (/* binding */ GitError),
/* harmony export */   w: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85699);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83313);




class GitError extends _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo {
    constructor(args, detail) {
        super(/\bENOENT\b/.test(detail)
            ? 'git was not found. Install git 2.31 or newer and put it on the PATH.'
            : `git ${args[0]} failed: ${detail.trim()}`);
    }
}
/** Collects what a process prints, and ends it on an abort or a stall. Returns the function that finishes this. */
function watch(child, { signal, stallMs }) {
    const stdout = [];
    const stderr = [];
    let stalled = false;
    const stop = () => {
        if (child.pid !== undefined)
            (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .killTree */ .T)(child.pid);
        // A surviving helper would hold the pipes open for ever.
        child.stdout.destroy();
        child.stderr.destroy();
    };
    const onStall = () => {
        stalled = true;
        stop();
    };
    const watchdog = stallMs === undefined ? undefined : setTimeout(onStall, stallMs);
    const collectInto = (chunks) => (chunk) => {
        chunks.push(chunk);
        watchdog?.refresh();
    };
    const [onStdout, onStderr] = [collectInto(stdout), collectInto(stderr)];
    signal?.addEventListener('abort', stop);
    child.stdout.on('data', onStdout);
    child.stderr.on('data', onStderr);
    return (exitCode) => {
        clearTimeout(watchdog);
        signal?.removeEventListener('abort', stop);
        child.stdout.off('data', onStdout);
        child.stderr.off('data', onStderr);
        return {
            exitCode,
            stdout: Buffer.concat(stdout),
            stderr: Buffer.concat(stderr).toString(),
            stalled,
        };
    };
}
/** git in one folder with one environment. */
class Git {
    cwd;
    env;
    constructor(cwd, env) {
        this.cwd = cwd;
        this.env = env;
    }
    with(variables, config = []) {
        return new Git(this.cwd, (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .withConfig */ .N)({ ...this.env, ...variables }, config));
    }
    /** Runs an ordinary command and returns what it printed, less the final newline. */
    async run(...args) {
        const { simpleGit } = await __webpack_require__.e(/* import() */ 724).then(__webpack_require__.bind(__webpack_require__, 74724));
        const client = simpleGit({
            baseDir: this.cwd,
            // The environment is ours or the user's own; none of it comes from a repository's content.
            allowEnvironment: Object.keys(this.env),
            allowConfig: ['*'],
            // simple-git takes a failure that prints nothing for a success.
            errors: (error, { exitCode, stdErr }) => error ?? (exitCode === 0 ? undefined : Buffer.concat([...stdErr, Buffer.from(' ')])),
        });
        try {
            return (await client.env({ ...this.env }).raw(args)).replace(/\n$/, '');
        }
        catch (error) {
            throw new GitError(args, (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
        }
    }
    /** Runs a command whose input or output is long or binary. */
    async pipe(args, input) {
        const { exitCode, stdout, stderr } = await this.attempt(args, { input });
        if (exitCode !== 0)
            throw new GitError(args, stderr);
        return stdout;
    }
    async lines(args, input) {
        return (await this.pipe(args, input)).toString().split('\n').filter(Boolean);
    }
    /** Runs a command whose failure is an answer. */
    attempt(args, options = {}) {
        return new Promise((resolve, reject) => {
            const child = this.start(args, options.detached);
            const finish = watch(child, options);
            child.on('error', (error) => reject(new GitError(args, error.message)));
            child.on('close', (exitCode) => resolve(finish(exitCode)));
            child.stdin.end(options.input);
        });
    }
    start(args, detached = false) {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, {
            cwd: this.cwd,
            env: this.env,
            detached: detached && process.platform !== 'win32',
            windowsHide: true,
        });
        // When git ends before reading its input, its exit code says why; the broken pipe does not.
        child.stdin.on('error', () => undefined);
        return child;
    }
}


/***/ }),

/***/ 85699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ killTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

/** Ends a process that was spawned `detached`, together with everything it started. */
function killTree(pid) {
    // To kill(), 0 means our own group and -1 every process.
    if (!Number.isInteger(pid) || pid <= 1)
        return;
    const ended = process.platform === 'win32' ? taskkill(pid) : kill(-pid);
    if (!ended)
        kill(pid);
}
function taskkill(pid) {
    const args = ['/pid', String(pid), '/T', '/F'];
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', args, { stdio: 'ignore', windowsHide: true }).status === 0;
}
function kill(target) {
    try {
        return process.kill(target, 'SIGKILL');
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 70370:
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
