import { formatCount } from '@es-schema/schema'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema } from '../../program/load-schema.js'
import { withClient } from '../../program/with-client.js'
import { print, printJson } from '../../terminal/print.js'
import type { ModelOptions } from '../plan/model-options.js'
import { schemaArgs } from '../plan/schema-args.js'
import { showProgress } from '../push/show-progress.js'

export async function runPrune(options: ModelOptions): Promise<void> {
  const { schema } = await loadSchema(options)
  const args = { ...schemaArgs(schema, options), signal: interruptSignal() }
  const { dropped } = await withClient(schema, options, (es) =>
    showProgress(es, () => es.$schema.prune(args)),
  )
  if (options.json) printJson({ dropped })
  else if (dropped.length === 0) print('There are no kept copies.')
  else print(`Dropped ${formatCount(dropped.length, 'copy', 'copies')}: ${dropped.join(', ')}.`)
}
