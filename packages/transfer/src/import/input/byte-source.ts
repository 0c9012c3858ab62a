import { randomUUID } from 'node:crypto'
import { createReadStream, statSync } from 'node:fs'
import { open, unlink, type FileHandle } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { addAbortSignal, type Readable } from 'node:stream'
import { TransferError } from '../../transfer-error.js'

const CHUNK_BYTES = 64 * 1024

/** The path of a file, or a stream of bytes such as standard input. */
export type ImportInput = string | Readable

/** Input that can be read many times. A pipe is copied to a temporary file as it is first read. */
export class ByteSource {
  /** How many bytes the latest pass has read. */
  position = 0
  /** How many bytes the file holds so far. */
  #length: number
  #copying: Promise<void> | undefined
  #pipeChunks: AsyncIterator<Buffer> | undefined

  private constructor(
    private readonly file: FileHandle,
    private readonly pipe: Readable | undefined,
    /** In bytes. The size of a pipe is unknown until it has ended. */
    public size: number | undefined,
    private readonly signal: AbortSignal,
  ) {
    this.#length = size ?? 0
  }

  static async open(input: ImportInput, signal: AbortSignal): Promise<ByteSource> {
    if (typeof input === 'string') {
      const stats = statSync(input, { throwIfNoEntry: false })
      if (!stats) {
        const nextStep = 'Check the path, or pass - to read standard input.'
        throw new TransferError(`There is no file ${input}.`, nextStep, { code: 'ENOENT' })
      }
      if (stats.isDirectory())
        throw new TransferError(`${input} is a folder.`, 'Name a file in it.')
      if (stats.isFile()) return new ByteSource(await open(input), undefined, stats.size, signal)
    }
    const copy = await openUnlinkedFile()
    const pipe = typeof input === 'string' ? createReadStream(input) : input
    return new ByteSource(copy, pipe, undefined, signal)
  }

  /**
   * The bytes from the start. It stops at the size that the file had when it was opened, so that all
   * passes see the same rows even if it is still growing.
   */
  async *chunks(): AsyncGenerator<Buffer> {
    for (let position = 0; position !== this.size;) {
      this.signal.throwIfAborted()
      if (position === this.#length) {
        await this.#copyMore()
        continue
      }
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, this.#length - position))
      const { bytesRead } = await this.file.read(chunk, 0, chunk.length, position)
      if (bytesRead === 0) {
        throw new TransferError('The file got shorter while it was read.', 'Import it again.')
      }
      this.position = position += bytesRead
      yield chunk.subarray(0, bytesRead)
    }
  }

  /** The descriptor of a file with all the bytes, for a format that is read from its end. */
  async descriptor(): Promise<number> {
    while (this.size === undefined) await this.#copyMore()
    return this.file.fd
  }

  async close(): Promise<void> {
    this.pipe?.destroy()
    await this.file.close()
  }

  /** Passes that wait at the same time share one read, so that the chunks keep their order. */
  #copyMore(): Promise<void> {
    return (this.#copying ??= this.#copyChunk().then(() => (this.#copying = undefined)))
  }

  async #copyChunk(): Promise<void> {
    this.#pipeChunks ??= this.pipe && addAbortSignal(this.signal, this.pipe)[Symbol.asyncIterator]()
    const next = await this.#pipeChunks?.next()
    if (!next || next.done) return void (this.size = this.#length)
    await this.file.appendFile(next.value)
    this.#length += next.value.length
  }
}

/** Unlinked at once, so that not even a crash leaves it behind. */
async function openUnlinkedFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `es-schema-import-${randomUUID()}`)
  const file = await open(path, 'wx+', 0o600)
  await unlink(path)
  return file
}
