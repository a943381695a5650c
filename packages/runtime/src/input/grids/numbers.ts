/** Numbers as people write them. A cell that reads two ways is settled by the cells around it, or not at all. */

export type DecimalMark = "point" | "comma";

/** What a text means with a decimal point, and with a decimal comma. */
export type Readings = Partial<Record<DecimalMark, number>>;

const GROUPS = "[ \\u00A0\\u202F\\u2009'’]";
const formFor = (decimal: string, group: string): RegExp =>
  new RegExp(
    `^(\\d+|[1-9]\\d{0,2}(?:(?:${group}|${GROUPS})\\d{3})+|[1-9]\\d?(?:${group}\\d{2})+${group}\\d{3}|(?=${decimal}\\d))(?:${decimal}(\\d*))?([eE][+-]?\\d+)?$`,
  );
const FORMS: Record<DecimalMark, RegExp> = { point: formFor("\\.", ","), comma: formFor(",", "\\.") };
const INFINITY = /^(inf|infinity|∞)$/i;

/** What most cells are. */
const PLAIN = /^-?\d{1,99}([.,]\d+)?$/;
/** Three decimals could be a group of thousands. */
const TWO_WAYS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

function plainReadings(cell: string): Readings {
  const mark = ([".", ","] as const).find((one) => cell.includes(one));
  const value = Number(mark === "," ? cell.replace(",", ".") : cell) + 0;
  if (mark === undefined) return { point: value, comma: value };
  if (!TWO_WAYS.test(cell)) return mark === "." ? { point: value } : { comma: value };
  const grouped = Number(cell.replace(mark, ""));
  return mark === "." ? { point: value, comma: grouped } : { point: grouped, comma: value };
}

export function readingsOf(cell: string): Readings {
  if (PLAIN.test(cell)) return plainReadings(cell);
  let text = cell
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replace(/^([+-]?)\s*\p{Sc}\s*|\s*\p{Sc}$/u, "$1");
  const isPercent = text.endsWith("%");
  if (isPercent) text = text.slice(0, -1).trim();
  // Accounts show a negative amount in brackets, or with the minus last.
  const negative = /^(?:-\s*(.*)|\(\s*\p{Sc}?(.*?)\p{Sc}?\s*\)|(.*)-)$/u.exec(text);
  text = (negative ? (negative[1] ?? negative[2] ?? negative[3]) : text.replace(/^\+/, "")).trim();
  const sign = negative ? -1 : 1;
  if (INFINITY.test(text)) return { point: sign * Infinity, comma: sign * Infinity };
  const readings: Readings = {};
  for (const mark of ["point", "comma"] as const) {
    const [, whole, fraction = "", exponent = "e0"] = FORMS[mark].exec(text) ?? [];
    const value =
      whole === undefined
        ? Number.NaN
        : Number(`${whole.replace(/\D/g, "") || 0}.${fraction}e${Number(exponent.slice(1)) - (isPercent ? 2 : 0)}`);
    if (Number.isFinite(value)) readings[mark] = sign * value + 0;
  }
  return readings;
}

/** The first text that can only be read with each mark. */
export function evidenceIn(texts: Iterable<string>): Partial<Record<DecimalMark, string>> {
  const evidence: Partial<Record<DecimalMark, string>> = {};
  for (const text of texts) {
    if (!/[.,]/.test(text) || TWO_WAYS.test(text)) continue;
    const { point, comma } = readingsOf(text);
    if (point !== undefined && comma === undefined) evidence.point ??= text;
    if (comma !== undefined && point === undefined) evidence.comma ??= text;
  }
  return evidence;
}
