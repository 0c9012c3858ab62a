/** `BlogPost` and `HTTPLog` give `blog_post` and `http_log`, in any script. */
export function snakeCase(name: string): string {
  return name
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, '$1_$2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1_$2')
    .toLowerCase()
}

/** A model's property on the client: its name with a lower-case first letter. */
export function clientProperty(modelName: string): string {
  return modelName.replace(/^./u, (first) => first.toLowerCase())
}

/** Why the server would refuse this name for an index or alias, or undefined if it would not. */
export function indexNameProblem(name: string): string | undefined {
  if (name === '' || name === '.' || name === '..') return `it cannot be "${name}"`
  if (name !== name.toLowerCase()) return 'it must be lower case'
  if (/^[-_+]/.test(name)) return `it cannot start with "${name.charAt(0)}"`
  const forbidden = /[\\/*?"<>|,#:\s]/.exec(name)
  if (forbidden) return `it cannot contain ${JSON.stringify(forbidden[0])}`
  // The server allows 255 bytes; the rest is for the suffixes of numbered indexes and owner aliases.
  if (new TextEncoder().encode(name).length > 200) return 'it is longer than 200 bytes'
  return undefined
}

/** Whether a query or a script names the stored path, or something below it, as a whole word. */
export function mentionsPath(text: string, path: string): boolean {
  return new RegExp(`(?<![\\w.])${path.replace(/\W/g, '\\$&')}(?!\\w)`).test(text)
}
