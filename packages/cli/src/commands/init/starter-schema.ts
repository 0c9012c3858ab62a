import { join } from 'node:path'

export const STARTER_OUTPUT = './generated/es-client'

export const STARTER_SCHEMA = `datasource search {
  url = env("ELASTICSEARCH_URL", "http://localhost:9200")
}

generator client {
  output = "${STARTER_OUTPUT}"
}

/// An example to replace. Each model is one index.
model Post {
  id    String    @id @default(uuid())
  title String    @boost(3)
  body  Text      @analyzer(english)
  tags  Keyword[]
  views Int       @default(0)
}
`

/** The file in which a new schema is written, given `--schema`, which may name a file or a folder. */
export function newSchemaPath(flag: string | undefined): string {
  return flag?.toLowerCase().endsWith('.es') ? flag : join(flag ?? '.', 'schema.es')
}
