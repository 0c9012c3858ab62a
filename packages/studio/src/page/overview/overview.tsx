import type { ModelStatus } from '@es-schema/runtime'
import { formatBytes, formatCount, type Schema } from '@es-schema/schema'
import type { ApiOutput } from '../../protocol.js'
import type { RequestState } from '../data/use-request.js'
import type { SetView } from '../data/view.js'
import { ModelLink } from '../parts/model-link.js'
import { Empty, Failed, Loading } from '../parts/states.js'
import { Feeds } from './feeds.js'
import { PendingPlan } from './pending-plan.js'

const HEALTH_TONES = { green: 'good', yellow: 'warn', red: 'bad' }
const PRODUCTS = { elasticsearch: 'Elasticsearch', opensearch: 'OpenSearch' }

export function Overview({
  schema,
  status: { value, problem, reload },
  setView,
}: {
  readonly schema: Schema
  readonly status: RequestState<ApiOutput<'status'>>
  readonly setView: SetView
}) {
  return (
    <main class="overview">
      <h1>Overview</h1>
      {problem ? (
        <Failed problem={problem} onRetry={reload} />
      ) : !value ? (
        <Loading what="the indexes" />
      ) : value.models.length === 0 ? (
        <Empty title="The schema has no models." />
      ) : (
        <>
          <p class="faint">
            {PRODUCTS[value.health.product]} {value.health.version}
            {value.health.nodes !== null && ` · ${formatCount(value.health.nodes, 'node')}`}
          </p>
          <table class="card models" aria-label="Models">
            <thead>
              <tr>
                <th>Model</th>
                <th>Index</th>
                <th class="number">Rows</th>
                <th class="number">Size</th>
                <th>Health</th>
                <th>Schema</th>
              </tr>
            </thead>
            <tbody>
              {value.models.map((model) => (
                <ModelRow key={model.model} status={model} setView={setView} />
              ))}
            </tbody>
          </table>
        </>
      )}
      <Feeds schema={schema} />
      {value && value.models.length > 0 && (
        <PendingPlan
          drift={JSON.stringify(value.models.map(({ indexes, drift }) => [indexes, drift]))}
        />
      )}
    </main>
  )
}

function ModelRow({
  status,
  setView,
}: {
  readonly status: ModelStatus
  readonly setView: SetView
}) {
  const { model, index, indexes, rows, bytes, health } = status
  return (
    <tr>
      <td>
        <ModelLink model={model} setView={setView}>
          {model}
        </ModelLink>
      </td>
      <td>
        <code>{indexes.join(', ') || index}</code>
      </td>
      <td class="number">{rows !== undefined && formatCount(rows)}</td>
      <td class="number">{bytes !== undefined && formatBytes(bytes)}</td>
      <td>{health && <span class={`badge ${HEALTH_TONES[health]}`}>{health}</span>}</td>
      <td>
        <SyncState status={status} />
      </td>
    </tr>
  )
}

function SyncState({ status: { running, kind, drift } }: { readonly status: ModelStatus }) {
  if (running) {
    const { done, total } = running.progress ?? {}
    return (
      <span role="status">
        <progress aria-label="Sync" max={total} value={done} /> {running.message}
      </span>
    )
  }
  if (kind === 'missing') return <span class="badge warn">no index yet</span>
  return drift.length === 0 ? (
    <span class="badge good">in sync</span>
  ) : (
    <span class="badge warn" title={drift.join(', ')}>
      {formatCount(drift.length, 'difference')}
    </span>
  )
}
