/** The params of a model as parameters of its file. Under changes, only the statements that they reach are evaluated again. */

import { diagnose, listed } from "@irop/dsl";
import type {
  Parameter,
  ParameterChange,
  ParameterChanges,
  ParameterEntries,
  ParameterReach,
  Regenerated,
  RowGenerator,
} from "@irop/formats";
import { Suspension } from "./compile/suspension.ts";
import type { Carrier } from "./compile/terms.ts";
import type { DeclaredParam } from "./declarations/param.ts";
import { type Program, rowsIn } from "./program.ts";

function dependsOn(carriers: Iterable<Carrier>, target: Carrier, seen = new Set<Carrier>()): boolean {
  for (const carrier of carriers) {
    if (carrier === target) return true;
    if (!seen.has(carrier) && dependsOn(carrier.sources, target, seen.add(carrier))) return true;
  }
  return false;
}

class ParamOfModel implements Parameter {
  readonly name: string;
  readonly isComputed: boolean;
  /** For each entry that is listed, its position among the param's own. */
  readonly positions: number[] = [];
  private listed: ParameterEntries | undefined;

  constructor(
    readonly param: DeclaredParam,
    private readonly program: Program,
  ) {
    this.name = param.name;
    this.isComputed = param.sources.size > 0 && param.supplied.size === 0;
  }

  readonly entries = (): ParameterEntries => {
    const { param, positions } = this;
    if (this.listed) return this.listed;
    const all: number[] = [];
    param.entries.forEach((key) => void all.push(param.entries.enter(key, 0)));
    for (const position of all) if (param.hasValueAt(position)) positions.push(position);
    this.listed = {
      names: param.entries.namesAt(positions),
      values: positions.map((position) => param.valueAt(position) as number),
    };
    return this.listed;
  };

  reach(): ParameterReach {
    const { param, program } = this;
    const statements = rowsIn(program).filter(({ carriers, count }) => count > 0 && dependsOn(carriers, param));
    const bounded = program.variables.filter(
      ({ bounds: { lower, upper }, columns }) =>
        columns.length > 0 && dependsOn([lower?.carriers ?? [], upper?.carriers ?? []].flat(), param),
    );
    return {
      values: param.valuesInUse,
      touches: [
        ...statements.map(({ entries }) => entries.name),
        ...bounded.map(({ name }) => `the bounds of ${name}`),
      ],
      rows: statements.flatMap(({ first, count }) => Array.from({ length: count }, (_, k) => first + k)),
      isFactor: dependsOn(program.context.factors, param),
      isRounded: dependsOn(program.context.rounded, param),
    };
  }
}

/** One warning for all the sets, subscripts and conditions that depend on something that moves. */
function pinnedWarnings(program: Program): string[] {
  const statements = [...program.sets, ...program.params, ...program.variables, ...rowsIn(program)].map(
    ({ entries }) => entries,
  );
  const pinned = statements
    .filter(({ isUsed }) => isUsed)
    .flatMap(({ scope }) => [...scope.pinned].filter(([{ moves }]) => moves));
  if (pinned.length === 0) return [];
  const names = [...new Set(pinned.map(([{ name }]) => `"${name}"`))];
  const lines = [...new Set(pinned.map(([, span]) => diagnose(span, "").line as number))].sort((a, b) => a - b);
  return [
    `A set, a subscript or a condition depends on ${listed(names)}, and keeps its nominal value: ${pinned[0][1].source.name}, line${lines.length > 1 ? "s" : ""} ${listed(lines.map(String))}.`,
  ];
}

function moveVariables({ variables }: Program, regenerated: Regenerated): void {
  for (const declared of variables) {
    const ends = (["lower", "upper"] as const).filter((end) =>
      declared.bounds[end]?.carriers.some((carrier) => carrier.moves),
    );
    for (const [position, column] of ends.length > 0 || declared.moves ? declared.columns.entries() : []) {
      if (column === undefined) continue;
      if (declared.moves) regenerated.defined.set(column, declared.formulaAt(position).formula);
      for (const end of ends) {
        const moved = declared.at(position, () => declared.movedLimit(end));
        if (moved) regenerated[end].set(column, moved);
      }
    }
  }
}

export function generatorOf(program: Program): RowGenerator {
  const parameters = program.params
    .filter(({ isSymbolic }) => !isSymbolic)
    .map((param) => new ParamOfModel(param, program));
  const apply = (changes: ParameterChanges): void => {
    const byParam = new Map(
      parameters
        .filter((one) => changes.has(one))
        .map((one) => [
          one.param,
          new Map([...(changes.get(one) ?? [])].map(([k, change]) => [one.positions[k], change])),
        ]),
    );
    const [seen, shared] = [new Set<ParameterChange>(), new Set<ParameterChange>()];
    for (const change of [...changes.values()].flatMap((entries) => [...entries.values()].flat()))
      (seen.has(change) ? shared : seen).add(change);
    program.context.suspension = new Suspension(shared);
    for (const param of program.params) param.change(byParam.get(param));
    for (const declared of program.variables) declared.forget();
  };
  return {
    parameters,
    regenerate(changes, meter) {
      program.context.meter = meter;
      apply(changes);
      try {
        const regenerated: Regenerated = {
          rows: new Map(),
          lower: new Map(),
          upper: new Map(),
          defined: new Map(),
          reached: new Set(),
          warnings: pinnedWarnings(program),
        };
        for (const rows of rowsIn(program).filter(({ carriers }) => carriers.some((carrier) => carrier.moves))) {
          let row = rows.first;
          rows.entries.forEach(() => {
            const moved = row < rows.first + rows.count ? rows.movedRow() : undefined;
            if (moved) regenerated.rows.set(row, moved);
            row += 1;
          });
        }
        moveVariables(program, regenerated);
        for (const parameter of parameters) if (parameter.param.isReached) regenerated.reached.add(parameter);
        return regenerated;
      } finally {
        apply(new Map());
      }
    },
  };
}
