/** Declarations whose entries refer to one another. The entries that wait are kept in a list, so the depth has no limit. */

import { fail, type Span } from "@irop/dsl";
import { type Domain, domainSize, entryName, type Member } from "@irop/model";
import type { Loop } from "./data.ts";
import type { Param } from "./scope.ts";

/** Abandons an entry until the one that it wants is known. */
class Wanted extends Error {
  position = 0;
  span: Span | undefined;
}

const LONGEST_CIRCLE = 6;

interface Entries {
  readonly name: string;
  readonly domain: Domain;
  /** The binding that the entries are read through. */
  readonly binding: Pick<Param, "want">;
  isKnown(position: number): boolean;
  /** With the loop's indices at that position. */
  workOut(position: number): void;
}

function refuseCircle(circle: readonly number[], { name, domain }: Entries, span: Span | undefined): never {
  const names = [...circle, circle[0]].map((position) => entryName(name, domain, position));
  const shown = names.length > LONGEST_CIRCLE ? [...names.slice(0, 3), "…", ...names.slice(-2)] : names;
  return fail(
    span,
    `${names[0]} is defined in a circle: ${shown.join(" → ")}.`,
    'Give some entry a value of its own, as in "if t == 1 then 1 else …".',
  );
}

export function workOutEntries(loop: Loop, entries: Entries): void {
  const { binding, isKnown, workOut } = entries;
  const { slots, indices } = loop.scope;
  const own = [...indices.values()];
  const members: Member[] = [];
  loop.run(() => members.push(...own.map((slot) => slots[slot])));
  const wanted = new Wanted();
  binding.want = (position, span) => {
    if (isKnown(position)) return;
    [wanted.position, wanted.span] = [position, span];
    throw wanted;
  };
  const isWaiting = new Uint8Array(domainSize(entries.domain));
  const tryOut = (position: number): boolean => {
    for (const [k, slot] of own.entries()) slots[slot] = members[position * own.length + k];
    try {
      if (!isKnown(position)) workOut(position);
      return true;
    } catch (error) {
      if (error !== wanted) throw error;
      return false;
    }
  };
  for (const first of isWaiting.keys()) {
    for (const waiting = [first]; waiting.length > 0; ) {
      const position = waiting[waiting.length - 1];
      isWaiting[position] = 1;
      if (tryOut(position)) waiting.pop();
      else if (isWaiting[wanted.position])
        refuseCircle(waiting.slice(waiting.indexOf(wanted.position)), entries, wanted.span);
      else waiting.push(wanted.position);
    }
  }
  binding.want = undefined;
}
