import type {
  FeedCall,
  FeedStatus,
  RemoveArgs,
  RemoveResult,
  RunArgs,
  RunResult,
  StatusArgs,
  VerifyArgs,
  VerifyResult,
} from './public-types.js'

/** Keeps the indexes of a schema's fed models in step with Postgres. It holds no connection between calls. */
export interface Feed {
  /**
   * Sets capture up, loads the rows, and follows their changes until `signal` aborts. It outlasts
   * outages of either server, and rejects only for a fault that it meets at its start. Any number of
   * processes may run it: one does the work for each model, and the others stand by.
   *
   * @example
   * const stop = new AbortController()
   * process.once('SIGTERM', () => stop.abort())
   * await feed.run({ signal: stop.signal })
   */
  run(args?: RunArgs): Promise<RunResult[]>
  /**
   * The SQL that sets capture up, for your own migrations. It changes nothing.
   *
   * @example
   * console.log(await feed.sql())
   */
  sql(args?: FeedCall): Promise<string>
  /**
   * The lag, the backlog and the failed rows of each model. It works from any process.
   *
   * @example
   * const { healthy, models } = await feed.status({ maxLag: 10_000 })
   */
  status(args?: StatusArgs): Promise<FeedStatus>
  /**
   * Compares every document with its rows. It can run beside the feed.
   *
   * @example
   * for (const { model, differences } of await feed.verify()) console.log(model, differences)
   */
  verify(args?: VerifyArgs): Promise<VerifyResult[]>
  /**
   * Takes the feed out of the database. The indexes stay as they are.
   *
   * @example
   * const { removed, kept } = await feed.remove()
   */
  remove(args?: RemoveArgs): Promise<RemoveResult>
}
