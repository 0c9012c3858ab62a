import { childPath, expectObject, unknownName } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import { parseScope } from '../query/scope/parse-scope.js'
import type { Scope } from '../query/scope/scope.js'
import type { ClientCore } from './client-core.js'
import { copyArguments } from './copy-arguments.js'
import { LAYER } from './core-of.js'
import { ModelExtension } from './extend/model-extension.js'
import type { Extension } from './extend/parse-extension.js'
import { modelClient, type ModelClient } from './model-client.js'

/**
 * What `$scope` and `$extends` have added to a client. Each of them gives an object that inherits
 * from the client, and has nothing of its own but a new layer.
 */
export class ClientLayer {
  readonly #models = new Map<ResolvedModel, ModelClient>()

  constructor(
    readonly core: ClientCore,
    /** Undefined unless the client is from `$scope`. */
    readonly scopes?: ReadonlyMap<ResolvedModel, Scope | undefined>,
    readonly extensions: readonly Extension[] = [],
    readonly writesFedRows = false,
  ) {}

  /** `owner` is the client that has this layer. */
  modelClient(model: ResolvedModel, owner: object): ModelClient {
    const known = this.#models.get(model)
    if (known) return known
    const { core, scopes, extensions, writesFedRows } = this
    const parent = () => withLayer(owner, new ClientLayer(core, scopes, extensions.slice(0, -1)))
    const client = modelClient(core.contextsOf(model), {
      scope: scopes?.get(model),
      extension: extensions.length > 0 ? new ModelExtension(model, extensions, parent) : undefined,
      writesFedRows,
    })
    this.#models.set(model, client)
    return client
  }

  /** `input` is the argument of `$scope`. It narrows the scopes that there are already. */
  scoped(input: unknown): ClientLayer {
    const { core } = this
    const { models } = core.session
    const scopes = new Map(this.scopes)
    for (const [property, where] of Object.entries(expectObject(input, '$scope'))) {
      const path = childPath('$scope', property)
      const model = models.find((each) => each.property === property)
      if (!model) {
        const properties = models.map((each) => each.property)
        throw unknownName(path, property, 'model', properties)
      }
      const { own } = core.contextsOf(model)
      scopes.set(model, parseScope(own, copyArguments(where), path, scopes.get(model)))
    }
    return new ClientLayer(core, scopes, this.extensions)
  }

  extended(extension: Extension): ClientLayer {
    return new ClientLayer(this.core, this.scopes, [...this.extensions, extension])
  }

  /** A layer without scopes or extensions, whose models take writes in spite of `@@source`. */
  writable(): ClientLayer {
    return new ClientLayer(this.core, undefined, [], true)
  }
}

export function layerOf(client: object): ClientLayer {
  return (client as { readonly [LAYER]: ClientLayer })[LAYER]
}

export function withLayer(client: object, layer: ClientLayer): object {
  return Object.defineProperty(Object.create(client) as object, LAYER, { value: layer })
}
