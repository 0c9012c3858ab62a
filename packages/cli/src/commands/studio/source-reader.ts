import type { Schema } from '@es-schema/schema'
import type { StudioOptions } from '@es-schema/studio'
import { redact } from '../../terminal/redact.js'

const PATIENCE_SECONDS = 10

/** How Studio asks about the feeds. The feed and its driver load at the first question. */
export function sourceReader(schema: Schema, url: string | undefined): StudioOptions['readSource'] {
  return async (name, disconnected) => {
    const { describeFailure, feedOf } = await import('@es-schema/feed/internal')
    const models = schema.models.filter(({ source }) => source?.name === name)
    const timeout = AbortSignal.timeout(PATIENCE_SECONDS * 1000)
    try {
      // What the feed would warn of is for its own log, and not for every refresh of a page.
      const feed = feedOf(schema, { url }, { models: models.map((one) => one.name), onEvent() {} })
      const status = await feed.status({ signal: AbortSignal.any([disconnected, timeout]) })
      const feeds = status.models.map((model) => ({
        ...model,
        failures: model.failures.map(describeFailure),
        problems: model.problems.map(redact),
      }))
      return { feeds }
    } catch (error) {
      if (!(error instanceof Error)) throw error
      const late = `The source "${name}" gave no answer in ${PATIENCE_SECONDS} seconds.`
      return { feeds: [], problem: timeout.aborted ? late : redact(error.message) }
    }
  }
}
