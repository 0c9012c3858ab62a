import { DEFAULT_URL } from '@es-schema/core'
import { EsClientBase, isEsError, type EsClientOptions } from '@es-schema/runtime'
import type { Schema } from '@es-schema/schema'
import { printWarning } from '../terminal/print.js'
import { CommandError } from './command-error.js'
import type { ServerOptions } from './define-command.js'

const DEFAULT_URLS = [DEFAULT_URL, DEFAULT_URL.replace('localhost', '127.0.0.1')]

/**
 * Creates a client for the schema, calls `use`, and disconnects. Unless `clientOptions` says
 * otherwise, connecting syncs nothing.
 */
export async function withClient<Result>(
  schema: Schema,
  { url }: Pick<ServerOptions, 'url'>,
  use: (es: EsClientBase) => Promise<Result>,
  clientOptions?: EsClientOptions,
): Promise<Result> {
  const es = new EsClientBase({ format: 1, schema }, { url, sync: 'manual', ...clientOptions })
  es.$on('warning', ({ message }) => printWarning(message))
  let result: Result
  try {
    result = await use(es)
  } catch (error) {
    // A second failure here would hide the first.
    await es.$disconnect().catch(() => {})
    throw withNextStep(error)
  }
  await es.$disconnect()
  return result
}

function withNextStep(error: unknown): unknown {
  if (!isEsError(error, 'CONNECTION') || error.meta.sent) return error
  if (!DEFAULT_URLS.includes(error.meta.url)) return error
  return new CommandError(
    `No Elasticsearch answers at ${error.meta.url}.`,
    'Start one with "es-schema dev", or name yours with --url or ELASTICSEARCH_URL.',
    { code: error.code },
  )
}
