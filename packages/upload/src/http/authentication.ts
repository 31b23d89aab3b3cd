import { type App, bearerToken } from '@testlevels/service/http'
import type { FastifyRequest } from 'fastify'
import type { ImageService } from '../core/image-service.ts'
import type { UserImages } from '../core/user-images.ts'

/** Makes every route of `scope` check its caller first, before a byte of the body is read. */
export function requireSignIn(scope: App, service: Pick<ImageService, 'signIn'>): void {
  scope.decorateRequest('userImages', null)
  scope.addHook('onRequest', async (request) => {
    request.setDecorator<UserImages>('userImages', await service.signIn(bearerToken(request)))
  })
}

/** The caller's images. */
export const imagesOf = (request: FastifyRequest): UserImages =>
  request.getDecorator<UserImages>('userImages')
