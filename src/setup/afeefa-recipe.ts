import path from 'node:path';
import { evaluate } from '../php/evaluate.js';
import { withSlashes } from '../php/functions.js';
import { sameName } from '../php/names.js';
import type { DeclaredClass } from '../php/script.js';
import { isThis, PhpError, unsupported, type Node } from '../php/syntax.js';
import { buildersIn, type Builder, type Scope, type Value } from '../php/values.js';
import { FILES, findInstallClass, inPhpFile } from './afeefa-class.js';
import type { Boundary } from './boundary.js';
import type { Recipe, RecipeStep } from './recipe.js';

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

/** The object as the base class leaves it before it calls `install()`. */
function instantiate(
  { node, scope: outer }: DeclaredClass,
  packageRoot: string,
): { scope: Scope; configPath: string } {
  if (!node.extends || !sameName(outer.names.resolve(node.extends), BASE_CLASS)) {
    throw new PhpError(node.line, `the class does not directly extend ${BASE_CLASS}`);
  }
  const constants = new Map<string, Value>();
  const properties = new Map<string, Value>();
  const scope: Scope = { ...outer, variables: new Map(), self: { constants, properties } };
  for (const member of node.body) {
    for (const { name, value } of member.kind === 'constants' ? member.entries : []) {
      constants.set(name, value ? evaluate(value, scope) : null);
    }
  }
  for (const member of node.body) {
    for (const { name, value } of member.kind === 'properties' ? member.entries : []) {
      properties.set(name, value ? evaluate(value, scope) : null);
    }
  }

  const folder = properties.get('configFolderName');
  if (typeof folder !== 'string') {
    throw new PhpError(node.line, 'the class does not set $configFolderName to a string');
  }
  const paths = {
    packageRoot,
    packageConfigPath: path.join(packageRoot, '.afeefa', folder),
    projectRoot: scope.cwd,
    projectConfigPath: path.join(scope.cwd, '.afeefa', folder),
  };
  for (const [name, value] of Object.entries(paths)) properties.set(name, withSlashes(value));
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
