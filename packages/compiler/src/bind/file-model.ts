/** Makes a model of a solver file and the flags that go with it. */
import type { Statement } from "@irop/dsl";
import { refuseFile, type SolverFile } from "@irop/formats";
import type { FileFlags, Meter, Model } from "@irop/model";
import { ChosenNumbers } from "../draft/chosen-numbers.ts";
import { emptyDraft } from "../draft/draft.ts";
import { FileDraft } from "../draft/file-draft.ts";
import { addLogic } from "../draft/logic.ts";
import { withRankedBudgets } from "./budgets.ts";
import { bindHistory } from "./instantiate.ts";
import type { DataSources } from "./params.ts";
import { bindQuestion } from "./question.ts";
import { Scope } from "./scope.ts";

function refuseCertainFile({ name }: SolverFile, { uncertain }: FileFlags, barred: number): never {
  if (!uncertain?.length)
    refuseFile(
      name,
      "Say which numbers of this file are uncertain.",
      'For example: --uncertain cost,matrix,rhs. "iropc check" shows what the file holds.',
    );
  return refuseFile(
    name,
    `The file has no nonzero of the chosen kind (${uncertain.join(", ")}) that can be uncertain.`,
    barred > 0
      ? `Equality rows hold ${barred} of them. To reach those, name the columns that can adjust with --recourse.`
      : "Bounds stay certain.",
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
  const adjusted = flags.recourse ? source.columns.chosenBy(flags.recourse, "--recourse") : [];
  const fault = source.adjust([...adjusted.keys()].filter((column) => adjusted[column]));
  if (fault) refuseFile("--recourse", fault);
  const numbers = new ChosenNumbers(source, flags);
  const objectives = source.finish(numbers, flags.sense, () => {
    numbers.declare();
    addLogic(file, source.plain.rows, draft);
  });
  const isNominal = statements.some((statement) => statement.kind === "find" && statement.name.text === "nominal");
  if (numbers.size === 0 && !isNominal) refuseCertainFile(file, flags, numbers.barred);
  const warnings = [...source.notes(flags.sense, objectives), ...(isNominal ? [] : numbers.warnings)];
  const { uncertain, rows, columns, keep, sense, recourse, together } = flags;
  const [moves, certain] = numbers.asked;
  const scope = new Scope(meter);
  const history = await bindHistory([], scope, draft, sources);
  const body = {
    ...draft,
    name: file.name,
    objectives,
    derived: numbers.derived,
    fileFlags: { uncertain, rows, columns, keep, sense, recourse, together },
    asked: isNominal ? undefined : [moves, source.adjusting, certain],
    history: history && (sources.withhold?.(history) ?? history),
    warnings,
  };
  return bindQuestion(body, withRankedBudgets(statements, objectives), scope, flags.checksOnly);
}
