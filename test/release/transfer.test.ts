import { beforeAll, expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { describeEachRelease, today } from '../support/release.js'
import { articles, ARTICLES, expectArticles } from './shop.js'

describeEachRelease('an export', (release) => {
  let source
  beforeAll(async () => {
    source = release.clientFor(ARTICLES)
    await source.article.createMany({ data: articles, refresh: true })
  })

  test.each(['--format ndjson', '--format csv', '--format csv --bom'])(
    'made with %s imports whole today',
    async (flags) => {
      const project = await createProject({ 'schema.es': ARTICLES })
      const exported = await release.run(project, ['export', 'Article', ...flags.split(' ')], {
        env: { INDEX_PREFIX: source.prefix },
      })
      expect(exported.code, exported.stderr).toBe(0)
      await project.write({ rows: exported.stdout })

      const target = today.clientFor(ARTICLES)
      const imported = await today.run(project, ['import', 'Article', 'rows'], {
        env: { INDEX_PREFIX: target.prefix },
      })
      expect(imported.code, imported.stderr).toBe(0)
      await expectArticles(target)
    },
  )
})
