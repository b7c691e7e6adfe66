import type { Command } from "./command";
import { flagName } from "./flags";

const WIDTH = 80;

function wrap(text: string, indent: number): string {
  const line = new RegExp(`(.{1,${WIDTH - indent}})(?: |$)`, "g");
  return Array.from(text.matchAll(line), (match) => match[1]).join(`\n${" ".repeat(indent)}`);
}

function list(entries: [string, string][]): string {
  const indent = Math.max(...entries.map(([term]) => term.length)) + 4;
  return entries.map(([term, text]) => `  ${term}`.padEnd(indent) + wrap(text, indent)).join("\n");
}

export function mainHelp(commands: Record<string, { summary: string }>): string {
  return [
    "Usage: triadic COMMAND [options]",
    "Measures how a network clusters.",
    `Commands:\n${list(Object.entries(commands).map(([name, { summary }]) => [name, summary]))}`,
    `Options:\n${list([
      ["-h, --help", "this page; after a command, its own"],
      ["-v, --version", "the release"],
    ])}`,
    "Example:\n  triadic generate rmat --scale 16 | triadic stats -",
  ].join("\n\n");
}

export function commandHelp(name: string, { operand, about, flags, examples }: Command): string {
  const options = Object.entries(flags).map(([key, { value, help }]): [string, string] => [
    value ? `${flagName(key)} ${value}` : flagName(key),
    help,
  ]);
  return [
    `Usage: triadic ${operand ? `${name} ${operand}` : name} [options]`,
    wrap(about, 0),
    `Options:\n${list(options)}`,
    `Examples:\n${examples.map((example) => `  ${example}`).join("\n")}`,
  ].join("\n\n");
}
