import { loadAction } from '../core/index.js';
export const { main } = await loadAction();
await main();
