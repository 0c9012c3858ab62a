import { createWriteStream } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { LocalServerError } from '../local-server-error.js'

/**
 * Unpacks a zip or a gzipped tar, less its top folder, if any. Of a zip, `subfolder` picks one part. Both
 * libraries refuse entries that would land outside the target.
 */
export async function unpack(archive: string, target: string, signal: AbortSignal, subfolder = '') {
  try {
    if (archive.endsWith('.zip')) return await unzip(archive, target, signal, subfolder)
    const { extract } = await import('tar')
    await extract({ file: archive, cwd: target, strip: 1, strict: true, preserveOwner: false })
  } catch (error) {
    if (signal.aborted || !(error instanceof Error) || 'syscall' in error) throw error
    throw new LocalServerError(
      `The download could not be unpacked (${error.message}).`,
      'Use another mirror, or unpack a distribution yourself and pass --server-home.',
    )
  }
}

async function unzip(archive: string, target: string, signal: AbortSignal, subfolder: string) {
  const { default: yauzl } = await import('yauzl')
  const zip = await yauzl.openPromise(archive)
  for await (const entry of zip.eachEntry()) {
    const name = entry.fileName.slice(entry.fileName.indexOf('/') + 1)
    if (!name.startsWith(subfolder)) continue
    const path = join(target, name.slice(subfolder.length))
    const isFolder = entry.fileName.endsWith('/')
    await mkdir(isFolder ? path : dirname(path), { recursive: true })
    if (isFolder) continue
    const mode = (entry.externalFileAttributes >>> 16) & 0o100 ? 0o755 : 0o644
    const content = await zip.openReadStreamPromise(entry)
    await pipeline(content, createWriteStream(path, { mode }), { signal })
  }
}
