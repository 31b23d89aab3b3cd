export { loadCluster, saveCluster, seedDataDir } from './adapters/cluster-cache.ts'
export { serverProcesses } from './adapters/server-processes.ts'
export {
  removeAbandonedDataDirs,
  type TemporaryDataDir,
  temporaryDataDir,
} from './adapters/temporary-data-dir.ts'
