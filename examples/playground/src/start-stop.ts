/** One button that starts a job and, while it runs, stops it. So the keyboard's focus never moves. */
export class StartStop {
  private controller: AbortController | undefined;
  private readonly label: string | null;
  private ended: Promise<void> = Promise.resolve();
  private requests = 0;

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
    this.requests++;
    this.controller?.abort();
    return this.ended;
  }

  /** Ends the job and starts it anew. Of requests that overlap, as a slider's do, only the last counts. */
  async restart(prepare: () => void): Promise<void> {
    const ended = this.stop();
    const request = this.requests;
    await ended;
    if (request !== this.requests) return;
    prepare();
    this.toggle();
  }
}
