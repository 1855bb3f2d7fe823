import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { messageOf, quote, UserError } from '../errors.js';
import { isFolder } from '../files.js';
import { afeefaRecipe, INSTALL_FILE } from './afeefa-recipe.js';
import { Boundary } from './boundary.js';
import { isObject, parseManifest, valueAt } from './composer-json.js';
import { planOf, type Bounds, type Plan, type Recipe, type RecipeStep } from './plan.js';

const ORIGIN = 'composer.json, extra.composer-release.setup';

export interface InstallAction {
  package: string;
  /** The package's folder, absolute. */
  packageRoot: string;
  installed: boolean;
  /** Why it cannot be run, as a whole message. */
  problem?: string;
}

type ActionReading = { installed: boolean } & (
  { plan: Plan; problem?: never } | { plan?: never; problem: string }
);

/** What a package's action would do to the project as it is now. Changes nothing. */
export function readAction(name: string, packageRoot: string, project: Boundary): ActionReading {
  let installed = false;
  try {
    const source = new Boundary(packageRoot, 'package');
    const manifest = parseManifest(source.readText('composer.json'));
    const declaration = declarationIn(manifest);
    const recipe =
      declaration === undefined
        ? afeefaRecipe(source, manifest, project.root)
        : declaredRecipe(declaration, name, { source, project });
    installed = fs.existsSync(project.resolve(recipe.marker));
    return { installed, plan: planOf(recipe, { source, project }) };
  } catch (error) {
    return {
      installed,
      problem: `The install action of ${quote(name)} cannot be run: ${messageOf(error)}. Mend that, set the package up by hand, or have it list its files in extra.composer-release.setup.`,
    };
  }
}

function declarationIn(manifest: unknown): unknown {
  return valueAt(manifest, 'extra', 'composer-release', 'setup');
}

/** The action in `extra.composer-release.setup`. */
function declaredRecipe(declaration: unknown, name: string, { source, project }: Bounds): Recipe {
  const stepOf = ([target, template]: [string, unknown]): RecipeStep => {
    if (!target || !template || typeof template !== 'string') {
      throw new UserError(`${ORIGIN}: ${quote(target)} needs the path of a template as its value`);
    }
    return {
      origin: ORIGIN,
      path: path.resolve(project.root, target),
      template: path.resolve(source.root, template),
    };
  };
  return {
    marker: path.join(project.root, '.composer-release', name, '.installed'),
    steps() {
      const files = valueAt(declaration, 'files');
      if (isObject(declaration) && isObject(files) && Object.keys(declaration).length === 1) {
        return Object.entries(files).map(stepOf);
      }
      throw new UserError(
        `${ORIGIN}: expected exactly { "files": { "path/in/project": "template/in/package" } }`,
      );
    },
  };
}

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
    return { project, manifest: parseManifest(project.readText('composer.json')) };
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
  if (!isFolder(folder)) return [];
  // Follows symlinks, which is how Composer installs from a path repository.
  return fs
    .readdirSync(folder)
    .filter((name) => isFolder(path.join(folder, name)))
    .sort();
}

function offersAction(name: string, folder: string): boolean {
  let text: string | undefined;
  try {
    text = new Boundary(folder, 'package').readText('composer.json');
    const manifest = parseManifest(text);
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
