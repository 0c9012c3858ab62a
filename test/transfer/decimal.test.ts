import { expect, test } from 'vitest'
import { workplace } from './workplace.js'

const { es, project, run } = await workplace(`
type Line { amount Decimal @scale(3) }
model Sale { id Int @id  price Decimal @scale(2)  prices Decimal[] @scale(2)  lines Line[] }`)
const rows = () => es.sale.findMany({ orderBy: { id: 'asc' } })

test('an export holds plain numbers, and loads as it was', async () => {
  const data = [
    { id: 1, price: '-19.90', prices: ['92233720368547758.07'], lines: [{ amount: '1.234' }] },
    { id: 2, price: '-92233720368547758.08', prices: [], lines: [] },
  ]
  await es.sale.createMany({ data, refresh: true })
  for (const format of ['csv', 'ndjson']) {
    const file = `sales.${format}`
    await project.write({ [file]: (await run(['export', 'Sale', '--format', format])).stdout })
    await es.sale.deleteMany({ refresh: true })
    expect(await run(['import', 'Sale', file])).toMatchObject({ code: 0 })
    expect(await rows()).toEqual(data)
  }
  expect(await project.read('sales.csv')).toContain('1,-19.90,')
})
