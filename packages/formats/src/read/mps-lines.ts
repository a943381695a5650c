/** The lines of an MPS file, cut into fields. */
import { IropError, type Source } from "@irop/dsl";

const FIXED_FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
];
const FIXED_GAPS = [3, 12, 13, 22, 23, 36, 37, 38, 47, 48];
const NUMBER = /^[+-]*(\d+\.?\d*|\.\d+)([eEdD][+-]?\d+)?$/;

export const isNumeral = (word: string): boolean => NUMBER.test(word);

/** Several times as fast as a regular expression, which is kept for lines that may hold other kinds of space. */
function wordsOf(line: string): string[] {
  const words: string[] = [];
  for (let at = 0, start = 0; at <= line.length; at += 1) {
    const code = at < line.length ? line.charCodeAt(at) : 32;
    if (code > 32 && code < 127) continue;
    if (code !== 32 && code !== 9) return line.match(/\S+/g) ?? [];
    if (at > start) words.push(line.slice(start, at));
    start = at + 1;
  }
  return words;
}

export class MpsLines {
  text = "";
  private line = 0;
  private start = 0;

  constructor(private readonly source: Source) {}

  get isIndented(): boolean {
    return this.text.charCodeAt(0) <= 32;
  }

  get indent(): number {
    return this.text.search(/\S/);
  }

  next(): boolean {
    const { text } = this.source;
    if (this.start >= text.length) return false;
    const lineBreak = text.indexOf("\n", this.start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    this.text = text.slice(this.start, end);
    this.line += 1;
    this.start = end + 1;
    return true;
  }

  /** The words of the line. One that starts with $ opens a comment, unless it is a name where it stands. */
  words(isName: (word: string, position: number, words: readonly string[]) => boolean): string[] {
    if (this.text[0] === "*") return [];
    const words = wordsOf(this.text);
    const comment = this.text.includes("$")
      ? words.findIndex((word, k) => word[0] === "$" && !isName(word, k, words))
      : -1;
    if (comment < 0) return words;
    this.text = this.text.slice(0, [...this.text.matchAll(/\S+/g)][comment].index);
    return words.slice(0, comment);
  }

  /** The fields by their columns, for a file whose names hold spaces. */
  fixedFields(): string[] {
    if (FIXED_GAPS.some((at) => (this.text[at] ?? " ") !== " "))
      this.fail(this.text.trim(), "This line does not keep to the columns of fixed MPS.");
    return FIXED_FIELDS.map(([from, to]) => this.text.slice(from, to).trim()).filter((field) => field !== "");
  }

  number(word: string, finite = true): number {
    // Number also reads 0x10, 0b1 and 0o7, which start with a 0 and give an integer.
    const quick = Number(word);
    if (Number.isFinite(quick) && (word[0] !== "0" || !Number.isInteger(quick))) return quick;
    const size = word.replace(/^[+-]*/, "");
    if (!NUMBER.test(word) && !/^inf(inity)?$/i.test(size))
      this.fail(
        word,
        `"${word}" is not a number.`,
        word.includes(",") ? "MPS needs a decimal point, and no separators." : undefined,
      );
    const sign = word.slice(0, -size.length).split("-").length % 2 === 0 ? -1 : 1;
    const value = sign * (NUMBER.test(word) ? Number(size.replace(/[dD]/, "e")) : Infinity) + 0;
    if (finite && !Number.isFinite(value)) this.fail(word, "A coefficient must be finite.");
    return value;
  }

  /** A fault in this line, with the word at fault underlined. */
  fail(word: string, message: string, hint?: string): never {
    const place = {
      file: this.source.name,
      line: Math.max(1, this.line),
      column: Math.max(0, this.text.indexOf(word)) + 1,
    };
    const advice = hint === undefined ? {} : { hint };
    throw new IropError([{ ...place, excerpt: this.text, length: Math.max(1, word.length), message, ...advice }]);
  }
}
