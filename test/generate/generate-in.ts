import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { ClientGenerator } from '@es-schema/generator'
import { schemaOf } from '../support/client.js'

export const OUTPUT = 'generated/es-client'

/** Generates without the cost of starting the CLI. */
export function generateIn(project, text) {
  return new ClientGenerator().generate(schemaOf(text), project.dir)
}

/** The text of each generated file, by its path in the client's folder. */
export async function generatedFiles(project) {
  const names = await readdir(join(project.dir, OUTPUT), { recursive: true })
  const files = names.filter((name) => name.endsWith('.ts')).sort()
  return Object.fromEntries(
    await Promise.all(files.map(async (name) => [name, await project.read(`${OUTPUT}/${name}`)])),
  )
}
