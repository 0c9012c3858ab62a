import { setImmediate } from 'node:timers/promises'
import { abortable, EsError, memoize, type CallOptions } from '@es-schema/core'
import type { ModelContext } from '../model-context.js'
import { expectSameView } from '../view/view-change.js'

interface GetItem {
  readonly _index: string
  readonly _routing?: string
  readonly found?: boolean
  readonly error?: unknown
  readonly isOutside?: boolean
}

/** The check for a rollover that the gets of this tick share. */
const checkOf = memoize<ModelContext, { next?: Promise<boolean> | undefined }>(() => ({}))

/**
 * A get through an alias that rolls over. The server takes one through an alias of one index only,
 * so with more, each is asked by name. A miss may mean that the row is in an index that is newer
 * than the view, and is believed only once the alias is seen to be the same. A row that `isOutside`
 * is given only if there is no other, and makes no id ambiguous.
 */
export async function getFromSeries<Item extends GetItem>(
  context: ModelContext,
  doc: { readonly _id: string; readonly routing?: string },
  options: CallOptions,
  get: (doc: object) => Promise<Item | undefined>,
): Promise<Item | undefined> {
  const indexes = context.view.series?.indexes ?? []
  const items = await Promise.all(
    indexes.length === 1
      ? [get(doc)]
      : indexes.map(({ index, routing }) => get({ _index: index, routing, ...doc })),
  )
  const failed = items.findIndex((item) => !item || item.error)
  const found = items.filter((item) => item?.found)
  const inside = found.filter((item) => !item?.isOutside)
  const isInDoubt = failed !== -1 || (inside.length === 0 && indexes.length > 1)
  if (isInDoubt && !(await abortable(isStillAsSeen(context, options), options.signal)))
    await expectSameView(context, options.signal)
  if (failed !== -1) return items[failed]
  const routed = inside.filter(
    (item) => doc.routing === undefined || item?._routing === doc.routing,
  )
  const [row = found[0] ?? items[0], other] = routed
  if (row && other) throw ambiguousId(context, doc._id, row._index, other._index)
  return row
}

function isStillAsSeen(context: ModelContext, { timeout }: CallOptions): Promise<boolean> {
  const check = checkOf(context)
  return (check.next ??= setImmediate().then(() => {
    check.next = undefined
    return context.views.isStillAsSeen(context.view, { timeout })
  }))
}

export function ambiguousId(
  { index }: ModelContext,
  id: string,
  one: string,
  other: string,
): EsError {
  const message = `More than one row has the id "${id}": one in "${one}" and one in "${other}". Name one index, or use \`findMany\`.`
  return new EsError('CONFLICT', message, { index, id })
}
