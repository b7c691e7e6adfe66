// The work in hand: shown in one bar, and cancelled together.
import type { Watch } from "./network";
import { byId } from "./view/dom";

/** Work that ends sooner than this shows no bar, which would only flicker. */
const QUIET_MILLISECONDS = 150;

interface Job {
  label: string;
  controller: AbortController;
  fraction?: number;
}

const bar = byId("activity");
const progress = bar.querySelector("progress") as HTMLProgressElement;
/** Those that are waiting too, in the order that they will run. */
const jobs: Job[] = [];
let lastInLine: Promise<unknown> = Promise.resolve();

function show(): void {
  const [job] = jobs;
  if (!job) {
    bar.hidden = true;
    return;
  }
  const label = byId("activity-label");
  if (label.textContent !== job.label) label.textContent = job.label;
  if (job.fraction) progress.value = job.fraction;
  else progress.removeAttribute("value");
}

async function track<T>(job: Job, work: (watch: Watch) => Promise<T>): Promise<T> {
  show();
  setTimeout(() => {
    if (jobs.includes(job)) bar.hidden = false;
  }, QUIET_MILLISECONDS);
  const onProgress = (fraction: number): void => {
    job.fraction = fraction;
    show();
  };
  try {
    return await work({ signal: job.controller.signal, onProgress });
  } finally {
    jobs.splice(jobs.indexOf(job), 1);
    show();
  }
}

type Run = <T>(
  label: string,
  controller: AbortController,
  work: (watch: Watch) => Promise<T>,
) => Promise<T>;

export const runNow: Run = (label, controller, work) => {
  jobs.unshift({ label, controller });
  return track(jobs[0], work);
};

/** Waits for the work before it, so that the times shown are each job's own. */
export const runInTurn: Run = (label, controller, work) => {
  const [job, turn] = [{ label, controller }, lastInLine];
  jobs.push(job);
  const result = track(job, (watch) => turn.then(() => work(watch)));
  lastInLine = result.catch(() => {});
  return result;
};

function cancel(): void {
  for (const { controller } of jobs) controller.abort();
}

byId("cancel").addEventListener("click", cancel);
addEventListener("keydown", ({ key }) => key === "Escape" && cancel());
