const CODE_BLOCK = /(^```[^]*?^```$)/m
const LOCAL_IMAGE = /!\[[^\]]*\]\((?!\w+:)[^)]*\)\n*/g
const LOCAL_LINK = /\[([^\]]*)\]\((?!\w+:|#)([^)#]*)[^)]*\)/g
const IN_A_CLONE = /\sIn a clone of this repository:\n\n```[^]*?```/
const GIT_INSTALL = /^npm install git\+\S+([^#\n]*).*/m

/**
 * A README for a registry's page, where a link to another file leads nowhere. Such pictures are
 * left out, and such links become text that names the file, if the package has it. The package is
 * installed by its name there, and the reader has no clone.
 */
export function registryReadme(text, { name, files }) {
  const isPacked = (path) => files.includes(path.split('/')[0])
  const withoutLinks = (prose) =>
    prose
      .replace(LOCAL_IMAGE, '')
      .replace(LOCAL_LINK, (_, words, path) => (isPacked(path) ? `${words} (\`${path}\`)` : words))
  const parts = text
    .replace(IN_A_CLONE, '')
    .replace(GIT_INSTALL, (_, others) => `npm install ${name}${others.trimEnd()}`)
    .split(CODE_BLOCK)
    .map((part, at) => (at % 2 ? part : withoutLinks(part)))
  if (isPacked('docs'))
    parts.push(`\nThe manual is installed with the package, in \`node_modules/${name}/docs\`.\n`)
  return parts.join('')
}
