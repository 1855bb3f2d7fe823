import { Names } from '../names.js';
import {
  fieldText,
  importsOf,
  isName,
  partsOf,
  placeAt,
  withValidTree,
  type SyntaxNode,
} from '../parser.js';
import { readClass } from './read-class.js';
import type { ClassOutline, Outline, Use } from './types.js';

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
  'attribute',
  'object_creation_expression',
  'scoped_call_expression',
  'scoped_property_access_expression',
  'class_constant_access_expression',
];
const VISITED = [
  'namespace_definition',
  'namespace_use_declaration',
  'function_call_expression',
  // The classes of a `catch`.
  'type_list',
  ...Object.keys(DECLARATIONS),
  ...CLASS_LISTS,
  ...CLASS_FIRST,
];

const GUARD = /^\\?(\w+_exists|defined|isInstalled|willBeAvailable)$/i;
const NO_CLASS = /^(self|static|parent|object|mixed|never|iterable|callable|true|false|null)$/i;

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

/** The names of the classes that a node needs. */
function classesNeededBy(node: SyntaxNode, type: string): SyntaxNode[] {
  if (CLASS_LISTS.includes(type)) return partsOf(node).filter(isName);
  const first = node.firstNamedChild;
  return first && isName(first) && !isClassKeyword(node) ? [first] : [];
}

function outlineOf(root: SyntaxNode): Outline {
  const outline: Outline = { classes: [], uses: [], guarded: [], aliases: [] };
  const uses = new Map<string, Use>();
  let names = new Names();
  let endOfCatch = 0;
  for (const node of root.descendantsOfType(VISITED)) {
    const { type } = node;
    const kind = DECLARATIONS[type];
    if (kind) {
      outline.classes.push(readClass(node, kind, names));
    } else if (type === 'namespace_definition') {
      names = new Names(fieldText(node, 'name'));
    } else if (type === 'namespace_use_declaration') {
      names.import(importsOf(node));
    } else if (type === 'function_call_expression') {
      readCall(node, fieldText(node, 'function'), names, outline);
    } else if (type === 'type_list') {
      endOfCatch = node.endIndex;
    } else if (node.startIndex >= endOfCatch) {
      if (type === 'scoped_call_expression')
        readCall(node, fieldText(node, 'name'), names, outline);
      for (const written of classesNeededBy(node, type)) {
        if (NO_CLASS.test(written.text)) continue;
        const name = names.resolve(written.text);
        if (!uses.has(name)) uses.set(name, { name, ...placeAt(written) });
      }
    }
  }
  return { ...outline, uses: [...uses.values()] };
}

/** What a PHP file declares and uses; undefined if it does not parse. */
export function readOutline(source: string): Outline | undefined {
  return withValidTree(source.replace(/\r(?!\n)/g, '\n'), outlineOf);
}
