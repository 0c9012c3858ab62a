import { formatCount, formatLag, type Schema } from '@es-schema/schema'
import type { FeedState } from '../../protocol.js'
import { callApi } from '../data/call-api.js'
import { useRefresh, useRequest } from '../data/use-request.js'

const REFRESH_MS = 3000

/** Each source is asked by itself, so that a database that is slow or down holds nothing else up. */
export function Feeds({ schema: { models } }: { readonly schema: Schema }) {
  const sources = [...new Set(models.flatMap(({ source }) => source?.name ?? []))]
  if (sources.length === 0) return null
  return (
    <section aria-label="Feeds">
      <h2>Feeds</h2>
      {sources.map((name) => (
        <SourceFeeds
          key={name}
          name={name}
          models={models.filter(({ source }) => source?.name === name)}
        />
      ))}
    </section>
  )
}

function SourceFeeds({ name, models }: { readonly name: string } & Pick<Schema, 'models'>) {
  const request = useRequest((signal) => callApi('source', { name }, signal), name)
  useRefresh(request, REFRESH_MS)
  const { value } = request
  const problem = request.problem?.message ?? value?.problem
  if (value && problem === undefined)
    return (
      <>
        {value.feeds.map((feed) => (
          <FeedCard key={feed.model} feed={feed} source={name} />
        ))}
      </>
    )
  return (
    <div class="card feed">
      <header>
        <h3>{models.map((model) => model.name).join(', ')}</h3>
        <span class="faint">from {name}</span>
      </header>
      <p class={problem ? 'notice bad' : 'faint'} role="status">
        {problem ?? 'Asking the database…'}
      </p>
    </div>
  )
}

function FeedCard({ feed, source }: { readonly feed: FeedState; readonly source: string }) {
  const { model, running, loading, lag, backlog, failed, failures, problems } = feed
  const figures = {
    Lag: formatLag(lag),
    Backlog: formatCount(backlog),
    'Failed rows': formatCount(failed),
  }
  return (
    <div class="card feed" role="group" aria-label={`The feed of ${model}`}>
      <header>
        <h3>{model}</h3>
        <span class="faint">from {source}</span>
        <span class={`badge ${running ? 'good' : 'warn'}`}>{running ? 'running' : 'stopped'}</span>
        {running && loading && (
          <span class="badge warn" title={`All rows are read, since ${loading.reason}.`}>
            loading, {formatCount(loading.done, 'row')} so far
          </span>
        )}
      </header>
      <dl>
        {Object.entries(figures).map(([title, figure]) => (
          <div key={title}>
            <dt class="faint">{title}</dt>
            <dd class="number">{figure}</dd>
          </div>
        ))}
      </dl>
      {problems.map((problem) => (
        <p key={problem} class="notice warn">
          {problem}
        </p>
      ))}
      {failures.length > 0 && (
        <ul aria-label="Failed rows" tabIndex={0}>
          {failures.map((failure) => (
            <li key={failure}>{failure}</li>
          ))}
          {failed > failures.length && (
            <li class="faint">and {formatCount(failed - failures.length)} more</li>
          )}
        </ul>
      )}
    </div>
  )
}
