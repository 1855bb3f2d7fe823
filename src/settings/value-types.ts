import { quote, UserError } from '../errors.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../manifest/json.js';
import { didYouMean, nonEmptyLines } from '../text.js';

/** Reads one kind of value, whether it comes as an input's text or as the config file's JSON. */
export interface ValueType<T, Written = string> {
  /** Its placeholder in `--help`; flags have none. */
  hint: string | undefined;
  isList?: boolean;
  schema: JsonObject;
  /** Never set: it gives the library the type in which the value is written. */
  written?: Written;
  parse(value: JsonValue, place: string): T;
}

export function invalid(value: JsonValue, place: string, remedy: string): UserError {
  const shown = typeof value === 'string' ? quote(value) : JSON.stringify(value).slice(0, 200);
  return new UserError(`${shown} is not valid for ${place}. ${remedy}`);
}

export const text: ValueType<string> = {
  hint: 'text',
  schema: { type: 'string' },
  parse(value, place) {
    if (typeof value === 'string') return value.trim();
    throw invalid(value, place, 'Write it as text in double quotes.');
  },
};

/** Text that `read` turns into a value, or refuses with undefined. */
export function checked<T>(
  hint: string,
  read: (typed: string) => T | undefined,
  remedy: string,
): ValueType<T> {
  return {
    ...text,
    hint,
    parse(value, place) {
      const parsed = read(text.parse(value, place));
      if (parsed === undefined) throw invalid(value, place, remedy);
      return parsed;
    },
  };
}

export function choice<const T extends string>(values: readonly T[]): ValueType<T, T> {
  return {
    hint: values.join('|'),
    schema: { enum: [...values] },
    parse(value, place) {
      const typed = typeof value === 'string' ? value.trim().toLowerCase() : JSON.stringify(value);
      const chosen = values.find((each) => each === typed);
      if (chosen !== undefined) return chosen;
      throw invalid(
        value,
        place,
        `${didYouMean(typed, values)} Choose from ${values.join(', ')}.`.trim(),
      );
    },
  };
}

export const flag: ValueType<boolean, boolean> = {
  hint: undefined,
  schema: { type: 'boolean' },
  parse: (value, place) => choice(['true', 'false']).parse(value, place) === 'true',
};

export const seconds: ValueType<number, number> = {
  hint: 'seconds',
  schema: { type: 'number', minimum: 1, maximum: 86400 },
  parse(value, place) {
    const number = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
    if (number >= 1 && number <= 86400) return number;
    throw invalid(value, place, 'Give a number of seconds from 1 to 86400.');
  },
};

/** One item per line of an input, or per element of a JSON array. */
export function listOf<T, Written>(
  item: ValueType<T, Written>,
): ValueType<T[], string | readonly Written[]> {
  return {
    hint: item.hint,
    isList: true,
    schema: { anyOf: [{ type: 'array', items: item.schema }, { type: 'string' }] },
    parse(value, place) {
      const items = (Array.isArray(value) ? value : [value]).flatMap((each): JsonValue[] =>
        typeof each === 'string'
          ? nonEmptyLines(each).filter((line) => !line.startsWith('#'))
          : [each],
      );
      return items.map((each) => item.parse(each, place));
    },
  };
}

/** Lines of `left => right`, which the config file may also give as an object. */
export function pairsOf<T>(
  hint: string,
  read: (left: string, right: string | undefined, place: string) => T,
): ValueType<T[], string | readonly string[] | Readonly<Record<string, string>>> {
  const lines = listOf<T, string>({
    ...text,
    hint,
    parse(value, place) {
      const [, left = '', right] = /^(.*?)\s*(?:=>\s*(.*))?$/s.exec(text.parse(value, place)) ?? [];
      return read(left, right, place);
    },
  });
  const asObject = { type: 'object', additionalProperties: { type: 'string' } };
  return {
    ...lines,
    schema: { anyOf: [asObject, { type: 'array', items: text.schema }, text.schema] },
    parse: (value, place) =>
      isJsonObject(value)
        ? Object.entries(value).map(([left, right]) =>
            read(left.trim(), text.parse(right, place), place),
          )
        : lines.parse(value, place),
  };
}

export function unknownKey(key: string, place: string, known: readonly string[]): UserError {
  return new UserError(
    `${quote(key)} is not a known key in ${place}. ${didYouMean(key, known) || 'Remove it, or look the name up in the list of settings.'}`,
  );
}
