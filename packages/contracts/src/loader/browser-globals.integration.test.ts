import { beforeEach, expect, test } from 'vitest'
import { scratchProject } from '../../test/scratch-project.ts'
import { defineStorage, defineWindow, setupWorker } from './browser-globals.ts'

// A scratch project puts the globals back after the test.
beforeEach(async () => {
  await scratchProject({})
})

test('keeps items as text, in two separate stores that start empty', () => {
  defineStorage()

  localStorage.setItem('id', 7 as never)

  expect(localStorage.getItem('id')).toBe('7')
  expect(sessionStorage.getItem('id')).toBeNull()
})

test('removes one item, and keeps the others', () => {
  defineStorage()
  for (const key of ['a', 'b']) localStorage.setItem(key, key)

  localStorage.removeItem('a')

  expect(localStorage.getItem('a')).toBeNull()
  expect(localStorage.getItem('b')).toBe('b')
})

test('clears a storage', () => {
  defineStorage()
  localStorage.setItem('a', 'a')

  localStorage.clear()

  expect(localStorage.getItem('a')).toBeNull()
})

test('lets a module put a storage of its own in place', () => {
  defineStorage()

  Object.assign(globalThis, { localStorage: 'its own' })

  expect(localStorage).toBe('its own')
})

test('puts the page at the origin, without its base path', () => {
  defineWindow('https://app.test/v1')

  expect(location.href).toBe('https://app.test/')
})

test('lets a module start its worker', async () => {
  const worker = setupWorker() as { start(): Promise<void> }

  await expect(worker.start()).resolves.toBeUndefined()
})
