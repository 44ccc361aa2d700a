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

export function inWords(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function formatNumber(value: number | null): string {
  return value === null ? "–" : value.toLocaleString("en", { maximumSignificantDigits: 8 });
}

/** One button that starts a job and, while it runs, stops it. So the keyboard's focus never moves. */
export class StartStop {
  private controller: AbortController | undefined;
  private readonly label: string | null;
  private ended: Promise<void> = Promise.resolve();

  constructor(
    private readonly button: HTMLElement,
    private readonly job: (signal: AbortSignal) => Promise<void>,
  ) {
    this.label = button.textContent;
  }

  toggle(): void {
    if (this.controller) {
      this.controller.abort();
      return;
    }
    this.controller = new AbortController();
    this.button.textContent = "Stop";
    this.ended = this.job(this.controller.signal).finally(() => {
      this.controller = undefined;
      this.button.textContent = this.label;
    });
  }

  stop(): Promise<void> {
    this.controller?.abort();
    return this.ended;
  }
}
