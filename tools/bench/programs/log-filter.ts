// Prints the slow and the failed requests of a log, with their paths tidied.
import { ARGV, box, chomp, lc, match, num, printf, qr, split, subst, substr, tr } from 'perltie/script';

for (const line of ARGV) {
  const [time, level, user, method, url, status, took] = split(' ', chomp(line));
  const milliseconds = match(took, qr`^(\d+)ms$`)?.[1];
  if (milliseconds === undefined) continue;
  if (!(num(milliseconds) > 500 || match(status, qr`^[45]`))) continue;
  const depth = tr(box(url), '/', '');
  const path = subst(url, qr`\d+`, 'N', 'g');
  printf('%s %-5s %-4s %4d %d %s %s\n', substr(time, 11, 8), lc(level), method, milliseconds, depth, path, user);
}
