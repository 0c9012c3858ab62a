import { driftError, fieldDriftError, isCallDrift, isEsError, type EsError } from '@es-schema/core'
import { allFields, fitsFully, isRecord } from '@es-schema/schema'
import type { ModelContext } from '../execute/model-context.js'
import type { PreparedCall } from '../execute/view/prepared-call.js'
import { contextAfter } from '../execute/view/view-change.js'
import type { Operation } from '../query/operation.js'
import type { CompiledQuery } from '../query/request/compiled-query.js'
import type { Scope } from '../query/scope/scope.js'
import { copyArguments } from './copy-arguments.js'
import { prepare, type PureStages } from './stages.js'

/** One call that is parsed for the client's view of the index, and anew whenever that changes. */
export class FittedCall<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
> {
  readonly #stages: PureStages<Key, Parsed, Compiled>
  readonly #scope: Scope | undefined
  #context: ModelContext
  #input: unknown
  #isCopied = false
  #tries = 0
  /** The error that was found to be the call's last word, so that it is not looked into twice. */
  #final: unknown

  constructor(
    stages: PureStages<Key, Parsed, Compiled>,
    own: ModelContext,
    input: unknown,
    scope: Scope | undefined,
  ) {
    this.#scope = scope
    this.#stages = stages
    this.#context = own.current()
    this.#input = input
  }

  /** It parses at once, so that the call reads its arguments before it returns. */
  begin(): PreparedCall<Parsed, Compiled> | Promise<PreparedCall<Parsed, Compiled>> {
    try {
      return this.#prepare()
    } catch (error) {
      // Thrown at once, a mistake in the arguments has the caller on its stack.
      if (isEsError(error, 'VALIDATION')) throw error
      return this.again(error)
    }
  }

  #prepare(): PreparedCall<Parsed, Compiled> {
    const context = this.#context
    try {
      const { operation, compiled } = prepare(this.#stages, context, this.#input, this.#scope)
      this.#copyInput()
      return { context, operation, compiled }
    } catch (error) {
      if (!context.model.drift || !(isEsError(error, 'VALIDATION') || isCallDrift(error)))
        throw error
      // What the client's own schema refuses too is the caller's mistake, and is thrown here.
      prepare(this.#stages, context.own(), this.#input, this.#scope)
      this.#copyInput()
      throw isCallDrift(error) ? error : asDrift(context, error)
    }
  }

  /** Prepares the call for the next view if the error came from a change, and else throws it. */
  readonly again = async (error: unknown): Promise<PreparedCall<Parsed, Compiled>> => {
    const signal = isRecord(this.#input) ? this.#input.signal : undefined
    const ownSignal = signal instanceof AbortSignal ? signal : undefined
    if (error === this.#final) throw error
    try {
      this.#context = await contextAfter(this.#context, error, ownSignal, this.#tries++)
    } catch (final) {
      throw (this.#final = final)
    }
    return this.begin()
  }

  #copyInput(): void {
    if (!this.#isCopied) this.#input = copyArguments(this.#input)
    this.#isCopied = true
  }
}

/** An argument that only the fitted model refuses asks for something that the index no longer has. */
function asDrift({ model }: ModelContext, { message, meta }: EsError<'VALIDATION'>): EsError {
  const words = `${meta.path} ${message}`.split(/[^\p{L}\p{N}_$]+/u)
  const misfits = allFields(model).filter((field) => field.drift && !field.embedded)
  const named = misfits.filter(({ name }) => words.includes(name))
  const field = [...named, ...misfits].find((one) => !fitsFully(one)) ?? named[0] ?? misfits[0]
  const consequence = `\`${meta.path}\` cannot be used as it is`
  return field ? fieldDriftError(field, consequence) : driftError(meta.path, 'differs in the index')
}
