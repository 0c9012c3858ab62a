/** A slot of the table holds two 32-bit words of the id's hash, and the line number. */
const WORDS_PER_SLOT = 3

/**
 * The line on which each id first stood. It keeps 64-bit hashes in one table, at a fraction of a
 * Map's memory. Should two ids ever share a hash, a row is reported, and none is lost.
 */
export class SeenIds {
  readonly #slots: number
  readonly #table: Int32Array

  constructor(rows: number) {
    this.#slots = Math.ceil(rows * 1.3) + 1
    this.#table = new Int32Array(this.#slots * WORDS_PER_SLOT)
  }

  /** Notes the id, and gives the line on which it stood before, if it did. */
  add(id: string, line: number): number | undefined {
    const high = hash(id, 0x9e3779b9, 0x85ebca6b)
    const low = hash(id, 0x7f4a7c15, 0xc2b2ae35)
    const table = this.#table
    const first = (low >>> 1) % this.#slots
    for (let step = 0; step < this.#slots; step++) {
      const position = ((first + step) % this.#slots) * WORDS_PER_SLOT
      if (table[position + 2] === 0) {
        table[position] = high
        table[position + 1] = low
        table[position + 2] = line
        return undefined
      }
      if (table[position] === high && table[position + 1] === low) return table[position + 2]
    }
    throw new RangeError('The file has more rows than it had when it was checked.')
  }
}

/** 32 bits from a seed and an odd factor. It is several times faster than a digest from `node:crypto`. */
function hash(text: string, seed: number, factor: number): number {
  let state = seed ^ text.length
  for (let position = 0; position < text.length; position++) {
    state = Math.imul(state ^ text.charCodeAt(position), factor)
    state ^= state >>> 15
  }
  state = Math.imul(state, 0x27d4eb2f)
  return state ^ (state >>> 16)
}
