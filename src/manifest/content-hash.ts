import { createHash } from 'node:crypto';
import { checkValue, TEXT } from '../check-input.js';
import { UserError } from '../errors.js';
import { membersByKey, parseJson, type JsonNode } from './json.js';

/** The keys that affect what gets installed, in the order in which Composer hashes them. */
const HASHED_KEYS = [
  'config',
  'conflict',
  'extra',
  'minimum-stability',
  'name',
  'prefer-stable',
  'provide',
  'replace',
  'repositories',
  'require',
  'require-dev',
  'version',
];

/** The `content-hash` that a fresh composer.lock holds for this composer.json. */
export function contentHash(text: string): string {
  checkValue('The text of contentHash()', text, TEXT);
  const root = parseJson(text);
  if (root.kind !== 'object' && root.kind !== 'array') {
    throw new UserError('The manifest is not a JSON object. Enclose its fields in { and }.');
  }
  const members = HASHED_KEYS.flatMap((key) => {
    const value = childOf(root, key);
    if (key !== 'config') return value ? [`"${key}":${encodeLikePhp(value)}`] : [];
    const platform = value && childOf(value, 'platform');
    const encoded = platform ? encodeLikePhp(platform) : 'null';
    return encoded === 'null' ? [] : [`"config":{"platform":${encoded}}`];
  });
  return md5(members.length > 0 ? `{${members.join(',')}}` : '[]');
}

export function md5(text: string): string {
  return createHash('md5').update(text).digest('hex');
}

function childOf(node: JsonNode, key: string): JsonNode | undefined {
  if (node.kind !== 'object') return undefined;
  return node.members.findLast((member) => member.key.value === key)?.value;
}

/** What PHP's `json_encode` makes of a value that was decoded into arrays. */
function encodeLikePhp(node: JsonNode): string {
  switch (node.kind) {
    case 'literal':
      return String(node.value);
    case 'number':
      return encodeNumber(node.text);
    case 'string':
      return encodeString(node.value);
    case 'array':
      return `[${node.items.map(encodeLikePhp).join(',')}]`;
    case 'object': {
      const members = [...membersByKey(node).values()];
      const isList = members.every(({ key }, index) => key.value === String(index));
      const parts = members.map(
        ({ key, value }) => (isList ? '' : `${encodeString(key.value)}:`) + encodeLikePhp(value),
      );
      return isList ? `[${parts.join(',')}]` : `{${parts.join(',')}}`;
    }
  }
}

function encodeString(value: string): string {
  return JSON.stringify(value)
    .replaceAll('/', '\\/')
    .replace(/[\x80-\uFFFF]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function encodeNumber(text: string): string {
  const isInt64 = /^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
  if (isInt64) return String(BigInt(text));
  const value = Number(text);
  if (!Number.isFinite(value)) {
    throw new UserError(`The number ${text.slice(0, 40)} is too large for PHP. Make it a string.`);
  }
  if (Object.is(value, -0)) return '-0';
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  if (Number(exponent) >= -4 && Number(exponent) < 17) return String(value);
  return `${digits.includes('.') ? digits : `${digits}.0`}e${exponent}`;
}
