import { milliseconds, once, type BenchRow } from '../measure.js'
import { peakIn } from '../peak-memory.js'
import { expectBooks } from './expect-books.js'
import { withShop, type Servers } from './shop.js'

const MEMORY_GOAL = 300e6
/** About so many documents are compared with their rows. All are counted. */
const SAMPLE = 10_000

/** The time and the peak memory of a first load of `few` books, and of ten times as many. */
export async function growthRows(servers: Servers, few: number): Promise<BenchRow[]> {
  const short = await load(servers, few)
  const long = await load(servers, few * 10)
  return [
    {
      work: `Time for each document, first load of ${long.label}`,
      beside: short.label,
      target: { atMost: 1.2 },
      quantity: 'time',
      isGrowth: true,
      ...once(long.time / 10 / short.time),
      detail: `${milliseconds(long.time)} beside ${milliseconds(short.time)}`,
    },
    {
      work: 'Peak memory, first load',
      beside: `${MEMORY_GOAL / 1e6} MB`,
      target: { atMost: 1 },
      quantity: 'memory',
      ...once(Math.max(short.peak, long.peak) / MEMORY_GOAL),
      detail: [short, long]
        .map(({ peak, label }) => `${Math.round(peak / 1e6)} MB for ${label}`)
        .join(', '),
    },
  ]
}

function load(servers: Servers, books: number) {
  return withShop(servers, books, async (shop) => {
    const started = performance.now()
    const { stderr } = await shop.command('feed', '--once')
    const time = performance.now() - started
    await expectBooks(shop, Math.ceil(books / SAMPLE))
    return { label: `${books.toLocaleString('en-US')} documents`, time, peak: peakIn(stderr) }
  })
}
