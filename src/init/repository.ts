import { gitEnvironment, type Environment } from '../git/process/environment.js';
import { Git } from '../git/process/git.js';
import { isOnServer, parseAddress } from '../git/remote/address.js';
import { isRunByGitHub } from '../hosting/github.js';
import type { OriginName } from './packages/guess-mirrors.js';

/** What the local clone says about the project. */
export interface LocalFacts {
  /** Undefined unless origin is on the GitHub server. */
  origin: OriginName | undefined;
  /** Whether origin is on a server that GitHub does not run. */
  isOnOtherHost: boolean;
  branch: string;
  filesWithConstants: string[];
}

/** For `git grep`: a version, a getter for one, or a major number. */
const MAY_HOLD_VERSION = `(version|agent)['"]? *([=,]>? *['"][^'"]*[0-9]|\\( *\\))|major[a-z_]*['"]? *[=,] *['"]?[0-9]`;

/** Asks the local clone, which may lack commits or a remote. */
export async function readRepository(
  folder: string,
  env: Environment,
  serverUrl: string,
): Promise<LocalFacts> {
  const git = new Git(folder, gitEnvironment(env, false));
  const ask = async (...args: string[]): Promise<string> =>
    (await git.attempt(args)).stdout.toString().trim();
  const [url, defaultBranch, current, sources] = await Promise.all([
    ask('config', 'remote.origin.url'),
    ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD'),
    ask('branch', '--show-current'),
    ask('grep', '-lziE', MAY_HOLD_VERSION, '--', '*.php', ':!vendor'),
  ]);
  const address = parseAddress(url);
  const [owner, name] = address && isOnServer(address, serverUrl) ? address.path.split('/') : [];
  return {
    origin: owner && name ? { owner, name } : undefined,
    // A name without a dot is an alias from the SSH config, which may well stand for github.com.
    isOnOtherHost:
      !!address &&
      address.transport !== 'local' &&
      !isRunByGitHub(address.host) &&
      (address.transport === 'http' || /^(?!github\.com-).*\./.test(address.host)),
    branch: defaultBranch.replace(/^origin\//, '') || current || 'main',
    filesWithConstants: sources.split('\0').filter(Boolean),
  };
}
