import type { WriteStream } from 'node:tty';

const FRAMES = '◒◐◓◑';
const FRAME_MS = 250;

/**
 * Turns in the one cell under the cursor until the returned function is called. Redrawing the line
 * would wipe out a password prompt of git or ssh.
 */
export function startSpinner(stream: WriteStream): () => void {
  let turns = 0;
  const timer = setInterval(
    () => stream.write(`${FRAMES.charAt(turns++ % FRAMES.length)}\b`),
    FRAME_MS,
  ).unref();
  return () => {
    clearInterval(timer);
    if (turns > 0) stream.write(' \b');
  };
}
