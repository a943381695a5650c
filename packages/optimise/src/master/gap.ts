/** The one place that decides whether a bound proves a point best. */

import { CONVERGED, type Point } from "@irop/model";

export interface Candidate {
  readonly point: Point;
  readonly value: number;
}

/** No point has a lower objective. +∞ proves that there is no point. */
export interface Bound {
  readonly value: number;
  /** How far below a point's value it may lie, and still prove that point best. By default it must reach it. */
  widthAt?(candidate: Candidate): number;
  /** How far above that value a solver's inaccuracy can put it. */
  noiseAt?(candidate: Candidate): number;
}

export const NO_BOUND: Bound = { value: -Infinity };

export const closesGap = (bound: Bound, candidate: Candidate): boolean =>
  bound.value > -Infinity &&
  (bound.value >= candidate.value ||
    (Number.isFinite(candidate.value) && candidate.value - bound.value <= (bound.widthAt?.(candidate) ?? 0)));

/** A bound that is clearly above a feasible point shows a solver in trouble, and proves nothing. */
export const isContradicted = (bound: Bound, candidate: Candidate): boolean =>
  candidate.value < Infinity &&
  (candidate.value === -Infinity ||
    bound.value - candidate.value > (bound.noiseAt?.(candidate) ?? CONVERGED * Math.abs(candidate.value)));
