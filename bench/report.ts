import { inverted, type BenchRow } from './measure.js'

export const TABLE_HEAD = '| Work | Beside | Result | Rounds | Figures |\n|---|---|---|---|---|'

/** A line of the Markdown table for users, which has no goals. */
export function formatRow(row: BenchRow): string {
  const { work, beside, result, quantity, ratio, spread, detail = '' } = asShown(row)
  const unit = quantity === 'speed' ? '× as fast' : quantity ? `× the ${quantity}` : ''
  const hasRange = result === undefined && spread[0] !== spread[1]
  const range = hasRange ? spread.map(formatRatio).join('–') : ''
  return tableLine([work, beside, result ?? formatRatio(ratio) + unit, range, detail])
}

/** Every race against a baseline is shown as a speed, whichever way its goal is stated. */
export function asShown(row: BenchRow): BenchRow {
  return row.quantity === 'time' && !row.isGrowth ? { ...row, ...inverted(row) } : row
}

/** The table for contributors: each ratio in the direction of its goal. */
export function formatGoals(rows: readonly BenchRow[]): string {
  const lines = rows.flatMap((row) => {
    const { work, beside, target, ratio } = row
    if (!target) return []
    const goal = 'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`
    return tableLine([work, beside, goal, formatRatio(ratio) + (holds(row) ? '' : ' (missed)')])
  })
  return ['| Work | Beside | Goal | Ratio |\n|---|---|---|---|', ...lines].join('\n')
}

export function holds({ target, ratio }: BenchRow): boolean {
  if (!target) return true
  return 'atLeast' in target ? ratio >= target.atLeast : ratio <= target.atMost
}

export function formatRatio(ratio: number): string {
  return ratio.toFixed(ratio < 0.1 ? 3 : 2)
}

function tableLine(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`
}
