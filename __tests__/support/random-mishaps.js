import fc from 'fast-check';

const YEAR = 365 * 24 * 3600;
const BRANCHES = ['main', 'old', 'topic'];
export const PACKAGES = ['a', 'b'];

const branch = fc.constantFrom('main', ...BRANCHES);
const side = fc.constantFrom('old', 'topic');
const name = fc.constantFrom(...PACKAGES);
const mode = fc.constantFrom('auto', 'auto', 'history', 'history', 'history', 'snapshot');
const shift = fc.constantFrom(0, 0, 0, 0, 0, -60, -YEAR, YEAR);
const step = (kind, weight, fields) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
});

/** Everyday work, and what goes wrong in it or puts private content at risk. */
export const MISHAPS = fc.array(
  fc.oneof(
    step('change', 12, { branch, name, shift }),
    step('merge', 5, { side }),
    step('fork', 2, { side }),
    step('amend', 2, { name, changesFiles: fc.boolean() }),
    step('leak', 1, { name, mode }),
    step('move', 1, { name }),
    step('toggle exclude', 1, { name }),
    step('other tool', 1, { name }),
    step('split', 4, { mode, isRepeated: fc.constantFrom(false, false, false, true) }),
    step('split a branch', 1, { side, mode }),
    step('split late', 1, { mode, back: fc.integer({ min: 1, max: 3 }) }),
    step('split a tag', 1, { mode, back: fc.nat(6) }),
  ),
  { minLength: 30, maxLength: 34 },
);

/** The files of a package that its mirror is to have. */
export function mirroredFiles({ text, excludesTests }) {
  return { file: text, ...(!excludesTests && { 'tests/file': text }) };
}

function filesOf(state, index) {
  const packages = PACKAGES.map((each) => ({
    path: state[each].folder,
    exclude: ['internal', ...(state[each].excludesTests ? ['tests'] : [])],
  }));
  const files = PACKAGES.flatMap((each) => {
    const { folder, text, hasLeak } = state[each];
    const own = { file: text, 'tests/file': text, 'internal/file': `PRIVATE ${text}` };
    if (hasLeak) own['.env'] = 'PRIVATE key';
    return Object.entries(own).map(([file, content]) => [`${folder}/${file}`, content]);
  });
  const config = JSON.stringify({ packages });
  return { app: `PRIVATE ${index}`, 'composer-release.json': config, ...Object.fromEntries(files) };
}

/**
 * Plays the steps. Gives the commits for `importHistory`, and the events in order, each with the
 * branches' tips at that time. Whatever no mirror may ever hold has the word PRIVATE in it.
 */
export function play(steps) {
  const commits = [];
  const events = [];
  let clock = 1_700_000_000;
  const add = (parents, state, { shift = 0, amends } = {}) => {
    const person = `Ada <ada@example.com> ${(clock += 60) + shift} +0000`;
    const index = commits.length;
    const message = `Commit ${index}${PACKAGES.some((each) => state[each].hasLeak) ? ' PRIVATE' : ''}\n`;
    const author = commits[amends]?.author ?? person;
    commits.push({ parents, state, person, author, amends, message, files: filesOf(state, index) });
    return index;
  };
  const root = add(
    [],
    Object.fromEntries(PACKAGES.map((each) => [each, { folder: each, text: each, age: 0 }])),
  );
  const tips = Object.fromEntries(BRANCHES.map((each) => [each, root]));
  const stateOf = (each) => commits[tips[each]].state;
  const changed = (on, which, fields) => ({
    ...stateOf(on),
    [which]: { ...stateOf(on)[which], age: commits.length, ...fields },
  });
  const commit = (on, state, options) => (tips[on] = add([tips[on]], state, options));
  const behind = (index, back) =>
    back > 0 ? behind(commits[index].parents[0] ?? index, back - 1) : index;
  const note = (event) =>
    events.push({
      branch: 'main',
      commit: tips.main,
      ...event,
      tips: { ...tips },
      time: (clock += 60),
    });

  for (const each of [...steps, { kind: 'split', mode: 'auto' }]) {
    const { kind, branch = 'main', side, name, mode, back } = each;
    const now = stateOf('main')[name];
    const text = `${commits.length}`;
    if (kind === 'change') commit(branch, changed(branch, name, { text }), each);
    if (kind === 'fork') tips[side] = tips.main;
    if (kind === 'move') commit('main', changed('main', name, { folder: `in${text}/${name}` }));
    if (kind === 'toggle exclude')
      commit('main', changed('main', name, { excludesTests: !now.excludesTests }));
    if (kind === 'merge' && tips[side] !== tips.main) {
      const [ours, theirs] = [stateOf('main'), stateOf(side)];
      const merged = PACKAGES.map((which) => [
        which,
        theirs[which].age > ours[which].age
          ? { ...ours[which], text: theirs[which].text, age: theirs[which].age }
          : ours[which],
      ]);
      tips.main = add([tips.main, tips[side]], Object.fromEntries(merged));
    }
    if (kind === 'amend') {
      const state = each.changesFiles ? changed('main', name, { text }) : stateOf('main');
      tips.main = add(commits[tips.main].parents, state, { amends: tips.main });
    }
    if (kind === 'leak')
      note({ kind, mode, commit: add([tips.main], changed('main', name, { hasLeak: true })) });
    if (kind === 'other tool') note({ kind, name });
    if (kind === 'split')
      for (let runs = each.isRepeated ? 2 : 1; runs > 0; runs--)
        note({ kind, mode, isRepeat: each.isRepeated && runs === 1 });
    if (kind === 'split a branch') note({ kind, mode, branch: side, commit: tips[side] });
    if (kind === 'split late' || kind === 'split a tag')
      note({ kind, mode, commit: behind(tips.main, back) });
  }
  return { commits, events };
}
