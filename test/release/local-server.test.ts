import { expect, test } from 'vitest'
import { SHORT_LIVED_JVM } from '../support/cluster.js'
import { createProject } from '../support/project.js'
import { describeEachRelease, today } from '../support/release.js'
import { articles, ARTICLES, expectArticles } from './shop.js'

describeEachRelease("the local server's data", (release) => {
  test('opens today with its rows, and needs no change', { timeout: 240_000 }, async () => {
    const project = await createProject({ 'schema/shop.es': ARTICLES })

    async function withServer(build, work) {
      const env = { ES_JAVA_OPTS: SHORT_LIVED_JVM.join(' '), INDEX_PREFIX: '' }
      const dev = build.start(project, ['dev', '--port', '0'], { env })
      const [, url] = await dev.waitFor(/running at (\S+)\n/)
      await dev.waitFor(/Watching/)
      const es = build.clientFor(ARTICLES, { url, prefix: '', sync: 'verify' })
      await work(es)
      await es.$disconnect()
      await dev.stop()
    }

    await withServer(release, (es) => es.article.createMany({ data: articles }))
    await withServer(today, async (es) => {
      await expectArticles(es)
      const { models } = await es.$schema.status()
      expect(models).toMatchObject([{ indexes: ['articles_v1'], drift: [] }])
    })
  })
})
