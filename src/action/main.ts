import * as core from '@actions/core';
import { runCommand, type Finished } from '../commands/run.js';
import { messageOf } from '../errors.js';
import { interruptibly } from '../interruption.js';
import type { Given } from '../settings/read-settings.js';
import { ACTION_COMMANDS, DECLARATIONS, type ToolCommand } from '../settings/settings.js';
import { choice } from '../settings/value-types.js';
import type { Reporter } from '../reporter.js';
import { emptyResult } from '../result.js';
import { Secrets } from '../secrets.js';
import { OUTPUTS } from './outputs.js';
import { actionReporter } from './reporter.js';
import { renderSummary, type Journal } from './summary.js';
import { serverUrlOf } from '../settings/workflow-run.js';

async function finish(
  command: ToolCommand,
  { status, result, mirrorTags }: Finished,
  reporter: Reporter,
  journal: Journal,
): Promise<void> {
  process.exitCode = status === 'done' ? core.ExitCode.Success : core.ExitCode.Failure;
  for (const [name, output] of Object.entries(OUTPUTS)) {
    if (output.commands?.includes(command) ?? true)
      core.setOutput(name, output.value(result) ?? '');
  }
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  try {
    const links = { serverUrl: serverUrlOf(process.env), mirrorTags };
    await core.summary.addRaw(renderSummary(command, result, journal, links)).write();
  } catch (error) {
    reporter.warning(`The job summary could not be written: ${messageOf(error)}`);
  }
}

/** Points out a COMPOSER_AUTH of several lines: the runner masks each, even a lone brace. */
function checkComposerAuth(reporter: Reporter): void {
  if (!process.env.COMPOSER_AUTH?.trim().includes('\n')) return;
  reporter.notice(
    'COMPOSER_AUTH has several lines. If it comes from a secret, GitHub masks each line and drops every job output that holds one, such as result. Store the JSON on one line.',
  );
}

export async function main(): Promise<void> {
  const { env } = process;
  const secrets = new Secrets(core.setSecret);
  const journal: Journal = { warnings: [], diffs: [], notes: new Map(), announcements: [] };
  const reporter = actionReporter(secrets, journal);
  let command: ToolCommand;
  try {
    command = choice(ACTION_COMMANDS).parse(
      core.getInput('command') || 'release',
      'the input "command"',
    );
  } catch (error) {
    reporter.error(messageOf(error));
    return finish(
      'release',
      { status: 'failed', result: { ...emptyResult(), error: messageOf(error) } },
      reporter,
      journal,
    );
  }
  checkComposerAuth(reporter);
  const given: Given = {
    values: Object.fromEntries(DECLARATIONS.map(([name]) => [name, core.getInput(name)])),
    describe: (name) => `the input "${name}"`,
  };
  const door = {
    given,
    cwd: env.GITHUB_WORKSPACE || process.cwd(),
    env,
    reporter,
    secrets,
    hasTerminal: false,
  };
  const finished = await interruptibly((signal) => runCommand(command, { ...door, signal }));
  await finish(command, finished, reporter, journal);
}
