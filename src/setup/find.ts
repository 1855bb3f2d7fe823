import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { messageOf, quote, UserError } from '../errors.js';
import { readAction, type InstallAction } from './action.js';
import { INSTALL_FILE } from './afeefa-class.js';
import { Boundary } from './boundary.js';
import { parseManifest, valueAt } from './composer-json.js';
import { declarationIn } from './declared-recipe.js';
import { isFolder } from '../files.js';

export type { InstallAction } from './action.js';

/** What Composer calls a root package without a name. */
const UNNAMED = '__root__';

/** The install actions of the root package, then those of its dependencies by name. */
export function findInstallActions(projectRoot: string): {
  actions: InstallAction[];
  reason?: string;
} {
  const { project, manifest } = openProject(projectRoot);
  const vendor = vendorFolder(project.root, manifest);
  const installed = foldersIn(vendor).flatMap((owner) =>
    foldersIn(path.join(vendor, owner)).map((name) => `${owner}/${name}`),
  );

  const packages = new Map<string, string>();
  if (hasAction(project.root, manifest)) packages.set(nameIn(manifest) ?? UNNAMED, project.root);
  for (const name of installed) {
    const folder = path.join(vendor, name);
    if (!packages.has(name) && offersAction(name, folder)) packages.set(name, folder);
  }

  const actions = [...packages].map(([name, packageRoot]) => {
    const { installed, problem } = readAction(name, packageRoot, project);
    return { package: name, packageRoot, installed, ...(problem && { problem }) };
  });
  if (actions.length > 0) return { actions };

  const where = quote(project.relative(vendor));
  const declaration = `extra.composer-release.setup or ${INSTALL_FILE}`;
  const reason =
    installed.length > 0
      ? `Neither the root package nor any package in ${where} has ${declaration}.`
      : `The root package has no ${declaration}, and no packages are installed in ${where}. Run "composer install" first, and run setup in the folder that holds composer.json.`;
  return { actions, reason };
}

function openProject(root: string): { project: Boundary; manifest: unknown } {
  try {
    const project = new Boundary(root, 'project');
    const manifest = parseManifest(project.readText('composer.json') ?? '{}', 'composer.json');
    return { project, manifest };
  } catch (error) {
    throw new UserError(
      `The project in ${quote(root)} cannot be read: ${messageOf(error)}. Mend that and run setup again.`,
    );
  }
}

function vendorFolder(root: string, manifest: unknown): string {
  const configured = process.env.COMPOSER_VENDOR_DIR || valueAt(manifest, 'config', 'vendor-dir');
  const folder = typeof configured === 'string' && configured ? configured : 'vendor';
  return path.resolve(root, folder.replace(/^(~|\$HOME)(?=[/\\])/, os.homedir));
}

function foldersIn(folder: string): string[] {
  // Follows symlinks, which is how Composer installs from a path repository.
  if (!isFolder(folder)) return [];
  return fs
    .readdirSync(folder)
    .filter((name) => isFolder(path.join(folder, name)))
    .sort();
}

function offersAction(name: string, folder: string): boolean {
  let text: string | undefined;
  try {
    text = new Boundary(folder, 'package').readText('composer.json');
    const manifest = parseManifest(text ?? '{}', 'composer.json');
    // Skips a copy such as vendor/acme/log-backup, whose manifest still names the original.
    return nameIn(manifest)?.toLowerCase() === name.toLowerCase() && hasAction(folder, manifest);
  } catch {
    // An unreadable manifest is reported as the action's problem, if there seems to be an action.
    return hasAction(folder, {}) || (text?.includes('"composer-release"') ?? false);
  }
}

function hasAction(folder: string, manifest: unknown): boolean {
  return declarationIn(manifest) !== undefined || fs.existsSync(path.join(folder, INSTALL_FILE));
}

function nameIn(manifest: unknown): string | undefined {
  const name = valueAt(manifest, 'name');
  return typeof name === 'string' && name ? name : undefined;
}
