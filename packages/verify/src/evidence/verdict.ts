import type { Scenario } from "@irop/model";
export type Verdict =
  | { readonly verdict: "proven" }
  | {
      readonly verdict: "refuted";
      readonly constraint: string;
      readonly scenario: Scenario;
      readonly violation: number;
    }
  | {
      readonly verdict: "undecided";
      readonly reason: string;
      /** A scenario in which the plan seems to fail, though that could not be shown. */
      readonly suspect?: Scenario;
      /** One towards which the recourse grows without limit. */
      readonly pole?: Scenario;
    };

export type Failure = Exclude<Verdict, { verdict: "proven" }>;

export const PROVEN: Verdict = { verdict: "proven" };

/** The verdict on all of some parts. One that is refuted settles it, so the others are checked past one that is undecided. */
export function allOf<Part>(parts: Iterable<Part>, check: (part: Part) => Verdict): Verdict {
  let first = PROVEN;
  for (const part of parts) {
    const ofPart = check(part);
    if (ofPart.verdict === "refuted" || (ofPart.verdict === "undecided" && (ofPart.suspect || ofPart.pole)))
      return ofPart;
    if (first === PROVEN && ofPart.verdict === "undecided") first = ofPart;
  }
  return first;
}
