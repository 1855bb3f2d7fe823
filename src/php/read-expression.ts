import { fieldText, isName, lineAt, partsOf, type SyntaxNode } from './parser.js';
import { PhpError, type Node, type NodeOf } from './syntax.js';

const DESCRIPTIONS: Record<string, string> = {
  anonymous_function: 'a closure',
  argument: 'a named argument',
  arrow_function: 'a closure',
  binary_expression: 'an operator other than "."',
  conditional_expression: 'a condition',
  function_definition: 'a function declaration',
  include_expression: 'including another file',
  include_once_expression: 'including another file',
  object_creation_expression: '"new"',
  require_expression: 'including another file',
  require_once_expression: 'including another file',
  scoped_property_access_expression: 'this class member',
  shell_command_expression: 'a shell command',
  subscript_expression: 'an array lookup',
  use_declaration: 'a trait',
};

const STRING_TEXT = ['string_content', 'escape_sequence', 'nowdoc_string'];

/** The node for code that cannot be evaluated. */
export function other(node: SyntaxNode): Node {
  const words = node.type.replace(/_(statement|expression|declaration)$/, '').replaceAll('_', ' ');
  return {
    kind: 'other',
    line: lineAt(node),
    description: DESCRIPTIONS[node.type] ?? `"${words}"`,
  };
}

/** Turns an expression of tree-sitter's tree into plain data. */
export function readExpression(node: SyntaxNode): Node {
  return readKnown(node) ?? other(node);
}

function readKnown(node: SyntaxNode): Node | undefined {
  const line = lineAt(node);
  const [first, second] = partsOf(node);
  if (isName(node) || node.type === 'relative_scope')
    return { kind: 'name', line, name: node.text };
  switch (node.type) {
    case 'parenthesized_expression':
    case 'by_ref':
      return first && readExpression(first);
    case 'integer':
    case 'float':
      return { kind: 'literal', line, value: numberOf(node.text) };
    case 'boolean':
      return { kind: 'literal', line, value: node.text.toLowerCase() === 'true' };
    case 'null':
      return { kind: 'literal', line, value: null };
    case 'string':
      return readString(node, 'single');
    case 'encapsed_string':
      return readString(node, 'double');
    case 'heredoc':
    case 'nowdoc':
      return readString(node, node.type);
    case 'variable_name':
    case 'dynamic_variable_name':
      return first?.type === 'name' ? { kind: 'variable', line, name: first.text } : undefined;
    case 'array_creation_expression':
      return readArray(node);
    case 'binary_expression':
      if (!first || !second || fieldText(node, 'operator') !== '.') return undefined;
      return {
        kind: 'concatenation',
        line,
        left: readExpression(first),
        right: readExpression(second),
      };
    case 'assignment_expression':
      return first && second && readAssignment(first, second);
    case 'member_access_expression':
      return readLookup(node, 'propertylookup');
    case 'class_constant_access_expression':
      return readLookup(node, 'staticlookup');
    case 'function_call_expression':
      return readCall(node, first && readExpression(first));
    case 'member_call_expression':
      return readCall(node, readLookup(node, 'propertylookup'));
    case 'scoped_call_expression':
      return readCall(node, readLookup(node, 'staticlookup'));
    default:
      return undefined;
  }
}

function numberOf(literal: string): number {
  return Number(literal.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o'));
}

function readString(node: SyntaxNode, style: NodeOf<'string'>['style']): Node {
  const { text, startIndex } = node;
  const isBlock = style === 'heredoc' || style === 'nowdoc';
  const body = isBlock ? node.childForFieldName('value') : node;
  const end = text.length - (isBlock ? fieldText(node, 'end_tag').length : 1);
  let start = text.search(isBlock ? /\n/ : /["']/) + 1;
  const parts: (string | Node)[] = [];
  for (const child of body?.children ?? []) {
    const isBrace = child.type === '{' || child.type === '}';
    if (!isBrace && (!child.isNamed || STRING_TEXT.includes(child.type))) continue;
    if (child.type !== '}') parts.push(text.slice(start, child.startIndex - startIndex));
    if (!isBrace) parts.push(readExpression(child));
    start = child.endIndex - startIndex;
  }
  return { kind: 'string', line: lineAt(node), style, parts: [...parts, text.slice(start, end)] };
}

function readArray(node: SyntaxNode): Node {
  const entries = partsOf(node);
  if (entries.length === 0 && node.children.some(({ type }) => type === ',')) {
    throw new PhpError(lineAt(node), 'this array has an empty entry');
  }
  const items = entries.map((entry) => {
    const [value = entry, key] = partsOf(entry).reverse();
    const spread = value.type === 'variadic_unpacking' ? partsOf(value)[0] : undefined;
    return {
      key: key && readExpression(key),
      value: readExpression(spread ?? value),
      isSpread: spread !== undefined,
    };
  });
  return { kind: 'array', line: lineAt(node), items };
}

function readAssignment(left: SyntaxNode, right: SyntaxNode): Node | undefined {
  const [list, index] = left.type === 'subscript_expression' ? partsOf(left) : [];
  const appends = list !== undefined && index === undefined;
  const target = readExpression(appends ? list : left);
  if (target.kind !== 'variable') return undefined;
  const value = readExpression(right);
  return { kind: 'assign', line: target.line, variable: target.name, appends, value };
}

function readLookup(node: SyntaxNode, kind: 'propertylookup' | 'staticlookup'): Node | undefined {
  const [what, member] = partsOf(node);
  if (!what || !member) return undefined;
  // In a chain of calls, the reader looks for the line of the member's name.
  const line = lineAt(kind === 'propertylookup' ? member : node);
  return { kind, line, what: readExpression(what), member: isName(member) ? member.text : '' };
}

function readCall(node: SyntaxNode, what: Node | undefined): Node | undefined {
  const args = partsOf(node.childForFieldName('arguments')).map((argument) => {
    const [value] = partsOf(argument);
    return value && !argument.childForFieldName('name') ? readExpression(value) : other(argument);
  });
  return what && { kind: 'call', line: what.line, what, arguments: args };
}
