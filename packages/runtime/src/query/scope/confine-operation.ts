import type { Operation } from '../operation.js'
import { expectSameOwner } from './confine-write.js'
import { bothFilters } from './parse-scope.js'
import { cannotKeepScope, type Scope } from './scope.js'

/**
 * The operation, held to a scope that is fitted to its model. A kind of operation that is missing
 * here does not compile, so no new method can pass a scope by.
 */
export function confineOperation(scope: Scope, operation: Operation): Operation {
  switch (operation.kind) {
    case 'findUnique':
      return { ...operation, where: { ...operation.where, scope } }
    case 'findMany':
    case 'percolate': {
      const cursor = operation.cursor && { ...operation.cursor, scope }
      return { ...operation, cursor, rows: narrowed(scope, operation.rows) }
    }
    case 'paginate':
    case 'search':
      return { ...operation, rows: narrowed(scope, operation.rows) }
    case 'count':
    case 'stream':
    case 'aggregate':
    case 'groupBy':
      return narrowed(scope, operation)
    case 'changeMany':
      expectSameOwner(scope, operation.updates ?? [], 'data')
      return narrowed(scope, operation)
    case 'suggest':
      throw cannotKeepScope(
        '`suggest`',
        "the server's suggesters take no filter, and would give words from rows outside it. Use `search`, which has the mode 'prefix' and corrects typos.",
      )
    case 'reload':
      throw cannotKeepScope(
        '`reload`',
        'it replaces the rows outside it too. Use `deleteMany` and `saveMany`.',
      )
    // Each of their writes is confined as it is parsed, since rows can arrive later than the call.
    case 'rowWrite':
    case 'load':
    case 'writer':
    case 'writerEntry':
      return operation
    // It neither shows nor changes a row.
    case 'refresh':
      return operation
  }
}

function narrowed<Rows extends { readonly where: Scope['filter'] }>(
  scope: Scope,
  rows: Rows,
): Rows {
  return { ...rows, where: bothFilters(rows.where, scope.filter) }
}
