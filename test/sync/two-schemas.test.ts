import fc from 'fast-check'
import { expect, test } from 'vitest'
import { METHOD_TABLE } from '../../packages/runtime/src/client/method-table.js'
import { CheckedClient } from './support/checked-client.js'
import { indexWith } from './support/indexes.js'
import { schemaChange, schemaText } from './support/schema-change.js'

// TWO_SCHEMAS_SEEDS=200 tries many more pairs.
const SEEDS = Array.from({ length: Number(process.env.TWO_SCHEMAS_SEEDS ?? 3) }, (_, at) => at + 1)
const METHODS = Object.keys(METHOD_TABLE).filter((method) => method !== 'percolate')
/** These write whole rows, and so depend on every field. */
const ON_WHOLE_ROWS = /^(create|save|upsert|bulk|writer)/

test.each(SEEDS)(
  'seed %i: every call of two schemas is right or refused, before, during and after the change',
  async (seed) => {
    const [fields] = fc.sample(schemaChange, { seed, numRuns: 1, unbiased: true })
    const [before, after] = [schemaText(fields, 0), schemaText(fields, 1)]
    const place = await indexWith(before)
    const numbers = fc.sample(fc.nat(), { seed, numRuns: 20_000, unbiased: true })
    const rows = new Map()
    const clientOf = (side, sync) => {
      // Each reads the other's writes at once.
      const { item } = place.client([before, after][side], { sync, refresh: true })
      return new CheckedClient(item, fields, side, rows, () => numbers.pop())
    }
    const [old, next] = [clientOf(0, 'smooth'), clientOf(1, 'manual')]
    const call = (client, method) =>
      client.call(method).catch((error) => {
        error.message += `\nin ${method} of\n${[before, after][client.side]}\nbeside\n${[after, before][client.side]}`
        throw error
      })
    const callAll = async (client, mustWork, methods = METHODS) => {
      for (const method of methods) {
        const { field, error } = await call(client, method)
        if (error && mustWork(method, field)) throw error
      }
    }
    const quick = METHODS.filter((method) => method !== 'reload')

    await callAll(old, () => true, ['createMany', 'createMany', ...quick])
    await callAll(next, () => false, quick)

    let plan
    const pushing = place
      .push(after, { acceptDataLoss: true })
      .then(({ models }) => ([plan] = models))
    let isOver = false
    void pushing.finally(() => (isOver = true)).catch(() => undefined)
    while (!isOver) for (const client of [old, next]) await call(client, client.pick(quick))
    await pushing

    // The plan has said what an old instance loses, and the rest must work.
    const breaking = plan.changes
      .filter((change) => change.breaking)
      .map(({ path }) => /\d/.exec(path)[0])
    const fits = (method, { at }) =>
      method !== 'reload' &&
      (ON_WHOLE_ROWS.test(method) ? breaking.length === 0 : !breaking.includes(`${at}`))
    const started = clientOf(0, 'verify')
    for (const client of [old, next, started]) client.isChanging = false
    await callAll(next, () => true, [...quick, 'createMany'])
    await callAll(old, fits)
    await callAll(started, fits, quick)

    const select = (field) => ({ id: true, [field.name]: true })
    for (const field of next.mine) {
      const stored = await next.model.findMany({ select: select(field), orderBy: { id: 'asc' } })
      expect(stored).toEqual([...rows.keys()].sort().map((id) => next.shown(field, id)))
    }
  },
)
