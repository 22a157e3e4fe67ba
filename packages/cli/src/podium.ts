#!/usr/bin/env node
console.log(process.argv.slice(2), process.cwd());
process.exitCode = 2;
