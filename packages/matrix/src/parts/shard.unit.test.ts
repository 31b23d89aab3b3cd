import { expect, test } from 'vitest'
import { parseShard, shardOf } from './shard.ts'

test('gives each item to exactly one shard', () => {
  expect(shardOf([1, 2, 3], parseShard('1/2'))).toEqual([1, 3])
  expect(shardOf([1, 2, 3], parseShard(' 2/2 '))).toEqual([2])
})

test.each(['0/4', '5/4', '1', '1/0', 'a/b', 'x1/2', '1/2x'])('refuses the shard %s', (text) => {
  expect(() => parseShard(text)).toThrow('such as 1/4')
})

test('there may be 999 shards', () => {
  expect(parseShard('999/999')).toEqual({ index: 999, count: 999 })
  expect(() => parseShard('1/1000')).toThrow('not "1/1000"')
})
