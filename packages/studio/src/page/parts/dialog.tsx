import type { ComponentChildren } from 'preact'
import { useId, useLayoutEffect, useRef } from 'preact/hooks'

interface Props {
  readonly title: string
  /** A drawer stands at the side, at full height. */
  readonly kind?: 'drawer' | 'box'
  readonly onClose: () => void
  readonly children: ComponentChildren
}

/** The browser's own modal dialog, which holds the focus, closes on Escape, and gives the focus back. */
export function Dialog({ title, kind = 'drawer', onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null)
  const titleId = useId()
  useLayoutEffect(() => {
    const element = dialog.current
    element?.showModal()
    return () => element?.close()
  }, [])
  return (
    <dialog ref={dialog} class={kind} aria-labelledby={titleId} onCancel={onClose}>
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
