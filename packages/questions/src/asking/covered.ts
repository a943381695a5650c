/** The rows of a history that lie in a cover. */

import { contains } from "@irop/geometry";
import { CONVERGED, type History, LinearProgram, SOLVER_TOLERANCE } from "@irop/model";
import { memoOf, sharesOfFactors, timeFor } from "@irop/robust";
import type { Basis, Session } from "@irop/solvers";
import { answered, coveredSets, type Findings } from "./findings.ts";

/** A row on the edge is in the cover, though the radius is known only to the gap. */
const EDGE = 1 + CONVERGED;

/** Whether some v in the simplex of this radius gives each error. The program has only the factors that have been needed. */
function inHull(factors: readonly Float64Array[], radius: number, session: Session): (error: Float64Array) => boolean {
  const sizes = factors[0].map((_, j) => factors.reduce((most, factor) => Math.max(most, Math.abs(factor[j])), 0) || 1);
  const used: Float64Array[] = [];
  const dot = (prices: ArrayLike<number>, factor: Float64Array): number =>
    factor.reduce((sum, entry, j) => sum + (prices[j] * entry) / sizes[j], 0);
  let basis: Basis | undefined;
  return (error) => {
    while (!session.expired) {
      // The greatest t with t·error in the hull. Its duals price the factors that are left out.
      const lp = new LinearProgram();
      lp.cost[lp.addColumn(0, 2 / radius)] = -1;
      for (const _ of used) lp.addColumn(0, Infinity);
      for (const [j, size] of sizes.entries())
        lp.addRow(
          [[0, -error[j] / size], ...used.map((factor, k): [number, number] => [k + 1, factor[j] / size])],
          0,
          0,
        );
      lp.addRow(
        used.map((_, k): [number, number] => [k + 1, 1]),
        -Infinity,
        1,
      );
      const { x, duals, basis: next } = session.solveLinear(lp, { basis });
      basis = next ?? basis;
      if (!x || !duals || EDGE * radius * x[0] >= 1) return x !== undefined;
      const best = factors.reduce((most, factor) => (dot(duals, factor) > dot(duals, most) ? factor : most));
      if (dot(duals, best) + duals[sizes.length] <= SOLVER_TOLERANCE || used.includes(best)) return false;
      used.push(best);
    }
    return false;
  };
}

function inEllipsoid(factors: readonly Float64Array[], radius: number): (error: Float64Array) => boolean {
  const sharesIn = sharesOfFactors(factors);
  return (error) => Math.hypot(...sharesIn(error)) <= EDGE * radius;
}

/** Returns nothing where that cannot be told. */
export function coveredRows(findings: Findings, session: Session): number[] | undefined {
  const { reduced, point } = answered(findings);
  const { model } = reduced.task;

  const { cover, coordinates, variables } = model;
  const { rows } = model.history as History;
  const sets = coveredSets(findings);
  const [set] = sets;
  const where = (holds: (row: Float64Array) => boolean): number[] => [...rows.keys()].filter((row) => holds(rows[row]));
  const errorOf = (row: Float64Array): Float64Array => row.map((value, k) => value - variables.start[coordinates[k]]);
  if (set === undefined || cover.kind === "image") return undefined;
  if (set.kind === "rows") return [...set.rows];
  if (set.kind === "radius" && set.radius > 0 && (cover.kind === "hull" || cover.kind === "fitted")) {
    if (set.radius === Infinity || (cover.kind === "hull" && EDGE * set.radius >= 1)) return [...rows.keys()];
    const own = timeFor("row count", session);
    const holds =
      cover.kind === "hull" ? inHull(cover.factors, set.radius, own) : inEllipsoid(cover.factors, set.radius);
    const inside = where((row) => holds(errorOf(row)));
    return cover.kind === "hull" && own.expired ? undefined : inside;
  }
  const { shape } = reduced.cover.radius ?? {};
  if (set.kind === "radius" && shape)
    return where((row) => shape.gauge(coordinates, Array.from(errorOf(row))) <= EDGE * set.radius);
  const regions = sets.map((own) => memoOf(model, session).regions.of(own, point));
  return where((row) => regions.some((region) => contains(region, { coordinates, values: Array.from(row) }, point)));
}
