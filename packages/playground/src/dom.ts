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

export function download(name: string, content: string | Blob): void {
  const href = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content], { type: "application/octet-stream" }),
  );
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export type Offer = readonly [label: string, accept: () => void];

/** An offer that is taken closes the notice. */
export function announce(message: string, offers: readonly Offer[] = []): void {
  const button = ([label, accept]: Offer): HTMLElement => {
    const onclick = (): void => {
      announce("");
      accept();
    };
    return element("button", { onclick, className: "offer" }, label);
  };
  byId("notice-text").replaceChildren(message, ...offers.map(button));
  byId("notice").hidden = message === "";
}

/** An item of a list, with a button that takes it away. */
export const chip = (text: string, name: string, remove?: () => void): HTMLElement =>
  element(
    "li",
    {},
    text,
    ...(remove ? [element("button", { type: "button", onclick: remove, ariaLabel: `Remove ${name}` }, "×")] : []),
  );

/** Nothing for a field that is empty, or holds what it does not allow. */
export const numberIn = (field: HTMLInputElement): number | undefined =>
  field.value !== "" && field.validity.valid ? field.valueAsNumber : undefined;
