import type { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { crc32 } from 'node:zlib'
import { formatCount } from '@es-schema/schema'
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl'
import { TransferError } from '../../../transfer-error.js'
import { DEFAULT_UNPACKED_SIZE, type ImportOptions } from '../../import-options.js'
import type { ByteSource } from '../byte-source.js'

const MAX_ENTRIES = 10_000
export const WORKBOOK_PART = 'xl/workbook.xml'

/** A zip file. Its sizes are checked before anything is unpacked, and held to while it is. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
    /** In MB. */
    private readonly limit: number,
  ) {}

  static async open(source: ByteSource, options: ImportOptions): Promise<Archive> {
    const descriptor = await source.descriptor()
    // The descriptor is the source's to close.
    const zip = await promisify<number, Options, ZipFile>(yauzl.fromFd)(descriptor, {
      autoClose: false,
      lazyEntries: true,
    }).catch(asDamaged)
    if (zip.entryCount > MAX_ENTRIES)
      throw new TransferError(
        `The archive has ${formatCount(zip.entryCount, 'file')}.`,
        'Unpack it.',
      )
    const entries = await listEntries(zip).catch(asDamaged)
    const archive = new Archive(zip, entries, options.maxUnpackedSize ?? DEFAULT_UNPACKED_SIZE)
    const size = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0)
    archive.#checkSize('The file', size, 1)
    return archive
  }

  get isWorkbook(): boolean {
    return this.entries.has(WORKBOOK_PART)
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase())
  }

  /** The bytes of the only file in an archive that is no workbook. */
  soleFile(): AsyncGenerator<Buffer> {
    const names = [...this.entries.keys()].filter(
      (name) => !/^__macosx\/|\.ds_store$|\/$/.test(name),
    )
    if (names[0] !== undefined && names.length === 1) return this.read(names[0])
    throw new TransferError(
      `The file is a zip archive of ${formatCount(names.length, 'file')}, and no .xlsx workbook.`,
      'Unpack it, or save it as .xlsx or CSV.',
    )
  }

  /** `share` is the part of the size limit that this file may have, if it will be held in memory. */
  async *read(name: string, share = 1): AsyncGenerator<Buffer> {
    const entry = this.entries.get(name.toLowerCase())
    if (!entry) return asDamaged(new Error(`it lacks ${name}`))
    this.#checkSize(`The part ${name}`, entry.uncompressedSize, share)
    if (entry.isEncrypted()) throw new TransferError('The archive has a password.', 'Unpack it.')
    let checksum = 0
    try {
      const open = promisify<Entry, Readable>(this.zip.openReadStream.bind(this.zip))
      for await (const chunk of (await open(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum)
        yield chunk
      }
    } catch (error) {
      asDamaged(error)
    }
    if (checksum !== entry.crc32) asDamaged(new Error(`${name} has a wrong checksum`))
  }

  #checkSize(what: string, bytes: number, share: number): void {
    const megabytes = Math.ceil(bytes / 1e6)
    if (bytes <= this.limit * share * 1e6) return
    throw new TransferError(
      `${what} unpacks to ${formatCount(megabytes)} MB, and the limit is ${formatCount(this.limit * share)} MB.`,
      `If you trust the file, use --max-unpacked-size ${Math.ceil(megabytes / share)}.`,
    )
  }
}

function listEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>()
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(entries))
    zip.on('entry', (entry: Entry) => {
      entries.set(entry.fileName.toLowerCase(), entry)
      zip.readEntry()
    })
    zip.readEntry()
  })
}

export function asDamaged(error: unknown): never {
  if (error instanceof TransferError || !(error instanceof Error)) throw error
  throw new TransferError(
    `The workbook or zip archive is damaged or cut short (${error.message.split(/\.?\n|\. /, 1)[0]}).`,
    'Copy or download it again, or save it as CSV.',
  )
}
