'use client'
import Link from 'next/link'
import { useSearchParams } from 'next/navigation'
import type { PageInfo } from '@/generated/es-client/browser'

export function Pager({ page, pageCount, hasPreviousPage, hasNextPage }: PageInfo) {
  const params = useSearchParams()
  const current = page ?? 1
  if (pageCount === 0 || (pageCount === 1 && current === 1)) return null

  function link(target: number, label: string, isOffered: boolean) {
    const next = new URLSearchParams(params)
    next.set('page', String(target))
    return isOffered ? <Link href={`?${next}`}>{label}</Link> : <span aria-disabled>{label}</span>
  }

  return (
    <nav className="pager" aria-label="Pages">
      {link(Math.min(current - 1, pageCount), 'Previous', hasPreviousPage)}
      <p>
        Page {current} of {pageCount}
      </p>
      {link(current + 1, 'Next', hasNextPage)}
    </nav>
  )
}
