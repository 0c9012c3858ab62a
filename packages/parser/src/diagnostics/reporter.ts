import { MAX_DIAGNOSTICS } from '../limits.js'
import type { SourceFile, Span } from '../syntax/source-file.js'
import type { Diagnostic, DiagnosticCode } from './diagnostic.js'
import { locator } from './locator.js'

export type Advice = Pick<Diagnostic, 'help' | 'replacement'>

type UnlocatedDiagnostic = Advice &
  Pick<Diagnostic, 'severity' | 'code' | 'message'> & { readonly span: Span }

class TooManyProblems extends Error {}

/** Collects what the parser and the rules find. */
export class Reporter {
  readonly findings: UnlocatedDiagnostic[] = []
  private readonly counts = { error: 0, warning: 0 }

  error(code: DiagnosticCode, span: Span, message: string, advice?: Advice): void {
    this.add({ severity: 'error', code, span, message, ...advice })
    if (this.counts.error < MAX_DIAGNOSTICS) return
    const stop = `Stopped after ${MAX_DIAGNOSTICS} errors.`
    this.add({ severity: 'error', code: 'too-many-problems', span, message: stop })
    throw new TooManyProblems()
  }

  /** Warnings never stop the parse. Those past the limit are replaced by one that says so. */
  warn(code: DiagnosticCode, span: Span, message: string, advice?: Advice): void {
    if (this.counts.warning < MAX_DIAGNOSTICS) {
      this.add({ severity: 'warning', code, span, message, ...advice })
    } else if (this.counts.warning === MAX_DIAGNOSTICS) {
      const more = `Only the first ${MAX_DIAGNOSTICS} warnings are shown.`
      this.add({ severity: 'warning', code: 'too-many-problems', span, message: more })
    }
  }

  get hasErrors(): boolean {
    return this.counts.error > 0
  }

  hasErrorAt(other: Span): boolean {
    return this.findings.some(({ severity, span }) => severity === 'error' && startsAt(span, other))
  }

  /**
   * A problem in an embedded type is found once for each use of the type, but is reported only
   * once.
   */
  private add(finding: UnlocatedDiagnostic): void {
    const isRepeat = this.findings.some(
      ({ span, message }) => startsAt(span, finding.span) && message === finding.message,
    )
    if (isRepeat) return
    this.findings.push(finding)
    this.counts[finding.severity]++
  }
}

/** Runs `work`, and gives its findings in the order of the text. */
export function collectDiagnostics<T>(work: (reporter: Reporter) => T) {
  const reporter = new Reporter()
  let result: T | undefined
  try {
    result = work(reporter)
  } catch (error) {
    if (!(error instanceof TooManyProblems)) throw error
  }
  return { result, diagnostics: locateAll(reporter.findings) }
}

function startsAt(one: Span, other: Span): boolean {
  return one.start === other.start && one.file === other.file
}

function locateAll(findings: readonly UnlocatedDiagnostic[]): Diagnostic[] {
  const locators = new Map<SourceFile, ReturnType<typeof locator>>()
  const diagnostics = findings.map(({ span, ...finding }) => {
    const locate = locators.get(span.file) ?? locator(span.file)
    locators.set(span.file, locate)
    return locate(span, finding)
  })
  return diagnostics.sort((a, b) =>
    a.path === b.path ? a.start - b.start : a.path < b.path ? -1 : 1,
  )
}
