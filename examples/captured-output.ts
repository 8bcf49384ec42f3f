// Captures what a function prints by tying STDOUT, and then prints it in a frame.
import { tie, untie } from 'perltie';
import { repeat } from 'perltie/builtins';
import { print, printf, say, STDOUT, TieHandle } from 'perltie/io';
import { split } from 'perltie/regexp';

let captured = '';
class Capture extends TieHandle {
  WRITE(text: string) {
    captured += text;
  }
}

function receipt() {
  print('tea', ' x ', 3, '\n');
  printf('total %6.2f\n', 3 * 1.115);
  say('thank you');
}

tie(STDOUT, Capture);
receipt();
untie(STDOUT);

say('+', repeat('-', 14), '+');
for (const line of split(/\n/, captured)) printf('| %-12s |\n', line);
say('+', repeat('-', 14), '+');
