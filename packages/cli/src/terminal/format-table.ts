import { stripVTControlCharacters } from 'node:util'
import { colors } from './colors.js'

interface TableColumn {
  readonly title: string
  readonly align?: 'right'
}

/** Aligned columns under a bold heading, for standard output. Cells may be coloured. */
export function formatTable(
  columns: readonly TableColumn[],
  rows: readonly (readonly string[])[],
): string {
  const lines = [columns.map(({ title }) => colors.bold(title)), ...rows]
  const widths = columns.map((_, column) =>
    lines.reduce((widest, cells) => Math.max(widest, widthOf(cells[column] ?? '')), 0),
  )
  const pad = (cell: string, column: number) => {
    const padding = ' '.repeat((widths[column] ?? 0) - widthOf(cell))
    return columns[column]?.align === 'right' ? padding + cell : cell + padding
  }
  return lines.map((cells) => cells.map(pad).join('  ').trimEnd()).join('\n')
}

function widthOf(cell: string): number {
  return [...stripVTControlCharacters(cell)].length
}
