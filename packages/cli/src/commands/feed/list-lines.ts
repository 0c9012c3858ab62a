import type { FailedRow } from '@es-schema/feed'
import { describeFailure } from '@es-schema/feed/internal'
import { formatCount } from '@es-schema/schema'

const SHOWN = 20

/** The first few lines of a list that has `total` entries, indented. */
export function listLines(lines: readonly string[], total: number): string[] {
  const shown = lines.slice(0, SHOWN)
  if (total > shown.length) shown.push(`… and ${formatCount(total - shown.length)} more.`)
  return shown.map((line) => `  ${line}`)
}

export function failureLines(failures: readonly FailedRow[], total: number): string[] {
  return listLines(failures.map(describeFailure), total)
}
