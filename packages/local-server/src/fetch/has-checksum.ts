import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'

export async function hasChecksum(
  file: string,
  algorithm: 'sha256' | 'sha512',
  expected: string,
  signal: AbortSignal,
): Promise<boolean> {
  const hash = createHash(algorithm)
  await pipeline(createReadStream(file, { highWaterMark: 1 << 20 }), hash, { signal })
  return hash.digest('hex') === expected.toLowerCase()
}
