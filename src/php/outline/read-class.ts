import type { Names } from '../names.js';
import { childOfType, fieldText, isName, partsOf, placeAt, type SyntaxNode } from '../parser.js';
import {
  memberKey,
  type Adaptation,
  type ClassOutline,
  type Member,
  type Visibility,
} from './types.js';

const INTERNAL_TAG = /(?:^|\*)\s*@(?:psalm-|phpstan-)?(?:internal|experimental)\b/m;
const METHOD_TAG = /@(?:psalm-|phpstan-)?method\s(.*)/g;
const PROPERTY_TAG = /@(?:psalm-|phpstan-)?property(?:-read|-write)?\s.*/g;
const VISIBILITIES = ['public', 'protected', 'private'] as const;

/** The comments in front of a declaration, and those between its attributes and its name. */
function commentsOf(node: SyntaxNode, before: readonly SyntaxNode[]): string {
  const inside = node.namedChildren.filter(({ type }) => type === 'comment');
  return [...before, ...inside].map(({ text }) => text).join('\n');
}

function commentsBefore(node: SyntaxNode): SyntaxNode[] {
  const previous = node.previousNamedSibling;
  return previous?.type === 'comment' ? [...commentsBefore(previous), previous] : [];
}

function taggedIn(comments: string): string[] {
  const methods = [...comments.matchAll(METHOD_TAG)].flatMap(
    ([, signature = '']) => signature.match(/\w+(?=\s*(?:<[^>]*>)?\()|\w+\s*$/g) ?? [],
  );
  const properties = comments.match(PROPERTY_TAG)?.flatMap((tag) => tag.match(/\$\w+/g) ?? []);
  return [...methods.map((name) => memberKey(`${name.trim()}()`)), ...(properties ?? [])];
}

/** The visibility for reading, which `private(set)` does not change. */
function visibilityOf(node: SyntaxNode): Visibility | undefined {
  const written = node.namedChildren
    .filter(({ type }) => type === 'visibility_modifier')
    .map(({ text }) => text.toLowerCase());
  return VISIBILITIES.find((each) => written.includes(each));
}

function member(
  node: SyntaxNode,
  comments: string,
  kind: Member['kind'],
  name: SyntaxNode,
): Member {
  return {
    ...placeAt(name),
    kind,
    label: kind === 'method' ? `${name.text}()` : name.text.replace(/^&\s*/, ''),
    visibility: visibilityOf(node) ?? 'public',
    required: 0,
    isAbstract: childOfType(node, 'abstract_modifier') !== undefined,
    isInternal: INTERNAL_TAG.test(comments),
  };
}

/** A method, and the properties that its parameters declare. */
function readMethod(node: SyntaxNode, comments: string, name: SyntaxNode): Member[] {
  const parameters = partsOf(node.childForFieldName('parameters'));
  const lastRequired = parameters.findLastIndex(
    (each) => each.type !== 'variadic_parameter' && !each.childForFieldName('default_value'),
  );
  const promoted = parameters
    .filter(({ type }) => type === 'property_promotion_parameter')
    .map((each) => {
      const own = commentsOf(each, commentsBefore(each));
      return member(each, own, 'property', each.childForFieldName('name') ?? each);
    });
  return [{ ...member(node, comments, 'method', name), required: lastRequired + 1 }, ...promoted];
}

function readMembers(node: SyntaxNode, comments: string): Member[] {
  const name = node.childForFieldName('name') ?? node;
  const elements = (type: string, kind: Member['kind']): Member[] =>
    partsOf(node)
      .filter((part) => part.type === type)
      .map((part) => member(node, comments, kind, part.firstChild ?? part));
  switch (node.type) {
    case 'method_declaration':
      return readMethod(node, comments, name);
    case 'enum_case':
      return [member(node, comments, 'case', name)];
    case 'const_declaration':
      return elements('const_element', 'constant');
    case 'property_declaration':
      return elements('property_element', 'property');
    default:
      return [];
  }
}

function readAdaptations(use: SyntaxNode): Adaptation[] {
  return partsOf(childOfType(use, 'use_list'))
    .filter(({ type }) => type === 'use_as_clause')
    .map((clause) => {
      const [method, ...rest] = partsOf(clause);
      return {
        method: memberKey(`${method?.text.replace(/^.*::\s*/s, '')}()`),
        alias: rest.find(isName)?.text.concat('()'),
        visibility: visibilityOf(clause),
      };
    });
}

/** Reads the declaration of a class, interface, trait or enum. */
export function readClass(
  node: SyntaxNode,
  kind: ClassOutline['kind'],
  names: Names,
): ClassOutline {
  const namesIn = (clause: SyntaxNode | undefined): string[] =>
    partsOf(clause)
      .filter(isName)
      .map(({ text }) => names.resolve(text));
  const extended = namesIn(childOfType(node, 'base_clause'));
  const implemented = namesIn(childOfType(node, 'class_interface_clause'));
  const comments = commentsOf(node, commentsBefore(node));
  const outline: ClassOutline = {
    ...placeAt(node.childForFieldName('name') ?? node),
    kind,
    name: names.qualify(fieldText(node, 'name')),
    isAbstract: childOfType(node, 'abstract_modifier') !== undefined,
    isInternal: INTERNAL_TAG.test(comments),
    parent: kind === 'class' ? extended[0] : undefined,
    interfaces: kind === 'interface' ? extended : implemented,
    traits: [],
    adaptations: [],
    members: new Map(),
    tagged: taggedIn(comments),
  };
  const before: SyntaxNode[] = [];
  for (const child of node.childForFieldName('body')?.namedChildren ?? []) {
    if (child.type === 'comment') {
      before.push(child);
      continue;
    }
    if (child.type === 'use_declaration') {
      outline.traits.push(...namesIn(child));
      outline.adaptations.push(...readAdaptations(child));
    }
    for (const each of readMembers(child, commentsOf(child, before.splice(0))))
      outline.members.set(memberKey(each.label), each);
  }
  return outline;
}
