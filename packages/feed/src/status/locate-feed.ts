import { isEsError } from '@es-schema/core'
import type { FeedRow } from '../capture/remove.js'
import type { FedModel } from '../fed-model.js'
import { isFeedError } from '../feed-error.js'
import { withTarget } from '../target/target-index.js'

export interface LocatedFeed {
  readonly index: string
  /** Whether this row of es_schema.feed is the model's. */
  readonly matches: (feed: FeedRow) => boolean
  /** Undefined if the search server did not answer, and `problem` then says why. */
  readonly incarnation?: string
  readonly problem?: string
}

/** Finds which feed is the model's. With the search server down, it goes by the server's address. */
export function locateFeed(fed: FedModel): Promise<LocatedFeed> {
  return withTarget<LocatedFeed>(
    fed,
    async (target) => {
      const index = target.name
      try {
        const { name } = await target.identify()
        const incarnation = await target.incarnation()
        return { index, incarnation, matches: (feed) => feed.name === name }
      } catch (error) {
        if (!isEsError(error) && !isFeedError(error)) throw error
        const { server } = target
        const matches = (feed: FeedRow) => feed.index === index && feed.server === server
        return { index, matches, problem: error.message }
      }
    },
    { retries: 1, timeout: 5000 },
  )
}
