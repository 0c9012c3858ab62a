import { parseSelection, SELECTION_KEYS, type Arguments, type Selection } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import { compileGet, type CompiledGet } from '../request/get-request.js'
import type { CompiledSearch } from '../request/search-request.js'
import { withScopeKey } from '../scope/scope-values.js'
import { keyQuery } from '../where/key-query.js'
import { parseUniqueWhere, sourceWithConditions, type UniqueWhere } from '../where/unique-where.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from './read-options.js'
import { selectionBody } from './row-search.js'

export const FIND_UNIQUE_KEYS = [...READ_KEYS, ...SELECTION_KEYS, 'where'] as const

export interface FindUniqueOperation {
  readonly kind: 'findUnique'
  readonly where: UniqueWhere
  readonly selection: Selection
  readonly options: ReadCallOptions
}

export function parseFindUnique(
  { model, scope }: QueryContext,
  args: Arguments<typeof FIND_UNIQUE_KEYS>,
): FindUniqueOperation {
  return {
    kind: 'findUnique',
    where: parseUniqueWhere(model, withScopeKey(scope, args.where, 'where'), 'where'),
    selection: parseSelection(model, args),
    options: parseReadOptions(args),
  }
}

/** A real-time get wherever one can do. It computes no runtime fields, and reaches one index only. */
export function compileFindUnique(
  context: QueryContext,
  operation: FindUniqueOperation,
): CompiledGet | CompiledSearch {
  const { where, selection, options } = operation
  if (selection.computed.length > 0 || !context.isSingleIndex || context.facts.isDataStream)
    return compileKeySearch(operation)
  const key = { id: where.id, routing: where.routing ?? options.routing, scope: where.scope }
  return compileGet(key, sourceWithConditions(selection.source, where), options)
}

/** It asks for two hits, so that an id which several indexes have is noticed. */
export function compileKeySearch({
  where,
  selection,
  options,
}: FindUniqueOperation): CompiledSearch {
  const fields = selectionBody({
    ...selection,
    source: sourceWithConditions(selection.source, where),
  })
  const body = { query: keyQuery(where), size: 2, track_total_hits: false, ...fields }
  return { kind: 'search', body, options }
}
