import type { FieldSet, ResolvedField } from '@es-schema/schema'
import type { SearchHit } from '../../protocol.js'
import type { SetView } from '../data/view.js'
import { Cell } from './cell.js'

interface Props {
  readonly model: FieldSet
  readonly hits: readonly SearchHit[]
  readonly sort: string
  readonly showScores: boolean
  readonly setView: SetView
  readonly onOpen: (hit: SearchHit) => void
  readonly onExplain: (hit: SearchHit) => void
}

export function RowsTable({ model, hits, sort, showScores, setView, onOpen, onExplain }: Props) {
  const columns = columnsOf(model)
  return (
    <table class="rows" aria-label={`${model.name} rows`}>
      <thead>
        <tr>
          <td />
          {showScores && (
            <th scope="col" class="number">
              score
            </th>
          )}
          {columns.map((field) => (
            <Heading key={field.path} field={field} sort={sort} setView={setView} />
          ))}
        </tr>
      </thead>
      <tbody>
        {hits.map((hit, position) => (
          <tr key={position} onDblClick={() => onOpen(hit)}>
            <td>
              <button type="button" class="link" onClick={() => onOpen(hit)}>
                Open
              </button>
            </td>
            {showScores && (
              <td class="number">
                <button
                  type="button"
                  class="link"
                  title="Why this score"
                  onClick={() => onExplain(hit)}
                >
                  {hit.score.toPrecision(3)}
                </button>
              </td>
            )}
            {columns.map((field) => (
              <td key={field.path} class={alignment(field)} data-field={field.path}>
                <Cell field={field} hit={hit} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

function Heading({
  field,
  sort,
  setView,
}: Pick<Props, 'sort' | 'setView'> & { readonly field: ResolvedField }) {
  const { path } = field
  const [order, arrow, next] =
    sort === path
      ? (['ascending', ' ↑', `-${path}`] as const)
      : sort === `-${path}`
        ? (['descending', ' ↓', ''] as const)
        : ([undefined, '', path] as const)
  return (
    <th scope="col" class={alignment(field)} aria-sort={order} title={field.declared.doc}>
      {field.orderable ? (
        <button type="button" onClick={() => setView({ sort: next })}>
          {path}
          {arrow}
        </button>
      ) : (
        path
      )}
    </th>
  )
}

/** One object spreads into a column for each of its fields; a list of them stays whole. */
function columnsOf(set: FieldSet): ResolvedField[] {
  return set.fields
    .filter((field) => field.selectedByDefault)
    .flatMap((field) =>
      field.embedded && field.arity !== 'list' ? columnsOf(field.embedded) : [field],
    )
}

function alignment({ traits }: ResolvedField): string | undefined {
  return traits.kind === 'number' ? 'number' : undefined
}
