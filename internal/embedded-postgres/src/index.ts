export { installedBinaries } from './adapters/binaries.ts'
export { EmbeddedServer } from './adapters/embedded-server.ts'
export type { Settings } from './adapters/postmaster.ts'
