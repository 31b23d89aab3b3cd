#!/usr/bin/env node
import { systemClock } from '@testlevels/runtime'
import { resolveInChild } from './adapters/resolve-in-child.ts'
import { main } from './cli/main.ts'

await main(process, { clock: systemClock, resolve: resolveInChild })
