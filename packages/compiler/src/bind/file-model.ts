/** Makes a model of a solver file and the flags that go with it. */
import {
  addLogic,
  ChosenNumbers,
  chosenParameters,
  emptyDraft,
  FileDraft,
  MovedParameters,
  withDisjunctions,
} from "@irop/draft";
import type { Statement } from "@irop/dsl";
import { listed } from "@irop/dsl";
import { type ParameterChanges, refuseFile, type SolverFile } from "@irop/formats";
import type { FileFlags, Meter, Model } from "@irop/model";
import { withRankedBudgets } from "./budgets.ts";
import { bindHistory } from "./instantiate.ts";
import type { DataSources } from "./params.ts";
import { bindQuestion } from "./question.ts";
import { Scope } from "./scope.ts";

function refuseCertainFile(
  { file: { name, isAlgebraic }, parameters }: FileDraft,
  { uncertain }: FileFlags,
  barred: number,
): never {
  if (!uncertain?.length) {
    const names = isAlgebraic ? parameters.all.map((parameter) => parameter.name) : [];
    refuseFile(
      name,
      "Say which numbers of this file are uncertain.",
      `${names.length > 0 ? `Name a parameter with --param: ${listed(names, "or", 12)}` : "For example: --uncertain cost,matrix,rhs"}. "iropc check" shows what the file holds.`,
    );
  }
  return refuseFile(
    name,
    `The file has no nonzero of the chosen kind (${uncertain.join(", ")}) that can be uncertain.`,
    barred > 0
      ? `Equality rows hold ${barred} of them. To reach those, name the columns that can adjust with --recourse.`
      : "Bounds stay certain.",
  );
}

/** What says which rows and columns `--uncertain` reaches has no meaning for a parameter. */
function checkParameterFlags(flags: FileFlags): void {
  const stray = (["uncertain", "rows", "columns", "keep"] as const).find((flag) => flags[flag] !== undefined);
  if (stray)
    refuseFile(
      `--${stray}`,
      "This does not go with --param, which moves a parameter wherever it stands.",
      "To move numbers of both kinds, import the file into a model.",
    );
}

function idleWarnings({ idle }: MovedParameters, changes: ParameterChanges): string[] {
  if (idle.length === 0) return [];
  const message = `No constraint, bound or objective holds the chosen entries of ${listed(idle.map(({ name }) => `"${name}"`))}.`;
  return idle.length < changes.size
    ? [message]
    : refuseFile(
        "--param",
        message,
        'A set, a subscript or a condition keeps its nominal value. "iropc check" shows what each parameter touches.',
      );
}

export async function modelOfFile(
  file: SolverFile,
  flags: FileFlags,
  statements: readonly Statement[],
  sources: DataSources,
  meter: Meter,
): Promise<Model> {
  const draft = emptyDraft();
  const source = new FileDraft(file, draft);
  if (flags.param?.length) checkParameterFlags(flags);
  const changes = chosenParameters(source, flags);
  const adjusted = flags.recourse ? source.columns.chosenBy(flags.recourse, "--recourse") : [];
  const fault = source.adjust([...adjusted.keys()].filter((column) => adjusted[column]));
  if (fault) refuseFile("--recourse", fault);
  const numbers = new ChosenNumbers(source, flags);
  const moved = new MovedParameters(source, numbers, changes, meter);
  const objectives = source.finish(moved, flags.sense, () => {
    numbers.declare();
    addLogic(file, source.plain.rows, draft);
  });
  const isNominal = statements.some((statement) => statement.kind === "find" && statement.name.text === "nominal");
  if (numbers.size + changes.size === 0 && !isNominal) refuseCertainFile(source, flags, numbers.barred);
  const notes = [
    ...numbers.warnings.filter(() => changes.size === 0),
    ...moved.warnings,
    ...idleWarnings(moved, changes),
  ];
  const warnings = [...source.notes(flags.sense, objectives), ...(isNominal ? [] : notes)];
  const { param, uncertain, rows, columns, keep, sense, recourse, together } = flags;
  const how = together ? ", all by one factor 1 + u" : draft.coordinates.length > 1 ? ", each on its own" : "";
  const [moves, certain] =
    changes.size > 0
      ? [`Moves: ${moved.described}${how}.`, "Certain: all that is not computed from those."]
      : numbers.asked;
  const scope = new Scope(meter);
  const history = await bindHistory([], scope, draft, sources);
  const { polylines: _, disjunctions: __, ...declared } = draft;
  const body = {
    ...declared,
    name: file.name,
    objectives,
    derived: moved.derived(numbers.derived),
    fileFlags: { param, uncertain, rows, columns, keep, sense, recourse, together },
    asked: isNominal ? undefined : [moves, source.adjusting, certain],
    history: history && (sources.withhold?.(history) ?? history),
    warnings,
  };
  return withDisjunctions(
    bindQuestion(body, withRankedBudgets(statements, objectives), scope, flags.checksOnly),
    draft,
  );
}
