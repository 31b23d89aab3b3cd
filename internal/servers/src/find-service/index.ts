export { requireContainerEngine } from './container-engine.ts'
export { type Availability, findService, type FoundService, type Running } from './find-service.ts'
