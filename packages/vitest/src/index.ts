export type { LevelOptions } from './adapters/level-options.ts'
export { levels } from './adapters/level-projects.ts'
export { type Level, LEVELS } from './core/level.ts'
