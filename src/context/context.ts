import { diskFiles } from '../files.js';
import type { Environment } from '../git/process/environment.js';
import { discoverProject, type IsLast } from '../project/discover.js';
import { readLayout, type Layout } from '../project/layout.js';
import type { Project } from '../project/project.js';
import type { DoorReporter, Wording } from '../reporter.js';
import type { Secrets } from '../secrets.js';
import type { Configuration, Given } from '../settings/read-settings.js';
import type { WorkflowRun } from '../settings/workflow-run.js';
import type { Prompter } from './prompter.js';

/** What every command is given, with or without a git repository. */
export interface Context extends Configuration {
  /** The inputs or flags, before the config file is applied. */
  given: Given;
  /** The absolute working directory. */
  folder: string;
  /** The absolute path of the repository root, or `folder` outside a repository. */
  root: string;
  env: Environment;
  run: WorkflowRun;
  reporter: DoorReporter;
  wording: Wording;
  secrets: Secrets;
  signal: AbortSignal;
  hasTerminal: boolean;
  prompter?: Prompter;
  /** A person is at the keyboard, but would not see a question. */
  areQuestionsHidden?: boolean;

  /** Whether `working-directory` or `config` was given, and the project not just found. */
  isProjectNamed: boolean;
  /** Reads a file of the project's own settings, by its absolute path. */
  readFile: (file: string) => Uint8Array | undefined;
}

export function layoutOf(context: Context): Promise<Layout> {
  return readLayout(context, { ...context, serverUrl: context.run.serverUrl });
}

/** The project as it is on disk, committed or not. */
export async function projectOnDisk(context: Context, isLast?: IsLast): Promise<Project> {
  return discoverProject(diskFiles(context.root), await layoutOf(context), isLast);
}
