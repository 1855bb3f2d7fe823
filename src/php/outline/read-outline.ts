import { Names, VERSION_TEST } from '../names.js';
import {
  fieldText,
  importsOf,
  isName,
  partsOf,
  placeAt,
  withMendedTree,
  type SyntaxNode,
} from '../parser.js';
import { NOVEL_TYPES, noveltiesOf } from './novelties.js';
import { isMarkedInternal, readClass } from './read-class.js';
import { defaultsToNull, isOwnType } from './read-type.js';
import type { ClassOutline, Outline } from './types.js';

const DECLARATIONS: Record<string, ClassOutline['kind']> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  trait_declaration: 'trait',
  enum_declaration: 'enum',
};
/** Nodes in which every name is a class that must exist. */
const CLASS_LISTS = ['base_clause', 'class_interface_clause', 'use_declaration'];
/** Nodes that start with the name of a class that must exist. */
const CLASS_FIRST = [
  'named_type',
  'object_creation_expression',
  'scoped_call_expression',
  'scoped_property_access_expression',
  'class_constant_access_expression',
];
const VISITED = new Set([
  'namespace_definition',
  'namespace_use_declaration',
  'function_definition',
  'function_call_expression',
  'attribute',
  'if_statement',
  'conditional_expression',
  // The classes of a `catch`.
  'type_list',
  ...Object.keys(DECLARATIONS),
  ...CLASS_LISTS,
  ...CLASS_FIRST,
  ...NOVEL_TYPES,
]);

const NEVER = /^\(\s*\\?(false|0)\s*\)$/i;
const GUARD = /^\\?(\w+_exists|defined|isInstalled|willBeAvailable)$/i;

function isClassKeyword(node: SyntaxNode): boolean {
  return node.type === 'class_constant_access_expression' && /::\s*class$/i.test(node.text);
}

/** The name that an argument gives as `A::class` or as a plain string. */
function nameIn(argument: SyntaxNode, names: Names): string | undefined {
  const value = partsOf(argument).at(-1);
  const [first] = partsOf(value);
  if (value && first && isClassKeyword(value)) {
    return isName(first) ? names.resolve(first.text) : undefined;
  }
  const [, , text] = /^(['"])\\*([\w\\/.:-]+)\1$/.exec(value?.text ?? '') ?? [];
  return text?.replaceAll('\\\\', '\\').replace(/::.*/, '');
}

/** Notes a call that tests for a class, or gives one a second name. */
function readCall(call: SyntaxNode, name: string, names: Names, outline: Outline): void {
  const isAlias = /^\\?class_alias$/i.test(name);
  if (!isAlias && !GUARD.test(name)) return;
  const args = partsOf(call.childForFieldName('arguments')).map((each) => nameIn(each, names));
  if (isAlias) outline.aliases.push({ original: args[0], alias: args[1] });
  else outline.guarded.push(...args.filter((each) => each !== undefined));
}

/** Whether a type is one of several that will do, so that PHP need not load it. */
function isOneOfSeveral({ parent }: SyntaxNode): boolean {
  return !!parent && (/^(optional|union|disjunctive)/.test(parent.type) || defaultsToNull(parent));
}

/** The names of the classes that a node needs. */
function classesNeededBy(node: SyntaxNode, type: string): SyntaxNode[] {
  if (CLASS_LISTS.includes(type)) return partsOf(node).filter(isName);
  if (!CLASS_FIRST.includes(type) || (type === 'named_type' && isOneOfSeveral(node))) return [];
  const first = node.firstNamedChild;
  return first && isName(first) && !isClassKeyword(node) && !isOwnType(first.text) ? [first] : [];
}

/** Whether what a node holds is for newer versions of PHP alone, which older ones never get to. */
function isForNewerPhp(node: SyntaxNode, type: string): boolean {
  if (type === 'class_declaration') return /\bAttribute\b/.test(fieldText(node, 'attributes'));
  return /^(if|conditional)_/.test(type) && VERSION_TEST.test(fieldText(node, 'condition'));
}

/** The members that do not parse. Undefined if something outside a member does not. */
function brokenMembers(node: SyntaxNode): SyntaxNode[] | undefined {
  const parts = node.children.filter(({ hasError }) => hasError);
  if (node.isError || parts.some(({ isMissing }) => isMissing)) return undefined;
  if (node.type.endsWith('declaration_list')) return parts;
  const found = parts.map(brokenMembers);
  return found.every((each) => each !== undefined) ? found.flat() : undefined;
}

function addFirst<T>(list: T[], item: T, key: keyof T): void {
  if (!list.some((each) => each[key] === item[key])) list.push(item);
}

function outlineOf(root: SyntaxNode): Outline | undefined {
  const broken = root.hasError ? brokenMembers(root) : [];
  if (!broken) return undefined;
  const outline: Outline = {
    classes: [],
    uses: [],
    loads: [],
    functions: [],
    novelties: [],
    guarded: [],
    aliases: [],
    stubs: [],
  };
  let names = new Names();
  // Nodes come in the order of the text, so each of these ranges needs only its end.
  const endOf = { catch: 0, unrun: 0, newerCode: 0 };
  for (const node of root.descendantsOfType([...VISITED])) {
    const { type, startIndex: start } = node;
    if (start < endOf.unrun) {
      if (DECLARATIONS[type]) outline.stubs.push(names.qualify(fieldText(node, 'name')));
      continue;
    }
    if (broken.some((each) => each.startIndex <= start && start < each.endIndex)) continue;
    if (start >= endOf.newerCode) {
      if (isForNewerPhp(node, type)) endOf.newerCode = node.endIndex;
      for (const each of noveltiesOf(node, type)) addFirst(outline.novelties, each, 'what');
    }
    const kind = DECLARATIONS[type];
    if (kind) {
      outline.classes.push(readClass(node, kind, names));
    } else if (type === 'function_definition') {
      const name = names.qualify(fieldText(node, 'name'));
      outline.functions.push({ name, isInternal: isMarkedInternal(node), ...placeAt(node) });
    } else if (type === 'if_statement' && NEVER.test(fieldText(node, 'condition'))) {
      endOf.unrun = node.childForFieldName('body')?.endIndex ?? 0;
    } else if (type === 'attribute') {
      // PHP neither loads an attribute nor evaluates its arguments, until someone asks for it.
      endOf.unrun = node.endIndex;
    } else if (type === 'namespace_definition') {
      names = new Names(fieldText(node, 'name'));
    } else if (type === 'namespace_use_declaration') {
      names.import(importsOf(node));
    } else if (type === 'function_call_expression') {
      readCall(node, fieldText(node, 'function'), names, outline);
    } else if (type === 'type_list') {
      endOf.catch = node.endIndex;
    } else if (start >= endOf.catch) {
      if (type === 'scoped_call_expression')
        readCall(node, fieldText(node, 'name'), names, outline);
      for (const written of classesNeededBy(node, type)) {
        const use = { name: names.resolve(written.text), ...placeAt(written) };
        addFirst(outline.uses, use, 'name');
        if (type !== 'named_type') addFirst(outline.loads, use, 'name');
      }
    }
  }
  return outline;
}

/** What a PHP file declares and uses; undefined if more of it than single members does not parse. */
export function readOutline(source: string): Outline | undefined {
  const parsable = source
    .replace(/\r(?!\n)/g, '\n')
    // The parser knows neither data after the code, nor this order of a parameter's modifiers.
    .replace(/^\s*__halt_compiler\s*\(\s*\)\s*(;|\?>).*/ims, '')
    .replace(/\b(readonly)(\s+)(public|protected|private)\b/gi, '$3$2$1');
  return withMendedTree(parsable, outlineOf);
}
