/** The text of the open model, with its outline. */

import { type DataCheck, outlineOf } from "@irop/service";
import { byId, download, element } from "./dom.ts";
import { Editor } from "./editor.ts";
import { analysed, formatText, select } from "./editor-commands.ts";
import type { OpenProject } from "./open-project.ts";
import type { Project } from "./project.ts";
import { modelText } from "./question.ts";
import { TaskRunner } from "./task-runner.ts";

const outline = byId<HTMLSelectElement>("outline");

export class Workbench {
  private readonly checker = new TaskRunner();
  private readonly editor = new Editor(byId("editor"), {
    onChange: (text) => this.open.change({ text }),
    checkData: (text) => this.check(text),
  });

  /** `onCheck` is told what the data holds, whenever that has been read. */
  constructor(
    private readonly open: OpenProject,
    private readonly onCheck: (check: DataCheck) => void,
  ) {
    outline.onchange = () => {
      const start = Number(outline.value);
      outline.selectedIndex = 0;
      select(this.editor.view, [{ start, end: start }]);
    };
    byId("format").onclick = () => formatText(this.editor.view);
    byId("save-model").onclick = () => download(open.project.name, modelText(open.project));
    open.listen((project, before) => this.show(project, before));
  }

  private async check(text: string): Promise<DataCheck | undefined> {
    this.checker.clear();
    const { project } = this.open;
    const check =
      project.text === undefined
        ? undefined
        : await this.checker.do("check", { ...project, text }).catch(() => undefined);
    if (check && text === this.open.project.text) this.onCheck(check);
    return check;
  }

  private show({ text, files }: Project, before: Project | undefined): void {
    byId("model").classList.toggle("is-file", text === undefined);
    if (before === undefined) this.editor.open(text ?? "");
    else this.editor.follow(text ?? "");
    if (before && files !== before.files) this.editor.checkAgain();
    const entries = outlineOf(this.editor.view.state.field(analysed));
    outline.replaceChildren(
      outline.options[0],
      ...entries.map(({ name, detail, selection }) =>
        element("option", { value: String(selection.start) }, detail || name),
      ),
    );
  }
}
