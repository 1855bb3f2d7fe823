/**
 * Writes a history with `git fast-import`. Each commit is `{ parents, files, person, message }`:
 * parents by index, `files` its whole content, and texts one character per byte. Returns their ids.
 */
export function importHistory(repo, commits) {
  const data = (text) => `data ${text.length}\n${text}\n`;
  const stream = commits.map(({ parents, files, person, message }, index) =>
    [
      `reset refs/heads/main\ncommit refs/heads/main\nmark :${index + 1}\n`,
      `committer ${person ?? `Test <test@example.com> ${1_700_000_000 + index} +0100`}\n`,
      data(message ?? `Commit ${index}\n`),
      ...parents.map((parent, position) => `${position === 0 ? 'from' : 'merge'} :${parent + 1}\n`),
      'deleteall\n',
      ...Object.entries(files).map(([file, text]) => `M 100644 inline ${file}\n${data(text)}`),
    ].join(''),
  );
  const marks = commits.map((_, index) => `get-mark :${index + 1}\n`).join('');
  return repo
    .gitWith(
      { input: Buffer.from([...stream, marks].join('\n'), 'latin1') },
      'fast-import',
      '--quiet',
      '--force',
    )
    .split('\n');
}
