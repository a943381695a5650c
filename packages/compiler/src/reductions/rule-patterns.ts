/** Which uncertain parameters each recourse variable follows, in the rules that a search tries. */

import { type Requirement, variablesOf } from "@irop/model";
import type { RulePattern } from "../task/rules.ts";

const slopeCount = (pattern: RulePattern): number =>
  [...pattern.values()].reduce((count, { length }) => count + length, 0);

/**
 * Each variable follows the numbers that are at most `distance` rows away. A budget links everything, so it does not count.
 * A variable that is in only one equality is there to balance it, so it follows all that the others in it do.
 */
function nearbyPattern(
  rows: readonly Requirement[],
  recourse: readonly number[],
  isCoordinate: (index: number) => boolean,
  distance: number,
): RulePattern {
  const followed = new Map(recourse.map((index) => [index, new Set<number>()]));
  const links = rows
    .filter(({ objective }) => objective === undefined)
    .map(({ body, equality }) => ({
      equality,
      own: variablesOf(body, (index) => followed.has(index)),
      numbers: variablesOf(body, isCoordinate),
    }));
  const seenIn = ({ own, numbers }: (typeof links)[number]): number[] => [
    ...new Set([...numbers, ...own.flatMap((index) => [...(followed.get(index) as Set<number>)])]),
  ];
  const spread = (receives: (link: (typeof links)[number]) => readonly number[]): void => {
    const news = links.map((link) => (receives(link).length > 0 ? seenIn(link) : []));
    for (const [k, link] of links.entries())
      for (const index of receives(link)) for (const number of news[k]) followed.get(index)?.add(number);
  };
  for (let step = 0; step < distance; step += 1) spread(({ own }) => own);
  const equalities = new Map<number, number>();
  for (const { own, equality } of links)
    for (const index of equality ? own : []) equalities.set(index, (equalities.get(index) ?? 0) + 1);
  if (distance > 0) spread(({ own, equality }) => (equality ? own.filter((index) => equalities.get(index) === 1) : []));
  return new Map([...followed].map(([index, numbers]) => [index, [...numbers].sort((a, b) => a - b)]));
}

/** Patterns that reach ever further, for as long as they grow and have at most so many slopes. */
export function wideningPatterns(
  rows: readonly Requirement[],
  recourse: readonly number[],
  coordinates: readonly number[],
  mostSlopes: number,
): RulePattern[] {
  const isCoordinate = new Set(coordinates);
  const patterns: RulePattern[] = [];
  const consider = (pattern: RulePattern): boolean =>
    slopeCount(pattern) <= mostSlopes &&
    (patterns.length === 0 || slopeCount(pattern) > slopeCount(patterns[patterns.length - 1])) &&
    patterns.push(pattern) > 0;
  if (recourse.length > mostSlopes) return [];
  if (
    [1, 2].every(
      (distance) =>
        consider(nearbyPattern(rows, recourse, (index) => isCoordinate.has(index), distance)) || patterns.length > 0,
    )
  )
    consider(new Map(recourse.map((index) => [index, coordinates])));
  return patterns;
}
