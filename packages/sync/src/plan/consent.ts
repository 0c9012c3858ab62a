import type { Change, ModelPlan } from '../public-types.js'

/** What consent needs of a plan. */
export type ShownPlan = Pick<ModelPlan, 'index'> & {
  readonly changes: readonly Pick<Change, 'path' | 'class' | 'reason' | 'rows'>[]
}

/**
 * The losses that one push may cause. A push plans more than once, as under the lock and after a
 * restart, and a later plan may find losses that nobody has seen.
 */
export class Consent {
  readonly #shown: Map<string, ShownPlan['changes']>
  readonly #takesFirstPlan: boolean

  /** `true` stands for the losses in the first plan of each index, in any number of rows. */
  constructor(given: boolean | readonly ShownPlan[]) {
    const plans = typeof given === 'boolean' ? [] : given
    this.#shown = new Map(plans.map(({ index, changes }) => [index, changes]))
    this.#takesFirstPlan = given === true
  }

  /** The plan's lossy changes that lack consent, each with what to tell the user. */
  missingFrom({ index, changes }: ModelPlan): Map<Change, string> {
    if (this.#takesFirstPlan && !this.#shown.has(index))
      this.#shown.set(
        index,
        changes.map(({ rows, ...change }) => change),
      )
    const shown = this.#shown.get(index)
    const missing = new Map<Change, string>()
    for (const change of changes.filter((one) => one.class === 'lossy')) {
      const same = shown?.find(
        (one) => one.class === 'lossy' && one.path === change.path && one.reason === change.reason,
      )
      if (!shown) missing.set(change, NO_CONSENT)
      else if (!same) missing.set(change, `The plan that had consent did not show this. ${AGAIN}`)
      else if ((change.rows ?? 0) > (same.rows ?? Infinity))
        missing.set(change, `The plan that had consent showed fewer rows. ${AGAIN}`)
    }
    return missing
  }
}

const NO_CONSENT = 'To go ahead, run `es-schema push --accept-data-loss`.'
const AGAIN = 'Look at the new plan, and push again.'
