// Fills in a template and tidies its white space in one pass, leaving every <pre> block as it is.
import { RegGrp } from 'perltie/regexp';
import { box, qr, say } from 'perltie/script';

const field: Record<string, string> = { name: 'perltie', price: '$1' };
const page = box('<h1>%name%</h1>\n\n<!-- draft -->  <p>Only   %price%!</p>\n<pre>\n  %name%   stays\n</pre>');

const filler = new RegGrp({
  reggrp: [
    { regexp: qr.flags('s')`<pre>.*?</pre>`, store: (found) => found.match },
    { regexp: qr`%(\w+)%`, replacement: (found) => field[found.submatches[0]] },
    { regexp: '<!--.*?-->\\s*', replacement: '' },
    { regexp: qr`\s+`, replacement: ' ' },
  ],
});

filler.exec(page);
filler.restore_stored(page);
say(page.value);
