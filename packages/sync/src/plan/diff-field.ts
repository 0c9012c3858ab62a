import type { ResolvedField } from '@es-schema/schema'
import { canonical, shapeOf, type FieldShape } from '../state/definition.js'
import { conversionOf, isTotal } from './conversion.js'
import { finding, transition, type DraftChange } from './draft-change.js'
import type { EarlierField } from './earlier-field.js'
import { fillOf, idFill } from './fill.js'
import { conversionRisks, missingRisk, overwritingRisk, shorteningRisk } from './risks.js'
import type { Conversion, ValueRule } from './value-rule.js'

export interface FieldChange {
  readonly field: ResolvedField
  readonly from: string
  /** Undefined when no row can hold a value. */
  readonly before: EarlierField | undefined
  readonly isNew: boolean
  readonly isId: boolean
  /** The whole `_id`, from which a row that lacks it can be filled. */
  readonly isWholeId: boolean
  readonly now: number
}

/** One side of a change to a field: what it means, and what it does to a row. */
interface Aspect extends Omit<DraftChange, 'path' | 'operation' | 'class'> {
  readonly class?: DraftChange['class']
  readonly operation?: DraftChange['operation']
  readonly rule?: Partial<ValueRule>
}

/** What changes about one stored field, leaving aside its mapping and the fields inside it. */
export function diffField(change: FieldChange): {
  changes: DraftChange[]
  rule: Partial<ValueRule>
} {
  const aspects = [newness, renaming, typing, counting, presence].flatMap(
    (aspect) => aspect(change) ?? [],
  )
  return {
    changes: aspects.map(({ rule, ...aspect }) => ({
      path: change.field.storedPath,
      operation: 'change',
      class: 'in-place',
      ...aspect,
    })),
    rule: aspects.reduce<Partial<ValueRule>>((all, { rule }) => ({ ...all, ...rule }), {}),
  }
}

function newness({ field, before, isNew, from }: FieldChange): Aspect | undefined {
  if (!isNew || from !== field.storedName) return undefined
  const reason = `new field, ${field.type.name}${{ required: '', optional: '?', list: '[]' }[field.arity]}`
  if (!before || before.node) return { operation: 'add', reason }
  // Values that were stored without being mapped become findable only when written again.
  const rewrites = [finding('held', field.storedPath)]
  return { operation: 'add', reason, rewrites, rule: { from } }
}

function renaming({ field, from }: FieldChange): Aspect | undefined {
  if (from === field.storedName) return undefined
  return {
    operation: 'rename',
    class: 'rebuild',
    reason: `renamed from \`${from}\``,
    breaking: true,
    risks: [overwritingRisk(field, from)],
    rule: { from },
  }
}

function typing({ field, before, isNew, isId }: FieldChange): Aspect | undefined {
  if (!before) return undefined
  const [was, now] = [before.shape, shapeOf(field)]
  const convert = conversionOf(before, field)
  const reason = typeReason(was, now, field.type.name)
  if (!convert) return reason === undefined ? undefined : { reason }
  const isRemapped =
    convert.to === 'enum' && Object.entries(convert.values).some(([from, to]) => from !== to)
  return {
    reason: reason ?? 'values are converted',
    ...(isRemapped && { operation: 'rename' }),
    class: isRemapped || (!isNew && !isOnlyChecked(was, convert)) ? 'rebuild' : 'in-place',
    breaking: !isNew && !(convert.to === 'text' && isOnlyChecked(was, convert)),
    risks: conversionRisks(field, convert, isTotal(was, convert) && !isId),
    rule: { convert, isId },
  }
}

/** The stored text is right as it is, or the row stands in the way. */
function isOnlyChecked({ type }: FieldShape, { to }: Conversion): boolean {
  return (to === 'text' || to === 'enum') && ['String', 'Keyword', 'Text', 'enum'].includes(type)
}

function typeReason(was: FieldShape, now: FieldShape, name: string): string | undefined {
  if (was.type !== now.type) return `type ${was.type} → ${name}`
  const [before, after] = [new Map(was.values), new Map(now.values)]
  const reasons = [...new Set([...before.keys(), ...after.keys()])].flatMap((value) => {
    if (before.get(value) === after.get(value)) return []
    if (before.has(value) && after.has(value))
      return transition(`${value} is stored as`, before.get(value), after.get(value))
    return `value ${value} ${after.has(value) ? 'added' : 'removed'}`
  })
  return reasons.length > 0 ? reasons.join(', ') : undefined
}

function counting({ field, before, isNew }: FieldChange): Aspect | undefined {
  if (!before) return undefined
  const { type, arity } = before.shape
  const [isList, isJson] = [field.arity === 'list', field.type.name === 'Json']
  // Any JSON value may be a list, and a vector is one.
  const isOpen = (type === 'Json' || type === 'Vector') && type !== field.type.name
  if (isList === (arity === 'list') && !isOpen) return undefined
  const reason = isList ? 'becomes a list' : 'becomes one value'
  if (isList) {
    const rewrites = [finding('changed', field.storedPath)]
    // Wrapping any JSON value twice would not be the same as once, so it cannot be done in place.
    return { reason, class: isJson ? 'rebuild' : 'in-place', rewrites, rule: { arity: 'list' } }
  }
  if (isJson || field.type.name === 'Vector') return { reason, breaking: !isNew }
  const risks = [shorteningRisk(field)]
  return {
    reason,
    class: isNew ? 'in-place' : 'rebuild',
    breaking: !isNew,
    risks,
    rule: { arity: 'one' },
  }
}

function presence({ field, before, isNew, isWholeId, now }: FieldChange): Aspect | undefined {
  const [was, after] = [before?.shape, shapeOf(field)]
  const isRequired = field.arity === 'required' && field.type.name !== 'Json'
  const demands = isRequired && (was?.arity !== 'required' || was.type === 'Json')
  const fill = isWholeId && demands ? idFill(field) : fillOf(isNew ? undefined : was, field, now)
  const reason = presenceReason(was, after)
  if (!fill && !demands) return reason === undefined || isNew ? undefined : { reason }
  return {
    reason: reason ?? 'needs a value',
    // What they write has no value, and only a constant stands in for one on read.
    breaking: demands && !isWholeId && !field.embedded && after.default?.kind !== 'constant',
    ...(fill
      ? { rewrites: [finding('changed', field.storedPath)] }
      : { risks: [missingRisk(field)] }),
    rule: { fill, isRequired },
  }
}

function presenceReason(was: FieldShape | undefined, now: FieldShape): string | undefined {
  const show = (shape?: FieldShape) =>
    shape?.default?.kind === 'constant'
      ? shape.default.value
      : shape?.default && `${shape.default.kind}()`
  const changesNeed = was?.arity !== now.arity && was?.arity !== 'list' && now.arity !== 'list'
  const reasons = [
    changesNeed && `becomes ${now.arity}`,
    canonical(was?.default) !== canonical(now.default) &&
      transition('default', show(was), show(now)),
  ].filter((reason) => reason !== false)
  return reasons.length > 0 ? reasons.join('; ') : undefined
}
