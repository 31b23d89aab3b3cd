import { expect, test } from 'vitest'
import { parseShard, shardOf } from './shard.ts'

test('gives each item to exactly one shard', () => {
  expect(['1/2', ' 2/2 '].map((text) => shardOf([1, 2, 3], parseShard(text)))).toEqual([[1, 3], [2]])
})

test.each(['0/4', '5/4', '1', '1/0', 'a/b', 'x1/2', '1/2x'])('refuses the shard %s', (text) => {
  expect(() => parseShard(text)).toThrow('such as 1/4')
})

test('there may be 999 shards', () => {
  expect(parseShard('999/999')).toEqual({ index: 999, count: 999 })
  expect(() => parseShard('1/1000')).toThrow('not "1/1000"')
})
