/** Words that cannot name a declaration, and the globals that generated or compiled code uses. */
const RESERVED_WORDS = new Set(
  `abstract any arguments as asserts async await bigint boolean break case catch class const continue
  debugger declare delete do else enum eval export extends false finally for function global if
  implements import in infer instanceof interface intrinsic is keyof let module namespace never new
  null number object of out package private protected public readonly return satisfies static string
  super switch symbol this throw true try type typeof undefined unique unknown using var void while
  with yield Date Uint8Array Object Promise exports require globalThis`.split(/\s+/),
)

/** What a block of the schema is called inside its own file. It is exported under its own name. */
export function localName(name: string): string {
  return RESERVED_WORDS.has(name) ? `${name}$` : name
}

/** `export ` where the declaration can carry the name itself. */
export function exportKeyword(name: string): string {
  return RESERVED_WORDS.has(name) ? '' : 'export '
}

/** The statement that exports a block whose declaration cannot carry its name, if it needs one. */
export function exportAlias(name: string, keyword: 'export' | 'export type'): string[] {
  return RESERVED_WORDS.has(name) ? [`${keyword} { ${localName(name)} as ${name} };`] : []
}
