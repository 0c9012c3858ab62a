// `npm test` runs one trial of each fault. `npm run test:faults` runs each fault at each request.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { BUDGET, FAULTS, LEASE, NEW, runTrial } from './support/fault-trial.js'

const seed = Number(process.env.ES_SCHEMA_FAULT_SEED ?? 1)
const faults = Object.keys(FAULTS)

/** The requests of a rebuild that meets no fault, but for repeated polls. */
async function requestsOf(isPlain) {
  const { names, error, place } = await runTrial({ seed, isPlain })
  if (error) throw error
  await place.client(NEW).$schema.drop()
  const all = names.filter((name) => !/(_tasks|locks\/_doc).* #([4-9]|\d\d+)$/.test(name))
  const block = all.findIndex((name) => name.includes('_block'))
  const swap = all.findIndex((name, at) => at > block && name.includes('_aliases'))
  const held = all.slice(block, swap + 1).filter((name) => !name.includes('es_schema_locks'))
  const copied = all.findIndex((name) => name.includes('_Target/_refresh'))
  const trial = (at) => ({ at, isPlain, isCopied: all.indexOf(at) >= copied })
  return { all: all.map(trial), held: held.map(trial) }
}

async function trials() {
  const { all, held } = await requestsOf(false)
  if (process.env.ES_SCHEMA_FAULTS === 'all')
    return [...all, ...(await requestsOf(true)).held].flatMap((trial) =>
      faults.map((fault) => ({ ...trial, fault })),
    )
  const sample = fc.sample(fc.noBias(fc.constantFrom(...held)), { seed, numRuns: faults.length })
  return sample.map((trial, position) => ({ ...trial, fault: faults[position] }))
}

async function expectLedger({ place, traffic }) {
  const rows = (await place.sources()).map((row) => ({ ...row, code: Number(row.code) }))
  expect(traffic.differences(rows)).toEqual([])
}

describe.concurrent(`a rebuild loses no write and leaves no block (seed ${seed})`, async () => {
  test.for(await trials())('$fault at $at, plain index: $isPlain', async (trial, { skip }) => {
    const result = await runTrial({ seed, ...trial })
    const { place, traffic, error } = result

    expect(traffic.failures).toEqual([])
    expect(traffic.longestWait).toBeLessThan(BUDGET + LEASE)
    await expectLedger(result)
    if (trial.isCopied && trial.fault !== 'abort' && trial.fault !== 'kill') {
      expect(result.copies).toBe(1)
      // Such a fault does not end the sync, though a very busy machine may.
      if (error) expect(error.message).toContain('which is not enough')
    } else if (error) expect(error.name).toMatch(/^(EsError|AbortError)$/)

    await place.push(NEW)
    await expectLedger(result)
    expect((await place.live()).mappings.properties.code.type).toBe('keyword')
    await place.expectTidy()
    await place.client(NEW).$schema.drop()
    skip(!result.isReached, 'this run did not send that request')
  })
})
