import {
  allFields,
  fieldSetOf,
  ownField,
  QUERY_KEY,
  type FieldSet,
  type ModelDrift,
  type ResolvedField,
  type ResolvedModel,
  type UndeclaredField,
} from '@es-schema/schema'
import { desiredIndexOf, type Definition } from '../state/definition.js'
import { fitField, unusable } from './fit-field.js'
import { withFittingScripts } from './fit-scripts.js'
import { fitValues } from './fit-values.js'
import { assumedField, heldField, undeclaredFields } from './held-field.js'
import { heldInside, heldRoot, type HeldIndex, type HeldObject } from './held-object.js'
import { Indexing } from './indexing.js'
import { matchHeld, type HeldMatch } from './match-held.js'

/** Where a client stands in an index's history. */
export interface ClientStanding {
  /**
   * `'old'`: the index had its very definition, and has a later one. `'overtaken'`: the index has
   * changed since the client came to it. `'unknown'`: it may as well be ahead of the index.
   */
  readonly age: 'old' | 'overtaken' | 'unknown'
  /** It came to an index that already had fields which it leaves out: see `isLeftOut`. */
  readonly leavesOut?: boolean
}

interface FitContext extends ClientStanding, Pick<HeldIndex, 'moves'> {
  readonly indexing: readonly [Indexing, Indexing] | undefined
}

/**
 * The model as it can be used on an index with another definition: each field has the index's
 * stored name and form, and a `drift` that says what no longer works. It is the same object if
 * nothing differs. Pure: clients' checks, their warnings and the plan's notes all come from this.
 */
export function fitModel(
  model: ResolvedModel,
  held: HeldIndex,
  standing: ClientStanding,
): ResolvedModel {
  const { definition } = desiredIndexOf(model)
  const set = fitFields(model, definition, held, standing)
  return withFitted(model, set, keyDrift(set, definition, held.definition))
}

/** As `fitModel`, for any fields with the definition that they are from. */
export function fitFields(
  fields: FieldSet,
  definition: Definition,
  held: HeldIndex,
  standing: ClientStanding,
): FieldSet {
  const indexing =
    held.definition &&
    ([new Indexing(definition, held.moves), new Indexing(held.definition)] as const)
  return fitSet(fields, heldRoot(held), { ...standing, indexing, moves: held.moves })
}

export function withFitted(
  model: ResolvedModel,
  set: FieldSet,
  key: ModelDrift['key'],
): ResolvedModel {
  if (set === model && !key) return model
  const fitted = (field: ResolvedField) => set.fieldsByName.get(field.name) ?? field
  return {
    ...model,
    ...set,
    idFields: model.idFields.map(fitted),
    ...(model.routingField && { routingField: fitted(model.routingField) }),
    keyFields: model.keyFields.map(fitted),
    drift: { own: model, key },
  }
}

/** The same object if nothing differs. */
export function fittedSet(
  set: FieldSet,
  fields: readonly ResolvedField[],
  undeclared: readonly UndeclaredField[],
): FieldSet {
  const isSame = fields.every((field, position) => field === set.fields[position])
  return isSame && undeclared.length === 0
    ? set
    : { ...fieldSetOf(set.name, fields), undeclared, ...(set.omitted && { omitted: set.omitted }) }
}

/** Why the index finds a row elsewhere than a client of the definition `own` looks for it. */
export function keyDrift(
  set: FieldSet,
  own: Definition,
  held: Definition | undefined,
): ModelDrift['key'] {
  if (!held) return undefined
  const fieldOf = (stored: string | undefined) =>
    set.fields.find((field) => ownField(field).storedName === stored)
  const isAt = (stored: string | undefined, heldName: string | undefined) => {
    const field = fieldOf(stored)
    if (!field) return heldName === undefined
    if (field.origin === 'id')
      return !set.fields.some((other) => other !== field && other.storedName === heldName)
    return field.storedName === heldName && field.drift?.reads !== 'none'
  }
  const pathOf = (stored: string | undefined) => fieldOf(stored)?.path ?? stored ?? ''
  const respelled = [...own.id, own.routing]
    .map(fieldOf)
    .find((field) => field && isRespelled(field))
  if (respelled)
    return { path: respelled.path, reason: 'has other stored values in the keys of the index' }
  if (own.id.length !== held.id.length || own.id.some((name, at) => !isAt(name, held.id[at])))
    return { path: pathOf(own.id[0]), reason: 'is not the id of the index' }
  if (isAt(own.routing, held.routing)) return undefined
  return held.routing === undefined
    ? { path: pathOf(own.routing), reason: 'does not route the rows of the index' }
    : {
        path: held.routing,
        reason: "routes the rows of the index, but not in this client's schema",
      }
}

/** A key holds an enum's stored name. */
function isRespelled({ drift }: ResolvedField): boolean {
  return !!drift?.stored?.enum && fitValues(drift.own, drift.stored).compares === 'equality'
}

/** `reserved` are mapped names that are no fields. */
function fitSet(
  set: FieldSet,
  held: HeldObject,
  context: FitContext,
  reserved: readonly string[] = [],
): FieldSet {
  const matches = matchHeld(set.fields, held, context.age === 'old', context.moves)
  const fields = withFittingScripts(
    set.fields.map((field) => fitMatch(field, matches.get(field) ?? 'absent', held, context)),
  )
  const used = fields.flatMap(({ storedName, drift }) => (drift && !drift.stored ? [] : storedName))
  const isLeftOut = context.leavesOut === true
  const undeclared = undeclaredFields(held, [...used, ...reserved]).map((field) => ({
    ...field,
    isLeftOut,
  }))
  return fittedSet(set, fields, undeclared)
}

function fitMatch(
  own: ResolvedField,
  match: HeldMatch,
  parent: HeldObject,
  context: FitContext,
): ResolvedField {
  if (match === 'unclear') return unusable(own, 'has traded names with another field in the index')
  if (match === 'absent') return fitAbsent(own, parent, context)
  const { from, shape } = match
  const held = shape ? heldField(shape, parent) : assumedField(own, from, parent)
  const inside = shape ?? { name: own.name, stored: from }
  const isNew = shape && parent.settled?.shapes?.every(({ stored }) => stored !== from)
  const isDerived = held.origin === 'none' || (shape?.default?.kind ?? 'constant') !== 'constant'
  return fitField({
    own,
    held,
    embedded: own.embedded && fitSet(own.embedded, heldInside(parent, inside), context),
    target: own.target && fitSet(own.target, heldInside(parent, inside), context, [QUERY_KEY]),
    indexing: shape && context.indexing,
    isFilling: isNew === true && isDerived,
  })
}

/** A field that the index has lost is unusable. One that it has yet to get is empty in every row. */
function fitAbsent(own: ResolvedField, parent: HeldObject, { age }: FitContext): ResolvedField {
  if (own.origin === 'id') return own
  if (parent.shapes && age !== 'unknown') return unusable(own, 'has been removed from the index')
  const storedPath = parent.storedPrefix + own.storedName
  if (storedPath !== own.storedPath) return unusable(own, 'is not in the index')
  if (!parent.shapes)
    return allFields(fieldSetOf('', [own])).some((one) => one.languagePaths) ? unmapped(own) : own
  const mayHoldValues = parent.dynamic === 'false' || own.origin === 'script'
  return {
    ...unmapped(own),
    drift: {
      ...{ own, stored: own, reason: 'is not in the index', writeFilters: 'none' },
      reads: own.arity === 'required' ? 'some' : 'all',
      writes: parent.dynamic === 'strict' ? 'none' : 'all',
      queries: mayHoldValues || own.embedded ? 'none' : 'all',
    },
  }
}

function unmapped({ languagePaths, embedded, ...field }: ResolvedField): ResolvedField {
  const inner = embedded && fieldSetOf(embedded.name, embedded.fields.map(unmapped))
  return { ...field, ...(inner && { embedded: inner }), isUnmapped: true }
}
