/** The covers in factor form, ū plus a combination of some errors: those that a history shapes, and a flat ellipsoid. */

import type { Body } from "@irop/draft";
import { fail, plural, type Span } from "@irop/dsl";
import {
  addFamily,
  type CoverOf,
  type CoverSpec,
  choleskyFactor,
  type History,
  type SquareMatrix,
  submatrix,
  WRITTEN_DIGITS,
} from "@irop/model";

function errorsOf({ rows }: History, { variables, coordinates }: Body): Float64Array[] {
  return rows.map((row) => row.map((value, k) => value - variables.start[coordinates[k]]));
}

/** Fewer rows R with RᵀR = EᵀE, as many as the errors have directions. Givens rotations tell that number; a plain QR does not. */
function compressed(errors: readonly Float64Array[]): Float64Array[] {
  const sizes = errors[0].map((_, k) => Math.sqrt(errors.reduce((sum, error) => sum + error[k] ** 2, 0)));
  const pivots = new Map<number, Float64Array>();
  for (const error of errors.map((row) => row.slice())) {
    for (let k = 0; k < error.length; k += 1) {
      const pivot = pivots.get(k);
      if (!pivot && Math.abs(error[k]) <= WRITTEN_DIGITS * sizes[k]) error[k] = 0;
      if (error[k] === 0) continue;
      if (!pivot) {
        pivots.set(k, error);
        break;
      }
      const length = Math.hypot(pivot[k], error[k]);
      const [cos, sin] = [pivot[k] / length, error[k] / length];
      for (let j = k; j < error.length; j += 1)
        [pivot[j], error[j]] = [cos * pivot[j] + sin * error[j], cos * error[j] - sin * pivot[j]];
      error[k] = 0;
    }
  }
  return [...pivots.values()];
}

export function learntCover(kind: "hull" | "fitted", span: Span, history: History, draft: Body): CoverSpec {
  const errors = errorsOf(history, draft);

  const factors =
    kind === "hull"
      ? [...new Map(errors.map((error) => [error.join(), error])).values()].filter((error) =>
          error.some((value) => value !== 0),
        )
      : compressed(errors.map((error, row) => error.map((value) => value * Math.sqrt(history.weights[row]))));
  if (factors.length === 0)
    fail(span, `Every row of the history is the nominal scenario, so it gives cover ${kind} no shape.`);
  const count = draft.coordinates.length;
  if (kind === "fitted" && factors.length < count)
    draft.warnings.push(
      `The fitted ellipsoid is flat: the history's errors span ${factors.length} of ${plural(count, "dimension")}, and no error outside them is covered.`,
    );
  return factorCover(kind, factors, span, draft);
}

/** With the certain numbers first, the factors that are left move none of them. */
export function flatEllipsoid(matrix: SquareMatrix, all: readonly number[], span: Span, draft: Body): CoverSpec {
  const moving = draft.coordinates.map((index) => all.indexOf(index));
  const certain = [...all.keys()].filter((k) => !moving.includes(k));
  const rows = choleskyFactor(submatrix(matrix, [...certain, ...moving])).slice(certain.length);
  const factors = moving
    .map((_, k) => Float64Array.from(rows, (row) => row[certain.length + k]))
    .filter((factor, k) => factor[k] > 0);
  if (factors.length === 0) fail(span, "The matrix of this ellipsoid lets no uncertain parameter move.");
  return { ...factorCover("fitted", factors, span, draft), isStated: true };
}

function factorCover(
  kind: "hull" | "fitted",
  factors: Float64Array[],
  span: Span,
  draft: Body,
): CoverOf<"hull" | "fitted"> {
  const names = factors.map((_, k) => `${kind}[${k + 1}]`);
  const first = addFamily(draft.variables, { kind: "listed", role: "auxiliary", size: names.length, names });
  draft.variables.scale.fill(1, first, first + names.length);
  if (kind === "hull") draft.variables.lower.fill(0, first, first + names.length);
  return { kind, factors, first, span };
}
