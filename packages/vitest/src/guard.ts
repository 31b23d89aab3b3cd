// vitest runs this before it imports each test file: `setupFiles: ['@testlevels/vitest/guard']`.
import { Guard } from './adapters/guard.ts'
import { GUARD, slot } from './adapters/guard-slot.ts'

slot[GUARD] ??= new Guard()
slot[GUARD].guardCurrentFile()
