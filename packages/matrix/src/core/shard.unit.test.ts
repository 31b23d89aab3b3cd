import { expect, test } from 'vitest'
import { parseShard, shardOf } from './shard.ts'

test('gives each item to exactly one shard', () => {
  expect(['1/2', ' 2/2 '].map((text) => shardOf([1, 2, 3], parseShard(text)))).toEqual([[1, 3], [2]])
})

test.each(['0/4', '5/4', '1', '1/0', 'a/b'])('refuses the shard %s', (text) => {
  expect(() => parseShard(text)).toThrow('such as 1/4')
})
