import { parseAnnotated, type CommitParts } from '../git/objects/formats.js';

// These rules decide the ids of split commits. They equal splitsh-lite's and may never change,
// so that a mirror can move between the two tools.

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

/** The last parent that has the tree, and the last one that has another. */
export function sameAndOther<Parent extends { tree: string }>(
  tree: string,
  parents: readonly Parent[],
): { same: Parent | undefined; other: Parent | undefined } {
  return {
    same: parents.findLast((parent) => parent.tree === tree),
    other: parents.findLast((parent) => parent.tree !== tree),
  };
}

/**
 * The parent that stands for a commit with this tree, so that no new commit is needed. `isAncestor`
 * is asked only about the pair that `sameAndOther` gives.
 */
export function reusableParent<Parent extends { tree: string }>(
  tree: string,
  parents: readonly Parent[],
  rules: { dropsMerges: boolean; isAncestor: (other: Parent, same: Parent) => boolean },
): Parent | undefined {
  const { same, other } = sameAndOther(tree, parents);
  return same && (!other || rules.dropsMerges || rules.isAncestor(other, same)) ? same : undefined;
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

/** When a commit was made, in seconds since the epoch. */
export function timeOf({ committer }: Authorship): number {
  return Number(committer.split(' ').at(-2));
}

/** When it was first written, which amending and rebasing keep. */
export function authorTimeOf({ author }: Authorship): number {
  return Number(author.split(' ').at(-2));
}

/** A message under the rule set `<1.8.2`: its first paragraph on one line, a blank line, and the rest. */
export function legacyMessage(raw: string): string {
  const message = raw.replace(/^\n+/, '');
  const blankLine = /\n\n(?=[^]{2})|\r\n\r\n/.exec(message);
  const subject = message.slice(0, blankLine?.index);
  const body = blankLine ? message.slice(blankLine.index + blankLine[0].length) : '';
  // In each stretch of white space, all up to the last line feed becomes one space.
  const joined = subject.replace(/[\t\n\f\r ]+/g, (space) =>
    space.includes('\n') ? ` ${space.slice(space.lastIndexOf('\n') + 1)}` : space,
  );
  return `${joined.replace(/(?<! ) +$/, '')}\n\n${body.replace(/^[\r\n]+/, '')}`;
}
