import type { Method } from './method.js'
import { READ_METHODS } from './read-methods.js'
import type { Delegate, ReadDelegate } from './types/delegate.js'
import type { PercolateMethods } from './types/percolate.js'
import type { UntypedModel, UntypedQueryModel } from './untyped-model.js'
import { WRITE_METHODS } from './write-methods.js'

// The compiler checks the table against the public types, in both directions. A method, or a key of
// its argument, that only one side has does not compile; nor does a result of another shape.

type PublicMethods = Omit<Delegate<UntypedModel>, 'withIndex' | 'inspect' | symbol> & Percolating
type Percolating = Pick<PercolateMethods<UntypedQueryModel>, 'percolate'>
export type MethodName = keyof PublicMethods
type ReadMethodName = Exclude<
  keyof (ReadDelegate<UntypedModel> & Percolating),
  'withIndex' | 'inspect'
>

/** The short form of `bulk` is an iterable, which has no keys to check. */
type KeysOf<Args> = Args extends Iterable<unknown> | AsyncIterable<unknown>
  ? never
  : keyof Args & string
type PublicKey<Name extends MethodName> = KeysOf<NonNullable<Parameters<PublicMethods[Name]>[0]>>

/** Every write accepts the key `pipeline`, so that those which cannot run one can say why. */
type MethodTable<Names extends MethodName> = {
  readonly [Name in Names]: Method<PublicKey<Name> | 'pipeline', ReturnType<PublicMethods[Name]>>
}

export const READ_TABLE = READ_METHODS satisfies MethodTable<ReadMethodName>
export const METHOD_TABLE = { ...READ_METHODS, ...WRITE_METHODS } satisfies MethodTable<MethodName>

/** Compiles only for `never`, and else names what was found. */
type None<Found extends never> = Found
export type MethodsWithoutType = None<Exclude<keyof typeof METHOD_TABLE, MethodName>>
export type KeysWithoutParser = None<
  {
    [
      Name in MethodName
    ]: `${Name}.${Exclude<PublicKey<Name>, (typeof METHOD_TABLE)[Name]['keys'][number]>}`
  }[MethodName]
>
