import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readOutput } from './read-output.js'

/** Paths within the client's folder. */
export interface OutputChanges {
  readonly written: readonly string[]
  readonly removed: readonly string[]
}

/**
 * Makes the folder hold these files, and touches only what differs. It is synchronous, so that a
 * signal's handler cannot run between two files.
 */
export function writeOutput(output: string, texts: ReadonlyMap<string, string>): OutputChanges {
  const present = readOutput(output, new Set(texts.keys()))
  const changed = [...texts].filter(([path, text]) => present.get(path) !== text)
  const removed = [...present.keys()].filter((path) => !texts.has(path))
  replaceFiles(changed.map(([path, text]) => ({ target: join(output, path), text })))
  for (const path of removed) rmSync(join(output, path), { force: true })
  return { written: changed.map(([path]) => path), removed }
}

/** All are written before the first is put in place, so a full disk leaves the old client whole. */
function replaceFiles(files: readonly { target: string; text: string }[]): void {
  const staged = new Map<string, string>()
  try {
    for (const folder of new Set(files.map(({ target }) => dirname(target))))
      mkdirSync(folder, { recursive: true })
    for (const { target, text } of files) {
      const temporary = join(dirname(target), `.${process.pid}-${staged.size}.tmp`)
      staged.set(temporary, target)
      writeFileSync(temporary, text)
    }
    for (const [temporary, target] of staged) renameSync(temporary, target)
  } catch (error) {
    for (const temporary of staged.keys()) rmSync(temporary, { force: true })
    throw error
  }
}
