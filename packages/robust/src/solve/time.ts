/**
 * The one table that divides time. Shares are fixed, and never follow measured progress: a solver call blocks, an interrupted
 * MILP starts again from nothing, and the answer would depend on the machine. What a step leaves unused goes to those after it.
 */

import type { Session } from "@irop/solvers";

/** In order. A phase takes the time that is left in proportion to its weight, among the phases to come that have work. */
export const PHASES = { seed: 3, probe: 6, restrict: 4, exact: 6, improve: 5, polish: 0, settle: 0 } as const;
export type Phase = keyof typeof PHASES;

interface Allotment {
  /** At most this share of the time that is left, */
  readonly share?: number;
  /** and this many seconds, */
  readonly seconds?: number;
  /** and as long again as the run has taken so far, though no less than this. */
  readonly asLongAgain?: number;
  /** It gets this long even when the time is up. */
  readonly grace?: number;
}

const STEPS = {
  // The steps of a question.
  "before the back-test": { share: 0.9 },
  nominal: { share: 0.6 },
  "nominal program": { share: 0.95 },
  "rough nominal": { share: 0.15 },
  "guided start": { share: 0.3 },
  conflict: { seconds: 5 },
  "linear repairs": { share: 0.9 },
  repairs: { share: 0.9, asLongAgain: 10 },
  "sifting repairs": { share: 0.5 },
  "one repair": { share: 0.4 },
  "least set": { share: 0.7, asLongAgain: 5 },
  "chances of failure": { asLongAgain: 3 },
  "checking the bound": { share: 0.8, asLongAgain: 15 },
  "guarding the bound": { share: 0.5, asLongAgain: 1, seconds: 5 },
  "before margins": { share: 0.6 },
  "margin levels": { share: 0.8 },
  "one margin level": { share: 0.5 },
  "spare margins": { seconds: 0.7 },
  "each margin": { grace: 1 },
  "tie-break": { asLongAgain: 1, seconds: 10 },
  "worst objective": { asLongAgain: 2, seconds: 10 },
  comparison: { asLongAgain: 1 / 3, seconds: 3 },
  "row count": { seconds: 4 },
  result: { grace: 0.3 },
  "interim result": { seconds: 0 },

  // One solve. A strategy that has no row here may take all that is left of its phase.
  "before settling": { share: 0.94 },
  "before polishing": { share: 0.7 },
  "held-start": { share: 0.8 },
  "wolfe-dual": { share: 0.6 },
  "price-search": { share: 0.6 },
  "cleared-divisors": { share: 0.6 },
  dinkelbach: { share: 0.6 },
  "uncut-ranges": { share: 0.7 },
  "rules-for-candidate": { share: 0.55 },
  "local-search": { share: 0.85 },
  "sampled-rows": { share: 0.65 },

  // Within a strategy.
  "one neighbourhood": { seconds: 2 },
  "relaxed radii": { share: 0.25 },
  "one relaxed radius": { share: 0.25 },
  "fitting slopes": { share: 0.7 },
  "nominal recourse": { share: 0.15 },
  "constant recourse": { share: 0.3 },
  "big-M bounds": { share: 0.2 },
  "one ceiling": { share: 0.2 },
  proposal: { share: 0.3 },
  "collecting conflicts": { share: 0.95 },
  "predicted radius": { share: 0.4 },
  "warm start": { seconds: 3 },
  "pilot sample": { share: 0.3 },
  "solved sample": { share: 0.6 },
  "global recourse": { seconds: 0.1 },

  // The verifier: on a point that is only on the way, on one that may be the answer, and on the last.
  "early proof": { share: 0.1 },
  proof: { share: 0.4 },
  "finishing a proof": { share: 0.8 },
  "last proof": { share: 0.6 },
  "first back-off": { share: 0.2 },
  "small proof": { grace: 1 },
  "looking for suspects": { share: 0.2 },
  recheck: { share: 0.5 },
  "proof by a rule": { share: 0.2 },
} as const satisfies Record<string, Allotment>;
export type Step = keyof typeof STEPS;

function allotted(
  { share = 1, seconds = Infinity, asLongAgain = Infinity, grace }: Allotment,
  session: Session,
): Session {
  if (grace !== undefined) return session.withGrace(grace);
  return session.share(share).within(Math.min(seconds, Math.max(asLongAgain, session.seconds)));
}

export const timeFor = (step: Step, session: Session): Session => allotted(STEPS[step], session);

export const timeForStrategy = (name: string, session: Session): Session =>
  allotted((STEPS as Record<string, Allotment>)[name] ?? {}, session);

/** `phases` are those that have work, from the one that starts now. */
export function timeForPhase(phases: readonly Phase[], session: Session): Session {
  const weights = phases.map((phase): number => PHASES[phase]);
  return session.share(weights[0] / weights.reduce((sum, weight) => sum + weight));
}

/** For the first of several like parts. */
export const timeForPart = (partsLeft: number, session: Session): Session => session.share(1 / partsLeft);
