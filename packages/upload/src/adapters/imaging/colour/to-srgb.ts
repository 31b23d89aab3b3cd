// Converts pixels from the colour space that a code declares. libvips converts only by ICC profiles.
import { type ColourCode, isHdr, PRIMARIES, TRANSFER } from './colour-code.ts'
import { hlgToLight, pqToLight, type ToneCurve, toneCurve } from './hdr.ts'

type Rgb = readonly [number, number, number]
type Matrix = readonly [Rgb, Rgb, Rgb]

const BT709_TO_BT2020: Matrix = [
  [0.6274, 0.3293, 0.0433],
  [0.0691, 0.9195, 0.0114],
  [0.0164, 0.088, 0.8956],
]
const TO_BT2020: Partial<Record<number, Matrix>> = {
  [PRIMARIES.displayP3]: [
    [0.7538, 0.1986, 0.0476],
    [0.0457, 0.9418, 0.0125],
    [-0.0012, 0.0176, 0.9836],
  ],
  [PRIMARIES.bt2020]: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
}
const BT2020_TO_SRGB: Matrix = [
  [1.6605, -0.5876, -0.0729],
  [-0.1246, 1.1329, -0.0083],
  [-0.0181, -0.1006, 1.1187],
]
const LUMINANCE: Rgb = [0.2627, 0.678, 0.0593]

const dot = (a: Rgb, b: Rgb): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
const multiply = (matrix: Matrix, rgb: Rgb): Rgb => [
  dot(matrix[0], rgb),
  dot(matrix[1], rgb),
  dot(matrix[2], rgb),
]

const srgbToLight = (signal: number): number =>
  signal <= 0.04045 ? signal / 12.92 : ((signal + 0.055) / 1.055) ** 2.4
const lightToSrgb = (light: number): number =>
  light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055

const TO_LIGHT: Partial<Record<number, (signal: number) => number>> = {
  [TRANSFER.linear]: (signal) => signal,
  [TRANSFER.pq]: pqToLight,
  [TRANSFER.hlg]: hlgToLight,
}

/** Converts 8-bit RGB or RGBA pixels in place. It runs on the main thread, so give it only a thumbnail. */
export function toSrgb(pixels: Uint8Array, channels: number, code: ColourCode): void {
  const toLight: (signal: number) => number = TO_LIGHT[code.transfer] ?? srgbToLight
  const lights: number[] = Array.from({ length: 256 }, (_, value) => toLight(value / 255))
  const lightAt = (at: number): number => lights[pixels[at] ?? 0] ?? 0
  const toBt2020: Matrix = TO_BT2020[code.primaries] ?? BT709_TO_BT2020
  const curve: ToneCurve | undefined = isHdr(code) ? toneCurve(code) : undefined
  const output = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length)

  for (let at = 0; at < pixels.length; at += channels) {
    const wide: Rgb = multiply(toBt2020, [lightAt(at), lightAt(at + 1), lightAt(at + 2)])
    const gain: number = curve?.(Math.max(...wide), dot(LUMINANCE, wide)) ?? 1
    multiply(BT2020_TO_SRGB, wide).forEach((light, channel) => {
      output[at + channel] = 255 * lightToSrgb(light * gain)
    })
  }
}
