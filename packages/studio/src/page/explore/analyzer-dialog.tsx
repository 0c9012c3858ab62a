import { allFields, type ResolvedModel } from '@es-schema/schema'
import { useState } from 'preact/hooks'
import { callApi } from '../data/call-api.js'
import { useRequest } from '../data/use-request.js'
import { Dialog } from '../parts/dialog.js'
import { Failed } from '../parts/states.js'
import { ValueInput } from '../parts/value-input.js'

interface Props {
  readonly model: ResolvedModel
  readonly text: string
  readonly onClose: () => void
}

/** The analysed fields and sub-fields: the name to show, and the stored path. */
export function analysedFields(model: ResolvedModel): Map<string, string> {
  return new Map(
    allFields(model).flatMap(({ path, storedPath, textPath, textSubfields }): [string, string][] =>
      textPath === undefined
        ? []
        : [
            [path, textPath],
            ...textSubfields.map((name): [string, string] => [
              `${path}.${name}`,
              `${storedPath}.${name}`,
            ]),
          ],
    ),
  )
}

export function AnalyzerDialog({ model, text: firstText, onClose }: Props) {
  const fields = analysedFields(model)
  const [name, setName] = useState([...fields.keys()][0] ?? '')
  const [text, setText] = useState(firstText || 'The quick brown foxes')
  const field = fields.get(name) ?? ''
  const {
    value: tokens,
    problem,
    reload,
  } = useRequest(
    (signal) => callApi('analyze', { model: model.name, field, text }, signal),
    `${field} ${text}`,
  )
  return (
    <Dialog title="How a field splits text" onClose={onClose}>
      <div class="body">
        <label class="stacked">
          Field
          <ValueInput value={name} choices={[...fields.keys()]} onChange={setName} />
        </label>
        <label class="stacked">
          Text
          <ValueInput value={text} multiline onChange={setText} />
        </label>
        {problem && <Failed problem={problem} onRetry={reload} />}
        {tokens?.length === 0 && <p class="faint">The analyzer keeps nothing of this text.</p>}
        <ol class="tokens" aria-label="Tokens">
          {tokens?.map(({ token, position }, index) => (
            <li key={index} title={`Position ${position}`}>
              {token}
            </li>
          ))}
        </ol>
      </div>
    </Dialog>
  )
}
