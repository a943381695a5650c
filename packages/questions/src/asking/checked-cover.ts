/** Refuses a cover that has no meaning, where it takes a solver to see that. */

import { brokenAtNominal, checkConvex, offsetsProblem, unranged } from "@irop/compiler";
import { fail } from "@irop/dsl";
import { hasRole, type Interval, type Model, mentions, nameOf, substituter } from "@irop/model";
import { solveFinite } from "@irop/optimise";
import { memoOf } from "@irop/robust";
import type { Session } from "@irop/solvers";

function checkFixedSet(model: Model): void {
  const { cover, fixed, variables } = model;
  const held = substituter((index) =>
    hasRole(variables, "design")(index) ? (fixed.get(index) ?? variables.start[index]) : undefined,
  );
  const missed =
    cover.kind === "where"
      ? brokenAtNominal(
          // Where a decision shapes the set, the plan must make it hold ū.
          cover.constraints
            .filter(({ body }) => !mentions(body, hasRole(variables, "var")))
            .map((row) => ({ ...row, body: held(row.body) })),
          model,
        )
      : undefined;
  if (missed)
    fail(
      missed.span,
      "The cover must hold the nominal scenario, which breaks this constraint.",
      "Give the uncertain parameters nominal values inside the set.",
    );
}

/** The set of `cover scaled` must be convex, hold ū and be bounded. Returns the model with its extent filled in. */
export function withCheckedCover(model: Model, session: Session): Model {
  const { cover, coordinates, variables } = model;
  if (model.overCover) checkFixedSet(model);
  if (cover.kind !== "scaled" || cover.reach) return model;
  checkConvex(cover.constraints, model);
  const missed = brokenAtNominal(cover.constraints, model);
  if (missed && solveFinite(offsetsProblem(cover.constraints, model), session, { gap: 1 }).bound === Infinity)
    fail(cover.span, "The set of cover scaled is empty: no scenario meets all its constraints.");
  if (missed)
    fail(missed.span, "The set of cover scaled must hold the nominal scenario, which breaks this constraint.");
  const unit = memoOf({ ...model, variables: unranged(model) }, session).regions.of(
    { kind: "radius", radius: 1 },
    variables.start,
  );
  const extentOf = (index: number): Interval => {
    const [down, up] = unit.extent(index).map((end) => end - variables.start[index]);
    if (Number.isFinite(up - down)) return [down, up];
    const way = up === Infinity ? "rise" : "fall";
    return fail(
      cover.span,
      `The set of cover scaled is unbounded: ${nameOf(variables, index)} can ${way} without limit.`,
      "Bound every uncertain parameter in the block.",
    );
  };
  return { ...model, cover: { ...cover, reach: new Map(coordinates.map((index) => [index, extentOf(index)])) } };
}
