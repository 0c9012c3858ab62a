import type { FieldSet, ResolvedField } from '@es-schema/schema'
import type { SearchHit } from '../../protocol.js'
import type { SetView } from '../data/view.js'
import { Cell } from './cell.js'

interface Props {
  readonly model: FieldSet
  readonly columns: readonly ResolvedField[]
  readonly hits: readonly SearchHit[]
  readonly sort: string
  readonly showScores: boolean
  readonly setView: SetView
  readonly onOpen: (hit: SearchHit) => void
  readonly onExplain: (hit: SearchHit) => void
}

export function RowsTable({
  model,
  columns,
  hits,
  sort,
  showScores,
  setView,
  onOpen,
  onExplain,
}: Props) {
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
            <td class="open">
              <button type="button" class="link" onClick={() => onOpen(hit)}>
                Open
              </button>
            </td>
            {showScores && (
              <td class="number score">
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
              <td key={field.path} class={alignment(field) ?? width(field)} data-field={field.path}>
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

function alignment({ traits }: ResolvedField): string | undefined {
  return traits.kind === 'number' ? 'number' : undefined
}

/** On a phone a row is a card, in which a text or a list takes a whole line. */
function width({ textPath, arity, traits }: ResolvedField): string | undefined {
  return textPath !== undefined || arity === 'list' || traits.kind === 'json' ? 'wide' : undefined
}
