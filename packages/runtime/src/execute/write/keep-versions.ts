import {
  indexPath,
  parseExact,
  serverError,
  type CallOptions,
  type ServerErrorBody,
} from '@es-schema/core'
import { actionLine } from '../../query/write/action-line.js'
import type { BulkAction } from '../bulk/bulk-action.js'
import type { ModelContext } from '../model-context.js'

type ActionLine = Record<string, { readonly pipeline?: string }>

interface VersionResponse {
  readonly docs: readonly {
    readonly _version?: number | bigint
    readonly error?: ServerErrorBody
  }[]
}

/**
 * The lines of a reload's actions, each with the version that its row has in the old index. Nobody
 * can tell which versions are external, and in a new index a late, older `save` would win.
 */
export async function withOldVersions(
  { connection, index }: ModelContext,
  actions: readonly BulkAction[],
  call: CallOptions,
): Promise<Pick<BulkAction, 'lines'>[]> {
  const request = {
    method: 'POST',
    path: indexPath(index, '_mget'),
    query: { _source: false, filter_path: 'docs.found,docs._version,docs.error' },
    body: { docs: actions.map(({ id, routing }) => ({ _id: id, routing })) },
  } as const
  const { docs } = await connection.request<VersionResponse>(request, call)
  return actions.map((action, position) => {
    const { _version: version = 1, error } = docs[position] ?? {}
    // A row without routing cannot be in an index that requires it, and its write fails anyway.
    if (error && error.type !== 'routing_missing_exception') throw serverError(503, error)
    if (version === 1) return action
    const end = action.lines.indexOf('\n') + 1
    const [options] = Object.values(parseExact(action.lines.slice(0, end)) as ActionLine)
    // `external_gte`, since the input may have an id twice, and a request may be sent again.
    const line = actionLine('index', action, {
      pipeline: options?.pipeline,
      version,
      version_type: 'external_gte',
    })
    return { lines: line + action.lines.slice(end) }
  })
}
