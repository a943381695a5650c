/** Where nothing is uncertain, every cover is the nominal scenario alone, and a ball is the one that is simplest to search. */

import { hasRadius } from "@irop/model";
import { Declined, type Reformulation } from "../solve/strategy.ts";

export const certainModel: Reformulation = {
  name: "certain-model",
  apply(task) {
    const { model } = task;
    if (model.coordinates.length > 0) return new Declined("some number is uncertain");
    if (task.objective || hasRadius(model.cover) || model.merit.kind === "expression")
      return new Declined("no free shape is sought");
    const cover = { kind: "ball", norm: Infinity } as const;
    return { ...task, model: { ...model, cover }, cover };
  },
};
