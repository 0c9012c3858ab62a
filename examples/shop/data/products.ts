import { Colour, type ProductCreateInput } from '../generated/es-client/browser'

interface Range {
  category: string
  basePrice: number
  materials: string[]
  /** The name of each kind, and its description. */
  kinds: Record<string, string>
}

const HEARTH: Range[] = [
  {
    category: 'Lamps',
    basePrice: 49,
    materials: ['Oak', 'Brass', 'Linen', 'Ceramic'],
    kinds: {
      'Desk Lamp': 'A steady, warm light for reading and late work.',
      'Floor Lamp': 'Tall and dimmable, to stand beside a sofa.',
      'Bedside Lamp': 'A soft glow that turns off with one touch.',
    },
  },
  {
    category: 'Chairs',
    basePrice: 129,
    materials: ['Oak', 'Walnut', 'Rattan', 'Velvet'],
    kinds: {
      'Dining Chair': 'Stackable, with a curved back for long dinners.',
      'Lounge Chair': 'Low and deep, made for reading all afternoon.',
      'Desk Chair': 'Swivels, tilts and supports your back at work.',
    },
  },
  {
    category: 'Mugs',
    basePrice: 12,
    materials: ['Stoneware', 'Porcelain', 'Enamel', 'Glass'],
    kinds: {
      'Coffee Mug': 'Holds a generous pour, and goes in the dishwasher.',
      'Espresso Cup': 'Thick walls keep a small coffee warm.',
      'Tea Mug': 'Comes with a strainer for loose leaves.',
    },
  },
  {
    category: 'Planters',
    basePrice: 22,
    materials: ['Terracotta', 'Ceramic', 'Concrete', 'Brass'],
    kinds: {
      'Herb Pot': 'Fits on a kitchen window sill, saucer included.',
      'Floor Planter': 'Room for a fig tree, indoors or on the balcony.',
      'Hanging Planter': 'For trailing plants that like the light.',
    },
  },
]

const TRAIL: Range[] = [
  {
    category: 'Tents',
    basePrice: 189,
    materials: ['Ultralight', 'Canvas', 'Alpine', 'Ripstop'],
    kinds: {
      'Solo Tent': 'Waterproof, and pitched in three minutes.',
      'Dome Tent': 'Sleeps two, and stands firm in the wind.',
      'Family Tent': 'Two waterproof rooms, and a porch for boots.',
    },
  },
  {
    category: 'Backpacks',
    basePrice: 69,
    materials: ['Ultralight', 'Canvas', 'Recycled', 'Ripstop'],
    kinds: {
      'Day Backpack': 'Twenty litres, with a pocket for a bottle.',
      'Trekking Backpack': 'Carries a week of food, and your tent.',
      'Roll-Top Backpack': 'Waterproof, for cycling and canoeing.',
    },
  },
  {
    category: 'Bottles',
    basePrice: 18,
    materials: ['Steel', 'Titanium', 'Recycled', 'Ultralight'],
    kinds: {
      'Water Bottle': 'One litre, with a cap that never leaks.',
      'Vacuum Flask': 'Keeps coffee hot from dawn to the summit.',
      'Filter Bottle': 'Makes stream water fit for drinking.',
    },
  },
  {
    category: 'Lanterns',
    basePrice: 29,
    materials: ['Solar', 'Steel', 'Brass', 'Folding'],
    kinds: {
      'Camp Lantern': 'Lights the whole table, and charges a phone.',
      'Storm Lantern': 'A waterproof lamp for the worst nights.',
      'Pocket Lantern': 'Hangs in a tent, and weighs next to nothing.',
    },
  },
]

const COLOURS = Object.values(Colour)

/** Every kind in every material. The rest is spread by position, so each run gives the same rows. */
function catalogue(tenant: string, brands: string[], ranges: Range[]): ProductCreateInput[] {
  return ranges
    .flatMap(({ kinds, materials, ...range }) =>
      Object.entries(kinds).flatMap(([kind, description]) =>
        materials.map((material) => ({ ...range, name: `${material} ${kind}`, description })),
      ),
    )
    .map(({ basePrice, ...product }, at) => ({
      ...product,
      id: `${tenant}-${at}`,
      tenant,
      brand: brands[(at * 3) % brands.length],
      colour: COLOURS[(at + Math.floor(at / 7)) % COLOURS.length],
      price: `${Math.round(basePrice * (1 + ((at * 7) % 11) / 8))}.90`,
      rating: (38 + ((at * 5) % 13)) / 10,
    }))
}

export const PRODUCTS = [
  ...catalogue('hearth', ['Alder & Ash', 'Fernhill', 'Nook', 'Studio Vela', 'Tamber'], HEARTH),
  ...catalogue('trail', ['Cairnway', 'Fellgate', 'Larkpeak', 'Northmoor', 'Tarn'], TRAIL),
]
