// A worker thread that decodes one HEIC file. The decoder is WebAssembly, and blocks its thread for seconds.
import { parentPort, workerData } from 'node:worker_threads'
import { decodeHeic, type Pixels } from './decode-heic.ts'

const answer: Pixels | { refusal: string } = decodeHeic(workerData)
parentPort?.postMessage(answer, 'data' in answer ? [answer.data.buffer] : [])
