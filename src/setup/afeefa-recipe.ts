import path from 'node:path';
import { quote } from '../errors.js';
import { withSlashes } from '../paths.js';
import { evaluate } from '../php/evaluate.js';
import { sameName } from '../php/names.js';
import { readScript, type DeclaredClass, type Script } from '../php/script.js';
import { inPhpFile, isThis, PhpError, unsupported, type Node } from '../php/syntax.js';
import {
  buildersIn,
  type Builder,
  type FluentClass,
  type Scope,
  type Value,
} from '../php/values.js';
import type { Boundary } from './boundary.js';
import { isObject, valueAt } from './composer-json.js';
import type { Recipe, RecipeStep } from './plan.js';

export const INSTALL_FILE = '.afeefa/package/install/install.php';

const FILES: FluentClass = {
  name: 'Afeefa\\Component\\Package\\Files\\Files',
  factories: ['file', 'folder'],
  // afeefa/package-manager accepts writable(), and replacements in template(), and uses neither.
  setters: ['path', 'template', 'content', 'writable'],
};

const BASE_CLASS = 'Afeefa\\Component\\Package\\Actions\\Install';

/** The action in an afeefa/package-manager `install.php`, worked out without running it. */
export function afeefaRecipe(source: Boundary, manifest: unknown, projectRoot: string): Recipe {
  const declared = findInstallClass(source, manifest, projectRoot);
  const file = source.relative(declared.scope.file);
  const { scope, configPath } = inPhpFile(file, () => instantiate(declared, source.root));
  return {
    marker: path.join(configPath, '.installed'),
    steps: () => inPhpFile(file, () => scriptsOf(declared.node.body, scope, file)),
  };
}

/** The class that install.php returns, from that file or from where PSR-4 puts it. */
function findInstallClass(source: Boundary, manifest: unknown, cwd: string): DeclaredClass {
  const load = (file: string): Script | undefined => {
    const text = source.readText(file);
    if (text === undefined) return undefined;
    const surroundings = { file: source.resolve(file), cwd, fluent: FILES };
    return inPhpFile(file, () => readScript(text, surroundings));
  };

  const script = load(INSTALL_FILE);
  return inPhpFile(INSTALL_FILE, () => {
    const { value, line = 1 } = script?.returned ?? {};
    if (typeof value !== 'string')
      throw new PhpError(line, 'the file does not return a class name');
    const name = value.replace(/^\\/, '');
    const classIn = (candidate?: Script): DeclaredClass | undefined =>
      candidate?.classes.find((declared) => sameName(declared.name, name));

    let found = classIn(script);
    for (const file of psr4Files(name, manifest)) found ??= classIn(load(file));
    if (found) return found;
    throw new PhpError(
      line,
      `the class ${quote(name)} is neither here nor in the package's PSR-4 folders`,
    );
  });
}

function psr4Files(className: string, manifest: unknown): string[] {
  return ['autoload', 'autoload-dev']
    .map((section) => valueAt(manifest, section, 'psr-4'))
    .flatMap((prefixes) => (isObject(prefixes) ? Object.entries(prefixes) : []))
    .filter(([prefix]) => className.startsWith(prefix))
    .sort(([left], [right]) => right.length - left.length)
    .flatMap(([prefix, folders]) => {
      const file = `${className.slice(prefix.length).replaceAll('\\', '/')}.php`;
      const names = [folders].flat().filter((folder) => typeof folder === 'string');
      return names.map((folder) => path.posix.join(folder, file));
    });
}

/** The object as the base class leaves it before it calls `install()`. */
function instantiate(
  { node, scope: outer }: DeclaredClass,
  packageRoot: string,
): { scope: Scope; configPath: string } {
  if (!node.extends || !sameName(outer.names.resolve(node.extends), BASE_CLASS)) {
    throw new PhpError(node.line, `the class does not directly extend ${BASE_CLASS}`);
  }
  const self = { constants: new Map<string, Value>(), properties: new Map<string, Value>() };
  const scope: Scope = { ...outer, variables: new Map(), self };
  // Constants come first, since a property may use one that is declared below it.
  for (const kind of ['constants', 'properties'] as const) {
    const entries = node.body.flatMap((member) => (member.kind === kind ? member.entries : []));
    for (const { name, value } of entries)
      self[kind].set(name, value ? evaluate(value, scope) : null);
  }

  const folder = self.properties.get('configFolderName');
  if (typeof folder !== 'string') {
    throw new PhpError(node.line, 'the class does not set $configFolderName to a string');
  }
  const paths = {
    packageRoot,
    packageConfigPath: path.join(packageRoot, '.afeefa', folder),
    projectRoot: scope.cwd,
    projectConfigPath: path.join(scope.cwd, '.afeefa', folder),
  };
  for (const [name, value] of Object.entries(paths)) self.properties.set(name, withSlashes(value));
  return { scope, configPath: paths.projectConfigPath };
}

function scriptsOf(members: Node[], scope: Scope, file: string): RecipeStep[] {
  const install = members.find((member) => isMethod(member, 'install'));
  const statements = install?.kind === 'method' ? install.body : [];
  const steps: RecipeStep[] = [];
  for (const statement of statements) {
    if (statement.kind === 'return' && !statement.value) break;
    steps.push(...filesOf(statement, scope).map((entry) => stepOf(entry, scope.cwd, file)));
  }

  // Refuses any other method, since it might override one that the base class calls.
  for (const member of members) {
    const holdsData = member.kind === 'constants' || member.kind === 'properties';
    if (holdsData || member === install || isMethod(member, 'getActionTitle')) continue;
    throw unsupported(member);
  }
  return steps;
}

function isMethod(member: Node, name: string): boolean {
  return member.kind === 'method' && sameName(member.name, name);
}

function filesOf(statement: Node, scope: Scope): Builder[] {
  if (statement.kind !== 'expression') throw unsupported(statement);
  const { expression } = statement;
  if (expression.kind === 'call') {
    const { what, arguments: args } = expression;
    const callsParent =
      what.kind === 'staticlookup' &&
      what.what.kind === 'name' &&
      sameName(what.what.name, 'parent');
    const callsOwn = what.kind === 'propertylookup' && isThis(what.what);
    if (callsParent || callsOwn) {
      const method = what.member.toLowerCase();
      // The base class's install() is empty.
      if (callsParent && method === 'install' && args.length === 0) return [];
      if (method === 'createfiles') {
        const [list] = args.map((argument) => evaluate(argument, scope));
        return buildersIn(list, FILES, expression.line);
      }
    }
  }
  evaluate(expression, scope);
  return [];
}

function stepOf(entry: Builder, cwd: string, file: string): RecipeStep {
  const template = entry.text('template');
  return {
    origin: `${file}, line ${entry.line}`,
    path: path.resolve(cwd, entry.requiredText('path')),
    template: template ? path.resolve(cwd, template) : undefined,
    content: entry.text('content'),
    folder: entry.factory === 'folder',
  };
}
