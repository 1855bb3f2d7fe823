import { main } from './main.js';

export { main };

await main();
