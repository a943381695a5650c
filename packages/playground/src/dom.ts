export const byId = <Kind extends HTMLElement = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

/** Its children that are strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

const shown = new WeakMap<HTMLElement, string>();

/** Only for the report's own sections and plots, which escape every text on its way in. What has not changed stays as it is folded. */
export function showSections(target: HTMLElement, sections: readonly string[]): void {
  const markup = sections.join("");
  if (shown.get(target) !== markup) target.innerHTML = markup;
  shown.set(target, markup);
}

export function download(name: string, content: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function announce(message: string): void {
  byId("notice-text").textContent = message;
  byId("notice").hidden = message === "";
}
