import type { SchemaOptions } from '../../program/define-command.js'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema } from '../../program/load-schema.js'
import { printJson } from '../../terminal/print.js'
import { generateClient } from './generate-client.js'

export interface GenerateOptions extends SchemaOptions {
  readonly watch?: boolean
}

export async function runGenerate(options: GenerateOptions): Promise<void> {
  if (options.watch) {
    const { watchSchema } = await import('./watch-schema.js')
    return watchSchema(options, generateClient, interruptSignal())
  }
  const result = await generateClient(await loadSchema(options))
  if (options.json) printJson(result)
}
