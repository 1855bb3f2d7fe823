import { isEmail, isLicenseExpression, isUri } from '../../src/validate/formats.js';
import { readPhpDate } from '../../src/manifest/date/read.js';

const now = new Date('2024-06-15T12:00:00Z');

describe.each([
  [
    'URL',
    isUri,
    [
      'https://me:pw@example.org:8080/a%20b?q=[1]#top',
      'http://[::1]/',
      'mailto:a@example.org',
      'file:///a',
    ],
    [
      '',
      'example.org',
      'git@example.org:a/b',
      'https://',
      'https://a..b',
      'https://a/b c',
      'https://ü.de',
      'http://a:70000',
    ],
  ],
  [
    'email address',
    isEmail,
    [
      "o'neil+x@mail.example.org",
      'zoë@example.org',
      '"a@b"@example.org',
      'a@[192.0.2.1]',
      'a@[IPv6:::1]',
    ],
    [
      '',
      'a@localhost',
      'a..b@example.org',
      'a@-example.org',
      'a@example.1',
      'a at example.org',
      `${'a'.repeat(65)}@example.org`,
    ],
  ],
  [
    'licence',
    isLicenseExpression,
    [
      'mit',
      'MPL-2.0+',
      'LicenseRef-Acme',
      '(ISC or (MIT AND Zlib))',
      'Apache-2.0 WITH LLVM-exception',
      'NONE',
    ],
    ['', 'BSD', 'MIT ', 'MIT OR', '(MIT', 'MIT) OR (ISC', 'MIT, ISC', 'MIT WITH ISC'],
  ],
  [
    'date',
    (text) => readPhpDate(text, now) !== undefined,
    [
      '2023-02-31',
      'yesterday noon',
      'last day of May 2023',
      '2023-W05-2',
      '2023-01-05 10:00 Europe/Oslo',
    ],
    [
      'someday',
      '2023-13-01',
      '25/12/2023',
      '2023-01-05 25:00',
      '2023-01-05 2023-01-06',
      '10:00 Mars/Base',
    ],
  ],
])('%s', (_, isValid, valid, invalid) => {
  test.each(valid)('accepts %j', (text) => expect(isValid(text)).toBe(true));
  test.each(invalid)('refuses %j', (text) => expect(isValid(text)).toBe(false));
});

test.each([
  ['2023-01-05T10:00:00+00:00', '2023-01-05'],
  ['1/5/23', '2023-01-05'],
  ['5.1.2023', '2023-01-05'],
  ['Thu, 05 Jan 2023 10:00:00 GMT', '2023-01-05'],
  ['Thu Jan 5 10:00:00 2023', '2023-01-05'],
  ['@86400', '1970-01-02'],
  ['2 weeks ago', '2024-06-01'],
])('%j is on %s', (text, day) => {
  expect(new Date(readPhpDate(text, now)).toISOString().slice(0, 10)).toBe(day);
});
