import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import type { Args, SearchHit, SearchResult } from '../../protocol.js'
import type { RequestState } from '../data/use-request.js'
import { EMPTY_VIEW, type SetView, type View } from '../data/view.js'
import { Empty, Failed, Loading } from '../parts/states.js'
import { Pager } from './pager.js'
import { ReadingNote } from './reading-note.js'
import { RowsTable } from './rows-table.js'

interface Props {
  readonly model: ResolvedModel
  readonly columns: readonly ResolvedField[]
  readonly search: RequestState<{ readonly args: Args; readonly result: SearchResult }>
  readonly view: View
  readonly setView: SetView
  readonly onOpen: (hit: SearchHit) => void
  readonly onExplain: (hit: SearchHit) => void
}

/** A page of rows, or why there are none. */
export function Listing({ model, search, view, setView, ...table }: Props) {
  const { value: shown, problem, reload } = search
  const isNarrowed =
    view.query !== '' || view.filters.length + view.chosen.length > 0 || view.page > 1
  return (
    <div class="listing">
      <ReadingNote reading={shown?.result.reading ?? null} />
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
            {...table}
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
  )
}
