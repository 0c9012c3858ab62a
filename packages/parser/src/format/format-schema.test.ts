import { expect, test } from 'vitest'
import { formatSchema } from '../index.js'

const format = (text) => formatSchema(text).text

test('columns are aligned within each group', () => {
  const untidy = `

datasource   db{url=env( "URL","http://a" )
prefix="x"}
enum S{DRAFT PUBLISHED   @map( "p" )}


/// Doc
model A
{

id String@id   @default( uuid( ) ) // why
  // about tags
tags Keyword [ ]
名前 Int ? @mapping({index:false,meta:{ }})


createdAt DateTime @default(now())
@@id( [ a,b ] )

}
// the end`
  expect(format(untidy)).toBe(`datasource db {
  url    = env("URL", "http://a")
  prefix = "x"
}

enum S {
  DRAFT
  PUBLISHED @map("p")
}

/// Doc
model A {
  id   String    @id @default(uuid()) // why
  // about tags
  tags Keyword[]
  名前 Int?      @mapping({ index: false, meta: {} })

  createdAt DateTime @default(now())
  @@id([a, b])
}

// the end
`)
})

test('line breaks and comments inside brackets stay, and are indented', () => {
  expect(
    format('model A {\n@@settings({\n// why\n"a":[\n1, /* one */\n2,\n],b:{c:1} // last\n})\n}'),
  ).toBe(`model A {
  @@settings({
    // why
    "a": [
      1, /* one */
      2,
    ], b: { c: 1 } // last
  })
}
`)
})

test('CRLF and a byte-order mark stay', () => {
  expect(format('\ufeffenum E {\r\nA /* a\r\nb */\n}')).toBe(
    '\ufeffenum E {\r\n  A /* a\r\nb */\r\n}\r\n',
  )
})

test('only a syntax error stands in the way', () => {
  expect(formatSchema('model A { a }')).toMatchObject({
    text: undefined,
    diagnostics: [{ code: 'unexpected-token' }],
  })
  expect(format('model A { a Strng }')).toBe('model A {\n  a Strng\n}\n')
  expect(format(' \n')).toBe('')
})
