import fc from 'fast-check';
import { decodeExactly, decodeText } from '../src/encoding.js';

const mixed = (version) => Buffer.concat([Buffer.from(`é ${version} `), Buffer.from([0xe9, 0x93])]);

test('a stray byte does not change how the rest is read or written', () => {
  const { text, encode } = decodeText(mixed('1.2.0'));
  expect(text).toBe('é 1.2.0 é“');
  expect(encode(text.replace('1.2.0', '1.10.0'))).toEqual(mixed('1.10.0'));
});

test.each([decodeText, decodeExactly])('%p gives any bytes back', (decode) => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
      const { text, encode } = decode(bytes);
      expect(encode(text)).toEqual(Buffer.from(bytes));
    }),
    { numRuns: 1000, seed: 1 },
  );
});
