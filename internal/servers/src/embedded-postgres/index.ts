export { installedBinaries } from './installed-binaries.ts'
export { EmbeddedServer } from './embedded-server.ts'
export type { Settings } from './postmaster.ts'
