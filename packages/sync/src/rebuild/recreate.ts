import type { Claim } from '../apply/claim.js'
import { freshIndex } from '../apply/create-index.js'
import { readWriteMark } from '../apply/write-mark.js'
import { warn, type Job } from '../job.js'
import type { Draft } from '../plan/draft.js'
import { awaitReplicas } from './await-replicas.js'
import { swap } from './swap.js'
import { createTarget } from './target.js'
import { holdWrites } from './write-block.js'

/** The mode `recreate`: an empty index takes the place of the old one. */
export async function recreate(job: Job, source: Claim, draft: Draft, rows: number): Promise<void> {
  const { record, ...fresh } = await freshIndex({ ...job, name: draft.input.name })
  const target = await createTarget(job, {
    ...fresh,
    name: draft.input.name,
    record: { ...record, earlier: draft.record.earlier },
    aliases: draft.aliases,
    isCopy: false,
  })
  await awaitReplicas(job, source, target)
  const block = await holdWrites(job, source)
  await swap(job, {
    source,
    target,
    block,
    writeMark: await readWriteMark(job, block.live),
    keepsOld: false,
  })
  warn(
    job,
    `sync: 'recreate' dropped the index and its rows (${rows}), since the change cannot be made in place.`,
  )
}
