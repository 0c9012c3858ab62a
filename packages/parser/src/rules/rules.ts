import type { Draft } from '../build/draft.js'
import type { Reporter } from '../diagnostics/reporter.js'

export const RULES: readonly ((draft: Draft, reporter: Reporter) => void)[] = []
