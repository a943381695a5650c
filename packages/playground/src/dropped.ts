/** What to make of the files that somebody drops on the page. */

import { createSource } from "@irop/dsl";
import { Meter } from "@irop/model";
import { decodeText, formatOf, type Reading, readsAsIrop, unzipped } from "@irop/runtime";
import { Analysis, namedFiles } from "@irop/service";
import { byId } from "./dom.ts";
import type { Project } from "./project.ts";

const baseOf = (name: string): string => name.replace(/^.*[/\\]/, "").normalize("NFC");
const isSolverFile = ({ name }: File): boolean => (formatOf(name, undefined) ?? "irop") !== "irop";

async function bytesOf(file: File, meter: Meter): Promise<Uint8Array> {
  meter.admit("bytes", file.size, undefined, file.name);
  return new Uint8Array(await file.arrayBuffer());
}

/** The text of the file, if it is an irop model. */
async function modelIn(file: File, reading: Reading): Promise<string | undefined> {
  const format = formatOf(file.name, undefined);
  if (format !== "irop" && format !== "mod") return undefined;
  const bytes = await unzipped(
    await bytesOf(file, reading.meter),
    file.name,
    format === "irop" ? "modelBytes" : "bytes",
    reading,
  );
  const source = createSource(file.name, await decodeText(bytes, file.name, reading));
  return format === "irop" || readsAsIrop(source) ? source.text : undefined;
}

/** A model, or a solver file that the open model does not import, is a new project. Any other file joins the project. */
export async function withDropped(
  open: Project,
  dropped: readonly File[],
  warn: (message: string) => void,
): Promise<{ project: Project; isNew: boolean }> {
  const reading = { meter: new Meter(), warn };
  const namesIn = ({ text = "" }: Project): string[] => namedFiles(new Analysis(text));
  const isNamed = ({ name }: File): boolean => namesIn(open).some((named) => baseOf(named) === baseOf(name));
  const texts = await Promise.all(dropped.map((file) => (isNamed(file) ? undefined : modelIn(file, reading))));
  const isModel = (file: File): boolean => texts[dropped.indexOf(file)] !== undefined;
  const main = dropped.find(isModel) ?? dropped.find((file) => isSolverFile(file) && !isNamed(file));
  const project = main ? { name: main.name, text: texts[dropped.indexOf(main)], files: new Map() } : open;
  const files = new Map(project.files);
  // A browser does not tell a file's folder, so it takes the place of the file of that name in any.
  for (const file of dropped.filter((other) => !isModel(other)))
    files.set(
      namesIn(project).find((named) => baseOf(named) === baseOf(file.name)) ?? file.name,
      await bytesOf(file, reading.meter),
    );
  return { project: { ...project, files }, isNew: main !== undefined };
}

export function onDrop(take: (files: File[]) => void): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") === true;
  document.ondragover = (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  };
  document.ondragleave = ({ relatedTarget }) => relatedTarget ?? document.body.classList.remove("dropping");
  document.ondrop = (event) => {
    document.body.classList.remove("dropping");
    if (!hasFiles(event)) return;
    event.preventDefault();
    take([...(event.dataTransfer?.files ?? [])]);
  };
  const chooser = byId<HTMLInputElement>("chooser");
  byId("open").onclick = () => chooser.click();
  chooser.onchange = () => {
    take([...(chooser.files ?? [])]);
    chooser.value = "";
  };
}
