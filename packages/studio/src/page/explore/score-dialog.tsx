import { own, type ResolvedModel } from '@es-schema/schema'
import type { Args, Explanation, SearchHit } from '../../protocol.js'
import { toWire } from '../../wire.js'
import { callApi } from '../data/call-api.js'
import { useRequest } from '../data/use-request.js'
import { Dialog } from '../parts/dialog.js'
import { Empty, Failed, Loading } from '../parts/states.js'

interface Props {
  readonly model: ResolvedModel
  readonly args: Args
  readonly hit: SearchHit
  readonly onClose: () => void
}

/** `explain` is slow, so the search is repeated with it only when this dialog opens. */
export function ScoreDialog({ model, args, hit, onClose }: Props) {
  const keyOf = ({ item }: SearchHit) => toWire(model.keyFields.map(({ name }) => own(item, name)))
  const { value, problem, loading, reload } = useRequest(async (signal) => {
    const { hits } = await callApi(
      'search',
      { model: model.name, args: { ...args, options: { explain: true } } },
      signal,
    )
    return hits.find((other) => keyOf(other) === keyOf(hit))?.explanation
  }, keyOf(hit))
  return (
    <Dialog title="Why this score" onClose={onClose}>
      <div class="body">
        {loading ? (
          <Loading what="the explanation" />
        ) : problem ? (
          <Failed problem={problem} onRetry={reload} />
        ) : value ? (
          <Reason explanation={value} depth={0} />
        ) : (
          <Empty title="This row is no longer on this page." />
        )}
      </div>
    </Dialog>
  )
}

function Reason({
  explanation: { value, description, details },
  depth,
}: {
  readonly explanation: Explanation
  readonly depth: number
}) {
  const line = (
    <>
      <b>{Number(value.toPrecision(4))}</b> {description}
    </>
  )
  if (details.length === 0) return <p class="reason">{line}</p>
  return (
    <details class="reason" open={depth < 6 && !description.startsWith('weight(')}>
      <summary>{line}</summary>
      {details.map((detail, position) => (
        <Reason key={position} explanation={detail} depth={depth + 1} />
      ))}
    </details>
  )
}
