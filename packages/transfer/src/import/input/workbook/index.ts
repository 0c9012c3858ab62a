// Reads zip archives and .xlsx workbooks. It is loaded only for such a file.
// No library that was measured reads cells exactly in bounded memory: exceljs and xlsx-stream-reader
// round long numbers, and read-excel-file holds the whole sheet and gives null for an error cell.
export { Archive } from './archive.js'
export { openWorkbook } from './open-workbook.js'
