import { UsageError } from '@testlevels/runtime'

export interface Shard {
  index: number
  count: number
}

export const WHOLE: Shard = { index: 1, count: 1 }

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,3})\/(\d{1,3})$/.exec(text.trim())?.slice(1).map(Number) ?? []
  if (index >= 1 && index <= count) return { index, count }
  throw new UsageError(`--shard takes this job's number and the number of jobs, such as 1/4, not "${text}"`)
}

/** Deals the items out in turn, so that the slow ones of one file are spread too. */
export const shardOf = <Item>(items: Item[], { index, count }: Shard): Item[] =>
  items.filter((_, position) => position % count === index - 1)
