import { expect, test } from 'vitest'
import { refusal } from './refusal.js'

const DEBIAN = { platform: 'linux', arch: 'x64', glibc: true, node: '20.20.0' }

test.each([
  ['Debian with the oldest Node.js', {}],
  ['a Mac', { platform: 'darwin', arch: 'arm64', glibc: false }],
  ['another processor with a Node.js that the tools run on', { arch: 'ppc64', node: '24.11.0' }],
])('accepts %s', (_machine, change) => {
  expect(refusal({ ...DEBIAN, ...change })).toBeUndefined()
})

test.each([
  ['Windows', { platform: 'win32', glibc: false }, 'in WSL. This is Windows'],
  ['Alpine', { glibc: false }, 'This Linux has musl'],
  ['FreeBSD', { platform: 'freebsd', glibc: false }, 'This is freebsd'],
  ['an old Node.js', { node: '20.9.0' }, 'needs Node.js 20.20 or later on x64. This is 20.9.0'],
  ['another processor with Node.js 20', { arch: 'ppc64' }, 'needs Node.js 24.11 or later on ppc64'],
])('refuses %s', (_machine, change, reason) => {
  expect(refusal({ ...DEBIAN, ...change })).toContain(reason)
})
