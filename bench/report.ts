import type { BenchRow } from './measure.js'

export const TABLE_HEAD =
  '| Work | Beside | Goal | Ratio | Spread | Figures |\n|---|---|---|---|---|---|'

export function holds({ target, ratio }: BenchRow): boolean {
  return 'atLeast' in target ? ratio >= target.atLeast : ratio <= target.atMost
}

/** A line of a Markdown table. */
export function formatRow(row: BenchRow): string {
  const { work, beside, target, ratio, spread, detail = '' } = row
  const goal = 'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`
  const result = formatRatio(ratio) + (holds(row) ? '' : ' (missed)')
  const range = spread[0] === spread[1] ? '' : spread.map(formatRatio).join('–')
  return `| ${[work, beside, goal, result, range, detail].join(' | ')} |`
}

export function formatRatio(ratio: number): string {
  return ratio.toFixed(ratio < 0.1 ? 3 : 2)
}
