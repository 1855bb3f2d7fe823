import type { Files } from '../../files.js';
import { decodeText } from '../../text.js';
import type { Version } from '../../version/version.js';
import type { Series } from '../past/series.js';

const RELEASES_SOUGHT = 3;

/** Whether a text names a version, or a minor release by its first two numbers. */
export function namesVersion(text: string, version: Version): boolean {
  const number = version.text.replace(/[.+]/g, '\\$&').replace(/\\\.0$/, '(\\.0)?');
  return new RegExp(String.raw`(?<![\d.])${number}(?!\.?\d|-(dev|alpha|beta|rc))`, 'i').test(text);
}

/** Whether the releases kept a changelog. One that was begun since the last release counts as kept. */
export async function isKeptUp(file: string, files: Files, { tagged }: Series): Promise<boolean> {
  const [newest] = tagged;
  const then = await newest?.read(file);
  if (!then) return true;
  const { text } = decodeText((await files.read(file)) ?? then);
  const hasUnreleased = (content: string): boolean => /^\W*unreleased/im.test(content);
  if (hasUnreleased(text) && !hasUnreleased(decodeText(then).text)) return true;
  return tagged.slice(0, RELEASES_SOUGHT).some(({ tag }) => namesVersion(text, tag.version));
}
