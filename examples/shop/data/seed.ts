import { EsClient } from '../generated/es-client'
import { PRODUCTS } from './products'

const es = new EsClient()
const { count } = await es.product.createMany({ data: PRODUCTS, skipDuplicates: true })
await es.$disconnect()
console.log(`Added ${count} products.`)
