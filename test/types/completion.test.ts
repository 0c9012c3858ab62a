import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generateIn } from '../generate/generate-in.js'
import { createTypedProject, languageService } from '../support/typescript.js'

/** A call with the cursor at `|`, and a name that an editor must offer there. */
const CASES = [
  ['findMany({ where: { title: { | } } })', 'startsWith'],
  ['findMany({ select: { id: true, | } })', 'title'],
  ['findMany({ omit: { author: { | } } })', 'age'],
  ['search({ facets: { views: { | } } })', 'ranges'],
  ['search({ highlight: { | } })', 'body'],
  ['aggregate({ _avg: { | } })', 'views'],
  ['aggregate({ _count: { | } })', '_all'],
  ["groupBy({ by: ['kind'], orderBy: { | } })", 'kind'],
]

test('an editor completes keys, in inferred arguments too', async () => {
  const head =
    "import { EsClient } from './generated/es-client/index.js'\nconst es = new EsClient()\n"
  const files = CASES.map(([call], at) => [`${at}.ts`, `${head}es.article.${call}`])
  const project = await createTypedProject(
    Object.fromEntries(files.map(([name, text]) => [name, text.replace('|', '')])),
  )
  await generateIn(project, await readFile(new URL('schema.es', import.meta.url), 'utf8'))
  const service = languageService(
    project,
    files.map(([name]) => name),
  )
  for (const [at, [name, text]] of files.entries()) {
    const offered = service.getCompletionsAtPosition(join(project.dir, name), text.indexOf('|'), {})
    const names = offered.entries.map((entry) => entry.name)
    expect(names, CASES[at][0]).toContain(CASES[at][1])
  }
})
