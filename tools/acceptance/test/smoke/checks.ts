// What the smoke tests share. They run in a browser or under Bun, where there is no jest.

export const filled = (h, contents = { b: 1, a: 2 }) => Object.assign(h, contents);

/** The code of the error that `act` throws. */
export function codeOf(act) {
  try {
    act();
  } catch (error) {
    return error.code;
  }
}

/** Runs checks of the form `name: [run, answer]`, and gives JSON of what each gave and what it should have. */
export function report(checks) {
  const found = {};
  const expected = {};
  for (const [name, [run, answer]] of Object.entries(checks)) {
    expected[name] = answer;
    try {
      found[name] = run();
    } catch (error) {
      found[name] = String(error);
    }
  }
  return JSON.stringify({ found, expected });
}
