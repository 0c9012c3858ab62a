import { allFields, fieldAt, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { expectFieldAt, FULL_TEXT } from '../aggregate/field-at-path.js'
import { expectPositive } from '../aggregate/interval.js'
import { memoize } from '../codec/index.js'
import { expectObject, invalid } from '../errors/index.js'

/** One analysed field, or sub-field, in which `query` looks. */
export interface TextTarget {
  readonly field: ResolvedField
  readonly path: string
  readonly weight: number
}

export const defaultTargets = memoize((model: ResolvedModel): TextTarget[] =>
  allFields(model).flatMap((field) =>
    field.textPath === undefined ? [] : targetOf(field, field.textPath),
  ),
)

/** `{ title: 3, 'title.typed': 1, body: true }`, where `true` keeps the field's `@boost`. */
export function parseTargets(model: ResolvedModel, given: unknown, path: string): TextTarget[] {
  const targets = Object.entries(expectObject(given, path)).flatMap(([name, weight]) => {
    if (weight === undefined || weight === false) return []
    const target = namedTarget(model, name, `${path}.${name}`)
    return weight === true
      ? target
      : { ...target, weight: expectPositive(weight, `${path}.${name}`) }
  })
  if (targets.length === 0) throw invalid(path, 'Name at least one field, or leave `fields` out.')
  return targets
}

export function weightedPaths(targets: readonly TextTarget[]): string[] {
  return targets.map(({ path, weight }) => (weight === 1 ? path : `${path}^${weight}`))
}

function namedTarget(model: ResolvedModel, name: string, path: string): TextTarget {
  const dot = name.lastIndexOf('.')
  const subfield = name.slice(dot + 1)
  const parent = dot === -1 ? undefined : fieldAt(model, name.slice(0, dot))
  if (parent?.textSubfields.includes(subfield))
    return targetOf(parent, `${parent.storedPath}.${subfield}`)
  const field = expectFieldAt(model, name, path, FULL_TEXT)
  return targetOf(field, field.textPath ?? field.storedPath)
}

function targetOf(field: ResolvedField, path: string): TextTarget {
  return { field, path, weight: field.declared.boost ?? 1 }
}
