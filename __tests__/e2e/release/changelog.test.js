import { singlePackage } from '../../support/world.js';

test('a changelog.md gets escaped entries, the tag plain ones, and the user a warning', async () => {
  const { world, origin, dev } = singlePackage({
    'changelog.md': '## Tulossa\n\n- Uusi\n\n## 1.2.3\n\n- Old\n',
  });
  dev.git('commit', '--allow-empty', '--message', 'fix: keep `a_b` in <c>');
  dev.git('push', 'origin', 'main');
  const run = await world.cli(dev, ['release', '--bump', 'patch']);

  expect(run).toSucceed();
  expect(run.stdout + run.stderr).toContain('changelog.md, line 3: The entries under "Tulossa"');
  expect(origin.show('v1.2.4', 'changelog.md')).toContain(
    '- Uusi\n\n## 1.2.4\n\n### Fixes\n\n- keep `a_b` in &lt;c&gt; (',
  );
  expect(origin.git('cat-file', 'tag', 'v1.2.4')).toMatch(
    /- keep `a_b` in <c> \([^]*\nRelease-Notes: plain/,
  );
});
