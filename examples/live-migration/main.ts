// Changes a field's type while writers of the old schema carry on, then checks that nothing was lost.
//
//   npx es-client generate --schema examples/live-migration/before.es
//   npx es-client generate --schema examples/live-migration/after.es
//   npx tsx examples/live-migration/main.ts
import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { EsClient as NewClient } from './generated/after/index.js'
import { EsClient as OldClient } from './generated/before/index.js'

const ROWS = 20_000
const WRITERS = 4

const running = new OldClient()
// After the deploy, it says which of its calls would no longer fit the index.
running.$on('warning', ({ message }) => console.log(`The old instance: ${message}`))
await running.$schema.drop({ models: ['Account'] })

/** The balance of every account, by the writes that were acknowledged. */
const ledger = new Map(Array.from({ length: ROWS }, (_, n) => [`account-${n}`, 100]))
await running.account.createMany({
  data: [...ledger].map(([id, balance], code) => ({ id, code, balance })),
})

let writes = 0
let isDeployed = false

/** Opens an account, pays into an old one and closes another, over and over. */
async function write(writer: number) {
  const own = [...ledger.keys()].filter((_, n) => n % WRITERS === writer)
  for (let n = 0; !isDeployed; n++, writes += 3) {
    const opened = `new-${writer}-${n}`
    await running.account.create({ data: { id: opened, code: n, balance: 0 } })
    ledger.set(opened, 0)

    const [closed = opened, paid = opened] = own.splice(0, 2)
    await running.account.update({ where: { id: paid }, data: { balance: { increment: 5 } } })
    ledger.set(paid, (ledger.get(paid) ?? 0) + 5)

    await running.account.delete({ where: { id: closed } })
    ledger.delete(closed)
    await setTimeout(20)
  }
}
const traffic = Promise.all(Array.from({ length: WRITERS }, (_, writer) => write(writer)))

// The deploy: connecting with the new schema rebuilds the index.
const deployed = new NewClient()
deployed.$on('sync', ({ message, progress }) => {
  if (!progress?.done) console.log(message)
})
await Promise.race([deployed.$connect(), traffic])
isDeployed = true
await traffic
await running.$disconnect()

const found = new Map<string, number>()
for await (const { id, balance } of deployed.account.stream()) found.set(id, Number(balance))
assert.deepEqual(found, ledger)
console.log(`${writes} writes ran during the rebuild, and all ${found.size} rows match the ledger.`)

await deployed.$schema.drop({ models: ['Account'] })
await deployed.$disconnect()
