export interface Identity {
    name: string;
    email: string;
}
export declare const ACTIONS_BOT: Identity;
/** Reads `Name <email>`. */
export declare function parseIdentity(text: string): Identity | undefined;
