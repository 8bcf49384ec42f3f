/** The build turns a Lua file into a module that exports its text. */
declare module '*.lua' {
  const text: string;
  export default text;
}
