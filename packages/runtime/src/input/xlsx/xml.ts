/** Walks the XML of a workbook's part. Names lose their prefixes, which differ from writer to writer. */

import { Parser } from "saxen";

export type Attributes = Partial<Record<string, string>>;

export interface Visitor {
  open?(tag: string, attributes: () => Attributes): void;
  /** `text` is what the element holds, if that is not more elements. */
  close?(tag: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export function walkXml(xml: string, { open, close }: Visitor): void {
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name, written, decode) => {
    text = "";
    open?.(localName(name), () => {
      const attributes: Attributes = {};
      for (const [key, value] of Object.entries(written())) attributes[localName(key)] = decode(value);
      return attributes;
    });
  });
  parser.on("text", (more, decode) => {
    text += decode(more);
  });
  parser.on("cdata", (more) => {
    text += more;
  });
  parser.on("closeTag", (name) => close?.(localName(name), text));
  parser.parse(xml);
}

/** The attributes of each element with this name. */
export function elementsOf(xml: string, name: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, { open: (tag, attributes) => tag === name && found.push(attributes()) });
  return found;
}
