import { UserError } from '../errors.js';
import { release } from '../release/release.js';
import type { Context } from './context.js';
import { withSession } from './session.js';

export default async function releaseCommand(context: Context): Promise<void> {
  const { local, only } = context.settings;
  // Ignoring either would publish more than was asked for.
  if (local || only.length > 0) {
    throw new UserError(
      `${local ? 'local' : 'only'} is a setting of the command "split"; a release always publishes every package. Remove it, or use dry-run to try a release out.`,
    );
  }
  await withSession(context, release);
}
