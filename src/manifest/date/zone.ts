import type { Values } from './forms.js';

/** How far a zone is ahead of UTC at a moment. Both are in milliseconds. */
export type Zone = (moment: number) => number;

export const UTC: Zone = () => 0;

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
export function zoneOf({ zone = '', sign = '+', offset }: Values): Zone | undefined {
  if (offset !== undefined) return () => offsetOf(sign, offset);
  const [hours] = ABBREVIATIONS.find(([, names]) => names.split(' ').includes(zone)) ?? [];
  if (hours !== undefined) return () => Math.round(hours * HOUR);
  return zone.length > 3 ? namedZone(zone) : undefined;
}

/** The moment at which the zone's clocks show this time: the first of two, or just after a gap. */
export function momentIn(zone: Zone, clock: number): number {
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
