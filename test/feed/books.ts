export const BOOK_TABLES = `
  CREATE TABLE country (code text PRIMARY KEY, name text NOT NULL);
  CREATE TABLE publisher (
    id int PRIMARY KEY, name text NOT NULL, visits int NOT NULL DEFAULT 0,
    country_code text REFERENCES country ON UPDATE CASCADE ON DELETE SET NULL);
  CREATE TABLE book (
    id int PRIMARY KEY, name text, isbn text, deleted_at timestamptz,
    publisher_id int REFERENCES publisher ON UPDATE CASCADE ON DELETE CASCADE);
  CREATE TABLE review (
    id int PRIMARY KEY, stars int,
    book_id int REFERENCES book ON UPDATE CASCADE ON DELETE CASCADE);
  CREATE TABLE tag (id int PRIMARY KEY, name text NOT NULL);
  CREATE TABLE book_tag (
    book_id int REFERENCES book ON UPDATE CASCADE ON DELETE CASCADE,
    tag_id int REFERENCES tag ON DELETE CASCADE, PRIMARY KEY (book_id, tag_id));
  CREATE INDEX ON publisher (country_code);
  CREATE INDEX ON book (publisher_id);
  CREATE INDEX ON review (book_id);
  CREATE INDEX ON book_tag (tag_id);`

/** The tables with this many books, each with two reviews and a tag. */
export const booksOf = (count) => `${BOOK_TABLES}
  INSERT INTO country VALUES ('no', 'Norway'), ('pe', 'Peru');
  INSERT INTO publisher VALUES (1, 'Oak', 0, 'no'), (2, 'Elm', 0, 'pe'), (3, 'Ash', 0, NULL);
  INSERT INTO tag VALUES (1, 'novel'), (2, 'poetry'), (3, 'old');
  INSERT INTO book SELECT n, 'Book ' || n, 'isbn-' || n, NULL, 1 + n % 2 FROM generate_series(1, ${count}) n;
  INSERT INTO review SELECT n, 1 + n % 5, (n + 1) / 2 FROM generate_series(1, ${2 * count}) n;
  INSERT INTO book_tag SELECT n, 1 + n % 2 FROM generate_series(1, ${count}) n;`

export const bookModel = (more = '') => `
type Country {
  name String
}

type Publisher {
  name    String
  country Country? @from("country")
}

type Review {
  id    Int
  stars Int
}

model Book {
  id        Int        @id
  title     String     @column("name")
  publisher Publisher? @from("publisher")
  reviews   Review[]   @from("review", orderBy: "id")
  tags      Keyword[]  @from("tag.name", through: "book_tag")
  ${more}

  @@source(shop, table: "book", where: "deleted_at is null")
}
`

/** What the documents should be, by a query that shares nothing with the feed. */
export function expectedBooks(sql, more = '') {
  return sql(`
    SELECT b.id, b.name AS title, ${more}
      (SELECT json_build_object('name', p.name, 'country',
          (SELECT json_build_object('name', c.name) FROM country c WHERE c.code = p.country_code))
        FROM publisher p WHERE p.id = b.publisher_id) AS publisher,
      (SELECT coalesce(json_agg(json_build_object('id', r.id, 'stars', r.stars) ORDER BY r.id), '[]')
        FROM review r WHERE r.book_id = b.id) AS reviews,
      ARRAY(SELECT t.name FROM book_tag l JOIN tag t ON t.id = l.tag_id
        WHERE l.book_id = b.id ORDER BY t.id) AS tags
    FROM book b WHERE b.deleted_at IS NULL ORDER BY b.id`)
}
