import { Transcript } from '../../src/composer/transcript.js';

test('lines survive any chunking, interleaving and a missing last line break', async () => {
  const stdout = 'größe 😀\r\n\nlast é';
  const transcript = new Transcript();
  for (const [index, byte] of Buffer.from(stdout).entries()) {
    transcript.add('stdout', Uint8Array.of(byte));
    if (index === 2) transcript.add('stderr', Buffer.from('warning\nend'));
  }
  transcript.end();

  const lines = [];
  for await (const { source, text } of transcript.read()) lines.push(`${source} ${text}`);
  expect(lines).toEqual([
    'stderr warning',
    'stdout größe 😀',
    'stdout ',
    'stdout last é',
    'stderr end',
  ]);
  expect(transcript.text).toEqual({
    stdout,
    stderr: 'warning\nend',
    output: `warning\n${stdout}\nend`,
  });
});
