const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)(Z|[+-]\d\d:\d\d)?)?$/

/** An ISO date or time in the form of `toISOString`, or undefined. No zone means UTC. */
export function parseInstant(text: string): string | undefined {
  const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? []
  const instant = new Date(`${day}T${time}${zone}`)
  if (day === undefined || Number.isNaN(instant.getTime())) return undefined
  // `Date` reads the 30th of February as a day in March.
  const isRealDay = new Date(day).toISOString().startsWith(day)
  return isRealDay && ISO_DATE.test(instant.toISOString()) ? instant.toISOString() : undefined
}
