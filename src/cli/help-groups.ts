import type { SettingName } from '../settings/settings.js';

export const GENERAL_OPTIONS = 'Options:';

// prettier-ignore
const GROUPS: Record<string, readonly SettingName[]> = {
  'Choosing the version:': ['bump', 'version', 'prerelease', 'fallback-bump', 'labels', 'branches',
    'ignore-tags', 'tag-prefix'],
  'Packages and mirrors:': ['packages', 'split-targets', 'split-mode', 'versioning', 'unchanged', 'only',
    'local'],
  'The release commit:': ['constraints', 'version-files', 'add-version', 'next-dev', 'changelog',
    'commit-message', 'commit-paths', 'author'],
  'Running Composer:': ['composer', 'composer-in'],
  'Checks:': ['strict', 'composer-validate', 'check-publish', 'check-lock', 'check-version',
    'check-constraints', 'ignore-rules'],
  'Publishing:': ['publish', 'github-release', 'release-draft', 'mirror-releases', 'packagist-user',
    'packagist-url', 'network-timeout', 'ssh-known-hosts'],
};

/** The heading that `--help` lists a setting under. */
export function helpGroupOf(name: SettingName): string {
  return Object.keys(GROUPS).find((title) => GROUPS[title]?.includes(name)) ?? GENERAL_OPTIONS;
}
