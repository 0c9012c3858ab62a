import type { BulkFailure, CallOptions, EsError, RefreshMode } from '@es-schema/core'
import type { OneKeyOf } from './exactly.js'
import type { ModelTypes, TraitOf } from './fields.js'
import type { BigIntInput } from './values.js'

export interface WriteOptions extends CallOptions {
  /** Overrides the client's `refresh` for this call. */
  refresh?: RefreshMode | undefined
}

export interface PipelineOption {
  /** An ingest pipeline to run in place of the default: one of the schema, any other, or `'_none'`. */
  pipeline?: string | undefined
}

export interface VersionOption {
  /** A version from another system. The write is a `CONFLICT` unless it is higher than the last. */
  externalVersion?: BigIntInput | undefined
}

export interface OneRow<Model extends ModelTypes> {
  /** The id, and any values that the row must still have, such as `version: 3`. */
  where: Model['unique']
}

export interface CreateEntry<Model extends ModelTypes> extends PipelineOption {
  data: Model['create']
}

export interface SaveEntry<Model extends ModelTypes> extends PipelineOption, VersionOption {
  data: SaveInput<Model>
}

/** An overwrite must name its vectors: a row that was read lacks them, and would erase them. */
export type SaveInput<Model extends ModelTypes> = Model['create'] & {
  [
    Name in keyof Model['create'] as 'extra' extends TraitOf<Model['fields'], Name> ? Name : never
  ]-?: Exclude<Model['create'][Name], undefined>
}

export interface UpdateEntry<Model extends ModelTypes> extends OneRow<Model> {
  data: Model['update']
}

export interface UpsertEntry<Model extends ModelTypes> extends OneRow<Model>, PipelineOption {
  /** The id comes from `where`. */
  create: Omit<Model['create'], keyof Model['key']> & Partial<Model['key']>
  update: Model['update']
}

export interface DeleteEntry<Model extends ModelTypes> extends OneRow<Model>, VersionOption {}

export type BulkEntry<Model extends ModelTypes> = OneKeyOf<{
  create: CreateEntry<Model>
  save: SaveEntry<Model>
  update: UpdateEntry<Model>
  upsert: UpsertEntry<Model>
  delete: DeleteEntry<Model>
}>

/** An array is checked whole before anything is sent. An iterable is read as there is room. */
export type Source<Item> = readonly Item[] | Iterable<Item> | AsyncIterable<Item>

/** A row that was not written, as `onError` gets it. */
export interface WriteFailure extends BulkFailure {
  /** The row as it was given; in `bulk` the entry, and in a writer the arguments of the call. */
  readonly data: unknown
  readonly error: EsError
}

export interface WriteProgress {
  /** Rows written so far. */
  readonly count: number
  readonly failed: number
}

export interface ManyOptions extends WriteOptions, PipelineOption {
  onProgress?: ((progress: WriteProgress) => void) | undefined
  /** Called for each row that fails. The call still throws `BULK_FAILED` at its end. */
  onError?: ((failure: WriteFailure) => void) | undefined
}

export interface CreateManyArgs<Data> extends ManyOptions {
  data: Source<Data>
  /** Passes over rows whose id exists. */
  skipDuplicates?: boolean | undefined
}

export interface ReloadArgs<Data> extends ManyOptions {
  data: Source<Data>
  /** Swaps the new data in even if the model was written meanwhile. */
  discardWrites?: boolean | undefined
}

export type BulkArgs<Model extends ModelTypes> =
  Source<BulkEntry<Model>> | (ManyOptions & { operations: Source<BulkEntry<Model>> })

export interface DeleteManyArgs<Model extends ModelTypes> extends WriteOptions {
  /** It may hold no `undefined` and no empty filter. Only `{}`, or no `where`, means all rows. */
  where?: Model['where']
}

export interface UpdateManyArgs<Model extends ModelTypes> extends DeleteManyArgs<Model> {
  data: Omit<Model['update'], keyof Model['key']>
}

export interface WriteCount {
  count: number
}

export interface WriterOptions extends WriteOptions, PipelineOption {
  maxRows?: number | undefined
  maxBytes?: number | undefined
  /** The most milliseconds that a write waits in the buffer. */
  interval?: number | undefined
  /** The most requests in flight. */
  concurrency?: number | undefined
  /** Without it, failures are thrown by the next `flush()` or `close()`. */
  onError?: ((failure: WriteFailure) => void) | undefined
}

/** Each write resolves once the buffer has room for it. Await it, and memory stays bounded. */
export interface Writer<Model extends ModelTypes> {
  create(args: CreateEntry<Model>): Promise<void>
  save(args: SaveEntry<Model>): Promise<void>
  update(args: UpdateEntry<Model>): Promise<void>
  upsert(args: UpsertEntry<Model>): Promise<void>
  delete(args: DeleteEntry<Model>): Promise<void>
  /** Sends what is buffered, and gives the number of rows written so far. */
  flush(): Promise<WriteCount>
  close(): Promise<WriteCount>
  [Symbol.asyncDispose](): Promise<void>
}
