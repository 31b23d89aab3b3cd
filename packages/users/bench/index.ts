import { findPostgres } from '@testlevels/database/find-postgres'
import { benchmarkPaging } from './paging.ts'
import { benchmarkThroughput } from './throughput.ts'

const { url, stop } = await findPostgres()
try {
  await benchmarkThroughput(url)
  await benchmarkPaging(url)
} finally {
  await stop()
}
