import type { FieldSet, ResolvedField, ResolvedModel } from '@es-schema/schema'
import { layoutOf, unusable } from './fit-field.js'
import { fittedSet, withFitted } from './fit-model.js'
import { least, storedFormOf } from './fit-values.js'

const REASON = 'is not defined alike in all of these indexes'

/**
 * The model as it can be used on several indexes at once, given its fit to each. One request has
 * one form of each field, so a field is usable only as far as the indexes agree on it.
 */
export function commonFit(model: ResolvedModel, fits: readonly ResolvedModel[]): ResolvedModel {
  const [first = model, ...others] = new Set(fits)
  if (others.length === 0) return first
  return withFitted(model, commonSet(model, fits), fits.find((fit) => fit.drift?.key)?.drift?.key)
}

function commonSet(own: FieldSet, fits: readonly FieldSet[]): FieldSet {
  const fields = own.fields.map((field) =>
    commonField(
      field,
      fits.map(({ fieldsByName }) => fieldsByName.get(field.name) ?? field),
    ),
  )
  // A write must keep and fill the fields that any of the indexes has.
  const undeclared = fits.flatMap((fit) => fit.undeclared ?? [])
  return fittedSet(own, fields, [...new Map(undeclared.map((one) => [one.path, one])).values()])
}

function commonField(own: ResolvedField, versions: readonly ResolvedField[]): ResolvedField {
  const broken = versions.find(({ drift }) => drift?.reads === 'none')
  const changed = versions.filter(({ drift }) => drift)
  // The fewest capabilities are those that all have, where all are laid out alike.
  const [base] = changed.toSorted((a, b) => a.operators.length - b.operators.length)
  if (broken || !base?.drift) return broken ?? own
  const agree = (of: (field: ResolvedField) => string) => new Set(versions.map(of)).size === 1
  if (!agree(({ storedPath }) => storedPath) || !agree(spellingOf)) return unusable(own, REASON)

  const drifts = changed.flatMap(({ drift }) => drift ?? [])
  const isAlike = agree(
    isWholeNumber(base) ? spellingOf : (one) => layoutOf(one.drift?.stored ?? one),
  )
  const queries = isAlike ? least(...drifts.map((drift) => drift.queries)) : 'none'
  const inner = own.embedded && versions.flatMap(({ embedded }) => embedded ?? [])
  const { languagePaths, ...plain } = base
  return {
    ...(agree((one) => one.languagePaths?.words ?? '') ? base : plain),
    ...(own.embedded && inner && { embedded: commonSet(own.embedded, inner) }),
    drift: {
      ...base.drift,
      ...(!isAlike && { reason: REASON }),
      reads: least(...drifts.map((drift) => drift.reads)),
      queries: queries === 'some' && changed.length > 1 ? 'none' : queries,
    },
  }
}

/** Equal for fields whose values one codec reads: any text, and whole numbers of any width. */
function spellingOf(field: ResolvedField): string {
  const stored = field.drift?.stored ?? field
  if (isWholeNumber(stored)) return 'whole'
  // An enum that has only gained or lost values spells the others as before.
  const isSameEnum =
    stored.enum && field.enum && (!field.drift || field.sortable || field.groupable)
  return isSameEnum ? 'enum' : storedFormOf(stored)
}

function isWholeNumber({ traits }: ResolvedField): boolean {
  return traits.number === 'whole'
}
