import { type App, type AppOptions, createApp } from '@testlevels/service/http'
import type { ImageService } from '../core/image-service.ts'
import { addDownloadRoutes } from './download-routes.ts'
import { addImageRoutes } from './image-routes.ts'
import { toProblem } from './problems.ts'
import { requireSignIn } from './authentication.ts'
import { addUploadRoute } from './upload-route.ts'

export interface ApiOptions extends Pick<AppOptions, 'version' | 'ready' | 'log'> {
  service: Pick<ImageService, 'signIn'>
  maxBytes: number
}

// Enough for 50 MB at half a megabit a second, and far below the hour after which a sweep deletes a file.
const REQUEST_MS = 15 * 60_000

/** Every route but the page. */
export async function createApi({ service, maxBytes, ...options }: ApiOptions): Promise<App> {
  const app: App = await createApp({
    ...options,
    title: 'upload',
    toProblem,
    limits: { requestMs: REQUEST_MS },
  })
  await app.register(async (scope: App) => {
    requireSignIn(scope, service)
    addUploadRoute(scope, maxBytes)
    addImageRoutes(scope)
    addDownloadRoutes(scope)
  })
  return app
}
