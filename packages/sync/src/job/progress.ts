import { formatDuration } from '@es-schema/schema'
import type { SyncStep } from '../public-types.js'
import { reportStep, type SyncJob } from './sync-job.js'

/** Milliseconds between two reports of one step, at least. */
const INTERVAL_MS = 250
/** Milliseconds of work from which the time left is worth estimating. */
const ESTIMATE_AFTER_MS = 1000

/**
 * Gives a function that reports how many of `total` are done, with the time left at the pace so far.
 * With `ifSlow`, it says nothing of work that ends within a second.
 */
export function progressReporter(
  job: SyncJob,
  step: SyncStep,
  text: string,
  total: number,
  { ifSlow = false } = {},
): (done: number) => void {
  const started = performance.now()
  let last = { time: -Infinity, done: -1 }
  return (count) => {
    const [time, done] = [performance.now(), Math.min(count, total)]
    const isSlow = time - started >= ESTIMATE_AFTER_MS
    const isDue = done === total || time - last.time >= INTERVAL_MS
    if (done <= last.done || !isDue || (ifSlow && !isSlow)) return
    last = { time, done }
    const canEstimate = isSlow && done > 0 && done < total
    const timeLeft = canEstimate
      ? Math.round(((time - started) * (total - done)) / done)
      : undefined
    const percent = Math.floor((100 * done) / (total || 1))
    const left = timeLeft === undefined ? '' : `, about ${formatDuration(timeLeft)} left`
    reportStep(job, step, `${text}, ${percent}%${left}`, {
      done,
      total,
      ...(timeLeft !== undefined && { timeLeft }),
    })
  }
}
