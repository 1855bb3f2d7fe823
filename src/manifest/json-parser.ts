import { diagnose, diagnoseInString } from './json-diagnosis.js';
import {
  BOM,
  JsonSyntaxError,
  MAX_BYTES,
  MAX_DEPTH,
  positionFinder,
  TOO_LARGE,
  type Diagnosis,
} from './json-error.js';

/** Offsets into the parsed text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type StringNode = Span & { kind: 'string'; value: string };
export type ObjectNode = Span & { kind: 'object'; members: JsonMember[] };
export type ArrayNode = Span & { kind: 'array'; items: JsonNode[] };
export type JsonNode =
  | ObjectNode
  | ArrayNode
  | StringNode
  | (Span & { kind: 'number'; text: string })
  | (Span & { kind: 'literal'; value: boolean | null });

export interface JsonMember {
  key: StringNode;
  value: JsonNode;
}

export interface JsonOptions {
  allowBom?: boolean;
}

const WHITESPACE = /[ \t\r\n]*/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these in a string
const PLAIN_CHARACTERS = /[^"\\\x00-\x1F]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LITERAL = /true|false|null/y;

/** Parses as strictly as PHP does, and keeps key order, duplicates, number text and offsets. */
export function parseJson(text: string, { allowBom = false }: JsonOptions = {}): JsonNode {
  if (Buffer.byteLength(text) > MAX_BYTES) throw new JsonSyntaxError(TOO_LARGE);
  return new Parser(text, allowBom && text.startsWith(BOM) ? 1 : 0).document();
}

class Parser {
  constructor(
    private readonly text: string,
    private offset: number,
  ) {}

  document(): JsonNode {
    const root = this.value(0);
    if (this.peek() !== '') this.unexpected('the end of the file');
    return root;
  }

  private value(depth: number): JsonNode {
    const first = this.peek();
    const start = this.offset;
    if (first === '"') return this.string();
    if (first === '{') {
      const members = this.list('}', depth, () => this.member(depth + 1));
      return { kind: 'object', members, start, end: this.offset };
    }
    if (first === '[') {
      const items = this.list(']', depth, () => this.value(depth + 1));
      return { kind: 'array', items, start, end: this.offset };
    }
    if (this.skip(NUMBER)) {
      return { kind: 'number', text: this.text.slice(start, this.offset), start, end: this.offset };
    }
    if (!this.skip(LITERAL)) this.unexpected('a value');
    const value = first === 'n' ? null : first === 't';
    return { kind: 'literal', value, start, end: this.offset };
  }

  private list<Entry>(closer: string, depth: number, readEntry: () => Entry): Entry[] {
    if (depth >= MAX_DEPTH) {
      this.fail({
        reason: `The JSON is nested more than ${MAX_DEPTH} levels deep.`,
        remedy: 'Flatten it.',
      });
    }
    this.offset++;
    const entries: Entry[] = [];
    while (this.peek() !== closer) {
      if (entries.length > 0) this.comma(closer);
      entries.push(readEntry());
    }
    this.offset++;
    return entries;
  }

  private comma(closer: string): void {
    if (this.peek() !== ',') this.unexpected(`a comma or ${closer}`);
    const comma = this.offset++;
    if (this.peek() === closer) {
      this.fail({ reason: 'JSON does not allow a trailing comma.', remedy: 'Delete it.' }, comma);
    }
  }

  private member(depth: number): JsonMember {
    if (this.peek() !== '"') this.unexpected('a key in double quotes');
    const key = this.string();
    if (this.peek() !== ':') this.unexpected('a colon');
    this.offset++;
    return { key, value: this.value(depth) };
  }

  private string(): StringNode {
    const start = this.offset++;
    let isEscaped = false;
    this.skip(PLAIN_CHARACTERS);
    while (this.text[this.offset] !== '"') {
      if (!this.skip(ESCAPE)) this.fail(diagnoseInString(this.text, start, this.offset));
      isEscaped = true;
      this.skip(PLAIN_CHARACTERS);
    }
    const end = ++this.offset;
    const value = isEscaped ? this.unescape(start, end) : this.text.slice(start + 1, end - 1);
    return { kind: 'string', value, start, end };
  }

  private unescape(start: number, end: number): string {
    const value = JSON.parse(this.text.slice(start, end)) as string;
    if (!/\p{Surrogate}/u.test(value)) return value;
    const reason = 'A \\u escape in this string is half of a surrogate pair.';
    return this.fail({ reason, remedy: 'Write the character itself, or both halves.' }, start);
  }

  /** The next character that is not white space, or '' at the end. */
  private peek(): string {
    if (this.text.charCodeAt(this.offset) <= 0x20) this.skip(WHITESPACE);
    return this.text.charAt(this.offset);
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private unexpected(expected: string): never {
    return this.fail(diagnose(this.text, this.offset, expected));
  }

  private fail(diagnosis: Diagnosis, offset = this.offset): never {
    throw new JsonSyntaxError(diagnosis, positionFinder(this.text)(offset));
  }
}
