import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isRecord } from '@es-schema/schema'

/** As much of a `package.json` as the generator reads. */
export interface Manifest {
  readonly type?: unknown
  readonly version?: unknown
  readonly exports?: unknown
  readonly scripts?: unknown
  readonly dependencies?: unknown
  readonly devDependencies?: unknown
  readonly peerDependencies?: unknown
  readonly optionalDependencies?: unknown
}

/** The manifests at `path` within the folder and within each folder above it, nearest first. */
export function manifestsAbove(folder: string, path = 'package.json'): Manifest[] {
  const above = dirname(folder) === folder ? [] : manifestsAbove(dirname(folder), path)
  try {
    const manifest: unknown = JSON.parse(readFileSync(join(folder, path), 'utf8').trim())
    return isRecord(manifest) ? [manifest, ...above] : above
  } catch {
    // There is none here, or Node and the package manager will say what is wrong with it.
    return above
  }
}

/** Whether a deployed program has the package, only its developers do, or nobody does. */
export function dependencyOn(name: string, manifest: Manifest): 'run' | 'dev' | undefined {
  const lists = (list: unknown) => isRecord(list) && name in list
  const { dependencies, peerDependencies, optionalDependencies, devDependencies } = manifest
  if ([dependencies, peerDependencies, optionalDependencies].some(lists)) return 'run'
  return lists(devDependencies) ? 'dev' : undefined
}
