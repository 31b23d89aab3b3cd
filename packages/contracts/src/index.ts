export { DriftError } from './core/drift-error.ts'
export type { Handlers } from './core/handlers.ts'
export type { Mismatch, ProviderState, Report } from './core/report.ts'
export { verifyDouble, type VerifyDoubleOptions } from './adapters/verify-double.ts'
