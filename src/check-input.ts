import { types } from 'node:util';
import { quote, UserError } from './errors.js';
import { didYouMean } from './text.js';

// The library's callers may have no types, so what they pass is checked where it comes in.

export interface Expectation {
  /** Completes "Give …". */
  words: string;
  fits: (value: unknown) => boolean;
}

export const FLAG = expecting('true or false', (value) => typeof value === 'boolean');
export const TEXT = expecting('a string', (value) => typeof value === 'string');
export const NUMBER = expecting('a number', Number.isFinite);
export const DATE = expecting('a valid Date', (value) => types.isDate(value) && !isNaN(+value));
export const OBJECT = expecting('a plain object', (value) => tagOf(value) === 'Object');
export const SIGNAL = expecting(
  'an AbortSignal, such as controller.signal',
  (signal) => typeof (signal as Partial<AbortSignal>).addEventListener === 'function',
);
export const LIST = expecting(
  'an array of strings',
  (value) => Array.isArray(value) && value.every(TEXT.fits),
);

export function expecting(words: string, fits: Expectation['fits']): Expectation {
  return { words, fits };
}

export function oneOf(words: readonly string[]): Expectation {
  return expecting(`one of ${words.join(', ')}`, (value) => words.some((word) => word === value));
}

/** Throws unless the value fits. `subject` starts the message: "The text of contentHash()". */
export function checkValue(subject: string, value: unknown, { words, fits }: Expectation): void {
  if (fits(value)) return;
  const isBytes = ArrayBuffer.isView(value) && fits('');
  const hint = isBytes ? ", as readFileSync(file, 'utf8') returns" : '';
  throw new UserError(`${subject} is ${describeValue(value)}. Give ${words}${hint}.`);
}

/** The options without those that are null or undefined. Throws on an unknown or unfit one. */
export function checkOptions<Options extends object>(
  place: string,
  options: Options | undefined,
  known: Readonly<Record<keyof Options, Expectation>>,
): Options {
  checkValue(`The options argument of ${place}`, options ?? {}, OBJECT);
  const expectations = new Map<string, Expectation>(Object.entries(known));
  const given = Object.entries(options ?? {}).filter(([, value]) => (value ?? null) !== null);
  for (const [name, value] of given) {
    const expectation = expectations.get(name);
    if (!expectation)
      throw new UserError(`${unknownOption(place, name, [...expectations.keys()])}.`);
    checkValue(`The option ${quote(name)} of ${place}`, value, expectation);
  }
  return Object.fromEntries(given) as Options;
}

/** The message for an unknown option, without its last full stop. */
export function unknownOption(place: string, name: string, names: readonly string[]): string {
  const nearest = didYouMean(name, names);
  return `${place} has no option ${quote(name)}. ${nearest && `${nearest} `}Use one of ${names.join(', ')}`;
}

/** A value as a message shows it. Of an object only the kind is told, as it may hold secrets. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Buffer.isBuffer(value)) return 'a Buffer';
  if (types.isDate(value) && isNaN(+value)) return 'an invalid Date';
  if (Object(value) !== value) return String(value);
  return `${/^[AEIO]/.test(tagOf(value)) ? 'an' : 'a'} ${tagOf(value)}`;
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
