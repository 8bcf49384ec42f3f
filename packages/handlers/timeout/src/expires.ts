import { milliseconds } from '@perltie/kit';

/** When a value that is stored at `now` expires. Both are in milliseconds since 1970. */
export type Deadline = (now: number) => number;

const SECONDS_IN: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400, M: 30 * 86_400, y: 365 * 86_400 };
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const INTERVAL = /^([+-](?:\d+\.?\d*|\.\d+))([smhdMy])?$/;
const EPOCH = /^\d+(?:\.\d+)?$/;
const COOKIE_DATE = /^(\d\d?)-([a-z]{3})-(\d{4}) (\d\d?):(\d\d?):(\d\d?)$/i;
const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?(Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)?)?$/;

/** Reads an EXPIRES option. Returns `undefined` if it is not one. */
export function parseExpires(given: unknown): Deadline | undefined {
  if (typeof given === 'string') {
    if (given.toLowerCase() === 'now') return (now) => now;
    const [, amount, unit = 's'] = INTERVAL.exec(given) ?? [];
    if (amount) {
      const length = milliseconds(Number(amount) * SECONDS_IN[unit]);
      return (now) => now + length;
    }
  }
  const moment = momentOf(given);
  return Number.isFinite(moment) ? () => moment : undefined;
}

function momentOf(given: unknown): number {
  if (typeof given === 'number') return given * 1000;
  // Not `instanceof`: fake timers replace the Date class.
  if (Object.prototype.toString.call(given) === '[object Date]') return (given as Date).getTime();
  if (typeof given !== 'string') return NaN;
  if (EPOCH.test(given)) return Number(given) * 1000;
  const cookie = COOKIE_DATE.exec(given);
  if (cookie) {
    const [, day, month, year, ...time] = cookie;
    return calendarTime([year, MONTHS.indexOf(month.toLowerCase()) + 1, day, ...time].map(Number));
  }
  const iso = ISO_DATE.exec(given);
  return iso
    ? calendarTime(
        iso.slice(1, 7).map((field) => Number(field ?? 0)),
        iso[7],
      )
    : NaN;
}

/** A date and time, which is local unless it has a zone. `Date` would take 31 February as a day in March. */
function calendarTime([year, month, day, hour, minute, second]: number[], zone?: string): number {
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1 || hour > 23 || minute > 59 || second >= 60) return NaN;
  const milliseconds = Math.round(second * 1000);
  if (!zone) return new Date(year, month - 1, day, hour, minute).getTime() + milliseconds;
  const ahead = zone === 'Z' ? 0 : Number(`${zone[0]}1`) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(-2)));
  return Date.UTC(year, month - 1, day, hour, minute - ahead) + milliseconds;
}
