import { randomUUID } from 'node:crypto'
import { readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { releaseName, type Release } from '../engines.js'
import { hasCode, LocalServerError } from '../local-server-error.js'

const FORMAT = 1

/** What `server.json` says about the data of one engine. */
interface DataRecord {
  readonly format: number
  /**
   * The name of the data's folder in the cache, used when the server's user cannot enter the
   * project.
   */
  readonly id: string
  /** The latest version that has opened the data. */
  readonly version: string
}

/**
 * Records in `server.json` that this release opens the data. Refuses data that a later server, or a
 * later es-schema, has written.
 */
export async function recordDataVersion(folder: string, release: Release): Promise<DataRecord> {
  const file = join(folder, 'server.json')
  const earlier = await readRecord(file, folder)
  if (earlier && earlier.version.localeCompare(release.version, 'en', { numeric: true }) > 0) {
    throw new LocalServerError(
      `${folder} holds data of ${releaseName({ ...release, version: earlier.version })}, which ${release.version} cannot open.`,
      'Run that version with --server-home, or delete the folder to start empty.',
    )
  }
  const record = { format: FORMAT, id: earlier?.id ?? randomUUID(), version: release.version }
  await writeFile(`${file}.new`, `${JSON.stringify(record)}\n`)
  await rename(`${file}.new`, file)
  return record
}

async function readRecord(file: string, folder: string): Promise<DataRecord | undefined> {
  let stored: Partial<Record<keyof DataRecord, unknown>> | null = null
  try {
    stored = JSON.parse(await readFile(file, 'utf8')) as Record<string, unknown> | null
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined
    if (!(error instanceof SyntaxError)) throw error
  }
  const { format, id, version } = stored ?? {}
  if (typeof format === 'number' && format > FORMAT) {
    throw new LocalServerError(
      `${folder} was written by a later es-schema (format ${format}).`,
      'Upgrade es-schema, or delete the folder to start empty.',
    )
  }
  const hasId = typeof id === 'string' && /^[\w-]+$/.test(id)
  if (format === FORMAT && hasId && typeof version === 'string') return { format, id, version }
  throw new LocalServerError(
    `${file} is damaged.`,
    `Restore it, or delete ${folder} to start empty.`,
  )
}
