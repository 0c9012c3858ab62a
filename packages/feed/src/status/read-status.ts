import { formatCount, formatDuration } from '@es-schema/schema'
import { BEFORE_ALL, IS_PENDING } from '../capture/change-log.js'
import { FailureLog } from '../capture/failure-log.js'
import { inspectShared, muteTriggers } from '../capture/inspect-set-up.js'
import { NO_PROGRESS, type Progress } from '../capture/progress.js'
import { listFeeds, type FeedRow } from '../capture/remove.js'
import { missingSteps } from '../capture/set-up.js'
import { databaseTime, Subscription } from '../capture/subscription.js'
import type { FedModel } from '../fed-model.js'
import { isFeedError } from '../feed-error.js'
import type { Database } from '../postgres/database.js'
import type { FeedPosition, FeedStatus, ModelFeedStatus } from '../public-types.js'
import { planOf } from '../run/start-leading.js'
import { locateFeed, type LocatedFeed } from './locate-feed.js'
import { passDue } from './pass-due.js'

const BACKLOG = `
  SELECT count(*)::int AS backlog, (extract(epoch FROM min(c.at)) * 1000)::float8 AS oldest
  FROM es_schema.feed f JOIN es_schema.progress p ON p.feed = f.name, es_schema.change c
  WHERE f.name = $1 AND ${IS_PENDING}
    AND NOT (pg_visible_in_snapshot(c.xid, coalesce($2::pg_snapshot, p.since))
      AND (c.xid, c.n, c.id) <= ($3::xid8, $4::bigint, $5::uuid))`

/** The status of the models that one database feeds, and of its other feeds. It changes nothing. */
export async function readStatus(
  database: Database,
  models: readonly FedModel[],
  maxLag: number,
): Promise<Omit<FeedStatus, 'healthy'>> {
  const feeds = (await inspectShared(database)).isComplete ? await listFeeds(database) : []
  const others = new Set(feeds)
  const statuses: ModelFeedStatus[] = []
  for (const fed of models) {
    const located = await locateFeed(fed)
    const feed = feeds.find(located.matches)
    if (feed) others.delete(feed)
    statuses.push(await statusOf(database, fed, located, feed, maxLag))
  }
  const positions = []
  for (const feed of others)
    positions.push({ ...(await positionOf(database, feed)).position, server: feed.server })
  return { models: statuses, others: positions }
}

async function statusOf(
  database: Database,
  fed: FedModel,
  located: LocatedFeed,
  feed: FeedRow | undefined,
  maxLag: number,
): Promise<ModelFeedStatus> {
  const { name: model } = fed.model
  const problems = located.problem === undefined ? [] : [located.problem]
  const plan = await planOf(fed, database).catch((error: unknown) => {
    if (!isFeedError(error) || error.code === 'CONNECTION') throw error
    problems.push(error.message)
  })
  if (!feed) {
    problems.push('The index has not been fed yet. Run "es-schema feed".')
    const nothing = { running: false, backlog: 0, lag: 0, failed: 0, failures: [] }
    return { model, index: located.index, ...nothing, problems }
  }
  const { position, stored } = await positionOf(database, feed)
  const { running, backlog, lag } = position
  for (const step of plan ? await missingSteps(database, plan.captures) : [])
    if (!step.isOptional) problems.push(`Changes are being missed, for lack of ${step.what}.`)
  const mute = plan && (await muteTriggers(database, plan.captures))
  if (mute) problems.push(mute)
  if (stored?.problem && !problems.includes(stored.problem))
    problems.push(`The feed had to stop: ${stored.problem}`)

  const { progress } = stored ?? {}
  const index = located.incarnation ?? progress?.basis.index ?? ''
  const due = progress ? plan && (await passDue(database, plan, progress, index)) : NO_PROGRESS
  const { reason = due, done = 0 } = progress?.pass ?? {}
  if (!running && (reason || backlog > 0 || lag > 0)) {
    const work = reason ? `all rows must be read, since ${reason}` : waiting(backlog)
    problems.push(`The feed is not running, and ${work}.`)
  } else if (lag > maxLag) problems.push(`The feed is ${formatDuration(lag)} behind.`)
  if (running && plan && progress && progress.basis.definition !== plan.definition)
    problems.push('The feed is running, but what it has loaded is of another schema.')

  const log = new FailureLog(database, feed.name)
  const failed = await log.count()
  if (failed > 0) problems.push(`${formatCount(failed, 'row does', 'rows do')} not fit the model.`)
  const loading = reason ? { loading: { done, reason } } : {}
  return { ...position, model, ...loading, failed, failures: await log.first(), problems }
}

function waiting(backlog: number): string {
  return backlog > 0 ? formatCount(backlog, 'change waits', 'changes wait') : 'it has work left'
}

async function positionOf(database: Database, { name, model, index }: FeedRow) {
  const subscription = new Subscription(database, name)
  const stored = await subscription.read()
  const { range, pass, scans = [] }: Partial<Progress> = stored?.progress ?? {}
  const { backlog, oldest } = await database.row<{ backlog: number; oldest: number | null }>(
    BACKLOG,
    [name, range?.until, ...(range?.after ?? BEFORE_ALL)],
  )
  const now = await databaseTime(database)
  const since = Math.min(oldest ?? now, pass?.at ?? now, ...scans.map(({ at }) => at))
  const position: FeedPosition = {
    ...{ model, index, running: await subscription.isRunning() },
    // A scan is a change that has been read, but is not in the index yet.
    backlog: backlog + scans.reduce((sum, { keys }) => sum + keys.length, 0),
    lag: Math.ceil(now - since),
  }
  return { position, stored }
}
