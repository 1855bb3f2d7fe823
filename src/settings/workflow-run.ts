import { readFileIfPresent } from '../files.js';
import type { Environment } from '../git/process/environment.js';
import { asArray, asString, valueAt } from '../manifest/json-values.js';
import type { JsonValue } from '../manifest/json.js';
import { readOwnJson } from './read-settings.js';

/** The workflow run that started this process, and the server that it belongs to. */
export interface WorkflowRun {
  serverUrl: string;
  /** Undefined where only the server can tell. */
  apiUrl: string | undefined;
  runId: string | undefined;
  isRerun: boolean;
  /** Started by a push or a pull request, and not by a person. */
  isMerge: boolean;
  isPullRequest: boolean;
  pullRequest?: {
    number: number;
    title: string;
    labels: string[];
    author: string | undefined;
    mergeCommit: string;
    base: string;
    /** The tip of its own branch. */
    head: string;
    isMerged: boolean;
  };
  /** The tag that the run is for. */
  tag: string | undefined;
  defaultBranch: string | undefined;
}

function readEvent(file: string | undefined): JsonValue | undefined {
  const bytes = file ? readFileIfPresent(file) : undefined;
  return bytes?.length
    ? readOwnJson(bytes, 'The event file in GITHUB_EVENT_PATH').value
    : undefined;
}

function pullRequestOf(event: JsonValue | undefined): WorkflowRun['pullRequest'] {
  const pull = valueAt(event, ['pull_request']);
  if (!pull) return undefined;
  return {
    number: Number(valueAt(pull, ['number']) ?? valueAt(event, ['number'])),
    title: asString(valueAt(pull, ['title'])),
    labels: asArray(valueAt(pull, ['labels'])).map((label) => asString(valueAt(label, ['name']))),
    author: asString(valueAt(pull, ['user', 'login'])) || undefined,
    mergeCommit: asString(valueAt(pull, ['merge_commit_sha'])),
    base: asString(valueAt(pull, ['base', 'ref'])),
    head: asString(valueAt(pull, ['head', 'sha'])),
    isMerged: valueAt(pull, ['merged']) === true,
  };
}

export function serverUrlOf(env: Environment): string {
  return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}

/** What GitHub Actions says about this run; elsewhere, only github.com's addresses. */
export function readWorkflowRun(env: Environment): WorkflowRun {
  const serverUrl = serverUrlOf(env);

  const eventName = env.GITHUB_EVENT_NAME ?? '';
  const event = readEvent(env.GITHUB_EVENT_PATH);
  const isPullRequest = eventName.startsWith('pull_request');
  return {
    serverUrl,
    apiUrl: env.GITHUB_API_URL || undefined,
    runId: env.GITHUB_RUN_ID || undefined,
    isRerun: Number(env.GITHUB_RUN_ATTEMPT ?? 1) > 1,
    isMerge: eventName === 'push' || isPullRequest,
    isPullRequest,
    pullRequest: isPullRequest ? pullRequestOf(event) : undefined,
    tag: /^refs\/tags\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1],
    defaultBranch: asString(valueAt(event, ['repository', 'default_branch'])) || undefined,
  };
}
