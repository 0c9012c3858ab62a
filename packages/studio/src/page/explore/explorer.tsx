import type { ResolvedModel } from '@es-schema/schema'
import { useRef, useState } from 'preact/hooks'
import type { SearchHit } from '../../protocol.js'
import { callApi } from '../data/call-api.js'
import { useRequest } from '../data/use-request.js'
import { EMPTY_VIEW, type SetView, type View } from '../data/view.js'
import { RowDialog } from '../editor/row-dialog.js'
import { Empty, Failed, Loading } from '../parts/states.js'
import { analysedFields, AnalyzerDialog } from './analyzer-dialog.js'
import { chooseFacets, type FacetChoice } from './choose-facets.js'
import { CodeDialog } from './code-dialog.js'
import { Facets } from './facets.js'
import { FilterBar } from './filter-bar.js'
import { Pager } from './pager.js'
import { RowsTable } from './rows-table.js'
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

type OpenDialog = { kind: 'code' | 'analyzer' | 'new' } | { kind: 'row' | 'score'; hit: SearchHit }

/** One model's rows, with everything that narrows, explains or changes them. */
export function Explorer({ model, readOnly, view, setView, onWritten }: Props) {
  const [opened, setOpened] = useState<OpenDialog>()
  const known = useRef<FacetChoice[] | undefined>(undefined)
  const {
    value: shown,
    problem,
    loading,
    reload,
  } = useRequest(async (signal) => {
    const choices = (known.current ??= await chooseFacets(model, signal))
    const args = searchArgs(model, view, choices)
    return { choices, args, result: await callApi('search', { model: model.name, args }, signal) }
  }, JSON.stringify(view))

  const close = () => setOpened(undefined)
  const hasText = analysedFields(model).size > 0
  const isNarrowed =
    view.query !== '' || view.filters.length + view.chosen.length > 0 || view.page > 1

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
      <FilterBar model={model} view={view} setView={setView} />
      <div class="results" aria-busy={loading}>
        <div class="listing">
          <div class="scroller">
            {problem ? (
              <Failed problem={problem} onRetry={reload} />
            ) : !shown ? (
              <Loading what="rows" />
            ) : shown.result.hits.length > 0 ? (
              <RowsTable
                model={model}
                hits={shown.result.hits}
                sort={view.sort}
                showScores={shown.args.query !== undefined}
                setView={setView}
                onOpen={(hit) => setOpened({ kind: 'row', hit })}
                onExplain={(hit) => setOpened({ kind: 'score', hit })}
              />
            ) : isNarrowed ? (
              <Empty title="No row matches.">
                <button type="button" onClick={() => setView({ ...EMPTY_VIEW, model: model.name })}>
                  Show all rows
                </button>
              </Empty>
            ) : (
              <Empty title="No rows yet.">
                Load a file with <code>es-schema import {model.name} FILE</code>
              </Empty>
            )}
          </div>
          {shown && <Pager result={shown.result} page={view.page} setView={setView} />}
        </div>
        {shown && shown.choices.length > 0 && (
          <Facets
            choices={shown.choices}
            facets={shown.result.facets}
            view={view}
            setView={setView}
          />
        )}
      </div>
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
