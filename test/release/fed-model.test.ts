import { expect, test } from 'vitest'
import { EMMA, FED_BOOKS, PLAIN_BOOKS } from '../support/fed-books.js'
import { describeEachRelease, today } from '../support/release.js'

describeEachRelease('@@source', (release) => {
  test('the release uses the index of a fed model as its own', async () => {
    const es = today.clientFor(FED_BOOKS)
    await es.$connect()
    const old = release.clientFor(PLAIN_BOOKS, { prefix: es.prefix })
    expect((await old.$schema.plan()).hasChanges).toBe(false)
    await old.book.create({ data: EMMA, refresh: true })
    for (const client of [old, es]) expect(await client.book.findMany()).toEqual([EMMA])
    expect((await es.$schema.plan()).hasChanges).toBe(false)
  })
})
