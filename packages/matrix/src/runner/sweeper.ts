// A program that outlives test-matrix, to clean up even after `kill -9`. Its input ends when test-matrix does.
import { createInterface } from 'node:readline'
import { sweep } from './sweep.ts'

await sweep(process.argv[2] ?? '', createInterface(process.stdin))
