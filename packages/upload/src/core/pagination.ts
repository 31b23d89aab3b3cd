/** A place in a list that is sorted by time. The serial number orders the items of one millisecond. */
export interface Position {
  time: number
  serial: number
}

export interface PageRequest {
  limit: number
  after?: Position | undefined
}

/** Part of a list, newest first. `next` is undefined on the last page. */
export interface Page<Item> {
  items: Item[]
  next: Position | undefined
}

export interface Positioned<Item> {
  item: Item
  position: Position
}

/** Makes a page from at most `limit + 1` rows. The extra row only shows that there is another page. */
export function pageOf<Item>(rows: Positioned<Item>[], limit: number): Page<Item> {
  const shown: Positioned<Item>[] = rows.slice(0, limit)
  return {
    items: shown.map(({ item }) => item),
    next: rows.length > limit ? rows[limit - 1]?.position : undefined,
  }
}
