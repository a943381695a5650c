/**
 * The entries of parameters that `--param` makes uncertain. Each becomes an uncertain parameter whose scale is its own size;
 * or, together, each is multiplied by 1 + u.
 */

import { type Parameter, type ParameterChange, type ParameterChanges, refuseFile } from "@irop/formats";
import { add, addFamily, type Expr, type FileFlags, multiply, variable } from "@irop/model";
import type { FileDraft } from "./file-draft.ts";

/** For each parameter that the patterns match, its nonzero entries among those matched. */
function nonzerosOf(source: FileDraft, patterns: readonly string[]): Map<Parameter, Set<number>> {
  const chosen = new Map<Parameter, Set<number>>();
  for (const pattern of patterns) {
    const matches = source.parameters.matching(pattern);
    if (matches.length === 0) refuseFile("--param", ...source.parameters.complaintAbout(pattern));
    let count = 0;
    for (const {
      parameter,
      entries: { values },
      positions,
    } of matches) {
      for (const position of positions.filter((k) => values[k] !== 0 && Number.isFinite(values[k]))) {
        chosen.set(parameter, (chosen.get(parameter) ?? new Set<number>()).add(position));
        count += 1;
      }
    }
    if (count === 0)
      refuseFile(
        "--param",
        `"${pattern}" has no entry that is a finite number other than 0, so none has a size to move by.`,
        "To move a 0, import the file into a model, and write shift param(…) by an uncertain parameter.",
      );
  }
  return chosen;
}

/** Declares the uncertain parameters. A fixed column becomes one where it stands. */
export function chosenParameters(source: FileDraft, { param = [], together }: FileFlags): ParameterChanges {
  const { variables, coordinates } = source.draft;
  const chosen = nonzerosOf(source, param);
  const declare = (index: number, nominal: number): Expr => {
    coordinates.push(index);
    variables.start[index] = nominal;
    variables.scale[index] = Math.abs(nominal) || 1;
    return variable(index);
  };
  const addNumbers = (names: readonly string[]): number =>
    addFamily(variables, { kind: "listed", role: "uncertain", size: names.length, names });
  const factor = together && chosen.size > 0 ? add(1, declare(addNumbers([source.commonFactorName]), 0)) : undefined;
  const common: ParameterChange | undefined = factor && ((value) => multiply(value(), factor));
  const changes = new Map<Parameter, Map<number, ParameterChange[]>>();
  for (const parameter of source.parameters.all.filter((one) => chosen.has(one))) {
    const { names, values, columns } = parameter.entries();
    const positions = [...(chosen.get(parameter) ?? [])].sort((a, b) => a - b);
    const first = factor || columns ? 0 : addNumbers(positions.map((position) => names[position]));
    const changeOf = (position: number, k: number): ParameterChange => {
      const number = declare(columns ? source.asUncertain(columns[position]) : first + k, values[position]);
      return () => number;
    };
    changes.set(parameter, new Map(positions.map((position, k) => [position, [common ?? changeOf(position, k)]])));
  }
  coordinates.sort((a, b) => a - b);
  return changes;
}
