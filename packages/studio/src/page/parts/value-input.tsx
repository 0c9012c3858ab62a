interface Props {
  readonly id?: string
  readonly label?: string
  readonly value: string
  readonly choices?: readonly string[] | undefined
  readonly hint?: string
  readonly multiline?: boolean
  readonly readOnly?: boolean
  /** The id of the message that says what is wrong. */
  readonly errorId?: string | undefined
  readonly onChange: (text: string) => void
}

/** The control for one value: a choice, a line, or several lines. */
export function ValueInput({
  id,
  label,
  value,
  choices,
  hint = '',
  multiline,
  readOnly = false,
  errorId,
  onChange,
}: Props) {
  const shared = {
    id,
    value,
    'aria-label': label,
    'aria-invalid': errorId !== undefined,
    'aria-describedby': errorId,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      onChange(currentTarget.value),
  }
  if (choices) {
    return (
      <select {...shared} disabled={readOnly}>
        {!choices.includes(value) && <option value={value}>{hint || 'Choose…'}</option>}
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    )
  }
  const typed = { ...shared, placeholder: hint, readOnly, spellcheck: false }
  return multiline ? (
    <textarea {...typed} rows={Math.min(10, value.split('\n').length + 1)} />
  ) : (
    <input {...typed} type="text" autocomplete="off" />
  )
}
