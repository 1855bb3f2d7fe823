export interface Identity {
  name: string;
  email: string;
}

export const ACTIONS_BOT: Identity = {
  name: 'github-actions[bot]',
  email: '41898282+github-actions[bot]@users.noreply.github.com',
};

/** Reads `Name <email>`. */
export function parseIdentity(text: string): Identity | undefined {
  const [, name, email] = /^([^<>\p{Cc}]*[^<>\s])\s*<([^<>\s]+)>$/u.exec(text.trim()) ?? [];
  return name === undefined || email === undefined ? undefined : { name, email };
}
