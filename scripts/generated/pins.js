import fs from 'node:fs';
import { Scalar } from 'yaml';

const SOURCE = '.github/workflows/release.yml';
const current = fs.readFileSync(SOURCE, 'utf8');

/**
 * An action at a full commit id, with its version as a comment. Both are read from the workflow as it
 * is, since that is what Dependabot edits.
 */
export function pinned(action) {
  const [, uses, comment] = new RegExp(`uses: (${action}@[0-9a-f]{40}) #(.+)`).exec(current) ?? [];
  if (uses) return Object.assign(new Scalar(uses), { comment });
  throw new Error(
    `${SOURCE} does not pin ${action}. Add "uses: ${action}@<commit id> # <version>" there, and run again.`,
  );
}
