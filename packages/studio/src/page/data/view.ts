import { useEffect, useState } from 'preact/hooks'

export interface Filter {
  readonly path: string
  readonly operator: string
  readonly text: string
}

/** Everything that decides which rows are on screen. It is kept in the URL. */
export interface View {
  /** Empty for the overview. */
  readonly model: string
  readonly query: string
  readonly filters: readonly Filter[]
  /** Chosen facet values, as a field's path and the value's text. */
  readonly chosen: readonly (readonly [string, string])[]
  /** A field's path, with `-` before it for descending order. */
  readonly sort: string
  readonly page: number
}

export type SetView = (change: Partial<View>, how?: 'replace') => void

export const EMPTY_VIEW: View = { model: '', query: '', filters: [], chosen: [], sort: '', page: 1 }

let held: { readonly address: string; readonly onLeave: () => void } | undefined

/** Until it is released, the back and forward buttons stay on this view and call `onLeave`. */
export function holdView(onLeave: () => void): () => void {
  held = { address: location.href, onLeave }
  return () => (held = undefined)
}

/** The current view and its setter. A change that names no page goes back to page 1. */
export function useView(): [View, SetView] {
  const [view, setView] = useState(readView)
  useEffect(() => {
    function follow() {
      if (!held) return setView(readView())
      history.pushState(null, '', held.address)
      held.onLeave()
    }
    addEventListener('popstate', follow)
    return () => removeEventListener('popstate', follow)
  }, [])
  return [
    view,
    (change, how) => {
      const next = { ...readView(), page: 1, ...change }
      history[how === 'replace' ? 'replaceState' : 'pushState'](null, '', addressOf(next))
      setView(next)
    },
  ]
}

export function addressOf({ model, query, filters, chosen, sort, page }: View): string {
  const entries = [
    ['token', new URLSearchParams(location.search).get('token') ?? ''],
    ['model', model],
    ['q', query],
    ...filters.map(({ path, operator, text }) => ['where', `${path} ${operator} ${text}`]),
    ...chosen.map((choice) => ['facet', choice.join(' ')]),
    ['sort', sort],
    ['page', page > 1 ? String(page) : ''],
  ]
  return `/?${new URLSearchParams(entries.filter(([, value]) => value !== '')).toString()}`
}

function readView(): View {
  const parameters = new URLSearchParams(location.search)
  const words = (name: string) => parameters.getAll(name).map((entry) => entry.split(' '))
  return {
    model: parameters.get('model') ?? '',
    query: parameters.get('q') ?? '',
    filters: words('where').map(([path = '', operator = '', ...text]) => ({
      path,
      operator,
      text: text.join(' '),
    })),
    chosen: words('facet').map(([path = '', ...text]) => [path, text.join(' ')]),
    sort: parameters.get('sort') ?? '',
    page: Number(parameters.get('page') ?? 1),
  }
}
