import { join } from 'node:path'
import type { GeneratorConfig } from '@es-schema/schema'

export const STARTER_LANGUAGE = '@@language(english)'

const EXAMPLE = `/// An example to replace. Each model is one index.
model Post {
  id    String    @id @default(uuid())
  title String    @boost(3)
  body  Text
  tags  Keyword[]
  views Int       @default(0)

  ${STARTER_LANGUAGE}
}
`

export const starterSchema = (
  { output, emit }: GeneratorConfig,
  models = EXAMPLE,
): string => `datasource search {
  url = env("ELASTICSEARCH_URL", "http://localhost:9200")
}

generator client {
  output = ${JSON.stringify(output)}${emit ? `\n  emit   = "${emit}"` : ''}
}

${models}`

/** The file in which a new schema is written, given `--schema`, which may name a file or a folder. */
export function newSchemaPath(flag: string | undefined): string {
  return flag?.toLowerCase().endsWith('.es') ? flag : join(flag ?? '.', 'schema.es')
}
