import { abortable } from '../connection/index.js'
import { EsError, expected, isEsError } from '../errors/index.js'
import { BulkRun, type RunListeners } from './bulk-run.js'
import { openDestination, type Destination } from './destination.js'
import type { Operation } from './operation.js'

/** Rows, or entries of `bulk`, on their way to being operations. */
export interface Input {
  readonly items: Iterable<unknown> | AsyncIterable<unknown>
  /** `path` is that of the list; an iterable's items go by it too, since their position is told apart. */
  readonly path: string
  readonly build: (item: unknown, path: string) => Operation
  /** For an array, which is checked whole before anything is sent. */
  readonly built: readonly Operation[] | undefined
}

export function parseInput(items: unknown, path: string, build: Input['build']): Input {
  if (Array.isArray(items)) {
    const copy = Array.from<unknown>(items)
    return { items: copy, path, build, built: buildAll(copy, path, build) }
  }
  const isIterable =
    typeof items === 'object' &&
    items !== null &&
    (Symbol.iterator in items || Symbol.asyncIterator in items)
  if (!isIterable) throw expected(path, 'a list, an iterable or an async iterable', items)
  return { items: items as Input['items'], path, build, built: undefined }
}

/** Writes the whole input, reading it no faster than the server takes it. */
export async function load(
  destination: Destination,
  input: Input,
  listeners: RunListeners,
): Promise<{ count: number }> {
  const { context, call } = destination
  call.signal?.throwIfAborted()
  if (input.built?.length === 0) return { count: 0 }
  const run = new BulkRun(destination, listeners)
  const feeding = openDestination(destination).then(() => feed(run, input))
  const done = abortable(feeding, call.signal)
    .catch((error) => run.halt(error))
    .then(() => run.drain())
  // An iterable may never end, so only what was read from it can be waited for.
  const withdraw = context.onDisconnect(() => (input.built ? done : run.drain()))
  await done
  withdraw()
  return run.result(input.built ? 'The call stopped early:' : 'The rest of the input was not read:')
}

async function feed(run: BulkRun, { items, path, build, built }: Input): Promise<void> {
  const { queue, tally } = run
  let position = -1
  for await (const item of items) {
    position++
    const { stop } = run
    if (stop) {
      tally.fail(position, built?.[position]?.id, item, stop.error)
      if (built) continue
      return
    }
    try {
      const operation = built?.[position] ?? build(item, path)
      queue.add(operation, tally.receiver(position, operation.id, item))
    } catch (error) {
      if (!isEsError(error)) throw error
      tally.fail(position, undefined, item, error)
      await run.room()
    }
    if (queue.isFull) await run.room()
  }
}

function buildAll(items: readonly unknown[], path: string, build: Input['build']): Operation[] {
  try {
    return items.map((item, at) => build(item, `${path}[${at}]`))
  } catch (error) {
    if (!isEsError(error, 'VALIDATION')) throw error
    throw new EsError('VALIDATION', `${error.message} Nothing was written.`, error.meta)
  }
}
