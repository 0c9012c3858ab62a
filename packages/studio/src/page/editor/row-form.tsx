import { own, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { useEffect, useMemo, useState } from 'preact/hooks'
import type { Row } from '../../protocol.js'
import { callApi, toApiError, type ApiError } from '../data/call-api.js'
import { Confirmation } from '../parts/confirmation.js'
import { Failed } from '../parts/states.js'
import { formObjectOf, valuesOf, writableFields, type FormObject } from './form-value.js'
import { ObjectEditor } from './field-editor.js'

interface Props {
  readonly model: ResolvedModel
  /** The row as last read; undefined for a new one. */
  readonly row: Row | undefined
  readonly readOnly: boolean
  /** Only the fields that the user changed, so that they can be laid over a newer row. */
  readonly edits: FormObject
  readonly onEdit: (edits: FormObject) => void
  readonly onReread: () => void
  readonly onWritten: () => void
}

export function RowForm({ model, row, readOnly, edits, onEdit, onReread, onWritten }: Props) {
  const stored = useMemo(() => formObjectOf(model, row), [row])
  const [problem, setProblem] = useState<ApiError>()
  const [isBusy, setBusy] = useState(false)
  const [isConfirming, setConfirming] = useState(false)
  useEffect(
    () => document.querySelector<HTMLElement>('dialog [aria-invalid=true]')?.focus(),
    [problem],
  )

  const formValue = { ...stored, ...edits }
  const fields = writableFields(model)
  const changedIn = (other: FormObject) =>
    fields.filter(
      ({ name }) => JSON.stringify(own(other, name)) !== JSON.stringify(own(stored, name)),
    )
  const edit = (next: FormObject) =>
    onEdit(Object.fromEntries(changedIn(next).map(({ name }) => [name, own(next, name)])))
  const isLocked = (field: ResolvedField) =>
    readOnly ||
    field.declared.updatedAt === true ||
    (row !== undefined && model.keyFields.includes(field))

  function send(write: () => Promise<unknown>) {
    setBusy(true)
    setConfirming(false)
    void Promise.resolve()
      .then(write)
      .then(onWritten, (error) => setProblem(toApiError(error)))
      .finally(() => setBusy(false))
  }

  function save(event: Event) {
    event.preventDefault()
    send(() =>
      row
        ? callApi('update', {
            model: model.name,
            seen: row,
            data: valuesOf(changedIn(formValue), formValue, 'data'),
          })
        : callApi('create', { model: model.name, data: valuesOf(fields, formValue, 'data') }),
    )
  }

  const error = problem && fieldError(model, problem)
  return (
    <form onSubmit={save}>
      <div class="body">
        <ObjectEditor
          set={model}
          path="data"
          formValue={formValue}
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
            disabled={isBusy || (row !== undefined && changedIn(formValue).length === 0)}
          >
            {row ? 'Save' : 'Create'}
          </button>
        </footer>
      )}
      {isConfirming && row && (
        <Confirmation
          title="Delete this row?"
          consequence="It cannot be brought back."
          keep="Keep it"
          proceed="Delete row"
          onKeep={() => setConfirming(false)}
          onProceed={() => send(() => callApi('delete', { model: model.name, seen: row }))}
        />
      )}
    </form>
  )
}

/** The message stands beside its field, so it need not name the call or the path again. */
function fieldError(model: ResolvedModel, { path = '', message }: ApiError) {
  const [, name = '', rest = ''] = /^data\.([^.[]+)(.*)$/s.exec(path) ?? []
  const field = model.fieldsByName.get(name)
  if (!field) return undefined
  return {
    path: `data.${name}${field.embedded && message.includes('.update: ') ? rest.replace(/^\.set/, '') : rest}`,
    message: message.replace(/^.*?Invalid `.*?`: /, ''),
  }
}
