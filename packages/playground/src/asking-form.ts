/** The form that stands in place of the editor for a MathProg, NL, MPS or LP file. */

import type { Overview } from "@irop/formats";
import { overviewTables, paragraph, tableSection } from "@irop/present";
import { byId, showSections } from "./dom.ts";
import type { OpenProject } from "./open-project.ts";
import type { Asking, Project } from "./project.ts";
import { BLANK_ASKING, firstAsking } from "./question.ts";
import { TaskRunner } from "./task-runner.ts";

const form = byId<HTMLFormElement>("asking");
const fields = [...form.elements].filter((field) => (field as HTMLInputElement).name) as HTMLInputElement[];
const contentOf = (field: HTMLInputElement): boolean | string =>
  field.type === "checkbox" ? field.checked : field.value.trim();

export class AskingForm {
  private readonly reader = new TaskRunner();
  private suggested = BLANK_ASKING;

  constructor(private readonly open: OpenProject) {
    form.oninput = () =>
      open.change({
        asking: Object.fromEntries(fields.map((field) => [field.name, contentOf(field)])) as unknown as Asking,
      });
    open.listen((project, before) => (before ? this.show() : this.read(project)));
  }

  /** What has been typed meanwhile is in the project, and so stays. */
  private async read(project: Project): Promise<void> {
    this.reader.clear();
    this.suggested = BLANK_ASKING;
    if (project.text !== undefined) return;
    this.show();
    showSections(byId("overview"), [paragraph(`Reading ${project.name}…`, "more")]);
    // The answer tells what is wrong with a file that cannot be read.
    const overview: Overview | undefined = await this.reader.do("overview", project).catch(() => undefined);
    if (project.files !== this.open.project.files) return;
    this.suggested = overview ? firstAsking(overview) : BLANK_ASKING;
    this.show();
    showSections(byId("overview"), overview ? overviewTables(overview).map(tableSection) : []);
  }

  private show(): void {
    const asking = this.open.project.asking ?? this.suggested;
    for (const field of fields) {
      const value = asking[field.name as keyof Asking];
      if (field.type === "checkbox") field.checked = Boolean(value);
      else if (contentOf(field) !== value) field.value = String(value ?? "");
    }
  }
}
