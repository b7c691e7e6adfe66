// Builds elements. Text is only ever appended as text, so a node's name cannot become markup.

export const byId = <T extends HTMLElement = HTMLInputElement>(id: string): T =>
  document.getElementById(id) as T;

/** `selector` is a tag, or a tag and a class: `"p.message"`. */
export function element(selector: string, ...children: (Node | string)[]): HTMLElement {
  const [tag, className] = selector.split(".");
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export const message = (...children: (Node | string)[]): HTMLElement =>
  element("p.message", ...children);

/** The first `textColumnCount` columns hold names, and the rest numbers. */
export function table(header: string[], rows: string[][], textColumnCount: number): HTMLElement {
  const line = (tag: string, cells: string[]): HTMLElement =>
    element(
      "tr",
      ...cells.map((cell, i) => element(i < textColumnCount ? `${tag}.text` : tag, cell)),
    );
  const body = element("tbody", ...rows.map((cells) => line("td", cells)));
  return element("table", element("thead", line("th", header)), body);
}

/** Each entry is a term, and then what describes it. */
export function definitions(selector: string, entries: string[][]): HTMLElement {
  const groups = entries.map(([term, ...details]) =>
    element("div", element("dt", term), ...details.map((detail) => element("dd", detail))),
  );
  return element(selector, ...groups);
}

export function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
