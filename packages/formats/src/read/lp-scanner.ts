/** The words of an LP file. What a word is depends on where it stands, so the reader asks for each kind by name. */
import { fail, type Source, type Span } from "@irop/dsl";
import { asLimit } from "./solver-file.ts";

const BLANK = /(?:\s+|\\\*[^\n]*?\*\\|\\[^\n]*)+/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const INFINITY = /inf(?:inity)?(?![^\s<>=≤≥\\])/iy;
const RELATION = /<=|=<|>=|=>|==|[<>=≤≥]/y;
const SIGN = /[+−]|-(?!>)/y;
const NAME_START = /[^\s\d.+−\-<>=≤≥:*^[\]\\,]/y;
const PLAIN = /[^\s+−\-<>=≤≥:*^\\[\]()]+/y;
/** A subscript may hold what ends a name elsewhere: dates, times and negative numbers. */
const SUBSCRIPT = /[[(](?:[^\s<>=≤≥*^\\[\]()]|(?<=[\w,]) (?=[\w-][^\s])|[[(][^\s[\]()]*[\])])*[\])]/y;
const JOINT = /(?:-+|(?<=\d):(?=\d\d))(?=[^\s+−<>=≤≥:*^\\[\]])/y;
const LABEL = /([^\s<>=≤≥\\:]\S*?):(?=\s|$)|([^\s<>=≤≥\\:+]+)\s*:/y;

export class LpScanner {
  at = 0;
  /** Where the last word began and ended. */
  private last = { start: 0, end: 0 };

  constructor(readonly source: Source) {
    this.skip(0);
  }

  get isAtEnd(): boolean {
    return this.at >= this.source.text.length;
  }

  get opensLine(): boolean {
    return this.last.end === 0 || this.source.text.lastIndexOf("\n", this.at) >= this.last.end;
  }

  get isIndented(): boolean {
    return this.at > 0 && this.source.text[this.at - 1] !== "\n";
  }

  get span(): Span {
    return { source: this.source, start: this.last.start, end: this.last.end };
  }

  /** A match of a sticky pattern, which is not taken. */
  peek(pattern: RegExp, at = this.at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.source.text);
  }

  /** Moves past so many characters, and the blanks and comments after them. */
  skip(length: number): string {
    const start = this.at;
    this.last = { start, end: start + length };
    this.at = this.endOf(BLANK, start + length);
    return this.source.text.slice(start, start + length);
  }

  take(pattern: RegExp): string | undefined {
    const end = this.endOf(pattern, this.at);
    return end > this.at ? this.skip(end - this.at) : undefined;
  }

  /** Runs a reading, and goes back to where it began if that gives nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { at, last } = this;
    const value = read();
    if (value === undefined) [this.at, this.last] = [at, last];
    return value;
  }

  /** The product of any signs here. */
  sign(): number | undefined {
    let sign: number | undefined;
    for (let text = this.take(SIGN); text; text = this.take(SIGN)) sign = (sign ?? 1) * (text === "+" ? 1 : -1);
    return sign;
  }

  number(): number | undefined {
    const text = this.take(NUMBER);
    return text === undefined ? undefined : Number(text);
  }

  /** A signed number, which may be infinite. */
  limit(): number | undefined {
    return this.attempt(() => {
      const sign = this.sign() ?? 1;
      const size = this.number() ?? (this.take(INFINITY) ? Infinity : undefined);
      return size === undefined ? undefined : asLimit(sign * size) + 0;
    });
  }

  /** −1 for ≤, 0 for =, 1 for ≥. */
  relation(): number | undefined {
    const text = this.take(RELATION);
    return text === undefined ? undefined : Number(/[>≥]/.test(text)) - Number(/[<≤]/.test(text));
  }

  /** The name of a row may be nearly anything, since its colon marks it. */
  peekLabel(): RegExpExecArray | null {
    return this.peek(LABEL);
  }

  label(): string | undefined {
    const match = this.peekLabel();
    if (match) this.skip(match[0].length);
    return match ? (match[1] ?? match[2]) : undefined;
  }

  /** The name that starts here, or "". With `joined`, it runs on through hyphens and the colon of a time. */
  peekName(joined: boolean): string {
    if (this.endOf(NAME_START, this.at) === this.at) return "";
    const { text } = this.source;
    for (let end = this.at; ; ) {
      const plain = this.endOf(PLAIN, end);
      let next = this.endOf(SUBSCRIPT, plain);
      if (next === plain && "()".includes(text[plain] ?? " ")) next += 1;
      else if (next === plain && joined) next = this.endOf(JOINT, plain);
      if (next === plain) return text.slice(this.at, plain);
      end = next;
    }
  }

  /** Fails at the word that comes next. */
  failHere(message: string, hint?: string): never {
    const length = this.peek(/\S{1,40}/y)?.[0].length ?? 0;
    const start = this.isAtEnd ? this.last.end : this.at;
    return fail({ source: this.source, start, end: start + length }, message, hint);
  }

  expected(wanted: string): never {
    const word = this.peek(/\S{1,40}/y)?.[0];
    if (word === undefined) this.failHere('The file ends before "End", so it seems to be cut short.');
    const hint = word.startsWith(",") ? "An LP file needs a decimal point, and no separators." : undefined;
    return this.failHere(`Expected ${wanted} here, but found "${word}".`, hint);
  }

  private endOf(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.source.text) ? pattern.lastIndex : at;
  }
}
