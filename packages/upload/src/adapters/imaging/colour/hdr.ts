// HDR as ITU-R BT.2100 defines it. Light is counted in units of ordinary white, so highlights are above 1.
import { type ColourCode, TRANSFER } from './colour-code.ts'

const WHITE_NITS = 203
const USUAL_PEAK_NITS = 1000
const USUAL_PEAK = USUAL_PEAK_NITS / WHITE_NITS
/** How long highlights keep their contrast before the curve bends, from 0 to 1. */
const BEND = 0.65

export function pqToLight(signal: number): number {
  const root = signal ** (1 / 78.84375)
  const share = (Math.max(root - 0.8359375, 0) / (18.8515625 - 18.6875 * root)) ** (1 / 0.1593017578125)
  return (share * 10_000) / WHITE_NITS
}

export function hlgToLight(signal: number): number {
  const share: number =
    signal <= 0.5 ? signal ** 2 / 3 : (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12
  return share * USUAL_PEAK
}

/** The factor that brings a pixel into the range of an ordinary screen. It is one factor, to keep the hue. */
export type ToneCurve = (brightestChannel: number, luminance: number) => number

/** Dims ordinary white by up to a half, and bends the highlights into the room that this leaves. */
export function toneCurve({ transfer, peakNits = USUAL_PEAK_NITS }: ColourCode): ToneCurve {
  const peak: number = Math.max(peakNits / WHITE_NITS, 1)
  const white = 1 - Math.min(Math.log(peak) / Math.log(USUAL_PEAK), 1) / 2

  // From white to the peak it is a quadratic Bézier curve, whose control point continues the line below white.
  const control = 1 - BEND + BEND / white
  const [a, b] = [1 - 2 * control + peak, 2 * (control - 1)]
  function gainAt(light: number): number {
    if (light <= 1 || peak === 1) return white
    if (light >= peak) return 1 / light
    const t = (2 * (light - 1)) / (b + Math.sqrt(b ** 2 + 4 * a * (light - 1)))
    return ((1 - t) ** 2 * white + 2 * t * (1 - t) * control * white + t ** 2) / light
  }

  if (transfer === TRANSFER.pq) return gainAt
  // HLG holds the light of the scene, to which a screen adds contrast.
  return (brightestChannel, luminance) => {
    const contrast = (luminance / USUAL_PEAK) ** 0.2
    return contrast * gainAt(brightestChannel * contrast)
  }
}
