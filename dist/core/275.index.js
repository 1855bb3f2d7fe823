export const id = 275;
export const ids = [275];
export const modules = {

/***/ 62338:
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

/***/ 48825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ SiblingTags)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/past/past.ts + 6 modules
var past = __webpack_require__(43149);
// EXTERNAL MODULE: ./src/plan/install/catalog.ts
var catalog = __webpack_require__(57600);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/version/constraint.ts
var version_constraint = __webpack_require__(83441);
// EXTERNAL MODULE: ./src/version/next-version.ts
var next_version = __webpack_require__(96590);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
;// CONCATENATED MODULE: ./src/plan/install/selection.ts



/** A tag's claims. Without its `links`, only the one on its own name. */
function claimsOf({ name, version }, links = {}) {
    const own = { name, written: version.text, constraint: (0,version_constraint/* exactly */.pV)(version.normalized) };
    const lists = Object.entries({ is: [own], ...links });
    return lists.flatMap(([kind, list]) => list.map((link) => {
        const range = link.written === 'self.version' ? version.normalized : link.written;
        // A tag never clashes with itself, so it matters who replaces, provides or conflicts.
        const owner = kind === 'require' ? '' : name;
        return { kind, link, key: `${owner} ${kind} ${link.name} ${range}` };
    }));
}
/** Only one tag may have or replace a name. */
function takesName({ kind }) {
    return kind === 'is' || kind === 'replace';
}
const overlapsWith = (0,concurrency/* memoizeWeakly */.qe)((first) => (0,concurrency/* memoizeWeakly */.qe)((second) => (0,version_constraint/* overlaps */.$f)(first.constraint, second.constraint)));
/** Whether a claim has, replaces or provides a version that a link covers. */
function offers(claim, link) {
    return (takesName(claim) || claim.kind === 'provide') && overlapsWith(link)(claim.link);
}
/** The tags that are picked so far. They are taken back in the reverse order. */
class Selection {
    surroundings;
    picked = [];
    byName = new Map();
    holders = new Map();
    isContested;
    constructor(surroundings) {
        this.surroundings = surroundings;
        this.isContested = (0,concurrency/* memoize */.Bj)((name) => surroundings.isContested(name));
    }
    /** Picks a tag, and returns its requirements. */
    add(from) {
        const held = from.claims.map((claim) => ({ ...claim, from }));
        this.picked.push(from);
        for (const claim of held) {
            (0,collections/* addTo */.D)(this.byName, claim.link.name, claim);
            this.count(claim, 1);
        }
        return held.filter(({ kind }) => kind === 'require');
    }
    removeLast() {
        for (const claim of this.picked.pop()?.claims ?? []) {
            this.byName.get(claim.link.name)?.pop();
            this.count(claim, -1);
        }
    }
    count({ key }, change) {
        this.holders.set(key, (this.holders.get(key) ?? 0) + change);
    }
    /** Whether a picked tag makes the claim with this key. */
    holds(key) {
        return (this.holders.get(key) ?? 0) > 0;
    }
    on(name) {
        return this.byName.get(name) ?? [];
    }
    meets(link) {
        return this.on(link.name).some((claim) => offers(claim, link));
    }
    /** What keeps a tag out. Its own requirements are not looked at. */
    findClash(from) {
        for (const own of from.claims) {
            const other = this.on(own.link.name).find((each) => this.contradicts(own, each));
            if (other)
                return { own: { ...own, from }, other };
        }
        return undefined;
    }
    contradicts(own, other) {
        if (takesName(own) && takesName(other))
            return true;
        if (takesName(own) && other.kind === 'require')
            return !offers(own, other.link) && !this.surroundings.isProvided(other.link);
        const [conflict, victim] = own.kind === 'conflict' ? [own, other] : [other, own];
        if (conflict.kind !== 'conflict' || !offers(victim, conflict.link))
            return false;
        return takesName(victim) || this.isContested(victim.link.name);
    }
}

;// CONCATENATED MODULE: ./src/plan/install/pool.ts






/** Enough versions to tell what some constraints allow together: each bound, and one just above it. */
function versionsAround(links) {
    const bounds = links.flatMap(({ constraint }) => constraint.flat());
    const around = bounds.flatMap(({ version }) => {
        const [, start, last] = /^(\d+\.\d+\.\d+)\.(\d+)/.exec(version) ?? [];
        return start ? [version.replace(/-dev$/, ''), `${start}.${Number(last) + 1}`] : [];
    });
    return new Set([...around, '0.0.0.0']);
}
/** The tags that a user who requires `root` can get, as far as their manifests are read. */
class Pool {
    root;
    catalog;
    claims = new Map();
    constructor(root, catalog) {
        this.root = root;
        this.catalog = catalog;
    }
    /** Undefined until the tag's manifest is read, and `skipped` where Composer would not list the tag. */
    claimsOf(tag) {
        const known = this.claims.get(tag);
        if (known)
            return known;
        const links = this.catalog.linksOf(tag);
        if (typeof links !== 'object')
            return links;
        const require = links.require.filter((link) => !this.catalog.isAssumed(link));
        const replace = links.replace.filter(({ name }) => name !== tag.name);
        const claims = claimsOf(tag, { ...links, require, replace });
        this.claims.set(tag, claims);
        return claims;
    }
    /** What is known of a tag without its manifest. */
    ownClaimOf = (0,concurrency/* memoize */.Bj)((tag) => claimsOf(tag));
    /** The sibling's own tags that meet a requirement, at the user's stability. */
    tagsFor = (0,concurrency/* memoizeWeakly */.qe)(({ name, constraint }) => {
        const tags = name === this.root.name ? [this.root] : (this.catalog.tagsOf(name) ?? []);
        return tags.filter(({ version }) => !(0,next_version/* isLaterStage */.bJ)(this.root.version.stage, version) && (0,version_constraint/* allows */.NB)(constraint, version.normalized));
    });
    /** A package from elsewhere is taken to have every version, and no links. `others` are the links on it so far. */
    *imaginedFor(link, others) {
        for (const text of versionsAround([link, ...others])) {
            const tag = this.imagined(`${link.name} ${text}`, link.name, text);
            if (tag && (0,version_constraint/* allows */.NB)(link.constraint, tag.version.normalized))
                yield tag;
        }
    }
    imagined = (0,concurrency/* memoize */.Bj)((_key, name, text) => {
        const version = (0,version_version/* parseVersion */.ot)(text);
        const tag = version && { name, version };
        if (tag)
            this.claims.set(tag, claimsOf(tag));
        return tag;
    });
    /** The tags of other packages that replace or provide what a link asks for. */
    standInsFor(link) {
        const offered = this.reach().offered.get(link.name) ?? [];
        return offered.filter((claim) => claim.kind !== 'is' && offers(claim, link));
    }
    isProvided = (0,concurrency/* memoizeWeakly */.qe)((link) => this.standInsFor(link).some(({ kind }) => kind === 'provide'));
    /** Until all tags are read, any name may be contested. */
    isContested(name) {
        const { offered, unread } = this.reach();
        return unread.length > 0 || !!offered.get(name)?.some(takesName);
    }
    /** It is worked out once, so that one search goes by one set of rules. */
    reach = (0,concurrency/* once */.Oo)(() => {
        const reach = { read: [], unread: [], offered: new Map() };
        const reached = new Set([this.root]);
        const followed = new Set();
        for (const tag of reached) {
            const claims = this.claimsOf(tag);
            if (claims === 'skipped')
                continue;
            (claims ? reach.read : reach.unread).push(tag);
            for (const claim of claims ?? []) {
                const { kind, link, key } = claim;
                if (takesName(claim) || kind === 'provide')
                    (0,collections/* addTo */.D)(reach.offered, link.name, { ...claim, tag });
                if (kind !== 'require' || followed.has(key))
                    continue;
                followed.add(key);
                for (const each of this.tagsFor(link))
                    reached.add(each);
            }
        }
        return reach;
    });
}

;// CONCATENATED MODULE: ./src/plan/install/resolve.ts



/** The search gives up after it has looked at this many tags and lessons. */
const MOST_STEPS = 5_000_000;
/** The most manifests that are read without need: ahead of the search, or to make sure of a failure. */
const MOST_READ_AHEAD = 50;
/**
 * A depth-first search. It picks only a tag that every requirement so far allows. From a dead end it
 * jumps back to the last tag that has a part in it, and never picks those claims together again.
 */
class Search {
    pool;
    catalog;
    selection;
    /** Those on other packages come last, when every constraint on them is known. */
    requirements = [[], []];
    lessons = new Map();
    steps = 0;
    constructor(pool, catalog) {
        this.pool = pool;
        this.catalog = catalog;
        this.selection = new Selection(pool);
    }
    /** Picks a tag, and goes on with the requirements. A failure takes it back. */
    async pick(picked, progress) {
        const [onSiblings, onOthers] = this.requirements;
        const lengths = [onSiblings.length, onOthers.length];
        const added = this.selection.add(picked);
        for (const each of added)
            (this.isOnSibling(each) ? onSiblings : onOthers).push(each);
        // One whose name another version has taken nearly always fails, so it goes first.
        const urgent = added.find(({ link }) => this.selection.on(link.name).some(takesName) && !this.selection.meets(link));
        const step = await (urgent ? this.meet(urgent, progress) : this.meetRest(progress));
        [onSiblings.length, onOthers.length] = lengths;
        this.selection.removeLast();
        return step;
    }
    isOnSibling({ link }) {
        return this.catalog.tagsOf(link.name) !== undefined;
    }
    async meetRest(from) {
        const progress = [...from];
        for (const list of [0, 1]) {
            for (let next; (next = this.requirements[list][progress[list]]); progress[list]++) {
                if (!this.selection.meets(next.link))
                    return this.meet(next, progress);
            }
        }
        const tags = this.selection.picked.map(({ tag }) => tag);
        return { kind: 'installs', tags: tags.filter(({ name }) => this.catalog.tagsOf(name)) };
    }
    /** The tags that could meet a requirement: the package's own, and then those that stand in for it. */
    *optionsFor(requirement) {
        const { link } = requirement;
        const others = this.selection.on(link.name).map((each) => each.link);
        yield* this.isOnSibling(requirement)
            ? this.pool.tagsFor(link)
            : this.pool.imaginedFor(link, others);
        for (const { tag } of this.pool.standInsFor(link))
            yield tag;
    }
    /** Why a tag cannot join those that are picked, as far as that is known without a search. */
    ruleOut(picked, requirement) {
        const clash = this.selection.findClash(picked);
        if (clash) {
            // A requirement makes the wider lesson, but the tag that has the name explains it better.
            const holder = this.selection.on(clash.own.link.name).find(takesName);
            const other = clash.other.kind === 'require' ? (holder ?? clash.other) : clash.other;
            const deadEnd = { requirement, clash: { ...clash, other } };
            return { kind: 'fails', deadEnd, keys: [clash.own.key, clash.other.key] };
        }
        const own = picked.claims.map(({ key }) => key);
        const isMade = (key) => this.selection.holds(key) || own.includes(key);
        for (const key of own) {
            for (const lesson of this.lessons.get(key) ?? []) {
                this.steps++;
                if (lesson.keys.every(isMade))
                    return lesson;
            }
        }
        return undefined;
    }
    /** Reads a tag along with the first choice of each requirement. After a package's first, many more of it come along. */
    readAhead(tag) {
        const { pool, catalog, selection } = this;
        const all = catalog.tagsOf(tag.name) ?? [];
        const isFirst = !all.some((each) => pool.claimsOf(each));
        const behind = isFirst ? [] : all.slice(all.indexOf(tag)).slice(0, MOST_READ_AHEAD);
        const firsts = this.requirements[0].flatMap(({ link }) => selection.meets(link) ? [] : pool.tagsFor(link).slice(0, 1));
        return catalog.read([...new Set([tag, ...behind, ...firsts])].filter((each) => !pool.claimsOf(each)));
    }
    async meet(requirement, progress) {
        const keys = new Set([requirement.key]);
        // The first option is the one that people expect, so its failure is the one to explain.
        let deadEnd;
        for (const tag of this.optionsFor(requirement)) {
            if (++this.steps > MOST_STEPS)
                return { kind: 'gave-up' };
            const byName = { tag, claims: this.pool.ownClaimOf(tag), wanted: requirement };
            if (!this.pool.claimsOf(tag) && !this.ruleOut(byName, requirement))
                await this.readAhead(tag);
            const claims = this.pool.claimsOf(tag) ?? byName.claims;
            if (claims === 'skipped')
                continue;
            const picked = { tag, claims, wanted: requirement };
            const step = this.ruleOut(picked, requirement) ?? (await this.pick(picked, progress));
            if (step.kind !== 'fails' || step.keys.every((key) => this.selection.holds(key)))
                return step;
            for (const key of step.keys)
                if (this.selection.holds(key))
                    keys.add(key);
            deadEnd ??= step.deadEnd;
        }
        deadEnd ??= { requirement, clash: undefined };
        const lesson = { kind: 'fails', deadEnd, keys: [...keys] };
        for (const key of keys)
            (0,collections/* addTo */.D)(this.lessons, key, lesson);
        return lesson;
    }
}
/** Reads the rest of a pool that is small enough, since any of its tags may stand in for what is missing. */
async function completePool(root, catalog) {
    for (;;) {
        const pool = new Pool(root, catalog);
        const { read, unread } = pool.reach();
        if (unread.length === 0 || read.length + unread.length > MOST_READ_AHEAD)
            return pool;
        await catalog.read(unread);
    }
}
/** Resolves a tag as Composer would for a user who requires just that version, at its stability. */
async function resolve(root, catalog) {
    if (!catalog.linksOf(root))
        await catalog.read([root]);
    for (let pool = new Pool(root, catalog);;) {
        const claims = pool.claimsOf(root);
        // A root with a faulty manifest passes here, since validation reports that.
        if (typeof claims !== 'object')
            return { kind: 'installs', tags: [] };
        const step = await new Search(pool, catalog).pick({ tag: root, claims, wanted: undefined }, [0, 0]);
        if (step.kind !== 'fails')
            return step;
        // A failure holds only if no tag has come into play since the search began.
        const known = pool.reach().read.length;
        pool = await completePool(root, catalog);
        if (pool.reach().read.length === known)
            return { kind: 'fails', deadEnd: step.deadEnd };
    }
}

// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(48720);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(67236);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
;// CONCATENATED MODULE: ./src/checks/installable/sibling-tags.ts








/** The tags of a project's Composer packages during one run. What is out is read only when it matters. */
class SiblingTags {
    past;
    project;
    newTags;
    siblings;
    links = new Map();
    readers = new Map();
    published = new Map();
    newByName;
    isListed = false;
    /** `project` has the manifests of the tagged commits. */
    constructor(past, project, releases) {
        this.past = past;
        this.project = project;
        const named = (0,sibling_constraints/* siblingsIn */.hk)(project).filter(({ name, manifest }) => name && manifest.type === 'composer');
        this.siblings = new Map(named.map((each) => [each.name?.toLowerCase() ?? '', each]));
        this.newTags = [...this.siblings].flatMap(([name, each]) => {
            const version = (0,plan/* releaseOf */.l7)(each, releases)?.version;
            return version ? [{ name, version, package: each }] : [];
        });
        this.newByName = new Map(this.newTags.map((tag) => [tag.name, tag]));
        for (const tag of this.newTags)
            this.links.set(tag, (0,catalog/* readLinks */.C)(tag.package.manifest.data, tag.version));
    }
    listPublished = (0,concurrency/* once */.Oo)(async () => {
        await (0,concurrency/* mapEach */.SS)([...this.siblings], async ([name, each]) => {
            const listed = (await this.past.releasesOf(this.project, each, 'mirror')).map((published) => {
                const tag = { name, version: published.version };
                this.readers.set(tag, () => (0,past/* manifestIn */.t)(published, each));
                return tag;
            });
            this.published.set(name, listed);
        });
        this.isListed = true;
    });
    /** The new tags of the packages whose mirrors are not skipped. */
    taggedDespite(skipped) {
        return new Set(this.newTags.filter(({ package: { mirror } }) => !mirror || !skipped.has(mirror)));
    }
    /** The package's highest version that is out and below the new one. */
    async releaseBefore({ name, version }) {
        await this.listPublished();
        return this.published.get(name)?.find((tag) => (0,version_version/* isAbove */.oi)(version, tag.version));
    }
    catalog({ tagged, spare = new Set(), isLenient }) {
        const tagsOf = (0,concurrency/* memoize */.Bj)((name) => {
            if (!this.siblings.has(name))
                return undefined;
            const own = this.newByName.get(name);
            const ifIn = (set) => (own && set.has(own) ? [own] : []);
            return [...ifIn(tagged), ...(this.published.get(name) ?? []), ...ifIn(spare)];
        });
        const isAssumed = ({ name, written }) => {
            // Elsewhere, one package may provide several versions of a virtual one, and any branch may exist.
            if (!this.siblings.has(name))
                return name.endsWith('-implementation') || /dev/i.test(written);
            if (written === 'self.version')
                return false;
            if ((0,raise_constraint/* namesOnlyBranches */.hC)(written))
                return !!isLenient;
            return !this.siblings.get(name)?.versioned || (!!isLenient && tagsOf(name)?.length === 0);
        };
        const read = async (tags) => {
            const readOne = async (tag) => this.links.set(tag, (0,catalog/* readLinks */.C)(await this.readers.get(tag)?.(), tag.version));
            await Promise.all(tags.map(readOne));
        };
        return { tagsOf, isAssumed, read, linksOf: (tag) => this.links.get(tag) };
    }
    /** Resolves a tag, and reads what is out as far as that takes. */
    async resolve(root, view) {
        // Mostly the new tags are enough for each other, and then no remote is asked.
        if (!this.isListed && !view.spare && !view.isLenient) {
            const alone = await resolve(root, this.catalog(view));
            if (alone.kind === 'installs')
                return alone;
        }
        await this.listPublished();
        return resolve(root, this.catalog(view));
    }
}


/***/ }),

/***/ 47089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ findSkipped)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/plan/facts.ts
var facts = __webpack_require__(17736);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(48720);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(67236);
;// CONCATENATED MODULE: ./src/plan/versions/unchanged.ts



/** Whether a mirror with this last tag may go without the release's tag, if its folder is unchanged. */
function maySkip({ version, unchanged }, last) {
    if (last.stage && !version.stage)
        return false;
    return unchanged === 'skip' || (unchanged === 'skip-patch' && version.core[2] > 0);
}
/**
 * Of the unchanged mirrors, each given with its last version, those that may be skipped. One is tagged
 * after all if a constraint names its new version and not its last, or if it requires a tagged package
 * at `self.version`, which its last tag would hold back.
 */
function chooseSkipped(project, releases, unchanged) {
    const skipped = new Map(unchanged);
    const links = (0,sibling_constraints/* linksIn */.Lf)(project).filter(({ map }) => !['conflict', 'replace'].includes(map));
    const isTagged = (each) => !!(0,plan/* releaseOf */.l7)(each, releases) && !(each.mirror && skipped.has(each.mirror));
    const needsNewTag = ({ from, to, map, constraint }, last) => {
        if (constraint === 'self.version')
            return map === 'require' && isTagged(from);
        const { type } = from.manifest;
        const version = (0,plan/* releaseOf */.l7)(to, releases)?.version;
        return (!!version &&
            (0,raise_constraint/* isReadable */.hS)(type, constraint) &&
            (0,raise_constraint/* accepts */.G3)(type, constraint, version) &&
            !(0,raise_constraint/* accepts */.G3)(type, constraint, last));
    };
    for (let size = -1; size !== skipped.size;) {
        size = skipped.size;
        for (const link of links) {
            const { from, to, map, constraint } = link;
            const holdsBack = map === 'require' && constraint === 'self.version' && isTagged(to);
            if (holdsBack && from.mirror)
                skipped.delete(from.mirror);
            const last = to.mirror && skipped.get(to.mirror);
            if (to.mirror && last && needsNewTag(link, last))
                skipped.delete(to.mirror);
        }
    }
    return new Set(skipped.keys());
}

// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/checks/installable/sibling-tags.ts + 3 modules
var sibling_tags = __webpack_require__(48825);
// EXTERNAL MODULE: ./src/manifest/json.ts + 1 modules
var json = __webpack_require__(15752);
;// CONCATENATED MODULE: ./src/checks/installable/unchanged.ts










/** The files that a release's edit of `version` reaches, and the keys in them that it changes. */
const VERSIONED = new Map([
    ['composer.json', 'version'],
    ['composer.lock', 'content-hash'],
    ['package.json', 'version'],
    ['package-lock.json', 'version'],
    ['npm-shrinkwrap.json', 'version'],
]);
/** A file's content without its version; undefined if it cannot be read. */
function withoutVersion(name, bytes) {
    const data = bytes && (0,json/* tryReadObject */.j5)(bytes);
    // An npm lock repeats the package's version under the path "".
    const withoutOwn = (key, value) => key === '' && typeof value === 'object'
        ? { ...value, [VERSIONED.get(name) ?? '']: undefined }
        : value;
    return data && JSON.stringify(data, withoutOwn);
}
/** Whether two trees are the same, apart from the version in their manifests. */
async function differsOnlyInVersion(ours, theirs) {
    const changes = await ours.changesFrom(theirs);
    if (changes.some(({ path, before, after }) => !VERSIONED.has(path) || before?.mode !== after?.mode))
        return false;
    const verdicts = changes.map(async ({ path }) => {
        const content = withoutVersion(path, await ours.read(path));
        return content !== undefined && content === withoutVersion(path, await theirs.read(path));
    });
    return (await Promise.all(verdicts)).every(Boolean);
}
/** When a tag was made, in seconds since the epoch. A lightweight tag does not say. */
async function timeOf(clone, { object, commit }) {
    if (object === commit)
        return undefined;
    await clone.obtain([object]);
    const [tagger = ''] = (await clone.objects.annotated(object)).header('tagger');
    return Number(/> (\d+)/.exec(tagger)?.[1]) || undefined;
}
/** Whether a mirror's lower tag, such as a backport, came only after origin had the release's tag. */
async function cameLater(workspace, mirror, tag, { group, version }) {
    const { main, settings } = workspace;
    const onOrigin = (0,facts/* releaseTagsIn */.UX)(await main.refs(), (0,groups/* tagNamesOf */.yE)(group, settings));
    const [release, lower] = [version, tag.version].map(({ normalized }) => onOrigin.find((each) => each.version.normalized === normalized));
    if (!release)
        return false;
    const releasedAt = await timeOf(main, release);
    if (!lower)
        return ((await (0,repositories/* openMirror */.Y4)(workspace, mirror).taggedCommit(tag.name)).time > (releasedAt ?? Infinity));
    const taggedAt = await timeOf(main, lower);
    if (releasedAt && taggedAt && releasedAt !== taggedAt)
        return taggedAt > releasedAt;
    return !(await main.isAncestor(lower.commit, release.commit));
}
/** The mirror's last version, if it lacks the release's tag and may go without. */
async function unchangedSince(workspace, mirror, release, content) {
    const remote = (0,repositories/* openMirror */.Y4)(workspace, mirror);
    const { clone, inner } = (0,repositories/* placeOf */.$t)(workspace, mirror.folder);
    const folder = await (await content.treeOf(clone)).folder(inner, mirror.exclude);
    if (!folder || remote.findTag(release.version.text))
        return undefined;
    for (const tag of remote
        .versionTags()
        .filter(({ version }) => (0,version_version/* isAbove */.oi)(release.version, version))) {
        const isUnchanged = maySkip(release, tag.version) &&
            (await differsOnlyInVersion(folder, await remote.taggedTree(tag.name)));
        if (isUnchanged)
            return tag.version;
        if (!(await cameLater(workspace, mirror, tag, release)))
            break;
    }
    return undefined;
}
/** The skipped mirrors, less those without whose tag another new tag would not install. */
async function withoutNeeded(siblings, unchanged) {
    const skipped = new Set(unchanged);
    const tagged = siblings.taggedDespite(skipped);
    // The loop also reaches the tags that it adds.
    for (const tag of tagged) {
        if ((await siblings.resolve(tag, { tagged, isLenient: true })).kind === 'installs')
            continue;
        const spare = new Set(siblings.newTags.filter((each) => !tagged.has(each)));
        const mended = await siblings.resolve(tag, { tagged, spare, isLenient: true });
        for (const each of spare) {
            if (mended.kind !== 'installs' || !mended.tags.includes(each) || !each.package.mirror)
                continue;
            tagged.add(each);
            skipped.delete(each.package.mirror);
        }
    }
    return skipped;
}
/**
 * The mirrors that `unchanged` leaves without the tag of releases with this content. It follows from
 * what the mirrors held at the time, so every later run comes to the same answer.
 */
async function findSkipped(workspace, project, releases, content) {
    const packages = releases
        .filter(({ unchanged }) => unchanged !== 'tag')
        .flatMap(({ group }) => group.packages);
    const candidates = new Map(packages.flatMap((each) => (each.mirror ? [[each.mirror, (0,plan/* releaseOf */.l7)(each, releases)]] : [])));
    if (candidates.size === 0)
        return new Set();
    const failures = await (0,repositories/* connectMirrors */.L0)(workspace, [...candidates.keys()]);
    const found = await (0,concurrency/* mapEach */.SS)([...candidates], async ([mirror, release]) => {
        const last = release &&
            !failures.has(mirror) &&
            (await unchangedSince(workspace, mirror, release, content));
        return last ? [[mirror, last]] : [];
    });
    const unchanged = new Map(found.flat());
    if (unchanged.size === 0)
        return new Set();
    const atTag = await (0,discover/* rereadProject */.R)(project, content.files);
    const siblings = new sibling_tags/* SiblingTags */.S(workspace.past, atTag, releases);
    // Both rules are applied until neither tags another mirror, since each new tag can need further ones.
    for (;;) {
        const skipped = await withoutNeeded(siblings, chooseSkipped(atTag, releases, unchanged));
        if (skipped.size === unchanged.size)
            return skipped;
        for (const mirror of unchanged.keys())
            if (!skipped.has(mirror))
                unchanged.delete(mirror);
    }
}


/***/ }),

/***/ 99385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ findUninstallable)
});

// EXTERNAL MODULE: ./src/manifest/decode.ts
var decode = __webpack_require__(69719);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
// EXTERNAL MODULE: ./src/version/constraint.ts
var version_constraint = __webpack_require__(83441);
// EXTERNAL MODULE: ./src/version/raise-constraint.ts
var raise_constraint = __webpack_require__(80046);
// EXTERNAL MODULE: ./src/version/version.ts
var version = __webpack_require__(10548);
;// CONCATENATED MODULE: ./src/plan/install/explain.ts





const MOST_VERSIONS_SHOWN = 3;
function describeTag({ name, version }) {
    return `${name} ${version.text}`;
}
/** The requirements that lead from the user's tag to this one. */
function chainTo(requirement) {
    return requirement ? [...chainTo(requirement.from.wanted), requirement] : [];
}
function describeChain(chain) {
    return chain
        .map(({ from, link }) => `${describeTag(from.tag)} requires ${link.name} at ${(0,errors/* quote */.hD)(link.written)}`)
        .join('; ');
}
/** A clash in words, with the requirement that they go on from. */
function explainClash(requirement, { own, other }, catalog) {
    const isSibling = ({ from }) => !!catalog.tagsOf(from.tag.name);
    const because = ({ from }) => from.wanted ? ` (${describeChain(chainTo(from.wanted))})` : '';
    const { name } = own.link;
    const conflict = [own, other].find(({ kind }) => kind === 'conflict');
    if (conflict) {
        const victim = conflict === own ? other : own;
        const covered = isSibling(victim) ? describeTag(victim.from.tag) : 'what is required';
        return {
            after: requirement,
            message: `but ${describeTag(conflict.from.tag)} has the conflict ${(0,errors/* quote */.hD)(conflict.link.written)} with ${name}, which covers ${covered}${because(other)}`,
            remedy: isSibling(victim)
                ? `Change that conflict, or release a version of ${victim.from.tag.name} that it does not cover.`
                : 'Change that conflict, or the requirement.',
        };
    }
    // One tag has the name, and a requirement wants another version of it.
    const [after, holder] = other.kind === 'require' ? [other, own] : [requirement, other];
    if (!isSibling(holder)) {
        return {
            after,
            message: `but ${describeChain(chainTo(holder.from.wanted))}, and no version meets both`,
            remedy: `Let these packages allow the same version of ${name}.`,
        };
    }
    if (holder.kind === 'replace' || own.kind === 'replace') {
        const isShared = holder === other && isSibling(own);
        const held = isShared
            ? `${describeTag(own.from.tag)} and ${describeTag(other.from.tag)} both stand for ${name}`
            : `${describeTag(holder.from.tag)} replaces it at ${(0,errors/* quote */.hD)(holder.link.written)}`;
        return {
            after,
            message: `but ${held}${because(holder)}`,
            remedy: 'Require only one of the two, or change the replace.',
        };
    }
    return {
        after,
        message: `which does not allow ${describeTag(holder.from.tag)}${because(holder)}`,
        remedy: `Release along a version of each of these packages that allows the same ${name}, or change the constraints.`,
    };
}
function explainUnmet({ name, written, constraint }, catalog) {
    if ((0,raise_constraint/* namesOnlyBranches */.hC)(written)) {
        return {
            message: 'a branch, so it is not installable at stable stability',
            remedy: 'Require a range, or set "constraints: pin".',
        };
    }
    const tags = catalog.tagsOf(name);
    if (!tags)
        return { message: 'which no version meets', remedy: 'Correct the constraint.' };
    const unstable = tags.find((tag) => tag.version.stage && (0,version_constraint/* allows */.NB)(constraint, tag.version.normalized));
    if (unstable) {
        return {
            message: `which only the less stable ${unstable.version.text} meets`,
            remedy: `Release ${name} at this stage too, or release this package as a prerelease.`,
        };
    }
    const versions = tags
        .map(({ version }) => version)
        .sort((a, b) => (0,version/* compareVersions */.Zy)(b, a))
        .map(({ text }) => text);
    const held = versions.length > 0 ? `has only ${(0,src_text/* listSome */.XT)(versions, MOST_VERSIONS_SHOWN)}` : 'has no release';
    const remedy = written === 'self.version'
        ? `Give the two one version, or write a range such as ^1.2.`
        : `Release a version of ${name} that meets it, before or in the same run, or change the constraint.`;
    return { message: `but ${name} ${held}`, remedy };
}
function explain({ requirement, clash }, catalog) {
    const { after, message, remedy } = clash
        ? explainClash(requirement, clash, catalog)
        : { after: requirement, ...explainUnmet(requirement.link, catalog) };
    const chain = chainTo(after);
    const [first = after] = chain;
    const isOwnConflict = clash?.other.kind === 'conflict' && !clash.other.from.wanted;
    return {
        message: `${describeChain(chain)}, ${message}.`,
        remedy,
        path: isOwnConflict ? ['conflict', clash.other.link.name] : ['require', first.link.name],
    };
}

// EXTERNAL MODULE: ./src/validate/finding.ts
var finding = __webpack_require__(93043);
// EXTERNAL MODULE: ./src/checks/installable/sibling-tags.ts + 3 modules
var sibling_tags = __webpack_require__(48825);
;// CONCATENATED MODULE: ./src/checks/installable/uninstallable.ts




/** Whether anyone installs a package from its tag, and by the stability of that tag. */
function isInstalledFromTag({ package: { mirror, manifest } }) {
    const { type, 'minimum-stability': stability = 'stable' } = manifest.data;
    return type !== 'project' || (mirror !== undefined && stability === 'stable');
}
function explainFailure(resolution, catalog) {
    if (resolution.kind === 'fails')
        return explain(resolution.deadEnd, catalog);
    return {
        message: "the search for a set of its siblings' versions gave up.",
        remedy: 'Narrow the constraints between them, or add uninstallable to ignore-rules.',
        path: ['require'],
    };
}
/** Why a new tag does not install, and whether that is this release's fault. */
async function judge(tag, tagged, siblings) {
    const strict = await siblings.resolve(tag, { tagged });
    if (strict.kind === 'installs')
        return undefined;
    const catalog = siblings.catalog({ tagged });
    const lenient = await siblings.resolve(tag, { tagged, isLenient: true });
    if (lenient.kind === 'installs')
        return { ...explainFailure(strict, catalog), isExcused: true };
    const last = await siblings.releaseBefore(tag);
    const before = last && (await siblings.resolve(last, { tagged: new Set() }));
    const explanation = explainFailure(lenient, catalog);
    if (!last || before?.kind !== 'fails')
        return { ...explanation, isExcused: false };
    return {
        ...explanation,
        message: `${explanation.message} ${last.version.text} did not install either.`,
        isExcused: true,
    };
}
/** Finds the new tags that Composer could not install. `project` has the manifests that are to be tagged. */
async function findUninstallable({ past, settings }, project, releases, skipped) {
    if (!(0,finding/* isEnabled */.Ol)('uninstallable', settings))
        return [];
    const siblings = new sibling_tags/* SiblingTags */.S(past, project, releases);
    const tagged = siblings.taggedDespite(skipped);
    const findings = [];
    for (const tag of [...tagged].filter(isInstalledFromTag)) {
        const found = await judge(tag, tagged, siblings);
        if (!found)
            continue;
        const { file, bytes } = tag.package.manifest;
        findings.push({
            ...found,
            rule: 'uninstallable',
            file,
            text: (0,decode/* decodeManifest */.M)(bytes),
            at: found.path,
            message: `Composer could not install ${describeTag(tag)}: ${found.message}`,
        });
    }
    return findings;
}


/***/ }),

/***/ 82759:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readEditable),
/* harmony export */   m: () => (/* binding */ editableFiles)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _plan_edits_edit_warnings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57227);
/* harmony import */ var _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90102);
/* harmony import */ var _plan_edits_apply_edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56245);
/* harmony import */ var _plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44507);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84768);







function versionFilesIn({ settings }, project, files) {
    return project.groups
        .flatMap((group) => (0,_plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_5__/* .listVersionFiles */ .QY)(files, project, group, settings.versionFiles))
        .map(({ file }) => file);
}
/** The files that a release may edit or has to warn of, changelogs aside. They need not exist. */
function editableFiles(context, project, files) {
    const manifests = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_6__/* .versionedManifests */ .SO)(project);
    return [
        ...manifests.flatMap((each) => [each.file, ...(0,_plan_edits_apply_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .locksOf */ .aZ)(each)]),
        ...manifests.flatMap((each) => each.type === 'npm' ? (0,_plan_edits_apply_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .filesAbove */ .Hp)(each, [..._plan_edits_edit_warnings_js__WEBPACK_IMPORTED_MODULE_2__/* .FOREIGN_LOCKS */ .m.keys()]) : []),
        ...versionFilesIn(context, project, files),
        (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(project.directory, _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_VERSION_FILE */ .ld),
    ];
}
/** Reads everything that a release may edit, or has to warn of. */
async function readEditable(context, project, files) {
    const manifests = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_6__/* .versionedManifests */ .SO)(project);
    const contents = new Map(manifests.map(({ file, bytes }) => [file, bytes]));
    for (const file of new Set(editableFiles(context, project, files))) {
        const bytes = contents.get(file) ?? (await files.read(file));
        if (bytes)
            contents.set(file, bytes);
    }
    const missing = versionFilesIn(context, project, files).find((file) => !contents.has(file));
    if (missing === undefined)
        return { manifests, contents };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(missing)} in version-files is not a committed file. Commit it or correct the path, which is relative to working-directory.`);
}


/***/ }),

/***/ 19472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n1: () => (/* binding */ addressOnServer),
  cp: () => (/* binding */ adviceFor),
  mm: () => (/* binding */ canUseApi),
  G_: () => (/* binding */ checkWriteAccess),
  m6: () => (/* binding */ connectTo),
  vh: () => (/* binding */ originApi),
  rj: () => (/* binding */ originOnServer),
  Y3: () => (/* binding */ originPage),
  Ez: () => (/* binding */ serverHost)
});

// EXTERNAL MODULE: ./src/git/remote/address.ts
var remote_address = __webpack_require__(48783);
// EXTERNAL MODULE: ./src/git/remote/remote-error.ts
var remote_error = __webpack_require__(77362);
// EXTERNAL MODULE: ./src/hosting/github.ts
var github = __webpack_require__(64055);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/project/missing-mirrors.ts


/** GitHub is reported to pause the creation of repositories after about this many in a row. */
const CREATED_IN_A_ROW = 5;
/** The command that creates a mirror; undefined on another server, or on a host that has none. */
function commandFor({ url }, serverUrl, host) {
    const address = (0,remote_address/* parseAddress */.or)(url);
    const isPlain = address && /^\w[\w.-]*\/[\w.-]+$/.test(address.path);
    return isPlain && (0,remote_address/* isOnServer */.H)(address, serverUrl)
        ? host.createCommand?.(address.host, address.path)
        : undefined;
}
/** How to create the mirrors that look missing, and when to submit them to Packagist. */
function adviceForMissingMirrors(missing, { packages }, serverUrl, host) {
    const commands = missing.flatMap((mirror) => commandFor(mirror, serverUrl, host) ?? []);
    const elsewhere = missing.filter((mirror) => commandFor(mirror, serverUrl, host) === undefined);
    const subject = missing.length === 1 ? '1 mirror does' : `${missing.length} mirrors do`;
    const lines = [`${subject} not exist. A private one that the token cannot see looks the same.`];
    if (commands.length > 0) {
        lines.push('To create what is missing, set VISIBILITY=public or VISIBILITY=private, and paste:', ...commands.map((command) => `  ${command} --$VISIBILITY`));
    }
    if (commands.length > CREATED_IN_A_ROW)
        lines.push('GitHub may refuse after a few in a row. If so, paste the rest an hour later.');
    if (elsewhere.length > 0) {
        const addresses = elsewhere.map(({ repository }) => repository);
        lines.push(`Create these as empty repositories on their host: ${(0,src_text/* listSome */.XT)(addresses, 20)}`);
    }
    const isForPackagist = packages.some(({ mirror, manifest }) => manifest?.type === 'composer' && missing.some(({ url }) => url === mirror?.url));
    if (isForPackagist) {
        lines.push('Submit each public one to Packagist after the first release or split, and not before: Packagist needs a composer.json on the default branch.');
    }
    return lines.join('\n');
}

;// CONCATENATED MODULE: ./src/context/host.ts




/** The address under which the workflow's server knows a repository, if it is there. */
function addressOnServer({ run }, configured, effective) {
    if (effective && (0,remote_address/* isOnServer */.H)(effective, run.serverUrl))
        return effective;
    // A github.com address that git redirects to a local path is left out: a Release would create the real tag.
    const isRealApi = (run.apiUrl ?? (0,github/* gitHubApiOf */.d7)(run.serverUrl)) === 'https://api.github.com';
    const isRehearsal = effective?.transport === 'local' && isRealApi;
    return configured && !isRehearsal && (0,remote_address/* isOnServer */.H)(configured, run.serverUrl)
        ? configured
        : undefined;
}
function originOnServer(repositories) {
    return addressOnServer(repositories, repositories.main.originAddress, repositories.main.origin?.address);
}
/** The repository's page on the workflow's server, for links. */
function originPage(repositories) {
    const { originAddress } = repositories.main;
    const address = originOnServer(repositories) ?? originAddress;
    return address && (0,remote_address/* isOnServer */.H)(address, repositories.run.serverUrl)
        ? (0,remote_address/* webUrl */.qP)({ ...address, transport: 'http', url: repositories.run.serverUrl })
        : undefined;
}
/** The server that holds a repository. It may lie under a path, before `owner/name`. */
function serverOf({ run }, address) {
    return (0,remote_address/* isOnServer */.H)(address, run.serverUrl)
        ? run.serverUrl
        : (0,remote_address/* webUrl */.qP)(address).replace(/(\/[^/]*){2}$/, '');
}
/** The API of a repository; undefined without a token for it. */
async function connectTo(repositories, address, role) {
    const { connections, reporter, wording } = repositories;
    const token = address && connections.credentials.tokenFor(address, role);
    if (!token)
        return undefined;
    const { HostedRepository } = await Promise.all(/* import() */[__webpack_require__.e(752), __webpack_require__.e(392), __webpack_require__.e(192)]).then(__webpack_require__.bind(__webpack_require__, 81192));
    return new HostedRepository({
        ...(await repositories.hostAt(serverOf(repositories, address))),
        token: token.value,
        tokenSetting: token.source,
        wording,
        repository: address.path.split('/').slice(-2).join('/'),
        onWait: (message) => reporter.info(message),
    });
}
/** Refuses a remote that the token may only read, where git's handshake does not show that. */
async function checkWriteAccess(repositories, remote) {
    const { address } = remote;
    const { role, source } = remote.connection.identity;
    const token = repositories.connections.credentials.tokenFor(address, role);
    if (address.transport !== 'http' || token?.source !== source)
        return;
    const { host } = await repositories.hostAt(serverOf(repositories, address));
    if (host.showsWriteAccess ||
        !(await (await connectTo(repositories, address, role))?.isReadOnly()))
        return;
    throw new remote_error/* RemoteError */.Hi(remote.connection.identity, '', 'forbidden');
}
function canUseApi(repositories) {
    return repositories.settings.token !== undefined && originOnServer(repositories) !== undefined;
}
/** The API for origin; undefined without a token, or when origin is elsewhere. */
function originApi(repositories) {
    return connectTo(repositories, originOnServer(repositories), 'origin');
}
/** The kind of host that the workflow's server is. */
async function serverHost({ hostAt, run }) {
    return (await hostAt(run.serverUrl)).host;
}
/** How to create the mirrors that look missing. Empty for none. */
async function adviceFor(repositories, missing, project) {
    if (missing.length === 0)
        return '';
    return adviceForMissingMirrors(missing, project, repositories.run.serverUrl, await serverHost(repositories));
}


/***/ }),

/***/ 17076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qN: () => (/* binding */ allClones),
  HV: () => (/* binding */ authorIn),
  v4: () => (/* binding */ commitPathsIn),
  L0: () => (/* binding */ connectMirrors),
  xv: () => (/* binding */ contentAt),
  Tl: () => (/* binding */ filesAt),
  Y4: () => (/* binding */ openMirror),
  $t: () => (/* binding */ placeOf),
  CZ: () => (/* binding */ splitTools)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
// EXTERNAL MODULE: ./src/git/signing/identity.ts
var identity = __webpack_require__(36772);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
;// CONCATENATED MODULE: ./src/git/signing/commit-writer.ts




/** Writes commits and tags in one name, signed by `signing-key` or as git's own config asks. */
class CommitWriter {
    repository;
    key;
    isForReport;
    identity;
    constructor(repository, chosen, key, 
    /** Nothing that it writes is published, so no key is asked for. */
    isForReport = false) {
        this.repository = repository;
        this.key = key;
        this.isForReport = isForReport;
        const { config, git } = repository;
        const name = git.env.GIT_AUTHOR_NAME ?? config.get('user.name') ?? '';
        const email = git.env.GIT_AUTHOR_EMAIL ?? config.get('user.email') ?? '';
        this.identity =
            chosen ??
                (0,identity/* parseIdentity */.J)(key?.owner ?? '') ??
                (0,identity/* parseIdentity */.J)(`${name} <${email}>`) ??
                identity/* ACTIONS_BOT */.a;
    }
    async commit(objects, commit) {
        if (this.signs('commit.gpgsign')) {
            const parents = commit.parents.flatMap((parent) => ['-p', parent]);
            return this.sign(objects, commit, ['commit-tree', '-S', ...parents, commit.tree]);
        }
        const person = this.signature(commit.time);
        const content = (0,formats/* serializeCommit */.GS)({ ...commit, author: person, committer: person });
        return objects.write('commit', Buffer.from(content));
    }
    /** Returns the id of the tag object; no ref is created. */
    async tag(objects, tag) {
        const { name, commit, message, time } = tag;
        if (this.signs('tag.gpgsign')) {
            const create = ['tag', '--sign', '--cleanup=verbatim', '--file=-', '--', name, commit];
            return this.sign(objects, tag, create, ['rev-parse', (0,refs/* tagRef */.y6)(name)]);
        }
        const header = `object ${commit}\ntype commit\ntag ${name}\ntagger ${this.signature(time)}`;
        return objects.write('tag', Buffer.from(`${header}\n\n${message}`));
    }
    signs(setting) {
        return !this.isForReport && (this.key !== undefined || this.repository.config.isOn(setting));
    }
    signature(time) {
        return `${this.identity.name} <${this.identity.email}> ${time} +0000`;
    }
    /** Runs the commands in a private git directory and returns the id that the last one prints. */
    async sign(objects, what, ...commands) {
        await objects.flush();
        const person = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
            [`GIT_${role}_NAME`, this.identity.name],
            [`GIT_${role}_EMAIL`, this.identity.email],
            [`GIT_${role}_DATE`, `@${what.time} +0000`],
        ]);
        const git = objects
            .privateGit()
            .with({ ...Object.fromEntries(person), ...this.key?.variables }, this.key?.config);
        let printed = '';
        try {
            for (const args of commands)
                printed = (await git.pipe(args, what.message)).toString();
        }
        catch (error) {
            const settings = this.key ? 'signing-key and signing-passphrase' : "git's user.signingKey";
            throw new errors/* UserError */.yo(`Signing failed. Check ${settings}. ${(0,errors/* messageOf */.bD)(error)}`);
        }
        return printed.trim();
    }
}

// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
;// CONCATENATED MODULE: ./src/context/repositories.ts




function allClones({ main, linked }) {
    return [main, ...linked];
}
function findPlace(repositories, path) {
    for (const clone of allClones(repositories)) {
        const inner = (0,paths/* within */.ux)(clone.path, path);
        if (inner !== undefined)
            return { clone, inner };
    }
    return undefined;
}
/** The repository that holds a path, and the path inside it. */
function placeOf(repositories, path) {
    const place = findPlace(repositories, path);
    if (place)
        return place;
    throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(path)} lies outside the repositories being released. Correct its path.`);
}
function openMirror(repositories, mirror) {
    return repositories.mirrors.open(mirror, placeOf(repositories, mirror.folder).clone);
}
/** Contacts the mirrors, and returns the failure of each that cannot be used. */
async function connectMirrors(repositories, mirrors) {
    const failures = await (0,concurrency/* attemptEach */.Jb)(mirrors, async (mirror) => openMirror(repositories, mirror).connect());
    repositories.signal.throwIfAborted();
    return failures;
}
/** What it takes to split one repository for its mirrors. */
function splitTools(repositories, clone) {
    return {
        clone,
        objects: clone.overlay(),
        author: authorIn(repositories, clone),
        network: repositories.connections.network,
    };
}
function authorIn({ settings, signingKey, isReport }, { repository }) {
    return new CommitWriter(repository, settings.author, signingKey, isReport);
}
async function contentAt(repositories, commits) {
    const treeOf = (clone) => clone.treeAt(commits.find(({ path }) => path === clone.path)?.commit ?? clone.repository.head);
    const trees = new Map();
    for (const clone of allClones(repositories))
        trees.set(clone, await (await treeOf(clone)).files());
    // The folders between the repositories exist only on disk.
    const route = (path, ask) => {
        const place = findPlace(repositories, path);
        const tree = place && trees.get(place.clone);
        return tree ? ask(tree, place.inner) : ask(repositories.disk, path);
    };
    const files = {
        kind: (path) => route(path, (each, inner) => each.kind(inner)),
        list: (path) => route(path, (each, inner) => each.list(inner)),
        read: (path) => route(path, (each, inner) => each.read(inner)),
        resolve: (path) => trees.get(repositories.main)?.resolve?.(path) ?? path,
    };
    return { files, treeOf };
}
async function filesAt(repositories, commits = []) {
    return (await contentAt(repositories, commits)).files;
}
/** The `commit-paths` that lie in a repository, as seen from its root. */
function commitPathsIn({ path }, { settings, layout }) {
    return settings.commitPaths.flatMap((each) => (0,paths/* within */.ux)(path, (0,paths/* joinPath */.uJ)(layout.directory, each)) ?? []);
}


/***/ }),

/***/ 72967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ checkOrigins),
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   cZ: () => (/* binding */ checkClean),
/* harmony export */   mP: () => (/* binding */ compareWithOrigin),
/* harmony export */   qy: () => (/* binding */ checkCheckouts)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81532);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _git_history_standing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83651);
/* harmony import */ var _git_remote_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48783);
/* harmony import */ var _git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60910);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8431);
/* harmony import */ var _plan_assets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68582);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48992);
/* harmony import */ var _newer_push_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12899);










/** The branch that a repository is released from. */
function branchOf(workspace, clone) {
    const branch = clone === workspace.main ? workspace.branch : clone.repository.branch;
    if (branch !== undefined)
        return branch;
    const orInWorkflow = workspace.wording.isInWorkflow ? ', or "ref:" of actions/checkout' : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`HEAD is detached in ${clone.repository.root}, and a release needs a branch. Check one out ("git switch <branch>"${orInWorkflow}).`);
}
/** Refuses a branch that tracks another repository than origin, which then is probably a fork. */
function checkOrigins(workspace) {
    for (const { repository, originAddress } of (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .allClones */ .qN)(workspace)) {
        const { config, branch, root } = repository;
        const remote = config.get(`branch.${branch}.remote`) ?? 'origin';
        const tracked = (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_3__/* .parseAddress */ .or)(config.get(`remote.${remote}.url`) ?? remote);
        const isOrigin = ['origin', '.'].includes(remote) ||
            !tracked ||
            !originAddress ||
            (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu)(tracked) === (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu)(originAddress);
        if (isOrigin)
            continue;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The branch ${branch} of ${root} tracks ${tracked.url}, but a release goes to origin, ${originAddress.url}, which may be a fork. Work in a clone whose origin is the project itself, or run "git branch -u origin/${branch}".`);
    }
}
/** Refuses uncommitted changes outside `commit-paths`, and points out untracked files. */
async function checkClean(workspace, clone, warn) {
    const { settings } = workspace;
    const { root } = clone.repository;
    const status = await (0,_git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_4__/* .readStatus */ .rk)(clone.repository, (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .commitPathsIn */ .v4)(clone, workspace));
    (0,_git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_4__/* .requireClean */ .Bs)(clone.repository, status.changed);
    const isAsset = (0,_plan_assets_js__WEBPACK_IMPORTED_MODULE_6__/* .assetMatcher */ .xF)(settings.assets, workspace.layout.directory);
    const untracked = status.untracked.filter((file) => !isAsset((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(clone.path, file)));
    if (untracked.length === 0)
        return;
    const message = `The working copy at ${root} has untracked files, which a release leaves out: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(untracked)}. Commit or ignore them.`;
    if (settings.strict)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message);
    warn(message);
}
/** Says how HEAD stands to its branch on origin. Commits that origin lacks are refused, except in a dry run. */
async function compareWithOrigin(workspace, clone, warn) {
    const { head, root } = clone.repository;
    const branch = branchOf(workspace, clone);
    const tip = (await clone.refs()).branches.get(branch);
    if (tip === head)
        return 'level';
    if ((await (0,_git_history_standing_js__WEBPACK_IMPORTED_MODULE_2__/* .standingOf */ .Y)(clone, { commit: head, branch })) === 'removed') {
        throw clone === workspace.main
            ? new _newer_push_js__WEBPACK_IMPORTED_MODULE_8__/* .Removed */ .tT(head)
            : new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`In ${clone.path}, ${(0,_git_history_standing_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRemoved */ .w)(head)}. Check out its branch again.`);
    }
    if (tip === undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(branch)} of ${root} is not on origin. Push it first: "git push -u origin ${branch}".`);
    }
    await clone.obtain([tip]);
    if (await clone.isAncestor(head, tip))
        return 'behind';
    const subject = `The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(branch)} of ${root}`;
    if (!(await clone.isAncestor(tip, head)))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${subject} has diverged from origin. Run "git pull --rebase" and push.`);
    if (!workspace.settings.dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${subject} is ahead of origin. Push its commits first: "git push".`);
    warn(`${subject} is ahead of origin. This dry run goes ahead, but a release needs "git push" first.`);
    return 'level';
}
/** Refuses a working copy that is not clean, or not level with its branch on origin. */
async function checkCheckouts(workspace, warn) {
    const failures = await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_9__/* .attemptEach */ .Jb)((0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .allClones */ .qN)(workspace), async (clone) => {
        const branch = branchOf(workspace, clone);
        await checkClean(workspace, clone, warn);
        if ((await compareWithOrigin(workspace, clone, warn)) === 'level')
            return;
        if (clone === workspace.main)
            await (0,_newer_push_js__WEBPACK_IMPORTED_MODULE_8__/* .giveWayToNewerPush */ .be)(workspace);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(branch)} of ${clone.repository.root} is behind origin. Run "git pull", or start a new workflow run.`);
    });
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .throwTogether */ .L7)([...failures.values()]);
}


/***/ }),

/***/ 12899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ dismissalOf),
/* harmony export */   QV: () => (/* binding */ LeftBehind),
/* harmony export */   bb: () => (/* binding */ Superseded),
/* harmony export */   be: () => (/* binding */ giveWayToNewerPush),
/* harmony export */   tT: () => (/* binding */ Removed)
/* harmony export */ });
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _git_history_standing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83651);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(88568);
/* harmony import */ var _git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60910);
/* harmony import */ var _past_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75699);
/* harmony import */ var _plan_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91827);
/* harmony import */ var _plan_request_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35430);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27100);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48992);










/** A push has left this run nothing to release, which is no failure. */
class Superseded extends Error {
}
/** A force-push has taken the run's commit off origin. To release it would bring it back. */
class Removed extends Superseded {
    constructor(commit) {
        super(`Nothing is released, since ${(0,_git_history_standing_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRemoved */ .w)(commit)}.`);
    }
}
/** A newer push starts a run of its own, which covers this one's changes. */
class Overtaken extends Superseded {
    constructor(branch) {
        super(overtakenOn(branch));
    }
}
function overtakenOn(branch) {
    return `A newer push has overtaken this run on ${branch}; the run for that push releases these changes.`;
}
/** The branch has moved on to `tip` without starting a run, so this one has to release from there. */
class LeftBehind extends Superseded {
    tip;
    constructor(tip, branch) {
        super(`${branch} has moved on by commits that start no run, so the release is made from its new tip.`);
        this.tip = tip;
    }
}
/** Whether none of the commits starts a run, being skipped by its message or pushed by a workflow. */
async function areSilent(clone, ids) {
    const tags = [...(await clone.refs()).tags.values()].filter(({ commit }) => ids.includes(commit));
    const records = await (0,_past_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .readRecords */ .T3)(clone, tags);
    const released = tags.filter(({ commit }, index) => (records[index]?.source ?? commit) !== commit);
    for (const id of ids.filter((each) => !released.some(({ commit }) => commit === each))) {
        const commit = await clone.objects.annotated(id);
        if (!(0,_plan_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .startsNoRun */ .kR)(commit.message, [...commit.header('author'), ...commit.header('committer')]))
            return false;
    }
    return true;
}
function commitsAfter({ git }, older, newer) {
    return git.lines(['rev-list', '--first-parent', `${older}..${newer}`, '--']);
}
/**
 * Holds the checkout against what the event is about. Returns why there is nothing to publish, if so,
 * and refuses a checkout of something else.
 */
async function dismissalOf({ main, run, branch: checkedOut, }) {
    const { dismissal, branch, commit } = run.subject;
    const { head } = main.repository;
    if (dismissal !== undefined)
        return `Nothing is published, since ${dismissal}.`;
    if (branch === undefined)
        return undefined;
    const ref = commit === undefined ? 'pull_request.base.ref' : 'workflow_run.head_sha';
    const wrongCheckout = (what) => new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`This run is about ${commit ? `${(0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .shortId */ .m_)(commit)} on ` : ''}${branch}, but ${what} is checked out.`, {
        remedy: `Give actions/checkout the line "ref: \${{ github.event.${ref} }}".`,
    });
    if (commit !== undefined && !(await main.refs()).branches.has(branch))
        return `Nothing is published, since the other workflow ran on ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(branch)}, which is no branch of origin.`;
    if (checkedOut !== branch)
        throw wrongCheckout(checkedOut ?? (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .shortId */ .m_)(head));
    if (commit === undefined || commit === head)
        return undefined;
    // A default checkout has the branch's tip, which stands for the commit unless a later run is due for it.
    const isLater = await main.isAncestor(commit, head);
    if (!isLater && main.repository.branch === undefined)
        throw wrongCheckout((0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .shortId */ .m_)(head));
    return isLater && (await areSilent(main, await commitsAfter(main, commit, head)))
        ? undefined
        : overtakenOn(branch);
}
/** For a run that a merge started and that is behind origin: throws `Overtaken` or `LeftBehind`. */
async function giveWayToNewerPush(workspace) {
    const { settings, run, main, branch } = workspace;
    const tip = (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_9__/* .tipOf */ .nM)(await main.refs(), branch);
    if (run.subject.kind !== 'push' || !(0,_plan_request_js__WEBPACK_IMPORTED_MODULE_6__/* .isAutomatic */ .aI)(settings) || tip === undefined)
        return;
    await main.obtain([tip]);
    const newer = await commitsAfter(main, main.repository.head, tip);
    if (newer.length === 0)
        return;
    if (!(await areSilent(main, newer)))
        throw new Overtaken(branch);
    if (!(await main.isAncestor(main.repository.head, tip)))
        return;
    const paths = (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .commitPathsIn */ .v4)(main, workspace);
    const isPrebuilt = paths.length > 0 &&
        (!(0,_settings_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .hasScripts */ .xS)(settings) ||
            (await (0,_git_working_copy_status_js__WEBPACK_IMPORTED_MODULE_3__/* .listBuilt */ .Jp)(main.repository, paths, { withIgnored: true })).length > 0);
    const hasPrebuiltAssets = !(0,_settings_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .hasScripts */ .xS)(settings) && settings.assets.some(({ folder }) => !folder);
    if (!isPrebuilt && !hasPrebuiltAssets)
        throw new LeftBehind(tip, branch);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${branch} has moved on by commits that start no run, and ${isPrebuilt ? 'commit-paths' : 'assets'} were built from the old commit. Start a new workflow run on ${branch}.`);
}


/***/ }),

/***/ 16861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Di: () => (/* binding */ completeRange),
/* harmony export */   Eu: () => (/* binding */ CLOCK_MARGIN_SECONDS),
/* harmony export */   Fe: () => (/* binding */ readCommits),
/* harmony export */   Qv: () => (/* binding */ commonStart),
/* harmony export */   Rm: () => (/* binding */ log)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81532);

/** How wrong the clock of a contributor's machine is taken to be at most. */
const CLOCK_MARGIN_SECONDS = 24 * 60 * 60;
const FORMAT = [
    '-z',
    '--no-show-signature',
    '--encoding=UTF-8',
    '--format=%x00%m%H %ct %at %P%n%ae%n%B',
];
/** Reads `git log` in that format. `side` is git's mark for a commit of a symmetric range. */
async function log({ git }, args) {
    const commits = [];
    let isHeader = false;
    let status;
    for (const field of (await git.pipe(['log', ...FORMAT, ...args])).toString().split('\0')) {
        if (field === '') {
            isHeader = true;
        }
        else if (isHeader) {
            isHeader = false;
            const [numbers = '', author = '', ...lines] = field.split('\n');
            const [id = '', time, authorTime, ...parents] = numbers.slice(1).trim().split(' ');
            const message = lines.join('\n').trim();
            commits.push({
                id,
                parents,
                time: Number(time),
                authorTime: Number(authorTime),
                author,
                message,
                files: [],
                deleted: [],
                side: numbers.charAt(0),
            });
        }
        else if (status === undefined) {
            status = field.trim();
        }
        else {
            commits.at(-1)?.files.push(field);
            if (status === 'D')
                commits.at(-1)?.deleted.push(field);
            status = undefined;
        }
    }
    return commits;
}
/**
 * Whether a shallow clone lists the range exactly. A commit that descends from the range's start is
 * surely new. Any other may be released already, or have a released copy, behind the clone's cut,
 * unless it was written after every commit there.
 */
async function holdsRange(clone, range) {
    const cut = clone.repository.shallowCommits();
    if (cut.length === 0)
        return true;
    const [all, descendants] = await Promise.all([
        log(clone, [range, '--']),
        clone.git.lines(['rev-list', '--ancestry-path', range, '--']),
    ]);
    const surelyNew = new Set(descendants);
    const beside = all.filter(({ id }) => !surelyNew.has(id));
    if (beside.length === 0)
        return true;
    const times = await clone.git.lines(['log', '--no-walk', '--no-show-signature', '--format=%ct', '--stdin'], `${cut.join('\n')}\n`);
    const newestCut = times.reduce((newest, time) => Math.max(newest, Number(time)), 0);
    return beside.every(({ time, authorTime }) => Math.min(time, authorTime) > newestCut + CLOCK_MARGIN_SECONDS);
}
const deepeningOf = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_0__/* .memoizeWeakly */ .qe)((clone) => (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((range) => clone.deepenUntil(() => holdsRange(clone, range))));
/** A commit that all of them come after or are; undefined for the beginning. */
async function commonStart(clone, starts) {
    const commits = [...new Set(starts)].filter((id) => id !== undefined);
    if (starts.includes(undefined))
        return undefined;
    if (commits.length === 1)
        return commits[0];
    const { stdout } = await clone.git.attempt(['merge-base', '--octopus', ...commits]);
    return stdout.toString().trim() || undefined;
}
/** Gives a range with all commits after any of `starts`, and deepens a shallow clone until it has them. */
async function completeRange(clone, starts, head) {
    const since = await commonStart(clone, starts);
    if (since === undefined) {
        await clone.completeHistory();
        return head;
    }
    const range = `${since}..${head}`;
    await deepeningOf(clone)(range);
    return range;
}
/** Reads the commits after any of `starts`, which must be ancestors of `head`, newest first. */
async function readCommits(clone, { starts, head, withFiles, }) {
    const range = await completeRange(clone, starts, head);
    if (!withFiles)
        return log(clone, [range, '--']);
    await clone.completeObjects(['--filter=blob:none', range]);
    return log(clone, ['--name-status', '--no-renames', '--root', '--no-relative', range, '--']);
}


/***/ }),

/***/ 83651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ standingOf),
/* harmony export */   w: () => (/* binding */ describeRemoved)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88568);
/* harmony import */ var _remote_remote_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77362);





/** The commits that origin's branches have been at, by the remote-tracking refs and their logs. */
async function formerTips({ git, logsPath }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(logsPath, 'refs/remotes/origin');
    const names = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(folder) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { recursive: true }) : [];
    const logged = names
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name.toString()))
        .filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile())
        .flatMap((file) => [...node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').matchAll(/^(\w+) (\w+) /gm)])
        .flatMap((entry) => entry.slice(1));
    return [...(await git.lines(['rev-parse', '--remotes=origin'])), ...logged];
}
/** Whether origin hands out the commit by its id, as hosts do until they prune it. */
async function isServed(clone, commit) {
    const download = clone.downloadInto(clone.repository.newOverlayStore());
    try {
        await download.commits([commit], 1);
        return true;
    }
    catch (error) {
        if (error instanceof _remote_remote_error_js__WEBPACK_IMPORTED_MODULE_3__/* .RemoteError */ .Hi && !error.mayPass)
            return false;
        throw error;
    }
}
/**
 * Compares a commit with origin's refs as the clone last read them. `isPullRequest` says that it
 * may be a pull request's merge, which origin serves without having had it on a branch.
 */
async function standingOf(clone, { commit, branch, isPullRequest = false }) {
    const refs = await clone.refs();
    const tip = (0,_refs_js__WEBPACK_IMPORTED_MODULE_4__/* .tipOf */ .nM)(refs, branch);
    if (tip !== undefined)
        await clone.obtain([tip]);
    if (tip !== undefined && (await clone.isAncestor(commit, tip)))
        return 'on-branch';
    const tips = (0,_refs_js__WEBPACK_IMPORTED_MODULE_4__/* .allTips */ .C5)(refs);
    if (tips.includes(commit))
        return 'elsewhere';
    await clone.completeHistory();
    await clone.obtain(tips);
    const listBeyond = (known) => clone.git.lines(['rev-list', '--topo-order', '--ignore-missing', '--stdin'], [commit, ...known.map((id) => `^${id}`), ''].join('\n'));
    const lacking = await listBeyond(tips);
    const oldest = lacking.at(-1);
    if (oldest === undefined)
        return 'elsewhere';
    const neverSeen = await listBeyond([...tips, ...(await formerTips(clone.repository))]);
    if (neverSeen.length < lacking.length)
        return 'removed';
    return !isPullRequest && (await isServed(clone, oldest)) ? 'removed' : 'unpushed';
}
/** Says why a `removed` commit is not published. */
function describeRemoved(commit) {
    return `origin no longer holds ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortId */ .m_)(commit)}, or one of its ancestors, on any branch or tag`;
}


/***/ }),

/***/ 63859:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DM: () => (/* binding */ idBytes),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   GN: () => (/* binding */ SYMLINK_MODE),
/* harmony export */   GS: () => (/* binding */ serializeCommit),
/* harmony export */   Lj: () => (/* binding */ serializeTree),
/* harmony export */   Tu: () => (/* binding */ objectId),
/* harmony export */   Zo: () => (/* binding */ FOLDER_MODE),
/* harmony export */   c6: () => (/* binding */ isFolderMode),
/* harmony export */   cZ: () => (/* binding */ parseTree),
/* harmony export */   es: () => (/* binding */ parseAnnotated),
/* harmony export */   jX: () => (/* binding */ withTrailers),
/* harmony export */   nH: () => (/* binding */ fromRaw),
/* harmony export */   rE: () => (/* binding */ FILE_MODE),
/* harmony export */   sB: () => (/* binding */ isFileMode),
/* harmony export */   uv: () => (/* binding */ trailerValues),
/* harmony export */   ux: () => (/* binding */ toRaw),
/* harmony export */   wp: () => (/* binding */ scanTree)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const FOLDER_MODE = '40000';
const FILE_MODE = '100644';
const SYMLINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
function toRaw(text) {
    return Buffer.from(text).toString('latin1');
}
function fromRaw(raw) {
    return Buffer.from(raw, 'latin1').toString();
}
function idBytes(algorithm) {
    return algorithm === 'sha1' ? 20 : 32;
}
function objectId(algorithm, type, content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(`${type} ${content.length}\0`).update(content).digest('hex');
}
/** Calls `visit` for each entry with the offset of its id, which is decoded only when wanted. */
function scanTree(tree, algorithm, visit) {
    const raw = tree.toString('latin1');
    const idLength = idBytes(algorithm);
    for (let start = 0; start < raw.length;) {
        const space = raw.indexOf(' ', start);
        const end = raw.indexOf('\0', space);
        if (space < 0 || end < 0)
            throw new Error('git returned a malformed tree');
        visit(raw.slice(start, space), raw.slice(space + 1, end), end + 1);
        start = end + 1 + idLength;
    }
}
function parseTree(tree, algorithm) {
    const entries = [];
    scanTree(tree, algorithm, (mode, rawName, offset) => {
        entries.push({ mode, rawName, id: tree.toString('hex', offset, offset + idBytes(algorithm)) });
    });
    return entries;
}
/** Some old tools wrote the mode with a leading zero. */
function isFolderMode(mode) {
    return mode === FOLDER_MODE || mode === `0${FOLDER_MODE}`;
}
/** Whether an entry is an ordinary file, and no link, folder or submodule. */
function isFileMode(mode) {
    return mode.startsWith('100');
}
/** The entries must be in git's order, as `parseTree` returns them. */
function serializeTree(entries) {
    return Buffer.concat(entries.flatMap(({ mode, rawName, id }) => [
        Buffer.from(`${mode} ${rawName}\0`, 'latin1'),
        Buffer.from(id, 'hex'),
    ]));
}
function parseAnnotated(object, encoding = 'utf8') {
    const text = object.toString(encoding);
    const blankLine = text.indexOf('\n\n');
    const headers = (blankLine < 0 ? text : text.slice(0, blankLine)).split('\n');
    return {
        header: (name) => headers.filter((line) => line.startsWith(`${name} `)).map((l) => l.slice(name.length + 1)),
        message: blankLine < 0 ? '' : text.slice(blankLine + 2),
    };
}
function serializeCommit({ tree, parents, author, committer, headers = [], message, }) {
    const parentLines = parents.map((parent) => `parent ${parent}\n`).join('');
    const more = headers.map((header) => `${header}\n`).join('');
    return `tree ${tree}\n${parentLines}author ${author}\ncommitter ${committer}\n${more}\n${message}`;
}
function withTrailers(text, trailers) {
    const lines = trailers.flatMap(([key, value]) => (value ? [`${key}: ${value}\n`] : []));
    return `${text.trimEnd()}\n\n${lines.join('')}`;
}
/** Only the last paragraph counts, so text quoted above it cannot pose as a trailer. */
function trailerValues(message, key) {
    const unsigned = message.replace(/^-----BEGIN [A-Z ]+-----\n[^]*$/m, '').trimEnd();
    return unsigned
        .slice(unsigned.lastIndexOf('\n\n') + 1)
        .split('\n')
        .filter((line) => line.startsWith(`${key}: `))
        .map((line) => line.slice(key.length + 2));
}


/***/ }),

/***/ 78426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ ObjectReader)
/* harmony export */ });
/* harmony import */ var _process_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68678);

const ARGS = ['cat-file', '--batch'];
/** From git 2.36 on: the answers to a request are written together, and not one by one. */
const BUFFERED_ARGS = ['cat-file', '--batch-command', '--buffer'];
const UNKNOWN_OPTION = 129;
const HEADER = /^([0-9a-f]+) (commit|tree|blob|tag) (\d+)$/;
/** Reads any number of objects through one long-lived `git cat-file`. */
class ObjectReader {
    git;
    child;
    requests = [];
    chunks = [];
    missingBytes = 0;
    isBuffered = true;
    constructor(git) {
        this.git = git;
    }
    /** A name is an id or an expression such as `<commit>:<path>`; a missing one gives undefined. */
    readAll(names) {
        if (names.length === 0)
            return Promise.resolve([]);
        return new Promise((resolve, reject) => this.send({ names, answers: [], resolve, reject }));
    }
    async read(name) {
        return (await this.readAll([name]))[0];
    }
    async requireAll(names) {
        return (await this.readAll(names)).map((object, index) => {
            if (object)
                return object;
            throw new _process_git_js__WEBPACK_IMPORTED_MODULE_0__/* .GitError */ .XS(ARGS, `${names[index]} is missing. Check the clone with "git fsck".`);
        });
    }
    async require(name) {
        return (await this.requireAll([name]))[0];
    }
    async close() {
        const child = this.child;
        if (!child)
            return;
        await new Promise((resolve) => child.on('close', resolve).stdin.end());
    }
    send(request) {
        this.requests.push(request);
        this.child ??= this.start();
        const [verb, end] = this.isBuffered ? ['contents ', 'flush\n'] : ['', ''];
        // A line feed inside a name would put the answers out of step.
        const lines = request.names.map((name) => `${verb}${name.replaceAll('\n', '?')}\n`);
        this.child.stdin.write(lines.join('') + end);
    }
    start() {
        const child = this.git.start(this.isBuffered ? BUFFERED_ARGS : ARGS);
        let complaint = '';
        child.stdout.on('data', (chunk) => this.receive(chunk));
        child.stderr.on('data', (chunk) => (complaint += chunk.toString()));
        child.on('error', (error) => (complaint += error.message));
        child.on('close', (exitCode) => {
            this.child = undefined;
            this.chunks = [];
            this.missingBytes = 0;
            const isTooOld = this.isBuffered && exitCode === UNKNOWN_OPTION;
            if (isTooOld)
                this.isBuffered = false;
            for (const request of this.requests.splice(0)) {
                if (isTooOld)
                    this.send(request);
                else
                    request.reject(new _process_git_js__WEBPACK_IMPORTED_MODULE_0__/* .GitError */ .XS(ARGS, complaint));
            }
        });
        return child;
    }
    receive(chunk) {
        this.chunks.push(chunk);
        this.missingBytes -= chunk.length;
        if (this.missingBytes > 0)
            return;
        const data = this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks);
        this.missingBytes = 0;
        let offset = 0;
        for (let lineEnd; (lineEnd = data.indexOf(0x0a, offset)) >= 0;) {
            const [, id, type, size] = HEADER.exec(data.toString('latin1', offset, lineEnd)) ?? [];
            const end = id === undefined ? lineEnd : lineEnd + 1 + Number(size);
            if (end >= data.length) {
                this.missingBytes = end + 1 - data.length;
                break;
            }
            const content = data.subarray(lineEnd + 1, end);
            this.answer(id === undefined ? undefined : { id, type: type, content });
            offset = end + 1;
        }
        this.chunks = offset < data.length ? [data.subarray(offset)] : [];
    }
    answer(object) {
        const request = this.requests[0];
        if (!request || request.answers.push(object) < request.names.length)
            return;
        this.requests.shift();
        request.resolve(request.answers);
    }
}


/***/ }),

/***/ 79742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ buildPack),
/* harmony export */   w: () => (/* binding */ readPack)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63859);



const TYPE_CODES = { commit: 1, tree: 2, blob: 3, tag: 4 };
const MAX_STORED_BLOCK = 0xffff;
const ADLER_MODULUS = 65521;
function adler32(content) {
    let low = 1;
    let high = 0;
    for (let index = 0; index < content.length; index++) {
        low += content[index];
        if (low >= ADLER_MODULUS)
            low -= ADLER_MODULUS;
        high += low;
        if (high >= ADLER_MODULUS)
            high -= ADLER_MODULUS;
    }
    return high * 0x10000 + low;
}
function writeTypeAndSize(pack, start, { type, content }) {
    let offset = start;
    let byte = (TYPE_CODES[type] << 4) | (content.length & 0x0f);
    for (let rest = content.length >>> 4; rest > 0; rest >>>= 7) {
        pack[offset++] = byte | 0x80;
        byte = rest & 0x7f;
    }
    pack[offset++] = byte;
    return offset;
}
// Setting up zlib for each of many small objects costs more than the rest of a split, and saves
// little, so the content goes into the zlib format uncompressed.
function writeStored(pack, start, content) {
    let offset = pack.writeUInt16BE(0x7801, start);
    let written = 0;
    do {
        const block = content.subarray(written, written + MAX_STORED_BLOCK);
        written += block.length;
        pack[offset++] = written === content.length ? 1 : 0;
        offset = pack.writeUInt16LE(block.length, offset);
        offset = pack.writeUInt16LE(block.length ^ 0xffff, offset);
        pack.set(block, offset);
        offset += block.length;
    } while (written < content.length);
    return pack.writeUInt32BE(adler32(content), offset);
}
/** The objects as a git pack, version 2. One that is to be sent somewhere `isCompressed`. */
function buildPack(objects, algorithm, { isCompressed = false } = {}) {
    const mostBytes = objects.reduce((sum, { content }) => sum + content.length + 17 + 5 * (content.length / MAX_STORED_BLOCK), 12 + 32);
    const pack = Buffer.allocUnsafe(Math.ceil(mostBytes));
    let offset = pack.write('PACK');
    offset = pack.writeUInt32BE(2, offset);
    offset = pack.writeUInt32BE(objects.length, offset);
    for (const object of objects) {
        offset = writeTypeAndSize(pack, offset, object);
        const compressed = isCompressed ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateSync)(object.content) : undefined;
        if (compressed && compressed.length < object.content.length)
            offset += compressed.copy(pack, offset);
        else
            offset = writeStored(pack, offset, object.content);
    }
    const checksum = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(pack.subarray(0, offset)).digest();
    return pack.subarray(0, offset + checksum.copy(pack, offset));
}
// The format is that of gitformat-pack(5), with SHA-1.
const TYPES = [undefined, 'commit', 'tree', 'blob', 'tag'];
const OFFSET_DELTA = 6;
const ID_DELTA = 7;
const ID_BYTES = 20;
const HEADER_BYTES = 12;
class Cursor {
    data;
    offset;
    constructor(data, offset = 0) {
        this.data = data;
        this.offset = offset;
    }
    byte() {
        return this.data.readUInt8(this.offset++);
    }
    take(length) {
        return this.data.subarray(this.offset, (this.offset += length));
    }
    /** A number in groups of seven bits, the lowest first. */
    size() {
        const byte = this.byte();
        return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * this.size();
    }
    /** How far back a delta's base starts. */
    distance() {
        let byte = this.byte();
        let distance = byte & 0x7f;
        while (byte >= 0x80) {
            byte = this.byte();
            distance = (distance + 1) * 0x80 + (byte & 0x7f);
        }
        return distance;
    }
    /** A number of which only the bytes that `flags` has a bit for are stored. */
    sparse(flags) {
        let value = 0;
        for (let bit = 0; flags >> bit > 0; bit++) {
            if (flags & (1 << bit))
                value += this.byte() * 2 ** (8 * bit);
        }
        return value;
    }
    inflate(size) {
        const options = { info: true, chunkSize: Math.max(64, size + 1) };
        const { buffer, engine } = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateSync)(this.data.subarray(this.offset), options);
        this.offset += engine.bytesWritten;
        return buffer;
    }
}
function applyDelta(base, delta) {
    const cursor = new Cursor(delta);
    cursor.size();
    const size = cursor.size();
    const parts = [];
    while (cursor.offset < delta.length) {
        const instruction = cursor.byte();
        if (instruction < 0x80) {
            parts.push(cursor.take(instruction));
        }
        else {
            const start = cursor.sparse(instruction & 0x0f);
            parts.push(base.subarray(start, start + (cursor.sparse((instruction >> 4) & 7) || 0x10000)));
        }
    }
    return Buffer.concat(parts, size);
}
/** The objects of a pack. Undefined if it is damaged, or has a delta that comes before its base. */
function readPack(pack) {
    const checksum = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(pack.subarray(0, -ID_BYTES)).digest();
    if (pack.length < HEADER_BYTES + ID_BYTES || !checksum.equals(pack.subarray(-ID_BYTES)))
        return undefined;
    const cursor = new Cursor(pack, HEADER_BYTES);
    const byOffset = new Map();
    const byId = new Map();
    for (let left = pack.readUInt32BE(8); left > 0; left--) {
        const start = cursor.offset;
        const first = cursor.byte();
        const code = (first >> 4) & 7;
        const size = (first & 0x0f) + (first < 0x80 ? 0 : 16 * cursor.size());
        let base;
        if (code === OFFSET_DELTA)
            base = byOffset.get(start - cursor.distance());
        if (code === ID_DELTA)
            base = byId.get(cursor.take(ID_BYTES).toString('hex'));
        const type = base?.type ?? TYPES[code];
        if (type === undefined)
            return undefined;
        const stored = cursor.inflate(size);
        const object = { type, content: base ? applyDelta(base.content, stored) : stored };
        byOffset.set(start, object);
        byId.set((0,_formats_js__WEBPACK_IMPORTED_MODULE_2__/* .objectId */ .Tu)('sha1', type, object.content), object);
    }
    return [...byOffset.values()];
}


/***/ }),

/***/ 68678:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   wB: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85699);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80751);




class GitError extends _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
    constructor(args, detail) {
        super(/\bENOENT\b/.test(detail)
            ? 'git was not found. Install git 2.31 or newer and put it on the PATH.'
            : `git ${args[0]} failed: ${detail.trim()}`);
    }
}
/** How long git may take to remove its lock files, once it is told to end. */
const GRACE_MS = 2000;
/** Collects what a process prints, and ends it on an abort or a stall. Returns the function that finishes this. */
function watch(child, { signal, stallMs }) {
    const stdout = [];
    const stderr = [];
    let stalled = false;
    let grace;
    const kill = () => {
        (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .killTree */ .T)(child.pid ?? 0);
        // A surviving helper would hold the pipes open for ever.
        child.stdout.destroy();
        child.stderr.destroy();
    };
    const stop = () => {
        (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .killTree */ .T)(child.pid ?? 0, 'SIGTERM');
        grace ??= setTimeout(kill, GRACE_MS);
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
        clearTimeout(grace);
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
    variables;
    prepare;
    constructor(cwd, variables, 
    /** Creates what the environment names. It is called whenever that is about to be used. */
    prepare) {
        this.cwd = cwd;
        this.variables = variables;
        this.prepare = prepare;
    }
    get env() {
        this.prepare?.();
        return this.variables;
    }
    with(variables, config = []) {
        const env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .withConfig */ .NV)({ ...this.variables, ...variables }, config);
        return new Git(this.cwd, env, this.prepare);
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
            throw new GitError(args, (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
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

/***/ 12523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ UNLIMITED_DEPTH),
/* harmony export */   f: () => (/* binding */ Download)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _objects_formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63859);
/* harmony import */ var _remote_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77362);




/** Fetches all history. Unlike --unshallow, it also works where the history is complete already. */
const UNLIMITED_DEPTH = 2 ** 31 - 1;
/** What is fetched is thrown away after the run, so it is neither unpacked nor forced to disk. */
const THROW_AWAY_CONFIG = [
    ['fetch.unpackLimit', '1'],
    ['core.fsync', 'none'],
];
function shallowFileOf({ env }) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.GIT_DIR ?? '', 'shallow');
}
/** Fetches parts of one remote repository into a store: history without its files, or single trees and files. */
class Download {
    objects;
    remoteFor;
    connection;
    /** The commits that came without git, and that the remote therefore is known to hold. */
    received = new Set();
    directories = [];
    forCommits;
    constructor(objects, remoteFor, 
    /** The connection to try without git first. */
    connection) {
        this.objects = objects;
        this.remoteFor = remoteFor;
        this.connection = connection;
    }
    /** Fetches objects where that takes no git. False if it does. */
    async withoutGit(request) {
        const { connection } = this;
        const objects = await connection?.retrying(async () => connection.http?.fetch(request));
        for (const id of await this.objects.add(objects ?? []))
            this.received.add(id);
        return objects !== undefined;
    }
    /** Fetches files, trees, or with a `depth` commits. A tree comes with the trees below it, and no files. */
    async named(wants, depth) {
        if (await this.withoutGit({ wants, depth, filter: 'blob:none' }))
            return;
        const flags = depth === undefined ? [] : [`--depth=${depth}`];
        // Uses a new git directory, since one that has fetched a commit would not ask for its trees.
        await this.withGit(this.newRemote().fetchFiltered(wants, flags, 'blob:none'));
    }
    /** Fetches the commits up to `depth` behind branch tips or tags. A server that can filter sends no files. */
    async commits(ids, depth, filter = 'tree:0') {
        if (await this.withoutGit({ wants: ids, depth, filter }))
            return;
        this.forCommits ??= this.newRemote();
        await this.withGit(this.forCommits.fetchFiltered(ids, [`--depth=${depth}`], filter));
    }
    /** Tells another git directory of the store where the fetched history is cut off. */
    async markCutOff(git) {
        const files = this.directories.map(shallowFileOf).filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file));
        const listed = files.flatMap((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').match(/\w+/g) ?? []);
        const commits = await this.objects.reader.requireAll([
            ...new Set([...listed, ...this.received]),
        ]);
        const parents = commits.map(({ content }) => (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAnnotated */ .es)(content).header('parent'));
        const missing = new Set(await this.objects.missing(parents.flat().filter((id) => !this.received.has(id))));
        const cutOff = commits.filter((_, index) => parents[index]?.some((id) => missing.has(id)));
        if (cutOff.length > 0)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(shallowFileOf(git), cutOff.map(({ id }) => `${id}\n`).join(''));
        else
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(shallowFileOf(git), { force: true });
    }
    /** Adds to a failure of git what the server said when git took over. */
    withGit(fetch) {
        const said = this.connection?.http?.unheard;
        return fetch.catch((error) => {
            throw error instanceof _remote_error_js__WEBPACK_IMPORTED_MODULE_3__/* .RemoteError */ .Hi ? error.withWords(said) : error;
        });
    }
    newRemote() {
        // With the source in view, git would offer its private commit ids to the remote as "haves".
        const git = this.objects
            .privateGit()
            .with({ GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined }, THROW_AWAY_CONFIG);
        this.directories.push(git);
        return this.remoteFor(git);
    }
}


/***/ }),

/***/ 77362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hi: () => (/* binding */ RemoteError),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   g3: () => (/* binding */ lacksAtomicPushes),
/* harmony export */   gA: () => (/* binding */ lostRace),
/* harmony export */   iu: () => (/* binding */ STALLED),
/* harmony export */   jn: () => (/* binding */ looksMissing)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _hosting_gitea_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48828);
/* harmony import */ var _hosting_github_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64055);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48992);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88568);





const STALLED = 'The server stopped responding.';
function credentialSetting({ role, isSsh, wording }) {
    if (role === 'origin')
        return wording.secret('token');
    return wording.secret(isSsh ? 'split-ssh-keys' : 'split-token');
}
function credentialName({ source, wording }) {
    if (source === 'none')
        return "git's own credential";
    return source === 'address'
        ? 'the credential in its address'
        : `the credential in ${wording.secret(source)}`;
}
function grantAccess(remote) {
    const { isInWorkflow, secret } = remote.wording;
    if (remote.role !== 'origin' && remote.source === 'token') {
        const set = isInWorkflow
            ? "A workflow's GITHUB_TOKEN covers only its own repository: set"
            : 'Set';
        return `${set} ${secret('split-token')} to a token with Contents: write on this one, or use ${secret('split-ssh-keys')}.`;
    }
    if (remote.isSsh) {
        return `Add the public key to this repository as a deploy key with write access, or change ${credentialSetting(remote)}.`;
    }
    if (remote.role !== 'origin')
        return `Set ${secret('split-token')} to a token with Contents: write on this repository.`;
    const set = isInWorkflow ? 'Give the job "permissions: contents: write", or set' : 'Set';
    return `${set} ${secret('token')} to a token with Contents: write.`;
}
function allowWorkflows(remote, output) {
    const grant = `${credentialSetting(remote)} to a token with the Workflows: write permission (classic: the "workflow" scope); GITHUB_TOKEN cannot have it.`;
    // Origin gets a tag without its branch only for a merged release pull request.
    const isTagAlone = output.includes(':refs/tags/') && !output.includes(':refs/heads/');
    return remote.role === 'origin' && isTagAlone
        ? `The workflows have changed since the commit that is to be tagged. Run the workflow by hand with version set to a higher one, and merge the pull request that this opens. Or set ${grant}`
        : `Set ${grant}`;
}
/** A lock in the clone. git passes on a server's in other words. */
const OWN_LOCK = /^fatal: Unable to create '(.*\.lock)': File exists/m;
/** The seconds that a server has asked to wait, as a number or until a date. */
function retryAfterIn(output) {
    const [, told = ''] = /^Retry-After: (.+)/m.exec(output) ?? [];
    const seconds = /^\d+$/.test(told) ? Number(told) : (Date.parse(told) - Date.now()) / 1000;
    return Number.isNaN(seconds) ? undefined : Math.ceil(seconds);
}
function waitLonger(output) {
    const seconds = retryAfterIn(output);
    return seconds === undefined
        ? 'Run again later; network-timeout sets how long to keep trying.'
        : `Run again in ${seconds} s, or set network-timeout above that.`;
}
/** The first cause whose words are in git's output is the one. A host's own words are in its file in hosting/. */
const CAUSES = [
    {
        kind: 'not-atomic',
        pattern: /does not support --atomic/,
        explain: () => ['has no atomic pushes.'],
    },
    {
        kind: 'half-taken',
        explain: (_, output) => [
            'took the tag but refused the branch, although the push was atomic.',
            `Merge the tag into the branch ("git pull --no-rebase origin tag ${/refs\/tags\/(\S+)/.exec(output)?.[1] ?? '<tag>'}"), push that, and run again.`,
        ],
    },
    {
        kind: 'archived',
        pattern: /repository (is|has been) archived|archived (project|repository)/i,
        explain: (remote) => [
            'is archived, and so read-only.',
            `Unarchive it in its settings${remote.role === 'mirror' ? ', or remove it from split-targets' : ''}.`,
        ],
    },
    {
        kind: 'workflow-check',
        explain: (remote) => [
            'ran out of time while checking the push for changed workflows.',
            `Run again; if it persists, set ${credentialSetting(remote)} to a token with Workflows: write.`,
        ],
    },
    {
        kind: 'workflows',
        explain: (remote, output) => [
            `refuses a change to workflow files from ${credentialName(remote)}.`,
            allowWorkflows(remote, output),
        ],
    },
    {
        kind: 'secret-scanning',
        explain: () => [
            'found a secret in the content.',
            'Remove the secret or allow it through the link that GitHub gives.',
        ],
    },
    {
        kind: 'signatures',
        pattern: /commit must be signed/i,
        explain: (remote) => [
            'requires signed commits.',
            `Set ${remote.wording.secret('signing-key')} to a key that the host knows, and author to its owner.${remote.role === 'mirror' ? ' Commits of a history mirror are never signed: lift the rule there, or set split-mode to snapshot in that one entry of packages.' : ''}`,
        ],
    },
    {
        kind: 'private-email',
        explain: () => [
            'refuses a commit or tag with a private email address.',
            "Set author to the account's noreply address.",
        ],
    },
    {
        kind: 'burnt-tag',
        explain: () => [
            'had an immutable release with this tag, and never frees the name.',
            'Set version to a higher one.',
        ],
    },
    {
        kind: 'tag-rule',
        pattern: /protected tags?\b/i,
        // GitHub words a name that an immutable release has used just as it words a rule.
        explain: (remote, output) => [
            'has a tag rule that refuses this tag.',
            `Set ${credentialSetting(remote)} to a credential on the rule's bypass list, such as a GitHub App's.${/creations being restricted/.test(output) ? ' If there is no such rule, a deleted immutable release has used the name for good: set version to a higher one.' : ''}`,
        ],
    },
    {
        kind: 'queued',
        explain: () => [
            'keeps the branch locked while its pull request is in the merge queue.',
            'Run again once it has left.',
        ],
    },
    {
        kind: 'protected',
        pattern: /protected branch/i,
        explain: (remote) => [
            'protects the branch.',
            `${remote.role === 'origin' ? 'Use "publish: pull-request", or set' : 'Lift the rule, or set'} ${credentialSetting(remote)} to a credential that may bypass the rule.`,
        ],
    },
    {
        kind: 'tag-exists',
        pattern: /\(already exists\)|'refs\/tags\/.*': reference already exists/,
        explain: () => [
            'got a tag of that name from someone else meanwhile.',
            'A tag never moves: run again to finish that release or to pick the next version.',
        ],
    },
    {
        kind: 'overtaken',
        pattern: /\((fetch first|non-fast-forward|stale info)\)|is at \w+ but expected|incorrect old value/,
        explain: () => ['got other commits meanwhile.', 'Update the checkout and run again.'],
    },
    {
        kind: 'name-clash',
        pattern: /exists; cannot create|refname conflict|directory file conflict/,
        explain: () => [
            'has a branch or tag whose name is in the way: git cannot hold both "a" and "a/b".',
            'Rename that one, and run again.',
        ],
    },
    {
        kind: 'own-lock',
        pattern: OWN_LOCK,
        explain: (_, output) => [
            'cannot be fetched from, since the clone is locked.',
            `If no other git is running there, delete ${OWN_LOCK.exec(output)?.[1]}. Then run again.`,
        ],
    },
    {
        kind: 'locked',
        pattern: /\.lock': File exists/,
        explain: () => [
            'keeps a ref locked.',
            'Run again; if it persists, have the stale lock file on the server removed.',
        ],
    },
    {
        kind: 'forbidden',
        pattern: /error: 403/,
        explain: (remote) => [`does not let ${credentialName(remote)} push.`, grantAccess(remote)],
    },
    {
        kind: 'too-large',
        pattern: /(error:|HTTP) 413|pack exceeds maximum allowed size/,
        explain: () => [
            'takes no push of this size.',
            'Have the limit raised, on the server or its proxy, and run again.',
        ],
    },
    {
        kind: 'hash-algorithm',
        pattern: /does not support this repository's hash algorithm|unexpected capabilities\^/,
        explain: () => [
            'names its objects by another hash algorithm (SHA-1 or SHA-256) than this repository.',
            'Create it again, with the object format that "git rev-parse --show-object-format" prints here.',
        ],
    },
    {
        kind: 'declined',
        // The other refs of a refused atomic push get a reason that says nothing.
        pattern: /\[remote rejected\](?!.*\((?:internal server error|unpacker error|failure|atomic [a-z ]+|failed to update refs?)\))/i,
        explain: () => ['declined the push by a rule of its own.', 'Mend what it names and run again.'],
    },
    {
        kind: 'host-key',
        pattern: /Host key verification failed/,
        explain: () => [
            'has an SSH host key that is unknown or has changed.',
            'Verify the output of "ssh-keyscan <host>" and put it in ssh-known-hosts.',
        ],
    },
    {
        kind: 'unauthenticated',
        pattern: /could not read (Username|Password)|Authentication failed|error: 401|Permission denied \(|Invalid username or/i,
        explain: (remote) => remote.source === 'none'
            ? [
                'needs a credential, and none that it accepts was given.',
                `Set ${credentialSetting(remote)}.`,
            ]
            : [
                `does not accept ${credentialName(remote)}: it is wrong or has expired.`,
                grantAccess(remote),
            ],
    },
    {
        kind: 'redirected',
        pattern: /error: 30[12378]/,
        explain: () => ['has moved, and git may not follow.', 'Use its new address.'],
    },
    {
        kind: 'unknown-object',
        pattern: /not our ref|does not allow request for unadvertised object/,
        explain: () => ['no longer has a commit that this run needs.', 'Run again.'],
    },
    {
        kind: 'missing',
        pattern: /repository (.* )?not found|error: 404|does not appear to be a git repository/i,
        explain: (remote) => [
            `does not exist, or is hidden from ${credentialName(remote)}.`,
            `Create it (empty is fine) or correct ${remote.role === 'mirror' ? 'split-targets' : 'the remote'}. If it is private: ${grantAccess(remote)}`,
        ],
    },
    {
        kind: 'rate-limited',
        pattern: /(error:|HTTP) 429/,
        explain: (_, output) => ['gets too many requests.', waitLonger(output)],
    },
    {
        kind: 'unavailable',
        pattern: /(error:|HTTP) 503/,
        explain: (_, output) => ['could not be reached, despite retries.', waitLonger(output)],
    },
    {
        kind: 'transient',
        pattern: /(error:|HTTP) (5\d\d|408)|internal server error|unpacker error|\(failure\)|connection .*(reset|refused|closed|timed out)|timed out|could(n't| not) (resolve|connect)|failed to connect|empty reply|hung up|early EOF|unexpected disconnect|RPC failed; curl|(recv|send) failure|transfer closed|broken pipe|TLS connection was|bytes of (body|length header) |stopped responding|failed to report status/i,
        explain: () => [
            'could not be reached, despite retries.',
            'Run again when it is back; network-timeout sets how long to keep trying.',
        ],
    },
    {
        kind: 'unexplained',
        pattern: /\[remote rejected\]|cannot lock ref/,
        explain: () => [
            'refused the push without naming a rule.',
            "Check its hooks and the server's log, and run again.",
        ],
    },
];
function isToldBy(output, { kind, pattern }) {
    const hosts = [_hosting_github_js__WEBPACK_IMPORTED_MODULE_2__/* .GITHUB */ .U0, _hosting_gitea_js__WEBPACK_IMPORTED_MODULE_1__/* .GITEA */ .LL].map(({ refusals }) => refusals[kind]);
    return [pattern, ...hosts].some((each) => each?.test(output));
}
const PROGRESS_LINE = /^(remote: ?)?((Enumerating|Counting|Compressing|Writing|Receiving|Resolving|Unpacking) \w+:|Total \d|Delta compression|\W*Process(ing|ed) \d+ ref|hint:|To \S+$|Done$|$)/;
/** Of more lines than twice this, the middle is left out. A hook's verdict may come first or last. */
const LINES_AT_EACH_END = 25;
/** The lines of git's output that are meant for people. */
function wordsIn(output) {
    const lines = [...new Set((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .nonEmptyLines */ .yw)(output))].filter((line) => !PROGRESS_LINE.test(line));
    const surplus = lines.length - 2 * LINES_AT_EACH_END;
    if (surplus > 1)
        lines.splice(LINES_AT_EACH_END, surplus, `(${surplus} more lines)`);
    return lines;
}
/** A failure of git against a remote, as its cause and remedy. */
class RemoteError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    remote;
    output;
    kind;
    /** The cause is told from git's output, unless it is `known` by other means. */
    constructor(remote, output, known) {
        const cause = CAUSES.find((each) => (known ? each.kind === known : isToldBy(output, each)));
        const [problem, remedy] = cause?.explain(remote, output) ?? [
            'gave an error.',
            'Mend what it names and run again.',
        ];
        const details = wordsIn(output).map((line) => `git: ${line}`);
        super(`${remote.label} ${problem}`, { subject: remote.label, remedy, details });
        this.remote = remote;
        this.output = output;
        this.kind = cause?.kind ?? 'unknown';
    }
    /** Whether the same request may succeed in a moment. */
    get mayPass() {
        return this.isBusy || ['transient', 'workflow-check', 'locked', 'own-lock'].includes(this.kind);
    }
    /** Whether the server has turned the request away for now. */
    get isBusy() {
        return this.kind === 'rate-limited' || this.kind === 'unavailable';
    }
    /** In seconds. Unknown for a request by git, which does not pass the header on. */
    get retryAfter() {
        return retryAfterIn(this.output);
    }
    /**
     * Whether a missing repository would give this. A private one that the credential cannot see gives
     * the same. Without any credential, GitHub asks for one in both cases.
     */
    get looksMissing() {
        const wasAskedForOne = this.remote.source === 'none' && this.output.includes('could not read Username');
        return this.kind === 'missing' || wasAskedForOne;
    }
    /** The same failure, with more of what the server said. */
    withWords(said = '') {
        return new RemoteError(this.remote, `${said}\n${this.output}`, this.kind);
    }
    /** For a push whose tags have arrived. A mirror's branch is made up for by the next run; a source's is not. */
    withTagsOut() {
        if (this.mayPass || this.remote.role === 'mirror')
            return this;
        return new RemoteError(this.remote, this.output, 'half-taken');
    }
    /** A refusal without a known cause is a lost race if others have taken refs of the push. */
    withLostRace(taken) {
        if (taken.length === 0 || !['declined', 'unexplained'].includes(this.kind))
            return this;
        return new RemoteError(this.remote, this.output, taken.some(_refs_js__WEBPACK_IMPORTED_MODULE_4__/* .isTag */ .dz) ? 'tag-exists' : 'overtaken');
    }
}
function lostRace(error) {
    return error instanceof RemoteError && ['overtaken', 'tag-exists'].includes(error.kind);
}
function lacksAtomicPushes(error) {
    return error instanceof RemoteError && error.kind === 'not-atomic';
}
function looksMissing(error) {
    return error instanceof RemoteError && error.looksMissing;
}


/***/ }),

/***/ 50069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ Remote)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/git/process/git.ts
var git = __webpack_require__(68678);
;// CONCATENATED MODULE: ./src/git/remote/http-session.ts

/** The reasons that `git push` words otherwise. */
const REASONS = new Map([
    ['non-fast forward', 'non-fast-forward'],
    ['expecting report', 'failure'],
]);
/** The refusals of these refs, worded as by `git push`, whose words the causes are told from. */
function refusalsIn(answer, refs) {
    return [...answer.matchAll(/^error (\S+) ?(.*)/gm)]
        .filter(([, ref = '']) => refs.includes(ref))
        .map(([, ref, reason = '']) => `[remote rejected] ${ref} (${REASONS.get(reason) ?? reason})`)
        .join('\n');
}
/**
 * git's own HTTP transport for one remote, spoken to as gitremote-helpers(7) describes. Kept open,
 * it lists the refs, pushes on top of them and lists them again, in one process and three requests.
 */
class HttpSession {
    child;
    ended;
    constructor(git, url, detached) {
        const helper = `remote-${new URL(url).protocol.slice(0, -1)}`;
        this.child = git.start([helper, url, url], detached);
        this.ended = new Promise((resolve) => this.child.on('close', resolve).on('error', () => resolve(null)));
    }
    /** Lists the refs, as only someone who may push can. Until a push, the answer stays the same. */
    list(options) {
        return this.ask('list for-push\n', options);
    }
    /** Pushes atomically and without force, provided that the refs still are as listed. */
    async push(refspecs, options) {
        const commands = [
            'option atomic true',
            'option progress true',
            ...refspecs.map((each) => `push ${each}`),
        ];
        const refs = refspecs.map((each) => each.slice(each.indexOf(':') + 1));
        const isAccepted = (answer) => refs.every((ref) => answer.split('\n').some((line) => `${line} `.startsWith(`ok ${ref} `)));
        const result = await this.ask(`${commands.join('\n')}\n\n`, options, isAccepted);
        return { ...result, stdout: Buffer.from(refusalsIn(result.stdout.toString(), refs)) };
    }
    async close() {
        this.child.stdin.end();
        this.child.stdout.resume();
        this.child.stderr.resume();
        await this.ended;
    }
    /** Sends commands, and reads the answer up to its empty line. One that is not good ends the session. */
    async ask(commands, options, isGood = () => true) {
        const { stdin, stdout } = this.child;
        const finish = (0,git/* watch */.wB)(this.child, options);
        let answer = Buffer.from('\n');
        let onData = () => undefined;
        const answered = new Promise((resolve) => {
            onData = (chunk) => {
                answer = Buffer.concat([answer, chunk]);
                if (answer.subarray(-2).toString() !== '\n\n')
                    return;
                // The reasons for a refusal come on the other pipe, and are complete only once that closes.
                if (isGood(answer.toString()))
                    resolve();
                else
                    stdin.end();
            };
        });
        stdout.on('data', onData);
        stdin.write(commands);
        const isAnswered = await Promise.race([
            answered.then(() => true),
            this.ended.then(() => false),
        ]);
        stdout.off('data', onData);
        return finish(isAnswered ? 0 : (await this.ended) || null);
    }
}

// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
// EXTERNAL MODULE: ./src/git/objects/pack.ts
var pack = __webpack_require__(79742);
// EXTERNAL MODULE: ./src/git/remote/remote-error.ts
var remote_error = __webpack_require__(77362);
;// CONCATENATED MODULE: ./src/git/remote/http/packets.ts
// git's pkt-line framing, as gitprotocol-common(5) describes it.
const FLUSH = '0000';
const DELIMITER = '0001';
function packet(line) {
    return `${(Buffer.byteLength(line) + 5).toString(16).padStart(4, '0')}${line}\n`;
}
/** The packets' contents, without the separators. Undefined unless the data is whole and ends in a flush. */
function readPackets(data) {
    const packets = [];
    let header = '';
    for (let offset = 0; offset < data.length;) {
        header = data.toString('latin1', offset, offset + 4);
        const end = offset + Math.max(4, parseInt(header, 16));
        if (!/^[0-9a-f]{4}$/.test(header) || end > data.length)
            return undefined;
        if (end > offset + 4)
            packets.push(data.subarray(offset + 4, end));
        offset = end;
    }
    return header === FLUSH ? packets : undefined;
}
function textOf(content) {
    return content.toString().replace(/\n$/, '');
}
/** Separates side-band packets into the data and what the server says to people. */
function splitBands(packets) {
    const join = (isData) => Buffer.concat(packets.filter((each) => (each[0] === 1) === isData).map((each) => each.subarray(1)));
    return { data: join(true), said: join(false).toString() };
}

// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/git/remote/http/request.ts


class Stalled extends Error {
}
/** One request over Node's kept-alive connections. It follows no redirect. */
async function request(url, { headers, body }, { signal, stallMs }) {
    const client = await (/^https:/i.test(url) ? Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 23)) : Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 37067, 23)));
    const method = body ? 'POST' : 'GET';
    const options = {
        method,
        headers: { ...headers, 'accept-encoding': 'gzip' },
        // Certificates are checked whatever Node's own variables say, as git would check them.
        rejectUnauthorized: true,
        // Until it is connected, a socket would otherwise have the five seconds of Node's agent.
        timeout: stallMs ?? 0,
    };
    const outgoing = client.request(url, options);
    const stop = () => void outgoing.destroy();
    let isStalled = false;
    outgoing.on('timeout', () => {
        isStalled = true;
        stop();
    });
    signal?.addEventListener('abort', stop);
    try {
        const reply = await new Promise((resolve, reject) => {
            outgoing.on('response', resolve).on('error', reject).end(body);
            if (signal?.aborted)
                stop();
        });
        const received = await (0,consumers_.buffer)(reply);
        return {
            status: reply.statusCode ?? 0,
            type: reply.headers['content-type'] ?? '',
            retryAfter: reply.headers['retry-after'],
            body: reply.headers['content-encoding'] === 'gzip' ? (0,external_node_zlib_.gunzipSync)(received) : received,
        };
    }
    catch (error) {
        throw isStalled ? new Stalled() : error;
    }
    finally {
        signal?.removeEventListener('abort', stop);
    }
}

;// CONCATENATED MODULE: ./src/git/remote/http/smart-http.ts






/** Some hosts speak git's protocol only to a client whose name starts like this. */
const USER_AGENT = 'git/2.31.0 (composer-release)';
const NO_OBJECT = '0'.repeat(40);
/**
 * git's HTTP protocol without git's processes, as gitprotocol-v2(5) and gitprotocol-pack(5) describe
 * it. It acts on a whole answer in that protocol, on a stall, and on a request to wait. Anything else
 * is for git to decide: the method returns undefined, and so does every call after that.
 */
class SmartHttp {
    url;
    authorization;
    identity;
    limits;
    /** What the server said in the reply that was left to git, which does not always show that. */
    unheard = '';
    /** What the server can do on a push, once `listForPush` has asked. */
    capabilities = [];
    isLeftToGit = false;
    constructor(url, authorization, identity, limits) {
        this.url = url;
        this.authorization = authorization;
        this.identity = identity;
        this.limits = limits;
    }
    get isUsable() {
        return !this.isLeftToGit;
    }
    /** Whether the server that `listForPush` asked has atomic pushes. */
    get isAtomic() {
        return this.capabilities.includes('atomic');
    }
    /** Lists the branches and tags, as only someone who may push can. */
    async listForPush() {
        const packets = await this.read('info/refs?service=git-receive-pack');
        const [refs = '', capabilities = '', more = ''] = packets
            ?.map(textOf)
            .join('\n')
            .split(/\0(.*)/) ?? [];
        this.capabilities = capabilities.split(' ');
        const isUsual = ['report-status', 'side-band-64k'].every((each) => this.capabilities.includes(each)) &&
            !this.capabilities.includes('object-format=sha256');
        return isUsual ? (0,git_refs/* parseRefs */.Y4)(refs + more) : this.leaveToGit();
    }
    async listRefs() {
        const prefixes = ['HEAD', 'refs/heads/', 'refs/tags/'].map((each) => `ref-prefix ${each}`);
        const lines = (await this.command('ls-refs', ['symrefs', 'peel', ...prefixes]))?.map(textOf);
        // A server that knows only the old protocol takes the request for something else.
        if (!lines?.every((line) => /^[0-9a-f]{40} \S/.test(line)))
            return this.leaveToGit();
        const asListedByGit = lines
            .join('\n')
            .replace(/^\w+ HEAD symref-target:(\S+).*/m, 'ref: $1\tHEAD')
            .replace(/ symref-target:\S+/g, '')
            .replace(/^(\w+) (\S+) peeled:(\w+)/gm, '$1 $2\n$3 $2^{}');
        return (0,git_refs/* parseRefs */.Y4)(asListedByGit);
    }
    /** Fetches objects by id. It offers none of its own, so the server learns nothing of the source. */
    async fetch({ wants, depth, filter }) {
        const packets = await this.command('fetch', [
            'no-progress',
            'ofs-delta',
            ...[...new Set(wants)].map((id) => `want ${id}`),
            ...(depth === undefined ? [] : [`deepen ${depth}`]),
            ...(filter === undefined ? [] : [`filter ${filter}`]),
            'done',
        ]);
        const start = packets?.findIndex((each) => textOf(each) === 'packfile') ?? -1;
        const objects = start < 0 ? [] : (0,pack/* readPack */.w)(splitBands(packets?.slice(start + 1) ?? []).data);
        const sent = new Set(objects?.map(({ type, content }) => (0,formats/* objectId */.Tu)('sha1', type, content)));
        return wants.every((id) => sent.has(id)) ? objects : this.leaveToGit();
    }
    /**
     * Sets the refs atomically, provided that they still are as `listed`, and returns what the server
     * said. The caller checks for a fast-forward. git may repeat a push that has landed, to no effect.
     */
    async push(updates, listed, pack) {
        const commands = updates.map(({ ref, id }, index) => {
            const capabilities = index === 0 ? '\0 report-status side-band-64k atomic' : '';
            return packet(`${(0,git_refs/* valueOf */.RP)(listed, ref) ?? NO_OBJECT} ${id} ${ref}${capabilities}`);
        });
        const body = Buffer.concat([Buffer.from(commands.join('') + FLUSH), pack]);
        const { data, said } = splitBands((await this.read('git-receive-pack', body)) ?? []);
        const [unpacked, ...report] = readPackets(data)?.map(textOf) ?? [];
        const refused = report.flatMap((line) => {
            const [, ref, reason] = /^ng (\S+) (.*)/.exec(line) ?? [];
            return ref === undefined ? [] : `[remote rejected] ${ref} (${reason})`;
        });
        const words = quoted(unpacked?.match(/^unpack (?!ok$)/) ? `${said}\n${unpacked}` : said);
        if (refused.length > 0)
            throw new remote_error/* RemoteError */.Hi(this.identity, [words, ...refused].join('\n'));
        const isAccepted = unpacked === 'unpack ok' && updates.every(({ ref }) => report.includes(`ok ${ref}`));
        return isAccepted ? words : this.leaveToGit(words);
    }
    command(name, args) {
        const body = packet(`command=${name}`) + DELIMITER + args.map(packet).join('') + FLUSH;
        return this.read('git-upload-pack', Buffer.from(body));
    }
    /** The packets of a reply. Failures are put in git's words, which their causes are told from. */
    async read(path, body) {
        if (this.isLeftToGit)
            return undefined;
        const reply = await this.send(path, body).catch((error) => {
            this.limits.signal?.throwIfAborted();
            if (error instanceof Stalled)
                throw new remote_error/* RemoteError */.Hi(this.identity, remote_error/* STALLED */.iu);
        });
        if (!reply)
            return this.leaveToGit();
        const { status, type, retryAfter } = reply;
        if (status === 200 && type.startsWith('application/x-git-'))
            return readPackets(reply.body) ?? this.leaveToGit();
        const said = /^(text\/plain|application\/json)/.test(type) ? quoted(reply.body.toString()) : '';
        const asksToWait = status === 429 || (status === 503 && retryAfter !== undefined);
        if (!asksToWait)
            return this.leaveToGit(said);
        const lines = [said, `The requested URL returned error: ${status}`];
        if (retryAfter !== undefined)
            lines.push(`Retry-After: ${retryAfter}`);
        throw new remote_error/* RemoteError */.Hi(this.identity, lines.join('\n'));
    }
    send(path, body) {
        const headers = {
            'user-agent': USER_AGENT,
            'cache-control': 'no-cache',
            ...(this.authorization && { authorization: this.authorization }),
            ...(path === 'git-upload-pack' && { 'git-protocol': 'version=2' }),
            ...(body && {
                'content-type': `application/x-${path}-request`,
                accept: `application/x-${path}-result`,
            }),
        };
        return request(`${this.url.replace(/\/+$/, '')}/${path}`, { headers, body }, this.limits);
    }
    leaveToGit(said = '') {
        this.isLeftToGit = true;
        this.unheard ||= said;
        return undefined;
    }
}
function quoted(said) {
    return said.replace(/^(?=.)/gm, 'remote: ');
}

;// CONCATENATED MODULE: ./src/git/remote/connection.ts




const FIRST_PAUSE_SECONDS = 0.5;
const MOST_RETRIES = 5;
/** The first pause after a rate limit of unknown length, as a share of `network-timeout`. */
const RATE_LIMIT_SHARE = 1 / 12;
/** How a git process that talks to this address is watched. */
function limitsFor({ transport }, network) {
    const { signal, timeoutSeconds, hasTerminal } = network;
    const isWatched = !hasTerminal && transport !== 'local';
    return { signal, detached: isWatched, stallMs: isWatched ? timeoutSeconds * 500 : undefined };
}
/**
 * The seconds to wait before the next try, or undefined to give up. The pauses double. A busy server
 * gets as long as it asks for, and else all the time that is left.
 */
function pauseAfter(error, { retries, left, timeoutSeconds }) {
    const { mayPass, isBusy, retryAfter, kind } = error;
    if (!mayPass || left <= 0 || (retryAfter ?? 0) > left)
        return undefined;
    const isOfUnknownLength = kind === 'rate-limited' && retryAfter === undefined;
    const first = isOfUnknownLength ? timeoutSeconds * RATE_LIMIT_SHARE : FIRST_PAUSE_SECONDS;
    const pause = Math.max(first * 2 ** retries, retryAfter ?? 0);
    if (isBusy)
        return Math.min(pause, left);
    return retries < MOST_RETRIES && pause <= left ? pause : undefined;
}
/** The ways to talk to one remote with its credential: git, and plain HTTP where that will do. */
class Connection {
    base;
    access;
    network;
    /** Undefined where only git can reach the remote. */
    http;
    limits;
    identity;
    credential;
    constructor(base, access, { label, role }, network) {
        this.base = base;
        this.access = access;
        this.network = network;
        const { address, source, direct } = access;
        this.limits = limitsFor(address, network);
        this.identity = {
            label,
            role,
            source,
            isSsh: address.transport === 'ssh',
            wording: network.wording,
        };
        this.credential = access;
        this.http =
            direct && new SmartHttp(address.url, direct.authorization, this.identity, this.limits);
    }
    get git() {
        return this.base.with(this.credential.variables, this.credential.config);
    }
    /** Runs git once, and returns what it printed. */
    async call(args) {
        return (await this.run(args)).stdout.toString();
    }
    run(args, input, config = []) {
        return this.exchange(() => this.git.with({}, config).attempt(args, { ...this.limits, input }));
    }
    /** Has git talk to the remote, and throws its failure by cause. */
    async exchange(work) {
        const { signal } = this.network;
        signal.throwIfAborted();
        const result = await work();
        const { exitCode, stdout, stderr, stalled } = result;
        if (exitCode === 0)
            return result;
        signal.throwIfAborted();
        if (stalled)
            throw new remote_error/* RemoteError */.Hi(this.identity, remote_error/* STALLED */.iu).withWords(stderr);
        throw new remote_error/* RemoteError */.Hi(this.identity, `${stderr}\n${stdout.toString()}`);
    }
    openSession() {
        return new HttpSession(this.git, this.access.address.url, this.limits.detached);
    }
    /** Repeats an operation after faults that may pass, within `network-timeout`. */
    async retrying(operation) {
        const { reporter, signal, timeoutSeconds } = this.network;
        let deadline;
        if (this.http)
            this.http.unheard = '';
        for (let retries = 0;; retries++) {
            try {
                return await this.followingRedirect(operation);
            }
            catch (error) {
                if (!(error instanceof remote_error/* RemoteError */.Hi))
                    throw error;
                // Counted from the first failure, so that a long download is retried too.
                const now = Date.now();
                deadline ??= now + timeoutSeconds * 1000;
                const pause = pauseAfter(error, { retries, left: (deadline - now) / 1000, timeoutSeconds });
                if (pause === undefined)
                    throw error.withWords(this.http?.unheard);
                const fault = error.isBusy ? 'is busy' : 'did not answer properly';
                reporter.info(`${this.identity.label} ${fault}; trying again in ${+pause.toFixed(1)} s.`);
                await (0,promises_.setTimeout)(pause * 1000, undefined, { signal });
            }
        }
    }
    /** Repeats an operation after a redirect that its credential could not follow. */
    async followingRedirect(operation) {
        const used = this.credential;
        try {
            return await operation();
        }
        catch (error) {
            const { afterRedirect } = this.access;
            const isRedirect = error instanceof remote_error/* RemoteError */.Hi && error.kind === 'redirected';
            if (!isRedirect || !afterRedirect || used === afterRedirect)
                throw error;
            this.credential = afterRedirect;
            return operation();
        }
    }
}

;// CONCATENATED MODULE: ./src/git/remote/remote.ts




const PUSH = ['push', '--porcelain', '--no-verify', '--no-follow-tags', '--recurse-submodules=no'];
const FETCH = [
    'fetch',
    '--progress',
    '--no-tags',
    '--no-prune',
    '--no-write-fetch-head',
    '--no-recurse-submodules',
    // Keeps remote-tracking branches where they are.
    '--refmap=',
];
/** One remote repository, reached with its own credential. Nothing here deletes a ref. */
class Remote {
    access;
    network;
    address;
    label;
    connection;
    /** Open from `listForPush` until the next push. */
    session;
    /** The refs that the next push builds on. */
    listed;
    isListedForPush = false;
    /** True until the host says otherwise. */
    isAtomic = true;
    constructor(git, access, identity, network) {
        this.access = access;
        this.network = network;
        this.address = access.address;
        this.label = identity.label;
        this.connection = new Connection(git, access, identity, network);
    }
    /** A refusal that is about this remote. `problem` goes on from its label. */
    refusal(problem, remedy) {
        return new errors/* UserError */.yo(`${this.label} ${problem}`, { subject: this.label, remedy });
    }
    async listRefs() {
        const { connection, access } = this;
        const refs = await connection.retrying(async () => (await connection.http?.listRefs()) ??
            (0,git_refs/* parseRefs */.Y4)(await connection.call(['ls-remote', '--symref', '--', access.url])));
        if (!this.isListedForPush)
            this.listed = refs;
        return refs;
    }
    /** Asks the server for push access and for an atomic push, and sends nothing. */
    async checkPushAccess(anyCommit) {
        await this.connection
            .retrying(async () => (await this.listWithoutGit()) ?? this.pushNothing(anyCommit))
            .catch((error) => this.giveUpAtomic(error));
    }
    /** Reads the refs and asks for push access. Over HTTP one request does both; `close` must follow. */
    async listForPush(anyCommit) {
        this.isListedForPush = true;
        if (this.address.transport !== 'http') {
            const refs = (this.listed = await this.listRefs());
            await this.checkPushAccess(anyCommit);
            return refs;
        }
        const refs = await this.connection.retrying(async () => {
            await this.close();
            const listed = await this.listWithoutGit();
            return (this.listed =
                listed ?? (await this.listIn((this.session = this.connection.openSession()))));
        });
        const [known] = [
            ...refs.branches.values(),
            ...[...refs.tags.values()].map(({ object }) => object),
        ];
        if (known === undefined)
            await this.checkEmpty(anyCommit);
        else if (known.length !== anyCommit.length)
            throw new remote_error/* RemoteError */.Hi(this.connection.identity, '', 'hash-algorithm');
        return refs;
    }
    /** Checks what a list without refs leaves open. A host that creates repositories on a push lists a missing one so. */
    async checkEmpty(anyCommit) {
        await this.listRefs();
        // Only a server with SHA-1 is listed without git.
        const isBothSha1 = !this.session && anyCommit.length === 40;
        if (!isBothSha1)
            await this.connection
                .retrying(() => this.pushNothing(anyCommit))
                .catch((error) => this.giveUpAtomic(error));
    }
    /** Has git go through a push as far as that sends nothing. */
    pushNothing(anyCommit) {
        const probe = `${anyCommit}:refs/heads/composer-release-access-check`;
        return this.connection.call([...PUSH, '--dry-run', '--atomic', '--', this.access.url, probe]);
    }
    /** Asks what git's own HTTP transport leaves to the push itself: whether that can be atomic. */
    async checkAtomicPush(anyCommit) {
        if (this.session)
            await this.checkPushAccess(anyCommit);
    }
    async close() {
        const { session } = this;
        this.session = undefined;
        await session?.close();
    }
    /** Fetches objects by id and changes no ref. `from` is the remote's name, where it has one. */
    async fetch(ids, flags, from) {
        await this.fetchWith([], ids, flags, from ?? this.access.url);
    }
    /** As `fetch`, for a throw-away git directory that is to get only what `filter` lets through. */
    async fetchFiltered(ids, flags, filter) {
        // git accepts missing objects only from a remote that has a name, and a path cannot be one.
        const config = [
            ['remote.partial.url', this.access.url],
            ['remote.partial.promisor', 'true'],
            ['remote.partial.partialCloneFilter', filter],
        ];
        await this.fetchWith(config, ids, [...flags, `--filter=${filter}`], 'partial');
    }
    async fetchWith(config, ids, flags, from) {
        const args = [...FETCH, ...flags, '--stdin', '--', from];
        await this.connection.retrying(() => this.connection.run(args, `${[...new Set(ids)].join('\n')}\n`, config));
    }
    /**
     * Pushes without force, and reads the refs back: all or none, or else one by one with the tags last.
     * A `pack` of all that the remote lacks vouches for a fast-forward, and lets the push go without git.
     */
    async push(updates, pack) {
        if (this.isAtomic) {
            try {
                return await this.pushAndVerify(updates, ['--atomic'], pack);
            }
            catch (error) {
                this.giveUpAtomic(error);
            }
        }
        for (const update of (0,git_refs/* tagsLast */.sv)(updates))
            await this.pushAndVerify([update], []);
    }
    /** Replaces the release pull request's branch, provided that it still is at `expected`. */
    overwrite(update, expected) {
        return this.pushAndVerify([update], [`--force-with-lease=${update.ref}:${expected ?? ''}`]);
    }
    /** Notes a host without atomic pushes, which git finds before it sends anything. Throws any other failure. */
    giveUpAtomic(error) {
        if (!(0,remote_error/* lacksAtomicPushes */.g3)(error))
            throw error;
        this.noteNotAtomic();
    }
    noteNotAtomic() {
        if (!this.isAtomic)
            return;
        this.isAtomic = false;
        this.network.reporter.info(`${this.label} has no atomic pushes, so it gets the branch first and the tag last.`);
    }
    async pushAndVerify(updates, flags, pack) {
        const { connection } = this;
        const shown = await connection.retrying(async () => {
            try {
                return await this.send(updates, flags, pack);
            }
            catch (error) {
                return await this.recover(error, updates);
            }
            finally {
                await this.close();
            }
        });
        const refs = shown ?? (await connection.retrying(() => this.readBack()));
        const names = (await this.lacking(refs, updates)).map(({ ref }) => ref);
        if (names.length === 0)
            return;
        throw this.refusal(`accepted the push, but ${names.join(' and ')} did not read back as pushed.`, 'Check its hooks and proxies, and run again.');
    }
    /** The refs after a push that has landed although its reply was lost. Throws the failure of any other. */
    async recover(error, updates) {
        // A request to wait holds for a look at the refs too.
        if (!(error instanceof remote_error/* RemoteError */.Hi) || error.isBusy || (0,remote_error/* lacksAtomicPushes */.g3)(error))
            throw error;
        const refs = await this.readBack().catch(() => undefined);
        if (!refs)
            throw error;
        const differing = (0,git_refs/* notAsPushed */.xH)(refs, updates);
        const hasTags = updates.some(git_refs/* isTag */.dz) && !differing.some(git_refs/* isTag */.dz);
        if ((hasTags ? await this.lacking(refs, updates) : differing).length === 0)
            return refs;
        const failure = error.withLostRace(this.listed ? (0,git_refs/* takenByOthers */.yL)(updates, this.listed, refs) : []);
        throw hasTags ? failure.withTagsOut() : failure;
    }
    /** The updates that the refs do not show. A branch shows one too if someone has already built on it. */
    async lacking(refs, updates) {
        const lacking = [];
        for (const update of (0,git_refs/* notAsPushed */.xH)(refs, updates)) {
            const tip = (0,git_refs/* isTag */.dz)(update) ? undefined : (0,git_refs/* valueOf */.RP)(refs, update.ref);
            if (tip === undefined || !(await this.leadsBack(tip, update.id)))
                lacking.push(update);
        }
        return lacking;
    }
    async leadsBack(tip, ancestor) {
        await this.fetch([tip], []);
        const args = ['merge-base', '--is-ancestor', ancestor, tip];
        return (await this.connection.git.attempt(args)).exitCode === 0;
    }
    /** Pushes once, and passes on what the server says. An open session also reads the refs back. */
    async send(updates, flags, pack) {
        const { connection, listed } = this;
        const session = flags.includes('--atomic') ? this.session : undefined;
        const refspecs = updates.map(({ id, ref }) => `${id}:${ref}`);
        const withGit = () => session
            ? connection.exchange(() => session.push(refspecs, connection.limits))
            : connection.run([...PUSH, '--progress', ...flags, '--', this.access.url, ...refspecs]);
        const output = (pack && listed && (await connection.http?.push(updates, listed, pack))) ??
            (await withGit()).stderr;
        for (const line of (0,remote_error/* wordsIn */.Hn)(output).filter((each) => each.startsWith('remote:')))
            this.network.reporter.info(`${this.label} says${line.slice('remote'.length)}`);
        return session && this.listIn(session).catch(() => undefined);
    }
    async listIn(session) {
        const { stdout } = await this.connection.exchange(() => session.list(this.connection.limits));
        return (0,git_refs/* parseRefs */.Y4)(stdout.toString());
    }
    async listWithoutGit() {
        const { http } = this.connection;
        const refs = await http?.listForPush();
        if (refs && !http?.isAtomic)
            this.noteNotAtomic();
        return refs;
    }
    /** Lists the refs without HEAD, which GitHub names only along with a ref for every pull request. */
    async readBack() {
        return ((await this.listWithoutGit()) ??
            (0,git_refs/* parseRefs */.Y4)(await this.connection.call(['ls-remote', '--heads', '--tags', '--', this.access.url])));
    }
}


/***/ }),

/***/ 96623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Pruner)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81532);
/* harmony import */ var _objects_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63859);



/** Removes excluded paths from trees, remembering results since history repeats most subtrees. */
class Pruner {
    objects;
    patterns;
    isExcluded;
    scopes;
    constructor(objects, patterns) {
        this.objects = objects;
        this.patterns = patterns;
        // These are git's paths, so a backslash is no separator and every system gets the same tree.
        this.isExcluded = picomatch__WEBPACK_IMPORTED_MODULE_1___default()([...patterns], { dot: true, nonegate: true, windows: false });
        this.scopes = patterns.map((pattern) => picomatch__WEBPACK_IMPORTED_MODULE_1___default().scan(pattern, { nonegate: true }));
    }
    async prune(tree) {
        if (this.patterns.length === 0)
            return tree;
        return (await this.pruneAt('', tree)) ?? this.objects.write('tree', Buffer.alloc(0));
    }
    pruneAt(prefix, tree) {
        return this.pruned(tree + prefix, prefix, tree);
    }
    pruned = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((_, prefix, tree) => this.rewrite(prefix, tree));
    /** Undefined when nothing is left, since git has no empty folders. */
    async rewrite(prefix, tree) {
        const entries = await this.objects.entries(tree);
        const kept = await Promise.all(entries.map((entry) => this.rewriteEntry(prefix, entry)));
        if (kept.every((entry, index) => entry?.id === entries[index]?.id))
            return tree;
        const left = kept.filter((entry) => entry !== undefined);
        return left.length === 0 ? undefined : this.objects.write('tree', (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .serializeTree */ .Lj)(left));
    }
    async rewriteEntry(prefix, entry) {
        const path = prefix + (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .fromRaw */ .nH)(entry.rawName);
        if (this.isExcluded(path))
            return undefined;
        if (!(0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .isFolderMode */ .c6)(entry.mode) || !this.mayMatchBelow(`${path}/`))
            return entry;
        const id = await this.pruneAt(`${path}/`, entry.id);
        return id === undefined ? undefined : { ...entry, id };
    }
    mayMatchBelow(prefix) {
        return this.scopes.some(({ base, isGlob }) => `${base}/`.startsWith(prefix) || (isGlob && (base === '' || prefix.startsWith(`${base}/`))));
    }
}


/***/ }),

/***/ 49525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ FetchedObjects)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70370);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _objects_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63859);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23709);





/** Reads from a throw-away store, and fetches into it just the trees and files that it lacks. */
class FetchedObjects {
    store;
    download;
    /** The fetches that have not started yet, and that further ids can join. */
    batches = new Map();
    inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(1);
    constructor(store, download) {
        this.store = store;
        this.download = download;
    }
    tree = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((id) => new _tree_js__WEBPACK_IMPORTED_MODULE_2__/* .Tree */ .PH(this, id));
    /** The tree of a commit or tag. One that is not here is fetched without its files and history. */
    async treeAt(id) {
        return this.tree((await this.read(id, 'commit')).id);
    }
    async entries(tree) {
        return (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTree */ .cZ)((await this.read(tree, 'object')).content, this.store.algorithm);
    }
    async blob(id) {
        return (await this.read(id, 'object')).content;
    }
    write(type, content) {
        return this.store.write(type, content);
    }
    /** Reads an object; for a commit, its tree. */
    async read(id, wanted) {
        await this.store.flush();
        const name = wanted === 'commit' ? `${id}^{tree}` : id;
        const read = () => this.store.reader.read(name);
        const object = (await read()) ?? (await this.request(id, wanted).then(read));
        if (object)
            return object;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The remote did not send ${id}. Run again.`);
    }
    /** Fetches an object in one request with all others that are being looked for. */
    request = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((id, wanted) => {
        const batch = this.batches.get(wanted) ?? { ids: [], done: this.fetchBatch(id, wanted) };
        this.batches.set(wanted, batch);
        batch.ids.push(id);
        return batch.done;
    });
    fetchBatch(first, wanted) {
        return this.inTurn(async () => {
            // The reader answers in order, so after this answer every earlier read has joined.
            await this.store.has(first);
            const ids = this.batches.get(wanted)?.ids ?? [];
            this.batches.delete(wanted);
            await this.download.named(ids, wanted === 'commit' ? 1 : undefined);
        });
    }
}


/***/ }),

/***/ 23709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ Tree),
/* harmony export */   Yb: () => (/* binding */ MOST_LINKS)
/* harmony export */ });
/* unused harmony export TreeFiles */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81532);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59148);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _objects_formats_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63859);
/* harmony import */ var _exclude_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96623);






/** The files of a commit or folder. What the clone lacks is fetched, so undefined means "not in this tree". */
class Tree {
    objects;
    id;
    constructor(objects, id) {
        this.objects = objects;
        this.id = id;
    }
    /** What is at its top, by name. */
    entries = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => {
        const entries = await this.objects.entries(this.id);
        return new Map(entries.map((entry) => [(0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .fromRaw */ .nH)(entry.rawName), entry]));
    });
    /** All files and folders at any depth, by path. A folder comes before what it holds. */
    async walk(prefix = '') {
        const entries = [...(await this.entries())];
        const below = await Promise.all(entries.flatMap(([name, entry]) => this.inner(entry)?.walk(`${prefix}${name}/`) ?? []));
        return entries
            .map(([name, entry]) => [prefix + name, entry])
            .concat(...below);
    }
    /** The whole tree as a project's files, in which links are followed. */
    files = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => TreeFiles.of(this));
    async entry(path) {
        if (path === '.')
            return { mode: _objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER_MODE */ .Zo, rawName: '', id: this.id };
        const parent = await this.folder(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path));
        return (await parent?.entries())?.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
    }
    /** The content of an ordinary file. No link is followed. */
    async read(path) {
        const entry = await this.entry(path);
        return entry && (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .isFileMode */ .sB)(entry.mode) ? this.contentOf(entry) : undefined;
    }
    contentOf({ id }) {
        return this.objects.blob(id);
    }
    /** A folder, less the paths or globs in `exclude`. */
    async folder(path, exclude = []) {
        const whole = path === '.' ? this : this.inner(await this.entry(path));
        if (!whole || exclude.length === 0)
            return whole;
        return this.objects.tree(await new _exclude_js__WEBPACK_IMPORTED_MODULE_4__/* .Pruner */ .T(this.objects, exclude).prune(whole.id));
    }
    /** The same tree with new content for some of its files. */
    async withEdits(edits) {
        if (edits.size === 0)
            return this;
        const entries = [...(await this.entries())].map(async ([name, entry]) => {
            const content = (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .isFileMode */ .sB)(entry.mode) ? edits.get(name) : undefined;
            if (content)
                return { ...entry, id: this.objects.write('blob', content) };
            const folder = await this.inner(entry)?.withEdits((0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .editsIn */ .JK)(name, edits));
            return { ...entry, id: folder?.id ?? entry.id };
        });
        return this.objects.tree(this.objects.write('tree', (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .serializeTree */ .Lj)(await Promise.all(entries))));
    }
    /** The files that differ from an older tree's, at any depth. No file's content is read. */
    changesFrom(older) {
        return Tree.changes(older, this, '');
    }
    static async changes(older, newer, prefix) {
        if (older?.id === newer?.id)
            return [];
        const [old, current] = await Promise.all([older?.entries(), newer?.entries()]);
        const fileOf = (entry) => entry && (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolderMode */ .c6)(entry.mode) ? undefined : entry;
        const names = new Set([...(old?.keys() ?? []), ...(current?.keys() ?? [])]);
        const changes = [...names].map(async (name) => {
            const path = prefix + name;
            const [was, is] = [old?.get(name), current?.get(name)];
            const [before, after] = [fileOf(was), fileOf(is)];
            const below = await Tree.changes(older?.inner(was), newer?.inner(is), `${path}/`);
            const isSame = before?.id === after?.id && before?.mode === after?.mode;
            return isSame ? below : [{ path, before, after }, ...below];
        });
        return (await Promise.all(changes)).flat();
    }
    inner(entry) {
        return entry && (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolderMode */ .c6)(entry.mode) ? this.objects.tree(entry.id) : undefined;
    }
}
const MOST_LINKS = 16;
/** A whole tree as `Files`. All its folders are read at once, and a file only when it is asked for. */
class TreeFiles {
    tree;
    entries;
    links;
    children = new Map([['.', []]]);
    constructor(tree, entries, links) {
        this.tree = tree;
        this.entries = entries;
        this.links = links;
        for (const [file, { mode }] of entries) {
            if ((0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolderMode */ .c6)(mode))
                this.children.set(file, []);
            this.children.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file))?.push(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file));
        }
    }
    static async of(tree) {
        const entries = await tree.walk();
        const links = entries
            .filter(([, { mode }]) => mode === _objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .SYMLINK_MODE */ .GN)
            .map(async ([file, link]) => {
            const target = (await tree.contentOf(link)).toString();
            return [file, (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file), target)];
        });
        return new TreeFiles(tree, new Map(entries), new Map(await Promise.all(links)));
    }
    /** Follows symbolic links, so that an edit changes the file and leaves the link. */
    resolve(file) {
        let resolved = '.';
        for (const name of file.split('/')) {
            resolved = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(resolved, name);
            for (let step = 0; step < MOST_LINKS; step++)
                resolved = this.links.get(resolved) ?? resolved;
        }
        return resolved;
    }
    kind(file) {
        const resolved = this.resolve(file);
        if (this.children.has(resolved))
            return 'folder';
        const entry = this.entries.get(resolved);
        return entry && (entry.mode === _objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .SUBMODULE_MODE */ .Fe ? 'submodule' : 'file');
    }
    list(folder) {
        return this.children.get(folder) ?? [];
    }
    async read(file) {
        const entry = this.entries.get(this.resolve(file));
        return entry && (0,_objects_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .isFileMode */ .sB)(entry.mode) ? this.tree.contentOf(entry) : undefined;
    }
}


/***/ }),

/***/ 28606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ DraftTree),
/* harmony export */   p: () => (/* binding */ writeWorkingTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _objects_formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63859);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60910);




/** A tree in the making. It has an index of its own, so the working copy is at most read. */
class DraftTree {
    repository;
    git;
    constructor(repository, git) {
        this.repository = repository;
        this.git = git;
    }
    static async ofCommit(repository, commit) {
        const git = repository.git.with({ GIT_INDEX_FILE: repository.scratch.newPath() });
        await git.pipe(['read-tree', commit]);
        return new DraftTree(repository, git);
    }
    /** Starts from the working copy's index, which knows the files that are not to be looked at. */
    static ofIndex(repository) {
        const index = repository.scratch.newPath();
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(repository.indexPath, index, { preserveTimestamps: true });
        return new DraftTree(repository, repository.git.with({ GIT_INDEX_FILE: index }));
    }
    /** `files` gives each edited file its mode, and resolves links. */
    async applyEdits(edits, files) {
        const { objects } = this.repository;
        const entries = [...edits].map(([edited, content]) => {
            const file = files.resolve(edited);
            const mode = files.entries.get(file)?.mode ?? _objects_formats_js__WEBPACK_IMPORTED_MODULE_2__/* .FILE_MODE */ .rE;
            return `${mode} ${objects.write('blob', content)}\t${file}\0`;
        });
        await objects.flush();
        await this.git.pipe(['update-index', '-z', '--index-info'], entries.join(''));
    }
    /** Takes in the tracked files as they are on disk. */
    async addTracked() {
        // git would rewrite a file that it wrongly takes for changed.
        const { misjudged } = await (0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .readStatus */ .rk)(this.repository);
        const pathspecs = ['.', ...misjudged.map((file) => `:(exclude,literal)${file}`)];
        await this.git.pipe(['add', '--update', '--pathspec-from-file=-', '--pathspec-file-nul'], pathspecs.join('\0'));
    }
    /** Takes in what the `commit-paths` match on disk, ignored or not. */
    async addCommitPaths(pathspecs) {
        if (pathspecs.length === 0)
            return;
        try {
            await this.git.pipe(['add', '--force', '--', ...pathspecs]);
        }
        catch (error) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`commit-paths could not be added. Correct it, or build the files first. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        }
    }
    async addFiles(files) {
        await this.git.pipe(['update-index', '--add', '--replace', '-z', '--stdin'], files.join('\0'));
    }
    /** Returns the id of the tree as it is now. */
    write() {
        return this.git.run('write-tree');
    }
}
/** Installed packages, and repositories inside this one, which git lists as folders. */
const NOT_THE_PROJECTS = /(^|\/)(vendor|node_modules)\/|\/$/;
/** The tree that committing the whole working copy would give. New objects go to `store`, not the clone. */
async function writeWorkingTree(repository, store) {
    const { changed, untracked } = await (0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .readStatus */ .rk)(repository);
    const files = [...changed, ...untracked.filter((file) => !NOT_THE_PROJECTS.test(file))];
    if (files.length === 0)
        return repository.head;
    const index = repository.scratch.newPath();
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(repository.indexPath))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(repository.indexPath, index);
    const git = repository.git.with({ ...store.location, GIT_INDEX_FILE: index }, [
        ['core.splitIndex', 'false'],
        ['core.safecrlf', 'false'],
    ]);
    const update = ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'];
    await git.pipe(update, files.join('\0'));
    return (await git.pipe(['write-tree', '--missing-ok'])).toString().trim();
}


/***/ }),

/***/ 60910:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ requireClean),
/* harmony export */   Jp: () => (/* binding */ listBuilt),
/* harmony export */   rk: () => (/* binding */ readStatus)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48992);




/** A file whose content alone differs from the index, which has HEAD's. */
const ONLY_ON_DISK = /^1 \.M N\.\.\. (100\d+) \1 \1 \w+ (\w+) /;
async function isAsCheckedOut({ root, git, objects }, file, blob) {
    const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
    if (objects.idOf('blob', bytes) === blob)
        return true;
    // Only a blob with carriage returns can come out otherwise than it goes back in.
    if (!(await objects.reader.read(blob))?.content.includes('\r\n'))
        return false;
    return bytes.equals(await git.pipe(['cat-file', '--filters', `--path=${file}`, blob]));
}
async function listStatus({ git }, args) {
    const flags = ['--porcelain=v2', '-z', '--no-renames', '--untracked-files=all'];
    const listing = await git.with({ GIT_OPTIONAL_LOCKS: '0' }).pipe(['status', ...flags, ...args]);
    return listing
        .toString()
        .split('\0')
        .filter((line) => /^[1u?!] /.test(line));
}
function fileOf(line) {
    const fields = { '1': 8, u: 10 }[line.charAt(0)] ?? 1;
    return line.split(' ').slice(fields).join(' ');
}
/** Reads what differs from HEAD, apart from what the `built` pathspecs match. */
async function readStatus(repository, built = []) {
    const status = { changed: [], untracked: [], misjudged: [] };
    for (const line of await listStatus(repository, [
        '--',
        ...built.map((each) => `:(exclude)${each}`),
    ])) {
        const file = fileOf(line);
        const blob = ONLY_ON_DISK.exec(line)?.[2];
        if (line.startsWith('?'))
            status.untracked.push(file);
        else if (blob && (await isAsCheckedOut(repository, file, blob)))
            status.misjudged.push(file);
        else
            status.changed.push(file);
    }
    return status;
}
/** Lists the files under these pathspecs that are not as HEAD has them. */
async function listBuilt(repository, pathspecs, { withIgnored = false } = {}) {
    if (pathspecs.length === 0)
        return [];
    return (await listStatus(repository, [...(withIgnored ? ['--ignored'] : []), '--', ...pathspecs])).map(fileOf);
}
function requireClean({ root }, changed) {
    if (changed.length === 0)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The working copy at ${root} is not clean: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(changed)} ${changed.length === 1 ? 'has' : 'have'} uncommitted changes. Commit or stash them.`);
}


/***/ }),

/***/ 41635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ PullRequestsOff),
/* harmony export */   B$: () => (/* binding */ alreadyExists),
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   e$: () => (/* binding */ MalformedReply)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _reporter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65622);
/* harmony import */ var _transport_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12215);



/** A reply with a good status that does not hold what the host documents. */
class MalformedReply extends Error {
}
class PullRequestsOff extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    constructor(repository) {
        super(`Pull requests are switched off in ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(repository)}. Turn them on in its settings, or use "publish: push".`);
    }
}
function refusalOf(error) {
    const { status, headers, data } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)((0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(error).response);
    if (typeof status !== 'number')
        return undefined;
    const { message, errors } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(data);
    const details = (Array.isArray(errors) ? errors : []).map((entry) => {
        const { message, field, code } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(entry);
        return typeof entry === 'string' ? entry : (message ?? [field, code].join(' ').trim());
    });
    const parts = [message, ...details].filter((part) => typeof part === 'string');
    return { status, headers: (0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(headers), text: parts.join(': ') };
}
function alreadyExists(error) {
    const refusal = refusalOf(error);
    return (refusal?.status === 409 || (refusal?.status === 422 && /already[ _]exists/i.test(refusal.text)));
}
function explain(error, attempt, access) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
        return error;
    const failure = `Could not ${attempt.goal} in ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(access.repository)}`;
    if (error instanceof MalformedReply) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${failure}: the reply from ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(access.apiUrl)} is empty or malformed. Check that GITHUB_API_URL is ${access.host.name}'s API address, then run again.`);
    }
    const refusal = refusalOf(error);
    if (!refusal) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${failure}: the request to ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(access.apiUrl)} failed with ${(0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteReply */ .HJ)((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), access.token)}. Check the network and GITHUB_API_URL, then run again.`);
    }
    const words = refusal.text && ` ${(0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteReply */ .HJ)(refusal.text, access.token)}`;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${failure}: ${access.host.name} answered ${refusal.status}${words}.`, {
        subject: access.repository,
        remedy: remedy(refusal, attempt, access),
    });
}
function remedy(refusal, { permission }, { host, tokenSetting, wording = _reporter_js__WEBPACK_IMPORTED_MODULE_1__/* .BY_SETTING_NAME */ .Bz }) {
    const { status, text } = refusal;
    if (isRateLimit(refusal)) {
        return `The rate limit for ${tokenSetting} is reached. Run again ${whenLimitEnds(refusal)}.`;
    }
    if (status === 401)
        return `The ${tokenSetting} is wrong or has expired. Set a valid one.`;
    if (status === 403 && /not permitted to create or approve pull requests/i.test(text)) {
        return `Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, in the repository and its organisation, or set ${wording.secret(tokenSetting)} to an App or personal token.`;
    }
    if ([403, 423].includes(status) && /\barchived\b/i.test(text)) {
        return 'Unarchive the repository in its settings, then run again.';
    }
    if (status === 403 || status === 404) {
        const where = tokenSetting === 'token'
            ? 'in a workflow, add that under "permissions:"'
            : "a workflow's own token reaches no other repository";
        return `Check the repository's name, and give ${tokenSetting} the permission "${permission}" on it; ${where}.`;
    }
    if (/upload assets to an immutable release/i.test(text))
        return 'It was published without that file. Take the file out of assets for this run, or release a higher version.';
    if (/immutable release/i.test(text)) {
        return 'GitHub never frees such a tag name. Release a higher version.';
    }
    return status >= 500
        ? `Retrying did not help. Run again when ${host.name} has recovered.`
        : `Mend what ${host.name} names, checking the repository's rules as well, then run again.`;
}
function isRateLimit({ status, headers, text }) {
    const limited = headers['retry-after'] || headers['x-ratelimit-remaining'] === '0';
    return status === 429 || (status === 403 && (Boolean(limited) || /rate limit/i.test(text)));
}
function whenLimitEnds({ headers }) {
    const seconds = Number(headers['retry-after']);
    const end = new Date(seconds > 0 ? Date.now() + seconds * 1000 : Number(headers['x-ratelimit-reset']) * 1000);
    return Number.isNaN(end.getTime()) ? 'later' : `after ${end.toISOString().slice(0, 19)}Z`;
}


/***/ }),

/***/ 48828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* binding */ GITEA_API_PATH),
/* harmony export */   Hd: () => (/* binding */ isGitea),
/* harmony export */   LL: () => (/* binding */ GITEA)
/* harmony export */ });
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71482);
/* harmony import */ var _transport_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12215);


const GITEA_API_PATH = '/api/v1';
/** How long a busy server is given to work a push off. */
const MOST_SECONDS_FOR_A_TAG = 20;
/** Whether the repository's newest activities show that the tag's push is being worked off. */
async function hasNoticed(api, tag) {
    // A token that may not read them waits for the whole time.
    const activities = await api.send('GET', '/activities/feeds', { limit: 50 }).catch(() => []);
    return (0,_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(activities)
        .map(_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)
        .some((each) => each.op_type === 'push_tag' && each.ref_name === `refs/tags/${tag}`);
}
/** Gitea and Forgejo. They ignore any query that they do not know. */
const GITEA = {
    name: 'Gitea',
    pullPath: 'pulls',
    pageSize: { limit: 50 },
    lastUpdatedFirst: { sort: 'recentupdate' },
    refusals: {
        archived: /This repo is archived|Repo: \S+ is archived/,
        signatures: /is protected from unverified commit/,
        'tag-rule': /Tag \S+ is protected/,
        protected: /branch \S+ is protected from/,
        forbidden: /User permission denied|is not authorized to (read|write)/,
        missing: /Cannot find repository/,
    },
    showsWriteAccess: false,
    signsCommits: false,
    assetPath: (release, asset) => `/releases/${release}/assets/${asset}`,
    /** A pull request lists its commits as they were before the rebase, under other ids. */
    async countRebased(api, pull, before) {
        const keyOf = (time, message) => `${time} ${String(message).trim()}`;
        const own = new Set();
        const query = { pull, verification: false, files: false };
        for await (const page of api.pages('/pulls/{pull}/commits', query)) {
            for (const { author, message } of page.map((each) => (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)((0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(each).commit)))
                own.add(keyOf(Date.parse(String((0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(author).date)) / 1000, message));
        }
        // The pull request's last commit is not among those before it.
        const most = Math.max(0, Math.min(own.size - 1, before.length));
        const foreign = before
            .slice(0, most)
            .findIndex((each) => !own.has(keyOf(each.authorTime, each.message)));
        return foreign < 0 ? most : foreign;
    },
    latest: () => ({}),
    // A tag leads to its draft here.
    findDraft: () => Promise.resolve(undefined),
    /** Gitea works a push off in the background. Until then a new mirror counts as empty, and a draft for the tag gets published. */
    async makeRelease(api, { tag, draft, isTagNew }, create) {
        const isReady = async () => draft ? hasNoticed(api, tag) : (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(await api.send('GET', '')).empty !== true;
        for (let waited = 0; isTagNew && waited < MOST_SECONDS_FOR_A_TAG && !(await isReady()); waited++)
            await api.wait(1);
        if (!draft)
            return create();
        // The activity is noted just before the tag itself.
        await api.wait(1);
        const { id } = await create();
        await api.wait(1);
        const made = (0,_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .readRelease */ .iJ)(await api.send('GET', '/releases/{id}', { id }));
        return made.isDraft
            ? made
            : (0,_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .readRelease */ .iJ)(await api.send('PATCH', '/releases/{id}', { id, draft: true }));
    },
};
/** Asks a server whether it is Gitea. Any other answer, or none, is a no. */
async function isGitea(serverUrl, send) {
    try {
        const url = `${serverUrl}${GITEA_API_PATH}/version`;
        const reply = await (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fetchWhole */ .OR)(url, { redirect: 'manual' }, { timeout: 10_000, send });
        const { version, url: documentation } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(await reply.json());
        // A server that wants a login refuses, and points to the server's own description of its API.
        return typeof version === 'string' || String(documentation).endsWith('/api/swagger');
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 64055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sc: () => (/* binding */ isRunByGitHub),
/* harmony export */   U0: () => (/* binding */ GITHUB),
/* harmony export */   d7: () => (/* binding */ gitHubApiOf)
/* harmony export */ });
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71482);

/** github.com, GitHub Enterprise Cloud and GitHub Enterprise Server. */
const GITHUB = {
    name: 'GitHub',
    pullPath: 'pull',
    pageSize: { per_page: 100 },
    lastUpdatedFirst: { sort: 'updated', direction: 'desc' },
    refusals: {
        archived: /repository was archived/i,
        'workflow-check': /Unable to determine if workflow can be created or updated/i,
        workflows: /refusing to allow .* workflow/i,
        'secret-scanning': /push cannot contain secrets|push protection/i,
        signatures: /must have (verified|valid) signatures/i,
        'private-email': /GH007/,
        'burnt-tag': /immutable release/i,
        'tag-rule': /(GH013|GH006).* for refs\/tags\//,
        // The sentence is wrapped at any of its spaces.
        queued: new RegExp('added to a merge queue'.replaceAll(' ', '\\s+(?:remote:\\s+)?')),
        protected: /GH006|GH013|repository rule violations/i,
        forbidden: /Permission to .* denied|marked as read.only|access .* not granted/i,
    },
    showsWriteAccess: true,
    signsCommits: true,
    largestAsset: 2 ** 31 - 1,
    assetPath: (_, asset) => `/releases/assets/${asset}`,
    createCommand: (hostname, repository) => `gh repo create ${hostname === 'github.com' ? '' : `${hostname}/`}${repository}`,
    async countRebased(api, pull, before) {
        const isPart = async ({ id }) => {
            for await (const page of api.pages('/commits/{id}/pulls', { id })) {
                if (page.map(_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .readPull */ .Es).some((each) => each.number === pull && each.mergeCommit))
                    return true;
            }
            return false;
        };
        // A binary search, which tries all of them first.
        let [inside, outside] = [0, before.length];
        for (let probe = outside - 1; inside < outside; probe = (inside + outside) >> 1) {
            if (await isPart(before[probe]))
                inside = probe + 1;
            else
                outside = probe;
        }
        return inside;
    },
    latest: (isLatest) => ({ make_latest: String(isLatest) }),
    /** Only the list shows drafts. An earlier run's can be anywhere in it; a new tag's was made just now, if at all. */
    async findDraft(api, { tag, isTagNew }) {
        for await (const page of api.pages('/releases')) {
            const releases = page.map(_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .readRelease */ .iJ);
            const found = releases.find((each) => each.tag === tag);
            if (found || (isTagNew && !releases.some(({ isDraft }) => isDraft)))
                return found;
        }
        return undefined;
    },
    makeRelease: (_api, _release, create) => create(),
};
/** Whether GitHub itself runs the server: only there do the reusable workflows start. */
function isRunByGitHub(hostname) {
    return /^((www\.|ssh\.)?github\.com|[^.]+\.ghe\.com)$/i.test(hostname);
}
/** GitHub's own servers have their API on a host of its own, and an Enterprise Server under a path. */
function gitHubApiOf(serverUrl) {
    return isRunByGitHub(new URL(serverUrl).hostname)
        ? serverUrl.replace('://', '://api.')
        : `${serverUrl}/api/v3`;
}


/***/ }),

/***/ 96822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gt: () => (/* binding */ fetchFor),
/* harmony export */   tR: () => (/* binding */ dispatcherFor)
/* harmony export */ });
/* unused harmony export proxyFor */
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _no_proxy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9669);



/** The proxy that `https_proxy` or `http_proxy` names for an address, unless `no_proxy` exempts it. */
function proxyFor(address, env) {
    const url = new URL(address);
    const name = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const given = env[name] || env[name.toUpperCase()];
    if (!given || (0,_no_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .isExemptFromProxy */ .u)(url, env))
        return undefined;
    const proxy = given.includes('://') ? given : `http://${given}`;
    if (/^https?:/i.test(proxy) && URL.canParse(proxy))
        return new URL(proxy);
    // The value is not shown, since it may hold a password.
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} is not the address of an HTTP proxy. Write it as http://host:port, or add ${url.hostname} to no_proxy.`);
}
/** What takes a request to that address through its proxy, if it has one. */
async function dispatcherFor(address, env) {
    const proxy = proxyFor(address, env);
    if (!proxy)
        return undefined;
    const { ProxyAgent } = await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    const login = (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(`${proxy.username}:${proxy.password}`);
    return new ProxyAgent({
        uri: proxy.origin,
        token: login === ':' ? undefined : `Basic ${Buffer.from(login).toString('base64')}`,
        // No connection is kept open, so there is nothing to close.
        pipelining: 0,
    });
}
/** A `fetch` for that address. Node's own ignores the proxy variables. */
async function fetchFor(address, env) {
    const dispatcher = await dispatcherFor(address, env);
    if (!dispatcher)
        return fetch;
    const send = (await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19))).fetch;
    return (url, init) => send(url, { ...init, dispatcher });
}


/***/ }),

/***/ 71482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ readPull),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   fs: () => (/* binding */ readAsset),
/* harmony export */   iJ: () => (/* binding */ readRelease)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41635);
/* harmony import */ var _transport_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12215);


function readPull(data) {
    const pull = (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(data);
    const updated = new Date(textOf(pull.updated_at));
    if (typeof pull.number !== 'number' || Number.isNaN(updated.getTime()))
        throw new _failures_js__WEBPACK_IMPORTED_MODULE_0__/* .MalformedReply */ .e$();
    // An unmerged pull request has a merge_commit_sha too: that of GitHub's trial merge.
    const merged = pull.merged_at !== null && textOf(pull.merged_at) !== '';
    const [head, base] = [(0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(pull.head), (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(pull.base)];
    return {
        number: pull.number,
        url: textOf(pull.html_url),
        title: textOf(pull.title),
        body: textOf(pull.body ?? ''),
        labels: listOf(pull.labels ?? []).map((label) => textOf((0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(label).name)),
        author: loginOf(pull.user),
        updated,
        isOpen: pull.state === 'open',
        head: (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(head.repo).id === (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(base.repo).id ? textOf(head.ref) : undefined,
        base: textOf(base.ref),
        // Some very old merges have none on record, and so match no commit.
        mergeCommit: merged && pull.merge_commit_sha !== null ? textOf(pull.merge_commit_sha) : undefined,
    };
}
function readRelease(data) {
    const { id, tag_name: tag, html_url: url, upload_url: uploadUrl, draft } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(data);
    return {
        id: Number(id),
        tag: textOf(tag),
        url: textOf(url),
        uploadUrl: String(uploadUrl),
        isDraft: draft === true,
    };
}
function readAsset(data) {
    const { id, name, size, state = 'uploaded' } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(data);
    return { id: Number(id), name: textOf(name), size: state === 'uploaded' ? Number(size) : 0 };
}
function listOf(data) {
    if (Array.isArray(data))
        return data;
    throw new _failures_js__WEBPACK_IMPORTED_MODULE_0__/* .MalformedReply */ .e$();
}
function loginOf(user) {
    const { login } = (0,_transport_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(user);
    return typeof login === 'string' && login !== '' ? login : undefined;
}
function textOf(data) {
    if (typeof data === 'string')
        return data;
    throw new _failures_js__WEBPACK_IMPORTED_MODULE_0__/* .MalformedReply */ .e$();
}


/***/ }),

/***/ 12215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ REAL_TIME),
/* harmony export */   HJ: () => (/* binding */ quoteReply),
/* harmony export */   OR: () => (/* binding */ fetchWhole),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   ej: () => (/* binding */ usableToken),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   uU: () => (/* binding */ baseAddress)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);

const REAL_TIME = { second: 1000, timeout: 30_000 };
/** Reads the whole reply in time, so one that stalls or breaks off fails like a lost connection. */
async function fetchWhole(url, init, { timeout, send = fetch }) {
    const signal = AbortSignal.timeout(timeout);
    try {
        const reply = await send(url, { ...init, signal });
        const body = await reply.arrayBuffer();
        const { status, headers } = reply;
        return new Response(body.byteLength > 0 ? body : null, { status, headers: [...headers] });
    }
    catch (error) {
        const cause = fieldsOf(fieldsOf(error).cause);
        const detail = [cause.message, cause.code].find((text) => typeof text === 'string' && text);
        const reason = signal.aborted ? `no reply within ${timeout / 1000} s` : (detail ?? error);
        throw new Error((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(reason), { cause: error });
    }
}
/** The properties of something that came from outside; none if it is not an object. */
function fieldsOf(value) {
    return typeof value === 'object' && value !== null ? value : {};
}
/** A server's words for a message. Proxies echo requests, so the token may be among them. */
function quoteReply(text, token) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text.replaceAll(token, '***'));
}
/** Checked here because fetch's own complaint about a header would repeat its value. */
function usableToken(token, setting) {
    if (/^[!-~]+$/.test(token.trim()))
        return token.trim();
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The ${setting} setting is empty or holds characters that no token has. Store the secret again, on one line.`);
}
/** The address without a slash at its end. */
function baseAddress(address, setting) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) {
        return `${url.origin}${url.pathname}`.replace(/\/+$/, '');
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${setting} is ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(address.replace(/\/\/.*@/, '//***@'))}. Give an http or https address, without credentials.`);
}
/** Cuts at the end of a line where one is near, and never inside a character. */
function shorten(text, limit, note) {
    if (text.length <= limit)
        return text;
    const ending = `\n\n… ${note}`;
    const kept = text.slice(0, limit - ending.length).replace(/[\uD800-\uDBFF]$/, '');
    const lineEnd = kept.lastIndexOf('\n');
    return (lineEnd > kept.length - 1000 ? kept.slice(0, lineEnd) : kept) + ending;
}


/***/ }),

/***/ 9669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ isExemptFromProxy)
/* harmony export */ });
/** Whether `no_proxy` exempts an address from the proxy variables. */
function isExemptFromProxy({ hostname, port, protocol }, env) {
    const names = [hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
    const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().match(/[^\s,]+/g) ?? [];
    return entries.some((entry) => {
        const domain = entry.replace(/^\*?\./, '');
        return entry === '*' || names.some((name) => name === domain || name.endsWith(`.${domain}`));
    });
}


/***/ }),

/***/ 81679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ readFacts),
/* harmony export */   bk: () => (/* binding */ tagsIn),
/* harmony export */   t1: () => (/* binding */ commitThatChanged)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(81532);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10814);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8431);
/* harmony import */ var _plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44507);
/* harmony import */ var _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90102);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41242);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84768);
/* harmony import */ var _split_history_find_content_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(39380);
/* harmony import */ var _split_history_starting_point_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(19044);
/* harmony import */ var _split_source_folder_history_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9299);
/* harmony import */ var _split_source_source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72627);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96590);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(10548);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(75699);
















/** The commit in this branch's history that a mirror's tag was split from, if any. */
async function sourceOfTag(repositories, source, mirror, tag) {
    const { main, branch } = repositories;
    const head = source.publication.commit;
    // A linked repository's changes count from its own last tag.
    if ((0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(repositories, mirror.folder).clone !== main)
        return head;
    const remote = (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .openMirror */ .Y4)(repositories, mirror);
    const tagged = await remote.taggedCommit(tag);
    const { mark } = tagged;
    if (mark && (await main.isAncestor(mark.source, head)))
        return mark.source;
    const isOfOtherBranch = mark?.branch !== undefined &&
        mark.branch !== branch &&
        (await main.refs()).branches.has(mark.branch);
    if (isOfOtherBranch)
        return undefined;
    // Another tool's commits name no source, and a rewrite changes it. The content tells then.
    const folderHistory = new _split_source_folder_history_js__WEBPACK_IMPORTED_MODULE_13__/* .FolderHistory */ .V(source, mirror);
    const job = { source, folder: mirror, mirror: remote, folderHistory };
    const inPlace = await (0,_split_history_starting_point_js__WEBPACK_IMPORTED_MODULE_8__/* .findBase */ .l)(job, tagged);
    const found = inPlace?.source ?? (await (0,_split_history_find_content_js__WEBPACK_IMPORTED_MODULE_14__/* .findMoved */ .R)(job, tagged, await folderHistory.own()))?.id;
    if (found !== undefined)
        await main.deepenTo(found);
    return found;
}
/** The highest tag that only the group's mirrors have, and whose source is in this branch's history. */
async function startOf(repositories, source, group, onOrigin) {
    const found = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_7__/* .mirrorsOf */ .Mk)(group)
        .flatMap((mirror) => (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .openMirror */ .Y4)(repositories, mirror)
        .versionTags()
        .map((tag) => ({ ...tag, mirror })))
        .filter(({ version }) => onOrigin.every((tag) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_11__/* .compareVersions */ .Zy)(tag.version, version) !== 0))
        .sort((a, b) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_11__/* .compareVersions */ .Zy)(b.version, a.version));
    const earlier = found.map(({ version }) => version);
    for (const { mirror, name, version } of found) {
        const commit = await sourceOfTag(repositories, source, mirror, name);
        if (commit !== undefined)
            return { last: version, earlier, onMirror: { mirror, tag: name, source: commit } };
    }
    const [top] = found;
    if (top)
        return {
            last: top.version,
            earlier,
            onMirror: { mirror: top.mirror, tag: top.name, source: undefined },
        };
    const clone = repositories.linked.find(({ path }) => group.packages.some(({ folder }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(path, folder)));
    return { last: clone && (await (0,_tags_js__WEBPACK_IMPORTED_MODULE_12__/* .lastTagOf */ .Y2)(clone, repositories))?.version, earlier };
}
/** Finds the last release of groups that have none on origin, from their mirrors or linked repository. */
async function startFromMirrors(repositories, groups, tags, commit) {
    if (groups.length === 0)
        return new Map();
    const mirrors = groups.flatMap(_project_project_js__WEBPACK_IMPORTED_MODULE_7__/* .mirrorsOf */ .Mk);
    const failures = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .connectMirrors */ .L0)(repositories, mirrors);
    const publication = { commit, branch: repositories.branch, tag: undefined };
    const source = new _split_source_source_js__WEBPACK_IMPORTED_MODULE_9__/* .SplitSource */ .O((0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTools */ .CZ)(repositories, repositories.main), publication, mirrors, []);
    return new Map(await (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_15__/* .mapEach */ .SS)(groups, async (group) => {
        const unreachable = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .combined */ .yX)((0,_project_project_js__WEBPACK_IMPORTED_MODULE_7__/* .mirrorsOf */ .Mk)(group).flatMap((mirror) => failures.get(mirror) ?? []));
        if (unreachable)
            return [group, { last: undefined, earlier: [], unreachable }];
        return [group, await startOf(repositories, source, group, tags.get(group.name)?.all ?? [])];
    }));
}
const NO_TAGS = { all: [], last: undefined, lines: [] };
async function readPlain(files, file) {
    const bytes = await files.read(file);
    return bytes ? (0,_plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readPlainVersion */ .ly)(bytes, file) : '';
}
/** The last release of every group, by its name. One that has none of its own goes on from the main group's. */
async function readStarts(repositories, { groups: [, ...others] }, tags, { commit, mainLast }) {
    const untagged = others.filter(({ name }) => !tags.get(name)?.last);
    const fromMirrors = await startFromMirrors(repositories, untagged, tags, commit);
    const starts = new Map([[undefined, { last: mainLast, earlier: [] }]]);
    for (const group of others) {
        const start = fromMirrors.get(group) ?? {
            last: tags.get(group.name)?.last?.version,
            earlier: [],
        };
        starts.set(group.name, { ...start, last: start.last ?? mainLast });
    }
    return starts;
}
async function readDeclarations(files, listed, group) {
    const texts = new Map((0,_project_project_js__WEBPACK_IMPORTED_MODULE_7__/* .versionedManifests */ .SO)(group).map(({ file, data }) => [file, (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(data.version)]));
    for (const { file, pattern } of listed) {
        if (pattern === undefined)
            texts.set(file, await readPlain(files, file));
    }
    return [...texts].flatMap(([file, text]) => (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_10__/* .parseDeclaration */ .Av)(file, text) ?? []);
}
async function readDevVersions(files, listed, last) {
    const found = [];
    for (const { file, pattern } of listed) {
        const bytes = last && pattern && (await files.read(file));
        if (bytes)
            found.push(...(0,_plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .devVersionsIn */ .m7)(bytes, pattern, last.text).map((text) => ({ file, text })));
    }
    return found;
}
/** Reads where each group stands. `files` are those of `commit`, or the ones on disk above it. */
async function readFacts(repositories, tags, files, { commit, layout } = { commit: repositories.main.repository.head, layout: repositories.layout }) {
    const ownFile = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(layout.directory, _plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .OWN_VERSION_FILE */ .ld);
    const recorded = (0,_plan_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .readRecordedVersions */ .cV)(await files.read(ownFile), ownFile);
    const afeefaFile = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(layout.directory, _plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .AFEEFA_VERSION_FILE */ .jV);
    const afeefa = await readPlain(files, afeefaFile);
    const tagged = tags.get(undefined)?.last?.version;
    const mainRecorded = recorded.get(undefined);
    // version.txt counts as the last release, unless a release pull request has raised it ahead of the tag.
    const isProof = afeefa !== '' && !(mainRecorded && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_11__/* .isAbove */ .oi)(mainRecorded, tagged));
    const mainLast = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_11__/* .highest */ .BR)([tagged, isProof ? (0,_version_version_js__WEBPACK_IMPORTED_MODULE_11__/* .requireVersion */ .eU)(afeefa, afeefaFile) : undefined]);
    const starts = await readStarts(repositories, await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_6__/* .discoverProject */ .J)(files, layout), tags, {
        commit,
        mainLast,
    });
    const proposedFor = (group) => {
        const version = recorded.get(group);
        return version && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_11__/* .isAbove */ .oi)(version, starts.get(group)?.last) ? version : undefined;
    };
    const project = await (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_6__/* .discoverProject */ .J)(files, layout, ({ normalized }, group) => normalized === (proposedFor(group) ?? starts.get(group)?.last)?.normalized);
    const factsOf = async (group) => {
        const own = tags.get(group.name) ?? NO_TAGS;
        const { last, earlier = [], ...elsewhere } = starts.get(group.name) ?? {};
        const proposed = proposedFor(group.name);
        const listed = (0,_plan_edits_version_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listVersionFiles */ .QY)(files, project, group, repositories.settings.versionFiles);
        const declarations = await readDeclarations(files, listed, group);
        if (proposed)
            declarations.push({ file: ownFile, version: proposed, isDev: false });
        const versions = {
            last,
            declarations,
            earlier: [...own.all.map(({ version }) => version), ...earlier],
            lines: own.lines,
        };
        const devVersions = await readDevVersions(files, listed, last);
        return { group, tags: own, versions, proposed, devVersions, ...elsewhere };
    };
    const [main, ...others] = project.groups;
    return {
        project,
        commit,
        groups: [await factsOf(main), ...(await Promise.all(others.map(factsOf)))],
    };
}
/** The commit of the branch that last changed a file in the working directory. */
async function commitThatChanged({ main, layout }, file) {
    const { head } = main.repository;
    await main.completeHistory();
    await main.completeObjects(['--filter=blob:none', head]);
    const path = `:(literal)${(0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(layout.directory, file)}`;
    return main.git.run('rev-list', '--first-parent', '-1', head, '--', path);
}
function tagsIn({ groups }) {
    return new Map(groups.map(({ group, tags }) => [group.name, tags]));
}


/***/ }),

/***/ 45792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mf: () => (/* binding */ layoutWithin),
/* harmony export */   Oq: () => (/* binding */ formerFolder),
/* harmony export */   j3: () => (/* binding */ formerFolders),
/* harmony export */   qo: () => (/* binding */ layoutThen)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48783);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15752);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48992);
/* harmony import */ var _project_glob_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48703);
/* harmony import */ var _project_package_folders_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13805);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84768);










/** Enough to recognise a folder, however large it is. */
const MOST_FILES_COMPARED = 200;
/** A move often changes the manifest, and all packages have the same licence and dot files. */
const NO_EVIDENCE = /^((composer|package)\.json$|licen[cs]e|\.)/i;
function filesBelow(files, folder, prefix = '') {
    return files.list((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(folder, prefix)).flatMap((name) => {
        const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(prefix, name);
        return files.kind((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(folder, file)) === 'folder' ? filesBelow(files, folder, file) : file;
    });
}
/** Whether most files of the old folder are in the new one, unchanged. */
async function hasMovedTo(old, folder, { then, now }) {
    const files = filesBelow(then, old)
        .filter((file) => !NO_EVIDENCE.test(file))
        .slice(0, MOST_FILES_COMPARED);
    let same = 0;
    for (const file of files) {
        const current = await now.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(folder, file));
        const former = current && (await then.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(old, file)));
        if (current && former && Buffer.compare(current, former) === 0)
            same++;
    }
    return same > files.length / 2;
}
async function isNamedAlike(old, { name, manifest }, then) {
    const bytes = manifest && (await then.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(old, _project_project_js__WEBPACK_IMPORTED_MODULE_9__/* .MANIFEST_FILES */ .Q3[manifest.type])));
    return bytes !== undefined && (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)((0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_4__/* .tryReadObject */ .j5)(bytes)?.name) === name;
}
async function keep(items, isKept) {
    const verdicts = await Promise.all(items.map(isKept));
    return items.filter((_, index) => verdicts[index]);
}
/** Where a package was at the time of an earlier release: nowhere if it did not exist yet, and several if that is in doubt. */
async function formerFolders(each, times) {
    const { then, now } = times;
    if (then.kind(each.folder) !== undefined)
        return [each.folder];
    const hasManifest = (files, folder) => (0,_project_package_folders_js__WEBPACK_IMPORTED_MODULE_8__/* .ecosystemsIn */ .Jl)(files, folder).length > 0;
    const vacated = (0,_project_glob_js__WEBPACK_IMPORTED_MODULE_7__/* .matchFolders */ .RZ)(then, '.', '**').filter((old) => each.manifest
        ? hasManifest(then, old) && !hasManifest(now, old)
        : now.kind(old) === undefined && !hasManifest(then, old));
    const named = await keep(vacated, (old) => isNamedAlike(old, each, then));
    if (named.length === 1)
        return named;
    const moved = await keep(named.length > 0 ? named : vacated, (old) => hasMovedTo(old, each.folder, times));
    return moved.length > 0 ? moved : named;
}
/** The same where a doubt stops the run. */
async function formerFolder(each, times) {
    const candidates = await formerFolders(each, times);
    if (candidates.length <= 1)
        return candidates[0];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(each.path)} has moved since that release, from one of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .listSome */ .XT)(candidates)}, so ${each.mirror?.repository} cannot be given its tag. Run "split" with that version, and with the old folder in split-targets.`);
}
function isIn(files, { directory }, entry) {
    return (0,_project_package_folders_js__WEBPACK_IMPORTED_MODULE_8__/* .expandEntry */ .TG)(files, directory, entry).some((folder) => files.kind(folder) !== undefined);
}
function withEntries(layout, isKept) {
    return {
        ...layout,
        packages: layout.packages.filter(({ path }) => isKept(path)),
        splitTargets: layout.splitTargets.filter(({ folder }) => isKept(folder)),
    };
}
/** The layout without the entries for folders that these files lack. */
function layoutWithin(files, layout) {
    return withEntries(layout, (entry) => isIn(files, layout, entry));
}
/** A mirror's address as split-targets had it, with any password. */
function asWritten({ url, repository }) {
    return (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(url)?.login === undefined ? repository : url;
}
/**
 * The layout for an earlier release: without the entries for what came later, and with each mirror
 * of `moved` following its package to the folder that it was in.
 */
function layoutThen(layout, { then, now }, moved) {
    const kept = withEntries(layout, (entry) => isIn(then, layout, entry) || !isIn(now, layout, entry));
    const entryFor = (old) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(layout.directory, old) || '.';
    return {
        ...kept,
        splitTargets: [
            ...kept.splitTargets,
            ...moved.map(({ old, mirror }) => ({ folder: entryFor(old), repository: asWritten(mirror) })),
        ],
        options: [
            ...layout.options,
            ...moved.map(({ old, mirror: { mode, exclude, branch }, versioned, group }) => ({
                path: entryFor(old),
                splitMode: mode,
                exclude: [...exclude],
                branch,
                versioned,
                group,
            })),
        ],
    };
}


/***/ }),

/***/ 95066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EK: () => (/* binding */ isOneOf),
/* harmony export */   Il: () => (/* binding */ readPresent),
/* harmony export */   Uo: () => (/* binding */ PastProject),
/* harmony export */   dR: () => (/* binding */ readPastLayout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_12___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_12__);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(81532);
/* harmony import */ var _context_repositories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17076);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15752);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8431);
/* harmony import */ var _project_discover_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41242);
/* harmony import */ var _project_layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96547);
/* harmony import */ var _project_package_folders_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13805);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84768);
/* harmony import */ var _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(775);
/* harmony import */ var _former_folder_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(45792);














/** The packages that a layout gives in these files; none where the two do not fit. */
async function packagesIn(files, layout) {
    const project = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)(async () => (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_6__/* .discoverProject */ .J)(files, await layout()));
    return project instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo ? [] : project.packages;
}
/** The absolute paths of the files that the layout is read from. */
function configFiles({ folder, settings }) {
    return [settings.config ?? _settings_read_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .CONFIG_FILE */ .g2, _project_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .AFEEFA_PACKAGES */ .hb].map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, file));
}
/** The packages that an earlier commit's own config gives under these inputs. */
async function packagesUnderOwnConfig(repositories, then, given) {
    const { root, folder, run } = repositories;
    const contents = new Map();
    for (const file of configFiles(repositories))
        contents.set(file, await then.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(root, file)));
    const readFile = (file) => contents.get(file);
    const place = { root, folder, serverUrl: run.serverUrl, readFile };
    return packagesIn(then, async () => (0,_former_folder_js__WEBPACK_IMPORTED_MODULE_11__/* .layoutWithin */ .Mf)(then, await (0,_project_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .readLayout */ .T4)((0,_settings_read_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .readSettings */ .sb)(given, folder, readFile), place)));
}
/** Those of a mirror's excludes that keep other packages out of it, as any earlier splitter is taken to have done. */
function excludesOfInnerPackages({ folder, mirror }, { packages }) {
    const inner = packages.flatMap((other) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(folder, other.folder) ?? []);
    const withParents = inner.flatMap((each) => each.split('/').map((_, depth, names) => names.slice(0, depth + 1).join('/')));
    return (mirror?.exclude ?? []).filter((pattern) => withParents.some((each) => picomatch__WEBPACK_IMPORTED_MODULE_12___default().isMatch(each, pattern, { dot: true })));
}
/** An earlier commit, in which today's packages are found under that commit's own config. */
class PastProject {
    repositories;
    clone;
    tree;
    constructor(repositories, clone, tree) {
        this.repositories = repositories;
        this.clone = clone;
        this.tree = tree;
    }
    /** A package of today's project as it was; undefined if it did not exist yet. */
    find = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_13__/* .memoize */ .Bj)(async (each, project) => {
        const { tree, clone } = this;
        const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(clone.path, each.folder);
        if (folder === undefined)
            return undefined;
        const inPlace = { tree, path: clone.path, folder, mirror: each.mirror };
        // The config is in the main repository, and says nothing of a linked one's past.
        if (clone.path !== '.')
            return inPlace;
        const hasSameConfig = await this.hasSameConfig();
        if (hasSameConfig && (await this.hasInPlace(each)))
            return inPlace;
        const listed = (await this.packages()).filter(({ manifest }) => manifest?.type === each.manifest?.type);
        // A root may have the name of one of its packages.
        const named = (await this.hasInPlace(each))
            ? { folder }
            : listed.find(({ name }) => name !== undefined && name === each.name);
        const times = { then: await tree.files(), now: await (await this.present()).files() };
        const [old, other] = named ? [named.folder] : await (0,_former_folder_js__WEBPACK_IMPORTED_MODULE_11__/* .formerFolders */ .j3)(each, times);
        if (old === undefined || other !== undefined)
            return undefined;
        // A mirror that the old config does not name was published by other means.
        const unlisted = hasSameConfig
            ? each.mirror
            : each.mirror && { exclude: excludesOfInnerPackages(each, project) };
        const mirror = listed.find((each) => each.folder === old)?.mirror ?? unlisted;
        return { ...inPlace, folder: old, mirror };
    });
    /** What it is compared with: HEAD, or for a report the working copy. */
    present() {
        const { main, isReport } = this.repositories;
        return isReport ? main.workingTree() : main.treeAt(main.repository.head);
    }
    /** Whether the package's folder held a package of its name. */
    async hasInPlace({ manifest, name = '' }) {
        const bytes = manifest && (await this.tree.read(manifest.file));
        return !!bytes && (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)((0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_4__/* .tryReadObject */ .j5)(bytes)?.name).toLowerCase() === name.toLowerCase();
    }
    hasSameConfig = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(async () => {
        const now = await this.present();
        for (const file of configFiles(this.repositories)) {
            const inner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(this.repositories.root, file);
            if ((await this.tree.entry(inner))?.id !== (await now.entry(inner))?.id)
                return false;
        }
        return true;
    });
    packages = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(async () => packagesUnderOwnConfig(this.repositories, await this.tree.files(), this.repositories.given));
}
/** The project at HEAD, for a run about an earlier commit. The layout may name folders that only that one has. */
async function readPresent(repositories) {
    const files = await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .filesAt */ .Tl)(repositories);
    const layout = (0,_former_folder_js__WEBPACK_IMPORTED_MODULE_11__/* .layoutWithin */ .Mf)(files, repositories.layout);
    const { packages, splitTargets } = layout;
    const isEmpty = packages.length + splitTargets.length === 0 &&
        (0,_project_package_folders_js__WEBPACK_IMPORTED_MODULE_8__/* .ecosystemsIn */ .Jl)(files, layout.directory).length === 0;
    const main = { name: undefined, packages: [], tagPrefix: undefined, versionFiles: [] };
    if (isEmpty)
        return (0,_project_project_js__WEBPACK_IMPORTED_MODULE_9__/* .withPackages */ .yc)({ directory: layout.directory, groups: [main] }, []);
    return (0,_project_discover_js__WEBPACK_IMPORTED_MODULE_6__/* .discoverProject */ .J)(files, layout);
}
/**
 * The layout for the files of an earlier commit. Packages that came later are left out, and a
 * mirror follows its package to the folder that it was in.
 */
async function readPastLayout(repositories, then) {
    const { layout, reporter } = repositories;
    const times = { then, now: await (0,_context_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .filesAt */ .Tl)(repositories) };
    const project = await readPresent(repositories);
    const withoutInputs = { ...repositories.given, values: { config: repositories.settings.config } };
    const underOldConfig = await packagesUnderOwnConfig(repositories, then, withoutInputs);
    const former = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_9__/* .mirrorsOf */ .Mk)({
        packages: [
            ...(await packagesIn(then, () => (0,_former_folder_js__WEBPACK_IMPORTED_MODULE_11__/* .layoutThen */ .qo)(layout, times, []))),
            // The old config file is used only for folders that are gone, since inputs may have overridden it.
            ...underOldConfig.filter(({ folder }) => !times.now.kind(folder)),
        ],
    });
    const moved = [];
    for (const mirror of project.mirrors) {
        const each = project.packages.find((other) => other.mirror === mirror);
        if (!each)
            continue;
        const old = former.find(({ url }) => url === mirror.url)?.folder ?? (await (0,_former_folder_js__WEBPACK_IMPORTED_MODULE_11__/* .formerFolder */ .Oq)(each, times));
        if (old === undefined) {
            reporter.notice(`${mirror.repository} is left out, since ${each.path} was added later.`);
        }
        else if (old !== each.folder) {
            moved.push({ ...each, mirror, old });
        }
    }
    return { layout: (0,_former_folder_js__WEBPACK_IMPORTED_MODULE_11__/* .layoutThen */ .qo)(layout, times, moved), moved };
}
/** Takes the versions of these tags for their groups' last releases. */
function isOneOf(tags) {
    return ({ normalized }, name) => tags.some(({ group, version }) => group.name === name && version.normalized === normalized);
}


/***/ }),

/***/ 43149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ Past),
  t: () => (/* binding */ manifestIn)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var context_repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/history/commit-log.ts
var commit_log = __webpack_require__(16861);
// EXTERNAL MODULE: ./src/manifest/json.ts + 1 modules
var json = __webpack_require__(15752);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __webpack_require__(10814);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/changes/release-commits.ts
var release_commits = __webpack_require__(91827);
// EXTERNAL MODULE: ./src/plan/facts.ts
var facts = __webpack_require__(17736);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(67236);
// EXTERNAL MODULE: ./src/plan/versions/dependents.ts
var versions_dependents = __webpack_require__(75129);
// EXTERNAL MODULE: ./src/project/discover.ts
var discover = __webpack_require__(41242);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/version/tag-names.ts
var tag_names = __webpack_require__(98741);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/past/facts.ts
var past_facts = __webpack_require__(81679);
// EXTERNAL MODULE: ./src/past/former-folder.ts
var former_folder = __webpack_require__(45792);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
;// CONCATENATED MODULE: ./src/git/history/cherry-picks.ts




function identityOf({ author, authorTime, message }) {
    return `${author} ${authorTime} ${message.split('\n', 1)[0]}`;
}
/**
 * Fetches the files of the patches that git will compare, which it would get one commit at a time.
 * It compares two patches only if they change the same paths.
 */
async function fetchPatches(clone, selection) {
    if (!clone.repository.isPartial)
        return;
    await clone.completeObjects(['--filter=blob:none', ...selection]);
    const flags = ['--no-show-signature', '--format=%x00%m', '--raw', '--no-abbrev', '--no-renames'];
    const output = await clone.git.pipe([
        'log',
        ...flags,
        '--left-right',
        '--no-merges',
        ...selection,
        '--',
    ]);
    const byPaths = new Map();
    for (const patch of output.toString().split('\0'))
        (0,collections/* addTo */.D)(byPaths, patch.match(/\t.*/g)?.join('') ?? '', patch);
    const ids = [...byPaths.values()]
        .filter((alike) => new Set(alike.map(([side]) => side)).size > 1)
        .flatMap((alike) => [...alike.join('').matchAll(/^:(\d+) (\d+) (\w+) (\w+)/gm)])
        .flatMap(([, oldMode, newMode, ...files]) => [oldMode, newMode].includes(formats/* SUBMODULE_MODE */.Fe) ? [] : files);
    await Promise.all(ids.filter((id) => /[^0]/.test(id)).map((id) => clone.trees().blob(id)));
}
/** Compares one side branch with what `since` has released after their fork. */
async function pickedOn(clone, since, tip, oldest) {
    const recent = `--since=@${Math.max(0, oldest)} +0000`;
    const range = `${since}...${tip}`;
    await fetchPatches(clone, [recent, range]);
    const flags = ['--left-right', '--cherry-mark', '--no-merges', '--full-history', recent];
    // The path "." leaves out empty commits, which git takes for copies of each other.
    const git = clone.git.with(clone.overlay().location);
    const commits = await (0,commit_log/* log */.Rm)({ git }, [...flags, range, '--', '.']);
    const released = commits.filter(({ side }) => side === '<');
    // A copy that had conflicts differs from its original, but keeps its author or names it.
    const identities = new Set(released.map(identityOf));
    const named = new Set(released.flatMap(({ message }) => /^\(cherry picked from commit (\w+)\)/m.exec(message)?.[1] ?? []));
    return commits
        .filter((commit) => commit.side === '=' || identities.has(identityOf(commit)) || named.has(commit.id))
        .map(({ id }) => id);
}
/**
 * The ids of those commits that were merged after the release `since`, although a cherry-pick of them
 * is part of it. `beside` are the commits that do not descend from that release.
 */
async function findPicked(clone, since, beside) {
    if (beside.length === 0)
        return new Set();
    const { stdout } = await clone.git.attempt([
        'merge-base',
        '--independent',
        ...beside.slice(0, 500).map(({ id }) => id),
    ]);
    const tips = stdout.toString().split('\n').filter(Boolean);
    const oldest = beside.reduce((time, commit) => Math.min(time, commit.authorTime), Infinity) -
        commit_log/* CLOCK_MARGIN_SECONDS */.Eu;
    return new Set((await (0,concurrency/* mapEach */.SS)(tips, (tip) => pickedOn(clone, since, tip, oldest))).flat());
}

// EXTERNAL MODULE: ./src/plan/changes/changes.ts
var changes = __webpack_require__(54379);
;// CONCATENATED MODULE: ./src/plan/changes/commit-graph.ts


/** Edges between commits. They are held by number, since each of hundreds of groups walks them all. */
class Edges {
    numbers = new Map();
    targets = [];
    add(from, to) {
        const [source, target] = [this.numberOf(from), this.numberOf(to)];
        this.targets[source]?.push(target);
    }
    /** Gives a test for the commits that `start` leads to, itself included. */
    reachedFrom(start) {
        const open = start === undefined ? [] : [this.numberOf(start)];
        const reached = new Uint8Array(this.targets.length);
        for (let next = open.pop(); next !== undefined; next = open.pop()) {
            if (reached[next])
                continue;
            reached[next] = 1;
            for (const target of this.targets[next] ?? [])
                open.push(target);
        }
        return (id) => reached[this.numbers.get(id) ?? -1] === 1;
    }
    numberOf(id) {
        const number = this.numbers.get(id) ?? this.targets.push([]) - 1;
        this.numbers.set(id, number);
        return number;
    }
}
/** Gives a test for those of the commits that come after `start`, or are it. */
function descendsFrom(commits, start) {
    const toChildren = new Edges();
    for (const { id, parents } of commits)
        for (const parent of parents)
            toChildren.add(parent, id);
    return toChildren.reachedFrom(start);
}
/** The commits since the groups' last releases, arranged so that each group's share is quick to find. */
class CommitGraph {
    byId;
    toParents = new Edges();
    toChildren = new Edges();
    groups = new Map();
    entries = new Map();
    /** `groupsOf` gives the groups that a commit is a change in. */
    constructor(commits, head, groupsOf) {
        this.byId = new Map(commits.map((commit) => [commit.id, commit]));
        for (const commit of commits) {
            this.groups.set(commit.id, new Set(groupsOf(commit)));
            for (const parent of commit.parents) {
                this.toParents.add(commit.id, parent);
                this.toChildren.add(parent, commit.id);
            }
        }
        for (const entry of (0,changes/* nestCommits */.px)(commits, head)) {
            const touched = (0,changes/* commitsIn */.kS)([entry]).flatMap(({ id }) => [...(this.groups.get(id) ?? [])]);
            for (const group of new Set(touched))
                (0,collections/* addTo */.D)(this.entries, group, entry);
        }
    }
    /** The part of the branch's line that concerns a group, and its commits there which came after `since`. */
    shareOf(group, since) {
        const entries = this.entries.get(group) ?? [];
        const isReleased = this.toParents.reachedFrom(since);
        const ids = (0,changes/* commitsIn */.kS)(entries).map(({ id }) => id);
        const own = ids.filter((id) => this.groups.get(id)?.has(group) && !isReleased(id));
        return { entries, commits: own.flatMap((id) => this.byId.get(id) ?? []) };
    }
    /** Those of the commits that do not descend from `since`, because their branch forked before it. */
    beside(since, commits) {
        const isLater = this.toChildren.reachedFrom(commits.length > 0 ? since : undefined);
        return commits.filter(({ id, parents }) => parents.length < 2 && !isLater(id));
    }
}

// EXTERNAL MODULE: ./src/plan/changes/commit-messages.ts
var commit_messages = __webpack_require__(66061);
// EXTERNAL MODULE: ./src/plan/edits/version-files.ts
var version_files = __webpack_require__(44507);
// EXTERNAL MODULE: ./src/past/tags.ts
var past_tags = __webpack_require__(75699);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/context/editable.ts
var editable = __webpack_require__(82759);
// EXTERNAL MODULE: ./src/project/groups.ts
var project_groups = __webpack_require__(61661);
// EXTERNAL MODULE: ./src/plan/versions/pull-request-versions.ts
var pull_request_versions = __webpack_require__(90102);
;// CONCATENATED MODULE: ./src/plan/changes/ownership.ts






/** The files in which a commit holds work, and not only a release's own edits. */
function workIn({ id, message, files }, ownership) {
    const { project, isEditedByRelease, hasScripts, tagged } = ownership;
    // A squashed release pull request has lost its mark, but still changes this file.
    const isProposal = (0,project_project/* hasGroups */.lX)(project) && files.includes((0,paths/* joinPath */.uJ)(project.directory, pull_request_versions/* OWN_VERSION_FILE */.ld));
    if (!isProposal && !(0,release_commits/* hasReleaseMark */.hY)(message))
        return files;
    const isTyped = (0,commit_messages/* kindOf */.I)(message, ownership.types) !== 'other';
    const work = files.filter((file) => !isEditedByRelease(file));
    if (work.length === 0)
        return isTyped && !tagged.has(id) ? files : [];
    return !isTyped && hasScripts ? [] : work;
}
/** Gives the groups that a commit is a change in: those that owned its files at the time. */
function groupFinder(ownership) {
    const ownerOf = (0,project_groups/* ownerFinder */.eW)(ownership.project);
    const depthOf = ({ folder }) => (folder === '.' ? 0 : folder.length);
    return (commit) => {
        const former = ownership.former.filter(({ heldAt }) => heldAt(commit.id));
        return workIn(commit, ownership).flatMap((file) => {
            const earlier = former.filter(({ folder }) => (0,paths/* within */.ux)(folder, file));
            const owners = [ownerOf(file) ?? [], earlier].flat();
            // The innermost folder wins, and of two equal ones the former.
            const owner = owners.sort((a, b) => depthOf(a) - depthOf(b)).at(-1);
            return owner ? [owner.group] : [];
        });
    };
}

// EXTERNAL MODULE: ./src/settings/choices.ts
var choices = __webpack_require__(9278);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings = __webpack_require__(27100);
;// CONCATENATED MODULE: ./src/past/history/commit-owners.ts













const MANIFESTS = Object.values(project_project/* MANIFEST_FILES */.Q3);
/** The package whose manifest a commit has deleted, if that package lives on elsewhere. */
async function findMoved(repositories, project, commit, file) {
    const { main } = repositories;
    const [parent = ''] = commit.parents;
    const bytes = await (await main.treeAt(parent)).read(file);
    const name = bytes && (0,json/* tryReadObject */.j5)(bytes)?.name;
    const ofItsKind = project.packages.filter(({ manifest }) => manifest && external_node_path_default().posix.basename(manifest.file) === external_node_path_default().posix.basename(file));
    const named = ofItsKind.find((each) => each.name !== undefined && each.name === name);
    if (named)
        return named;
    // It may have been renamed along with its folder.
    for (const each of ofItsKind.filter(({ manifest }) => manifest && commit.files.includes(manifest.file))) {
        const times = {
            then: await main.filesAt(parent),
            now: await main.filesAt(commit.id),
        };
        const [old, other] = await (0,former_folder/* formerFolders */.j3)(each, times);
        if (old === external_node_path_default().posix.dirname(file) && other === undefined)
            return each;
    }
    return undefined;
}
/** The folders that packages have left during these commits of the project's own repository. */
async function findFormerFolders(repositories, project, commits) {
    const former = [];
    for (const commit of commits) {
        for (const file of commit.deleted.filter((each) => MANIFESTS.includes(external_node_path_default().posix.basename(each)))) {
            const moved = await findMoved(repositories, project, commit, file);
            if (!moved)
                continue;
            const isLater = descendsFrom(commits, commit.id);
            former.push({
                folder: external_node_path_default().posix.dirname(file),
                group: moved.group,
                heldAt: (id) => id === commit.id || !isLater(id),
            });
        }
    }
    return former;
}
/** Gives a test for the files that a release edits or builds. */
async function releaseEditFinder(repositories, project) {
    const { settings } = repositories;
    const edited = new Set((0,editable/* editableFiles */.m)(repositories, project, await (0,context_repositories/* filesAt */.Tl)(repositories)));
    const changelogs = [choices/* USUAL_CHANGELOG */.OQ, settings.changelog].map((file) => external_node_path_default().posix.basename(file).toLowerCase());
    const built = picomatch_default()(settings.commitPaths
        .map((each) => (0,paths/* joinPath */.uJ)(project.directory, each))
        .flatMap((each) => [each, `${each}/**`]), { dot: true });
    return (file) => edited.has(file) || changelogs.includes(external_node_path_default().posix.basename(file).toLowerCase()) || built(file);
}
/** Gives the groups that each of a repository's commits is a change in, going by its files. */
async function readOwners(repositories, clone, project, commits) {
    const groupsOf = groupFinder({
        project,
        former: clone === repositories.main ? await findFormerFolders(repositories, project, commits) : [],
        isEditedByRelease: await releaseEditFinder(repositories, project),
        types: (0,commit_messages/* commitTypesWith */.zJ)(repositories.settings.commitTypes),
        hasScripts: (0,settings/* hasScripts */.xS)(repositories.settings),
        tagged: new Set([...(await clone.refs()).tags.values()].map(({ commit }) => commit)),
    });
    return (commit) => {
        // An empty commit counts for the package at the root of its repository.
        const isEmpty = commit.files.length === 0 && commit.parents.length < 2;
        const files = (isEmpty ? ['.'] : commit.files).map((file) => (0,paths/* joinPath */.uJ)(clone.path, file));
        return groupsOf({ ...commit, files });
    };
}

// EXTERNAL MODULE: ./src/context/host.ts + 1 modules
var host = __webpack_require__(19472);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/hosting/failures.ts
var failures = __webpack_require__(41635);
// EXTERNAL MODULE: ./src/settings/subject.ts
var subject = __webpack_require__(51425);
// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/past/history/pull-requests.ts









/** The API's list lags by seconds, so only the newest merges can be missing from it. */
const MOST_LAGGING = 10;
const LONGEST_LAG_SECONDS = 10 * 60;
/** What is known of the pull requests of some commits, which are given newest first. */
class PullRequests {
    repositories;
    head;
    commits;
    byCommit = new Map();
    /** Commits that may belong to a labelled pull request which was merged by rebase. */
    doubtful = new Map();
    api;
    isLoaded = false;
    constructor(repositories, head, commits) {
        this.repositories = repositories;
        this.head = head;
        this.commits = commits;
    }
    /** Lists the merged pull requests, a hundred to a request, and not commit by commit. */
    async load(reporter) {
        const { run, settings } = this.repositories;
        if (this.commits.length === 0 || this.isLoaded)
            return;
        this.isLoaded = true;
        this.api = await (0,host/* originApi */.vh)(this.repositories);
        const { kind, pullRequest: event, queued } = run.subject;
        // The event is the only source for an open pull request, and the list can lag behind a merge.
        if (event && (this.api || kind === 'change'))
            this.byCommit.set(event.mergeCommit || this.head, event);
        if (!this.api) {
            const cause = settings.token ? `origin is not on ${run.serverUrl}` : 'there is no token';
            reporter.notice(`Pull request labels are skipped, since ${cause}.`);
            return;
        }
        const oldest = this.commits.reduce((time, commit) => Math.min(time, commit.time), Infinity);
        try {
            const listed = await this.api.mergedPullRequests(new Date((oldest - commit_log/* CLOCK_MARGIN_SECONDS */.Eu) * 1000));
            for (const pull of listed)
                this.byCommit.set(pull.mergeCommit, pull);
        }
        catch (error) {
            if (!(error instanceof failures/* PullRequestsOff */.$N) || settings.publish === 'pull-request')
                throw error;
            return reporter.info('Pull requests are switched off, so the commits alone decide.');
        }
        if (queued)
            await this.askForQueued(this.api, queued.branch);
        await this.askForUnlisted(this.api);
        this.findDoubtful();
    }
    /** Asks whether a commit belongs to a rebased pull request; false if there was nothing to ask. */
    async clarify(commit) {
        const { pull, run } = this.doubtful.get(commit) ?? {};
        if (!pull || !run || !this.api)
            return false;
        const inside = await this.api.countRebased(pull.number, run);
        for (const { id } of run)
            this.doubtful.delete(id);
        for (const { id } of run.slice(0, inside))
            this.byCommit.set(id, pull);
        return true;
    }
    /** Takes the commits that a merge queue has put on top of its base for their pull requests'. */
    async askForQueued(api, ownBranch) {
        const { main, branch } = this.repositories;
        const refs = await main.refs();
        // Each entry has a branch, which ends in its last commit and has its number in the name.
        const numbers = new Map();
        for (const [name, tip] of [...refs.branches, [ownBranch, this.head]]) {
            const number = subject/* QUEUE_BRANCH */.f.exec(name)?.groups?.number;
            if (number)
                numbers.set(tip, Number(number));
        }
        const byId = new Map(this.commits.map((each) => [each.id, each]));
        let pull;
        let commit = byId.get(this.head);
        for (; commit && commit.id !== (0,git_refs/* tipOf */.nM)(refs, branch); commit = byId.get(commit.parents[0] ?? '')) {
            const number = numbers.get(commit.id) ?? (0,commit_messages/* mentionedPull */.re)(commit.message).number;
            if (number !== undefined)
                pull = await api.pullRequest(number);
            if (pull)
                this.byCommit.set(commit.id, { ...pull, mergeCommit: commit.id });
        }
    }
    /** Asks by number for the newest pull requests that a commit names and the list lacks. */
    async askForUnlisted(api) {
        const listed = new Set([...this.byCommit.values()].map(({ number }) => number));
        const unlisted = this.commits.flatMap(({ id, message, time }) => {
            const { number } = (0,commit_messages/* mentionedPull */.re)(message);
            return number && !listed.has(number) && !this.byCommit.has(id) ? [{ id, number, time }] : [];
        });
        const ask = async ({ id, number, time }) => {
            const pull = await api.settledPullRequest(number);
            if (pull?.mergeCommit === id)
                this.byCommit.set(id, { ...pull, mergeCommit: id });
            const label = pull?.isOpen && (0,changes/* labelOf */.Wy)(pull, this.repositories.settings.labels);
            if (!label || Date.now() / 1000 - time > LONGEST_LAG_SECONDS)
                return;
            throw new errors/* UserError */.yo(`Commit ${(0,src_text/* shortId */.m_)(id)} names #${number}, which has the label ${(0,errors/* quote */.hD)(label.name)}, but ${api.host.name} does not show it as merged yet. Run again in a moment, or set bump.`);
        };
        await Promise.all(unlisted.slice(0, MOST_LAGGING).map(ask));
    }
    /** The list names only a pull request's last commit, so the plain commits before it are in doubt. */
    findDoubtful() {
        const plain = new Map(this.commits.filter(({ parents }) => parents.length < 2).map((each) => [each.id, each]));
        for (const [tip, pull] of this.byCommit) {
            const last = plain.get(tip);
            const isSquashed = last && (0,commit_messages/* mentionedPull */.re)(last.message).number === pull.number;
            if (!last ||
                isSquashed ||
                ('isOpen' in pull && pull.isOpen) ||
                !(0,changes/* labelOf */.Wy)(pull, this.repositories.settings.labels))
                continue;
            const run = [];
            let commit = plain.get(last.parents[0] ?? '');
            for (; commit && !this.byCommit.has(commit.id); commit = plain.get(commit.parents[0] ?? '')) {
                run.push(commit);
                this.doubtful.set(commit.id, { pull, run });
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/past/history/history.ts














async function mainReleaseCommit(repositories, { tags, versions }) {
    const isUntagged = versions.last !== undefined && (0,version_version/* isAbove */.oi)(versions.last, tags.last?.version);
    if (isUntagged)
        return (0,past_facts/* commitThatChanged */.t1)(repositories, version_files/* AFEEFA_VERSION_FILE */.jV);
    return tags.last && (0,past_tags/* commitOnBranch */.$h)(tags.last);
}
/** Finds the commit of each group's last release. A group is missing where its mirror's tag matches none. */
async function findStarts(repositories, facts, groups) {
    // A group without a release of its own starts from the main group's.
    const mainStart = (0,concurrency/* once */.Oo)(() => mainReleaseCommit(repositories, facts.groups[0]));
    const starts = new Map();
    for (const each of groups) {
        const { group, tags, onMirror } = each;
        if (onMirror) {
            if (onMirror.source !== undefined)
                starts.set(group.name, onMirror.source);
        }
        else if (group.name === undefined) {
            starts.set(group.name, await mainReleaseCommit(repositories, each));
        }
        else {
            starts.set(group.name, tags.last ? (0,past_tags/* commitOnBranch */.$h)(tags.last) : await mainStart());
        }
    }
    return starts;
}
/** Reads a repository's history once, and gives each group its share. */
async function readShares(repositories, clone, project, head, starts) {
    const withFiles = (0,project_project/* hasGroups */.lX)(project) || (clone.path === '.' && project.directory !== '.');
    const commits = starts.size > 0
        ? await (0,commit_log/* readCommits */.Fe)(clone, { starts: [...starts.values()], head, withFiles })
        : [];
    const groupsOf = withFiles
        ? await readOwners(repositories, clone, project, commits)
        : ({ message }) => ((0,release_commits/* partOf */.BU)(message) === 'next' ? [] : [undefined]);
    const graph = new CommitGraph(commits, head, groupsOf);
    const shares = new Map();
    for (const [group, since] of starts) {
        const { entries, commits: own } = graph.shareOf(group, since);
        const picked = since === undefined ? undefined : await findPicked(clone, since, graph.beside(since, own));
        shares.set(group, {
            entries,
            counted: new Set(own.map(({ id }) => id).filter((id) => !picked?.has(id))),
        });
    }
    return { commits, shares };
}
/** The commits since some groups' last releases, and what is known of their pull requests. */
class History {
    repositories;
    starts;
    shares;
    inLinked;
    pulls;
    constructor(repositories, starts, shares, inLinked, pulls) {
        this.repositories = repositories;
        this.starts = starts;
        this.shares = shares;
        this.inLinked = inLinked;
        this.pulls = pulls;
    }
    static async read(repositories, { project, commit }, starts) {
        const { commits, shares } = await readShares(repositories, repositories.main, project, commit, starts);
        const inLinked = [];
        for (const clone of repositories.linked) {
            const since = (await (0,past_tags/* lastTagOf */.Y2)(clone, repositories))?.commit;
            const own = new Map([...starts.keys()].map((group) => [group, since]));
            inLinked.push({
                path: clone.path,
                ...(await readShares(repositories, clone, project, clone.repository.head, own)),
            });
        }
        return new History(repositories, starts, shares, inLinked, new PullRequests(repositories, commit, commits));
    }
    /** A group's changes, oldest first. */
    changesOf(group) {
        const { labels: labelNames, commitTypes } = this.repositories.settings;
        const types = (0,commit_messages/* commitTypesWith */.zJ)(commitTypes);
        const list = (share, pulls) => share
            ? (0,changes/* listChanges */.Wd)(share.entries, { pulls, labelNames, types }, ({ id }) => share.counted.has(id))
            : [];
        const elsewhere = this.inLinked.flatMap(({ path, shares }) => list(shares.get(group), new Map()).map((change) => ({ ...change, repository: path })));
        return [...list(this.shares.get(group), this.pulls.byCommit), ...elsewhere];
    }
}

// EXTERNAL MODULE: ./src/past/past-project.ts
var past_project = __webpack_require__(95066);
;// CONCATENATED MODULE: ./src/past/past.ts





















/** Composer knows nothing of `ignore-tags`. */
const ALL_TAGS = new tag_names/* TagNames */.j(undefined);
/** What has been released, and what the project was then. Whatever the clone lacks for an answer is fetched. */
class Past {
    repositories;
    constructor(repositories) {
        this.repositories = repositories;
    }
    /**
     * For a report: lets the local tags stand in for origin's, and returns origin's failure if that is
     * why. With `prefer: 'local'`, a full clone that has tags needs no network.
     */
    async allowLocalTags(prefer) {
        const { main, signal } = this.repositories;
        const isEnough = prefer === 'local' && !main.isShallow && (await main.localRefs()).tags.size > 0;
        const answer = isEnough ? undefined : await (0,errors/* unlessRefused */.J0)(() => main.refs());
        signal.throwIfAborted();
        const failure = answer instanceof errors/* UserError */.yo ? answer : undefined;
        if (isEnough || failure)
            main.useLocalRefs();
        return failure;
    }
    /** Origin's branches and tags. */
    refs() {
        return this.repositories.main.refs();
    }
    /** Where each group stands, with these files at HEAD or on disk above it. */
    async factsOf(files) {
        const { repositories } = this;
        const project = await (0,discover/* discoverProject */.J)(files, repositories.layout);
        return (0,past_facts/* readFacts */.MH)(repositories, await (0,past_tags/* readTags */.g$)(repositories, project), files);
    }
    /** The changes since some groups' last releases. */
    async historyOf(facts, groups) {
        return History.read(this.repositories, facts, await findStarts(this.repositories, facts, groups));
    }
    /** The release commits since the groups' last tags that other work has followed, by each tag or version that they name. */
    releaseCommitsIn = (0,concurrency/* memoize */.Bj)(async ({ groups, commit }) => {
        const { main, settings } = this.repositories;
        const starts = groups.flatMap(({ tags }) => (tags.last ? (0,past_tags/* commitOnBranch */.$h)(tags.last) : []));
        const since = starts.length > 0 ? await (0,commit_log/* commonStart */.Qv)(main, starts) : undefined;
        if (since === undefined)
            await main.completeHistory();
        const words = (0,release_commits/* subjectParts */.dj)(settings).flatMap((part) => (part ? `--grep=${part}` : []));
        const flags = [
            '--no-show-signature',
            '--format=%H %s',
            '--fixed-strings',
            '--all-match',
            ...words,
        ];
        const lines = await main.git.lines([
            'log',
            ...flags,
            commit,
            ...(since ? [`^${since}`] : []),
            '--',
        ]);
        const newest = await (0,past_tags/* taggedCommitOf */.Fq)(main, commit);
        return new Map(lines.flatMap((line) => {
            const [id = '', ...subject] = line.split(' ');
            return id === newest
                ? []
                : (0,release_commits/* releasedBy */.RV)(subject.join(' '), settings).map((name) => [name, id]);
        }));
    });
    /** The version and the commit that users got as each group's last release. */
    async lastReleases(facts, groups) {
        const last = new Map();
        for (const each of groups) {
            const { group, tags, versions } = each;
            if (!versions.last)
                continue;
            const commit = tags.last?.version.normalized === versions.last.normalized
                ? tags.last.commit
                : (await findStarts(this.repositories, facts, [each])).get(group.name);
            const builtOn = commit === tags.last?.commit ? tags.last?.builtOn : undefined;
            last.set(group.name, { version: versions.last, commit, builtOn, lines: tags.lines });
        }
        return last;
    }
    /** Where a group stood at its last stable release on this branch. Its last release is undefined if it has none. */
    async beforePrereleases({ commit }, group, below) {
        const { all, lines } = group.tags;
        const stable = all.filter(({ version }) => !version.stage && (0,version_version/* isAbove */.oi)(below, version));
        const last = await (0,past_tags/* highestReachable */.Yw)(this.repositories.main, stable, commit);
        return {
            ...group,
            tags: { all, last, lines },
            versions: { ...group.versions, last: last?.version },
        };
    }
    /** What users are held to have: each group's last stable release, and a prerelease only where there is none. */
    async baselines(facts, groups) {
        const stable = [];
        for (const each of groups) {
            const last = each.tags.last?.version;
            const before = last?.stage && (await this.beforePrereleases(facts, each, last));
            stable.push(before?.tags.last ? before : each);
        }
        return this.lastReleases(facts, stable);
    }
    /** Where each group stood at an earlier commit of the branch, by today's tags and settings. */
    async factsAt(commit, today) {
        const { repositories } = this;
        const files = await repositories.main.filesAt(commit);
        const layout = (0,former_folder/* layoutWithin */.Mf)(files, repositories.layout);
        return (0,past_facts/* readFacts */.MH)(repositories, (0,past_facts/* tagsIn */.bk)(today), files, { commit, layout });
    }
    /** A package's part in its group's last release; undefined in a linked repository that never had one. */
    async lastOf(project, each, last) {
        const { version, commit } = last;
        const { main } = this.repositories;
        const linked = (0,paths/* isOutside */._K)(each.folder) ? await this.onOrigin(project, each) : undefined;
        if (linked?.length === 0)
            return undefined;
        const found = linked
            ? linked.find((other) => (0,version_version/* compareVersions */.Zy)(other.version, version) === 0)
            : commit && this.released(project, main, version, commit);
        if (found)
            return found;
        throw new errors/* UserError */.yo(`No commit is known for ${version.text}.`);
    }
    /** Whether a release held a package. Under another name it was another package. */
    async held(project, each, last) {
        const { manifest, name } = each;
        const released = await this.lastOf(project, each, last);
        if (!released || !manifest)
            return !!(await released?.find(each));
        const then = await manifestIn(released, { ...each, manifest });
        return then !== undefined && (then.name ?? name) === name;
    }
    /** Each package's last release. One that came after its group's has none. */
    async versionsOfPackages(facts) {
        const lastReleases = await this.lastReleases(facts, facts.groups);
        const found = facts.project.packages.map(async (each) => {
            const last = each.versioned ? lastReleases.get(each.group) : undefined;
            const isOut = last && (await (0,errors/* unlessRefused */.J0)(() => this.held(facts.project, each, last)));
            return last && isOut !== false ? [[each, last.version]] : [];
        });
        return new Map((await Promise.all(found)).flat());
    }
    /** The constraints between groups, as each group's last release has them. */
    constraintsOf = (0,concurrency/* memoize */.Bj)(async (facts) => {
        const { project, groups } = facts;
        const links = (0,sibling_constraints/* linksIn */.Lf)(project).filter(versions_dependents/* isBetweenGroups */.j);
        const dependents = [...new Set(links.map(({ from }) => from))];
        const names = new Set(dependents.map(({ group }) => group));
        const releases = await this.lastReleases(facts, groups.filter(({ group }) => names.has(group.name)));
        const read = dependents.map(async (each) => {
            const last = releases.get(each.group);
            const isKnown = last?.commit !== undefined && !(0,paths/* isOutside */._K)(each.folder);
            const released = isKnown ? await this.lastOf(project, each, last) : undefined;
            return [each.manifest.file, released && (await manifestIn(released, each))];
        });
        const manifests = new Map(await Promise.all(read));
        return ({ from, map, name }) => (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(manifests.get(from.manifest.file), [map, name])) || undefined;
    });
    /**
     * A package's releases, highest first. Composer installs what the `mirror` has, and origin's tags stand
     * in only where that cannot be asked. The source of each release is on `origin`, unless it predates this tool.
     */
    async releasesOf(project, each, prefer) {
        const own = await this.onOrigin(project, each);
        if (prefer === 'origin')
            return own.length > 0 || !each.versioned ? own : this.onMirror(each);
        const onMirror = await (0,errors/* unlessRefused */.J0)(() => this.onMirror(each, ALL_TAGS));
        if (each.mirror && !(onMirror instanceof errors/* UserError */.yo))
            return onMirror;
        // A group without a tag was released with the main group, if at all.
        return own.length > 0 ? own : this.onOrigin(project, { ...each, group: undefined });
    }
    /** The tags of a package's group in its own repository, highest first. */
    async onOrigin(project, each) {
        const { main, settings } = this.repositories;
        const { clone } = (0,context_repositories/* placeOf */.$t)(this.repositories, each.folder);
        const group = project.groups.find(({ name }) => name === each.group);
        if (!each.versioned || !group)
            return [];
        const names = clone === main ? (0,groups/* tagNamesOf */.yE)(group, settings) : (0,groups/* plainTagNames */.rw)(settings);
        const tags = this.tagsIn(await clone.refs())(names.custom, names);
        return tags.map(({ version, commit }) => this.released(project, clone, version, commit));
    }
    /** The tags of a package's mirror, highest first. Throws if that cannot be asked. */
    async onMirror({ mirror }, names) {
        if (!mirror)
            return [];
        const remote = (0,context_repositories/* openMirror */.Y4)(this.repositories, mirror);
        await remote.connect();
        return (names ?? remote.tagNames).versionTags(remote.refs.tags.keys()).map((tag) => {
            const tree = () => remote.taggedTree(tag.name);
            const place = { path: mirror.folder, folder: '.', mirror: { exclude: [] } };
            return { ...tag, tree, find: async () => ({ ...place, tree: await tree() }) };
        });
    }
    /** Hundreds of packages may share the tags of one prefix. */
    tagsIn = (0,concurrency/* memoize */.Bj)((refs) => (0,concurrency/* memoize */.Bj)((_prefix, names) => (0,facts/* releaseTagsIn */.UX)(refs, names)));
    projectAt = (0,concurrency/* memoize */.Bj)(async (commit, clone) => new past_project/* PastProject */.Uo(this.repositories, clone, await clone.treeAt(commit)));
    released(project, clone, version, commit) {
        return {
            version,
            tree: async () => (await this.projectAt(commit, clone)).tree,
            find: async (each) => (await this.projectAt(commit, clone)).find(each, project),
        };
    }
}
/** A package's manifest as a release has it. */
async function manifestIn(released, each) {
    const place = await released.find(each);
    const file = (0,paths/* joinPath */.uJ)(place?.folder ?? '.', project_project/* MANIFEST_FILES */.Q3[each.manifest.type]);
    const bytes = await place?.tree.read(file);
    return bytes && (0,json/* tryReadObject */.j5)(bytes);
}


/***/ }),

/***/ 75699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ commitOnBranch),
/* harmony export */   Fq: () => (/* binding */ taggedCommitOf),
/* harmony export */   Qy: () => (/* binding */ findNextCommit),
/* harmony export */   T3: () => (/* binding */ readRecords),
/* harmony export */   Y2: () => (/* binding */ lastTagOf),
/* harmony export */   Yw: () => (/* binding */ highestReachable),
/* harmony export */   g$: () => (/* binding */ readTags),
/* harmony export */   vY: () => (/* binding */ isFloating)
/* harmony export */ });
/* harmony import */ var _git_history_commit_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16861);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88568);
/* harmony import */ var _plan_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91827);
/* harmony import */ var _plan_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17736);
/* harmony import */ var _plan_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89675);
/* harmony import */ var _plan_notes_tag_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16031);
/* harmony import */ var _plan_versions_version_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96587);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10548);








/** Lists a commit's ancestors: at least `wanted` and all that came after them, and else all there are. */
async function listAncestors(clone, commit, wanted) {
    const list = async (...more) => {
        const ids = await clone.git.lines(['rev-list', '--topo-order', commit, ...more, '--']);
        return new Map(ids.map((id, index) => [id, index]));
    };
    const [only, other] = new Set(wanted);
    if (only === undefined)
        return new Map();
    if (other === undefined && (await clone.isAncestor(only, commit))) {
        if (only === commit)
            return new Map([[only, Infinity]]);
        await (0,_git_history_commit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .completeRange */ .Di)(clone, [only], commit);
        return new Map(await list(`^${only}`)).set(only, Infinity);
    }
    while (clone.isShallow) {
        const ancestors = await list();
        const missing = wanted.find((id) => !ancestors.has(id));
        if (missing === undefined) {
            await (0,_git_history_commit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .completeRange */ .Di)(clone, wanted, commit);
            break;
        }
        // This deepens the clone until it has that commit, or all of them.
        await clone.isAncestor(missing, commit);
    }
    return list();
}
/** The first of the candidates, which are highest first, that is a release of the commit's history. */
async function highestReachable(clone, candidates, commit) {
    const ancestors = await listAncestors(clone, commit, candidates.slice(0, 1).map(commitOnBranch));
    return candidates.find((tag) => ancestors.has(commitOnBranch(tag)));
}
/** The commit of the branch that a tag stands for. */
function commitOnBranch({ builtOn, commit }) {
    return builtOn ?? commit;
}
/** Marks the stable tags above the last reachable one that sit on a build commit beside the branch. */
async function withBuildCommits(clone, all, ancestors, lines) {
    const reachable = all.findIndex(({ commit }) => ancestors.has(commit));
    const above = all.slice(0, reachable < 0 ? undefined : reachable);
    const candidates = above.filter(({ version }) => !version.stage && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_6__/* .fitsLines */ .my)(version, lines));
    await clone.obtain(candidates.map(({ object }) => object));
    const beside = new Map();
    for (const tag of candidates) {
        const parents = (await clone.objects.annotated(tag.commit)).header('parent');
        const parent = parents.find((id) => ancestors.has(id));
        if (parent !== undefined)
            beside.set(tag, parent);
    }
    if (beside.size === 0)
        return [...all];
    const tips = [...(await clone.refs()).branches.values()];
    await clone.obtain(tips);
    const input = [...[...beside.keys()].map(({ commit }) => commit), ...tips.map((id) => `^${id}`)];
    const onNoBranch = new Set(await clone.git.lines(['rev-list', '--stdin'], `${input.join('\n')}\n`));
    return all.map((tag) => beside.has(tag) && onNoBranch.has(tag.commit) ? { ...tag, builtOn: beside.get(tag) } : tag);
}
/** Whether a tag such as v1.2 only follows the latest v1.2.x, and so is no release. */
function isFloating({ version: { text } }, all) {
    return /^\d+\.\d+$/.test(text) && all.some(({ version }) => version.text.startsWith(`${text}.`));
}
/** A lower stable tag on a strictly later commit than `last`. */
async function findLowerLater(clone, all, last, ancestors) {
    const rankOf = (tag) => ancestors.get(commitOnBranch(tag)) ?? Infinity;
    const candidates = all.filter((tag) => rankOf(tag) < rankOf(last) &&
        !tag.version.stage &&
        (0,_version_version_js__WEBPACK_IMPORTED_MODULE_6__/* .isAbove */ .oi)(last.version, tag.version) &&
        !isFloating(tag, all));
    if (candidates.length === 0)
        return undefined;
    // Only descendants of `last` count, which leaves out a tag that was merged up from an older line.
    const range = `${commitOnBranch(last)}..${clone.repository.head}`;
    const later = new Set(await clone.git.lines(['rev-list', '--ancestry-path', range, '--']));
    return candidates.find((tag) => later.has(commitOnBranch(tag)));
}
/** Finds the last release. One that is in doubt gives way to a lower version that a person names. */
async function findLast(clone, all, ancestors, named) {
    for (const last of all.filter((tag) => ancestors.has(commitOnBranch(tag)))) {
        const lowerLater = await findLowerLater(clone, all, last, ancestors);
        if (!lowerLater || !named || (0,_version_version_js__WEBPACK_IMPORTED_MODULE_6__/* .isAbove */ .oi)(named, last.version))
            return { all, last, lowerLater };
    }
    return { all, last: undefined };
}
/**
 * The tag that the search for the last release must reach. A shallow clone of `1.x` stops at its own
 * line's last release, since to rule out the tags of `2.x` would take the whole history.
 */
async function highestToSeek(clone, all, lines) {
    const [top] = all;
    const own = all.find(({ version }) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_6__/* .fitsLines */ .my)(version, lines));
    if (!own || own === top || !clone.isShallow)
        return top;
    const isReleasedHere = await clone.isAncestor(own.commit, clone.repository.head);
    return isReleasedHere && clone.isShallow ? own : top;
}
/** Reads every group's tags on origin, and finds its last release on this branch. */
async function readTags({ main, settings, branch, run }, project) {
    const groups = [...new Set([project.groups[0], ...(0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .releasableGroups */ .ZP)(project, settings)])];
    const isDefault = branch === (0,_plan_versions_version_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .defaultBranchOf */ .dV)(await main.refs(), run.defaultBranch);
    const listed = await Promise.all(groups.map(async (group) => {
        const list = (0,_plan_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseTagsIn */ .UX)(await main.refs(), (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .tagNamesOf */ .yE)(group, settings));
        const lines = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)((0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .lineFor */ .y1)(group, branch, settings), list, { isDefault });
        return { group, list, lines, wanted: await highestToSeek(main, list, lines) };
    }));
    const highest = listed.flatMap(({ wanted }) => wanted?.commit ?? []);
    const ancestors = await listAncestors(main, main.repository.head, highest);
    const tags = new Map();
    for (const { group, list, lines } of listed) {
        const all = await withBuildCommits(main, list, ancestors, lines);
        tags.set(group.name, { ...(await findLast(main, all, ancestors, settings.version)), lines });
    }
    return tags;
}
/** The last release of a linked repository. */
async function lastTagOf(clone, { settings }) {
    return highestReachable(clone, (0,_plan_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseTagsIn */ .UX)(await clone.refs(), (0,_plan_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .plainTagNames */ .rw)(settings)), clone.repository.head);
}
/** Fetches the tags, and returns the record of each that has one. */
async function readRecords(clone, tags) {
    await clone.obtain(tags.map(({ object }) => object));
    return Promise.all(tags.map(async ({ object, commit }) => object === commit ? undefined : (0,_plan_notes_tag_record_js__WEBPACK_IMPORTED_MODULE_4__/* .readRecord */ .aE)((await clone.objects.annotated(object)).message)));
}
/** The tagged commit, if this one is the commit that a release put after it; otherwise this one. */
async function taggedCommitOf({ objects }, commit) {
    const parsed = await objects.annotated(commit);
    return (0,_plan_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .partOf */ .BU)(parsed.message) === 'next' ? (parsed.header('parent')[0] ?? commit) : commit;
}
/** The commit that a release put after its tagged one on origin's branch, if any. */
async function findNextCommit(clone, tagged, branch) {
    const tip = (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_7__/* .tipOf */ .nM)(await clone.refs(), branch);
    if (tip === undefined || tip === tagged)
        return undefined;
    await clone.obtain([tip]);
    if (!(await clone.isAncestor(tagged, tip)))
        return undefined;
    const later = await clone.git.lines([
        'rev-list',
        '--ancestry-path',
        '--parents',
        `${tagged}..${tip}`,
        '--',
    ]);
    for (const [child = ''] of later
        .map((line) => line.split(' '))
        .filter(([, parent]) => parent === tagged)) {
        if ((await taggedCommitOf(clone, child)) === tagged)
            return child;
    }
    return undefined;
}


/***/ }),

/***/ 68582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SM: () => (/* binding */ assetName),
/* harmony export */   bH: () => (/* binding */ isUploaded),
/* harmony export */   pL: () => (/* binding */ planAssets),
/* harmony export */   xF: () => (/* binding */ assetMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48720);
/* harmony import */ var _project_groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61661);
/* harmony import */ var _project_glob_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48703);







/** A file's name on a Release. GitHub would change any other character itself. */
function assetName(file) {
    const name = file.slice(file.lastIndexOf('/') + 1);
    return name.replace(/[^\w.+@-]+/g, '.').replace(/^\.+|\.+$/g, '');
}
function packageAt({ packages }, folder) {
    const found = packages.find(({ path }) => path === folder);
    if (found)
        return found;
    const known = packages.map(({ path }) => path);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(folder)} in assets is not a package's folder. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(folder, known) || `Choose from ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(known)}.`}`);
}
/** Gives each asset to the release of the package that it lies in. One that no group owns goes to all. */
function planAssets(entries, project, releases) {
    if (releases.length === 0)
        return [];
    const ownerOf = (0,_project_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerFinder */ .eW)(project);
    return entries.flatMap(({ file, folder }) => {
        const zipOf = folder === undefined ? undefined : packageAt(project, folder);
        const home = ownerOf((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(project.directory, file))?.folder;
        const owner = zipOf ?? project.packages.find((each) => each.folder === home);
        const targets = owner?.versioned ? ((0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseOf */ .l7)(owner, releases) ?? []) : releases;
        return [targets].flat().map((release) => ({
            release,
            file: file.replaceAll('{version}', release.version.text),
            zipOf,
        }));
    });
}
/** Whether a Release with these files is known to have the asset. Only a published one has all that a glob matched. */
function isUploaded({ file }, { names, isDraft }) {
    return (0,_project_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .isGlob */ .fg)(file) ? !isDraft && names.length > 0 : names.includes(assetName(file));
}
/** A test for the files that `assets` names, in any version. They are given from the repository root. */
function assetMatcher(entries, directory) {
    const patterns = entries.map(({ file }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, file.replaceAll('{version}', '*')));
    return picomatch__WEBPACK_IMPORTED_MODULE_6___default()(patterns, { dot: true });
}


/***/ }),

/***/ 32552:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ ownLines),
/* harmony export */   i: () => (/* binding */ breakingNotesOf)
/* harmony export */ });
const FOOTER = /^BREAKING[ -]CHANGE:(?<text>.*)/;
const OTHER_SPELLING = /^[*_]*breaking[ -]changes?[*_]*:[*_]*(?<text>.*)/i;
/** How people fill in a template's "Breaking changes:" when there are none. */
const DENIALS = [
    /^(none|nothing|nope|n\/?a|false)\b(?! of\b| but\b| except\b)/i,
    /^no(\W*$|\s*[,.;:!(–—-]| (breaking|bc|known|changes?)\b)/i,
    /^not (applicable|expected|really|any|yet|that)\b/i,
    /^(there (are|is|should be)|should be|probably|hopefully) (none|no|not)\b/i,
];
/** What ends the text of a breaking change: a trailer, the next commit of a squash, or a rule. */
const END_OF_TEXT = /^([\w-]+-(by|id|to|part|on)|refs?|closes|fixes|resolves|see-also|cc): |^(closes|fixes|resolves|refs?) #\d|^\* \w+(\(.*\))?!?: |^\(cherry picked |^-{3,}\s*$/i;
const FENCE = /^ {0,3}(```|~~~)[^`]*$/;
const MOST_LINES = 40;
function linesOf(message) {
    return message.replace(/<!--[^]*?(-->|$)/g, '').split(/\r?\n/);
}
/** The lines of a message, with what it quotes blanked: a bot's excerpts, code, and a template's hints. */
function ownLines(message) {
    let depth = 0;
    let fence;
    return linesOf(message).map((line) => {
        const marker = FENCE.exec(line)?.[1];
        const wasQuoted = depth > 0 || fence !== undefined;
        if (depth === 0 && marker && (fence ?? marker) === marker)
            fence = fence ? undefined : marker;
        // Only an HTML tag at the start of a line opens a quote. One inside a sentence is just mentioned.
        if (fence === undefined && (depth > 0 || /^\s*</.test(line))) {
            const count = (tag) => line.match(tag)?.length ?? 0;
            depth = Math.max(0, depth + count(/<(details|blockquote|pre)\b/gi) - count(/<\/(details|blockquote|pre)>/gi));
        }
        return wasQuoted || depth > 0 ? '' : line;
    });
}
function isDenial(text) {
    const words = text.replace(/^[^\p{L}\p{N}]+/u, '');
    return words === '' || DENIALS.some((denial) => denial.test(words));
}
/** The text after the colon, if the line at `index` declares a breaking change. */
function declaredAt(lines, index) {
    const line = lines[index] ?? '';
    const footer = FOOTER.exec(line)?.groups?.text;
    if (footer !== undefined) {
        const firstWords = footer.trim() || (lines.slice(index + 1).find((each) => each.trim()) ?? '');
        return isDenial(firstWords) ? undefined : footer;
    }
    const text = OTHER_SPELLING.exec(line)?.groups?.text ?? '';
    const opensParagraph = !lines[index - 1]?.trim();
    return opensParagraph && !isDenial(text) ? text : undefined;
}
/** The lines that go on with a declaration. Those of a code block become code spans. */
function continuation(lines) {
    const kept = [];
    let isCode = false;
    for (const line of lines) {
        const isEnd = END_OF_TEXT.test(line) || OTHER_SPELLING.test(line) || /^\s*<details\b/i.test(line);
        if (isEnd && !isCode)
            break;
        const text = line.trim();
        if (FENCE.test(line))
            isCode = !isCode;
        else if (isCode && text !== '' && !text.includes('`'))
            kept.push(`\`${text}\``);
        // A line of equals signs would turn the one above into a heading.
        else if (!/^=*$/.test(text))
            kept.push(text);
    }
    return kept.length > MOST_LINES ? [...kept.slice(0, MOST_LINES), '…'] : kept;
}
/** What a message says under `BREAKING CHANGE:`, line by line. Empty if it declares none. */
function breakingNotesOf(message) {
    if (!/breaking/i.test(message))
        return [];
    const [own, all] = [ownLines(message), linesOf(message)];
    return own.flatMap((_, index) => {
        const text = declaredAt(own, index)?.trim();
        if (text === undefined)
            return [];
        const lines = [text, ...continuation(all.slice(index + 1))].filter(Boolean);
        return lines.length > 0 ? lines : ['A breaking change.'];
    });
}


/***/ }),

/***/ 54379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   In: () => (/* binding */ levelOf),
/* harmony export */   Wd: () => (/* binding */ listChanges),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   kE: () => (/* binding */ withoutReleaseCommits),
/* harmony export */   kS: () => (/* binding */ commitsIn),
/* harmony export */   px: () => (/* binding */ nestCommits)
/* harmony export */ });
/* harmony import */ var _settings_choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9278);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _breaking_notes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32552);
/* harmony import */ var _commit_messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66061);




/** Finds the commits that one reverts, among those before it. They are given oldest first. */
function targetsOf({ message }, earlier) {
    const title = (0,_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .revertedTitle */ .QR)((0,_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .mentionedPull */ .re)(message).title);
    if (title === undefined || /\bpartial/i.test(message))
        return [];
    const lines = message.match(/^(This reverts commit|Refs:) .*/gm) ?? [];
    const ids = lines.flatMap((line) => line.match(/\b[0-9a-f]{7,}\b/g) ?? []);
    const named = earlier.filter(({ id }) => ids.some((prefix) => id.startsWith(prefix)));
    if (named.length > 0)
        return named;
    // A rebase changes the id, and GitHub's button names only the pull request.
    const pull = Number(/^Reverts \S*#(\d+)/m.exec(message)?.[1]);
    const found = earlier.findLast((commit) => {
        const mentioned = (0,_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .mentionedPull */ .re)(commit.message);
        return (mentioned.number === pull ||
            [mentioned.title, commit.message.split('\n', 1)[0]].includes(title));
    });
    return found ? [found] : [];
}
/**
 * The ids of the commits that undo each other: each revert and what it reverts, where both are
 * among the commits, which are given oldest first. To revert a revert brings the change back.
 */
function findUndone(commits) {
    const undone = new Set();
    for (const [index, commit] of [...commits.entries()].reverse()) {
        // Merges are passed over: the revert that one brings in is a commit of its own.
        const mayRevert = commit.parents.length < 2 && /revert|reapply/i.test(commit.message);
        if (!mayRevert || undone.has(commit.id))
            continue;
        const earlier = commits.slice(0, index).filter(({ id }) => !undone.has(id));
        const targets = targetsOf(commit, earlier);
        for (const { id } of targets.length > 0 ? [commit, ...targets] : [])
            undone.add(id);
    }
    return undone;
}
function labelOf(pull, names) {
    // Dependabot's "major" is about the dependency's own version.
    const isOfDependency = (label) => /^dependabot(-preview)?\[bot\]$/.test(pull?.author ?? '') &&
        /^(major|minor|patch)$/i.test(label.trim());
    const labels = pull?.labels.filter((label) => !isOfDependency(label));
    for (const level of _settings_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .LABEL_LEVELS */ .BE.toReversed()) {
        const custom = names.filter(([each]) => each === level).map(([, name]) => name.toLowerCase());
        const wanted = custom.length > 0 ? custom : [`release:${level}`];
        const name = labels?.find((label) => wanted.includes(label.trim().toLowerCase()));
        if (name !== undefined)
            return { name, level };
    }
    return undefined;
}
/** The level that a change asks for. Before 1.0 a breaking change raises the minor. */
function levelOf({ label, kind }, isBeforeOne) {
    if (label)
        return label.level === 'none' ? undefined : label.level;
    const breaking = isBeforeOne ? 'minor' : 'major';
    return { breaking, feature: 'minor', fix: 'patch', other: undefined }[kind];
}
/** Arranges the commits up to `head` as the branch's own line, oldest first. */
function nestCommits(commits, head) {
    const unvisited = new Map(commits.map((commit) => [commit.id, commit]));
    const walk = (tip) => {
        const line = [];
        for (let commit = unvisited.get(tip); commit; commit = unvisited.get(commit.parents[0] ?? '')) {
            unvisited.delete(commit.id);
            line.push(commit);
        }
        return line
            .reverse()
            .map((commit) => ({ commit, merged: commit.parents.slice(1).flatMap(walk) }));
    };
    return walk(head);
}
/** All commits of the entries, each merge after what it brings in. */
function commitsIn(entries) {
    return entries.flatMap(({ commit, merged }) => [...commitsIn(merged), commit]);
}
/** The entries less the commits that do not count. A merge stays for as long as it brings any in. */
function prune(entries, counts) {
    return entries.flatMap(({ commit, merged }) => {
        const left = prune(merged, counts);
        return (merged.length > 0 ? left.length > 0 : counts(commit)) ? [{ commit, merged: left }] : [];
    });
}
/** A pull request's change, which also stands for its commits. */
function absorbing(change, commits) {
    const all = [...commits, change];
    const texts = new Set(all.map(({ breaking = [] }) => breaking.join('\n')));
    return {
        ...change,
        kind: (0,_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .strongest */ .yX)(all.map(({ kind }) => kind)),
        breaking: [...texts].flatMap(_text_js__WEBPACK_IMPORTED_MODULE_0__/* .nonEmptyLines */ .yw),
    };
}
function changesOf({ commit, merged: entries }, attribution) {
    const known = attribution.pulls.get(commit.id);
    const mentioned = (0,_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .mentionedPull */ .re)(commit.message);
    const label = labelOf(known, attribution.labelNames);
    const { types } = attribution;
    const title = known?.title ?? mentioned.title;
    const own = {
        title,
        commit: commit.id,
        pull: known?.number ?? mentioned.number,
        kind: (0,_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(commit.message, types),
        label,
        breaking: (0,_breaking_notes_js__WEBPACK_IMPORTED_MODULE_3__/* .breakingNotesOf */ .i)(commit.message),
        hasHiddenType: (0,_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHiddenType */ .$Q)(title, types),
        labels: known?.labels,
        author: known?.author,
    };
    if (commit.parents.length < 2)
        return [own];
    const merged = entries.flatMap((entry) => changesOf(entry, attribution));
    if (own.pull === undefined)
        return own.kind === 'other' ? merged : [...merged, own];
    // Pull requests inside a pull request stay visible, and keep a label of their own.
    const nested = merged.filter(({ pull }) => pull !== undefined);
    const absorbed = merged.filter(({ pull }) => pull === undefined);
    return [
        ...nested.map((change) => ({ ...change, label: change.label ?? label })),
        absorbing({ ...own, kind: (0,_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .strongest */ .yX)([own.kind, (0,_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(title, types)]) }, absorbed),
    ];
}
/** Makes one change of the commits of a rebased pull request. */
function joinRebased(changes) {
    const joined = [];
    for (const change of changes) {
        const previous = joined.at(-1);
        if (change.pull === undefined || previous?.pull !== change.pull)
            joined.push(change);
        else
            joined[joined.length - 1] = absorbing(change, [previous]);
    }
    return joined;
}
/** The changes that the commits which count make up, oldest first. What was reverted is left out. */
function listChanges(entries, attribution, counts = () => true) {
    const counted = prune(entries, counts);
    const undone = findUndone(commitsIn(counted));
    const undoWhole = ({ commit, merged }) => {
        if (undone.has(commit.id))
            for (const { id } of commitsIn(merged))
                undone.add(id);
        else
            merged.forEach(undoWhole);
    };
    counted.forEach(undoWhole);
    const left = prune(counted, ({ id }) => !undone.has(id));
    return joinRebased(left.flatMap((entry) => changesOf(entry, attribution)));
}
/** The changes without those that are a release's own commit: tagged, and named after the version. */
function withoutReleaseCommits(changes, releases) {
    const versions = new Map(releases.map(({ commit, version }) => [commit, version.text]));
    return changes.filter(({ commit, title }) => {
        const version = versions.get(commit);
        return version === undefined || !title.includes(version);
    });
}


/***/ }),

/***/ 66061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ hasHiddenType),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   QR: () => (/* binding */ revertedTitle),
/* harmony export */   SL: () => (/* binding */ parseConventional),
/* harmony export */   re: () => (/* binding */ mentionedPull),
/* harmony export */   yX: () => (/* binding */ strongest),
/* harmony export */   zJ: () => (/* binding */ commitTypesWith)
/* harmony export */ });
/* unused harmony export KINDS */
/* harmony import */ var _breaking_notes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32552);

const KINDS = ['other', 'fix', 'feature', 'breaking'];
const CONVENTIONAL = /^(?<type>[a-z][a-z\d-]*)(?:\((?<scope>[^)]*)\))?(?<bang>!)?:\s*(?<summary>\S.*)/i;
const DEFAULT_TYPES = new Map([
    ['feat', 'minor'],
    ['fix', 'patch'],
    ['perf', 'patch'],
    ...['chore', 'ci', 'build', 'test', 'style'].map((type) => [type, 'hidden']),
]);
const KIND_OF_EFFECT = {
    major: 'breaking',
    minor: 'feature',
    patch: 'fix',
    none: 'other',
    hidden: 'other',
};
/** The default types, with the setting `commit-types` on top. */
function commitTypesWith(configured) {
    return new Map([...DEFAULT_TYPES, ...configured]);
}
/** The titles that hosts give a merge or a squash. `title` is in the body where it is absent. */
const MERGE_SUBJECTS = [
    /^Merge pull request #(?<number>\d+) /,
    /^Merge pull request '(?<title>.*)' \(#(?<number>\d+)\) from /,
    /^Merged PR (?<number>\d+): (?<title>.*)/,
    /^Merged in \S+ \(pull request #(?<number>\d+)\)/,
    /^(?<title>.*\S) \(#(?<number>\d+)\)$/,
];
const GITLAB_MERGE = /^See merge request \S*!(\d+)$/m;
function parseConventional(title, types = DEFAULT_TYPES) {
    const parts = CONVENTIONAL.exec(title.trim())?.groups ?? {};
    const type = parts.type?.toLowerCase() ?? '';
    // A word with a digit or a dash is more likely a ticket, unless it is a known type.
    return /^[a-z]+$/.test(type) || types.has(type) ? parts : {};
}
function effectOf(title, types) {
    return types.get(parseConventional(title, types).type?.toLowerCase() ?? '') ?? 'none';
}
/** Whether a title's type keeps it out of the notes. */
function hasHiddenType(title, types = DEFAULT_TYPES) {
    return effectOf(title, types) === 'hidden';
}
function strongest(kinds) {
    return KINDS.findLast((kind) => kinds.includes(kind)) ?? 'other';
}
/** What a host's merge or squash message says about its pull request. */
function mentionedPull(message) {
    const [subject = '', ...body] = message.split(/\r?\n/);
    const found = MERGE_SUBJECTS.map((form) => form.exec(subject)?.groups).find(Boolean);
    const number = found?.number ??
        (subject.startsWith('Merge branch') ? GITLAB_MERGE.exec(message)?.[1] : undefined);
    if (number === undefined)
        return { title: subject };
    return {
        number: Number(number),
        title: found?.title ?? body.find((line) => line.trim()) ?? subject,
    };
}
/** The title of the commit that this title says is reverted. */
function revertedTitle(title) {
    const { type, summary } = parseConventional(title);
    const text = type?.toLowerCase() === 'revert' ? summary : /^(?:Revert|Reapply) (".*")/.exec(title)?.[1];
    return text?.replace(/^"(.*)"$/, '$1');
}
function kindOfTitle(title, types) {
    const { type = '', bang } = parseConventional(title, types);
    if (bang)
        return 'breaking';
    const reverted = revertedTitle(title);
    if (reverted === undefined || types.has(type.toLowerCase()))
        return KIND_OF_EFFECT[effectOf(title, types)];
    // To take back something that was released is a fix. Of an untyped change only `revert:` says that.
    const isUntyped = type !== '' && parseConventional(reverted, types).type === undefined;
    return isUntyped || kindOfTitle(reverted, types) !== 'other' ? 'fix' : 'other';
}
/** What a commit message asks for, by Conventional Commits. */
function kindOf(message, types = DEFAULT_TYPES) {
    const { title } = mentionedPull(message);
    if ((0,_breaking_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .breakingNotesOf */ .i)(message).length > 0)
        return 'breaking';
    const isTyped = parseConventional(title, types).type !== undefined || revertedTitle(title) !== undefined;
    if (isTyped)
        return kindOfTitle(title, types);
    // An untyped squash gets the strongest kind among the commit titles that its body lists.
    const listed = (0,_breaking_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .ownLines */ .e)(message)
        .slice(1)
        .flatMap((line) => /^[*-] (.*)/.exec(line)?.[1] ?? []);
    return strongest(listed.map((each) => kindOfTitle(each, types)));
}


/***/ }),

/***/ 91827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ partOf),
/* harmony export */   J8: () => (/* binding */ NEXT_TITLE),
/* harmony export */   O8: () => (/* binding */ markAs),
/* harmony export */   RV: () => (/* binding */ releasedBy),
/* harmony export */   df: () => (/* binding */ commitMessage),
/* harmony export */   dj: () => (/* binding */ subjectParts),
/* harmony export */   gg: () => (/* binding */ withoutSkipMarks),
/* harmony export */   hY: () => (/* binding */ hasReleaseMark),
/* harmony export */   kR: () => (/* binding */ startsNoRun)
/* harmony export */ });
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63859);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48720);



// Stored in users' commits: see "Stored formats" in docs/architecture.md before changing them.
const PART = 'Release-Part';
const NEXT_TITLE = 'Go on with development after';
/** The message of the release commit, as the user wants it. */
function commitMessage(settings, releases) {
    const versions = releases.map(({ group, version }) => [group.name, version.text].filter(Boolean).join(' '));
    return settings.commitMessage.replace(/\{(tag|version)\}/g, (_, key) => key === 'tag' ? (0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsOf */ .Fg)(releases) : (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(versions));
}
/** Marks a commit as a release's own, so that it is no change in any group that it edits. */
function markAs(part, title) {
    return (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .withTrailers */ .jX)(title, [[PART, part]]);
}
/** Which of a release's own commits this message is marked as. A squash can keep the mark of one that it holds. */
function partOf(message) {
    const part = message.includes(PART) ? (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .trailerValues */ .uv)(message, PART)[0] : undefined;
    return part === 'next' && !message.startsWith(NEXT_TITLE) ? undefined : part;
}
/** Whether a commit is, or has squashed, one of a release's own. */
function hasReleaseMark(message) {
    return new RegExp(`^\\s*${PART}: `, 'm').test(message);
}
const SKIPPED = /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true\s*$/im;
/** The names under which workflows commit. What their own token pushes starts no run. */
const WORKFLOW = /^github[- ]actions?(\[bot\])? <|<(\d+\+)?(github-actions(\[bot\])?|actions?)@(users\.noreply\.)?github\.com>/i;
/** Whether a commit's push starts no workflow run, going by its message and its `Name <email>` lines. */
function startsNoRun(message, people) {
    return (SKIPPED.test(message) ||
        partOf(message) !== undefined ||
        people.some((each) => WORKFLOW.test(each)));
}
/** A text without the marks that keep a push from starting a run. */
function withoutSkipMarks(text) {
    return text.replace(new RegExp(`[ \\t]*(?:${SKIPPED.source})`, 'gim'), '').trim();
}
/** The fixed parts of the release commit's subject, around its tags or versions. */
function subjectParts({ commitMessage }) {
    return (withoutSkipMarks(commitMessage).split('\n', 1)[0] ?? '').split(/\{(?:tag|version)\}/);
}
/** The tags or versions that a commit has released, going by its subject. A squash may have added a number. */
function releasedBy(subject, settings) {
    const parts = subjectParts(settings).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
    const found = new RegExp(`^${parts.join('(.+?)')}(?: \\(#\\d+\\))?$`).exec(withoutSkipMarks(subject));
    return found?.slice(1).flatMap((list) => list.replace(/ and \d+ more$/, '').split(', ')) ?? [];
}


/***/ }),

/***/ 56245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ filesAbove),
/* harmony export */   aZ: () => (/* binding */ locksOf),
/* harmony export */   fN: () => (/* binding */ applyRewrite)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _manifest_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69719);
/* harmony import */ var _manifest_json_edit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16556);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15752);
/* harmony import */ var _manifest_lock_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73154);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8431);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44507);









/** The files of these names beside a manifest and in each folder above it. */
function filesAbove({ file }, names) {
    const folders = [node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file)];
    for (let last; (last = folders.at(-1) ?? '.') !== '.' && !last.endsWith('..');) {
        folders.push(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(last));
    }
    return folders
        .filter((folder) => !folder.endsWith('..'))
        .flatMap((folder) => names.map((name) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .joinPath */ .uJ)(folder, name)));
}
/** The locks that are kept in step. A Composer package has its own; an npm workspace is in those above it. */
function locksOf(manifest) {
    if (manifest.type === 'npm')
        return filesAbove(manifest, ['package-lock.json', 'npm-shrinkwrap.json']);
    return [(0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .joinPath */ .uJ)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(manifest.file), 'composer.lock')];
}
function setValues(text, edits) {
    return edits.reduce((edited, { path, value }) => (0,_manifest_json_edit_js__WEBPACK_IMPORTED_MODULE_3__/* .setJsonValue */ .g)(edited, path, value, { after: 'name' }), text);
}
/** Repeats a package's edits in an npm lock, where `entry` is its folder as seen from the lock. */
function editNpmLock(text, entry, edits) {
    const lock = (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_5__/* .readJson */ .Vh)(text, { allowBom: true });
    const prefixes = entry === '.' ? [[], ['packages', '']] : [['packages', entry]];
    const present = prefixes
        .flatMap((prefix) => edits.map(({ path, value }) => ({ path: [...prefix, ...path], value })))
        .filter(({ path }) => typeof (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(lock, path) === 'string');
    return setValues(text, present);
}
/** The new content of each file that the rewrite changes. */
function applyRewrite({ manifests, contents }, { values, versionFiles }) {
    const original = new Map([
        ...contents,
        ...manifests.map(({ file, bytes }) => [file, bytes]),
    ]);
    const current = new Map(original);
    const editJson = (file, change) => {
        const bytes = current.get(file);
        try {
            if (bytes)
                current.set(file, Buffer.from(change((0,_manifest_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeManifest */ .M)(bytes))));
        }
        catch (error) {
            if (!(error instanceof _manifest_json_js__WEBPACK_IMPORTED_MODULE_5__/* .JsonSyntaxError */ .q3))
                throw error;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file}, line ${error.line}: ${error.message}`);
        }
    };
    const edited = manifests.filter(({ file }) => values.get(file)?.length);
    for (const { file } of edited)
        editJson(file, (text) => setValues(text, values.get(file) ?? []));
    for (const each of versionFiles) {
        current.set(each.file, (0,_version_files_js__WEBPACK_IMPORTED_MODULE_8__/* .editVersionFile */ .FW)(current.get(each.file) ?? new Uint8Array(), each));
    }
    // Locks go last, since a manifest may be a version file too.
    for (const manifest of manifests) {
        const { type, file, bytes } = manifest;
        const content = current.get(file) ?? bytes;
        if (content === bytes)
            continue;
        const [before, after] = [(0,_manifest_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeManifest */ .M)(bytes), (0,_manifest_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeManifest */ .M)(content)];
        for (const lock of locksOf(manifest)) {
            const entry = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .within */ .ux)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(lock), node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file)) ?? '.';
            editJson(lock, (text) => {
                if (type === 'npm')
                    return editNpmLock(text, entry, values.get(file) ?? []);
                return after !== before && (0,_manifest_lock_js__WEBPACK_IMPORTED_MODULE_6__/* .isLockFresh */ .cq)(before, text) ? (0,_manifest_lock_js__WEBPACK_IMPORTED_MODULE_6__/* .refreshLock */ .nM)(after, text) : text;
            });
        }
    }
    const isChanged = ([file, bytes]) => Buffer.compare(bytes, original.get(file) ?? new Uint8Array()) !== 0;
    return new Map([...current].filter(isChanged));
}


/***/ }),

/***/ 77955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ versionFilesOf)
/* harmony export */ });
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44507);

/** A group's version files, going by the files that were read. */
function versionFilesOf({ project, editable }, group, settings) {
    const files = {
        kind: (file) => (editable.contents.has(file) ? 'file' : undefined),
    };
    return (0,_version_files_js__WEBPACK_IMPORTED_MODULE_0__/* .listVersionFiles */ .QY)(files, project, group, settings.versionFiles);
}


/***/ }),

/***/ 57227:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ warningsOfEdits),
/* harmony export */   m: () => (/* binding */ FOREIGN_LOCKS)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _version_constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83441);
/* harmony import */ var _manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14428);
/* harmony import */ var _apply_edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56245);
/* harmony import */ var _sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67236);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80046);







/** The locks that a release cannot keep in step, and the command that does. */
const FOREIGN_LOCKS = new Map([
    ['pnpm-lock.yaml', 'pnpm install --lockfile-only'],
    ['yarn.lock', 'yarn install'],
    ['bun.lock', 'bun install --lockfile-only'],
]);
function allows(constraint, { text }) {
    return (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .tryParseConstraint */ .ww)(constraint) !== undefined && (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .satisfies */ .ib)(text, constraint);
}
/** Warns of a released package's conflict with the version that a sibling is at. */
function checkConflict(link, bump) {
    const { from, to, name, edited } = link;
    const own = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(from, bump.released);
    const theirs = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(to, bump.current);
    if (!own || !theirs || !allows(edited === 'self.version' ? own.text : edited, theirs))
        return [];
    return [
        `${(0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfLink */ .Ln)(link)}: the conflict ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(edited)} with ${name} covers ${theirs.text}, so the two cannot be installed together.`,
    ];
}
/** Warns of a package that is not released along, and excludes a sibling's new version. */
function checkLeftBehind(link, bump) {
    const { from, to, name, edited } = link;
    const theirs = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(to, bump.released);
    const isLeftBehind = theirs && !(0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(from, bump.released) && (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_6__/* .lagsBehind */ .wP)('composer', edited, theirs);
    if (!isLeftBehind || from.manifest.data.type === 'project')
        return [];
    return [
        `${(0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfLink */ .Ln)(link)}: ${from.name ?? 'this package'} requires ${name} at ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(edited)}, and is not released along, so it is not installable with ${theirs.text}.`,
    ];
}
/** Warns of locks that record a range which the release raises. */
function checkForeignLocks(links, { contents }) {
    const warnings = links
        .filter(({ from, constraint, edited }) => from.manifest.type === 'npm' && edited !== constraint)
        .flatMap(({ from, name, constraint }) => [...FOREIGN_LOCKS].flatMap(([lock, command]) => (0,_apply_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .filesAbove */ .Hp)(from.manifest, [lock])
        .filter((file) => {
        const after = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(contents.get(file) ?? new Uint8Array())
            .text.split(name)
            .slice(1);
        return after.some((text) => text.slice(0, 40 + constraint.length).includes(constraint));
    })
        .map((file) => `${file} records a range that this release raises, and so goes stale. Run "${command}" afterwards, and commit it.`)));
    return [...new Set(warnings)];
}
/** Warns of what the edited links leave at odds. `plan/install/` decides whether each tag installs. */
function warningsOfEdits(links, bump, editable) {
    const warnings = links.flatMap((link) => {
        if (link.map === 'conflict')
            return checkConflict(link, bump);
        return link.map === 'require' ? checkLeftBehind(link, bump) : [];
    });
    return [...warnings, ...checkForeignLocks(links, editable)];
}


/***/ }),

/***/ 24292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ planEdits),
/* harmony export */   u: () => (/* binding */ bumpOf)
/* harmony export */ });
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84768);
/* harmony import */ var _manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14428);
/* harmony import */ var _apply_edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56245);
/* harmony import */ var _sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67236);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44507);
/* harmony import */ var _edit_facts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77955);
/* harmony import */ var _next_commit_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8960);
/* harmony import */ var _edit_warnings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57227);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(46266);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(48992);
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(81532);













function refuseForNpm(group, version) {
    const npm = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .versionedManifests */ .SO)(group).find(({ type }) => type === 'npm');
    if (!npm || semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_0___default()(version.text) !== null)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(version.text)} is not a version that npm accepts for ${npm.file}. Set version to three numbers, as in 1.2.3 or 1.2.3-rc.1.`);
}
/** The places where bun.lock repeats a package's version. `bun publish` reads it there, and no command of Bun's is sure to refresh it. */
function bunLocksOf(group, { contents }) {
    const textOf = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_12__/* .memoize */ .Bj)((file) => (0,_text_js__WEBPACK_IMPORTED_MODULE_11__/* .oneLine */ .TN)((0,_encoding_js__WEBPACK_IMPORTED_MODULE_10__/* .decodeText */ .g7)(contents.get(file) ?? new Uint8Array()).text));
    return (0,_project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .versionedManifests */ .SO)(group).flatMap((manifest) => {
        const { name, version } = manifest.data;
        if (manifest.type !== 'npm' || version === undefined)
            return [];
        const start = `"name": ${JSON.stringify(name)}, "version": "`;
        return (0,_apply_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .filesAbove */ .Hp)(manifest, ['bun.lock'])
            .filter((file) => textOf(file).includes(start))
            .map((file) => ({ file, pattern: `${start}{version}"` }));
    });
}
/** The versions by which a file's own is told from others in it. */
function oursIn(known) {
    const { last, declarations = [], earlier = [] } = known ?? {};
    const stable = last?.stage ? earlier.find(({ stage }) => !stage) : undefined;
    return [last, stable, ...declarations.map(({ version }) => version)].flatMap((each) => each?.text ?? []);
}
function bumpOf({ branch, releases, known, published }, settings) {
    const released = new Map(releases.map(({ group, version }) => [group.name, version]));
    const last = [...known].flatMap(([name, each]) => each.last ? [[name, each.last]] : []);
    return { ...settings, branch, released, published, current: new Map([...last, ...released]) };
}
/** Plans every edit of versions and constraints. */
function planEdits(facts, settings) {
    const { project, editable, branch, releases, known } = facts;
    const bump = bumpOf(facts, settings);
    const values = new _manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .ValueEdits */ .Rt();
    const versionFiles = [];
    for (const { group, version } of releases) {
        refuseForNpm(group, version);
        for (const manifest of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .versionedManifests */ .SO)(group)) {
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .versionEdits */ .cb)(manifest, version.text, settings.addVersion));
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .aliasEdits */ .A9)(manifest, version, branch));
        }
        const ours = oursIn(known.get(group.name));
        versionFiles.push(...[...(0,_edit_facts_js__WEBPACK_IMPORTED_MODULE_7__/* .versionFilesOf */ .D)(facts, group, settings), ...bunLocksOf(group, editable)].map((each) => ({
            ...each,
            version: version.text,
            ours,
        })));
    }
    const links = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .linksIn */ .Lf)(project).map((link) => ({ ...link, edited: (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .editedConstraint */ .HQ)(link, bump) }));
    for (const link of links)
        if (link.edited !== link.constraint)
            values.addLink(link, link.edited);
    return {
        links,
        warnings: (0,_edit_warnings_js__WEBPACK_IMPORTED_MODULE_9__/* .warningsOfEdits */ .W)(links, bump, editable),
        edits: (0,_apply_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .applyRewrite */ .fN)(editable, { values, versionFiles }),
        next: (0,_next_commit_js__WEBPACK_IMPORTED_MODULE_8__/* .planNextCommit */ .O)(facts, links, bump, settings),
    };
}


/***/ }),

/***/ 14428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A9: () => (/* binding */ aliasEdits),
/* harmony export */   HQ: () => (/* binding */ editedConstraint),
/* harmony export */   JH: () => (/* binding */ isInLockstep),
/* harmony export */   Ln: () => (/* binding */ placeOfLink),
/* harmony export */   Rt: () => (/* binding */ ValueEdits),
/* harmony export */   cb: () => (/* binding */ versionEdits),
/* harmony export */   nZ: () => (/* binding */ pinOf),
/* harmony export */   qX: () => (/* binding */ isPinnable)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15752);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80046);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10548);
/* harmony import */ var _sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67236);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96590);







/** The values to set, by manifest file. */
class ValueEdits extends Map {
    add(file, edits) {
        this.set(file, [...(this.get(file) ?? []), ...edits]);
    }
    addLink({ from, map, name }, value) {
        this.add(from.manifest.file, [{ path: [map, name], value }]);
    }
}
/** Where a link is written, for a message. */
function placeOfLink({ from: { manifest }, map, name }) {
    const { line } = (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(Buffer.from(manifest.bytes).toString(), [map, name]);
    return `${manifest.file}, line ${line}`;
}
/** Whether `constraints: pin` concerns a link: it names a branch, or anything. */
function isPinnable({ from, map, constraint }) {
    const isOpen = /^\*?(@dev)?$/.test(constraint.trim()) || (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOnlyBranches */ .hC)(constraint);
    // A `project` is never pinned: nobody requires its tag, and its lock would go stale.
    return isOpen && !['replace', 'conflict'].includes(map) && from.manifest.data.type !== 'project';
}
/** The exact version that a link has in the tagged commit under `constraints: pin`, if it is pinned. */
function pinOf(link, bump) {
    const { from, to, map, name, constraint } = link;
    if (bump.constraints !== 'pin' || !isPinnable(link) || !(0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(from, bump.released))
        return undefined;
    const current = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(to, bump.current);
    const held = to.manifest.type === 'composer' ? bump.published?.get(to.folder) : undefined;
    if (!held || (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(to, bump.released))
        return current?.text;
    // `unchanged` may have kept the group's last release from this mirror.
    const pin = current && held.find((version) => !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbove */ .oi)(version, current));
    // A link to an unversioned sibling is not pinned. It stops the run only as a `require` on an empty mirror.
    const isLeftAsItIs = !to.versioned && (held.length > 0 || map !== 'require');
    if (pin || isLeftAsItIs)
        return pin?.text;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${placeOfLink(link)}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(constraint)} cannot be pinned, since ${to.mirror?.repository} holds no release of ${name}. Release that package first or in the same run, or write a range.`);
}
/** Whether `constraints: lockstep` concerns a link: it is to a package of the same group. */
function isInLockstep({ from, to, map }, { constraints, released }) {
    const isWithinGroup = to.versioned && from.group === to.group && released.has(to.group);
    return constraints === 'lockstep' && isWithinGroup && !['replace', 'conflict'].includes(map);
}
/** The constraint that a link has in the tagged commit. */
function editedConstraint(link, bump) {
    const { from, to, map, name, constraint } = link;
    const version = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(to, bump.released);
    const pin = pinOf(link, bump);
    const isLeftAlone = bump.constraints === 'off' ||
        map === 'conflict' ||
        (map === 'replace' && !(0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .isExactVersion */ .Yb)(constraint));
    if (pin !== undefined || !version || isLeftAlone)
        return pin ?? constraint;
    const restarted = isInLockstep(link, bump) && (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .constraintStartingAt */ .HO)(constraint, version);
    if (restarted)
        return restarted;
    const own = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_5__/* .versionOf */ .E4)(from, bump.released);
    // A floor at a prerelease would keep a more stable package from installing.
    const isAlways = bump.constraints === 'always' && own && !(0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_6__/* .isLaterStage */ .bJ)(own.stage, version);
    const raised = (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .raiseConstraint */ .mg)(from.manifest.type, constraint, version, isAlways ? 'always' : 'as-needed');
    if (raised !== undefined)
        return raised;
    // A constraint above the new version stays where its package is not released, or where the resolver
    // will check it: a tag from another branch may meet it.
    const isResolved = from.manifest.type === 'composer' && from.group !== to.group;
    if ((0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .isAhead */ .Y0)(constraint, version) && (!own || isResolved))
        return constraint;
    const fault = (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .isAhead */ .Y0)(constraint, version)
        ? `asks for more than ${version.text}, and a constraint is never lowered. Release a version that it allows, or correct it and commit.`
        : `excludes ${version.text}, and has a form that is not rewritten automatically. Edit it by hand and commit, or set "constraints: off".`;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${placeOfLink(link)}: the constraint ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(constraint)} on ${name} ${fault}`);
}
/** Sets `version` where the manifest has one, keeping its `v`. */
function versionEdits({ data }, version, isAdded) {
    if (data.version === undefined && !isAdded)
        return [];
    const prefix = /^v/i.exec((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(data.version))?.[0] ?? '';
    return [{ path: ['version'], value: prefix + version }];
}
/** Whether an alias is for this branch. Composer calls `main` "dev-main", and `1.2` "1.2.x-dev". */
function isAliasOf(key, branch) {
    const line = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_4__/* .lineOfBranch */ .s2)(branch)?.join('.');
    const numbered = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_4__/* .lineOfBranch */ .s2)(key.replace(/-dev$/, ''))?.join('.');
    return key === `dev-${branch}` || (line !== undefined && line === numbered);
}
function aliasEdits({ type, data }, version, branch) {
    if (type !== 'composer' || branch === undefined)
        return [];
    const aliases = ['extra', 'branch-alias'];
    return (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringEntries */ .iq)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(data, aliases))
        .filter(([key]) => isAliasOf(key, branch))
        .map(([key, alias]) => ({ path: [...aliases, key], value: (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .raiseBranchAlias */ .tQ)(alias, version) }));
}


/***/ }),

/***/ 8960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ planNextCommit),
/* harmony export */   P: () => (/* binding */ nextDevNumbers)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52122);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10814);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84768);
/* harmony import */ var _version_dev_version_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(28806);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80046);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89675);
/* harmony import */ var _edit_facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77955);
/* harmony import */ var _manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14428);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44507);










/** The numbers of the `-dev` version that follows a release. */
function nextDevNumbers({ core, stage }, level, line = []) {
    const [major, minor, patch] = core;
    if (stage)
        return core.join('.');
    return (level === 'patch' || line.length > 1 ? [major, minor, patch + 1] : [major, minor + 1, 0]).join('.');
}
/** A group's version files with the next `-dev` version, each in its own spelling of the suffix. */
function devVersionFiles(facts, { group, version }, numbers, settings) {
    // afeefa's version.txt is left out, since it holds the last release and never a -dev version.
    const listed = (0,_edit_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .versionFilesOf */ .D)(facts, group, settings).filter(({ file }) => !file.endsWith(_version_files_js__WEBPACK_IMPORTED_MODULE_7__/* .AFEEFA_VERSION_FILE */ .jV));
    const byFile = (0,_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$)(listed, ({ file }) => file);
    return listed.map((each) => {
        const patterns = byFile.get(each.file)?.map(({ pattern }) => pattern) ?? [];
        const dev = (0,_version_files_js__WEBPACK_IMPORTED_MODULE_7__/* .devSpellingIn */ .v$)(facts.editable.contents.get(each.file) ?? new Uint8Array(), patterns);
        return { ...each, version: numbers + (dev ?? '-dev'), ours: [version.text] };
    });
}
/** Where a constraint in lockstep goes after the tag: to the next minor, but never below what it was. */
function lockstepAfterTag({ constraint, edited }, next) {
    if ((0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .isAhead */ .Y0)(constraint, next))
        return constraint;
    // It stays as tagged if it is exact, which no branch would meet, or on a branch such as `1.4`.
    if ((0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .isExactVersion */ .Yb)(constraint) || next.core[2] > 0)
        return edited;
    return (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_2__/* .constraintStartingAt */ .HO)(constraint, next) ?? edited;
}
/** Plans the commit after the tagged one, which moves versions on and puts pinned constraints back. */
function planNextCommit(facts, links, bump, settings) {
    const { nextDev, addVersion, constraints } = settings;
    const values = new _manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .ValueEdits */ .Rt();
    const versionFiles = [];
    for (const link of links)
        if ((0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .pinOf */ .nZ)(link, bump) !== undefined)
            values.addLink(link, link.constraint);
    for (const release of facts.releases) {
        if (nextDev === 'none')
            break;
        const { group, version } = release;
        const numbers = nextDevNumbers(version, nextDev, (0,_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .lineFor */ .y1)(group, facts.branch, settings));
        for (const manifest of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .versionedManifests */ .SO)(group)) {
            const dev = (0,_version_dev_version_js__WEBPACK_IMPORTED_MODULE_9__/* .devSuffixOf */ .oZ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(manifest.data.version)) ?? '-dev';
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .versionEdits */ .cb)(manifest, numbers + dev, addVersion));
        }
        versionFiles.push(...devVersionFiles(facts, release, numbers, settings));
        if (constraints !== 'lockstep' || nextDev !== 'minor')
            continue;
        const next = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(numbers, 'the next version');
        for (const manifest of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .versionedManifests */ .SO)(group))
            values.add(manifest.file, (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .aliasEdits */ .A9)(manifest, next, facts.branch));
        for (const link of links.filter((each) => each.from.group === group.name && (0,_manifest_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .isInLockstep */ .JH)(each, bump))) {
            const moved = lockstepAfterTag(link, next);
            if (moved !== link.edited)
                values.addLink(link, moved);
        }
    }
    const isDue = versionFiles.length > 0 || [...values.values()].some((edits) => edits.length > 0);
    return isDue ? { values: new Map(values), versionFiles } : undefined;
}


/***/ }),

/***/ 44507:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ editVersionFile),
/* harmony export */   QY: () => (/* binding */ listVersionFiles),
/* harmony export */   jV: () => (/* binding */ AFEEFA_VERSION_FILE),
/* harmony export */   ly: () => (/* binding */ readPlainVersion),
/* harmony export */   m7: () => (/* binding */ devVersionsIn),
/* harmony export */   v$: () => (/* binding */ devSpellingIn)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8431);
/* harmony import */ var _settings_setting_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77905);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48992);
/* harmony import */ var _version_dev_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28806);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10548);






const AFEEFA_VERSION_FILE = '.afeefa/package/release/version.txt';
const VERSION_TEXT = String.raw `\d+(?:\.[\dx]+)+(?:[-+]?[A-Za-z0-9]+(?:[.+-][A-Za-z0-9]+)*)?|dev-[\w./-]+`;
const WHOLE_VERSION = new RegExp(String.raw `^(\s*v?)(${VERSION_TEXT})?(\s*)$`, 'i');
/** The files with a group's version, from the repository root. `configured` are the main group's. */
function listVersionFiles(files, { directory }, group, configured) {
    if (group.name !== undefined)
        return [...group.versionFiles];
    const afeefa = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, AFEEFA_VERSION_FILE);
    return [
        ...(files.kind(afeefa) === 'file' ? [{ file: afeefa }] : []),
        ...configured.map((each) => ({ ...each, file: (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(directory, each.file) })),
        ...group.versionFiles,
    ];
}
function splitPlain(text, file) {
    const [whole, before = '', version = '', after = ''] = WHOLE_VERSION.exec(text) ?? [];
    if (whole !== undefined)
        return version === '' ? ['', '', text || '\n'] : [before, version, after];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file} holds ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text.trim())}, and not just a version. Write a version such as 1.2.3 into it, or give version-files the text around the version: "${file} => … {version} …".`);
}
/** The version in a file that holds nothing else; empty for an empty file. */
function readPlainVersion(bytes, file) {
    return splitPlain((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes).text, file)[1];
}
/** What a placeholder stands for in a version; undefined where it is to stay as it is. */
function partOf(name, version) {
    const [, major = '0', minor = '0', patch = '0', extra = ''] = /^(\d+)\.(\d+)(?:\.(\d+))?(?:\.\d+)*[-.]?(.*)/.exec(version) ?? [];
    const id = String(Number(major) * 10_000 + Number(minor) * 100 + Number(patch));
    const released = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)(version);
    const stable = released && !released.stage ? version : undefined;
    return { version, stable, major, minor, patch, id, extra }[name];
}
function matcherFor(name) {
    if (name === 'version' || name === 'stable')
        return `v?(${VERSION_TEXT})`;
    return name === 'extra' ? String.raw `((?:[A-Za-z][A-Za-z0-9.-]*)?)` : String.raw `(\d+)`;
}
/** Each place where the pattern matches, with the position of each placeholder's text. */
function findMatches(text, pattern) {
    const pieces = pattern.split(_settings_setting_types_js__WEBPACK_IMPORTED_MODULE_2__/* .PLACEHOLDER */ .Kx);
    const names = pieces.filter((_, index) => index % 2 === 1);
    const parts = pieces.map((piece, index) => index % 2 === 1
        ? matcherFor(piece)
        : piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s*'));
    const source = `${parts[0] || '(?<![\\w.])'}${parts.slice(1, -1).join('')}(?=${parts.at(-1)})`;
    return [...text.matchAll(new RegExp(source, 'gd'))].map((match) => names.map((name, index) => ({
        name,
        value: match[index + 1] ?? '',
        start: match.indices?.[index + 1]?.[0] ?? 0,
    })));
}
/** The project's own `-dev` versions that a pattern matches, after the release `last`. */
function devVersionsIn(bytes, pattern, last) {
    const places = findMatches((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes).text, pattern).flat();
    return places.map(({ value }) => value).filter((value) => (0,_version_dev_version_js__WEBPACK_IMPORTED_MODULE_5__/* .isOwnDev */ .uH)(value, [last]));
}
/** The matches to replace: all if they agree, or else those that hold the project's version. */
function chooseMatches(matches, edit) {
    const { file, pattern = '', ours } = edit;
    const held = new Set(matches.map((match) => match.map(({ value }) => value).join('.')));
    if (held.size === 1)
        return matches;
    const isSame = (value, other) => ((0,_version_version_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)(value)?.normalized ?? value) === ((0,_version_version_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)(other ?? '')?.normalized ?? other);
    const holds = (match, version) => match.every(({ name, value }) => isSame(value, partOf(name, version)));
    const own = matches.filter((match) => ours.some((version) => holds(match, version)) ||
        match.some(({ value }) => (0,_version_dev_version_js__WEBPACK_IMPORTED_MODULE_5__/* .isOwnDev */ .uH)(value, ours, edit.version)));
    if (own.length > 0)
        return own;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(held.size === 0
        ? `The pattern ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(pattern)} in version-files matches nothing in ${file}. Copy the text around the version from that file, with {version} in place of the number.`
        : `The pattern ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(pattern)} in version-files matches several versions in ${file} (${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)([...held])}), and none is the project's. Add more of the text around the right one to the pattern.`);
}
function editVersionFile(bytes, edit) {
    const { file, pattern, version } = edit;
    const { text, encode } = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (pattern === undefined) {
        const [before, , after] = splitPlain(text, file);
        return encode(before + version + after);
    }
    const places = chooseMatches(findMatches(text, pattern), edit).flat();
    const replaced = places.reduceRight((edited, { name, value, start }) => edited.slice(0, start) +
        (partOf(name, version) ?? value) +
        edited.slice(start + value.length), text);
    return encode(replaced);
}
/** How a file spells the `-dev` of its version, if it has one. */
function devSpellingIn(bytes, patterns) {
    const { text } = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    const values = patterns.flatMap((pattern) => pattern === undefined
        ? [text.trim()]
        : findMatches(text, pattern)
            .flat()
            .map(({ value }) => value));
    return values.map(_version_dev_version_js__WEBPACK_IMPORTED_MODULE_5__/* .devSuffixOf */ .oZ).find(Boolean);
}


/***/ }),

/***/ 17736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UX: () => (/* binding */ releaseTagsIn),
/* harmony export */   cS: () => (/* binding */ withWords),
/* harmony export */   eL: () => (/* binding */ isLatest)
/* harmony export */ });
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10548);

/** The tags among a repository's refs that count as releases, highest first. */
function releaseTagsIn({ tags }, names) {
    return names
        .versionTags(tags.keys())
        .map((tag) => ({ ...tag, ...tags.get(tag.name) }));
}
/** The facts with a person's words for some groups' notes. */
function withWords(facts, words) {
    const notes = [...facts.notes].map(([name, own]) => [name, { ...own, ...words.get(name) }]);
    return { ...facts, notes: new Map(notes) };
}
/** Whether a version is stable, and none of its group's stable tags is higher. A backport never is. */
function isLatest(version, tags) {
    return !version.stage && !tags.some((tag) => !tag.version.stage && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isAbove */ .oi)(tag.version, version));
}


/***/ }),

/***/ 89675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ selectGroups),
/* harmony export */   Cv: () => (/* binding */ about),
/* harmony export */   EM: () => (/* binding */ isUnreleasedRootProject),
/* harmony export */   Gm: () => (/* binding */ originTagOf),
/* harmony export */   ZP: () => (/* binding */ releasableGroups),
/* harmony export */   Zf: () => (/* binding */ mirrorTagOf),
/* harmony export */   rw: () => (/* binding */ plainTagNames),
/* harmony export */   uD: () => (/* binding */ requestsOf),
/* harmony export */   y1: () => (/* binding */ lineFor),
/* harmony export */   yE: () => (/* binding */ tagNamesOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84768);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);
/* harmony import */ var _version_tag_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98741);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10548);





function prefixOf({ name, tagPrefix }, settings) {
    return tagPrefix ?? (name === undefined ? settings.tagPrefix : `${name}/v`);
}
/** How a group's tags are spelled on origin. */
function tagNamesOf(group, settings) {
    return new _version_tag_names_js__WEBPACK_IMPORTED_MODULE_3__/* .TagNames */ .j(prefixOf(group, settings), settings.ignoreTags);
}
/** How tags are spelled on mirrors and linked repositories. */
function plainTagNames({ ignoreTags }) {
    return new _version_tag_names_js__WEBPACK_IMPORTED_MODULE_3__/* .TagNames */ .j(undefined, ignoreTags);
}
/** A release's tag on origin. It is spelled like the group's last one. */
function originTagOf({ group, tags }, version, settings) {
    return tagNamesOf(group, settings).nameFor(version, (tags.last ?? tags.all[0])?.name);
}
/** A release's tag on a mirror. Outside the main group it is spelled like the mirror's highest one. */
function mirrorTagOf({ group, version, plainTag }, names, existing) {
    if (group.name === undefined)
        return plainTag;
    return names.nameFor(version, names.versionTags(existing)[0]?.name ?? plainTag);
}
/** The numbers that a group's versions must start with on a branch, which binds only the main group. */
function lineFor({ name }, branch, { branches }) {
    return name === undefined ? (0,_version_version_js__WEBPACK_IMPORTED_MODULE_4__/* .boundLine */ .TH)(branch, branches) : undefined;
}
/** A message about one group, which says which one unless it is the main group. */
function about({ name }, message) {
    return name === undefined ? message : `${name}: ${message}`;
}
/** The groups that can be released. Refuses two whose tags could not be told apart. */
function releasableGroups(project, settings) {
    const groups = project.groups.filter(({ packages }) => packages.length > 0 || !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGroups */ .lX)(project));
    const owners = new Map();
    for (const group of groups) {
        const { custom } = tagNamesOf(group, settings);
        const other = owners.get(custom);
        if (other) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The groups ${other.name ?? '(main)'} and ${group.name} would have the same tags on origin. Give each a tag-prefix of its own.`);
        }
        owners.set(custom, group);
    }
    return groups;
}
/** Whether the main group has no release yet, and holds only a root package of type `project` without a mirror. */
function isUnreleasedRootProject({ group, versions }, project) {
    const isRootProject = ({ folder, mirror, manifest }) => folder === project.directory && !mirror && manifest?.data.type === 'project';
    const isMain = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGroups */ .lX)(project) && group.name === undefined;
    return isMain && !versions.last && group.packages.every(isRootProject);
}
/** The groups that `only` names, by group or by folder; without it, all that can be released. */
function selectGroups(project, settings) {
    const { only, version } = settings;
    const groups = releasableGroups(project, settings);
    if (only.length > 0 && !(0,_project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGroups */ .lX)(project)) {
        // `only` is refused and not ignored, since the run would publish more than was asked for.
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('only is a setting of the command "split", and of projects with groups; these packages share one version, so a release publishes them all. Remove it, or use dry-run to try a release out.');
    }
    const namesOf = ({ name, packages }) => [
        ...(name === undefined ? [] : [name]),
        ...packages.map(({ path }) => path),
    ];
    const known = groups.flatMap(namesOf);
    const unknown = only.find((each) => !known.includes(each));
    if (unknown !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(unknown)} in only is neither a group nor a versioned package's folder. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(unknown, known) || `Choose from ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(known)}.`}`);
    }
    const selected = groups.filter((group) => only.length === 0 || namesOf(group).some((each) => only.includes(each)));
    if (!version || selected.length === 1)
        return selected;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`version is ${version.text}, but there are several groups. Set only to one of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(selected.map((group) => namesOf(group)[0] ?? ''))}.`);
}
/** The settings' request, for each group that it concerns and that is not answered yet. */
function requestsOf({ project, groups }, settings, answered = new Set()) {
    const selected = new Set(selectGroups(project, settings).filter(({ name }) => !answered.has(name)));
    const isConcerned = (each) => selected.has(each.group) &&
        (settings.only.length > 0 || !isUnreleasedRootProject(each, project));
    return new Map(groups.filter(isConcerned).map((each) => [each, settings]));
}


/***/ }),

/***/ 57600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readLinks),
/* harmony export */   s: () => (/* binding */ declaresVersion)
/* harmony export */ });
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10814);
/* harmony import */ var _version_composer_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11421);
/* harmony import */ var _version_constraint_parser_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98153);
/* harmony import */ var _version_constraint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83441);
/* harmony import */ var _version_dev_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28806);





/** Whether Composer lists a tag whose manifest declares this `version`, which may be none. */
function declaresVersion(declared, { normalized }) {
    return declared === '' || (0,_version_composer_version_js__WEBPACK_IMPORTED_MODULE_1__/* .tryNormalizeVersion */ .tt)((0,_version_dev_version_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutDev */ .aH)(declared)) === normalized;
}
/** The links of a tag's manifest. Composer skips a tag whose manifest is missing or faulty. */
function readLinks(manifest, version) {
    if (!manifest || !declaresVersion((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)(manifest.version), version))
        return 'skipped';
    const links = {
        require: [],
        conflict: [],
        replace: [],
        provide: [],
    };
    for (const [map, list] of Object.entries(links)) {
        for (const [name, written] of (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringEntries */ .iq)(manifest[map])) {
            const constraint = written === 'self.version' ? (0,_version_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .exactly */ .pV)(version.normalized) : (0,_version_constraint_parser_js__WEBPACK_IMPORTED_MODULE_2__/* .tryParseConstraint */ .w)(written);
            if (!constraint)
                return 'skipped';
            list.push({ name: name.toLowerCase(), written, constraint });
        }
    }
    return links;
}


/***/ }),

/***/ 53418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ planMerged),
  K: () => (/* binding */ planNew)
});

// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/plan/changes/release-commits.ts
var release_commits = __webpack_require__(91827);
// EXTERNAL MODULE: ./src/plan/edits/edits.ts
var edits_edits = __webpack_require__(24292);
// EXTERNAL MODULE: ./src/plan/facts.ts
var plan_facts = __webpack_require__(17736);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/encoding.ts
var encoding = __webpack_require__(46266);
// EXTERNAL MODULE: ./src/plan/notes/changelog/dates.ts
var changelog_dates = __webpack_require__(84449);
// EXTERNAL MODULE: ./src/plan/notes/changelog/document.ts
var changelog_document = __webpack_require__(5467);
;// CONCATENATED MODULE: ./src/plan/notes/changelog/edits.ts
/** Applies edits that do not overlap. All other lines of `original` stay as they are. */
function applyEdits(original, { lines, eol }, edits) {
    let text = '';
    let done = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        text += lines.slice(done, edit.start).join('') + edit.text;
        done = Math.max(done, edit.end);
    }
    text += lines.slice(done).join('');
    const isAppended = edits.some(({ start }) => start === lines.length);
    return isAppended || /[\r\n]/.test(original.slice(-1)) ? text : text.slice(0, -eol.length);
}

// EXTERNAL MODULE: ./src/plan/notes/changelog/entries.ts
var changelog_entries = __webpack_require__(20244);
// EXTERNAL MODULE: ./src/plan/notes/changelog/label.ts
var changelog_label = __webpack_require__(8662);
// EXTERNAL MODULE: ./src/plan/notes/changelog/links.ts
var links = __webpack_require__(43865);
;// CONCATENATED MODULE: ./src/plan/notes/changelog/heading.ts



const CLOSERS = /^(?:[\])*_`]|\0)*/;
const ONLY_MARKUP = /^(?:[\s\])*_`=:#-]|\0)*$/;
/** A label without what belongs to its own release alone, such as a nickname or "[YANKED]". */
function withoutRemark({ text, number, date }) {
    const visible = (0,changelog_label/* withoutAddresses */.tg)(text);
    const ends = [number, date].map((piece) => (piece ? piece.index + piece.text.length : 0));
    const afterClosers = (index) => index + (CLOSERS.exec(visible.slice(index))?.[0].length ?? 0);
    const last = Math.max(...ends);
    let kept = ONLY_MARKUP.test(visible.slice(last)) ? text : text.slice(0, afterClosers(last));
    if (number && date && number.index < date.index) {
        const start = afterClosers(number.index + number.text.length);
        const between = visible.slice(start, date.index);
        if (!/^(?:released?(?: on| date)?|on)?$/i.test((0,changelog_label/* wordsOf */.Z9)(between))) {
            const separator = /\s[^\p{L}\p{N}"']*$/u.exec(between)?.[0] ?? ' - ';
            kept = kept.slice(0, start) + separator + kept.slice(date.index);
        }
    }
    const count = (mark) => (0,changelog_label/* withoutAddresses */.tg)(kept).split(mark).length - 1;
    if (count('(') > count(')'))
        kept += ')';
    if (count('[') > count(']'))
        kept += ']';
    return kept + (['**', '__'].find((mark) => count(mark) % 2 === 1) ?? '');
}
/** A label with another version and date in it, its links included. */
function filledIn(label, name, date, entry) {
    const { text, number } = label;
    const parts = text.split(/((?<=\])\([^)]*\))/).map((part, index) => {
        if (index % 2 === 0) {
            const dated = label.date ? part.split(label.date.text) : [part];
            return dated.map((each) => each.replaceAll(number?.text ?? '\0', name)).join(date);
        }
        return `(${(0,links/* addressLike */.gV)(part.slice(1, -1), number?.text, entry) ?? ''})`;
    });
    return parts.join('').replace(/\[([^[\]]*)\]\(\)/g, '$1');
}
/** The version as the file spells it: 1.3 for 1.3.0, where the last such release was 1.2. */
function numberLike(releases, { version }) {
    const round = releases.find((each) => each.version?.core[2] === 0 && !each.version.stage);
    const isShort = /^\d+\.\d+$/.test(round?.number?.text ?? '');
    return isShort ? version.text.replace(/^(\d+\.\d+)\.0$/, '$1') : version.text;
}
/** Some tools give patch releases a deeper heading than the others. */
function depthFor(model, releases, { version }) {
    const isAlike = (title) => (title.version?.core[2] === 0) === (version.core[2] === 0);
    const recent = releases.slice(0, 12);
    const [first] = recent.filter(isAlike);
    const changes = recent.filter((each, index) => index > 0 && each.depth !== recent[index - 1]?.depth);
    const isPattern = changes.length > 1 && recent.every((each) => isAlike(each) === (each.depth === first?.depth));
    return first && isPattern ? first.depth : model.depth;
}
/** The label to imitate in a file without releases. */
function firstLabel(waiting) {
    if (waiting?.version)
        return `${withoutRemark({ ...waiting, date: undefined })} - 2000-01-01`;
    const name = /^\[[^\]]*\](?!\()/.test(waiting?.text ?? '') ? '[0.0.0]' : '0.0.0';
    return waiting?.text.startsWith('**') ? `**${name}** - 2000-01-01` : `${name} - 2000-01-01`;
}
/** The new version's heading, like those of `releases`, the newest first. `waiting` held its entries. */
function headingFor(releases, waiting, entry) {
    // A lone heading without a date is taken for an oversight, so the new one still gets a date.
    const model = releases.slice(0, 2).find(({ date }) => date) ?? releases[0];
    const dates = releases.flatMap(({ date }) => date?.text ?? []);
    const imitated = (0,changelog_dates/* dateLike */.o)(entry.date, model?.date ? dates : []);
    const date = imitated ?? entry.date;
    const label = (0,changelog_label/* readLabel */.V8)(model ? withoutRemark(model) : firstLabel(waiting));
    const hasOtherDate = !label.date && /\b(?:19|20)\d\d\b/.test(model?.remark ?? '');
    const asksForDate = waiting?.version !== undefined && /\d-[x?]|xx|yy|\btb[adc]\b/i.test(waiting.text);
    const suffix = !label.date && (hasOtherDate || asksForDate) ? ` - ${date}` : '';
    const text = filledIn(label, numberLike(releases, entry), date, entry) + suffix;
    const isDateGuessed = hasOtherDate || imitated === undefined;
    const shape = releases[0] ?? waiting;
    if (!shape)
        return { lines: [`## ${text}`], depth: 2, isDateGuessed };
    const { open, close, underline } = shape;
    if (underline === undefined) {
        const depth = depthFor(shape, releases, entry);
        return { lines: [open.replace(/#+/, '#'.repeat(depth)) + text + close], depth, isDateGuessed };
    }
    const isFitted = Math.abs(underline.length - shape.text.length) <= 1;
    const rule = isFitted ? underline.charAt(0).repeat(text.length) : underline;
    return { lines: [text, rule], depth: shape.depth, isDateGuessed };
}

;// CONCATENATED MODULE: ./src/plan/notes/changelog/survey.ts





function isSameCore(a, b) {
    return a.core.join() === b.core.join();
}
function isNumbered(title) {
    return title.version !== undefined;
}
function runsOldestFirst(releases) {
    const steps = releases.flatMap(({ version }, index) => {
        const next = releases[index + 1];
        return next ? Math.sign((0,version_version/* compareVersions */.Zy)(next.version, version)) : [];
    });
    return steps.reduce((sum, step) => sum + step, 0) > 0;
}
/** Entries above the newest release that no section for a version or for unreleased changes holds. */
function strayEntries(changelog, newest, known) {
    const { lines, types, titles } = changelog;
    const held = new Set(known.flatMap((title) => (0,changelog_document/* linesIn */.hl)((0,changelog_document/* bodyOf */.EN)(changelog, title))));
    const isEntry = (line) => types[line] === 'list' &&
        !held.has(line) &&
        /^\s*[*+-] +(?!\[[^\]]*\]\([^)]*\)\s*$)\S/.test(lines[line] ?? '');
    const line = (0,changelog_document/* linesIn */.hl)({ start: 0, end: newest.start }).find(isEntry);
    if (line === undefined)
        return [];
    const above = titles.findLast(({ start, depth }) => start < line && depth <= newest.depth);
    const place = above ? `under ${(0,errors/* quote */.hD)(above.text)}` : 'above the last release';
    const message = `The entries ${place} are not part of the release. If they should be, put them under a heading "Unreleased".`;
    return [{ line, message }];
}
function survey(changelog, entry) {
    const { version } = entry;
    const previous = (0,version_version/* parseVersion */.ot)(changelog_label/* VERSION */.xv.exec(entry.previousTag?.split('/').at(-1) ?? '')?.[0] ?? '');
    const hasEntries = (title) => (0,changelog_entries/* contentsOf */.KD)(changelog, title).entries.length > 0;
    const numbered = changelog.titles.filter(isNumbered);
    const same = numbered.filter((each) => each.version.normalized === version.normalized);
    const own = same.find(hasEntries) ?? same[0];
    const others = numbered.filter((each) => !same.includes(each));
    // A heading that still says "TBD" although its version is tagged is a release.
    const planned = others.filter((each) => each.isPending && (0,version_version/* isAbove */.oi)(each.version, previous));
    const released = others.filter((each) => !planned.includes(each));
    const isOldestFirst = runsOldestFirst(released);
    const releases = isOldestFirst ? released.toReversed() : released;
    const [newest] = releases;
    const isAhead = ({ start }) => isOldestFirst || start < (newest?.start ?? Infinity);
    const open = changelog.titles.filter((each) => each.isPending && !each.version && isAhead(each));
    const unreleased = open.find(hasEntries) ?? open[0];
    const due = planned.filter((each) => isAhead(each) && (isSameCore(each.version, version) || (0,version_version/* isAbove */.oi)(version, each.version)));
    // Among lists, a lone sentence is more likely a placeholder than an entry.
    const usesLists = newest && (0,changelog_document/* linesIn */.hl)((0,changelog_document/* bodyOf */.EN)(changelog, newest)).some((line) => changelog.types[line] === 'list');
    const sentence = unreleased && usesLists && (0,changelog_entries/* isOneSentence */.W7)(changelog, unreleased) ? unreleased : undefined;
    const candidates = [...due.filter((each) => isSameCore(each.version, version)), ...due, ...open];
    const written = candidates.find((each) => each !== sentence && hasEntries(each));
    const source = own ?? written ?? due[0];
    const untagged = releases.filter((each) => previous &&
        (0,version_version/* isAbove */.oi)(each.version, previous) &&
        !each.date &&
        !isSameCore(each.version, version));
    const leftBehind = [...open, ...planned.filter(isAhead), ...untagged.slice(0, 1), ...same].filter((each) => each !== source && hasEntries(each));
    const problems = leftBehind.map((title) => ({
        line: title.start,
        message: title === sentence
            ? `The sentence under ${(0,errors/* quote */.hD)(title.text)} was taken for a placeholder, and stays. If it is an entry, make it a list item.`
            : `The entries under ${(0,errors/* quote */.hD)(title.text)} are not part of the release. If they belong to ${version.text}, move them to its section.`,
    }));
    if (newest && !isOldestFirst && !source) {
        problems.push(...strayEntries(changelog, newest, [...open, ...planned]));
    }
    const isWritten = source !== undefined && hasEntries(source);
    return { releases, isOldestFirst, source, isWritten, unreleased, problems };
}

// EXTERNAL MODULE: ./src/plan/notes/plain-notes.ts + 1 modules
var plain_notes = __webpack_require__(49293);
// EXTERNAL MODULE: ./src/plan/notes/write-notes.ts
var write_notes = __webpack_require__(48306);
;// CONCATENATED MODULE: ./src/plan/notes/changelog.ts












function textOf({ lines }, numbers) {
    return numbers.map((line) => lines[line]).join('');
}
function headingText({ heading, changelog: { eol } }) {
    return heading.lines.join(eol) + eol;
}
/** The new release's date line, where the last release has its date below the heading. */
function dateLine({ changelog, found, entry }) {
    const { lines, types, eol } = changelog;
    const [model] = found.releases;
    if (!model || model.date)
        return '';
    const line = types[model.end] === 'blank' ? model.end + 1 : model.end;
    const text = lines[line] ?? '';
    const [older] = text.match(changelog_dates/* DATE */.v) ?? [];
    if (!older || !/^(?:released?(?: on| date)?|date)?$/i.test((0,changelog_label/* wordsOf */.Z9)(text.replace(older, ''))))
        return '';
    const date = (0,changelog_dates/* dateLike */.o)(entry.date, [older]) ?? entry.date;
    return (line > model.end ? eol : '') + text.replace(older, date);
}
/** The level of the headings inside the new section. */
function innerDepth({ heading }) {
    return Math.min(Math.max(heading.depth + 1, 3), 6);
}
/** A person's Markdown as lines of the section. Its headings are lowered, so that none ends the section. */
function ownLines(draft, markdown) {
    const { eol } = draft.changelog;
    const lowered = markdown.replace(/^(```|~~~)[^]*?^\1|^(#+)(?= )/gm, (found, _, marks) => marks ? marks.padEnd(innerDepth(draft), '#') : found);
    return lowered && eol + lowered.replaceAll('\n', eol) + eol;
}
/** The section's body, with what a person has written above it or in its place. */
function withOwnWords(draft, body) {
    const { lead, edited } = draft.entry;
    const { eol } = draft.changelog;
    if (edited !== undefined)
        return ownLines(draft, edited);
    if (lead === undefined || (0,write_notes/* hasLead */.Rs)(body, lead))
        return body;
    return ownLines(draft, lead) + (body === '' || body.startsWith(eol) ? body : eol + body);
}
/** Generated notes in the file's style, with the gap that follows its headings. */
function generatedBody(draft) {
    const { changelog, found, entry } = draft;
    const { lines, types, eol } = changelog;
    const [model] = found.releases;
    const body = model ? (0,changelog_document/* linesIn */.hl)((0,changelog_document/* bodyOf */.EN)(changelog, model)) : [];
    const item = types.indexOf('list', model?.start);
    const bullet = /^\s*([*+-])\s/.exec(lines[item] ?? '')?.[1] ?? '-';
    const notes = (0,write_notes/* writeNotes */.Ru)(entry, { depth: innerDepth(draft), bullet });
    const gap = body.length > 0 && types[body[0] ?? 0] !== 'blank' ? '' : eol;
    return withOwnWords(draft, notes && gap + notes.replaceAll('\n', eol) + eol);
}
/** What stands between two releases: a blank line, or a rule where the file has those. */
function separator({ changelog, found }) {
    const { types, lines, eol } = changelog;
    const second = found.releases[found.isOldestFirst ? 0 : 1];
    const above = types.slice(0, second?.start ?? 0).findLastIndex((type) => type !== 'blank');
    return types[above] === 'thematicBreak' ? `${eol}${lines[above]}${eol}` : eol;
}
/** Adds a section of generated notes before a line. */
function insertSection(draft, line) {
    const { types, eol } = draft.changelog;
    const section = headingText(draft) + dateLine(draft) + generatedBody(draft);
    const precedesRelease = draft.found.releases.length > 0 && !draft.found.isOldestFirst;
    const isAfterText = line > 0 && types[line - 1] !== 'blank';
    const isBeforeText = line < types.length && types[line] !== 'blank';
    const [above, below] = precedesRelease ? [eol, separator(draft)] : [separator(draft), eol];
    const before = isAfterText ? above : '';
    const after = isBeforeText ? below : '';
    return [{ start: line, end: line, text: before + section + after }];
}
/** Turns a numbered section into the release: dated, and without what only waited for entries. */
function finishSection(draft, title) {
    const { changelog } = draft;
    const { entries, scaffold } = (0,changelog_entries/* contentsOf */.KD)(changelog, title);
    const body = (0,changelog_document/* bodyOf */.EN)(changelog, title);
    const isLasting = (line) => ['comment', 'definition'].includes(changelog.types[line] ?? '');
    const lasting = scaffold.filter(isLasting);
    const gap = changelog.types[body.start] === 'blank' ? changelog.lines[body.start] : '';
    const kept = (0,changelog_entries/* trimmed */.dE)(changelog, [...entries, ...lasting].sort((a, b) => a - b));
    const rest = entries.length > 0 && draft.entry.edited === undefined
        ? withOwnWords(draft, gap + textOf(changelog, kept))
        : generatedBody(draft) +
            (lasting.length > 0 ? changelog.eol + textOf(changelog, lasting) : '');
    return [{ start: title.start, end: body.end, text: headingText(draft) + rest }];
}
/** Gives the entries of an Unreleased section to the release. Its title and scaffold stay. */
function promoteSection(draft, title) {
    const { changelog, found, entry } = draft;
    const { entries, scaffold } = (0,changelog_entries/* contentsOf */.KD)(changelog, title);
    const body = (0,changelog_document/* bodyOf */.EN)(changelog, title);
    const gap = changelog.types[body.start] === 'blank' ? changelog.lines[body.start] : '';
    const kept = textOf(changelog, (0,changelog_entries/* trimmed */.dE)(changelog, scaffold));
    const waiting = (0,links/* movedOn */.dm)(textOf(changelog, (0,changelog_document/* linesIn */.hl)(title)), entry.tag) + (kept && gap + kept);
    const written = gap + textOf(changelog, (0,changelog_entries/* trimmed */.dE)(changelog, entries));
    const release = headingText(draft) + dateLine(draft) + withOwnWords(draft, written);
    const isLast = found.isOldestFirst && title.start > (found.releases[0]?.start ?? 0);
    if (found.isOldestFirst && !isLast) {
        const { end } = (0,changelog_document/* bodyOf */.EN)(changelog, found.releases[0] ?? title);
        return [
            { start: title.start, end: body.end, text: waiting },
            { start: end, end, text: separator(draft) + release },
        ];
    }
    const sections = isLast ? [release, waiting] : [waiting, release];
    return [{ start: title.start, end: body.end, text: sections.join(separator(draft)) }];
}
function unknownPlace(version, why, line) {
    const message = `The place for ${version.text} cannot be told, so the file is left alone: ${why}. Write a heading such as "## ${version.text}" or "## Unreleased" where it belongs, or set changelog to none.`;
    return { line, message };
}
/** The heading above a release that gathers another line of versions, such as "1.x" for 2.0.0. */
function otherSeries({ titles }, release, version) {
    const parent = titles.findLast(({ start, depth }) => start < release.start && depth < release.depth);
    const [, series] = /^\W*(?:version )?v?(\d+(?:\.\d+)?)(?:\.x)*\W*$/i.exec(parent?.text ?? '') ?? [];
    return series && !`${version.core.join('.')}.`.startsWith(`${series}.`) ? parent : undefined;
}
function placeOfFirst(changelog, unreleased, version) {
    const { lines, types, titles } = changelog;
    const body = unreleased && (0,changelog_document/* bodyOf */.EN)(changelog, unreleased);
    const dated = new Set(titles.filter(({ date }) => date).map(({ start }) => start));
    const unread = lines.findIndex((text, line) => {
        const type = types[line] ?? '';
        if (type === 'comment' || type === 'definition')
            return false;
        if (dated.has(line))
            return true;
        const [start = ''] = /^\W*(?:<\w+>\W*)*(?:version |release )?v?\d\S*/i.exec(text) ?? [];
        return changelog_label/* VERSION */.xv.test(start) || (!body && type === 'list');
    });
    if (unread >= 0) {
        return unknownPlace(version, `${(0,errors/* quote */.hD)(lines[unread]?.trim() ?? '')} is under no version's heading`, unread);
    }
    return body?.end ?? types.findLastIndex((type) => type !== 'blank' && type !== 'definition') + 1;
}
/** The line before which a new section goes, or why there is none. */
function findPlace(changelog, found, version) {
    const { releases, isOldestFirst, unreleased } = found;
    const [newest] = releases;
    if (!newest)
        return placeOfFirst(changelog, unreleased, version);
    const older = releases.find((each) => (0,version_version/* isAbove */.oi)(version, each.version));
    if (!older)
        return unknownPlace(version, 'every version in it is higher', newest.start);
    const series = otherSeries(changelog, older, version);
    if (series) {
        return unknownPlace(version, `the releases are grouped under ${(0,errors/* quote */.hD)(series.text)}`, series.start);
    }
    if (isOldestFirst)
        return (0,changelog_document/* bodyOf */.EN)(changelog, older).end;
    const unnumbered = changelog.titles.find((each) => each.start < newest.start &&
        each.depth === newest.depth &&
        each.date &&
        !each.version &&
        !each.isPending);
    if (unnumbered)
        return unknownPlace(version, `${(0,errors/* quote */.hD)(unnumbered.text)} names no version`, unnumbered.start);
    return changelog.types[older.start - 1] === 'anchor' ? older.start - 1 : older.start;
}
/** The version's entries, and for a stable version those of its prereleases. */
function writtenNotes(changelog, found, entry) {
    const { version } = entry;
    const own = found.source && (0,changelog_entries/* notesOf */.h$)(changelog, found.source);
    const prereleases = found.releases.filter((each) => !version.stage && each.version.stage && isSameCore(each.version, version));
    if (prereleases.length === 0)
        return own || undefined;
    const first = own || (0,write_notes/* writeNotes */.Ru)(entry);
    const earlier = prereleases
        .map((each) => ({ name: each.version.text, notes: (0,changelog_entries/* notesOf */.h$)(changelog, each) }))
        .filter(({ notes }) => !(0,plain_notes/* isCoveredBy */.ID)(notes, first))
        .map(({ name, notes }) => `## ${name}\n\n${notes}`);
    return earlier.length > 0 ? [first, ...earlier].join('\n\n').trimStart() : own || undefined;
}
/** Whether a numbered section's heading is as its author wants it released. */
function isFinal(title, { found, entry }) {
    if (title.isPending || title.version?.normalized !== entry.version.normalized)
        return false;
    return title.date !== undefined || title.remark !== '' || !found.releases[0]?.date;
}
/** The edits that give the version its section, or why it gets none. */
function sectionEdits(draft) {
    const { changelog, found, entry } = draft;
    const { source, isWritten } = found;
    if (!source) {
        const place = findPlace(changelog, found, entry.version);
        return typeof place === 'number' ? insertSection(draft, place) : place;
    }
    if (!source.version)
        return promoteSection(draft, source);
    if (!isFinal(source, draft))
        return finishSection(draft, source);
    if (!source.date && found.releases[0]?.date) {
        const message = `${(0,errors/* quote */.hD)(source.text)} has no date, unlike the older headings, and is left as it is. Write "TBD" in place of a date to have it filled in.`;
        return { line: source.start, message };
    }
    if (isWritten && (entry.edited ?? entry.lead) === undefined)
        return [];
    const lines = changelog.lines
        .slice(source.start, source.end)
        .map((line) => line.replace(/[\r\n]+$/, ''));
    return finishSection({ ...draft, heading: { ...draft.heading, lines } }, source);
}
/** Edits that let the links of the new and of the unreleased changes follow the release. */
function followingLinks({ changelog, found, heading, entry }) {
    const { unreleased: waiting, source, releases } = found;
    const [title = ''] = heading.lines;
    const edits = (0,links/* linkEdits */.ml)(changelog, { heading: title, model: releases[0], waiting }, entry);
    if (!waiting || waiting === source)
        return edits;
    const text = (0,links/* movedOn */.dm)(changelog.lines[waiting.start] ?? '', entry.tag);
    return [...edits, { start: waiting.start, end: waiting.start + 1, text }];
}
/** The file with the links to a version that was given up leading to the new one. Its section counts as not yet released. */
function reopened(changelog, outline, { givenUp, version }) {
    if (!givenUp)
        return changelog;
    const old = new RegExp(`(?<!\\d\\.?)${givenUp.text.replace(/[.+]/g, '\\$&')}(?![.-]?\\w)`, 'g');
    const lines = changelog.lines.map((line, index) => changelog.types[index] === 'definition' ? line.replace(old, version.text) : line);
    const relinked = (0,changelog_document/* readDocument */.u0)(lines.join(''), outline);
    const titles = relinked.titles.map((each) => each.version?.normalized === givenUp.normalized ? { ...each, isPending: true } : each);
    return { ...relinked, titles };
}
/** Gives the version its section. Lines that need not change stay as they are. */
function updateChangelog(text, outline, entry) {
    const changelog = reopened((0,changelog_document/* readDocument */.u0)(text, outline), outline, entry);
    if (changelog.lines.length !== outline.lineCount || text.includes('\0')) {
        const message = 'The file cannot be read as Markdown, and is left alone. Save it as UTF-8, or set changelog to none.';
        return { text, problems: [{ message }] };
    }
    const found = survey(changelog, entry);
    const heading = headingFor(found.releases, found.source ?? found.unreleased, entry);
    const draft = { changelog, found, heading, entry };
    const notes = writtenNotes(changelog, found, entry);
    const edits = sectionEdits(draft);
    if (!Array.isArray(edits))
        return { text, notes, problems: [...found.problems, edits] };
    if (edits.length === 0)
        return { text, notes, problems: found.problems };
    const problems = [...found.problems];
    if (heading.isDateGuessed) {
        const message = `The form of the older dates cannot be told, so ${entry.version.text} is dated ${entry.date}. Write its heading yourself to have another form.`;
        problems.push({ line: found.releases[0]?.start, message });
    }
    const isFree = (link) => edits.every(({ start, end }) => link.end <= start || link.start >= end);
    const links = followingLinks(draft).filter(isFree);
    return { text: applyEdits(text, changelog, [...edits, ...links]), notes, problems };
}

// EXTERNAL MODULE: ./src/plan/notes/tag-record.ts
var tag_record = __webpack_require__(16031);
;// CONCATENATED MODULE: ./src/plan/notes/plan-notes.ts






/** Refuses notes in a code page that cannot be guessed, since the tag would keep them garbled. */
function refuseUnreadable(notes, text, file) {
    const letters = (0,encoding/* strayLetters */.D6)(notes);
    if (letters === undefined)
        return;
    const line = text.slice(0, text.indexOf(letters)).split(/\r\n|[\r\n]/).length;
    throw new errors/* UserError */.yo(`${file}, line ${line}: The release's entries are neither UTF-8 nor Windows-1252. Save the file as UTF-8.`);
}
function planChangelog(changelog, entry) {
    const { file, outline = { lineCount: 0, blocks: [] } } = changelog;
    const { text, encode } = (0,encoding/* decodeExactly */.lc)(changelog.bytes);
    const { text: updated, notes, problems } = updateChangelog(text, outline, entry);
    const warnings = problems.map(({ line, message }) => (0,encoding/* readable */.HD)(`${file}${line === undefined ? '' : `, line ${line + 1}`}: ${message}`));
    refuseUnreadable(notes ?? '', text, file);
    const stray = (0,encoding/* lineOfStray */.RV)(text);
    if (stray !== undefined && /\P{ASCII}/u.test(notes ?? (0,write_notes/* writePlainNotes */.TR)(entry))) {
        warnings.push(`${file}, line ${stray}: This line is not UTF-8, and was read as Windows-1252. Its bytes are kept. Save the file as UTF-8, so that old and new entries show alike.`);
    }
    const markdown = notes && (0,encoding/* readable */.HD)(notes);
    return {
        ...(markdown && { markdown, stored: (0,tag_record/* storedFrom */.Kh)(markdown) }),
        changelog: updated === text ? undefined : { file, bytes: encode(updated) },
        warnings,
    };
}
/** Plans a release's notes, and its section of the changelog. */
function planNotes({ history, changelog, today, ...facts }) {
    const { lead, edited } = facts;
    const entry = { ...history, ...facts, date: today };
    const notes = (0,write_notes/* writePlainNotes */.TR)(entry);
    const planned = {
        markdown: (0,plain_notes/* notesAsMarkdown */.NJ)(notes),
        stored: notes === '' ? { notes } : { notes, isPlain: true },
        warnings: [],
        ...(changelog && planChangelog(changelog, entry)),
    };
    const lacksLead = lead !== undefined && !(0,write_notes/* hasLead */.Rs)(planned.markdown, lead);
    const markdown = edited ?? (lacksLead ? `${lead}\n\n${planned.markdown}`.trim() : undefined);
    return markdown === undefined ? planned : { ...planned, markdown, stored: (0,tag_record/* storedFrom */.Kh)(markdown) };
}

// EXTERNAL MODULE: ./src/plan/plan.ts
var plan = __webpack_require__(48720);
// EXTERNAL MODULE: ./src/plan/request.ts
var request = __webpack_require__(35430);
// EXTERNAL MODULE: ./src/plan/sibling-constraints.ts
var sibling_constraints = __webpack_require__(67236);
// EXTERNAL MODULE: ./src/plan/versions/dependents.ts
var dependents = __webpack_require__(75129);
// EXTERNAL MODULE: ./src/plan/versions/pull-request-versions.ts
var pull_request_versions = __webpack_require__(90102);
// EXTERNAL MODULE: ./src/plan/kinds/sources.ts
var kinds_sources = __webpack_require__(273);
;// CONCATENATED MODULE: ./src/plan/kinds/new.ts















/** For each group, by its name: the constraints on another released group that differ from its last release's. */
function raisedConstraints(links, decided, releasedOf, settings) {
    const byGroup = new Map(decided.map((each) => [each.group.name, each]));
    const raised = new Map();
    for (const link of links.filter(dependents/* isBetweenGroups */.j)) {
        const { from, to, name, constraint, edited } = link;
        const cause = byGroup.get(to.group);
        const listed = raised.get(from.group) ?? [];
        const isRaised = edited !== (releasedOf?.(link) ?? constraint);
        if (!cause || !isRaised || listed.some((each) => each.name === name))
            continue;
        const { facts, version } = cause;
        raised.set(from.group, [
            ...listed,
            { name, version: version.text, tag: (0,groups/* originTagOf */.Gm)(facts, version, settings) },
        ]);
    }
    return raised;
}
const NO_HISTORY = { changes: [], previousTag: undefined };
/** Names one group's release and writes its notes. `edits` may have touched its changelog already. */
function describeRelease(facts, { group, facts: own, version, reason, isBroughtAlong }, settings, { edits, raised }) {
    const tag = (0,groups/* originTagOf */.Gm)(own, version, settings);
    const { history = NO_HISTORY, changelog: read, ...words } = facts.notes.get(group.name) ?? {};
    const { lead = isBroughtAlong ? undefined : settings.notes, edited } = words;
    const changelog = read && { ...read, bytes: edits.get(read.file) ?? read.bytes };
    const notes = planNotes({
        page: facts.page,
        pullPath: facts.pullPath,
        today: facts.today,
        layout: facts.layout,
        lead,
        edited,
        version,
        givenUp: own.proposed &&
            (0,version_version/* isAbove */.oi)(version, own.proposed) &&
            !own.tags.all.some((each) => each.version.text === own.proposed?.text)
            ? own.proposed
            : undefined,
        tag,
        history,
        raised,
        changelog,
    });
    const release = {
        group,
        version,
        previous: own.versions.last?.text,
        tag,
        plainTag: (0,groups/* tagNamesOf */.yE)(group, settings).withoutPrefix(tag),
        isLatest: (0,plan_facts/* isLatest */.eL)(version, own.tags.all),
        reason,
        notes: notes.markdown,
        lead,
        areNotesInDiff: notes.changelog !== undefined,
        unchanged: settings.unchanged,
    };
    return { release, notes };
}
function recordedTag(facts, { group, tag, previous, unchanged }, rest) {
    const [origin, ...linked] = facts.checkouts;
    const message = (0,tag_record/* tagMessage */.ib)(tag, {
        source: origin.commit,
        branch: origin.branch,
        previous,
        directory: facts.project.directory,
        runId: facts.runId,
        linked: linked.map(({ path, commit, branch = '' }) => ({ path, commit, branch })),
        group: group.name,
        unchanged,
        ...rest,
    });
    return { name: tag, message };
}
/** Plans the releases' tags, and with `planned` a commit in each repository that is concerned. */
function planReleases(facts, decided, settings, planned) {
    const { project, checkouts } = facts;
    const edits = new Map(planned?.edits);
    const links = planned?.links ?? (0,sibling_constraints/* linksIn */.Lf)(project).map((link) => ({ ...link, edited: link.constraint }));
    const raised = raisedConstraints(links, decided, facts.releasedOf, settings);
    const described = decided.map((each) => describeRelease(facts, each, settings, { edits, raised: raised.get(each.group.name) ?? [] }));
    const releases = described.map(({ release }) => release);
    for (const { changelog } of described.map(({ notes }) => notes)) {
        if (changelog)
            edits.set(changelog.file, changelog.bytes);
    }
    (0,kinds_sources/* refuseEditsOutside */.$b)(checkouts, edits);
    const title = (0,release_commits/* commitMessage */.df)(settings, releases);
    const message = (0,project_project/* hasGroups */.lX)(project) ? (0,release_commits/* markAs */.O8)('tagged', title) : `${title}\n`;
    const sources = checkouts.map((checkout, index) => {
        const { path, commit, branch } = checkout;
        const build = planned && (0,kinds_sources/* buildIn */.sL)(path, { edits, next: planned.next }, { message, releases });
        const rest = { request: (0,request/* describeRequest */.Ng)(settings), hasNext: build?.next !== undefined };
        const tags = index === 0
            ? described.map(({ release, notes }) => recordedTag(facts, release, { ...notes.stored, ...rest }))
            : (0,kinds_sources/* linkedTags */.fb)(checkout, releases, (0,groups/* plainTagNames */.rw)(settings));
        const isBuilt = build !== undefined && tags.length > 0;
        return { path, commit, branch, tags, build: isBuilt ? build : undefined, movesBranch: isBuilt };
    });
    const warnings = planned
        ? [...planned.warnings, ...described.flatMap(({ notes }) => notes.warnings)]
        : [];
    return {
        kind: 'new',
        project,
        releases,
        sources,
        mirrors: (0,plan/* planMirrors */.K7)(project, releases),
        warnings,
        lastReleases: facts.lastReleases,
    };
}
/** Plans a release that is committed and pushed. `extra` are further edits for its commit. */
function planNew(facts, decided, settings, extra = new Map()) {
    const { project, editable, checkouts, groups } = facts;
    const known = new Map(groups.map(({ group, versions }) => [group.name, versions]));
    const planned = (0,edits_edits/* planEdits */.r)({
        project,
        editable,
        branch: checkouts[0].branch,
        releases: decided,
        known,
        published: facts.published,
    }, settings);
    const edits = new Map([...extra, ...planned.edits]);
    const file = (0,paths/* joinPath */.uJ)(project.directory, pull_request_versions/* OWN_VERSION_FILE */.ld);
    const recorded = editable.contents.get(file);
    if (recorded || settings.publish === 'pull-request') {
        edits.set(file, (0,pull_request_versions/* recordVersions */.BG)(recorded, new Map(decided.map(({ group, version }) => [group.name, version]))));
    }
    return planReleases(facts, decided, settings, { ...planned, edits });
}
/** Plans the releases of a merged release pull request, whose commit is tagged as it is. */
function planMerged(facts, decided, settings) {
    return { ...planReleases(facts, decided, settings, undefined), kind: 'merged' };
}


/***/ }),

/***/ 32541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   Hf: () => (/* binding */ planWithdrawal),
/* harmony export */   ST: () => (/* binding */ planKept),
/* harmony export */   VR: () => (/* binding */ leadsIn),
/* harmony export */   cn: () => (/* binding */ requestedIn),
/* harmony export */   hj: () => (/* binding */ proposalBranch),
/* harmony export */   i: () => (/* binding */ planProposal),
/* harmony export */   kH: () => (/* binding */ mergedVersions),
/* harmony export */   p0: () => (/* binding */ raiseProposal)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63859);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(88568);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96590);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10548);
/* harmony import */ var _changes_release_commits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91827);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48720);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35430);
/* harmony import */ var _versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(90102);
/* harmony import */ var _new_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53418);











/** In the pull request's commit: a version that a person asked for. */
const REQUESTED = 'Release-Requested';
/** The branch that the release pull request comes from. */
function proposalBranch(base, directory) {
    return `composer-release/${base}${directory === '.' ? '' : `--${(0,_git_refs_js__WEBPACK_IMPORTED_MODULE_10__/* .refComponent */ .xY)(directory)}`}`;
}
/** The versions that a person asked for in the open pull request's commit, unless they are out by now. */
function requestedIn(message, { groups }) {
    const asked = (0,_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .parseVersionLines */ .pl)((0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .trailerValues */ .uv)(message, REQUESTED), 'the release pull request');
    const isAhead = ([name, version]) => groups.some(({ group, versions }) => group.name === name && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbove */ .oi)(version, versions.last));
    return new Map([...asked].filter(isAhead));
}
/** A prerelease that another branch has tagged: a squash merge brought in its number, but not its tag. */
function squashedPrerelease({ proposed, tags }) {
    const isTagged = tags.all.some(({ version }) => version.normalized === proposed?.normalized);
    return proposed?.stage && isTagged ? proposed : undefined;
}
/** The versions of a release pull request that is merged and still waits for its tags. */
function mergedVersions({ groups }) {
    return groups.flatMap((facts) => {
        const { group, proposed: version } = facts;
        if (!version || squashedPrerelease(facts))
            return [];
        return [
            {
                group,
                facts,
                version,
                isNamed: true,
                reason: `The release pull request for ${version.text} was merged.`,
            },
        ];
    });
}
/** Raises a choice to what was asked for earlier, or to the version that a squashed prerelease led to. */
function raiseProposal(choice, facts, request, requested) {
    const squashed = request.version ? undefined : squashedPrerelease(facts);
    const floors = [
        squashed && {
            version: (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_3__/* .inStage */ .uE)(squashed.core.join('.'), (0,_request_js__WEBPACK_IMPORTED_MODULE_7__/* .stageOf */ .gV)(request), facts.versions),
            reason: `The prerelease ${squashed.text} was merged into this branch.`,
        },
        requested && {
            version: requested,
            isNamed: true,
            reason: `${requested.text} was asked for earlier.`,
        },
    ];
    return floors.reduce((best, floor) => floor && !(best.version && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbove */ .oi)(best.version, floor.version)) ? floor : best, choice);
}
// Stored in users' pull requests: see "Stored formats" in docs/architecture.md before changing it.
const MARKED_LEAD = /^<!-- notes ?(\S*) -->$([^]*?)^<!-- end of notes -->$/gm;
function withMarkedLead({ group, notes, lead }) {
    if (lead === undefined || !notes.startsWith(lead))
        return notes;
    const start = ['<!-- notes', group.name, '-->'].filter(Boolean).join(' ');
    return `${start}\n${lead}\n<!-- end of notes -->${notes.slice(lead.length)}`;
}
/** What the setting `notes` gave each group, as the pull request's text keeps it for later runs. */
function leadsIn(body) {
    const found = [...body.replaceAll('\r\n', '\n').matchAll(MARKED_LEAD)];
    return new Map(found.map(([, group, lead]) => [group || undefined, { lead: lead?.trim() || undefined }]));
}
/** What the pull request says above any findings, and the notes below them. */
function textOf({ releases }) {
    const headline = ({ tag, reason = '' }) => `**${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7)(tag)}**. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7)(reason)}`;
    const rows = releases.flatMap(({ group, previous = '', version }) => group.packages.map(({ name, path }) => `| ${[name ?? path, previous, version.text].map(_text_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7).join(' | ')} |`));
    const [only, other] = releases;
    const alone = other ? undefined : only;
    const summary = [
        alone
            ? `Merging this releases ${headline(alone)}`
            : `Merging this releases:\n\n${releases.map((each) => `- ${headline(each)}`).join('\n')}`,
        ...(rows.length > 0
            ? [['| Package | From | To |', '| --- | --- | --- |', ...rows].join('\n')]
            : []),
        'This branch is rebuilt on every push to its base, until someone else commits to it.',
    ];
    const marked = releases.map((each) => ({ ...each, notes: withMarkedLead(each) }));
    return { summary: summary.join('\n\n'), notes: (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .notesOf */ .h$)(marked) };
}
/** The pull request's text, with the findings of what ships. A squash may make it a commit's message. */
function bodyOf({ summary, notes }, findings) {
    const items = findings.map(({ rule, file, line, message, remedy }) => `- ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7)(`${file}:${line}: ${message} ${remedy} (${rule})`)}`);
    const found = items.length > 0 ? ['**Check before merging:**', items.join('\n')] : [];
    return (0,_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutSkipMarks */ .gg)([summary, ...found, notes].join('\n\n'));
}
/** Plans to open or update the release pull request. `requested` is what a person has asked for. */
function planProposal(facts, decided, settings, { proposal, requested }) {
    const plan = (0,_new_js__WEBPACK_IMPORTED_MODULE_9__/* .planNew */ .K)(facts, decided, settings);
    // The merge must start a run, which tags it.
    const title = (0,_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutSkipMarks */ .gg)((0,_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .commitMessage */ .df)(settings, plan.releases));
    const trailers = [...requested].map(([group, version]) => [REQUESTED, (0,_versions_pull_request_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .versionLine */ .b1)(group, version)]);
    const message = trailers.length > 0 ? (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .withTrailers */ .jX)(title, trailers) : `${title}\n`;
    return {
        ...plan,
        kind: 'proposal',
        sources: plan.sources.map((each) => ({
            ...each,
            build: each.build && { ...each.build, message },
        })),
        proposal,
        text: { title: title.split('\n', 1)[0] ?? title, ...textOf(plan) },
    };
}
/** Plans to close the release pull request, since nothing is left to release. */
function planWithdrawal(facts, reason, proposal) {
    return { ...(0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .planNothing */ .H4)(facts, reason), kind: 'proposal', proposal };
}
/** Plans to leave the open pull request as it is, since a rebuild would drop a person's commit. */
function planKept(facts, proposal, commit) {
    const subject = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(commit.message.split('\n', 1)[0] ?? '');
    const reason = `${proposal.open?.url} is left as it is, since its branch has someone's commit ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortId */ .m_)(commit.id)} (${subject}). Merge it, or close it to start afresh.`;
    return { ...(0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .planNothing */ .H4)(facts, reason), kind: 'proposal', proposal, isLeftAlone: true };
}


/***/ }),

/***/ 273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ refuseEditsOutside),
/* harmony export */   B8: () => (/* binding */ releaseIn),
/* harmony export */   PD: () => (/* binding */ plainTag),
/* harmony export */   fb: () => (/* binding */ linkedTags),
/* harmony export */   sL: () => (/* binding */ buildIn)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59148);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8431);
/* harmony import */ var _changes_release_commits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91827);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48720);





/** A tag that carries no record, as on mirrors and linked repositories. */
function plainTag(name) {
    return { name, message: `Release ${name}\n` };
}
/** The release that a linked repository's packages are part of, if any. */
function releaseIn(path, releases) {
    const [release, other] = releases.filter(({ group }) => group.packages.some(({ folder }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(path, folder) !== undefined));
    if (!other)
        return release;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The packages in ${path} are in several groups, but that repository has one set of tags. Give them one "group" in packages.`);
}
/** A linked repository's tag, spelled in its own habit. One without a released package gets none. */
function linkedTags({ path, refs }, releases, names) {
    const release = releaseIn(path, releases);
    if (!release)
        return [];
    const model = names.versionTags(refs.tags.keys())[0]?.name ?? release.plainTag;
    const existing = names.findEqual(refs.tags.keys(), release.version);
    return [plainTag(existing ?? names.nameFor(release.version, model))];
}
/** One repository's share of the edits. */
function buildIn(path, { edits, next }, { message, releases }) {
    const isInside = (file) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(path, file) !== undefined;
    const own = { message, edits: (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .editsIn */ .JK)(path, edits) };
    const values = new Map([...(next?.values ?? [])].filter(([file, each]) => isInside(file) && each.length > 0));
    const versionFiles = next?.versionFiles.filter(({ file }) => isInside(file)) ?? [];
    if (values.size + versionFiles.length === 0)
        return own;
    const title = `${_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_3__/* .NEXT_TITLE */ .J8} ${(0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .tagsOf */ .Fg)(releases)}`;
    return { ...own, next: { rewrite: { values, versionFiles }, message: (0,_changes_release_commits_js__WEBPACK_IMPORTED_MODULE_3__/* .markAs */ .O8)('next', title) } };
}
function refuseEditsOutside(checkouts, edits) {
    const outside = [...edits.keys()].find((file) => checkouts.every(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(path, file) === undefined));
    if (outside === undefined)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(outside)} lies outside the repositories being released. Correct its path.`);
}


/***/ }),

/***/ 84449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ dateLike),
/* harmony export */   v: () => (/* binding */ DATE)
/* harmony export */ });
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const MONTH = `(?:${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|Sept)\\.?`;
const DAY = String.raw `\d\d?(?:st|nd|rd|th)?`;
const FORMS = [
    String.raw `(?:19|20)\d\d[-/.]\d\d?[-/.]\d\d?`,
    String.raw `\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d`,
    String.raw `${MONTH} (?:${DAY},? )?\d{4}`,
    String.raw `${DAY}\.?[ -](?:of )?${MONTH},?[ -]\d{4}`,
    String.raw `\d{4}[ -]${MONTH}[ -]${DAY}`,
];
/** A date in any form that can be written again. */
const DATE = new RegExp(`(?<![\\da-z.])(?:${FORMS.join('|')})(?!\\d|\\.\\d)`, 'gi');
function ordinal(day) {
    return (day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th';
}
function numbersIn(date) {
    return date.match(/(?<!\d)\d\d?(?!\d)/g) ?? [];
}
/** Whether 01/02/2026 starts with its day; undefined where no older date tells. */
function isDayFirst(dates) {
    for (const [first, second] of dates.map(numbersIn)) {
        if (Number(first) > 12 || Number(second) > 12)
            return Number(first) > 12;
    }
    return dates[0]?.includes('.') ? true : undefined;
}
/** Writes a YYYY-MM-DD date like the first of `older`; undefined where their form is ambiguous. */
function dateLike(date, older) {
    const [model = date] = older;
    const [year = '', month = '', day = ''] = date.split('-');
    const shapeOf = (text) => text.replace(/(?<=\d)[a-z]+/gi, '').replace(/\d{4}|[a-z]+\.?|\d+/gi, (part) => {
        if (/^\d{4}/.test(part))
            return 'y';
        return /\d/.test(part) ? 'n' : 'm';
    });
    const alike = older.filter((each) => shapeOf(each) === shapeOf(model));
    const hasName = /[a-z]{3}/i.test(model);
    const small = alike.flatMap(numbersIn).find((number) => Number(number) < 10);
    const isPadded = small === undefined ? !hasName : small.length === 2;
    const startsWithDay = hasName || (!/^\d{4}/.test(model) && isDayFirst(alike));
    if (startsWithDay === undefined)
        return undefined;
    const names = alike.flatMap((each) => /[a-z]{3,}/i.exec(each) ?? []);
    const telling = names.find((name) => name.toLowerCase() !== 'may')?.toLowerCase();
    const isShort = telling !== undefined && !MONTHS.some((name) => name.toLowerCase() === telling);
    const name = MONTHS[Number(month) - 1]?.slice(0, isShort ? 3 : undefined) ?? month;
    const numbers = startsWithDay ? [day, month] : [month, day];
    return model.replace(/\d+[a-z]*|[a-z]{3,}/gi, (part) => {
        if (/^\d{4}/.test(part))
            return year;
        if (/^\D/.test(part))
            return name;
        const number = numbers.shift() ?? day;
        return ((isPadded ? number : String(Number(number))) + (/\D/.test(part) ? ordinal(Number(day)) : ''));
    });
}


/***/ }),

/***/ 5467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   hl: () => (/* binding */ linesIn),
/* harmony export */   u0: () => (/* binding */ readDocument)
/* harmony export */ });
/* harmony import */ var _label_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8662);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60474);


/** A line that serves as a heading counts as one of this depth. */
const LINE_DEPTH = 2;
const UNDERLINE = /^([-=])\1{2,}$/;
const ANCHOR = /^<a (?:name|id)=[^>]*>(?:<\/a>)?$/;
const CATEGORY = /^\W*(?:add|chang(?!e ?log)|fix|bug|remov|deprecat|secur|break|bc\b|feat|new|improv|enhanc|other|misc|doc|perf|intern|what)/i;
function headingTitle(lines, { start, end }) {
    const last = lines[end - 1]?.trimEnd() ?? '';
    if (end - start > 1) {
        const label = (0,_label_js__WEBPACK_IMPORTED_MODULE_0__/* .readLabel */ .V8)(lines[end - 2]?.trim() ?? '');
        const underline = last.trim();
        const depth = underline.startsWith('=') ? 1 : 2;
        return { ...label, start: end - 2, end, depth, open: '', close: '', underline };
    }
    const [open = ''] = /^\s*#+\s*/.exec(last) ?? [];
    const [close = ''] = /\s#+$/.exec(last.slice(open.length)) ?? [];
    const label = (0,_label_js__WEBPACK_IMPORTED_MODULE_0__/* .readLabel */ .V8)(last.slice(open.length, last.length - close.length));
    return { ...label, start, end, depth: open.trim().length, open, close, underline: undefined };
}
/** A line of text that names a release and little else. */
function lineTitle(lines, start) {
    const text = lines[start]?.trimEnd() ?? '';
    if (/^(?:\s|[*+-]\s|\d+[.)]\s|$)/.test(text))
        return undefined;
    const label = (0,_label_js__WEBPACK_IMPORTED_MODULE_0__/* .readLabel */ .V8)(text);
    const next = lines[start + 1]?.trim() ?? '';
    const underline = UNDERLINE.test(next) ? next : undefined;
    const isMarked = underline !== undefined || /^(?:\*\*|__|=|#)/.test(text);
    const isBare = /^\W*(?:version |release )?v?\d/i.test(text) && label.remark === '';
    const isTitle = label.version
        ? isMarked || isBare || label.isPending || (label.date !== undefined && label.remark === '')
        : label.isPending && (isMarked || /^\W*unreleased\W*$/i.test(text));
    const end = start + (underline ? 2 : 1);
    return isTitle
        ? { ...label, start, end, depth: LINE_DEPTH, open: '', close: '', underline }
        : undefined;
}
function typesOf(lines, blocks) {
    const types = lines.map(() => 'blank');
    for (const { type, start, end } of blocks)
        types.fill(type, start, end);
    let isComment = false;
    return types.map((type, index) => {
        const line = lines[index]?.trim() ?? '';
        if (type === 'code')
            return type;
        isComment = type !== 'blank' && (isComment || line.startsWith('<!--'));
        const opens = line.lastIndexOf('<!--') > line.lastIndexOf('-->');
        const isAllComment = isComment && (!line.includes('-->') || line.endsWith('-->') || opens);
        if (line.includes('-->'))
            isComment = opens;
        if (isAllComment)
            return 'comment';
        if (line === '')
            return 'blank';
        return ANCHOR.test(line) ? 'anchor' : type;
    });
}
function findTitles(lines, types, blocks) {
    const headings = blocks
        .filter(({ type }) => type === 'heading')
        .map((block) => headingTitle(lines, block))
        .map((title, index, all) => namesSeries(title, all[index + 1]) ? { ...title, version: undefined } : title);
    // Where releases have headings, a line below the first of them is part of an entry.
    const hasReleases = headings.some(({ version }) => version);
    const first = hasReleases ? headings.find((each) => each.version ?? each.isPending) : undefined;
    const others = types
        .slice(0, first?.start)
        .flatMap((type, index) => type === 'paragraph' || type === 'list' ? (lineTitle(lines, index) ?? []) : []);
    return [...headings, ...others].sort((a, b) => a.start - b.start);
}
/** Whether a heading such as "1.2" only gathers the releases below it. */
function namesSeries({ version, depth, date }, next) {
    if (version?.text.split('.').length !== 2 || date || !next || next.depth <= depth)
        return false;
    return next.version?.text.startsWith(`${version.text}.`) ?? false;
}
function readDocument(text, { blocks }) {
    const eol = /\r\n|[\r\n]/.exec(text)?.[0] ?? '\n';
    const lines = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .u)(/[^\r\n]/.test(text.slice(-1)) ? text + eol : text);
    const types = typesOf(lines, blocks);
    return { lines, eol, types, titles: findTitles(lines, types, blocks) };
}
/** The lines below a title, without the links, rules and blank lines that follow its entries. */
function bodyOf({ titles, types }, title) {
    const next = titles.find((each) => each.start > title.start &&
        (each.version !== undefined ||
            (each.isPending && each.depth <= title.depth) ||
            (each.depth <= title.depth && !CATEGORY.test(each.text))));
    let end = next?.start ?? types.length;
    const trailing = ['blank', 'thematicBreak', 'anchor', ...(next ? [] : ['definition', 'comment'])];
    while (end > title.end && trailing.includes(types[end - 1] ?? ''))
        end--;
    return { start: title.end, end };
}
function linesIn({ start, end }) {
    return Array.from({ length: end - start }, (_, index) => start + index);
}


/***/ }),

/***/ 20244:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KD: () => (/* binding */ contentsOf),
/* harmony export */   SI: () => (/* binding */ grownSections),
/* harmony export */   W7: () => (/* binding */ isOneSentence),
/* harmony export */   dE: () => (/* binding */ trimmed),
/* harmony export */   h$: () => (/* binding */ notesOf)
/* harmony export */ });
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46266);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5467);
/* harmony import */ var _label_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8662);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43865);




const NOTHING = /^(?:nothing|none|no|n a|tb[ad]|todo|empty|placeholder|coming soon)\b/;
const FILLER = new Set('a are at been changed change changes currently documented entries far for here in is last moment new notable now released release report see since so the there this time to unreleased version yet'.split(' '));
const NOTHING_ABROAD = /^(?:(?:noch )?(?:nichts|keine(?: änderungen)?)|rien|aucun(?: changement)?|nada|ninguno|sin cambios|(?:пока )?(?:нет(?: изменений)?|ничего)|暂无|なし)$/;
const INVITATION = /^(?:please )?(?:add|put|list|write|describe|document|insert|your|(?:\w+ )?(?:changes|entries))\b.*\b(?:changes?|entry|entries|notes|go|goes|listed|documented|appear)\b.*\b(?:here|below)\b/;
function isPlaceholder(line) {
    const words = (0,_label_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(line).toLowerCase();
    if (words.length > 120)
        return false;
    if (words === '')
        return /^[\s*+_.…–—>-]*$/.test(line);
    if (NOTHING_ABROAD.test(words) || INVITATION.test(words))
        return true;
    const claim = words.replace(/^(?:(?:there|is|are|have|been|currently) )+/, '');
    const rest = claim.replace(NOTHING, '');
    return rest !== claim && rest.split(' ').every((word) => word === '' || FILLER.has(word));
}
/** Sorts the lines below a title. Blank lines go with the line before them. */
function contentsOf(changelog, title) {
    const { lines, types, titles } = changelog;
    const body = (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .linesIn */ .hl)((0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyOf */ .EN)(changelog, title));
    const depths = new Map(titles.flatMap((each) => (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .linesIn */ .hl)(each).map((line) => [line, each.depth])));
    const contents = { entries: [], scaffold: [] };
    const isEntry = new Map();
    // Walks upwards: a subheading is kept if it is shallower than `filled`, the depth that has entries.
    let filled = 0;
    let below = '';
    for (const line of body.toReversed()) {
        const [text = '', type = ''] = [lines[line], types[line]];
        const isBold = type === 'paragraph' && /^(\*\*|__)[\p{L} ]{1,20}:?\1:?\s*$/u.test(text);
        const depth = isBold ? 7 : depths.get(line);
        if (type === 'blank')
            continue;
        if (depth !== undefined) {
            const isUnderline = depths.has(line - 1) && /^\s*[-=]+\s*$/.test(text);
            isEntry.set(line, depth < filled);
            if (!isUnderline)
                filled = Math.min(filled, depth);
        }
        else if (['list', 'paragraph', 'blockquote'].includes(type)) {
            const standsAlone = !/^ {2}|^\t/.test(text) && text.search(/\S/) >= below.search(/\S/);
            isEntry.set(line, !(standsAlone && isPlaceholder(text)));
            if (isEntry.get(line))
                filled = Infinity;
        }
        else if (type === 'code' || type === 'html') {
            isEntry.set(line, true);
            filled = Infinity;
        }
        below = text;
    }
    const hasEntries = [...isEntry.values()].includes(true);
    let side = contents.scaffold;
    for (const line of body) {
        const verdict = isEntry.get(line) ?? (hasEntries && types[line] === 'definition' ? true : undefined);
        if (verdict !== undefined)
            side = verdict ? contents.entries : contents.scaffold;
        side.push(line);
    }
    return contents;
}
/** The lines without blank ones at either end. */
function trimmed({ types }, lines) {
    const isFilled = (line) => types[line] !== 'blank';
    return lines.slice(Math.max(lines.findIndex(isFilled), 0), lines.findLastIndex(isFilled) + 1);
}
/** A section's entries as Markdown that stands alone; empty where it has none. */
function notesOf(changelog, title) {
    const { lines, types } = changelog;
    const shown = contentsOf(changelog, title).entries.filter((line) => types[line] !== 'comment');
    const own = new Set(shown);
    const text = trimmed(changelog, shown)
        .map((line) => lines[line])
        .join('');
    const [indent = ''] = /^ */.exec(text) ?? [];
    const notes = text
        .replace(/\r\n?/g, '\n')
        .replace(new RegExp(`^${indent}`, 'gm'), '')
        .trimEnd();
    const used = new Set(notes.toLowerCase().match(/(?<=\[)[^[\]]+(?=\](?!\())/g));
    const links = (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .definitionsOf */ .mu)(changelog)
        .filter(({ name, line }) => used.has(name.toLowerCase()) && !own.has(line))
        .map(({ line }) => lines[line]?.trim());
    return links.length > 0 ? `${notes}\n\n${links.join('\n')}` : notes;
}
/** Whether a section holds one sentence and nothing else. */
function isOneSentence(changelog, title) {
    const { types, lines } = changelog;
    const entries = trimmed(changelog, contentsOf(changelog, title).entries);
    const isProse = entries.every((line) => ['paragraph', 'blockquote'].includes(types[line] ?? ''));
    const text = entries.map((line) => lines[line]).join('');
    return entries.length > 0 && entries.length <= 2 && isProse && !/[.!?]\s+\p{Lu}/u.test(text);
}
/** The numbered sections that have gained an item in their lists, each with the line of a new one. */
function grownSections(before, after) {
    const sectionsOf = ({ bytes, outline }) => {
        if (!outline)
            return [];
        const changelog = (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .readDocument */ .u0)((0,_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes).text, outline);
        return changelog.titles.flatMap((title) => {
            const items = contentsOf(changelog, title)
                .entries.map((line) => [line, changelog.lines[line]?.trimEnd() ?? ''])
                .filter(([, text]) => /^ ?[*+-]\s/.test(text));
            return title.version ? [[title.version, new Map(items)]] : [];
        });
    };
    const old = new Map(sectionsOf(before).map(([{ normalized }, items]) => [normalized, [...items.values()]]));
    return sectionsOf(after).flatMap(([version, items]) => {
        const known = old.get(version.normalized);
        const [line] = [...items].find(([, text]) => !known?.includes(text)) ?? [];
        return known && items.size > known.length && line !== undefined ? [{ version, line }] : [];
    });
}


/***/ }),

/***/ 8662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V8: () => (/* binding */ readLabel),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   tg: () => (/* binding */ withoutAddresses),
/* harmony export */   xv: () => (/* binding */ VERSION)
/* harmony export */ });
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10548);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84449);


const VERSION = /(?<![\d.])\d+(?:\.\d+)+(?:[-.]?(?:alpha|beta|rc|patch|pl|p|a|b)[.-]?\d*(?![a-z\d]))?(?!\.?\d|\.[x*])/i;
/** Such as 2026-XX-XX, 2026-12-?? and YYYY-MM-DD. */
const OPEN_DATE = /(?=[\d./-]*[xymd?_])(?:[\dxy?_]{4}([-./])[\dxmd?_]{1,2}\1[\dxmd?_]{1,2}|[\dxmd?]{2}([-./])[\dxmd?]{2}\2[\dxy?]{4})/i;
/** Longer text is prose, and would make the patterns slow. */
const LONGEST = 400;
const UNRELEASED = [
    'un-?released?',
    'not (?:yet )?released(?: yet)?',
    'unpublished',
    'unveröffentlicht',
    'nicht veröffentlicht',
    'non publiée?',
    'sin publicar',
    'no publicado',
    'não (?:publicado|lançado)',
    'non rilasciato',
    'niet uitgebracht',
    'nieopublikowane',
    'niewydane',
    'не ?(?:выпущено|опубликовано)',
    '未发布',
    '未發布',
    '未リリース',
].join('|');
const UPCOMING = [
    UNRELEASED,
    'v?next',
    'upcoming',
    'pending',
    'future',
    'tb[adc]',
    'to be (?:released|announced|determined)',
    '(?:under|in) dev(?:elopment)?',
    'dev(?:elop(?:ment)?)?',
    '(?:work )?in progress',
    'wip',
    'snapshot',
    '(?:dev )?(?:master|main|trunk)',
    'head',
    'v?x y z',
    'v?x x x',
].join('|');
const SAYS_UNRELEASED = new RegExp(`(?:^|[[(/–—-] ?)[*_]*(?:${UNRELEASED})(?!\\p{L})`, 'iu');
const SAYS_UPCOMING = new RegExp(`^(?:(?:${UPCOMING})(?: (?:release|version|changes|major|minor|patch))* ?)+$`, 'iu');
const VERSION_WORDS = /^(?:(?:changes|new) (?:in|for) ?)?(?:(?:version|release|rel|ver|tag|версия|versi[oó]ne?|versão) ?)*v?$/i;
/** These make a number something other than a release, as in "Requires PHP 8.2.0". */
const OTHER_NUMBER = /\b(?:requires?|upgrad\w+|updat\w+|migrat\w+|bump\w*|from|to|since|before|after|prior|support\w*|with|and|for)\b|^php$/i;
/** The text with addresses and tags blanked out, and all else in its place. */
function withoutAddresses(text) {
    return text.replace(/(?<=\])(?:\([^)]*\)|\[[^\]]*\])|<[^<>]*>|https?:\/\/\S+/g, (found) => '\0'.repeat(found.length));
}
/** Only the letters and digits, with single spaces between words. */
function wordsOf(text) {
    return text.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
}
function blank(text, piece) {
    if (!piece)
        return text;
    const { index, text: found } = piece;
    return text.slice(0, index) + ' '.repeat(found.length) + text.slice(index + found.length);
}
function pieceOf(match) {
    return match ? { text: match[0], index: match.index } : undefined;
}
/** Whether the words before a number make it a release: none, "Version", or the project's name. */
function introducesRelease(before, number) {
    const words = wordsOf(before);
    if (VERSION_WORDS.test(words) || SAYS_UPCOMING.test(words.replace(/ v$/i, '')))
        return true;
    const isWhole = number.split('.').length > 2 || / v(ersion)?$/i.test(words);
    return isWhole && before.trim().split(/\s+/).length <= 4 && !OTHER_NUMBER.test(words);
}
function readLabel(text) {
    if (text.length > LONGEST)
        return { text, isPending: false, remark: text };
    const visible = withoutAddresses(text);
    const open = pieceOf(OPEN_DATE.exec(visible));
    // 2026.1.2 is a date only beside another version.
    const date = [...visible.matchAll(_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .DATE */ .v)]
        .map(pieceOf)
        .findLast((each) => !/^[\d.]+$/.test(each?.text ?? '') || VERSION.test(blank(visible, each)));
    const undated = blank(blank(visible, date), open);
    const found = pieceOf(VERSION.exec(undated));
    const before = undated.slice(0, found?.index ?? 0);
    const number = found && introducesRelease(before, found.text) ? found : undefined;
    const version = number && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(number.text);
    const after = number ? undated.slice(number.index + number.text.length) : undated;
    const remark = wordsOf(after.replace(/\bv?\d+(?:\.\d+)*\.x\b/i, ''));
    const isPending = SAYS_UNRELEASED.test(visible) ||
        (!date && (SAYS_UPCOMING.test(remark) || SAYS_UPCOMING.test(wordsOf(before)))) ||
        (open !== undefined && (version !== undefined || remark === ''));
    return { text, version, number: version && number, date, isPending, remark };
}


/***/ }),

/***/ 43865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dm: () => (/* binding */ movedOn),
/* harmony export */   gV: () => (/* binding */ addressLike),
/* harmony export */   ml: () => (/* binding */ linkEdits),
/* harmony export */   mu: () => (/* binding */ definitionsOf)
/* harmony export */ });
/* harmony import */ var _write_notes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48306);
/* harmony import */ var _label_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8662);


const COMPARISON = /^(?<base>.*\/compare\/)(?<from>.+?)(?<dots>\.{2,3})(?<to>[^.].*)$/;
function definitionsOf({ lines, types }) {
    return lines.flatMap((text, line) => {
        if (types[line] !== 'definition')
            return [];
        const [, name, url] = /^\s*\[([^\]]+)\]:\s*<?([^\s>]+)/.exec(text) ?? [];
        return name && url ? { line, name, url } : [];
    });
}
/** The new version's address, in the form of an older version's or of the unreleased changes'. */
function addressLike(url, older, entry) {
    const { base, from, dots, to } = COMPARISON.exec(url)?.groups ?? {};
    if (base) {
        const previous = older ? (entry.previousTag ?? to) : from;
        return `${base}${previous}${dots}${entry.tag}`;
    }
    const named = older && url.includes(older) ? older : _label_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION */ .xv.exec(url.split('/').at(-1) ?? '')?.[0];
    if (!older || !named)
        return (0,_write_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .comparisonUrl */ .Dh)(entry);
    const index = url.lastIndexOf(named);
    return url.slice(0, index) + entry.version.text + url.slice(index + named.length);
}
/** The name under which a title's link may be defined. */
function referenceOf(text) {
    const [, label, reference] = /\[([^[\]]+)\](?:\[([^[\]]*)\])?(?!\()/.exec(text) ?? [];
    return reference || label;
}
/** A line in which the comparison of unreleased changes starts at the new tag. */
function movedOn(line, tag) {
    return line.replace(/(?<=\/compare\/)\S+?(?=\.{2,3}[^\s.])/, () => tag);
}
/** Edits that define the link of the new `heading`, and move that of the unreleased changes on. */
function linkEdits(changelog, { heading, model, waiting }, entry) {
    const { lines, eol } = changelog;
    const definitions = definitionsOf(changelog);
    const find = (name) => definitions.find((each) => each.name.toLowerCase() === name?.toLowerCase());
    const rewrite = (line, text) => ({ start: line, end: line + 1, text });
    const open = find(referenceOf(waiting?.text ?? '') ?? 'unreleased');
    const edits = open ? [rewrite(open.line, movedOn(lines[open.line] ?? '', entry.tag))] : [];
    const name = referenceOf(heading);
    const own = find(name);
    if (own) {
        const text = lines[own.line] ?? '';
        return [
            ...edits,
            rewrite(own.line, text.replace(/(?<=\.\.)(?:HEAD|main|master)\b/, () => entry.tag)),
        ];
    }
    const older = find(referenceOf(model?.text ?? ''));
    const source = older ?? open;
    const url = source && addressLike(source.url, older && model?.version?.text, entry);
    if (!name || !url)
        return edits;
    // The links of older versions show which way the list runs.
    const before = older && definitions.find(({ line }) => line === older.line - 1);
    const runsUp = before !== undefined &&
        /^v?\d+\.\d/.test(before.name) &&
        before.name.localeCompare(source.name, 'en', { numeric: true }) < 0;
    const line = older && !runsUp ? source.line : source.line + 1;
    return [...edits, { start: line, end: line, text: `[${name}]: ${url}${eol}` }];
}


/***/ }),

/***/ 60474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ outlineOf),
/* harmony export */   u: () => (/* binding */ splitLines)
/* harmony export */ });
/** Only blocks matter, and inline markup is what makes parsing slow. */
const INLINE = [
    'attention',
    'autolink',
    'characterEscape',
    'characterReference',
    'codeText',
    'hardBreakEscape',
    'htmlText',
    'labelEnd',
    'labelStartImage',
    'labelStartLink',
];
/** The parser's time grows faster than its input, so it gets this many lines at once where it can. */
const WINDOW = 200;
/** The lines of a text, each with its line ending. */
function splitLines(text) {
    return text.match(/[^\r\n]*(?:\r\n|[\r\n])|[^\r\n]+/g) ?? [];
}
function blocksIn(lines, { start, end }, parse) {
    const text = lines.slice(start, end).join('');
    const { children } = parse(text, { extensions: [{ disable: { null: INLINE } }] });
    let free = start;
    return children.flatMap(({ type, position }) => {
        if (!position)
            return [];
        // An underlined heading right after link definitions claims their lines too.
        const first = Math.max(start + position.start.line - 1, free);
        free = Math.min(start + position.end.line, end);
        return { type, start: first, end: free };
    });
}
/** Where the last item of a list starts. Parsing can go on from there. */
function lastItem(lines, list) {
    const [marker = ''] = /^ *[*+-] /.exec(lines[list.start] ?? '') ?? [];
    const items = lines.slice(list.start, list.end);
    return list.start + (marker ? items.findLastIndex((line) => line.startsWith(marker)) : 0);
}
/** Finds the blocks of a text. The parser is passed in, since it is loaded on demand. */
function outlineOf(text, parse) {
    const lines = splitLines(text);
    const blocks = [];
    let start = 0;
    let size = WINDOW;
    while (start + size < lines.length) {
        const found = blocksIn(lines, { start, end: start + size }, parse);
        // The last block may go on beyond the window, so it is parsed again.
        const open = found.pop();
        const next = open?.type === 'list' ? lastItem(lines, open) : (open?.start ?? start + size);
        found.forEach((block) => blocks.push(block));
        if (open && next > open.start)
            blocks.push({ ...open, end: next });
        size = next > start ? WINDOW : size * 2;
        start = next;
    }
    const rest = blocksIn(lines, { start, end: lines.length }, parse);
    return { lineCount: lines.length, blocks: blocks.concat(rest) };
}


/***/ }),

/***/ 49293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  iE: () => (/* binding */ CREDIT),
  ID: () => (/* binding */ isCoveredBy),
  NJ: () => (/* binding */ notesAsMarkdown),
  Y_: () => (/* binding */ notesAsPlain)
});

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/markdown.ts

const CODE_SPAN = /(?<!`)(?<ticks>`+)(?!`).*?(?<!`)\k<ticks>(?!`)/.source;
const CODE_OR_ADDRESS = new RegExp(`${CODE_SPAN}|\\bhttps?://\\w[^\\s<>\`"\\\\]*`, 'gi');
const ESCAPE_OR_CODE = new RegExp(`\\\\(?<escaped>.)|&(?<entity>amp|lt|gt|#8203);|<(?<address>https?://[^\\s<>]+)>|${CODE_SPAN.replace('(?<!`)', '')}`, 'gi');
const ENTITIES = { amp: '&', lt: '<', gt: '>', '#8203': '' };
/** An address without the punctuation of the sentence around it. */
function trimAddress(address) {
    let unopened = address.split(/[)\]]/).length - address.split(/[([]/).length;
    let end = address.length;
    for (;; end--) {
        const last = address.charAt(end - 1);
        if (')]'.includes(last) && unopened > 0)
            unopened--;
        else if (!".,:;!?'*".includes(last))
            return address.slice(0, end);
    }
}
/** A title as Markdown. Code spans and addresses work; all else shows as it is. Not for table cells. */
function markdownTitle(title) {
    const text = (0,src_text/* oneLine */.TN)(title);
    let markdown = '';
    let done = 0;
    for (const { 0: found, index } of text.matchAll(CODE_OR_ADDRESS)) {
        const isCode = found.startsWith('`');
        // GitHub would take the opening backtick for part of an address, and show the code as HTML.
        if (isCode && /www\.|:\/\//i.test(text.slice(text.lastIndexOf(' ', index) + 1, index)))
            continue;
        const kept = isCode ? found : trimAddress(found);
        markdown += (0,src_text/* escapeInline */.VV)(text.slice(done, index)) + (isCode ? kept : `<${kept}>`);
        done = index + kept.length;
    }
    return (0,src_text/* escapeStart */.Uo)(markdown + (0,src_text/* escapeInline */.VV)(text.slice(done)));
}
/** Undoes `markdownTitle`. */
function plainTitle(markdown) {
    return markdown.replace(ESCAPE_OR_CODE, (code, escaped, entity, address) => escaped ?? address ?? ENTITIES[entity ?? ''] ?? code);
}

;// CONCATENATED MODULE: ./src/plan/notes/plain-notes.ts

// Plain notes are stored in users' tags, so these forms must stay readable.
const MARKER = /^(?:#{1,6}|[*+-]) /;
/** What starts a line that goes on with an entry. Such a line has no link or credit of ours. */
const INDENT = /^ {2}(?:[*+-] )?/;
/** A login, and nothing else that could mention anyone. */
const CREDIT = / by @[a-z\d][\w-]*(?:\[bot\])?$/i;
const PLAIN_SOURCE = / \((#\d+|[0-9a-f]+|release), (https?:\/\/[^\s<>()\\]+)\)$/;
const PLAIN_COMPARISON = /^(All changes since \S+): (https?:\/\/[^\s<>\\]+)$/;
const LINKED_SOURCE = / \(\[(#\d+|[0-9a-f]+|release)\]\((\S+)\)\)$/;
const LINKED_COMPARISON = /^\[(All changes since \S+)\]\((\S+)\)$/;
/** An entry's parts. The credit counts only after the link, where no title can be. */
function splitEntry(entry, form) {
    const [credit = ''] = CREDIT.exec(entry) ?? [];
    const found = form.exec(entry.slice(0, entry.length - credit.length));
    if (!found)
        return { title: entry, credit: '' };
    return { title: entry.slice(0, found.index), name: found[1], url: found[2], credit };
}
function lineAsMarkdown(line) {
    const [, label, comparison] = PLAIN_COMPARISON.exec(line) ?? [];
    if (label)
        return `[${markdownTitle(label)}](${comparison})`;
    const [indent] = INDENT.exec(line) ?? [];
    if (indent)
        return indent + markdownTitle(line.slice(indent.length));
    const [marker = ''] = MARKER.exec(line) ?? [];
    const { title, name, url, credit } = splitEntry(line.slice(marker.length), PLAIN_SOURCE);
    return marker + markdownTitle(title) + (url ? ` ([${name}](${url}))${credit}` : '');
}
function lineAsPlain(line) {
    const [, label, comparison] = LINKED_COMPARISON.exec(line) ?? [];
    if (label)
        return `${plainTitle(label)}: ${comparison}`;
    const { title, name, url, credit } = splitEntry(line, LINKED_SOURCE);
    return plainTitle(title) + (url ? ` (${name}, ${url})${credit}` : '');
}
/** Plain notes as Markdown, in which no title can bring in HTML or mention anyone. */
function notesAsMarkdown(plain) {
    return plain.split('\n').map(lineAsMarkdown).join('\n');
}
/** Undoes `notesAsMarkdown`. */
function notesAsPlain(markdown) {
    return markdown.split('\n').map(lineAsPlain).join('\n');
}
/** Whether a section of a changelog says nothing that the generated `notes` do not. */
function isCoveredBy(section, notes) {
    const entriesOf = (text) => text
        .split('\n')
        .filter((line) => line !== '' && !line.startsWith('#') && !LINKED_COMPARISON.test(line))
        .map((line) => line.replace(MARKER, ''));
    const known = new Set(entriesOf(notes));
    return entriesOf(section).every((entry) => known.has(entry));
}


/***/ }),

/***/ 46981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JL: () => (/* binding */ OTHER_CHANGES),
/* harmony export */   NL: () => (/* binding */ arrange),
/* harmony export */   Nq: () => (/* binding */ readCategories),
/* harmony export */   vA: () => (/* binding */ listedKindOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);
/* harmony import */ var _changes_commit_messages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66061);




const HEADINGS = {
    breaking: 'Breaking changes',
    feature: 'Features',
    fix: 'Fixes',
    other: 'Other changes',
};
const OTHER_CHANGES = HEADINGS.other;
/** A name as it is compared. People write a bot's with and without its suffix. */
function plainName(name) {
    return name
        .trim()
        .toLowerCase()
        .replace(/\[bot\]$/, '');
}
/** Reads the parsed file. Throws where it does not have GitHub's form. */
function readCategories(file) {
    const namesAt = (value, ...path) => (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(value, path)).map(plainName);
    const exclusionIn = (value) => ({
        labels: namesAt(value, 'exclude', 'labels'),
        authors: namesAt(value, 'exclude', 'authors'),
    });
    const changelog = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(file, ['changelog']) ?? {};
    const listed = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(changelog, ['categories']) || [];
    if (!Array.isArray(listed))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('"categories" is not a list.');
    const categories = listed.map((each, index) => {
        const title = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(each, ['title']))).trim();
        if (title === '')
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Category ${index + 1} has no title.`);
        return { title, labels: namesAt(each, 'labels'), exclude: exclusionIn(each) };
    });
    return { exclude: exclusionIn(changelog), categories };
}
function hasLabel({ labels = [] }, wanted) {
    return labels.some((label) => wanted.includes(plainName(label)));
}
function isExcluded(change, { labels, authors }) {
    return hasLabel(change, labels) || authors.includes(plainName(change.author ?? ''));
}
/** The kind that a change is listed as: by its label, its type, or else its first word. */
function listedKindOf({ kind, label, title }) {
    const byLabel = { major: 'breaking', minor: 'feature', patch: 'fix', none: 'other' };
    if (label)
        return byLabel[label.level];
    if (kind !== 'other' || (0,_changes_commit_messages_js__WEBPACK_IMPORTED_MODULE_3__/* .parseConventional */ .SL)(title).type !== undefined)
        return kind;
    const words = title.replace(/^(\[[^\]]*\]\s*)+/, '');
    if (/^fix(e[sd])?\s/i.test(words))
        return 'fix';
    return /^add(s|ed)?\s/i.test(words) ? 'feature' : 'other';
}
/**
 * The changes under their headings, in the order to show them. Those of a hidden type are listed only if
 * a category asks for their label, or there is nothing else and `mayBeEmpty` is false.
 */
function arrange(changes, layout, { mayBeEmpty }) {
    const categories = layout?.categories ?? [];
    const headingOf = (change) => categories.length === 0
        ? HEADINGS[listedKindOf(change)]
        : (categories.find(({ labels, exclude }) => (labels.includes('*') || hasLabel(change, labels)) && !isExcluded(change, exclude))?.title ?? OTHER_CHANGES);
    const isHidden = (change) => !!change.hasHiddenType &&
        change.kind === 'other' &&
        listedKindOf(change) === 'other' &&
        !categories.some(({ labels }) => hasLabel(change, labels));
    const wanted = changes.filter((change) => !layout || !isExcluded(change, layout.exclude));
    const shown = wanted.filter((change) => !isHidden(change));
    const headings = [...categories.map(({ title }) => title), ...Object.values(HEADINGS)];
    const sections = new Map(headings.map((heading) => [heading, []]));
    for (const change of shown.length > 0 || mayBeEmpty ? shown : wanted)
        sections.get(headingOf(change))?.push(change);
    return sections;
}


/***/ }),

/***/ 16031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kh: () => (/* binding */ storedFrom),
/* harmony export */   RQ: () => (/* binding */ markdownOf),
/* harmony export */   Wg: () => (/* binding */ requireKnownFormat),
/* harmony export */   aE: () => (/* binding */ readRecord),
/* harmony export */   ib: () => (/* binding */ tagMessage)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63859);
/* harmony import */ var _settings_choices_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9278);
/* harmony import */ var _plain_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49293);




// Stored in users' tags: see "Stored formats" in docs/architecture.md before changing it.
const FORMATS = ['1', '2'];
/** The message of a release's tag on origin. */
function tagMessage(tag, record) {
    // git would take such a line for the start of the tag's signature.
    const notes = record.notes.replace(/^-----BEGIN /gm, ' $&');
    const added = [
        ['Release-Group', record.group],
        ['Release-Unchanged', record.unchanged === 'tag' ? undefined : record.unchanged],
        ['Release-Next', record.hasNext ? 'commit' : undefined],
    ];
    return (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .withTrailers */ .jX)(`Release ${tag}\n\n${notes}`, [
        ['Release-Format', added.some(([, value]) => value) ? '2' : '1'],
        ['Release-Source', record.source],
        ['Release-Branch', record.branch],
        ['Release-Previous', record.previous],
        ['Release-Directory', record.directory],
        ['Release-Run', record.runId],
        ['Release-Request', record.request],
        ...added,
        ['Release-Notes', record.isPlain && 'plain'],
        ...record.linked.map(({ commit, branch, path }) => ['Release-Sibling', `${commit} ${branch} ${path}`]),
    ]);
}
/** Reads a tag's message; undefined for a tag that this tool did not make. */
function readRecord(message) {
    const value = (key) => (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .trailerValues */ .uv)(message, `Release-${key}`)[0];
    const format = value('Format');
    const source = value('Source') ?? '';
    if (format === undefined || (FORMATS.includes(format) && !/^[0-9a-f]+$/.test(source)))
        return undefined;
    const linked = (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .trailerValues */ .uv)(message, 'Release-Sibling').map((line) => {
        const [commit = '', branch = '', ...path] = line.split(' ');
        return { commit, branch, path: path.join(' ') };
    });
    return {
        format,
        source,
        branch: value('Branch'),
        previous: value('Previous'),
        directory: value('Directory') ?? '.',
        runId: value('Run'),
        request: value('Request') ?? '',
        linked,
        group: value('Group'),
        unchanged: _settings_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .UNCHANGED_POLICIES */ .xg.find((each) => each === value('Unchanged')) ?? 'tag',
        hasNext: value('Next') === undefined ? undefined : true,
        notes: message
            .slice(message.indexOf('\n\n'), message.lastIndexOf('\n\nRelease-Format: '))
            .trim(),
        ...(value('Notes') === 'plain' && { isPlain: true }),
    };
}
/** Refuses a tag from a later version of this tool, whose trailers may mean something else. */
function requireKnownFormat(tag, { format }) {
    if (FORMATS.includes(format))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The tag ${tag} has the Release-Format ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(format)}, which this version of composer-release does not know. Update composer-release, and run again.`);
}
/** A tag's notes as Markdown, for a Release that is made from the tag. */
function markdownOf({ notes, isPlain }) {
    return isPlain ? (0,_plain_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .notesAsMarkdown */ .NJ)(notes) : notes;
}
/** Notes from a changelog, for a tag. Those that were generated earlier lose their escapes again. */
function storedFrom(markdown) {
    const plain = (0,_plain_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .notesAsPlain */ .Y_)(markdown);
    const isGenerated = plain !== markdown && (0,_plain_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .notesAsMarkdown */ .NJ)(plain) === markdown;
    return isGenerated ? { notes: plain, isPlain: true } : { notes: markdown };
}


/***/ }),

/***/ 48306:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dh: () => (/* binding */ comparisonUrl),
/* harmony export */   Rs: () => (/* binding */ hasLead),
/* harmony export */   Ru: () => (/* binding */ writeNotes),
/* harmony export */   TR: () => (/* binding */ writePlainNotes)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _web_pages_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86704);
/* harmony import */ var _changes_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66061);
/* harmony import */ var _plain_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49293);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46981);





/** A first release can cover a whole history, and its notes stay in the tag for good. */
const MOST_ENTRIES = 1000;
function describeRaised({ name, version, tag }, page) {
    return `Require ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(name)} ${version}${page ? ` (release, ${(0,_web_pages_js__WEBPACK_IMPORTED_MODULE_4__/* .tagPage */ .o)(page, tag)})` : ''}`;
}
function describeChange(change, { page, pullPath = 'pull', layout }) {
    const { title, pull, commit, repository, author } = change;
    // The type is left out where the heading says it.
    const keepsType = !!layout?.categories.length || (0,_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .listedKindOf */ .vA)(change) === 'other';
    const { scope, summary } = keepsType ? {} : (0,_changes_commit_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .parseConventional */ .SL)(title);
    const scoped = scope ? `${scope}: ${summary}` : summary;
    const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(scoped ?? title).trim();
    if (repository !== undefined)
        return `${text} (${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(repository.split('/').at(-1) ?? '')})`;
    const [name, path] = pull === undefined
        ? [(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(commit), `commit/${commit}`]
        : [`#${pull}`, `${pullPath}/${pull}`];
    if (!page)
        return `${text} (${name})`;
    const credit = ` by @${author}`;
    return `${text} (${name}, ${page}/${path})${author && _plain_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .CREDIT */ .iE.test(credit) ? credit : ''}`;
}
function comparisonUrl({ page, tag, previousTag, }) {
    if (!page || !previousTag)
        return undefined;
    return `${page}/compare/${encodeURIComponent(previousTag)}...${encodeURIComponent(tag)}`;
}
/** The notes as plain text, which is how a tag holds them. */
function writePlainNotes(input, style = { depth: 3, bullet: '-' }) {
    const { changes, raised = [], page, layout } = input;
    const entryOf = (change) => [describeChange(change, input), ...(change.breaking ?? []).map(_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)].join('\n  ');
    const arranged = (0,_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .arrange */ .NL)(changes, layout, { mayBeEmpty: raised.length > 0 });
    const sections = [...arranged].flatMap(([heading, listed]) => {
        const lines = [
            ...listed.map(entryOf),
            ...(heading === _sections_js__WEBPACK_IMPORTED_MODULE_3__/* .OTHER_CHANGES */ .JL ? raised.map((each) => describeRaised(each, page)) : []),
        ].map((entry) => `${style.bullet} ${entry}`);
        const surplus = lines.length - MOST_ENTRIES;
        if (surplus > 0)
            lines.splice(0, surplus, `${style.bullet} ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(surplus, 'earlier change')}`);
        return lines.length === 0 ? [] : [`${'#'.repeat(style.depth)} ${heading}`, lines.join('\n')];
    });
    const url = comparisonUrl(input);
    const comparison = url ? [`All changes since ${input.previousTag}: ${url}`] : [];
    return [...sections, ...comparison].join('\n\n');
}
/** The notes as Markdown. */
function writeNotes(input, style) {
    return (0,_plain_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .notesAsMarkdown */ .NJ)(writePlainNotes(input, style));
}
/** Whether notes start with a lead already. A changelog may have changed the level of its headings. */
function hasLead(notes, lead) {
    const wordsOf = (text) => text.replace(/[#\s]+/g, ' ').trim();
    return `${wordsOf(notes)} `.startsWith(`${wordsOf(lead)} `);
}


/***/ }),

/***/ 48720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   H4: () => (/* binding */ planNothing),
/* harmony export */   K7: () => (/* binding */ planMirrors),
/* harmony export */   Uj: () => (/* binding */ wholeProjectOf),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   l7: () => (/* binding */ releaseOf),
/* harmony export */   n7: () => (/* binding */ emptyPlan),
/* harmony export */   tR: () => (/* binding */ planDismissed)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);

function emptyPlan(project) {
    return { kind: 'new', project, releases: [], sources: [], mirrors: [] };
}
/** A plan that publishes nothing, and says why and where the project stands. */
function planNothing({ project, groups: [main] }, reason) {
    return { ...emptyPlan(project), idle: { reason, previous: main.versions.last?.text } };
}
/** The same for a run whose event gives it nothing to look at. */
function planDismissed(project, reason) {
    return { ...emptyPlan(project), idle: { reason, previous: undefined } };
}
/** All packages that have a say in what is skipped, and in what installs. */
function wholeProjectOf(plan) {
    return plan.kind === 'split' ? plan.wholeProject : plan.project;
}
/** The release that a package is part of, if any. */
function releaseOf({ versioned, group }, releases) {
    return versioned ? releases.find((each) => each.group.name === group) : undefined;
}
/** The mirrors of the released and of the unversioned packages, or all of them where a branch is split. */
function planMirrors({ packages }, releases) {
    const planned = packages.flatMap((each) => {
        const { mirror, versioned } = each;
        const release = releaseOf(each, releases);
        const takesPart = release !== undefined || !versioned || releases.length === 0;
        return mirror && takesPart ? [[mirror, { mirror, release }]] : [];
    });
    return [...new Map(planned).values()];
}
/** The main group's release, or else the only one. */
function headlineOf(releases) {
    return releases.length === 1
        ? releases[0]
        : releases.find(({ group }) => group.name === undefined);
}
/** The tags of some releases, for a message. */
function tagsOf(releases) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(releases.map(({ tag }) => tag));
}
/** The notes of some releases as one text. Several get a heading each. */
function notesOf(releases) {
    const sections = releases.flatMap(({ tag, notes }) => notes ? [`## ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(tag)}`, notes] : []);
    return releases.length === 1 ? (releases[0]?.notes ?? '') : sections.join('\n\n');
}


/***/ }),

/***/ 35430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ng: () => (/* binding */ describeRequest),
/* harmony export */   Ow: () => (/* binding */ byChangesAlone),
/* harmony export */   Ui: () => (/* binding */ isPromotion),
/* harmony export */   Zn: () => (/* binding */ nextSteps),
/* harmony export */   aI: () => (/* binding */ isAutomatic),
/* harmony export */   gV: () => (/* binding */ stageOf),
/* harmony export */   yG: () => (/* binding */ checkRequest)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96590);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10548);



function stageOf({ prerelease }) {
    return prerelease === 'none' ? undefined : prerelease;
}
/** The request for what the changes alone call for, in a prerelease stage or none. */
function byChangesAlone(prerelease = 'none') {
    return { bump: 'auto', version: undefined, prerelease, only: [] };
}
function isAutomatic({ bump, version }) {
    return bump === 'auto' && version === undefined;
}
/** The request as a release tag records it. */
function describeRequest({ bump, version, prerelease, only }) {
    const asked = version ? `version=${version.text}` : `bump=${bump} prerelease=${prerelease}`;
    return only.length > 0 ? `${asked} only=${only.join(',')}` : asked;
}
/** Refuses a stable `version` beside `prerelease`: a prerelease was meant, and this could not be undone. */
function checkRequest({ version, prerelease }) {
    if (!version || version.stage || prerelease === 'none')
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`version is the stable ${version.text}, but prerelease is ${prerelease}. Set version to ${version.text}-${prerelease}.1, or prerelease to none.`);
}
/**
 * Whether a request takes a prerelease on to a later stage, even without a change. `auto` does so only
 * for a stage that is named, and with a `fallback-bump`.
 */
function isPromotion(last, request) {
    const { bump, fallbackBump = 'none' } = request;
    const stage = stageOf(request);
    const isAsked = bump !== 'auto' || (stage !== undefined && fallbackBump !== 'none');
    return isAsked && last !== undefined && (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isLaterStage */ .bJ)(stage, last);
}
/** The different versions that can follow: after a prerelease the next of each stage, and then each level's. */
function nextSteps(known, request) {
    const asked = stageOf(request);
    const current = asked ? undefined : known.last?.stage;
    const stages = current ? _version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .STAGES */ .an.slice(_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .STAGES */ .an.indexOf(current)) : [];
    const steps = [
        ...stages.map((stage) => ({
            label: stage,
            version: (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stepVersion */ .H7)(known, 'patch', stage),
            request: { bump: 'patch', prerelease: stage },
        })),
        ..._version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .LEVELS */ .A_.map((bump) => ({
            label: current && bump === 'patch' ? 'stable' : bump,
            version: (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_1__/* .stepVersion */ .H7)(known, bump, asked),
            request: { bump },
        })),
    ];
    return steps.filter(({ version }, index) => version.text !== steps[index - 1]?.version.text);
}


/***/ }),

/***/ 67236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   Lf: () => (/* binding */ linksIn),
/* harmony export */   hk: () => (/* binding */ siblingsIn),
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

/***/ 75129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ withDependents),
/* harmony export */   j: () => (/* binding */ isBetweenGroups)
/* harmony export */ });
/* harmony import */ var _version_next_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96590);
/* harmony import */ var _version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80046);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10548);
/* harmony import */ var _edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14428);
/* harmony import */ var _sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67236);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89675);






/** Whether a link makes the users of one group's package install another group's. */
function isBetweenGroups({ from, to, map }) {
    return _sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__/* .REQUIRED */ .mw.includes(map) && to.versioned && from.group !== to.group;
}
/** Whether the step to `version` leaves a constraint behind that has been raised by hand since it was released. */
function outgrows({ from, constraint, sibling }, released, version) {
    const { type } = from.manifest;
    if (released === undefined || released === constraint || !(0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .isReadable */ .hS)(type, released))
        return false;
    const { last, earlier } = sibling.versions;
    const lastStable = earlier.find((each) => !each.stage && !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbove */ .oi)(each, last));
    const kept = [last, lastStable].some((each) => each && (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .accepts */ .G3)(type, released, each));
    return kept && !(0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .accepts */ .G3)(type, released, version);
}
/** Whether the tagged commit gets another constraint for the sibling's new version. */
function isRewritten(link, version, policy) {
    // The dependent's last tag holds an exact version in place of a constraint that is pinned.
    return ((policy === 'pin' && (0,_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .isPinnable */ .qX)(link)) ||
        (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .lagsBehind */ .wP)(link.from.manifest.type, link.constraint, version));
}
/** Whether no version of the sibling that is as stable as `own` would do, but only `version`. */
function needsPrerelease(link, own, version, policy) {
    if (policy === 'pin' && (0,_edits_manifest_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .isPinnable */ .qX)(link))
        return true;
    const { from, constraint, sibling } = link;
    const fits = (each) => (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .isReadable */ .hS)(from.manifest.type, constraint) && (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .accepts */ .G3)(from.manifest.type, constraint, each);
    const isMetStably = sibling.versions.earlier.some((each) => !(0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isLaterStage */ .bJ)(own.stage, each) && fits(each));
    return fits(version) && (0,_version_raise_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .startsAt */ .Fo)(constraint, version) && !isMetStably;
}
/** The release that a sibling's new version brings a group along with, if it does. */
function bringAlong(link, cause, policy, released) {
    const { name, dependent } = link;
    const isRaised = isRewritten(link, cause, policy);
    if (!isRaised && !outgrows(link, released, cause))
        return undefined;
    const { group, versions } = dependent;
    return {
        group,
        facts: dependent,
        // A group that is in a prerelease of its own is not promoted by this.
        version: (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .stepVersion */ .H7)(versions, 'patch', cause.stage ?? versions.last?.stage),
        reason: isRaised
            ? `Its constraint on ${name} is raised for ${cause.text}.`
            : `Its last release does not allow ${name} ${cause.text}.`,
        isBroughtAlong: true,
    };
}
/** The release as a prerelease, if it needs one of its sibling. `cause` is the sibling's new version. */
function heldToPrerelease(link, own, cause, policy) {
    const { versions } = link.dependent;
    const theirs = cause ?? link.sibling.versions.last;
    // A promotion stays stable here. If it does not install, it is refused rather than made a prerelease again.
    const isPromotion = !cause && versions.last && (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isLaterStage */ .bJ)(own.version.stage, versions.last);
    if (!theirs || own.isNamed || isPromotion || !(0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isLaterStage */ .bJ)(own.version.stage, theirs))
        return undefined;
    const isNeeded = (cause && isRewritten(link, cause, policy)) ||
        needsPrerelease(link, own.version, theirs, policy);
    if (!isNeeded)
        return undefined;
    const version = (0,_version_next_version_js__WEBPACK_IMPORTED_MODULE_0__/* .inStage */ .uE)(own.version.core.join('.'), theirs.stage, versions);
    return {
        ...own,
        version,
        reason: `${own.reason} It needs ${link.name} ${theirs.text}, so it is a prerelease too.`,
    };
}
/**
 * Adds the groups whose `require` on a released sibling has to be raised, each with at least a patch.
 * A group that needs a sibling's prerelease becomes one. Both may in turn concern others.
 */
function withDependents(facts, chosen, { constraints }, releasedOf = () => undefined) {
    if (constraints === 'off')
        return [...chosen];
    const byName = new Map(facts.groups.map((each) => [each.group.name, each]));
    const links = (0,_sibling_constraints_js__WEBPACK_IMPORTED_MODULE_4__/* .linksIn */ .Lf)(facts.project)
        .filter(isBetweenGroups)
        .flatMap((link) => {
        const [dependent, sibling] = [byName.get(link.from.group), byName.get(link.to.group)];
        return dependent && sibling ? [{ ...link, dependent, sibling }] : [];
    });
    const decided = new Map(chosen.map((each) => [each.group.name, each]));
    const revise = (link) => {
        const own = decided.get(link.from.group);
        const cause = decided.get(link.to.group)?.version;
        if (own)
            return heldToPrerelease(link, own, cause, constraints);
        if (!cause || (0,_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnreleasedRootProject */ .EM)(link.dependent, facts.project))
            return undefined;
        return bringAlong(link, cause, constraints, releasedOf(link));
    };
    for (let hasChanged = true; hasChanged;) {
        hasChanged = false;
        for (const link of links) {
            const revised = revise(link);
            if (revised)
                decided.set(link.from.group, revised);
            hasChanged ||= revised !== undefined;
        }
    }
    return facts.groups.flatMap(({ group }) => decided.get(group.name) ?? []);
}


/***/ }),

/***/ 90102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ recordVersions),
/* harmony export */   b1: () => (/* binding */ versionLine),
/* harmony export */   cV: () => (/* binding */ readRecordedVersions),
/* harmony export */   ld: () => (/* binding */ OWN_VERSION_FILE),
/* harmony export */   pl: () => (/* binding */ parseVersionLines)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48992);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10548);



/** Where a release pull request records its versions. See "Stored formats" in docs/architecture.md. */
const OWN_VERSION_FILE = '.composer-release-version';
/** `1.2.3` for the main group, and `core 1.2.3` for another. */
function versionLine(group, { text }) {
    return group === undefined ? text : `${group} ${text}`;
}
function splitLine(line) {
    const words = line.trim().split(/\s+/);
    return { text: words.pop() ?? '', group: words.join(' ') || undefined };
}
function parseVersionLines(lines, place) {
    const versions = new Map();
    for (const line of lines) {
        const { group, text } = splitLine(line);
        if (versions.has(group) || /\s/.test(group ?? '')) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line)} in ${place} cannot be read. Keep one line for each group: a version such as 1.2.3, after the group's name unless it is the main one.`);
        }
        versions.set(group, (0,_version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .requireVersion */ .eU)(text, place));
    }
    return versions;
}
function readRecordedVersions(bytes, file) {
    return parseVersionLines((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nonEmptyLines */ .yw)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes ?? new Uint8Array()).text), file);
}
/** The file with these versions in it. Other groups' lines stay as they are. */
function recordVersions(bytes, versions) {
    const { text, encode } = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes ?? new Uint8Array());
    const left = new Map(versions);
    const edited = text.replace(/^.*\S.*$/gm, (line) => {
        const { group } = splitLine(line);
        const version = left.get(group);
        left.delete(group);
        return version ? line.replace(/(?<=(?:^|\s)v?)\d\S*(?=\s*$)/, version.text) : line;
    });
    const eol = /\r?\n/.exec(text)?.[0] ?? '\n';
    const added = [...left].map(([group, version]) => versionLine(group, version) + eol).join('');
    if (added === '')
        return encode(edited);
    return encode(edited.trim() === '' ? added : edited.trimEnd() + eol + added);
}


/***/ }),

/***/ 96587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ objectionTo),
/* harmony export */   S9: () => (/* binding */ isReleaseBranch),
/* harmony export */   dV: () => (/* binding */ defaultBranchOf),
/* harmony export */   np: () => (/* binding */ objectionToBranch),
/* harmony export */   pz: () => (/* binding */ checkManifestVersions)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10814);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84768);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10548);
/* harmony import */ var _install_catalog_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57600);






function defaultBranchOf(refs, hint) {
    return refs.defaultBranch ?? hint ?? ['main', 'master'].find((name) => refs.branches.has(name));
}
/** Whether stable versions may come from the branch. */
function isReleaseBranch({ refs, branch, branches, defaultBranch, }) {
    if (branches.length > 0)
        return picomatch__WEBPACK_IMPORTED_MODULE_5___default().isMatch(branch, [...branches]);
    return branch === defaultBranchOf(refs, defaultBranch) || (0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .lineOfBranch */ .s2)(branch) !== undefined;
}
/** Why this version must not come from this branch, if so. */
function objectionToBranch(version, rules) {
    if (version.stage || isReleaseBranch(rules))
        return undefined;
    const { refs, branch, branches, defaultBranch } = rules;
    const main = defaultBranchOf(refs, defaultBranch);
    const allowed = branches.join(', ') ||
        `${main ?? 'the default branch'} and branches named like 3.4, 13.x or v2`;
    // The setting replaces its default.
    const along = branches.length > 0 ? '' : ' along with those';
    return `Stable versions are released from ${allowed}, not from ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(branch)}. Switch branch, add it to branches${along}, or set prerelease.`;
}
/** Why the tags or the branch's line rule this version out, if so. */
function objectionTo(version, rules) {
    const { refs, tagNames, last, branch, lines } = rules;
    const taken = tagNames.findEqual(refs.tags.keys(), version);
    if (taken !== undefined) {
        return `The version ${version.text} is taken: origin has the tag ${taken}, and a published tag never moves. Set version to a higher one. To bring that tag to the mirrors, run the command "split" with this version.`;
    }
    if (last && !(0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbove */ .oi)(version, last)) {
        return `The version ${version.text} is not above the last release, ${last.text}. Choose a higher version, or release a fix for an older line from that line's branch.`;
    }
    if (!(0,_version_version_js__WEBPACK_IMPORTED_MODULE_3__/* .fitsLines */ .my)(version, lines)) {
        return `The version ${version.text} is outside the line of the branch ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(branch)}. Release it from its own branch, or choose a version that starts with ${lines.map((line) => line.join('.')).join(' or ')}.`;
    }
    return undefined;
}
/** Refuses a manifest whose own `version` disagrees with the tag, which Composer would silently skip. */
function checkManifestVersions(group, version) {
    for (const { type, file, data } of (0,_project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .versionedManifests */ .SO)(group)) {
        const declared = (0,_manifest_json_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(data.version);
        if (type !== 'composer' || (0,_install_catalog_js__WEBPACK_IMPORTED_MODULE_4__/* .declaresVersion */ .s)(declared, version))
            continue;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file} declares the version ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(declared)} in the commit for ${version.text}, so Composer would skip that tag. Remove "version" from the manifest or correct it, and release a new version.`);
    }
}


/***/ }),

/***/ 39380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ findContent),
/* harmony export */   R: () => (/* binding */ findMoved)
/* harmony export */ });
/* harmony import */ var _mirror_job_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47403);

/** How many of the folder's versions before a snapshot are compared with it file by file. */
const MOST_COMPARISONS = 50;
/** How much deeper than now a moved folder is sought. */
const MOST_LEVELS_MOVED = 2;
/**
 * The newest commit before the snapshot that gives its content under excludes that are gone since:
 * it has all of the snapshot's files, and no other that the snapshot itself deleted.
 */
async function findUnderFormerExcludes(job, snapshot, ancestry) {
    const { folderHistory, mirror, mirrorGraph } = job;
    const parent = snapshot.parents[0] === undefined ? undefined : await mirrorGraph.get(snapshot.parents[0]);
    const own = await (await mirror.treeAt(snapshot)).changesFrom(await mirror.treeAt(parent ?? snapshot));
    const deleted = new Set(own.filter(({ after }) => !after).map(({ path }) => path));
    const content = await (0,_mirror_job_js__WEBPACK_IMPORTED_MODULE_0__/* .filesOf */ .R8)(job, snapshot);
    const tried = new Set([undefined]);
    const isNext = (commit) => commit.time <= snapshot.time && !tried.has(folderHistory.treeOf(commit));
    for (let commit; tried.size <= MOST_COMPARISONS && (commit = await ancestry.search(isNext));) {
        tried.add(folderHistory.treeOf(commit));
        const changes = await folderHistory.filesIn(commit)?.changesFrom(content);
        if (changes?.every(({ path, before }) => !before && !deleted.has(path)))
            return commit;
    }
    return undefined;
}
/** Whether a tree has a folder with this content, at most `levels` down. */
async function hasFolder(job, tree, content, levels, tried) {
    if (tried.has(tree.id))
        return false;
    tried.add(tree.id);
    const entries = await tree.entries();
    const hasNames = [...(await content.entries()).keys()].every((name) => entries.has(name));
    if (hasNames && (await tree.folder('.', job.folder.exclude))?.id === content.id)
        return true;
    for (const name of levels > 0 ? entries.keys() : []) {
        const inner = await tree.folder(name);
        if (inner && (await hasFolder(job, inner, content, levels - 1, tried)))
            return true;
    }
    return false;
}
/** The newest commit before the snapshot that has its content at another path, unless a newer one has it here. */
async function findMoved(job, snapshot, ancestry) {
    const { folderHistory, source, folder } = job;
    const content = await (0,_mirror_job_js__WEBPACK_IMPORTED_MODULE_0__/* .filesOf */ .R8)(job, snapshot);
    const levels = folder.folder.split('/').length + MOST_LEVELS_MOVED;
    const [commits, trees] = [new Set(), new Set()];
    const isNext = (commit) => commit.time <= snapshot.time &&
        !commits.has(commit) &&
        [content.id, undefined].includes(folderHistory.treeOf(commit));
    for (let commit; commits.size < MOST_COMPARISONS && (commit = await ancestry.search(isNext));) {
        commits.add(commit);
        if (folderHistory.treeOf(commit) === content.id)
            return undefined;
        const root = await source.tools.clone.treeAt(commit.id);
        if (await hasFolder(job, root, content, levels, trees))
            return commit;
    }
    return undefined;
}
/**
 * The source commit whose content a snapshot has, on any branch or tag, under any excludes and at any path.
 * One that is newer than the snapshot counts only on `branch`, or with `mayBeNewer`.
 */
async function findContent(job, snapshot, { branch, mayBeNewer }) {
    const { source, folderHistory } = job;
    const content = await (0,_mirror_job_js__WEBPACK_IMPORTED_MODULE_0__/* .contentOf */ .$E)(job, snapshot);
    const hasContent = (commit) => folderHistory.treeOf(commit) === content;
    const isEarlier = (commit) => hasContent(commit) && commit.time <= snapshot.time;
    const everywhere = await source.everywhere();
    const ofBranch = branch === undefined ? undefined : await source.ancestryOfBranch(branch);
    const own = await folderHistory.own();
    return ((await findMoved(job, snapshot, ofBranch ?? own)) ??
        (await ofBranch?.search(isEarlier)) ??
        (await ofBranch?.search(hasContent)) ??
        (await own.search(isEarlier)) ??
        (await everywhere.search(mayBeNewer ? hasContent : isEarlier)) ??
        findUnderFormerExcludes(job, snapshot, ofBranch ?? own));
}


/***/ }),

/***/ 19044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ findStartingPoint),
/* harmony export */   l: () => (/* binding */ findBase)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _mirror_job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47403);
/* harmony import */ var _snapshot_keep_branch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54413);
/* harmony import */ var _find_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39380);




/** How many of the folder's newest versions are checked for the change. */
const MOST_VERSIONS = 50;
/** The newest of the tip's first parents that came from the source. */
async function lastFromSource({ mirrorGraph, sameCommits, mirrorBranch }, tip) {
    for (let [id] = tip.parents; id !== undefined;) {
        const commit = await mirrorGraph.get(id);
        if (!commit || commit.mark)
            return commit;
        if ((await sameCommits.provenanceOf(commit, mirrorBranch)).kind !== 'snapshot')
            return commit;
        [id] = commit.parents;
    }
    return undefined;
}
/** Whether the source's folder has a change between two of the mirror's trees: merging it in would leave the file as it is. */
async function hasChange({ git, repository }, [own, older, newer], { path, before, after }) {
    if ((await own.entry(path))?.id === after?.id)
        return true;
    const [ours, old, changed] = await Promise.all([own, older, newer].map((tree) => tree.read(path)));
    if (!ours || !changed)
        return false;
    // A file that the mirror added and the source has too was taken over, and may have changed since.
    if (!before)
        return ours.includes(changed);
    if (!old)
        return false;
    const files = [ours, old, changed].map((content) => repository.scratch.newFile(content));
    const merged = await git.attempt(['merge-file', '--stdout', ...files]);
    return merged.exitCode === 0 && merged.stdout.equals(ours);
}
/**
 * For a tip that was changed by hand since `start`, where the source has since made that change among
 * others: the last source commit before the tip. Undefined if the source lacks any of the change.
 */
async function findAdoption(job, start, tip) {
    const { source, folderHistory } = job;
    const [before, after] = [await (0,_mirror_job_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)(job, start), await (0,_mirror_job_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)(job, tip)];
    const changes = await after.changesFrom(before);
    const tried = new Set();
    let isAdopted = false;
    let lastBefore;
    for await (const commit of source.graph.firstParents(await source.head())) {
        const tree = folderHistory.treeOf(commit);
        if (tree === undefined || tried.size === MOST_VERSIONS)
            break;
        if (!isAdopted && !tried.has(tree)) {
            tried.add(tree);
            const trees = [source.treeById(tree), before, after];
            const found = await Promise.all(changes.map((each) => hasChange(source.tools.clone, trees, each)));
            isAdopted = found.every(Boolean);
        }
        if (commit.time < tip.time || tree === before.id)
            lastBefore ??= commit;
        if (tree === before.id || (isAdopted && lastBefore))
            break;
    }
    return isAdopted ? lastBefore : undefined;
}
function baseOn({ id }, source) {
    return { source: source.id, commit: id, time: source.time };
}
/** The base for a commit that is no copy: the newest first-parent commit with its content, or else any. */
async function findBase(job, commit) {
    const { source, folderHistory } = job;
    const content = await (0,_mirror_job_js__WEBPACK_IMPORTED_MODULE_2__/* .contentOf */ .$E)(job, commit);
    const hasTree = (each) => folderHistory.treeOf(each) === content;
    let found;
    for await (const each of source.graph.firstParents(await source.head())) {
        if (!hasTree(each))
            continue;
        found = each;
        break;
    }
    found ??= await (await folderHistory.own()).search(hasTree);
    if (found)
        await source.tools.clone.deepenTo(found.id);
    return found && baseOn(commit, found);
}
/** Whether it is in order for the mirror's branch to hold what this commit's line does not. */
async function mayDiffer({ source, mirror }) {
    if (source.publication.isForeignTag || (await source.origin.isOvertaken()))
        return true;
    return mirror.target.branch !== undefined && !(await source.origin.isOnDefaultBranch());
}
/** The starting point for a tip that was made from a commit which the source still has. */
async function startAtCopy(job, tip, original) {
    const { tools, publication, origin } = job.source;
    const how = `continued from ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(tip.id)}, the copy of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(original.id)}`;
    const own = await job.folderHistory.own();
    if (own.hasSeen(original))
        return { how };
    // The original may have been read without its files, and the clone has to know it from here on.
    for (const branch of [publication.branch, job.mirrorBranch])
        await origin.tip(branch);
    if (await tools.clone.isAncestor(original.id, publication.commit))
        return { how };
    if (await tools.clone.isAncestor(publication.commit, original.id))
        return { how, heldBack: _snapshot_keep_branch_js__WEBPACK_IMPORTED_MODULE_1__/* .LATER */ .Ry };
    if (await mayDiffer(job))
        return { how, heldBack: _snapshot_keep_branch_js__WEBPACK_IMPORTED_MODULE_1__/* .OTHER_LINE */ .WA };
    // The line may have been rebased, while a tag keeps the old commits.
    const rebased = await own.search((each) => each.authorship.author === tip.authorship.author &&
        job.folderHistory.treeOf(each) === tip.tree);
    return { how, base: rebased && baseOn(tip, rebased) };
}
/** The refusal of a tip with content of its own. `start` is the mirror's last commit from the source. */
function divergence({ mirror, folder, mirrorBranch }, tip, start) {
    const remedy = start
        ? `To keep it, make the same change in ${folder.folder}, in the same lines. To discard it, run "git restore --source=${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(start.id)} --staged --worktree ." on ${mirrorBranch} in a clone of the mirror, then commit and push.`
        : `To keep it, commit exactly its files to ${folder.folder}. To replace them, ${(0,_mirror_job_js__WEBPACK_IMPORTED_MODULE_2__/* .snapshotOnce */ .Ce)(mirror.target)}`;
    return mirror.remote.refusal(`has diverged: its commit ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(tip.id)} (${tip.subject}) has content that ${folder.folder} never had, and nothing is force-pushed.`, remedy);
}
/** The starting point for a snapshot whose tree no commit of this line has. */
async function startAtSnapshot(job, tip, how) {
    const { source, mirrorBranch } = job;
    if (!tip.mark) {
        const found = await (0,_find_content_js__WEBPACK_IMPORTED_MODULE_3__/* .findContent */ .N)(job, tip, { branch: mirrorBranch, mayBeNewer: true });
        if (!found) {
            const start = await lastFromSource(job, tip);
            const before = start && (await findAdoption(job, start, tip));
            if (!before)
                throw divergence(job, tip, start);
            return { how: `${how}, whose change the source has too`, base: baseOn(tip, before) };
        }
        if (await source.tools.clone.isAncestor(found.id, source.publication.commit))
            return {
                how: `${how}, which has ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(found.id)} with other excludes`,
                base: baseOn(tip, found),
            };
        if (await mayDiffer(job))
            return { how, heldBack: _snapshot_keep_branch_js__WEBPACK_IMPORTED_MODULE_1__/* .OTHER_LINE */ .WA };
    }
    else if (await source.tools.clone.isAncestor(tip.mark.source, source.publication.commit)) {
        return { how, base: baseOn(tip, await source.graph.get(tip.mark.source)) };
    }
    // No commit of this line shows how much of it is published, so its history starts now.
    return { how, base: baseOn(tip, await source.head()) };
}
/** Finds out how a mirror's branch can be continued, and refuses one with content of its own. */
async function findStartingPoint(job, tip) {
    const { kind, original } = await job.sameCommits.provenanceOf(tip, job.mirrorBranch);
    if (original && kind !== 'amended')
        return startAtCopy(job, tip, original);
    const how = `continued from ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(tip.id)}`;
    const heldBack = await (0,_snapshot_keep_branch_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonToKeepBranch */ .FE)(job, tip, tip.mark);
    const base = await findBase(job, tip);
    if (heldBack !== undefined)
        return { how, heldBack, base };
    if (base)
        return { how: `${how}, which has the content of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(base.source)}`, base };
    if (kind === 'snapshot')
        return startAtSnapshot(job, tip, how);
    if (await mayDiffer(job))
        return { how, heldBack: _snapshot_keep_branch_js__WEBPACK_IMPORTED_MODULE_1__/* .OTHER_LINE */ .WA };
    return { how: `${how}, whose source commit was amended` };
}


/***/ }),

/***/ 47403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   Ce: () => (/* binding */ snapshotOnce),
/* harmony export */   R8: () => (/* binding */ filesOf)
/* harmony export */ });
/** The files of a mirror's commit, as today's excludes would have left them. */
async function filesOf({ mirror, folder }, commit) {
    const whole = await mirror.treeAt(commit);
    return (await whole.folder('.', folder.exclude)) ?? whole;
}
/** The id of a mirror's tree as today's excludes would have left it. Without any, nothing is fetched. */
async function contentOf(job, commit) {
    return job.folder.exclude.length === 0 ? commit.tree : (await filesOf(job, commit)).id;
}
/** The remedy that gives one mirror a snapshot, and leaves the mode of all others alone. */
function snapshotOnce({ path, hasOwnMode }, tag) {
    if (hasOwnMode)
        return `set "split-mode": "snapshot" in the entry of ${path} in packages, for one run.`;
    const version = tag === undefined ? '' : ` and, once origin has that tag, version ${tag}`;
    return `run the command "split" with only ${path}, split-mode snapshot${version}.`;
}


/***/ }),

/***/ 56049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sr: () => (/* binding */ parseMirrorCommit),
/* harmony export */   ax: () => (/* binding */ fingerprintOf),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   fE: () => (/* binding */ isRebased),
/* harmony export */   iY: () => (/* binding */ headersFor),
/* harmony export */   wn: () => (/* binding */ snapshotMessage)
/* harmony export */ });
/* unused harmony export readSnapshotMark */
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63859);
/* harmony import */ var _splitsh_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79349);


// Stored on users' mirrors: see "Stored formats" in docs/architecture.md before changing them.
const BASE_HEADER = 'composer-release-base';
const SOURCE_HEADER = 'composer-release-source';
function headersFor({ base, source }) {
    return [
        ...(base ? [`${BASE_HEADER} ${base.source} ${base.commit}`] : []),
        ...(source ? [`${SOURCE_HEADER} ${source}`] : []),
    ];
}
function parseMirrorCommit(id, content) {
    const parsed = (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAnnotated */ .es)(content);
    const authorship = (0,_splitsh_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .authorshipOf */ .d2)(content);
    const [, source, commit] = /^([0-9a-f]{40,}) ([0-9a-f]{40,})$/.exec(parsed.header(BASE_HEADER)[0] ?? '') ?? [];
    return {
        id,
        tree: parsed.header('tree')[0] ?? '',
        parents: parsed.header('parent'),
        authorship,
        time: (0,_splitsh_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .timeOf */ .nR)(authorship),
        subject: (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .fromRaw */ .nH)(subjectOf(authorship)),
        mark: readSnapshotMark(parsed.message),
        base: source && commit ? { source, commit } : undefined,
        source: parsed.header(SOURCE_HEADER)[0],
    };
}
/** A key that a source commit and its copy share. It omits white space, which splitters treat differently. */
function fingerprintOf({ author, committer, message }) {
    return `${author} ${committer} ${message.replace(/[\t-\r ]+/g, '')}`;
}
/** Whether two commits have the same author, author date and message, as a rebase leaves them. */
function isRebased(one, other) {
    return fingerprintOf({ ...one, committer: other.committer }) === fingerprintOf(other);
}
function subjectOf({ message }) {
    return message.trim().split(/\r?\n/, 1)[0] ?? '';
}
// Stored on users' mirrors: see "Stored formats" in docs/architecture.md before changing it.
const SOURCE_TRAILER = 'Split-Source';
/** A snapshot's message. It has nothing of the source's own, since the source may be private. */
function snapshotMessage({ commit, branch, tag }) {
    return (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .withTrailers */ .jX)(tag ? `Release ${tag}` : `Update from ${branch ?? commit}`, [
        [SOURCE_TRAILER, commit],
        ['Split-Branch', branch],
    ]);
}
function readSnapshotMark(message) {
    const [source = ''] = (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .trailerValues */ .uv)(message, SOURCE_TRAILER);
    if (!/^[0-9a-f]{40,64}$/.test(source))
        return undefined;
    return { source, branch: (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .trailerValues */ .uv)(message, 'Split-Branch')[0] };
}


/***/ }),

/***/ 50384:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Rf: () => (/* binding */ FIRST_DEPTH),
  p2: () => (/* binding */ MirrorRemotes)
});

// UNUSED EXPORTS: MirrorRemote

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/remote/address.ts
var address = __webpack_require__(48783);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
// EXTERNAL MODULE: ./src/git/objects/pack.ts
var pack = __webpack_require__(79742);
;// CONCATENATED MODULE: ./src/git/remote/http/pack-for-push.ts



/** Beyond these, git's deltas and streaming are worth its processes. */
const MOST_COMMITS = 200;
const MOST_BYTES = 8 * 1024 * 1024;
class LeftToGit extends Error {
}
/** Gathers what some tags and commits lead to, and a remote lacks. */
class Gatherer {
    store;
    objects = new Map();
    bytes = 0;
    constructor(store) {
        this.store = store;
    }
    async add(id) {
        const object = this.objects.get(id) ?? (await this.store.reader.read(id));
        if (object && !this.objects.has(id))
            this.bytes += object.content.length;
        if (!object || this.bytes > MOST_BYTES)
            throw new LeftToGit();
        this.objects.set(id, object);
        return object;
    }
    /** Adds a tree, less what the parents' trees have under the same names. */
    async addTree(id, older) {
        if (older.includes(id))
            return;
        const { reader, algorithm } = this.store;
        const [tree, ...olderTrees] = await Promise.all([
            this.add(id),
            ...older.map((each) => reader.read(each)),
        ]);
        const before = olderTrees.flatMap((each) => (each ? (0,formats/* parseTree */.cZ)(each.content, algorithm) : []));
        const known = new Set(before.map((entry) => entry.id));
        const folders = before.filter(({ mode }) => (0,formats/* isFolderMode */.c6)(mode));
        for (const { mode, rawName, id: child } of (0,formats/* parseTree */.cZ)(tree.content, algorithm)) {
            if (known.has(child) || mode === formats/* SUBMODULE_MODE */.Fe)
                continue;
            const namesakes = folders.filter((each) => each.rawName === rawName).map((each) => each.id);
            await ((0,formats/* isFolderMode */.c6)(mode) ? this.addTree(child, namesakes) : this.add(child));
        }
    }
    /** Returns all commits that the walk reached, the remote's among them. */
    async addHistory(start, isHeld) {
        const reached = new Set([start]);
        for (const id of reached) {
            if (isHeld(id))
                continue;
            if (reached.size > MOST_COMMITS)
                throw new LeftToGit();
            const parsed = (0,formats/* parseAnnotated */.es)((await this.add(id)).content);
            for (const next of [...parsed.header('object'), ...parsed.header('parent')])
                reached.add(next);
            const parents = await this.store.reader.readAll(parsed.header('parent'));
            const older = parents.flatMap((each) => each ? (0,formats/* parseAnnotated */.es)(each.content).header('tree') : []);
            for (const tree of parsed.header('tree'))
                await this.addTree(tree, older);
        }
        return reached;
    }
}
/**
 * The pack for a small push to a remote that has `refs` and the commits in `held`. Undefined if it
 * would be large, if an object is missing, or if an update is not plainly a fast-forward.
 */
async function packForPush(store, updates, refs, held) {
    const gatherer = new Gatherer(store);
    const tips = new Set(refs.branches.values());
    try {
        for (const update of updates) {
            const from = (0,git_refs/* valueOf */.RP)(refs, update.ref);
            const isDone = (id) => tips.has(id) || held.has(id) || (from === undefined && gatherer.objects.has(id));
            const reached = await gatherer.addHistory(update.id, isDone);
            if (from !== undefined && ((0,git_refs/* isTag */.dz)(update) || !reached.has(from)))
                return undefined;
        }
    }
    catch (error) {
        if (error instanceof LeftToGit)
            return undefined;
        throw error;
    }
    return (0,pack/* buildPack */.a)([...gatherer.objects.values()], store.algorithm, { isCompressed: true });
}

// EXTERNAL MODULE: ./src/git/remote/partial-fetch.ts
var partial_fetch = __webpack_require__(12523);
// EXTERNAL MODULE: ./src/git/remote/remote.ts + 5 modules
var remote = __webpack_require__(50069);
// EXTERNAL MODULE: ./src/git/tree/fetched-objects.ts
var fetched_objects = __webpack_require__(49525);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(84768);
// EXTERNAL MODULE: ./src/version/version.ts
var version_version = __webpack_require__(10548);
// EXTERNAL MODULE: ./src/split/mirror/mirror-commit.ts
var mirror_commit = __webpack_require__(56049);
;// CONCATENATED MODULE: ./src/split/mirror/mirror-remote.ts











/** How many generations of a mirror's history are read at first. */
const FIRST_DEPTH = 32;
/** What a mirror holds. Its objects are fetched only as far as a question needs. */
class MirrorRemote {
    target;
    clone;
    use;
    tagNames;
    remote;
    /** The setting whose token pushes here, if this is the GitHub server. */
    gitHubToken;
    refs = (0,git_refs/* parseRefs */.Y4)('');
    git;
    objects;
    trees;
    download;
    /** The tip that `assuming` shows, and the real one. */
    unpushed;
    constructor(target, clone, access, network, use, tagNames) {
        this.target = target;
        this.clone = clone;
        this.use = use;
        this.tagNames = tagNames;
        const identity = { label: (0,project/* labelOfMirror */.xZ)(target), role: 'mirror' };
        const remoteFor = (git) => new remote/* Remote */.V(git, access, identity, network);
        this.gitHubToken = access.gitHubToken;
        this.objects = clone.overlay();
        this.git = this.objects.privateGit();
        this.remote = remoteFor(this.git);
        clone.repository.scratch.beforeRemoval(() => this.remote.close());
        this.download = new partial_fetch/* Download */.f(this.objects, remoteFor, this.remote.connection);
        this.trees = new fetched_objects/* FetchedObjects */.w(this.objects, this.download);
    }
    connect = (0,concurrency/* once */.Oo)(() => this.refresh());
    /** Reads the refs, and asks for push access unless this run only reads. */
    async refresh() {
        const { remote, clone, use } = this;
        this.refs = await (use === 'push'
            ? remote.listForPush(clone.repository.head)
            : remote.listRefs());
    }
    /** Its tags that count as releases, highest first. */
    versionTags() {
        return this.tagNames.versionTags(this.refs.tags.keys());
    }
    /** The mirror's tag for the same version as `tag`, however it is spelled there. */
    findTag(tag) {
        const version = (0,version_version/* parseVersion */.ot)(tag ?? '');
        return version && this.tagNames.findEqual(this.refs.tags.keys(), version);
    }
    /** The branch that best shows what is here. */
    async defaultBranch() {
        const { branches } = this.refs;
        const [first] = branches.keys();
        if (branches.size < 2)
            return first;
        const { defaultBranch } = await this.remote.listRefs();
        return (0,git_refs/* tipOf */.nM)(this.refs, defaultBranch) === undefined ? first : defaultBranch;
    }
    /** The names of the tags on a commit. */
    async tagsOn(id) {
        const { tags } = this.refs.tags.size > 0 ? await this.remote.listRefs() : (0,git_refs/* parseRefs */.Y4)('');
        return [...tags].filter(([, { commit }]) => commit === id).map(([name]) => name);
    }
    /** Fetches those of the tags and branch tips that are not here yet, without their trees. */
    async fetchTips(ids) {
        const missing = await this.objects.missing(ids);
        if (missing.length > 0)
            await this.download.commits(missing, 1);
    }
    /** Fetches what an update looks at first. The trees tell a push which files the mirror has. */
    async fetchForUpdate(ids, { mayBeIdle }) {
        const wants = await this.objects.missing(ids);
        const filter = mayBeIdle ? 'tree:0' : 'blob:none';
        if (wants.length === 0 || (await this.download.withoutGit({ wants, depth: 1, filter })))
            return;
        // With git a fetch costs more than its bytes, so this one also brings the recent history.
        if (this.target.mode === 'snapshot')
            return this.download.commits(wants, 1, 'blob:none');
        const tips = [...wants, ...this.refs.branches.values()];
        await this.download.commits(tips, FIRST_DEPTH, 'blob:none');
    }
    /** Fetches the commit of one of its tags. */
    async taggedCommit(tag) {
        const object = this.refs.tags.get(tag)?.object ?? tag;
        if (!(await this.objects.has(object)))
            await this.download.commits([object], 1, 'blob:none');
        return this.commit(object);
    }
    /** The files of one of its commits. */
    treeAt({ id }) {
        return this.trees.treeAt(id);
    }
    taggedTree(tag) {
        return this.trees.treeAt(this.refs.tags.get(tag)?.object ?? tag);
    }
    /** Does some work as if a branch had been pushed already, so that one push can bring two updates. */
    async assuming(branch, commit, work) {
        const { refs } = this;
        await this.objects.flush();
        this.unpushed = { commit, instead: refs.branches.get(branch) };
        this.refs = { ...refs, branches: new Map(refs.branches).set(branch, commit) };
        try {
            return await work();
        }
        finally {
            this.refs = refs;
            this.unpushed = undefined;
        }
    }
    /** Fetches the commits behind these tips, as far as the mirror has them. */
    fetchCommits(tips, depth) {
        const { commit, instead } = this.unpushed ?? {};
        const ids = tips.flatMap((id) => (id === commit ? (instead ?? []) : id));
        return ids.length > 0 ? this.download.commits(ids, depth) : Promise.resolve();
    }
    /** Reads a commit, or the one that a tag leads to. */
    async commit(id) {
        const commit = await this.objects.reader.require(`${id}^{commit}`);
        return (0,mirror_commit/* parseMirrorCommit */.Sr)(commit.id, commit.content);
    }
    /**
     * The commits behind the tips, nearest first, fetched where they are missing. The walk ends at
     * `depth`, and goes past no commit that `isEnd` picks.
     */
    async walk(tips, { depth = partial_fetch/* UNLIMITED_DEPTH */.O, isEnd, } = {}) {
        const { reader } = this.objects;
        const commits = [];
        const reached = new Set(tips);
        let ids = [...reached];
        for (let distance = 0; distance < depth && ids.length > 0; distance++) {
            let found = await reader.readAll(ids);
            if (found.includes(undefined)) {
                await this.fetchCommits([...this.refs.branches.values(), ...tips], depth);
                found = await reader.requireAll(ids);
            }
            const level = found.flatMap((each) => (each ? (0,mirror_commit/* parseMirrorCommit */.Sr)(each.id, each.content) : []));
            const parents = level.flatMap((commit) => (isEnd?.(commit) ? [] : commit.parents));
            ids = [...new Set(parents)].filter((id) => !reached.has(id));
            for (const id of ids)
                reached.add(id);
            commits.push(...level);
        }
        return commits;
    }
    /** All of this tool's snapshots, on any branch or tag. */
    async snapshots() {
        const tags = [...this.refs.tags.values()].map(({ object }) => object);
        const tips = [...this.refs.branches.values(), ...tags];
        await this.fetchCommits(tips, partial_fetch/* UNLIMITED_DEPTH */.O);
        const peeled = await this.objects.reader.readAll(tips.map((id) => `${id}^{commit}`));
        const commits = await this.walk(peeled.flatMap((commit) => commit?.id ?? []));
        return commits.filter(({ mark }) => mark);
    }
    async push(updates) {
        await this.objects.flush();
        const pack = this.remote.connection.http?.isUsable
            ? await packForPush(this.objects, updates, this.refs, this.download.received)
            : undefined;
        // Also with a pack, since git takes over where the server turns out to need it.
        await this.download.markCutOff(this.git);
        await this.remote.push(updates, pack);
    }
}
/** The mirrors that a run talks to. Each is opened once, however many steps look at it. */
class MirrorRemotes {
    connections;
    use;
    tagNames;
    constructor(connections, use, tagNames) {
        this.connections = connections;
        this.use = use;
        this.tagNames = tagNames;
    }
    /** `clone` holds the mirror's folder. */
    open(mirror, clone) {
        return this.opened(mirror.url, mirror, clone);
    }
    opened = (0,concurrency/* memoize */.Bj)((_, mirror, clone) => {
        const { credentials, network } = this.connections;
        const access = credentials.accessTo(mirror.url, 'mirror', clone.repository.config, this.use);
        if (clone.origin && (0,address/* identityOf */.cu)(clone.origin.address) === (0,address/* identityOf */.cu)(access.address)) {
            throw new errors/* UserError */.yo(`split-targets sends ${mirror.folder} to ${mirror.repository}, which is this repository's own origin. Name a separate repository.`);
        }
        return new MirrorRemote(mirror, clone, access, network, this.use, this.tagNames);
    });
}


/***/ }),

/***/ 54413:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FE: () => (/* binding */ reasonToKeepBranch),
/* harmony export */   Ry: () => (/* binding */ LATER),
/* harmony export */   WA: () => (/* binding */ OTHER_LINE)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48992);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10548);


const LATER = 'it already holds later content';
const OTHER_LINE = 'it follows another line';
/** Why the branch must not get this source, judged by the source that it last got. */
async function compareSources(job, mark) {
    const { source, mirror } = job;
    const { clone } = source.tools;
    const { commit, branch } = source.publication;
    if (await clone.isAncestor(mark.source, commit))
        return undefined;
    // The branch's own later snapshot is judged below, since the branch may have been reset.
    const isFromElsewhere = mark.branch !== branch || (await source.origin.tip()) === undefined;
    const isHeld = isFromElsewhere && (await source.origin.holds(mark.source));
    if (isHeld && (await clone.isAncestor(commit, mark.source)))
        return LATER;
    const isShared = mirror.target.branch !== undefined && mark.branch !== branch;
    if (isShared && !(await source.origin.isOnDefaultBranch())) {
        return `${OTHER_LINE} (${mark.branch ?? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(mark.source)})`;
    }
    // The branch was rewritten, or takes the mirror back. Only what is on it now may be mirrored.
    const tip = await source.origin.tip();
    if (tip === undefined)
        return undefined;
    const isCurrent = (await source.origin.isOvertaken()) || (await clone.isAncestor(tip, commit));
    return isCurrent && !(await clone.isAncestor(mark.source, tip)) ? undefined : LATER;
}
/** Whether the tip is tagged with a higher version, the only sign of age on another tool's commit. */
async function hasHigherTag({ mirror, title }, tip) {
    const own = (0,_version_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(title ?? '');
    const [theirs] = own ? mirror.tagNames.versionTags(await mirror.tagsOn(tip.id)) : [];
    return theirs !== undefined && (0,_version_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isAbove */ .oi)(theirs.version, own);
}
/** Why a branch whose tip is no copy must stay where it is. `mark` is its newest snapshot's. */
async function reasonToKeepBranch(job, tip, mark) {
    const { source, folder, tree } = job;
    // The usual case needs no history: the branch has simply gone on since its last snapshot.
    const hasAdvanced = mark?.branch === source.publication.branch && tip.time < (await source.time());
    if (mark && hasAdvanced && (await source.origin.isNewest()))
        return undefined;
    if (mark) {
        const reason = await compareSources(job, mark);
        if (reason !== undefined)
            return reason;
    }
    if (tip.tree === tree)
        return undefined;
    // An unchanged folder gets no snapshot, so the mark can be older than what the mirror stands for.
    if (await source.hasLater(folder, tip.tree))
        return LATER;
    if (mark)
        return undefined;
    if (await hasHigherTag(job, tip))
        return LATER;
    const isUnknown = source.publication.isForeignTag && (await source.origin.isOvertaken());
    return isUnknown ? 'it may hold later content than this tag' : undefined;
}


/***/ }),

/***/ 33963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ takeNewest),
/* harmony export */   M: () => (/* binding */ Ancestry)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70370);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52122);


/** Removes the newest commit from the list and returns it. Of equals, the first is taken. */
function takeNewest(queue, since = -Infinity) {
    const newest = queue.reduce((time, commit) => Math.max(time, commit.time), since);
    const index = queue.findIndex(({ time }) => time === newest);
    return index < 0 ? undefined : queue.splice(index, 1)[0];
}
const MOST_STEPS_PAST_DATES = 8;
/** Some commits and their ancestors, read newest first and only as far back as a question needs. */
class Ancestry {
    graph;
    byTime = new Map();
    seen = new Set();
    queue = [];
    stepsPastDates = 0;
    /** Mirrors share an ancestry, and none may take it for exhausted while another is reading. */
    inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(1);
    constructor(graph, heads = []) {
        this.graph = graph;
        for (const head of heads)
            this.add(head);
    }
    add(commit) {
        if (this.seen.has(commit))
            return;
        this.seen.add(commit);
        this.queue.push(commit);
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .D)(this.byTime, commit.time, commit);
    }
    /** Whether a search has come across the commit. */
    hasSeen(commit) {
        return this.seen.has(commit);
    }
    /**
     * Finds a commit that was made at `time`, among at most `limit` commits. A wrong clock can hide one
     * behind older children: `looksFurther` gets past a few of those, and `search` past any number.
     */
    async findAt(time, isWanted, { limit = Infinity, looksFurther = false } = {}) {
        for (let checked = 0;;) {
            const candidates = this.byTime.get(time) ?? [];
            const found = candidates.slice(checked).find(isWanted);
            checked = candidates.length;
            if (found || this.seen.size >= limit)
                return found;
            if (await this.advance(time))
                continue;
            if (!looksFurther || this.stepsPastDates >= MOST_STEPS_PAST_DATES)
                return undefined;
            this.stepsPastDates++;
            await this.advance(-Infinity);
        }
    }
    /** Finds a commit, trying newer ones first. It reads no further back than `since`. */
    async search(isWanted, since = -Infinity) {
        let checked = 0;
        for (const commit of this.seen) {
            if (isWanted(commit))
                return commit;
            checked++;
            while (checked === this.seen.size && (await this.advance(since)))
                ;
        }
        return undefined;
    }
    /** Reads the parents of the newest commit that still has unread ones. False if none is from `since` on. */
    advance(since) {
        const size = this.seen.size;
        return this.inTurn(async () => {
            if (this.seen.size > size)
                return true;
            const commit = takeNewest(this.queue, since);
            if (commit)
                for (const parent of await this.graph.parentsOf(commit))
                    this.add(parent);
            return commit !== undefined;
        });
    }
}


/***/ }),

/***/ 28025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NS: () => (/* binding */ isLfsPointer),
/* harmony export */   WM: () => (/* binding */ usesLfs),
/* harmony export */   Z5: () => (/* binding */ requireMirrorable)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63859);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48992);



const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\noid /;
function isLfsPointer(content) {
    return LFS_POINTER.test(content?.toString('latin1', 0, 100) ?? '');
}
async function usesLfs(files) {
    const attributes = [...files.entries.keys()].filter((file) => /(^|\/)\.gitattributes$/.test(file));
    const contents = await Promise.all(attributes.map((file) => files.read(file)));
    return contents.some((content) => Buffer.from(content ?? []).includes('filter=lfs'));
}
function describeAbsence(files, folder) {
    if (files.kind(folder) === 'submodule') {
        return 'is a submodule, whose content lives in another repository. Release it there, and remove it from split-targets.';
    }
    return files.kind(folder) === undefined
        ? 'is not in the commit. Commit it, or correct split-targets.'
        : 'is a file or a symbolic link. Name the real folder in split-targets.';
}
/** Refuses a folder whose mirror would be empty or silently broken, and returns its tree. */
async function requireMirrorable(folder, tree, source) {
    const { files, hasLfs, reporter } = source;
    const subject = `The split folder ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(folder)}`;
    if (tree === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${subject} ${describeAbsence(files, folder)}`);
    if ((await tree.entries()).size === 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${subject} is empty once its excludes are applied. Narrow "exclude".`);
    }
    if (!hasLfs && files.kind('.gitmodules') === undefined)
        return tree.id;
    const entries = (await tree.walk()).map(([path, entry]) => ({ ...entry, path }));
    const submodules = entries.filter(({ mode }) => mode === _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .SUBMODULE_MODE */ .Fe).map(({ path }) => path);
    if (submodules.length > 0 && !entries.some(({ path }) => path === '.gitmodules')) {
        reporter.warning(`${subject} holds submodules (${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(submodules)}) but no .gitmodules, so they will be empty on the mirror. Add that file to the folder, or list them in "exclude".`);
    }
    const blobs = hasLfs ? entries.filter(({ mode }) => (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .isFileMode */ .sB)(mode)) : [];
    const contents = await Promise.all(blobs.map((blob) => tree.contentOf(blob)));
    const pointers = blobs.filter((_, index) => isLfsPointer(contents[index]));
    if (pointers.length === 0)
        return tree.id;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${subject} holds Git LFS files (${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(pointers.map(({ path }) => path))}), of which a mirror would get only pointers. List them in "exclude", or commit them without LFS.`);
}


/***/ }),

/***/ 9299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ FolderHistory)
/* harmony export */ });
/* harmony import */ var _concurrency_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81532);

/** Looks at one folder in the source's commits, for those that a mirror's commits were made from. */
class FolderHistory {
    source;
    folder;
    treeOf;
    constructor(source, folder) {
        this.source = source;
        this.folder = folder;
        this.treeOf = source.graph.treeFinder(folder);
    }
    /** The commit that is being published, and its ancestors. */
    own = (0,_concurrency_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => this.source.ancestryOf(this.source.publication.commit));
    /** The folder's files in a source commit; undefined where it is absent. */
    filesIn(commit) {
        const id = this.treeOf(commit);
        return id === undefined ? undefined : this.source.treeById(id);
    }
    /** Whether the folder differs from that in any parent, or the commit has none. */
    async changesFolder(commit) {
        const parents = await this.source.graph.parentsOf(commit);
        const isChanged = (parent) => this.treeOf(parent) !== this.treeOf(commit);
        return parents.length === 0 || parents.some(isChanged);
    }
    /** Whether no parent has the folder. */
    async createsFolder(commit) {
        const parents = await this.source.graph.parentsOf(commit);
        return parents.every((parent) => this.treeOf(parent) === undefined);
    }
    /**
     * Whether the commit has anything beside the folder, whose tree is given. One that has not came
     * with the import of a public package, and says nothing about publishing the monorepo's commits.
     */
    async holdsMoreThan(folderTree, commit) {
        if (this.folder.folder === '.')
            return true;
        let tree = await this.source.tools.clone.treeAt(commit.id);
        for (let levels = this.folder.folder.split('/').length; levels > 0 && tree; levels--) {
            if (tree.id === folderTree)
                return false;
            const [only = '', other] = (await tree.entries()).keys();
            if (other !== undefined)
                return true;
            tree = await tree.folder(only);
        }
        return false;
    }
}


/***/ }),

/***/ 4630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ FolderTrees)
/* harmony export */ });
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63859);
/* harmony import */ var _git_tree_exclude_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96623);


const NOTHING = [];
function newStep() {
    return { own: [], below: [], next: new Map(), recent: new Map() };
}
/** Finds many folders in many commits at once, reading each distinct tree of a level once. */
class FolderTrees {
    objects;
    root = newStep();
    pruners = new Map();
    constructor(objects, folders) {
        this.objects = objects;
        folders.forEach(({ folder, exclude }, index) => {
            let step = this.root;
            for (const name of folder === '.' ? [] : (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .toRaw */ .ux)(folder).split('/')) {
                const child = step.next.get(name) ?? newStep();
                step.next.set(name, child);
                child.below.push(index);
                step = child;
            }
            step.own.push(index);
            if (exclude.length > 0)
                this.pruners.set(index, new _git_tree_exclude_js__WEBPACK_IMPORTED_MODULE_1__/* .Pruner */ .T(objects, exclude));
        });
    }
    /** One row for each root tree, with the excludes applied. */
    async resolve(rootTrees) {
        const rows = await this.resolveStep(this.root, rootTrees);
        if (this.pruners.size === 0)
            return rows;
        const distinct = [...new Set(rows)];
        const pruned = await Promise.all(distinct.map((row) => this.prune(row)));
        const byRow = new Map(distinct.map((row, index) => [row, pruned[index]]));
        return rows.map((row) => byRow.get(row) ?? NOTHING);
    }
    async prune(row) {
        const pruned = [...row];
        for (const [index, pruner] of this.pruners) {
            const tree = row[index];
            if (tree !== undefined)
                pruned[index] = await pruner.prune(tree);
        }
        return pruned;
    }
    async resolveStep(step, trees) {
        const rows = new Map();
        const unseen = [];
        for (const tree of new Set(trees)) {
            if (tree === undefined)
                continue;
            const known = step.recent.get(tree);
            if (known)
                rows.set(tree, known);
            else
                unseen.push(tree);
        }
        const fresh = await this.readRows(step, unseen);
        unseen.forEach((tree, index) => rows.set(tree, fresh[index] ?? NOTHING));
        step.recent = rows;
        return trees.map((tree) => (tree === undefined ? NOTHING : (rows.get(tree) ?? NOTHING)));
    }
    async readRows(step, trees) {
        const subtrees = await this.readSubtrees(step, trees);
        const [onlyChild] = subtrees;
        if (onlyChild && subtrees.size === 1 && step.own.length === 0) {
            return this.resolveStep(...onlyChild);
        }
        const rows = trees.map(() => []);
        const fill = (folder, treeAt) => rows.forEach((row, position) => (row[folder] = treeAt(position)));
        for (const folder of step.own)
            fill(folder, (position) => trees[position]);
        await Promise.all([...subtrees].map(async ([child, ids]) => {
            const deeper = child.next.size > 0 ? await this.resolveStep(child, ids) : undefined;
            for (const folder of child.below) {
                fill(folder, (position) => (deeper ? deeper[position]?.[folder] : ids[position]));
            }
        }));
        return rows;
    }
    /** For each next step, its tree inside each of the given trees. */
    async readSubtrees(step, trees) {
        const subtrees = new Map();
        if (step.next.size === 0)
            return subtrees;
        const byName = new Map();
        for (const [name, child] of step.next) {
            const ids = new Array(trees.length).fill(undefined);
            subtrees.set(child, ids);
            byName.set(name, ids);
        }
        const { algorithm, reader } = this.objects;
        const length = (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .idBytes */ .DM)(algorithm);
        (await reader.requireAll(trees)).forEach(({ content }, position) => {
            (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .scanTree */ .wp)(content, algorithm, (mode, name, offset) => {
                const ids = (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .isFolderMode */ .c6)(mode) ? byName.get(name) : undefined;
                if (ids)
                    ids[position] = content.toString('hex', offset, offset + length);
            });
        });
        return subtrees;
    }
}


/***/ }),

/***/ 72627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ SplitSource)
});

// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/paths.ts
var src_paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/split/source/ancestry.ts
var ancestry = __webpack_require__(33963);
// EXTERNAL MODULE: ./src/split/source/check-folder.ts
var check_folder = __webpack_require__(28025);
// EXTERNAL MODULE: ./src/split/source/folder-trees.ts
var folder_trees = __webpack_require__(4630);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/git/history/standing.ts
var standing = __webpack_require__(83651);
// EXTERNAL MODULE: ./src/split/splitsh-rules.ts
var splitsh_rules = __webpack_require__(79349);
;// CONCATENATED MODULE: ./src/split/source/origin.ts





/** What origin holds, beside the commit that is being published. Each question is asked once. */
class OriginView {
    clone;
    publication;
    constructor(clone, publication) {
        this.clone = clone;
        this.publication = publication;
    }
    /** Its refs. They are read again after the mirrors', so that no mirror holds anything later. */
    refs = (0,concurrency/* once */.Oo)(() => this.clone.refreshRefs());
    standing = (0,concurrency/* once */.Oo)(async () => {
        const { commit, builtOn, branch, isPullRequest } = this.publication;
        await this.refs();
        return (0,standing/* standingOf */.Y)(this.clone, { commit: builtOn ?? commit, branch, isPullRequest });
    });
    /** The tip of a branch, fetched. By default that is the branch being published. */
    async tip(branch = this.publication.branch) {
        const tip = (0,refs/* tipOf */.nM)(await this.refs(), branch);
        if (tip !== undefined)
            await this.clone.obtain([tip]);
        return tip;
    }
    /** Whether the commit, or the one that it was built on, is its branch's tip. */
    async isNewest() {
        const { commit, builtOn, branch } = this.publication;
        return (0,refs/* tipOf */.nM)(await this.refs(), branch) === (builtOn ?? commit);
    }
    /** Whether the branch has moved on from this commit. */
    isOvertaken = (0,concurrency/* once */.Oo)(async () => {
        const { commit, builtOn } = this.publication;
        const tip = await this.tip();
        if (tip === undefined || tip === commit || tip === builtOn)
            return false;
        return this.clone.isAncestor(commit, tip);
    });
    /** Whether the default branch is being published, which a mirror's configured `branch` follows. */
    async isOnDefaultBranch() {
        return (await this.refs()).defaultBranch === this.publication.branch;
    }
    /** Fetches the whole history, and returns the published commit and those of all branches and tags. */
    fetchAll = (0,concurrency/* once */.Oo)(async () => {
        const { clone } = this;
        const tips = (0,refs/* allTips */.C5)(await this.refs());
        await clone.completeHistory();
        await clone.obtain(tips);
        const objects = await clone.objects.reader.readAll(tips);
        const commits = objects.flatMap((object) => (object?.type === 'commit' ? object.id : []));
        return [...new Set([this.publication.commit, ...commits])];
    });
    commits = (0,concurrency/* once */.Oo)(async () => {
        const heads = await this.fetchAll();
        return new Set(await this.clone.git.lines(['rev-list', '--stdin'], `${heads.join('\n')}\n`));
    });
    authors = (0,concurrency/* once */.Oo)(async () => {
        const commits = await this.clone.objects.reader.requireAll([...(await this.commits())]);
        const byAuthor = new Map();
        for (const { id, content } of commits)
            (0,collections/* addTo */.D)(byAuthor, (0,splitsh_rules/* authorshipOf */.d2)(content).author, id);
        return byAuthor;
    });
    /** Whether `fetchAll` leads to the commit. One that only lies about in the clone does not count. */
    async holds(commit) {
        return (await this.commits()).has(commit);
    }
    /** All commits with this author and author date, newest first. It takes the whole history. */
    async writtenAs(author) {
        return (await this.authors()).get(author) ?? [];
    }
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
;// CONCATENATED MODULE: ./src/split/source/source-graph.ts




const FIRST_BATCH = 128;
const LARGEST_BATCH = 4096;
/** How many generations the first fetch without files brings. */
const FIRST_DEPTH = 4;
/** After so many commits without files, the clone itself is deepened. */
const MOST_WITHOUT_FILES = 8000;
/**
 * The source's commits, read in batches as they are asked for. Recent ones that a shallow clone lacks
 * are fetched without their files, into the throw-away store.
 */
class SourceGraph {
    clone;
    objects;
    folders;
    commits = new Map();
    /** The parents that have not been read. */
    edge = new Set();
    trees;
    inTurn = (0,p_limit/* default */.A)(1);
    download;
    batchSize = FIRST_BATCH;
    nextDepth = FIRST_DEPTH;
    constructor(clone, objects, folders) {
        this.clone = clone;
        this.objects = objects;
        this.folders = folders;
        this.trees = new folder_trees/* FolderTrees */.W(objects, folders);
        this.download = clone.downloadInto(objects);
    }
    /** Gives the tree of one folder in any commit; undefined where it is absent. */
    treeFinder(folder) {
        const index = this.folders.indexOf(folder);
        return ({ trees }) => trees[index];
    }
    async get(id) {
        return this.commits.get(id) ?? this.inTurn(() => this.read(id));
    }
    /** Fetches commits that origin's refs point at, so that `get` can read them. */
    fetchTips(ids) {
        return this.inTurn(async () => {
            const unread = ids.filter((id) => !this.commits.has(id));
            const missing = await this.clone.objects.missing(unread);
            if (missing.length > 0 && !(await this.readFromOrigin(missing, FIRST_DEPTH)))
                await this.clone.obtain(missing);
            for (const id of unread)
                if (!this.commits.has(id))
                    this.edge.add(id);
        });
    }
    /** Fetches the files that a folder has in these commits. `present` is a tree of it whose files are here. */
    async fetchFiles(folder, ids, present) {
        const { clone, objects, download } = this;
        const outside = await clone.objects.missing(ids);
        const trees = new Set((await Promise.all(outside.map((id) => this.get(id)))).map(this.treeFinder(folder)));
        const treeOf = clone.trees().tree;
        const changed = [...trees].flatMap((id) => (id ? treeOf(id).changesFrom(treeOf(present)) : []));
        const changes = (await Promise.all(changed)).flat();
        const blobs = changes.flatMap(({ after }) => after && after.mode !== formats/* SUBMODULE_MODE */.Fe ? after.id : []);
        const wants = await objects.missing([...new Set(blobs)]);
        const isFetched = wants.length === 0 || (await download.withoutGit({ wants }));
        for (const id of isFetched ? [] : outside)
            await clone.deepenTo(id);
        const path = folder.folder === '.' ? '' : folder.folder;
        const inside = isFetched ? ids.filter((id) => !outside.includes(id)) : ids;
        if (inside.length > 0)
            await clone.completeObjects([], inside.map((id) => `${id}:${path}`));
    }
    async parentsOf({ parents }) {
        const found = [];
        for (const id of parents)
            found.push(await this.get(id));
        return found;
    }
    /** The commit, and each first parent behind it. */
    async *firstParents(start) {
        for (let id = start.id; id !== undefined;) {
            const commit = await this.get(id);
            yield commit;
            [id] = commit.parents;
        }
    }
    async read(id) {
        const { clone, commits, edge } = this;
        const known = commits.get(id);
        if (known)
            return known;
        if (!(await clone.objects.has(id))) {
            const wants = [id, ...(await clone.objects.missing([...edge]))];
            const [before, depth] = [commits.size, this.nextDepth];
            if (await this.readFromOrigin(wants, depth)) {
                // The next fetch about trebles what has been read, however many commits a generation has.
                const perGeneration = (commits.size - before) / depth;
                this.nextDepth = Math.ceil(Math.min(6 * depth, (2 * commits.size + 32) / perGeneration));
                return this.read(id);
            }
        }
        await clone.deepenTo(id);
        const local = await clone.objects.reader.readAll([...edge]);
        const starts = [id, ...local.flatMap((object) => object?.id ?? [])];
        const listed = await clone.git.lines(['rev-list', `--max-count=${this.batchSize}`, '--stdin'], `${starts.join('\n')}\n`);
        this.batchSize = Math.min(2 * this.batchSize, LARGEST_BATCH);
        const ids = [...new Set([id, ...listed])].filter((each) => !commits.has(each));
        await clone.completeObjects(['--filter=blob:none', '--no-walk'], ids);
        await this.add(ids);
        return this.read(id);
    }
    /** False where git would be needed, which then may as well fetch into the clone. */
    async readFromOrigin(wants, depth) {
        const { clone, objects, download } = this;
        if (download.received.size > MOST_WITHOUT_FILES ||
            !clone.isShallow ||
            objects.throwAwayDirectory === undefined)
            return false;
        if (!(await download.withoutGit({ wants, depth, filter: 'blob:none' })))
            return false;
        await this.add([...download.received].filter((id) => !this.commits.has(id)));
        return true;
    }
    async add(ids) {
        const { commits, edge } = this;
        const objects = await this.objects.reader.requireAll(ids);
        const parsed = objects.map(({ content }) => (0,formats/* parseAnnotated */.es)(content, 'latin1'));
        const rows = await this.trees.resolve(parsed.map((each) => each.header('tree')[0] ?? ''));
        objects.forEach(({ id, content }, index) => {
            const authorship = (0,splitsh_rules/* authorshipOf */.d2)(content);
            const parents = parsed[index]?.header('parent') ?? [];
            commits.set(id, {
                id,
                parents,
                authorship,
                time: (0,splitsh_rules/* timeOf */.nR)(authorship),
                trees: rows[index] ?? [],
            });
            edge.delete(id);
            for (const parent of parents)
                if (!commits.has(parent))
                    edge.add(parent);
        });
    }
}

// EXTERNAL MODULE: ./src/split/source/whole-history.ts
var whole_history = __webpack_require__(46838);
;// CONCATENATED MODULE: ./src/split/source/source.ts









/** One commit of the monorepo. What is costly is worked out on first use, once for all mirrors. */
class SplitSource {
    tools;
    publication;
    folders;
    fromScratch;
    graph;
    origin;
    constructor(tools, publication, folders, 
    /** Those of the folders whose whole history may be needed. */
    fromScratch) {
        this.tools = tools;
        this.publication = publication;
        this.folders = folders;
        this.fromScratch = fromScratch;
        this.graph = new SourceGraph(tools.clone, tools.objects, folders);
        this.origin = new OriginView(tools.clone, publication);
    }
    content = (0,concurrency/* once */.Oo)(async () => {
        const { clone, objects } = this.tools;
        // A push sends all of the commit's files that a mirror lacks.
        await clone.completeObjects(['--no-walk', this.publication.commit]);
        const files = await clone.filesAt(this.publication.commit);
        const [trees = []] = await new folder_trees/* FolderTrees */.W(objects, this.folders).resolve([
            await objects.treeOf(this.publication.commit),
        ]);
        await objects.flush();
        return { files, trees, hasLfs: await (0,check_folder/* usesLfs */.WM)(files) };
    });
    wholeHistory = (0,concurrency/* once */.Oo)(() => (0,whole_history/* splitHistory */.N)(this.tools, this.publication.commit, this.fromScratch));
    /** The commits of all of origin's branches and tags, which takes the whole history. */
    everywhere = (0,concurrency/* once */.Oo)(async () => {
        const heads = await this.origin.fetchAll();
        await this.graph.fetchTips(heads);
        return new ancestry/* Ancestry */.M(this.graph, await Promise.all(heads.map((id) => this.graph.get(id))));
    });
    /** The source's ancestors, nearest first. */
    ancestors = (0,concurrency/* once */.Oo)(() => this.ancestorsOf(this.publication.commit));
    /** Commit time, so that building a snapshot twice gives the same commit. */
    time = (0,concurrency/* once */.Oo)(async () => {
        const [committer = ''] = (await this.tools.objects.annotated(this.publication.commit)).header('committer');
        return Number(/> (\d+)/.exec(committer)?.[1] ?? 0);
    });
    laterRows = (0,concurrency/* once */.Oo)(async () => {
        const { clone, objects } = this.tools;
        const tip = await this.origin.tip();
        if (tip === undefined || !(await this.origin.isOvertaken()))
            return [];
        const range = `${this.publication.commit}..${tip}`;
        await clone.completeObjects(['--filter=blob:none', range]);
        const roots = await clone.git.lines(['log', '--no-show-signature', '--format=%T', range, '--']);
        return new folder_trees/* FolderTrees */.W(objects, this.folders).resolve(roots);
    });
    /** The folder's tree less its excludes, if it is fit to be mirrored. */
    async tree(folder) {
        const { files, trees, hasLfs } = await this.content();
        const id = trees[this.folders.indexOf(folder)];
        const tree = id === undefined ? undefined : this.treeById(id);
        return (0,check_folder/* requireMirrorable */.Z5)(folder.folder, tree, { files, hasLfs, ...this.tools.network });
    }
    treeById(id) {
        return this.tools.clone.trees().tree(id);
    }
    /** Whether the folder has that tree in a later commit of the branch. */
    async hasLater(folder, tree) {
        const index = this.folders.indexOf(folder);
        return (await this.laterRows()).some((row) => row[index] === tree);
    }
    head() {
        return this.graph.get(this.publication.commit);
    }
    /** A commit and its ancestors, read as far as they are asked about. */
    ancestryOf = (0,concurrency/* memoize */.Bj)(async (commit) => {
        await this.graph.fetchTips([commit]);
        return new ancestry/* Ancestry */.M(this.graph, [await this.graph.get(commit)]);
    });
    async ancestryOfBranch(branch) {
        const tip = (0,refs/* tipOf */.nM)(await this.origin.refs(), branch);
        return tip === undefined ? undefined : this.ancestryOf(tip);
    }
    /** Where to look for the source of a commit on a mirror's branch, the likeliest place first. */
    async *ancestriesFor(branch) {
        const { commit, branch: own } = this.publication;
        const other = branch === own ? undefined : await this.ancestryOfBranch(branch);
        if (other)
            yield other;
        yield await this.ancestryOf(commit);
        const later = await this.ancestryOfBranch(own);
        if (later)
            yield later;
    }
    /** All commits with this author and author date, newest first. It takes the whole history. */
    async writtenAs(author) {
        return Promise.all((await this.origin.writtenAs(author)).map((id) => this.graph.get(id)));
    }
    /** Every version that some files of a folder have had, on any branch or tag. */
    async versionsOf({ folder }, files) {
        const { clone } = this.tools;
        const heads = await this.origin.fetchAll();
        await clone.completeObjects(['--filter=blob:none'], heads);
        const paths = new Map(files.map((file) => [(0,src_paths/* joinPath */.uJ)(folder, file), file]));
        const flags = [
            '--format=',
            '--raw',
            '-z',
            '--no-abbrev',
            '--no-renames',
            '--full-history',
            '-m',
            '--root',
        ];
        // A path on a line of its own cannot hold a line feed, and its folder will do then.
        const pathspecs = [...paths.keys()].map((path) => `:(literal)${path.includes('\n') ? folder : path}`);
        const log = await clone.git.pipe(['log', ...flags, '--stdin'], [...heads, '--', ...pathspecs, ''].join('\n'));
        return [...log.toString().matchAll(/:\d+ \d+ \w+ (\w+) [^D]\0([^\0]+)\0/g)].flatMap(([, id = '', full = '']) => {
            const path = paths.get(full);
            return path === undefined ? [] : { path, id };
        });
    }
    /** A commit and its ancestors, nearest first; none for a commit that origin no longer holds. */
    async ancestorsOf(commit) {
        const { clone } = this.tools;
        await clone.completeHistory();
        const isOwn = await clone.isAncestor(commit, this.publication.commit);
        if (!isOwn && !(await this.origin.holds(commit)))
            return [];
        return clone.git.lines(['rev-list', '--topo-order', commit, '--']);
    }
    /** The last commit of the folder's whole history, and how many it has. The folder must exist. */
    async history(folder) {
        const head = (await this.wholeHistory())[this.fromScratch.indexOf(folder)];
        if (!head)
            throw new Error(`${folder.folder} has no history`);
        const commits = new Set([head]);
        for (const { parents } of commits)
            for (const parent of parents)
                commits.add(parent);
        return { commit: head.id, size: commits.size };
    }
    /** Fetches the old files that a partial clone lacks, and that a push of the whole history sends. */
    completeFiles = (0,concurrency/* once */.Oo)(() => this.tools.clone.completeObjects([this.publication.commit]));
    /** Does the same for one folder in some commits. */
    async completeFolder(folder, commits) {
        const tree = this.graph.treeFinder(folder)(await this.head());
        if (tree !== undefined)
            await this.graph.fetchFiles(folder, commits, tree);
    }
}


/***/ }),

/***/ 46838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ splitHistory)
/* harmony export */ });
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63859);
/* harmony import */ var _git_objects_object_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78426);
/* harmony import */ var _folder_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4630);
/* harmony import */ var _splitsh_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79349);




const BATCH_SIZE = 1000;
function parseListed(line) {
    const [tree = '', id = '', ...parents] = line.trimEnd().split(' ');
    return { tree, id, parents };
}
/** Maps source commits, parents first, to their split commits in every folder. */
class Splitter {
    objects;
    uses;
    dropsMerges;
    commits;
    mappings = new Map();
    constructor(objects, folderCount, 
    /** How often each commit's mapping is still needed; at zero its memory is let go. */
    uses, dropsMerges) {
        this.objects = objects;
        this.uses = uses;
        this.dropsMerges = dropsMerges;
        this.commits = Array.from({ length: folderCount }, () => new Map());
    }
    visit(source, content, trees) {
        const inherited = source.parents.map((parent) => this.take(parent));
        const onlyParent = inherited.length === 1 ? inherited[0] : undefined;
        let authorship;
        const mapping = this.commits.map((written, folder) => {
            const tree = trees[folder];
            if (tree === undefined)
                return undefined;
            if (onlyParent?.[folder]?.tree === tree)
                return onlyParent[folder];
            const parents = inherited.map((each) => each[folder]).filter((each) => each !== undefined);
            return ((0,_splitsh_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .reusableParent */ .mq)(tree, parents, { dropsMerges: this.dropsMerges, isAncestor: _splitsh_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .isAncestor */ .QX }) ??
                this.write(written, tree, [...new Set(parents)], (authorship ??= (0,_splitsh_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .authorshipOf */ .d2)(content))));
        });
        this.mappings.set(source.id, mapping);
    }
    take(commit) {
        const mapping = this.mappings.get(commit) ?? [];
        const left = (this.uses.get(commit) ?? 0) - 1;
        if (left > 0) {
            this.uses.set(commit, left);
        }
        else {
            this.uses.delete(commit);
            this.mappings.delete(commit);
        }
        return mapping;
    }
    write(written, tree, parents, authorship) {
        const text = (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .serializeCommit */ .GS)({ tree, parents: parents.map(({ id }) => id), ...authorship });
        const id = this.objects.write('commit', Buffer.from(text, 'latin1'));
        // Two source commits can give the same split commit, and it must then count as one parent.
        const known = written.get(id);
        if (known)
            return known;
        const generation = 1 + Math.max(0, ...parents.map((parent) => parent.generation));
        const commit = { id, tree, parents, generation };
        written.set(id, commit);
        return commit;
    }
}
/** Splits the whole history of all folders in one pass, and returns the head's split commit for each. */
async function splitHistory({ clone, objects, network: { reporter, signal } }, head, folders, { dropsMerges = false } = {}) {
    await clone.completeHistory();
    await clone.completeObjects(['--filter=blob:none', head]);
    const order = ['--topo-order', '--reverse', '--format=tformat:%T %H %P', '--no-show-signature'];
    const listed = await clone.git.lines(['log', ...order, head, '--']);
    const uses = new Map([[head, 1]]);
    for (const line of listed) {
        for (const parent of parseListed(line).parents)
            uses.set(parent, (uses.get(parent) ?? 0) + 1);
    }
    const splitter = new Splitter(objects, folders.length, uses, dropsMerges);
    const trees = new _folder_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .FolderTrees */ .W(objects, folders);
    const commitReader = new _git_objects_object_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ObjectReader */ .n(objects.privateGit());
    const load = async (start) => {
        const batch = listed.slice(start, start + BATCH_SIZE).map(parseListed);
        const [contents, rows] = await Promise.all([
            commitReader.requireAll(batch.map(({ id }) => id)),
            trees.resolve(batch.map(({ tree }) => tree)),
        ]);
        return () => contents.forEach(({ content }, index) => splitter.visit(batch[index], content, rows[index]));
    };
    try {
        // git reads the next batches while the rules run on this one.
        const loading = [load(0), load(BATCH_SIZE)];
        for (let start = 0; start < listed.length; start += BATCH_SIZE) {
            for (const batch of loading)
                batch.catch(() => undefined);
            const visitBatch = await loading.shift();
            signal.throwIfAborted();
            loading.push(load(start + 2 * BATCH_SIZE));
            visitBatch?.();
            const done = Math.min(start + BATCH_SIZE, listed.length);
            reporter.progress('Splitting history', done, listed.length);
        }
    }
    finally {
        await commitReader.close();
    }
    await objects.flush();
    return [...(splitter.mappings.get(head) ?? [])];
}


/***/ }),

/***/ 79349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   Ye: () => (/* binding */ sameAndOther),
/* harmony export */   cw: () => (/* binding */ authorTimeOf),
/* harmony export */   d2: () => (/* binding */ authorshipOf),
/* harmony export */   mq: () => (/* binding */ reusableParent),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   p8: () => (/* binding */ legacyMessage)
/* harmony export */ });
/* harmony import */ var _git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63859);

function isAncestor(ancestor, commit) {
    const reached = new Set([commit]);
    for (const current of reached) {
        if (current === ancestor)
            return true;
        for (const parent of current.parents) {
            if (parent.generation >= ancestor.generation)
                reached.add(parent);
        }
    }
    return false;
}
/** The last parent that has the tree, and the last one that has another. */
function sameAndOther(tree, parents) {
    return {
        same: parents.findLast((parent) => parent.tree === tree),
        other: parents.findLast((parent) => parent.tree !== tree),
    };
}
/**
 * The parent that stands for a commit with this tree, so that no new commit is needed. `isAncestor`
 * is asked only about the pair that `sameAndOther` gives.
 */
function reusableParent(tree, parents, rules) {
    const { same, other } = sameAndOther(tree, parents);
    return same && (!other || rules.dropsMerges || rules.isAncestor(other, same)) ? same : undefined;
}
function trimmed(text) {
    const isTrimmed = (index) => text.charCodeAt(index) <= 0x20 || `.,:;<>"\\'`.includes(text.charAt(index));
    let start = 0;
    let end = text.length;
    while (start < end && isTrimmed(start))
        start++;
    while (end > start && isTrimmed(end - 1))
        end--;
    return text.slice(start, end);
}
/** The offset as libgit2 reads and writes it: `-0000` and impossible zones become `+0000`. */
function zone(written) {
    const offset = Number(written.slice(1));
    const isValid = /^[+-]\d+$/.test(written) && offset > 0 && offset < 1500 && offset % 100 < 60;
    return isValid ? written.charAt(0) + String(offset).padStart(4, '0') : '+0000';
}
function signature(line = '') {
    const emailStart = line.lastIndexOf('<');
    const emailEnd = line.lastIndexOf('>');
    const name = trimmed(line.slice(0, emailStart));
    const email = trimmed(line.slice(emailStart + 1, emailEnd)) || 'nobody@example.com';
    const [time = '0', offset = ''] = line.slice(emailEnd + 1).match(/\S+/g) ?? [];
    return `${name} <${email}> ${Number(time) || 0} ${zone(offset)}`;
}
/** What a split commit keeps of its source, one character per byte. */
function authorshipOf(commit) {
    const parsed = (0,_git_objects_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAnnotated */ .es)(commit, 'latin1');
    return {
        author: signature(parsed.header('author')[0]),
        committer: signature(parsed.header('committer')[0]),
        message: parsed.message,
    };
}
/** When a commit was made, in seconds since the epoch. */
function timeOf({ committer }) {
    return Number(committer.split(' ').at(-2));
}
/** When it was first written, which amending and rebasing keep. */
function authorTimeOf({ author }) {
    return Number(author.split(' ').at(-2));
}
/** A message under the rule set `<1.8.2`: its first paragraph on one line, a blank line, and the rest. */
function legacyMessage(raw) {
    const message = raw.replace(/^\n+/, '');
    const blankLine = /\n\n(?=[^]{2})|\r\n\r\n/.exec(message);
    const subject = message.slice(0, blankLine?.index);
    const body = blankLine ? message.slice(blankLine.index + blankLine[0].length) : '';
    // In each stretch of white space, all up to the last line feed becomes one space.
    const joined = subject.replace(/[\t\n\f\r ]+/g, (space) => space.includes('\n') ? ` ${space.slice(space.lastIndexOf('\n') + 1)}` : space);
    return `${joined.replace(/(?<! ) +$/, '')}\n\n${body.replace(/^[\r\n]+/, '')}`;
}


/***/ }),

/***/ 28806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cu: () => (/* binding */ isDev),
/* harmony export */   aH: () => (/* binding */ withoutDev),
/* harmony export */   oZ: () => (/* binding */ devSuffixOf),
/* harmony export */   uH: () => (/* binding */ isOwnDev)
/* harmony export */ });
const DEV_SUFFIX = /[.-]?dev$/i;
function isDev(text) {
    return DEV_SUFFIX.test(text);
}
function withoutDev(text) {
    return text.replace(DEV_SUFFIX, '');
}
/** How a version spells its `-dev`, if it has one. A bare `dev` gets a dash. */
function devSuffixOf(text) {
    return DEV_SUFFIX.exec(text)?.[0].replace(/^(?=d)/i, '-');
}
function numbersIn(text) {
    return text.match(/\d+/g)?.map(Number) ?? [];
}
/**
 * Whether a text is a `-dev` version of the project, and not of a protocol or a bundled library.
 * It is in the minor of a `released` version or of the `next` one, in the minor after that, or in
 * the first minor of the major after a released one.
 */
function isOwnDev(text, released, next) {
    if (!isDev(text))
        return false;
    const [major, minor = 0] = numbersIn(text);
    if (major === undefined)
        return true;
    return [...released, ...(next === undefined ? [] : [next])].some((ours) => {
        const [ourMajor = 0, ourMinor = 0] = numbersIn(ours);
        if (major === ourMajor)
            return /^\d+\.x/i.test(text) || [0, 1].includes(minor - ourMinor);
        return ours !== next && major === ourMajor + 1 && minor === 0;
    });
}


/***/ }),

/***/ 96590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   Av: () => (/* binding */ parseDeclaration),
/* harmony export */   H7: () => (/* binding */ stepVersion),
/* harmony export */   MI: () => (/* binding */ firstOfLine),
/* harmony export */   WK: () => (/* binding */ skipsMajor),
/* harmony export */   _A: () => (/* binding */ declaredAhead),
/* harmony export */   bJ: () => (/* binding */ isLaterStage),
/* harmony export */   iV: () => (/* binding */ spelledLikeTags),
/* harmony export */   uE: () => (/* binding */ inStage)
/* harmony export */ });
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62338);
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _dev_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28806);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10548);




const LEVELS = ['patch', 'minor', 'major'];
/** The first version of the branch's line, while the last release is below that. */
function firstOfLine(known, stage) {
    const [line, other] = known.lines ?? [];
    if (!line || other || (known.last && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .fitsLine */ .ni)(known.last, line)))
        return undefined;
    const first = inStage([...line, 0, 0].slice(0, 3).join('.'), stage, known);
    return first.core.some(Boolean) && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbove */ .oi)(first, known.last) ? first : undefined;
}
function parseDeclaration(file, text) {
    const version = (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)((0,_dev_version_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutDev */ .aH)(text.trim()));
    return version && { file, version: withThreeNumbers(version), isDev: (0,_dev_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isDev */ .Cu)(text.trim()) };
}
function withThreeNumbers(version) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(version.text.replace(/^\d+\.\d+(?![.\d])/, '$&.0')) ?? version;
}
/** A typed `2.0` as 2.0.0, where the last release has three numbers. */
function spelledLikeTags(typed, { last, earlier }) {
    return /^\d+\.\d+\.\d/.test((last ?? earlier[0])?.text ?? '') ? withThreeNumbers(typed) : typed;
}
/** The version declared above the last release, if any. Disagreement is refused. */
function declaredAhead({ last, declarations, earlier, }) {
    // A declared prerelease that is tagged already does not count: a squash brings in its number, but not its tag.
    const isSpent = ({ stage, normalized }) => !!last && !!stage && earlier.some((each) => each.normalized === normalized);
    const floor = last ?? (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)('0.0.0');
    const ahead = declarations.filter(({ version }) => (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbove */ .oi)(version, floor) && !isSpent(version));
    if (new Set(ahead.map(({ version }) => version.normalized)).size > 1) {
        const listed = ahead.map(({ file, version }) => `${version.text} in ${file}`).join(', ');
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The declared versions disagree: ${listed}. Make them equal, or set version to the one to release.`);
    }
    return ahead.find(({ isDev }) => !isDev) ?? ahead[0];
}
function spellStage(stage, number, earlier) {
    const model = earlier.find((each) => each.stage === stage) ?? earlier.find((each) => each.stage);
    const [, lead = '-', word = stage, separator = '.'] = /^[\d.]*\d([._-]?)([a-z]+)(?:([.-]?)\d)?/i.exec(model?.text ?? '') ?? [];
    if (model?.stage === stage)
        return `${lead}${word}${separator}${number}`;
    // Composer's own spelling is beta1 but RC1, so an upper-case RC says nothing about the others.
    const isUpper = model?.stage !== 'rc' && (word === word.toUpperCase() || (stage === 'rc' && separator === ''));
    return `${lead}${isUpper ? stage.toUpperCase() : stage}${separator}${number}`;
}
/** The numbers with the leading zeros that earlier versions have in the same place, as in 2026.04.1. */
function padded(core, { last, earlier }) {
    const models = [last, ...earlier].flatMap((each) => (each ? [each.text.split(/\D/)] : []));
    const pad = (number, index) => {
        // Only a number below ten shows whether there is such a habit.
        const model = models.map((each) => each[index] ?? '').find((each) => /^(0|\d$)/.test(each));
        return number.padStart(model?.length ?? 0, '0');
    };
    return core.split('.').map(pad).join('.');
}
/** The next prerelease of `core` in that stage, or `core` itself without a stage. */
function inStage(core, stage, known) {
    const numbers = padded(core, known);
    if (stage === undefined)
        return (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .requireVersion */ .eU)(numbers, 'the next version');
    const counts = [known.last, ...known.earlier]
        .filter((each) => each?.stage === stage && each.core.join('.') === core)
        .map((each) => Number(/-[a-z]+(\d+)/i.exec(each?.normalized ?? '')?.[1] ?? 1));
    const suffix = spellStage(stage, Math.max(0, ...counts) + 1, known.earlier);
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .requireVersion */ .eU)(numbers + suffix, 'the next version');
}
/** Steps from the last release by a level, but not to less than what is declared, or than the branch's line. */
function stepVersion(known, level, stage) {
    const declared = declaredAhead(known);
    const from = known.last ?? (declared?.isDev ? undefined : declared?.version);
    const start = (from?.core.join('.') ?? '0.0.0') + (from?.stage ? '-pre' : '');
    const plain = inStage(semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_0___default()(start, level) ?? start, stage, known);
    const stepped = (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .highest */ .BR)([plain, firstOfLine(known, stage)]) ?? plain;
    if (declared === undefined)
        return stepped;
    const least = declared.version.stage
        ? declared.version
        : inStage(declared.version.core.join('.'), stage, known);
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .highest */ .BR)([stepped, least]) ?? stepped;
}
/** Whether `stage` (undefined for stable) comes after the version's own. */
function isLaterStage(stage, version) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .stageRank */ .lJ)(stage) > (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .stageRank */ .lJ)(version.stage);
}
function skipsMajor(version, last) {
    return version.core[0] > last.core[0] + 1;
}


/***/ }),

/***/ 98741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
        const endsInV = prefix !== undefined && prefix !== this.custom;
        if (isNone)
            this.wantsV = false;
        else if (endsInV)
            this.wantsV = true;
        else
            this.wantsV = undefined; // A new tag follows the last one.
    }
    versionOf(tag) {
        return tag.startsWith(this.custom) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(this.withoutPrefix(tag)) : undefined;
    }
    /** The tags that count as releases, highest first; `1.2.0` comes before a floating `1.2`. */
    versionTags(names) {
        return this.sorted([...names].filter((name) => !this.ignores(name)));
    }
    /** Those that would count, but for `ignore-tags`. */
    ignoredTags(names) {
        return this.sorted([...names].filter((name) => this.ignores(name)));
    }
    ignores(name) {
        return this.isIgnored(name) || this.isIgnored(this.withoutPrefix(name));
    }
    sorted(names) {
        return names
            .flatMap((name) => {
            const version = this.versionOf(name);
            return version ? [{ name, version }] : [];
        })
            .sort((a, b) => (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(b.version, a.version) || b.name.length - a.name.length);
    }
    /** `model` is an earlier tag whose habit the new one follows. */
    nameFor(version, model) {
        const hasV = model === undefined ? this.custom === '' : /^v/i.test(this.withoutPrefix(model));
        const hasWord = this.wantsV === undefined && model?.startsWith(`${this.custom}release-`);
        return `${this.custom}${hasWord ? 'release-' : ''}${(this.wantsV ?? hasV) ? 'v' : ''}${version.text}`;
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


/***/ }),

/***/ 86704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ repositoryPage),
/* harmony export */   o: () => (/* binding */ tagPage)
/* harmony export */ });
/** A repository's web page, where its address tells; otherwise the address as it is. */
function repositoryPage(repository, serverUrl) {
    if (/^\w[\w-]*\/[\w.-]+$/.test(repository))
        return `${serverUrl}/${repository}`;
    return repository
        .replace(/^git@(github\.com):/, 'https://$1/')
        .replace(/^(https:.*)\.git$/, '$1');
}
/** The page of a tag, which GitHub has with or without a Release. */
function tagPage(page, tag) {
    const path = tag.split('/').map(encodeURIComponent).join('/');
    return `${page}/releases/tag/${path.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}


/***/ }),

/***/ 1209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ withWorkspace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/concurrency.ts
var concurrency = __webpack_require__(81532);
// EXTERNAL MODULE: ./src/context/context.ts
var context_context = __webpack_require__(5848);
// EXTERNAL MODULE: ./src/context/repositories.ts + 1 modules
var context_repositories = __webpack_require__(17076);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/files.ts
var files = __webpack_require__(59148);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(88568);
// EXTERNAL MODULE: ./src/git/remote/address.ts
var remote_address = __webpack_require__(48783);
// EXTERNAL MODULE: ./src/git/remote/partial-fetch.ts
var partial_fetch = __webpack_require__(12523);
// EXTERNAL MODULE: ./src/git/remote/remote.ts + 5 modules
var remote_remote = __webpack_require__(50069);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/git/process/environment.ts
var environment = __webpack_require__(80751);
;// CONCATENATED MODULE: ./src/git/process/config.ts
/** What a repository may configure about reaching remotes and signing. */
const PORTABLE = /^(url|http|credential|ssh|protocol|gpg|user)\.|^core\.(sshcommand|askpass)$/;
/** A repository's effective git configuration, read once. */
class GitConfig {
    entries;
    constructor(entries) {
        this.entries = entries;
    }
    static async read(git) {
        const args = ['config', '--list', '--show-scope', '--show-origin', '--null'];
        const listing = (await git.pipe(args)).toString();
        const entries = [...listing.matchAll(/([^\0]*)\0([^\0]*)\0([^\0\n]*)(?:\n([^\0]*))?\0/g)];
        return new GitConfig(entries.map(([, scope = '', file = '', key = '', value = 'true']) => ({
            scope,
            file,
            key,
            value,
        })));
    }
    keys() {
        return this.entries.map(({ key }) => key);
    }
    all(key) {
        return this.entries.filter((entry) => entry.key === key).map((entry) => entry.value);
    }
    get(key) {
        return this.all(key).at(-1);
    }
    isOn(key) {
        return /^(true|yes|on|1)$/i.test(this.get(key) ?? '');
    }
    /** The entries that a throw-away git directory needs to behave like this repository. */
    portable() {
        // git lists an included file right after the line that includes it.
        const conditional = this.entries.flatMap(({ scope, file, key }, index) => {
            const next = this.entries[index + 1];
            return key.startsWith('includeif.') && next?.scope === scope && next.file !== file
                ? [next.file]
                : [];
        });
        const isOwn = ({ scope, file }) => ['local', 'worktree'].includes(scope) || conditional.includes(file);
        return this.entries
            .filter((entry) => isOwn(entry) && PORTABLE.test(entry.key))
            .map(({ key, value }) => [key, value]);
    }
    /** Applies `url.<base>.insteadOf` as git does: the longest matching prefix wins. */
    rewrite(url, rule) {
        const [longest] = this.entries
            .filter(({ key }) => key.startsWith('url.') && key.endsWith(`.${rule}`))
            .filter(({ value }) => url.startsWith(value))
            .sort((a, b) => b.value.length - a.value.length);
        if (!longest)
            return undefined;
        return longest.key.slice('url.'.length, -rule.length - 1) + url.slice(longest.value.length);
    }
}

// EXTERNAL MODULE: ./src/git/process/git.ts
var process_git = __webpack_require__(68678);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/git/objects/formats.ts
var formats = __webpack_require__(63859);
// EXTERNAL MODULE: ./src/git/objects/object-reader.ts
var object_reader = __webpack_require__(78426);
// EXTERNAL MODULE: ./src/git/objects/pack.ts
var objects_pack = __webpack_require__(79742);
;// CONCATENATED MODULE: ./src/git/objects/object-store.ts






/** Writes an object into a throw-away object directory, without the care that a user's clone gets from git. */
function writeLoose(directory, id, { type, content }) {
    const file = external_node_path_default().join(directory, id.slice(0, 2), id.slice(2));
    if (external_node_fs_default().existsSync(file))
        return;
    const stored = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
    // Renamed into place, since git may be looking for it at this moment.
    external_node_fs_default().writeFileSync(`${file}.new`, (0,external_node_zlib_.deflateSync)(stored, { level: 1 }));
    external_node_fs_default().renameSync(`${file}.new`, file);
}
const PACK_BYTES = 4 * 1024 * 1024;
/** Fewer objects than this are stored loose, so that packs do not pile up. */
const LOOSE_LIMIT = 20;
/** The same in a throw-away store, where loose objects take no process. */
const THROW_AWAY_LOOSE_LIMIT = 100;
/**
 * An object database, used through throw-away git directories: their refs are private, and reading
 * a missing object never makes a partial clone fetch it.
 */
class ObjectStore {
    algorithm;
    location;
    newGitDirectory;
    throwAwayDirectory;
    reader;
    git;
    known = new Set();
    pending = [];
    pendingBytes = 0;
    writing = Promise.resolve();
    constructor(algorithm, location, newGitDirectory, 
    /** Its object directory, if that is this run's own and is thrown away after it. */
    throwAwayDirectory) {
        this.algorithm = algorithm;
        this.location = location;
        this.newGitDirectory = newGitDirectory;
        this.throwAwayDirectory = throwAwayDirectory;
        this.git = this.privateGit();
        this.reader = new object_reader/* ObjectReader */.n(this.git);
    }
    /** git on these objects, with no refs yet. */
    privateGit() {
        return this.newGitDirectory().with(this.location);
    }
    idOf(type, content) {
        return (0,formats/* objectId */.Tu)(this.algorithm, type, content);
    }
    /** Returns the id at once; git sees the object after `flush`. */
    write(type, content) {
        const id = this.idOf(type, content);
        if (this.known.has(id))
            return id;
        this.known.add(id);
        this.pending.push({ id, type, content });
        this.pendingBytes += content.length;
        // A failure of this early write is kept in `writing`, and thrown by the final flush.
        if (this.pendingBytes > PACK_BYTES)
            this.flush().catch(() => undefined);
        return id;
    }
    async flush() {
        const { pending, throwAwayDirectory } = this;
        this.pending = [];
        this.pendingBytes = 0;
        if (throwAwayDirectory !== undefined && pending.length < THROW_AWAY_LOOSE_LIMIT) {
            for (const object of pending)
                writeLoose(throwAwayDirectory, object.id, object);
        }
        else if (pending.length > 0) {
            const pack = (0,objects_pack/* buildPack */.a)(pending, this.algorithm);
            const args = pending.length < LOOSE_LIMIT ? ['unpack-objects', '-q'] : ['index-pack', '--stdin'];
            this.writing = this.writing.then(() => this.git.pipe(args, pack));
        }
        await this.writing;
    }
    /** Writes objects, and returns the ids of the commits among them once git sees them all. */
    async add(objects) {
        const ids = objects.map(({ type, content }) => this.write(type, content));
        await this.flush();
        return ids.filter((_, index) => objects[index]?.type === 'commit');
    }
    async has(id) {
        return (await this.reader.read(id)) !== undefined;
    }
    /** Those of the objects that are not here. */
    async missing(ids) {
        const found = await this.reader.readAll(ids);
        return ids.filter((_, index) => found[index] === undefined);
    }
    async entries(tree) {
        return (0,formats/* parseTree */.cZ)((await this.reader.require(tree)).content, this.algorithm);
    }
    async annotated(id) {
        return (0,formats/* parseAnnotated */.es)((await this.reader.require(id)).content);
    }
    async treeOf(commit) {
        return (await this.reader.require(`${commit}^{tree}`)).id;
    }
    async close() {
        await Promise.allSettled([this.writing, this.reader.close()]);
    }
}

;// CONCATENATED MODULE: ./src/git/repository.ts










function whyUnreadable(root, complaint) {
    if (/bad revision/.test(complaint)) {
        return `The repository at ${root} has no commits. Commit and push your files first.`;
    }
    if (/dubious ownership|unsafe repository/.test(complaint)) {
        return `The repository at ${root} belongs to another user, and git before 2.38 cannot be told through its environment to trust it. Install git 2.38 or newer, or first run: git config --global --add safe.directory "${root}"`;
    }
    return `git cannot read the repository at ${root}: ${complaint.trim()}`;
}
/** A local repository as it was when the run started. */
class GitRepository {
    opened;
    scratch;
    root;
    git;
    config;
    head;
    /** Undefined when HEAD is detached. */
    branch;
    indexPath;
    /** The folder of the reflogs. */
    logsPath;
    objects;
    ignoredCuts = new Set();
    constructor(opened, scratch) {
        this.opened = opened;
        this.scratch = scratch;
        this.root = opened.root;
        this.git = opened.git;
        this.config = opened.config;
        this.head = opened.head;
        this.branch = opened.branch;
        this.indexPath = opened.indexPath;
        this.logsPath = external_node_path_default().join(external_node_path_default().dirname(opened.shallowPath), 'logs');
        this.objects = this.newStore({ GIT_OBJECT_DIRECTORY: opened.objectsPath });
    }
    static async open(folder, env, scratch) {
        const root = (0,files/* findRepositoryRoot */.mL)(folder);
        if (root === undefined) {
            const remedy = env.GITHUB_ACTIONS
                ? 'Run actions/checkout first (it needs git on the runner), or correct working-directory.'
                : 'Run this in a clone of your project, or name one as the working directory.';
            throw new errors/* UserError */.yo(`${folder} is not inside a git repository. ${remedy}`);
        }
        const git = new process_git/* Git */.TU(root, (0,environment/* withSafeDirectory */.Pk)(env, root));
        const paths = ['objects', 'shallow', 'index'].flatMap((name) => ['--git-path', name]);
        const [config, answer] = await Promise.all([
            GitConfig.read(git),
            git.attempt(['rev-parse', ...paths, 'HEAD', '--symbolic-full-name', 'HEAD', '--']),
        ]);
        if (answer.exitCode !== 0)
            throw new errors/* UserError */.yo(whyUnreadable(root, answer.stderr));
        const [objects = '', shallow = '', index = '', head = '', ref = ''] = answer.stdout
            .toString()
            .split('\n');
        const opened = {
            root,
            git,
            config,
            head,
            branch: /^refs\/heads\/(.+)/.exec(ref)?.[1],
            objectsPath: external_node_path_default().resolve(root, objects),
            shallowPath: external_node_path_default().resolve(root, shallow),
            indexPath: external_node_path_default().resolve(root, index),
        };
        return new GitRepository(opened, scratch);
    }
    /** The commits whose parents a shallow clone lacks, less those that `ignoreCuts` was told of. */
    shallowCommits() {
        const { shallowPath } = this.opened;
        if (!external_node_fs_default().existsSync(shallowPath))
            return [];
        return external_node_fs_default().readFileSync(shallowPath, 'utf8')
            .split('\n')
            .filter((id) => id && !this.ignoredCuts.has(id));
    }
    /** Stops counting shallow commits that are not in the project's history, such as a fork's. */
    ignoreCuts(ids) {
        for (const id of ids)
            this.ignoredCuts.add(id);
    }
    get isPartial() {
        return (this.config.isOn('remote.origin.promisor') ||
            this.config.get('extensions.partialclone') !== undefined);
    }
    /** A store that reads the objects here, but keeps new ones to itself. */
    newOverlayStore() {
        const directory = this.scratch.newFolder();
        const location = {
            GIT_OBJECT_DIRECTORY: directory,
            // Quoted, since a path may hold the list's separator.
            GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(this.opened.objectsPath),
        };
        return this.newStore(location, directory);
    }
    /** Points the refs at these objects, wherever they point now. */
    async setRefs(refs) {
        const updates = [...refs].map(([ref, id]) => `update ${ref} ${id}\n`);
        await this.git.pipe(['update-ref', '--stdin'], updates.join(''));
    }
    /** Creates all of the refs, or none if one exists. True if it did. */
    async createRefs(refs) {
        const input = refs.map(({ ref, id }) => `create ${ref} ${id}\n`).join('');
        return (await this.git.attempt(['update-ref', '--stdin'], { input })).exitCode === 0;
    }
    /** Moves a ref only if it is at `expected`, or absent where that is undefined. True if it moved. */
    async moveRef(ref, id, expected) {
        const args = ['update-ref', '--no-deref', '-m', 'composer-release', ref, id, expected ?? ''];
        return (await this.git.attempt(args)).exitCode === 0;
    }
    /** Whether HEAD has left the branch or the commit that it was on when the run started. */
    async hasMoved() {
        const args = ['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD', '--'];
        const [head, ref] = (await this.git.attempt(args)).stdout.toString().split('\n');
        return head !== this.head || ref !== this.headRef;
    }
    /** The ref that a commit here would move. */
    get headRef() {
        return this.branch === undefined ? 'HEAD' : (0,git_refs/* branchRef */.Mi)(this.branch);
    }
    newStore(location, throwAwayDirectory) {
        const algorithm = this.head.length === 64 ? 'sha256' : 'sha1';
        const newGitDirectory = () => {
            const directory = this.scratch.newPath();
            // Only on first use, since most mirrors are reached without git.
            const create = (0,concurrency/* once */.Oo)(() => {
                external_node_fs_default().mkdirSync(directory, { mode: 0o700 });
                external_node_fs_default().mkdirSync(external_node_path_default().join(directory, 'refs'));
                external_node_fs_default().writeFileSync(external_node_path_default().join(directory, 'HEAD'), 'ref: refs/heads/unborn\n');
                external_node_fs_default().writeFileSync(external_node_path_default().join(directory, 'config'), `[core]\nbare = true\nrepositoryformatversion = 1\n[extensions]\nobjectformat = ${algorithm}\n`);
            });
            const { cwd, env } = this.git.with({ GIT_DIR: directory }, this.config.portable());
            return new process_git/* Git */.TU(cwd, env, create);
        };
        const store = new ObjectStore(algorithm, location, newGitDirectory, throwAwayDirectory);
        this.scratch.beforeRemoval(() => store.close());
        return store;
    }
}

;// CONCATENATED MODULE: ./src/git/stand-in.ts





const originals = new WeakMap();
/**
 * Opens a throw-away repository that borrows another's objects and has no files checked out. History
 * is fetched into that, without the files, so the other stays as it is. `at` detaches a stand-in's stand-in at a commit.
 */
async function openStandIn(repository, at) {
    const { config, git, objects, scratch, root } = repository;
    const [head, headRef] = at === undefined ? [repository.head, repository.headRef] : [at, 'HEAD'];
    const [written = ''] = config.all('remote.origin.url');
    const url = isPath(written) ? external_node_path_default().resolve(root, written) : written;
    const cuts = repository.shallowCommits();
    const folder = scratch.newFolder();
    const files = {
        HEAD: `ref: ${headRef}`,
        [headRef]: head,
        ...(cuts.length > 0 && { shallow: cuts.join('\n') }),
        'objects/info/alternates': objects.location.GIT_OBJECT_DIRECTORY,
        // In the environment these would reach the object stores' git, which must not fetch by itself.
        config: [
            '[core]\nrepositoryformatversion = 1',
            `[extensions]\nobjectformat = ${objects.algorithm}`,
            '[remote "origin"]\npromisor = true\npartialCloneFilter = blob:none',
        ].join('\n'),
    };
    external_node_fs_default().mkdirSync(external_node_path_default().join(folder, '.git/refs'), { recursive: true });
    for (const [name, text] of Object.entries(files)) {
        const file = external_node_path_default().join(folder, '.git', name);
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
        external_node_fs_default().writeFileSync(file, `${text}\n`);
    }
    // A stand-in's own environment has these already.
    const env = at !== undefined
        ? git.env
        : (0,environment/* withConfig */.NV)(git.env, [
            ...config.portable(),
            ...config
                .all('remote.origin.pushurl')
                .map((each) => ['remote.origin.pushurl', each]),
            ['remote.origin.url', url],
        ]);
    return GitRepository.open(folder, env, scratch);
}
function isPath(url) {
    return (0,remote_address/* parseAddress */.or)(url)?.transport === 'local' && !url.includes('://');
}
/** A stand-in for a shallow clone that is only compared. An origin that is a path is cheap to fetch from, and needs none. */
async function standInFor(repository) {
    const [url] = repository.config.all('remote.origin.url');
    if (repository.shallowCommits().length === 0 || url === undefined || isPath(url))
        return repository;
    const standIn = await openStandIn(repository);
    originals.set(standIn, repository);
    return standIn;
}
/** The repository with the working copy: the one that a stand-in is for, or else the same. */
function originalOf(repository) {
    return originals.get(repository) ?? repository;
}

// EXTERNAL MODULE: ./src/git/tree/fetched-objects.ts
var fetched_objects = __webpack_require__(49525);
// EXTERNAL MODULE: ./src/git/working-copy/draft-tree.ts
var draft_tree = __webpack_require__(28606);
;// CONCATENATED MODULE: ./src/git/clone.ts










/** The depths that a shallow clone is taken to, one after the other. After the last it is completed. */
const DEPTHS = [40, 80, 200, 800, 3200];
/** The same for a partial clone. Without files, another round costs more than many commits. */
const PARTIAL_DEPTHS = [100, 400, 1600];
/** How deep an ancestor is sought in steps. After that the clone is completed, which alone proves a no. */
const ANCESTRY_DEPTH = 400;
/** A repository together with its origin, which supplies what a shallow or partial clone lacks. */
class Clone {
    repository;
    path;
    hasNoFiles;
    git;
    objects;
    origin;
    /** The address as configured, before git's rewriting rules. */
    originAddress;
    upstream;
    upstreamIn;
    knownRefs;
    /** By how many generations it has been deepened. */
    deepened = 0;
    // Two fetches at once would fight over the shallow file.
    inTurn = (0,p_limit/* default */.A)(1);
    constructor(repository, 
    /** Relative to the main repository's root: '.' or a linked repository such as '../lib-a'. */
    path, { credentials, network }, 
    /** Its HEAD was made for this run, and stands for the working copy. */
    hasNoFiles = false) {
        this.repository = repository;
        this.path = path;
        this.hasNoFiles = hasNoFiles;
        const { config, git, objects } = repository;
        this.git = git;
        this.objects = objects;
        const [url] = config.all('remote.origin.url');
        if (url === undefined)
            return;
        const [pushUrl = url] = config.all('remote.origin.pushurl');
        this.originAddress = (0,remote_address/* parseAddress */.or)(pushUrl);
        const role = path === '.' ? 'origin' : 'linked';
        const name = path === '.' ? 'origin' : `The origin of ${path}`;
        const identity = { role, label: `${name} (${this.originAddress?.url})` };
        const remote = (own, address, use) => new remote_remote/* Remote */.V(own, credentials.accessTo(address, role, config, use), identity, network);
        this.origin = remote(git, pushUrl, 'push');
        this.upstream = remote(git, url, 'fetch');
        this.upstreamIn = (own) => remote(own, url, 'fetch');
    }
    /** Holds what a run fetches or makes only for itself, so that it never reaches the user's clone. */
    overlay = (0,concurrency/* once */.Oo)(() => this.repository.newOverlayStore());
    trees = (0,concurrency/* once */.Oo)(() => new fetched_objects/* FetchedObjects */.w(this.overlay(), this.downloadInto(this.overlay())));
    /** The files of a commit or tag, whether or not the clone has it. */
    treeAt(commit) {
        return this.trees().treeAt(commit);
    }
    async filesAt(commit) {
        return (await this.treeAt(commit)).files();
    }
    /** The files as they would be if the working copy were committed. */
    workingTree = (0,concurrency/* once */.Oo)(async () => this.treeAt(this.hasNoFiles
        ? this.repository.head
        : await (0,draft_tree/* writeWorkingTree */.p)(originalOf(this.repository), this.overlay())));
    /** Fetches from origin into a throw-away store. */
    downloadInto(objects) {
        const originIn = (git) => this.upstreamIn?.(git) ?? this.requireOrigin();
        return new partial_fetch/* Download */.f(objects, originIn, this.upstream?.connection);
    }
    requireOrigin() {
        if (this.origin)
            return this.origin;
        throw new errors/* UserError */.yo(`The repository at ${this.repository.root} has no remote named "origin". Add it with "git remote add origin <url>" and push the branch.`);
    }
    /** Origin's branches and tags, or the local ones where there is no origin. */
    refs() {
        return (this.knownRefs ??= this.origin?.listRefs() ?? this.localRefs());
    }
    refreshRefs() {
        this.knownRefs = undefined;
        return this.refs();
    }
    /** Makes the local refs stand in for origin's, for commands that only report. */
    useLocalRefs() {
        this.knownRefs = this.git.attempt(['show-ref', '--dereference']).then(({ stdout }) => 
        // A branch that was never checked out here is known only by its remote-tracking ref.
        (0,git_refs/* parseRefs */.Y4)(stdout.toString().replace(/ refs\/remotes\/origin\/(?!HEAD$)/gm, ' refs/heads/')));
    }
    async localRefs() {
        const { stdout } = await this.git.attempt(['show-ref', '--dereference', '--heads', '--tags']);
        return (0,git_refs/* parseRefs */.Y4)(stdout.toString());
    }
    get isShallow() {
        return this.repository.shallowCommits().length > 0;
    }
    /** Fetches those of origin's commits and tag objects that are not here yet. */
    obtain(ids) {
        return this.inTurn(async () => {
            const missing = await this.objects.missing(ids);
            if (missing.length > 0)
                await this.fetch(missing, []);
        });
    }
    /** The commit at which HEAD left one of origin's commits. A shallow clone gets no more of either history than that takes. */
    async forkPoint(other) {
        if (!(await this.objects.has(other)))
            await this.fetch([other], this.isShallow ? ['--depth=1'] : []);
        let found = '';
        await this.deepenUntil(async () => {
            found = (await this.git.attempt(['merge-base', other, this.repository.head])).stdout
                .toString()
                .trim();
            return found !== '';
        });
        return found || undefined;
    }
    completeHistory() {
        return this.inTurn(async () => {
            if (this.isShallow && this.origin)
                await this.deepen('--unshallow');
            if (!this.isShallow)
                return;
            // Origin has completed all that it knows, so other cuts come from fetches of other remotes.
            const cuts = this.repository.shallowCommits();
            const roots = await this.git.lines(['rev-list', '--max-parents=0', this.repository.head]);
            this.repository.ignoreCuts(cuts.filter((id) => !roots.includes(id)));
            if (!this.isShallow)
                return;
            throw new errors/* UserError */.yo(`The history of ${this.repository.root} is incomplete, and origin cannot complete it. Work from a full clone ("fetch-depth: 0").`);
        });
    }
    /**
     * Deepens a shallow clone in growing steps until it has enough, and completes it after `most`
     * generations. False if the whole history is not enough either.
     */
    async deepenUntil(hasEnough, most = Infinity) {
        // Asked in turn, so that no other fetch completes the clone between the answer and `isShallow`.
        const answer = await this.inTurn(async () => {
            while (!(await hasEnough())) {
                if (!this.isShallow)
                    return false;
                const depths = this.repository.isPartial ? PARTIAL_DEPTHS : DEPTHS;
                const depth = depths.find((each) => each > this.deepened && each <= most);
                if (depth === undefined)
                    return undefined;
                await this.deepen(`--deepen=${depth - this.deepened}`);
                this.deepened = depth;
            }
            return true;
        });
        if (answer !== undefined)
            return answer;
        await this.completeHistory();
        return hasEnough();
    }
    /** Deepens a shallow clone until it has this ancestor of one of its commits. */
    async deepenTo(id) {
        await this.deepenUntil(() => this.objects.has(id));
    }
    /** Whether one commit leads back to the other. The clone is deepened only while that could change. */
    isAncestor(ancestor, commit) {
        return this.ancestry(`${ancestor} ${commit}`, ancestor, commit);
    }
    /** Fills a partial clone with what `rev-list` lists for these arguments, for git itself to read or push. */
    completeObjects(selection, more = []) {
        if (!this.repository.isPartial)
            return Promise.resolve();
        return this.inTurn(async () => {
            // Missing trees hide their files, so those turn up only in the second round.
            for (let round = 0; round < 2; round++) {
                const args = [
                    'rev-list',
                    '--objects',
                    '--quiet',
                    '--missing=print',
                    ...selection,
                    '--stdin',
                    '--',
                ];
                const input = more.map((name) => `${name}\n`).join('');
                const missing = (await this.git.lines(args, input)).filter((line) => line.startsWith('?'));
                if (missing.length === 0)
                    return;
                // Negotiation is off: told of a commit that is here, the server would leave out its files.
                await this.fetch(missing.map((line) => line.slice(1)), ['--filter=blob:none', '--negotiation-tip=refs/none/*']);
            }
        });
    }
    ancestry = (0,concurrency/* memoize */.Bj)(async (_, ancestor, commit) => {
        const isVisible = async () => (await this.objects.has(ancestor)) &&
            (await this.git.attempt(['merge-base', '--is-ancestor', ancestor, commit])).exitCode === 0;
        return ancestor === commit || this.deepenUntil(isVisible, ANCESTRY_DEPTH);
    });
    async deepen(flag) {
        // Any ref will do: the server deepens from the commits where this clone is cut off.
        const refs = await this.refs();
        const tips = [this.repository.branch, refs.defaultBranch].flatMap((name) => (0,git_refs/* tipOf */.nM)(refs, name) ?? []);
        // Asked for by id, so that git does not list the refs again.
        const [tip] = [...tips, ...(0,git_refs/* allTips */.C5)(refs)];
        if (tip !== undefined)
            await this.fetch([tip], [flag]);
    }
    fetch(ids, flags) {
        // Fetches from the remote's name, since git applies a partial clone's filter only to that.
        return (this.upstream ?? this.requireOrigin()).fetch(ids, flags, 'origin');
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/git/process/temporary-folder.ts



/** A private temporary folder for one run, and whatever must be closed before it is removed. */
class Scratch {
    env;
    root;
    created = 0;
    closers = [];
    keys = [];
    constructor(env) {
        this.env = env;
    }
    /** A path that does not exist yet. */
    newPath() {
        // A runner empties RUNNER_TEMP after the job, even when this process was killed.
        const { RUNNER_TEMP } = this.env;
        const parent = RUNNER_TEMP && external_node_fs_default().existsSync(RUNNER_TEMP) ? RUNNER_TEMP : external_node_os_default().tmpdir();
        this.root ??= external_node_fs_default().mkdtempSync(external_node_path_default().resolve(parent, 'composer-release-'));
        return external_node_path_default().join(this.root, String(this.created++));
    }
    newFolder() {
        const folder = this.newPath();
        external_node_fs_default().mkdirSync(folder, { mode: 0o700 });
        return folder;
    }
    newFile(content) {
        const file = this.newPath();
        external_node_fs_default().writeFileSync(file, content, { mode: 0o600 });
        return file;
    }
    /** A file that is gone during `withoutKeys`. */
    newKeyFile(content) {
        const file = this.newFile(content);
        this.addKey({
            erase: () => external_node_fs_default().rmSync(file),
            // Exclusive, so that the key never goes into a file or link that a script has left there.
            write: () => external_node_fs_default().writeFileSync(file, content, { mode: 0o600, flag: 'wx' }),
        });
        return file;
    }
    /** Registers a key that is on the disk now. */
    addKey(key) {
        this.keys.push(key);
    }
    /** Keeps every key off the disk while other people's code runs. */
    async withoutKeys(work) {
        const keys = [...this.keys];
        for (const key of keys)
            await key.erase();
        try {
            return await work();
        }
        finally {
            for (const key of keys)
                await key.write();
        }
    }
    beforeRemoval(close) {
        this.closers.push(close);
    }
    async remove() {
        await Promise.allSettled(this.closers.splice(0).map((close) => close()));
        if (this.root)
            external_node_fs_default().rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
    }
}

// EXTERNAL MODULE: ./src/hosting/github.ts
var github = __webpack_require__(64055);
// EXTERNAL MODULE: ./src/no-proxy.ts
var no_proxy = __webpack_require__(9669);
;// CONCATENATED MODULE: ./src/git/remote/http/needs-git.ts

/** Variables that change how git or curl connects. */
const CONNECTION_VARIABLE = /^GIT_((HTTP|CURL)_.*|ALLOW_PROTOCOL)$/i;
const TLS_VARIABLE = /^(GIT_SSL_.*|CURL_CA_BUNDLE|SSL_CERT_(FILE|DIR))$/i;
const PROXY_VARIABLE = /^(https?|all)_proxy$/i;
/** `http.<address>.<name>` or `credential.<address>.<name>`, the address being optional. */
const SCOPED_KEY = /^(http|credential)\.(?:(.+)\.)?([^.]+)$/;
/** Whether a setting for that address may apply. In doubt it does. */
function mayApply(scope, url) {
    if (scope === undefined || scope.includes('*') || !URL.canParse(scope))
        return true;
    const { hostname } = new URL(scope);
    return hostname === '' || hostname === url.hostname;
}
/**
 * Whether anything is set up for an HTTP address that only git can honour. With `hasToken`, git's
 * own credentials and headers are switched off anyway.
 */
function needsGit(address, { config, env, hasToken }) {
    const url = new URL(address);
    const variables = Object.keys(env).filter((name) => env[name]);
    const isRelevant = (key) => {
        const [, section, scope, name] = SCOPED_KEY.exec(key) ?? [];
        if (section === undefined)
            return /^protocol\.(version|allow|https?\.allow)$/.test(key);
        const isCredential = section === 'credential' || name === 'extraheader';
        return !(hasToken && isCredential) && mayApply(scope, url);
    };
    return (url.username !== '' ||
        config.keys().some(isRelevant) ||
        variables.some((name) => CONNECTION_VARIABLE.test(name)) ||
        (variables.some((name) => TLS_VARIABLE.test(name)) && url.protocol === 'https:') ||
        (variables.some((name) => PROXY_VARIABLE.test(name)) && !(0,no_proxy/* isExemptFromProxy */.u)(url, env)));
}

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/git/remote/ssh-keys.ts


const KEY_BLOCK = /-----BEGIN [A-Z0-9 ]*PRIVATE KEY-----[^]*?-----END [A-Z0-9 ]*PRIVATE KEY-----/g;
/** OpenSSH rejects a key with CRLF, indentation or no final newline. */
function tidyKey(key) {
    return `${key.trim().replace(/[ \t]*\r?\n[ \t]*/g, '\n')}\n`;
}
function isEncryptedSshKey(key) {
    if (!key.includes('OPENSSH PRIVATE KEY'))
        return key.includes('ENCRYPTED');
    const body = Buffer.from(key.replace(/-----.*?-----/g, ''), 'base64');
    return body.subarray(0, 64).includes('bcrypt');
}
/** Messages say where the fault is by position only, since any of the text may be secret. */
function parseSshKeys(text) {
    const keys = [];
    let previousEnd = 0;
    for (const { 0: block, index } of text.matchAll(KEY_BLOCK)) {
        const place = `Key ${keys.length + 1} in split-ssh-keys`;
        const labels = (0,src_text/* nonEmptyLines */.yw)(text.slice(previousEnd, index));
        const label = labels[0]?.replace(/^#\s*|\s*(:|=>|=)$/g, '');
        if (labels.length > 1 || /\s/.test(label ?? '')) {
            throw new errors/* UserError */.yo(`${place} has stray text before it. Only one line, with its repository (owner/name), may precede a key.`);
        }
        if (isEncryptedSshKey(block)) {
            throw new errors/* UserError */.yo(`${place} has a passphrase. Use a key without one.`);
        }
        if (keys.some((key) => key.label === label)) {
            throw new errors/* UserError */.yo(`${place} has the same label as an earlier key, or both have none. Put each key's repository (owner/name) on the line before it.`);
        }
        keys.push({ label, privateKey: tidyKey(block) });
        previousEnd = index + block.length;
    }
    if (text.slice(previousEnd).trim() !== '') {
        throw new errors/* UserError */.yo('split-ssh-keys holds text that is not a whole private key. Paste the private key file (not the .pub file), from its BEGIN line to its END line.');
    }
    return keys;
}

;// CONCATENATED MODULE: ./src/git/remote/credentials.ts




const GITHUB_HOST_KEY = 'github.com ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl';
/** A credential helper that answers from the environment. git runs it with its own `sh`, on Windows too. */
const HELPER = `!f() { test "$1" != get || printf 'username=%s\\npassword=%s\\n' "\${COMPOSER_RELEASE_LOGIN%%:*}" "\${COMPOSER_RELEASE_LOGIN#*:}"; }; f`;
function shellQuoted(text) {
    return `'${text.replaceAll("'", `'\\''`)}'`;
}
/** Gives each remote exactly its own credential. */
class Credentials {
    options;
    env;
    secrets;
    scratch;
    keys;
    constructor(options, env, secrets, scratch) {
        this.options = options;
        this.env = env;
        this.secrets = secrets;
        this.scratch = scratch;
        this.keys = parseSshKeys(options.splitSshKeys ?? '');
    }
    accessTo(given, role, config, use) {
        const place = role === 'mirror' ? 'split-targets' : 'the remote "origin"';
        const rewritten = (url) => (0,remote_address/* requireAddress */.c3)(config.rewrite(url, 'insteadof') ?? url, place);
        const typed = (0,remote_address/* requireAddress */.c3)(given, place);
        // Refs are read back from where they are pushed to, so both use the push address.
        const pushUrl = (use === 'push' ? config.rewrite(typed.url, 'pushinsteadof') : undefined) ?? typed.url;
        const configured = rewritten(pushUrl);
        const key = role === 'origin' ? undefined : this.keyFor([typed, configured]);
        const ownCommand = this.env.GIT_SSH_COMMAND ?? config.get('core.sshcommand');
        // actions/checkout leaves its ssh-key in core.sshCommand, and that key opens one repository.
        const hasOwnKey = role !== 'mirror' && ownCommand !== undefined;
        const other = typed.login ? undefined : this.otherTransport(configured, role, key, hasOwnKey);
        const address = other === undefined ? configured : rewritten(other);
        const access = {
            url: other ?? pushUrl,
            address,
            source: 'none',
            variables: {},
            // Origin is fetched by its name, so git must find the way there too.
            config: other === undefined ? [] : [[`url.${address.url}.insteadOf`, typed.url]],
        };
        if (address.transport === 'http')
            return this.overHttp(access, role, typed.login ?? address.login, config);
        return address.transport === 'ssh' ? this.overSsh(access, key, ownCommand) : access;
    }
    /** `token` stays on the GitHub server; other hosts get only what was given for mirrors. */
    tokenFor(address, role) {
        const { token, splitToken, serverUrl } = this.options;
        // An App's token, which the reusable workflows pass here, is of use to no other host.
        const isForOtherServer = splitToken?.startsWith('ghs_') &&
            !(0,remote_address/* isOnServer */.H)(address, serverUrl) &&
            !(0,github/* isRunByGitHub */.Sc)(address.host);
        if (role !== 'origin' && splitToken && !isForOtherServer)
            return { source: 'split-token', value: splitToken };
        return token && (0,remote_address/* isOnServer */.H)(address, serverUrl) ? { source: 'token', value: token } : undefined;
    }
    /** On the GitHub server the credential that was given picks the transport, not the address. */
    otherTransport(address, role, key, hasOwnKey) {
        const { serverUrl, splitToken } = this.options;
        if (!(0,remote_address/* isOnServer */.H)(address, serverUrl))
            return undefined;
        if (address.transport === 'ssh') {
            const prefersToken = !key && !hasOwnKey && this.tokenFor(address, role) !== undefined;
            return prefersToken ? `${serverUrl}/${address.path}.git` : undefined;
        }
        const prefersKey = key && (key.label !== undefined || splitToken === undefined);
        return prefersKey ? `git@${address.host}:${address.path}.git` : undefined;
    }
    overHttp(access, role, login, gitConfig) {
        const token = this.tokenFor(access.address, role);
        const secret = login ?? token?.value;
        const { url } = access.address;
        const hasToken = secret !== undefined;
        const isDirect = url === access.url && !needsGit(url, { config: gitConfig, env: this.env, hasToken });
        if (secret === undefined)
            return isDirect ? { ...access, direct: { authorization: undefined } } : access;
        const pair = secret.includes(':') ? secret : `x-access-token:${secret}`;
        const encoded = Buffer.from(pair).toString('base64');
        this.secrets.add(pair.slice(pair.indexOf(':') + 1) || pair.slice(0, -1));
        this.secrets.add(encoded);
        // Only a reset and a value under the full URL beat the header that actions/checkout leaves.
        const header = `http.${url}.extraheader`;
        const variables = { GIT_TERMINAL_PROMPT: '0', GIT_ASKPASS: '', SSH_ASKPASS: undefined };
        const config = [...access.config, [header, ''], ['credential.helper', '']];
        const setting = login === undefined ? token?.source : undefined;
        return {
            ...access,
            source: setting ?? 'address',
            gitHubToken: (0,remote_address/* isOnServer */.H)(access.address, this.options.serverUrl) ? setting : undefined,
            variables,
            // After a redirect, git would send the header to whichever host it was led to.
            config: [
                ...config,
                [header, `AUTHORIZATION: basic ${encoded}`],
                [`http.${url}.followRedirects`, 'false'],
            ],
            direct: isDirect ? { authorization: `basic ${encoded}` } : undefined,
            afterRedirect: {
                variables: { ...variables, COMPOSER_RELEASE_LOGIN: pair },
                config: [...config, [`credential.${new URL(url).origin}.helper`, HELPER]],
            },
        };
    }
    overSsh(access, key, ownCommand) {
        const { sshKnownHosts } = this.options;
        if (!key && sshKnownHosts.length === 0)
            return access;
        const knownHosts = this.scratch.newFile(`${[GITHUB_HOST_KEY, ...sshKnownHosts].join('\n')}\n`);
        const args = [
            '-oStrictHostKeyChecking=yes',
            `-oUserKnownHostsFile="${knownHosts.replaceAll('\\', '/')}" ~/.ssh/known_hosts`,
            '-oUpdateHostKeys=no',
        ];
        if (key) {
            const file = this.scratch.newKeyFile(key.privateKey);
            // A shared connection would log in to every mirror with the first mirror's key.
            args.push('-i', file, '-oIdentitiesOnly=yes', '-oBatchMode=yes', '-oControlPath=none');
        }
        const command = [key ? 'ssh' : (ownCommand ?? 'ssh'), ...args.map(shellQuoted)].join(' ');
        return {
            ...access,
            source: key ? 'split-ssh-keys' : 'none',
            variables: { GIT_SSH_COMMAND: command },
        };
    }
    keyFor(spellings) {
        const isLabelled = ({ label }) => {
            const named = label && (0,remote_address/* parseAddress */.or)((0,remote_address/* expandTarget */.mW)(label, this.options.serverUrl, '.'));
            return spellings.some((address) => label?.toLowerCase().replace(/\.git$/, '') === address.path.toLowerCase() ||
                (named && (0,remote_address/* identityOf */.cu)(named) === (0,remote_address/* identityOf */.cu)(address)));
        };
        return this.keys.find(isLabelled) ?? this.keys.find(({ label }) => label === undefined);
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./src/git/signing/signing.ts





function runGnuPg(program, args, env, input = '') {
    return new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_.execFile)(program, args, { env }, (error, stdout, stderr) => {
            if (!error)
                return resolve(stdout);
            const cause = error.code === 'ENOENT'
                ? `${program} is not installed. Install GnuPG, or use an SSH key.`
                : `${stderr.trim()}\nPaste the output of "gpg --armor --export-secret-keys".`;
            reject(new errors/* UserError */.yo(`signing-key cannot be used: ${cause}`));
        });
        child.stdin?.on('error', () => undefined).end(input);
    });
}
/**
 * A path as the gpg that printed this `--version` reads it. The one in Git for Windows has POSIX
 * paths, and takes `C:\keys` for a relative one.
 */
function pathForGpg(file, version) {
    if (!/^Home: \//m.test(version) || !/^([a-z]:|\\\\)/i.test(file))
        return file;
    return file
        .replace(/^([a-z]):/i, (_, drive) => `/${drive.toLowerCase()}`)
        .replaceAll('\\', '/');
}
/** The gpg to use. On Windows it is named in full, since git puts its own first on the PATH. */
async function findGpg(env) {
    if (process.platform !== 'win32')
        return { program: 'gpg', version: '' };
    const folders = (env.PATH ?? env.Path ?? '').split((external_node_path_default()).delimiter).filter(Boolean);
    const files = folders.map((folder) => external_node_path_default().join(folder, 'gpg.exe'));
    const program = files.find((file) => external_node_fs_default().existsSync(file)) ?? 'gpg';
    const version = await runGnuPg(program, ['--version'], { ...env, GNUPGHOME: undefined });
    return { program, version };
}
async function importGpgKey(key, passphrase, env, scratch) {
    const { program, version } = await findGpg(env);
    const folder = scratch.newPath();
    const home = pathForGpg(folder, version);
    const gpgEnv = { ...env, GNUPGHOME: home };
    const passphraseFile = pathForGpg(scratch.newKeyFile(passphrase ?? ''), version);
    const stopAgent = () => runGnuPg(external_node_path_default().join(external_node_path_default().dirname(program), 'gpgconf'), ['--kill', 'all'], gpgEnv);
    const write = async () => {
        external_node_fs_default().mkdirSync(folder, { mode: 0o700 });
        external_node_fs_default().writeFileSync(external_node_path_default().join(folder, 'gpg.conf'), `batch\npinentry-mode loopback\npassphrase-file ${passphraseFile}\n`);
        await runGnuPg(program, ['--import'], gpgEnv, key);
    };
    const erase = async () => {
        // The agent remembers the passphrase, and would sign for anyone who asks.
        await stopAgent();
        external_node_fs_default().rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    };
    scratch.beforeRemoval(stopAgent);
    await write();
    scratch.addKey({ write, erase });
    const listing = await runGnuPg(program, ['--list-secret-keys', '--with-colons'], gpgEnv);
    const field = (record) => new RegExp(`^${record}(?::[^:]*){8}:([^:]*)`, 'm').exec(listing)?.[1];
    return { program, home, fingerprint: field('fpr') ?? '', owner: field('uid') };
}
function gpgKey({ program, home, fingerprint, owner }) {
    return {
        variables: { GNUPGHOME: home },
        config: [
            ['gpg.format', 'openpgp'],
            ['gpg.program', program],
            ['user.signingKey', fingerprint],
        ],
        owner,
    };
}
async function requireSshSigning(git) {
    const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(await git.run('version')) ?? [];
    if (version === undefined || Number(major) > 2 || Number(minor) >= 34)
        return;
    throw new errors/* UserError */.yo(`signing-key is an SSH key, and git ${version} cannot sign with one. Install git 2.34 or newer, or use a GPG key.`);
}
async function loadSigningKey({ signingKey, signingPassphrase }, git, scratch) {
    if (signingKey === undefined)
        return undefined;
    const key = tidyKey(signingKey);
    if (key.includes('BEGIN PGP PRIVATE KEY')) {
        return gpgKey(await importGpgKey(key, signingPassphrase, git.env, scratch));
    }
    if (!/BEGIN [A-Z ]*PRIVATE KEY/.test(key) || isEncryptedSshKey(key)) {
        throw new errors/* UserError */.yo('signing-key cannot be used: it must be an armoured GPG private key, or an SSH private key without a passphrase.');
    }
    await requireSshSigning(git);
    return {
        variables: {},
        config: [
            ['gpg.format', 'ssh'],
            ['gpg.ssh.program', 'ssh-keygen'],
            ['user.signingKey', scratch.newKeyFile(key)],
        ],
    };
}

// EXTERNAL MODULE: ./src/git/signing/identity.ts
var identity = __webpack_require__(36772);
;// CONCATENATED MODULE: ./src/git/trial-merge.ts






/** A file as a merge leaves it. Where the two sides conflict, the pull request's wins. */
async function mergedEntry(clone, base, { path, before, after }) {
    const theirs = await base.entry(path);
    if (!before || !after || !theirs || theirs.id === before.id)
        return after;
    if (![before, after, theirs].every(({ mode }) => (0,formats/* isFileMode */.sB)(mode)))
        return after;
    const contents = await Promise.all([after, before, theirs].map((each) => base.contentOf(each)));
    const files = contents.map((content) => clone.repository.scratch.newFile(content));
    const { exitCode, stdout } = await clone.git.attempt([
        'merge-file',
        '--stdout',
        '--ours',
        ...files,
    ]);
    return exitCode === 0 ? { ...after, id: clone.objects.write('blob', stdout) } : after;
}
/**
 * Merges a working copy into a branch of origin, as GitHub does for a pull request's checkout. The result is a
 * throw-away clone at that merge; undefined if origin lacks the branch, or the two share no history.
 */
async function mergeIntoBase(checkedOut, branch, connections) {
    const tip = (0,git_refs/* tipOf */.nM)(await checkedOut.refs(), branch);
    if (tip === undefined || !checkedOut.origin)
        return undefined;
    const original = originalOf(checkedOut.repository);
    const clone = new Clone(await openStandIn(original), '.', connections);
    const { objects, repository } = clone;
    const fork = await clone.forkPoint(tip);
    if (fork === undefined)
        return undefined;
    const own = await clone.treeAt(await (0,draft_tree/* writeWorkingTree */.p)(original, objects));
    const base = await clone.treeAt(tip);
    const entries = (await own.changesFrom(await clone.treeAt(fork))).map(async (change) => {
        const { mode, id } = (await mergedEntry(clone, base, change)) ?? {
            mode: '0',
            id: '0'.repeat(tip.length),
        };
        return `${mode} ${id}\t${change.path}\0`;
    });
    const git = objects.privateGit().with({ GIT_INDEX_FILE: repository.scratch.newPath() });
    await git.pipe(['read-tree', tip]);
    await git.pipe(['update-index', '-z', '--index-info'], (await Promise.all(entries)).join(''));
    const tree = (await git.pipe(['write-tree', '--missing-ok'])).toString().trim();
    const person = `${identity/* ACTIONS_BOT */.a.name} <${identity/* ACTIONS_BOT */.a.email}> ${Math.floor(Date.now() / 1000)} +0000`;
    const commit = {
        tree,
        parents: [tip, original.head],
        author: person,
        committer: person,
        message: 'Merge\n',
    };
    const merge = objects.write('commit', Buffer.from((0,formats/* serializeCommit */.GS)(commit)));
    await objects.flush();
    return new Clone(await openStandIn(repository, merge), '.', connections, true);
}

// EXTERNAL MODULE: ./src/hosting/gitea.ts
var gitea = __webpack_require__(48828);
// EXTERNAL MODULE: ./src/hosting/proxy.ts
var proxy = __webpack_require__(96822);
;// CONCATENATED MODULE: ./src/hosting/find-host.ts



/** Tells GitHub from Gitea: by `apiUrl` where that is known, and else by asking the server. */
async function findHost({ serverUrl, apiUrl }, env) {
    if (apiUrl !== undefined)
        return { apiUrl, host: apiUrl.replace(/\/+$/, '').endsWith(gitea/* GITEA_API_PATH */.AZ) ? gitea/* GITEA */.LL : github/* GITHUB */.U0 };
    const mayBeGitea = !(0,github/* isRunByGitHub */.Sc)(new URL(serverUrl).hostname);
    return mayBeGitea && (await (0,gitea/* isGitea */.Hd)(serverUrl, await (0,proxy/* fetchFor */.Gt)(serverUrl, env)))
        ? { host: gitea/* GITEA */.LL, apiUrl: serverUrl + gitea/* GITEA_API_PATH */.AZ }
        : { host: github/* GITHUB */.U0, apiUrl: (0,github/* gitHubApiOf */.d7)(serverUrl) };
}

// EXTERNAL MODULE: ./src/past/past.ts + 6 modules
var past = __webpack_require__(43149);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __webpack_require__(8431);
// EXTERNAL MODULE: ./src/plan/groups.ts
var groups = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/project/package-folders.ts
var package_folders = __webpack_require__(13805);
// EXTERNAL MODULE: ./src/split/mirror/mirror-remote.ts + 1 modules
var mirror_remote = __webpack_require__(50384);
;// CONCATENATED MODULE: ./src/workspace/workspace.ts




















/** The roots of the other repositories that the layout reaches into. */
function linkedRoots(layout, disk) {
    const entries = [
        ...layout.packages.map((each) => each.path),
        ...layout.splitTargets.map((each) => each.folder),
    ];
    const roots = entries
        .flatMap((entry) => (0,package_folders/* expandEntry */.TG)(disk, layout.directory, entry))
        .filter((folder) => (0,paths/* isOutside */._K)(folder) && disk.kind(folder) !== undefined)
        .map((folder) => {
        const root = (0,files/* findRepositoryRoot */.mL)(external_node_path_default().resolve(layout.root, folder));
        if (root !== undefined)
            return root;
        throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(folder)} in ${layout.packagesPlace} is outside this repository and in no other. Clone its repository there, or correct the path.`);
    });
    return [...new Set(roots)];
}
/** A report is not worth a long wait for a server. */
const REPORT_TIMEOUT_SECONDS = 10;
async function openWorkspace(context, scratch, purpose) {
    const { settings, run, root, hasTerminal, reporter, signal } = context;
    const env = (0,environment/* gitEnvironment */._K)(context.env, hasTerminal);
    const credentials = new Credentials({ ...settings, ...run }, env, context.secrets, scratch);
    const isReport = purpose !== 'publish';
    const timeoutSeconds = Math.min(settings.networkTimeout, isReport ? REPORT_TIMEOUT_SECONDS : Infinity);
    const network = { reporter, wording: context.wording, signal, hasTerminal, timeoutSeconds };
    const connections = { credentials, network };
    const open = async (folder) => {
        const own = await GitRepository.open(folder, env, scratch);
        const repository = purpose === 'compare' ? await standInFor(own) : own;
        return new Clone(repository, (0,paths/* relativePath */.iZ)(root, folder), connections);
    };
    const checkedOut = await open(root);
    const { kind, branch, pullRequest } = run.subject;
    // On Gitea the checkout is the pull request's own tip, and no merge with its base.
    const isUnmerged = purpose === 'compare' && kind === 'change' && pullRequest?.head === checkedOut.repository.head;
    const merged = isUnmerged && branch ? await mergeIntoBase(checkedOut, branch, connections) : undefined;
    const main = merged ?? checkedOut;
    const layout = await (0,context_context/* layoutOf */.a)(context);
    const disk = (0,files/* diskFiles */.Ts)(root);
    const repositories = {
        ...context,
        layout,
        main,
        signingKey: await loadSigningKey(settings, main.git, scratch),
        linked: await Promise.all(linkedRoots(layout, disk).map(open)),
        branch: kind === 'change' ? (branch ?? main.repository.branch) : (main.repository.branch ?? branch),
        connections,
        mirrors: new mirror_remote/* MirrorRemotes */.p2(connections, isReport ? 'fetch' : 'push', (0,groups/* plainTagNames */.rw)(settings)),
        disk,
        isReport,
        hostAt: (0,concurrency/* memoize */.Bj)((serverUrl) => findHost(serverUrl === run.serverUrl ? run : { serverUrl }, context.env)),
    };
    if (merged)
        repositories.disk = await (0,context_repositories/* filesAt */.Tl)({ ...repositories });
    return { ...repositories, past: new past/* Past */.h(repositories) };
}
/** Opens the repositories for the work, and removes every temporary file and key after it. */
async function withWorkspace(context, work, purpose = 'publish') {
    const scratch = new Scratch(context.env);
    try {
        return await work(await openWorkspace(context, scratch, purpose));
    }
    finally {
        await scratch.remove();
    }
}


/***/ })

};
