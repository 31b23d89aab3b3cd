// For whoever adds or changes an exercise: pnpm --filter @testlevels/exercises checksums
import { join } from 'node:path'
import { writeChecksums } from './adapters/exercise-files.ts'

writeChecksums(join(import.meta.dirname, '..'))
