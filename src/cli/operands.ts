import { quote } from '../errors.js';
import { DECLARATIONS, type CommandName, type SettingName } from '../settings/settings.js';
import { didYouMean } from '../text.js';
import { STAGES } from '../version/version.js';

/** The words that a command takes without a flag, and their help. */
export const OPERANDS: Partial<Record<CommandName, [syntax: string, help: string]>> = {
  release: ['[version]', 'major, minor, patch, alpha, beta, rc, or a version such as 1.2.3'],
  validate: ['[paths...]', 'manifests or folders, as for --packages'],
  composer: ['[line...]', 'a Composer command; all that follows it goes to Composer'],
  setup: ['[package]', 'a package, or "all"'],
};

function quoted(word: string): string {
  return /^[\w@:=.,/^~*+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}

const RELEASE_WORDS = ['major', 'minor', 'patch', 'auto', ...STAGES];

function releaseSetting(word: string): SettingName {
  if (/^v?\d/i.test(word)) return 'version';
  return STAGES.some((stage) => stage === word.trim().toLowerCase()) ? 'prerelease' : 'bump';
}

/** Why the operand of `release` cannot be used, if so. */
export function objectionToOperand(word: string): string | undefined {
  if (releaseSetting(word) === 'version' || RELEASE_WORDS.includes(word.trim().toLowerCase()))
    return undefined;
  return `${quote(word)} is no version, level or stage. ${didYouMean(word, RELEASE_WORDS) || `Choose from ${RELEASE_WORDS.join(', ')}.`}`;
}

/** The setting that a command's operands stand for. */
export function settingFrom(
  command: CommandName,
  words: readonly string[],
): { name: SettingName; value: string } | undefined {
  const [first] = words;
  if (first === undefined) return undefined;
  if (command === 'release') return { name: releaseSetting(first), value: first };
  if (command === 'validate') return { name: 'packages', value: words.join('\n') };
  if (command === 'setup') return { name: 'package', value: first };
  return { name: 'composer', value: words.length === 1 ? first : words.map(quoted).join(' ') };
}

const TAKES_VALUE = new Map(
  DECLARATIONS.map(([name, { type }]) => [`--${name}`, type.hint !== undefined]),
);

/** Keeps a switch from taking an operand for its value, as in `release --dry-run minor`. */
export function withClosedSwitches([command, ...args]: readonly string[]): string[] {
  if (command === undefined) return [];
  if (!['release', 'validate', 'composer'].includes(command)) return [command, ...args];
  const closed = [command];
  for (let arg = args.shift(); arg !== undefined; arg = args.shift()) {
    // Whatever follows a Composer command is Composer's.
    if (arg === '--' || (command === 'composer' && !arg.startsWith('-')))
      return [...closed, arg, ...args];
    const takesValue = TAKES_VALUE.get(arg);
    // Words that look like an answer stay the switch's value, to be accepted or refused as such.
    const isAnswered = /^(true|false|yes|no|on|off|0|1|)$/i.test(args[0]?.trim() ?? '');
    if (takesValue === undefined) closed.push(arg);
    else if (takesValue || isAnswered) closed.push(arg, ...args.splice(0, 1));
    else closed.push(`${arg}=true`);
  }
  return closed;
}
