export { installedBinaries } from './binaries.ts'
export { EmbeddedServer } from './embedded-server.ts'
export type { Settings } from './postmaster.ts'
