/** Shipping costs 5, and is free for an order of 50 or more. The code has a bug, on purpose. */
export function shippingCost(orderTotal: number): number {
  return orderTotal > 50 ? 0 : 5
}
