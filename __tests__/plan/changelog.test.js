import { planNotes } from '../../src/plan/notes/plan-notes.js';
import { readChangelog } from '../../src/find-plan/release-facts.js';
import { parseVersion } from '../../src/version/version.js';
import { filesOf } from '../support/facts.js';

const LEAK = { kind: 'fix', title: 'fix: a leak', pull: 7, commit: 'abc' };
const NOTES = '### Fixes\n\n- a leak (#7)';
const OLD = '## 1.2.0 - 2026-01-01\n\n- Old\n';
const NEW = '## 1.3.0 - 2026-12-20';

/** Releases 1.3.0 into a changelog. `edited` stands for bytes that version-files has changed. */
async function release(content, options = {}) {
  const {
    version = '1.3.0',
    previousTag = 'v1.2.0',
    changes = [LEAK],
    today = '2026-12-20',
  } = options;
  const files = { list: () => [], read: async () => Buffer.from(content) };
  const changelog = await readChangelog(files, '.', 'CHANGELOG.md');
  const planned = planNotes({
    version: parseVersion(version),
    tag: `${options.prefix ?? 'v'}${version}`,
    history: { changes, previousTag },
    changelog: { ...changelog, bytes: Buffer.from(options.edited ?? content) },
    page: options.page,
    today,
    ...options.words,
  });
  const bytes = Buffer.from(planned.changelog?.bytes ?? content);
  return { ...planned, bytes, text: bytes.toString() };
}

describe('generated notes', () => {
  test.each([
    ['an empty file', '', ''],
    ['a title', '# Changelog\n\n', OLD],
    ['a title with a number', '# Release Notes for 1.2\n\n', OLD],
    ['a code block', '```\n## 9.9.9\n```\n\n', OLD],
    ['a template in a comment', '<!--\n## 1.3.0 - TBD\n\n- Entry\n-->\n\n', OLD],
    ['a table of contents', '- [1.2.0](#120)\n\n', OLD],
    ['an anchor', '# Changelog\n\n', `<a name="1.2.0"></a>\n${OLD}`],
    ['empty subsections', '## Unreleased\n\n### Added\n<!-- here -->\n\n### Fixed\n\n-\n\n', OLD],
    ['"Nothing yet"', '## Unreleased\n\n- Nothing yet.\n\n', OLD],
    ['a denial', '## Unreleased\n\n_There are no unreleased changes at the moment._\n\n', OLD],
    ['an invitation', '## Unreleased\n\nAdd your changes here.\n\n', OLD],
    ['a heading for the series', '# 1.x\n\n', OLD],
  ])('go in place with %s', async (_, above, below) => {
    expect(await release(above + below)).toMatchObject({
      text: `${above}${NEW}\n\n${NOTES}\n${below && `\n${below}`}`,
      markdown: NOTES,
      warnings: [],
    });
  });

  test.each([
    [
      '## 1.2.0\n\n_Released 2026-01-01_\n',
      `## 1.3.0\n\n_Released 2026-12-20_\n\n${NOTES}\n\n## 1.2.0\n\n_Released 2026-01-01_\n`,
    ],
    ['# Changelog', `# Changelog\n\n${NEW}\n\n${NOTES}\n`],
    ['1.2.0\n-----\n\n- Old', `1.3.0\n-----\n\n${NOTES}\n\n1.2.0\n-----\n\n- Old`],
    [
      '**1.2.0**\n* B\n**1.1.0**\n* A\n',
      '**1.3.0**\n### Fixes\n\n* a leak (#7)\n\n**1.2.0**\n* B\n**1.1.0**\n* A\n',
    ],
    [
      '## 1.1.0\n\n- A\n\n## 1.2.0\n\n- B\n',
      `## 1.1.0\n\n- A\n\n## 1.2.0\n\n- B\n\n## 1.3.0\n\n${NOTES}\n`,
    ],
    [
      '## 1.2.0\n\n---\n\n## 1.1.0\n',
      `## 1.3.0\n\n${NOTES}\n\n---\n\n## 1.2.0\n\n---\n\n## 1.1.0\n`,
    ],
    [
      `## 1.2.1 under development\n\n- No changes in this release.\n\n${OLD}`,
      `${NEW}\n\n${NOTES}\n\n${OLD}`,
    ],
  ])('follow the layout of %j', async (before, text) => {
    expect(await release(before)).toMatchObject({ text, warnings: [] });
  });

  test('list the newest thousand changes, and count the rest', async () => {
    const changes = Array.from({ length: 1002 }, (_, pull) => ({ ...LEAK, pull }));
    expect((await release('', { changes })).text).toContain('- 2 earlier changes\n- a leak (#2)\n');
  });
});

test.each([
  ['# 2026-01-01 (v1.2.0)', '# 2026-03-02 (v1.3.0)'],
  ['### Version 1.2.0 (2026-01-01) Otter', '### Version 1.3.0 (2026-03-02)'],
  ['## 1.2.0 "Otter" (2026/01/01)', '## 1.3.0 (2026/03/02)'],
  ['## [1.2.0] - 2026-01-01 [YANKED]', '## [1.3.0] - 2026-03-02'],
  ['## Acme 1.2.0 ##', '## Acme 1.3.0 ##'],
  ['## 1.2', '## 1.3'],
  ['## 1.2.0 January 05, 2026', '## 1.3.0 March 02, 2026'],
  ['## 1.2.0 (Jan 21st, 2026)', '## 1.3.0 (Mar 2nd, 2026)'],
  ['## 1.2.0, released 5 January 2026', '## 1.3.0, released 2 March 2026'],
  ['## 1.2.0 / 05.01.2026', '## 1.3.0 / 02.03.2026'],
  ['## 1.2.0 - 01/25/2026', '## 1.3.0 - 03/02/2026'],
  ['**v1.2.0 (2026-01-01) Otter**', '**v1.3.0 (2026-03-02)**'],
  ['## [1.2.0](https://x.test/tag/v1.1.9)', '## [1.3.0](https://x.test/tag/v1.3.0)'],
  ['= 1.2.0 =', '= 1.3.0 ='],
  ['## [1.2.0](https://x.test/tag/v1.2.0)', '## [1.3.0](https://x.test/tag/v1.3.0)'],
  [
    '## [1.2.0](https://x.test/compare/v1.1.0...v1.2.0)',
    '## [1.3.0](https://x.test/compare/v1.2.0...v1.3.0)',
  ],
])('after %s comes %s', async (older, heading) => {
  const { text, warnings } = await release(`${older}\n\n- Old\n`, { today: '2026-03-02' });
  expect([text.split('\n')[0], warnings]).toEqual([heading, []]);
});

describe('written entries', () => {
  test.each([
    '1.3.0 (2026-XX-XX)',
    '1.3.0 - TBD',
    '1.3.0 / Unreleased',
    '1.3.0 under development',
    '[1.3.0] - YYYY-MM-DD',
    '1.3.0-dev',
    'v1.3.0',
    '1.2.1 (unreleased)',
    'Unreleased (1.3.0)',
    '1.3.0 - 2026-12-??',
  ])('under "%s" get their date', async (title) => {
    expect(await release(`## ${title}\n\n- New\n\n${OLD}`)).toMatchObject({
      text: `${NEW}\n\n- New\n\n${OLD}`,
      markdown: '- New',
      warnings: [],
    });
  });

  test.each([
    'Unreleased',
    'Next',
    '[Next] - TBD',
    'Upcoming release',
    'dev-main',
    'Unveröffentlicht',
    'x.y.z',
    '1.x (unreleased)',
  ])('under "%s" move below it', async (title) => {
    expect(await release(`## ${title}\n\n- No longer leaks\n\n${OLD}`)).toMatchObject({
      text: `## ${title}\n\n${NEW}\n\n- No longer leaks\n\n${OLD}`,
      markdown: '- No longer leaks',
      warnings: [],
    });
  });

  test.each(['\n', '\r\n', '\r'])('take their links along, once (%j)', async (eol) => {
    const file = (text) => text.replaceAll('\n', eol);
    const rest =
      '- New [#1]\n\n## [1.2.0] - 2026-01-01\n\n[#1]: https://x.test/1\n[Unreleased]: https://x.test/compare/';
    const before = file(`## [Unreleased]\n\n${rest}v1.2.0...HEAD\n`);
    const text = file(
      `## [Unreleased]\n\n## [1.3.0] - 2026-12-20\n\n${rest}v1.3.0...HEAD\n[1.3.0]: https://x.test/compare/v1.2.0...v1.3.0\n`,
    );
    const expected = { text, markdown: '- New [#1]\n\n[#1]: https://x.test/1', warnings: [] };
    expect(await release(before)).toMatchObject(expected);
    expect(await release(text)).toMatchObject({ ...expected, changelog: undefined });
  });

  test("link to a group's tags", async () => {
    const link = (name, from, to) => `## [${name}](https://x.test/compare/${from}...${to})\n\n`;
    const older = link('1.2.0', 'core/v1.1.0', 'core/v1.2.0');
    const options = { prefix: 'core/v', previousTag: 'core/v1.2.0' };
    const { text } = await release(
      `${link('Unreleased', 'core/v1.2.0', 'main')}- New\n\n${older}`,
      options,
    );
    expect(text).toBe(
      `${link('Unreleased', 'core/v1.3.0', 'main')}${link('1.3.0', 'core/v1.2.0', 'core/v1.3.0')}- New\n\n${older}`,
    );
  });

  test('leave their empty subsections behind', async () => {
    const [empty, full] = ['### Changed\n\n', '### Requires PHP 8.2\n\n- New'];
    expect(
      await release(`## Unreleased\n\n${empty}${full}\n\n### Fixed\n\n- None\n\n${OLD}`),
    ).toMatchObject({
      text: `## Unreleased\n\n${empty}### Fixed\n\n- None\n\n${NEW}\n\n${full}\n\n${OLD}`,
      markdown: full,
    });
  });

  test('are taken from the section of their version, among several', async () => {
    const later = '## 2.0.0 (unreleased)\n\n- Later\n\n';
    expect(await release(`${later}## 1.3.0 (unreleased)\n\n- New\n\n${OLD}`)).toMatchObject({
      text: `${later}${NEW}\n\n- New\n\n${OLD}`,
      markdown: '- New',
    });
  });

  test('of prereleases are in the stable notes, unless those say the same', async () => {
    const candidate = (entries) => `## 1.3.0-rc.1 - 2026-12-01\n\n${entries}\n\n${OLD}`;
    const notesFor = async (text) => (await release(text)).markdown;
    const earlier = '## 1.3.0-rc.1\n\n- Early';
    expect(await notesFor(`## Unreleased\n\n- Late\n\n${candidate('- Early')}`)).toBe(
      `- Late\n\n${earlier}`,
    );
    expect(await notesFor(candidate('- Early'))).toBe(`${NOTES}\n\n${earlier}`);
    expect(await notesFor(candidate(NOTES))).toBe(NOTES);
  });
});

describe('a warning', () => {
  test.each([
    [
      `## Unreleased\n\n- Late\n\n${NEW}\n\n- New\n\n${OLD}`,
      /line 1: The entries under "Unreleased"/,
    ],
    [`## Tulossa\n\n- Uusi\n\n${OLD}`, /line 3: The entries under "Tulossa"/],
    [`## Unreleased\n\nEi vielä mitään.\n\n${OLD}`, /line 1: .* placeholder/],
    [`## 1.3.0 (en cours)\n\n- New\n\n${OLD}`, /line 1: .* has no date/],
    ['## 1.2.0 - 01/02/2026\n', /form of the older dates/],
    ['## 1.2.0 - 3 janvier 2026\n', /form of the older dates/],
  ])('names what %j leaves open', async (text, warning) => {
    expect((await release(text)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    '# Changes\n\n* 1.2.0\n  * Old\n',
    '| Version | Change |\n| - | - |\n| 1.2.0 | Old |\n',
    '## 2026-01-01\n\n- Old\n',
    '# 1.2\n\n## 1.2.0\n\n- Old\n',
    '```\n\n## 1.2.0\n',
  ])('replaces the edit of %j', async (text) => {
    expect(await release(text)).toMatchObject({
      changelog: undefined,
      markdown: NOTES,
      warnings: [
        expect.stringMatching(/^CHANGELOG.md, line \d: The place for 1.3.0 cannot be told/),
      ],
    });
  });
});

describe('the file', () => {
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const titled = (title) => ({ changes: [{ ...LEAK, title: `fix: ${title}` }] });
  const section = (title) => `${NEW}\n\n### Fixes\n\n- ${title} (#7)\n\n`;

  test.each(['CHANGELOG.md', 'changelog.md', 'ChangeLog.md'])('may be called %s', async (name) => {
    const files = filesOf({ [`core/${name}`]: OLD });
    expect((await readChangelog(files, 'core', 'CHANGELOG.md')).file).toBe(`core/${name}`);
  });

  test('may have been edited by version-files', async () => {
    const { text } = await release(`Now at 1.2.0-beta.10\n\n${OLD}`, {
      edited: `Now at 1.3.0\n\n${OLD}`,
    });
    expect(text).toBe(`Now at 1.3.0\n\n${section('a leak')}${OLD}`);
  });

  test('may be longer than what is parsed at once', async () => {
    const entries = `${'- New\n  more\n'.repeat(400)}\n\`\`\`\n${'## 1.2.5\n'.repeat(500)}\`\`\``;
    const links = Array.from(
      { length: 10_000 },
      (_, index) => `[n${index}]: https://x.test\n`,
    ).join('');
    const rest = `\n\n${entries}\n\n${OLD}\n${links}\nThe end.\n`;
    expect(await release(`## Unreleased${rest}`)).toMatchObject({
      text: `## Unreleased\n\n${NEW}${rest}`,
      markdown: entries,
    });
  });

  test('keeps a stray byte, and gets new text in UTF-8', async () => {
    const old = latin1(`${OLD}- caf\xE9\n`);
    const { bytes, stored, warnings } = await release(old, titled('café — Привет'));
    expect(bytes).toEqual(Buffer.concat([Buffer.from(section('café — Привет')), old]));
    expect(stored.notes).toContain('café — Привет');
    expect(warnings).toEqual([expect.stringMatching(/line 4: This line is not UTF-8/)]);
  });

  test('stays in Windows-1252', async () => {
    const old = `${OLD}- \x93a\x94\n`;
    expect((await release(latin1(old), titled('“é”'))).bytes).toEqual(
      latin1(section('\x93\xE9\x94') + old),
    );
    expect(await release(latin1(`## Unreleased\n\n- \x93b\x94\n\n${old}`))).toMatchObject({
      bytes: latin1(`## Unreleased\n\n${NEW}\n\n- \x93b\x94\n\n${old}`),
      markdown: '- “b”',
    });
  });

  test('stays in UTF-16', async () => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    expect((await release(utf16(OLD), titled('é😀'))).bytes).toEqual(utf16(section('é😀') + OLD));
  });

  test('is refused where its entries are in another code page', async () => {
    await expect(release(latin1('## Unreleased\n\n- \xCF\xF0\xE8\xE2\n'))).rejects.toThrow(
      /line 3: .*as UTF-8/,
    );
  });
});

describe("a person's words", () => {
  const lead = '## Careful\n\n```sh\n# once\n```';
  const lowered = '### Careful\n\n```sh\n# once\n```';

  describe.each([
    ['no entries', '', NOTES],
    ['unreleased entries', '## Unreleased\n\n- Mine\n\n', '- Mine'],
    ['a planned section', '## 1.3.0 - TBD\n\n- Mine\n\n', '- Mine'],
    ['a finished section', `${NEW}\n\n- Mine\n\n`, '- Mine'],
  ])('with %s', (_, start, entries) => {
    test('go above the entries, once, and do not end the section', async () => {
      const { text, markdown } = await release(start + OLD, { words: { lead } });
      expect(text).toContain(`${NEW}\n\n${lowered}\n\n${entries}\n\n${OLD}`);
      expect(markdown).toBe(`${lead}\n\n${entries}`);
      const again = await release(text, { words: { lead } });
      expect([again.text, again.markdown]).toEqual([text, `${lowered}\n\n${entries}`]);
    });

    test('take their place when edited', async () => {
      const crlf = (text) => text.replaceAll('\n', '\r\n');
      const { text, markdown } = await release(crlf(start + OLD), {
        words: { edited: '- A\n- B' },
      });
      expect(text).toContain(crlf(`${NEW}\n\n- A\n- B\n\n${OLD}`));
      expect([text.includes('Mine'), markdown]).toEqual([false, '- A\n- B']);
    });
  });
});
