export { serverProcesses } from './adapters/server-processes.ts'
export { seedDataDir } from './testing/seed-data-dir.ts'
