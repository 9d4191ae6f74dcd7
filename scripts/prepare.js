// npm runs this before packing, and when it installs the package from a git address.
// It also runs it for `npm ci` in a checkout, where the command that follows builds anyway.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const command = process.env.npm_command;
if (command === 'pack' || (command !== 'ci' && !existsSync('dist/node/cli.js')))
  execSync('npm run build:all', { stdio: ['ignore', 2, 2] });
