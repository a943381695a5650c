/** One `Highs` object, as the embedded build and a native one both offer it. */

import type { Matrix, Statuses } from "../backends/backend.ts";
import type { OptionValue } from "./highs-options.ts";

/** The model statuses of HiGHS's C interface that irop tells apart. */
export const STATUS = { optimal: 7, infeasible: 8, unbounded: 10, timeLimit: 13, interrupted: 17 };

/** What a run is to ask and to tell. */
export interface Watch {
  readonly seconds: number;
  /** A mixed-integer search gives its gap. */
  readonly shouldStop?: (gap?: number) => boolean;
  readonly onIncumbent?: (x: Float64Array) => void;
}

export interface Instance {
  setOption(name: string, value: OptionValue): void;
  load(matrix: Matrix): void;
  /** These three change the loaded program, and keep the factors of its basis. */
  setCost(cost: Float64Array): void;
  setBounds(lower: Float64Array, upper: Float64Array): void;
  setRowBounds(lower: Float64Array, upper: Float64Array): void;
  setBasis(basis: Statuses): void;
  setStart(x: Float64Array): void;
  /** Returns the model status. */
  run(watch: Watch): number;
  solution(): { x: Float64Array; duals: Float64Array };
  basis(): Statuses;
  dualRay(): Float64Array | undefined;
  search(): { hasPoint: boolean; bound: number };
  /** Gives back the memory of the program, where the end of the thread would not. */
  release?(): void;
}
