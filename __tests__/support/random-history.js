import fc from 'fast-check';

export const FOLDERS = ['a', 'b', 'c'];
const BRANCHES = ['main', 'old', 'topic'];

const branch = fc.constantFrom('main', ...BRANCHES);
const side = fc.constantFrom('old', 'topic');
const folder = fc.constantFrom(...FOLDERS);
const step = (kind, weight, fields) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
});

/** What people do to a repository, with `split` for the moments at which its mirrors are updated. */
export const STEPS = fc.array(
  fc.oneof(
    step('change', 5, { branch, folder }),
    step('elsewhere', 1, { branch }),
    step('revert', 3, { branch, folder }),
    step('cherry-pick', 2, { side, folder }),
    step('merge', 5, { side, keepsOurs: fc.boolean() }),
    step('update and fast-forward', 2, { side }),
    step('fork', 1, { side }),
    step('go and return', 1, { folder }),
    step('split', 3, {}),
  ),
  { minLength: 45, maxLength: 50 },
);

/** Plays the steps. Gives the commits for `importHistory`, and the index of main's at each split. */
export function historyOf(steps) {
  const commits = [];
  const add = (parents, state) => {
    const files = FOLDERS.filter((name) => state[name]).map((name) => [
      `${name}/file`,
      state[name].text,
    ]);
    // Mostly a minute apart, but some in the same second and some with a clock that is behind.
    const minutes = commits.length - [0, 1, 0, 0, 0, 0, 9][commits.length % 7];
    const person = `Test <test@example.com> ${1_700_000_000 + 60 * minutes} +0000`;
    return (
      commits.push({
        parents,
        state,
        person,
        files: { README: `${commits.length}`, ...Object.fromEntries(files) },
      }) - 1
    );
  };
  const fresh = (before) => ({ text: `${commits.length}`, age: commits.length, before });
  const root = add([], Object.fromEntries(FOLDERS.map((name) => [name, { text: name, age: 0 }])));
  const tips = Object.fromEntries(BRANCHES.map((name) => [name, root]));
  const stateOf = (name) => commits[tips[name]].state;
  const commit = (name, changes) =>
    (tips[name] = add([tips[name]], { ...stateOf(name), ...changes }));
  const merge = (into, from, keepsOurs) => {
    if (tips[into] === tips[from]) return;
    const [ours, theirs] = [stateOf(into), stateOf(from)];
    const newer = FOLDERS.map((name) => [
      name,
      theirs[name].age > ours[name].age ? theirs[name] : ours[name],
    ]);
    tips[into] = add([tips[into], tips[from]], keepsOurs ? ours : Object.fromEntries(newer));
  };

  const moments = [];
  for (const { kind, branch = 'main', side, folder, keepsOurs } of steps) {
    const now = stateOf(branch)[folder];
    if (kind === 'change') commit(branch, { [folder]: fresh(now) });
    if (kind === 'elsewhere') commit(branch, {});
    if (kind === 'revert') commit(branch, { [folder]: now.before ?? now });
    if (kind === 'cherry-pick') commit(branch, { [folder]: stateOf(side)[folder] });
    if (kind === 'merge') merge(branch, side, keepsOurs);
    if (kind === 'fork') tips[side] = tips.main;
    if (kind === 'split') moments.push(tips.main);
    if (kind === 'update and fast-forward') {
      merge(side, 'main');
      tips.main = tips[side];
    }
    if (kind === 'go and return') {
      commit(branch, { [folder]: undefined });
      commit(branch, { [folder]: now });
    }
  }
  return { commits, moments: [...new Set([...moments, tips.main])] };
}
