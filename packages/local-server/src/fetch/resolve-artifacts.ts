import { once } from 'node:events'
import { readFile, writeFile } from 'node:fs/promises'
import { basename, delimiter, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { spawn } from 'cross-spawn'
import { hasCode, LocalServerError, SourceUnavailableError } from '../local-server-error.js'
import type { StartContext } from '../local-server-options.js'
import { hasChecksum } from './has-checksum.js'
import type { Artifact } from './maven-builds.js'

/**
 * Has `mvn` fetch artifacts, so that the user's mirrors, proxies and credentials apply. Gives a
 * function from each one to its checked file.
 */
export async function resolveArtifacts(
  artifacts: readonly Artifact[],
  folder: string,
  context: StartContext,
): Promise<(artifact: Artifact) => Promise<string>> {
  await writeFile(join(folder, 'pom.xml'), pomOf(artifacts))
  await runMaven(['dependency:build-classpath', '-Dmdep.outputFile=files.txt'], folder, context)
  const files = (await readFile(join(folder, 'files.txt'), 'utf8')).trim().split(delimiter)

  return async ({ id, sha256 }) => {
    const [, name, version, type = 'jar'] = id.split(':')
    const file = files.find((path) => basename(path) === `${name}-${version}.${type}`)
    if (!file) throw new SourceUnavailableError(`Maven did not deliver ${id}.`)
    if (await hasChecksum(file, 'sha256', sha256, context.signal)) return file
    throw new LocalServerError(
      `${file} does not have the SHA-256 of ${id}.`,
      'Delete that file and try again.',
    )
  }
}

function pomOf(artifacts: readonly Artifact[]): string {
  const dependencies = artifacts.map(({ id }) => {
    const [group, name, version, type = 'jar'] = id.split(':')
    return `<dependency>
      <groupId>${group}</groupId><artifactId>${name}</artifactId>
      <version>${version}</version><type>${type}</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>`
  })
  return `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>es-schema</groupId><artifactId>local-server</artifactId><version>1</version>
    <dependencies>${dependencies.join('')}</dependencies>
  </project>`
}

async function runMaven(args: string[], cwd: string, { env, signal }: StartContext): Promise<void> {
  const maven = spawn('mvn', ['--batch-mode', '--quiet', ...args], { cwd, env, signal })
  let output = ''
  for (const stream of [maven.stdout, maven.stderr]) {
    stream?.on('data', (chunk: Buffer) => (output += chunk.toString()))
  }
  await once(maven, 'close').catch((error: unknown) => {
    throw hasCode(error, 'ENOENT')
      ? new SourceUnavailableError('Maven (mvn) is not installed.')
      : error
  })
  signal.throwIfAborted()
  if (maven.exitCode === 0) return
  const lines = stripVTControlCharacters(output).trim().split(/\r?\n/)
  const reason = lines.find((line) => line.startsWith('[ERROR]')) ?? lines[0]
  throw new SourceUnavailableError(`Maven failed: ${reason}`)
}
