export type Environment = Readonly<Record<string, string | undefined>>;
export type ConfigEntry = readonly [key: string, value: string];
/** Adds git configuration through the environment, where no other user and no file sees it. */
export declare function withConfig(env: Environment, entries: readonly ConfigEntry[]): Environment;
export declare function gitEnvironment(inherited: Environment, hasTerminal: boolean): Environment;
/** Lets git read a checkout that belongs to another user, as one in a container does. */
export declare function withSafeDirectory(env: Environment, root: string): Environment;
