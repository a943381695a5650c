/** `str2time` and `time2str`, on seconds since 1970 in UTC. */

import { utcFormat, utcParse } from "d3-time-format";

const SPELT_OUT: Record<string, string> = {
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  k: "%_H",
  l: "%_I",
  R: "%H:%M",
  T: "%H:%M:%S",
};
const OWN: Record<string, (date: Date) => string> = {
  a: (date) => utcFormat("%a")(date).slice(0, 2),
  C: (date) => String(Math.floor(date.getUTCFullYear() / 100)),
  P: (date) => utcFormat("%p")(date).toLowerCase(),
};
const [EARLIEST, LATEST] = [-62_135_596_800, 64_092_211_199];

/** Gives nothing for a time or a format that MathProg does not know. */
export function timeAsText(seconds: number, format: string): string | undefined {
  if (
    !(seconds >= EARLIEST && seconds <= LATEST) ||
    /%/.test(format.replace(/%[aAbBCdDeFgGhHIjklmMpPRSTuUVwWyY%]/g, ""))
  )
    return undefined;
  const date = new Date(1000 * Math.round(seconds));
  return format.replace(
    /%(.)/g,
    (whole, letter: string) => OWN[letter]?.(date) ?? utcFormat(SPELT_OUT[letter] ?? whole)(date),
  );
}

export function textAsTime(text: string, format: string): number | undefined {
  if (/%/.test(format.replace(/%[bdhHmMSyYz%]/g, ""))) return undefined;
  // What is left out is that of 1970-01-01, and a space in the format matches any number of them.
  const own = format
    .replace(/%./g, (specifier) => ({ "%h": "%b", "%z": "%Z" })[specifier] ?? specifier)
    .replace(/ +/g, " ");
  const short = text
    .replace(/ +/g, " ")
    .replace(/[a-z]{4,}/gi, (word) => (utcParse("%B")(word) ? word.slice(0, 3) : word));
  const date = utcParse(`%Y|${own}`)(`1970|${short}`) ?? utcParse(`%Y|${own.replaceAll(" ", "")}`)(`1970|${short}`);
  return date ? date.getTime() / 1000 : undefined;
}
