import { randomUUID } from 'node:crypto'
import { open, unlink, type FileHandle } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const MEMORY_BYTES = 1024 * 1024
/** One Set holds at most 2^24 entries. */
const KEYS_PER_SET = 2 ** 23

/**
 * The rows that a scan has given. Only a scan that must start again reads them, so until then they
 * are just written down: in memory at first, and then in a temporary file that has no name.
 */
export class SeenRows {
  #pending: Buffer[] = []
  #pendingBytes = 0
  #file: FileHandle | undefined
  #fileIsUsable = true
  /** The length of each list of keys in the file. */
  readonly #written: number[] = []
  #fileBytes = 0

  async add(keys: readonly string[]): Promise<void> {
    const bytes = Buffer.from(JSON.stringify(keys))
    this.#pending.push(bytes)
    this.#pendingBytes += bytes.length
    if (this.#pendingBytes < MEMORY_BYTES || !this.#fileIsUsable) return
    // With a full or read-only disk, memory must do.
    await this.#spill().catch(() => (this.#fileIsUsable = false))
  }

  /** A test for the keys added so far. It holds them all in memory. */
  async recall(): Promise<(key: string) => boolean> {
    let latest = new Set<string>()
    const sets = [latest]
    for await (const bytes of this.#lists()) {
      if (latest.size >= KEYS_PER_SET) sets.push((latest = new Set()))
      for (const key of JSON.parse(bytes.toString()) as string[]) latest.add(key)
    }
    return (key) => sets.some((set) => set.has(key))
  }

  async close(): Promise<void> {
    await this.#file?.close()
  }

  async #spill(): Promise<void> {
    const file = this.#file ?? (await this.#open())
    const { bytesWritten } = await file.writev(this.#pending, this.#fileBytes)
    if (bytesWritten < this.#pendingBytes) throw new Error('The disk is full.')
    for (const { length } of this.#pending) this.#written.push(length)
    this.#fileBytes += bytesWritten
    this.#pending = []
    this.#pendingBytes = 0
  }

  /** Unlinked at once, so that not even a crash leaves it behind. */
  async #open(): Promise<FileHandle> {
    const path = join(tmpdir(), `es-schema-scan-${randomUUID()}`)
    this.#file = await open(path, 'wx+', 0o600)
    await unlink(path)
    return this.#file
  }

  async *#lists(): AsyncGenerator<Buffer> {
    let position = 0
    for (const length of this.#written) {
      const bytes = Buffer.alloc(length)
      await this.#file?.read(bytes, 0, length, position)
      position += length
      yield bytes
    }
    yield* this.#pending
  }
}
