// How well `search` ranks: on names that ship with the project, and on the judged collections given.
import { judgedCollections } from './judged.js'
import { knownItems } from './known-items.js'
import type { BenchContext, BenchRow } from './measure.js'

export default async function (context: BenchContext): Promise<BenchRow[]> {
  return [...(await judgedCollections(context)), ...(await knownItems(context))]
}
