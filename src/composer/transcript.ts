import type { OutputLine } from './types.js';

type StreamName = OutputLine['source'];

/** Turns the chunks of two streams into whole lines, which can be read while more arrive. */
export class Transcript {
  readonly text = { stdout: '', stderr: '', output: '' };
  private readonly lines: OutputLine[] = [];
  private readonly unfinished = { stdout: '', stderr: '' };
  private readonly decoders = {
    stdout: new TextDecoder('utf-8', { ignoreBOM: true }),
    stderr: new TextDecoder('utf-8', { ignoreBOM: true }),
  };
  private readonly waiting: (() => void)[] = [];
  private ended = false;
  private outputEndsMidLine = false;

  add(source: StreamName, chunk: Uint8Array): void {
    const pieces = this.decoders[source].decode(chunk, { stream: true }).split(/(?<=\n)/);
    for (const piece of pieces) {
      this.unfinished[source] += piece;
      if (piece.endsWith('\n')) this.finishLine(source);
    }
    this.wakeReaders();
  }

  end(): void {
    for (const source of ['stdout', 'stderr'] as const) {
      this.unfinished[source] += this.decoders[source].decode();
      if (this.unfinished[source]) this.finishLine(source);
    }
    this.ended = true;
    this.wakeReaders();
  }

  async *read(): AsyncGenerator<OutputLine> {
    for (let next = 0; next < this.lines.length || !this.ended;) {
      const line = this.lines[next];
      if (line) {
        next++;
        yield line;
      } else {
        await new Promise<void>((resolve) => this.waiting.push(resolve));
      }
    }
  }

  private finishLine(source: StreamName): void {
    const line = this.unfinished[source];
    this.unfinished[source] = '';
    this.text[source] += line;
    this.text.output += this.outputEndsMidLine ? `\n${line}` : line;
    this.outputEndsMidLine = !line.endsWith('\n');
    this.lines.push({ text: line.replace(/\r?\n$/, ''), source, timestamp: Date.now() });
  }

  private wakeReaders(): void {
    for (const wake of this.waiting.splice(0)) wake();
  }
}
