import { snakeCase } from '@es-schema/schema'

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/
/** File systems take 255 bytes, and a letter has up to four. */
const MAX_LETTERS = 50

/**
 * A path without extension for each name. They differ even where the file system ignores case, and
 * do not depend on the order of the names.
 */
export function filePaths(folder: string, names: readonly string[]): Map<string, string> {
  const uses = new Map<string, number>()
  return new Map(
    names.toSorted().map((name) => {
      const stem = [...snakeCase(name).replaceAll('_', '-')].slice(0, MAX_LETTERS).join('')
      const folded = stem.toUpperCase().normalize('NFKD')
      const use = (uses.get(folded) ?? 0) + 1
      uses.set(folded, use)
      const suffix = use > 1 || WINDOWS_DEVICE.test(stem) ? `_${use}` : ''
      return [name, `${folder}/${stem}${suffix}`]
    }),
  )
}
