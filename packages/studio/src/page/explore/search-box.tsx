import { useEffect, useRef, useState } from 'preact/hooks'
import type { SetView } from '../data/view.js'

const TYPING_PAUSE_MS = 200

interface Props {
  readonly modelName: string
  readonly query: string
  readonly setView: SetView
}

/** Searches as the user types. "/" reaches it from anywhere outside a form. */
export function SearchBox({ modelName, query, setView }: Props) {
  const input = useRef<HTMLInputElement>(null)
  const [typed, setTyped] = useState(query)
  useEffect(() => setTyped(query), [query])
  useEffect(() => {
    if (typed === query) return undefined
    const timer = setTimeout(
      () => setView({ query: typed }, query === '' ? undefined : 'replace'),
      TYPING_PAUSE_MS,
    )
    return () => clearTimeout(timer)
  }, [typed])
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
      value={typed}
      onInput={({ currentTarget }) => setTyped(currentTarget.value)}
    />
  )
}
