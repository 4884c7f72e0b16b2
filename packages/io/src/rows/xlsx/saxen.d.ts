// The part of saxen that we use. It ships no types.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', listener: (name: string, attributes: () => Partial<Record<string, string>>) => void): void;
    on(event: 'closeTag' | 'cdata' | 'text', listener: (text: string) => void): void;
    on(event: 'error' | 'warn', listener: (error: Error) => void): void;
    write(xml: string): void;
    end(): void;
  }

  export const decode: (text: string) => string;
}
