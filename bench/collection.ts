import { readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { gunzipSync } from 'node:zlib'

/**
 * A folder with `docs.ndjson.gz` (id, title, body), `queries.ndjson` (id, text) and `qrels.tsv`
 * (query, document, gain).
 */
export function readCollection(folder: string) {
  const linesOf = (bytes: Buffer) => bytes.toString().split(/\r?\n/).filter(Boolean)
  const read = (name: string) => readFileSync(join(folder, name))
  const docs = linesOf(gunzipSync(read('docs.ndjson.gz'))).map((line) => JSON.parse(line))
  const queries = linesOf(read('queries.ndjson'))
    .map((line) => JSON.parse(line))
    .map(({ id, text }) => ({ id: String(id), text, gains: new Map<string, number>() }))
  const byId = new Map(queries.map((query) => [query.id, query]))
  for (const [query, doc, gain] of linesOf(read('qrels.tsv')).map((line) => line.split('\t')))
    if (Number(gain) > 0) byId.get(query)?.gains.set(doc, Number(gain))
  return {
    name: basename(resolve(folder)),
    docs: docs.map(({ id, title, body }) => ({
      id: String(id),
      title: title ?? '',
      body: body ?? '',
    })),
    queries: queries.filter(({ gains }) => gains.size > 0),
  }
}

/** nDCG@10, with the gain as it is. A document that was not judged counts as 0. */
export function ndcg(ids: readonly string[], gains: ReadonlyMap<string, number>): number {
  const discounted = (values: number[]) =>
    values.slice(0, 10).reduce((sum, gain, rank) => sum + gain / Math.log2(rank + 2), 0)
  const ideal = discounted([...gains.values()].sort((a, b) => b - a))
  return discounted(ids.map((id) => gains.get(id) ?? 0)) / ideal
}
