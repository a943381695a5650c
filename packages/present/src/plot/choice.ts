import { didYouMean } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import { type Model, nameOf } from "@irop/model";

function byName({ coordinates, variables }: Model): Map<string, number> {
  return new Map(coordinates.map((index) => [nameOf(variables, index), index]));
}

/** The uncertain parameters that `--show` names. */
export function chosenCoordinates(model: Model, names: readonly string[] | undefined): number[] | undefined {
  if (names === undefined) return undefined;
  if (new Set(names).size > 2) refuseFile("--show", "A picture has room for one or two uncertain parameters.");
  const known = byName(model);
  return [...new Set(names)].map(
    (name) =>
      known.get(name) ??
      refuseFile("--show", `"${name}" is not an uncertain parameter that can move.`, didYouMean(name, known.keys())),
  );
}
