import { useEffect, useLayoutEffect, useRef } from 'preact/hooks'
import type { SetView } from '../data/view.js'

const TYPING_PAUSE_MS = 200

interface Props {
  readonly modelName: string
  readonly query: string
  readonly setView: SetView
}

/**
 * Searches as the user types. "/" reaches it from anywhere outside a form. The box owns its text:
 * `query` lags behind the typing, so it is put in only when something else has changed it.
 */
export function SearchBox({ modelName, query, setView }: Props) {
  const input = useRef<HTMLInputElement>(null)
  const sent = useRef<string | undefined>(undefined)
  const timer = useRef<number | undefined>(undefined)

  function searchSoon(text: string) {
    clearTimeout(timer.current)
    timer.current = window.setTimeout(() => {
      if (text === sent.current) return
      const how = sent.current === '' ? undefined : 'replace'
      sent.current = text
      setView({ query: text }, how)
    }, TYPING_PAUSE_MS)
  }

  useLayoutEffect(() => {
    if (query === sent.current || !input.current) return
    clearTimeout(timer.current)
    sent.current = input.current.value = query
  }, [query])
  useLayoutEffect(() => () => clearTimeout(timer.current), [])
  useEffect(() => {
    const focus = (event: KeyboardEvent) => {
      if (
        event.key !== '/' ||
        (event.target instanceof Element && event.target.closest('input, textarea, select, dialog'))
      )
        return
      event.preventDefault()
      input.current?.focus()
    }
    addEventListener('keydown', focus)
    return () => removeEventListener('keydown', focus)
  }, [])
  return (
    <input
      ref={input}
      type="search"
      aria-label="Search"
      placeholder={`Search ${modelName}  ( / )`}
      onInput={({ currentTarget }) => searchSoon(currentTarget.value)}
    />
  )
}
