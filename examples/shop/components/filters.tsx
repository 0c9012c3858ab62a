'use client'
import { useState } from 'react'
// `browser` has the enums and types, and none of the client.
import { Colour, type Bucket } from '@/generated/es-client/browser'
import type { Results } from '@/lib/search'
import { useAddress } from '@/lib/use-address'

const NAMES = ['category', 'brand', 'colour', 'min', 'max']

export function Filters({ facets, facetStats }: Pick<Results, 'facets' | 'facetStats'>) {
  const { params, change } = useAddress()
  const [isOpen, setOpen] = useState(false)
  const active = NAMES.flatMap((name) => params.getAll(name)).length
  // Every colour keeps its place, so that the list does not jump.
  const colours = Object.values(Colour).map((value) => ({
    value,
    count: facets.colour.find((bucket) => bucket.value === value)?.count ?? 0,
  }))

  function facet(name: string, title: string, buckets: Bucket<string>[]) {
    const ticked = params.getAll(name)
    const toggle = (value: string) =>
      change({
        [name]: ticked.includes(value) ? ticked.filter((one) => one !== value) : [...ticked, value],
      })
    return (
      <fieldset hidden={buckets.length === 0}>
        <legend>{title}</legend>
        {buckets.map(({ value, count }) => (
          <label key={value} className="choice">
            <input
              type="checkbox"
              checked={ticked.includes(value)}
              disabled={count === 0 && !ticked.includes(value)}
              onChange={() => toggle(value)}
            />
            {name === 'colour' && <i data-colour={value} />}
            <span>{value}</span> <small>{count}</small>
          </label>
        ))}
      </fieldset>
    )
  }

  function limit(name: 'min' | 'max', label: string) {
    const value = params.get(name) ?? ''
    return (
      <input
        key={name + value}
        type="number"
        min={0}
        step={0.01}
        aria-label={label}
        placeholder={facetStats.price[name] ?? ''}
        defaultValue={value}
        onBlur={({ target }) => target.value !== value && change({ [name]: [target.value] })}
        onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
      />
    )
  }

  return (
    <aside className="filters" aria-label="Filters">
      <button className="toggle" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Filters{active > 0 && ` (${active})`}
      </button>
      <div>
        {facet('category', 'Category', facets.category)}
        {facet('brand', 'Brand', facets.brand)}
        {facet('colour', 'Colour', colours)}
        <fieldset>
          <legend>Price</legend>
          <div className="range">
            {limit('min', 'Lowest price')} – {limit('max', 'Highest price')}
          </div>
        </fieldset>
        {active > 0 && (
          <button
            className="clear"
            onClick={() => change(Object.fromEntries(NAMES.map((name) => [name, []])))}
          >
            Clear filters
          </button>
        )}
      </div>
    </aside>
  )
}
