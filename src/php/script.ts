import { quote } from '../errors.js';
import { evaluate } from './evaluate.js';
import { Names } from './names.js';
import {
  childOfType,
  fieldText,
  importsOf,
  lineAt,
  partsOf,
  withSyntaxTree,
  type SyntaxNode,
} from './parser.js';
import { other, readExpression } from './read-expression.js';
import { PhpError, unsupported, type Initialised, type Node, type NodeOf } from './syntax.js';
import type { Scope, Surroundings, Value } from './values.js';

const WITHOUT_EFFECT = [
  'php_tag',
  'php_end_tag',
  'text',
  'text_interpolation',
  'empty_statement',
  'declare_directive',
];

/** The statements of a PHP file, as plain data. Throws a `PhpError` at a syntax error. */
function parse(source: string): Node[] {
  return withSyntaxTree(source.replace(/^\uFEFF/, ''), (root) => {
    if (root.hasError) throw syntaxError(root);
    try {
      return readStatements(root);
    } catch (error) {
      if (error instanceof RangeError) throw new PhpError(1, 'this code is nested too deeply');
      throw error;
    }
  });
}

function syntaxError(root: SyntaxNode): PhpError {
  let node = root;
  for (let inner; (inner = node.children.find((child) => child.hasError));) node = inner;
  const [start = ''] = node.text.split(/\r?\n/);
  const detail = node.isMissing ? `${quote(node.type)} is missing` : `near ${quote(start)}`;
  return new PhpError(lineAt(node), `this is not valid PHP (${detail})`);
}

function readStatements(block: SyntaxNode | null): Node[] {
  return partsOf(block).flatMap(readStatement);
}

function readStatement(node: SyntaxNode): Node | Node[] {
  if (WITHOUT_EFFECT.includes(node.type)) return [];
  const line = lineAt(node);
  const name = fieldText(node, 'name');
  const body = (): Node[] => readStatements(node.childForFieldName('body'));
  const [first] = partsOf(node);
  switch (node.type) {
    case 'namespace_definition':
      return [{ kind: 'namespace', line, name }, ...body()];
    case 'declare_statement':
    case 'compound_statement':
      return readStatements(node);
    case 'namespace_use_declaration':
      return { kind: 'imports', line, classes: importsOf(node) };
    case 'expression_statement':
      return { kind: 'expression', line, expression: readExpression(first ?? node) };
    case 'return_statement':
      return { kind: 'return', line, value: first && readExpression(first) };
    case 'class_declaration': {
      const [parent] = partsOf(childOfType(node, 'base_clause'));
      return { kind: 'class', line, name, extends: parent?.text, body: body() };
    }
    case 'method_declaration':
      return { kind: 'method', line, name, body: body() };
    case 'const_declaration':
      return { kind: 'constants', line, entries: readEntries(node, 'const_element') };
    case 'property_declaration':
      // A hook would run code whenever the property is used.
      if (childOfType(node, 'property_hook_list')) return other(node);
      return { kind: 'properties', line, entries: readEntries(node, 'property_element') };
    default:
      return other(node);
  }
}

function readEntries(declaration: SyntaxNode, type: string): Initialised[] {
  return partsOf(declaration)
    .filter((part) => part.type === type)
    .map(partsOf)
    .map(([name, value]) => ({
      name: name?.text.replace(/^\$/, '') ?? '',
      value: value && readExpression(value),
    }));
}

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
