declare module "saxen" {
  type Decode = (text: string) => string;
  export class Parser {
    on(event: "openTag", visit: (name: string, attributes: () => Record<string, string>, decode: Decode) => void): void;
    on(event: "closeTag" | "cdata", visit: (text: string) => void): void;
    on(event: "text", visit: (text: string, decode: Decode) => void): void;
    /** Throws on XML that is not well formed. */
    parse(xml: string): void;
  }
}
