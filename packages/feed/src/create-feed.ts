import { expectBoolean, expectInteger, expectKeys, isEsError, optional } from '@es-schema/core'
import type { EsClientOptions } from '@es-schema/runtime'
import { coreOf, isScoped } from '@es-schema/runtime/internal'
import type { Schema } from '@es-schema/schema'
import { forgetFeeds, listFeeds, removeFeeds } from './capture/remove.js'
import { inspectShared } from './capture/inspect-set-up.js'
import { setUpScript } from './capture/set-up.js'
import { chooseModels } from './choose-models.js'
import type { FedModel } from './fed-model.js'
import { FeedError, isFeedError } from './feed-error.js'
import type { Feed } from './feed.js'
import type { Database } from './postgres/database.js'
import { withDatabase } from './postgres/open-database.js'
import type { FeedOptions, RemoveResult } from './public-types.js'
import { runFeeds } from './run/run-feeds.js'
import { planOf } from './run/start-leading.js'
import { locateFeed } from './status/locate-feed.js'
import { readStatus } from './status/read-status.js'
import { withTarget } from './target/target-index.js'
import { verifyModel } from './verify/verification.js'

/**
 * The feed for a client's models that have a `@@source`. It reaches the search server with the client's
 * options, over connections of its own.
 *
 * @example
 * const feed = createFeed(es, { onEvent: ({ message }) => console.log(message) })
 * await feed.run({ once: true })
 */
export function createFeed(client: { readonly $schema: unknown }, options: FeedOptions = {}): Feed {
  const { schema, options: clientOptions } = coreOf(client).origin()
  if (isScoped(client))
    throw new FeedError(
      'REFUSED',
      'A feed fills whole indexes, so it needs a client with no scope.',
    )
  return feedOf(schema, clientOptions ?? {}, options)
}

/** As `createFeed`, for the commands, which have a schema and no client. */
export function feedOf(
  schema: Schema,
  clientOptions: EsClientOptions,
  options: FeedOptions,
): Feed & { forget(): Promise<void> } {
  const modelsFor = chooseModels(schema, clientOptions, options)
  return {
    run: async (args = {}) => runFeeds(modelsFor, checked(args, ['once', 'acceptDataLoss'])),
    async sql(args = {}) {
      const scripts = await eachDatabase(modelsFor(checked(args, []).signal), scriptFor)
      return scripts.join('\n')
    },
    async status(args = {}) {
      const { signal, maxLag = 60_000 } = checked(args, [], ['maxLag'])
      const parts = await eachDatabase(modelsFor(signal), (database, models) =>
        readStatus(database, models, maxLag),
      )
      const models = parts.flatMap((part) => part.models)
      const healthy = models.every(({ problems }) => problems.length === 0)
      return { healthy, models, others: parts.flatMap(({ others }) => others) }
    },
    async verify(args = {}) {
      const { signal, repair = false } = checked(args, ['repair'])
      const results = []
      for (const fed of modelsFor(signal)) {
        const verify = (database: Database) =>
          withTarget(fed, (target) => verifyModel(fed, database, target, repair))
        results.push(await withDatabase(fed.url, signal, verify).catch(explainMissingIndex))
      }
      return results
    },
    async remove(args = {}) {
      const { signal, all = false } = checked(args, ['all'])
      const parts = await eachDatabase(modelsFor(signal), (database, models) =>
        removeModels(database, models, all),
      )
      return {
        removed: parts.flatMap((part) => part.removed),
        kept: parts.flatMap((part) => part.kept),
      }
    },
    /** For an index that is about to be deleted: changes are no longer kept for it. */
    async forget() {
      await eachDatabase(modelsFor(undefined), async (database, models) => {
        if (!(await inspectShared(database)).isComplete) return
        const feeds = await listFeeds(database)
        for (const fed of models)
          await forgetFeeds(database, feeds.filter((await locateFeed(fed)).matches))
      })
    },
  }
}

async function eachDatabase<Result>(
  all: readonly FedModel[],
  use: (database: Database, models: readonly FedModel[]) => Promise<Result>,
): Promise<Result[]> {
  const results = []
  for (const url of new Set(all.map((fed) => fed.url))) {
    const models = all.filter((fed) => fed.url === url)
    results.push(await withDatabase(url, models[0]?.signal, (database) => use(database, models)))
  }
  return results
}

/** The client's own message advises `push`, which would only make an empty index. */
function explainMissingIndex(error: unknown): never {
  if (!isEsError(error, 'INDEX_MISSING')) throw error
  throw new FeedError('REFUSED', error.message.replace('es-schema push', 'es-schema feed'), {
    cause: error,
  })
}

async function scriptFor(database: Database, models: readonly FedModel[]): Promise<string> {
  const captures = []
  for (const fed of models) captures.push(...(await planOf(fed, database)).captures)
  const sources = [...new Set(models.map(({ source }) => source.name))].join(', ')
  const names = models.map(({ model }) => model.name).join(', ')
  const title = `-- es-schema: captures the changes in the source ${sources} that bear on ${names}.\n-- It can be applied again.`
  return `${title}\n\n${await setUpScript(database, captures)}`
}

async function removeModels(
  database: Database,
  models: readonly FedModel[],
  all: boolean,
): Promise<RemoveResult> {
  if (all) return removeFeeds(database, () => true, [])
  const located = await Promise.all(models.map(locateFeed))
  const captures: string[] = []
  for (const fed of models) {
    // The tables may be gone already. The feed's own row then says which triggers it had.
    const plan = await planOf(fed, database).catch((error: unknown) => {
      if (!isFeedError(error, 'SOURCE')) throw error
    })
    captures.push(...(plan?.captures.map(({ id }) => id) ?? []))
  }
  return removeFeeds(database, (feed) => located.some(({ matches }) => matches(feed)), captures)
}

/** The arguments of a call, which take a `signal` besides these flags and numbers. */
function checked<Args extends object>(args: Args, flags: string[], numbers: string[] = []): Args {
  const given = expectKeys(args, '', ['signal', ...flags, ...numbers])
  for (const name of flags) optional(given[name], name, expectBoolean)
  for (const name of numbers) optional(given[name], name, (value) => expectInteger(value, name, 0))
  return args
}
