import fs from 'node:fs';
import path from 'node:path';
import { messageOf, quote, UserError } from '../errors.js';
import { readAction, type InstallAction } from './action.js';
import { Boundary, entryAt } from './boundary.js';
import type { Creation } from './plan.js';

/** Paths are relative to the project. A folder's ends in a slash; the marker is not listed. */
export interface InstallResult {
  status: 'installed' | 'up-to-date' | 'planned';
  /** What was written, or would be. */
  files: string[];
  /** Files that were there already, and that only `reset` replaces. */
  kept: string[];
}

export function runInstallAction(
  action: InstallAction,
  options: { projectRoot: string; reset?: boolean; dryRun?: boolean },
): InstallResult {
  const project = new Boundary(options.projectRoot, 'project');
  // Read again, since an action that ran before this one may have changed the project.
  const { installed, plan, problem } = readAction(action.package, action.packageRoot, project);
  if (installed && !options.reset) return { status: 'up-to-date', files: [], kept: [] };
  if (!plan) throw new UserError(problem);

  const wanted = plan.creations.filter(
    (creation) => hasContent(creation) || !entryAt(creation.path),
  );
  const kept = new Set(options.reset ? [] : wanted.filter((creation) => entryAt(creation.path)));
  const due = wanted.filter((creation) => !kept.has(creation));
  const shown = ({ kind, path }: Creation): string =>
    project.relative(path) + (kind === 'folder' ? '/' : '');
  const listing = { files: due.map(shown), kept: [...kept].map(shown) };
  if (options.dryRun) return { status: 'planned', ...listing };

  // The marker comes last, so that running again finishes an action that failed midway.
  for (const creation of [...due, { kind: 'file', path: plan.marker } as const]) {
    try {
      create(creation);
    } catch (error) {
      throw new UserError(
        `Setting up ${quote(action.package)} could not write ${quote(shown(creation))} (${messageOf(error)}). Mend that and run setup again.`,
      );
    }
  }
  return { status: 'installed', ...listing };
}

function hasContent(creation: Creation): boolean {
  return creation.kind === 'file' && creation.content !== undefined;
}

function create(creation: Creation): void {
  if (creation.kind === 'folder') {
    fs.mkdirSync(creation.path, { recursive: true });
    return;
  }
  fs.mkdirSync(path.dirname(creation.path), { recursive: true });
  // Removes a hard link first, since writing in place would also change the file elsewhere.
  if ((entryAt(creation.path)?.nlink ?? 1) > 1) fs.rmSync(creation.path);
  const mode = creation.executable ? 0o777 : 0o666;
  fs.writeFileSync(creation.path, creation.content ?? '', { mode });
}
