import type { AuditLog } from './audit-log.ts'
import type { ImageRepository } from './image-repository.ts'

export interface Tables {
  images: ImageRepository
  audit: AuditLog
}

/** The images and the audit log, kept in one place so that they cannot disagree. */
export interface MetadataStore extends Tables {
  /**
   * Keeps all that `work` writes, or none of it. If this rejects after `work` has resolved, the writes may
   * have been kept all the same: it is the answer to the commit that was lost.
   */
  transaction<Result>(work: (tables: Tables) => Promise<Result>): Promise<Result>
}
