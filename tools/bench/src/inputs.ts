// The texts that whole programs read. They are the same on every run, and about one line in ten has an accent.
import { seeded, skewedWord } from './workloads';

const REGIONS = ['north', 'south', 'east', 'west', 'central', 'islands'];
const PRODUCTS = ['bolts', 'nuts', 'washers', 'rivets', 'screws', 'hinges', 'brackets', 'springs'];

/** Makes the function that gives a text of so many lines. `below(n)` is a random whole number under n. */
function linesOf(line: (below: (limit: number) => number, word: () => string, index: number) => string) {
  return (count: number): string => {
    const random = seeded();
    const below = (limit: number) => Math.floor(random() * limit);
    return Array.from({ length: count }, (_, index) => {
      const accent = index % 10 === 0 ? 'é' : '';
      return `${line(below, () => skewedWord(random()).replace(/(?<=^..)/, accent), index)}\n`;
    }).join('');
  };
}

const twoDigits = (number: number) => String(number).padStart(2, '0');

/** Tab-separated: id, date, region, customer, product, quantity and price. */
export const orders = linesOf((below, word, index) =>
  [
    index + 1,
    `2024-${twoDigits(1 + below(12))}-${twoDigits(1 + below(28))}`,
    REGIONS[below(REGIONS.length)],
    word(),
    PRODUCTS[below(PRODUCTS.length)],
    1 + below(20),
    (1 + below(9999) / 100).toFixed(2),
  ].join('\t'),
);

/** Time, level, user, method, path, status and duration. */
export const requests = linesOf((below, word) =>
  [
    `2024-05-01T${twoDigits(below(24))}:${twoDigits(below(60))}:${twoDigits(below(60))}`,
    ['INFO', 'INFO', 'WARN'][below(3)],
    word(),
    ['GET', 'GET', 'POST'][below(3)],
    `/${PRODUCTS[below(PRODUCTS.length)]}/${below(5000)}/page/${below(20)}`,
    [200, 200, 200, 200, 304, 404, 500][below(7)],
    `${below(800)}ms`,
  ].join(' '),
);

/** Seven words to a line, about 50 characters, from 50,000 that follow Zipf's law. */
export const prose = linesOf(
  (_, word) =>
    `${Array.from({ length: 7 }, word)
      .join(' ')
      .replace(/./, (first) => first.toUpperCase())}.`,
);
