import { BestEffortCache } from './best-effort-cache.ts'
import { UserImages } from './user-images.ts'
import type { Dependencies } from './dependencies.ts'
import { Uploader } from './uploader.ts'

/**
 * The core's entry point. Images can be reached only through `signIn`, so no route can forget to
 * authenticate.
 */
export class ImageService {
  readonly #dependencies: Dependencies
  readonly #uploader: Uploader

  constructor(dependencies: Dependencies) {
    this.#dependencies = { ...dependencies, cache: new BestEffortCache(dependencies) }
    this.#uploader = new Uploader(this.#dependencies)
  }

  async signIn(token: string): Promise<UserImages> {
    return new UserImages(
      await this.#dependencies.authenticator.identify(token),
      this.#uploader,
      this.#dependencies,
    )
  }

  /** Resolves once every upload in progress has ended. An interrupted upload ends after its clean-up. */
  idle(): Promise<void> {
    return this.#uploader.idle()
  }
}
