import { parseAnnotated, type CommitParts } from '../git/formats.js';

// These rules decide the ids of split commits. They equal splitsh-lite's and may never change:
// a mirror can be continued only by commits with the same ids.

export interface SplitCommit {
  id: string;
  tree: string;
  parents: readonly SplitCommit[];
  /** Higher than that of every ancestor. */
  generation: number;
}

export type Authorship = Pick<CommitParts, 'author' | 'committer' | 'message'>;

export function isAncestor(ancestor: SplitCommit, commit: SplitCommit): boolean {
  const reached = new Set([commit]);
  for (const current of reached) {
    if (current === ancestor) return true;
    for (const parent of current.parents) {
      if (parent.generation >= ancestor.generation) reached.add(parent);
    }
  }
  return false;
}

/** The parent that can stand for a commit with this tree, so that no new commit is needed. */
export function reusableParent(
  tree: string,
  parents: readonly SplitCommit[],
): SplitCommit | undefined {
  const same = parents.findLast((parent) => parent.tree === tree);
  const other = parents.findLast((parent) => parent.tree !== tree);
  return same && (!other || isAncestor(other, same)) ? same : undefined;
}

function trimmed(text: string): string {
  const isTrimmed = (index: number): boolean =>
    text.charCodeAt(index) <= 0x20 || `.,:;<>"\\'`.includes(text.charAt(index));
  let start = 0;
  let end = text.length;
  while (start < end && isTrimmed(start)) start++;
  while (end > start && isTrimmed(end - 1)) end--;
  return text.slice(start, end);
}

/** The offset as libgit2 reads and writes it: `-0000` and impossible zones become `+0000`. */
function zone(written: string): string {
  const offset = Number(written.slice(1));
  const isValid = /^[+-]\d+$/.test(written) && offset > 0 && offset < 1500 && offset % 100 < 60;
  return isValid ? written.charAt(0) + String(offset).padStart(4, '0') : '+0000';
}

function signature(line = ''): string {
  const emailStart = line.lastIndexOf('<');
  const emailEnd = line.lastIndexOf('>');
  const name = trimmed(line.slice(0, emailStart));
  const email = trimmed(line.slice(emailStart + 1, emailEnd)) || 'nobody@example.com';
  const [time = '0', offset = ''] = line.slice(emailEnd + 1).match(/\S+/g) ?? [];
  return `${name} <${email}> ${Number(time) || 0} ${zone(offset)}`;
}

/** What a split commit keeps of its source, one character per byte. */
export function authorshipOf(commit: Buffer): Authorship {
  const parsed = parseAnnotated(commit, 'latin1');
  return {
    author: signature(parsed.header('author')[0]),
    committer: signature(parsed.header('committer')[0]),
    message: parsed.message,
  };
}
