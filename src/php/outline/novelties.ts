import { addTo } from '../../collections.js';
import { childOfType, fieldText, partsOf, placeAt, type SyntaxNode } from '../parser.js';
import type { Novelty } from './types.js';

/** A construct: the version that brought it, its name, the types of its nodes, and a test where not all of those are it. */
type Construct = [since: string, what: string, types: string, test?: (node: SyntaxNode) => unknown];

const has = (type: string) => (node: SyntaxNode) => childOfType(node, type);
const hasField = (field: string) => (node: SyntaxNode) => node.childForFieldName(field);
const isIn = (type: string) => (node: SyntaxNode) => node.parent?.type === type;
const reads = (pattern: RegExp) => (node: SyntaxNode) => pattern.test(node.text);
const endsInComma = (node: SyntaxNode): boolean => node.lastChild?.previousSibling?.type === ',';

function isAlone(type: SyntaxNode): boolean {
  return !/union|disjunctive/.test(type.parent?.type ?? '');
}

function isNewWithoutParentheses({ parent, startIndex }: SyntaxNode): boolean {
  const isUsed = /^(nullsafe_)?member_|^scoped_|^subscript_/.test(parent?.type ?? '');
  return isUsed && parent?.startIndex === startIndex;
}

// prettier-ignore
const CONSTRUCTS: Construct[] = [
  ['7.0', 'a return type', 'method_declaration function_definition', hasField('return_type')],
  ['7.0', 'the operator ??', '??'],
  ['7.0', 'an anonymous class', 'anonymous_class'],
  ['7.1', 'a nullable type', 'optional_type'],
  ['7.1', 'a constant with a visibility', 'const_declaration', has('visibility_modifier')],
  ['7.1', 'a catch of several classes', 'type_list', (node) => partsOf(node).length > 1],
  ['7.3', 'a comma after the last argument', 'arguments', endsInComma],
  ['7.4', 'a typed property', 'property_declaration', hasField('type')],
  ['7.4', 'an arrow function', 'arrow_function'],
  ['7.4', 'the operator ??=', '??='],
  ['7.4', 'unpacking in an array', 'variadic_unpacking', isIn('array_element_initializer')],
  ['7.4', 'a number with underscores', 'integer float', reads(/_/)],
  ['8.0', 'a union type', 'union_type'],
  ['8.0', 'the type mixed', 'primitive_type', reads(/^mixed$/i)],
  ['8.0', 'the type static', 'named_type', reads(/^static$/i)],
  ['8.0', 'a promoted parameter', 'property_promotion_parameter'],
  ['8.0', 'match', 'match_expression'],
  ['8.0', 'the operator ?->', '?->'],
  ['8.0', 'a named argument', 'argument', hasField('name')],
  ['8.0', 'throw as an expression', 'throw_expression', (node) => !isIn('expression_statement')(node)],
  ['8.0', 'a catch without a variable', 'catch_clause', (node) => !hasField('name')(node)],
  ['8.0', 'a comma after the last parameter', 'formal_parameters anonymous_function_use_clause', endsInComma],
  ['8.0', '::class on an object', 'class_constant_access_expression', reads(/^\$.*::\s*class$/is)],
  ['8.1', 'an enum', 'enum_declaration'],
  ['8.1', 'a readonly property', 'readonly_modifier', (node) => /^property/.test(node.parent?.type ?? '')],
  ['8.1', 'a callable made with (...)', 'variadic_placeholder'],
  ['8.1', 'an intersection type', 'intersection_type'],
  ['8.1', 'the type never', 'bottom_type'],
  ['8.1', 'a final constant', 'const_declaration', has('final_modifier')],
  ['8.1', 'new as a default value', 'object_creation_expression', (node) => /_parameter$/.test(node.parent?.type ?? '')],
  ['8.1', 'an octal number with 0o', 'integer', reads(/^0o/i)],
  ['8.2', 'a readonly class', 'readonly_modifier', isIn('class_declaration')],
  ['8.2', 'an intersection within a union', 'disjunctive_normal_form_type', has('intersection_type')],
  ['8.2', 'the type true', 'primitive_type', reads(/^true$/i)],
  ['8.2', 'false or null as a type of its own', 'primitive_type', (node) => reads(/^(false|null)$/i)(node) && isAlone(node)],
  ['8.2', 'a constant in a trait', 'const_declaration', (node) => node.parent?.parent?.type === 'trait_declaration'],
  ['8.3', 'a typed constant', 'const_declaration', hasField('type')],
  ['8.3', 'a constant with a computed name', 'class_constant_access_expression', reads(/\}$/)],
  ['8.4', 'a property hook', 'property_hook_list'],
  ['8.4', 'a visibility for writing', 'operation'],
  ['8.4', 'new without parentheses around it', 'object_creation_expression', isNewWithoutParentheses],
  ['8.5', 'the operator |>', '|>'],
];

/** The functions that each version added to the extensions that every PHP has. */
const FUNCTIONS_BY_VERSION = {
  '7.3': 'array_key_first array_key_last hrtime is_countable',
  '7.4': 'get_mangled_object_vars mb_str_split password_algos',
  '8.0':
    'fdiv get_debug_type get_resource_id preg_last_error_msg str_contains str_ends_with str_starts_with',
  '8.1': 'array_is_list enum_exists fdatasync fsync',
  '8.2': 'ini_parse_quantity memory_reset_peak_usage',
  '8.3': 'json_validate mb_str_pad str_decrement str_increment',
  '8.4':
    'array_all array_any array_find array_find_key fpow mb_lcfirst mb_ltrim mb_rtrim mb_trim mb_ucfirst',
  '8.5': 'array_first array_last get_error_handler get_exception_handler',
};

export const NEWER_FUNCTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries(FUNCTIONS_BY_VERSION).flatMap(([since, names]) =>
    names.split(' ').map((name) => [name, since] as const),
  ),
);

const BY_TYPE = new Map<string, Construct[]>();
for (const construct of CONSTRUCTS)
  for (const type of construct[2].split(' ')) addTo(BY_TYPE, type, construct);

/** The types of the nodes that `noveltiesOf` knows. */
export const NOVEL_TYPES = [...BY_TYPE.keys()];

/** What older versions of PHP lack of one node. */
export function noveltiesOf(node: SyntaxNode, type: string): Novelty[] {
  if (type === 'function_call_expression') {
    const name = fieldText(node, 'function').replace(/^\\/, '').toLowerCase();
    const since = NEWER_FUNCTIONS.get(name);
    return since ? [{ what: `${name}()`, since, ...placeAt(node) }] : [];
  }
  return (BY_TYPE.get(type) ?? [])
    .filter(([, , , test]) => !test || test(node))
    .map(([since, what]) => ({ what, since, ...placeAt(node) }));
}
