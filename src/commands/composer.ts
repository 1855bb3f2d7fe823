import { UserError } from '../errors.js';
import { relativePath } from '../paths.js';
import { describeScript, composerScripts, runScripts } from '../context/scripts.js';
import { projectOnDisk, type Context } from '../context/context.js';
import type { Ending } from '../result.js';

export default async function composerCommand(context: Context): Promise<Ending> {
  const { settings, reporter, root, folder } = context;
  if (settings.composer.length === 0) {
    throw new UserError('The composer setting is empty. Give it a line to run, such as "install".');
  }
  // A line such as `init` or `create-project` runs where there is no manifest yet.
  const bare = { directory: relativePath(root, folder), packages: [] };
  const steps = composerScripts(
    settings,
    settings.composerIn === 'root' ? bare : await projectOnDisk(context),
  );
  if (settings.dryRun) {
    for (const step of steps) reporter.info(`Would run: ${describeScript(step)}`);
    return { result: {} };
  }
  const { printed, failure } = await runScripts(steps, context);
  return { result: { composer: printed }, failures: failure === undefined ? [] : [failure] };
}
