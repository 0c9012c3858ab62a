import { traitsByName, type ResolvedModel } from '@es-schema/schema'
import type { Definition } from '../state/definition.js'
import { isInt } from './conversion.js'
import { describeTransition, EVERY_ROW, type DetectedChange } from './detected-change.js'
import type { ObjectDiff } from './diff-fields.js'

/** How the rows of a rebuilt index are routed, where that is not as before. */
export interface Rerouting {
  /** The stored name of the field; null for no routing. */
  readonly field: string | null
}

export function diffId(
  model: ResolvedModel,
  applied: Definition | undefined,
  { matches }: ObjectDiff,
): DetectedChange[] {
  if (!applied) return []
  const keys = model.idFields.flatMap(
    (field) => matches.find((match) => match.field === field) ?? [],
  )
  // An id that is stored only in `_id` has no field in the index, so renaming it changes nothing.
  // But the scan cannot read `_id` to check its values, so narrowing it to an integer type counts
  // as a new id.
  const [only] = keys.length === 1 && applied.id.length === 1 ? keys : []
  const earlier = applied.fields.find(({ stored }) => stored === applied.id[0])
  const isBare = only && earlier?.origin === 'id' && (!only.shape || only.shape === earlier)
  const isNarrowed =
    isBare &&
    only.field.traits.number === 'whole' &&
    earlier.type !== only.field.type.name &&
    !isInt(traitsByName(earlier.type))
  const isSame = isBare || keys.map(({ from }) => from).join('\n') === applied.id.join('\n')
  if (isSame && !isNarrowed) return []
  const now = keys.map(({ field }) => field.storedName).join(', ')
  return [
    {
      path: '_id',
      operation: 'change',
      class: 'rebuild',
      reason: isNarrowed
        ? describeTransition('id type', earlier.type, only.field.type.name)
        : describeTransition('id', applied.id.join(', '), now),
      risks: [
        {
          finding: EVERY_ROW,
          class: 'impossible',
          reason: 'a row cannot change its id',
          fix: 'Give the model a new index with @@map and copy the rows with `es-schema export` and `import`, or keep the id.',
        },
      ],
    },
  ]
}

export function diffRouting(
  { routingField }: ResolvedModel,
  applied: Definition | undefined,
  { matches, rules }: ObjectDiff,
): { changes: DetectedChange[]; rerouting?: Rerouting } {
  const field = routingField?.storedName
  const rerouting = { field: field ?? null }
  if (applied && matches.find((match) => match.field === routingField)?.from !== applied.routing) {
    const reason = describeTransition('routing by', applied.routing, field)
    const change = {
      path: '_routing',
      operation: 'change',
      class: 'rebuild',
    } as const
    return { changes: [{ ...change, reason }], rerouting }
  }
  const isConverted = rules.some((rule) => rule.to === field && rule.convert)
  return { changes: [], ...(isConverted && { rerouting }) }
}
