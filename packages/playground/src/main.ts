/** Opens the model of the link, or else that of `iropc playground FILE`, or else the last that was used. */

import { SECTION_STYLE } from "@irop/present";
import { AnswerView } from "./answer-view.ts";
import { announce, byId, element } from "./dom.ts";
import { ModelStore } from "./model-store.ts";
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

const store = await ModelStore.open(() =>
  announce("This browser does not let the page keep your work. Download the model before you leave."),
);
const answer = new AnswerView();
const workbench = new Workbench(store, answer);
const solve = (): Promise<void> => answer.solve(workbench.project);

byId("solve").onclick = solve;
byId("asking").onsubmit = (event) => {
  event.preventDefault();
  solve();
};
byId("dismiss").onclick = () => announce("");
document.onkeydown = ({ key, ctrlKey, metaKey }) => void (key === "Enter" && (ctrlKey || metaKey) && solve());
window.onhashchange = () => {
  const project = linked();
  if (project) workbench.openNew(project);
};

const [fromLink, fromServer] = [linked(), await served()];
const known = store.entries.size;
const key = fromServer && store.add(fromServer);
// A reload goes back to what was open, unless the served file has been saved since.
const isReload = history.state !== null && store.entries.size === known;
history.replaceState({ isOpen: true }, "");
await (fromLink ? workbench.openNew(fromLink) : workbench.open(key && !isReload ? key : store.latest));
