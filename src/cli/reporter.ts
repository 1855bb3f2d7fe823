import type { WriteStream } from 'node:tty';
import picocolors from 'picocolors';
import type { Environment } from '../git/process/environment.js';
import { progressLines, type DoorReporter, type Reporter } from '../reporter.js';
import type { Secrets } from '../secrets.js';
import { printable, withoutWorkflowCommands } from '../text.js';

const FRAMES = '◒◐◓◑';
const FRAME_MS = 250;

/**
 * Turns in the one cell under the cursor until the returned function is called. Redrawing the line
 * would wipe out a password prompt of git or ssh.
 */
function startSpinner(stream: WriteStream): () => void {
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

type Colors = ReturnType<typeof picocolors.createColors>;

const BAR_WIDTH = 24;
const EXCERPT_WIDTH = 100;

function colorDiff(patch: string, colors: Colors): string {
  return patch.replace(/^(diff |index |\+\+\+ |--- |@@|\+|-).*/gm, (line, start: string) => {
    const color = { '+': colors.green, '-': colors.red, '@@': colors.cyan }[start] ?? colors.bold;
    return color(line);
  });
}

/** The line, cut down to the part around the column, with a caret under it. */
function excerpt(sourceLine: string, line: number, column: number): string {
  const start = Math.max(0, column - 1 - EXCERPT_WIDTH + 20);
  const shown = sourceLine.slice(start, start + EXCERPT_WIDTH);
  const indent = shown.slice(0, column - 1 - start).replace(/[^\t]/g, ' ');
  return `  ${line} | ${shown}\n  ${' '.repeat(String(line).length)} | ${indent}^`;
}

/** Writes reports to `out`, and problems and progress to `err`. */
export function terminalReporter(
  { out, err }: { out: WriteStream; err: WriteStream },
  env: Environment,
  secrets: Secrets,
): DoorReporter {
  const isLive = err.isTTY && env.TERM !== 'dumb';
  let hasBar = false;
  let stopSpinner: (() => void) | undefined;
  const clean = (text: string): string => {
    const shown = printable(secrets.redact(text));
    return env.GITHUB_ACTIONS ? withoutWorkflowCommands(shown) : shown;
  };
  const write = (stream: WriteStream, text: (colors: Colors) => string): void => {
    stopSpinner?.();
    if (hasBar) err.write('\r\x1b[K');
    hasBar = false;
    const isColored = stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
    stream.write(`${text(picocolors.createColors(isColored))}\n`);
    stopSpinner &&= startSpinner(err);
  };
  const info = (message: string): void => write(out, () => clean(message));
  const bar: Reporter['progress'] = (label, done, total) => {
    const filled = '█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    hasBar = done < total;
    err.write(`\r\x1b[K${hasBar ? `${label} ${filled} ${done}/${total}` : ''}`);
  };
  return {
    info,
    debug: env.RUNNER_DEBUG === '1' ? info : undefined,
    heading: (message) =>
      write(out, ({ bold, red }) => (message.startsWith('✘') ? red : String)(bold(clean(message)))),
    done: (message) =>
      write(out, ({ green }) => `${out.isTTY ? green('✔ ') : ''}${clean(message)}`),
    notice: (message) => write(out, ({ cyan }) => cyan(clean(message))),
    warning: (message) => write(err, ({ yellow }) => `${yellow('Warning:')} ${clean(message)}`),
    error: (message) => write(err, ({ red }) => `${red('Error:')} ${clean(message)}`),
    diff: (patch) => write(out, (colors) => colorDiff(clean(patch.trimEnd()), colors)),
    progress: isLive ? bar : progressLines((line) => write(err, () => line)),
    problem({ file, line, column, severity, rule, message, remedy }, sourceLine) {
      write(out, ({ bold, red, yellow, dim }) => {
        const label = (severity === 'error' ? red : yellow)(severity);
        const source =
          sourceLine === undefined ? '' : `${clean(excerpt(sourceLine, line, column))}\n`;
        const place = bold(clean(`${file}:${line}:${column}`));
        return `${place} ${label}: ${clean(message)} ${dim(`[${rule}]`)}\n${source}  ${clean(remedy)}\n`;
      });
    },
    async group(title, work) {
      write(out, ({ bold }) => bold(clean(title)));
      if (!isLive || stopSpinner) return work();
      stopSpinner = startSpinner(err);
      try {
        return await work();
      } finally {
        stopSpinner();
        stopSpinner = undefined;
      }
    },
  };
}
