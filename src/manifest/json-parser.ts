import { quote } from '../errors.js';
import {
  BOM,
  JsonSyntaxError,
  MAX_BYTES,
  MAX_DEPTH,
  positionFinder,
  TOO_LARGE,
  UTF_16,
  type Diagnosis,
} from './json-error.js';

/** Explains why parsing stopped at `offset`, preferring the habit that probably caused it. */
function diagnose(text: string, offset: number, expected: string): Diagnosis {
  const rest = text.slice(offset, offset + 40);
  if (/^(\uFFFD\uFFFD|\xFF\xFE|\xFE\xFF)?.?\0.\0/s.test(text.slice(0, 8))) return UTF_16;
  if (offset === 0 && rest.startsWith(BOM)) {
    return {
      reason: 'The file starts with a byte order mark (BOM).',
      remedy: 'Save it as UTF-8 without a byte order mark.',
    };
  }
  if (rest === '') {
    return text.trim() === ''
      ? { reason: 'The file is empty.', remedy: 'Write a JSON object into it, at least {}.' }
      : {
          reason: `The file ends where ${expected} should follow.`,
          remedy: 'Close every bracket and quote that is open.',
        };
  }
  if (/^(<{7}|={7}|>{7}|\|{7})/.test(rest)) {
    return {
      reason: 'The file holds a merge conflict marker.',
      remedy: 'Resolve the conflict and delete the markers.',
    };
  }
  if (/^(`{3}|~{3})/.test(rest)) {
    return {
      reason: 'The file holds a Markdown code fence, probably pasted along with the JSON.',
      remedy: `Delete the lines that start with ${rest.slice(0, 3)}.`,
    };
  }
  if (/^(\/[/*]|#)/.test(rest)) {
    return { reason: 'JSON does not allow comments.', remedy: 'Delete the comment.' };
  }
  if (/^[\u2018-\u201F\u00AB\u00BB]/.test(rest)) {
    return {
      reason: `JSON does not allow smart quotes such as ${rest.charAt(0)}.`,
      remedy: 'Use straight double quotes (").',
    };
  }
  if (rest.startsWith("'")) {
    return { reason: 'JSON does not allow single quotes.', remedy: 'Use double quotes (").' };
  }
  if (/^[\p{Z}\p{C}]/u.test(rest)) {
    return {
      reason: `The invisible character ${codePointName(rest)} stands where ${expected} should be.`,
      remedy: 'Delete it, or replace it with an ordinary space.',
    };
  }
  const found = /^(?:[\w.+-]+|"[^"\r\n]*"|.)/su.exec(rest)?.[0] ?? rest;
  return {
    reason: `Expected ${expected}, but found ${quote(found)}.`,
    remedy: 'Look for a missing or surplus comma, quote or bracket here or just before.',
  };
}

/** Explains the character at which a string stopped being valid. */
function diagnoseInString(text: string, start: number, offset: number): Diagnosis {
  const character = text.charAt(offset);
  if (character === '\\') {
    return {
      reason: `${text.slice(offset, offset + 2).replace(/\p{C}/gu, '')} is not a JSON escape.`,
      remedy: 'Write a backslash as \\\\, and a character code as \\u with four hex digits.',
    };
  }
  if (character !== '' && !'\r\n'.includes(character)) {
    return {
      reason: `A string holds the control character ${codePointName(character)}.`,
      remedy: 'Delete it, or write it as an escape such as \\t.',
    };
  }
  return /[\u201C\u201D]/.test(text.slice(start, offset))
    ? { reason: 'A string is closed by a smart quote.', remedy: 'Use a straight double quote (").' }
    : {
        reason: 'A string is not closed on its line.',
        remedy: 'Add the closing quote, and write a line break as \\n.',
      };
}

function codePointName(text: string): string {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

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
