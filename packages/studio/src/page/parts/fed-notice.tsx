import { fedModelNotice, type ResolvedModel } from '@es-schema/schema'

/** Says why the rows of a model with `@@source` cannot be edited. Other models show nothing. */
export function FedNotice({ model: { name, declared } }: { readonly model: ResolvedModel }) {
  if (!declared.source) return null
  return <p class="fed-notice faint">Read-only. {fedModelNotice(name, declared.source)}</p>
}
