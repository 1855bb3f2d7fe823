import type { Secrets } from '../secrets.js';
import {
  expandTarget,
  identityOf,
  isOnServer,
  parseAddress,
  requireAddress,
  type Address,
} from './address.js';
import type { GitConfig } from './config.js';
import type { ConfigEntry, Environment } from './environment.js';
import type { Scratch } from './scratch.js';
import { parseSshKeys, type SshKey } from './ssh-keys.js';

export interface CredentialOptions {
  serverUrl: string;
  token?: string;
  splitToken?: string;
  splitSshKeys?: string;
  sshKnownHosts: readonly string[];
}

export type RemoteRole = 'origin' | 'sibling' | 'mirror';
export type CredentialSource = 'token' | 'split-token' | 'split-ssh-keys' | 'address' | 'none';

/** How to reach one remote: git gets `url`, and with this environment ends up at `address`. */
export interface Access {
  url: string;
  address: Address;
  source: CredentialSource;
  variables: Environment;
  config: ConfigEntry[];
}

const GITHUB_HOST_KEY =
  'github.com ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl';

function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/** Gives each remote exactly its own credential. */
export class Credentials {
  private readonly keys: SshKey[];

  constructor(
    private readonly options: CredentialOptions,
    private readonly env: Environment,
    private readonly secrets: Secrets,
    private readonly scratch: Scratch,
  ) {
    this.keys = parseSshKeys(options.splitSshKeys ?? '');
  }

  accessTo(given: string, role: RemoteRole, config: GitConfig, use: 'fetch' | 'push'): Access {
    const place = role === 'mirror' ? 'split-targets' : 'the remote "origin"';
    const typed = requireAddress(given, place);
    // Refs are read back from where they are pushed to, so both use the push address.
    const forPush = use === 'push' ? config.rewrite(typed.url, 'pushinsteadof') : undefined;
    const url = forPush ?? typed.url;
    const address = requireAddress(config.rewrite(url, 'insteadof') ?? url, place);
    const access: Access = { url, address, source: 'none', variables: {}, config: [] };
    if (address.transport === 'http') {
      return this.overHttp(access, role, typed.login ?? address.login);
    }
    if (address.transport !== 'ssh') return access;

    const key = role === 'origin' ? undefined : this.keyFor([typed, address]);
    const ownCommand = this.env.GIT_SSH_COMMAND ?? config.get('core.sshcommand');
    // actions/checkout leaves its ssh-key in core.sshCommand, and that key opens one repository.
    const hasKey = key !== undefined || (role !== 'mirror' && ownCommand !== undefined);
    if (hasKey || !isOnServer(address, this.options.serverUrl) || !this.tokenFor(address, role)) {
      return this.overSsh(access, key, ownCommand);
    }
    const https = `${this.options.serverUrl}/${address.path}.git`;
    const redirected = config.rewrite(https, 'insteadof');
    // A rule that sends HTTPS back to SSH is a clear wish for SSH.
    if (redirected && parseAddress(redirected)?.transport === 'ssh') {
      return this.overSsh(access, key, ownCommand);
    }
    const converted = this.accessTo(https, role, config, 'fetch');
    converted.config.push([`url.${converted.address.url}.insteadOf`, typed.url]);
    return converted;
  }

  /** `token` stays on the GitHub server; other hosts get only what was given for mirrors. */
  tokenFor(
    address: Address,
    role: RemoteRole,
  ): { source: 'token' | 'split-token'; value: string } | undefined {
    const { token, splitToken, serverUrl } = this.options;
    if (role !== 'origin' && splitToken) return { source: 'split-token', value: splitToken };
    return token && isOnServer(address, serverUrl) ? { source: 'token', value: token } : undefined;
  }

  private overHttp(access: Access, role: RemoteRole, login: string | undefined): Access {
    const token = this.tokenFor(access.address, role);
    const secret = login ?? token?.value;
    if (secret === undefined) return access;
    const pair = secret.includes(':') ? secret : `x-access-token:${secret}`;
    const encoded = Buffer.from(pair).toString('base64');
    this.secrets.add(pair.slice(pair.indexOf(':') + 1) || pair.slice(0, -1));
    this.secrets.add(encoded);
    // Only a reset and a value under the full URL beat the header that actions/checkout leaves.
    const header = `http.${access.address.url}.extraheader`;
    return {
      ...access,
      source: login === undefined && token ? token.source : 'address',
      variables: { GIT_TERMINAL_PROMPT: '0', GIT_ASKPASS: '', SSH_ASKPASS: undefined },
      config: [
        [header, ''],
        [header, `AUTHORIZATION: basic ${encoded}`],
        ['credential.helper', ''],
      ],
    };
  }

  private overSsh(access: Access, key: SshKey | undefined, ownCommand?: string): Access {
    const { sshKnownHosts } = this.options;
    if (!key && sshKnownHosts.length === 0) return access;
    const knownHosts = this.scratch.newFile(`${[GITHUB_HOST_KEY, ...sshKnownHosts].join('\n')}\n`);
    const args = [
      '-oStrictHostKeyChecking=yes',
      `-oUserKnownHostsFile="${knownHosts.replaceAll('\\', '/')}" ~/.ssh/known_hosts`,
      '-oUpdateHostKeys=no',
    ];
    if (key) {
      const file = this.scratch.newFile(key.privateKey);
      // A shared connection would log in to every mirror with the first mirror's key.
      args.push('-i', file, '-oIdentitiesOnly=yes', '-oBatchMode=yes', '-oControlPath=none');
    }
    const command = [key ? 'ssh' : (ownCommand ?? 'ssh'), ...args.map(shellQuoted)].join(' ');
    return {
      ...access,
      source: key ? 'split-ssh-keys' : 'none',
      variables: { GIT_SSH_COMMAND: command },
    };
  }

  private keyFor(spellings: readonly Address[]): SshKey | undefined {
    const isLabelled = ({ label }: SshKey): boolean => {
      const named = label && parseAddress(expandTarget(label, this.options.serverUrl, '.'));
      return spellings.some(
        (address) =>
          label?.toLowerCase().replace(/\.git$/, '') === address.path.toLowerCase() ||
          (named && identityOf(named) === identityOf(address)),
      );
    };
    return this.keys.find(isLabelled) ?? this.keys.find(({ label }) => label === undefined);
  }
}
