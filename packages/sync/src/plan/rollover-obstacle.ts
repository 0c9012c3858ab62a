import type { Change } from '../public-types.js'
import type { LiveIndex } from '../state/live-index.js'
import { rollsOverFrom } from '../state/rollover.js'
import type { SchemaDiffInput } from './diff-index.js'

/** Why the index cannot be replaced by a new one, if a rollover stands in the way. */
export function rolloverProblem(live: LiveIndex, seriesAlias?: string): string | undefined {
  const alias = seriesAlias ?? [...live.aliases.keys()].find((one) => rollsOverFrom(live, one))
  return alias && `"${alias}" rolls over, so es-schema does not replace its index "${live.index}"`
}

/** What refuses a rebuild of such an index. */
export function rolloverObstacle({ live, member }: SchemaDiffInput): Change[] {
  const reason = rolloverProblem(live, member?.alias)
  if (reason === undefined) return []
  const fix =
    'Add a new field instead. Or start a new series under another @@map, and move the rows with `es-schema export` and `import`.'
  return [
    { path: '_index', operation: 'change', class: 'impossible', reason, fix, breaking: false },
  ]
}
