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
import type { Activities } from './activities.js'
import type * as Steps from './apply/index.js'
import { inBatches } from './in-batches.js'
import type { Job, Scope } from './job.js'
import type { SchemaApi } from './public-types.js'

const KEYS = ['models', 'index', ...CALL_KEYS] as const
type Args = Partial<Record<(typeof KEYS)[number], unknown>>

interface Host extends Pick<Scope, 'session' | 'settings'> {
  readonly activities: Activities
  /** What the name is to the server may have changed. */
  readonly forget: (name: string) => void
  readonly settled: () => Promise<void>
}

/** `es.$schema`. Its methods work in every mode, and none of them makes the client connect and sync. */
export function schemaApi(host: Host): SchemaApi {
  const { session, settings } = host

  async function run<Result>(
    args: Args,
    work: (steps: typeof Steps, jobs: Job[]) => Promise<Result>,
  ): Promise<Result> {
    const targets = targetsOf(host, args)
    const call = callOptions(args)
    const { timeout } = call
    return host.activities.run(
      { signal: call.signal, timeout: settings.timeout },
      async (signal) => {
        const [steps] = await Promise.all([
          import('./apply/index.js'),
          session.connection.server({ signal, timeout }),
        ])
        try {
          return await work(
            steps,
            targets.map((target) => ({ session, settings, signal, timeout, ...target })),
          )
        } finally {
          for (const { name } of targets) host.forget(name)
        }
      },
    )
  }

  return {
    plan: async (args = {}) =>
      run(expectKeys(args, '', KEYS), (steps, jobs) => steps.planModels(jobs)),
    async push(input = {}) {
      const args = expectKeys(input, '', [...KEYS, 'acceptDataLoss', 'keepOld'])
      const acceptDataLoss = expectBoolean(args.acceptDataLoss ?? false, 'acceptDataLoss')
      const keepOld = expectBoolean(args.keepOld ?? false, 'keepOld')
      return run(args, (steps, jobs) =>
        steps.syncModels(jobs, { by: 'push', acceptDataLoss, keepOld }),
      )
    },
    status: async (args = {}) =>
      run(expectKeys(args, '', KEYS), async (steps, jobs) => ({
        models: await inBatches(jobs, steps.statusOf),
      })),
    prune: async (args = {}) =>
      run(expectKeys(args, '', KEYS), async (steps, jobs) => ({
        dropped: await steps.pruneModels(jobs),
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
      return run(args, async (steps, jobs) => ({ dropped: await steps.dropModels(jobs) }))
    },
    settled: host.settled,
  }
}

function targetsOf({ session }: Host, args: Args): Pick<Job, 'model' | 'name'>[] {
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
