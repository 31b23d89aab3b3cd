#!/usr/bin/env node
import { systemClock } from '@testlevels/runtime'
import { isInForeground } from './adapters/foreground.ts'
import { keepHeapSmall } from './cli/keep-heap-small.ts'
import { main } from './cli/main.ts'

await main(process, { clock: systemClock, isInForeground, keepHeapSmall })
