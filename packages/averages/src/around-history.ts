/**
 * In: a cover around each row of a history. Out: a copy of the uncertain parameters for each row, nominal at that row, under the product
 * of the covers. The constraints hold for each copy, and a worst mean is the mean of a level for each row. It is exact.
 */

import type { Reduction } from "@irop/compiler";
import {
  type Constraint,
  type CoverSpec,
  linkedGroups,
  mentions,
  type Row,
  SumBuilder,
  subtract,
  variablesOf,
} from "@irop/model";
import type { Copier, Extension } from "./extension.ts";
import type { WorstMean } from "./integrand.ts";

export const AROUND_HISTORY: Reduction = {
  name: "around-history",
  guarantee: "exact",
  reason:
    "Each row of the history gets its own copy of the uncertain parameters, the recourse and the constraints, with a cover of the same radius round it. An average is at its worst when each row is, so it is the mean of a level that bounds each row throughout its cover.",
};

export class AroundHistory {
  private readonly copiers: Copier[];
  private readonly groups: number[][];

  constructor(private readonly extension: Extension) {
    this.groups = Array.from(extension.weights, () => []);
    this.copiers = this.groups.map((group, row) =>
      extension.moving(row, (index) => {
        const copy = extension.movingCopy(index, row);
        group.push(copy.index);
        return copy;
      }),
    );
  }

  /** A constraint holds near each row if it has an uncertain parameter, or shares recourse with one that has. */
  imposeNearRows(rows: readonly Constraint[]): void {
    const { extension } = this;
    const moves = ({ body }: Row): boolean => mentions(body, extension.isUncertain);
    const linked = linkedGroups(rows, ({ body }) => variablesOf(body, extension.isRecourse)).filter((group) =>
      group.some(moves),
    );
    const all = [...rows.filter(moves), ...linked.flat()];
    for (const copy of this.copiers) extension.impose(all, copy);
  }

  worstMean: WorstMean = (summands, name) => {
    const { extension } = this;
    const mean = new SumBuilder();
    for (const [row, copy] of this.copiers.entries())
      for (const { pieces, linked } of summands) {
        const level = extension.decision(extension.fresh("level"));
        extension.impose(linked, copy);
        for (const piece of pieces) extension.require(name, subtract(copy(piece), level));
        mean.add(level, extension.weights[row]);
      }
    return mean.build();
  };

  /** Once every copy is made. A product of cubes is a cube. */
  get cover(): CoverSpec {
    const { model } = this.extension;
    const cover = { ...model.cover, doubt: undefined };
    if (cover.kind === "ball" && cover.norm === Infinity) return cover;
    const groups = [model.coordinates, ...this.groups].filter(({ length }) => length > 0);
    return {
      kind: "groups",
      groups: groups.map((coordinates) => ({ cover, coordinates, names: [] })),
      span: cover.span,
    };
  }
}
