function quantile(samples: number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

export const median = (samples: number[]) => quantile(samples, 0.5);

/** Half the range of the middle half of the samples, as a share of their median. */
export const spread = (samples: number[]) => (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / median(samples);

export const geometricMean = (ratios: number[]) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
