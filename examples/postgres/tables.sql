CREATE TABLE publisher (
  id   int PRIMARY KEY,
  name text NOT NULL
);

CREATE TABLE book (
  id           int PRIMARY KEY,
  title        text NOT NULL,
  publisher_id int NOT NULL REFERENCES publisher
);

CREATE TABLE review (
  id      int PRIMARY KEY,
  book_id int NOT NULL REFERENCES book ON DELETE CASCADE,
  stars   int NOT NULL
);

-- The feed follows the foreign keys in both directions.
CREATE INDEX ON book (publisher_id);
CREATE INDEX ON review (book_id);

INSERT INTO publisher VALUES (1, 'Oak Press'), (2, 'Elm House');
INSERT INTO book VALUES (1, 'The Quiet Harbour', 1), (2, 'A Winter Garden', 1), (3, 'Garden Birds', 2);
INSERT INTO review VALUES (1, 1, 4), (2, 2, 5), (3, 3, 3);
