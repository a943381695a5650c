/** A set of tuples of codes, in the order in which they came. A key is a run of `arity` codes in some array. */
export class Tuples {
  size = 0;
  readonly parts: number[] = [];
  /** Open addressing: 1 + the position of a tuple, or 0. */
  private table = new Int32Array(8);
  private slices: Map<string, Slices> | undefined;

  constructor(readonly arity: number) {}

  private slotOf(key: readonly number[], at: number): number {
    const { arity, parts, table } = this;
    let hash = 0;
    for (let k = 0; k < arity; k += 1) {
      hash = Math.imul(hash + key[at + k], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = hash & (table.length - 1); ; slot = (slot + 1) & (table.length - 1)) {
      if (table[slot] === 0) return slot;
      const first = (table[slot] - 1) * arity;
      let k = 0;
      while (k < arity && parts[first + k] === key[at + k]) k += 1;
      if (k === arity) return slot;
    }
  }

  /** The position, or −1. */
  find(key: readonly number[], at: number): number {
    return this.table[this.slotOf(key, at)] - 1;
  }

  /** Returns the position, whether the tuple is new or not. */
  add(key: readonly number[], at: number): number {
    const slot = this.slotOf(key, at);
    if (this.table[slot] > 0) return this.table[slot] - 1;
    for (let k = 0; k < this.arity; k += 1) this.parts.push(key[at + k]);
    this.table[slot] = ++this.size;
    this.slices = undefined;
    if (2 * this.size > this.table.length) {
      this.table = new Int32Array(4 * this.table.length);
      for (let k = 0; k < this.size; k += 1) this.table[this.slotOf(this.parts, k * this.arity)] = k + 1;
    }
    return this.size - 1;
  }

  holds(other: Tuples, position: number): boolean {
    return this.find(other.parts, position * other.arity) >= 0;
  }

  /** The positions of the tuples that have these codes in these places. An index for those places is built once. */
  matching(places: readonly number[], codes: readonly number[]): readonly number[] {
    const name = places.join();
    this.slices ??= new Map();
    let slices = this.slices.get(name);
    if (slices === undefined) {
      slices = { keys: new Tuples(places.length), positions: [] };
      for (let position = 0; position < this.size; position += 1) {
        const slice = slices.keys.add(
          places.map((place) => this.parts[position * this.arity + place]),
          0,
        );
        if (!slices.positions[slice]?.push(position)) slices.positions[slice] = [position];
      }
      this.slices.set(name, slices);
    }
    return slices.positions[slices.keys.find(codes, 0)] ?? [];
  }
}

interface Slices {
  readonly keys: Tuples;
  readonly positions: number[][];
}
