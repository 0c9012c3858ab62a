import type { Colour } from '@/generated/es-client/browser'

/** In place of photographs: for each category, a shape in the product's colour and one in a darker. */
const DRAWINGS = new Map<string, [body: string, detail: string]>([
  ['Lamps', ['M38 18h24l12 34H26z', 'M48 52h4v26h12v5H36v-5h12z']],
  [
    'Chairs',
    [
      'M33 24q0-7 7-7h20q7 0 7 7v24H33zM27 52h46v9H27z',
      'M31 61h4l-2 22h-4zM65 61h4l2 22h-4zM38 48h4v4h-4zM58 48h4v4h-4z',
    ],
  ],
  [
    'Mugs',
    [
      'M26 30h40v36q0 10-10 10H36q-10 0-10-10z',
      'M66 38h4a13 13 0 0 1 0 26h-4v-5h4a8 8 0 0 0 0-16h-4zM26 30h40v5H26z',
    ],
  ],
  [
    'Planters',
    [
      'M32 54h36l-5 29H37z',
      'M49 52q-19-3-21-24 18 3 21 24zM51 52q2-19 21-22-3 20-21 22zM50 42q-9-14 0-27 9 13 0 27z',
    ],
  ],
  ['Tents', ['M50 22 88 78H12z', 'M50 44 63 78H37zM8 78h84v3H8z']],
  [
    'Backpacks',
    [
      'M28 42q0-18 22-18t22 18v34q0 6-6 6H34q-6 0-6-6z',
      'M36 56h28v18H36zM42 25v-3q0-6 8-6t8 6v3h-4v-3q0-2-4-2t-4 2v3zM36 42h28v3H36z',
    ],
  ],
  [
    'Bottles',
    ['M44 26h12q8 6 8 14v39q0 5-5 5H41q-5 0-5-5V40q0-8 8-14z', 'M43 15h14v11H43zM36 52h28v10H36z'],
  ],
  [
    'Lanterns',
    [
      'M38 38h24l4 34H34z',
      'M40 29h20l5 9H35zM31 72h38v10H31zM39 29a11 13 0 0 1 22 0h-3a8 10 0 0 0-16 0zM50 46q9 12 0 18-9-6 0-18z',
    ],
  ],
])

const BOX: [string, string] = ['M26 38h48v40H26z', 'M22 28h56v10H22z']

export function Picture({ category, colour }: { category: string; colour: Colour }) {
  const [body, detail] = DRAWINGS.get(category) ?? BOX
  return (
    <svg
      className="picture"
      data-colour={colour}
      viewBox="-15 0 130 100"
      role="img"
      aria-label={colour}
    >
      <path d={body} />
      <path d={detail} />
    </svg>
  )
}
