export { comparisonReport, comparisonSections } from "./compare/report.ts";
export { comparisonTables } from "./compare/tables.ts";
export { comparisonProgress, comparisonRemarks, verdictOf } from "./compare/words.ts";
export { MARGINS } from "./plot/canvas.ts";
export { chosenCoordinates } from "./plot/choice.ts";
export { loadPlotting } from "./plot/libraries.ts";
export { paragraph, SECTION_STYLE, tableSection } from "./report/page.ts";
export {
  type Answered,
  coverPicture,
  curveFigure,
  picturesFor,
  proofsOf,
  remarksOn,
  sectionsOf,
  solveReport,
} from "./report/solve-report.ts";
export { sweepPlot, sweepReport } from "./report/sweep-report.ts";
export { planWorkbook, stemOfFile } from "./report/workbook.ts";
export { type Curve, curveOf, curveRemarks } from "./sweep/curve.ts";
export { type CsvCell, Sheet, type SheetRow } from "./sweep/sheet.ts";
export { SweptNames, showableNames } from "./sweep/swept-names.ts";
export { type WrittenBudget, writtenBudget } from "./sweep/written-budget.ts";
export { coverName } from "./words/cover-words.ts";
export { explanation } from "./words/explanation.ts";
export { replayInWords, shareInWords } from "./words/history-words.ts";
export { aligned, wrapped } from "./words/layout.ts";
export { WITH_CONTROLS } from "./words/next-steps.ts";
export { meritName, meritText, shown } from "./words/numbers.ts";
export { overviewTables } from "./words/overview.ts";
export { progressText } from "./words/progress.ts";
export { type TextTable, tablesOf } from "./words/tables.ts";
export { comparisons, headline, proofLines, scenarioText } from "./words/wording.ts";
