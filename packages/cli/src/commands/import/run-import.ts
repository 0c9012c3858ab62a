import type { EsClientBase } from '@es-schema/runtime'
import { formatBytes, targetsOf, type Model, type Schema } from '@es-schema/schema'
import { clientOptionsForImport, FileImport, type ImportResult } from '@es-schema/transfer'
import { findModel } from '../../program/find-model.js'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema } from '../../program/load-schema.js'
import { withClient } from '../../program/with-client.js'
import { collectWarnings } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'
import { ImportReport, type ImportCommandOptions } from './import-report.js'
import { limitGarbage } from './limit-garbage.js'

export async function runImport(
  modelName: string,
  path: string,
  options: ImportCommandOptions,
): Promise<void> {
  const { schema } = await loadSchema(options)
  const model = findModel(schema, modelName)
  const { warnings, onWarning } = collectWarnings()

  limitGarbage()
  const bar = new ProgressBar(formatBytes)
  const file = await FileImport.check(model, path === '-' ? process.stdin : path, options, {
    signal: interruptSignal(),
    onWarning,
    onProgress: ({ done, total }) => bar.update('Checking', done, total),
  }).finally(() => bar.stop())
  try {
    const report = new ImportReport(model.name, file, options)
    const result = await withClient(
      withOnly(schema, model.declared),
      options,
      (es) => load(es, file, report),
      clientOptionsForImport(schema, options),
    )
    if (result.rejected > 0) process.exitCode = 1
    report.printResult(result, warnings)
  } finally {
    await file.close()
  }
}

/** An import syncs only its own index. The models that its queries are for count as someone else's. */
function withOnly(schema: Schema, model: Model): Schema {
  const targets = targetsOf(schema, model).filter(({ name }) => name !== model.name)
  const others = targets.map(({ fields, ...target }) => ({
    ...target,
    fields: fields.filter((field) => field.target === undefined),
    external: true as const,
  }))
  return { ...schema, models: [model, ...others] }
}

function load(es: EsClientBase, file: FileImport, report: ImportReport): Promise<ImportResult> {
  const bar = new ProgressBar()
  return file
    .load(es, {
      onBadRow: (row) => report.printBadRow(row),
      onProgress: ({ done, total }) => bar.update('Importing', done, total),
      onIncomplete: ({ written }) => report.printIncomplete(written),
    })
    .finally(() => bar.stop())
}
