/** What someone types to find a name: undefined where the name gives no such query. */
export type Typing = (name: string, random: () => number) => string | undefined

export const exactly: Typing = (name) => name

/** One letter, anywhere in the name, is dropped, replaced, swapped with the next, or added to. */
export const withOneTypo: Typing = (name, random) => {
  const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)]
  const at = pick([...name.matchAll(/\p{L}/gu)])?.index
  if (at === undefined) return undefined
  const [before, letter, after] = [name.slice(0, at), name.charAt(at), name.slice(at + 1)]
  const other = pick([...'abcdefghijklmnopqrstuvwxyz'.replace(letter.toLowerCase(), '')])
  const typos = [before + after, before + other + after, before + letter + other + after]
  if (/^\p{L}/u.test(after)) typos.push(before + after.charAt(0) + letter + after.slice(1))
  return pick(typos.filter((typo) => typo.toLowerCase() !== name.toLowerCase()))
}

/** The last word keeps at least one of its characters and loses at least one. */
export const cutShort: Typing = (name, random) => {
  const last = /([\p{L}\p{N}]+)[^\p{L}\p{N}]*$/u.exec(name)
  const length = last?.[1]?.length ?? 0
  if (!last || length < 2) return undefined
  return name.slice(0, last.index + 1 + Math.floor(random() * (length - 1)))
}

/** The same numbers in every run. */
export function seededRandom(): () => number {
  let state = 1
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
}
