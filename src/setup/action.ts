import fs from 'node:fs';
import { messageOf, quote } from '../errors.js';
import { afeefaRecipe } from './afeefa-recipe.js';
import { Boundary } from './boundary.js';
import { parseManifest } from './composer-json.js';
import { declarationIn, declaredRecipe } from './declared-recipe.js';
import { planOf, type Plan } from './plan.js';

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
    const manifest = parseManifest(source.readText('composer.json') ?? '{}', 'composer.json');
    const declaration = declarationIn(manifest);
    const recipe =
      declaration === undefined
        ? afeefaRecipe(source, manifest, project.root)
        : declaredRecipe(declaration, {
            name,
            packageRoot: source.root,
            projectRoot: project.root,
          });
    installed = fs.existsSync(project.resolve(recipe.marker));
    return { installed, plan: planOf(recipe, { source, project }) };
  } catch (error) {
    return {
      installed,
      problem: `The install action of ${quote(name)} cannot be run: ${messageOf(error)}. Mend that, set the package up by hand, or have it list its files in extra.composer-release.setup.`,
    };
  }
}
