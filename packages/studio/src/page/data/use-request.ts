import { useEffect, useState } from 'preact/hooks'
import { toApiError, type ApiError } from './call-api.js'

export interface RequestState<T> {
  /** The latest value, kept while the next one loads. */
  readonly value: T | undefined
  readonly problem: ApiError | undefined
  readonly loading: boolean
  readonly reload: () => void
}

/** Loads again whenever `key` changes, and ignores a late response for an earlier key. */
export function useRequest<T>(
  load: (signal: AbortSignal) => Promise<T>,
  key: string,
): RequestState<T> {
  const [reloads, setReloads] = useState(0)
  const [state, setState] = useState<{ value?: T; problem?: ApiError; requestKey?: string }>({})
  const requestKey = `${reloads} ${key}`
  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller
    Promise.resolve(signal)
      .then(load)
      .then(
        (value) => signal.aborted || setState({ value, requestKey }),
        (error) => signal.aborted || setState({ problem: toApiError(error), requestKey }),
      )
    return () => controller.abort()
  }, [requestKey])
  return {
    value: state.value,
    problem: state.problem,
    loading: state.requestKey !== requestKey,
    reload: () => setReloads((last) => last + 1),
  }
}

/** Loads again so long after each answer, so that slow requests never pile up. */
export function useRefresh(
  { loading, reload }: RequestState<unknown>,
  milliseconds: number,
  isWanted = true,
): void {
  useEffect(() => {
    if (!isWanted || loading) return undefined
    const timer = setTimeout(reload, milliseconds)
    return () => clearTimeout(timer)
  }, [isWanted, loading])
}
