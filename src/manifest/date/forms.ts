import { once } from '../../concurrency.js';

/** What a piece of text sets. PHP refuses a second date or a second time. */
export type DatePart = 'date' | 'time' | 'both' | 'zone' | 'relative' | 'midnight' | 'filler';

/** The named groups of a form that matched. */
export type DateValues = Partial<Record<string, string>>;

export interface Token {
  part: DatePart;
  text: string;
  values: DateValues;
}

export const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
export const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');

const MONTH_NAME =
  'january|february|march|april|june|july|august|september|october|november|december|sept';
const WEEKDAY =
  '(?:mon|tues|wednes|thurs|fri|satur|sun)days?|weekdays?|tues|wednes|thurs?|mon|tue|wed|thu|fri|sat|sun';
const ORDINAL =
  'first|second|third|fourth|fifth|sixth|seventh|eighth?|ninth|tenth|eleventh|twelfth|next|last|previous|this';
const UNIT = `weekdays?|(?:(?:milli|micro)?second|[muµ]?sec|minute|min|hour|day|week|forth?night|month|year)s?|ms|µs|${WEEKDAY}`;

/** The placeholders in the forms below. Doubled letters need their leading zero. */
const PLACEHOLDERS: Readonly<Record<string, string>> = {
  y: '(?<year>\\d{1,4})',
  yy: '(?<year>\\d\\d)',
  yyyy: '(?<year>\\d{4})',
  m: '(?<month>1[0-2]|0?\\d)',
  mm: '(?<month>1[0-2]|0\\d)',
  mon: `(?<month>${MONTHS.join('|')}|sept)`,
  month: `(?<month>${MONTH_NAME}|${MONTHS.join('|')}|viii|vii|xii|iii|vi|iv|ix|xi|ii|i|v|x)`,
  d: '(?<day>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?',
  dd: '(?<day>3[01]|[0-2]\\d)',
  h: '(?<hour>2[0-4]|[01]?\\d)',
  hh: '(?<hour>2[0-4]|[01]\\d)',
  h12: '(?<hour>1[0-2]|0?[1-9])',
  i: '(?<minute>[0-5]?\\d)',
  ii: '(?<minute>[0-5]\\d)',
  s: '(?<second>60|[0-5]?\\d)',
  ss: '(?<second>60|[0-5]\\d)',
  frac: '(?<fraction>\\d+)',
  ampm: '[ \\t]*(?<half>[ap])\\.?m\\.?(?:[ \\t]|$)',
  offset:
    '(?:GMT)?(?<sign>[+-])(?<offset>\\d\\d:\\d\\d:\\d\\d|\\d{6}|(?:2[0-4]|[01]?\\d)(?::?[0-5]?\\d)?)',
  _: '[ .\\t-]*',
};

const FORMS: readonly (readonly [DatePart, ...string[]])[] = [
  ['filler', '[ \\t\\n,.]', 'now', '(?<ago>ago)', '(?<edge>first|last) day of'],
  [
    'midnight',
    '(?<word>today|midnight|yesterday|tomorrow)',
    `(?<unit>${WEEKDAY})`,
    `(?<ordinal>${ORDINAL})[ \\t]+(?<unit>${WEEKDAY})(?<ofMonth>[ \\t]+of)?`,
  ],
  ['relative', '@(?<epoch>-?\\d+)(?:\\.(?<fraction>\\d{0,6}))?'],
  [
    'time',
    '(?<word>noon)',
    '(?<quarter>back|front) of {h}(?:{ampm})?',
    '{h12}(?:[:.]{i}(?:[:.]{ss}(?:[:.]{frac})?)?)?{ampm}',
    't?{h}[:.]{i}(?:[:.]{s}(?:\\.{frac})?)?',
    't?{hh}{ii}(?:{ss})?',
    't{h}',
  ],
  [
    'date',
    '{m}/{d}(?:/{y})?',
    '(?<era>[+-])?{yyyy}-{mm}-{dd}',
    '(?<era>[+-])(?<year>\\d{5,19})-{mm}-{dd}',
    '{yyyy}/{m}/{d}/?',
    '{yyyy}-{m}',
    '{y}-{m}-{d}',
    '{d}{_}{month}[ .-]*{y}',
    '{d}[.\\t-]{m}[.-]{yyyy}',
    '{d}[.\\t]{m}\\.{yy}',
    '{month}{_}{yyyy}',
    '{yyyy}{_}{month}',
    '{month}{_}{d}[,.stndrh\\t ]+{y}',
    '{month}{_}{d}(?:[,.stndrh\\t ]+|$)',
    '{d}{_}{month}',
    '{yyyy}{mm}{dd}',
    '{yyyy}[.-]?(?<dayOfYear>36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9])',
    '{yyyy}-?W(?<week>5[0-3]|[1-4]\\d|0[1-9])(?:-?(?<dayOfWeek>[0-7]))?',
    '{mon}-{dd}-{y}',
    '{y}-{mon}-{dd}',
    '{month}',
  ],
  [
    'both',
    '{yyyy}{mm}{dd}t?{hh}{ii}{ss}',
    '{yyyy}{mm}{dd}T{h}:?{ii}:?{ss}',
    '{yyyy}-{mm}-{dd}T{hh}:{ii}:{ss}\\.{frac}',
    '{yyyy}-{m}-{d}T{h}:{i}:{s}',
    '{yyyy}:{mm}:{dd} {hh}:{ii}:{ss}',
    '{d}/{mon}/{yyyy}:{hh}:{ii}:{ss}(?=[ \\t]+(?:GMT)?[+-]\\d)',
    '{month}{_}{d}[,.stndrh\\t ]+{h}[:.]{i}(?:[:.]{s})?(?:{ampm})?',
  ],
  ['relative', '{yyyy}', `(?<ordinal>${ORDINAL})[ \\t]+(?<unit>${UNIT})`],
  ['zone', '{offset}', '\\(?(?<zone>[a-z]{1,6})\\)?', '(?<zone>[a-z]{2,}(?:[_/-][a-z_]+)+)'],
  ['relative', `(?<sign>[+-]*)[ \\t]*(?<amount>\\d{1,13})[ \\t]*(?<unit>${UNIT})`],
];

/** The notations of PHP's date parser. Of two that match equally far, the earlier one wins. */
const dateForms = once(() => {
  const expand = (form: string): string =>
    form.replace(/\{([a-z_]\w*)\}/g, (_, name: string) => PLACEHOLDERS[name] ?? '');
  return FORMS.flatMap(([part, ...forms]) =>
    forms.map((form) => ({ part, pattern: new RegExp(expand(form), 'iy') })),
  );
});

/** Cuts the text into notations, taking the longest each time; undefined where none matches. */
export function tokenize(written: string): Token[] | undefined {
  const text = written.toLowerCase();
  const tokens: Token[] = [];
  for (let offset = 0; offset < text.length;) {
    let longest: Token | undefined;
    for (const { part, pattern } of dateForms()) {
      pattern.lastIndex = offset;
      const match = pattern.exec(text);
      if (match && match[0].length > (longest?.text.length ?? 0)) {
        longest = { part, text: match[0], values: match.groups ?? {} };
      }
    }
    if (!longest) return undefined;
    tokens.push(longest);
    offset += longest.text.length;
  }
  return tokens;
}
