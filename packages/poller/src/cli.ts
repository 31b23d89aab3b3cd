#!/usr/bin/env node
import { systemClock } from '@testlevels/runtime'
import { isInForeground } from './adapters/foreground.ts'
import { main } from './cli/main.ts'

await main(process, { clock: systemClock, isInForeground })
