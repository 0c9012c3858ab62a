import Link from 'next/link'
import { Filters } from '@/components/filters'
import { Pager } from '@/components/pager'
import { ProductCard } from '@/components/product-card'
import { SearchBox } from '@/components/search-box'
import { SortMenu } from '@/components/sort-menu'
import { Choices } from '@/lib/choices'
import { openShop } from '@/lib/es'
import { searchProducts } from '@/lib/search'
import { SHOPS } from '@/lib/shops'

export async function generateMetadata({ params }: PageProps<'/[shop]'>) {
  const { shop } = openShop((await params).shop)
  return { title: `${shop.name} · ${shop.tagline}` }
}

export default async function ShopPage({ params, searchParams }: PageProps<'/[shop]'>) {
  const { shop, db } = openShop((await params).shop)
  const choices = Choices.parse(await searchParams)
  const { hits, total, reading, facets, facetStats, pageInfo } = await searchProducts(db, choices)

  return (
    <div className="shop" data-shop={shop.id}>
      <header>
        <h1>
          <Link href={`/${shop.id}`}>{shop.name}</Link>
        </h1>
        <SearchBox hint={shop.hint} />
        <nav aria-label="Shops">
          {SHOPS.map(({ id, name }) => (
            <Link key={id} href={`/${id}`} aria-current={id === shop.id}>
              {name}
            </Link>
          ))}
        </nav>
      </header>
      <Filters facets={facets} facetStats={facetStats} />
      <main>
        <div className="summary">
          <p role="status">
            <b>
              {total} {total === 1 ? 'product' : 'products'}
            </b>
            {choices.q.trim() && ` for “${reading?.correctedText ?? choices.q.trim()}”`}
            {reading?.correctedText && <small> instead of “{choices.q.trim()}”</small>}
            {!!reading?.ignoredWords.length && (
              <small> without “{reading.ignoredWords.join(' ')}”</small>
            )}
          </p>
          <SortMenu />
        </div>
        {total === 0 && <p className="empty">Nothing here matches. Try fewer words or filters.</p>}
        <ul className="products">
          {hits.map((hit) => (
            <ProductCard key={hit.item.id} {...hit} />
          ))}
        </ul>
        <Pager {...pageInfo} />
      </main>
    </div>
  )
}
