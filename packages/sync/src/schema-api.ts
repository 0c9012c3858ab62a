import {
  CALL_KEYS,
  callOptions,
  expectBoolean,
  expectKeys,
  expectList,
  expectString,
  indexOf,
  invalid,
  unknownName,
} from '@es-schema/core'
import { indexNameProblem, isRecord, type ResolvedModel } from '@es-schema/schema'
import type * as Apply from './apply/index.js'
import { mapInBatches } from './job/batches.js'
import type { SyncContext, SyncJob } from './job/sync-job.js'
import { Consent, type ShownPlan } from './plan/consent.js'
import type { SchemaApi } from './public-types.js'
import type { RunningSyncs } from './running-syncs.js'

const KEYS = ['models', 'index', ...CALL_KEYS] as const
type Args = Partial<Record<(typeof KEYS)[number], unknown>>

interface SchemaApiHost extends Pick<SyncContext, 'session' | 'settings'> {
  readonly runningSyncs: RunningSyncs
  /**
   * Drops what the client has cached about a name, since a push or a drop may have changed its
   * kind.
   */
  readonly forget: (name: string) => void
  readonly settled: () => Promise<void>
}

/** `es.$schema`. Its methods work in every mode, and none of them makes the client connect and sync. */
export function schemaApi(host: SchemaApiHost): SchemaApi {
  const { session, settings } = host

  async function run<Result>(
    args: Args,
    work: (apply: typeof Apply, jobs: SyncJob[], context: SyncContext) => Promise<Result>,
    coversFurther = true,
  ): Promise<Result> {
    const { indexes, pattern } = selectedIndexes(host, args)
    const call = callOptions(args)
    const { timeout } = call
    return host.runningSyncs.run(
      { signal: call.signal, timeout: settings.timeout },
      async (signal) => {
        const [apply] = await Promise.all([
          import('./apply/index.js'),
          session.connection.server({ signal, timeout }),
        ])
        const context = { session, settings, signal, timeout }
        const named = indexes.map((modelIndex) => ({ ...context, ...modelIndex }))
        const isNamed = !coversFurther || (args.index !== undefined && pattern === undefined)
        const jobs = isNamed ? named : await apply.withFurtherJobs(named, pattern)
        try {
          return await work(apply, jobs, context)
        } finally {
          for (const { name } of jobs) host.forget(name)
        }
      },
    )
  }

  return {
    plan: async (args = {}) =>
      run(expectKeys(args, '', KEYS), (apply, jobs, context) => apply.planSchema(context, jobs)),
    async push(input = {}) {
      const args = expectKeys(input, '', [...KEYS, 'acceptDataLoss', 'keepOld', 'repair'])
      const consent = expectConsent(args.acceptDataLoss ?? false)
      const repair = expectBoolean(args.repair ?? false, 'repair')
      const keepOld = expectBoolean(args.keepOld ?? false, 'keepOld')
      return run(args, async (apply, jobs, context) => {
        const intent = { by: 'push', consent, keepOld } as const
        const pipelines = apply.pipelinesFor(context, jobs)
        const plan = await apply.syncSchema({ context, jobs, pipelines }, intent)
        return repair ? apply.repairModels(jobs, intent, plan) : plan
      })
    },
    status: async (args = {}) =>
      run(expectKeys(args, '', KEYS), async (apply, jobs) => ({
        models: await mapInBatches(jobs, apply.statusOf),
      })),
    prune: async (args = {}) =>
      run(expectKeys(args, '', KEYS), async (apply, jobs) => ({
        dropped: await apply.pruneModels(jobs),
      })),
    async drop(input = {}) {
      const args = expectKeys(input, '', KEYS)
      const unset = (['models', 'index'] as const).find(
        (key) => key in args && args[key] === undefined,
      )
      if (unset)
        throw invalid(
          unset,
          'It is undefined, which would drop more than may be meant. Leave it out instead.',
        )
      if (typeof args.index === 'string' && args.index.includes('*'))
        throw invalid('index', 'Nothing is dropped by a pattern. Name the index in full.')
      // An external model is passed over, unless it is asked for by name, which is refused.
      const isWhole = !('models' in args || 'index' in args)
      const isMeant = ({ model }: SyncJob) => !model.declared.external || !isWhole
      return run(
        args,
        async (apply, jobs, context) => ({
          dropped: await apply.dropSchema(context, jobs.filter(isMeant), isWhole),
        }),
        false,
      )
    },
    settled: host.settled,
  }
}

function selectedIndexes(
  { session }: SchemaApiHost,
  args: Args,
): { indexes: Pick<SyncJob, 'model' | 'name'>[]; pattern?: string } {
  const models =
    args.models === undefined ? session.models : modelsNamed(session.models, args.models)
  const own = models.map((model) => ({ model, name: indexOf(session, model) }))
  if (args.index === undefined) return { indexes: own }
  const input = expectString(args.index, 'index')
  const name = session.settings.prefix + input
  const problem = input === '' ? 'it is empty' : indexNameProblem(name.replaceAll('*', 'x'))
  if (problem) throw invalid('index', `"${name}" cannot name an index: ${problem}.`)
  if (input.includes('*')) return { indexes: own, pattern: name }
  if (models.length !== 1)
    throw invalid('index', 'An index belongs to one model. Name that model too.')
  return { indexes: models.map((model) => ({ model, name })) }
}

function expectConsent(input: unknown): Consent {
  if (typeof input === 'boolean') return new Consent(input)
  const isShown = (plan: unknown): plan is ShownPlan =>
    isRecord(plan) &&
    typeof plan.index === 'string' &&
    Array.isArray(plan.changes) &&
    plan.changes.every(isRecord)
  if (isRecord(input) && Array.isArray(input.models) && input.models.every(isShown))
    return new Consent(input.models)
  throw invalid('acceptDataLoss', 'Expected true, false, or what `$schema.plan()` gave.')
}

function modelsNamed(all: readonly ResolvedModel[], names: unknown): ResolvedModel[] {
  const models = expectList(names, 'models').map((input, position) => {
    const name = expectString(input, `models[${position}]`)
    const model = all.find((one) => one.name === name) ?? all.find((one) => one.property === name)
    if (!model)
      throw unknownName(
        `models[${position}]`,
        name,
        'model',
        all.map((one) => one.name),
      )
    return model
  })
  return [...new Set(models)]
}
