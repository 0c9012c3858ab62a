import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { GenerateError } from '../generate-error.js'
import { FOLDERS, isGenerated } from '../source/generated-file.js'

/** What `tsc` leaves beside its input when a project has no `outDir`. */
const COMPILED = /\.(js|d\.ts)(\.map)?$/

/**
 * The generated files that a folder holds, by relative path. It throws if the folder is not ours,
 * or if a file of the user stands where one of `wanted` is to be written.
 */
export function readOutput(output: string, wanted: ReadonlySet<string>): Map<string, string> {
  const generated = new Map<string, string>()
  const others: string[] = []
  for (const { path, isFile } of existsSync(output) ? entriesOf(output, '') : []) {
    const text = isFile && /\.[jt]s$/.test(path) ? readFileSync(join(output, path), 'utf8') : ''
    if (isGenerated(text, COMPILED.test(path) ? 'js' : 'ts')) generated.set(path, text)
    else others.push(path)
  }
  const isLeftover = (path: string) =>
    COMPILED.test(path) &&
    (wanted.has(path) ? generated.has(path.replace(COMPILED, '.ts')) : generated.size > 0)
  const foreign = others.filter((path) => !isLeftover(path))
  if (foreign.length === 0) return generated
  const shown = foreign.slice(0, 3).join(', ') + (foreign.length > 3 ? ', …' : '')
  throw new GenerateError(
    `${output} holds files that es-schema did not generate: ${shown}.`,
    'Move them away, or set `output` in the generator block to a folder of its own.',
  )
}

/** Hidden entries, such as `.gitignore` and an editor's swap files, are never read or removed. */
function entriesOf(output: string, folder: string): { path: string; isFile: boolean }[] {
  return readdirSync(join(output, folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'Thumbs.db')
    .flatMap((entry) => {
      const path = folder + entry.name
      return entry.isDirectory() && Object.values(FOLDERS).includes(path)
        ? entriesOf(output, `${path}/`)
        : { path, isFile: entry.isFile() }
    })
}
