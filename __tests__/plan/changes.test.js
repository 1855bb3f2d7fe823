import { groupChanges, kindOf } from '../../src/plan/changes.js';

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
  ['Revert "feat: a"', 'other'],
])('%j is %s', (message, kind) => {
  expect(kindOf(message)).toBe(kind);
});

test('a pull request inside another keeps its own label, or takes the outer one', () => {
  const commit = (id, parents, message) => ({ id, parents, message, isRelevant: true });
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
  const changes = groupChanges(commits, 'outer', { pulls, labelNames: [] });
  expect(changes.map(({ pull, label, kind }) => [pull, label.level, kind])).toEqual([
    [1, 'minor', 'feature'],
    [2, 'patch', 'feature'],
    [3, 'patch', 'breaking'],
  ]);
});
