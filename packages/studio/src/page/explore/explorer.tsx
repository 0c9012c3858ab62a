import type { ResolvedModel } from '@es-schema/schema'
import { useRef, useState } from 'preact/hooks'
import type { SearchHit } from '../../protocol.js'
import { callApi } from '../data/call-api.js'
import { useHiddenColumns } from '../data/hidden-columns.js'
import { useRequest } from '../data/use-request.js'
import type { SetView, View } from '../data/view.js'
import { RowDialog } from '../editor/row-dialog.js'
import { FedNotice } from '../parts/fed-notice.js'
import { analysedFields, AnalyzerDialog } from './analyzer-dialog.js'
import { chooseFacets, type FacetChoice } from './choose-facets.js'
import { CodeDialog } from './code-dialog.js'
import { ColumnsDialog, columnsOf } from './columns-dialog.js'
import { Facets } from './facets.js'
import { FilterBar } from './filter-bar.js'
import { Listing } from './listing.js'
import { ScoreDialog } from './score-dialog.js'
import { searchArgs } from './search-args.js'
import { SearchBox } from './search-box.js'

interface Props {
  readonly model: ResolvedModel
  readonly readOnly: boolean
  readonly view: View
  readonly setView: SetView
  readonly onWritten: () => void
}

type OpenDialog =
  { kind: 'code' | 'analyzer' | 'columns' | 'new' } | { kind: 'row' | 'score'; hit: SearchHit }

/** One model's rows, with everything that narrows, explains or changes them. */
export function Explorer({ model, readOnly, view, setView, onWritten }: Props) {
  const [opened, setOpened] = useState<OpenDialog>()
  const known = useRef<FacetChoice[] | undefined>(undefined)
  const search = useRequest(async (signal) => {
    const choices = (known.current ??= await chooseFacets(model, signal))
    const args = searchArgs(model, view, choices)
    return { choices, args, result: await callApi('search', { model: model.name, args }, signal) }
  }, JSON.stringify(view))
  const { value: shown, loading, reload } = search
  const [hidden, setHidden] = useHiddenColumns(model.name)
  // Only on a phone, where the facets and the rows take turns.
  const [showsFacets, setShowsFacets] = useState(false)

  const close = () => setOpened(undefined)
  const hasText = analysedFields(model).size > 0
  const hasFacets = shown !== undefined && shown.choices.length > 0
  const allColumns = columnsOf(model)
  const columns = allColumns.filter(({ path }) => !hidden.includes(path))

  function written() {
    known.current = undefined
    close()
    reload()
    onWritten()
  }

  return (
    <main class="explorer">
      <header class="toolbar">
        <h1 title={model.declared.doc}>{model.name}</h1>
        {hasText && <SearchBox modelName={model.name} query={view.query} setView={setView} />}
        <span class="spacer" />
        <button type="button" onClick={() => setOpened({ kind: 'columns' })}>
          Columns{columns.length < allColumns.length && ` ${columns.length}/${allColumns.length}`}
        </button>
        {hasText && (
          <button type="button" onClick={() => setOpened({ kind: 'analyzer' })}>
            Analyzer
          </button>
        )}
        <button type="button" disabled={!shown} onClick={() => setOpened({ kind: 'code' })}>
          Code
        </button>
        {!readOnly && (
          <button type="button" class="primary" onClick={() => setOpened({ kind: 'new' })}>
            New row
          </button>
        )}
      </header>
      <FedNotice model={model} />
      <FilterBar model={model} view={view} setView={setView}>
        {hasFacets && (
          <button
            type="button"
            class="phone-only"
            aria-pressed={showsFacets}
            onClick={() => setShowsFacets(!showsFacets)}
          >
            Facets
          </button>
        )}
      </FilterBar>
      <div
        class={hasFacets && showsFacets ? 'results facets-first' : 'results'}
        aria-busy={loading}
      >
        <Listing
          model={model}
          columns={columns}
          search={search}
          view={view}
          setView={setView}
          onOpen={(hit) => setOpened({ kind: 'row', hit })}
          onExplain={(hit) => setOpened({ kind: 'score', hit })}
        />
        {hasFacets && (
          <Facets
            choices={shown.choices}
            facets={shown.result.facets}
            view={view}
            setView={setView}
          />
        )}
      </div>
      {opened?.kind === 'columns' && (
        <ColumnsDialog model={model} hidden={hidden} onChange={setHidden} onClose={close} />
      )}
      {opened?.kind === 'analyzer' && (
        <AnalyzerDialog model={model} text={view.query} onClose={close} />
      )}
      {opened?.kind === 'code' && shown && (
        <CodeDialog
          model={model}
          args={shown.args}
          request={shown.result.request}
          onClose={close}
        />
      )}
      {opened?.kind === 'score' && shown && (
        <ScoreDialog model={model} args={shown.args} hit={opened.hit} onClose={close} />
      )}
      {(opened?.kind === 'row' || opened?.kind === 'new') && (
        <RowDialog
          model={model}
          item={opened.kind === 'row' ? opened.hit.item : undefined}
          readOnly={readOnly}
          onClose={close}
          onWritten={written}
        />
      )}
    </main>
  )
}
