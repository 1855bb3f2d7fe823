import { dateForms, MONTHS, ROMAN_MONTHS, type DatePart } from './date-forms.js';

type Values = Partial<Record<string, string>>;

interface Token {
  part: DatePart;
  text: string;
  values: Values;
}

export const DAY = 24 * 60 * 60 * 1000;

const DAYS_PER_UNIT = { hour: 1 / 24, day: 1, week: 7, fort: 14, month: 30.44, year: 365.25 };

const ZONE_ABBREVIATION = new RegExp(
  '^([a-ik-z]|utc|uct|gmt|[aceimnpk][sd]t|[acemnp][wp]t|h[sd]t|[cemw]es?t|a[cew][sd]t|ak[sd]t' +
    '|nz[sd]t|[bjgs]st|ms[kd]|[cew]at|sast|hks?t|pks?t|wi(b|t|ta)|chst)$',
  'i',
);

/**
 * When the text is, in milliseconds and to within a day; undefined if PHP's `DateTime` refuses it.
 * PHP reads a run of notations in any order, taking the longest that matches each time.
 */
export function readPhpDate(text: string, now: Date): number | undefined {
  const tokens = text.length <= 200 ? tokenize(text.trim()) : undefined;
  if (!tokens) return undefined;
  let values: Values = {};
  let [dates, times, zones] = [0, 0, 0];
  for (const token of tokens) {
    // After a time, four digits are a year: "Mon Jan 1 10:00:00 2024".
    const isYear = token.part === 'time' && times > 0 && /^\d{4}$/.test(token.text);
    values = { ...values, ...(isYear ? { year: token.text } : token.values) };
    if (token.part === 'midnight') times = 0;
    if (token.part === 'date' || token.part === 'both') dates++;
    if ((token.part === 'time' && !isYear) || token.part === 'both') times++;
    // PHP only warns about a second zone, and does not look it up.
    if (token.part === 'zone' && zones++ === 0 && !isZone(token.values.zone)) return undefined;
    if (dates > 1 || times > 1 || zones > 2) return undefined;
  }
  return momentOf(values, now) + shiftOf(tokens);
}

function tokenize(text: string): Token[] | undefined {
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

function isZone(name: string | undefined): boolean {
  if (name === undefined || ZONE_ABBREVIATION.test(name)) return true;
  try {
    return name.length > 3 && Boolean(new Intl.DateTimeFormat('en', { timeZone: name }));
  } catch {
    return false;
  }
}

function momentOf({ epoch, year, month, day, hour }: Values, now: Date): number {
  if (epoch !== undefined) return Number(epoch) * 1000;
  const moment = new Date(now);
  moment.setUTCFullYear(
    year === undefined ? now.getUTCFullYear() : fullYear(year),
    month === undefined ? now.getUTCMonth() : monthIndex(month.toLowerCase()),
    Number(day ?? (year && month ? 1 : now.getUTCDate())),
  );
  if (hour ?? month) moment.setUTCHours(Number(hour ?? 0), 0, 0, 0);
  return moment.getTime();
}

function fullYear(year: string): number {
  const number = Number(year);
  if (year.length >= 4 || number >= 100) return number;
  return number + (number < 70 ? 2000 : 1900);
}

function monthIndex(month: string): number {
  if (/^\d/.test(month)) return Number(month) - 1;
  return Math.max(MONTHS.indexOf(month.slice(0, 3)), ROMAN_MONTHS.indexOf(month));
}

function shiftOf(tokens: readonly Token[]): number {
  return tokens.reduce((shift, { text, values: { sign = '', amount = '0', unit = '' } }) => {
    if (text.toLowerCase() === 'ago') return -shift;
    const days = Object.entries(DAYS_PER_UNIT).find(([name]) =>
      unit.toLowerCase().startsWith(name),
    );
    const direction = sign.replaceAll('+', '').length % 2 === 0 ? 1 : -1;
    return shift + direction * Number(amount) * (days?.[1] ?? 0) * DAY;
  }, 0);
}
