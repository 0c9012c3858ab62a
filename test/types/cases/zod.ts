import type { Article, ArticleWhereInput, EsClient, Status } from './es-client/index.js'
import * as schemas from './es-client/zod.js'
import { expectType } from './expect-type.js'

export async function parsedInput(es: EsClient, input: unknown) {
  expectType(schemas.ArticleWhereInputSchema.parse(input)).toBe<ArticleWhereInput>()
  expectType(schemas.StatusSchema.parse(input)).toBe<Status>()
  const row: Article = schemas.ArticleSchema.parse(input)
  await es.article.create({ data: schemas.ArticleCreateInputSchema.parse(row) })
  await es.class.create({ data: schemas.classCreateInputSchema.parse(input) })
  await es.article.update({
    where: schemas.ArticleWhereUniqueInputSchema.parse(input),
    data: schemas.ArticleUpdateInputSchema.parse(input),
    select: schemas.ArticleSelectSchema.parse(input),
  })
  const form = schemas.ArticleCreateInputSchema.pick({ title: true, views: true }).parse(input)
  expectType(form).toBe<{ title: string; views?: number | undefined }>()
}
