import { allFields, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import type { ComponentChildren } from 'preact'
import { useState } from 'preact/hooks'
import { toApiError } from '../data/call-api.js'
import type { Filter, SetView, View } from '../data/view.js'
import { ValueInput } from '../parts/value-input.js'
import { inputOf, operatorsOf, whereOf } from './filter-input.js'

interface Props {
  readonly model: ResolvedModel
  readonly view: View
  readonly setView: SetView
  /** Further buttons, before its own. */
  readonly children: ComponentChildren
}

/** The conditions in force, each a button that removes it, and a form that adds one. */
export function FilterBar({ model, view, setView, children }: Props) {
  const [isAdding, setAdding] = useState(false)
  const fields = allFields(model).filter((field) => operatorsOf(field).length > 0)
  const chips = [
    ...view.filters.map(({ path, operator, text }, position) => ({
      label: `${path} ${operator} ${text}`,
      without: { filters: view.filters.toSpliced(position, 1) },
    })),
    ...view.chosen.map(([path, text], position) => ({
      label: `${path}: ${text}`,
      without: { chosen: view.chosen.toSpliced(position, 1) },
    })),
  ]
  const add = (filter: Filter) => {
    setView({ filters: [...view.filters, filter] })
    setAdding(false)
  }
  return (
    <div class="filters">
      {children}
      <button type="button" aria-expanded={isAdding} onClick={() => setAdding(!isAdding)}>
        + Filter
      </button>
      {chips.map(({ label, without }) => (
        <button
          key={label}
          type="button"
          class="chip"
          aria-label={`Remove ${label}`}
          onClick={() => setView(without)}
        >
          {label} ×
        </button>
      ))}
      {isAdding && fields[0] && (
        <FilterForm model={model} fields={fields} first={fields[0]} onAdd={add} />
      )}
    </div>
  )
}

interface FormProps {
  readonly model: ResolvedModel
  readonly fields: readonly ResolvedField[]
  readonly first: ResolvedField
  readonly onAdd: (filter: Filter) => void
}

function FilterForm({ model, fields, first, onAdd }: FormProps) {
  const [typed, setTyped] = useState({ path: first.path, operator: '', text: '', error: '' })
  const change = (part: Partial<Filter>) => setTyped({ ...typed, ...part, error: '' })
  const field = fields.find(({ path }) => path === typed.path) ?? first
  const operators = operatorsOf(field)
  const operator = operators.includes(typed.operator) ? typed.operator : (operators[0] ?? '')
  const input = inputOf(field, operator)

  function submit(event: Event) {
    event.preventDefault()
    const filter = { path: field.path, operator, text: input ? typed.text : '' }
    try {
      whereOf(model, filter)
      onAdd(filter)
    } catch (error) {
      setTyped({ ...typed, error: toApiError(error).message })
    }
  }

  return (
    <form class="filter-form" onSubmit={submit}>
      <ValueInput
        label="Field"
        value={field.path}
        choices={fields.map(({ path }) => path)}
        onChange={(path) => change({ path, text: '' })}
      />
      <ValueInput
        label="Operator"
        value={operator}
        choices={operators}
        onChange={(next) => change({ operator: next })}
      />
      {input && (
        <ValueInput
          label="Value"
          value={typed.text}
          {...input}
          errorId={typed.error ? 'filter-error' : undefined}
          onChange={(text) => change({ text })}
        />
      )}
      <button type="submit" class="primary">
        Apply
      </button>
      {typed.error && (
        <span id="filter-error" class="error" role="alert">
          {typed.error}
        </span>
      )}
    </form>
  )
}
