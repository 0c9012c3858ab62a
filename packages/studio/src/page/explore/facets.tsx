import { formatCount, own } from '@es-schema/schema'
import type { Bucket, SearchResult } from '../../protocol.js'
import { toText } from '../data/value-text.js'
import type { SetView, View } from '../data/view.js'
import { endOfBar, type FacetChoice } from './choose-facets.js'

interface Props {
  readonly choices: readonly FacetChoice[]
  readonly facets: SearchResult['facets']
  readonly view: View
  readonly setView: SetView
}

type FacetProps = FacetChoice &
  Pick<Props, 'view' | 'setView'> & {
    readonly buckets: readonly Bucket[]
    readonly maxCount: number
  }

export function Facets({ choices, facets, ...shared }: Props) {
  return (
    <aside class="facets" aria-label="Facets">
      {choices.map((choice) => {
        const buckets = own(facets, choice.field.path) ?? []
        const props = {
          ...choice,
          ...shared,
          buckets,
          maxCount: Math.max(1, ...buckets.map(({ count }) => count)),
        }
        return (
          buckets.length > 0 && (
            <section key={choice.field.path} aria-label={choice.field.path}>
              <h3>{choice.field.path}</h3>
              {choice.interval === undefined ? (
                <Terms {...props} />
              ) : (
                <Histogram {...props} interval={choice.interval} />
              )}
            </section>
          )
        )
      })}
    </aside>
  )
}

function Terms({ field, buckets, maxCount, view, setView }: FacetProps) {
  return (
    <>
      {buckets.map(({ value, count }) => {
        const text = toText(field, value)
        const others = view.chosen.filter(
          ([path, chosen]) => path !== field.path || chosen !== text,
        )
        const isChosen = others.length < view.chosen.length
        return (
          <button
            key={text}
            type="button"
            class="term"
            aria-pressed={isChosen}
            onClick={() => setView({ chosen: isChosen ? others : [...others, [field.path, text]] })}
          >
            <span class="bar" style={{ width: `${(100 * count) / maxCount}%` }} />
            <span class="name">{text || '""'}</span> <span class="count">{formatCount(count)}</span>
          </button>
        )
      })}
    </>
  )
}

/** The server leaves empty intervals out, so each bar is placed by its value. */
function Histogram({
  field,
  interval,
  buckets,
  maxCount,
  view,
  setView,
}: FacetProps & { readonly interval: number | string }) {
  const [first, last] = [buckets[0]?.value, endOfBar(buckets.at(-1)?.value, interval)]
  const share = (value: unknown) =>
    (100 * (Number(value) - Number(first))) / (Number(last) - Number(first))
  const label = (value: unknown) =>
    value instanceof Date
      ? toText(field, value)
      : Number(value).toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 4 })
  const others = view.filters.filter(
    ({ path, operator }) => path !== field.path || !['gte', 'lt'].includes(operator),
  )
  return (
    <>
      <div class="histogram">
        {buckets.map(({ value, count }) => {
          const end = endOfBar(value, interval)
          const range = [
            { path: field.path, operator: 'gte', text: toText(field, value) },
            { path: field.path, operator: 'lt', text: toText(field, end) },
          ]
          const title = `${label(value)} to ${label(end)}: ${formatCount(count, 'row')}`
          return (
            <button
              key={title}
              type="button"
              title={title}
              aria-label={title}
              disabled={!field.operators.includes('gte')}
              style={{ left: `${share(value)}%`, width: `${share(end) - share(value)}%` }}
              onClick={() => setView({ filters: [...others, ...range] })}
            >
              <span style={{ height: `${(100 * count) / maxCount}%` }} />
            </button>
          )
        })}
      </div>
      <div class="axis">
        <span>{label(first)}</span>
        <span>{label(last)}</span>
      </div>
    </>
  )
}
