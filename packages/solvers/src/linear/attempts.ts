/** The one policy for a solver that fails: try the next way, and keep the best that any way has shown. */
import type { Outcome, Statuses } from "../backends/backend.ts";

/** What is known of a program, after checking. */
export interface Checked {
  /** `infeasible` is shown by multipliers for a linear program. `unbounded` is only the solver's word. */
  readonly status: Outcome["status"];
  readonly x?: Float64Array;
  readonly value: number;
  /** No point is better. For a linear program it is recomputed from the duals. */
  readonly bound: number;
  /** For `infeasible`, the multipliers that show it. */
  readonly duals?: Float64Array;
  /** For `infeasible`, a point that comes near to meeting the rows, if one came with them. */
  readonly nearest?: Float64Array;
  readonly basis?: Statuses;
  /** Whether another way could do no better. */
  readonly isFinal: boolean;
}

export const nothingKnown = (status: Outcome["status"], isFinal = status !== "failed"): Checked => ({
  status,
  value: Infinity,
  bound: status === "infeasible" ? Infinity : -Infinity,
  isFinal,
});

export function firstThatSettles(ways: readonly (() => Checked)[]): Checked {
  let best = nothingKnown("failed");
  for (const way of ways) {
    const next = way();
    // Once a point is known, a solver is not believed that there is none.
    const bound = Math.max(best.bound, best.x && next.status === "infeasible" ? -Infinity : next.bound);
    const kept = best.x && !(next.x && (next.isFinal || next.value < best.value)) ? best : next;
    best = { ...kept, nearest: kept.nearest ?? best.nearest, bound: Math.min(bound, kept.value) };
    if (next.isFinal) break;
  }
  return best;
}
