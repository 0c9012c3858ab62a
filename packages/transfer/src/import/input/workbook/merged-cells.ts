import { TransferError } from '../../../transfer-error.js'
import type { Cell } from '../source-record.js'
import type { Sheet, Workbook } from './read-workbook.js'
import { columnNumber, type SheetRow } from './sheet-rows.js'

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']/g
const MAX_MERGES = 500_000

interface Merge {
  readonly column: number
  readonly firstLine: number
  readonly lastLine: number
}

/** A cell that is merged down several rows shows in all of them, but is saved only in the first. */
export class MergedCells {
  /** How many cells got their value from a row above. */
  filled = 0
  readonly #open = new Map<number, { cell: Cell; lastLine: number }>()

  /** `merges` holds the lowest first. */
  private constructor(private readonly merges: Merge[]) {}

  /** Merges are listed after the rows, so they take a pass of their own, which parses no XML. */
  static async read({ archive }: Workbook, sheet: Sheet): Promise<MergedCells> {
    const merges: Merge[] = []
    let rest = ''
    for await (const chunk of archive.read(sheet.part)) {
      const text = rest + chunk.toString('latin1')
      const end = text.lastIndexOf('>') + 1
      for (const [, letters = '', first, last] of text.slice(0, end).matchAll(MERGE)) {
        if (first === last) continue
        merges.push({
          column: columnNumber(letters),
          firstLine: Number(first),
          lastLine: Number(last),
        })
      }
      if (merges.length > MAX_MERGES)
        throw new TransferError('The sheet has over 500,000 merged cells.', 'Unmerge them.')
      rest = text.slice(end).slice(-200)
    }
    return new MergedCells(merges.sort((a, b) => b.firstLine - a.firstLine))
  }

  /** Call it for each row below the header, in their order. */
  fill({ line, cells }: SheetRow): void {
    for (const [column, { cell, lastLine }] of this.#open) {
      if (line > lastLine) this.#open.delete(column)
      else {
        cells[column] = cell
        this.filled++
      }
    }
    for (
      let merge = this.merges.at(-1);
      merge && merge.firstLine <= line;
      merge = this.merges.at(-1)
    ) {
      this.merges.pop()
      const cell = merge.firstLine === line ? cells[merge.column] : undefined
      if (cell) this.#open.set(merge.column, { cell, lastLine: merge.lastLine })
    }
  }
}
