import { own, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { useEffect, useMemo, useState } from 'preact/hooks'
import type { Row } from '../../protocol.js'
import { ask, asProblem, type Problem } from '../data/ask.js'
import { Dialog } from '../parts/dialog.js'
import { Failed } from '../parts/states.js'
import { draftOf, valuesOf, writableFields, type DraftObject } from './draft.js'
import { ObjectEditor } from './field-editor.js'

interface Props {
  readonly model: ResolvedModel
  /** The row as last read; undefined for a new one. */
  readonly row: Row | undefined
  readonly readOnly: boolean
  readonly onReread: () => void
  readonly onWritten: () => void
}

export function RowForm({ model, row, readOnly, onReread, onWritten }: Props) {
  const stored = useMemo(() => draftOf(model, row), [row])
  // Only the fields that the user touched, so that they can be laid over a newer row.
  const [edits, setEdits] = useState<DraftObject>({})
  const [problem, setProblem] = useState<Problem>()
  const [isBusy, setBusy] = useState(false)
  const [isConfirming, setConfirming] = useState(false)
  useEffect(
    () => document.querySelector<HTMLElement>('dialog [aria-invalid=true]')?.focus(),
    [problem],
  )

  const draft = { ...stored, ...edits }
  const fields = writableFields(model)
  const changedIn = (other: DraftObject) =>
    fields.filter(
      ({ name }) => JSON.stringify(own(other, name)) !== JSON.stringify(own(stored, name)),
    )
  const edit = (next: DraftObject) =>
    setEdits(Object.fromEntries(changedIn(next).map(({ name }) => [name, own(next, name)])))
  const isLocked = (field: ResolvedField) =>
    readOnly ||
    field.declared.updatedAt === true ||
    (row !== undefined && model.keyFields.includes(field))

  function send(write: () => Promise<unknown>) {
    setBusy(true)
    setConfirming(false)
    void Promise.resolve()
      .then(write)
      .then(onWritten, (error) => setProblem(asProblem(error)))
      .finally(() => setBusy(false))
  }

  function save(event: Event) {
    event.preventDefault()
    send(() =>
      row
        ? ask('update', {
            model: model.name,
            seen: row,
            data: valuesOf(changedIn(draft), draft, 'data'),
          })
        : ask('create', { model: model.name, data: valuesOf(fields, draft, 'data') }),
    )
  }

  const error = problem && fieldError(model, problem)
  return (
    <form onSubmit={save}>
      <div class="body">
        <ObjectEditor
          set={model}
          path="data"
          draft={draft}
          error={error}
          isLocked={isLocked}
          onChange={edit}
        />
      </div>
      {problem?.code === 'CONFLICT' ? (
        <div class="notice warn" role="alert">
          <p>This row was changed after you opened it, so nothing was written.</p>
          <button
            type="button"
            onClick={() => {
              setProblem(undefined)
              onReread()
            }}
          >
            Load it, keeping my edits
          </button>
        </div>
      ) : (
        problem && !error && <Failed problem={problem} />
      )}
      {!readOnly && (
        <footer>
          {row && (
            <button
              type="button"
              class="danger"
              disabled={isBusy}
              onClick={() => setConfirming(true)}
            >
              Delete
            </button>
          )}
          <span class="spacer" />
          <button
            type="submit"
            class="primary"
            disabled={isBusy || (row !== undefined && changedIn(draft).length === 0)}
          >
            {row ? 'Save' : 'Create'}
          </button>
        </footer>
      )}
      {isConfirming && row && (
        <Dialog title="Delete this row?" kind="box" onClose={() => setConfirming(false)}>
          <p class="body">It cannot be brought back.</p>
          <footer>
            <span class="spacer" />
            <button type="button" onClick={() => setConfirming(false)}>
              Keep it
            </button>
            <button
              type="button"
              class="danger"
              onClick={() => send(() => ask('delete', { model: model.name, seen: row }))}
            >
              Delete row
            </button>
          </footer>
        </Dialog>
      )}
    </form>
  )
}

/** The message stands beside its field, so it need not name the call or the path again. */
function fieldError(model: ResolvedModel, { path = '', message }: Problem) {
  const [, name = '', rest = ''] = /^data\.([^.[]+)(.*)$/s.exec(path) ?? []
  const field = model.fieldsByName.get(name)
  if (!field) return undefined
  return {
    path: `data.${name}${field.embedded && message.includes('.update: ') ? rest.replace(/^\.set/, '') : rest}`,
    message: message.replace(/^.*?Invalid `.*?`: /, ''),
  }
}
