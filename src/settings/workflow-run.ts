import { readFileIfPresent } from '../files.js';
import type { Environment } from '../git/process/environment.js';
import { asArray, asString, valueAt } from '../manifest/json-values.js';
import type { JsonValue } from '../manifest/json.js';
import { readOwnJson } from './read-settings.js';

/** The workflow run that started this process, and the GitHub server that it belongs to. */
export interface WorkflowRun {
  serverUrl: string;
  apiUrl: string;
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
    isMerged: valueAt(pull, ['merged']) === true,
  };
}

export function serverUrlOf(env: Environment): string {
  return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}

/** GitHub's own servers have their API on a host of its own, and an Enterprise Server under a path. */
function apiOf(serverUrl: string): string {
  const isHostedByGitHub = /^https:\/\/(github\.com|[^/.]+\.ghe\.com)$/i.test(serverUrl);
  return isHostedByGitHub ? serverUrl.replace('://', '://api.') : `${serverUrl}/api/v3`;
}

/** What GitHub Actions says about this run; elsewhere, only github.com's addresses. */
export function readWorkflowRun(env: Environment): WorkflowRun {
  const serverUrl = serverUrlOf(env);

  const eventName = env.GITHUB_EVENT_NAME ?? '';
  const event = readEvent(env.GITHUB_EVENT_PATH);
  const isPullRequest = eventName.startsWith('pull_request');
  return {
    serverUrl,
    apiUrl: env.GITHUB_API_URL || apiOf(serverUrl),
    runId: env.GITHUB_RUN_ID || undefined,
    isRerun: Number(env.GITHUB_RUN_ATTEMPT ?? 1) > 1,
    isMerge: eventName === 'push' || isPullRequest,
    isPullRequest,
    pullRequest: isPullRequest ? pullRequestOf(event) : undefined,
    tag: /^refs\/tags\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1],
    defaultBranch: asString(valueAt(event, ['repository', 'default_branch'])) || undefined,
  };
}
