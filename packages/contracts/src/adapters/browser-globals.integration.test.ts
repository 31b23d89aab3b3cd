import { beforeEach, expect, test } from 'vitest'
import { scratchProject } from '../../test/scratch-project.ts'
import { defineStorage, defineWindow, setupWorker } from './browser-globals.ts'

// It puts the globals back.
beforeEach(async () => {
  await scratchProject({})
})

test('keeps items as text, in two separate stores that start empty', () => {
  defineStorage()

  localStorage.setItem('id', 7 as never)

  expect([localStorage.getItem('id'), sessionStorage.getItem('id')]).toEqual(['7', null])
})

test('removes one item, or all', () => {
  defineStorage()
  for (const key of ['a', 'b']) localStorage.setItem(key, key)

  localStorage.removeItem('a')
  expect([localStorage.getItem('a'), localStorage.getItem('b')]).toEqual([null, 'b'])

  localStorage.clear()
  expect(localStorage.getItem('b')).toBeNull()
})

test('lets a module put a storage of its own in place', () => {
  defineStorage()

  Object.assign(globalThis, { localStorage: 'its own' })

  expect(localStorage).toBe('its own')
})

test('puts the page at the origin, without its base path', () => {
  defineWindow('https://app.test/v1')

  expect([window.location.href, self.location.href]).toEqual(['https://app.test/', 'https://app.test/'])
})

test('lets a module start its worker', async () => {
  const worker = setupWorker() as { start(): Promise<void> }

  await expect(worker.start()).resolves.toBeUndefined()
})
