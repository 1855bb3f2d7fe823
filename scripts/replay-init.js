// Checks what `init` claims against each project's real next release. It puts the project and its
// mirrors back to before their last release, runs `init` and that release with the bundle, and
// compares the new tags with the real ones. No other machine is contacted.
// Other work that came in a release's commit stays, unless --whole-commits is given.
// Usage: node scripts/replay-init.js [--verbose] [--whole-commits]
//          [--mirror=<owner/name>=<git directory>]... <owner/name>[@<tag>]=<git directory>...
import { parseArgs } from 'node:util';
import { rewind, versionOf } from './replay-init/rewind.js';
import { Sandbox } from './replay-init/sandbox.js';

const { values, positionals } = parseArgs({
  options: {
    mirror: { type: 'string', multiple: true, default: [] },
    verbose: { type: 'boolean' },
    'whole-commits': { type: 'boolean' },
  },
  allowPositionals: true,
});

const VERDICTS = {
  true: 'assured, and the next release came out the same',
  false: 'assured, but not about the newest release, or the next was refused or differed',
  cautious: 'not assured, and the next release came out the same',
  named: 'not assured, and each difference or the refusal was named',
  unnamed: 'not assured, but a difference or the refusal was not named',
};

function parseSource(argument) {
  const [, name, tag, directory] = /^([^=@]+)(?:@([^=]+))?=(.+)$/.exec(argument) ?? [];
  if (!name) throw new Error(`Write "${argument}" as <owner/name>=<git directory>.`);
  return { name, tag, directory };
}

/** Whether the closing lines of `init` name a file, by itself, by a glob or by its folder. */
function isNamed(file, closing) {
  const names = closing.split(/[\s,;]+/).map((word) => word.replace(/[:.]$/, ''));
  return names.some((name) => {
    const [folder, ending] = name.split('**/');
    if (ending) return file.startsWith(folder) && `/${file}`.endsWith(`/${ending}`);
    return name.endsWith('/') ? file.startsWith(name) : name === file;
  });
}

/** Runs `init`, and returns its closing lines. Mirrors that were not given are created as it advises, and it runs again. */
function runInit(sandbox) {
  const run = () => {
    const { status, stdout, stderr } = sandbox.cli('init');
    if (values.verbose) console.log(stdout, stderr);
    return status === 0 ? stdout : `\nNext:\n\n\ninit failed: ${stderr}`;
  };
  let output = run();
  const missing = [...output.matchAll(/gh repo create (\S+)/g)];
  for (const [, name] of missing) sandbox.host(name);
  if (missing.length > 0) output = run();
  return output.split('\nNext:\n')[1].split('\n\n').slice(1).join('\n');
}

/** Commits what `init` wrote, and releases the main group. */
function release(sandbox, { version, branch }) {
  sandbox.git('add', '--all');
  const ofInit = sandbox.lines('diff', '--cached', '--name-only', '--diff-filter=A');
  sandbox.git('commit', '--quiet', '--allow-empty', '--message', 'Set up releases');
  sandbox.git('push', '--quiet', 'origin', branch);
  const { packages = [] } = JSON.parse(sandbox.cli('inspect', '--json').stdout);
  const inMain = packages.find(({ group }) => !group);
  const only = packages.some(({ group }) => group) && inMain ? ['--only', inMain.path] : [];
  return { ofInit, ...JSON.parse(sandbox.cli('release', version, ...only, '--json').stdout) };
}

/**
 * The files in which origin's new tag differs. Notes that both releases wrote may be worded
 * differently, and the real release may have forgotten to raise a version.
 */
function differencesOnOrigin(sandbox, past, { tag, ofInit }) {
  const changed = (...commits) => sandbox.lines('diff', '--no-renames', '--name-only', ...commits);
  const [ours, theirs] = [tag, past.commit].map((each) => changed(past.before, each));
  const isWording = (file) =>
    /(change|history|news|release)[^/]*\.md$/i.test(file) &&
    ours.includes(file) &&
    theirs.includes(file);
  const all = changed(past.commit, tag).filter(
    (file) => !ofInit.includes(file) && !past.lacking.includes(file),
  );
  const wasForgotten = (file) =>
    !theirs.includes(file) &&
    sandbox.git('show', `${tag}:${file}`) ===
      sandbox.git('show', `${past.commit}:${file}`).replaceAll(past.former, past.version);
  const forgotten = all.filter((file) => ours.includes(file) && wasForgotten(file));
  const different = all.filter((file) => !isWording(file) && !forgotten.includes(file));
  if (values.verbose && different.length > 0)
    console.log(sandbox.git('diff', '-U0', past.commit, tag, '--', ...different).slice(0, 3000));
  return { all, different, forgotten };
}

/** The mirrors whose new tag differs in more than origin's does, or that only one of the two releases tagged. */
function differentMirrors(sandbox, { mirrors, version }, onOrigin) {
  const tagIn = (folder) =>
    sandbox
      .gitIn(folder, ['tag'])
      .split('\n')
      .find((tag) => versionOf(tag)?.raw === version);
  return mirrors.flatMap(({ name, directory, hosted }) => {
    const [ours, real] = [hosted, directory].map(tagIn);
    if (!ours || !real) return ours === real ? [] : name;
    const realTree = sandbox.gitIn(directory, ['rev-parse', `${real}^{tree}`]);
    const files = sandbox.gitIn(hosted, ['diff', '--no-renames', '--name-only', realTree, ours]);
    const isKnown = (file) => onOrigin.some((each) => `/${each}`.endsWith(`/${file}`));
    return files.split('\n').every((file) => !file || isKnown(file)) ? [] : name;
  });
}

function replay(source, sandbox) {
  const past = rewind(sandbox, source, {
    mirrors: values.mirror.map(parseSource),
    takesWholeCommits: values['whole-commits'],
  });
  const closing = runInit(sandbox);
  const [, assured] = /(\S+) would have come out the same/.exec(closing) ?? [];
  const judged = (verdict, detail) => ({ verdict, detail: `${past.tag} ${detail}` });
  if (assured && assured !== past.newest) return judged('false', `${past.newest} is newer`);

  const released = release(sandbox, past);
  if (released.error) {
    const verdict = /would be refused/.test(closing) ? 'named' : 'unnamed';
    return judged(assured ? 'false' : verdict, `refused: ${released.error.split('\n')[0]}`);
  }
  const { all, different, forgotten } = differencesOnOrigin(sandbox, past, released);
  const faults = [
    ...(released.tag === past.tag ? [] : [`tagged as ${released.tag}`]),
    ...different,
    ...differentMirrors(sandbox, past, all),
  ];
  const note = forgotten.length > 0 ? `(the real release forgot ${forgotten.join(' ')})` : '';
  if (faults.length === 0) return judged(assured ? 'true' : 'cautious', note);
  const unnamed = faults.filter((each) => !isNamed(each, closing));
  if (!assured && unnamed.length === 0) return judged('named', faults.slice(0, 8).join(' '));
  return judged(assured ? 'false' : 'unnamed', unnamed.slice(0, 8).join(' ') || faults[0]);
}

const verdicts = [];
for (const source of positionals.map(parseSource)) {
  const sandbox = new Sandbox();
  try {
    const { verdict, detail } = replay(source, sandbox);
    verdicts.push(verdict);
    console.log(`${verdict.padEnd(8)} ${source.name} ${detail}`);
  } finally {
    sandbox.remove();
  }
}
for (const [verdict, meaning] of Object.entries(VERDICTS))
  console.log(`${verdicts.filter((each) => each === verdict).length} ${verdict}: ${meaning}`);
process.exitCode = verdicts.includes('false') ? 1 : 0;
