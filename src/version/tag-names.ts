import picomatch from 'picomatch';
import { compareNormalized, tryNormalizeVersion } from './composer-version.js';
import { compareVersions, parseVersion, type Version } from './version.js';

export interface VersionTag {
  name: string;
  version: Version;
}

/** How one project's tags are spelled, from the `tag-prefix` setting, and which are ignored. */
export class TagNames {
  /** The prefix without a final `v`, which is a matter of habit and not of identity. */
  readonly custom: string;
  private readonly wantsV: boolean | undefined;
  private readonly isIgnored: (name: string) => boolean;

  constructor(prefix: string | undefined, ignored: readonly string[] = []) {
    this.isIgnored = ignored.length > 0 ? picomatch([...ignored], { bash: true }) : () => false;
    const isNone = prefix?.toLowerCase() === 'none';
    this.custom = prefix === undefined || isNone ? '' : prefix.replace(/(?<![a-z])v$/i, '');
    const endsInV = prefix !== undefined && prefix !== this.custom;
    if (isNone) this.wantsV = false;
    else if (endsInV) this.wantsV = true;
    else this.wantsV = undefined; // A new tag follows the last one.
  }

  versionOf(tag: string): Version | undefined {
    return tag.startsWith(this.custom) ? parseVersion(this.withoutPrefix(tag)) : undefined;
  }

  /** The tags that count as releases, highest first; `1.2.0` comes before a floating `1.2`. */
  versionTags(names: Iterable<string>): VersionTag[] {
    return this.sorted([...names].filter((name) => !this.ignores(name)));
  }

  /** Those that would count, but for `ignore-tags`. */
  ignoredTags(names: Iterable<string>): VersionTag[] {
    return this.sorted([...names].filter((name) => this.ignores(name)));
  }

  private ignores(name: string): boolean {
    return this.isIgnored(name) || this.isIgnored(this.withoutPrefix(name));
  }

  private sorted(names: readonly string[]): VersionTag[] {
    return names
      .flatMap((name) => {
        const version = this.versionOf(name);
        return version ? [{ name, version }] : [];
      })
      .sort((a, b) => compareVersions(b.version, a.version) || b.name.length - a.name.length);
  }

  /** `model` is an earlier tag whose habit the new one follows. */
  nameFor(version: Version, model: string | undefined): string {
    const hasV = model === undefined ? this.custom === '' : /^v/i.test(this.withoutPrefix(model));
    const hasWord = this.wantsV === undefined && model?.startsWith(`${this.custom}release-`);
    return `${this.custom}${hasWord ? 'release-' : ''}${(this.wantsV ?? hasV) ? 'v' : ''}${version.text}`;
  }

  withoutPrefix(tag: string): string {
    // Composer reads past "release-" too.
    return tag.slice(this.custom.length).replace(/^release-/, '');
  }

  /** A tag that Composer takes for this very version, such as `1.9` or `release-1.9.0` for 1.9.0. */
  findEqual(names: Iterable<string>, version: Version): string | undefined {
    const equal = [...names].filter((name) => {
      if (!name.startsWith(this.custom)) return false;
      const number = this.withoutPrefix(name);
      const normalized = number.includes('.') ? tryNormalizeVersion(number) : undefined;
      return (
        normalized !== undefined &&
        /^\d/.test(normalized) &&
        compareNormalized(normalized, version.normalized) === 0
      );
    });
    return equal.find((name) => this.versionOf(name)?.text === version.text) ?? equal[0];
  }
}
