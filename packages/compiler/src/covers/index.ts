import {
  byCover,
  type CoverTable,
  copyVariables,
  hasRadius,
  type Interval,
  intersect,
  negate,
  type Point,
  rangeOf,
} from "@irop/model";
import type { Task } from "../task/task.ts";
import { ball } from "./ball.ts";
import { freeBox, NOMINAL_COVER, wholeRange } from "./box.ts";
import { budgeted } from "./budgeted.ts";
import { centredBox } from "./centred-box.ts";
import { correlatedShape } from "./correlated.ts";
import type { Cover, ProblemBuilder } from "./cover.ts";
import { freeEllipsoid } from "./ellipsoid.ts";
import { factorShape } from "./factors.ts";
import { productShape } from "./groups.ts";
import { imageCover } from "./image.ts";
import { radiusCover } from "./radius.ts";
import { scaledShape } from "./scaled.ts";
import { scenariosCover } from "./scenarios.ts";
import type { Shape } from "./shape.ts";
import { symmetricShape } from "./symmetric.ts";
import { whereCover } from "./where.ts";

/** An interval with one end held at ū by U has one degree of freedom, which is a radius. */
export function isOneSided({ model: { coordinates, variables }, cover }: Task): boolean {
  const [only] = coordinates;
  return (
    cover.kind === "box" &&
    !cover.isCentred &&
    coordinates.length === 1 &&
    [variables.lower[only], variables.upper[only]].includes(variables.start[only])
  );
}

function oneSided(builder: ProblemBuilder, held: number | undefined): Cover {
  const cover = radiusCover(symmetricShape(ball(Infinity), builder), builder, held);
  const { coordinates, variables } = builder.model;
  const [[only], [radius]] = [coordinates, cover.design];
  const side = (point: Point): Interval => [
    variables.start[only] - point[radius] * variables.scale[only],
    variables.start[only] + point[radius] * variables.scale[only],
  ];
  return {
    ...cover,
    setAt: (point) => ({ kind: "box", sides: [intersect(side(point), rangeOf(builder.model, only))] }),
  };
}

type Family = Cover & { recognised?: string };

/** A cover with a radius needs only the shape that the radius scales. */
const FORMULAS: CoverTable<Family | { shape: Shape }, [ProblemBuilder, Task]> = {
  ball: ({ norm }, builder) => ({ shape: symmetricShape(ball(norm), builder) }),
  budgeted: ({ gamma }, builder, { harmful }) => ({
    shape: symmetricShape(budgeted(gamma, builder.model.coordinates.length), builder, harmful),
  }),
  ellipsoid: ({ matrix }, builder, { design }) =>
    matrix ? { shape: correlatedShape(matrix, builder.model) } : freeEllipsoid(builder, design),
  scaled: (cover, builder) => ({ shape: scaledShape(cover, builder) }),
  hull: (cover, { model }) => ({ shape: factorShape(cover, model) }),
  fitted: (cover, { model }) => ({ shape: factorShape(cover, model) }),
  groups({ groups }, builder, task) {
    const parts = groups.map(
      ({ cover, coordinates }) =>
        byCover(FORMULAS, cover, { ...builder, model: { ...builder.model, coordinates } }, task) as { shape: Shape },
    );
    return {
      shape: productShape(
        groups,
        parts.map(({ shape }) => shape),
      ),
    };
  },
  box({ isCentred }, builder, task) {
    if (isCentred) return centredBox(builder, task);
    return isOneSided(task) ? oneSided(builder, task.design?.[0]) : freeBox(builder, task.design);
  },
  where: (cover, builder, { objective, model }) =>
    whereCover(cover, builder, !objective && model.merit.kind !== "expression"),
  image: imageCover,
  any: () => NOMINAL_COVER,
  scenarios: (_, builder) => scenariosCover(builder),
};

function family(task: Task, builder: ProblemBuilder): Family {
  if (task.cover.kind === "nominal") return NOMINAL_COVER;
  if (task.cover.kind === "all") return wholeRange(builder);
  const formulas = byCover(FORMULAS, task.cover, builder, task);
  return "shape" in formulas ? radiusCover(formulas.shape, builder, task.design?.[0]) : formulas;
}

/** Adds the cover's own variables and rows to the builder. */
export function createCover(task: Task, builder: ProblemBuilder): Family {
  const cover = family(task, builder);
  const { variables } = builder;
  for (const [k, value] of task.design?.entries() ?? []) {
    const index = cover.design[k];
    [variables.lower[index], variables.upper[index], variables.start[index]] = [value, value, value];
  }
  const { merit } = task.model;
  if (merit.kind !== "expression") return cover;
  return { ...cover, goal: { objective: negate(merit.body), meritOf: (value) => 0 - value } };
}

/** Whether the merit is a formula of the design, or grows with a radius. Otherwise it can only be estimated. */
export function hasMeritFormula(task: Task): boolean {
  const { model } = task;
  return (
    hasRadius(model.cover) ||
    createCover(task, { model, variables: copyVariables(task.variables), rows: [] }).goal !== undefined
  );
}
