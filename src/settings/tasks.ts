import type { SettingName } from './settings.js';

/** The settings by what they are for, as the manual and `--help` list them. */
// prettier-ignore
export const TASKS: Readonly<Record<string, readonly SettingName[]>> = {
  'Choose the version': ['bump', 'version', 'prerelease', 'fallback-bump', 'labels', 'commit-types',
    'branches', 'ignore-tags', 'tag-prefix'],
  'Edit files': ['version-files', 'add-version', 'constraints', 'changelog', 'next-dev',
    'commit-message', 'author'],
  'Release a monorepo': ['packages', 'split-targets', 'split-mode', 'versioning', 'unchanged', 'only',
    'local'],
  'Run Composer and build': ['composer', 'composer-in', 'build', 'commit-paths'],
  Validate: ['strict', 'ignore-rules', 'composer-validate', 'check-publish', 'check-lock',
    'check-version', 'check-constraints'],
  Publish: ['publish', 'notes', 'assets', 'github-release', 'release-draft', 'mirror-releases', 'packagist-user',
    'packagist-url'],
  'Control the run': ['dry-run', 'working-directory', 'config', 'network-timeout', 'ssh-known-hosts'],
  'Set a project up': ['package', 'reset', 'workflows', 'action'],
  Secrets: ['token', 'split-token', 'split-ssh-keys', 'signing-key', 'signing-passphrase',
    'packagist-token'],
};

export function taskOf(name: SettingName): string | undefined {
  return Object.keys(TASKS).find((task) => TASKS[task]?.includes(name));
}
