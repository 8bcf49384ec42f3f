// A moving average, over an array that keeps only the last three readings that were pushed.
import { join, printf, tie } from 'perltie/script';
import { StdArray } from 'perltie/std-array';

class Window extends StdArray<number> {
  override PUSH(...readings: number[]) {
    super.PUSH(...readings);
    while (this.FETCHSIZE() > 3) this.SHIFT();
    return this.FETCHSIZE();
  }
}

const recent = tie([], Window);
for (const reading of [2.5, 2, 4.25, 0.1, 0.2]) {
  recent.push(reading);
  printf('%-14s last %-4s mean %.1f\n', join(' ', recent), recent[-1], recent.reduce((a, b) => a + b) / recent.length);
}
