import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { dirname, relative } from 'node:path'
import { decodeText, encodeText, type SchemaFile, type SourceFile } from '@es-schema/parser'
import { CommandError } from '../../program/command-error.js'
import { replaceFile } from '../../program/replace-file.js'

/** Writes the files that differ from the disk, removes those left empty, and gives their paths. */
export async function writeFiles(
  files: readonly SourceFile[],
  onDisk: readonly SchemaFile[],
): Promise<string[]> {
  const earlier = new Map(onDisk.map((file) => [file.path, file]))
  const changed = files.filter(({ path, text }) => earlier.get(path)?.text !== text)
  for (const file of onDisk) await expectUnchanged(file)
  // Removing comes last, so that a failure loses nothing.
  for (const { path, text } of changed.toSorted(
    (a, b) => Number(a.text === '') - Number(b.text === ''),
  )) {
    const encoding = earlier.get(path)?.encoding
    if (text === '') await rm(path)
    else if (encoding) await replaceFile(path, encodeText(text, encoding))
    else {
      await mkdir(dirname(path), { recursive: true })
      await writeFile(path, text, { flag: 'wx' })
    }
  }
  return changed.map(({ path }) => path)
}

/** Inspecting rows can take minutes, in which the user may well have saved an edit. */
async function expectUnchanged({ path, text }: SchemaFile): Promise<void> {
  if (decodeText(await readFile(path)).text === text) return
  throw new CommandError(
    `${relative('.', path)} changed during the pull, so nothing was written.`,
    'Pull again.',
  )
}
