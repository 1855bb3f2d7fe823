export const id = 866;
export const ids = [866,719];
export const modules = {

/***/ 4866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ composerCommand)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8431);
/* harmony import */ var _workspace_composer_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5719);
/* harmony import */ var _workspace_context_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(398);




async function composerCommand(context) {
    const { settings, reporter, root, folder } = context;
    if (settings.composer.length === 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('The composer setting is empty. Give it a line to run, such as "install".');
    }
    // A line such as `init` or `create-project` runs where there is no manifest yet.
    const bare = { directory: (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(root, folder), packages: [] };
    const steps = (0,_workspace_composer_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .planComposerSteps */ .zC)(settings, settings.composerIn === 'root' ? bare : await (0,_workspace_context_js__WEBPACK_IMPORTED_MODULE_2__/* .projectOnDisk */ .e)(context));
    if (settings.dryRun) {
        for (const step of steps)
            reporter.info(`Would run: ${(0,_workspace_composer_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .describeStep */ .Ey)(step)}`);
        return { result: {} };
    }
    const { printed, failure } = await (0,_workspace_composer_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .runComposerSteps */ .Lg)(steps, context);
    return { result: { composer: printed }, failures: failure === undefined ? [] : [failure] };
}


/***/ }),

/***/ 1532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ attemptEach),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   SS: () => (/* binding */ mapEach)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(370);

const AT_ONCE = 8;
/** Runs the work for every item, several at once. A failure stops nothing and is returned. */
async function attemptEach(items, work) {
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(AT_ONCE);
    const settled = await Promise.allSettled(items.map((item) => limit(work, item)));
    return new Map(items.flatMap((item, index) => {
        const outcome = settled[index];
        return outcome?.status === 'rejected' ? [[item, outcome.reason]] : [];
    }));
}
/** Starts the work on first use and shares it between all callers. */
function once(work) {
    let started;
    return () => (started ??= work());
}
/** Maps the items, several at once. */
function mapEach(items, work) {
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(AT_ONCE);
    return Promise.all(items.map((item) => limit(work, item)));
}


/***/ }),

/***/ 5719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  askComposer: () => (/* binding */ askComposer),
  Ey: () => (/* binding */ describeStep),
  zC: () => (/* binding */ planComposerSteps),
  Lg: () => (/* binding */ runComposerSteps)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
;// CONCATENATED MODULE: ./src/composer/command-line.ts

const PIECE = /(?<space>\s+)|'(?<single>[^']*)'|"(?<double>(?:\\.|[^"\\])*)"|\\(?<escaped>[\s'"\\&|<>;`$#])|(?<operator>[&|<>;`]+|\$\()|(?<plain>.)/gs;
/**
 * Splits a line into Composer's arguments as a POSIX shell would, but expands nothing.
 * A backslash before an ordinary character stays, so Windows paths and class names need no quotes.
 */
function parseCommandLine(line) {
    const words = [];
    let word;
    for (const { groups = {} } of line.matchAll(PIECE)) {
        const { space, single, double, escaped, operator, plain } = groups;
        if (operator)
            throw shellOperator(line, operator);
        if (plain === '"' || plain === "'") {
            throw new errors/* UserError */.yo(`The Composer line ${(0,errors/* quote */.hD)(line)} opens a ${plain} quote and does not close it. Close it, or write \\${plain} for the character itself.`);
        }
        if (plain === '#' && word === undefined)
            break;
        if (space) {
            if (word !== undefined)
                words.push(word);
            word = undefined;
        }
        else {
            word = (word ?? '') + (single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? plain);
        }
    }
    if (word !== undefined)
        words.push(word);
    const args = words[0] === 'composer' ? words.slice(1) : words;
    if (args.length > 0)
        return args;
    throw new errors/* UserError */.yo(`The Composer line ${(0,errors/* quote */.hD)(line)} names no command. Write one, such as "install --no-dev", or remove the line.`);
}
function shellOperator(line, operator) {
    return new errors/* UserError */.yo(`The Composer line ${(0,errors/* quote */.hD)(line)} contains ${(0,errors/* quote */.hD)(operator)}, but it is not run by a shell. Put each command on a line of its own, move shell syntax into a Composer script, or quote the argument, as in "acme/log:>=1.2".`);
}

// EXTERNAL MODULE: ./src/composer/runner.ts + 15 modules
var runner = __webpack_require__(2643);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(1532);
;// CONCATENATED MODULE: ./src/workspace/composer-lines.ts





// The variables that scripts do not get: tokens, and the runner's command files, which steer later steps.
const WITHHELD = /^(INPUT_.*|GH_TOKEN|SPLIT_(TOKEN|SSH_KEYS)|SIGNING_(KEY|PASSPHRASE)|PACKAGIST_TOKEN|ACTIONS_.*TOKEN.*|GITHUB_(TOKEN|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY))$/i;
/** Composer without our secrets, since scripts and plugins are other people's code. */
function composerIn(folder, { root, env, secrets }) {
    const isSafe = ([name, value = '']) => name === 'COMPOSER_AUTH' || !(WITHHELD.test(name) || secrets.appearIn(value));
    const safe = Object.entries(env).filter(isSafe);
    // A half-removed list of git settings would make every git call fail.
    const lostConfig = Object.entries(env).some((entry) => /^GIT_CONFIG_/.test(entry[0]) && !isSafe(entry));
    const kept = safe.filter(([name]) => !lostConfig || name !== 'GIT_CONFIG_COUNT');
    return new runner/* Composer */.Dk({ cwd: external_node_path_default().resolve(root, folder), env: Object.fromEntries(kept) });
}
function composerFolders({ packages }) {
    return packages
        .filter(({ manifest }) => manifest?.type === 'composer')
        .map(({ folder }) => folder);
}
function planComposerSteps(settings, { directory, packages }) {
    const lines = settings.composer.map((line) => ({ line, args: parseCommandLine(line) }));
    const versioned = packages.filter((each) => each.versioned);
    const folders = settings.composerIn === 'root' ? [directory] : composerFolders({ packages: versioned });
    return folders.flatMap((folder) => lines.map((line) => ({ ...line, folder })));
}
function describeStep({ line, folder }) {
    return `composer ${line.replace(/^composer\s+/, '')}${folder === '.' ? '' : ` (in ${folder})`}`;
}
function runStep(step, context) {
    const { reporter, signal } = context;
    return reporter.group(describeStep(step), async () => {
        const running = composerIn(step.folder, context).stream(step.args, { signal });
        for await (const { text } of running)
            reporter.info(text);
        return running.result;
    });
}
/** Runs the steps in turn, and stops at the first that fails. Never throws. */
async function runComposerSteps(steps, context) {
    let printed;
    try {
        for (const step of steps) {
            const { exitCode, success, output } = await runStep(step, context);
            printed = { exitCode, output: (printed?.output ?? '') + output };
            if (success)
                continue;
            const ending = output.trimEnd().split('\n').slice(-20).join('\n');
            throw new errors/* UserError */.yo(`The composer line ${(0,errors/* quote */.hD)(step.line)} failed in ${(0,errors/* quote */.hD)(step.folder)} with exit code ${exitCode}. Mend what it reports, or change the line.\n${ending}`);
        }
        return { printed };
    }
    catch (failure) {
        return { printed, failure };
    }
}
/** Asks the real `composer validate` for a second opinion. */
async function askComposer(project, settings, context) {
    const switches = Object.entries({
        '--strict': settings.strict,
        '--no-check-publish': !settings.checkPublish,
        '--no-check-lock': !settings.checkLock,
        '--no-check-version': !settings.checkVersion,
        '--no-check-all': !settings.checkConstraints,
    }).flatMap(([name, isOn]) => (isOn ? [name] : []));
    const folders = composerFolders(project);
    const complaints = new Map();
    const failures = await (0,concurrency/* attemptEach */.Jb)(folders, async (folder) => {
        const args = ['validate', '--no-plugins', '--no-scripts', ...switches];
        const { success, output } = await composerIn(folder, context).run(args, {
            signal: context.signal,
        });
        if (!success)
            complaints.set(folder, output.trim());
    });
    (0,errors/* throwTogether */.L7)([...failures.values()]);
    return folders
        .filter((folder) => complaints.has(folder))
        .map((folder) => ({
        rule: 'composer-validate',
        severity: 'error',
        kind: 'invalid',
        source: 'manifest',
        file: external_node_path_default().posix.join(folder, 'composer.json'),
        line: 1,
        column: 1,
        message: `composer validate rejects it:\n${complaints.get(folder)}\n`,
        remedy: 'Mend what Composer reports.',
    }));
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
