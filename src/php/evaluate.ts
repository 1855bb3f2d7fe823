import path from 'node:path';
import { callFunction, callPathMethod, withSlashes } from './functions.js';
import { namesClass } from './names.js';
import { interpolatedString, quotedString } from './strings.js';
import { lineOf, PhpError, unsupported, type Node, type NodeOf } from './syntax.js';
import { Builder, type Scope, type Value } from './values.js';

const CONSTANTS = new Map([
  ['DIRECTORY_SEPARATOR', '/'],
  ['PHP_EOL', '\n'],
]);

// A few lines that double a value again and again would otherwise use up the memory.
const LONGEST_VALUE = 1_000_000;

/** The value of an expression. Anything that is not known here is a `PhpError`. */
export function evaluate(node: Node, scope: Scope): Value {
  const value = compute(node, scope);
  if (value === undefined) throw unsupported(node, describe(node));
  if ((typeof value === 'string' || Array.isArray(value)) && value.length > LONGEST_VALUE) {
    throw new PhpError(lineOf(node), 'this value is too long');
  }
  return value;
}

function compute(node: Node, scope: Scope): Value | undefined {
  switch (node.kind) {
    case 'string':
      return quotedString(node);
    case 'encapsed':
      return interpolatedString(node, (part) => textOf(part, scope));
    case 'nowdoc':
    case 'boolean':
      return node.value;
    case 'number':
      return Number(node.value);
    case 'nullkeyword':
      return null;
    case 'array':
      return arrayOf(node, scope);
    case 'bin':
      return node.type === '.' ? textOf(node.left, scope) + textOf(node.right, scope) : undefined;
    case 'magic':
      return magicConstant(node.value.toUpperCase(), scope);
    case 'name':
      return CONSTANTS.get(node.name.replace(/^\\/, ''));
    case 'variable':
      return typeof node.name === 'string' ? scope.variables.get(node.name) : undefined;
    case 'assign':
      return assign(node, scope);
    case 'propertylookup':
      return isThis(node.what) ? scope.self?.properties.get(memberName(node)) : undefined;
    case 'staticlookup':
      return classConstant(node, scope);
    case 'call':
      return call(node, scope);
    default:
      return undefined;
  }
}

export function isThis(node: Node): boolean {
  return node.kind === 'variable' && node.name === 'this';
}

/** The name after `->` or `::`; empty when it is computed. */
export function memberName({ offset }: { offset: Node }): string {
  return offset.kind === 'identifier' ? offset.name : '';
}

function textOf(node: Node, scope: Scope): string {
  const value = evaluate(node, scope);
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw new PhpError(lineOf(node), 'expected a string');
}

function magicConstant(name: string, { file }: Scope): string | undefined {
  if (name === '__DIR__') return withSlashes(path.dirname(file));
  return name === '__FILE__' ? withSlashes(file) : undefined;
}

/** Arrays are only ever iterated, so a key matters only when it replaces an earlier entry. */
function arrayOf(node: NodeOf<'array'>, scope: Scope): Value[] {
  const entries = new Map<unknown, Value[]>();
  for (const item of node.items) {
    if (item.kind !== 'entry') throw new PhpError(lineOf(node), 'this array has an empty entry');
    const key = item.key ? textOf(item.key, scope) : item;
    const value = evaluate(item.value, scope);
    entries.set(key, item.unpack && Array.isArray(value) ? value : [value]);
  }
  return [...entries.values()].flat();
}

function assign(node: NodeOf<'assign'>, scope: Scope): Value | undefined {
  const { left, operator } = node;
  const appends = left.kind === 'offsetlookup' && !left.offset;
  const target = appends ? left.what : left;
  if (operator !== '=' || target.kind !== 'variable' || typeof target.name !== 'string') {
    return undefined;
  }
  const value = evaluate(node.right, scope);
  const list = appends ? (scope.variables.get(target.name) ?? []) : [];
  if (!Array.isArray(list)) return undefined;
  scope.variables.set(target.name, appends ? [...list, value] : value);
  return value;
}

function classConstant(node: NodeOf<'staticlookup'>, scope: Scope): Value | undefined {
  const name = memberName(node);
  if (node.what.kind === 'selfreference' || node.what.kind === 'staticreference') {
    return scope.self?.constants.get(name);
  }
  if (node.what.kind !== 'name' || name.toLowerCase() !== 'class') return undefined;
  return scope.names.resolve(node.what);
}

function call(node: NodeOf<'call'>, scope: Scope): Value | undefined {
  const { what } = node;
  const args = (): Value[] => node.arguments.map((argument) => evaluate(argument, scope));
  if (what.kind === 'name') {
    return callFunction(what.name.replace(/^\\/, '').toLowerCase(), args(), scope.cwd);
  }
  if (what.kind === 'staticlookup' && what.what.kind === 'name') {
    const className = scope.names.resolve(what.what);
    const method = memberName(what).toLowerCase();
    const values = args();
    return namesClass(className, scope.fluent.name) && scope.fluent.factories.includes(method)
      ? new Builder(method, lineOf(node))
      : callPathMethod(className, method, values);
  }
  if (what.kind === 'propertylookup' && !isThis(what.what)) {
    const object = evaluate(what.what, scope);
    const method = memberName(what).toLowerCase();
    if (object instanceof Builder && scope.fluent.setters.includes(method)) {
      return object.set(method, args()[0], lineOf(node));
    }
  }
  return undefined;
}

/** Names a call, variable or constant as its author wrote it. */
function describe(node: Node): string | undefined {
  switch (node.kind) {
    case 'call':
      return `${describe(node.what) ?? 'this call'}()`;
    case 'name':
      return node.name;
    case 'magic':
      return node.value;
    case 'variable':
      return typeof node.name === 'string' ? `$${node.name}` : undefined;
    case 'propertylookup':
      return `${isThis(node.what) ? '$this' : ''}->${memberName(node)}`;
    case 'staticlookup':
      return `${describe(node.what) ?? node.what.kind.replace('reference', '')}::${memberName(node)}`;
    default:
      return undefined;
  }
}
