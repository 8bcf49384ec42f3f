import { plain } from '../src/families/plain';
import { disagreement } from '../src/replay';
import { agreesWithPerl } from './agrees';

agreesWithPerl(plain);

test('a wrong answer is reported with its step', () => {
  const steps = [[['set', 'a', 1]], [['get', 'a'], '2']];
  expect(disagreement({ handler: 'StdHash', module: 'Tie::StdHash', args: [], steps }, plain)).toBe(
    'Tie::StdHash, step 2, ["get","a"]: Perl answers "2", and perltie "1"',
  );
});
