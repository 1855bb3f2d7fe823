import { checkValue, FLAG, LIST, NUMBER, oneOf, TEXT, unknownOption } from '../check-input.js';
import { quote, UserError } from '../errors.js';
import { GLOBAL_OPTIONS, RENAMED, RUN_OPTIONS, type Command, type OptionKind } from './commands.js';

const EXPECTED = { flag: FLAG, text: TEXT, number: NUMBER, list: LIST };

export function flagOf(option: string): string {
  return `--${RENAMED[option] ?? option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The command line for typed options. They are checked, since JavaScript callers have no types. */
export function argumentsOf(command: Command, options: object): string[] {
  const kinds = new Map<string, OptionKind>(
    Object.entries({ ...command.positionals, ...command.options, ...GLOBAL_OPTIONS }),
  );
  const given = new Map<string, unknown>(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  const place = `composer ${command.name}`;
  const flags: string[] = [];
  for (const [option, value] of given) {
    const kind = kinds.get(option);
    if (!kind) {
      const names = [...kinds.keys(), ...Object.keys(RUN_OPTIONS)];
      throw new UserError(
        `${unknownOption(place, option, names)}, or pass raw arguments to run().`,
      );
    }
    const expected = typeof kind === 'string' ? EXPECTED[kind] : oneOf(kind);
    checkValue(`The option ${quote(option)} of ${place}`, value, expected);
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
