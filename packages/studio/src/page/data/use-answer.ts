import { useEffect, useState } from 'preact/hooks'
import { asProblem, type Problem } from './ask.js'

export interface Answer<T> {
  /** The latest value, kept while the next one loads. */
  readonly value: T | undefined
  readonly problem: Problem | undefined
  readonly loading: boolean
  readonly reload: () => void
}

/** Loads again whenever `key` changes, and drops the answer to an earlier key. */
export function useAnswer<T>(load: (signal: AbortSignal) => Promise<T>, key: string): Answer<T> {
  const [round, setRound] = useState(0)
  const [state, setState] = useState<{ value?: T; problem?: Problem; asked?: string }>({})
  const asked = `${round} ${key}`
  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller
    Promise.resolve(signal)
      .then(load)
      .then(
        (value) => signal.aborted || setState({ value, asked }),
        (error) => signal.aborted || setState({ problem: asProblem(error), asked }),
      )
    return () => controller.abort()
  }, [asked])
  return {
    value: state.value,
    problem: state.problem,
    loading: state.asked !== asked,
    reload: () => setRound((last) => last + 1),
  }
}
