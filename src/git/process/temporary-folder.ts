import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Environment } from './environment.js';

/** Something secret in the scratch folder, which can be taken off the disk and put back. */
export interface StoredKey {
  write(): Promise<void> | void;
  erase(): Promise<void> | void;
}

/** A private temporary folder for one run, and whatever must be closed before it is removed. */
export class Scratch {
  private root: string | undefined;
  private created = 0;
  private readonly closers: (() => Promise<unknown>)[] = [];
  private readonly keys: StoredKey[] = [];

  constructor(private readonly env: Environment) {}

  /** A path that does not exist yet. */
  newPath(): string {
    // A runner empties RUNNER_TEMP after the job, even when this process was killed.
    const { RUNNER_TEMP } = this.env;
    const parent = RUNNER_TEMP && fs.existsSync(RUNNER_TEMP) ? RUNNER_TEMP : os.tmpdir();
    this.root ??= fs.mkdtempSync(path.resolve(parent, 'composer-release-'));
    return path.join(this.root, String(this.created++));
  }

  newFolder(): string {
    const folder = this.newPath();
    fs.mkdirSync(folder, { mode: 0o700 });
    return folder;
  }

  newFile(content: string | Uint8Array): string {
    const file = this.newPath();
    fs.writeFileSync(file, content, { mode: 0o600 });
    return file;
  }

  /** A file that is gone during `withoutKeys`. */
  newKeyFile(content: string): string {
    const file = this.newFile(content);
    this.addKey({
      erase: () => fs.rmSync(file),
      // Exclusive, so that the key never goes into a file or link that a script has left there.
      write: () => fs.writeFileSync(file, content, { mode: 0o600, flag: 'wx' }),
    });
    return file;
  }

  /** Registers a key that is on the disk now. */
  addKey(key: StoredKey): void {
    this.keys.push(key);
  }

  /** Keeps every key off the disk while other people's code runs. */
  async withoutKeys<T>(work: () => Promise<T>): Promise<T> {
    const keys = [...this.keys];
    for (const key of keys) await key.erase();
    try {
      return await work();
    } finally {
      for (const key of keys) await key.write();
    }
  }

  beforeRemoval(close: () => Promise<unknown>): void {
    this.closers.push(close);
  }

  async remove(): Promise<void> {
    await Promise.allSettled(this.closers.splice(0).map((close) => close()));
    if (this.root) fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }
}
