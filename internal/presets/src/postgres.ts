import { buildIfStale } from './build.ts'

// Imported late, as the tool in vitest.ts is, and for the same reasons.
buildIfStale('postgres')
export const { postgres } = await import('@testlevels/postgres/plugin')
