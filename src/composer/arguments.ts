import { quote, UserError } from '../errors.js';
import { GLOBAL_OPTIONS, RENAMED, type Command, type Kind } from './commands.js';

const EXPECTED = {
  flag: 'true or false',
  text: 'a string',
  number: 'a number',
  list: 'an array of strings',
};

export function flagOf(option: string): string {
  return `--${RENAMED[option] ?? option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The command line for typed options. They are checked, since JavaScript callers have no types. */
export function argumentsOf(command: Command, options: object): string[] {
  const kinds = new Map<string, Kind>(
    Object.entries({ ...command.positionals, ...command.options, ...GLOBAL_OPTIONS }),
  );
  const given = new Map<string, unknown>(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  const flags: string[] = [];
  for (const [option, value] of given) {
    const kind = kinds.get(option);
    if (!kind) {
      throw new UserError(
        `composer ${command.name} has no option ${quote(option)}. Use one of ${[...kinds.keys()].join(', ')}, or pass raw arguments to run().`,
      );
    }
    if (!fits(value, kind)) {
      const expected = typeof kind === 'string' ? EXPECTED[kind] : `one of ${kind.join(', ')}`;
      throw new UserError(
        `The option ${quote(option)} of composer ${command.name} is ${quote(String(value))}. Give ${expected}.`,
      );
    }
    if (option in command.positionals || value === false) continue;
    if (value === true) flags.push(flagOf(option));
    else flags.push(...wordsOf(value).map((word) => `${flagOf(option)}=${word}`));
  }
  const positionals = positionalsOf(command, given);
  // After "--", a value that begins with a dash cannot be taken for an option.
  return [command.name, ...flags, ...(positionals.length > 0 ? ['--', ...positionals] : [])];
}

function positionalsOf(command: Command, given: Map<string, unknown>): string[] {
  const names = Object.keys(command.positionals);
  return names.flatMap((name, index) => {
    const words = wordsOf(given.get(name) ?? []);
    const previous = names[index - 1];
    if (words.length === 0 || !previous || given.has(previous)) return words;
    throw new UserError(
      `The option ${quote(name)} of composer ${command.name} needs ${quote(previous)} as well.`,
    );
  });
}

function wordsOf(value: unknown): string[] {
  return [value].flat().map(String);
}

function fits(value: unknown, kind: Kind): boolean {
  if (kind === 'flag') return typeof value === 'boolean';
  if (kind === 'text') return typeof value === 'string';
  if (kind === 'number') return Number.isFinite(value);
  if (kind === 'list') return Array.isArray(value) && value.every((entry) => fits(entry, 'text'));
  return kind.some((word) => word === value);
}

/** Switches questions and colours off, leaving what follows `--` to the script it is meant for. */
export function nonInteractive(args: readonly string[]): string[] {
  const own = ownArguments(args);
  // --ansi would win over --no-ansi.
  const kept = own.filter((argument) => argument !== '--ansi');
  return [...kept, '--no-interaction', '--no-ansi', ...args.slice(own.length)];
}

export function asksForJson(args: readonly string[]): boolean {
  return /(^| )(--format[= ]|-f ?)json( |$)/.test(ownArguments(args).join(' '));
}

function ownArguments(args: readonly string[]): readonly string[] {
  return args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
}
