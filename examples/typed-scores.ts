// Takes scores from a form into a hash that accepts only whole numbers from 0 to 100.
import { Checked } from 'perltie/checked';
import { entries, keys, say, set, sort, tie } from 'perltie/script';
import * as z from 'zod';

const form = { reading: '71', writing: '140', speaking: 'good', listening: '88' };

const score = tie({}, Checked, z.record(z.string(), z.coerce.number().int().min(0).max(100)));
score.writing = 55;

for (const [paper, given] of entries(form)) {
  try {
    set(score, paper, given);
  } catch {
    say(`${paper}: ${given} is not a score`);
  }
}
for (const paper of sort(keys(score))) say(`${paper}: ${score[paper]}`);
