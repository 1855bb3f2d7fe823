const ATOM = "[\\p{L}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const QUOTED = '"(?:[\\p{L}\\p{N}]|(?![\\0\\t\\n\\r "\\\\])\\p{ASCII}|\\\\\\p{ASCII})*"';
const WORD = `(?:${ATOM}|${QUOTED})`;
const PLAIN_LOCAL_PART = /^[\w+-]+(\.[\w+-]+)*$/;
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;
const OCTET = /^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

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
  const octets = text.split('.');
  return octets.length === 4 && octets.every((octet) => OCTET.test(octet));
}
