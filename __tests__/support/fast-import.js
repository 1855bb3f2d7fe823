/**
 * Writes a history with `git fast-import`. Each commit is `{ parents, files, person, author, message }`:
 * parents by index or id, `files` its whole content, and texts one character per byte. Returns their ids.
 */
export function importHistory(repo, commits, branch = 'main') {
  const data = (text) => `data ${text.length}\n${text}\n`;
  const nameOf = (parent) => (typeof parent === 'number' ? `:${parent + 1}` : parent);
  const stream = commits.map(({ parents, files, person, author, message }, index) =>
    [
      `reset refs/heads/${branch}\ncommit refs/heads/${branch}\nmark :${index + 1}\n`,
      author ? `author ${author}\n` : '',
      `committer ${person ?? `Test <test@example.com> ${1_700_000_000 + index} +0100`}\n`,
      data(message ?? `Commit ${index}\n`),
      ...parents.map(
        (parent, position) => `${position === 0 ? 'from' : 'merge'} ${nameOf(parent)}\n`,
      ),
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
