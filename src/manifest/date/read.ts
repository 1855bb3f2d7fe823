import { MONTHS, ROMAN_MONTHS, tokenize, type Token, type Values } from './forms.js';
import { addToShift, NO_SHIFT, shiftDays, type Shift } from './shift.js';
import { momentIn, UTC, zoneOf, type Zone } from './zone.js';

/** What the notations so far have set. The rest is taken from the present moment. */
interface Reading {
  year?: number;
  /** From 0. */
  month?: number;
  day?: number;
  /** In milliseconds after midnight. */
  time?: number;
  zone?: Zone;
  shift: Shift;
  dates: number;
  times: number;
  zones: number;
}

/**
 * The moment, in milliseconds, that PHP's `DateTime` makes of the text with UTC as its default
 * zone; undefined if PHP refuses it. PHP reads a run of notations in any order.
 */
export function readPhpDate(text: string, now: Date): number | undefined {
  const tokens = text.length <= 200 ? tokenize(text.trim()) : undefined;
  if (!tokens) return undefined;
  let reading: Reading = { shift: NO_SHIFT, dates: 0, times: 0, zones: 0 };
  for (const token of tokens) {
    reading = withToken(reading, token);
    const { dates, times, zones, zone } = reading;
    if (dates > 1 || times > 1 || zones > 2 || (zones > 0 && !zone)) return undefined;
  }
  return momentOf(reading, now);
}

function withToken(reading: Reading, { part, text, values }: Token): Reading {
  const { times, zones } = reading;
  if (values.epoch !== undefined) return withTimestamp(reading, values);
  // After a time, four digits are a year: "Mon Jan 1 10:00:00 2024".
  if (part === 'time' && times > 0 && /^\d{4}$/.test(text)) {
    return { ...reading, year: Number(text) };
  }
  // PHP only warns about a second zone, and does not look it up.
  if (part === 'zone')
    return { ...reading, zone: reading.zone ?? zoneOf(values), zones: zones + 1 };

  const next = { ...reading, ...dayOf(values), shift: addToShift(reading.shift, values) };
  if (part === 'date' || part === 'both') next.dates++;
  if (part === 'time' || part === 'both')
    return { ...next, time: timeOf(values), times: times + 1 };
  return part === 'midnight' ? { ...next, time: 0, times: 0 } : next;
}

function withTimestamp(reading: Reading, { epoch = '', fraction = '' }: Values): Reading {
  const { shift, zone = UTC, zones } = reading;
  const milliseconds = shift.milliseconds + Number(`${epoch}.${fraction}`) * 1000;
  const start = { year: 1970, month: 0, day: 1, time: 0, dates: 0, times: 0 };
  return { ...start, zone, zones: zones + 1, shift: { ...shift, milliseconds } };
}

function dayOf(values: Values): Pick<Reading, 'year' | 'month' | 'day'> {
  const { month, day, dayOfYear, week, dayOfWeek = '1' } = values;
  if (values.year === undefined) {
    return { ...(month && { month: monthIndex(month) }), ...(day && { day: Number(day) }) };
  }
  const year = values.era === '-' ? -Number(values.year) : fullYear(values.year);
  if (dayOfYear) return { year, month: 0, day: Number(dayOfYear) };
  if (week) {
    // Week 1 is the one that holds 4 January.
    const fourth = new Date(new Date(0).setUTCFullYear(year, 0, 4)).getUTCDay() || 7;
    return { year, month: 0, day: 4 - fourth + (Number(week) - 1) * 7 + Number(dayOfWeek) };
  }
  return month ? { year, month: monthIndex(month), day: Number(day ?? 1) } : { year };
}

function timeOf(values: Values): number {
  const { word, half, quarter, minute = 0, second = 0, fraction = '' } = values;
  let hour = word === 'noon' ? 12 : Number(values.hour);
  if (quarter === 'front') hour--;
  if (half) hour = (hour === 12 ? 0 : hour) + (half === 'p' ? 12 : 0);
  const quarterMinutes = quarter === 'back' ? 15 : 45;
  const minutes = quarter ? quarterMinutes : Number(minute);
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  return ((hour * 60 + minutes) * 60 + Number(second)) * 1000 + milliseconds;
}

function momentOf(reading: Reading, now: Date): number {
  const { zone = UTC, shift, dates } = reading;
  const clock = new Date(now);
  const {
    year = clock.getUTCFullYear(),
    month = clock.getUTCMonth(),
    day = clock.getUTCDate(),
    time = dates > 0 ? 0 : undefined,
  } = reading;
  // With "last day of February", the 31st must not run over into March first.
  clock.setUTCFullYear(year, month, shift.edge || shift.fromMonth !== undefined ? 1 : day);
  if (time !== undefined) clock.setUTCHours(0, 0, 0, time);
  return momentIn(zone, shiftDays(clock.getTime(), shift)) + Math.floor(shift.milliseconds);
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
