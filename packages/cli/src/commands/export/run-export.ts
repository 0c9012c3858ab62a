import { once } from 'node:events'
import { parseExact, type Row } from '@es-schema/core'
import { isEsError } from '@es-schema/runtime'
import { isRecord, type FieldSet } from '@es-schema/schema'
import { CommandError } from '../../program/command-error.js'
import type { ServerOptions } from '../../program/define-command.js'
import { findModel } from '../../program/find-model.js'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema } from '../../program/load-schema.js'
import { withClient } from '../../program/with-client.js'
import { formatCount } from '../../terminal/format-amount.js'
import { printNote, printWarning } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'
import { modelCalls } from '../transfer/model-calls.js'
import { csvFormat, ndjsonFormat, type RowFormat } from './row-format.js'

const ROWS_PER_WRITE = 200

export interface ExportOptions extends ServerOptions {
  readonly where?: string
  readonly format: 'ndjson' | 'csv'
  readonly bom?: boolean
}

export async function runExport(modelName: string, options: ExportOptions): Promise<void> {
  const where = parseWhere(options.where ?? '{}')
  const { schema } = await loadSchema(options)
  const model = findModel(schema, modelName)
  const format = options.format === 'csv' ? csvFormat(model) : ndjsonFormat(model)
  const signal = interruptSignal()
  await withClient(schema, options, async (es) => {
    const calls = modelCalls(es, model)
    // Also finds a bad filter or a missing index before anything is written.
    const total = await calls.count({ where, signal }).catch((error: unknown) => {
      // The user did not make this call, so its name would only mislead.
      if (isEsError(error)) error.message = error.message.replace(`${model.name}.count: `, '')
      throw error
    })
    await write((options.bom ? '\ufeff' : '') + format.header, signal)
    const rows = calls.stream({ where, select: writableFields(model), signal })
    const count = await writeRows(rows, format, total, signal)
    printNote(`Exported ${formatCount(count, 'row')} of ${model.name}.`)
  })
}

async function writeRows(
  rows: AsyncIterable<Row>,
  format: RowFormat,
  total: number,
  signal: AbortSignal,
): Promise<number> {
  const bar = new ProgressBar()
  const batch: Row[] = []
  let count = 0
  async function flush(): Promise<void> {
    await write(format.lines(batch), signal)
    count += batch.splice(0).length
    // Rows that go to the terminal would run into the bar.
    if (!process.stdout.isTTY) bar.update('Exporting', count, total)
  }
  try {
    for await (const row of rows) if (batch.push(row) === ROWS_PER_WRITE) await flush()
    await flush()
    return count
  } catch (error) {
    printWarning(`The export is incomplete: it stopped after ${formatCount(count, 'row')}.`)
    throw error
  } finally {
    bar.stop()
  }
}

async function write(text: string, signal: AbortSignal): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain', { signal })
}

/** All that an import can write back: with vectors, and without computed fields. */
function writableFields(set: FieldSet): object {
  return Object.fromEntries(
    set.fields
      .filter((field) => field.writable)
      .map(({ name, embedded }) => [name, embedded ? { select: writableFields(embedded) } : true]),
  )
}

function parseWhere(text: string): unknown {
  const example = `Write a filter as in findMany, such as --where '{"views":{"gte":10}}'.`
  let where: unknown
  try {
    where = parseExact(text)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    throw new CommandError(`--where is not valid JSON: ${error.message}.`, example)
  }
  if (!isRecord(where)) throw new CommandError('--where must be a JSON object.', example)
  return where
}
