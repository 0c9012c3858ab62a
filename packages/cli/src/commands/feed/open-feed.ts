import type { FeedEvent } from '@es-schema/feed'
import { feedOf } from '@es-schema/feed/internal'
import type { Schema } from '@es-schema/schema'
import { findModel } from '../../program/find-model.js'
import { loadSchema } from '../../program/load-schema.js'
import { printNote, printWarning } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'
import type { FeedCommandOptions } from './feed-options.js'

/** Where there is no bar, as in a service's log, progress is printed this often. */
const REPEAT_MS = 5000
/** A change to the schema can make a million rows fail. Of those in one minute, so many are printed. */
const FAILURES_A_MINUTE = 20

export async function openFeed(options: FeedCommandOptions) {
  return printingFeed((await loadSchema(options)).schema, options)
}

/** The schema's feed, which prints what it does on standard error. Call `done` before a result is printed. */
export function printingFeed(
  schema: Schema,
  { url, model }: Pick<FeedCommandOptions, 'url' | 'model'>,
  listener?: (event: FeedEvent) => void,
) {
  const bar = new ProgressBar()
  let progressAt = performance.now()
  let minute = { start: -Infinity, failures: 0 }

  function onEvent(event: FeedEvent): void {
    const now = performance.now()
    if (event.kind === 'progress') {
      bar.update(event.model, event.done, event.total)
      if (bar.isShown || now - progressAt < REPEAT_MS) return
      progressAt = now
    }
    if (event.kind === 'failure') {
      if (now - minute.start > 60_000) minute = { start: now, failures: 0 }
      if (++minute.failures === FAILURES_A_MINUTE + 1)
        printWarning('More rows do not fit. "es-schema feed status" lists them.')
      if (minute.failures > FAILURES_A_MINUTE) return
    }
    bar.stop()
    if (event.kind === 'warning' || event.kind === 'failure') printWarning(event.message)
    else printNote(event.message)
    listener?.(event)
  }

  const models = model?.map((name) => findModel(schema, name).name)
  return { feed: feedOf(schema, { url }, { models, onEvent }), done: () => bar.stop() }
}
