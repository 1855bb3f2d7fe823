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
    mergeCommit: asString(valueAt(pull, ['merge_commit_sha'])),
    base: asString(valueAt(pull, ['base', 'ref'])),
    isMerged: valueAt(pull, ['merged']) === true,
  };
}

/** What GitHub Actions says about this run; elsewhere, only github.com's addresses. */
export function readWorkflowRun(env: Environment): WorkflowRun {
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
  const isPublic = serverUrl === 'https://github.com';
  const eventName = env.GITHUB_EVENT_NAME ?? '';
  const event = readEvent(env.GITHUB_EVENT_PATH);
  const isPullRequest = eventName.startsWith('pull_request');
  return {
    serverUrl,
    apiUrl: env.GITHUB_API_URL || (isPublic ? 'https://api.github.com' : `${serverUrl}/api/v3`),
    runId: env.GITHUB_RUN_ID || undefined,
    isRerun: Number(env.GITHUB_RUN_ATTEMPT ?? 1) > 1,
    isMerge: eventName === 'push' || isPullRequest,
    isPullRequest,
    pullRequest: isPullRequest ? pullRequestOf(event) : undefined,
    tag: /^refs\/tags\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1],
    defaultBranch: asString(valueAt(event, ['repository', 'default_branch'])) || undefined,
  };
}
