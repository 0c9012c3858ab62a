import { expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { createProject } from '../support/project.js'
import { lacksBrowser, openPage, startStudio } from './open-studio.js'

const SCHEMA = 'model Sale {\nid Int @id\nprice Decimal @scale(2)\n}'

test.skipIf(lacksBrowser)(
  'a Decimal is shown, narrowed by its histogram and edited exactly',
  async () => {
    const es = clientFor(SCHEMA)
    const data = ['0.10', '0.11', '0.20'].map((price, id) => ({ id, price }))
    await es.sale.createMany({ data, refresh: true })
    const project = await createProject({
      'schema.es': `datasource search {\nprefix = "${es.prefix}"\n}\n${SCHEMA}`,
    })
    const { page, button, column, errors } = await openPage(
      `${await startStudio(project)}&model=Sale`,
    )
    const poll = (read) => expect.poll(read, { timeout: 30_000 })
    await poll(() => column('price')).toEqual(['0.10', '0.11', '0.20'])
    await button('0.11 to 0.12: 1 row').click()
    await poll(() => column('price')).toEqual(['0.11'])

    await button('Open').click()
    const input = page.getByRole('dialog').getByLabel('price', { exact: true })
    await input.fill('0.111')
    await button('Save').click()
    await page.getByText('at most 2 decimal places').waitFor()
    await input.fill('92233720368547758.07')
    await button('Save').click()
    await poll(() => es.sale.findUnique({ where: { id: 1 } })).toEqual({
      id: 1,
      price: '92233720368547758.07',
    })
    expect(errors).toEqual([])
  },
)
