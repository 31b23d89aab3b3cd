import { test } from 'vitest'
import { clockSuite } from './clock-suite.ts'
import { sleep, systemClock } from './clock.ts'

clockSuite(test, () => ({ clock: systemClock, pass: (ms) => sleep(systemClock, ms) }))
