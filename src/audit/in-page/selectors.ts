// Selector lists, from words that are separated by white space.

const listOf = (words: string, toSelector: (word: string) => string): string =>
  words.split(/\s+/).map(toSelector).join();

export const withRole = (roles: string): string => listOf(roles, (role) => `[role="${role}"]`);

export const inputOfType = (types: string): string => listOf(types, (type) => `input[type="${type}" i]`);
