/** Random linear models in every shape that has a checked bound. */

import fc from "fast-check";

const list = (length, min, max) => fc.array(fc.integer({ min, max }), { minLength: length, maxLength: length });

const COVERS = [
  "ball(inf);",
  "ball(1);",
  "ball(2);",
  "budgeted(1.5);",
  "ellipsoid(S);",
  "ball(1) over d and ball(2) over e;",
  "scaled { abs(d[1] - 10) + abs(d[2] - 10) + 5 * abs(e - 1) <= 3; d[1] - 10 <= 2 * (d[2] - 10) + 1; }",
  "hull;",
  "fitted;",
];
const STAGES = { static: "var", free: "recourse", ruled: "recourse" };

/** Stock x, of a yield e, and a shipment q between two sites meet the demands d. The unit scales the money and the stock. */
const textOf = ({ costs, scales, stage, isRanged, isBalanced, unit, cover, budget }) => `
  param S[1..3, 1..3] = [[4, 1, 0], [1, 3, 0.05], [0, 0.05, 0.01]];
  param past[1..5, 1..3] = [[12, 9, 1], [8, 11, 0.9], [11, 13, 1.1], [9, 8, 1.05], [10, 10.5, 0.8]];
  var x[1..2] >= 0;
  uncertain d[i in 1..2] nominal 10, scale if i == 1 then ${scales[0]} else ${scales[1]}${isRanged ? ", in [0, 13]" : ""};
  uncertain e nominal 1, scale ${scales[2] / 20};
  ${STAGES[stage]} q in [-2, 2]${stage === "ruled" ? ", affine(d[1], d[2])" : ""};
  ${STAGES[stage]} spare >= 0${stage === "ruled" ? ", affine(d[1], d[2])" : ""};
  history (s in 1..5) { d[i] = past[s, i] for i in 1..2; e = past[s, 3]; }
  minimize cost: ${unit} * (${costs[0]} * x[1] / ${unit} + ${costs[1]} * x[2] / ${unit} + ${costs[2] / 10} * spare);
  subject to first: x[1] / ${unit} - q - spare ${isBalanced && stage !== "static" ? "==" : ">="} d[1];
  subject to second: e * x[2] / ${unit} + 0.9 * q >= d[2];
  budget ${budget}%; cover ${cover}`;

export const linearModels = fc
  .record({
    costs: list(3, 1, 9),
    scales: list(3, 1, 4),
    stage: fc.constantFrom(...Object.keys(STAGES)),
    isRanged: fc.boolean(),
    isBalanced: fc.boolean(),
    unit: fc.constantFrom(1, 1, 1e-4, 1e6),
    cover: fc.constantFrom(...COVERS),
    budget: fc.constantFrom(0, 5, 20, 60),
  })
  .map(textOf);
