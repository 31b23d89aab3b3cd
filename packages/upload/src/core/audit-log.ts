import type { Page, PageRequest } from './pagination.ts'

export interface AuditEntry {
  action: 'upload' | 'delete'
  imageId: string
  name: string
  createdAt: Date
}

/** What each owner has uploaded and deleted. Entries are never changed or removed. */
export interface AuditLog {
  append(owner: string, entry: AuditEntry): Promise<void>
  list(owner: string, page: PageRequest): Promise<Page<AuditEntry>>
}
