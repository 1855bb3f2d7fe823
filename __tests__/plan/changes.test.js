import { listChanges, nestCommits } from '../../src/plan/changes/changes.js';
import { kindOf } from '../../src/plan/changes/commit-messages.js';
import { startsNoRun } from '../../src/plan/changes/release-commits.js';

test.each([
  ['feat: a', 'feature'],
  ['FEAT(scope): a', 'feature'],
  ['Perf: a', 'fix'],
  ['feat(a)!: a', 'breaking'],
  ['chore!: a', 'breaking'],
  ['fix: a\n\nbreaking change: b', 'breaking'],
  ['fix: a\n\nThis is no BREAKING CHANGE: really', 'fix'],
  ['fix: a\n\nBreaking changes: None.\nTested: yes', 'fix'],
  ['fix: a\n\nBREAKING CHANGE: no longer runs', 'breaking'],
  ['chore: bump\n\nBreaking changes\n- theirs', 'other'],
  ['feature: a', 'other'],
  ['constructor: a', 'other'],
  ['Revert "feat: a"', 'fix'],
  ['Revert "docs: a"', 'other'],
  ['revert: the cache', 'fix'],
  ['fix: a\n\nBreaking changes: none expected', 'fix'],
  ['fix: a\n\n**Breaking changes:** N/A', 'fix'],
  ['fix: a\n\nBreaking change: no', 'fix'],
  ['fix: a\n\nBreaking changes:\n- a heading of the template', 'fix'],
  ['fix: a\n\nWe looked for\nbreaking changes: the API has some', 'fix'],
  ['fix: a\n\nBreaking change: none of the old keys is read', 'breaking'],
  ['fix: a\r\n\r\nBREAKING-CHANGE:\r\nThe key is gone', 'breaking'],
  ['fix(deps): b\n\n<details>\n<summary>Notes</summary>\n\nBREAKING CHANGE: x\n</details>', 'fix'],
  ['fix: a\n\n<details><details></details>\nBREAKING CHANGE: x\n</details>', 'fix'],
  ['fix: a\n\n<details></details>\n\nBREAKING CHANGE: ours', 'breaking'],
  ['fix: close a <details> tag\n\nBREAKING CHANGE: ours', 'breaking'],
  ['fix: a\n\n```\nBREAKING CHANGE: x\n```', 'fix'],
  ['fix: a\n\n> BREAKING CHANGE: x', 'fix'],
  ['fix: a\n\n<!--\nBREAKING CHANGE: describe it\n-->', 'fix'],
  ['Rework (#7)\n\n* fix: a\n\n* feat!: remove XML', 'breaking'],
  ['fix: rework (#7)\n\n* feat!: remove XML', 'fix'],
  ['Bump b (#7)\n\n<details>\n- feat!: theirs\n</details>', 'other'],
  ['Merged PR 41: feat: a', 'feature'],
  ['Merged in topic (pull request #4)\n\nfeat: a', 'feature'],
  ["Merge branch 'a' into 'main'\n\nfix: a\n\nSee merge request acme/lib!3", 'fix'],
])('%j is %s', (message, kind) => {
  expect(kindOf(message)).toBe(kind);
});

test('a pull request inside another keeps its own label, or takes the outer one', () => {
  const commit = (id, parents, message) => ({ id, parents, message });
  const commits = [
    commit('outer', ['base', 'c'], 'Merge pull request #3 from acme/develop\n\nDevelop'),
    commit('c', ['b'], 'feat!: loose'),
    commit('b', ['a'], 'feat: two (#2)'),
    commit('a', ['base'], 'feat: one (#1)'),
  ];
  const pulls = new Map([
    ['a', { number: 1, title: 'One', labels: ['release:minor', 'release:none'] }],
    ['outer', { number: 3, title: 'Develop', labels: ['release:patch'] }],
  ]);
  const changes = listChanges(nestCommits(commits, 'outer'), { pulls, labelNames: [] });
  expect(changes.map(({ pull, label, kind }) => [pull, label.level, kind])).toEqual([
    [1, 'minor', 'feature'],
    [2, 'patch', 'feature'],
    [3, 'patch', 'breaking'],
  ]);
});

describe('a revert', () => {
  const idOf = (index) => String(index + 1).repeat(40);
  const revertOf = (title, index) => `Revert "${title}"\n\nThis reverts commit ${idOf(index)}.`;

  test.each([
    ['takes its commit along', ['feat!: a', revertOf('feat!: a', 0), 'fix: b'], ['fix: b']],
    ['finds a rebased commit by its title', ['feat!: a', revertOf('feat!: a', 8)], []],
    ['finds a squash by its number', ['feat: a (#1)', 'Revert "A" (#2)\n\nReverts acme/lib#1'], []],
    ['of a released commit stays', [revertOf('fix: a', 8)], ['Revert "fix: a"']],
    [
      'of a revert brings the change back',
      ['feat: a', revertOf('feat: a', 0), revertOf('Revert "feat: a"', 1)],
      ['feat: a'],
    ],
    [
      'leaves a later commit of the same title',
      ['feat: a', revertOf('feat: a', 0), 'feat: a'],
      ['feat: a'],
    ],
    [
      'in part undoes nothing',
      ['feat!: a', `${revertOf('feat!: a', 0)}\n\nOnly partially.`],
      ['feat!: a', 'Revert "feat!: a"'],
    ],
  ])('%s', (_, messages, expected) => {
    const commits = messages.map((message, index) => ({
      id: idOf(index),
      parents: [idOf(index - 1)],
      message,
    }));
    const entries = nestCommits(commits, commits.at(-1).id);
    const changes = listChanges(entries, { pulls: new Map(), labelNames: [] });
    expect(changes.map(({ title }) => title)).toEqual(expected);
  });
});

test.each([
  ['docs: a [skip ci]', 'Ada <ada@example.com>', true],
  ['docs: a\n\nskip-checks: true', 'Ada <ada@example.com>', true],
  ['Style', 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>', true],
  ['fix: a (#1)', 'GitHub <noreply@github.com>', false],
  ['fix: skip ci files', 'Ada <ada@example.com>', false],
])('%j by %s starts no run: %s', (message, person, expected) => {
  expect(startsNoRun(message, [person])).toBe(expected);
});
