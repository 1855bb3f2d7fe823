import { manifest, World } from '../../support/world.js';

const withVendor = (links = {}) =>
  Object.fromEntries(
    Object.entries(links).map(([name, constraint]) => [`acme/${name}`, constraint]),
  );

/** A package's composer.json, with its links given by the siblings' short names. */
export function manifestOf(name, maps = {}) {
  const fields = Object.entries(maps).map(([map, links]) => [map, withVendor(links)]);
  return {
    [`packages/${name}/composer.json`]: manifest(`acme/${name}`, Object.fromEntries(fields)),
  };
}

export const CORE_AND_MAIL = { core: ['1.4.0'], mail: ['3.0.0', { require: { core: '^1.4' } }] };

/**
 * A monorepo whose packages, each given as its version and its links, are out on their mirrors.
 * Versions are independent unless `settings` say otherwise.
 */
export function released(
  packages = CORE_AND_MAIL,
  settings = {},
  { files, isOnOrigin = true } = {},
) {
  const world = new World();
  const config = {
    'split-targets': ['packages/* => acme/{dir}'],
    versioning: 'independent',
    'split-mode': 'snapshot',
    'check-constraints': false,
    ...settings,
  };
  const manifests = Object.entries(packages).map(([name, [, maps]]) => manifestOf(name, maps));
  const { origin, dev } = world.project(
    Object.assign({ 'composer-release.json': config }, ...manifests, files),
  );
  const mirrors = {};
  for (const [name, [version]] of Object.entries(packages)) {
    mirrors[name] = world.bare(`acme/${name}`);
    if (!version) continue;
    const first = dev.git('commit-tree', '-m', 'Start', `main:packages/${name}`);
    dev.git(
      'push',
      '--quiet',
      mirrors[name].path,
      `${first}:refs/heads/main`,
      `${first}:refs/tags/v${version}`,
    );
    if (isOnOrigin)
      dev.git(
        'tag',
        '--force',
        config.versioning === 'shared' ? `v${version}` : `${name}/v${version}`,
      );
  }
  dev.push();

  let changes = 0;
  return {
    world,
    origin,
    dev,
    mirrors,
    /** Lands a commit that changes a package, and with `maps` its links. */
    change(message, name, maps) {
      const files = {
        [`packages/${name}/change-${++changes}`]: message,
        ...(maps && manifestOf(name, maps)),
      };
      return dev.land(message, files);
    },
    /** Every ref of origin and the mirrors. */
    state: () => [origin, ...Object.values(mirrors)].map((repo) => repo.refs()).join('\n'),
    /** Releases, and gives the tags on origin that the result names. */
    async release(inputs = {}, options) {
      const { result } = await world.action(inputs, options);
      return result.releases.map(({ tag }) => tag);
    },
  };
}

/** Squashes the release pull request into the branch that is checked out. */
export function mergePullRequest({ dev }, api) {
  dev.pull();
  dev.git('fetch', '--quiet', 'origin', `composer-release/${dev.git('branch', '--show-current')}`);
  dev.git('merge', '--quiet', '--squash', '--strategy-option=theirs', 'FETCH_HEAD');
  dev.commit('Release');
  dev.push();
  for (const pull of api.pulls) pull.state = 'closed';
}
