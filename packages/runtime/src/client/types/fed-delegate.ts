import type { CommonMethods, Delegate, MODEL_TYPES } from './delegate.js'
import type { ModelTypes } from './fields.js'
import type { ReadArguments, ReadMethods } from './read-delegate.js'

/** Exists only for the compiler. */
export declare const IS_FED: unique symbol

/** A model with `@@source`, on several indexes. */
export interface FedReadDelegate<M extends ModelTypes>
  extends ReadMethods<M>, Pick<CommonMethods<M, ReadArguments<M>>, 'inspect'> {
  /**
   * Gives this model's reads on another index, a list of names or a pattern. Each name gets the
   * client's prefix.
   *
   * @example
   * await es.article.withIndex('archive-*').count()
   */
  withIndex<const Names extends string | readonly string[]>(
    names: Names,
  ): Names extends `${string}*${string}` | readonly string[] ? FedReadDelegate<M> : FedDelegate<M>
}

/**
 * The property on the client of a model with `@@source`. It has no writes: change the rows in the
 * database, and the feed copies them.
 */
export interface FedDelegate<M extends ModelTypes>
  extends FedReadDelegate<M>, Pick<Delegate<M>, 'refresh' | typeof MODEL_TYPES> {
  /** How the types of `$scope` and `$extends` know to leave the writes out. It cannot be read. */
  readonly [IS_FED]: true
}
