// A set-up file of every test file. Modules are loaded once for many test files, so an `afterAll` at
// the top of a helper would run for only the first of them.
import { afterAll } from 'vitest'
import { runCleanUps } from './clean-ups.js'

afterAll(runCleanUps)
