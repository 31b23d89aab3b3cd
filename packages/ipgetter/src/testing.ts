export { type Failure, failureHandlers } from './testing/failure-handlers.ts'
export { FakeFileWriter } from './testing/fake-file-writer.ts'
export { FakeIPGetter } from './testing/fake-ip-getter.ts'
export { fileWriterSuite, type FileWriterUnderTest } from './testing/file-writer-suite.ts'
export { ipGetterSuite, type IPGetterUnderTest } from './testing/ip-getter-suite.ts'
export {
  cloudflareHandlers,
  icanhazipHandlers,
  ipifyHandlers,
  type ProviderHandlerOptions,
} from './testing/provider-handlers.ts'
