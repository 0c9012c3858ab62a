import { batchesOf } from '../job/batches.js'
import { rowsById } from './copy-again.js'
import type { CopyContext } from './copy.js'

/** The versions of rows, by id. Rows with different routing can share an id. */
export type RowVersions = ReadonlyMap<string, readonly string[]>

/** Those of the source's `versions` that the target does not have. A copy keeps its row's version. */
export async function versionsNotCopied(
  copy: CopyContext,
  versions: RowVersions,
): Promise<RowVersions> {
  const missing = new Map<string, readonly string[]>()
  for (const ids of batchesOf([...versions.keys()], Math.ceil(copy.window / 2))) {
    const copies = await rowsById(copy, copy.target.alias, ids)
    for (const id of ids) {
      const found = copies.get(id)?.map(({ _version }) => String(_version)) ?? []
      const wanted = versions.get(id) ?? []
      if (!wanted.every((version) => found.includes(version))) missing.set(id, wanted)
    }
  }
  return missing
}
