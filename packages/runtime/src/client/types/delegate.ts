import type { CallOptions } from '@es-schema/core'
import type { ModelTypes } from './fields.js'
import type { PercolateArgs } from './percolate-args.js'
import type { InspectedRequest } from './read-args.js'
import type { ReadArguments, ReadMethods } from './read-delegate.js'
import type { AnySelection, OmitOf, Row, Selecting, SelectOf } from './selection.js'
import type {
  BulkArgs,
  CreateEntry,
  CreateManyArgs,
  DeleteEntry,
  DeleteManyArgs,
  ReloadArgs,
  SaveEntry,
  SaveInput,
  UpdateEntry,
  UpdateManyArgs,
  UpsertEntry,
  WriteCount,
  WriteOptions,
  Writer,
  WriterOptions,
} from './write-args.js'

/** The arguments of each write, as `inspect` takes them. */
export interface WriteArguments<M extends ModelTypes> {
  create: CreateEntry<M> & WriteOptions & AnySelection<M>
  save: SaveEntry<M> & WriteOptions & AnySelection<M>
  update: UpdateEntry<M> & WriteOptions & AnySelection<M>
  upsert: UpsertEntry<M> & WriteOptions & AnySelection<M>
  delete: DeleteEntry<M> & WriteOptions & AnySelection<M>
  createMany: CreateManyArgs<M['create']>
  saveMany: CreateManyArgs<SaveInput<M>>
  updateMany: UpdateManyArgs<M>
  deleteMany: DeleteManyArgs<M>
  bulk: BulkArgs<M>
  refresh: CallOptions
}

/** The argument of each method, from which a generated client takes its `…Args` types. */
export interface Arguments<M extends ModelTypes> extends ReadArguments<M>, WriteArguments<M> {
  percolate: PercolateArgs<M>
  writer: WriterOptions
  reload: ReloadArgs<SaveInput<M>>
}

export interface CommonMethods<M extends ModelTypes, Arguments> {
  /**
   * The same model on another index; the prefix applies. A list or a pattern can only be read.
   *
   * @example
   * await es.log.withIndex('app-logs-*').count()
   */
  withIndex<const Names extends string | readonly string[]>(
    names: Names,
  ): Names extends `${string}*${string}` | readonly string[] ? ReadDelegate<M> : Delegate<M>

  /**
   * The first search or write of a call, without sending anything.
   *
   * @example
   * const { path, body } = es.article.inspect('findMany', { where: { status: 'DRAFT' } })
   */
  inspect<Method extends keyof Arguments>(
    method: Method,
    ...args: object extends Arguments[Method]
      ? [args?: Arguments[Method]]
      : [args: Arguments[Method]]
  ): InspectedRequest
}

/** A model on several indexes. */
export interface ReadDelegate<M extends ModelTypes>
  extends ReadMethods<M>, CommonMethods<M, ReadArguments<M>> {}

/** Exists only for the compiler. */
export declare const MODEL_TYPES: unique symbol

/** A model's property on the client. */
export interface Delegate<M extends ModelTypes>
  extends ReadMethods<M>, CommonMethods<M, ReadArguments<M> & WriteArguments<M>> {
  /** How the types of `$scope` and `$extends` find those of the model. It cannot be called. */
  [MODEL_TYPES](types: M): void

  /**
   * Adds a row. It throws `ALREADY_EXISTS` if the id is taken.
   *
   * @example
   * await es.article.create({ data: { title: 'Hello', body: 'Typed search' } })
   */
  create<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: CreateEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /** Adds a row, or overwrites the whole of it. */
  save<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: SaveEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /**
   * Changes a row atomically. It throws `NOT_FOUND` if there is none.
   *
   * @example
   * await es.article.update({ where: { id: 'a1' }, data: { views: { increment: 1 } } })
   */
  update<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: UpdateEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /** Changes a row, or creates it if there is none. */
  upsert<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: UpsertEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /** Deletes a row and gives it back. It throws `NOT_FOUND` if there is none. */
  delete<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: DeleteEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /** Adds many rows. If some fail, the rest are written and it throws `BULK_FAILED`. */
  createMany(args: CreateManyArgs<M['create']>): Promise<WriteCount>

  /** Adds or overwrites many rows. If some fail, the rest are written and it throws `BULK_FAILED`. */
  saveMany(args: CreateManyArgs<SaveInput<M>>): Promise<WriteCount>

  /** Changes each matching row exactly once. */
  updateMany(args: UpdateManyArgs<M>): Promise<WriteCount>

  /** Deletes the matching rows; with no `where`, all rows. */
  deleteMany(args?: DeleteManyArgs<M>): Promise<WriteCount>

  /**
   * Mixed writes, in their order for each id.
   *
   * @example
   * await es.article.bulk([{ delete: { where: { id: 'a1' } } }])
   */
  bulk(args: BulkArgs<M>): Promise<WriteCount>

  /** A long-lived buffer of writes, with back-pressure. */
  writer(options?: WriterOptions): Writer<M>

  /** Replaces all rows at once. On any failure the old ones still serve. */
  reload(args: ReloadArgs<SaveInput<M>>): Promise<WriteCount>

  /** Makes all writes so far visible to every client's searches. */
  refresh(args?: CallOptions): Promise<void>
}
