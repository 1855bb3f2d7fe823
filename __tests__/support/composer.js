import { start } from './bundle.js';

export const OFFLINE = [{ 'packagist.org': false }];

export function composer(world, repo, ...args) {
  return start('composer', args, {
    cwd: repo.path,
    env: { ...world.env, COMPOSER_ALLOW_SUPERUSER: '1' },
  }).done;
}

/** Has the real Composer resolve an application's manifest, offline. */
export function tryToResolve(world, { repositories, ...rest }) {
  const app = world.repo();
  app.write({ 'composer.json': { repositories: [...repositories, ...OFFLINE], ...rest } });
  return composer(world, app, 'update', '--dry-run');
}

/** What a user writes who wants just this version, at its stability. */
export function requiring(name, version) {
  const stage = /alpha|beta|rc/.exec(version)?.[0].replace('rc', 'RC');
  return { require: { [name]: version }, 'minimum-stability': stage ?? 'stable' };
}

export const asRepositories = (mirrors) => mirrors.map(({ path }) => ({ type: 'git', url: path }));

/** The versions that the real Composer picks from these mirrors, at stable stability. */
export async function resolveFrom(world, mirrors, require) {
  const run = await tryToResolve(world, { repositories: asRepositories(mirrors), require });
  expect(run).toSucceed();
  return Object.fromEntries(
    [...run.log.matchAll(/Installing (\S+) \(v?([^ )]+)/g)].map(([, ...pair]) => pair),
  );
}
