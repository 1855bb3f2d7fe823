const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const MONTH = `(?:${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|Sept)\\.?`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;
const FORMS = [
  String.raw`(?:19|20)\d\d[-/.]\d\d?[-/.]\d\d?`,
  String.raw`\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d`,
  String.raw`${MONTH} (?:${DAY},? )?\d{4}`,
  String.raw`${DAY}\.?[ -](?:of )?${MONTH},?[ -]\d{4}`,
  String.raw`\d{4}[ -]${MONTH}[ -]${DAY}`,
];

/** A date in any form that can be written again. */
export const DATE = new RegExp(`(?<![\\da-z.])(?:${FORMS.join('|')})(?!\\d|\\.\\d)`, 'gi');

function ordinal(day: number): string {
  return (day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th';
}

function numbersIn(date: string): string[] {
  return date.match(/(?<!\d)\d\d?(?!\d)/g) ?? [];
}

/** Whether 01/02/2026 starts with its day; undefined where no older date tells. */
function isDayFirst(dates: readonly string[]): boolean | undefined {
  for (const [first, second] of dates.map(numbersIn)) {
    if (Number(first) > 12 || Number(second) > 12) return Number(first) > 12;
  }
  return dates[0]?.includes('.') ? true : undefined;
}

/** Writes a YYYY-MM-DD date like the first of `older`; undefined where their form is ambiguous. */
export function dateLike(date: string, older: readonly string[]): string | undefined {
  const [model = date] = older;
  const [year = '', month = '', day = ''] = date.split('-');
  const shapeOf = (text: string): string =>
    text.replace(/(?<=\d)[a-z]+/gi, '').replace(/\d{4}|[a-z]+\.?|\d+/gi, (part) => {
      if (/^\d{4}/.test(part)) return 'y';
      return /\d/.test(part) ? 'n' : 'm';
    });
  const alike = older.filter((each) => shapeOf(each) === shapeOf(model));
  const hasName = /[a-z]{3}/i.test(model);
  const small = alike.flatMap(numbersIn).find((number) => Number(number) < 10);
  const isPadded = small === undefined ? !hasName : small.length === 2;
  const startsWithDay = hasName || (!/^\d{4}/.test(model) && isDayFirst(alike));
  if (startsWithDay === undefined) return undefined;

  const names = alike.flatMap((each) => /[a-z]{3,}/i.exec(each) ?? []);
  const telling = names.find((name) => name.toLowerCase() !== 'may')?.toLowerCase();
  const isShort = telling !== undefined && !MONTHS.some((name) => name.toLowerCase() === telling);
  const name = MONTHS[Number(month) - 1]?.slice(0, isShort ? 3 : undefined) ?? month;
  const numbers = startsWithDay ? [day, month] : [month, day];
  return model.replace(/\d+[a-z]*|[a-z]{3,}/gi, (part) => {
    if (/^\d{4}/.test(part)) return year;
    if (/^\D/.test(part)) return name;
    const number = numbers.shift() ?? day;
    return (
      (isPadded ? number : String(Number(number))) + (/\D/.test(part) ? ordinal(Number(day)) : '')
    );
  });
}
