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
  isFormList,
  writableFields,
  type FormValue,
  type FormObject,
} from './form-value.js'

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
  query: 'a where, as JSON',
  object: '',
}

interface EditorContext {
  /** As the client names it in an error: `data.comments[0].stars`. */
  readonly path: string
  readonly error: { readonly path: string; readonly message: string } | undefined
  readonly isLocked: (field: ResolvedField) => boolean
}

interface Props extends EditorContext {
  readonly field: ResolvedField
  readonly formValue: FormValue
  readonly onChange: (formValue: FormValue) => void
}

export function ObjectEditor({
  set,
  formValue,
  onChange,
  ...context
}: EditorContext & {
  readonly set: FieldSet
  readonly formValue: FormObject
  readonly onChange: (formValue: FormObject) => void
}) {
  return (
    <>
      {writableFields(set).map((field) => (
        <FieldEditor
          key={field.name}
          {...context}
          path={`${context.path}.${field.name}`}
          field={field}
          formValue={own(formValue, field.name)}
          onChange={(next) => onChange({ ...formValue, [field.name]: next })}
        />
      ))}
    </>
  )
}

function FieldEditor(props: Props) {
  const { field, formValue, path, isLocked, onChange } = props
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
              checked={formValue === null}
              disabled={locked}
              onChange={() => onChange(formValue === null ? blankValue(field) : null)}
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

function ListEditor({ formValue, onChange, ...rest }: Props) {
  const { field, path, isLocked } = rest
  const items = isFormList(formValue) ? formValue : []
  return (
    <>
      {items.map((item, position) => (
        <div key={position} class="element">
          <div>
            <ValueEditor
              {...rest}
              path={`${path}[${position}]`}
              formValue={item}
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

function ValueEditor({ field, formValue, onChange, ...context }: Props) {
  const { path, error, isLocked } = context
  if (field.embedded) {
    if (typeof formValue !== 'object' || formValue === null || isFormList(formValue)) return null
    return (
      <fieldset aria-label={field.name}>
        <ObjectEditor {...context} set={field.embedded} formValue={formValue} onChange={onChange} />
      </fieldset>
    )
  }
  const text = typeof formValue === 'string' ? formValue : ''
  // The error's path may be longer than the control's, as in `data.place.lat`.
  const hasError =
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
          formValue === null
            ? 'null'
            : formValue === undefined && hasDefault(field)
              ? 'default'
              : HINTS[field.traits.kind]
        }
        // A one-line control would drop the line breaks of a stored value.
        multiline={
          field.traits.text === 'fullText' || isWrittenAsJson(field) || /[\r\n]/.test(text)
        }
        readOnly={isLocked(field)}
        errorId={hasError ? `${path}-error` : undefined}
        onChange={onChange}
      />
      {hasError && (
        <p id={`${path}-error`} class="error" role="alert">
          {error.message}
        </p>
      )}
    </>
  )
}
