/** The first index from `low` where `holds` fails, or `high`. It holds up to some index, which is often near. */
export function gallop(low: number, high: number, holds: (index: number) => boolean): number {
  for (let step = 0; low < high; step = 2 * step + 1) {
    const probe = Math.min(low + step, (low + high) >>> 1);
    if (holds(probe)) low = probe + 1;
    else high = probe;
  }
  return low;
}
