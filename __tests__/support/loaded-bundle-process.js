// Runs one bundle again and again in this process. Started by loaded-bundle.js.
import { pathToFileURL } from 'node:url';

const [node, , bundle] = process.argv;
let main;

process.on('message', async ({ args, cwd, env, endMark }) => {
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env))
    if (value !== undefined) process.env[name] = value;
  process.argv = [node, bundle, ...args];
  process.exitCode = undefined;

  // Importing the bundle is its first run.
  let returned;
  if (main) returned = await main(args);
  else ({ main } = await import(pathToFileURL(bundle)));

  for (const stream of [process.stdout, process.stderr]) {
    stream.removeAllListeners('error');
    stream.write(`${endMark}${returned ?? process.exitCode}\n`);
  }
});
