export { nameAt, type Place, SERVING } from "./extension.ts";
export { type ExtensiveForm, extensiveForm, RADIUS } from "./extensive-form.ts";
