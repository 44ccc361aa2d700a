// The part of saxen that is used. The package has no types of its own.
declare module "saxen" {
  type Decode = (text: string) => string;
  type Context = () => { readonly line: number };

  export class Parser {
    on(
      event: "openTag",
      handler: (
        name: string,
        attributes: () => Record<string, string>,
        decode: Decode,
        isEmpty: boolean,
        context: Context,
      ) => void,
    ): void;
    on(event: "closeTag" | "cdata", handler: (text: string) => void): void;
    on(event: "text", handler: (text: string, decode: Decode) => void): void;
    on(event: "error" | "warn", handler: (error: Error, context: Context) => void): void;
    parse(xml: string): void;
  }
}
