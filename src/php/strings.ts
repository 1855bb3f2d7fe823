import { isUtf8 } from 'node:buffer';
import { unsupported, type Node, type NodeOf } from './syntax.js';

const ESCAPE = /\\([nrtvef\\$"])|\\u\{([\da-fA-F]+)\}|(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+/g;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };

/** Decodes a string literal. `textOf` gives the value of a variable in it. */
export function stringValue(node: NodeOf<'string'>, textOf: (expression: Node) => string): string {
  const isBlock = node.style === 'heredoc' || node.style === 'nowdoc';
  return (isBlock ? withoutIndentation(node.parts) : node.parts)
    .map((part) => (typeof part === 'string' ? unescape(part, node) : textOf(part)))
    .join('');
}

/** Takes the closing label's indentation, with which the last part ends, off every line. */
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

function unescape(text: string, node: NodeOf<'string'>): string {
  if (node.style === 'nowdoc') return text;
  if (node.style === 'single') return text.replace(/\\([\\'])/g, '$1');
  const inHeredoc = node.style === 'heredoc';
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
