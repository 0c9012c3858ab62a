/** The tenants. Here a request names its own in the path; yours may use a host name or a session. */
export const SHOPS = [
  { id: 'hearth', name: 'Hearth', tagline: 'Things for the home', hint: 'oak lamp' },
  { id: 'trail', name: 'Trail', tagline: 'Gear for the outdoors', hint: 'waterproof tent' },
] as const

export type Shop = (typeof SHOPS)[number]
