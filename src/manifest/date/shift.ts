import type { DateValues } from './forms.js';

/** What the relative notations of a text add up to. */
export interface Shift {
  months: number;
  days: number;
  /** Days from Monday to Friday. */
  workdays?: number;
  milliseconds: number;
  /** The day of the week to move to; 0 is Sunday. */
  weekday?: number;
  /** Where that day is sought: from today on, after today, or from Monday to Sunday. */
  search: 'today' | 'tomorrow' | 'week';
  /** For "second Friday of": the search starts on the 1st, this many months on. */
  fromMonth?: number;
  /** For "first day of" and "last day of". */
  edge?: string;
}

export const NO_SHIFT: Shift = { months: 0, days: 0, milliseconds: 0, search: 'today' };

const WEEKDAYS = 'sun mon tue wed thu fri sat'.split(' ');
const ORDINALS =
  'this first second third fourth fifth sixth seventh eight ninth tenth eleventh twelfth'.split(
    ' ',
  );
const UNITS: readonly (readonly [RegExp, 'months' | 'days' | 'milliseconds', number])[] = [
  [/^year/, 'months', 12],
  [/^month/, 'months', 1],
  [/^fort/, 'days', 14],
  [/^weeks?$/, 'days', 7],
  [/^day/, 'days', 1],
  [/^hour/, 'milliseconds', 3_600_000],
  [/^min/, 'milliseconds', 60_000],
  [/^sec/, 'milliseconds', 1000],
  [/^(ms|milli)/, 'milliseconds', 1],
  [/^(u|µ|micro)/, 'milliseconds', 0.001],
];

/** The shift with one more notation taken in. */
export function addToShift(shift: Shift, values: DateValues): Shift {
  const { word, edge, ago, unit, ordinal } = values;
  if (word === 'yesterday') return { ...shift, days: -1 };
  if (word === 'tomorrow') return { ...shift, days: 1 };
  if (edge) return { ...shift, edge };
  if (ago) return reversed(shift);
  if (!unit) return shift;

  const amount = amountOf(values);
  if (unit.startsWith('weekday') && (ordinal ?? values.amount)) {
    return { ...shift, workdays: amount };
  }
  const [, field, size = 0] = UNITS.find(([pattern]) => pattern.test(unit)) ?? [];
  if (!field) return withWeekday(shift, unit, values);
  const namesWeek = unit === 'week' && /^(this|next|last|previous)$/.test(ordinal ?? '');
  const moved = { ...shift, [field]: shift[field] + amount * size };
  return namesWeek ? { ...moved, search: 'week', weekday: shift.weekday ?? 1 } : moved;
}

function amountOf({ ordinal, sign = '', amount = '0' }: DateValues): number {
  if (ordinal === 'next') return 1;
  if (ordinal) return ORDINALS.findIndex((name) => ordinal.startsWith(name));
  return sign.replaceAll('+', '').length % 2 === 0 ? Number(amount) : -Number(amount);
}

function withWeekday(shift: Shift, name: string, values: DateValues): Shift {
  // A bare "weekday" is Monday.
  const weekday = name.startsWith('weekday') ? 1 : WEEKDAYS.indexOf(name.slice(0, 3));
  const amount = amountOf(values);
  if (!values.ordinal && !values.amount) {
    return { ...shift, weekday, search: shift.search === 'week' ? 'week' : 'today' };
  }
  const days = shift.days + 7 * (amount > 0 ? amount - 1 : amount);
  const skipsToday = values.ordinal && amount !== 0 && !(values.ofMonth && amount > 0);
  const moved: Shift = { ...shift, weekday, days, search: skipsToday ? 'tomorrow' : 'today' };
  return values.ofMonth ? { ...moved, fromMonth: amount < 0 ? 1 : 0 } : moved;
}

function reversed(shift: Shift): Shift {
  const { months, days, milliseconds, workdays } = shift;
  return {
    ...shift,
    months: -months,
    days: -days,
    milliseconds: -milliseconds,
    workdays: workdays && -workdays,
  };
}

/** Moves a clock time by the shift's months and days, in PHP's order. */
export function shiftDays(clock: number, shift: Shift): number {
  const date = new Date(clock);
  const addDays = (days: number): number => date.setUTCDate(date.getUTCDate() + days);
  const { fromMonth, edge, weekday, workdays } = shift;
  if (fromMonth !== undefined) date.setUTCMonth(date.getUTCMonth() + shift.months + fromMonth, 1);
  if (weekday !== undefined) addDays(daysToWeekday(date.getUTCDay(), weekday, shift));

  const month = date.getUTCMonth() + (fromMonth === undefined ? shift.months : 0);
  if (edge === 'first') date.setUTCMonth(month, 1);
  else if (edge === 'last') date.setUTCMonth(month + 1, 0);
  else date.setUTCMonth(month, date.getUTCDate() + shift.days);
  if (workdays !== undefined) addDays(daysForWorkdays(date.getUTCDay(), workdays));
  return date.getTime();
}

function daysToWeekday(today: number, wanted: number, { search, days }: Shift): number {
  if (search === 'week') return (wanted || 7) - (today || 7);
  const ahead = (wanted - today + 7) % 7;
  return ahead === 0 && search === 'tomorrow' && days >= 0 ? 7 : ahead;
}

function daysForWorkdays(today: number, workdays: number): number {
  const step = workdays < 0 ? -1 : 1;
  const isWeekend = (days: number): boolean => [0, 6].includes((((today + days) % 7) + 7) % 7);
  const weeks = Math.max(0, Math.ceil(Math.abs(workdays) / 5) - 1);
  let days = step * weeks * 7;
  for (let left = Math.abs(workdays) - weeks * 5; left > 0 || isWeekend(days);) {
    days += step;
    if (!isWeekend(days)) left--;
  }
  return days;
}
