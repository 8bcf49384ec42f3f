import { join } from 'node:path';

// The build replaces this module with the tracer's whole text. What is here serves the tests, which run the source.
export default `require(${JSON.stringify(join(__dirname, '../dist/port-tracer.js'))});`;
