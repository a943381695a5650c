/** The proof of a claim. Its brand is not exported, so nothing outside the verifier can make one. */

import type { Claim, Model } from "@irop/model";
import type { Failure } from "./evidence/verdict.ts";

declare const verified: unique symbol;

export interface Proven {
  readonly [verified]: true;
  readonly method: "proven";
  readonly model: Model;
  readonly claim: Claim;
}

export type Judgement = { readonly verdict: "proven"; readonly proof: Proven } | Failure;

/** For plain data, in which an infinity is a number like any other. */
function isSame(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return false;
  if (first instanceof Float64Array && second instanceof Float64Array)
    return first.length === second.length && first.every((value, k) => value === second[k]);
  const partsOf = (whole: object): unknown[] =>
    Symbol.iterator in whole ? [...(whole as Iterable<unknown>)] : Object.entries(whole);
  const [parts, others] = [partsOf(first), partsOf(second)];
  return parts.length === others.length && parts.every((part, k) => isSame(part, others[k]));
}

/** Whether a claim says no more than one that is proven: the same plan, on the same set or on all of U, under ceilings no lower. */
export function entails({ model: own, claim: known }: Proven, model: Model, claim: Claim): boolean {
  const holdsSet = isSame(known.set, claim.set) || (known.set.kind === "range" && claim.set.kind === "radius");
  const isUnder = (ceiling: number | undefined, k: number): boolean =>
    ceiling === undefined || (known.ceilings[k] ?? Infinity) <= ceiling;
  return (
    own === model &&
    holdsSet &&
    claim.ceilings.every(isUnder) &&
    isSame([known.plan, known.rules, known.regret], [claim.plan, claim.rules, claim.regret])
  );
}
