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
} from './write-args.js'
import type { Writer, WriterOptions } from './writer.js'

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
   * Gives this model's methods on another index, whose name gets the client's prefix. A list of
   * names, or a pattern with `*`, can only be read.
   *
   * @example
   * await es.log.withIndex('app-logs-*').count()
   */
  withIndex<const Names extends string | readonly string[]>(
    names: Names,
  ): Names extends `${string}*${string}` | readonly string[] ? ReadDelegate<M> : Delegate<M>

  /**
   * Shows the first search or write that a call would send, and sends nothing.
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
   * Adds a row and gives it back, with its defaults. It throws `ALREADY_EXISTS` if the id is taken.
   *
   * @example
   * await es.article.create({ data: { title: 'Hello', body: 'Typed search' } })
   */
  create<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: CreateEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /**
   * Adds a row, or overwrites the whole row that has its id, and gives it back.
   *
   * @example
   * await es.product.save({ data: { id: 'p1', name: 'Lamp', price: 20 } })
   */
  save<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: SaveEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /**
   * Changes some fields of a row in one atomic step, and gives the row back. It throws `NOT_FOUND`
   * if there is none, and `CONFLICT` if a further condition in `where` does not hold.
   *
   * @example
   * await es.article.update({ where: { id: 'a1' }, data: { views: { increment: 1 } } })
   */
  update<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: UpdateEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /**
   * Changes a row, or creates it if there is none, and gives it back.
   *
   * @example
   * await es.product.upsert({
   *   where: { id: 'p1' },
   *   create: { name: 'Lamp', price: 20, stock: 1 },
   *   update: { stock: { increment: 1 } },
   * })
   */
  upsert<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: UpsertEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /**
   * Deletes a row and gives it back. It throws `NOT_FOUND` if there is none.
   *
   * @example
   * await es.article.delete({ where: { id: 'a1' } })
   */
  delete<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: DeleteEntry<M> & WriteOptions & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /**
   * Adds many rows. There are no transactions: if the server refuses some rows, the others are
   * written, and the call throws `BULK_FAILED`.
   *
   * @example
   * await es.product.createMany({ data: [{ name: 'Lamp', price: 20 }], skipDuplicates: true })
   */
  createMany(args: CreateManyArgs<M['create']>): Promise<WriteCount>

  /**
   * Adds many rows, and overwrites those whose id exists. If the server refuses some rows, the
   * others are written, and the call throws `BULK_FAILED`.
   *
   * @example
   * await es.product.saveMany({ data: [{ id: 'p1', name: 'Lamp', price: 20 }] })
   */
  saveMany(args: CreateManyArgs<SaveInput<M>>): Promise<WriteCount>

  /**
   * Changes each row that matches `where` exactly once. A row that someone else changes meanwhile
   * is written only if it still matches.
   *
   * @example
   * await es.article.updateMany({ where: { status: 'DRAFT' }, data: { tags: { push: 'todo' } } })
   */
  updateMany(args: UpdateManyArgs<M>): Promise<WriteCount>

  /**
   * Deletes the rows that match `where`. Without a `where`, it deletes all rows.
   *
   * @example
   * await es.article.deleteMany({ where: { createdAt: { lt: '2020-01-01' } } })
   */
  deleteMany(args?: DeleteManyArgs<M>): Promise<WriteCount>

  /**
   * Sends writes of different kinds together. Those to one id are made in their order. If some
   * fail, the others are made, and the call throws `BULK_FAILED`.
   *
   * @example
   * await es.product.bulk([
   *   { create: { data: { id: 'p2', name: 'Desk', price: 120 } } },
   *   { delete: { where: { id: 'p1' } } },
   * ])
   */
  bulk(args: BulkArgs<M>): Promise<WriteCount>

  /**
   * Opens a buffer that collects writes and sends them in batches, for rows that keep arriving.
   * Close it to send the last of them.
   *
   * @example
   * const writer = es.log.writer({ onError: ({ reason }) => console.error(reason) })
   * await writer.create({ data: { message: 'Started' } })
   * await writer.close()
   */
  writer(options?: WriterOptions): Writer<M>

  /**
   * Replaces all rows by filling a new index and swapping it in, so readers see all the old rows or
   * all the new. After any failure the old rows stay.
   *
   * @example
   * await es.product.reload({ data: [{ id: 'p1', name: 'Lamp', price: 20 }] })
   */
  reload(args: ReloadArgs<SaveInput<M>>): Promise<WriteCount>

  /**
   * Makes all writes so far visible to the searches of every client. By default, a process needs no
   * refresh to see its own writes.
   *
   * @example
   * await es.article.refresh()
   */
  refresh(args?: CallOptions): Promise<void>
}
