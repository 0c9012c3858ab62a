import { createHash } from 'node:crypto'
import type { RowKey } from '@es-schema/core'
import { addressText } from '../target/target-index.js'

/**
 * A set of documents' addresses in eight bytes each. It is filled first, and then asked. Two that share
 * a hash could hide an extra document, but never make a right one look extra.
 */
export class AddressSet {
  #hashes = new BigUint64Array(1024)
  #size = 0
  #isSorted = false

  add(address: RowKey): void {
    if (this.#size === this.#hashes.length) {
      const larger = new BigUint64Array(2 * this.#size)
      larger.set(this.#hashes)
      this.#hashes = larger
    }
    this.#hashes[this.#size++] = hashOf(address)
    this.#isSorted = false
  }

  has(address: RowKey): boolean {
    const hashes = this.#hashes.subarray(0, this.#size)
    if (!this.#isSorted) hashes.sort()
    this.#isSorted = true
    const wanted = hashOf(address)
    let [low, high] = [0, hashes.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((hashes[middle] ?? 0n) < wanted) low = middle + 1
      else high = middle
    }
    return hashes[low] === wanted
  }
}

function hashOf(address: RowKey): bigint {
  return createHash('sha1').update(addressText(address)).digest().readBigUInt64BE()
}
