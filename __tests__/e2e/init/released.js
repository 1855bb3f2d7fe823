import fs from 'node:fs';
import path from 'node:path';
import { World } from '../../support/world.js';

/** A project whose every release is a commit with `filesAt(version)`, and `afterwards(version)` the next one. */
export function released(versions, filesAt, { prefix = 'v', afterwards, branch, subject } = {}) {
  const world = new World();
  const { origin, dev } = world.project({ 'README.md': 'Hello\n' });
  if (branch) {
    dev.git('checkout', '--quiet', '-b', branch);
    origin.git('symbolic-ref', 'HEAD', `refs/heads/${branch}`);
  }
  for (const version of versions) {
    dev.commit(subject ?? `Release ${version}`, filesAt(version));
    dev.git('tag', prefix + version);
    if (afterwards) dev.commit('Go on', afterwards(version));
  }
  dev.push();
  return { world, origin, dev };
}

/** A mirror with a tag for each `tag: revision`, which holds the folder as it was there. */
export function mirror({ world, dev }, name, folder, revisions) {
  const bare = world.bare(name);
  let parent = [];
  const refs = Object.entries(revisions).map(([tag, revision]) => {
    const commit = dev.git('commit-tree', ...parent, '-m', tag, `${revision}:${folder}`);
    parent = ['-p', commit];
    return `${commit}:refs/tags/${tag}`;
  });
  dev.git('push', '--quiet', bare.path, ...refs, `${parent[1]}:refs/heads/main`);
  return bare;
}

export async function init({ world, dev }) {
  const { stdout } = await world.cli(dev, ['init']);
  const config = JSON.parse(fs.readFileSync(path.join(dev.path, 'composer-release.json'), 'utf8'));
  return { stdout, config };
}
