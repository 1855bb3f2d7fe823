import { PAGES } from '../../support/snippets.js';
import { manifest, World } from '../../support/world.js';

const PAGE = new Map(PAGES).get('docs/first-release.md');

/** Object ids differ from run to run. */
const withoutIds = (text) => text.replace(/\b[0-9a-f]{7,40}\b/g, 'ID').trim();

test('the walk through a first release shows what the commands print', async () => {
  const world = new World();
  const files = { 'composer.json': manifest('acme/greeter'), VERSION: '0.0.0\n' };
  const config = JSON.parse(/^```json config\n([^]*?)^```/m.exec(PAGE)[1]);
  const { origin, dev } = world.project(
    { ...files, 'composer-release.json': config },
    { name: 'acme/greeter' },
  );
  const sessions = PAGE.matchAll(/^```console\n\$ composer-release (.*)\n([^]*?)^```/gm);
  for (const [, line, shown] of sessions) {
    const { log } = await world.cli(dev, line.split(' '));
    const printed = log.replaceAll(`file://${world.hosted}`, 'https://github.com');
    expect(withoutIds(printed)).toBe(withoutIds(shown));
  }
  expect(origin.tags()).toEqual(['v1.0.0']);
});
