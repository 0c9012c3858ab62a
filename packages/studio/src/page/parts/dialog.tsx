import type { ComponentChildren } from 'preact'
import { useId, useLayoutEffect, useRef } from 'preact/hooks'

interface Props {
  readonly title: string
  /** A drawer stands at the side, at full height. */
  readonly kind?: 'drawer' | 'box'
  readonly onClose: () => void
  readonly children: ComponentChildren
}

/**
 * The browser's own modal dialog, which holds the focus and gives it back. Escape and the button
 * only call `onClose`, so the dialog stays open for as long as its owner renders it.
 */
export function Dialog({ title, kind = 'drawer', onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null)
  const titleId = useId()
  useLayoutEffect(() => {
    const element = dialog.current
    element?.showModal()
    return () => element?.close()
  }, [])

  function askToClose(event: Event) {
    if (!event.cancelable) return
    event.preventDefault()
    event.stopPropagation()
    onClose()
  }

  /** A browser lets a page refuse only one `cancel` in a row, and then closes the dialog itself. */
  function reopen() {
    if (!dialog.current?.isConnected || dialog.current.open) return
    dialog.current.showModal()
    onClose()
  }

  return (
    <dialog
      ref={dialog}
      class={kind}
      aria-labelledby={titleId}
      onKeyDown={(event) => event.key === 'Escape' && !event.isComposing && askToClose(event)}
      onCancel={askToClose}
      onClose={reopen}
    >
      <header>
        <h2 id={titleId}>{title}</h2>
        <button type="button" class="quiet" aria-label="Close" onClick={onClose}>
          ×
        </button>
      </header>
      {children}
    </dialog>
  )
}
