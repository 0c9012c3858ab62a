import { setMaxListeners } from 'node:events'
import type { FedModel } from '../fed-model.js'
import { withDatabase } from '../postgres/open-database.js'
import type { RunArgs, RunResult } from '../public-types.js'
import { withTarget } from '../target/target-index.js'
import { ModelRun } from './run-model.js'
import { checkModel } from './start-leading.js'

/** Feeds the models side by side. If one fails for good, the others stop too. */
export async function runFeeds(
  modelsFor: (signal: AbortSignal) => FedModel[],
  { signal, once = false, acceptDataLoss = false }: RunArgs,
): Promise<RunResult[]> {
  const failed = new AbortController()
  const stop = AbortSignal.any([failed.signal, ...(signal ? [signal] : [])])
  setMaxListeners(0, stop)
  const models = modelsFor(stop)
  const runs = models.map((fed) => new ModelRun(fed, { once, acceptDataLoss }))
  try {
    // Nothing is created for any model unless all of them fit, and both servers answer.
    for (const fed of models)
      await withDatabase(fed.url, stop, (database) => checkModel(fed, database))
    for (const fed of models.slice(0, 1)) await withTarget(fed, (target) => target.identify())
    await Promise.all(runs.map((one) => one.run().catch((error) => failed.abort(error))))
    stop.throwIfAborted()
  } catch (error) {
    // Following has no end but a stop. A stopped `once` has not done what it was asked to.
    if (once || !signal?.aborted) throw signal?.aborted ? signal.reason : error
  }
  return runs.map(({ result }) => result)
}
