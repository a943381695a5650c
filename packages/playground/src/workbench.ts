/** The left half of the page: the open model, its files, and the others in the store. */

import { listed } from "@irop/dsl";
import { outlineOf } from "@irop/service";
import type { AnswerView } from "./answer-view.ts";
import { firstAsking, onAsking, showAsking } from "./asking-form.ts";
import { announce, byId, download, element } from "./dom.ts";
import { onDrop, withDropped } from "./dropped.ts";
import { Editor } from "./editor.ts";
import { analysed, formatText, select } from "./editor-commands.ts";
import { wordsFor } from "./faults.ts";
import { type Entry, isExample, type ModelStore } from "./model-store.ts";
import { type Asking, type Project, toFragment } from "./project.ts";
import { TaskRunner } from "./task-runner.ts";

const [picker, outline] = [byId<HTMLSelectElement>("picker"), byId<HTMLSelectElement>("outline")];
const LONGEST_LINK = 1_000_000;

const STARTER = `var x >= 0;
uncertain demand nominal 100, scale 100;

minimize cost: 3 * x;
subject to serve: x >= demand;

budget 5%;
cover ball(inf);
`;

export class Workbench {
  private key = "";
  private readonly checker = new TaskRunner();
  private readonly editor = new Editor(byId("editor"), {
    onChange: (text) => this.change({ text }),
    checkData: (text) => {
      this.checker.clear();
      return this.checker.do("check", { ...this.project, text }).catch(() => undefined);
    },
  });

  constructor(
    private readonly store: ModelStore,
    private readonly answer: AnswerView,
  ) {
    picker.onchange = () => this.open(picker.value);
    outline.onchange = () => {
      const start = Number(outline.value);
      outline.selectedIndex = 0;
      select(this.editor.view, [{ start, end: start }]);
    };
    onAsking((asking) => this.change({ asking }));
    onDrop((files) => this.take(files));
    byId("new").onclick = () =>
      this.openNew({
        name: `model-${[...store.entries.keys()].filter((key) => !isExample(key)).length + 1}.irop`,
        text: STARTER,
        files: new Map(),
      });
    byId("format").onclick = () => formatText(this.editor.view);
    byId("save-model").onclick = () => download(this.project.name, this.project.text ?? "", "text/plain");
    byId("share").onclick = () => this.share();
    byId("discard").onclick = () => this.discard();
  }

  get project(): Project {
    return (this.store.entries.get(this.key) as Entry).project;
  }

  openNew(project: Project): Promise<void> {
    return this.open(this.store.add(project));
  }

  async open(key: string): Promise<void> {
    this.key = key;
    this.answer.clear();
    this.change({});
    this.showModels();
    const { name, text } = this.project;
    document.title = `${name} · irop`;
    byId("model").classList.toggle("is-file", text === undefined);
    this.editor.open(text ?? "");
    this.showOutline();
    try {
      const overview = text === undefined ? await this.checker.do("overview", this.project) : undefined;
      if (key !== this.key) return;
      if (overview) this.change({ asking: this.project.asking ?? firstAsking(overview) });
      if (overview) showAsking(this.project.asking as Asking, overview);
      await this.answer.solve(this.project);
    } catch (error) {
      if (key === this.key) this.answer.showFault(wordsFor(error));
    }
  }

  private change(changes: Partial<Project>): void {
    this.store.save(this.key, { ...this.project, ...changes });
    this.answer.markStale();
    if ("text" in changes) this.showOutline();
    else this.showFiles();
  }

  private async take(files: readonly File[]): Promise<void> {
    try {
      announce("");
      const { project, isNew } = await withDropped(this.project, files, announce);
      if (isNew) return await this.openNew(project);
      this.setFiles(project.files);
      await this.answer.solve(this.project);
    } catch (error) {
      announce(wordsFor(error));
    }
  }

  private setFiles(files: Project["files"]): void {
    this.change({ files });
    this.editor.checkAgain();
  }

  private showModels(): void {
    const group = (label: string, wanted: boolean): HTMLElement[] => {
      const listed = [...this.store.entries].filter(([key]) => isExample(key) === wanted);
      const options = listed.map(([value, { project }], k) => {
        const earlier = listed.slice(0, k).filter(([, other]) => other.project.name === project.name).length;
        return element("option", { value }, earlier > 0 ? `${project.name} (${earlier + 1})` : project.name);
      });
      return listed.length > 0 ? [element("optgroup", { label }, ...options)] : [];
    };
    picker.replaceChildren(...group("Your models", false), ...group("Examples", true));
    picker.value = this.key;
    byId("discard").textContent = isExample(this.key) ? "Reset" : "Delete";
  }

  private showOutline(): void {
    const entries = outlineOf(this.editor.view.state.field(analysed));
    outline.replaceChildren(
      outline.options[0],
      ...entries.map(({ name, detail, selection }) =>
        element("option", { value: String(selection.start) }, detail || name),
      ),
    );
  }

  private showFiles(): void {
    const { files, name: modelName } = this.project;
    const chip = (name: string): HTMLElement => {
      const onclick = (): void => this.setFiles(new Map([...files].filter(([other]) => other !== name)));
      return element(
        "li",
        {},
        name,
        ...(name === modelName ? [] : [element("button", { onclick, ariaLabel: `Remove ${name}` }, "×")]),
      );
    };
    byId("files").replaceChildren(...[...files.keys()].map(chip));
  }

  private discard(): void {
    const { store, key } = this;
    if (
      !confirm(
        isExample(key) ? "Discard your changes to this example?" : `Delete ${this.project.name} from this browser?`,
      )
    )
      return;
    if (isExample(key)) store.save(key, (store.entries.get(key) as Entry).original);
    else store.remove(key);
    this.open(isExample(key) ? key : store.latest);
  }

  private async share(): Promise<void> {
    const { files } = this.project;
    const link = location.href.replace(/#.*/, "") + toFragment(this.project);
    if (link.length > LONGEST_LINK) return announce("This model and its files are too large for a link.");
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    announce(
      `${isCopied ? "The link is copied" : "Copy this link"}. It holds the model${files.size > 0 ? ` and ${listed([...files.keys()])}` : ""}, and no server sees them.`,
    );
    byId("notice-text").append(
      element("input", {
        value: link,
        readOnly: true,
        ariaLabel: "The link",
        onfocus: ({ target }) => (target as HTMLInputElement).select(),
      }),
    );
  }
}
