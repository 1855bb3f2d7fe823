import { evaluate } from './evaluate.js';
import { Names } from './names.js';
import { lineOf, parse, unsupported, type Node, type NodeOf } from './syntax.js';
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
  readStatements(
    parse(source),
    { ...surroundings, names: new Names(), variables: new Map() },
    script,
  );
  return script;
}

function readStatements(statements: Node[], scope: Scope, script: Script): void {
  for (const node of statements) {
    if (node.kind === 'namespace') {
      const names = new Names([node.name].flat().join(''));
      readStatements(node.children, { ...scope, names }, script);
    } else if (node.kind === 'declare') {
      readStatements(node.children, scope, script);
    } else if (node.kind === 'usegroup') {
      scope.names.import(node);
    } else if (node.kind === 'class') {
      script.classes.push({ name: scope.names.qualify(node.name.name), node, scope });
    } else if (script.returned || node.kind === 'inline' || node.kind === 'noop') {
      continue;
    } else if (node.kind === 'return') {
      script.returned = { value: node.expr && evaluate(node.expr, scope), line: lineOf(node) };
    } else if (node.kind === 'expressionstatement') {
      evaluate(node.expression, scope);
    } else {
      throw unsupported(node);
    }
  }
}
