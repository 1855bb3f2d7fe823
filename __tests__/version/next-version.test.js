import { chooseFromChanges, chooseWithoutChanges } from '../../src/plan/versions/choose-version.js';
import { parseDeclaration } from '../../src/version/next-version.js';
import { TagNames } from '../../src/version/tag-names.js';
import { linesOf, parseVersion } from '../../src/version/version.js';

function next({
  last,
  declared = [],
  earlier = [last],
  bump = 'auto',
  prerelease = 'none',
  kinds = [],
  fallbackBump = 'none',
}) {
  const standing = {
    last: last && parseVersion(last),
    earlier: earlier.filter(Boolean).map(parseVersion),
    declarations: declared.flatMap((text) => parseDeclaration('composer.json', text) ?? []),
  };
  const request = { bump, prerelease, fallbackBump };
  const changes = kinds.map((kind) => ({ kind, title: '', commit: '' }));
  return (chooseWithoutChanges(standing, request) ?? chooseFromChanges(standing, request, changes))
    .version?.text;
}

test.each([
  [{ bump: 'minor' }, '0.1.0'],
  [{ bump: 'patch', declared: ['1.2.3'] }, '1.2.4'],
  [{ bump: 'patch', declared: ['1.0.0-dev'] }, '1.0.0'],
  [{ last: '1.2', bump: 'patch' }, '1.2.1'],
  [{ last: '1.2.3.4', bump: 'patch' }, '1.2.4'],
  [{ last: '1.2.3-p1', bump: 'patch' }, '1.2.4'],
  [{ last: '1.4.0', declared: ['2.0.0'], bump: 'patch' }, '2.0.0'],
  [{ last: '1.4.0', declared: ['2.0.0', '1.0.0'], bump: 'major' }, '2.0.0'],
  [{ last: '1.4.0', declared: ['1.5.0'], bump: 'major' }, '2.0.0'],
  [{ last: '1.4.0', declared: ['2.0.0'], bump: 'patch', prerelease: 'beta' }, '2.0.0-beta.1'],
  [{ last: '1.4.0', declared: ['1.6.0'] }, '1.6.0'],
  [{ last: '1.4.0', declared: ['2.0.0-dev'] }, undefined],
  [{ last: '1.4.0', declared: ['2.0-dev'], kinds: ['fix'] }, '2.0.0'],
  [{ last: '1.4.0', declared: ['dev-main'], bump: 'patch' }, '1.4.1'],
  [{ last: '1.2.3', bump: 'minor', prerelease: 'rc' }, '1.3.0-rc.1'],
  [{ last: '1.3.0-rc.9', bump: 'minor', prerelease: 'rc' }, '1.3.0-rc.10'],
  [{ last: '1.3.0-rc.2', bump: 'patch' }, '1.3.0'],
  [{ last: '1.3.0-rc.2', bump: 'minor' }, '1.3.0'],
  [{ last: '1.3.0-rc.2', bump: 'major' }, '2.0.0'],
  [{ last: '1.3.0-RC1', kinds: ['feature'] }, '1.3.0-RC2'],
  [{ last: '1.3.0-beta.1', kinds: ['breaking'] }, '2.0.0-beta.1'],
  [{ last: '1.3.0-BETA2', bump: 'patch', prerelease: 'rc' }, '1.3.0-RC1'],
  [
    { last: '1.2.0', earlier: ['1.2.0', '1.2.0-RC3'], bump: 'minor', prerelease: 'beta' },
    '1.3.0-beta1',
  ],
  [
    {
      last: '1.2.0',
      earlier: ['1.3.0-rc.1', '1.2.0'],
      declared: ['1.3.0-rc.1'],
      kinds: ['feature'],
    },
    '1.3.0',
  ],
  [{ last: '0.4.2', kinds: ['breaking'] }, '0.5.0'],
  [{ last: '1.4.2', kinds: ['fix', 'breaking', 'feature'] }, '2.0.0'],
  [{ last: '1.4.2', kinds: ['other'] }, undefined],
  [{ last: '1.4.2', kinds: ['other'], fallbackBump: 'patch' }, '1.4.3'],
  [{ last: '1.4.2', fallbackBump: 'patch' }, undefined],
])('%j gives %s', (facts, expected) => {
  expect(next(facts)).toBe(expected);
});

test.each(['1.0.0-next.1', '1.0.0-0', '1.0.0-dev.0', '1.0.0-dev', '1.x-dev', 'v1', '20260101', ''])(
  '%j is no release',
  (text) => {
    expect(parseVersion(text)).toBeUndefined();
  },
);

test("tags are ordered by Composer's rules", () => {
  const ordered = [
    'release-2.0.0',
    'v1.10.0',
    '1.9.0',
    '1.9',
    'v1.9.0-rc.10',
    'v1.9.0-RC2',
    'v1.9.0-beta.3',
  ];
  const tags = new TagNames(undefined).versionTags([
    'nightly',
    'v1',
    'sdk-v9.0.0',
    ...ordered.toReversed(),
  ]);
  expect(tags.map(({ name }) => name)).toEqual(ordered);
});

test.each([
  [undefined, undefined, 'v2.0.0', 'v2.0.0'],
  [undefined, '1.0.0', '2.0.0', '2.0.0'],
  ['v', '1.0.0', 'v2.0.0', 'v2.0.0'],
  ['none', undefined, '2.0.0', '2.0.0'],
  ['sdk-v', undefined, 'sdk-v2.0.0', 'v2.0.0'],
  ['sdk@', undefined, 'sdk@2.0.0', '2.0.0'],
  ['env', undefined, 'env2.0.0', '2.0.0'],
])(
  'the prefix %s after the tag %s gives %s, and %s on mirrors',
  (prefix, model, tag, onMirrors) => {
    const names = new TagNames(prefix);
    expect([names.nameFor(parseVersion('2.0.0'), model), names.withoutPrefix(tag)]).toEqual([
      tag,
      onMirrors,
    ]);
  },
);

test.each([
  [[1], '0.9.1', true, [[1], [0]]],
  [[1], '0.9.1', false, [[1]]],
  [[1], '1.0.0-rc.1', true, [[1]]],
  [[7, 2], '7.1.5', true, [[7, 2]]],
  [[0, 3], '0.2.5', true, [[0, 3]]],
])(
  'the branch of the line %j, after %s and as the default (%s), releases %j',
  (line, tag, isDefault, lines) => {
    expect(linesOf(line, [{ version: parseVersion(tag) }], { isDefault })).toEqual(lines);
  },
);
