import { resolve } from 'node:path'
import type { Schema } from '@es-schema/schema'
import { writeOutput, type OutputChanges } from './output/write-output.js'
import { DEFAULT_OUTPUT } from './project/starter-config.js'
import { targetOf } from './project/target.js'
import { clientFiles } from './source/client-files.js'
import { withoutSecrets } from './source/without-secrets.js'
import { Styler } from './style/styler.js'

export interface GenerateResult extends OutputChanges {
  /** The absolute path of the client's folder. */
  readonly output: string
  readonly warnings: readonly string[]
}

/** Reuse one instance while watching a schema: it caches the files that it has formatted. */
export class ClientGenerator {
  readonly #styler = new Styler()

  /** `directory` is the folder that the schema's `output` is relative to. */
  async generate(schema: Schema, directory: string): Promise<GenerateResult> {
    const output = resolve(directory, schema.generator.output ?? DEFAULT_OUTPUT)
    const warnings = new Set<string>()
    const warn = (message: string) => void warnings.add(message)
    const files = clientFiles(
      withoutSecrets(schema, warn),
      targetOf(schema.generator, output, warn),
    )
    const texts = await this.#styler.style(files, output, warn)
    return { output, ...writeOutput(output, texts), warnings: [...warnings] }
  }
}
