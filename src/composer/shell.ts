import { supervise, type Supervised } from './supervisor.js';
import { Transcript } from './transcript.js';
import type { OutputLine } from './types.js';

/** Starts a line in the system's shell. Its lines can be read while it runs. */
export function streamShell(
  line: string,
  options: Pick<Supervised, 'cwd' | 'env' | 'signal'>,
): AsyncIterable<OutputLine> & { result: Promise<{ exitCode: number; output: string }> } {
  const transcript = new Transcript();
  // Runners on Windows have Git's bash, so one line works on all of them.
  const command = [process.platform === 'win32' ? 'bash' : 'sh', '-ec', line];
  const result = supervise({
    ...options,
    command,
    onOutput: (...piece) => transcript.add(...piece),
  })
    .finally(() => transcript.end())
    .then((exitCode) => ({ exitCode, output: transcript.text.output }));
  result.catch(() => undefined);
  return { result, [Symbol.asyncIterator]: () => transcript.read() };
}
