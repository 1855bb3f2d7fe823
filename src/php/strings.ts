import { isUtf8 } from 'node:buffer';
import { unsupported, type Node, type NodeOf } from './syntax.js';

// Literals are decoded from their source text, because php-parser takes "\xc3\xa9" for two
// characters and drops the backslash of \" in a heredoc.

const ESCAPE = /\\([nrtvef\\$"])|\\u\{([\da-fA-F]+)\}|(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+/g;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };

export function quotedString(node: NodeOf<'string'>): string {
  const body = node.raw.replace(/^b?["']/i, '').slice(0, -1);
  return node.isDoubleQuote ? unescape(body, node) : body.replace(/\\([\\'])/g, '$1');
}

/** A heredoc or a double-quoted string with variables; `textOf` gives a variable's value. */
export function interpolatedString(
  node: NodeOf<'encapsed'>,
  textOf: (expression: Node) => string,
): string {
  if (node.type !== 'string' && node.type !== 'heredoc') throw unsupported(node, 'a shell command');
  let parts = node.value.map(({ expression, syntax }) =>
    expression.kind === 'string' && syntax === null ? expression.raw : expression,
  );
  if (node.type === 'heredoc') parts = withoutIndentation(parts);
  return parts
    .map((part) => (typeof part === 'string' ? unescape(part, node) : textOf(part)))
    .join('');
}

/** The last part ends with the line break and the indentation of the closing label. */
function withoutIndentation(parts: (string | Node)[]): (string | Node)[] {
  const last = parts.at(-1);
  if (typeof last !== 'string') return parts;
  const labelLine = last.lastIndexOf('\n') + 1;
  const indentation = `[ \\t]{0,${last.length - labelLine}}`;
  return parts.with(-1, last.slice(0, labelLine).replace(/\r?\n$/, '')).map((part, index) => {
    const lineStart = index === 0 ? '(^|\\n)' : '(\\n)';
    return typeof part === 'string'
      ? part.replace(RegExp(lineStart + indentation, 'g'), '$1')
      : part;
  });
}

function unescape(text: string, node: Node): string {
  const inHeredoc = node.kind === 'encapsed' && node.type === 'heredoc';
  return text.replace(ESCAPE, (escape, letter?: string, codePoint?: string) => {
    if (letter) return letter === '"' && inHeredoc ? escape : (CONTROLS[letter] ?? letter);
    if (codePoint) return String.fromCodePoint(parseInt(codePoint, 16));
    const codes = escape.split('\\').slice(1);
    const bytes = Buffer.from(
      codes.map((code) => Number(code[0] === 'x' ? `0${code}` : `0o${code}`)),
    );
    if (!isUtf8(bytes)) throw unsupported(node, 'a string that is not UTF-8');
    return bytes.toString();
  });
}
