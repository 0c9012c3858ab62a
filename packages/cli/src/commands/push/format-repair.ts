import type { ModelPlan, Plan } from '@es-schema/runtime'
import { formatCount } from '@es-schema/schema'

const MAX_LINES = 50

/** What `--repair` did, and each value that it could not mend. */
export function formatRepair({ models }: Plan): string {
  const mended = models.reduce((sum, { repair }) => sum + (repair?.rows ?? 0), 0)
  const unmended = models.flatMap(formatUnmended)
  const summary = mended > 0 ? `Repaired ${formatCount(mended, 'row')}.` : 'No row was repaired.'
  return mended + unmended.length === 0 ? 'No row needs repair.' : [summary, ...unmended].join('\n')
}

export function hasUnmended({ models }: Plan): boolean {
  return models.some(({ repair }) => repair?.unmendedRows)
}

function formatUnmended({ model, index, repair }: ModelPlan): string[] {
  if (!repair?.unmendedRows) return []
  const shown = repair.unmended.slice(0, MAX_LINES)
  const isCut =
    shown.length < repair.unmended.length ||
    new Set(shown.map(({ id }) => id)).size < repair.unmendedRows
  return [
    `\n${model} (${index}): ${formatCount(repair.unmendedRows, 'row')} cannot be mended. Save or delete each yourself.`,
    ...shown.map(({ id, path, reason }) => `  ${JSON.stringify(id)}: ${path} ${reason}`),
    ...(isCut ? ['  … and more, which --json lists.'] : []),
  ]
}
