'use client'
import type { Choices } from '@/lib/choices'
import { useAddress } from '@/lib/use-address'

const LABELS: Record<Choices['sort'], string> = {
  best: 'Best match',
  cheapest: 'Lowest price',
  dearest: 'Highest price',
  rating: 'Top rated',
}

export function SortMenu() {
  const { params, change } = useAddress()
  return (
    <select
      aria-label="Order"
      value={params.get('sort') ?? 'best'}
      onChange={(event) => change({ sort: [event.target.value] })}
    >
      {Object.entries(LABELS).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  )
}
