import type { Names } from '../names.js';
import { childOfType, fieldText, isName, partsOf, placeAt, type SyntaxNode } from '../parser.js';
import { readParameter, readType } from './read-type.js';
import {
  memberKey,
  type Adaptation,
  type ClassOutline,
  type Member,
  type Visibility,
} from './types.js';

const INTERNAL_TAG = /(?:^|\*)\s*@(?:psalm-|phpstan-)?(?:internal|experimental)\b/m;
const FINAL_TAG = /(?:^|\*)\s*@(?:psalm-|phpstan-)?(?:final|sealed)\b/m;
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

export function isMarkedInternal(declaration: SyntaxNode): boolean {
  return INTERNAL_TAG.test(commentsOf(declaration, commentsBefore(declaration)));
}

/** The keys of all that a text which does not parse may declare. */
function keysIn(text: string): string[] {
  const methods = [...text.matchAll(/function\s+&?\s*(\w+)/gi)].map(([, name]) => `${name}()`);
  return [...methods.map(memberKey), ...(text.match(/\$\w+|\w+(?=\s*[=;])/g) ?? [])];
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
    parameters: [],
    returns: undefined,
    isStatic: childOfType(node, 'static_modifier') !== undefined,
    isAbstract: kind === 'method' && !node.childForFieldName('body'),
    isInternal: INTERNAL_TAG.test(comments),
  };
}

/** What gives the names in a class's types their meaning. */
interface TypeScope {
  names: Names;
  self: string | undefined;
}

/** A method, and the properties that its parameters declare. */
function readMethod(
  node: SyntaxNode,
  comments: string,
  name: SyntaxNode,
  { names, self }: TypeScope,
): Member[] {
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
  const method = {
    ...member(node, comments, 'method', name),
    required: lastRequired + 1,
    parameters: parameters.map((each) => readParameter(each, names, self)),
    returns: readType(node.childForFieldName('return_type'), names, self),
  };
  return [method, ...promoted];
}

function readMembers(node: SyntaxNode, comments: string, scope: TypeScope): Member[] {
  const name = node.childForFieldName('name') ?? node;
  const elements = (type: string, kind: Member['kind']): Member[] =>
    partsOf(node)
      .filter((part) => part.type === type)
      .map((part) => member(node, comments, kind, part.firstChild ?? part));
  switch (node.type) {
    case 'method_declaration':
      return readMethod(node, comments, name, scope);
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
    isFinal: childOfType(node, 'final_modifier') !== undefined,
    isMeantFinal: FINAL_TAG.test(comments),
    isInternal: INTERNAL_TAG.test(comments),
    parent: kind === 'class' ? extended[0] : undefined,
    interfaces: kind === 'interface' ? extended : implemented,
    traits: [],
    adaptations: [],
    members: new Map(),
    tagged: taggedIn(comments),
    unread: [],
  };
  const scope = { names, self: kind === 'trait' ? undefined : outline.name };
  const before: SyntaxNode[] = [];
  for (const child of node.childForFieldName('body')?.namedChildren ?? []) {
    if (child.type === 'comment') {
      before.push(child);
      continue;
    }
    if (child.hasError) {
      outline.unread.push(...keysIn(child.text));
      before.length = 0;
      continue;
    }
    if (child.type === 'use_declaration') {
      outline.traits.push(...namesIn(child));
      outline.adaptations.push(...readAdaptations(child));
    }
    for (const each of readMembers(child, commentsOf(child, before.splice(0)), scope))
      outline.members.set(memberKey(each.label), each);
  }
  return outline;
}
