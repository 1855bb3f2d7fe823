import { UserError } from '../errors.js';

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

/** Gives a `PhpError` the name of its file. */
export function inPhpFile<Result>(file: string, read: () => Result, remedy?: string): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PhpError)) throw error;
    const problem = `${file}, line ${error.line}: ${error.message}`;
    throw new UserError(remedy ? `${problem}. ${remedy}` : problem);
  }
}

export interface Initialised {
  name: string;
  value: Node | undefined;
}

/** The syntax that can be evaluated. Everything else is `other`. */
interface Shapes {
  array: { items: { key: Node | undefined; value: Node; isSpread: boolean }[] };
  /** `$variable = value`, or `$variable[] = value`. */
  assign: { variable: string; appends: boolean; value: Node };
  call: { what: Node; arguments: Node[] };
  class: { name: string; extends: string | undefined; body: Node[] };
  concatenation: { left: Node; right: Node };
  constants: { entries: Initialised[] };
  expression: { expression: Node };
  imports: { classes: { name: string; alias: string }[] };
  literal: { value: number | boolean | null };
  method: { name: string; body: Node[] };
  /** A constant, function or class as it is written, or `self`, `static` or `parent`. */
  name: { name: string };
  /** The start of a namespace, which lasts until the next one. */
  namespace: { name: string };
  other: { description: string };
  properties: { entries: Initialised[] };
  /** `what->member`. The member is empty when it is computed. */
  propertylookup: { what: Node; member: string };
  return: { value: Node | undefined };
  /** `what::member`. The member is empty when it is computed. */
  staticlookup: { what: Node; member: string };
  /** The source text between the delimiters, cut at each variable. */
  string: { style: 'single' | 'double' | 'heredoc' | 'nowdoc'; parts: (string | Node)[] };
  variable: { name: string };
}

export type NodeOf<Kind extends keyof Shapes> = Shapes[Kind] & { kind: Kind; line: number };

export type Node = { [Kind in keyof Shapes]: NodeOf<Kind> }[keyof Shapes];

/** Names a piece of code for a message; a call, variable or constant as its author wrote it. */
function describe(node: Node): string {
  switch (node.kind) {
    case 'other':
      return node.description;
    case 'call':
      return node.what.kind === 'other' ? 'this call' : `${describe(node.what)}()`;
    case 'method':
      return `${node.name}()`;
    case 'name':
      return node.name;
    case 'variable':
      return `$${node.name}`;
    case 'propertylookup':
      return `${isThis(node.what) ? '$this' : ''}->${node.member}`;
    case 'staticlookup':
      return `${describe(node.what)}::${node.member}`;
    default:
      return `"${node.kind}"`;
  }
}

export function isThis(node: Node): boolean {
  return node.kind === 'variable' && node.name === 'this';
}

export function unsupported(node: Node, subject = describe(node)): PhpError {
  return new PhpError(node.line, `${subject} cannot be evaluated without running PHP`);
}
