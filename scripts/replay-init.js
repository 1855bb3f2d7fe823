// Puts each project back to before its last release, runs `init` and that release with the bundle,
// and compares the new tag's tree with the real one. No other machine is contacted.
// Other work that came in a release's commit stays, unless --whole-commits is given.
// Usage: node scripts/replay-init.js [--verbose] [--whole-commits]
//          [--mirror=<owner/name>=<git directory>]... <owner/name>[@<tag>]=<git directory>...
import { parseArgs } from 'node:util';
import { rewind } from './replay-init/rewind.js';
import { Sandbox } from './replay-init/sandbox.js';

const { values, positionals } = parseArgs({
  options: {
    mirror: { type: 'string', multiple: true, default: [] },
    verbose: { type: 'boolean' },
    'whole-commits': { type: 'boolean' },
  },
  allowPositionals: true,
});

function parseSource(argument) {
  const [, name, tag, directory] = /^([^=@]+)(?:@([^=]+))?=(.+)$/.exec(argument) ?? [];
  if (!name) throw new Error(`Write "${argument}" as <owner/name>=<git directory>.`);
  return { name, tag, directory };
}

/** Whether the closing lines of `init` name a file, by itself, by a glob or by its folder. */
function isNamed(file, closing) {
  const names = closing.split(/[\s,]+/).map((word) => word.replace(/[:.]$/, ''));
  return names.some((name) => {
    const [folder, ending] = name.split('**/');
    if (ending) return file.startsWith(folder) && `/${file}`.endsWith(`/${ending}`);
    return name.endsWith('/') ? file.startsWith(name) : name === file;
  });
}

/** Releases against empty mirrors, since the real ones are past this release. */
function release(sandbox, { version, branch }) {
  sandbox.git('add', '--all');
  sandbox.git('commit', '--quiet', '--message', 'Set up releases');
  sandbox.git('push', '--quiet', 'origin', branch);
  const { packages = [] } = JSON.parse(sandbox.cli('inspect', '--json').stdout);
  for (const { split } of packages) if (split) sandbox.host(split.repository);
  const inMain = packages.find(({ group }) => !group);
  const only = packages.some(({ group }) => group) && inMain ? ['--only', inMain.path] : [];
  return sandbox.cli('release', version, ...only, '--json');
}

function replay(source, sandbox) {
  const past = rewind(sandbox, source, {
    mirrors: values.mirror.map(parseSource),
    takesWholeCommits: values['whole-commits'],
  });
  const init = sandbox.cli('init');
  if (values.verbose) console.log(init.stdout, init.stderr, sandbox.read('composer-release.json'));
  const judged = (verdict, detail = '') => ({ verdict, detail: `${past.tag} ${detail}` });
  if (init.status !== 0) return judged('refused', `init failed: ${init.stderr}`);
  const closing = init.stdout.split('\nNext:\n')[1].split('\n\n').slice(1).join('\n');

  const before = sandbox.git('rev-parse', 'HEAD');
  const released = release(sandbox, past);
  const { tag, error } = JSON.parse(released.stdout);
  if (released.status !== 0) return judged('refused', error.split('\n')[0]);
  if (tag !== past.tag) return judged('unnamed', `was tagged ${tag}`);
  const changed = (...commits) => sandbox.lines('diff', '--no-renames', '--name-only', ...commits);
  const ofInit = changed(
    before,
    `${sandbox.git('rev-list', '-1', '--grep=^Set up releases', tag)}`,
  );
  const different = changed(past.commit, tag).filter(
    (file) => !ofInit.includes(file) && !past.lacking.includes(file),
  );
  if (values.verbose && different.length > 0)
    console.log(sandbox.git('diff', '-U0', past.commit, tag, '--', ...different).slice(0, 3000));
  const unnamed = different.filter((file) => !isNamed(file, closing));
  if (unnamed.length > 0) return judged('unnamed', unnamed.slice(0, 8).join(' '));
  return judged(different.length > 0 ? 'named' : 'same', different.slice(0, 8).join(' '));
}

const totals = { same: 0, named: 0, unnamed: 0, refused: 0 };
for (const source of positionals.map(parseSource)) {
  const sandbox = new Sandbox();
  try {
    const { verdict, detail } = replay(source, sandbox);
    totals[verdict]++;
    console.log(`${verdict.padEnd(8)} ${source.name} ${detail}`);
  } finally {
    sandbox.remove();
  }
}
console.log(totals);
process.exitCode = totals.unnamed + totals.refused > 0 ? 1 : 0;
