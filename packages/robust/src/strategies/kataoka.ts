/**
 * A constraint that is linear in normal numbers holds with the chance Φ(r), where r is the radius that it survives on their
 * ellipsoid (Kataoka). So the likeliest plan is that of the greatest radius, and a service level is a radius that is held.
 */

import { type Reduction, type Task, unranged } from "@irop/compiler";
import { type CoverSpec, distributionOf, type Law, type Model, normalQuantile, SOLVER_TOLERANCE } from "@irop/model";
import { extended } from "@irop/relaxation";
import { prove } from "../oracles/proof.ts";
import { fact, reducedOf } from "../solve/facts.ts";
import { type Answer, claimAt, type Incumbent } from "../solve/incumbent.ts";
import { type Strategy, unlessGoal } from "../solve/strategy.ts";
import { timeFor } from "../solve/time.ts";

const KATAOKA: Reduction = {
  name: "normal-quantile",
  guarantee: "exact",
  reason:
    "One constraint holds the uncertain parameters, and it is linear in them. They are normal, so its chance is Φ of the radius that it survives on their ellipsoid.",
};

function covarianceOf({ coordinates, jointNormals, laws }: Model): number[][] {
  const matrix = coordinates.map((index, i) =>
    coordinates.map((_, j) => (i === j ? (laws.get(index) as Law).parameters[1] ** 2 : 0)),
  );
  for (const { coordinates: own, covariance } of jointNormals) {
    const places = own.map((index) => coordinates.indexOf(index));
    for (const [a, i] of places.entries()) for (const [b, j] of places.entries()) matrix[i][j] = covariance[a][b];
  }
  return matrix;
}

const onEllipsoid = fact((task: Task): Task => {
  const { model, serviceLevel } = task;
  const variables = unranged(model);
  for (const [index, { parameters }] of model.laws) variables.scale[index] = parameters[1];
  const cover: CoverSpec =
    model.jointNormals.length > 0 ? { kind: "ellipsoid", matrix: covarianceOf(model) } : { kind: "ball", norm: 2 };
  // The solver's tolerance must not take the chance below the level.
  const design = serviceLevel === undefined ? undefined : [normalQuantile(serviceLevel) + 10 * SOLVER_TOLERANCE];
  return {
    ...task,
    model: { ...model, variables, cover, merit: { kind: "radius" } },
    cover,
    design,
    serviceLevel: undefined,
  };
});

const chanceAt = (radius: number): number =>
  distributionOf({ name: "normal", parameters: [0, 1], subject: "" }).cdf(radius);

export const kataoka: Strategy = {
  name: KATAOKA.name,
  match: (task) => unlessGoal("normal chance", task),
  form: (task) => ({
    reductions: [KATAOKA],
    problemIn: () => ({ problem: reducedOf(onEllipsoid(task)).problem }),
  }),
  run({ task, incumbent, options, subsolve, whole }, session) {
    const valueOfCover = (value: number): number => (task.objective ? value : -chanceAt(-value));
    let last: Answer | undefined;
    const takePlan = ({ best }: Incumbent): void => {
      if (best === undefined || best === last) return;
      last = best;
      const point = extended(best.point.subarray(0, task.variables.count), incumbent.reduced.problem);
      const judgement = prove(task.model, claimAt(incumbent.reduced, point), timeFor("small proof", whole));
      if (judgement.verdict === "proven")
        incumbent.offer({ point, value: valueOfCover(best.value), certificate: judgement.proof });
    };
    const round = subsolve(onEllipsoid(task), session, { ...options, onChange: takePlan });
    incumbent.isCutShort = round.ranOutOfTime;
    if (round.isEndless && task.objective) incumbent.diverge(round.state === "unbounded");
    // Φ is concave beyond 0, so the gap in the chance is no wider than that in the radius.
    const width = round.state === "closed" ? valueOfCover(round.best?.value ?? 0) - valueOfCover(round.bound) : 0;
    incumbent.tighten({ value: valueOfCover(round.bound), widthAt: () => width });
  },
};
