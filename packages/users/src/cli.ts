#!/usr/bin/env node
import { stopSignal } from '@testlevels/cli'
import { runCommandLine } from '@testlevels/http'
import { usersProgram } from './cli/program.ts'

await runCommandLine(usersProgram(stopSignal))
