#!/usr/bin/env node
import { main } from './main';

// `print` learns of a failed write through its callback. With no listener, Node would also end the process.
process.stdout.on('error', () => {});

void main(process.argv.slice(2)).then((exitCode) => (process.exitCode = exitCode));
