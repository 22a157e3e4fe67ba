export { kebab } from './command.js';
export { COMMANDS } from './commands/all.js';
export { GLOBAL_FLAGS } from './global-flags.js';
export { main } from './main.js';
