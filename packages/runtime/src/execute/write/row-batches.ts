/**
 * Rows for a load that come in batches, such as those of each chunk of a file. It is an async
 * iterable like any other, but a load waits only between the batches, and not for each row.
 */
export class RowBatches<Item> implements AsyncIterable<Item> {
  constructor(readonly batches: AsyncIterable<Iterable<Item>>) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
    for await (const batch of this.batches) yield* batch
  }
}
