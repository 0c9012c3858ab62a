import { formatCount } from '@es-schema/schema'
import type { SearchResult } from '../../protocol.js'
import type { SetView } from '../data/view.js'

interface Props {
  readonly result: SearchResult
  readonly page: number
  readonly setView: SetView
}

export function Pager({ result: { total, pageInfo }, page, setView }: Props) {
  return (
    <footer class="pager">
      <span role="status">{formatCount(total, 'row')}</span>
      <button type="button" disabled={page <= 1} onClick={() => setView({ page: page - 1 })}>
        Previous
      </button>
      <span>
        Page {formatCount(page)} of {formatCount(Math.max(1, pageInfo.pageCount))}
      </span>
      <button
        type="button"
        disabled={!pageInfo.hasNextPage}
        onClick={() => setView({ page: page + 1 })}
      >
        Next
      </button>
    </footer>
  )
}
