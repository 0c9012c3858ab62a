import { EsClientBase, type EsClientOptions } from '@es-schema/runtime'
import { coreOf } from '@es-schema/runtime/internal'
import type { Schema } from '@es-schema/schema'

/**
 * The sync mode for the client of an import. The index is synced as the application would sync it,
 * except that it is never dropped. A replacing import builds a new index, so it needs no sync.
 */
export function clientOptionsForImport(
  schema: Schema,
  { replace, url }: { readonly replace?: boolean; readonly url?: string },
): EsClientOptions {
  if (replace) return { sync: 'manual' }
  const { sync } = coreOf(new EsClientBase({ format: 1, schema }, { url })).session.settings
  return { sync: sync === 'recreate' ? 'smooth' : undefined }
}
