import { z } from 'zod'
import { Colour } from '@/generated/es-client/browser'

const list = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((value) => [value ?? []].flat(), z.array(item).max(50)).catch([])
const text = z.string().max(200)
const price = z
  .string()
  .regex(/^\d{1,9}(\.\d{1,2})?$/)
  .optional()
  .catch(undefined)

/** What a visitor has chosen, from the page's address. A value that makes no sense is left out. */
export const Choices = z.object({
  q: text.catch(''),
  category: list(text),
  brand: list(text),
  colour: list(z.enum(Colour)),
  min: price,
  max: price,
  sort: z.enum(['best', 'cheapest', 'dearest', 'rating']).catch('best'),
  page: z.coerce.number().int().min(1).max(1000).catch(1),
})

export type Choices = z.infer<typeof Choices>
