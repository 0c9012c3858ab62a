const aliasCall = (pattern) => (request) =>
  request.path === '/_aliases' && pattern.test(request.body)
const call =
  (line, body = /(?:)/) =>
  (request) =>
    line.test(`${request.method} ${request.path}`) && body.test(request.body)

/** The requests by which a rebuild moves on, in their order. */
export const STEP = {
  lock: call(/^PUT .*es_schema_locks\/_create\//),
  claim: aliasCall(/"add".*_Source_/),
  target: call(/^PUT \/[^/]*_v\d+$/),
  pointInTime: call(/^POST .*(_pit|point_in_time)$/),
  copy: call(/^POST \/_reindex/),
  copied: call(/^POST .*_Target_\w+\/_refresh/),
  replicas: call(/^PUT .*_Target_\w+\/_settings/, /refresh_interval/),
  flush: call(/_flush$/),
  mark: aliasCall(/"add".*_Blocked_/),
  block: call(/_block\/write$/),
  finalSettings: call(/^PUT .*_Target_\w+\/_settings/, /gc_deletes/),
  swap: aliasCall(/"add".*_Unhide_/),
  drop: aliasCall(/"remove_index"/),
  unhide: call(/^PUT .*_Source_\w+\/_settings/, /hidden/),
  unclaim: aliasCall(/"remove".*_Unhide_/),
}

/** Does something once the server has acted on a request, before the sender learns of it. */
export function after(action) {
  return { rewrite: async () => void (await action()) }
}

/** Does something before the server sees a request. */
export function before(action) {
  return async () => void (await action())
}
