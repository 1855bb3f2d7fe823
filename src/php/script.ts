import { evaluate } from './evaluate.js';
import { Names } from './names.js';
import { parse } from './read-statements.js';
import { unsupported, type NodeOf } from './syntax.js';
import type { Scope, Surroundings, Value } from './values.js';

export interface DeclaredClass {
  name: string;
  node: NodeOf<'class'>;
  scope: Scope;
}

export interface Script {
  classes: DeclaredClass[];
  returned?: { value: Value; line: number };
}

/** What including a PHP file would declare and return, worked out from its syntax tree alone. */
export function readScript(source: string, surroundings: Surroundings): Script {
  const script: Script = { classes: [] };
  let scope: Scope = { ...surroundings, names: new Names(), variables: new Map() };
  for (const node of parse(source)) {
    if (node.kind === 'namespace') {
      scope = { ...scope, names: new Names(node.name) };
    } else if (node.kind === 'imports') {
      scope.names.import(node.classes);
    } else if (node.kind === 'class') {
      script.classes.push({ name: scope.names.qualify(node.name), node, scope });
    } else if (script.returned) {
      continue;
    } else if (node.kind === 'return') {
      script.returned = { value: node.value ? evaluate(node.value, scope) : null, line: node.line };
    } else if (node.kind === 'expression') {
      evaluate(node.expression, scope);
    } else {
      throw unsupported(node);
    }
  }
  return script;
}
