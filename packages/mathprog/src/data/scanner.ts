/** The words of a data section. They are read one at a time, since a section may have millions. */

import { fail, type Name, type Source, type Span } from "@irop/dsl";
import type { Member } from "@irop/model";
import { unquoted } from "../syntax/tokens.ts";
import { memberIn } from "../values/symbols.ts";

const GAP = /\s+|#[^\n]*|\/\*[\s\S]*?\*\//y;
const WORD = /[\p{L}\p{N}\p{M}_.+-]+|'[^'\n]*(?:''[^'\n]*)*'|"[^"\n]*(?:""[^"\n]*)*"|:=|[,:;*()[\]]/uy;
const MARKS = new Set([":=", ...",:;*()[]", ""]);

export class Scanner {
  /** As it is written; empty at the end of the file. */
  word = "";
  private start = 0;
  private end: number;

  constructor(
    private readonly source: Source,
    start: number,
  ) {
    this.end = start;
    this.advance();
  }

  get span(): Span {
    return { source: this.source, start: this.start, end: this.start + this.word.length };
  }

  advance(): void {
    const { text } = this.source;
    for (GAP.lastIndex = this.end; GAP.test(text); ) this.end = GAP.lastIndex;
    WORD.lastIndex = this.end;
    this.word = WORD.exec(text)?.[0] ?? "";
    if (this.end === text.length) return;
    [this.start, this.end] = [this.end, this.end + this.word.length];
    if (this.word !== "") return;
    const stray = text[this.start];
    if (text.startsWith("/*", this.start)) fail(this.span, "This comment is never closed.");
    fail(
      this.span,
      /['"]/.test(stray)
        ? "This quote is not closed on its line."
        : `The character "${stray}" has no meaning in a data section.`,
      /['"]/.test(stray) ? undefined : "Put a text that holds it in quotes.",
    );
  }

  /** The word after this one. */
  peek(): string {
    return new Scanner(this.source, this.end).word;
  }

  /** Moves past the rest of a statement, whatever it holds. */
  passStatement(): void {
    const rest = /(?:'[^'\n]*'|"[^"\n]*"|#[^\n]*|[^;])/y;
    for (rest.lastIndex = this.end; rest.test(this.source.text); ) this.end = rest.lastIndex;
    this.advance();
    this.take(";");
  }

  take(word: string): boolean {
    if (this.word !== word) return false;
    this.advance();
    return true;
  }

  expected(what: string): never {
    return fail(
      this.span,
      this.word === ""
        ? `The file ends here, where ${what} should follow.`
        : `Expected ${what} here, but found "${this.word}".`,
    );
  }

  require(word: string): void {
    if (!this.take(word)) this.expected(`"${word}"`);
  }

  get isSymbol(): boolean {
    return !MARKS.has(this.word);
  }

  name(): Name {
    const name = { text: this.word, span: this.span };
    if (!/^[A-Za-z_]\w*$/.test(name.text)) this.expected("a name");
    this.advance();
    return name;
  }

  /** Commas between symbols may be left out. */
  symbol(what = "a number or a symbol"): Member {
    if (!this.isSymbol) this.expected(what);
    const { word } = this;
    const member = word[0] === "'" || word[0] === '"' ? unquoted(word) : memberIn(word.normalize("NFC"));
    if (member === Infinity || member === -Infinity) fail(this.span, "This number is too large.");
    this.advance();
    this.take(",");
    return member;
  }
}
