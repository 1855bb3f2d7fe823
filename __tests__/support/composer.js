import { start } from './bundle.js';

export const OFFLINE = [{ 'packagist.org': false }];

export function composer(world, repo, ...args) {
  return start('composer', args, {
    cwd: repo.path,
    env: { ...world.env, COMPOSER_ALLOW_SUPERUSER: '1' },
  }).done;
}

/** The versions that the real Composer picks from these mirrors, at stable stability. */
export async function resolveFrom(world, mirrors, require) {
  const app = world.repo();
  const repositories = [...mirrors.map(({ path }) => ({ type: 'git', url: path })), ...OFFLINE];
  app.write({ 'composer.json': { repositories, require } });
  const run = await composer(world, app, 'update', '--dry-run');
  expect(run).toSucceed();
  return Object.fromEntries(
    [...run.log.matchAll(/Installing (\S+) \(v?([^ )]+)/g)].map(([, ...pair]) => pair),
  );
}
