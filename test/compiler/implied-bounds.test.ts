import { addAuxiliary, emptyVariables, subtract, variable, ZERO } from "@irop/model";
import { impliedBounds } from "@irop/relaxation";
import { expect, test } from "vitest";

test("a budget's rows are known by their objective, whatever any row is called", () => {
  const variables = emptyVariables();
  const x = addAuxiliary(variables, "x", 0, 100);
  const atMost = (limit) => ({ body: subtract(variable(x), limit), equality: false });
  const rows = [
    { ...atMost(7), name: "budget line", source: 0 },
    { ...atMost(3), name: "cost", source: 1, objective: 0 },
    { ...atMost(2), name: "cost", source: 1 },
  ];
  expect(impliedBounds({ variables, rows, objective: ZERO }).upper[x]).toBeCloseTo(7, 9);
});
