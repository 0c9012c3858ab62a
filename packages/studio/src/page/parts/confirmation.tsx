import { Dialog } from './dialog.js'

interface Props {
  readonly title: string
  readonly consequence: string
  /** The labels of the two buttons. */
  readonly keep: string
  readonly proceed: string
  readonly onKeep: () => void
  readonly onProceed: () => void
}

/** Asks before something is lost. Escape keeps it. */
export function Confirmation({ title, consequence, keep, proceed, onKeep, onProceed }: Props) {
  return (
    <Dialog title={title} kind="box" onClose={onKeep}>
      <p class="body">{consequence}</p>
      <footer>
        <span class="spacer" />
        <button type="button" onClick={onKeep}>
          {keep}
        </button>
        <button type="button" class="danger" onClick={onProceed}>
          {proceed}
        </button>
      </footer>
    </Dialog>
  )
}
