import { checkOptions, checkValue, expecting, NUMBER, OBJECT, TEXT } from '../check-input.js';
import { argumentsOf } from './arguments.js';
import { COMMANDS, RUN_OPTIONS, type CommandName, type CommandOptions } from './commands.js';
import { execute } from './execute.js';
import type {
  AuditReport,
  LicenseReport,
  ListedPackage,
  PackageDetails,
  PackageList,
  PackageTree,
  PlatformCheck,
} from './json-output.js';
import { Transcript } from './transcript.js';
import type { ComposerResult, ComposerSettings, ComposerStream, RunOptions } from './types.js';

type Mode = 'blocking' | 'streaming';

type Run<How extends Mode, Json> = How extends 'streaming'
  ? ComposerStream<Json>
  : Promise<ComposerResult<Json>>;

type Show = CommandOptions<'show'>;
type Outdated = CommandOptions<'outdated'>;

/** No package, or a pattern, asks for a list. */
interface Several {
  package?: `${string}*${string}`;
}

/** The shape of the JSON follows from the options. */
export interface ShowMethod<How extends Mode> {
  (options: Show & { tree: true }): Run<How, PackageTree>;
  (
    options: Show & Several & { platform: true; self?: false; tree?: false },
  ): Run<How, PackageList & { platform: ListedPackage[] }>;
  (options?: Show & Several & { self?: false; tree?: false }): Run<How, PackageList>;
  (
    options: Show & ({ package: string } | { self: true }) & { nameOnly?: false; tree?: false },
  ): Run<How, PackageDetails>;
  (options?: Show): Run<How, PackageList | PackageDetails | PackageTree>;
}

export interface OutdatedMethod<How extends Mode> {
  (options?: Outdated & Several): Run<How, PackageList>;
  (options: Outdated & { package: string }): Run<How, PackageDetails>;
  (options?: Outdated): Run<How, PackageList | PackageDetails>;
}

interface Reports {
  audit: AuditReport;
  checkPlatformReqs: PlatformCheck[];
  licenses: LicenseReport;
}

type JsonOf<Name> = Name extends keyof Reports ? Reports[Name] : unknown;

/** The runner's method for a command. */
export type Method<Name extends CommandName, How extends Mode> = Name extends 'show'
  ? ShowMethod<How>
  : Name extends 'outdated'
    ? OutdatedMethod<How>
    : (options?: CommandOptions<Name>) => Run<How, JsonOf<Name>>;

const SETTINGS = {
  cwd: TEXT,
  home: TEXT,
  memoryLimit: expecting(
    'a size such as "1G", or -1',
    (size) => TEXT.fits(size) || NUMBER.fits(size),
  ),
  binary: TEXT,
  env: OBJECT,
};

const ARGUMENTS = expecting(
  "an array of strings, such as ['install', '--no-dev']",
  (args) => Array.isArray(args) && args.every((word) => TEXT.fits(word) || NUMBER.fits(word)),
);

/** Runs the real Composer: never interactively, without colours and without a shell. */
export class Composer {
  readonly init = this.blocking('init');
  readonly install = this.blocking('install');
  readonly update = this.blocking('update');
  readonly require = this.blocking('require');
  readonly remove = this.blocking('remove');
  readonly dumpAutoload = this.blocking('dumpAutoload');
  readonly validate = this.blocking('validate');
  readonly show = this.blocking('show');
  readonly outdated = this.blocking('outdated');
  readonly checkPlatformReqs = this.blocking('checkPlatformReqs');
  readonly runScript = this.blocking('runScript');
  readonly audit = this.blocking('audit');
  readonly licenses = this.blocking('licenses');

  readonly initStreaming = this.streaming('init');
  readonly installStreaming = this.streaming('install');
  readonly updateStreaming = this.streaming('update');
  readonly requireStreaming = this.streaming('require');
  readonly removeStreaming = this.streaming('remove');
  readonly dumpAutoloadStreaming = this.streaming('dumpAutoload');
  readonly validateStreaming = this.streaming('validate');
  readonly showStreaming = this.streaming('show');
  readonly outdatedStreaming = this.streaming('outdated');
  readonly checkPlatformReqsStreaming = this.streaming('checkPlatformReqs');
  readonly runScriptStreaming = this.streaming('runScript');
  readonly auditStreaming = this.streaming('audit');
  readonly licensesStreaming = this.streaming('licenses');

  private readonly settings: ComposerSettings;

  constructor(settings?: ComposerSettings) {
    this.settings = checkOptions('new Composer()', settings, SETTINGS);
  }

  /** Resolves whatever the exit code. Rejects when Composer cannot start or is stopped. */
  async run(args: readonly string[], options?: RunOptions): Promise<ComposerResult> {
    return this.stream(args, options).result;
  }

  /** Starts Composer at once. Leaving the loop early does not stop it; `signal` does. */
  stream(args: readonly string[], options?: RunOptions): ComposerStream {
    checkValue('The command line of a Composer run', args, ARGUMENTS);
    const transcript = new Transcript();
    const checked = checkOptions('A Composer run', options, RUN_OPTIONS);
    const result = execute(args, { ...this.settings, ...checked }, transcript);
    // The loop throws the failure too, so a caller who never looks at `result` has handled it.
    result.catch(() => transcript.end());
    return {
      result,
      async *[Symbol.asyncIterator]() {
        yield* transcript.read();
        await result;
      },
    };
  }

  private blocking<Name extends CommandName>(name: Name): Method<Name, 'blocking'> {
    const method = async (options?: RunOptions): Promise<ComposerResult> =>
      this.start(name, options).result;
    return method as Method<Name, 'blocking'>;
  }

  private streaming<Name extends CommandName>(name: Name): Method<Name, 'streaming'> {
    return ((options?: RunOptions) => this.start(name, options)) as Method<Name, 'streaming'>;
  }

  private start(name: CommandName, options: RunOptions | undefined): ComposerStream {
    checkValue(`The options argument of composer ${COMMANDS[name].name}`, options ?? {}, OBJECT);
    const { signal, timeout, ...own } = options ?? {};
    return this.stream(argumentsOf(COMMANDS[name], own), { signal, timeout });
  }
}
