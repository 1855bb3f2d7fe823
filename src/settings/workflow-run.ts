import { readFileIfPresent } from '../files.js';
import type { Environment } from '../git/process/environment.js';
import type { JsonValue } from '../manifest/json.js';
import { asString, valueAt } from '../manifest/json-values.js';
import { readOwnJson } from './read-settings.js';
import { subjectOf, type Subject } from './subject.js';

/** The workflow run that started this process, and the server that it belongs to. */
export interface WorkflowRun {
  serverUrl: string;
  /** Undefined where only the server can tell. */
  apiUrl: string | undefined;
  runId: string | undefined;
  isRerun: boolean;
  subject: Subject;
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

export function serverUrlOf(env: Environment): string {
  return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}

/** What GitHub Actions says about this run; elsewhere, only github.com's addresses. */
export function readWorkflowRun(env: Environment): WorkflowRun {
  const serverUrl = serverUrlOf(env);

  const event = readEvent(env.GITHUB_EVENT_PATH);
  return {
    serverUrl,
    apiUrl: env.GITHUB_API_URL || undefined,
    runId: env.GITHUB_RUN_ID || undefined,
    isRerun: Number(env.GITHUB_RUN_ATTEMPT ?? 1) > 1,
    subject: subjectOf(env.GITHUB_EVENT_NAME ?? '', event),
    tag: /^refs\/tags\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1],
    defaultBranch: asString(valueAt(event, ['repository', 'default_branch'])) || undefined,
  };
}
