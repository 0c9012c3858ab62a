/** `'auto'` refreshes before the next search instead of after each write. The rest are Elasticsearch's. */
export type RefreshMode = 'auto' | 'wait_for' | boolean
export const REFRESH_MODES: readonly RefreshMode[] = ['auto', 'wait_for', true, false]
