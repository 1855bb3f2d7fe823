import { isIPv4 } from 'node:net';
import deprecatedExceptions from 'spdx-exceptions/deprecated.json' with { type: 'json' };
import currentExceptions from 'spdx-exceptions/index.json' with { type: 'json' };
import deprecatedLicenses from 'spdx-license-ids/deprecated.json' with { type: 'json' };
import currentLicenses from 'spdx-license-ids/index.json' with { type: 'json' };

/** What may follow the schemes that Composer accepts without `//`. */
const OPAQUE_SCHEMES = new Map([
  ['mailto', /^[\w.%+-]+@[a-z\d.-]+\.[a-z]{2,}$/i],
  ['news', /^[a-z\d]+(\.[a-z\d]+)*$/i],
  ['tel', /^\+?[\d.() -]+$/],
  ['data', /^.+$/],
  ['urn', /^.+$/],
  ['file', /^.+$/],
]);

/** Stricter than `URL`, as Composer is: an ASCII host, and a path with nothing left to escape. */
export function isUri(text: string): boolean {
  const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*):(.*?)\n?$/is.exec(text) ?? [];
  return hasHostAndPath(rest) || (OPAQUE_SCHEMES.get(scheme.toLowerCase())?.test(rest) ?? false);
}

function hasHostAndPath(rest: string): boolean {
  const [, authority = '', path = ''] = /^\/\/([^/?#]*)([^?#]*)[^#]*(?:#[^\n]*)?$/.exec(rest) ?? [];
  const [, host, port = '0'] =
    /^(?:[^:@][^@]*@)?([\w.~-]+|\[[a-f\d:.]+\])(?::(\d{1,5}))?$/i.exec(authority) ?? [];
  if (host === undefined || host.includes('..') || Number(port) > 65535) return false;
  return /^[\w.~!$&'()*+,;=:@/%-]*$/.test(path);
}

const ATOM = "[\\p{L}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const QUOTED = '"(?:[\\p{L}\\p{N}]|(?![\\0\\t\\n\\r "\\\\])\\p{ASCII}|\\\\\\p{ASCII})*"';
const WORD = `(?:${ATOM}|${QUOTED})`;
const PLAIN_LOCAL_PART = /^[\w+-]+(\.[\w+-]+)*$/;
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;

/** What PHP's email filter accepts, with letters of any script before the `@`. */
export function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1 || text.length > 254) return false;
  return isLocalPart(text.slice(0, at)) && isDomain(text.slice(at + 1));
}

function isLocalPart(text: string): boolean {
  if (text.replace(/\\(.)|"/g, '$1').length > 64) return false;
  // Unicode classes take a millisecond to compile, and few addresses need them.
  return PLAIN_LOCAL_PART.test(text) || new RegExp(`^${WORD}(?:\\.${WORD})*$`, 'u').test(text);
}

function isDomain(text: string): boolean {
  const literal = /^\[(.*)\]$/.exec(text)?.[1];
  if (literal !== undefined) return isAddressLiteral(literal);
  const labels = text.split('.');
  const hasTopLevel = labels.length > 1 && /^[a-z]/i.test(labels.at(-1) ?? '');
  return hasTopLevel && labels.every((label) => LABEL.test(label));
}

function isAddressLiteral(text: string): boolean {
  if (/^IPv6:[a-f\d:.]+$/i.test(text)) return URL.canParse(`http://[${text.slice(5)}]`);
  return isIPv4(text);
}

const VENDOR = /^[a-z\d]+([_.-][a-z\d]+)*$/i;
const PROJECT = /^[a-z\d]+(([_.]|--?)[a-z\d]+)*$/i;
const WINDOWS_DEVICE = /^(nul|con|prn|aux|(com|lpt)[1-9])$/i;

/** Why Composer refuses a package name, as the end of a sentence, and how to mend it. */
export function nameFault(name: string): { reason: string; remedy: string } | undefined {
  const [vendor = '', project = '', ...surplus] = name.split('/');
  if (!VENDOR.test(vendor) || !PROJECT.test(project) || surplus.length > 0) {
    return {
      reason: 'is not of the form vendor/package',
      remedy:
        'Write both parts in lower-case letters and digits, joined by single "-", "." or "_".',
    };
  }
  if (WINDOWS_DEVICE.test(vendor) || WINDOWS_DEVICE.test(project)) {
    return { reason: 'has a part that Windows reserves for a device', remedy: 'Use another name.' };
  }
  if (name.endsWith('.json'))
    return { reason: 'ends in .json', remedy: 'End it in -json instead.' };
  if (name === name.toLowerCase()) return undefined;
  return { reason: 'has upper-case letters', remedy: `Write "${name.toLowerCase()}".` };
}

const CUSTOM_LICENSE = /^(DocumentRef-[a-z\d.-]+:)?LicenseRef-[a-z\d.-]+$/i;

/** Whether this is one licence, or several joined by AND, OR and WITH, in any letter case. */
export function isLicenseExpression(text: string): boolean {
  const expression = text.replace(/\n$/, '');
  if (/^(NONE|NOASSERTION)$/i.test(expression)) return true;
  let depth = 0;
  for (const operand of expression.split(/(?<=\S)\s+(?:AND|OR)\s+/i)) {
    const [, opening = '', license = '', exception, closing = ''] =
      /^((?:\(\s*)*)([^\s()]+)(?:\s+WITH\s+([^\s()]+))?((?:\s*\))*)$/i.exec(operand) ?? [];
    depth += opening.split('(').length - closing.split(')').length;
    if (depth < 0 || !isLicense(license)) return false;
    if (exception && !isListed(exception, currentExceptions, deprecatedExceptions)) return false;
  }
  return depth === 0;
}

export function isDeprecatedLicense(id: string): boolean {
  // SPDX also lists the GNU licences with a plus sign, which the npm package leaves out.
  return isListed(/^L?GPL-/i.test(id) ? id.replace(/\+$/, '') : id, deprecatedLicenses);
}

function isLicense(id: string): boolean {
  const listed = id.replace(/\+$/, '');
  return isListed(listed, currentLicenses, deprecatedLicenses) || CUSTOM_LICENSE.test(id);
}

function isListed(id: string, ...lists: (readonly string[])[]): boolean {
  const wanted = id.toLowerCase();
  return lists.some((list) => list.includes(id) || list.some((it) => it.toLowerCase() === wanted));
}
