/** Chooses rows and columns by name. Only `*` and `?` are special: brackets and slashes are common in these names. */
import { listed, nearest } from "@irop/dsl";
import { refuseFile } from "./solver-file.ts";

/** It backtracks to the last `*` alone. */
export function matchesWildcards(name: string, pattern: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let k = 0; k < name.length; ) {
    if (pattern[at] === "*") {
      star = at++;
      resume = k;
    } else if (pattern[at] === "?" || pattern[at] === name[k]) {
      at += 1;
      k += 1;
    } else if (star < 0) return false;
    else {
      at = star + 1;
      k = ++resume;
    }
    if (star >= 0 && star === pattern.length - 1) return true;
  }
  return /^\**$/.test(pattern.slice(at));
}

/** A name without its indices, as modelling tools write them: `gen(gas,1)`, `gen[gas,1]`, `gen_1_2` or `gen12`. */
export function stemOf(name: string): string {
  const end = name.search(/[[({]|[_.#]\d|\d+$/);
  return end > 0 ? name.slice(0, end) : name;
}

/** The positions of names by their stems, in the order in which the stems first come. */
export function byStem(names: readonly string[], positions: Iterable<number> = names.keys()): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  // Names of one stem mostly come in a run.
  let run: { opening: string; group: number[] } | undefined;
  for (const k of positions) {
    if (run && names[k].startsWith(run.opening)) run.group.push(k);
    else {
      const stem = stemOf(names[k]);
      const group = groups.get(stem) ?? [];
      groups.set(stem, group);
      group.push(k);
      run = /[[({]/.test(names[k][stem.length] ?? "")
        ? { opening: names[k].slice(0, stem.length + 1), group }
        : undefined;
    }
  }
  return groups;
}

/** A pattern that matches these names of one stem, such as `gen(*)` or `gen_*`. */
export function patternFor(names: readonly string[]): string {
  const [first] = names;
  const stem = stemOf(first);
  const isMarked =
    names.every((name) => name[stem.length] === first[stem.length]) && /\W|_/.test(first[stem.length] ?? "a");
  const [closing = ""] = /[\])}]_?$/.exec(first) ?? [];
  const ending = isMarked && names.every((name) => name.endsWith(closing)) ? closing : "";
  return names.length === 1 ? first : `${first.slice(0, stem.length + Number(isMarked))}*${ending}`;
}

/** Patterns that match the chosen names and no others: for each, its shortest start that no other name shares. */
export function exactPatterns(names: readonly string[], chosen: ReadonlySet<number>): string[] {
  const order = [...names.keys()].sort((a, b) => (names[a] < names[b] ? -1 : 1));
  const shared = new Map<number, number>();
  // In the order of the alphabet, the other name that shares most is the nearest on one side.
  for (const sweep of [order, order.toReversed()]) {
    let other = "";
    for (const k of sweep) {
      if (!chosen.has(k)) {
        other = names[k];
        continue;
      }
      let length = 0;
      while (length < other.length && other[length] === names[k][length]) length += 1;
      shared.set(k, Math.max(length, shared.get(k) ?? 0));
    }
  }
  const groups = new Map<string, string[]>();
  for (const k of [...chosen].sort((a, b) => a - b)) {
    const length = Math.max((shared.get(k) as number) + 1, stemOf(names[k]).length);
    const pattern = length > names[k].length ? names[k] : `${names[k].slice(0, length)}*`;
    if (!groups.get(pattern)?.push(names[k])) groups.set(pattern, [names[k]]);
  }
  return [...groups].map(([pattern, matched]) => (matched.length === 1 ? matched[0] : pattern));
}

const MOST_NAMED = 6;

/** Some names in a few words, by their patterns. A pattern would say too much of a part of the numbered names `among` them. */
export function inShort(names: readonly string[], among: readonly string[] = names): string {
  const all = byStem(among);
  const words = [...byStem(names)].flatMap(([stem, positions]) => {
    const group = positions.map((k) => names[k]);
    const isNumbered = /^\d+$/.test(group[0].slice(stem.length));
    return isNumbered && group.length < (all.get(stem)?.length ?? 0) ? group : [patternFor(group)];
  });
  return listed(words, "and", MOST_NAMED);
}

/** After this many patterns, an index of the names pays. */
const SCANS_BEFORE_INDEXING = 20;

/** So many names are tried one by one, with no search for fewer. */
const FEW_NAMES = 32;

/** The runs of three plain characters in a name or a pattern. A line break, which no name holds, marks each end. */
function trigramsOf(pieces: readonly string[]): string[] {
  return pieces.flatMap((piece) => Array.from({ length: piece.length - 2 }, (_, at) => piece.slice(at, at + 3)));
}

export class NameIndex {
  private sorted: Int32Array | undefined;
  private byTrigram: Map<string, number[]> | undefined;
  private scans = 0;
  private wideScans = 0;

  constructor(
    readonly names: readonly string[],
    readonly noun: "row" | "column" | "parameter",
  ) {}

  /** The positions of the names that match, in ascending order. A name that has only entries stands for them all. */
  matching(pattern: string): number[] {
    const hits: number[] = [];
    for (const k of this.candidatesFor(pattern)) if (matchesWildcards(this.names[k], pattern)) hits.push(k);
    return hits.length > 0 || /[[*]/.test(pattern) ? hits.sort((a, b) => a - b) : this.matching(`${pattern}[*]`);
  }

  /** A name that matches starts as the pattern does, and holds each of its trigrams. */
  private candidatesFor(pattern: string): Iterable<number> {
    this.scans += 1;
    if (this.scans <= SCANS_BEFORE_INDEXING) return this.names.keys();
    const [prefix] = pattern.split(/[*?]/);
    const alike = this.between(prefix, prefix === pattern ? `${prefix}\0` : `${prefix}\uffff`);
    if (alike.length <= FEW_NAMES) return alike;
    this.wideScans += 1;
    if (this.wideScans <= SCANS_BEFORE_INDEXING) return alike;
    return trigramsOf(`\n${pattern}\n`.split(/[*?]/))
      .map((trigram): Int32Array | number[] => this.holding(trigram))
      .reduce((fewest, some) => (some.length < fewest.length ? some : fewest), alike);
  }

  /** The names from `first` up to `end`, in the order of the alphabet. */
  private between(first: string, end: string): Int32Array {
    const { names } = this;
    this.sorted ??= Int32Array.from([...names.keys()].sort((a, b) => (names[a] < names[b] ? -1 : 1)));
    const { sorted } = this;
    const rankOf = (name: string): number => {
      let [low, high] = [0, sorted.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (names[sorted[middle]] < name) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return sorted.subarray(rankOf(first), rankOf(end));
  }

  private holding(trigram: string): number[] {
    if (this.byTrigram === undefined) {
      this.byTrigram = new Map();
      for (const [k, name] of this.names.entries())
        for (const held of new Set(trigramsOf([`\n${name}\n`])))
          if (!this.byTrigram.get(held)?.push(k)) this.byTrigram.set(held, [k]);
    }
    return this.byTrigram.get(trigram) ?? [];
  }

  /** What to say of a pattern that matches nothing: the message, and the nearest names. */
  complaintAbout(pattern: string): [message: string, hint: string] {
    const groups = byStem(this.names);
    const stems = nearest(stemOf(pattern.replace(/^\*+/, "").split(/[*?]/)[0] || pattern), groups.keys(), 3);
    const alike = nearest(pattern, groups.get(stems[0])?.map((k) => this.names[k]) ?? [], 2);
    const others = stems.slice(1).map((stem) => this.names[(groups.get(stem) as number[])[0]]);
    const near = [...alike, ...others].map((name) => `"${name}"`);
    return [
      `No ${this.noun} matches "${pattern}".`,
      near.length > 0 ? `The nearest names are ${listed(near)}.` : `The file has no ${this.noun}s.`,
    ];
  }

  /** For each name, whether a flag's patterns choose it. With no patterns, all are chosen. */
  chosenBy(patterns: readonly string[] | undefined, flag: string): boolean[] {
    const chosen = this.names.map(() => patterns === undefined);
    for (const pattern of patterns ?? []) {
      const hits = this.matching(pattern);
      if (hits.length === 0) refuseFile(flag, ...this.complaintAbout(pattern));
      for (const k of hits) chosen[k] = true;
    }
    return chosen;
  }
}
