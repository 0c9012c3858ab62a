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
import { indexNameProblem, type ResolvedModel } from '@es-schema/schema'
import type * as Apply from './apply/index.js'
import { mapInBatches } from './job/batches.js'
import type { SyncContext, SyncJob } from './job/sync-job.js'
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
    work: (apply: typeof Apply, jobs: SyncJob[]) => Promise<Result>,
  ): Promise<Result> {
    const indexes = selectedIndexes(host, args)
    const call = callOptions(args)
    const { timeout } = call
    return host.runningSyncs.run(
      { signal: call.signal, timeout: settings.timeout },
      async (signal) => {
        const [apply] = await Promise.all([
          import('./apply/index.js'),
          session.connection.server({ signal, timeout }),
        ])
        try {
          return await work(
            apply,
            indexes.map((modelIndex) => ({ session, settings, signal, timeout, ...modelIndex })),
          )
        } finally {
          for (const { name } of indexes) host.forget(name)
        }
      },
    )
  }

  return {
    plan: async (args = {}) =>
      run(expectKeys(args, '', KEYS), (apply, jobs) => apply.planModels(jobs)),
    async push(input = {}) {
      const args = expectKeys(input, '', [...KEYS, 'acceptDataLoss', 'keepOld'])
      const acceptDataLoss = expectBoolean(args.acceptDataLoss ?? false, 'acceptDataLoss')
      const keepOld = expectBoolean(args.keepOld ?? false, 'keepOld')
      return run(args, (apply, jobs) =>
        apply.syncModels(jobs, { by: 'push', acceptDataLoss, keepOld }),
      )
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
      return run(args, async (apply, jobs) => ({ dropped: await apply.dropModels(jobs) }))
    },
    settled: host.settled,
  }
}

function selectedIndexes(
  { session }: SchemaApiHost,
  args: Args,
): Pick<SyncJob, 'model' | 'name'>[] {
  const models =
    args.models === undefined ? session.models : modelsNamed(session.models, args.models)
  if (args.index === undefined)
    return models.map((model) => ({ model, name: indexOf(session, model) }))
  const input = expectString(args.index, 'index')
  const name = session.settings.prefix + input
  const problem = input === '' ? 'it is empty' : indexNameProblem(name)
  if (problem) throw invalid('index', `"${name}" cannot name an index: ${problem}.`)
  if (models.length !== 1)
    throw invalid('index', 'An index belongs to one model. Name that model too.')
  return models.map((model) => ({ model, name }))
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
