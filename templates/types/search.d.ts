// The part of lunr that the search uses.

interface SearchBuilder {
  pipeline: { remove(step: unknown): void };
  field(name: string, options?: { boost: number }): void;
  add(entry: object): void;
}

interface SearchIndex {
  query(build: (query: { term(words: string[]): void }) => void): { ref: string; matchData: { metadata: object } }[];
}

interface Window {
  lunr: {
    (build: (builder: SearchBuilder) => void): SearchIndex;
    Token: new (word: string) => object;
    stemmer(token: object): object;
    stopWordFilter(token: object): object | undefined;
    trimmer: unknown;
  };
}
