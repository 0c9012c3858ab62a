import { isEsError, type EsClientOptions } from '@es-schema/runtime'
import {
  allFields,
  isNeededElsewhere,
  undeclaredIn,
  type Field,
  type Schema,
} from '@es-schema/schema'
import type { FedModel } from '../fed-model.js'
import { FeedError } from '../feed-error.js'
import { TargetIndex } from './target-index.js'

export interface SyncedTarget {
  readonly target: TargetIndex
  /** Required fields that documents lack. The index has them as optional until a pass has filled them. */
  readonly unfilled: readonly string[]
}

/** Brings the index in step with the model, as a client does when it connects. */
export async function syncTarget(fed: FedModel): Promise<SyncedTarget> {
  try {
    return { target: await connect(fed, fed.schema), unfilled: [] }
  } catch (error) {
    const stuck = impossiblePaths(error)
    const fields = allFields(fed.model).filter(
      (field) =>
        field.arity === 'required' &&
        stuck.includes(field.storedPath) &&
        !fed.model.keyFields.includes(field),
    )
    if (fields.length === 0) throw withWayOut(fed, error)
    const relaxed = withOptional(
      fed.schema,
      fields.map(({ declared }) => declared),
    )
    const target = await connect(fed, relaxed).catch((again: unknown) => {
      throw withWayOut(fed, again)
    })
    return { target, unfilled: fields.map(({ path }) => path) }
  }
}

function impossiblePaths(error: unknown): string[] {
  const changes = isEsError(error, 'SYNC_REFUSED') ? error.meta.plan?.models[0]?.changes : []
  return (changes ?? []).filter((change) => change.class === 'impossible').map(({ path }) => path)
}

/** The documents are a copy, so where they cannot be converted they can be loaded anew. */
function withWayOut({ model }: FedModel, error: unknown): unknown {
  if (!isEsError(error) || impossiblePaths(error).length === 0) return error
  const message = `${error.message}\nTo load it anew instead, give the model another @@map, or empty the index with "es-schema push --model ${model.name} --force-reset".`
  return new FeedError('REFUSED', message, { cause: error })
}

async function connect(fed: FedModel, schema: Schema): Promise<TargetIndex> {
  const { sync } = fed.clientOptions
  const options: EsClientOptions = {
    sync: typeof sync === 'object' ? { ...sync, background: false } : sync,
  }
  const target = new TargetIndex(fed, options, schema)
  let lastStep: string | undefined
  target.client.$on('sync', ({ step, message }) => {
    if (step !== lastStep) fed.emit({ kind: 'notice', model: fed.model.name, message })
    lastStep = step
  })
  try {
    await target.client.$connect({ signal: fed.signal })
    await expectFeedable(fed, target)
    return target
  } catch (error) {
    await target.close()
    throw error
  }
}

/** Throws unless the feed may own every document and every field of the index. */
export async function expectFeedable(fed: FedModel, { context, name }: TargetIndex): Promise<void> {
  await context.views.lookAgain(context.views.current, fed.signal)
  const { kind, series, filters, reach, model } = context.views.current
  if (kind === 'dataStream' || series || filters.length > 0 || (reach?.indexes.size ?? 1) > 1) {
    const message = `${fed.model.name}: "${name}" is a data stream, or an alias that has a filter or several indexes. A feed needs one whole index of its own.`
    throw new FeedError('REFUSED', message)
  }
  const unknown = undeclaredIn(model).filter(isNeededElsewhere)
  if (unknown.length === 0) return
  const message = `${fed.model.name}: the index has ${unknown.map(({ path }) => path).join(', ')}, which this schema lacks and its feed would erase. Run the feed with the newer schema, or remove that with "es-schema push".`
  throw new FeedError('REFUSED', message)
}

function withOptional(schema: Schema, chosen: readonly Field[]): Schema {
  const relax = <Owner extends { readonly fields: readonly Field[] }>(owner: Owner): Owner => ({
    ...owner,
    fields: owner.fields.map((field) =>
      chosen.includes(field) ? { ...field, arity: 'optional' } : field,
    ),
  })
  return { ...schema, models: schema.models.map(relax), types: schema.types.map(relax) }
}
