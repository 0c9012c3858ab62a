const UNICODE_PROPERTY = /\\[pP]\{/

/**
 * A build plugin that writes `/\p{L}/u` as `new RegExp("\\p{L}", "u")`. V8 checks each literal when
 * it reads a file, even in a function that never runs, and for a Unicode property that means building
 * the whole set of characters. The runtime has dozens of these, and a program would wait for them at
 * each start.
 */
export const deferUnicodePatterns = {
  name: 'defer-unicode-patterns',
  renderChunk(code, { fileName }) {
    if (!/\.c?js$/.test(fileName) || !UNICODE_PROPERTY.test(code)) return null
    const literals = [...regexLiterals(this.parse(code, { sourceType: 'unambiguous' }))]
      .filter(({ regex }) => UNICODE_PROPERTY.test(regex.pattern))
      .sort((a, b) => b.start - a.start)
    return literals.reduce((text, { start, end, regex: { pattern, flags } }) => {
      const call = `new RegExp(${JSON.stringify(pattern)}, "${flags}")`
      return text.slice(0, start) + call + text.slice(end)
    }, code)
  },
}

function* regexLiterals(node) {
  if (typeof node !== 'object' || node === null) return
  if (node.type === 'Literal' && node.regex) yield node
  else for (const child of Object.values(node)) yield* regexLiterals(child)
}
