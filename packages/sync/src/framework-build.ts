/**
 * Whether `next build` is running the program's pages. The code being built may never be deployed,
 * and the instances that serve meanwhile need their indexes as they are.
 */
export function isFrameworkBuild(): boolean {
  return process.env.NEXT_PHASE === 'phase-production-build'
}
