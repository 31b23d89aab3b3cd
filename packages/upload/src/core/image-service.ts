import { BestEffortCache } from './best-effort-cache.ts'
import { UserImages } from './user-images.ts'
import type { Dependencies } from './dependencies.ts'
import { Uploader } from './uploader.ts'

/** The way into the core. All that it offers is to sign in, so nothing can be done for an unchecked caller. */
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

  /** Resolves once the uploads that are under way have ended. One that was cut off still has to clean up. */
  idle(): Promise<void> {
    return this.#uploader.idle()
  }
}
