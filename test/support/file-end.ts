// A set-up file of every test file. Modules are loaded once for many test files, so an `afterAll` at
// the top of a helper would run for only the first of them.
import { afterAll } from 'vitest'
import { runCleanUps } from './clean-ups.js'

afterAll(runCleanUps)

// Else the way that a request takes would depend on which files ran before. The first requests of a
// process have a test file of their own, and every test that starts a program goes through them.
const firstRequests = (globalThis[Symbol.for('es-schema.first-requests')] ??= {})
firstRequests.left = 0
