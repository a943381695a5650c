/** Any master: local solves give incumbents, and spatial branch and bound gives the bound. */

import { isWorthBranching, searchSpatially } from "@irop/optimise";
import { type Strategy, unlessGoal } from "../../solve/strategy.ts";
import { exchangeForm, onMaster } from "./master.ts";

export const spatial: Strategy = {
  name: "branch-and-bound",
  match: (task) => unlessGoal("formula", task),
  form: exchangeForm,
  run: (context, session) =>
    onMaster(context, session, (master) => {
      if (!isWorthBranching(master, session)) return false;
      searchSpatially(master, session);
      return true;
    }),
};
