/** Opens the model of the link, or else that of `iropc playground FILE`, or else the last that was used. */

import { SECTION_STYLE } from "@irop/present";
import { AnswerPanel } from "./answer-panel.ts";
import { AskingForm } from "./asking-form.ts";
import { CompareView } from "./compare-view.ts";
import { Controls } from "./controls.ts";
import { announce, byId, element } from "./dom.ts";
import { FileTray } from "./file-tray.ts";
import { ModelMenu } from "./model-menu.ts";
import { ModelStore } from "./model-store.ts";
import { OpenProject } from "./open-project.ts";
import { PlanView } from "./plan-view.ts";
import { fromFragment, fromStored, LINK_MARK, type Project } from "./project.ts";
import { Workbench } from "./workbench.ts";

document.head.prepend(element("style", {}, SECTION_STYLE));

function linked(): Project | undefined {
  const { hash } = location;
  if (!hash.startsWith(LINK_MARK)) return undefined;
  // From here on the model is in the store, where a reload finds it with its changes.
  history.replaceState(history.state, "", location.pathname + location.search);
  try {
    return fromFragment(hash);
  } catch {
    announce("This link is cut short or damaged.");
    return undefined;
  }
}

/** Only the command's server marks the page as having a model to open. */
async function served(): Promise<Project | undefined> {
  if (!document.body.hasAttribute("data-opening")) return undefined;
  const response = await fetch("opening.json");
  if (!response.ok) announce(await response.text());
  return response.ok ? fromStored(await response.json()) : undefined;
}

const store = new ModelStore(() => {
  byId("unsaved").hidden = false;
});
const open = new OpenProject(store);
const controls = new Controls(open);
const tray = new FileTray(open, () => panel.choose("compare"));
new ModelMenu(open);
new AskingForm(open);
new Workbench(open, ({ numbers, files }) => {
  controls.noteNumbers(numbers);
  tray.noteRead(files);
});
const plan = new PlanView({
  onSlide: ({ text, asking }) => open.change({ text, asking }),
  onModel: (model) => controls.noteModel(model),
});
const panel = new AnswerPanel(open, { plan, compare: new CompareView() });

byId("asking").onsubmit = (event) => {
  event.preventDefault();
  panel.solve();
};
byId("dismiss").onclick = () => announce("");
document.onkeydown = ({ key, ctrlKey, metaKey }) => void (key === "Enter" && (ctrlKey || metaKey) && panel.solve());
window.onhashchange = () => {
  const project = linked();
  if (project) open.openNew(project);
};

const lastHere: unknown = history.state?.key;
const [fromLink, fromServer] = [linked(), await served(), await store.refresh()];
// A reload goes back to what this tab had open, unless the served file has been saved since.
const isReload =
  typeof lastHere === "string" &&
  store.entries.has(lastHere) &&
  !(fromServer && store.copiesOf(fromServer).length === 0);
const incoming = fromLink ?? (isReload ? undefined : fromServer);
if (incoming) open.openNew(incoming);
else open.open(isReload ? lastHere : store.latest);
