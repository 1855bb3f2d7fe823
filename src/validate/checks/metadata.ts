import { quote } from '../../errors.js';
import type { JsonObject, JsonPath } from '../../manifest/json.js';
import { asArray, asString, stringsWithPaths, valueAt } from '../../manifest/json-values.js';
import { field, finding, type Findings } from '../finding.js';
import { isDeprecatedLicense, isEmail, isLicenseExpression, isUri } from '../formats.js';
import { readPhpDate } from '../../manifest/date/read.js';
import { wrongValue } from '../schema/shape.js';

const DAY = 24 * 60 * 60 * 1000;
const SUPPORT_PAGES = ['issues', 'source', 'docs', 'wiki', 'forum', 'chat', 'security'];

/** What describes the package to people: its date, licence, keywords and contacts. */
export function* checkMetadata(manifest: JsonObject, now: Date): Findings {
  const time = asString(manifest.time);
  const released = time === '' ? now.getTime() : readPhpDate(time, now);
  if (released === undefined) {
    yield wrongValue(time, ['time'], 'Write YYYY-MM-DD or YYYY-MM-DD HH:MM:SS.', 'time-invalid');
  }
  const isOldRelease = released !== undefined && released < now.getTime() - 8 * DAY;
  yield* checkLicenses(manifest);
  if (!isOldRelease) yield* checkLicenseSyntax(manifest);
  yield* checkKeywords(manifest);
  yield* checkUrls(manifest);
  yield* checkEmails(manifest);
}

function* checkLicenses({ license = '' }: JsonObject): Findings {
  if (license === '' || license === '0' || (Array.isArray(license) && license.length === 0)) {
    const remedy = 'Add "license" with an SPDX identifier such as "MIT", or "proprietary".';
    yield finding('license-missing', ['license'], 'The package has no licence.', remedy);
  }
  for (const [id, path] of stringsWithPaths(license, ['license'])) {
    if (!isDeprecatedLicense(id)) continue;
    const message = `The licence identifier ${quote(id)} is deprecated.`;
    yield finding('license-deprecated', path, message, `Use ${successorOf(id)}.`);
  }
}

function successorOf(id: string): string {
  if (!/^([AL]?GPL|GFDL)-[\d.]+\+?$/i.test(id))
    return 'its successor from https://spdx.org/licenses/';
  return id.endsWith('+') ? `"${id.slice(0, -1)}-or-later"` : `"${id}-only" or "${id}-or-later"`;
}

function* checkLicenseSyntax({ license }: JsonObject): Findings {
  if (license === '') return;
  for (const [written, path] of stringsWithPaths(license, ['license'])) {
    const expression = written.replaceAll('proprietary', 'MIT');
    if (isLicenseExpression(expression)) continue;
    const remedy = isLicenseExpression(expression.trim())
      ? 'Delete the spaces around it.'
      : 'Use an identifier from https://spdx.org/licenses/, or "proprietary".';
    yield finding('license-invalid', path, `${quote(written)} is not an SPDX licence.`, remedy);
  }
}

function* checkKeywords({ keywords }: JsonObject): Findings {
  for (const [keyword, path] of stringsWithPaths(asArray(keywords), ['keywords'])) {
    if (/^[\w .-]+$/.test(keyword) || /^[\p{L}\p{N} ._-]+\n?$/u.test(keyword)) continue;
    const remedy = 'Use only letters, digits, spaces, ".", "_" and "-".';
    yield finding(
      'keyword-characters',
      path,
      `Packagist drops the keyword ${quote(keyword)}.`,
      remedy,
    );
  }
}

function* checkUrls(manifest: JsonObject): Findings {
  const pages = [
    ['homepage'],
    ...SUPPORT_PAGES.map((key) => ['support', key]),
    ...inEach(manifest, 'authors', 'homepage'),
    ...inEach(manifest, 'funding', 'url'),
  ];
  for (const path of pages) yield* checkScheme(manifest, path, 'http');
  yield* checkScheme(manifest, ['support', 'irc'], 'irc');
}

function* checkScheme(manifest: JsonObject, path: JsonPath, scheme: string): Findings {
  const url = asString(valueAt(manifest, path));
  if (url.startsWith(`${scheme}://`) || url.startsWith(`${scheme}s://`) || !isUri(url)) return;
  const message = `${field(path)} is ${quote(url)}, which is not an ${scheme} URL.`;
  yield finding('url-scheme', path, message, `Start it with ${scheme}s:// or ${scheme}://.`);
}

function* checkEmails(manifest: JsonObject): Findings {
  for (const path of [['support', 'email'], ...inEach(manifest, 'authors', 'email')]) {
    const address = asString(valueAt(manifest, path));
    if (!/[\x80-\uFFFF]/.test(address) || !isEmail(address)) continue;
    const message = `The address ${quote(address)} has characters outside ASCII.`;
    yield finding('email-non-ascii', path, message, 'Use an ASCII address.');
  }
}

function inEach(manifest: JsonObject, list: string, key: string): JsonPath[] {
  return asArray(manifest[list]).map((_, index) => [list, index, key]);
}
