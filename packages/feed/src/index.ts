// `es-schema/feed`. Each folder imports only those above it:
//
//   postgres  the connection, and the catalog of tables
//   plan      the schema's words resolved against the catalog; beside `read`, whose queries it checks
//   read      the queries, and rows turned into documents
//   capture   all that is stored in the database: triggers, changes, progress and failed rows
//   target    the index
//   run       the leader's loop; beside `status`
//   verify    comparing every document with its rows
export { createFeed } from './create-feed.js'
export { FeedError } from './feed-error.js'
export type { Feed } from './feed.js'
export type * from './public-types.js'
