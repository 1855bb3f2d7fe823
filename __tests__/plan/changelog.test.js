import { updateChangelog } from '../../src/plan/changelog.js';
import { parseVersion } from '../../src/version/version.js';

const ENTRY = {
  version: parseVersion('1.3.0'),
  tag: 'v1.3.0',
  date: '2026-12-20',
  changes: [{ kind: 'fix', title: 'fix: a leak', pull: 7, commit: 'abc' }],
};
const NOTES = '### Fixes\n\n- a leak (#7)';

test.each([
  ['an empty file', '', `## 1.3.0 - 2026-12-20\n\n${NOTES}\n`],
  ['a title only', '# Changelog', `# Changelog\n\n## 1.3.0 - 2026-12-20\n\n${NOTES}\n`],
  [
    'underlined headings',
    'CHANGELOG\n=====\n\n1.2.0\n-----\n\n- Old\n',
    `CHANGELOG\n=====\n\n1.3.0 - 2026-12-20\n------------------\n\n${NOTES}\n\n1.2.0\n-----\n\n- Old\n`,
  ],
  [
    'the date first',
    '# 2026-01-01 (v1.2.0)\n',
    `# 2026-12-20 (v1.3.0)\n\n${NOTES}\n\n# 2026-01-01 (v1.2.0)\n`,
  ],
  [
    'deep headings with a nickname',
    '### Version 1.2.0 (2026-01-01) Otter\n',
    `### Version 1.3.0 (2026-12-20)\n\n#${NOTES}\n\n### Version 1.2.0 (2026-01-01) Otter\n`,
  ],
  [
    'a heading inside a code block',
    '```\n## 9.9.9\n```\n\n## 1.2.0\n',
    `\`\`\`\n## 9.9.9\n\`\`\`\n\n## 1.3.0 - 2026-12-20\n\n${NOTES}\n\n## 1.2.0\n`,
  ],
  [
    'an Unreleased section without entries',
    '## Unreleased\n\n### Added\n<!-- here -->\n\n## 1.2.0\n',
    `## Unreleased\n\n### Added\n<!-- here -->\n\n## 1.3.0 - 2026-12-20\n\n${NOTES}\n\n## 1.2.0\n`,
  ],
])('generated notes go on top of %s', (_, before, after) => {
  expect(updateChangelog(before, ENTRY)).toEqual({ text: after });
});

test.each(['\n', '\r\n'])(
  'written entries become the dated section, and the links move on (%j)',
  (eol) => {
    const file = (...lines) => lines.join(eol) + eol;
    const before = file(
      '## [Unreleased]',
      '',
      '- By hand',
      '',
      '## [1.2.0] - 2026-01-01',
      '',
      '[Unreleased]: https://x.test/compare/v1.2.0...HEAD',
    );
    const after = file(
      '## [Unreleased]',
      '',
      '## [1.3.0] - 2026-12-20',
      '',
      '- By hand',
      '',
      '## [1.2.0] - 2026-01-01',
      '',
      '[Unreleased]: https://x.test/compare/v1.3.0...HEAD',
      '[1.3.0]: https://x.test/compare/v1.2.0...v1.3.0',
    );
    expect(updateChangelog(before, ENTRY)).toEqual({ text: after, notes: '- By hand' });
    expect(updateChangelog(after, ENTRY)).toEqual({ text: after, notes: '- By hand' });
  },
);

test('a numbered unreleased heading is replaced', () => {
  expect(
    updateChangelog('# 1.3.0 (Unreleased)\n\n* New\n\n# 1.2.0 (2026-01-01)\n', ENTRY).text,
  ).toBe('# 1.3.0 (2026-12-20)\n\n* New\n\n# 1.2.0 (2026-01-01)\n');
});

test('headings that are links get the new comparison', () => {
  const before =
    '## [Unreleased](https://x.test/compare/v1.2.0...main)\n\n## [v1.2.0](https://x.test/compare/v1.1.0...v1.2.0) - 2026-01-01\n';
  const { text } = updateChangelog(before, {
    ...ENTRY,
    page: 'https://x.test',
    previousTag: 'v1.2.0',
  });
  expect(text).toContain(
    '## [Unreleased](https://x.test/compare/v1.3.0...main)\n\n## [v1.3.0](https://x.test/compare/v1.2.0...v1.3.0) - 2026-12-20\n',
  );
});

test('a section lists the newest thousand changes, and counts the rest', () => {
  const changes = Array.from({ length: 1002 }, (_, pull) => ({
    kind: 'fix',
    title: 'fix: a',
    pull,
  }));
  const { text } = updateChangelog('', { ...ENTRY, changes });
  expect(text).toContain('### Fixes\n\n- 2 earlier changes\n- a (#2)\n');
});

test('a number in another heading is no release', () => {
  const before =
    '# Release Notes for 1.2\n\n## Unreleased\n\n### Requires PHP 8.2\n\n- New\n\n## Acme 1.2.0\n';
  expect(updateChangelog(before, ENTRY)).toEqual({
    text: before.replace('### Requires', '## Acme 1.3.0 - 2026-12-20\n\n### Requires'),
    notes: '### Requires PHP 8.2\n\n- New',
  });
});
