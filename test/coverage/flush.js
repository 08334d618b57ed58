// Vitest kills its workers, so Node.js would never write what they ran.
import {takeCoverage} from 'node:v8'
import {afterAll} from 'vitest'

afterAll(() => takeCoverage())
