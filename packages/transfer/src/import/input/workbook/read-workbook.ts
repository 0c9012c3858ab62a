import { posix } from 'node:path'
import { WORKBOOK_PART, type Archive } from './archive.js'
import { numberStyle, type NumberStyle } from './number-text.js'
import { readXml, StringText } from './read-xml.js'

/** The shares of the size limit for the parts that are held in memory. */
const STRINGS_SHARE = 1 / 10
const OTHER_SHARE = 1 / 20

export interface Sheet {
  readonly name: string
  readonly part: string
  readonly isHidden: boolean
}

/** What all sheets of a workbook share. */
export interface Workbook {
  readonly archive: Archive
  readonly sheets: readonly Sheet[]
  readonly strings: readonly string[]
  /** By the number that a cell gives as its style. */
  readonly styles: readonly NumberStyle[]
  /** Whether days count from 1904, as in workbooks from early Macs. */
  readonly is1904: boolean
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const parts: { id: string | undefined; kind: string; part: string }[] = []
  await readXml(archive.read('xl/_rels/workbook.xml.rels', OTHER_SHARE), {
    open(name, { Id: id, Type = '', Target = '' }) {
      if (name !== 'Relationship') return
      parts.push({ id, kind: posix.basename(Type), part: posix.resolve('/xl', Target).slice(1) })
    },
  })
  const worksheets = new Map(
    parts.filter(({ kind }) => kind === 'worksheet').map(({ id, part }) => [id, part]),
  )
  const sheets: Sheet[] = []
  let is1904 = false
  await readXml(archive.read(WORKBOOK_PART, OTHER_SHARE), {
    open(element, { name = '', state = 'visible', date1904 = '', ...others }) {
      if (element === 'workbookPr') is1904 ||= /^(?:1|true)$/.test(date1904)
      const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1]
      const part = element === 'sheet' ? worksheets.get(id) : undefined
      if (part) sheets.push({ name, part, isHidden: state !== 'visible' })
    },
  })
  const [strings, styles] = ['sharedStrings', 'styles'].map(
    (wanted) => parts.find(({ kind, part }) => kind === wanted && archive.has(part))?.part,
  )
  return {
    archive,
    sheets,
    is1904,
    strings: strings ? await readStrings(archive, strings) : [],
    styles: styles ? await readStyles(archive, styles) : [],
  }
}

async function readStrings(archive: Archive, part: string): Promise<string[]> {
  const strings: string[] = []
  const string = new StringText()
  await readXml(archive.read(part, STRINGS_SHARE), {
    open: (name) => string.mark(name, true),
    text: (text) => string.add(text),
    close(name) {
      string.mark(name, false)
      if (name === 'si') strings.push(string.take())
    },
  })
  return strings
}

async function readStyles(archive: Archive, part: string): Promise<NumberStyle[]> {
  const codes = new Map<string, string>()
  const styles: NumberStyle[] = []
  let inCellStyles = false
  await readXml(archive.read(part, OTHER_SHARE), {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode)
      else if (name === 'cellXfs') inCellStyles = true
      else if (name === 'xf' && inCellStyles)
        styles.push(numberStyle(Number(numFmtId), codes.get(numFmtId)))
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false
    },
  })
  return styles
}
