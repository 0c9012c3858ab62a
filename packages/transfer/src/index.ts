// Moves the rows of a model between files and its index. An import has two steps, so that a fault of
// the whole file is found before a server is needed: `FileImport.check`, then `load`.
// `FileSurvey` works out the model for a file that has none yet.
export { exportRows, type ExportFormat, type ExportOptions } from './export/export-rows.js'
export type { BadRow } from './import/bad-rows.js'
export { clientOptionsForImport } from './import/client-options.js'
export {
  FileImport,
  type CheckListeners,
  type ImportResult,
  type LoadListeners,
} from './import/file-import.js'
export type { ImportOptions } from './import/import-options.js'
export type { ImportInput } from './import/input/byte-source.js'
export type { RowProblem } from './import/rows/row-plan.js'
export { TransferError } from './transfer-error.js'
export { looseName } from './import/rows/match-field.js'
export { columnTextType } from './infer/column-text-type.js'
export type { FieldShape } from './infer/field-shape.js'
export { FileSurvey, type FileShape, type Rehearsal } from './infer/file-survey.js'
export { shellWord } from './shell-word.js'
