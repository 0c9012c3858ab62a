import type { EsClientBase, Plan } from '@es-schema/runtime'
import { formatCount, type Schema } from '@es-schema/schema'
import { CommandError } from '../../program/command-error.js'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema } from '../../program/load-schema.js'
import { withClient } from '../../program/with-client.js'
import { confirm, isInteractive } from '../../terminal/confirm.js'
import { print, printJson } from '../../terminal/print.js'
import { changesOf, formatPlan, noChangeSummary } from '../plan/format-plan.js'
import type { ModelOptions } from '../plan/model-options.js'
import { schemaArgs } from '../plan/schema-args.js'
import { formatRepair, hasUnmended } from './format-repair.js'
import { showProgress } from './show-progress.js'

export interface PushOptions extends ModelOptions {
  readonly acceptDataLoss?: boolean | undefined
  readonly keepOld?: boolean
  readonly forceReset?: boolean
  readonly maxBlock?: number
  readonly repair?: boolean
  readonly rate?: number
}

interface PushTerminal {
  readonly print: (text: string) => void
  readonly canPrompt: boolean
}

export async function runPush(options: PushOptions): Promise<void> {
  const { schema } = await loadSchema(options)
  await pushSchema(schema, options, { print, canPrompt: isInteractive() })
}

export async function pushSchema(
  schema: Schema,
  options: PushOptions,
  terminal: PushTerminal,
): Promise<void> {
  const args = { ...schemaArgs(schema, options), signal: interruptSignal() }
  const push = async (es: EsClientBase) => {
    if (options.forceReset) await showProgress(es, () => es.$schema.drop(args))
    // With --json the plan is not shown first. Push itself refuses a lossy change, and its error
    // has the counts.
    const acceptDataLoss = options.json
      ? options.acceptDataLoss
      : await review(await showProgress(es, () => es.$schema.plan(args)), options, terminal)
    return showProgress(es, () =>
      es.$schema.push({
        ...args,
        acceptDataLoss,
        keepOld: options.keepOld,
        repair: options.repair,
      }),
    )
  }
  const sync = { mode: 'manual', maxBlock: options.maxBlock, rate: options.rate } as const
  const applied = await withClient(schema, options, push, { sync })
  if (options.json) printJson(applied)
  else
    terminal.print(outcome(applied, options) + (options.repair ? ` ${formatRepair(applied)}` : ''))
  if (hasUnmended(applied)) process.exitCode = 1
}

/**
 * Shows the plan and returns the consent to its losses and no others, prompting if need be. Throws if the
 * push must not go ahead.
 */
async function review(
  plan: Plan,
  options: PushOptions,
  { print, canPrompt: mayAsk }: PushTerminal,
): Promise<Plan | false> {
  // Models without changes are not shown for their warnings alone, since the push prints those.
  const models = plan.models.filter(({ action }) => action !== 'none')
  for (const paragraph of formatPlan({ ...plan, models })) print(`${paragraph}\n`)
  const [impossible, lossy] = [
    changesOf(plan, 'impossible').length,
    changesOf(plan, 'lossy').length,
  ]
  const refusal = (problem: string, nextStep: string) =>
    new CommandError(`${problem}, so nothing was changed.`, nextStep, { code: 'SYNC_REFUSED' })
  if (impossible > 0)
    throw refusal(
      `${formatCount(impossible, 'change is', 'changes are')} impossible`,
      'The plan above gives the way out.',
    )
  if (options.acceptDataLoss) return inAnyNumberOfRows(plan)
  if (lossy === 0) return false
  const question =
    'Lose this data?' + (keepsLost(plan) ? ' The old index is kept until you prune.' : '')
  if (mayAsk && (await confirm(question, interruptSignal()))) return plan
  throw refusal(
    `${formatCount(lossy, 'change')} would lose data`,
    'To go ahead, run "es-schema push --accept-data-loss".',
  )
}

/** The flag was given before any count was shown, and under live writes the counts keep growing. */
function inAnyNumberOfRows(plan: Plan): Plan {
  const models = plan.models.map((model) => ({
    ...model,
    changes: model.changes.map(({ rows, ...change }) => change),
  }))
  return { ...plan, models }
}

/** A lossy rebuild keeps the old index. A lossy setting that changes in place has none to keep. */
function keepsLost({ models }: Plan): boolean {
  return models.some(
    ({ action, changes }) => action === 'rebuild' && changes.some((one) => one.class === 'lossy'),
  )
}

function outcome(plan: Plan, { keepOld }: PushOptions): string {
  if (!plan.hasChanges) return noChangeSummary(plan)
  const changed = plan.models.filter(({ action }) => action !== 'none')
  const isKept = keepsLost(plan) || (keepOld && changed.some(({ action }) => action === 'rebuild'))
  const models = new Set(changed.map(({ model }) => model)).size
  const indexes =
    changed.length > models ? `, to ${formatCount(changed.length, 'index', 'indexes')}` : ''
  const kept = isKept ? ' The old rows are kept until you run "es-schema prune".' : ''
  const parts = [
    models > 0 && formatCount(models, 'model') + indexes,
    plan.pipelines && formatCount(plan.pipelines.length, 'pipeline'),
  ]
  return `Pushed ${parts.filter(Boolean).join(' and ')}.${kept}`
}
