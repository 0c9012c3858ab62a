import { ARITY_SUFFIXES, canonicalJson, type ResolvedField } from '@es-schema/schema'
import { kindOf, shapeOf, type FieldShape } from '../state/definition.js'
import { alwaysSucceeds, conversionOf } from './conversion.js'
import { decimalsAsText } from './decimals-as-text.js'
import { describeTransition, finding, type DetectedChange } from './detected-change.js'
import type { EarlierField } from './earlier-field.js'
import { fillOf, idFill } from './fill.js'
import { narrowingOf } from './narrowing.js'
import { conversionRisks, missingRisk, overwritingRisk, shorteningRisk } from './risks.js'
import { changesUnit, type Conversion, type ValueRule } from './value-rule.js'

export interface FieldChange {
  readonly field: ResolvedField
  readonly from: string
  /** What the field was. Undefined when no stored row can hold a value for it. */
  readonly before: EarlierField | undefined
  readonly isNew: boolean
  readonly isId: boolean
  /** The field is the whole `_id`, so a row that lacks it can be filled from there. */
  readonly isWholeId: boolean
  /** The model has a `@@source`. */
  readonly isFed: boolean
  readonly now: number
}

/**
 * One way in which a field differs, such as its name or type, with the rule that converts a row for
 * it.
 */
interface PartialChange extends Omit<DetectedChange, 'path' | 'operation' | 'class'> {
  readonly class?: DetectedChange['class']
  readonly operation?: DetectedChange['operation']
  readonly rule?: Partial<ValueRule>
}

/** What changes about one stored field, leaving aside its mapping and the fields inside it. */
export function diffField(change: FieldChange): {
  changes: DetectedChange[]
  rule: Partial<ValueRule>
} {
  const parts = [diffExistence, diffName, diffType, diffArity, diffPresence].flatMap(
    (part) => part(change) ?? [],
  )
  return {
    changes: parts.map(({ rule, ...part }) => ({
      path: change.field.storedPath,
      operation: 'change',
      class: 'in-place',
      ...part,
    })),
    rule: parts.reduce<Partial<ValueRule>>((all, { rule }) => ({ ...all, ...rule }), {}),
  }
}

function diffExistence({ field, before, isNew, from }: FieldChange): PartialChange | undefined {
  if (!isNew || from !== field.storedName) return undefined
  const reason = `new field, ${field.type.name}${ARITY_SUFFIXES[field.arity]}`
  if (!before || before.node) return { operation: 'add', reason }
  // Values that were stored without being mapped become findable only when written again.
  const rewrites = [finding('held', field.storedPath)]
  return { operation: 'add', reason, rewrites, rule: { from } }
}

function diffName({ field, from }: FieldChange): PartialChange | undefined {
  if (from === field.storedName) return undefined
  return {
    operation: 'rename',
    class: 'rebuild',
    reason: `renamed from \`${from}\``,
    risks: [overwritingRisk(field, from)],
    rule: { from },
  }
}

function diffType({ field, before, isNew, isId }: FieldChange): PartialChange | undefined {
  if (!before) return undefined
  const [was, now] = [before.shape, shapeOf(field)]
  const convert = conversionOf(before, field)
  const reason = typeReason(was, now, field.type.name)
  const fields = field.traits.kind === 'json' ? decimalsAsText(was, field.storedPath) : []
  if (reason !== undefined && fields.length > 0)
    return { reason, class: 'rebuild', rule: { fields } }
  if (!convert) return reason === undefined ? undefined : { reason }
  const isRemapped =
    convert.to === 'enum' && Object.entries(convert.values).some(([from, to]) => from !== to)
  return {
    reason: reason ?? 'values are converted',
    ...(isRemapped && { operation: 'rename' }),
    // A rewrite in place can reach a row twice, or one that was written in the new unit.
    class:
      isRemapped || changesUnit(convert) || (!isNew && !isOnlyChecked(was, convert))
        ? 'rebuild'
        : 'in-place',
    narrows: isNew || isOnlyChecked(was, convert) ? undefined : narrowingOf(before, field),
    risks: conversionRisks(field, convert, alwaysSucceeds(was, convert) && !isId),
    rule: { convert, isId },
  }
}

/** Whether the conversion only validates: a stored string is either right as it is, or invalid. */
function isOnlyChecked(shape: FieldShape, { to }: Conversion): boolean {
  return [to, kindOf(shape)].every((kind) => kind === 'text' || kind === 'enum')
}

function typeReason(was: FieldShape, now: FieldShape, name: string): string | undefined {
  if (was.type !== now.type) return `type ${was.type} → ${name}`
  if (was.scale !== now.scale) return describeTransition('scale', was.scale, now.scale)
  const [before, after] = [new Map(was.values), new Map(now.values)]
  const reasons = [...new Set([...before.keys(), ...after.keys()])].flatMap((value) => {
    if (before.get(value) === after.get(value)) return []
    if (before.has(value) && after.has(value))
      return describeTransition(`${value} is stored as`, before.get(value), after.get(value))
    return `value ${value} ${after.has(value) ? 'added' : 'removed'}`
  })
  return reasons.length > 0 ? reasons.join(', ') : undefined
}

function diffArity({ field, before, isNew }: FieldChange): PartialChange | undefined {
  if (!before) return undefined
  const [kind, { arity }] = [kindOf(before.shape), before.shape]
  const [isList, isJson] = [field.arity === 'list', field.traits.kind === 'json']
  // Any JSON value may be a list, and a vector is one.
  const isOpen = (kind === 'json' || kind === 'vector') && kind !== field.traits.kind
  if (isList === (arity === 'list') && !isOpen) return undefined
  const reason = isList ? 'becomes a list' : 'becomes one value'
  if (isList) {
    const rewrites = [finding('changed', field.storedPath)]
    // A Json value may be a list already, so wrapping it is not idempotent. A rewrite in place can
    // reach a row twice, so this takes a rebuild.
    return { reason, class: isJson ? 'rebuild' : 'in-place', rewrites, rule: { arity: 'list' } }
  }
  if (isJson || field.traits.kind === 'vector') return { reason }
  const risks = [shorteningRisk(field)]
  return {
    reason,
    class: isNew ? 'in-place' : 'rebuild',
    narrows: isNew ? undefined : 'range',
    risks,
    rule: { arity: 'one' },
  }
}

function diffPresence({
  field,
  before,
  isNew,
  isWholeId,
  isFed,
  now,
}: FieldChange): PartialChange | undefined {
  const [was, after] = [before?.shape, shapeOf(field)]
  const isRequired = field.arity === 'required' && field.traits.kind !== 'json'
  const becomesRequired = isRequired && (was?.arity !== 'required' || kindOf(was) === 'json')
  const fill =
    isWholeId && becomesRequired ? idFill(field) : fillOf(isNew ? undefined : was, field, now)
  const reason = presenceReason(was, after)
  if (!fill && !becomesRequired) return reason === undefined || isNew ? undefined : { reason }
  return {
    reason: reason ?? 'needs a value',
    ...(fill
      ? { rewrites: [finding('changed', field.storedPath)] }
      : { risks: [missingRisk(field, isFed)] }),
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
    canonicalJson(was?.default) !== canonicalJson(now.default) &&
      describeTransition('default', show(was), show(now)),
  ].filter((reason) => reason !== false)
  return reasons.length > 0 ? reasons.join('; ') : undefined
}
