/** The head of the page: choosing, making, sharing and discarding models. */

import { listed } from "@irop/dsl";
import { announce, byId, element } from "./dom.ts";
import { type Entry, isExample } from "./model-store.ts";
import type { OpenProject } from "./open-project.ts";
import { toFragment } from "./project.ts";

const picker = byId<HTMLSelectElement>("picker");
const LONGEST_LINK = 1_000_000;

const STARTER = `var x >= 0;
uncertain demand nominal 100, scale 100;

minimize cost: 3 * x;
subject to serve: x >= demand;

budget 5%;
cover ball(inf);
`;

export class ModelMenu {
  constructor(private readonly open: OpenProject) {
    const { store } = open;
    picker.onchange = async () => {
      const key = picker.value;
      await store.refresh();
      open.open(key);
    };
    byId("new").onclick = () => {
      const count = [...store.entries.keys()].filter((key) => !isExample(key)).length;
      open.openNew({ name: `model-${count + 1}.irop`, text: STARTER, files: new Map() });
    };
    byId("share").onclick = () => this.share();
    byId("discard").onclick = () => this.discard();
    open.listen((_, before) => (before && picker.value === open.key ? undefined : this.show()));
  }

  private show(): void {
    const { store, key, project } = this.open;
    const group = (label: string, wanted: boolean): HTMLElement[] => {
      const options = [...store.entries.keys()]
        .filter((value) => isExample(value) === wanted)
        .map((value) => element("option", { value }, store.labelOf(value)));
      return options.length > 0 ? [element("optgroup", { label }, ...options)] : [];
    };
    picker.replaceChildren(...group("Your models", false), ...group("Examples", true));
    picker.value = key;
    byId("discard").textContent = isExample(key) ? "Reset" : "Delete";
    document.title = `${project.name} · irop`;
  }

  private discard(): void {
    const { store, key, project } = this.open;
    if (
      !confirm(isExample(key) ? "Discard your changes to this example?" : `Delete ${project.name} from this browser?`)
    )
      return;
    if (!isExample(key)) store.remove(key);
    this.open.open(isExample(key) ? store.save(key, (store.entries.get(key) as Entry).original) : store.latest);
  }

  private async share(): Promise<void> {
    const { project } = this.open;
    const link = location.href.replace(/#.*/, "") + toFragment(project);
    if (link.length > LONGEST_LINK) return announce("This model and its files are too large for a link.");
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    const parts = listed([
      "the model",
      "the question",
      ...[...project.files.keys()].filter((name) => name !== project.name),
    ]);
    announce(`${isCopied ? "The link is copied" : "Copy this link"}. It holds ${parts}, and no server sees them.`);
    const onfocus = ({ target }: Event): void => (target as HTMLInputElement).select();
    byId("notice-text").append(element("input", { value: link, readOnly: true, ariaLabel: "The link", onfocus }));
  }
}
