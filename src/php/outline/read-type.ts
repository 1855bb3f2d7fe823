import { sameName, type Names } from '../names.js';
import { fieldText, type SyntaxNode } from '../parser.js';
import type { Parameter, Type } from './types.js';

const OWN_TYPES =
  /^(array|bool|callable|false|float|int|iterable|mixed|never|null|object|parent|self|static|string|true|void)$/i;
const STANDS_FOR: Record<string, Type> = {
  bool: ['true', 'false'],
  iterable: ['array', 'Traversable'],
};

/** Whether a name is one of PHP's own types, and so no class. */
export function isOwnType(name: string): boolean {
  return OWN_TYPES.test(name);
}

/** Reads a declared type. `self` is the class that the word stands for, where that is known. */
export function readType(
  node: SyntaxNode | null,
  names: Names,
  self: string | undefined,
): Type | undefined {
  if (!node) return undefined;
  const resolve = (name: string): string => {
    if (!isOwnType(name)) return names.resolve(name);
    return (sameName(name, 'self') && self) || name.toLowerCase();
  };
  return node.text
    .replace(/\/\*.*?\*\/|[\s()]/gs, '')
    .replace(/^\?/, 'null|')
    .split('|')
    .map((alternative) => alternative.split('&').map(resolve).sort().join('&'))
    .flatMap((each) => (Object.hasOwn(STANDS_FOR, each) ? (STANDS_FOR[each] ?? []) : each));
}

export function readParameter(node: SyntaxNode, names: Names, self: string | undefined): Parameter {
  const type = readType(node.childForFieldName('type'), names, self);
  const name = fieldText(node, 'name');
  return {
    name: name.replace(/^&\s*/, ''),
    type: type && defaultsToNull(node) ? [...type, 'null'] : type,
    isVariadic: node.type === 'variadic_parameter',
    isReference: name.startsWith('&') || !!node.childForFieldName('reference_modifier'),
  };
}

/** Whether a parameter's default makes its type nullable. */
export function defaultsToNull(parameter: SyntaxNode): boolean {
  return parameter.childForFieldName('default_value')?.type === 'null';
}
