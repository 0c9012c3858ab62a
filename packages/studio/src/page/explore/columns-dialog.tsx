import type { FieldSet, ResolvedField } from '@es-schema/schema'
import { Dialog } from '../parts/dialog.js'

interface Props {
  readonly model: FieldSet
  readonly hidden: readonly string[]
  readonly onChange: (hidden: string[]) => void
  readonly onClose: () => void
}

export function ColumnsDialog({ model, hidden, onChange, onClose }: Props) {
  const paths = columnsOf(model).map(({ path }) => path)
  const toggle = (path: string) =>
    onChange(paths.filter((each) => hidden.includes(each) !== (each === path)))
  return (
    <Dialog title="Columns" kind="box" onClose={onClose}>
      <div class="body choices">
        {paths.map((path) => (
          <label key={path}>
            <input type="checkbox" checked={!hidden.includes(path)} onChange={() => toggle(path)} />
            <span class="name">{path}</span>
          </label>
        ))}
      </div>
      <footer>
        <button type="button" onClick={() => onChange([])}>
          Show all
        </button>
        <button type="button" onClick={() => onChange(paths)}>
          Hide all
        </button>
        <span class="spacer" />
        <button type="button" class="primary" onClick={onClose}>
          Done
        </button>
      </footer>
    </Dialog>
  )
}

/** One object spreads into a column for each of its fields; a list of them stays whole. */
export function columnsOf(set: FieldSet): ResolvedField[] {
  return set.fields
    .filter((field) => field.selectedByDefault)
    .flatMap((field) =>
      field.embedded && field.arity !== 'list' ? columnsOf(field.embedded) : [field],
    )
}
