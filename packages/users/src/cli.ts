#!/usr/bin/env node
import { stopSignal } from '@testlevels/runtime'
import { runCommandLine } from '@testlevels/service/http'
import { usersProgram } from './cli/program.ts'

await runCommandLine(usersProgram(stopSignal))
