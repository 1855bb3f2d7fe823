import path from 'node:path';
import { quote } from '../errors.js';
import type { Settings } from '../settings/settings.js';
import { listSome } from '../text.js';
import type { Proof } from './prove-config.js';
import type { CallerOptions, PushWorkflow } from './workflows.js';
import type { WrittenWorkflows } from './write-files.js';

const SECRET_ADVICE =
  'Create the Actions secret SPLIT_TOKEN: a fine-grained token for the mirror repositories with "Contents: read and write", and "Workflows: read and write" if a split folder holds .github/workflows.';

type InitOutcome = WrittenWorkflows & Proof & Omit<CallerOptions, 'action'>;

/** What is left for the user to do, in order. `settings` are those of the new config. */
export function nextSteps(
  { all, unfinished, hasMirrors, advice, stage }: InitOutcome,
  { nextDev, constraints }: Settings,
): string[] {
  const clashing = [nextDev !== 'none' && 'next-dev', constraints === 'pin' && 'constraints'];
  const proposing = all.get('release-pull-request');
  const steps = [
    unfinished.length > 0 &&
      `Replace OWNER in ${listSome(unfinished)} with the account that hosts composer-release. "init --action <account>/composer-release@v1" does that.`,
    advice,
    hasMirrors ? SECRET_ADVICE : "No secret is needed: the workflow's own token is enough.",
    ...clashing.map(
      (key) =>
        key &&
        proposing &&
        `Remove "${key}" from the config, or ${proposing}: they do not work together.`,
    ),
    `Commit and push, and try "composer-release release --bump patch ${stage ? `--prerelease ${stage} ` : ''}--dry-run".`,
  ];
  return steps.flatMap((step) => step || []);
}

/** What this tool's workflows do on a push. `next` is what the commits so far ask for, where that is known. */
export function describeNextPush(
  { all, branch, tests }: InitOutcome,
  next = 'a release, if a commit or label since the last one asks for it',
): string[] {
  const effects: Record<PushWorkflow, string> = {
    'tag-on-merge': `publishes ${next}, ${tests === undefined ? 'without a question' : `once the workflow ${quote(tests)} has passed`}`,
    'release-pull-request': `opens a pull request for ${next}. Merging that publishes it`,
    split: 'publishes that branch to every mirror. A pushed version tag is published there too',
  };
  const lines = Object.entries(effects).flatMap(([name, effect]) => {
    const file = all.get(name as PushWorkflow);
    return file ? `With ${path.posix.basename(file)}, the next push to ${branch} ${effect}.` : [];
  });
  const none =
    'The workflows that init wrote publish nothing when you push. For more, run it again with --workflows tag-on-merge, release-pull-request or split.';
  return lines.length > 0 ? lines : [none];
}
