import { parseExact } from '@es-schema/core'
import { formatCount, isRecord } from '@es-schema/schema'
import { exportRows, type ExportFormat } from '@es-schema/transfer'
import { CommandError } from '../../program/command-error.js'
import type { ServerOptions } from '../../program/define-command.js'
import { findModel } from '../../program/find-model.js'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema } from '../../program/load-schema.js'
import { withClient } from '../../program/with-client.js'
import { printNote, printWarning } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'

export interface ExportCommandOptions extends ServerOptions {
  readonly where?: string
  readonly format: ExportFormat
  readonly bom?: boolean
}

export async function runExport(modelName: string, options: ExportCommandOptions): Promise<void> {
  const where = parseWhere(options.where ?? '{}')
  const { schema } = await loadSchema(options)
  const model = findModel(schema, modelName)
  const signal = interruptSignal()
  await withClient(schema, options, async (es) => {
    const bar = new ProgressBar()
    const { exported } = await exportRows(es, model, {
      output: process.stdout,
      format: options.format,
      bom: options.bom,
      where,
      signal,
      onProgress({ done, total }) {
        // Rows that go to the terminal would run into the bar.
        if (!process.stdout.isTTY) bar.update('Exporting', done, total)
      },
      onIncomplete({ written }) {
        printWarning(`The export is incomplete: it stopped after ${formatCount(written, 'row')}.`)
      },
    }).finally(() => bar.stop())
    printNote(`Exported ${formatCount(exported, 'row')} of ${model.name}.`)
  })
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
