import { EsError } from '@es-schema/core'
import { formatCount } from '@es-schema/schema'
import type { Change, ModelPlan, Plan } from '../public-types.js'
import { Consent } from './consent.js'
import { EXTERNAL_FIX } from './diff-external.js'

/** Who started a sync, a connect in some mode or `push`, which decides what it may do. */
export type SyncIntent = { readonly by: 'smooth' | 'recreate' } | PushIntent

export interface PushIntent {
  readonly by: 'push'
  readonly consent: Consent
  readonly keepOld: boolean
}

export function planOf(models: readonly ModelPlan[], pipelines: readonly Change[] = []): Plan {
  if (pipelines.length > 0) return { hasChanges: true, models, pipelines }
  return { hasChanges: models.some(({ action }) => action !== 'none'), models }
}

export function assertPipelinesAllowed(changes: readonly Change[]): void {
  const refused = changes.filter((change) => change.class === 'impossible')
  if (refused.length === 0) return
  const lines = refused.map((change) => `${describe(change)} ${change.fix ?? ''}`)
  const message = `The schema cannot be applied, so nothing was changed.\n${indented('Pipelines', lines)}`
  throw new EsError('SYNC_REFUSED', message, { plan: planOf([], changes) })
}

/** Throws unless all of the plans may be applied. */
export function assertAllowed(plans: readonly ModelPlan[], intent: SyncIntent): void {
  const refused = plans.filter((plan) => objections(plan, intent).length > 0)
  const [first] = refused
  if (!first) return
  const parts = refused.map((plan) => section(plan, objections(plan, intent)))
  const message = `The schema cannot be applied, so the index was left as it is.\n${parts.join('\n')}`
  throw new EsError('SYNC_REFUSED', message, { plan: planOf(plans), index: first.index })
}

export function driftError(whole: Plan): EsError {
  const { models, pipelines } = whole
  const changed = models.filter(({ action }) => action !== 'none')
  const parts = changed.map((plan) => section(plan, plan.changes.map(describe)))
  if (pipelines) parts.push(indented('Pipelines', pipelines.map(describe)))
  const canPush = pipelines !== undefined || changed.some(({ external }) => !external)
  const subject = changed.length > 0 ? 'indexes' : 'pipelines'
  const message = `The ${subject} differ from the schema. ${canPush ? 'Run `es-schema push`.' : EXTERNAL_FIX}\n${parts.join('\n')}`
  return new EsError('SCHEMA_DRIFT', message, { plan: whole })
}

/** `recreate` drops an index of ours, whatever it holds, rather than rebuild it. */
export function isRecreated(plan: ModelPlan, intent: SyncIntent): boolean {
  // Dropping the rows removes every obstacle that rows cause. One without rows, such as a write
  // block, remains.
  const isStuck = plan.changes.some((change) => change.class === 'impossible' && !change.rows)
  const needsMore = plan.action === 'rebuild' || plan.action === 'refuse'
  return intent.by === 'recreate' && needsMore && !plan.foreign && !isStuck
}

/** Why this plan may not be applied, a line for each reason. Empty if it may. */
function objections(plan: ModelPlan, intent: SyncIntent): string[] {
  if (isRecreated(plan, intent)) return []
  const isPush = intent.by === 'push'
  const unconsented = (isPush ? intent.consent : new Consent(false)).missingFrom(plan)
  const lines = plan.changes.flatMap((change) => {
    const line = `${describe(change)} ${change.fix ?? ''}`.trim()
    if (change.class === 'impossible') return [line]
    if (unconsented.has(change)) return [`${line} ${unconsented.get(change)}`]
    if (change.operation === 'rename' && !isPush)
      return [
        `${line} Other programs would not follow a rename, so it is left to \`es-schema push\`.`,
      ]
    return []
  })
  if (lines.length > 0 || isPush || plan.action !== 'rebuild') return lines
  const why = plan.foreign
    ? 'This needs a rebuild, and es-schema did not create the index.'
    : plan.blocksWrites &&
      'This needs a rebuild that holds writes for the whole copy, since the index statistics cannot be read.'
  return why ? [...plan.changes.map(describe), `${why} Only \`es-schema push\` does that.`] : []
}

function section({ model, index }: ModelPlan, lines: readonly string[]): string {
  return indented(`${model} ("${index}")`, lines)
}

function indented(title: string, lines: readonly string[]): string {
  return [`${title}:`, ...lines.map((line) => `  ${line}`)].join('\n')
}

function describe({ path, reason, rows, sampleIds = [] }: Change): string {
  const samples = sampleIds.map((id) => JSON.stringify(id)).join(', ')
  const extent =
    rows === undefined ? '' : ` (${formatCount(rows, 'row')}${samples && `, such as ${samples}`})`
  return `${path}: ${reason}${extent}.`
}
