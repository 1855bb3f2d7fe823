import type { Context } from '../context/context.js';
import type { Prompter } from '../context/prompter.js';
import { quote, UserError } from '../errors.js';
import type { Ending, SetupResult } from '../result.js';
import { findInstallActions, type InstallAction } from '../setup/action.js';
import { runInstallAction } from '../setup/install.js';
import { didYouMean } from '../text.js';

function list(
  { package: name, installed, problem }: InstallAction,
  { reporter }: Context,
): SetupResult {
  reporter.info(`${name}: ${installed ? 'set up' : 'not set up yet'}`);
  if (problem !== undefined) reporter.warning(problem);
  return { package: name, status: installed ? 'up-to-date' : 'available', files: [] };
}

function install(action: InstallAction, { folder, settings, reporter }: Context): SetupResult {
  const { status, files, kept } = runInstallAction(action, { projectRoot: folder, ...settings });
  const outcome = {
    installed: 'set up',
    planned: 'would be set up',
    'up-to-date': 'already set up; reset does it again',
  };
  reporter.info(`${action.package}: ${outcome[status]}`);
  for (const file of files) reporter.info(`  ${file}`);
  for (const file of kept) reporter.info(`  ${file} exists and was kept; reset replaces it`);
  return { package: action.package, status, files };
}

async function pick(
  actions: readonly InstallAction[],
  prompter: Prompter,
): Promise<InstallAction[]> {
  const picked = await prompter.pick(
    'Which packages should be set up? Space selects, Enter goes on.',
    actions.map((each) => ({
      value: each.package,
      hint: each.installed ? 'set up' : 'not set up yet',
    })),
  );
  return actions.filter((each) => picked.includes(each.package));
}

export default async function setupCommand(context: Context): Promise<Ending> {
  const { folder, settings, reporter, prompter } = context;
  const { actions, reason } = findInstallActions(folder);
  const wanted = settings.package?.toLowerCase();
  const chosen = actions.filter((action) =>
    [undefined, 'all', action.package.toLowerCase()].includes(wanted),
  );
  if (chosen.length === 0 && wanted !== undefined && wanted !== 'all') {
    const hint =
      reason ??
      didYouMean(
        wanted,
        actions.map((action) => action.package),
      );
    throw new UserError(
      `The package ${quote(wanted)} has no install action in ${folder}. ${hint}`.trim(),
    );
  }
  if (reason !== undefined) reporter.notice(`There is nothing to set up. ${reason}`);

  const isUnnamed = wanted === undefined && chosen.length > 0;
  const picked = isUnnamed && prompter ? await pick(chosen, prompter) : undefined;
  const isListing = isUnnamed && !picked;
  const failures: unknown[] = [];
  const setup = (picked ?? chosen).map((action): SetupResult => {
    try {
      return (isListing ? list : install)(action, context);
    } catch (error) {
      failures.push(error);
      return { package: action.package, status: 'failed', files: [] };
    }
  });
  if (isListing) reporter.info('Name one of these, or "all", to set it up.');
  return { result: { setup }, failures };
}
