#!/usr/bin/env node
import { stopSignal } from '@testlevels/cli'
import { runCommandLine } from '@testlevels/http'
import { createUploadProgram } from './cli/program.ts'

await runCommandLine(createUploadProgram(stopSignal))
