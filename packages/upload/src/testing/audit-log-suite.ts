import type { AuditEntry, AuditLog } from '../core/audit-log.ts'
import { paginationSuite } from './pagination-suite.ts'
import { sampleImage, uploadEntry } from './sample-image.ts'
import { assertSameData, type Test } from './suite.ts'

/** What every `AuditLog` must do. */
export function auditLogSuite(test: Test, create: () => Promise<AuditLog>): void {
  paginationSuite(test, async () => {
    const audit: AuditLog = await create()
    return {
      add: (owner, name, createdAt) => audit.append(owner, uploadEntry(sampleImage({ name, createdAt }))),
      list: (owner, page) => audit.list(owner, page),
    }
  })

  test('lists the upload and the deletion of an image, with every field unchanged', async () => {
    const audit: AuditLog = await create()
    const upload: AuditEntry = uploadEntry(sampleImage())
    const deletion: AuditEntry = { ...upload, action: 'delete' }

    await audit.append('owner-1', upload)
    await audit.append('owner-1', deletion)

    assertSameData((await audit.list('owner-1', { limit: 10 })).items, [deletion, upload])
  })
}
