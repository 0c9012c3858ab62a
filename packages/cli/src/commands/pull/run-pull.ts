import { relative } from 'node:path'
import {
  inferSchemaFiles,
  inspectIndexes,
  IntrospectError,
  type InspectedIndexes,
  type SampleGap,
} from '@es-schema/introspect'
import { coreOf } from '@es-schema/runtime/internal'
import { formatCount, type Schema } from '@es-schema/schema'
import { printDiagnostics } from '../../program/print-diagnostics.js'
import { withClient } from '../../program/with-client.js'
import { collectWarnings, print, printJson } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'
import { openBaseSchema, printFiles, type PullOptions } from './pull-files.js'
import { writeFiles } from './write-files.js'

export async function runPull(names: readonly string[], options: PullOptions): Promise<void> {
  try {
    if (options.from === undefined) return await pull(names, options)
    const { runPullFrom } = await import('./from-database/run-pull-from.js')
    await runPullFrom(options.from, names, options)
  } catch (error) {
    if (error instanceof IntrospectError) printDiagnostics(error.diagnostics)
    throw error
  }
}

async function pull(names: readonly string[], options: PullOptions): Promise<void> {
  const { warnings, onWarning } = collectWarnings()
  const base = await openBaseSchema(options, onWarning)
  const inspected = await inspect(base.schema, names, options, onWarning)
  const { files, models } = inferSchemaFiles(base, inspected, { onWarning })

  if (options.print) return printFiles(files, options, { models, warnings })
  const written = (await writeFiles(files, base.onDisk)).map((path) => relative('.', path))
  if (options.json) return printJson({ written, models, warnings })
  for (const { model, index, rows } of models) {
    print(`${model}: ${index}, ${formatCount(rows, 'row')}`)
  }
  print(
    written.length === 0
      ? 'The schema is up to date.'
      : `Wrote ${written.join(', ')}. Next, run "es-client generate".`,
  )
}

function inspect(
  schema: Schema,
  names: readonly string[],
  options: PullOptions,
  onWarning: (message: string) => void,
): Promise<InspectedIndexes> {
  const { timeLimit } = options
  return withClient(schema, options, (es) => {
    const { connection, settings } = coreOf(es).session
    const bar = new ProgressBar()
    return inspectIndexes({
      connection,
      prefix: settings.prefix,
      names,
      schema,
      timeLimit,
      onWarning,
      onProgress: ({ index, done, total }) => bar.update(`Inspecting ${index}`, done, total),
      onSampleGap: (gap) => onWarning(describeGap(gap, timeLimit)),
    }).finally(() => bar.stop())
  })
}

function describeGap(gap: SampleGap, timeLimit: number): string {
  if (gap.reason === 'unreadable') {
    return `The rows of "${gap.index}" cannot be read, so no field is known to be a list. ${gap.cause.message}`
  }
  const how =
    gap.reason === 'timeLimit'
      ? `in ${formatCount(timeLimit, 'second')}. Give it longer with --time-limit.`
      : `as a sample, since the server would not run a script over all (${gap.cause.message}).`
  return `Only ${formatCount(gap.inspected)} of the ${formatCount(gap.total, 'row')} of "${gap.index}" were inspected, ${how} A row that was not inspected may hold a list or a fraction where the schema has none.`
}
