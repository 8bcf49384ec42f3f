// Captures what a function prints by tying STDOUT, and then prints it in a frame.
import { print, printf, repeat, say, split, STDOUT, tie, TieHandle, untie } from 'perltie/script';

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
