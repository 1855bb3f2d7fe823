import fs from 'node:fs';
import path from 'node:path';
import { shortId } from '../../text.js';
import type { Clone } from '../clone.js';
import { allTips, tipOf } from '../refs.js';
import { RemoteError } from '../remote/remote-error.js';
import type { GitRepository } from '../repository.js';

/**
 * Where origin has a commit: on its branch, only on another branch or a tag, or nowhere. It is
 * `removed` if origin once had a commit of its history that no branch or tag holds now.
 */
export type Standing = 'on-branch' | 'elsewhere' | 'unpushed' | 'removed';

/** The commits that origin's branches have been at, by the remote-tracking refs and their logs. */
async function formerTips({ git, logsPath }: GitRepository): Promise<string[]> {
  const folder = path.join(logsPath, 'refs/remotes/origin');
  const names = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }) : [];
  const logged = names
    .map((name) => path.join(folder, name.toString()))
    .filter((file) => fs.statSync(file).isFile())
    .flatMap((file) => [...fs.readFileSync(file, 'utf8').matchAll(/^(\w+) (\w+) /gm)])
    .flatMap((entry) => entry.slice(1));
  return [...(await git.lines(['rev-parse', '--remotes=origin'])), ...logged];
}

/** Whether origin hands out the commit by its id, as hosts do until they prune it. */
async function isServed(clone: Clone, commit: string): Promise<boolean> {
  const download = clone.downloadInto(clone.repository.newOverlayStore());
  try {
    await download.commits([commit], 1);
    return true;
  } catch (error) {
    if (error instanceof RemoteError && !error.mayPass) return false;
    throw error;
  }
}

/**
 * Compares a commit with origin's refs as the clone last read them. `isPullRequest` says that it
 * may be a pull request's merge, which origin serves without having had it on a branch.
 */
export async function standingOf(
  clone: Clone,
  { commit, branch, isPullRequest = false }: StandingQuestion,
): Promise<Standing> {
  const refs = await clone.refs();
  const tip = tipOf(refs, branch);
  if (tip !== undefined) await clone.obtain([tip]);
  if (tip !== undefined && (await clone.isAncestor(commit, tip))) return 'on-branch';
  const tips = allTips(refs);
  if (tips.includes(commit)) return 'elsewhere';

  await clone.completeHistory();
  await clone.obtain(tips);
  const listBeyond = (known: readonly string[]): Promise<string[]> =>
    clone.git.lines(
      ['rev-list', '--topo-order', '--ignore-missing', '--stdin'],
      [commit, ...known.map((id) => `^${id}`), ''].join('\n'),
    );
  const lacking = await listBeyond(tips);
  const oldest = lacking.at(-1);
  if (oldest === undefined) return 'elsewhere';
  const neverSeen = await listBeyond([...tips, ...(await formerTips(clone.repository))]);
  if (neverSeen.length < lacking.length) return 'removed';
  return !isPullRequest && (await isServed(clone, oldest)) ? 'removed' : 'unpushed';
}

export interface StandingQuestion {
  commit: string;
  branch: string | undefined;
  isPullRequest?: boolean;
}

/** Says why a `removed` commit is not published. */
export function describeRemoved(commit: string): string {
  return `origin no longer holds ${shortId(commit)}, or one of its ancestors, on any branch or tag`;
}
