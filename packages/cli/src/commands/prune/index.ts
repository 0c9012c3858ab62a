import type { Command } from 'commander'
import { modelCommand, type ModelOptions } from '../plan/model-options.js'

export function pruneCommand(): Command {
  return modelCommand('prune', 'drop the copies that rebuilds have kept').action(
    async (options: ModelOptions) => {
      const { runPrune } = await import('./run-prune.js')
      await runPrune(options)
    },
  )
}
