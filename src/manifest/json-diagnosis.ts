import { quote } from '../errors.js';
import { BOM, UTF_16, type Diagnosis } from './json-error.js';

/** Explains why parsing stopped at `offset`, preferring the habit that probably caused it. */
export function diagnose(text: string, offset: number, expected: string): Diagnosis {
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
export function diagnoseInString(text: string, start: number, offset: number): Diagnosis {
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
