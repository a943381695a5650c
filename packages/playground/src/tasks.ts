/** The work that could hold up the page, apart from solving. It is done in a worker. */

import type { Given } from "@irop/compiler";
import { type Overview, overviewOf, refuseFile } from "@irop/formats";
import { Meter } from "@irop/model";
import {
  comparisonReport,
  comparisonSections,
  explanation,
  picturesFor,
  planWorkbook,
  solveReport,
} from "@irop/present";
import {
  type CompareProgress,
  contestOf,
  finiteForm,
  formatOf,
  givenFolder,
  indicesOf,
  type Job,
  type LoadOptions,
  type Prepared,
  prepare,
  readJsonObject,
  runContest,
} from "@irop/runtime";
import { Analysis, checkData, type DataCheck } from "@irop/service";
import type { Settings } from "@irop/solvers";
import type { Asking, Project } from "./project.ts";
import { firstAsking, flagsOf, hasScenarios, overridesOf } from "./question.ts";

/** Each JSON file gives values to sets and params, as `--data` does. */
async function givenBy({ files }: Project): Promise<Map<string, Given>> {
  const given = new Map<string, Given>();
  for (const origin of [...files.keys()].filter((name) => /\.json$/i.test(name))) {
    const values = await readJsonObject(origin, { meter: new Meter(), warn: () => undefined }, givenFolder(files));
    for (const [name, value] of Object.entries(values)) given.set(name.normalize("NFC"), { value, origin });
  }
  return given;
}

async function prepared(project: Project, options: LoadOptions & Settings): Promise<Prepared> {
  const { name, text, files, question } = project;
  const input = text === undefined ? { name, path: name } : { name, text };
  const whatIf = (question?.whatIf ?? []).map(([key, value]): [string, Given] => [key, { value, origin: "What if" }]);
  const given = new Map([...(await givenBy(project)), ...whatIf]);
  const isMathProg = text === undefined && formatOf(name, undefined) === "mod";
  const dataFiles = [...files.keys()].filter((file) => isMathProg && /\.dat(\.gz)?$/i.test(file));
  return prepare(input, { ...options, files, dataFiles, given, format: text === undefined ? undefined : "irop" });
}

async function overview(project: Project): Promise<Overview> {
  const { solverFile } = await prepared(project, {});
  return solverFile
    ? overviewOf(await solverFile())
    : refuseFile(project.name, "This is not a MathProg, NL, MPS or LP file.");
}

const askingOf = async (project: Project): Promise<Asking | undefined> =>
  project.text === undefined ? (project.asking ?? firstAsking(await overview(project))) : undefined;

const ASKING_NOTHING = { cover: "ball(inf)", merit: "radius", find: "nominal" };

/** How a long task reports, and is asked to end with what it has. */
export interface Watch {
  readonly signal: AbortSignal;
  report(progress: string): void;
}

export interface Comparison {
  readonly sections: readonly string[];
  readonly report: string;
  readonly json: string;
  readonly best?: Blob;
}

export const TASKS = {
  /** The numbers are those before any "what if". */
  async check(project: Project): Promise<DataCheck> {
    return checkData(new Analysis(project.text ?? "", project.name), {
      files: project.files,
      given: await givenBy(project),
    });
  },
  overview,
  async readAsHistory(project: Project, history: string): Promise<void> {
    const asking = await askingOf(project);
    await (
      await prepared(project, {
        ...(asking && flagsOf(asking)),
        history,
        ...ASKING_NOTHING,
      })
    ).jobAt();
  },
  async bind(project: Project, settings: Settings): Promise<{ job: Job; asking?: Asking; data: string[] }> {
    const asking = await askingOf(project);
    const read = await prepared(project, { ...(asking && flagsOf(asking)), ...overridesOf(project), ...settings });
    return { job: await read.jobAt(), asking, data: dataOf(project, read) };
  },
  /** Nothing, where there are no scenarios to test on. */
  async compare(this: Watch, project: Project, settings: Settings): Promise<Comparison | undefined> {
    const [asking, { test, flat } = {}] = [await askingOf(project), project.question];
    const read = await prepared(project, { ...(asking && flagsOf(asking)), ...settings });
    if (test === undefined && !hasScenarios((await read.variant(ASKING_NOTHING)).model)) return undefined;
    const contest = await contestOf(read, {
      ...settings,
      test,
      covers: [],
      flats: flat === undefined ? [] : [`${flat}%`],
      plans: [],
    });
    const onProgress = ({ done, total, plan, step }: CompareProgress): void =>
      this.report(`Plan ${done + 1} of ${total}: ${step} ${plan}…`);
    const comparison = await runContest(contest, { signal: this.signal, onProgress });
    const compared = { comparison, model: contest.model, rows: contest.unseen.rows };
    return {
      sections: await comparisonSections(compared),
      report: await comparisonReport(compared, dataOf(project, read)),
      json: `${JSON.stringify(comparison, null, 2)}\n`,
      best: comparison.best
        ? await planWorkbook({ x: comparison.best.x, rules: comparison.best.rules, indices: indicesOf(contest.model) })
        : undefined,
    };
  },
  pictures: picturesFor,
  report: solveReport,
  workbook: planWorkbook,
  explain: async (job: Job): Promise<string> => explanation(job.model, await finiteForm(job)),
};

/** For a report: the files that were read, and the values that were set. */
const dataOf = ({ name, files, question }: Project, { paths }: Prepared): string[] => [
  ...new Set([
    ...paths().filter((path) => path !== name),
    ...[...files.keys()].filter((file) => /\.json$/i.test(file)),
  ]),
  ...(question?.whatIf ?? []).map(([entry, value]) => `${entry}=${value}`),
];

export type Tasks = typeof TASKS;

/** With no task, it asks the one of that number to end. */
export interface TaskRequest {
  readonly id: number;
  readonly task?: keyof Tasks;
  readonly inputs?: readonly unknown[];
}

export type TaskReply = { readonly id: number } & (
  | { readonly value: unknown }
  | { readonly fault: string }
  | { readonly progress: string }
);
