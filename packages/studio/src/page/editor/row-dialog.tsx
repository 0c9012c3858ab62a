import { own, type ResolvedModel } from '@es-schema/schema'
import { useState } from 'preact/hooks'
import type { Row } from '../../protocol.js'
import { callApi } from '../data/call-api.js'
import { useRequest } from '../data/use-request.js'
import { toText } from '../data/value-text.js'
import { Confirmation } from '../parts/confirmation.js'
import { Dialog } from '../parts/dialog.js'
import { FedNotice } from '../parts/fed-notice.js'
import { Empty, Failed, Loading } from '../parts/states.js'
import type { FormObject } from './form-value.js'
import { RowForm } from './row-form.js'
import { useLeaveGuard } from './use-leave-guard.js'

interface Props {
  readonly model: ResolvedModel
  /** The row as the table has it; undefined for a new one. */
  readonly item: Row | undefined
  readonly readOnly: boolean
  readonly onClose: () => void
  readonly onWritten: () => void
}

/** It reads the row afresh, since a search can lag behind and leaves vectors out. */
export function RowDialog({ model, item, readOnly, onClose, onWritten }: Props) {
  const title = item
    ? `${model.name} ${model.idFields.map((field) => toText(field, own(item, field.name))).join(', ')}`
    : `New ${model.name}`
  const {
    value: row,
    problem,
    reload,
  } = useRequest(
    async (signal) => item && callApi('get', { model: model.name, key: item }, signal),
    title,
  )
  const [edits, setEdits] = useState<FormObject>({})
  const [isAsking, setAsking] = useState(false)
  const hasEdits = Object.keys(edits).length > 0
  const ask = () => setAsking(true)
  useLeaveGuard(hasEdits, ask)
  return (
    <Dialog title={title} onClose={hasEdits ? ask : onClose}>
      <FedNotice model={model} />
      {problem ? (
        <Failed problem={problem} onRetry={reload} />
      ) : row === null ? (
        <Empty title="This row has been deleted." />
      ) : item && !row ? (
        <Loading what="the row" />
      ) : (
        <RowForm
          model={model}
          row={row}
          readOnly={readOnly}
          edits={edits}
          onEdit={setEdits}
          onReread={reload}
          onWritten={onWritten}
        />
      )}
      {isAsking && (
        <Confirmation
          title="Discard your edits?"
          consequence="They have not been saved."
          keep="Keep editing"
          proceed="Discard"
          onKeep={() => setAsking(false)}
          onProceed={onClose}
        />
      )}
    </Dialog>
  )
}
