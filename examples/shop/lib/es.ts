import { notFound } from 'next/navigation'
import { EsClient } from '@/generated/es-client'
import { SHOPS } from './shops'

// In production only `es-schema push` changes the index.
const es = new EsClient({ sync: process.env.NODE_ENV === 'production' ? 'verify' : 'smooth' })

/** The only way to the data: this client cannot see or touch another shop's products. */
export function openShop(id: string) {
  const shop = SHOPS.find((each) => each.id === id) ?? notFound()
  return { shop, db: es.$scope({ product: { tenant: shop.id } }) }
}

export type Db = ReturnType<typeof openShop>['db']
