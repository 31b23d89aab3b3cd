#!/usr/bin/env node
import { runMain, stopSignal } from '@testlevels/runtime'
import { main } from './cli/main.ts'

const io = { signal: stopSignal(), print: console.log, warn: console.error }
await runMain('test-matrix', () => main(process.argv.slice(2), io))
