'use client'
import { useEffect, useRef } from 'react'
import { useAddress } from '@/lib/use-address'

const PAUSE_MS = 120

export function SearchBox({ hint }: { hint: string }) {
  const { params, change, isPending } = useAddress()
  const input = useRef<HTMLInputElement>(null)
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  const q = params.get('q') ?? ''

  // Follow a link or the back button, but never overwrite what is being typed.
  useEffect(() => {
    if (input.current && timer.current === undefined) input.current.value = q
  }, [q])
  useEffect(() => () => clearTimeout(timer.current), [])

  function search(text: string) {
    clearTimeout(timer.current)
    timer.current = setTimeout(() => {
      timer.current = undefined
      change({ q: [text] }, 'replace')
    }, PAUSE_MS)
  }

  return (
    <form
      role="search"
      className="search"
      aria-busy={isPending}
      onSubmit={(event) => event.preventDefault()}
    >
      <svg viewBox="0 0 24 24" aria-hidden>
        <circle cx="11" cy="11" r="6.5" />
        <path d="m16 16 4.5 4.5" />
      </svg>
      <input
        ref={input}
        type="search"
        name="q"
        aria-label="Search"
        placeholder={`Search, such as “${hint}”`}
        autoComplete="off"
        maxLength={200}
        defaultValue={q}
        onChange={(event) => search(event.target.value)}
      />
    </form>
  )
}
