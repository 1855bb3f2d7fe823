import { Clone, type Connections } from './clone.js';
import { isFileMode, serializeCommit, type TreeEntry } from './objects/formats.js';
import { tipOf } from './refs.js';
import { ACTIONS_BOT } from './signing/identity.js';
import { openStandIn, originalOf } from './stand-in.js';
import type { FileChange, Tree } from './tree/tree.js';
import { writeWorkingTree } from './working-copy/draft-tree.js';

/** A file as a merge leaves it. Where the two sides conflict, the pull request's wins. */
async function mergedEntry(
  clone: Clone,
  base: Tree,
  { path, before, after }: FileChange,
): Promise<TreeEntry | undefined> {
  const theirs = await base.entry(path);
  if (!before || !after || !theirs || theirs.id === before.id) return after;
  if (![before, after, theirs].every(({ mode }) => isFileMode(mode))) return after;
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
export async function mergeIntoBase(
  checkedOut: Clone,
  branch: string,
  connections: Connections,
): Promise<Clone | undefined> {
  const tip = tipOf(await checkedOut.refs(), branch);
  if (tip === undefined || !checkedOut.origin) return undefined;
  const original = originalOf(checkedOut.repository);
  const clone = new Clone(await openStandIn(original), '.', connections);
  const { objects, repository } = clone;
  const fork = await clone.forkPoint(tip);
  if (fork === undefined) return undefined;

  const own = await clone.treeAt(await writeWorkingTree(original, objects));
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

  const person = `${ACTIONS_BOT.name} <${ACTIONS_BOT.email}> ${Math.floor(Date.now() / 1000)} +0000`;
  const commit = {
    tree,
    parents: [tip, original.head],
    author: person,
    committer: person,
    message: 'Merge\n',
  };
  const merge = objects.write('commit', Buffer.from(serializeCommit(commit)));
  await objects.flush();
  return new Clone(await openStandIn(repository, merge), '.', connections, true);
}
