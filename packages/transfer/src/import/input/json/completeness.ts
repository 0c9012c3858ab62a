import { formatCount, isRecord, own } from '@es-schema/schema'

/** What APIs call the number of all rows, and the sign that another page follows. */
const TOTAL =
  /^(?:total(?:_?(?:count|rows|size|results|items|records|elements|features|hits))?|count|@odata\.count|num_?found|numberMatched)$/i
const MORE =
  /^(?:has_?(?:more|next)(?:_?page)?|next(?:_?(?:page|cursor|token|page_?token))?|@odata\.nextLink|exceededTransferLimit)$/i
const PAGING = ['meta', 'pagination', 'paging', 'links', 'pageInfo']

/** Tells from the objects around the rows whether a saved response holds all that there were. */
export class Completeness {
  #total = 0
  #isLowerBound = false
  #hasNextPage = false
  #failure: string | undefined

  /** Looks at each object on the way to the rows. */
  note(wrapper: unknown, [key, ...rest]: readonly string[], line: number, outerKey?: string): void {
    if (Array.isArray(wrapper) && key !== undefined) {
      // Pages share one total, but each response of `_msearch` is a search with a total of its own.
      const isSearches = key === 'hits' && outerKey === 'responses'
      for (const item of wrapper) {
        const before = isSearches ? this.#total : 0
        this.#total -= before
        this.note(item, [key, ...rest], line)
        this.#total += before
      }
    }
    if (!isRecord(wrapper) || key === undefined) return
    const failure = failureOf(wrapper)
    if (failure) this.#failure ??= `The response on line ${line} is partial: ${failure}.`
    const entries = [wrapper, ...PAGING.map((name) => own(wrapper, name))].flatMap((part) =>
      isRecord(part) ? Object.entries(part) : [],
    )
    const signs = entries.filter(([name]) => MORE.test(name))
    if (signs.length > 0) this.#hasNextPage = signs.some(([, value]) => Boolean(value))
    for (const [, total] of entries.filter(([name]) => TOTAL.test(name))) {
      const value = isRecord(total) ? total.value : total
      if (Number.isInteger(value)) this.#total = Math.max(this.#total, Number(value))
      if (isRecord(total) && total.relation === 'gte') this.#isLowerBound = true
    }
    this.note(own(wrapper, key), rest, line, key)
  }

  /** A sentence on what is missing, if anything is. */
  gap(rows: number): string | undefined {
    if (this.#failure) return this.#failure
    if (rows < this.#total || (rows === this.#total && this.#isLowerBound)) {
      const total = `${formatCount(this.#total)}${this.#isLowerBound ? ' or more' : ''}`
      return `The file holds ${formatCount(rows, 'row')}, but gives their total as ${total}.`
    }
    return this.#hasNextPage ? 'The last page of the file says that another follows.' : undefined
  }
}

function failureOf(response: Record<string, unknown>): string | undefined {
  const { _shards: shards, _clusters: clusters } = response
  if (response.timed_out === true) return 'the search timed out'
  if (response.terminated_early === true || response.is_partial === true) return 'it ended early'
  if (isRecord(shards) && Number(shards.successful) < Number(shards.total)) return 'shards failed'
  if (isRecord(shards) && Number(shards.failed) > 0) return 'shards failed'
  if (isRecord(clusters) && Number(clusters.successful) < Number(clusters.total))
    return 'a cluster did not answer'
  return isRecord(response.error) ? 'it holds an error' : undefined
}
