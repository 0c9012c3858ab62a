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

/** Input that can be read twice. A pipe is copied to a temporary file as it is first read. */
export class ByteSource {
  /** How many bytes the current pass has read. */
  position = 0

  private constructor(
    private readonly file: FileHandle,
    private pipe: Readable | undefined,
    /** In bytes. The size of a pipe is unknown until it has ended. */
    public size: number | undefined,
    private readonly signal: AbortSignal,
  ) {}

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

  /** The bytes from the start. */
  chunks(): AsyncGenerator<Buffer> {
    this.position = 0
    return this.pipe ? this.#copy(this.pipe) : this.#read()
  }

  async close(): Promise<void> {
    this.pipe?.destroy()
    await this.file.close()
  }

  async *#copy(pipe: Readable): AsyncGenerator<Buffer> {
    for await (const chunk of addAbortSignal(this.signal, pipe) as AsyncIterable<Buffer>) {
      await this.file.appendFile(chunk)
      this.position += chunk.length
      yield chunk
    }
    this.pipe = undefined
    this.size = this.position
  }

  /**
   * Stops at the size that the file had when it was opened, so that both passes see the same rows
   * even if it is still growing.
   */
  async *#read(): AsyncGenerator<Buffer> {
    const size = this.size ?? 0
    while (this.position < size) {
      this.signal.throwIfAborted()
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - this.position))
      const { bytesRead } = await this.file.read(chunk, 0, chunk.length, this.position)
      if (bytesRead === 0) {
        throw new TransferError('The file got shorter while it was read.', 'Import it again.')
      }
      this.position += bytesRead
      yield chunk.subarray(0, bytesRead)
    }
  }
}

/** Unlinked at once, so that not even a crash leaves it behind. */
async function openUnlinkedFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `es-schema-import-${randomUUID()}`)
  const file = await open(path, 'wx+', 0o600)
  await unlink(path)
  return file
}
