export const id = 899;
export const ids = [899];
export const modules = {

/***/ 95899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ prepareUpdate)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/history/standing.ts
var standing = __webpack_require__(83651);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/manifest/json.ts + 1 modules
var json = __webpack_require__(15752);
// EXTERNAL MODULE: ./src/paths.ts
var src_paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
// EXTERNAL MODULE: ./src/split/mirror/mirror-commit.ts
var mirror_commit = __webpack_require__(56049);
;// CONCATENATED MODULE: ./src/split/history/new-commits.ts


/** The commits that are being made for a mirror. They stay in memory until one is chosen as its tip. */
class NewCommits {
    job;
    base;
    commits = new Map();
    constructor(job, base) {
        this.job = job;
        this.base = base;
    }
    get(id) {
        return this.commits.get(id);
    }
    add({ tree, parents, original }, authorship, notes = {}) {
        const { mirrorGraph, source } = this.job;
        const base = this.base && parents.includes(this.base.commit) ? this.base : undefined;
        const headers = (0,mirror_commit/* headersFor */.iY)({ base, ...notes });
        const content = Buffer.from((0,formats/* serializeCommit */.GS)({ tree, parents, ...authorship, headers }), 'latin1');
        const id = source.tools.objects.idOf('commit', content);
        const known = mirrorGraph.commits.get(id) ?? this.commits.get(id);
        if (known)
            return known;
        const generation = 1 + Math.max(0, ...parents.map((each) => this.commits.get(each)?.generation ?? 0));
        const isCopy = notes.source === undefined;
        const commit = { id, tree, parents, original, isCopy, authorship, content, generation };
        this.commits.set(id, commit);
        return commit;
    }
    async isAncestor(ancestor, commit) {
        const { mirrorGraph } = this.job;
        const least = this.commits.get(ancestor)?.generation;
        const isReached = () => {
            const reached = new Set([commit]);
            for (const id of reached) {
                if (id === ancestor)
                    return true;
                const fresh = this.commits.get(id);
                if (least !== undefined && (fresh?.generation ?? 0) <= least)
                    continue;
                for (const parent of (fresh ?? mirrorGraph.commits.get(id))?.parents ?? [])
                    reached.add(parent);
            }
            return false;
        };
        if (isReached())
            return true;
        const old = mirrorGraph.commits.get(ancestor);
        if (old)
            await mirrorGraph.reach(old.time);
        return old !== undefined && isReached();
    }
    /** The new commits that `tip` leads to. */
    behind(tip) {
        const reached = new Set([tip]);
        for (const id of reached) {
            for (const parent of this.commits.get(id)?.parents ?? [])
                reached.add(parent);
        }
        return [...reached].flatMap((id) => this.commits.get(id) ?? []);
    }
}

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/split/source/whole-history.ts
var whole_history = __webpack_require__(46838);
// EXTERNAL MODULE: ./src/split/splitsh-rules.ts
var splitsh_rules = __webpack_require__(79349);
;// CONCATENATED MODULE: ./src/split/history/detect-rule-set.ts



const RECENT_COMMITS = 400;
const MOST_UNASKED = 3;
/** Whether the mirror's messages were rewritten, going by the newest copy whose message the two kinds of rules would treat differently. */
async function hasRewrittenMessages({ mirrorGraph, sameCommits }) {
    // Old copies whose source would tell. Reading that far back is put off while the mirror may tell.
    const unasked = [];
    for await (const commit of mirrorGraph.ancestors()) {
        const { message } = commit.authorship;
        if (commit.mark || commit.base)
            break;
        if (commit.source !== undefined)
            continue;
        if ((0,splitsh_rules/* legacyMessage */.p8)(message) !== message)
            return false;
        // Only the old rules leave a blank line after a subject without a body, unless the source had one.
        if (!message.endsWith('\n\n'))
            continue;
        const original = await sameCommits.findNearby(commit, undefined, RECENT_COMMITS);
        if (original && original.authorship.message !== message)
            return true;
        if (!original && unasked.push(commit) === MOST_UNASKED)
            break;
    }
    for (const commit of unasked) {
        const original = await sameCommits.findNearby(commit);
        if (original?.authorship.message !== commit.authorship.message)
            return true;
    }
    return false;
}
/** Whether the mirror has a merge that only today's rules write: one with a parent's tree. */
async function hasKeptMerge({ mirrorGraph }) {
    for await (const { tree, parents, mark, base } of mirrorGraph.ancestors()) {
        if (mark || base)
            return true;
        for (const id of parents.length > 1 ? parents : []) {
            if ((await mirrorGraph.get(id))?.tree === tree)
                return true;
        }
    }
    return false;
}
/** Whether today's rules would have written a merge that the mirror lacks, and the older ones give its tip. */
async function hasDroppedMerge(job) {
    const { source, folder, sameCommits, nearestTip } = job;
    const original = await sameCommits.findNearby(nearestTip);
    if (!original)
        return false;
    await source.origin.tip();
    const gives = async (dropsMerges) => {
        const [split] = await (0,whole_history/* splitHistory */.N)(source.tools, original.id, [folder], { dropsMerges });
        return split?.id === nearestTip.id;
    };
    return !(await gives(false)) && gives(true);
}
/** Recognises the rule set from the mirror's commits. */
function ruleSetOf(job) {
    const rewritesMessages = (0,concurrency/* once */.Oo)(() => hasRewrittenMessages(job));
    const dropsMerges = (0,concurrency/* once */.Oo)(async () => (await rewritesMessages()) || (!(await hasKeptMerge(job)) && hasDroppedMerge(job)));
    return { rewritesMessages, dropsMerges };
}

// EXTERNAL MODULE: ./src/split/source/ancestry.ts
var ancestry = __webpack_require__(33963);
;// CONCATENATED MODULE: ./src/split/history/unpublished.ts


/** Finds the commit that a mirror already has for a source commit. It is asked newest first. */
class Matcher {
    job;
    options;
    /** The commits whose split commit is known to be on the mirror. */
    published;
    constructor(job, options) {
        this.job = job;
        this.options = options;
        this.published = new ancestry/* Ancestry */.M({ parentsOf: (commit) => this.publishedParents(commit) });
    }
    async match(commit, tree) {
        const { mirrorGraph, sameCommits } = this.job;
        const isNewBase = commit.id === this.options.base?.source;
        const copy = isNewBase ? undefined : await sameCommits.copyOf(commit, tree);
        const base = isNewBase
            ? this.options.base
            : mirrorGraph.bases.find(({ source }) => source === commit.id);
        const found = copy ?? (base && (await mirrorGraph.get(base.commit)));
        if (found)
            this.published.add(commit);
        return found ?? this.matchByTree(commit, tree);
    }
    /** For a commit that brings the folder to its place: the mirror's newest copy from its former one. */
    async matchBeforeMove(commit) {
        const { mirrorGraph, source, folderHistory, sameCommits } = this.job;
        await mirrorGraph.reach(commit.time);
        const past = new ancestry/* Ancestry */.M(source.graph, await source.graph.parentsOf(commit));
        const older = [...mirrorGraph.commits.values()].filter(({ time }) => time <= commit.time);
        for (const candidate of older.sort((a, b) => b.time - a.time)) {
            const isSource = (each) => sameCommits.isMadeFrom(candidate, each);
            const original = await past.findAt(candidate.time, isSource, { looksFurther: true });
            if (original)
                return folderHistory.treeOf(original) === undefined ? candidate : undefined;
        }
        return undefined;
    }
    /** The parents whose split commits the mirror has, given that it has the commit's. */
    async publishedParents(commit) {
        const { sameCommits, source, folderHistory } = this.job;
        const tree = folderHistory.treeOf(commit);
        if (tree === undefined)
            return [];
        const parents = await source.graph.parentsOf(commit);
        if (parents.length < 2 || (await sameCommits.copyOf(commit, tree)))
            return parents;
        // A merge without a copy took one parent's split commit. That has the other's behind it, unless merges are dropped.
        const withTrees = parents.flatMap((parent) => {
            const own = folderHistory.treeOf(parent);
            return own === undefined ? [] : { parent, tree: own };
        });
        const { same, other } = (0,splitsh_rules/* sameAndOther */.Ye)(tree, withTrees);
        const isBehind = same && other && !(await this.options.rules.rewritesMessages());
        return [same, isBehind ? other : undefined].flatMap((each) => each?.parent ?? []);
    }
    /**
     * Cuts the walk short at a published commit by the mirror's commits that have its tree.
     * Otherwise every merge of an old branch would lead back to the change before its fork.
     */
    async matchByTree(commit, tree) {
        const { mirrorGraph } = this.job;
        const find = () => {
            const alike = mirrorGraph.withTree(tree);
            const [oldest] = alike.toSorted((a, b) => a.time - b.time);
            if (!oldest || oldest.time > commit.time)
                return undefined;
            if (alike.length === 1)
                return oldest;
            return this.options.allowsSeveral
                ? { ...oldest, oneOf: alike.map(({ id }) => id) }
                : undefined;
        };
        if (mirrorGraph.withTree(tree).length > 0 && !find())
            return undefined;
        if (!(await this.published.findAt(commit.time, (each) => each === commit)))
            return undefined;
        while (mirrorGraph.withTree(tree).length === 0 && (await mirrorGraph.deepen()))
            ;
        return find();
    }
}
/** Walks down from the head, newest first, until every path has met the mirror or lost the folder. */
class Walk {
    job;
    options;
    known = new Map();
    standIns = new Set();
    visited = new Map();
    /** The commits at which a path met the mirror. */
    ends = new Map();
    matcher;
    /** How many of the visited commits change the folder, and so may be copied. */
    changes = 0;
    /** Whether a path has reached the folder's first commit. */
    isOpenEnded = false;
    constructor(job, options) {
        this.job = job;
        this.options = options;
        this.matcher = new Matcher(job, options);
    }
    async run() {
        const { source } = this.job;
        const head = await source.head();
        const queue = [head];
        const queued = new Set(queue);
        for (let commit; (commit = (0,ancestry/* takeNewest */.G)(queue));) {
            source.tools.network.signal.throwIfAborted();
            for (const parent of await this.visit(commit)) {
                if (!queued.has(parent))
                    queue.push(parent);
                queued.add(parent);
            }
        }
        if (this.changes > 0)
            await this.findAllSeals();
        return { commits: await this.parentsFirst(head), known: this.known, standIns: this.standIns };
    }
    /** Returns the parents that the walk goes on to. */
    async visit(commit) {
        const { source, folderHistory } = this.job;
        const tree = folderHistory.treeOf(commit);
        if (tree === undefined)
            return [];
        const found = await this.matcher.match(commit, tree);
        if (found)
            return this.endAt(commit, found);
        const isChange = await folderHistory.changesFolder(commit);
        // Seals are sought at the 2nd, 4th, 8th change and so on, which keeps the walk out of a long sealed past.
        if (isChange && ++this.changes > 1 && Number.isInteger(Math.log2(this.changes))) {
            await this.options.seals.find(commit.time, ({ time }) => time >= commit.time);
        }
        this.visited.set(commit.id, commit);
        const standIn = await this.standInFor(commit);
        if (standIn)
            return this.endAt(commit, standIn);
        const parents = await source.graph.parentsOf(commit);
        if (await folderHistory.createsFolder(commit)) {
            const moved = parents[0] && (await this.matcher.matchBeforeMove(commit));
            if (parents[0] && moved)
                return this.endAt(parents[0], moved);
            this.isOpenEnded = true;
        }
        return isChange || this.options.followsAllParents ? parents : parents.slice(-1);
    }
    endAt(commit, found) {
        this.known.set(commit.id, found);
        this.ends.set(commit, found);
        return [];
    }
    /** For a sealed commit: the mirror's commit with its tree, or else the seal. */
    async standInFor(commit) {
        const { mirrorGraph, folderHistory } = this.job;
        const seal = await this.options.seals.of(commit);
        if (!seal)
            return undefined;
        const alike = mirrorGraph.withTree(folderHistory.treeOf(commit));
        const standIn = alike.find(({ time }) => time <= commit.time) ?? alike[0] ?? seal;
        this.standIns.add(standIn.id);
        return standIn;
    }
    /** Finds every seal that can cover a visited commit. Dates alone do not decide, since clocks can be wrong. */
    async findAllSeals() {
        const { mirrorGraph, nearestTip } = this.job;
        const times = [...this.visited.values(), ...this.ends.keys()].map(({ time }) => time);
        const since = this.isOpenEnded ? -Infinity : times.reduce((a, b) => Math.min(a, b));
        const met = new Set([...this.ends.values()].map(({ id }) => id));
        const isPassed = await this.passedByAllPaths();
        await this.options.seals.find(since, (commit, { isNoted }) => {
            if (isPassed(commit))
                return false;
            const isNear = mirrorGraph.isOnBranch(commit) || met.has(commit.id);
            return commit.time >= since || commit.id === nearestTip.id || (isNoted && isNear);
        });
    }
    /** Gives a test for the mirror's commits that lie behind the end of every path. Such a commit can seal nothing new. */
    async passedByAllPaths() {
        const { mirrorGraph, source } = this.job;
        const [firstEnd] = this.ends;
        if (this.isOpenEnded || !firstEnd)
            return () => false;
        const [sourceCommit, mirrorCommit] = firstEnd;
        const pasts = [...new Set(this.ends.values())].map(({ id }) => new Set(mirrorGraph.behind(id).slice(1)));
        const isSource = ({ id }) => id === mirrorCommit.mark?.source;
        const continuesTip = this.ends.size === 1 &&
            mirrorCommit.id === this.options.onto?.id &&
            (!mirrorCommit.mark ||
                (await (await source.ancestryOf(sourceCommit.id)).findAt(mirrorCommit.time, isSource)));
        return (commit) => commit.id === mirrorCommit.id
            ? Boolean(continuesTip)
            : pasts.every((past) => past.has(commit));
    }
    /** Orders the visited commits behind the head parents first, and leaves out the sealed ones. */
    async parentsFirst(head) {
        const ordered = [];
        const entered = new Set();
        const stack = [head.id];
        for (let next; (next = stack.pop()) !== undefined;) {
            if (typeof next !== 'string') {
                ordered.push(next);
            }
            else if (!entered.has(next)) {
                entered.add(next);
                const commit = this.visited.get(next);
                const standIn = commit && (await this.standInFor(commit));
                if (standIn)
                    this.known.set(next, standIn);
                else if (commit)
                    stack.push(commit, ...commit.parents);
            }
        }
        return ordered;
    }
}
function findUnpublished(job, options) {
    return new Walk(job, options).run();
}

// EXTERNAL MODULE: ./src/split/mirror-job.ts
var mirror_job = __webpack_require__(47403);
// EXTERNAL MODULE: ./src/split/history/find-content.ts
var find_content = __webpack_require__(39380);
;// CONCATENATED MODULE: ./src/split/history/seals.ts







/** An update would copy a commit that may lie behind a snapshot, and no content tells. */
class CoveredBySeal extends errors/* UserError */.yo {
    constructor({ mirror, folder, source }, seal, commit) {
        super(`${mirror.remote.label} would get the history of ${(0,src_text/* shortId */.m_)(commit.id)}, which may have been kept from it: its later commit ${(0,src_text/* shortId */.m_)(seal.id)} (${seal.subject}) is no copy, and has content that ${folder.folder} never had.`, {
            subject: mirror.remote.label,
            remedy: `To publish only the files, ${(0,mirror_job/* snapshotOnce */.Ce)(mirror.target, source.publication.tag)}`,
        });
    }
}
/**
 * Decides which source commits a mirror must never get. Each branch's newest commit that is no copy
 * is a seal: it stands for the source commit with its content, and for all ancestors of that.
 */
class Seals {
    job;
    newBase;
    /** The seal for each sealed source commit. */
    sealed = new Map();
    /** The seals of the continued branch that cover all older commits, since ancestry cannot tell. */
    byDate = [];
    examined = new Set();
    hasSealOnBranch = false;
    constructor(job, newBase) {
        this.job = job;
        this.newBase = newBase;
    }
    get bases() {
        return [...(this.newBase ? [this.newBase] : []), ...this.job.mirrorGraph.bases];
    }
    /** Finds the seals among the commits that `mayCover` picks, and what they seal. */
    async find(since, mayCover) {
        const { mirrorGraph, mirror, sameCommits } = this.job;
        await mirrorGraph.reach(since);
        const noted = new Set(this.bases.map(({ commit }) => commit));
        for (const [branch, tip] of mirror.refs.branches) {
            const superseded = new Set();
            for (const commit of mirrorGraph.behind(tip).sort((a, b) => b.time - a.time)) {
                if (superseded.has(commit))
                    continue;
                const isNoted = noted.has(commit.id);
                const isDue = mayCover(commit, { isNoted }) &&
                    (isNoted || (await this.mayMatter(commit, branch, since)));
                const isSeal = isDue
                    ? (await sameCommits.provenanceOf(commit, branch)).kind === 'snapshot'
                    : commit.mark !== undefined;
                if (isSeal)
                    for (const older of mirrorGraph.behind(commit.id))
                        superseded.add(older);
                if (isDue)
                    await this.list(commit, branch, isSeal);
            }
        }
    }
    /** The seal that covers a commit, among those found so far. */
    async of(commit) {
        const seal = this.sealed.get(commit.id) ?? (await this.ofTwin(commit));
        return seal ?? this.byDate.find((each) => each.hasSource && isOlder(commit, each.seal))?.seal;
    }
    /** Refuses to copy a commit that is older than a seal whose content the source never had. */
    requireUncovered(commit) {
        const covering = this.byDate.find((each) => !each.hasSource && isOlder(commit, each.seal));
        if (covering)
            throw new CoveredBySeal(this.job, covering.seal, commit);
    }
    /** The seal of the same commit as it was before or after a rewrite. */
    async ofTwin({ authorship }) {
        if (!this.hasSealOnBranch)
            return undefined;
        const { source } = this.job;
        for (const id of await source.origin.writtenAs(authorship.author)) {
            const seal = this.sealed.get(id);
            if (!seal || !this.job.mirrorGraph.isOnBranch(seal))
                continue;
            const twin = await source.graph.get(id);
            if ((0,mirror_commit/* isRebased */.fE)(twin.authorship, authorship))
                return seal;
        }
        return undefined;
    }
    /**
     * Rules out a commit on a branch that origin has deleted, unless a recent commit has its content.
     * Otherwise each squash merge of a mirrored branch would take the whole history.
     */
    async mayMatter(commit, branch, since) {
        const { source, folderHistory, mirrorGraph, sameCommits } = this.job;
        const refs = await source.origin.refs();
        if (mirrorGraph.isOnBranch(commit) || (0,git_refs/* tipOf */.nM)(refs, branch) !== undefined)
            return true;
        if (await sameCommits.findNearby(commit))
            return false;
        const content = await (0,mirror_job/* contentOf */.$E)(this.job, commit);
        const isSource = (each) => folderHistory.treeOf(each) === content && each.time <= commit.time;
        for (const tip of [source.publication.commit, ...refs.branches.values()]) {
            if (await (await source.ancestryOf(tip)).search(isSource, since))
                return true;
        }
        return false;
    }
    /** Seals the source commits that a mirror's commit stands for. That is a snapshot, or a copy that became a base after a rebase. */
    async list(commit, branch, isSeal) {
        const { source, mirrorGraph } = this.job;
        if (this.examined.has(commit.id))
            return;
        this.examined.add(commit.id);
        const named = this.bases.filter((base) => base.commit === commit.id).map((base) => base.source);
        const sources = [...named];
        const isOnBranch = mirrorGraph.isOnBranch(commit);
        const isRewritten = isSeal && (await this.hasLost(commit.mark?.branch ?? branch, named));
        if (isSeal && (isRewritten || !commit.mark)) {
            const found = await (0,find_content/* findContent */.N)(this.job, commit, { branch, mayBeNewer: isOnBranch });
            if (found)
                sources.push(found.id);
        }
        if (isSeal && isOnBranch) {
            this.hasSealOnBranch = true;
            const hasSource = sources.length > 0;
            if (isRewritten || !hasSource)
                this.byDate.push({ seal: commit, hasSource });
        }
        for (const each of sources) {
            for (const id of await source.ancestorsOf(each)) {
                if (!this.sealed.has(id))
                    this.sealed.set(id, commit);
            }
        }
    }
    /** Whether a rewrite has taken one of these commits off the branch, or off origin if that is gone. */
    async hasLost(branch, commits) {
        const { origin, tools, publication } = this.job.source;
        for (const commit of commits) {
            if (await tools.clone.isAncestor(commit, publication.commit))
                continue;
            if (!(await origin.holds(commit)))
                return true;
            const tip = await origin.tip(branch);
            if (tip !== undefined && !(await tools.clone.isAncestor(commit, tip)))
                return true;
        }
        return false;
    }
}
/** Whether a commit was made before a seal. The earlier of its two dates counts, since a rebase renews one. */
function isOlder({ time, authorship }, seal) {
    return Math.min(time, (0,splitsh_rules/* authorTimeOf */.cw)(authorship)) <= seal.time;
}

;// CONCATENATED MODULE: ./src/split/history/continue-history.ts





/** Applies a mirror's rule set to the commits that it lacks. */
class Continuation {
    job;
    base;
    onto;
    made;
    seals;
    /** The mirror's commits that stand in for sealed ones. */
    standIns = new Set();
    rules;
    /** Whether the result depends on a commit that is only known to be one of several. */
    isInDoubt = false;
    constructor(job, base, onto) {
        this.job = job;
        this.base = base;
        this.onto = onto;
        this.made = new NewCommits(job, base);
        this.seals = new Seals(job, base);
        this.rules = ruleSetOf(job);
    }
    /** The split commit of the head. No merge drops `kept`, where that is given. */
    async split(kept) {
        // To tell commits with one tree apart can take years of history, and it seldom matters.
        const quick = kept ? undefined : await this.walkAndSplit({ allowsSeveral: true });
        if (!kept && !this.isInDoubt && !quick?.oneOf)
            return quick;
        return this.walkAndSplit({ allowsSeveral: false, kept });
    }
    async walkAndSplit(how) {
        const { job, base, onto, seals, rules } = this;
        const { allowsSeveral, kept } = how;
        this.isInDoubt = false;
        const options = { seals, rules, base, onto, allowsSeveral, followsAllParents: !!kept };
        const { commits, known, standIns } = await findUnpublished(job, options);
        this.standIns = standIns;
        const splits = new Map(known);
        for (const commit of commits) {
            const parents = commit.parents.flatMap((id) => splits.get(id) ?? []);
            splits.set(commit.id, await this.splitOne(commit, parents, kept));
        }
        return splits.get(job.source.publication.commit);
    }
    async splitOne(commit, parents, kept) {
        const tree = this.job.folderHistory.treeOf(commit) ?? '';
        const ids = [...new Set(parents.map(({ id }) => id))];
        const last = parents.at(-1);
        if (last && ids.length === 1) {
            // The source is asked too, since a parent's stand-in may have another tree.
            if (last.tree === tree || !(await this.job.folderHistory.changesFolder(commit)))
                return last;
        }
        else {
            const reused = await this.reusable(tree, parents, kept);
            if (reused)
                return reused;
        }
        this.isInDoubt ||= parents.some(({ oneOf }) => oneOf);
        const { authorship } = commit;
        const rewritten = (0,splitsh_rules/* legacyMessage */.p8)(authorship.message);
        const isRewritten = rewritten !== authorship.message && (await this.rules.rewritesMessages());
        const message = isRewritten ? rewritten : authorship.message;
        return this.made.add({ tree, parents: ids, original: commit.id }, { ...authorship, message });
    }
    /** The parent that can stand for a merge, so that no new commit is needed. */
    async reusable(tree, parents, kept) {
        const { made, rules } = this;
        const { same, other } = (0,splitsh_rules/* sameAndOther */.Ye)(tree, parents);
        if (!same)
            return undefined;
        const isAncestor = other !== undefined && (await this.isAncestor(other, same));
        const isReusable = (dropsMerges) => (0,splitsh_rules/* reusableParent */.mq)(tree, parents, { dropsMerges, isAncestor: () => isAncestor }) !== undefined;
        // The mirror's rule set is costly to detect, so it is asked only where it decides.
        if (!isReusable(false) && !isReusable(await rules.dropsMerges()))
            return undefined;
        if (!kept || (await made.isAncestor(kept.id, same.id)))
            return same;
        const holders = [];
        for (const parent of parents)
            if (await made.isAncestor(kept.id, parent.id))
                holders.push(parent);
        return holders.length === 0 ? same : (0,splitsh_rules/* sameAndOther */.Ye)(tree, holders).same;
    }
    async isAncestor(ancestor, commit) {
        const answers = new Set();
        for (const older of ancestor.oneOf ?? [ancestor.id]) {
            for (const newer of commit.oneOf ?? [commit.id])
                answers.add(await this.made.isAncestor(older, newer));
        }
        this.isInDoubt ||= answers.size > 1;
        return answers.has(true);
    }
    /** A commit with the head's tree on top of both the tip and `split`, the head's own split commit. */
    async join(tip, split) {
        const { made, job } = this;
        const { tree, source } = job;
        if (tip.tree === tree)
            return tip;
        const fresh = split?.tree === tree ? made.get(split.id) : undefined;
        const parents = [tip.id];
        for (const id of fresh?.parents ?? (split ? [split.id] : [])) {
            if (!(await made.isAncestor(id, tip.id)))
                parents.push(id);
        }
        if (fresh)
            return made.add({ ...fresh, parents }, fresh.authorship);
        // The head's own message may be about something else, and private.
        const { id, authorship: { committer }, } = await source.head();
        const authorship = { author: committer, committer, message: 'Update from the source\n' };
        return made.add({ tree, parents, original: id }, authorship, { source: id });
    }
    /** A descendant of the tip with the head's tree, as close to what splitsh-lite gives as can be. */
    async onTopOf(tip) {
        let split;
        for (const kept of [undefined, tip]) {
            split = await this.split(kept);
            if (split?.tree === this.job.tree && (await this.made.isAncestor(tip.id, split.id)))
                return split;
        }
        return this.join(tip, split);
    }
}
/**
 * Builds the commits that the mirror lacks, and returns the one for the head with the source of each
 * new one. With `onto` it is a fast-forward from there. Undefined if the head's content is sealed.
 */
async function continueHistory(job, { onto, base }) {
    const continuation = new Continuation(job, base, onto);
    let split = await (onto ? continuation.onTopOf(onto) : continuation.split());
    if (split && split.tree !== job.tree && !continuation.standIns.has(split.id)) {
        // The commit for the head's last change was made under other excludes.
        split = await continuation.join(split, undefined);
    }
    if (split?.tree !== job.tree)
        return undefined;
    const made = continuation.made.behind(split.id);
    for (const { original, isCopy } of made) {
        if (isCopy)
            continuation.seals.requireUncovered(await job.source.graph.get(original));
    }
    for (const { content } of made)
        job.source.tools.objects.write('commit', content);
    return { commit: split.id, originals: made.map(({ original }) => original) };
}

// EXTERNAL MODULE: ./src/split/history/starting-point.ts
var starting_point = __webpack_require__(19044);
// EXTERNAL MODULE: ./src/split/snapshot/keep-branch.ts
var keep_branch = __webpack_require__(54413);
;// CONCATENATED MODULE: ./src/split/snapshot/build-snapshot.ts



async function nearestAncestorSnapshot({ source, mirror, }) {
    const snapshots = (await mirror.snapshots()).reverse();
    if (snapshots.length === 0)
        return undefined;
    const bySource = new Map(snapshots.map((commit) => [commit.mark?.source, commit]));
    return bySource.get((await source.ancestors()).find((commit) => bySource.has(commit)));
}
async function snapshotOn(job, parent) {
    const { source, tree, tagged } = job;
    const place = parent ? `on ${(0,src_text/* shortId */.m_)(parent.id)}` : 'without a parent';
    if (parent?.tree === tree)
        return { commit: parent.id, how: `no new commit, ${place}` };
    if (tagged && tagged.parents[0] === parent?.id)
        return { commit: tagged.id, how: 'no new commit' };
    const commit = await source.tools.author.commit(source.tools.objects, {
        tree,
        parents: parent ? [parent.id] : [],
        message: (0,mirror_commit/* snapshotMessage */.wn)({ ...source.publication, tag: job.title }),
        time: await source.time(),
    });
    return { commit, added: 1, how: `1 commit, ${place}` };
}
function describeOverwritten(job, commits) {
    const named = commits.map(({ id, subject }) => `${(0,src_text/* shortId */.m_)(id)} (${subject})`);
    return `${job.mirror.remote.label} has commits that were made there directly: ${(0,src_text/* listSome */.XT)(named, 10)}. The snapshot undoes their changes; make them in ${job.folder.folder} to keep them.`;
}
/** A snapshot that does not build on the branch's tip, but on that of the source's nearest ancestor. */
async function placeSnapshotOffBranch(job) {
    if (job.tagged)
        return { commit: job.tagged.id, how: 'no new commit' };
    return snapshotOn(job, await nearestAncestorSnapshot(job));
}
async function holdBack(job, heldBack) {
    if (job.needsTag)
        return { ...(await placeSnapshotOffBranch(job)), heldBack };
    return { commit: (job.tagged ?? job.tip)?.id, how: '', heldBack };
}
async function placeSnapshot(job) {
    const { mirror, tip, restriction } = job;
    if (restriction !== undefined)
        return holdBack(job, restriction);
    if (tip === undefined)
        return placeSnapshotOffBranch(job);
    const recent = await mirror.walk([tip.id], { isEnd: ({ mark }) => mark !== undefined });
    const latest = recent.find(({ mark }) => mark);
    const heldBack = await (0,keep_branch/* reasonToKeepBranch */.FE)(job, tip, latest?.mark);
    if (heldBack !== undefined)
        return holdBack(job, heldBack);
    const placement = await snapshotOn(job, tip);
    if (latest === undefined || placement.commit === tip.id)
        return placement;
    // Commits that follow a base header were copied by this tool, and not made by hand.
    const byHand = recent.some(({ base }) => base) ? [] : recent.filter(({ mark }) => !mark);
    return byHand.length > 0
        ? { ...placement, warnings: [describeOverwritten(job, byHand)] }
        : placement;
}

;// CONCATENATED MODULE: ./src/split/history/build-history.ts





/** About as many commits as one release brings at most. */
const COMMITS_OF_A_RELEASE = 500;
/**
 * Whether a tag can go on the tip: that has the folder's content, and no recent commit or merged
 * branch had any other. Then there is nothing to copy, however long ago the last change was.
 */
async function isUpToDate({ source, folderHistory, tip, tree, }) {
    if (tip?.tree !== tree || tip.mark)
        return false;
    let left = COMMITS_OF_A_RELEASE;
    for await (const commit of source.graph.firstParents(await source.head())) {
        if (await folderHistory.changesFolder(commit))
            return false;
        if (--left === 0)
            return true;
    }
    return false;
}
/** Splits the whole history, for a mirror without a branch. */
async function placeWholeHistory({ source, folder }) {
    const { commit, size } = await source.history(folder);
    await source.completeFiles();
    return { commit, added: size, how: `${(0,src_text/* count */.U9)(size, 'commit')}, from the beginning` };
}
/** The start of a branch that the mirror lacks: it grows from what the other branches hold. */
async function startOfNewBranch(job) {
    const { sameCommits, nearestTip, mirrorBranch } = job;
    const how = 'continued from its other branches';
    const { kind } = await sameCommits.provenanceOf(nearestTip, mirrorBranch);
    return { how, base: kind === 'snapshot' ? await (0,starting_point/* findBase */.l)(job, nearestTip) : undefined };
}
/** Builds the commits that a mirror lacks, on top of what it holds. */
async function placeHistory(job) {
    const { source, folder, tip, tagged, needsTag, restriction } = job;
    const isMovable = tip !== undefined && restriction === undefined;
    const start = isMovable ? await (0,starting_point/* findStartingPoint */.S)(job, tip) : await startOfNewBranch(job);
    const heldBack = restriction ?? start.heldBack;
    const current = tagged ?? tip;
    if (heldBack !== undefined && !needsTag)
        return { commit: current?.id, heldBack, how: '' };
    const onto = heldBack === undefined ? tip : undefined;
    let continued;
    try {
        continued = await continueHistory(job, { onto, base: start.base });
    }
    catch (error) {
        if (!(error instanceof CoveredBySeal) || job.mirror.target.mode !== 'auto')
            throw error;
        const snapshot = await (onto ? placeSnapshot(job) : placeSnapshotOffBranch(job));
        return { heldBack, ...snapshot, mode: 'snapshot' };
    }
    // A commit in the sealed past gets its content, without its history.
    if (!continued)
        return { ...(await placeSnapshotOffBranch(job)), heldBack };
    const { commit, originals } = continued;
    await source.completeFolder(folder, originals);
    const how = originals.length === 0
        ? `no new commit, on ${(0,src_text/* shortId */.m_)(commit)}`
        : `${(0,src_text/* count */.U9)(originals.length, 'commit')}, ${start.how}`;
    return { commit, heldBack, added: originals.length, how };
}

;// CONCATENATED MODULE: ./src/split/history/mirror-branch.ts



/**
 * The mirror's branches that a new one forked from: those whose source shares the newest commit with
 * it. Where several do, a branch that is still at that commit counts before those that have gone on.
 * There are none where origin has none of the mirror's branches.
 */
async function findForkedFrom(source, mirror) {
    const { branches } = mirror.refs;
    await mirror.fetchTips([...branches.values()]);
    const candidates = [];
    for (const [branch, id] of branches)
        candidates.push({ branch, tip: await mirror.commit(id) });
    const isAlike = mirror.target.mode === 'auto' && candidates.every(({ tip }) => tip.mark);
    if (candidates.length < 2 || isAlike)
        return candidates;
    const refs = await source.origin.refs();
    if (candidates.every(({ branch, tip }) => (0,git_refs/* tipOf */.nM)(refs, branch) === undefined && !tip.mark))
        return [];
    await source.graph.fetchTips(candidates.flatMap(({ branch }) => (0,git_refs/* tipOf */.nM)(refs, branch) ?? []));
    const holds = async ({ branch, tip }, commit) => {
        if ((tip.mark?.source ?? tip.source) === commit.id)
            return true;
        const ancestry = await source.ancestryOfBranch(branch);
        return (await ancestry?.findAt(commit.time, (each) => each === commit)) !== undefined;
    };
    for await (const commit of source.graph.firstParents(await source.head())) {
        const holders = [];
        for (const each of candidates)
            if (await holds(each, commit))
                holders.push(each);
        const atFork = holders.filter(({ branch }) => (0,git_refs/* tipOf */.nM)(refs, branch) === commit.id);
        if (holders.length > 0)
            return atFork.length > 0 ? atFork : holders;
    }
    return [];
}
/** Whether `auto` means history for a branch: its newest recognised commit is a copy, and no snapshot. */
async function holdsHistory(job) {
    const { mirrorGraph, sameCommits, folderHistory, mirrorBranch } = job;
    for await (const commit of mirrorGraph.ancestors()) {
        if (commit.mark)
            return false;
        if (commit.source !== undefined || commit.base)
            return true;
        const { kind, original } = await sameCommits.provenanceOf(commit, mirrorBranch);
        if (!original || !(await folderHistory.holdsMoreThan(commit.tree, original)))
            continue;
        if (commit.parents.length > 0) {
            if (kind === 'copy' || (0,mirror_commit/* isRebased */.fE)(commit.authorship, original.authorship))
                return true;
        }
        else if (kind === 'copy') {
            // A first commit alone is too little to publish history on, unless its files agree too.
            const tree = folderHistory.treeOf(original);
            return tree === undefined || tree === (await (0,mirror_job/* contentOf */.$E)(job, commit));
        }
    }
    return false;
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/git/remote/partial-fetch.ts
var partial_fetch = __webpack_require__(12523);
// EXTERNAL MODULE: ./src/split/mirror/mirror-remote.ts + 1 modules
var mirror_remote = __webpack_require__(50384);
;// CONCATENATED MODULE: ./src/split/mirror/mirror-graph.ts




/** The depths that are read in turn. They are fixed, so that every clone sees the same commits. */
const DEPTHS = [mirror_remote/* FIRST_DEPTH */.Rf, 256, 2048, partial_fetch/* UNLIMITED_DEPTH */.O];
/** The newest commits of a mirror's branches. The view grows as older ones are asked about. */
class MirrorGraph {
    remote;
    tip;
    /** Those behind `tip` come first, nearest first. */
    commits = new Map();
    bases = [];
    /** By their author line, or for a join by the source that it names. */
    bySource = new Map();
    /** The tip and its ancestors in view. */
    onBranch = new Set();
    byTree = new Map();
    level = 0;
    /** The time of the newest commit whose parents are out of view. */
    horizon = Infinity;
    constructor(remote, tip) {
        this.remote = remote;
        this.tip = tip;
    }
    /** Brings more into view. False if there is no more. */
    async deepen() {
        const depth = DEPTHS[this.level];
        if (depth === undefined || this.horizon === -Infinity)
            return false;
        this.level++;
        const others = [...this.remote.refs.branches.values()].filter((id) => id !== this.tip);
        for (const tips of [[this.tip], others]) {
            for (const commit of await this.remote.walk(tips, { depth }))
                this.add(commit);
        }
        this.onBranch = new Set(this.behind(this.tip).map(({ id }) => id));
        this.horizon = [...this.commits.values()]
            .filter(({ parents }) => parents.some((id) => !this.commits.has(id)))
            .reduce((newest, { time }) => Math.max(newest, time), -Infinity);
        return true;
    }
    /** Brings every commit from that time on into view. */
    async reach(time) {
        while (this.horizon >= time && (await this.deepen()))
            ;
    }
    async get(id) {
        while (!this.commits.has(id) && (await this.deepen()))
            ;
        return this.commits.get(id);
    }
    /** The tip and its ancestors, nearest first. */
    async *ancestors() {
        const reached = new Set([this.tip]);
        for (const id of reached) {
            const commit = await this.get(id);
            if (commit)
                yield commit;
            for (const parent of commit?.parents ?? [])
                reached.add(parent);
        }
    }
    /** A commit in view and its ancestors in view, nearest first. */
    behind(start) {
        const reached = new Set([start]);
        for (const id of reached) {
            for (const parent of this.commits.get(id)?.parents ?? [])
                reached.add(parent);
        }
        return [...reached].flatMap((id) => this.commits.get(id) ?? []);
    }
    /** Whether a commit in view is the tip or one of its ancestors. */
    isOnBranch({ id }) {
        return id === this.tip || this.onBranch.has(id);
    }
    /** Whether any branch points at it. */
    isTip({ id }) {
        return [...this.remote.refs.branches.values()].includes(id);
    }
    /** The commits that may have been made from this one. A copy keeps its source's time. */
    async candidatesFor({ id, authorship, time }) {
        const find = () => [authorship.author, id].flatMap((key) => this.bySource.get(key) ?? []);
        const isCopy = (each) => each.source === id || (0,mirror_commit/* fingerprintOf */.ax)(each.authorship) === (0,mirror_commit/* fingerprintOf */.ax)(authorship);
        if (!find().some(isCopy))
            await this.reach(time);
        return find();
    }
    /** The commits in view that have this tree. */
    withTree(tree) {
        return (tree === undefined ? undefined : this.byTree.get(tree)) ?? [];
    }
    add(commit) {
        const { id, tree, time, mark, base, source, authorship } = commit;
        if (this.commits.has(id))
            return;
        this.commits.set(id, commit);
        (0,collections/* addTo */.D)(this.byTree, tree, commit);
        (0,collections/* addTo */.D)(this.bySource, source ?? authorship.author, commit);
        if (base)
            this.bases.push({ ...base, time });
        if (mark)
            this.bases.push({ source: mark.source, commit: id, time });
    }
}

;// CONCATENATED MODULE: ./src/split/mirror/same-commit.ts




/** Decides what counts as the same commit in the source and on a mirror. */
class SameCommits {
    job;
    mirrorGraph;
    folderHistory;
    constructor(job, mirrorGraph, folderHistory) {
        this.job = job;
        this.mirrorGraph = mirrorGraph;
        this.folderHistory = folderHistory;
    }
    /**
     * Says whether a mirror's commit is a copy, an amended copy, a join or a snapshot. `branch` is the
     * mirror's branch that contains it. A copy is usually found among the source's commits of the same
     * date. To rule one out, origin's whole history is fetched.
     */
    provenanceOf(commit, branch) {
        return this.classify(commit.id, commit, branch);
    }
    /** The mirror's commit that was made from this one, whose folder has `tree`. */
    async copyOf(source, tree) {
        const candidates = await this.mirrorGraph.candidatesFor(source);
        const exact = candidates.find((each) => each.tree === tree && this.isMadeFrom(each, source));
        if (exact)
            return exact;
        for (const candidate of candidates) {
            const isReworded = candidate.tree === tree && this.mirrorGraph.isOnBranch(candidate);
            if (!isReworded && !this.isMadeFrom(candidate, source))
                continue;
            const { kind, original } = await this.provenanceOf(candidate);
            if (original === source && (kind !== 'amended' || isReworded))
                return candidate;
        }
        return undefined;
    }
    /** The source of a copy or a join, among the commits of about its time on this branch of origin or ours. */
    async findNearby(copy, branch, limit) {
        const isSource = (commit) => this.isMadeFrom(copy, commit);
        const isExact = (commit) => isSource(commit) && this.folderHistory.treeOf(commit) === copy.tree;
        for await (const ancestry of this.job.source.ancestriesFor(branch)) {
            const found = (await ancestry.findAt(copy.time, isExact, { limit })) ??
                (await ancestry.findAt(copy.time, isSource, { limit, looksFurther: true }));
            if (found)
                return found;
        }
        return undefined;
    }
    /** Whether the commit names this source, or has its author, committer and message. */
    isMadeFrom(copy, { id, authorship }) {
        if (copy.source !== undefined)
            return copy.source === id;
        return (0,mirror_commit/* fingerprintOf */.ax)(copy.authorship) === (0,mirror_commit/* fingerprintOf */.ax)(authorship);
    }
    classify = (0,concurrency/* memoize */.Bj)((_, commit, branch) => this.findProvenance(commit, branch));
    async findProvenance(commit, branch) {
        const { source } = this.job;
        if (commit.mark)
            return { kind: 'snapshot' };
        let original = await this.findNearby(commit, branch);
        if (commit.source !== undefined) {
            const isElsewhere = !original && (await source.origin.holds(commit.source));
            return {
                kind: 'join',
                original: isElsewhere ? await source.graph.get(commit.source) : original,
            };
        }
        const hasTree = (each) => this.folderHistory.treeOf(each) === commit.tree;
        if (original && hasTree(original))
            return { kind: 'copy', original };
        const namesakes = original ? [original] : await source.writtenAs(commit.authorship.author);
        const ranked = [...namesakes.filter(hasTree), ...namesakes.filter((each) => !hasTree(each))];
        original = ranked.find((each) => this.isMadeFrom(commit, each));
        if (original && (await this.fitsContent(commit, original)))
            return { kind: 'copy', original };
        for (const each of ranked) {
            if (await this.wasAmended(commit, each, branch))
                return { kind: 'amended', original: each };
        }
        return { kind: 'snapshot' };
    }
    /** Whether other excludes or another folder explain the tree of a commit with the original's authorship. */
    async fitsContent(copy, original) {
        const { folderHistory, mirrorGraph, job } = this;
        const tree = folderHistory.treeOf(original);
        // Later commits were built on any other, so its content is no longer in question.
        if (tree === undefined || tree === copy.tree || !mirrorGraph.isTip(copy))
            return true;
        if ((await (0,mirror_job/* contentOf */.$E)(job, copy)) === tree)
            return true;
        const changes = await job.source.treeById(tree).changesFrom(await job.mirror.treeAt(copy));
        if (changes.some(({ before, after }) => before && after))
            return false;
        return copy.parents.length > 0 || !(await this.isContentOfAny(copy));
    }
    /** Whether `amended`, which has the copy's author and author date, replaced the copy's source. */
    async wasAmended(copy, amended, branch) {
        const { folderHistory, mirrorGraph } = this;
        const [parentId] = copy.parents;
        const parent = parentId === undefined ? undefined : await mirrorGraph.get(parentId);
        const followsCopies = parent
            ? copy.base !== undefined || (await this.provenanceOf(parent, branch)).kind !== 'snapshot'
            : await folderHistory.createsFolder(amended);
        if (!followsCopies)
            return false;
        if (amended.time !== (0,splitsh_rules/* authorTimeOf */.cw)(amended.authorship))
            return true;
        // One person's two commits within a second have the same dates too, so more must agree.
        const tree = folderHistory.treeOf(amended);
        if (tree === copy.tree)
            return !parent || this.changesSameFile(copy, parent, amended);
        if (await this.isContentOfAny(copy))
            return false;
        if ((0,mirror_commit/* subjectOf */.et)(copy.authorship) === (0,mirror_commit/* subjectOf */.et)(amended.authorship))
            return true;
        return parent !== undefined && this.changesSameFile(copy, parent, amended);
    }
    /** Whether any source commit has just its tree, of which it then is more likely a snapshot. */
    async isContentOfAny({ tree }) {
        const everywhere = await this.job.source.everywhere();
        return ((await everywhere.search((each) => this.folderHistory.treeOf(each) === tree)) !== undefined);
    }
    /** Whether both commits start from the same content, and change a file in common. */
    async changesSameFile(copy, parent, amended) {
        const { folderHistory, job } = this;
        const start = await (0,mirror_job/* filesOf */.R8)(job, parent);
        const parents = await job.source.graph.parentsOf(amended);
        if (!parents.some((each) => folderHistory.treeOf(each) === start.id))
            return false;
        const theirs = await (await job.mirror.treeAt(copy)).changesFrom(await job.mirror.treeAt(parent));
        const ours = await start.changesFrom(folderHistory.filesIn(amended));
        const paths = new Set(theirs.map(({ path }) => path));
        return ours.some(({ path }) => paths.has(path));
    }
}

// EXTERNAL MODULE: ./src/split/source/folder-history.ts
var folder_history = __webpack_require__(9299);
;// CONCATENATED MODULE: ./src/split/prepare-update.ts












/** How far back a tip's source is sought only to say which mode an unchanged mirror is in. */
const MOST_COMMITS_FOR_A_REPORT = 400;
/** Refuses a tag that the mirror has on other content, or cannot have beside another. */
function checkTag(mirror, tag, { tagged, tree }) {
    if (tagged && tagged.tree !== tree) {
        throw mirror.remote.refusal(`already has the tag ${mirror.findTag(tag)} on other content. A published tag never moves:`, 'set version to a higher one.');
    }
    const other = tagged ? undefined : (0,git_refs/* nameInTheWay */.Rp)(tag, mirror.refs.tags.keys());
    if (other === undefined)
        return;
    throw mirror.remote.refusal(`has the tag ${other}, and git cannot hold ${tag} beside it.`, 'Set version to another one.');
}
/** Why this source may not move the mirror's branch, whatever that holds. */
async function findRestriction({ publication, origin, tools }, { target, refs }) {
    const { branch, commit, isReleaseBranch } = publication;
    if (branch === undefined)
        return undefined;
    if (target.branch !== undefined && !isReleaseBranch)
        return `${branch} is not among the branches that may move ${target.branch}`;
    const other = (0,git_refs/* nameInTheWay */.Rp)(target.branch ?? branch, refs.branches.keys());
    if (other !== undefined)
        return `git cannot hold ${target.branch ?? branch} beside the branch ${other} that is there`;
    const tip = (await origin.standing()) === 'elsewhere' ? await origin.tip() : undefined;
    const hasLeft = tip !== undefined && !(await tools.clone.isAncestor(tip, commit));
    return hasLeft ? `this commit is not on origin's ${branch}` : undefined;
}
const MANIFESTS = ['composer.json', 'package.json'];
function namesIn(manifests) {
    const names = manifests.map((manifest) => manifest && (0,json/* tryReadObject */.j5)(manifest)?.name);
    return names.filter((name) => typeof name === 'string').map((name) => name.toLowerCase());
}
/** Every name that the folder has had, on any of origin's branches and tags. */
async function formerNames({ source, folder }) {
    const ids = new Set((await source.versionsOf(folder, MANIFESTS)).map(({ id }) => id));
    return namesIn(await Promise.all([...ids].map((id) => source.tools.clone.trees().blob(id))));
}
/** Refuses a mirror that holds a package which this folder has never been. */
async function checkPackageName(job, nearestTip) {
    if (nearestTip.tree === job.tree)
        return;
    const namesAtTop = async (tree) => namesIn(await Promise.all(MANIFESTS.map((name) => tree.read(name))));
    // Composer's name decides where there is one: a package.json beside it is often mere tooling.
    const [theirs] = await namesAtTop(await job.mirror.treeAt(nearestTip));
    const ours = await namesAtTop(job.source.treeById(job.tree));
    if (theirs === undefined || ours.includes(theirs))
        return;
    if (await job.source.hasLater(job.folder, nearestTip.tree))
        return;
    if ((await formerNames(job)).includes(theirs))
        return;
    throw job.mirror.remote.refusal(`holds the package ${(0,errors/* quote */.hD)(theirs)}, which ${job.folder.folder} has never been, so its address in split-targets is probably wrong.`, `Correct it, or if you do mean to reuse this repository, change the name in the mirror's manifest first.`);
}
/** A warning that names the files which an update deletes from the tip, and which the folder never had. */
async function warnOfMirrorOnlyFiles({ source, folder, mirror, tree }, tip) {
    const changes = await source.treeById(tree).changesFrom(await mirror.treeAt(tip));
    const files = await source.tools.clone.filesAt(source.publication.commit);
    // A file that the source has is merely excluded.
    const deleted = changes.filter(({ path, after }) => !after && files.kind((0,src_paths/* joinPath */.uJ)(folder.folder, path)) !== 'file');
    if (deleted.length === 0)
        return undefined;
    const versions = await source.versionsOf(folder, deleted.map(({ path }) => path));
    const paths = deleted
        .filter(({ path, before }) => !versions.some((each) => each.path === path && each.id === before?.id))
        .map(({ path }) => path);
    if (paths.length === 0)
        return undefined;
    return `${mirror.remote.label} has files that are not from ${folder.folder}, and this update deletes them: ${(0,src_text/* listSome */.XT)(paths, 20)}. Add them to ${folder.folder} to keep them.`;
}
/** For a mirror that gains origin's default branch: a warning if its own default is one that origin no longer has. */
async function warnOfStaleDefault({ source: { origin, publication }, mirror }, old) {
    const isRenamed = (await origin.isOnDefaultBranch()) && !(await origin.refs()).branches.has(old);
    if (!isRenamed || mirror.target.branch !== undefined)
        return undefined;
    return `${mirror.remote.label} gains the branch ${publication.branch}, but its default branch is still ${old}, which gets no more updates. Make ${publication.branch} the default in that repository's settings.`;
}
const WORKFLOWS = '.github/workflows';
/** Says that GitHub wants more of the token, if the folder's workflows differ from those it holds. */
async function workflowsAdvice({ source, folder, mirror, tree }, held) {
    const setting = mirror.gitHubToken;
    if (setting === undefined)
        return undefined;
    const next = await source.treeById(tree).entry(WORKFLOWS);
    const last = held && (await (await mirror.treeAt(held)).entry(WORKFLOWS));
    if (next?.id === last?.id)
        return undefined;
    return `${mirror.remote.label} gets a change to ${WORKFLOWS} from ${folder.folder}, so ${setting} needs Workflows: write there (classic: the "workflow" scope). GitHub checks that only on the push.`;
}
function historyJobFor(job, { branch, tip }) {
    const mirrorGraph = new MirrorGraph(job.mirror, tip.id);
    const folderHistory = new folder_history/* FolderHistory */.V(job.source, job.folder);
    const sameCommits = new SameCommits(job, mirrorGraph, folderHistory);
    return { ...job, mirrorBranch: branch, nearestTip: tip, mirrorGraph, folderHistory, sameCommits };
}
async function modeOfUpToDate(job) {
    const { mirror, nearestTip, folderHistory, sameCommits } = job;
    if (mirror.target.mode !== 'auto')
        return mirror.target.mode;
    const original = await sameCommits.findNearby(nearestTip, undefined, MOST_COMMITS_FOR_A_REPORT);
    const isCopy = original && (await folderHistory.holdsMoreThan(nearestTip.tree, original));
    return isCopy ? 'history' : 'auto';
}
/** The job to continue as history, if there is one. Under `auto`, every branch in question must hold history. */
async function chooseHistory(job, own, shown) {
    const { source, mirror } = job;
    if (mirror.target.mode === 'snapshot' || !shown)
        return undefined;
    const forkedFrom = own ? [] : await findForkedFrom(source, mirror);
    const candidates = forkedFrom.map((mirrorBranch) => historyJobFor(job, mirrorBranch));
    if (candidates.length === 0)
        candidates.push(own ?? historyJobFor(job, shown));
    for (const each of candidates) {
        if (await holdsHistory(each))
            continue;
        return mirror.target.mode === 'history' ? each : undefined;
    }
    return candidates[0];
}
/** Whether all of the tip's files came from the source, so that an update deletes none of the mirror's own. */
async function isFromSource(job) {
    const { nearestTip: tip, sameCommits, folderHistory, mirrorBranch, mirror } = job;
    if (tip.mark || tip.source !== undefined)
        return true;
    if (mirror.target.mode === 'snapshot')
        return false;
    const { kind, original } = await sameCommits.provenanceOf(tip, mirrorBranch);
    if (!original)
        return false;
    return kind === 'amended' || [tip.tree, undefined].includes(folderHistory.treeOf(original));
}
/** Chooses between history and a snapshot, checks the package, and builds the commits. `shown` is the branch, or else the default one. */
async function place(job, shown) {
    const { mirror, tip, tagged, tree } = job;
    const { mode } = mirror.target;
    const own = tip && shown && historyJobFor(job, shown);
    if (own && mode !== 'snapshot' && (await isUpToDate(own)))
        return { commit: tip.id, how: 'no new commit', mode: await modeOfUpToDate(own) };
    // A tag with this very content shows the address to be right, whatever came after it.
    if (shown && tagged?.tree !== tree)
        await checkPackageName(job, shown.tip);
    if (mode === 'history' && !shown)
        return { ...(await placeWholeHistory(job)), heldBack: job.restriction, mode };
    const continued = mode === 'history' && own ? own : await chooseHistory(job, own, shown);
    const placed = continued
        ? { mode: 'history', ...(await placeHistory(continued)) }
        : { mode: 'snapshot', ...(await placeSnapshot(job)) };
    const replacesTip = tip && placed.heldBack === undefined && placed.commit !== tip.id;
    const mayLoseFiles = replacesTip && own && !(await isFromSource(own));
    const warning = mayLoseFiles && (await warnOfMirrorOnlyFiles(job, tip));
    return warning ? { ...placed, warnings: [...(placed.warnings ?? []), warning] } : placed;
}
/** For a mirror that has the folder's tree and is due no tag. Its mode is told only where that is free. */
function idleUpdate({ target }, tip, tagged) {
    const mode = target.mode === 'auto' && tip.mark ? 'snapshot' : target.mode;
    return { commit: (tagged ?? tip).id, how: 'no new commit', mode, refs: [] };
}
/** Checks a mirror and builds what it lacks. Nothing is pushed. */
async function prepareUpdate(source, folder, mirror, tag) {
    const { publication, tools } = source;
    const tree = await source.tree(folder);
    const branch = publication.branch && (mirror.target.branch ?? publication.branch);
    const spelled = mirror.findTag(tag);
    const existing = spelled === undefined ? undefined : mirror.refs.tags.get(spelled)?.object;
    const needsTag = tag !== undefined && existing === undefined;
    const hasBranch = (0,git_refs/* tipOf */.nM)(mirror.refs, branch) !== undefined;
    const shownBranch = hasBranch ? branch : await mirror.defaultBranch();
    const shownId = (0,git_refs/* tipOf */.nM)(mirror.refs, shownBranch);
    const wanted = [shownId, existing].filter((id) => id !== undefined);
    await mirror.fetchForUpdate(wanted, { mayBeIdle: hasBranch && !needsTag });
    const shownTip = shownId === undefined ? undefined : await mirror.commit(shownId);
    const tip = hasBranch ? shownTip : undefined;
    const tagged = existing === undefined ? undefined : await mirror.commit(existing);
    if (tag !== undefined)
        checkTag(mirror, tag, { tagged, tree });
    if (tip?.tree === tree && !needsTag)
        return idleUpdate(mirror, tip, tagged);
    if ((await source.origin.standing()) === 'removed') {
        const heldBack = (0,standing/* describeRemoved */.w)(publication.builtOn ?? publication.commit);
        return {
            commit: tip?.id,
            how: '',
            mode: mirror.target.mode,
            refs: [],
            heldBack,
            isRemoved: true,
        };
    }
    const job = {
        source,
        folder,
        mirror,
        tree,
        tip,
        tagged,
        title: tag ?? publication.tag,
        needsTag,
        restriction: await findRestriction(source, mirror),
    };
    // Its trees tell the push which files the mirror has.
    if (shownTip)
        await mirror.treeAt(shownTip);
    const shown = shownTip && shownBranch ? { branch: shownBranch, tip: shownTip } : undefined;
    const placement = await place(job, shown);
    const { commit, heldBack } = placement;
    const refs = [];
    if (commit && branch && heldBack === undefined && commit !== tip?.id) {
        refs.push({ ref: (0,git_refs/* branchRef */.Mi)(branch), id: commit });
    }
    if (commit && needsTag) {
        const written = { name: tag, commit, message: `Release ${tag}\n`, time: await source.time() };
        refs.push({ ref: (0,git_refs/* tagRef */.y6)(tag), id: await tools.author.tag(tools.objects, written) });
    }
    const advice = refs.length > 0 ? await workflowsAdvice(job, shownTip) : undefined;
    const isCreated = !hasBranch && refs.some(({ ref }) => ref === (0,git_refs/* branchRef */.Mi)(branch ?? ''));
    const staleDefault = isCreated && shown ? await warnOfStaleDefault(job, shown.branch) : undefined;
    return { ...placement, commit: tagged?.id ?? commit, refs, advice, staleDefault };
}


/***/ })

};
