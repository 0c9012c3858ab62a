import type { ModelTypes } from './fields.js'
import type {
  CreateEntry,
  DeleteEntry,
  PipelineOption,
  SaveEntry,
  UpdateEntry,
  UpsertEntry,
  WriteCount,
  WriteFailure,
  WriteOptions,
} from './write-args.js'

export interface WriterOptions extends WriteOptions, PipelineOption {
  /** The most rows in one request. The default is 2,000. */
  maxRows?: number | undefined
  /** The size in bytes at which a request is full. The default is 5,000,000. */
  maxBytes?: number | undefined
  /** After how many milliseconds a request is sent that is not full. The default is 1,000. */
  interval?: number | undefined
  /** The most requests that are under way at a time. The default is 4. */
  concurrency?: number | undefined
  /** Is called for each row that fails. Without it, `flush()` or `close()` throws `BULK_FAILED`. */
  onError?: ((failure: WriteFailure) => void) | undefined
}

/**
 * A buffer of writes. Each write resolves once the buffer has room for it, which is before the row
 * is written. Await it, and memory stays bounded.
 */
export interface Writer<Model extends ModelTypes> {
  /**
   * Buffers a new row, and resolves once there is room for it.
   *
   * @example
   * await using writer = es.log.writer()
   * await writer.create({ data: { message: 'Started' } })
   */
  create(args: CreateEntry<Model>): Promise<void>
  /**
   * Buffers a row that is added or overwritten, and resolves once there is room for it.
   *
   * @example
   * await using writer = es.product.writer()
   * await writer.save({ data: { id: 'p1', name: 'Lamp', price: 20 } })
   */
  save(args: SaveEntry<Model>): Promise<void>
  /**
   * Buffers a change to a row, and resolves once there is room for it.
   *
   * @example
   * await using writer = es.article.writer()
   * await writer.update({ where: { id: 'a1' }, data: { views: { increment: 1 } } })
   */
  update(args: UpdateEntry<Model>): Promise<void>
  /**
   * Buffers a write that changes or adds a row, and resolves once there is room for it.
   *
   * @example
   * await using writer = es.order.writer()
   * const where = { tenant: 'acme', id: '17' }
   * await writer.upsert({ where, create: { total: 5 }, update: { total: { increment: 5 } } })
   */
  upsert(args: UpsertEntry<Model>): Promise<void>
  /**
   * Buffers the deletion of a row, and resolves once there is room for it.
   *
   * @example
   * await using writer = es.article.writer()
   * await writer.delete({ where: { id: 'a1' } })
   */
  delete(args: DeleteEntry<Model>): Promise<void>
  /**
   * Waits until all earlier writes are made, and gives the number of rows written so far.
   *
   * @example
   * await using writer = es.log.writer()
   * await writer.create({ data: { message: 'Started' } })
   * const { count } = await writer.flush()
   */
  flush(): Promise<WriteCount>
  /**
   * Flushes the writer, which then takes no more writes.
   *
   * @example
   * const writer = es.log.writer()
   * await writer.create({ data: { message: 'Stopped' } })
   * await writer.close()
   */
  close(): Promise<WriteCount>
  /** Closes the writer at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void>
}
