import { own, type ResolvedModel } from '@es-schema/schema'
import { desiredIndexOf } from '../state/definition.js'
import { recordOf, type LiveIndex } from '../state/live-index.js'
import { fitModel } from './fit-model.js'

/** What a running client knows of its own past with an index. */
export interface ClientPast {
  /** The index has changed since the client first used it. */
  readonly isOvertaken: boolean
  /** At first, the index had just the client's definition. */
  readonly wasCurrent: boolean
}

const NO_PAST: ClientPast = { isOvertaken: false, wasCurrent: false }

/** The model fitted to one live index. */
export function fitIndex(model: ResolvedModel, live: LiveIndex, past = NO_PAST): ResolvedModel {
  const { definition, next, hash, earlier = [], peers = [], moved = {} } = recordOf(live) ?? {}
  const ownHash = desiredIndexOf(model).hash
  const isKnown = [...earlier, next && hash].includes(ownHash)
  // A peer declares a part of the index under names of its own, so it is not followed by name.
  const isOld = isKnown && !peers.includes(ownHash)
  const held = {
    mappings: live.mappings,
    definition: next ?? definition,
    settled: next && definition,
    moves: own(moved, ownHash),
  }
  return fitModel(model, held, {
    age: isOld ? 'old' : isKnown || past.isOvertaken ? 'overtaken' : 'unknown',
    leavesOut: !isOld && !past.wasCurrent && !model.declared.external,
  })
}
