import { readFile } from 'node:fs/promises'

export interface PageFile {
  readonly type: string
  readonly content: string | Buffer
}

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Ccircle cx='8' cy='8' r='7' fill='%230b7a8c'/%3E%3C/svg%3E"

/** The page by path. The build puts its script and styles in `studio/`, beside this code. */
export async function readPageFiles(token: string): Promise<Map<string, PageFile>> {
  const read = (name: string) => readFile(new URL(`studio/${name}`, import.meta.url))
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>es-schema studio</title>
<link rel="icon" href="${ICON}">
<link rel="stylesheet" href="/app.css?token=${token}">
<script type="module" src="/app.js?token=${token}"></script>
`
  return new Map([
    ['/', { type: 'text/html', content: html }],
    ['/app.js', { type: 'text/javascript', content: await read('app.js') }],
    ['/app.css', { type: 'text/css', content: await read('app.css') }],
  ])
}
