import fs from 'node:fs';
import path from 'node:path';
import { messageOf, quote, UserError } from '../errors.js';
import { entryAt, type Boundary } from './boundary.js';

/** One thing to create. Paths are absolute, and not yet checked. */
export interface RecipeStep {
  /** Where the package asks for it, for messages. */
  origin: string;
  path: string;
  /** A file or folder to copy. */
  template?: string;
  content?: string;
  folder?: boolean;
}

/** An install action, whichever way its package declares it. */
export interface Recipe {
  /** The file whose presence means that the action has run. */
  marker: string;
  /** Reads the steps on demand, so that an action whose steps are unreadable can still count as installed. */
  steps(): RecipeStep[];
}

/** `path` is real, absolute and inside the project. */
export type Creation =
  | { kind: 'folder'; path: string }
  /** Without `content` the file only has to exist, as a log does. */
  | { kind: 'file'; path: string; content?: string | Uint8Array; executable?: boolean };

export interface Plan {
  creations: Creation[];
  marker: string;
}

export interface Bounds {
  source: Boundary;
  project: Boundary;
}

/** Reads every template and checks every target, so that an action is never half run. */
export function planOf(recipe: Recipe, bounds: Bounds): Plan {
  const planned = new Map<string, Creation>();
  const kinds = new Map<string, Creation['kind']>();
  for (const step of recipe.steps()) {
    try {
      for (const creation of creationsOf(step, bounds, [])) {
        claim(creation, kinds, bounds.project);
        planned.set(creation.path, creation);
      }
    } catch (error) {
      throw new UserError(`${step.origin}: ${messageOf(error)}`);
    }
  }
  const marker = bounds.project.resolve(recipe.marker);
  claim({ kind: 'file', path: marker }, kinds, bounds.project);
  return { creations: [...planned.values()], marker };
}

function creationsOf(step: RecipeStep, bounds: Bounds, copying: string[]): Creation[] {
  const target = bounds.project.resolve(step.path);
  if (step.template === undefined) {
    const content = step.content || undefined;
    return [
      step.folder ? { kind: 'folder', path: target } : { kind: 'file', path: target, content },
    ];
  }

  const template = bounds.source.resolve(step.template);
  const entry = entryAt(template);
  if (entry?.isFile()) {
    const executable = (entry.mode & 0o100) !== 0;
    return [{ kind: 'file', path: target, content: fs.readFileSync(template), executable }];
  }
  const shown = quote(bounds.source.relative(step.template));
  if (!entry?.isDirectory()) throw new UserError(`the template ${shown} is not in the package`);
  if (copying.includes(template)) throw new UserError(`the template ${shown} contains itself`);
  const inside = fs
    .readdirSync(template)
    .sort()
    .flatMap((name) => {
      const child = { ...step, path: path.join(target, name), template: path.join(template, name) };
      return creationsOf(child, bounds, [...copying, template]);
    });
  return [{ kind: 'folder', path: target }, ...inside];
}

/** Refuses a path that would have to be both a file and a folder. */
function claim(creation: Creation, kinds: Map<string, Creation['kind']>, project: Boundary): void {
  let { kind, path: file } = creation;
  for (;;) {
    const entry = entryAt(file);
    const onDisk = entry && (entry.isDirectory() ? 'folder' : 'file');
    const present = onDisk ?? kinds.get(file);
    if (present && present !== kind) {
      throw new UserError(
        `${quote(project.relative(file))} has to be a ${kind}, but is a ${present}`,
      );
    }
    if (present) return;
    kinds.set(file, kind);
    [kind, file] = ['folder', path.dirname(file)];
  }
}
