import { dateSyntaxes } from '@es-schema/core'
import {
  DEFAULT_DATE_FORMAT,
  traitsByName,
  type FieldSet,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { ENUM_VALUE, RENAMED_FROM, STORED_NAME, type Declaration } from '../state/declarations.js'
import { holdsObjects, shapeOf } from '../state/definition.js'
import { conversionTo } from './conversion.js'
import { splitOf } from './diff-fields.js'
import { fillOf, idFill } from './fill.js'
import { nestDottedRule, type Conversion, type ValueRule } from './value-rule.js'

interface RepairContext {
  readonly model: ResolvedModel
  /** What the index's definitions have said, oldest first: earlier names, formats and enum values. */
  readonly earlier: readonly Declaration[]
  readonly now: number
}

const ACCEPTS_NOTHING: Conversion = { to: 'enum', values: {} }

/** The rules that bring any row to the form in which the client would have written it. */
export function repairRules(set: FieldSet, context: RepairContext): ValueRule[] {
  const inUse = new Set(set.fields.map(({ storedName }) => storedName))
  return set.fields
    .filter(({ origin }) => origin === 'source')
    .flatMap((field) => {
      const formerNames = [
        field.declared.renamedFrom ?? [],
        ...earlierValues(context, field.path, STORED_NAME),
        ...earlierValues(context, field.path, RENAMED_FROM),
      ].flat()
      const moves = [...new Set(formerNames)]
        .filter((name) => !inUse.has(name))
        .map((from) => moveRule(field, from, context))
      return [...moves, nestDottedRule(valueRule(field, context))]
    })
}

function valueRule(field: ResolvedField, context: RepairContext): ValueRule {
  const { model, now } = context
  const { kind } = field.traits
  const isId = model.idFields.includes(field)
  const shape = shapeOf(field)
  // Any JSON value may be a list, and a vector is one.
  const hasArity = kind !== 'json' && kind !== 'vector'
  return {
    path: field.storedPath,
    from: field.storedName,
    to: field.storedName,
    isObject: holdsObjects(shape),
    split: splitOf(shape, field),
    arity: hasArity ? (field.arity === 'list' ? 'list' : 'one') : undefined,
    convert: mayBeMisspelt(field) ? conversionFor(field, context) : undefined,
    isId,
    fields: field.embedded && repairRules(field.embedded, context),
    // The client reads the parts of a compound id from `_id`, and a new routing value would not
    // be that of the row.
    fill:
      isId || field === model.routingField
        ? isId && model.idFields.length === 1
          ? idFill(field)
          : undefined
        : fillOf(undefined, field, now),
    isRequired:
      field.arity === 'required' && kind !== 'json' && !(isId && model.idFields.length > 1),
  }
}

/** A value under an earlier name was never checked by the server, and is in the earlier form. */
function moveRule(field: ResolvedField, from: string, context: RepairContext): ValueRule {
  const { fill, isRequired, fields, ...rule } = valueRule(field, context)
  const convert = conversionFor(field, context)
  const formerPath = field.path.slice(0, -field.name.length) + from
  const paths = [field.path, formerPath]
  const wasDate = paths.some((path) => earlierValues(context, path, 'type').includes('date'))
  const format = paths.flatMap((path) => earlierValues(context, path, 'format')).at(-1)
  const dates = (format !== undefined || wasDate) && dateSyntaxes(format ?? DEFAULT_DATE_FORMAT)
  // Nothing says whether such a number is in minor units, so it is reported and not moved.
  const types = paths.flatMap((path) => earlierValues(context, path, '@type'))
  const wasDecimal = types.some(
    (type) => traitsByName(type.replace('[]', ''))?.number === 'decimal',
  )
  if (wasDecimal || field.traits.number === 'decimal')
    return { ...rule, from, onlyMoves: true, convert: ACCEPTS_NOTHING }
  return {
    ...rule,
    from,
    onlyMoves: true,
    convert: convert && { ...convert, ...(dates && { dates }) },
  }
}

/** Whether the server takes values for the field that are not of its type. Others it has checked. */
function mayBeMisspelt({ traits, mapping, exact }: ResolvedField): boolean {
  if (traits.kind === 'date' || traits.kind === 'ip')
    return mapping.ignore_malformed === true || !exact
  return ['text', 'enum', 'number', 'boolean', 'object'].includes(traits.kind)
}

function conversionFor(field: ResolvedField, context: RepairContext): Conversion | undefined {
  const convert = conversionTo(field, false)
  // The values of a Decimal are minor units already.
  if (convert?.to === 'decimal') return { ...convert, earlierScale: convert.scale }
  if (convert?.to !== 'enum') return convert
  const former = (field.enum?.values ?? []).flatMap(({ name, storedName }) =>
    earlierValues(context, field.path, ENUM_VALUE + name).map((was) => [was, storedName] as const),
  )
  return { ...convert, values: { ...Object.fromEntries(former), ...convert.values } }
}

function earlierValues({ earlier }: RepairContext, path: string, key: string): string[] {
  return earlier.filter((one) => one[0] === path && one[1] === key).map(([, , value]) => value)
}
