import type { AuditLog } from './audit-log.ts'
import type { ImageRepository } from './image-repository.ts'

export interface Tables {
  images: ImageRepository
  audit: AuditLog
}

/** The image rows and the audit log. One transaction can write to both, so they always agree. */
export interface MetadataStore extends Tables {
  /**
   * Commits everything that `work` writes, or nothing. If this rejects after `work` has resolved, the commit
   * may still have succeeded, with only its confirmation lost.
   */
  transaction<Result>(work: (tables: Tables) => Promise<Result>): Promise<Result>
}
