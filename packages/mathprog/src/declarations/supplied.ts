import { fail, type Source, type Span } from "@irop/dsl";
import { Tuples } from "../values/tuples.ts";
import type { Entries } from "./entries.ts";

/** The data that a declaration is given, from a data section, a table or the caller. */
export class Supplied<Value> {
  private readonly keys: Tuples;
  private readonly values: Value[] = [];
  private readonly sources: Source[] = [];
  private readonly starts: number[] = [];
  private checked = 0;
  /** The positions of the caller's values, which overrule the files. */
  private readonly overruled = new Set<number>();

  constructor(private readonly entries: Entries) {
    this.keys = new Tuples(entries.arity);
  }

  get size(): number {
    return this.values.length;
  }

  put(key: readonly number[], value: Value, span: Span, overrules = false): void {
    const position = this.keys.add(key, 0);
    if (overrules) this.overruled.add(position);
    else if (this.overruled.has(position)) return;
    else if (position < this.size) fail(span, `${this.entries.written(key, 0)} is given twice.`);
    this.entries.scope.context.meter.charge("data", 1, span);
    this.values[position] = value;
    this.sources[position] = span.source;
    this.starts[position] = span.start;
  }

  /** The first word of the value. */
  private spanAt(position: number): Span {
    const [source, start] = [this.sources[position], this.starts[position]];
    return { source, start, end: start + Math.max(1, source.text.slice(start, start + 100).search(/[\s,;]|$/)) };
  }

  /** Checks what is new, once the declaration is first used: a slip in a subscript must not leave an entry at its default. */
  check(test: (value: Value, place: () => [name: string, span: Span]) => void): void {
    const {
      entries,
      keys: { parts, arity },
    } = this;
    if (this.checked === this.size) return;
    const first = this.checked;
    // The test may read the declaration itself.
    this.checked = this.size;
    try {
      for (let position = first; position < this.size; position += 1) {
        const at = position * arity;
        if (!entries.within(parts, at, entries.loop.admits)) entries.requireInDomain(parts, at, this.spanAt(position));
        entries.within(parts, at, () =>
          test(this.values[position], () => [entries.written(parts, at), this.spanAt(position)]),
        );
      }
    } catch (thrown) {
      this.checked = first;
      throw thrown;
    }
  }

  at(position: number): Value | undefined {
    return this.size === 0
      ? undefined
      : this.values[this.keys.find(this.entries.keys.parts, position * this.entries.arity)];
  }
}
