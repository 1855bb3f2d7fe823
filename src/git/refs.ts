export interface TagRef {
  /** The tag object, or the commit itself for a lightweight tag. */
  object: string;
  commit: string;
}

/** What a remote tells someone who is about to push: no default branch, and no tag's commit. */
export interface RefIds {
  branches: Map<string, string>;
  tags: Map<string, Pick<TagRef, 'object'>>;
}

export interface Refs extends RefIds {
  defaultBranch: string | undefined;
  tags: Map<string, TagRef>;
}

/** Reads the output of `git ls-remote --symref` and of `git show-ref --dereference`. */
export function parseRefs(listing: string): Refs {
  const refs: Refs = { defaultBranch: undefined, branches: new Map(), tags: new Map() };
  refs.defaultBranch = /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(listing)?.[1];
  const lines = listing.matchAll(/^([0-9a-f]+)[\t ]refs\/(heads|tags)\/([^\n^]+)(\^\{\})?$/gm);
  for (const [, id = '', kind, name = '', peeled] of lines) {
    if (kind === 'heads') refs.branches.set(name, id);
    else refs.tags.set(name, { object: (peeled && refs.tags.get(name)?.object) || id, commit: id });
  }
  return refs;
}

export function branchRef(name: string): string {
  return `refs/heads/${name}`;
}

export function tagRef(name: string): string {
  return `refs/tags/${name}`;
}

export function valueOf(refs: RefIds, ref: string): string | undefined {
  const [, kind, name = ''] = /^refs\/(heads|tags)\/(.+)/.exec(ref) ?? [];
  return kind === 'heads' ? refs.branches.get(name) : refs.tags.get(name)?.object;
}

/** The name that keeps git from creating this one: `a` and `a/b` cannot both exist. */
export function nameInTheWay(name: string, existing: Iterable<string>): string | undefined {
  return [...existing].find(
    (other) => name.startsWith(`${other}/`) || other.startsWith(`${name}/`),
  );
}

/** The rules of `git check-ref-format`, and no leading dash. */
export function isValidRefName(name: string): boolean {
  return !/^$|^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u.test(name);
}

/** Any path as one component of a ref's name. */
export function refComponent(text: string): string {
  return encodeURIComponent(text).replace(
    /[.~*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
}

/** The tip of a branch, if there is a branch and the remote has it. */
export function tipOf({ branches }: RefIds, branch: string | undefined): string | undefined {
  return branch === undefined ? undefined : branches.get(branch);
}

/** What all branches and tags point at, tags peeled. */
export function allTips({ branches, tags }: Refs): string[] {
  return [...new Set([...branches.values(), ...[...tags.values()].map(({ commit }) => commit)])];
}

export interface RefUpdate {
  ref: string;
  id: string;
}

export function isTag({ ref }: RefUpdate): boolean {
  return ref.startsWith('refs/tags/');
}

/** The updates whose ref is not at their object. */
export function notAsPushed(refs: RefIds, updates: readonly RefUpdate[]): RefUpdate[] {
  return updates.filter(({ ref, id }) => valueOf(refs, ref) !== id);
}

/** The updates whose ref someone else has set between two listings. */
export function takenByOthers(
  updates: readonly RefUpdate[],
  before: RefIds,
  after: RefIds,
): RefUpdate[] {
  return updates.filter(({ ref, id }) => ![valueOf(before, ref), id].includes(valueOf(after, ref)));
}

/** Branches, then tags: the order for a host without atomic pushes, since a tag cannot be taken back. */
export function tagsLast(updates: readonly RefUpdate[]): RefUpdate[] {
  return [...updates.filter((update) => !isTag(update)), ...updates.filter(isTag)];
}
