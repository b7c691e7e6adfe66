// One card of results: it asks its question, draws the answer, and offers it as CSV.
import { runInTurn, runNow } from "./activity";
import type { Arguments, Question, Rows } from "./analysis/analysis";
import { csvOf } from "./analysis/csv";
import type { Network } from "./network";
import { byId, download, element, message } from "./view/dom";

export interface PanelSpec<Q extends Question> {
  id: string;
  question: Q;
  args(): Arguments<Q>;
  draw(rows: Rows<Q>, width: number): Element;
  /** Where the download holds more rows than are shown. */
  downloadArgs?(): Arguments<Q>;
}

export class Panel<Q extends Question> {
  private readonly title: string;
  private readonly body: HTMLElement;
  private readonly downloadButton: HTMLButtonElement;
  private controller: AbortController | undefined;
  private downloading: AbortController | undefined;
  private network: Network | undefined;
  private rows: Rows<Q> | undefined;
  private drawnWidth = 0;

  constructor(private readonly spec: PanelSpec<Q>) {
    const section = byId(spec.id);
    this.title = byId(`${spec.id}-title`).textContent;
    this.body = section.querySelector(".body") as HTMLElement;
    this.downloadButton = section.querySelector("[data-download]") as HTMLButtonElement;
    this.downloadButton.addEventListener("click", () => this.download());
    section.addEventListener("change", () => this.run());
    new ResizeObserver(() => {
      if (this.body.clientWidth !== this.drawnWidth) requestAnimationFrame(() => this.draw());
    }).observe(this.body);
  }

  /** Drops the last network's result. */
  reset(network: Network): void {
    this.controller?.abort();
    this.downloading?.abort();
    this.controller = undefined;
    this.network = network;
    this.say("Working…");
  }

  /** Says why there is no result, beside a button that computes it. */
  offer(reason: string): void {
    const button = element("button", "Compute");
    button.addEventListener("click", () => this.run());
    this.say(`${reason} `, button);
  }

  async run(): Promise<void> {
    const { network, spec } = this;
    if (!network) return;
    this.controller?.abort();
    const controller = new AbortController();
    this.controller = controller;
    this.body.setAttribute("aria-busy", "true");
    try {
      const rows = await runInTurn(this.title, controller, (watch) =>
        network.ask(spec.question, spec.args(), watch),
      );
      this.show(rows);
      this.draw();
    } catch (error) {
      if (this.controller === controller) this.fail(error, controller);
    }
  }

  private fail(error: unknown, { signal }: AbortController): void {
    this.offer(signal.aborted ? "Cancelled." : `Failed: ${(error as Error).message}.`);
  }

  private show(rows: Rows<Q> | undefined): void {
    this.rows = rows;
    this.downloadButton.disabled = !rows?.length;
    this.body.setAttribute("aria-busy", "false");
  }

  private say(...content: (Node | string)[]): void {
    this.show(undefined);
    this.body.replaceChildren(message(...content));
  }

  private draw(): void {
    this.drawnWidth = this.body.clientWidth;
    if (this.rows) this.body.replaceChildren(this.spec.draw(this.rows, this.drawnWidth));
  }

  private async download(): Promise<void> {
    const { network, rows } = this;
    const { id, question, downloadArgs } = this.spec;
    if (!network || !rows) return;
    this.downloading?.abort();
    const controller = new AbortController();
    this.downloading = controller;
    try {
      const csv = downloadArgs
        ? await runNow("Writing CSV", controller, (watch) =>
            network.askCsv(question, downloadArgs(), watch),
          )
        : csvOf(rows);
      download(`${id}.csv`, csv);
    } catch (error) {
      if (!controller.signal.aborted) this.fail(error, controller);
    }
  }
}
