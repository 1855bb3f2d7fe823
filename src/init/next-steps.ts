import type { Settings } from '../settings/settings.js';
import { listSome } from '../text.js';
import type { WrittenWorkflows } from './write-files.js';

const SECRET_ADVICE =
  'Create the Actions secret SPLIT_TOKEN: a fine-grained token for the mirror repositories with "Contents: read and write", and "Workflows: read and write" if a split folder holds .github/workflows.';

export interface InitOutcome extends WrittenWorkflows {
  hasMirrors: boolean;
  /** The workflows that act on a push. */
  chosen: Settings['workflows'];
  /** How to create the mirrors that are missing. */
  advice: readonly string[];
}

/** What is left for the user to do, in order. `settings` are those of the new config. */
export function nextSteps(
  { foreign, unfinished, hasMirrors, chosen, advice }: InitOutcome,
  { nextDev, constraints }: Settings,
): string[] {
  const steps = foreign.map(
    (file) =>
      `${file} is a workflow of your own, so this tool's was not written. Rename yours, and run init again.`,
  );
  if (unfinished.length > 0) {
    steps.push(
      `Replace OWNER in ${listSome(unfinished)} with the account that hosts composer-release. "init --action <account>/composer-release@v1" does that.`,
    );
  }
  steps.push(
    ...advice,
    hasMirrors ? SECRET_ADVICE : "No secret is needed: the workflow's own token is enough.",
  );
  const needsSecondCommit = [
    ...(nextDev === 'none' ? [] : ['next-dev']),
    ...(constraints === 'pin' ? ['constraints'] : []),
  ];
  for (const key of chosen.includes('release-pull-request') ? needsSecondCommit : []) {
    steps.push(
      `Remove "${key}" from the config, or release-pull-request.yml: they do not work together.`,
    );
  }
  return [...steps, 'Commit, and try "composer-release release --bump patch --dry-run".'];
}
