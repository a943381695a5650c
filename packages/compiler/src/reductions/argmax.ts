/** In: g(x, u) ≤ 0 on a box, with g monotone in each coordinate. Out: g at the one corner that is worst (Proposition 5.1). */

import { listed } from "@irop/dsl";
import { derivative, type Expr, type Properties, printExpr, substitute, variablesOf } from "@irop/model";
import type { Ends } from "../covers/box.ts";
import type { RowContext, RowReduction } from "./reduction.ts";

/** 1 where the body rises with the coordinate, 0 where it falls. */
export function worstSide(properties: Properties, coordinate: number): number | undefined {
  const [least, most] = properties.slope(coordinate);
  return least >= 0 ? 1 : most <= 0 ? 0 : undefined;
}

export function finiteEnds({ cover }: RowContext, coordinates: readonly number[]): Ends[] | undefined {
  const ends = cover.ends?.(coordinates);
  return ends?.flat().every((end) => end.op !== "constant" || Number.isFinite(end.value)) ? ends : undefined;
}

export const argmax: RowReduction = {
  name: "argmax-elimination",
  principle:
    "A constraint that is monotone in an uncertain parameter is worst at a known end of that parameter's interval",
  apply(row) {
    const { name, body, nameOf } = row;
    const coordinates = variablesOf(body, row.isUncertain);
    const ends = finiteEnds(row, coordinates);
    if (ends === undefined) return undefined;
    return row.prove((properties, given) => {
      const sides = coordinates.map((coordinate) => worstSide(properties, coordinate));
      if (!properties.defined || sides.includes(undefined)) return undefined;
      const corner = new Map(coordinates.map((coordinate, k) => [coordinate, ends[k][sides[k] as number]]));
      const explain = (coordinate: number, k: number): string => {
        const slope = derivative(body, coordinate);
        const formula = slope.op === "constant" && Number.isNaN(slope.value) ? "" : ` = ${printExpr(slope, nameOf)}`;
        return `∂/∂${nameOf(coordinate)}${formula} ${sides[k] ? "≥" : "≤"} 0, so at ${printExpr(corner.get(coordinate) as Expr, nameOf)}`;
      };
      const why = (): string =>
        `${name}: ${given()}${listed(coordinates.slice(0, 3).map(explain))}${coordinates.length > 3 ? ", and so on" : ""}`;
      return { bodies: [substitute(body, (index) => corner.get(index))], why };
    });
  },
};
