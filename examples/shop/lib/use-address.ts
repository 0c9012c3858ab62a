import { useRouter, useSearchParams } from 'next/navigation'
import { useOptimistic, useTransition } from 'react'

/** The page's parameters, which show a change at once, while the server renders its results. */
export function useAddress() {
  const router = useRouter()
  const [isPending, startTransition] = useTransition()
  const [params, show] = useOptimistic(new URLSearchParams(useSearchParams()))

  /** Replaces the values of these parameters, and goes back to the first page. */
  function change(values: Record<string, readonly string[]>, history: 'push' | 'replace' = 'push') {
    const next = new URLSearchParams(params)
    next.delete('page')
    for (const [name, list] of Object.entries(values)) {
      next.delete(name)
      for (const value of list) if (value !== '') next.append(name, value)
    }
    startTransition(() => {
      show(next)
      router[history](`?${next}`, { scroll: false })
    })
  }

  return { params, change, isPending }
}
