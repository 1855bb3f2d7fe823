import type { ConfigEntry } from './environment.js';
import type { Git } from './git.js';

/** What a repository may configure about reaching remotes and signing. */
const PORTABLE = /^(url|http|credential|ssh|protocol|gpg|user)\.|^core\.(sshcommand|askpass)$/;

interface ConfigLine {
  scope: string;
  file: string;
  key: string;
  value: string;
}

/** A repository's effective git configuration, read once. */
export class GitConfig {
  constructor(private readonly entries: readonly ConfigLine[]) {}

  static async read(git: Git): Promise<GitConfig> {
    const args = ['config', '--list', '--show-scope', '--show-origin', '--null'];
    const listing = (await git.pipe(args)).toString();
    const entries = [...listing.matchAll(/([^\0]*)\0([^\0]*)\0([^\0\n]*)(?:\n([^\0]*))?\0/g)];
    return new GitConfig(
      entries.map(([, scope = '', file = '', key = '', value = 'true']) => ({
        scope,
        file,
        key,
        value,
      })),
    );
  }

  keys(): string[] {
    return this.entries.map(({ key }) => key);
  }

  all(key: string): string[] {
    return this.entries.filter((entry) => entry.key === key).map((entry) => entry.value);
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1);
  }

  isOn(key: string): boolean {
    return /^(true|yes|on|1)$/i.test(this.get(key) ?? '');
  }

  /** The entries that a throw-away git directory needs to behave like this repository. */
  portable(): ConfigEntry[] {
    // git lists an included file right after the line that includes it.
    const conditional = this.entries.flatMap(({ scope, file, key }, index) => {
      const next = this.entries[index + 1];
      return key.startsWith('includeif.') && next?.scope === scope && next.file !== file
        ? [next.file]
        : [];
    });
    const isOwn = ({ scope, file }: ConfigLine): boolean =>
      ['local', 'worktree'].includes(scope) || conditional.includes(file);
    return this.entries
      .filter((entry) => isOwn(entry) && PORTABLE.test(entry.key))
      .map(({ key, value }) => [key, value]);
  }

  /** Applies `url.<base>.insteadOf` as git does: the longest matching prefix wins. */
  rewrite(url: string, rule: 'insteadof' | 'pushinsteadof'): string | undefined {
    const [longest] = this.entries
      .filter(({ key }) => key.startsWith('url.') && key.endsWith(`.${rule}`))
      .filter(({ value }) => url.startsWith(value))
      .sort((a, b) => b.value.length - a.value.length);
    if (!longest) return undefined;
    return longest.key.slice('url.'.length, -rule.length - 1) + url.slice(longest.value.length);
  }
}
