import { hash, timingSafeEqual } from 'node:crypto'
import { isEsError, toJson } from '@/generated/es-client'
import { ProductCreateInputSchema, queryParams } from '@/generated/es-client/zod'
import { openShop } from '@/lib/es'

type Context = RouteContext<'/[shop]/api/products'>

const Params = queryParams('product', {
  where: ['category', 'brand', 'colour', 'price', 'rating'],
  orderBy: ['price', 'rating', 'createdAt'],
  query: true,
})

// The scope gives a new product its tenant.
const NewProduct = ProductCreateInputSchema.omit({ id: true, tenant: true, createdAt: true })

export async function GET(request: Request, { params }: Context) {
  const { db } = openShop((await params).shop)
  const { data, error } = Params.safeParse(new URL(request.url))
  if (error) return badRequest(error.issues)
  try {
    const { hits, total, pageInfo } = await db.product.search(data)
    return Response.json(toJson({ products: hits.map(({ item }) => item), total, pageInfo }))
  } catch (error) {
    // Such as a cursor that is none.
    if (isEsError(error, 'VALIDATION')) return badRequest([{ message: error.message }])
    throw error
  }
}

export async function POST(request: Request, { params }: Context) {
  const { db } = openShop((await params).shop)
  if (!isAdmin(request)) return new Response(null, { status: 401 })
  const { data, error } = NewProduct.safeParse(await request.json().catch(() => undefined))
  if (error) return badRequest(error.issues)
  return Response.json(toJson(await db.product.create({ data })), { status: 201 })
}

function badRequest(issues: { message: string }[]) {
  return Response.json({ issues }, { status: 400 })
}

function isAdmin({ headers }: Request) {
  const token = process.env.ADMIN_TOKEN
  const digest = (text: string) => hash('sha256', text, 'buffer')
  const given = headers.get('authorization') ?? ''
  return !!token && timingSafeEqual(digest(given), digest(`Bearer ${token}`))
}
