import {
  ARITY_SUFFIXES,
  own,
  type FieldSet,
  type ResolvedField,
  type ValueKind,
} from '@es-schema/schema'
import { choicesOf, isWrittenAsJson } from '../data/value-text.js'
import { ValueInput } from '../parts/value-input.js'
import {
  blankValue,
  hasDefault,
  isDraftList,
  writableFields,
  type Draft,
  type DraftObject,
} from './draft.js'

/** The placeholder of an empty control, for the kinds of value whose form is not obvious. */
const HINTS: Record<ValueKind, string> = {
  date: '2024-12-31T23:59:00Z',
  geoPoint: 'latitude, longitude',
  bytes: 'base64',
  text: '',
  enum: '',
  number: '',
  boolean: '',
  ip: '',
  geoShape: '',
  vector: '',
  completion: '',
  json: '',
  object: '',
}

interface Place {
  /** As the client names it in an error: `data.comments[0].stars`. */
  readonly path: string
  readonly error: { readonly path: string; readonly message: string } | undefined
  readonly isLocked: (field: ResolvedField) => boolean
}

interface Props extends Place {
  readonly field: ResolvedField
  readonly draft: Draft
  readonly onChange: (draft: Draft) => void
}

export function ObjectEditor({
  set,
  draft,
  onChange,
  ...place
}: Place & {
  readonly set: FieldSet
  readonly draft: DraftObject
  readonly onChange: (draft: DraftObject) => void
}) {
  return (
    <>
      {writableFields(set).map((field) => (
        <FieldEditor
          key={field.name}
          {...place}
          path={`${place.path}.${field.name}`}
          field={field}
          draft={own(draft, field.name)}
          onChange={(next) => onChange({ ...draft, [field.name]: next })}
        />
      ))}
    </>
  )
}

function FieldEditor(props: Props) {
  const { field, draft, path, isLocked, onChange } = props
  const locked = isLocked(field)
  return (
    <div class="field">
      <div class="heading">
        <label for={path}>{field.name}</label>
        <span class="faint">
          {field.type.name}
          {ARITY_SUFFIXES[field.arity]}
        </span>
        <span class="spacer" />
        {field.arity === 'optional' && (
          <label class="faint">
            <input
              type="checkbox"
              aria-label={`${field.name} is null`}
              checked={draft === null}
              disabled={locked}
              onChange={() => onChange(draft === null ? blankValue(field) : null)}
            />{' '}
            null
          </label>
        )}
      </div>
      {field.declared.doc && <p class="faint">{field.declared.doc}</p>}
      {field.arity === 'list' ? <ListEditor {...props} /> : <ValueEditor {...props} />}
    </div>
  )
}

function ListEditor({ draft, onChange, ...rest }: Props) {
  const { field, path, isLocked } = rest
  const items = isDraftList(draft) ? draft : []
  return (
    <>
      {items.map((item, position) => (
        <div key={position} class="element">
          <div>
            <ValueEditor
              {...rest}
              path={`${path}[${position}]`}
              draft={item}
              onChange={(next) => onChange(items.with(position, next))}
            />
          </div>
          {!isLocked(field) && (
            <button
              type="button"
              class="quiet"
              aria-label={`Remove ${field.name} ${position + 1}`}
              onClick={() => onChange(items.toSpliced(position, 1))}
            >
              ×
            </button>
          )}
        </div>
      ))}
      {!isLocked(field) && (
        <button type="button" class="link" onClick={() => onChange([...items, blankValue(field)])}>
          + Add to {field.name}
        </button>
      )}
      {rest.error?.path === path && (
        <p class="error" role="alert">
          {rest.error.message}
        </p>
      )}
    </>
  )
}

function ValueEditor({ field, draft, onChange, ...place }: Props) {
  const { path, error, isLocked } = place
  if (field.embedded) {
    if (typeof draft !== 'object' || draft === null || isDraftList(draft)) return null
    return (
      <fieldset aria-label={field.name}>
        <ObjectEditor {...place} set={field.embedded} draft={draft} onChange={onChange} />
      </fieldset>
    )
  }
  const text = typeof draft === 'string' ? draft : ''
  // The fault may lie deeper than the control, as in `data.place.lat`.
  const isAtFault =
    error !== undefined &&
    `${error.path}.`.replaceAll('[', '.[').startsWith(`${path}.`.replaceAll('[', '.['))
  return (
    <>
      <ValueInput
        id={path}
        {...(field.arity === 'list' && { label: field.name })}
        value={text}
        choices={choicesOf(field)}
        hint={
          draft === null
            ? 'null'
            : draft === undefined && hasDefault(field)
              ? 'default'
              : HINTS[field.traits.kind]
        }
        // A one-line control would drop the line breaks of a stored value.
        multiline={
          field.traits.text === 'fullText' || isWrittenAsJson(field) || /[\r\n]/.test(text)
        }
        readOnly={isLocked(field)}
        errorId={isAtFault ? `${path}-error` : undefined}
        onChange={onChange}
      />
      {isAtFault && (
        <p id={`${path}-error`} class="error" role="alert">
          {error.message}
        </p>
      )}
    </>
  )
}
