/** The lines of an NL file in text form, without their comments. */

import { fail, type Source, type Span } from "@irop/dsl";

const NUMBER = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf(inity)?)$/i;

export class NlLines {
  private start = 0;
  private end = -1;
  /** The words of the current line. */
  words: string[] = [];

  constructor(private readonly source: Source) {}

  get span(): Span {
    return { source: this.source, start: this.start, end: this.end };
  }

  fail(message: string, hint?: string): never {
    return fail(this.span, message, hint);
  }

  /** Says whether there was another line. */
  advance(): boolean {
    const { text } = this.source;
    while (this.end + 1 < text.length) {
      const [start, lineEnd] = [this.end + 1, text.indexOf("\n", this.end + 1)];
      this.end = lineEnd < 0 ? text.length : lineEnd;
      const content = text.slice(start, this.end).split("#", 1)[0].trim();
      if (content === "") continue;
      [this.start, this.words] = [start, content.split(/\s+/)];
      return true;
    }
    return false;
  }

  require(): this {
    return this.advance() ? this : this.fail("The NL file ends after this line, too soon.", "It may be cut short.");
  }

  /** Takes the letter that starts the line off its first word. */
  letter(): string {
    const [first] = this.words;
    if (first.length > 1) this.words[0] = first.slice(1);
    else this.words.shift();
    return first[0];
  }

  /** A limit may be infinite. */
  limit(place: number): number {
    const word = this.words[place] ?? "";
    if (!NUMBER.test(word))
      this.fail(word ? `Expected a number here, but found "${word}".` : "This line lacks a number.");
    return /inf/i.test(word) ? (word[0] === "-" ? -Infinity : Infinity) : Number(word);
  }

  number(place: number): number {
    const value = this.limit(place);
    return Number.isFinite(value) ? value : this.fail("This number must be finite.");
  }

  /** Whatever is counted takes a line, so no count exceeds the length of the file. */
  count(place: number): number {
    const value = this.number(place);
    if (!Number.isInteger(value) || value < 0) this.fail(`Expected a count here, but found ${value}.`);
    return value <= this.source.text.length
      ? value
      : this.fail(`The file is too short to hold ${value} of anything.`, "It may be cut short.");
  }

  index(place: number, count: number, noun: string): number {
    const value = this.number(place);
    return Number.isInteger(value) && value >= 0 && value < count
      ? value
      : this.fail(`There is no ${noun} ${value}: the header counts ${count}, and they start at 0.`);
  }
}
