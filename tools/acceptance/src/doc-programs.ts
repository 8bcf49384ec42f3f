import ts from 'typescript';

/** The code of a page that runs as one: a `ts` block with imports, and the blocks after it that have none. */
export interface Program {
  line: number;
  source: string;
}

export function programsIn(markdown: string): Program[] {
  const programs: Program[] = [];
  for (const { 1: block, index } of markdown.matchAll(/^```ts\n(.*?)^```$/gms)) {
    const line = markdown.slice(0, index).split('\n').length;
    if (/^import /m.test(block) || programs.length === 0) programs.push({ line, source: block });
    else programs[programs.length - 1].source += block;
  }
  return programs;
}

const CLAIM = /\/\/ (=>|throws) (.*)/;

/**
 * A program as JavaScript, with its claims as assertions: `expression; // => value` must be equal to the value, and
 * `statement; // throws CODE` must throw an error with that code. `// throws TypeError` is for one with no code.
 */
export function withAssertions(source: string): string {
  const file = ts.createSourceFile('doc.ts', source, ts.ScriptTarget.Latest);
  let text = '';
  let done = 0;
  const visit = (node: ts.Node): void => {
    const claim = ts.isExpressionStatement(node) && new RegExp(`^ ${CLAIM.source}`).exec(source.slice(node.end));
    if (!claim) return void ts.forEachChild(node, visit);
    const [comment, kind, expected] = claim;
    const code = node.expression.getText(file);
    text += source.slice(done, node.getStart(file));
    text +=
      kind === '=>'
        ? `claim(${code}).toEqual(${expected});`
        : `claim(() => ${code}).toThrow(${errorMatching(expected)});`;
    done = node.end + comment.length;
  };
  visit(file);
  text += source.slice(done);
  const unchecked = CLAIM.exec(text);
  if (unchecked) throw new Error(`This claim does not follow an expression, so it cannot be checked: ${unchecked[0]}`);
  // Loading vitest replaces the matchers of jest's `expect`.
  const library = source.includes("from 'vitest'") ? 'vitest' : 'expect';
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(`import { expect as claim } from '${library}'; ${text}`, { compilerOptions }).outputText;
}

function errorMatching(expected: string): string {
  return expected.endsWith('Error') ? expected : `claim.objectContaining({ code: '${expected}' })`;
}
