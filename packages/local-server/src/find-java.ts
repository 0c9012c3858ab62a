import { execFile } from 'node:child_process'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { majorOf, releaseName, type Release } from './engines.js'
import { LocalServerError } from './local-server-error.js'
import { serverUser } from './server-user.js'

const BINARY = process.platform === 'win32' ? 'java.exe' : 'java'

/** On macOS the `java` on the PATH is a stub, and not beside the JDKs. */
const MACOS_JDKS = '/Library/Java/JavaVirtualMachines'

export class JavaMissingError extends LocalServerError {}

/** The first Java binary that can run a release: the user's choice, the bundled one, then others. */
export async function findJava(
  release: Release & { readonly home?: string },
  env: NodeJS.ProcessEnv,
): Promise<string> {
  const { oldest, newest } = javaRange(release)
  const found = new Set<number>()
  for (const binary of candidates(release.home, env)) {
    const version = await versionOf(binary)
    if (version === undefined) continue
    if (version >= oldest && version <= newest) return binary
    found.add(version)
  }
  const range = newest === Infinity ? `${oldest} or later` : `${oldest} to ${newest}`
  const have = found.size > 0 ? `only Java ${[...found].join(' and ')} was` : 'no Java was'
  throw new JavaMissingError(
    `${releaseName(release)} needs Java ${range}, and ${have} found.`,
    `Install such a JDK${serverUser ? ' where every user can read it' : ''}, and set ES_JAVA_HOME to its folder.`,
  )
}

function javaRange(release: Release) {
  if (release.product === 'elasticsearch')
    return { oldest: majorOf(release) >= 9 ? 21 : 17, newest: Infinity }
  // OpenSearch 2 runs under the security manager, which Java 24 removed.
  return majorOf(release) >= 3 ? { oldest: 21, newest: Infinity } : { oldest: 11, newest: 23 }
}

function candidates(home: string | undefined, env: NodeJS.ProcessEnv): Set<string> {
  const bundled = home === undefined ? [] : [join(home, 'jdk'), join(home, 'jdk.app')]
  const named = [env.ES_JAVA_HOME, ...bundled, env.JAVA_HOME].flatMap(binariesOf)
  const onPath = (env.PATH ?? env.Path ?? '').split(delimiter).flatMap((bin) => javaIn(bin))
  const known = [...named, ...onPath]
  const parents = [...known.map((binary) => dirname(dirname(dirname(binary)))), MACOS_JDKS]
  return new Set([...known, ...parents.flatMap(childrenOf).flatMap(binariesOf)])
}

function binariesOf(jdk: string | undefined): string[] {
  return jdk ? [join(jdk, 'bin'), join(jdk, 'Contents/Home/bin')].flatMap(javaIn) : []
}

function javaIn(bin: string): string[] {
  const binary = join(bin, BINARY)
  return bin && existsSync(binary) ? [realpathSync(binary)] : []
}

function childrenOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name))
  } catch {
    return []
  }
}

/**
 * Runs `java -version` as the user who will run the server, so a Java which that user cannot run
 * does not count.
 */
async function versionOf(binary: string): Promise<number | undefined> {
  try {
    const options = { ...serverUser, timeout: 30_000 }
    const { stderr } = await promisify(execFile)(binary, ['-version'], options)
    const [, major] = /version "(?:1\.)?(\d+)/.exec(stderr) ?? []
    return major === undefined ? undefined : Number(major)
  } catch {
    return undefined
  }
}
