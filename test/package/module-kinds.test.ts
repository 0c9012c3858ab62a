import { describe } from 'vitest'
import { testProject } from '../types/typed-project.js'

describe.each(['CommonJS', 'bundler'])('a project in %s', (kind) => testProject(kind))
