import type { EsClientBase } from '@es-schema/runtime'
import { printNote } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'

/** Shows the steps of a sync on standard error while `work` runs. */
export async function showProgress<Result>(
  es: EsClientBase,
  work: () => Promise<Result>,
): Promise<Result> {
  const bar = new ProgressBar()
  let current: string | undefined
  const stop = es.$on('sync', ({ index, step, message, progress }) => {
    const isRepeat =
      current === `${index} ${step}` && (progress !== undefined || step === 'catch-up')
    current = `${index} ${step}`
    if (!isRepeat) {
      bar.stop()
      printNote(message)
    }
    if (progress) bar.update(index, progress.done, progress.total)
  })
  try {
    return await work()
  } finally {
    stop()
    bar.stop()
  }
}
