import { projectOnDisk, type Context } from '../context/context.js';
import { unlessRefused, UserError } from '../errors.js';
import { withConfig } from '../git/process/environment.js';
import type { JsonObject } from '../manifest/json.js';
import { releasableGroups } from '../plan/groups.js';
import type { IsLast } from '../project/discover.js';
import type { Project } from '../project/project.js';
import type { DoorReporter } from '../reporter.js';
import { readSettings, type Given } from '../settings/read-settings.js';

export function encodeConfig(config: JsonObject): Buffer {
  return Buffer.from(`${JSON.stringify(config, null, 2)}\n`);
}

/** Shows progress and nothing else. */
function progressOnly(reporter: DoorReporter): DoorReporter {
  const ignore = (): void => undefined;
  return {
    info: ignore,
    notice: ignore,
    warning: ignore,
    error: ignore,
    problem: ignore,
    diff: ignore,
    progress: (label, done, total) => reporter.progress(label, done, total),
    group: (_, work) => work(),
  };
}

/**
 * The context of a later command that finds this config file and is given these inputs. Nobody
 * attends it, so git asks for no password at a missing mirror, and for no key to sign a trial commit.
 */
export function laterRun(
  context: Context,
  configFile: Uint8Array | undefined,
  inputs: Given['values'] = {},
): Context {
  const { token, splitToken, splitSshKeys } = context.settings;
  const values = { token, 'split-token': splitToken, 'split-ssh-keys': splitSshKeys, ...inputs };
  return {
    ...context,
    ...readSettings({ values, describe: String }, context.folder, () => configFile),
    reporter: progressOnly(context.reporter),
    env: withConfig(context.env, [['commit.gpgsign', 'false']]),
    hasTerminal: false,
    prompter: undefined,
  };
}

/** The project that a config describes, or why every command would refuse that config. */
export function tryConfig(
  context: Context,
  config: JsonObject,
  isLast?: IsLast,
): Promise<Project | UserError> {
  return unlessRefused(async () => {
    const later = laterRun(context, encodeConfig(config));
    const project = await projectOnDisk(later, isLast);
    releasableGroups(project, later.settings);
    return project;
  });
}
