import type { ComponentChildren } from 'preact'
import type { ApiError } from '../data/call-api.js'

export function Loading({ what }: { readonly what: string }) {
  return (
    <p class="state" role="status">
      <span class="spinner" /> Loading {what}…
    </p>
  )
}

export function Empty({
  title,
  children,
}: {
  readonly title: string
  readonly children?: ComponentChildren
}) {
  return (
    <div class="state">
      <strong>{title}</strong>
      {children}
    </div>
  )
}

export function Failed({
  problem,
  onRetry,
}: {
  readonly problem: ApiError
  readonly onRetry?: () => void
}) {
  return (
    <div class="notice bad" role="alert">
      <p>{problem.message}</p>
      {onRetry && (
        <button type="button" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  )
}
