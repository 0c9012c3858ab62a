import { getHeapStatistics, setFlagsFromString } from 'node:v8'

const SPARE_BYTES = 50e6
const [LEAST_PERCENT, MOST_PERCENT] = [30, 150]

/**
 * With memory to spare, V8 lets the garbage of written rows grow to several times the live heap. It
 * takes a limit only as a share of that heap, and a small share of a small heap has it collect all
 * the time. So the share follows the heap's size, for the rest of the process.
 */
export function limitGarbage(): void {
  const setShare = (percent: number) => setFlagsFromString(`--heap-growing-percent=${percent}`)
  setShare(LEAST_PERCENT)
  setInterval(() => {
    const percent = Math.round((100 * SPARE_BYTES) / getHeapStatistics().used_heap_size)
    setShare(Math.min(MOST_PERCENT, Math.max(LEAST_PERCENT, percent)))
  }, 500).unref()
}
