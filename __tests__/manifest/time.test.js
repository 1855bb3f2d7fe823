import { execFileSync } from 'node:child_process';
import { readPhpDate } from '../../src/manifest/date/read.js';
import { ComposerManifest } from '../../src/manifest/model/manifest.js';
import { describeWith } from '../support/tools.js';

const timeOf = (time) => ComposerManifest.from({ time }).time;

/** What the PHP expression gives for each `$text`, or null where it throws. */
function askPhp(expression, texts) {
  const code = `date_default_timezone_set('UTC');
    echo json_encode(array_map(function ($text) {
      try { return ${expression}; } catch (Exception $error) { return null; }
    }, json_decode(stream_get_contents(STDIN))));`;
  const answers = JSON.parse(execFileSync('php', ['-r', code], { input: JSON.stringify(texts) }));
  return texts.map((text, index) => [text, answers[index]]);
}

test.each([
  ['02.01.2020', '2020-01-02T00:00:00.000Z'],
  ['02-01-2020 4:05 pm', '2020-01-02T16:05:00.000Z'],
  ['02/01/2020', '2020-02-01T00:00:00.000Z'],
  ['2020-07-02 10:11:12.5 Europe/Oslo', '2020-07-02T08:11:12.500Z'],
  ['25/12/2020', undefined],
  ['@99999999999999999', undefined],
  [' ', undefined],
])('the time %j is %s', (text, moment) => {
  expect(timeOf(text)?.toISOString()).toBe(moment);
});

describeWith('php', 'the real PHP', () => {
  const days = [
    ...['02.01.2020', '02-01-2020', '1/2/2020', '1/2/69', '2020/01/02', '20200102', '2020.045'],
    ...['2020-W05-2', '2nd January 2020', 'Jan 2, 2020', '2020-Jan-02', '2 III 2020', '2020-02'],
    ...['2023-02-31', '2021-03-28', '2021-10-31', 'Thu, 05 Jan 2023', 'Mon, 05 Jan 2023'],
    ...['2020-13-01', 'someday'],
  ];
  const times = ['', '02:30', '10:11:12', '10:11:12.345', '12:30 am', '4pm', 'noon', '24:00'];
  const zones = ['', 'Z', '+02:00', '-0530', 'GMT+1', 'CEST', 'PST', 'Europe/Oslo', 'Mars/Base'];

  test('reads dates, times and zones the same', () => {
    const texts = [
      ...days.flatMap((day) =>
        times.flatMap((time) => zones.map((zone) => `${day} ${time} ${zone}`.trim())),
      ),
      ...['2020-01-02T10:11:12.345678+01:00', '20200102T101112', '2020:01:02 10:11:12', '@86400.5'],
      ...['Thu Jan 2 10:11:12 CET 2020', '02/Jan/2020:10:11:12 -0700', 'last day of February 2024'],
    ];
    expect(texts.map((text) => [text, timeOf(text)?.getTime() ?? null])).toEqual(
      askPhp("(int) (new DateTime($text))->format('Uv')", texts),
    );
  });

  test('reads relative dates the same', () => {
    const now = new Date('2024-05-31T12:34:56Z');
    const texts = [
      ...['now', 'yesterday noon', '+1 month', '2 weeks ago', '-90 min', 'next year', 'March'],
      ...['Friday', 'next friday', 'last sunday', 'sunday this week', '+7 weekdays', '-3 weekdays'],
      ...['first day of next month', 'second friday of June 2024', 'last monday of next month'],
    ];
    expect(texts.map((text) => [text, readPhpDate(text, now) / 1000])).toEqual(
      askPhp(`strtotime($text, ${now / 1000})`, texts),
    );
  });
});
