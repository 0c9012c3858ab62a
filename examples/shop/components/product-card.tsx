import type { Results } from '@/lib/search'
import { Picture } from './picture'

const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

export function ProductCard({ item, highlight }: Results['hits'][number]) {
  return (
    <li className="card">
      <Picture category={item.category} colour={item.colour} />
      <p className="brand">{item.brand}</p>
      <h2>
        <Marked text={item.name} fragments={highlight.name} />
      </h2>
      <p className="description">
        <Marked text={item.description} fragments={highlight.description} />
      </p>
      <p className="price">
        {/* A Decimal is a string, which Intl formats without rounding. */}
        <b>{money.format(item.price as `${number}`)}</b>
        {item.rating !== null && (
          <span aria-label={`Rated ${item.rating} of 5`}>★ {item.rating.toFixed(1)}</span>
        )}
      </p>
    </li>
  )
}

/** The client escapes a highlight, so the only HTML in it is `<mark>`. */
function Marked({ text, fragments }: { text: string; fragments: string[] | undefined }) {
  return fragments ? <span dangerouslySetInnerHTML={{ __html: fragments.join(' ') }} /> : text
}
