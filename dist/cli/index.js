#!/usr/bin/env node
import { loadCli } from '../core/index.js';
export const { main } = await loadCli();
process.exitCode = await main(process.argv.slice(2));
