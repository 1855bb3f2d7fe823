export const id = 364;
export const ids = [364];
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

/***/ 89675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ selectGroups),
/* harmony export */   Cv: () => (/* binding */ about),
/* harmony export */   Qh: () => (/* binding */ isWorkshop),
/* harmony export */   ZP: () => (/* binding */ releasableGroups),
/* harmony export */   Zf: () => (/* binding */ mirrorTagOf),
/* harmony export */   rw: () => (/* binding */ plainTagNames),
/* harmony export */   y1: () => (/* binding */ lineFor),
/* harmony export */   yE: () => (/* binding */ tagNamesOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98741);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);





function prefixOf({ name, tagPrefix }, settings) {
    return tagPrefix ?? (name === undefined ? settings.tagPrefix : `${name}/v`);
}
/** How a group's tags are spelled on origin. */
function tagNamesOf(group, settings) {
    return new _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .TagNames */ .j(prefixOf(group, settings), settings.ignoreTags);
}
/** How tags are spelled on mirrors and linked repositories. */
function plainTagNames({ ignoreTags }) {
    return new _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .TagNames */ .j(undefined, ignoreTags);
}
/** A release's tag on a mirror that has these tags. Outside the main group it follows their style. */
function mirrorTagOf({ group, version, plainTag }, existing) {
    if (group.name === undefined)
        return plainTag;
    return _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN_TAGS */ .B.nameFor(version, _version_tag_names_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN_TAGS */ .B.versionTags(existing)[0]?.name ?? plainTag);
}
/** The numbers that a group's versions must start with on a branch, which binds only the main group. */
function lineFor({ name }, branch, { branches }) {
    return name === undefined ? (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .boundLine */ .TH)(branch, branches) : undefined;
}
/** A message about one group, which says which one unless it is the main group. */
function about({ name }, message) {
    return name === undefined ? message : `${name}: ${message}`;
}
/** The groups that can be released. Refuses two whose tags could not be told apart. */
function releasableGroups(project, settings) {
    const groups = project.groups.filter(({ packages }) => packages.length > 0 || !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .hasGroups */ .lX)(project));
    const owners = new Map();
    for (const group of groups) {
        const { custom } = tagNamesOf(group, settings);
        const other = owners.get(custom);
        if (other) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`The groups ${other.name ?? '(main)'} and ${group.name} would have the same tags on origin. Give each a tag-prefix of its own.`);
        }
        owners.set(custom, group);
    }
    return groups;
}
/** Whether a group is only the workshop around the others: a `project` at the root, never released. */
function isWorkshop({ group, versions }, project) {
    const isShell = ({ folder, mirror, manifest }) => folder === project.directory && !mirror && manifest?.data.type === 'project';
    const isMain = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .hasGroups */ .lX)(project) && group.name === undefined;
    return isMain && !versions.last && group.packages.every(isShell);
}
/** The groups that `only` names, by group or by folder; without it, all that can be released. */
function selectGroups(project, settings) {
    const { only, version } = settings;
    const groups = releasableGroups(project, settings);
    if (only.length > 0 && !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_0__/* .hasGroups */ .lX)(project)) {
        // To go on would publish more than was asked for.
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('only is a setting of the command "split", and of projects with groups; these packages share one version, so a release publishes them all. Remove it, or use dry-run to try a release out.');
    }
    const namesOf = ({ name, packages }) => [
        ...(name === undefined ? [] : [name]),
        ...packages.map(({ path }) => path),
    ];
    const known = groups.flatMap(namesOf);
    const unknown = only.find((each) => !known.includes(each));
    if (unknown !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(unknown)} in only is neither a group nor a versioned package's folder. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(unknown, known) || `Choose from ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(known)}.`}`);
    }
    const selected = groups.filter((group) => only.length === 0 || namesOf(group).some((each) => only.includes(each)));
    if (!version || selected.length === 1)
        return selected;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`version is ${version.text}, but there are several groups. Set only to one of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(selected.map((group) => namesOf(group)[0] ?? ''))}.`);
}


/***/ }),

/***/ 77264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   Lf: () => (/* binding */ linksIn),
/* harmony export */   mw: () => (/* binding */ REQUIRED)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10814);

/** The maps that users of a package install too. */
const REQUIRED = ['require', 'dependencies', 'peerDependencies', 'optionalDependencies'];
const MAPS = {
    composer: ['require', 'require-dev', 'replace', 'conflict'],
    npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};
function siblingsIn({ packages }) {
    return packages.filter((each) => each.manifest !== undefined);
}
/** Every constraint that a versioned package has on a sibling. */
function linksIn(project) {
    const siblings = siblingsIn(project);
    const keyOf = (type, name = '') => `${type} ${name.toLowerCase()}`;
    const byName = new Map(siblings.map((each) => [keyOf(each.manifest.type, each.name), each]));
    return siblings
        .filter(({ versioned }) => versioned)
        .flatMap((from) => MAPS[from.manifest.type].flatMap((map) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringEntries */ .iq)(from.manifest.data[map]).flatMap(([name, constraint]) => {
        const to = byName.get(keyOf(from.manifest.type, name));
        return to ? [{ from, to, map, name, constraint }] : [];
    })));
}
function versionOf({ versioned, group }, versions) {
    return versioned ? versions.get(group) : undefined;
}


/***/ }),

/***/ 98741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ PLAIN_TAGS),
/* harmony export */   j: () => (/* binding */ TagNames)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11421);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10548);



/** How one project's tags are spelled, from the `tag-prefix` setting, and which are ignored. */
class TagNames {
    /** The prefix without a final `v`, which is a matter of habit and not of identity. */
    custom;
    wantsV;
    isIgnored;
    constructor(prefix, ignored = []) {
        this.isIgnored = ignored.length > 0 ? picomatch__WEBPACK_IMPORTED_MODULE_2___default()([...ignored], { bash: true }) : () => false;
        const isNone = prefix?.toLowerCase() === 'none';
        this.custom = prefix === undefined || isNone ? '' : prefix.replace(/(?<![a-z])v$/i, '');
        this.wantsV = isNone ? false : (prefix ?? '') === this.custom ? undefined : true;
    }
    versionOf(tag) {
        return tag.startsWith(this.custom) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(this.withoutPrefix(tag)) : undefined;
    }
    /** The tags that count as releases, highest first; `1.2.0` comes before a floating `1.2`. */
    versionTags(names) {
        return [...names]
            .flatMap((name) => {
            const version = this.versionOf(name);
            const counts = version && !this.isIgnored(name) && !this.isIgnored(this.withoutPrefix(name));
            return counts ? [{ name, version }] : [];
        })
            .sort((a, b) => (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(b.version, a.version) || b.name.length - a.name.length);
    }
    /** `model` is an earlier tag whose habit the new one follows. */
    nameFor(version, model) {
        const hasV = model === undefined ? this.custom === '' : /^v/i.test(this.withoutPrefix(model));
        return `${this.custom}${(this.wantsV ?? hasV) ? 'v' : ''}${version.text}`;
    }
    withoutPrefix(tag) {
        // Composer reads past "release-" too.
        return tag.slice(this.custom.length).replace(/^release-/, '');
    }
    /** A tag that Composer takes for this very version, such as `1.9` or `release-1.9.0` for 1.9.0. */
    findEqual(names, version) {
        const equal = [...names].filter((name) => {
            if (!name.startsWith(this.custom))
                return false;
            const number = this.withoutPrefix(name);
            const normalized = number.includes('.') ? (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(number) : undefined;
            return (normalized !== undefined &&
                /^\d/.test(normalized) &&
                (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNormalized */ .xY)(normalized, version.normalized) === 0);
        });
        return equal.find((name) => this.versionOf(name)?.text === version.text) ?? equal[0];
    }
}
/** For mirrors and linked repositories, which never get a custom prefix. */
const PLAIN_TAGS = new TagNames(undefined);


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
