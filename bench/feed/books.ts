// The tables of the feed's benchmark, and their model.

const BOOKS_A_PUBLISHER = 10
export const REVIEWS_A_BOOK = 2

export const SCHEMA = `datasource search {
  prefix = env("PREFIX")
}
source shop {
  provider = "postgresql"
  url      = env("DATABASE_URL")
}
type Publisher {
  name String  city Keyword
}
type Review {
  id Int  stars Int  body Text
}
model Book {
  id Int @id  title String  about Text  pages Int
  publisher Publisher @from("publisher")
  reviews   Review[]  @from("review", orderBy: "id")
  @@source(shop, table: "book")
}`

const WORDS = `(ARRAY['red','green','quiet','winter','oak','harbour','garden','night','river','stone','light','small','long'])`
const words = (count: number) =>
  Array.from({ length: count }, (_, at) => `${WORDS}[1 + n / ${at + 1} % 13]`).join(` || ' ' || `)

export const publishersOf = (books: number) => Math.ceil(books / BOOKS_A_PUBLISHER)

/** Related rows lie far apart, as they do in tables that grew over time. Keys come last, which is faster. */
export const tablesOf = (books: number) => `
  CREATE TABLE publisher (id int, name text NOT NULL, city text NOT NULL);
  CREATE TABLE book (
    id int, title text NOT NULL, about text NOT NULL, pages int NOT NULL, publisher_id int NOT NULL);
  CREATE TABLE review (id int, book_id int NOT NULL, stars int NOT NULL, body text NOT NULL);
  INSERT INTO publisher SELECT n, ${words(2)}, 'city-' || n % 50
    FROM generate_series(1, ${publishersOf(books)}) n;
  INSERT INTO book SELECT n, ${words(3)} || ' ' || n, ${words(12)}, 50 + n % 500, 1 + n % ${publishersOf(books)}
    FROM generate_series(1, ${books}) n;
  INSERT INTO review SELECT n, 1 + n % ${books}, 1 + n % 5, ${words(6)}
    FROM generate_series(1, ${books * REVIEWS_A_BOOK}) n;
  ALTER TABLE publisher ADD PRIMARY KEY (id);
  ALTER TABLE book ADD PRIMARY KEY (id), ADD FOREIGN KEY (publisher_id) REFERENCES publisher;
  ALTER TABLE review ADD PRIMARY KEY (id), ADD FOREIGN KEY (book_id) REFERENCES book;
  CREATE INDEX ON book (publisher_id);
  CREATE INDEX ON review (book_id);`
