/** A TypeScript identifier without `$`, so that every name can stand in generated code. */
export const NAME_PATTERN = String.raw`[\p{ID_Start}_][\p{ID_Continue}]*`

const WHOLE_NAME = new RegExp(`^${NAME_PATTERN}$`, 'u')

/** Whether this text can be written without quotes and is read back the same. */
export function isName(text: string): boolean {
  return WHOLE_NAME.test(text) && text === text.normalize()
}
