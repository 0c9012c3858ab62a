import { once } from 'node:events'
import type { Writable } from 'node:stream'
import type { Row } from '@es-schema/core'
import { isEsError, type EsClientBase } from '@es-schema/runtime'
import type { FieldSet, ResolvedModel } from '@es-schema/schema'
import { modelCalls } from '../model-calls.js'
import { csvFormat, ndjsonFormat } from './row-format.js'

const ROWS_PER_WRITE = 200
const FORMATS = { ndjson: ndjsonFormat, csv: csvFormat }

export type ExportFormat = keyof typeof FORMATS

export interface ExportOptions {
  /** Takes the text. It is left open. */
  readonly output: Writable
  readonly format: ExportFormat
  /** A filter as in `findMany`. */
  readonly where?: unknown
  /** Starts with a byte-order mark, which Excel needs to read CSV as UTF-8. */
  readonly bom?: boolean | undefined
  readonly signal: AbortSignal
  /** In rows. */
  readonly onProgress?: (progress: { done: number; total: number }) => void
  /** Called before the export throws, if the output has begun by then. */
  readonly onIncomplete?: (state: { written: number }) => void
}

/** Writes the rows of a model in a form that an import reads back unchanged. */
export async function exportRows(
  es: EsClientBase,
  model: ResolvedModel,
  { output, where = {}, signal, ...options }: ExportOptions,
): Promise<{ exported: number }> {
  const format = FORMATS[options.format](model)
  const calls = modelCalls(es, model)
  // Counting also finds a bad filter or a missing index before anything is written.
  const total = await calls.count({ where, signal }).catch((error: unknown) => {
    // The user did not make this call, so its name in the message would only mislead.
    if (isEsError(error)) error.message = error.message.replace(`${model.name}.count: `, '')
    throw error
  })

  const batch: Row[] = []
  let written = 0
  async function write(text: string): Promise<void> {
    if (!output.write(text)) await once(output, 'drain', { signal })
  }
  async function flush(): Promise<void> {
    await write(format.lines(batch))
    written += batch.splice(0).length
    options.onProgress?.({ done: written, total })
  }

  await write((options.bom ? '\ufeff' : '') + format.header)
  const rows = calls.stream({ where, select: selectWritable(model), signal })
  try {
    for await (const row of rows) if (batch.push(row) === ROWS_PER_WRITE) await flush()
    await flush()
    return { exported: written }
  } catch (error) {
    options.onIncomplete?.({ written })
    throw error
  }
}

/** A `select` of all that an import can write back: with vectors, and without computed fields. */
function selectWritable(set: FieldSet): object {
  return Object.fromEntries(
    set.fields
      .filter((field) => field.writable)
      .map(({ name, embedded }) => [name, embedded ? { select: selectWritable(embedded) } : true]),
  )
}
