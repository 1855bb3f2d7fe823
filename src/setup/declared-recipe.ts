import path from 'node:path';
import { quote, UserError } from '../errors.js';
import { isObject, valueAt } from './composer-json.js';
import type { Recipe, RecipeStep } from './recipe.js';

const ORIGIN = 'composer.json, extra.composer-release.setup';

export function declarationIn(manifest: unknown): unknown {
  return valueAt(manifest, 'extra', 'composer-release', 'setup');
}

/** The action in `extra.composer-release.setup`. */
export function declaredRecipe(
  declaration: unknown,
  place: { name: string; packageRoot: string; projectRoot: string },
): Recipe {
  const stepOf = ([target, template]: [string, unknown]): RecipeStep => {
    if (!target || !template || typeof template !== 'string') {
      throw new UserError(`${ORIGIN}: ${quote(target)} needs the path of a template as its value`);
    }
    return {
      origin: ORIGIN,
      path: path.resolve(place.projectRoot, target),
      template: path.resolve(place.packageRoot, template),
    };
  };
  return {
    marker: path.join(place.projectRoot, '.composer-release', place.name, '.installed'),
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
