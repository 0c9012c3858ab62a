import type { ComponentChildren } from 'preact'
import { addressOf, EMPTY_VIEW, type SetView } from '../data/view.js'

interface Props {
  /** Empty for the overview. */
  readonly model: string
  readonly isCurrent?: boolean
  readonly setView: SetView
  readonly children: ComponentChildren
}

/** A real link, so that it opens in a new tab too. */
export function ModelLink({ model, isCurrent, setView, children }: Props) {
  const view = { ...EMPTY_VIEW, model }
  function follow(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return
    event.preventDefault()
    setView(view)
  }
  return (
    <a href={addressOf(view)} aria-current={isCurrent ? 'page' : undefined} onClick={follow}>
      {children}
    </a>
  )
}
