/** The `content-hash` that a fresh composer.lock holds for this composer.json. */
export declare function contentHash(text: string): string;
export declare function md5(text: string): string;
