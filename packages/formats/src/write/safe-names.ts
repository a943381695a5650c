/**
 * Names that every solver reads, and from which the originals can be read back: brackets become parentheses,
 * and any other awkward character becomes ~ and the hexadecimal of each of its UTF-8 bytes, as in a URL.
 */

import { type Family, familyOf, memberOf, nameOf, type Variables } from "@irop/model";

/** The longest name, before any count. GLPK takes 255 characters, and CBC overruns a buffer at 160 in MPS. */
export const LONGEST = { lp: 240, nl: 240, mps: 150 };
const PLAIN = /^[A-Za-z0-9_.,]*$/;
const KEYWORD =
  /^(e|e[0-9e].*|max|min|maxi\w*|mini\w*|st|st\.|s\.t\.|subject|such|bounds?|free|inf.*|nan.*|gen|generals?|int|integers?|bin|binary|binaries|semis?|sos|end|lazy|user|name|rows|columns|rhs|ranges|endata|marker|bnd|objsense|[qc]section|qcmatrix)$/i;
const encoder = new TextEncoder();

const hex = (character: string): string =>
  [...encoder.encode(character)].map((byte) => `~${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
const escaped = (text: string): string =>
  PLAIN.test(text)
    ? text
    : text.replace(/[^A-Za-z0-9_.,]/gu, (one) => (one === "[" ? "(" : one === "]" ? ")" : hex(one)));

function safeName(name: string): string {
  const safe = escaped(name);
  return /^[A-Za-z_~]/.test(safe) && !KEYWORD.test(safe) ? safe : hex(name[0] ?? "_") + escaped(name.slice(1));
}

/** Hands out safe names. One that is taken already, or is too long, gets # and a number. */
export class NameBook {
  private readonly taken = new Map<string, number>();

  constructor(private readonly longest: number) {}

  add(name: string): string {
    const safe = safeName(name);
    const stem = safe.slice(0, this.longest);
    const count = (this.taken.get(stem) ?? 0) + 1;
    this.taken.set(stem, count);
    return count === 1 && stem === safe ? stem : `${stem}#${count}`;
  }
}

/** The names in one declaration, put together from its members' own, so that a million need not be stored. */
function familyNamer(family: Family & { kind: "declared" }, limit: number): ((position: number) => string) | undefined {
  const stem = safeName(`${family.name}[`);
  const members = family.domain.map((set) =>
    Array.from({ length: set.size }, (_, k) => escaped(memberOf(set, k).join(","))),
  );
  const longest = members.reduce(
    (length, labels) => length + labels.reduce((most, { length: one }) => Math.max(most, one), 0) + 1,
    stem.length,
  );
  const isAmbiguous = family.domain.some(
    (set) => set.kind === "listed" && set.parts.some((part) => String(part).includes(",")),
  );
  if (members.length === 0 || longest > limit || isAmbiguous) return undefined;
  const last = members.length - 1;
  const pieces = members.map((labels, level) =>
    labels.map((member) => `${level === 0 ? stem : ""}${member}${level === last ? ")" : ","}`),
  );
  return (position) => {
    let name = "";
    for (let level = last, rest = position; level >= 0; level -= 1) {
      const { length } = pieces[level];
      name = pieces[level][rest % length] + name;
      rest = Math.floor(rest / length);
    }
    return name;
  };
}

export function safeVariableNames(variables: Variables, longest: number): (index: number) => string {
  const book = new NameBook(longest);
  const known = new Map<number, string>();
  const namers = new Map<Family, ReturnType<typeof familyNamer>>();
  let family = variables.families[0];
  let namer: ReturnType<typeof familyNamer>;
  let isCurrent = false;
  return (index) => {
    if (!isCurrent || index < family.first || index >= family.first + family.size) {
      family = familyOf(variables, index);
      if (!namers.has(family))
        namers.set(family, family.kind === "declared" ? familyNamer(family, longest) : undefined);
      namer = namers.get(family);
      isCurrent = true;
    }
    if (namer) return namer(index - family.first);
    if (!known.has(index)) known.set(index, book.add(nameOf(variables, index)));
    return known.get(index) as string;
  };
}

export const NAMING_NOTE = "Names: ( ) stand for [ ], ~XX for a UTF-8 byte in hexadecimal, and #n marks a repeat.";
