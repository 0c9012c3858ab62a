import { once } from 'node:events'
import { basename, dirname, resolve, sep } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { watch, type FSWatcher } from 'chokidar'
import { printFailure } from '../../program/print-failure.js'

/** Long enough for the writes of one save to follow each other. */
const PAUSE_MS = 5
/** Longer than the 50 ms in which chokidar drops further changes to a file. */
const SETTLED_MS = 150

/**
 * Yields once watching has begun, right after the schema's files may have changed, and again when
 * they have been quiet for a while. Changes during the consumer's work are not lost.
 * `namedFiles` gives the further files that the schema names, and is asked after each yield.
 */
export async function* watchFiles(
  path: string | undefined,
  namedFiles: () => readonly string[],
  signal: AbortSignal,
): AsyncGenerator<{ isSettled: boolean }> {
  const watcher = watchPaths(path === undefined ? ['schema.es', 'schema'] : [path])
  let pending: { isSettled: boolean } | undefined = { isSettled: true }
  let wake = () => {}
  const notify = (isSettled: boolean) => {
    pending = { isSettled }
    wake()
  }
  const settled = setTimeout(() => notify(true), SETTLED_MS)
  const onChange = () => {
    settled.refresh()
    notify(false)
  }
  watcher.on('error', printFailure).on('all', onChange)
  const named = new Map<string, FSWatcher>()
  function watchNamedFiles(): void {
    for (const file of namedFiles().filter((each) => !named.has(each))) {
      // It may have changed between its reading and the start of the watching.
      const added = watchPaths([file]).on('ready', onChange)
      named.set(file, added.on('error', printFailure).on('all', onChange))
    }
  }
  signal.addEventListener('abort', () => wake(), { once: true })
  try {
    await once(watcher, 'ready')
    while (!signal.aborted) {
      if (!pending) await new Promise<void>((resume) => (wake = resume))
      await sleep(PAUSE_MS)
      const change = pending
      pending = undefined
      if (change && !signal.aborted) yield change
      watchNamedFiles()
    }
  } finally {
    clearTimeout(settled)
    await Promise.all([watcher, ...named.values()].map((each) => each.close()))
  }
}

/** The parent is watched, so that a file or folder which is replaced or removed is not lost. */
function watchPaths(paths: readonly string[]): FSWatcher {
  const watched = paths.map((path) => resolve(path))
  const parent = dirname(watched[0] ?? '.')
  return watch(parent, {
    ignoreInitial: true,
    atomic: false,
    ignored(entry, stats) {
      const path = resolve(entry)
      if (path === parent || watched.includes(path)) return false
      if (!watched.some((root) => path.startsWith(root + sep))) return true
      const name = basename(path)
      if (name.startsWith('.') || name === 'node_modules') return true
      return stats?.isFile() === true && !/\.es$/i.test(name)
    },
  })
}
