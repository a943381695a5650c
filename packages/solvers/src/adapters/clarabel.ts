/// <reference path="./embedded.d.ts" />

import { code, initSync, solve } from "embedded:clarabel";
import { CONIC_SOLVES } from "@irop/model";
import type { ConeProgram, ConicBackend } from "../backends/backend.ts";

const MOST_ITERATIONS = 100;
/** It takes an endless time limit for none at all. */
const LONGEST_SECONDS = 1e9;

function byColumns({ cost, starts, indices, values }: ConeProgram): [Uint32Array, Uint32Array, Float64Array] {
  const columnStarts = new Uint32Array(cost.length + 1);
  for (const column of indices) columnStarts[column + 1] += 1;
  for (let column = 0; column < cost.length; column += 1) columnStarts[column + 1] += columnStarts[column];
  const next = columnStarts.slice();
  const [rows, entries] = [new Uint32Array(values.length), new Float64Array(values.length)];
  for (let row = 0; row + 1 < starts.length; row += 1)
    for (let at = starts[row]; at < starts[row + 1]; at += 1) {
      const place = next[indices[at]]++;
      [rows[place], entries[place]] = [row, values[at]];
    }
  return [columnStarts, rows, entries];
}

/** Its code is compiled on first use. After a crash in its own memory it answers no more, and cuts do its work. */
export function load(): ConicBackend {
  let state: "unused" | "ready" | "crashed" = "unused";
  return (program, { seconds }) => {
    const { cost, limits, equalities, inequalities, cones } = program;
    if (state === "crashed" || ![cost, limits, program.values].every((list) => list.every(Number.isFinite)))
      return undefined;
    const settings = {
      verbose: false,
      max_iter: MOST_ITERATIONS,
      time_limit: Math.min(seconds, LONGEST_SECONDS),
      tol_gap_abs: CONIC_SOLVES.gap,
      tol_gap_rel: CONIC_SOLVES.gap,
    };
    try {
      if (state === "unused") initSync({ module: Uint8Array.from(atob(code), (letter) => letter.charCodeAt(0)) });
      state = "ready";
      const { x, z } = solve(
        new Uint32Array(cost.length + 1),
        new Uint32Array(0),
        new Float64Array(0),
        cost,
        ...byColumns(program),
        limits,
        cost.length,
        limits.length,
        JSON.stringify({ zero: equalities, nonneg: inequalities, soc: cones, exp: 0, power: [] }),
        JSON.stringify(settings),
      );
      return x && z ? { x: Float64Array.from(x), duals: Float64Array.from(z) } : undefined;
    } catch {
      state = "crashed";
      return undefined;
    }
  };
}
