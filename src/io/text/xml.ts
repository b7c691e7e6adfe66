// Streams the elements of an XML document. No other file knows the XML parser, which reads no DTD
// and so expands no entity but XML's own five.
import { SaxesParser } from "saxes";
import { describe, escapeControls } from "../../common/describe";
import { ParseError } from "../../common/errors";
import { checkDepth, checkLength } from "../limits";
import type { ByteSink } from "./utf8";

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  /** The names of the elements around it, from the root. */
  parents: readonly string[];
  attributes: Record<string, string | undefined>;
  line: number;
}

export interface XmlFormat {
  root: string;
  readElement(element: XmlElement): void;
  end?(): void;
}

export function requireAttribute({ name, attributes, line }: XmlElement, key: string): string {
  const value = attributes[key];
  if (value === undefined) throw new ParseError(`this <${name}> has no ${key}`, line);
  return value;
}

export class XmlReader implements ByteSink {
  private readonly parser = new SaxesParser();
  private readonly decoder = new TextDecoder();
  private readonly parents: string[] = [];
  private format: XmlFormat | undefined;
  /** Empty lines at the top, which XML forbids before its declaration and people leave there. */
  private blank = "";
  private skippedLineCount: number | undefined;
  private length = 0;
  private lastTagEnd = 0;
  private isEnding = false;

  /** The root element chooses among `formats`. */
  constructor(private readonly formats: XmlFormat[]) {
    const { parser } = this;
    parser.on("opentag", ({ name, attributes }) =>
      this.open(name.slice(name.indexOf(":") + 1), attributes),
    );
    parser.on("closetag", () => {
      this.parents.pop();
      this.lastTagEnd = parser.position;
    });
    parser.on("error", (cause) => {
      throw this.explain(cause.message.replace(/^\d+:\d+: /, ""));
    });
  }

  write(bytes: Uint8Array): void {
    let text = this.decoder.decode(bytes, { stream: true });
    if (this.skippedLineCount === undefined) {
      const rest = text.trimStart();
      this.blank += text.slice(0, text.length - rest.length);
      checkLength("the space before the first tag", this.blank.length, 1);
      if (rest === "") return;
      this.skippedLineCount = this.blank.match(/\r\n?|\n/g)?.length ?? 0;
      text = rest;
    }
    this.parser.write(text);
    this.length += text.length;
    checkLength("a tag, or the text between two,", this.length - this.lastTagEnd, this.line);
  }

  end(): void {
    this.isEnding = true;
    if (this.length > 0) this.parser.close();
    this.format?.end?.();
  }

  private get line(): number {
    return this.parser.line + (this.skippedLineCount ?? 0);
  }

  private open(name: string, attributes: XmlElement["attributes"]): void {
    const { parents, line, formats } = this;
    this.lastTagEnd = this.parser.position;
    this.format ??= formats.find(({ root }) => root === name);
    if (!this.format) {
      const expected = formats.map(({ root }) => `<${root}>`).join(" or ");
      throw new ParseError(`expected ${expected}, but the XML opens with ${describe(name)}`, line);
    }
    this.format.readElement({ name, parents, attributes, line });
    checkDepth(parents.push(name), line);
  }

  private explain(fault: string): ParseError {
    let problem = this.isEnding ? "the file was cut short" : "the XML is not well formed";
    if (fault.includes("undefined entity"))
      problem = "entities that a document defines are not expanded";
    return new ParseError(`${problem}: ${escapeControls(fault.slice(0, 100))}`, this.line);
  }
}
