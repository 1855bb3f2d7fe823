import { UserError } from '../../errors.js';
import type { Settings } from '../../settings/settings.js';
import {
  pullRequestCheck,
  releaseButton,
  releasePullRequest,
  splitOnPush,
  tagOnMerge,
} from './caller-workflows.js';

type PushWorkflow = Settings['workflows'][number];

export const WORKFLOWS = {
  release: releaseButton,
  validate: pullRequestCheck,
  'tag-on-merge': tagOnMerge,
  'release-pull-request': releasePullRequest,
  split: splitOnPush,
};

interface Project {
  branch: string;
  hasMirrors: boolean;
}

/** The workflows that act on a push: those that were named, or else those that a person agrees to. */
export async function chooseWorkflows(
  named: readonly PushWorkflow[],
  { branch, hasMirrors }: Project,
  confirm?: (question: string) => Promise<boolean>,
): Promise<PushWorkflow[]> {
  if (named.includes('tag-on-merge') && named.includes('release-pull-request')) {
    throw new UserError(
      '--workflows names both tag-on-merge and release-pull-request, but the first would publish what the second only proposes. Choose one.',
    );
  }
  if (named.includes('split') && !hasMirrors) {
    throw new UserError(
      '--workflows names split, but this project has no mirrors. Leave it out, or add "split-targets" to the config first.',
    );
  }
  if (named.length > 0 || !confirm) return [...new Set(named)];
  const chosen: PushWorkflow[] = [];
  if (await confirm('Keep a pull request open that releases when you merge it?'))
    chosen.push('release-pull-request');
  else if (await confirm(`Release at once whenever a feature or a fix reaches ${branch}?`))
    chosen.push('tag-on-merge');
  if (hasMirrors && (await confirm(`Update the mirrors on every push to ${branch}?`)))
    chosen.push('split');
  return chosen;
}

/** `next` is what the commits so far ask for, where that is known. */
export function describeNextPush(
  chosen: readonly PushWorkflow[],
  branch: string,
  next: string | undefined,
): string[] {
  if (chosen.length === 0) {
    return [
      'These workflows publish nothing when you push. For more, run init again with --workflows tag-on-merge, release-pull-request or split.',
    ];
  }
  const what = next ?? 'a release, if a commit or label since the last one asks for it';
  const effects = {
    'tag-on-merge': `publishes ${what}, without a question`,
    'release-pull-request': `opens a pull request for ${what}. Merging that publishes it`,
    split: 'publishes that branch to every mirror. A pushed version tag is published there too',
  };
  return chosen.map((name) => `With ${name}.yml, the next push to ${branch} ${effects[name]}.`);
}
