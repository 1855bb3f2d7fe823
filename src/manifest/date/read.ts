import { MONTHS, ROMAN_MONTHS, tokenize, type DateValues, type Token } from './forms.js';
import { addToShift, NO_SHIFT, shiftDays, type Shift } from './shift.js';

/** How far a zone is ahead of UTC at a moment. Both are in milliseconds. */
export type Zone = (moment: number) => number;

const UTC: Zone = () => 0;

const HOUR = 3_600_000;

/** The abbreviations in common use, by the hours that PHP gives them. */
const ABBREVIATIONS: readonly (readonly [number, string])[] = [
  [-12, 'y'],
  [-11, 'x sst'],
  [-10, 'w hst'],
  [-9.5, 'hdt'],
  [-9, 'v akst'],
  [-8, 'u akdt pst'],
  [-7, 't mst pdt ppt pwt'],
  [-6, 's cst mdt mpt mwt'],
  [-5, 'r cdt cpt cwt est'],
  [-4, 'q ast edt ept ewt'],
  [-3.5, 'nst'],
  [-3, 'p adt apt awt'],
  [-9052 / 3600, 'ndt'],
  [-2.5, 'npt nwt'],
  [-2, 'o'],
  [-1, 'n'],
  [0, 'z gmt uct utc wet'],
  [1, 'a bst cet met wat west'],
  [2, 'b cat cest eet ist mest sast'],
  [3, 'c eat eest idt msk'],
  [4, 'd msd'],
  [5, 'e pkt'],
  [6, 'f pkst'],
  [7, 'g wib'],
  [8, 'h awst hkt wita'],
  [8.5, 'kst'],
  [9, 'i awdt hkst jst wit'],
  [9.5, 'acst'],
  [10, 'k aest chst gst kdt'],
  [10.5, 'acdt'],
  [11, 'l aedt'],
  [12, 'm nzst'],
  [13, 'nzdt'],
];

/** The zone of an offset, an abbreviation or a name such as Europe/Oslo; undefined if unknown. */
function zoneOf({ zone = '', sign = '+', offset }: DateValues): Zone | undefined {
  if (offset !== undefined) return () => offsetOf(sign, offset);
  const [hours] = ABBREVIATIONS.find(([, names]) => names.split(' ').includes(zone)) ?? [];
  if (hours !== undefined) return () => Math.round(hours * HOUR);
  return zone.length > 3 ? namedZone(zone) : undefined;
}

/** The moment at which the zone's clocks show this time: the first of two, or just after a gap. */
function momentIn(zone: Zone, clock: number): number {
  const [before, after] = [zone(clock - 24 * HOUR), zone(clock + 24 * HOUR)];
  const fits = (offset: number): boolean => zone(clock - offset) === offset;
  return clock - (fits(before) || !fits(after) ? before : after);
}

/** Reads H, HH, HMM, HHMM or HHMMSS, or the same with colons. */
function offsetOf(sign: string, digits: string): number {
  const even = digits.length % 2 === 0 ? digits : `0${digits}`;
  const parts = digits.includes(':') ? digits.split(':') : (even.match(/../g) ?? []);
  const [hours = 0, minutes = 0, seconds = 0] = parts.map(Number);
  return (sign === '-' ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

function namedZone(timeZone: string): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  return (moment) => {
    if (Number.isNaN(new Date(moment).getTime())) return 0;
    const [, sign = '+', digits = '0'] = /GMT([+-])([\d:]+)/.exec(format.format(moment)) ?? [];
    return offsetOf(sign, digits);
  };
}

/** What the notations so far have set. The rest is taken from the present moment. */
interface DateReading {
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
  let reading: DateReading = { shift: NO_SHIFT, dates: 0, times: 0, zones: 0 };
  for (const token of tokens) {
    reading = withToken(reading, token);
    const { dates, times, zones, zone } = reading;
    if (dates > 1 || times > 1 || zones > 2 || (zones > 0 && !zone)) return undefined;
  }
  return momentOf(reading, now);
}

function withToken(reading: DateReading, { part, text, values }: Token): DateReading {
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

function withTimestamp(
  reading: DateReading,
  { epoch = '', fraction = '' }: DateValues,
): DateReading {
  const { shift, zone = UTC, zones } = reading;
  const milliseconds = shift.milliseconds + Number(`${epoch}.${fraction}`) * 1000;
  const start = { year: 1970, month: 0, day: 1, time: 0, dates: 0, times: 0 };
  return { ...start, zone, zones: zones + 1, shift: { ...shift, milliseconds } };
}

function dayOf(values: DateValues): Pick<DateReading, 'year' | 'month' | 'day'> {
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

function timeOf(values: DateValues): number {
  const { word, half, quarter, minute = 0, second = 0, fraction = '' } = values;
  let hour = word === 'noon' ? 12 : Number(values.hour);
  if (quarter === 'front') hour--;
  if (half) hour = (hour === 12 ? 0 : hour) + (half === 'p' ? 12 : 0);
  const quarterMinutes = quarter === 'back' ? 15 : 45;
  const minutes = quarter ? quarterMinutes : Number(minute);
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  return ((hour * 60 + minutes) * 60 + Number(second)) * 1000 + milliseconds;
}

function momentOf(reading: DateReading, now: Date): number {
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
