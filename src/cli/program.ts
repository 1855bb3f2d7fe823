import fs from 'node:fs';
import path from 'node:path';
import { Command, Option, type Help } from 'commander';
import { quote } from '../errors.js';
import type { Environment } from '../git/process/environment.js';
import type { Given } from '../settings/read-settings.js';
import { camelCase } from '../settings/setting-types.js';
import {
  COMMANDS,
  DECLARATIONS,
  secretVariable,
  type SettingDeclaration,
  type SettingName,
  type ToolCommand,
} from '../settings/settings.js';
import { taskOf } from '../settings/tasks.js';
import { didYouMean, printable, shellWord } from '../text.js';
import { STAGES } from '../version/version.js';

/** The words that a command takes without a flag, and their help. */
const OPERANDS: Partial<Record<ToolCommand, [syntax: string, help: string]>> = {
  release: ['[version]', 'major, minor, patch, alpha, beta, rc, or a version such as 1.2.3'],
  validate: ['[paths...]', 'manifests or folders, as for --packages'],
  composer: ['[line...]', 'a Composer command; all that follows it goes to Composer'],
  setup: ['[package]', 'a package, or "all"'],
};

const RELEASE_WORDS = ['major', 'minor', 'patch', 'auto', ...STAGES];

function releaseSetting(word: string): SettingName {
  if (/^v?\d/i.test(word)) return 'version';
  return STAGES.some((stage) => stage === word.trim().toLowerCase()) ? 'prerelease' : 'bump';
}

/** Why the operand of `release` cannot be used, if so. */
function objectionToOperand(word: string): string | undefined {
  if (releaseSetting(word) === 'version' || RELEASE_WORDS.includes(word.trim().toLowerCase()))
    return undefined;
  return `${quote(word)} is no version, level or stage. ${didYouMean(word, RELEASE_WORDS) || `Choose from ${RELEASE_WORDS.join(', ')}.`}`;
}

/** The setting that a command's operands stand for. */
function settingFrom(
  command: ToolCommand,
  words: readonly string[],
): { name: SettingName; value: string } | undefined {
  const [first] = words;
  if (first === undefined) return undefined;
  if (command === 'release') return { name: releaseSetting(first), value: first };
  if (command === 'validate') return { name: 'packages', value: words.join('\n') };
  if (command === 'setup') return { name: 'package', value: first };
  return { name: 'composer', value: words.length === 1 ? first : words.map(shellWord).join(' ') };
}

const TAKES_VALUE = new Map(
  DECLARATIONS.map(([name, { type }]) => [`--${name}`, type.hint !== undefined]),
);

/** Keeps a switch from taking an operand for its value, as in `release --dry-run minor`. */
function withClosedSwitches([command, ...args]: readonly string[]): string[] {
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

export interface Invocation {
  command: ToolCommand;
  given: Given;
  json: boolean;
  yes: boolean;
}

const EXAMPLES: Record<ToolCommand, string[]> = {
  release: [
    'release',
    'release minor --dry-run',
    'release 2.0.0 --yes',
    'release rc',
    'release major --prerelease beta',
  ],
  validate: [
    'validate composer.json',
    'validate --strict',
    "validate --packages 'packages/*' --json",
  ],
  split: ["split --split-targets 'packages/* => acme/{dir}'", 'split --version 1.2.3'],
  status: ['status', 'status --strict --json'],
  inspect: ['inspect --json'],
  composer: [
    'composer install --no-dev',
    "composer --composer install --composer 'run-script test'",
  ],
  setup: ['setup', 'setup all', 'setup acme/tool --reset'],
  init: ['init --action acme/composer-release@v1'],
};

const EXIT_CODES = `Exit codes:
  0    done, or nothing to do
  1    failed or refused; the message says why
  2    unknown command, flag or argument
  130  interrupted, or a question was cancelled`;

/** Read at run time, so that a release of this tool does not have to rebuild dist/. */
function ownVersion(): string {
  try {
    const file = path.join(
      fs.realpathSync(process.argv[1] ?? ''),
      '..',
      '..',
      '..',
      'package.json',
    );
    return (JSON.parse(fs.readFileSync(file, 'utf8')) as { version: string }).version;
  } catch {
    return 'unknown';
  }
}

function examplesFor(commands: readonly string[]): string {
  return `\nExamples:\n${commands.map((line) => `  composer-release ${line}`).join('\n')}\n`;
}

const WIDEST_TERM = 28;

/** One entry of the help, wrapped to the terminal. A long flag gets a line of its own. */
function formatItem(term: string, termWidth: number, description: string, help: Help): string {
  const width = help.helpWidth ?? 80;
  const indent = ' '.repeat(Math.min(termWidth, WIDEST_TERM, Math.floor(width / 3)) + 4);
  help.minWidthToWrap = 1;
  const text = help.boxWrap(description, width - indent.length).replaceAll('\n', `\n${indent}`);
  const start = `  ${term}  `;
  return (
    (start.length > indent.length ? `${start.trimEnd()}\n${indent}` : start.padEnd(indent.length)) +
    text
  );
}

function optionsFor(
  name: SettingName,
  declared: SettingDeclaration,
  command: ToolCommand,
): Option[] {
  const { type, description, default: fallback, commands } = declared;
  const shown = fallback === '.' ? 'the current folder' : fallback;
  const help = `${description.replaceAll('`', '"')}${fallback && fallback !== 'false' ? ` Default: ${shown}.` : ''}`;
  const isHidden = !commands.includes(command);
  if (type.hint !== undefined) {
    const option = new Option(`--${name} <${type.hint}>`, help).hideHelp(isHidden);
    const append = (value: string, earlier?: string): string => `${earlier ?? ''}\n${value}`;
    return [type.isList ? option.argParser(append) : option];
  }
  // After a flag of `setup`, a word is the package and not the flag's value.
  const value = command === 'setup' ? '' : ' [true|false]';
  return [
    new Option(`--${name}${value}`, help).hideHelp(isHidden),
    new Option(`--no-${name}`).hideHelp(),
  ];
}

function toGiven(subcommand: Command, env: Environment): Given {
  const command = subcommand.name() as ToolCommand;
  const flags = subcommand.opts();
  const operand = settingFrom(command, subcommand.args);
  const isStage = operand?.name === 'prerelease';
  const rivals =
    command === 'release' ? [isStage ? 'prerelease' : 'bump', 'version'] : [operand?.name];
  const rival = rivals.find((name) => name !== undefined && flags[name] !== undefined);
  if (operand && rival !== undefined && command !== 'setup')
    subcommand.error(`error: give either an argument or --${rival}, not both`);
  if (operand?.value.trim() === '' && command !== 'setup')
    subcommand.error('error: the argument is empty');
  const objection = command === 'release' && operand && objectionToOperand(operand.value);
  if (objection) subcommand.error(`error: ${printable(objection)}`);
  const values = DECLARATIONS.map(([name, { scope }]) => {
    const flag = (flags[camelCase(name)] ??
      (name === operand?.name ? operand.value : undefined)) as string | boolean | undefined;
    return [name, scope === 'secret' ? env[secretVariable(name)] : flag?.toString()] as const;
  });
  return {
    values: Object.fromEntries(values),
    // "release rc" makes that prerelease even if no change asks for a level.
    defaults: isStage ? { 'fallback-bump': 'patch' } : {},
    describe: (name) => (name === operand?.name ? `the argument of ${command}` : `--${name}`),
  };
}

/** Reads the command line. Throws commander's error after it has printed help or a complaint. */
export function parseArguments(args: readonly string[], env: Environment): Invocation | undefined {
  let invocation: Invocation | undefined;
  const program = new Command('composer-release')
    .description('Validate, bump, tag and publish Composer and npm packages and monorepos.')
    .version(ownVersion())
    // `--version` before a command is this program's; after one, it is the setting.
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({ formatItem })
    .addHelpText(
      'after',
      `${examplesFor(['init', 'status', ...EXAMPLES.release, 'validate'])}\n${EXIT_CODES}`,
    );

  for (const [command, description] of Object.entries(COMMANDS) as [ToolCommand, string][]) {
    const subcommand = program.command(command).description(description.replaceAll('`', '"'));
    const operands = OPERANDS[command];
    if (operands) subcommand.argument(...operands);
    if (command === 'composer') subcommand.passThroughOptions();
    // Declaring fifty flags for each command that was not asked for would slow every start.
    const declarations = args.includes(command) ? DECLARATIONS : [];
    const secrets: string[] = [];
    for (const [name, declared] of declarations) {
      if (declared.scope !== 'secret') {
        for (const option of optionsFor(name, declared, command))
          subcommand.addOption(option.helpGroup(`${taskOf(name)}:`));
      } else if (declared.commands.includes(command)) {
        secrets.push(secretVariable(name));
      }
    }
    const secretsHelp =
      secrets.length > 0 ? `\nSecrets come from the environment:\n  ${secrets.join('\n  ')}\n` : '';
    subcommand
      .optionsGroup('Options:')
      .option('--json', 'Write only the result, as JSON, to standard output.')
      .option('-y, --yes', 'Ask no questions.')
      .addHelpText('after', `${secretsHelp}${examplesFor(EXAMPLES[command])}`)
      .action(() => {
        const flags = subcommand.opts();
        const given = toGiven(subcommand, env);
        invocation = { command, given, json: flags.json === true, yes: flags.yes === true };
      });
  }
  program.parse(withClosedSwitches(args), { from: 'user' });
  return invocation;
}
