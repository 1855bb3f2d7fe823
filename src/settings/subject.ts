import { quote } from '../errors.js';
import { asArray, asString, valueAt, type Loose } from '../manifest/json-values.js';

/** The pull request that an event names. */
export interface EventPullRequest {
  number: number;
  title: string;
  labels: string[];
  author: string | undefined;
  /** Empty until it is merged. */
  mergeCommit: string;
  /** The tip of its own branch. */
  head: string;
}

/** What a run is about. No other code reads the event. */
export interface Subject {
  /** A person's `request` on whatever is checked out, a `push` that has landed, or a `change` that is yet to be merged. */
  kind: 'request' | 'push' | 'change';
  /** The branch that it belongs to, where the event tells that and the checkout may not. */
  branch?: string;
  /** Its commit, where a default checkout has another. */
  commit?: string;
  pullRequest?: EventPullRequest;
  /** In a merge queue: the entry's own branch, and the commit that it is tested on top of. */
  queued?: { branch: string; onto: string };
  /** Why it gives nothing to publish, which is no failure. */
  dismissal?: string;
  /** The repository itself is a fork. */
  isInFork?: boolean;
}

/** The branch of an entry in a merge queue. */
export const QUEUE_BRANCH = /^gh-readonly-queue\/(?<base>.+)\/pr-(?<number>\d+)-\w+$/;

function textAt(event: Loose, path: string): string {
  return asString(valueAt(event, path.split('.')));
}

function branchAt(event: Loose, path: string): string {
  return textAt(event, path).replace(/^refs\/heads\//, '');
}

function ofPullRequest(event: Loose, isOnBase: boolean): Subject {
  const pull = valueAt(event, ['pull_request']);
  if (!pull) return { kind: 'change' };
  const isMerged = valueAt(pull, ['merged']) === true;
  const head = textAt(pull, 'head.sha');
  return {
    kind: isMerged ? 'push' : 'change',
    branch: textAt(pull, 'base.ref') || undefined,
    commit: isOnBase && !isMerged ? head : undefined,
    pullRequest: {
      number: Number(valueAt(pull, ['number']) ?? valueAt(event, ['number'])),
      title: textAt(pull, 'title'),
      labels: asArray(valueAt(pull, ['labels'])).map((label) => textAt(label, 'name')),
      author: textAt(pull, 'user.login') || undefined,
      mergeCommit: isMerged ? textAt(pull, 'merge_commit_sha') : '',
      head,
    },
  };
}

/** Why another workflow's run does not vouch for a commit of this repository, if so. */
function dismissalOf(event: Loose): string | undefined {
  const run = valueAt(event, ['workflow_run']);
  const name = `the workflow ${quote(textAt(run, 'name'))}`;
  const ranIn = textAt(run, 'head_repository.full_name');
  if (textAt(run, 'conclusion') !== 'success') return `${name} did not succeed`;
  if (/^(pull_request|merge_group)/.test(textAt(run, 'event')))
    return `${name} ran for a pull request`;
  return ranIn && ranIn !== textAt(event, 'repository.full_name')
    ? `${name} ran in a fork`
    : undefined;
}

function ofPush(event: Loose, branch: string): Subject {
  const isInFork = valueAt(event, ['repository', 'fork']) === true;
  const dismissal = QUEUE_BRANCH.test(branch) ? `${branch} is a merge queue's trial` : undefined;
  return { kind: 'push', isInFork, dismissal };
}

/** Turns an event into its subject. One that is not known here is a person's request. */
export function subjectOf(name: string, event: Loose): Subject {
  if (name.startsWith('pull_request')) return ofPullRequest(event, name === 'pull_request_target');
  if (name === 'push') return ofPush(event, branchAt(event, 'ref'));
  if (name === 'workflow_run') {
    const branch = textAt(event, 'workflow_run.head_branch');
    const push = ofPush(event, branch);
    const commit = textAt(event, 'workflow_run.head_sha');
    return { ...push, branch, commit, dismissal: dismissalOf(event) ?? push.dismissal };
  }
  if (name !== 'merge_group') return { kind: 'request' };
  return {
    kind: 'change',
    branch: branchAt(event, 'merge_group.base_ref') || undefined,
    queued: {
      branch: branchAt(event, 'merge_group.head_ref'),
      onto: textAt(event, 'merge_group.base_sha'),
    },
  };
}
