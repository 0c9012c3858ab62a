import { noteColors } from '../terminal/colors.js'
import { printNote } from '../terminal/print.js'
import { redact } from '../terminal/redact.js'

interface FailureReport {
  readonly code: string
  readonly message: string
  readonly nextStep?: string
}

/**
 * Expected errors are recognised by name, not by `instanceof`, so that reporting a failure loads
 * none of their packages.
 */
const EXPECTED_ERRORS = new Set([
  'CommandError',
  'EsError',
  'FeedError',
  'IntrospectError',
  'LocalServerError',
  'SchemaFileError',
  'TransferError',
])

/** Prints a failure on standard error. Only a fault of ours gets a stack trace. */
export function printFailure(error: unknown): void {
  const { message, nextStep } = describeFailure(error)
  printNote(`${noteColors.red('error:')} ${message}`)
  if (nextStep) printNote(nextStep)
}

export function describeFailure(error: unknown): FailureReport {
  if (!(error instanceof Error)) return unexpected(String(error))
  const code = 'code' in error && typeof error.code === 'string' ? error.code : 'FAILED'
  const message = redact(error.message)
  if ('syscall' in error) return { code, message, nextStep: systemAdvice(code) }
  if (!EXPECTED_ERRORS.has(error.name)) return unexpected(error.stack ?? error.message)
  return 'nextStep' in error && typeof error.nextStep === 'string'
    ? { code, message, nextStep: redact(error.nextStep) }
    : { code, message }
}

function unexpected(detail: string): FailureReport {
  return {
    code: 'INTERNAL',
    message: redact(detail),
    nextStep: 'This is a fault in es-schema. Please report it, with the text above.',
  }
}

function systemAdvice(code: string): string {
  switch (code) {
    case 'EACCES':
    case 'EPERM':
    case 'EROFS':
      return 'Check its permissions, then try again.'
    case 'ENOSPC':
    case 'EDQUOT':
      return 'Free some disk space, then try again.'
    case 'ENOENT':
    case 'ENOTDIR':
    case 'EISDIR':
    case 'EEXIST':
      return 'Check the path, then try again.'
    default:
      return 'Fix the cause, then try again.'
  }
}
