import { isatty } from 'node:tty';
import { CommanderError } from 'commander';
import { runCommand } from '../commands/run.js';
import { interruptibly } from '../interruption.js';
import { tagsIn, versionShown, type Result } from '../result.js';
import { Secrets } from '../secrets.js';
import { secretVariable, type SettingName } from '../settings/settings.js';
import { serverUrlOf } from '../settings/workflow-run.js';
import { textTable } from '../text.js';
import { repositoryPage } from '../web-pages.js';
import { parseArguments, type Invocation } from './program.js';
import { terminalReporter } from './reporter.js';

/** Where each package stands after a release. */
function closingTable(result: Result, serverUrl: string): string {
  const { packages, releaseUrl } = result;
  const rows = packages.map((each) => {
    const { name, path, split, sibling, packagist } = each;
    const target = split ?? sibling;
    const link = target && repositoryPage(target.repository, serverUrl);
    return [name ?? path, versionShown(each, result), target?.status, packagist, link];
  });
  const table = textTable(['Package', 'Version', 'Status', 'Packagist', 'Repository'], rows);
  return releaseUrl ? `${table}\n\nRelease notes: ${releaseUrl}` : table;
}

const EXIT_CODES = { done: 0, failed: 1, misused: 2, interrupted: 130 };
const ASKING_COMMANDS = ['release', 'init', 'setup'];

async function execute({ command, given, json, yes }: Invocation): Promise<number> {
  const { env, stdout, stderr } = process;
  const secrets = new Secrets();
  const reporter = terminalReporter({ out: json ? stderr : stdout, err: stderr }, env, secrets);
  const hasTerminal = isatty(0) && isatty(2) && !env.CI;
  const wantsQuestions = isatty(0) && !env.CI && !yes && ASKING_COMMANDS.includes(command);
  const asks = wantsQuestions && hasTerminal;
  const areQuestionsHidden = wantsQuestions && !hasTerminal;
  const prompter = asks ? (await import('./prompter.js')).terminalPrompter : undefined;
  const wording = {
    isInWorkflow: !!env.GITHUB_ACTIONS,
    secret: (name: string) => `the environment variable ${secretVariable(name as SettingName)}`,
  };
  const door = {
    given,
    cwd: process.cwd(),
    env,
    reporter,
    wording,
    secrets,
    hasTerminal,
    prompter,
  };
  const { status, result } = await interruptibly((signal) =>
    runCommand(command, { ...door, areQuestionsHidden, signal }),
  );
  // Escaped, since a runner obeys "##[" anywhere in a line.
  if (json) stdout.write(`${JSON.stringify(result, null, 2).replaceAll('##[', '##\\u005b')}\n`);
  else if (result.released) {
    reporter.info(`\n${closingTable(result, serverUrlOf(env))}\n`);
    if (status === 'done') reporter.notice(`Released ${tagsIn(result)}.`);
  }
  return EXIT_CODES[status];
}

export async function main(args: readonly string[]): Promise<number> {
  // A closed pipe, as after "| head", must not end a release halfway.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  try {
    const invocation = parseArguments(args, process.env);
    return invocation ? await execute(invocation) : EXIT_CODES.misused;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT_CODES.done : EXIT_CODES.misused;
  }
}
