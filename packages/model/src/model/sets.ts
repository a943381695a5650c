import { didYouMean } from "@irop/dsl";

export type Member = string | number;

/** An ordered set. A listed one keeps its members' parts in one flat array. */
export type IndexSet = { readonly arity: number; readonly size: number } & (
  | { readonly kind: "range"; readonly from: number }
  | { readonly kind: "listed"; readonly parts: readonly Member[]; readonly positions: ReadonlyMap<Member, number> }
);

export function rangeSet(from: number, to: number): IndexSet {
  return { kind: "range", arity: 1, from, size: Math.max(0, to - from + 1) };
}

/** 1 and "1" are one member: a file cannot tell them apart, and nor can the names in a result. */
function keyOf(parts: readonly Member[], at: number, arity: number): Member {
  if (arity > 1) return parts.slice(at, at + arity).join("\u0000");
  const part = parts[at];
  return typeof part === "string" && part.charCodeAt(0) <= 57 && String(Number(part)) === part ? Number(part) : part;
}

/** Collects members in the order in which they first come. */
export class SetBuilder {
  private readonly parts: Member[] = [];
  private readonly positions = new Map<Member, number>();

  constructor(readonly arity: number) {}

  /** Says whether the member was new. */
  add(member: readonly Member[]): boolean {
    const key = keyOf(member, 0, this.arity);
    if (this.positions.has(key)) return false;
    this.positions.set(key, this.positions.size);
    this.parts.push(...member);
    return true;
  }

  get size(): number {
    return this.positions.size;
  }

  build(): IndexSet {
    return { kind: "listed", arity: this.arity, size: this.size, parts: this.parts, positions: this.positions };
  }
}

export function partOf(set: IndexSet, position: number, part = 0): Member {
  return set.kind === "range" ? set.from + position : set.parts[position * set.arity + part];
}

export function memberOf(set: IndexSet, position: number): Member[] {
  return set.kind === "range"
    ? [set.from + position]
    : set.parts.slice(position * set.arity, (position + 1) * set.arity);
}

/** The position of the member that starts at parts[at], or −1. */
export function positionIn(set: IndexSet, parts: readonly Member[], at = 0): number {
  const key = keyOf(parts, at, set.arity);
  if (set.kind === "listed") return set.positions.get(key) ?? -1;
  const position = typeof key === "number" ? key - set.from : -1;
  return Number.isInteger(position) && position >= 0 && position < set.size ? position : -1;
}

/** The subscripts of a declaration: a product of sets, the last one varying fastest. */
export type Domain = readonly IndexSet[];

export const domainSize = (domain: Domain): number => domain.reduce((size, set) => size * set.size, 1);
export const domainArity = (domain: Domain): number => domain.reduce((arity, set) => arity + set.arity, 0);

export function positionInDomain(domain: Domain, subscripts: readonly Member[]): number {
  let position = 0;
  let at = 0;
  for (let k = 0; k < domain.length; k += 1) {
    const inSet = positionIn(domain[k], subscripts, at);
    if (inSet < 0) return -1;
    position = position * domain[k].size + inSet;
    at += domain[k].arity;
  }
  return position;
}

export function subscriptsAt(domain: Domain, position: number): Member[] {
  let subscripts: Member[] = [];
  let rest = position;
  for (let k = domain.length - 1; k >= 0; k -= 1) {
    subscripts = memberOf(domain[k], rest % domain[k].size).concat(subscripts);
    rest = Math.floor(rest / domain[k].size);
  }
  return subscripts;
}

export function subscripted(name: string, subscripts: readonly Member[]): string {
  return subscripts.length === 0 ? name : `${name}[${subscripts.join(",")}]`;
}

/** A hint for subscripts that are not in the domain. */
export function suggestMember(domain: Domain, subscripts: readonly Member[]): string | undefined {
  const known = domain.flatMap((set) => (set.kind === "listed" ? set.parts.slice(0, 10_000).map(String) : []));
  const stranger = subscripts.find((value) => typeof value === "string" && !known.includes(value));
  return stranger === undefined ? undefined : didYouMean(String(stranger), known);
}
