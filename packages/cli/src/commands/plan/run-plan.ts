import { loadSchema } from '../../program/load-schema.js'
import { withClient } from '../../program/with-client.js'
import { print, printJson } from '../../terminal/print.js'
import { showProgress } from '../push/show-progress.js'
import { formatPlan, planSummary } from './format-plan.js'
import type { ModelOptions } from './model-options.js'
import { schemaArgs } from './schema-args.js'

export interface PlanOptions extends ModelOptions {
  readonly exitCode?: boolean
}

export async function runPlan(options: PlanOptions): Promise<void> {
  const { schema } = await loadSchema(options)
  const plan = await withClient(schema, options, (es) =>
    showProgress(es, () => es.$schema.plan(schemaArgs(schema, options))),
  )
  if (options.json) printJson(plan)
  else print([...formatPlan(plan), planSummary(plan)].join('\n\n'))
  if (options.exitCode && plan.hasChanges) process.exitCode = 2
}
