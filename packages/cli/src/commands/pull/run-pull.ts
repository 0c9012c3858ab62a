import { relative } from 'node:path'
import type { Connection } from '@es-schema/core'
import { coreOf } from '@es-schema/runtime/internal'
import type { Schema } from '@es-schema/schema'
import type { ServerOptions } from '../../program/define-command.js'
import { withClient } from '../../program/with-client.js'
import { formatCount } from '../../terminal/format-amount.js'
import { print, printJson, printWarning } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'
import { editFiles } from './files/edit-files.js'
import { readStart } from './files/read-start.js'
import { expectValid, writeFiles } from './files/write-files.js'
import { withAppliedModels } from './infer/applied-schema.js'
import { chooseTargets } from './infer/choose-targets.js'
import { inferSchema } from './infer/infer-schema.js'
import type { PulledIndex, Warn } from './infer/pulled-index.js'
import { questionsFor } from './infer/questions.js'
import { readEvidence } from './server/read-evidence.js'
import { readListings } from './server/read-listings.js'

export interface PullOptions extends ServerOptions {
  readonly print?: boolean
  readonly force?: boolean
  /** Seconds. */
  readonly timeLimit: number
}

export async function runPull(names: readonly string[], options: PullOptions): Promise<void> {
  const warnings: string[] = []
  const warn: Warn = (message) => {
    warnings.push(message)
    printWarning(message)
  }
  const start = await readStart(options, warn)
  const { indexes, known } = await withClient(start.schema, options, (es) => {
    const { connection, settings } = coreOf(es).session
    return readIndexes(connection, settings.prefix, names, start.schema, options.timeLimit, warn)
  })
  const schema = inferSchema(indexes, known, warn)
  const files = editFiles(start, schema, warn)
  expectValid(files)

  const models = indexes.map(({ name, evidence: { total, inspected } }) => ({
    model: schema.models.find(({ indexName }) => indexName === name)?.name ?? name,
    index: name,
    rows: total,
    inspected,
  }))
  if (options.print) {
    const text = files.map((file) => file.text).join('\n')
    return options.json ? printJson({ schema: text, models, warnings }) : print(text.trim())
  }
  const written = (await writeFiles(files, start.onDisk)).map((path) => relative('.', path))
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

async function readIndexes(
  connection: Connection,
  prefix: string,
  names: readonly string[],
  earlier: Schema,
  timeLimit: number,
  warn: Warn,
): Promise<{ indexes: PulledIndex[]; known: Schema }> {
  await connection.server()
  const listings = await readListings(connection, prefix, names)
  const targets = chooseTargets(listings, prefix, earlier, warn)
  const known = withAppliedModels(earlier, targets)
  const indexes: PulledIndex[] = []
  const progress = new ProgressBar()
  try {
    for (const target of targets) {
      progress.update(`Inspecting ${target.name}`, indexes.length, targets.length)
      const questions = questionsFor(target, known)
      const evidence = await readEvidence(connection, prefix + target.name, questions, timeLimit)
      if (evidence.gap) warn(evidence.gap)
      indexes.push({ ...target, evidence })
    }
  } finally {
    progress.stop()
  }
  return { indexes, known }
}
