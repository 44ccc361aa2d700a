// The page's parts. Text only ever goes in as text, so a label from a file cannot become markup.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  fields: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), fields);
  element.append(...children);
  return element;
}

export function field<T = HTMLInputElement>(form: HTMLFormElement, name: string): T {
  return form.elements.namedItem(name) as T;
}

export function say(id: string, text: string): void {
  byId(id).textContent = text;
}

export function fillTable(id: string, caption: string, headings: readonly string[], rows: readonly string[][]): void {
  const head = create("tr", {}, ...headings.map((heading) => create("th", { scope: "col" }, heading)));
  const body = rows.map((cells) => create("tr", {}, ...cells.map((cell) => create("td", {}, cell))));
  byId(id).replaceChildren(
    create("caption", {}, caption),
    ...(rows.length > 0 ? [create("thead", {}, head), create("tbody", {}, ...body)] : []),
  );
}
