import { statfs } from 'node:fs/promises'
import { tmpdir } from 'node:os'

/** Over a run of minutes, the optimising compiler and a concurrent collector cost more than they save. */
export function leanServer(heap: string) {
  return {
    javaOptions: [
      ...[`-Xms${heap}`, `-Xmx${heap}`, '-XX:-AlwaysPreTouch', '-XX:-UseG1GC', '-XX:+UseSerialGC'],
      ...['-XX:TieredStopAtLevel=1', '-XX:ReservedCodeCacheSize=256m'],
    ],
    // The serial collector lets garbage fill the heap, which this breaker would take for live data.
    settings: { 'indices.breaker.total.use_real_memory': false },
  }
}

/** The tests make hundreds of indexes, and each one waits for the disk unless that is in memory. */
export async function quickFolder() {
  const memory = await statfs('/dev/shm').catch(() => undefined)
  return memory && memory.bavail * memory.bsize > 4e9 ? '/dev/shm' : tmpdir()
}
