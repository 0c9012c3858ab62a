import type { Change, ChangeClass, ModelPlan, Plan } from '@es-schema/runtime'
import { formatCount } from '@es-schema/schema'
import { colors } from '../../terminal/colors.js'

const SIGNS = {
  add: colors.green('+'),
  remove: colors.red('-'),
  change: colors.yellow('~'),
  rename: colors.yellow('>'),
}
const CLASS_COLORS = {
  'in-place': colors.green,
  rebuild: colors.yellow,
  lossy: colors.red,
  impossible: colors.red,
}
const CLASS_WIDTH = 'impossible'.length

/** One paragraph for the pipelines, and one for each model of which there is something to say. */
export function formatPlan({ models, pipelines }: Plan): string[] {
  const paragraphs = models
    .filter(({ action, warnings }) => action !== 'none' || warnings.length > 0)
    .map(formatModel)
  if (!pipelines) return paragraphs
  const width = Math.max(...pipelines.map(({ path }) => path.length))
  const lines = pipelines.flatMap((change) => formatChange(change, width))
  return [[colors.bold('Pipelines'), ...lines].join('\n'), ...paragraphs]
}

export function planSummary(plan: Plan): string {
  if (!plan.hasChanges) return noChangeSummary(plan)
  const counts = (['create', 'update', 'rebuild'] as const).flatMap((action) => {
    const { length } = plan.models.filter((model) => model.action === action)
    return length > 0 ? `${length} to ${action}` : []
  })
  const impossible = changesOf(plan, 'impossible').length
  if (impossible > 0)
    return `Push would change nothing: ${formatCount(impossible, 'change is', 'changes are')} impossible.`
  const consent =
    changesOf(plan, 'lossy').length > 0
      ? ' Data would be lost, so push needs --accept-data-loss.'
      : ''
  const parts = [
    counts.length > 0 && `Indexes: ${counts.join(', ')}.`,
    plan.pipelines && `Pipelines: ${formatCount(plan.pipelines.length, 'change')}.`,
  ]
  return parts.filter(Boolean).join(' ') + consent
}

export function noChangeSummary({ models }: Plan): string {
  return models.some(({ external, warnings }) => external && warnings.length > 0)
    ? 'There is nothing to push, but an external index does not fit the schema.'
    : 'The indexes match the schema.'
}

export function changesOf({ models, pipelines = [] }: Plan, severity: ChangeClass): Change[] {
  const all = [...pipelines, ...models.flatMap(({ changes }) => changes)]
  return all.filter((change) => change.class === severity)
}

function formatModel(plan: ModelPlan): string {
  const { model, index, rows, changes } = plan
  const size = rows === undefined ? '' : `, ${formatCount(rows, 'row')}`
  const action = {
    none: plan.external ? 'external, left alone' : 'no change',
    create: 'create',
    update: 'update in place',
    rebuild: 'rebuild',
    refuse: 'cannot be applied',
  }[plan.action]
  const width = Math.max(...changes.map(({ path }) => path.length))
  const shown = changes.filter(({ path }) => plan.action !== 'create' || path !== '_index')
  return [
    `${colors.bold(model)} (${index}${size}): ${colors.bold(action)}`,
    ...shown.flatMap((change) => formatChange(change, width)),
    ...notesOf(plan).map((note) => `  ${colors.yellow('!')} ${note}`),
  ].join('\n')
}

function formatChange(change: Change, width: number): string[] {
  const { operation, path, reason, rows, sampleIds = [], fix } = change
  const label = CLASS_COLORS[change.class](change.class.replace('-', ' ').padEnd(CLASS_WIDTH))
  const head = `  ${SIGNS[operation]} ${path.padEnd(width)}  ${label}  ${reason}`
  const samples = sampleIds.map((id) => JSON.stringify(id)).join(', ')
  const extent =
    rows !== undefined && formatCount(rows, 'row') + (samples && `, such as ${samples}`)
  if (fix === undefined)
    return [extent && change.class === 'in-place' ? `${head}; rewrites ${extent}` : head]
  const indent = ' '.repeat(width + CLASS_WIDTH + 8)
  return [head, ...(extent ? [indent + colors.bold(extent)] : []), indent + fix]
}

function notesOf({
  action,
  changes,
  rollback,
  foreign,
  blocksWrites,
  warnings,
}: ModelPlan): string[] {
  const pathsOf = (isListed: (change: Change) => boolean) => [
    ...new Set(changes.filter(isListed).map(({ path }) => path)),
  ]
  const breaking = pathsOf((change) => change.breaking)
  const followed = pathsOf(
    (change) =>
      !change.breaking &&
      (change.operation === 'rename' || /^(type|format) |; format /.test(change.reason)),
  )
  return [
    rollback &&
      action !== 'none' &&
      'This is a rollback: the index has had this definition before.',
    breaking.length > 0 &&
      `Programs built on the old schema may fail after the changes to: ${breaking.join(', ')}.`,
    followed.length > 0 &&
      `Old instances follow the changes to: ${followed.join(', ')}. Other programs, and clients of es-schema 0.1.0, do not.`,
    foreign &&
      action === 'rebuild' &&
      'es-schema did not create this index. Its other writers get a 403 for a moment.',
    blocksWrites &&
      'Index statistics cannot be read, so writes are held for the whole copy, with no limit unless --max-block is given.',
    ...warnings,
  ].filter((note) => note !== false)
}
