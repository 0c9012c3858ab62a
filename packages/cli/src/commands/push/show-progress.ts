import type { EsClientBase } from '@es-schema/runtime'
import { printNote } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'

/** Where there is no bar, as in a deploy's log, a step's progress is printed this often. */
const REPEAT_MS = 5000

/** Shows the steps of a sync on standard error while `work` runs. */
export async function showProgress<Result>(
  es: EsClientBase,
  work: () => Promise<Result>,
): Promise<Result> {
  const bar = new ProgressBar()
  let last = { step: '', printedAt: 0 }
  const stop = es.$on('sync', ({ index, step, message, progress }) => {
    const isRoutine = progress !== undefined || step === 'catch-up'
    const isShown = (progress && bar.isShown) || performance.now() - last.printedAt < REPEAT_MS
    if (last.step !== `${index} ${step}` || !isRoutine || !isShown) {
      last = { step: `${index} ${step}`, printedAt: performance.now() }
      bar.stop()
      printNote(message)
    }
    if (!progress) return bar.stop()
    const { done, total, timeLeft } = progress
    bar.update(index, done, total, timeLeft)
  })
  try {
    return await work()
  } finally {
    stop()
    bar.stop()
  }
}
