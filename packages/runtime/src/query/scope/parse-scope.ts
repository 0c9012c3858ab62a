import { encodeField, expectObject, invalid, isPlainObject } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'
import { compileCondition } from '../where/compile-condition.js'
import { and, clause, scores, type Filter } from '../where/condition.js'
import { isSelfContained, parseWhere } from '../where/parse-where.js'
import type { Scope, Where } from './scope.js'

/** `outer` is the scope of the client that `$scope` was called on. Undefined means all rows. */
export function parseScope(
  context: QueryContext,
  input: unknown,
  path: string,
  outer: Scope | undefined,
): Scope | undefined {
  if (input === undefined)
    throw invalid(path, 'It is undefined, which would leave the model without a scope.')
  const { model } = context
  const filter = parseWhere(context, input, { path, strict: 'scope' })
  const where = expectObject(input, path)
  if (Object.keys(where).length === 0) return outer
  const derived = filter.fields.find(
    (field) => field.origin !== 'id' && !isSelfContained(model, field),
  )
  if (filter.hasRaw || derived) {
    const what = derived ? `\`${derived.path}\`, whose values come from other fields` : '`raw()`'
    throw invalid(path, `A scope cannot use ${what}, since no write could be checked against it.`)
  }
  const values = { ...fixedValues(model, where, path), ...outer?.values }
  const wheres = [...(outer?.wheres ?? []), where]
  return scopeOf(model, wheres, outer ? bothFilters(outer.filter, filter) : filter, values)
}

/** The scope for a model that is fitted to its index. It throws if that has lost one of its fields. */
export function fitScope(context: QueryContext, scope: Scope): Scope {
  if (context.model === scope.model) return scope
  const filter = parseWhere(context, { AND: scope.wheres }, { path: '$scope', strict: 'scope' })
  return scopeOf(context.model, scope.wheres, filter, scope.values)
}

export function bothFilters(first: Filter, second: Filter): Filter {
  return {
    ...first,
    condition: and([first.condition, second.condition]),
    fields: [...first.fields, ...second.fields],
  }
}

function scopeOf(
  model: ResolvedModel,
  wheres: readonly Where[],
  filter: Filter,
  values: Where,
): Scope {
  const compiled = compileCondition(filter.condition, { path: '$scope', ignoreUnmapped: true })
  const query = { bool: { filter: compiled } }
  return {
    model,
    wheres,
    filter: scores(filter.condition) ? { ...filter, condition: clause(query) } : filter,
    query,
    fields: model.fields.filter((field) => filter.fields.includes(field)),
    values,
  }
}

function fixedValues(model: ResolvedModel, where: Where, path: string): Where {
  const values: Record<string, unknown> = {}
  for (const [name, filter] of Object.entries(where)) {
    const field = model.fieldsByName.get(name)
    const value = isPlainObject(filter) ? onlyEquals(filter) : filter
    if (!field || value === undefined || (field.embedded && value !== null)) continue
    // A filter takes values that the field cannot store, such as a time where it has only a day.
    encodeField(field, value, `${path}.${name}`)
    values[name] = value
  }
  return values
}

function onlyEquals(filter: Where): unknown {
  return Object.keys(filter).length === 1 ? filter.equals : undefined
}
