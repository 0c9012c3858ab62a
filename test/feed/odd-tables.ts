/** A database with every kind of table, column and name that `pull --from` must cope with. */
export const ODD_TABLES = String.raw`
  CREATE TYPE book_state AS ENUM ('draft', 'in print', 'IN_PRINT', '2nd', 'say "hi"');
  CREATE TYPE size AS (width int, height int);
  CREATE DOMAIN price AS numeric(8,3);
  CREATE TABLE publishers (code text PRIMARY KEY, name text NOT NULL, api_key text, "deletedAt" timestamp);
  CREATE TABLE person (
    id uuid PRIMARY KEY, name varchar(80) NOT NULL, password_hash text, password_changed_at date,
    token_count int, parent_id uuid REFERENCES person, twin_id uuid UNIQUE REFERENCES person);
  CREATE TABLE follows (
    follower_id uuid REFERENCES person, followee_id uuid REFERENCES person,
    PRIMARY KEY (follower_id, followee_id));
  CREATE TABLE api_keys (id int PRIMARY KEY, person_id uuid REFERENCES person, value text);
  CREATE TABLE book (
    id bigint PRIMARY KEY, title text NOT NULL, isbn varchar(13), description text, scan text,
    price numeric(10,2) NOT NULL, rate numeric(65,30), weight numeric, third numeric, fee money,
    list_price price, state book_state NOT NULL, states book_state[], labels text[], counts int[],
    grid int[], holes text[], prices numeric(6,2)[], extra jsonb, extras jsonb[], box size,
    cover bytea, ip inet, network inet, place point, pixel point, score float8, ratio float4,
    published date, valid_until timestamptz, opens time, length interval, pages int4range,
    sold boolean, words tsvector, outline polygon, deleted_at timestamptz,
    publisher_code text REFERENCES publishers,
    author_id uuid NOT NULL REFERENCES person, editor_id uuid REFERENCES person);
  ALTER TABLE book ADD FOREIGN KEY (publisher_code) REFERENCES publishers;
  CREATE TABLE review (id int PRIMARY KEY, book_id bigint REFERENCES book, stars smallint, edit_token text);
  CREATE TABLE blurb (book_id bigint PRIMARY KEY REFERENCES book, body text);
  CREATE TABLE page_view (book_id bigint REFERENCES book, seen_at timestamptz);
  CREATE TABLE tag (id int PRIMARY KEY, name text NOT NULL);
  CREATE TABLE book_tag (
    id serial PRIMARY KEY, book_id bigint REFERENCES book, tag_id int REFERENCES tag,
    created_at timestamptz, UNIQUE (book_id, tag_id));

  CREATE TABLE "Post" (id text PRIMARY KEY, "createdAt" timestamp(3) NOT NULL, "authorId" uuid NOT NULL);
  CREATE TABLE "Category" (id int PRIMARY KEY, name text NOT NULL);
  CREATE TABLE "_CategoryToPost" ("A" int NOT NULL REFERENCES "Category", "B" text NOT NULL REFERENCES "Post");
  CREATE TABLE "_Related" ("A" text NOT NULL REFERENCES "Post", "B" text NOT NULL REFERENCES "Post");

  CREATE SCHEMA archive;
  CREATE TABLE archive.book (
    shelf int, day date, state book_state, book_id bigint REFERENCES public.book,
    PRIMARY KEY (day, shelf, state));
  CREATE TABLE archive."loan.s ""x""" (
    shelf int, day date, state book_state, "who, and why" text,
    FOREIGN KEY (day, shelf, state) REFERENCES archive.book);
  CREATE TABLE string (
    "No." numeric(9) NOT NULL UNIQUE, user_id int, "userId" int, "AND" int, model text, type text, enum text,
    _id int, "2fa" boolean, "größe" int, "?" int, "constructor" int, __proto__ int, "line
}break" tsvector);
  CREATE TABLE log (line text);
  CREATE VIEW cheap_book AS SELECT id FROM book;

  INSERT INTO publishers VALUES ('oak', 'Oak Press', 'hush-1', NULL);
  INSERT INTO person VALUES
    (md5('a')::uuid, 'Ann Lee', 'hush-2', '2020-01-01', 3, NULL, NULL),
    (md5('b')::uuid, 'Bo Lee', 'hush-3', NULL, 4, md5('a')::uuid, md5('a')::uuid);
  INSERT INTO follows VALUES (md5('a')::uuid, md5('b')::uuid);
  INSERT INTO api_keys VALUES (1, md5('a')::uuid, 'hush-4');
  INSERT INTO book VALUES (
    9007199254740993, 'Emma', '9780141439587', 'A novel.', repeat('x', 40000),
    19.9, 0.125, 12, 1 / 3.0, 2.5, 1.234, 'in print', '{2nd,IN_PRINT}', '{a,"b c"}', '{1,2}',
    '{{1},{2}}', '{a,NULL}', '{1.5}', '{"a": [1]}', ARRAY['1'::jsonb], (1, 2),
    '\x00ff', '::1', '10.0.0.1/8', '(13.4,52.5)', '(800,600)', 0.1, 'NaN',
    '1815-12-23', 'infinity', '09:30', '2 days', '[1,5)',
    true, 'emma', '((0,0),(1,1),(1,0))', NULL, 'oak', md5('a')::uuid, md5('b')::uuid);
  INSERT INTO book (id, title, price, state, author_id) VALUES (2, 'Bare', 0, 'draft', md5('b')::uuid);
  INSERT INTO review VALUES (1, 2, 5, 'hush-5');
  INSERT INTO blurb VALUES (2, 'Short.');
  INSERT INTO page_view SELECT 2, now() FROM generate_series(1, 1001);
  INSERT INTO tag VALUES (1, 'novel');
  INSERT INTO book_tag VALUES (1, 2, 1, now());
  INSERT INTO "Post" VALUES ('p1', now(), md5('a')::uuid), ('p2', now(), md5('gone')::uuid);
  ALTER TABLE "Post" ADD FOREIGN KEY ("authorId") REFERENCES person NOT VALID;
  INSERT INTO "Category" VALUES (1, 'News');
  INSERT INTO "_CategoryToPost" VALUES (1, 'p1');
  INSERT INTO "_Related" VALUES ('p1', 'p2');
  INSERT INTO archive.book VALUES (1, '2020-02-29', 'say "hi"', 2);
  INSERT INTO archive."loan.s ""x""" VALUES (1, '2020-02-29', 'say "hi"', 'Ann, to read');
  INSERT INTO string VALUES (7, 1, 2, 3, 'm', 't', 'e', 4, true, 5, 6, 7, 8, NULL);`
