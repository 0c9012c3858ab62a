import { setFlagsFromString } from 'node:v8'
import { EsClientBase, type EsClientOptions } from '@es-schema/runtime'
import { coreOf } from '@es-schema/runtime/internal'
import type { Schema } from '@es-schema/schema'
import { CommandError } from '../../program/command-error.js'
import { findModel } from '../../program/find-model.js'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema } from '../../program/load-schema.js'
import { withClient } from '../../program/with-client.js'
import { formatBytes, formatCount } from '../../terminal/format-amount.js'
import { printWarning } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'
import { BadRows, checkRejectsPath } from './bad-rows.js'
import { chooseWrite } from './choose-write.js'
import type { ImportOptions } from './import-options.js'
import { ByteSource } from './input/byte-source.js'
import { openRecords } from './input/open-records.js'
import { loadRows } from './load-rows.js'
import { report, surveyWarnings } from './report.js'
import { Columns } from './rows/columns.js'
import { checkDateOptions } from './rows/read-date.js'
import { survey, type Survey } from './survey.js'

/** Reads the file twice: once to check it and learn its conventions, and once to load it. */
export async function runImport(
  modelName: string,
  file: string,
  options: ImportOptions,
): Promise<void> {
  const { schema } = await loadSchema(options)
  const model = findModel(schema, modelName)
  const columns = new Columns(model, options)
  checkDateOptions(options)
  checkRejectsPath(options.rejects, file)
  const warnings: string[] = []
  function warn(message: string): void {
    warnings.push(message)
    printWarning(message)
  }

  // With memory to spare, V8 lets the garbage of written rows grow to several times the live heap.
  setFlagsFromString('--heap-growing-percent=30')
  const source = await ByteSource.open(file, interruptSignal())
  try {
    const found = await check(source, columns, options, warn)
    surveyWarnings(found).forEach(warn)
    const outcome = await withClient(
      { ...schema, models: [model.declared] },
      options,
      (es) => load(es, source, found),
      syncOptions(schema, options),
    )
    report({ ...outcome, survey: found, warnings })
  } finally {
    await source.close()
  }
}

/** The index is synced as the application would sync it, but never dropped. A reload makes its own. */
function syncOptions(schema: Schema, { replace, url }: ImportOptions): EsClientOptions {
  if (replace) return { sync: 'manual' }
  const { sync } = coreOf(new EsClientBase({ format: 1, schema }, { url })).session.settings
  return { sync: sync === 'recreate' ? 'smooth' : undefined }
}

async function check(
  source: ByteSource,
  columns: Columns,
  options: ImportOptions,
  warn: (message: string) => void,
): Promise<Survey> {
  const bar = new ProgressBar(formatBytes)
  try {
    const records = await openRecords(source, columns, options, warn)
    return await survey(records, columns, options, () =>
      bar.update('Checking', source.position, source.size),
    )
  } catch (error) {
    if (!(error instanceof CommandError)) throw error
    const { message, nextStep = '', code = 'BAD_FILE' } = error
    throw new CommandError(message, `Nothing was imported. ${nextStep}`, { code })
  } finally {
    bar.stop()
  }
}

async function load(
  es: EsClientBase,
  source: ByteSource,
  found: Survey,
): Promise<{ imported: number; badRows: BadRows }> {
  const { columns, conventions } = found.reader
  const { options } = conventions
  const signal = interruptSignal()
  const write = await chooseWrite(es, found, signal)
  const records = await openRecords(source, columns, options, () => {})
  const badRows = new BadRows(options, found.header?.raw)
  const bar = new ProgressBar()
  let written = 0
  function onProgress({ count }: { count: number }): void {
    written = count
    bar.update('Importing', count + badRows.count, found.rows)
  }
  try {
    onProgress({ count: 0 })
    const imported = await loadRows({ records, survey: found, badRows, write, signal, onProgress })
    return { imported, badRows }
  } catch (error) {
    if (!options.replace) printWarning(unfinished(written, found))
    throw error
  } finally {
    bar.stop()
    badRows.close()
  }
}

function unfinished(written: number, { rows, reader, unfilled }: Survey): string {
  const makesIds = reader.columns.model.idFields.some((field) => unfilled.includes(field))
  const again = makesIds
    ? 'would add them twice, since it has no ids'
    : 'overwrites those that have an id'
  return `The import stopped early, with at least ${formatCount(written)} of ${formatCount(rows, 'row')} written. Importing the file again ${again}.`
}
