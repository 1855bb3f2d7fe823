import { UserError } from '../../errors.js';
import { nonEmptyLines } from '../../text.js';

export interface SshKey {
  /** The repository that the key is for; a key without a label serves all others. */
  label?: string;
  privateKey: string;
}

const KEY_BLOCK = /-----BEGIN [A-Z0-9 ]*PRIVATE KEY-----[^]*?-----END [A-Z0-9 ]*PRIVATE KEY-----/g;

/** OpenSSH rejects a key with CRLF, indentation or no final newline. */
export function tidyKey(key: string): string {
  return `${key.trim().replace(/[ \t]*\r?\n[ \t]*/g, '\n')}\n`;
}

export function isEncryptedSshKey(key: string): boolean {
  if (!key.includes('OPENSSH PRIVATE KEY')) return key.includes('ENCRYPTED');
  const body = Buffer.from(key.replace(/-----.*?-----/g, ''), 'base64');
  return body.subarray(0, 64).includes('bcrypt');
}

/** Messages say where the fault is by position only, since any of the text may be secret. */
export function parseSshKeys(text: string): SshKey[] {
  const keys: SshKey[] = [];
  let previousEnd = 0;
  for (const { 0: block, index } of text.matchAll(KEY_BLOCK)) {
    const place = `Key ${keys.length + 1} in split-ssh-keys`;
    const labels = nonEmptyLines(text.slice(previousEnd, index));
    const label = labels[0]?.replace(/^#\s*|\s*(:|=>|=)$/g, '');
    if (labels.length > 1 || /\s/.test(label ?? '')) {
      throw new UserError(
        `${place} has stray text before it. Only one line, with its repository (owner/name), may precede a key.`,
      );
    }
    if (isEncryptedSshKey(block)) {
      throw new UserError(`${place} has a passphrase. Use a key without one.`);
    }
    if (keys.some((key) => key.label === label)) {
      throw new UserError(
        `${place} has the same label as an earlier key, or both have none. Put each key's repository (owner/name) on the line before it.`,
      );
    }
    keys.push({ label, privateKey: tidyKey(block) });
    previousEnd = index + block.length;
  }
  if (text.slice(previousEnd).trim() !== '') {
    throw new UserError(
      'split-ssh-keys holds text that is not a whole private key. Paste the private key file (not the .pub file), from its BEGIN line to its END line.',
    );
  }
  return keys;
}
