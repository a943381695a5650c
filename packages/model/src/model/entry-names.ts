/** A name for each entry of a declaration. Where two would get one name, as x[a,b,c], their subscripts with commas are quoted. */

import { type Domain, domainArity, type IndexSet, memberOf, subscripted, subscriptsAt } from "./sets.ts";

const withCommas = new WeakMap<IndexSet, boolean>();
const spellings = new WeakMap<IndexSet, Map<string, number>>();

function holdsComma(set: IndexSet): boolean {
  if (set.kind === "range") return false;
  if (!withCommas.has(set))
    withCommas.set(
      set,
      set.parts.some((part) => typeof part === "string" && part.includes(",")),
    );
  return withCommas.get(set) as boolean;
}

/** How many members of the set are written as this text. */
function membersSpelt(set: IndexSet, text: string): number {
  let counts = spellings.get(set);
  if (counts === undefined) {
    counts = new Map();
    for (let position = 0; position < set.size; position += 1) {
      const spelling = memberOf(set, position).join(",");
      counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
    }
    spellings.set(set, counts);
  }
  return counts.get(text) ?? 0;
}

/** How many entries have these subscripts, when they are joined by commas and not quoted. */
function entriesSpelt([set, ...rest]: Domain, text: string): number {
  if (rest.length === 0) return membersSpelt(set, text);
  let count = 0;
  for (let comma = text.indexOf(","); comma >= 0; comma = text.indexOf(",", comma + 1)) {
    const heads = membersSpelt(set, text.slice(0, comma));
    if (heads > 0) count += heads * entriesSpelt(rest, text.slice(comma + 1));
  }
  return count;
}

export function entryName(name: string, domain: Domain, position: number): string {
  const subscripts = subscriptsAt(domain, position);
  const isShared = domainArity(domain) > 1 && domain.some(holdsComma) && entriesSpelt(domain, subscripts.join(",")) > 1;
  if (!isShared) return subscripted(name, subscripts);
  const quoted = subscripts.map((part) => (/[,"]/.test(String(part)) ? JSON.stringify(part) : part));
  // Members with quotes of their own may spell that name too, and they keep it.
  return subscripted(name, quoted) + (entriesSpelt(domain, quoted.join(",")) > 0 ? " (2)" : "");
}
