import { Engine } from 'php-parser';
import { messageOf } from '../errors.js';

/** PHP that is broken, or that cannot be understood without running it. */
export class PhpError extends Error {
  override name = 'PhpError';

  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

interface Identifier {
  name: string;
}

interface Initialised {
  name: Identifier;
  value: Node | null;
}

/** The nodes that are read. php-parser's own types cannot be narrowed by `kind`. */
interface Shapes {
  array: { items: Node[] };
  assign: { left: Node; right: Node; operator: string };
  bin: { type: string; left: Node; right: Node };
  boolean: { value: boolean };
  call: { what: Node; arguments: Node[] };
  class: { name: Identifier; extends: NodeOf<'name'> | null; body: Node[] };
  classconstant: { constants: Initialised[] };
  declare: { children: Node[] };
  encapsed: { type: string; value: { expression: Node; syntax: string | null }[] };
  entry: { key: Node | null; value: Node; unpack: boolean };
  expressionstatement: { expression: Node };
  identifier: Identifier;
  inline: object;
  magic: { value: string };
  method: { name: Identifier; body: { children: Node[] } | null };
  name: { name: string; resolution: 'uqn' | 'qn' | 'fqn' | 'rn' };
  namespace: { name: string | string[]; children: Node[] };
  noop: object;
  nowdoc: { value: string };
  nullkeyword: object;
  number: { value: string };
  offsetlookup: { what: Node; offset: Node | false };
  parentreference: object;
  propertylookup: { what: Node; offset: Node };
  propertystatement: { properties: Initialised[] };
  return: { expr: Node | null };
  selfreference: object;
  staticlookup: { what: Node; offset: Node };
  staticreference: object;
  string: { raw: string; isDoubleQuote: boolean };
  usegroup: {
    name: string | null;
    type: string | null;
    items: { name: string; alias: Identifier | null; type: string | null }[];
  };
  variable: { name: string | Node };
}

export type NodeOf<Kind extends keyof Shapes> = Shapes[Kind] & {
  kind: Kind;
  loc: { start: { line: number } };
};

export type Node = { [Kind in keyof Shapes]: NodeOf<Kind> }[keyof Shapes];

export function parse(source: string): Node[] {
  const engine = new Engine({ parser: { version: '8.4' }, ast: { withPositions: true } });
  try {
    return engine.parseCode(source.replace(/^\uFEFF/, ''), '').children as unknown as Node[];
  } catch (error) {
    const { lineNumber = 1 } = error as { lineNumber?: number };
    const detail = messageOf(error).replace(/^Parse Error : | on line \d+$/g, '');
    throw new PhpError(lineNumber, `this is not valid PHP (${detail})`);
  }
}

export function lineOf(node: Node): number {
  // In a chain of calls, the method's name is on the line that the reader looks for.
  if (node.kind === 'call' && node.what.kind === 'propertylookup') return lineOf(node.what.offset);
  return node.loc.start.line;
}

const DESCRIPTIONS: Record<string, string> = {
  arrowfunc: 'a closure',
  bin: 'an operator other than "."',
  closure: 'a closure',
  function: 'a function declaration',
  include: 'including another file',
  namedargument: 'a named argument',
  offsetlookup: 'an array lookup',
  propertylookup: 'this property',
  retif: 'a condition',
  staticlookup: 'this class member',
  traituse: 'a trait',
};

export function unsupported(node: Node, what = DESCRIPTIONS[node.kind]): PhpError {
  const subject = what ?? `"${node.kind}"`;
  return new PhpError(lineOf(node), `${subject} cannot be evaluated without running PHP`);
}
