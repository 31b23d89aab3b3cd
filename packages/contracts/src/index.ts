export {
  verifyDouble,
  type VerifyDoubleOptions,
  type VerifyOpenApiOptions,
} from './adapters/verify-double.ts'
export { type DoubleWatch, watchDouble, type WatchDoubleOptions } from './adapters/watch-double.ts'
export { DriftError } from './core/drift-error.ts'
export type { Handlers } from './core/handlers.ts'
export type { Mismatch, ProviderState, Report } from './core/report.ts'
