/** How JavaScript imports and exports. `from` is a quoted specifier. */
export interface ModuleSyntax {
  /** The blocks that open a file. */
  readonly prologue: readonly string[]
  imports(names: readonly string[], from: string): string
  reexports(names: readonly string[], from: string): string
  /** The start of a statement that exports the expression after it. */
  exported(name: string): string
}

export const ES_MODULE: ModuleSyntax = {
  prologue: [],
  imports: (names, from) => `import { ${names.join(', ')} } from ${from};`,
  reexports: (names, from) => `export { ${names.join(', ')} } from ${from};`,
  exported: (name) => `export const ${name} =`,
}

/** Each export is a plain assignment, which Node finds when an ES module imports the file. */
export const COMMON_JS: ModuleSyntax = {
  prologue: ['"use strict";'],
  imports: (names, from) => `const { ${names.join(', ')} } = require(${from});`,
  reexports: (names, from) =>
    names.map((name) => `exports.${name} = require(${from}).${name};`).join('\n'),
  exported: (name) => `exports.${name} =`,
}
