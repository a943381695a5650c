import { PlanOnRegion, Regions } from "@irop/geometry";
import { Session, Solvers } from "@irop/solvers";
import { loadBackend } from "../../packages/runtime/src/host/backends.ts";
import { modelOf, pointOf } from "../support/inner.ts";

const solvers = await Solvers.load(loadBackend);

/** A model's cover, and a plan with these values on one member of it. */
export async function subjectOf(text, set, values = {}) {
  const model = await modelOf(text);
  const session = Session.open({}, solvers);
  const regions = new Regions(model, (lp, basis) => session.solveLinear(lp, { basis }));
  const plan = pointOf(model.variables, values);
  const region = regions.of(set, plan);
  return { model, regions, region, plan, subject: new PlanOnRegion(model.variables, plan, region, () => false) };
}
