import type { Options } from 'prettier'

/** Options that `restyle` applies, and those that bear on nothing in generated code. */
const KNOWN_OPTIONS = new Set([
  ...['printWidth', 'tabWidth', 'useTabs', 'semi', 'singleQuote', 'trailingComma'],
  ...['bracketSpacing', 'quoteProps', 'endOfLine', 'plugins', 'arrowParens', 'proseWrap'],
  ...['jsxSingleQuote', 'bracketSameLine', 'jsxBracketSameLine', 'singleAttributePerLine'],
  ...['htmlWhitespaceSensitivity', 'vueIndentScriptAndStyle', 'embeddedLanguageFormatting'],
])

/** Prettier neither measures nor changes the text of a template. */
const TEMPLATE = /^const \w+ = `/
const COMMENT = /^ *(\/[/*]|\*)/
const BREAKABLE = /[|&<(=]|\{.| extends /

/** False when a plugin or a rarer option could change any line, so that only Prettier can tell. */
export function canRestyle(options: Options): boolean {
  return (
    Object.keys(options).every((name) => KNOWN_OPTIONS.has(name)) &&
    (options.plugins ?? []).every((plugin) => plugin === 'es-schema/prettier')
  )
}

/**
 * A block as Prettier would print it, with `\n` line ends, at a hundredth of Prettier's cost.
 * Undefined when that takes a decision of Prettier's, such as where to break a long line.
 */
export function restyle(block: string, options: Options): string | undefined {
  if (TEMPLATE.test(block)) return options.semi === false ? block.slice(0, -1) : block
  if (options.quoteProps === 'consistent' && /^ +"/m.test(block)) return undefined
  const lines = block.split('\n').map((line) => restyleLine(line, options))
  if (lines.includes(undefined)) return undefined
  const text = lines.join('\n')
  return options.trailingComma === 'none' ? text.replace(/,(?=\n\s*\})/g, '') : text
}

function restyleLine(line: string, options: Options): string | undefined {
  const { printWidth = 80, tabWidth = 2 } = options
  const depth = Math.floor(Math.max(0, line.search(/[^ ]/)) / 2)
  const indent = options.useTabs ? '\t'.repeat(depth) : ' '.repeat(depth * tabWidth)
  let code = line.slice(depth * 2)
  if (COMMENT.test(code)) return indent + code
  if (/['\\]/.test(code)) return undefined
  if (options.semi === false) code = code.replace(/;$/, '')
  if (options.singleQuote) code = code.replaceAll('"', "'")
  if (options.bracketSpacing === false) code = code.replaceAll('{ ', '{').replaceAll(' }', '}')
  // No character is wider in columns than it is long in UTF-8.
  const mayNotFit = depth * tabWidth + Buffer.byteLength(code) > printWidth
  return mayNotFit && BREAKABLE.test(code) ? undefined : indent + code
}
