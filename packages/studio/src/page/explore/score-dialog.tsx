import { own, type ResolvedModel } from '@es-schema/schema'
import type { Args, Explanation, Hit } from '../../protocol.js'
import { toWire } from '../../wire.js'
import { ask } from '../data/ask.js'
import { useAnswer } from '../data/use-answer.js'
import { Dialog } from '../parts/dialog.js'
import { Empty, Failed, Loading } from '../parts/states.js'

interface Props {
  readonly model: ResolvedModel
  readonly args: Args
  readonly hit: Hit
  readonly onClose: () => void
}

/** Explaining is slow, so the search runs again for it only when asked. */
export function ScoreDialog({ model, args, hit, onClose }: Props) {
  const keyOf = ({ item }: Hit) => toWire(model.keyFields.map(({ name }) => own(item, name)))
  const { value, problem, loading, reload } = useAnswer(async (signal) => {
    const { hits } = await ask(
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
