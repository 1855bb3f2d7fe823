import { isRunByGitHub } from '../../hosting/github.js';
import type { Secrets } from '../../secrets.js';
import type { GitConfig } from '../process/config.js';
import type { ConfigEntry, Environment } from '../process/environment.js';
import type { Scratch } from '../process/temporary-folder.js';
import {
  expandTarget,
  identityOf,
  isOnServer,
  parseAddress,
  requireAddress,
  type Address,
} from './address.js';
import { needsGit } from './http/needs-git.js';
import { parseSshKeys, type SshKey } from './ssh-keys.js';

export interface CredentialOptions {
  serverUrl: string;
  token?: string;
  splitToken?: string;
  splitSshKeys?: string;
  sshKnownHosts: readonly string[];
}

export type RemoteRole = 'origin' | 'linked' | 'mirror';
export type CredentialSource = 'token' | 'split-token' | 'split-ssh-keys' | 'address' | 'none';

/** How to reach one remote: git gets `url`, and with this environment ends up at `address`. */
export interface Access {
  url: string;
  address: Address;
  source: CredentialSource;
  /** The setting whose token is used, if it goes to the GitHub server. */
  gitHubToken?: 'token' | 'split-token';
  variables: Environment;
  config: ConfigEntry[];
  /** Set where the remote can be reached without git. */
  direct?: { authorization: string | undefined };
  /** The credential in a form that git gives to no other host, for a remote that redirects. */
  afterRedirect?: Pick<Access, 'variables' | 'config'>;
}

const GITHUB_HOST_KEY =
  'github.com ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl';

/** A credential helper that answers from the environment. git runs it with its own `sh`, on Windows too. */
const HELPER = `!f() { test "$1" != get || printf 'username=%s\\npassword=%s\\n' "\${COMPOSER_RELEASE_LOGIN%%:*}" "\${COMPOSER_RELEASE_LOGIN#*:}"; }; f`;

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
    const rewritten = (url: string): Address =>
      requireAddress(config.rewrite(url, 'insteadof') ?? url, place);
    const typed = requireAddress(given, place);
    // Refs are read back from where they are pushed to, so both use the push address.
    const pushUrl =
      (use === 'push' ? config.rewrite(typed.url, 'pushinsteadof') : undefined) ?? typed.url;
    const configured = rewritten(pushUrl);
    const key = role === 'origin' ? undefined : this.keyFor([typed, configured]);
    const ownCommand = this.env.GIT_SSH_COMMAND ?? config.get('core.sshcommand');

    // actions/checkout leaves its ssh-key in core.sshCommand, and that key opens one repository.
    const hasOwnKey = role !== 'mirror' && ownCommand !== undefined;
    const other = typed.login ? undefined : this.otherTransport(configured, role, key, hasOwnKey);
    const address = other === undefined ? configured : rewritten(other);
    const access: Access = {
      url: other ?? pushUrl,
      address,
      source: 'none',
      variables: {},
      // Origin is fetched by its name, so git must find the way there too.
      config: other === undefined ? [] : [[`url.${address.url}.insteadOf`, typed.url]],
    };
    if (address.transport === 'http')
      return this.overHttp(access, role, typed.login ?? address.login, config);
    return address.transport === 'ssh' ? this.overSsh(access, key, ownCommand) : access;
  }

  /** `token` stays on the GitHub server; other hosts get only what was given for mirrors. */
  tokenFor(
    address: Address,
    role: RemoteRole,
  ): { source: 'token' | 'split-token'; value: string } | undefined {
    const { token, splitToken, serverUrl } = this.options;
    // An App's token, which the reusable workflows pass here, is of use to no other host.
    const isForOtherServer =
      splitToken?.startsWith('ghs_') &&
      !isOnServer(address, serverUrl) &&
      !isRunByGitHub(address.host);
    if (role !== 'origin' && splitToken && !isForOtherServer)
      return { source: 'split-token', value: splitToken };
    return token && isOnServer(address, serverUrl) ? { source: 'token', value: token } : undefined;
  }

  /** On the GitHub server the credential that was given picks the transport, not the address. */
  private otherTransport(
    address: Address,
    role: RemoteRole,
    key: SshKey | undefined,
    hasOwnKey: boolean,
  ): string | undefined {
    const { serverUrl, splitToken } = this.options;
    if (!isOnServer(address, serverUrl)) return undefined;
    if (address.transport === 'ssh') {
      const prefersToken = !key && !hasOwnKey && this.tokenFor(address, role) !== undefined;
      return prefersToken ? `${serverUrl}/${address.path}.git` : undefined;
    }
    const prefersKey = key && (key.label !== undefined || splitToken === undefined);
    return prefersKey ? `git@${address.host}:${address.path}.git` : undefined;
  }

  private overHttp(
    access: Access,
    role: RemoteRole,
    login: string | undefined,
    gitConfig: GitConfig,
  ): Access {
    const token = this.tokenFor(access.address, role);
    const secret = login ?? token?.value;
    const { url } = access.address;
    const hasToken = secret !== undefined;
    const isDirect =
      url === access.url && !needsGit(url, { config: gitConfig, env: this.env, hasToken });
    if (secret === undefined)
      return isDirect ? { ...access, direct: { authorization: undefined } } : access;
    const pair = secret.includes(':') ? secret : `x-access-token:${secret}`;
    const encoded = Buffer.from(pair).toString('base64');
    this.secrets.add(pair.slice(pair.indexOf(':') + 1) || pair.slice(0, -1));
    this.secrets.add(encoded);
    // Only a reset and a value under the full URL beat the header that actions/checkout leaves.
    const header = `http.${url}.extraheader`;
    const variables = { GIT_TERMINAL_PROMPT: '0', GIT_ASKPASS: '', SSH_ASKPASS: undefined };
    const config: ConfigEntry[] = [...access.config, [header, ''], ['credential.helper', '']];
    const setting = login === undefined ? token?.source : undefined;
    return {
      ...access,
      source: setting ?? 'address',
      gitHubToken: isOnServer(access.address, this.options.serverUrl) ? setting : undefined,
      variables,
      // After a redirect, git would send the header to whichever host it was led to.
      config: [
        ...config,
        [header, `AUTHORIZATION: basic ${encoded}`],
        [`http.${url}.followRedirects`, 'false'],
      ],
      direct: isDirect ? { authorization: `basic ${encoded}` } : undefined,
      afterRedirect: {
        variables: { ...variables, COMPOSER_RELEASE_LOGIN: pair },
        config: [...config, [`credential.${new URL(url).origin}.helper`, HELPER]],
      },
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
      const file = this.scratch.newKeyFile(key.privateKey);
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
