import { readFileIfPresent } from '../files.js';
import type { Environment } from '../git/environment.js';
import { asArray, asString, valueAt } from '../manifest/json-values.js';
import type { JsonValue } from '../manifest/json.js';
import type { RunContext } from '../release/options.js';
import { readOwnJson } from './read-settings.js';

function readEvent(file: string | undefined): JsonValue | undefined {
  const bytes = file ? readFileIfPresent(file) : undefined;
  return bytes?.length
    ? readOwnJson(bytes, 'The event file in GITHUB_EVENT_PATH').value
    : undefined;
}

function pullRequestOf(event: JsonValue | undefined): RunContext['pullRequest'] {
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
export function readRunContext(env: Environment): RunContext {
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
