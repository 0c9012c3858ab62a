// Reads zip archives and .xlsx workbooks. It is loaded only for such a file.
export { Archive } from './archive.js'
export { openWorkbook } from './open-workbook.js'
