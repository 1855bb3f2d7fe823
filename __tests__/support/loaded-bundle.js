import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from './temporary.js';

const PROGRAM = fileURLToPath(new URL('loaded-bundle-process.js', import.meta.url));

/** What a stream prints up to the mark, and the exit code that follows it. */
function readRun(stream, endMark) {
  return new Promise((resolve, reject) => {
    let text = '';
    const onEnd = () => reject(new Error(`The bundle's process ended:\n${text}`));
    const onData = (chunk) => {
      text += chunk;
      const [printed, code] = text.split(endMark);
      if (!code?.includes('\n')) return;
      stream.off('data', onData).off('end', onEnd);
      resolve({ printed, code: parseInt(code) });
    };
    stream.on('data', onData).on('end', onEnd);
  });
}

/** A bundle that stays loaded in a child process, since to start it costs more than most runs. */
export class LoadedBundle {
  isBusy = false;
  /** For the runner's files. The toolkit remembers where the summary goes, so this stays the same. */
  folder = temporaryFolder();
  #child;

  constructor(bundle) {
    this.#child = fork(PROGRAM, [bundle], {
      execArgv: [],
      env: {},
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    for (const stream of [this.#child.stdout, this.#child.stderr]) stream.setEncoding('utf8');
  }

  async run(args, { cwd, env }) {
    const endMark = randomUUID();
    this.isBusy = true;
    this.#child.send({ args, cwd, env, endMark });
    const [out, err] = await Promise.all([
      readRun(this.#child.stdout, endMark),
      readRun(this.#child.stderr, endMark),
    ]);
    this.isBusy = false;
    return { stdout: out.printed, stderr: err.printed, code: out.code };
  }

  end() {
    this.#child.kill('SIGKILL');
  }
}
