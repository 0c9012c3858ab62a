import { useLayoutEffect } from 'preact/hooks'
import { holdView } from '../data/view.js'

/**
 * While there are edits, the back and forward buttons stay on this view and call `ask`, and the
 * browser itself asks before it reloads or closes the page.
 */
export function useLeaveGuard(hasEdits: boolean, ask: () => void): void {
  useLayoutEffect(() => {
    if (!hasEdits) return undefined
    const release = holdView(ask)
    const refuse = (event: Event) => event.preventDefault()
    addEventListener('beforeunload', refuse)
    return () => {
      release()
      removeEventListener('beforeunload', refuse)
    }
  }, [hasEdits])
}
