/** A schema with every word of the feed. Nothing connects to its database. */
export const FED_BOOKS = `
source shop {
  provider = "postgresql"
  url      = env("SHOP_URL", "postgresql://app:hunter2@127.0.0.1/shop")
}

type Review {
  stars Int @column("rating")
}

model Book {
  id      Int       @id
  title   String    @column("name")
  reviews Review[]  @from("review", orderBy: "id")
  tags    Keyword[] @from("tag", through: "book_tag") @column("label")

  @@source(shop, table: "books", where: "deleted_at is null")
}
`

/** The same model with none of those words. */
export const PLAIN_BOOKS = FED_BOOKS.replace(/^source[^}]*\}|@@?(source|column|from)\(.*/gm, '')

export const EMMA = { id: 1, title: 'Emma', reviews: [{ stars: 5 }], tags: ['novel'] }
export const FED_NOTICE = 'from the table "books" of the source "shop". Change them there.'
