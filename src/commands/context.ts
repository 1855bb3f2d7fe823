import { diskFiles } from '../files.js';
import { discoverProject } from '../project/discover.js';
import { readLayout, type Layout } from '../project/layout.js';
import type { Configuration } from '../project/read-settings.js';
import type { RunContext } from '../release/options.js';
import type { Project } from '../release/project.js';
import type { Surroundings } from '../release/surroundings.js';

/** What a command is given. */
export interface Context extends Surroundings, Configuration {
  /** The absolute working directory. */
  folder: string;
  run: RunContext;
  hasTerminal: boolean;
}

export function layoutOf(context: Context): Promise<Layout> {
  return readLayout(context, { ...context, serverUrl: context.run.serverUrl });
}

/** The project as it is on disk, committed or not. */
export async function projectOnDisk(context: Context): Promise<Project> {
  return discoverProject(diskFiles(context.root), await layoutOf(context));
}
