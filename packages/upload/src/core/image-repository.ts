import type { Image } from './image.ts'
import type { Page, PageRequest } from './page.ts'

/** A note that the file store may hold files under this id which belong to no image. */
export interface Reservation {
  id: string
  /** The process that is writing the files. Undefined once they are abandoned. */
  writer: string | undefined
  ageMs: number
}

/**
 * Knows which images exist. Every stored file has either an image or a reservation here, from before its
 * first byte is written until after it is deleted, so a sweep never has to guess whose a file is.
 */
export interface ImageRepository {
  reserve(id: string, writer: string): Promise<void>
  /** Turns the reservation into an image. False, with nothing added, if it is abandoned or gone. */
  add(owner: string, image: Image): Promise<boolean>
  find(owner: string, id: string): Promise<Image | undefined>
  list(owner: string, page: PageRequest): Promise<Page<Image>>
  /** Turns the image into an abandoned reservation, and returns it. Undefined if the owner has none such. */
  remove(owner: string, id: string): Promise<Image | undefined>
  /** Makes sure that the reservation never becomes an image. False if there is none, or none any more. */
  abandon(id: string): Promise<boolean>
  /** Forgets a reservation whose files are gone. */
  release(id: string): Promise<void>
  /** Up to `limit` reservations, in the order of their ids. */
  reservations(limit: number, afterId?: string): Promise<Reservation[]>
}
