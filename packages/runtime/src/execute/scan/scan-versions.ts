import type { RowKey } from '@es-schema/core'
import type { ModelContext } from '../model-context.js'
import { correctFacts } from '../read/correct-facts.js'
import { HitReader } from './hit-reader.js'
import { SearchSession } from './search-session.js'

export interface VersionedKey extends RowKey {
  readonly version: bigint
}

const BATCH_SIZE = 5000
const HIT_BODY = { _source: false, version: true }

/** The id, routing value and version of every row, whether or not it fits the model. */
export async function* scanVersions(
  own: ModelContext,
  signal: AbortSignal | undefined,
): AsyncGenerator<VersionedKey[], void, undefined> {
  await own.views.lookAgain(own.views.current, signal)
  const context = own.current()
  const session = await SearchSession.open(context, { signal })
  try {
    const reader = new HitReader(session, { query: { match_all: {} } }, [])
    while (!reader.isDone) {
      const assumed = { ...context.facts }
      const hits = await reader
        .next(Math.min(BATCH_SIZE, assumed.resultWindow), assumed.resultWindow, HIT_BODY)
        .catch((error: unknown) => {
          if (!correctFacts(context, assumed, error)) throw error
          return []
        })
      if (hits.length === 0) continue
      yield hits.map((hit) => ({
        id: hit._id,
        routing: hit._routing,
        version: BigInt(hit._version ?? 0),
      }))
    }
  } finally {
    await session.close()
  }
}
