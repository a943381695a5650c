import type { Session } from "@irop/solvers";

/**
 * A part of a conflict that is still one, by Junker's QuickXplain: about k·log(n/k) tests for k members of n.
 * It prefers the members that come first, and is minimal unless the time runs out.
 */
export function leastConflict<Member>(
  conflict: readonly Member[],
  isConflict: (members: readonly Member[]) => boolean,
  session: Session,
): readonly Member[] {
  const explain = (kept: readonly Member[], hasGrown: boolean, suspects: readonly Member[]): readonly Member[] => {
    if (hasGrown && isConflict(kept)) return [];
    if (suspects.length <= 1 || session.expired) return suspects;
    const [first, second] = [suspects.slice(0, suspects.length >> 1), suspects.slice(suspects.length >> 1)];
    const fromSecond = explain([...kept, ...first], true, second);
    return [...explain([...kept, ...fromSecond], fromSecond.length > 0, first), ...fromSecond];
  };
  return explain([], false, conflict);
}
