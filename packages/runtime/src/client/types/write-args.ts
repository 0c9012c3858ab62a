import type { BulkFailure, CallOptions, EsError, RefreshMode } from '@es-schema/core'
import type { OneKeyOf } from './exactly.js'
import type { ModelTypes, TraitOf } from './fields.js'
import type { BigIntInput } from './values.js'

export interface WriteOptions extends CallOptions {
  /**
   * When searches see the write, in place of the client's `refresh`. With `true` or `'wait_for'`,
   * every client sees it once it is done.
   */
  refresh?: RefreshMode | undefined
}

export interface PipelineOption {
  /** The ingest pipeline to run in place of the default. `'_none'` runs none. */
  pipeline?: string | undefined
}

export interface VersionOption {
  /**
   * The row's version in another system. Unless it is higher than the stored one, the write is a
   * `CONFLICT`.
   */
  externalVersion?: BigIntInput | undefined
}

export interface OneRow<Model extends ModelTypes> {
  /** The row's id, and any values that the row must still have, such as `version: 3`. */
  where: Model['unique']
}

export interface CreateEntry<Model extends ModelTypes> extends PipelineOption {
  /** The new row. Lists, optional fields and fields with a default can be left out. */
  data: Model['create']
}

export interface SaveEntry<Model extends ModelTypes> extends PipelineOption, VersionOption {
  /**
   * The whole row. It must name each `Vector` field, if only as `null`, since reads leave those
   * out.
   */
  data: SaveInput<Model>
}

/** An overwrite must name its vectors: a row that was read lacks them, and would erase them. */
export type SaveInput<Model extends ModelTypes> = Model['create'] & {
  [
    Name in keyof Model['create'] as 'extra' extends TraitOf<Model['fields'], Name> ? Name : never
  ]-?: Exclude<Model['create'][Name], undefined>
}

export interface UpdateEntry<Model extends ModelTypes> extends OneRow<Model> {
  /** The fields to change, each with a value or an operator such as `{ increment: 1 }`. */
  data: Model['update']
}

export interface UpsertEntry<Model extends ModelTypes> extends OneRow<Model>, PipelineOption {
  /** The row to add if there is none. Its id comes from `where`. */
  create: Omit<Model['create'], keyof Model['key']> & Partial<Model['key']>
  /** The fields to change if the row exists. */
  update: Model['update']
}

export interface DeleteEntry<Model extends ModelTypes> extends OneRow<Model>, VersionOption {}

/** One write of `bulk`. */
export type BulkEntry<Model extends ModelTypes> = OneKeyOf<{
  /** Adds a row, as `create` does. */
  create: CreateEntry<Model>
  /** Adds or overwrites a row, as `save` does. */
  save: SaveEntry<Model>
  /** Changes a row, as `update` does. */
  update: UpdateEntry<Model>
  /** Changes or adds a row, as `upsert` does. */
  upsert: UpsertEntry<Model>
  /** Deletes a row, as `delete` does. */
  delete: DeleteEntry<Model>
}>

/** An array is checked whole before anything is sent. An iterable is read as there is room. */
export type Source<Item> = readonly Item[] | Iterable<Item> | AsyncIterable<Item>

/** A row that was not written, as `onError` gets it. */
export interface WriteFailure extends BulkFailure {
  /** The row as it was given. In `bulk` it is the entry, and in a writer the call's argument. */
  readonly data: unknown
  /** The error that this row met. */
  readonly error: EsError
}

export interface WriteProgress {
  /** How many rows have been written so far. */
  readonly count: number
  /** How many rows have failed so far. */
  readonly failed: number
}

export interface ManyOptions extends WriteOptions, PipelineOption {
  /** Is called with the counts so far, as the rows are written. */
  onProgress?: ((progress: WriteProgress) => void) | undefined
  /** Is called for each row that fails. The call still throws `BULK_FAILED` at its end. */
  onError?: ((failure: WriteFailure) => void) | undefined
}

export interface CreateManyArgs<Data> extends ManyOptions {
  /**
   * The rows. An array is checked whole before anything is sent. An iterable or a stream is read as
   * fast as the server takes it, and a bad row in it fails alone.
   */
  data: Source<Data>
  /** Passes over rows whose id exists, and does not count them. */
  skipDuplicates?: boolean | undefined
}

export interface ReloadArgs<Data> extends ManyOptions {
  /** All the rows that the model is to have, as an array, an iterable or a stream. */
  data: Source<Data>
  /**
   * Swaps the new rows in even if the model was written meanwhile, which loses those writes.
   * Without it, that is a `CONFLICT`.
   */
  discardWrites?: boolean | undefined
}

export type BulkArgs<Model extends ModelTypes> =
  | Source<BulkEntry<Model>>
  | (ManyOptions & {
      /** The writes, as an array, an iterable or a stream. */
      operations: Source<BulkEntry<Model>>
    })

export interface DeleteManyArgs<Model extends ModelTypes> extends WriteOptions {
  /**
   * The conditions that a row must meet. `undefined` or an empty filter inside it is refused, so
   * that a slip cannot reach every row. Only `{}`, or no `where`, means all rows.
   */
  where?: Model['where']
}

export interface UpdateManyArgs<Model extends ModelTypes> extends DeleteManyArgs<Model> {
  /** The fields to change, each with a value or an operator such as `{ increment: 1 }`. */
  data: Omit<Model['update'], keyof Model['key']>
}

export interface WriteCount {
  /** How many rows were written or deleted. */
  count: number
}
