import { messageOf, UserError } from '../errors.js';
import { fastForward } from '../git/working-copy/working-copy.js';
import type { Workspace } from '../workspace/workspace.js';

/** Moves the checkout on to its branch's new tip, so that the run can start over from there. */
export async function catchUp(tip: string, { main, branch }: Workspace): Promise<void> {
  try {
    await fastForward(main, tip);
  } catch (error) {
    throw new UserError(
      `${main.repository.root} could not be moved on to the new tip of ${branch}. Start a new workflow run. ${messageOf(error)}`,
    );
  }
}
