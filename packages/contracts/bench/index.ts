import { benchmarkLargeDocument } from './large-document.ts'
import { benchmarkWatching } from './watching.ts'

await benchmarkLargeDocument()
await benchmarkWatching()
