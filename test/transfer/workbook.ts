import { buffer } from 'node:stream/consumers'
import yazl from 'yazl'

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const escape = (text) => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** The numbers of the styles that `workbook` defines. */
export const STYLE = { date: 1, stamp: 2, time: 3, postcode: 4, days: 5 }

export function zip(files) {
  const file = new yazl.ZipFile()
  for (const [name, content] of Object.entries(files)) file.addBuffer(Buffer.from(content), name)
  file.end()
  return buffer(file.outputStream)
}

/**
 * An .xlsx file. Each sheet is its rows, or `{ rows, merges, state }`. A cell is text, a number, a
 * boolean, null, or `{ xml }` with what follows its reference in the `c` element.
 */
export function workbook(sheets, { is1904 = false } = {}) {
  const strings = []
  function cellXml(cell, column, line) {
    if (cell === null) return ''
    const rest =
      typeof cell === 'string'
        ? `t="s"><v>${strings.push(cell) - 1}</v>`
        : typeof cell === 'boolean'
          ? `t="b"><v>${Number(cell)}</v>`
          : (cell.xml ?? `><v>${cell}</v>`)
    return `<c r="${String.fromCharCode(65 + column)}${line}" ${rest}</c>`
  }
  const list = Object.entries(sheets).map(([name, sheet], at) => {
    const { rows = sheet, merges = [], state = 'visible' } = sheet
    const data = rows.map(
      (row, line) =>
        `<row r="${line + 1}">${row.map((cell, column) => cellXml(cell, column, line + 1)).join('')}</row>`,
    )
    const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('')
    return {
      part: `xl/worksheets/sheet${at}.xml`,
      xml: `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`,
      entry: `<sheet name="${name}" state="${state}" r:id="r${at}"/>`,
      link: `<Relationship Id="r${at}" Type="${TYPES}/worksheet" Target="worksheets/sheet${at}.xml"/>`,
    }
  })
  const all = (key) => list.map((sheet) => sheet[key]).join('')
  const formats = ['yyyy\\-mm\\-dd hh:mm', '00000', '0 &quot;days&quot;']
  return zip({
    ...Object.fromEntries(list.map(({ part, xml }) => [part, xml])),
    'xl/workbook.xml': `<workbook><workbookPr date1904="${Number(is1904)}"/><sheets>${all('entry')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${all('link')}<Relationship Id="s" Type="${TYPES}/sharedStrings" Target="/xl/sharedStrings.xml"/><Relationship Id="t" Type="${TYPES}/styles" Target="styles.xml"/></Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`).join('')}</numFmts><cellXfs>${[0, 14, 164, 21, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  })
}

export const styled = (style, number) => ({ xml: `s="${STYLE[style]}"><v>${number}</v>` })
