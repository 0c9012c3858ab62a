import { blockName, BlockNames } from '@es-schema/introspect'
import { isName, parseSchema } from '@es-schema/parser'
import { resolveModel, snakeCase, type Schema } from '@es-schema/schema'
import {
  TransferError,
  type FileSurvey,
  type ImportOptions,
  type Rehearsal,
} from '@es-schema/transfer'
import { CommandError } from '../../../program/command-error.js'
import { STARTER_LANGUAGE } from '../starter-schema.js'
import { modelText } from './model-text.js'

const EMPTY: Schema = {
  datasource: {},
  generator: { output: '.' },
  enums: [],
  types: [],
  models: [],
  analysis: [],
}

export interface DesignedModel extends Rehearsal {
  readonly text: string
  readonly rows: number
  /** The options with which the file imports into the model. */
  readonly options: ImportOptions
}

/** `--model`, or else the file's name in the singular: `order-items.csv.gz` gives `OrderItem`. */
export function chooseModelName(
  given: string | undefined,
  fileName: string,
  schema = EMPTY,
): string {
  const stem = fileName.replace(/(?:\.[a-z]\w{0,7}){1,2}$/i, '')
  const derived = blockName(stem, { singular: true })
  const isBuiltIn = !new BlockNames(EMPTY).isFree('model', derived)
  const name = given ?? (isBuiltIn ? `${derived}Row` : derived)
  if (!isName(name))
    throw new CommandError(
      `"${name}" cannot name a model.`,
      'Give --model a letter, then letters and digits.',
    )
  const hasIndex = schema.models.some(({ indexName }) => indexName === snakeCase(name))
  if (!hasIndex && new BlockNames(schema).isFree('model', name)) return name
  throw new CommandError(
    `The name ${name} is taken${schema === EMPTY ? '' : ' in the schema'}, so nothing was written.`,
    'Choose another with --model.',
  )
}

/** Writes the model's text for a file, and tries the import with it. `schema` is the one it joins. */
export async function designModel(
  survey: FileSurvey,
  name: string,
  given: ImportOptions,
  schema = EMPTY,
): Promise<DesignedModel> {
  const shape = await survey.describe(name, given)
  const names = new BlockNames(schema)
  names.take('model', name)
  const { text, columns } = modelText(
    name,
    shape,
    names,
    schema.datasource.language ? [] : [STARTER_LANGUAGE],
  )
  const { schema: own, diagnostics } = parseSchema(text)
  if (!own?.models[0]) {
    const reason = diagnostics.find(({ severity }) => severity === 'error')?.message ?? ''
    throw new CommandError(
      `No model fits the file. ${reason}`,
      'Write one by hand, with Json for its largest parts.',
    )
  }
  const model = resolveModel(own, own.models[0])
  const options = { ...shape.options, column: columns }
  const design = { text, rows: shape.rows, options }
  try {
    const rehearsal = await survey.rehearse(model, options)
    if (rehearsal.at === shape.at) return { ...design, ...rehearsal }
  } catch (error) {
    if (!(error instanceof TransferError) || shape.at === options.at) throw error
  }
  // With the model in hand, import would look for the rows in another place.
  const located = { ...options, at: shape.at }
  return { ...design, ...(await survey.rehearse(model, located)), options: located }
}
