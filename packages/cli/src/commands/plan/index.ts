import type { Command } from 'commander'
import { modelCommand } from './model-options.js'
import type { PlanOptions } from './run-plan.js'

export function planCommand(): Command {
  return modelCommand('plan', 'show what push would do')
    .option('--exit-code', 'exit with 2 if there is a difference')
    .action(async (options: PlanOptions) => {
      const { runPlan } = await import('./run-plan.js')
      await runPlan(options)
    })
}
