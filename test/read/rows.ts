import { inspect } from 'node:util'

export const idsOf = (rows) => rows.map(({ id }) => id)

export async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

/** The items of each page, from the start by `nextCursor`, and from the end by `previousCursor`. */
export async function walkByCursor(model, args) {
  let page = await model.paginate(args)
  const forwards = [page]
  while (page.pageInfo.hasNextPage)
    forwards.push((page = await model.paginate({ ...args, after: page.pageInfo.nextCursor })))
  const backwards = [page]
  while (page.pageInfo.hasPreviousPage)
    backwards.unshift(
      (page = await model.paginate({ ...args, before: page.pageInfo.previousCursor })),
    )
  return { forwards, backwards }
}

/** The requests that a client sends while `work` runs. */
export async function requestsOf(es, work) {
  const requests = []
  const stop = es.$on('request', (request) => requests.push(request))
  await work()
  stop()
  return requests
}

/** A case of `test.each`, with its first value in front as a short title. */
export function titled(values) {
  return [
    inspect(values[0], { depth: null, maxStringLength: 30, breakLength: Infinity, compact: true }),
    ...values,
  ]
}
