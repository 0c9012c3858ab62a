import { expectKeys, expectOneOf, invalid, isPlainObject, optional } from '@es-schema/core'
import { isKeywordType, mappingType, type ResolvedField } from '@es-schema/schema'

export interface Direction {
  readonly sort: 'asc' | 'desc'
  readonly nulls: 'first' | 'last'
}

/** `'asc'`, `'desc'` or `{ sort, nulls }`. */
export function expectDirection(value: unknown, path: string): Direction {
  const expectSort = (sort: unknown, at: string) => expectOneOf(sort, at, ['asc', 'desc'])
  if (!isPlainObject(value)) return { sort: expectSort(value, path), nulls: 'last' }
  const { sort, nulls } = expectKeys(value, path, ['sort', 'nulls'], 'key of an order')
  return {
    sort: expectSort(sort, `${path}.sort`),
    nulls:
      optional(nulls, `${path}.nulls`, (each, at) => expectOneOf(each, at, ['first', 'last'])) ??
      'last',
  }
}

/** A direction that may also have a `mode`, as the filter of a text does. */
export function expectFieldDirection(
  field: ResolvedField,
  value: unknown,
  path: string,
): Direction & { readonly isInsensitive?: boolean } {
  if (!isPlainObject(value)) return expectDirection(value, path)
  const { mode, ...rest } = expectKeys(value, path, ['sort', 'nulls', 'mode'], 'key of an order')
  const direction = expectDirection(rest, path)
  const at = `${path}.mode`
  if (expectOneOf(mode ?? 'default', at, ['default', 'insensitive']) === 'default') return direction
  if (field.traits.kind !== 'text' || !isKeywordType(mappingType(field.exact?.mapping ?? {})))
    throw invalid(at, `Only a String or a Keyword has case and accents, not \`${field.path}\`.`)
  if (field.nestedPath !== undefined)
    throw invalid(
      at,
      `\`${field.path}\` lies in a nested list or object, where the server cannot order this way. Give it a @normalizer.`,
    )
  return { ...direction, isInsensitive: true }
}

/** `{ _min: … }` or `{ _max: … }`, as the key and what it holds. */
export function expectExtreme(
  list: ResolvedField,
  value: unknown,
  path: string,
): ['_min' | '_max', unknown] {
  const { _min, _max } = isPlainObject(value) ? value : { _min: undefined, _max: undefined }
  if ((_min === undefined) === (_max === undefined)) {
    const inner = list.embedded?.fields.find((field) => field.hasMinMax)?.name ?? 'field'
    const example = list.embedded ? `{ ${inner}: 'asc' }` : "'asc'"
    throw invalid(
      path,
      `Rows cannot be ordered by \`${list.path}\` itself: it is a list. Name either its lowest or its highest value, as in \`{ _min: ${example} }\` or \`_max\`.`,
    )
  }
  expectKeys(value, path, ['_min', '_max'], 'key of an order by a list')
  return _min === undefined ? ['_max', _max] : ['_min', _min]
}
