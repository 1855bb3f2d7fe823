import fs from 'node:fs';
import path from 'node:path';

export type Environment = Readonly<Record<string, string | undefined>>;
export type ConfigEntry = readonly [key: string, value: string];

// These would aim git at another repository than the one meant, or print credentials.
const NOT_INHERITED =
  /^(INPUT_.*|GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX|TRACE.*|CURL_VERBOSE))$/;

/** Adds git configuration through the environment, where no other user and no file sees it. */
export function withConfig(env: Environment, entries: readonly ConfigEntry[]): Environment {
  const first = Number(env.GIT_CONFIG_COUNT ?? 0);
  const extended: Record<string, string | undefined> = { ...env };
  entries.forEach(([key, value], index) => {
    extended[`GIT_CONFIG_KEY_${first + index}`] = key;
    extended[`GIT_CONFIG_VALUE_${first + index}`] = value;
  });
  extended.GIT_CONFIG_COUNT = String(first + entries.length);
  return extended;
}

export function gitEnvironment(inherited: Environment, hasTerminal: boolean): Environment {
  const kept = Object.entries(inherited).filter(([name]) => !NOT_INHERITED.test(name));
  return withConfig(
    {
      ...Object.fromEntries(kept),
      // Failures are recognised by git's English messages.
      LC_ALL: 'C',
      GIT_NO_REPLACE_OBJECTS: '1',
      ...(hasTerminal ? {} : { GIT_TERMINAL_PROMPT: '0' }),
    },
    [
      // A hook would see the tokens, and a Composer plugin can install one.
      // git knows this name on Windows too, where Node's own is a device path.
      ['core.hooksPath', '/dev/null'],
      ['core.fsmonitor', 'false'],
      ['core.quotePath', 'false'],
      ['protocol.ext.allow', 'never'],
      ['gc.auto', '0'],
      ['maintenance.auto', 'false'],
    ],
  );
}

/** Lets git read a checkout that belongs to another user, as one in a container does. */
export function withSafeDirectory(env: Environment, root: string): Environment {
  // git compares the real path: macOS reaches /var through a link, and Windows has short names.
  const real = fs.realpathSync.native(root).replaceAll(path.sep, '/');
  return withConfig(env, [['safe.directory', real]]);
}
