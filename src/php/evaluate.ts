import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { withSlashes } from '../paths.js';
import { namesClass } from './names.js';
import { isThis, PhpError, unsupported, type Node, type NodeOf } from './syntax.js';
import { Builder, type Scope, type Value } from './values.js';

const ESCAPE = /\\([nrtvef\\$"])|\\u\{([\da-fA-F]+)\}|(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+/g;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };

/** Decodes a string literal. `textOf` gives the value of a variable in it. */
function stringValue(node: NodeOf<'string'>, textOf: (expression: Node) => string): string {
  const isBlock = node.style === 'heredoc' || node.style === 'nowdoc';
  return (isBlock ? withoutIndentation(node.parts) : node.parts)
    .map((part) => (typeof part === 'string' ? unescape(part, node) : textOf(part)))
    .join('');
}

/** Takes the closing label's indentation, with which the last part ends, off every line. */
function withoutIndentation(parts: (string | Node)[]): (string | Node)[] {
  const last = parts.at(-1);
  if (typeof last !== 'string') return parts;
  const labelLine = last.lastIndexOf('\n') + 1;
  const indentation = `[ \\t]{0,${last.length - labelLine}}`;
  return parts.with(-1, last.slice(0, labelLine).replace(/\r?\n$/, '')).map((part, index) => {
    const lineStart = index === 0 ? '(^|\\n)' : '(\\n)';
    return typeof part === 'string'
      ? part.replace(RegExp(lineStart + indentation, 'g'), '$1')
      : part;
  });
}

function unescape(text: string, node: NodeOf<'string'>): string {
  if (node.style === 'nowdoc') return text;
  if (node.style === 'single') return text.replace(/\\([\\'])/g, '$1');
  const inHeredoc = node.style === 'heredoc';
  return text.replace(ESCAPE, (escape, letter?: string, codePoint?: string) => {
    if (letter) return letter === '"' && inHeredoc ? escape : (CONTROLS[letter] ?? letter);
    if (codePoint) return String.fromCodePoint(parseInt(codePoint, 16));
    const codes = escape.split('\\').slice(1);
    const bytes = Buffer.from(
      codes.map((code) => Number(code[0] === 'x' ? `0${code}` : `0o${code}`)),
    );
    if (!isUtf8(bytes)) throw unsupported(node, 'a string that is not UTF-8');
    return bytes.toString();
  });
}

const CONSTANTS = new Map([
  ['DIRECTORY_SEPARATOR', '/'],
  ['PHP_EOL', '\n'],
]);

// A few lines that double a value again and again would otherwise use up the memory.
const LONGEST_VALUE = 1_000_000;

/** The value of an expression. Anything that is not known here is a `PhpError`. */
export function evaluate(node: Node, scope: Scope): Value {
  const value = compute(node, scope);
  if (value === undefined) throw unsupported(node);
  if ((typeof value === 'string' || Array.isArray(value)) && value.length > LONGEST_VALUE) {
    throw new PhpError(node.line, 'this value is too long');
  }
  return value;
}

function compute(node: Node, scope: Scope): Value | undefined {
  switch (node.kind) {
    case 'string':
      return stringValue(node, (part) => textOf(part, scope));
    case 'literal':
      return node.value;
    case 'array':
      return arrayOf(node, scope);
    case 'concatenation':
      return textOf(node.left, scope) + textOf(node.right, scope);
    case 'name':
      return constant(node.name, scope);
    case 'variable':
      return scope.variables.get(node.name);
    case 'assign':
      return assign(node, scope);
    case 'propertylookup':
      return isThis(node.what) ? scope.self?.properties.get(node.member) : undefined;
    case 'staticlookup':
      return classConstant(node, scope);
    case 'call':
      return call(node, scope);
    default:
      return undefined;
  }
}

function textOf(node: Node, scope: Scope): string {
  const value = evaluate(node, scope);
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw new PhpError(node.line, 'expected a string');
}

function constant(name: string, { file }: Scope): string | undefined {
  if (name.toUpperCase() === '__DIR__') return withSlashes(path.dirname(file));
  if (name.toUpperCase() === '__FILE__') return withSlashes(file);
  return CONSTANTS.get(name.replace(/^\\/, ''));
}

/** Gives an array's values. Arrays are only iterated, so a key only serves to replace an earlier entry. */
function arrayOf(node: NodeOf<'array'>, scope: Scope): Value[] {
  const entries = new Map<unknown, Value[]>();
  for (const item of node.items) {
    const key = item.key ? textOf(item.key, scope) : item;
    const value = evaluate(item.value, scope);
    entries.set(key, item.isSpread && Array.isArray(value) ? value : [value]);
  }
  return [...entries.values()].flat();
}

function assign(node: NodeOf<'assign'>, scope: Scope): Value | undefined {
  const { variable, appends } = node;
  const value = evaluate(node.value, scope);
  const list = appends ? (scope.variables.get(variable) ?? []) : [];
  if (!Array.isArray(list)) return undefined;
  scope.variables.set(variable, appends ? [...list, value] : value);
  return value;
}

function classConstant({ what, member }: NodeOf<'staticlookup'>, scope: Scope): Value | undefined {
  if (what.kind !== 'name' || /^parent$/i.test(what.name)) return undefined;
  if (/^(self|static)$/i.test(what.name)) return scope.self?.constants.get(member);
  return member.toLowerCase() === 'class' ? scope.names.resolve(what.name) : undefined;
}

function call(node: NodeOf<'call'>, scope: Scope): Value | undefined {
  const { what, line } = node;
  const args = (): Value[] => node.arguments.map((argument) => evaluate(argument, scope));
  if (what.kind === 'name') {
    return callFunction(what.name.replace(/^\\/, '').toLowerCase(), args(), scope.cwd);
  }
  if (what.kind === 'staticlookup' && what.what.kind === 'name') {
    const className = scope.names.resolve(what.what.name);
    const method = what.member.toLowerCase();
    const values = args();
    return namesClass(className, scope.fluent.name) && scope.fluent.factories.includes(method)
      ? new Builder(method, line)
      : callPathMethod(className, method, values);
  }
  if (what.kind === 'propertylookup' && !isThis(what.what)) {
    const object = evaluate(what.what, scope);
    const method = what.member.toLowerCase();
    if (object instanceof Builder && scope.fluent.setters.includes(method)) {
      return object.set(method, args()[0], line);
    }
  }
  return undefined;
}

// The functions below only compute with paths; none of them looks at the disk.

const PATH_CLASSES = ['Symfony\\Component\\Filesystem\\Path', 'Webmozart\\PathUtil\\Path'];

/** The result of a built-in function, or undefined for one that is unknown or wrongly called. */
function callFunction(name: string, args: Value[], cwd: string): string | undefined {
  const [first, levels = 1] = args;
  if (name === 'getcwd' && args.length === 0) return withSlashes(cwd);
  if (typeof first !== 'string') return undefined;
  if (name === 'realpath') return withSlashes(path.resolve(cwd, first));
  if (name === 'dirname' && typeof levels === 'number' && levels >= 1) {
    let folder = first;
    for (let left = Math.min(levels, first.length); left > 0; left--) folder = path.dirname(folder);
    return folder;
  }
  return undefined;
}

/** The result of `Path::join()` or `Path::canonicalize()`, or undefined for any other call. */
function callPathMethod(className: string, method: string, args: Value[]): string | undefined {
  if (!PATH_CLASSES.some((known) => namesClass(className, known))) return undefined;
  if (method !== 'join' && method !== 'canonicalize') return undefined;
  // Webmozart's join also takes its parts as one array.
  const parts = args.flat();
  if (!parts.every((part) => typeof part === 'string')) return undefined;
  return withSlashes(path.join(...parts.map(withSlashes))).replace(/(?<=[^:/])\/$/, '');
}
