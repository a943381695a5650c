/** CodeMirror, with the language service. */

import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  closeBrackets,
  closeBracketsKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { forceLinting, linter, lintGutter, lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, StateEffect } from "@codemirror/state";
import {
  Decoration,
  drawSelection,
  EditorView,
  highlightActiveLine,
  hoverTooltip,
  keymap,
  lineNumbers,
  type Tooltip,
} from "@codemirror/view";
import {
  type Analysis,
  type Completion,
  completionsAt,
  type DataCheck,
  type Fault,
  highlightsOf,
  hoverAt,
} from "@irop/service";
import { element } from "./dom.ts";
import { analysed, NAME_KEYS } from "./editor-commands.ts";

export interface EditorEvents {
  onChange(text: string): void;
  checkData(text: string): Promise<DataCheck | undefined>;
}

const filesChanged = StateEffect.define<null>();

const colours = EditorView.decorations.compute([analysed], (state) =>
  Decoration.set(
    highlightsOf(state.field(analysed)).map(({ kind, start, end }) =>
      Decoration.mark({ class: `is-${kind}` }).range(start, end),
    ),
  ),
);

/** Any other is shown as a variable. */
const ICONS: Partial<Record<Completion["kind"], string>> = {
  set: "enum",
  param: "constant",
  keyword: "keyword",
  function: "function",
  let: "function",
};

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const { start, items } = completionsAt(state.field(analysed), pos);
  if (start === pos && !explicit) return null;
  const options = items.map(({ label, kind, detail }) => ({
    label,
    detail,
    type: ICONS[kind] ?? "variable",
    boost: kind === "keyword" || kind === "function" ? -1 : 0,
  }));
  return { from: start, options, validFor: /^[\p{L}\p{N}_]*$/u };
}

export class Editor {
  readonly view: EditorView;
  private data: { readonly of: Analysis; readonly check?: DataCheck } | undefined;

  constructor(
    parent: HTMLElement,
    private readonly events: EditorEvents,
  ) {
    this.view = new EditorView({ parent });
  }

  /** Starts afresh, with nothing to undo. */
  open(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions() }));
  }

  /** Takes a change that came from elsewhere on the page. Only what differs is replaced, so the cursor stays, and it can be undone. */
  follow(text: string): void {
    const old = this.view.state.doc.toString();
    if (old === text) return;
    const most = Math.min(old.length, text.length);
    let [from, kept] = [0, 0];
    while (from < most && old[from] === text[from]) from += 1;
    while (kept < most - from && old.at(-1 - kept) === text.at(-1 - kept)) kept += 1;
    this.view.dispatch({ changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) } });
  }

  checkAgain(): void {
    this.view.dispatch({ effects: filesChanged.of(null) });
    forceLinting(this.view);
  }

  private async faults({ state }: EditorView): Promise<Fault[]> {
    const analysis = state.field(analysed);
    const check = await this.events.checkData(analysis.source.text);
    this.data = { of: analysis, check };
    return [...analysis.faults, ...(check?.faults ?? [])];
  }

  private tooltip({ state }: EditorView, offset: number): Tooltip | null {
    const analysis = state.field(analysed);
    const hover = hoverAt(analysis, offset, this.data?.of === analysis ? this.data.check : undefined);
    if (hover === undefined) return null;
    const dom = element(
      "div",
      { className: "hover" },
      element("code", {}, hover.signature),
      ...hover.lines.map((line) => element("div", {}, line)),
    );
    return { pos: hover.start, end: hover.end, above: true, create: () => ({ dom }) };
  }

  private extensions(): Extension[] {
    return [
      [
        analysed,
        colours,
        lineNumbers(),
        history(),
        drawSelection(),
        highlightActiveLine(),
        bracketMatching(),
        closeBrackets(),
      ],
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The model" }),
      EditorState.allowMultipleSelections.of(true),
      EditorState.languageData.of(() => [
        { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{", '"'] } },
      ]),
      autocompletion({ override: [complete] }),
      hoverTooltip((view, offset) => this.tooltip(view, offset)),
      lintGutter(),
      linter(
        async (view) => (await this.faults(view)).map(({ start, end, ...rest }) => ({ from: start, to: end, ...rest })),
        {
          delay: 300,
          needsRefresh: ({ transactions }) =>
            transactions.some(({ effects }) => effects.some((effect) => effect.is(filesChanged))),
        },
      ),
      // The page takes Ctrl-Enter to solve, and dropped files. Tab is left to move the focus.
      keymap.of([
        { key: "Mod-Enter", run: () => true },
        ...NAME_KEYS,
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...searchKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => (dataTransfer?.files.length ?? 0) > 0 }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.events.onChange(state.doc.toString())),
    ];
  }
}
