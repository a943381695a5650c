/** A workbook stores a date or a time as a number of days, and only the cell's format says that it is one. */

/** A time has no date in its format; a duration may pass 24 hours. */
export type DateKind = "date" | "time" | "duration";

/** The formats that a workbook names by number alone: the common ones, then those of East Asia and Thailand. */
const BUILT_IN: readonly [from: number, to: number, kind: DateKind][] = [
  [14, 17, "date"],
  [18, 21, "time"],
  [22, 22, "date"],
  [45, 45, "time"],
  [46, 46, "duration"],
  [47, 47, "time"],
  [27, 36, "date"],
  [50, 58, "date"],
  [71, 81, "date"],
];

export function dateKindOf(id: number, format: string | undefined): DateKind | undefined {
  if (format === undefined) return BUILT_IN.find(([from, to]) => from <= id && id <= to)?.[2];
  // Literal text, padding, colours, locales and fractions of a second say nothing of the kind.
  const codes = format.toLowerCase().replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|(?<=s\]?)[.,]0+|am\/pm|a\/p/g, "");
  if (/[0#?]|general|standard/.test(codes) || !/[ymdhs]|aaa/.test(codes)) return undefined;
  if (codes.includes("[")) return "duration";
  return /[hs]/.test(codes) && !/[yd]/.test(codes) ? "time" : "date";
}

const SECONDS_A_DAY = 86_400;
/** Day 0 of the usual system is the 30th, since that system takes 1900 for a leap year. */
const [FROM_1900, FROM_1904] = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

const dateText = (date: Date): string | undefined =>
  Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace(/(T00:00:00)?\.000Z$/, "");

function clockText(milliseconds: number): string {
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, "0");
  return hours + new Date(milliseconds % 3_600_000).toISOString().replace(/^.*T00|((:00)?\.000)?Z$/g, "");
}

/** An hour is no exact fraction of a day, and a column filled by adding hours drifts by a few milliseconds. */
const DRIFT_MILLISECONDS = 10;

export function serialText(days: number, kind: DateKind, isFrom1904: boolean): string | undefined {
  const exact = Math.round(days * SECONDS_A_DAY * 1000);
  const whole = Math.round(exact / 1000) * 1000;
  const milliseconds = Math.abs(exact - whole) < DRIFT_MILLISECONDS ? whole : exact;
  if (days >= 0 && (kind === "duration" || (kind === "time" && milliseconds <= SECONDS_A_DAY * 1000)))
    return clockText(milliseconds);
  return dateText(new Date((isFrom1904 ? FROM_1904 : FROM_1900) + milliseconds));
}

/** A date that is stored as text has no time zone unless it names one, and is never moved into this machine's. */
export function isoText(text: string): string {
  const time = /^T?(\d\d:\d\d)(?::00(?:\.0+)?)?Z?$/.exec(text);
  return time?.[1] ?? dateText(new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text)) ?? text;
}
