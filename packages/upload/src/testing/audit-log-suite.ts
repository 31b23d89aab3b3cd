import { expect, test } from 'vitest'
import type { AuditEntry, AuditLog } from '../core/audit-log.ts'
import { listingSuite } from './listing-suite.ts'
import { sampleImage, uploadEntry } from './sample-image.ts'

/** What every `AuditLog` must do. */
export function auditLogSuite(create: () => Promise<AuditLog>): void {
  listingSuite(async () => {
    const audit: AuditLog = await create()
    return {
      add: (owner, name, createdAt) => audit.append(owner, uploadEntry(sampleImage({ name, createdAt }))),
      list: (owner, page) => audit.list(owner, page),
    }
  })

  test('keeps the upload and the deletion of an image, with every field as it was', async () => {
    const audit: AuditLog = await create()
    const upload: AuditEntry = uploadEntry(sampleImage())
    const deletion: AuditEntry = { ...upload, action: 'delete' }

    await audit.append('owner-1', upload)
    await audit.append('owner-1', deletion)

    expect((await audit.list('owner-1', { limit: 10 })).items).toEqual([deletion, upload])
  })
}
