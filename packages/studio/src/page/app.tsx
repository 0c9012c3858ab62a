import { formatCount, resolveModel } from '@es-schema/schema'
import { render } from 'preact'
import { useMemo } from 'preact/hooks'
import type { ApiOutput } from '../protocol.js'
import { callApi } from './data/call-api.js'
import { useRefresh, useRequest } from './data/use-request.js'
import { useView } from './data/view.js'
import { Explorer } from './explore/explorer.js'
import { Overview } from './overview/overview.js'
import { ModelLink } from './parts/model-link.js'
import { Failed, Loading } from './parts/states.js'
import { ThemeButton } from './parts/theme-button.js'

const STATUS_INTERVAL_MS = 2000

function App() {
  const { value, problem, reload } = useRequest((signal) => callApi('describe', {}, signal), '')
  if (problem) return <Failed problem={problem} onRetry={reload} />
  return value ? <Workspace {...value} /> : <Loading what="the schema" />
}

function Workspace({ schema, readOnly, servers }: ApiOutput<'describe'>) {
  const models = useMemo(() => schema.models.map((model) => resolveModel(schema, model)), [schema])
  const [view, setView] = useView()
  const model = models.find(({ name }) => name === view.model)
  const status = useRequest((signal) => callApi('status', {}, signal), view.model)

  // The overview follows a running rebuild.
  useRefresh(status, STATUS_INTERVAL_MS, !model)

  return (
    <div class="workspace">
      <nav aria-label="Models">
        <div class="brand">
          <p>
            es-schema <span class="faint">studio</span>
          </p>
          <p class="server" title="The server">
            {servers.join(', ')}
          </p>
        </div>
        <ModelLink model="" isCurrent={!model} setView={setView}>
          Overview
        </ModelLink>
        {models.map(({ name }) => {
          const rows = status.value?.models.find((each) => each.model === name)?.rows
          return (
            <ModelLink key={name} model={name} isCurrent={name === model?.name} setView={setView}>
              <span class="name">{name}</span>{' '}
              <span class="count">{rows !== undefined && formatCount(rows)}</span>
            </ModelLink>
          )
        })}
        <span class="spacer" />
        {readOnly && <span class="badge warn">read-only</span>}
        <ThemeButton />
      </nav>
      {model ? (
        <Explorer
          key={model.name}
          model={model}
          readOnly={readOnly || model.declared.source !== undefined}
          view={view}
          setView={setView}
          onWritten={status.reload}
        />
      ) : (
        <Overview schema={schema} status={status} setView={setView} />
      )}
    </div>
  )
}

render(<App />, document.body)
