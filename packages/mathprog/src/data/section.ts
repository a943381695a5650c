/** The blocks of a data section. What a record means depends on the declaration that it is for. */

import { fail, type Name, plural, type Source, type Span } from "@irop/dsl";
import type { Member } from "@irop/model";
import type { Context } from "../compile/scope.ts";
import { AMPL_COMMANDS, refuseAmpl } from "../syntax/ampl.ts";
import { Tuples } from "../values/tuples.ts";
import { Scanner } from "./scanner.ts";
import { addMember, keySetNamed, setNamed, type Valued, valuedNamed, valueFor } from "./targets.ts";

/** The codes of the subscripts, with `undefined` for each `*`. */
type Slice = readonly (number | undefined)[];

const freeSlice = (arity: number): Slice => Array.from({ length: arity }, () => undefined);
const starsIn = (slice: Slice): number => slice.filter((code) => code === undefined).length;

function filledIn(slice: Slice, free: (star: number) => number): number[] {
  let star = 0;
  return slice.map((code) => code ?? free(star++));
}

class Section {
  /** Data for the `later` declarations, which come after `solve`, is passed over. */
  constructor(
    private readonly words: Scanner,
    private readonly later: ReadonlySet<string>,
    private readonly context: Context,
  ) {}

  read(): void {
    const { words } = this;
    while (words.word !== "" && words.word !== "end") {
      if (words.take(";")) continue;
      if (words.word === "data" && words.peek() === ";") words.advance();
      else if (/^(set|param)$/.test(words.word) && this.later.has(words.peek())) words.passStatement();
      else if (words.take("set")) this.setBlock();
      else if (words.take("param") || words.take("var")) this.paramBlock();
      else if (["solve", "display", "printf", "option"].includes(words.word)) words.passStatement();
      else if (AMPL_COMMANDS.has(words.word)) refuseAmpl(words.span, `The command "${words.word}"`);
      else words.expected('"set" or "param"');
    }
  }

  private code(what = "a subscript"): number {
    if (this.words.word === ".") this.words.expected(what);
    return this.context.symbols.codeOf(this.words.symbol(what));
  }

  private slice(closing: string, arity: number): Slice {
    const { words } = this;
    const [{ span }, slice] = [words, [] as (number | undefined)[]];
    words.advance();
    while (!words.take(closing)) {
      slice.push(words.take("*") ? undefined : this.code(`a subscript or "${closing}"`));
      words.take(",");
    }
    return slice.length === arity ? slice : fail(span, `This needs ${plural(arity, "part")}, and has ${slice.length}.`);
  }

  private takeTransposition(): boolean {
    const { words } = this;
    if (words.word !== "(" || words.peek() !== "tr") return false;
    words.advance();
    words.advance();
    words.require(")");
    return true;
  }

  /** Hands over the key of each cell, which is then the next word. */
  private matrix(slice: Slice, isTransposed: boolean, cell: (key: number[]) => void): void {
    const { words } = this;
    if (starsIn(slice) !== 2)
      fail(
        words.span,
        `A table gives 2 subscripts, but ${starsIn(slice)} are open here.`,
        "Fix the others with a slice before it.",
      );
    words.take(":");
    const columns: number[] = [];
    while (!words.take(":=")) columns.push(this.code('the name of a column, or ":="'));
    while (words.isSymbol) {
      const row = this.code();
      for (const column of columns) cell(filledIn(slice, (star) => (star === Number(isTransposed) ? row : column)));
    }
  }

  /** Reads up to the ";". `record` gets each key with its place, and the next word is what follows the key. */
  private records(brackets: string, arity: number, record: (key: number[], span: Span, isCell: boolean) => void): void {
    const { words } = this;
    let [slice, isTransposed] = [freeSlice(arity), false];
    while (!words.take(";")) {
      const { span } = words;
      if (words.take(":=") || words.take(",")) continue;
      const isMarked = (brackets === "[]" || starsIn(slice) === 2) && this.takeTransposition();
      isTransposed ||= isMarked;
      if (isMarked || words.word === ":") this.matrix(slice, isTransposed, (key) => record(key, words.span, true));
      else if (words.word === brackets[0]) {
        [slice, isTransposed] = [this.slice(brackets[1], arity), false];
        if (brackets === "[]" || starsIn(slice) > 0) continue;
        record(slice as number[], span, false);
        slice = freeSlice(arity);
      } else if (words.isSymbol)
        record(
          filledIn(slice, () => this.code()),
          span,
          false,
        );
      else words.expected('data or ";"');
    }
  }

  private setBlock(): void {
    const { words, context } = this;
    const name = words.name();
    const set = setNamed(name, context);
    const subscripts = words.word === "[" ? this.slice("]", set.entries.arity) : [];
    if (subscripts.length !== set.entries.arity || starsIn(subscripts) > 0)
      fail(name.span, `"${name.text}" takes ${plural(set.entries.arity, "subscript")}.`);
    const tuples = new Tuples(set.arity);
    set.supplied.put(subscripts as number[], tuples, name.span);
    this.records("()", set.arity, (key, span, isCell) => {
      if (isCell && words.word !== "+" && words.word !== "-") words.expected('"+" or "-"');
      if (!isCell || words.symbol() === "+") addMember(tuples, key, span, context);
    });
  }

  private value(target: Valued, key: readonly number[]): void {
    const { words } = this;
    const { span, word } = words;
    const value = words.symbol(`the value of ${words.isSymbol ? "" : target.entries.written(key, 0)}`);
    if (word !== ".") target.supplied.put(key, valueFor(target, value), span);
  }

  private setFallback(target: Valued, value: Member | undefined, span: Span): void {
    if (value === undefined) return;
    if (target.fallback !== undefined) fail(span, `"${target.name}" is given a default twice.`);
    target.fallback = valueFor(target, value);
  }

  private paramBlock(): void {
    const { words, context } = this;
    const name =
      words.word === ":" || (words.word === "default" && !context.declared.has("default")) ? undefined : words.name();
    const { span } = words;
    const fallback = words.take("default") ? words.symbol() : undefined;
    if (name === undefined) this.tabbingBlock(fallback, span);
    else {
      const target = valuedNamed(name, context);
      this.setFallback(target, fallback, span);
      this.records("[]", target.entries.arity, (key) => this.value(target, key));
    }
  }

  /** `param : S : a b := …`, a row for each tuple and a column for each param. */
  private tabbingBlock(fallback: Member | undefined, span: Span): void {
    const { words, context } = this;
    words.require(":");
    const setName = words.peek() === ":" ? words.name() : undefined;
    if (setName) words.advance();
    const names: Name[] = [];
    do {
      names.push(words.name());
      words.take(",");
    } while (words.word !== ":=");
    const targets = names.map((name) => (this.later.has(name.text) ? undefined : valuedNamed(name, context)));
    const set = setName && !this.later.has(setName.text) ? setName : undefined;
    const arity = targets.find(Boolean)?.entries.arity ?? (set && setNamed(set, context).arity);
    for (const [k, target] of targets.entries()) {
      if (target && (arity === 0 || target.entries.arity !== arity))
        fail(names[k].span, "The params of one table need the same number of subscripts, and at least one.");
      if (target) this.setFallback(target, fallback, span);
    }
    const tuples = set && keySetNamed(set, arity as number, context);
    if (arity === undefined) words.passStatement();
    else
      this.records("[]", arity, (key, place, isCell) => {
        if (isCell) fail(place, "A table of several params cannot have columns of subscripts too.");
        if (tuples) addMember(tuples, key, place, context);
        for (const target of targets) {
          if (target) this.value(target, key);
          else words.symbol();
        }
      });
  }
}

export const readSection = (source: Source, start: number, later: ReadonlySet<string>, context: Context): void =>
  new Section(new Scanner(source, start), later, context).read();
