import type { Command } from 'commander'
import { modelCommand, type ModelOptions } from '../plan/model-options.js'

export function statusCommand(): Command {
  return modelCommand(
    'status',
    'show the indexes, their drift, write blocks, running syncs and kept copies',
  ).action(async (options: ModelOptions) => {
    const { runStatus } = await import('./run-status.js')
    await runStatus(options)
  })
}
